% Verbs of several words.
'accept responsibility' < v(pobj(for)) < gv(pc(für, acc), 'die Verantwortung' # über+nehmen).
'add fuel to the fire' < v < gv('Öl ins Feuer' # gießen).
'add value' < v(pobj(to)) < gv(pc(für, acc), 'einen Mehrwert' # schaffen).
'bark up the wrong tree' < v < gv(sein('auf dem Holzweg' # sein)).
'bear in mind' < v(fin) < gv(dass, bedenken) < v(obj) < gv(acc, bedenken).
'beat around the bush' < v < gv('um den heißen Brei' # herum:reden).
'bite the bullet' < v < gv('in den sauren Apfel' # beißen).
'break a promise' < v < gv('ein Versprechen' # brechen).
'break even' < v < gv('die Gewinnschwelle' # erreichen).
'break free' < v(pobj(from)) < gv(pc(von, dat), sich # befreien).
'break the ice' < v < gv('das Eis' # brechen).
'break the law' < v < gv('gegen das Gesetz' # verstoßen).
'burst its banks' < v < gv(sein('über die Ufer' # treten)).
'burst their banks' < v < gv(sein('über die Ufer' # treten)).
'bury the hatchet' < v < gv('das Kriegsbeil' # begraben).
'call a strike' < v < gv('zum Streik' # auf:rufen).
'call it a day' < v < gv('Feierabend' # machen).
'cast doubt' < v(req(pobj(on))) < gv(acc, 'in Zweifel' # ziehen).
'catch a cold' < v < gv(sich # erkälten).
'catch fire' < v < gv('Feuer' # fangen).
'catch my eye' < v < gv(sein(mir # auf:fallen)).
'catch my eyes' < v < gv(sein(mir # auf:fallen)).
'catch sight' < v(req(pobj(of))) < gv(acc, erblicken).
'catch your eye' < v < gv(sein('Ihnen' # auf:fallen)).
'change hands' < v < gv('den Besitzer' # wechseln).
'change her mind' < v < gv('ihre Meinung' # ändern).
'change his mind' < v < gv('seine Meinung' # ändern).
'change lanes' < v < gv('die Spur' # wechseln).
'change my mind' < v < gv(sichdat # 'es anders' # über+legen).
'change their mind' < v < gv('ihre Meinung' # ändern).
'change trains' < v < gv(sein(um:steigen)).
'change your mind' < v < gv(sichdat # 'es anders' # über+legen).
'clear the table' < v < gv('den Tisch' # ab:räumen).
'come as a surprise' < v(pobj(to)) < gv(pc(für, acc), sein(überraschend # kommen)).
'come close' < v(pobj(to)) < gv(dat, sein(nahe:kommen)).
'come first' < v < gv('an erster Stelle' # stehen).
'come home' < v < gv(sein('nach Hause' # kommen)).
'come in contact' < v(pobj(with)) < gv(pc(mit, dat), sein('in Berührung' # kommen)).
'come in handy' < v < gv(sein(nützlich # sein)).
'come into contact' < v(pobj(with)) < gv(pc(mit, dat), sein('in Kontakt' # kommen)).
'come into effect' < v < gv(sein('in Kraft' # treten)).
'come into force' < v < gv(sein('in Kraft' # treten)).
'come into play' < v < gv(sein('ins Spiel' # kommen)).
'come of age' < v < gv(sein(volljährig # werden)).
'come to a complete stop' < v < gv(sein('vollständig zum Stehen' # kommen)).
'come to a stop' < v < gv(sein('zum Stehen' # kommen)).
'come to an agreement' < v(pobj(with)) < gv(pc(mit, dat), sich # einigen).
'come to an end' < v < gv(sein('zu Ende' # gehen)).
'come to grips' < v(req(pobj(with))) < gv(pc(mit, dat), sein(zurecht:kommen)).
'come to light' < v < gv(sein('ans Licht' # kommen)).
'come to mind' < v < gv(sein('in den Sinn' # kommen)).
'come to power' < v < gv(sein('an die Macht' # kommen)).
'come to terms' < v(req(pobj(with))) < gv(pc(mit, dat), sich # ab:finden).
'come to the conclusion' < v(fin) < gv(dass, sein('zu dem Schluss' # kommen)).
'come true' < v < gv(sein(wahr # werden)).
'come under fire' < v < gv(sein('unter Beschuss' # geraten)).
'commit suicide' < v < gv('Selbstmord' # begehen).
'cost a fortune' < v < gv('ein Vermögen' # kosten).
'cost an arm and a leg' < v < gv('ein Vermögen' # kosten).
'cross the line' < v < gv(sein('zu weit' # gehen)).
'cut corners' < v < gv('an der falschen Stelle' # sparen).
'cut to the chase' < v < gv(sein('zur Sache' # kommen)).
'decline to comment' < v < gv('eine Stellungnahme' # ab:lehnen).
'drag and drop' < v([opt(obj), dir]) < gv([acc, dir], 'per Drag-and-drop' # ziehen).
'draw attention' < v(req(pobj(to))) < gv(pc(auf, acc), aufmerksam # machen).
'draw the line' < v(pobj(at)) < gv(pc(bei, dat), 'die Grenze' # ziehen).
'drive to work' < v < gv(sein('zur Arbeit' # fahren)).
'drop out of' < v(obj) < gv(pc(aus, dat), sein(aus:steigen)).
'end in a draw' < v < gv(unentschieden # enden).
'exercise caution' < v < gv(sein(vorsichtig # vor:gehen)).
'face the music' < v < gv('die Konsequenzen' # tragen).
'fall asleep' < v < gv(sein(ein:schlafen)).
'fall due' < v < gv(sein(fällig # werden)).
'fall ill' < v < gv(sein(erkranken)).
'fall in love' < v(pobj(with)) < gv(pc(in, acc), sich # verlieben).
'fall short' < v(pobj(of)) < gv(pc(hinter, dat), sein(zurück:bleiben)).
'fall victim' < v(req(pobj(to))) < gv(dat, sein('zum Opfer' # fallen)).
'feel free' < v(inf) < gv(inf, adverb(gerne)).
'feel like' < v(fin) < gv(dass, 'das Gefühl' # haben) < v(ing) < gv(zu, 'Lust' # haben).
'feel sorry' < v(req(pobj(for))) < gv(acc, bemitleiden).
'file for bankruptcy' < v < gv('Insolvenz' # an:melden).
'flee the scene' < v < gv(sein('vom Tatort' # fliehen)).
'foot the bill' < v(pobj(for)) < gv(pc(für, acc), 'die Rechnung' # bezahlen).
'gain ground' < v < gv('an Boden' # gewinnen).
'gain momentum' < v < gv('an Fahrt' # gewinnen).
'gain weight' < v < gv(zu:nehmen).
'get a feel' < v(req(pobj(for))) < gv(pc(für, acc), 'ein Gefühl' # bekommen).
'get angry' < v([pobj(with), pobj(at)]) < gv([pc(über, acc), pc(über, acc)], sich # ärgern).
'get better' < v < gv(sein(besser # werden)).
'get broken' < v < gv(sein(kaputt:gehen)).
'get caught' < v < gv(sein(erwischt # werden)).
'get cold feet' < v < gv('kalte Füße' # bekommen).
'get divorced' < v < gv(sich # scheiden # lassen).
'get dressed' < v < gv(sich # an:ziehen).
'get hold' < v(req(pobj(of))) < gv(acc:human, erreichen) < gv(acc, beschaffen).
'get home' < v < gv(sein('nach Hause' # kommen)).
'get hurt' < v < gv(sich # verletzen).
'get in contact' < v(pobj(with)) < gv(pc(mit, dat), sich # 'in Verbindung' # setzen).
'get in the way' < v(pobj(of)) < gv(dat, 'im Weg' # stehen).
'get in touch' < v(pobj(with)) < gv(pc(mit, dat), sich # 'in Verbindung' # setzen).
'get in trouble' < v < gv('Ärger' # bekommen).
'get involved' < v(pobj(in)) < gv(pc(an, dat), sich # beteiligen).
'get lost' < v < gv(nom:human, [], sich # verirren) < gv(sein(verloren # gehen)).
'get mad' < v(pobj(at)) < gv(pc(auf, acc), sein(wütend # werden)).
'get married' < v(pobj(to)) < gv(acc, heiraten).
'get on her nerves' < v < gv(sein(ihr # 'auf die Nerven' # gehen)).
'get on his nerves' < v < gv(sein(ihm # 'auf die Nerven' # gehen)).
'get on my nerves' < v < gv(sein(mir # 'auf die Nerven' # gehen)).
'get on our nerves' < v < gv(sein(uns # 'auf die Nerven' # gehen)).
'get on your nerves' < v < gv(sein('Ihnen' # 'auf die Nerven' # gehen)).
'get out of' < v(obj) < gv(pc(aus, dat):vehicle, sein(aus:steigen)) < gv(pc(aus, dat), sein(heraus:kommen)).
'get out of hand' < v < gv(sein('außer Kontrolle' # geraten)).
'get ready' < v(pobj(for)) < gv(pc(auf, acc), sich # vor:bereiten) < v(inf) < gv(da(auf), sich # vor:bereiten).
'get rid' < v(req(pobj(of))) < gv(acc, sein(los:werden)).
'get sick' < v < gv(sein(krank # werden)).
'get some rest' < v < gv(sich # aus:ruhen).
'get some sleep' < v < gv(etwas # schlafen).
'get started' < v(pobj(with)) < gv(pc(mit, dat), beginnen).
'get stuck' < v < gv(sein(stecken # bleiben)).
'get the hang' < v(req(pobj(of))) < gv(pc(bei, dat), 'den Dreh' # heraus:bekommen).
'get to know' < v(obj) < gv(acc, kennen:lernen).
'get to the bottom' < v(req(pobj(of))) < gv(dat, sein('auf den Grund' # gehen)).
'get to the point' < v < gv(sein('zur Sache' # kommen)).
'get to work' < v < gv(sich # 'an die Arbeit' # machen).
'get under way' < v < gv(beginnen).
'get underway' < v < gv(beginnen).
'get used' < v(req(pobj(to))) < gv(pc(an, acc), sich # gewöhnen).
'get word' < v(pobj(from)) < gv(pc(von, dat), 'Nachricht' # erhalten).
'get worse' < v < gv(sich # verschlechtern).
'give a presentation' < v(pobj(on)) < gv(pc(über, acc), 'eine Präsentation' # halten).
'give a speech' < v(pobj(on)) < gv(pc(über, acc), 'eine Rede' # halten).
'give a talk' < v(pobj(on)) < gv(pc(über, acc), 'einen Vortrag' # halten).
'give birth' < v(pobj(to)) < gv(acc, 'zur Welt' # bringen).
'give evidence' < v < gv(aus:sagen).
'give it a go' < v < gv(es # versuchen).
'give it a shot' < v < gv(es # versuchen).
'give it a try' < v < gv(es # aus:probieren).
'give notice' < v < gv(kündigen).
'give priority' < v(req(pobj(to))) < gv(dat, 'Vorrang' # geben).
'give rise' < v(req(pobj(to))) < gv(pc(zu, dat), führen).
'give thanks' < v(pobj(for)) < gv(pc(für, acc), danken).
'give way' < v(pobj(to)) < gv(dat, sein(weichen)).
'go all out' < v < gv(sein('aufs Ganze' # gehen)).
'go bad' < v < gv(sein(verderben)).
'go bankrupt' < v < gv(sein('in Konkurs' # gehen)).
'go blank' < v < gv(sein(schwarz # werden)).
'go crazy' < v < gv(sein(verrückt # werden)).
'go downstairs' < v < gv(sein('nach unten' # gehen)).
'go flat' < v < gv(sein(leer # werden)).
'go for a run' < v < gv(sein(laufen # gehen)).
'go for a swim' < v < gv(sein(schwimmen # gehen)).
'go for a walk' < v < gv(sein(spazieren # gehen)).
'go hand in hand' < v(pobj(with)) < gv(pc(mit, dat), sein('Hand in Hand' # gehen)).
'go home' < v < gv(sein('nach Hause' # gehen)).
'go inside' < v < gv(sein(hinein:gehen)).
'go into detail' < v < gv(sein('ins Detail' # gehen)).
'go into effect' < v < gv(sein('in Kraft' # treten)).
'go live' < v < gv(sein('in Betrieb' # gehen)).
'go missing' < v < gv(sein(verschwinden)).
'go offline' < v < gv(sein(offline # gehen)).
'go on holiday' < v < gv(sein('in den Urlaub' # fahren)).
'go on sale' < v < gv(sein('in den Verkauf' # gehen)).
'go on strike' < v < gv(sein('in den Streik' # treten)).
'go on trial' < v < gv(sein('vor Gericht' # kommen)).
'go on vacation' < v < gv(sein('in den Urlaub' # fahren)).
'go online' < v < gv(sein(online # gehen)).
'go out of business' < v < gv('den Betrieb' # ein:stellen).
'go out of scope' < v < gv('den Gültigkeitsbereich' # verlassen).
'go outside' < v < gv(sein('nach draußen' # gehen)).
'go public' < v < gv(nom:org, [], sein('an die Börse' # gehen)) < gv(sein('an die Öffentlichkeit' # gehen)).
'go shopping' < v < gv(sein(einkaufen # gehen)).
'go skiing' < v < gv(sein('Ski' # fahren)).
'go smoothly' < v < gv(sein(reibungslos # verlaufen)).
'go swimming' < v < gv(sein(schwimmen # gehen)).
'go the extra mile' < v < gv(sichdat # 'besondere Mühe' # geben).
'go to bed' < v < gv(sein('ins Bett' # gehen)).
'go to college' < v < gv(studieren).
'go to court' < v < gv(sein('vor Gericht' # ziehen)).
'go to jail' < v < gv(sein('ins Gefängnis' # kommen)).
'go to prison' < v < gv(sein('ins Gefängnis' # kommen)).
'go to school' < v < gv(sein('zur Schule' # gehen)).
'go to see' < v(obj) < gv(acc:human, besuchen) < gv(acc, sichdat # an:sehen).
'go to sleep' < v < gv(nom:device, [], 'in den Ruhezustand' # wechseln) < gv(sein(schlafen # gehen)).
'go to the polls' < v < gv(wählen).
'go to university' < v < gv(studieren).
'go to work' < v < gv(sein('zur Arbeit' # gehen)).
'go unnoticed' < v < gv(sein(unbemerkt # bleiben)).
'go upstairs' < v < gv(sein('nach oben' # gehen)).
'go viral' < v < gv(sein(viral # gehen)).
'go well' < v < gv(sein(gut # laufen)) < v(req(pobj(with))) < gv(pc(zu, dat), gut # passen).
'go wrong' < v < gv(sein(schief:gehen)).
'hear from' < v(obj) < gv(pc(von, dat), hören).
'hit enter' < v < gv('die Eingabetaste' # drücken).
'hit the hay' < v < gv(sich # 'aufs Ohr' # legen).
'hit the market' < v < gv(sein('auf den Markt' # kommen)).
'hit the nail on the head' < v < gv('den Nagel' # 'auf den Kopf' # treffen).
'hit the road' < v < gv(sich # 'auf den Weg' # machen).
'hit the sack' < v < gv(sich # 'aufs Ohr' # legen).
'hold still' < v < gv(still:halten).
'hold true' < v(pobj(for)) < gv(pc(für, acc), gelten).
'hold your breath' < v < gv('den Atem' # an:halten).
'join forces' < v(pobj(with)) < gv(pc(mit, dat), sich # zusammen:schließen).
'jump the gun' < v < gv(voreilig # handeln).
'jump to conclusions' < v < gv('voreilige Schlüsse' # ziehen).
'keep a secret' < v < gv('ein Geheimnis' # bewahren).
'keep an eye' < v(req(pobj(on))) < gv(acc, 'im Auge' # behalten).
'keep calm' < v < gv('Ruhe' # bewahren).
'keep going' < v < gv(weiter:machen).
'keep in touch' < v(pobj(with)) < gv(pc(mit, dat), sein('in Kontakt' # bleiben)).
'keep my fingers crossed' < v < gv('die Daumen' # drücken).
'keep pace' < v(pobj(with)) < gv(pc(mit, dat), 'Schritt' # halten).
'keep quiet' < v < gv(schweigen).
'keep still' < v < gv(still:halten).
'keep tabs' < v(req(pobj(on))) < gv(acc, 'im Auge' # behalten).
'keep time' < v < gv('die Uhrzeit' # halten).
'keep track' < v(req(pobj(of))) < gv(acc, verfolgen) < v < gv('den Überblick' # behalten).
'keep your distance' < v < gv('Abstand' # halten).
'keep your fingers crossed' < v < gv('die Daumen' # drücken).
'kick the bucket' < v < gv('den Löffel' # ab:geben).
'kill two birds with one stone' < v < gv('zwei Fliegen mit einer Klappe' # schlagen).
'lay the table' < v < gv('den Tisch' # decken).
'learn more' < v(pobj(about)) < gv(pc(über, acc), mehr # erfahren).
'lend a hand' < v < gv(mit:helfen).
'let me know' < v(pobj(about)) < gv(pc(über, acc), mir # 'Bescheid' # geben).
'let the cat out of the bag' < v < gv('die Katze aus dem Sack' # lassen).
'let us know' < v(pobj(about)) < gv(pc(über, acc), uns # 'Bescheid' # geben).
'lie still' < v < gv(ruhig # liegen).
'live up to' < v(obj) < gv(dat, sein(gerecht # werden)).
'log out of' < v(obj) < gv(pc(von, dat), sich # ab:melden).
'look like' < v(fin) < gv(dass, scheinen).
'lose control' < v(pobj(of)) < gv(pc(über, acc), 'die Kontrolle' # verlieren).
'lose face' < v < gv('das Gesicht' # verlieren).
'lose her mind' < v < gv('den Verstand' # verlieren).
'lose her temper' < v < gv('die Beherrschung' # verlieren).
'lose his mind' < v < gv('den Verstand' # verlieren).
'lose his temper' < v < gv('die Beherrschung' # verlieren).
'lose hope' < v < gv('die Hoffnung' # verlieren).
'lose interest' < v(pobj(in)) < gv(pc(an, dat), 'das Interesse' # verlieren).
'lose my mind' < v < gv('den Verstand' # verlieren).
'lose my temper' < v < gv('die Beherrschung' # verlieren).
'lose sight' < v(req(pobj(of))) < gv(acc, 'aus den Augen' # verlieren).
'lose touch' < v(pobj(with)) < gv(pc(zu, dat), 'den Kontakt' # verlieren).
'lose track' < v(pobj(of)) < gv(pc(über, acc), 'den Überblick' # verlieren).
'lose weight' < v < gv(ab:nehmen).
'make a difference' < v < gv('einen Unterschied' # machen).
'make a living' < v < gv('den Lebensunterhalt' # verdienen).
'make a mess' < v < gv('Unordnung' # machen).
'make a mistake' < v < gv('einen Fehler' # machen).
'make a noise' < v < gv('ein Geräusch' # machen).
'make a note' < v(req(pobj(of))) < gv(acc, sichdat # notieren).
'make a phone call' < v < gv(telefonieren).
'make a point' < v(req(pobj(of))) < gv(pc(auf, acc), 'Wert' # legen).
'make a start' < v(pobj(on)) < gv(pc(mit, dat), an:fangen).
'make an effort' < v(inf) < gv(zu, sich # bemühen) < v < gv(sich # an:strengen).
'make an exception' < v(pobj(for)) < gv(pc(für, acc), 'eine Ausnahme' # machen).
'make an impression' < v(pobj(on)) < gv(pc(auf, acc), 'Eindruck' # machen).
'make certain' < v(fin) < gv(dass, sicher:stellen).
'make clear' < v(fin) < gv(dass, klar:stellen).
'make do' < v(pobj(with)) < gv(pc(mit, dat), sein(aus:kommen)).
'make ends meet' < v < gv(sein('über die Runden' # kommen)).
'make every effort' < v(inf) < gv(zu, alles # tun).
'make friends' < v(pobj(with)) < gv(pc(mit, dat), sich # an:freunden).
'make fun' < v(req(pobj(of))) < gv(pc(über, acc), sich # lustig # machen).
'make headlines' < v < gv('Schlagzeilen' # machen).
'make history' < v < gv('Geschichte' # schreiben).
'make it' < v(req(pobj(to))) < gv(pc(zu, dat), es # schaffen).
'make it clear' < v(fin) < gv(dass, klar:stellen).
'make it difficult' < v([pobj(for), inf]) < gv([dat, zu], es # erschweren).
'make it easier' < v([pobj(for), inf]) < gv([dat, zu], es # erleichtern).
'make it easy' < v([pobj(for), inf]) < gv([dat, zu], es # erleichtern).
'make it hard' < v([pobj(for), inf]) < gv([dat, zu], es # erschweren).
'make it harder' < v([pobj(for), inf]) < gv([dat, zu], es # erschweren).
'make it impossible' < v([pobj(for), inf]) < gv([dat, zu], es # unmöglich # machen).
'make it possible' < v([pobj(for), inf]) < gv([dat, zu], es # ermöglichen).
'make it right' < v < gv(es # 'in Ordnung' # bringen).
'make it simple' < v([pobj(for), inf]) < gv([dat, zu], es # erleichtern).
'make life easier' < v(pobj(for)) < gv(dat, 'das Leben' # erleichtern).
'make no difference' < v < gv('keinen Unterschied' # machen).
'make no sense' < v < gv('keinen Sinn' # ergeben) < v(inf) < gv(zu, 'keinen Sinn' # ergeben).
'make peace' < v(pobj(with)) < gv(pc(mit, dat), 'Frieden' # schließen).
'make phone calls' < v < gv(telefonieren).
'make progress' < v < gv('Fortschritte' # machen).
'make room' < v(pobj(for)) < gv(pc(für, acc), 'Platz' # machen).
'make sense' < v < gv(sein(sinnvoll # sein))
    < v(inf) < gv(zu, sein(sinnvoll # sein))
    < v(req(pobj(of))) < gv(acc, verstehen)
    < v(req(pobj(to))) < gv(pc(für, acc), 'Sinn' # ergeben).
'make sure' < v(state, _, fin) < gv(dass, sicher:stellen) < v(inf) < gv(da(auf), achten) < v < gv(sein(sicher:gehen)).
'make the bed' < v < gv('das Bett' # machen).
'make the most' < v(req(pobj(of))) < gv(acc, optimal # nutzen).
'make things easier' < v < gv('die Sache' # vereinfachen).
'make things right' < v < gv('die Sache' # 'in Ordnung' # bringen).
'make up her mind' < v < gv(sich # entscheiden).
'make up his mind' < v < gv(sich # entscheiden).
'make up my mind' < v < gv(sich # entscheiden).
'make up your mind' < v < gv(sich # entscheiden).
'make use' < v(req(pobj(of))) < gv(acc, nutzen).
'make way' < v(pobj(for)) < gv(dat, 'Platz' # machen).
'miss the boat' < v < gv('den Anschluss' # verpassen).
'move house' < v < gv(sein(um:ziehen)).
'move to trash' < v(opt(obj)) < gv(acc, 'in den Papierkorb' # verschieben).
'open fire' < v(pobj(on)) < gv(pc(auf, acc), 'das Feuer' # eröffnen).
'opt out of' < v(obj) < gv(pc(von, dat), sich # ab:melden).
'pass the time' < v < gv(sichdat # 'die Zeit' # vertreiben).
'pave the way' < v(pobj(for)) < gv(pc(für, acc), 'den Weg' # ebnen).
'pay a compliment' < v < gv('ein Kompliment' # machen).
'pay a visit' < v(pobj(to)) < gv(dat, 'einen Besuch' # ab:statten).
'pay attention' < v(pobj(to)) < gv(pc(auf, acc), achten).
'pay close attention' < v(pobj(to)) < gv(pc(auf, acc), genau # achten).
'pay particular attention' < v(pobj(to)) < gv(pc(auf, acc), besonders # achten).
'pay special attention' < v(pobj(to)) < gv(pc(auf, acc), besonders # achten).
'pay tribute' < v(req(pobj(to))) < gv(acc, würdigen).
'play a part' < v(pobj(in)) < gv(pc(bei, dat), 'eine Rolle' # spielen).
'play a role' < v(pobj(in)) < gv(pc(bei, dat), 'eine Rolle' # spielen).
'play it safe' < v < gv(sein('auf Nummer sicher' # gehen)).
'play the cello' < v < gv('Cello' # spielen).
'play the clarinet' < v < gv('Klarinette' # spielen).
'play the drums' < v < gv('Schlagzeug' # spielen).
'play the flute' < v < gv('Flöte' # spielen).
'play the guitar' < v < gv('Gitarre' # spielen).
'play the piano' < v < gv('Klavier' # spielen).
'play the saxophone' < v < gv('Saxofon' # spielen).
'play the trumpet' < v < gv('Trompete' # spielen).
'play the violin' < v < gv('Geige' # spielen).
'plead guilty' < v < gv(sich # schuldig # bekennen).
'plead not guilty' < v < gv(sich # 'nicht schuldig' # bekennen).
'power cycle' < v(obj) < gv(acc, 'aus- und wieder' # ein:schalten).
'press and hold' < v(obj) < gv(acc, gedrückt # halten).
'press charges' < v(pobj(against)) < gv(pc(gegen, acc), 'Anzeige' # erstatten).
'press enter' < v < gv('die Eingabetaste' # drücken).
'press return' < v < gv('die Eingabetaste' # drücken).
'pull my leg' < v < gv('mich auf den Arm' # nehmen).
'pull out of' < v(obj) < gv(pc(aus, dat), sich # zurück:ziehen).
'pull the plug' < v(req(pobj(on))) < gv(pc(bei, dat), 'den Stecker' # ziehen).
'pull your leg' < v < gv('Sie auf den Arm' # nehmen).
'put an end' < v(req(pobj(to))) < gv(dat, 'ein Ende' # setzen).
'put pressure' < v(req(pobj(on))) < gv(pc(auf, acc), 'Druck' # aus:üben).
'rain cats and dogs' < v < gv('in Strömen' # regnen).
'raise awareness' < v(pobj(of)) < gv(pc(für, acc), 'das Bewusstsein' # schärfen).
'reach an agreement' < v(pobj(with)) < gv(pc(mit, dat), sich # einigen).
'reinvent the wheel' < v < gv('das Rad' # neu # erfinden).
'rest assured' < v(fin) < gv(dass, sein(versichert # sein)).
'reverse engineer' < v(obj) < gv(acc, zurück:entwickeln).
'ride a bicycle' < v < gv(sein('Fahrrad' # fahren)).
'ride a bike' < v < gv(sein('Fahrrad' # fahren)).
'ring a bell' < v < gv(sein(bekannt # vor:kommen)).
'run dry' < v < gv(sein(trocken:laufen)).
'run errands' < v < gv('Besorgungen' # machen).
'run large' < v < gv(sein(groß # aus:fallen)).
'run out of' < v(obj) < gv(dat, nom, sein(aus:gehen)).
'run small' < v < gv(sein(klein # aus:fallen)).
'run the risk' < v(req(pobj(of))) < gv(acc, riskieren).
'save face' < v < gv('das Gesicht' # wahren).
'say goodbye' < v(pobj(to)) < gv(pc(von, dat), sich # verabschieden).
'say hello' < v(pobj(to)) < gv(acc, begrüßen).
'say sorry' < v([pobj(to), pobj(for)]) < gv([pc(bei, dat), pc(für, acc)], sich # entschuldigen).
'see a doctor' < v < gv('einen Arzt' # auf:suchen).
'seek medical attention' < v < gv('einen Arzt' # auf:suchen).
'seem like' < v(fin) < gv(dass, scheinen).
'set an example' < v(pobj(for)) < gv(pc(für, acc), 'ein Beispiel' # geben).
'set fire' < v(req(pobj(to))) < gv(acc, 'in Brand' # setzen).
'set foot' < v(req(pobj(in))) < gv(acc, betreten).
'set sail' < v(pobj(for)) < gv(pc(nach, dat), 'in See' # stechen).
'set the stage' < v(pobj(for)) < gv(pc(für, acc), 'die Voraussetzungen' # schaffen).
'shake hands' < v(pobj(with)) < gv(dat, 'die Hand' # schütteln).
'shed light' < v(req(pobj(on))) < gv(acc, beleuchten).
'sign out of' < v(obj) < gv(pc(von, dat), sich # ab:melden).
'sit still' < v < gv(still:sitzen).
'skip the line' < v < gv(sich # vor:drängeln).
'sound like' < v(fin) < gv(dass, scheinen).
'sound the alarm' < v < gv('Alarm' # schlagen).
'spill the beans' < v < gv(sich # verplappern).
'stand a chance' < v < gv('eine Chance' # haben).
'stand in line' < v < gv('Schlange' # stehen).
'stand still' < v < gv(still:stehen).
'stand trial' < v < gv('vor Gericht' # stehen).
'stay in touch' < v(pobj(with)) < gv(pc(mit, dat), sein('in Kontakt' # bleiben)).
'stay on track' < v < gv(sein('auf Kurs' # bleiben)).
'stay safe' < v < gv(sein(gesund # bleiben)).
'stay tuned' < v < gv(sein(dran:bleiben)).
'stop responding' < v < gv('nicht mehr' # reagieren).
'stop working' < v < gv('nicht mehr' # funktionieren).
'take a bath' < v < gv(baden).
'take a break' < v < gv('eine Pause' # machen).
'take a chance' < v < gv(sein('ein Risiko' # ein:gehen)).
'take a closer look' < v(pobj(at)) < gv(acc, sichdat # genauer # an:sehen).
'take a day off' < v < gv(sichdat # 'einen Tag frei' # nehmen).
'take a deep breath' < v < gv(tief # durch:atmen).
'take a look' < v(pobj(at)) < gv(pc(auf, acc), 'einen Blick' # werfen).
'take a moment' < v(inf) < gv(nom:human, zu, sichdat # 'einen Moment Zeit' # nehmen) < gv(zu, 'einen Moment' # dauern).
'take a nap' < v < gv('ein Nickerchen' # machen).
'take a photo' < v(pobj(of)) < gv(pc(von, dat), 'ein Foto' # machen).
'take a picture' < v(pobj(of)) < gv(pc(von, dat), 'ein Foto' # machen).
'take a seat' < v < gv('Platz' # nehmen).
'take a shower' < v < gv(duschen).
'take a stand' < v(pobj(against)) < gv(pc(gegen, acc), 'Stellung' # beziehen).
'take a toll' < v(pobj(on)) < gv(acc, belasten).
'take a walk' < v < gv(sein(spazieren # gehen)).
'take a while' < v < gv('eine Weile' # dauern) < v(inf) < gv(zu, 'eine Weile' # dauern).
'take account' < v(req(pobj(of))) < gv(acc, berücksichtigen).
'take action' < v(pobj(against)) < gv(pc(gegen, acc), 'Maßnahmen' # ergreifen).
'take advantage' < v(req(pobj(of))) < gv(acc:human, aus:nutzen) < gv(acc, nutzen).
'take aim' < v(pobj(at)) < gv(pc(auf, acc), zielen).
'take an interest' < v(pobj(in)) < gv(pc(für, acc), sich # interessieren).
'take care' < v(req(pobj(of))) < gv(pc(um, acc), sich # kümmern)
    < v(inf) < gv(da(auf), achten)
    < v(fin) < gv(da(auf), achten)
    < v < gv(auf:passen).
'take charge' < v(req(pobj(of))) < gv(acc, über+nehmen).
'take control' < v(pobj(of)) < gv(pc(über, acc), 'die Kontrolle' # über+nehmen).
'take cover' < v < gv(sein('in Deckung' # gehen)).
'take credit' < v(pobj(for)) < gv(pc(für, acc), 'die Lorbeeren' # ernten).
'take effect' < v < gv(sein(wirksam # werden)).
'take every effort' < v < gv('alle Anstrengungen' # unter+nehmen).
'take good care of' < v(obj) < gv(pc(auf, acc), gut # auf:passen).
'take hold' < v < gv(sich # durch:setzen).
'take issue' < v(req(pobj(with))) < gv(acc, beanstanden).
'take it easy' < v < gv(es # ruhig # angehen # lassen).
'take legal action' < v(pobj(against)) < gv(pc(gegen, acc), 'rechtliche Schritte' # ein:leiten).
'take lightly' < v(obj) < gv(acc, 'auf die leichte Schulter' # nehmen).
'take long' < v < gv(nom:human, [], lange # brauchen) < gv(lange # dauern).
'take longer' < v < gv(nom:human, [], länger # brauchen) < gv(länger # dauern).
'take note' < v(req(pobj(of))) < gv(acc, beachten) < v(fin) < gv(dass, beachten).
'take notice' < v(pobj(of)) < gv(acc, beachten).
'take offense' < v(pobj(at)) < gv(pc(an, dat), 'Anstoß' # nehmen).
'take office' < v < gv('das Amt' # an:treten).
'take part' < v(pobj(in)) < gv(pc(an, dat), teil:nehmen).
'take place' < v < gv(statt:finden).
'take precedence' < v(pobj(over)) < gv(pc(vor, dat), 'Vorrang' # haben).
'take pride' < v(req(pobj(in))) < gv(pc(auf, acc), sein(stolz # sein)).
'take priority' < v(pobj(over)) < gv(pc(vor, dat), 'Vorrang' # haben).
'take refuge' < v < gv('Zuflucht' # suchen).
'take responsibility' < v(pobj(for)) < gv(pc(für, acc), 'die Verantwortung' # über+nehmen).
'take revenge' < v(pobj(on)) < gv(pc(an, dat), sich # rächen).
'take shape' < v < gv('Gestalt' # an:nehmen).
'take sides' < v < gv('Partei' # ergreifen).
'take some time' < v < gv(nom:human, [], sichdat # 'etwas Zeit' # nehmen) < gv('einige Zeit' # dauern).
'take stock' < v(pobj(of)) < gv(pc(von, dat), 'Bilanz' # ziehen).
'take the day off' < v < gv(sichdat # 'den Tag frei' # nehmen).
'take the time' < v(inf) < gv(zu, sichdat # 'die Zeit' # nehmen).
'take time' < v(inf) < gv(nom:human, zu, sichdat # 'Zeit' # nehmen) < gv(zu, 'Zeit' # brauchen)
    < v < gv('Zeit' # brauchen).
'take to the streets' < v < gv(sein('auf die Straße' # gehen)).
'take too long' < v < gv('zu lange' # dauern).
'take turns' < v < gv(sich # ab:wechseln).
'take your time' < v < gv(sichdat # 'Zeit' # lassen).
'tap and hold' < v(obj) < gv(acc, gedrückt # halten).
'tell a lie' < v < gv(lügen).
'tell the difference' < v(pobj(between)) < gv(pc(zwischen, dat), unter+scheiden).
'tell the truth' < v(pobj(about)) < gv(pc(über, acc), 'die Wahrheit' # sagen).
'test negative' < v(pobj(for)) < gv(pc(auf, acc), sein('negativ getestet' # werden)).
'test positive' < v(pobj(for)) < gv(pc(auf, acc), sein('positiv getestet' # werden)).
'throw in the towel' < v < gv('das Handtuch' # werfen).
'touch and hold' < v(obj) < gv(acc, gedrückt # halten).
'try again' < v < gv(es # erneut # versuchen).
'try my best' < v < gv('mein Bestes' # geben).
'try our best' < v < gv('unser Bestes' # geben).
'turn a blind eye' < v(pobj(to)) < gv(pc(bei, dat), 'ein Auge' # zu:drücken).
'turn her head' < v < gv('ihr den Kopf' # verdrehen).
'turn his head' < v < gv('ihm den Kopf' # verdrehen).
'turn my head' < v < gv('mir den Kopf' # verdrehen).
'use caution' < v < gv(sein(vorsichtig # vor:gehen)).
'void the warranty' < v < gv('die Garantie' # erlöschen # lassen).
'wait and see' < v < gv(ab:warten).
'wait in line' < v < gv(an:stehen).
'walk the dog' < v < gv('den Hund' # aus:führen).
'watch television' < v < gv(fern:sehen).
'watch TV' < v < gv(fern:sehen).
'work from home' < v < gv('von zu Hause aus' # arbeiten).
'work hard' < v < gv(hart # arbeiten).
'work long hours' < v < gv(lange # arbeiten).
'work overtime' < v < gv('Überstunden' # machen).
'wreak havoc' < v(pobj(on)) < gv(pc(in, dat), 'Chaos' # an:richten).

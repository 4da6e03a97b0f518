% Verbs of several words.
'add value' < v(pobj(to)) < gv(pc(für, acc), 'einen Mehrwert' # schaffen).
'bear in mind' < v(fin) < gv(dass, bedenken) < v(obj) < gv(acc, bedenken).
'break even' < v < gv('die Gewinnschwelle' # erreichen).
'break free' < v(pobj(from)) < gv(pc(von, dat), sich # befreien).
'cast doubt' < v(req(pobj(on))) < gv(acc, 'in Zweifel' # ziehen).
'catch fire' < v < gv('Feuer' # fangen).
'catch sight' < v(req(pobj(of))) < gv(acc, erblicken).
'change hands' < v < gv('den Besitzer' # wechseln).
'change my mind' < v < gv(sichdat # 'es anders' # über+legen).
'change your mind' < v < gv(sichdat # 'es anders' # über+legen).
'come close' < v(pobj(to)) < gv(dat, sein(nahe:kommen)).
'come first' < v < gv('an erster Stelle' # stehen).
'come home' < v < gv(sein('nach Hause' # kommen)).
'come in handy' < v < gv(sein(nützlich # sein)).
'come into contact' < v(pobj(with)) < gv(pc(mit, dat), sein('in Kontakt' # kommen)).
'come into effect' < v < gv(sein('in Kraft' # treten)).
'come into force' < v < gv(sein('in Kraft' # treten)).
'come into play' < v < gv(sein('ins Spiel' # kommen)).
'come to an end' < v < gv(sein('zu Ende' # gehen)).
'come to light' < v < gv(sein('ans Licht' # kommen)).
'come to mind' < v < gv(sein('in den Sinn' # kommen)).
'come to power' < v < gv(sein('an die Macht' # kommen)).
'come to terms' < v(req(pobj(with))) < gv(pc(mit, dat), sich # ab:finden).
'come true' < v < gv(sein(wahr # werden)).
'come under fire' < v < gv(sein('unter Beschuss' # geraten)).
'copy and paste' < v([opt(obj), pobj(into)]) < gv([acc, pc(in, acc)], 'per Kopieren und Einfügen' # über+tragen).
'do away with' < v(obj) < gv(acc, ab:schaffen).
'do business' < v(pobj(with)) < gv(pc(mit, dat), 'Geschäfte' # machen).
'do harm' < v(pobj(to)) < gv(dat, schaden).
'do the trick' < v < gv('den Zweck' # erfüllen).
'do without' < v(obj) < gv(pc(auf, acc), verzichten).
'drag and drop' < v([opt(obj), dir]) < gv([acc, dir], 'per Drag-and-drop' # ziehen).
'draw attention' < v(req(pobj(to))) < gv(pc(auf, acc), aufmerksam # machen).
'fall asleep' < v < gv(sein(ein:schlafen)).
'fall due' < v < gv(sein(fällig # werden)).
'fall ill' < v < gv(sein(erkranken)).
'fall in love' < v(pobj(with)) < gv(pc(in, acc), sich # verlieben).
'fall short' < v(pobj(of)) < gv(pc(hinter, dat), sein(zurück:bleiben)).
'fall victim' < v(req(pobj(to))) < gv(dat, sein('zum Opfer' # fallen)).
'feel free' < v(inf) < gv(inf, adverb(gerne)).
'feel sorry' < v(req(pobj(for))) < gv(acc, bemitleiden).
'gain access' < v(pobj(to)) < gv(pc(auf, acc), 'Zugriff' # erhalten).
'gain ground' < v < gv('an Boden' # gewinnen).
'gain weight' < v < gv(zu:nehmen).
'get access' < v(pobj(to)) < gv(pc(auf, acc), 'Zugriff' # erhalten).
'get better' < v < gv(sein(besser # werden)).
'get caught' < v < gv(sein(erwischt # werden)).
'get dressed' < v < gv(sich # an:ziehen).
'get hold' < v(req(pobj(of))) < gv(acc:human, erreichen) < gv(acc, beschaffen).
'get home' < v < gv(sein('nach Hause' # kommen)).
'get hurt' < v < gv(sich # verletzen).
'get in contact' < v(pobj(with)) < gv(pc(mit, dat), sich # 'in Verbindung' # setzen).
'get in the way' < v(pobj(of)) < gv(dat, 'im Weg' # stehen).
'get in touch' < v(pobj(with)) < gv(pc(mit, dat), sich # 'in Verbindung' # setzen).
'get involved' < v(pobj(in)) < gv(pc(an, dat), sich # beteiligen).
'get lost' < v < gv(nom:human, [], sich # verirren) < gv(sein(verloren # gehen)).
'get married' < v(pobj(to)) < gv(acc, heiraten).
'get ready' < v(pobj(for)) < gv(pc(auf, acc), sich # vor:bereiten) < v(inf) < gv(da(auf), sich # vor:bereiten).
'get rid' < v(req(pobj(of))) < gv(acc, sein(los:werden)).
'get started' < v(pobj(with)) < gv(pc(mit, dat), beginnen).
'get stuck' < v < gv(sein(stecken # bleiben)).
'get to know' < v(obj) < gv(acc, kennen:lernen).
'get used' < v(req(pobj(to))) < gv(pc(an, acc), sich # gewöhnen).
'get worse' < v < gv(sich # verschlechtern).
'give birth' < v(pobj(to)) < gv(acc, 'zur Welt' # bringen).
'give it a try' < v < gv(es # aus:probieren).
'give rise' < v(req(pobj(to))) < gv(pc(zu, dat), führen).
'give way' < v(pobj(to)) < gv(dat, sein(weichen)).
'go bankrupt' < v < gv(sein('in Konkurs' # gehen)).
'go home' < v < gv(sein('nach Hause' # gehen)).
'go live' < v < gv(sein('in Betrieb' # gehen)).
'go missing' < v < gv(sein(verschwinden)).
'go offline' < v < gv(sein(offline # gehen)).
'go on sale' < v < gv(sein('in den Verkauf' # gehen)).
'go on strike' < v < gv(sein('in den Streik' # treten)).
'go online' < v < gv(sein(online # gehen)).
'go public' < v < gv(nom:org, [], sein('an die Börse' # gehen)) < gv(sein('an die Öffentlichkeit' # gehen)).
'go shopping' < v < gv(sein(einkaufen # gehen)).
'go to bed' < v < gv(sein('ins Bett' # gehen)).
'go to sleep' < v < gv(nom:device, [], 'in den Ruhezustand' # wechseln) < gv(sein(schlafen # gehen)).
'go unnoticed' < v < gv(sein(unbemerkt # bleiben)).
'go viral' < v < gv(sein(viral # gehen)).
'go well' < v < gv(sein(gut # laufen)) < v(req(pobj(with))) < gv(pc(zu, dat), gut # passen).
'go wrong' < v < gv(sein(schief:gehen)).
'have a look' < v(pobj(at)) < gv(pc(auf, acc), 'einen Blick' # werfen).
'have breakfast' < v < gv(frühstücken).
'have difficulty' < v(ing) < gv(zu, 'Schwierigkeiten' # haben).
'have dinner' < v < gv('zu Abend' # essen).
'have fun' < v < gv('Spaß' # haben).
'have in common' < v(obj) < gv(acc, gemeinsam # haben).
'have in mind' < v(obj) < gv(acc, 'im Sinn' # haben).
'have lunch' < v < gv('zu Mittag' # essen).
'have nothing to do' < v(req(pobj(with))) < gv(pc(mit, dat), 'nichts zu tun' # haben).
'have trouble' < v(pobj(with)) < gv(pc(mit, dat), 'Probleme' # haben) < v(ing) < gv(zu, 'Probleme' # haben).
'hold true' < v(pobj(for)) < gv(pc(für, acc), gelten).
'join forces' < v(pobj(with)) < gv(pc(mit, dat), sich # zusammen:schließen).
'keep an eye' < v(req(pobj(on))) < gv(acc, 'im Auge' # behalten).
'keep going' < v < gv(weiter:machen).
'keep in touch' < v(pobj(with)) < gv(pc(mit, dat), sein('in Kontakt' # bleiben)).
'keep pace' < v(pobj(with)) < gv(pc(mit, dat), 'Schritt' # halten).
'keep quiet' < v < gv(schweigen).
'keep track' < v(req(pobj(of))) < gv(acc, verfolgen) < v < gv('den Überblick' # behalten).
'lose sight' < v(req(pobj(of))) < gv(acc, 'aus den Augen' # verlieren).
'lose track' < v(pobj(of)) < gv(pc(über, acc), 'den Überblick' # verlieren).
'lose weight' < v < gv(ab:nehmen).
'make a difference' < v < gv('einen Unterschied' # machen).
'make a living' < v < gv('den Lebensunterhalt' # verdienen).
'make a note' < v(req(pobj(of))) < gv(acc, sichdat # notieren).
'make certain' < v(fin) < gv(dass, sicher:stellen).
'make clear' < v(fin) < gv(dass, klar:stellen).
'make do' < v(pobj(with)) < gv(pc(mit, dat), sein(aus:kommen)).
'make ends meet' < v < gv(sein('über die Runden' # kommen)).
'make friends' < v(pobj(with)) < gv(pc(mit, dat), sich # an:freunden).
'make fun' < v(req(pobj(of))) < gv(pc(über, acc), sich # lustig # machen).
'make headlines' < v < gv('Schlagzeilen' # machen).
'make it clear' < v(fin) < gv(dass, klar:stellen).
'make it difficult' < v([pobj(for), inf]) < gv([dat, zu], es # erschweren).
'make it easier' < v([pobj(for), inf]) < gv([dat, zu], es # erleichtern).
'make it easy' < v([pobj(for), inf]) < gv([dat, zu], es # erleichtern).
'make it possible' < v([pobj(for), inf]) < gv([dat, zu], es # ermöglichen).
'make progress' < v < gv('Fortschritte' # machen).
'make room' < v(pobj(for)) < gv(pc(für, acc), 'Platz' # machen).
'make sense' < v < gv(sein(sinnvoll # sein))
    < v(inf) < gv(zu, sein(sinnvoll # sein))
    < v(req(pobj(of))) < gv(acc, verstehen).
'make sure' < v(fin) < gv(dass, sicher:stellen) < v(inf) < gv(da(auf), achten) < v < gv(sein(sicher:gehen)).
'make the most' < v(req(pobj(of))) < gv(acc, optimal # nutzen).
'make use' < v(req(pobj(of))) < gv(acc, nutzen).
'make way' < v(pobj(for)) < gv(dat, 'Platz' # machen).
'open fire' < v(pobj(on)) < gv(pc(auf, acc), 'das Feuer' # eröffnen).
'pave the way' < v(pobj(for)) < gv(pc(für, acc), 'den Weg' # ebnen).
'pay attention' < v(pobj(to)) < gv(pc(auf, acc), achten).
'pay tribute' < v(req(pobj(to))) < gv(acc, würdigen).
'plead guilty' < v < gv(sich # schuldig # bekennen).
'plead not guilty' < v < gv(sich # 'nicht schuldig' # bekennen).
'press and hold' < v(obj) < gv(acc, gedrückt # halten).
'put an end' < v(req(pobj(to))) < gv(dat, 'ein Ende' # setzen).
'put pressure' < v(req(pobj(on))) < gv(pc(auf, acc), 'Druck' # aus:üben).
'raise awareness' < v(pobj(of)) < gv(pc(für, acc), 'das Bewusstsein' # schärfen).
'rest assured' < v(fin) < gv(dass, sein(versichert # sein)).
'run the risk' < v(req(pobj(of))) < gv(acc, riskieren).
'say goodbye' < v(pobj(to)) < gv(pc(von, dat), sich # verabschieden).
'set fire' < v(req(pobj(to))) < gv(acc, 'in Brand' # setzen).
'set foot' < v(req(pobj(in))) < gv(acc, betreten).
'shake hands' < v(pobj(with)) < gv(dat, 'die Hand' # schütteln).
'shed light' < v(req(pobj(on))) < gv(acc, beleuchten).
'stand a chance' < v < gv('eine Chance' # haben).
'stand trial' < v < gv('vor Gericht' # stehen).
'stay in touch' < v(pobj(with)) < gv(pc(mit, dat), sein('in Kontakt' # bleiben)).
'stay tuned' < v < gv(sein(dran:bleiben)).
'take a closer look' < v(pobj(at)) < gv(acc, sichdat # genauer # an:sehen).
'take a look' < v(pobj(at)) < gv(pc(auf, acc), 'einen Blick' # werfen).
'take a seat' < v < gv('Platz' # nehmen).
'take a shower' < v < gv(duschen).
'take a while' < v < gv('eine Weile' # dauern).
'take account' < v(req(pobj(of))) < gv(acc, berücksichtigen).
'take action' < v(pobj(against)) < gv(pc(gegen, acc), 'Maßnahmen' # ergreifen).
'take advantage' < v(req(pobj(of))) < gv(acc:human, aus:nutzen) < gv(acc, nutzen).
'take care' < v(req(pobj(of))) < gv(pc(um, acc), sich # kümmern)
    < v(inf) < gv(da(auf), achten)
    < v(fin) < gv(da(auf), achten)
    < v < gv(auf:passen).
'take charge' < v(req(pobj(of))) < gv(acc, über+nehmen).
'take control' < v(pobj(of)) < gv(pc(über, acc), 'die Kontrolle' # über+nehmen).
'take effect' < v < gv(sein(wirksam # werden)).
'take hold' < v < gv(sich # durch:setzen).
'take long' < v < gv(nom:human, [], lange # brauchen) < gv(lange # dauern).
'take longer' < v < gv(nom:human, [], länger # brauchen) < gv(länger # dauern).
'take note' < v(req(pobj(of))) < gv(acc, beachten) < v(fin) < gv(dass, beachten).
'take office' < v < gv('das Amt' # an:treten).
'take part' < v(pobj(in)) < gv(pc(an, dat), teil:nehmen).
'take place' < v < gv(statt:finden).
'take precedence' < v(pobj(over)) < gv(pc(vor, dat), 'Vorrang' # haben).
'take priority' < v(pobj(over)) < gv(pc(vor, dat), 'Vorrang' # haben).
'take shape' < v < gv('Gestalt' # an:nehmen).
'take sides' < v < gv('Partei' # ergreifen).
'take some time' < v < gv(nom:human, [], sichdat # 'etwas Zeit' # nehmen) < gv('einige Zeit' # dauern).
'take the time' < v(inf) < gv(zu, sichdat # 'die Zeit' # nehmen).
'take to the streets' < v < gv(sein('auf die Straße' # gehen)).
'take too long' < v < gv('zu lange' # dauern).
'take turns' < v < gv(sich # ab:wechseln).
'tap and hold' < v(obj) < gv(acc, gedrückt # halten).
'tell the difference' < v(pobj(between)) < gv(pc(zwischen, dat), unter+scheiden).
'test negative' < v(pobj(for)) < gv(pc(auf, acc), sein('negativ getestet' # werden)).
'test positive' < v(pobj(for)) < gv(pc(auf, acc), sein('positiv getestet' # werden)).
'touch and hold' < v(obj) < gv(acc, gedrückt # halten).
'try again' < v < gv(es # erneut # versuchen).
'watch television' < v < gv(fern:sehen).
'watch TV' < v < gv(fern:sehen).
'work hard' < v < gv(hart # arbeiten).
'wreak havoc' < v(pobj(on)) < gv(pc(in, dat), 'Chaos' # an:richten).

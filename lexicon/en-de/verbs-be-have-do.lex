% Phrases with be, have and do whose German is a verb of its own.
'be a good fit' < v(pobj(for)) < gv(pc(zu, dat), gut # passen).
'be a pleasure' < v(inf) < gv(zu, sein('eine Freude' # sein)).
'be afraid' < v(req(pobj(of))) < gv(pc(vor, dat), 'Angst' # haben) < v(inf) < gv(zu, 'Angst' # haben).
'be ashamed' < v(pobj(of)) < gv(pc(für, acc), sich # schämen).
'be at stake' < v < gv('auf dem Spiel' # stehen).
'be authorized' < v(inf) < gv(zu, sein(berechtigt # sein)).
'be aware' < v(fin) < gv(dass, sein(sichdat # bewusst # sein))
    < v(req(pobj(of))) < gv(gen, sein(sichdat # bewusst # sein)).
'be based' < v(req(pobj(on))) < gv(pc(auf, dat), basieren)
    < v(req(pobj(upon))) < gv(pc(auf, dat), basieren)
    < v(req(pobj(in))) < gv(pc(in, dat), sein(ansässig # sein)).
'be believed' < v(inf) < gv(inf, sollen).
'be born' < v < gv(sein(geboren # werden)).
'be bound' < v(inf) < gv(inf, adverb(zwangsläufig)).
'be called' < v(pred) < gv(pred, heißen).
'be cold' < v(human, []) < gv(nom:human, [], frieren) < gv(sein(kalt # sein)).
'be comfortable' < v(human, req(pobj(with))) < gv(pc(mit, dat), sein(vertraut # sein)).
'be composed' < v(req(pobj(of))) < gv(pc(aus, dat), bestehen).
'be comprised' < v(req(pobj(of))) < gv(pc(aus, dat), bestehen).
'be considered' < v(obj) < gv(pc(als, nom), gelten) < v(pred) < gv(als, gelten).
'be dedicated' < v(req(pobj(to))) < gv(nom:animate, dat, sich # widmen) < gv(pc(für, acc), sein(vorgesehen # sein)).
'be deemed' < v(obj) < gv(pc(als, nom), gelten) < v(pred) < gv(als, gelten).
'be delayed' < v(pobj(by)) < gv(nom:(vehicle; word([flight])), pc(wegen, gen), 'Verspätung' # haben)
        < gv(pc(durch, acc), sich # verzögern).
'be delighted' < v(inf) < gv(zu, sich # freuen) < v(fin) < gv(dass, sich # freuen).
'be deprecated' < v < gv(sein(veraltet # sein)).
'be designed' < v(inf) < gv(da(auf), sein(ausgelegt # sein))
    < v(req(pobj(for))) < gv(pc(für, acc), sein(konzipiert # sein)).
'be different' < v(req(pobj(from))) < gv(pc(von, dat), sich # unter+scheiden).
'be done' < v(human, pobj(with)) < gv(nom:human, pc(mit, dat), sein(fertig # sein))
        < gv(nom:word([this, that, it, which]), pc(mit, dat), sein(geschehen))
        < gv(pc(mit, dat), sein(abgeschlossen # sein))
    < v(req(pobj(by))) < gv(pc(durch, acc), sein(erfolgen))
    < v(req(pobj(using))) < gv(pc(mit, dat), sein(erfolgen))
    < v(req(pobj(via))) < gv(pc(über, acc), sein(erfolgen))
    < v(req(pobj(through))) < gv(pc(über, acc), sein(erfolgen))
    < v(req(pobj(in))) < gv(pc(in, dat), sein(erfolgen))
    < v(req(pobj(with)):(info; device; name)) < gv(pc(mit, dat), sein(geschehen)).
'be down' < v((device; software; network), []) < gv(sein(ausgefallen # sein)).
'be due' < v(inf) < gv(inf, sollen) < v(req(pobj(to))) < gv(pc(auf, acc), sein(zurückzuführen # sein)).
'be encouraged' < v(animate, inf) < gv(inf, sollen).
'be enough' < v(inf) < gv(zu, genügen).
'be fed up' < v(pobj(with)) < gv(acc, satt # haben).
'be finished' < v(pobj(with)) < gv(nom:human, pc(mit, dat), sein(fertig # sein))
        < gv(pc(mit, dat), sein(abgeschlossen # sein)).
'be followed' < v(req(pobj(by))) < gv(pc(auf, acc), nom, sein(folgen)).
'be free' < v(animate, inf) < gv(inf, können).
'be glad' < v(inf) < gv(zu, sich # freuen) < v(fin) < gv(dass, sich # freuen).
'be happy' < v(inf) < gv(inf, adverb(gerne)) < v(fin) < gv(dass, sich # freuen).
'be home' < v(req(pobj(to))) < gv(acc, beherbergen).
'be hungry' < v < gv('Hunger' # haben).
'be in a bad mood' < v < gv(sein('schlecht gelaunt' # sein)).
'be in a good mood' < v < gv(sein('gut gelaunt' # sein)).
'be in a hurry' < v < gv(es # eilig # haben).
'be in charge' < v(pobj(of)) < gv(pc(für, acc), sein(zuständig # sein)).
'be in effect' < v < gv(gelten).
'be in love' < v(pobj(with)) < gv(pc(in, acc), sein(verliebt # sein)).
'be in need' < v(req(pobj(of))) < gv(acc, brauchen).
'be in order' < v < gv(sein('in Ordnung' # sein)).
'be in pain' < v < gv('Schmerzen' # haben).
'be in place' < v < gv(sein(vorhanden # sein)).
'be in the same boat' < v < gv('im selben Boot' # sitzen).
'be in touch' < v(pobj(with)) < gv(pc(mit, dat), sich # 'in Verbindung' # setzen).
'be in trouble' < v < gv('in Schwierigkeiten' # stecken).
'be in use' < v(pobj(by)) < gv(pc(von, dat), sein(verwendet # werden)).
'be included' < v(pobj(in)) < gv(pc(in, dat), sein(enthalten # sein))
    < v(req(pobj(with))) < gv(pc(in, dat), sein(enthalten # sein)).
'be intended' < v(req(pobj(for))) < gv(pc(für, acc), sein(gedacht # sein))
    < v(req(pobj(as))) < gv(als, sein(gedacht # sein)).
'be interested' < v(req(pobj(in))) < gv(pc(an, dat), sein(interessiert # sein)).
'be involved' < v(pobj(in)) < gv(pc(an, dat), sein(beteiligt # sein))
    < v(req(pobj(with))) < gv(pc(an, dat), sein(beteiligt # sein)).
'be known' < v(inf) < gv(inf, adverb(bekanntermaßen))
    < v < gv(sein(bekannt # sein))
    < v(req(pobj(for))) < gv(pc(für, acc), sein(bekannt # sein)).
'be lacking' < v < gv(fehlen).
'be late' < v(pobj(for)) < gv(nom:animate, pc(für, acc), sein('zu spät' # kommen)) < gv(pc(für, acc), sich # verspäten).
'be liable' < v(pobj(for)) < gv(pc(für, acc), haften).
'be located' < v < gv(sich # befinden).
'be lost' < v < gv(nom:human, [], sich # verirren) < gv(sein(verloren # gehen)).
'be lucky' < v < gv('Glück' # haben).
'be made' < v(req(pobj(of))) < gv(pc(aus, dat), bestehen).
'be made up' < v(req(pobj(of))) < gv(pc(aus, dat), bestehen).
'be meant' < v(req(pobj(for))) < gv(pc(für, acc), sein(gedacht # sein))
    < v(req(pobj(as))) < gv(als, sein(gedacht # sein)).
'be missing' < v(obj) < gv(dat, nom, fehlen).
'be mistaken' < v < gv(sich # irren).
'be more than happy' < v(inf) < gv(inf, adverb('sehr gerne')).
'be mutually exclusive' < v < gv(sich # gegenseitig # aus:schließen).
'be my pleasure' < v(inf) < gv(zu, mich # freuen).
'be named' < v(pred) < gv(pred, heißen).
'be no need' < v(inf) < gv(zu, sein('nicht nötig' # sein)).
'be not based' < v(req(pobj(on))) < gv(pc(auf, dat), nicht # basieren).
'be not included' < v(pobj(in)) < gv(pc(in, dat), sein(nicht # enthalten # sein)).
'be not intended' < v(inf) < gv(da(zu), sein(nicht # gedacht # sein))
    < v(req(pobj(for))) < gv(pc(für, acc), sein(nicht # gedacht # sein)).
'be not located' < v < gv(sich # nicht # befinden).
'be not meant' < v(inf) < gv(da(zu), sein(nicht # gedacht # sein))
    < v(req(pobj(for))) < gv(pc(für, acc), sein(nicht # gedacht # sein)).
'be not required' < v(pobj(for)) < gv(pc(für, acc), sein(nicht # erforderlich # sein)).
'be of interest' < v(pobj(to)) < gv(pc(für, acc), sein('von Interesse' # sein)).
'be of use' < v(pobj(to)) < gv(pc(für, acc), sein('von Nutzen' # sein)).
'be on fire' < v < gv(brennen).
'be on hold' < v < gv(sein(zurückgestellt # sein)).
'be on the right track' < v < gv(sein('auf dem richtigen Weg' # sein)).
'be on the safe side' < v < gv(sein('auf der sicheren Seite' # sein)).
'be on the same page' < v < gv(sein(sichdat # einig # sein)).
'be our pleasure' < v(inf) < gv(zu, uns # freuen).
'be out of stock' < v < gv(sein('nicht vorrätig' # sein)).
'be over' < v < gv(sein(vorbei # sein)).
'be over the moon' < v < gv(sein(überglücklich # sein)).
'be owned' < v(req(pobj(by))) < gv(dat, gehören).
'be pleased' < v(inf) < gv(zu, sich # freuen) < v(fin) < gv(dass, sich # freuen).
'be related' < v(req(pobj(to))) < gv(pc(mit, dat), zusammen:hängen).
'be required' < v(pobj(for)) < gv(pc(für, acc), sein(erforderlich # sein)).
'be right' < v(human, pobj(about)) < gv(nom:human, pc(mit, dat), recht # haben)
        < gv(pc(mit, dat), sein(richtig # sein)).
'be said' < v(inf) < gv(inf, sollen).
'be satisfied' < v(animate, pobj(with)) < gv(nom:animate, pc(mit, dat), sein(zufrieden # sein))
        < gv(pc(mit, dat), sein(erfüllt # sein)).
'be scared' < v(pobj(of)) < gv(pc(vor, dat), 'Angst' # haben) < v(inf) < gv(zu, 'Angst' # haben).
'be scheduled' < v(inf) < gv(inf, sollen).
'be screwed' < v < gv(sein(aufgeschmissen # sein)).
'be set' < v((animate; event), inf) < gv(inf, sollen).
'be similar' < v(req(pobj(to))) < gv(dat, ähneln).
'be sorry' < v(req(pobj(for))) < gv(pc(für, acc), sich # entschuldigen)
    < v(req(pobj(about))) < gv(pc(für, acc), sich # entschuldigen).
'be subject' < v(req(pobj(to))) < gv(dat, unter+liegen).
'be subject to change' < v < gv(sich # ändern # können).
'be suited' < v(req(pobj(to))) < gv(pc(für, acc), sich # eignen).
'be tempted' < v(inf) < gv(zu, sein(versucht # sein)).
'be the case' < v(pobj(with)) < gv(pc(bei, dat), sein('der Fall' # sein))
    < v(req(pobj(for))) < gv(pc(bei, dat), sein('der Fall' # sein)).
'be the name of the game' < v < gv(sein('das A und O' # sein)).
'be there' < v < gv(sein(da # sein)).
'be thirsty' < v < gv('Durst' # haben).
'be thought' < v(inf) < gv(inf, adverb(vermutlich)).
'be to blame' < v(pobj(for)) < gv(pc(an, dat), sein(schuld # sein)).
'be uncomfortable' < v(human, req(pobj(with))) < gv(pc(mit, dat), sich # unwohl # fühlen).
'be under pressure' < v(opt(inf)) < gv(zu, 'unter Druck' # stehen).
'be under the weather' < v < gv(sein(angeschlagen # sein)).
'be unique' < v(req(pobj(to))) < gv(pc(für, acc), sein(spezifisch # sein)).
'be up to you' < v(wh) < gv(wh, 'bei Ihnen' # liegen)
    < v(inf) < gv(zu, 'bei Ihnen' # liegen)
    < v < gv('bei Ihnen' # liegen).
'be used to' < v(human, obj) < gv(pc(an, acc), sein(gewöhnt # sein)) < v(human, ing) < gv(da(an), sein(gewöhnt # sein)).
'be welcome' < v(animate, inf) < gv(inf, gerne # können).
'be worth' < v(obj) < gv(acc, sein(wert # sein)) < v(ing) < gv(zu, sich # lohnen).
'be worth it' < v < gv(sich # lohnen).
'be worth the effort' < v < gv(sein('die Mühe wert' # sein)).
'be worth the money' < v < gv(sein('sein Geld wert' # sein)).
'be wrong' < v(human, pobj(about)) < gv(nom:human, pc(bei, dat), sich # irren) < gv(pc(bei, dat), sein(falsch # sein)).
do < v(ptcl(well)) < gv(gut # ab:schneiden).
'do a good job' < v < gv('gute Arbeit' # leisten).
'do a great job' < v < gv('großartige Arbeit' # leisten).
'do away with' < v(obj) < gv(acc, ab:schaffen).
'do business' < v(pobj(with)) < gv(pc(mit, dat), 'Geschäfte' # machen).
'do harm' < v(pobj(to)) < gv(dat, schaden).
'do her best' < v < gv('ihr Bestes' # tun).
'do his best' < v < gv('sein Bestes' # tun).
'do its job' < v < gv('seine Aufgabe' # erfüllen).
'do justice' < v(req(pobj(to))) < gv(dat, sein(gerecht # werden)).
'do my best' < v < gv('mein Bestes' # tun).
'do our best' < v < gv('unser Bestes' # tun).
'do the dishes' < v < gv('den Abwasch' # machen).
'do the job' < v < gv('die Aufgabe' # erledigen).
'do the laundry' < v < gv('die Wäsche' # waschen).
'do the shopping' < v < gv(ein:kaufen).
'do the trick' < v < gv('den Zweck' # erfüllen).
'do their best' < v < gv('ihr Bestes' # tun).
'do without' < v(obj) < gv(pc(auf, acc), verzichten).
'do your best' < v < gv('Ihr Bestes' # tun).
have < v([ptcl([in, mind]), obj]) < gv(acc, 'im Sinn' # haben)
    < v([ptcl([in, common]), obj, pobj(with)]) < gv([acc, pc(mit, dat)], gemeinsam # haben).
'have a chat' < v(pobj(with)) < gv(pc(mit, dat), sich # unter+halten).
'have a closer look' < v(pobj(at)) < gv(acc, sichdat # genauer # an:sehen).
'have a fight' < v(pobj(with)) < gv(pc(mit, dat), sich # streiten).
'have a go' < v(pobj(at)) < gv(acc, versuchen).
'have a good look' < v(pobj(at)) < gv(acc, sichdat # genau # an:sehen).
'have a good time' < v < gv(sich # amüsieren).
'have a look' < v(pobj(at)) < gv(pc(auf, acc), 'einen Blick' # werfen).
'have a quick look' < v(pobj(at)) < gv(pc(auf, acc), 'einen kurzen Blick' # werfen).
'have a rest' < v < gv(sich # aus:ruhen).
'have a shower' < v < gv(duschen).
'have a word' < v(req(pobj(with))) < gv(pc(mit, dat), sprechen).
'have an argument' < v(pobj(about)) < gv(pc(über, acc), sich # streiten).
'have an effect' < v(req(pobj(on))) < gv(pc(auf, acc), sich # aus:wirken).
'have an impact' < v(req(pobj(on))) < gv(pc(auf, acc), sich # aus:wirken).
'have breakfast' < v < gv(frühstücken).
'have difficulty' < v(ing) < gv(zu, 'Schwierigkeiten' # haben).
'have dinner' < v < gv('zu Abend' # essen).
'have fun' < v < gv('Spaß' # haben).
'have lunch' < v < gv('zu Mittag' # essen).
'have no clue' < v(wh) < gv(wh, 'keine Ahnung' # haben).
'have no effect' < v(pobj(on)) < gv(pc(auf, acc), 'keine Auswirkung' # haben).
'have no idea' < v(wh) < gv(wh, 'keine Ahnung' # haben) < v < gv('keine Ahnung' # haben).
'have nothing to do' < v(req(pobj(with))) < gv(pc(mit, dat), 'nichts zu tun' # haben).
'have permission' < v(inf) < gv(zu, sein(berechtigt # sein)).
'have sex' < v(pobj(with)) < gv(pc(mit, dat), 'Sex' # haben).
'have the permission' < v(inf) < gv(zu, sein(berechtigt # sein)).
'have to do' < v(req(pobj(with))) < gv(pc(mit, dat), 'zu tun' # haben).
'have trouble' < v(pobj(with)) < gv(pc(mit, dat), 'Probleme' # haben) < v(ing) < gv(zu, 'Probleme' # haben).
'have yet' < v(inf) < gv(inf, noch # müssen).

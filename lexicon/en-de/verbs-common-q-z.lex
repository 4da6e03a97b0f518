% The commonest verbs, q to z.
reach < v(obj) < gv(acc:word([agreement, deal, consensus]), erzielen) < gv(acc, erreichen)
    < v(req(pobj(for))) < gv(pc(nach, dat), greifen)
    < v([ptcl(out), pobj(to)]) < gv(pc(an, acc), sich # wenden).
read < v([opt(obj), pobj(from)]) < gv([acc:word([meter, gauge, display, temperature, scale]), pc(von, dat)], ab:lesen)
        < gv([acc, pc(aus, dat):(data; container)], lesen) < gv([acc, pc(von, dat)], lesen)
    < v(fin) < gv(nom:text, dass, besagen) < gv(dass, lesen)
    < v([opt(obj), req(pobj(about))]) < gv([acc, pc(über, acc)], lesen)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], ein:lesen)
    < v([ptcl(in), obj]) < gv(acc, ein:lesen)
    < v([ptcl(out), obj]) < gv(acc:data, aus:lesen) < gv(acc, vor:lesen)
    < v([ptcl(through), obj]) < gv(acc, durch:lesen)
    < v(ptcl(on)) < gv(weiter:lesen)
    < v(text, ptcl(well)) < gv(sich # gut # lesen)
    < v(text, ptcl(easily)) < gv(sich # leicht # lesen).
receive < v([opt(obj), pobj(from)]) < gv([acc:word([injury, shock]), pc(von, dat)], erleiden)
        < gv([acc:word([signal, packet, data, guest]), pc(von, dat)], empfangen) < gv([acc, pc(von, dat)], erhalten).
recognize < v([obj, pobj(as)])
        < gv([acc:word([right, achievement, contribution, government, independence]), als], an:erkennen)
        < gv([acc, als], erkennen)
    < v(fin) < gv(dass, erkennen).
recommend < v([obj, pobj(to)]) < gv([acc, dat], empfehlen)
    < v(fin) < gv(dass, empfehlen)
    < v(ing) < gv(zu, empfehlen)
    < v(inf) < gv(zu, empfehlen)
    < v([obj, inf]) < gv([dat, zu], empfehlen).
record < v(opt(obj)) < gv(acc:word([song, album, music, video]), auf:nehmen)
        < gv(acc:word([increase, growth, loss, death, rise]), verzeichnen) < gv(acc, auf:zeichnen)
    < v(wh) < gv(wh, auf:zeichnen).
reduce < v([obj, pobj(to), pobj(by)])
        < gv([acc:word([risk, distance, speed, likelihood]), pc(auf, acc), pc(um, acc)], verringern)
        < gv([acc, pc(auf, acc), pc(um, acc)], reduzieren).
refer < v(req(pobj(to))) < gv(nom:human, acc:(text; data), lesen) < gv(nom:word([term, word, name]), acc, bezeichnen)
        < gv(nom:(text; data), pc(auf, acc), verweisen) < gv(pc(auf, acc), sich # beziehen)
    < v([ptcl(to), obj, req(pobj(as))]) < gv([acc, als], bezeichnen)
    < v([obj, req(pobj(to))]) < gv([acc, pc(an, acc):animate], verweisen) < gv([acc, pc(auf, acc)], verweisen)
    < v([obj, req(pobj(as))]) < gv([acc, als], bezeichnen).
refuse < v(inf) < gv(zu, sich # weigern)
    < v(opt(obj)) < gv(acc, ab:lehnen)
    < v([obj, req(iobj)]) < gv([acc, dat], verweigern).
register < v([obj, pobj(with), pobj(as)]) < gv([acc, pc(bei, dat), als], registrieren)
    < v([pobj(for), pobj(with)]) < gv([pc(für, acc), pc(bei, dat)], sich # registrieren).
reject < v(obj)
        < gv(acc:word([message, email, mail, packet, connection, claim, allegation, accusation, criticism]),
            zurück:weisen) < gv(acc, ab:lehnen).
relate < v(req(pobj(to))) < gv(pc(auf, acc), sich # beziehen)
    < v(state, _, [obj, pobj(to)]) < gv([acc, pc(mit, dat)], verknüpfen).
release < v([obj, pobj(from)]) < gv([acc:word([mutex, semaphore, handle, buffer]), pc(von, dat)], frei:geben)
        < gv([acc:word(['power button', pedal, trigger, lever, 'mouse button', handle]), pc(von, dat)], los:lassen)
        < gv([acc:word(['parking brake', handbrake, buckle]), pc(von, dat)], lösen)
        < gv([acc:word([chat, connection, call]), pc(von, dat)], beenden)
        < gv([acc:word([brake, latch, clip, catch]), pc(von, dat)], lösen)
        < gv([acc:word([key, button]), pc(aus, dat)], los:lassen) < gv([acc:human, pc(aus, dat)], frei:lassen)
        < gv([acc:word([lock, memory, resource, space, fund]), pc(aus, dat)], frei:geben)
        < gv([acc:substance, pc(aus, dat)], frei:setzen) < gv([acc, pc(von, dat)], veröffentlichen).
rely < v(req(pobj(on))) < gv(nom:animate, pc(auf, acc), sich # verlassen) < gv(pc(auf, acc), sein(angewiesen # sein))
    < v(req(pobj(upon))) < gv(pc(auf, acc), sich # verlassen).
remain < v(pred) < gv(pred, sein(bleiben)) < v < gv(sein(bleiben)) < v(inf) < gv(zu, sein(bleiben)).
remember < v(opt(obj)) < gv(nom:(software; device), acc, sichdat # merken)
        < gv(acc:word([password, name, number]), sichdat # merken) < gv(pc(an, acc), sich # erinnern)
    < v(fin) < gv(da(an), denken)
    < v(inf) < gv(da(an), denken)
    < v(wh) < gv(wh, sich # erinnern)
    < v(ing) < gv(da(an), sich # erinnern)
    < v([obj, ing]) < gv([subj, dass], sich # erinnern).
remove < v([obj, pobj(from)])
        < gv([acc:word([battery, cartridge, card, tray, 'toner cartridge']), pc(aus, dat)], heraus:nehmen)
        < gv([acc:word([cover, lid, cap]), pc(aus, dat)], ab:nehmen) < gv([acc:clothing, pc(aus, dat)], aus:ziehen)
        < gv([acc, pc(von, dat):(device; body; word([system, server, page]))], entfernen)
        < gv([acc, pc(aus, dat)], entfernen).
rename < v([opt(obj), pobj(from), pobj(to)]) < gv([acc, pc(von, dat), pc(in, acc)], um:benennen)
    < v([obj, req(pobj(as))]) < gv([acc, pc(in, acc)], um:benennen).
repeat < v(opt(obj)) < gv(acc, wieder+holen) < v(fin) < gv(dass, wieder+holen).
replace < v([obj, pobj(with)])
        < gv([acc:word([battery, cartridge, bulb, fuse, lamp, tire, blade, 'wiper blade', 'toner cartridge',
            'ink cartridge', seal, belt]), pc(durch, acc)], aus:tauschen) < gv([acc, pc(durch, acc)], ersetzen)
    < v([obj, req(pobj(by))]) < gv([acc, pc(durch, acc)], ersetzen).
reply < v(pobj(to)) < gv(dat:human, antworten) < gv(pc(auf, acc), antworten)
    < v(fin) < gv(dass, antworten)
    < v([ptcl(back), pobj(to)]) < gv(pc(auf, acc), antworten).
report < v([obj, pobj(to), pobj(as)]) < gv([acc, dat, als], melden)
    < v(fin) < gv(nom:(software; device), dass, melden) < gv(dass, berichten)
    < v(pobj(on)) < gv(pc(über, acc), berichten)
    < v(wh) < gv(wh, melden)
    < v(req(pobj(to))) < gv(pc(an, acc), berichten)
    < v([ptcl(missing), obj]) < gv(acc, 'als vermisst' # melden)
    < v([ptcl(back), pobj(to)]) < gv(dat, 'Bericht' # erstatten)
    < v([obj, req(pobj(to)):(literal; address)]) < gv([acc, pc(an, acc)], melden).
represent < v([obj, pobj(as)]) < gv([acc:(org; country), als], vertreten)
        < gv(nom:animate, [acc:(animate; country), als], vertreten) < gv([acc, als], dar:stellen).
request < v([obj, pobj(from)]) < gv([acc, pc(von, dat)], an:fordern)
    < v([obj, inf]) < gv([acc, zu], bitten)
    < v(fin) < gv(dass, verlangen)
    < v(inf) < gv(da(um), bitten).
require < v([stative], any, [obj, pobj(for)]) < gv(nom:animate, [acc, pc(für, acc)], benötigen)
        < gv([acc:(software; device; data), pc(für, acc)], benötigen) < gv([acc, pc(für, acc)], erfordern)
    < v([obj:(animate; software; device), inf]) < gv(nom:animate, [subj, dass], verlangen) < gv([subj, dass], erfordern)
    < v(fin) < gv(nom:animate, dass, verlangen) < gv(dass, erfordern)
    < v(ing) < gv(zu, erfordern).
reset < v([opt(obj), pobj(to)]) < gv([acc, pc(auf, acc)], zurück:setzen)
    < v((data; ui; software), []) < gv(nom:(data; ui; software), [], sein(zurückgesetzt # werden)) < gv(zurück:setzen).
resolve < v([obj, pobj(to)]) < gv([acc:word([situation, failure, this, it, that, fault, jam]), pc(in, acc)], beheben)
        < gv([acc:word([problem, issue, case, matter, crisis]), pc(zu, dat)], lösen)
        < gv([acc:word([error, bug]), pc(zu, dat)], beheben) < gv([acc:word(dispute), pc(zu, dat)], bei:legen)
        < gv([acc, pc(in, acc)], auf:lösen)
    < v(req(pobj(to))) < gv(pc(auf, acc), verweisen)
    < v(inf) < gv(zu, beschließen).
restart < v(opt(obj)) < gv(acc, neu # starten).
restore < v([opt(obj), pobj(from), pobj(to)])
        < gv([acc:(building; word([painting, furniture])), pc(aus, dat), pc(auf, dat)], restaurieren)
        < gv([acc, pc(aus, dat), pc(auf, dat)], wieder:her:stellen).
restrict < v(state, _, obj) < gv(acc, ein:schränken)
    < v(state, _, [obj, req(pobj(to))]) < gv([acc, pc(auf, acc)], beschränken)
    < v([obj, req(pobj(from))]) < gv([acc, pc(an, dat)], hindern)
    < v(wh) < gv(wh, ein:schränken).
result < v(req(pobj(in))) < gv(pc(zu, dat), führen) < v(pobj(from)) < gv(pc(aus, dat), resultieren).
retain < v(obj) < gv(acc:human, binden) < gv(acc:word([log, record, backup, receipt, copy, document]), auf:bewahren)
        < gv(acc, bei:behalten).
return < v([obj, pobj(to)]) < gv([acc:word([item, product, parcel, order, goods]), pc(an, acc)], zurück:senden)
        < gv([acc, pc(an, acc)], zurück:geben)
    < v([pobj(to), pobj(from)]) < gv([pc(nach, dat):(city; country), pc(aus, dat)], sein(zurück:kehren))
        < gv([pc(zu, dat), pc(von, dat)], sein(zurück:kehren))
    < v([obj, req(pobj(as))]) < gv([acc, als], zurück:geben).
review < v(obj) < gv(nom:text, acc, behandeln) < gv(acc:word([lesson, basics, concept]), wieder+holen)
        < gv(acc:word([book, film, product]), bewerten) < gv(acc, über+prüfen)
    < v(wh) < gv(wh, über+prüfen).
run < v([obj, pobj(as)]) < gv([acc:org, als], leiten)
        < gv([acc:word([server, website, shop, network]), als], betreiben)
        < gv([acc:word([campaign, experiment]), als], durch:führen) < gv([acc:word(risk), als], sein(ein:gehen))
        < gv([acc, als], aus:führen)
    < v(pobj(as))
        < gv(nom:word([job, report, rule, test, flow, query, task, script, command, trigger]), als, sein(ausgeführt #
            werden)) < gv(als, sein(laufen))
    < v(req(pobj(into))) < gv(pc(auf, acc), sein(stoßen))
    < v(req(pobj(through))) < gv(acc:(info; abstract), durch+laufen) < gv(pc(durch, acc), sein(laufen))
    < v(human, req(pobj(for))) < gv(pc(für, acc), kandidieren)
    < v([ptcl(out), req(pobj(of))]) < gv(dat, nom, sein(aus:gehen))
    < v(ptcl(out)) < gv(nom:time, [], sein(ab:laufen)) < gv(sein(aus:gehen))
    < v([ptcl(away), pobj(from)]) < gv(pc(vor, dat), sein(weg:laufen))
    < v([ptcl(over), obj]) < gv(acc, über+fahren)
    < v(ptcl(low)) < gv(sein(knapp # werden))
    < v(req(pobj(after))) < gv(dat, sein(hinterher:laufen))
    < v(ptcl(off)) < gv(sein(davon:laufen))
    < v(ptcl(late)) < gv(sich # verspäten)
    < v(ptcl(around)) < gv(sein(herum:laufen))
    < v([ptcl(down), obj]) < gv(acc:word(battery), entladen) < gv(acc, über+fahren)
    < v([ptcl(up), obj:money]) < gv(acc, an:häufen)
    < v([ptcl(back), dir]) < gv(dir, sein(zurück:laufen))
    < v < gv(sein(laufen)).
satisfy < v(obj) < gv(acc:human, zufrieden:stellen) < gv(acc, erfüllen).
save < v([opt(obj), pobj(as), pobj(to)])
        < gv([acc:(period; word([fuel, ink, toner, battery, electricity, 'disk space'])), als, pc(in, dat)], sparen)
        < gv([acc:word([time, money, space, energy, power, cost, effort, bandwidth, water, paper, memory,
            resource]), als, pc(in, dat)], sparen) < gv([acc:money, als, pc(in, dat)], sparen)
        < gv([acc:(human; animal; word([life, world, planet])), als, pc(in, dat)], retten)
        < gv([acc, als, pc(auf, dat):device], speichern) < gv([acc, als, pc(in, dat)], speichern)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, dat)], speichern)
    < v([obj:human, req(pobj(from))]) < gv([acc, pc(vor, dat)], bewahren)
    < v([obj:(time; money; action), req(iobj):human]) < gv([acc, dat], ersparen)
    < v((data; ui; text; container), []) < gv(nom:(data; ui; text; container), [], sein(gespeichert # werden))
        < gv(speichern).
say < v(fin) < gv(nom:text, dass, besagen) < gv(dass, sagen)
    < v([opt(obj), pobj(to), pobj(about)])
        < gv(nom:(software; device; word(server)), [acc, pc(zu, dat), pc(über, acc)], melden)
        < gv([acc, pc(zu, dat), pc(über, acc)], sagen)
    < v(wh) < gv(wh, sagen).
search < v([obj, pobj(for)]) < gv([acc, pc(nach, dat)], durch+suchen)
    < v(pobj(for)) < gv(pc(nach, dat), suchen)
    < v([req(pobj(through)), pobj(for)]) < gv([acc, pc(nach, dat)], durch+suchen)
    < v([obj, req(pobj(by))]) < gv([acc, pc(nach, dat)], durch+suchen).
secure < v([obj, pobj(against)]) < gv([acc:word([load, ladder]), pc(gegen, acc)], sichern)
        < gv(nom:animate, [acc:word([seat, place, spot, victory, win, deal, contract, job, title, funding]), pc(gegen,
            acc)], sichdat # sichern) < gv([acc:(device; software; network), pc(gegen, acc)], ab:sichern)
        < gv([acc, pc(gegen, acc)], sichern)
    < v([ptcl([in, place]), obj]) < gv(acc, befestigen)
    < v([obj, req(pobj(to))]) < gv([acc:concrete, pc(an, dat)], befestigen) < gv([acc, pc(zu, dat)], ab:sichern)
    < v([obj, req(pobj(from))]) < gv([acc, pc(vor, dat)], schützen).
see < v([opt(obj), pobj(as)]) < gv([acc, als], sehen)
    < v(fin) < gv(dass, sehen)
    < v(wh) < gv(wh, sehen)
    < v([obj, binf]) < gv([acc, inf], sehen)
    < v([ptcl(off), obj]) < gv(acc, verabschieden)
    < v([ptcl(through), obj]) < gv(acc, durch:ziehen)
    < v(req(pobj(to))) < gv(pc(um, acc), sich # kümmern).
seek < v(obj) < gv(acc:word([explanation, damage, compensation]), verlangen)
        < gv(acc:word(['medical advice', advice, approval, consent, permission]), ein:holen) < gv(acc, suchen)
    < v(inf) < gv(zu, versuchen)
    < v(req(pobj(to))) < gv(pc(zu, dat), sein(springen))
    < v([ptcl(out), obj]) < gv(acc, auf:suchen).
seem < v([stative], any, inf) < gv(zu, scheinen)
    < v([pred, pobj(to)]) < gv([pred, dat], scheinen)
    < v(fin) < gv(dass, scheinen)
    < v(req(pobj(like))) < gv(same(wie), wirken)
    < v < gv(scheinen).
select < v([opt(obj), pobj(from), pobj(as)]) < gv([acc:word([checkbox, 'check box']), pc(aus, dat), als], aktivieren)
        < gv([acc, pc(aus, dat), als], aus:wählen)
    < v(wh) < gv(wh, aus:wählen).
sell < v([obj, pobj(to)]) < gv([acc, pc(an, acc)], verkaufen)
    < v([obj, req(iobj)]) < gv([acc, dat], verkaufen)
    < v < gv(nom:animate, [], verkaufen) < gv(sich # verkaufen)
    < v([ptcl(out), obj]) < gv(acc, aus:verkaufen)
    < v([ptcl(off), obj]) < gv(acc, veräußern).
send < v([opt(obj), pobj(to), pobj(as)])
        < gv([acc:(plant; word([flower, postcard, present, gift])), pc(an, acc), als], schicken)
        < gv([acc:(concrete; word([parcel, order, item, poster, photograph, print])), pc(an, acc), als], versenden)
        < gv([acc:human, pc(nach, dat):(city; country), als], schicken) < gv([acc:human, pc(zu, dat), als], schicken)
        < gv([acc, pc(an, acc), als], senden)
    < v([obj, req(iobj)]) < gv([acc, dat], senden)
    < v([ptcl(back), obj, pobj(to)]) < gv([acc, pc(an, acc)], zurück:senden)
    < v([ptcl(out), obj, pobj(to)]) < gv([acc, pc(an, acc)], versenden)
    < v([ptcl(in), obj]) < gv(acc, ein:senden)
    < v([ptcl(over), obj, pobj(to)]) < gv([acc, dat], zu:senden)
    < v([ptcl(off), obj]) < gv(acc:human, 'vom Platz' # stellen) < gv(acc, ab:schicken)
    < v([obj, ptcl([to, the, back])]) < gv(acc, 'in den Hintergrund' # stellen).
separate < v([obj, pobj(from), pobj(with)]) < gv([acc, pc(von, dat), pc(durch, acc)], trennen)
    < v([obj, req(pobj(by))]) < gv([acc, pc(durch, acc)], trennen)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], auf:teilen)
    < v(pobj(from)) < gv(pc(von, dat), sich # trennen).
serve < v(pobj(as)) < gv(als, dienen)
    < v([obj, pobj(to)]) < gv([acc:word([sentence]), pc(zu, dat)], verbüßen)
        < gv([acc:word([purpose]), pc(zu, dat)], erfüllen)
        < gv([acc:word([page, content, file, image]), pc(zu, dat)], aus:liefern) < gv([acc:food, dat], servieren)
        < gv([acc:(data; text), pc(an, acc)], aus:liefern) < gv([dat:word([purpose, country]), pc(zu, dat)], dienen)
        < gv([acc:word(sentence), pc(zu, dat)], verbüßen) < gv([acc, pc(zu, dat)], bedienen)
    < v(inf) < gv(da(zu), dienen)
    < v([obj, req(iobj):animate]) < gv([acc, dat], servieren).
set < v(state, _, obj)
        < gv(acc:word([speed, level, pressure, dial, thermostat, interval, duration, sensitivity, height, angle,
            frequency, channel]), ein:stellen)
        < gv(acc:word([value, limit, size, color, name, password, preference, priority, default, property, condition,
            filter, policy, access, field, schedule, date, format, quota, criterion, threshold, rule, order, number,
            price, deadline]), fest:legen) < gv(acc:near((ui; word(['Salesforce', org, record]))), fest:legen)
        < gv(acc:word([time, clock, timer, temperature, volume, alarm, language, brightness]), ein:stellen)
        < gv(acc:word(record), auf:stellen) < gv(acc:word(table), decken)
        < gv(acc:word([variable, 'environment variable', flag, bit, context, 'security context', mode, attribute,
            ownership, owner, timestamp, signal, cookie, group, permission, locale, option, handler, 'ID', type,
            range, user, goal, standard, example, breakpoint, action]), setzen) < gv(nom:human, acc, fest:legen)
        < gv(acc, setzen)
    < v(state, _, [obj, req(pobj(to))]) < gv([acc:word([switch, dial, lever, knob, selector]), pc(auf, acc)], stellen)
        < gv([acc:word([speed, mode, pressure, thermostat, interval, sensitivity, printer, device, camera]), pc(auf,
            acc)], ein:stellen)
        < gv([acc:word([time, clock, timer, temperature, volume, alarm, language, brightness]), pc(auf, acc)],
            ein:stellen) < gv([acc:(ui; word([field, status, access])), pc(auf, acc)], fest:legen)
        < gv([acc, pc(auf, acc)], setzen)
    < v([ptcl(up), opt(obj), pobj(as)])
        < gv([acc:word([company, foundation, business, firm, charity, committee, association, startup]), als],
            gründen) < gv([acc, als], ein:richten)
    < v([obj, req(pobj(as))]) < gv([acc, als], fest:legen)
    < v([ptcl(off), obj]) < gv(acc, aus:lösen)
    < v(ptcl(off)) < gv(sein(auf:brechen))
    < v([ptcl(out), obj]) < gv(acc, dar:legen)
    < v([ptcl(out), inf]) < gv(zu, sichdat # vor:nehmen)
    < v([ptcl(forth), obj]) < gv(acc, dar:legen)
    < v([ptcl(aside), obj]) < gv(acc, beiseite:legen)
    < v([ptcl(back), obj, pobj(to)]) < gv([acc, pc(auf, acc)], zurück:setzen)
    < v([ptcl(apart), obj, pobj(from)]) < gv([acc, pc(von, dat)], unter+scheiden)
    < v([ptcl(free), obj]) < gv(acc, frei:lassen)
    < v([ptcl([on, fire]), obj]) < gv(acc, 'in Brand' # setzen)
    < v([ptcl([in, motion]), obj]) < gv(acc, 'in Gang' # setzen)
    < v(ptcl(in)) < gv(ein:setzen).
share < v([opt(obj), pobj(with)]) < gv([acc, pc(an, acc):word(['third party'])], weiter:geben)
        < gv([acc:word([password, secret, credential, 'PIN', information, detail]), pc(an, acc)], weiter:geben)
        < gv([acc:word([syntax, feature, property, characteristic, interest, goal]), pc(mit, dat)], gemeinsam # haben)
        < gv([acc:(data; word([list, view, template, note, lead, account, case, opportunity, contact, access, dataset,
            app, lens])), pc(für, acc)], frei:geben)
        < gv([acc:word([memory, resource, disk, kernel, library, connection, key]), pc(mit, dat)], gemeinsam # nutzen)
        < gv([acc:word([record, folder, report, dashboard, file, directory, printer, screen, calendar]), pc(für,
            acc)], frei:geben) < gv([acc, pc(mit, dat)], teilen).
show < v([obj, iobj, pobj(as)]) < gv([acc, dat:animate, als], zeigen)
        < gv(nom:(text; word([i, 'I', we, he, she, study, figure, result, survey, poll, video, picture, photo,
            research])), [acc, dat, als], zeigen) < gv([acc, dat, als], an:zeigen)
    < v([opt(iobj), wh]) < gv([dat, wh], zeigen)
    < v([opt(iobj), fin]) < gv([dat, dass], zeigen)
    < v(pobj(as)) < gv(nom:(info; word([name, field, value, price, item])), als, sein(angezeigt # werden))
        < gv(als, zeigen)
    < v([ptcl(up), pobj(as)]) < gv(als, sein(erscheinen))
    < v([ptcl(off), obj]) < gv(acc, vor:führen)
    < v([obj, req(pobj(to))]) < gv([acc, dat], an:zeigen).
shut < v([ptcl(down), opt(obj)]) < gv(nom:word([motor, engine, pump, heater]), acc, ab:schalten)
        < gv(acc:(org; building), schließen) < gv(acc:software, beenden) < gv(acc, herunter:fahren)
    < v(opt(obj)) < gv(acc, schließen)
    < v([ptcl(off), opt(obj)]) < gv(acc, ab:schalten)
    < v([ptcl(out), obj]) < gv(acc, aus:schließen)
    < v(ptcl(up)) < gv('den Mund' # halten).
sign < v(opt(obj)) < gv(acc:word([contract, agreement, letter, form, petition, treaty, deal, bill]), unter+zeichnen)
        < gv(acc:word([card, receipt, check, name, slip]), unter+schreiben)
        < gv(acc:word([contract, agreement, deal, treaty, letter, petition, form, law, bill, document]),
            unter+zeichnen) < gv(acc:human, verpflichten) < gv(acc, signieren)
    < v([ptcl(in), pobj(to), pobj(as)]) < gv([pc(bei, dat), als], sich # an:melden)
    < v(req(pobj(into))) < gv(pc(bei, dat), sich # an:melden)
    < v([ptcl(on), pobj(to)]) < gv(pc(bei, dat), sich # an:melden)
    < v([ptcl([back, in]), pobj(to)]) < gv(pc(bei, dat), sich # wieder # an:melden)
    < v([ptcl(out), pobj(of)]) < gv(pc(von, dat), sich # ab:melden)
    < v([ptcl(up), pobj(for)]) < gv(pc(für, acc), sich # registrieren)
    < v([ptcl(off), req(pobj(on))]) < gv(acc, ab:zeichnen).
skip < v(opt(obj)) < gv(acc, über+springen)
    < v(req(pobj(to))) < gv(pc(zu, dat), sein(springen))
    < v(req(pobj(over))) < gv(acc, über+springen).
sort < v(state, _, [opt(obj), pobj(by)]) < gv([acc, pc(nach, dat)], sortieren)
    < v([ptcl(out), obj]) < gv(acc, klären)
    < v(state, _, [obj, req(pobj(into))]) < gv([acc, pc(in, acc)], sortieren).
speak < v([opt(obj), pobj(with), pobj(about)]) < gv([acc, pc(mit, dat), pc(über, acc)], sprechen)
    < v([req(pobj(to)), pobj(about)]) < gv([pc(mit, dat), pc(über, acc)], sprechen)
    < v(req(pobj(of))) < gv(pc(von, dat), sprechen)
    < v([ptcl(out), pobj(against)]) < gv(pc(gegen, acc), sich # aus:sprechen)
    < v(ptcl(up)) < gv(sich # 'zu Wort' # melden)
    < v(req(pobj(for))) < gv(pc(für, acc), sprechen).
specify < v([obj, pobj(as)]) < gv([acc, als], an:geben) < v(wh) < gv(wh, an:geben) < v(fin) < gv(dass, an:geben).
spend < v([obj, pobj(on)]) < gv([acc:time, pc(mit, dat)], verbringen)
        < gv([acc:word([life, holiday, vacation]), pc(auf, dat)], verbringen) < gv([acc, pc(für, acc)], aus:geben)
    < v([obj:time, ing]) < gv([acc, da(mit)], verbringen).
split < v(state, _, [obj, pobj(into)]) < gv([acc, pc(in, acc)], auf:teilen)
    < v(pobj(into)) < gv(pc(in, acc), sich # teilen)
    < v([obj, req(pobj(across))]) < gv([acc, pc(auf, acc)], verteilen)
    < v([ptcl(up), obj, pobj(into)]) < gv([acc, pc(in, acc)], auf:teilen)
    < v(ptcl(up)) < gv(sich # trennen)
    < v([ptcl(off), obj]) < gv(acc, ab:spalten)
    < v(state, _, [obj, req(pobj(among))]) < gv([acc, pc(auf, acc)], auf:teilen).
stand < v < gv(stehen)
    < v(req(pobj(for))) < gv(pc(für, acc), stehen)
    < v(obj) < gv(acc, ertragen)
    < v(ptcl(up)) < gv(sein(auf:stehen))
    < v([ptcl(up), req(pobj(for))]) < gv(pc(für, acc), sich # ein:setzen)
    < v([ptcl(out), pobj(from)]) < gv(pc(von, dat), sich # ab:heben)
    < v(ptcl(by)) < gv(bereit:stehen)
    < v(ptcl(down)) < gv(sein(zurück:treten)).
start < v(obj) < gv(acc:word([chat, fight, argument, journey, course, season, 'process of']), beginnen)
        < gv(acc:org, gründen) < gv(acc:word([work, career, conversation, discussion, day, life, war]), beginnen)
        < gv(acc, starten)
    < v < gv(nom:word([engine, motor]), [], sein(an:springen)) < gv(nom:name, [], sein(starten))
        < gv(nom:(software; device; command; vehicle), [], sein(starten)) < gv(beginnen)
    < v(req(pobj(with))) < gv(pc(mit, dat), beginnen)
    < v(inf) < gv(zu, beginnen)
    < v(ing) < gv(zu, beginnen)
    < v([ptcl(up), opt(obj)]) < gv(acc, starten)
    < v(ptcl(over)) < gv('von vorn' # beginnen)
    < v([ptcl(out), pobj(as)]) < gv(als, an:fangen)
    < v([ptcl(off), pobj(with)]) < gv(pc(mit, dat), an:fangen).
state < v(fin) < gv(nom:(text; info), dass, besagen) < gv(dass, erklären)
    < v(obj) < gv(acc, an:geben)
    < v(wh) < gv(wh, an:geben).
stay < v(pred) < gv(pred, sein(bleiben))
    < v(pobj(with)) < gv(pc(bei, dat), sein(bleiben))
    < v([ptcl(away), pobj(from)]) < gv(pc(von, dat), sich # fern:halten)
    < v(ptcl(up)) < gv(sein(auf:bleiben))
    < v(ptcl(on)) < gv(nom:device, [], sein(eingeschaltet # bleiben)) < gv(sein(bleiben))
    < v(ptcl(home)) < gv(sein('zu Hause' # bleiben))
    < v(ptcl([at, home])) < gv(sein('zu Hause' # bleiben))
    < v(ptcl(behind)) < gv(sein(zurück:bleiben))
    < v([ptcl(out), pobj(of)]) < gv(pc(aus, dat), sich # heraus:halten).
stop < v(obj) < gv(acc:(software; command; word([process, service])), beenden) < gv(acc:(vehicle; device), an:halten)
        < gv(acc, stoppen)
    < v < gv(nom:(human; event; action; state), [], auf:hören) < gv(an:halten)
    < v(ing) < gv(nom:(device; software), inf, adverb('nicht mehr')) < gv(zu, auf:hören)
    < v([obj, req(pobj(from))]) < gv([acc, pc(von, dat)], ab:halten)
    < v(ptcl(by)) < gv(vorbei:schauen).
store < v([obj, pobj(in), pobj(as)])
        < gv([acc:word([reagent, chemical, fuel, food, goods, sample]), pc(in, dat), als], lagern)
        < gv([acc:(food; substance; device; clothing), pc(in, dat), als], auf:bewahren)
        < gv([acc, pc(in, dat), als], speichern)
    < v(state, _, [obj, req(pobj(on))]) < gv([acc, pc(auf, dat)], speichern).
submit < v([opt(obj), pobj(to), pobj(for)])
        < gv([acc:word([application, claim, proposal, 'leave request', 'expense report', complaint, bid]), pc(an,
            acc), pc(zu, dat)], ein:reichen)
        < gv([acc:word([application, report, proposal, claim, patch, bid, complaint]), pc(bei, dat), pc(zu, dat)],
            ein:reichen) < gv([acc, pc(an, acc), pc(zu, dat)], senden).
suggest < v([obj, pobj(to)]) < gv([acc:(action; software; data), dat], vor:schlagen)
        < gv(nom:(software; name), [acc, dat], vor:schlagen) < gv(nom:(info; abstract), [acc, dat], nahe:legen)
        < gv([acc, dat], vor:schlagen)
    < v(fin) < gv(nom:animate, dass, vor:schlagen) < gv(da(auf), hin:deuten)
    < v(ing) < gv(zu, vor:schlagen)
    < v < gv(nahe:legen).
support < v(obj) < gv(acc:word([head, weight, back, neck, claim, theory]), stützen) < gv(acc, unter+stützen)
    < v(ing) < gv(zu, unter+stützen).
switch < v([pobj(from), pobj(to)]) < gv([pc(von, dat), pc(in, acc):word([mode, directory])], wechseln)
        < gv([pc(von, dat), pc(zu, dat)], wechseln)
    < v(req(pobj(between))) < gv(pc(zwischen, dat), wechseln)
    < v(obj) < gv(acc, wechseln)
    < v([obj, req(pobj(to))]) < gv([acc, pc(auf, acc)], um:stellen)
    < v([ptcl(on), obj]) < gv(acc, ein:schalten)
    < v([ptcl(off), obj]) < gv(acc, aus:schalten)
    < v(ptcl(on)) < gv(sich # ein:schalten)
    < v(ptcl(off)) < gv(sich # aus:schalten)
    < v([ptcl(back), pobj(to)]) < gv(pc(zu, dat), zurück:wechseln)
    < v([ptcl(over), pobj(to)]) < gv(pc(auf, acc), um:schalten).
take < v([obj, pobj(from), pobj(as)])
        < gv([acc:word([temperature, pulse, 'blood pressure', measurement]), pc(aus, dat), als], messen)
        < gv([acc:word([sample]), pc(aus, dat), als], entnehmen)
        < gv(nom:(action; event), [acc:word([step, effort, work, skill, patience]), pc(aus, dat), als], erfordern)
        < gv([acc:word([switch, flag]), pc(aus, dat), als], akzeptieren)
        < gv([acc:word([snapshot, backup]), pc(aus, dat), als], erstellen)
        < gv([acc:word([medicine, medication, pill, tablet, drug, dose]), pc(aus, dat), als], ein:nehmen)
        < gv([acc:word([call, order]), pc(aus, dat), als], entgegen:nehmen)
        < gv([acc:word([exam, oath]), pc(aus, dat), als], ab:legen)
        < gv([acc:word(approach), pc(aus, dat), als], verfolgen)
        < gv([acc:word([course, class]), pc(aus, dat), als], belegen)
        < gv([acc:word([position, place, seat]), pc(aus, dat), als], ein:nehmen)
        < gv([acc:word([nap, tour, bath, shower]), pc(aus, dat), als], machen)
        < gv(nom:human, [acc:time, pc(von, dat), als], brauchen) < gv([acc:word(time), pc(von, dat), als], benötigen)
        < gv([acc:(time; word([while, moment])), pc(von, dat), als], dauern)
        < gv([acc:word([measure, action, initiative, opportunity]), pc(von, dat), als], ergreifen)
        < gv([acc:word(step), pc(von, dat), als], unter+nehmen)
        < gv([acc:word([photo, picture, screenshot, break, trip, note, walk, test, exam, holiday, vacation]), pc(von,
            dat), als], machen) < gv([acc:word([decision, precaution]), pc(von, dat), als], treffen)
        < gv([acc:word([responsibility, control, lead, ownership, role]), pc(von, dat), als], über+nehmen)
        < gv([acc:word([argument, parameter, option]), pc(aus, dat), als], akzeptieren)
        < gv([acc:word([form, value, shape]), pc(aus, dat), als], an:nehmen)
        < gv([acc:word(risk), pc(von, dat), als], sein(ein:gehen)) < gv([acc, pc(aus, dat), als], nehmen)
    < v([obj, req(pobj(to))]) < gv([acc, pc(in, acc):(building; container)], bringen)
        < gv([acc, pc(nach, dat):(city; country)], bringen) < gv([acc, pc(zu, dat)], bringen)
    < v([ptcl([into, account]), obj]) < gv(acc, berücksichtigen)
    < v([ptcl([into, consideration]), obj]) < gv(acc, berücksichtigen)
    < v([ptcl([into, account]), fin]) < gv(dass, berücksichtigen)
    < v([ptcl(over), opt(obj), pobj(from)]) < gv([acc, pc(von, dat)], über+nehmen)
    < v([ptcl(up), obj]) < gv(acc:word([space, memory, room]), belegen) < gv(acc:time, 'in Anspruch' # nehmen)
        < gv(acc, auf:nehmen)
    < v([ptcl(on), obj]) < gv(acc, über+nehmen)
    < v([ptcl(out), obj, pobj(of)]) < gv([acc:word([loan, mortgage]), pc(aus, dat)], auf:nehmen)
        < gv([acc, pc(aus, dat)], heraus:nehmen)
    < v([ptcl(off), obj]) < gv(acc:clothing, aus:ziehen) < gv(acc, ab:nehmen)
    < v(ptcl(off)) < gv(sein(ab:heben))
    < v([ptcl(back), obj]) < gv(acc, zurück:nehmen)
    < v([ptcl(back), obj, req(pobj(to))]) < gv([acc, pc(zu, dat)], zurück:bringen)
    < v([ptcl(away), obj, pobj(from)]) < gv([acc, dat], weg:nehmen)
    < v([ptcl(down), obj]) < gv(acc:(info; network), entfernen) < gv(acc, ab:bauen)
    < v([ptcl(in), obj]) < gv(acc, auf:nehmen)
    < v([ptcl(apart), obj]) < gv(acc, auseinander:nehmen)
    < v([ptcl(along), obj]) < gv(acc, mit:nehmen)
    < v([ptcl(seriously), obj]) < gv(acc, ernst # nehmen)
    < v([ptcl([for, granted]), obj]) < gv(acc, 'als selbstverständlich' # an:sehen)
    < v([ptcl([into, custody]), obj]) < gv(acc, 'in Gewahrsam' # nehmen)
    < v(req(pobj(after)):human) < gv(pc(nach, dat), sein(kommen))
    < v([obj:time, inf]) < gv(nom:human, [acc, zu], brauchen) < gv([acc, zu], dauern)
    < v([ptcl(home), obj]) < gv(acc, 'mit nach Hause' # nehmen)
    < v([ptcl(hostage), obj]) < gv(acc, 'als Geisel' # nehmen)
    < v([ptcl([to, court]), obj]) < gv(acc, verklagen)
    < v([ptcl([by, surprise]), obj]) < gv(acc, über+raschen)
    < v([ptcl([to, heart]), obj]) < gv(acc, sichdat # 'zu Herzen' # nehmen)
    < v([ptcl(offline), obj]) < gv(acc, 'vom Netz' # nehmen)
    < v([ptcl(personally), obj]) < gv(acc, persönlich # nehmen)
    < v([obj:time, req(iobj):human]) < gv([acc, acc], kosten)
    < v([ptcl(long), inf]) < gv(zu, lange # dauern)
    < v(ptcl(long)) < gv(lange # dauern)
    < v(ptcl(longer)) < gv(länger # dauern)
    < v([req(iobj):human, ptcl([a, while]), inf]) < gv([acc, zu], 'eine Weile' # kosten).
talk < v([pobj(to), pobj(about)]) < gv(nom:(software; device), [pc(mit, dat), pc(über, acc)], kommunizieren)
        < gv([pc(mit, dat), pc(über, acc)], sprechen)
    < v([req(pobj(with)), pobj(about)]) < gv([pc(mit, dat), pc(über, acc)], sprechen)
    < v(req(pobj(of))) < gv(pc(von, dat), sprechen)
    < v([obj, req(pobj(into))]) < gv([acc, pc(zu, dat)], über+reden).
tap < v(opt(obj)) < gv(pc(auf, acc), tippen)
    < v(req(pobj(on))) < gv(pc(auf, acc), tippen)
    < v(req(pobj(into))) < gv(acc, erschließen).
tell < v([obj, iobj]) < gv([acc:word([story, joke, tale, lie, news, secret]), dat], erzählen) < gv([acc, dat], sagen)
    < v([iobj, fin]) < gv([dat, dass], sagen)
    < v([iobj, wh]) < gv([dat, wh], sagen)
    < v([iobj, inf]) < gv([acc:(software; device; command), zu], an:weisen) < gv([dat, zu], sagen)
    < v([iobj, req(pobj(about))]) < gv([dat, pc(von, dat)], erzählen)
    < v(req(iobj):animate) < gv(dat, sagen)
    < v([ptcl(apart), obj]) < gv(acc, unter+scheiden)
    < v([ptcl(apart), obj, pobj(from)]) < gv([acc, pc(von, dat)], unter+scheiden)
    < v([ptcl(off), obj]) < gv(acc, aus:schimpfen).
test < v([opt(obj), pobj(for)]) < gv([acc, pc(auf, acc)], testen)
    < v(wh) < gv(wh, testen)
    < v(fin) < gv(dass, testen)
    < v([obj, req(pobj(against))]) < gv([acc, pc(gegen, acc)], testen).
thank < v([obj, pobj(for)]) < gv([dat, pc(für, acc)], danken).
think < v(fin) < gv(nom:word([i, 'I']), dass, glauben) < gv(dass, denken)
    < v([opt(obj), pobj(of)]) < gv([acc, pc(an, acc)], denken)
    < v(req(pobj(about))) < gv(pc(über, acc), nach:denken)
    < v([req(pobj(of)), req(pobj(as))]) < gv([acc, als], sichdat # vor:stellen)
    < v(wh) < gv(wh, über+legen)
    < v([ptcl(over), obj]) < gv(acc, über+denken)
    < v([ptcl(through), obj]) < gv(acc, durch+denken)
    < v([ptcl(up), obj]) < gv(acc, sichdat # aus:denken).
track < v(obj) < gv(acc, verfolgen) < v(wh) < gv(wh, verfolgen) < v([ptcl(down), obj]) < gv(acc, auf:spüren).
translate < v([opt(obj), pobj(from), pobj(into)]) < gv([acc, pc(aus, dat), pc(in, acc)], über+setzen)
    < v([obj, req(pobj(to))]) < gv([acc, pc(in, acc)], über+setzen).
treat < v([obj, pobj(as)]) < gv([acc, als], behandeln).
trigger < v(obj) < gv(acc, aus:lösen).
try < v(inf) < gv(zu, versuchen)
    < v(opt(obj)) < gv(acc:food, probieren) < gv(acc:(software; device), aus:probieren) < gv(acc, versuchen)
    < v(ing) < gv(zu, versuchen)
    < v([ptcl(out), obj]) < gv(acc, aus:probieren)
    < v([ptcl(on), obj:clothing]) < gv(acc, an:probieren).
turn < v([ptcl(off), obj]) < gv(acc:(ui; data), deaktivieren)
        < gv(acc:word([feature, option, setting, notification, function, tracking, sync]), deaktivieren)
        < gv(acc, aus:schalten)
    < v([ptcl(on), obj]) < gv(acc:(ui; data), aktivieren)
        < gv(acc:word([feature, option, setting, notification, function, tracking, sync]), aktivieren)
        < gv(acc, ein:schalten)
    < v([obj, dir]) < gv([acc:word(page), dir], um:blättern) < gv([acc, dir], drehen)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], verwandeln)
    < v(req(pobj(into))) < gv(pc(zu, dat), sein(werden))
    < v(req(pobj(to))) < gv(pc(an, acc), sich # wenden)
    < v(pred) < gv(pred, sein(werden))
    < v < gv(sich # drehen)
    < v(ptcl(off)) < gv(sich # aus:schalten)
    < v(ptcl(on)) < gv(sich # ein:schalten)
    < v([ptcl([back, on]), obj]) < gv(acc, wieder # ein:schalten)
    < v([ptcl(out), fin]) < gv(dass, sich # heraus:stellen)
    < v([ptcl(out), inf]) < gv(inf, adverb(letztlich))
    < v(ptcl(out)) < gv(sich # heraus:stellen)
    < v([ptcl(down), obj]) < gv(acc:word([volume, music, radio, sound, 'TV']), leiser # stellen)
        < gv(acc:word([heat, heating, brightness, temperature, thermostat]), herunter:drehen)
        < gv(acc:(quantity; device), herunter:drehen) < gv(acc, ab:lehnen)
    < v([ptcl(up), obj]) < gv(acc, auf:drehen)
    < v(ptcl(up)) < gv(sein(auf:tauchen))
    < v([ptcl(over), obj]) < gv(acc, um:drehen)
    < v([ptcl(around), obj]) < gv(acc, um:drehen)
    < v(ptcl(around)) < gv(sich # um:drehen)
    < v([ptcl(away), obj]) < gv(acc, ab:weisen)
    < v([ptcl(in), obj]) < gv(acc, ab:geben)
    < v(ptcl(back)) < gv(sein(um:kehren))
    < v(ptcl(left)) < gv(sein(links # ab:biegen))
    < v(ptcl(right)) < gv(sein(rechts # ab:biegen))
    < v([ptcl([upside, down]), obj]) < gv(acc, 'auf den Kopf' # stellen)
    < v(req(pobj(against))) < gv(pc(gegen, acc), sich # wenden)
    < v([obj, ptcl([off, and, on, again])]) < gv(acc, 'aus- und wieder' # ein:schalten)
    < v([obj, ptcl([off, and, back, on])]) < gv(acc, 'aus- und wieder' # ein:schalten).
type < v([obj, pobj(in)]) < gv([acc, pc(in, acc)], ein:geben)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], ein:geben)
    < v([ptcl(in), obj]) < gv(acc, ein:geben)
    < v < gv(tippen)
    < v([obj, req(pobj(to))]) < gv([acc, pc(in, acc)], ein:geben).
understand < v([opt(obj), pobj(as)]) < gv([acc, als], verstehen)
    < v(wh) < gv(wh, verstehen)
    < v(fin) < gv(dass, verstehen).
update < v([opt(obj), pobj(to)]) < gv([acc, pc(auf, acc)], aktualisieren)
    < v([obj:human, req(pobj(on))]) < gv([acc, pc(über, acc)], informieren)
    < v((data; ui; software), []) < gv(nom:(data; ui; software), [], sein(aktualisiert # werden)) < gv(aktualisieren).
upgrade < v([opt(obj), pobj(from), pobj(to)]) < gv([acc, pc(von, dat), pc(auf, acc)], aktualisieren).
upload < v([opt(obj), pobj(to)]) < gv([acc, pc(in, acc):(container; software)], hoch:laden)
        < gv([acc, pc(auf, acc)], hoch:laden)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], hoch:laden)
    < v((data; ui; text; container), []) < gv(nom:(data; ui; text; container), [], sein(hochgeladen # werden))
        < gv(hoch:laden).
use < v([obj, pobj(as), pobj(for)])
        < gv([acc:word([opportunity, advantage, potential, capacity, chance, time]), als, pc(für, acc)], nutzen)
        < gv([acc, als, pc(für, acc)], verwenden)
    < v([ptcl(up), obj]) < gv(acc, auf:brauchen).
verify < v(opt(obj)) < gv(acc:word([identity, signature, email, address]), verifizieren) < gv(acc, über+prüfen)
    < v(fin) < gv(dass, über+prüfen)
    < v(wh) < gv(wh, über+prüfen)
    < v([obj, req(pobj(for))]) < gv([acc, pc(auf, acc)], über+prüfen)
    < v([obj, req(pobj(against))]) < gv([acc, pc(mit, dat)], ab:gleichen).
view < v(obj) < gv(acc, an:zeigen)
    < v([obj, req(pobj(as))]) < gv([acc:info, als], an:zeigen) < gv([acc, als], betrachten)
    < v(wh) < gv(wh, an:zeigen).
wait < v(pobj(for)) < gv(pc(auf, acc), warten)
    < v([ptcl(for), obj, inf]) < gv([subj, dass], darauf # warten)
    < v([obj:time, pobj(for)]) < gv([acc, pc(auf, acc)], warten)
    < v(inf) < gv(da(auf), warten).
want < v([stative], any, inf) < gv(nom:word(you), inf, möchten) < gv(nom:word([i, 'I', we]), inf, möchten) < gv(inf, wollen)
    < v(opt(obj)) < gv(nom:word(you), acc, möchten) < gv(acc, wollen)
    < v([obj, inf]) < gv(nom:word(you), [subj, dass], möchten) < gv([subj, dass], wollen).
watch < v(obj) < gv(acc:word([video, film, movie, tutorial]), sichdat # an:sehen)
        < gv(acc:word([video, film, movie, show, game, match, episode]), sichdat # an:sehen)
        < gv(acc:(data; container), über+wachen) < gv(acc, beobachten)
    < v < gv(zu:sehen)
    < v(wh) < gv(wh, beobachten)
    < v([obj, binf]) < gv([acc, inf], sehen)
    < v(req(pobj(for))) < gv(pc(auf, acc), achten)
    < v(req(pobj(over))) < gv(pc(über, acc), wachen)
    < v([ptcl(out), pobj(for)]) < gv(pc(auf, acc), achten).
win < v([opt(obj), pobj(against)]) < gv([acc, pc(gegen, acc)], gewinnen)
    < v([ptcl(back), obj]) < gv(acc, zurück:gewinnen)
    < v([ptcl(over), obj]) < gv(acc, über+zeugen).
wish < v(inf) < gv(inf, möchten)
    < v([opt(obj), iobj]) < gv([acc, dat], wünschen)
    < v(fin) < gv(dass, wünschen)
    < v(req(pobj(for))) < gv(acc, sichdat # wünschen).
work < v([pobj(with), pobj(as)]) < gv(nom:word([whoever, who, they]), [pc(mit, dat), als], arbeiten)
        < gv(nom:animate, [pc(mit, dat), als], arbeiten)
        < gv(nom:(concrete; info; abstract; place; name; word([it, this, that, everything, nothing, which])), [pc(mit,
            dat), als], funktionieren) < gv([pc(mit, dat), als], arbeiten)
    < v(animate, req(pobj(on))) < gv(nom:animate, pc(an, dat), arbeiten) < gv(pc(auf, dat), funktionieren)
    < v(req(pobj(around))) < gv(acc, um+gehen)
    < v(req(pobj(through))) < gv(acc, durch:arbeiten)
    < v([ptcl(out), obj]) < gv(acc, aus:arbeiten)
    < v([ptcl(out), wh]) < gv(wh, heraus:finden)
    < v(ptcl(out)) < gv(nom:human, [], trainieren) < gv(klappen)
    < v([ptcl(together), pobj(with)]) < gv(pc(mit, dat), zusammen:arbeiten)
    < v(animate, req(pobj(for))) < gv(pc(für, acc), arbeiten)
    < v(animate, req(pobj(towards))) < gv(pc(auf, acc), hin:arbeiten)
    < v([ptcl(off), obj]) < gv(acc, ab:arbeiten)
    < v < gv(nom:animate, [], arbeiten) < gv(funktionieren).
write < v([opt(obj), pobj(to)]) < gv(nom:human, [acc:word([book, article, report, essay]), pc(in, acc)], schreiben)
        < gv([acc, pc(an, acc):animate], schreiben)
        < gv([acc, pc(auf, acc):(device; word([output, stdout]))], schreiben) < gv([acc, pc(in, acc)], schreiben)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], schreiben)
    < v([obj, req(iobj):human]) < gv([acc, dat], schreiben)
    < v([opt(obj), req(pobj(about))]) < gv([acc, pc(über, acc)], schreiben)
    < v(fin) < gv(dass, schreiben)
    < v([ptcl(down), obj]) < gv(acc, auf:schreiben)
    < v([ptcl(back), opt(obj), pobj(to)]) < gv([acc, pc(auf, acc)], zurück:schreiben)
    < v([ptcl(out), obj]) < gv(acc, aus:schreiben)
    < v([ptcl(off), obj]) < gv(acc, ab:schreiben)
    < v([obj, req(pobj(in)):(data; container)]) < gv([acc, pc(in, acc)], schreiben).

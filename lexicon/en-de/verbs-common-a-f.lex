% The commonest verbs, a to f.
accept < v([opt(obj), pobj(as)])
        < gv([acc:word([default, change, suggestion, responsibility, liability]), als], über+nehmen)
        < gv([acc:word([parcel, delivery, package, connection, return]), als], an:nehmen)
        < gv([acc:word([invitation, offer, call, gift, order, request, challenge]), als], an:nehmen)
        < gv([acc, als], akzeptieren)
    < v(fin) < gv(dass, akzeptieren).
access < v(obj) < gv(pc(auf, acc), zu:greifen).
achieve < v(obj) < gv(acc:word([result, success, performance, profit]), erzielen) < gv(acc, erreichen).
act < v(req(pobj(as))) < gv(als, fungieren)
    < v < gv(handeln)
    < v(req(pobj(on))) < gv(pc(auf, acc), wirken)
    < v(req(pobj(like))) < gv(same(wie), sich # verhalten).
activate < v(obj) < gv(acc, aktivieren)
    < v((data; ui; software), []) < gv(nom:(data; ui; software), [], sein(aktiviert # werden)) < gv(aktivieren).
adapt < v([obj, pobj(to)]) < gv([acc, pc(an, acc)], an:passen) < v(pobj(to)) < gv(pc(an, acc), sich # an:passen).
add < v([obj, pobj(to)]) < gv([acc, pc(zu, dat)], hinzu:fügen)
    < v(fin) < gv(dass, hinzu:fügen)
    < v(req(pobj(to))) < gv(nom:(abstract; word([this, that, which])), pc(zu, dat), bei:tragen)
        < gv(pc(zu, dat), hinzu:fügen)
    < v([ptcl(up), obj]) < gv(acc, addieren)
    < v([ptcl(up), pobj(to)]) < gv(pc(auf, acc), sich # summieren)
    < v([obj, req(pobj(as))]) < gv([acc, als], hinzu:fügen).
address < v([obj, pobj(to)])
        < gv([acc:word([limitation, shortcoming, weakness, situation, challenge]), pc(an, acc)], sein(an:gehen))
        < gv([acc:word([problem, issue, bug, vulnerability, error]), pc(an, acc)], beheben)
        < gv([acc:human, pc(an, acc)], an:sprechen)
        < gv([acc:word([question, topic, need, concern]), pc(an, acc)], behandeln)
        < gv([acc, pc(an, acc)], adressieren).
adjust < v([obj, pobj(to)])
        < gv([acc:(device; word([volume, brightness, height, temperature, angle, seat, focus, speed, tension,
            contrast, pressure, strap])), pc(an, acc)], ein:stellen)
        < gv([acc:word([volume, brightness, height, temperature]), pc(auf, acc)], ein:stellen)
        < gv([acc, pc(an, acc)], an:passen)
    < v(pobj(to)) < gv(pc(an, acc), sich # an:passen).
affect < v(obj) < gv(acc:word([performance, quality, accuracy, safety, health]), beeinträchtigen)
        < gv(acc:human, betreffen) < gv(acc, beeinflussen)
    < v(wh) < gv(wh, beeinflussen).
agree < v(pobj(with)) < gv(dat:human, zu:stimmen) < gv(nom:human, dat, zu:stimmen) < gv(pc(mit, dat), überein:stimmen)
    < v(req(pobj(to))) < gv(dat, zu:stimmen)
    < v(req(pobj(on))) < gv(pc(auf, acc), sich # einigen)
    < v(req(pobj(upon))) < gv(acc, vereinbaren)
    < v(inf) < gv(zu, sich # bereit # erklären)
    < v(fin) < gv(da(über), sein(sichdat # einig # sein))
    < v(obj) < gv(acc, vereinbaren).
allow < v(state, _, obj)
        < gv(acc:word([installation, configuration, removal, creation, management, reuse]), ermöglichen)
        < gv(acc:time, ein:planen) < gv(nom:(info; device), acc:action, ermöglichen)
        < gv(acc:word([access, traffic, connection, login]), zu:lassen) < gv(acc, erlauben)
    < v([obj, inf])
        < gv([acc, inf:word([cool, dry, warm, heat, rest, stand, settle, drain, thaw, soak, cure, harden, idle])], lassen)
        < gv(pc(mit, dat):(info; device; name; word(this)), [nom:human, inf], können)
        < gv([dat, zu], es # ermöglichen)
    < v([obj, req(iobj):animate]) < gv([acc, dat], erlauben)
    < v(ing) < gv(zu, es # ermöglichen)
    < v(inf) < gv(zu, es # ermöglichen)
    < v(req(pobj(for))) < gv(acc, ermöglichen).
alter < v(obj) < gv(acc, verändern) < v < gv(sich # verändern).
announce < v([obj, pobj(to)]) < gv([acc, dat], an:kündigen) < v(fin) < gv(dass, bekannt # geben)
    < v(wh) < gv(wh, bekannt # geben).
answer < v(obj) < gv(dat:human, antworten) < gv(acc:word([call, phone]), an:nehmen) < gv(acc, beantworten)
    < v < gv(antworten)
    < v(fin) < gv(dass, antworten).
appear < v < gv(nom:human, [], sein(erscheinen)) < gv(nom:word([problem, symptom, error]), [], sein(auf:treten))
        < gv(nom:word([character, word]), [], sein(vor:kommen)) < gv(sein(angezeigt # werden))
    < v(inf) < gv(zu, scheinen)
    < v(pred) < gv(pred, sein(erscheinen))
    < v(req(pobj(as))) < gv(als, sein(angezeigt # werden))
    < v(fin) < gv(dass, scheinen)
    < v(req(pobj(to)):human) < gv(dat, sein(angezeigt # werden)).
append < v([opt(obj), pobj(to)]) < gv([acc, pc(an, acc)], an:hängen).
apply < v([obj, pobj(to)]) < gv([acc:word([payment, credit]), pc(auf, acc)], an:rechnen)
        < gv([acc:word([brake, 'parking brake', handbrake]), pc(auf, acc)], betätigen)
        < gv([acc:(substance; word([layer, coat, cream, glue])), pc(auf, acc)], auf:tragen)
        < gv([acc:word([pressure, force]), pc(auf, acc)], aus:üben)
        < gv([acc:word([voltage, bandage, cuff]), pc(auf, acc)], an:legen)
        < gv([acc:word([patch]), pc(auf, acc)], ein:spielen)
        < gv([acc:word([change, setting]), pc(auf, acc)], über+nehmen) < gv([acc:substance, pc(auf, acc)], auf:tragen)
        < gv([acc, pc(auf, acc)], an:wenden)
    < v(pobj(to)) < gv(nom:word([patch]), pc(auf, acc), sich # anwenden # lassen)
        < gv(nom:human, pc(bei, dat), sich # bewerben) < gv(pc(für, acc), gelten)
    < v(req(pobj(for))) < gv(pc(um, acc):word([job, position, post]), sich # bewerben)
        < gv(nom:animate, acc, beantragen) < gv(pc(für, acc), gelten).
ask < v([opt(obj), pobj(for)]) < gv([acc:word(question), pc(für, acc)], stellen)
        < gv([acc, pc(um, acc):word([help, permission, advice, confirmation, support])], bitten)
        < gv([acc, pc(nach, dat)], fragen)
    < v([obj, inf]) < gv(nom:human, [acc, zu], bitten) < gv([acc, zu], auf:fordern)
    < v([opt(obj), wh]) < gv([acc, wh], fragen)
    < v([opt(obj), req(pobj(about))]) < gv([acc, pc(nach, dat)], fragen)
    < v([obj, req(iobj)]) < gv([acc:word(question), dat], stellen) < gv([pc(nach, dat), acc], fragen)
    < v(inf) < gv(da(um), bitten)
    < v(fin) < gv(nom:word([we, i, 'I']), da(um), bitten) < gv(dass, fragen).
assign < v(state, _, [obj, iobj]) < gv([acc, dat], zu:weisen)
    < v(state, _, [obj, req(pobj(to))]) < gv([acc, dat], zu:weisen).
assist < v([opt(obj), pobj(with)]) < gv([dat, pc(bei, dat)], helfen)
    < v([opt(obj), req(pobj(in))]) < gv([acc, pc(bei, dat)], unter+stützen).
associate < v(state, _, [obj, pobj(with)]) < gv([acc, dat], zu:ordnen)
    < v(state, _, [obj, req(pobj(to))]) < gv([acc, dat], zu:ordnen).
assume < v(fin) < gv(da(von), sein(aus:gehen))
    < v(obj) < gv(acc:word([responsibility, role, control, liability, office]), über+nehmen) < gv(acc, an:nehmen)
    < v([obj, inf]) < gv([subj, dass], an:nehmen)
    < v([obj:word([role, responsibility, control, liability, office]), opt(pobj(for))])
        < gv([acc, pc(für, acc)], über+nehmen).
attach < v(state, _, [obj, pobj(to)]) < gv([acc:word([receipt, invoice, proof]), pc(an, acc)], bei:fügen)
        < gv([acc:word([cable, lead, hose, tube, connector]), pc(an, acc)], an:schließen)
        < gv([acc:device, pc(an, acc)], an:schließen) < gv([acc:concrete, pc(an, dat)], befestigen)
        < gv([acc, pc(an, acc)], an:hängen)
    < v(req(pobj(to))) < gv(pc(mit, dat), sich # verbinden)
    < v(state, _, [obj, req(pobj(as))]) < gv([acc, als], an:hängen).
attempt < v(inf) < gv(zu, versuchen) < v(obj) < gv(acc, versuchen)
    < v(ing) < gv(zu, versuchen).
avoid < v(obj) < gv(acc:(human; place), meiden) < gv(acc, vermeiden) < v(ing) < gv(zu, es # vermeiden).
back < v([ptcl(up), opt(obj), pobj(to)]) < gv([acc:human, pc(auf, dat)], unter+stützen)
        < gv([acc, pc(auf, dat)], sichern)
    < v(obj) < gv(acc, unter+stützen)
    < v([ptcl(out), pobj(of)]) < gv(pc(aus, dat), sich # zurück:ziehen)
    < v(ptcl(down)) < gv(nach:geben)
    < v(ptcl(off)) < gv(sich # zurück:halten)
    < v(vehicle, ptcl(up)) < gv(zurück:setzen).
base < v([obj:word([decision, opinion, estimate, claim, argument, judgment]), pobj(on)])
        < gv([acc:word([decision, opinion, estimate, claim, argument, judgment]), pc(auf, acc)], stützen)
        < gv([acc, pc(auf, dat)], basieren)
    < v([obj:(org; human), req(pobj(in))]) < gv([acc, pc(in, dat)], an:siedeln).
become < v(pred) < gv(pred, sein(werden)).
begin < v(pobj(with)) < gv(pc(mit, dat), beginnen)
    < v(obj) < gv(acc, beginnen)
    < v(inf) < gv(zu, beginnen)
    < v(ing) < gv(zu, beginnen).
believe < v(fin) < gv(dass, glauben)
    < v(opt(obj)) < gv(dat:human, glauben) < gv(acc, glauben)
    < v(req(pobj(in))) < gv(pc(an, acc), glauben)
    < v([obj, inf]) < gv([subj, dass], an:nehmen).
belong < v([stative], any, pobj(to)) < gv(dat:human, gehören) < gv(pc(zu, dat), gehören) < v(req(pobj(in))) < gv(pc(in, acc), gehören).
block < v(opt(obj)) < gv(acc:(human; word([account, card, road])), sperren) < gv(acc, blockieren)
    < v([obj, req(pobj(from))]) < gv([acc, pc(an, dat)], hindern).
boot < v([opt(obj), pobj(from), pobj(into)]) < gv([acc, pc(von, dat), pc(in, acc)], booten)
    < v([ptcl(up), opt(obj)]) < gv(acc, hoch:fahren)
    < v(ptcl(up)) < gv(sein(hoch:fahren)).
break < v(state, any, obj) < gv(pc(gegen, acc):word([law, rule, 'federal law', regulation]), verstoßen)
        < gv(acc:word([compatibility]), brechen) < gv(acc:word([rule, law]), brechen)
        < gv(acc:word(news), über+bringen) < gv(acc:word([law, rule]), verletzen)
        < gv(acc:word([record, promise, silence, leg, arm, heart]), brechen)
        < gv(acc:word([connection, loop, cycle]), unter+brechen) < gv(acc:word(line), um:brechen)
        < gv(acc:word([glass, window, cup]), zerbrechen) < gv(acc, beschädigen)
    < v < gv(nom:(software; data; name), [], 'nicht mehr' # funktionieren) < gv(sein(kaputt:gehen))
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], auf:teilen)
    < v(req(pobj(into))) < gv(pc(in, acc), sein(ein:brechen))
    < v([ptcl(down), obj, pobj(into), pobj(by)]) < gv([acc, pc(in, acc), pc(nach, dat)], auf:schlüsseln)
    < v(ptcl(down)) < gv(nom:(device; vehicle), [], sein(aus:fallen)) < gv(sein(zusammen:brechen))
    < v([ptcl(up), obj, pobj(into)]) < gv([acc, pc(in, acc)], auf:teilen)
    < v([ptcl(up), pobj(with)]) < gv(pc(von, dat), sich # trennen)
    < v([ptcl(out), pobj(of)]) < gv(pc(aus, dat), sein(aus:brechen))
    < v(ptcl(in)) < gv(sein(ein:brechen))
    < v([ptcl(off), opt(obj)]) < gv(acc, ab:brechen)
    < v(req(pobj(through))) < gv(acc, durch+brechen)
    < v([ptcl(open), obj]) < gv(acc, auf:brechen)
    < v([ptcl(off), obj]) < gv(acc, ab:brechen).
bring < v([obj, dir]) < gv([acc, dir], bringen)
    < v([obj, req(iobj)]) < gv([acc, dat:human], bringen) < gv([acc, pc(zu, dat)], bringen)
    < v([ptcl(up), obj]) < gv(acc:ui, auf:rufen) < gv(acc:human, erziehen)
        < gv(acc:(device; network; word(interface)), aktivieren) < gv(acc, an:sprechen)
    < v([ptcl(back), obj, dir]) < gv([acc, dir], zurück:bringen)
    < v([ptcl(down), obj]) < gv(acc:(quantity; money), senken) < gv(acc:org, stürzen) < gv(acc, herunter:fahren)
    < v([ptcl(in), obj]) < gv(acc:human, hinzu:ziehen) < gv(acc, ein:bringen)
    < v([ptcl(about), obj]) < gv(acc, bewirken)
    < v([ptcl(along), obj]) < gv(acc, mit:bringen)
    < v([ptcl(out), obj]) < gv(acc, heraus:bringen)
    < v([ptcl(forward), obj]) < gv(acc, vor:ziehen)
    < v([ptcl(together), obj]) < gv(acc, zusammen:bringen)
    < v([ptcl([to, life]), obj]) < gv(acc, 'zum Leben' # erwecken)
    < v([ptcl([to, an, end]), obj]) < gv(acc, beenden)
    < v([ptcl([under, control]), obj]) < gv(acc, 'unter Kontrolle' # bringen)
    < v([ptcl(home), obj]) < gv(acc, 'nach Hause' # bringen)
    < v([obj, ptcl([to, a, boil])]) < gv(acc, 'zum Kochen' # bringen)
    < v([obj, ptcl([to, the, boil])]) < gv(acc, 'zum Kochen' # bringen)
    < v([obj, ptcl([to, the, front])]) < gv(acc, 'in den Vordergrund' # bringen)
    < v([obj, ptcl([to, front])]) < gv(acc, 'in den Vordergrund' # bringen).
build < v([opt(obj), pobj(from)])
        < gv([acc:(building; vehicle; device; word([package, road, bridge])), pc(aus, dat)], bauen)
        < gv([acc:word([relationship, trust, career, business, network, team, community]), pc(aus, dat)], auf:bauen)
        < gv([acc, pc(aus, dat)], erstellen)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], integrieren)
    < v([opt(obj), req(pobj(on))]) < gv([acc, pc(auf, dat)], auf:bauen)
    < v(req(pobj(upon))) < gv(pc(auf, dat), auf:bauen)
    < v([ptcl(up), obj]) < gv(acc, auf:bauen)
    < v(ptcl(up)) < gv(sich # an:sammeln)
    < v([ptcl(in), obj]) < gv(acc, ein:bauen).
buy < v([opt(obj), pobj(from)]) < gv([acc, pc(von, dat)], kaufen)
    < v([obj, req(iobj)]) < gv([acc, dat], kaufen)
    < v([ptcl(back), obj]) < gv(acc, zurück:kaufen)
    < v([ptcl(up), obj]) < gv(acc, auf:kaufen).
call < v(obj) < gv(acc:(building; word([restaurant, office, hotline, support, service])), an:rufen)
        < gv(acc:word([police, doctor, ambulance]), rufen) < gv(acc:(human; org; word(number)), an:rufen)
        < gv(acc:word([meeting, election]), ein:berufen) < gv(acc, auf:rufen)
    < v([obj, pred]) < gv([acc, pred], nennen)
    < v < gv(an:rufen)
    < v(req(pobj(for))) < gv(nom:animate, acc, fordern) < gv(acc, erfordern)
    < v([req(pobj(on)), inf]) < gv([acc, zu], auf:fordern)
    < v([ptcl(back), opt(obj)]) < gv(acc, zurück:rufen)
    < v([ptcl(off), obj]) < gv(acc, ab:sagen)
    < v([ptcl(out), opt(obj)]) < gv(acc:human, kritisieren) < gv(acc, rufen)
    < v([ptcl(up), obj]) < gv(acc:human, an:rufen) < gv(acc, auf:rufen)
    < v([ptcl([into, question]), obj]) < gv(acc, infrage # stellen)
    < v(ptcl(back)) < gv(zurück:rufen).
cancel < v(opt(obj)) < gv(acc:word([flight]), streichen)
        < gv(acc:word([order, booking, reservation, payment, invoice, purchase, item]), stornieren)
        < gv(acc:word([subscription, contract, membership, account]), kündigen)
        < gv(acc:word([meeting, event, flight, concert, appointment, match, game, trip, visit]), ab:sagen)
        < gv(acc, ab:brechen)
    < v([ptcl(out), obj]) < gv(acc, auf:heben).
carry < v([obj, dir]) < gv([acc:word([current, voltage]), dir], führen) < gv([acc:word([risk]), dir], bergen)
        < gv([acc:info, dir], über+tragen) < gv([acc, dir], tragen)
    < v([ptcl(out), obj]) < gv(acc, durch:führen)
    < v([ptcl(on), pobj(with)]) < gv(pc(mit, dat), weiter:machen)
    < v([ptcl(on), ing]) < gv(inf, adverb(weiter))
    < v([ptcl(over), obj, pobj(to)]) < gv([acc, pc(in, acc)], über+tragen)
    < v([ptcl(away), obj]) < gv(acc, weg:tragen)
    < v([ptcl(forward), obj, pobj(to)]) < gv([acc, pc(auf, acc)], vor:tragen).
cause < v(consequence, _, [obj, iobj]) < gv([acc, dat], verursachen) < v([obj, inf]) < gv([subj, dass], bewirken).
change < v([obj, pobj(from), pobj(to)])
        < gv([acc:word([oil, tire, filter, battery, lane, gear, diaper, job, cartridge, bulb, wheel, channel,
            dressing]), pc(von, dat), pc(in, acc)], wechseln)
        < gv([acc:word(directory), pc(von, dat), pc(zu, dat)], wechseln)
        < gv([acc:word([battery, tire, job, clothes, bulb, cartridge]), pc(von, dat), pc(zu, dat)], wechseln)
        < gv([acc, pc(von, dat), pc(in, acc)], ändern)
    < v < gv(sich # ändern)
    < v([pobj(from), req(pobj(to))]) < gv([pc(von, dat), pc(in, acc):container], wechseln)
        < gv([pc(von, dat), pc(zu, dat)], wechseln)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], um:wandeln)
    < v(req(pobj(into))) < gv(pc(in, acc), wechseln)
    < v(req(pobj(between))) < gv(pc(zwischen, dat), wechseln)
    < v(wh) < gv(wh, ändern)
    < v([ptcl(back), obj, pobj(to)]) < gv([acc, pc(auf, acc)], zurück:setzen)
    < v([req(pobj(from)), req(pobj(to))]) < gv([pc(von, dat), pc(zu, dat)], sich # ändern).
check < v([opt(obj), pobj(for)]) < gv([acc, pc(für, acc):animate], über+prüfen)
        < gv([acc:word([box, checkbox, 'check box']), pc(für, acc)], aktivieren) < gv([acc, pc(auf, acc)], über+prüfen)
    < v(wh) < gv(wh, über+prüfen)
    < v(state, _, fin) < gv(ob, über+prüfen)
    < v([obj, req(pobj(against))]) < gv([acc, pc(mit, dat)], ab:gleichen)
    < v(req(pobj(with))) < gv(pc(bei, dat), nach:fragen)
    < v(req(pobj(on))) < gv(pc(nach, dat), sehen)
    < v([ptcl(out), obj]) < gv(acc:word([branch, repository, commit, code, file, revision]), aus:checken)
        < gv(acc, sichdat # an:sehen)
    < v(ptcl(out)) < gv(aus:checken)
    < v([ptcl(in), opt(obj)]) < gv(acc, ein:checken)
    < v([ptcl(off), obj]) < gv(acc, ab:haken).
choose < v(choice, _, [opt(obj), pobj(from), pobj(as)]) < gv([acc, pc(aus, dat), als], aus:wählen)
    < v(inf) < gv(zu, sich # entscheiden)
    < v(wh) < gv(wh, aus:wählen)
    < v(req(pobj(between))) < gv(pc(zwischen, dat), wählen).
clean < v(opt(obj)) < gv(acc:(data; container; software), bereinigen) < gv(acc:(info; container), bereinigen)
        < gv(acc, reinigen)
    < v([ptcl(up), opt(obj)]) < gv(acc:info, bereinigen) < gv(acc, auf:räumen)
    < v([ptcl(out), obj]) < gv(acc, leeren)
    < v(ptcl(easily)) < gv(sich # leicht # reinigen # lassen).
clear < v([obj, pobj(from)]) < gv([acc:word([area, road, snow]), pc(aus, dat)], räumen)
        < gv([acc:word([jam, 'paper jam', blockage, obstruction]), pc(aus, dat)], beseitigen)
        < gv([acc:word([cache, cart, queue]), pc(aus, dat)], leeren)
        < gv([acc:word([box, checkbox, 'check box', option]), pc(aus, dat)], deaktivieren)
        < gv([acc:word([cache, buffer, queue]), pc(aus, dat)], leeren)
        < gv([acc:word([road, area, building, room, snow]), pc(von, dat)], räumen) < gv([acc, pc(aus, dat)], löschen)
    < v([ptcl(up), obj]) < gv(acc, klären)
    < v([ptcl(out), obj]) < gv(acc, leeren)
    < v([ptcl(away), obj]) < gv(acc, weg:räumen)
    < v([obj, req(pobj(of))]) < gv([acc, pc(von, dat)], befreien).
click < v(choice, _, opt(obj)) < gv(pc(auf, acc), klicken)
    < v(req(pobj(on))) < gv(pc(auf, acc), klicken)
    < v(ptcl([into, place])) < gv(sein(ein:rasten)).
close < v(state, _, obj) < gv(acc:word([deal, sale]), ab:schließen) < gv(acc, schließen)
    < v < gv(nom:(ui; software; data; word([connection, session, case, ticket])), [], sein(geschlossen # werden))
        < gv(nom:(device; word([door, valve, lid])), [], sich # schließen) < gv(schließen)
    < v([ptcl(down), opt(obj)]) < gv(acc, schließen)
    < v([ptcl(off), obj]) < gv(acc, ab:sperren).
collect < v([obj, pobj(from)]) < gv([acc:word([parcel, order, luggage, ticket, child]), pc(von, dat)], ab:holen)
        < gv([acc:word([sample, specimen, blood]), pc(von, dat)], entnehmen)
        < gv([acc:word([fee, tax, duty, charge]), pc(von, dat)], erheben)
        < gv([acc:word([data, information]), pc(von, dat)], sammeln)
        < gv([acc:word([data, information]), pc(von, dat)], erfassen)
        < gv([acc:word([parcel, order, item]), pc(von, dat)], ab:holen) < gv([acc, pc(von, dat)], sammeln).
combine < v([obj, pobj(with), pobj(into)]) < gv([acc, pc(mit, dat), pc(zu, dat)], kombinieren)
    < v(req(pobj(with))) < gv(pc(mit, dat), sich # verbinden).
come < v(dir) < gv(dir, sein(kommen))
    < v(req(pobj(from))) < gv(pc(von, dat):human, sein(kommen)) < gv(nom:human, pc(aus, dat), sein(kommen))
        < gv(pc(aus, dat), stammen)
    < v(req(pobj(with))) < gv(nom:concrete, pc(mit, dat), sein(geliefert # werden))
        < gv(nom:human, pc(mit, dat), sein(kommen)) < gv(acc, enthalten)
    < v(req(pobj(across))) < gv(pc(auf, acc), sein(stoßen))
    < v([ptcl(back), dir]) < gv(dir, sein(zurück:kommen))
    < v(ptcl(in)) < gv(nom:human, [], sein(herein:kommen)) < gv(sein(ein:gehen))
    < v([ptcl(out), pobj(of)]) < gv(pc(aus, dat), sein(heraus:kommen))
    < v(ptcl(up)) < gv(sein(auf:tauchen))
    < v([ptcl(up), req(pobj(with))]) < gv(acc, sichdat # aus:denken)
    < v(ptcl(down)) < gv(sein(herunter:kommen))
    < v([ptcl(down), req(pobj(to))]) < gv(pc(auf, acc), sein(hinaus:laufen))
    < v(ptcl(along)) < gv(sein(mit:kommen))
    < v(ptcl(over)) < gv(sein(vorbei:kommen))
    < v(ptcl(about)) < gv(sein(zustande # kommen))
    < v(ptcl(off)) < gv(sich # lösen)
    < v(ptcl(forward)) < gv(sich # melden)
    < v(ptcl(together)) < gv(sein(zusammen:kommen))
    < v([ptcl(up), req(pobj(for))]) < gv(pc(zu, dat), an:stehen)
    < v(ptcl([to, a, halt])) < gv(sein('zum Stillstand' # kommen))
    < v(ptcl(on)) < gv(sein(an:gehen))
    < v([ptcl(across), req(pobj(as))]) < gv(als, wirken)
    < v(ptcl(through)) < gv(sein(durch:kommen))
    < v([ptcl(in), req(pobj(at))]) < gv(pc(auf, acc), sein(kommen))
    < v(ptcl(around)) < gv(sein(vorbei:kommen))
    < v(ptcl(loose)) < gv(sich # lösen)
    < v([ptcl(under), obj:word([pressure, criticism, attack, scrutiny])]) < gv(pc(unter, acc), sein(geraten))
    < v(req(pobj(to)):(money; number)) < gv(pc(auf, acc), sich # belaufen)
    < v(req(pobj(in)):word([flavor, size, color, version, variant, form, shape, variety]))
        < gv(pc(in, dat), sein(erhältlich # sein))
    < v([ptcl(out), pred]) < gv(pred, sein(heraus:kommen)).
compare < v([opt(obj), pobj(with)]) < gv([acc, pc(mit, dat)], vergleichen)
    < v([obj, req(pobj(to))]) < gv([acc, pc(mit, dat)], vergleichen)
    < v([obj, req(pobj(against))]) < gv([acc, pc(mit, dat)], vergleichen).
compile < v([opt(obj), pobj(from), pobj(into)])
        < gv([acc:word([document, list, report, statistic, book]), pc(aus, dat), pc(in, acc)], zusammen:stellen)
        < gv([acc:word([list, report, statistics, information]), pc(aus, dat), pc(in, dat)], zusammen:stellen)
        < gv([acc, pc(aus, dat), pc(in, acc)], kompilieren)
    < v([obj, req(pobj(to))]) < gv([acc, pc(in, acc)], kompilieren).
complete < v(obj) < gv(acc:word([dependency, definition, description, sentence]), ergänzen)
        < gv(acc:word([policy, collection, set, picture, look]), vervollständigen)
        < gv(acc:word([homework, task]), erledigen) < gv(acc:word([form, field, survey, questionnaire]), aus:füllen)
        < gv(acc:word([name, word, command, list, filename]), vervollständigen) < gv(acc:word(step), aus:führen)
        < gv(acc, ab:schließen)
    < v < gv(nom:human, [], ab:schließen) < gv(sein(abgeschlossen # sein)).
configure < v(state, _, [opt(obj), pobj(as)]) < gv([acc, als], konfigurieren)
    < v([obj, inf]) < gv([subj, dass], so # konfigurieren)
    < v(wh) < gv(wh, konfigurieren).
confirm < v([opt(obj), pobj(to)]) < gv([acc, dat], bestätigen)
    < v(fin) < gv(dass, bestätigen)
    < v(wh) < gv(wh, bestätigen).
connect < v(state, _, [obj, pobj(to)])
        < gv([acc:word([cord, 'power cord', 'power cable', 'USB cable', drive, headphone, speaker, hose]), pc(an,
            acc)], an:schließen)
        < gv([acc:word([cable, printer, plug, charger, adapter, keyboard, mouse]), pc(an, acc)], an:schließen)
        < gv([acc, pc(mit, dat)], verbinden)
    < v(pobj(to)) < gv(pc(mit, dat), sich # verbinden)
    < v([obj, req(pobj(with))]) < gv([acc, pc(mit, dat)], verbinden)
    < v(req(pobj(with))) < gv(pc(mit, dat), sich # verbinden).
consider < v(obj) < gv(acc:word([offer, option, proposal, request, application]), prüfen)
        < gv(acc:word([example, case]), betrachten) < gv(acc, berücksichtigen)
    < v([obj, req(pobj(as))]) < gv([acc, als], betrachten)
    < v([obj, pred]) < gv([acc, als], betrachten)
    < v(ing) < gv(zu, 'in Erwägung' # ziehen)
    < v(inf) < gv(zu, 'in Erwägung' # ziehen)
    < v([obj, inf]) < gv([subj, dass], an:nehmen)
    < v(fin) < gv(dass, bedenken)
    < v(wh) < gv(wh, über+legen).
consist < v([stative], any, req(pobj(of))) < gv(pc(aus, dat), bestehen) < v(req(pobj(in))) < gv(pc(in, dat), bestehen).
contact < v(obj) < gv(acc, kontaktieren).
contain < v([stative, state], any, obj) < gv(acc:word([fire, outbreak, pandemic, spread]), ein:dämmen) < gv(acc, enthalten).
continue < v(pobj(with)) < gv(nom:(event; action; state), pc(mit, dat), an:dauern)
        < gv(pc(mit, dat), sein(fort:fahren))
    < v(obj) < gv(acc, fort:setzen)
    < v(inf) < gv(inf, adverb(weiterhin))
    < v(ing) < gv(inf, adverb(weiterhin)).
contribute < v([opt(obj), pobj(to)]) < gv([acc, pc(zu, dat)], bei:tragen).
control < v(obj) < gv(acc:(human; org; country), kontrollieren) < gv(acc, steuern) < v(wh) < gv(wh, steuern).
convert < v([opt(obj), pobj(from), pobj(to)]) < gv([acc:money, pc(von, dat), pc(in, acc)], um:rechnen)
        < gv([acc, pc(von, dat), pc(in, acc)], konvertieren)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], um:wandeln).
copy < v([opt(obj), pobj(from), pobj(to)]) < gv([acc, pc(von, dat), pc(in, acc):container], kopieren)
        < gv([acc, pc(von, dat), pc(auf, acc):device], kopieren) < gv([acc, pc(von, dat), pc(nach, dat)], kopieren)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], kopieren)
    < v([obj, req(pobj(onto))]) < gv([acc, pc(auf, acc)], kopieren).
correspond < v(pobj(to)) < gv(dat, entsprechen)
    < v(req(pobj(with))) < gv(pc(mit, dat):human, korrespondieren) < gv(pc(mit, dat), überein:stimmen).
cover < v(obj) < gv(nom:word([edition, course, tutorial, we]), acc, behandeln)
        < gv(acc:word([track, trace]), verwischen)
        < gv(nom:word([warranty, guarantee, insurance, policy]), acc, ab:decken) < gv(nom:text, acc, behandeln)
        < gv(acc:word([topic, subject]), behandeln) < gv(acc:money, decken) < gv(acc, ab:decken)
    < v([obj, req(pobj(with))]) < gv([acc, pc(mit, dat)], bedecken)
    < v(wh) < gv(wh, behandeln)
    < v([ptcl(up), obj]) < gv(acc, vertuschen).
create < v([obj, pobj(from)])
        < gv([acc:word([problem, conflict, interference, confusion, noise, risk, hazard]), pc(aus, dat)], verursachen)
        < gv([acc:word([job, opportunity, atmosphere, condition, space, awareness, basis]), pc(aus, dat)], schaffen)
        < gv(nom:animate, [acc, pc(aus, dat)], erstellen)
        < gv([acc:word([file, directory, link, symlink, 'symbolic link', 'hard link', pipe, fifo, 'temporary file',
            'special file', 'regular file', subdirectory, partition]), pc(aus, dat)], an:legen)
        < gv([acc, pc(aus, dat)], erstellen)
    < v([obj, req(pobj(as))]) < gv([acc, als], erstellen).
customize < v([obj, pobj(to)]) < gv([acc, pc(an, acc)], an:passen) < v(wh) < gv(wh, an:passen).
cut < v([opt(obj), pobj(into)]) < gv([acc:word([budget, spending, funding, wage]), pc(in, acc)], kürzen)
        < gv([acc:word([job]), pc(in, acc)], ab:bauen) < gv([acc:word([grass, lawn]), pc(in, acc)], mähen)
        < gv([acc:word([power, connection]), pc(in, acc)], unter+brechen)
        < gv([acc:(money; quantity; word([tax, rate, emission])), pc(auf, acc)], senken)
        < gv([acc:word([job, staff]), pc(in, dat)], ab:bauen) < gv([acc:info, pc(in, acc)], aus:schneiden)
        < gv([acc, pc(in, acc)], schneiden)
    < v([ptcl(off), obj, pobj(from)]) < gv([acc, pc(von, dat)], ab:schneiden)
    < v([ptcl(out), obj]) < gv(acc, aus:schneiden)
    < v([ptcl(down), obj]) < gv(acc:plant, fällen) < gv(acc, reduzieren)
    < v([ptcl(down), req(pobj(on))]) < gv(acc, reduzieren)
    < v([ptcl(back), obj]) < gv(acc, kürzen)
    < v([ptcl(back), req(pobj(on))]) < gv(acc, ein:schränken)
    < v([ptcl(short), obj]) < gv(acc:word([hair, nail, grass]), kurz # schneiden) < gv(acc, ab:brechen)
    < v([ptcl(open), obj]) < gv(acc, auf:schneiden)
    < v(ptcl(easily)) < gv(sich # leicht # schneiden # lassen)
    < v([obj, req(pobj(to))]) < gv([acc, pc(auf, acc)], zu:schneiden)
    < v([obj, req(pobj(by))]) < gv([acc, pc(um, acc)], kürzen).
deal < v(req(pobj(with))) < gv(nom:word([we, you]), pc(mit, dat):(action; state), es # 'zu tun' # haben)
        < gv(nom:word([question, section, chapter, step, part]), pc(mit, dat), sich # befassen)
        < gv(pc(um, acc):word([problem, issue, request, complaint, case, matter, query]), sich # kümmern)
        < gv(nom:text, acc, behandeln) < gv(pc(mit, dat), sein(um:gehen))
    < v(req(pobj(in))) < gv(pc(mit, dat), handeln)
    < v([obj, iobj]) < gv([acc:word(blow), dat], versetzen) < gv([acc, dat], aus:teilen).
decide < v(inf) < gv(zu, sich # entscheiden)
    < v(wh) < gv(wh, entscheiden)
    < v(fin) < gv(dass, entscheiden)
    < v(opt(obj)) < gv(acc, entscheiden)
    < v(req(pobj(on))) < gv(pc(für, acc), sich # entscheiden)
    < v(req(pobj(against))) < gv(pc(gegen, acc), sich # entscheiden).
declare < v([obj, pobj(as)]) < gv([acc:word(['state of emergency', state, ceasefire]), als], aus:rufen)
        < gv([acc:word([war, independence, emergency, bankruptcy, victory]), als], erklären)
        < gv([acc, als], deklarieren)
    < v(fin) < gv(dass, erklären)
    < v([obj, pred]) < gv([acc, pred], erklären).
define < v(state, _, [obj, pobj(as)])
        < gv([acc:word([rule, behavior, policy, limit, order, priority, permission, parameter, setting, value,
            number]), als], fest:legen) < gv([acc, als], definieren)
    < v(wh) < gv(wh, fest:legen)
    < v(fin) < gv(dass, fest:legen).
delete < v([opt(obj), pobj(from)]) < gv([acc, pc(von, dat):device], löschen) < gv([acc, pc(aus, dat)], löschen).
deliver < v([opt(obj), pobj(to)]) < gv([acc:word([speech, lecture]), pc(an, acc)], halten)
        < gv([acc:word([dose, shock]), pc(an, acc)], ab:geben)
        < gv([acc:word([mail, email, 'e-mail', message, letter, parcel, notification]), pc(an, acc)], zu:stellen)
        < gv([acc:word([speech, lecture]), pc(vor, dat)], halten) < gv([acc, pc(an, acc)], liefern).
deny < v([obj, iobj]) < gv([acc:word([request, application, claim, dispute, visa]), dat], ab:lehnen)
        < gv([acc:word([dispute, fact, responsibility, wrongdoing, rumor]), dat], bestreiten)
        < gv([acc:word([allegation, claim, accusation, charge, involvement, report]), dat], bestreiten)
        < gv([acc, dat], verweigern)
    < v(fin) < gv(dass, bestreiten)
    < v(ing) < gv(zu, bestreiten).
depend < v([stative], any, pobj(on)) < gv(pc(von, dat), ab:hängen) < v(req(pobj(upon))) < gv(pc(von, dat), ab:hängen).
deploy < v([opt(obj), pobj(to)]) < gv([acc:(human; word([troop, troops, force, weapon])), pc(in, dat)], ein:setzen)
        < gv([acc, pc(in, dat)], bereit:stellen)
    < v(word([airbag, parachute]), []) < gv(aus:lösen).
describe < v([obj, pobj(as)]) < gv([acc, als], beschreiben)
    < v(wh) < gv(wh, beschreiben)
    < v([obj, req(pobj(to))]) < gv([acc, dat], beschreiben).
design < v([obj, pobj(for)]) < gv([acc:(clothing; building), pc(für, acc)], entwerfen)
        < gv([acc:(ui; word([page, layout, logo])), pc(für, acc)], gestalten) < gv([acc, pc(für, acc)], entwickeln)
    < v([obj, inf]) < gv([acc, da(für)], entwickeln).
detect < v([obj, pobj(as)]) < gv([acc, als], erkennen) < v(fin) < gv(dass, erkennen) < v(wh) < gv(wh, erkennen).
determine < v(obj)
        < gv(acc:(data; word([name, hostname, size, type, number, version, status, location, address, cause,
            fingerprint])), ermitteln) < gv(acc, bestimmen)
    < v(wh) < gv(nom:(info; abstract), wh, bestimmen) < gv(wh, fest:legen)
    < v(fin) < gv(dass, fest:stellen).
develop < v(obj) < gv(acc, entwickeln)
    < v(pobj(into)) < gv(pc(zu, dat), sich # entwickeln)
    < v([obj, req(pobj(into))]) < gv([acc, pc(zu, dat)], entwickeln).
disable < v(state, _, obj) < gv(acc, deaktivieren).
discover < v(obj) < gv(acc, entdecken) < v(fin) < gv(dass, fest:stellen) < v(wh) < gv(wh, heraus:finden).
discuss < v([obj, pobj(with)]) < gv(nom:word([minister, leader, government, they]), [acc, pc(mit, dat)], erörtern)
        < gv(nom:animate, [acc, pc(mit, dat):human], besprechen) < gv([acc:(info; abstract), pc(mit, dat)], behandeln)
        < gv(nom:text, [acc, pc(mit, dat)], behandeln) < gv([acc, pc(mit, dat)], besprechen)
    < v(wh) < gv(wh, erörtern).
display < v([obj, pobj(as), pobj(to)]) < gv([acc:word([symptom, behavior]), als, dat], auf:weisen)
        < gv([acc, als, dat], an:zeigen)
    < v(wh) < gv(wh, an:zeigen)
    < v < gv(nom:human, [], an:zeigen) < gv(sein(angezeigt # werden))
    < v(fin) < gv(dass, an:zeigen).
distribute < v([obj, pobj(to)]) < gv([acc, pc(an, acc)], verteilen)
    < v([obj, req(pobj(across))]) < gv([acc, pc(auf, acc)], verteilen)
    < v([obj, req(pobj(among))]) < gv([acc, pc(unter, dat)], verteilen).
download < v([opt(obj), pobj(from), pobj(to)]) < gv([acc, pc(von, dat), pc(in, acc):container], herunter:laden)
        < gv([acc, pc(von, dat), pc(auf, acc)], herunter:laden)
    < v((data; ui; text; container), []) < gv(nom:(data; ui; text; container), [], sein(heruntergeladen # werden))
        < gv(herunter:laden).
draw < v([opt(obj), pobj(from)]) < gv([acc:word([criticism, attention]), pc(aus, dat)], 'auf sich' # ziehen)
        < gv([acc:word([blood, sample]), pc(aus, dat)], entnehmen)
        < gv([acc:word([conclusion, comparison, parallel, lesson, card, weapon]), pc(aus, dat)], ziehen)
        < gv([acc:word([power, current]), pc(aus, dat)], beziehen)
        < gv([acc:word([crowd, visitor]), pc(aus, dat)], an:ziehen) < gv([acc, pc(aus, dat)], zeichnen)
    < v(req(pobj(on))) < gv(pc(auf, acc), zurück:greifen)
    < v([ptcl(up), obj]) < gv(acc, aus:arbeiten).
drive < v(dir) < gv(dir, sein(fahren))
    < v([obj, dir]) < gv(nom:abstract, [acc, dir], an:treiben) < gv(nom:human, [acc, dir], fahren)
        < gv([acc:(vehicle; human), dir], fahren) < gv([acc:device, dir], an:treiben) < gv([acc, dir], voran:treiben)
    < v([ptcl(away), obj]) < gv(acc, vertreiben)
    < v(ptcl(away)) < gv(sein(weg:fahren))
    < v([ptcl(up), obj]) < gv(acc, 'in die Höhe' # treiben)
    < v([ptcl(crazy), obj]) < gv(acc, verrückt # machen)
    < v(ptcl(off)) < gv(sein(los:fahren))
    < v(vehicle, ptcl(well)) < gv(sich # gut # fahren)
    < v(vehicle, ptcl(easily)) < gv(sich # leicht # fahren)
    < v([obj, inf]) < gv([acc, da(zu)], bringen).
drop < v(obj) < gv(acc:word([package, user, mapping, dependency, feature]), entfernen)
        < gv(acc:word([table, database, index, column]), löschen) < gv(acc:word([connection, call]), trennen)
        < gv(acc:word([support, privilege, plan]), auf:geben) < gv(acc:concrete, fallen # lassen) < gv(acc, verwerfen)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, dat)], ab:legen)
    < v([obj, req(pobj(onto))]) < gv([acc, pc(auf, dat)], ab:legen)
    < v([pobj(to), pobj(by)])
        < gv(nom:word([connection, call, signal, link]), [pc(auf, acc), pc(um, acc)], sein(ab:brechen))
        < gv([pc(auf, acc), pc(um, acc)], sein(fallen))
    < v([ptcl(off), obj]) < gv(acc:human, ab:setzen) < gv(acc, ab:geben)
    < v([ptcl(out), pobj(of)]) < gv(pc(aus, dat), sein(aus:steigen))
    < v(ptcl(by)) < gv(vorbei:schauen)
    < v(req(pobj(below))) < gv(pc(unter, acc), sein(fallen))
    < v < gv(sein(fallen)).
eat < v(opt(obj)) < gv(nom:animal, acc, fressen) < gv(acc, essen)
    < v([ptcl(up), obj]) < gv(nom:human, acc, auf:essen) < gv(acc, verbrauchen)
    < v(ptcl(out)) < gv(auswärts # essen).
edit < v(opt(obj)) < gv(acc, bearbeiten).
enable < v(state, _, obj)
        < gv(acc:word([participation, transfer, exchange, development, creation, operation, cooperation, detection,
            reuse]), ermöglichen) < gv(acc:word([communication, collaboration, access, growth, use]), ermöglichen)
        < gv(acc, aktivieren)
    < v([obj:(animate; software), inf]) < gv(pc(mit, dat):(info; device; name; word(this)), [nom:human, inf], können)
        < gv([dat, zu], es # ermöglichen).
end < v([pobj(with), pobj(in)]) < gv([pc(mit, dat), pc(in, dat):(place; time)], enden)
        < gv([pc(mit, dat), pc(auf, acc)], enden)
    < v(obj) < gv(acc, beenden)
    < v(ptcl(up)) < gv(sein(landen))
    < v([ptcl(up), req(pobj(with))]) < gv(acc, 'am Ende' # erhalten)
    < v([ptcl(up), ing]) < gv(inf, adverb(schließlich))
    < v < gv(enden).
ensure < v(state, _, fin) < gv(dass, sicher:stellen) < v(obj) < gv(acc, gewährleisten).
enter < v([obj, pobj(in)]) < gv(nom:(device; software), [pc(in, acc):word([mode, state]), pc(in, dat)], wechseln)
        < gv([acc:word([mode, menu, 'BIOS', console, shell]), pc(in, dat)], auf:rufen)
        < gv([pc(an, dat):word([competition, contest, race]), pc(in, acc)], teil:nehmen)
        < gv([acc:(building; word(room)), pc(in, dat)], betreten)
        < gv([pc(in, acc):word([mode, state, directory]), pc(in, dat)], wechseln)
        < gv([pc(in, acc):(country; city; word([market, phase])), pc(in, dat)], sein(ein:treten))
        < gv([acc, pc(in, acc)], ein:geben)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], ein:geben)
    < v(req(pobj(into))) < gv(pc(in, acc):word([mode, state]), wechseln) < gv(acc, ab:schließen)
    < v < gv(sein(ein:treten))
    < v([obj, req(pobj(as))]) < gv([acc, als], ein:geben).
exceed < v([obj, pobj(by)]) < gv([acc:word(expectation), pc(um, acc)], über+treffen)
        < gv([acc, pc(um, acc)], über+schreiten).
exclude < v([obj, pobj(from)]) < gv([acc, pc(von, dat)], aus:schließen).
execute < v([obj, pobj(as)]) < gv([acc:human, als], hin:richten) < gv([acc, als], aus:führen)
    < v < gv(nom:human, [], aus:führen) < gv(sein(ausgeführt # werden)).
exist < v([stative], any, []) < gv(existieren).
expect < v([obj, pobj(from)]) < gv([acc, pc(von, dat)], erwarten)
    < v(fin) < gv(dass, erwarten)
    < v([obj, inf]) < gv([subj, dass], erwarten)
    < v(inf) < gv(zu, erwarten)
    < v < gv(erwarten)
    < v([ptcl(back), obj]) < gv(acc, zurück:erwarten).
explain < v(consequence, _, [opt(obj), pobj(to)]) < gv([acc, dat], erklären)
    < v([pobj(to), wh]) < gv([dat, wh], erklären)
    < v([pobj(to), fin]) < gv([dat, dass], erklären).
extend < v([obj, pobj(to), pobj(with)])
        < gv([acc:(time; word([deadline, contract, life, warranty, subscription, trial])), pc(auf, acc), pc(mit,
            dat)], verlängern) < gv([acc, pc(auf, acc), pc(um, acc)], erweitern)
    < v(pobj(to)) < gv(pc(auf, acc), sich # erstrecken)
    < v([obj, req(pobj(by))]) < gv([acc, pc(um, acc)], erweitern).
extract < v([opt(obj), pobj(from), pobj(to)])
        < gv([acc:word([archive, 'ZIP', tarball]), pc(aus, dat), pc(in, acc)], entpacken)
        < gv([acc:word([tooth]), pc(aus, dat), pc(in, acc)], ziehen)
        < gv([acc:word([oil, gas, metal]), pc(aus, dat), pc(in, acc)], gewinnen)
        < gv([acc, pc(aus, dat), pc(in, acc)], extrahieren).
face < v(obj) < gv(pc(mit, dat):word([issue, problem, difficulty, criticism]), sein(konfrontiert # sein))
        < gv(nom:animate, pc(mit, dat):word([charge, trial, fine, penalty, prison, sentence, criticism, pressure,
            question, problem, difficulty, challenge]), sein(konfrontiert # sein))
        < gv(nom:animate, pc(vor, dat), stehen) < gv(pc(zu, dat), zeigen)
    < v([obj, req(pobj(with))]) < gv([acc, pc(mit, dat)], konfrontieren)
    < v(ptcl(up)) < gv('nach oben' # zeigen)
    < v(ptcl(down)) < gv('nach unten' # zeigen).
fail < v < gv(nom:(device; word([primary, node, server, power, 'hard disk', 'hard drive'])), [], sein(aus:fallen))
        < gv(nom:word([talk, negotiation, plan, marriage, effort, bid, project]), [], sein(scheitern))
        < gv(nom:word([disk, drive, power, engine, system, server]), [], sein(aus:fallen))
        < gv(nom:animate, [], sein(scheitern)) < gv(nom:device, [], sein(aus:fallen)) < gv(sein(fehl:schlagen))
    < v(inf) < gv(inf, nicht # können)
    < v(obj:(human; word([test, exam, check, examination, inspection, validation, course, class])))
        < gv(acc:human, 'im Stich' # lassen)
        < gv(acc:word([test, exam, check, examination, inspection, validation, course, class]), nicht # bestehen)
        < gv(acc, sein(fehl:schlagen)).
fall < v([dir, pobj(by)]) < gv([dir, pc(um, acc)], sein(fallen))
    < v([ptcl(back), pobj(to)]) < gv(pc(auf, acc), zurück:greifen)
    < v([ptcl(back), req(pobj(on))]) < gv(pc(auf, acc), zurück:greifen)
    < v(req(pobj(under))) < gv(pc(unter, acc), sein(fallen))
    < v(req(pobj(for))) < gv(pc(auf, acc), sein(herein:fallen))
    < v(ptcl(down)) < gv(sein(herunter:fallen))
    < v(ptcl(off)) < gv(sein(ab:fallen))
    < v(ptcl(out)) < gv(sein(heraus:fallen))
    < v(ptcl(over)) < gv(sein(um:fallen))
    < v(ptcl(apart)) < gv(sein(auseinander:fallen))
    < v(ptcl(behind)) < gv(sein(zurück:fallen))
    < v(ptcl(through)) < gv(sein(scheitern))
    < v(req(pobj(below))) < gv(pc(unter, acc), sein(fallen)).
feel < v(pred) < gv(nom:animate, pred, sich # fühlen) < gv(pred, sich # an:fühlen)
    < v(opt(obj)) < gv(acc:word([need, pain, pressure, effect, urge]), spüren) < gv(acc, fühlen)
    < v(fin) < gv(dass, 'das Gefühl' # haben)
    < v(req(pobj(like))) < gv(nom:animate, same(wie), sich # fühlen) < gv(same(wie), sich # an:fühlen)
    < v(req(pobj(about))) < gv(pc(über, acc), denken).
fill < v([obj, pobj(with)]) < gv([acc:word([form, field]), pc(mit, dat)], aus:füllen)
        < gv([acc:word([position, vacancy]), pc(mit, dat)], besetzen) < gv([acc, pc(mit, dat)], füllen)
    < v([ptcl(in), obj]) < gv(acc:word([name, address, value, detail, information]), ein:tragen) < gv(acc, aus:füllen)
    < v([ptcl(out), obj]) < gv(acc, aus:füllen)
    < v([ptcl(up), obj]) < gv(acc, füllen)
    < v(ptcl(up)) < gv(sich # füllen)
    < v(pobj(with)) < gv(pc(mit, dat), sich # füllen).
filter < v([opt(obj), pobj(by)]) < gv([acc, pc(nach, dat)], filtern)
    < v([opt(obj), req(pobj(on))]) < gv([acc, pc(nach, dat)], filtern)
    < v([ptcl(out), obj]) < gv(acc, heraus:filtern)
    < v([obj, req(pobj(from))]) < gv([acc, pc(aus, dat)], filtern).
find < v(obj) < gv(acc, finden)
    < v(fin) < gv(dass, fest:stellen)
    < v(wh) < gv(wh, heraus:finden)
    < v([obj, pred]) < gv([acc, pred], finden)
    < v([ptcl(out), opt(obj), pobj(about)]) < gv([acc, pc(über, acc)], heraus:finden)
    < v([ptcl(out), wh]) < gv(wh, heraus:finden)
    < v([ptcl(out), fin]) < gv(dass, heraus:finden)
    < v([refl, pred]) < gv(pred, sich # wieder:finden)
    < v([obj, ptcl(guilty), pobj(of)]) < gv([acc, gen], schuldig # sprechen)
    < v([obj, inf:word([be, have])]) < gv([subj, dass], fest:stellen).
finish < v(obj) < gv(acc:word([homework, job, task]), erledigen) < gv(acc:food, auf:essen) < gv(acc, ab:schließen)
    < v < gv(nom:(action; event; software; word([cycle, process, installation, download])), [], sein(abgeschlossen # sein))
        < gv(sein(fertig # sein))
    < v(ing) < gv(da(mit), sein(fertig # sein))
    < v([ptcl(off), obj]) < gv(acc, beenden)
    < v([ptcl(up), opt(obj)]) < gv(acc, ab:schließen).
fit < v(dir) < gv(dir, passen)
    < v(req(pobj(in))) < gv(pc(in, acc), passen)
    < v(req(pobj(on))) < gv(pc(auf, acc), passen)
    < v(obj) < gv(acc:word([cover, filter, bracket, cap, guard]), an:bringen) < gv(nom:human, acc, ein:bauen)
        < gv(dat:human, passen) < gv(pc(zu, dat), passen)
    < v([obj, req(pobj(with))]) < gv([acc, pc(mit, dat)], aus:statten)
    < v([obj, req(pobj(to))]) < gv([acc, pc(an, acc)], an:passen)
    < v(ptcl(together)) < gv(zusammen:passen).
fix < v(obj) < gv(acc:word([bracket, shelf, cable, panel]), befestigen) < gv(acc:(vehicle; device), reparieren)
        < gv(acc:word([dinner, drink]), zu:bereiten) < gv(acc:word([it, this, that, dependency]), beheben)
        < gv(acc:word([problem, bug, error, issue, vulnerability, fault, flaw, leak, crash]), beheben)
        < gv(acc:concrete, reparieren) < gv(acc:word([date, price]), fest:legen) < gv(acc, korrigieren)
    < v([obj, req(pobj(to))]) < gv([acc, pc(an, dat)], befestigen)
    < v([ptcl(up), obj]) < gv(acc, 'in Ordnung' # bringen).
focus < v(pobj(on)) < gv(pc(auf, acc), sich # konzentrieren)
    < v([obj, pobj(on)])
        < gv([acc:word([lens, objective, camera, image, microscope]), pc(auf, acc)], scharf # stellen)
        < gv([acc:ui, pc(auf, acc)], fokussieren) < gv([acc, pc(auf, acc)], konzentrieren)
    < v(state, _, [obj, req(pobj(on))]) < gv([acc, pc(auf, acc)], aus:richten).
follow < v(opt(obj)) < gv(acc:word([convention]), ein:halten) < gv(acc:word([step, procedure]), aus:führen)
        < gv(acc:word([instruction, advice, guideline, recommendation, order]), befolgen) < gv(dat, sein(folgen))
    < v([ptcl(up), pobj(with)]) < gv(pc(bei, dat), nach:fassen)
    < v([ptcl(up), req(pobj(on))]) < gv(acc, nach:verfolgen)
    < v([ptcl(up), obj]) < gv(acc, nach:verfolgen).
force < v(obj) < gv(acc:human, zwingen) < gv(acc, erzwingen)
    < v([obj, inf]) < gv([acc, zu], zwingen)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], zwingen)
    < v([ptcl(open), obj]) < gv(acc, auf:brechen)
    < v([obj, req(pobj(on))]) < gv([acc, dat], auf:zwingen).
forget < v(opt(obj)) < gv(acc, vergessen)
    < v(inf) < gv(zu, vergessen)
    < v(fin) < gv(dass, vergessen)
    < v(wh) < gv(wh, vergessen)
    < v(req(pobj(about))) < gv(acc, vergessen).

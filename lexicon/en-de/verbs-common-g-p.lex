% The commonest verbs, g to p.
generate < v([obj, pobj(from)]) < gv([acc, pc(aus, dat)], erzeugen).
get < v([obj, pobj(from)]) < gv([acc, pc(aus, dat):(container; data)], erhalten) < gv([acc, pc(von, dat)], erhalten)
    < v(pred) < gv(pred, sein(werden))
    < v(req(pobj(to))) < gv(pc(nach, dat):(city; country), sein(kommen)) < gv(pc(zu, dat), sein(gelangen))
    < v(req(pobj(into))) < gv(pc(in, acc):vehicle, sein(ein:steigen)) < gv(pc(in, acc):state, sein(geraten))
        < gv(pc(in, acc), sein(gelangen))
    < v([obj, inf]) < gv([acc, da(zu)], bringen)
    < v(inf) < gv(inf, können)
    < v([obj, pred]) < gv([acc, pred], bekommen)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], bringen)
    < v([ptcl(back), dir]) < gv(dir, sein(zurück:kehren))
    < v([ptcl(back), req(pobj(to))]) < gv(pc(bei, dat):human, sich # melden) < gv(pc(zu, dat), sein(zurück:kehren))
    < v([ptcl(back), obj]) < gv(acc, zurück:bekommen)
    < v(ptcl(up)) < gv(sein(auf:stehen))
    < v([ptcl(out), pobj(of)]) < gv(pc(aus, dat), sein(heraus:kommen))
    < v([ptcl(out), obj, pobj(of)]) < gv([acc, pc(aus, dat)], heraus:holen)
    < v(ptcl(in)) < gv(sein(hinein:kommen))
    < v(ptcl(off)) < gv(sein(aus:steigen))
    < v(req(pobj(off))) < gv(pc(aus, dat), sein(aus:steigen))
    < v(req(pobj(on))) < gv(pc(in, acc), sein(ein:steigen))
    < v([ptcl(on), req(pobj(with))]) < gv(pc(mit, dat), weiter:machen)
    < v([ptcl(along), pobj(with)]) < gv(pc(mit, dat), sein(aus:kommen))
    < v([ptcl(away), pobj(with)]) < gv(pc(mit, dat), sein(davon:kommen))
    < v(ptcl(by)) < gv(sein(zurecht:kommen))
    < v(req(pobj(around))) < gv(acc, um+gehen)
    < v(req(pobj(over))) < gv(acc, über+winden)
    < v(req(pobj(through))) < gv(pc(durch, acc), sein(kommen))
    < v(ptcl(through)) < gv(sein(durch:kommen))
    < v(ptcl(together)) < gv(sich # treffen)
    < v([ptcl(done), obj]) < gv(acc, erledigen)
    < v([ptcl(working), obj]) < gv(acc, 'zum Laufen' # bringen)
    < v([ptcl(wrong), obj]) < gv(acc, falsch # verstehen).
give < v([obj, iobj]) < gv([acc:word([speech, talk, lecture]), dat], halten) < gv([acc, dat], geben)
    < v([ptcl(up), opt(obj)]) < gv(acc, auf:geben)
    < v([ptcl(up), req(pobj(on))]) < gv(acc, auf:geben)
    < v([ptcl(back), obj, iobj]) < gv([acc, dat], zurück:geben)
    < v([ptcl(away), obj]) < gv(acc:info, preis:geben) < gv(acc, verschenken)
    < v([ptcl(in), pobj(to)]) < gv(dat, nach:geben)
    < v([ptcl(out), obj]) < gv(acc, heraus:geben)
    < v([ptcl(off), obj]) < gv(acc, ab:geben).
go < v(dir) < gv(dir, sein(gehen))
    < v(pred) < gv(pred, sein(werden))
    < v(req(pobj(through))) < gv(acc:(event; action; state), durch+laufen) < gv(acc:info, sein(durch:gehen))
        < gv(pc(durch, acc), sein(gehen))
    < v(req(pobj(beyond))) < gv(pc(über, acc), sein(hinaus:gehen))
    < v(req(pobj(over))) < gv(acc:quantity, über+schreiten) < gv(acc, sein(durch:gehen))
    < v(req(pobj(against))) < gv(pc(gegen, acc), verstoßen)
    < v([ptcl(back), dir]) < gv(dir, sein(zurück:kehren))
    < v([ptcl(on), pobj(with)]) < gv(nom:human, pc(mit, dat), weiter:machen)
        < gv(pc(mit, dat), sein('vor sich' # gehen))
    < v([ptcl(on), inf]) < gv(inf, adverb(anschließend))
    < v([ptcl(on), ing]) < gv(inf, adverb(weiter))
    < v([ptcl(ahead), pobj(with)]) < gv(pc(mit, dat), sein(fort:fahren))
    < v([ptcl(up), pobj(by)]) < gv(pc(um, acc), sein(steigen))
    < v(ptcl(down)) < gv(nom:(device; software; network), [], sein(aus:fallen)) < gv(sein(sinken))
    < v(ptcl(out)) < gv(sein(aus:gehen))
    < v(ptcl(off)) < gv(sein(los:gehen))
    < v(ptcl(away)) < gv(nom:human, [], sein(weg:gehen)) < gv(sein(verschwinden))
    < v(ptcl(by)) < gv(sein(vergehen))
    < v([ptcl(along), req(pobj(with))]) < gv(pc(mit, dat), sein(einher:gehen)).
grant < v([obj, iobj]) < gv([acc:word([permission, license]), dat], erteilen) < gv([acc, dat], gewähren).
grow < v([pobj(to), pobj(by)]) < gv([pc(auf, acc), pc(um, acc)], sein(wachsen))
    < v(obj) < gv(acc:(plant; food), an:bauen) < gv(acc:org, aus:bauen) < gv(acc, vergrößern)
    < v(pred) < gv(pred, sein(werden))
    < v(ptcl(up)) < gv(sein(auf:wachsen)).
handle < v(obj) < gv(acc:(data; word(request)), verarbeiten)
        < gv(acc:word([case, order, complaint, call, inquiry]), bearbeiten) < gv(acc, behandeln).
happen < v(pobj(to)) < gv(dat:human, sein(passieren)) < gv(pc(mit, dat), sein(passieren))
    < v(inf) < gv(inf, adverb(zufällig))
    < v(fin) < gv(dass, sein(vor:kommen)).
hear < v([opt(obj), pobj(from)]) < gv([acc, pc(von, dat)], hören)
    < v(fin) < gv(dass, hören)
    < v(wh) < gv(wh, hören)
    < v(req(pobj(about))) < gv(pc(von, dat), hören)
    < v(req(pobj(of))) < gv(pc(von, dat), hören)
    < v([obj, binf]) < gv([acc, inf], hören)
    < v([ptcl(back), pobj(from)]) < gv(pc(von, dat), 'eine Antwort' # erhalten).
help < v([opt(obj), pobj(with)]) < gv([dat, pc(bei, dat)], helfen)
    < v([obj, binf]) < gv([dat, zu], helfen)
    < v([obj, inf]) < gv([dat, zu], helfen)
    < v(inf) < gv(zu, helfen)
    < v(binf) < gv(zu, helfen)
    < v([opt(obj), req(pobj(in))]) < gv([dat, pc(bei, dat)], helfen)
    < v([ptcl(out), opt(obj)]) < gv(dat, aus:helfen).
hide < v([obj, pobj(from)]) < gv([acc:(ui; word([field, column, row])), pc(für, acc):human], aus:blenden)
        < gv([acc:(ui; word([field, column, row])), pc(in, dat)], aus:blenden) < gv([acc, pc(vor, dat)], verbergen)
    < v(pobj(from)) < gv(pc(vor, dat), sich # verstecken).
hold < v(obj) < gv(acc:word([key, button]), gedrückt # halten)
        < gv(acc:word([meeting, election, conference, talk, event, referendum, vote]), ab:halten)
        < gv(nom:(container; data), acc, enthalten) < gv(acc, halten)
    < v < gv(nom:human, [], warten) < gv(halten)
    < v([ptcl(down), obj]) < gv(acc, gedrückt # halten)
    < v([ptcl(back), obj]) < gv(acc, zurück:halten)
    < v(ptcl(on)) < gv(warten)
    < v([ptcl(on), req(pobj(to))]) < gv(pc(an, dat), fest:halten)
    < v([ptcl(up), obj]) < gv(acc, auf:halten)
    < v(ptcl(up)) < gv(stand:halten)
    < v(ptcl(out)) < gv(durch:halten)
    < v(ptcl(off)) < gv(ab:warten)
    < v([ptcl(responsible), obj, pobj(for)]) < gv([acc, pc(für, acc)], verantwortlich # machen)
    < v([ptcl(accountable), obj, pobj(for)]) < gv([acc, pc(für, acc)], 'zur Rechenschaft' # ziehen).
hope < v(fin) < gv(dass, hoffen) < v(inf) < gv(zu, hoffen) < v(pobj(for)) < gv(pc(auf, acc), hoffen).
identify < v([obj, pobj(as)]) < gv([acc, als], identifizieren)
    < v(wh) < gv(wh, ermitteln)
    < v(req(pobj(with))) < gv(pc(mit, dat), sich # identifizieren).
ignore < v(opt(obj)) < gv(acc, ignorieren).
implement < v(obj)
        < gv(acc:word([plan, policy, measure, change, strategy, reform, idea, recommendation, law]), um:setzen)
        < gv(acc, implementieren).
import < v([opt(obj), pobj(from), pobj(into)]) < gv([acc, pc(aus, dat), pc(in, acc)], importieren)
    < v([obj, req(pobj(to))]) < gv([acc, pc(in, acc)], importieren).
improve < v(obj) < gv(acc, verbessern) < v < gv(sich # verbessern) < v(req(pobj(on))) < gv(acc, verbessern).
include < v(obj) < gv(nom:human, acc, ein:schließen) < gv(nom:(action; event), acc, um+fassen) < gv(acc, enthalten)
    < v([obj, req(pobj(in))]) < gv(nom:human, [acc, pc(in, acc)], auf:nehmen) < gv([acc, pc(in, acc)], ein:schließen)
    < v(ing) < gv(zu, um+fassen).
increase < v([obj, pobj(to), pobj(by)]) < gv([acc, pc(auf, acc), pc(um, acc)], erhöhen)
    < v([pobj(to), pobj(by)]) < gv([pc(auf, acc), pc(um, acc)], sein(steigen)).
indicate < v(obj) < gv(acc, an:geben) < v(fin) < gv(dass, an:geben) < v(wh) < gv(wh, an:geben).
insert < v([obj, pobj(into)])
        < gv([acc:word([disc, disk, 'CD', 'DVD', 'CD-ROM', battery, card, paper, medium, tape]), pc(in, acc)],
            ein:legen)
        < gv([acc:device, pc(in, acc)], ein:stecken) < gv([acc, pc(in, acc)], ein:fügen)
    < v([obj, req(pobj(in))]) < gv([acc:device, pc(in, acc)], ein:legen) < gv([acc, pc(in, acc)], ein:fügen).
install < v([opt(obj), pobj(on), pobj(from)]) < gv([acc, pc(auf, dat), pc(aus, dat):(container; data)], installieren)
        < gv([acc, pc(auf, dat), pc(von, dat)], installieren)
    < v([obj, req(pobj(to))]) < gv([acc, pc(auf, dat):device], installieren) < gv([acc, pc(in, dat)], installieren)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, dat)], installieren).
intend < v(inf) < gv(zu, beabsichtigen)
    < v([obj, pobj(for), pobj(as)]) < gv([acc, pc(für, acc), als], vor:sehen)
    < v([obj, inf]) < gv([acc, da(für)], vor:sehen).
introduce < v([obj, pobj(to)]) < gv([acc:human, dat], vor:stellen) < gv([acc, pc(in, acc)], ein:führen).
invoke < v([obj, pobj(as)]) < gv([acc, als], auf:rufen).
involve < v(obj) < gv(acc:animate, ein:beziehen) < gv(acc, um+fassen)
    < v([obj, req(pobj(in))]) < gv([acc, pc(an, dat)], beteiligen)
    < v(ing) < gv(zu, erfordern).
issue < v([obj, pobj(to)])
        < gv([acc:word([certificate, invoice, passport, visa, ticket, license]), pc(für, acc)], aus:stellen)
        < gv([acc:word(refund), pc(an, acc)], veranlassen) < gv([acc, pc(an, acc)], aus:geben).
join < v(obj) < gv(dat:human, sich # an:schließen) < gv(pc(an, dat):event, teil:nehmen) < gv(acc:data, verbinden)
        < gv(dat, sein(bei:treten))
    < v([obj, req(pobj(to))]) < gv([acc, pc(mit, dat)], verbinden)
    < v([obj, req(pobj(with))]) < gv([acc, pc(mit, dat)], verbinden)
    < v < gv(sein(bei:treten))
    < v(ptcl(in)) < gv(mit:machen)
    < v([ptcl(together), obj]) < gv(acc, zusammen:fügen).
keep < v(obj) < gv(acc:word([record, log, diary, list]), führen) < gv(acc:word([promise, word, distance]), halten)
        < gv(acc:concrete, auf:bewahren) < gv(acc:word([setting, version, value, format, name]), bei:behalten)
        < gv(acc, behalten)
    < v([obj, pred]) < gv([acc, pred], halten)
    < v(ing) < gv(inf, adverb(weiterhin))
    < v(pred) < gv(pred, sein(bleiben))
    < v([obj, req(pobj(from))]) < gv([acc, pc(von, dat)], ab:halten)
    < v([ptcl([in, mind]), obj]) < gv(acc, beachten)
    < v([ptcl([in, mind]), fin]) < gv(dass, beachten)
    < v([ptcl(on), ing]) < gv(inf, adverb(weiterhin))
    < v([ptcl(up), pobj(with)]) < gv(pc(mit, dat), 'Schritt' # halten)
    < v([ptcl(up), obj]) < gv(acc, aufrecht:erhalten)
    < v([ptcl(away), obj, pobj(from)]) < gv([acc, pc(von, dat)], fern:halten)
    < v([ptcl(away), pobj(from)]) < gv(pc(von, dat), sich # fern:halten)
    < v([ptcl(back), obj]) < gv(acc, zurück:halten)
    < v([ptcl(out), obj, pobj(of)]) < gv([acc, pc(aus, dat)], heraus:halten)
    < v([ptcl([up, to, date]), obj]) < gv(acc, aktuell # halten)
    < v([ptcl(informed), obj]) < gv(acc, 'auf dem Laufenden' # halten)
    < v([ptcl(posted), obj]) < gv(acc, 'auf dem Laufenden' # halten).
kill < v(obj) < gv(acc:(software; command; word([process, job, session, task, thread])), beenden) < gv(acc, töten).
know < v(obj) < gv(acc:word([this, that, it, what, something, anything, nothing, everything, more, much]), wissen)
        < gv(acc, kennen)
    < v(fin) < gv(dass, wissen)
    < v(wh) < gv(wh, wissen)
    < v < gv(wissen)
    < v([opt(obj), req(pobj(about))]) < gv([acc, pc(über, acc)], wissen)
    < v(req(pobj(of))) < gv(pc(von, dat), wissen)
    < v([obj, req(pobj(as))]) < gv([acc, als], bezeichnen).
launch < v(obj) < gv(acc:word([product, service, model, brand]), ein:führen)
        < gv(acc:word([investigation, inquiry]), ein:leiten) < gv(acc, starten)
    < v < gv(sein(starten)).
lead < v([opt(obj), pobj(to)]) < gv([acc:word([team, project, group, company, investigation]), pc(zu, dat)], leiten)
        < gv([acc, pc(zu, dat)], führen)
    < v([obj, inf]) < gv([acc, da(zu)], veranlassen).
learn < v([opt(obj), pobj(from)]) < gv([acc:word(more), pc(von, dat)], erfahren) < gv([acc, pc(von, dat)], lernen)
    < v([opt(obj), req(pobj(about))]) < gv([acc, pc(über, acc)], erfahren)
    < v(wh) < gv(wh, erfahren)
    < v(fin) < gv(dass, erfahren)
    < v(inf) < gv(zu, lernen)
    < v(req(pobj(of))) < gv(pc(von, dat), erfahren).
leave < v(obj)
        < gv(acc:word([message, comment, review, feedback, note, trace, mark, impression, rating]), hinter+lassen)
        < gv(acc:(place; animate; word([page, mode, room, home, school, program, group])), verlassen) < gv(acc, lassen)
    < v([obj, pred]) < gv([acc, pred], lassen)
    < v([obj, req(iobj)]) < gv([acc:word([message, review, feedback, note]), dat], hinter+lassen)
        < gv([acc, dat], über+lassen)
    < v(pobj(for)) < gv(nom:vehicle, pc(nach, dat), sein(ab:fahren)) < gv(pc(nach, dat), sein(gehen))
    < v([ptcl(out), obj]) < gv(acc, weg:lassen)
    < v([ptcl(behind), obj]) < gv(acc, zurück:lassen)
    < v([ptcl(alone), obj]) < gv(acc:animate, 'in Ruhe' # lassen) < gv(acc, unverändert # lassen)
    < v([ptcl(over), obj]) < gv(acc, übrig # lassen)
    < v([ptcl(on), obj]) < gv(acc, eingeschaltet # lassen)
    < v(ptcl(off)) < gv(auf:hören).
let < v([obj, binf]) < gv(nom:(info; device; abstract), [dat:human, zu], ermöglichen) < gv([acc, inf], lassen)
    < v([ptcl(know), obj, pobj(about)]) < gv([acc, pc(über, acc)], informieren)
    < v([ptcl(know), obj, fin]) < gv([dat, dass], mit:teilen)
    < v([ptcl(know), obj, wh]) < gv([dat, wh], mit:teilen)
    < v([ptcl(in), obj]) < gv(acc, herein:lassen)
    < v([ptcl(out), obj]) < gv(acc, heraus:lassen)
    < v([ptcl(down), obj]) < gv(acc, enttäuschen)
    < v([ptcl(through), obj]) < gv(acc, durch:lassen)
    < v([ptcl(go), pobj(of)]) < gv(acc, los:lassen).
like < v(obj) < gv(acc:human, mögen) < gv(dat, nom, gefallen)
    < v(inf) < gv(inf, adverb(gern))
    < v(ing) < gv(inf, adverb(gern))
    < v([obj, inf]) < gv([subj, dass], wollen)
    < v < gv(möchten).
limit < v([obj, pobj(to)]) < gv([acc, pc(auf, acc)], begrenzen) < v(wh) < gv(wh, ein:schränken).
link < v([obj, pobj(to)]) < gv([acc, pc(mit, dat)], verknüpfen)
    < v([obj, req(pobj(with))]) < gv([acc, pc(mit, dat)], verknüpfen)
    < v(req(pobj(to))) < gv(pc(auf, acc), verweisen)
    < v([opt(obj), req(pobj(against))]) < gv([acc, pc(gegen, acc)], linken).
list < v([obj, pobj(as)]) < gv([acc, als], auf:listen).
listen < v(pobj(to)) < gv(dat:human, zu:hören) < gv(nom:software, pc(auf, dat), lauschen) < gv(acc, hören)
    < v(req(pobj(on))) < gv(pc(auf, dat), lauschen)
    < v(req(pobj(for))) < gv(pc(auf, acc), warten).
live < v < gv(nom:(info; container), [], liegen) < gv(leben)
    < v(obj) < gv(acc, leben)
    < v(req(pobj(on))) < gv(pc(von, dat):(money; food), leben) < gv(pc(auf, dat), leben)
    < v([ptcl(up), req(pobj(to))]) < gv(dat, sein(gerecht # werden)).
load < v([opt(obj), pobj(from), pobj(into)]) < gv([acc:word([paper, film, tape]), pc(aus, dat), pc(in, acc)], ein:legen)
        < gv([acc, pc(aus, dat), pc(in, acc)], laden)
    < v([obj, req(pobj(onto))]) < gv([acc, pc(auf, acc)], laden).
locate < v(obj) < gv(acc, finden)
    < v([obj, req(pobj(in))]) < gv([acc:info, pc(in, dat)], ab:legen) < gv([acc, pc(in, dat)], unter:bringen).
lock < v(obj) < gv(acc:(building; vehicle; word(door)), ab:schließen) < gv(acc, sperren)
    < v([ptcl(out), obj, pobj(of)]) < gv([acc, pc(aus, dat)], aus:sperren)
    < v([ptcl(down), obj]) < gv(acc:place, ab:riegeln) < gv(acc, ab:sichern)
    < v([ptcl(up), obj]) < gv(acc, ein:sperren)
    < v(ptcl(up)) < gv(blockieren)
    < v(ptcl([into, place])) < gv(sein(ein:rasten)).
log < v([obj, pobj(to)]) < gv([acc, pc(in, dat)], protokollieren)
    < v([ptcl(in), pobj(to), pobj(as)]) < gv([pc(bei, dat), als], sich # an:melden)
    < v([ptcl(on), pobj(to), pobj(as)]) < gv([pc(bei, dat), als], sich # an:melden)
    < v([req(pobj(into)), pobj(as)]) < gv([pc(bei, dat), als], sich # an:melden)
    < v(req(pobj(onto))) < gv(pc(bei, dat), sich # an:melden)
    < v([ptcl(out), pobj(of)]) < gv(pc(von, dat), sich # ab:melden)
    < v([ptcl(off), pobj(from)]) < gv(pc(von, dat), sich # ab:melden)
    < v([ptcl([back, in]), pobj(to)]) < gv(pc(bei, dat), sich # wieder # an:melden)
    < v([ptcl(in), obj, pobj(to), pobj(as)]) < gv([acc, pc(bei, dat), als], an:melden)
    < v([ptcl(out), obj]) < gv(acc, ab:melden).
look < v(req(pobj(at))) < gv(acc, sichdat # an:sehen)
    < v(req(pobj(for))) < gv(pc(nach, dat), suchen)
    < v(pred) < gv(pred, aus:sehen)
    < v(req(pobj(like))) < gv(same(wie), aus:sehen)
    < v(dir) < gv(dir, schauen)
    < v(req(pobj(into))) < gv(acc, unter+suchen)
    < v(req(pobj(after))) < gv(pc(um, acc), sich # kümmern)
    < v(req(pobj(through))) < gv(acc, durch:sehen)
    < v(inf) < gv(inf, wollen)
    < v([ptcl(up), obj]) < gv(acc, nach:schlagen)
    < v([ptcl(forward), pobj(to)]) < gv(pc(auf, acc), sich # freuen)
    < v([ptcl(out), pobj(for)]) < gv(pc(auf, acc), achten)
    < v([ptcl(back), pobj(on)]) < gv(pc(auf, acc), zurück:blicken)
    < v(ptcl(around)) < gv(sich # um:sehen)
    < v([ptcl(over), obj]) < gv(acc, durch:sehen).
lose < v([opt(obj), pobj(to)]) < gv([acc, pc(gegen, acc)], verlieren).
love < v(obj) < gv(acc, lieben) < v(inf) < gv(inf, adverb('sehr gern')) < v(ing) < gv(inf, adverb('sehr gern')).
maintain < v(obj) < gv(acc:(software; word(package)), betreuen) < gv(acc:(device; vehicle), warten)
        < gv(acc:data, pflegen) < gv(acc, aufrecht:erhalten)
    < v(fin) < gv(dass, behaupten).
make < v([obj, pobj(to)])
        < gv([acc:word([change, modification, adjustment, setting, correction, selection, improvement]), pc(an, dat)],
            vor:nehmen)
        < gv([acc:word([decision, choice, arrangement]), pc(zu, dat)], treffen)
        < gv([acc:word([copy, backup, file, directory, list, link, package, image]), pc(zu, dat)], erstellen)
        < gv([acc:word([payment, contribution]), pc(an, acc)], leisten)
        < gv([acc:word([call, purchase, investment]), pc(an, acc)], tätigen)
        < gv([acc:word([request, claim, application]), pc(an, acc)], stellen)
        < gv([acc:word([connection, contact]), pc(zu, dat)], her:stellen)
        < gv([acc:word([statement, comment]), pc(zu, dat)], ab:geben) < gv([acc:word(money), pc(zu, dat)], verdienen)
        < gv([acc:word(sense), pc(für, acc)], ergeben) < gv([acc:word([attempt, effort]), pc(zu, dat)], unter+nehmen)
        < gv([acc:word(speech), pc(vor, dat)], halten) < gv([acc:word(appointment), pc(zu, dat)], vereinbaren)
        < gv([acc:(device; vehicle; clothing), pc(zu, dat)], her:stellen) < gv([acc, pc(zu, dat)], machen)
    < v([obj, pred]) < gv([acc, pred], machen)
    < v([obj, binf]) < gv([acc, inf], lassen)
    < v([obj, req(pobj(of))]) < gv([acc, pc(aus, dat)], her:stellen)
    < v([obj, req(pobj(from))]) < gv([acc, pc(aus, dat)], her:stellen)
    < v([obj, req(pobj(into))]) < gv([acc, pc(zu, dat)], machen)
    < v([ptcl(available), obj, pobj(to)]) < gv([acc, pc(für, acc)], verfügbar # machen)
    < v([ptcl(easier), obj]) < gv(acc, erleichtern)
    < v([ptcl(possible), obj]) < gv(acc, ermöglichen)
    < v([ptcl(up), obj]) < gv(acc:word([story, excuse]), erfinden) < gv(acc:quantity, aus:machen) < gv(acc, bilden)
    < v([ptcl(up), obj, req(pobj(of))]) < gv([acc, pc(aus, dat)], zusammen:setzen)
    < v([ptcl(up), req(pobj(for))]) < gv(acc, aus:gleichen)
    < v([ptcl(out), obj]) < gv(acc, erkennen).
manage < v(obj) < gv(acc:word([team, company, project]), leiten) < gv(acc, verwalten)
    < v(inf) < gv(zu, es # schaffen)
    < v < gv(sein(zurecht:kommen)).
mark < v([obj, pobj(as)]) < gv([acc, als], markieren)
    < v([obj, pred]) < gv([acc, pred], markieren)
    < v([ptcl(up), obj]) < gv(acc, aus:zeichnen).
match < v(obj) < gv(dat, entsprechen)
    < v(pobj(with)) < gv(pc(mit, dat), überein:stimmen)
    < v([obj, req(pobj(against))]) < gv([acc, pc(mit, dat)], ab:gleichen)
    < v([obj, req(pobj(with))]) < gv([acc, pc(mit, dat)], ab:gleichen)
    < v([obj, req(pobj(to))]) < gv([acc, dat], zu:ordnen)
    < v([ptcl(up), pobj(with)]) < gv(pc(mit, dat), überein:stimmen).
mean < v(fin) < gv(nom:word(['I', i, you, he, she, we]), dass, meinen) < gv(dass, bedeuten)
    < v([obj, pobj(to)]) < gv(nom:human, [acc, pc(für, acc)], meinen) < gv([acc, pc(für, acc)], bedeuten)
    < v(ing) < gv(zu, bedeuten)
    < v(inf) < gv(inf, wollen)
    < v([obj, req(pobj(for))]) < gv(nom:(info; abstract), [acc, pc(für, acc)], bedeuten)
        < gv([acc, pc(für, acc)], vor:sehen)
    < v([obj, inf]) < gv([acc, da(für)], vor:sehen).
meet < v(obj) < gv(acc:word([deadline, standard]), ein:halten) < gv(acc:animate, treffen)
        < gv(acc:word([goal, target]), erreichen) < gv(acc, erfüllen)
    < v(pobj(with)) < gv(pc(mit, dat), sich # treffen)
    < v([ptcl(up), pobj(with)]) < gv(pc(mit, dat), sich # treffen).
mention < v(obj) < gv(acc, erwähnen) < v(fin) < gv(dass, erwähnen).
merge < v([opt(obj), pobj(with), pobj(into)]) < gv([acc, pc(mit, dat), pc(in, dat)], zusammen:führen).
miss < v(obj) < gv(acc:human, vermissen) < gv(acc:word([target, goal]), verfehlen) < gv(nom:info, acc, vermissen)
        < gv(acc, verpassen)
    < v([ptcl(out), pobj(on)]) < gv(acc, verpassen).
modify < v(obj) < gv(acc, ändern).
monitor < v([obj, pobj(for)]) < gv([acc, pc(auf, acc)], über+wachen) < v(wh) < gv(wh, über+wachen).
mount < v([opt(obj), pobj(on), pobj(as)])
        < gv([acc:word([bracket, camera, shelf, antenna, unit]), pc(an, dat), als], montieren)
        < gv([acc, pc(unter, dat), als], ein:binden)
    < v([obj, req(pobj(at))]) < gv([acc, pc(unter, dat)], ein:binden)
    < v([obj, req(pobj(to))]) < gv([acc, pc(in, acc)], ein:binden).
move < v([obj, dir]) < gv([acc:word([cursor, mouse, pointer, hand, finger, head]), dir], bewegen)
        < gv([acc, dir], verschieben)
    < v(dir) < gv(dir, sich # bewegen)
    < v([pobj(from), req(pobj(to))]) < gv([pc(von, dat), pc(nach, dat):(city; country)], sein(ziehen))
        < gv([pc(von, dat), pc(zu, dat)], wechseln)
    < v([ptcl(on), pobj(to)]) < gv(pc(mit, dat), sein(fort:fahren))
    < v(ptcl(in)) < gv(sein(ein:ziehen))
    < v([ptcl(out), pobj(of)]) < gv(pc(aus, dat), sein(aus:ziehen))
    < v([ptcl(up), obj]) < gv(acc, 'nach oben' # verschieben)
    < v([ptcl(down), obj]) < gv(acc, 'nach unten' # verschieben)
    < v([ptcl(away), pobj(from)]) < gv(pc(von, dat), sich # entfernen)
    < v(ptcl(forward)) < gv(sein(voran:kommen)).
name < v(obj) < gv(acc, benennen)
    < v([obj, pred]) < gv([acc, pred], nennen)
    < v([obj, req(pobj(after))]) < gv([acc, pc(nach, dat)], benennen)
    < v([obj, req(pobj(as))]) < gv([acc, als], benennen).
need < v([obj, pobj(for)]) < gv([acc, pc(für, acc)], benötigen)
    < v(inf) < gv(inf, müssen)
    < v([obj:human, inf]) < gv([subj, dass], möchten).
note < v(fin) < gv(dass, beachten)
    < v(obj) < gv(acc:word([number, name, address, password, 'ID']), notieren) < gv(acc, beachten)
    < v(wh) < gv(wh, beachten)
    < v([ptcl(down), obj]) < gv(acc, notieren).
notice < v(obj) < gv(acc, bemerken) < v(fin) < gv(dass, fest:stellen) < v(wh) < gv(wh, bemerken).
obtain < v([obj, pobj(from)]) < gv([acc, pc(von, dat)], erhalten).
occur < v < gv(nom:word([change, update, transfer, process]), [], sein(erfolgen))
        < gv(nom:word([word, character, string, name, pattern]), [], sein(vor:kommen)) < gv(sein(auf:treten))
    < v(req(pobj(to)):human) < gv(dat, sein(ein:fallen)).
offer < v([obj, iobj]) < gv(nom:animate, [acc, dat], an:bieten) < gv([acc, dat], bieten) < v(inf) < gv(zu, an:bieten).
open < v(obj) < gv(acc:word([account, shop, store, business, restaurant, exhibition, possibility]), eröffnen)
        < gv(acc, öffnen)
    < v < gv(nom:(building; org), [], öffnen) < gv(sich # öffnen)
    < v([ptcl(up), obj]) < gv(acc:abstract, eröffnen) < gv(acc, öffnen)
    < v(ptcl(up)) < gv(sich # öffnen).
operate < v(obj) < gv(acc:device, bedienen) < gv(acc, betreiben)
    < v(pobj(as)) < gv(nom:org, als, sein(tätig # sein)) < gv(als, arbeiten)
    < v(req(pobj(on))) < gv(acc:human, operieren) < gv(pc(mit, dat), arbeiten).
order < v([opt(obj), pobj(from)])
        < gv([acc:word([investigation, inquiry, evacuation, arrest, closure]), pc(von, dat)], an:ordnen)
        < gv([acc, pc(bei, dat)], bestellen)
    < v([obj:info, req(pobj(by))]) < gv([acc, pc(nach, dat)], ordnen)
    < v([obj, inf]) < gv([acc, zu], an:weisen)
    < v(fin) < gv(dass, an:ordnen).
override < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], über+schreiben).
overwrite < v([opt(obj), pobj(with)]) < gv([acc, pc(mit, dat)], über+schreiben).
own < v(obj) < gv(acc, besitzen).
pass < v([obj, pobj(to), pobj(as)])
        < gv([acc:word([test, exam, check, validation, inspection]), pc(an, acc), als], bestehen)
        < gv([acc:word([law, bill, resolution, legislation]), pc(an, acc), als], verabschieden)
        < gv([acc, pc(an, acc), als], über+geben)
    < v < gv(nom:time, [], sein(vergehen)) < gv(nom:word([test, check]), [], bestehen) < gv(sein(vorbei:gehen))
    < v(req(pobj(through))) < gv(acc, durch+laufen)
    < v([obj, req(pobj(through))]) < gv([acc, pc(durch, acc)], leiten)
    < v([ptcl(on), obj, pobj(to)]) < gv([acc, pc(an, acc)], weiter:geben)
    < v([ptcl(along), obj, pobj(to)]) < gv([acc, pc(an, acc)], weiter:geben)
    < v([ptcl(in), obj]) < gv(acc, über+geben)
    < v(ptcl(away)) < gv(sein(versterben))
    < v(ptcl(by)) < gv(sein(vorbei:gehen))
    < v(ptcl(out)) < gv(sein(ohnmächtig # werden)).
pay < v([opt(obj), pobj(for)]) < gv([acc:money, pc(für, acc)], zahlen) < gv([acc, pc(für, acc)], bezahlen)
    < v([obj, req(iobj), pobj(for)]) < gv([acc, dat, pc(für, acc)], zahlen)
    < v([ptcl(back), obj]) < gv(acc, zurück:zahlen)
    < v([ptcl(off), obj]) < gv(acc, ab:bezahlen)
    < v(ptcl(off)) < gv(sich # aus:zahlen)
    < v([ptcl(out), obj]) < gv(acc, aus:zahlen).
perform < v(obj) < gv(acc:word([step, action, task, function]), aus:führen)
        < gv(acc:word([song, play, music]), auf:führen) < gv(acc, durch:führen)
    < v < gv(nom:human, [], sein(auf:treten)) < gv(arbeiten).
pick < v([opt(obj), pobj(from)]) < gv([acc:(plant; food), pc(von, dat)], pflücken) < gv([acc, pc(aus, dat)], aus:wählen)
    < v([ptcl(up), obj]) < gv(acc:(human; word([order, parcel, item, package, food])), ab:holen) < gv(acc, auf:nehmen)
    < v([ptcl(out), obj]) < gv(acc, aus:suchen).
place < v(obj) < gv(acc:word(order), auf:geben) < gv(acc:data, ab:legen) < gv(acc, platzieren)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], legen)
    < v([ptcl([on, hold]), obj]) < gv(acc, zurück:stellen).
plan < v([opt(obj), pobj(for)]) < gv([acc, pc(für, acc)], planen)
    < v(inf) < gv(zu, planen)
    < v(req(pobj(on))) < gv(acc, planen).
play < v([opt(obj), pobj(with)])
        < gv([acc:(data; word([video, sound, audio, 'DVD', 'CD', movie, recording])), pc(mit, dat)], ab:spielen)
        < gv([acc, pc(mit, dat)], spielen)
    < v([ptcl(back), obj]) < gv(acc, wieder:geben)
    < v([ptcl(down), obj]) < gv(acc, herunter:spielen)
    < v([ptcl(around), pobj(with)]) < gv(pc(mit, dat), herum:spielen).
point < v(pobj(to)) < gv(pc(auf, acc), verweisen)
    < v(req(pobj(at))) < gv(pc(auf, acc), zeigen)
    < v([obj, req(pobj(at))]) < gv([acc, pc(auf, acc)], richten)
    < v([obj, req(pobj(to))]) < gv([acc:human, pc(auf, acc)], verweisen) < gv([acc, pc(auf, acc)], richten)
    < v([ptcl(out), fin]) < gv(da(auf), hin:weisen)
    < v([ptcl(out), obj]) < gv(pc(auf, acc), hin:weisen).
prefer < v([opt(obj), pobj(to)]) < gv([acc, pc(gegenüber, dat)], bevorzugen)
    < v(inf) < gv(inf, adverb(lieber))
    < v(ing) < gv(inf, adverb(lieber))
    < v([obj, req(pobj(over))]) < gv([acc, dat], vor:ziehen)
    < v(fin) < gv(dass, bevorzugen).
prepare < v([obj, pobj(for)]) < gv([acc:food, pc(für, acc)], zu:bereiten) < gv([acc, pc(für, acc)], vor:bereiten)
    < v(pobj(for)) < gv(pc(auf, acc), sich # vor:bereiten)
    < v(inf) < gv(da(auf), sich # vor:bereiten).
present < v([obj, iobj, pobj(as)]) < gv([acc:word([problem, risk, challenge, danger]), dat, als], dar:stellen)
        < gv([acc:word([evidence, passport, certificate]), dat, als], vor:legen) < gv([acc, dat, als], präsentieren)
    < v([obj, req(pobj(with))]) < gv([dat, acc], präsentieren).
press < v(opt(obj)) < gv(acc, drücken)
    < v(req(pobj(on))) < gv(pc(auf, acc), drücken)
    < v(req(pobj(for))) < gv(pc(auf, acc), drängen)
    < v([ptcl(down), obj]) < gv(acc, herunter:drücken).
prevent < v(obj) < gv(acc, verhindern)
    < v([obj, req(pobj(from))]) < gv([acc, pc(an, dat)], hindern)
    < v([obj, ing]) < gv([subj, dass], verhindern)
    < v(ing) < gv(zu, verhindern).
print < v([opt(obj), pobj(to)])
        < gv([acc:word([document, page, label, photo, report, copy, book, invoice, ticket, receipt, letter, form]),
            pc(auf, dat)], drucken)
        < gv([acc, pc(auf, dat)], aus:geben)
    < v([ptcl(out), obj]) < gv(acc:word([document, page, label, ticket, form]), aus:drucken) < gv(acc, aus:geben).
process < v(obj) < gv(acc:word([order, refund, payment, application, claim, return]), bearbeiten)
        < gv(acc, verarbeiten).
produce < v([opt(obj), pobj(from)]) < gv([acc:concrete, pc(aus, dat)], her:stellen)
        < gv([acc:word([film, movie, show, album]), pc(aus, dat)], produzieren) < gv([acc, pc(aus, dat)], erzeugen).
prompt < v([obj, inf]) < gv([acc, zu], auf:fordern)
    < v([opt(obj), req(pobj(for))]) < gv([acc, pc(nach, dat)], fragen)
    < v(obj) < gv(acc:(event; action; state), aus:lösen) < gv(acc, auf:fordern)
    < v < gv(nach:fragen).
protect < v([opt(obj), pobj(from)]) < gv([acc, pc(vor, dat)], schützen)
    < v([opt(obj), req(pobj(against))]) < gv([acc, pc(vor, dat)], schützen).
prove < v(obj) < gv(acc, beweisen)
    < v(fin) < gv(dass, beweisen)
    < v(pred) < gv(pred, sich # erweisen)
    < v(inf) < gv(inf, adverb(nachweislich)).
provide < v([obj, pobj(to)])
        < gv(nom:human, [acc:word([name, password, address, value, number, detail, reason, path, argument]), dat],
            an:geben)
        < gv([acc:word([way, support, feature, functionality, overview, protection, option, possibility, benefit,
            flexibility, security, access, ability, opportunity, help]), dat], bieten)
        < gv([acc:word([feedback, example, answer]), dat], geben) < gv([acc, dat], bereit:stellen)
    < v([obj:animate, req(pobj(with))]) < gv([dat, acc], 'zur Verfügung' # stellen)
    < v(req(pobj(for))) < gv(pc(für, acc), sorgen).
publish < v([opt(obj), pobj(to)]) < gv([acc, pc(in, dat)], veröffentlichen).
pull < v([opt(obj), dir]) < gv([acc:(data; software; word([change, image])), dir], holen) < gv([acc, dir], ziehen)
    < v([ptcl(out), obj, pobj(of)]) < gv([acc, pc(aus, dat)], heraus:ziehen)
    < v([ptcl(out), pobj(of)]) < gv(pc(aus, dat), sich # zurück:ziehen)
    < v([ptcl(in), obj]) < gv(acc, nach:ziehen)
    < v([ptcl(up), obj]) < gv(acc:info, auf:rufen) < gv(acc, hoch:ziehen)
    < v([ptcl(down), obj]) < gv(acc:building, ab:reißen) < gv(acc, herunter:ziehen)
    < v([ptcl(off), obj]) < gv(acc:concrete, ab:ziehen) < gv(acc, schaffen)
    < v([ptcl(back), obj]) < gv(acc, zurück:ziehen)
    < v(ptcl(over)) < gv(an:halten).
push < v([opt(obj), dir]) < gv([acc:(ui; word([button, key])), dir], drücken) < gv([acc:info, dir], über+tragen)
        < gv([acc, dir], schieben)
    < v(req(pobj(for))) < gv(pc(auf, acc), drängen)
    < v([obj, inf]) < gv([acc, da(zu)], drängen)
    < v([ptcl(back), obj]) < gv(acc, zurück:drängen)
    < v([ptcl(through), obj]) < gv(acc, durch:setzen)
    < v([ptcl(in), obj]) < gv(acc, hinein:drücken)
    < v([ptcl(up), obj]) < gv(acc, 'in die Höhe' # treiben).
put < v([obj, dir]) < gv([acc:(data; concrete), dir], legen) < gv([acc:human, dir], bringen) < gv([acc, dir], setzen)
    < v([ptcl(on), obj]) < gv(acc:clothing, an:ziehen) < gv(acc, auf:setzen)
    < v([ptcl(off), obj]) < gv(acc:human, ab:schrecken) < gv(acc, auf:schieben)
    < v([ptcl(out), obj]) < gv(acc:word([fire, blaze, flame]), löschen) < gv(acc, heraus:geben)
    < v([ptcl(up), obj]) < gv(acc, auf:stellen)
    < v([ptcl(up), req(pobj(with))]) < gv(acc, hin:nehmen)
    < v([ptcl(down), obj]) < gv(acc, ab:legen)
    < v([ptcl(back), obj, dir]) < gv([acc, dir], zurück:legen)
    < v([ptcl(away), obj]) < gv(acc, weg:räumen)
    < v([ptcl(aside), obj]) < gv(acc, beiseite:legen)
    < v([ptcl(in), obj]) < gv(acc, ein:setzen)
    < v([ptcl(together), obj]) < gv(acc, zusammen:stellen)
    < v([ptcl(forward), obj]) < gv(acc, vor:bringen)
    < v([ptcl([in, place]), obj]) < gv(acc, ein:richten)
    < v([ptcl([on, hold]), obj]) < gv(acc, zurück:stellen)
    < v([ptcl([at, risk]), obj]) < gv(acc, gefährden)
    < v([ptcl([into, practice]), obj]) < gv(acc, 'in die Praxis' # um:setzen)
    < v([ptcl([into, operation]), obj]) < gv(acc, 'in Betrieb' # nehmen).

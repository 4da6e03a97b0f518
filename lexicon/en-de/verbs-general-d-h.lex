% Verbs of news and everyday life, d to h.
damage < v(state, any, obj) < gv(dat:(word([reputation, economy, health, relationship]); animate), schaden) < gv(acc, beschädigen).
dampen < v(obj) < gv(acc:concrete, an:feuchten) < gv(acc, dämpfen).
dance < v([opt(obj), pobj(with)]) < gv([acc, pc(mit, dat)], tanzen).
dangle < v < gv(baumeln).
dare < v(inf) < gv(zu, wagen) < v(binf) < gv(zu, wagen) < v([obj, inf]) < gv([acc, zu], heraus:fordern).
darken < v(obj) < gv(acc, verdunkeln) < v < gv(sich # verdunkeln).
dash < v(req(dir)) < gv(dir, sein(stürzen)) < v(obj:word(hope)) < gv(acc, zunichte:machen).
date < v(req(pobj(from))) < gv(pc(aus, dat), stammen)
    < v([ptcl(back), pobj(to)]) < gv(pc(auf, acc), sein(zurück:gehen))
    < v(obj) < gv(pc(mit, dat):human, sein(aus:gehen)) < gv(acc, datieren).
dazzle < v(obj) < gv(acc, blenden).
'de-escalate' < v(opt(obj)) < gv(acc, deeskalieren).
debate < v(opt(obj)) < gv(acc, diskutieren) < v(wh) < gv(wh, diskutieren).
debunk < v(obj) < gv(acc, wider+legen).
debut < v < gv(debütieren).
decay < v < gv(sein(zerfallen)).
deceive < v(obj) < gv(acc, täuschen).
decline < v(obj) < gv(acc, ab:lehnen)
    < v([pobj(by), pobj(to)]) < gv(nom:animate, [pc(um, acc), pc(auf, acc)], ab:lehnen)
        < gv([pc(um, acc), pc(auf, acc)], sein(sinken))
    < v(inf) < gv(zu, es # ab:lehnen).
decorate < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], dekorieren).
decrease < v([obj, pobj(by), pobj(to)]) < gv([acc, pc(um, acc), pc(auf, acc)], verringern)
    < v([pobj(by), pobj(to)]) < gv([pc(um, acc), pc(auf, acc)], sein(sinken))
    < v < gv(sein(sinken)).
decree < v(fin) < gv(dass, verfügen) < v(obj) < gv(acc, an:ordnen).
dedicate < v(state, _, [obj, pobj(to)])
        < gv([acc:(software; device; data; container; command; name), pc(für, acc)], vor:sehen)
        < gv([acc, dat], widmen).
deduce < v([obj, pobj(from)]) < gv([acc, pc(aus, dat)], ab:leiten) < v(fin) < gv(dass, folgern)
    < v(wh) < gv(wh, ab:leiten).
deduct < v([obj, pobj(from)]) < gv([acc, pc(von, dat)], ab:ziehen).
deem < v([obj, pred]) < gv([acc, pred], finden)
    < v([obj, req(pobj(as))]) < gv([acc, als], erachten)
    < v([obj, inf]) < gv([subj, dass], an:nehmen).
deepen < v(obj) < gv(acc, vertiefen) < v < gv(sich # vertiefen).
defeat < v(obj) < gv(acc:word(purpose), zunichte:machen) < gv(acc, besiegen).
defend < v([opt(obj), pobj(against), pobj(from)]) < gv([acc, pc(gegen, acc), pc(vor, dat)], verteidigen).
defer < v([obj, pobj(to)]) < gv([acc, pc(auf, acc)], zurück:stellen)
    < v(ing) < gv(zu, auf:schieben).
deflect < v(obj) < gv(acc, ab:lenken).
deform < v(obj) < gv(acc, verformen).
defraud < v(obj) < gv(acc, betrügen).
defuse < v(obj) < gv(acc, entschärfen).
defy < v(obj) < gv(dat, trotzen).
degrade < v(obj) < gv(acc:human, erniedrigen) < gv(acc, beeinträchtigen) < v < gv(sich # verschlechtern).
delay < v([opt(obj), pobj(by)]) < gv([acc, pc(um, acc)], verzögern) < v(ing) < gv(zu, hinaus:zögern).
delight < v(obj) < gv(acc, begeistern).
delve < v(req(pobj(into))) < gv(pc(in, acc), sich # vertiefen).
demand < v([obj, pobj(from)]) < gv(nom:(info; abstract; concrete), [acc, pc(von, dat)], erfordern)
        < gv([acc, pc(von, dat)], fordern)
    < v(fin) < gv(dass, fordern)
    < v(inf) < gv(zu, verlangen).
demolish < v(obj) < gv(acc, ab:reißen).
demonstrate < v([obj, pobj(to)]) < gv([acc, dat], zeigen)
    < v(fin) < gv(dass, zeigen)
    < v(wh) < gv(wh, zeigen)
    < v(animate, [pobj(against), pobj(for)]) < gv([pc(gegen, acc), pc(für, acc)], demonstrieren).
demote < v([obj, pobj(to)]) < gv([acc, pc(zu, dat)], herab:stufen).
denote < v(obj) < gv(acc, bezeichnen) < v(fin) < gv(dass, an:geben).
denounce < v([obj, pobj(as)]) < gv([acc, als], verurteilen).
depart < v([pobj(from), pobj(for)]) < gv(nom:word([flight, plane]), [pc(von, dat), pc(nach, dat)], sein(ab:fliegen))
        < gv(nom:vehicle, [pc(von, dat), pc(nach, dat)], sein(ab:fahren))
        < gv(nom:animate, [pc(von, dat), pc(nach, dat)], sein(ab:reisen))
        < gv([pc(von, dat), pc(nach, dat)], sein(ab:weichen)).
depict < v([obj, pobj(as)]) < gv([acc, als], dar:stellen).
deplete < v(obj) < gv(acc, erschöpfen).
deplore < v(obj) < gv(acc, bedauern).
deport < v([obj, pobj(to)]) < gv([acc, pc(nach, dat)], ab:schieben).
deposit < v([obj, pobj(into)]) < gv([acc:money, pc(auf, acc)], ein:zahlen) < gv([acc, pc(in, dat)], ab:legen).
depreciate < v(obj) < gv(acc, ab:schreiben) < v < gv('an Wert' # verlieren).
depress < v(obj) < gv(acc:human, deprimieren) < gv(acc, drücken).
deprive < v([obj, req(pobj(of))]) < gv([dat, acc], entziehen).
derail < v(obj) < gv(acc, 'zum Scheitern' # bringen) < v < gv(sein(entgleisen)).
derive < v(state, _, [obj, pobj(from)]) < gv([acc, pc(von, dat)], ab:leiten)
    < v(req(pobj(from))) < gv(pc(von, dat), sich # ab:leiten).
descend < v(dir) < gv(dir, sein(ab:steigen))
    < v(obj) < gv(acc, sein(hinab:steigen))
    < v(req(pobj(from))) < gv(pc(von, dat), ab:stammen).
deserve < v(obj) < gv(acc, verdienen) < v(inf) < gv(zu, es # verdienen).
designate < v([obj, pobj(as)]) < gv(nom:(info; name), [acc, als], bezeichnen) < gv([acc:human, als], benennen)
        < gv(nom:human, [acc, als], fest:legen) < gv([acc, als], bezeichnen).
desire < v(opt(obj)) < gv(acc, wünschen) < v(inf) < gv(inf, möchten)
    < v(fin) < gv(dass, wünschen).
despair < v(pobj(of)) < gv(pc(an, dat), sein(verzweifeln)).
despise < v(obj) < gv(acc, verachten).
destabilize < v(obj) < gv(acc, destabilisieren).
destroy < v(obj) < gv(acc, zerstören).
detail < v(obj) < gv(acc, ausführlich # beschreiben) < v(wh) < gv(wh, ausführlich # beschreiben).
detain < v(obj) < gv(acc, fest:halten).
deter < v(obj) < gv(acc, ab:schrecken) < v([obj, req(pobj(from))]) < gv([acc, pc(von, dat)], ab:halten).
deteriorate < v < gv(sich # verschlechtern).
detonate < v(obj) < gv(acc, zünden) < v < gv(sein(detonieren)).
devastate < v(obj) < gv(acc:human, erschüttern) < gv(acc, verwüsten).
deviate < v(pobj(from)) < gv(pc(von, dat), sein(ab:weichen)).
devise < v(obj) < gv(acc, entwickeln).
devote < v(state, _, [obj, pobj(to)]) < gv([acc, dat], widmen).
devour < v(obj) < gv(acc, verschlingen).
dictate < v([obj, pobj(to)]) < gv([acc, dat], vor:schreiben)
    < v(fin) < gv(dass, vor:schreiben)
    < v(wh) < gv(wh, bestimmen).
die < v(pobj(of)) < gv(nom:(device; word(battery)), pc(an, dat), sein(aus:fallen))
        < gv(nom:(software; command), pc(an, dat), sein(ab:brechen)) < gv(pc(an, dat), sein(sterben))
    < v(req(pobj(from))) < gv(pc(an, dat), sein(sterben))
    < v(ptcl(out)) < gv(sein(aus:sterben))
    < v(ptcl(down)) < gv(sein(ab:klingen)).
differ < v([pobj(from), pobj(in)]) < gv([pc(von, dat), pc(in, dat)], sich # unter+scheiden).
differentiate < v([obj, pobj(from)]) < gv([acc, pc(von, dat)], unter+scheiden)
    < v(pobj(between)) < gv(pc(zwischen, dat), unter+scheiden).
dig < v(opt(obj)) < gv(acc, graben)
    < v([ptcl(up), obj]) < gv(acc, aus:graben)
    < v([ptcl(out), obj]) < gv(acc, aus:graben)
    < v(req(pobj(into))) < gv(pc(in, acc), sich # vertiefen).
digest < v(obj) < gv(acc, verdauen).
dilute < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], verdünnen).
diminish < v(obj) < gv(acc, verringern) < v < gv(ab:nehmen).
dine < v < gv(speisen).
dip < v([obj, dir]) < gv([acc, dir], tauchen) < v < gv(sein(sinken)).
direct < v([obj, pobj(to)]) < gv([acc:human, pc(zu, dat)], weiter:leiten)
        < gv([pc(bei, dat):word([film, movie]), pc(an, acc)], 'Regie' # führen) < gv([acc:org, pc(an, acc)], leiten)
        < gv([acc, pc(an, acc)], richten)
    < v([obj, req(pobj(at))]) < gv([acc, pc(auf, acc)], richten)
    < v([obj, inf]) < gv([acc, zu], an:weisen).
disagree < v(pobj(with)) < gv(dat, nicht # zu:stimmen) < v(req(pobj(on))) < gv(pc(über, acc), sein(uneinig # sein)).
disappear < v(pobj(from)) < gv(pc(aus, dat), sein(verschwinden)).
disappoint < v(opt(obj)) < gv(acc, enttäuschen).
disapprove < v(pobj(of)) < gv(acc, missbilligen).
disarm < v(obj) < gv(acc:human, entwaffnen) < gv(acc, entschärfen).
disband < v(obj) < gv(acc, auf:lösen) < v < gv(sich # auf:lösen).
discern < v(obj) < gv(acc, erkennen) < v(wh) < gv(wh, erkennen).
discharge < v([obj, pobj(from)]) < gv([acc:human, pc(aus, dat)], entlassen)
        < gv([acc:(device; word(battery)), pc(aus, dat)], entladen) < gv([acc, pc(aus, dat)], ab:leiten)
    < v < gv(sich # entladen).
disclose < v([obj, pobj(to)]) < gv([acc, dat], offen:legen)
    < v(fin) < gv(dass, bekannt # geben)
    < v(wh) < gv(wh, bekannt # geben).
discontinue < v(obj) < gv(acc, ein:stellen)
    < v(ing) < gv(zu, auf:hören).
discount < v([obj, pobj(by)]) < gv([acc, pc(um, acc)], reduzieren).
discourage < v(obj) < gv(acc:human, entmutigen) < gv(pc(von, dat), ab:raten)
    < v([obj, req(pobj(from))]) < gv([acc, pc(von, dat)], ab:halten).
discredit < v(obj) < gv(acc, diskreditieren).
discriminate < v(pobj(against)) < gv(acc, diskriminieren)
    < v(req(pobj(between))) < gv(pc(zwischen, dat), unter+scheiden).
disengage < v(obj) < gv(acc, lösen) < v(pobj(from)) < gv(pc(von, dat), sich # lösen).
disguise < v([obj, pobj(as)]) < gv([acc, als], tarnen).
disgust < v(obj) < gv(acc, an:ekeln).
disinfect < v(obj) < gv(acc, desinfizieren).
dislike < v(obj) < gv(acc, nicht # mögen) < v(ing) < gv(inf, adverb(ungern)).
dismantle < v(obj) < gv(acc, ab:bauen).
dismiss < v([obj, pobj(as)]) < gv([acc:human, als], entlassen)
        < gv([acc:(ui; word([notification, alert, message, reminder])), als], schließen)
        < gv([acc:word([case, lawsuit, appeal]), als], ab:weisen) < gv([acc, als], zurück:weisen).
disobey < v(opt(obj)) < gv(acc, missachten).
dispel < v(obj) < gv(acc, zerstreuen).
dispense < v(obj) < gv(acc, aus:geben) < v(req(pobj(with))) < gv(pc(auf, acc), verzichten).
disperse < v(obj) < gv(acc, zerstreuen) < v < gv(sich # zerstreuen).
displace < v(obj) < gv(acc:human, vertreiben) < gv(acc, verdrängen).
dispose < v(req(pobj(of))) < gv(acc, entsorgen).
disprove < v(obj) < gv(acc, wider+legen).
dispute < v(obj) < gv(acc, bestreiten) < v(fin) < gv(dass, bestreiten).
disqualify < v([obj, pobj(from)]) < gv([acc, pc(von, dat)], disqualifizieren).
disregard < v(obj) < gv(acc, ignorieren).
disrupt < v(obj) < gv(acc, stören).
disseminate < v(obj) < gv(acc, verbreiten).
dissipate < v(obj) < gv(acc, ab:leiten) < v < gv(sich # auf:lösen).
dissolve < v(obj) < gv(acc, auf:lösen) < v < gv(sich # auf:lösen).
dissuade < v([obj, pobj(from)]) < gv([acc, pc(von, dat)], ab:bringen).
distance < v([refl, req(pobj(from))]) < gv(pc(von, dat), sich # distanzieren).
distill < v(obj) < gv(acc, destillieren).
distinguish < v([obj, pobj(from)]) < gv([acc, pc(von, dat)], unter+scheiden)
    < v(pobj(between)) < gv(pc(zwischen, dat), unter+scheiden).
distort < v(obj) < gv(acc, verzerren).
distract < v([opt(obj), pobj(from)]) < gv([acc, pc(von, dat)], ab:lenken).
distrust < v(obj) < gv(dat, misstrauen).
disturb < v(opt(obj)) < gv(acc, stören).
ditch < v(obj) < gv(acc, auf:geben).
dive < v(dir) < gv(dir, sein(tauchen)) < v(req(pobj(into))) < gv(pc(in, acc), sein(ein:tauchen)).
diverge < v(pobj(from)) < gv(pc(von, dat), sein(ab:weichen)).
diversify < v(opt(obj)) < gv(acc, diversifizieren).
divide < v([obj, pobj(by)]) < gv([acc, pc(durch, acc)], teilen)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], unter+teilen)
    < v([obj, req(pobj(among))]) < gv([acc, pc(unter, dat)], auf:teilen)
    < v([obj, req(pobj(between))]) < gv([acc, pc(zwischen, dat)], auf:teilen)
    < v(pobj(into)) < gv(pc(in, acc), sich # teilen).
divorce < v(opt(obj)) < gv(pc(von, dat), sich # scheiden # lassen).
divulge < v(obj) < gv(acc, preis:geben).
dodge < v(obj) < gv(dat, sein(aus:weichen)).
dominate < v(opt(obj)) < gv(acc, dominieren).
donate < v([opt(obj), pobj(to)]) < gv([acc, pc(an, acc)], spenden).
double < v(obj) < gv(acc, verdoppeln)
    < v(pobj(to)) < gv(pc(auf, acc), sich # verdoppeln)
    < v(req(pobj(as))) < gv(als, auch # dienen).
doubt < v(obj) < gv(pc(an, dat):human, zweifeln) < gv(acc, bezweifeln)
    < v(fin) < gv(dass, bezweifeln)
    < v(wh) < gv(wh, bezweifeln).
downplay < v(obj) < gv(acc, herunter:spielen).
doze < v < gv(dösen) < v(ptcl(off)) < gv(sein(ein:nicken)).
draft < v(obj) < gv(acc:human, ein:berufen) < gv(acc, entwerfen).
drain < v(obj) < gv(acc:word([battery]), entladen) < gv(acc:word([oil, water, coolant, fluid, fuel]), ab:lassen)
        < gv(acc:word(battery), entladen) < gv(acc:substance, ab:lassen) < gv(acc, entleeren)
    < v < gv(nom:word(battery), [], sich # entladen) < gv(sein(ab:fließen))
    < v([obj, req(pobj(from))]) < gv([acc, pc(aus, dat)], ab:lassen).
dread < v(obj) < gv(acc, fürchten).
dream < v([opt(obj), pobj(of)]) < gv([acc, pc(von, dat)], träumen)
    < v(req(pobj(about))) < gv(pc(von, dat), träumen)
    < v(fin) < gv(dass, träumen).
dress < v(obj) < gv(acc, an:ziehen) < v < gv(sich # an:ziehen) < v([ptcl(up), pobj(as)]) < gv(als, sich # verkleiden).
drift < v(dir) < gv(dir, sein(treiben)) < v(ptcl(apart)) < gv(sein(auseinander:driften)).
drink < v(opt(obj)) < gv(acc, trinken) < v([ptcl(up), opt(obj)]) < gv(acc, aus:trinken).
drip < v < gv(tropfen).
drown < v < gv(sein(ertrinken)) < v(obj) < gv(acc, ertränken) < v([ptcl(out), obj]) < gv(acc, über+tönen).
dry < v(obj) < gv(acc, trocknen)
    < v < gv(sein(trocknen))
    < v([ptcl(off), obj]) < gv(acc, ab:trocknen)
    < v(ptcl(out)) < gv(sein(aus:trocknen))
    < v(ptcl(up)) < gv(sein(versiegen)).
dub < v([obj, pred]) < gv([acc, pred], nennen) < v(obj) < gv(acc, synchronisieren).
dup < v(opt(obj)) < gv(acc, duplizieren).
dwell < v < gv(wohnen) < v(req(pobj(on))) < gv(pc(bei, dat), verweilen).
dwindle < v < gv(sein(schwinden)).
dye < v(obj) < gv(acc, färben) < v([obj, pred]) < gv([acc, pred], färben).
earmark < v(state, _, [obj, pobj(for)]) < gv([acc, pc(für, acc)], vor:sehen).
earn < v(opt(obj)) < gv(acc:word([point, badge, reward]), sammeln) < gv(acc, verdienen)
    < v([obj, req(iobj)]) < gv([acc, dat], ein:bringen).
ease < v(obj) < gv(acc:word([restriction, rule, sanction, lockdown, measure]), lockern) < gv(acc:word(pain), lindern)
        < gv(acc, erleichtern)
    < v < gv(nach:lassen).
educate < v([obj, pobj(about)]) < gv([acc:word(child), pc(über, acc)], erziehen) < gv([acc, pc(über, acc)], auf:klären).
elaborate < v(pobj(on)) < gv(acc, näher # erläutern)
    < v(obj) < gv(acc:word([point]), erläutern) < gv(acc, aus:arbeiten).
elapse < v < gv(sein(verstreichen)).
elect < v([obj, pobj(as), pobj(to)]) < gv([acc, pc(zu, dat), pc(in, acc)], wählen)
    < v([obj, pred]) < gv([acc, pred], wählen)
    < v(inf) < gv(zu, sich # entscheiden).
electrify < v(obj) < gv(acc, elektrifizieren).
elevate < v(obj) < gv(acc, erhöhen).
elicit < v(obj) < gv(acc, hervor:rufen).
eliminate < v([obj, pobj(from)]) < gv([acc:(action; word([need])), pc(aus, dat)], überflüssig # machen)
        < gv([acc:animate, pc(aus, dat)], aus:schalten) < gv([acc, pc(aus, dat)], beseitigen).
elude < v(obj) < gv(dat, sein(entgehen)).
embark < v(req(pobj(on))) < gv(acc, beginnen).
embarrass < v(obj) < gv(acc, 'in Verlegenheit' # bringen).
embezzle < v(obj) < gv(acc, veruntreuen).
embody < v(obj) < gv(acc, verkörpern).
embrace < v(obj) < gv(acc:human, um+armen) < gv(acc, an:nehmen).
emerge < v(pobj(from)) < gv(nom:(info; animate; word([evidence, detail, question])), pc(aus, dat), sein(auf:tauchen))
        < gv(pc(aus, dat), sein(entstehen))
    < v(req(pobj(as))) < gv(als, sich # erweisen)
    < v(fin) < gv(dass, sich # heraus:stellen).
emigrate < v([pobj(to), pobj(from)]) < gv([pc(nach, dat), pc(aus, dat)], sein(aus:wandern)).
emphasize < v(obj) < gv(acc, betonen) < v(fin) < gv(dass, betonen) < v(wh) < gv(wh, betonen).
employ < v([obj, pobj(as)]) < gv([acc:human, als], beschäftigen) < gv([acc, als], ein:setzen).
empower < v(obj) < gv(acc, stärken) < v([obj, inf]) < gv([acc, zu], befähigen).
enact < v(obj) < gv(acc, erlassen).
encircle < v(obj) < gv(acc, um+zingeln).
encompass < v(obj) < gv(acc, um+fassen).
encounter < v(obj) < gv(dat:human, sein(begegnen)) < gv(nom:animate, pc(auf, acc), sein(stoßen))
        < gv(acc, fest:stellen).
encourage < v([obj, inf]) < gv(nom:(info; word([we, i, 'I'])), [dat, zu], empfehlen) < gv([acc, zu], ermutigen)
    < v(obj) < gv(acc:human, ermutigen) < gv(acc, fördern).
endanger < v(obj) < gv(acc, gefährden).
endeavor < v(inf) < gv(zu, sich # bemühen).
endorse < v(obj) < gv(acc, unter+stützen).
endow < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], aus:statten).
endure < v(obj) < gv(acc, ertragen) < v < gv(fort:bestehen).
engage < v([obj, pobj(in)]) < gv([acc:word([gear, reverse]), pc(in, acc)], ein:legen)
        < gv([acc:word([brake, 'parking brake', clutch, lock]), pc(in, acc)], betätigen)
        < gv([acc:animate, pc(in, acc)], ein:binden) < gv([acc, pc(in, acc)], aktivieren)
    < v(req(pobj(in))) < gv(pc(an, dat), sich # beteiligen)
    < v(pobj(with)) < gv(pc(mit, dat), interagieren).
engrave < v(obj) < gv(acc, gravieren).
engulf < v(obj) < gv(acc, verschlingen).
enhance < v([obj, pobj(with)]) < gv([acc:(software; word([functionality, feature])), pc(mit, dat)], erweitern)
        < gv([acc, pc(mit, dat)], verbessern).
enjoy < v(obj) < gv(acc, genießen) < v(ing) < gv(inf, adverb(gern)) < v(refl) < gv(sich # amüsieren).
enlarge < v(obj) < gv(acc, vergrößern).
enlighten < v([obj, pobj(about)]) < gv([acc, pc(über, acc)], auf:klären).
enlist < v(obj) < gv(acc, gewinnen) < v(pobj(in)) < gv(pc(bei, dat), sich # melden).
enquire < v(pobj(about)) < gv(pc(nach, dat), sich # erkundigen) < v(wh) < gv(wh, sich # erkundigen).
enrage < v(obj) < gv(acc, erzürnen).
enrich < v([obj, pobj(with)]) < gv([acc:data, pc(mit, dat)], an:reichern) < gv([acc, pc(mit, dat)], bereichern).
ensue < v < gv(sein(folgen)).
entail < v(obj) < gv(acc, 'mit sich' # bringen) < v(ing) < gv(zu, erfordern).
entertain < v(opt(obj)) < gv(acc, unter+halten).
entice < v(obj) < gv(acc, locken) < v([obj, inf]) < gv([acc, zu], verleiten).
entitle < v(state, _, [obj, req(pobj(to))]) < gv([acc, pc(zu, dat)], berechtigen)
    < v(state, _, [obj, inf]) < gv([acc, zu], berechtigen).
entrust < v([obj, pobj(to)]) < gv([acc, dat], an:vertrauen)
    < v([obj, req(pobj(with))]) < gv([acc, pc(mit, dat)], betrauen).
envisage < v(obj) < gv(acc, vor:sehen).
envision < v(obj) < gv(acc, sichdat # vor:stellen).
envy < v([obj, pobj(for)]) < gv([acc, pc(um, acc)], beneiden).
equal < v(obj) < gv(dat, entsprechen).
equate < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], gleich:setzen) < v(req(pobj(to))) < gv(dat, entsprechen).
equip < v(state, _, [obj, pobj(with)]) < gv([acc, pc(mit, dat)], aus:statten).
eradicate < v(obj) < gv(acc, aus:rotten).
erect < v(obj) < gv(acc, errichten).
erode < v(obj) < gv(acc, unter+graben) < v < gv(sein(erodieren)).
err < v < gv(sich # irren).
erupt < v < gv(sein(aus:brechen)).
escort < v([obj, dir]) < gv([acc, dir], begleiten).
establish < v([obj, pobj(as)]) < gv([acc:word([communication, connectivity, contact]), als], her:stellen)
        < gv([acc:word([connection, contact, link]), als], her:stellen)
        < gv([acc:word([session, tunnel, relationship, communication]), als], auf:bauen) < gv([acc:org, als], gründen)
        < gv([acc:word([rule, standard, policy, limit]), als], fest:legen) < gv([acc, als], ein:richten)
    < v(fin) < gv(dass, fest:stellen)
    < v(wh) < gv(wh, fest:stellen)
    < v([refl, pobj(as)]) < gv(als, sich # etablieren).
estimate < v([obj, pobj(at)]) < gv([acc, pc(auf, acc)], schätzen)
    < v(fin) < gv(dass, schätzen)
    < v(wh) < gv(wh, ab:schätzen)
    < v([obj, inf]) < gv([subj, dass], schätzen).
evacuate < v([opt(obj), pobj(from)]) < gv([acc, pc(aus, dat)], evakuieren).
evade < v(obj) < gv(acc:word(tax), hinter+ziehen) < gv(dat, sich # entziehen).
evaporate < v < gv(sein(verdunsten)).
evict < v([obj, pobj(from)]) < gv([acc, pc(aus, dat)], vertreiben).
evoke < v(obj) < gv(acc, hervor:rufen).
evolve < v(pobj(into)) < gv(pc(zu, dat), sich # weiter:entwickeln) < v(obj) < gv(acc, weiter:entwickeln).
exacerbate < v(obj) < gv(acc, verschärfen).
exaggerate < v(opt(obj)) < gv(acc, über+treiben).
examine < v([obj, pobj(for)]) < gv([acc, pc(auf, acc)], unter+suchen) < v(wh) < gv(wh, unter+suchen).
excavate < v(obj) < gv(acc, aus:graben).
excel < v(req(pobj(at))) < gv(pc(in, dat), glänzen) < v(req(pobj(in))) < gv(pc(in, dat), glänzen).
exchange < v([obj, pobj(with), pobj(for)])
        < gv([acc:(word([item, product, currency, goods]); clothing), pc(mit, dat), pc(gegen, acc)], um:tauschen)
        < gv([acc, pc(mit, dat), pc(gegen, acc)], aus:tauschen).
excite < v(obj) < gv(acc, begeistern).
exclaim < v(fin) < gv(dass, aus:rufen) < v(opt(obj)) < gv(acc, aus:rufen).
excuse < v([obj, pobj(for)]) < gv([acc, pc(für, acc)], entschuldigen).
exec < v(opt(obj)) < gv(acc, aus:führen).
exemplify < v(obj) < gv(acc, veranschaulichen).
exempt < v(state, _, [obj, pobj(from)]) < gv([acc, pc(von, dat)], befreien).
exercise < v(obj) < gv(acc:word([caution, care]), walten # lassen) < gv(acc, aus:üben) < v < gv(trainieren).
exert < v([obj, pobj(on)]) < gv([acc, pc(auf, acc)], aus:üben).
exhale < v(opt(obj)) < gv(acc, aus:atmen).
exhaust < v(obj) < gv(acc, erschöpfen).
exhibit < v(obj) < gv(acc:word([painting, art, work]), aus:stellen) < gv(acc, auf:weisen).
expedite < v(obj) < gv(acc, beschleunigen).
expel < v([obj, pobj(from)]) < gv([acc, pc(aus, dat)], aus:weisen).
expend < v(obj) < gv(acc, auf:wenden).
experience < v(obj) < gv(acc:word([problem, issue, difficulty, trouble]), haben)
        < gv(acc:word([delay, error]), fest:stellen) < gv(acc, erleben).
experiment < v(pobj(with)) < gv(pc(mit, dat), experimentieren).
explode < v < gv(sein(explodieren)).
exploit < v(obj) < gv(acc:human, aus:beuten) < gv(acc, aus:nutzen).
explore < v(opt(obj)) < gv(acc, erkunden) < v(wh) < gv(wh, unter+suchen).
expose < v([obj, pobj(to)])
        < gv([acc, dat:(event; action; state; word([moisture, dust, water, fire, shock, cold]))], aus:setzen)
        < gv([acc:word([corruption, scandal, fraud, lie, abuse]), pc(für, acc)], auf:decken)
        < gv([acc, dat:(substance; word([light, sunlight, heat, risk, danger, rain, radiation, temperature, virus,
            attack]))], aus:setzen) < gv([acc, pc(für, acc)], verfügbar # machen).
express < v([obj, pobj(as)]) < gv([acc:word([alarm, regret, criticism]), als], äußern)
        < gv([acc:(data; quantity), als], dar:stellen)
        < gv([acc:word([concern, opinion, doubt, interest, wish, view, hope]), als], äußern)
        < gv([acc, als], aus:drücken).
extinguish < v(obj) < gv(acc, löschen).
extort < v([obj, pobj(from)]) < gv([acc, pc(von, dat)], erpressen).
extradite < v([obj, pobj(to)]) < gv([acc, pc(an, acc)], aus:liefern).
fabricate < v(obj) < gv(acc:concrete, her:stellen) < gv(acc, erfinden).
facilitate < v(obj) < gv(acc, erleichtern) < v(ing) < gv(zu, erleichtern).
factor < v([ptcl(in), obj]) < gv(acc, ein:kalkulieren).
fade < v < gv(sein(verblassen))
    < v(ptcl(away)) < gv(sein(verschwinden))
    < v([ptcl(out), opt(obj)]) < gv(acc, aus:blenden)
    < v([ptcl(in), opt(obj)]) < gv(acc, ein:blenden).
faint < v < gv(sein('in Ohnmacht' # fallen)).
fake < v(obj) < gv(acc:text, fälschen) < gv(acc, vor:täuschen).
falsify < v(obj) < gv(acc, fälschen).
falter < v < gv(sein('ins Stocken' # geraten)).
familiarize < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], vertraut # machen).
fascinate < v(obj) < gv(acc, faszinieren).
fasten < v([obj, pobj(to)]) < gv([acc:word([belt, seatbelt, 'seat belt']), pc(an, dat)], an:legen)
        < gv([acc, pc(an, dat)], befestigen).
favor < v([obj, pobj(over)]) < gv([acc, pc(gegenüber, dat)], bevorzugen).
favorite < v(obj:info) < gv(acc, 'als Favorit' # markieren).
fear < v(obj) < gv(acc:animate, fürchten) < gv(acc, befürchten)
    < v(fin) < gv(dass, befürchten)
    < v(req(pobj(for))) < gv(pc(um, acc), fürchten).
feature < v(obj) < gv(nom:(text; event), acc, zeigen) < gv(pc(über, acc), verfügen).
feed < v([obj, pobj(with)]) < gv([acc:word([paper, sheet]), pc(mit, dat)], ein:ziehen)
        < gv([acc:animate, pc(mit, dat)], füttern) < gv([acc, pc(mit, dat)], versorgen)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], ein:speisen)
    < v([obj, req(pobj(to))]) < gv([acc, pc(an, acc):animal], verfüttern) < gv([acc, pc(an, acc)], über+geben)
    < v(req(pobj(on))) < gv(pc(von, dat), sich # ernähren).
fend < v([ptcl(off), obj]) < gv(acc, ab:wehren).
fertilize < v(obj) < gv(acc:plant, düngen) < gv(acc, befruchten).
fiddle < v(pobj(with)) < gv(pc(an, dat), herum:spielen).
field < v(req(obj):word([question, call, team, candidate])) < gv(acc:word([question, call]), entgegen:nehmen)
        < gv(acc, auf:stellen).
fight < v([pobj(with), pobj(for), pobj(against)]) < gv([pc(mit, dat), pc(für, acc), pc(gegen, acc)], kämpfen)
    < v(obj) < gv(acc:word([war, battle]), führen) < gv(acc, bekämpfen)
    < v(ptcl(back)) < gv(sich # wehren)
    < v([ptcl(off), obj]) < gv(acc, ab:wehren)
    < v(req(pobj(over))) < gv(pc(um, acc), streiten).
figure < v([ptcl(out), obj]) < gv(acc, heraus:finden)
    < v([ptcl(out), wh]) < gv(wh, heraus:finden)
    < v([ptcl(out), fin]) < gv(dass, heraus:finden)
    < v(fin) < gv(dass, an:nehmen).
file < v([req(obj):word([report, bug, complaint, claim, lawsuit, suit, application, request, appeal, return, charge, motion, petition, 'bug report']), pobj(against)])
        < gv([acc:word([document, letter, paper]), pc(gegen, acc)], ab:legen)
        < gv([acc:word([bug, issue]), pc(gegen, acc)], melden) < gv([acc, pc(gegen, acc)], ein:reichen)
    < v(req(pobj(for)):word([bankruptcy, divorce, insolvency, unemployment])) < gv(acc, beantragen)
    < v([obj, req(pobj(with))]) < gv([acc, pc(bei, dat)], ein:reichen).
film < v(opt(obj)) < gv(acc, filmen).
finance < v(obj) < gv(acc, finanzieren).
fine < v([obj, pobj(for)]) < gv([acc, pc(wegen, gen)], 'mit einer Geldstrafe' # belegen).
fire < v([obj, pobj(at)]) < gv([acc:human, pc(auf, acc)], entlassen)
        < gv([acc:word([trigger, event, rule]), pc(auf, acc)], aus:lösen) < gv([acc, pc(auf, acc)], ab:feuern)
    < v(pobj(at)) < gv(nom:animate, pc(auf, acc), schießen) < gv(pc(auf, acc), sein(ausgelöst # werden))
    < v([ptcl(up), obj]) < gv(acc, starten).
fish < v(pobj(for)) < gv(pc(nach, dat), angeln).
flap < v < gv(flattern).
flare < v(ptcl(up)) < gv(sein(auf:flammen)).
flatter < v(obj) < gv(dat, schmeicheln).
flee < v([pobj(from), pobj(to)]) < gv([pc(aus, dat), pc(nach, dat)], sein(fliehen))
    < v(obj) < gv(pc(aus, dat), sein(fliehen)).
fling < v([obj, dir]) < gv([acc, dir], schleudern).
flip < v(obj) < gv(acc:word(switch), um:legen) < gv(acc:word(coin), werfen) < gv(acc, um:drehen)
    < v(req(pobj(through))) < gv(acc, durch:blättern)
    < v(ptcl(over)) < gv(sich # über+schlagen).
flirt < v(pobj(with)) < gv(pc(mit, dat), flirten).
float < v(dir) < gv(dir, sein(schweben)).
flock < v(dir) < gv(dir, sein(strömen)).
flood < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], über+fluten).
flourish < v < gv(florieren).
flout < v(obj) < gv(acc, missachten).
flow < v(dir) < gv(dir, sein(fließen)).
fluctuate < v(pobj(between)) < gv(pc(zwischen, dat), schwanken).
fly < v(dir) < gv(dir, sein(fliegen))
    < v([obj, dir]) < gv([acc, dir], fliegen)
    < v(ptcl(away)) < gv(sein(weg:fliegen))
    < v([ptcl(back), dir]) < gv(dir, sein(zurück:fliegen)).
foil < v(obj) < gv(acc, vereiteln).
fold < v(obj) < gv(acc:word(line), um:brechen) < gv(acc, falten)
    < v([ptcl(up), obj]) < gv(acc, zusammen:klappen)
    < v(ptcl(up)) < gv(sich # zusammenklappen # lassen)
    < v([ptcl(down), obj]) < gv(acc, um:klappen)
    < v([ptcl(out), obj]) < gv(acc, aus:klappen)
    < v([ptcl(in), obj]) < gv(acc, ein:klappen)
    < v([ptcl(back), obj]) < gv(acc, zurück:klappen).
fool < v(obj) < gv(acc, täuschen).
forbid < v([obj, iobj]) < gv([acc, dat], verbieten)
    < v([obj, inf]) < gv([dat, zu], verbieten)
    < v([obj, req(pobj(from))]) < gv([dat, acc], verbieten)
    < v(ing) < gv(zu, verbieten).
foresee < v(obj) < gv(acc, vorher:sehen) < v(fin) < gv(dass, vorher:sehen).
forfeit < v(obj) < gv(acc, verwirken).
forge < v(obj) < gv(acc:(word([alliance, plan]); substance), schmieden) < gv(acc, fälschen).
forgive < v([opt(obj), iobj]) < gv([dat:human, dat], verzeihen) < gv([acc, dat], verzeihen)
    < v([obj, req(pobj(for))]) < gv([dat, acc], verzeihen).
forgo < v(obj) < gv(pc(auf, acc), verzichten).
form < v(obj) < gv(acc:org, gründen) < gv(acc, bilden) < v < gv(sich # bilden).
formalize < v(obj) < gv(acc, formalisieren).
formulate < v(obj) < gv(acc, formulieren).
forsake < v(obj) < gv(acc, verlassen).
fortify < v(obj) < gv(acc, stärken).
foster < v(obj) < gv(acc, fördern).
found < v(obj) < gv(acc, gründen).
frame < v(obj) < gv(acc:word([question, issue]), formulieren) < gv(acc, ein:rahmen).
freak < v(ptcl(out)) < gv(sein(aus:flippen)).
freeze < v(obj) < gv(acc:word([row, column, pane, header]), fixieren) < gv(acc, ein:frieren)
    < v < gv(nom:animate, [], frieren) < gv(nom:substance, [], sein(gefrieren)) < gv(sein(ein:frieren)).
frighten < v(obj) < gv(acc, erschrecken).
frown < v < gv('die Stirn' # runzeln).
frustrate < v(obj) < gv(acc, frustrieren).
fry < v(opt(obj)) < gv(acc, braten).
fstat < v(obj) < gv(acc, 'mit fstat' # ab:fragen).
fuel < v(obj) < gv(acc:vehicle, betanken) < gv(acc, an:heizen).
fulfill < v(obj) < gv(acc:word(order), aus:führen) < gv(acc, erfüllen).
fund < v(obj) < gv(acc, finanzieren).
funnel < v([obj, dir]) < gv([acc, dir], schleusen).
furnish < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], aus:statten).
fuse < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], verschmelzen).
gain < v([obj, pobj(from)])
        < gv([acc:word(['root privilege', 'root access', entry, independence, citizenship]), pc(aus, dat)], erlangen)
        < gv([acc:(ui; word([prompt, understanding, overview])), pc(aus, dat)], erhalten)
        < gv([acc:word([access, privilege, right, control, knowledge, permission]), pc(aus, dat)], erlangen)
        < gv([acc:word(experience), pc(aus, dat)], sammeln)
        < gv([pc(an, dat):word([popularity, importance, momentum]), pc(aus, dat)], gewinnen)
        < gv([acc, pc(aus, dat)], gewinnen).
gallop < v(dir) < gv(dir, sein(galoppieren)).
gamble < v(pobj(on)) < gv(pc(auf, acc), spielen) < v([ptcl(away), obj]) < gv(acc, verspielen).
garner < v(obj) < gv(acc, sammeln).
garnish < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], garnieren).
gasp < v < gv(keuchen).
gather < v([obj, pobj(from)]) < gv([acc, pc(von, dat)], sammeln) < v(animate, []) < gv(sich # versammeln).
gauge < v(obj) < gv(acc, ein:schätzen) < v(wh) < gv(wh, ein:schätzen).
gaze < v(pobj(at)) < gv(pc(auf, acc), blicken).
gear < v(state, _, [obj, req(pobj(to))]) < gv([acc, pc(auf, acc)], aus:richten)
    < v(state, _, [obj, req(pobj(toward))]) < gv([acc, pc(auf, acc)], aus:richten)
    < v(state, _, [obj, req(pobj(towards))]) < gv([acc, pc(auf, acc)], aus:richten)
    < v([ptcl(up), pobj(for)]) < gv(pc(für, acc), sich # rüsten).
generalize < v(opt(obj)) < gv(acc, verallgemeinern).
giggle < v < gv(kichern).
glance < v(pobj(at)) < gv(pc(auf, acc), blicken).
glare < v(pobj(at)) < gv(acc, an:starren).
gleam < v < gv(glänzen).
glide < v(dir) < gv(dir, sein(gleiten)).
glimpse < v(obj) < gv(acc, erblicken).
glitter < v < gv(glitzern).
glorify < v(obj) < gv(acc, verherrlichen).
glow < v < gv(leuchten) < v(pred) < gv(pred, leuchten).
glue < v([obj, pobj(to)]) < gv([acc, pc(an, acc)], kleben).
gossip < v(pobj(about)) < gv(pc(über, acc), tratschen).
govern < v(opt(obj)) < gv(acc:(country; city; animate), regieren) < gv(acc, regeln) < v(wh) < gv(wh, regeln).
grab < v(obj) < gv(acc:data, holen) < gv(acc:word(attention), erregen) < gv(acc:word([opportunity, chance]), ergreifen)
        < gv(acc:human, packen) < gv(acc, sichdat # schnappen).
graduate < v(pobj(from)) < gv(pc(an, dat), 'den Abschluss' # machen).
grapple < v(req(pobj(with))) < gv(pc(mit, dat), ringen).
grasp < v(obj) < gv(acc:concrete, ergreifen) < gv(acc, begreifen) < v(wh) < gv(wh, begreifen).
grate < v(obj) < gv(acc, reiben).
graze < v < gv(grasen) < v(obj) < gv(acc, streifen).
grease < v(obj) < gv(acc, ein:fetten).
greet < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], begrüßen).
grieve < v(pobj(for)) < gv(pc(um, acc), trauern).
grill < v(opt(obj)) < gv(acc, grillen).
grin < v < gv(grinsen).
grind < v(obj) < gv(acc:food, mahlen) < gv(acc, schleifen).
grip < v(obj) < gv(acc, packen).
groan < v < gv(stöhnen).
growl < v < gv(knurren).
grumble < v(pobj(about)) < gv(pc(über, acc), murren).
guarantee < v([obj, iobj])
        < gv([acc:word([security, safety, integrity, quality, availability, authenticity, confidentiality]), dat],
            gewährleisten) < gv([acc, dat], garantieren)
    < v(fin) < gv(dass, garantieren)
    < v(inf) < gv(zu, garantieren)
    < v([obj, inf]) < gv([subj, dass], garantieren).
guard < v(obj) < gv(acc, bewachen)
    < v([opt(obj), req(pobj(against))]) < gv([acc, pc(vor, dat)], schützen)
    < v([obj, req(pobj(from))]) < gv([acc, pc(vor, dat)], schützen).
guess < v(opt(obj)) < gv(acc, erraten) < v(fin) < gv(dass, vermuten) < v(wh) < gv(wh, erraten).
guide < v([obj, dir]) < gv([acc, dir], führen) < v([obj, req(pobj(through))]) < gv([acc, pc(durch, acc)], führen).
hail < v([obj, pobj(as)]) < gv([acc, als], feiern) < v(req(pobj(from))) < gv(pc(aus, dat), stammen).
halve < v(obj) < gv(acc, halbieren) < v < gv(sich # halbieren).
hammer < v([opt(obj), dir]) < gv([acc, dir], hämmern) < v([ptcl(out), obj]) < gv(acc, aus:handeln).
hamper < v(obj) < gv(acc, behindern).
hand < v([obj, req(iobj)]) < gv([acc:(data; text), dat], über+geben) < gv([acc, dat], reichen)
    < v([ptcl(over), obj, pobj(to)]) < gv([acc, pc(an, acc)], über+geben)
    < v([ptcl(in), obj]) < gv(acc, ab:geben)
    < v([ptcl(out), obj, pobj(to)]) < gv([acc, pc(an, acc)], verteilen)
    < v([ptcl(back), obj]) < gv(acc, zurück:geben)
    < v([ptcl(down), obj]) < gv(acc:word([sentence, verdict, ruling]), verkünden) < gv(acc, weiter:geben)
    < v([ptcl(off), obj, pobj(to)]) < gv([acc, pc(an, acc)], über+geben)
    < v([ptcl(back), obj, pobj(to)]) < gv([acc, pc(an, acc)], zurück:geben).
hang < v < gv(hängen)
    < v(obj) < gv(acc, auf:hängen)
    < v([ptcl(up), opt(obj)]) < gv(acc:clothing, auf:hängen) < gv(acc, auf:legen)
    < v(ptcl(on)) < gv(warten)
    < v([ptcl(out), pobj(with)]) < gv(pc(mit, dat), ab:hängen)
    < v(ptcl(around)) < gv(herum:lungern)
    < v([ptcl(on), req(pobj(to))]) < gv(pc(an, dat), fest:halten)
    < v(ptcl(up)) < gv(auf:legen).
harass < v(obj) < gv(acc, belästigen).
harbor < v(obj) < gv(acc:animate, beherbergen) < gv(acc, hegen).
harm < v(obj) < gv(dat, schaden).
harmonize < v([opt(obj), pobj(with)]) < gv([acc, pc(mit, dat)], harmonisieren).
harness < v(obj) < gv(acc, nutzen).
harvest < v(opt(obj)) < gv(acc:data, sammeln) < gv(acc, ernten).
hasten < v(obj) < gv(acc, beschleunigen) < v(inf) < gv(zu, sich # beeilen).
hatch < v < gv(sein(schlüpfen)) < v(obj) < gv(acc, aus:hecken).
hate < v(obj) < gv(acc, hassen)
    < v(inf) < gv(zu, es # hassen)
    < v(ing) < gv(zu, es # hassen)
    < v(fin) < gv(dass, es # hassen).
haul < v([obj, dir]) < gv([acc, dir], schleppen).
haunt < v(obj) < gv(acc, verfolgen).
head < v(obj) < gv(acc:(org; word([team, project, department])), leiten) < gv(acc:word(ball), köpfen)
        < gv(acc, an:führen)
    < v(req(dir)) < gv(dir, sein(gehen))
    < v(req(pobj(for))) < gv(acc, an:steuern)
    < v([ptcl(back), dir]) < gv(dir, sein(zurück:kehren))
    < v(ptcl(out)) < gv(sein(auf:brechen))
    < v([ptcl(over), dir]) < gv(dir, sein(gehen)).
heal < v(obj) < gv(acc, heilen) < v < gv(sein(heilen)).
heat < v([obj, pobj(to)]) < gv([acc:(building; word(room)), pc(auf, acc)], heizen) < gv([acc, pc(auf, acc)], erhitzen)
    < v([ptcl(up), obj]) < gv(acc, erwärmen)
    < v(ptcl(up)) < gv(sich # erwärmen)
    < v([ptcl(up), opt(obj)]) < gv(acc, auf:heizen).
heed < v(obj) < gv(acc, beachten).
heighten < v(obj) < gv(acc, erhöhen).
hesitate < v(inf) < gv(zu, zögern) < v < gv(zögern).
hijack < v(obj) < gv(acc:vehicle, entführen) < gv(acc, kapern).
hike < v(dir) < gv(dir, sein(wandern)) < v(obj:(money; quantity)) < gv(acc, erhöhen).
hinder < v(obj) < gv(acc, behindern) < v([obj, req(pobj(from))]) < gv([acc, pc(an, dat)], hindern).
hinge < v(req(pobj(on))) < gv(pc(von, dat), ab:hängen).
hint < v(pobj(at)) < gv(pc(auf, acc), hin:deuten) < v(fin) < gv(dass, an:deuten).
hire < v([opt(obj), pobj(as)]) < gv([acc:concrete, als], mieten) < gv([acc, als], ein:stellen).
hit < v(keystroke, _, [obj, pobj(with)]) < gv([acc:word([key, button, enter, 'Enter', return]), pc(mit, dat)], drücken)
        < gv([acc:word([limit, breakpoint, target]), pc(mit, dat)], erreichen)
        < gv([acc:(ui; literal), pc(mit, dat)], drücken)
        < gv([acc:(quantity; word([limit, target, level, high, low, record])), pc(mit, dat)], erreichen)
        < gv(nom:vehicle, [acc:animate, pc(mit, dat)], an:fahren)
        < gv(nom:human, [acc:animate, pc(mit, dat)], schlagen) < gv([acc, pc(mit, dat)], treffen)
    < v([ptcl(back), pobj(at)]) < gv(pc(gegen, acc), zurück:schlagen).
hoard < v(obj) < gv(acc, horten).
hoist < v(obj) < gv(acc, hoch:ziehen).
hone < v(obj) < gv(acc, verfeinern).
honor < v([obj, pobj(for), pobj(with)]) < gv([acc:animate, pc(für, acc), pc(mit, dat)], ehren)
        < gv([acc:word([promise, agreement, contract, commitment, warranty]), pc(für, acc), pc(mit, dat)], ein:halten)
        < gv([acc, pc(für, acc), pc(mit, dat)], berücksichtigen).
hop < v(dir) < gv(dir, sein(hüpfen)).
horrify < v(obj) < gv(acc, entsetzen).
hospitalize < v(obj) < gv(acc, 'ins Krankenhaus' # ein:liefern).
house < v(obj) < gv(acc, beherbergen).
howl < v < gv(heulen).
hug < v(opt(obj)) < gv(acc, um+armen).
hum < v(opt(obj)) < gv(acc, summen).
humiliate < v(obj) < gv(acc, demütigen).
hunt < v(opt(obj)) < gv(acc, jagen)
    < v(req(pobj(for))) < gv(pc(nach, dat), suchen)
    < v([ptcl(down), obj]) < gv(acc, auf:spüren).
hurl < v([obj, dir, pobj(at)]) < gv([acc, dir, pc(auf, acc)], schleudern).
hurry < v < gv(sich # beeilen) < v(req(dir)) < gv(dir, sein(eilen)) < v(ptcl(up)) < gv(sich # beeilen).
hurt < v(obj) < gv(acc:(animate; body; word(feeling)), verletzen) < gv(dat, schaden)
    < v < gv(nom:body, [], weh:tun) < gv(schaden).

% Verbs of news and everyday life, a to c.
abandon < v(obj) < gv(acc:(animate; place), verlassen) < gv(acc, auf:geben).
abide < v(req(pobj(by))) < gv(pc(an, acc), sich # halten).
abolish < v(obj) < gv(acc, ab:schaffen).
absorb < v(obj) < gv(acc:(substance; word([light, energy, heat])), absorbieren) < gv(acc, auf:nehmen).
abstain < v(pobj(from)) < gv(gen, sich # enthalten).
abuse < v(obj) < gv(acc:animate, misshandeln) < gv(acc, missbrauchen).
accelerate < v(opt(obj)) < gv(acc, beschleunigen).
accommodate < v(obj) < gv(acc:human, unter:bringen)
        < gv(acc:word([need, change, request, requirement]), berücksichtigen) < gv(acc, auf:nehmen).
accompany < v(obj) < gv(acc, begleiten).
accomplish < v(obj) < gv(acc:word([task, job, work]), erledigen) < gv(acc, erreichen).
account < v(req(pobj(for))) < gv(acc:(quantity; word([percent, half, third, quarter])), aus:machen)
        < gv(acc, berücksichtigen).
accrue < v < gv(sein(an:fallen)) < v(obj) < gv(acc, an:sammeln).
accumulate < v(obj) < gv(acc, an:sammeln) < v < gv(sich # an:sammeln).
accuse < v(obj) < gv(acc, beschuldigen) < v([obj, req(pobj(of))]) < gv([dat, acc], vor:werfen).
ache < v < gv(schmerzen).
acknowledge < v(obj) < gv(acc:word([receipt, message, packet, request]), bestätigen) < gv(acc, an:erkennen)
    < v(fin) < gv(dass, ein:räumen).
acquaint < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], vertraut # machen).
acquire < v([obj, pobj(from)]) < gv([acc:word([lock]), pc(von, dat)], an:fordern)
        < gv([acc:word([image, signal]), pc(von, dat)], erfassen) < gv([acc:org, pc(von, dat)], über+nehmen)
        < gv([acc:word([lock, privilege, access]), pc(von, dat)], erlangen)
        < gv([acc:(data; word(package)), pc(von, dat)], beziehen) < gv([acc, pc(von, dat)], erwerben).
acquit < v([obj, pobj(of)]) < gv([acc, pc(von, dat)], frei:sprechen).
adhere < v(pobj(to)) < gv(pc(an, dat):concrete, haften) < gv(pc(an, acc), sich # halten).
adjourn < v(opt(obj)) < gv(acc, vertagen).
admire < v(obj) < gv(acc, bewundern).
admit < v([obj, pobj(to)]) < gv([acc:human, pc(in, acc):word(hospital)], ein:liefern)
        < gv([acc:human, pc(in, acc)], auf:nehmen) < gv([acc, pc(in, acc)], zu:geben)
    < v(fin) < gv(dass, zu:geben)
    < v(ing) < gv(zu, zu:geben)
    < v(pobj(to)) < gv(acc, zu:geben).
adopt < v([obj, pobj(as)]) < gv([acc:word([approach, method, solution, strategy]), als], wählen)
        < gv([acc:word([child, dog, cat, baby]), als], adoptieren)
        < gv([acc:word([law, resolution, bill]), als], verabschieden) < gv([acc, als], über+nehmen).
adore < v(obj) < gv(acc, lieben).
advance < v(obj) < gv(acc, voran:bringen)
    < v(pobj(to)) < gv(nom:animate, pc(zu, dat), sein(vor:rücken)) < gv(pc(zu, dat), sein(fort:schreiten)).
advertise < v(opt(obj)) < gv(acc:word([job, position]), aus:schreiben)
        < gv(acc:word([route, service]), bekannt # geben) < gv(acc, bewerben).
advise < v([opt(obj), pobj(on)]) < gv([acc, pc(zu, dat)], beraten)
    < v([obj, inf]) < gv([dat, zu], raten)
    < v([opt(obj), fin]) < gv([dat, dass], mit:teilen)
    < v([opt(obj), req(pobj(against))]) < gv([dat, pc(von, dat)], ab:raten)
    < v([obj, req(pobj(of))]) < gv([acc, pc(über, acc)], informieren)
    < v(ing) < gv(zu, empfehlen)
    < v([opt(obj), ptcl(against), ing]) < gv([dat, da(von)], ab:raten).
advocate < v(obj) < gv(acc, befürworten) < v(req(pobj(for))) < gv(pc(für, acc), sich # ein:setzen)
    < v(fin) < gv(dass, befürworten).
affirm < v(obj) < gv(acc, bekräftigen) < v(fin) < gv(dass, bekräftigen).
affix < v([obj, pobj(to)]) < gv([acc, pc(an, dat)], an:bringen).
afflict < v(obj) < gv(acc, plagen).
afford < v(obj) < gv(acc, sichdat # leisten) < v(inf) < gv(zu, sichdat # es # leisten).
age < v < gv(sein(altern)).
aggravate < v(obj) < gv(acc, verschlimmern).
aid < v([opt(obj), pobj(in)]) < gv([acc, pc(bei, dat)], unter+stützen).
aim < v(inf) < gv(da(auf), ab:zielen)
    < v(req(pobj(at))) < gv(pc(auf, acc), ab:zielen)
    < v([obj, req(pobj(at))]) < gv([acc, pc(an, acc):animate], richten) < gv([acc, pc(auf, acc)], richten)
    < v(req(pobj(for))) < gv(acc, an:streben)
    < v([obj, req(pobj('away from'))]) < gv([acc, pc('weg von', dat)], richten)
    < v(req(obj):device) < gv(acc, aus:richten).
air < v(obj) < gv(acc:word([room, house]), lüften) < gv(acc, aus:strahlen).
alarm < v(obj) < gv(acc, beunruhigen).
alienate < v(obj) < gv(acc, verprellen).
allege < v(fin) < gv(dass, behaupten) < v(obj) < gv(acc, behaupten).
alleviate < v(obj) < gv(acc:word([pain, suffering, symptom, poverty]), lindern) < gv(acc, ab:mildern).
allot < v([obj, iobj]) < gv([acc, dat], zu:teilen).
allude < v(req(pobj(to))) < gv(pc(zu, dat), an:spielen).
alternate < v([pobj(between), pobj(with)]) < gv([pc(zwischen, dat), pc(mit, dat)], ab:wechseln).
amass < v(obj) < gv(acc, an:häufen).
amaze < v(obj) < gv(acc, erstaunen).
amend < v(obj) < gv(acc, ändern).
amortize < v(obj) < gv(acc, ab:schreiben).
amount < v(req(pobj(to))) < gv(pc(auf, acc), sich # belaufen).
amuse < v(obj) < gv(acc, amüsieren).
anger < v(obj) < gv(acc, verärgern).
annex < v(obj) < gv(acc, annektieren).
annoy < v(obj) < gv(acc, ärgern).
annul < v(obj) < gv(acc, annullieren).
anticipate < v(obj) < gv(acc:word([problem, question, need]), vorweg:nehmen) < gv(acc, erwarten)
    < v(fin) < gv(da(mit), rechnen).
apologize < v([pobj(to), pobj(for)]) < gv([pc(bei, dat), pc(für, acc)], sich # entschuldigen).
appeal < v([req(pobj(to)), pobj(for)]) < gv(nom:animate, [pc(an, acc), pc(um, acc)], appellieren)
        < gv([acc, pc(um, acc)], an:sprechen)
    < v(opt(obj)) < gv(pc(gegen, acc), 'Berufung' # ein:legen)
    < v(req(pobj(against))) < gv(pc(gegen, acc), 'Berufung' # ein:legen)
    < v(req(pobj(for))) < gv(pc(um, acc), bitten).
appease < v(obj) < gv(acc, besänftigen).
applaud < v(opt(obj)) < gv(dat:human, applaudieren) < gv(acc, begrüßen).
appoint < v([obj, pobj(as), pobj(to)]) < gv([acc, pc(zu, dat), pc(in, acc)], ernennen)
    < v([obj, pred]) < gv([acc, pred], ernennen).
appraise < v(obj) < gv(acc, schätzen).
appreciate < v(obj) < gv(acc, schätzen) < v(fin) < gv(dass, schätzen).
apprehend < v(obj) < gv(acc, fest:nehmen).
approach < v(opt(obj)) < gv(acc:human, an:sprechen) < gv(acc:(abstract; info), sein(an:gehen)) < gv(dat, sich # nähern).
argue < v(fin) < gv(dass, argumentieren)
    < v([pobj(with), pobj(about)]) < gv([pc(mit, dat), pc(über, acc)], streiten)
    < v(req(pobj(over))) < gv(pc(um, acc), streiten)
    < v(req(pobj(for))) < gv(pc(für, acc), plädieren)
    < v(req(pobj(against))) < gv(pc(gegen, acc), argumentieren).
arise < v(pobj(from)) < gv(nom:word([problem, error, question, issue, difficulty]), pc(aus, dat), sein(auf:treten))
        < gv(pc(aus, dat), sein(entstehen)).
arm < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], bewaffnen).
arouse < v(obj) < gv(acc, wecken).
arrange < v([obj, pobj(for)])
        < gv([acc:word([refund, return, replacement, delivery, collection, label, repair, transfer]), pc(für, acc)],
            veranlassen) < gv([acc:word([meeting, appointment, call, date, time, visit]), pc(für, acc)], vereinbaren)
        < gv([acc:word([delivery, refund, replacement, return, collection, transport]), pc(für, acc)], veranlassen)
        < gv([acc:event, pc(für, acc)], organisieren) < gv([acc, pc(für, acc)], an:ordnen)
    < v(req(pobj(for))) < gv(acc, veranlassen)
    < v(inf) < gv(zu, vereinbaren).
arrest < v([obj, pobj(for)]) < gv([acc, pc(wegen, gen)], fest:nehmen).
arrive < v(pobj(from)) < gv(nom:(text; data; word([order, parcel, item])), pc(aus, dat), sein(ein:treffen))
        < gv(pc(aus, dat), sein(an:kommen))
    < v(req(pobj(at))) < gv(pc(zu, dat):word([conclusion, decision, solution, result]), sein(gelangen))
        < gv(pc(in, dat):building, sein(an:kommen)) < gv(pc(an, dat), sein(an:kommen)).
articulate < v(obj) < gv(acc, formulieren).
ascend < v(opt(obj)) < gv(acc, sein(hinauf:steigen)).
ascertain < v(obj) < gv(acc, ermitteln) < v(wh) < gv(wh, fest:stellen) < v(fin) < gv(dass, fest:stellen).
ascribe < v([obj, iobj]) < gv([acc, dat], zu:schreiben).
aspire < v(inf) < gv(da(nach), streben) < v(req(pobj(to))) < gv(pc(nach, dat), streben).
assassinate < v(obj) < gv(acc, ermorden).
assault < v(obj) < gv(acc, an:greifen).
assert < v(fin) < gv(dass, behaupten) < v(obj) < gv(acc:word([right, claim]), geltend # machen) < gv(acc, behaupten).
assess < v(obj) < gv(acc, bewerten) < v(wh) < gv(wh, beurteilen).
assure < v([obj, fin]) < gv([dat, dass], versichern)
    < v(state, _, obj) < gv(dat:human, versichern) < gv(acc, gewährleisten)
    < v([obj, req(pobj(of))]) < gv([dat, acc], zu:sichern)
    < v(fin) < gv(dass, sicher:stellen).
astonish < v(obj) < gv(acc, erstaunen).
attack < v(opt(obj)) < gv(acc, an:greifen).
attain < v(obj) < gv(acc, erreichen).
attend < v(opt(obj)) < gv(acc:(building; org; word([school, class, church, university])), besuchen)
        < gv(pc(an, dat), teil:nehmen)
    < v(req(pobj(to))) < gv(pc(um, acc), sich # kümmern).
attest < v(opt(obj)) < gv(acc, bescheinigen) < v(req(pobj(to))) < gv(acc, bezeugen).
attract < v([obj, pobj(to)]) < gv([acc:word([attention, interest]), pc(zu, dat)], erregen)
        < gv([acc:word([customer, investor]), pc(zu, dat)], gewinnen) < gv([acc, pc(zu, dat)], an:ziehen).
attribute < v([obj, req(pobj(to))]) < gv([acc, dat:animate], zu:schreiben) < gv([acc, pc(auf, acc)], zurück:führen).
auction < v(obj) < gv(acc, versteigern).
augment < v([obj, pobj(with)]) < gv([acc, pc(um, acc)], erweitern).
author < v(obj) < gv(acc, verfassen).
avenge < v(obj) < gv(acc, rächen).
avert < v(obj) < gv(acc, ab:wenden).
await < v(obj) < gv(pc(auf, acc), warten).
awake < v < gv(sein(erwachen)) < v(obj) < gv(acc, wecken).
awaken < v(obj) < gv(acc, wecken) < v < gv(sein(erwachen)).
award < v([obj, iobj]) < gv([acc:word(contract), dat], erteilen)
        < gv([acc:(money; word([damages, compensation])), dat], zu:sprechen) < gv([acc, dat], verleihen)
    < v([obj, req(pobj(to))]) < gv([acc, dat], verleihen).
babysit < v(opt(obj)) < gv(acc, hüten).
backfire < v < gv(sein('nach hinten' # los:gehen)).
baffle < v(obj) < gv(acc, verblüffen).
bail < v([ptcl(out), obj]) < gv(acc, retten) < v(ptcl(out)) < gv(ab:brechen).
bake < v(opt(obj)) < gv(acc, backen) < v([obj, req(iobj)]) < gv([acc, dat], backen).
balance < v([opt(obj), pobj(with)]) < gv([acc, pc(mit, dat)], aus:gleichen)
    < v([obj, req(pobj(across))]) < gv([acc, pc(auf, acc)], verteilen).
ban < v(obj) < gv(acc:human, sperren) < gv(acc, verbieten)
    < v([obj, req(pobj(from))]) < gv([acc, pc(von, dat)], aus:schließen).
bang < v([opt(obj), dir]) < gv([acc, dir], schlagen).
banish < v([obj, pobj(from)]) < gv([acc, pc(aus, dat)], verbannen).
baptize < v(obj) < gv(acc, taufen).
bar < v([obj, pobj(from)]) < gv([acc, pc(von, dat)], aus:schließen).
bargain < v([pobj(with), pobj(for)]) < gv([pc(mit, dat), pc(um, acc)], verhandeln).
bark < v < gv(bellen).
bathe < v(opt(obj)) < gv(acc, baden).
battle < v(opt(obj)) < gv(pc(gegen, acc), kämpfen)
    < v([req(pobj(with)), pobj(for)]) < gv([pc(mit, dat), pc(um, acc)], kämpfen).
bear < v(obj) < gv(acc:word([name, number]), tragen) < gv(acc:word(resemblance), auf:weisen)
        < gv(acc:word([pain, thought, sight, noise]), ertragen) < gv(acc, tragen)
    < v(req(pobj(with))) < gv(pc(mit, dat), 'Geduld' # haben).
beat < v(opt(obj)) < gv(acc:word([egg]), verquirlen) < gv(acc:org, besiegen) < gv(acc, schlagen)
    < v([ptcl(up), obj]) < gv(acc, zusammen:schlagen)
    < v([ptcl([to, death]), obj]) < gv(acc, tot:schlagen).
beckon < v(opt(obj)) < gv(dat, winken).
beep < v < gv(piepen).
befriend < v(obj) < gv(pc(mit, dat), sich # an:freunden).
beg < v([opt(obj), pobj(for)]) < gv([acc:human, pc(um, acc)], an:flehen) < gv([acc, pc(um, acc)], betteln)
    < v([obj, inf]) < gv([acc, zu], an:flehen).
behave < v(pobj(like)) < gv(same(wie), sich # verhalten) < v(refl) < gv(sich # benehmen).
bend < v([obj, dir]) < gv([acc:word([cable, cord, paper, hose]), dir], knicken) < gv([acc:body, dir], beugen)
        < gv([acc:word([knee, arm, head]), dir], beugen) < gv([acc, dir], biegen)
    < v < gv(nom:human, [], sich # bücken) < gv(sich # biegen)
    < v(ptcl(down)) < gv(sich # bücken)
    < v(ptcl(over)) < gv(sich # vor:beugen).
benefit < v(pobj(from)) < gv(pc(von, dat), profitieren) < v(obj) < gv(dat, sein(zugute:kommen)).
berate < v(obj) < gv(acc, beschimpfen).
besiege < v(obj) < gv(acc, belagern).
bestow < v([obj, pobj(on)]) < gv([acc, dat], verleihen).
bet < v([opt(obj), pobj(on)]) < gv([acc, pc(auf, acc)], wetten) < v(fin) < gv(dass, wetten).
betray < v(obj) < gv(acc, verraten).
beware < v(pobj(of)) < gv(pc(vor, dat), sich # hüten) < v(fin) < gv(dass, beachten).
bid < v([opt(obj), pobj(for), pobj(on)]) < gv([acc, pc(für, acc), pc(auf, acc)], bieten).
bite < v(opt(obj)) < gv(nom:word([mosquito, insect]), acc, stechen) < gv(acc, beißen)
    < v([ptcl(off), obj]) < gv(acc, ab:beißen)
    < v(req(pobj(into))) < gv(pc(in, acc), beißen).
blame < v([obj, pobj(for)]) < gv([acc, pc(für, acc)], verantwortlich # machen)
    < v([obj, req(pobj(on))]) < gv([acc, pc(auf, acc)], zurück:führen).
blast < v(obj) < gv(acc:human, scharf # kritisieren) < gv(acc, sprengen).
blaze < v < gv(lodern).
bleach < v(obj) < gv(acc, bleichen).
bleed < v < gv(bluten)
    < v([obj, pobj(from)]) < gv([acc:word([air]), pc(aus, dat)], ab:lassen) < gv([acc, pc(aus, dat)], entlüften).
blend < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], mischen)
    < v(pobj(with)) < gv(pc(mit, dat), sich # vermischen)
    < v([ptcl(in), pobj(with)]) < gv(pc(in, acc), sich # ein:fügen).
bless < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], segnen).
bloom < v < gv(blühen).
blossom < v < gv(sein(auf:blühen)).
blow < v([opt(obj), dir]) < gv([acc:word([dust]), dir], pusten) < gv(nom:word(wind), [acc, dir], wehen)
        < gv([acc, dir], blasen)
    < v([ptcl(up), obj]) < gv(acc, sprengen)
    < v(ptcl(up)) < gv(sein(explodieren))
    < v([ptcl(out), obj]) < gv(acc, aus:blasen)
    < v([ptcl(away), obj]) < gv(acc:human, um:hauen) < gv(acc, weg:blasen)
    < v([ptcl(off), obj]) < gv(acc, ab:blasen).
blur < v(obj) < gv(acc, verwischen) < v < gv(sein(verschwimmen)).
blush < v < gv(sein(erröten)).
board < v(obj) < gv(pc(in, acc), sein(ein:steigen)).
boast < v(obj) < gv(acc, bieten) < v(pobj(about)) < gv(pc(mit, dat), prahlen) < v(fin) < gv(dass, prahlen).
boil < v(opt(obj)) < gv(acc, kochen) < v([ptcl(down), req(pobj(to))]) < gv(pc(auf, acc), sein(hinaus:laufen)).
bolster < v(obj) < gv(acc, stärken).
bomb < v(obj) < gv(acc, bombardieren).
bombard < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], bombardieren).
book < v([opt(obj), pobj(for)]) < gv([acc:word([table, seat]), pc(für, acc)], reservieren)
        < gv([acc, pc(für, acc)], buchen).
boost < v([obj, pobj(by)]) < gv([acc:word([economy, sale, growth]), pc(um, acc)], an:kurbeln)
        < gv([acc:word([confidence, morale]), pc(um, acc)], stärken) < gv([acc, pc(um, acc)], steigern).
border < v(obj) < gv(pc(an, acc), grenzen) < v(req(pobj(on))) < gv(pc(an, acc), grenzen).
bore < v(obj) < gv(acc, langweilen).
borrow < v([opt(obj), pobj(from)]) < gv([acc:(concrete; money; text), pc(von, dat)], sichdat # leihen)
        < gv([acc, pc(von, dat)], über+nehmen).
bother < v(obj) < gv(acc, stören)
    < v(pobj(with)) < gv(pc(um, acc), sich # kümmern)
    < v(inf) < gv(zu, sichdat # 'die Mühe' # machen)
    < v(req(pobj(about))) < gv(pc(um, acc), sich # kümmern).
bounce < v(dir) < gv(nom:text, dir, sein(zurück:kommen)) < gv(dir, sein(springen))
    < v([ptcl(back), pobj(from)]) < gv(pc(von, dat), sich # erholen)
    < v(req(pobj(off))) < gv(pc(von, dat), sein(ab:prallen))
    < v(obj) < gv(acc, zurück:weisen).
bow < v(pobj(to)) < gv(pc(vor, dat), sich # verbeugen) < v(obj) < gv(acc, neigen).
boycott < v(obj) < gv(acc, boykottieren).
brace < v(req(pobj(for))) < gv(pc(auf, acc), sich # gefasst # machen).
brag < v(pobj(about)) < gv(pc(mit, dat), prahlen).
brainstorm < v(opt(obj)) < gv(acc, gemeinsam # erarbeiten).
brake < v < gv(bremsen).
brand < v([obj, pobj(as)]) < gv([acc:human, als], brandmarken) < gv([acc, als], 'mit Branding' # versehen).
breach < v(obj) < gv(acc:word([wall, security, defense]), durch+brechen) < gv(pc(gegen, acc), verstoßen).
breathe < v(opt(obj)) < gv(acc, atmen)
    < v([ptcl(in), opt(obj)]) < gv(acc, ein:atmen)
    < v([ptcl(out), opt(obj)]) < gv(acc, aus:atmen).
breed < v(obj) < gv(acc:(animal; plant), züchten) < gv(acc, erzeugen) < v < gv(sich # vermehren).
brew < v(obj) < gv(acc:word(beer), brauen) < gv(acc, auf:brühen).
bribe < v(obj) < gv(acc, bestechen).
brief < v([obj, pobj(on)]) < gv([acc, pc(über, acc)], informieren)
    < v([obj, req(pobj(about))]) < gv([acc, pc(über, acc)], informieren).
brighten < v(obj) < gv(acc, auf:hellen) < v([ptcl(up), obj]) < gv(acc, auf:hellen).
broaden < v(obj) < gv(acc, erweitern).
bruise < v(obj) < gv(acc, prellen).
brush < v(obj) < gv(acc:word([tooth]), putzen) < gv(acc:word(tooth), putzen) < gv(acc, bürsten)
    < v([ptcl(off), obj]) < gv(acc, ab:tun)
    < v([ptcl(up), obj]) < gv(acc, auf:frischen).
buckle < v(ptcl(up)) < gv(sich # an:schnallen) < v < gv(nach:geben).
bully < v(obj) < gv(acc, schikanieren).
bump < v(req(pobj(into))) < gv(acc:human, zufällig # treffen) < gv(pc(gegen, acc), sein(stoßen))
    < v(obj) < gv(acc:word([version, 'version number', number, limit]), erhöhen) < gv(acc, an:stoßen)
    < v([ptcl(up), obj]) < gv(acc, erhöhen).
burden < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], belasten).
burn < v([obj, pobj(to)]) < gv([acc:word(['CD', 'DVD', disc, image, 'ISO']), pc(auf, acc)], brennen)
        < gv([acc:(data; word(['CD', 'DVD', disc, image, 'CD-ROM'])), pc(auf, acc)], brennen)
        < gv([acc, pc(auf, acc)], verbrennen)
    < v < gv(brennen)
    < v([ptcl(down), obj]) < gv(acc, nieder:brennen)
    < v(ptcl(down)) < gv(sein(ab:brennen))
    < v(ptcl(out)) < gv(nom:device, [], sein(durch:brennen)) < gv(sein(aus:brennen)).
burst < v < gv(sein(platzen))
    < v(req(pobj(into))) < gv(pc(in, acc):word([tear, laughter]), sein(aus:brechen))
        < gv(pc(in, dat):word(flame), sein(auf:gehen)) < gv(pc(in, acc), sein(stürmen))
    < v(obj) < gv(acc, 'zum Platzen' # bringen).
bury < v(obj) < gv(acc:human, begraben) < gv(acc, vergraben).
buzz < v < gv(summen).
calm < v(obj) < gv(acc, beruhigen) < v([ptcl(down), obj]) < gv(acc, beruhigen) < v(ptcl(down)) < gv(sich # beruhigen).
camp < v < gv(zelten).
campaign < v([pobj(for), pobj(against)]) < gv([pc(für, acc), pc(gegen, acc)], kämpfen).
cap < v([obj, pobj(at)]) < gv([acc, pc(auf, acc)], begrenzen).
captivate < v(obj) < gv(acc, fesseln).
care < v(pobj(about)) < gv(pc(für, acc), sich # interessieren)
    < v(req(pobj(for))) < gv(pc(um, acc), sich # kümmern)
    < v(wh) < gv(da(für), sich # interessieren).
caress < v(obj) < gv(acc, streicheln).
carve < v([obj, pobj(from)]) < gv([acc, pc(aus, dat)], schnitzen)
    < v([ptcl(up), obj, pobj(into)]) < gv([acc, pc(in, acc)], auf:teilen).
cast < v([obj, dir]) < gv([acc:word([vote, ballot]), dir], ab:geben) < gv([acc:human, dir], besetzen)
        < gv([acc:data, dir], um:wandeln) < gv([acc, dir], werfen)
    < v([obj, req(pobj(to))]) < gv([acc, pc(in, acc)], um:wandeln)
    < v([obj:(data; word([value])), req(pobj(to)):(data; quantity; abstract)]) < gv([acc, pc(in, acc)], um:wandeln).
catch < v(obj) < gv(acc:word([bug, problem, mistake, typo, issue]), erkennen)
        < gv(acc:word([bus, train, flight, plane]), erreichen) < gv(acc:word([error, exception, signal]), ab:fangen)
        < gv(acc:word([cold, virus, disease, flu]), sichdat # ein:fangen) < gv(acc:word(attention), erregen)
        < gv(acc:human, erwischen) < gv(acc, fangen)
    < v([ptcl(up), pobj(with)]) < gv(acc, ein:holen)
    < v([ptcl(up), req(pobj(on))]) < gv(acc, nach:holen)
    < v(ptcl(on)) < gv(sich # durch:setzen).
cater < v(req(pobj(to))) < gv(acc, bedienen) < v(req(pobj(for))) < gv(acc, berücksichtigen).
caution < v([opt(obj), pobj(against)]) < gv([acc, pc(vor, dat)], warnen) < v(fin) < gv(dass, warnen).
cease < v < gv(auf:hören) < v(obj) < gv(acc, ein:stellen) < v(inf) < gv(zu, auf:hören) < v(ing) < gv(zu, auf:hören).
cede < v([obj, pobj(to)]) < gv([acc, pc(an, acc)], ab:treten).
celebrate < v(opt(obj)) < gv(acc, feiern).
censor < v(obj) < gv(acc, zensieren).
challenge < v(obj) < gv(acc:human, heraus:fordern) < gv(acc:word([decision, ruling, result, law]), an:fechten)
        < gv(acc, infrage # stellen)
    < v([obj, inf]) < gv([acc, zu], auf:fordern).
chant < v(opt(obj)) < gv(acc, skandieren).
characterize < v([obj, pobj(as)]) < gv([acc, als], charakterisieren).
charge < v([obj, pobj(for)]) < gv([acc:word([card, 'credit card', account]), pc(für, acc)], belasten)
        < gv([acc:(device; vehicle; word(battery)), pc(für, acc)], auf:laden)
        < gv([acc:(animate; word([card, account])), pc(für, acc)], belasten)
        < gv([acc:word([fee, tax, interest]), pc(für, acc)], erheben) < gv([acc, pc(für, acc)], berechnen)
    < v([obj, req(iobj), pobj(for)]) < gv([acc, dat, pc(für, acc)], berechnen)
    < v([obj:animate, req(pobj(with))]) < gv([acc, pc(wegen, gen)], an:klagen)
    < v < gv(nom:device, [], sein(aufgeladen # werden)) < gv(laden)
    < v([obj, req(pobj(to))]) < gv([acc, dat], 'in Rechnung' # stellen).
chase < v(obj) < gv(acc, verfolgen)
    < v([ptcl(away), obj]) < gv(acc, verjagen)
    < v(req(pobj(after))) < gv(dat, sein(nach:jagen))
    < v([ptcl(up), obj]) < gv(pc(bei, dat), nach:haken).
chdir < v(pobj(to)) < gv(pc(in, acc), wechseln).
cheat < v(opt(obj)) < gv(acc, betrügen) < v(req(pobj(on))) < gv(acc, betrügen).
cheer < v < gv(jubeln)
    < v(obj) < gv(acc, an:feuern)
    < v([ptcl(on), obj]) < gv(acc, an:feuern)
    < v([ptcl(up), obj]) < gv(acc, auf:muntern).
cherish < v(obj) < gv(acc, schätzen).
chew < v(opt(obj)) < gv(acc, kauen).
chill < v(obj) < gv(acc, kühlen) < v < gv(sich # entspannen) < v(ptcl(out)) < gv(sich # entspannen).
choke < v(pobj(on)) < gv(pc(an, dat), sein(ersticken)) < v(obj) < gv(acc, würgen).
chop < v(obj) < gv(acc, hacken) < v([ptcl(off), obj]) < gv(acc, ab:hacken) < v([ptcl(down), obj]) < gv(acc, fällen).
chuckle < v < gv(kichern).
circle < v(obj) < gv(acc, um+kreisen) < v < gv(sein(kreisen)).
circulate < v < gv(sein(zirkulieren)) < v(obj) < gv(acc, verbreiten).
circumvent < v(obj) < gv(acc, um+gehen).
cite < v([obj, pobj(as)]) < gv([acc:(human; text), als], zitieren) < gv([acc, als], an:führen).
claim < v(fin) < gv(dass, behaupten)
    < v(inf) < gv(zu, behaupten)
    < v(obj) < gv(acc:word([innocence]), beteuern) < gv(acc:word([life, victim]), fordern)
        < gv(acc:word([refund, compensation, benefit, expense]), geltend # machen) < gv(acc, beanspruchen).
clap < v(opt(obj)) < gv(acc, klatschen).
clarify < v(opt(obj)) < gv(acc, klären) < v(fin) < gv(dass, klar:stellen) < v(wh) < gv(wh, klären).
clash < v(pobj(with)) < gv(nom:animate, pc(mit, dat), sein(zusammen:stoßen)) < gv(pc(mit, dat), sein(kollidieren)).
classify < v([obj, pobj(as), pobj(by)]) < gv([acc, als, pc(nach, dat)], klassifizieren)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], klassifizieren).
cleanse < v(obj) < gv(acc, reinigen).
climb < v(obj) < gv(acc, besteigen)
    < v([dir, pobj(by)]) < gv(nom:animate, [dir, pc(um, acc)], sein(klettern)) < gv([dir, pc(um, acc)], sein(steigen))
    < v([ptcl(up), opt(obj)]) < gv(acc, sein(hinauf:klettern))
    < v(ptcl(down)) < gv(sein(hinunter:klettern)).
clinch < v(obj) < gv(acc, sichdat # sichern).
cling < v(pobj(to)) < gv(pc(an, acc), sich # klammern).
clock < v(ptcl(in)) < gv(ein:stempeln) < v(ptcl(out)) < gv(aus:stempeln).
clog < v(obj) < gv(acc, verstopfen) < v([ptcl(up), obj]) < gv(acc, verstopfen).
clothe < v(obj) < gv(acc, kleiden).
clutch < v(obj) < gv(acc, um+klammern).
clutter < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], über+laden)
    < v([ptcl(up), obj, pobj(with)]) < gv([acc, pc(mit, dat)], über+laden).
coach < v(obj) < gv(acc, trainieren).
coat < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], beschichten).
coerce < v([obj, pobj(into)]) < gv([acc, pc(zu, dat)], zwingen).
coin < v(obj) < gv(acc, prägen).
coincide < v(pobj(with)) < gv(pc(mit, dat), sein(zusammen:fallen)).
collaborate < v([pobj(with), pobj(on)]) < gv([pc(mit, dat), pc(an, dat)], zusammen:arbeiten).
collapse < v < gv(nom:ui, [], sein(reduziert # werden)) < gv(nom:building, [], sein(ein:stürzen))
        < gv(sein(zusammen:brechen))
    < v(obj) < gv(acc:(ui; word([section, list, tree])), reduzieren) < gv(acc, zusammen:klappen).
collide < v(pobj(with)) < gv(pc(mit, dat), sein(kollidieren)).
color < v(obj) < gv(acc, färben) < v([obj, pred]) < gv([acc, pred], färben).
comb < v(obj) < gv(acc, kämmen).
combat < v(obj) < gv(acc, bekämpfen).
comfort < v(obj) < gv(acc, trösten).
command < v([obj:human, inf]) < gv([dat, zu], befehlen).
commemorate < v(obj) < gv(gen, gedenken).
commence < v(opt(obj)) < gv(acc, beginnen)
    < v(ing) < gv(zu, beginnen).
commend < v([obj, pobj(for)]) < gv([acc, pc(für, acc)], loben).
commercialize < v(obj) < gv(acc, vermarkten).
commission < v(obj) < gv(acc:human, beauftragen) < gv(acc, 'in Auftrag' # geben)
    < v([obj, inf]) < gv([acc, zu], beauftragen).
communicate < v(pobj(with)) < gv(pc(mit, dat), kommunizieren) < v([obj, pobj(to)]) < gv([acc, dat], mit:teilen).
commute < v(dir) < gv(dir, sein(pendeln)).
compel < v([obj, inf]) < gv([acc, zu], zwingen) < v(obj) < gv(acc, erzwingen).
compensate < v([obj, pobj(for)]) < gv([acc:animate, pc(für, acc)], entschädigen)
        < gv([acc, pc(für, acc)], aus:gleichen)
    < v(req(pobj(for))) < gv(acc, aus:gleichen).
compete < v([pobj(with), pobj(for)]) < gv([pc(mit, dat), pc(um, acc)], konkurrieren)
    < v(req(pobj(against))) < gv(pc(gegen, acc), sein(an:treten))
    < v(req(pobj(in))) < gv(pc(an, dat), teil:nehmen).
complain < v([pobj(to), pobj(about)]) < gv([pc(bei, dat), pc(über, acc)], sich # beschweren)
    < v(fin) < gv(dass, sich # beschweren)
    < v(req(pobj(of))) < gv(pc(über, acc), klagen).
complement < v(obj) < gv(acc, ergänzen).
complicate < v(consequence, _, obj) < gv(acc, erschweren).
compliment < v([obj, pobj(on)]) < gv([acc, pc(für, acc)], loben).
comply < v(pobj(with)) < gv(acc, ein:halten).
compose < v(opt(obj)) < gv(acc:text, verfassen) < gv(acc:word([music, song, symphony]), komponieren)
        < gv(nom:human, acc, komponieren) < gv(acc, bilden)
    < v(state, _, [obj, req(pobj(of))]) < gv([acc, pc(aus, dat)], zusammen:setzen).
compound < v(obj:abstract) < gv(acc, verschärfen).
comprehend < v(obj) < gv(acc, begreifen) < v(wh) < gv(wh, begreifen).
comprise < v(obj) < gv(acc, um+fassen) < v(state, _, [obj, req(pobj(of))]) < gv([acc, pc(aus, dat)], zusammen:setzen).
compromise < v(obj)
        < gv(acc:(device; software; network; data; word([system, account, key, password])), kompromittieren)
        < gv(acc, gefährden)
    < v(pobj(on)) < gv(pc(bei, dat), 'Kompromisse' # machen)
    < v < gv(sein('Kompromisse' # ein:gehen)).
conceal < v([obj, pobj(from)]) < gv([acc, pc(vor, dat)], verbergen).
concede < v(fin) < gv(dass, ein:räumen) < v(obj) < gv(acc:word(goal), kassieren) < gv(acc, ein:räumen).
conceive < v([obj, pobj(as)]) < gv([acc, als], konzipieren) < v(req(pobj(of))) < gv(acc, sichdat # vor:stellen).
concentrate < v(pobj(on)) < gv(pc(auf, acc), sich # konzentrieren)
    < v([obj, pobj(on)]) < gv([acc, pc(auf, acc)], konzentrieren).
concern < v(obj) < gv(acc, betreffen).
conclude < v(fin) < gv(dass, sein('zu dem Schluss' # kommen))
    < v(obj) < gv(acc, ab:schließen)
    < v(pobj(with)) < gv(pc(mit, dat), enden).
concur < v(pobj(with)) < gv(dat, zu:stimmen).
condemn < v([obj, pobj(as), pobj(to)]) < gv([acc, als, pc(zu, dat)], verurteilen).
condense < v(obj) < gv(acc, verdichten) < v < gv(sein(kondensieren)).
condone < v(obj) < gv(acc, dulden).
conduct < v(obj) < gv(acc:word(orchestra), dirigieren) < gv(acc:word([electricity, heat, current]), leiten)
        < gv(acc:word([interview, negotiation, conversation]), führen) < gv(acc, durch:führen).
confer < v([obj, pobj(on)]) < gv([acc, dat], verleihen) < v(req(pobj(with))) < gv(pc(mit, dat), sich # beraten).
confess < v(opt(obj)) < gv(acc, gestehen) < v(fin) < gv(dass, gestehen) < v(req(pobj(to))) < gv(acc, gestehen).
confide < v(req(pobj(in))) < gv(dat, sich # an:vertrauen) < v([obj, pobj(to)]) < gv([acc, dat], an:vertrauen).
confine < v(state, _, [obj, pobj(to)]) < gv([acc, pc(auf, acc)], beschränken).
confiscate < v(obj) < gv(acc, beschlagnahmen).
conform < v(pobj(to)) < gv(dat, entsprechen) < v(req(pobj(with))) < gv(dat, entsprechen).
confront < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], konfrontieren).
confuse < v(obj) < gv(acc, verwirren) < v([obj, req(pobj(with))]) < gv([acc, pc(mit, dat)], verwechseln).
congratulate < v([obj, pobj(on)]) < gv([dat, pc(zu, dat)], gratulieren).
conquer < v(obj) < gv(acc, erobern).
consent < v(pobj(to)) < gv(dat, zu:stimmen) < v(inf) < gv(zu, ein:willigen).
conserve < v(obj) < gv(acc:word([energy, power, water, space, battery, bandwidth, memory]), sparen) < gv(acc, erhalten).
conspire < v([pobj(against), pobj(with)]) < gv([pc(gegen, acc), pc(mit, dat)], sich # verschwören)
    < v(inf) < gv(zu, sich # verschwören).
constitute < v(obj) < gv(acc:word([majority, basis, part, group]), bilden) < gv(acc, dar:stellen).
constrain < v(state, _, [obj, pobj(to)]) < gv([acc, pc(auf, acc)], beschränken).
construct < v([obj, pobj(from)]) < gv([acc:(building; word([bridge, road])), pc(aus, dat)], bauen)
        < gv([acc, pc(aus, dat)], erstellen).
construe < v([obj, pobj(as)]) < gv([acc, als], aus:legen).
consult < v(obj) < gv(pc(an, acc):animate, sich # wenden) < gv(pc(in, dat):text, nach:schlagen)
        < gv(pc(in, dat):(text; data), nach:lesen) < gv(acc, konsultieren)
    < v(req(pobj(with))) < gv(pc(mit, dat), sich # beraten)
    < v([obj, req(pobj(on))]) < gv([acc, pc(zu, dat)], befragen).
consume < v(obj) < gv(acc:food, verzehren) < gv(acc:(food; word([alcohol, drug])), konsumieren) < gv(acc, verbrauchen).
contaminate < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], verunreinigen).
contemplate < v(obj) < gv(acc, erwägen) < v(ing) < gv(zu, erwägen).
contend < v(fin) < gv(dass, behaupten)
    < v(req(pobj(with))) < gv(pc(mit, dat), kämpfen)
    < v(req(pobj(for))) < gv(pc(um, acc), kämpfen).
contest < v(obj) < gv(acc, an:fechten).
contract < v(obj:word([disease, virus, cancer, illness, infection, coronavirus])) < gv(pc(an, dat), sein(erkranken))
    < v < gv(sein(schrumpfen)).
contradict < v(obj) < gv(dat, wider+sprechen).
contrast < v([obj, pobj(with)]) < gv([acc, dat], gegenüber:stellen)
    < v(req(pobj(with))) < gv(pc(zu, dat), 'im Gegensatz' # stehen).
contravene < v(obj) < gv(pc(gegen, acc), verstoßen).
convene < v(obj) < gv(acc, ein:berufen) < v < gv(sein(zusammen:kommen)).
converge < v < gv(sein(konvergieren)).
convey < v([obj, pobj(to)]) < gv([acc, dat], vermitteln) < v(fin) < gv(dass, vermitteln).
convict < v([obj, pobj(of)]) < gv([acc, pc(wegen, gen)], verurteilen).
convince < v([obj, pobj(of)]) < gv([acc, pc(von, dat)], über+zeugen)
    < v([obj, fin]) < gv([acc, dass], über+zeugen)
    < v([obj, inf]) < gv([acc, zu], über+zeugen).
cook < v(opt(obj)) < gv(acc:word([meat, vegetable, food]), garen) < gv(acc, kochen)
    < v([obj, req(iobj)]) < gv([acc, dat], kochen).
cool < v(obj) < gv(acc, kühlen)
    < v < gv(sein(ab:kühlen))
    < v(ptcl(down)) < gv(sein(ab:kühlen))
    < v([ptcl(down), obj]) < gv(acc, ab:kühlen)
    < v(ptcl(off)) < gv(sich # ab:kühlen)
    < v([obj, req(pobj(to))]) < gv([acc, pc(auf, acc)], kühlen).
cooperate < v(pobj(with)) < gv(pc(mit, dat), zusammen:arbeiten).
coordinate < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], koordinieren)
    < v(pobj(with)) < gv(pc(mit, dat), sich # ab:stimmen).
cope < v(pobj(with)) < gv(pc(mit, dat), sein(zurecht:kommen)).
correct < v(obj) < gv(acc:word([problem, bug, issue]), beheben) < gv(acc, korrigieren).
correlate < v([opt(obj), pobj(with)]) < gv([acc, pc(mit, dat)], korrelieren).
corroborate < v(obj) < gv(acc, bestätigen).
corrode < v < gv(sein(korrodieren)).
cost < v([stative], any, obj) < gv(acc, kosten) < v([obj, req(iobj)]) < gv([acc, acc], kosten).
cough < v < gv(husten).
counsel < v(obj) < gv(acc, beraten).
count < v([opt(obj), pobj(as)]) < gv([acc, als], zählen)
    < v(req(pobj(on))) < gv(pc(auf, acc), zählen)
    < v(req(pobj(against))) < gv(pc(auf, acc), sein(angerechnet # werden))
    < v(req(pobj(toward))) < gv(pc(auf, acc), sein(angerechnet # werden))
    < v(req(pobj(towards))) < gv(pc(auf, acc), sein(angerechnet # werden))
    < v(wh) < gv(wh, zählen)
    < v(ptcl(down)) < gv(herunter:zählen).
counter < v(obj) < gv(dat, entgegen:wirken) < v(fin) < gv(dass, entgegnen).
counteract < v(obj) < gv(dat, entgegen:wirken).
couple < v([obj, pobj(with)]) < gv([acc:word([trailer]), pc(mit, dat)], kuppeln) < gv([acc, pc(mit, dat)], koppeln)
    < v([obj, req(pobj(to))]) < gv([acc, pc(an, acc)], koppeln).
crack < v(obj) < gv(acc:word([password, code, key, nut, safe]), knacken) < gv(acc, zerbrechen)
    < v < gv(sein(reißen))
    < v([ptcl(down), pobj(on)]) < gv(pc(gegen, acc), sein(hart # vor:gehen)).
craft < v(obj) < gv(acc, gestalten).
cram < v([obj, dir]) < gv([acc, dir], stopfen).
crave < v(obj) < gv(pc(nach, dat), sich # sehnen) < v(req(pobj(for))) < gv(pc(nach, dat), sich # sehnen).
crawl < v(dir) < gv(dir, sein(kriechen)) < v(obj) < gv(acc, durch+suchen).
creak < v < gv(knarren).
credit < v([obj, pobj(to)]) < gv([acc, dat], gut:schreiben)
    < v([obj, req(pobj(with))]) < gv([dat, acc:money], gut:schreiben) < gv([dat, acc], zu:schreiben).
creep < v(dir) < gv(dir, sein(schleichen)) < v(ptcl(in)) < gv(sich # ein:schleichen).
cringe < v < gv(sein(zusammen:zucken)).
cripple < v(obj) < gv(acc, lahm:legen).
criticize < v([obj, pobj(for), pobj(as)]) < gv([acc, pc(für, acc), als], kritisieren).
cross < v(obj) < gv(acc:(place; word([road, street, river, border, bridge])), über+queren)
        < gv(acc:word([line, threshold, limit, border, boundary]), über+schreiten) < gv(acc:word([arm, leg]), kreuzen)
        < gv(acc, über+queren)
    < v < gv(sich # kreuzen)
    < v([ptcl(out), obj]) < gv(acc, durch:streichen).
crouch < v < gv(kauern).
crown < v(obj) < gv(acc, krönen).
cruise < v(dir) < gv(dir, sein(kreuzen)).
crumble < v < gv(sein(zerfallen)).
crush < v(obj) < gv(acc:food, zerdrücken) < gv(acc:word([rebellion, protest, uprising]), nieder:schlagen)
        < gv(acc, zerquetschen).
cry < v < gv(weinen) < v(ptcl(out)) < gv(auf:schreien) < v(req(pobj(for))) < gv(pc(um, acc), rufen).
cuddle < v([opt(obj), pobj(with)]) < gv([acc, pc(mit, dat)], knuddeln).
culminate < v(pobj(in)) < gv(pc(in, dat), gipfeln).
cultivate < v(obj) < gv(acc:(plant; food), an:bauen) < gv(acc, pflegen).
curate < v(obj) < gv(acc, kuratieren).
curb < v(obj) < gv(acc, ein:dämmen).
cure < v([obj, pobj(of)]) < gv([acc, pc(von, dat)], heilen).
curl < v(obj) < gv(acc, kräuseln) < v(ptcl(up)) < gv(sich # zusammen:rollen).
curse < v < gv(fluchen) < v(obj) < gv(acc, verfluchen).
curtail < v(obj) < gv(acc, beschneiden).

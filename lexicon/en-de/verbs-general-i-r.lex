% Verbs of news and everyday life, i to r.
ignite < v(obj) < gv(acc, entzünden) < v < gv(sich # entzünden).
illustrate < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], veranschaulichen)
    < v(wh) < gv(wh, veranschaulichen)
    < v(fin) < gv(dass, zeigen).
imagine < v([obj, pobj(as)]) < gv([acc, als], sichdat # vor:stellen)
    < v(fin) < gv(dass, sichdat # vor:stellen)
    < v(wh) < gv(wh, sichdat # vor:stellen)
    < v(ing) < gv(zu, sichdat # vor:stellen).
imitate < v(obj) < gv(acc, nach:ahmen).
immerse < v([obj, pobj(in)]) < gv([acc, pc(in, acc)], ein:tauchen).
immigrate < v(pobj(to)) < gv(pc(nach, dat), sein(ein:wandern)).
impact < v(obj) < gv(pc(auf, acc), sich # aus:wirken) < v(req(pobj(on))) < gv(pc(auf, acc), sich # aus:wirken).
impair < v(obj) < gv(acc, beeinträchtigen).
impart < v([obj, pobj(to)]) < gv([acc, dat], vermitteln).
impeach < v(obj) < gv(acc, an:klagen).
impede < v(obj) < gv(acc, behindern).
implicate < v(state, _, [obj, pobj(in)]) < gv([acc, pc(in, acc)], verwickeln).
implore < v([obj, inf]) < gv([acc, zu], an:flehen).
imply < v(consequence, _, obj) < gv(nom:any, acc:(action; event), bedeuten) < gv(acc, implizieren)
    < v(fin) < gv(dass, bedeuten)
    < v(ing) < gv(zu, bedeuten).
impose < v([obj, pobj(on)]) < gv([acc:word([limit, restriction, constraint, rule]), dat], vor:geben)
        < gv([acc:word([sanction, ban, fine, penalty, curfew, lockdown, tariff]), pc(gegen, acc)], verhängen)
        < gv([acc, dat], auf:erlegen).
impress < v([opt(obj), pobj(with)]) < gv([acc, pc(mit, dat)], beeindrucken).
imprison < v(obj) < gv(acc, inhaftieren).
improvise < v(opt(obj)) < gv(acc, improvisieren).
inaugurate < v(obj) < gv(acc:human, 'ins Amt' # ein:führen) < gv(acc, ein:weihen).
incinerate < v(obj) < gv(acc, verbrennen).
incite < v(obj) < gv(acc:word([violence, hatred]), schüren) < gv(acc, an:stiften)
    < v([obj, inf]) < gv([acc, zu], an:stiften).
inconvenience < v(obj) < gv(dat, 'Unannehmlichkeiten' # bereiten).
incorporate < v([obj, pobj(into)]) < gv([acc, pc(in, acc)], integrieren)
    < v([obj, req(pobj(in))]) < gv([acc, pc(in, acc)], integrieren).
incur < v(obj) < gv(acc:word([loss, damage]), erleiden) < gv(acc, verursachen).
indict < v([obj, pobj(for), pobj(on)]) < gv([acc, pc(wegen, gen), pc(wegen, gen)], an:klagen).
induce < v(obj) < gv(acc, hervor:rufen) < v([obj, inf]) < gv([acc, zu], veranlassen).
indulge < v(pobj(in)) < gv(acc, sichdat # gönnen) < v(obj) < gv(acc, verwöhnen).
infect < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], infizieren).
infer < v([obj, pobj(from)]) < gv([acc, pc(aus, dat)], ab:leiten) < v(fin) < gv(dass, folgern)
    < v(wh) < gv(wh, ab:leiten).
infiltrate < v(obj) < gv(acc, unter+wandern).
inflate < v(obj) < gv(acc:concrete, auf:pumpen) < gv(acc, auf:blähen)
    < v([obj, req(pobj(to))]) < gv([acc, pc(auf, acc)], auf:pumpen).
inflict < v([obj, pobj(on)]) < gv([acc, dat], zu:fügen).
influence < v(obj) < gv(acc, beeinflussen) < v(wh) < gv(wh, beeinflussen).
inform < v([opt(obj), pobj(of)]) < gv([acc, pc(über, acc)], informieren)
    < v([obj, req(pobj(about))]) < gv([acc, pc(über, acc)], informieren)
    < v([obj, fin]) < gv([acc, da(über)], informieren)
    < v([obj, wh]) < gv([acc, wh], informieren).
infringe < v(obj) < gv(acc, verletzen) < v(req(pobj(on))) < gv(acc, verletzen).
infuriate < v(obj) < gv(acc, wütend # machen).
ingest < v(obj) < gv(acc, auf:nehmen).
inhabit < v(obj) < gv(acc, bewohnen).
inhale < v(opt(obj)) < gv(acc, ein:atmen).
inhibit < v(obj) < gv(acc, hemmen).
injure < v(obj) < gv(acc, verletzen).
innovate < v < gv(sein(innovativ # sein)).
inquire < v(pobj(about)) < gv(pc(nach, dat), sich # erkundigen) < v(wh) < gv(wh, sich # erkundigen).
insist < v(pobj(on)) < gv(pc(auf, dat), bestehen) < v(fin) < gv(da(auf), bestehen).
inspect < v([obj, pobj(for)]) < gv([acc:(device; vehicle; concrete), pc(auf, acc)], über+prüfen)
        < gv([acc, pc(auf, acc)], unter+suchen)
    < v(wh) < gv(wh, unter+suchen).
inspire < v(opt(obj)) < gv(acc, inspirieren) < v([obj, inf]) < gv([acc, zu], inspirieren).
instigate < v(obj) < gv(acc, an:zetteln).
instill < v([obj, pobj(in)]) < gv([acc, dat], vermitteln).
institute < v(obj) < gv(acc, ein:führen).
instruct < v([obj, inf]) < gv([acc, zu], an:weisen)
    < v(opt(obj)) < gv(acc, an:weisen)
    < v([obj, wh]) < gv([acc, wh], an:leiten).
insulate < v([obj, pobj(from)]) < gv([acc, pc(gegen, acc)], isolieren).
insult < v(obj) < gv(acc, beleidigen).
insure < v(state, _, [obj, pobj(against)]) < gv([acc, pc(gegen, acc)], versichern).
intensify < v(obj) < gv(acc, verstärken) < v < gv(sich # verstärken).
interest < v(obj) < gv(acc, interessieren).
interfere < v(pobj(with)) < gv(acc, stören) < v(req(pobj(in))) < gv(pc(in, acc), sich # ein:mischen).
interrogate < v(obj) < gv(acc:human, verhören) < gv(acc, ab:fragen).
interrupt < v(opt(obj)) < gv(acc, unter+brechen).
intersect < v(obj) < gv(acc, schneiden) < v(pobj(with)) < gv(pc(mit, dat), sich # über+schneiden).
intertwine < v(state, _, [obj, pobj(with)]) < gv([acc, pc(mit, dat)], verflechten).
intervene < v(pobj(in)) < gv(pc(in, acc), ein:greifen).
interview < v(obj) < gv(acc, befragen).
intimidate < v(obj) < gv(acc, ein:schüchtern).
intrigue < v(obj) < gv(acc, faszinieren).
intrude < v(pobj(into)) < gv(pc(in, acc), sein(ein:dringen)).
invade < v(opt(obj)) < gv(pc(in, acc):country, sein(ein:marschieren)) < gv(pc(in, acc), sein(ein:dringen)).
invent < v(obj) < gv(acc, erfinden).
invest < v([opt(obj), pobj(in)]) < gv([acc, pc(in, acc)], investieren).
investigate < v(obj) < gv(acc, unter+suchen) < v < gv(ermitteln) < v(wh) < gv(wh, unter+suchen).
invite < v([obj, pobj(to), pobj(for)]) < gv([acc, pc(zu, dat), pc(zu, dat)], ein:laden)
    < v([obj, inf]) < gv([acc, zu], ein:laden).
iron < v(opt(obj)) < gv(acc, bügeln) < v([ptcl(out), obj]) < gv(acc, aus:bügeln).
irrigate < v(obj) < gv(acc, bewässern).
irritate < v(obj) < gv(acc:body, reizen) < gv(acc, ärgern).
isolate < v([obj, pobj(from)]) < gv([acc, pc(von, dat)], isolieren) < v < gv(sich # isolieren).
itch < v < gv(jucken).
itemize < v(obj) < gv(acc, einzeln # auf:führen).
jail < v([obj, pobj(for)]) < gv([acc, pc(wegen, gen)], inhaftieren).
jam < v < gv(klemmen) < v(obj) < gv(acc, blockieren).
jeopardize < v(obj) < gv(acc, gefährden).
jog < v < gv(sein(joggen)).
joke < v(pobj(about)) < gv(pc(über, acc), scherzen) < v(fin) < gv(dass, scherzen).
judge < v([opt(obj), pobj(by)]) < gv([acc, pc(nach, dat)], beurteilen)
    < v(wh) < gv(wh, beurteilen)
    < v(fin) < gv(dass, urteilen).
juggle < v(opt(obj)) < gv(pc(mit, dat), jonglieren).
jump < v([dir, pobj(by)]) < gv([dir, pc(um, acc)], sein(springen))
    < v(ptcl(in)) < gv(sein(ein:springen))
    < v(ptcl(up)) < gv(sein(auf:springen))
    < v([ptcl(back), dir]) < gv(dir, sein(zurück:springen))
    < v([ptcl(out), pobj(of)]) < gv(pc(aus, dat), sein(heraus:springen)).
justify < v(obj) < gv(acc, rechtfertigen) < v(ing) < gv(zu, rechtfertigen).
kick < v([opt(obj), dir]) < gv([acc:word([user]), dir], hinaus:werfen) < gv([acc:word(ball), dir], schießen)
        < gv([acc, dir], treten)
    < v([ptcl(off), opt(obj)]) < gv(acc, starten)
    < v([ptcl(out), obj, pobj(of)]) < gv([acc, pc(aus, dat)], hinaus:werfen)
    < v(ptcl(in)) < gv(ein:setzen)
    < v([ptcl(open), obj]) < gv(acc, auf:treten).
kid < v < gv(scherzen) < v(obj:human) < gv(acc, veräppeln).
kidnap < v(obj) < gv(acc, entführen).
kiss < v(opt(obj)) < gv(acc, küssen).
knead < v(obj) < gv(acc, kneten).
kneel < v < gv(knien) < v(ptcl(down)) < gv(sein(nieder:knien)).
knit < v(opt(obj)) < gv(acc, stricken).
knock < v(pobj(on)) < gv(pc(an, acc), klopfen)
    < v([obj, dir]) < gv([acc, dir], stoßen)
    < v([ptcl(down), obj]) < gv(acc:building, ab:reißen) < gv(acc, nieder:schlagen)
    < v([ptcl(out), obj]) < gv(acc, aus:schalten)
    < v([ptcl(over), obj]) < gv(acc, um:stoßen).
lack < v([stative], any, obj) < gv(dat, nom, fehlen).
lag < v < gv(ruckeln)
    < v(ptcl(behind)) < gv(sein(zurück:bleiben))
    < v(req(pobj(behind))) < gv(pc(hinter, dat), sein(zurück:bleiben)).
lament < v(obj) < gv(acc, beklagen) < v(fin) < gv(dass, beklagen).
land < v < gv(sein(landen)) < v(obj) < gv(acc:word([job, role, deal, contract]), ergattern) < gv(acc, landen).
last < v(opt(obj):time) < gv(nom:(concrete; word(battery)), acc, halten) < gv(acc, dauern)
    < v(req(pobj(for)):time) < gv(nom:(concrete; word(battery)), acc, halten) < gv(acc, dauern).
laugh < v([pobj(at), pobj(about)]) < gv([pc(über, acc), pc(über, acc)], lachen).
launder < v(obj) < gv(acc, waschen).
lay < v([obj, dir]) < gv([acc:word([cable, pipe, carpet, tile]), dir], verlegen) < gv([acc, dir], legen)
    < v([ptcl(off), obj]) < gv(acc, entlassen)
    < v([ptcl(out), obj]) < gv(acc:word([plan, vision, rule]), dar:legen) < gv(acc, an:ordnen)
    < v([ptcl(down), obj]) < gv(acc:concrete, nieder:legen) < gv(acc, fest:legen).
leak < v < gv(sein(undicht # sein))
    < v([obj, pobj(to)]) < gv([acc:substance, pc(an, acc)], verlieren) < gv([acc, pc(an, acc)], preis:geben)
    < v(ptcl(out)) < gv(sein(aus:laufen))
    < v(req(pobj(from))) < gv(pc(aus, dat), sein(aus:treten)).
lean < v([dir, pobj(against)]) < gv([dir, pc(gegen, acc)], sich # lehnen)
    < v([obj, dir, pobj(against)]) < gv([acc, dir, pc(gegen, acc)], lehnen)
    < v(ptcl(back)) < gv(sich # zurück:lehnen)
    < v(ptcl(forward)) < gv(sich # vor:beugen).
leap < v(dir) < gv(dir, sein(springen)).
lease < v([obj, pobj(from)]) < gv([acc, pc(von, dat)], leasen)
    < v([obj, req(pobj(to))]) < gv([acc, pc(an, acc)], vermieten).
lecture < v(obj) < gv(acc, belehren) < v(pobj(on)) < gv(pc(über, acc), 'Vorträge' # halten).
legalize < v(obj) < gv(acc, legalisieren).
legislate < v < gv('Gesetze' # erlassen).
legitimize < v(obj) < gv(acc, legitimieren).
lend < v([obj, iobj]) < gv([acc:word([support, credibility, weight]), dat], verleihen) < gv([acc, dat], leihen)
    < v([refl, req(pobj(to))]) < gv(pc(für, acc), sich # eignen)
    < v([obj, req(pobj(to))]) < gv([acc, dat], leihen).
lengthen < v(obj) < gv(acc, verlängern).
lessen < v(obj) < gv(acc, verringern) < v < gv(nach:lassen).
leverage < v(obj) < gv(acc, nutzen).
levy < v([obj, pobj(on)]) < gv([acc, pc(auf, acc)], erheben).
liaise < v(pobj(with)) < gv(pc(mit, dat), sich # ab:stimmen).
liberate < v([obj, pobj(from)]) < gv([acc, pc(von, dat)], befreien).
lick < v(obj) < gv(acc, lecken).
lie < v < gv(nom:human, [], lügen) < gv(liegen)
    < v(animate, req(pobj(about))) < gv(pc(über, acc), lügen)
    < v(animate, [req(pobj(to)):animate, pobj(about)]) < gv([acc, pc(über, acc)], an:lügen)
    < v(ptcl(down)) < gv(sich # hin:legen)
    < v(ptcl(ahead)) < gv(bevor:stehen)
    < v(req(pobj(in))) < gv(pc(in, dat), liegen)
    < v(req(pobj(on))) < gv(pc(auf, dat), liegen)
    < v(req(pobj(under))) < gv(pc(unter, dat), liegen)
    < v(req(pobj(at))) < gv(pc(an, dat), liegen)
    < v(req(pobj(between))) < gv(pc(zwischen, dat), liegen).
lift < v([obj, dir]) < gv([acc:concrete, dir], an:heben)
        < gv([acc:word([ban, restriction, sanction, lockdown, limit, embargo]), dir], auf:heben)
        < gv([acc, dir], an:heben)
    < v([ptcl(up), obj]) < gv(acc, hoch:heben)
    < v(ptcl(off)) < gv(sein(ab:heben))
    < v([ptcl(out), obj, pobj(of)]) < gv([acc, pc(aus, dat)], heraus:heben)
    < v([ptcl(off), obj]) < gv(acc, ab:heben).
light < v(obj) < gv(acc:word([candle, fire, cigarette]), an:zünden) < gv(acc, beleuchten)
    < v(ptcl(up)) < gv(auf:leuchten)
    < v([ptcl(up), obj]) < gv(acc, erleuchten).
lighten < v(obj) < gv(acc:word([load, burden]), erleichtern) < gv(acc, auf:hellen).
liken < v([obj, req(pobj(to))]) < gv([acc, pc(mit, dat)], vergleichen).
limp < v < gv(hinken).
line < v(ptcl(up)) < gv(sich # auf:stellen) < v([ptcl(up), obj, pobj(with)]) < gv([acc, pc(an, dat)], aus:richten).
linger < v < gv(verweilen).
liquidate < v(obj) < gv(acc, liquidieren).
loathe < v(obj) < gv(acc, verabscheuen).
lobby < v([opt(obj), pobj(for)]) < gv([acc, pc(für, acc)], werben).
lodge < v([obj:word([complaint, appeal, claim, protest, application]), pobj(with)])
        < gv([acc, pc(bei, dat)], ein:reichen).
long < v(req(pobj(for))) < gv(pc(nach, dat), sich # sehnen).
loom < v < gv(drohen).
loosen < v(obj) < gv(acc, lockern) < v < gv(sich # lockern).
loot < v(opt(obj)) < gv(acc, plündern).
lower < v([obj, pobj(to), pobj(by)]) < gv([acc:concrete, pc(auf, acc), pc(um, acc)], ab:senken)
        < gv([acc, pc(auf, acc), pc(um, acc)], senken).
lump < v([ptcl(together), obj]) < gv(acc, 'in einen Topf' # werfen).
lure < v([obj, dir]) < gv([acc, dir], locken).
lurk < v < gv(lauern).
mandate < v(obj) < gv(acc, vor:schreiben) < v(fin) < gv(dass, vor:schreiben).
maneuver < v([opt(obj), dir]) < gv([acc, dir], manövrieren).
manifest < v([refl, pobj(as)]) < gv(als, sich # zeigen).
manufacture < v([obj, pobj(from)]) < gv([acc, pc(aus, dat)], her:stellen).
mar < v(obj) < gv(acc, trüben).
march < v(dir) < gv(dir, sein(marschieren)).
marginalize < v(obj) < gv(acc, aus:grenzen).
marinate < v(obj) < gv(acc, marinieren).
market < v([obj, pobj(as)]) < gv([acc, als], vermarkten).
marry < v(opt(obj)) < gv(acc, heiraten).
marvel < v(pobj(at)) < gv(pc(über, acc), staunen).
mash < v(obj) < gv(acc, zerstampfen).
massage < v(obj) < gv(acc, massieren).
master < v(obj) < gv(acc:word([challenge, situation]), meistern) < gv(acc, beherrschen).
materialize < v < gv(sein(zustande # kommen)).
matter < v([stative], any, pobj(to)) < gv(pc(für, acc), sein(wichtig # sein))
    < v(wh) < gv(wh, sein(wichtig # sein))
    < v(fin) < gv(dass, sein(wichtig # sein)).
mature < v < gv(sein(reifen)).
measure < v(opt(obj)) < gv(acc:word([flour, water, dose]), ab:messen) < gv(acc, messen)
    < v(wh) < gv(wh, messen)
    < v([obj, req(pobj(against))]) < gv([acc, pc(anhand, gen)], messen).
meddle < v(pobj(in)) < gv(pc(in, acc), sich # ein:mischen).
mediate < v([opt(obj), pobj(between)]) < gv([acc, pc(zwischen, dat)], vermitteln).
meditate < v < gv(meditieren).
melt < v < gv(sein(schmelzen)) < v(obj) < gv(acc, schmelzen).
memorize < v(obj) < gv(acc, sichdat # merken).
mend < v(obj) < gv(acc, reparieren).
mentor < v(obj) < gv(acc, betreuen).
merit < v(obj) < gv(acc, verdienen).
mesmerize < v(obj) < gv(acc, faszinieren).
mess < v([ptcl(up), obj]) < gv(acc, durcheinander:bringen)
    < v(ptcl(up)) < gv('Mist' # bauen)
    < v(req(pobj(with))) < gv(pc(an, dat), herum:spielen)
    < v([ptcl(around), pobj(with)]) < gv(pc(mit, dat), herum:spielen).
mimic < v(obj) < gv(acc, nach:ahmen).
mind < v(opt(obj)) < gv(acc, nom, stören) < v(ing) < gv(acc, zu, stören) < v(wh) < gv(acc, wh, stören).
mingle < v(pobj(with)) < gv(pc(mit, dat), sich # mischen).
minify < v(obj) < gv(acc, minimieren).
misbehave < v < gv(sich # falsch # verhalten).
misinterpret < v([obj, pobj(as)]) < gv([acc, als], falsch # interpretieren).
misjudge < v(obj) < gv(acc, falsch # ein:schätzen).
mislead < v(opt(obj)) < gv(acc, irre:führen).
misplace < v(obj) < gv(acc, verlegen).
misread < v(obj) < gv(acc, falsch # lesen).
misrepresent < v(obj) < gv(acc, falsch # dar:stellen).
mistake < v([obj, req(pobj(for))]) < gv([acc, pc(mit, dat)], verwechseln).
mistreat < v(obj) < gv(acc, misshandeln).
misunderstand < v(opt(obj)) < gv(acc, falsch # verstehen).
misuse < v(obj) < gv(acc, missbrauchen).
mitigate < v(obj) < gv(acc:word(risk), mindern) < gv(acc, ab:mildern).
mix < v([opt(obj), pobj(with)]) < gv([acc:word([batter, cement]), pc(mit, dat)], an:rühren)
        < gv([acc, pc(mit, dat)], mischen)
    < v([ptcl(up), obj, pobj(with)]) < gv([acc, pc(mit, dat)], verwechseln)
    < v([ptcl(in), obj]) < gv(acc, unter:mischen).
moan < v(pobj(about)) < gv(nom:human, pc(über, acc), jammern) < gv(pc(über, acc), stöhnen).
mobilize < v(opt(obj)) < gv(acc, mobilisieren).
mock < v(obj) < gv(acc, verspotten).
modernize < v(obj) < gv(acc, modernisieren).
moisten < v(obj) < gv(acc, befeuchten).
moisturize < v(opt(obj)) < gv(acc, 'mit Feuchtigkeit' # versorgen).
mold < v([obj, pobj(into)]) < gv([acc, pc(zu, dat)], formen).
monetize < v(obj) < gv(acc, monetarisieren).
monopolize < v(obj) < gv(acc, monopolisieren).
mop < v(obj) < gv(acc, wischen) < v([ptcl(up), obj]) < gv(acc, auf:wischen).
motivate < v(obj) < gv(acc, motivieren) < v([obj, inf]) < gv([acc, zu], motivieren).
mourn < v(opt(obj)) < gv(pc(um, acc), trauern).
mow < v(obj) < gv(acc, mähen).
mull < v(obj) < gv(acc, erwägen) < v(req(pobj(over))) < gv(pc(über, acc), nach:denken).
mumble < v(opt(obj)) < gv(acc, murmeln).
murder < v(obj) < gv(acc, ermorden).
murmur < v(opt(obj)) < gv(acc, murmeln) < v(fin) < gv(dass, murmeln).
muster < v(obj) < gv(acc, auf:bringen).
mutate < v(pobj(into)) < gv(pc(zu, dat), sein(mutieren)).
mutter < v(opt(obj)) < gv(acc, murmeln) < v(fin) < gv(dass, murmeln).
nag < v(opt(obj)) < gv(pc(an, dat), herum:nörgeln).
nail < v([obj, pobj(to)]) < gv([acc, pc(an, acc)], nageln) < v([ptcl(down), obj]) < gv(acc, fest:legen).
narrate < v(obj) < gv(acc, erzählen).
narrow < v([obj, pobj(to)]) < gv([acc, pc(auf, acc)], ein:grenzen)
    < v([ptcl(down), obj, pobj(to)]) < gv([acc, pc(auf, acc)], ein:grenzen)
    < v < gv(sich # verengen).
nationalize < v(obj) < gv(acc, verstaatlichen).
necessitate < v(obj) < gv(acc, erfordern) < v(ing) < gv(zu, erfordern).
neglect < v(obj) < gv(acc, vernachlässigen) < v(inf) < gv(zu, versäumen).
negotiate < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], aus:handeln)
    < v([pobj(with), pobj(over)]) < gv([pc(mit, dat), pc(über, acc)], verhandeln).
neutralize < v(obj) < gv(acc, neutralisieren).
nod < v < gv(nicken) < v(obj) < gv(pc(mit, dat), nicken).
nominate < v(state, _, [obj, pobj(for), pobj(as)]) < gv([acc, pc(für, acc), als], nominieren).
nourish < v(obj) < gv(acc, nähren).
nudge < v(obj) < gv(acc, an:stoßen).
nullify < v(obj) < gv(acc, auf:heben).
nurture < v(obj) < gv(acc, pflegen).
obey < v(opt(obj)) < gv(dat:animate, gehorchen) < gv(acc, befolgen).
object < v(animate, req(pobj(to))) < gv(pc(gegen, acc), 'Einwände' # erheben) < v(human, fin) < gv(dass, ein:wenden).
obligate < v(state, _, [obj, inf]) < gv([acc, zu], verpflichten).
oblige < v(state, _, [obj, inf]) < gv([acc, zu], verpflichten).
obscure < v(obj) < gv(acc:(concrete; ui), verdecken) < gv(acc, verschleiern).
observe < v(obj)
        < gv(acc:word([polarity, instruction, rule, regulation, precaution, warning, limit, law, note, guideline,
            direction, requirement, 'safety instruction']), beachten)
        < gv(acc:word([rule, law, instruction, precaution, regulation, standard, warning]), beachten)
        < gv(acc, beobachten)
    < v(fin) < gv(dass, fest:stellen)
    < v(wh) < gv(wh, beobachten).
obstruct < v(obj) < gv(acc, behindern).
occupy < v(obj) < gv(acc:(country; city; building), besetzen) < gv(acc:human, beschäftigen)
        < gv(acc:word([position, place, role]), ein:nehmen) < gv(acc, belegen).
offend < v(opt(obj)) < gv(acc, beleidigen).
offset < v(req(obj):(money; quantity; word([emission, loss, decline]))) < gv(acc, aus:gleichen)
    < v([obj, req(pobj(by))]) < gv([acc, pc(um, acc)], versetzen).
onboard < v(obj) < gv(acc, ein:arbeiten).
oppose < v(obj) < gv(acc, ab:lehnen) < v(ing) < gv(zu, ab:lehnen).
oppress < v(obj) < gv(acc, unter+drücken).
opt < v(req(pobj(for))) < gv(pc(für, acc), sich # entscheiden)
    < v(inf) < gv(zu, sich # entscheiden)
    < v([ptcl(out), pobj(of)]) < gv(pc(von, dat), sich # ab:melden)
    < v([ptcl(in), pobj(to)]) < gv(pc(für, acc), sich # an:melden).
orbit < v(obj) < gv(acc, um+kreisen).
organize < v([obj, pobj(into), pobj(by)]) < gv([acc, pc(in, dat), pc(nach, dat)], organisieren).
orient < v([obj, pobj(to)]) < gv([acc, pc(auf, acc)], aus:richten).
originate < v(pobj(from)) < gv(pc(aus, dat), stammen) < v(req(pobj(in))) < gv(pc(in, dat), sein(entstehen)).
oust < v([obj, pobj(from)]) < gv([acc, pc(aus, dat)], verdrängen).
outdo < v(obj) < gv(acc, über+treffen).
outgrow < v(obj) < gv(dat, sein(entwachsen)).
outlaw < v(obj) < gv(acc, verbieten).
outline < v(obj) < gv(acc, skizzieren) < v(wh) < gv(wh, skizzieren).
outlive < v(obj) < gv(acc, über+leben).
outnumber < v(obj) < gv(acc, zahlenmäßig # über+treffen).
outpace < v(obj) < gv(acc, über+holen).
outperform < v(obj) < gv(acc, über+treffen).
outrage < v(obj) < gv(acc, empören).
outsource < v([obj, pobj(to)]) < gv([acc, pc(an, acc)], aus:lagern).
outweigh < v(obj) < gv(acc, über+wiegen).
overcharge < v(obj) < gv(acc:(device; word(battery)), über+laden) < gv(dat, 'zu viel' # berechnen).
overcome < v(obj) < gv(acc, über+winden).
overdo < v(obj) < gv(acc, über+treiben).
overdraw < v(obj) < gv(acc, über+ziehen).
overestimate < v(obj) < gv(acc, über+schätzen).
overhaul < v(obj) < gv(acc, über+arbeiten).
overhear < v(obj) < gv(acc, mit:hören).
overlook < v(obj) < gv(nom:(building; word([room, balcony, terrace])), pc(auf, acc), blicken) < gv(acc, über+sehen).
overpay < v(opt(obj)) < gv(acc, 'zu viel' # zahlen).
overpower < v(obj) < gv(acc, über+wältigen).
overreact < v < gv(über:reagieren).
overrule < v(obj) < gv(acc, über+stimmen).
overrun < v(obj) < gv(acc:word([buffer, limit, budget]), über+schreiten) < gv(acc, über+rennen).
oversee < v(obj) < gv(acc, beaufsichtigen).
overshadow < v(obj) < gv(acc, über+schatten).
oversimplify < v(obj) < gv(acc, 'zu stark' # vereinfachen).
oversleep < v < gv(verschlafen).
overstate < v(obj) < gv(acc, über+treiben).
overtake < v(opt(obj)) < gv(acc, über+holen).
overthrow < v(obj) < gv(acc, stürzen).
overturn < v(obj) < gv(acc:concrete, um:werfen) < gv(acc, auf:heben) < v < gv(sein(um:kippen)).
overwhelm < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], über+wältigen).
owe < v([obj, iobj]) < gv([acc:(money; word([apology, explanation, favor])), dat], schulden)
        < gv([acc:word([success, life, name]), dat], verdanken) < gv([acc, dat], schulden)
    < v([obj, req(pobj(to))]) < gv([acc, dat], schulden).
pack < v([opt(obj), pobj(into)]) < gv([acc:(device; word([gift])), pc(in, acc)], ein:packen)
        < gv([acc, pc(in, acc)], packen)
    < v([ptcl(up), opt(obj)]) < gv(acc, ein:packen).
paddle < v(dir) < gv(dir, sein(paddeln)).
paint < v(opt(obj)) < gv(acc:(building; word([wall, room, door, fence, ceiling])), streichen)
        < gv(acc:(vehicle; word(nail)), lackieren) < gv(acc, malen)
    < v([obj, pred]) < gv([acc, pred], streichen).
pamper < v(obj) < gv(acc, verwöhnen).
panic < v < gv(sein('in Panik' # geraten)).
paralyze < v(obj) < gv(acc, lähmen).
paraphrase < v(obj) < gv(acc, um+schreiben).
pardon < v(obj) < gv(acc:human, begnadigen) < gv(acc, verzeihen).
park < v(opt(obj)) < gv(acc, parken).
part < v(req(pobj(with))) < gv(pc(von, dat), sich # trennen).
participate < v(pobj(in)) < gv(pc(an, dat), teil:nehmen).
partner < v(req(pobj(with))) < gv(pc(mit, dat), zusammen:arbeiten).
pat < v(obj) < gv(acc, tätscheln) < v([ptcl(dry), obj]) < gv(acc, trocken # tupfen).
patent < v(obj) < gv(acc, patentieren).
patrol < v(opt(obj)) < gv(pc(in, dat), patrouillieren).
pave < v(obj) < gv(acc, pflastern).
peak < v(pobj(at)) < gv(pc(bei, dat), 'den Höhepunkt' # erreichen).
peek < v([pobj(at), dir]) < gv([pc(auf, acc), dir], spähen)
    < v(req(pobj(into))) < gv(pc(in, acc), 'einen Blick' # werfen).
peel < v(obj) < gv(acc, schälen)
    < v([ptcl(off), obj]) < gv(acc, ab:ziehen)
    < v(ptcl(off)) < gv(sein(ab:blättern)).
peg < v([obj, pobj(to)]) < gv([acc, pc(an, acc)], koppeln).
penalize < v([obj, pobj(for)]) < gv([acc, pc(für, acc)], bestrafen).
penetrate < v(obj) < gv(pc(in, acc), sein(ein:dringen)).
perceive < v([obj, pobj(as)]) < gv([acc, als], wahr:nehmen).
perish < v < gv(sein(um:kommen)).
permit < v(state, _, [obj, iobj]) < gv([acc, dat], erlauben)
    < v([obj, inf]) < gv([dat, zu], erlauben)
    < v(ing) < gv(zu, erlauben)
    < v(inf) < gv(zu, erlauben).
perpetrate < v(obj) < gv(acc, verüben).
perpetuate < v(obj) < gv(acc, aufrecht:erhalten).
persecute < v(obj) < gv(acc, verfolgen).
persevere < v < gv(durch:halten).
persist < v < gv(nom:word([problem, issue, error, symptom]), [], weiterhin # bestehen) < gv(sein(bestehen # bleiben))
    < v(obj) < gv(acc, dauerhaft # speichern).
persuade < v([obj, inf]) < gv([acc, zu], über+reden)
    < v([obj, pobj(of)]) < gv([acc, pc(von, dat)], über+zeugen)
    < v([obj, fin]) < gv([acc, dass], über+zeugen).
pertain < v(req(pobj(to))) < gv(acc, betreffen).
pet < v(obj) < gv(acc, streicheln).
phase < v([ptcl(out), obj]) < gv(acc, schrittweise # ab:schaffen)
    < v([ptcl(in), obj]) < gv(acc, schrittweise # ein:führen).
phone < v(opt(obj):animate) < gv(acc, an:rufen).
photograph < v(obj) < gv(acc, fotografieren).
piece < v([ptcl(together), obj]) < gv(acc, zusammen:setzen) < v([ptcl(together), wh]) < gv(wh, rekonstruieren).
pierce < v(obj) < gv(acc, durch+bohren).
pile < v([obj, dir]) < gv([acc, dir], stapeln)
    < v(ptcl(up)) < gv(sich # stapeln)
    < v([ptcl(up), obj]) < gv(acc, an:häufen).
pinch < v(obj) < gv(acc:word([cable, cord, wire, finger, hose]), ein:klemmen) < gv(acc, kneifen).
pinpoint < v(obj) < gv(acc, genau # bestimmen) < v(wh) < gv(wh, genau # bestimmen).
piss < v([ptcl(off), obj]) < gv(acc, verärgern).
pitch < v([obj, pobj(to)]) < gv([acc:word(tent), dat], auf:schlagen) < gv([acc:word(ball), dat], werfen)
        < gv([acc, dat], vor:stellen).
pity < v(obj) < gv(acc, bemitleiden).
pivot < v(pobj(to)) < gv(pc(zu, dat), sein(um:schwenken)) < v(obj) < gv(acc, pivotieren).
plague < v(obj) < gv(acc, plagen).
plant < v(obj) < gv(acc:word(bomb), legen) < gv(acc, pflanzen).
plead < v(pobj(with)) < gv(acc, an:flehen) < v(req(pobj(for))) < gv(pc(für, acc), plädieren).
pledge < v(inf) < gv(zu, versprechen) < v([obj, pobj(to)]) < gv([acc, dat], zu:sagen) < v(fin) < gv(dass, versprechen).
plow < v(obj) < gv(acc, pflügen) < v(req(pobj(into))) < gv(pc(in, acc), sein(rasen)).
pluck < v(obj) < gv(acc, zupfen).
plummet < v([pobj(by), pobj(to)]) < gv([pc(um, acc), pc(auf, acc)], sein(ab:stürzen)).
plunder < v(obj) < gv(acc, plündern).
plunge < v([dir, pobj(by)]) < gv([dir, pc(um, acc)], sein(stürzen)) < v([obj, dir]) < gv([acc, dir], stürzen).
poison < v(obj) < gv(acc, vergiften).
poke < v(obj) < gv(acc, stupsen) < v(ptcl(around)) < gv(herum:stöbern).
polarize < v(opt(obj)) < gv(acc, polarisieren).
polish < v(obj) < gv(acc, polieren).
pollute < v(obj) < gv(acc, verschmutzen).
ponder < v(opt(obj)) < gv(pc(über, acc), nach:denken) < v(wh) < gv(wh, über+legen).
pool < v(obj) < gv(acc, bündeln).
popularize < v(obj) < gv(acc, bekannt # machen).
portray < v([obj, pobj(as)]) < gv([acc, als], dar:stellen).
pose < v([obj, pobj(to)]) < gv([acc:word(question), pc(für, acc)], auf:werfen) < gv([acc, pc(für, acc)], dar:stellen)
    < v(pobj(for)) < gv(pc(für, acc), posieren)
    < v(req(pobj(as))) < gv(als, sich # aus:geben).
possess < v(obj) < gv(acc, besitzen).
postpone < v([obj, pobj(to)]) < gv([acc, pc(auf, acc)], verschieben)
    < v(ing) < gv(zu, auf:schieben).
pour < v([obj, dir]) < gv([acc, dir], gießen)
    < v(req(dir)) < gv(dir, sein(strömen))
    < v([obj, req(iobj)]) < gv([acc, dat], ein:schenken)
    < v([ptcl(out), obj]) < gv(acc, aus:gießen)
    < v([obj, req(pobj(from))]) < gv([acc, pc(aus, dat)], gießen)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], gießen).
practice < v(opt(obj)) < gv(acc:word([medicine, law, religion]), praktizieren) < gv(acc, üben) < v(ing) < gv(zu, üben).
praise < v([obj, pobj(for), pobj(as)]) < gv([acc, pc(für, acc), als], loben).
pray < v([pobj(for), pobj(to)]) < gv([pc(für, acc), pc(zu, dat)], beten) < v(fin) < gv(dass, beten).
'pre-order' < v(obj) < gv(acc, vor:bestellen).
preach < v(opt(obj)) < gv(acc, predigen).
precede < v(obj) < gv(dat, sein(voraus:gehen)) < v([obj, req(pobj(with))]) < gv([dat, acc], voran:stellen).
preclude < v(obj) < gv(acc, aus:schließen).
predict < v(obj) < gv(acc, vorher:sagen) < v(fin) < gv(dass, vorher:sagen) < v(wh) < gv(wh, vorher:sagen).
preempt < v(obj) < gv(dat, sein(zuvor:kommen)).
premiere < v < gv('Premiere' # haben).
preorder < v(obj) < gv(acc, vor:bestellen).
prepay < v(obj) < gv(acc, 'im Voraus' # bezahlen).
prescribe < v([obj, iobj]) < gv([acc:(substance; word([drug, medication, medicine])), dat], verschreiben)
        < gv([acc, dat], vor:schreiben).
preserve < v(obj) < gv(acc:food, konservieren)
        < gv(acc:(data; word([permission, ownership, attribute, setting, order, format])), bei:behalten)
        < gv(acc, erhalten).
preside < v(pobj(over)) < gv(acc, leiten).
pressure < v([obj, inf]) < gv([acc, zu], drängen) < v(obj:animate) < gv(acc, 'unter Druck' # setzen).
presume < v(fin) < gv(dass, an:nehmen) < v(obj) < gv(acc, vermuten) < v([obj, inf]) < gv([subj, dass], an:nehmen).
presuppose < v(obj) < gv(acc, voraus:setzen) < v(fin) < gv(dass, voraus:setzen).
pretend < v(inf) < gv(zu, vor:geben) < v(fin) < gv(dass, vor:geben).
prevail < v(pobj(over)) < gv(pc(gegen, acc), sich # durch:setzen).
privatize < v(obj) < gv(acc, privatisieren).
proceed < v(pobj(with)) < gv(pc(mit, dat), sein(fort:fahren))
    < v(req(pobj(to))) < gv(pc(mit, dat), sein(fort:fahren))
    < v(inf) < gv(inf, adverb(dann)).
proclaim < v(obj) < gv(acc, verkünden) < v(fin) < gv(dass, verkünden).
procure < v(obj) < gv(acc, beschaffen).
profit < v(pobj(from)) < gv(pc(von, dat), profitieren).
progress < v(pobj(to)) < gv(pc(zu, dat), sein(voran:kommen)).
prohibit < v(obj) < gv(acc, verbieten)
    < v([obj, req(pobj(from))]) < gv([acc, pc(an, dat)], hindern)
    < v(ing) < gv(zu, verbieten).
project < v([obj, pobj(onto)])
        < gv([acc:word([growth, revenue, sale, increase, loss, cost]), pc(auf, acc)], prognostizieren)
        < gv([acc, pc(auf, acc)], projizieren)
    < v([obj, inf]) < gv([subj, dass], erwarten).
proliferate < v < gv(sich # aus:breiten).
prolong < v(obj) < gv(acc, verlängern).
promise < v([opt(obj), iobj]) < gv([acc, dat], versprechen)
    < v([opt(iobj), inf]) < gv([dat, zu], versprechen)
    < v([opt(iobj), fin]) < gv([dat, dass], versprechen)
    < v(req(iobj)) < gv(dat, versprechen)
    < v(req(iobj):human) < gv(dat, es # versprechen).
promote < v([obj, pobj(to)]) < gv([acc:human, pc(zu, dat)], befördern)
        < gv([acc:word([product, brand, book, album, film, service]), pc(zu, dat)], bewerben)
        < gv([acc, pc(zu, dat)], fördern).
pronounce < v(obj) < gv(acc, aus:sprechen) < v([obj, pred]) < gv([acc, pred], erklären).
proofread < v(obj) < gv(acc, 'Korrektur' # lesen).
prop < v([ptcl(up), obj]) < gv(acc, stützen).
propel < v(obj) < gv(acc, an:treiben).
propose < v([obj, pobj(to)]) < gv([acc, dat], vor:schlagen)
    < v(fin) < gv(dass, vor:schlagen)
    < v(inf) < gv(zu, vor:schlagen)
    < v(ing) < gv(zu, vor:schlagen).
prorate < v(obj) < gv(acc, anteilig # berechnen).
prosecute < v([opt(obj), pobj(for)]) < gv([acc, pc(wegen, gen)], strafrechtlich # verfolgen).
prosper < v < gv(florieren).
protest < v(pobj(against)) < gv(pc(gegen, acc), protestieren)
    < v(obj) < gv(pc(gegen, acc), protestieren)
    < v(fin) < gv(dass, beteuern).
protrude < v(pobj(from)) < gv(pc(aus, dat), heraus:ragen).
provoke < v(obj) < gv(acc:animate, provozieren) < gv(acc, hervor:rufen).
publicize < v(obj) < gv(acc, bekannt # machen).
pump < v([opt(obj), dir]) < gv([acc, dir], pumpen) < v([ptcl(up), obj]) < gv(acc, auf:pumpen).
punch < v(obj) < gv(acc:human, schlagen) < gv(acc, stanzen).
puncture < v(obj) < gv(acc, durch+stechen).
punish < v([obj, pobj(for)]) < gv([acc, pc(für, acc)], bestrafen).
purchase < v([opt(obj), pobj(from)]) < gv([acc, pc(bei, dat)], kaufen).
purify < v(obj) < gv(acc, reinigen).
purport < v(inf) < gv(zu, vor:geben).
pursue < v(obj) < gv(acc, verfolgen).
puzzle < v(obj) < gv(acc, verwirren).
qualify < v([pobj(for), pobj(as)]) < gv([pc(für, acc), als], sich # qualifizieren)
    < v([obj, pobj(for), pobj(as)]) < gv([acc, pc(für, acc), als], qualifizieren).
quantify < v(obj) < gv(acc, quantifizieren).
quarantine < v(obj) < gv(acc, 'unter Quarantäne' # stellen).
quarrel < v([pobj(with), pobj(about)]) < gv([pc(mit, dat), pc(über, acc)], streiten).
quash < v(obj) < gv(acc, auf:heben).
quell < v(obj) < gv(acc, unter+drücken).
question < v([obj, pobj(about)]) < gv([acc:(human; word([driver])), pc(zu, dat)], befragen)
        < gv([acc:human, pc(zu, dat)], befragen) < gv([acc, pc(zu, dat)], infrage # stellen)
    < v(wh) < gv(wh, bezweifeln).
race < v([dir, pobj(against)]) < gv([dir, pc(gegen, acc)], sein(rasen)).
rack < v([ptcl(up), obj]) < gv(acc, an:häufen).
radiate < v(obj) < gv(acc, aus:strahlen).
rage < v < gv(wüten).
raid < v(obj) < gv(acc, durch+suchen).
rain < v < gv(regnen).
raise < v([obj, pobj(to), pobj(by)])
        < gv([acc:word(['purchase order', ticket, invoice, order, request]), pc(auf, acc), pc(um, acc)], erstellen)
        < gv([acc:word([child, kid, cattle]), pc(auf, acc), pc(um, acc)], auf:ziehen)
        < gv([acc:word([money, fund]), pc(auf, acc), pc(um, acc)], sammeln)
        < gv([acc:word([concern, objection]), pc(auf, acc), pc(um, acc)], äußern)
        < gv([acc:word([child, family]), pc(auf, acc), pc(um, acc)], groß:ziehen)
        < gv([acc:word([money, fund, donation, capital]), pc(auf, acc), pc(um, acc)], sammeln)
        < gv([acc:word(question), pc(auf, acc), pc(um, acc)], auf:werfen)
        < gv([acc:word([concern, objection, doubt]), pc(auf, acc), pc(um, acc)], äußern)
        < gv([acc:word([issue, topic, subject, point, matter]), pc(auf, acc), pc(um, acc)], an:sprechen)
        < gv([acc:(name; word([error, exception, alarm, alert, event])), pc(auf, acc), pc(um, acc)], aus:lösen)
        < gv([acc:word([ticket, case, request]), pc(auf, acc), pc(um, acc)], erstellen)
        < gv([acc:concrete, pc(auf, acc), pc(um, acc)], heben) < gv([acc, pc(auf, acc), pc(um, acc)], erhöhen).
rally < v < gv(nom:animate, [], sich # versammeln) < gv(sich # erholen) < v(obj) < gv(acc, mobilisieren).
ram < v(obj) < gv(acc, rammen).
ramp < v([ptcl(up), obj]) < gv(acc, hoch:fahren).
range < v([req(pobj(from)), pobj(to)]) < gv([pc(von, dat), pc('bis zu', dat)], reichen)
    < v(req(pobj(between))) < gv(pc(zwischen, dat), liegen).
rank < v([obj, pobj(by), pobj(as)]) < gv([acc, pc(nach, dat), als], ein:stufen)
    < v(req(pobj(among))) < gv(pc(zu, dat), zählen).
ransack < v(obj) < gv(acc, durch+wühlen).
rape < v(obj) < gv(acc, vergewaltigen).
rate < v([obj, pobj(as)]) < gv([acc, als], bewerten).
ratify < v(obj) < gv(acc, ratifizieren).
ration < v(obj) < gv(acc, rationieren).
rattle < v < gv(klappern) < v(obj) < gv(acc, verunsichern).
ravage < v(obj) < gv(acc, verwüsten).
rave < v(pobj(about)) < gv(pc(von, dat), schwärmen).
're-elect' < v(obj) < gv(acc, wieder:wählen).
react < v([pobj(to), pobj(with)]) < gv([pc(auf, acc), pc(mit, dat)], reagieren).
reaffirm < v(obj) < gv(acc, bekräftigen) < v(fin) < gv(dass, bekräftigen).
realize < v(fin) < gv(dass, erkennen)
    < v(obj) < gv(acc:(action; software; word([this, function, feature, system])), realisieren)
        < gv(acc:word([dream, plan, potential, vision, project, idea]), verwirklichen) < gv(acc, erkennen)
    < v(wh) < gv(wh, erkennen).
reap < v(obj) < gv(acc, ernten).
reassess < v(obj) < gv(acc, neu # bewerten).
reassure < v(obj) < gv(acc, beruhigen) < v([obj, fin]) < gv([dat, dass], versichern).
rebel < v(pobj(against)) < gv(pc(gegen, acc), rebellieren).
rebook < v(obj) < gv(acc, um:buchen).
rebound < v < gv(sich # erholen).
rebrand < v([obj, pobj(as)]) < gv([acc, pc(in, acc)], um:benennen).
rebuff < v(obj) < gv(acc, zurück:weisen).
rebuke < v(obj) < gv(acc, rügen).
rebut < v(obj) < gv(acc, wider+legen).
recall < v(opt(obj)) < gv(acc:(vehicle; device; word([product, ambassador, request])), zurück:rufen)
        < gv(pc(an, acc), sich # erinnern)
    < v(fin) < gv(dass, sich # erinnern)
    < v(wh) < gv(wh, sich # erinnern)
    < v(ing) < gv(da(an), sich # erinnern).
recap < v(opt(obj)) < gv(acc, zusammen:fassen).
recapture < v(obj) < gv(acc, zurück:erobern).
recede < v < gv(sein(zurück:gehen)).
recite < v(obj) < gv(acc, vor:tragen).
reckon < v(fin) < gv(dass, schätzen) < v(req(pobj(with))) < gv(pc(mit, dat), rechnen).
reclaim < v(obj) < gv(acc:word([space, memory]), zurück:gewinnen) < gv(acc, zurück:fordern).
reconcile < v([obj, pobj(with)])
        < gv([acc:word(['bank statement', statement, balance, invoice]), pc(mit, dat)], ab:gleichen)
        < gv([acc:human, pc(mit, dat)], versöhnen) < gv([acc:(data; money; word(account)), pc(mit, dat)], ab:gleichen)
        < gv([acc, pc(mit, dat)], 'in Einklang' # bringen).
reconsider < v(opt(obj)) < gv(acc, über+denken).
reconstruct < v(obj) < gv(acc:building, wieder # auf:bauen) < gv(acc, rekonstruieren).
recount < v(obj) < gv(acc:word([vote, ballot]), neu # aus:zählen) < gv(acc, erzählen) < v(wh) < gv(wh, erzählen).
recoup < v(obj) < gv(acc, wieder # herein:holen).
recruit < v(opt(obj)) < gv(acc, an:werben).
rectify < v(obj) < gv(acc:word([problem, issue, error, fault]), beheben) < gv(acc, berichtigen).
recur < v < gv(sich # wieder+holen).
recycle < v(opt(obj)) < gv(acc, recyceln).
redeem < v([obj, pobj(for)]) < gv([acc, pc(gegen, acc)], ein:lösen).
rediscover < v(obj) < gv(acc, wieder:entdecken).
refinance < v(obj) < gv(acc, refinanzieren).
refine < v(obj) < gv(acc:word([oil, sugar]), raffinieren) < gv(acc, verfeinern).
reflect < v(obj) < gv(acc:word([change, update]), über+nehmen) < gv(acc:word([light, sound, heat]), reflektieren)
        < gv(acc, wider:spiegeln)
    < v(req(pobj(on))) < gv(pc(über, acc), nach:denken)
    < v(fin) < gv(dass, wider:spiegeln)
    < v(wh) < gv(wh, wider:spiegeln).
reform < v(obj) < gv(acc, reformieren).
refrain < v(pobj(from)) < gv(pc(auf, acc), verzichten).
refrigerate < v(obj) < gv(acc, kühlen).
refuel < v(opt(obj)) < gv(acc, auf:tanken).
refurbish < v(obj) < gv(acc:building, renovieren) < gv(acc, auf:arbeiten).
refute < v(obj) < gv(acc, wider+legen).
regain < v(obj) < gv(acc, wieder:erlangen).
regard < v([obj, req(pobj(as))]) < gv([acc, als], betrachten).
regret < v(obj) < gv(acc, bedauern)
    < v(fin) < gv(dass, bedauern)
    < v(inf) < gv(zu, bedauern)
    < v(ing) < gv(zu, bereuen).
regulate < v(obj) < gv(acc:(org; word([market, industry])), regulieren) < gv(acc, regeln) < v(wh) < gv(wh, regeln).
rehabilitate < v(obj) < gv(acc, rehabilitieren).
rehearse < v(opt(obj)) < gv(acc, proben).
reheat < v(obj) < gv(acc, auf:wärmen).
reign < v(pobj(over)) < gv(pc(über, acc), herrschen).
reimburse < v([obj, iobj, pobj(for)]) < gv([acc:human, dat, pc(für, acc)], entschädigen)
        < gv([acc, dat, pc(für, acc)], erstatten).
rein < v([ptcl(in), obj]) < gv(acc, zügeln).
reinforce < v(obj) < gv(acc, verstärken).
reinstate < v(obj) < gv(acc:human, wieder # ein:setzen) < gv(acc, wieder:her:stellen).
reintroduce < v(obj) < gv(acc, wieder # ein:führen).
reinvent < v(obj) < gv(acc, neu # erfinden).
reiterate < v(obj) < gv(acc, bekräftigen) < v(fin) < gv(dass, bekräftigen).
rejoice < v(pobj(at)) < gv(pc(über, acc), sich # freuen).
rejoin < v(opt(obj)) < gv(dat, sein(wieder # bei:treten)).
relax < v < gv(sich # entspannen) < v(obj) < gv(acc:(body; human), entspannen) < gv(acc, lockern).
relegate < v([obj, pobj(to)]) < gv([acc, pc(in, acc)], verbannen).
relieve < v([obj, pobj(of)]) < gv([acc:word([pressure]), pc(von, dat)], ab:lassen)
        < gv([acc:word([pain, symptom, stress, suffering]), pc(von, dat)], lindern)
        < gv([acc, pc(von, dat)], entlasten)
    < v([obj, req(pobj(from))]) < gv([acc, pc(von, dat)], entlasten).
relinquish < v(obj) < gv(acc, auf:geben).
relish < v(obj) < gv(acc, genießen).
relive < v(obj) < gv(acc, 'noch einmal' # erleben).
relocate < v([obj, dir]) < gv([acc:data, dir], verschieben) < gv([acc, dir], verlegen)
    < v(dir) < gv(dir, sein(um:ziehen)).
remake < v(obj) < gv(acc, neu # erstellen).
remand < v(obj) < gv(acc, 'in Untersuchungshaft' # nehmen).
remark < v(fin) < gv(dass, bemerken) < v(pobj(on)) < gv(pc(zu, dat), sich # äußern).
remedy < v(obj) < gv(acc, beheben).
remind < v([opt(obj), pobj(of)]) < gv([acc, pc(an, acc)], erinnern)
    < v([obj, req(pobj(about))]) < gv([acc, pc(an, acc)], erinnern)
    < v([obj, inf]) < gv([acc, da(an)], erinnern)
    < v([obj, fin]) < gv([acc, da(an)], erinnern)
    < v([obj, wh]) < gv([acc, da(an)], erinnern).
remit < v([obj, pobj(to)]) < gv([acc, pc(an, acc)], über+weisen).
remodel < v(obj) < gv(acc, um:bauen).
renegotiate < v(obj) < gv(acc, neu # verhandeln).
renew < v(obj) < gv(acc:word([subscription, contract, membership, license, visa, lease]), verlängern)
        < gv(acc, erneuern)
    < v < gv(sich # verlängern)
    < v(\+ animate, []) < gv(nom:(\+ animate), [], sein(verlängert # werden)) < gv(verlängern).
renounce < v(obj) < gv(pc(auf, acc), verzichten).
renovate < v(opt(obj)) < gv(acc, renovieren).
rent < v([opt(obj), pobj(from)]) < gv([acc, pc(von, dat)], mieten)
    < v([obj, req(pobj(to))]) < gv([acc, pc(an, acc)], vermieten)
    < v([ptcl(out), obj, pobj(to)]) < gv([acc, pc(an, acc)], vermieten).
reorganize < v(obj) < gv(acc, neu # organisieren).
repair < v(obj) < gv(acc, reparieren).
repatriate < v(obj) < gv(acc, zurück:führen).
repay < v([obj, iobj]) < gv([acc, dat], zurück:zahlen).
repeal < v(obj) < gv(acc, auf:heben).
repel < v(obj) < gv(acc, ab:wehren).
rephrase < v(obj) < gv(acc, um:formulieren).
replenish < v(obj) < gv(acc, auf:füllen).
repost < v(obj) < gv(acc, erneut # posten).
repress < v(obj) < gv(acc, unter+drücken).
reprimand < v(obj) < gv(acc, rügen).
reproach < v([obj, pobj(for)]) < gv([dat, acc], vor:werfen).
reproduce < v(obj) < gv(acc, reproduzieren) < v < gv(sich # fort:pflanzen).
repurpose < v(obj) < gv(acc, um:funktionieren).
rescind < v(obj) < gv(acc, auf:heben).
rescue < v([obj, pobj(from)]) < gv([acc, pc(aus, dat)], retten).
research < v(obj) < gv(acc, erforschen) < v < gv(forschen) < v(wh) < gv(wh, recherchieren).
resell < v(obj) < gv(acc, weiter:verkaufen).
resemble < v([stative], any, obj) < gv(dat, ähneln).
resent < v(obj) < gv(pc(über, acc), sich # ärgern).
reserve < v(state, _, [obj, pobj(for)]) < gv([acc:word(right), pc(für, acc)], sichdat # vor:behalten)
        < gv([acc, pc(für, acc)], reservieren).
reshape < v(obj) < gv(acc, um:gestalten).
reship < v(obj) < gv(acc, erneut # versenden).
resign < v([pobj(from), pobj(as)]) < gv([pc(von, dat), als], sein(zurück:treten))
    < v([refl, req(pobj(to))]) < gv(pc(mit, dat), sich # ab:finden).
resist < v(opt(obj)) < gv(dat, wider+stehen) < v(ing) < gv(zu, sich # weigern).
resonate < v(pobj(with)) < gv(pc(bei, dat), 'Anklang' # finden).
resort < v(req(pobj(to))) < gv(pc(auf, acc), zurück:greifen).
respect < v(obj) < gv(acc:(animate; word([privacy, decision, right, wish, opinion])), respektieren) < gv(acc, beachten).
respond < v([pobj(to), pobj(with)]) < gv([dat:human, pc(mit, dat)], antworten)
        < gv([pc(auf, acc):(text; word([question, request, inquiry])), pc(mit, dat)], antworten)
        < gv([pc(auf, acc), pc(mit, dat)], reagieren)
    < v(fin) < gv(dass, antworten).
rest < v < gv(nom:animate, [], sich # aus:ruhen) < gv(ruhen)
    < v(req(pobj(on))) < gv(pc(auf, dat):concrete, liegen) < gv(pc(auf, dat), beruhen)
    < v(obj) < gv(acc, aus:ruhen).
restock < v(opt(obj)) < gv(acc, wieder # auf:füllen).
restrain < v(obj) < gv(acc, zurück:halten).
restructure < v(opt(obj)) < gv(acc, um:strukturieren).
resurface < v < gv(sein(wieder # auf:tauchen)).
resurrect < v(obj) < gv(acc, wieder:beleben).
retaliate < v(pobj(against)) < gv(pc(gegen, acc), zurück:schlagen).
rethink < v(opt(obj)) < gv(acc, über+denken).
retire < v < gv(sein('in den Ruhestand' # gehen))
    < v(req(pobj(from))) < gv(pc(aus, dat), sich # zurück:ziehen)
    < v(obj) < gv(acc, ein:stellen).
retort < v(fin) < gv(dass, erwidern).
retract < v(obj) < gv(acc:concrete, ein:ziehen) < gv(acc, zurück:ziehen).
retreat < v([dir, pobj(from)]) < gv([dir, pc(aus, dat)], sich # zurück:ziehen).
retrofit < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], nach:rüsten).
reunite < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], wieder # vereinen)
    < v(pobj(with)) < gv(pc(mit, dat), sein(wieder # zusammen:kommen)).
revamp < v(obj) < gv(acc, über+arbeiten).
reveal < v([obj, pobj(to)]) < gv([acc:(ui; word([bottleneck, trend, option, detail, error, problem])), dat], zeigen)
        < gv([acc:(data; word([password, information])), dat], preis:geben) < gv([acc:(ui; data), dat], an:zeigen)
        < gv([acc:word([secret, name, identity]), dat], verraten) < gv([acc, dat], enthüllen)
    < v(fin) < gv(nom:animate, dass, verraten) < gv(dass, zeigen)
    < v(wh) < gv(nom:animate, wh, verraten) < gv(wh, zeigen).
reverse < v(obj) < gv(acc:word([decision, change, transaction, payment, charge]), rückgängig # machen)
        < gv(acc, um:kehren)
    < v((vehicle; human), []) < gv(sein(rückwärts # fahren)).
revise < v(obj) < gv(acc, über+arbeiten).
revisit < v(obj) < gv(acc:place, erneut # besuchen) < gv(acc, wieder # auf:greifen).
revitalize < v(obj) < gv(acc, neu # beleben).
revive < v(obj) < gv(acc, wieder:beleben).
revolt < v(pobj(against)) < gv(pc(gegen, acc), sich # auf:lehnen).
revolutionize < v(obj) < gv(acc, revolutionieren).
revolve < v(pobj(around)) < gv(pc(um, acc), sich # drehen).
reward < v([obj, pobj(for), pobj(with)]) < gv([acc, pc(für, acc), pc(mit, dat)], belohnen).
reword < v(obj) < gv(acc, um:formulieren).
rework < v(obj) < gv(acc, über+arbeiten).
rid < v([obj, req(pobj(of))]) < gv([acc, pc(von, dat)], befreien).
ride < v([obj, dir]) < gv([acc:animal, dir], reiten) < gv([acc, dir], sein(fahren)) < v(dir) < gv(dir, sein(fahren)).
ridicule < v(obj) < gv(acc, verspotten).
rig < v(obj) < gv(acc, manipulieren).
ring < v < gv(nom:word(bell), [], läuten) < gv(klingeln)
    < v(obj) < gv(acc:animate, an:rufen) < gv(acc, läuten)
    < v([ptcl(up), obj]) < gv(acc, an:rufen)
    < v([ptcl(back), opt(obj)]) < gv(acc, zurück:rufen).
rinse < v(obj) < gv(acc, ab:spülen)
    < v([ptcl(off), obj]) < gv(acc, ab:spülen)
    < v([ptcl(out), obj]) < gv(acc, aus:spülen)
    < v([obj, req(pobj(with))]) < gv([acc, pc(mit, dat)], ab:spülen).
riot < v < gv(randalieren).
rip < v(obj) < gv(acc:(data; word(['CD', 'DVD'])), rippen) < gv(acc, zerreißen)
    < v < gv(sein(reißen))
    < v([ptcl(off), obj]) < gv(acc:human, ab:zocken) < gv(acc, ab:reißen)
    < v([ptcl(out), obj]) < gv(acc, heraus:reißen)
    < v([ptcl(up), obj]) < gv(acc, zerreißen)
    < v([ptcl(apart), obj]) < gv(acc, zerreißen).
ripen < v < gv(sein(reifen)).
rise < v([pobj(by), pobj(to), pobj(from)])
        < gv(nom:word([sun, moon]), [pc(um, acc), pc(auf, acc), pc(von, dat)], sein(auf:gehen))
        < gv(nom:human, [pc(um, acc), pc(auf, acc), pc(von, dat)], sich # erheben)
        < gv([pc(um, acc), pc(auf, acc), pc(von, dat)], sein(steigen))
    < v([ptcl(up), pobj(against)]) < gv(pc(gegen, acc), sich # erheben)
    < v(req(pobj(above))) < gv(pc(über, acc), sein(steigen)).
risk < v(obj) < gv(acc, riskieren) < v(ing) < gv(zu, riskieren).
rival < v(obj) < gv(pc(mit, dat), konkurrieren).
roam < v(opt(obj)) < gv(pc(durch, acc), sein(streifen)).
roar < v < gv(nom:animate, [], brüllen) < gv(dröhnen).
roast < v(obj) < gv(acc:word([coffee, nut, bean]), rösten) < gv(acc, braten).
rob < v(obj) < gv(acc, aus:rauben) < v([obj, req(pobj(of))]) < gv([dat, acc], rauben).
rock < v(obj) < gv(acc:word([baby, cradle]), wiegen) < gv(acc, erschüttern)
    < v < gv(schaukeln)
    < v([ptcl([to, sleep]), obj]) < gv(acc, 'in den Schlaf' # wiegen).
roll < v(dir) < gv(dir, sein(rollen))
    < v([obj, dir]) < gv([acc:word(eye), dir], verdrehen) < gv([acc, dir], rollen)
    < v([ptcl(out), obj, pobj(to)])
        < gv([acc:(software; word([feature, update, service, program])), pc(für, acc)], ein:führen)
        < gv([acc, pc(für, acc)], aus:rollen)
    < v([ptcl(back), opt(obj), pobj(to)]) < gv([acc, pc(auf, acc)], zurück:setzen)
    < v([ptcl(up), obj]) < gv(acc:data, zusammen:fassen) < gv(acc, auf:rollen)
    < v(ptcl(over)) < gv(sich # um:drehen)
    < v([ptcl(up), opt(obj), pobj(to)]) < gv([acc:(data; quantity; money), pc(zu, dat)], zusammen:fassen)
        < gv([acc, pc(zu, dat)], auf:rollen)
    < v([obj, req(pobj(to))]) < gv([acc, pc(auf, acc)], rollen)
    < v([obj, req(pobj(into))]) < gv([acc, pc(zu, dat)], rollen).
root < v(req(pobj(for))) < gv(acc, an:feuern)
    < v([ptcl(out), obj]) < gv(acc, aus:merzen)
    < v(state, _, [obj, req(pobj(at))]) < gv([acc, pc(in, dat)], verwurzeln)
    < v(req(obj):device) < gv(acc, rooten).
rot < v < gv(sein(verrotten)).
rub < v([opt(obj), dir]) < gv([acc, dir], reiben)
    < v([ptcl(off), obj]) < gv(acc, ab:reiben)
    < v([ptcl(in), obj]) < gv(acc, ein:reiben).
ruin < v(obj) < gv(acc, ruinieren).
rule < v(fin) < gv(dass, entscheiden)
    < v(obj:(country; city; word(world))) < gv(acc, regieren)
    < v([ptcl(out), obj]) < gv(acc, aus:schließen)
    < v([ptcl(out), fin]) < gv(dass, aus:schließen)
    < v([ptcl(out), ing]) < gv(zu, aus:schließen)
    < v(animate, req(pobj(on))) < gv(pc(über, acc), entscheiden).
rush < v(dir) < gv(dir, sein(eilen))
    < v([obj, dir]) < gv([acc:human, dir], schnell # bringen) < gv([acc, dir], über+stürzen)
    < v(inf) < gv(zu, sich # beeilen).
rust < v < gv(sein(rosten)).

% Verbs of news and everyday life, s to z.
sabotage < v(obj) < gv(acc, sabotieren).
sack < v(obj) < gv(acc, entlassen).
sacrifice < v([obj, pobj(for)]) < gv([acc, pc(für, acc)], opfern).
sadden < v(obj) < gv(acc, traurig # machen).
safeguard < v([obj, pobj(against)]) < gv([acc, pc(vor, dat)], schützen)
    < v([obj, req(pobj(from))]) < gv([acc, pc(vor, dat)], schützen).
sail < v(dir) < gv(dir, sein(segeln)).
salute < v(obj) < gv(acc, grüßen).
salvage < v(obj) < gv(acc, retten).
sanction < v(obj) < gv(acc:(animate; country), sanktionieren) < gv(acc, billigen).
saturate < v(obj) < gv(acc, sättigen).
savor < v(obj) < gv(acc, genießen).
scare < v(obj) < gv(acc, erschrecken)
    < v([ptcl(away), obj]) < gv(acc, verscheuchen)
    < v([ptcl(off), obj]) < gv(acc, ab:schrecken).
scatter < v(state, _, obj) < gv(acc, verstreuen) < v < gv(sich # zerstreuen).
scold < v(obj) < gv(acc, aus:schimpfen).
scoop < v(obj) < gv(acc, schöpfen) < v([ptcl(up), obj]) < gv(acc, auf:sammeln).
score < v(obj) < gv(acc:word([goal, point, run, win, victory, touchdown]), erzielen) < gv(acc, bewerten)
    < v < gv(nom:animate, [], treffen) < gv(ab:schneiden).
scramble < v(obj) < gv(acc, verwürfeln) < v(inf) < gv(zu, sich # beeilen) < v(req(dir)) < gv(dir, sein(klettern)).
scrap < v(obj) < gv(acc:(vehicle; device), verschrotten) < gv(acc, streichen).
scrape < v([obj, pobj(from)]) < gv([acc:data, pc(von, dat)], aus:lesen) < gv([acc, pc(von, dat)], kratzen)
    < v([ptcl(off), obj]) < gv(acc, ab:kratzen)
    < v(ptcl(by)) < gv(sich # 'über Wasser' # halten).
scratch < v(opt(obj)) < gv(acc:(animate; body), kratzen) < gv(acc, zerkratzen).
scream < v(opt(obj)) < gv(acc, schreien) < v(req(pobj(at))) < gv(acc, an:schreien) < v(fin) < gv(dass, schreien).
screen < v([obj, pobj(for)]) < gv([acc:word([film, movie]), pc(auf, acc)], vor:führen)
        < gv([acc, pc(auf, acc)], über+prüfen).
screw < v([obj, dir]) < gv([acc, dir], schrauben)
    < v([ptcl(up), opt(obj)]) < gv(acc, vermasseln)
    < v([ptcl(in), obj]) < gv(acc, ein:schrauben)
    < v([ptcl(on), obj]) < gv(acc, an:schrauben)
    < v([ptcl(together), obj]) < gv(acc, zusammen:schrauben)
    < v([obj, req(pobj(to))]) < gv([acc, pc(an, dat)], schrauben)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], schrauben).
scribble < v(opt(obj)) < gv(acc, kritzeln).
scrub < v(obj) < gv(acc, schrubben).
scrutinize < v(obj) < gv(acc, genau # prüfen).
seal < v(obj) < gv(acc:word([deal, victory, fate, win]), besiegeln) < gv(acc, versiegeln)
    < v([ptcl(off), obj]) < gv(acc, ab:riegeln).
seduce < v(obj) < gv(acc, verführen).
seep < v(dir) < gv(dir, sein(sickern)).
segregate < v([obj, pobj(from)]) < gv([acc, pc(von, dat)], trennen).
seize < v(obj) < gv(acc:(place; word([territory, peninsula, town])), ein:nehmen)
        < gv(acc:word([opportunity, power, chance, initiative]), ergreifen) < gv(acc:(city; country), ein:nehmen)
        < gv(acc:human, fest:nehmen) < gv(acc, beschlagnahmen).
'self-isolate' < v < gv(sich # selbst # isolieren).
sense < v(obj) < gv(nom:device, acc, erkennen) < gv(acc, spüren) < v(fin) < gv(dass, spüren).
sentence < v([obj, pobj(to), pobj(for)]) < gv([acc, pc(zu, dat), pc(wegen, gen)], verurteilen)
    < v([obj, pobj(to)]) < gv([acc, pc(zu, dat)], verurteilen).
settle < v(obj) < gv(acc:word([bill, invoice, debt]), begleichen)
        < gv(acc:word([bill, debt, invoice, account]), begleichen)
        < gv(acc:word([dispute, lawsuit, conflict, case]), bei:legen) < gv(acc, klären)
    < v < gv(nom:animate, [], sich # nieder:lassen) < gv(sich # setzen)
    < v(req(pobj(for))) < gv(pc(mit, dat), sich # zufrieden:geben)
    < v(req(pobj(on))) < gv(pc(für, acc), sich # entscheiden)
    < v(ptcl(down)) < gv(sein('zur Ruhe' # kommen))
    < v(ptcl(in)) < gv(sich # ein:leben).
sever < v(obj) < gv(acc, durch+trennen).
sew < v(opt(obj)) < gv(acc, nähen).
shake < v(obj) < gv(acc:(word([confidence, faith]); country; city), erschüttern) < gv(acc, schütteln)
    < v < gv(nom:(human; body), [], zittern) < gv(wackeln)
    < v([ptcl(off), obj]) < gv(acc, ab:schütteln)
    < v([ptcl(up), obj]) < gv(acc, auf:rütteln).
shape < v(obj) < gv(acc:concrete, formen) < gv(acc, prägen)
    < v([obj, req(pobj(into))]) < gv([acc, pc(zu, dat)], prägen).
sharpen < v(obj) < gv(acc:word([pencil]), an:spitzen) < gv(acc, schärfen).
shatter < v < gv(sein(zerbrechen)) < v(obj) < gv(acc:concrete, zerschmettern) < gv(acc, zerstören).
shave < v(obj) < gv(acc, rasieren) < v < gv(sich # rasieren).
shed < v(obj) < gv(acc:word([tear, blood]), vergießen) < gv(acc:word(job), ab:bauen) < gv(acc, ab:werfen).
shelter < v([obj, pobj(from)]) < gv([acc, pc(vor, dat)], schützen)
    < v(pobj(from)) < gv(pc(vor, dat), 'Schutz' # suchen).
shelve < v(obj) < gv(acc, zurück:stellen).
shield < v([obj, pobj(from)]) < gv([acc, pc(von, dat)], ab:schirmen)
    < v([obj, req(pobj(against))]) < gv([acc, pc(vor, dat)], ab:schirmen).
shift < v([obj, dir]) < gv([acc, dir], verschieben)
    < v([pobj(from), pobj(to)]) < gv([pc(von, dat), pc(zu, dat)], sich # verlagern)
    < v(req(pobj(into))) < gv(pc(in, acc), schalten)
    < v(ptcl(down)) < gv(herunter:schalten)
    < v(ptcl(up)) < gv(hoch:schalten)
    < v([obj, req(pobj(by))]) < gv([acc, pc(um, acc)], verschieben).
shine < v < gv(nom:word([sun, moon]), [], scheinen) < gv(nom:word([light, lamp, star]), [], leuchten) < gv(glänzen).
shiver < v < gv(zittern).
shock < v(opt(obj)) < gv(acc, schockieren).
shoot < v(obj) < gv(acc:word([video, photo, picture, movie]), auf:nehmen)
        < gv(acc:word([film, movie, video, scene]), drehen) < gv(acc:word([photo, picture]), auf:nehmen)
        < gv(pc(auf, acc):animate, schießen) < gv(acc, schießen)
    < v(pobj(at)) < gv(pc(auf, acc), schießen)
    < v([ptcl(dead), obj]) < gv(acc, erschießen)
    < v([ptcl(down), obj]) < gv(acc, ab:schießen)
    < v(ptcl(up)) < gv(sein('in die Höhe' # schießen)).
shop < v(pobj(for)) < gv(acc, ein:kaufen).
shore < v([ptcl(up), obj]) < gv(acc, stützen).
shorten < v([obj, pobj(to), pobj(by)]) < gv([acc, pc(auf, acc), pc(um, acc)], verkürzen).
shout < v(opt(obj)) < gv(acc, rufen) < v(req(pobj(at))) < gv(acc, an:schreien) < v(fin) < gv(dass, rufen).
shove < v([obj, dir]) < gv([acc, dir], schieben).
showcase < v(obj) < gv(acc, präsentieren).
shower < v < gv(duschen) < v([obj, req(pobj(with))]) < gv([acc, pc(mit, dat)], über+häufen).
shrink < v([pobj(by), pobj(to)]) < gv(nom:clothing, [pc(um, acc), pc(auf, acc)], sein(ein:laufen))
        < gv([pc(um, acc), pc(auf, acc)], sein(schrumpfen))
    < v([obj, pobj(to)]) < gv([acc, pc(auf, acc)], verkleinern).
shrug < v < gv('mit den Schultern' # zucken) < v([ptcl(off), obj]) < gv(acc, ab:tun).
shudder < v < gv(schaudern).
shun < v(obj) < gv(acc, meiden).
shy < v([ptcl(away), pobj(from)]) < gv(pc(vor, dat), sein(zurück:schrecken)).
side < v(req(pobj(with))) < gv(pc(für, acc), 'Partei' # ergreifen).
sideline < v(obj) < gv(acc, 'ins Abseits' # stellen).
sift < v(obj) < gv(acc, sieben) < v(req(pobj(through))) < gv(acc, durch+suchen).
sigh < v < gv(seufzen).
signify < v(obj) < gv(acc, bedeuten) < v(fin) < gv(dass, bedeuten).
silence < v(obj) < gv(acc:animate, 'zum Schweigen' # bringen) < gv(acc, stumm:schalten).
simmer < v(opt(obj)) < gv(acc, köcheln).
simplify < v(consequence, _, obj) < gv(acc, vereinfachen) < v(ing) < gv(zu, vereinfachen).
sin < v < gv(sündigen).
sing < v(opt(obj)) < gv(acc, singen)
    < v([obj, req(iobj)]) < gv([acc, dat], vor:singen)
    < v(ptcl(along)) < gv(mit:singen)
    < v([ptcl([to, sleep]), obj]) < gv(acc, 'in den Schlaf' # singen).
single < v([ptcl(out), obj]) < gv(acc, heraus:greifen).
sink < v(dir) < gv(dir, sein(sinken)) < v(obj) < gv(acc, versenken).
sip < v(opt(obj)) < gv(pc(an, dat), nippen).
siphon < v([ptcl(off), obj]) < gv(acc, ab:zweigen).
sit < v < gv(sitzen)
    < v(ptcl(down)) < gv(sich # setzen)
    < v(ptcl(back)) < gv(sich # zurück:lehnen)
    < v(ptcl(up)) < gv(sich # auf:setzen)
    < v([ptcl(out), obj]) < gv(acc, aus:sitzen).
skate < v < gv(sein('Schlittschuh' # laufen)).
sketch < v(obj) < gv(acc, skizzieren) < v([ptcl(out), obj]) < gv(acc, skizzieren).
skew < v(obj) < gv(acc, verzerren).
ski < v < gv(sein('Ski' # fahren)).
skid < v < gv(sein(schleudern)).
skim < v(obj) < gv(acc:text, über+fliegen) < gv(acc, ab:schöpfen) < v(req(pobj(through))) < gv(acc, über+fliegen).
skyrocket < v < gv(sein('in die Höhe' # schnellen)).
slam < v(obj) < gv(acc:word(door), zu:schlagen) < gv(acc, scharf # kritisieren)
    < v(req(pobj(into))) < gv(pc(gegen, acc), sein(prallen)).
slap < v(obj) < gv(acc, ohrfeigen)
    < v([obj, req(pobj(on))]) < gv([acc:word([sanction, ban, tariff, fine]), pc(gegen, acc)], verhängen)
        < gv([acc, pc(auf, acc)], klatschen).
slash < v([obj:(money; quantity; word([job, emission, tax, rate])), pobj(by)])
        < gv([acc, pc(um, acc)], drastisch # senken).
slaughter < v(obj) < gv(acc:animal, schlachten) < gv(acc, ab:schlachten).
slay < v(obj) < gv(acc, töten).
sleep < v < gv(schlafen) < v(obj:time) < gv(acc, schlafen) < v(ptcl(in)) < gv(aus:schlafen).
slice < v([obj, pobj(into)]) < gv([acc, pc(in, acc)], schneiden).
slide < v([obj, dir]) < gv([acc, dir], schieben)
    < v(dir) < gv(dir, sein(rutschen))
    < v([ptcl(out), obj]) < gv(acc, heraus:ziehen)
    < v([ptcl(in), obj]) < gv(acc, ein:schieben)
    < v([ptcl(back), obj, dir]) < gv([acc, dir], zurück:schieben)
    < v([ptcl(open), obj]) < gv(acc, auf:schieben)
    < v([ptcl(off), obj]) < gv(acc, ab:ziehen).
slip < v(dir) < gv(dir, sein(rutschen))
    < v([obj, dir]) < gv([acc, dir], schieben)
    < v([ptcl(on), obj:clothing]) < gv(acc, an:ziehen)
    < v(ptcl(away)) < gv(sein(entgleiten))
    < v(ptcl(through)) < gv(sein(durch:rutschen)).
slow < v(obj) < gv(acc, verlangsamen)
    < v([ptcl(down), obj]) < gv(acc, verlangsamen)
    < v(ptcl(down)) < gv(sein(langsamer # werden))
    < v < gv(sich # verlangsamen).
slump < v([pobj(by), pobj(to)]) < gv([pc(um, acc), pc(auf, acc)], sein(ein:brechen)).
smash < v(obj) < gv(acc:word(record), brechen) < gv(acc, zertrümmern)
    < v(req(pobj(into))) < gv(pc(gegen, acc), sein(prallen)).
smear < v(obj) < gv(acc:human, verleumden) < gv(acc, verschmieren).
smell < v(opt(obj)) < gv(acc, riechen)
    < v(pred) < gv(pred, riechen)
    < v(req(pobj(of))) < gv(pc(nach, dat), riechen)
    < v(req(pobj(like))) < gv(pc(nach, dat), riechen).
smile < v < gv(lächeln) < v(req(pobj(at))) < gv(acc, an:lächeln).
smoke < v(opt(obj)) < gv(acc, rauchen).
smooth < v([ptcl(out), obj]) < gv(acc, glätten) < v(obj) < gv(acc, glätten).
smother < v(obj) < gv(acc, ersticken).
smuggle < v([obj, dir]) < gv([acc, dir], schmuggeln).
snarl < v < gv(knurren).
snatch < v(obj) < gv(acc, sichdat # schnappen).
sneak < v(dir) < gv(dir, sein(schleichen)) < v(ptcl(in)) < gv(sich # ein:schleichen).
sneeze < v < gv(niesen).
sniff < v(obj) < gv(acc:(data; word([traffic, packet, password])), mit:lesen) < gv(pc(an, dat), schnuppern)
    < v < gv(schnüffeln).
snooze < v(obj) < gv(acc, zurück:stellen) < v < gv(schlummern).
snore < v < gv(schnarchen).
snow < v < gv(schneien).
snub < v(obj) < gv(acc, brüskieren).
soak < v(obj) < gv(acc, ein:weichen) < v([ptcl(up), obj]) < gv(acc, auf:saugen).
soar < v([pobj(by), pobj(to)]) < gv([pc(um, acc), pc(auf, acc)], sein(stark # steigen)).
sob < v < gv(schluchzen).
socialize < v(pobj(with)) < gv(pc(mit, dat), 'Kontakte' # pflegen).
soften < v(obj) < gv(acc:concrete, weich # machen) < gv(acc, ab:mildern) < v < gv(sein(weich # werden)).
solicit < v([obj, pobj(from)]) < gv([acc, pc(von, dat)], ein:holen).
solidify < v(obj) < gv(acc, festigen) < v < gv(sein(erstarren)).
solve < v(obj) < gv(acc, lösen).
soothe < v(obj) < gv(acc, beruhigen).
sound < v(pred) < gv(pred, klingen)
    < v(req(pobj(like))) < gv(same(wie), klingen)
    < v < gv(sein(ertönen))
    < v(obj:word(alarm)) < gv(acc, aus:lösen).
sow < v(obj) < gv(acc, säen).
span < v(obj) < gv(pc(über, acc), sich # erstrecken).
spare < v(obj) < gv(acc:(money; time), erübrigen) < gv(acc, verschonen)
    < v([obj, req(iobj)]) < gv([acc, dat], ersparen).
spark < v(obj) < gv(acc, aus:lösen).
sparkle < v < gv(funkeln).
spearhead < v(obj) < gv(acc, an:führen).
specialize < v(pobj(in)) < gv(pc(auf, acc), sich # spezialisieren).
speculate < v(pobj(about)) < gv(pc(über, acc), spekulieren)
    < v(fin) < gv(dass, spekulieren)
    < v(req(pobj(on))) < gv(pc(über, acc), spekulieren).
speed < v([ptcl(up), obj]) < gv(acc, beschleunigen)
    < v(ptcl(up)) < gv(sein(schneller # werden))
    < v(req(dir)) < gv(dir, sein(rasen)).
spell < v(obj) < gv(acc:word([disaster, trouble, end]), bedeuten) < gv(acc, schreiben)
    < v([ptcl(out), obj]) < gv(acc, aus:schreiben).
spice < v([ptcl(up), obj]) < gv(acc, auf:peppen).
spike < v < gv(sein(sprunghaft # an:steigen)).
spill < v(obj) < gv(acc, verschütten)
    < v(dir) < gv(dir, sein(aus:laufen))
    < v([ptcl(over), pobj(into)]) < gv(pc(auf, acc), über:greifen).
spin < v < gv(sich # drehen)
    < v(obj) < gv(acc, drehen)
    < v([ptcl(up), obj]) < gv(acc, starten)
    < v([ptcl(off), obj]) < gv(acc, aus:gliedern)
    < v([ptcl(down), obj]) < gv(acc:device, an:halten) < gv(acc, ab:zentrifugieren).
spit < v([opt(obj), dir]) < gv([acc, dir], spucken) < v([ptcl(out), obj]) < gv(acc, aus:spucken).
splash < v([opt(obj), dir]) < gv([acc, dir], spritzen).
spoil < v(obj) < gv(acc:human, verwöhnen) < gv(acc, verderben) < v < gv(sein(verderben)).
sponsor < v(obj) < gv(acc, sponsern).
spot < v(obj) < gv(acc, entdecken) < v(wh) < gv(wh, erkennen).
sprain < v(obj) < gv(acc, sichdat # verstauchen).
spray < v([opt(obj), dir]) < gv([acc, dir], sprühen)
    < v([obj, req(pobj(with))]) < gv([acc, pc(mit, dat)], besprühen)
    < v([obj, req(pobj(on))]) < gv([acc, pc(auf, acc)], sprühen).
spread < v(obj) < gv(acc:word([butter, cream]), verstreichen) < gv(acc:word([arm, wing]), aus:breiten)
        < gv(acc, verbreiten)
    < v(pobj(to)) < gv(pc(auf, acc), sich # aus:breiten)
    < v([obj, req(pobj(across))]) < gv([acc, pc(auf, acc)], verteilen)
    < v([obj, req(pobj(over))]) < gv([acc, pc(auf, acc)], verteilen)
    < v([ptcl(out), obj]) < gv(acc, verteilen).
spring < v(ptcl(up)) < gv(sein(entstehen)) < v(req(pobj(from))) < gv(pc(aus, dat), sein(entspringen)).
sprinkle < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], bestreuen)
    < v([obj, req(pobj(over))]) < gv([acc, pc(über, acc)], streuen).
sprint < v(dir) < gv(dir, sein(sprinten)).
sprout < v < gv(sein(sprießen)).
spur < v(obj) < gv(acc, an:kurbeln) < v([ptcl(on), obj]) < gv(acc, an:spornen).
spy < v(pobj(on)) < gv(acc, aus:spionieren).
squander < v(obj) < gv(acc, verschwenden).
squash < v(obj) < gv(acc:info, zusammen:fassen) < gv(acc, zerquetschen).
squeak < v < gv(quietschen).
squeeze < v([obj, dir]) < gv([acc:food, dir], aus:pressen) < gv([acc, dir], drücken)
    < v([ptcl(out), obj]) < gv(acc, heraus:drücken)
    < v([ptcl(in), obj]) < gv(acc, ein:schieben).
stab < v(obj) < gv(pc(auf, acc), ein:stechen) < v([ptcl([to, death]), obj]) < gv(acc, erstechen).
stabilize < v(obj) < gv(acc, stabilisieren) < v < gv(sich # stabilisieren).
stage < v(obj) < gv(acc:near(word([git, 'Git', commit])), vor:merken)
        < gv(acc:(event; word([protest, demonstration])), veranstalten) < gv(acc:word([play, opera]), inszenieren)
        < gv(acc, bereit:stellen).
stagger < v(dir) < gv(dir, sein(taumeln)) < v(obj) < gv(acc, staffeln).
stagnate < v < gv(stagnieren).
stain < v(obj) < gv(acc, beflecken).
stalk < v(obj) < gv(acc, verfolgen).
stammer < v(opt(obj)) < gv(acc, stottern).
stamp < v(obj) < gv(acc, stempeln) < v([ptcl(out), obj]) < gv(acc, aus:merzen).
star < v([pobj(in), pobj(as)]) < gv([pc(in, dat), als], 'die Hauptrolle' # spielen).
stare < v(pobj(at)) < gv(acc, an:starren).
startle < v(obj) < gv(acc, erschrecken).
starve < v < gv(hungern) < v(obj) < gv(acc, aus:hungern).
stash < v(obj) < gv(acc:(data; word([change, work])), zwischen:speichern) < gv(acc, verstauen).
station < v(state, _, obj) < gv(acc, stationieren).
stave < v([ptcl(off), obj]) < gv(acc, ab:wenden).
steal < v([opt(obj), pobj(from)]) < gv([acc, pc(aus, dat):place], stehlen) < gv([acc, dat], stehlen).
steam < v(obj) < gv(acc:food, dämpfen) < gv(acc, bedampfen) < v < gv(dampfen).
steer < v([opt(obj), dir]) < gv([acc, dir], lenken).
stem < v(req(pobj(from))) < gv(pc(aus, dat), stammen) < v(obj:word([flow, spread, tide])) < gv(acc, ein:dämmen).
step < v(req(dir)) < gv(dir, sein(treten))
    < v([ptcl(down), pobj(as), pobj(from)]) < gv([als, pc(von, dat)], sein(zurück:treten))
    < v(ptcl(in)) < gv(ein:greifen)
    < v([ptcl(up), obj]) < gv(acc, verstärken)
    < v(ptcl(back)) < gv(sein(zurück:treten))
    < v(ptcl(aside)) < gv(sein(beiseite:treten))
    < v(ptcl(forward)) < gv(sein(vor:treten))
    < v(ptcl(out)) < gv(sein(hinaus:gehen))
    < v(req(pobj(through))) < gv(acc, sein(schrittweise # durch:gehen)).
sterilize < v(obj) < gv(acc, sterilisieren).
stick < v(req(pobj(to))) < gv(pc(an, dat):concrete, kleben) < gv(pc(an, acc), sich # halten)
    < v(req(pobj(with))) < gv(pc(bei, dat), sein(bleiben))
    < v([obj, dir]) < gv([acc:word([label, sticker, stamp]), dir], kleben) < gv([acc, dir], stecken)
    < v < gv(klemmen)
    < v(ptcl(out)) < gv(heraus:ragen)
    < v(ptcl(together)) < gv(zusammen:halten)
    < v(ptcl(around)) < gv(sein(da:bleiben))
    < v([obj, req(pobj(on))]) < gv([acc, pc(auf, acc)], stecken).
stifle < v(obj) < gv(acc, ersticken).
stigmatize < v(obj) < gv(acc, stigmatisieren).
stimulate < v(obj) < gv(acc, an:regen).
sting < v(opt(obj)) < gv(acc, stechen).
stink < v(pobj(of)) < gv(pc(nach, dat), stinken).
stipulate < v(obj) < gv(acc, fest:legen) < v(fin) < gv(dass, fest:legen)
    < v(wh) < gv(wh, fest:legen).
stir < v(opt(obj)) < gv(acc, um:rühren)
    < v([ptcl(up), obj]) < gv(acc, schüren)
    < v([ptcl(in), obj]) < gv(acc, ein:rühren)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], rühren).
stitch < v(obj) < gv(acc, nähen) < v([ptcl(together), obj]) < gv(acc, zusammen:fügen).
stock < v(obj) < gv(acc, führen) < v([ptcl(up), pobj(on)]) < gv(pc(mit, dat), sich # ein:decken).
stockpile < v(obj) < gv(acc, horten).
stoke < v(obj) < gv(acc, schüren).
storm < v(obj) < gv(acc, stürmen) < v(req(dir)) < gv(dir, sein(stürmen)).
stow < v(obj) < gv(acc, verstauen).
straighten < v(obj) < gv(acc:word(hair), glätten) < gv(acc, gerade # richten)
    < v([ptcl(out), obj]) < gv(acc, 'in Ordnung' # bringen).
strain < v(obj) < gv(acc:food, ab:seihen) < gv(acc, belasten).
strangle < v(obj) < gv(acc, erwürgen).
strap < v([obj, pobj(to)]) < gv([acc, pc(an, acc)], schnallen).
stray < v(pobj(from)) < gv(pc(von, dat), sein(ab:weichen)).
strengthen < v(obj) < gv(acc, stärken) < v < gv(sich # verstärken).
stress < v(fin) < gv(dass, betonen)
    < v(obj) < gv(acc:human, stressen) < gv(acc, betonen)
    < v([ptcl(out), obj]) < gv(acc, stressen).
stretch < v(obj) < gv(acc:(body; clothing), dehnen) < gv(acc, strecken)
    < v([pobj(from), pobj(to)]) < gv(nom:human, [pc(von, dat), pc('bis zu', dat)], sich # strecken)
        < gv([pc(von, dat), pc('bis zu', dat)], sich # erstrecken)
    < v([ptcl(out), obj]) < gv(acc, aus:strecken).
stride < v(dir) < gv(dir, sein(schreiten)).
strike < v(obj) < gv(acc:word([deal, agreement]), schließen) < gv(acc:word(balance), finden)
        < gv(nom:human, acc:human, schlagen) < gv(acc, treffen)
    < v < gv(nom:animate, [], streiken) < gv(zu:schlagen)
    < v([ptcl(down), obj]) < gv(acc, auf:heben)
    < v(ptcl(back)) < gv(zurück:schlagen)
    < v([ptcl(out), obj]) < gv(acc, durch:streichen).
strive < v(inf) < gv(zu, sich # bemühen) < v(pobj(for)) < gv(pc(nach, dat), streben).
stroke < v(obj) < gv(acc, streicheln).
stroll < v(dir) < gv(dir, sein(schlendern)).
structure < v(state, _, obj) < gv(acc, strukturieren).
struggle < v([pobj(with), pobj(for)]) < gv([pc(mit, dat), pc(um, acc)], kämpfen)
    < v(inf) < gv(zu, 'Mühe' # haben)
    < v(req(pobj(against))) < gv(pc(gegen, acc), kämpfen).
study < v(obj)
        < gv(acc:(language; word([medicine, law, history, physics, mathematics, economics, art, music, biology,
            chemistry, philosophy, engineering])), studieren) < gv(acc, unter+suchen)
    < v(pobj(for)) < gv(pc(für, acc), lernen)
    < v(wh) < gv(wh, unter+suchen).
stuff < v([obj, dir]) < gv([acc, dir], stopfen) < v([obj, req(pobj(with))]) < gv([acc, pc(mit, dat)], füllen).
stumble < v(pobj(over)) < gv(pc(über, acc), sein(stolpern))
    < v(req(pobj(upon))) < gv(pc(auf, acc), sein(stoßen))
    < v(req(pobj(on))) < gv(pc(auf, acc), sein(stoßen))
    < v(req(pobj(across))) < gv(pc(auf, acc), sein(stoßen)).
stun < v(obj) < gv(acc, verblüffen).
stutter < v < gv(nom:human, [], stottern) < gv(ruckeln).
style < v(obj) < gv(acc:word(hair), stylen) < gv(acc, gestalten).
subdivide < v(state, _, [obj, pobj(into)]) < gv([acc, pc(in, acc)], unter+teilen).
subdue < v(obj) < gv(acc, über+wältigen).
subject < v([obj, req(pobj(to))]) < gv([acc, dat], unter+ziehen).
submerge < v([obj, pobj(in)]) < gv([acc, pc(in, acc)], tauchen).
subside < v < gv(nach:lassen).
subsidize < v(obj) < gv(acc, subventionieren).
substantiate < v(obj) < gv(acc, belegen).
subvert < v(obj) < gv(acc, unter+laufen).
succeed < v < gv(nom:(action; event; command; software), [], sein(erfolgreich # sein)) < gv(sein(erfolgreich # sein))
    < v(req(pobj(in))) < gv(dat, nom, sein(gelingen))
    < v([obj:human, pobj(as)]) < gv([dat, als], sein(nach:folgen)).
succumb < v(pobj(to)) < gv(dat, sein(erliegen)).
suck < v([obj, dir]) < gv([acc, dir], saugen) < v < gv(nerven).
sue < v([opt(obj), pobj(for), pobj(over)]) < gv([acc, pc(wegen, gen), pc(wegen, gen)], verklagen).
suffer < v(obj) < gv(acc, erleiden)
    < v(pobj(from)) < gv(pc(an, dat):word([disease, illness, cancer, depression, condition]), leiden)
        < gv(pc(unter, dat), leiden).
suffice < v(pobj(for)) < gv(pc(für, acc), aus:reichen) < v(inf) < gv(zu, genügen).
suffocate < v < gv(sein(ersticken)) < v(obj) < gv(acc, ersticken).
suit < v(obj) < gv(nom:clothing, dat:human, stehen) < gv(dat:human, passen)
        < gv(dat:word([need, requirement, preference]), entsprechen) < gv(pc(zu, dat), passen).
sum < v([ptcl(up), opt(obj)]) < gv(acc, zusammen:fassen) < v(obj) < gv(acc, summieren).
summarize < v([opt(obj), pobj(by)]) < gv([acc, pc(nach, dat)], zusammen:fassen) < v(wh) < gv(wh, zusammen:fassen).
summon < v(obj) < gv(acc:human, vor:laden) < gv(acc, auf:bringen).
superimpose < v([obj, pobj(on)]) < gv([acc, pc(über, acc)], legen).
supervise < v(obj) < gv(acc, über+wachen).
supplant < v(obj) < gv(acc, verdrängen).
supplement < v([obj, pobj(with)]) < gv([acc, pc(durch, acc)], ergänzen).
supply < v([obj, pobj(to)])
        < gv([acc:word([argument, password, name, value, parameter, option]), pc(an, acc)], an:geben)
        < gv([acc:info, pc(an, acc)], bereit:stellen) < gv([acc, pc(an, acc)], liefern)
    < v([obj:(animate; device; place), req(pobj(with))])
        < gv([acc, pc(mit, dat):(device; software; word([product, unit, package, kit]))], liefern) < gv([acc, pc(mit, dat)], versorgen).
suppose < v(fin) < gv(dass, an:nehmen) < v < gv(an:nehmen).
surface < v((info; abstract; animate), []) < gv(sein(auf:tauchen)).
surge < v([pobj(by), pobj(to)]) < gv([pc(um, acc), pc(auf, acc)], sein(stark # an:steigen)).
surpass < v(obj) < gv(acc, über+treffen).
surprise < v([opt(obj), pobj(with)]) < gv([acc, pc(mit, dat)], über+raschen).
surrender < v(pobj(to)) < gv(dat, sich # ergeben) < v([obj, pobj(to)]) < gv([acc, pc(an, acc)], ab:geben).
surround < v(state, _, [obj, pobj(with)]) < gv([acc, pc(mit, dat)], um+geben).
survey < v(obj) < gv(acc:animate, befragen) < gv(acc, unter+suchen).
survive < v(opt(obj)) < gv(acc, über+leben).
suspect < v(fin) < gv(dass, vermuten)
    < v(obj) < gv(acc:human, verdächtigen) < gv(acc, vermuten)
    < v([obj, req(pobj(of))]) < gv([acc, gen], verdächtigen).
sustain < v(obj) < gv(acc:word([injury, damage, loss, wound]), erleiden) < gv(acc, aufrecht:erhalten).
swallow < v(opt(obj)) < gv(acc, schlucken) < v([ptcl(up), obj]) < gv(acc, verschlingen).
swamp < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], über+schwemmen).
sway < v < gv(schwanken) < v(obj) < gv(acc, beeinflussen).
swear < v < gv(fluchen)
    < v(fin) < gv(dass, schwören)
    < v(inf) < gv(zu, schwören)
    < v(obj) < gv(acc, schwören)
    < v([ptcl(in), obj, pobj(as)]) < gv([acc, als], vereidigen)
    < v(req(pobj(by))) < gv(pc(auf, acc), schwören).
sweat < v < gv(schwitzen).
sweep < v([opt(obj), dir]) < gv([acc, dir], fegen)
    < v([ptcl(away), obj]) < gv(acc, weg:fegen)
    < v([ptcl(up), obj]) < gv(acc, auf:kehren).
sweeten < v(obj) < gv(acc, süßen).
swell < v < gv(sein(an:schwellen)).
swerve < v < gv(sein(aus:scheren)).
swim < v(dir) < gv(dir, sein(schwimmen)).
swing < v([opt(obj), dir]) < gv([acc, dir], schwingen).
swirl < v < gv(sein(wirbeln)).
swivel < v(opt(obj)) < gv(acc, schwenken).
symbolize < v(obj) < gv(acc, symbolisieren).
sympathize < v(pobj(with)) < gv(pc(mit, dat), mit:fühlen).
tabulate < v(obj) < gv(acc, tabellarisch # dar:stellen).
tackle < v(obj) < gv(acc:human, an:greifen) < gv(acc, sein(an:gehen)).
tailor < v([obj, pobj(to)]) < gv([acc:(ui; data; software), pc(auf, acc)], an:passen)
        < gv([acc, pc(auf, acc)], zu:schneiden).
taint < v(obj) < gv(acc, verunreinigen).
tally < v(obj) < gv(acc, zählen) < v(req(pobj(with))) < gv(pc(mit, dat), überein:stimmen).
tame < v(obj) < gv(acc, zähmen).
tamper < v(pobj(with)) < gv(acc, manipulieren).
tan < v(obj) < gv(acc:word([leather, hide]), gerben) < gv(acc, bräunen).
target < v(obj) < gv(nom:(text; software), pc(an, acc):human, sich # richten)
        < gv(nom:animate, acc:animate, an:sprechen) < gv(pc(auf, acc), ab:zielen)
    < v([obj, req(pobj(at))]) < gv([acc, pc(auf, acc)], aus:richten).
tarnish < v(obj) < gv(acc, beschädigen).
task < v([obj, req(pobj(with))]) < gv([acc, pc(mit, dat)], beauftragen).
taste < v(pred) < gv(pred, schmecken)
    < v(obj) < gv(acc, probieren)
    < v(req(pobj(like))) < gv(same(wie), schmecken)
    < v(req(pobj(of))) < gv(pc(nach, dat), schmecken).
taunt < v(obj) < gv(acc, verhöhnen).
tax < v(obj) < gv(acc, besteuern).
teach < v(opt(obj)) < gv(acc, unter+richten)
    < v([obj, req(iobj)]) < gv([acc, dat], bei:bringen)
    < v([obj, inf]) < gv([dat, zu], bei:bringen)
    < v([obj, wh]) < gv([dat, wh], bei:bringen)
    < v([obj, fin]) < gv([dat, dass], bei:bringen)
    < v([obj, req(pobj(about))]) < gv([dat, acc], näher:bringen).
team < v([ptcl(up), pobj(with)]) < gv(pc(mit, dat), sich # zusammen:tun).
tear < v(obj) < gv(acc, zerreißen)
    < v < gv(sein(reißen))
    < v([ptcl(down), obj]) < gv(acc, ab:reißen)
    < v([ptcl(off), obj]) < gv(acc, ab:reißen)
    < v([ptcl(up), obj]) < gv(acc, zerreißen)
    < v([ptcl(apart), obj]) < gv(acc, zerreißen)
    < v([ptcl(out), obj]) < gv(acc, heraus:reißen)
    < v([ptcl(open), obj]) < gv(acc, auf:reißen).
tease < v(obj) < gv(acc, necken).
teeter < v < gv(schwanken).
telephone < v(opt(obj)) < gv(acc, an:rufen).
tempt < v([obj, inf]) < gv([acc, zu], verleiten) < v(obj) < gv(acc, reizen).
tend < v(inf) < gv(nom:animate, da(zu), neigen) < gv(inf, adverb(tendenziell))
    < v(req(pobj(to))) < gv(pc(zu, dat), neigen).
term < v([obj, pred]) < gv([acc, pred], nennen).
terrify < v(obj) < gv(dat, 'Angst' # machen).
terrorize < v(obj) < gv(acc, terrorisieren).
testify < v(pobj(against)) < gv(pc(gegen, acc), aus:sagen)
    < v(fin) < gv(dass, aus:sagen)
    < v(req(pobj(to))) < gv(acc, bezeugen).
thaw < v(obj) < gv(acc, auf:tauen) < v < gv(sein(auf:tauen)).
thicken < v(obj) < gv(acc, an:dicken) < v < gv(sich # verdicken).
threaten < v([obj, pobj(with)]) < gv([acc, pc(mit, dat)], bedrohen) < v(inf) < gv(zu, drohen).
thrill < v(obj) < gv(acc, begeistern).
thrive < v < gv(sein(gedeihen)).
throw < v([obj, dir, pobj(at)]) < gv([acc:word([party]), dir, pc(auf, acc)], geben)
        < gv([acc:word([switch]), dir, pc(auf, acc)], um:legen)
        < gv([acc:word([error, exception]), dir, pc(auf, acc)], aus:lösen)
        < gv([acc:word(party), dir, pc(auf, acc)], geben) < gv([acc, dir, pc(auf, acc)], werfen)
    < v([obj, req(iobj)]) < gv([acc, dat], zu:werfen)
    < v([ptcl(away), obj]) < gv(acc, weg:werfen)
    < v([ptcl(out), obj]) < gv(acc:human, hinaus:werfen) < gv(acc, weg:werfen)
    < v(ptcl(up)) < gv(sich # über+geben)
    < v([ptcl(in), obj]) < gv(acc, dazu:geben)
    < v([ptcl(open), obj]) < gv(acc, auf:reißen).
thrust < v([obj, dir]) < gv([acc, dir], stoßen).
thwart < v(obj) < gv(acc, vereiteln).
tickle < v(obj) < gv(acc, kitzeln).
tidy < v(obj) < gv(acc, auf:räumen) < v([ptcl(up), opt(obj)]) < gv(acc, auf:räumen).
tie < v(state, _, [obj, pobj(to)]) < gv([acc, pc(an, acc)], binden)
    < v([ptcl(up), obj]) < gv(acc:human, fesseln) < gv(acc, binden)
    < v([ptcl(in), pobj(with)]) < gv(pc(zu, dat), passen).
tighten < v(obj) < gv(acc:(concrete; word([screw, bolt, nut])), fest:ziehen) < gv(acc, verschärfen).
tilt < v(obj) < gv(acc, neigen) < v < gv(sich # neigen).
tip < v(ptcl(over)) < gv(sein(um:kippen))
    < v([ptcl(over), obj]) < gv(acc, um:kippen)
    < v([ptcl(off), obj]) < gv(acc, warnen).
tire < v(obj) < gv(acc, ermüden) < v(req(pobj(of))) < gv(gen, sein(müde # werden)).
toast < v(obj) < gv(acc:food, toasten) < gv(pc(auf, acc), an:stoßen).
tolerate < v(obj) < gv(acc, tolerieren).
top < v(obj) < gv(acc:word([list, chart, table, ranking]), an:führen) < gv(acc, über+steigen)
    < v([ptcl(up), opt(obj)]) < gv(acc:(money; word([account, card, balance, credit])), auf:laden)
        < gv(acc, auf:füllen)
    < v([obj, req(pobj(with))]) < gv([acc, pc(mit, dat)], belegen).
topple < v(obj) < gv(acc, stürzen) < v < gv(sein(um:kippen)).
torment < v(obj) < gv(acc, quälen).
torture < v(obj) < gv(acc, foltern).
toss < v([obj, dir]) < gv([acc, dir], werfen).
touch < v(opt(obj)) < gv(acc:data, verändern) < gv(acc, berühren)
    < v(req(pobj(on))) < gv(acc, an:sprechen)
    < v(ptcl(down)) < gv(sein(landen))
    < v([ptcl(up), obj]) < gv(acc, aus:bessern).
tour < v(obj) < gv(acc:building, besichtigen) < gv(acc, bereisen) < v < gv(touren).
tout < v([obj, pobj(as)]) < gv([acc, als], an:preisen).
tow < v(obj) < gv(acc, ab:schleppen) < v([ptcl(away), obj]) < gv(acc, ab:schleppen).
trade < v([opt(obj), pobj(with)]) < gv([acc, pc(mit, dat)], handeln)
    < v([obj, req(pobj(for))]) < gv([acc, pc(gegen, acc)], tauschen)
    < v([ptcl(in), obj]) < gv(acc, 'in Zahlung' # geben).
trail < v(opt(obj)) < gv(pc(hinter, dat), zurück:liegen).
train < v(opt(obj)) < gv(acc:org, schulen) < gv(acc:(animal; word([model, muscle, filter])), trainieren)
        < gv(acc:human, schulen) < gv(acc, trainieren)
    < v([obj, inf]) < gv([acc, da(in)], schulen).
trample < v(obj) < gv(acc, zertrampeln).
transcend < v(obj) < gv(acc, über+schreiten).
transition < v([pobj(from), req(pobj(to))]) < gv([pc(von, dat), pc(zu, dat)], sein(über:gehen)).
transplant < v(obj) < gv(acc, transplantieren).
transport < v([obj, dir]) < gv([acc, dir], transportieren).
trap < v(obj) < gv(acc:word([signal, error]), ab:fangen) < gv(acc, ein:schließen).
traumatize < v(obj) < gv(acc, traumatisieren).
travel < v(dir) < gv(nom:animate, dir, sein(reisen)) < gv(dir, sich # bewegen)
    < v(obj) < gv(acc:(place; word(world)), bereisen) < gv(acc, zurück:legen).
tread < v(dir) < gv(dir, sein(treten)).
treasure < v(obj) < gv(acc, schätzen).
tremble < v < gv(zittern).
trick < v(obj) < gv(acc, täuschen) < v([obj, req(pobj(into))]) < gv([acc, pc(zu, dat)], verleiten).
trickle < v(dir) < gv(dir, sein(sickern)).
trip < v(pobj(over)) < gv(nom:(device; word([breaker, fuse, 'circuit breaker'])), pc(über, acc), aus:lösen)
        < gv(pc(über, acc), sein(stolpern)).
triple < v(obj) < gv(acc, verdreifachen) < v < gv(sich # verdreifachen).
triumph < v(pobj(over)) < gv(pc(über, acc), triumphieren).
trouble < v(obj) < gv(acc, beunruhigen).
trust < v(opt(obj)) < gv(dat, vertrauen)
    < v(req(pobj(in))) < gv(pc(auf, acc), vertrauen)
    < v(fin) < gv(da(auf), vertrauen).
tuck < v([obj, dir]) < gv([acc, dir], stecken)
    < v([ptcl(away), obj]) < gv(acc, verstauen)
    < v([obj, req(pobj(into))]) < gv([acc, pc(in, acc)], stecken).
tug < v([opt(obj), pobj(at)]) < gv([acc, pc(an, dat)], ziehen).
tumble < v([dir, pobj(by)]) < gv([dir, pc(um, acc)], sein(stürzen)).
twist < v(obj) < gv(acc, verdrehen) < v < gv(sich # winden) < v([ptcl(off), obj]) < gv(acc, ab:drehen).
twitch < v < gv(zucken).
unbox < v(obj) < gv(acc, aus:packen).
uncover < v(obj) < gv(acc, auf:decken).
undefine < v(obj) < gv(pc(von, dat), 'die Definition' # auf:heben).
undercut < v(obj) < gv(acc, unter+bieten).
underestimate < v(obj) < gv(acc, unter+schätzen) < v(wh) < gv(wh, unter+schätzen).
undergo < v(obj) < gv(dat:word([surgery, operation, treatment, therapy, examination]), sich # unter+ziehen)
        < gv(acc, durch+laufen).
underlie < v(obj) < gv(dat, zugrunde # liegen).
undermine < v(obj) < gv(acc, unter+graben).
underpin < v(obj) < gv(acc, unter+mauern).
underscore < v(obj:abstract) < gv(acc, unter+streichen) < v(fin) < gv(dass, unter+streichen).
undertake < v(obj) < gv(acc, durch:führen) < v(inf) < gv(zu, sich # verpflichten).
undress < v < gv(sich # aus:ziehen) < v(obj) < gv(acc, aus:ziehen).
unearth < v(obj) < gv(acc, aus:graben).
unfold < v(obj) < gv(acc, auf:klappen) < v < gv(sich # entfalten).
unify < v(obj) < gv(acc, vereinheitlichen).
unite < v(obj) < gv(acc, vereinen) < v(pobj(against)) < gv(pc(gegen, acc), sich # zusammen:schließen).
unleash < v(obj) < gv(acc, entfesseln).
unravel < v(obj) < gv(acc, entwirren) < v < gv(sich # auf:lösen).
unsettle < v(obj) < gv(acc, verunsichern).
unshare < v(obj) < gv(pc(von, dat), 'die Freigabe' # auf:heben).
untie < v(obj) < gv(acc, los:binden).
unveil < v(obj) < gv(acc, vor:stellen).
unwind < v < gv(sich # entspannen) < v(obj) < gv(acc, ab:wickeln).
unwrap < v(obj) < gv(acc, aus:packen).
uphold < v(obj) < gv(acc:word([decision, ruling, conviction, verdict, ban]), bestätigen) < gv(acc, wahren).
upsell < v(obj) < gv(acc, zusätzlich # verkaufen).
upset < v(obj) < gv(acc:human, verärgern) < gv(acc, stören).
urge < v([obj, inf]) < gv([acc, zu], auf:fordern) < v(obj) < gv(pc(zu, dat), mahnen) < v(fin) < gv(da(auf), drängen).
usher < v([ptcl(in), obj]) < gv(acc, ein:läuten).
utilize < v([obj, pobj(as)]) < gv([acc, als], nutzen).
utter < v(obj) < gv(acc, äußern).
vacate < v(obj) < gv(acc, räumen).
vaccinate < v([opt(obj), pobj(against)]) < gv([acc, pc(gegen, acc)], impfen).
vacuum < v(opt(obj)) < gv(acc, saugen).
value < v(obj) < gv(acc, schätzen) < v([obj, req(pobj(at))]) < gv([acc, pc(auf, acc)], schätzen).
vandalize < v(obj) < gv(acc, mutwillig # beschädigen).
vanish < v(pobj(from)) < gv(pc(aus, dat), sein(verschwinden)).
vary < v([pobj(from), pobj(to), pobj(between)]) < gv([pc(von, dat), pc(zu, dat), pc(zwischen, dat)], variieren)
    < v(obj) < gv(acc, variieren)
    < v(req(pobj(by))) < gv(pc('je nach', dat), variieren)
    < v(req(pobj(from))) < gv(pc(von, dat), sein(ab:weichen)).
veer < v(dir) < gv(dir, sein(ab:drehen)).
vent < v(obj) < gv(dat:abstract, 'Luft' # machen) < gv(acc, entlüften).
venture < v(req(dir)) < gv(dir, sich # wagen).
vet < v(obj) < gv(acc, über+prüfen).
veto < v(obj) < gv(pc(gegen, acc), 'ein Veto' # ein:legen).
vie < v([pobj(for), pobj(with)]) < gv([pc(um, acc), pc(mit, dat)], wetteifern).
violate < v(obj) < gv(acc:word([right, privacy]), verletzen) < gv(pc(gegen, acc), verstoßen).
visit < v(opt(obj)) < gv(acc:word([doctor, dentist]), auf:suchen) < gv(acc, besuchen).
voice < v(obj:word([concern, opinion, doubt, support, criticism, opposition, fear, frustration])) < gv(acc, äußern).
void < v(obj) < gv(acc:word([transaction, payment, invoice]), stornieren) < gv(acc, ungültig # machen).
volunteer < v(pobj(for)) < gv(pc(für, acc), sich # freiwillig # melden) < v(inf) < gv(zu, sich # freiwillig # melden).
vomit < v < gv(sich # über+geben).
vote < v([pobj(for), pobj(against)]) < gv([pc(für, acc), pc(gegen, acc)], stimmen)
    < v(req(pobj(on))) < gv(pc(über, acc), ab:stimmen)
    < v(inf) < gv(da(für), stimmen)
    < v(obj) < gv(acc, wählen)
    < v([ptcl(out), obj]) < gv(acc, ab:wählen)
    < v([ptcl(down), obj]) < gv(acc, ab:lehnen).
vouch < v(req(pobj(for))) < gv(pc(für, acc), bürgen).
vow < v(inf) < gv(zu, versprechen) < v(fin) < gv(dass, versprechen) < v(obj) < gv(acc, schwören).
wade < v(dir) < gv(dir, sein(waten)).
wage < v([obj:word([war, campaign, battle]), pobj(against)]) < gv([acc, pc(gegen, acc)], führen).
wail < v < gv(heulen).
waive < v(obj) < gv(acc:(money; word([fee, charge])), erlassen) < gv(pc(auf, acc), verzichten).
wake < v(ptcl(up)) < gv(sein(auf:wachen))
    < v([ptcl(up), obj]) < gv(acc, auf:wecken)
    < v(obj) < gv(acc, wecken)
    < v < gv(sein(auf:wachen)).
walk < v(dir) < gv(dir, sein(gehen))
    < v([obj:human, req(pobj(through))]) < gv([acc, pc(durch, acc)], führen)
    < v(req(pobj(through))) < gv(pc(durch, acc):place, sein(gehen)) < gv(acc, sein(durch:gehen))
    < v(obj:animal) < gv(acc, aus:führen)
    < v([ptcl(away), pobj(from)]) < gv(pc(von, dat), sein(weg:gehen))
    < v([ptcl(out), pobj(of)]) < gv(pc(aus, dat), sein(hinaus:gehen))
    < v(ptcl(in)) < gv(sein(herein:kommen))
    < v(ptcl(around)) < gv(sein(herum:laufen))
    < v([ptcl(back), dir]) < gv(dir, sein(zurück:gehen)).
wander < v(dir) < gv(dir, sein(wandern)) < v(ptcl(around)) < gv(sein(umher:streifen)).
wane < v < gv(sein(schwinden)).
ward < v([ptcl(off), obj]) < gv(acc, ab:wehren).
warm < v(obj) < gv(acc, wärmen) < v([ptcl(up), obj]) < gv(acc, auf:wärmen) < v(ptcl(up)) < gv(sich # auf:wärmen).
warn < v([opt(obj), pobj(about)]) < gv([acc, pc(vor, dat)], warnen)
    < v([opt(obj), fin]) < gv([acc, dass], warnen)
    < v([opt(obj), req(pobj(of))]) < gv([acc, pc(vor, dat)], warnen)
    < v([opt(obj), req(pobj(against))]) < gv([acc, pc(vor, dat)], warnen)
    < v([obj, inf]) < gv([acc, zu], ermahnen)
    < v([opt(obj), ptcl(against), ing]) < gv([acc, da(vor)], warnen)
    < v(req(pobj(about))) < gv(pc(vor, dat), warnen).
warp < v < gv(sich # verziehen) < v(obj) < gv(acc, verzerren).
warrant < v(obj) < gv(acc, rechtfertigen) < v(fin) < gv(dass, gewährleisten).
wash < v(opt(obj)) < gv(acc:word(dish), spülen) < gv(acc, waschen)
    < v([ptcl(off), obj]) < gv(acc, ab:waschen)
    < v([ptcl(away), obj]) < gv(acc, weg:spülen)
    < v([ptcl(out), obj]) < gv(acc, aus:waschen)
    < v(ptcl(up)) < gv(ab:waschen)
    < v(ptcl(easily)) < gv(sich # leicht # waschen # lassen).
waste < v([obj, pobj(on)]) < gv([acc, pc(für, acc)], verschwenden).
water < v([ptcl(down), obj]) < gv(acc, verwässern) < v(obj:(plant; word([garden, lawn]))) < gv(acc, gießen).
wave < v(pobj(to)) < gv(dat, winken)
    < v(obj) < gv(pc(mit, dat):word(hand), winken) < gv(acc, schwenken)
    < v(req(pobj(at))) < gv(dat, zu:winken).
waver < v < gv(schwanken).
weaken < v(obj) < gv(acc, schwächen) < v < gv(sein(schwächer # werden)).
wear < v(obj) < gv(acc:word(['seat belt']), an:legen) < gv(acc, tragen)
    < v(ptcl(out)) < gv(sich # ab:nutzen)
    < v([ptcl(out), obj]) < gv(acc:human, erschöpfen) < gv(acc, ab:nutzen)
    < v(ptcl(off)) < gv(nach:lassen)
    < v([ptcl(down), obj]) < gv(acc, zermürben).
weave < v(opt(obj)) < gv(acc, weben).
wed < v(opt(obj)) < gv(acc, heiraten).
weed < v([ptcl(out), obj]) < gv(acc, aus:sortieren).
weep < v < gv(weinen).
weigh < v(obj) < gv(acc:word([benefit, cost, risk, option, advantage]), ab:wägen)
        < gv(acc:word([option, risk, benefit, advantage, evidence]), prüfen) < gv(acc, wiegen)
    < v([ptcl(in), pobj(on)]) < gv(pc(zu, dat), sich # äußern)
    < v([ptcl(up), obj]) < gv(acc, prüfen)
    < v(req(pobj(on))) < gv(acc, belasten)
    < v([obj, req(pobj(against))]) < gv([acc, pc(gegen, acc)], ab:wägen)
    < v([ptcl(out), obj]) < gv(acc, ab:wiegen).
weight < v([obj, pobj(by)]) < gv([acc, pc(nach, dat)], gewichten).
welcome < v([obj, pobj(to)]) < gv([acc, pc(bei, dat)], begrüßen).
whine < v(pobj(about)) < gv(pc(über, acc), jammern).
whip < v(obj) < gv(acc:food, schlagen) < gv(acc, peitschen)
    < v([ptcl(up), obj]) < gv(acc:food, zaubern) < gv(acc, schüren).
whisk < v(obj) < gv(acc, verquirlen).
whisper < v(opt(obj)) < gv(acc, flüstern)
    < v(fin) < gv(dass, flüstern)
    < v([obj, req(iobj)]) < gv([acc, dat], zu:flüstern).
whistle < v(opt(obj)) < gv(acc, pfeifen).
'white-label' < v(obj) < gv(acc, 'unter eigener Marke' # an:bieten).
widen < v(obj) < gv(acc, erweitern) < v < gv(sich # aus:weiten).
wield < v(obj) < gv(acc:word([power, influence]), aus:üben) < gv(acc, schwingen).
wiggle < v(opt(obj)) < gv(pc(mit, dat), wackeln).
wind < v([ptcl(up), obj]) < gv(acc:word([company, business]), ab:wickeln) < gv(acc, auf:ziehen)
    < v(ptcl(up)) < gv(sein(landen))
    < v([ptcl(down), obj]) < gv(acc, zurück:fahren)
    < v(ptcl(down)) < gv(sich # entspannen).
wink < v(pobj(at)) < gv(dat, zu:zwinkern).
withdraw < v([obj, pobj(from)]) < gv([acc:money, pc(von, dat)], ab:heben)
        < gv([acc:word([troop, force]), pc(aus, dat)], ab:ziehen) < gv([acc:word(consent), pc(von, dat)], wider+rufen)
        < gv([acc, pc(von, dat)], zurück:ziehen)
    < v(pobj(from)) < gv(pc(aus, dat), sich # zurück:ziehen).
wither < v < gv(sein(verwelken)).
withhold < v([obj, pobj(from)]) < gv([acc:money, dat], ein:behalten) < gv([acc, dat], vor:enthalten).
withstand < v(obj) < gv(dat, stand:halten).
witness < v(obj) < gv(acc:word(signature), bezeugen) < gv(acc, erleben).
wobble < v < gv(wackeln).
wonder < v(wh) < gv(wh, sich # fragen) < v(pobj(about)) < gv(pc(über, acc), sich # wundern).
woo < v(obj) < gv(acc, um+werben).
word < v(req(obj):text) < gv(acc, formulieren).
worry < v(pobj(about)) < gv(pc(um, acc), sichdat # 'Sorgen' # machen)
    < v(obj) < gv(acc, beunruhigen)
    < v(fin) < gv(dass, befürchten).
worsen < v < gv(sich # verschlechtern) < v(obj) < gv(acc, verschlimmern).
worship < v(obj) < gv(acc, verehren).
wound < v(obj) < gv(acc, verletzen).
wreck < v(obj) < gv(acc, zerstören).
wrestle < v(pobj(with)) < gv(pc(mit, dat), ringen).
wring < v(obj) < gv(acc, aus:wringen) < v([ptcl(out), obj]) < gv(acc, aus:wringen).
wrinkle < v < gv(knittern).
yank < v([obj, dir]) < gv([acc, dir], reißen).
yawn < v < gv(gähnen).
yearn < v(pobj(for)) < gv(pc(nach, dat), sich # sehnen).
yell < v(opt(obj)) < gv(acc, schreien) < v(req(pobj(at))) < gv(acc, an:schreien) < v(fin) < gv(dass, schreien).
yield < v(obj) < gv(acc:word([profit, return, benefit]), ein:bringen) < gv(acc, ergeben)
    < v(pobj(to)) < gv(dat, nach:geben).
zap < v(obj) < gv(acc, löschen).

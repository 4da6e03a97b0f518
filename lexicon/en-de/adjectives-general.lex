% Adjectives of everyday life, trade and the news.
abnormal < adj < gadj(ungewöhnlich).
abrupt < adj < gadj(abrupt).
absurd < adj(inf) < gadj(zu, absurd).
abundant < adj < gadj(reichlich).
abusive < adj < gadj(missbräuchlich).
academic < adj < gadj(akademisch).
accidental < adj < gadj(versehentlich).
acute < adj < gadj(akut).
addicted < adj(pobj(to)) < gadj(pc(nach, dat), süchtig).
addictive < adj < gadj(süchtig # machend).
admirable < adj < gadj(bewundernswert).
adorable < adj < gadj(bezaubernd).
adult < adj < gadj(erwachsen).
advantageous < adj(inf) < gadj(zu, vorteilhaft).
adventurous < adj < gadj(abenteuerlich).
adverse < adj < gadj(nachteilig).
advisory < adj < gadj(beratend).
aerial < adj < gadj(comb(luft)).
aesthetic < adj < gadj(ästhetisch).
affordable < adj < gadj(erschwinglich).
aforementioned < adj < gadj(oben # genannt).
aggressive < adj < gadj(aggressiv).
agricultural < adj < gadj(landwirtschaftlich).
alarming < adj < gadj(alarmierend).
alcoholic < adj < gadj(alkoholisch).
alien < adj < gadj(fremd).
alike < adj < gadj(gleich).
'all right' < adj < gadj(inv('in Ordnung')).
'all-time' < adj < gadj(comb(allzeit)).
alleged < adj < gadj(head:human, [], mutmaßlich) < gadj(angeblich).
allergic < adj(pobj(to)) < gadj(pc(gegen, acc), allergisch).
allied < adj < gadj(verbündet).
alright < adj < gadj(inv('in Ordnung')).
amazed < adj([pobj(at), fin]) < gadj([pc(über, acc), dass], erstaunt).
amazing < adj([inf, fin]) < gadj([zu, dass], erstaunlich).
ambitious < adj < gadj(ehrgeizig).
ample < adj < gadj(reichlich).
amusing < adj < gadj(amüsant).
anatomical < adj < gadj(anatomisch).
ancient < adj < gadj(head:word([city, 'Greek', 'Rome', temple]), [], antik) < gadj(uralt).
annoyed < adj([pobj(with), fin]) < gadj([pc(über, acc), dass], verärgert)
    < adj([pobj(with), pobj(at), pobj(about), fin])
        < gadj([pc(über, acc), pc(über, acc), pc(über, acc), dass], verärgert).
annoying < adj([inf, fin]) < gadj([zu, dass], ärgerlich).
antique < adj < gadj(antik).
appalling < adj < gadj(entsetzlich).
appealing < adj < gadj(ansprechend).
appreciable < adj < gadj(merklich).
aqueous < adj < gadj(wässrig).
armed < adj(pobj(with)) < gadj(pc(mit, dat), bewaffnet).
arrogant < adj < gadj(arrogant).
arterial < adj < gadj(arteriell).
artistic < adj < gadj(künstlerisch).
'as automatically installed' < adj < gadj(inv('als automatisch installiert')).
'as closed' < adj < gadj(inv('als geschlossen')).
'as completed' < adj < gadj(inv('als abgeschlossen')).
'as deleted' < adj < gadj(inv('als gelöscht')).
'as delivered' < adj < gadj(inv('als zugestellt')).
'as deprecated' < adj < gadj(inv('als veraltet')).
'as done' < adj < gadj(inv('als erledigt')).
'as failed' < adj < gadj(inv('als fehlgeschlagen')).
'as hidden' < adj < gadj(inv('als verborgen')).
'as manually installed' < adj < gadj(inv('als manuell installiert')).
'as paid' < adj < gadj(inv('als bezahlt')).
'as read' < adj < gadj(inv('als gelesen')).
'as resolved' < adj < gadj(inv('als gelöst')).
'as unread' < adj < gadj(inv('als ungelesen')).
asleep < adj < gadj(eingeschlafen).
assisted < adj < gadj(unterstützt).
astonishing < adj(fin) < gadj(dass, erstaunlich).
'at fault' < adj < gadj(inv(schuld)).
athletic < adj < gadj(sportlich).
atmospheric < adj < gadj(atmosphärisch).
attentive < adj < gadj(aufmerksam).
attractive < adj(pobj(to)) < gadj(pc(für, acc), attraktiv).
authentic < adj < gadj(authentisch).
authoritarian < adj < gadj(autoritär).
avid < adj < gadj(begeistert).
avoidable < adj < gadj(vermeidbar).
awake < adj < gadj(wach).
'award-winning' < adj < gadj(preisgekrönt).
awesome < adj < gadj(großartig).
awful < adj < gadj(schrecklich).
awkward < adj(inf) < gadj(head:(software; action), zu, umständlich) < gadj(zu, unangenehm).
back < adj < gadj(attr, [], hinter) < gadj(inv(zurück)).
bacterial < adj < gadj(bakteriell).
balanced < adj < gadj(ausgewogen).
bald < adj < gadj(kahl).
bankrupt < adj < gadj(bankrott).
bare < adj < gadj(head:body, [], nackt) < gadj(bloß).
behavioral < adj < gadj(comb(verhaltens)).
beige < adj < gadj(beige).
beloved < adj < gadj(geliebt).
bent < adj < gadj(verbogen).
bespoke < adj < gadj(maßgefertigt).
'best-effort' < adj < gadj(comb('Best-Effort-')).
'best-known' < adj < gadj(bekanntest).
'best-selling' < adj < gadj(meistverkauft).
biased < adj < gadj(voreingenommen).
biblical < adj < gadj(biblisch).
bilateral < adj < gadj(bilateral).
bilingual < adj < gadj(zweisprachig).
binding < adj(pobj(on)) < gadj(pc(für, acc), verbindlich).
bitter < adj < gadj(bitter).
bizarre < adj < gadj(bizarr).
blatant < adj < gadj(eklatant).
bleak < adj < gadj(düster).
blind < adj < gadj(blind).
blond < adj < gadj(blond).
blonde < adj < gadj(blond).
bloody < adj < gadj(blutig).
blunt < adj < gadj(stumpf).
blurry < adj < gadj(unscharf).
bored < adj < gadj(gelangweilt).
boring < adj < gadj(langweilig).
'brand-new' < adj < gadj(brandneu).
brave < adj < gadj(mutig).
breathable < adj < gadj(atmungsaktiv).
breathless < adj < gadj(atemlos).
breathtaking < adj < gadj(atemberaubend).
bright < adj < gadj(head:human, [], klug) < gadj(hell).
brilliant < adj < gadj(brillant).
brown < adj < gadj(braun).
brutal < adj < gadj(brutal).
bulky < adj < gadj(sperrig).
bureaucratic < adj < gadj(bürokratisch).
calm < adj < gadj(ruhig).
carefree < adj < gadj(sorglos).
careless < adj < gadj(nachlässig).
casual < adj < gadj(head:human, [], gelegentlich) < gadj(head:word([user, reader]), [], gelegentlich) < gadj(lässig).
catastrophic < adj < gadj(katastrophal).
causal < adj < gadj(kausal).
cautious < adj < gadj(vorsichtig).
ceramic < adj < gadj(comb(keramik)).
challenging < adj(inf) < gadj(zu, anspruchsvoll).
chaotic < adj < gadj(chaotisch).
characteristic < adj(pobj(of)) < gadj(pc(für, acc), charakteristisch).
charitable < adj < gadj(wohltätig).
charming < adj < gadj(charmant).
cheerful < adj < gadj(fröhlich).
chic < adj < gadj(schick).
chief < adj < gadj(head:human, [], comb(chef)) < gadj(comb(haupt)).
childish < adj < gadj(kindisch).
chilly < adj < gadj(kühl).
chronic < adj < gadj(chronisch).
civic < adj < gadj(bürgerlich).
civil < adj < gadj(head:word([war, right]), [], comb(bürger)) < gadj(zivil).
civilian < adj < gadj(zivil).
classical < adj < gadj(klassisch).
clever < adj < gadj(clever).
clinical < adj < gadj(klinisch).
cloudy < adj < gadj(bewölkt).
clumsy < adj < gadj(ungeschickt).
coastal < adj < gadj(comb(küsten)).
cognitive < adj < gadj(kognitiv).
coincidental < adj < gadj(zufällig).
collective < adj < gadj(kollektiv).
colonial < adj < gadj(kolonial).
colored < adj < gadj(farbig).
colorful < adj < gadj(bunt).
comfy < adj < gadj(bequem).
comic < adj < gadj(komisch).
committed < adj([pobj(to), inf]) < gadj(head:(data; word([change, transaction])), [dat, zu], festgeschrieben)
        < gadj(attr, [dat, zu], engagiert) < gadj([dat, zu], verpflichtet).
commonplace < adj < gadj(alltäglich).
communist < adj < gadj(kommunistisch).
comparative < adj < gadj(vergleichend).
compassionate < adj < gadj(mitfühlend).
compelling < adj < gadj(überzeugend).
competent < adj < gadj(kompetent).
competitive < adj < gadj(wettbewerbsfähig).
complimentary < adj < gadj(kostenlos).
comprehensible < adj < gadj(verständlich).
compromised < adj < gadj(kompromittiert).
compulsive < adj < gadj(zwanghaft).
compulsory < adj(inf) < gadj(zu, obligatorisch).
conceivable < adj([inf, fin]) < gadj([zu, dass], denkbar).
concise < adj < gadj(prägnant).
conclusive < adj < gadj(schlüssig).
concrete < adj < gadj(konkret).
confused < adj(pobj(about)) < gadj(pc(über, acc), verwirrt).
confusing < adj(inf) < gadj(zu, verwirrend).
congressional < adj < gadj(comb(kongress)).
connected < adj([pobj(to), pobj(with)]) < gadj([pc(mit, dat), pc(mit, dat)], verbunden).
consequent < adj < gadj(folgend).
conservative < adj < gadj(konservativ).
considerable < adj < gadj(beträchtlich).
conspicuous < adj < gadj(auffällig).
constitutional < adj < gadj(attr, [], comb(verfassungs)) < gadj(verfassungsgemäß).
constructive < adj < gadj(konstruktiv).
contagious < adj < gadj(ansteckend).
contemporary < adj < gadj(zeitgenössisch).
continental < adj < gadj(kontinental).
continual < adj < gadj(ständig).
continued < adj < gadj(anhaltend).
contractual < adj < gadj(vertraglich).
contradictory < adj < gadj(widersprüchlich).
contrary < adj < gadj(gegenteilig).
controversial < adj < gadj(umstritten).
conventional < adj < gadj(herkömmlich).
convinced < adj([pobj(of), fin]) < gadj([pc(von, dat), dass], überzeugt).
convincing < adj < gadj(überzeugend).
convoluted < adj < gadj(verworren).
cool < adj < gadj(head:(place; substance; word([temperature, weather])), [], kühl) < gadj(cool).
cooperative < adj < gadj(kooperativ).
copious < adj < gadj(reichlich).
corporate < adj < gadj(comb(unternehmens)).
cosmetic < adj < gadj(kosmetisch).
cosmic < adj < gadj(kosmisch).
costly < adj < gadj(kostspielig).
'counter-productive' < adj < gadj(kontraproduktiv).
counterfeit < adj < gadj(gefälscht).
counterproductive < adj < gadj(kontraproduktiv).
countless < adj < gadj(unzählig).
courageous < adj < gadj(mutig).
courteous < adj < gadj(höflich).
cozy < adj < gadj(gemütlich).
crazy < adj(pobj(about)) < gadj(pc(nach, dat), verrückt).
creamy < adj < gadj(cremig).
creative < adj < gadj(kreativ).
credible < adj < gadj(glaubwürdig).
creepy < adj < gadj(gruselig).
criminal < adj < gadj(head:word([charge, case, law, offense, proceeding]), [], comb(straf)) < gadj(kriminell).
crisp < adj < gadj(head:food, [], knusprig) < gadj(scharf).
crispy < adj < gadj(knusprig).
'cross-border' < adj < gadj(grenzüberschreitend).
crowded < adj < gadj(überfüllt).
crude < adj < gadj(head:substance, [], comb(roh)) < gadj(grob).
cruel < adj(pobj(to)) < gadj(pc(zu, dat), grausam).
culinary < adj < gadj(kulinarisch).
cultural < adj < gadj(kulturell).
cumbersome < adj(inf) < gadj(zu, umständlich).
curved < adj < gadj(gebogen).
customary < adj(inf) < gadj(zu, üblich).
cute < adj < gadj(süß).
'cutting-edge' < adj < gadj(hochmodern).
cynical < adj < gadj(zynisch).
damaged < adj < gadj(beschädigt).
damn < adj < gadj(verdammt).
damp < adj < gadj(feucht).
daunting < adj < gadj(entmutigend).
'day-to-day' < adj < gadj(alltäglich).
deadly < adj < gadj(tödlich).
deaf < adj < gadj(taub).
dear < adj < gadj(lieb).
debatable < adj(wh) < gadj(wh, fraglich).
deceased < adj < gadj(verstorben).
decent < adj < gadj(anständig).
deceptive < adj < gadj(trügerisch).
decisive < adj < gadj(entscheidend).
decorative < adj < gadj(dekorativ).
decreasing < adj < gadj(head:word([order]), [], absteigend) < gadj(abnehmend).
defensive < adj < gadj(defensiv).
definite < adj < gadj(eindeutig).
definitive < adj < gadj(endgültig).
deliberate < adj < gadj(absichtlich).
delicate < adj < gadj(head:word([matter, situation, question, issue, subject, topic, negotiation]), [], heikel)
        < gadj(empfindlich).
delicious < adj < gadj(köstlich).
delighted < adj([pobj(with), inf, fin]) < gadj([pc(über, acc), zu, dass], erfreut).
delightful < adj < gadj(entzückend).
deluxe < adj < gadj(comb(luxus)).
demanding < adj < gadj(anspruchsvoll).
democratic < adj < gadj(demokratisch).
demographic < adj < gadj(demografisch).
dental < adj < gadj(comb(zahn)).
dependable < adj < gadj(verlässlich).
depressed < adj < gadj(deprimiert).
depressing < adj < gadj(deprimierend).
deputy < adj < gadj(stellvertretend).
derogatory < adj < gadj(abwertend).
desperate < adj < gadj(verzweifelt) < adj([pobj(for), inf]) < gadj([pc(nach, dat), zu], verzweifelt).
determined < adj(inf) < gadj(head:animate, zu, entschlossen) < gadj(zu, ermittelt).
detrimental < adj(pobj(to)) < gadj(pc(für, acc), schädlich).
devastating < adj < gadj(verheerend).
dietary < adj < gadj(comb(ernährungs)).
diligent < adj < gadj(gewissenhaft).
dim < adj < gadj(schwach).
diplomatic < adj < gadj(diplomatisch).
dire < adj < gadj(schlimm).
dirty < adj < gadj(schmutzig).
disappointing < adj(fin) < gadj(dass, enttäuschend).
disastrous < adj < gadj(katastrophal).
discernible < adj < gadj(erkennbar).
disciplinary < adj < gadj(comb(disziplinar)).
discreet < adj < gadj(diskret).
disgruntled < adj < gadj(verärgert).
disgusting < adj < gadj(ekelhaft).
dishonest < adj < gadj(unehrlich).
'dishwasher-safe' < adj < gadj(spülmaschinenfest).
disproportionate < adj < gadj(unverhältnismäßig).
disruptive < adj < gadj(störend).
dissatisfied < adj(pobj(with)) < gadj(pc(mit, dat), unzufrieden).
distant < adj(pobj(from)) < gadj(pc(von, dat), entfernt).
distinctive < adj < gadj(unverwechselbar).
disturbing < adj < gadj(beunruhigend).
diverse < adj < gadj(vielfältig).
divine < adj < gadj(göttlich).
divorced < adj < gadj(geschieden).
dizzy < adj < gadj(schwindelig).
domestic < adj < gadj(head:word([violence, abuse]), [], häuslich) < gadj(inländisch).
dominant < adj < gadj(dominant).
doubtful < adj([fin, wh]) < gadj([dass, wh], zweifelhaft).
downtown < adj < gadj(innerstädtisch).
downward < adj < gadj(comb(abwärts)).
dramatic < adj < gadj(dramatisch).
drastic < adj < gadj(drastisch).
dreadful < adj < gadj(furchtbar).
drunk < adj < gadj(betrunken).
dubious < adj < gadj(zweifelhaft).
dull < adj < gadj(head:word([blade, knife, pain]), [], stumpf) < gadj(langweilig).
dumb < adj < gadj(dumm).
dusty < adj < gadj(staubig).
east < adj < gadj(comb(ost)).
'eco-friendly' < adj < gadj(umweltfreundlich).
ecological < adj < gadj(ökologisch).
economical < adj < gadj(head:word([reason]), [], wirtschaftlich) < gadj(sparsam).
edible < adj < gadj(essbar).
editorial < adj < gadj(redaktionell).
educated < adj < gadj(gebildet).
educational < adj < gadj(attr, [], comb(bildungs)) < gadj(lehrreich).
effortless < adj < gadj(mühelos).
elaborate < adj < gadj(aufwendig).
elder < adj < gadj(älter).
elderly < adj < gadj(älter).
eldest < adj < gadj(ältest).
electoral < adj < gadj(comb(wahl)).
elegant < adj < gadj(elegant).
eloquent < adj < gadj(redegewandt).
embarrassed < adj < gadj(verlegen).
embarrassing < adj(inf) < gadj(zu, peinlich).
emotional < adj < gadj(emotional).
encouraging < adj < gadj(ermutigend).
endless < adj < gadj(endlos).
energetic < adj < gadj(energiegeladen).
enjoyable < adj < gadj(angenehm).
enormous < adj < gadj(enorm).
entertaining < adj < gadj(unterhaltsam).
enthusiastic < adj(pobj(about)) < gadj(pc(von, dat), begeistert).
envious < adj(pobj(of)) < gadj(pc(auf, acc), neidisch).
environmental < adj < gadj(comb(umwelt)).
'environmentally friendly' < adj < gadj(umweltfreundlich).
epic < adj < gadj(episch).
esoteric < adj < gadj(esoterisch).
established < adj < gadj(etabliert).
estimated < adj < gadj(head:(time; word([delivery, arrival, date])), [], voraussichtlich) < gadj(geschätzt).
eternal < adj < gadj(ewig).
ethical < adj < gadj(ethisch).
ethnic < adj < gadj(ethnisch).
even < adj < gadj(head:word([number, page, parity]), [], gerade) < gadj(gleichmäßig).
'event-driven' < adj < gadj(ereignisgesteuert).
eventual < adj < gadj(letztendlich).
everyday < adj < gadj(alltäglich).
evil < adj < gadj(böse).
exceptional < adj < gadj(head:word([case, circumstance, situation]), [], comb(ausnahme)) < gadj(außergewöhnlich).
excessive < adj < gadj(übermäßig).
exciting < adj(inf) < gadj(zu, spannend).
exemplary < adj < gadj(vorbildlich).
exhausted < adj < gadj(erschöpft).
exhausting < adj < gadj(anstrengend).
exotic < adj < gadj(exotisch).
express < adj < gadj(head:word([consent, permission, warranty]), [], ausdrücklich) < gadj(comb(express)).
expressive < adj < gadj(ausdrucksstark).
exquisite < adj < gadj(exquisit).
exterior < adj < gadj(äußer).
extinct < adj < gadj(ausgestorben).
extraordinary < adj < gadj(außergewöhnlich).
extravagant < adj < gadj(extravagant).
extreme < adj < gadj(extrem).
fabulous < adj < gadj(fabelhaft).
'face-to-face' < adj < gadj(persönlich).
facial < adj < gadj(comb(gesichts)).
factual < adj < gadj(sachlich).
faint < adj < gadj(head:word([print, line, color, image]), [], blass) < gadj(head:word([sound, noise]), [], leise)
        < gadj(schwach).
faithful < adj(pobj(to)) < gadj(dat, treu).
fake < adj < gadj(head:(software; device; data), [], unecht) < gadj(gefälscht).
fancy < adj < gadj(ausgefallen).
fantastic < adj < gadj(fantastisch).
'far-reaching' < adj < gadj(weitreichend).
'far-right' < adj < gadj(rechtsextrem).
fascinating < adj(inf) < gadj(zu, faszinierend).
fashionable < adj < gadj(modisch).
'fast-paced' < adj < gadj(rasant).
fat < adj < gadj(dick).
favorable < adj < gadj(günstig).
fearful < adj < gadj(ängstlich).
federal < adj < gadj(attr, [], comb(bundes)) < gadj(föderal).
feeble < adj < gadj(schwach).
female < adj < gadj(weiblich).
feminine < adj < gadj(feminin).
ferocious < adj < gadj(wild).
fertile < adj < gadj(fruchtbar).
festive < adj < gadj(festlich).
fictional < adj < gadj(fiktiv).
fictitious < adj < gadj(fiktiv).
fierce < adj < gadj(heftig).
filthy < adj < gadj(dreckig).
'finger-tight' < adj < gadj(handfest).
finished < adj(pobj(with)) < gadj(pc(mit, dat), fertig).
firm < adj < gadj(fest).
'first-class' < adj < gadj(erstklassig).
fit < adj(pobj(for)) < gadj(head:human, pc(für, acc), fit) < gadj(pc(für, acc), geeignet)
    < adj([pobj(for), inf]) < gadj(head:human, [pc(für, acc), zu], fit) < gadj([pc(für, acc), zu], geeignet).
flat < adj < gadj(head:word([battery]), [], leer) < gadj(head:word([surface]), [], eben)
        < gadj(head:word([fee, rate]), [], pauschal) < gadj(head:word([rate, fee]), [], pauschal) < gadj(flach).
flawed < adj < gadj(fehlerhaft).
flawless < adj < gadj(einwandfrei).
floral < adj < gadj(comb(blumen)).
fluent < adj < gadj(fließend).
fluffy < adj < gadj(flauschig).
foggy < adj < gadj(neblig).
fond < adj(pobj(of)) < gadj(attr, dat, liebevoll) < gadj(dat, zugetan).
foolish < adj(inf) < gadj(zu, töricht).
foreseeable < adj < gadj(absehbar).
formal < adj < gadj(formal).
formidable < adj < gadj(gewaltig).
forthcoming < adj < gadj(bevorstehend).
fortunate < adj([inf, fin]) < gadj([zu, dass], glücklich).
fossil < adj < gadj(fossil).
fragile < adj < gadj(zerbrechlich).
frail < adj < gadj(gebrechlich).
frank < adj < gadj(offen).
frantic < adj < gadj(hektisch).
fraudulent < adj < gadj(betrügerisch).
frayed < adj < gadj(ausgefranst).
'free of charge' < adj < gadj(kostenlos).
freelance < adj < gadj(freiberuflich).
frightened < adj < gadj(verängstigt).
frightening < adj < gadj(beängstigend).
frivolous < adj < gadj(leichtfertig).
front < adj < gadj(vorder).
fruitful < adj < gadj(fruchtbar).
frustrated < adj(pobj(with)) < gadj(pc(über, acc), frustriert).
frustrating < adj([inf, fin]) < gadj([zu, dass], frustrierend).
'full-time' < adj < gadj(comb(vollzeit)).
fun < adj(inf) < gadj(zu, lustig).
funny < adj([inf, fin]) < gadj(head:word([smell, noise, feeling]), [zu, dass], seltsam) < gadj([zu, dass], lustig).
furious < adj(pobj(with)) < gadj(pc(auf, acc), wütend).
futile < adj(inf) < gadj(zu, zwecklos).
gay < adj < gadj(schwul).
generous < adj < gadj(großzügig).
genial < adj < gadj(freundlich).
gentle < adj < gadj(sanft).
genuine < adj < gadj(echt).
giant < adj < gadj(riesig).
gifted < adj < gadj(begabt).
gigantic < adj < gadj(gigantisch).
glamorous < adj < gadj(glamourös).
gloomy < adj < gadj(düster).
glorious < adj < gadj(herrlich).
glossy < adj < gadj(glänzend).
golden < adj < gadj(golden).
gone < adj < gadj(pred, [], inv(weg)) < gadj(vergangen).
gorgeous < adj < gadj(wunderschön).
governmental < adj < gadj(staatlich).
gracious < adj < gadj(liebenswürdig).
gradual < adj < gadj(allmählich).
grammatical < adj < gadj(grammatisch).
grand < adj < gadj(groß).
grave < adj < gadj(schwerwiegend).
gray < adj < gadj(grau).
greasy < adj < gadj(fettig).
greedy < adj < gadj(gierig).
grey < adj < gadj(grau).
grim < adj < gadj(düster).
gross < adj < gadj(head:(money; quantity), [], comb(brutto)) < gadj(attr, [], grob) < gadj(eklig).
grotesque < adj < gadj(grotesk).
groundbreaking < adj < gadj(bahnbrechend).
grumpy < adj < gadj(mürrisch).
half < adj < gadj(halb).
'hand-tight' < adj < gadj(handfest).
handmade < adj < gadj(handgefertigt).
'hands-on' < adj < gadj(praktisch).
handsome < adj < gadj(gutaussehend).
handwritten < adj < gadj(handschriftlich).
hardlinked < adj < gadj(hart # verlinkt).
harmless < adj < gadj(harmlos).
harsh < adj < gadj(hart).
'hassle-free' < adj < gadj(problemlos).
hasty < adj < gadj(übereilt).
'head-to-head' < adj < gadj(direkt).
healthy < adj < gadj(head:(software; device; network; word([pod, node, instance, target])), [], fehlerfrei)
        < gadj(gesund).
heartbreaking < adj < gadj(herzzerreißend).
hectic < adj < gadj(hektisch).
hefty < adj < gadj(saftig).
helpless < adj < gadj(hilflos).
heroic < adj < gadj(heldenhaft).
hesitant < adj < gadj(zögerlich).
hideous < adj < gadj(abscheulich).
'high-profile' < adj < gadj(prominent).
'high-quality' < adj < gadj(hochwertig).
'high-ranking' < adj < gadj(hochrangig).
'high-risk' < adj < gadj(risikoreich).
hilarious < adj < gadj(urkomisch).
historic < adj < gadj(historisch).
hoarse < adj < gadj(heiser).
holistic < adj < gadj(ganzheitlich).
hollow < adj < gadj(hohl).
holy < adj < gadj(heilig).
'home-made' < adj < gadj(selbstgemacht).
homeless < adj < gadj(obdachlos).
homemade < adj < gadj(hausgemacht).
honest < adj(pobj(with)) < gadj(pc(zu, dat), ehrlich).
honorary < adj < gadj(comb(ehren)).
hopeful < adj(fin) < gadj(dass, hoffnungsvoll).
hopeless < adj < gadj(hoffnungslos).
horrible < adj < gadj(schrecklich).
horrific < adj < gadj(entsetzlich).
hostile < adj(pobj(to)) < gadj(pc(gegenüber, dat), feindselig).
hourly < adj < gadj(stündlich).
'human-friendly' < adj < gadj(leicht # verständlich).
humanitarian < adj < gadj(humanitär).
humble < adj < gadj(bescheiden).
humid < adj < gadj(feucht).
humorous < adj < gadj(humorvoll).
hungry < adj < gadj(hungrig) < adj(pobj(for)) < gadj(pc(nach, dat), hungrig).
hygienic < adj < gadj(hygienisch).
hypothetical < adj < gadj(hypothetisch).
hysterical < adj < gadj(hysterisch).
iconic < adj < gadj(legendär).
icy < adj < gadj(eisig).
ideological < adj < gadj(ideologisch).
idiomatic < adj < gadj(idiomatisch).
ignorant < adj < gadj(unwissend).
ill < adj < gadj(krank).
illicit < adj < gadj(illegal).
imaginary < adj < gadj(imaginär).
imaginative < adj < gadj(fantasievoll).
immature < adj < gadj(unreif).
immense < adj < gadj(immens).
imminent < adj < gadj(unmittelbar # bevorstehend).
immoral < adj < gadj(unmoralisch).
immortal < adj < gadj(unsterblich).
impartial < adj < gadj(unparteiisch).
impatient < adj < gadj(ungeduldig).
impending < adj < gadj(bevorstehend).
imperfect < adj < gadj(unvollkommen).
imperial < adj < gadj(kaiserlich).
impersonal < adj < gadj(unpersönlich).
impractical < adj(inf) < gadj(zu, unpraktisch).
imprecise < adj < gadj(ungenau).
impressed < adj([pobj(with), pobj(by)]) < gadj([pc(von, dat), pc(von, dat)], beeindruckt).
impressive < adj < gadj(beeindruckend).
improbable < adj(fin) < gadj(dass, unwahrscheinlich).
inadequate < adj < gadj(unzureichend).
inadvertent < adj < gadj(versehentlich).
inappropriate < adj([pobj(for), inf]) < gadj([pc(für, acc), zu], unangemessen).
inclined < adj(inf) < gadj(zu, geneigt).
included < adj < gadj(enthalten).
inclusive < adj < gadj(attr, [], inklusiv) < gadj(inv(inklusive)).
incompetent < adj < gadj(inkompetent).
incomprehensible < adj < gadj(unverständlich).
incongruous < adj < gadj(unpassend).
inconvenient < adj(inf) < gadj(zu, unpraktisch).
increasing < adj < gadj(head:word([order]), [], aufsteigend) < gadj(zunehmend).
incredible < adj(fin) < gadj(dass, unglaublich).
indefinite < adj < gadj(unbestimmt).
indicative < adj(pobj(of)) < gadj(pc(für, acc), bezeichnend).
indifferent < adj(pobj(to)) < gadj(pc(gegenüber, dat), gleichgültig).
indigenous < adj < gadj(indigen).
indispensable < adj(pobj(to)) < gadj(pc(für, acc), unverzichtbar).
indisputable < adj < gadj(unbestreitbar).
indoor < adj < gadj(comb(innen)).
industrial < adj < gadj(industriell).
ineligible < adj(pobj(for)) < gadj(pc(für, acc), nicht # berechtigt).
inevitable < adj(fin) < gadj(dass, unvermeidlich).
inexpensive < adj < gadj(preiswert).
inexperienced < adj < gadj(unerfahren).
infallible < adj < gadj(unfehlbar).
infamous < adj < gadj(berüchtigt).
infectious < adj < gadj(ansteckend).
inferior < adj(pobj(to)) < gadj(attr, dat, minderwertig) < gadj(dat, unterlegen).
influential < adj < gadj(einflussreich).
informal < adj < gadj(informell).
informative < adj < gadj(informativ).
infrequent < adj < gadj(selten).
ingenious < adj < gadj(genial).
inherent < adj < gadj(inhärent).
inner < adj < gadj(inner).
innocent < adj < gadj(unschuldig).
innovative < adj < gadj(innovativ).
inorganic < adj < gadj(anorganisch).
insane < adj < gadj(verrückt).
inseparable < adj < gadj(untrennbar).
insightful < adj < gadj(aufschlussreich).
insignificant < adj < gadj(unbedeutend).
insoluble < adj < gadj(unlöslich).
installed < adj < gadj(installiert).
instant < adj < gadj(sofortig).
instantaneous < adj < gadj(unmittelbar).
institutional < adj < gadj(institutionell).
instructive < adj < gadj(lehrreich).
intellectual < adj < gadj(head:word([property]), [], geistig) < gadj(intellektuell).
intelligent < adj < gadj(intelligent).
intelligible < adj < gadj(verständlich).
intended < adj(req(pobj(for))) < gadj(pc(für, acc), gedacht).
intense < adj < gadj(intensiv).
intensive < adj < gadj(intensiv).
intentional < adj < gadj(beabsichtigt).
interim < adj < gadj(vorläufig).
interior < adj < gadj(comb(innen)).
intimate < adj < gadj(intim).
intolerable < adj < gadj(unerträglich).
intractable < adj < gadj(unlösbar).
intricate < adj < gadj(kompliziert).
intriguing < adj < gadj(faszinierend).
introductory < adj < gadj(einführend).
invaluable < adj < gadj(unschätzbar).
invasive < adj < gadj(invasiv).
invincible < adj < gadj(unbesiegbar).
involuntary < adj < gadj(unfreiwillig).
ironic < adj(fin) < gadj(dass, ironisch).
irrational < adj < gadj(irrational).
irregular < adj < gadj(unregelmäßig).
irresistible < adj < gadj(unwiderstehlich).
irresponsible < adj(inf) < gadj(zu, unverantwortlich).
irrevocable < adj < gadj(unwiderruflich).
irritating < adj < gadj(lästig).
jammed < adj < gadj(head:word([paper, sheet, original, document]), [], gestaut) < gadj(verklemmt).
jealous < adj(pobj(of)) < gadj(pc(auf, acc), eifersüchtig).
jerky < adj < gadj(ruckartig).
joint < adj < gadj(gemeinsam).
joyful < adj < gadj(freudig).
judicial < adj < gadj(gerichtlich).
juicy < adj < gadj(saftig).
junior < adj < gadj(comb(junior)).
'just-created' < adj < gadj(soeben # erstellt).
kind < adj([pobj(to), inf]) < gadj([pc(zu, dat), zu], freundlich) < adj(pobj(to)) < gadj(pc(zu, dat), freundlich).
knowledgeable < adj < gadj(sachkundig).
laborious < adj < gadj(mühsam).
lame < adj < gadj(lahm).
'last-minute' < adj < gadj(kurzfristig).
lasting < adj < gadj(dauerhaft).
latent < adj < gadj(latent).
lavish < adj < gadj(üppig).
lawful < adj < gadj(rechtmäßig).
lazy < adj < gadj(faul).
lean < adj < gadj(head:food, [], mager) < gadj(schlank).
'left-handed' < adj < gadj(linkshändig).
'left-wing' < adj < gadj(linksgerichtet).
leftover < adj < gadj(übrig # geblieben).
legendary < adj < gadj(legendär).
legislative < adj < gadj(gesetzgeberisch).
lengthy < adj < gadj(langwierig).
lesbian < adj < gadj(lesbisch).
lesser < adj < gadj(geringer).
lethal < adj < gadj(tödlich).
liberal < adj < gadj(liberal).
'life-threatening' < adj < gadj(lebensbedrohlich).
lifelong < adj < gadj(lebenslang).
linguistic < adj < gadj(sprachlich).
literary < adj < gadj(literarisch).
lively < adj < gadj(lebhaft).
logistical < adj < gadj(logistisch).
lone < adj < gadj(einzeln).
lonely < adj < gadj(einsam).
'long-distance' < adj < gadj(comb(fern)).
'long-lasting' < adj < gadj(langlebig).
'long-running' < adj < gadj(lang # andauernd).
'long-standing' < adj < gadj(langjährig).
'long-term' < adj < gadj(langfristig).
'long-time' < adj < gadj(langjährig).
longstanding < adj < gadj(langjährig).
longtime < adj < gadj(langjährig).
loose < adj < gadj(head:word([part, item, object, connection, cable, sheet, paper, wire, contact]), [], lose)
        < gadj(head:word([clothing]), [], weit) < gadj(locker).
lost < adj < gadj(verloren).
loud < adj < gadj(laut).
lousy < adj < gadj(mies).
lovely < adj < gadj(schön).
loving < adj < gadj(liebevoll).
'low-cost' < adj < gadj(kostengünstig).
'low-key' < adj < gadj(zurückhaltend).
loyal < adj(pobj(to)) < gadj(dat, treu).
lucrative < adj < gadj(lukrativ).
lukewarm < adj < gadj(lauwarm).
lush < adj < gadj(üppig).
luxurious < adj < gadj(luxuriös).
'machine-made' < adj < gadj(maschinell # gefertigt).
mad < adj(pobj(at)) < gadj(attr, pc(auf, acc), verrückt) < gadj(pc(auf, acc), wütend)
    < adj([pobj(at), pobj(about)]) < gadj(head:animate, [pc(auf, acc), pc(über, acc)], wütend)
        < gadj([pc(auf, acc), pc(über, acc)], verrückt).
'made-up' < adj < gadj(erfunden).
magic < adj < gadj(magisch).
magical < adj < gadj(magisch).
magnificent < adj < gadj(prächtig).
makeshift < adj < gadj(provisorisch).
male < adj < gadj(männlich).
malevolent < adj < gadj(böswillig).
marginal < adj < gadj(head:word([cost, tax, utility]), [], comb(grenz)) < gadj(geringfügig).
marine < adj < gadj(comb(meeres)).
maritime < adj < gadj(maritim).
married < adj(pobj(to)) < gadj(pc(mit, dat), verheiratet).
marvelous < adj < gadj(wunderbar).
masculine < adj < gadj(männlich).
massive < adj < gadj(head:(action; data), [], umfangreich) < gadj(massiv).
matte < adj < gadj(matt).
mature < adj < gadj(head:animate, [], reif) < gadj(ausgereift).
meager < adj < gadj(dürftig).
mean < adj < gadj(attr, [], mittler) < gadj(gemein).
meaningless < adj < gadj(sinnlos).
medical < adj < gadj(medizinisch).
medieval < adj < gadj(mittelalterlich).
mediocre < adj < gadj(mittelmäßig).
medium < adj < gadj(attr, [], mittler) < gadj(mittel).
'medium-sized' < adj < gadj(mittelgroß).
'medium-term' < adj < gadj(mittelfristig).
memorable < adj < gadj(head:event, [], unvergesslich) < gadj(einprägsam).
mental < adj < gadj(psychisch).
'menu-driven' < adj < gadj(menügesteuert).
mere < adj < gadj(bloß).
merry < adj < gadj(fröhlich).
messy < adj < gadj(unordentlich).
meticulous < adj < gadj(akribisch).
metropolitan < adj < gadj(großstädtisch).
microscopic < adj < gadj(mikroskopisch).
middle < adj < gadj(mittler).
mighty < adj < gadj(mächtig).
mild < adj < gadj(head:action, [], geringfügig) < gadj(head:word([symptom, case, pain, infection]), [], leicht)
        < gadj(mild).
militant < adj < gadj(militant).
mindful < adj(pobj(of)) < gadj(pc(auf, acc), bedacht).
miniature < adj < gadj(comb(miniatur)).
minimalist < adj < gadj(minimalistisch).
miserable < adj < gadj(elend).
misleading < adj < gadj(irreführend).
mistaken < adj < gadj(attr, [], irrtümlich) < gadj(inv('im Irrtum')).
moderate < adj < gadj(moderat).
modest < adj < gadj(bescheiden).
moist < adj < gadj(feucht).
momentary < adj < gadj(kurzzeitig).
monetary < adj < gadj(head:word([policy, value, amount]), [], comb(geld)) < gadj(finanziell).
monotonous < adj < gadj(eintönig).
monstrous < adj < gadj(ungeheuerlich).
moral < adj < gadj(moralisch).
'more advanced' < adj < gadj(fortgeschrittener).
'more recent' < adj < gadj(neuer).
mortal < adj < gadj(sterblich).
'most used' < adj < gadj(meistverwendet).
motionless < adj < gadj(regungslos).
mountainous < adj < gadj(bergig).
muddy < adj < gadj(schlammig).
'multi-core' < adj < gadj(comb(mehrkern)).
multilingualized < adj < gadj(mehrsprachig).
multinational < adj < gadj(multinational).
mundane < adj < gadj(alltäglich).
municipal < adj < gadj(kommunal).
muscular < adj < gadj(muskulös).
musical < adj < gadj(musikalisch).
mute < adj < gadj(stumm).
mutual < adj < gadj(gegenseitig).
mysterious < adj < gadj(geheimnisvoll).
naive < adj < gadj(naiv).
naked < adj < gadj(nackt).
narrow < adj < gadj(schmal).
nasty < adj < gadj(übel).
nationalist < adj < gadj(nationalistisch).
nationwide < adj < gadj(landesweit).
naughty < adj < gadj(unartig).
naval < adj < gadj(comb(marine)).
nearby < adj < gadj(attr, [], nahegelegen) < gadj(inv('in der Nähe')).
neat < adj < gadj(ordentlich).
needless < adj < gadj(unnötig).
nefarious < adj < gadj(schändlich).
negligent < adj < gadj(fahrlässig).
negotiable < adj < gadj(verhandelbar).
neighboring < adj < gadj(benachbart).
neighborly < adj < gadj(nachbarschaftlich).
nervous < adj(pobj(about)) < gadj(pc(wegen, gen), nervös).
net < adj < gadj(comb(netto)).
'network-facing' < adj < gadj(inv('mit Netzwerkzugang')).
neutral < adj < gadj(neutral).
'never-ending' < adj < gadj(endlos).
newborn < adj < gadj(neugeboren).
nightly < adj < gadj(nächtlich).
noble < adj < gadj(edel).
noisy < adj < gadj(head:(data; word([signal, image, input])), [], verrauscht) < gadj(laut).
'non-profit' < adj < gadj(gemeinnützig).
'non-refundable' < adj < gadj(nicht # erstattungsfähig).
'non-slip' < adj < gadj(rutschfest).
nonprofit < adj < gadj(gemeinnützig).
north < adj < gadj(comb(nord)).
noticeable < adj < gadj(spürbar).
notorious < adj(pobj(for)) < gadj(pc(für, acc), berüchtigt).
novel < adj < gadj(neuartig).
nuanced < adj < gadj(nuanciert).
numb < adj < gadj(taub).
nutritional < adj < gadj(comb(ernährungs)).
nutritious < adj < gadj(nahrhaft).
obese < adj < gadj(fettleibig).
objective < adj < gadj(objektiv).
obligatory < adj(inf) < gadj(zu, obligatorisch).
obliged < adj(inf) < gadj(zu, verpflichtet).
obscure < adj < gadj(pred, [], unklar) < gadj(obskur).
obsessed < adj(pobj(with)) < gadj(pc(von, dat), besessen).
obsessive < adj < gadj(zwanghaft).
occasional < adj < gadj(gelegentlich).
occupational < adj < gadj(beruflich).
odd < adj(fin) < gadj(head:word([number, page, parity, row]), dass, ungerade)
        < gadj(head:word([number, page, parity]), dass, ungerade) < gadj(dass, seltsam).
offensive < adj < gadj(beleidigend).
oily < adj < gadj(ölig).
'old-fashioned' < adj < gadj(altmodisch).
olympic < adj < gadj(olympisch).
ominous < adj < gadj(unheilvoll).
'one-line' < adj < gadj(einzeilig).
'one-off' < adj < gadj(einmalig).
'one-sided' < adj < gadj(einseitig).
ongoing < adj < gadj(attr, [], laufend) < gadj(inv('im Gange')).
'open-minded' < adj < gadj(aufgeschlossen).
opposed < adj(pobj(to)) < gadj(dat, abgeneigt).
opposite < adj < gadj(head:word([side, end, page]), [], gegenüberliegend) < gadj(entgegengesetzt).
optimistic < adj([pobj(about), fin]) < gadj([pc('in Bezug auf', acc), dass], optimistisch).
oral < adj < gadj(mündlich).
orange < adj < gadj(attr, [], orangefarben) < gadj(inv(orange)).
orderly < adj < gadj(geordnet).
organic < adj < gadj(head:food, [], comb(bio)) < gadj(organisch).
'otherwise agreed' < adj < gadj(anders # vereinbart).
'otherwise configured' < adj < gadj(anders # konfiguriert).
'otherwise defined' < adj < gadj(anders # definiert).
'otherwise indicated' < adj < gadj(anders # angegeben).
'otherwise instructed' < adj < gadj(anders # angewiesen).
'otherwise mentioned' < adj < gadj(anders # angegeben).
'otherwise noted' < adj < gadj(anders # angegeben).
'otherwise specified' < adj < gadj(anders # angegeben).
'otherwise stated' < adj < gadj(anders # angegeben).
'out-of-band' < adj < gadj(comb('Out-of-Band-')).
outdoor < adj < gadj(comb(außen)).
outer < adj < gadj(äußer).
outermost < adj < gadj(äußerst).
outrageous < adj < gadj(empörend).
outside < adj < gadj(comb(außen)).
outstanding < adj
        < gadj(head:(money; word([balance, invoice, payment, debt, issue, order, request, task, item])), [],
            ausstehend) < gadj(head:(money; word([invoice, issue, request, order, task])), [], ausstehend)
        < gadj(hervorragend).
oval < adj < gadj(oval).
overseas < adj < gadj(attr, [], ausländisch) < gadj(inv('im Ausland')).
oversized < adj < gadj(übergroß).
overweight < adj < gadj(übergewichtig).
overwhelming < adj < gadj(überwältigend).
painful < adj(inf) < gadj(zu, schmerzhaft).
painless < adj < gadj(schmerzlos).
pale < adj < gadj(blass).
paramount < adj < gadj(vorrangig).
paranoid < adj < gadj(paranoid).
parental < adj < gadj(elterlich).
parliamentary < adj < gadj(parlamentarisch).
'part-time' < adj < gadj(comb(teilzeit)).
passionate < adj < gadj(leidenschaftlich)
    < adj(pobj(about)) < gadj(attr, pc(von, dat), leidenschaftlich) < gadj(pc(von, dat), begeistert).
pathetic < adj < gadj(erbärmlich).
pathological < adj < gadj(pathologisch).
patient < adj(pobj(with)) < gadj(pc(mit, dat), geduldig).
patriotic < adj < gadj(patriotisch).
payable < adj < gadj(zahlbar).
peaceful < adj < gadj(friedlich).
peculiar < adj < gadj(eigenartig).
perilous < adj < gadj(gefährlich).
perishable < adj < gadj(verderblich).
perpetual < adj < gadj(unbefristet).
pertinent < adj(pobj(to)) < gadj(pc(für, acc), relevant).
pessimistic < adj < gadj(pessimistisch).
petty < adj < gadj(kleinlich).
pharmaceutical < adj < gadj(pharmazeutisch).
phenomenal < adj < gadj(phänomenal).
philosophical < adj < gadj(philosophisch).
photographic < adj < gadj(fotografisch).
physiological < adj < gadj(physiologisch).
picky < adj < gadj(wählerisch).
picturesque < adj < gadj(malerisch).
pink < adj < gadj(inv(rosa)).
pivotal < adj < gadj(entscheidend).
plausible < adj(fin) < gadj(dass, plausibel).
playable < adj < gadj(spielbar).
playful < adj < gadj(verspielt).
pleasant < adj(inf) < gadj(zu, angenehm).
plenary < adj < gadj(comb(plenar)).
plentiful < adj < gadj(reichlich).
poetic < adj < gadj(poetisch).
pointless < adj(inf) < gadj(zu, sinnlos).
poisonous < adj < gadj(giftig).
polar < adj < gadj(polar).
polite < adj([pobj(to), inf]) < gadj([pc(zu, dat), zu], höflich) < adj(pobj(to)) < gadj(pc(zu, dat), höflich).
populist < adj < gadj(populistisch).
porous < adj < gadj(porös).
'post-war' < adj < gadj(comb(nachkriegs)).
postal < adj < gadj(comb(post)).
posthumous < adj < gadj(posthum).
potent < adj < gadj(wirksam).
powerless < adj < gadj(machtlos).
practicable < adj < gadj(praktikabel).
pragmatic < adj < gadj(pragmatisch).
'pre-war' < adj < gadj(comb(vorkriegs)).
precarious < adj < gadj(prekär).
precautionary < adj < gadj(vorsorglich).
precious < adj < gadj(kostbar).
predominant < adj < gadj(vorherrschend).
pregnant < adj < gadj(schwanger) < adj(pobj(with)) < gadj(pc(mit, dat), schwanger).
preliminary < adj < gadj(vorläufig).
premier < adj < gadj(führend).
premium < adj < gadj(comb(premium)).
prepaid < adj < gadj(vorausbezahlt).
presidential < adj < gadj(comb(präsidentschafts)).
pressing < adj < gadj(dringend).
prestigious < adj < gadj(renommiert).
pretty < adj < gadj(hübsch).
prevalent < adj < gadj(verbreitet).
preventive < adj < gadj(vorbeugend).
priceless < adj < gadj(unbezahlbar).
pricey < adj < gadj(teuer).
prime < adj < gadj(head:word([number, factor]), [], comb(prim)) < gadj(erstklassig).
principal < adj < gadj(comb(haupt)).
problematic < adj(inf) < gadj(zu, problematisch).
productive < adj < gadj(produktiv).
proficient < adj(pobj(in)) < gadj(pc(in, dat), geübt).
profitable < adj < gadj(rentabel).
profound < adj < gadj(tiefgreifend).
progressive < adj < gadj(progressiv).
prolonged < adj < gadj(länger).
prominent < adj < gadj(head:word([place, position, feature, location]), [], auffällig) < gadj(prominent).
promising < adj < gadj(vielversprechend).
promotional < adj < gadj(comb(werbe)).
prompt < adj < gadj(umgehend).
prospective < adj < gadj(potenziell).
prosperous < adj < gadj(wohlhabend).
proven < adj < gadj(bewährt).
provincial < adj < gadj(comb(provinz)).
provisional < adj < gadj(vorläufig).
provocative < adj < gadj(provokativ).
psychiatric < adj < gadj(psychiatrisch).
psychological < adj < gadj(psychologisch).
pulmonary < adj < gadj(comb(lungen)).
punctual < adj < gadj(pünktlich).
purple < adj < gadj(violett).
quaint < adj < gadj(malerisch).
qualified < adj([pobj(for), inf]) < gadj([pc(für, acc), zu], qualifiziert).
quarterly < adj < gadj(vierteljährlich).
questionable < adj(wh) < gadj(attr, wh, fragwürdig) < gadj(wh, fraglich).
quiet < adj < gadj(head:(device; word([voice, sound, operation, mode])), [], leise) < gadj(ruhig).
quirky < adj < gadj(skurril).
racial < adj < gadj(comb(rassen)).
racist < adj < gadj(rassistisch).
radical < adj < gadj(radikal).
rainy < adj < gadj(regnerisch).
rapid < adj < gadj(schnell).
rational < adj < gadj(rational).
'real-life' < adj < gadj(real).
'real-world' < adj < gadj(real).
realistic < adj(inf) < gadj(zu, realistisch).
rear < adj < gadj(hinter).
receiving < adj < gadj(comb(empfangs)).
receptive < adj(pobj(to)) < gadj(pc(für, acc), empfänglich).
reciprocal < adj < gadj(wechselseitig).
reckless < adj < gadj(rücksichtslos).
recognizable < adj < gadj(erkennbar).
recreational < adj < gadj(comb(freizeit)).
refreshing < adj < gadj(erfrischend).
refundable < adj < gadj(erstattungsfähig).
refurbished < adj < gadj(generalüberholt).
regional < adj < gadj(regional).
regrettable < adj(fin) < gadj(dass, bedauerlich).
regulatory < adj < gadj(behördlich).
relaxed < adj < gadj(entspannt).
relentless < adj < gadj(unerbittlich).
reliant < adj(pobj(on)) < gadj(pc(auf, acc), angewiesen).
relieved < adj([inf, fin]) < gadj([zu, dass], erleichtert).
religious < adj < gadj(religiös).
remarkable < adj(fin) < gadj(dass, bemerkenswert).
renewable < adj < gadj(erneuerbar).
renowned < adj(pobj(for)) < gadj(pc(für, acc), bekannt).
representative < adj(pobj(of)) < gadj(pc(für, acc), repräsentativ).
republican < adj < gadj(republikanisch).
reputable < adj < gadj(seriös).
residential < adj < gadj(comb(wohn)).
respectable < adj < gadj(respektabel).
respectful < adj < gadj(respektvoll).
respiratory < adj < gadj(comb(atemwegs)).
restless < adj < gadj(unruhig).
retired < adj < gadj(head:human, [], pensioniert) < gadj(eingestellt).
retroactive < adj < gadj(rückwirkend).
reusable < adj < gadj(wiederverwendbar).
revolutionary < adj < gadj(revolutionär).
rewarding < adj < gadj(lohnend).
ridiculous < adj([inf, fin]) < gadj([zu, dass], lächerlich).
'right-handed' < adj < gadj(rechtshändig).
'right-wing' < adj < gadj(rechtsgerichtet).
rigorous < adj < gadj(streng).
ripe < adj(pobj(for)) < gadj(pc(für, acc), reif).
rival < adj < gadj(rivalisierend).
roaming < adj < gadj(mobil).
rocky < adj < gadj(felsig).
romantic < adj < gadj(romantisch).
rotten < adj < gadj(faul).
rough < adj < gadj(head:word([surface, edge, skin, sea, texture]), [], rau) < gadj(head:concrete, [], rau)
        < gadj(grob).
round < adj < gadj(rund).
routine < adj < gadj(routinemäßig).
royal < adj < gadj(königlich).
rude < adj([pobj(to), inf]) < gadj([pc(zu, dat), zu], unhöflich) < adj(pobj(to)) < gadj(pc(zu, dat), unhöflich).
rugged < adj < gadj(robust).
rural < adj < gadj(ländlich).
rustic < adj < gadj(rustikal).
rusty < adj < gadj(rostig).
ruthless < adj < gadj(rücksichtslos).
sacred < adj < gadj(heilig).
salty < adj < gadj(salzig).
sandy < adj < gadj(sandig).
sane < adj < gadj(vernünftig).
sarcastic < adj < gadj(sarkastisch).
satisfactory < adj < gadj(zufriedenstellend).
satisfying < adj < gadj(befriedigend).
scarce < adj < gadj(knapp).
scared < adj < gadj(verängstigt).
scary < adj < gadj(beängstigend).
scenic < adj < gadj(malerisch).
seasonal < adj < gadj(saisonal).
seasoned < adj < gadj(head:human, [], erfahren) < gadj(gewürzt).
'second-hand' < adj < gadj(gebraucht).
secular < adj < gadj(säkular).
selected < adj < gadj(ausgewählt).
'self-adhesive' < adj < gadj(selbstklebend).
'self-conscious' < adj < gadj(befangen).
'self-employed' < adj < gadj(selbstständig).
'self-evident' < adj(fin) < gadj(dass, selbstverständlich).
selfish < adj < gadj(egoistisch).
senior < adj < gadj(leitend).
sensational < adj < gadj(sensationell).
senseless < adj < gadj(sinnlos).
sensory < adj < gadj(sensorisch).
sentimental < adj < gadj(sentimental).
serene < adj < gadj(gelassen).
severe < adj < gadj(head:word([error, problem, consequence, bug, vulnerability]), [], schwerwiegend)
        < gadj(head:word([pain, headache]), [], stark) < gadj(schwer).
sexist < adj < gadj(sexistisch).
sexual < adj < gadj(sexuell).
sexy < adj < gadj(inv(sexy)).
shabby < adj < gadj(schäbig).
shady < adj < gadj(zwielichtig).
shaky < adj < gadj(wackelig).
shallow < adj < gadj(flach).
shameful < adj < gadj(beschämend).
sharp < adj < gadj(head:word([rise, increase, drop, fall, decline]), [], stark)
        < gadj(head:word([object, tip, needle]), [], spitz)
        < gadj(head:word([rise, increase, drop, decline, fall]), [], stark) < gadj(scharf).
sheer < adj < gadj(schier).
shiny < adj < gadj(glänzend).
shocked < adj([pobj(at), inf, fin]) < gadj([pc(über, acc), zu, dass], schockiert).
shocking < adj(fin) < gadj(dass, schockierend).
'short-lived' < adj < gadj(kurzlebig).
'short-term' < adj < gadj(kurzfristig).
shrill < adj < gadj(schrill).
shy < adj < gadj(schüchtern).
sick < adj < gadj(krank).
silent < adj < gadj(still).
silky < adj < gadj(seidig).
silly < adj(inf) < gadj(zu, albern).
silver < adj < gadj(silbern).
'similarly-named' < adj < gadj(gleichnamig).
simplistic < adj < gadj(vereinfachend).
sincere < adj < gadj(aufrichtig).
'single-use' < adj < gadj(comb(einweg)).
sinister < adj < gadj(finster).
sizable < adj < gadj(beträchtlich).
skeptical < adj(pobj(about)) < gadj(pc(gegenüber, dat), skeptisch)
    < adj([pobj(of), pobj(about)]) < gadj([pc(gegenüber, dat), pc(gegenüber, dat)], skeptisch).
skilled < adj(pobj(at)) < gadj(pc(in, dat), qualifiziert).
skillful < adj < gadj(geschickt).
skinny < adj < gadj(dünn).
sleek < adj < gadj(elegant).
sleepy < adj < gadj(schläfrig).
slender < adj < gadj(schlank).
slim < adj < gadj(schlank).
slippery < adj < gadj(rutschig).
sloppy < adj < gadj(schlampig).
sluggish < adj < gadj(träge).
smooth < adj < gadj(head:word([surface, skin, paper, edge, floor]), [], glatt)
        < gadj(head:(action; event), [], reibungslos) < gadj(glatt).
snowy < adj < gadj(verschneit).
'so-called' < adj < gadj(sogenannt).
sober < adj < gadj(nüchtern).
socialist < adj < gadj(sozialistisch).
societal < adj < gadj(gesellschaftlich).
'sold out' < adj < gadj(ausverkauft).
sole < adj < gadj(alleinig).
solemn < adj < gadj(feierlich).
solid < adj < gadj(head:word([light, 'LED']), [], dauerhaft) < gadj(head:word([wood, gold, oak]), [], massiv)
        < gadj(head:concrete, [], massiv) < gadj(solide).
solitary < adj < gadj(einsam).
soothing < adj < gadj(beruhigend).
sophisticated < adj < gadj(ausgefeilt).
sore < adj < gadj(wund).
sour < adj < gadj(sauer).
south < adj < gadj(comb(süd)).
sovereign < adj < gadj(souverän).
spacious < adj < gadj(geräumig).
specified < adj < gadj(angegeben).
spectacular < adj < gadj(spektakulär).
speculative < adj < gadj(spekulativ).
speechless < adj < gadj(sprachlos).
speedy < adj < gadj(schnell).
spherical < adj < gadj(kugelförmig).
spicy < adj < gadj(würzig).
spiritual < adj < gadj(spirituell).
splendid < adj < gadj(prächtig).
spontaneous < adj < gadj(spontan).
sporadic < adj < gadj(sporadisch).
sporty < adj < gadj(sportlich).
staggering < adj < gadj(atemberaubend).
stark < adj < gadj(krass).
'state-owned' < adj < gadj(staatlich).
statutory < adj < gadj(gesetzlich).
steady < adj < gadj(head:word([speed, pace, flow, pressure]), [], gleichmäßig) < gadj(pred, [], ruhig) < gadj(stetig).
steep < adj < gadj(steil).
sterile < adj < gadj(steril).
stern < adj < gadj(streng).
sticky < adj < gadj(klebrig).
stiff < adj < gadj(steif).
stormy < adj < gadj(stürmisch).
straight < adj < gadj(head:(event; period; word([win, meeting, game])), [], aufeinanderfolgend) < gadj(gerade).
stranded < adj < gadj(gestrandet).
strategic < adj < gadj(strategisch).
stressful < adj < gadj(stressig).
striking < adj(fin) < gadj(dass, auffällig).
stringent < adj < gadj(streng).
striped < adj < gadj(gestreift).
stubborn < adj < gadj(hartnäckig).
stuck < adj < gadj(pred, [], festgefahren) < gadj(festsitzend).
stunning < adj < gadj(atemberaubend).
stupid < adj(inf) < gadj(zu, dumm).
sturdy < adj < gadj(stabil).
stylish < adj < gadj(stilvoll).
'sub-optimal' < adj < gadj(suboptimal).
subjective < adj < gadj(subjektiv).
substandard < adj < gadj(minderwertig).
substantial < adj < gadj(erheblich).
subtle < adj < gadj(head:word([difference, distinction]), [], fein) < gadj(subtil).
suburban < adj < gadj(comb(vorstadt)).
sudden < adj < gadj(plötzlich).
sunny < adj < gadj(sonnig).
super < adj < gadj(inv(super)).
superb < adj < gadj(hervorragend).
superficial < adj < gadj(oberflächlich).
supernatural < adj < gadj(übernatürlich).
supportive < adj < gadj(unterstützend).
supposed < adj < gadj(vermeintlich).
supreme < adj < gadj(oberst).
surgical < adj < gadj(chirurgisch).
surplus < adj < gadj(überschüssig).
surrounding < adj < gadj(umliegend).
suspected < adj < gadj(mutmaßlich).
suspicious < adj(pobj(of)) < gadj(head:word([look, glance]), pc(gegenüber, dat), misstrauisch)
        < gadj(head:human, pc(gegenüber, dat), misstrauisch) < gadj(pc(gegenüber, dat), verdächtig).
sustainable < adj < gadj(nachhaltig).
sweaty < adj < gadj(verschwitzt).
sweet < adj < gadj(süß).
swift < adj < gadj(rasch).
swollen < adj < gadj(geschwollen).
sympathetic < adj < gadj(mitfühlend).
systemic < adj < gadj(systemisch).
tactical < adj < gadj(taktisch).
'tailor-made' < adj < gadj(maßgeschneidert).
talented < adj < gadj(talentiert).
tall < adj < gadj(head:word([building, tree, tower, wall]), [], hoch) < gadj(head:animate, [], groß) < gadj(hoch).
tame < adj < gadj(zahm).
tangible < adj < gadj(greifbar).
targeted < adj < gadj(gezielt).
tasty < adj < gadj(lecker).
taut < adj < gadj(straff).
'tax-free' < adj < gadj(steuerfrei).
taxable < adj < gadj(steuerpflichtig).
tedious < adj(inf) < gadj(zu, mühsam).
teenage < adj < gadj(jugendlich).
tenable < adj < gadj(haltbar).
tender < adj < gadj(zart).
tense < adj < gadj(angespannt).
tentative < adj < gadj(vorläufig).
terrible < adj < gadj(schrecklich).
terrific < adj < gadj(großartig).
terrified < adj < gadj(verängstigt).
terrifying < adj < gadj(erschreckend).
territorial < adj < gadj(territorial).
thankful < adj([pobj(for), fin]) < gadj([pc(für, acc), dass], dankbar).
thematic < adj < gadj(thematisch).
theological < adj < gadj(theologisch).
theoretical < adj < gadj(theoretisch).
therapeutic < adj < gadj(therapeutisch).
thick < adj < gadj(head:word([fog, smoke, forest, hair, cloud]), [], dicht) < gadj(dick).
thin < adj < gadj(dünn).
thirsty < adj < gadj(durstig).
thorough < adj < gadj(gründlich).
thoughtful < adj < gadj(head:human, [], nachdenklich) < gadj(durchdacht).
thoughtless < adj < gadj(gedankenlos).
thrilled < adj([pobj(with), inf, fin]) < gadj([pc(von, dat), zu, dass], begeistert).
thrilling < adj < gadj(spannend).
tidy < adj < gadj(ordentlich).
tight < adj < gadj(head:word([screw, nut, connection, grip, bolt, cap, lid]), [], fest)
        < gadj(head:word([deadline, budget, schedule, race]), [], knapp) < gadj(eng).
timeless < adj < gadj(zeitlos).
timely < adj < gadj(rechtzeitig).
tiny < adj < gadj(winzig).
tiring < adj < gadj(ermüdend).
tolerable < adj < gadj(erträglich).
tolerant < adj(pobj(of)) < gadj(pc(gegenüber, dat), tolerant).
tough < adj(inf) < gadj(head:word([question, decision, time, choice, year]), zu, schwierig)
        < gadj(head:word([meat]), zu, zäh) < gadj(head:word([material, case]), zu, robust) < gadj(zu, hart).
tragic < adj < gadj(tragisch).
tranquil < adj < gadj(ruhig).
transitory < adj < gadj(vorübergehend).
traumatic < adj < gadj(traumatisch).
tremendous < adj < gadj(enorm).
trendy < adj < gadj(angesagt).
triple < adj < gadj(dreifach).
tropical < adj < gadj(tropisch).
troublesome < adj < gadj(lästig).
trustworthy < adj < gadj(vertrauenswürdig).
truthful < adj < gadj(wahrheitsgemäß).
turbulent < adj < gadj(turbulent).
turquoise < adj < gadj(türkis).
twin < adj < gadj(comb(zwillings)).
'two-time' < adj < gadj(zweimalig).
twofold < adj < gadj(zweifach).
ubiquitous < adj < gadj(allgegenwärtig).
ugly < adj < gadj(head:(software; action; data), [], unschön) < gadj(hässlich).
ultimate < adj < gadj(head:word([decision, goal, fate]), [], endgültig) < gadj(ultimativ).
ultrasonic < adj < gadj(comb(ultraschall)).
unacceptable < adj([inf, fin]) < gadj([zu, dass], inakzeptabel).
unanimous < adj < gadj(einstimmig).
unanswered < adj < gadj(unbeantwortet).
unarmed < adj < gadj(unbewaffnet).
unavoidable < adj < gadj(unvermeidlich).
unbearable < adj < gadj(unerträglich).
unbeatable < adj < gadj(unschlagbar).
unbeaten < adj < gadj(ungeschlagen).
unbelievable < adj(fin) < gadj(dass, unglaublich).
unbiased < adj < gadj(unvoreingenommen).
unbroken < adj < gadj(ununterbrochen).
unbuffered < adj < gadj(ungepuffert).
uncomfortable < adj < gadj(head:(concrete; word([position])), [], unbequem) < gadj(unangenehm).
uncomplicated < adj < gadj(unkompliziert).
unconfined < adj < gadj(unbeschränkt).
unconfirmed < adj < gadj(unbestätigt).
unconscious < adj < gadj(head:human, [], bewusstlos) < gadj(unbewusst).
unconstitutional < adj < gadj(verfassungswidrig).
uncontrolled < adj < gadj(unkontrolliert).
unconventional < adj < gadj(unkonventionell).
undamaged < adj < gadj(unbeschädigt).
undecided < adj < gadj(unentschlossen).
undeniable < adj(fin) < gadj(dass, unbestreitbar).
underage < adj < gadj(minderjährig).
underground < adj < gadj(unterirdisch).
understandable < adj(fin) < gadj(dass, verständlich).
underutilized < adj < gadj(wenig # genutzt).
underwater < adj < gadj(attr, [], comb(unterwasser)) < gadj(inv('unter Wasser')).
underway < adj < gadj(inv('im Gange')).
undesirable < adj < gadj(unerwünscht).
undesired < adj < gadj(unerwünscht).
undetected < adj < gadj(unentdeckt).
undisputed < adj < gadj(unbestritten).
undue < adj < gadj(übermäßig).
uneasy < adj < gadj(unbehaglich).
unemployed < adj < gadj(arbeitslos).
unequal < adj < gadj(ungleich).
unethical < adj < gadj(unethisch).
uneven < adj < gadj(uneben).
unfair < adj([pobj(to), inf, fin]) < gadj([pc(gegenüber, dat), zu, dass], unfair).
unfavorable < adj < gadj(ungünstig).
unfinished < adj < gadj(unvollendet).
unfit < adj(pobj(for)) < gadj(pc(für, acc), ungeeignet) < adj([pobj(for), inf]) < gadj([pc(für, acc), zu], ungeeignet).
unforeseen < adj < gadj(unvorhergesehen).
unforgettable < adj < gadj(unvergesslich).
unfounded < adj < gadj(unbegründet).
unfriendly < adj < gadj(unfreundlich).
unharmed < adj < gadj(unverletzt).
unhealthy < adj < gadj(head:(software; device; network; word([pod, node, instance, target])), [], fehlerhaft)
        < gadj(ungesund).
unhelpful < adj < gadj(wenig # hilfreich).
unidentified < adj < gadj(nicht # identifiziert).
unilateral < adj < gadj(einseitig).
unimportant < adj < gadj(unwichtig).
uninitiated < adj < gadj(uneingeweiht).
unintended < adj < gadj(unbeabsichtigt).
unintentional < adj < gadj(unbeabsichtigt).
uninteresting < adj < gadj(uninteressant).
uninterrupted < adj < gadj(ununterbrochen).
united < adj < gadj(vereint).
unjust < adj < gadj(ungerecht).
unjustified < adj < gadj(ungerechtfertigt).
unlawful < adj < gadj(rechtswidrig).
unlucky < adj < gadj(unglücklich).
unnatural < adj < gadj(unnatürlich).
unnoticed < adj < gadj(unbemerkt).
unofficial < adj < gadj(inoffiziell).
unopened < adj < gadj(ungeöffnet).
unpaid < adj < gadj(unbezahlt).
unparalleled < adj < gadj(beispiellos).
unplanned < adj < gadj(ungeplant).
unpleasant < adj < gadj(unangenehm).
unpopular < adj < gadj(unbeliebt).
unprecedented < adj < gadj(beispiellos).
unpredictable < adj < gadj(unvorhersehbar).
unprepared < adj < gadj(unvorbereitet).
unprofessional < adj < gadj(unprofessionell).
unrealistic < adj(inf) < gadj(zu, unrealistisch).
unreasonable < adj(inf) < gadj(zu, unangemessen).
unsatisfactory < adj < gadj(unbefriedigend).
unsatisfied < adj(pobj(with)) < gadj(head:animate, pc(mit, dat), unzufrieden) < gadj(pc(mit, dat), nicht # erfüllt).
unscrupulous < adj < gadj(skrupellos).
unstoppable < adj < gadj(unaufhaltsam).
unsuccessful < adj < gadj(erfolglos).
unthinkable < adj(fin) < gadj(dass, undenkbar).
untouched < adj < gadj(unberührt).
untrue < adj < gadj(unwahr).
unvaccinated < adj < gadj(ungeimpft).
unwanted < adj < gadj(unerwünscht).
unwelcome < adj < gadj(unwillkommen).
unwell < adj < gadj(unwohl).
unwieldy < adj < gadj(unhandlich).
unworn < adj < gadj(ungetragen).
upbeat < adj < gadj(optimistisch).
upcoming < adj < gadj(bevorstehend).
upright < adj < gadj(aufrecht).
upward < adj < gadj(comb(aufwärts)).
urban < adj < gadj(städtisch).
urgent < adj < gadj(dringend).
'user-serviceable' < adj < gadj(inv('vom Benutzer wartbar')).
utmost < adj < gadj(äußerst).
utter < adj < gadj(völlig).
vacant < adj < gadj(frei).
vague < adj < gadj(vage).
vain < adj < gadj(head:human, [], eitel) < gadj(vergeblich).
varied < adj < gadj(vielfältig).
varying < adj < gadj(unterschiedlich).
vast < adj < gadj(head:word([majority]), [], überwiegend) < gadj(riesig).
vegan < adj < gadj(vegan).
vegetarian < adj < gadj(vegetarisch).
venerable < adj < gadj(ehrwürdig).
verbal < adj < gadj(verbal).
viable < adj < gadj(praktikabel).
vibrant < adj < gadj(lebendig).
vicious < adj < gadj(bösartig).
victorious < adj < gadj(siegreich).
vigilant < adj < gadj(wachsam).
vigorous < adj < gadj(energisch).
vintage < adj < gadj(comb(vintage)).
violent < adj < gadj(head:human, [], gewalttätig) < gadj(gewaltsam).
violet < adj < gadj(violett).
viral < adj < gadj(viral).
vivid < adj < gadj(lebhaft).
vocational < adj < gadj(beruflich).
volcanic < adj < gadj(vulkanisch).
voluntary < adj < gadj(freiwillig).
wary < adj(pobj(of)) < gadj(pc(gegenüber, dat), misstrauisch).
washable < adj < gadj(waschbar).
wasteful < adj < gadj(verschwenderisch).
wealthy < adj < gadj(wohlhabend).
weary < adj < gadj(müde).
weatherproof < adj < gadj(wetterfest).
weird < adj([inf, fin]) < gadj([zu, dass], seltsam).
'well-designed' < adj < gadj(gut # durchdacht).
'well-equipped' < adj < gadj(gut # ausgestattet).
'well-established' < adj < gadj(etabliert).
'well-resourced' < adj < gadj(gut # ausgestattet).
'well-suited' < adj([pobj(for), pobj(to)]) < gadj([pc(für, acc), pc(für, acc)], gut # geeignet).
'well-ventilated' < adj < gadj(gut # belüftet).
west < adj < gadj(comb(west)).
wet < adj < gadj(nass).
wholesale < adj < gadj(comb(großhandels)).
wicked < adj < gadj(böse).
'wide-ranging' < adj < gadj(weitreichend).
widespread < adj < gadj(weit # verbreitet).
wild < adj < gadj(wild).
windy < adj < gadj(windig).
witty < adj < gadj(witzig).
wonderful < adj(inf) < gadj(zu, wunderbar).
wooden < adj < gadj(attr, [], comb(holz)) < gadj(hölzern).
woolen < adj < gadj(comb(woll)).
workable < adj < gadj(praktikabel).
'world-class' < adj < gadj(erstklassig).
'world-famous' < adj < gadj(weltberühmt).
worldwide < adj < gadj(weltweit).
worn < adj < gadj(abgenutzt).
worrying < adj(fin) < gadj(dass, besorgniserregend).
worthless < adj < gadj(wertlos).
written < adj
    < gadj(head:word([consent, permission, notice, agreement, statement, confirmation, request, form]), [], schriftlich)
    < gadj(geschrieben).
wry < adj < gadj(ironisch).
yearly < adj < gadj(jährlich).
youthful < adj < gadj(jugendlich).
'zero-length' < adj < gadj(leer).

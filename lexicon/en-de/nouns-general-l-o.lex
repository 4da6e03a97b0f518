% Nouns of everyday life and the news, l to o.
lab < n(building) < gn(labor/nt/e).
laboratory < n(building) < gn(labor/nt/e).
laborer < n(human) < gn(arbeiter/m/o).
labyrinth < n(place) < gn(labyrinth/nt/e).
lace < n([substance, mass]) < gn(spitze/f/n).
lack < n([state, mass], pobj(of))
        < gn(mod:(software; data; word([redundancy, support, documentation])), pc(an, dat), fehlen/nt/none)
        < gn(pc(an, dat), mangel/m/u).
lad < n(human) < gn(junge/m/weak).
ladder < n(device) < gn(leiter/f/n).
ladle < n(device) < gn(schöpfkelle/f/n).
lady < n(human) < gn(dame/f/n).
lagoon < n(place) < gn(lagune/f/n).
lake < n(place) < gn(see/m/n) < gp(at, pc(an, dat)).
lamb < n([animal, mass]) < gn(lamm/nt/uer).
laminate < n([substance, mass]) < gn(laminat/nt/e).
lamp < n(device) < gn(lampe/f/n).
lampshade < n(concrete) < gn(lampenschirm/m/e).
land < n([place, mass]) < gn(land/nt/uer).
landfill < n(place) < gn(deponie).
landing < n(event) < gn(landung/f/en/lande).
landlady < n(human) < gn(vermieterin/f/nen).
landline < n(network) < gn(festnetz/nt/e).
landmark < n(place) < gn(wahrzeichen/nt/o).
landowner < n(human) < gn(grundbesitzer/m/o).
landscape < n(place) < gn(landschaft).
landslide < n(event) < gn(erdrutsch/m/e).
lane < n(place) < gn(spur/f/en).
lantern < n(device) < gn(laterne/f/n).
lap < n(event) < gn(runde/f/n) < n(body) < gn(schoß/m/ue).
lapse < n(event) < gn(versäumnis/nt/se).
larva < n(animal) < gn(larve/f/n).
laser < n(device) < gn(laser/m/o).
latch < n(device) < gn(verriegelung).
latex < n([substance, mass]) < gn(latex/m/none).
latitude < n([quantity, mass]) < gn(breitengrad/m/e).
lattice < n(concrete) < gn(gitter/nt/o).
laugh < n(action) < gn(lachen/nt/none).
laughter < n([action, mass]) < gn(gelächter/nt/none).
laundry < n([clothing, mass]) < gn(wäsche/f/none/o).
lava < n([substance, mass]) < gn(lava/f/none).
lavatory < n(building) < gn(toilette/f/n).
lavender < n([plant, mass]) < gn(lavendel/m/none).
lawmaker < n(human) < gn(abgeordnete/m/adj).
lawn < n(place) < gn(rasen/m/o).
lawnmower < n(device) < gn(rasenmäher/m/o).
laxative < n(substance) < gn(abführmittel/nt/o).
layman < n(human) < gn(laie/m/weak).
laziness < n([state, mass]) < gn(faulheit).
leaf < n(plant) < gn(blatt/nt/uer).
leaflet < n(text) < gn(faltblatt/nt/uer).
league < n(org) < gn(liga/f/pl(ligen)).
leakage < n([event, mass]) < gn(leck/nt/s).
leap < n(action) < gn(sprung/m/ue).
learner < n(human) < gn(lernende/m/adj).
learning < n([action, mass]) < gn(lernen/nt/none/lern).
leash < n(concrete) < gn(leine/f/n).
leather < n([substance, mass]) < gn(leder/nt/o).
lecture < n(event, pobj(on)) < gn(pc(über, acc), vortrag/m/ue/s).
lecturer < n(human) < gn(dozent/m/weak).
ledge < n(place) < gn(vorsprung/m/ue).
leek < n([food, mass]) < gn(lauch/m/none).
leeway < n([abstract, mass]) < gn(spielraum/m/ue).
left < n(place) < gn(link # seite/f/n) < gp(to, pc(auf, dat)) < gp(at, pc(auf, dat)).
leftover < n(concrete) < gn(rest/m/e).
leftovers < n(food) < npl(leftovers) < gn(reste/pl).
leg < n(body) < gn(mod:word([journey, trip, tour]), [], etappe/f/n) < gn(bein/nt/e).
legacy < n([abstract, mass]) < gn(head:(info; device), [], legacy/nt/none) < gn(vermächtnis/nt/se).
leggings < n(clothing) < npl(leggings) < gn(leggings/pl).
legibility < n([state, mass]) < gn(lesbarkeit).
legislature < n(org) < gn(parlament/nt/e/s).
legitimacy < n([state, mass]) < gn(legitimität).
leisure < n([time, mass]) < gn(freizeit/f/none).
lemon < n(food) < gn(zitrone/f/n).
lemonade < n([food, mass]) < gn(limonade/f/n).
lens < n(device)
        < gn((near(word([camera, zoom, aperture, 'lens cap', shutter, projector, focal])), \+ mod:word([contact])),
            [], objektiv/nt/e)
        < gn(mod:word([camera, zoom, 'wide-angle', macro, telephoto, rear, prime, kit, 'Canon', 'Nikon']), [],
            objektiv/nt/e) < gn(head:word([cap, mount, hood, adapter, filter]), [], objektiv/nt/e) < gn(linse/f/n).
lentil < n(food) < gn(linse/f/n).
leopard < n(animal) < gn(leopard/m/weak).
lesbian < n(human) < gn(lesbe/f/n).
lesson < n(event) < gn(mod:word([piano, driving, 'English', music, swimming, private]), [], stunde/f/n)
        < gn(governor:word([draw]), [], lehre/f/n/lehr) < gn(lektion).
letterbox < n(container) < gn(briefkasten/m/u).
lettering < n([text, mass]) < gn(beschriftung).
lettuce < n([food, mass]) < gn(salat/m/e).
leukemia < n([state, mass]) < gn(leukämie).
lever < n(device) < gn(hebel/m/o).
lexicon < n(text) < gn(lexikon/nt/pl(lexika)).
liar < n(human) < gn(lügner/m/o).
liberal < n(human) < gn(liberale/m/adj).
liberation < n([action, mass]) < gn(befreiung).
liberty < n([state, mass]) < gn(freiheit).
librarian < n(human) < gn(bibliothekar/m/e).
lid < n(concrete) < gn(deckel/m/o).
lie < n(text) < gn(lüge/f/n).
lieutenant < n([human, title]) < gn(leutnant/m/s).
life < n([state, mass]) < gn(mod:(device; word([storage, product, service])), [], lebensdauer/f/none) < gn(leben/nt/o/s).
lifeboat < n(vehicle) < gn(rettungsboot/nt/e).
lifeguard < n(human) < gn(rettungsschwimmer/m/o).
lifeline < n(abstract) < gn(rettungsanker/m/o).
lifesaver < n(human) < gn(lebensretter/m/o).
lifespan < n(period) < gn(lebensdauer/f/none).
lifestyle < n(state) < gn(lebensstil/m/e).
lift < n(device) < gn(near(word([floor, stairs])), [], aufzug/m/ue) < gn(aufzug/m/ue/s).
ligament < n(body) < gn(band/nt/uer/er).
light < n([concrete, mass])
        < gn(mod:word([warning, status, indicator, control, power, ceiling, brake]), [], leuchte/f/n)
        < gn(licht/nt/er) < gp(in, pc(bei, dat)).
lighter < n(device) < gn(feuerzeug/nt/e).
lighthouse < n(building) < gn(leuchtturm/m/ue).
lighting < n([device, mass]) < gn(beleuchtung).
lightning < n([event, mass]) < gn(head:word([strike, bolt, rod, storm, flash]), [], blitz/m/e)
    < gn(head:(animate; concrete; place; info; time; abstract), [], 'Lightning'/nt/none) < gn(blitz/m/e).
likelihood < n([quantity, mass], fin) < gn(dass, wahrscheinlichkeit).
likeness < n([state, mass]) < gn(ähnlichkeit).
liking < n(state) < gn(geschmack/m/none/s) < gp(to, pc(nach, dat)).
lily < n(plant) < gn(lilie/f/n/n).
limb < n(body) < gn(gliedmaße/f/n).
lime < n(food) < gn(limette/f/n).
limescale < n([substance, mass]) < gn(kalk/m/none).
limestone < n([substance, mass]) < gn(kalkstein/m/e).
limousine < n(vehicle) < gn(limousine/f/n).
lineage < n(abstract) < gn(abstammung).
linen < n([substance, mass]) < gn(leinen/nt/none).
liner < n(concrete) < gn(einlage/f/n).
lineup < n(org) < gn(aufstellung).
lingerie < n([clothing, mass]) < gn(dessous/pl).
lingo < n(language) < gn(jargon/m/s).
linguist < n(human) < gn(linguist/m/weak).
lining < n(substance) < gn(futter/nt/o).
lint < n([substance, mass]) < gn(near((software; data)), [], 'Lint'/nt/none/'-') < gn(flusen/pl).
lion < n(animal) < gn(löwe/m/weak).
lip < n(body) < gn(lippe/f/n).
lipstick < n([substance, mass]) < gn(lippenstift/m/e).
liquid < n([substance, mass]) < gn(flüssigkeit).
liquor < n([food, mass]) < gn(schnaps/m/ue).
liter < n([unit, measure]) < gn(liter/m/o).
literacy < n([state, mass]) < gn(lesekompetenz).
literature < n([text, mass]) < gn(literatur/f/en).
lithium < n([substance, mass]) < gn(lithium/nt/none).
litter < n([substance, mass]) < gn(abfall/m/ue).
livelihood < n(money) < gn(lebensunterhalt/m/none).
liver < n(body) < gn(leber/f/n).
livestock < n([animal, mass]) < gn(vieh/nt/none).
livestream < n(data) < gn(livestream/m/s).
living < n([state, mass]) < gn(leben/nt/none/s).
lizard < n(animal) < gn(eidechse/f/n).
loaf < n([food, measure]) < gn(laib/m/e).
lobby < n(place) < gn(lobby/f/s).
lobster < n([animal, food]) < gn(hummer/m/o).
locality < n(place) < gn(ort/m/e/s).
lockdown < n([event, mass]) < gn(lockdown/m/s).
locker < n(container) < gn(schließfach/nt/uer).
locomotive < n(vehicle) < gn(lokomotive/f/n/lokomotiv).
lodge < n(building) < gn(hütte/f/n).
lodging < n([building, mass]) < gn(unterkunft/f/ue/s).
loft < n(building) < gn(dachboden/m/u).
loneliness < n([state, mass]) < gn(einsamkeit).
longevity < n([state, mass]) < gn(langlebigkeit).
longing < n([state, mass], pobj(for)) < gn(pc(nach, dat), sehnsucht/f/ue/s).
longitude < n([quantity, mass]) < gn(längengrad/m/e).
look < n(state) < gn(mod:word([quick, close, first, brief, second]), [], blick/m/e) < gn(aussehen/nt/none)
    < n(action, pobj(at)) < gn(pc(auf, acc), blick/m/e).
loophole < n(abstract) < gn(schlupfloch/nt/uer).
loot < n([concrete, mass]) < gn(beute/f/none/o).
looting < n([action, mass]) < gn(plünderung).
lord < n([human, title]) < gn(lord/m/s).
lorry < n(vehicle) < gn(lastwagen/m/o).
loser < n(human) < gn(verlierer/m/o).
lot < n([quantity, measure]) < gn(menge/f/n).
lotion < n([substance, mass]) < gn(lotion).
lottery < n(event) < gn(lotterie).
loudspeaker < n(device) < gn(lautsprecher/m/o).
lounge < n(building) < gn(lounge/f/s/o).
love < n([state, mass], pobj(for)) < gn(pc(zu, dat), liebe/f/none/liebes).
lover < n(human) < gn(liebhaber/m/o).
lubricant < n([substance, mass]) < gn(schmiermittel/nt/o).
lubrication < n([action, mass]) < gn(schmierung/f/en/schmier).
luck < n([state, mass]) < gn(glück/nt/none/s).
luggage < n([concrete, mass]) < gn(gepäck/nt/none).
lumber < n([substance, mass]) < gn(bauholz/nt/none).
lump < n([concrete, measure]) < gn(klumpen/m/o).
lunch < n([food, mass]) < gn(mittagessen/nt/o) < gp(for, pc(zu, dat)).
lunchtime < n([time, mass]) < gn(mittagszeit/f/en) < gp(at, pc(zu, dat)).
lung < n(body) < gn(lunge/f/n).
lust < n([state, mass]) < gn(lust/f/ue).
luxury < n([state, mass]) < gn(luxus/m/none).
lyric < n(text) < gn(liedtext/m/e).
madam < n([human, title]) < gn(frau/f/en/en).
madness < n([state, mass]) < gn(wahnsinn/m/none).
mafia < n(org) < gn(mafia/f/none).
magazine < n(text) < gn(near(word([gun, rifle, staple, nail])), [], magazin/nt/e) < gn(zeitschrift/f/en/en).
magic < n([abstract, mass]) < gn(magie/f/none/zauber).
magician < n(human) < gn(zauberer/m/o).
magistrate < n(human) < gn(richter/m/o).
magnesium < n([substance, mass]) < gn(magnesium/nt/none).
magnet < n(device) < gn(magnet/m/e).
magnification < n([quantity, mass]) < gn(vergrößerung).
magnifier < n(device) < gn(lupe/f/n).
magnitude < n([quantity, mass]) < gn(ausmaß/nt/e).
maid < n(human) < gn(dienstmädchen/nt/o).
mailman < n(human) < gn(briefträger/m/o).
mainland < n(place) < gn(festland/nt/none).
mains < n([network, mass]) < gn(stromnetz/nt/e/netz).
mainstream < n([abstract, mass]) < gn(mainstream/m/none).
maize < n([food, mass]) < gn(mais/m/none).
majesty < n(human) < gn(majestät).
majority < n(quantity) < gn(mehrheit).
'make-up' < n([substance, mass]) < gn('Make-up'/nt/s).
makeover < n(action) < gn(umgestaltung).
makeup < n([substance, mass]) < gn('Make-up'/nt/s).
making < n([action, mass]) < gn(herstellung).
malaria < n([state, mass]) < gn(malaria/f/none).
male < n(human) < gn(mann/m/uer/er).
malice < n([state, mass]) < gn(bosheit).
mall < n(building) < gn(einkaufszentrum/nt/pl(einkaufszentren)/s) < gp(at, pc(in, dat)).
malnutrition < n([state, mass]) < gn(unterernährung).
mammal < n(animal) < gn(säugetier/nt/e).
man < n(human) < gn(head:word([page, command]), [], handbuch/nt/uer) < gn(mann/m/uer/er).
maneuver < n(action) < gn(manöver/nt/o).
mango < n(food) < gn(mango/f/s).
manifestation < n(event) < gn(erscheinungsform/f/en).
manifesto < n(text) < gn(manifest/nt/e).
manifold < n(concrete) < gn(verteiler/m/o).
mankind < n([human, mass]) < gn(menschheit).
manner < n(abstract) < gn(pl, [], manieren/pl) < gn(weise/f/n) < gp(in, pc(auf, acc)).
manor < n(building) < gn(herrenhaus/nt/uer).
mansion < n(building) < gn(villa/f/pl(villen)/villen).
manslaughter < n([action, mass]) < gn(totschlag/m/none).
manure < n([substance, mass]) < gn(dung/m/none).
manuscript < n(text) < gn(manuskript/nt/e).
maple < n([plant, mass]) < gn(ahorn/m/e).
marathon < n(event) < gn(marathon/m/s).
marble < n([substance, mass]) < gn(marmor/m/none).
'March' < n(month) < gn(märz/m/none).
march < n(event) < gn(marsch/m/ue).
mare < n(animal) < gn(stute/f/n).
margarine < n([food, mass]) < gn(margarine/f/n/o).
marijuana < n([substance, mass]) < gn(marihuana/nt/none).
marina < n(place) < gn(jachthafen/m/u).
marinade < n(food) < gn(marinade/f/n).
marine < n(human) < gn(marinesoldat/m/weak).
marking < n(text) < gn(markierung).
marmalade < n([food, mass]) < gn(marmelade/f/n).
marriage < n([state, mass], pobj(to)) < gn(pc(mit, dat), ehe/f/n/o).
marsh < n(place) < gn(sumpf/m/ue).
martyr < n(human) < gn(märtyrer/m/o).
mascara < n([substance, mass]) < gn(wimperntusche/f/n).
mascot < n(animate) < gn(maskottchen/nt/o).
mass < n([quantity, mass]) < gn(near(word([church, priest, pope])), [], messe/f/n/mess) < gn(masse/f/n).
massacre < n(event) < gn(massaker/nt/o).
massage < n([action, mass]) < gn(massage/f/n/o).
mast < n(concrete) < gn(mast/m/en).
masterpiece < n(concrete) < gn(meisterwerk/nt/e).
mastery < n([state, mass]) < gn(beherrschung).
mat < n(concrete) < gn(matte/f/n).
mate < n(human) < gn(kumpel/m/o).
material < n([substance, mass]) < gn(material/nt/pl(materialien)).
maternity < n([state, mass]) < gn(mutterschaft).
math < n([abstract, mass]) < gn(mathematik).
mathematician < n(human) < gn(mathematiker/m/o).
mathematics < n([abstract, mass]) < gn(mathematik).
matter < n([abstract, mass]) < gn(mod:word([dark, organic]), [], materie/f/none)
        < gn(mod:word([organic, dark]), [], materie/f/n) < gn(mod:word([simple, different, easy]), [], sache/f/n/sach)
        < gn(angelegenheit)
    < n(abstract, pobj(of)) < gn(gen, frage/f/n/o).
mattress < n(concrete) < gn(matratze/f/n).
maturity < n([state, mass]) < gn(reife/f/none/o).
may < n(month) < gn(mai/m/none).
'May' < n(month) < gn(mai/m/none).
mayonnaise < n([food, mass]) < gn(mayonnaise/f/n).
mayor < n([human, title]) < gn(bürgermeister/m/o).
maze < n(place) < gn(labyrinth/nt/e).
meadow < n(place) < gn(wiese/f/n) < gp(in, pc(auf, dat)).
meal < n(food) < gn(mahlzeit/f/en).
mean < n(quantity) < gn(mittelwert/m/e).
meaning < n([abstract, mass]) < gn(bedeutung).
means < n(abstract, inf) < npl(means) < gn(zu, mittel/nt/o) < gp(by, pc(mit, dat)).
meantime < n(time) < gn(zwischenzeit/f/none).
measles < n([state, mass]) < gn(masern/pl).
measure < n(action, [pobj(against), inf])
        < gn(mod:word([objective, good, accurate, rough]), [pc(gegen, acc), zu], maß/nt/e)
        < gn(mod:word([unit, length, weight]), [pc(gegen, acc), zu], maß/nt/e)
        < gn(head:word([value, field, column]), [pc(gegen, acc), zu], messwert/m/e/mess)
        < gn([pc(gegen, acc), zu], maßnahme/f/n).
measurement < n([quantity, mass]) < gn(messung/f/en/mess).
meat < n([food, mass]) < gn(fleisch/nt/none).
mechanic < n(human) < gn(mechaniker/m/o).
medal < n(concrete) < gn(medaille/f/n).
median < n(quantity) < gn(median/m/e).
mediation < n([action, mass]) < gn(vermittlung).
mediator < n(human) < gn(vermittler/m/o).
medic < n(human) < gn(sanitäter/m/o).
medication < n([substance, mass]) < gn(medikament/nt/e/en).
medicine < n([substance, mass]) < gn(pl, [], medikament/nt/e/en) < gn(medizin/f/none).
meditation < n([action, mass]) < gn(meditation).
meds < n(substance) < npl(meds) < gn(medikamente/pl).
melody < n(info) < gn(melodie).
melon < n(food) < gn(melone/f/n).
membrane < n(concrete) < gn(membran/f/en).
meme < n(info) < gn(meme/nt/s/'-').
memoir < n(text) < gn(memoiren/pl).
memorial < n(building) < gn(denkmal/nt/uer/gedenk).
menace < n(state) < gn(bedrohung).
menopause < n([period, mass]) < gn(wechseljahre/pl).
mentality < n(state) < gn(mentalität).
mention < n([text, mass]) < gn(erwähnung).
mercenary < n(human) < gn(söldner/m/o).
mercury < n([substance, mass]) < gn(quecksilber/nt/none).
mercy < n([state, mass]) < gn(gnade/f/none).
merit < n([abstract, mass]) < gn(vorzug/m/ue/s).
meritocracy < n(org) < gn(meritokratie).
mesh < n([substance, mass]) < gn(netz/nt/e).
mess < n(state) < gn(durcheinander/nt/none).
metabolism < n([state, mass]) < gn(stoffwechsel/m/o).
metal < n([substance, mass]) < gn(metall/nt/e).
metaphor < n(text) < gn(metapher/f/n).
meteor < n(concrete) < gn(meteor/m/e).
meteorite < n(concrete) < gn(meteorit/m/weak).
meteorologist < n(human) < gn(meteorologe/m/weak).
meter < n([unit, measure]) < gn(mod:word([electricity, gas, water, smart]), [], zähler/m/o)
        < gn(mod:word([glucose, 'pH', light]), [], messgerät/nt/e)
        < gn(mod:word([gas, water, electricity, power]), [], zähler/m/o) < gn(meter/m/o).
methane < n([substance, mass]) < gn(methan/nt/none).
metro < n(vehicle) < gn('U-Bahn'/f/en).
metropolis < n(city) < gn(metropole/f/n/metropol).
mg < n(unit) < gn(milligramm/nt/o).
microbe < n(animate) < gn(mikrobe/f/n).
microchip < n(device) < gn(mikrochip/m/s).
microfiber < n([substance, mass]) < gn(mikrofaser/f/n).
microorganism < n(animal) < gn(mikroorganismus/m/pl(mikroorganismen)).
microscope < n(device) < gn(mikroskop/nt/e).
microwave < n(device) < gn(mikrowelle/f/n).
midday < n([time, mass]) < gn(mittag/m/e/s) < gp(at, pc(an, dat)).
middle < n(place) < gn(mitte/f/n/mittel).
midfield < n([place, mass]) < gn(mittelfeld/nt/none).
midfielder < n([human, title]) < gn(mittelfeldspieler/m/o).
midnight < n([time, mass]) < gn(mitternacht/f/none/s) < gp(at, pc(um, acc)).
midpoint < n(place) < gn(mittelpunkt/m/e).
midst < n(place) < gn(mitte/f/none/o).
midwife < n(human) < gn(hebamme/f/n).
migraine < n([state, mass]) < gn(migräne/f/n/o).
migrant < n(human) < gn(migrant/m/weak).
mildew < n([substance, mass]) < gn(schimmel/m/none).
mile < n([unit, measure]) < gn(meile/f/n).
militant < n(human) < gn(kämpfer/m/o).
military < n(org) < gn(militär/nt/none).
militia < n(org) < gn(miliz/f/en).
milk < n([food, mass]) < gn(milch/f/none).
mill < n(building) < gn(mühle/f/n).
millennium < n(period) < gn(jahrtausend/nt/e).
milligram < n([unit, measure]) < gn(milligramm/nt/o).
milliliter < n([unit, measure]) < gn(milliliter/m/o).
millimeter < n([unit, measure]) < gn(millimeter/m/o).
million < n([quantity, measure]) < gn(million/f/en/en).
millionaire < n(human) < gn(millionär/m/e/s).
mind < n([abstract, mass]) < gn(governor:word([change, speak]), [], meinung) < gn(verstand/m/none/es)
        < gp(on, pc(in, dat)).
mindfulness < n([state, mass]) < gn(achtsamkeit).
mindset < n(state) < gn(denkweise/f/n).
mine < n(place) < gn(mine/f/n).
miner < n(human) < gn(bergarbeiter/m/o).
mineral < n(substance) < gn(mineral/nt/pl(mineralien)).
miniature < n(concrete) < gn(miniatur/f/en).
minibus < n(vehicle) < gn(kleinbus/m/se).
mining < n([action, mass]) < gn(mod:word([data, bitcoin, crypto]), [], mining/nt/none) < gn(bergbau/m/none).
minister < n([human, title]) < gn(minister/m/o).
ministry < n(org) < gn(ministerium/nt/pl(ministerien)/s).
minor < n(human) < gn(minderjährige/m/adj).
minority < n(quantity) < gn(minderheit/f/en/en).
mint < n([food, mass]) < gn(minze/f/none/minz).
minus < n(text) < gn(minus/nt/o).
minute < n([period, unit]) < gn((pl, mod:word([meeting])), [], protokoll/nt/none) < gn(minute/f/n).
miracle < n(event) < gn(wunder/nt/o).
miscarriage < n(event) < gn(fehlgeburt/f/en).
mischief < n([action, mass]) < gn(unfug/m/none).
misconception < n(abstract, fin) < gn(dass, irrtum/m/uer).
misconduct < n([action, mass]) < gn(fehlverhalten/nt/none).
misery < n([state, mass]) < gn(elend/nt/none/s).
misfortune < n([event, mass]) < gn(unglück/nt/e/s).
mishap < n(event) < gn(missgeschick/nt/e).
misinformation < n([info, mass]) < gn(fehlinformationen/pl).
misinterpretation < n([action, mass]) < gn(fehlinterpretation).
missile < n(device) < gn(rakete/f/n).
mission < n(action, inf) < gn(zu, mission).
missionary < n(human) < gn(missionar/m/e).
misspelling < n(text) < gn(schreibfehler/m/o).
mist < n([substance, mass]) < gn(nebel/m/o).
mistake < n(event) < gn(fehler/m/o).
mistress < n(human) < gn(geliebte/f/adj).
mistrust < n([state, mass]) < gn(misstrauen/nt/none/s).
misunderstanding < n([event, mass]) < gn(missverständnis/nt/se).
misuse < n([action, mass]) < gn(missbrauch/m/ue/s).
mite < n(animal) < gn(milbe/f/n).
mitigation < n([action, mass]) < gn(minderung).
mitten < n(clothing) < gn(fäustling/m/e).
mix < n(substance, pobj(of)) < gn(pc(aus, dat), mischung/f/en/misch).
'mix-up' < n(event) < gn(verwechslung).
mixture < n(substance, pobj(of)) < gn(pc(aus, dat), mischung).
mob < n(org) < gn(mob/m/s).
mobility < n([state, mass]) < gn(mobilität).
mockery < n([action, mass]) < gn(spott/m/none).
modernization < n([action, mass]) < gn(modernisierung).
modesty < n([state, mass]) < gn(bescheidenheit).
moisture < n([substance, mass]) < gn(feuchtigkeit).
moisturizer < n([substance, mass]) < gn(feuchtigkeitscreme/f/s/o).
mold < n([substance, mass])
        < gn(near(word([damp, moisture, mildew, humidity, bacterium, growth])), [], schimmel/m/none)
        < gn(schimmel/m/none)
    < n(container) < gn(form/f/en).
mole < n(animal) < gn(maulwurf/m/ue/s).
molecule < n(substance) < gn(molekül/nt/e).
mom < n(human) < gn(mama/f/s).
moment < n(period) < gn(moment/m/e) < gp(at, pc(in, dat)).
momentum < n([state, mass]) < gn(schwung/m/none).
monarch < n(human) < gn(monarch/m/weak).
monarchy < n(org) < gn(monarchie).
monastery < n(building) < gn(kloster/nt/u).
monday < n(day) < gn(montag/m/e).
'money-back' < n(money) < gn('Geld-zurück'/nt/none).
moniker < n(text) < gn(spitzname/m/mixed).
monk < n(human) < gn(mönch/m/e/s).
monkey < n(animal) < gn(affe/m/weak).
monsoon < n(event) < gn(monsun/m/e).
monster < n(animate) < gn(monster/nt/o).
month < n(period) < gn(monat/m/e/s).
monument < n(building) < gn(denkmal/nt/uer).
mood < n(state) < gn(stimmung).
moon < n(place) < gn(mond/m/e).
moonlight < n([concrete, mass]) < gn(mondlicht/nt/none).
moose < n(animal) < gn(elch/m/e).
mop < n(device) < gn(wischmopp/m/s).
moral < n(abstract) < gn(moral/f/none).
morale < n([state, mass]) < gn(moral/f/none).
morality < n([abstract, mass]) < gn(moral/f/none).
morning < n(period) < gn(morgen/m/o) < gp(in, pc(an, dat)) < gp(on, pc(an, dat)).
moron < n(human) < gn(idiot/m/weak).
morphology < n([abstract, mass]) < gn(morphologie).
mortality < n([quantity, mass]) < gn(sterblichkeit).
mortar < n([substance, mass]) < gn(mörtel/m/o).
mosaic < n(concrete) < gn(mosaik/nt/e).
mosque < n(building) < gn(moschee/f/n/o).
mosquito < n(animal) < gn(mücke/f/n).
moss < n([plant, mass]) < gn(moos/nt/e).
motel < n(building) < gn(motel/nt/s).
moth < n(animal) < gn(motte/f/n).
mother < n(human) < gn(mutter/f/u).
'mother-in-law' < n(human) < gn(schwiegermutter/f/u).
motif < n(abstract) < gn(motiv/nt/e).
motion < n([action, mass]) < gn(bewegung) < n(text, inf) < gn(zu, antrag/m/ue/s).
motivation < n([state, mass], inf) < gn(zu, motivation).
motive < n(abstract) < gn(motiv/nt/e).
motor < n(device) < gn(motor/m/en).
motorbike < n(vehicle) < gn(motorrad/nt/uer).
motorcycle < n(vehicle) < gn(motorrad/nt/uer).
motorist < n(human) < gn(autofahrer/m/o).
motorway < n(place) < gn(autobahn/f/en).
motto < n(text) < gn(motto/nt/s).
mound < n(place) < gn(hügel/m/o).
mountain < n(place) < gn(berg/m/e).
mourner < n(human) < gn(trauernde/m/adj).
mourning < n([state, mass]) < gn(trauer/f/none).
mouth < n(body) < gn(mod:word([river]), [], mündung) < gn(mund/m/uer).
mouthpiece < n(device) < gn(mundstück/nt/e).
move < n(action) < gn(schritt/m/e) < n(action, pobj(to)) < gn(pc(zu, dat), wechsel/m/o).
movement < n([action, mass]) < gn(bewegung).
movie < n(info) < gn(film/m/e).
mower < n(device) < gn(mäher/m/o).
mud < n([substance, mass]) < gn(schlamm/m/none).
muffin < n(food) < gn(muffin/m/s).
mug < n([container, measure]) < gn(becher/m/o).
mugger < n(human) < gn(straßenräuber/m/o).
mule < n(animal) < gn(maultier/nt/e).
multitude < n(quantity, pobj(of)) < gn(pc(von, dat), vielzahl/f/none).
mum < n(human) < gn(mama/f/s).
municipality < n(org) < gn(gemeinde/f/n/o).
mural < n(concrete) < gn(wandgemälde/nt/o).
murder < n([action, mass], pobj(of)) < gn(pc(an, dat), mord/m/e).
murderer < n(human) < gn(mörder/m/o).
muscle < n([body, mass]) < gn(muskel/m/n).
museum < n(building) < gn(museum/nt/pl(museen)/s) < gp(at, pc(in, dat)) < gp(to, pc(in, acc)).
mushroom < n(food) < gn(pilz/m/e).
music < n([info, mass]) < gn(musik/f/none).
musical < n(event) < gn(musical/nt/s).
musician < n(human) < gn(musiker/m/o).
mussel < n(food) < gn(muschel/f/n).
must < n(abstract) < gn(muss/nt/none).
mustache < n(body) < gn(schnurrbart/m/ue).
mustard < n([food, mass]) < gn(senf/m/none).
mutation < n(event) < gn(mutation).
myriad < n(quantity, pobj(of)) < gn(pc(von, dat), vielzahl/f/none).
mystery < n(abstract) < gn(rätsel/nt/o).
myth < n(text, fin) < gn(dass, mythos/m/pl(mythen)).
mythology < n([abstract, mass]) < gn(mythologie).
nail < n([concrete, body]) < gn(mod:word([finger]), [], nagel/m/u) < gn(nagel/m/u).
nanny < n(human) < gn(kindermädchen/nt/o).
nap < n(action) < gn(nickerchen/nt/o).
napkin < n(concrete) < gn(serviette/f/n).
nappy < n(clothing) < gn(windel/f/n).
narrative < n(text) < gn(erzählung).
narrator < n(human) < gn(erzähler/m/o).
nation < n(org) < gn(nation).
national < n(human) < gn(staatsangehörige/m/adj).
nationalism < n([abstract, mass]) < gn(nationalismus/m/none).
nationalist < n(human) < gn(nationalist/m/weak).
nationality < n([state, mass]) < gn(staatsangehörigkeit).
native < n(human) < gn(einheimische/m/adj).
nature < n([abstract, mass]) < gn(natur/f/none) < n(abstract, pobj(of)) < gn(gen, art/f/en/en).
nausea < n([state, mass]) < gn(übelkeit).
navy < n(org) < gn(marine/f/n/o).
necessity < n([state, mass], inf) < gn(zu, notwendigkeit).
neck < n(body) < gn((head:word([pain, muscle]); mod:word([stiff])), [], nacken/m/o) < gn(hals/m/ue).
necklace < n(clothing) < gn(halskette/f/n).
neckline < n(clothing) < gn(ausschnitt/m/e).
need < n([state, mass], pobj(for)) < gn((pl, near((software; data; device))), pc(an, dat), anforderung)
        < gn(mod:word([business, organization, company, security, specific, unique, storage]), pc(an, dat),
            anforderung) < gn(pl, pc(an, dat), bedürfnis/nt/se) < gn(pc(an, dat), bedarf/m/e/s)
    < n(state, inf) < gn(zu, notwendigkeit).
needle < n(device) < gn(nadel/f/n).
neglect < n([action, mass]) < gn(vernachlässigung).
neighbor < n(human) < gn(nachbar/m/n/o).
neighborhood < n(place) < gn(nachbarschaft).
nephew < n(human) < gn(neffe/m/weak).
nerd < n(human) < gn(nerd/m/s).
nerve < n(body) < gn(nerv/m/en/en).
nervousness < n([state, mass]) < gn(nervosität).
nest < n(place) < gn(nest/nt/er).
net < n(network) < gn(netz/nt/e) < gp(on, pc(in, dat)).
neuron < n(body) < gn(neuron/nt/en/en).
neutrality < n([state, mass]) < gn(neutralität).
newbie < n(human) < gn(neuling/m/e).
newborn < n(human) < gn(neugeborene/nt/adj).
newcomer < n(human) < gn(neuling/m/e).
news < n([info, mass], [pobj(about), fin]) < gn([pc(über, acc), dass], nachrichten/pl) < gp(on, pc(in, dat)).
newspaper < n(text) < gn(zeitung).
newsroom < n(org) < gn(redaktion).
newsstand < n(building) < gn(zeitungskiosk/m/e).
nickel < n([substance, mass]) < gn(nickel/nt/none).
nicotine < n([substance, mass]) < gn(nikotin/nt/none).
niece < n(human) < gn(nichte/f/n).
night < n([period, mass]) < gn(mod:day, [], abend/m/e) < gn(nacht/f/ue) < gp(at, pc(in, dat)) < gp(on, pc(in, dat)).
nightclub < n(building) < gn(nachtclub/m/s).
nightlife < n([action, mass]) < gn(nachtleben/nt/none).
nightmare < n(event) < gn(albtraum/m/ue).
nipple < n(body) < gn(brustwarze/f/n).
nitrogen < n([substance, mass]) < gn(stickstoff/m/none).
nobility < n([org, mass]) < gn(adel/m/none/s).
nod < n(action) < gn(nicken/nt/none).
noise < n([event, mass]) < gn(mod:word([signal, image]), [], rauschen/nt/none/rausch) < gn(geräusch/nt/e).
nonsense < n([info, mass]) < gn(unsinn/m/none).
noodle < n(food) < gn(nudel/f/n).
noon < n([time, mass]) < gn(mittag/m/e/s) < gp(at, pc(an, dat)).
norm < n(abstract) < gn(norm/f/en).
normality < n([state, mass]) < gn(normalität).
north < n([place, mass]) < gn(norden/m/none/nord) < gp(to, pc(in, acc)) < gp(from, pc(aus, dat)).
northeast < n([place, mass]) < gn(nordosten/m/none/nordost).
northwest < n([place, mass]) < gn(nordwesten/m/none/nordwest).
nose < n(body) < gn(nase/f/n).
nostalgia < n([state, mass]) < gn(nostalgie).
nostril < n(body) < gn(nasenloch/nt/uer).
notch < n(concrete) < gn(kerbe/f/n/kerb).
notepad < n(concrete) < gn(notizblock/m/ue).
notion < n(abstract, fin) < gn(dass, vorstellung).
noun < n(text) < gn(substantiv/nt/e).
novel < n(text) < gn(roman/m/e).
novelist < n(human) < gn(romanautor/m/en).
novelty < n([abstract, mass]) < gn(neuheit).
november < n(month) < gn(november/m/none).
novice < n(human) < gn(anfänger/m/o).
nozzle < n(device) < gn(düse/f/n).
nuance < n(abstract) < gn(nuance/f/n).
nucleus < n(concrete) < gn(kern/m/e).
nuisance < n(state) < gn(ärgernis/nt/se).
numbness < n([state, mass]) < gn(taubheitsgefühl/nt/e).
nun < n(human) < gn(nonne/f/n).
nurse < n(human) < gn(pflegekraft/f/ue).
nursery < n(building) < gn(kindergarten/m/u).
nursing < n([action, mass]) < gn(pflege/f/none/o).
nut < n(food) < gn(near(word([bolt, screw, washer, wrench, tighten, loosen, wheel, thread, torque])), [], mutter/f/n)
        < gn(mod:word([lock, wing, wheel, hex]), [], mutter/f/n) < gn(nuss/f/ue).
nutrient < n(substance) < gn(nährstoff/m/e).
nutrition < n([action, mass]) < gn(ernährung).
nylon < n([substance, mass]) < gn(nylon/nt/none).
oak < n([plant, mass]) < gn(eiche/f/n).
oar < n(device) < gn(ruder/nt/o).
oasis < n(place) < gn(oase/f/n).
oat < n(food) < gn(hafer/m/none).
oath < n(text) < gn(eid/m/e).
oatmeal < n([food, mass]) < gn(haferflocken/pl).
obedience < n([state, mass]) < gn(gehorsam/m/none).
obesity < n([state, mass]) < gn(fettleibigkeit).
obituary < n(text) < gn(nachruf/m/e).
objection < n(text, pobj(to)) < gn(pc(gegen, acc), einwand/m/ue).
obscurity < n([state, mass]) < gn(unklarheit).
observance < n([action, mass]) < gn(einhaltung).
observation < n([action, mass], fin) < gn(dass, beobachtung).
observatory < n(building) < gn(sternwarte/f/n).
observer < n(human) < gn(beobachter/m/o).
obsession < n([state, mass], pobj(with)) < gn(pc(von, dat), besessenheit).
obstacle < n(abstract, pobj(to)) < gn(pc(für, acc), hindernis/nt/se).
obstruction < n([state, mass]) < gn(behinderung).
occasion < n(event) < gn(mod:word([special, formal, festive, happy]), [], anlass/m/ue) < gn(gelegenheit)
        < gp(on, pc(bei, dat)).
occupant < n(human) < gn(insasse/m/weak).
ocean < n(place) < gn(ozean/m/e).
october < n(month) < gn(oktober/m/none).
octopus < n(animal) < gn(krake/m/weak).
oddity < n(abstract) < gn(kuriosität).
odds < n(quantity) < npl(odds) < gn(chancen/pl).
odor < n([state, mass]) < gn(geruch/m/ue/s).
offender < n(human) < gn(täter/m/o).
offense < n([action, mass]) < gn(straftat/f/en).
offensive < n(action) < gn(offensive/f/n/offensiv).
offspring < n([animate, mass]) < gn(nachwuchs/m/none).
oil < n([substance, mass]) < gn(öl/nt/e).
ointment < n([substance, mass]) < gn(salbe/f/n).
olive < n(food) < gn(olive/f/n).
omelet < n(food) < gn(omelett/nt/s).
omen < n(abstract) < gn(omen/nt/o).
omission < n([action, mass]) < gn(auslassung).
onion < n(food) < gn(zwiebel/f/n).
onlooker < n(human) < gn(zuschauer/m/o).
onset < n(event) < gn(beginn/m/none).
opener < n(device) < gn(öffner/m/o).
opening < n([action, mass]) < gn((mod:word([grand, official]); head:word([ceremony, speech])), [], eröffnung)
        < gn(mod:(building; org), [], eröffnung) < gn(öffnung).
openness < n([state, mass]) < gn(offenheit).
opera < n(event) < gn(oper/f/n/n).
opinion < n([abstract, mass], [pobj(on), fin, pobj(about)]) < gn([pc(zu, dat), dass, pc(zu, dat)], meinung)
        < gp(in, pc(nach, dat)).
opponent < n(human) < gn(gegner/m/o).
opposite < n(abstract, pobj(of)) < gn(pc(von, dat), gegenteil/nt/e).
opposition < n([org, mass]) < gn(opposition) < n([action, mass], pobj(to)) < gn(pc(gegen, acc), widerstand/m/ue/s).
oppression < n([action, mass]) < gn(unterdrückung).
optician < n(human) < gn(optiker/m/o).
optics < n([abstract, mass]) < gn(optik).
optimism < n([state, mass]) < gn(optimismus/m/none).
optimist < n(human) < gn(optimist/m/weak).
orange < n(food) < gn(orange/f/n).
orbit < n([place, mass]) < gn(umlaufbahn/f/en).
orchard < n(place) < gn(obstgarten/m/u).
orchestra < n(org) < gn(orchester/nt/o).
orchid < n(plant) < gn(orchidee/f/n/n).
ordeal < n(event) < gn(tortur/f/en).
ore < n([substance, mass]) < gn(erz/nt/e).
organ < n(body) < gn(organ/nt/e).
organism < n(animate) < gn(organismus/m/pl(organismen)).
original < n(concrete) < gn(original/nt/e).
originality < n([state, mass]) < gn(originalität).
originator < n(human) < gn(urheber/m/o).
ornament < n(concrete) < gn(verzierung).
orphan < n(human) < gn(waise/f/n).
orphanage < n(building) < gn(waisenhaus/nt/uer).
ounce < n([unit, measure]) < gn(unze/f/n).
outbreak < n(event) < gn(ausbruch/m/ue/s).
outburst < n(event) < gn(ausbruch/m/ue/s).
outcome < n(abstract) < gn(ergebnis/nt/se).
outcry < n(event) < gn(aufschrei/m/e).
outfit < n(clothing) < gn(near(word([league, club, 'Premier League'])), [], mannschaft) < gn(outfit/nt/s).
outing < n(event) < gn(ausflug/m/ue/s).
outlet < n(device) < gn((mod:word([air, water, drain, steam, gas])), [], auslass/m/ue)
        < gn(mod:word([news, media]), [], medium/nt/pl(medien)) < gn(mod:word([air, water, drain]), [], auslass/m/ue)
        < gn(mod:word([retail, sale]), [], verkaufsstelle/f/n) < gn(steckdose/f/n).
outpost < n(place) < gn(außenposten/m/o).
outrage < n([state, mass], pobj(over)) < gn(pc(über, acc), empörung).
outset < n(time) < gn(anfang/m/ue/s) < gp(at, pc(an, dat)).
outside < n(place) < gn(außenseite/f/n/außen).
outsider < n(human) < gn(außenstehende/m/adj).
outskirts < n(place) < npl(outskirts) < gn(stadtrand/m/none) < gp(on, pc(an, dat)).
oval < n(abstract) < gn(oval/nt/e).
oven < n(device) < gn(backofen/m/u).
overdose < n(quantity) < gn(überdosis/f/pl(überdosen)).
overhaul < n(action) < gn(überholung).
overheating < n([event, mass]) < gn(überhitzung).
owl < n(animal) < gn(eule/f/n).
ox < n(animal) < gn(ochse/m/weak).
oxidation < n([event, mass]) < gn(oxidation).
oxide < n([substance, mass]) < gn(oxid/nt/e).
oxygen < n([substance, mass]) < gn(sauerstoff/m/none).
oyster < n(food) < gn(auster/f/n/n).
ozone < n([substance, mass]) < gn(ozon/nt/none).

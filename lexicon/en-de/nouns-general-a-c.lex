% Nouns of general English, devices and daily life, a to c.
abbey < n(building) < gn(abtei/f/en).
abdomen < n(body) < gn(bauch/m/ue).
ability < n(abstract, inf) < gn(zu, fähigkeit).
abortion < n([action, mass]) < gn(abtreibung).
absence < n([state, mass]) < gn(mod:human, [], abwesenheit) < gn(fehlen/nt/none/abwesenheits).
absentee < n(human) < gn(abwesende/m/adj).
absorption < n([action, mass]) < gn(aufnahme/f/n/o).
abundance < n([quantity, mass], pobj(of)) < gn(pc(an, dat), fülle/f/none).
abuse < n([action, mass]) < gn(missbrauch/m/ue/s).
abuser < n(human) < gn(täter/m/o).
academic < n(human) < gn(wissenschaftler/m/o).
academy < n(org) < gn(akademie/f/n/o).
acceleration < n([event, mass]) < gn(beschleunigung).
accessory < n(device) < gn(pl, [], zubehör/nt/pl(zubehörteile)) < gn(zubehörteil/nt/e/zubehör).
accident < n(event) < gn(unfall/m/ue) < gp(in, pc(bei, dat)).
accomplice < n(human) < gn(komplize/m/weak).
accomplishment < n(event) < gn(leistung).
accumulation < n([event, mass]) < gn(ansammlung).
accuracy < n([state, mass]) < gn(genauigkeit).
acetone < n([substance, mass]) < gn(aceton/nt/none).
ache < n(state) < gn(schmerz/m/en).
achievement < n(event) < gn(erfolg/m/e/s).
acid < n([substance, mass]) < gn(säure/f/n/o).
acquaintance < n(human) < gn(bekannte/m/adj).
acre < n(unit) < gn(acre/m/s).
actor < n([human, title])
    < gn(mod:word([threat, state, bad, malicious, last, political, key, current]), [], akteur/m/e)
    < gn(head:(info; abstract), [], akteur/m/e) < gn(schauspieler/m/o).
actress < n([human, title]) < gn(schauspielerin/f/nen).
actuator < n(concrete) < gn(stellantrieb/m/e).
adaptation < n([action, mass], pobj(to)) < gn(pc(an, acc), anpassung).
addict < n(human) < gn(süchtige/m/adj).
addiction < n([state, mass]) < gn(sucht/f/ue).
addition < n([action, mass], pobj(to))
        < gn((mod:(data; device; software), \+ mod:word([new, recent, latest])), pc(zu, dat), hinzufügen/nt/none)
        < gn(pc(zu, dat), ergänzung).
additive < n(substance) < gn(zusatzstoff/m/e).
adhesive < n([substance, mass]) < gn(klebstoff/m/e).
adjective < n(text) < gn(adjektiv/nt/e).
admiration < n([state, mass]) < gn(bewunderung).
adolescence < n([state, mass]) < gn(jugend/f/none).
adolescent < n(human) < gn(jugendliche/m/adj).
adult < n(human) < gn(erwachsene/m/adj/erwachsenen).
advance < n(event) < gn(mod:word([cash, salary]), [], vorschuss/m/ue)
        < gn(near(word([troops, army])), [], vormarsch/m/ue) < gn(fortschritt/m/e/s).
advancement < n([event, mass]) < gn(fortschritt/m/e/s).
advantage < n(abstract, [pobj(over), fin, pobj(to)]) < gn([pc(gegenüber, dat), dass, pc(für, acc)], vorteil/m/e/s).
advent < n(event) < gn(aufkommen/nt/none).
adventure < n([event, mass]) < gn(abenteuer/nt/o).
adverb < n(text) < gn(adverb/nt/pl(adverbien)).
adversary < n(human) < gn(gegner/m/o).
advice < n([info, mass], [pobj(on), pobj(about)]) < gn([pc(zu, dat), pc(zu, dat)], rat/m/pl(ratschläge)/s).
aerosol < n([substance, mass]) < gn(aerosol/nt/e).
aesthetics < n([abstract, mass]) < gn(ästhetik).
affair < n(event) < gn(mod:word([love, secret]), [], affäre/f/n) < gn(angelegenheit).
affection < n([state, mass]) < gn(zuneigung).
affinity < n([state, mass]) < gn(affinität).
aficionado < n(human) < gn(liebhaber/m/o).
aftermath < n(event) < gn(folgen/pl).
afternoon < n(period) < gn(nachmittag/m/e/s) < gp(in, pc(an, dat)) < gp(on, pc(an, dat)).
age < n([quantity, mass]) < gn((head:any, near(word([year]))), [], alter/nt/none/s)
        < gn(mod:word([digital, golden, information, modern]), [], zeitalter/nt/o) < gn(alter/nt/o/s)
        < gp(at, pc(in, dat)).
aggression < n([action, mass]) < gn(aggression).
agility < n([state, mass]) < gn(agilität).
aging < n([event, mass]) < gn(alterung).
agitation < n([state, mass]) < gn(unruhe/f/n/o).
agitator < n(human) < gn(agitator/m/en).
agony < n([state, mass]) < gn(qual/f/en).
aid < n([action, mass]) < gn(hilfe/f/n/hilfs).
aim < n([abstract, plan], inf) < gn(zu, ziel/nt/e).
air < n([substance, mass]) < gn(luft/f/ue) < gp(from, pc(aus, dat)).
airbag < n(device) < gn(airbag/m/s).
aircraft < n(vehicle) < gn(flugzeug/nt/e).
airflow < n([event, mass]) < gn(luftstrom/m/ue).
airplane < n(vehicle) < gn(flugzeug/nt/e) < gp(on, pc(in, dat)).
airport < n(building) < gn(flughafen/m/u) < gp(at, pc(an, dat)).
airstrike < n(event) < gn(luftangriff/m/e/s).
aisle < n(place) < gn(gang/m/ue).
alarm < n(event) < gn(alarm/m/e).
album < n([data, container]) < gn(album/nt/pl(alben)).
alchemy < n([abstract, mass]) < gn(alchemie/f/none/o).
alcohol < n([substance, mass]) < gn(alkohol/m/e).
alga < n(plant) < gn(alge/f/n).
algae < npl(alga).
algebra < n([abstract, mass]) < gn(algebra/f/none).
alien < n(animate) < gn(außerirdische/m/adj).
allergy < n(state, pobj(to)) < gn(pc(gegen, acc), allergie/f/n/o).
alley < n(place) < gn(gasse/f/n).
alloy < n([substance, mass]) < gn(legierung).
allusion < n(abstract) < gn(anspielung).
almond < n(food) < gn(mandel/f/n).
altar < n(concrete) < gn(altar/m/ue).
alteration < n([action, mass], pobj(to)) < gn(pc(an, dat), veränderung).
altitude < n([quantity, mass]) < gn(höhe/f/n) < gp(at, pc(in, dat)).
aluminium < n([substance, mass]) < gn(aluminium/nt/none).
aluminum < n([substance, mass]) < gn(aluminium/nt/none).
amateur < n(human) < gn(amateur/m/e).
amazement < n([state, mass]) < gn(erstaunen/nt/none).
ambiguity < n([state, mass]) < gn(mehrdeutigkeit).
ambition < n([state, mass], inf) < gn(zu, ambition).
ambulance < n(vehicle) < gn(krankenwagen/m/o).
ambush < n(event) < gn(hinterhalt/m/e).
amenity < n(abstract) < gn(annehmlichkeit).
ammunition < n([concrete, mass]) < gn(munition).
ampere < n(unit) < gn(ampere/nt/o).
amplifier < n(device) < gn(verstärker/m/o).
amplitude < n(quantity) < gn(amplitude/f/n).
amusement < n([state, mass]) < gn(vergnügen/nt/o/vergnügungs).
analogy < n(abstract, pobj(to)) < gn(pc(zu, dat), analogie/f/n/o).
anatomy < n([abstract, mass]) < gn(anatomie/f/n/o).
ancestry < n([abstract, mass]) < gn(abstammung).
anecdote < n(text) < gn(anekdote/f/n).
anemia < n([state, mass]) < gn(anämie).
angel < n(animate) < gn(engel/m/o).
anger < n([state, mass]) < gn(wut/f/none).
angle < n(quantity) < gn(winkel/m/o) < gp(from, pc(aus, dat)) < gp(at, pc(in, dat)).
animal < n(animal) < gn(tier/nt/e).
ankle < n(body) < gn(knöchel/m/o).
anniversary < n(event) < gn(jahrestag/m/e/s).
annoyance < n([state, mass]) < gn(ärgernis/nt/se).
anode < n(concrete) < gn(anode/f/n).
answer < n(text, pobj(to)) < gn(pc(auf, acc), antwort/f/en).
ant < n(animal) < gn(ameise/f/n).
antelope < n(animal) < gn(antilope/f/n).
antenna < n(device) < gn(antenne/f/n).
anthem < n(text) < gn(hymne/f/n).
anthropologist < n(human) < gn(anthropologe/m/weak).
antibiotic < n(substance) < gn(antibiotikum/nt/pl(antibiotika)/antibiotika).
antibody < n(substance) < gn(antikörper/m/o).
anticipation < n([state, mass]) < gn(erwartung).
antigen < n([substance, mass]) < gn(antigen/nt/e).
antique < n(concrete) < gn(antiquität/f/en/en).
anxiety < n([state, mass]) < gn(angst/f/ue).
apartment < n(building) < gn(wohnung).
ape < n(animal) < gn(affe/m/weak).
aperture < n(device) < gn(blende/f/n).
apology < n(text) < gn(entschuldigung).
apparatus < n(device) < gn(apparat/m/e).
apparel < n([clothing, mass]) < gn(bekleidung).
appearance < n([state, mass]) < gn((near(word([before, since, first, order]))), [], auftreten/nt/none)
        < gn(mod:word([public, court, television, guest]), [], auftritt/m/e/s)
        < gn(mod:word([public, first, guest, 'TV', court]), [], auftritt/m/e/s) < gn(erscheinungsbild/nt/er).
appendix < n([text, label]) < gn(anhang/m/ue/s).
appetite < n([state, mass], pobj(for)) < gn(pc(auf, acc), appetit/m/none).
appetizer < n(food) < gn(vorspeise/f/n).
applause < n([event, mass]) < gn(applaus/m/none).
apple < n(food) < gn(head:(info; org; device; action; human; building), [], 'Apple'/nt/none) < gn(apfel/m/u).
appliance < n(device) < gn(gerät/nt/e/e).
applicability < n([state, mass]) < gn(anwendbarkeit).
appreciation < n([state, mass]) < gn(wertschätzung).
approach < n([abstract, plan], pobj(to)) < gn(pc(für, acc), ansatz/m/ue).
approximation < n(quantity) < gn(näherung).
apricot < n(food) < gn(aprikose/f/n).
april < n(month) < gn(april/m/none).
apron < n(clothing) < gn(schürze/f/n).
aquarium < n(container) < gn(aquarium/nt/pl(aquarien)).
arc < n(abstract) < gn(near(word([weld, voltage, spark])), [], lichtbogen/m/u) < gn(bogen/m/u).
arch < n(concrete) < gn(bogen/m/u).
archaeologist < n(human) < gn(archäologe/m/weak).
archbishop < n([human, title]) < gn(erzbischof/m/ue/s).
architect < n(human) < gn(architekt/m/weak).
area < n([place, label])
        < gn((mod:word([rural, urban, residential, coastal, remote, metropolitan, affected, mountainous, local]);
            near((country; city; word([police, resident, flood, storm, rain, village])))), [], gebiet/nt/e/s)
        < gn(mod:word([rural, urban, residential, metropolitan, remote, coastal, industrial, affected, surrounding,
            disaster, border, delivery, geographic, mountain, populated, flooded, protected, northern, southern,
            eastern, western]), [], gebiet/nt/e/s) < gn(mod:word([surface, floor, total]), [], fläche/f/n)
        < gn(bereich/m/e/s) < gp(from, pc(aus, dat)).
arena < n(building) < gn(arena/f/pl(arenen)).
argumentation < n([action, mass]) < gn(argumentation).
arm < n(body) < gn(mod:word([crane]), [], ausleger/m/o) < gn(arm/m/e).
armchair < n(concrete) < gn(sessel/m/o).
armor < n([clothing, mass]) < gn(rüstung).
armrest < n(concrete) < gn(armlehne/f/n).
aroma < n(abstract) < gn(aroma/nt/pl(aromen)).
arrangement < n(state) < gn(mod:word([special, financial, contractual]), [], vereinbarung) < gn(anordnung).
arrival < n([event, mass]) < gn(ankunft/f/ue/s) < gp(on, pc(bei, dat)) < gp(upon, pc(bei, dat)).
arrogance < n([state, mass]) < gn(arroganz).
art < n([abstract, mass]) < gn(kunst/f/ue).
artery < n(body) < gn(arterie/f/n).
arthritis < n([state, mass]) < gn(arthritis/f/none).
artist < n(human) < gn(künstler/m/o).
artiste < n(human) < gn(künstler/m/o).
artwork < n([concrete, mass]) < gn(kunstwerk/nt/e).
ascent < n(event) < gn(aufstieg/m/e/s).
ash < n([substance, mass]) < gn(asche/f/n/o).
asparagus < n([food, mass]) < gn(spargel/m/o).
aspect < n(abstract) < gn(aspekt/m/e).
asphalt < n([substance, mass]) < gn(asphalt/m/none).
aspiration < n(state) < gn(bestrebung).
ass < n(body) < gn(arsch/m/ue).
assassin < n(human) < gn(attentäter/m/o).
asshole < n(human) < gn(arschloch/nt/uer).
assumption < n(abstract, fin) < gn(dass, annahme/f/n/o) < gp(on, pc(unter, dat)).
asteroid < n(concrete) < gn(asteroid/m/weak).
asthma < n([state, mass]) < gn(asthma/nt/none).
astonishment < n([state, mass]) < gn(erstaunen/nt/none).
astronaut < n(human) < gn(astronaut/m/weak).
astronomer < n(human) < gn(astronom/m/weak).
astronomy < n([abstract, mass]) < gn(astronomie/f/none/o).
asymmetry < n([state, mass]) < gn(asymmetrie/f/n/o).
athlete < n(human) < gn(sportler/m/o).
athletics < n([action, mass]) < gn(leichtathletik).
atlas < n(text) < gn(atlas/m/pl(atlanten)).
atmosphere < n(state) < gn(atmosphäre/f/n).
atom < n(concrete) < gn(atom/nt/e).
atrocity < n(action) < gn(gräueltat/f/en).
attempt < n(action, inf) < gn(zu, versuch/m/e/s) < gp(on, pc(bei, dat)) < gp(in, pc(bei, dat)).
attendant < n(human) < gn(begleiter/m/o).
attention < n([state, mass]) < gn(aufmerksamkeit).
attic < n(place) < gn(dachboden/m/u) < gp(in, pc(auf, dat)).
attitude < n(state, [pobj(to), pobj(toward)])
        < gn(mod:word([positive, negative]), [pc(zu, dat), pc(gegenüber, dat)], einstellung)
        < gn([pc(zu, dat), pc(gegenüber, dat)], haltung).
attraction < n([abstract, mass]) < gn(attraktion).
audience < n(org) < gn(near((ui; data; word([marketing, campaign, content]))), [], zielgruppe/f/n)
        < gn(mod:word([target, custom, default, specific, intended]), [], zielgruppe/f/n)
        < gn(head:(info; action), [], zielgruppe/f/n) < gn(publikum/nt/none/s).
audiobook < n(text) < gn(hörbuch/nt/uer).
audition < n(event) < gn(vorsprechen/nt/o).
auditorium < n(building) < gn(hörsaal/m/pl(hörsäle)).
august < n(month) < gn(august/m/none).
aunt < n([human, title]) < gn(tante/f/n).
author < n([human, title]) < gn(autor/m/en/en).
autism < n([state, mass]) < gn(autismus/m/none).
autobiography < n(text) < gn(autobiografie/f/n).
autograph < n(text) < gn(autogramm/nt/e).
automobile < n(vehicle) < gn(automobil/nt/e).
autopsy < n(action) < gn(obduktion).
autumn < n(season) < gn(herbst/m/e).
avalanche < n(event) < gn(lawine/f/n).
avenue < n(place) < gn(allee/f/n/o).
average < n(quantity) < gn(durchschnitt/m/e/s) < gp(on, pc(in, dat)).
aviation < n([action, mass]) < gn(luftfahrt/f/none).
avocado < n(food) < gn(avocado/f/s).
avoidance < n([action, mass]) < gn(vermeidung).
awareness < n([state, mass], pobj(of)) < gn(pc(für, acc), bewusstsein/nt/none/s).
awe < n([state, mass]) < gn(ehrfurcht/f/none).
axe < n(device) < gn(axt/f/ue).
axle < n(device) < gn(achse/f/n).
baby < n(human) < gn(baby/nt/s).
babysitter < n(human) < gn(babysitter/m/o).
bachelor < n(human) < gn(bachelor/m/s).
back < n(place) < gn(mod:(animate; word([lower, upper])), [], rücken/m/o)
    < gn(head:word([pain, injury, muscle]), [], rücken/m/o) < gn(rückseite/f/n/rück) < gp(at, pc(auf, dat)).
backbencher < n(human) < gn(hinterbänkler/m/o).
backbone < n(body) < gn(rückgrat/nt/e).
backcountry < n(place) < gn(hinterland/nt/none).
backdrop < n(place) < gn(kulisse/f/n).
backlash < n(event) < gn(gegenreaktion).
backpack < n(container) < gn(rucksack/m/ue).
backrest < n(concrete) < gn(rückenlehne/f/n).
backyard < n(place) < gn(hinterhof/m/ue).
bacon < n([food, mass]) < gn(speck/m/none).
bacterium < n(animate) < gn(bakterium/nt/pl(bakterien)/bakterien).
bag < n(container) < gn(mod:word([plastic, tea, dust, garbage, trash]), [], beutel/m/o) < gn(tasche/f/n)
    < gp(from, pc(aus, dat)).
baggage < n([concrete, mass]) < gn(gepäck/nt/none).
bait < n([concrete, mass]) < gn(köder/m/o).
baker < n(human) < gn(bäcker/m/o).
bakery < n(building) < gn(bäckerei/f/en).
balcony < n(place) < gn(balkon/m/e).
ball < n(concrete) < gn(mod:word([steel, crystal, glass]), [], kugel/f/n) < gn(ball/m/ue).
ballet < n([event, mass]) < gn(ballett/nt/e).
balloon < n(concrete) < gn(ballon/m/s).
ballroom < n(building) < gn(ballsaal/m/pl(ballsäle)).
bamboo < n([plant, mass]) < gn(bambus/m/se).
banana < n(food) < gn(banane/f/n).
band < n(org) < gn(near(word([music, song, album, singer, play, concert, guitarist, rock])), [], band/f/s)
        < gn(mod:word([frequency, rubber, elastic, 'GHz', watch, wrist]), [], band/nt/uer) < gn(band/f/s).
bandage < n(concrete) < gn(verband/m/ue/s).
bang < n(event) < gn(knall/m/e).
barbecue < n(event) < gn(grill/m/s).
barber < n(human) < gn(friseur/m/e).
bark < n([substance, mass]) < gn(near(word([dog])), [], bellen/nt/none) < gn(rinde/f/n).
barley < n([food, mass]) < gn(gerste/f/none).
barn < n(building) < gn(scheune/f/n).
barrel < n([container, measure]) < gn(near(word([gun, rifle])), [], lauf/m/ue)
        < gn(near(word([syringe, lens])), [], zylinder/m/o) < gn(fass/nt/uer).
barrier < n(concrete, pobj(to)) < gn(pc(für, acc), barriere/f/n/o).
base < n(abstract) < gn(near(word([water, kettle, screw, lamp, stand, jug, blender, immerse])), [], sockel/m/o)
        < gn(mod:word([military, air, naval]), [], stützpunkt/m/e) < gn(basis/f/pl(basen)).
baseball < n([action, mass]) < gn(baseball/m/ue).
basement < n(place) < gn(keller/m/o).
basics < n(abstract) < npl(basics) < gn(grundlagen/pl).
basil < n([food, mass]) < gn(basilikum/nt/none).
basin < n(container) < gn(becken/nt/o).
basis < n(abstract) < gn(grundlage/f/n) < gp(on, pc(auf, dat)).
basket < n(container) < gn(korb/m/ue).
basketball < n([action, mass]) < gn(basketball/m/ue).
bass < n([abstract, mass]) < gn(bass/m/ue).
bat < n(concrete) < gn(near(word([wood, wooden, burglar, beat, aluminum])), [], schläger/m/o)
        < gn((mod:word([baseball, cricket]); near(word([ball, hit, swing, player]))), [], schläger/m/o)
        < gn(mod:word([baseball, cricket]), [], schläger/m/o) < gn(fledermaus/f/ue).
bath < n(place) < gn(bad/nt/uer/e).
bathroom < n(place) < gn(badezimmer/nt/o).
bathtub < n(container) < gn(badewanne/f/n).
baton < n(concrete) < gn(stab/m/ue).
battery < n(device)
        < gn((near(word([charge, recharge, charger, rechargeable, laptop, phone, notebook, charging])), \+
            near(vehicle)), [], akku/m/s)
        < gn(mod:word([rechargeable, laptop, phone, lithium, 'lithium-ion', device, tablet, internal, 'built-in',
            spare, low, 'e-reader', ereader]), [], akku/m/s)
        < gn(head:word([level, pack, charge, power, indicator, icon, capacity, percentage]), [], akku/m/s)
        < gn(batterie/f/n/o).
battle < n(event) < gn(kampf/m/ue).
battlefield < n(place) < gn(schlachtfeld/nt/er).
bay < n(place) < gn(mod:device, [], schacht/m/ue) < gn(bucht/f/en).
beach < n(place) < gn(strand/m/ue) < gp(on, pc(an, dat)) < gp(at, pc(an, dat)).
beacon < n(device) < gn(leuchtfeuer/nt/o).
bead < n(concrete) < gn(perle/f/n).
beam < n(concrete) < gn(mod:word([wooden, steel]), [], balken/m/o) < gn(strahl/m/en/en).
bean < n(food) < gn(bohne/f/n).
bear < n(animal) < gn(bär/m/weak).
beard < n(body) < gn(bart/m/ue).
bearing < n(device) < gn(lager/nt/o).
beast < n(animal) < gn(bestie/f/n).
beat < n(event) < gn(schlag/m/ue).
beauty < n([state, mass]) < gn(schönheit).
bed < n([concrete, mass]) < gn(mod:word([flower, vegetable]), [], beet/nt/e) < gn(bett/nt/en) < gp(to, pc(in, acc)).
bedding < n([concrete, mass]) < gn(bettwäsche/f/none/o).
bedroom < n(place) < gn(schlafzimmer/nt/o).
bee < n(animal) < gn(biene/f/n).
beef < n([food, mass]) < gn(rindfleisch/nt/none).
beer < n([food, mass]) < gn(bier/nt/e).
beetle < n(animal) < gn(käfer/m/o).
beginner < n(human) < gn(anfänger/m/o).
beginning < n(time) < gn(anfang/m/ue/s) < gp(at, pc(an, dat)) < gp(in, pc(an, dat)) < gp(to, pc(an, acc)).
being < n(animate) < gn(wesen/nt/o/s).
belief < n([state, mass], [pobj(in), fin]) < gn([pc(an, acc), dass], überzeugung).
believer < n(human) < gn(gläubige/m/adj).
bell < n(device) < gn(mod:word([door, bicycle, bike, school]), [], klingel/f/n) < gn(glocke/f/n).
belly < n(body) < gn(bauch/m/ue).
belongings < n(concrete) < npl(belongings) < gn(habseligkeiten/pl).
belt < n(clothing) < gn((mod:word([drive, timing, fan]); near(word([pulley, motor, engine]))), [], riemen/m/o)
        < gn((mod:word([shoulder, lap]); near(word([buckle, seat, passenger, airbag]))), [], gurt/m/e)
        < gn(mod:word([conveyor, transfer]), [], band/nt/uer) < gn(mod:word([drive, timing, fan]), [], riemen/m/o)
        < gn(gürtel/m/o).
bench < n(concrete) < gn(mod:word([work, lab, laboratory]), [], werkbank/f/ue) < gn(bank/f/ue).
bend < n(place) < gn(kurve/f/n).
berry < n(food) < gn(beere/f/n).
bet < n(action) < gn(wette/f/n/wett).
betrayal < n([action, mass]) < gn(verrat/m/none).
beverage < n(food) < gn(getränk/nt/e/e).
bezel < n(concrete) < gn(blende/f/n).
bf < n(human) < gn(freund/m/e).
bias < n([state, mass]) < gn(voreingenommenheit).
bible < n(text) < gn(bibel/f/n).
bibliography < n(text) < gn(literaturverzeichnis/nt/se).
bicycle < n(vehicle) < gn(fahrrad/nt/uer) < gp(by, pc(mit, dat)).
bidding < n([action, mass]) < gn(bieten/nt/none/biet).
bike < n(vehicle) < gn(fahrrad/nt/uer) < gp(by, pc(mit, dat)).
biking < n([action, mass]) < gn(radfahren/nt/none/rad).
bikini < n(clothing) < gn(bikini/m/s).
billboard < n(concrete) < gn(plakatwand/f/ue).
binoculars < n(device) < npl(binoculars) < gn(fernglas/nt/none).
biodiversity < n([state, mass]) < gn(artenvielfalt/f/none).
biography < n(text) < gn(biografie/f/n/o).
biologist < n(human) < gn(biologe/m/weak).
biology < n([abstract, mass]) < gn(biologie/f/none/o).
biopsy < n(event) < gn(biopsie).
bird < n(animal) < gn(vogel/m/u).
birth < n([event, mass]) < gn(geburt/f/en/s).
birthdate < n(time) < gn(geburtsdatum/nt/pl(geburtsdaten)/s).
birthday < n(event) < gn(geburtstag/m/e/s) < gp(on, pc(an, dat)) < gp(for, pc(zu, dat)).
birthplace < n(place) < gn(geburtsort/m/e).
biscuit < n(food) < gn(keks/m/e).
bishop < n([human, title]) < gn(bischof/m/ue/s).
bite < n(event) < gn(biss/m/e).
bitterness < n([state, mass]) < gn(bitterkeit).
blackout < n(event) < gn(stromausfall/m/ue).
bladder < n(body) < gn(blase/f/n).
blade < n(concrete) < gn(mod:word([wiper, saw, rotor, fan, turbine]), [], blatt/nt/uer)
        < gn(near(word([mower, blender, mixer, chop])), [], messer/nt/o) < gn(klinge/f/n).
blame < n([state, mass]) < gn(schuld/f/none).
blanket < n(concrete) < gn(decke/f/n).
blast < n(event) < gn(explosion).
blaze < n(event) < gn(brand/m/ue).
bleach < n([substance, mass]) < gn(bleichmittel/nt/o).
bleeding < n([event, mass]) < gn(blutung).
blend < n(substance) < gn(mischung).
blender < n(device) < gn(mixer/m/o).
blessing < n(abstract) < gn(segen/m/o/s).
blindness < n([state, mass]) < gn(blindheit).
blister < n(body) < gn(blase/f/n).
blizzard < n(event) < gn(schneesturm/m/ue).
blockage < n(state) < gn(verstopfung).
blood < n([substance, mass]) < gn(blut/nt/none).
bloodstream < n(body) < gn(blutkreislauf/m/ue).
blossom < n(plant) < gn(blüte/f/n).
blouse < n(clothing) < gn(bluse/f/n).
blow < n(event) < gn(schlag/m/ue).
blower < n(concrete) < gn(gebläse/nt/o).
blueberry < n(food) < gn(blaubeere/f/n).
blueprint < n(text) < gn(bauplan/m/ue).
boat < n(vehicle) < gn(boot/nt/e/s) < gp(by, pc(mit, dat)).
body < n(body)
        < gn((near(word([request, response, 'HTTP', 'POST', email, message, header])), \+ mod:any), [], text/m/e)
        < gn(mod:word([message, email, mail, request, response, article, letter, 'HTTP', post, template, comment]),
            [], text/m/e) < gn(mod:word([function, loop, method, script]), [], rumpf/m/ue)
        < gn(mod:word([camera, metal, aluminum, plastic, valve]), [], gehäuse/nt/o)
        < gn(mod:word([governing, public, regulatory, standards, advisory]), [], gremium/nt/pl(gremien))
        < gn(mod:word([dead]), [], leiche/f/n) < gn(körper/m/o).
bodyguard < n(human) < gn(leibwächter/m/o).
boiler < n(device) < gn(kessel/m/o).
bolt < n(concrete) < gn(near(word([door, lock])), [], riegel/m/o) < gn(schraube/f/n).
bomb < n(device) < gn(bombe/f/n).
bomber < n(human) < gn(bomber/m/o).
bombing < n(event) < gn(bombenanschlag/m/ue).
bombshell < n(event) < gn(sensation).
bone < n(body) < gn(knochen/m/o).
bonfire < n(concrete) < gn(lagerfeuer/nt/o).
book < n(text, [pobj(about), pobj(on)]) < gn(mod:word([exercise, comic]), [pc(über, acc), pc(über, acc)], heft/nt/e)
        < gn([pc(über, acc), pc(über, acc)], buch/nt/uer) < gp(from, pc(aus, dat)).
booklet < n(text) < gn(broschüre/f/n).
bookshelf < n(concrete) < gn(bücherregal/nt/e).
bookstore < n(building) < gn(buchhandlung).
boost < n(event) < gn(schub/m/ue).
booster < n(concrete) < gn(booster/m/o).
boredom < n([state, mass]) < gn(langeweile/f/none/o).
bottle < n([container, measure]) < gn(flasche/f/n) < gp(from, pc(aus, dat)).
bottom < n(place)
    < gn(mod:word([page, screen, list, file, window, form, email, table, document, menu]), [], ende/nt/n/end)
    < gn(mod:word([sea, pot, bottle, bag, box, tank, glass]), [], boden/m/u) < gn(unterseite/f/n)
    < gp(at, pc(an, dat)).
bouquet < n(plant) < gn(strauß/m/ue).
boutique < n(building) < gn(boutique/f/n).
bow < n(concrete) < gn(near(word([ribbon, tie, gift])), [], schleife/f/n) < gn(near(word([ship, boat])), [], bug/m/none)
        < gn(bogen/m/u).
bowel < n(body) < gn(darm/m/ue).
bowl < n([container, measure]) < gn(schüssel/f/n).
boxer < n(human) < gn(boxer/m/o).
boy < n(human) < gn(junge/m/weak).
boyfriend < n(human) < gn(freund/m/e/es).
bra < n(clothing) < gn('BH'/m/s).
bracelet < n(clothing) < gn(armband/nt/uer).
brain < n(body) < gn(gehirn/nt/e).
brake < n(device) < gn(bremse/f/n/brems).
brass < n([substance, mass]) < gn(messing/nt/none).
bravery < n([state, mass]) < gn(tapferkeit).
bread < n([food, mass]) < gn(brot/nt/e).
breadth < n([quantity, mass]) < gn(breite/f/n).
break < n(event) < gn(near(word([bone, pipe, wire])), [], bruch/m/ue)
        < gn(mod:word([line, page, column, section, paragraph]), [], umbruch/m/ue/s) < gn(pause/f/n).
breakfast < n([food, mass]) < gn(frühstück/nt/e/s) < gp(for, pc(zu, dat)).
breakthrough < n(event) < gn(durchbruch/m/ue).
breakup < n(event) < gn(trennung).
breast < n(body) < gn(brust/f/ue).
breath < n([event, mass]) < gn(atem/m/pl(atemzüge)).
breathing < n([action, mass]) < gn(atmung/f/none/atem).
breed < n(abstract) < gn(rasse/f/n).
breeze < n(event) < gn(brise/f/n).
brevity < n([state, mass]) < gn(kürze/f/none).
brewery < n(org) < gn(brauerei/f/en).
brick < n([concrete, mass]) < gn(ziegel/m/o).
bride < n(human) < gn(braut/f/ue).
brigade < n(org) < gn(brigade/f/n/o).
bro < n(human) < gn(bruder/m/u).
broccoli < n([food, mass]) < gn(brokkoli/m/s).
bronze < n([substance, mass]) < gn(bronze/f/n/o).
brook < n(building) < gn(bach/m/ue).
broom < n(device) < gn(besen/m/o).
broth < n([food, mass]) < gn(brühe/f/n).
brother < n(human) < gn(bruder/m/u).
'brother-in-law' < n(human) < gn(schwager/m/u).
brow < n(body) < gn(stirn/f/en).
bruise < n(state) < gn(prellung).
brunt < n(abstract) < gn(hauptlast/f/none).
brush < n(device) < gn(mod:word([paint, makeup]), [], pinsel/m/o) < gn(bürste/f/n).
brutality < n([action, mass]) < gn(brutalität).
bubble < n(concrete) < gn(blase/f/n).
buckle < n(concrete) < gn(schnalle/f/n).
bud < n(plant) < gn(knospe/f/n).
buddy < n(human) < gn(kumpel/m/o).
buffalo < n(animal) < gn(büffel/m/o).
buffet < n(food) < gn(büfett/nt/s).
'build-up' < n([event, mass]) < gn(aufbau/m/none).
building < n(building) < gn(gebäude/nt/o) < gp(from, pc(aus, dat)).
buildup < n(event) < gn(ansammlung).
bulb < n(device) < gn(near(word([plant, tulip, soil, garlic])), [], zwiebel/f/n) < gn(glühbirne/f/n).
bull < n(animal) < gn(stier/m/e).
bullshit < n([text, mass]) < gn(blödsinn/m/none).
bullying < n([action, mass]) < gn(mobbing/nt/none).
bumblebee < n(animal) < gn(hummel/f/n).
bump < n(concrete) < gn(beule/f/n).
bumper < n(concrete) < gn(stoßstange/f/n).
bun < n(food) < gn(brötchen/nt/o).
bunch < n([quantity, measure]) < gn(mod:word([flower, rose]), [], strauß/m/ue)
        < gn(mod:word([key, parsley, herb]), [], bund/nt/e) < gn(haufen/m/o).
bunker < n(building) < gn(bunker/m/o).
burden < n(abstract) < gn(last/f/en).
burger < n(food) < gn(burger/m/o).
burial < n(event) < gn(beerdigung).
burn < n(state) < gn(verbrennung).
burnout < n([state, mass]) < gn(burnout/m/s).
burst < n(event) < gn(ausbruch/m/ue/s).
bush < n(plant) < gn(busch/m/ue).
bushing < n(concrete) < gn(buchse/f/n).
butcher < n(human) < gn(metzger/m/o).
butt < n(body) < gn(hintern/m/o).
butter < n([food, mass]) < gn(butter/f/none).
butterfly < n(animal) < gn(schmetterling/m/e).
buzzer < n(device) < gn(summer/m/o).
'by-product' < n(concrete) < gn(nebenprodukt/nt/e).
bypass < n(action) < gn(umgehung).
bystander < n(human) < gn(passant/m/weak).
cab < n(vehicle) < gn(taxi/nt/s).
cabbage < n([food, mass]) < gn(kohl/m/e).
cabin < n(building) < gn(mod:word([log, mountain, wooden]), [], hütte/f/n) < gn(kabine/f/n).
cable < n(device) < gn(kabel/nt/o).
cabling < n([device, mass]) < gn(verkabelung).
cactus < n(plant) < gn(kaktus/m/pl(kakteen)).
cafe < n(building) < gn(café/nt/s).
cafeteria < n(building) < gn(cafeteria/f/s).
caffeine < n([substance, mass]) < gn(koffein/nt/none).
cage < n(container) < gn(käfig/m/e).
cake < n([food, mass]) < gn(kuchen/m/o).
calcium < n([substance, mass]) < gn(kalzium/nt/none).
calf < n(animal) < gn(head:word([muscle, injury]), [], wade/f/n) < gn(kalb/nt/uer/s).
calm < n([state, mass]) < gn(ruhe/f/none/o).
calorie < n(unit) < gn(kalorie/f/n).
camcorder < n(device) < gn(camcorder/m/o).
camel < n(animal) < gn(kamel/nt/e).
camera < n(device) < gn(kamera/f/s).
camp < n(place) < gn(lager/nt/o) < gp(at, pc(in, dat)).
campfire < n(concrete) < gn(lagerfeuer/nt/o).
camping < n([action, mass]) < gn(camping/nt/none).
campsite < n(place) < gn(campingplatz/m/ue).
campus < n(place) < gn(campus/m/o).
canal < n(place) < gn(kanal/m/ue).
cancer < n([state, mass]) < gn(krebs/m/pl(krebsarten)).
candle < n(concrete) < gn(kerze/f/n).
candy < n([food, mass]) < gn(süßigkeiten/pl).
cane < n(concrete) < gn(stock/m/ue).
cannabis < n([substance, mass]) < gn(cannabis/nt/none).
cannon < n(device) < gn(kanone/f/n).
canoe < n(vehicle) < gn(kanu/nt/s).
canteen < n(building) < gn(kantine/f/n).
canyon < n(place) < gn(schlucht/f/en/en).
cap < n(concrete) < gn(mod:word([fuel, tank, bottle, filler, radiator, screw, oil]), [], deckel/m/o)
        < gn(mod:(money; word([salary, spending, data])), [], obergrenze/f/n)
        < gn(governor:word([wear]), [], mütze/f/n) < gn(mod:word([price, salary, data, spending]), [], obergrenze/f/n)
        < gn(kappe/f/n).
capacitor < n(device) < gn(kondensator/m/en).
capsule < n(container) < gn(kapsel/f/n).
captain < n([human, title]) < gn(kapitän/m/e/s).
captivity < n([state, mass]) < gn(gefangenschaft).
car < n(vehicle) < gn((pl, \+ mod:word([train, rail, dining, sleeping])), [], auto/nt/s) < gn(wagen/m/o/auto)
        < gp(by, pc(mit, dat)) < gp(from, pc(aus, dat)).
caravan < n(vehicle) < gn(wohnwagen/m/o).
carb < n(food) < gn(kohlenhydrat/nt/e).
carbohydrate < n(food) < gn(kohlenhydrat/nt/e).
carbon < n([substance, mass]) < gn(kohlenstoff/m/none).
carburetor < n(device) < gn(vergaser/m/o).
cardboard < n([substance, mass]) < gn(karton/m/s).
care < n([action, mass]) < gn(mod:word([great, extreme, special, due, utmost, particular]), [], sorgfalt/f/none/s)
    < gn(mod:word([customer, child]), [], betreuung) < gn(mod:word([medical, patient]), [], versorgung)
    < gn(head:word([plan, program, provider]), [], versorgung)
    < gn(mod:(body; concrete; word([home, nursing])), [], pflege/f/none/o) < gn(sorgfalt/f/none/pflege).
caregiver < n(human) < gn(pflegekraft/f/ue).
carnival < n(event) < gn(karneval/m/e/s).
carpenter < n(human) < gn(tischler/m/o).
carpet < n(concrete) < gn(teppich/m/e).
carriage < n(vehicle) < gn(wagen/m/o).
carrot < n(food) < gn(karotte/f/n).
cartilage < n([body, mass]) < gn(knorpel/m/o).
carton < n([container, measure]) < gn(karton/m/s).
cartoon < n(text) < gn(cartoon/m/s).
cartridge < n(device) < gn(near(word([toner, laser])), [], kartusche/f/n) < gn(patrone/f/n).
caseload < n(quantity) < gn(fallzahl/f/en).
casing < n(container) < gn(gehäuse/nt/o).
casino < n(building) < gn(kasino/nt/s).
cassette < n(device) < gn(kassette/f/n).
cast < n(org) < gn(besetzung).
castle < n(building) < gn(schloss/nt/uer).
cat < n(animal) < gn(katze/f/n).
catalyst < n(substance) < gn(katalysator/m/en).
catastrophe < n(event) < gn(katastrophe/f/n).
catch < n(event) < gn(governor:word([be]), [], haken/m/o)
        < gn(near(word([release, cover, lid, latch])), [], verriegelung) < gn(fang/m/ue).
cathedral < n(building) < gn(kathedrale/f/n).
cathode < n(concrete) < gn(kathode/f/n).
'Catholic' < n(human) < gn(katholik/m/weak).
cattle < n([animal, mass]) < npl(cattle) < gn(rinder/pl).
cauliflower < n([food, mass]) < gn(blumenkohl/m/none).
cause < n(abstract) < gn(mod:word([worthy, noble]), [], anliegen/nt/o)
        < gn(mod:word([good, common, worthy]), [], sache/f/n/sach) < gn(ursache/f/n).
caution < n([state, mass]) < gn(vorsicht/f/none/s).
cave < n(place) < gn(höhle/f/n).
caveat < n(text) < gn(vorbehalt/m/e/s).
cavity < n(place) < gn(hohlraum/m/ue).
ceiling < n(place) < gn(decke/f/n) < gp(on, pc(an, two)).
celebration < n([event, mass]) < gn(feier/f/n).
celebrity < n(human) < gn(prominente/m/adj).
celery < n([food, mass]) < gn(sellerie/m/none).
cellar < n(place) < gn(keller/m/o).
cellphone < n(device) < gn(handy/nt/s).
cellulose < n([substance, mass]) < gn(zellulose/f/none/o).
cement < n([substance, mass]) < gn(zement/m/none).
cemetery < n(place) < gn(friedhof/m/ue/s) < gp(in, pc(auf, dat)).
center < n(place) < gn((head:concrete; mod:(concrete; ui)), [], mitte/f/none/mittel)
        < gn(mod:(ui; word([image, page])), [], mitte/f/n/o)
        < gn(mod:word([help, service, contact, support, notification]), [], center/nt/o)
        < gn(zentrum/nt/pl(zentren)/s) < gp(at, pc(in, dat)).
centimeter < n(unit) < gn(zentimeter/m/o).
century < n(period) < gn(jahrhundert/nt/e).
ceramic < n([substance, mass]) < gn(keramik).
cereal < n([food, mass]) < gn(getreide/nt/o).
ceremony < n(event) < gn(zeremonie/f/n).
certainty < n([state, mass]) < gn(gewissheit).
chair < n(concrete) < gn(near(word([committee, board, elect])), [], vorsitzende/m/adj)
        < gn(mod:word([committee, board, party]), [], vorsitzende/m/adj) < gn(stuhl/m/ue).
chalk < n([substance, mass]) < gn(kreide/f/n/o).
challenge < n([abstract, plan], pobj(to)) < gn(pc(für, acc), herausforderung).
challenger < n(human) < gn(herausforderer/m/o).
champagne < n([food, mass]) < gn(champagner/m/o).
champion < n([human, title]) < gn(meister/m/o).
championship < n(event) < gn(meisterschaft).
chance < n(abstract, [pobj(of), inf, fin]) < gn([pc(auf, acc), zu, dass], chance/f/n).
chandelier < n(concrete) < gn(kronleuchter/m/o).
chaos < n([state, mass]) < gn(chaos/nt/none).
chapel < n(building) < gn(kapelle/f/n).
chapter < n([text, label], pobj(on)) < gn(pc(über, acc), kapitel/nt/o) < gp(from, pc(aus, dat)).
characteristic < n(abstract) < gn(eigenschaft).
charcoal < n([substance, mass]) < gn(holzkohle/f/none/o).
charger < n(device) < gn(ladegerät/nt/e).
charging < n([action, mass]) < gn(aufladen/nt/none/lade).
charm < n([abstract, mass]) < gn(charme/m/none).
chase < n(event) < gn(verfolgungsjagd/f/en).
chassis < n(container) < gn(gehäuse/nt/o).
cheek < n(body) < gn(wange/f/n).
cheer < n(event) < gn(jubel/m/pl(jubelrufe)).
cheese < n([food, mass]) < gn(käse/m/o).
chef < n([human, title]) < gn(koch/m/ue).
chemical < n(substance) < gn(chemikalie/f/n).
chemist < n(human) < gn(chemiker/m/o).
chemistry < n([abstract, mass]) < gn(chemie/f/none/o).
chemotherapy < n([action, mass]) < gn(chemotherapie/f/n/o).
cherry < n(food) < gn(kirsche/f/n/kirsch).
chess < n([action, mass]) < gn(schach/nt/none).
chest < n(body) < gn(mod:word([treasure, wooden]), [], truhe/f/n) < gn(brust/f/ue).
chick < n(animal) < gn(küken/nt/o).
chicken < n([animal, mass]) < gn(near(word([roast, fry, oven, cook, eat, sauce, grill])), [], hähnchen/nt/o)
        < gn(huhn/nt/uer/hühner).
childcare < n([action, mass]) < gn(kinderbetreuung).
childhood < n([period, mass]) < gn(kindheit).
chili < n([food, mass]) < gn(chili/m/s).
chill < n(state) < gn(kälte/f/none/o).
chimney < n(concrete) < gn(schornstein/m/e).
chin < n(body) < gn(kinn/nt/e).
chisel < n(concrete) < gn(meißel/m/o).
chlorine < n([substance, mass]) < gn(chlor/nt/none).
chocolate < n([food, mass]) < gn(schokolade/f/n).
choice < n([action, mass]) < gn((sg, governor:word([confirm, save, offer])), [], auswahl/f/en)
        < gn(pl, [], möglichkeit)
        < gn(mod:word([wide, large, limited, multiple, default, current, available]), [], auswahl/f/en)
        < gn(wahl/f/en/auswahl).
choir < n(org) < gn(chor/m/ue).
cholesterol < n([substance, mass]) < gn(cholesterin/nt/none).
chord < n(abstract) < gn(akkord/m/e).
chore < n(action) < gn(pflicht/f/en).
chorus < n(text) < gn(refrain/m/s).
chromosome < n(body) < gn(chromosom/nt/en/en).
chronicle < n(text) < gn(chronik).
chuckle < n(event) < gn(kichern/nt/none).
church < n(building) < gn(kirche/f/n) < gp(at, pc(in, dat)).
cigar < n(concrete) < gn(zigarre/f/n).
cigarette < n(concrete) < gn(zigarette/f/n).
cinema < n(building) < gn(kino/nt/s) < gp(to, pc(in, acc)) < gp(at, pc(in, dat)).
cinnamon < n([food, mass]) < gn(zimt/m/none).
circle < n(abstract) < gn(head:word([chart]), [], kreis/m/e/kreis) < gn(kreis/m/e).
circuit < n(device) < gn(near(word([voltage, fuse, breaker, outlet, current])), [], stromkreis/m/e)
        < gn(mod:word([integrated, logic, control]), [], schaltung) < gn(schaltkreis/m/e).
circulation < n([event, mass]) < gn(mod:word([air, water]), [], zirkulation) < gn(umlauf/m/ue).
circumference < n(quantity) < gn(umfang/m/ue/s).
circumstance < n(state) < gn(umstand/m/ue/s) < gp(in, pc(unter, dat)).
circus < n(event) < gn(zirkus/m/se).
citation < n(text) < gn(zitat/nt/e).
citrus < n([food, mass]) < gn(zitrusfrucht/f/ue/zitrus).
city < n(place) < gn(stadt/f/ue) < gp(to, pc(in, acc)) < gp(from, pc(aus, dat)).
civilization < n([abstract, mass]) < gn(zivilisation).
clamp < n(device) < gn(near(word([hose, pipe, tube])), [], schelle/f/n) < gn(klemme/f/n).
clan < n(org) < gn(clan/m/s).
clarification < n([action, mass]) < gn(klarstellung).
clarity < n([state, mass]) < gn(klarheit).
clash < n(event) < gn(zusammenstoß/m/ue).
clasp < n(concrete) < gn(verschluss/m/ue).
classic < n(abstract) < gn(klassiker/m/o).
classmate < n(human) < gn(mitschüler/m/o).
classroom < n(place) < gn(klassenzimmer/nt/o).
claw < n(body) < gn(kralle/f/n).
clay < n([substance, mass]) < gn(ton/m/none).
cleaner < n(substance) < gn(reiniger/m/o).
cleaning < n([action, mass]) < gn(mod:data, [], bereinigung) < gn(reinigung).
cleanliness < n([state, mass]) < gn(sauberkeit).
clergyman < n(human) < gn(geistliche/m/adj).
cliche < n(abstract) < gn(klischee/nt/s).
cliff < n(place) < gn(klippe/f/n).
climate < n([state, mass]) < gn(klima/nt/s).
climax < n(event) < gn(höhepunkt/m/e).
climb < n(action) < gn(aufstieg/m/e/s).
climber < n(human) < gn(kletterer/m/o).
clinic < n(building) < gn(klinik) < gp(at, pc(in, dat)).
clip < n(concrete)
        < gn((mod:word([retaining, metal, plastic, spring, belt]); near(word([screw, latch, snap, fasten]))), [],
            klammer/f/n) < gn(clip/m/s).
closet < n(container) < gn(schrank/m/ue).
cloth < n([concrete, mass]) < gn(tuch/nt/uer).
clothes < n(clothing) < npl(clothes) < gn(kleidung/f/none/kleider).
clothing < n([clothing, mass]) < gn(kleidung/f/none).
clown < n(human) < gn(clown/m/s).
club < n(org) < gn(mod:word([football, soccer, sport]), [], verein/m/e/s) < gn(mod:word([golf]), [], schläger/m/o)
        < gn(mod:word([night, golf, book]), [], club/m/s) < gn(verein/m/e/s).
clue < n(info) < gn(hinweis/m/e).
clutch < n(device) < gn(kupplung).
clutter < n([state, mass]) < gn(unordnung).
cm < n(unit) < gn('cm'/m/o).
'co-author' < n(human) < gn(mitautor/m/en/en).
coach < n([human, title]) < gn(near(word([team, player, match])), [], trainer/m/o)
        < gn(near(word([travel, trip, driver])), [], reisebus/m/se) < gn(trainer/m/o).
coaching < n([action, mass]) < gn(coaching/nt/s).
coal < n([substance, mass]) < gn(kohle/f/n/o).
coast < n(place) < gn(küste/f/n) < gp(on, pc(an, dat)) < gp(off, pc(vor, dat)).
coastline < n(place) < gn(küste/f/n).
coat < n(clothing) < gn(mod:word([paint, primer, varnish, thin]), [], schicht/f/en)
        < gn(near(word([dog, cat, horse])), [], fell/nt/e) < gn(mantel/m/u).
coating < n(substance) < gn(beschichtung).
cocaine < n([substance, mass]) < gn(kokain/nt/none).
cockpit < n(place) < gn(cockpit/nt/s).
cocktail < n(food) < gn(cocktail/m/s).
cocoa < n([food, mass]) < gn(kakao/m/s).
coconut < n([food, mass]) < gn(kokosnuss/f/ue/kokos).
cod < n([food, mass]) < gn(kabeljau/m/e).
coefficient < n(quantity) < gn(koeffizient/m/weak).
coexistence < n([state, mass]) < gn(koexistenz).
coffee < n([food, mass]) < gn(kaffee/m/s).
coffin < n(container) < gn(sarg/m/ue).
coherence < n([state, mass]) < gn(kohärenz).
cohort < n(org) < gn(kohorte/f/n).
coil < n(device) < gn(spule/f/n).
coincidence < n([event, mass]) < gn(zufall/m/ue/s).
cold < n([state, mass]) < gn((governor:word([have, catch, get, cure, treat]), \+ bare), [], erkältung)
        < gn(mod:word([bad, common, heavy, slight]), [], erkältung) < gn(mod:word([common, bad]), [], erkältung)
        < gn(kälte/f/none/o).
collapse < n([event, mass]) < gn(zusammenbruch/m/ue/s).
collar < n(clothing) < gn(mod:animal, [], halsband/nt/uer) < gn(kragen/m/o).
collection < n([data, label]) < gn((mod:word([data, information]), \+ head:word([variable])), [], erfassung)
        < gn(near(word([parcel, courier, delivery, payment, cash])), [], abholung/f/en/abhol)
        < gn(mod:word([data, information, metric]), [], erfassung)
        < gn(mod:word([local, parcel, waste, customer, store]), [], abholung/f/en/abhol)
        < gn(head:word([point, time, date, service]), [], abholung/f/en/abhol)
        < gn(mod:word([spring, summer, autumn, winter, fashion, jewelry]), [], kollektion) < gn(sammlung).
collector < n(human) < gn(sammler/m/o).
college < n([org, mass]) < gn(college/nt/s) < gp(at, pc(an, dat)).
columnist < n(human) < gn(kolumnist/m/weak).
coma < n(state) < gn(koma/nt/s).
comb < n(device) < gn(kamm/m/ue).
combination < n([abstract, mass], pobj(of)) < gn(pc(aus, dat), kombination).
combo < n(abstract) < gn(kombination).
combustion < n([event, mass]) < gn(verbrennung).
comeback < n(event) < gn(comeback/nt/s).
comedian < n(human) < gn(komiker/m/o).
comedy < n([text, mass]) < gn(komödie/f/n).
comet < n(concrete) < gn(komet/m/weak).
comfort < n([state, mass]) < gn(komfort/m/none).
comic < n(text) < gn(comic/m/s).
commencement < n([event, mass]) < gn(beginn/m/none).
commentary < n([text, mass]) < gn(kommentar/m/e).
commentator < n(human) < gn(kommentator/m/en).
commercial < n(event) < gn(werbespot/m/s).
commotion < n(event) < gn(aufruhr/m/none).
communication < n([action, mass], [pobj(with), pobj(between)]) < gn([pc(mit, dat), pc(zwischen, dat)], kommunikation).
commute < n(action) < gn(arbeitsweg/m/e).
commuter < n(human) < gn(pendler/m/o).
companion < n(human) < gn(begleiter/m/o/begleit).
compartment < n(container) < gn(fach/nt/uer) < gp(from, pc(aus, dat)).
compass < n(device) < gn(kompass/m/e).
compassion < n([state, mass]) < gn(mitgefühl/nt/none).
complement < n(abstract, pobj(to)) < gn(pc(zu, dat), ergänzung).
completeness < n([state, mass]) < gn(vollständigkeit).
complex < n(building) < gn(komplex/m/e).
complication < n(event) < gn(komplikation).
compliment < n(text) < gn(kompliment/nt/e).
composer < n(human) < gn(head:(ui; info), [], composer/m/o/'-')
    < gn(mod:word([email, message, docked]), [], composer/m/o/'-') < gn(komponist/m/weak).
composite < n(substance) < gn(verbundwerkstoff/m/e/verbund).
composition < n([abstract, mass]) < gn(near(word([music, composer, photo, piano])), [], komposition)
        < gn(zusammensetzung).
compost < n([substance, mass]) < gn(kompost/m/e).
composure < n([state, mass]) < gn(fassung).
compound < n(substance) < gn(near(word([embassy, military, wall])), [], gelände/nt/o) < gn(verbindung).
comprehension < n([state, mass]) < gn(verständnis/nt/none).
compromise < n([abstract, mass]) < gn(mod:(device; software; data; word([system, security])), [], kompromittierung)
    < gn(kompromiss/m/e).
compulsion < n(abstract) < gn(zwang/m/ue/s).
comrade < n(human) < gn(genosse/m/weak).
con < n(abstract) < gn(nachteil/m/e).
concentration < n([state, mass]) < gn(konzentration).
concept < n(abstract) < gn(konzept/nt/e).
conception < n(abstract) < gn(near(word([pregnancy, pregnant])), [], empfängnis/f/se) < gn(vorstellung).
concern < n([state, mass], [pobj(about), fin])
        < gn((governor:word([express, raise, cause, grow, be, voice]); mod:word([growing, serious, deep, more])),
            [pc(wegen, gen), dass], sorge/f/n) < gn(pl, [pc(wegen, gen), dass], bedenken/nt/o)
        < gn(mod:word([major, growing, deep, serious, main, great]), [pc(wegen, gen), dass], sorge/f/n)
        < gn([pc(wegen, gen), dass], anliegen/nt/o).
concert < n(event) < gn(konzert/nt/e).
conclusion < n(abstract, fin) < gn(mod:word([successful, satisfactory]), dass, abschluss/m/ue)
    < gn(dass, schluss/m/ue).
concrete < n([substance, mass]) < gn(beton/m/none).
concussion < n(state) < gn(gehirnerschütterung).
condemnation < n([action, mass]) < gn(verurteilung).
condensation < n([substance, mass]) < gn(kondensation).
condolence < n(text) < gn(beileid/nt/pl(beileidsbekundungen)/s).
condom < n(concrete) < gn(kondom/nt/e).
conduct < n([action, mass]) < gn(verhalten/nt/none/s).
conductor < n(human) < gn(mod:word([electrical, copper, neutral]), [], leiter/m/o) < gn(dirigent/m/weak).
cone < n(concrete) < gn(kegel/m/o).
confession < n(text) < gn(geständnis/nt/se).
confidence < n([state, mass], pobj(in))
        < gn(governor:word([boost, lack, build]), pc(in, acc), selbstvertrauen/nt/none)
        < gn(head:word([interval, level, score]), pc(in, acc), konfidenz) < gn(pc(in, acc), vertrauen/nt/none/s).
conformity < n([state, mass]) < gn(konformität).
confrontation < n([event, mass]) < gn(konfrontation).
confusion < n([state, mass]) < gn(verwirrung).
congratulation < n(text, pobj(on)) < gn(pc(zu, dat), glückwunsch/m/ue).
congregation < n(org) < gn(gemeinde/f/n/o).
conjunction < n([abstract, mass]) < gn(verbindung).
conquest < n(event) < gn(eroberung).
conscience < n([state, mass]) < gn(gewissen/nt/o/s).
consciousness < n([state, mass]) < gn(bewusstsein/nt/none/s).
consequence < n(event) < gn(folge/f/n/o).
conservation < n([action, mass]) < gn(erhaltung).
consideration < n([abstract, mass]) < gn((governor:word([deserve, give, need, require]), sg), [], beachtung)
        < gn(überlegung).
consolation < n([state, mass]) < gn(trost/m/none).
consonant < n(text) < gn(konsonant/m/weak).
constellation < n(abstract) < gn(konstellation).
constipation < n([state, mass]) < gn(verstopfung).
construction < n([action, mass])
    < gn(head:word([site, work, worker, company, project, industry, material, cost]), [], bau/m/none)
    < gn(mod:building, [], bau/m/none) < gn(konstruktion).
consumable < n(concrete) < gn(verbrauchsmaterial/nt/pl(verbrauchsmaterialien)).
containment < n([action, mass]) < gn(eindämmung).
contamination < n([state, mass]) < gn(verunreinigung).
contempt < n([state, mass]) < gn(verachtung).
contender < n(human) < gn(anwärter/m/o).
contest < n(event) < gn(wettbewerb/m/e/s).
contestant < n(human) < gn(teilnehmer/m/o).
continent < n(place) < gn(kontinent/m/e).
continuity < n([state, mass]) < gn(kontinuität).
contour < n(abstract) < gn(kontur/f/en).
contradiction < n([state, mass]) < gn(widerspruch/m/ue/s).
contrary < n(abstract) < gn(gegenteil/nt/e).
controversy < n([event, mass]) < gn(kontroverse/f/n).
convenience < n([state, mass]) < gn(komfort/m/none).
convergence < n([event, mass]) < gn(konvergenz).
conversation < n([event, mass], pobj(about)) < gn(pc(über, acc), gespräch/nt/e/s).
convoy < n(vehicle) < gn(konvoi/m/s).
cook < n(human) < gn(koch/m/ue).
cookbook < n(text) < gn(kochbuch/nt/uer).
cooker < n(device) < gn(herd/m/e).
cooking < n([action, mass]) < gn(kochen/nt/none/koch).
coolant < n([substance, mass]) < gn(kühlmittel/nt/o).
cooler < n(device) < gn(kühler/m/o).
cooling < n([action, mass]) < gn(kühlung/f/en/kühl).
copier < n(device) < gn(kopierer/m/o).
copper < n([substance, mass]) < gn(kupfer/nt/none).
coral < n([animal, mass]) < gn(koralle/f/n).
cord < n(device) < gn(kabel/nt/o).
cork < n([substance, mass]) < gn(kork/m/e).
corn < n([food, mass]) < gn(mais/m/none).
corner < n(place) < gn(near(word([drive, brake, speed])), [], kurve/f/n) < gn(ecke/f/n/eck) < gp(at, pc(in, dat))
        < gp(on, pc(an, dat)).
cornerstone < n(abstract) < gn(eckpfeiler/m/o).
coronavirus < n([state, mass]) < gn(coronavirus/nt/pl(coronaviren)).
corpse < n(body) < gn(leiche/f/n).
corpus < n(text) < gn(korpus/nt/pl(korpora)).
correlation < n([state, mass]) < gn(korrelation).
corridor < n(place) < gn(korridor/m/e).
corrosion < n([event, mass]) < gn(korrosion).
cortisol < n([substance, mass]) < gn(cortisol/nt/none).
cosmetic < n(substance) < gn(kosmetikum/nt/pl(kosmetika)/kosmetik).
costume < n(clothing) < gn(kostüm/nt/e).
cottage < n(building) < gn(häuschen/nt/o).
cotton < n([substance, mass]) < gn(baumwolle/f/none/baumwoll).
couch < n(concrete) < gn(sofa/nt/s).
cough < n(state) < gn(husten/m/none).
countdown < n(event) < gn(countdown/m/s).
counterpart < n(abstract, pobj(to))
        < gn(near(word([minister, president, official, leader])), pc(zu, dat), amtskollege/m/weak)
        < gn(mod:word(['Russian', 'French', 'German', 'Chinese', 'American', 'British', 'European', 'US', foreign]),
            pc(zu, dat), amtskollege/m/weak) < gn(pc(zu, dat), gegenstück/nt/e).
country < n(place) < gn(land/nt/uer/länder) < gp(from, pc(aus, dat)) < gp(to, pc(in, acc)).
countryman < n(human) < gn(landsmann/m/pl(landsleute)).
countryside < n(place) < gn(land/nt/none) < gp(in, pc(auf, dat)).
couple < n(human) < gn(paar/nt/e).
coupling < n(device) < gn(kopplung).
courage < n([state, mass], inf) < gn(zu, mut/m/none).
course < n(event, pobj(on)) < gn(mod:word([main, first, dessert]), pc(zu, dat), gang/m/ue)
        < gn(mod:word([disease, illness, event, history]), pc(zu, dat), verlauf/m/ue/s)
        < gn(mod:word([golf]), pc(zu, dat), platz/m/ue) < gn(pc(zu, dat), kurs/m/e).
courtesy < n([state, mass]) < gn(head:word([refund, credit, replacement]), [], kulanz/f/none) < gn(höflichkeit).
courtyard < n(place) < gn(innenhof/m/ue).
cousin < n(human) < gn(cousin/m/s).
cover < n(concrete) < gn(mod:word([magazine]), [], titelseite/f/n) < gn(mod:word([book]), [], einband/m/ue)
        < gn(mod:word([seat, cushion, pillow, duvet]), [], bezug/m/ue/s)
        < gn(mod:word([book, album, magazine]), [], cover/nt/o) < gn(abdeckung).
cow < n(animal) < gn(kuh/f/ue).
coward < n(human) < gn(feigling/m/e).
cowboy < n(human) < gn(cowboy/m/s).
crab < n(animal) < gn(krabbe/f/n).
crack < n(state) < gn(riss/m/e).
cradle < n(device) < gn(halterung).
craft < n([action, mass]) < gn(handwerk/nt/e/s).
craftsman < n(human) < gn(handwerker/m/o).
craftsmanship < n([abstract, mass]) < gn(handwerkskunst/f/none).
cramp < n(state) < gn(krampf/m/ue).
crane < n(device) < gn(kran/m/ue).
crank < n(device) < gn(kurbel/f/n).
crap < n([abstract, mass]) < gn(mist/m/none).
crate < n([container, measure]) < gn(kiste/f/n).
crater < n(place) < gn(krater/m/o).
cream < n([substance, mass]) < gn(mod:word([whipped, sour, heavy]), [], sahne/f/none/o) < gn(creme/f/s/o).
creativity < n([state, mass]) < gn(kreativität).
creature < n(animate) < gn(kreatur/f/en).
creek < n(place) < gn(bach/m/ue).
crew < n(org) < gn(mod:word([service, repair, film, camera, rescue]), [], team/nt/s) < gn(besatzung).
crib < n(concrete) < gn(kinderbett/nt/en).
cricket < n([action, mass]) < gn(cricket/nt/none).
critic < n(human) < gn(kritiker/m/o).
criticism < n([action, mass], pobj(of)) < gn(pc(an, dat), kritik).
crocodile < n(animal) < gn(krokodil/nt/e).
crook < n(human) < gn(mod:body, [], beuge/f/n/o) < gn(gauner/m/o).
crop < n(plant) < gn(near(word([farmer, harvest, drought])), [], ernte/f/n/o) < gn(ernte/f/n/o).
cross < n(concrete) < gn(kreuz/nt/e).
crossbar < n(concrete) < gn(querstange/f/n).
crossing < n(place) < gn(übergang/m/ue/s).
crossroads < n(building) < gn(kreuzung).
crow < n(animal) < gn(krähe/f/n).
crowd < n(org) < gn(\+ head:any, [], menschenmenge/f/n) < gn(menge/f/n).
crown < n(concrete) < gn(krone/f/n).
cruelty < n([state, mass]) < gn(grausamkeit).
cruise < n(event) < gn(kreuzfahrt/f/en).
crumb < n(food) < gn(krümel/m/o).
crust < n(concrete) < gn(kruste/f/n).
crutch < n(concrete) < gn(krücke/f/n).
cry < n(event) < gn(schrei/m/e).
crystal < n([substance, mass]) < gn(kristall/m/e).
cube < n(concrete) < gn(würfel/m/o).
cucumber < n(food) < gn(gurke/f/n).
cue < n(info) < gn(stichwort/nt/e).
cuff < n(clothing) < gn(manschette/f/n).
cuisine < n([food, mass]) < gn(küche/f/n).
culprit < n(human) < gn(schuldige/m/adj).
cult < n(org) < gn(kult/m/e).
cultivation < n([action, mass]) < gn(anbau/m/none).
culture < n([abstract, mass]) < gn(kultur/f/en).
cup < n([container, measure]) < gn(mod:word([paper, plastic, measuring]), [], becher/m/o)
    < gn(head:word([final, match, winner]), [], pokal/m/e) < gn(tasse/f/n).
cupboard < n(container) < gn(schrank/m/ue).
curator < n(human) < gn(kurator/m/en).
curb < n(concrete) < gn(bordstein/m/e).
cure < n(abstract, pobj(for)) < gn(near((software; data; info)), pc(gegen, acc), abhilfe/f/none)
        < gn(pc(gegen, acc), heilmittel/nt/o).
curiosity < n([state, mass]) < gn(neugier/f/none).
current < n([quantity, mass]) < gn(near(word([river, ocean, swim, sea])), [], strömung) < gn(strom/m/ue).
curriculum < n(text) < gn(lehrplan/m/ue).
curse < n(abstract) < gn(fluch/m/ue).
curtain < n(concrete) < gn(vorhang/m/ue).
curve < n(abstract) < gn(kurve/f/n).
cushion < n(concrete) < gn(kissen/nt/o).
cut < n(action) < gn(mod:(money; word([tax, job, spending])), [], kürzung) < gn(schnitt/m/e).
cutlery < n([concrete, mass]) < gn(besteck/nt/e).
cutter < n(device) < gn(schneider/m/o).
cycling < n([action, mass]) < gn(radfahren/nt/none/rad).
cyclist < n(human) < gn(radfahrer/m/o).
cyclone < n(event) < gn(wirbelsturm/m/ue).

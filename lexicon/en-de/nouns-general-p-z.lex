% Nouns of everyday life and the news, p to z.
pace < n([quantity, mass]) < gn(tempo/nt/s) < gp(at, pc(in, dat)).
pacemaker < n(device) < gn(herzschrittmacher/m/o).
pack < n(container) < gn(mod:word([wolf, dog]), [], rudel/nt/o)
    < gn(mod:word([service, language, expansion, feature, starter, update]), [], paket/nt/e) < gn(packung).
packing < n([action, mass]) < gn(verpackung).
pact < n(text) < gn(pakt/m/e).
pad < n(concrete) < gn(mod:word([brake]), [], belag/m/ue)
        < gn(near(word([defibrillator, electrode])), [], elektrode/f/n)
        < gn(mod:word([note, writing]), [], block/m/ue) < gn(mod:word([knee, shoulder, ear, foam]), [], polster/nt/o)
        < gn(pad/nt/s).
paddle < n(device) < gn(paddel/nt/o).
padlock < n(device) < gn(vorhängeschloss/nt/uer).
pain < n([state, mass]) < gn(schmerz/m/en).
painkiller < n(substance) < gn(schmerzmittel/nt/o).
paint < n([substance, mass]) < gn(mod:word([wet]), [], farbe/f/n/farb) < gn(farbe/f/n/farb).
painter < n(human) < gn(maler/m/o).
painting < n(concrete) < gn(gemälde/nt/o).
pajamas < n(clothing) < npl(pajamas) < gn(schlafanzug/m/none).
pal < n(human) < gn(kumpel/m/o).
palace < n(building) < gn(palast/m/ue).
palm < n(plant) < gn(mod:word([hand]), [], handfläche/f/n) < gn(palme/f/n).
pamphlet < n(text) < gn(broschüre/f/n).
pan < n(container) < gn((mod:word([baking, cake, loaf]); near(word([oven, bake]))), [], form/f/en) < gn(pfanne/f/n).
pancake < n(food) < gn(pfannkuchen/m/o).
panda < n(animal) < gn(panda/m/s).
pandemic < n(event) < gn(pandemie/f/n/o).
panic < n([state, mass]) < gn(panik/f/none).
panorama < n(abstract) < gn(panorama/nt/pl(panoramen)).
pantry < n(building) < gn(speisekammer/f/n).
pants < n(clothing) < npl(pants) < gn(hose/f/none).
paper < n([concrete, mass])
        < gn((mod:word([research, scientific, academic]); governor:word([publish, cite])), [], arbeit/f/en/s)
        < gn(mod:word([research, scientific, academic]), [], arbeit/f/en/s)
        < gn(mod:word([daily, local, morning, news]), [], zeitung) < gn(papier/nt/e) < gp(on, pc(auf, two)).
paperback < n(text) < gn(taschenbuch/nt/uer).
paperclip < n(device) < gn(büroklammer/f/n).
parachute < n(device) < gn(fallschirm/m/e).
parade < n(event) < gn(parade/f/n/o).
paradigm < n(abstract) < gn(paradigma/nt/pl(paradigmen)/paradigmen).
paradise < n([place, mass]) < gn(paradies/nt/e).
paradox < n(abstract) < gn(paradox/nt/e).
parallel < n(abstract) < gn(parallele/f/n/parallel).
paralysis < n([state, mass]) < gn(lähmung).
paramedic < n(human) < gn(sanitäter/m/o).
paranoia < n([state, mass]) < gn(paranoia/f/none).
parasite < n(animal) < gn(parasit/m/weak).
pardon < n(action) < gn(begnadigung).
parent < n(human) < gn(head:word([company]), [], mutter/f/u)
        < gn(head:(info; container; device; abstract), [], elternteil/m/e/eltern)
        < gn((pl, \+ near((software; data; ui; container))), [], eltern/pl) < gn(head:any, [], elternteil/m/e/eltern)
        < gn((near(word([child, school, family, kid, mother, father, son, daughter, guardian])), \+ near((software;
            data; ui; container))), [], elternteil/m/e) < gn(übergeordnet # element/nt/e).
parenting < n([action, mass]) < gn(erziehung).
parish < n(org) < gn(gemeinde/f/n/o).
park < n(place) < gn(park/m/s) < gp(at, pc(in, dat)).
parking < n([action, mass]) < gn(parken/nt/none/park).
parliament < n(org) < gn(parlament/nt/e/s).
parody < n(text) < gn(parodie/f/n/o).
parole < n([state, mass]) < gn(bewährung).
parrot < n(animal) < gn(papagei/m/en/en).
parsley < n([food, mass]) < gn(petersilie/f/none).
part < n(abstract) < gn(mod:word([spare]), [], ersatzteil/nt/e)
    < gn(mod:word([replacement, car, metal, plastic, moving, small, accessory]), [], teil/nt/e) < gn(teil/m/e).
particle < n(concrete) < gn(partikel/nt/o).
particularity < n(abstract) < gn(besonderheit).
party < n(org)
        < gn((mod:word([birthday, dinner, surprise, 'Christmas', garden, office, farewell, house]);
            governor:word([throw, invite, go, celebrate, attend, host, organize, come]); near(word([night, friend,
            guest, dance, drink, music, weekend, cake]))), [], party/f/s)
        < gn(mod:word([birthday, christmas, 'Christmas', dinner, house, garden, office, surprise, pool, launch,
            cocktail]), [], party/f/s) < gn(head:word([guest, game, dress, hat]), [], party/f/s) < gn(partei/f/en)
        < gp(at, pc(auf, dat)).
pass < n(text) < gn(mod:word([mountain]), [], pass/m/ue)
        < gn((mod:word([first, second, single]); near(word([compiler, algorithm]))), [], durchlauf/m/ue)
        < gn(mod:word([day, season, ski, bus]), [], karte/f/n) < gn(pass/m/ue).
passage < n(text) < gn(mod:word([time]), [], lauf/m/ue) < gn(mod:word([safe, narrow, secret]), [], durchgang/m/ue/s)
        < gn(passage/f/n).
passenger < n(human) < gn(passagier/m/e).
'passer-by' < n(human) < gn(passant/m/weak).
passerby < n(human) < gn(passant/m/weak).
passion < n([state, mass], pobj(for)) < gn(pc(für, acc), leidenschaft).
passport < n(text) < gn(reisepass/m/ue).
past < n(time) < gn(vergangenheit).
pasta < n([food, mass]) < gn(pasta/f/none).
paste < n([substance, mass]) < gn(paste/f/n).
pastime < n(action) < gn(zeitvertreib/m/none).
pastor < n([human, title]) < gn(pastor/m/en).
pastry < n([food, mass]) < gn(gebäck/nt/e).
pasture < n(place) < gn(weide/f/n/o) < gp(in, pc(auf, two)).
pathogen < n(concrete) < gn(erreger/m/o).
pathway < n(place, pobj(to)) < gn(pc(zu, dat), weg/m/e).
patience < n([state, mass]) < gn(geduld/f/none/s).
patient < n(human) < gn(patient/m/weak).
patio < n(place) < gn(terrasse/f/n).
patriot < n(human) < gn(patriot/m/weak).
patriotism < n([state, mass]) < gn(patriotismus/m/none).
patrol < n(org) < gn(patrouille/f/n).
patron < n(human) < gn(gast/m/ue).
pause < n(event) < gn(pause/f/n).
pavement < n(place) < gn(gehweg/m/e).
pavilion < n(building) < gn(pavillon/m/s).
paw < n(body) < gn(pfote/f/n).
pea < n(food) < gn(erbse/f/n).
peace < n([state, mass]) < gn(frieden/m/none/s).
peach < n(food) < gn(pfirsich/m/e).
peacock < n(animal) < gn(pfau/m/en/en).
peak < n(quantity) < gn(mod:word([mountain]), [], gipfel/m/o) < gn(höhepunkt/m/e/spitzen) < gp(at, pc(auf, dat)).
peanut < n(food) < gn(erdnuss/f/ue).
pear < n(food) < gn(birne/f/n).
pearl < n(concrete) < gn(perle/f/n).
peasant < n(human) < gn(bauer/m/weak).
pebble < n(concrete) < gn(kieselstein/m/e).
peculiarity < n(abstract) < gn(besonderheit).
pedal < n(device) < gn(pedal/nt/e).
pedestal < n(concrete) < gn(sockel/m/o).
pedestrian < n(human) < gn(fußgänger/m/o).
pediatrician < n(human) < gn(kinderarzt/m/ue).
peg < n(concrete) < gn(stift/m/e).
pellet < n(concrete) < gn(pellet/nt/s).
pelvis < n(body) < gn(becken/nt/o).
pen < n(device) < gn(stift/m/e).
pencil < n(device) < gn(bleistift/m/e).
pendant < n(clothing) < gn(anhänger/m/o).
pendulum < n(device) < gn(pendel/nt/o).
penetration < n([action, mass]) < gn(eindringen/nt/none/penetrations).
penguin < n(animal) < gn(pinguin/m/e).
peninsula < n(place) < gn(halbinsel/f/n) < gp(in, pc(auf, two)).
penis < n(body) < gn(penis/m/se).
pepper < n([food, mass]) < gn(pfeffer/m/none).
perception < n([state, mass]) < gn(wahrnehmung).
perfection < n([state, mass]) < gn(perfektion).
performer < n(human) < gn(künstler/m/o).
perfume < n([substance, mass]) < gn(parfüm/nt/s).
peril < n([state, mass]) < gn(gefahr/f/en/en).
perimeter < n(place) < gn(umfang/m/ue/s).
period < n(period)
        < gn(near(word([comma, hyphen, underscore, colon, semicolon, slash, character, sentence])), [], punkt/m/e)
        < gn(mod:word([grace, notice, payment, return, cancellation, retention]), [], frist/f/en)
        < gn(mod:word([trailing, leading]), [], punkt/m/e) < gn(zeitraum/m/ue).
perpetrator < n(human) < gn(täter/m/o).
persecution < n([action, mass]) < gn(verfolgung).
perseverance < n([state, mass]) < gn(ausdauer/f/none).
person < n(human) < gn((pl, bare, \+ mod:any, \+ near((info; word([number])))), [], mensch/m/weak)
        < gn(mod:word([young, old, elderly, many, most, poor, homeless, million, thousand, black, white, ordinary,
            innocent, disabled, nice, good, bad]), [], mensch/m/weak) < gn(person/f/en/en).
personality < n(abstract) < gn(persönlichkeit).
perspective < n(abstract, pobj(on)) < gn(pc(auf, acc), perspektive/f/n/perspektiv) < gp(from, pc(aus, dat)).
persuasion < n([action, mass]) < gn(überzeugung).
pessimist < n(human) < gn(pessimist/m/weak).
pest < n(animal) < gn(schädling/m/e).
pesticide < n(substance) < gn(pestizid/nt/e).
pet < n(animal) < gn(haustier/nt/e).
petal < n(plant) < gn(blütenblatt/nt/uer).
petrol < n([substance, mass]) < gn(benzin/nt/none).
petroleum < n([substance, mass]) < gn(erdöl/nt/none).
pharmacist < n(human) < gn(apotheker/m/o).
pharmacy < n(building) < gn(apotheke/f/n) < gp(at, pc(in, dat)).
phase < n([period, label]) < gn(phase/f/n).
phenomenon < n(abstract) < gn(phänomen/nt/e).
philosopher < n(human) < gn(philosoph/m/weak).
philosophy < n([abstract, mass]) < gn(philosophie/f/n/o).
phone < n(device) < gn(telefon/nt/e) < gp(by, pc(per, acc)) < gp(over, pc(an, dat)).
phosphate < n([substance, mass]) < gn(phosphat/nt/e).
photo < n(data, pobj(of)) < gn(pc(von, dat), foto/nt/s) < gp(in, pc(auf, dat)).
photograph < n(data, pobj(of)) < gn(pc(von, dat), foto/nt/s) < gp(in, pc(auf, dat)).
photographer < n(human) < gn(fotograf/m/weak).
photography < n([action, mass]) < gn(fotografie/f/none/foto).
physician < n(human) < gn(arzt/m/ue).
physicist < n(human) < gn(physiker/m/o).
physics < n([abstract, mass]) < gn(physik/f/none).
physiotherapy < n([action, mass]) < gn(physiotherapie/f/n/o).
pianist < n(human) < gn(pianist/m/weak).
piano < n(device) < gn(klavier/nt/e).
pic < n(data) < gn(bild/nt/er).
pickle < n(food) < gn(gewürzgurke/f/n).
picnic < n(event) < gn(picknick/nt/s).
picture < n(data, pobj(of)) < gn(pc(von, dat), bild/nt/er) < gp(in, pc(auf, dat)).
pie < n(food) < gn(kuchen/m/o).
piece < n([concrete, measure]) < gn(mod:word([chess]), [], figur/f/en/en)
        < gn(mod:word([music, small, large]), [], stück/nt/e) < gn(pl, [], teil/nt/e) < gn(stück/nt/e).
pier < n(place) < gn(pier/m/s).
pig < n(animal) < gn(schwein/nt/e/e).
pigeon < n(animal) < gn(taube/f/n).
pigment < n(substance) < gn(pigment/nt/e).
pile < n([concrete, measure]) < gn(mod:word([leaf, dirt, rubble]), [], haufen/m/o) < gn(stapel/m/o).
pilgrim < n(human) < gn(pilger/m/o).
pill < n(substance) < gn(pille/f/n).
pillar < n(concrete) < gn(säule/f/n).
pillow < n(concrete) < gn(kissen/nt/o).
pillowcase < n(concrete) < gn(kissenbezug/m/ue).
pilot < n(human) < gn(head:word([project, program, phase]), [], pilot/m/weak/pilot) < gn(pilot/m/weak/o).
pimple < n(body) < gn(pickel/m/o).
pinch < n([quantity, measure]) < gn(prise/f/n).
pine < n(plant) < gn(kiefer/f/n/n).
pineapple < n(food) < gn(ananas/f/o).
pinhole < n(place) < gn(loch/nt/uer).
pint < n([unit, measure]) < gn(pint/nt/s).
pioneer < n(human) < gn(pionier/m/e).
piracy < n([action, mass]) < gn(piraterie/f/none/o).
pirate < n(human) < gn(pirat/m/weak).
pistol < n(device) < gn(pistole/f/n).
piston < n(device) < gn(kolben/m/o).
pit < n(place) < gn(grube/f/n).
pitch < n(place) < gn(near(word([player, football, match])), [], spielfeld/nt/er)
        < gn(near(word([sound, voice, note])), [], tonhöhe/f/n) < gn(mod:word([sales, elevator]), [], präsentation)
        < gn(mod:word([high, low]), [], tonhöhe/f/n) < gn(spielfeld/nt/er).
pitcher < n(human) < gn(pitcher/m/o).
pitfall < n(abstract) < gn(fallstrick/m/e).
pity < n([state, mass]) < gn(mitleid/nt/none/s).
pizza < n([food, mass]) < gn(pizza/f/s).
place < n(place, inf) < gn(mod:word([first, second, third, fourth, last, parking]), zu, platz/m/ue)
        < gn(mod:word([same, right, wrong, appropriate, several, various, different, other, many]), zu, stelle/f/n)
        < gn(zu, ort/m/e/s) < gp(in, pc(an, dat)) < gp(to, pc(an, acc)) < gp(at, pc(an, dat)).
plague < n(event) < gn(plage/f/n).
plane < n(vehicle) < gn(mod:word([control, data, horizontal, vertical, focal, image]), [], ebene/f/n)
        < gn(flugzeug/nt/e) < gp(on, pc(in, dat)).
planet < n(place) < gn(planet/m/weak).
plank < n(concrete) < gn(brett/nt/er).
plant < n(plant)
        < gn((mod:word([manufacturing, production, assembly, car, chemical, steel, industrial]); near(word([employ,
            worker, factory, production, manufacture, job]))), [], werk/nt/e/s)
        < gn(mod:word([treatment, processing, sewage, recycling]), [], anlage/f/n)
        < gn(mod:word([power]), [], kraftwerk/nt/e/s)
        < gn(mod:word([manufacturing, production, assembly, car]), [], werk/nt/e/s)
        < gn(mod:word([treatment, processing, industrial, chemical, nuclear]), [], anlage/f/n) < gn(pflanze/f/n).
plantation < n(place) < gn(plantage/f/n).
plaque < n(concrete) < gn(gedenktafel/f/n).
plasma < n([substance, mass]) < gn(plasma/nt/none).
plaster < n([substance, mass]) < gn(gips/m/none).
plastic < n([substance, mass]) < gn(kunststoff/m/e).
plate < n(concrete) < gn(near((food; word([dinner, fork, dishwasher, eat, cup]))), [], teller/m/o)
        < gn(mod:word([license, number, rating, name, type]), [], schild/nt/er)
        < gn(mod:word([dinner, paper, soup, empty]), [], teller/m/o)
        < gn(mod:word([license, number, name, type, rating]), [], schild/nt/er) < gn(platte/f/n).
plateau < n(place) < gn(plateau/nt/s).
platinum < n([substance, mass]) < gn(platin/nt/none).
platter < n(concrete) < gn(platte/f/n).
play < n([action, mass]) < gn(near(word([theater, actor, stage, playwright])), [], stück/nt/e)
        < gn(mod:word([stage, theater, radio]), [], stück/nt/e) < gn(head:word([button, mode]), [], wiedergabe/f/n/o)
        < gn(spiel/nt/e).
player < n(human)
    < gn(mod:word([media, music, video, audio, dvd, 'DVD', cd, 'CD', mp3, flash, movie]), [], player/m/o)
    < gn(mod:word([market, key, major, global]), [], akteur/m/e) < gn(spieler/m/o).
playground < n(place) < gn(spielplatz/m/ue) < gp(at, pc(auf, dat)) < gp(in, pc(auf, dat)).
playmate < n(human) < gn(spielkamerad/m/weak).
playoff < n(event) < gn('Play-off'/nt/s).
playwright < n(human) < gn(dramatiker/m/o).
plaza < n(place) < gn(platz/m/ue).
plea < n(text, pobj(for)) < gn(mod:word([guilty]), pc(für, acc), geständnis/nt/se) < gn(pc(für, acc), appell/m/e).
pleasure < n([state, mass], inf) < gn(zu, vergnügen/nt/o/vergnügungs).
plenty < n([quantity, measure]) < gn(menge/f/n).
plethora < n(abstract) < gn(fülle/f/none).
pliers < n(device) < npl(pliers) < gn(zange/f/none).
plight < n(state) < gn(notlage/f/n).
plot < n(text) < gn(near(word([film, novel, story, movie])), [], handlung)
        < gn(mod:word([land, building]), [], grundstück/nt/e/s)
        < gn((mod:word([scatter, box]); near(word([axis]))), [], diagramm/nt/e)
        < gn(mod:word([scatter, box, line, bar]), [], diagramm/nt/e)
        < gn(mod:word([terror, murder]), [], komplott/nt/e) < gn(handlung).
plow < n(device) < gn(pflug/m/ue).
plug < n(device) < gn(mod:word([drain, rubber, filler]), [], stopfen/m/o) < gn(stecker/m/o).
plum < n(food) < gn(pflaume/f/n).
plumber < n(human) < gn(klempner/m/o).
plumbing < n([device, mass]) < gn(sanitärinstallation).
plunger < n(concrete) < gn(kolben/m/o).
plural < n(text) < gn(plural/m/e).
plywood < n([substance, mass]) < gn(sperrholz/nt/none).
pneumonia < n([state, mass]) < gn(lungenentzündung).
pocket < n(container) < gn(tasche/f/n).
pod < n(container) < gn(pod/m/s).
podium < n(place) < gn(podium/nt/pl(podien)/s).
poem < n(text) < gn(gedicht/nt/e).
poet < n(human) < gn(dichter/m/o).
poetry < n([text, mass]) < gn(governor:word([write, read, recite]), [], gedichte/pl) < gn(poesie/f/none/o).
point < n(abstract) < gn((possessed, governor:word([get, see, miss, understand, make, prove])), [], standpunkt/m/e)
        < gn(mod:word([good, valid, fair]), [], argument/nt/e) < gn(mod:word([whole]), [], sinn/m/none)
        < gn(mod:word([connection, contact, attachment, weak, lubrication]), [], stelle/f/n) < gn(punkt/m/e)
        < gp(at, pc(an, dat)).
poison < n([substance, mass]) < gn(gift/nt/e).
poisoning < n([state, mass]) < gn(vergiftung).
poker < n([action, mass]) < gn(poker/nt/none).
polarity < n([state, mass]) < gn(polarität).
pole < n(concrete) < gn(mod:word([north, south, positive, negative, magnetic]), [], pol/m/e) < gn(stange/f/n).
police < n(org) < npl(police) < gn(polizei/f/none).
policeman < n(human) < gn(polizist/m/weak).
policewoman < n(human) < gn(polizistin/f/nen).
politeness < n([state, mass]) < gn(höflichkeit).
politician < n(human) < gn(politiker/m/o).
politics < n([abstract, mass]) < gn(politik/f/none).
poll < n(action) < gn(umfrage/f/n/o).
pollen < n([substance, mass]) < gn(pollen/m/o).
pollutant < n(substance) < gn(schadstoff/m/e).
pollution < n([state, mass]) < gn(verschmutzung).
polyester < n([substance, mass]) < gn(polyester/nt/none).
polynomial < n(quantity) < gn(polynom/nt/e).
pond < n(place) < gn(teich/m/e).
pony < n(animal) < gn(pony/nt/s).
popcorn < n([food, mass]) < gn(popcorn/nt/none).
pope < n([human, title]) < gn(papst/m/ue).
popularity < n([state, mass]) < gn(beliebtheit).
population < n(org) < gn(near(word([sample, mean, variance])), [], grundgesamtheit) < gn(bevölkerung).
porcelain < n([substance, mass]) < gn(porzellan/nt/none).
porch < n(place) < gn(veranda/f/pl(veranden)).
pore < n(body) < gn(pore/f/n).
pork < n([food, mass]) < gn(schweinefleisch/nt/none).
porn < n([data, mass]) < gn(porno/m/s).
pornography < n([data, mass]) < gn(pornografie/f/none/o).
porridge < n([food, mass]) < gn(haferbrei/m/none).
portion < n(quantity) < gn(mod:food, [], portion) < gn(teil/m/e).
portrait < n(data) < gn(porträt/nt/s).
portrayal < n(action) < gn(darstellung).
possession < n([state, mass]) < gn(besitz/m/none).
possibility < n(abstract, [inf, fin]) < gn([zu, dass], möglichkeit).
'post-mortem' < n(action) < gn(obduktion).
postcard < n(text) < gn(postkarte/f/n).
poster < n(text) < gn(poster/nt/o).
postman < n(human) < gn(postbote/m/weak).
posture < n([state, mass]) < gn(haltung).
pot < n(container) < gn(topf/m/ue).
potassium < n([substance, mass]) < gn(kalium/nt/none).
potato < n(food) < gn(kartoffel/f/n).
potential < n([abstract, mass], [pobj(for), inf]) < gn([pc(für, acc), zu], potenzial/nt/e).
pothole < n(place) < gn(schlagloch/nt/uer).
potion < n(substance) < gn(trank/m/ue).
pottery < n([concrete, mass]) < gn(keramik).
pouch < n(container) < gn(beutel/m/o).
poultry < n([food, mass]) < gn(geflügel/nt/none).
poverty < n([state, mass]) < gn(armut/f/none/s).
powder < n([substance, mass]) < gn(pulver/nt/o).
power < n([state, mass]) < gn(mod:word([root, administrative]), [], befugnis/f/se)
        < gn((governor:word([seize, abuse, wield, come, share]), near((country; word([president, government, party,
            military, election])))), [], macht/f/ue)
        < gn(mod:word([purchasing, buying, healing, bargaining, explanatory, magic, magical]), [], kraft/f/ue)
        < gn(mod:word([political, military, world, great, foreign, colonial, absolute, state, economic]), [],
            macht/f/ue) < gn(mod:word([solar, wind, nuclear]), [], energie/f/n/o)
        < gn(mod:word([processing, engine, output, maximum, full, rated, 'CPU', processor, high, low, raw, suction,
            motor, transmit]), [], leistung)
        < gn(head:word([struggle, vacuum, politics, grab, structure]), [], macht/f/ue)
        < gn(head:word([management, saving]), [], energie/f/n/o) < gn(pl, [], befugnis/f/se) < gn(strom/m/none)
    < n(state, [pobj(of), pobj(over), inf]) < gn([gen, pc(über, acc), zu], macht/f/ue).
powerhouse < n(org) < gn(kraftpaket/nt/e).
practice < n([action, mass]) < gn(mod:word([medical, dental, private]), [], praxis/f/pl(praxen))
        < gn(governor:word([need, take]), [], übung)
        < gn(mod:word([best, good, bad, recommended]), [], vorgehensweise/f/n)
        < gn(head:word([session, match, game, round]), [], training/nt/s/s) < gn(praxis/f/pl(praktiken)).
practitioner < n(human) < gn(praktiker/m/o).
pragmatism < n([state, mass]) < gn(pragmatismus/m/none).
praise < n([action, mass], pobj(for)) < gn(pc(für, acc), lob/nt/none).
prank < n(action) < gn(streich/m/e).
prawn < n(food) < gn(garnele/f/n).
prayer < n([text, mass]) < gn(gebet/nt/e/s).
preacher < n(human) < gn(prediger/m/o).
precaution < n(action) < gn(vorsichtsmaßnahme/f/n).
precedent < n(event) < gn(präzedenzfall/m/ue).
precinct < n(place) < gn(bezirk/m/e/s).
precipitation < n([event, mass]) < gn(niederschlag/m/ue/s).
precursor < n(abstract) < gn(vorläufer/m/o).
predator < n(animal) < gn(raubtier/nt/e).
predecessor < n(abstract) < gn(vorgänger/m/o).
preface < n(text) < gn(vorwort/nt/e).
pregnancy < n([state, mass]) < gn(schwangerschaft).
prejudice < n([state, mass], pobj(against)) < gn(pc(gegen, acc), vorurteil/nt/e).
premier < n([human, title]) < gn(premierminister/m/o).
premiere < n(event) < gn(premiere/f/n) < gp(at, pc(bei, dat)).
premise < n(abstract, fin) < gn(pl, dass, räumlichkeit) < gn(dass, prämisse/f/n).
preparation < n([action, mass], pobj(for)) < gn(mod:food, pc(auf, acc), zubereitung) < gn(pc(auf, acc), vorbereitung).
preposition < n(text) < gn(präposition).
preschool < n([building, mass]) < gn(vorschule/f/n/vorschul).
prescription < n(text) < gn(rezept/nt/e).
presence < n([state, mass]) < gn(mod:human, [], anwesenheit)
    < gn(mod:word([online, web, military, police, media, market, global, strong]), [], präsenz)
    < gn(vorhandensein/nt/none/präsenz).
present < n(concrete) < gn(near(word([past, future])), [], gegenwart/f/none/s) < gn(geschenk/nt/e).
preservation < n([action, mass]) < gn(erhaltung).
preservative < n(substance) < gn(konservierungsmittel/nt/o).
presidency < n(period) < gn(präsidentschaft).
president < n([human, title]) < gn(präsident/m/weak).
press < n(org) < gn(head:word([release]), [], presse/f/n/o) < gn(mod:word([short, long, button]), [], druck/m/e)
        < gn(mod:word([key, button, long, short]), [], druck/m/ue) < gn(presse/f/n/o)
        < gph([den, 'Schlüssel'], [die, 'Taste']) < gph([einen, 'Schlüssel'], [eine, 'Taste'])
        < gph([diesen, 'Schlüssel'], [diese, 'Taste'])
        < gph([einen, beliebigen, 'Schlüssel'], [eine, beliebige, 'Taste']) < gph([die, 'Schlüssel'], [die, 'Tasten']).
pressure < n([state, mass], [pobj(on), inf]) < gn([pc(auf, acc), zu], druck/m/none) < gp(at, pc(bei, dat))
        < gp(to, pc(auf, acc)).
prestige < n([state, mass]) < gn(prestige/nt/none).
presumption < n(abstract, fin) < gn(dass, vermutung).
pretext < n(abstract) < gn(vorwand/m/ue) < gp(on, pc(unter, dat)).
prevalence < n([state, mass]) < gn(verbreitung).
prevention < n([action, mass]) < gn(mod:word([loss, fraud, error, spam]), [], vermeidung) < gn(prävention).
prey < n([animal, mass]) < gn(beute/f/none/o).
pride < n([state, mass], pobj(in)) < gn(pc(auf, acc), stolz/m/none).
priest < n(human) < gn(priester/m/o).
primer < n(text) < gn(einführung).
prince < n([human, title]) < gn(prinz/m/weak).
princess < n([human, title]) < gn(prinzessin/f/nen).
principal < n(human) < gn(mod:word([school]), [], schulleiter/m/o) < gn(prinzipal/m/e).
principle < n(abstract, fin) < gn(dass, prinzip/nt/pl(prinzipien)).
prison < n(building) < gn(gefängnis/nt/se).
prisoner < n(human) < gn(gefangene/m/adj).
prize < n(money) < gn(preis/m/e).
pro < n(human) < gn(profi/m/s).
probability < n([quantity, mass], fin) < gn(dass, wahrscheinlichkeit).
problem < n(state, pobj(with)) < gn(pc(mit, dat), problem/nt/e).
procession < n(event) < gn(prozession).
proclamation < n(text) < gn(verkündung).
professionalism < n([state, mass]) < gn(professionalität).
professor < n([human, title]) < gn(professor/m/en/en).
proficiency < n([state, mass]) < gn(kenntnisse/pl).
prognosis < n(text) < gn(prognose/f/n/o).
progression < n([event, mass]) < gn(verlauf/m/ue/s).
prohibition < n([action, mass]) < gn(verbot/nt/e/s).
proliferation < n([event, mass]) < gn(verbreitung).
prominence < n([state, mass]) < gn(bekanntheit).
promise < n(text, [inf, fin])
        < gn(near(word([method, function, async, callback, resolve])), [zu, dass], promise/nt/s/'-')
        < gn([zu, dass], versprechen/nt/o).
promo < n(action) < gn(werbeaktion/f/en/aktions).
promoter < n(human) < gn(veranstalter/m/o).
pronoun < n(text) < gn(pronomen/nt/o).
pronunciation < n([action, mass]) < gn(aussprache/f/n/o).
proof < n([info, mass], [fin, pobj(of)])
        < gn(mod:word([purchase, payment, identity, delivery, address]), [dass, pc(für, acc)], nachweis/m/e)
        < gn([dass, pc(für, acc)], beweis/m/e).
proofreading < n([action, mass]) < gn(korrekturlesen/nt/none).
prop < n(concrete) < gn(requisite/f/n).
propaganda < n([text, mass]) < gn(propaganda/f/none).
propeller < n(device) < gn(propeller/m/o).
prophecy < n(text) < gn(prophezeiung).
prophet < n([human, title]) < gn(prophet/m/weak).
proponent < n(human) < gn(befürworter/m/o).
proportion < n(quantity) < gn(anteil/m/e/s).
prose < n([text, mass]) < gn(prosa/f/none).
prostitute < n(human) < gn(prostituierte/f/adj).
protagonist < n(human) < gn(protagonist/m/weak).
protection < n([action, mass], [pobj(against), pobj(from)]) < gn([pc(vor, dat), pc(vor, dat)], schutz/m/none).
protector < n(device) < gn(schutz/m/none).
protein < n([substance, mass]) < gn(protein/nt/e).
protest < n([event, mass], pobj(against)) < gn(pc(gegen, acc), protest/m/e) < gp(at, pc(bei, dat)).
'Protestant' < n(human) < gn(protestant/m/weak).
protester < n(human) < gn(demonstrant/m/weak).
protestor < n(human) < gn(demonstrant/m/weak).
proverb < n(text) < gn(sprichwort/nt/uer).
province < n([place, label]) < gn(provinz/f/en).
provocation < n([action, mass]) < gn(provokation).
proximity < n([state, mass], pobj(to)) < gn(pc(zu, dat), nähe/f/none/o).
pseudonym < n(text) < gn(pseudonym/nt/e).
psychiatrist < n(human) < gn(psychiater/m/o).
psychologist < n(human) < gn(psychologe/m/weak).
psychology < n([abstract, mass]) < gn(psychologie/f/none/o).
pub < n(building) < gn(kneipe/f/n) < gp(at, pc(in, dat)).
puberty < n([period, mass]) < gn(pubertät).
public < n(org) < gn(öffentlichkeit).
pudding < n([food, mass]) < gn(pudding/m/s).
puddle < n(place) < gn(pfütze/f/n).
pulley < n(device) < gn(riemenscheibe/f/n).
pulse < n(event) < gn(mod:word([heart, rapid]), [], puls/m/e) < gn(impuls/m/e).
pump < n(device) < gn(pumpe/f/n).
pumpkin < n(food) < gn(kürbis/m/se).
pun < n(text) < gn(wortspiel/nt/e).
punch < n(action) < gn(schlag/m/ue).
punctuality < n([state, mass]) < gn(pünktlichkeit).
puncture < n(event) < gn(reifenpanne/f/n).
pundit < n(human) < gn(experte/m/weak).
punishment < n([action, mass]) < gn(strafe/f/n/straf).
pupil < n(human) < gn(schüler/m/o).
puppet < n(concrete) < gn(marionette/f/n).
puppy < n(animal) < gn(welpe/m/weak).
purity < n([state, mass]) < gn(reinheit).
purpose < n([abstract, plan]) < gn(zweck/m/e) < gp(for, pc(zu, dat)).
purse < n(container) < gn(near(word([coin, cash])), [], geldbörse/f/n) < gn(handtasche/f/n).
pursuit < n([action, mass], pobj(of)) < gn(pc(nach, dat), streben/nt/none).
puzzle < n(abstract) < gn(rätsel/nt/o).
pyramid < n(building) < gn(pyramide/f/n).
quake < n(event) < gn(beben/nt/o).
quarantine < n([state, mass]) < gn(quarantäne/f/n/o).
quarrel < n(event) < gn(streit/m/e).
quarry < n(place) < gn(steinbruch/m/ue).
'quarter-final' < n(event) < gn(viertelfinale/nt/o).
quarterback < n([human, title]) < gn(quarterback/m/s).
quarterfinal < n(event) < gn(viertelfinale/nt/o).
quartz < n([substance, mass]) < gn(quarz/m/e).
queen < n([human, title]) < gn(königin/f/nen).
quest < n(action, pobj(for)) < gn(pc(nach, dat), suche/f/n/such).
question < n(text, [pobj(about), pobj(on), wh]) < gn([pc(zu, dat), pc(zu, dat), wh], frage/f/n/o).
questioning < n([action, mass]) < gn(befragung).
quiet < n([state, mass]) < gn(ruhe/f/none/o).
quilt < n(concrete) < gn(steppdecke/f/n).
quirk < n(abstract) < gn(eigenheit).
quiz < n(text) < gn(quiz/nt/o).
rabbi < n([human, title]) < gn(rabbiner/m/o).
rabbit < n(animal) < gn(kaninchen/nt/o).
race < n(event, pobj(for)) < gn(near(word([gender, religion, discrimination, ethnicity])), pc(um, acc), rasse/f/n/n)
        < gn(mod:word([human]), pc(um, acc), menschheit) < gn(pc(um, acc), rennen/nt/o/renn).
racer < n(human) < gn(rennfahrer/m/o).
racing < n([action, mass]) < gn(rennsport/m/none/renn).
racism < n([state, mass]) < gn(rassismus/m/none).
racist < n(human) < gn(rassist/m/weak).
racket < n(device) < gn(schläger/m/o).
radar < n([device, mass]) < gn(radar/nt/e).
radiation < n([state, mass]) < gn(strahlung).
radiator < n(device) < gn(mod:word([car, engine]), [], kühler/m/o) < gn(heizkörper/m/o).
radio < n([device, mass])
    < gn(head:word([wave, signal, frequency, network, link, contact, module, transmission]), [], funk/m/none)
    < gn(radio/nt/s) < gp(on, pc(in, dat)).
radius < n(quantity) < gn(radius/m/pl(radien)).
raffle < n(event) < gn(verlosung).
raft < n(vehicle) < gn(floß/nt/ue).
rag < n(concrete) < gn(lappen/m/o).
rage < n([state, mass]) < gn(wut/f/none).
raid < n(event) < gn(mod:word([air]), [], angriff/m/e/s) < gn(mod:word([police, dawn]), [], razzia/f/pl(razzien))
    < gn(raid/m/s/'-').
rail < n([concrete, mass])
    < gn(head:word([network, service, line, station, link, travel, traffic, strike]), [], bahn/f/en) < gn(schiene/f/n).
railing < n(concrete) < gn(geländer/nt/o).
railroad < n(org) < gn(eisenbahn/f/en).
railway < n(org) < gn(eisenbahn/f/en).
rain < n([event, mass]) < gn(regen/m/none).
rainbow < n(event) < gn(regenbogen/m/u).
raincoat < n(clothing) < gn(regenmantel/m/u).
rainfall < n([event, mass]) < gn(niederschlag/m/ue/s).
rainforest < n(place) < gn(regenwald/m/uer).
raise < n(event) < gn(gehaltserhöhung).
raisin < n(food) < gn(rosine/f/n).
rake < n(device) < gn(rechen/m/o).
rally < n(event) < gn(mod:word([market, stock, price]), [], rallye/f/s) < gn(kundgebung) < gp(at, pc(bei, dat)).
ramp < n(place) < gn(rampe/f/n).
rampage < n(event) < gn(amoklauf/m/ue).
ranch < n(place) < gn(ranch/f/s).
randomness < n([state, mass]) < gn(zufälligkeit).
ranger < n(human) < gn(ranger/m/o).
rank < n(quantity) < gn(rang/m/ue).
ransom < n([money, mass]) < gn(lösegeld/nt/er).
rant < n(text) < gn(tirade/f/n).
rape < n([action, mass]) < gn(vergewaltigung).
rapist < n(human) < gn(vergewaltiger/m/o).
rapper < n([human, title]) < gn(rapper/m/o).
rarity < n(state) < gn(seltenheit).
rash < n(state) < gn(ausschlag/m/ue).
raspberry < n(food) < gn(himbeere/f/n/himbeer).
rat < n(animal) < gn(ratte/f/n).
ration < n(food) < gn(ration).
rationale < n(abstract, pobj(for)) < gn(pc(für, acc), begründung).
rattlesnake < n(animal) < gn(klapperschlange/f/n).
ray < n(concrete) < gn(strahl/m/en/en).
razor < n(device) < gn(rasierer/m/o).
reach < n([quantity, mass]) < gn(reichweite/f/n).
reaction < n(action, pobj(to)) < gn(pc(auf, acc), reaktion).
reactor < n(device) < gn(reaktor/m/en).
readiness < n([state, mass], inf) < gn(zu, bereitschaft).
realism < n([state, mass]) < gn(realismus/m/none).
reality < n([state, mass]) < gn(realität).
realization < n([event, mass], fin) < gn(dass, erkenntnis/f/se).
rear < n(place) < gn(rückseite/f/n/rück) < gp(at, pc(auf, dat)).
reason < n(abstract, [pobj(for), inf, fin, wh]) < gn([pc(für, acc), zu, dass, wh], grund/m/ue) < gp(for, pc(aus, dat)).
reasoning < n([abstract, mass]) < gn(argumentation).
reassurance < n([action, mass]) < gn(bestätigung).
rebel < n(human) < gn(rebell/m/weak).
rebellion < n([event, mass]) < gn(rebellion).
rebound < n(event) < gn(erholung).
recap < n(text) < gn(zusammenfassung).
reception < n([action, mass]) < gn(near(word([hotel, guest])), [], rezeption) < gn(empfang/m/ue/s).
recess < n(place) < gn(aussparung).
recipe < n(text, pobj(for)) < gn(pc(für, acc), rezept/nt/e).
recognition < n([action, mass])
    < gn(mod:word([speech, voice, face, character, image, text, pattern, handwriting]), [], erkennung)
    < gn(anerkennung).
recollection < n(state, pobj(of)) < gn(pc(an, acc), erinnerung).
reconnaissance < n([action, mass]) < gn(aufklärung).
reconstruction < n([action, mass]) < gn(near((data; device; container)), [], rekonstruktion) < gn(wiederaufbau/m/none).
recreation < n([action, mass]) < gn(erholung).
recruit < n(human) < gn(rekrut/m/weak).
rectangle < n(abstract) < gn(rechteck/nt/e).
recycling < n([action, mass]) < gn(recycling/nt/none).
reef < n(place) < gn(riff/nt/e).
reel < n(device) < gn(rolle/f/n).
referee < n([human, title]) < gn(schiedsrichter/m/o).
referendum < n(event) < gn(referendum/nt/pl(referenden)).
refinement < n([action, mass]) < gn(verfeinerung).
refinery < n(building) < gn(raffinerie/f/n/o).
reflection < n([event, mass]) < gn(near(word([glass, mirror, screen, glare])), [], spiegelung) < gn(reflexion).
reflector < n(concrete) < gn(reflektor/m/en).
reflex < n(event) < gn(reflex/m/e).
reform < n([action, mass]) < gn(reform/f/en).
refreshment < n(food) < gn(erfrischung).
refrigerator < n(device) < gn(kühlschrank/m/ue).
refuge < n([place, mass]) < gn(zuflucht/f/none/s).
refugee < n(human) < gn(flüchtling/m/e).
refurbishment < n([action, mass]) < gn(renovierung).
refusal < n([action, mass], inf) < gn(zu, weigerung).
regard < n(abstract) < gn(pl, [], gruß/m/ue) < gn(hinsicht/f/en).
regeneration < n([action, mass]) < gn(regeneration).
regime < n(org) < gn(regime/nt/o).
regiment < n(org) < gn(regiment/nt/er/s).
region < n(place) < gn(region/f/en).
regret < n([state, mass]) < gn(bedauern/nt/none).
rehab < n([action, mass]) < gn(reha/f/s).
rehabilitation < n([action, mass]) < gn(rehabilitation).
rehearsal < n(event) < gn(probe/f/n).
reign < n(period) < gn(herrschaft).
reindeer < n(animal) < gn(rentier/nt/e).
reinforcement < n([action, mass]) < gn(verstärkung).
relapse < n(event) < gn(rückfall/m/ue).
relation < n(state, [pobj(to), pobj(with)]) < gn([pc(zu, dat), pc(zu, dat)], beziehung).
relationship < n(state, [pobj(to), pobj(with), pobj(between)])
        < gn([pc(zu, dat), pc(zu, dat), pc(zwischen, dat)], beziehung).
relative < n(human) < gn(verwandte/m/adj).
relaxation < n([state, mass]) < gn(entspannung).
relegation < n([event, mass]) < gn(abstieg/m/e/s).
relevance < n([state, mass], pobj(to)) < gn(pc(für, acc), relevanz).
relevancy < n(abstract) < gn(relevanz).
reliability < n([state, mass]) < gn(zuverlässigkeit).
reliance < n([state, mass], pobj(on)) < gn(pc(von, dat), abhängigkeit).
relic < n(concrete) < gn(relikt/nt/e).
relief < n([state, mass])
        < gn((mod:word([disaster, flood]); head:word([effort, worker, organization])), [], hilfe/f/n/hilfs)
        < gn(mod:word([tax, strain, pressure]), [], entlastung) < gn(mod:word([pain]), [], linderung)
        < gn(mod:word([tax, debt, strain]), [], entlastung)
        < gn(head:word([effort, fund, worker, package, organization]), [], hilfe/f/n/hilfs) < gn(erleichterung).
religion < n([abstract, mass]) < gn(religion).
reluctance < n([state, mass], inf) < gn(zu, zurückhaltung).
remains < n(concrete) < npl(remains) < gn(überreste/pl).
remake < n(data) < gn(neuauflage/f/n).
remark < n(text, [pobj(on), pobj(about)]) < gn([pc(zu, dat), pc(über, acc)], bemerkung).
remedy < n(abstract, pobj(for)) < gn(pc(gegen, acc), abhilfe/f/n/o).
remembrance < n([action, mass]) < gn(gedenken/nt/none/gedenk).
remnant < n(concrete) < gn(überrest/m/e).
remorse < n([state, mass]) < gn(reue/f/none/o).
renaissance < n(event) < gn(renaissance/f/none).
renovation < n([action, mass]) < gn(renovierung).
repair < n([action, mass], pobj(to)) < gn(pc(an, dat), reparatur/f/en).
repercussion < n(event) < gn(auswirkung).
repertoire < n(abstract) < gn(repertoire/nt/s).
repetition < n([action, mass]) < gn(wiederholung).
replay < n(event) < gn(wiederholung).
reply < n(text, pobj(to)) < gn(pc(auf, acc), antwort/f/en).
reporter < n([human, title]) < gn(reporter/m/o).
repression < n([action, mass]) < gn(unterdrückung).
reproduction < n([action, mass]) < gn(reproduktion).
reptile < n(animal) < gn(reptil/nt/pl(reptilien)).
republic < n(country) < gn(republik/f/en).
republican < n(human) < gn(republikaner/m/o).
reputation < n(state) < gn(ruf/m/none).
rescuer < n(human) < gn(retter/m/o).
research < n([action, mass], [pobj(on), pobj(into)]) < gn([pc(zu, dat), pc(zu, dat)], forschung).
researcher < n(human) < gn(forscher/m/o).
resemblance < n([state, mass], pobj(to)) < gn(pc(mit, dat), ähnlichkeit).
resentment < n([state, mass]) < gn(unmut/m/none).
reservoir < n(container) < gn(behälter/m/o).
residence < n([building, mass]) < gn(head:word([permit]), [], aufenthalt/m/e/s) < gn(wohnsitz/m/e).
resident < n(human) < gn(einwohner/m/o).
residue < n([substance, mass]) < gn(rückstand/m/ue/s).
resilience < n([state, mass]) < gn(widerstandsfähigkeit).
resin < n([substance, mass]) < gn(harz/nt/e).
resistance < n([state, mass], pobj(to))
    < gn(mod:word([water, heat, scratch, weather, corrosion]), pc(gegen, acc), beständigkeit)
    < gn(pc(gegen, acc), widerstand/m/ue/s).
resistor < n(device) < gn(widerstand/m/ue/s).
resonance < n([state, mass]) < gn(resonanz).
resort < n(place) < gn(resort/nt/s) < gp(at, pc(in, dat)).
respect < n([state, mass], pobj(for))
    < gn(mod:word([this, many, some, all, every, other]), pc(vor, dat), hinsicht/f/none)
    < gn(pc(vor, dat), respekt/m/none).
rest < n([quantity, mass]) < gn(governor:word([need, get]), [], ruhe/f/none/o)
        < gn(governor:word([take]), [], pause/f/n) < gn(head:word([day, period, area, time]), [], ruhe/f/none/o)
        < gn(rest/m/e).
restaurant < n(building) < gn(restaurant/nt/s) < gp(at, pc(in, dat)).
restock < n(action) < gn(nachlieferung).
restraint < n([state, mass]) < gn(zurückhaltung).
restroom < n(building) < gn(toilette/f/n).
resurgence < n(event) < gn(wiederaufleben/nt/none).
resurrection < n([event, mass]) < gn(auferstehung).
retaliation < n([action, mass]) < gn(vergeltung).
retina < n(body) < gn(netzhaut/f/ue).
retreat < n(event) < gn(rückzug/m/ue/s).
reunion < n(event) < gn(wiedersehen/nt/o).
revelation < n(event, fin) < gn(dass, enthüllung).
revenge < n([action, mass]) < gn(rache/f/none/o).
reversal < n(action) < gn(umkehrung).
revival < n(event) < gn(wiederbelebung).
revolt < n(event) < gn(aufstand/m/ue/s).
revolution < n(event) < gn(revolution).
revolver < n(concrete) < gn(revolver/m/o).
rhetoric < n([text, mass]) < gn(rhetorik).
rhino < n(animal) < gn(nashorn/nt/uer).
rhyme < n(text) < gn(reim/m/e).
rhythm < n([abstract, mass]) < gn(rhythmus/m/pl(rhythmen)).
rib < n(body) < gn(rippe/f/n).
ribbon < n(concrete) < gn(band/nt/uer/o).
rice < n([food, mass]) < gn(reis/m/none).
riddle < n(text) < gn(rätsel/nt/o).
ride < n(event) < gn(fahrt/f/en).
rider < n(human) < gn(mod:word([horse]), [], reiter/m/o) < gn(fahrer/m/o).
ridge < n(place) < gn(grat/m/e).
ridicule < n([action, mass]) < gn(spott/m/none).
rifle < n(device) < gn(gewehr/nt/e).
rift < n(state) < gn(kluft/f/ue).
rig < n(device) < gn(anlage/f/n).
right < n(abstract, [pobj(to), inf])
        < gn(mod:word([upper, lower, top, bottom, far]), [pc(auf, acc), zu], recht # ecke/f/n)
        < gn([pc(auf, acc), zu], recht/nt/e/s).
rim < n(concrete) < gn(mod:word([wheel, alloy]), [], felge/f/n) < gn(rand/m/uer).
ring < n(concrete) < gn(near(word([phone, caller, voicemail])), [], klingeln/nt/none/klingel) < gn(ring/m/e).
riot < n(event) < gn(pl, [], unruhen/pl) < gn(aufstand/m/ue/s).
rioter < n(human) < gn(randalierer/m/o).
ripple < n(event) < gn(welle/f/n).
rise < n(event, pobj(in)) < gn(gen, anstieg/m/e).
rite < n(action) < gn(ritus/m/pl(riten)).
ritual < n(action) < gn(ritual/nt/e).
rival < n(human) < gn(rivale/m/weak).
rivalry < n(state) < gn(rivalität).
river < n([place, label]) < gn(fluss/m/ue) < gp(on, pc(an, dat)).
rivet < n(concrete) < gn(niete/f/n).
road < n(place) < gn(straße/f/n) < gp(by, pc(auf, dat)).
roadblock < n(concrete) < gn(straßensperre/f/n).
roadside < n(place) < gn(straßenrand/m/uer) < gp(on, pc(an, dat)).
roadway < n(building) < gn(fahrbahn/f/en).
roar < n(event) < gn(gebrüll/nt/none).
robber < n(human) < gn(räuber/m/o).
robbery < n([event, mass]) < gn(raubüberfall/m/ue).
robe < n(clothing) < gn(robe/f/n).
robotics < n([abstract, mass]) < gn(robotik).
rock < n([concrete, mass]) < gn(mod:word([volcanic]), [], gestein/nt/e/s)
        < gn(head:word([band, music, star, concert]), [], rock/m/none)
        < gn(head:word([band, music, star, concert, song, album, singer]), [], rock/m/none) < gn(felsen/m/o/fels).
rocket < n(vehicle) < gn(rakete/f/n).
rod < n(concrete) < gn(stange/f/n).
rodent < n(animal) < gn(nagetier/nt/e).
roll < n([concrete, measure]) < gn((mod:word([bread]); near(word([butter, breakfast]))), [], brötchen/nt/o)
        < gn(mod:word([bread]), [], brötchen/nt/o) < gn(rolle/f/n).
roller < n(device) < gn(walze/f/n).
romance < n([state, mass]) < gn(romantik).
roof < n(place) < gn(dach/nt/uer).
rooftop < n(place) < gn(dach/nt/uer).
rookie < n(human) < gn(neuling/m/e).
room < n([building, mass])
        < gn((mod:word([hotel, living, single, double, guest]); near(word([hotel, bed, guest, breakfast, staff, book,
            night, apartment, clean]))), [], zimmer/nt/o)
        < gn((bare, sg, governor:word([make, leave, have, be, need, allow]), \+ mod:any, \+ head:any), [],
            platz/m/none) < gn(mod:word([hotel, guest, single, family, spare, hospital, children]), [], zimmer/nt/o)
        < gn(mod:word([enough, more, little, much, extra, sufficient]), [], platz/m/none)
        < gn(head:word([key, service, number, rate, temperature]), [], zimmer/nt/o) < gn(raum/m/ue).
roommate < n(human) < gn(mitbewohner/m/o).
rooster < n(animal) < gn(hahn/m/ue).
rope < n(concrete) < gn(seil/nt/e).
rose < n(plant) < gn(rose/f/n).
rotor < n(device) < gn(rotor/m/en).
round < n(event) < gn(runde/f/n).
roundabout < n(place) < gn(kreisverkehr/m/e/s).
rubber < n([substance, mass]) < gn(gummi/m/s).
rubbish < n([substance, mass]) < gn(müll/m/none).
rubble < n([substance, mass]) < gn(trümmer/pl).
ruby < n(concrete) < gn(rubin/m/e).
rudder < n(device) < gn(ruder/nt/o).
rug < n(concrete) < gn(teppich/m/e).
rugby < n([action, mass]) < gn(rugby/nt/none).
ruin < n(building) < gn(ruine/f/n).
ruler < n(human) < gn(near(word([margin, measure, grid, guide])), [], lineal/nt/e) < gn(herrscher/m/o).
rum < n([food, mass]) < gn(rum/m/none).
rumor < n(text, fin) < gn(dass, gerücht/nt/e).
runner < n(human) < gn(läufer/m/o).
'runner-up' < n(human) < gn(zweitplatzierte/m/adj).
runway < n(place) < gn(landebahn/f/en).
rush < n(event) < gn(ansturm/m/ue) < gp(in, pc(in, dat)).
rust < n([substance, mass]) < gn(rost/m/none).
sabotage < n([action, mass]) < gn(sabotage/f/n/o).
sack < n([container, measure]) < gn(sack/m/ue).
sacrifice < n(action) < gn(opfer/nt/o).
saddle < n(concrete) < gn(sattel/m/u).
sadness < n([state, mass]) < gn(traurigkeit).
safe < n(concrete) < gn(tresor/m/e).
safeguard < n(action) < gn(schutzmaßnahme/f/n).
safety < n([state, mass]) < gn(sicherheit).
saga < n(text) < gn(saga/f/s).
sail < n(concrete) < gn(segel/nt/o).
sailboat < n(vehicle) < gn(segelboot/nt/e).
sailing < n([action, mass]) < gn(segeln/nt/none/segel).
sailor < n(human) < gn(matrose/m/weak).
saint < n(human) < gn(heilige/m/adj).
salad < n([food, mass]) < gn(salat/m/e).
saliva < n([substance, mass]) < gn(speichel/m/none).
salmon < n([food, mass]) < gn(lachs/m/e).
salon < n(building) < gn(salon/m/s).
salt < n([substance, mass]) < gn(salz/nt/e).
salutation < n(text) < gn(anrede/f/n/o).
salvation < n([event, mass]) < gn(rettung).
sanctuary < n(place) < gn(zufluchtsort/m/e).
sand < n([substance, mass]) < gn(sand/m/none).
sandal < n(clothing) < gn(sandale/f/n).
sandpaper < n([concrete, mass]) < gn(schleifpapier/nt/e).
sandwich < n(food) < gn(sandwich/nt/s).
sanitation < n([state, mass]) < gn(hygiene/f/none/o).
sanitizer < n([substance, mass]) < gn(desinfektionsmittel/nt/o).
sanity < n([state, mass]) < gn(head:word([check, test]), [], plausibilität) < gn(verstand/m/none/es).
sapphire < n([concrete, mass]) < gn(saphir/m/e).
sarcasm < n([state, mass]) < gn(sarkasmus/m/none).
satellite < n(device) < gn(satellit/m/weak).
satin < n([substance, mass]) < gn(satin/m/none).
satire < n([text, mass]) < gn(satire/f/n/o).
saturday < n(day) < gn(samstag/m/e/s).
sauce < n([food, mass]) < gn(soße/f/n).
saucepan < n(container) < gn(kochtopf/m/ue).
saucer < n(concrete) < gn(untertasse/f/n).
sauna < n(building) < gn(sauna/f/s).
sausage < n(food) < gn(wurst/f/ue).
savior < n(human) < gn(retter/m/o).
scaffolding < n([concrete, mass]) < gn(gerüst/nt/e).
scale < n(quantity) < gn(near(word([weigh, weight, tare])), [], waage/f/n)
        < gn(mod:word([kitchen, bathroom, digital]), [], waage/f/n)
        < gn(mod:word([large, small, global, massive, grand, industrial]), [], maßstab/m/ue)
        < gn(head:word([factor]), [], skalierung) < gn(mod:event, [], ausmaß/nt/e) < gn(skala/f/pl(skalen))
        < gp(on, pc(in, dat)).
scalp < n(body) < gn(kopfhaut/f/none).
scam < n(action) < gn(betrug/m/none/s).
scammer < n(human) < gn(betrüger/m/o).
scandal < n(event) < gn(skandal/m/e).
scapegoat < n(human) < gn(sündenbock/m/ue).
scar < n(body) < gn(narbe/f/n).
scarcity < n([state, mass]) < gn(knappheit).
scarf < n(clothing) < gn(schal/m/s).
scene < n(place)
        < gn((governor:word([flee, leave, arrive, call, rush]); near(word([police, witness, paramedic]))), [],
            tatort/m/e) < gn(mod:word([accident, crash]), [], ort/m/e/s) < gn(szene/f/n).
scenery < n([place, mass]) < gn(landschaft).
scent < n(state) < gn(duft/m/ue).
scholar < n(human) < gn(wissenschaftler/m/o).
scholarship < n(money) < gn(stipendium/nt/pl(stipendien)).
school < n(building) < gn(schule/f/n/schul) < gp(at, pc(an, dat)).
schoolchild < n(human) < gn(schulkind/nt/er).
schoolmate < n(human) < gn(mitschüler/m/o).
science < n([abstract, mass]) < gn(wissenschaft).
scientist < n(human) < gn(wissenschaftler/m/o).
scissors < n(device) < npl(scissors) < gn(schere/f/none).
scoop < n([concrete, measure]) < gn(kugel/f/n).
scooter < n(vehicle) < gn(roller/m/o).
scoreboard < n(device) < gn(anzeigetafel/f/n).
scorer < n(human) < gn(torschütze/m/weak).
scout < n(human) < gn(scout/m/s).
scrap < n([substance, mass]) < gn(schrott/m/none).
scratch < n(state) < gn(kratzer/m/o/kratz).
scream < n(event) < gn(schrei/m/e).
screening < n([action, mass]) < gn(mod:word([film, movie]), [], vorführung) < gn(screening/nt/s).
screenplay < n(text) < gn(drehbuch/nt/uer).
screw < n(concrete) < gn(schraube/f/n).
screwdriver < n(device) < gn(schraubendreher/m/o).
scrutiny < n([action, mass]) < gn(prüfung).
sculptor < n(human) < gn(bildhauer/m/o).
sculpture < n(concrete) < gn(skulptur/f/en/en).
sea < n(place) < gn(meer/nt/e/es) < gp(at, pc(auf, dat)) < gp(by, pc(an, dat)).
seafood < n([food, mass]) < gn(meeresfrüchte/pl).
seagull < n(animal) < gn(möwe/f/n).
seal < n(concrete)
        < gn((mod:word([rubber, door, oil, silicone]); near(word([leak, wear, valve, pump, gasket, pipe, lid,
            watertight, grease]))), [], dichtung) < gn(near(word([whale, sea, arctic, ice])), [], robbe/f/n)
        < gn(mod:word([rubber, door, oil, silicone, tight]), [], dichtung) < gn(siegel/nt/o).
sealant < n([substance, mass]) < gn(dichtmittel/nt/o).
seam < n(concrete) < gn(naht/f/ue).
seaside < n(place) < gn(küste/f/n).
season < n(period) < gn(near(word([episode, series, show, 'Netflix'])), [], staffel/f/n)
        < gn(near(word([winter, autumn, weather, four])), [], jahreszeit/f/en)
        < gn(mod:word([new, first, second, third, final, last, next, this]), [], saison/f/s)
        < gn(mod:word([rainy, dry, holiday, christmas, 'Christmas', harvest]), [], zeit/f/en) < gn(saison/f/s).
seasoning < n([food, mass]) < gn(gewürz/nt/e).
seat < n(place) < gn(near(word([plan, upgrade, billing])), [], lizenzplatz/m/ue)
        < gn((governor:word([book, reserve, take, find, offer, save]); mod:word([window, aisle, empty, free])), [],
            platz/m/ue) < gn(near(word([license, subscription])), [], lizenzplatz/m/ue) < gn(sitz/m/e)
        < gp(in, pc(auf, two)).
seatbelt < n(device) < gn(sicherheitsgurt/m/e).
seating < n([place, mass]) < gn(sitzplätze/pl/o/sitz).
seaweed < n([plant, mass]) < gn(seetang/m/none).
second < n([period, unit]) < gn(sekunde/f/n).
secrecy < n([state, mass]) < gn(geheimhaltung).
secret < n(info) < gn(geheimnis/nt/se).
sect < n(org) < gn(sekte/f/n).
sedan < n(vehicle) < gn(limousine/f/n).
sediment < n([substance, mass]) < gn(ablagerung).
seed < n(plant) < gn(mod:word([random]), [], startwert/m/e) < gn(samen/m/o).
seedling < n(plant) < gn(setzling/m/e).
segregation < n([state, mass]) < gn(trennung).
seizure < n(event) < gn(mod:word([epileptic]), [], anfall/m/ue) < gn(beschlagnahmung).
self < n(abstract) < gn(ich/nt/s/selbst).
'self-confidence' < n([state, mass]) < gn(selbstvertrauen/nt/none).
'self-defense' < n([action, mass]) < gn(selbstverteidigung).
'self-esteem' < n([state, mass]) < gn(selbstwertgefühl/nt/none).
'self-isolation' < n([state, mass]) < gn(selbstisolation).
selfie < n(data) < gn(selfie/nt/s).
semester < n(period) < gn(semester/nt/o).
'semi-final' < n(event) < gn(halbfinale/nt/o).
semifinal < n(event) < gn(halbfinale/nt/o).
senate < n(org) < gn(senat/m/e/s).
senator < n([human, title]) < gn(senator/m/en).
sensation < n(state) < gn(gefühl/nt/e/s).
sense < n([abstract, mass]) < gn(mod:state, [], gefühl/nt/e/s) < gn(sinn/m/e).
sensitivity < n([state, mass], pobj(to)) < gn(pc(gegenüber, dat), empfindlichkeit).
sentence < n(text)
        < gn((mod:word([prison, jail, life, suspended, death]); near(word([judge, court, prison, convict, serve]))),
            [], strafe/f/n/straf)
        < gn(mod:word([prison, jail, life, suspended, maximum, minimum]), [], strafe/f/n/straf)
        < gn(mod:word([death]), [], urteil/nt/e/s) < gn(satz/m/ue).
sentiment < n([state, mass]) < gn(stimmung).
separation < n([action, mass]) < gn(trennung).
separatist < n(human) < gn(separatist/m/weak).
september < n(month) < gn(september/m/none).
sequel < n(text, pobj(to)) < gn(pc(von, dat), fortsetzung).
sergeant < n([human, title]) < gn(sergeant/m/s).
series < n(abstract, pobj(of))
        < gn(near(word([actor, episode, season, role, 'TV', television, watch, 'Netflix'])), pc(von, dat), serie/f/n)
        < gn(pc(von, dat), reihe/f/n)
    < n(abstract) < gn(serie/f/n/n).
seriousness < n([state, mass]) < gn(ernst/m/none).
sermon < n(text) < gn(predigt/f/en).
serum < n([substance, mass]) < gn(serum/nt/pl(seren)).
servant < n(human) < gn(diener/m/o).
serving < n(quantity) < gn(portion).
setback < n(event) < gn(rückschlag/m/ue).
settler < n(human) < gn(siedler/m/o).
sewage < n([substance, mass]) < gn(abwasser/nt/u).
sewer < n(place) < gn(kanalisation).
sewing < n([action, mass]) < gn(nähen/nt/none/näh).
sex < n([action, mass]) < gn(mod:word([same, opposite, male, female]), [], geschlecht/nt/er/s) < gn(sex/m/none).
sexism < n([state, mass]) < gn(sexismus/m/none).
sexuality < n([state, mass]) < gn(sexualität).
shade < n([state, mass]) < gn(mod:word([blue, red, green, gray, color]), [], farbton/m/ue)
        < gn(mod:word([color, light, dark]), [], farbton/m/ue) < gn(schatten/m/o).
shadow < n(state) < gn(head:word([password, file, group]), [], 'Shadow'/nt/none) < gn(schatten/m/o).
shaft < n(device) < gn(mod:word([elevator, mine, ventilation]), [], schacht/m/ue) < gn(welle/f/n).
shame < n([state, mass]) < gn(governor:word([feel]), [], scham/f/none) < gn(schande/f/none/schand).
shampoo < n([substance, mass]) < gn(shampoo/nt/s).
shape < n([abstract, mass]) < gn(form/f/en).
shark < n(animal) < gn(hai/m/e).
sharpness < n([state, mass]) < gn(schärfe/f/none/o).
shaver < n(device) < gn(rasierer/m/o).
shed < n(building) < gn(schuppen/m/o).
sheep < n(animal) < gn(schaf/nt/e).
sheet < n([concrete, measure]) < gn(near(word([bed, pillow, blanket, mattress])), [], laken/nt/o)
        < gn(mod:word([metal, steel, baking]), [], blech/nt/e) < gn(mod:word([bed, fitted, cotton]), [], laken/nt/o)
        < gn(mod:word([metal, steel]), [], blech/nt/e) < gn(blatt/nt/uer).
shelf < n(container) < gn(regal/nt/e) < gp(on, pc(in, two)).
shelling < n([action, mass]) < gn(beschuss/m/none).
shelter < n([building, mass], pobj(from)) < gn(pc(vor, dat), unterkunft/f/ue/s).
shepherd < n(human) < gn(hirte/m/weak).
sheriff < n([human, title]) < gn(sheriff/m/s).
shield < n(device) < gn(schild/m/e).
shim < n(concrete) < gn(ausgleichsscheibe/f/n).
shin < n(body) < gn(schienbein/nt/e).
ship < n(vehicle) < gn(schiff/nt/e/s).
shipwreck < n(event) < gn(schiffbruch/m/ue).
shipyard < n(building) < gn(werft/f/en).
shirt < n(clothing) < gn(near(word([football, club, team, player])), [], trikot/nt/s) < gn(hemd/nt/en).
shit < n([substance, mass]) < gn(scheiße/f/none/scheiß).
shock < n([event, mass]) < gn(near(word([vibration, drop, impact])), [], stoß/m/ue) < gn(schock/m/s).
shoe < n(clothing) < gn(schuh/m/e).
shoelace < n(clothing) < gn(schnürsenkel/m/o).
shooter < n(human) < gn(schütze/m/weak).
shooting < n([event, mass]) < gn(schießerei/f/en) < gp(in, pc(bei, dat)).
shore < n(place) < gn(ufer/nt/o) < gp(on, pc(an, dat)).
shoreline < n(place) < gn(küste/f/n).
shortcoming < n(state) < gn(mangel/m/u).
shorts < n(clothing) < npl(shorts) < gn(shorts/pl).
shot < n(event) < gn(near(word([camera, lens, photo])), [], aufnahme/f/n/o)
        < gn(mod:word([flu, booster]), [], impfung) < gn(mod:word([wide, camera, screen, group]), [], aufnahme/f/n/o)
        < gn(mod:word([flu, vaccine, covid]), [], impfung) < gn(schuss/m/ue).
shotgun < n(device) < gn(schrotflinte/f/n).
shoulder < n(body) < gn(schulter/f/n).
shout < n(event) < gn(ruf/m/e).
shovel < n(device) < gn(schaufel/f/n).
show < n(event) < gn(mod:word([trade]), [], messe/f/n/o) < gn(show/f/s).
showdown < n(event) < gn(showdown/m/s).
shower < n(device) < gn(mod:word([rain, snow, heavy, scattered]), [], schauer/m/o) < gn(dusche/f/n/dusch).
shredder < n(device) < gn(aktenvernichter/m/o).
shrimp < n(food) < gn(garnele/f/n).
shrine < n(building) < gn(schrein/m/e).
shrub < n(plant) < gn(strauch/m/uer).
shutter < n(device) < gn(mod:word([window, roller]), [], rollladen/m/u) < gn(verschluss/m/ue).
shuttle < n(vehicle) < gn(shuttle/nt/s/'-').
sibling < n(human) < gn(pl, [], geschwister/pl) < gn(geschwisterteil/nt/e/geschwister).
sickness < n([state, mass]) < gn(krankheit).
side < n(place) < gn(seite/f/n) < gp(at, pc(an, dat)).
sideline < n(place) < gn(seitenlinie/f/n) < gp(on, pc(an, dat)).
sidewalk < n(place) < gn(gehweg/m/e).
siege < n([event, mass]) < gn(belagerung).
sieve < n(device) < gn(sieb/nt/e).
sigh < n(event) < gn(seufzer/m/o).
sight < n([state, mass]) < gn(pl, [], sehenswürdigkeit) < gn(anblick/m/e).
sighting < n(event) < gn(sichtung).
sightseeing < n([action, mass]) < gn(sightseeing/nt/none).
sign < n(text) < gn(mod:word([road, traffic, street, exit, stop, warning]), [], schild/nt/er)
        < gn(mod:word([equal, plus, minus, dollar, percent, number, hash, pound, at]), [], zeichen/nt/o)
        < gn(mod:word([road, street, traffic, stop, neon, door]), [], schild/nt/er)
        < gn(mod:word([early, first, clear, visible, obvious, warning]), [], anzeichen/nt/o) < gn(zeichen/nt/o)
    < n(text, [pobj(of), fin]) < gn([pc(von, dat), dass], anzeichen/nt/o).
significance < n([state, mass]) < gn(bedeutung).
silence < n([state, mass]) < gn(stille/f/none/o).
silhouette < n(abstract) < gn(silhouette/f/n).
silicon < n([substance, mass]) < gn(silizium/nt/none).
silicone < n([substance, mass]) < gn(silikon/nt/e).
silk < n([substance, mass]) < gn(seide/f/n).
silver < n([substance, mass]) < gn(silber/nt/none).
similarity < n([state, mass], pobj(to)) < gn(pc(mit, dat), ähnlichkeit).
simplicity < n([state, mass]) < gn(einfachheit).
simplification < n([action, mass]) < gn(vereinfachung).
sin < n(action) < gn(sünde/f/n).
sincerity < n([state, mass]) < gn(aufrichtigkeit).
singer < n([human, title]) < gn(sänger/m/o).
singing < n([action, mass]) < gn(gesang/m/ue/s).
sink < n(device) < gn(mod:word([data, log]), [], senke/f/n) < gn(spüle/f/n/spül).
sinner < n(human) < gn(sünder/m/o).
sip < n([quantity, measure]) < gn(schluck/m/e).
siren < n(device) < gn(sirene/f/n).
sister < n(human) < gn(schwester/f/n).
'sister-in-law' < n(human) < gn(schwägerin/f/nen).
sitcom < n(data) < gn(sitcom/f/s).
situation < n(state) < gn(situation).
sizing < n([quantity, mass]) < gn(größenangabe/f/n/o).
skate < n(device) < gn(schlittschuh/m/e).
skateboard < n(vehicle) < gn(skateboard/nt/s).
skater < n(human) < gn(eisläufer/m/o).
skeleton < n(body) < gn(mod:word([code, directory, project]), [], gerüst/nt/e) < gn(skelett/nt/e).
skeptic < n(human) < gn(skeptiker/m/o).
skepticism < n([state, mass]) < gn(skepsis/f/none).
sketch < n(data) < gn(skizze/f/n).
ski < n(device) < gn(ski/m/er).
skier < n(human) < gn(skifahrer/m/o).
skiing < n([action, mass]) < gn(skifahren/nt/none/ski).
skin < n([body, mass]) < gn(near(word([peach, apple, potato, tomato, banana, fruit, grape, onion])), [], schale/f/n)
        < gn(haut/f/ue) < gp(on, pc(auf, two)).
skincare < n([action, mass]) < gn(hautpflege/f/none/o).
skirmish < n(event) < gn(gefecht/nt/e/s).
skirt < n(clothing) < gn(rock/m/ue).
skull < n(body) < gn(schädel/m/o).
sky < n(place) < gn(himmel/m/o/s) < gp(in, pc(an, dat)).
skylight < n(concrete) < gn(dachfenster/nt/o).
skyline < n(place) < gn(skyline/f/s).
skyscraper < n(building) < gn(wolkenkratzer/m/o).
slab < n(concrete) < gn(platte/f/n).
slang < n([language, mass]) < gn(slang/m/s).
slaughter < n([action, mass]) < gn(gemetzel/nt/o).
slavery < n([state, mass]) < gn(sklaverei/f/none).
sled < n(vehicle) < gn(schlitten/m/o).
sleep < n([state, mass]) < gn(head:word([mode, state]), [], ruhe/f/none/o) < gn(schlaf/m/none).
sleeve < n(clothing) < gn(mod:word([laptop, protective, record]), [], hülle/f/n)
        < gn(mod:word([cable, metal]), [], hülse/f/n)
        < gn(mod:word([laptop, protective, card, plastic, record]), [], hülle/f/n) < gn(ärmel/m/o).
slice < n([concrete, measure]) < gn(near(time), [], abschnitt/m/e) < gn(scheibe/f/n).
slide < n(data) < gn(near(word([microscope, specimen, objective, coverslip, stain, stage])), [], objektträger/m/o)
        < gn(near(word([playground, swing, pool])), [], rutsche/f/n/rutsch) < gn(folie/f/n/n).
slipper < n(clothing) < gn(hausschuh/m/e).
slit < n(concrete) < gn(schlitz/m/e).
slope < n(place) < gn(mod:word([ski]), [], piste/f/n) < gn(hang/m/ue) < gp(on, pc(an, dat)).
sludge < n([substance, mass]) < gn(schlamm/m/none).
slum < n(place) < gn(slum/m/s).
slump < n(event, pobj(in)) < gn(gen, einbruch/m/ue/s).
smell < n(state, pobj(of)) < gn(pc(nach, dat), geruch/m/ue/s).
smile < n(action) < gn(lächeln/nt/none).
smog < n([substance, mass]) < gn(smog/m/none).
smoke < n([substance, mass]) < gn(rauch/m/none).
smoker < n(human) < gn(raucher/m/o).
smoking < n([action, mass]) < gn(rauchen/nt/none/rauch).
smoothie < n(food) < gn(smoothie/m/s).
smuggler < n(human) < gn(schmuggler/m/o).
smuggling < n([action, mass]) < gn(schmuggel/m/none).
snack < n(food) < gn(snack/m/s).
snail < n(animal) < gn(schnecke/f/n).
snake < n(animal) < gn(schlange/f/n).
sneaker < n(clothing) < gn(sneaker/m/o).
sniper < n(human) < gn(scharfschütze/m/weak).
snow < n([substance, mass]) < gn(schnee/m/none).
snowboard < n(device) < gn(snowboard/nt/s).
snowfall < n([event, mass]) < gn(schneefall/m/ue).
snowflake < n(concrete) < gn(schneeflocke/f/n).
snowman < n(concrete) < gn(schneemann/m/uer).
snowstorm < n(event) < gn(schneesturm/m/ue).
soap < n([substance, mass]) < gn(seife/f/n).
soccer < n([action, mass]) < gn(fußball/m/none).
socialism < n([abstract, mass]) < gn(sozialismus/m/none).
socialist < n(human) < gn(sozialist/m/weak).
society < n(org) < gn(gesellschaft).
sociology < n([abstract, mass]) < gn(soziologie/f/none/o).
sock < n(clothing) < gn(socke/f/n).
soda < n([food, mass]) < gn(limonade/f/n).
sodium < n([substance, mass]) < gn(natrium/nt/none).
sofa < n(concrete) < gn(sofa/nt/s).
softness < n([state, mass]) < gn(weichheit).
soil < n([substance, mass]) < gn(boden/m/u).
soldier < n(human) < gn(soldat/m/weak).
sole < n(clothing) < gn(sohle/f/n).
solenoid < n(concrete) < gn(magnetspule/f/n).
solidarity < n([state, mass], pobj(with)) < gn(pc(mit, dat), solidarität).
solitude < n([state, mass]) < gn(einsamkeit).
soloist < n(human) < gn(solist/m/weak).
solution < n([abstract, plan], [pobj(to), pobj(for)]) < gn([pc(für, acc), pc(für, acc)], lösung) < gp(for, pc(für, acc)).
solvent < n(substance) < gn(lösungsmittel/nt/o).
son < n(human) < gn(sohn/m/ue).
'son-in-law' < n(human) < gn(schwiegersohn/m/ue).
song < n(data) < gn(song/m/s).
songwriter < n(human) < gn(songwriter/m/o).
soot < n([substance, mass]) < gn(ruß/m/none).
sorrow < n([state, mass]) < gn(trauer/f/none).
sort < n(abstract, pobj(of)) < gn(governor:word([perform, apply]), pc(von, dat), sortierung)
        < gn(pc(von, dat), art/f/en/sortier).
soul < n(abstract) < gn(seele/f/n).
sound < n([state, mass]) < gn(mod:word([strange, unusual, clicking, grinding, rattling]), [], geräusch/nt/e)
        < gn((head:word([quality]); mod:word([rich, clear, natural])), [], klang/m/ue)
        < gn(mod:word([strange, loud, clicking, buzzing, weird]), [], geräusch/nt/e)
        < gn(head:word([card, server, system, driver, effect, engine, file]), [], sound/m/s/'-')
        < gn(head:word([quality]), [], klang/m/ue)
        < gn(head:word([wave, level, pressure, insulation]), [], schall/m/none) < gn(ton/m/ue).
soundtrack < n(data) < gn(soundtrack/m/s).
soup < n([food, mass]) < gn(suppe/f/n).
south < n(place) < gn(süden/m/none/süd) < gp(from, pc(aus, dat)).
southeast < n(place) < gn(südosten/m/none/südost) < gp(from, pc(aus, dat)).
southwest < n(place) < gn(südwesten/m/none/südwest) < gp(from, pc(aus, dat)).
souvenir < n(concrete) < gn(souvenir/nt/s).
sovereignty < n([state, mass]) < gn(souveränität).
soy < n([food, mass]) < gn(soja/nt/none).
soybean < n(food) < gn(sojabohne/f/n).
spa < n(building) < gn(spa/nt/s).
spacecraft < n(vehicle) < gn(raumschiff/nt/e).
spacer < n(concrete) < gn(abstandshalter/m/o).
spaceship < n(vehicle) < gn(raumschiff/nt/e).
spade < n(device) < gn(spaten/m/o).
span < n(quantity) < gn(spanne/f/n).
spanner < n(device) < gn(schraubenschlüssel/m/o).
spark < n(event) < gn(funke/m/mixed/n).
sparrow < n(animal) < gn(spatz/m/weak).
spatula < n(device) < gn(spatel/m/o).
speaker < n(device) < gn(mod:word([native, 'German', 'English']), [], sprecher/m/o)
        < gn((mod:word([keynote, guest]); near(word([conference]))), [], redner/m/o)
        < gn(mod:word([native, guest, keynote, house, 'House', 'English', 'German']), [], sprecher/m/o)
        < gn(lautsprecher/m/o).
spear < n(device) < gn(speer/m/e).
specialization < n(abstract) < gn(spezialisierung).
specialty < n(abstract) < gn(spezialität).
species < n(abstract) < gn(art/f/en/en).
specificity < n(abstract) < gn(besonderheit).
specifics < n(info) < npl(specifics) < gn(einzelheiten/pl).
specimen < n(concrete) < gn(exemplar/nt/e).
spectacle < n(event) < gn(spektakel/nt/o).
spectator < n(human) < gn(zuschauer/m/o).
spectrum < n(abstract) < gn(spektrum/nt/pl(spektren)).
speculation < n([text, mass], [pobj(about), fin]) < gn([pc(über, acc), dass], spekulation).
speech < n([text, mass])
    < gn(head:word([recognition, synthesis, output, input, therapy, synthesizer]), [], sprache/f/n/sprach)
    < gn(rede/f/n/o).
speed < n([quantity, mass]) < gn(mod:word([engine, fan, motor, spindle, rotor, spin, idle]), [], drehzahl/f/en)
        < gn(geschwindigkeit) < gp(at, pc(mit, dat)).
speedometer < n(device) < gn(tachometer/m/o).
spell < n(text) < gn(head:word([check, checking, checker]), [], rechtschreibung/f/en/rechtschreib)
    < gn(mod:word([dry, cold, brief, short]), [], phase/f/n) < gn(zauber/m/o).
spelling < n([text, mass])
    < gn(head:word([error, mistake, check, checker, correction]), [], rechtschreibung/f/en/rechtschreib)
    < gn(schreibweise/f/n).
sphere < n(place) < gn(mod:word([public, political, private]), [], sphäre/f/n) < gn(kugel/f/n).
spice < n(food) < gn(gewürz/nt/e).
spider < n(animal) < gn(spinne/f/n).
spike < n(event, pobj(in)) < gn(gen, anstieg/m/e).
spinach < n([food, mass]) < gn(spinat/m/none).
spindle < n(device) < gn(spindel/f/n).
spine < n(body) < gn(wirbelsäule/f/n).
spiral < n(abstract) < gn(spirale/f/n/spiral).
spirit < n([abstract, mass]) < gn((pl, mod:word([high, good, low])), [], stimmung) < gn(geist/m/er/es).
spleen < n(body) < gn(milz/f/en).
splinter < n(concrete) < gn(splitter/m/o).
spoiler < n(text) < gn(spoiler/m/o).
sponge < n(concrete) < gn(schwamm/m/ue).
spoon < n([device, measure]) < gn(löffel/m/o).
sport < n([action, mass]) < gn(pl, [], sport/m/none) < gn(sport/m/pl(sportarten)).
sportsman < n(human) < gn(sportler/m/o).
spot < n(place) < gn(mod:word([same, right, quiet, sunny, weak]), [], stelle/f/n)
        < gn(mod:word([dark, black, white, water]), [], fleck/m/en)
        < gn(mod:word([parking, top, first, second]), [], platz/m/ue)
        < gn(mod:word([dark, black, white, red, brown]), [], fleck/m/en/en) < gn(stelle/f/n) < gp(in, pc(an, dat)).
spotlight < n(device) < gn(rampenlicht/nt/none).
spouse < n(human) < gn(ehepartner/m/o).
spout < n(device) < gn(auslauf/m/ue).
spray < n([substance, mass]) < gn(spray/nt/s/sprüh).
spread < n([event, mass]) < gn(ausbreitung).
spring < n(season)
        < gn((near(word([lock, tension, coil, compress, valve, latch, mattress, lever, screw, clip, suspension]))),
            [], feder/f/n) < gn(mod:word([hot, mineral, thermal, mountain]), [], quelle/f/n/quell)
        < gn(mod:word([coil, steel, return, metal, compression, valve]), [], feder/f/n)
        < gn(mod:word([hot, thermal]), [], quelle/f/n) < gn(frühjahr/nt/e/s).
sprinkler < n(device) < gn(sprinkler/m/o).
sprint < n(event) < gn(sprint/m/s).
sprocket < n(concrete) < gn(ritzel/nt/o).
spruce < n(plant) < gn(fichte/f/n).
spy < n(human) < gn(spion/m/e/spionage).
squad < n(org) < gn(mod:word([police, bomb, rescue]), [], einheit) < gn(kader/m/o).
squadron < n(org) < gn(geschwader/nt/o).
square < n(place) < gn(mod:word([town, market, main, central]), [], platz/m/ue)
        < gn(mod:word([town, market, main, central, city]), [], platz/m/ue) < gn(quadrat/nt/e) < gp(in, pc(auf, two)).
squirrel < n(animal) < gn(eichhörnchen/nt/o).
stabbing < n(event) < gn(messerangriff/m/e).
stability < n([state, mass]) < gn(stabilität).
stabilizer < n(device) < gn(stabilisator/m/en).
stadium < n(building) < gn(stadion/nt/pl(stadien)) < gp(at, pc(in, dat)).
stage < n([period, label]) < gn(near(word([microscope, specimen, objective])), [], objekttisch/m/e)
        < gn(near(word([actor, band, concert, theater, singer, audience, sing, perform])), [], bühne/f/n)
        < gn(mod:word([early, late, advanced, final]), [], stadium/nt/pl(stadien))
        < gn(mod:word([main, world, concert, center]), [], bühne/f/n)
        < gn(head:word([door, light, show, design, fright, play, performance]), [], bühne/f/n) < gn(phase/f/n)
        < gp(at, pc(in, dat)).
stain < n(state) < gn(fleck/m/en/en).
stair < n(place) < gn(pl, [], treppe/f/none) < gn(stufe/f/n/treppen).
staircase < n(place) < gn(treppe/f/n).
stairs < n(concrete) < gn(treppe/f/none).
stairway < n(concrete) < gn(treppe/f/n).
stalemate < n(state) < gn(patt/nt/s).
stall < n(place) < gn(stand/m/ue).
stamina < n([state, mass]) < gn(ausdauer/f/none).
stamp < n(concrete) < gn(mod:word([postage]), [], briefmarke/f/n) < gn(stempel/m/o).
stance < n(state, pobj(on)) < gn(pc(zu, dat), haltung).
stand < n(device) < gn(near(word([fan, stadium, crowd])), [], tribüne/f/n) < gn(ständer/m/o).
standard < n(abstract) < gn(standard/m/s).
standing < n([state, mass]) < gn(pl, [], tabelle/f/none) < gn(ansehen/nt/none).
standoff < n(state) < gn(pattsituation).
standpoint < n(abstract) < gn(standpunkt/m/e).
standstill < n(state) < gn(stillstand/m/none/s).
staple < n(concrete) < gn(heftklammer/f/n).
stapler < n(device) < gn(hefter/m/o).
star < n(concrete)
    < gn(mod:word([film, movie, pop, rock, tv, 'TV', football, tennis, reality, 'Hollywood', former, young]), [],
        star/m/s)
    < gn(head:word([player]), [], star/m/s) < gn(stern/m/e).
starch < n([substance, mass]) < gn(stärke/f/none/o).
stare < n(event) < gn(blick/m/e).
starter < n(device) < gn(starter/m/o).
starvation < n([state, mass]) < gn(hunger/m/none).
statesman < n(human) < gn(staatsmann/m/uer).
station < n(building) < gn(near(word([tune, radio, preset, frequency, broadcast])), [], sender/m/o)
        < gn(mod:word([radio, television, 'TV']), [], sender/m/o)
        < gn(mod:word([docking, charging, base, work, weather, space]), [], station)
        < gn(mod:word([work, base, docking, weather, space, charging, research, ground, mountain, subway, metro,
            network, client, diskless, remote]), [], station)
        < gn(mod:word([radio, tv, 'TV', television]), [], sender/m/o) < gn(bahnhof/m/ue/s).
statue < n(concrete) < gn(statue/f/n).
stay < n(event) < gn(aufenthalt/m/e/s).
steak < n(food) < gn(steak/nt/s).
steam < n([substance, mass]) < gn(dampf/m/ue).
steel < n([substance, mass]) < gn(stahl/m/ue).
steeple < n(concrete) < gn(kirchturm/m/ue).
steering < n([device, mass]) < gn(lenkung/f/en/lenk).
stem < n(plant) < gn(stamm/m/ue/es).
stencil < n(concrete) < gn(schablone/f/n).
stepfather < n(human) < gn(stiefvater/m/u).
stepmother < n(human) < gn(stiefmutter/f/u).
stereo < n(device) < gn(stereoanlage/f/n/stereo).
stereotype < n(abstract) < gn(klischee/nt/s).
steroid < n([substance, mass]) < gn(steroid/nt/e).
stew < n([food, mass]) < gn(eintopf/m/ue).
steward < n(human) < gn(ordner/m/o).
stick < n(concrete) < gn(mod:word([usb, 'USB', memory, flash]), [], stick/m/s) < gn(stock/m/ue).
sticker < n(concrete) < gn(aufkleber/m/o).
stiffness < n([state, mass]) < gn(steifigkeit).
stigma < n([state, mass]) < gn(stigma/nt/pl(stigmen)).
stimulation < n([action, mass]) < gn(stimulation).
stimulus < n(event) < gn(head:word([package, plan, program, check]), [], konjunktur/f/none) < gn(anreiz/m/e).
stitch < n(concrete) < gn(stich/m/e).
stitching < n([concrete, mass]) < gn(naht/f/ue).
stockholder < n(human) < gn(aktionär/m/e/s).
stocking < n(clothing) < gn(strumpf/m/ue).
stomach < n(body) < gn(magen/m/u).
stone < n([concrete, mass]) < gn(stein/m/e).
stool < n(concrete) < gn(hocker/m/o).
stop < n(event) < gn(mod:word([tram, train, next, last]), [], haltestelle/f/n) < gn(stopp/m/s).
stopover < n(event) < gn(zwischenstopp/m/s).
stopper < n(device) < gn(stopfen/m/o).
stopwatch < n(device) < gn(stoppuhr/f/en).
storey < n(place) < gn(stockwerk/nt/e).
storm < n(event) < gn(sturm/m/ue).
story < n(text, pobj(about)) < gn(mod:word([upper, top]), pc(über, acc), stockwerk/nt/e)
        < gn(pc(über, acc), geschichte/f/n).
storyline < n(text) < gn(handlung).
stove < n(device) < gn(herd/m/e).
strain < n([state, mass], pobj(on)) < gn(near(word([virus, bacterium, flu])), pc(für, acc), stamm/m/ue)
        < gn(mod:word([virus, new, flu]), pc(für, acc), variante/f/n) < gn(pc(für, acc), belastung).
strainer < n(device) < gn(sieb/nt/e).
strait < n(place) < gn(meerenge/f/n).
strand < n(concrete) < gn(strang/m/ue).
stranger < n(human) < gn(fremde/m/adj).
strap < n(concrete) < gn(mod:word([watch, leather, wrist, rubber]), [], armband/nt/uer/o) < gn(gurt/m/e).
straw < n([substance, mass]) < gn(stroh/nt/none).
strawberry < n(food) < gn(erdbeere/f/n/erdbeer).
streak < n(event) < gn(mod:word([winning, losing, unbeaten]), [], serie/f/n/n) < gn(streifen/m/o).
street < n(place) < gn(straße/f/n).
strength < n([state, mass]) < gn(mod:word([tensile, material]), [], festigkeit) < gn(stärke/f/n/o).
stress < n([state, mass]) < gn(mod:word([mechanical, thermal]), [], belastung) < gn(stress/m/none).
stretch < n(place) < gn(abschnitt/m/e/s).
stretcher < n(device) < gn(trage/f/n).
strike < n(event) < gn(mod:word([missile, drone, military, nuclear]), [], angriff/m/e/s)
    < gn(mod:word([lightning]), [], schlag/m/ue) < gn(streik/m/s).
striker < n([human, title]) < gn(stürmer/m/o).
strip < n(concrete) < gn(streifen/m/o).
stripe < n(concrete) < gn(streifen/m/o).
stroke < n(event) < gn(near(word([piston, cylinder])), [], hub/m/ue)
        < gn((mod:word([brush, pen]); near(word([fill, path]))), [], strich/m/e)
        < gn(mod:word([brush, pen]), [], strich/m/e) < gn(head:word([width, color]), [], strich/m/e)
        < gn(schlaganfall/m/ue).
stroll < n(event) < gn(spaziergang/m/ue).
stroller < n(vehicle) < gn(kinderwagen/m/o).
stronghold < n(place) < gn(hochburg/f/en).
struggle < n(action, [pobj(for), inf]) < gn([pc(um, acc), zu], kampf/m/ue).
stud < n(concrete) < gn(bolzen/m/o).
student < n(human) < gn(mod:word([school]), [], schüler/m/o) < gn(student/m/weak).
studio < n(building) < gn(studio/nt/s) < gp(at, pc(in, dat)).
study < n(text, pobj(on)) < gn(near(word([bedroom])), pc(zu, dat), arbeitszimmer/nt/o)
        < gn((possessed, pl, governor:word([finish, complete, begin, continue])), pc(zu, dat), studium/nt/none)
        < gn(pc(zu, dat), studie/f/n/n).
stuff < n([concrete, mass]) < gn(zeug/nt/none).
stump < n(concrete) < gn(stumpf/m/ue).
stunt < n(action) < gn(stunt/m/s).
stupidity < n([state, mass]) < gn(dummheit).
stylist < n(human) < gn(stylist/m/weak).
subdivision < n(abstract) < gn(unterteilung).
subject < n(abstract) < gn(near(word([email, 'e-mail', recipient, sender])), [], betreff/m/e)
        < gn(mod:word([email, mail, message]), [], betreff/m/e) < gn(head:word([line, field]), [], betreff/m/e)
        < gn(mod:word([school]), [], fach/nt/uer) < gn(thema/nt/pl(themen)/themen) < gp(on, pc(zu, dat)).
submarine < n(vehicle) < gn('U-Boot'/nt/e).
subordinate < n(human) < gn(untergebene/m/adj).
subreddit < n(network) < gn(subreddit/nt/s/'-').
substance < n(substance) < gn(substanz).
substitute < n(abstract, pobj(for)) < gn(pc(für, acc), ersatz/m/none).
subtlety < n(abstract) < gn(feinheit).
suburb < n(place) < gn(vorort/m/e).
subway < n(vehicle) < gn('U-Bahn'/f/en) < gp(on, pc(in, dat)).
success < n([event, mass]) < gn(erfolg/m/e/s) < gp(on, pc(bei, dat)).
succession < n([state, mass]) < gn(folge/f/n/o).
suction < n([state, mass]) < gn(saugkraft/f/none/saug).
suede < n([substance, mass]) < gn(wildleder/nt/none).
suffering < n([state, mass]) < gn(leid/nt/none).
sugar < n([food, mass]) < gn(zucker/m/none).
suggestion < n(text, fin) < gn(dass, vorschlag/m/ue/s).
suicide < n([event, mass]) < gn(selbstmord/m/e).
suit < n(clothing) < gn(governor:word([file, dismiss, settle]), [], klage/f/n/o)
        < gn(mod:word([civil, law]), [], klage/f/n/o) < gn(anzug/m/ue).
suitability < n([state, mass], pobj(for)) < gn(pc(für, acc), eignung).
suitcase < n(container) < gn(koffer/m/o).
sulfur < n([substance, mass]) < gn(schwefel/m/none).
summer < n(season) < gn(sommer/m/o).
summit < n(event) < gn(gipfel/m/o) < gp(at, pc(auf, dat)).
sun < n(concrete) < gn(sonne/f/n).
sunburn < n([state, mass]) < gn(sonnenbrand/m/ue).
sunday < n(day) < gn(sonntag/m/e/s).
sundown < n(event) < gn(sonnenuntergang/m/ue).
sunflower < n(plant) < gn(sonnenblume/f/n).
sunglasses < n(clothing) < npl(sunglasses) < gn(sonnenbrille/f/none).
sunlight < n([state, mass]) < gn(sonnenlicht/nt/none).
sunrise < n([event, mass]) < gn(sonnenaufgang/m/ue) < gp(at, pc(bei, dat)).
sunscreen < n([substance, mass]) < gn(sonnencreme/f/s).
sunset < n([event, mass]) < gn(sonnenuntergang/m/ue) < gp(at, pc(bei, dat)).
sunshine < n([state, mass]) < gn(sonnenschein/m/none).
superhero < n(human) < gn(superheld/m/weak).
superintendent < n([human, title]) < gn(leiter/m/o).
superiority < n([state, mass]) < gn(überlegenheit).
supermarket < n(building) < gn(supermarkt/m/ue) < gp(at, pc(in, dat)).
superpower < n(country) < gn(supermacht/f/ue).
superstar < n(human) < gn(superstar/m/s).
superstition < n(abstract) < gn(aberglaube/m/mixed).
supper < n([food, mass]) < gn(abendessen/nt/o) < gp(for, pc(zu, dat)).
supplement < n(substance, pobj(to))
    < gn(mod:word([vitamin, food, nutritional]), pc(zu, dat), nahrungsergänzungsmittel/nt/o)
    < gn(pc(zu, dat), ergänzung).
supporter < n(human) < gn(unterstützer/m/o).
suppression < n([action, mass]) < gn(unterdrückung).
supremacy < n([state, mass]) < gn(vorherrschaft).
surface < n(place) < gn(oberfläche/f/n).
surfer < n(human) < gn(surfer/m/o).
surge < n(event, pobj(in)) < gn(mod:word([power, voltage]), gen, überspannung) < gn(gen, anstieg/m/e).
surgeon < n(human) < gn(chirurg/m/weak).
surgery < n([action, mass]) < gn(mod:word([plastic, cosmetic]), [], chirurgie/f/none/o) < gn(operation).
surname < n([text, label]) < gn(nachname/m/mixed).
surprise < n([event, mass], fin) < gn(dass, überraschung).
surrender < n([event, mass]) < gn(kapitulation).
surroundings < n(place) < npl(surroundings) < gn(umgebung/f/none).
surveillance < n([action, mass]) < gn(überwachung).
survival < n([state, mass]) < gn(überleben/nt/none/s).
survivor < n(human) < gn(überlebende/m/adj).
sushi < n([food, mass]) < gn(sushi/nt/s).
suspect < n(human) < gn(verdächtige/m/adj).
suspense < n([state, mass]) < gn(spannung).
suspicion < n([state, mass], [pobj(of), fin]) < gn([pc(auf, acc), dass], verdacht/m/none/s) < gp(on, pc(wegen, gen)).
swab < n(concrete) < gn(abstrich/m/e).
swallow < n(animal) < gn(schwalbe/f/n).
swamp < n(place) < gn(sumpf/m/ue).
swan < n(animal) < gn(schwan/m/ue).
swarm < n(animal) < gn(schwarm/m/ue).
swath < n(place) < gn(teil/m/e).
sweat < n([substance, mass]) < gn(schweiß/m/none).
sweater < n(clothing) < gn(pullover/m/o).
sweatshirt < n(clothing) < gn(sweatshirt/nt/s).
sweetener < n(food) < gn(süßstoff/m/e).
sweetheart < n(human) < gn(schatz/m/ue).
sweets < n(food) < npl(sweets) < gn(süßigkeiten/pl).
swelling < n([state, mass]) < gn(schwellung).
swimmer < n(human) < gn(schwimmer/m/o).
swimming < n([action, mass]) < gn(schwimmen/nt/none/schwimm).
swimsuit < n(clothing) < gn(badeanzug/m/ue).
swing < n(device) < gn(mod:word([mood, price]), [], schwankung) < gn(schwung/m/ue).
sword < n(device) < gn(schwert/nt/er).
syllable < n(text) < gn(silbe/f/n).
syllabus < n(text) < gn(lehrplan/m/ue).
symmetry < n([state, mass]) < gn(symmetrie/f/n/o).
sympathy < n([state, mass], pobj(for)) < gn(pc(für, acc), mitgefühl/nt/none).
symphony < n(data) < gn(sinfonie/f/n/o).
symptom < n(state) < gn(symptom/nt/e).
synagogue < n(building) < gn(synagoge/f/n).
syndrome < n(state) < gn(syndrom/nt/e).
synonym < n(text, pobj(for)) < gn(pc(für, acc), synonym/nt/e).
synthesis < n([action, mass]) < gn(synthese/f/n/o).
syringe < n(device) < gn(spritze/f/n).
syrup < n([food, mass]) < gn(sirup/m/e).
't-shirt' < n(clothing) < gn('T-Shirt'/nt/s).
tablecloth < n(concrete) < gn(tischdecke/f/n).
tablespoon < n([unit, measure]) < gn(esslöffel/m/o).
tabloid < n(text) < gn(boulevardzeitung).
taboo < n(abstract) < gn(tabu/nt/s).
tackle < n(action) < gn(tackling/nt/s).
tactic < n(action) < gn(taktik).
tail < n(body) < gn(near(word([aircraft, plane, vehicle])), [], heck/nt/e)
        < gn(mod:word([list, file, queue, log]), [], ende/nt/n/end) < gn(schwanz/m/ue).
tailor < n(human) < gn(schneider/m/o).
takeaway < n(food) < gn(essen/nt/o).
takeoff < n([event, mass]) < gn(start/m/s).
takeout < n([food, mass]) < gn(essen/nt/o).
tale < n(text) < gn(geschichte/f/n).
talent < n([abstract, mass], pobj(for)) < gn(pc(für, acc), talent/nt/e).
talk < n([event, mass], [pobj(about), pobj(with), pobj(on)])
        < gn(mod:word([peace, trade, nuclear, coalition]), [pc(über, acc), pc(mit, dat), pc(über, acc)],
            gespräch/nt/e/s)
        < gn(mod:word([conference, technical]), [pc(über, acc), pc(mit, dat), pc(über, acc)], vortrag/m/ue/s)
        < gn([pc(über, acc), pc(mit, dat), pc(über, acc)], gespräch/nt/e/s).
tangent < n(quantity) < gn(tangente/f/n).
tangle < n(state) < gn(gewirr/nt/none).
tank < n(container) < gn(near(word([army, troops, artillery, soldier])), [], panzer/m/o)
        < gn(mod:word([battle, army, military, 'Russian']), [], panzer/m/o) < gn(tank/m/s).
tanker < n(vehicle) < gn(tanker/m/o).
tap < n(device) < gn(near(word([water, hose, sink])), [], wasserhahn/m/ue)
        < gn(head:word([interface, device]), [], 'Tap'/nt/none)
        < gn(mod:word([single, double, long, quick]), [], tippen/nt/none) < gn(wasserhahn/m/ue).
tape < n([concrete, mass])
        < gn((mod:word([packing, adhesive, masking, protective, shipping]); governor:word([peel])), [],
            klebeband/nt/uer) < gn(mod:word([packing, masking, sticky, electrical]), [], klebeband/nt/uer/o)
        < gn(band/nt/uer/o).
taste < n([state, mass]) < gn(geschmack/m/ue/s).
tattoo < n(concrete) < gn(tattoo/nt/s).
taxi < n(vehicle) < gn(taxi/nt/s).
tea < n([food, mass]) < gn(tee/m/s).
teacher < n(human) < gn(lehrer/m/o).
teaching < n([action, mass]) < gn(unterricht/m/none/s).
teammate < n(human) < gn(teamkollege/m/weak).
teapot < n(container) < gn(teekanne/f/n).
tear < n(substance) < gn(mod:word([small, muscle, ligament]), [], riss/m/e) < gn(träne/f/n).
teaspoon < n([unit, measure]) < gn(teelöffel/m/o).
tech < n([abstract, mass]) < gn(pl, [], techniker/m/o) < gn(technik).
technique < n(action) < gn(technik).
technology < n([abstract, mass]) < gn(technologie/f/n/o).
teen < n(human) < gn(teenager/m/o).
teenager < n(human) < gn(teenager/m/o).
telegram < n(text) < gn(telegramm/nt/e).
telephone < n(device) < gn(telefon/nt/e) < gp(by, pc(per, acc)).
telescope < n(device) < gn(teleskop/nt/e).
television < n([device, mass]) < gn(mod:word([state, national, live, public, cable]), [], fernsehen/nt/none/fernseh)
    < gn(fernseher/m/o/fernseh) < gp(on, pc(in, dat)).
temper < n(state) < gn(temperament/nt/e).
temperature < n([quantity, mass]) < gn(temperatur/f/en) < gp(at, pc(bei, dat)) < gp(to, pc(auf, acc)).
temple < n(building) < gn(tempel/m/o).
temptation < n([state, mass], inf) < gn(zu, versuchung).
tendency < n(state, inf) < gn(zu, tendenz).
tenderness < n([state, mass]) < gn(zärtlichkeit).
tendon < n(body) < gn(sehne/f/n).
tennis < n([action, mass]) < gn(tennis/nt/none).
tension < n([state, mass]) < gn(spannung).
tent < n(building) < gn(zelt/nt/e).
term < n([text, label])
        < gn((pl, (governor:word([accept, agree, violate, review, change, negotiate]); mod:word([agreement, license,
            contract]))), [], bedingung) < gn(mod:word([first, second, third, presidential]), [], amtszeit/f/en)
        < gn(mod:word([contract, loan, subscription, minimum, fixed]), [], laufzeit/f/en)
        < gn(mod:word([payment, license, licensing, delivery, service, contractual, warranty]), [], bedingung)
        < gn(begriff/m/e/s).
terminology < n([text, mass]) < gn(terminologie/f/n/o).
terrace < n(place) < gn(terrasse/f/n).
terrain < n([place, mass]) < gn(gelände/nt/o).
terror < n([state, mass]) < gn(terror/m/none).
terrorism < n([action, mass]) < gn(terrorismus/m/none).
terrorist < n(human) < gn(terrorist/m/weak/terror).
textbook < n(text) < gn(lehrbuch/nt/uer).
textile < n(substance) < gn(textilie/f/n/textil).
thanks < n([action, mass], [pobj(for), pobj(to)]) < gn([pc(für, acc), pc(an, acc)], dank/m/none).
theater < n(building) < gn(mod:word([movie]), [], kino/nt/s) < gn(theater/nt/o) < gp(at, pc(in, dat)).
theft < n([action, mass]) < gn(diebstahl/m/ue).
theology < n([abstract, mass]) < gn(theologie/f/none/o).
theorem < n(text) < gn(satz/m/ue).
theory < n([abstract, mass], fin) < gn(dass, theorie/f/n/o).
therapist < n(human) < gn(therapeut/m/weak).
therapy < n([action, mass]) < gn(therapie/f/n/o).
thermometer < n(device) < gn(thermometer/nt/o).
thermostat < n(device) < gn(thermostat/m/e).
thesis < n(text) < gn(mod:word([master, doctoral, bachelor]), [], arbeit/f/en/s) < gn(these/f/n).
thickness < n([quantity, mass]) < gn(dicke/f/n).
thief < n(human) < gn(dieb/m/e).
thigh < n(body) < gn(oberschenkel/m/o).
thing < n(abstract, inf) < gn(pl, zu, ding/nt/e) < gn(zu, sache/f/n/sach).
thinker < n(human) < gn(denker/m/o).
thinking < n([action, mass]) < gn(denken/nt/none/denk).
third < n(quantity) < gn(drittel/nt/o).
thirst < n([state, mass]) < gn(durst/m/none).
thorn < n(plant) < gn(dorn/m/en/en).
thought < n([abstract, mass], [pobj(about), pobj(of), fin])
    < gn([pc(über, acc), pc(an, acc), dass], gedanke/m/mixed/n).
threat < n(state, pobj(to)) < gn(mod:word([death, bomb]), pc(für, acc), drohung) < gn(pc(für, acc), bedrohung).
thrill < n(state) < gn(nervenkitzel/m/o).
thriller < n(text) < gn(thriller/m/o).
throat < n(body) < gn(hals/m/ue).
throne < n(concrete) < gn(thron/m/e).
throttle < n(device) < gn(drosselklappe/f/n).
throw < n(event) < gn(wurf/m/ue).
thug < n(human) < gn(schläger/m/o).
thumb < n(body) < gn(daumen/m/o).
thumbscrew < n(concrete) < gn(rändelschraube/f/n).
thunder < n([event, mass]) < gn(donner/m/none).
thunderstorm < n(event) < gn(gewitter/nt/o).
thursday < n(day) < gn(donnerstag/m/e/s).
thyroid < n(body) < gn(schilddrüse/f/n).
tick < n(text) < gn(häkchen/nt/o).
tide < n(event) < gn(flut/f/en).
tie < n(clothing, [pobj(to), pobj(with)])
        < gn(near(word([match, score])), [pc(zu, dat), pc(zu, dat)], unentschieden/nt/o)
        < gn((pl, mod:word([close, diplomatic, economic, strong])), [pc(zu, dat), pc(zu, dat)], beziehung)
        < gn(pl, [pc(zu, dat), pc(zu, dat)], beziehung)
        < gn(mod:word([cup, 'first-round']), [pc(zu, dat), pc(zu, dat)], partie/f/n)
        < gn(head:word([vote, breaker]), [pc(zu, dat), pc(zu, dat)], gleichstand/m/none/s)
        < gn([pc(zu, dat), pc(zu, dat)], krawatte/f/n).
tiger < n(animal) < gn(tiger/m/o).
tights < n(clothing) < npl(tights) < gn(strumpfhose/f/none).
timber < n([substance, mass]) < gn(holz/nt/uer).
time < n([time, mass])
        < gn((counted, pl), [], mal/nt/o)
        < gn(mod:word([first, second, third, last, next, each, every, several, multiple, many, few, countless]), [],
            mal/nt/e)
        < gn((near(word([date, clock, 'time zone', timezone, 'UTC'])), sg, \+ mod:any, \+ head:any), [], uhrzeit/f/en)
        < gn(mod:word([given, specific, particular, certain, later, earlier, scheduled, specified, right, exact]), [],
            zeitpunkt/m/e) < gn(zeit/f/en) < gp(at, pc(zu, dat)).
timing < n([abstract, mass]) < gn(timing/nt/s).
tin < n(container) < gn(dose/f/n).
tip < n(text, [pobj(on), pobj(for), pobj(about)])
        < gn((mod:word([pen, probe, pipette, finger, needle, soldering, stylus, nozzle, sharp]); near(word([touch,
            sterile]))), [pc(zu, dat), pc(für, acc), pc(zu, dat)], spitze/f/n)
        < gn(near(word([waiter, restaurant, rider, waitress])), [pc(zu, dat), pc(für, acc), pc(zu, dat)],
            trinkgeld/nt/er)
        < gn(mod:word([finger, pen, iceberg, southern, northern, nozzle, metal, sharp]), [pc(zu, dat), pc(für, acc),
            pc(zu, dat)], spitze/f/n)
        < gn(mod:word([driver, rider, cash, generous]), [pc(zu, dat), pc(für, acc), pc(zu, dat)], trinkgeld/nt/er)
        < gn([pc(zu, dat), pc(für, acc), pc(zu, dat)], tipp/m/s).
tire < n(device) < gn(reifen/m/o).
tiredness < n([state, mass]) < gn(müdigkeit).
tissue < n([substance, mass]) < gn(mod:word([paper, facial]), [], taschentuch/nt/uer) < gn(gewebe/nt/o).
titanium < n([substance, mass]) < gn(titan/nt/none).
title < n([text, label]) < gn(titel/m/o).
toad < n(animal) < gn(kröte/f/n).
toast < n([food, mass]) < gn(toast/m/s).
toaster < n(device) < gn(toaster/m/o).
tobacco < n([substance, mass]) < gn(tabak/m/e).
toddler < n(human) < gn(kleinkind/nt/er).
toe < n(body) < gn(zeh/m/en/en).
toilet < n(building) < gn(toilette/f/n).
tolerance < n([state, mass], pobj(for)) < gn(pc(für, acc), toleranz).
toll < n(money) < gn(mod:word([road, highway]), [], maut/f/none) < gn(tribut/m/e).
tomato < n(food) < gn(tomate/f/n).
tomb < n(building) < gn(grab/nt/uer).
ton < n([unit, measure]) < gn(tonne/f/n).
tone < n(state) < gn(ton/m/ue).
tongs < n(device) < npl(tongs) < gn(zange/f/none).
tongue < n(body) < gn(zunge/f/n).
tonne < n([unit, measure]) < gn(tonne/f/n).
tooth < n(body) < gn(zahn/m/ue).
toothache < n([state, mass]) < gn(zahnschmerzen/pl).
toothbrush < n(device) < gn(zahnbürste/f/n).
toothpaste < n([substance, mass]) < gn(zahnpasta/f/none).
top < n(place) < gn(mod:word([page, file, list, screen, script, document]), [], anfang/m/ue/s)
        < gn(mod:word([tank, crop, bikini]), [], oberteil/nt/e)
        < gn(mod:word([mountain, hill, league, table]), [], spitze/f/n) < gn(oberseite/f/n/'Top')
        < gp(at, pc(an, dat)) < gp(on, pc(auf, two)).
topic < n([abstract, label]) < gn(thema/nt/pl(themen)/themen) < gp(on, pc(zu, dat)).
topping < n(food) < gn(belag/m/ue).
torch < n(device) < gn(taschenlampe/f/n).
tornado < n(event) < gn(tornado/m/s).
torque < n([quantity, mass]) < gn(drehmoment/nt/e).
torso < n(body) < gn(oberkörper/m/o).
torture < n([action, mass]) < gn(folter/f/none).
touch < n([action, mass]) < gn(head:word([screen, input, display, gesture, panel, control, device]), [], touch/m/none)
    < gn(mod:word([personal, nice, final, finishing]), [], note/f/n) < gn(berührung).
touchdown < n(event) < gn(touchdown/m/s).
tour < n(event, pobj(of)) < gn(pc(durch, acc), tour/f/en).
tourism < n([action, mass]) < gn(tourismus/m/none).
tourist < n(human) < gn(tourist/m/weak).
tournament < n(event) < gn(turnier/nt/e) < gp(at, pc(bei, dat)).
towel < n(concrete) < gn(handtuch/nt/uer).
tower < n(building) < gn(turm/m/ue).
town < n([city, label]) < gn(stadt/f/ue).
toxin < n(substance) < gn(giftstoff/m/e).
toy < n(concrete) < gn(spielzeug/nt/e).
track < n(place)
        < gn(near(word([play, skip, album, song, playback, playlist, music, repeat, shuffle])), [], titel/m/o)
        < gn(mod:word([music, album, title, bonus]), [], titel/m/o) < gn(mod:word([race, test]), [], strecke/f/n)
        < gn(mod:word([railway, train, rail]), [], gleis/nt/e) < gn(mod:word([right, wrong]), [], weg/m/e)
        < gn(spur/f/en).
traction < n([state, mass]) < gn(traktion).
tractor < n(vehicle) < gn(traktor/m/en).
tradition < n([abstract, mass]) < gn(tradition).
trafficking < n([action, mass]) < gn(handel/m/none/s).
tragedy < n([event, mass]) < gn(tragödie/f/n/n).
trail < n(place) < gn(mod:word([hiking, walking, bike, mountain]), [], weg/m/e) < gn(spur/f/en).
trailer < n(vehicle) < gn(near(word([film, movie])), [], trailer/m/o)
        < gn(mod:word([movie, film, official, new, launch]), [], trailer/m/o) < gn(anhänger/m/o).
train < n(vehicle) < gn(zug/m/ue) < gp(on, pc(in, dat)).
trainer < n(human) < gn(trainer/m/o).
trait < n(abstract) < gn(merkmal/nt/e/s).
traitor < n(human) < gn(verräter/m/o).
trajectory < n(abstract) < gn(flugbahn/f/en).
tram < n(vehicle) < gn(straßenbahn/f/en) < gp(on, pc(in, dat)).
trampoline < n(device) < gn(trampolin/nt/e).
transformer < n(device) < gn(transformator/m/en).
translator < n(human) < gn(übersetzer/m/o).
transplant < n(action) < gn(transplantation).
trap < n(device) < gn(falle/f/n).
trash < n([substance, mass]) < gn(head:word([folder, icon, bin]), [], papierkorb/m/ue)
        < gn(near((data; ui; word([move, empty, restore, delete, item, message]))), [], the(papierkorb/m/ue))
        < gn(müll/m/none) < gp(to, pc(in, acc)).
trauma < n([state, mass]) < gn(trauma/nt/pl(traumata)).
travel < n([action, mass]) < gn(reisen/pl/o/reise).
traveler < n(human) < gn(reisende/m/adj).
tray < n(container)
        < gn((mod:word([paper, input, output, bypass, manual, main]); near(word([paper, printer, print, envelope,
            load, sheet]))), [], fach/nt/uer) < gn(mod:word(['SIM', card, disc, 'CD']), [], halter/m/o)
        < gn(near(word([icon, taskbar])), [], infobereich/m/e/s)
        < gn(mod:word([paper, input, output, disc, sim, 'SIM']), [], fach/nt/uer)
        < gn(mod:word([baking, oven]), [], blech/nt/e) < gn(schale/f/n).
treadmill < n(device) < gn(laufband/nt/uer/o).
treason < n([action, mass]) < gn(verrat/m/none).
treasure < n(concrete) < gn(schatz/m/ue).
treat < n(food) < gn(leckerei/f/en).
treatment < n([action, mass], pobj(for)) < gn(mod:word([water, sewage, waste]), pc(gegen, acc), aufbereitung)
        < gn(pc(gegen, acc), behandlung).
trench < n(place) < gn(graben/m/u).
triangle < n(abstract) < gn(dreieck/nt/e/s).
tribe < n(org) < gn(stamm/m/ue/es).
tribute < n([action, mass], pobj(to)) < gn(pc(an, acc), hommage/f/n).
trick < n([action, plan]) < gn(trick/m/s).
trilogy < n(text) < gn(trilogie/f/n/o).
trio < n(org) < gn(trio/nt/s).
trip < n(event) < gn(reise/f/n/o).
triplet < n(human) < gn(drilling/m/e).
tripod < n(device) < gn(stativ/nt/e).
triumph < n(event) < gn(triumph/m/e).
troll < n(human) < gn(troll/m/e).
trolley < n(vehicle) < gn(wagen/m/o).
troop < n(org) < gn(truppe/f/n).
troops < n(org) < gn(truppen/pl).
trophy < n(concrete) < gn(trophäe/f/n).
trouble < n([state, mass], pobj(with)) < gn(pc(mit, dat), probleme/pl/o/problem).
trousers < n(clothing) < npl(trousers) < gn(hose/f/none).
trout < n(animal) < gn(forelle/f/n).
truce < n(state) < gn(waffenruhe/f/n/o).
truck < n(vehicle) < gn('Lkw'/m/s).
trumpet < n(device) < gn(trompete/f/n).
trunk < n(container) < gn(near(word([tree, branch, bark])), [], stamm/m/ue)
        < gn(near(word([elephant])), [], rüssel/m/o) < gn(mod:word([tree]), [], stamm/m/ue/es) < gn(kofferraum/m/ue).
trust < n([state, mass], pobj(in)) < gn(pc(in, acc), vertrauen/nt/none/s).
truth < n([abstract, mass], pobj(about)) < gn(pc(über, acc), wahrheit).
try < n(action) < gn(versuch/m/e/s).
tsunami < n(event) < gn(tsunami/m/s).
tub < n(container) < gn(wanne/f/n).
tube < n(container) < gn(near(word([sample, centrifuge, blood, pipette, test, rack])), [], röhrchen/nt/o)
        < gn(near(word([oxygen, pump, rubber, flexible, kink, tire, drain, air, breathing])), [], schlauch/m/ue)
        < gn(near(word([toothpaste, cream, glue, ointment])), [], tube/f/n)
        < gn(mod:word([inner, rubber, silicone, plastic, vacuum, breathing]), [], schlauch/m/ue)
        < gn(mod:word([cardboard, mailing, shipping, postal]), [], rolle/f/n) < gn(röhre/f/n).
tuberculosis < n([state, mass]) < gn(tuberkulose/f/none).
tubing < n([concrete, mass]) < gn(schlauch/m/ue).
tuesday < n(day) < gn(dienstag/m/e/s).
tuition < n([money, mass]) < gn(studiengebühren/pl).
tulip < n(plant) < gn(tulpe/f/n).
tumor < n(body) < gn(tumor/m/en).
tuna < n([food, mass]) < gn(thunfisch/m/e).
tune < n(data) < gn(melodie/f/n/o).
turbine < n(device) < gn(turbine/f/n).
turbulence < n([state, mass]) < gn(turbulenz).
turf < n([place, mass]) < gn(rasen/m/o).
turkey < n([food, mass]) < gn(truthahn/m/ue).
turmoil < n([state, mass]) < gn(aufruhr/m/none).
turn < n(event) < gn(mod:word([left, right]), [], abbiegung)
        < gn(mod:word([left, right, sharp, tight]), [], kurve/f/n)
        < gn(mod:word([half, quarter, full]), [], umdrehung) < gn(wendung).
turnaround < n(event) < gn(wende/f/n/o).
turnout < n([quantity, mass]) < gn(beteiligung).
turntable < n(device) < gn(plattenspieler/m/o).
turtle < n(animal) < gn(schildkröte/f/n).
tutor < n(human) < gn(tutor/m/en).
'TV' < n(device) < gn(fernseher/m/o/fernseh).
tv < n([device, mass]) < gn(mod:word([state, national, live, cable, reality]), [], fernsehen/nt/none/fernseh)
    < gn(fernseher/m/o/fernseh) < gp(on, pc(in, dat)).
tweezers < n(device) < npl(tweezers) < gn(pinzette/f/none).
twig < n(plant) < gn(zweig/m/e).
twilight < n([time, mass]) < gn(dämmerung).
twin < n(human) < gn(zwilling/m/e).
twist < n(event) < gn(wendung).
typewriter < n(device) < gn(schreibmaschine/f/n).
typhoon < n(event) < gn(taifun/m/e).
tyranny < n([state, mass]) < gn(tyrannei/f/en).
tyrant < n(human) < gn(tyrann/m/weak).
ulcer < n(state) < gn(geschwür/nt/e).
ultimatum < n(text) < gn(ultimatum/nt/pl(ultimaten)).
ultrasound < n([state, mass]) < gn(ultraschall/m/none).
umbrella < n(device) < gn(head:word([organization, group, term, brand]), [], dach/nt/uer) < gn(regenschirm/m/e).
umpire < n(human) < gn(schiedsrichter/m/o).
uncertainty < n([state, mass], pobj(about)) < gn(pc(über, acc), unsicherheit).
uncle < n([human, title]) < gn(onkel/m/o).
underdog < n(human) < gn(außenseiter/m/o).
undergraduate < n(human) < gn(student/m/weak).
underside < n(place) < gn(unterseite/f/n).
understanding < n([state, mass]) < gn(verständnis/nt/none).
understatement < n(text) < gn(untertreibung).
undertaker < n(human) < gn(bestatter/m/o).
underwear < n([clothing, mass]) < gn(unterwäsche/f/none/o).
unease < n([state, mass]) < gn(unbehagen/nt/none).
unicorn < n(animal) < gn(einhorn/nt/uer).
unification < n([action, mass]) < gn(vereinheitlichung).
uniform < n(clothing) < gn(uniform/f/en).
uniqueness < n([state, mass]) < gn(eindeutigkeit).
unity < n([state, mass]) < gn(einheit).
universe < n(place) < gn(universum/nt/pl(universen)).
university < n(org) < gn(universität) < gp(at, pc(an, dat)).
unrest < n([state, mass]) < gn(unruhen/pl).
upbringing < n([action, mass]) < gn(erziehung).
upheaval < n([event, mass]) < gn(umbruch/m/ue/s).
upholstery < n([substance, mass]) < gn(polsterung/f/en/polster).
uprising < n(event) < gn(aufstand/m/ue/s).
uproar < n([event, mass]) < gn(aufruhr/m/none).
upside < n(abstract) < gn(vorteil/m/e/s).
upvote < n(action) < gn(upvote/m/s/'-').
uranium < n([substance, mass]) < gn(uran/nt/none).
urge < n(state, inf) < gn(zu, drang/m/none).
urgency < n([state, mass]) < gn(dringlichkeit).
urine < n([substance, mass]) < gn(urin/m/none).
usefulness < n([state, mass]) < gn(nützlichkeit).
utensil < n(device) < gn(utensil/nt/pl(utensilien)).
vacation < n([period, mass]) < gn(urlaub/m/e/s) < gp(on, pc(in, dat)).
vaccination < n([action, mass], pobj(against)) < gn(pc(gegen, acc), impfung/f/en/impf).
vaccine < n(substance, pobj(against)) < gn(pc(gegen, acc), impfstoff/m/e).
vacuum < n(state) < gn(vakuum/nt/none).
valley < n(place) < gn(tal/nt/uer).
valuables < n(concrete) < npl(valuables) < gn(wertsachen/pl).
valve < n(device) < gn(ventil/nt/e).
vampire < n(human) < gn(vampir/m/e).
van < n(vehicle) < gn(lieferwagen/m/o).
vandalism < n([action, mass]) < gn(vandalismus/m/none).
vanilla < n([food, mass]) < gn(vanille/f/none/o).
vanity < n([state, mass]) < gn(eitelkeit).
vapor < n([substance, mass]) < gn(dampf/m/ue).
variation < n([abstract, mass], pobj(in)) < gn(mod:word([slight, color, small, minor]), gen, abweichung)
        < gn(gen, variation).
variety < n(quantity, pobj(of)) < gn(pc(von, dat), vielzahl/f/none) < n([abstract, mass])
    < gn(mod:word([grape, apple, plant]), [], sorte/f/n) < gn(vielfalt/f/none).
varnish < n([substance, mass]) < gn(lack/m/e).
vase < n(container) < gn(vase/f/n).
vegan < n(human) < gn(veganer/m/o).
vegetable < n(food) < gn(gemüse/nt/none).
vegetarian < n(human) < gn(vegetarier/m/o).
vegetation < n([plant, mass]) < gn(vegetation).
vehicle < n(vehicle) < gn(fahrzeug/nt/e).
veil < n(clothing) < gn(schleier/m/o).
vein < n(body) < gn(vene/f/n).
velocity < n([quantity, mass]) < gn(geschwindigkeit).
velvet < n([substance, mass]) < gn(samt/m/none).
vengeance < n([action, mass]) < gn(rache/f/none/o).
venom < n([substance, mass]) < gn(gift/nt/e).
vent < n(device) < gn(lüftungsöffnung).
ventilation < n([action, mass]) < gn(belüftung).
ventilator < n(device) < gn(beatmungsgerät/nt/e).
venue < n(place) < gn(veranstaltungsort/m/e).
veranda < n(building) < gn(veranda/f/pl(veranden)).
verb < n(text) < gn(verb/nt/en).
versatility < n([state, mass]) < gn(vielseitigkeit).
verse < n(text) < gn(vers/m/e).
vessel < n(vehicle) < gn(mod:word([blood, reaction, pressure]), [], gefäß/nt/e)
        < gn(mod:word([pressure, glass]), [], gefäß/nt/e) < gn(schiff/nt/e/s).
vest < n(clothing) < gn(weste/f/n).
vet < n(human) < gn(tierarzt/m/ue).
veteran < n(human) < gn(veteran/m/weak).
veterinarian < n(human) < gn(tierarzt/m/ue).
veto < n(action) < gn(veto/nt/s).
viability < n([state, mass]) < gn(machbarkeit).
vial < n(container) < gn(fläschchen/nt/o).
vibe < n(state) < gn(stimmung).
vibration < n([event, mass]) < gn(vibration).
vicinity < n(place) < gn(nähe/f/none/o).
victim < n(human) < gn(opfer/nt/o).
victory < n([event, mass], pobj(over)) < gn(pc(über, acc), sieg/m/e/es).
vid < n(data) < gn(video/nt/s).
viewfinder < n(device) < gn(sucher/m/o).
viewpoint < n(abstract) < gn(standpunkt/m/e).
vigil < n(event) < gn(mahnwache/f/n).
vigilance < n([state, mass]) < gn(wachsamkeit).
villa < n(building) < gn(villa/f/pl(villen)).
village < n(city) < gn(dorf/nt/uer).
villager < n(human) < gn(dorfbewohner/m/o).
villain < n(human) < gn(bösewicht/m/e).
vine < n(plant) < gn(rebe/f/n).
vinegar < n([food, mass]) < gn(essig/m/none).
vineyard < n(place) < gn(weinberg/m/e).
vinyl < n([substance, mass]) < gn(vinyl/nt/none).
violence < n([action, mass], pobj(against)) < gn(pc(gegen, acc), gewalt/f/none).
violin < n(device) < gn(geige/f/n).
virgin < n(human) < gn(jungfrau/f/en).
virtue < n(abstract) < gn(tugend/f/en).
visa < n(text) < gn(visum/nt/pl(visa)).
viscosity < n([quantity, mass]) < gn(viskosität).
vision < n([abstract, mass])
        < gn((mod:word([blurred, poor, impaired, night]); near(word([eye]))), [], sehvermögen/nt/none)
        < gn(mod:word([blurred, poor, night, clear]), [], sicht/f/none) < gn(vision).
visit < n(event, pobj(to)) < gn(pc(in, dat), besuch/m/e/s) < gp(on, pc(bei, dat)).
visitor < n(human, pobj(to)) < gn(gen, besucher/m/o).
visor < n(device) < gn(visier/nt/e).
vitality < n([state, mass]) < gn(vitalität).
vitamin < n(substance) < gn(vitamin/nt/e).
vlog < n(data) < gn(vlog/m/s).
vocabulary < n([text, mass]) < gn(wortschatz/m/ue).
vocalist < n(human) < gn(sänger/m/o).
vocation < n(abstract) < gn(berufung).
vodka < n([food, mass]) < gn(wodka/m/s).
voice < n(abstract) < gn((head:any; near(word([video]))), [], sprache/f/n/sprach)
        < gn(head:word([message, recognition, control, command, assistant, call, input, mail, chat, search]), [],
            sprache/f/n/sprach) < gn(stimme/f/n/stimm).
volcano < n(place) < gn(vulkan/m/e).
volleyball < n([action, mass]) < gn(volleyball/m/ue).
volt < n(unit) < gn(volt/nt/o).
voltage < n([quantity, mass]) < gn(spannung).
volunteer < n(human) < gn(freiwillige/m/adj).
vote < n(action, [pobj(on), pobj(for)]) < gn(pl, [pc(über, acc), pc(für, acc)], stimme/f/n)
    < gn(mod:word([single, deciding, protest]), [pc(über, acc), pc(für, acc)], stimme/f/n)
    < gn([pc(über, acc), pc(für, acc)], abstimmung).
voter < n(human) < gn(wähler/m/o).
voting < n([action, mass]) < gn(abstimmung).
vow < n(text) < gn(gelübde/nt/o).
vowel < n(text) < gn(vokal/m/e).
voyage < n(event) < gn(reise/f/n/o).
vulture < n(animal) < gn(geier/m/o).
waffle < n(food) < gn(waffel/f/n).
wagon < n(vehicle) < gn(wagen/m/o).
waist < n(body) < gn(taille/f/n).
waistband < n(clothing) < gn(bund/m/ue).
wait < n(period, pobj(for)) < gn(pc(auf, acc), wartezeit/f/en/warte).
waiter < n(human) < gn(kellner/m/o).
waitress < n(human) < gn(kellnerin/f/nen).
wake < n(state) < gn(folge/f/n/o).
walk < n(event) < gn(spaziergang/m/ue).
walker < n(human) < gn(spaziergänger/m/o).
walkway < n(place) < gn(gehweg/m/e).
wall < n(place) < gn(mod:word([city, stone, brick, border, garden, prison]), [], mauer/f/n) < gn(wand/f/ue)
        < gp(on, pc(an, two)).
wallet < n(container) < gn(mod:word([digital, crypto, mobile, hardware]), [], wallet/f/s/'-') < gn(brieftasche/f/n).
walnut < n(food) < gn(walnuss/f/ue).
wand < n(device) < gn(stab/m/ue).
war < n([event, mass], [pobj(on), pobj(against)]) < gn([pc(gegen, acc), pc(gegen, acc)], krieg/m/e/s)
    < gp(at, pc(in, dat)).
ward < n(building) < gn(station) < gp(on, pc(auf, dat)).
wardrobe < n(container) < gn(kleiderschrank/m/ue).
warfare < n([action, mass]) < gn(kriegsführung).
warhead < n(device) < gn(sprengkopf/m/ue).
warming < n([event, mass]) < gn(erwärmung).
warmth < n([state, mass]) < gn(wärme/f/none/o).
warrior < n(human) < gn(krieger/m/o).
warship < n(vehicle) < gn(kriegsschiff/nt/e).
washer < n(concrete) < gn(near(word([dryer, laundry, detergent])), [], waschmaschine/f/n)
        < gn(mod:word([pressure]), [], reiniger/m/o) < gn(unterlegscheibe/f/n).
washing < n([action, mass]) < gn(waschen/nt/none/wasch).
wasp < n(animal) < gn(wespe/f/n).
waste < n([substance, mass]) < gn(mod:word([time, money, space, resource, energy]), [], verschwendung)
    < gn(abfall/m/ue).
wastebasket < n(concrete) < gn(papierkorb/m/ue).
wastewater < n([substance, mass]) < gn(abwasser/nt/u).
watch < n(device) < gn(mod:word([night]), [], wache/f/n/wach) < gn(uhr/f/en/en).
watchmaker < n(human) < gn(uhrmacher/m/o).
water < n([substance, mass]) < gn(pl, [], gewässer/nt/o) < gn(wasser/nt/none).
waterfall < n(place) < gn(wasserfall/m/ue).
waterfront < n(place) < gn(ufer/nt/o) < gp(on, pc(an, dat)).
watermelon < n(food) < gn(wassermelone/f/n).
waterway < n(place) < gn(wasserstraße/f/n).
watt < n(unit) < gn(watt/nt/o).
wattage < n([quantity, mass]) < gn(wattzahl/f/en).
wave < n(event) < gn(mod:word([heat]), [], welle/f/n) < gn(welle/f/n).
wavelength < n(quantity) < gn(wellenlänge/f/n).
wax < n([substance, mass]) < gn(wachs/nt/e).
way < n(abstract) < gn((governor:word([be, provide, offer, find]), pl, \+ mod:word([same, similar])), [], möglichkeit)
        < gn(mod:(abstract; word(['user-friendly', different, unique, reliable, controlled, meaningful, better,
            reasonable, proper, convenient, flexible, generic, structured, systematic, friendly, strange, unusual])),
            [], weise/f/n)
        < gn(mod:word([same, similar, different, other, certain, usual, following, specific, particular, consistent,
            natural, such, unexpected, simple, safe, secure, efficient, transparent, uniform, standard, clean,
            positive, new]), [], weise/f/n) < gn(pl, [], weise/f/n) < gn(weg/m/e) < gp(in, pc(auf, acc))
    < n(abstract, inf) < gn(mod:word([easy, simple, good, quick, fast]), zu, weg/m/e) < gn(zu, möglichkeit)
    < n(abstract, pobj(of)) < gn(gen, art/f/en/en).
weakness < n([state, mass]) < gn(schwäche/f/n/o).
weapon < n(device) < gn(waffe/f/n).
wear < n([state, mass]) < gn(verschleiß/m/none).
weather < n([state, mass]) < gn(wetter/nt/none) < gp(in, pc(bei, dat)).
webbing < n([substance, mass]) < gn(gurtband/nt/uer/o).
wedding < n(event) < gn(hochzeit/f/en/s) < gp(at, pc(auf, dat)).
wedge < n(concrete) < gn(keil/m/e).
wednesday < n(day) < gn(mittwoch/m/e/s).
weed < n([plant, mass]) < gn(unkraut/nt/uer).
week < n(period) < gn(woche/f/n).
weekday < n(day) < gn(wochentag/m/e/s).
weekend < n(day) < gn(wochenende/nt/n/wochenend) < gp(at, pc(an, dat)) < gp(over, pc(an, dat)).
weight < n([quantity, mass]) < gn(gewicht/nt/e/s).
weighting < n([quantity, mass]) < gn(gewichtung).
weirdo < n(human) < gn(spinner/m/o).
welcome < n(event) < gn(begrüßung/f/en/willkommens).
welding < n([action, mass]) < gn(schweißen/nt/none/schweiß).
'well-being' < n([state, mass]) < gn(wohlbefinden/nt/none).
wellbeing < n([state, mass]) < gn(wohlbefinden/nt/none).
wellness < n([state, mass]) < gn(wellness/f/none).
west < n(place) < gn(westen/m/none/west) < gp(from, pc(aus, dat)).
wetland < n(place) < gn(feuchtgebiet/nt/e).
whale < n(animal) < gn(wal/m/e).
wheat < n([food, mass]) < gn(weizen/m/none).
wheel < n(device) < gn(rad/nt/uer).
wheelbarrow < n(vehicle) < gn(schubkarre/f/n).
wheelchair < n(vehicle) < gn(rollstuhl/m/ue).
whereabouts < n(place) < gn(aufenthaltsort/m/none).
whip < n(device) < gn(peitsche/f/n).
whisk < n(device) < gn(schneebesen/m/o).
whiskey < n([food, mass]) < gn(whiskey/m/s).
whisky < n([food, mass]) < gn(whisky/m/s).
whisper < n(event) < gn(flüstern/nt/none).
whistle < n(device) < gn(mod:word([final]), [], pfiff/m/e) < gn(pfeife/f/n).
whistleblower < n(human) < gn(whistleblower/m/o).
whiteboard < n(device) < gn(whiteboard/nt/s).
whole < n(abstract) < gn(ganze/nt/adj).
wicket < n(concrete) < gn(wicket/nt/s).
widow < n(human) < gn(witwe/f/n).
widower < n(human) < gn(witwer/m/o).
wife < n(human) < gn(frau/f/en/en).
wig < n(clothing) < gn(perücke/f/n).
wilderness < n(place) < gn(wildnis/f/none).
wildfire < n(event) < gn(waldbrand/m/ue).
wildlife < n([animal, mass]) < gn(tierwelt/f/none/wildtier).
willingness < n([state, mass], inf) < gn(zu, bereitschaft).
willow < n(plant) < gn(weide/f/n/o).
win < n(event, pobj(over)) < gn(pc(über, acc), sieg/m/e/es).
winch < n(device) < gn(winde/f/n).
wind < n([event, mass]) < gn(wind/m/e).
windmill < n(building) < gn(windmühle/f/n).
windscreen < n(device) < gn(windschutzscheibe/f/n).
windshield < n(device) < gn(windschutzscheibe/f/n).
wine < n([food, mass]) < gn(wein/m/e).
winery < n(org) < gn(weingut/nt/uer).
wing < n(body) < gn(flügel/m/o).
winger < n([human, title]) < gn(flügelspieler/m/o).
winner < n(human) < gn(gewinner/m/o).
winter < n(season) < gn(winter/m/o).
wiper < n(device) < gn(scheibenwischer/m/o).
wire < n([concrete, mass]) < gn(near(word([conductor, insulation, twisted])), [], ader/f/n)
        < gn(near(word([connect, cable, plug, terminal])), [], kabel/nt/o)
        < gn(mod:word([power, speaker, ground, electrical, red, black]), [], kabel/nt/o) < gn(draht/m/ue).
wiring < n([device, mass]) < gn(verkabelung).
wisdom < n([state, mass]) < gn(weisheit).
wish < n(state, [pobj(for), inf]) < gn([pc(nach, dat), zu], wunsch/m/ue).
wit < n([state, mass]) < gn(witz/m/none).
witch < n(human) < gn(hexe/f/n).
witness < n(human) < gn(zeuge/m/weak).
wolf < n(animal) < gn(wolf/m/ue/s).
woman < n(human) < gn(frau/f/en/en).
womb < n(body) < gn(gebärmutter/f/u).
wonder < n(event, fin) < gn(dass, wunder/nt/o).
wood < n([substance, mass]) < gn(pl, [], wald/m/none) < gn(holz/nt/uer).
woodland < n([place, mass]) < gn(wald/m/uer).
woods < n(building) < gn(wald/m/none).
wool < n([substance, mass]) < gn(wolle/f/none/woll).
wording < n([text, mass]) < gn(formulierung).
workings < n(abstract) < npl(workings) < gn(funktionsweise/f/none).
workmanship < n([state, mass]) < gn(verarbeitung).
workout < n(action) < gn(training/nt/s/s).
world < n(place) < gn(welt/f/en) < gp(in, pc(auf, dat)) < gp(around, pc(auf, dat)).
worry < n(state, pobj(about)) < gn(pc(um, acc), sorge/f/n).
worship < n([action, mass]) < gn(verehrung).
worth < n([quantity, mass]) < gn(wert/m/e).
wound < n(state) < gn(wunde/f/n/wund).
wrath < n([state, mass]) < gn(zorn/m/none).
wreath < n(concrete) < gn(kranz/m/ue).
wreck < n(concrete) < gn(wrack/nt/s).
wreckage < n([concrete, mass]) < gn(trümmer/pl).
wrench < n(device) < gn(schraubenschlüssel/m/o).
wrestler < n(human) < gn(ringer/m/o).
wrestling < n([action, mass]) < gn(wrestling/nt/none).
wrinkle < n(body) < gn(falte/f/n).
wrist < n(body) < gn(handgelenk/nt/e) < gp(on, pc(an, dat)).
wristband < n(clothing) < gn(armband/nt/uer/o).
wristwatch < n(device) < gn(armbanduhr/f/en).
writer < n(human) < gn(mod:word([cd, 'CD', dvd, 'DVD']), [], brenner/m/o) < gn(autor/m/en/en).
wrongdoing < n([action, mass]) < gn(fehlverhalten/nt/none).
'x-ray' < n(data) < gn(röntgenbild/nt/er/röntgen).
yacht < n(vehicle) < gn(jacht/f/en).
yard < n(unit) < gn((sg, \+ mod:word([square, cubic])), [], hof/m/ue)
        < gn(mod:word([back, front, school, prison]), [], hof/m/ue) < gn(yard/nt/s).
yarn < n([substance, mass]) < gn(garn/nt/e).
year < n(period) < gn(jahr/nt/e/es).
yearbook < n(text) < gn(jahrbuch/nt/uer).
yeast < n([food, mass]) < gn(hefe/f/n/o).
yell < n(event) < gn(schrei/m/e).
yoga < n([action, mass]) < gn(yoga/nt/none).
yogurt < n([food, mass]) < gn(joghurt/m/s).
yolk < n(food) < gn(eigelb/nt/e).
youngster < n(human) < gn(jugendliche/m/adj).
youth < n([period, mass]) < gn(pl, [], jugendliche/m/adj) < gn(jugend/f/none).
zeal < n([state, mass]) < gn(eifer/m/none).
zebra < n(animal) < gn(zebra/nt/s).
zinc < n([substance, mass]) < gn(zink/nt/none).
zipper < n(device) < gn(reißverschluss/m/ue).
zoo < n(place) < gn(zoo/m/s) < gp(at, pc(in, dat)).
zucchini < n(food) < gn(zucchini/f/o).

% Terms of several words from general English, devices and daily life, l to z.
'labor pain' < n(state) < gn(wehe/f/n).
'last resort' < n(abstract) < gn(letzt # ausweg/m/e).
'laundry detergent' < n([substance, mass]) < gn(waschmittel/nt/o).
'lawn mower' < n(device) < gn(rasenmäher/m/o).
'leap year' < n(period) < gn(schaltjahr/nt/e).
'leisure time' < n([period, mass]) < gn(freizeit/f/none).
'license plate' < n(text) < gn(nummernschild/nt/er).
'life expectancy' < n([quantity, mass]) < gn(lebenserwartung).
'life jacket' < n(clothing) < gn(schwimmweste/f/n).
'life span' < n(period) < gn(lebensdauer/f/none).
'light bulb' < n(device) < gn(glühbirne/f/n).
'light source' < n(device) < gn(lichtquelle/f/n).
'light switch' < n(device) < gn(lichtschalter/m/o).
'lighting condition' < n(state) < gn(lichtverhältnis/nt/se).
'line of sight' < n(place) < gn(sichtlinie/f/n).
'lip balm' < n([substance, mass]) < gn(lippenbalsam/m/e).
'liquid crystal display' < n(device) < gn(flüssigkristallanzeige/f/n/o).
'lithium-ion battery' < n(device) < gn('Lithium-Ionen-Akku'/m/s).
'living room' < n(building) < gn(wohnzimmer/nt/o).
'living space' < n([place, mass]) < gn(wohnraum/m/ue).
'love story' < n(text) < gn(liebesgeschichte/f/n).
'loved one' < n(human) < gn(angehörige/m/adj).
'low tide' < n([event, mass]) < gn(ebbe/f/n/o).
'lunch break' < n(period) < gn(mittagspause/f/n).
'lung cancer' < n([state, mass]) < gn(lungenkrebs/m/none).
'machine gun' < n(concrete) < gn(maschinengewehr/nt/e).
'magnetic field' < n(state) < gn(magnetfeld/nt/er).
'magnifying glass' < n(device) < gn(lupe/f/n).
'maiden name' < n(text) < gn(geburtsname/m/mixed).
'main character' < n(human) < gn(hauptfigur/f/en).
'main course' < n(food) < gn(hauptgericht/nt/e/s).
'mains power' < n([state, mass]) < gn(netzstrom/m/none).
'mains voltage' < n([quantity, mass]) < gn(netzspannung).
'manufacturer warranty' < n(text) < gn(herstellergarantie/f/n).
'manufacturing defect' < n(state) < gn(herstellungsfehler/m/o).
'marginal cost' < n(abstract) < gn(grenzkosten/pl).
'market value' < n(quantity) < gn(marktwert/m/e).
'martial art' < n(action) < gn(kampfsportart/f/en).
'mashed potato' < n([food, mass]) < gn(kartoffelpüree/nt/none).
'mass media' < n(org) < npl('mass media') < gn(massenmedien/pl).
'mass shooting' < n(event) < gn(amoklauf/m/ue).
'measuring cup' < n(container) < gn(messbecher/m/o).
'measuring tape' < n(device) < gn(maßband/nt/uer).
'medical care' < n([action, mass]) < gn(medizinisch # versorgung).
'medical device' < n(device) < gn(medizinprodukt/nt/e).
'medical history' < n(info) < gn(krankengeschichte/f/n).
'medical record' < n(data) < gn(krankenakte/f/n).
'meeting room' < n(building) < gn(besprechungsraum/m/ue).
'melting point' < n(quantity) < gn(schmelzpunkt/m/e).
'memory foam' < n([substance, mass]) < gn('Memory-Schaum'/m/none).
'mental health' < n([state, mass]) < gn(psychisch # gesundheit).
'mental illness' < n([state, mass]) < gn(psychisch # erkrankung).
'microwave oven' < n(device) < gn(mikrowelle/f/n).
'middle school' < n([building, mass]) < gn(mittelschule/f/n).
'mineral water' < n([food, mass]) < gn(mineralwasser/nt/none).
'minimum age' < n(quantity) < gn(mindestalter/nt/none).
'mobile home' < n(vehicle) < gn(wohnmobil/nt/e).
'mother tongue' < n(language) < gn(muttersprache/f/n).
'motion sensor' < n(device) < gn(bewegungssensor/m/en).
'motor vehicle' < n(vehicle) < gn(kraftfahrzeug/nt/e).
'mountain bike' < n(vehicle) < gn(mountainbike/nt/s).
'mountain range' < n(place) < gn(gebirge/nt/o/s).
'mounting bracket' < n(device) < gn(halterung).
'movie theater' < n(building) < gn(kino/nt/s).
'moving part' < n(concrete) < gn(beweglich # teil/nt/e).
'musical instrument' < n(device) < gn(musikinstrument/nt/e).
'nail polish' < n([substance, mass]) < gn(nagellack/m/e).
'national park' < n(place) < gn(nationalpark/m/s).
'native speaker' < n(human) < gn(muttersprachler/m/o).
'natural disaster' < n(event) < gn(naturkatastrophe/f/n).
'nature reserve' < n(place) < gn(naturschutzgebiet/nt/e).
'nervous breakdown' < n(event) < gn(nervenzusammenbruch/m/ue).
'nervous system' < n(body) < gn(nervensystem/nt/e).
'next of kin' < n(human) < gn(nächst # angehörige/m/adj).
'night club' < n(building) < gn(nachtclub/m/s).
'night shift' < n(period) < gn(nachtschicht/f/en).
'night vision' < n([state, mass]) < gn(nachtsicht/f/none).
'noise level' < n(quantity) < gn(geräuschpegel/m/o).
'notice board' < n(concrete) < gn(anschlagtafel/f/n).
'number plate' < n(text) < gn(nummernschild/nt/er).
'nursing home' < n(building) < gn(pflegeheim/nt/e).
'nutritional value' < n(quantity) < gn(nährwert/m/e).
'oil change' < n(action) < gn(ölwechsel/m/o).
'oil price' < n(money) < gn(ölpreis/m/e).
'oil spill' < n(event) < gn(ölpest/f/none).
'old age' < n([period, mass]) < gn(alter/nt/none/s).
'olive oil' < n([food, mass]) < gn(olivenöl/nt/e).
'one-way street' < n(place) < gn(einbahnstraße/f/n).
'opening ceremony' < n(event) < gn(eröffnungsfeier/f/n).
'operating instructions' < n(text) < npl('operating instructions') < gn(bedienungsanleitung/f/none).
'operating room' < n(building) < gn(operationssaal/m/pl(operationssäle)).
'operating temperature' < n(quantity) < gn(betriebstemperatur/f/en).
'orange juice' < n([food, mass]) < gn(orangensaft/m/ue).
'order id' < n(data) < gn(bestellnummer/f/n).
'order of magnitude' < n(quantity) < gn(größenordnung).
'original condition' < n([state, mass]) < gn(originalzustand/m/none).
'outer diameter' < n(quantity) < gn(außendurchmesser/m/o).
'outer space' < n([place, mass]) < gn(weltraum/m/none).
'own goal' < n(event) < gn(eigentor/nt/e).
'owner\'s manual' < n(text) < gn(bedienungsanleitung).
'ozone layer' < n(place) < gn(ozonschicht/f/en).
'pa system' < n(device) < gn('PA-Anlage'/f/n).
'package contents' < n(concrete) < npl('package contents') < gn(lieferumfang/m/none).
'pain relief' < n([action, mass]) < gn(schmerzlinderung).
'palm tree' < n(plant) < gn(palme/f/n).
'panic attack' < n(event) < gn(panikattacke/f/n).
'paper bag' < n(container) < gn(papiertüte/f/n).
'paper clip' < n(device) < gn(büroklammer/f/n).
'paper towel' < n(concrete) < gn(papiertuch/nt/uer).
'parking garage' < n(building) < gn(parkhaus/nt/uer).
'parking lot' < n(place) < gn(parkplatz/m/ue) < gp(in, pc(auf, two)).
'parking space' < n(place) < gn(parkplatz/m/ue) < gp(in, pc(auf, two)).
'parking ticket' < n(text) < gn(strafzettel/m/o).
'party leader' < n([human, title]) < gn(parteivorsitzende/m/adj).
'peace deal' < n(text) < gn(friedensabkommen/nt/o).
'peace of mind' < n([state, mass]) < gn(sicherheit).
'peanut butter' < n([food, mass]) < gn(erdnussbutter/f/none).
'pedestrian crossing' < n(place) < gn(fußgängerüberweg/m/e).
'peer pressure' < n([state, mass]) < gn(gruppenzwang/m/none).
'penalty area' < n(place) < gn(strafraum/m/ue).
'penalty kick' < n(action) < gn(elfmeter/m/o).
'penalty shootout' < n(event) < gn(elfmeterschießen/nt/o).
'period of time' < n(period) < gn(zeitraum/m/ue).
'personal injury' < n([state, mass]) < gn(personenschaden/m/u).
'personal protective equipment' < n([clothing, mass]) < gn(persönlich # schutzausrüstung).
'petrol station' < n(building) < gn(tankstelle/f/n) < gp(at, pc(an, dat)).
'phillips screwdriver' < n(device) < gn(kreuzschlitzschraubendreher/m/o).
'phone case' < n(container) < gn(handyhülle/f/n).
'physical activity' < n([action, mass]) < gn(körperlich # aktivität).
'physical therapy' < n([action, mass]) < gn(physiotherapie/f/n/o).
'pickup truck' < n(vehicle) < gn('Pick-up'/m/s).
'picture frame' < n(concrete) < gn(bilderrahmen/m/o).
'piece of advice' < n(text) < gn(ratschlag/m/ue).
'piece of cake' < n(abstract) < gn(kinderspiel/nt/e).
'piece of equipment' < n(device) < gn(gerät/nt/e/e).
'piece of evidence' < n(info) < gn(beweisstück/nt/e).
'piece of furniture' < n(concrete) < gn(möbelstück/nt/e).
'plastic bag' < n(container) < gn(plastiktüte/f/n).
'plastic bottle' < n(container) < gn(plastikflasche/f/n).
'playing card' < n(concrete) < gn(spielkarte/f/n).
'playing field' < n(place) < gn(spielfeld/nt/er).
'pocket money' < n([money, mass]) < gn(taschengeld/nt/none).
'point in time' < n(time) < gn(zeitpunkt/m/e) < gp(at, pc(zu, dat)).
'point of no return' < n(event) < gn(punkt/m/e # 'ohne Wiederkehr').
'point of view' < n(abstract) < gn(sicht/f/en) < gp(from, pc(aus, dat)).
'polar bear' < n(animal) < gn(eisbär/m/weak).
'power adapter' < n(device) < gn(netzteil/nt/e).
'power bank' < n(device) < gn(powerbank/f/s).
'power consumption' < n([quantity, mass]) < gn(stromverbrauch/m/none).
'power cut' < n(event) < gn(stromausfall/m/ue).
'power failure' < n(event) < gn(stromausfall/m/ue).
'power grid' < n(network) < gn(stromnetz/nt/e).
'power light' < n(device) < gn(betriebsanzeige/f/n/o).
'power line' < n(device) < gn(stromleitung).
'power outage' < n(event) < gn(stromausfall/m/ue).
'power outlet' < n(device) < gn(steckdose/f/n).
'power plant' < n(building) < gn(kraftwerk/nt/e/s).
'power socket' < n(device) < gn(steckdose/f/n).
'power source' < n(device) < gn(stromquelle/f/n).
'power station' < n(building) < gn(kraftwerk/nt/e/s).
'power strip' < n(device) < gn(steckdosenleiste/f/n).
'power tool' < n(device) < gn(elektrowerkzeug/nt/e).
'pressure cooker' < n(device) < gn(schnellkochtopf/m/ue).
'pressure washer' < n(device) < gn(hochdruckreiniger/m/o).
'primary school' < n([building, mass]) < gn(grundschule/f/n/grundschul) < gp(at, pc(in, dat)).
'prime number' < n(quantity) < gn(primzahl/f/en).
'prime time' < n([period, mass]) < gn(hauptsendezeit/f/en).
'prison term' < n(period) < gn(haftstrafe/f/n).
'private detective' < n(human) < gn(privatdetektiv/m/e).
'private life' < n([state, mass]) < gn(privatleben/nt/none).
'private school' < n(building) < gn(privatschule/f/n).
'property damage' < n([state, mass]) < gn(sachschaden/m/u).
'pros and cons' < n(abstract) < npl('pros and cons') < gn('Vor- und Nachteile'/pl).
'protective case' < n(container) < gn(schutzhülle/f/n).
'protective clothing' < n([clothing, mass]) < gn(schutzkleidung).
'protective film' < n(concrete) < gn(schutzfolie/f/n).
'public transport' < n([vehicle, mass]) < gn(öffentlich # verkehrsmittel/pl).
'public transportation' < n([vehicle, mass]) < gn(öffentlich # verkehrsmittel/pl).
'quality of life' < n([state, mass]) < gn(lebensqualität).
'race track' < n(place) < gn(rennstrecke/f/n).
'radio station' < n(org) < gn(radiosender/m/o).
'railroad station' < n(building) < gn(bahnhof/m/ue/s).
'railway station' < n(building) < gn(bahnhof/m/ue/s).
'rain forest' < n(place) < gn(regenwald/m/uer).
'random variable' < n(quantity) < gn(zufallsvariable/f/n).
'rapid test' < n(action) < gn(schnelltest/m/s).
'razor blade' < n(device) < gn(rasierklinge/f/n).
'rear panel' < n(device) < gn(rückseite/f/n).
'rear view mirror' < n(device) < gn(rückspiegel/m/o).
'rear wheel' < n(device) < gn(hinterrad/nt/uer).
'rechargeable battery' < n(device) < gn(akku/m/s).
'record label' < n(org) < gn(plattenfirma/f/pl(plattenfirmen)).
'red card' < n(text) < gn(rot # karte/f/n).
'red wine' < n([food, mass]) < gn(rotwein/m/e).
'renewable energy' < n([state, mass]) < gn(erneuerbar # energie/f/n/o).
'repair shop' < n(building) < gn(werkstatt/f/pl(werkstätten)).
'rescue team' < n(org) < gn(rettungsteam/nt/s).
'rescue worker' < n(human) < gn(rettungskraft/f/ue).
'residential area' < n(place) < gn(wohngebiet/nt/e).
'retirement home' < n(building) < gn(altenheim/nt/e).
'right angle' < n(quantity) < gn(recht # winkel/m/o).
'right of way' < n([abstract, mass]) < gn(vorfahrt/f/none).
'risk of injury' < n([state, mass]) < gn(verletzungsgefahr/f/en).
'road bike' < n(vehicle) < gn(rennrad/nt/uer).
'road sign' < n(text) < gn(verkehrsschild/nt/er).
'road trip' < n(event) < gn(roadtrip/m/s).
'role model' < n(human) < gn(vorbild/nt/er).
'role-playing game' < n(software) < gn(rollenspiel/nt/e).
'roller coaster' < n(device) < gn(achterbahn/f/en).
'room temperature' < n([quantity, mass]) < gn(raumtemperatur/f/en) < gp(at, pc(bei, dat)).
'rubber band' < n(concrete) < gn(gummiband/nt/uer).
'rubbing alcohol' < n([substance, mass]) < gn(reinigungsalkohol/m/none).
'rule of thumb' < n(abstract) < gn(faustregel/f/n).
'running back' < n([human, title]) < gn('Runningback'/m/s).
'running process' < n(software) < gn(laufend # prozess/m/e).
'running shoe' < n(clothing) < gn(laufschuh/m/e).
'running system' < n(software) < gn(laufend # system/nt/e).
'running water' < n([substance, mass]) < gn(fließend # wasser/nt/none).
'rush hour' < n([period, mass]) < gn(hauptverkehrszeit/f/en).
'safety belt' < n(device) < gn(sicherheitsgurt/m/e).
'safety glasses' < n(clothing) < npl('safety glasses') < gn(schutzbrille/f/none).
'safety instruction' < n(text) < gn(sicherheitshinweis/m/e).
'safety net' < n(concrete) < gn(sicherheitsnetz/nt/e).
'safety pin' < n(device) < gn(sicherheitsnadel/f/n).
'safety precaution' < n(action) < gn(sicherheitsvorkehrung).
'sales force' < n(org) < gn(vertriebsteam/nt/s).
'sanity check' < n(action) < gn(plausibilitätsprüfung).
'science fiction' < n([text, mass]) < gn('Science-Fiction'/f/none).
'scrambled egg' < n(food) < gn(rührei/nt/er).
'sea level' < n([quantity, mass]) < gn(meeresspiegel/m/o).
'search and rescue' < n([action, mass]) < gn('Suche und Rettung'/f/none).
'seat belt' < n(device) < gn(sicherheitsgurt/m/e).
'second half' < n(period) < gn(zweit # hälfte/f/n).
'secondary school' < n([building, mass]) < gn(weiterführend # schule/f/n/schul).
'security camera' < n(device) < gn(überwachungskamera/f/s).
'security code' < n(data) < gn(sicherheitscode/m/s).
'sense of humor' < n(state) < gn(humor/m/none).
'service life' < n(period) < gn(lebensdauer/f/none).
'service station' < n(building) < gn(tankstelle/f/n).
'sewing machine' < n(device) < gn(nähmaschine/f/n).
'shaving cream' < n([substance, mass]) < gn(rasiercreme/f/s).
'sheet metal' < n([substance, mass]) < gn(blech/nt/e).
'shelf life' < n(period) < gn(haltbarkeit).
'shock absorber' < n(device) < gn(stoßdämpfer/m/o).
'short circuit' < n(event) < gn(kurzschluss/m/ue).
'short film' < n(data) < gn(kurzfilm/m/e).
'short story' < n(text) < gn(kurzgeschichte/f/n).
'shortness of breath' < n([state, mass]) < gn(atemnot/f/none).
'shoulder bag' < n(container) < gn(umhängetasche/f/n).
'shoulder strap' < n(concrete) < gn(schultergurt/m/e).
'shower gel' < n([substance, mass]) < gn(duschgel/nt/e).
'shutter speed' < n(quantity) < gn(verschlusszeit/f/en).
'side dish' < n(food) < gn(beilage/f/n).
'side effect' < n(event) < gn(nebenwirkung).
'side note' < n(abstract) < gn(randbemerkung).
'sign language' < n([language, mass]) < gn(gebärdensprache/f/n).
'single bed' < n(concrete) < gn(einzelbett/nt/en).
'single parent' < n(human) < gn(alleinerziehende/m/adj).
'single room' < n(building) < gn(einzelzimmer/nt/o).
'ski resort' < n(place) < gn(skigebiet/nt/e) < gp(at, pc(in, dat)).
'skilled worker' < n(human) < gn(facharbeiter/m/o).
'skin care' < n([action, mass]) < gn(hautpflege/f/none/o).
'sleeping bag' < n(concrete) < gn(schlafsack/m/ue).
'sliding door' < n(concrete) < gn(schiebetür/f/en).
'slow motion' < n([state, mass]) < gn(zeitlupe/f/n).
'small town' < n(building) < gn(kleinstadt/f/ue).
'smoke alarm' < n(device) < gn(rauchmelder/m/o).
'smoke detector' < n(device) < gn(rauchmelder/m/o).
'soap opera' < n(data) < gn(seifenoper/f/n).
'social distancing' < n([action, mass]) < gn('Social Distancing'/nt/none).
'socket wrench' < n(device) < gn(steckschlüssel/m/o).
'soft drink' < n(food) < gn(erfrischungsgetränk/nt/e).
'solar cell' < n(device) < gn(solarzelle/f/n).
'solar energy' < n([state, mass]) < gn(solarenergie/f/none/o).
'solar panel' < n(device) < gn(solarmodul/nt/e).
'solar system' < n(place) < gn(sonnensystem/nt/e).
'soldering iron' < n(device) < gn(lötkolben/m/o).
'solid wood' < n([substance, mass]) < gn(massivholz/nt/none).
'sore throat' < n(state) < gn(halsschmerzen/pl).
'sound quality' < n([state, mass]) < gn(klangqualität).
'soy sauce' < n([food, mass]) < gn(sojasoße/f/n).
'space station' < n(building) < gn(raumstation).
'spare time' < n([period, mass]) < gn(freizeit/f/none).
'spare tire' < n(device) < gn(ersatzreifen/m/o).
'spark plug' < n(device) < gn(zündkerze/f/n).
'sparkling wine' < n([food, mass]) < gn(sekt/m/e).
'special case' < n(abstract) < gn(sonderfall/m/ue).
'special effect' < n(event) < gn(spezialeffekt/m/e).
'speed limit' < n(quantity) < gn(tempolimit/nt/s).
'spinal cord' < n(body) < gn(rückenmark/nt/none).
'spirit level' < n(device) < gn(wasserwaage/f/n).
'sports car' < n(vehicle) < gn(sportwagen/m/o).
'spray bottle' < n(container) < gn(sprühflasche/f/n).
'square foot' < n([unit, measure]) < gn(quadratfuß/m/o).
'square kilometer' < n([unit, measure]) < gn(quadratkilometer/m/o).
'square meter' < n([unit, measure]) < gn(quadratmeter/m/o).
'stab wound' < n(state) < gn(stichwunde/f/n).
'stainless steel' < n([substance, mass]) < gn(edelstahl/m/ue).
'standby mode' < n([state, mass]) < gn(the('Standby-Modus'/m/none)).
'state of mind' < n(state) < gn(gemütszustand/m/ue).
'state of the art' < n(abstract) < gn('''Stand' # der # 'Technik'''/m/none).
'static electricity' < n([state, mass]) < gn(statisch # elektrizität).
'status quo' < n(abstract) < gn('''Status' # 'quo'''/m/none).
'steering wheel' < n(device) < gn(lenkrad/nt/uer).
'stem cell' < n(body) < gn(stammzelle/f/n).
'sterling silver' < n([substance, mass]) < gn(sterlingsilber/nt/none).
'sticky note' < n(text) < gn(haftnotiz/f/en).
'student loan' < n(money) < gn(studienkredit/m/e).
'stuffed animal' < n(concrete) < gn(stofftier/nt/e).
'subject matter' < n(abstract) < gn(thema/nt/pl(themen)).
'suction cup' < n(device) < gn(saugnapf/m/ue).
'summer holiday' < n(period) < gn(sommerferien/pl).
'summer vacation' < n([period, mass]) < gn(sommerferien/pl).
'surface area' < n(quantity) < gn(oberfläche/f/n).
'surge protector' < n(device) < gn(überspannungsschutz/m/none).
'sweet potato' < n(food) < gn(süßkartoffel/f/n).
'swimming pool' < n(place) < gn(schwimmbad/nt/uer).
'table tennis' < n([action, mass]) < gn(tischtennis/nt/none).
'talk show' < n(event) < gn(talkshow/f/s).
'tap water' < n([substance, mass]) < gn(leitungswasser/nt/none).
'tape measure' < n(device) < gn(maßband/nt/uer).
'tea towel' < n(concrete) < gn(geschirrtuch/nt/uer).
'tear gas' < n([substance, mass]) < gn(tränengas/nt/none).
'teddy bear' < n(concrete) < gn(teddybär/m/weak).
'television series' < n(data) < gn(fernsehserie/f/n/n).
'tempered glass' < n([substance, mass]) < gn(gehärtet # glas/nt/uer).
'tennis court' < n(place) < gn(tennisplatz/m/ue).
'test drive' < n(action) < gn(probefahrt/f/en).
'test result' < n(data) < gn(testergebnis/nt/se).
'test tube' < n(container) < gn(reagenzglas/nt/uer).
'theme park' < n(place) < gn(freizeitpark/m/s).
'thermal paste' < n([substance, mass]) < gn(wärmeleitpaste/f/n).
'time difference' < n(quantity) < gn(zeitunterschied/m/e).
'time of year' < n(time) < gn(jahreszeit/f/en).
'tip of the iceberg' < n(abstract) < gn('''Spitze' # des # 'Eisbergs'''/f/none).
'toilet paper' < n([substance, mass]) < gn(toilettenpapier/nt/none).
'top priority' < n([state, mass]) < gn(oberst # priorität).
'top speed' < n([quantity, mass]) < gn(höchstgeschwindigkeit).
'tote bag' < n(container) < gn(tragetasche/f/n).
'tour guide' < n(human) < gn(reiseleiter/m/o).
'tourist attraction' < n(place) < gn(sehenswürdigkeit).
'town center' < n(place) < gn(stadtzentrum/nt/pl(stadtzentren)/s).
'trade deal' < n(text) < gn(handelsabkommen/nt/o).
'traffic accident' < n(event) < gn(verkehrsunfall/m/ue).
'traffic jam' < n(event) < gn(stau/m/s).
'traffic light' < n(device) < gn(ampel/f/n) < gp(at, pc(an, dat)).
'train station' < n(building) < gn(bahnhof/m/ue/s).
'training session' < n(event) < gn(trainingseinheit/f/en/en).
'transfer window' < n(period) < gn(transferfenster/nt/o).
'trash bag' < n(container) < gn(müllbeutel/m/o).
'travel restriction' < n(state) < gn(reisebeschränkung).
'trial and error' < n([action, mass]) < gn(ausprobieren/nt/none).
'turn signal' < n(device) < gn(blinker/m/o).
'turning point' < n(event) < gn(wendepunkt/m/e).
'tv series' < n(data) < gn(fernsehserie/f/n/n).
'tv show' < n(data) < gn(fernsehsendung).
'vaccination rate' < n(quantity) < gn(impfquote/f/n).
'vacuum cleaner' < n(device) < gn(staubsauger/m/o).
'vegetable oil' < n([food, mass]) < gn(pflanzenöl/nt/e).
'vending machine' < n(device) < gn(automat/m/weak).
'vicious circle' < n(abstract) < gn(teufelskreis/m/e).
'video clip' < n(data) < gn(videoclip/m/s).
'viewing angle' < n(quantity) < gn(betrachtungswinkel/m/o).
'visual impairment' < n([state, mass]) < gn(sehbehinderung).
'voice message' < n(text) < gn(sprachnachricht/f/en).
'volcanic eruption' < n(event) < gn(vulkanausbruch/m/ue).
'waiting room' < n(building) < gn(wartezimmer/nt/o).
'wake-up call' < n(event) < gn(weckruf/m/e).
'walking distance' < n([quantity, mass]) < gn(gehweite/f/none).
'wall charger' < n(device) < gn(ladegerät/nt/e).
'wall outlet' < n(device) < gn(steckdose/f/n).
'wall socket' < n(device) < gn(steckdose/f/n).
'warning light' < n(device) < gn(warnleuchte/f/n).
'warning sign' < n(text) < gn(warnzeichen/nt/o).
'washing machine' < n(device) < gn(waschmaschine/f/n).
'waste disposal' < n([action, mass]) < gn(abfallentsorgung).
'waste of time' < n(state) < gn(zeitverschwendung).
'water bottle' < n(container) < gn(wasserflasche/f/n).
'water heater' < n(device) < gn(wassererhitzer/m/o).
'water level' < n(quantity) < gn(wasserstand/m/ue/s).
'water resistance' < n([state, mass]) < gn(wasserdichtigkeit).
'water supply' < n([state, mass]) < gn(wasserversorgung).
'way of life' < n(abstract) < gn(lebensweise/f/n).
'way of thinking' < n(abstract) < gn(denkweise/f/n).
'way out' < n(abstract) < gn(ausweg/m/e).
'wear and tear' < n([state, mass]) < gn(abnutzung).
'weather condition' < n(state) < gn(wetterbedingung).
'weather forecast' < n(text) < gn(wettervorhersage/f/n/o).
'weather warning' < n(text) < gn(wetterwarnung).
'wedding band' < n(clothing) < gn(ehering/m/e).
'wedding dress' < n(clothing) < gn(brautkleid/nt/er).
'wedding ring' < n(clothing) < gn(ehering/m/e).
'weight gain' < n([event, mass]) < gn(gewichtszunahme/f/n/o).
'weight loss' < n([event, mass]) < gn(gewichtsverlust/m/e).
'whipped cream' < n([food, mass]) < gn(schlagsahne/f/none).
'white wine' < n([food, mass]) < gn(weißwein/m/e).
'wind farm' < n(place) < gn(windpark/m/s).
'wind speed' < n([quantity, mass]) < gn(windgeschwindigkeit).
'wind turbine' < n(device) < gn(windrad/nt/uer).
'window sill' < n(concrete) < gn(fensterbank/f/ue).
'windshield wiper' < n(device) < gn(scheibenwischer/m/o).
'word of mouth' < n([text, mass]) < gn(mundpropaganda/f/none).
'work of art' < n(concrete) < gn(kunstwerk/nt/e).
'work surface' < n(place) < gn(arbeitsfläche/f/n).
'world champion' < n([human, title]) < gn(weltmeister/m/o).
'world championship' < n(event) < gn(weltmeisterschaft).
'world leader' < n(human) < gn(spitzenpolitiker/m/o).
'world record' < n(event) < gn(weltrekord/m/e).
'world war' < n(event) < gn(weltkrieg/m/e/s).
'worst case' < n(state) < gn(schlimmst # fall/m/ue).
'wrapping paper' < n([substance, mass]) < gn(geschenkpapier/nt/e).
'year of age' < n(period) < gn(jahr/nt/e/es).
'yellow card' < n(text) < gn(gelb # karte/f/n).
'youth hostel' < n(building) < gn(jugendherberge/f/n).
'zip tie' < n(device) < gn(kabelbinder/m/o).

% Terms of several words from general English, devices and daily life, a to k.
'ac adapter' < n(device) < gn(netzteil/nt/e).
'active ingredient' < n(substance) < gn(wirkstoff/m/e).
'adhesive tape' < n([concrete, mass]) < gn(klebeband/nt/uer).
'adverse effect' < n(event) < gn(nebenwirkung).
'air conditioner' < n(device) < gn(klimaanlage/f/n).
'air conditioning' < n([device, mass]) < gn(klimaanlage/f/n).
'air pollution' < n([state, mass]) < gn(luftverschmutzung).
'air purifier' < n(device) < gn(luftreiniger/m/o).
'air traffic' < n([event, mass]) < gn(flugverkehr/m/none/s).
'air travel' < n([action, mass]) < gn(flugreisen/pl).
'air vent' < n(concrete) < gn(lüftungsöffnung).
'aircraft carrier' < n(vehicle) < gn(flugzeugträger/m/o).
'alarm clock' < n(device) < gn(wecker/m/o).
'alarm system' < n(device) < gn(alarmanlage/f/n).
'alkaline battery' < n(device) < gn(alkalibatterie/f/n/o).
'allen key' < n(device) < gn(innensechskantschlüssel/m/o).
'allen wrench' < n(device) < gn(innensechskantschlüssel/m/o).
'alternating current' < n([quantity, mass]) < gn(wechselstrom/m/none).
'aluminum foil' < n([substance, mass]) < gn(alufolie/f/n).
'ambient light' < n([state, mass]) < gn(umgebungslicht/nt/none).
'ambient temperature' < n([quantity, mass]) < gn(umgebungstemperatur/f/en).
'ambulance service' < n(org) < gn(rettungsdienst/m/e).
'amino acid' < n(substance) < gn(aminosäure/f/n).
'amusement park' < n(place) < gn(freizeitpark/m/s).
'animal shelter' < n(building) < gn(tierheim/nt/e).
'animal welfare' < n([state, mass]) < gn(tierschutz/m/none).
'answering machine' < n(device) < gn(anrufbeantworter/m/o).
'apartment building' < n(building) < gn(wohnhaus/nt/uer).
'assembly instructions' < n(text) < npl('assembly instructions') < gn(montageanleitung/f/none).
'attention span' < n(period) < gn(aufmerksamkeitsspanne/f/n).
'audio book' < n(text) < gn(hörbuch/nt/uer).
'award ceremony' < n(event) < gn(preisverleihung).
'away game' < n(event) < gn(auswärtsspiel/nt/e).
'back cover' < n(concrete) < gn(rückabdeckung).
'back panel' < n(concrete) < gn(rückseite/f/n).
'back seat' < n(place) < gn(rücksitz/m/e) < gp(in, pc(auf, dat)).
'back yard' < n(place) < gn(hinterhof/m/ue).
'background noise' < n([event, mass]) < gn(hintergrundgeräusch/nt/e).
'bad luck' < n([state, mass]) < gn(pech/nt/none).
'baking powder' < n([food, mass]) < gn(backpulver/nt/o).
'baking sheet' < n(concrete) < gn(backblech/nt/e).
'baking soda' < n([food, mass]) < gn(natron/nt/none).
'ball bearing' < n(device) < gn(kugellager/nt/o).
'ballpoint pen' < n(device) < gn(kugelschreiber/m/o).
'bar of chocolate' < n(food) < gn(tafel/f/n # 'Schokolade').
'bar of soap' < n(concrete) < gn(stück/nt/o # 'Seife').
'barbed wire' < n(concrete) < gn(stacheldraht/m/ue).
'bare minimum' < n(quantity) < gn(absolut # minimum/nt/pl(minima)).
'basic knowledge' < n([abstract, mass]) < gn(grundkenntnisse/pl).
'basic principle' < n(abstract) < gn(grundprinzip/nt/pl(grundprinzipien)).
'bathing suit' < n(clothing) < gn(badeanzug/m/ue).
'battery charger' < n(device) < gn(ladegerät/nt/e).
'battery level' < n(quantity) < gn(akkustand/m/ue).
'battery life' < n([period, mass]) < gn(akkulaufzeit/f/en).
'battery pack' < n(device) < gn(akku/m/s).
'battery power' < n([state, mass]) < gn(akkubetrieb/m/none) < gp(on, pc(in, dat)).
'bed and breakfast' < n(building) < gn(pension).
'bed linen' < n([concrete, mass]) < gn(bettwäsche/f/none/o).
'bedside table' < n(concrete) < gn(nachttisch/m/e).
'bell pepper' < n(food) < gn(paprika/f/s).
'big picture' < n(abstract) < gn(gesamtbild/nt/er).
'bike lane' < n(place) < gn(radweg/m/e).
'birth control' < n([action, mass]) < gn(verhütung).
'birth date' < n(time) < gn(geburtsdatum/nt/pl(geburtsdaten)/s).
'blind spot' < n(place) < gn(tot # winkel/m/o).
'blood cell' < n(body) < gn(blutkörperchen/nt/o).
'blood clot' < n(body) < gn(blutgerinnsel/nt/o).
'blood vessel' < n(body) < gn(blutgefäß/nt/e).
'board game' < n(concrete) < gn(brettspiel/nt/e).
'boarding pass' < n(text) < gn(bordkarte/f/n).
'boarding school' < n(org) < gn(internat/nt/e/s).
'body weight' < n(quantity) < gn(körpergewicht/nt/none/s).
'boiling point' < n(quantity) < gn(siedepunkt/m/e).
'booster shot' < n(action) < gn(auffrischungsimpfung).
'brake pad' < n(device) < gn(bremsbelag/m/ue).
'bubble wrap' < n([substance, mass]) < gn(luftpolsterfolie/f/n).
'building site' < n(place) < gn(baustelle/f/n).
'bulletin board' < n(concrete) < gn(pinnwand/f/ue).
'bunk bed' < n(concrete) < gn(etagenbett/nt/en).
'bus station' < n(place) < gn(busbahnhof/m/ue/s) < gp(at, pc(an, dat)).
'bus stop' < n(place) < gn(bushaltestelle/f/n) < gp(at, pc(an, dat)).
'cable car' < n(vehicle) < gn(seilbahn/f/en).
'cable tie' < n(concrete) < gn(kabelbinder/m/o).
'calendar year' < n(event) < gn(kalenderjahr/nt/e).
'can opener' < n(device) < gn(dosenöffner/m/o).
'cancellation fee' < n(money) < gn(stornogebühr/f/en/en).
'cancellation policy' < n(text) < gn(stornierungsbedingungen/pl).
'car park' < n(place) < gn(parkplatz/m/ue) < gp(in, pc(auf, dat)).
'car rental' < n([org, mass]) < gn(autovermietung).
'carbon dioxide' < n([substance, mass]) < gn(kohlendioxid/nt/none).
'carbon emission' < n(substance) < gn('CO2-Emission'/f/en/s).
'carbon fiber' < n([substance, mass]) < gn(kohlefaser/f/n).
'carbon footprint' < n(quantity) < gn('CO2-Fußabdruck'/m/ue).
'carbon monoxide' < n([substance, mass]) < gn(kohlenmonoxid/nt/none).
'card details' < n(data) < npl('card details') < gn(kartendaten/pl).
'card number' < n(data) < gn(kartennummer/f/n).
'cardboard box' < n(container) < gn(karton/m/s).
'cardiac arrest' < n([event, mass]) < gn(herzstillstand/m/ue).
'care home' < n(building) < gn(pflegeheim/nt/e).
'carrying case' < n(container) < gn(tragetasche/f/n).
'case number' < n(data) < gn(fallnummer/f/n).
'cast iron' < n([substance, mass]) < gn(gusseisen/nt/none).
'cause of death' < n(abstract) < gn(todesursache/f/n).
'cell phone' < n(device) < gn(handy/nt/s).
'center of gravity' < n(place) < gn(schwerpunkt/m/e).
'central heating' < n([device, mass]) < gn(zentralheizung).
'changing room' < n(place) < gn(umkleidekabine/f/n).
'charging port' < n(device) < gn(ladeanschluss/m/ue).
'chat session' < n(event) < gn('Chat-Sitzung').
'chat window' < n(ui) < gn('Chat-Fenster'/nt/o).
'check-in' < n([action, mass]) < gn('Check-in'/m/s) < gp(at, pc(bei, dat)).
'check-up' < n(action) < gn(untersuchung).
'chest of drawers' < n(container) < gn(kommode/f/n).
'chest size' < n(quantity) < gn(brustumfang/m/ue).
'chewing gum' < n([food, mass]) < gn(kaugummi/m/s).
'child abuse' < n([action, mass]) < gn(kindesmissbrauch/m/none/s).
'child care' < n([action, mass]) < gn(kinderbetreuung).
'child lock' < n(device) < gn(kindersicherung).
'child protection' < n([action, mass]) < gn(kinderschutz/m/none).
'child support' < n([money, mass]) < gn(kindesunterhalt/m/none).
'choking hazard' < n(state) < gn(erstickungsgefahr/f/en).
'circuit board' < n(device) < gn(leiterplatte/f/n).
'circuit breaker' < n(device) < gn(schutzschalter/m/o).
'city center' < n(place) < gn(stadtzentrum/nt/pl(stadtzentren)/s).
'cleaning agent' < n(substance) < gn(reinigungsmittel/nt/o).
'climate change' < n([event, mass]) < gn(klimawandel/m/none).
'climate crisis' < n(event) < gn(klimakrise/f/n).
'close-up' < n(data) < gn(nahaufnahme/f/n).
'closer look' < n(action, pobj(at)) < gn(pc(auf, acc), genauer # blick/m/e).
'coffee machine' < n(device) < gn(kaffeemaschine/f/n).
'coffee maker' < n(device) < gn(kaffeemaschine/f/n).
'coffee shop' < n(building) < gn(café/nt/s).
'coffee table' < n(concrete) < gn(couchtisch/m/e).
'color difference' < n(state) < gn(farbabweichung).
'color variation' < n(state) < gn(farbabweichung).
'comic book' < n(text) < gn(comic/m/s).
'comment section' < n(ui) < gn(kommentarbereich/m/e/s).
'common ground' < n([abstract, mass]) < gn(gemeinsamkeit).
'common sense' < n([abstract, mass]) < gn(gesund # menschenverstand/m/none).
'compressed air' < n([substance, mass]) < gn(druckluft/f/none).
'concentration camp' < n(place) < gn(konzentrationslager/nt/o).
'conspiracy theory' < n(abstract) < gn(verschwörungstheorie/f/n).
'construction site' < n(place) < gn(baustelle/f/n) < gp(at, pc(auf, dat)).
'consumer electronics' < n([device, mass]) < gn(unterhaltungselektronik).
'contact lens' < n(device) < gn(kontaktlinse/f/n).
'contact tracing' < n([action, mass]) < gn(kontaktverfolgung).
'control room' < n(place) < gn(kontrollraum/m/ue).
'convenience store' < n(building) < gn(minimarkt/m/ue).
'conveyor belt' < n(device) < gn(förderband/nt/uer).
'corner kick' < n(action) < gn(eckball/m/ue).
'cotton swab' < n(concrete) < gn(wattestäbchen/nt/o).
'courier service' < n(org) < gn(kurierdienst/m/e).
'course of action' < n(action) < gn(vorgehensweise/f/n).
'court case' < n(event) < gn(gerichtsverfahren/nt/o/s).
'court ruling' < n(text) < gn(gerichtsurteil/nt/e/s).
'crash course' < n(event) < gn(crashkurs/m/e).
'cream cheese' < n([food, mass]) < gn(frischkäse/m/o).
'cross section' < n(abstract) < gn(querschnitt/m/e/s).
'crude oil' < n([substance, mass]) < gn(rohöl/nt/e).
'cruise control' < n([device, mass]) < gn(tempomat/m/weak).
'cruise ship' < n(vehicle) < gn(kreuzfahrtschiff/nt/e).
'customer care' < n([action, mass]) < gn(kundenbetreuung).
'customer experience' < n([abstract, mass]) < gn(kundenerlebnis/nt/se).
'customer satisfaction' < n([state, mass]) < gn(kundenzufriedenheit).
'cutting board' < n(concrete) < gn(schneidebrett/nt/er).
'daily life' < n([abstract, mass]) < gn(alltag/m/none/s).
'dairy product' < n(food) < gn(milchprodukt/nt/e).
'damage control' < n([action, mass]) < gn(schadensbegrenzung).
'day of the week' < n(period) < gn(wochentag/m/e/s) < gp(on, pc(an, dat)).
'daylight saving time' < n([time, mass]) < gn(sommerzeit/f/en).
'daylight savings time' < n([time, mass]) < gn(sommerzeit/f/en).
'de facto standard' < n(abstract) < gn('De-facto-Standard'/m/s).
'dead end' < n(place) < gn(sackgasse/f/n).
'death rate' < n(quantity) < gn(sterberate/f/n).
'declaration of conformity' < n(text) < gn(konformitätserklärung).
'degree of freedom' < n(quantity) < gn(freiheitsgrad/m/e).
'delivery cost' < n(money) < gn(versandkosten/pl).
'delivery date' < n(day) < gn(liefertermin/m/e).
'delivery driver' < n(human) < gn(lieferfahrer/m/o).
'delivery fee' < n(money) < gn(liefergebühr/f/en/en).
'depth of field' < n([quantity, mass]) < gn(schärfentiefe/f/n).
'design flaw' < n(abstract) < gn(konstruktionsfehler/m/o).
'dietary supplement' < n(food) < gn(nahrungsergänzungsmittel/nt/o).
'dining room' < n(place) < gn(esszimmer/nt/o).
'dining table' < n(concrete) < gn(esstisch/m/e).
'direct current' < n([quantity, mass]) < gn(gleichstrom/m/none).
'direct sunlight' < n([state, mass]) < gn(direkt # sonneneinstrahlung).
'dish soap' < n([substance, mass]) < gn(spülmittel/nt/o).
'double bed' < n(concrete) < gn(doppelbett/nt/en).
'double room' < n(place) < gn(doppelzimmer/nt/o).
'drain hose' < n(concrete) < gn(ablaufschlauch/m/ue).
'dress code' < n(abstract) < gn(kleiderordnung).
'dressing room' < n(place) < gn(umkleidekabine/f/n).
'drill bit' < n(device) < gn(bohrer/m/o).
'drinking water' < n([substance, mass]) < gn(trinkwasser/nt/none).
'drip tray' < n(container) < gn(tropfschale/f/n).
'driving force' < n(abstract) < gn(treibend # kraft/f/ue).
'driving license' < n(text) < gn(führerschein/m/e).
'dry cleaning' < n([action, mass]) < gn(chemisch # reinigung).
'duct tape' < n([concrete, mass]) < gn(gewebeband/nt/uer).
'ease of use' < n([state, mass]) < gn(benutzerfreundlichkeit).
'eating disorder' < n(state) < gn(essstörung).
'election day' < n(day) < gn(wahltag/m/e).
'election result' < n(data) < gn(wahlergebnis/nt/se).
'electric car' < n(vehicle) < gn(elektroauto/nt/s).
'electric motor' < n(device) < gn(elektromotor/m/en/en).
'electric shock' < n([event, mass]) < gn(stromschlag/m/ue).
'electric vehicle' < n(vehicle) < gn(elektrofahrzeug/nt/e).
'electrical appliance' < n(device) < gn(elektrogerät/nt/e/e).
'electrical outlet' < n(device) < gn(steckdose/f/n).
'electronic waste' < n([substance, mass]) < gn(elektroschrott/m/none).
'elementary school' < n([org, mass]) < gn(grundschule/f/n/grundschul).
'emergency call' < n(action) < gn(notruf/m/e).
'emergency exit' < n(place) < gn(notausgang/m/ue/s).
'emergency room' < n(place) < gn(notaufnahme/f/n/o).
'emergency service' < n(org) < gn(rettungsdienst/m/e).
'emergency stop' < n(device) < gn('Not-Aus'/nt/none).
'energy bill' < n(money) < gn(energierechnung).
'energy saving' < n([action, mass]) < gn(energieeinsparung/f/en/energiespar).
'engagement ring' < n(clothing) < gn(verlobungsring/m/e).
'environmental impact' < n([event, mass]) < gn(umweltauswirkung).
'environmental protection' < n([action, mass]) < gn(umweltschutz/m/none).
'erectile dysfunction' < n([state, mass]) < gn(erektil # dysfunktion).
'essential oil' < n([substance, mass]) < gn(ätherisch # öl/nt/e).
'everyday life' < n([abstract, mass]) < gn(alltag/m/none/s).
'exhaust gas' < n([substance, mass]) < gn(abgas/nt/e).
'extension cord' < n(device) < gn(verlängerungskabel/nt/o).
'extension tube' < n(device) < gn(zwischenring/m/e).
'extra time' < n([period, mass]) < gn(verlängerung).
'fabric softener' < n([substance, mass]) < gn(weichspüler/m/o).
'face mask' < n(clothing) < gn(gesichtsmaske/f/n).
'facial expression' < n(state) < gn(gesichtsausdruck/m/ue).
'failure to comply' < n(action, pobj(with)) < gn(gen, nichtbeachtung).
'failure to do so' < n(action) < gn(nichtbeachtung).
'failure to do so' < n([event, mass]) < gn(nichtbeachtung).
'fairy tale' < n(text) < gn(märchen/nt/o).
'false alarm' < n(event) < gn(fehlalarm/m/e).
'family man' < n(human) < gn(familienvater/m/u).
'family name' < n(text) < gn(nachname/m/mixed).
'family tree' < n(data) < gn(stammbaum/m/ue).
'fast charging' < n([action, mass]) < gn(schnellladen/nt/none/schnelllade).
'fast food' < n([food, mass]) < gn(fastfood/nt/none).
'fatty acid' < n(substance) < gn(fettsäure/f/n).
'faux leather' < n([substance, mass]) < gn(kunstleder/nt/none).
'feature film' < n(text) < gn(spielfilm/m/e).
'feedback score' < n(quantity) < gn(bewertungspunktzahl/f/en).
'field of view' < n(place) < gn(sichtfeld/nt/er).
'filing cabinet' < n(container) < gn(aktenschrank/m/ue).
'final result' < n(abstract) < gn(endergebnis/nt/se).
'fine tuning' < n([action, mass]) < gn(feinabstimmung).
'finish line' < n(place) < gn(ziellinie/f/n).
'fire alarm' < n(device) < gn(feueralarm/m/e).
'fire brigade' < n(org) < gn(feuerwehr/f/en).
'fire department' < n(org) < gn(feuerwehr/f/en).
'fire extinguisher' < n(device) < gn(feuerlöscher/m/o).
'fire station' < n(building) < gn(feuerwache/f/n).
'fire truck' < n(vehicle) < gn(feuerwehrauto/nt/s).
'first aid' < n([action, mass]) < gn('Erste Hilfe'/f/none/'Erste-Hilfe').
'first name' < n([text, label]) < gn(vorname/m/mixed).
'fishing boat' < n(vehicle) < gn(fischerboot/nt/e).
'fishing rod' < n(device) < gn(angelrute/f/n).
'flash flood' < n(event) < gn(sturzflut/f/en).
'flat tire' < n(state) < gn(reifenpanne/f/n).
'flea market' < n(place) < gn(flohmarkt/m/ue) < gp(at, pc(auf, dat)).
'flight attendant' < n(human) < gn(flugbegleiter/m/o).
'floor plan' < n(text) < gn(grundriss/m/e).
'focal length' < n(quantity) < gn(brennweite/f/n).
'focal point' < n(place) < gn(mittelpunkt/m/e).
'food chain' < n(abstract) < gn(nahrungskette/f/n).
'food processor' < n(device) < gn(küchenmaschine/f/n).
'football team' < n(org) < gn(fußballmannschaft).
'foreign language' < n(language) < gn(fremdsprache/f/n).
'foreign object' < n(concrete) < gn(fremdkörper/m/o).
'fossil fuel' < n(substance) < gn(fossil # brennstoff/m/e).
'free kick' < n(action) < gn(freistoß/m/ue).
'free time' < n([period, mass]) < gn(freizeit/f/none).
'free will' < n(abstract) < gn(frei # wille/m/mixed).
'freezing point' < n(quantity) < gn(gefrierpunkt/m/e).
'french fries' < n(food) < npl('french fries') < gn('Pommes frites'/pl).
'front camera' < n(device) < gn(frontkamera/f/s).
'front door' < n(concrete) < gn(haustür/f/en).
'front panel' < n(concrete) < gn(frontblende/f/n).
'front wheel' < n(device) < gn(vorderrad/nt/uer).
'frying pan' < n(container) < gn(bratpfanne/f/n).
'fuel cell' < n(device) < gn(brennstoffzelle/f/n).
'full moon' < n(event) < gn(vollmond/m/e).
'fund raiser' < n(event) < gn(spendenaktion).
'further reading' < n([text, mass]) < gn(weiterführend # literatur/f/none).
'garbage can' < n(container) < gn(mülleimer/m/o).
'garden center' < n(building) < gn(gartencenter/nt/o).
'gas station' < n(building) < gn(tankstelle/f/n) < gp(at, pc(an, dat)).
'genuine leather' < n([substance, mass]) < gn(echtleder/nt/none).
'gift box' < n(container) < gn(geschenkbox/f/en).
'gift shop' < n(building) < gn(souvenirladen/m/u).
'gift wrap' < n([concrete, mass]) < gn(geschenkverpackung).
'global warming' < n([event, mass]) < gn(erderwärmung).
'glove compartment' < n(container) < gn(handschuhfach/nt/uer).
'good luck' < n([state, mass]) < gn(glück/nt/none/s).
'greenhouse gas' < n(substance) < gn(treibhausgas/nt/e).
'greeting card' < n(text) < gn(grußkarte/f/n).
'grocery store' < n(building) < gn(lebensmittelgeschäft/nt/e).
'ground beef' < n([food, mass]) < gn(rinderhackfleisch/nt/none).
'ground floor' < n(place) < gn(erdgeschoss/nt/e) < gp(on, pc(in, dat)).
'guest room' < n(place) < gn(gästezimmer/nt/o).
'guided tour' < n(event) < gn(führung).
'guinea pig' < n(animal) < gn(meerschweinchen/nt/o).
'gun control' < n([action, mass]) < gn(waffenkontrolle/f/n/o).
'gun violence' < n([action, mass]) < gn(waffengewalt/f/none).
'hair dryer' < n(device) < gn(haartrockner/m/o).
'hand luggage' < n([concrete, mass]) < gn(handgepäck/nt/none).
'hand sanitizer' < n([substance, mass]) < gn(handdesinfektionsmittel/nt/o).
'happy ending' < n(event) < gn('Happy End'/nt/s).
'hardware store' < n(building) < gn(baumarkt/m/ue).
'hat trick' < n(event) < gn(hattrick/m/s).
'hazardous waste' < n([substance, mass]) < gn(sondermüll/m/none).
'head coach' < n([human, title]) < gn(cheftrainer/m/o).
'head start' < n(abstract) < gn(vorsprung/m/ue).
'health care' < n([abstract, mass]) < gn(gesundheitsversorgung/f/none/gesundheits).
'health official' < n(human) < gn(gesundheitsbeamte/m/adj).
'health service' < n(org) < gn(gesundheitsdienst/m/e).
'health system' < n(org) < gn(gesundheitssystem/nt/e).
'hearing aid' < n(device) < gn(hörgerät/nt/e/e).
'heart attack' < n(event) < gn(herzinfarkt/m/e).
'heart disease' < n([state, mass]) < gn(herzerkrankung).
'heart rate' < n([quantity, mass]) < gn(herzfrequenz).
'heat exchanger' < n(device) < gn(wärmetauscher/m/o).
'heat sink' < n(device) < gn(kühlkörper/m/o).
'heat wave' < n(event) < gn(hitzewelle/f/n).
'heavy rain' < n([event, mass]) < gn(starkregen/m/none).
'heavy snowfall' < n([event, mass]) < gn(stark # schneefall/m/ue).
'hiding place' < n(building) < gn(versteck/nt/e).
'high blood pressure' < n([state, mass]) < gn(bluthochdruck/m/none).
'high school' < n([org, mass]) < gn(highschool/f/s).
'high season' < n([period, mass]) < gn(hochsaison/f/s).
'high tide' < n([event, mass]) < gn(flut/f/en).
'high voltage' < n([quantity, mass]) < gn(hochspannung).
'higher education' < n([abstract, mass]) < gn(hochschulbildung).
'home address' < n(data) < gn(privatadresse/f/n).
'home appliance' < n(device) < gn(haushaltsgerät/nt/e/e).
'home game' < n(event) < gn(heimspiel/nt/e).
'home office' < n(place) < gn(homeoffice/nt/s).
'hot dog' < n(food) < gn(hotdog/m/s).
'hot tub' < n(container) < gn(whirlpool/m/s).
'hot water' < n([substance, mass]) < gn(warmwasser/nt/none).
'household waste' < n([substance, mass]) < gn(hausmüll/m/none).
'housing market' < n(abstract) < gn(wohnungsmarkt/m/ue).
'human being' < n(human) < gn(mensch/m/weak).
'human race' < n(org) < gn(menschheit).
'ice cream' < n([food, mass]) < gn(eis/nt/none).
'ice cube' < n(food) < gn(eiswürfel/m/o).
'immune system' < n(body) < gn(immunsystem/nt/e).
'incubation period' < n(event) < gn(inkubationszeit/f/en).
'index finger' < n(body) < gn(zeigefinger/m/o).
'indicator light' < n(device) < gn(kontrollleuchte/f/n).
'infection rate' < n(quantity) < gn(infektionsrate/f/n).
'injury time' < n([period, mass]) < gn(nachspielzeit/f/en).
'ink cartridge' < n(device) < gn(tintenpatrone/f/n).
'inner diameter' < n(quantity) < gn(innendurchmesser/m/o).
'instruction manual' < n(text) < gn(bedienungsanleitung).
'instructions for use' < n(text) < npl('instructions for use') < gn(gebrauchsanweisung/f/none).
'intended use' < n([action, mass]) < gn(bestimmungsgemäß # gebrauch/m/none/s).
'intensive care' < n([action, mass]) < gn(intensivpflege/f/none/intensiv).
'intensive care unit' < n(place) < gn(intensivstation) < gp(in, pc(auf, dat)).
'interior design' < n([abstract, mass]) < gn(innenarchitektur/f/none).
'internal diameter' < n(quantity) < gn(innendurchmesser/m/o).
'ironing board' < n(concrete) < gn(bügelbrett/nt/er).
'item condition' < n(state) < gn(artikelzustand/m/ue/s).
'item price' < n(money) < gn(artikelpreis/m/e).
'jet lag' < n([state, mass]) < gn(jetlag/m/s).
'jigsaw puzzle' < n(concrete) < gn(puzzle/nt/s).
'junction box' < n(device) < gn(anschlussdose/f/n).
'key factor' < n(abstract) < gn(schlüsselfaktor/m/en).
'key feature' < n(abstract) < gn(hauptmerkmal/nt/e).
'key point' < n(abstract) < gn(kernpunkt/m/e).
'key role' < n(abstract) < gn(schlüsselrolle/f/n).
'kind regards' < n(text) < npl('kind regards') < gn(freundlich # grüße/pl).
'kitchen sink' < n(container) < gn(spüle/f/n/spül).

% Nouns of general English, devices and daily life, d to k.
dad < n(human) < gn(papa/m/s).
daddy < n(human) < gn(papa/m/s).
dairy < n([food, mass]) < gn(molkerei/f/en/milch).
dam < n(building) < gn(damm/m/ue).
damage < n([state, mass], pobj(to)) < gn((bare, sg, \+ head:any), pc(an, dat), schäden/pl)
        < gn(pc(an, dat), schaden/m/u/s).
dance < n([action, mass]) < gn(tanz/m/ue).
dancer < n(human) < gn(tänzer/m/o).
danger < n([state, mass], [pobj(to), fin]) < gn([pc(für, acc), dass], gefahr/f/en/en).
dark < n([state, mass]) < gn(dunkelheit).
darkness < n([state, mass]) < gn(dunkelheit).
darling < n(human) < gn(liebling/m/e).
daughter < n(human) < gn(tochter/f/u).
dawn < n([time, mass]) < gn(morgendämmerung).
day < n(period) < gn(tag/m/e/es) < gp(on, pc(an, dat)).
daycare < n([org, mass]) < gn(kindertagesstätte/f/n).
daylight < n([state, mass]) < gn(tageslicht/nt/none).
'dB' < n(unit) < gn('dB'/nt/o).
dean < n([human, title]) < gn(dekan/m/e).
death < n([event, mass]) < gn(tod/m/pl(todesfälle)/es).
debris < n([concrete, mass]) < gn(trümmer/pl).
debut < n(event) < gn(debüt/nt/s).
debutant < n(human) < gn(debütant/m/weak).
decade < n(period) < gn(jahrzehnt/nt/e).
decay < n([event, mass]) < gn(verfall/m/none/s).
december < n(month) < gn(dezember/m/none).
deception < n([action, mass]) < gn(täuschung).
decibel < n(unit) < gn(dezibel/nt/o).
decision < n(action, [pobj(on), pobj(about), inf]) < gn([pc(über, acc), pc(über, acc), zu], entscheidung).
deck < n(place) < gn(near(word([garden, patio, backyard])), [], terrasse/f/n)
        < gn(mod:word([slide, pitch]), [], präsentation) < gn(deck/nt/s).
decline < n([event, mass], pobj(in)) < gn(gen, rückgang/m/ue).
decor < n([concrete, mass]) < gn(dekor/nt/s).
decoration < n([concrete, mass]) < gn(dekoration).
decrease < n(event, pobj(in)) < gn(gen, rückgang/m/ue).
dedication < n([state, mass]) < gn(engagement/nt/none).
deed < n(action) < gn(tat/f/en).
deer < n(animal) < gn(hirsch/m/e).
defeat < n([event, mass]) < gn(niederlage/f/n).
defect < n(state) < gn(defekt/m/e).
defender < n(human) < gn(verteidiger/m/o).
defiance < n([state, mass]) < gn(trotz/m/none).
deficiency < n(state) < gn(mangel/m/u).
deforestation < n([action, mass]) < gn(abholzung).
deformation < n(event) < gn(verformung).
degree < n([unit, measure]) < gn(mod:word([high, certain, some, great]), [], maß/nt/e)
        < gn((near(word([university, college, bachelor, master, earn, graduate])), sg), [], abschluss/m/ue)
        < gn(pl, [], grad/m/o) < gn(mod:word([university, college, bachelor, master, law]), [], abschluss/m/ue)
        < gn(grad/m/e).
delicacy < n(abstract) < gn(delikatesse/f/n).
delight < n([state, mass]) < gn(freude/f/n).
dementia < n([state, mass]) < gn(demenz).
demolition < n([action, mass]) < gn(abriss/m/e).
demon < n(animate) < gn(dämon/m/en/en).
denial < n([action, mass]) < gn(near(word([spokesman, allegation])), [], dementi/nt/s) < gn(verweigerung).
density < n([quantity, mass]) < gn(dichte/f/n/o).
dent < n(state) < gn(delle/f/n).
dentist < n(human) < gn(zahnarzt/m/ue).
departure < n([event, mass]) < gn(abreise/f/n/o).
depiction < n(text) < gn(darstellung).
depression < n([state, mass]) < gn(mod:word([economic]), [], wirtschaftskrise/f/n) < gn(depression).
depth < n([quantity, mass]) < gn(tiefe/f/n) < gp(to, pc('bis zu', dat)) < gp(at, pc(in, dat)).
derivation < n([action, mass]) < gn(ableitung).
descent < n([event, mass]) < gn(abstieg/m/e/s).
desert < n(place) < gn(wüste/f/n).
design < n([abstract, mass]) < gn(design/nt/s).
designation < n(text) < gn(bezeichnung).
desire < n([state, mass], [pobj(for), inf]) < gn([pc(nach, dat), zu], wunsch/m/ue).
desk < n(concrete) < gn(mod:word([information, 'check-in', ticket]), [], schalter/m/o) < gn(schreibtisch/m/e)
    < gp(at, pc(an, dat)).
despair < n([state, mass]) < gn(verzweiflung).
desperation < n([state, mass]) < gn(verzweiflung).
dessert < n([food, mass]) < gn(dessert/nt/s).
destiny < n([abstract, mass]) < gn(schicksal/nt/e/s).
destruction < n([action, mass]) < gn(zerstörung).
detector < n(device) < gn(mod:word([smoke, motion, fire]), [], melder/m/o) < gn(detektor/m/en).
detergent < n([substance, mass])
        < gn(near(word([wash, laundry, 'washing machine', drum, clothes])), [], waschmittel/nt/o)
        < gn(near(word([dish, dishwasher])), [], spülmittel/nt/o) < gn(reinigungsmittel/nt/o).
deterioration < n([event, mass]) < gn(verschlechterung).
determination < n([action, mass], inf)
        < gn((governor:word([show, admire]); mod:word([fierce, strong])), zu, entschlossenheit) < gn(zu, bestimmung).
detour < n(place) < gn(umweg/m/e).
detractor < n(human) < gn(kritiker/m/o).
devastation < n([event, mass]) < gn(verwüstung).
deviation < n([state, mass], pobj(from)) < gn(pc(von, dat), abweichung).
devil < n(animate) < gn(teufel/m/o/s).
devotion < n([state, mass]) < gn(hingabe/f/none/o).
diabetes < n([state, mass]) < gn(diabetes/m/none).
diagnosis < n([action, mass]) < gn(diagnose/f/n/o).
diagnostics < n([action, mass]) < gn(diagnose/f/n/o).
dial < n(device) < gn(zifferblatt/nt/uer).
dialect < n(language) < gn(dialekt/m/e).
dialogue < n([event, mass]) < gn(dialog/m/e).
diameter < n([quantity, mass]) < gn(durchmesser/m/o).
diamond < n(concrete) < gn(diamant/m/weak).
diaper < n(clothing) < gn(windel/f/n).
diaphragm < n(concrete) < gn(membran/f/en).
diarrhea < n([state, mass]) < gn(durchfall/m/none).
diary < n(text) < gn(tagebuch/nt/uer).
dice < n(concrete) < gn(würfel/m/o).
diesel < n([substance, mass]) < gn(diesel/m/o).
diet < n([food, mass]) < gn(mod:word([healthy, balanced, varied, vegetarian, poor]), [], ernährung) < gn(ernährung).
difference < n([abstract, mass], [pobj(between), pobj(from)])
        < gn([pc(zwischen, dat), pc(zu, dat)], unterschied/m/e/s).
differentiation < n([action, mass]) < gn(unterscheidung).
difficulty < n([state, mass], pobj(with)) < gn(pc(mit, dat), schwierigkeit).
diffusion < n([event, mass]) < gn(verbreitung).
digestion < n([action, mass]) < gn(verdauung).
dignity < n([state, mass]) < gn(würde/f/none).
dilemma < n(state) < gn(dilemma/nt/s).
diligence < n([state, mass]) < gn(sorgfalt/f/none/s).
dinner < n([food, mass]) < gn(abendessen/nt/o) < gp(for, pc(zu, dat)).
dinosaur < n(animal) < gn(dinosaurier/m/o).
diode < n(device) < gn(diode/f/n).
diploma < n(text) < gn(diplom/nt/e).
direction < n(abstract)
        < gn((mod:word([different, both, opposite, all, several, other]); governor:word([go, move, turn, rotate, flow,
            point])), [], richtung) < gn(pl, [], anweisung) < gn(richtung) < gp(from, pc(aus, dat))
        < gp(in, pc(in, acc)).
dirt < n([substance, mass]) < gn(schmutz/m/none).
disability < n([state, mass]) < gn(behinderung).
disadvantage < n(abstract, fin) < gn(dass, nachteil/m/e).
disagreement < n([state, mass]) < gn(meinungsverschiedenheit).
disappearance < n(event) < gn(verschwinden/nt/none).
disappointment < n([state, mass]) < gn(enttäuschung).
disapproval < n([state, mass]) < gn(missbilligung).
disassembly < n([action, mass]) < gn(demontage/f/n/o).
disaster < n([event, mass]) < gn(katastrophe/f/n).
disbelief < n([state, mass]) < gn(unglaube/m/mixed).
discharge < n([event, mass]) < gn(near(word([hospital, patient])), [], entlassung)
        < gn(near(word([wound, eye])), [], ausfluss/m/ue) < gn(entladung).
discipline < n([abstract, mass]) < gn(disziplin/f/en).
discomfort < n([state, mass]) < gn(unbehagen/nt/none).
discourse < n([text, mass]) < gn(diskurs/m/e).
discussion < n([event, mass], [pobj(about), pobj(on)]) < gn([pc(über, acc), pc(über, acc)], diskussion).
disease < n([state, mass]) < gn(krankheit).
disgrace < n([state, mass]) < gn(schande/f/none/schand).
disguise < n([clothing, mass]) < gn(verkleidung).
disgust < n([state, mass]) < gn(ekel/m/none).
dish < n(food) < gn(mod:word([satellite, baking]), [], schüssel/f/n) < gn(gericht/nt/e/s).
dishwasher < n(device) < gn(geschirrspüler/m/o).
disinfectant < n([substance, mass]) < gn(desinfektionsmittel/nt/o).
disinformation < n([info, mass]) < gn(desinformation).
dislike < n(abstract) < gn(abneigung).
disorder < n([state, mass]) < gn(störung).
dispenser < n(device) < gn(spender/m/o).
displacement < n([event, mass]) < gn(verschiebung).
disposal < n([action, mass]) < gn(entsorgung).
disruption < n([event, mass]) < gn(störung).
dissatisfaction < n([state, mass]) < gn(unzufriedenheit).
dissertation < n(text) < gn(dissertation).
distance < n(quantity, [pobj(from), pobj(to), pobj(between)])
        < gn((mod:word([safe, minimum, sufficient, safety]); governor:word([keep, maintain])), [pc(von, dat), pc(zu,
            dat), pc(zwischen, dat)], abstand/m/ue/s)
        < gn(mod:word([safe, social, minimum, safety]), [pc(von, dat), pc(zu, dat), pc(zwischen, dat)],
            abstand/m/ue/s) < gn([pc(von, dat), pc(zu, dat), pc(zwischen, dat)], entfernung) < gp(at, pc(in, dat)).
distinction < n([abstract, mass], pobj(between)) < gn(pc(zwischen, dat), unterscheidung).
distortion < n([state, mass]) < gn(verzerrung).
distraction < n([event, mass]) < gn(ablenkung).
distress < n([state, mass]) < gn(not/f/ue).
disturbance < n(event) < gn(störung).
ditch < n(place) < gn(graben/m/u).
diver < n(human) < gn(taucher/m/o).
divergence < n([state, mass]) < gn(abweichung).
diversity < n([state, mass]) < gn(vielfalt/f/none).
divorce < n([event, mass]) < gn(scheidung).
dizziness < n([state, mass]) < gn(schwindel/m/none).
doctor < n([human, title]) < gn(arzt/m/ue).
doctrine < n(abstract) < gn(doktrin/f/en).
documentary < n(text) < gn(dokumentarfilm/m/e).
dog < n(animal) < gn(hund/m/e/e).
doll < n(concrete) < gn(puppe/f/n).
dolphin < n(animal) < gn(delfin/m/e).
dome < n(building) < gn(kuppel/f/n).
dominance < n([state, mass]) < gn(dominanz).
donkey < n(animal) < gn(esel/m/o).
donut < n(food) < gn(donut/m/s).
door < n(concrete, pobj(to)) < gn(pc(zu, dat), tür/f/en) < gp(at, pc(an, dat)) < gp(on, pc(an, dat)).
doorbell < n(device) < gn(türklingel/f/n).
doorstep < n(place) < gn(haustür/f/en) < gp(on, pc(vor, dat)).
doorway < n(place) < gn(eingang/m/ue/s).
dorm < n(building) < gn(wohnheim/nt/e).
dosage < n(quantity) < gn(dosierung).
dose < n([quantity, measure]) < gn(dosis/f/pl(dosen)).
doubt < n([state, mass], [pobj(about), fin, pobj(in)]) < gn([pc(an, dat), dass, pc(an, dat)], zweifel/m/o/s).
dough < n([food, mass]) < gn(teig/m/e).
downpour < n(event) < gn(regenguss/m/ue).
downside < n(abstract) < gn(nachteil/m/e).
downtown < n([place, mass]) < gn(innenstadt/f/ue).
downvote < n(action) < gn(downvote/m/s/'-').
dozen < n([quantity, measure]) < gn(dutzend/nt/e).
dragon < n(animal) < gn(drache/m/weak).
drain < n(concrete) < gn(abfluss/m/ue).
drainage < n([action, mass]) < gn(entwässerung).
drama < n([text, mass]) < gn(drama/nt/pl(dramen)).
draw < n(event) < gn(mod:word([prize, lottery]), [], verlosung) < gn(unentschieden/nt/o).
drawback < n(abstract) < gn(nachteil/m/e).
drawer < n(container) < gn(mod:word([desk]), [], schublade/f/n) < gn(mod:word([detergent, paper]), [], fach/nt/uer)
        < gn(schublade/f/n) < gp(from, pc(aus, dat)).
drawing < n(text) < gn(zeichnung/f/en/zeichen).
dread < n([state, mass]) < gn(furcht/f/none).
dream < n(event, pobj(of)) < gn(pc(von, dat), traum/m/ue).
dress < n(clothing) < gn(kleid/nt/er/er).
drift < n([event, mass]) < gn(abweichung).
drill < n(device) < gn(mod:word([fire, military]), [], übung) < gn(bohrmaschine/f/n/bohr).
drink < n(food) < gn(getränk/nt/e/e).
drivel < n([text, mass]) < gn(gefasel/nt/none).
driveway < n(place) < gn(einfahrt/f/en/s).
drizzle < n([substance, mass]) < gn(nieselregen/m/none).
drone < n(vehicle) < gn(drohne/f/n).
drop < n(event, pobj(in)) < gn(mod:word([sharp, price, sudden]), gen, rückgang/m/ue/s)
        < gn(mod:word([blood, water, oil, eye]), gen, tropfen/m/o)
        < gn(mod:word([voltage, pressure]), gen, abfall/m/ue)
        < gn(mod:(substance; word([eye, rain])), pc(in, dat), tropfen/m/o) < gn(gen, rückgang/m/ue).
droplet < n(concrete) < gn(tröpfchen/nt/o).
drought < n([event, mass]) < gn(dürre/f/n/o).
drug < n(substance)
        < gn(near(word([patient, doctor, study, dose, treat, treatment, disease, 'side effect', risk, approve,
            trial])), [], medikament/nt/e/en)
        < gn(mod:word([prescription, new, cancer, generic]), [], medikament/nt/e/en) < gn(droge/f/n).
drugstore < n(building) < gn(drogerie/f/n).
drum < n(device) < gn(trommel/f/n).
drummer < n(human) < gn(schlagzeuger/m/o).
dryer < n(device) < gn(trockner/m/o).
duck < n(animal) < gn(ente/f/n).
duct < n(concrete) < gn(kanal/m/ue).
dude < n(human) < gn(typ/m/weak).
duel < n(event) < gn(duell/nt/e).
duke < n([human, title]) < gn(herzog/m/ue).
dumbbell < n(concrete) < gn(hantel/f/n).
dumpster < n(container) < gn(müllcontainer/m/o).
dungeon < n(place) < gn(verlies/nt/e).
duo < n(org) < gn(duo/nt/s).
durability < n([state, mass]) < gn(haltbarkeit).
duration < n(quantity) < gn(dauer/f/none).
dusk < n([time, mass]) < gn(abenddämmerung).
dust < n([substance, mass]) < gn(staub/m/none).
duvet < n(concrete) < gn(bettdecke/f/n).
dwarf < n(human) < gn(zwerg/m/e).
dwelling < n(building) < gn(wohnung).
dye < n([substance, mass]) < gn(farbstoff/m/e).
dynamics < n([abstract, mass]) < gn(dynamik).
dynasty < n(org) < gn(dynastie/f/n).
dysfunction < n([state, mass]) < gn(dysfunktion).
eagerness < n([state, mass]) < gn(eifer/m/none).
eagle < n(animal) < gn(adler/m/o).
ear < n(body) < gn(ohr/nt/en).
earbud < n(device) < gn(ohrhörer/m/o).
earphone < n(device) < gn(ohrhörer/m/o).
earring < n(clothing) < gn(ohrring/m/e).
earth < n([place, mass]) < gn(erde/f/n/erd).
earthquake < n(event) < gn(erdbeben/nt/o).
ease < n([state, mass]) < gn(leichtigkeit).
easel < n(concrete) < gn(staffelei/f/en).
east < n(place) < gn(osten/m/none/ost) < gp(from, pc(aus, dat)).
eclipse < n(event) < gn(finsternis/f/se).
ecology < n([abstract, mass]) < gn(ökologie/f/none/o).
edge < n(place) < gn(mod:word([sharp, cutting, front, leading, long, short, straight]), [], kante/f/n)
        < gn(mod:word([sharp, cutting, leading]), [], kante/f/n) < gn(rand/m/uer) < gp(at, pc(an, dat))
        < gp(on, pc(an, dat)).
education < n([abstract, mass]) < gn(bildung).
educator < n(human) < gn(pädagoge/m/weak).
effect < n(abstract, pobj(on))
    < gn(mod:word([sound, visual, special, cumulative, placebo, greenhouse, lighting, transition, same, desired,
        domino]), pc(auf, acc), effekt/m/e)
    < gn(pl, pc(auf, acc), auswirkung) < gn(pc(auf, acc), wirkung).
efficacy < n([state, mass]) < gn(wirksamkeit).
effort < n([action, mass], inf)
        < gn(mod:word([minimal, little, less, much, extra, additional, more]), zu, aufwand/m/none/s)
        < gn(pl, zu, bemühung) < gn(mod:word([joint, great, huge, collective]), zu, anstrengung)
        < gn(zu, aufwand/m/none/s).
egg < n(food) < gn(ei/nt/er/er).
ego < n(abstract) < gn(ego/nt/s).
ejector < n(device) < gn(auswerfer/m/o).
elasticity < n([state, mass]) < gn(elastizität).
elbow < n(body) < gn(ellbogen/m/o).
elder < n(human) < gn(älteste/m/adj).
electrician < n(human) < gn(elektriker/m/o).
electricity < n([substance, mass]) < gn(strom/m/none).
electrode < n(device) < gn(elektrode/f/n).
electron < n(concrete) < gn(elektron/nt/en/en).
electronics < n([device, mass]) < gn(elektronik).
elegance < n([state, mass]) < gn(eleganz).
elephant < n(animal) < gn(elefant/m/weak).
elevation < n([quantity, mass]) < gn(höhe/f/n).
elevator < n(device) < gn(aufzug/m/ue/s).
elimination < n([action, mass]) < gn(beseitigung).
elite < n(org) < gn(elite/f/n/o).
ellipse < n(abstract) < gn(ellipse/f/n).
embarrassment < n([state, mass]) < gn(verlegenheit).
emblem < n(concrete) < gn(emblem/nt/e).
embrace < n(action) < gn(umarmung).
embroidery < n([concrete, mass]) < gn(stickerei/f/en).
embryo < n(animate) < gn(embryo/m/s).
emergence < n([event, mass]) < gn(entstehung).
emergency < n([event, mass]) < gn(notfall/m/ue).
emission < n([event, mass]) < gn(emission).
emitter < n(device) < gn(sender/m/o).
emotion < n([state, mass]) < gn(emotion).
empathy < n([state, mass]) < gn(empathie/f/none/o).
emphasis < n([abstract, mass], pobj(on)) < gn(pc(auf, dat), schwerpunkt/m/e).
enclosure < n(container) < gn(gehäuse/nt/o).
encore < n(event) < gn(zugabe/f/n).
encounter < n(event) < gn(mod:word([patient]), [], kontakt/m/e) < gn(begegnung).
encouragement < n([action, mass]) < gn(ermutigung).
encyclopedia < n(text) < gn(enzyklopädie/f/n).
end < n(abstract) < gn(ende/nt/n/end) < gp(at, pc(an, dat)) < gp(in, pc(an, dat)) < gp(on, pc(an, dat))
    < gp(to, pc(an, acc)) < gp(by, pc('bis zu', dat)).
endeavor < n(action) < gn(vorhaben/nt/o).
ending < n(abstract) < gn(mod:word([file, word]), [], endung) < gn(ende/nt/n/end).
endurance < n([state, mass]) < gn(ausdauer/f/none).
enemy < n(human) < gn(feind/m/e).
energy < n([abstract, mass]) < gn(energie/f/n/o).
engraving < n(text) < gn(gravur/f/en).
enjoyment < n([state, mass]) < gn(vergnügen/nt/none).
enlargement < n([action, mass]) < gn(vergrößerung).
enlightenment < n([state, mass]) < gn(aufklärung).
ensemble < n(org) < gn(ensemble/nt/s).
entertainment < n([action, mass]) < gn(unterhaltung).
enthusiasm < n([state, mass]) < gn(begeisterung).
enthusiast < n(human) < gn(enthusiast/m/weak).
entirety < n(abstract) < gn(gesamtheit).
entrance < n(place, pobj(to)) < gn(pc(zu, dat), eingang/m/ue/s) < gp(at, pc(an, dat)).
envelope < n(container) < gn(umschlag/m/ue).
environmentalist < n(human) < gn(umweltschützer/m/o).
envy < n([state, mass]) < gn(neid/m/none).
enzyme < n(substance) < gn(enzym/nt/e).
epidemic < n(event) < gn(epidemie/f/n/o).
episode < n(text) < gn(folge/f/n/o).
equalizer < n(event) < gn(ausgleich/m/e/s).
equator < n(place) < gn(äquator/m/none).
equilibrium < n([state, mass]) < gn(gleichgewicht/nt/e/s).
equipment < n([device, mass]) < gn(ausrüstung).
era < n(period) < gn(ära/f/pl(ären)).
eraser < n(device) < gn(radierer/m/o).
erosion < n([event, mass]) < gn(erosion).
errand < n(event) < gn(besorgung).
eruption < n(event) < gn(ausbruch/m/ue/s).
escalator < n(device) < gn(rolltreppe/f/n).
espresso < n([food, mass]) < gn(espresso/m/s).
essay < n(text, pobj(on)) < gn(pc(über, acc), aufsatz/m/ue).
essence < n([abstract, mass]) < gn(wesen/nt/none/s).
essentials < n(abstract) < npl(essentials) < gn(grundlagen/pl).
eternity < n([time, mass]) < gn(ewigkeit).
ethics < n([abstract, mass]) < gn(ethik).
ethnicity < n([abstract, mass]) < gn(ethnisch # zugehörigkeit).
etiquette < n([abstract, mass]) < gn(etikette/f/none/o).
eulogy < n(text) < gn(trauerrede/f/n).
evacuation < n([action, mass]) < gn(evakuierung).
eve < n(time) < gn(vorabend/m/e) < gp(on, pc(an, dat)).
evening < n(period) < gn(abend/m/e) < gp(in, pc(an, dat)) < gp(on, pc(an, dat)).
evil < n([abstract, mass]) < gn(übel/nt/o).
evolution < n([event, mass]) < gn(entwicklung).
exaggeration < n([action, mass]) < gn(übertreibung).
exam < n(event) < gn(prüfung).
examination < n([action, mass]) < gn(mod:word([final, written, oral, entrance]), [], prüfung) < gn(untersuchung).
example < n(abstract, pobj(of)) < gn(pc(für, acc), beispiel/nt/e) < gp(from, pc(aus, dat)).
excavation < n(action) < gn(ausgrabung).
excellence < n([state, mass]) < gn(exzellenz).
excerpt < n(text, pobj(from)) < gn(pc(aus, dat), auszug/m/ue/s).
excess < n([quantity, mass], pobj(of)) < gn(pc(an, dat), überschuss/m/ue).
excitement < n([state, mass]) < gn(aufregung).
exclamation < n(text) < gn(ausruf/m/e).
excursion < n(event) < gn(ausflug/m/ue/s).
excuse < n(text) < gn(ausrede/f/n).
exercise < n([action, mass]) < gn((bare, sg, near(word([diet, health, regular, healthy, weight]))), [], bewegung)
        < gn(übung).
exhaust < n(device) < gn(auspuff/m/e).
exhaustion < n([state, mass]) < gn(erschöpfung).
exhibit < n(concrete) < gn(ausstellungsstück/nt/e).
exhibition < n(event) < gn(ausstellung) < gp(at, pc(auf, dat)).
existence < n([state, mass]) < gn(existenz).
expectation < n(state, fin) < gn(dass, erwartung).
expedition < n(event) < gn(expedition).
experience < n([abstract, mass], pobj(with))
        < gn((mod:(software; ui; word([better, seamless, consistent, best, great, personalized, search, login])), \+
            mod:word([programming])), pc(mit, dat), erlebnis/nt/se)
        < gn(mod:word([user, customer, shopping, gaming, unforgettable, unique, viewing, driving, reading, listening,
            mobile, immersive]), pc(mit, dat), erlebnis/nt/se) < gn(pc(mit, dat), erfahrung) < gp(from, pc(aus, dat)).
experiment < n(action) < gn(experiment/nt/e).
experimentation < n([action, mass]) < gn(experimentieren/nt/none/experimentier).
explanation < n([text, mass]) < gn(erklärung).
exploitation < n([action, mass]) < gn(ausnutzung).
exploration < n([action, mass]) < gn(erkundung).
explosion < n(event) < gn(explosion).
explosive < n(substance) < gn(sprengstoff/m/e).
exposure < n([state, mass], pobj(to))
        < gn(near(word([camera, shutter, aperture, photo])), pc(gegenüber, dat), belichtung)
        < gn(near(word([radiation, chemical, noise])), pc(gegenüber, dat), exposition)
        < gn(head:word([time, compensation, mode, value, setting]), pc(gegenüber, dat), belichtung)
        < gn(pc(gegenüber, dat), exposition).
extent < n(quantity) < gn(mod:word([physical, logical]), [], extent/m/s) < gn(umfang/m/ue/s) < gp(to, pc(in, dat)).
exterior < n(place) < gn(außenseite/f/n/außen).
extinction < n([event, mass]) < gn(aussterben/nt/none).
extra < n(abstract) < gn(extra/nt/s).
extract < n(text, pobj(from)) < gn(mod:(plant; food), pc(aus, dat), extrakt/m/e) < gn(pc(aus, dat), auszug/m/ue/s).
extreme < n(abstract) < gn(extrem/nt/e).
eye < n(body) < gn(auge/nt/n/n).
eyebrow < n(body) < gn(augenbraue/f/n).
eyeglasses < n(device) < npl(eyeglasses) < gn(brille/f/none).
eyelash < n(body) < gn(wimper/f/n/n).
eyelid < n(body) < gn(augenlid/nt/er).
eyesight < n([state, mass]) < gn(sehvermögen/nt/none).
eyewitness < n(human) < gn(augenzeuge/m/weak).
fabric < n([substance, mass]) < gn(mod:word([cotton]), [], stoff/m/e) < gn(stoff/m/e).
facade < n(concrete) < gn(fassade/f/n).
face < n(body) < gn(mod:word([watch, clock]), [], zifferblatt/nt/uer) < gn(gesicht/nt/er/s) < gp(on, pc(in, dat)).
faceplate < n(concrete) < gn(frontblende/f/n).
fact < n(abstract, [fin, pobj(about)]) < gn([dass, pc(zu, dat)], tatsache/f/n).
factor < n(abstract) < gn(faktor/m/en).
faculty < n(org) < gn(fakultät).
fair < n(event) < gn(messe/f/n/o) < gp(at, pc(auf, dat)).
fairness < n([state, mass]) < gn(fairness/f/none).
fairy < n(animate) < gn(fee/f/n/n).
faith < n([state, mass], pobj(in)) < gn(pc(an, acc), glaube/m/mixed).
fake < n(concrete) < gn(fälschung).
fall < n(event, pobj(in)) < gn(near(word([spring, summer, winter])), gen, herbst/m/e)
        < gn(near(word([injury, injure, ladder, risk])), gen, sturz/m/ue)
        < gn(mod:word([last, next, early, late]), gen, herbst/m/e) < gn(gen, sturz/m/ue).
fame < n([state, mass]) < gn(ruhm/m/none).
familiarity < n([state, mass], pobj(with)) < gn(pc(mit, dat), vertrautheit).
family < n([org, mass]) < gn(familie/f/n) < gp(from, pc(aus, dat)).
famine < n([event, mass]) < gn(hungersnot/f/ue).
fan < n(human)
        < gn((near((device; word([spin, cool, cooling, heat, dust, overheat, air, vent, temperature, noise]))), \+
            near(word([game, team, club, music, band, crowd, stadium, match]))), [], lüfter/m/o)
        < gn(mod:(device; word([cooling, case, ceiling, exhaust])), [], lüfter/m/o)
        < gn(head:word([speed, blade, noise, control, motor]), [], lüfter/m/o) < gn(fan/m/s).
fantasy < n([abstract, mass]) < gn(fantasie/f/n/o).
farewell < n(event) < gn(abschied/m/e/s).
farm < n(place) < gn(mod:word([server, build]), [], farm/f/en) < gn(mod:word([wind, solar]), [], park/m/s)
    < gn(bauernhof/m/ue).
farmer < n(human) < gn(landwirt/m/e).
farmhouse < n(building) < gn(bauernhaus/nt/uer).
farming < n([action, mass]) < gn(landwirtschaft).
farmland < n([place, mass]) < gn(ackerland/nt/none).
fascination < n([state, mass]) < gn(faszination).
fashion < n([abstract, mass])
    < gn(head:word([show, designer, industry, brand, week, label, world, store, magazine, trend, accessory, house]),
        [], mode/f/n/o)
    < gn(mod:word([latest, fast, women, high, sustainable]), [], mode/f/n/o) < gn(weise/f/n) < gp(in, pc(auf, acc)).
fastener < n(concrete) < gn(verschluss/m/ue).
fat < n([substance, mass]) < gn(fett/nt/e).
fatality < n(event) < gn(todesfall/m/ue).
fate < n([abstract, mass]) < gn(schicksal/nt/e/s).
father < n(human) < gn(vater/m/u).
'father-in-law' < n(human) < gn(schwiegervater/m/u).
fatigue < n([state, mass]) < gn(müdigkeit).
faucet < n(device) < gn(wasserhahn/m/ue).
favor < n([action, mass]) < gn(gefallen/m/o).
fear < n([state, mass], [pobj(of), fin]) < gn([pc(vor, dat), dass], angst/f/ue).
feasibility < n([state, mass]) < gn(machbarkeit).
feast < n(event) < gn(fest/nt/e).
feat < n(action) < gn(leistung).
feather < n(body) < gn(feder/f/n).
february < n(month) < gn(februar/m/none).
feeder < n(device) < gn(einzug/m/ue/s).
feel < n(state) < gn(gefühl/nt/e/s).
feeling < n(state, fin) < gn(dass, gefühl/nt/e/s).
fella < n(human) < gn(kerl/m/e).
fellow < n(human) < gn(kerl/m/e/mit).
female < n(human) < gn(frau/f/en/en).
feminism < n([abstract, mass]) < gn(feminismus/m/none).
feminist < n(human) < gn(feministin/f/nen).
fence < n(concrete) < gn(zaun/m/ue).
ferry < n(vehicle) < gn(fähre/f/n/fähr) < gp(by, pc(mit, dat)).
fertility < n([state, mass]) < gn(fruchtbarkeit).
fertilizer < n([substance, mass]) < gn(dünger/m/o).
festival < n(event) < gn(festival/nt/s).
fever < n([state, mass]) < gn(fieber/nt/none).
fiber < n([substance, mass]) < gn(faser/f/n).
fiction < n([text, mass]) < gn(fiktion).
fidelity < n([state, mass]) < gn(treue/f/none/o).
fig < n(food) < gn(feige/f/n).
fight < n(event, [pobj(against), pobj(for)]) < gn([pc(gegen, acc), pc(für, acc)], kampf/m/ue).
fighter < n(human) < gn(kämpfer/m/o).
fighting < n([event, mass]) < gn(kämpfe/pl/o/kampf).
figure < n([text, label]) < gn((governor:word([see, show]), sg, \+ mod:any), [], abbildung)
        < gn(mod:word([action, key, central, leading, public, political, prominent, historical]), [], figur/f/en/en)
        < gn(pl, [], zahl/f/en/en) < gn(mod:word([sales, official, latest, unemployment, exact]), [], zahl/f/en/en)
        < gn(abbildung).
filament < n([substance, mass]) < gn(filament/nt/e).
fillet < n(food) < gn(filet/nt/s).
filling < n([substance, mass]) < gn(füllung/f/en/füll).
film < n([text, mass]) < gn(mod:word([protective, plastic]), [], folie/f/n) < gn(film/m/e).
filmmaker < n(human) < gn(filmemacher/m/o).
fin < n(body) < gn(flosse/f/n).
final < n(event) < gn(finale/nt/o/final).
finale < n(event) < gn(finale/nt/o/final).
finalist < n(human) < gn(finalist/m/weak).
finding < n(info) < gn(erkenntnis/f/se).
finger < n(body) < gn(finger/m/o).
fingernail < n(body) < gn(fingernagel/m/u).
fingertip < n(body) < gn(fingerspitze/f/n).
finish < n(state)
    < gn(mod:word([glossy, gloss, matte, matt, smooth, chrome, satin, metallic, polished, wood, surface]), [],
        oberfläche/f/n)
    < gn(ziel/nt/e).
fir < n(plant) < gn(tanne/f/n).
fire < n([event, mass])
        < gn(near(word([risk, hazard, 'electric shock', cause, explosion, extinguish])), [], brand/m/ue)
        < gn(mod:(building; word([forest, bush])), [], brand/m/ue) < gn(feuer/nt/o/brand).
firefighter < n(human) < gn(feuerwehrmann/m/pl(feuerwehrleute)).
fireplace < n(concrete) < gn(kamin/m/e).
firewood < n([substance, mass]) < gn(brennholz/nt/none).
firework < n(event) < gn(feuerwerk/nt/e/s).
fish < n([animal, mass]) < gn(fisch/m/e).
fisherman < n(human) < gn(fischer/m/o).
fishery < n(org) < gn(fischerei/f/en).
fishing < n([action, mass]) < gn(fischerei/f/none).
fist < n(body) < gn(faust/f/ue).
fit < n(state) < gn(mod:word([rage, coughing]), [], anfall/m/ue) < gn(passform/f/en).
fitness < n([state, mass]) < gn(fitness/f/none).
fitting < n(concrete) < gn(near(word([pipe, hose, tube])), [], anschlussstück/nt/e) < gn(armatur/f/en/en).
fixture < n(concrete) < gn(vorrichtung).
flake < n(concrete) < gn(flocke/f/n).
flame < n(event) < gn(flamme/f/n).
flange < n(concrete) < gn(flansch/m/e).
flank < n(place) < gn(flanke/f/n).
flap < n(concrete) < gn(klappe/f/n).
flash < n([event, mass]) < gn(near(word([camera])), [], blitz/m/e)
        < gn(head:(data; device; word([memory, storage])), [], flash/m/none/flash) < gn(blitz/m/e).
flashlight < n(device) < gn(taschenlampe/f/n).
flask < n(concrete) < gn(kolben/m/o).
flat < n(building) < gn(wohnung).
flatmate < n(human) < gn(mitbewohner/m/o).
flavor < n(state) < gn(near((software; command)), [], variante/f/n)
        < gn(mod:word(['Debian', 'Linux', 'Unix', kernel, different]), [], variante/f/n) < gn(geschmack/m/ue/s).
flaw < n(state) < gn(schwachstelle/f/n).
flea < n(animal) < gn(floh/m/ue).
flesh < n([body, mass]) < gn(fleisch/nt/none).
flexibility < n([state, mass]) < gn(flexibilität).
flight < n(event) < gn(flug/m/ue).
flock < n([org, measure]) < gn(herde/f/n).
flood < n(event) < gn(überschwemmung/f/en/hochwasser).
flooding < n([event, mass]) < gn(überschwemmung).
floor < n(place) < gn(mod:word([first, second, third, fourth, top, upper]), [], etage/f/n) < gn(boden/m/u).
flour < n([food, mass]) < gn(mehl/nt/e).
flower < n(plant) < gn(blume/f/n).
flu < n([state, mass]) < gn(grippe/f/none/o).
fluid < n([substance, mass]) < gn(mod:word([body]), [], flüssigkeit) < gn(flüssigkeit).
flute < n(device) < gn(flöte/f/n).
fly < n(animal) < gn(fliege/f/n).
foam < n([substance, mass]) < gn(schaum/m/ue).
foe < n(human) < gn(feind/m/e).
fog < n([substance, mass]) < gn(nebel/m/o).
foil < n([substance, mass]) < gn(folie/f/n).
fold < n(concrete) < gn(falte/f/n).
foliage < n([substance, mass]) < gn(laub/nt/none).
folk < n(human) < gn(leute/pl/o/volks).
folks < n(human) < npl(folks) < gn(leute/pl).
fondness < n([state, mass]) < gn(vorliebe/f/n).
food < n([food, mass]) < gn(mod:animal, [], futter/nt/none) < gn(pl, [], lebensmittel/nt/o) < gn(essen/nt/o/lebensmittel).
fool < n(human) < gn(narr/m/weak).
foot < n([body, unit])
        < gn((pl, bare, \+ mod:any, near(word([long, high, tall, wide, deep, away, distance, meter, length,
            height]))), [], fuß/m/o) < gn(fuß/m/ue) < gp(at, pc(an, dat)).
footage < n([data, mass]) < gn(aufnahmen/pl).
football < n([action, mass]) < gn(fußball/m/ue).
footballer < n(human) < gn(fußballer/m/o).
footprint < n(concrete) < gn(mod:word([memory, disk]), [], bedarf/m/none/s) < gn(fußabdruck/m/ue).
footstep < n(event) < gn(schritt/m/e).
footwear < n([clothing, mass]) < gn(schuhwerk/nt/none).
force < n([abstract, mass])
        < gn((pl, mod:word([foreign, military, government, 'Russian', allied, rebel, 'US'])), [], truppe/f/n)
        < gn(mod:word([defense, security, military, emergency, special, foreign, 'Russian', government]), [],
            kräfte/pl) < gn(mod:word([excessive, lethal, deadly]), [], gewalt/f/none)
        < gn(mod:word([sales]), [], team/nt/s) < gn(kraft/f/ue).
forearm < n(body) < gn(unterarm/m/e).
forefront < n(place) < gn(spitze/f/n) < gp(at, pc(an, dat)).
forehead < n(body) < gn(stirn/f/en).
forest < n([place, mass]) < gn(wald/m/uer).
foreword < n(text) < gn(vorwort/nt/e).
forgiveness < n([action, mass]) < gn(vergebung).
forklift < n(vehicle) < gn(gabelstapler/m/o).
formality < n(abstract) < gn(formalität).
formation < n([event, mass]) < gn(bildung).
formulation < n(text) < gn(formulierung).
fort < n(building) < gn(festung).
fortnight < n(period) < gn('zwei Wochen'/pl).
fortress < n(building) < gn(festung).
fortune < n([money, mass]) < gn(mod:word([good]), [], glück/nt/none) < gn(vermögen/nt/o/s).
fossil < n(concrete) < gn(fossil/nt/pl(fossilien)).
foul < n(action) < gn(foul/nt/s).
fountain < n(concrete) < gn(brunnen/m/o).
fox < n(animal) < gn(fuchs/m/ue).
foyer < n(building) < gn(foyer/nt/s).
fraction < n(quantity) < gn(near(word([decimal, numerator, denominator, integer])), [], bruch/m/ue)
        < gn(bruchteil/m/e).
fracture < n(state) < gn(bruch/m/ue).
fragrance < n(substance) < gn(duft/m/ue).
fraternity < n(org) < gn(bruderschaft).
freebie < n(concrete) < gn(gratisgeschenk/nt/e).
freedom < n([state, mass], inf) < gn(zu, freiheit).
freeway < n(place) < gn(autobahn/f/en).
freezer < n(device) < gn(gefrierschrank/m/ue).
freshman < n(human) < gn(studienanfänger/m/o).
freshness < n([state, mass]) < gn(frische/f/none/o).
friction < n([state, mass]) < gn(reibung).
friday < n(day) < gn(freitag/m/e).
fridge < n([device, container]) < gn(kühlschrank/m/ue) < gp(from, pc(aus, dat)).
friend < n(human) < gn(freund/m/e/es).
friendship < n([state, mass]) < gn(freundschaft).
frigate < n(vehicle) < gn(fregatte/f/n).
fringe < n(place) < gn(rand/m/uer).
frog < n(animal) < gn(frosch/m/ue).
front < n(place)
        < gn((mod:word([cold, warm, weather, eastern, western]); near(word([troops, soldier]))), [], front/f/en)
        < gn(vorderseite/f/n/vorder) < gp(at, pc(an, dat)).
frontier < n(place) < gn(grenze/f/n/grenz).
frost < n([state, mass]) < gn(frost/m/ue).
fruit < n([food, mass]) < gn(pl, [], frucht/f/ue) < gn(obst/nt/none).
frustration < n([state, mass]) < gn(frustration).
fuel < n([substance, mass]) < gn(kraftstoff/m/e).
fume < n(substance) < gn(dampf/m/ue).
fun < n([state, mass]) < gn(spaß/m/none) < gp(for, pc(zu, dat)).
functioning < n([action, mass]) < gn(funktionsweise/f/n).
fundamentals < n(abstract) < npl(fundamentals) < gn(grundlagen/pl).
funeral < n(event) < gn(beerdigung).
fungus < n(plant) < gn(pilz/m/e).
fur < n([substance, mass]) < gn(fell/nt/e).
furnace < n(device) < gn(ofen/m/u).
furniture < n([concrete, mass]) < gn(möbel/pl).
fury < n([state, mass]) < gn(wut/f/none).
fuse < n(device) < gn(sicherung).
fusion < n([event, mass]) < gn(fusion).
fuss < n([event, mass]) < gn(aufregung).
future < n(time) < gn(zukunft/f/none/s).
gala < n(event) < gn(gala/f/s).
galaxy < n(place) < gn(galaxie/f/n).
gale < n(event) < gn(sturm/m/ue).
gallery < n(place) < gn(galerie/f/n/o) < gp(from, pc(aus, dat)).
gallon < n([unit, measure]) < gn(gallone/f/n).
gamble < n(action) < gn(wagnis/nt/se).
gambling < n([action, mass]) < gn(glücksspiel/nt/e).
game < n(event) < gn(near(word([hunter, venison])), [], wild/nt/none) < gn(spiel/nt/e) < gp(at, pc(bei, dat)).
gameplay < n([action, mass]) < gn(gameplay/nt/none).
gamer < n(human) < gn(spieler/m/o).
gaming < n([action, mass]) < gn(gaming/nt/none).
gangster < n(human) < gn(gangster/m/o).
gap < n(abstract, pobj(between))
        < gn((mod:word([air, narrow, small]); near(word([mm]))), pc(zwischen, dat), spalt/m/e)
        < gn(mod:word([wealth, income, generation]), pc(zwischen, dat), kluft/f/ue) < gn(pc(zwischen, dat), lücke/f/n).
garage < n(building) < gn(near(word([tow, repair, mechanic, service])), [], werkstatt/f/pl(werkstätten))
        < gn(garage/f/n).
garbage < n([substance, mass]) < gn(müll/m/none).
garden < n(place) < gn(garten/m/u).
gardener < n(human) < gn(gärtner/m/o).
gardening < n([action, mass]) < gn(gartenarbeit/f/en/garten).
garlic < n([food, mass]) < gn(knoblauch/m/none).
garment < n(clothing) < gn(kleidungsstück/nt/e).
gas < n([substance, mass]) < gn(near(word([car, tank, mileage])), [], benzin/nt/none) < gn(gas/nt/e).
gasket < n(concrete) < gn(dichtung).
gasoline < n([substance, mass]) < gn(benzin/nt/none).
gate < n(concrete) < gn(near(word([flight, airport, boarding])), [], gate/nt/s) < gn(tor/nt/e) < gp(at, pc(an, dat)).
gathering < n(event) < gn(versammlung).
gaze < n(action) < gn(blick/m/e).
gear < n([device, mass]) < gn((governor:word([click, tap, select])), [], zahnradsymbol/nt/e)
        < gn(near(word([clutch, shift, engine, transmission, lever, brake])), [], gang/m/ue)
        < gn(head:word([icon, menu, wheel, symbol]), [], zahnrad/nt/uer)
        < gn(mod:word([first, second, third, reverse, low, high]), [], gang/m/ue) < gn(ausrüstung).
gearbox < n(device) < gn(getriebe/nt/o).
gel < n([substance, mass]) < gn(gel/nt/e).
gem < n(concrete) < gn(edelstein/m/e).
gemstone < n(concrete) < gn(edelstein/m/e).
gender < n([abstract, mass]) < gn(geschlecht/nt/er/er).
gene < n(body) < gn(gen/nt/e).
general < n([human, title]) < gn(general/m/ue).
generalization < n([action, mass]) < gn(verallgemeinerung).
generosity < n([state, mass]) < gn(großzügigkeit).
genetics < n([abstract, mass]) < gn(genetik).
genie < n(human) < gn(flaschengeist/m/er).
genius < n(human) < gn(genie/nt/s).
genome < n(body) < gn(genom/nt/e).
genre < n(abstract) < gn(genre/nt/s).
gentleman < n(human) < gn(gentleman/m/pl(gentlemen)).
geography < n([abstract, mass]) < gn(geografie/f/n/o).
geology < n([abstract, mass]) < gn(geologie/f/none/o).
germ < n(animate) < gn(keim/m/e).
getaway < n(event) < gn(kurzurlaub/m/e/s).
gf < n(human) < gn(freundin/f/nen).
ghost < n(animate) < gn(geist/m/er/er).
giant < n(animate) < gn(riese/m/weak).
gift < n(concrete, pobj(to)) < gn(mod:word([natural, special]), pc(an, acc), begabung)
        < gn(pc(an, acc), geschenk/nt/e).
gig < n(event) < gn(auftritt/m/e/s).
gin < n([food, mass]) < gn(gin/m/s).
ginger < n([food, mass]) < gn(ingwer/m/none).
giraffe < n(animal) < gn(giraffe/f/n).
girl < n(human) < gn(mädchen/nt/o).
girlfriend < n(human) < gn(freundin/f/nen).
giveaway < n(event) < gn(gewinnspiel/nt/e).
glacier < n(place) < gn(gletscher/m/o).
glance < n(action, pobj(at)) < gn(pc(auf, acc), blick/m/e) < gp(at, pc(auf, acc)).
gland < n(body) < gn(drüse/f/n).
glare < n([state, mass]) < gn(blendung/f/en/blend).
glass < n([substance, mass, measure])
        < gn((pl, (mod:word([reading, protective, dark, '3D']); governor:word([wear, need, put, lose]); possessed), \+
            near(word([wine, water, drink, dishwasher, raise, fill]))), [], brille/f/none) < gn(glas/nt/uer).
glimpse < n(action, pobj(of)) < gn(pc(in, acc), einblick/m/e).
globe < n(place) < gn(globus/m/pl(globen)).
glory < n([state, mass]) < gn(ruhm/m/none).
gloss < n([state, mass]) < gn(glanz/m/none).
glove < n(clothing) < gn(handschuh/m/e).
glow < n(state) < gn(leuchten/nt/none/leucht).
glucose < n([substance, mass]) < gn(glukose/f/none/o).
glue < n([substance, mass]) < gn(klebstoff/m/e).
gluten < n([substance, mass]) < gn(gluten/nt/none).
goal < n([abstract, plan], inf)
        < gn((governor:word([score, concede]); near(word([score, goalkeeper, striker, penalty, referee, league,
            'half-time', midfielder]))), zu, tor/nt/e)
        < gn(mod:word([winning, own, opening, late, penalty]), zu, tor/nt/e) < gn(zu, ziel/nt/e).
goalkeeper < n([human, title]) < gn(torwart/m/e).
goat < n(animal) < gn(ziege/f/n).
god < n(animate) < gn(gott/m/uer/es).
goddess < n(animate) < gn(göttin/f/nen).
goggles < n(clothing) < npl(goggles) < gn(schutzbrille/f/none).
gold < n([substance, mass]) < gn(gold/nt/none).
golf < n([action, mass]) < gn(golf/nt/none).
golfer < n(human) < gn(golfer/m/o).
goodbye < n(event) < gn(abschied/m/e/s).
goodness < n([state, mass]) < gn(güte/f/none/o).
goose < n(animal) < gn(gans/f/ue/gänse).
gorilla < n(animal) < gn(gorilla/m/s).
gospel < n(text) < gn(evangelium/nt/pl(evangelien)).
gossip < n([text, mass]) < gn(klatsch/m/none).
gown < n(clothing) < gn(kleid/nt/er/er).
grace < n([state, mass]) < gn(gnade/f/none).
grade < n(abstract)
        < gn(mod:word([first, second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth]), [], klasse/f/n)
        < gn((mod:substance; near((substance; word([quality])))), [], güteklasse/f/n)
        < gn(mod:word([good, bad, final, average]), [], note/f/n) < gn(klasse/f/n).
graduate < n(human) < gn(absolvent/m/weak).
graduation < n([event, mass]) < gn(abschluss/m/ue).
graffiti < n([text, mass]) < gn(graffiti/nt/s).
grain < n([food, mass]) < gn(getreide/nt/o).
gram < n([unit, measure]) < gn(gramm/nt/o).
grammar < n([abstract, mass]) < gn(grammatik).
grandchild < n(human) < gn(enkelkind/nt/er).
granddaughter < n(human) < gn(enkelin/f/nen).
grandfather < n(human) < gn(großvater/m/u).
grandma < n(human) < gn(oma/f/s).
grandmother < n(human) < gn(großmutter/f/u).
grandpa < n(human) < gn(opa/m/s).
grandparent < n(human) < gn(großelternteil/m/pl(großeltern)).
grandson < n(human) < gn(enkel/m/o).
granite < n([substance, mass]) < gn(granit/m/e).
granny < n(human) < gn(oma/f/s).
grape < n(food) < gn(traube/f/n).
grapefruit < n(food) < gn(grapefruit/f/s).
graphite < n([substance, mass]) < gn(grafit/m/none).
grasp < n(state) < gn(verständnis/nt/none).
grass < n([plant, mass]) < gn(gras/nt/uer).
grasshopper < n(animal) < gn(heuschrecke/f/n).
gratitude < n([state, mass]) < gn(dankbarkeit).
grave < n(place) < gn(grab/nt/uer).
gravel < n([substance, mass]) < gn(kies/m/none).
graveyard < n(place) < gn(friedhof/m/ue/s).
gravity < n([abstract, mass]) < gn(near(word([degree, problem, situation, crime])), [], schwere/f/none/o)
        < gn(schwerkraft/f/none).
gravy < n([food, mass]) < gn(bratensoße/f/n).
grease < n([substance, mass]) < gn(fett/nt/e).
greatness < n([state, mass]) < gn(größe/f/none).
greed < n([state, mass]) < gn(gier/f/none).
greenhouse < n(building) < gn(gewächshaus/nt/uer/treibhaus).
greeting < n(text) < gn(pl, [], gruß/m/ue) < gn(begrüßung).
grenade < n(device) < gn(granate/f/n/granat).
grief < n([state, mass]) < gn(trauer/f/none).
grill < n(device) < gn(grill/m/s).
grille < n(concrete) < gn(gitter/nt/o).
grin < n(action) < gn(grinsen/nt/none).
grinder < n(device) < gn(mühle/f/n).
grip < n([concrete, mass]) < gn(griff/m/e).
grocer < n(human) < gn(lebensmittelhändler/m/o).
groceries < n(food) < npl(groceries) < gn(lebensmittel/pl).
grocery < n(food) < gn(lebensmittel/nt/o).
grommet < n(concrete) < gn(tülle/f/n).
groom < n(human) < gn(bräutigam/m/e).
groove < n(concrete) < gn(rille/f/n).
ground < n([place, mass]) < gn(near(word([wire, voltage, terminal, pin, circuit, signal])), [], masse/f/none/o)
        < gn((pl, near(word([dismissal, appeal, legal, suspicion, reasonable]))), [], grund/m/ue)
        < gn(mod:word([training, sports, cricket, football, home]), [], platz/m/ue)
        < gn(mod:word([legal, medical, health, humanitarian, reasonable]), [], grund/m/ue) < gn(boden/m/u).
grounding < n([action, mass]) < gn(erdung).
groundwater < n([substance, mass]) < gn(grundwasser/nt/none).
grownup < n(human) < gn(erwachsene/m/adj).
grudge < n(abstract) < gn(groll/m/none).
guard < n(human) < gn(mod:word([blade, safety, finger, chain, fan]), [], schutzvorrichtung)
        < gn(mod:word([finger, blade, mouth, splash]), [], schutz/m/none) < gn(near(word([machine, blade, saw, fit, install, remove])), [], schutzvorrichtung)
        < gn(wache/f/n/wach).
guardian < n(human) < gn(vormund/m/e).
guess < n(abstract) < gn(vermutung).
guest < n(human) < gn(gast/m/ue).
guidance < n([info, mass], pobj(on)) < gn(pc(zu, dat), anleitung).
guilt < n([state, mass]) < gn(schuld/f/none).
guise < n(abstract) < gn(deckmantel/m/u).
guitar < n(device) < gn(gitarre/f/n).
guitarist < n(human) < gn(gitarrist/m/weak).
gulf < n(place) < gn(golf/m/e).
gum < n([substance, mass]) < gn(pl, [], zahnfleisch/nt/none) < gn(kaugummi/m/s).
gun < n(device) < gn(mod:word([glue, spray, heat]), [], pistole/f/n) < gn(waffe/f/n).
gunfire < n([event, mass]) < gn(schüsse/pl).
gunshot < n(event) < gn(schuss/m/ue).
guru < n(human) < gn(guru/m/s).
gust < n(event) < gn(böe/f/n).
gut < n(body) < gn(darm/m/ue).
gutter < n(concrete) < gn(rinne/f/n).
guy < n(human) < gn(pl, [], leute/pl) < gn(typ/m/weak).
gym < n(building) < gn(fitnessstudio/nt/s) < gp(at, pc(in, dat)) < gp(to, pc(in, acc)).
gymnast < n(human) < gn(turner/m/o).
gymnastics < n([action, mass]) < gn(turnen/nt/none/turn).
habit < n([action, mass]) < gn(gewohnheit).
habitat < n([place, mass]) < gn(lebensraum/m/ue).
hail < n([substance, mass]) < gn(hagel/m/none).
hair < n([body, mass]) < gn((sg, (possessed; bare), \+ head:any), [], haare/pl/o/haar) < gn(haar/nt/e).
haircut < n(state) < gn(haarschnitt/m/e).
hairdresser < n(human) < gn(friseur/m/e).
hairstyle < n(state) < gn(frisur/f/en).
half < n(quantity)
        < gn((mod:word([first, second]), near(word([score, goal, match, game, team, player]))), [], halbzeit/f/en)
        < gn(hälfte/f/n).
'half-hour' < n(period) < gn(halb # stunde/f/n).
'half-time' < n([time, mass]) < gn(halbzeit/f/en) < gp(at, pc(zu, dat)).
halftime < n([time, mass]) < gn(halbzeit/f/en) < gp(at, pc(zu, dat)).
hall < n(building) < gn(near(word([bedroom, stairs, apartment])), [], flur/m/e)
        < gn(mod:word([concert, lecture, dining]), [], saal/m/pl(säle)) < gn(halle/f/n).
hallmark < n(abstract) < gn(kennzeichen/nt/o).
hallway < n(place) < gn(flur/m/e).
halt < n(event) < gn(stillstand/m/ue/s).
ham < n([food, mass]) < gn(schinken/m/o).
hamburger < n(food) < gn(hamburger/m/o).
hammer < n(device) < gn(hammer/m/u).
hamster < n(animal) < gn(hamster/m/o).
hand < n(body) < gn(mod:word([hour, minute]), [], zeiger/m/o) < gn(hand/f/ue).
handbag < n(container) < gn(handtasche/f/n).
handful < n([quantity, measure]) < gn(handvoll/f/o).
handgun < n(device) < gn(handfeuerwaffe/f/n).
handicap < n(state) < gn(handicap/nt/s).
handkerchief < n(concrete) < gn(taschentuch/nt/uer).
handlebar < n(concrete) < gn(lenker/m/o).
handset < n(device) < gn(mobilteil/nt/e).
handwriting < n([text, mass]) < gn(handschrift/f/en).
hanger < n(concrete) < gn(bügel/m/o).
hangover < n(state) < gn(kater/m/o).
happiness < n([state, mass]) < gn(glück/nt/none/s).
harbor < n(place) < gn(hafen/m/u).
hardcover < n(text) < gn(gebunden # ausgabe/f/n).
hardness < n([quantity, mass]) < gn(härte/f/n/o).
hardship < n([state, mass]) < gn(not/f/ue).
harm < n([state, mass]) < gn(schaden/m/u/s).
harmony < n([state, mass]) < gn(harmonie/f/n/o).
harness < n(concrete) < gn(gurt/m/e).
harvest < n([event, mass]) < gn(ernte/f/n/o).
hassle < n([state, mass]) < gn(aufwand/m/none/s).
haste < n([state, mass]) < gn(eile/f/none/eil).
hat < n(clothing) < gn(hut/m/ue).
hatch < n(concrete) < gn(luke/f/n).
hate < n([state, mass]) < gn(hass/m/none).
hatred < n([state, mass], pobj(of)) < gn(pc(auf, acc), hass/m/none).
havoc < n([state, mass]) < gn(chaos/nt/none).
hawk < n(animal) < gn(falke/m/weak).
hay < n([plant, mass]) < gn(heu/nt/none).
hazard < n(state) < gn(gefahr/f/en/en).
haze < n([substance, mass]) < gn(dunst/m/none).
hazelnut < n(food) < gn(haselnuss/f/ue).
head < n(body) < gn(mod:org, [], leiter/m/o) < gn(kopf/m/ue).
headache < n(state) < gn(kopfschmerzen/pl).
headband < n(clothing) < gn(stirnband/nt/uer).
headlight < n(device) < gn(scheinwerfer/m/o).
headphone < n(device) < gn(kopfhörer/m/o).
headrest < n(concrete) < gn(kopfstütze/f/n).
headset < n(device) < gn(headset/nt/s).
healing < n([event, mass]) < gn(heilung).
health < n([state, mass]) < gn(mod:(device; software; word([system])), [], zustand/m/ue/s) < gn(gesundheit).
healthcare < n([abstract, mass]) < gn(gesundheitswesen/nt/none/gesundheits).
heart < n(body) < gn(herz/nt/mixed/o).
heartbeat < n(event) < gn(herzschlag/m/ue).
heat < n([state, mass])
        < gn((mod:word([extreme, excessive, intense, high, summer]); near(word([expose, fire, flame, burn]))), [],
            hitze/f/none/o)
        < gn(mod:word([extreme, excessive, intense, summer, high, medium, low]), [], hitze/f/none/o)
        < gn(wärme/f/none/o).
heater < n(device) < gn(mod:word([water]), [], erhitzer/m/o) < gn(heizgerät/nt/e).
heating < n([device, mass]) < gn(heizung/f/en/heiz).
heatsink < n(device) < gn(kühlkörper/m/o).
heatwave < n(event) < gn(hitzewelle/f/n).
heaven < n([place, mass]) < gn(himmel/m/o/s).
hectare < n([unit, measure]) < gn(hektar/m/o).
hedge < n(plant) < gn(hecke/f/n).
heel < n(body) < gn(mod:word([high, shoe]), [], absatz/m/ue) < gn(ferse/f/n).
height < n([quantity, mass]) < gn(höhe/f/n) < gp(from, pc(aus, dat)) < gp(at, pc(in, dat)).
helicopter < n(vehicle) < gn(hubschrauber/m/o).
helium < n([substance, mass]) < gn(helium/nt/none).
hell < n([place, mass]) < gn(hölle/f/n).
helmet < n(clothing) < gn(helm/m/e).
hem < n(clothing) < gn(saum/m/ue).
hemisphere < n(place) < gn(halbkugel/f/n).
hemoglobin < n([substance, mass]) < gn(hämoglobin/nt/none).
hemorrhage < n(event) < gn(blutung).
hen < n(animal) < gn(henne/f/n).
herb < n(plant) < gn(kraut/nt/uer/kräuter).
herd < n([org, measure]) < gn(herde/f/n).
heritage < n([abstract, mass]) < gn(erbe/nt/none/erb).
hero < n(human) < gn(held/m/weak).
heroin < n([substance, mass]) < gn(heroin/nt/none).
heroine < n(human) < gn(heldin/f/nen).
hesitation < n([action, mass]) < gn(zögern/nt/none).
hexagon < n(abstract) < gn(sechseck/nt/e).
highland < n(place) < gn(hochland/nt/uer).
highlight < n(event) < gn(highlight/nt/s).
highway < n(place) < gn(autobahn/f/en).
hijacking < n([action, mass]) < gn(entführung).
hike < n(action) < gn(mod:(money; word([price, rate, tax])), [], erhöhung) < gn(wanderung).
hiker < n(human) < gn(wanderer/m/o).
hiking < n([action, mass]) < gn(wandern/nt/none/wander).
hill < n(place) < gn(hügel/m/o).
hillside < n(place) < gn(hang/m/ue) < gp(on, pc(an, dat)).
hindrance < n(abstract) < gn(hindernis/nt/se).
hinge < n(concrete) < gn(scharnier/nt/e).
hip < n(body) < gn(hüfte/f/n/hüft).
historian < n(human) < gn(historiker/m/o).
hit < n(event) < gn(mod:word([big, huge, summer, chart]), [], hit/m/s) < gn(treffer/m/o).
hobby < n(action) < gn(hobby/nt/s).
hobbyist < n(human) < gn(bastler/m/o).
hockey < n([action, mass]) < gn(hockey/nt/none).
hold < n([state, mass]) < gn(halt/m/none/halte).
holder < n(concrete)
        < gn(mod:word([account, card, copyright, license, permit, passport, right, token]), [], inhaber/m/o)
        < gn(mod:word([account, card, license, copyright, rights, passport, ticket, policy, token, coin, title,
            record, permit, trademark, share, key]), [], inhaber/m/o) < gn(halter/m/o).
hole < n(place) < gn(mod:word([security]), [], lücke/f/n) < gn(loch/nt/uer).
holiday < n([period, mass]) < gn(mod:word([public, national, bank, federal]), [], feiertag/m/e/s)
    < gn(pl, [], feiertag/m/e/s) < gn(urlaub/m/e/s) < gp(on, pc(in, dat)).
homage < n([action, mass], pobj(to)) < gn(pc(an, acc), hommage/f/n).
home < n([building, mass]) < gn((governor:word([tap, click, select, press])), [], startseite/f/n/start)
        < gn(head:(ui; word([page, view, layout])), [], startseite/f/n/start)
        < gn(head:word([network, user, office, theater, automation, win, team, advantage, crowd, fan, side]), [],
            heim/nt/e) < gn(head:word([town, country, city]), [], heimat/f/none)
        < gn(mod:word([care, nursing, retirement]), [], heim/nt/e) < gn(mod:software, [], startseite/f/n)
        < gn(pl, [], haus/nt/uer) < gn(zuhause/nt/none/haus).
homeland < n(place) < gn(heimat/f/none).
homelessness < n([state, mass]) < gn(obdachlosigkeit).
hometown < n(place) < gn(heimatstadt/f/ue).
homework < n([action, mass]) < gn(hausaufgaben/pl).
homogeneity < n([state, mass]) < gn(homogenität).
honesty < n([state, mass]) < gn(ehrlichkeit).
honey < n([food, mass]) < gn(honig/m/none).
honeymoon < n(event) < gn(flitterwochen/pl).
honor < n([state, mass], inf) < gn(zu, ehre/f/n).
hood < n(concrete) < gn(near((vehicle; word([engine, coolant, oil]))), [], motorhaube/f/n)
        < gn(near(word([jacket, coat, wear, sweater])), [], kapuze/f/n) < gn(mod:clothing, [], kapuze/f/n)
        < gn(haube/f/n).
hoodie < n(clothing) < gn(kapuzenpullover/m/o).
hoof < n(body) < gn(huf/m/e).
hope < n([state, mass], [pobj(for), fin, pobj(of)]) < gn([pc(auf, acc), dass, pc(auf, acc)], hoffnung).
horizon < n(place) < gn(horizont/m/e) < gp(on, pc(an, dat)).
hormone < n(substance) < gn(hormon/nt/e).
horn < n(concrete) < gn(mod:vehicle, [], hupe/f/n) < gn(horn/nt/uer).
horror < n([state, mass]) < gn(horror/m/none).
horse < n(animal) < gn(pferd/nt/e/e).
horsepower < n(unit) < gn('PS'/nt/o).
hose < n(concrete) < gn(schlauch/m/ue).
hospital < n(building) < gn(krankenhaus/nt/uer) < gp(to, pc(in, acc)) < gp(at, pc(in, dat)) < gp(from, pc(aus, dat)).
hospitalization < n([event, mass]) < gn(krankenhausaufenthalt/m/e).
hostel < n(building) < gn(herberge/f/n/herbergs).
hostess < n(human) < gn(gastgeberin/f/nen).
hostility < n([state, mass]) < gn(feindseligkeit).
hotel < n(building) < gn(hotel/nt/s) < gp(at, pc(in, dat)).
hour < n([period, unit]) < gn(stunde/f/n).
hourglass < n(device) < gn(sanduhr/f/en).
house < n(building) < gn(haus/nt/uer) < gp(from, pc(aus, dat)) < gp(at, pc(in, dat)).
housewife < n(human) < gn(hausfrau/f/en).
housework < n([action, mass]) < gn(hausarbeit/f/en).
housing < n([container, mass]) < gn(mod:word([affordable, social, public, rental]), [], wohnraum/m/none)
    < gn(head:word([market, crisis, shortage, policy, cost]), [], wohnung) < gn(gehäuse/nt/o).
hr < n([period, unit]) < gn(stunde/f/n).
hubby < n(human) < gn(ehemann/m/uer).
hug < n(action) < gn(umarmung).
hull < n(concrete) < gn(rumpf/m/ue).
human < n(human) < gn(mensch/m/weak).
humanity < n([abstract, mass]) < gn(menschheit).
humidifier < n(device) < gn(luftbefeuchter/m/o).
humidity < n([quantity, mass]) < gn(luftfeuchtigkeit).
humiliation < n([action, mass]) < gn(demütigung).
humility < n([state, mass]) < gn(demut/f/none).
humor < n([abstract, mass]) < gn(humor/m/none).
hunch < n(abstract) < gn(ahnung).
hunger < n([state, mass]) < gn(hunger/m/none).
hunt < n(action, pobj(for)) < gn(pc(nach, dat), jagd/f/en).
hunter < n(human) < gn(jäger/m/o).
hunting < n([action, mass]) < gn(jagd/f/en).
hurdle < n(abstract) < gn(hürde/f/n).
hurricane < n([event, label]) < gn(hurrikan/m/e).
hurry < n(state) < gn(eile/f/none/eil).
husband < n(human) < gn(ehemann/m/uer).
hut < n(building) < gn(hütte/f/n).
hybrid < n(concrete) < gn(hybrid/m/e).
hydrocarbon < n([substance, mass]) < gn(kohlenwasserstoff/m/e).
hydrogen < n([substance, mass]) < gn(wasserstoff/m/none).
hygiene < n([state, mass]) < gn(hygiene/f/none/o).
hype < n([event, mass]) < gn(hype/m/s).
hypocrisy < n([state, mass]) < gn(heuchelei/f/en).
hypocrite < n(human) < gn(heuchler/m/o).
hypothesis < n(abstract, fin) < gn(dass, hypothese/f/n).
ice < n([substance, mass]) < gn(eis/nt/none).
iceberg < n(concrete) < gn(eisberg/m/e).
idea < n([abstract, plan], [inf, fin, wh]) < gn(mod:word([slightest, faintest]), [zu, dass, wh], ahnung)
        < gn([zu, dass, wh], idee/f/n).
ideal < n(abstract) < gn(ideal/nt/e).
idiom < n(text) < gn(near((command; software; data)), [], idiom/nt/e)
        < gn(mod:word([shell, programming, command, common]), [], ausdruck/m/ue/s) < gn(redewendung).
idiot < n(human) < gn(idiot/m/weak).
idol < n(human) < gn(idol/nt/e).
ignition < n([device, mass]) < gn(zündung/f/en/zünd).
ignorance < n([state, mass]) < gn(unwissenheit).
illness < n([state, mass]) < gn(krankheit).
illumination < n([state, mass]) < gn(beleuchtung).
illusion < n(abstract) < gn(illusion).
illustration < n([text, mass]) < gn(abbildung).
imagery < n([data, mass]) < gn(bilder/pl/o/bild).
imagination < n([abstract, mass]) < gn(fantasie/f/n/o).
imaging < n([action, mass]) < gn(bildgebung).
imbalance < n([state, mass]) < gn(ungleichgewicht/nt/e).
imitation < n([concrete, mass]) < gn(nachahmung).
immersion < n([action, mass]) < gn(eintauchen/nt/none/tauch).
immortality < n([state, mass]) < gn(unsterblichkeit).
immunity < n([state, mass], pobj(to)) < gn(pc(gegen, acc), immunität).
impact < n([event, mass], pobj(on)) < gn(pc(auf, acc), auswirkung).
impairment < n([state, mass]) < gn(beeinträchtigung).
impatience < n([state, mass]) < gn(ungeduld/f/none).
impedance < n([quantity, mass]) < gn(impedanz).
impeller < n(concrete) < gn(laufrad/nt/uer).
imperfection < n(state) < gn(unvollkommenheit).
implant < n(device) < gn(implantat/nt/e).
implication < n(abstract, pobj(for)) < gn(pc(auf, acc), auswirkung).
importance < n([state, mass]) < gn(bedeutung).
impossibility < n([state, mass]) < gn(unmöglichkeit).
impression < n(state, fin) < gn(dass, eindruck/m/ue).
improvement < n([event, mass], [pobj(to), pobj(over), pobj(in)])
        < gn([pc(an, dat), pc(gegenüber, dat), gen], verbesserung).
impulse < n(event) < gn(impuls/m/e).
impurity < n(substance) < gn(verunreinigung).
'in-laws' < n(human) < npl('in-laws') < gn(schwiegereltern/pl).
inability < n([state, mass], inf) < gn(zu, unfähigkeit).
inaccuracy < n([state, mass]) < gn(ungenauigkeit).
incarnation < n(abstract) < gn(inkarnation).
inception < n(event) < gn(beginn/m/none).
inch < n(unit) < gn(zoll/m/o).
incidence < n([quantity, mass]) < gn(inzidenz).
inclination < n(state) < gn(neigung).
inclusion < n([action, mass], pobj(in)) < gn(pc(in, acc), aufnahme/f/n/o).
incompetence < n([state, mass]) < gn(inkompetenz).
inconvenience < n([state, mass]) < gn(unannehmlichkeiten/pl).
increase < n(event, pobj(in)) < gn(mod:(money; word([price, tax, rate])), gen, erhöhung) < gn(gen, anstieg/m/e).
indication < n(info, [pobj(of), fin]) < gn([pc(auf, acc), dass], hinweis/m/e).
indifference < n([state, mass]) < gn(gleichgültigkeit).
indignation < n([state, mass]) < gn(empörung).
indignity < n(event) < gn(demütigung).
individual < n(human) < gn(person/f/en/en).
induction < n([action, mass]) < gn(induktion).
infancy < n([period, mass]) < gn(kindheit).
infant < n(human) < gn(säugling/m/e).
infantry < n(org) < gn(infanterie/f/none).
infection < n([state, mass]) < gn(infektion).
inference < n([action, mass]) < gn(schlussfolgerung).
infinitive < n(text) < gn(infinitiv/m/e).
inflammation < n([state, mass]) < gn(entzündung).
influence < n([abstract, mass], pobj(on)) < gn(pc(auf, acc), einfluss/m/ue).
influenza < n([state, mass]) < gn(grippe/f/none/o).
influx < n(event) < gn(zustrom/m/ue).
ingredient < n(food) < gn(zutat/f/en/en).
inhabitant < n(human) < gn(einwohner/m/o).
initiation < n([action, mass]) < gn(einleitung).
initiator < n(human) < gn(initiator/m/en).
injury < n([state, mass]) < gn(verletzung).
injustice < n([state, mass]) < gn(ungerechtigkeit).
ink < n([substance, mass]) < gn(tinte/f/n).
inlet < n(concrete) < gn(einlass/m/ue).
inn < n(building) < gn(gasthaus/nt/uer).
innocence < n([state, mass]) < gn(unschuld/f/none/s).
inscription < n(text) < gn(inschrift/f/en).
insect < n(animal) < gn(insekt/nt/en/en).
insecurity < n([state, mass]) < gn(unsicherheit).
insert < n(concrete) < gn(einsatz/m/ue/einfüge).
inside < n(place) < gn(innenseite/f/n/innen).
insomnia < n([state, mass]) < gn(schlaflosigkeit).
inspiration < n([abstract, mass]) < gn(inspiration).
instant < n(time) < gn(augenblick/m/e).
instinct < n([state, mass]) < gn(instinkt/m/e).
instructor < n(human) < gn(kursleiter/m/o).
instrument < n(device)
        < gn(near(word([calibrate, measure, sample, power, probe, sensor, measurement])), [], gerät/nt/e/e)
        < gn(instrument/nt/e/en).
instrumentation < n([action, mass]) < gn(instrumentierung).
insulation < n([substance, mass]) < gn(isolierung).
insulin < n([substance, mass]) < gn(insulin/nt/none).
insult < n(text) < gn(beleidigung).
intake < n([action, mass]) < gn(aufnahme/f/n/o).
intellect < n([abstract, mass]) < gn(intellekt/m/none).
intellectual < n(human) < gn(intellektuelle/m/adj).
intelligence < n([abstract, mass])
        < gn((head:word([agency, service, official, officer, report, community]); mod:word([military, foreign])), [],
            geheimdienst/m/e)
        < gn(mod:word(['US', military, 'British', 'Russian', 'Western', 'American', foreign]), [], geheimdienst/m/e)
        < gn(head:word([service, officer, official, report, community, chief, source]), [], geheimdienst/m/e)
        < gn(intelligenz).
intensity < n([quantity, mass]) < gn(intensität).
intent < n([state, mass], inf) < gn(zu, absicht/f/en/s).
intention < n(state, inf) < gn(zu, absicht/f/en/s).
interchange < n([action, mass]) < gn(austausch/m/e).
intercom < n(device) < gn(gegensprechanlage/f/n).
interconnection < n([state, mass]) < gn(verbindung).
interior < n(place) < gn(innenraum/m/ue/innen).
interpretation < n([action, mass]) < gn(interpretation).
interrogation < n([action, mass]) < gn(verhör/nt/e).
intestine < n(body) < gn(darm/m/ue).
intimacy < n([state, mass]) < gn(intimität).
intimidation < n([action, mass]) < gn(einschüchterung).
intolerance < n([state, mass]) < gn(intoleranz).
intro < n(text) < gn(einführung).
introduction < n([text, mass], pobj(to)) < gn(mod:word([book, chapter, essay]), pc(in, acc), einleitung)
        < gn(pc(in, acc), einführung).
intuition < n([state, mass]) < gn(intuition).
invention < n([abstract, mass]) < gn(erfindung).
inventor < n(human) < gn(erfinder/m/o).
inversion < n([action, mass]) < gn(umkehrung).
inverter < n(device) < gn(wechselrichter/m/o).
involvement < n([state, mass], pobj(in)) < gn(pc(an, dat), beteiligung).
iodine < n([substance, mass]) < gn(jod/nt/none).
ion < n(concrete) < gn(ion/nt/en/en).
iron < n([substance, mass]) < gn(near(word([steam, shirt, soleplate, unplug])), [], bügeleisen/nt/o)
        < gn(mod:word([steam, travel]), [], bügeleisen/nt/o) < gn(eisen/nt/o).
irony < n([abstract, mass]) < gn(ironie/f/none/o).
irregularity < n(state) < gn(unregelmäßigkeit).
irrigation < n([action, mass]) < gn(bewässerung).
irritation < n([state, mass]) < gn(reizung).
island < n(place) < gn(insel/f/n) < gp(in, pc(auf, dat)) < gp(to, pc(auf, acc)).
isle < n(place) < gn(insel/f/n).
ivory < n([substance, mass]) < gn(elfenbein/nt/none).
jab < n(action) < gn(impfung).
jack < n(device) < gn(near(word([wheel, tire, vehicle, car, trunk, lift, 'spare wheel'])), [], wagenheber/m/o)
        < gn(mod:vehicle, [], wagenheber/m/o) < gn(buchse/f/n).
jacket < n(clothing) < gn(mod:word([cable, outer]), [], mantel/m/u) < gn(jacke/f/n).
jackpot < n(money) < gn(jackpot/m/s).
jam < n([state, mass])
        < gn(near(word([bread, butter, strawberry, marmalade, apple, toast, fruit])), [], marmelade/f/n)
        < gn(mod:food, [], marmelade/f/n) < gn(stau/m/s).
janitor < n(human) < gn(hausmeister/m/o).
january < n(month) < gn(januar/m/none).
jar < n([container, measure]) < gn(glas/nt/uer).
jargon < n([language, mass]) < gn(jargon/m/s).
jaw < n(body) < gn(kiefer/m/o/n).
jazz < n([abstract, mass]) < gn(jazz/m/none).
jealousy < n([state, mass]) < gn(eifersucht/f/none/s).
jeans < n(clothing) < npl(jeans) < gn(jeans/f/o).
jelly < n([food, mass]) < gn(gelee/nt/s).
jerk < n(human) < gn(idiot/m/weak).
jersey < n(clothing) < gn(trikot/nt/s).
jet < n(vehicle) < gn(mod:substance, [], strahl/m/en/en) < gn(jet/m/s).
'Jew' < n(human) < gn(jude/m/weak).
jewel < n(concrete) < gn(juwel/nt/en/en).
jeweler < n(human) < gn(juwelier/m/e).
jewellery < n([clothing, mass]) < gn(schmuck/m/none).
jewelry < n([clothing, mass]) < gn(schmuck/m/none).
jigsaw < n(concrete) < gn(puzzle/nt/s).
joint < n(body) < gn(near(word([pain, knee, muscle, bone])), [], gelenk/nt/e)
        < gn(mod:word([solder, pipe]), [], verbindung) < gn(gelenk/nt/e).
joke < n(text) < gn(witz/m/e).
journey < n(event) < gn(reise/f/n/o).
joy < n([state, mass]) < gn(freude/f/n).
jug < n([container, measure]) < gn(krug/m/ue).
juice < n([food, mass]) < gn(saft/m/ue).
july < n(month) < gn(juli/m/none).
jump < n(event) < gn(sprung/m/ue).
junction < n(place) < gn(kreuzung) < gp(at, pc(an, dat)).
june < n(month) < gn(juni/m/none).
jungle < n(place) < gn(dschungel/m/o).
junk < n([concrete, mass]) < gn(near((data; literal)), [], datenmüll/m/none) < gn(müll/m/none).
justification < n([text, mass]) < gn(begründung).
kangaroo < n(animal) < gn(känguru/nt/s).
kayak < n(vehicle) < gn(kajak/nt/s).
keeper < n(human) < gn(hüter/m/o).
ketchup < n([food, mass]) < gn(ketchup/m/s).
kettle < n(device) < gn(wasserkocher/m/o).
kg < n([unit, measure]) < gn('kg'/nt/o).
kick < n(action) < gn(tritt/m/e).
kid < n(human) < gn(kind/nt/er/er).
kiddo < n(human) < gn(kind/nt/er).
kidnapper < n(human) < gn(entführer/m/o).
kidney < n(body) < gn(niere/f/n).
kilo < n([unit, measure]) < gn(kilo/nt/o).
kilogram < n([unit, measure]) < gn(kilogramm/nt/o).
kilometer < n(unit) < gn(kilometer/m/o).
kilowatt < n(unit) < gn(kilowatt/nt/o).
kind < n(abstract, pobj(of)) < gn(pc(von, dat), art/f/en/en).
kindergarten < n([org, mass]) < gn(kindergarten/m/u).
kindness < n([state, mass]) < gn(freundlichkeit).
kiosk < n(building) < gn(kiosk/m/e) < gp(at, pc(an, dat)).
kiss < n(action) < gn(kuss/m/ue).
kit < n(concrete) < gn(kit/nt/s).
kitchen < n(place) < gn(küche/f/n) < gp(to, pc(in, acc)) < gp(from, pc(aus, dat)).
kite < n(concrete) < gn(drachen/m/o).
kitten < n(animal) < gn(kätzchen/nt/o).
km < n(unit) < gn('km'/m/o).
knee < n(body) < gn(knie/nt/o).
knife < n(device) < gn(messer/nt/o).
knight < n(human) < gn(ritter/m/o).
knob < n(device) < gn(drehknopf/m/ue).
knock < n(event) < gn(klopfen/nt/none/klopf).
knot < n(concrete) < gn(knoten/m/o).
'know-how' < n([abstract, mass]) < gn('Know-how'/nt/none).
knuckle < n(body) < gn(knöchel/m/o).
'kW' < n(unit) < gn('kW'/nt/o).
'kWh' < n(unit) < gn('kWh'/f/o).

% Verbs, e to p. docs/french.md explains the notation.

earn < v < t(gagner).
ease < v < t(faciliter).
eat < v < t(manger).
echo < v < t(afficher).
edit < v < t(modifier+modification/f).
eject < v < t(éjecter).
elaborate < v < t(élaborer).
elapse < v < t(se(écouler)).
elect < v < t(élire).
eliminate < v < t(éliminer).
email < v < t(envoyer).
emanate < v < t(émaner).
embed < v < t(intégrer).
emerge < v < t(émerger).
emit < v < t(émettre).
emphasize < v < t(souligner).
employ < v < t(employer).
empty < v < t(vider).
emulate < v < t(émuler).
enable < v < t(activer+activation/f) < v([obj, inf]) < t([dat, default], permettre).
encapsulate < v < t(encapsuler).
enclose < v < t(entourer).
encode < v < t(encoder+encodage/m).
encompass < v < t(englober).
encounter < v < t(rencontrer).
encourage < v([obj, inf]) < t([default, à], encourager).
encrypt < v < t(chiffrer+chiffrement/m).
end < v < t(erg(terminer)) < v(pobj(with)) < t(par, se(terminer)) < v(ptcl(up)) < t(finir).
endorse < v < t(approuver).
endow < v([obj, pobj(with)]) < t([default, de], doter).
enforce < v < t(imposer).
engage < v < t(engager).
engrave < v < t(graver).
enhance < v < t(améliorer).
enjoy < v < t(apprécier).
enlarge < v < t(agrandir).
enrich < v < t(enrichir).
enroll < v < t(inscrire).
ensure < v < t(garantir) < v(fin) < t(se(assurer)).
entail < v < t(impliquer).
enter < v(obj) < t(acc:(building; country), être('entrer dans')) < t(saisir+saisie/f).
entitle < v < t(intituler).
enumerate < v < t(énumérer).
envision < v < t(envisager).
equal < v < t(égaler).
equip < v < t(équiper).
erase < v < t(effacer+effacement/m).
escalate < v < t(remonter).
escape < v < t(échapper).
establish < v < t(établir).
estimate < v < t(estimer).
evaluate < v < t(évaluer+évaluation/f).
evoke < v < t(évoquer).
evolve < v < t(évoluer).
examine < v < t(examiner).
exceed < v < t(dépasser).
excel < v < t(exceller).
exchange < v < t(échanger+échange/m).
exclude < v < t(exclure).
execute < v < t(exécuter+exécution/f).
exhaust < v < t(épuiser).
exhibit < v < t(présenter).
exist < v < t(exister).
exit < v < t(quitter).
expand < v < t(développer).
expect < v < t(attendre) < v(inf) < t(à, se(attendre)) < v([obj, inf]) < t([subj, 'à ce que'], se(attendre)).
experience < v < t(rencontrer).
experiment < v < t(expérimenter).
expire < v < t(expirer).
explain < v < t(expliquer).
exploit < v < t(exploiter).
explore < v < t(explorer).
export < v < t(exporter+exportation/f).
expose < v < t(exposer).
express < v < t(exprimer).
extend < v < t(étendre+extension/f).
extract < v < t(extraire+extraction/f).
face < v < t(affronter).
facilitate < v < t(faciliter).
fail < v < t(échouer) < v(inf) < t(modal(if(subjectless, instead(impossible, de), not(to(réussir, à))))).
fall < v < t(être(tomber)).
favor < v < t(favoriser).
fax < v < t(télécopier).
fear < v < t(craindre).
feature < v < t(proposer).
feed < v < t(alimenter).
feel < v < t(sentir).
'feel free' < v(inf) < t(à, not(hésiter)).
fetch < v < t(récupérer+récupération/f).
fight < v < t(combattre).
figure < v < t(figurer) < v(ptcl(out)) < t(déterminer).
file < v < t(déposer).
fill < v < t(remplir) < v(ptcl(in)) < t(remplir) < v(ptcl(out)) < t(remplir) < v(ptcl(up)) < t(remplir).
filter < v < t(filtrer+filtrage/m) < v(ptcl(out)) < t(filtrer).
finalize < v < t(finaliser).
find < v < t(trouver+recherche/f) < v(ptcl(out)) < t(découvrir).
'fine-tune' < v < t(affiner).
finish < v < t(terminer) < v(ing) < t(finir).
fit < v < t(tenir) < v(obj) < t(à, convenir).
fix < v < t(corriger+correction/f).
flag < v < t(marquer).
flash < v < t(clignoter).
flatten < v < t(aplatir).
float < v < t(flotter).
flood < v < t(inonder).
flow < v < t(circuler).
flush < v < t(vider).
fly < v < t(voler).
focus < v(pobj(on)) < t(sur, se(concentrer)).
fold < v < t(plier).
follow < v < t(suivre).
forbid < v < t(interdire).
force < v < t(forcer) < v([obj, inf]) < t([default, à], forcer).
forecast < v < t(prévoir).
forget < v < t(oublier).
fork < v < t(dupliquer).
form < v < t(former).
formalize < v < t(formaliser).
format < v < t(formater+formatage/m).
forward < v < t(transférer+transfert/m).
foster < v < t(favoriser).
found < v < t(fonder).
fragment < v < t(fragmenter).
free < v < t(libérer) < v(ptcl(up)) < t(libérer).
freeze < v < t(geler).
frighten < v < t(effrayer).
fulfill < v < t(remplir).
function < v < t(fonctionner).
fund < v < t(financer).
gain < v < t(obtenir).
gather < v < t(rassembler).
generate < v < t(générer+génération/f).
get < v < t(obtenir+obtention/f) < v(pred) < t(if(participle, être, être(devenir))) < v(dir) < t(être(arriver))
    < v(ptcl(back)) < t(récupérer).
'get rid' < v(pobj(of)) < t(de, se(débarrasser)).
'get started' < v < t(commencer).
give < v < t(donner) < v(ptcl(up)) < t(abandonner) < v(ptcl(back)) < t(rendre).
'give rise' < v(pobj(to)) < t(à, 'donner lieu').
go < v < t(être(aller))
    < v(pobj(through)) < t(par, passer)
    < v(ptcl(back)) < t(être(revenir))
    < v(ptcl(on)) < t(continuer)
    < v(ptcl(away)) < t(disparaître)
    < v(ptcl(down)) < t(tomber).
govern < v < t(régir).
grab < v < t(récupérer).
grant < v < t(accorder).
grasp < v < t(saisir).
group < v < t(regrouper).
grow < v < t(croître).
guarantee < v < t(garantir).
guard < v < t(protéger) < v(pobj(against)) < t(contre, se(prémunir)).
guess < v < t(deviner).
guide < v < t(guider).
hack < v < t(pirater).
halt < v < t(arrêter).
hand < v < t(remettre) < v(ptcl(over)) < t(transmettre).
handle < v < t(gérer+gestion/f).
hang < v < t(se(bloquer)).
happen < v < t(se(produire)).
hardcode < v < t('coder en dur').
harden < v < t(renforcer).
harm < v(obj) < t(dat, nuire).
hash < v < t(hacher).
hate < v < t(détester).
'have a look' < v(pobj(at)) < t(à, 'jeter un œil').
'have access' < v(pobj(to)) < t(à, 'avoir accès').
'have trouble' < v(ing) < t(à, 'avoir du mal').
hear < v < t(entendre).
help < v < t(aider)
    < v([obj, inf]) < t([default, à], aider)
    < v([obj, binf]) < t([default, à], aider)
    < v(inf) < t(à, aider)
    < v(binf) < t(à, aider).
hesitate < v(inf) < t(à, hésiter).
hibernate < v < t(hiberner).
hide < v < t(masquer).
highlight < v < t('mettre en évidence').
hinder < v < t(gêner).
hit < v < t(frapper).
hold < v < t(contenir).
hook < v < t(accrocher).
hope < v(inf) < t(inf, espérer).
host < v < t(héberger+hébergement/m).
house < v < t(héberger).
hover < v(pobj(over)) < t(acc, survoler).
hurt < v < t(blesser).
identify < v < t(identifier+identification/f).
ignore < v < t(ignorer).
illustrate < v < t(illustrer).
imagine < v < t(imaginer).
imitate < v < t(imiter).
impact < v < t(affecter).
impersonate < v < t(usurper).
implement < v < t('mettre en œuvre'+'mise en œuvre'/f).
imply < v < t(impliquer).
import < v < t(importer+importation/f).
impose < v < t(imposer).
impress < v < t(impressionner).
improve < v < t(améliorer+amélioration/f).
include < v < t(inclure+inclusion/f).
incorporate < v < t(incorporer).
increase < v < t(augmenter+augmentation/f).
increment < v < t(incrémenter).
indent < v < t(indenter).
index < v < t(indexer).
indicate < v < t(indiquer).
induce < v < t(induire).
infer < v < t(déduire).
infiltrate < v < t(infiltrer).
influence < v < t(influencer).
inform < v < t(informer).
infringe < v < t(enfreindre).
inherit < v(obj) < t(de, hériter).
inhibit < v < t(inhiber).
initialize < v < t(initialiser+initialisation/f).
initiate < v < t(lancer).
inject < v < t(injecter).
input < v < t(saisir).
insert < v < t(insérer+insertion/f).
insist < v < t(insister).
inspect < v < t(inspecter+inspection/f).
inspire < v < t(inspirer).
install < v < t(installer+installation/f).
instantiate < v < t(instancier).
instruct < v([obj, inf]) < t([dat, default], ordonner).
integrate < v < t(intégrer+intégration/f).
intend < v < t(prévoir).
interact < v < t(interagir).
intercept < v < t(intercepter).
interconnect < v < t(interconnecter).
interest < v < t(intéresser).
interface < v < t(se(interfacer)).
interfere < v < t(interférer).
interleave < v < t(entrelacer).
internationalize < v < t(internationaliser).
interoperate < v < t(interopérer).
interpolate < v < t(interpoler).
interpret < v < t(interpréter).
interrupt < v < t(interrompre).
intervene < v < t(être(intervenir)).
introduce < v < t(introduire).
invalidate < v < t(invalider).
invent < v < t(inventer).
invert < v < t(inverser).
invest < v < t(investir).
investigate < v < t(examiner).
invite < v([obj, inf]) < t([default, à], inviter).
invoice < v < t(facturer).
invoke < v < t(invoquer).
involve < v < t(impliquer).
isolate < v < t(isoler).
issue < v < t(émettre).
iterate < v < t(itérer).
jeopardize < v < t(compromettre).
join < v < t(rejoindre).
judge < v < t(juger).
jump < v < t(sauter).
justify < v < t(justifier).
keep < v < t(conserver)
    < v([obj, pred]) < t(garder)
    < v(ing) < t(à, continuer)
    < v(ptcl([in, mind])) < t('garder à l’esprit')
    < v(ptcl(up)) < t(suivre).
'keep track' < v(pobj(of)) < t(acc, suivre).
kill < v < t(tuer).
know < v < t(savoir) < v(obj) < t(connaître) < v(pobj(about)) < t(acc, connaître) < v(fin) < t(savoir) < v(wh) < t(savoir).
label < v < t(étiqueter).
lack < v(obj) < t(de, manquer).
last < v < t(durer).
launch < v < t(lancer+lancement/m).
lay < v < t(poser) < v(ptcl(out)) < t(disposer).
lead < v(pobj(to)) < t(à, conduire).
leak < v < t(fuir).
learn < v < t(apprendre) < v(inf) < t(à, apprendre).
'learn more' < v(pobj(about)) < t(sur, en('savoir plus')).
leave < v < t(laisser) < v(ptcl(out)) < t(omettre).
lend < v < t(prêter).
lessen < v < t(réduire).
let < v([obj, binf]) < t([dat, de], permettre) < v(ptcl(know)) < t(informer).
leverage < v < t(exploiter).
license < v < t(autoriser).
lie < v < t(résider).
lift < v < t(lever).
like < v < t(aimer) < v(inf) < t(inf, aimer).
limit < v < t(limiter+limitation/f).
link < v < t(lier).
list < v < t(lister).
listen < v(pobj(to)) < t(acc, écouter).
live < v < t(vivre).
load < v < t(charger+chargement/m).
localize < v < t(localiser).
locate < v < t(localiser).
lock < v < t(verrouiller+verrouillage/m).
log < v < t(journaliser+journalisation/f)
    < v(ptcl(in)) < t(se(connecter)+connexion/f)
    < v(ptcl(on)) < t(se(connecter))
    < v(ptcl(out)) < t(se(déconnecter))
    < v(ptcl(off)) < t(se(déconnecter)).
login < v < t(se(connecter)).
logout < v < t(se(déconnecter)).
look < v < t(regarder)
    < v(pobj(at)) < t(acc, regarder)
    < v(pobj(for)) < t(acc, chercher)
    < v(pred) < t(sembler)
    < v(pobj(like)) < t(à, ressembler)
    < v(ptcl(up)) < t(rechercher).
'look like' < v(obj) < t(à, ressembler).
loop < v < t(boucler).
lose < v < t(perdre+perte/f).
love < v < t(aimer).
lower < v < t(abaisser).
magnify < v < t(agrandir).
mail < v < t(envoyer).
maintain < v < t(maintenir+maintenance/f).
make < v(obj) < t(acc:(data; container; software), créer+création/f) < t(faire) < v([obj, pred]) < t(rendre)
    < v([obj, binf]) < t([subj, 'en sorte que'], faire) < v(ptcl(up)) < t(constituer) < v(ptcl(available)) < t('mettre à disposition')
    < v(ptcl(easier)) < t(faciliter) < v(ptcl(possible)) < t(permettre).
'make it easier' < v(inf) < t('permettre plus facilement').
'make it easy' < v(inf) < t(de, 'permettre facilement').
'make it possible' < v(inf) < t(permettre).
'make sense' < v < t('avoir du sens').
'make sure' < v(fin) < t(se(assurer)) < v(inf) < t(à, veiller).
'make use' < v(pobj(of)) < t(acc, utiliser).
malfunction < v < t(dysfonctionner).
manage < v < t(gérer+gestion/f) < v(inf) < t(à, réussir).
mandate < v < t(imposer).
manipulate < v < t(manipuler+manipulation/f).
map < v < t(associer).
mark < v < t(marquer).
mask < v < t(masquer).
master < v < t(maîtriser).
match < v(obj) < t(à, correspondre).
materialize < v < t(matérialiser).
matter < v < t(compter).
mature < v < t(mûrir).
maximize < v < t(maximiser).
mean < v < t(signifier) < v(ing) < t(inf, signifier).
measure < v < t(mesurer).
meet < v(obj) < t(acc:animate, rencontrer) < t(satisfaire).
memorize < v < t(mémoriser).
mention < v < t(mentionner).
merge < v < t(fusionner+fusion/f).
migrate < v < t(migrer+migration/f).
mimic < v < t(imiter).
minimize < v < t(minimiser).
mirror < v < t(répliquer).
mislead < v < t(tromper).
miss < v < t(manquer).
misuse < v < t(détourner).
mitigate < v < t(atténuer).
mix < v < t(mélanger).
mobilize < v < t(mobiliser).
model < v < t(modéliser).
moderate < v < t(modérer).
modify < v < t(modifier+modification/f).
modularize < v < t(modulariser).
monitor < v < t(surveiller+surveillance/f).
motivate < v < t(motiver).
mount < v < t(monter+montage/m).
move < v < t(erg(déplacer)+déplacement/m) < v(ptcl(on)) < t(passer).
multiplex < v < t(multiplexer).
multiply < v < t(multiplier).
mute < v < t('mettre en sourdine').
mutualize < v < t(mutualiser).
name < v < t(nommer).
narrow < v < t(restreindre) < v(ptcl(down)) < t(restreindre).
navigate < v < t(naviguer).
necessitate < v < t(nécessiter).
need < v < t(nom:(\+ animate, \+ anaphor), [], nécessiter) < t('avoir besoin')
    < v(obj) < t(nom:(animate; anaphor), de, 'avoir besoin') < t(nécessiter)
    < v(inf) < t(modal(if(negated, to('avoir besoin', de), devoir))) < v([obj, inf]) < t([de, pour], 'avoir besoin').
negate < v < t(inverser).
neglect < v < t(négliger).
negotiate < v < t(négocier).
nest < v < t(imbriquer).
normalize < v < t(normaliser).
note < v < t(noter).
notice < v < t(remarquer).
notify < v < t(notifier).
number < v < t(numéroter).
obey < v(obj) < t(dat, obéir).
obfuscate < v < t(obscurcir).
object < v(pobj(to)) < t(à, se(opposer)).
oblige < v([obj, inf]) < t([default, à], obliger).
obscure < v < t(masquer).
observe < v < t(observer).
obtain < v < t(obtenir+obtention/f).
occupy < v < t(occuper).
occur < v < t(se(produire)).
offer < v < t(proposer).
offload < v < t(décharger).
offset < v < t(compenser).
omit < v < t(omettre).
open < v < t(erg(ouvrir)+ouverture/f) < v(ptcl(up)) < t(ouvrir).
operate < v < t(fonctionner) < v(obj) < t(exploiter).
oppose < v < t(opposer).
opt < v < t(opter).
optimize < v < t(optimiser+optimisation/f).
orchestrate < v < t(orchestrer).
order < v < t(ordonner).
organize < v < t(organiser+organisation/f).
orient < v < t(orienter).
originate < v(pobj(from)) < t(de, être(provenir)).
outline < v < t(présenter).
output < v < t(afficher).
overcome < v < t(surmonter).
overflow < v < t(déborder).
overhaul < v < t(remanier).
overheat < v < t(surchauffer).
overlap < v < t(chevaucher).
overlay < v < t(superposer).
overload < v < t(surcharger).
overlook < v < t(négliger).
override < v < t(remplacer).
oversee < v < t(superviser).
overwrite < v < t(écraser+écrasement/m).
owe < v < t(devoir).
own < v < t(posséder).
package < v < t(empaqueter+empaquetage/m).
pad < v < t(compléter).
paginate < v < t(paginer).
pair < v < t(associer).
panic < v < t(paniquer).
parallelize < v < t(paralléliser).
parameterize < v < t(paramétrer).
parse < v < t(analyser+analyse/f).
participate < v(pobj(in)) < t(à, participer).
partition < v < t(partitionner+partitionnement/m).
pass < v < t(passer) < v(ptcl(on)) < t(transmettre).
paste < v < t(coller).
patch < v < t(corriger).
pause < v < t(suspendre).
pay < v < t(payer).
'pay attention' < v(pobj(to)) < t(à, 'faire attention').
perceive < v < t(percevoir).
perform < v < t(effectuer).
permit < v < t(permettre) < v([obj, inf]) < t([dat, default], permettre).
persist < v < t(persister).
personalize < v < t(personnaliser).
persuade < v < t(persuader).
pertain < v(pobj(to)) < t(à, se(rapporter)).
perturb < v < t(perturber).
phone < v(obj) < t(dat, téléphoner).
pick < v < t(choisir) < v(ptcl(up)) < t(récupérer).
pin < v < t(épingler+épinglage/m).
pipe < v < t(rediriger).
place < v < t(placer).
plan < v < t(prévoir).
play < v < t(jouer).
plot < v < t(tracer).
plug < v < t(brancher) < v(ptcl(in)) < t(brancher).
point < v(pobj(to)) < t(vers, pointer) < v(ptcl(out)) < t(signaler).
polish < v < t(peaufiner).
poll < v < t(interroger).
pop < v(ptcl(up)) < t(être(apparaître)).
popularize < v < t(populariser).
populate < v < t(remplir).
port < v < t(porter).
pose < v < t(poser).
position < v < t(positionner).
possess < v < t(posséder).
post < v < t(publier).
postpone < v < t(reporter).
power < v < t(alimenter).
practice < v < t(pratiquer).
precede < v < t(précéder).
precompile < v < t(précompiler).
preconfigure < v < t(préconfigurer).
predefine < v < t(prédéfinir).
predict < v < t(prédire).
prefer < v(inf) < t(inf, préférer).
prefix < v < t(préfixer).
preinstall < v < t(préinstaller).
preload < v < t(précharger).
prepare < v < t(préparer+préparation/f).
prepend < v < t(préfixer).
prepopulate < v < t(préremplir).
preprocess < v < t(prétraiter).
preseed < v < t(préconfigurer).
preselect < v < t(présélectionner).
present < v < t(présenter).
preserve < v < t(préserver).
preset < v < t(prérégler).
press < v(obj) < t(sur, appuyer).
presume < v < t(présumer).
pretend < v(inf) < t(inf, prétendre).
prevent < v < t(empêcher) < v([obj, pobj(from)]) < t([default, de], empêcher).
preview < v < t(prévisualiser).
print < v < t(nom:near(word([printer, paper, page, document])), [], imprimer+impression/f) < t(afficher+affichage/m)
    < v(ptcl(out)) < t(imprimer).
prioritize < v < t(privilégier).
probe < v < t(sonder).
proceed < v < t(continuer).
process < v < t(traiter+traitement/m).
produce < v < t(produire+production/f).
program < v < t(programmer).
progress < v < t(progresser).
prohibit < v < t(interdire).
prolong < v < t(prolonger).
promise < v < t(promettre).
promote < v < t(promouvoir).
prompt < v([obj, inf]) < t([default, à], inviter).
pronounce < v < t(prononcer).
propagate < v < t(propager).
propose < v < t(proposer).
protect < v < t(protéger+protection/f) < v([obj, pobj(from)]) < t([default, contre], protéger+protection/f).
prove < v < t(prouver) < v(pred) < t(se(révéler)).
provide < v < t(fournir) < v([obj, pobj(with)]) < t([default, de], doter).
provision < v < t(provisionner).
provoke < v < t(provoquer).
prune < v < t(élaguer).
publish < v < t(publier+publication/f).
pull < v < t(tirer).
purchase < v < t(acheter).
purge < v < t(purger).
purport < v(inf) < t(inf, prétendre).
pursue < v < t(poursuivre).
push < v < t(pousser).
put < v < t(mettre) < v(ptcl(together)) < t(assembler) < v(ptcl(back)) < t(remettre).

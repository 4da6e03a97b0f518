% Verbs, e to p. docs/french.md explains the notation.

ease < v < t(faciliter).
eat < v < t(manger).
edit < v < t(modifier+modification/f).
eject < v < t(éjecter).
eliminate < v < t(éliminer).
email < v < t(envoyer).
embed < v < t(intégrer).
emit < v < t(émettre).
emphasize < v < t(souligner).
empty < v < t(vider).
emulate < v < t(émuler).
enable < v < t(activer+activation/f) < v([obj, inf]) < t([dat, default], permettre).
encapsulate < v < t(encapsuler).
enclose < v < t(entourer).
encode < v < t(coder+codage/m).
encounter < v < t(rencontrer).
encourage < v([obj, inf]) < t([default, à], encourager).
encrypt < v < t(chiffrer+chiffrement/m).
end < v < t(erg(terminer)) < v(pobj(with)) < t(par, se(terminer)) < v(ptcl(up)) < t(finir).
enforce < v < t(imposer).
enhance < v < t(améliorer).
enlarge < v < t(agrandir).
ensure < v < t(garantir) < v(fin) < t(se(assurer)).
enter < v(obj) < t(acc:(building; country), être('entrer dans')) < t(saisir+saisie/f).
equal < v < t(égaler).
equip < v < t(équiper).
erase < v < t(effacer+effacement/m).
escape < v < t(échapper).
establish < v < t(établir).
estimate < v < t(estimer).
evaluate < v < t(évaluer+évaluation/f).
evolve < v < t(évoluer).
examine < v < t(examiner).
exceed < v < t(dépasser).
exchange < v < t(échanger+échange/m).
exclude < v < t(exclure).
execute < v < t(exécuter+exécution/f).
exhaust < v < t(épuiser).
exist < v < t(exister).
exit < v < t(quitter).
expand < v < t(développer).
expect < v < t(attendre) < v(inf) < t(à, se(attendre)) < v([obj, inf]) < t([subj, 'à ce que'], se(attendre)).
experience < v < t(rencontrer).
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
feature < v < t(proposer).
feed < v < t(alimenter).
feel < v < t(sentir).
fetch < v < t(récupérer+récupération/f).
figure < v < t(figurer) < v(ptcl(out)) < t(déterminer).
file < v < t(déposer).
fill < v < t(remplir) < v(ptcl(in)) < t(remplir) < v(ptcl(out)) < t(remplir) < v(ptcl(up)) < t(remplir).
filter < v < t(filtrer+filtrage/m) < v(ptcl(out)) < t(filtrer).
find < v < t(trouver+recherche/f) < v(ptcl(out)) < t(découvrir).
finish < v < t(terminer) < v(ing) < t(finir).
fit < v < t(tenir) < v(obj) < t(à, convenir).
fix < v < t(corriger+correction/f).
flag < v < t(marquer).
flush < v < t(vider).
focus < v(pobj(on)) < t(sur, se(concentrer)).
follow < v < t(suivre).
forbid < v < t(interdire).
force < v < t(forcer) < v([obj, inf]) < t([default, à], forcer).
forecast < v < t(prévoir).
forget < v < t(oublier).
form < v < t(former).
format < v < t(formater+formatage/m).
forward < v < t(transférer+transfert/m).
found < v < t(fonder).
free < v < t(libérer) < v(ptcl(up)) < t(libérer).
freeze < v < t(geler).
fulfill < v < t(remplir).
function < v < t(fonctionner).
gain < v < t(obtenir).
gather < v < t(rassembler).
generate < v < t(générer+génération/f).
get < v < t(obtenir+obtention/f)
    < v(pred) < t(être(devenir))
    < v(dir) < t(être(arriver))
    < v(ptcl(back)) < t(récupérer).
'get started' < v < t(commencer).
give < v < t(donner) < v(ptcl(up)) < t(abandonner) < v(ptcl(back)) < t(rendre).
go < v < t(être(aller))
    < v(pobj(through)) < t(par, passer)
    < v(ptcl(back)) < t(être(revenir))
    < v(ptcl(on)) < t(continuer)
    < v(ptcl(away)) < t(disparaître)
    < v(ptcl(down)) < t(tomber).
govern < v < t(régir).
grant < v < t(accorder).
group < v < t(regrouper).
grow < v < t(croître).
guarantee < v < t(garantir).
guess < v < t(deviner).
guide < v < t(guider).
hand < v < t(remettre) < v(ptcl(over)) < t(transmettre).
handle < v < t(gérer+gestion/f).
hang < v < t(se(bloquer)).
happen < v < t(se(produire)).
hash < v < t(hacher).
'have a look' < v(pobj(at)) < t(à, 'jeter un œil').
hear < v < t(entendre).
help < v < t(aider)
    < v([obj, inf]) < t([default, à], aider)
    < v([obj, binf]) < t([default, à], aider)
    < v(inf) < t(à, aider)
    < v(binf) < t(à, aider).
hesitate < v(inf) < t(à, hésiter).
hide < v < t(masquer).
highlight < v < t('mettre en évidence').
hinder < v < t(gêner).
hit < v < t(frapper).
hold < v < t(contenir).
hope < v(inf) < t(inf, espérer).
host < v < t(héberger+hébergement/m).
identify < v < t(identifier+identification/f).
ignore < v < t(ignorer).
illustrate < v < t(illustrer).
imagine < v < t(imaginer).
implement < v < t('mettre en œuvre'+'mise en œuvre'/f).
imply < v < t(impliquer).
import < v < t(importer+importation/f).
impose < v < t(imposer).
improve < v < t(améliorer+amélioration/f).
include < v < t(inclure+inclusion/f).
incorporate < v < t(incorporer).
increase < v < t(augmenter+augmentation/f).
index < v < t(indexer).
indicate < v < t(indiquer).
influence < v < t(influencer).
inform < v < t(informer).
inherit < v(obj) < t(de, hériter).
initialize < v < t(initialiser+initialisation/f).
initiate < v < t(lancer).
inject < v < t(injecter).
insert < v < t(insérer+insertion/f).
inspect < v < t(inspecter+inspection/f).
install < v < t(installer+installation/f).
instruct < v([obj, inf]) < t([dat, default], ordonner).
integrate < v < t(intégrer+intégration/f).
intend < v < t(prévoir).
interact < v < t(interagir).
intercept < v < t(intercepter).
interest < v < t(intéresser).
interfere < v < t(interférer).
interpret < v < t(interpréter).
interrupt < v < t(interrompre).
intervene < v < t(être(intervenir)).
introduce < v < t(introduire).
invent < v < t(inventer).
investigate < v < t(examiner).
invite < v([obj, inf]) < t([default, à], inviter).
invoke < v < t(invoquer).
involve < v < t(impliquer).
isolate < v < t(isoler).
issue < v < t(émettre).
join < v < t(rejoindre).
jump < v < t(sauter).
justify < v < t(justifier).
keep < v < t(conserver)
    < v([obj, pred]) < t(garder)
    < v(ing) < t(à, continuer)
    < v(ptcl([in, mind])) < t('garder à l’esprit')
    < v(ptcl(up)) < t(suivre).
kill < v < t(tuer).
know < v < t(savoir) < v(obj) < t(connaître) < v(pobj(about)) < t(acc, connaître) < v(fin) < t(savoir) < v(wh) < t(savoir).
label < v < t(étiqueter).
lack < v(obj) < t(de, manquer).
last < v < t(durer).
launch < v < t(lancer+lancement/m).
lead < v(pobj(to)) < t(à, conduire).
learn < v < t(apprendre) < v(inf) < t(à, apprendre).
'learn more' < v(pobj(about)) < t(sur, en('savoir plus')).
leave < v < t(laisser) < v(ptcl(out)) < t(omettre).
let < v([obj, binf]) < t([dat, de], permettre) < v(ptcl(know)) < t(informer).
leverage < v < t(exploiter).
lie < v < t(résider).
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
mail < v < t(envoyer).
maintain < v < t(maintenir+maintenance/f).
make < v(obj) < t(acc:(data; container; software), créer+création/f) < t(faire) < v([obj, pred]) < t(rendre)
    < v([obj, binf]) < t([subj, 'en sorte que'], faire) < v(ptcl(up)) < t(constituer) < v(ptcl(available)) < t('mettre à disposition')
    < v(ptcl(easier)) < t(faciliter) < v(ptcl(possible)) < t(permettre).
'make it easy' < v(inf) < t(de, 'permettre facilement').
'make it possible' < v(inf) < t(permettre).
'make sense' < v < t('avoir du sens').
'make sure' < v(fin) < t(se(assurer)) < v(inf) < t(à, veiller).
'make use' < v(pobj(of)) < t(acc, utiliser).
manage < v < t(gérer+gestion/f) < v(inf) < t(à, réussir).
manipulate < v < t(manipuler+manipulation/f).
map < v < t(associer).
mark < v < t(marquer).
mask < v < t(masquer).
master < v < t(maîtriser).
match < v(obj) < t(à, correspondre).
matter < v < t(compter).
maximize < v < t(maximiser).
mean < v < t(signifier) < v(ing) < t(inf, signifier).
measure < v < t(mesurer).
meet < v(obj) < t(acc:animate, rencontrer) < t(satisfaire).
mention < v < t(mentionner).
merge < v < t(fusionner+fusion/f).
migrate < v < t(migrer+migration/f).
minimize < v < t(minimiser).
mirror < v < t(répliquer).
miss < v < t(manquer).
mitigate < v < t(atténuer).
mix < v < t(mélanger).
modify < v < t(modifier+modification/f).
monitor < v < t(surveiller+surveillance/f).
mount < v < t(monter+montage/m).
move < v < t(erg(déplacer)+déplacement/m) < v(ptcl(on)) < t(passer).
multiply < v < t(multiplier).
name < v < t(nommer).
narrow < v < t(restreindre) < v(ptcl(down)) < t(restreindre).
navigate < v < t(naviguer).
need < v < t(nom:(\+ animate, \+ anaphor), [], nécessiter) < t('avoir besoin')
    < v(obj) < t(nom:(animate; anaphor), de, 'avoir besoin') < t(nécessiter)
    < v(inf) < t(modal(if(negated, to('avoir besoin', de), devoir))) < v([obj, inf]) < t([de, pour], 'avoir besoin').
neglect < v < t(négliger).
negotiate < v < t(négocier).
nest < v < t(imbriquer).
note < v < t(noter).
notice < v < t(remarquer).
notify < v < t(notifier).
number < v < t(numéroter).
obey < v(obj) < t(dat, obéir).
observe < v < t(observer).
obtain < v < t(obtenir+obtention/f).
occupy < v < t(occuper).
occur < v < t(se(produire)).
offer < v < t(offrir) < v(inf) < t(proposer).
omit < v < t(omettre).
open < v < t(erg(ouvrir)+ouverture/f) < v(ptcl(up)) < t(ouvrir).
operate < v < t(fonctionner) < v(obj) < t(exploiter).
opt < v < t(opter).
optimize < v < t(optimiser+optimisation/f).
order < v < t(commander).
organize < v < t(organiser+organisation/f).
originate < v(pobj(from)) < t(de, être(provenir)).
output < v < t(afficher).
overcome < v < t(surmonter).
overflow < v < t(déborder).
overlap < v < t(chevaucher).
overload < v < t(surcharger).
overlook < v < t(négliger).
override < v < t(remplacer).
overwrite < v < t(écraser+écrasement/m).
own < v < t(posséder).
package < v < t(empaqueter+empaquetage/m).
pad < v < t(compléter).
parse < v < t(analyser+analyse/f).
participate < v(pobj(in)) < t(à, participer).
partition < v < t(partitionner+partitionnement/m).
pass < v < t(passer) < v(ptcl(on)) < t(transmettre).
paste < v < t(coller).
patch < v < t(corriger).
pause < v < t(suspendre).
pay < v < t(payer).
perform < v < t(effectuer).
permit < v < t(permettre) < v([obj, inf]) < t([dat, default], permettre).
persist < v < t(persister).
personalize < v < t(personnaliser).
pick < v < t(choisir) < v(ptcl(up)) < t(récupérer).
pin < v < t(épingler+épinglage/m).
pipe < v < t(rediriger).
place < v < t(placer).
plan < v < t(prévoir).
play < v < t(jouer).
plug < v < t(brancher) < v(ptcl(in)) < t(brancher).
point < v(pobj(to)) < t(vers, pointer) < v(ptcl(out)) < t(signaler).
pop < v(ptcl(up)) < t(être(apparaître)).
populate < v < t(remplir).
pose < v < t(poser).
possess < v < t(posséder).
post < v < t(publier).
power < v < t(alimenter).
precede < v < t(précéder).
prefer < v(inf) < t(inf, préférer).
prepare < v < t(préparer+préparation/f).
prepend < v < t(préfixer).
present < v < t(présenter).
preserve < v < t(préserver).
press < v(obj) < t(sur, appuyer).
prevent < v < t(empêcher) < v([obj, pobj(from)]) < t([default, de], empêcher).
print < v < t(afficher+affichage/m) < v(ptcl(out)) < t(imprimer).
probe < v < t(sonder).
proceed < v < t(continuer).
process < v < t(traiter+traitement/m).
produce < v < t(produire+production/f).
prohibit < v < t(interdire).
promise < v < t(promettre).
promote < v < t(promouvoir).
prompt < v([obj, inf]) < t([default, à], inviter).
propagate < v < t(propager).
propose < v < t(proposer).
protect < v < t(protéger+protection/f) < v([obj, pobj(from)]) < t([default, contre], protéger+protection/f).
prove < v < t(prouver) < v(pred) < t(se(révéler)).
provide < v < t(fournir) < v([obj, pobj(with)]) < t([default, de], doter).
publish < v < t(publier+publication/f).
pull < v < t(tirer).
purchase < v < t(acheter).
purge < v < t(purger).
push < v < t(pousser).
put < v < t(mettre) < v(ptcl(together)) < t(assembler) < v(ptcl(back)) < t(remettre).

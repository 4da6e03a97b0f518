% Verbs, q to z. docs/french.md explains the notation.

qualify < v < t(qualifier).
query < v < t(interroger).
queue < v < t('mettre en attente').
quit < v < t(quitter).
quote < v < t(citer).
raise < v < t(augmenter).
rank < v < t(classer).
reach < v < t(atteindre).
react < v < t(réagir).
read < v < t(lire+lecture/f).
realize < v < t(réaliser).
reboot < v < t(redémarrer+redémarrage/m).
rebuild < v < t(reconstruire+reconstruction/f).
recall < v < t(rappeler).
receive < v < t(recevoir+réception/f).
recognize < v < t(reconnaître).
recommend < v < t(recommander) < v(fin) < t(subjunctive, recommander).
recompile < v < t(recompiler).
reconfigure < v < t(reconfigurer+reconfiguration/f).
reconstruct < v < t(reconstruire).
record < v < t(enregistrer+enregistrement/m).
recover < v < t(récupérer+récupération/f).
recreate < v < t(recréer).
recycle < v < t(recycler).
redirect < v < t(rediriger+redirection/f).
redistribute < v < t(redistribuer).
reduce < v < t(réduire+réduction/f).
refer < v(pobj(to)) < t(à, se(référer)).
reference < v < t(référencer).
refine < v < t(affiner).
reflect < v < t(refléter).
reformat < v < t(reformater).
refresh < v < t(actualiser).
refuse < v < t(refuser).
regenerate < v < t(régénérer).
register < v < t(erg(enregistrer)+enregistrement/m).
reinstall < v < t(réinstaller+réinstallation/f).
reject < v < t(rejeter+rejet/m).
relate < v(pobj(to)) < t(à, se(rapporter)) < v(obj) < t(lier).
relax < v < t(assouplir).
relay < v < t(relayer).
release < v < t(publier+publication/f).
reload < v < t(recharger+rechargement/m).
rely < v(pobj(on)) < t(sur, se(appuyer)).
remain < v < t(être(rester)).
remember < v < t(retenir) < v(inf) < t(à, penser) < v(fin) < t(se(rappeler)).
remind < v(obj) < t(dat, rappeler).
remove < v < t(supprimer+suppression/f) < v([obj, pobj(from)]) < t([default, de], supprimer+suppression/f).
rename < v < t(renommer+renommage/m).
render < v < t(rendre).
renew < v < t(renouveler).
reorganize < v < t(réorganiser).
repair < v < t(réparer+réparation/f).
repeat < v < t(répéter).
replace < v([obj, pobj(with)]) < t([default, par], remplacer+remplacement/m).
replicate < v < t(répliquer).
reply < v(pobj(to)) < t(à, répondre).
report < v < t(signaler).
represent < v < t(représenter).
reproduce < v < t(reproduire).
request < v < t(demander).
require < v < t(nécessiter)
    < v(obj) < t(requérir)
    < v([obj, inf]) < t([subj, que], exiger)
    < v(fin) < t(subjunctive, exiger).
rerun < v < t(relancer).
rescue < v < t(sauver).
resemble < v(obj) < t(dat, ressembler).
reserve < v < t(réserver).
reset < v < t(réinitialiser+réinitialisation/f).
reside < v < t(résider).
resize < v < t(redimensionner+redimensionnement/m).
resolve < v < t(résoudre+résolution/f).
respect < v < t(respecter).
respond < v(pobj(to)) < t(à, répondre).
restart < v < t(redémarrer+redémarrage/m).
restore < v < t(restaurer+restauration/f).
restrict < v < t(restreindre+restriction/f).
result < v(pobj(in)) < t(acc, entraîner) < v(pobj(from)) < t(de, résulter).
resume < v < t(reprendre).
retain < v < t(conserver).
retrieve < v < t(récupérer+récupération/f).
retry < v < t(réessayer).
return < v < t(être(revenir)) < v(obj) < t(renvoyer).
reuse < v < t(réutiliser).
reveal < v < t(révéler).
reverse < v < t(inverser).
revert < v < t(rétablir).
review < v < t(examiner).
revoke < v < t(révoquer).
rewrite < v < t(réécrire+réécriture/f).
risk < v < t(risquer).
roll < v < t(rouler) < v(ptcl(back)) < t(annuler) < v(ptcl(out)) < t(déployer).
rotate < v < t('faire tourner').
route < v < t(router+routage/m).
run < v < t(nom:(software; command), [], se(exécuter)) < t(fonctionner) < v(obj) < t(acc:org, diriger) < t(exécuter+exécution/f)
    < v([ptcl(out), pobj(of)]) < t(de, manquer) < v(ptcl(out)) < t(se(épuiser)).
satisfy < v < t(satisfaire).
save < v < t(enregistrer+enregistrement/m).
say < v < t(dire).
scan < v < t(analyser+analyse/f).
schedule < v < t(planifier+planification/f).
scroll < v < t(défiler).
search < v < t(rechercher+recherche/f)
    < v(pobj(for)) < t(acc, rechercher+recherche/f)
    < v([obj, pobj(for)]) < t([dans, acc], rechercher).
secure < v < t(sécuriser+sécurisation/f).
see < v < t(voir).
seek < v < t(chercher) < v(inf) < t(à, chercher).
seem < v(inf) < t(inf, sembler).
select < v < t(sélectionner+sélection/f).
sell < v < t(vendre).
send < v < t(envoyer+envoi/m) < v(ptcl(back)) < t(renvoyer) < v(ptcl(out)) < t(envoyer).
separate < v < t(séparer+séparation/f).
serve < v < t(servir) < v(pobj(as)) < t(de, servir).
set < v(obj) < t(définir+définition/f) < v([obj, pobj(to)]) < t([acc, à], définir+définition/f)
    < v(ptcl(up)) < t(configurer+configuration/f).
share < v < t(partager+partage/m).
ship < v < t(livrer).
shorten < v < t(raccourcir).
show < v < t(montrer) < v(obj) < t(afficher+affichage/m) < v(ptcl(up)) < t(être(apparaître)).
shrink < v < t(réduire).
shut < v(ptcl(down)) < t(erg(arrêter)+arrêt/m).
sign < v < t(signer+signature/f)
    < v(ptcl(in)) < t(se(connecter))
    < v(ptcl(out)) < t(se(déconnecter))
    < v(ptcl(up)) < t(se(inscrire)).
signal < v < t(signaler).
simplify < v < t(simplifier).
simulate < v < t(simuler).
sit < v < t(se(asseoir)).
skip < v < t(ignorer).
sleep < v < t(dormir).
slow < v < t(ralentir) < v(ptcl(down)) < t(ralentir).
solve < v < t(résoudre+résolution/f).
sort < v < t(trier+tri/m).
span < v < t(couvrir).
spawn < v < t(lancer).
speak < v < t(parler).
specialize < v < t(spécialiser).
specify < v < t(indiquer).
speed < v(ptcl(up)) < t(accélérer).
spend < v < t(passer).
split < v < t(diviser) < v([obj, pobj(into)]) < t([default, en], diviser) < v(ptcl(up)) < t(diviser).
spread < v < t(erg(répandre)).
stand < v(pobj(for)) < t(acc, signifier).
standardize < v < t(standardiser).
start < v < t(démarrer+démarrage/m)
    < v(inf) < t(à, commencer)
    < v(ing) < t(à, commencer)
    < v(pobj(with)) < t(par, commencer)
    < v(ptcl(up)) < t(démarrer)
    < v(ptcl(over)) < t(recommencer).
state < v < t(indiquer).
stay < v < t(être(rester)).
steal < v < t(voler).
stick < v < t(coller).
stop < v < t(erg(arrêter)+arrêt/m) < v(ing) < t(cesser).
store < v < t(stocker+stockage/m).
strip < v < t(retirer).
structure < v < t(structurer).
study < v < t(étudier).
submit < v < t(soumettre).
subscribe < v(pobj(to)) < t(à, se(abonner)).
substitute < v < t(substituer).
succeed < v < t(réussir) < v(pobj(in)) < t(à, réussir).
suffer < v(pobj(from)) < t(de, souffrir).
suffice < v(inf) < t(pour, suffire).
suggest < v < t(suggérer).
suit < v(obj) < t(dat, convenir).
summarize < v < t(résumer).
supervise < v < t(superviser).
supply < v < t(fournir).
support < v(obj) < t(acc:animate, soutenir) < t('prendre en charge'+'prise en charge'/f).
suppose < v < t(supposer).
suppress < v < t(supprimer).
surround < v < t(entourer).
survive < v < t(survivre).
suspend < v < t(suspendre).
swap < v < t(échanger).
swim < v < t(nager).
switch < v < t(basculer)
    < v(pobj(to)) < t(vers, basculer)
    < v(ptcl(on)) < t(allumer)
    < v(ptcl(off)) < t(éteindre).
sync < v < t(synchroniser+synchronisation/f).
synchronize < v < t(synchroniser+synchronisation/f).
tag < v < t(étiqueter).
take < v < t(prendre)
    < v(ptcl([into, account])) < t('prendre en compte')
    < v(ptcl(over)) < t(reprendre)
    < v(ptcl(up)) < t(occuper)
    < v(ptcl(out)) < t(retirer).
'take a look' < v(pobj(at)) < t(à, 'jeter un œil').
'take advantage' < v(pobj(of)) < t(de, profiter).
'take care' < v(pobj(of)) < t(de, se(charger)) < v(inf) < t(à, veiller).
talk < v < t(parler) < v(pobj(about)) < t(de, parler).
tap < v(obj) < t(sur, appuyer).
target < v < t(cibler).
teach < v < t(enseigner).
tell < v < t(dire) < v(obj) < t(indiquer) < v([iobj, inf]) < t(demander).
tend < v(inf) < t(à, 'avoir tendance').
terminate < v < t(erg(terminer)).
test < v < t(tester+test/m).
thank < v < t(remercier).
think < v < t(penser) < v(pobj(of)) < t(à, penser) < v(pobj(about)) < t(à, penser).
toggle < v < t(basculer).
touch < v < t(toucher).
trace < v < t(tracer).
track < v < t(suivre+suivi/m) < v(ptcl(down)) < t(traquer).
train < v < t(former).
transfer < v < t(transférer+transfert/m).
transform < v([obj, pobj(into)]) < t([default, en], transformer+transformation/f).
translate < v < t(traduire+traduction/f) < v([obj, pobj(into)]) < t([default, en], traduire).
transmit < v < t(transmettre+transmission/f).
treat < v < t(traiter).
trigger < v < t(déclencher+déclenchement/m).
troubleshoot < v < t(dépanner+dépannage/m).
truncate < v < t(tronquer).
trust < v(obj) < t(dat, 'faire confiance').
try < v < t(essayer) < v(ptcl(out)) < t(essayer).
tune < v < t(ajuster).
turn < v < t(tourner)
    < v([obj, pobj(into)]) < t([default, en], transformer)
    < v(ptcl(on)) < t(activer)
    < v(ptcl(off)) < t(désactiver)
    < v(ptcl(out)) < t(se(avérer)).
tweak < v < t(ajuster).
type < v < t(taper+saisie/f).
uncheck < v < t(décocher).
uncomment < v < t(décommenter).
undergo < v < t(subir).
understand < v < t(comprendre).
undertake < v < t(entreprendre).
undo < v < t(annuler).
unify < v < t(unifier).
uninstall < v < t(désinstaller+désinstallation/f).
unlink < v < t(délier).
unlock < v < t(déverrouiller).
unmount < v < t(démonter+démontage/m).
unpack < v < t(dépaqueter+dépaquetage/m).
unplug < v < t(débrancher).
unset < v < t(annuler).
update < v < t('mettre à jour'+'mise à jour'/f).
upgrade < v < t('mettre à niveau'+'mise à niveau'/f).
upload < v < t(envoyer+envoi/m).
use < v < t(utiliser+utilisation/f) < v([obj, inf]) < t([acc, pour], utiliser+utilisation/f).
utilize < v < t(utiliser).
validate < v < t(valider+validation/f).
vary < v < t(varier).
verify < v < t(vérifier+vérification/f).
view < v < t(afficher+affichage/m).
violate < v < t(enfreindre).
virtualize < v < t(virtualiser).
visit < v < t(visiter).
visualize < v < t(visualiser).
wait < v < t(patienter) < v(pobj(for)) < t(acc, attendre).
walk < v < t(marcher).
want < v < t(vouloir) < v(inf) < t(inf, vouloir) < v([obj, inf]) < t([subj, que], vouloir).
warn < v < t(avertir).
waste < v < t(gaspiller).
watch < v < t(surveiller).
welcome < v < t(accueillir).
win < v < t(gagner).
wish < v(inf) < t(inf, souhaiter).
work < v < t(fonctionner)
    < v(pobj(on)) < t(sur, travailler)
    < v(ptcl(out)) < t(déterminer)
    < v(ptcl(together)) < t(collaborer).
worry < v(pobj(about)) < t(de, se(inquiéter)).
'would like' < v(obj) < t(souhaiter).
wrap < v < t(envelopper).
write < v < t(écrire+écriture/f)
    < v([obj, pobj(to)]) < t([default, dans], écrire+écriture/f)
    < v(ptcl(down)) < t(noter)
    < v(ptcl(out)) < t(écrire).
zoom < v < t(zoomer).

% Verbs, q to z. docs/french.md explains the notation.

qualify < v < t(qualifier).
quantify < v < t(quantifier).
query < v < t(interroger).
question < v < t(interroger).
queue < v < t('mettre en attente').
quit < v < t(quitter).
quote < v < t(citer).
raise < v < t(augmenter).
range < v < t(être(aller)).
rank < v < t(classer).
're-enable' < v < t(réactiver).
're-enter' < v < t(ressaisir).
're-establish' < v < t(rétablir).
're-evaluate' < v < t(réévaluer).
reach < v < t(atteindre).
react < v < t(réagir).
reactivate < v < t(réactiver).
read < v < t(lire+lecture/f).
readjust < v < t(réajuster).
realize < v < t(réaliser).
reallocate < v < t(réallouer).
reappear < v < t(réapparaître).
reapply < v < t(réappliquer).
rearrange < v < t(réorganiser).
reason < v < t(raisonner).
reassemble < v < t(réassembler).
reassign < v < t(réattribuer).
reattach < v < t(rattacher).
reboot < v < t(redémarrer+redémarrage/m).
rebuild < v < t(reconstruire+reconstruction/f).
recalculate < v < t(recalculer).
recall < v < t(rappeler).
receive < v < t(recevoir+réception/f).
recharge < v < t(recharger).
recheck < v < t(revérifier).
recode < v < t(recoder).
recognize < v < t(reconnaître).
recommend < v < t(recommander) < v(fin) < t(subjunctive, recommander).
recompile < v < t(recompiler).
recompute < v < t(recalculer).
reconfigure < v < t(reconfigurer+reconfiguration/f).
reconnect < v < t(erg(reconnecter)).
reconstruct < v < t(reconstruire).
record < v < t(enregistrer+enregistrement/m).
recover < v < t(récupérer+récupération/f).
recreate < v < t(recréer).
recruit < v < t(recruter).
recycle < v < t(recycler).
redefine < v < t(redéfinir).
redeploy < v < t(redéployer).
redesign < v < t(repenser).
redirect < v < t(rediriger+redirection/f).
redisplay < v < t(réafficher).
redistribute < v < t(redistribuer).
redo < v < t(refaire).
redraw < v < t(redessiner).
reduce < v < t(réduire+réduction/f).
reexamine < v < t(réexaminer).
refactor < v < t(remanier).
refer < v(pobj(to)) < t(nom:human, à, se(reporter)) < t(à, 'faire référence').
reference < v < t(référencer).
refine < v < t(affiner).
reflect < v < t(refléter).
reformat < v < t(reformater).
refrain < v(pobj(from)) < t(de, se(abstenir)).
refresh < v < t(actualiser).
refund < v < t(rembourser).
refuse < v < t(refuser).
regard < v < t(considérer).
regenerate < v < t(régénérer).
register < v < t(erg(enregistrer)+enregistrement/m).
regulate < v < t(réguler).
reindex < v < t(réindexer).
reinforce < v < t(renforcer).
reinitialize < v < t(réinitialiser).
reinsert < v < t(réinsérer).
reinstall < v < t(réinstaller+réinstallation/f).
reinstate < v < t(rétablir).
reject < v < t(rejeter+rejet/m).
relabel < v < t(réétiqueter).
relate < v(pobj(to)) < t(à, se(rapporter)) < v(obj) < t(lier).
relaunch < v < t(relancer).
relax < v < t(assouplir).
relay < v < t(relayer).
release < v < t(publier+publication/f).
relieve < v < t(soulager).
reload < v < t(recharger+rechargement/m).
relocate < v < t(déplacer).
rely < v(pobj(on)) < t(sur, se(appuyer)).
remain < v < t(être(rester)).
remedy < v(obj) < t(à, remédier).
remember < v < t(retenir) < v(inf) < t(à, penser) < v(fin) < t(se(rappeler)).
remind < v(obj) < t(dat, rappeler).
remount < v < t(remonter).
remove < v < t(supprimer+suppression/f) < v([obj, pobj(from)]) < t([default, de], supprimer+suppression/f).
rename < v < t(renommer+renommage/m).
render < v < t(rendre).
renew < v < t(renouveler).
renumber < v < t(renuméroter).
reopen < v < t(rouvrir).
reorder < v < t(réordonner).
reorganize < v < t(réorganiser).
repackage < v < t(réempaqueter).
repair < v < t(réparer+réparation/f).
repartition < v < t(repartitionner).
repeat < v < t(répéter).
replace < v([obj, pobj(with)]) < t([default, par], remplacer+remplacement/m).
replay < v < t(rejouer).
replicate < v < t(répliquer).
reply < v(pobj(to)) < t(à, répondre).
report < v < t(signaler) < v(pobj(on)) < t(de, 'rendre compte').
reposition < v < t(repositionner).
represent < v < t(représenter).
reprint < v < t(réimprimer).
reproduce < v < t(reproduire).
republish < v < t(republier).
request < v < t(demander).
require < v < t(nécessiter)
    < v(obj) < t(requérir)
    < v([obj, inf]) < t([subj, que], exiger)
    < v(fin) < t(subjunctive, exiger).
reread < v < t(relire).
reroute < v < t(réacheminer).
rerun < v < t(relancer).
reschedule < v < t(replanifier).
rescue < v < t(sauver).
resemble < v(obj) < t(dat, ressembler).
resend < v < t(renvoyer).
reserve < v < t(réserver).
reset < v < t(réinitialiser+réinitialisation/f).
reside < v < t(résider).
resist < v(obj) < t(à, résister).
resize < v < t(redimensionner+redimensionnement/m).
resolve < v < t(résoudre+résolution/f).
resort < v(pobj(to)) < t(à, recourir).
respect < v < t(respecter).
respond < v(pobj(to)) < t(à, répondre).
rest < v < t(reposer).
restart < v < t(redémarrer+redémarrage/m).
restore < v < t(restaurer+restauration/f).
restrict < v < t(restreindre+restriction/f).
result < v(pobj(in)) < t(acc, entraîner) < v(pobj(from)) < t(de, résulter).
resume < v < t(reprendre).
resynchronize < v < t(resynchroniser).
retain < v < t(conserver).
retire < v < t(retirer).
retrace < v < t(retracer).
retransmit < v < t(retransmettre).
retrieve < v < t(récupérer+récupération/f).
retry < v < t(réessayer).
return < v < t(être(revenir)) < v(obj) < t(renvoyer).
retype < v < t(retaper).
reuse < v < t(réutiliser).
revalidate < v < t(revalider).
reveal < v < t(révéler).
reverse < v < t(inverser).
revert < v < t(rétablir).
review < v < t(examiner).
revise < v < t(réviser).
revoke < v < t(révoquer).
revolve < v < t(tourner).
rewind < v < t(rembobiner).
rewrite < v < t(réécrire+réécriture/f).
'right-click' < v(obj) < t(sur, 'faire un clic droit').
ring < v < t(sonner).
rise < v < t(augmenter).
risk < v < t(risquer).
roll < v < t(rouler) < v(ptcl(back)) < t(annuler) < v(ptcl(out)) < t(déployer).
rotate < v < t('faire tourner').
round < v < t(arrondir).
route < v < t(router+routage/m).
rule < v < t(régir) < v(ptcl(out)) < t(exclure).
run < v < t(nom:(software; command), [], se(exécuter)) < t(fonctionner) < v(obj) < t(acc:org, diriger) < t(exécuter+exécution/f)
    < v([ptcl(out), pobj(of)]) < t(de, manquer) < v(ptcl(out)) < t(se(épuiser)).
rush < v(inf) < t(pour, se(précipiter)).
sacrifice < v < t(sacrifier).
safeguard < v < t(protéger).
sample < v < t(échantillonner).
sanitize < v < t(assainir).
satisfy < v < t(satisfaire).
saturate < v < t(saturer).
save < v < t(enregistrer+enregistrement/m).
'save as' < v < t('enregistrer sous').
say < v < t(dire).
scale < v < t(dimensionner).
scan < v < t(analyser+analyse/f).
scatter < v < t(disperser).
schedule < v < t(planifier+planification/f).
screw < v < t(visser).
script < v < t(scripter).
scroll < v < t(défiler).
scrutinize < v < t(scruter).
search < v < t(rechercher+recherche/f)
    < v(pobj(for)) < t(acc, rechercher+recherche/f)
    < v([obj, pobj(for)]) < t([dans, acc], rechercher).
secure < v < t(sécuriser+sécurisation/f).
see < v < t(voir) < v(obj) < t(nom:(human, \+ name), acc:(text; literal; label), consulter) < t(voir).
seek < v < t(chercher) < v(inf) < t(à, chercher).
seem < v(inf) < t(inf, sembler).
segment < v < t(segmenter).
select < v < t(sélectionner+sélection/f).
sell < v < t(vendre).
send < v < t(envoyer+envoi/m) < v(ptcl(back)) < t(renvoyer) < v(ptcl(out)) < t(envoyer).
separate < v < t(séparer+séparation/f).
serialize < v < t(sérialiser).
serve < v < t(servir) < v(pobj(as)) < t(role(de), servir).
service < v < t(entretenir).
set < v(obj) < t(définir+définition/f) < v([obj, pobj(to)]) < t([acc, à], définir+définition/f)
    < v(ptcl(up)) < t(configurer+configuration/f).
settle < v < t(régler).
setup < v < t(configurer).
shape < v < t(façonner).
share < v < t(partager+partage/m).
shield < v < t(protéger).
shift < v < t(décaler).
ship < v < t(livrer).
shorten < v < t(raccourcir).
show < v < t(montrer) < v(obj) < t(afficher+affichage/m) < v(ptcl(up)) < t(être(apparaître)).
shred < v < t(détruire).
shrink < v < t(réduire).
shuffle < v < t(mélanger).
shut < v(ptcl(down)) < t(erg(arrêter)+arrêt/m).
sign < v < t(signer+signature/f)
    < v(ptcl(in)) < t(se(connecter))
    < v(ptcl(out)) < t(se(déconnecter))
    < v(ptcl(up)) < t(se(inscrire)).
signal < v < t(signaler).
simplify < v < t(simplifier).
simulate < v < t(simuler).
sit < v < t(se(asseoir)).
situate < v < t(situer).
skew < v < t(fausser).
skim < v < t(survoler).
skip < v < t(ignorer).
sleep < v < t(dormir).
slide < v < t('faire glisser').
slip < v < t(glisser).
slow < v < t(ralentir) < v(ptcl(down)) < t(ralentir).
sniff < v < t(capturer).
solve < v < t(résoudre+résolution/f).
sort < v < t(trier+tri/m).
sound < v < t(sembler).
span < v < t(couvrir).
spare < v < t(épargner).
spawn < v < t(lancer).
speak < v < t(parler).
specialize < v < t(spécialiser).
specify < v < t(préciser).
speed < v(ptcl(up)) < t(accélérer).
spell < v < t(épeler).
spend < v < t(passer).
spin < v < t(tourner).
split < v < t(diviser) < v([obj, pobj(into)]) < t([default, en], diviser) < v(ptcl(up)) < t(diviser).
sponsor < v < t(parrainer).
spoof < v < t(usurper).
spot < v < t(repérer).
spread < v < t(erg(répandre)).
stabilize < v < t(stabiliser).
stack < v < t(empiler).
stage < v < t(préparer).
stall < v < t(se(bloquer)).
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
steer < v < t(diriger).
stem < v(pobj(from)) < t(de, découler).
stick < v < t(coller).
stimulate < v < t(stimuler).
stipulate < v < t(stipuler).
stop < v < t(erg(arrêter)+arrêt/m) < v(ing) < t(cesser).
store < v < t(stocker+stockage/m).
stream < v < t(diffuser).
streamline < v < t(simplifier).
strengthen < v < t(renforcer).
stress < v < t(souligner).
stretch < v < t(étirer).
strike < v < t(frapper).
strip < v < t(retirer).
strive < v(inf) < t(se(efforcer)).
structure < v < t(structurer).
study < v < t(étudier).
subdivide < v < t(subdiviser).
subject < v < t(soumettre).
submit < v < t(soumettre).
subscribe < v(pobj(to)) < t(à, se(abonner)).
substitute < v < t(substituer).
subtract < v < t(soustraire).
subvert < v < t(détourner).
succeed < v < t(réussir) < v(pobj(in)) < t(à, réussir).
suffer < v(pobj(from)) < t(de, souffrir).
suffice < v(inf) < t(pour, suffire).
suggest < v < t(suggérer).
suit < v(obj) < t(dat, convenir).
sum < v(ptcl(up)) < t(résumer).
summarize < v < t(résumer).
supersede < v < t(remplacer).
supervise < v < t(superviser).
supplement < v < t(compléter).
supply < v < t(fournir).
support < v(obj) < t(acc:animate, soutenir) < t('prendre en charge'+'prise en charge'/f).
suppose < v < t(supposer).
suppress < v < t(supprimer).
surf < v < t(naviguer).
surprise < v < t(surprendre).
surround < v < t(entourer).
survey < v < t(étudier).
survive < v < t(survivre).
suspect < v < t(soupçonner).
suspend < v < t(suspendre).
sustain < v < t(soutenir).
swap < v < t(échanger).
swim < v < t(nager).
swipe < v < t(balayer).
switch < v < t(basculer)
    < v(pobj(to)) < t(vers, basculer)
    < v(ptcl(on)) < t(allumer)
    < v(ptcl(off)) < t(éteindre).
sync < v < t(synchroniser+synchronisation/f).
synchronize < v < t(synchroniser+synchronisation/f).
synthesize < v < t(synthétiser).
tackle < v < t(aborder).
tag < v < t(étiqueter).
tailor < v < t(adapter).
take < v < t(prendre)
    < v(ptcl([into, account])) < t('prendre en compte')
    < v(ptcl(over)) < t(reprendre)
    < v(ptcl(up)) < t(occuper)
    < v(ptcl(out)) < t(retirer).
'take a look' < v(pobj(at)) < t(à, 'jeter un œil').
'take advantage' < v(pobj(of)) < t(de, profiter).
'take care' < v(pobj(of)) < t(de, se(charger)) < v(inf) < t(à, veiller).
'take effect' < v < t('prendre effet').
'take part' < v(pobj(in)) < t(à, participer).
'take place' < v < t('avoir lieu').
'take the time' < v(inf) < t('prendre le temps').
talk < v < t(parler) < v(pobj(about)) < t(de, parler).
tamper < v(pobj(with)) < t(acc, altérer).
tap < v(obj) < t(sur, appuyer).
target < v < t(cibler).
teach < v < t(enseigner).
tell < v < t(dire) < v(obj) < t(indiquer) < v([iobj, inf]) < t(demander).
tempt < v < t(tenter).
tend < v(inf) < t(à, 'avoir tendance').
terminate < v < t(erg(terminer)).
test < v < t(tester+test/m).
thank < v < t(remercier).
think < v < t(penser) < v(pobj(of)) < t(à, penser) < v(pobj(about)) < t(à, penser).
threaten < v < t(menacer).
throttle < v < t(limiter).
throw < v < t(lancer) < v(ptcl(away)) < t(jeter).
tick < v < t(cocher).
tidy < v < t(ranger).
tie < v < t(lier).
tighten < v < t(resserrer).
time < v < t(chronométrer) < v(ptcl(out)) < t(expirer).
toggle < v < t(basculer).
tolerate < v < t(tolérer).
touch < v < t(toucher).
trace < v < t(tracer).
track < v < t(suivre+suivi/m) < v(ptcl(down)) < t(traquer).
trade < v < t(échanger).
train < v < t(former).
transcode < v < t(transcoder).
transcribe < v < t(transcrire).
transfer < v < t(transférer+transfert/m).
transform < v([obj, pobj(into)]) < t([default, en], transformer+transformation/f).
transit < v < t(transiter).
translate < v < t(traduire+traduction/f) < v([obj, pobj(into)]) < t([default, en], traduire).
transmit < v < t(transmettre+transmission/f).
transport < v < t(transporter).
transpose < v < t(transposer).
trap < v < t(intercepter).
travel < v < t(voyager).
traverse < v < t(traverser).
treat < v < t(traiter).
trick < v < t(tromper).
trigger < v < t(déclencher+déclenchement/m).
trim < v < t(tronquer).
troubleshoot < v < t(dépanner+dépannage/m).
truncate < v < t(tronquer).
trust < v(obj) < t(dat, 'faire confiance').
try < v < t(essayer) < v(ptcl(out)) < t(essayer).
tune < v < t(ajuster).
tunnel < v < t(encapsuler).
turn < v < t(tourner)
    < v([obj, pobj(into)]) < t([default, en], transformer)
    < v(ptcl(on)) < t(activer)
    < v(ptcl(off)) < t(désactiver)
    < v(ptcl(out)) < t(se(avérer)).
tweak < v < t(ajuster).
type < v < t(taper+saisie/f).
typeset < v < t(composer).
unbind < v < t(délier).
unblock < v < t(débloquer).
uncheck < v < t(décocher).
uncomment < v < t(décommenter).
uncompress < v < t(décompresser).
uncover < v < t(découvrir).
undelete < v < t(restaurer).
undergo < v < t(subir).
underline < v < t(souligner).
understand < v < t(comprendre).
undertake < v < t(entreprendre).
undo < v < t(annuler).
unfreeze < v < t(dégeler).
unhide < v < t(afficher).
unify < v < t(unifier).
uninstall < v < t(désinstaller+désinstallation/f).
unite < v < t(unir).
unlink < v < t(délier).
unload < v < t(décharger).
unlock < v < t(déverrouiller).
unmount < v < t(démonter+démontage/m).
unpack < v < t(dépaqueter+dépaquetage/m).
unpin < v < t(désépingler).
unplug < v < t(débrancher).
unpublish < v < t(dépublier).
unregister < v < t(désinscrire).
unscrew < v < t(dévisser).
unselect < v < t(désélectionner).
unset < v < t(annuler).
unsubscribe < v < t(se(désabonner)).
unveil < v < t(dévoiler).
unzip < v < t(décompresser).
update < v < t('mettre à jour'+'mise à jour'/f).
upgrade < v < t('mettre à niveau'+'mise à niveau'/f).
upload < v < t(envoyer+envoi/m).
urge < v([obj, inf]) < t([default, à], inciter).
use < v < t(utiliser+utilisation/f) < v([obj, inf]) < t([acc, pour], utiliser+utilisation/f).
utilize < v < t(utiliser).
validate < v < t(valider+validation/f).
value < v < t(apprécier).
vanish < v < t(disparaître).
vary < v < t(varier).
verify < v < t(vérifier+vérification/f).
vibrate < v < t(vibrer).
view < v < t(afficher+affichage/m).
violate < v < t(enfreindre).
virtualize < v < t(virtualiser).
visit < v < t(visiter).
visualize < v < t(visualiser).
vote < v < t(voter).
wait < v < t(patienter) < v(pobj(for)) < t(acc, attendre).
wake < v(ptcl(up)) < t(erg(réveiller)).
walk < v < t(marcher).
want < v < t(vouloir) < v(inf) < t(inf, vouloir) < v([obj, inf]) < t([subj, que], vouloir).
warn < v < t(avertir).
warrant < v < t(justifier).
wash < v < t(laver).
waste < v < t(gaspiller).
watch < v < t(surveiller) < v([ptcl(out), pobj(for)]) < t(à, 'faire attention').
weaken < v < t(affaiblir).
wear < v < t(porter).
weigh < v < t(peser).
welcome < v < t(accueillir).
widen < v < t(élargir).
win < v < t(gagner).
wipe < v < t(effacer).
wire < v < t(câbler).
wish < v(inf) < t(inf, souhaiter).
withdraw < v < t(retirer).
withstand < v(obj) < t(à, résister).
witness < v < t(constater).
wonder < v < t(se(demander)).
work < v < t(nom:human, [], travailler) < t(fonctionner) < v(ptcl(out)) < t(déterminer) < v(ptcl(together)) < t(collaborer).
worry < v(pobj(about)) < t(de, se(inquiéter)).
'would like' < v(obj) < t(souhaiter).
wrap < v < t(envelopper).
write < v < t(écrire+écriture/f)
    < v([obj, pobj(to)]) < t([default, dans], écrire+écriture/f)
    < v(ptcl(down)) < t(noter)
    < v(ptcl(out)) < t(écrire).
yield < v < t(produire).
zip < v < t(compresser).
zoom < v < t(zoomer).

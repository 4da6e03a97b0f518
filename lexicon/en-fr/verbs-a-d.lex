% Verbs, a to d. docs/french.md explains the notation.

abandon < v < t(abandonner).
abbreviate < v < t(abréger).
abort < v < t(interrompre+abandon/m).
accelerate < v < t(accélérer).
accept < v < t(accepter).
access < v(obj) < t(à, accéder+accès/m).
accommodate < v < t(accueillir).
accomplish < v < t(accomplir).
achieve < v < t(obtenir).
acknowledge < v < t(reconnaître).
acquire < v < t(acquérir).
act < v < t(agir) < v(pobj(as)) < t(de, servir).
activate < v < t(activer+activation/f).
adapt < v < t(erg(adapter)+adaptation/f).
add < v < t(ajouter+ajout/m) < v([obj, pobj(to)]) < t([default, dat], ajouter+ajout/m).
address < v < t(traiter).
adjust < v < t(ajuster+ajustement/m).
administer < v < t(administrer+administration/f).
admit < v < t(admettre).
adopt < v < t(adopter).
advance < v < t(avancer).
advise < v < t(conseiller) < v([obj, inf]) < t([dat, default], conseiller).
affect < v < t(affecter).
agree < v < t(accepter).
aim < v(inf) < t(à, viser) < v(pobj(at)) < t(à, viser).
alert < v < t(alerter).
align < v < t(aligner).
allocate < v < t(allouer+allocation/f).
allow < v(obj) < t(autoriser) < v([obj, inf]) < t([dat, de], permettre) < v(ing) < t(permettre) < v(inf) < t(permettre)
    < v(pobj(for)) < t(acc, permettre).
alter < v < t(modifier).
analyze < v < t(analyser+analyse/f).
announce < v < t(annoncer).
answer < v(obj) < t(dat, répondre).
anticipate < v < t(anticiper).
appear < v < t(être(apparaître)) < v(inf) < t(inf, sembler) < v(pred) < t(sembler).
append < v < t(ajouter).
apply < v < t(erg(appliquer)+application/f) < v([obj, pobj(to)]) < t([default, à], appliquer+application/f).
appreciate < v < t(apprécier).
approach < v < t(aborder).
approve < v < t(approuver).
archive < v < t(archiver+archivage/m).
arise < v < t(être(survenir)).
arrange < v < t(organiser).
arrive < v < t(être(arriver)).
ask < v < t(demander)
    < v([obj, inf]) < t([dat, default], demander)
    < v([obj, pobj(for)]) < t([dat, acc], demander)
    < v([obj, wh]) < t([dat, default], demander).
assemble < v < t(assembler).
assess < v < t(évaluer).
assign < v < t(attribuer+attribution/f).
assist < v < t(aider).
associate < v([obj, pobj(with)]) < t([default, à], associer+association/f).
assume < v < t(supposer).
attach < v < t(joindre).
attack < v < t(attaquer).
attain < v < t(atteindre).
attempt < v < t(tenter).
attribute < v < t(attribuer).
authenticate < v < t(erg(authentifier)+authentification/f).
authorize < v < t(autoriser) < v([obj, inf]) < t([default, à], autoriser).
automate < v < t(automatiser+automatisation/f).
avoid < v < t(éviter).
await < v < t(attendre).
back < v < t(soutenir) < v(ptcl(up)) < t(sauvegarder+sauvegarde/f).
ban < v < t(bannir).
base < v < t(baser).
'be called' < v(pred) < t(se(appeler)).
'be enough' < v(inf) < t(pour, suffire).
'be located' < v < t(se(trouver)).
'be named' < v(pred) < t(se(nommer)).
'be used to' < v(binf) < t(à, servir).
'be worth' < v(ing) < t('valoir la peine').
bear < v < t(porter).
become < v < t(être(devenir)).
begin < v < t(commencer)
    < v(inf) < t(à, commencer)
    < v(ing) < t(à, commencer)
    < v(pobj(with)) < t(par, commencer).
behave < v < t(se(comporter)).
believe < v < t(croire).
belong < v(pobj(to)) < t(à, appartenir).
benefit < v(pobj(from)) < t(de, bénéficier).
bind < v < t(lier).
block < v < t(bloquer+blocage/m).
boost < v < t(améliorer).
boot < v < t(démarrer+démarrage/m) < v(ptcl(up)) < t(démarrer).
bother < v < t(déranger).
break < v < t(casser) < v(ptcl(down)) < t(décomposer).
bring < v < t(apporter)
    < v(ptcl(up)) < t(afficher)
    < v(ptcl(down)) < t(arrêter)
    < v(ptcl(together)) < t(rassembler).
broadcast < v < t(diffuser).
browse < v < t(parcourir).
build < v < t(construire+construction/f) < v(ptcl(up)) < t(constituer).
burn < v < t(graver+gravure/f).
buy < v < t(acheter).
bypass < v < t(contourner).
cache < v < t('mettre en cache'+'mise en cache'/f).
calculate < v < t(calculer+calcul/m).
call < v < t(appeler+appel/m).
cancel < v < t(annuler+annulation/f).
capture < v < t(capturer).
care < v(pobj(about)) < t(de, se(soucier)).
carry < v < t(transporter) < v(ptcl(out)) < t(effectuer) < v(ptcl(on)) < t(continuer).
catch < v < t(intercepter).
cause < v < t(provoquer) < v([obj, inf]) < t([default, à], amener).
centralize < v < t(centraliser).
certify < v < t(certifier).
change < v < t(changer) < v(obj) < t(modifier+modification/f) < v([obj, pobj(to)]) < t([default, en], changer).
chat < v < t(discuter).
check < v < t(vérifier+vérification/f) < v(pobj(for)) < t(acc, vérifier) < v(ptcl(out)) < t(consulter).
choose < v < t(choisir+choix/m).
claim < v < t(prétendre).
clarify < v < t(clarifier).
classify < v < t(classer).
clean < v < t(nettoyer+nettoyage/m) < v(ptcl(up)) < t(nettoyer+nettoyage/m).
clear < v < t(effacer).
click < v(obj) < t(sur, cliquer) < v(pobj(on)) < t(sur, cliquer).
clone < v < t(cloner+clonage/m).
close < v < t(erg(fermer)+fermeture/f).
code < v < t(coder).
coexist < v < t(coexister).
collaborate < v < t(collaborer).
collect < v < t(collecter+collecte/f).
combine < v < t(combiner+combinaison/f).
come < v < t(être(venir))
    < v(pobj(from)) < t(de, être(provenir))
    < v(pobj(with)) < t(avec, être(venir))
    < v(ptcl(back)) < t(être(revenir))
    < v(ptcl(up)) < t(se(présenter)).
comment < v < t(commenter) < v(ptcl(out)) < t(commenter).
commit < v < t(valider).
communicate < v < t(communiquer).
compare < v < t(comparer+comparaison/f).
compile < v < t(compiler+compilation/f).
complain < v < t(se(plaindre)).
complement < v < t(compléter).
complete < v < t(terminer).
complicate < v < t(compliquer).
comply < v(pobj(with)) < t(acc, respecter).
compose < v < t(composer).
compress < v < t(compresser+compression/f).
comprise < v < t(comprendre).
compromise < v < t(compromettre).
compute < v < t(calculer).
concatenate < v < t(concaténer).
concern < v < t(concerner).
conclude < v < t(conclure).
conduct < v < t(mener).
configure < v < t(configurer+configuration/f) < v([obj, inf]) < t([default, pour], configurer).
confine < v < t(confiner).
confirm < v < t(confirmer).
conflict < v < t(être('entrer en conflit')).
conform < v(pobj(to)) < t(à, se(conformer)).
confuse < v < t(confondre).
connect < v < t(se(connecter)+connexion/f)
    < v(obj) < t(connecter+connexion/f)
    < v(pobj(to)) < t(à, se(connecter)+connexion/f)
    < v([obj, pobj(to)]) < t([default, à], connecter+connexion/f).
consider < v < t(considérer) < v(ing) < t(envisager) < v([obj, pred]) < t([default, comme], considérer).
consist < v(pobj(of)) < t(de, se(composer)) < v(pobj(in)) < t(à, consister).
constitute < v < t(constituer).
constrain < v < t(contraindre).
construct < v < t(construire).
consult < v < t(consulter).
consume < v < t(consommer).
contact < v < t(contacter).
contain < v < t(contenir).
continue < v < t(continuer) < v(inf) < t(à, continuer) < v(ing) < t(à, continuer).
contribute < v(pobj(to)) < t(à, contribuer).
control < v < t(contrôler+contrôle/m).
convert < v([obj, pobj(to)]) < t([default, en], convertir+conversion/f)
    < v([obj, pobj(into)]) < t([default, en], convertir+conversion/f).
convey < v < t(transmettre).
cooperate < v < t(coopérer).
coordinate < v < t(coordonner).
cope < v(pobj(with)) < t(à, 'faire face').
copy < v < t(copier+copie/f).
correct < v < t(corriger).
correspond < v(pobj(to)) < t(à, correspondre).
corrupt < v < t(corrompre).
cost < v < t(coûter).
count < v < t(compter).
cover < v < t(couvrir).
crack < v < t(casser).
crash < v < t(planter).
create < v < t(créer+création/f).
customize < v < t(personnaliser+personnalisation/f).
cut < v < t(couper).
damage < v < t(endommager).
date < v < t(dater).
deactivate < v < t(désactiver+désactivation/f).
deal < v(pobj(with)) < t(acc, traiter).
debug < v < t(déboguer+débogage/m).
decide < v < t(décider).
declare < v < t(déclarer+déclaration/f).
decode < v < t(décoder).
decompress < v < t(décompresser+décompression/f).
deconfigure < v < t(déconfigurer).
decrease < v < t(diminuer).
decrypt < v < t(déchiffrer+déchiffrement/m).
dedicate < v < t(dédier).
defer < v < t(différer).
define < v < t(définir+définition/f).
delay < v < t(retarder).
delegate < v < t(déléguer).
delete < v < t(supprimer+suppression/f) < v([obj, pobj(from)]) < t([default, de], supprimer+suppression/f).
delimit < v < t(délimiter).
deliver < v < t(livrer).
demand < v < t(exiger).
demonstrate < v < t(démontrer).
denote < v < t(désigner).
deny < v < t(refuser).
depend < v(pobj(on)) < t(de, dépendre) < v(pobj(upon)) < t(de, dépendre).
deploy < v < t(déployer+déploiement/m).
deprecate < v < t(déconseiller).
dereference < v < t(déréférencer).
derive < v < t(dériver).
describe < v < t(décrire).
deselect < v < t(désélectionner).
deserve < v < t(mériter).
design < v < t(concevoir+conception/f) < v([obj, inf]) < t([default, pour], concevoir).
designate < v < t(désigner).
desire < v < t(souhaiter).
destroy < v < t(détruire).
detach < v < t(détacher).
detail < v < t(détailler).
detect < v < t(détecter+détection/f).
determine < v < t(déterminer).
develop < v < t(développer+développement/m).
devote < v < t(consacrer).
diagnose < v < t(diagnostiquer).
die < v < t(être(mourir)).
differ < v(pobj(from)) < t(de, différer).
differentiate < v < t(différencier).
direct < v < t(diriger).
disable < v < t(désactiver+désactivation/f).
disappear < v < t(disparaître).
discard < v < t(abandonner).
disconnect < v < t(erg(déconnecter)).
discourage < v < t(déconseiller).
discover < v < t(découvrir+découverte/f).
discuss < v < t(aborder).
display < v < t(afficher+affichage/m).
distinguish < v < t(distinguer).
distribute < v < t(distribuer+distribution/f).
divert < v < t(détourner).
divide < v([obj, pobj(into)]) < t([default, en], diviser).
document < v < t(documenter).
'double-click' < v(obj) < t(sur, 'double-cliquer').
downgrade < v < t(rétrograder).
download < v < t(télécharger+téléchargement/m).
drag < v < t('faire glisser').
draw < v < t(dessiner).
drive < v < t(piloter).
drop < v < t(abandonner).
dump < v < t(vider).
duplicate < v < t(dupliquer).

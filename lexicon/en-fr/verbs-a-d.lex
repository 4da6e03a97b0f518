% Verbs, a to d. docs/french.md explains the notation.

abandon < v < t(abandonner).
abbreviate < v < t(abréger).
abort < v < t(interrompre+abandon/m).
absorb < v < t(absorber).
abstract < v < t(abstraire).
abuse < v(obj) < t(de, abuser).
accelerate < v < t(accélérer).
accept < v < t(accepter).
access < v(obj) < t(à, accéder+accès/m).
accommodate < v < t(accueillir).
accompany < v < t(accompagner).
accomplish < v < t(accomplir).
account < v(pobj(for)) < t(acc, représenter).
accumulate < v < t(erg(accumuler)).
achieve < v < t(obtenir).
acknowledge < v < t(reconnaître).
acquire < v < t(acquérir).
act < v < t(agir) < v(pobj(as)) < t(role(de), servir).
activate < v < t(activer+activation/f).
adapt < v < t(erg(adapter)+adaptation/f).
add < v < t(ajouter+ajout/m) < v([obj, pobj(to)]) < t([default, dat], ajouter+ajout/m).
address < v < t(traiter).
adhere < v(pobj(to)) < t(à, adhérer).
adjust < v < t(ajuster+ajustement/m).
administer < v < t(administrer+administration/f).
administrate < v < t(administrer).
admit < v < t(admettre).
adopt < v < t(adopter).
advance < v < t(avancer).
advertise < v < t(annoncer).
advise < v < t(conseiller) < v([obj, inf]) < t([dat, default], conseiller).
affect < v < t(affecter).
afford < v < t(se(permettre)).
aggregate < v < t(agréger+agrégation/f).
agree < v < t(accepter).
aim < v(inf) < t(à, viser) < v(pobj(at)) < t(à, viser).
alert < v < t(alerter).
align < v < t(aligner).
alleviate < v < t(atténuer).
allocate < v < t(allouer+allocation/f).
allow < v(obj) < t(nom:(\+ animate), acc:(action; event; abstract), permettre) < t(autoriser)
    < v([obj, inf]) < t([dat, de], permettre) < v(ing) < t(permettre) < v(inf) < t(permettre)
    < v(pobj(for)) < t(acc, permettre).
alter < v < t(modifier).
alternate < v < t(alterner).
amend < v < t(amender).
amount < v(pobj(to)) < t(à, être(revenir)).
amplify < v < t(amplifier).
analyze < v < t(analyser+analyse/f).
anchor < v < t(ancrer).
animate < v < t(animer).
annotate < v < t(annoter).
announce < v < t(annoncer).
annoy < v < t(agacer).
anonymize < v < t(anonymiser).
answer < v(obj) < t(dat, répondre).
anticipate < v < t(anticiper).
apologize < v < t(se(excuser)).
appear < v < t(être(apparaître)) < v(inf) < t(inf, sembler) < v(pred) < t(sembler).
append < v < t(ajouter).
apply < v < t(erg(appliquer)+application/f) < v([obj, pobj(to)]) < t([default, à], appliquer+application/f).
appreciate < v < t(apprécier).
approach < v < t(aborder).
approve < v < t(approuver).
archive < v < t(archiver+archivage/m).
argue < v < t(soutenir).
arise < v < t(être(survenir)).
arrange < v < t(organiser).
arrive < v < t(être(arriver)).
ask < v < t(demander)
    < v([obj, inf]) < t([dat, default], demander)
    < v([obj, pobj(for)]) < t([dat, acc], demander)
    < v([obj, wh]) < t([dat, default], demander).
assemble < v < t(assembler).
assert < v < t(affirmer).
assess < v < t(évaluer).
assign < v < t(attribuer+attribution/f).
assist < v < t(aider).
associate < v([obj, pobj(with)]) < t([default, à], associer+association/f).
assume < v < t(supposer).
assure < v < t(assurer).
attach < v < t(joindre).
attack < v < t(attaquer).
attain < v < t(atteindre).
attempt < v < t(tenter).
attract < v < t(attirer).
attribute < v < t(attribuer).
audit < v < t(auditer).
augment < v < t(augmenter).
authenticate < v < t(erg(authentifier)+authentification/f).
authorize < v < t(autoriser) < v([obj, inf]) < t([default, à], autoriser).
autodetect < v < t('détecter automatiquement').
automate < v < t(automatiser+automatisation/f).
automount < v < t('monter automatiquement').
avoid < v < t(éviter).
await < v < t(attendre).
back < v < t(soutenir) < v(ptcl(up)) < t(sauvegarder+sauvegarde/f).
backport < v < t(rétroporter).
backup < v < t(sauvegarder).
balance < v < t(équilibrer).
ban < v < t(bannir).
bar < v < t(interdire).
base < v < t(baser).
'be born' < v < t(être(naître)).
'be called' < v(pred) < t(se(appeler)).
'be composed' < v(pobj(of)) < t(de, se(composer)).
'be enough' < v(inf) < t(nom:word(it), de, suffire) < t(pour, suffire).
'be in charge' < v(pobj(of)) < t(de, se(charger)).
'be located' < v < t(se(trouver)).
'be made up' < v(pobj(of)) < t(de, se(composer)).
'be missing' < v < t(manquer).
'be named' < v(pred) < t(se(nommer)).
'be owned' < v(pobj(by)) < t(dat, appartenir).
'be part' < v(pobj(of)) < t(de, 'faire partie').
'be right' < v < t('avoir raison').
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
betray < v < t(trahir).
bill < v < t(facturer).
bind < v < t(lier).
blacklist < v < t('mettre sur liste noire').
blink < v < t(clignoter).
block < v < t(bloquer+blocage/m).
bookmark < v < t(marquer).
boost < v < t(améliorer).
boot < v < t(démarrer+démarrage/m) < v(ptcl(up)) < t(démarrer).
bootstrap < v < t(amorcer+amorçage/m).
borrow < v < t(emprunter).
bother < v < t(déranger).
bounce < v < t(rebondir).
break < v < t(casser) < v(ptcl(down)) < t(décomposer).
bridge < v < t(relier).
bring < v < t(apporter)
    < v(ptcl(up)) < t(afficher)
    < v(ptcl(down)) < t(arrêter)
    < v(ptcl(together)) < t(rassembler).
broadcast < v < t(diffuser).
browse < v < t(parcourir).
buffer < v < t('mettre en tampon').
build < v < t(construire+construction/f) < v(ptcl(up)) < t(constituer).
bundle < v < t(regrouper).
burn < v < t(graver+gravure/f).
buy < v < t(acheter).
bypass < v < t(contourner).
cache < v < t('mettre en cache'+'mise en cache'/f).
calculate < v < t(calculer+calcul/m).
calibrate < v < t(étalonner).
call < v < t(appeler+appel/m).
cancel < v < t(annuler+annulation/f).
capitalize < v < t('mettre en majuscules').
capture < v < t(capturer).
care < v(pobj(about)) < t(de, se(soucier)).
carry < v < t(transporter) < v(ptcl(out)) < t(effectuer) < v(ptcl(on)) < t(continuer).
catch < v < t(intercepter).
categorize < v < t(classer).
cater < v(pobj(for)) < t(à, répondre) < v(pobj(to)) < t(à, répondre).
cause < v < t(entraîner) < v([obj, inf]) < t([default, à], amener).
cease < v < t(cesser).
center < v < t(centrer).
centralize < v < t(centraliser).
certify < v < t(certifier).
chain < v < t(enchaîner).
change < v < t(changer) < v(obj) < t(modifier+modification/f) < v([obj, pobj(to)]) < t([default, en], changer).
characterize < v < t(caractériser).
charge < v < t(facturer).
chat < v < t(discuter).
cheat < v < t(tricher).
check < v < t(vérifier+vérification/f) < v(pobj(for)) < t(acc, vérifier) < v(ptcl(out)) < t(consulter).
choke < v < t(étouffer).
choose < v < t(choisir+choix/m).
circumvent < v < t(contourner).
cite < v < t(citer).
claim < v < t(prétendre).
clarify < v < t(clarifier).
classify < v < t(classer).
clean < v < t(nettoyer+nettoyage/m) < v(ptcl(up)) < t(nettoyer+nettoyage/m).
clear < v < t(effacer).
click < v(obj) < t(sur, cliquer) < v(pobj(on)) < t(sur, cliquer).
clog < v < t(engorger).
clone < v < t(cloner+clonage/m).
close < v < t(erg(fermer)+fermeture/f).
cluster < v < t(regrouper).
clutter < v < t(encombrer).
code < v < t(coder).
coexist < v < t(coexister).
coincide < v < t(coïncider).
collaborate < v < t(collaborer).
collapse < v < t(réduire).
collate < v < t(assembler).
collect < v < t(collecter+collecte/f).
color < v < t(colorer).
colorize < v < t(coloriser).
combine < v < t(combiner+combinaison/f).
come < v < t(être(venir))
    < v(pobj(from)) < t(de, être(provenir))
    < v(pobj(with)) < t(avec, être(venir))
    < v(ptcl(back)) < t(être(revenir))
    < v(ptcl(up)) < t(se(présenter)).
'come into play' < v < t(être('entrer en jeu')).
comment < v < t(commenter) < v(ptcl(out)) < t(commenter).
commit < v < t(valider).
communicate < v < t(communiquer).
compact < v < t(compacter).
compare < v < t(comparer+comparaison/f).
compel < v([obj, inf]) < t([default, à], obliger).
compensate < v < t(compenser).
compete < v < t(rivaliser).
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
concentrate < v(pobj(on)) < t(sur, se(concentrer)).
concern < v < t(concerner).
conclude < v < t(conclure).
condition < v < t(conditionner).
conduct < v < t(mener).
confer < v < t(conférer).
configure < v < t(configurer+configuration/f) < v([obj, inf]) < t([default, pour], configurer).
confine < v < t(confiner).
confirm < v < t(confirmer).
conflict < v < t(être('entrer en conflit')).
conform < v(pobj(to)) < t(à, se(conformer)).
confront < v < t(affronter).
confuse < v < t(confondre).
connect < v < t(se(connecter)+connexion/f)
    < v(obj) < t(connecter+connexion/f)
    < v(pobj(to)) < t(à, se(connecter)+connexion/f)
    < v([obj, pobj(to)]) < t([default, à], connecter+connexion/f).
consider < v < t(considérer)
    < v(ing) < t(envisager)
    < v([obj, pred]) < t([default, comme], considérer)
    < v([obj, inf]) < t([default, inf], estimer).
consist < v(pobj(of)) < t(à:action, consister) < t(de, se(composer)) < v(pobj(in)) < t(à, consister).
consolidate < v < t(consolider).
constitute < v < t(constituer).
constrain < v < t(contraindre).
construct < v < t(construire).
consult < v < t(consulter).
consume < v < t(consommer).
contact < v < t(contacter).
contain < v < t(contenir).
continue < v < t(continuer) < v(inf) < t(à, continuer) < v(ing) < t(à, continuer).
contradict < v < t(contredire).
contribute < v(pobj(to)) < t(à, contribuer).
control < v < t(contrôler+contrôle/m).
convert < v([obj, pobj(to)]) < t([default, en], convertir+conversion/f)
    < v([obj, pobj(into)]) < t([default, en], convertir+conversion/f).
convey < v < t(transmettre).
convince < v([obj, inf]) < t(convaincre).
cool < v < t(refroidir).
cooperate < v < t(coopérer).
coordinate < v < t(coordonner).
cope < v(pobj(with)) < t(à, 'faire face').
copy < v < t(copier+copie/f).
correct < v < t(corriger).
correlate < v < t(corréler).
correspond < v(pobj(to)) < t(à, correspondre).
corrupt < v < t(corrompre).
cost < v < t(coûter).
count < v < t(compter).
cover < v < t(couvrir).
crack < v < t(casser).
craft < v < t(confectionner).
crash < v < t(planter).
create < v < t(créer+création/f).
criticize < v < t(critiquer).
crop < v < t(rogner).
cross < v < t(traverser).
customize < v < t(personnaliser+personnalisation/f).
cut < v < t(couper).
damage < v < t(endommager).
dare < v(inf) < t(inf, oser).
date < v < t(dater).
deactivate < v < t(désactiver+désactivation/f).
deal < v(pobj(with)) < t(acc, traiter).
deallocate < v < t(libérer).
debug < v < t(déboguer+débogage/m).
decide < v < t(décider).
decipher < v < t(déchiffrer).
declare < v < t(déclarer+déclaration/f).
decline < v < t(refuser).
decode < v < t(décoder).
decommission < v < t(désaffecter).
decompose < v < t(décomposer).
decompress < v < t(décompresser+décompression/f).
deconfigure < v < t(déconfigurer).
decouple < v < t(découpler).
decrease < v < t(diminuer).
decrement < v < t(décrémenter).
decrypt < v < t(déchiffrer+déchiffrement/m).
dedicate < v < t(dédier).
deduce < v < t(déduire).
deduplicate < v < t(dédupliquer).
deem < v < t(juger).
defeat < v < t(déjouer).
defend < v < t(défendre).
defer < v < t(différer).
define < v < t(définir+définition/f).
defragment < v < t(défragmenter).
degrade < v < t(dégrader).
deinstall < v < t(désinstaller).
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
depict < v < t(représenter).
deploy < v < t(déployer+déploiement/m).
deprecate < v < t(déconseiller).
dereference < v < t(déréférencer).
derive < v < t(dériver).
describe < v < t(décrire).
deselect < v < t(désélectionner).
deserialize < v < t(désérialiser).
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
devise < v < t(concevoir).
devote < v < t(consacrer).
diagnose < v < t(diagnostiquer).
dial < v < t(composer).
dictate < v < t(dicter).
die < v < t(être(mourir)).
differ < v(pobj(from)) < t(de, différer).
differentiate < v < t(différencier).
digitize < v < t(numériser).
dim < v < t(atténuer).
diminish < v < t(diminuer).
direct < v < t(diriger).
disable < v < t(désactiver+désactivation/f).
disallow < v < t(interdire).
disappear < v < t(disparaître).
disassemble < v < t(désassembler).
discard < v < t(abandonner).
disclose < v < t(divulguer).
disconnect < v < t(erg(déconnecter)).
discourage < v < t(déconseiller).
discover < v < t(découvrir+découverte/f).
discuss < v < t(aborder).
dislike < v < t(détester).
dismiss < v < t(écarter).
dispatch < v < t(répartir).
display < v < t(afficher+affichage/m).
dispose < v(pobj(of)) < t(de, se(débarrasser)).
disregard < v < t(ignorer).
disrupt < v < t(perturber).
distinguish < v < t(distinguer).
distribute < v < t(distribuer+distribution/f).
disturb < v < t(perturber).
dive < v < t(plonger).
diverge < v < t(diverger).
divert < v < t(détourner).
divide < v([obj, pobj(into)]) < t([default, en], diviser).
dock < v < t(ancrer).
document < v < t(documenter).
dominate < v < t(dominer).
donate < v < t(donner).
double < v < t(doubler).
'double-check' < v < t(revérifier).
'double-click' < v(obj) < t(sur, 'double-cliquer').
downgrade < v < t(rétrograder).
download < v < t(télécharger+téléchargement/m).
draft < v < t(rédiger).
drag < v < t('faire glisser').
draw < v < t(dessiner).
drive < v < t(piloter).
drop < v < t(abandonner).
dump < v < t(vider).
duplicate < v < t(dupliquer).

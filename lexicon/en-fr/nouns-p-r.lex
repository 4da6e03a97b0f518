% Nouns, p to r. docs/french.md explains the notation.

package < n < t(modifier, [], paquets/mp) < t(paquet/m).
'package management' < n < t('gestion des paquets'/f).
'package manager' < n < t('gestionnaire de paquets'/m).
'package name' < n < t('nom de paquet'/m).
packager < n < t(empaqueteur/m).
packaging < n < t(empaquetage/m).
packet < n < t(paquet/m).
padding < n < t(remplissage/m).
page < n < t(page/f).
'page layout' < n < t('présentation de page'/f).
pager < n < t(visionneur/m).
pagination < n < t(pagination/f).
paging < n < t(pagination/f).
pair < n < t(paire/f).
pairing < n < t(appairage/m).
palette < n < t(palette/f).
pane < n < t(volet/m).
panel < n < t(panneau/m).
paper < n < t(papier/m).
paradigm < n < t(paradigme/m).
paragraph < n < t(paragraphe/m).
parallelism < n < t(parallélisme/m).
parameter < n < t(paramètre/m).
parent < n < t(modifier, [], adj(parent)) < t(parent/m).
parenthesis < n < t(parenthèse/f).
parity < n < t(parité/f).
parser < n < t(analyseur/m).
parsing < n < t(analyse/f).
part < n < t(partie/f).
participant < n < t(participant/m).
participation < n < t(participation/f).
particularity < n < t(particularité/f).
partition < n < t(partition/f).
'partition table' < n < t('table des partitions'/f).
partitioning < n < t(partitionnement/m).
partner < n < t(partenaire/m).
party < n < t(partie/f).
pass < n < t(passe/f).
passage < n < t(passage/m).
passcode < n < t('code d’accès'/m).
passphrase < n < t('phrase de passe'/f).
password < n < t('mot de passe'/m).
past < n < t(passé/m).
patch < n < t(correctif/m).
patent < n < t(brevet/m).
path < n < t(chemin/m).
pathname < n < t(chemin/m).
patient < n < t(patient/m).
pattern < n < t(motif/m).
pause < n < t(pause/f).
payload < n < t('charge utile'/f).
payment < n < t(paiement/m).
pc < n < t('PC'/m).
peak < n < t(pic/m).
peculiarity < n < t(particularité/f).
peer < n < t(pair/m).
penalty < n < t(pénalité/f).
penguin < n < t(manchot/m).
people < n < t(personnes/fp).
percent < n < t('pour cent'/m/inv).
percentage < n < t(pourcentage/m).
performance < n < t(performances/fp).
perimeter < n < t(périmètre/m).
period < n < t(période/f).
peripheral < n < t(périphérique/m).
permission < n < t(permission/f).
'permission set' < n < t('ensemble d’autorisations'/m).
permutation < n < t(permutation/f).
persistence < n < t(persistance/f).
person < n < t(personne/f).
personalization < n < t(personnalisation/f).
personnel < n < t(personnel/m).
perspective < n < t(perspective/f).
phase < n < t(phase/f).
phenomenon < n < t(phénomène/m).
philosophy < n < t(philosophie/f).
phishing < n < t(hameçonnage/m).
phone < n < t(téléphone/m).
'phone number' < n < t('numéro de téléphone'/m).
photo < n < t(photo/f).
phrase < n < t(expression/f).
picker < n < t(sélecteur/m).
picklist < n < t('liste de sélection'/f).
picture < n < t(image/f).
piece < n < t(morceau/m).
'piece of software' < n < t(logiciel/m).
pin < n < t(épinglage/m).
pinning < n < t(épinglage/m).
pipe < n < t(tube/m).
pipeline < n < t(pipeline/m).
pixel < n < t(pixel/m).
place < n < t(endroit/m).
placeholder < n < t('espace réservé'/m).
placement < n < t(placement/m).
'plain text' < n < t(modifier, [], inv('en texte brut')) < t('texte brut'/m).
plaintext < n < t('texte brut'/m).
plan < n < t(plan/m).
planning < n < t(planification/f).
platform < n < t('plate-forme'/f/'plates-formes').
platter < n < t(plateau/m).
play < n < t(jeu/m).
playback < n < t(lecture/f).
player < n < t(lecteur/m).
playlist < n < t('liste de lecture'/f).
pleasure < n < t(plaisir/m).
plethora < n < t(pléthore/f).
plug < n < t(prise/f).
'plug-in' < n < t(greffon/m).
plugin < n < t(greffon/m).
point < n < t(point/m).
'point of view' < n < t('point de vue'/m).
pointer < n < t(pointeur/m).
policy < n < t(politique/f).
poll < n < t(sondage/m).
polling < n < t(interrogation/f).
polygon < n < t(polygone/m).
pool < n < t(pool/m).
'pop-up' < n < t('fenêtre contextuelle'/f).
popularity < n < t(popularité/f).
population < n < t(population/f).
popup < n < t('fenêtre contextuelle'/f).
port < n < t(port/m).
portability < n < t(portabilité/f).
portal < n < t(portail/m).
porting < n < t(portage/m).
portion < n < t(partie/f).
position < n < t(position/f).
positioning < n < t(positionnement/m).
possibility < n < t(possibilité/f).
post < n < t(publication/f).
'post-installation' < n < t('post-installation'/f).
poster < n < t(affiche/f).
posting < n < t(publication/f).
potential < n < t(potentiel/m).
power < n < t(modifier, [], alimentation/f) < t(pl, [], pouvoir/m) < t(puissance/f).
'power supply' < n < t(alimentation/f).
'power user' < n < t('utilisateur avancé'/m).
practicality < n < t(praticité/f).
practice < n < t(pratique/f).
'pre-dependency' < n < t(prédépendance/f).
preamble < n < t(préambule/m).
precaution < n < t(précaution/f).
precedence < n < t(priorité/f).
precision < n < t(précision/f).
precondition < n < t('condition préalable'/f).
predecessor < n < t(prédécesseur/m).
predicate < n < t(prédicat/m).
prediction < n < t(prédiction/f).
preference < n < t(préférence/f).
prefix < n < t(préfixe/m).
preparation < n < t(préparation/f).
preprocessing < n < t(prétraitement/m).
preprocessor < n < t(préprocesseur/m).
prerequisite < n < t(prérequis/m).
preseeding < n < t(préconfiguration/f).
presence < n < t(présence/f).
present < n < t(présent/m).
presentation < n < t(présentation/f).
preservation < n < t(préservation/f).
preset < n < t(préréglage/m).
president < n < t(président/m).
press < n < t(presse/f).
pressure < n < t(pression/f).
prevention < n < t(prévention/f).
preview < n < t(aperçu/m).
price < n < t(prix/m).
primitive < n < t(primitive/f).
principal < n < t(principal/m).
principle < n < t(principe/m).
print < n < t(impression/f).
printer < n < t(imprimante/f).
printing < n < t(impression/f).
printout < n < t(impression/f).
priority < n < t(priorité/f).
privacy < n < t('vie privée'/f).
'private key' < n < t('clé privée'/f).
privilege < n < t(privilège/m).
probability < n < t(probabilité/f).
probe < n < t(sonde/f).
problem < n < t(problème/m).
procedure < n < t(procédure/f).
process < n < t(processus/m).
processing < n < t(traitement/m).
processor < n < t(processeur/m).
product < n < t(produit/m).
production < n < t(production/f).
productivity < n < t(productivité/f).
professional < n < t(professionnel/m).
profile < n < t(profil/m).
profiling < n < t(profilage/m).
program < n < t(programme/m).
programme < n < t(programme/m).
programmer < n < t(programmeur/m).
programming < n < t(programmation/f).
'programming language' < n < t('langage de programmation'/m).
progress < n < t(progression/f).
'progress bar' < n < t('barre de progression'/f).
progression < n < t(progression/f).
prohibition < n < t(interdiction/f).
project < n < t(projet/m).
projector < n < t(projecteur/m).
proliferation < n < t(prolifération/f).
promise < n < t(promesse/f).
promotion < n < t(promotion/f).
prompt < n < t(invite/f).
proof < n < t(preuve/f).
proofreading < n < t(relecture/f).
propagation < n < t(propagation/f).
property < n < t(propriété/f).
proportion < n < t(proportion/f).
proposal < n < t(proposition/f).
prospect < n < t(prospect/m).
protection < n < t(protection/f).
protocol < n < t(protocole/m).
prototype < n < t(prototype/m).
provider < n < t(fournisseur/m).
province < n < t(province/f).
provision < n < t(disposition/f).
provisioning < n < t(provisionnement/m).
proximity < n < t(proximité/f).
proxy < n < t(mandataire/m).
'proxy server' < n < t('serveur mandataire'/m).
public < n < t(public/m).
'public key' < n < t('clé publique'/f).
publication < n < t(publication/f).
publisher < n < t(éditeur/m).
pun < n < t('jeu de mots'/m).
punctuation < n < t(ponctuation/f).
purchase < n < t(achat/m).
purpose < n < t(objectif/m).
qualifier < n < t(qualificatif/m).
quality < n < t(qualité/f).
quantity < n < t(quantité/f).
quarter < n < t(trimestre/m).
query < n < t(requête/f).
question < n < t(question/f).
'question mark' < n < t('point d’interrogation'/m).
queue < n < t('file d’attente'/f).
quota < n < t(quota/m).
quotation < n < t(citation/f).
'quotation mark' < n < t(guillemet/m).
quote < n < t(guillemet/m).
quotient < n < t(quotient/m).
race < n < t(course/f).
rack < n < t(baie/f).
radio < n < t(radio/f).
'radio button' < n < t('bouton radio'/m/'boutons radio').
raid < n < t(modifier, [], inv('RAID')) < t('RAID'/m).
ram < n < t('mémoire vive'/f).
range < n < t(plage/f).
rank < n < t(rang/m).
ransomware < n < t(rançongiciel/m).
rate < n < t(taux/m).
ratio < n < t(rapport/m).
rationale < n < t(justification/f).
reach < n < t(portée/f).
reaction < n < t(réaction/f).
read < n < t(lecture/f).
'read access' < n < t('accès en lecture'/m).
readability < n < t(lisibilité/f).
reader < n < t(lecteur/m).
reading < n < t(lecture/f).
'real time' < n < t('temps réel'/m).
reality < n < t(réalité/f).
realm < n < t(domaine/m).
reason < n(pobj(for)) < t(de, raison/f).
reasoning < n < t(raisonnement/m).
reboot < n < t(redémarrage/m).
rebuild < n < t(reconstruction/f).
recalculation < n < t(recalcul/m).
receipt < n < t(reçu/m).
receiver < n < t(récepteur/m).
reception < n < t(réception/f).
recipe < n < t(recette/f).
recipient < n < t(destinataire/m).
recognition < n < t(reconnaissance/f).
recommendation < n < t(recommandation/f).
recompilation < n < t(recompilation/f).
reconfiguration < n < t(reconfiguration/f).
reconstruction < n < t(reconstruction/f).
record < n < t(enregistrement/m).
recorder < n < t(enregistreur/m).
recording < n < t(enregistrement/m).
recovery < n < t(récupération/f).
recursion < n < t(récursion/f).
'recycle bin' < n < t(corbeille/f).
redirect < n < t(redirection/f).
redirection < n < t(redirection/f).
redistribution < n < t(redistribution/f).
reduction < n < t(réduction/f).
redundancy < n < t(redondance/f).
reference < n < t(référence/f).
reflex < n < t(réflexe/m).
refresh < n < t(actualisation/f).
refund < n < t(remboursement/m).
refusal < n < t(refus/m).
regard < n < t(égard/m).
regex < n < t('expression rationnelle'/f).
regexp < n < t('expression rationnelle'/f).
region < n < t(région/f).
register < n < t(registre/m).
registration < n < t(inscription/f).
registry < n < t(registre/m).
regression < n < t(régression/f).
'regular expression' < n < t('expression rationnelle'/f).
'regular file' < n < t('fichier ordinaire'/m).
regulation < n < t(réglementation/f).
reinstallation < n < t(réinstallation/f).
rejection < n < t(rejet/m).
relation < n < t(relation/f).
relationship < n < t(relation/f).
relay < n < t(relais/m).
release < n < t(version/f).
'release note' < n < t('note de publication'/f).
relevance < n < t(pertinence/f).
reliability < n < t(fiabilité/f).
reload < n < t(rechargement/m).
relocation < n < t(déplacement/m).
remainder < n < t(reste/m).
remark < n < t(remarque/f).
remedy < n < t(remède/m).
reminder < n < t(rappel/m).
removal < n < t(suppression/f).
renaming < n < t(renommage/m).
renderer < n < t('moteur de rendu'/m).
rendering < n < t(rendu/m).
renewal < n < t(renouvellement/m).
rep < n < t(commercial/m).
repair < n < t(réparation/f).
repeater < n < t(répéteur/m).
repetition < n < t(répétition/f).
replacement < n(pobj(for)) < t(de, remplacement/m).
replica < n < t(réplique/f).
replication < n < t(réplication/f).
reply < n < t(réponse/f).
repo < n < t(dépôt/m).
report < n < t(rapport/m).
reporter < n < t(rapporteur/m).
reporting < n < t(signalement/m).
repository < n < t(dépôt/m).
representation < n < t(représentation/f).
representative < n < t(représentant/m).
reproduction < n < t(reproduction/f).
reputation < n < t(réputation/f).
request < n(pobj(for)) < t(de, requête/f).
requester < n < t(demandeur/m).
requirement < n < t(exigence/f).
rescue < n < t(secours/m).
research < n < t(recherche/f).
researcher < n < t(chercheur/m).
resemblance < n < t(ressemblance/f).
reservation < n < t(réservation/f).
reset < n < t(réinitialisation/f).
resilience < n < t(résilience/f).
resistance < n < t(résistance/f).
resizing < n < t(redimensionnement/m).
resolution < n < t(résolution/f).
resolver < n < t(résolveur/m).
resort < n < t(recours/m).
resource < n < t(ressource/f).
respect < n < t(respect/m).
response < n < t(réponse/f).
responsibility < n < t(responsabilité/f).
responsiveness < n < t(réactivité/f).
rest < n < t(reste/m).
restart < n < t(redémarrage/m).
restaurant < n < t(restaurant/m).
restoration < n < t(restauration/f).
restore < n < t(restauration/f).
restriction < n < t(restriction/f).
result < n < t(résultat/m).
retention < n < t(rétention/f).
retrieval < n < t(récupération/f).
retry < n < t('nouvel essai'/m/'nouveaux essais').
return < n < t(retour/m).
'return code' < n < t('code de retour'/m).
reuse < n < t(réutilisation/f).
revenue < n < t(revenu/m).
review < n < t(examen/m).
revision < n < t(révision/f).
revocation < n < t(révocation/f).
right < n < t(droit/m).
ring < n < t(anneau/m).
ringtone < n < t(sonnerie/f).
risk < n < t(risque/m).
road < n < t(route/f).
roadmap < n < t('feuille de route'/f).
roaming < n < t(itinérance/f).
robot < n < t(robot/m).
robustness < n < t(robustesse/f).
role < n < t(rôle/m).
rollback < n < t('retour arrière'/m/'retours arrière').
rollout < n < t(déploiement/m).
room < n < t(place/f).
root < n < t(modifier, [], inv(root)) < t(root/m/inv).
'root directory' < n < t('répertoire racine'/m).
'root user' < n < t('utilisateur root'/m/'utilisateurs root').
rotation < n < t(rotation/f).
round < n < t(tour/m).
rounding < n < t(arrondi/m).
route < n < t(route/f).
router < n < t(routeur/m).
routine < n < t(routine/f).
routing < n < t(routage/m).
row < n < t(ligne/f).
rule < n < t(règle/f).
'rule of thumb' < n < t('règle empirique'/f).
ruleset < n < t('jeu de règles'/m).
run < n < t(exécution/f).
runlevel < n < t('niveau d’exécution'/m).
runtime < n < t(exécution/f).

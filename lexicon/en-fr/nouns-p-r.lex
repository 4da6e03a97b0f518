% Nouns, p to r. docs/french.md explains the notation.

package < n < t(modifier, [], paquets/mp) < t(paquet/m).
'package management' < n < t('gestion des paquets'/f).
'package name' < n < t('nom de paquet'/m).
packaging < n < t(empaquetage/m).
packet < n < t(paquet/m).
padding < n < t(remplissage/m).
page < n < t(page/f).
'page layout' < n < t('présentation de page'/f).
pager < n < t(visionneur/m).
pair < n < t(paire/f).
pane < n < t(volet/m).
panel < n < t(panneau/m).
paper < n < t(papier/m).
paragraph < n < t(paragraphe/m).
parameter < n < t(paramètre/m).
parent < n < t(modifier, [], adj(parent)) < t(parent/m).
parenthesis < n < t(parenthèse/f).
parser < n < t(analyseur/m).
parsing < n < t(analyse/f).
part < n < t(partie/f).
particularity < n < t(particularité/f).
partition < n < t(partition/f).
partitioning < n < t(partitionnement/m).
partner < n < t(partenaire/m).
party < n < t(partie/f).
passphrase < n < t('phrase de passe'/f).
password < n < t('mot de passe'/m).
patch < n < t(correctif/m).
path < n < t(chemin/m).
pathname < n < t(chemin/m).
patient < n < t(patient/m).
pattern < n < t(motif/m).
pause < n < t(pause/f).
payload < n < t('charge utile'/f).
payment < n < t(paiement/m).
pc < n < t('PC'/m).
peer < n < t(pair/m).
people < n < t(personnes/fp).
percentage < n < t(pourcentage/m).
performance < n < t(performances/fp).
period < n < t(période/f).
peripheral < n < t(périphérique/m).
permission < n < t(permission/f).
'permission set' < n < t('ensemble d’autorisations'/m).
person < n < t(personne/f).
perspective < n < t(perspective/f).
phase < n < t(phase/f).
philosophy < n < t(philosophie/f).
phone < n < t(téléphone/m).
photo < n < t(photo/f).
phrase < n < t(expression/f).
picklist < n < t('liste de sélection'/f).
picture < n < t(image/f).
piece < n < t(morceau/m).
'piece of software' < n < t(logiciel/m).
pin < n < t(épinglage/m).
pipe < n < t(tube/m).
pipeline < n < t(pipeline/m).
place < n < t(endroit/m).
placeholder < n < t('espace réservé'/m).
'plain text' < n < t(modifier, [], inv('en texte brut')) < t('texte brut'/m).
plan < n < t(plan/m).
planning < n < t(planification/f).
platform < n < t('plate-forme'/f/'plates-formes').
'plug-in' < n < t(greffon/m).
plugin < n < t(greffon/m).
point < n < t(point/m).
'point of view' < n < t('point de vue'/m).
pointer < n < t(pointeur/m).
policy < n < t(politique/f).
pool < n < t(pool/m).
port < n < t(port/m).
portability < n < t(portabilité/f).
portal < n < t(portail/m).
portion < n < t(partie/f).
position < n < t(position/f).
possibility < n < t(possibilité/f).
post < n < t(publication/f).
power < n < t(puissance/f).
practice < n < t(pratique/f).
precaution < n < t(précaution/f).
precedence < n < t(priorité/f).
prediction < n < t(prédiction/f).
preference < n < t(préférence/f).
prefix < n < t(préfixe/m).
preparation < n < t(préparation/f).
prerequisite < n < t(prérequis/m).
presence < n < t(présence/f).
presentation < n < t(présentation/f).
preview < n < t(aperçu/m).
price < n < t(prix/m).
principle < n < t(principe/m).
print < n < t(impression/f).
printer < n < t(imprimante/f).
printing < n < t(impression/f).
priority < n < t(priorité/f).
privacy < n < t('vie privée'/f).
'private key' < n < t('clé privée'/f).
privilege < n < t(privilège/m).
problem < n < t(problème/m).
procedure < n < t(procédure/f).
process < n < t(processus/m).
processing < n < t(traitement/m).
processor < n < t(processeur/m).
product < n < t(produit/m).
production < n < t(production/f).
profile < n < t(profil/m).
program < n < t(programme/m).
programmer < n < t(programmeur/m).
programming < n < t(programmation/f).
'programming language' < n < t('langage de programmation'/m).
progress < n < t(progression/f).
project < n < t(projet/m).
prompt < n < t(invite/f).
proof < n < t(preuve/f).
property < n < t(propriété/f).
proposal < n < t(proposition/f).
protection < n < t(protection/f).
protocol < n < t(protocole/m).
provider < n < t(fournisseur/m).
proxy < n < t(mandataire/m).
'proxy server' < n < t('serveur mandataire'/m).
public < n < t(public/m).
'public key' < n < t('clé publique'/f).
publication < n < t(publication/f).
publisher < n < t(éditeur/m).
punctuation < n < t(ponctuation/f).
purpose < n < t(objectif/m).
quality < n < t(qualité/f).
quantity < n < t(quantité/f).
quarter < n < t(trimestre/m).
query < n < t(requête/f).
question < n < t(question/f).
queue < n < t('file d’attente'/f).
quota < n < t(quota/m).
'quotation mark' < n < t(guillemet/m).
quote < n < t(guillemet/m).
raid < n < t(modifier, [], inv('RAID')) < t('RAID'/m).
ram < n < t('mémoire vive'/f).
range < n < t(plage/f).
rate < n < t(taux/m).
read < n < t(lecture/f).
reader < n < t(lecteur/m).
reading < n < t(lecture/f).
'real time' < n < t('temps réel'/m).
reality < n < t(réalité/f).
reason < n(pobj(for)) < t(de, raison/f).
reboot < n < t(redémarrage/m).
receiver < n < t(récepteur/m).
reception < n < t(réception/f).
recipient < n < t(destinataire/m).
recommendation < n < t(recommandation/f).
record < n < t(enregistrement/m).
recovery < n < t(récupération/f).
'recycle bin' < n < t(corbeille/f).
redirection < n < t(redirection/f).
reduction < n < t(réduction/f).
redundancy < n < t(redondance/f).
reference < n < t(référence/f).
refresh < n < t(actualisation/f).
regex < n < t('expression rationnelle'/f).
region < n < t(région/f).
registration < n < t(inscription/f).
'regular expression' < n < t('expression rationnelle'/f).
reinstallation < n < t(réinstallation/f).
rejection < n < t(rejet/m).
relation < n < t(relation/f).
relationship < n < t(relation/f).
relay < n < t(relais/m).
release < n < t(version/f).
'release note' < n < t('note de publication'/f).
reliability < n < t(fiabilité/f).
remainder < n < t(reste/m).
reminder < n < t(rappel/m).
removal < n < t(suppression/f).
renaming < n < t(renommage/m).
rendering < n < t(rendu/m).
repair < n < t(réparation/f).
replacement < n(pobj(for)) < t(de, remplacement/m).
reply < n < t(réponse/f).
report < n < t(rapport/m).
repository < n < t(dépôt/m).
representation < n < t(représentation/f).
reputation < n < t(réputation/f).
request < n(pobj(for)) < t(de, requête/f).
requirement < n < t(exigence/f).
rescue < n < t(secours/m).
research < n < t(recherche/f).
reset < n < t(réinitialisation/f).
resolution < n < t(résolution/f).
resolver < n < t(résolveur/m).
resource < n < t(ressource/f).
respect < n < t(respect/m).
response < n < t(réponse/f).
responsibility < n < t(responsabilité/f).
rest < n < t(reste/m).
restart < n < t(redémarrage/m).
restoration < n < t(restauration/f).
restriction < n < t(restriction/f).
result < n < t(résultat/m).
return < n < t(retour/m).
revenue < n < t(revenu/m).
review < n < t(examen/m).
revision < n < t(révision/f).
right < n < t(droit/m).
risk < n < t(risque/m).
robot < n < t(robot/m).
role < n < t(rôle/m).
room < n < t(place/f).
root < n < t(modifier, [], inv(root)) < t(root/m/inv).
'root directory' < n < t('répertoire racine'/m).
'root user' < n < t(superutilisateur/m).
rotation < n < t(rotation/f).
route < n < t(route/f).
router < n < t(routeur/m).
routing < n < t(routage/m).
row < n < t(ligne/f).
rule < n < t(règle/f).
run < n < t(exécution/f).
runtime < n < t(exécution/f).

% Nouns, a to c. docs/french.md explains the notation.

abbreviation < n < t(abréviation/f).
ability < n < t(capacité/f).
absence < n < t(absence/f).
abstraction < n < t(abstraction/f).
access < n(pobj(to)) < t(à, accès/m).
'access right' < n < t('droit d’accès'/m).
account < n < t(compte/m).
acronym < n < t(acronyme/m).
act < n < t(acte/m).
action < n < t(action/f).
activation < n < t(activation/f).
activity < n < t(activité/f).
actor < n < t(acteur/m).
adapter < n < t(adaptateur/m).
addition < n < t(ajout/m).
address < n < t(adresse/f).
adjustment < n < t(ajustement/m).
admin < n < t(administrateur/m).
administration < n < t(administration/f).
administrator < n < t(administrateur/m).
advantage < n < t(avantage/m).
advice < n < t(conseils/mp).
age < n < t(âge/m).
agent < n < t(agent/m).
agreement < n < t(accord/m).
alert < n < t(alerte/f).
algorithm < n < t(algorithme/m).
alias < n < t(alias/m).
allocation < n < t(allocation/f).
alphabet < n < t(alphabet/m).
alteration < n < t(altération/f).
alternative < n < t(alternative/f).
amount < n < t(quantité/f).
analysis < n < t(analyse/f).
analytics < n < t(analyses/fp).
analyzer < n < t(analyseur/m).
announcement < n < t(annonce/f).
answer < n < t(réponse/f).
antivirus < n < t(antivirus/m).
api < n < t(modifier, [], inv('API')) < t('API'/f).
app < n < t(application/f).
appendix < n < t(annexe/f).
application < n < t(application/f).
appointment < n < t('rendez-vous'/m).
approach < n < t(approche/f).
approval < n < t(approbation/f).
approver < n < t(approbateur/m).
april < n < t(avril/m).
architecture < n < t(architecture/f).
archive < n < t(archive/f).
area < n < t(zone/f).
argument < n < t(argument/m).
array < n < t(tableau/m).
arrow < n < t(flèche/f).
article < n < t(article/m).
aspect < n < t(aspect/m).
assertion < n < t(assertion/f).
asset < n < t(actif/m).
assignment < n < t(attribution/f).
assistance < n < t(assistance/f).
assistant < n < t(assistant/m).
association < n < t(association/f).
asterisk < n < t(astérisque/m).
attachment < n < t('pièce jointe'/f).
attack < n < t(attaque/f).
attacker < n < t(attaquant/m).
attempt < n < t(tentative/f).
attention < n < t(attention/f).
attribute < n < t(attribut/m).
audio < n < t(modifier, [], inv(audio)) < t(audio/m).
audit < n < t(audit/m).
august < n < t(août/m).
authentication < n < t(authentification/f).
authenticity < n < t(authenticité/f).
author < n < t(auteur/m).
authority < n < t(autorité/f).
authorization < n < t(autorisation/f).
automation < n < t(automatisation/f).
availability < n < t(disponibilité/f).
average < n < t(moyenne/f).
backdoor < n < t('porte dérobée'/f).
backend < n < t(moteur/m).
background < n < t('arrière-plan'/m).
backport < n < t(rétroportage/m).
backslash < n < t('barre oblique inverse'/f).
backup < n < t(sauvegarde/f).
bandwidth < n < t('bande passante'/f).
bar < n < t(barre/f).
base < n < t(base/f).
basics < n < t(bases/fp).
basis < n < t(base/f).
batch < n < t(lot/m).
battery < n < t(batterie/f).
beginner < n < t(débutant/m).
beginning < n < t(début/m).
behavior < n < t(comportement/m).
behaviour < n < t(comportement/m).
benefit < n < t(avantage/m).
'best practice' < n < t('bonne pratique'/f).
binary < n < t(modifier, [], adj(binaire)) < t(binaire/m).
'binary package' < n < t('paquet binaire'/m).
bit < n < t(bit/m).
blacklist < n < t('liste noire'/f).
block < n < t(bloc/m).
'block device' < n < t('périphérique bloc'/m).
blog < n < t(blog/m).
board < n < t(carte/f).
body < n < t(corps/m).
book < n < t(livre/m).
boot < n < t(démarrage/m).
'boot loader' < n < t('chargeur de démarrage'/m).
bootloader < n < t('chargeur de démarrage'/m).
border < n < t(bordure/f).
bot < n < t(robot/m).
bottom < n < t(bas/m).
box < n < t(boîte/f).
boy < n < t(garçon/m).
brace < n < t(accolade/f).
bracket < n < t(crochet/m).
branch < n < t(branche/f).
breach < n < t(brèche/f).
break < n < t(pause/f).
bridge < n < t(pont/m).
broadcast < n < t(diffusion/f).
brother < n < t(frère/m).
browser < n < t(navigateur/m).
'brute force' < n < t('force brute'/f).
buffer < n < t(tampon/m).
bug < n < t(bogue/m).
'bug report' < n < t('rapport de bogue'/m).
'bug tracking system' < n < t('système de suivi de bogues'/m).
build < n < t(construction/f).
builder < n < t(générateur/m).
building < n < t(bâtiment/m).
builtin < n < t('commande interne'/f).
bus < n < t(bus/m).
business < n < t(entreprise/f).
button < n < t(bouton/m).
byte < n < t(octet/m).
cable < n < t(câble/m).
cache < n < t(cache/m).
calculation < n < t(calcul/m).
calendar < n < t(calendrier/m).
call < n < t(appel/m).
callback < n < t(rappel/m).
camera < n < t('appareil photo'/m).
campaign < n < t(campagne/f).
candidate < n < t(candidat/m).
canvas < n < t('zone de dessin'/f).
capability < n < t(capacité/f).
capacity < n < t(capacité/f).
car < n < t(voiture/f).
card < n < t(carte/f).
care < n < t(soin/m).
case < n < t(cas/m).
'case study' < n < t('étude de cas'/f).
cat < n < t(chat/m).
catalog < n < t(catalogue/m).
category < n < t(catégorie/f).
cause < n < t(cause/f).
caution < n < t(prudence/f).
cd < n < t('CD'/m).
'cd-rom' < n < t('CD-Rom'/m).
cell < n < t(cellule/f).
center < n < t(centre/m).
certificate < n < t(certificat/m).
chain < n < t(chaîne/f).
challenge < n < t(défi/m).
chance < n < t(chance/f).
change < n(pobj(to)) < t(de, modification/f).
changelog < n < t('journal des modifications'/m).
channel < n < t(canal/m).
chapter < n < t(chapitre/m).
character < n < t(modifier, [], caractères/mp) < t(caractère/m).
'character set' < n < t('jeu de caractères'/m).
characteristic < n < t(caractéristique/f).
charge < n < t(charge/f).
chart < n < t(graphique/m).
chat < n < t(discussion/f).
check < n < t(vérification/f).
'check box' < n < t('case à cocher'/f).
checkbox < n < t('case à cocher'/f).
checksum < n < t('somme de contrôle'/f).
child < n < t(modifier, [], inv(enfant)) < t(enfant/m).
'child process' < n < t('processus fils'/m).
chip < n < t(puce/f).
choice < n < t(choix/m).
chunk < n < t(bloc/m).
circumstance < n < t(circonstance/f).
city < n < t(ville/f).
class < n < t(classe/f).
cleanup < n < t(nettoyage/m).
click < n < t(clic/m).
client < n < t(modifier, [], inv(client)) < t(client/m).
clipboard < n < t('presse-papiers'/m).
clock < n < t(horloge/f).
clone < n < t(clone/m).
cloud < n < t(nuage/m).
cluster < n < t(grappe/f).
code < n < t(code/m).
codename < n < t('nom de code'/m).
collaboration < n < t(collaboration/f).
colleague < n < t(collègue/m).
collection < n < t(collection/f).
collision < n < t(collision/f).
colon < n < t('deux-points'/m).
color < n < t(couleur/f).
colour < n < t(couleur/f).
column < n < t(colonne/f).
combination < n < t(combinaison/f).
comma < n < t(virgule/f).
command < n < t(commande/f).
'command line' < n < t(modifier, [], inv('en ligne de commande')) < t('ligne de commande'/f).
'command prompt' < n < t('invite de commande'/f).
commandline < n < t('ligne de commande'/f).
comment < n < t(commentaire/m).
commit < n < t(commit/m).
commitment < n < t(engagement/m).
committee < n < t(comité/m).
communication < n < t(communication/f).
community < n < t(communauté/f).
company < n < t(entreprise/f).
comparison < n < t(comparaison/f).
compatibility < n < t(compatibilité/f).
compilation < n < t(compilation/f).
compiler < n < t(compilateur/m).
completion < n < t(complétion/f).
complexity < n < t(complexité/f).
component < n < t(composant/m).
compression < n < t(compression/f).
compromise < n < t(compromis/m).
computer < n < t(modifier, [], adj(informatique)) < t(ordinateur/m).
computing < n < t(informatique/f).
concept < n < t(concept/m).
concern < n < t(préoccupation/f).
conclusion < n < t(conclusion/f).
condition < n < t(condition/f).
conference < n < t(conférence/f).
conffile < n < t('fichier de configuration'/m).
confidentiality < n < t(confidentialité/f).
config < n < t(configuration/f).
configuration < n < t(configuration/f).
'configuration file' < n < t('fichier de configuration'/m).
confirmation < n < t(confirmation/f).
conflict < n < t(conflit/m).
connection < n(pobj(to)) < t(à, connexion/f).
connectivity < n < t(connectivité/f).
consequence < n < t(conséquence/f).
consideration < n < t(considération/f).
consistency < n < t(cohérence/f).
console < n < t(console/f).
constraint < n < t(contrainte/f).
consumer < n < t(consommateur/m).
consumption < n < t(consommation/f).
contact < n < t(contact/m).
container < n < t(conteneur/m).
content < n < t(contenu/m).
contents < n < t(contenu/m/inv).
context < n < t(contexte/m).
contract < n < t(contrat/m).
contribution < n < t(contribution/f).
contributor < n < t(contributeur/m).
control < n < t(contrôle/m).
controller < n < t(contrôleur/m).
convenience < n < t(commodité/f).
convention < n < t(convention/f).
conversion < n < t(conversion/f).
copy < n < t(copie/f).
copyright < n < t('droit d’auteur'/m).
core < n < t(modifier, [], inv('de base')) < t(cœur/m).
corner < n < t(coin/m).
correction < n < t(correction/f).
corruption < n < t(corruption/f).
cost < n < t(coût/m).
count < n < t(nombre/m).
counter < n < t(compteur/m).
country < n < t(pays/m).
course < n < t(cours/m).
coverage < n < t(couverture/f).
cpu < n < t(processeur/m).
crash < n < t(plantage/m).
creation < n < t(création/f).
creator < n < t(créateur/m).
credential < n < t(identifiant/m).
crew < n < t(équipe/f).
criterion < n < t(critère/m).
currency < n < t(devise/f).
'current directory' < n < t('répertoire courant'/m).
cursor < n < t(curseur/m).
customer < n < t(client/m).
customization < n < t(personnalisation/f).
cycle < n < t(cycle/m).

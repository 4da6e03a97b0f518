% Nouns, a to c. docs/french.md explains the notation.

abbreviation < n < t(abréviation/f).
ability < n < t(capacité/f).
abort < n < t(abandon/m).
absence < n < t(absence/f).
abstraction < n < t(abstraction/f).
abuse < n < t(abus/m).
acceleration < n < t(accélération/f).
accelerator < n < t(accélérateur/m).
accent < n < t(accent/m).
acceptance < n < t(acceptation/f).
access < n(pobj(to)) < t(à, accès/m).
'access control' < n < t('contrôle d’accès'/m).
'access point' < n < t('point d’accès'/m).
'access right' < n < t('droit d’accès'/m).
accessibility < n < t(accessibilité/f).
accident < n < t(accident/m).
account < n < t(compte/m).
accounting < n < t(comptabilité/f).
accuracy < n < t(exactitude/f).
achievement < n < t(réalisation/f).
acknowledgement < n < t('accusé de réception'/m).
acknowledgment < n < t('accusé de réception'/m).
acquisition < n < t(acquisition/f).
acronym < n < t(acronyme/m).
act < n < t(acte/m).
action < n < t(action/f).
activation < n < t(activation/f).
activity < n < t(activité/f).
actor < n < t(acteur/m).
adaptation < n < t(adaptation/f).
adapter < n < t(adaptateur/m).
adaptor < n < t(adaptateur/m).
'add-on' < n < t(extension/f).
addition < n < t(ajout/m).
addon < n < t(extension/f).
address < n < t(adresse/f).
addressing < n < t(adressage/m).
adjustment < n < t(ajustement/m).
admin < n < t(administrateur/m).
administration < n < t(administration/f).
administrator < n < t(administrateur/m).
adoption < n < t(adoption/f).
advance < n < t(avance/f).
advantage < n < t(avantage/m).
advice < n < t(conseils/mp).
advisor < n < t(conseiller/m).
advisory < n < t(bulletin/m).
age < n < t(âge/m).
agenda < n < t(agenda/m).
agent < n < t(agent/m).
aggregate < n < t(agrégat/m).
aggregation < n < t(agrégation/f).
agreement < n < t(accord/m).
aid < n < t(aide/f).
aim < n < t(but/m).
air < n < t(air/m).
airport < n < t(aéroport/m).
alarm < n < t(alarme/f).
alert < n < t(alerte/f).
algorithm < n < t(algorithme/m).
alias < n < t(alias/m).
alignment < n < t(alignement/m).
allocation < n < t(allocation/f).
allowlist < n < t('liste d’autorisation'/f).
alphabet < n < t(alphabet/m).
alteration < n < t(altération/f).
alternative < n < t(alternative/f).
ambiguity < n < t(ambiguïté/f).
amount < n < t(quantité/f).
ampersand < n < t(esperluette/f).
analogy < n < t(analogie/f).
analysis < n < t(analyse/f).
analytics < n < t(analyses/fp).
analyzer < n < t(analyseur/m).
ancestor < n < t(ancêtre/m).
anchor < n < t(ancre/f).
angle < n < t(angle/m).
animation < n < t(animation/f).
annex < n < t(annexe/f).
annotation < n < t(annotation/f).
announcement < n < t(annonce/f).
anomaly < n < t(anomalie/f).
anonymity < n < t(anonymat/m).
anonymization < n < t(anonymisation/f).
answer < n < t(réponse/f).
antenna < n < t(antenne/f).
antivirus < n < t(antivirus/m).
apartment < n < t(appartement/m).
api < n < t(modifier, [], inv('API')) < t('API'/f).
apostrophe < n < t(apostrophe/f).
app < n < t(application/f).
appearance < n < t(apparence/f).
appendix < n < t(annexe/f).
apple < n < t(pomme/f).
applet < n < t(applet/f).
appliance < n < t(appareil/m).
application < n < t(application/f).
appointment < n < t('rendez-vous'/m).
approach < n < t(approche/f).
approval < n < t(approbation/f).
approver < n < t(approbateur/m).
approximation < n < t(approximation/f).
april < n < t(avril/m).
architect < n < t(architecte/m).
architecture < n < t(architecture/f).
archive < n < t(archive/f).
archiver < n < t(archiveur/m).
archiving < n < t(archivage/m).
area < n < t(zone/f).
argument < n < t(argument/m).
arithmetic < n < t(arithmétique/f).
arrangement < n < t(disposition/f).
array < n < t(tableau/m).
arrival < n < t(arrivée/f).
arrow < n < t(flèche/f).
art < n < t(art/m).
article < n < t(article/m).
artifact < n < t(artefact/m).
artist < n < t(artiste/m).
aspect < n < t(aspect/m).
assembler < n < t(assembleur/m).
assembly < n < t(assemblage/m).
assertion < n < t(assertion/f).
assessment < n < t(évaluation/f).
asset < n < t(actif/m).
assignment < n < t(attribution/f).
assistance < n < t(assistance/f).
assistant < n < t(assistant/m).
association < n < t(association/f).
assumption < n < t(hypothèse/f).
assurance < n < t(assurance/f).
asterisk < n < t(astérisque/m).
'at sign' < n < t(arobase/f).
attachment < n < t('pièce jointe'/f).
attack < n < t(attaque/f).
attacker < n < t(attaquant/m).
attempt < n < t(tentative/f).
attention < n < t(attention/f).
attitude < n < t(attitude/f).
attribute < n < t(attribut/m).
audience < n < t(public/m).
audio < n < t(modifier, [], inv(audio)) < t(audio/m).
audit < n < t(audit/m).
auditing < n < t(audit/m).
august < n < t(août/m).
authentication < n < t(authentification/f).
authenticator < n < t(authentificateur/m).
authenticity < n < t(authenticité/f).
author < n < t(auteur/m).
authority < n < t(autorité/f).
authorization < n < t(autorisation/f).
autocompletion < n < t('complétion automatique'/f).
autoconfiguration < n < t(autoconfiguration/f).
automation < n < t(automatisation/f).
automounter < n < t(automonteur/m).
autonomy < n < t(autonomie/f).
autostart < n < t('démarrage automatique'/m).
availability < n < t(disponibilité/f).
avatar < n < t(avatar/m).
average < n < t(moyenne/f).
awareness < n < t(conscience/f).
axis < n < t(axe/m).
baby < n < t(bébé/m).
back < n < t(arrière/m).
'back-end' < n < t(moteur/m).
backdoor < n < t('porte dérobée'/f).
backend < n < t(moteur/m).
background < n < t('arrière-plan'/m).
backlight < n < t(rétroéclairage/m).
backport < n < t(rétroportage/m).
backporting < n < t(rétroportage/m).
backquote < n < t('accent grave'/m).
backslash < n < t('barre oblique inverse'/f).
backspace < n < t('retour arrière'/m/inv).
backtick < n < t('accent grave'/m).
backtrace < n < t('trace d’appels'/f).
backup < n < t(sauvegarde/f).
'backward compatibility' < n < t(rétrocompatibilité/f).
'backwards compatibility' < n < t(rétrocompatibilité/f).
badge < n < t(badge/m).
balance < n < t(équilibre/m).
bandwidth < n < t('bande passante'/f).
bank < n < t(banque/f).
banner < n < t(bannière/f).
bar < n < t(barre/f).
barcode < n < t('code-barres'/m/'codes-barres').
barrier < n < t(barrière/f).
base < n < t(base/f).
baseline < n < t(référence/f).
basics < n < t(bases/fp).
basis < n < t(base/f).
batch < n < t(lot/m).
battery < n < t(batterie/f).
beep < n < t(bip/m).
beginner < n < t(débutant/m).
beginning < n < t(début/m).
behavior < n < t(comportement/m).
behaviour < n < t(comportement/m).
benchmark < n < t('banc d’essai'/m).
benefit < n < t(avantage/m).
'best practice' < n < t('bonne pratique'/f).
beta < n < t(modifier, [], inv(bêta)) < t(bêta/f).
bias < n < t(biais/m).
bill < n < t(facture/f).
bin < n < t(corbeille/f).
binary < n < t(modifier, [], adj(binaire)) < t(binaire/m).
'binary package' < n < t('paquet binaire'/m).
binding < n < t(liaison/f).
birth < n < t(naissance/f).
birthday < n < t(anniversaire/m).
bit < n < t(bit/m).
bitmask < n < t('masque de bits'/m).
bitrate < n < t(débit/m).
blacklist < n < t('liste noire'/f).
blank < n < t(blanc/m).
block < n < t(bloc/m).
'block device' < n < t('périphérique bloc'/m).
blocklist < n < t('liste de blocage'/f).
blog < n < t(blog/m).
board < n < t(carte/f).
body < n < t(corps/m).
book < n < t(livre/m).
bookmark < n < t(signet/m).
boolean < n < t(booléen/m).
boot < n < t(démarrage/m).
'boot loader' < n < t('chargeur de démarrage'/m).
'boot process' < n < t('processus de démarrage'/m).
'boot sector' < n < t('secteur d’amorçage'/m).
booting < n < t(démarrage/m).
bootloader < n < t('chargeur de démarrage'/m).
bootstrap < n < t(amorçage/m).
bootup < n < t(démarrage/m).
border < n < t(bordure/f).
boss < n < t(patron/m).
bot < n < t(robot/m).
bottleneck < n < t('goulot d’étranglement'/m).
bottom < n < t(bas/m).
bounce < n < t(rebond/m).
bound < n < t(borne/f).
boundary < n < t(limite/f).
box < n < t(boîte/f).
boy < n < t(garçon/m).
brace < n < t(accolade/f).
bracket < n < t(crochet/m).
branch < n < t(branche/f).
brand < n < t(marque/f).
branding < n < t('image de marque'/f).
breach < n < t(brèche/f).
bread < n < t(pain/m).
breadcrumb < n < t('fil d’Ariane'/m).
break < n < t(pause/f).
'break-in' < n < t(intrusion/f).
breakage < n < t(casse/f).
breakdown < n < t(panne/f).
breakpoint < n < t('point d’arrêt'/m).
brick < n < t(brique/f).
bridge < n < t(pont/m).
brightness < n < t(luminosité/f).
broadband < n < t(modifier, [], inv('à haut débit')) < t('haut débit'/m/inv).
broadcast < n < t(diffusion/f).
brother < n < t(frère/m).
browser < n < t(navigateur/m).
browsing < n < t(navigation/f).
'brute force' < n < t('force brute'/f).
budget < n < t(budget/m).
buffer < n < t(tampon/m).
'buffer overflow' < n < t('dépassement de tampon'/m).
buffering < n < t('mise en tampon'/f).
bug < n < t(bogue/m).
'bug fix' < n < t('correction de bogue'/f).
'bug report' < n < t('rapport de bogue'/m).
'bug tracking system' < n < t('système de suivi de bogues'/m).
bugfix < n < t(correctif/m).
build < n < t(construction/f).
'build dependency' < n < t('dépendance de construction'/f).
builder < n < t(générateur/m).
building < n < t(bâtiment/m).
builtin < n < t('commande interne'/f).
bullet < n < t(puce/f).
bundle < n < t(ensemble/m).
burden < n < t(charge/f).
burner < n < t(graveur/m).
bus < n < t(bus/m).
business < n < t(entreprise/f).
button < n < t(bouton/m).
buyer < n < t(acheteur/m).
byte < n < t(octet/m).
cable < n < t(câble/m).
cache < n < t(cache/m).
caching < n < t('mise en cache'/f).
calculation < n < t(calcul/m).
calculator < n < t(calculatrice/f).
calendar < n < t(calendrier/m).
calibration < n < t(étalonnage/m).
call < n < t(appel/m).
callback < n < t(rappel/m).
caller < n < t(appelant/m).
camera < n < t('appareil photo'/m/'appareils photo').
campaign < n < t(campagne/f).
cancellation < n < t(annulation/f).
candidate < n < t(candidat/m).
canvas < n < t('zone de dessin'/f).
capability < n < t(capacité/f).
capacity < n < t(capacité/f).
caption < n < t(légende/f).
capture < n < t(capture/f).
car < n < t(voiture/f).
card < n < t(carte/f).
care < n < t(soin/m).
caret < n < t('accent circonflexe'/m).
'carriage return' < n < t('retour chariot'/m/'retours chariot').
cartridge < n < t(cartouche/f).
case < n < t(cas/m).
'case study' < n < t('étude de cas'/f).
cat < n < t(chat/m).
catalog < n < t(catalogue/m).
category < n < t(catégorie/f).
cause < n < t(cause/f).
caution < n < t(prudence/f).
cd < n < t('CD'/m).
'cd-rom' < n < t('CD-Rom'/m).
cdrom < n < t('CD-Rom'/m).
cell < n < t(cellule/f).
center < n < t(centre/m).
certainty < n < t(certitude/f).
certificate < n < t(certificat/m).
'certificate authority' < n < t('autorité de certification'/f).
certification < n < t(certification/f).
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
charger < n < t(chargeur/m).
charset < n < t('jeu de caractères'/m).
chart < n < t(graphique/m).
chat < n < t(discussion/f).
check < n < t(vérification/f).
'check box' < n < t('case à cocher'/f).
checkbox < n < t('case à cocher'/f).
checker < n < t(vérificateur/m).
checking < n < t(vérification/f).
checklist < n < t('liste de contrôle'/f).
checkmark < n < t(coche/f).
checkpoint < n < t('point de contrôle'/m).
checksum < n < t('somme de contrôle'/f).
child < n < t(modifier, [], inv(enfant)) < t(enfant/m).
'child process' < n < t('processus fils'/m).
chip < n < t(puce/f).
choice < n < t(choix/m).
chunk < n < t(bloc/m).
cipher < n < t(chiffrement/m).
ciphertext < n < t('texte chiffré'/m).
circle < n < t(cercle/m).
circuit < n < t(circuit/m).
circumstance < n < t(circonstance/f).
city < n < t(ville/f).
claim < n < t(réclamation/f).
clarity < n < t(clarté/f).
class < n < t(classe/f).
classification < n < t(classification/f).
clause < n < t(clause/f).
cleaning < n < t(nettoyage/m).
cleanup < n < t(nettoyage/m).
cleartext < n < t('texte en clair'/m).
click < n < t(clic/m).
client < n < t(modifier, [], adj(client)) < t(client/m).
clip < n < t(clip/m).
clipboard < n < t('presse-papiers'/m).
clock < n < t(horloge/f).
clone < n < t(clone/m).
closing < n < t(fermeture/f).
cloud < n < t(nuage/m).
cluster < n < t(grappe/f).
'co-optation' < n < t(cooptation/f).
'co-worker' < n < t(collègue/m).
code < n < t(code/m).
codebase < n < t('base de code'/f).
codec < n < t(codec/m).
codename < n < t('nom de code'/m).
coding < n < t(codage/m).
coherence < n < t(cohérence/f).
collaboration < n < t(collaboration/f).
collaborator < n < t(collaborateur/m).
colleague < n < t(collègue/m).
collection < n < t(collection/f).
collision < n < t(collision/f).
colon < n < t('deux-points'/m).
color < n < t(couleur/f).
colour < n < t(couleur/f).
column < n < t(colonne/f).
combination < n < t(combinaison/f).
comfort < n < t(confort/m).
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
companion < n < t(compagnon/m).
company < n < t(société/f).
comparison < n < t(comparaison/f).
compatibility < n < t(compatibilité/f).
competence < n < t(compétence/f).
competition < n < t(concurrence/f).
competitor < n < t(concurrent/m).
compilation < n < t(compilation/f).
compiler < n < t(compilateur/m).
complaint < n < t(plainte/f).
complement < n < t(complément/m).
completion < n < t(complétion/f).
complexity < n < t(complexité/f).
compliance < n < t(conformité/f).
complication < n < t(complication/f).
component < n < t(composant/m).
composition < n < t(composition/f).
compression < n < t(compression/f).
compressor < n < t(compresseur/m).
compromise < n < t(compromis/m).
computation < n < t(calcul/m).
computer < n < t(modifier, [], adj(informatique)) < t(ordinateur/m).
computing < n < t(informatique/f).
concatenation < n < t(concaténation/f).
concept < n < t(concept/m).
concern < n < t(préoccupation/f).
conclusion < n < t(conclusion/f).
concurrency < n < t(concurrence/f).
condition < n < t(condition/f).
conference < n < t(conférence/f).
conffile < n < t('fichier de configuration'/m).
confidence < n < t(confiance/f).
confidentiality < n < t(confidentialité/f).
config < n < t(configuration/f).
'config file' < n < t('fichier de configuration'/m).
configuration < n < t(configuration/f).
'configuration file' < n < t('fichier de configuration'/m).
configurator < n < t(configurateur/m).
confirmation < n < t(confirmation/f).
conflict < n < t(conflit/m).
conformance < n < t(conformité/f).
confusion < n < t(confusion/f).
congestion < n < t(congestion/f).
conjunction < n < t(conjonction/f).
connection < n(pobj(to)) < t(à, connexion/f).
connectivity < n < t(connectivité/f).
connector < n < t(connecteur/m).
consensus < n < t(consensus/m).
consent < n < t(consentement/m).
consequence < n < t(conséquence/f).
consideration < n < t(considération/f).
consistency < n < t(cohérence/f).
console < n < t(console/f).
consortium < n < t(consortium/m).
constant < n < t(constante/f).
constitution < n < t(constitution/f).
constraint < n < t(contrainte/f).
construct < n < t(construction/f).
construction < n < t(construction/f).
constructor < n < t(constructeur/m).
consultation < n < t(consultation/f).
consumer < n < t(consommateur/m).
consumption < n < t(consommation/f).
contact < n < t(contact/m).
container < n < t(conteneur/m).
content < n < t(contenu/ms).
contents < n < t(contenu/ms).
context < n < t(contexte/m).
continent < n < t(continent/m).
continuation < n < t(suite/f).
continuity < n < t(continuité/f).
contract < n < t(contrat/m).
contrary < n < t(contraire/m).
contrast < n < t(contraste/m).
contribution < n < t(contribution/f).
contributor < n < t(contributeur/m).
control < n < t(contrôle/m).
controller < n < t(contrôleur/m).
convenience < n < t(commodité/f).
convention < n < t(convention/f).
conversation < n < t(conversation/f).
conversion < n < t(conversion/f).
converter < n < t(convertisseur/m).
cookie < n < t(cookie/m).
cooperation < n < t(coopération/f).
coordinate < n < t(coordonnée/f).
coordination < n < t(coordination/f).
copy < n < t(copie/f).
copying < n < t(copie/f).
copyright < n < t('droit d’auteur'/m).
cord < n < t(cordon/m).
core < n < t(modifier, [], inv('de base')) < t(cœur/m).
corner < n < t(coin/m).
corporation < n < t(société/f).
correction < n < t(correction/f).
correctness < n < t(exactitude/f).
correspondence < n < t(correspondance/f).
correspondent < n < t(correspondant/m).
corruption < n < t(corruption/f).
cost < n < t(coût/m).
count < n < t(nombre/m).
counter < n < t(compteur/m).
countermeasure < n < t('contre-mesure'/f).
counterpart < n < t(équivalent/m).
country < n < t(pays/m).
course < n < t(cours/m).
cover < n < t(couvercle/m).
coverage < n < t(couverture/f).
cpu < n < t(processeur/m).
cracker < n < t(pirate/m).
crash < n < t(plantage/m).
creation < n < t(création/f).
creator < n < t(créateur/m).
credential < n < t(identifiant/m).
credibility < n < t(crédibilité/f).
credit < n < t(crédit/m).
crew < n < t(équipe/f).
criterion < n < t(critère/m).
criticism < n < t(critique/f).
cross < n < t(croix/f).
'cross-compilation' < n < t('compilation croisée'/f).
'cross-reference' < n < t(renvoi/m).
cryptography < n < t(cryptographie/f).
culture < n < t(culture/f).
currency < n < t(devise/f).
'current directory' < n < t('répertoire courant'/m).
cursor < n < t(curseur/m).
curve < n < t(courbe/f).
customer < n < t(client/m).
customization < n < t(personnalisation/f).
cut < n < t(coupure/f).
cyberattack < n < t(cyberattaque/f).
cybersecurity < n < t(cybersécurité/f).
cycle < n < t(cycle/m).
cylinder < n < t(cylindre/m).

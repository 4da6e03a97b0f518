% Nouns, s to z. docs/french.md explains the notation.

safety < n < t(sécurité/f).
sale < n < t(vente/f).
sales < n < t(ventes/fp).
salt < n < t(sel/m).
sample < n < t(exemple/m).
sampling < n < t(échantillonnage/m).
sandbox < n < t('bac à sable'/m).
satellite < n < t(satellite/m).
satisfaction < n < t(satisfaction/f).
saturation < n < t(saturation/f).
saturday < n < t(samedi/m).
save < n < t(enregistrement/m).
saving < n < t(enregistrement/m).
scalability < n < t(évolutivité/f).
scalar < n < t(scalaire/m).
scale < n < t(échelle/f).
scaling < n < t('mise à l’échelle'/f).
scan < n < t(analyse/f).
scanner < n < t(scanner/m).
scanning < n < t(analyse/f).
scenario < n < t(scénario/m).
schedule < n < t(calendrier/m).
scheduler < n < t(ordonnanceur/m).
scheduling < n < t(planification/f).
schema < n < t(schéma/m).
scheme < n < t(schéma/m).
school < n < t(école/f).
science < n < t(science/f).
scope < n < t(portée/f).
score < n < t(score/m).
screen < n < t(écran/m) < gp(on, à).
'screen saver' < n < t('économiseur d’écran'/m).
screensaver < n < t('économiseur d’écran'/m).
screenshot < n < t('capture d’écran'/f).
screw < n < t(vis/f).
script < n < t(script/m).
scripting < n < t(script/m).
'scripting language' < n < t('langage de script'/m).
'scroll bar' < n < t('barre de défilement'/f).
scrollbar < n < t('barre de défilement'/f).
scrolling < n < t(défilement/m).
search < n(pobj(for)) < t(de, recherche/f).
'search engine' < n < t('moteur de recherche'/m).
'search path' < n < t('chemin de recherche'/m).
searching < n < t(recherche/f).
season < n < t(saison/f).
second < n < t(seconde/f).
secrecy < n < t(secret/m).
secret < n < t(secret/m).
secretary < n < t(secrétaire/m).
section < n < t(section/f).
sector < n < t(secteur/m).
security < n < t(sécurité/f).
'security hole' < n < t('faille de sécurité'/f).
'security update' < n < t('mise à jour de sécurité'/f).
segment < n < t(segment/m).
segmentation < n < t(segmentation/f).
selection < n < t(sélection/f).
selector < n < t(sélecteur/m).
seller < n < t(vendeur/m).
semantics < n < t(sémantique/f).
semaphore < n < t(sémaphore/m).
semicolon < n < t('point-virgule'/m/'points-virgules').
sender < n < t(expéditeur/m).
sending < n < t(envoi/m).
sense < n < t(sens/m).
sensitivity < n < t(sensibilité/f).
sensor < n < t(capteur/m).
sentence < n < t(phrase/f).
separation < n < t(séparation/f).
separator < n < t(séparateur/m).
september < n < t(septembre/m).
sequence < n < t(séquence/f).
'serial number' < n < t('numéro de série'/m).
'serial port' < n < t('port série'/m/'ports série').
serialization < n < t(sérialisation/f).
series < n < t(série/f).
server < n < t(serveur/m).
service < n < t(service/m).
'service provider' < n < t('fournisseur de services'/m).
servicing < n < t(entretien/m).
session < n < t(session/f).
set < n < t(ensemble/m).
setting < n < t(paramètre/m).
setup < n < t(configuration/f).
severity < n < t(gravité/f).
shadow < n < t(ombre/f).
shape < n < t(forme/f).
share < n < t(partage/m).
'shared library' < n < t('bibliothèque partagée'/f).
sharing < n < t(partage/m).
sheet < n < t(feuille/f).
shell < n < t(modifier, [], inv(shell)) < t(shell/m).
'shell script' < n < t('script shell'/m/'scripts shell').
shift < n < t(décalage/m).
'shift key' < n < t('touche Maj'/f).
shipment < n < t(expédition/f).
shipping < n < t(expédition/f).
shop < n < t(boutique/f).
shortcut < n < t(raccourci/m).
shorthand < n < t(raccourci/m).
shutdown < n < t(arrêt/m).
side < n < t(côté/m).
'side effect' < n < t('effet de bord'/m).
sidebar < n < t('barre latérale'/f).
sign < n < t(signe/m).
'sign-in' < n < t(connexion/f).
'sign-on' < n < t(connexion/f).
'sign-up' < n < t(inscription/f).
signal < n < t(signal/m).
signature < n < t(signature/f).
significance < n < t(importance/f).
signing < n < t(signature/f).
similarity < n < t(similitude/f).
simplicity < n < t(simplicité/f).
simplification < n < t(simplification/f).
simulation < n < t(simulation/f).
simulator < n < t(simulateur/m).
'single quote' < n < t(apostrophe/f).
'single sign-on' < n < t('authentification unique'/f).
sister < n < t(sœur/f).
site < n < t(site/m).
situation < n < t(situation/f).
size < n < t(taille/f).
skeleton < n < t(squelette/m).
skill < n < t(compétence/f).
slash < n < t('barre oblique'/f).
slave < n < t(modifier, [], adj(esclave)) < t(esclave/m).
slice < n < t(tranche/f).
slider < n < t(curseur/m).
slideshow < n < t(diaporama/m).
slot < n < t(emplacement/m).
smartcard < n < t('carte à puce'/f).
smartphone < n < t(smartphone/m).
snapshot < n < t(instantané/m).
snippet < n < t(extrait/m).
society < n < t(société/f).
socket < n < t(socket/f).
software < n < t(modifier, [], adj(logiciel)) < t(bare, [], logiciels/mp) < t(logiciel/m).
solution < n < t(solution/f).
sort < n < t(sorte/f).
sorting < n < t(tri/m).
sound < n < t(son/m).
'sound card' < n < t('carte son'/f/'cartes son').
source < n < t(modifier, [], inv(source)) < t(source/f).
'source code' < n < t('code source'/m).
'source file' < n < t('fichier source'/m).
'source package' < n < t('paquet source'/m).
space < n < t(espace/m).
spacebar < n < t('barre d’espace'/f).
spacing < n < t(espacement/m).
spam < n < t(spam/m).
spammer < n < t(spammeur/m).
spare < n < t(modifier, [], inv('de secours')) < t('disque de secours'/m).
speaker < n < t('haut-parleur'/m).
spec < n < t(spécification/f).
specialist < n < t(spécialiste/m).
specification < n < t(spécification/f).
specificity < n < t(spécificité/f).
specifics < n < t(spécificités/fp).
specifier < n < t(spécificateur/m).
spectrum < n < t(spectre/m).
speed < n < t(vitesse/f).
spellchecker < n < t('correcteur orthographique'/m).
spelling < n < t(orthographe/f).
spirit < n < t(esprit/m).
split < n < t(division/f).
sponsor < n < t(parrain/m).
spoofing < n < t(usurpation/f).
spreadsheet < n < t(tableur/m).
spyware < n < t('logiciel espion'/m).
square < n < t(carré/m).
'square bracket' < n < t(crochet/m).
stability < n < t(stabilité/f).
stack < n < t(pile/f).
staff < n < t(personnel/m).
stage < n < t(étape/f).
standard < n < t(modifier, [], inv(standard)) < t(standard/m).
'standard error' < n < t('sortie d’erreur standard'/f).
'standard input' < n < t('entrée standard'/f).
'standard output' < n < t('sortie standard'/f).
standardization < n < t(standardisation/f).
standby < n < t(veille/f).
stanza < n < t(paragraphe/m).
star < n < t(étoile/f).
start < n < t(début/m).
'start-up' < n < t(démarrage/m).
'starting point' < n < t('point de départ'/m).
startup < n < t(démarrage/m).
state < n < t(état/m).
statement < n < t(instruction/f).
station < n < t(station/f).
statistic < n < t(statistique/f).
statistics < n < t(statistiques/fp).
status < n < t(état/m).
'status bar' < n < t('barre d’état'/f).
step < n < t(étape/f).
stick < n < t(clé/f).
stop < n < t(arrêt/m).
storage < n < t(stockage/m).
store < n < t(magasin/m).
story < n < t(histoire/f).
strategy < n < t(stratégie/f).
stream < n < t(flux/m).
streaming < n < t('diffusion en continu'/f).
street < n < t(rue/f).
strength < n < t(force/f).
stress < n < t(stress/m).
string < n < t(chaîne/f).
stripe < n < t(bande/f).
stroke < n < t(frappe/f).
structure < n < t(structure/f).
student < n < t(étudiant/m).
study < n < t(étude/f).
stuff < n < t(choses/fp).
style < n < t(style/m).
stylesheet < n < t('feuille de style'/f).
stylus < n < t(stylet/m).
subcategory < n < t('sous-catégorie'/f).
subclass < n < t('sous-classe'/f).
subcommand < n < t('sous-commande'/f).
subdirectory < n < t('sous-répertoire'/m).
subdivision < n < t(subdivision/f).
subdomain < n < t('sous-domaine'/m).
subexpression < n < t('sous-expression'/f).
subfolder < n < t('sous-dossier'/m).
subgroup < n < t('sous-groupe'/m).
subheading < n < t('sous-titre'/m).
subject < n < t(sujet/m).
subkey < n < t('sous-clé'/f).
submenu < n < t('sous-menu'/m).
submission < n < t(soumission/f).
submodule < n < t('sous-module'/m).
subnet < n < t('sous-réseau'/m).
'subnet mask' < n < t('masque de sous-réseau'/m).
subnetwork < n < t('sous-réseau'/m).
subprocess < n < t('sous-processus'/m).
subproject < n < t('sous-projet'/m).
subquery < n < t('sous-requête'/f).
subroutine < n < t('sous-programme'/m).
subscriber < n < t(abonné/m).
subscript < n < t(indice/m).
subscription < n < t(abonnement/m).
subsection < n < t('sous-section'/f).
subset < n < t('sous-ensemble'/m).
subshell < n < t('sous-shell'/m).
substitute < n < t(substitut/m).
substitution < n < t(substitution/f).
substring < n < t('sous-chaîne'/f).
subsystem < n < t('sous-système'/m).
subtab < n < t('sous-onglet'/m).
subtask < n < t('sous-tâche'/f).
subtitle < n < t('sous-titre'/m).
subtlety < n < t(subtilité/f).
subtraction < n < t(soustraction/f).
subtree < n < t('sous-arborescence'/f).
subtype < n < t('sous-type'/m).
success < n < t(succès/m).
succession < n < t(succession/f).
successor < n < t(successeur/m).
suffix < n < t(suffixe/m).
suggestion < n < t(suggestion/f).
suite < n < t(suite/f).
sum < n < t(somme/f).
summary < n < t(résumé/m).
summer < n < t(été/m).
sun < n < t(soleil/m).
sunday < n < t(dimanche/m).
'super user' < n < t(superutilisateur/m).
superblock < n < t(superbloc/m).
superset < n < t('sur-ensemble'/m).
superuser < n < t(superutilisateur/m).
supervision < n < t(supervision/f).
supervisor < n < t(superviseur/m).
supplement < n < t(supplément/m).
supplier < n < t(fournisseur/m).
supply < n < t(alimentation/f).
support < n(pobj(for)) < t(de, 'prise en charge'/f).
surface < n < t(surface/f).
surprise < n < t(surprise/f).
surveillance < n < t(surveillance/f).
survey < n < t(enquête/f).
survival < n < t(survie/f).
suspension < n < t(suspension/f).
swap < n < t(swap/m).
'swap partition' < n < t('partition d’échange'/f).
'swap space' < n < t('espace d’échange'/m).
switch < n < t(commutateur/m).
symbol < n < t(symbole/m).
'symbolic link' < n < t('lien symbolique'/m).
symlink < n < t('lien symbolique'/m).
symptom < n < t(symptôme/m).
sync < n < t(synchronisation/f).
synchronization < n < t(synchronisation/f).
syncing < n < t(synchronisation/f).
synonym < n < t(synonyme/m).
synopsis < n < t(synopsis/m).
syntax < n < t(syntaxe/f).
sysadmin < n < t('administrateur système'/m/'administrateurs système').
syscall < n < t('appel système'/m/'appels système').
system < n < t(modifier, [], inv(système)) < t(système/m).
'system administrator' < n < t('administrateur système'/m/'administrateurs système').
'system call' < n < t('appel système'/m/'appels système').
tab < n < t(onglet/m).
'tab key' < n < t('touche Tab'/f).
table < n < t(table/f).
'table of contents' < n < t('table des matières'/f).
tablet < n < t(tablette/f).
tag < n < t(balise/f).
tagging < n < t(étiquetage/m).
tampering < n < t(altération/f).
tape < n < t(bande/f).
tarball < n < t('archive tar'/f/'archives tar').
target < n < t(modifier, [], inv(cible)) < t(cible/f).
task < n < t(tâche/f).
taskbar < n < t('barre des tâches'/f).
taste < n < t(goût/m).
tax < n < t(taxe/f).
teacher < n < t(enseignant/m).
team < n < t(équipe/f).
technician < n < t(technicien/m).
technique < n < t(technique/f).
technology < n < t(technologie/f).
telemetry < n < t(télémétrie/f).
telephone < n < t(téléphone/m).
telephony < n < t(téléphonie/f).
temperature < n < t(température/f).
template < n < t(modèle/m).
temptation < n < t(tentation/f).
tendency < n < t(tendance/f).
terabyte < n < t(téraoctet/m).
term < n < t(terme/m).
terminal < n < t(terminal/m).
termination < n < t(arrêt/m).
terminator < n < t(terminateur/m).
terminology < n < t(terminologie/f).
territory < n < t(territoire/m).
test < n < t(test/m).
tester < n < t(testeur/m).
testing < n < t(test/m).
text < n < t(modifier, [], inv(texte)) < t(texte/m).
'text box' < n < t('zone de texte'/f).
'text editor' < n < t('éditeur de texte'/m).
'text file' < n < t('fichier texte'/m/'fichiers texte').
textbox < n < t('zone de texte'/f).
texture < n < t(texture/f).
thanks < n < t(remerciements/mp).
theft < n < t(vol/m).
theme < n < t(thème/m).
theory < n < t(théorie/f).
thief < n < t(voleur/m).
thing < n < t(chose/f).
'third party' < n < t(modifier, [], adj(tiers)) < t(tiers/m).
thought < n < t(pensée/f).
thread < n < t(fil/m).
threat < n < t(menace/f).
threshold < n < t(seuil/m).
throttling < n < t(limitation/f).
throughput < n < t(débit/m).
thumbnail < n < t(vignette/f).
thursday < n < t(jeudi/m).
ticket < n < t(ticket/m).
tilde < n < t(tilde/m).
tile < n < t(vignette/f).
time < n < t((pl, determined), [], fois/f) < t(mod:word([first, second, last, next]), [], fois/f)
    < t((pl; mod:word([current, local, system, start, end, modification, access])), [], heure/f) < t(temps/m).
'time zone' < n < t('fuseau horaire'/m).
timeline < n < t(chronologie/f).
timeout < n < t('délai d’attente'/m).
timer < n < t(minuteur/m).
timestamp < n < t(horodatage/m).
timezone < n < t('fuseau horaire'/m).
timing < n < t(synchronisation/f).
tip < n < t(astuce/f).
title < n < t(titre/m).
token < n < t(jeton/m).
tolerance < n < t(tolérance/f).
tool < n < t(outil/m).
toolbar < n < t('barre d’outils'/f).
toolbox < n < t('boîte à outils'/f).
toolchain < n < t('chaîne d’outils'/f).
toolkit < n < t('boîte à outils'/f).
tooltip < n < t(infobulle/f).
top < n < t(haut/m).
topic < n < t(sujet/m).
topology < n < t(topologie/f).
total < n < t(total/m).
touchpad < n < t('pavé tactile'/m).
touchscreen < n < t('écran tactile'/m).
tour < n < t(tour/m).
town < n < t(ville/f).
trace < n < t(trace/f).
traceback < n < t('trace d’appels'/f).
tracing < n < t(traçage/m).
track < n < t(piste/f).
tracker < n < t('outil de suivi'/m).
tracking < n < t(suivi/m).
trade < n < t(commerce/m).
'trade-off' < n < t(compromis/m).
trademark < n < t('marque déposée'/f).
tradition < n < t(tradition/f).
traffic < n < t(trafic/m).
trail < n < t(piste/f).
training < n < t(formation/f).
transaction < n < t(transaction/f).
transfer < n < t(transfert/m).
transformation < n < t(transformation/f).
transit < n < t(transit/m).
transition < n < t(transition/f).
translation < n < t(traduction/f).
translator < n < t(traducteur/m).
transmission < n < t(transmission/f).
transmitter < n < t(émetteur/m).
transparency < n < t(transparence/f).
transport < n < t(transport/m).
trap < n < t(piège/m).
traversal < n < t(traversée/f).
tray < n < t(bac/m).
treatment < n < t(traitement/m).
tree < n < t(arborescence/f).
trend < n < t(tendance/f).
trial < n < t(essai/m).
triangle < n < t(triangle/m).
trick < n < t(astuce/f).
trigger < n < t(déclencheur/m).
trip < n < t(voyage/m).
trojan < n < t('cheval de Troie'/m).
trouble < n < t(problème/m).
troubleshooting < n < t(dépannage/m).
truncation < n < t(troncature/f).
trust < n < t(confiance/f).
truth < n < t(vérité/f).
try < n < t(essai/m).
tuesday < n < t(mardi/m).
tuning < n < t(réglage/m).
tunnel < n < t(tunnel/m).
tunneling < n < t(tunnelisation/f).
turn < n < t(tour/m).
tutorial < n < t(tutoriel/m).
type < n < t(type/m).
typeface < n < t(police/f).
typesetting < n < t(composition/f).
typewriter < n < t('machine à écrire'/f).
typing < n < t(saisie/f).
typo < n < t('faute de frappe'/f).
typography < n < t(typographie/f).
ui < n < t('interface utilisateur'/f/'interfaces utilisateur').
uncertainty < n < t(incertitude/f).
underscore < n < t('tiret bas'/m).
understanding < n < t(compréhension/f).
unification < n < t(unification/f).
uniformity < n < t(uniformité/f).
uninstallation < n < t(désinstallation/f).
uninstaller < n < t('programme de désinstallation'/m).
union < n < t(union/f).
uniqueness < n < t(unicité/f).
unit < n < t(unité/f).
universe < n < t(univers/m).
university < n < t(université/f).
unpacking < n < t(dépaquetage/m).
update < n < t('mise à jour'/f).
updating < n < t('mise à jour'/f).
upgrade < n < t('mise à niveau'/f).
upgrading < n < t('mise à niveau'/f).
upload < n < t(envoi/m).
uppercase < n < t(modifier, [], adj(majuscule)) < t(majuscule/f).
uptime < n < t('durée de fonctionnement'/f).
urgency < n < t(urgence/f).
url < n < t('URL'/f).
usability < n < t(ergonomie/f).
usage < n < t(utilisation/f).
'usb drive' < n < t('clé USB'/f).
'usb key' < n < t('clé USB'/f).
'usb stick' < n < t('clé USB'/f).
use < n < t(utilisation/f).
'use case' < n < t('cas d’utilisation'/m).
usefulness < n < t(utilité/f).
user < n < t((modifier, head:word([account, interface, space, mode, profile])), [], inv(utilisateur)) < t(utilisateur/m).
'user account' < n < t('compte utilisateur'/m).
'user agent' < n < t('agent utilisateur'/m).
'user base' < n < t('base d’utilisateurs'/f).
'user experience' < n < t('expérience utilisateur'/f).
'user interface' < n < t('interface utilisateur'/f/'interfaces utilisateur').
'user name' < n < t('nom d’utilisateur'/m).
'user space' < n < t('espace utilisateur'/m).
username < n < t('nom d’utilisateur'/m).
userspace < n < t('espace utilisateur'/m).
utility < n < t(utilitaire/m).
utilization < n < t(utilisation/f).
validation < n < t(validation/f).
validator < n < t(validateur/m).
validity < n < t(validité/f).
value < n < t(valeur/f).
variable < n < t(variable/f).
variant < n < t(variante/f).
variation < n < t(variation/f).
variety < n < t(variété/f).
vault < n < t(coffre/m).
vector < n < t(vecteur/m).
vendor < n < t(fournisseur/m).
verbosity < n < t(verbosité/f).
verdict < n < t(verdict/m).
verification < n < t(vérification/f).
versatility < n < t(polyvalence/f).
version < n < t(version/f).
'version control' < n < t('gestion de versions'/f).
'version control system' < n < t('système de gestion de versions'/m).
'version number' < n < t('numéro de version'/m).
versioning < n < t('gestion de versions'/f).
vertex < n < t(sommet/m).
victim < n < t(victime/f).
video < n < t(modifier, [], inv(vidéo)) < t(vidéo/f).
'video card' < n < t('carte graphique'/f).
'video conferencing' < n < t(visioconférence/f).
view < n < t(vue/f).
viewer < n < t(visionneuse/f).
viewing < n < t(affichage/m).
viewpoint < n < t('point de vue'/m).
violation < n < t(violation/f).
'virtual host' < n < t('hôte virtuel'/m).
'virtual machine' < n < t('machine virtuelle'/f).
virtualization < n < t(virtualisation/f).
virus < n < t(virus/m).
visibility < n < t(visibilité/f).
vision < n < t(vision/f).
visit < n < t(visite/f).
visitor < n < t(visiteur/m).
visualization < n < t(visualisation/f).
vocabulary < n < t(vocabulaire/m).
voice < n < t(voix/f).
voicemail < n < t('messagerie vocale'/f).
voltage < n < t(tension/f).
volume < n < t(volume/m).
'volume group' < n < t('groupe de volumes'/m).
volunteer < n < t(bénévole/m).
vote < n < t(vote/m).
vpn < n < t(modifier, [], inv('VPN')) < t('VPN'/m).
vulnerability < n < t(vulnérabilité/f).
wait < n < t(attente/f).
walkthrough < n < t('visite guidée'/f).
wall < n < t(mur/m).
wallpaper < n < t('fond d’écran'/m).
warning < n < t(avertissement/m).
warranty < n < t(garantie/f).
waste < n < t(gaspillage/m).
watchdog < n < t('chien de garde'/m).
water < n < t(eau/f).
watermark < n < t(filigrane/m).
way < n < t(manière/f) < gp(in, de).
weakness < n < t(faiblesse/f).
wealth < n < t(richesse/f).
web < n < t(modifier, [], inv(web)) < t('Web'/m).
'web browser' < n < t('navigateur web'/m/'navigateurs web').
'web page' < n < t('page web'/f/'pages web').
'web server' < n < t('serveur web'/m/'serveurs web').
'web site' < n < t('site web'/m/'sites web').
webcam < n < t(webcam/f).
webmaster < n < t(webmestre/m).
webpage < n < t('page web'/f/'pages web').
webserver < n < t('serveur web'/m/'serveurs web').
website < n < t('site web'/m/'sites web').
wednesday < n < t(mercredi/m).
week < n < t(semaine/f).
weight < n < t(poids/m).
wheel < n < t(molette/f).
whitelist < n < t('liste blanche'/f).
whitespace < n < t(espace/m).
widget < n < t(widget/m).
width < n < t(largeur/f).
wife < n < t(femme/f).
wiki < n < t(wiki/m).
wildcard < n < t(joker/m).
window < n < t(fenêtre/f).
'window manager' < n < t('gestionnaire de fenêtres'/m).
wire < n < t(fil/m).
wiring < n < t(câblage/m).
wish < n < t(souhait/m).
wizard < n < t(assistant/m).
woman < n < t(femme/f).
word < n < t(mot/m).
'word processor' < n < t('traitement de texte'/m).
work < n < t(travail/m).
workaround < n < t(contournement/m).
workbook < n < t(classeur/m).
worker < n < t(travailleur/m).
workflow < n < t('flux de travail'/m).
workgroup < n < t('groupe de travail'/m).
'working directory' < n < t('répertoire de travail'/m).
workload < n < t('charge de travail'/f).
workplace < n < t('lieu de travail'/m).
worksheet < n < t('feuille de calcul'/f).
workshop < n < t(atelier/m).
workspace < n < t('espace de travail'/m).
workstation < n < t('poste de travail'/m).
world < n < t(monde/m).
worm < n < t(ver/m).
worry < n < t(souci/m).
wrapper < n < t(enveloppe/f).
write < n < t(écriture/f).
'write access' < n < t('accès en écriture'/m).
writer < n < t(auteur/m).
writing < n < t(écriture/f).
year < n < t(année/f).
zero < n < t(zéro/m).
zombie < n < t(zombie/m).
zone < n < t(zone/f).
zoom < n < t(zoom/m).

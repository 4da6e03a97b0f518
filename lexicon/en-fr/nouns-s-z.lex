% Nouns, s to z. docs/french.md explains the notation.

safety < n < t(sécurité/f).
sale < n < t(vente/f).
sales < n < t(ventes/fp).
sample < n < t(exemple/m).
sandbox < n < t('bac à sable'/m).
saturday < n < t(samedi/m).
save < n < t(enregistrement/m).
scale < n < t(échelle/f).
scan < n < t(analyse/f).
scanner < n < t(scanner/m).
scenario < n < t(scénario/m).
schedule < n < t(calendrier/m).
scheduler < n < t(ordonnanceur/m).
scheduling < n < t(planification/f).
schema < n < t(schéma/m).
scheme < n < t(schéma/m).
school < n < t(école/f).
science < n < t(science/f).
scope < n < t(portée/f).
screen < n < t(écran/m) < gp(on, à).
screenshot < n < t('capture d’écran'/f).
script < n < t(script/m).
'scripting language' < n < t('langage de script'/m).
search < n(pobj(for)) < t(de, recherche/f).
'search engine' < n < t('moteur de recherche'/m).
searching < n < t(recherche/f).
second < n < t(seconde/f).
secret < n < t(secret/m).
section < n < t(section/f).
sector < n < t(secteur/m).
security < n < t(sécurité/f).
'security update' < n < t('mise à jour de sécurité'/f).
segment < n < t(segment/m).
selection < n < t(sélection/f).
selector < n < t(sélecteur/m).
semantics < n < t(sémantique/f).
semicolon < n < t('point-virgule'/m).
sender < n < t(expéditeur/m).
sense < n < t(sens/m).
sentence < n < t(phrase/f).
separation < n < t(séparation/f).
separator < n < t(séparateur/m).
september < n < t(septembre/m).
sequence < n < t(séquence/f).
series < n < t(série/f).
server < n < t(serveur/m).
service < n < t(service/m).
session < n < t(session/f).
set < n < t(ensemble/m).
setting < n < t(paramètre/m).
setup < n < t(configuration/f).
severity < n < t(gravité/f).
shape < n < t(forme/f).
share < n < t(partage/m).
sharing < n < t(partage/m).
sheet < n < t(feuille/f).
shell < n < t(modifier, [], inv(shell)) < t(shell/m).
'shell script' < n < t('script shell'/m/'scripts shell').
shortcut < n < t(raccourci/m).
shutdown < n < t(arrêt/m).
side < n < t(côté/m).
'side effect' < n < t('effet de bord'/m).
sidebar < n < t('barre latérale'/f).
sign < n < t(signe/m).
signal < n < t(signal/m).
signature < n < t(signature/f).
signing < n < t(signature/f).
simplicity < n < t(simplicité/f).
'single sign-on' < n < t('authentification unique'/f).
sister < n < t(sœur/f).
site < n < t(site/m).
situation < n < t(situation/f).
size < n < t(taille/f).
skill < n < t(compétence/f).
slash < n < t('barre oblique'/f).
slave < n < t(modifier, [], adj(esclave)) < t(esclave/m).
slice < n < t(tranche/f).
slot < n < t(emplacement/m).
snapshot < n < t(instantané/m).
snippet < n < t(extrait/m).
society < n < t(société/f).
socket < n < t(socket/f).
software < n < t(modifier, [], adj(logiciel)) < t(logiciel/m).
solution < n < t(solution/f).
sort < n < t(sorte/f).
sound < n < t(son/m).
source < n < t(modifier, [], inv(source)) < t(source/f).
'source code' < n < t('code source'/m).
'source package' < n < t('paquet source'/m).
space < n < t(espace/m).
spam < n < t(spam/m).
spammer < n < t(spammeur/m).
speaker < n < t('haut-parleur'/m).
specification < n < t(spécification/f).
specifier < n < t(spécificateur/m).
speed < n < t(vitesse/f).
spelling < n < t(orthographe/f).
spoofing < n < t(usurpation/f).
spreadsheet < n < t(tableur/m).
stability < n < t(stabilité/f).
stack < n < t(pile/f).
staff < n < t(personnel/m).
stage < n < t(étape/f).
standard < n < t(modifier, [], inv(standard)) < t(standard/m).
'standard input' < n < t('entrée standard'/f).
'standard output' < n < t('sortie standard'/f).
stanza < n < t(paragraphe/m).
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
step < n < t(étape/f).
stick < n < t(clé/f).
stop < n < t(arrêt/m).
storage < n < t(stockage/m).
store < n < t(magasin/m).
story < n < t(histoire/f).
strategy < n < t(stratégie/f).
stream < n < t(flux/m).
string < n < t(chaîne/f).
structure < n < t(structure/f).
student < n < t(étudiant/m).
study < n < t(étude/f).
style < n < t(style/m).
stylesheet < n < t('feuille de style'/f).
subdirectory < n < t('sous-répertoire'/m).
subdomain < n < t('sous-domaine'/m).
subject < n < t(sujet/m).
submission < n < t(soumission/f).
subnet < n < t('sous-réseau'/m).
subprocess < n < t('sous-processus'/m).
subscription < n < t(abonnement/m).
subset < n < t('sous-ensemble'/m).
substitution < n < t(substitution/f).
subsystem < n < t('sous-système'/m).
success < n < t(succès/m).
suffix < n < t(suffixe/m).
suggestion < n < t(suggestion/f).
suite < n < t(suite/f).
sum < n < t(somme/f).
summary < n < t(résumé/m).
sunday < n < t(dimanche/m).
superuser < n < t(superutilisateur/m).
supplier < n < t(fournisseur/m).
support < n(pobj(for)) < t(de, 'prise en charge'/f).
survey < n < t(enquête/f).
swap < n < t(swap/m).
switch < n < t(commutateur/m).
symbol < n < t(symbole/m).
'symbolic link' < n < t('lien symbolique'/m).
symlink < n < t('lien symbolique'/m).
sync < n < t(synchronisation/f).
synchronization < n < t(synchronisation/f).
synonym < n < t(synonyme/m).
syntax < n < t(syntaxe/f).
system < n < t(modifier, [], inv(système)) < t(système/m).
'system administrator' < n < t('administrateur système'/m/'administrateurs système').
'system call' < n < t('appel système'/m/'appels système').
tab < n < t(onglet/m).
'tab key' < n < t('touche Tab'/f).
table < n < t(table/f).
tag < n < t(balise/f).
tape < n < t(bande/f).
tarball < n < t('archive tar'/f).
target < n < t(modifier, [], inv(cible)) < t(cible/f).
task < n < t(tâche/f).
teacher < n < t(enseignant/m).
team < n < t(équipe/f).
technique < n < t(technique/f).
technology < n < t(technologie/f).
telephone < n < t(téléphone/m).
template < n < t(modèle/m).
term < n < t(terme/m).
terminal < n < t(terminal/m).
territory < n < t(territoire/m).
test < n < t(test/m).
testing < n < t(test/m).
text < n < t(modifier, [], inv(texte)) < t(texte/m).
'text editor' < n < t('éditeur de texte'/m).
theme < n < t(thème/m).
theory < n < t(théorie/f).
thing < n < t(chose/f).
'third party' < n < t(modifier, [], adj(tiers)) < t(tiers/m).
thread < n < t(fil/m).
threat < n < t(menace/f).
threshold < n < t(seuil/m).
thursday < n < t(jeudi/m).
tilde < n < t(tilde/m).
time < n < t(pl, [], fois/f) < t(mod:word([first, second, last, next]), [], fois/f)
    < t(mod:word([current, local, system, start, end, modification, access]), [], heure/f) < t(temps/m).
'time zone' < n < t('fuseau horaire'/m).
timeout < n < t('délai d’attente'/m).
timer < n < t(minuteur/m).
timestamp < n < t(horodatage/m).
timezone < n < t('fuseau horaire'/m).
tip < n < t(astuce/f).
title < n < t(titre/m).
token < n < t(jeton/m).
tool < n < t(outil/m).
toolbar < n < t('barre d’outils'/f).
top < n < t(haut/m).
topic < n < t(sujet/m).
total < n < t(total/m).
trace < n < t(trace/f).
track < n < t(piste/f).
tracking < n < t(suivi/m).
trademark < n < t('marque déposée'/f).
tradition < n < t(tradition/f).
traffic < n < t(trafic/m).
training < n < t(formation/f).
transaction < n < t(transaction/f).
transfer < n < t(transfert/m).
transformation < n < t(transformation/f).
transition < n < t(transition/f).
translation < n < t(traduction/f).
transmission < n < t(transmission/f).
transport < n < t(transport/m).
tree < n < t(arborescence/f).
trick < n < t(astuce/f).
trigger < n < t(déclencheur/m).
trouble < n < t(problème/m).
troubleshooting < n < t(dépannage/m).
trust < n < t(confiance/f).
tuesday < n < t(mardi/m).
tunnel < n < t(tunnel/m).
turn < n < t(tour/m).
tutorial < n < t(tutoriel/m).
type < n < t(type/m).
typo < n < t('faute de frappe'/f).
understanding < n < t(compréhension/f).
unit < n < t(unité/f).
university < n < t(université/f).
update < n < t('mise à jour'/f).
upgrade < n < t('mise à niveau'/f).
upgrading < n < t('mise à niveau'/f).
upload < n < t(envoi/m).
url < n < t('URL'/f).
usage < n < t(utilisation/f).
'usb key' < n < t('clé USB'/f).
use < n < t(utilisation/f).
'use case' < n < t('cas d’utilisation'/m).
user < n < t((modifier, head:word([account, interface, space, mode, profile])), [], inv(utilisateur)) < t(utilisateur/m).
'user account' < n < t('compte utilisateur'/m).
'user interface' < n < t('interface utilisateur'/f/'interfaces utilisateur').
'user name' < n < t('nom d’utilisateur'/m).
'user space' < n < t('espace utilisateur'/m).
username < n < t('nom d’utilisateur'/m).
utility < n < t(utilitaire/m).
validation < n < t(validation/f).
validity < n < t(validité/f).
value < n < t(valeur/f).
variable < n < t(variable/f).
variant < n < t(variante/f).
variety < n < t(variété/f).
vector < n < t(vecteur/m).
vendor < n < t(fournisseur/m).
verification < n < t(vérification/f).
version < n < t(version/f).
'version number' < n < t('numéro de version'/m).
video < n < t(modifier, [], inv(vidéo)) < t(vidéo/f).
view < n < t(vue/f).
viewer < n < t(visionneuse/f).
violation < n < t(violation/f).
'virtual host' < n < t('hôte virtuel'/m).
'virtual machine' < n < t('machine virtuelle'/f).
virtualization < n < t(virtualisation/f).
virus < n < t(virus/m).
visibility < n < t(visibilité/f).
visitor < n < t(visiteur/m).
vocabulary < n < t(vocabulaire/m).
voice < n < t(voix/f).
volume < n < t(volume/m).
'volume group' < n < t('groupe de volumes'/m).
volunteer < n < t(bénévole/m).
vote < n < t(vote/m).
vpn < n < t(modifier, [], inv('VPN')) < t('VPN'/m).
vulnerability < n < t(vulnérabilité/f).
warning < n < t(avertissement/m).
warranty < n < t(garantie/f).
water < n < t(eau/f).
way < n < t(manière/f) < gp(in, de).
web < n < t(modifier, [], inv(web)) < t('Web'/m).
'web browser' < n < t('navigateur web'/m/'navigateurs web').
'web page' < n < t('page web'/f/'pages web').
'web server' < n < t('serveur web'/m/'serveurs web').
'web site' < n < t('site web'/m/'sites web').
webcam < n < t(webcam/f).
website < n < t('site web'/m/'sites web').
wednesday < n < t(mercredi/m).
week < n < t(semaine/f).
weight < n < t(poids/m).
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
wizard < n < t(assistant/m).
woman < n < t(femme/f).
word < n < t(mot/m).
'word processor' < n < t('traitement de texte'/m).
work < n < t(travail/m).
workaround < n < t(contournement/m).
workflow < n < t('flux de travail'/m).
workstation < n < t('station de travail'/f).
world < n < t(monde/m).
wrapper < n < t(enveloppe/f).
write < n < t(écriture/f).
writing < n < t(écriture/f).
year < n < t(année/f).
zero < n < t(zéro/m).
zone < n < t(zone/f).

% Nouns, d to h. docs/french.md explains the notation.

daemon < n < t(démon/m).
damage < n < t(dégâts/mp).
danger < n < t(danger/m).
dash < n < t(tiret/m).
dashboard < n < t('tableau de bord'/m).
data < n < t(données/fp).
database < n < t('base de données'/f).
dataset < n < t('jeu de données'/m).
date < n < t(date/f).
day < n < t(jour/m).
debate < n < t(débat/m).
debug < n < t(débogage/m).
debugger < n < t(débogueur/m).
debugging < n < t(débogage/m).
december < n < t(décembre/m).
decision < n < t(décision/f).
declaration < n < t(déclaration/f).
default < n < t(modifier, [], inv('par défaut')) < t('valeur par défaut'/f).
'default value' < n < t('valeur par défaut'/f).
definition < n < t(définition/f).
degree < n < t(degré/m).
delay < n < t(délai/m).
deletion < n < t(suppression/f).
delimiter < n < t(délimiteur/m).
delivery < n < t(livraison/f).
department < n < t(service/m).
dependency < n < t(dépendance/f).
deployment < n < t(déploiement/m).
depth < n < t(profondeur/f).
derivative < n < t(dérivée/f).
description < n < t(description/f).
descriptor < n < t(descripteur/m).
design < n < t(conception/f).
designer < n < t(concepteur/m).
desktop < n < t(bureau/m).
'desktop environment' < n < t('environnement de bureau'/m).
destination < n < t(destination/f).
detail < n < t(détail/m).
detection < n < t(détection/f).
developer < n < t(développeur/m).
development < n < t(développement/m).
device < n < t(périphérique/m).
diagnosis < n < t(diagnostic/m).
diagram < n < t(diagramme/m).
dialog < n < t('boîte de dialogue'/f).
'dialog box' < n < t('boîte de dialogue'/f).
dictionary < n < t(dictionnaire/m).
difference < n < t(différence/f).
difficulty < n < t(difficulté/f).
digest < n < t(empreinte/f).
digit < n < t(chiffre/m).
direction < n < t(direction/f).
directive < n < t(directive/f).
directory < n < t(répertoire/m).
'directory tree' < n < t(arborescence/f).
disadvantage < n < t(inconvénient/m).
disaster < n < t(désastre/m).
discovery < n < t(découverte/f).
discussion < n < t(discussion/f).
disk < n < t(disque/m).
'disk image' < n < t('image disque'/f/'images disque').
'disk space' < n < t('espace disque'/m).
display < n < t(affichage/m).
distance < n < t(distance/f).
distinction < n < t(distinction/f).
distribution < n < t(distribution/f).
diversion < n < t(détournement/m).
division < n < t(division/f).
document < n < t(document/m).
documentation < n < t(documentation/f).
dog < n < t(chien/m).
domain < n < t(domaine/m).
'domain name' < n < t('nom de domaine'/m).
door < n < t(porte/f).
dot < n < t(point/m).
doubt < n < t(doute/m).
download < n < t(téléchargement/m).
draft < n < t(brouillon/m).
drawback < n < t(inconvénient/m).
drive < n < t(lecteur/m).
driver < n < t(pilote/m).
'drop-down list' < n < t('liste déroulante'/f).
dump < n < t(vidage/m).
duration < n < t(durée/f).
'e-mail' < n < t('courrier électronique'/m).
edge < n < t(bord/m).
edit < n < t(modification/f).
editing < n < t(édition/f).
edition < n < t(édition/f).
editor < n < t(éditeur/m).
effect < n < t(effet/m).
efficiency < n < t(efficacité/f).
effort < n < t(effort/m).
element < n < t(élément/m).
email < n < t(modifier, [], inv('de messagerie')) < t('courrier électronique'/m).
'email address' < n < t('adresse électronique'/f).
emergency < n < t(urgence/f).
employee < n < t(employé/m).
emulation < n < t(émulation/f).
emulator < n < t(émulateur/m).
encoding < n < t(codage/m).
encryption < n < t(chiffrement/m).
end < n < t(fin/f).
'end user' < n < t('utilisateur final'/m).
'end-of-file' < n < t('fin de fichier'/f).
'end-of-line' < n < t('fin de ligne'/f).
endpoint < n < t('point de terminaison'/m).
energy < n < t(énergie/f).
engine < n < t(moteur/m).
'enter key' < n < t('touche Entrée'/f).
enterprise < n < t(entreprise/f).
entitlement < n < t(droit/m).
entity < n < t(entité/f).
entry < n < t(entrée/f).
environment < n < t(environnement/m).
'environment variable' < n < t('variable d’environnement'/f).
equipment < n < t(équipement/m).
equivalent < n < t(équivalent/m).
error < n < t(erreur/f).
'error message' < n < t('message d’erreur'/m).
escape < n < t(échappement/m).
evaluation < n < t(évaluation/f).
evening < n < t(soir/m).
event < n < t(événement/m).
evolution < n < t(évolution/f).
example < n < t(exemple/m).
exception < n < t(exception/f).
excerpt < n < t(extrait/m).
exchange < n < t(échange/m).
executable < n < t(exécutable/m).
execution < n < t(exécution/f).
existence < n < t(existence/f).
exit < n < t(sortie/f).
expansion < n < t(expansion/f).
experience < n < t(expérience/f).
expert < n < t(expert/m).
expiration < n < t(expiration/f).
explanation < n < t(explication/f).
explorer < n < t(explorateur/m).
export < n < t(exportation/f).
expression < n < t(expression/f).
extension < n < t(extension/f).
extract < n < t(extrait/m).
extraction < n < t(extraction/f).
eye < n < t(œil/m).
fact < n < t(fait/m).
factor < n < t(facteur/m).
failure < n < t(échec/m).
family < n < t(famille/f).
fan < n < t(ventilateur/m).
fashion < n < t(manière/f).
father < n < t(père/m).
fault < n < t(faute/f).
feature < n < t(fonctionnalité/f).
february < n < t(février/m).
fee < n < t(frais/mp).
feed < n < t(flux/m).
feedback < n < t(retour/m).
field < n < t(champ/m).
figure < n < t(figure/f).
file < n < t((modifier, head:word([system, manager, server, transfer, sharing, list, management])), [], fichiers/mp) < t(fichier/m).
'file manager' < n < t('gestionnaire de fichiers'/m).
'file name' < n < t('nom de fichier'/m).
'file server' < n < t('serveur de fichiers'/m).
'file system' < n < t('système de fichiers'/m).
'file tree' < n < t('arborescence de fichiers'/f).
filename < n < t('nom de fichier'/m).
filesystem < n < t('système de fichiers'/m).
filter < n < t(filtre/m).
filtering < n < t(filtrage/m).
fingerprint < n < t(empreinte/f).
firewall < n < t('pare-feu'/m/inv).
firmware < n < t(microcode/m).
fix < n < t(correctif/m).
flag < n < t(drapeau/m).
flaw < n < t(faille/f).
flexibility < n < t(souplesse/f).
'floppy disk' < n < t(disquette/f).
flow < n < t(flux/m).
focus < n < t(focus/m).
folder < n < t(dossier/m).
following < n < t(modifier, [], adj(suivant)) < t(suite/f).
font < n < t(police/f).
footer < n < t('pied de page'/m).
force < n < t(force/f).
forecast < n < t(prévision/f).
foreground < n < t('premier plan'/m).
form < n < t(forme/f).
format < n < t(format/m) < gp(in, à).
formatting < n < t(formatage/m).
formula < n < t(formule/f).
forum < n < t(forum/m).
forwarding < n < t(transfert/m).
foundation < n < t(fondation/f).
frame < n < t(trame/f).
framework < n < t(cadre/m).
'free software' < n < t('logiciel libre'/m).
freedom < n < t(liberté/f).
freeze < n < t(gel/m).
frequency < n < t(fréquence/f).
friday < n < t(vendredi/m).
friend < n < t(ami/m).
'front-end' < n < t(frontal/m).
frontend < n < t(frontal/m).
'full screen' < n < t('plein écran'/m).
function < n < t(fonction/f).
functionality < n < t(fonctionnalité/f).
functioning < n < t(fonctionnement/m).
future < n < t(avenir/m).
game < n < t(jeu/m).
gap < n < t(écart/m).
gateway < n < t(passerelle/f).
'general public' < n < t('grand public'/m).
generation < n < t(génération/f).
generator < n < t(générateur/m).
gigabyte < n < t(gigaoctet/m).
girl < n < t(fille/f).
glyph < n < t(glyphe/m).
goal < n < t(objectif/m).
government < n < t(gouvernement/m).
graph < n < t(graphique/m).
graphic < n < t(graphique/m).
graphics < n < t(modifier, [], adj(graphique)) < t(graphismes/mp).
group < n < t(groupe/m).
grouping < n < t(regroupement/m).
growth < n < t(croissance/f).
guarantee < n < t(garantie/f).
guest < n < t(modifier, [], adj(invité)) < t(invité/m).
gui < n < t(modifier, [], adj(graphique)) < t('interface graphique'/f).
guide < n < t(guide/m).
guideline < n < t(directive/f).
habit < n < t(habitude/f).
half < n < t(moitié/f).
hand < n < t(main/f).
handbook < n < t(manuel/m).
handler < n < t(gestionnaire/m).
handling < n < t(gestion/f).
'hard disk' < n < t('disque dur'/m).
'hard drive' < n < t('disque dur'/m).
'hard link' < n < t('lien physique'/m).
hardlink < n < t('lien physique'/m).
hardware < n < t(modifier, [], adj(matériel)) < t(matériel/m).
hash < n < t(empreinte/f).
head < n < t(tête/f).
header < n < t('en-tête'/m).
heading < n < t(titre/m).
height < n < t(hauteur/f).
help < n < t(aide/f).
hierarchy < n < t(hiérarchie/f).
history < n < t(historique/m).
home < n < t(modifier, [], adj(personnel)) < t(domicile/m).
'home directory' < n < t('répertoire personnel'/m).
'home page' < n < t('page d’accueil'/f).
hook < n < t('point d’accroche'/m).
hope < n < t(espoir/m).
host < n < t(hôte/m).
'host name' < n < t('nom d’hôte'/m).
hosting < n < t(hébergement/m).
hostname < n < t('nom d’hôte'/m).
hour < n < t(heure/f).
house < n < t(maison/f).
human < n < t(humain/m).
husband < n < t(mari/m).
hypervisor < n < t(hyperviseur/m).
hyphen < n < t('trait d’union'/m).

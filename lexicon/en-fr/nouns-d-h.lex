% Nouns, d to h. docs/french.md explains the notation.

daemon < n < t(démon/m).
damage < n < t(dégâts/mp).
danger < n < t(danger/m).
dash < n < t(tiret/m).
dashboard < n < t('tableau de bord'/m).
data < n < t(données/fp).
'data center' < n < t('centre de données'/m).
'data loss' < n < t('perte de données'/f).
database < n < t('base de données'/f).
datacenter < n < t('centre de données'/m).
dataflow < n < t('flux de données'/m).
datagram < n < t(datagramme/m).
dataset < n < t('jeu de données'/m).
datasheet < n < t('fiche technique'/f).
datatype < n < t('type de données'/m).
date < n < t(date/f).
day < n < t(jour/m).
deactivation < n < t(désactivation/f).
deadline < n < t(échéance/f).
deadlock < n < t(interblocage/m).
deal < n < t(accord/m).
debate < n < t(débat/m).
debug < n < t(débogage/m).
debugger < n < t(débogueur/m).
debugging < n < t(débogage/m).
decade < n < t(décennie/f).
december < n < t(décembre/m).
decimal < n < t(décimale/f).
decision < n < t(décision/f).
declaration < n < t(déclaration/f).
decoder < n < t(décodeur/m).
decoding < n < t(décodage/m).
decompression < n < t(décompression/f).
decompressor < n < t(décompresseur/m).
decryption < n < t(déchiffrement/m).
deduplication < n < t(déduplication/f).
default < n < t(modifier, [], inv('par défaut')) < t('valeur par défaut'/f).
'default value' < n < t('valeur par défaut'/f).
defect < n < t(défaut/m).
defense < n < t(défense/f).
definition < n < t(définition/f).
defragmentation < n < t(défragmentation/f).
degradation < n < t(dégradation/f).
degree < n < t(degré/m).
delay < n < t(délai/m).
delegate < n < t(délégué/m).
delegation < n < t(délégation/f).
deletion < n < t(suppression/f).
delimiter < n < t(délimiteur/m).
delivery < n < t(livraison/f).
demand < n < t(demande/f).
demo < n < t(démonstration/f).
demonstration < n < t(démonstration/f).
'denial of service' < n < t('déni de service'/m).
denominator < n < t(dénominateur/m).
density < n < t(densité/f).
department < n < t(service/m).
dependence < n < t(dépendance/f).
dependency < n < t(dépendance/f).
deployment < n < t(déploiement/m).
deprecation < n < t(obsolescence/f).
depth < n < t(profondeur/f).
derivative < n < t(dérivée/f).
descendant < n < t(descendant/m).
description < n < t(description/f).
descriptor < n < t(descripteur/m).
design < n < t(conception/f).
designer < n < t(concepteur/m).
desire < n < t(désir/m).
desk < n < t(bureau/m).
desktop < n < t(bureau/m).
'desktop environment' < n < t('environnement de bureau'/m).
destination < n < t(destination/f).
destruction < n < t(destruction/f).
destructor < n < t(destructeur/m).
detail < n < t(détail/m).
detection < n < t(détection/f).
detector < n < t(détecteur/m).
determination < n < t(détermination/f).
developer < n < t(développeur/m).
development < n < t(développement/m).
device < n < t(périphérique/m).
'device file' < n < t('fichier de périphérique'/m).
diagnosis < n < t(diagnostic/m).
diagnostic < n < t(diagnostic/m).
diagram < n < t(diagramme/m).
dialog < n < t('boîte de dialogue'/f).
'dialog box' < n < t('boîte de dialogue'/f).
dialogue < n < t(dialogue/m).
dictionary < n < t(dictionnaire/m).
difference < n < t(différence/f).
difficulty < n < t(difficulté/f).
diffusion < n < t(diffusion/f).
digest < n < t(empreinte/f).
digit < n < t(chiffre/m).
dimension < n < t(dimension/f).
direction < n < t(direction/f).
directive < n < t(directive/f).
director < n < t(directeur/m).
directory < n < t(near(word([ldap, active])), [], annuaire/m) < t(répertoire/m).
'directory tree' < n < t(arborescence/f).
disadvantage < n < t(inconvénient/m).
disagreement < n < t(désaccord/m).
disaster < n < t(désastre/m).
disc < n < t(disque/m).
discipline < n < t(discipline/f).
disconnection < n < t(déconnexion/f).
discount < n < t(remise/f).
discovery < n < t(découverte/f).
discussion < n < t(discussion/f).
disk < n < t(disque/m).
'disk image' < n < t('image disque'/f/'images disque').
'disk space' < n < t('espace disque'/m/'espaces disque').
diskette < n < t(disquette/f).
dispatcher < n < t(répartiteur/m).
display < n < t(affichage/m).
'display manager' < n < t('gestionnaire de connexion graphique'/m).
disruption < n < t(perturbation/f).
distance < n < t(distance/f).
distinction < n < t(distinction/f).
distribution < n < t(distribution/f).
distro < n < t(distribution/f).
diversion < n < t(détournement/m).
diversity < n < t(diversité/f).
division < n < t(division/f).
divisor < n < t(diviseur/m).
doc < n < t(documentation/f).
document < n < t(document/m).
documentation < n < t(documentation/f).
dog < n < t(chien/m).
dollar < n < t(dollar/m).
domain < n < t(domaine/m).
'domain name' < n < t('nom de domaine'/m).
door < n < t(porte/f).
dot < n < t(point/m).
'double quote' < n < t('guillemet double'/m).
'double-click' < n < t('double-clic'/m/'doubles-clics').
doubt < n < t(doute/m).
downgrade < n < t(rétrogradation/f).
download < n < t(téléchargement/m).
downside < n < t(inconvénient/m).
downtime < n < t(indisponibilité/f).
draft < n < t(brouillon/m).
drawback < n < t(inconvénient/m).
drawing < n < t(dessin/m).
drive < n < t(lecteur/m).
driver < n < t(pilote/m).
'drop-down' < n < t(modifier, [], adj(déroulant)) < t('liste déroulante'/f).
'drop-down list' < n < t('liste déroulante'/f).
dropdown < n < t(modifier, [], adj(déroulant)) < t('liste déroulante'/f).
dump < n < t(vidage/m).
duplicate < n < t(doublon/m).
duplication < n < t(duplication/f).
duration < n < t(durée/f).
duty < n < t(devoir/m).
'e-book' < n < t('livre numérique'/m).
'e-mail' < n < t('courrier électronique'/m).
'e-reader' < n < t(liseuse/f).
ease < n < t(facilité/f).
ebook < n < t('livre numérique'/m).
echo < n < t(écho/m).
economy < n < t(économie/f).
ecosystem < n < t(écosystème/m).
edge < n < t(bord/m).
edit < n < t(modification/f).
editing < n < t(édition/f).
edition < n < t(édition/f).
editor < n < t(éditeur/m).
education < n < t(éducation/f).
effect < n < t(effet/m).
effectiveness < n < t(efficacité/f).
efficiency < n < t(efficacité/f).
effort < n < t(effort/m).
election < n < t(élection/f).
electricity < n < t(électricité/f).
element < n < t(élément/m).
elimination < n < t(élimination/f).
ellipsis < n < t('points de suspension'/mp).
email < n < t(modifier, [], inv('de messagerie')) < t('courrier électronique'/m).
'email address' < n < t('adresse électronique'/f).
emergency < n < t(urgence/f).
emitter < n < t(émetteur/m).
emphasis < n < t(accent/m).
employee < n < t(employé/m).
employer < n < t(employeur/m).
emulation < n < t(émulation/f).
emulator < n < t(émulateur/m).
encapsulation < n < t(encapsulation/f).
encoder < n < t(encodeur/m).
encoding < n < t(encodage/m).
encryption < n < t(chiffrement/m).
end < n < t(fin/f).
'end user' < n < t('utilisateur final'/m).
'end-of-file' < n < t('fin de fichier'/f).
'end-of-line' < n < t('fin de ligne'/f).
endpoint < n < t('point de terminaison'/m).
energy < n < t(énergie/f).
enforcement < n < t(application/f).
engine < n < t(moteur/m).
engineer < n < t(ingénieur/m).
engineering < n < t(ingénierie/f).
enhancement < n < t(amélioration/f).
'enter key' < n < t('touche Entrée'/f).
enterprise < n < t(entreprise/f).
entirety < n < t(intégralité/f).
entitlement < n < t(droit/m).
entity < n < t(entité/f).
entropy < n < t(entropie/f).
entry < n < t(entrée/f).
enumeration < n < t(énumération/f).
envelope < n < t(enveloppe/f).
environment < n < t(environnement/m).
'environment variable' < n < t('variable d’environnement'/f).
epoch < n < t(époque/f).
equation < n < t(équation/f).
equipment < n < t(équipement/m).
equivalence < n < t(équivalence/f).
equivalent < n < t(équivalent/m).
era < n < t(ère/f).
error < n < t(erreur/f).
'error message' < n < t('message d’erreur'/m).
escape < n < t(échappement/m).
estimate < n < t(estimation/f).
euro < n < t(euro/m).
evaluation < n < t(évaluation/f).
evening < n < t(soir/m).
event < n < t(événement/m).
evidence < n < t(preuves/fp).
evolution < n < t(évolution/f).
examination < n < t(examen/m).
example < n < t(exemple/m).
exception < n < t(exception/f).
excerpt < n < t(extrait/m).
exchange < n < t(échange/m).
'exclamation mark' < n < t('point d’exclamation'/m).
exclusion < n < t(exclusion/f).
executable < n < t(exécutable/m).
execution < n < t(exécution/f).
exercise < n < t(exercice/m).
existence < n < t(existence/f).
exit < n < t(sortie/f).
'exit status' < n < t('code de retour'/m).
expansion < n < t(expansion/f).
expectation < n < t(attente/f).
expense < n < t(dépense/f).
experience < n < t(expérience/f).
experiment < n < t(expérience/f).
experimentation < n < t(expérimentation/f).
expert < n < t(modifier, [], adj(expert)) < t(expert/m).
expertise < n < t(expertise/f).
expiration < n < t(expiration/f).
expiry < n < t(expiration/f).
explanation < n < t(explication/f).
exploit < n < t(exploit/m).
exploitation < n < t(exploitation/f).
exploration < n < t(exploration/f).
explorer < n < t(explorateur/m).
exponent < n < t(exposant/m).
export < n < t(exportation/f).
exposure < n < t(exposition/f).
expression < n < t(expression/f).
extensibility < n < t(extensibilité/f).
extension < n < t(extension/f).
extent < n < t(étendue/f).
extract < n < t(extrait/m).
extraction < n < t(extraction/f).
eye < n < t(œil/m).
face < n < t(face/f).
facet < n < t(facette/f).
facility < n < t(fonction/f).
fact < n < t(fait/m).
factor < n < t(facteur/m).
factory < n < t(usine/f).
failover < n < t(basculement/m).
failure < n < t(échec/m).
fallback < n < t(repli/m).
fame < n < t(renommée/f).
familiarity < n < t(familiarité/f).
family < n < t(famille/f).
fan < n < t(ventilateur/m).
faq < n < t('FAQ'/f).
fashion < n < t(manière/f).
father < n < t(père/m).
fault < n < t(faute/f).
favor < n < t(faveur/f).
favorite < n < t(favori/m).
fear < n < t(crainte/f).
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
fileserver < n < t('serveur de fichiers'/m).
filesystem < n < t('système de fichiers'/m).
filter < n < t(filtre/m).
filtering < n < t(filtrage/m).
finding < n < t(constat/m).
finger < n < t(doigt/m).
fingerprint < n < t(empreinte/f).
fire < n < t(incendie/m).
firewall < n < t('pare-feu'/m/inv).
firmware < n < t(microcode/m).
fish < n < t(poisson/m).
fix < n < t(correctif/m).
flag < n < t(drapeau/m).
'flash memory' < n < t('mémoire flash'/f/'mémoires flash').
flavor < n < t(variante/f).
flaw < n < t(faille/f).
flexibility < n < t(souplesse/f).
floppy < n < t(disquette/f).
'floppy disk' < n < t(disquette/f).
flow < n < t(flux/m).
flowchart < n < t(organigramme/m).
fluctuation < n < t(fluctuation/f).
focus < n < t(focus/m).
folder < n < t(dossier/m).
following < n < t(modifier, [], adj(suivant)) < t(suite/f).
font < n < t(police/f).
food < n < t(nourriture/f).
foot < n < t(pied/m).
footer < n < t('pied de page'/m).
footnote < n < t('note de bas de page'/f).
footprint < n < t(empreinte/f).
force < n < t(force/f).
forecast < n < t(prévision/f).
foreground < n < t('premier plan'/m).
fork < n < t(fork/m).
form < n < t(forme/f).
format < n < t(format/m) < gp(in, à).
formatting < n < t(formatage/m).
formula < n < t(formule/f).
formulation < n < t(formulation/f).
forum < n < t(forum/m).
forwarding < n < t(transfert/m).
foundation < n < t(fondation/f).
founder < n < t(fondateur/m).
fraction < n < t(fraction/f).
fragment < n < t(fragment/m).
fragmentation < n < t(fragmentation/f).
frame < n < t(trame/f).
framework < n < t(cadre/m).
'free software' < n < t('logiciel libre'/m).
freedom < n < t(liberté/f).
freeware < n < t(gratuiciel/m).
freeze < n < t(gel/m).
frequency < n < t(fréquence/f).
friday < n < t(vendredi/m).
friend < n < t(ami/m).
front < n < t(avant/m).
'front-end' < n < t(frontal/m).
frontend < n < t(frontal/m).
'full screen' < n < t('plein écran'/m).
fullscreen < n < t('plein écran'/m).
function < n < t(fonction/f).
'function key' < n < t('touche de fonction'/f).
functionality < n < t(fonctionnalité/f).
functioning < n < t(fonctionnement/m).
fund < n < t(fonds/m).
future < n < t(avenir/m).
gain < n < t(gain/m).
gallery < n < t(galerie/f).
game < n < t(jeu/m).
gap < n < t(écart/m).
garbage < n < t(déchets/mp).
gate < n < t(porte/f).
gateway < n < t(passerelle/f).
gauge < n < t(jauge/f).
'general public' < n < t('grand public'/m).
generalization < n < t(généralisation/f).
generation < n < t(génération/f).
generator < n < t(générateur/m).
geolocation < n < t(géolocalisation/f).
geometry < n < t(géométrie/f).
gesture < n < t(geste/m).
gigabit < n < t(gigabit/m).
gigabyte < n < t(gigaoctet/m).
girl < n < t(fille/f).
glance < n < t('coup d’œil'/m).
glitch < n < t(anomalie/f).
glossary < n < t(glossaire/m).
glyph < n < t(glyphe/m).
goal < n < t(objectif/m).
government < n < t(gouvernement/m).
grade < n < t(niveau/m).
gradient < n < t(dégradé/m).
grant < n < t(autorisation/f).
granularity < n < t(granularité/f).
graph < n < t(graphique/m).
graphic < n < t(graphique/m).
graphics < n < t(modifier, [], adj(graphique)) < t(graphismes/mp).
'graphics card' < n < t('carte graphique'/f).
grayscale < n < t('niveaux de gris'/mp).
greeting < n < t(salutation/f).
grid < n < t(grille/f).
ground < n < t(sol/m).
group < n < t(groupe/m).
grouping < n < t(regroupement/m).
groupware < n < t('logiciel de travail collaboratif'/m).
growth < n < t(croissance/f).
guarantee < n < t(garantie/f).
guard < n < t(garde/f).
guest < n < t(modifier, [], adj(invité)) < t(invité/m).
gui < n < t(modifier, [], adj(graphique)) < t('interface graphique'/f).
guidance < n < t(conseils/mp).
guide < n < t(guide/m).
guideline < n < t(directive/f).
habit < n < t(habitude/f).
hack < n < t(astuce/f).
hacker < n < t(hacker/m).
half < n < t(moitié/f).
hand < n < t(main/f).
handbook < n < t(manuel/m).
handle < n < t(poignée/f).
handler < n < t(gestionnaire/m).
handling < n < t(gestion/f).
handshake < n < t(négociation/f).
'hard disk' < n < t('disque dur'/m).
'hard drive' < n < t('disque dur'/m).
'hard link' < n < t('lien physique'/m).
harddisk < n < t('disque dur'/m).
hardening < n < t(durcissement/m).
hardlink < n < t('lien physique'/m).
hardware < n < t(modifier, [], adj(matériel)) < t(matériel/m).
harm < n < t(tort/m).
hash < n < t(empreinte/f).
hashing < n < t(hachage/m).
hat < n < t(chapeau/m).
head < n < t(tête/f).
header < n < t('en-tête'/m).
heading < n < t(titre/m).
headset < n < t(casque/m).
health < n < t(santé/f).
heap < n < t(tas/m).
heart < n < t(cœur/m).
heat < n < t(chaleur/f).
height < n < t(hauteur/f).
help < n < t(aide/f).
helper < n < t(assistant/m).
heritage < n < t(héritage/m).
heuristic < n < t(heuristique/f).
hibernation < n < t(hibernation/f).
hierarchy < n < t(hiérarchie/f).
highlighting < n < t(coloration/f).
hijacking < n < t(détournement/m).
hint < n < t(indication/f).
histogram < n < t(histogramme/m).
history < n < t(historique/m).
hold < n < t(blocage/m).
holder < n < t(détenteur/m).
hole < n < t(trou/m).
home < n < t(modifier, [], adj(personnel)) < t(domicile/m).
'home directory' < n < t('répertoire personnel'/m).
'home page' < n < t('page d’accueil'/f).
homepage < n < t('page d’accueil'/f).
homogeneity < n < t(homogénéité/f).
hook < n < t('point d’accroche'/m).
hop < n < t(saut/m).
hope < n < t(espoir/m).
host < n < t(hôte/m).
'host name' < n < t('nom d’hôte'/m).
hosting < n < t(hébergement/m).
hostname < n < t('nom d’hôte'/m).
hotel < n < t(hôtel/m).
hotfix < n < t(correctif/m).
hotkey < n < t('raccourci clavier'/m/'raccourcis clavier').
hotplug < n < t('branchement à chaud'/m).
hotspot < n < t('point d’accès'/m).
hour < n < t(heure/f).
house < n < t(maison/f).
household < n < t(foyer/m).
hub < n < t(concentrateur/m).
human < n < t(humain/m).
husband < n < t(mari/m).
hyperlink < n < t('lien hypertexte'/m).
hypertext < n < t(hypertexte/m).
hypervisor < n < t(hyperviseur/m).
hyphen < n < t('trait d’union'/m).
hypothesis < n < t(hypothèse/f).

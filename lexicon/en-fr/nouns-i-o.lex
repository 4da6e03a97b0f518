% Nouns, i to o. docs/french.md explains the notation.

icon < n < t(icône/f).
id < n < t(identifiant/m).
idea < n < t(idée/f).
identification < n < t(identification/f).
identifier < n < t(identifiant/m).
identity < n < t(identité/f).
image < n < t(image/f).
'image file' < n < t('fichier image'/m).
impact < n < t(impact/m).
implementation < n < t(implémentation/f).
import < n < t(importation/f).
importance < n < t(importance/f).
improvement < n < t(amélioration/f).
incident < n < t(incident/m).
inclusion < n < t(inclusion/f).
incompatibility < n < t(incompatibilité/f).
increase < n < t(augmentation/f).
increment < n < t(incrément/m).
index < n < t(index/m).
indication < n < t(indication/f).
indicator < n < t(indicateur/m).
individual < n < t(individu/m).
info < n < t(informations/fp).
information < n(pobj(about)) < t(sur, informations/fp).
infrastructure < n < t(infrastructure/f).
initialization < n < t(initialisation/f).
initiative < n < t(initiative/f).
innovation < n < t(innovation/f).
inode < n < t(inœud/m).
input < n < t(entrée/f).
insertion < n < t(insertion/f).
install < n < t(installation/f).
installation < n < t(installation/f).
installer < n < t(installateur/m).
instance < n < t(instance/f).
instruction < n < t(instruction/f).
integer < n < t(entier/m).
integration < n < t(intégration/f).
integrity < n < t(intégrité/f).
interaction < n < t(interaction/f).
interest < n < t(intérêt/m).
interface < n < t(interface/f).
intermediary < n < t(intermédiaire/m).
internationalization < n < t(internationalisation/f).
internet < n < t(modifier, [], inv('Internet')) < t('Internet'/m) < gp(on, bare(sur)).
interoperability < n < t(interopérabilité/f).
interpretation < n < t(interprétation/f).
interpreter < n < t(interpréteur/m).
interruption < n < t(interruption/f).
interval < n < t(intervalle/m).
intervention < n < t(intervention/f).
interview < n < t(entretien/m).
introduction < n < t(introduction/f).
intrusion < n < t(intrusion/f).
inventory < n < t(inventaire/m).
invitation < n < t(invitation/f).
invocation < n < t(invocation/f).
invoice < n < t(facture/f).
ip < n < t(modifier, [], inv('IP')) < t('IP'/f/inv).
'ip address' < n < t('adresse IP'/f).
isolation < n < t(isolation/f).
issue < n < t(problème/m).
item < n < t(élément/m).
january < n < t(janvier/m).
job < n < t(tâche/f).
journal < n < t(journal/m).
july < n < t(juillet/m).
june < n < t(juin/m).
kernel < n < t(noyau/m).
'kernel module' < n < t('module du noyau'/m).
key < n < t(near(word([press, keyboard, hit, type, shortcut])), [], touche/f) < t(clé/f).
keyboard < n < t(clavier/m).
keyring < n < t('trousseau de clés'/m).
keystroke < n < t(frappe/f).
keyword < n < t('mot-clé'/m/'mots-clés').
kilobyte < n < t(kilooctet/m).
kind < n < t(type/m).
knowledge < n < t(connaissances/fp).
label < n < t(étiquette/f).
labeling < n < t(étiquetage/m).
lack < n < t(manque/m).
lan < n < t('réseau local'/m).
language < n < t(near(word([programming, script, scripting, code, syntax, compiler, interpreter])), [], langage/m) < t(langue/f).
laptop < n < t('ordinateur portable'/m).
latency < n < t(latence/f).
launch < n < t(lancement/m).
law < n < t(loi/f).
layer < n < t(couche/f).
layout < n < t(disposition/f).
lead < n < t(piste/f).
leader < n < t(responsable/m).
left < n < t(gauche/f).
legacy < n < t(modifier, [], adj(historique)) < t(héritage/m).
length < n < t(longueur/f).
letter < n < t(lettre/f).
level < n < t(niveau/m).
library < n < t(bibliothèque/f).
license < n < t(licence/f).
life < n < t(vie/f).
lifetime < n < t('durée de vie'/f).
light < n < t(lumière/f).
limit < n < t(limite/f).
limitation < n < t(limitation/f).
line < n < t(ligne/f).
'line number' < n < t('numéro de ligne'/m).
link < n(pobj(to)) < t(vers, lien/m).
list < n < t(liste/f) < gp(on, dans).
listing < n < t(liste/f).
load < n < t(charge/f).
loader < n < t(chargeur/m).
loading < n < t(chargement/m).
'local time' < n < t('heure locale'/f).
locale < n < t(locale/f).
localization < n < t(localisation/f).
location < n < t(emplacement/m).
lock < n < t(verrou/m).
log < n < t(journal/m).
'log file' < n < t('fichier journal'/m).
logging < n < t(journalisation/f).
logic < n < t(logique/f).
login < n < t(connexion/f).
logo < n < t(logo/m).
look < n < t(apparence/f).
lookup < n < t(recherche/f).
loop < n < t(boucle/f).
loss < n < t(perte/f).
machine < n < t(machine/f).
macro < n < t(macro/f).
mail < n < t(courrier/m).
'mail server' < n < t('serveur de messagerie'/m).
mailbox < n < t('boîte aux lettres'/f).
'mailing list' < n < t('liste de diffusion'/f).
maintainer < n < t(mainteneur/m).
maintenance < n < t(maintenance/f).
majority < n < t(majorité/f).
man < n < t(homme/m).
'man page' < n < t('page de manuel'/f).
management < n < t(gestion/f).
manager < n < t(gestionnaire/m).
manipulation < n < t(manipulation/f).
manner < n < t(manière/f) < gp(in, de).
manpage < n < t('page de manuel'/f).
manual < n < t(manuel/m).
'manual page' < n < t('page de manuel'/f).
manufacturer < n < t(fabricant/m).
map < n < t(carte/f).
mapping < n < t(correspondance/f).
march < n < t(mars/m).
margin < n < t(marge/f).
mark < n < t(marque/f).
marker < n < t(marqueur/m).
market < n < t(marché/m).
markup < n < t(balisage/m).
mask < n < t(masque/m).
mass < n < t(masse/f).
master < n < t(modifier, [], inv(maître)) < t(maître/m).
match < n < t(correspondance/f).
matching < n < t(correspondance/f).
matter < n < t(question/f).
maximum < n < t(modifier, [], adj(maximal)) < t(maximum/m).
may < n < t(mai/m).
meaning < n < t(signification/f).
means < n < t(moyen/m).
measure < n < t(mesure/f).
mechanism < n < t(mécanisme/m).
media < n < t(supports/mp).
medium < n < t(support/m).
meeting < n < t(réunion/f).
megabyte < n < t(mégaoctet/m).
member < n < t(membre/m).
membership < n < t(appartenance/f).
memory < n < t(mémoire/f).
menu < n < t(menu/m) < gp(on, dans) < gp(from, dans).
merge < n < t(fusion/f).
message < n < t(message/m).
messaging < n < t(messagerie/f).
'meta-data' < n < t(métadonnées/fp).
'meta-information' < n < t('méta-informations'/fp).
metadata < n < t(métadonnées/fp).
method < n < t(méthode/f).
metric < n < t(métrique/f).
middle < n < t(milieu/m).
midnight < n < t(minuit/m).
migration < n < t(migration/f).
milestone < n < t(jalon/m).
mind < n < t(esprit/m).
minimum < n < t(modifier, [], adj(minimal)) < t(minimum/m).
minute < n < t(minute/f).
mirror < n < t(miroir/m).
mistake < n < t(erreur/f).
'mobile device' < n < t('appareil mobile'/m).
mode < n < t(mode/m) < gp(in, bare(en)).
model < n < t(modèle/m).
modem < n < t(modem/m).
modification < n < t(modification/f).
modifier < n < t(modificateur/m).
module < n < t(module/m).
moment < n < t(moment/m).
monday < n < t(lundi/m).
money < n < t(argent/m).
monitor < n < t(moniteur/m).
monitoring < n < t(supervision/f).
month < n < t(mois/m).
morning < n < t(matin/m).
mother < n < t(mère/f).
motherboard < n < t('carte mère'/f).
mount < n < t(montage/m).
'mount point' < n < t('point de montage'/m).
mouse < n < t(souris/f).
move < n < t(déplacement/m).
music < n < t(musique/f).
name < n < t(nom/m).
'name server' < n < t('serveur de noms'/m).
namespace < n < t('espace de noms'/m).
nature < n < t(nature/f).
navigation < n < t(navigation/f).
need < n(pobj(for)) < t(de, besoin/m).
netmask < n < t('masque de réseau'/m).
network < n < t(modifier, [], inv(réseau)) < t(réseau/m).
'network card' < n < t('carte réseau'/f/'cartes réseau').
networking < n < t(modifier, [], inv(réseau)) < t(réseau/m).
newline < n < t('saut de ligne'/m).
news < n < t(nouvelles/fp).
night < n < t(nuit/f).
node < n < t(nœud/m).
notation < n < t(notation/f).
note < n < t(note/f).
notice < n < t(avis/m).
notification < n < t(notification/f).
notion < n < t(notion/f).
november < n < t(novembre/m).
number < n < t(mod:word([version, line, port, serial, phone, page, part, revision, release, inode, account, sequence]), [], numéro/m) < t(nombre/m).
object < n < t(objet/m).
objective < n < t(objectif/m).
occurrence < n < t(occurrence/f).
october < n < t(octobre/m).
offer < n < t(offre/f).
office < n < t(bureau/m).
'office suite' < n < t('suite bureautique'/f).
offset < n < t(décalage/m).
'open source' < n < t(modifier, [], inv('open source')) < t('open source'/m/inv).
operand < n < t(opérande/m).
'operating system' < n < t('système d’exploitation'/m).
operation < n < t(opération/f).
operator < n < t(opérateur/m).
opinion < n < t(avis/m).
opportunity < n < t(opportunité/f).
optimization < n < t(optimisation/f).
option < n < t(option/f).
order < n < t(ordre/m).
org < n < t(organisation/f).
organization < n < t(organisation/f).
origin < n < t(origine/f).
os < n < t('système d’exploitation'/m).
output < n < t(sortie/f).
outside < n < t(extérieur/m).
overflow < n < t(dépassement/m).
overhead < n < t(surcoût/m).
overview < n < t(aperçu/m).
owner < n < t(propriétaire/m).
ownership < n < t(propriété/f).

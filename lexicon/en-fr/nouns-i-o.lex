% Nouns, i to o. docs/french.md explains the notation.

icon < n < t(icône/f).
id < n < t(identifiant/m).
idea < n < t(idée/f).
identification < n < t(identification/f).
identifier < n < t(identifiant/m).
identity < n < t(identité/f).
idiom < n < t(idiome/m).
illusion < n < t(illusion/f).
illustration < n < t(illustration/f).
image < n < t(image/f).
'image file' < n < t('fichier image'/m).
impact < n < t(impact/m).
implementation < n < t(implémentation/f).
implication < n < t(implication/f).
import < n < t(importation/f).
importance < n < t(importance/f).
impression < n < t(impression/f).
improvement < n < t(amélioration/f).
inactivity < n < t(inactivité/f).
inbox < n < t('boîte de réception'/f).
inch < n < t(pouce/m).
incident < n < t(incident/m).
inclusion < n < t(inclusion/f).
incompatibility < n < t(incompatibilité/f).
inconsistency < n < t(incohérence/f).
inconvenience < n < t(désagrément/m).
increase < n < t(augmentation/f).
increment < n < t(incrément/m).
indent < n < t(retrait/m).
indentation < n < t(indentation/f).
independence < n < t(indépendance/f).
index < n < t(index/m).
indexing < n < t(indexation/f).
indication < n < t(indication/f).
indicator < n < t(indicateur/m).
individual < n < t(individu/m).
industry < n < t(industrie/f).
infinity < n < t(infini/m).
influence < n < t(influence/f).
info < n < t(informations/fp).
information < n(pobj(about)) < t(sur, informations/fp).
infrastructure < n < t(infrastructure/f).
inheritance < n < t(héritage/m).
initialization < n < t(initialisation/f).
initials < n < t(initiales/fp).
initiation < n < t(initiation/f).
initiative < n < t(initiative/f).
injection < n < t(injection/f).
ink < n < t(encre/f).
innovation < n < t(innovation/f).
inode < n < t(inœud/m).
input < n < t(entrée/f).
insertion < n < t(insertion/f).
inside < n < t(intérieur/m).
insight < n < t(aperçu/m).
inspection < n < t(inspection/f).
inspector < n < t(inspecteur/m).
inspiration < n < t(inspiration/f).
instability < n < t(instabilité/f).
install < n < t(installation/f).
installation < n < t(installation/f).
installer < n < t(installateur/m).
instance < n < t(instance/f).
'instant messaging' < n < t('messagerie instantanée'/f).
institution < n < t(institution/f).
instruction < n < t(instruction/f).
integer < n < t(entier/m).
'integral part' < n < t('partie intégrante'/f).
integration < n < t(intégration/f).
integrity < n < t(intégrité/f).
intelligence < n < t(intelligence/f).
intent < n < t(intention/f).
intention < n < t(intention/f).
interaction < n < t(interaction/f).
interchange < n < t(échange/m).
interconnection < n < t(interconnexion/f).
interest < n < t(intérêt/m).
interface < n < t(interface/f).
interference < n < t(interférence/f).
intermediary < n < t(intermédiaire/m).
internals < n < t('fonctionnement interne'/m).
internationalization < n < t(internationalisation/f).
internet < n < t(modifier, [], inv('Internet')) < t('Internet'/m) < gp(on, bare(sur)).
'internet service provider' < n < t('fournisseur d’accès à Internet'/m).
interoperability < n < t(interopérabilité/f).
interpretation < n < t(interprétation/f).
interpreter < n < t(interpréteur/m).
interrupt < n < t(interruption/f).
interruption < n < t(interruption/f).
intersection < n < t(intersection/f).
interval < n < t(intervalle/m).
intervention < n < t(intervention/f).
interview < n < t(entretien/m).
intranet < n < t(intranet/m).
introduction < n < t(introduction/f).
intruder < n < t(intrus/m).
intrusion < n < t(intrusion/f).
inventory < n < t(inventaire/m).
investigation < n < t(enquête/f).
investment < n < t(investissement/m).
invitation < n < t(invitation/f).
invocation < n < t(invocation/f).
invoice < n < t(facture/f).
ip < n < t(modifier, [], inv('IP')) < t('IP'/f/inv).
'ip address' < n < t('adresse IP'/f).
island < n < t(île/f).
isolation < n < t(isolation/f).
issue < n < t(problème/m).
italics < n < t(italique/m).
item < n < t(élément/m).
iteration < n < t(itération/f).
iterator < n < t(itérateur/m).
january < n < t(janvier/m).
jargon < n < t(jargon/m).
job < n < t(tâche/f).
join < n < t(jointure/f).
journal < n < t(journal/m).
journaling < n < t(journalisation/f).
journey < n < t(parcours/m).
joystick < n < t(manette/f).
july < n < t(juillet/m).
jump < n < t(saut/m).
jumper < n < t(cavalier/m).
june < n < t(juin/m).
kernel < n < t(noyau/m).
'kernel module' < n < t('module du noyau'/m).
key < n < t(near(word([press, keyboard, hit, shortcut, cursor, arrow])), [], touche/f) < t(clé/f).
'key exchange' < n < t('échange de clés'/m).
'key pair' < n < t('paire de clés'/f).
keybinding < n < t('raccourci clavier'/m/'raccourcis clavier').
keyboard < n < t(clavier/m).
'keyboard layout' < n < t('disposition du clavier'/f).
keychain < n < t(trousseau/m).
keycode < n < t('code de touche'/m).
keymap < n < t('disposition de clavier'/f).
keypad < n < t('pavé numérique'/m).
keypress < n < t(frappe/f).
keyring < n < t('trousseau de clés'/m).
keyserver < n < t('serveur de clés'/m).
keystroke < n < t(frappe/f).
keyword < n < t('mot-clé'/m/'mots-clés').
kilobyte < n < t(kilooctet/m).
kilometer < n < t(kilomètre/m).
kind < n < t(type/m).
knowledge < n < t(connaissances/fp).
lab < n < t(laboratoire/m).
label < n < t(étiquette/f).
labeling < n < t(étiquetage/m).
labor < n < t(travail/m).
laboratory < n < t(laboratoire/m).
lack < n < t(manque/m).
lag < n < t(latence/f).
lan < n < t('réseau local'/m).
language < n < t(near(word([programming, script, scripting, code, syntax, compiler, interpreter])), [], langage/m) < t(langue/f).
laptop < n < t('ordinateur portable'/m).
latency < n < t(latence/f).
launch < n < t(lancement/m).
launcher < n < t(lanceur/m).
law < n < t(loi/f).
layer < n < t(couche/f).
layout < n < t(disposition/f).
lead < n < t(piste/f).
leader < n < t(responsable/m).
leak < n < t(fuite/f).
leakage < n < t(fuite/f).
learning < n < t(apprentissage/m).
lease < n < t(bail/m).
left < n < t(gauche/f).
legacy < n < t(modifier, [], adj(historique)) < t(héritage/m).
legend < n < t(légende/f).
length < n < t(longueur/f).
lesson < n < t(leçon/f).
letter < n < t(lettre/f).
level < n < t(niveau/m).
liberty < n < t(liberté/f).
library < n < t(bibliothèque/f).
license < n < t(licence/f).
licensing < n < t(licence/f).
lid < n < t(couvercle/m).
life < n < t(vie/f).
'life cycle' < n < t('cycle de vie'/m).
lifecycle < n < t('cycle de vie'/m).
lifetime < n < t('durée de vie'/f).
light < n < t(lumière/f).
likelihood < n < t(probabilité/f).
limit < n < t(limite/f).
limitation < n < t(limitation/f).
line < n < t(ligne/f).
'line break' < n < t('saut de ligne'/m).
'line number' < n < t('numéro de ligne'/m).
linefeed < n < t('saut de ligne'/m).
link < n(pobj(to)) < t(vers, lien/m).
linker < n < t('éditeur de liens'/m).
list < n < t(liste/f) < gp(on, dans).
listener < n < t(écouteur/m).
listing < n < t(liste/f).
literal < n < t(littéral/m).
literature < n < t(littérature/f).
load < n < t(charge/f).
'load balancing' < n < t('répartition de charge'/f).
loader < n < t(chargeur/m).
loading < n < t(chargement/m).
'local area network' < n < t('réseau local'/m).
'local time' < n < t('heure locale'/f).
locale < n < t(locale/f).
localization < n < t(localisation/f).
location < n < t(emplacement/m).
lock < n < t(verrou/m).
lockfile < n < t('fichier de verrouillage'/m).
locking < n < t(verrouillage/m).
log < n < t(journal/m).
'log file' < n < t('fichier journal'/m).
logfile < n < t('fichier journal'/m).
logging < n < t(journalisation/f).
logic < n < t(logique/f).
login < n < t(connexion/f).
logo < n < t(logo/m).
logon < n < t(connexion/f).
logout < n < t(déconnexion/f).
look < n < t(apparence/f).
lookup < n < t(recherche/f).
loop < n < t(boucle/f).
loopback < n < t(bouclage/m).
loss < n < t(perte/f).
lot < n < t(lot/m).
lowercase < n < t(modifier, [], adj(minuscule)) < t(minuscule/f).
machine < n < t(machine/f).
macro < n < t(macro/f).
magic < n < t(magie/f).
magnitude < n < t(ampleur/f).
mail < n < t(courrier/m).
'mail client' < n < t('client de messagerie'/m).
'mail server' < n < t('serveur de messagerie'/m).
'mail transport agent' < n < t('agent de transport de courrier'/m).
mailbox < n < t('boîte aux lettres'/f).
mailer < n < t('logiciel de messagerie'/m).
mailing < n < t(envoi/m).
'mailing list' < n < t('liste de diffusion'/f).
mainframe < n < t('ordinateur central'/m).
maintainer < n < t(mainteneur/m).
maintenance < n < t(maintenance/f).
majority < n < t(majorité/f).
maker < n < t(fabricant/m).
malfunction < n < t(dysfonctionnement/m).
malware < n < t('logiciel malveillant'/m).
man < n < t(homme/m).
'man page' < n < t('page de manuel'/f).
management < n < t(gestion/f).
manager < n < t(gestionnaire/m).
manifest < n < t(manifeste/m).
manipulation < n < t(manipulation/f).
manner < n < t(manière/f) < gp(in, de).
manpage < n < t('page de manuel'/f).
manual < n < t(manuel/m).
'manual page' < n < t('page de manuel'/f).
manufacturer < n < t(fabricant/m).
manufacturing < n < t(fabrication/f).
map < n < t(carte/f).
mapping < n < t(correspondance/f).
march < n < t(mars/m).
margin < n < t(marge/f).
mark < n < t(marque/f).
marker < n < t(marqueur/m).
market < n < t(marché/m).
marketing < n < t(marketing/m).
markup < n < t(balisage/m).
mask < n < t(masque/m).
masking < n < t(masquage/m).
mass < n < t(masse/f).
master < n < t(modifier, [], inv(maître)) < t(maître/m).
'master boot record' < n < t('secteur d’amorçage principal'/m/'secteurs d’amorçage principaux').
match < n < t(correspondance/f).
matching < n < t(correspondance/f).
material < n < t(matériel/m).
matrix < n < t(matrice/f).
matter < n < t(question/f).
maturity < n < t(maturité/f).
maximum < n < t(modifier, [], adj(maximal)) < t(maximum/m).
may < n < t(mai/m).
meaning < n < t(signification/f).
means < n < t(moyen/m).
measure < n < t(mesure/f).
measurement < n < t(mesure/f).
mechanism < n < t(mécanisme/m).
media < n < t(supports/mp).
medium < n < t(support/m).
meeting < n < t(réunion/f).
megabit < n < t(mégabit/m).
megabyte < n < t(mégaoctet/m).
member < n < t(membre/m).
membership < n < t(appartenance/f).
memo < n < t(mémo/m).
memory < n < t(mémoire/f).
mention < n < t(mention/f).
menu < n < t(menu/m) < gp(on, dans) < gp(from, dans).
'menu bar' < n < t('barre de menus'/f).
menubar < n < t('barre de menus'/f).
merge < n < t(fusion/f).
merit < n < t(mérite/m).
mess < n < t(désordre/m).
message < n < t(message/m).
messaging < n < t(messagerie/f).
messenger < n < t(messagerie/f).
'meta-data' < n < t(métadonnées/fp).
'meta-information' < n < t('méta-informations'/fp).
'meta-package' < n < t(métapaquet/m).
metacharacter < n < t(métacaractère/m).
metadata < n < t(métadonnées/fp).
metapackage < n < t(métapaquet/m).
metaphor < n < t(métaphore/f).
meter < n < t(mètre/m).
method < n < t(méthode/f).
metric < n < t(métrique/f).
microcode < n < t(microcode/m).
microcontroller < n < t(microcontrôleur/m).
microphone < n < t(microphone/m).
microprocessor < n < t(microprocesseur/m).
microsecond < n < t(microseconde/f).
middle < n < t(milieu/m).
midnight < n < t(minuit/m).
migration < n < t(migration/f).
milestone < n < t(jalon/m).
millisecond < n < t(milliseconde/f).
mind < n < t(esprit/m).
minimum < n < t(modifier, [], adj(minimal)) < t(minimum/m).
minute < n < t(minute/f).
mirror < n < t(miroir/m).
mirroring < n < t('mise en miroir'/f).
misconfiguration < n < t('erreur de configuration'/f).
mismatch < n < t(incohérence/f).
mission < n < t(mission/f).
mistake < n < t(erreur/f).
mix < n < t(mélange/m).
mixer < n < t(mélangeur/m).
mixture < n < t(mélange/m).
'mobile device' < n < t('appareil mobile'/m).
mockup < n < t(maquette/f).
mode < n < t(mode/m) < gp(in, bare(en)).
model < n < t(modèle/m).
modeling < n < t(modélisation/f).
modem < n < t(modem/m).
moderation < n < t(modération/f).
moderator < n < t(modérateur/m).
modification < n < t(modification/f).
modifier < n < t(modificateur/m).
modularity < n < t(modularité/f).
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
motivation < n < t(motivation/f).
mount < n < t(montage/m).
'mount point' < n < t('point de montage'/m).
mounting < n < t(montage/m).
mountpoint < n < t('point de montage'/m).
mouse < n < t(souris/f).
move < n < t(déplacement/m).
movement < n < t(mouvement/m).
movie < n < t(film/m).
multicast < n < t(multidiffusion/f).
multimedia < n < t(modifier, [], inv(multimédia)) < t(multimédia/m).
multiple < n < t(multiple/m).
multiplexer < n < t(multiplexeur/m).
multiplication < n < t(multiplication/f).
multiplier < n < t(multiplicateur/m).
multitasking < n < t(multitâche/m).
multitude < n < t(multitude/f).
music < n < t(musique/f).
name < n < t(nom/m).
'name server' < n < t('serveur de noms'/m).
'named pipe' < n < t('tube nommé'/m).
nameserver < n < t('serveur de noms'/m).
namespace < n < t('espace de noms'/m).
naming < n < t(nommage/m).
nanosecond < n < t(nanoseconde/f).
nature < n < t(nature/f).
navigation < n < t(navigation/f).
navigator < n < t(navigateur/m).
necessity < n < t(nécessité/f).
need < n(pobj(for)) < t(de, besoin/m).
negation < n < t(négation/f).
negligence < n < t(négligence/f).
negotiation < n < t(négociation/f).
neighbor < n < t(voisin/m).
nesting < n < t(imbrication/f).
netmask < n < t('masque de réseau'/m).
network < n < t(modifier, [], inv(réseau)) < t(réseau/m).
'network card' < n < t('carte réseau'/f/'cartes réseau').
'network interface' < n < t('interface réseau'/f/'interfaces réseau').
networking < n < t(modifier, [], inv(réseau)) < t(réseau/m).
newbie < n < t(débutant/m).
newcomer < n < t('nouveau venu'/m).
newline < n < t('saut de ligne'/m).
news < n < t(nouvelles/fp).
newsgroup < n < t('groupe de discussion'/m).
nickname < n < t(pseudonyme/m).
night < n < t(nuit/f).
nightmare < n < t(cauchemar/m).
node < n < t(nœud/m).
noise < n < t(bruit/m).
norm < n < t(norme/f).
normalization < n < t(normalisation/f).
notation < n < t(notation/f).
note < n < t(note/f).
notebook < n < t('bloc-notes'/m/'blocs-notes').
notice < n < t(avis/m).
notification < n < t(notification/f).
notion < n < t(notion/f).
noun < n < t(nom/m).
novelty < n < t(nouveauté/f).
november < n < t(novembre/m).
novice < n < t(modifier, [], adj(novice)) < t(novice/m).
nuisance < n < t(nuisance/f).
number < n < t(mod:word([version, line, port, serial, phone, page, part, revision, release, inode, account, sequence, device, field, bug]), [], numéro/m)
    < t(nombre/m).
numbering < n < t(numérotation/f).
numerator < n < t(numérateur/m).
object < n < t(objet/m).
objective < n < t(objectif/m).
obligation < n < t(obligation/f).
observation < n < t(observation/f).
obstacle < n < t(obstacle/m).
occasion < n < t(occasion/f).
occurrence < n < t(occurrence/f).
octet < n < t(octet/m).
october < n < t(octobre/m).
offer < n < t(offre/f).
office < n < t(bureau/m).
'office suite' < n < t('suite bureautique'/f).
offset < n < t(décalage/m).
omission < n < t(omission/f).
opacity < n < t(opacité/f).
'open source' < n < t(modifier, [], inv('open source')) < t('open source'/m/inv).
opening < n < t(ouverture/f).
operand < n < t(opérande/m).
'operating system' < n < t('système d’exploitation'/m).
operation < n < t(opération/f).
operator < n < t(opérateur/m).
opinion < n < t(avis/m).
opportunity < n < t(opportunité/f).
optimization < n < t(optimisation/f).
optimizer < n < t(optimiseur/m).
option < n(inf) < t(pour, option/f).
orchestration < n < t(orchestration/f).
order < n < t(ordre/m).
ordering < n < t(classement/m).
org < n < t(organisation/f).
organization < n < t(organisation/f).
orientation < n < t(orientation/f).
origin < n < t(origine/f).
original < n < t(original/m).
os < n < t('système d’exploitation'/m).
outage < n < t(panne/f).
outbox < n < t('boîte d’envoi'/f).
outcome < n < t(résultat/m).
outline < n < t(plan/m).
output < n < t(sortie/f).
outside < n < t(extérieur/m).
overflow < n < t(dépassement/m).
overhaul < n < t(refonte/f).
overhead < n < t(surcoût/m).
overlap < n < t(chevauchement/m).
overlay < n < t(superposition/f).
overload < n < t(surcharge/f).
override < n < t(remplacement/m).
overrun < n < t(dépassement/m).
overview < n < t(aperçu/m).
owner < n < t(propriétaire/m).
ownership < n < t(propriété/f).

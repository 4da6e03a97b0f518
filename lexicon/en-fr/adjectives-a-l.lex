% Adjectives, a to l. docs/french.md explains the notation.

'32-bit' < adj < t(inv('32 bits')).
'64-bit' < adj < t(inv('64 bits')).
abnormal < adj < t(anormal).
above < adj < t(inv('ci-dessus')).
abrupt < adj < t(brusque).
absent < adj < t(absent).
absolute < adj < t(absolu).
abstract < adj < t(abstrait).
abundant < adj < t(abondant).
accented < adj < t(accentué).
acceptable < adj < t(acceptable).
accessible < adj < t(accessible).
accidental < adj < t(accidentel).
accountable < adj < t(responsable).
accurate < adj < t(précis).
accustomed < adj(pobj(to)) < t(à, habitué).
acoustic < adj < t(acoustique).
active < adj < t(actif).
actual < adj < t(réel).
adaptable < adj < t(adaptable).
adaptive < adj < t(adaptatif).
additional < adj < t(supplémentaire).
adequate < adj < t(adéquat).
adjacent < adj < t(adjacent).
adjustable < adj < t(réglable).
administrative < adj < t(administratif).
advanced < adj < t(avancé).
advisable < adj < t(conseillé).
affected < adj < t(concerné).
affordable < adj < t(abordable).
afraid < adj < t(inquiet).
aggressive < adj < t(agressif).
agile < adj < t(agile).
algorithmic < adj < t(algorithmique).
alive < adj < t(actif).
allowable < adj < t(admissible).
alone < adj < t(seul).
alphabetic < adj < t(alphabétique).
alphabetical < adj < t(alphabétique).
alphanumeric < adj < t(alphanumérique).
alternate < adj < t(alternatif).
alternative < adj < t(alternatif).
ambient < adj < t(ambiant).
ambiguous < adj < t(ambigu).
american < adj < t(américain).
analog < adj < t(analogique).
analogous < adj < t(analogue).
analytical < adj < t(analytique).
ancient < adj < t(ancien).
animated < adj < t(animé).
annoying < adj < t(gênant).
annual < adj < t(annuel).
anonymous < adj < t(anonyme).
apparent < adj < t(apparent).
applicable < adj < t(applicable).
appropriate < adj < t(approprié).
approximate < adj < t(approximatif).
arbitrary < adj < t(arbitraire).
architectural < adj < t(architectural).
arithmetic < adj < t(arithmétique).
artificial < adj < t(artificiel).
artistic < adj < t(artistique).
ascending < adj < t(croissant).
asian < adj < t(asiatique).
associated < adj(pobj(with)) < t(à, associé).
associative < adj < t(associatif).
asymmetric < adj < t(asymétrique).
asynchronous < adj < t(asynchrone).
atomic < adj < t(atomique).
attractive < adj < t(attrayant).
audible < adj < t(audible).
authentic < adj < t(authentique).
authoritative < adj < t(inv('faisant autorité')).
authorized < adj < t(autorisé).
'auto-generated' < adj < t('généré automatiquement').
automated < adj < t(automatisé).
automatic < adj < t(automatique).
autonomous < adj < t(autonome).
auxiliary < adj < t(auxiliaire).
available < adj < t(disponible).
average < adj < t(moyen).
avoidable < adj < t(évitable).
aware < adj(fin) < t(indicative, conscient).
back < adj < t(inv(arrière)).
'backward-compatible' < adj < t(rétrocompatible).
'backwards-compatible' < adj < t(rétrocompatible).
bad < adj < t((cmp; sup), [], pre(pire)) < t(pre(mauvais)).
bare < adj < t(nu).
based < adj(pobj(on)) < t(sur, basé).
basic < adj < t(inv('de base')).
beautiful < adj < t(pre(beau)).
behavioral < adj < t(comportemental).
beneficial < adj < t(bénéfique).
bidirectional < adj < t(bidirectionnel).
big < adj < t(pre(gros)).
billable < adj < t(facturable).
binary < adj < t(binaire).
binding < adj < t(contraignant).
biometric < adj < t(biométrique).
bitwise < adj < t(inv('bit à bit')).
black < adj < t(noir).
blank < adj < t(vide).
blue < adj < t(bleu).
bogus < adj < t(pre(faux)).
bold < adj < t(gras).
boolean < adj < t(booléen).
bootable < adj < t(amorçable).
bottom < adj < t(inférieur).
brave < adj < t(courageux).
brief < adj < t(pre(bref)).
bright < adj < t(clair).
broad < adj < t(pre(large)).
broken < adj < t(cassé).
buggy < adj < t(bogué).
'built-in' < adj < t(intégré).
builtin < adj < t(intégré).
bulk < adj < t(inv('en masse')).
busy < adj < t(occupé).
canonical < adj < t(canonique).
capable < adj(pobj(of)) < t(de, capable).
careful < adj < t(prudent).
'case-insensitive' < adj < t('insensible à la casse').
'case-sensitive' < adj < t('sensible à la casse').
casual < adj < t(occasionnel).
cautious < adj < t(prudent).
cellular < adj < t(cellulaire).
central < adj < t(central).
centralized < adj < t(centralisé).
certain < adj < t(determiner, [], det(certain)) < t(pre(certain)).
challenging < adj < t(difficile).
changeable < adj < t(modifiable).
characteristic < adj < t(caractéristique).
cheap < adj < t(économique).
chemical < adj < t(chimique).
chinese < adj < t(chinois).
chronological < adj < t(chronologique).
circular < adj < t(circulaire).
classic < adj < t(classique).
classical < adj < t(classique).
clean < adj < t(propre).
clear < adj(fin) < t(indicative, clair).
clickable < adj < t(cliquable).
'client-side' < adj < t(inv('côté client')).
close < adj(pobj(to)) < t(de, proche).
closed < adj < t(fermé).
'closed-source' < adj < t(propriétaire).
coarse < adj < t(grossier).
coherent < adj < t(cohérent).
cold < adj < t(froid).
collaborative < adj < t(collaboratif).
collective < adj < t(collectif).
comfortable < adj < t(confortable).
'comma-separated' < adj < t('séparé par des virgules').
commercial < adj < t(commercial).
common < adj < t(courant).
compact < adj < t(compact).
comparable < adj < t(comparable).
compatible < adj < t(compatible).
competent < adj < t(compétent).
complementary < adj < t(complémentaire).
complete < adj < t(complet).
complex < adj < t(complexe).
compliant < adj(pobj(with)) < t(à, conforme).
complicated < adj < t(compliqué).
composite < adj < t(composite).
compound < adj < t(composé).
comprehensive < adj < t(complet).
compromised < adj < t(compromis).
compulsory < adj < t(obligatoire).
computational < adj < t(inv('de calcul')).
conceivable < adj < t(concevable).
conceptual < adj < t(conceptuel).
concerned < adj < t(concerné).
concise < adj < t(concis).
concrete < adj < t(concret).
concurrent < adj < t(simultané).
conditional < adj < t(conditionnel).
confident < adj < t(confiant).
confidential < adj < t(confidentiel).
configurable < adj < t(configurable).
conflicting < adj < t(inv('en conflit')).
confusing < adj < t(déroutant).
connected < adj < t(connecté).
conscious < adj < t(conscient).
consecutive < adj < t(consécutif).
considerable < adj < t(considérable).
consistent < adj < t(cohérent).
constant < adj < t(constant).
contactless < adj < t(inv('sans contact')).
'context-sensitive' < adj < t(contextuel).
contextual < adj < t(contextuel).
contiguous < adj < t(contigu).
continuous < adj < t(continu).
contractual < adj < t(contractuel).
contrary < adj < t(contraire).
controversial < adj < t(controversé).
convenient < adj < t(pratique).
conventional < adj < t(conventionnel).
convincing < adj < t(convaincant).
cooperative < adj < t(coopératif).
cordless < adj < t(inv('sans fil')).
corporate < adj < t(inv('d’entreprise')).
correct < adj < t(correct).
corrective < adj < t(correctif).
corresponding < adj(pobj(to)) < t(pred, à, inv(correspondant)) < t(à, correspondant).
corrupt < adj < t(corrompu).
corrupted < adj < t(corrompu).
'cost-effective' < adj < t(rentable).
costly < adj < t(coûteux).
courageous < adj < t(courageux).
critical < adj < t(critique).
'cross-platform' < adj < t(multiplateforme).
'cross-site' < adj < t(intersite).
crucial < adj < t(crucial).
cryptic < adj < t(obscur).
cryptographic < adj < t(cryptographique).
cumbersome < adj < t(fastidieux).
cumulative < adj < t(cumulatif).
curious < adj < t(curieux).
current < adj < t(actuel).
custom < adj < t(personnalisé).
customizable < adj < t(personnalisable).
customized < adj < t(personnalisé).
'cutting-edge' < adj < t(inv('de pointe')).
cyclic < adj < t(cyclique).
cyrillic < adj < t(cyrillique).
daily < adj < t(quotidien).
damaged < adj < t(endommagé).
dangerous < adj < t(dangereux).
dark < adj < t(sombre).
dashed < adj < t(pointillé).
dead < adj < t(mort).
'Debian-specific' < adj < t('spécifique à Debian').
decent < adj < t(correct).
decentralized < adj < t(décentralisé).
decimal < adj < t(décimal).
declarative < adj < t(déclaratif).
decreasing < adj < t(décroissant).
dedicated < adj(pobj(to)) < t(à, dédié).
deep < adj < t(profond).
defective < adj < t(défectueux).
definitive < adj < t(définitif).
degraded < adj < t(dégradé).
delicate < adj < t(délicat).
demanding < adj < t(exigeant).
dense < adj < t(dense).
dependent < adj(pobj(on)) < t(de, dépendant).
deprecated < adj < t(obsolète).
derivative < adj < t(dérivé).
descending < adj < t(décroissant).
descriptive < adj < t(descriptif).
designated < adj < t(désigné).
desirable < adj < t(souhaitable).
desired < adj < t(souhaité).
destructive < adj < t(destructeur).
detachable < adj < t(détachable).
detailed < adj < t(détaillé).
detectable < adj < t(détectable).
determined < adj < t(déterminé).
deterministic < adj < t(déterministe).
diagnostic < adj < t(inv('de diagnostic')).
diagonal < adj < t(diagonal).
different < adj(pobj(from)) < t(determiner, de, det(adj(différent))) < t(de, différent).
differential < adj < t(différentiel).
difficult < adj < t(difficile).
digital < adj < t(numérique).
direct < adj < t(direct).
dirty < adj < t(sale).
disabled < adj < t(désactivé).
disappointed < adj < t(déçu).
discrete < adj < t(discret).
disposable < adj < t(jetable).
distant < adj < t(distant).
distinct < adj < t(distinct).
diverse < adj < t(varié).
dominant < adj < t(dominant).
dotted < adj < t(pointillé).
double < adj < t(double).
downloadable < adj < t(téléchargeable).
downstream < adj < t(inv('en aval')).
drastic < adj < t(radical).
'drop-down' < adj < t(déroulant).
dry < adj < t(sec).
dual < adj < t(double).
dubious < adj < t(douteux).
due < adj(pobj(to)) < t(à, dû).
dummy < adj < t(factice).
duplicate < adj < t(inv('en double')).
durable < adj < t(durable).
dynamic < adj < t(dynamique).
eager < adj < t(impatient).
early < adj < t(cmp, [], antérieur) < t(pre(premier)).
eastern < adj < t(oriental).
easy < adj < t(facile).
'easy-to-use' < adj < t('facile à utiliser').
economic < adj < t(économique).
economical < adj < t(économique).
editable < adj < t(modifiable).
educational < adj < t(éducatif).
effective < adj < t(efficace).
efficient < adj < t(efficace).
eighth < adj < t(pre(huitième)).
elaborate < adj < t(élaboré).
electric < adj < t(électrique).
electrical < adj < t(électrique).
electronic < adj < t(électronique).
elegant < adj < t(élégant).
elementary < adj < t(élémentaire).
elevated < adj < t(élevé).
eligible < adj < t(admissible).
embedded < adj < t(embarqué).
empirical < adj < t(empirique).
empty < adj < t(vide).
enabled < adj < t(activé).
encrypted < adj < t(chiffré).
'end-to-end' < adj < t(inv('de bout en bout')).
english < adj < t(anglais).
enhanced < adj < t(amélioré).
enjoyable < adj < t(agréable).
enormous < adj < t(énorme).
entire < adj < t(entier).
ephemeral < adj < t(éphémère).
equal < adj(pobj(to)) < t(à, égal).
equivalent < adj(pobj(to)) < t(à, équivalent).
ergonomic < adj < t(ergonomique).
erroneous < adj < t(erroné).
'error-prone' < adj < t('sujet aux erreurs').
esoteric < adj < t(ésotérique).
essential < adj < t(essentiel).
established < adj < t(établi).
european < adj < t(européen).
eventual < adj < t(final).
evident < adj < t(évident).
exact < adj < t(exact).
excellent < adj < t(pre(excellent)).
exceptional < adj < t(exceptionnel).
excess < adj < t(excédentaire).
excessive < adj < t(excessif).
exclusive < adj < t(exclusif).
executable < adj < t(exécutable).
exempt < adj < t(exempt).
exhaustive < adj < t(exhaustif).
existing < adj < t(existant).
exotic < adj < t(exotique).
expandable < adj < t(extensible).
expensive < adj < t(coûteux).
experienced < adj < t(expérimenté).
experimental < adj < t(expérimental).
expired < adj < t(expiré).
explanatory < adj < t(explicatif).
explicit < adj < t(explicite).
exploitable < adj < t(exploitable).
exponential < adj < t(exponentiel).
extended < adj < t(étendu).
extensible < adj < t(extensible).
extensive < adj < t(étendu).
external < adj < t(externe).
extra < adj < t(supplémentaire).
extraneous < adj < t(superflu).
extreme < adj < t(extrême).
failed < adj < t(inv('en échec')).
failsafe < adj < t(inv('de secours')).
fair < adj < t(équitable).
faithful < adj < t(fidèle).
fake < adj < t(pre(faux)).
false < adj < t(faux).
familiar < adj < t(familier).
famous < adj < t(célèbre).
fancy < adj < t(sophistiqué).
far < adj < t(lointain).
fast < adj < t(rapide).
fatal < adj < t(fatal).
'fault-tolerant' < adj < t('tolérant aux pannes').
faulty < adj < t(défectueux).
favorite < adj < t(favori).
feasible < adj < t(réalisable).
fictional < adj < t(fictif).
fifth < adj < t(pre(cinquième)).
final < adj < t(final).
financial < adj < t(financier).
fine < adj < t(fin).
'fine-grained' < adj < t(fin).
finite < adj < t(fini).
first < adj < t(pre(premier)).
fiscal < adj < t(fiscal).
fixed < adj < t(fixe).
flat < adj < t(plat).
flawless < adj < t(irréprochable).
flexible < adj < t(souple).
following < adj < t(suivant).
foolproof < adj < t(infaillible).
foreign < adj < t(étranger).
formal < adj < t(formel).
former < adj < t(pre(ancien)).
fourth < adj < t(pre(quatrième)).
fractional < adj < t(fractionnaire).
fragile < adj < t(fragile).
free < adj < t(head:word([download, trial, service]), [], gratuit) < t(libre).
french < adj < t(français).
frequent < adj < t(fréquent).
fresh < adj < t(neuf).
friendly < adj < t(convivial).
front < adj < t(inv(avant)).
full < adj < t(complet).
'full-featured' < adj < t(complet).
'full-fledged' < adj < t(inv('à part entière')).
'full-screen' < adj < t(inv('en plein écran')).
'fully qualified' < adj < t('pleinement qualifié').
functional < adj < t(fonctionnel).
fundamental < adj < t(fondamental).
funny < adj < t(amusant).
further < adj < t(supplémentaire).
future < adj < t(futur).
fuzzy < adj < t(approximatif).
general < adj < t(général).
'general-purpose' < adj < t(généraliste).
generic < adj < t(générique).
genuine < adj < t(authentique).
geographic < adj < t(géographique).
geographical < adj < t(géographique).
geometric < adj < t(géométrique).
german < adj < t(allemand).
given < adj < t(donné).
glad < adj < t(heureux).
global < adj < t(global).
gone < adj < t(parti).
good < adj < t((cmp; sup), [], pre(meilleur)) < t(pre(bon)).
gradual < adj < t(progressif).
granular < adj < t(granulaire).
graphic < adj < t(graphique).
graphical < adj < t(graphique).
grateful < adj < t(reconnaissant).
grave < adj < t(grave).
gray < adj < t(gris).
great < adj < t(pre(grand)).
greater < adj < t(supérieur).
'greater than or equal' < adj(pobj(to)) < t(à, 'supérieur ou égal').
greek < adj < t(grec).
green < adj < t(vert).
grey < adj < t(gris).
growing < adj < t(croissant).
handheld < adj < t(portatif).
handy < adj < t(pratique).
happy < adj < t(heureux).
hard < adj < t(head:(concrete; word(link)), [], physique) < t(difficile).
hardcoded < adj < t('codé en dur').
harmful < adj < t(nuisible).
harmless < adj < t(inoffensif).
hazardous < adj < t(dangereux).
healthy < adj < t(sain).
heavy < adj < t(lourd).
helpful < adj < t(utile).
heterogeneous < adj < t(hétérogène).
heuristic < adj < t(heuristique).
hexadecimal < adj < t(hexadécimal).
hidden < adj < t(caché).
hierarchical < adj < t(hiérarchique).
high < adj < t(élevé).
'high-end' < adj < t(inv('haut de gamme')).
'high-level' < adj < t(inv('de haut niveau')).
'high-performance' < adj < t(inv('haute performance')).
'high-resolution' < adj < t(inv('haute résolution')).
'high-speed' < adj < t(inv('à haut débit')).
'higher-level' < adj < t(inv('de plus haut niveau')).
historic < adj < t(historique).
historical < adj < t(historique).
homogeneous < adj < t(homogène).
horizontal < adj < t(horizontal).
hostile < adj < t(hostile).
hot < adj < t(chaud).
'hot-swappable' < adj < t('remplaçable à chaud').
hourly < adj < t(horaire).
huge < adj < t(pre(énorme)).
human < adj < t(humain).
'human-readable' < adj < t(lisible).
hybrid < adj < t(hybride).
hypothetical < adj < t(hypothétique).
ideal < adj < t(idéal).
identical < adj(pobj(to)) < t(à, identique).
identifiable < adj < t(identifiable).
idiomatic < adj < t(idiomatique).
idle < adj < t(inactif).
illegal < adj < t(illégal).
illegible < adj < t(illisible).
immediate < adj < t(immédiat).
immutable < adj < t(immuable).
imperative < adj < t(impératif).
implicit < adj < t(implicite).
important < adj < t(important).
impossible < adj < t(impossible).
impressive < adj < t(impressionnant).
improper < adj < t(incorrect).
'in-depth' < adj < t(approfondi).
'in-house' < adj < t(interne).
inaccessible < adj < t(inaccessible).
inaccurate < adj < t(inexact).
inactive < adj < t(inactif).
inadequate < adj < t(inadéquat).
inadvertent < adj < t(involontaire).
inappropriate < adj < t(inapproprié).
inbound < adj < t(entrant).
incapable < adj < t(incapable).
incoming < adj < t(entrant).
incompatible < adj < t(incompatible).
incomplete < adj < t(incomplet).
inconsistent < adj < t(incohérent).
incorrect < adj < t(incorrect).
increasing < adj < t(croissant).
incremental < adj < t(incrémental).
independent < adj(pobj(from)) < t(de, indépendant).
indeterminate < adj < t(indéterminé).
indicative < adj < t(indicatif).
indirect < adj < t(indirect).
indispensable < adj < t(indispensable).
individual < adj < t(individuel).
industrial < adj < t(industriel).
ineffective < adj < t(inefficace).
inefficient < adj < t(inefficace).
inevitable < adj < t(inévitable).
infallible < adj < t(infaillible).
inferior < adj < t(inférieur).
infinite < adj < t(infini).
influential < adj < t(influent).
informal < adj < t(informel).
informational < adj < t(informatif).
informative < adj < t(informatif).
infrared < adj < t(infrarouge).
inherent < adj(pobj(to)) < t(à, inhérent).
inheritable < adj < t(héritable).
initial < adj < t(initial).
inline < adj < t(inv('en ligne')).
inner < adj < t(interne).
innovative < adj < t(innovant).
insecure < adj < t('non sécurisé').
insensitive < adj < t(insensible).
installable < adj < t(installable).
installed < adj < t(installé).
instant < adj < t(instantané).
insufficient < adj < t(insuffisant).
intact < adj < t(intact).
integral < adj < t(intégral).
intelligent < adj < t(intelligent).
intensive < adj < t(intensif).
intentional < adj < t(intentionnel).
interactive < adj < t(interactif).
interchangeable < adj < t(interchangeable).
interested < adj(pobj(in)) < t(par, intéressé).
interesting < adj < t(intéressant).
interim < adj < t(provisoire).
intermediate < adj < t(intermédiaire).
intermittent < adj < t(intermittent).
internal < adj < t(interne).
international < adj < t(international).
interoperable < adj < t(interopérable).
introductory < adj < t(introductif).
intrusive < adj < t(intrusif).
intuitive < adj < t(intuitif).
invalid < adj < t(pred, [], invalide) < t('non valide').
inverse < adj < t(inverse).
invisible < adj < t(invisible).
involved < adj < t(impliqué).
irrelevant < adj < t(inv('sans intérêt')).
irreversible < adj < t(irréversible).
isolated < adj < t(isolé).
italian < adj < t(italien).
italic < adj < t(italique).
iterative < adj < t(itératif).
japanese < adj < t(japonais).
key < adj < t(essentiel).
known < adj < t(connu).
large < adj < t(pre(grand)).
'large-scale' < adj < t(inv('à grande échelle')).
last < adj < t(pre(dernier)).
late < adj < t(sup, [], pre(dernier)) < t(cmp, [], ultérieur) < t(tardif).
later < adj < t(ultérieur).
lateral < adj < t(latéral).
latest < adj < t(pre(dernier)).
latin < adj < t(latin).
latter < adj < t(pre(dernier)).
lazy < adj < t(paresseux).
leading < adj < t(initial).
left < adj < t(gauche).
'left-hand' < adj < t(gauche).
leftmost < adj < t(inv('le plus à gauche')).
legacy < adj < t(historique).
legal < adj < t(légal).
legible < adj < t(lisible).
legitimate < adj < t(légitime).
lengthy < adj < t(pre(long)).
'less than or equal' < adj(pobj(to)) < t(à, 'inférieur ou égal').
lesser < adj < t(pre(moindre)).
lexical < adj < t(lexical).
liable < adj < t(responsable).
light < adj < t(léger).
lightweight < adj < t(léger).
limited < adj(pobj(to)) < t(à, limité).
linear < adj < t(linéaire).
liquid < adj < t(liquide).
literal < adj < t(littéral).
little < adj < t(pre(petit)).
live < adj < t(inv(live)).
loadable < adj < t(chargeable).
local < adj < t(local).
located < adj < t(situé).
logarithmic < adj < t(logarithmique).
'logged-in' < adj < t(connecté).
logical < adj < t(logique).
long < adj < t(pre(long)).
'long-term' < adj < t(inv('à long terme')).
loose < adj < t(lâche).
lossless < adj < t(inv('sans perte')).
lossy < adj < t(inv('avec perte')).
lost < adj < t(perdu).
low < adj < t(bas).
'low-level' < adj < t(inv('de bas niveau')).
lower < adj < t(inférieur).
'lower-level' < adj < t(inv('de plus bas niveau')).
lowercase < adj < t(minuscule).
lucky < adj < t(chanceux).

% Adjectives, a to l. docs/french.md explains the notation.

'32-bit' < adj < t(inv('32 bits')).
'64-bit' < adj < t(inv('64 bits')).
abnormal < adj < t(anormal).
above < adj < t(inv('ci-dessus')).
absent < adj < t(absent).
absolute < adj < t(absolu).
abstract < adj < t(abstrait).
accented < adj < t(accentué).
acceptable < adj < t(acceptable).
accessible < adj < t(accessible).
accurate < adj < t(précis).
active < adj < t(actif).
actual < adj < t(réel).
additional < adj < t(supplémentaire).
adequate < adj < t(adéquat).
administrative < adj < t(administratif).
advanced < adj < t(avancé).
affected < adj < t(concerné).
afraid < adj < t(inquiet).
alphabetical < adj < t(alphabétique).
alternative < adj < t(alternatif).
ambiguous < adj < t(ambigu).
american < adj < t(américain).
annoying < adj < t(gênant).
annual < adj < t(annuel).
anonymous < adj < t(anonyme).
apparent < adj < t(apparent).
applicable < adj < t(applicable).
appropriate < adj < t(approprié).
arbitrary < adj < t(arbitraire).
asian < adj < t(asiatique).
associated < adj(pobj(with)) < t(à, associé).
asynchronous < adj < t(asynchrone).
attractive < adj < t(attrayant).
authentic < adj < t(authentique).
authoritative < adj < t(inv('faisant autorité')).
authorized < adj < t(autorisé).
automated < adj < t(automatisé).
automatic < adj < t(automatique).
autonomous < adj < t(autonome).
available < adj < t(disponible).
average < adj < t(moyen).
aware < adj(fin) < t(indicative, conscient).
bad < adj < t((cmp; sup), [], pre(pire)) < t(pre(mauvais)).
based < adj(pobj(on)) < t(sur, basé).
basic < adj < t(inv('de base')).
beautiful < adj < t(pre(beau)).
big < adj < t(pre(gros)).
binary < adj < t(binaire).
black < adj < t(noir).
blank < adj < t(vide).
blue < adj < t(bleu).
bootable < adj < t(amorçable).
brief < adj < t(pre(bref)).
broad < adj < t(pre(large)).
broken < adj < t(cassé).
'built-in' < adj < t(intégré).
builtin < adj < t(intégré).
busy < adj < t(occupé).
canonical < adj < t(canonique).
capable < adj(pobj(of)) < t(de, capable).
careful < adj < t(prudent).
'case-sensitive' < adj < t('sensible à la casse').
central < adj < t(central).
centralized < adj < t(centralisé).
certain < adj < t(determiner, [], det(certain)) < t(pre(certain)).
cheap < adj < t(économique).
classic < adj < t(classique).
classical < adj < t(classique).
clean < adj < t(propre).
clear < adj(fin) < t(indicative, clair).
'client-side' < adj < t(inv('côté client')).
close < adj(pobj(to)) < t(de, proche).
closed < adj < t(fermé).
coherent < adj < t(cohérent).
cold < adj < t(froid).
comfortable < adj < t(confortable).
'comma-separated' < adj < t('séparé par des virgules').
commercial < adj < t(commercial).
common < adj < t(courant).
compact < adj < t(compact).
comparable < adj < t(comparable).
compatible < adj < t(compatible).
complete < adj < t(complet).
complex < adj < t(complexe).
compliant < adj(pobj(with)) < t(à, conforme).
complicated < adj < t(compliqué).
comprehensive < adj < t(complet).
compromised < adj < t(compromis).
concerned < adj < t(concerné).
concrete < adj < t(concret).
concurrent < adj < t(simultané).
conditional < adj < t(conditionnel).
confidential < adj < t(confidentiel).
configurable < adj < t(configurable).
conflicting < adj < t(inv('en conflit')).
confusing < adj < t(déroutant).
connected < adj < t(connecté).
consecutive < adj < t(consécutif).
considerable < adj < t(considérable).
consistent < adj < t(cohérent).
constant < adj < t(constant).
contextual < adj < t(contextuel).
continuous < adj < t(continu).
contrary < adj < t(contraire).
convenient < adj < t(pratique).
conventional < adj < t(conventionnel).
correct < adj < t(correct).
corresponding < adj(pobj(to)) < t(à, correspondant).
corrupt < adj < t(corrompu).
corrupted < adj < t(corrompu).
critical < adj < t(critique).
'cross-platform' < adj < t(multiplateforme).
crucial < adj < t(crucial).
cryptographic < adj < t(cryptographique).
cumbersome < adj < t(fastidieux).
cumulative < adj < t(cumulatif).
current < adj < t(actuel).
custom < adj < t(personnalisé).
customizable < adj < t(personnalisable).
customized < adj < t(personnalisé).
daily < adj < t(quotidien).
dangerous < adj < t(dangereux).
dead < adj < t(mort).
'Debian-specific' < adj < t('spécifique à Debian').
decimal < adj < t(décimal).
dedicated < adj(pobj(to)) < t(à, dédié).
deep < adj < t(profond).
defective < adj < t(défectueux).
definitive < adj < t(définitif).
demanding < adj < t(exigeant).
dependent < adj(pobj(on)) < t(de, dépendant).
deprecated < adj < t(obsolète).
derivative < adj < t(dérivé).
desirable < adj < t(souhaitable).
desired < adj < t(souhaité).
detailed < adj < t(détaillé).
determined < adj < t(déterminé).
different < adj(pobj(from)) < t(determiner, de, det(adj(différent))) < t(de, différent).
difficult < adj < t(difficile).
digital < adj < t(numérique).
direct < adj < t(direct).
disabled < adj < t(désactivé).
distinct < adj < t(distinct).
diverse < adj < t(varié).
double < adj < t(double).
'drop-down' < adj < t(déroulant).
dual < adj < t(double).
due < adj(pobj(to)) < t(à, dû).
duplicate < adj < t(inv('en double')).
dynamic < adj < t(dynamique).
early < adj < t(cmp, [], antérieur) < t(pre(premier)).
easy < adj < t(facile).
economic < adj < t(économique).
editable < adj < t(modifiable).
effective < adj < t(effectif).
efficient < adj < t(efficace).
elaborate < adj < t(élaboré).
electric < adj < t(électrique).
electronic < adj < t(électronique).
elegant < adj < t(élégant).
eligible < adj < t(admissible).
embedded < adj < t(embarqué).
empty < adj < t(vide).
enabled < adj < t(activé).
encrypted < adj < t(chiffré).
english < adj < t(anglais).
enhanced < adj < t(amélioré).
entire < adj < t(entier).
equal < adj(pobj(to)) < t(à, égal).
equivalent < adj(pobj(to)) < t(à, équivalent).
'error-prone' < adj < t('sujet aux erreurs').
essential < adj < t(essentiel).
established < adj < t(établi).
european < adj < t(européen).
exact < adj < t(exact).
excellent < adj < t(pre(excellent)).
exclusive < adj < t(exclusif).
executable < adj < t(exécutable).
existing < adj < t(existant).
exotic < adj < t(exotique).
expensive < adj < t(coûteux).
experienced < adj < t(expérimenté).
experimental < adj < t(expérimental).
expired < adj < t(expiré).
explicit < adj < t(explicite).
extended < adj < t(étendu).
extensible < adj < t(extensible).
extensive < adj < t(étendu).
external < adj < t(externe).
extra < adj < t(supplémentaire).
extreme < adj < t(extrême).
failed < adj < t(inv('en échec')).
false < adj < t(faux).
familiar < adj < t(familier).
famous < adj < t(célèbre).
fast < adj < t(rapide).
fatal < adj < t(fatal).
faulty < adj < t(défectueux).
favorite < adj < t(favori).
fictional < adj < t(fictif).
fifth < adj < t(pre(cinquième)).
final < adj < t(final).
financial < adj < t(financier).
fine < adj < t(fin).
first < adj < t(pre(premier)).
fiscal < adj < t(fiscal).
fixed < adj < t(fixe).
flexible < adj < t(souple).
following < adj < t(suivant).
foreign < adj < t(étranger).
formal < adj < t(formel).
former < adj < t(pre(ancien)).
fourth < adj < t(pre(quatrième)).
free < adj < t(head:word([download, trial, service]), [], gratuit) < t(libre).
french < adj < t(français).
frequent < adj < t(fréquent).
fresh < adj < t(neuf).
friendly < adj < t(convivial).
full < adj < t(complet).
'full-featured' < adj < t(complet).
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
german < adj < t(allemand).
given < adj < t(donné).
global < adj < t(global).
gone < adj < t(parti).
good < adj < t((cmp; sup), [], pre(meilleur)) < t(pre(bon)).
graphic < adj < t(graphique).
graphical < adj < t(graphique).
great < adj < t(pre(grand)).
greater < adj < t(supérieur).
green < adj < t(vert).
handy < adj < t(pratique).
happy < adj < t(heureux).
hard < adj < t(head:(concrete; word(link)), [], physique) < t(difficile).
hardcoded < adj < t('codé en dur').
harmful < adj < t(nuisible).
harmless < adj < t(inoffensif).
heavy < adj < t(lourd).
helpful < adj < t(utile).
hexadecimal < adj < t(hexadécimal).
hidden < adj < t(caché).
hierarchical < adj < t(hiérarchique).
high < adj < t(élevé).
'high-level' < adj < t(inv('de haut niveau')).
'higher-level' < adj < t(inv('de plus haut niveau')).
historic < adj < t(historique).
historical < adj < t(historique).
horizontal < adj < t(horizontal).
hot < adj < t(chaud).
huge < adj < t(pre(énorme)).
human < adj < t(humain).
'human-readable' < adj < t(lisible).
hypothetical < adj < t(hypothétique).
ideal < adj < t(idéal).
identical < adj(pobj(to)) < t(à, identique).
idle < adj < t(inactif).
illegal < adj < t(illégal).
immediate < adj < t(immédiat).
implicit < adj < t(implicite).
important < adj < t(important).
impossible < adj < t(impossible).
inaccessible < adj < t(inaccessible).
inactive < adj < t(inactif).
incoming < adj < t(entrant).
incompatible < adj < t(incompatible).
inconsistent < adj < t(incohérent).
incorrect < adj < t(incorrect).
incremental < adj < t(incrémental).
independent < adj(pobj(from)) < t(de, indépendant).
indirect < adj < t(indirect).
indispensable < adj < t(indispensable).
individual < adj < t(individuel).
inherent < adj < t(inhérent).
initial < adj < t(initial).
inner < adj < t(interne).
insecure < adj < t('non sécurisé').
installed < adj < t(installé).
instant < adj < t(instantané).
insufficient < adj < t(insuffisant).
intensive < adj < t(intensif).
intentional < adj < t(intentionnel).
interactive < adj < t(interactif).
interested < adj(pobj(in)) < t(par, intéressé).
interesting < adj < t(intéressant).
intermediate < adj < t(intermédiaire).
intermittent < adj < t(intermittent).
internal < adj < t(interne).
international < adj < t(international).
intuitive < adj < t(intuitif).
invalid < adj < t('non valide').
invisible < adj < t(invisible).
involved < adj < t(impliqué).
japanese < adj < t(japonais).
key < adj < t(essentiel).
known < adj < t(connu).
large < adj < t(pre(grand)).
last < adj < t(pre(dernier)).
late < adj < t(sup, [], pre(dernier)) < t(cmp, [], ultérieur) < t(tardif).
latest < adj < t(pre(dernier)).
latin < adj < t(latin).
latter < adj < t(pre(dernier)).
leading < adj < t(initial).
left < adj < t(gauche).
legal < adj < t(légal).
legitimate < adj < t(légitime).
light < adj < t(léger).
lightweight < adj < t(léger).
limited < adj(pobj(to)) < t(à, limité).
linear < adj < t(linéaire).
literal < adj < t(littéral).
little < adj < t(pre(petit)).
live < adj < t(inv(live)).
local < adj < t(local).
located < adj < t(situé).
'logged-in' < adj < t(connecté).
logical < adj < t(logique).
long < adj < t(pre(long)).
'long-term' < adj < t(inv('à long terme')).
lost < adj < t(perdu).
low < adj < t(bas).
'low-level' < adj < t(inv('de bas niveau')).
lower < adj < t(inférieur).
lowercase < adj < t(minuscule).

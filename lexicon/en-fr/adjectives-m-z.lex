% Adjectives, m to z. docs/french.md explains the notation.

'machine-readable' < adj < t('lisible par une machine').
magic < adj < t(magique).
magnetic < adj < t(magnétique).
main < adj < t(principal).
maintainable < adj < t(maintenable).
major < adj < t(majeur).
malevolent < adj < t(malveillant).
malformed < adj < t('mal formé').
malicious < adj < t(malveillant).
manageable < adj < t(gérable).
mandatory < adj < t(obligatoire).
manual < adj < t(manuel).
massive < adj < t(massif).
matching < adj < t(correspondant).
mathematical < adj < t(mathématique).
mature < adj < t(mûr).
maximal < adj < t(maximal).
maximum < adj < t(maximal).
meaningful < adj < t(significatif).
meaningless < adj < t(inv('sans signification')).
measurable < adj < t(mesurable).
mechanical < adj < t(mécanique).
medium < adj < t(moyen).
mere < adj < t(pre(simple)).
metric < adj < t(métrique).
middle < adj < t(central).
mild < adj < t(léger).
military < adj < t(militaire).
minimal < adj < t(minimal).
minimum < adj < t(minimal).
minor < adj < t(mineur).
miscellaneous < adj < t(divers).
misconfigured < adj < t('mal configuré').
misleading < adj < t(trompeur).
missing < adj < t(manquant).
'mission-critical' < adj < t(critique).
mixed < adj < t(mixte).
mobile < adj < t(mobile).
modal < adj < t(modal).
moderate < adj < t(modéré).
modern < adj < t(moderne).
modest < adj < t(modeste).
modifiable < adj < t(modifiable).
modular < adj < t(modulaire).
monetary < adj < t(monétaire).
monochrome < adj < t(monochrome).
monolithic < adj < t(monolithique).
monthly < adj < t(mensuel).
movable < adj < t(déplaçable).
'multi-core' < adj < t(inv(multicœur)).
'multi-processor' < adj < t(inv(multiprocesseur)).
'multi-tasking' < adj < t(multitâche).
'multi-user' < adj < t(inv('multi-utilisateur')).
multibyte < adj < t(inv(multioctet)).
multiline < adj < t(multiligne).
multilingual < adj < t(multilingue).
multiple < adj < t(determiner, [], det(plusieurs)) < t(multiple).
multipurpose < adj < t(polyvalent).
mutable < adj < t(modifiable).
mutual < adj < t(mutuel).
'mutually exclusive' < adj < t(incompatible).
naive < adj < t(naïf).
narrow < adj < t(étroit).
nasty < adj < t(désagréable).
national < adj < t(national).
native < adj < t(natif).
natural < adj < t(naturel).
near < adj < t(proche).
necessary < adj < t(nécessaire).
needed < adj < t(nécessaire).
nefarious < adj < t(malveillant).
negative < adj < t(négatif).
negligible < adj < t(négligeable).
nested < adj < t(imbriqué).
net < adj < t(net).
networked < adj < t(inv('en réseau')).
neutral < adj < t(neutre).
new < adj < t((cmp; sup), [], récent) < t(pre(nouveau)).
next < adj < t(suivant).
nice < adj < t(agréable).
ninth < adj < t(pre(neuvième)).
nominal < adj < t(nominal).
'non-blocking' < adj < t('non bloquant').
'non-existent' < adj < t(inexistant).
'non-free' < adj < t('non libre').
'non-interactive' < adj < t('non interactif').
'non-privileged' < adj < t('non privilégié').
'non-zero' < adj < t('non nul').
normal < adj < t(normal).
notable < adj < t(notable).
noteworthy < adj < t(remarquable).
noticeable < adj < t(perceptible).
notorious < adj < t(notoire).
null < adj < t(nul).
numeric < adj < t(numérique).
numerical < adj < t(numérique).
numerous < adj < t(determiner, [], det(de # adj(nombreux))) < t(pre(nombreux)).
'object-oriented' < adj < t('orienté objet').
objective < adj < t(objectif).
obligatory < adj < t(obligatoire).
obscure < adj < t(obscur).
obsolete < adj < t(obsolète).
obvious < adj(fin) < t(indicative, évident).
occasional < adj < t(occasionnel).
octal < adj < t(octal).
odd < adj < t(étrange).
'off-line' < adj < t(inv('hors ligne')).
offending < adj < t(fautif).
official < adj < t(officiel).
offline < adj < t(inv('hors ligne')).
ok < adj < t(correct).
old < adj < t(pre(ancien)).
'on-demand' < adj < t(inv('à la demande')).
'on-line' < adj < t(inv('en ligne')).
'on-screen' < adj < t(inv('à l’écran')).
'on-site' < adj < t(inv('sur site')).
onboard < adj < t(intégré).
'one-time' < adj < t(inv('à usage unique')).
'one-way' < adj < t(unidirectionnel).
ongoing < adj < t(inv('en cours')).
online < adj < t(inv('en ligne')).
opaque < adj < t(opaque).
open < adj < t(ouvert).
'open-source' < adj < t(inv('open source')).
operational < adj < t(opérationnel).
opposite < adj < t(opposé).
optical < adj < t(optique).
optimal < adj < t(optimal).
optimistic < adj < t(optimiste).
optimum < adj < t(optimal).
optional < adj < t(facultatif).
orange < adj < t(inv(orange)).
ordered < adj < t(ordonné).
ordinary < adj < t(ordinaire).
organizational < adj < t(organisationnel).
original < adj < t(original).
orphaned < adj < t(orphelin).
other < adj < t(determiner, [], det(de # adj(autre))) < t(pre(autre)).
outbound < adj < t(sortant).
outdated < adj < t(périmé).
outer < adj < t(externe).
outgoing < adj < t(sortant).
outside < adj < t(extérieur).
outstanding < adj < t(remarquable).
overall < adj < t(global).
overdue < adj < t(inv('en retard')).
overlapping < adj < t(superposé).
overloaded < adj < t(surchargé).
own < adj < t(pre(propre)).
painful < adj < t(pénible).
parallel < adj < t(parallèle).
paranoid < adj < t(paranoïaque).
partial < adj < t(partiel).
particular < adj < t(particulier).
passive < adj < t(passif).
'password-protected' < adj < t('protégé par mot de passe').
passwordless < adj < t(inv('sans mot de passe')).
past < adj < t(passé).
'peer-to-peer' < adj < t(inv('pair à pair')).
pending < adj < t(inv('en attente')).
'per-user' < adj < t(inv('par utilisateur')).
perfect < adj < t(parfait).
periodic < adj < t(périodique).
peripheral < adj < t(périphérique).
permanent < adj < t(permanent).
permissible < adj < t(admissible).
permissive < adj < t(permissif).
persistent < adj < t(persistant).
personal < adj < t(personnel).
pertinent < adj < t(pertinent).
physical < adj < t(physique).
plain < adj < t(simple).
'plain-text' < adj < t(inv('en texte brut')).
plausible < adj < t(plausible).
pleasant < adj < t(agréable).
pleased < adj < t(ravi).
pluggable < adj < t(enfichable).
'point-to-point' < adj < t(inv('point à point')).
polite < adj < t(poli).
political < adj < t(politique).
poor < adj < t(médiocre).
popular < adj < t(populaire).
portable < adj < t(portable).
positional < adj < t(positionnel).
positive < adj < t(positif).
possible < adj < t(possible).
potential < adj < t(potentiel).
powerful < adj < t(puissant).
practical < adj < t(pratique).
'pre-compiled' < adj < t(précompilé).
'pre-existing' < adj < t(préexistant).
preceding < adj < t(précédent).
precious < adj < t(précieux).
precise < adj < t(précis).
precompiled < adj < t(précompilé).
preconfigured < adj < t(préconfiguré).
predefined < adj < t(prédéfini).
predictable < adj < t(prévisible).
predictive < adj < t(prédictif).
predominant < adj < t(prédominant).
preferable < adj < t(préférable).
preferred < adj < t(préféré).
preinstalled < adj < t(préinstallé).
preliminary < adj < t(préliminaire).
premature < adj < t(prématuré).
prepared < adj < t(préparé).
present < adj < t(présent).
pressing < adj < t(pressant).
preventive < adj < t(préventif).
previous < adj < t(précédent).
primary < adj < t(principal).
primitive < adj < t(primitif).
principal < adj < t(principal).
printable < adj < t(imprimable).
prior < adj < t(préalable).
pristine < adj < t(intact).
private < adj < t(privé).
privileged < adj < t(privilégié).
proactive < adj < t(proactif).
probabilistic < adj < t(probabiliste).
probable < adj(fin) < t(indicative, probable).
problematic < adj < t(problématique).
procedural < adj < t(procédural).
productive < adj < t(productif).
professional < adj < t(professionnel).
proficient < adj < t(compétent).
programmable < adj < t(programmable).
progressive < adj < t(progressif).
prominent < adj < t(important).
promising < adj < t(prometteur).
promotional < adj < t(promotionnel).
prone < adj(pobj(to)) < t(à, sujet).
proper < adj < t(approprié).
proportional < adj < t(proportionnel).
proprietary < adj < t(propriétaire).
protective < adj < t(protecteur).
proud < adj < t(fier).
provisional < adj < t(provisoire).
prudent < adj < t(prudent).
public < adj < t(public).
pure < adj < t(pur).
qualified < adj < t(qualifié).
qualitative < adj < t(qualitatif).
quantitative < adj < t(quantitatif).
quarterly < adj < t(trimestriel).
quick < adj < t(rapide).
quiet < adj < t(silencieux).
radical < adj < t(radical).
random < adj < t(aléatoire).
rapid < adj < t(rapide).
rare < adj < t(rare).
rational < adj < t(rationnel).
raw < adj < t(brut).
reachable < adj < t(joignable).
reactive < adj < t(réactif).
'read-only' < adj < t(inv('en lecture seule')).
'read-write' < adj < t(inv('en lecture-écriture')).
readable < adj < t(lisible).
readonly < adj < t(inv('en lecture seule')).
ready < adj(inf) < t(à, prêt).
'ready-made' < adj < t('prêt à l’emploi').
'ready-to-use' < adj < t('prêt à l’emploi').
real < adj < t(réel).
'real-time' < adj < t(inv('en temps réel')).
realistic < adj < t(réaliste).
realtime < adj < t(inv('en temps réel')).
reasonable < adj < t(raisonnable).
recent < adj < t(récent).
rechargeable < adj < t(rechargeable).
recommended < adj < t(recommandé).
recoverable < adj < t(récupérable).
rectangular < adj < t(rectangulaire).
recurring < adj < t(récurrent).
recursive < adj < t(récursif).
red < adj < t(rouge).
redistributable < adj < t(redistribuable).
redundant < adj < t(redondant).
regional < adj < t(régional).
regular < adj < t(normal).
related < adj(pobj(to)) < t(à, lié).
relational < adj < t(relationnel).
relative < adj(pobj(to)) < t(à, relatif).
relevant < adj < t(pertinent).
reliable < adj < t(fiable).
reluctant < adj(inf) < t(à, réticent).
remaining < adj < t(restant).
remarkable < adj < t(remarquable).
remote < adj < t(distant).
removable < adj < t(amovible).
repeatable < adj < t(reproductible).
repetitive < adj < t(répétitif).
replaceable < adj < t(remplaçable).
representative < adj < t(représentatif).
reproducible < adj < t(reproductible).
residual < adj < t(résiduel).
resilient < adj < t(résilient).
resistant < adj < t(résistant).
resizable < adj < t(redimensionnable).
respectable < adj < t(respectable).
respective < adj < t(respectif).
responsible < adj(pobj(for)) < t(de, responsable).
responsive < adj < t(réactif).
restrictive < adj < t(restrictif).
resulting < adj < t(résultant).
reusable < adj < t(réutilisable).
reverse < adj < t(inverse).
reversible < adj < t(réversible).
rewritable < adj < t(réinscriptible).
rich < adj < t(riche).
right < adj < t(pre(bon)).
'right-hand' < adj < t(droit).
rightmost < adj < t(inv('le plus à droite')).
rigid < adj < t(rigide).
rigorous < adj < t(rigoureux).
risky < adj < t(risqué).
roaming < adj < t(itinérant).
robust < adj < t(robuste).
rough < adj < t(approximatif).
routable < adj < t(routable).
royal < adj < t(royal).
rudimentary < adj < t(rudimentaire).
'run-time' < adj < t(inv('d’exécution')).
running < adj < t(inv('en cours d’exécution')).
russian < adj < t(russe).
sad < adj < t(triste).
safe < adj < t(sûr).
same < adj < t(pre(même)).
sane < adj < t(sain).
satisfactory < adj < t(satisfaisant).
satisfied < adj(pobj(with)) < t(de, satisfait).
satisfying < adj < t(satisfaisant).
scalable < adj < t(évolutif).
scalar < adj < t(scalaire).
scheduled < adj < t(planifié).
scientific < adj < t(scientifique).
seamless < adj < t(transparent).
searchable < adj < t(interrogeable).
seasoned < adj < t(chevronné).
second < adj < t(pre(second)).
secondary < adj < t(secondaire).
secret < adj < t(secret).
secure < adj < t(sécurisé).
selectable < adj < t(sélectionnable).
selected < adj < t(sélectionné).
selective < adj < t(sélectif).
'self-contained' < adj < t(autonome).
'self-explanatory' < adj < t(explicite).
'self-signed' < adj < t(autosigné).
semantic < adj < t(sémantique).
'semi-automatic' < adj < t('semi-automatique').
sensible < adj < t(raisonnable).
sensitive < adj < t(sensible).
separate < adj < t(séparé).
sequential < adj < t(séquentiel).
serial < adj < t(inv(série)).
serious < adj < t(sérieux).
'server-side' < adj < t(inv('côté serveur')).
seventh < adj < t(pre(septième)).
severe < adj < t(grave).
shallow < adj < t('peu profond').
shared < adj < t(partagé).
sharp < adj < t(net).
short < adj < t(pre(court)).
'short-term' < adj < t(inv('à court terme')).
significant < adj < t(significatif).
silent < adj < t(silencieux).
similar < adj(pobj(to)) < t(à, similaire).
simple < adj < t(simple).
simultaneous < adj < t(simultané).
single < adj < t(pre(seul)).
'single-user' < adj < t(inv('mono-utilisateur')).
situated < adj < t(situé).
sixth < adj < t(pre(sixième)).
slight < adj < t(pre(léger)).
slow < adj < t(lent).
small < adj < t(pre(petit)).
'small-scale' < adj < t(inv('à petite échelle')).
smart < adj < t(intelligent).
smooth < adj < t(fluide).
'so-called' < adj < t(dit).
social < adj < t(social).
soft < adj < t(souple).
sole < adj < t(pre(seul)).
solid < adj < t(solide).
sophisticated < adj < t(sophistiqué).
sorry < adj < t(désolé).
spanish < adj < t(espagnol).
spare < adj < t(inv('de rechange')).
sparse < adj < t(creux).
spatial < adj < t(spatial).
special < adj < t(spécial).
'special-purpose' < adj < t(spécialisé).
specialized < adj < t(spécialisé).
specific < adj(pobj(to)) < t(à, spécifique).
specified < adj < t(indiqué).
spurious < adj < t(parasite).
square < adj < t(carré).
stable < adj < t(stable).
stale < adj < t(périmé).
standalone < adj < t(autonome).
standard < adj < t(inv(standard)).
'state-of-the-art' < adj < t(inv('de pointe')).
stateful < adj < t(inv('à états')).
stateless < adj < t(inv('sans état')).
static < adj < t(statique).
statistical < adj < t(statistique).
steady < adj < t(régulier).
'step-by-step' < adj < t(inv('pas à pas')).
straight < adj < t(droit).
straightforward < adj < t(simple).
strange < adj < t(étrange).
strategic < adj < t(stratégique).
stray < adj < t(parasite).
streamlined < adj < t(simplifié).
strict < adj < t(strict).
strong < adj < t(fort).
structural < adj < t(structurel).
subject < adj(pobj(to)) < t(à, soumis).
suboptimal < adj < t('sous-optimal').
subordinate < adj < t(subordonné).
subsequent < adj < t(suivant).
substantial < adj < t(substantiel).
subtle < adj < t(subtil).
successful < adj < t(réussi).
successive < adj < t(successif).
sudden < adj < t(soudain).
sufficient < adj < t(suffisant).
suitable < adj(pobj(for)) < t(à, adapté).
suited < adj(pobj(for)) < t(à, adapté).
superficial < adj < t(superficiel).
superfluous < adj < t(superflu).
superior < adj < t(supérieur).
supplemental < adj < t(supplémentaire).
supplementary < adj < t(supplémentaire).
supported < adj < t('pris en charge').
surprised < adj < t(surpris).
surprising < adj < t(surprenant).
susceptible < adj < t(sensible).
suspicious < adj < t(suspect).
swedish < adj < t(suédois).
swift < adj < t(rapide).
symbolic < adj < t(symbolique).
symmetric < adj < t(symétrique).
synchronous < adj < t(synchrone).
synonymous < adj < t(synonyme).
syntactic < adj < t(syntaxique).
synthetic < adj < t(synthétique).
'system-wide' < adj < t(global).
systematic < adj < t(systématique).
tabular < adj < t(tabulaire).
tall < adj < t(pre(grand)).
targeted < adj < t(ciblé).
technical < adj < t(technique).
technological < adj < t(technologique).
tedious < adj < t(fastidieux).
temporal < adj < t(temporel).
temporary < adj < t(temporaire).
tempting < adj < t(tentant).
tentative < adj < t(provisoire).
tenth < adj < t(pre(dixième)).
terse < adj < t(concis).
'text-based' < adj < t(textuel).
textual < adj < t(textuel).
theoretical < adj < t(théorique).
thermal < adj < t(thermique).
thick < adj < t(épais).
thin < adj < t(fin).
third < adj < t(pre(troisième)).
'third-party' < adj < t(tiers).
thorough < adj < t(approfondi).
'three-dimensional' < adj < t(tridimensionnel).
tight < adj < t(étroit).
'time-consuming' < adj < t(chronophage).
timely < adj < t(opportun).
tiny < adj < t(minuscule).
tired < adj < t(fatigué).
top < adj < t(supérieur).
'top-level' < adj < t(inv('de premier niveau')).
total < adj < t(total).
tough < adj < t(difficile).
traceable < adj < t(traçable).
traditional < adj < t(traditionnel).
trailing < adj < t(final).
transactional < adj < t(transactionnel).
transferable < adj < t(transférable).
transient < adj < t(transitoire).
transitional < adj < t(transitoire).
transitory < adj < t(transitoire).
translatable < adj < t(traduisible).
transparent < adj < t(transparent).
tricky < adj < t(délicat).
trivial < adj < t(trivial).
true < adj < t(pre(vrai)).
trusted < adj < t(inv('de confiance')).
trustworthy < adj < t('digne de confiance').
'two-dimensional' < adj < t(bidimensionnel).
'two-factor' < adj < t(inv('à deux facteurs')).
'two-way' < adj < t(bidirectionnel).
twofold < adj < t(double).
typical < adj < t(typique).
typographical < adj < t(typographique).
ugly < adj < t(laid).
ultimate < adj < t(ultime).
unacceptable < adj < t(inacceptable).
unambiguous < adj < t(inv('sans ambiguïté')).
unattended < adj < t(inv('sans surveillance')).
unauthorized < adj < t('non autorisé').
unavailable < adj < t(indisponible).
unavoidable < adj < t(inévitable).
unaware < adj < t(inconscient).
unbootable < adj < t('non amorçable').
uncertain < adj < t(incertain).
unchanged < adj < t(inchangé).
unclear < adj < t('peu clair').
uncomfortable < adj < t(inconfortable).
uncommon < adj < t(rare).
unconditional < adj < t(inconditionnel).
undefined < adj < t('non défini').
underlying < adj < t('sous-jacent').
understandable < adj < t(compréhensible).
underway < adj < t(inv('en cours')).
undesirable < adj < t(indésirable).
unencrypted < adj < t('non chiffré').
unexpected < adj < t(inattendu).
unfamiliar < adj < t(inconnu).
unforeseen < adj < t(imprévu).
unfortunate < adj < t(regrettable).
unhappy < adj < t(mécontent).
unidirectional < adj < t(unidirectionnel).
unified < adj < t(unifié).
uniform < adj < t(uniforme).
unintended < adj < t(involontaire).
unique < adj < t(unique).
universal < adj < t(universel).
'Unix-like' < adj < t(inv('de type Unix')).
unknown < adj < t(inconnu).
unlimited < adj < t(illimité).
unmet < adj < t('non satisfait').
unnamed < adj < t(inv('sans nom')).
unnecessary < adj < t(inutile).
unneeded < adj < t(inutile).
unofficial < adj < t('non officiel').
unordered < adj < t('non ordonné').
unpredictable < adj < t(imprévisible).
unprivileged < adj < t('non privilégié').
unreachable < adj < t(injoignable).
unreadable < adj < t(illisible).
unrecognized < adj < t('non reconnu').
unrecoverable < adj < t(irrécupérable).
unrelated < adj < t(inv('sans rapport')).
unreliable < adj < t('peu fiable').
unresponsive < adj < t(inv('sans réponse')).
unrestricted < adj < t(inv('sans restriction')).
unsafe < adj < t(dangereux).
unscrupulous < adj < t('peu scrupuleux').
unset < adj < t('non défini').
unsolicited < adj < t('non sollicité').
unstable < adj < t(instable).
unsuitable < adj < t(inadapté).
unsupported < adj < t('non pris en charge').
unsure < adj < t(incertain).
untitled < adj < t(inv('sans titre')).
untouched < adj < t(intact).
untrusted < adj < t('non fiable').
unusable < adj < t(inutilisable).
unused < adj < t(inutilisé).
unusual < adj < t(inhabituel).
unwanted < adj < t(indésirable).
unwieldy < adj < t('peu maniable').
unwise < adj < t(imprudent).
'up to date' < adj < t(inv('à jour')).
upcoming < adj < t(inv('à venir')).
upper < adj < t(supérieur).
uppercase < adj < t(majuscule).
upstream < adj < t(inv(amont)).
urgent < adj < t(urgent).
usable < adj < t(utilisable).
useful < adj(inf) < t(de, utile).
useless < adj < t(inutile).
'user-defined' < adj < t('défini par l’utilisateur').
'user-friendly' < adj < t(convivial).
usual < adj < t(habituel).
vague < adj < t(vague).
valid < adj < t(valide).
valuable < adj < t(précieux).
variable < adj < t(variable).
varied < adj < t(varié).
various < adj < t(determiner, [], det(adj(divers))) < t(pre(différent)).
varying < adj < t(variable).
vast < adj < t(pre(vaste)).
venerable < adj < t(vénérable).
verbose < adj < t(verbeux).
verifiable < adj < t(vérifiable).
versatile < adj < t(polyvalent).
vertical < adj < t(vertical).
viable < adj < t(viable).
viewable < adj < t(consultable).
virtual < adj < t(virtuel).
visible < adj < t(visible).
visual < adj < t(visuel).
vital < adj < t(vital).
void < adj < t(nul).
volatile < adj < t(volatil).
voluntary < adj < t(volontaire).
vulnerable < adj < t(vulnérable).
warm < adj < t(chaud).
waterproof < adj < t(étanche).
weak < adj < t(faible).
'web-based' < adj < t(inv(web)).
weekly < adj < t(hebdomadaire).
weird < adj < t(bizarre).
welcome < adj < t(bienvenu).
'well-defined' < adj < t('bien défini').
'well-formed' < adj < t('bien formé').
'well-known' < adj < t('bien connu').
western < adj < t(occidental).
white < adj < t(blanc).
whole < adj < t(entier).
wide < adj < t(pre(large)).
widespread < adj < t(répandu).
wifi < adj < t(inv('Wi-Fi')).
wild < adj < t(sauvage).
willing < adj(inf) < t(à, disposé).
wired < adj < t(filaire).
wireless < adj < t(inv('sans fil')).
wise < adj < t(sage).
working < adj < t(fonctionnel).
'world-readable' < adj < t('lisible par tous').
'world-writable' < adj < t('modifiable par tous').
worldwide < adj < t(mondial).
worried < adj < t(inquiet).
worthwhile < adj < t(utile).
worthy < adj < t(digne).
writable < adj < t('accessible en écriture').
'write-protected' < adj < t('protégé en écriture').
writeable < adj < t('accessible en écriture').
written < adj < t(écrit).
wrong < adj < t(incorrect).
yearly < adj < t(annuel).
yellow < adj < t(jaune).
young < adj < t(pre(jeune)).

% Adjectives, m to z. docs/french.md explains the notation.

main < adj < t(principal).
major < adj < t(majeur).
malformed < adj < t('mal formé').
malicious < adj < t(malveillant).
mandatory < adj < t(obligatoire).
manual < adj < t(manuel).
matching < adj < t(correspondant).
mathematical < adj < t(mathématique).
mature < adj < t(mûr).
maximum < adj < t(maximal).
meaningful < adj < t(significatif).
minimal < adj < t(minimal).
minimum < adj < t(minimal).
minor < adj < t(mineur).
missing < adj < t(manquant).
mobile < adj < t(mobile).
modern < adj < t(moderne).
modular < adj < t(modulaire).
monthly < adj < t(mensuel).
'multi-user' < adj < t(inv('multi-utilisateur')).
multilingual < adj < t(multilingue).
multiple < adj < t(determiner, [], det(plusieurs)) < t(multiple).
mutual < adj < t(mutuel).
narrow < adj < t(étroit).
national < adj < t(national).
native < adj < t(natif).
natural < adj < t(naturel).
near < adj < t(proche).
necessary < adj < t(nécessaire).
needed < adj < t(nécessaire).
negative < adj < t(négatif).
nested < adj < t(imbriqué).
neutral < adj < t(neutre).
new < adj < t((cmp; sup), [], récent) < t(pre(nouveau)).
next < adj < t(suivant).
nice < adj < t(agréable).
'non-free' < adj < t('non libre').
'non-interactive' < adj < t('non interactif').
'non-privileged' < adj < t('non privilégié').
normal < adj < t(normal).
notable < adj < t(notable).
noteworthy < adj < t(remarquable).
null < adj < t(nul).
numeric < adj < t(numérique).
numerical < adj < t(numérique).
numerous < adj < t(determiner, [], det(de # adj(nombreux))) < t(pre(nombreux)).
obligatory < adj < t(obligatoire).
obscure < adj < t(obscur).
obsolete < adj < t(obsolète).
obvious < adj(fin) < t(indicative, évident).
occasional < adj < t(occasionnel).
octal < adj < t(octal).
offending < adj < t(fautif).
official < adj < t(officiel).
offline < adj < t(inv('hors ligne')).
ok < adj < t(correct).
old < adj < t(pre(ancien)).
older < adj < t(pre(ancien)).
'on-demand' < adj < t(inv('à la demande')).
'one-time' < adj < t(inv('à usage unique')).
online < adj < t(inv('en ligne')).
open < adj < t(ouvert).
'open-source' < adj < t(inv('open source')).
operational < adj < t(opérationnel).
opposite < adj < t(opposé).
optimal < adj < t(optimal).
optional < adj < t(facultatif).
ordinary < adj < t(ordinaire).
original < adj < t(original).
other < adj < t(determiner, [], det(de # adj(autre))) < t(pre(autre)).
outdated < adj < t(périmé).
outer < adj < t(externe).
outgoing < adj < t(sortant).
outside < adj < t(extérieur).
overall < adj < t(global).
own < adj < t(pre(propre)).
parallel < adj < t(parallèle).
partial < adj < t(partiel).
particular < adj < t(particulier).
passive < adj < t(passif).
past < adj < t(passé).
pending < adj < t(inv('en attente')).
perfect < adj < t(parfait).
periodic < adj < t(périodique).
permanent < adj < t(permanent).
permissive < adj < t(permissif).
persistent < adj < t(persistant).
personal < adj < t(personnel).
pertinent < adj < t(pertinent).
physical < adj < t(physique).
plain < adj < t(simple).
'plain-text' < adj < t(inv('en texte brut')).
'point-to-point' < adj < t(inv('point à point')).
poor < adj < t(médiocre).
popular < adj < t(populaire).
portable < adj < t(portable).
positive < adj < t(positif).
possible < adj < t(possible).
potential < adj < t(potentiel).
powerful < adj < t(puissant).
practical < adj < t(pratique).
'pre-compiled' < adj < t(précompilé).
'pre-existing' < adj < t(préexistant).
preceding < adj < t(précédent).
precise < adj < t(précis).
predefined < adj < t(prédéfini).
preferable < adj < t(préférable).
preferred < adj < t(préféré).
preliminary < adj < t(préliminaire).
premature < adj < t(prématuré).
present < adj < t(présent).
previous < adj < t(précédent).
primary < adj < t(principal).
principal < adj < t(principal).
printable < adj < t(imprimable).
prior < adj < t(préalable).
private < adj < t(privé).
privileged < adj < t(privilégié).
probable < adj(fin) < t(indicative, probable).
problematic < adj < t(problématique).
professional < adj < t(professionnel).
progressive < adj < t(progressif).
proper < adj < t(approprié).
proportional < adj < t(proportionnel).
proprietary < adj < t(propriétaire).
public < adj < t(public).
pure < adj < t(pur).
qualified < adj < t(qualifié).
quarterly < adj < t(trimestriel).
quick < adj < t(rapide).
random < adj < t(aléatoire).
rapid < adj < t(rapide).
rare < adj < t(rare).
raw < adj < t(brut).
reachable < adj < t(joignable).
'read-only' < adj < t(inv('en lecture seule')).
'read-write' < adj < t(inv('en lecture-écriture')).
readable < adj < t(lisible).
ready < adj(inf) < t(à, prêt).
real < adj < t(réel).
'real-time' < adj < t(inv('en temps réel')).
realistic < adj < t(réaliste).
reasonable < adj < t(raisonnable).
recent < adj < t(récent).
recommended < adj < t(recommandé).
recursive < adj < t(récursif).
red < adj < t(rouge).
redundant < adj < t(redondant).
regional < adj < t(régional).
regular < adj < t(normal).
related < adj(pobj(to)) < t(à, lié).
relative < adj(pobj(to)) < t(à, relatif).
relevant < adj < t(pertinent).
reliable < adj < t(fiable).
remaining < adj < t(restant).
remote < adj < t(distant).
removable < adj < t(amovible).
respective < adj < t(respectif).
responsible < adj(pobj(for)) < t(de, responsable).
responsive < adj < t(réactif).
resulting < adj < t(résultant).
reverse < adj < t(inverse).
rich < adj < t(riche).
right < adj < t(pre(bon)).
rigorous < adj < t(rigoureux).
risky < adj < t(risqué).
robust < adj < t(robuste).
rough < adj < t(approximatif).
running < adj < t(inv('en cours d’exécution')).
safe < adj < t(sûr).
same < adj < t(pre(même)).
sane < adj < t(sain).
satisfying < adj < t(satisfaisant).
scalable < adj < t(évolutif).
scheduled < adj < t(planifié).
scientific < adj < t(scientifique).
second < adj < t(pre(second)).
secondary < adj < t(secondaire).
secret < adj < t(secret).
secure < adj < t(sécurisé).
selected < adj < t(sélectionné).
selective < adj < t(sélectif).
sensible < adj < t(raisonnable).
sensitive < adj < t(sensible).
separate < adj < t(séparé).
sequential < adj < t(séquentiel).
serial < adj < t(inv(série)).
serious < adj < t(sérieux).
'server-side' < adj < t(inv('côté serveur')).
severe < adj < t(grave).
shared < adj < t(partagé).
short < adj < t(court).
significant < adj < t(significatif).
silent < adj < t(silencieux).
similar < adj(pobj(to)) < t(à, similaire).
simple < adj < t(simple).
simultaneous < adj < t(simultané).
single < adj < t(pre(seul)).
'single-user' < adj < t(inv('mono-utilisateur')).
situated < adj < t(situé).
sixth < adj < t(pre(sixième)).
slow < adj < t(lent).
small < adj < t(pre(petit)).
smart < adj < t(intelligent).
smooth < adj < t(fluide).
'so-called' < adj < t(dit).
social < adj < t(social).
solid < adj < t(solide).
sophisticated < adj < t(sophistiqué).
sorry < adj < t(désolé).
sparse < adj < t(creux).
special < adj < t(spécial).
specialized < adj < t(spécialisé).
specific < adj(pobj(to)) < t(à, spécifique).
specified < adj < t(indiqué).
stable < adj < t(stable).
standalone < adj < t(autonome).
standard < adj < t(inv(standard)).
static < adj < t(statique).
'step-by-step' < adj < t(inv('pas à pas')).
straightforward < adj < t(simple).
strange < adj < t(étrange).
strict < adj < t(strict).
strong < adj < t(fort).
subject < adj(pobj(to)) < t(à, soumis).
subsequent < adj < t(suivant).
subtle < adj < t(subtil).
successful < adj < t(réussi).
successive < adj < t(successif).
sufficient < adj < t(suffisant).
suitable < adj(pobj(for)) < t(à, adapté).
superfluous < adj < t(superflu).
supplementary < adj < t(supplémentaire).
supported < adj < t('pris en charge').
suspicious < adj < t(suspect).
symbolic < adj < t(symbolique).
synchronous < adj < t(synchrone).
'system-wide' < adj < t(global).
systematic < adj < t(systématique).
technical < adj < t(technique).
tedious < adj < t(fastidieux).
temporary < adj < t(temporaire).
textual < adj < t(textuel).
theoretical < adj < t(théorique).
third < adj < t(pre(troisième)).
'third-party' < adj < t(tiers).
'time-consuming' < adj < t(chronophage).
tiny < adj < t(minuscule).
top < adj < t(supérieur).
'top-level' < adj < t(inv('de premier niveau')).
total < adj < t(total).
traditional < adj < t(traditionnel).
trailing < adj < t(final).
transparent < adj < t(transparent).
tricky < adj < t(délicat).
trivial < adj < t(trivial).
true < adj < t(vrai).
trusted < adj < t(inv('de confiance')).
typical < adj < t(typique).
unauthorized < adj < t('non autorisé').
unavailable < adj < t(indisponible).
unchanged < adj < t(inchangé).
undefined < adj < t('non défini').
underlying < adj < t('sous-jacent').
unencrypted < adj < t('non chiffré').
unexpected < adj < t(inattendu).
unified < adj < t(unifié).
uniform < adj < t(uniforme).
unique < adj < t(unique).
universal < adj < t(universel).
'Unix-like' < adj < t(inv('de type Unix')).
unknown < adj < t(inconnu).
unlimited < adj < t(illimité).
unmet < adj < t('non satisfait').
unnecessary < adj < t(inutile).
unofficial < adj < t('non officiel').
unprivileged < adj < t('non privilégié').
unreadable < adj < t(illisible).
unrecognized < adj < t('non reconnu').
unsafe < adj < t(dangereux).
unsolicited < adj < t('non sollicité').
unstable < adj < t(instable).
unsupported < adj < t('non pris en charge').
unusable < adj < t(inutilisable).
unused < adj < t(inutilisé).
unusual < adj < t(inhabituel).
unwanted < adj < t(indésirable).
'up to date' < adj < t(inv('à jour')).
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
valid < adj < t(valide).
valuable < adj < t(précieux).
variable < adj < t(variable).
various < adj < t(determiner, [], det(adj(divers))) < t(pre(différent)).
vast < adj < t(pre(vaste)).
verbose < adj < t(verbeux).
versatile < adj < t(polyvalent).
vertical < adj < t(vertical).
virtual < adj < t(virtuel).
visible < adj < t(visible).
visual < adj < t(visuel).
vital < adj < t(vital).
volatile < adj < t(volatil).
vulnerable < adj < t(vulnérable).
weak < adj < t(faible).
weekly < adj < t(hebdomadaire).
'well-defined' < adj < t('bien défini').
'well-known' < adj < t('bien connu').
western < adj < t(occidental).
white < adj < t(blanc).
whole < adj < t(entier).
wide < adj < t(pre(large)).
widespread < adj < t(répandu).
willing < adj(inf) < t(à, disposé).
wired < adj < t(filaire).
wireless < adj < t(inv('sans fil')).
wise < adj < t(sage).
working < adj < t(fonctionnel).
worse < adj < t(pire).
writable < adj < t(inv('accessible en écriture')).
wrong < adj < t(incorrect).
yellow < adj < t(jaune).
young < adj < t(pre(jeune)).

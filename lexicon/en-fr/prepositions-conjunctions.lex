% Prepositions and conjunctions. docs/french.md explains the notation.

about < prep < t(ing, de) < t(head:(info; word([question, learn, detail])), sur) < t('à propos de') < qual < t(environ)
    < adj(inf) < t(inf, modal(be(inv('sur le point'), de))).
above < prep < t('au-dessus de').
'according to' < prep < t(selon).
across < prep < t('à travers').
after < prep < t(ing, perfect(après)) < t(après) < subconj < t(ing, perfect(après)) < t('une fois que').
against < prep < t(contre).
ago < prep < t('il y a').
'ahead of' < prep < t(avant).
along < prep < t('le long de').
'along with' < prep < t(avec).
alongside < prep < t('à côté de').
although < subconj < t(subjunctive('bien que')).
amid < prep < t('au milieu de').
among < prep < t(parmi).
amongst < prep < t(parmi).
'apart from' < prep < t('en dehors de').
around < prep < t('autour de').
as < prep(comparative) < t(que) < prep < t(obj:human, role('en tant que')) < t(role(comme)) < subconj < t(comme).
'as a part of' < prep < t('dans le cadre de').
'as a result of' < prep < t('à la suite de').
'as far as' < subconj < t('dans la mesure où').
'as for' < prep < t('quant à').
'as if' < subconj < t('comme si').
'as long as' < subconj < t('tant que').
'as of' < prep < t('à partir de').
'as opposed to' < prep < t('par opposition à').
'as part of' < prep < t('dans le cadre de').
'as soon as' < subconj < t('dès que').
'as though' < subconj < t('comme si').
'as with' < prep < t('comme avec').
'aside from' < prep < t('en dehors de').
'assuming that' < subconj < t('en supposant que').
at < prep < t(à).
'at the beginning of' < prep < t('au début de').
'at the bottom of' < prep < t('en bas de').
'at the cost of' < prep < t('au prix de').
'at the end of' < prep < t('à la fin de').
'at the start of' < prep < t('au début de').
'at the time of' < prep < t('au moment de').
'at the top of' < prep < t('en haut de').
'away from' < prep < t('loin de').
'based on' < prep < t(head:(concrete; info), 'reposant sur') < t('en fonction de').
because < subconj < t(trailing, car) < t('parce que').
'because of' < prep < t('à cause de').
before < prep < t(ing, inf('avant de')) < t(avant) < subconj < t((ing; same_subject), inf('avant de')) < t(subjunctive('avant que')).
behind < prep < t(derrière).
below < prep < t(sous).
beneath < prep < t(sous).
beside < prep < t('à côté de').
besides < prep < t(ing, inf('en plus de')) < t(outre).
between < prep < t(entre).
beyond < prep < t('au-delà de').
by < prep < t(ing, gerund) < t(obj:time, 'd’ici') < t(par).
'by means of' < prep < t('au moyen de').
'by the time' < subconj < t('au moment où').
'by way of' < prep < t('par le biais de').
called < prep < t(bare('du nom de')).
'close to' < prep < t('près de').
'compared to' < prep < t('par rapport à').
'compared with' < prep < t('par rapport à').
concerning < prep < t(concernant).
'contrary to' < prep < t('contrairement à').
'depending on' < prep < t(selon).
despite < prep < t(malgré).
'due to' < prep < t('en raison de').
during < prep < t(pendant).
'e.g.' < prep < t('par exemple').
'each time' < subconj < t('chaque fois que').
'each time that' < subconj < t('chaque fois que').
'even if' < subconj < t('même si').
'even though' < subconj < t('même si').
'even when' < subconj < t(ing, gerund) < t(reduced, même) < t('même lorsque').
'ever since' < subconj < t('depuis que').
'every time' < subconj < t('chaque fois que').
'every time that' < subconj < t('chaque fois que').
except < prep < t(sauf).
'except for' < prep < t('à l’exception de').
'except that' < subconj < t('sauf que').
'except when' < subconj < t('sauf lorsque').
excluding < prep < t('à l’exclusion de').
'followed by' < prep < t('suivi de').
for < prep < t(obj:period, pendant) < t(pour).
'for the sake of' < prep < t(bare('par souci de')).
from < prep < t(head:word([launch, run, start, access, boot, download, install, connect, execute, call, connection]), depuis)
    < t(head:word([create, generate, build, compile, derive]), 'à partir de') < t(de).
'from within' < prep < t(depuis).
'given that' < subconj < t('étant donné que').
'i.e.' < prep < t('c’est-à-dire').
if < subconj < t(ing, gerund) < t(si) < subconj(question) < t(infinitive, 's’il faut') < t(si).
in < prep < t(ing, gerund) < t((obj:(year; month; language), \+ determined), bare(en)) < t(obj:city, à) < t(dans).
'in accordance with' < prep < t('conformément à').
'in addition to' < prep < t(ing, inf('en plus de')) < t('en plus de').
'in case' < subconj < t('au cas où').
'in case of' < prep < t(bare('en cas de')).
'in charge of' < prep < t('en charge de').
'in collaboration with' < prep < t('en collaboration avec').
'in conjunction with' < prep < t('conjointement avec').
'in contrast to' < prep < t('contrairement à').
'in favor of' < prep < t('en faveur de').
'in front of' < prep < t(devant).
'in order for' < subconj < t('pour que').
'in order to' < subconj < t('afin de').
'in place of' < prep < t('à la place de').
'in response to' < prep < t('en réponse à').
'in spite of' < prep < t(malgré).
'in such a way that' < subconj < t(subjunctive('de telle sorte que')).
'in terms of' < prep < t('en termes de').
'in the case of' < prep < t('dans le cas de').
'in the event of' < prep < t('en cas de').
'in the event that' < subconj < t(si).
'in the form of' < prep < t(bare('sous forme de')).
'in which case' < subconj < t('auquel cas').
including < prep < t('y compris').
inside < prep < t('à l’intérieur de').
'insofar as' < subconj < t('dans la mesure où').
'instead of' < prep < t(ing, inf('au lieu de')) < t('au lieu de').
into < prep < t(dans).
'irrespective of' < prep < t('indépendamment de').
like < prep < t(comme).
named < prep < t(bare('du nom de')).
namely < prep < t('à savoir').
near < prep < t('près de').
'next to' < prep < t('à côté de').
'now that' < subconj < t('maintenant que').
of < prep < t(de).
off < prep < t(de).
on < prep < t(head:(text; word([information, detail, documentation])), sur) < t(ing, noun('lors de', gerund))
    < t(obj:(day; date), '') < t((obj:(action; event), (bare; articleless)), 'lors de') < t(sur).
'on behalf of' < prep < t('au nom de').
'on condition that' < subconj < t(subjunctive('à condition que')).
'on top of' < prep < t('au-dessus de').
once < subconj < t(reduced, 'une fois') < t('une fois que').
onto < prep < t(sur).
'other than' < prep < t('autre que').
'out of' < prep < t('hors de').
outside < prep < t('en dehors de').
'outside of' < prep < t('en dehors de').
over < prep < t(sur).
past < prep < t(après).
per < prep < t(bare(par)).
'prior to' < prep < t(ing, inf('avant de')) < t(avant).
provided < subconj < t(si).
'provided that' < subconj < t(subjunctive('à condition que')).
'rather than' < prep < t(ing, inf('plutôt que de')) < t('plutôt que').
regarding < prep < t(concernant).
'regardless of' < prep < t('indépendamment de').
since < prep < t(depuis) < subconj < t(trailing, car) < t(puisque).
so < subconj < t('de sorte que') < qual < t(si) < adv < t(donc).
'so as to' < subconj < t('de manière à').
'so that' < subconj < t(subjunctive('pour que')).
'starting with' < prep < t('à partir de').
'such as' < prep < t(comme).
'such that' < subconj < t(subjunctive('de sorte que')).
than < prep < t(number, de) < t(que) < subconj < t(que).
'thanks to' < prep < t('grâce à').
'the first time' < subconj < t('la première fois que').
'the next time' < subconj < t('la prochaine fois que').
though < subconj < t(subjunctive('bien que')).
through < prep < t(ing, gerund) < t(obj:number, à) < t(obj:(software; network; ui; device), via) < t(par).
throughout < prep < t('tout au long de').
till < prep < t('jusqu’à').
to < prep < t((pronoun(object); obj:word(you)), dat)
    < t(obj:animate, à)
    < t(head:word([send, move, copy, forward, redirect, migrate, migration, transfer, route, export, upload, path]), vers)
    < t(à).
'to the extent that' < subconj < t('dans la mesure où').
'together with' < prep < t(avec).
toward < prep < t(vers).
towards < prep < t(vers).
under < prep < t(sous).
underneath < prep < t(sous).
unless < subconj < t(reduced, 'sauf si') < t('sauf si').
unlike < prep < t('contrairement à').
until < prep < t('jusqu’à') < subconj < t(reduced, 'jusqu’à être') < t(subjunctive('jusqu’à ce que')).
'up to' < prep < t('jusqu’à').
upon < prep < t(ing, noun('lors de', gerund)) < t((obj:(action; event), (bare; articleless)), 'lors de') < t(sur).
using < prep < t('à l’aide de').
versus < prep < t(contre).
via < prep < t(via).
whenever < subconj < t(reduced, 'dès que') < t('chaque fois que').
whereas < subconj < t('tandis que').
wherever < subconj < t(reduced, 'autant que') < t('partout où').
whether < subconj < t(subjunctive(que)) < subconj(question) < t(infinitive, 's’il faut') < t(si).
'whether or not' < subconj < t(infinitive, 's’il faut') < t(si).
'which is why' < subconj < t('c’est pourquoi').
while < subconj < t(ing, noun('lors de', gerund)) < t('alors que').
whilst < subconj < t(ing, gerund) < t('alors que').
with < prep < t(negative, sans) < t(avec).
'with regard to' < prep < t('en ce qui concerne').
'with respect to' < prep < t('par rapport à').
'with the exception of' < prep < t('à l’exception de').
'with the help of' < prep < t('à l’aide de').
within < prep < t(dans).
without < prep < t(sans).

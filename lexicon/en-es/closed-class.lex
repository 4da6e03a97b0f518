% The closed classes. docs/spanish.md explains the transfers.

% Determiners and numbers
the < det < t(el).
a < det < t(profession, none) < t(un).
an < det < t(profession, none) < t(un).
this < det < t(alone, inv(esto)) < t(este).
these < det < t(este).
those < det < t(ese).
another < det < t(otro).
every < det < t(inv(cada)).
each < det < t(alone, inv('cada uno')) < t(inv(cada)).
all < det < t(with_article(todo)).
both < det < t(ambo).
many < det < t(mucho).
much < det < t(mucho).
'a lot of' < det < t(mucho).
several < det < t(vario).
'a few' < det < t(alguno).
few < det < t(poco).
some < det < t(mass, inv('algo de')) < t(alguno).
any < det < t((negated, (pl; mass)), none) < t(negated, negative(ninguno)) < t((pl; mass), none) < t(alguno).
no < det < t((\+ subject, (pl; mass)), negative(none)) < t(negative(ninguno)).
none < det < t(negative(ninguno)).
such < det < t(tal).
enough < det < t(suficiente).
less < det < t(inv(menos)).
'how many' < det < t(cuánto).
'how much' < det < t(cuánto).
one < det < t(un).
two < det < t(inv(dos)).
three < det < t(inv(tres)).
four < det < t(inv(cuatro)).
five < det < t(inv(cinco)).
six < det < t(inv(seis)).
seven < det < t(inv(siete)).
eight < det < t(inv(ocho)).
nine < det < t(inv(nueve)).
ten < det < t(inv(diez)).
twenty < det < t(inv(veinte)).
'a hundred' < det < t(inv(cien)).
thousand < det < t(inv(mil)).
that < det < t(alone, inv(eso)) < t(ese) < pron(relative) < t(relative).
more < det < t(inv(más)) < qual < t(más) < adv < t(más).
most < det < t(alone, inv('la mayoría')) < t(inv('la mayoría de')) < qual < t(más).
one < n < t(proform) < pron < t(inv(uno)).

% Personal pronouns and possessives
i < pron < t(personal(1, sg, m)).
me < pron < t(personal(1, sg, m)).
we < pron < t(personal(1, pl, m)).
us < pron < t(personal(1, pl, m)).
you < pron < t(addressee).
he < pron < t(personal(3, sg, m)).
him < pron < t(personal(3, sg, m)).
she < pron < t(personal(3, sg, f)).
her < pron < t(personal(3, sg, f)).
it < pron < t(personal(3, sg, m)).
they < pron < t(personal(3, pl, m)).
them < pron < t(personal(3, pl, m)).
myself < pron < t('yo mismo').
yourself < pron < t('usted mismo').
himself < pron < t('él mismo').
herself < pron < t('ella misma').
itself < pron < t('en sí').
ourselves < pron < t('nosotros mismos').
themselves < pron < t('ellos mismos').
'each other' < pron < t(reciprocal('el uno al otro')).
my < det < t(mi).
our < det < t(nuestro).
your < det < t(addressee).
his < det < t(su).
her < det < t(su).
its < det < t(su).
their < det < t(su).
mine < det < t(mío).
yours < det < t(suyo).
hers < det < t(suyo).
ours < det < t(nuestro).
theirs < det < t(suyo).
there < pron < t(none) < adv < t(allí).

% Indefinite pronouns, question words and relatives
someone < pron < t(alguien).
somebody < pron < t(alguien).
something < pron < t(algo).
anyone < pron < t(negated, negative(nadie)) < t(alguien).
anybody < pron < t(negated, negative(nadie)) < t(alguien).
anything < pron < t(negated, negative(nada)) < t(algo).
nobody < pron < t(negative(nadie)).
'no one' < pron < t(negative(nadie)).
nothing < pron < t(negative(nada)).
everyone < pron < t(todos/m/pl).
everybody < pron < t(todos/m/pl).
everything < pron < t(todo).
who < pron(wh) < t(free, quien) < t(quién) < pron(relative) < t(relative).
whom < pron(wh) < t(quién) < pron(relative) < t(relative).
what < pron < t(free, inv('lo que')) < t(inv(qué)) < det < t(inv(qué)).
which < pron < t(relative) < det < t(alone, cuál) < t(inv(qué)).
whose < det(relative) < t(cuyo) < det(wh) < t(possessor('de quién')).
how < adv < t(cómo) < qual < t('qué tan').
where < adv(wh) < t(dónde) < adv(relative) < t(donde) < subconj < t(donde).
when < adv(wh) < t(cuándo) < adv(relative) < t('en que').
why < adv < t('por qué').
'how much' < adv < t(cuánto).
not < adv < t(no).
never < adv < t(negative(nunca)).
please < adv < t('por favor').

% Auxiliaries and modals. The copula is "ser", or "estar" if the adjective says so.
be < v(aux(passive)) < t(ser) < v(aux(ing)) < t(estar)
   < v(pred) < t(nom:word(there), bare, state(hay)) < t(copula)
   < v(loc) < t(copula)
   < v(inf) < t(state(ser)) < v(fin) < t(state(ser)).
have < v(aux(en)) < t(haber) < v(obj) < t(bare, state(tener)) < v(inf) < t(pc(que), tener) < v([obj, binf]) < t([subj, que], hacer).
do < v(aux(base)) < t(none) < v(obj) < t(hacer).
can < modal < t(any, pres, poder).
could < modal < t(negated, past, poder) < t(any, conditional, poder).
will < modal < t(any, future, none).
'''ll' < modal < t(any, future, none).
shall < modal < t(any, future, none).
would < modal < t(any, conditional, none).
'''d' < modal < t(any, conditional, none).
may < modal < t((perfect; negated, \+ addressed), pres, adverb(quizá)) < t(any, pres, poder).
might < modal < t(negated, pres, adverb(quizá)) < t(any, conditional, poder).
must < modal < t(any, pres, deber).
should < modal < t(any, conditional, deber).
'ought to' < modal < t(any, conditional, deber).
'would like to' < modal < t(any, conditional, querer).
'let''s' < modal < t(any, proposal, none).
able < adj(inf) < t(inf, modal(poder)).
going < adj(inf) < t(inf, modal(state('ir a'))).

% Conjunctions
and < conj < t(y).
or < conj < t(o).
'and/or' < conj < t('y/o').
but < conj < t(pero).
nor < conj < t(ni).
'as well as' < conj < t('así como').
plus < conj < t(más).
'vs.' < conj < t('frente a').
'but also' < conj < t('sino también').
both < conj < t(pair(tanto, como)).
either < conj < t(pair(o, o)).
neither < conj < t(pair(ni, ni)).
not < conj < t(pair(no, sino)).
'not only' < conj < t(pair('no solo', 'sino también')).
when < subconj < t(ing, infinitive(al)) < t(prospective(cuando)).
whenever < subconj < t(prospective('siempre que')).
while < subconj < t(ing, infinitive(al)) < t(mientras).
before < subconj < t(ing, infinitive('antes de')) < t(subjunctive('antes de que')).
after < subconj < t(ing, infinitive('después de')) < t(prospective('después de que')).
until < subconj < t(prospective('hasta que')).
because < subconj < t(porque).
since < subconj < t('ya que').
'as' < subconj < t(como).
so < subconj < t('así que').
although < subconj < t(aunque).
though < subconj < t(aunque).
'even if' < subconj < t(subjunctive(aunque)).
unless < subconj < t(subjunctive('a menos que')).
once < subconj < t(prospective('una vez que')).
'as soon as' < subconj < t(prospective('en cuanto')).
'so that' < subconj < t(subjunctive('para que')).
'in order to' < subconj < t(infinitive(para)).
than < subconj < t(que).
whether < subconj < t(si).
if < subconj(condition) < t(conditional(si)) < subconj(question) < t(si).

% Prepositions
of < prep < t(de).
in < prep < t(en).
at < prep < t(obj:(number; clock), a) < t(en).
on < prep < t(en).
to < prep < t(a).
into < prep < t(en).
onto < prep < t(sobre).
from < prep < t(obj:time, desde) < t(de).
'out of' < prep < t(de).
with < prep < t(con).
without < prep < t(privative(sin)).
for < prep < t(obj:period, durante) < t(ing, por) < t(para).
by < prep < t(ing, gerund) < t(obj:vehicle, en) < t(por).
about < prep < t(sobre).
'as' < prep < t(como).
like < prep < t(como).
'such as' < prep < t(como).
than < prep < t(que).
before < prep < t('antes de').
after < prep < t('después de').
during < prep < t(durante).
until < prep < t(hasta).
since < prep < t(desde).
ago < prep < t(hace).
under < prep < t('debajo de').
over < prep < t(sobre).
above < prep < t('encima de').
below < prep < t('debajo de').
near < prep < t('cerca de').
behind < prep < t('detrás de').
'in front of' < prep < t('delante de').
'next to' < prep < t('junto a').
between < prep < t(entre).
among < prep < t(entre).
inside < prep < t('dentro de').
outside < prep < t('fuera de').
around < prep < t('alrededor de').
through < prep < t('a través de').
against < prep < t(contra).
toward < prep < t(hacia).
within < prep < t('dentro de').
using < prep < t(mediante).
via < prep < t(mediante).
'because of' < prep < t('a causa de').
'instead of' < prep < t('en lugar de').
'according to' < prep < t(según).
except < prep < t(excepto).
including < prep < t(incluso).

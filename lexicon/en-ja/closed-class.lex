% The closed classes. docs/japanese.md explains the transfers.

% Determiners
the < det < t(none).
a < det < t(none).
an < det < t(none).
this < det < t(alone, これ) < t(この).
these < det < t(alone, これら) < t(これらの).
those < det < t(alone, それら) < t(それらの).
'the same' < det < t(alone, 同じもの) < t(同じ).
another < det < t(alone, 別のもの) < t(別の).
every < det < t((subject, head:human), floating(皆)) < t(すべての).
each < det < t(alone, それぞれ) < t(それぞれの).
all < det < t(alone, すべて) < t(すべての).
both < det < t(alone, 両方) < t(両方の).
many < det < t(alone, 多く) < t(多くの).
much < det < t(alone, 多く) < t(多くの).
'a lot of' < det < t(たくさんの).
several < det < t(alone, いくつか) < t(head:human, 何人かの) < t(いくつかの).
'a few' < det < t(少しの).
few < det < t(alone, わずか) < t(わずかな).
some < det < t(alone, いくつか) < t(head:human, 何人かの) < t(head:mass, 少しの) < t(いくつかの).
any < det < t(negated, negative(none)) < t(alone, どれか) < t(none).
no < det < t(subject, negative(どの)) < t(negative(none)).
none < det < t(negative(どれ)).
most < det < t(alone, ほとんど) < t(ほとんどの).
such < det < t(そのような).
'how many' < det < t(head:human, 何人の) < t(alone, いくつ) < t(いくつの).
that < det < t(alone, それ) < t(その) < pron(relative) < t(それ).
more < det < t(alone, それ以上) < t(より多くの) < qual < t(comparative(もっと)) < adv < t(もっと).
most < qual < t(最も).
one < det < t('1').
two < det < t('2').
three < det < t('3').
four < det < t('4').
five < det < t('5').
six < det < t('6').
seven < det < t('7').
eight < det < t('8').
nine < det < t('9').
ten < det < t('10').
twenty < det < t('20').
hundred < det < t(百).
thousand < det < t(千).
'this one' < pron([s3, any]) < t(これ).
'that one' < pron([s3, any]) < t(それ).
one < n < t(もの) < pron < t(人).

% Personal pronouns and possessives. The test `thing` looks at the antecedent.
i < pron < t(speaker(私)).
me < pron < t(speaker(私)).
we < pron < t(speakers(私たち)).
us < pron < t(speakers(私たち)).
you < pron < t(hearer(あなた)).
he < pron < t(person(彼)).
him < pron < t(person(彼)).
she < pron < t(thing, thing(それ)) < t(person(彼女)).
her < pron < t(thing, thing(それ)) < t(person(彼女)).
it < pron < t(thing(それ)).
they < pron < t(thing, thing(それら)) < t(person(彼ら)).
them < pron < t(thing, thing(それら)) < t(person(彼ら)).
my < det < t(speaker(私の)).
our < det < t(speakers(私たちの)).
your < det < t(hearer(あなたの)).
his < det < t(person(彼の)).
her < det < t(thing, thing(その)) < t(person(彼女の)).
its < det < t(thing(その)).
their < det < t(thing, thing(それらの)) < t(person(彼らの)).
mine < det < t(私のもの).
yours < det < t(あなたのもの).
hers < det < t(彼女のもの).
ours < det < t(私たちのもの).
theirs < det < t(彼らのもの).
myself < pron < t(自分).
yourself < pron < t(自分).
himself < pron < t(自分).
herself < pron < t(自分).
itself < pron < t(それ自身).
ourselves < pron < t(自分たち).
yourselves < pron < t(自分たち).
themselves < pron < t(自分たち).
'each other' < pron < t(お互い).
there < pron < t(none) < adv < t(goal, そこに) < t(そこで).

% Indefinite pronouns and question words
someone < pron < t(new(誰か)).
somebody < pron < t(new(誰か)).
something < pron < t(new(何か)).
anyone < pron < t(negated, negative(誰)) < t(new(誰か)).
anybody < pron < t(negated, negative(誰)) < t(new(誰か)).
anything < pron < t(negated, negative(何)) < t(new(何か)).
nobody < pron < t(negative(誰)).
'no one' < pron < t(negative(誰)).
nothing < pron < t(negative(何)).
everyone < pron < t(皆).
everybody < pron < t(皆).
everything < pron < t(すべて).
who < pron < t(誰).
whom < pron < t(誰).
what < pron < t(何) < det < t(どの).
which < pron < t(それ) < det < t(alone, どれ) < t(どの).
whose < det(relative) < t(その) < det(wh) < t(誰の).
how < adv < t(どのように) < qual < t(どのくらい).
'how much' < det < t(alone, いくら) < t(どのくらいの) < adv < t(どのくらい).
why < adv < t(なぜ).
when < adv < t(いつ).
where < adv < t(goal, どこに) < t(どこで).
not < adv < t(ない).
never < adv < t(negative(決して)).
please < adv < t(どうぞ).

% Auxiliaries and modals
be < v(aux(passive)) < t(none) < v(aux(ing)) < t(none)
   < v(pred) < t(nom:word(there), が:animate, ru(いる)) < t(nom:word(there), が, ある) < t(copula)
   < v(loc) < t(nom:animate, default, ru(いる)) < t(ある)
   < v(inf) < t(こと, copula) < v(fin) < t(ということ, copula).
have < v(aux(en)) < t(none) < v(obj) < t(が:human, ru(いる)) < t(を:animal, state(飼う)) < t(が:(abstract; time), ある) < t(state(持つ))
     < v(inf) < t(ending(necessity)) < v([obj, binf]) < t([に, default], ending(causative)).
do < v(aux(base)) < t(none) < v(obj) < t(する).
can < modal < t(any, pres, ability).
could < modal < t(question, pres, ability) < t(any, past, ability).
will < modal < t(any, pres, none).
'''ll' < modal < t(any, pres, none).
shall < modal < t(any, pres, none).
would < modal < t(any, pres, guess(conjecture)).
'''d' < modal < t(any, pres, guess(conjecture)).
may < modal < t((addressed, negated, \+ perfect), pres, negative(prohibition))
    < t((question; addressed, \+ perfect), pres, permission) < t(any, pres, guess(possibility)).
might < modal < t(any, pres, guess(possibility)).
must < modal < t(perfect, pres, guess(certainty)) < t(negated, pres, negative(prohibition)) < t(any, pres, necessity).
should < modal < t(any, pres, duty).
'ought to' < modal < t(any, pres, duty).
'would like to' < modal < t(any, pres, desire).
'let''s' < modal < t(any, pres, proposal).
able < adj(inf) < t(inf, modal(ability)).
unable < adj(inf) < t(inf, modal(inability)).
going < adj(inf) < t(inf, modal(plan)).

% Conjunctions
and < conj < t(clause, ending(te)) < t(initial, そして) < t(と).
or < conj < t(clause, after(bare, か)) < t(initial, または) < t(か).
but < conj < t(clause, が) < t(しかし).
nor < conj < t(clause, ending(te)) < t(も).
both < conj < t(none).
neither < conj < t(none).
either < conj < t(none).
when < subconj < t(after(relative, ときに)).
whenever < subconj < t(after([relative], たびに)).
while < subconj < t(after([progressive, relative], 間に)).
before < subconj < t(after([relative], 前に)).
after < subconj < t(after([past], 後で)).
until < subconj < t(after([], まで)).
because < subconj < t(after(relative, ので)).
since < subconj < t(after(relative, ので)).
'as' < subconj < t(after(relative, ように)).
so < subconj < t(after(relative, ので)).
although < subconj < t(が).
though < subconj < t(が).
'even if' < subconj < t(ending(concession)).
unless < subconj < t(after([negative], 限り)).
once < subconj < t(ending(condition)).
'as soon as' < subconj < t(after([], とすぐに)).
'so that' < subconj < t(after([relative], ように)).
'in order to' < subconj < t(after([relative], ために)).
than < subconj < t(より).
where < subconj < t(after(relative, ところで)).
whether < subconj < t(after(bare, かどうか)).
if < subconj(condition) < t(ending(condition)) < subconj(question) < t(after(bare, かどうか)).

% Prepositions. `goal` holds for a place that is reached or held, and `noun` before a noun.
of < prep < t(の).
in < prep < t((goal; obj:time), に) < t(で).
at < prep < t((goal; obj:(time; number)), に) < t(で).
on < prep < t(obj:time, に) < t(goal, の上に) < t(の上で).
to < prep < t(noun, への) < t(に).
into < prep < t(の中に).
onto < prep < t(の上に).
from < prep < t(から).
'out of' < prep < t(から).
with < prep < t(obj:(animate; name), と) < t(noun, 付きの) < t(で).
without < prep < t(ing, after([negative], で)) < t(なしで).
for < prep < t(obj:period, '') < t(のために).
by < prep < t(ing, ending(te)) < t(obj:time, までに) < t(obj:animate, によって) < t(で).
about < prep < t(について).
'as' < prep < t(として).
like < prep < t(のように).
'such as' < prep < t(などの).
than < prep < t(より).
before < prep < t(の前に).
after < prep < t(の後で).
during < prep < t(の間に).
until < prep < t(まで).
since < prep < t(から).
ago < prep < t(前に).
under < prep < t(goal, の下に) < t(の下で).
over < prep < t(goal, の上に) < t(の上で).
above < prep < t(の上に).
below < prep < t(の下に).
near < prep < t(goal, の近くに) < t(の近くで).
behind < prep < t(goal, の後ろに) < t(の後ろで).
'in front of' < prep < t(goal, の前に) < t(の前で).
'next to' < prep < t(goal, の隣に) < t(の隣で).
between < prep < t(の間に).
among < prep < t(の中で).
inside < prep < t(goal, の中に) < t(の中で).
outside < prep < t(goal, の外に) < t(の外で).
around < prep < t(の周りで).
through < prep < t(を通して).
against < prep < t(に対して).
toward < prep < t(の方へ).
within < prep < t(の中で).
using < prep < t(を使って).
via < prep < t(経由で).
'because of' < prep < t(のせいで).
'instead of' < prep < t(ing, after([], 代わりに)) < t(の代わりに).
'according to' < prep < t(によると).
except < prep < t(を除いて).
including < prep < t(を含めて).

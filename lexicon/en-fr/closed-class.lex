% Determiners, pronouns, auxiliaries, modals and coordinators. docs/french.md explains the notation.

% Articles and demonstratives
the < det < t(alone, celui) < t(le).
a < det < t(negated, de) < t((prep(sans); role), none) < t(un).
an < det < t(negated, de) < t((prep(sans); role), none) < t(un).
this < det < t(modified, celui) < t(alone, cela) < t(ce).
that < det < t(modified, celui) < t(alone, cela) < t(ce) < pron(relative) < t(relative).
these < det < t(modified, celui) < t(alone, 'celui-ci') < t(ce).
those < det < t(modified, celui) < t(alone, 'celui-ci') < t(ce).
'the same' < det < t(le # adj(même)).
'doing so' < det < t(cela).
'the latter' < det < t(ce # adj(dernier)).
'the former' < det < t(alone, le # adj(premier)) < t(le # adj(ancien)).

% Quantifiers
all < det < t((pre; alone), tout) < t(tout # le) < adv < t(tous).
another < det < t(un # adj(autre)).
any < det < t(alone, 'n’importe' # lequel) < t(negated, de) < t(prep(sans), aucun) < t((pl, obj), un) < t(tout).
both < det < t(pre, none) < t(le # deux) < adv < t('tous deux') < conj < t(pair('à la fois', et)).
each < det < t(alone, chacun) < t(pl, tout # le) < t(chaque) < adv < t(chacun).
either < det < t(le # un # ou # le # adj(autre)) < conj < t(pair(soit, soit)) < adv < t(negated, 'non plus') < t(soit).
neither < det < t(neg(aucun)) < conj < t(pair(ni, ni)).
enough < det < t(alone, assez) < t('assez de') < adv < t(suffisamment).
every < det < t(alone, chacun) < t(pl, tout # le) < t(chaque).
few < det < t(alone, peu) < t('peu de') < adj < t(pre(quelque)).
'a few' < det < t(alone, 'quelques-uns') < t(quelques).
'a couple of' < det < t(quelques).
'a number of' < det < t('un certain nombre de').
'a lot of' < det < t('beaucoup de').
'lots of' < det < t('beaucoup de').
'plenty of' < det < t('beaucoup de').
'a little' < det < t(alone, 'un peu') < t('un peu de') < qual < t('un peu') < adv < t('un peu').
fewer < det < t(alone, moins) < t('moins de').
half < det < t('la moitié de').
less < det < t(alone, moins) < t('moins de') < qual < t(moins) < adv < t(proportion, moins) < t(moins).
least < qual < t(superlative(moins)).
many < det < t(alone, beaucoup) < t(de # adj(nombreux))
     < adj < t(determiner, [], det(de # adj(nombreux))) < t(pre(nombreux)).
'too many' < det < t(alone, trop) < t('trop de').
'too few' < det < t(alone, 'trop peu') < t('trop peu de').
'so many' < det < t(alone, tant) < t('tant de').
'as many' < det < t(alone, autant) < t('autant de').
'too much' < det < t(alone, trop) < t('trop de').
'so much' < det < t(alone, tant) < t('tant de') < adv < t(tant).
'as much' < det < t(alone, autant) < t('autant de').
more < det < t(alone, plus) < t('plus de') < qual < t(plus)
     < adj < t(determiner, [], det('plus de')) < t(supplémentaire) < adv < t(proportion, plus) < t(reduced, plus) < t(davantage).
most < det < t((alone, sg), 'la majeure partie') < t(alone, 'la plupart') < t(sg, 'la majeure partie de' # le) < t('la plupart de' # le)
     < qual < t(superlative(plus)) < adv < t('le plus').
much < det < t(alone, beaucoup) < t('beaucoup de') < qual < t(beaucoup) < adv < t(beaucoup).
no < det < t(neg(aucun)) < adv < t(non).
none < det < t(neg(aucun)).
several < det < t(plusieurs).
some < det < t((alone, sg), 'une partie') < t(pl, certain) < t(mass, du) < t(un).
such < det < t(pl, de # adj(tel)) < t(un # adj(tel)) < adj < t(pre(tel)).
'such a' < det < t(un # adj(tel)).
'such an' < det < t(un # adj(tel)).
others < pron < t(plural('d’autres')).
whatever < det < t('n’importe' # quel) < pron < t(subj, 'tout ce qui') < t('tout ce que').
whichever < det < t('n’importe' # quel).

% Numbers
one < det < t(un) < pron < t(clitic(on)) < n < t(proform).
'one or more' < det < t('un ou plusieurs').
'one or two' < det < t('un ou deux').
'a hundred' < det < t(cent).
'a thousand' < det < t(mille).
million < det < t('millions de').
'a million' < det < t('un million de').
'one million' < det < t('un million de').
billion < det < t('milliards de').
hundreds < det < t(un # centaines).
thousands < det < t(un # milliers).
millions < det < t(un # millions).
zero < det < t(zéro).
two < det < t(deux).
three < det < t(trois).
four < det < t(quatre).
five < det < t(cinq).
six < det < t(six).
seven < det < t(sept).
eight < det < t(huit).
nine < det < t(neuf).
ten < det < t(dix).
eleven < det < t(onze).
twelve < det < t(douze).
thirteen < det < t(treize).
fourteen < det < t(quatorze).
fifteen < det < t(quinze).
sixteen < det < t(seize).
seventeen < det < t('dix-sept').
eighteen < det < t('dix-huit').
nineteen < det < t('dix-neuf').
twenty < det < t(vingt).
thirty < det < t(trente).
forty < det < t(quarante).
fifty < det < t(cinquante).
sixty < det < t(soixante).
seventy < det < t('soixante-dix').
eighty < det < t('quatre-vingts').
ninety < det < t('quatre-vingt-dix').
hundred < det < t(cent).
thousand < det < t(mille).

% Personal, possessive and reflexive pronouns
i < pron < t(personal(1, sg, _)).
me < pron < t(personal(1, sg, _)).
you < pron < t(addressee).
he < pron < t(personal(3, sg, m)).
him < pron < t(personal(3, sg, m)).
she < pron < t(personal(3, sg, f)).
her < pron < t(personal(3, sg, f)) < det < t(possessive(personal(3, sg, f))).
it < pron < t(anaphor(sg)).
we < pron < t(personal(1, pl, _)).
us < pron < t(personal(1, pl, _)).
they < pron < t(anaphor(pl)).
them < pron < t(anaphor(pl)).
my < det < t(possessive(personal(1, sg, _))).
your < det < t(possessive(addressee)).
his < det < t(possessive(personal(3, sg, m))).
its < det < t(possessive(anaphor(sg))).
our < det < t(possessive(personal(1, pl, _))).
their < det < t(possessive(anaphor(pl))).
mine < det < t(le # adj(mien)).
yours < det < t(le # adj(vôtre)).
hers < det < t(le # adj(sien)).
ours < det < t(le # adj(nôtre)).
theirs < det < t(le # leur).
myself < pron < t(reflexive(personal(1, sg, _))).
yourself < pron < t(reflexive(addressee)).
yourselves < pron < t(reflexive(personal(2, pl, _))).
himself < pron < t(reflexive(personal(3, sg, m))).
herself < pron < t(reflexive(personal(3, sg, f))).
itself < pron < t(reflexive(anaphor(sg))).
oneself < pron < t(reciprocal('soi-même')).
ourselves < pron < t(reflexive(personal(1, pl, _))).
themselves < pron < t(reflexive(anaphor(pl))).
'each other' < pron < t(reciprocal('l’un l’autre')).
'one another' < pron < t(reciprocal('l’un l’autre')).
there < pron < t(personal(3, sg, m)) < adv < t(là).

% Indefinite pronouns
anybody < pron < t(negated, neg(personne)) < t(restricted, plural('tous ceux')) < t('n’importe qui').
anyone < pron < t(negated, neg(personne)) < t(restricted, plural('tous ceux')) < t('n’importe qui').
anything < pron < t(negated, neg(rien)) < t(restricted, 'tout ce') < t('quoi que ce soit').
everybody < pron < t(restricted, plural('tous ceux')) < t('tout le monde').
everyone < pron < t(restricted, plural('tous ceux')) < t('tout le monde').
everything < pron < t(restricted, 'tout ce') < t(tout).
nobody < pron < t(neg(personne)).
'no one' < pron < t(neg(personne)).
nothing < pron < t(neg(rien)).
'anything else' < pron < t(negated, neg('rien d’autre')) < t('autre chose').
'anyone else' < pron < t(negated, neg('personne d’autre')) < t('quelqu’un d’autre').
'everything else' < pron < t('tout le reste').
'nothing else' < pron < t(neg('rien d’autre')).
'someone else' < pron < t('quelqu’un d’autre').
'something else' < pron < t('autre chose').
'the following' < pron < t('ce qui suit').
somebody < pron < t('quelqu’un').
someone < pron < t('quelqu’un').
something < pron < t('quelque chose').
else < adv < t('d’autre').
'etc.' < adv < t('etc.').
etc < adv < t(etc).

% Question words and relatives
who < pron(wh) < t(qui) < pron(relative) < t(relative).
whom < pron(wh) < t(qui) < pron(relative) < t(relative).
whoever < pron < t(quiconque).
what < pron < t(identity, det(quel)) < t((subj, question), 'qu’est-ce qui') < t(subj, 'ce qui') < t(prep, quoi)
            < t((question; infinitive), que) < t('ce que')
     < det < t(quel).
which < pron < t(relative) < det < t(alone, lequel) < t(quel).
whose < det(relative) < t(owner(relative)) < det(wh) < t(owner(qui)).
'how many' < det < t(alone, combien) < t('combien de').
'how much' < det < t(alone, combien) < t('combien de') < adv < t(combien).
how < adv < t(comment) < qual < t('à quel point').
'the way' < adv < t('la façon dont').
'the way in which' < adv < t('la façon dont').
why < adv(wh) < t(pourquoi) < adv(relative) < t('pour laquelle').
where < adv < t(où) < subconj < t(reduced, si) < t('là où').
when < adv(wh) < t(quand) < adv(relative) < t(où) < subconj < t(ing, noun('lors de', gerund)) < t(reduced, 'une fois') < t(lorsque).
whereby < adv < t('par quoi').
not < adv < t(reduced, non) < t(neg(pas)) < conj < t(pair('non pas', mais)).
never < adv < t(neg(jamais)).
'no longer' < adv < t(neg(plus)).
'no more' < adv < t(neg(plus)).
'not yet' < adv < t(neg('pas encore')).
'not even' < adv < t(neg('même pas')).
'not really' < adv < t(neg('pas vraiment')).
'not necessarily' < adv < t(neg('pas nécessairement')).
nowhere < adv < t(neg('nulle part')).
only < adv < t(subj, adj(seul)) < t(restrictive(uniquement)) < qual < t(seulement) < adj < t(pre(seul)).
here < adv < t(presenting, voici) < t(ici).
please < adv < t(request, veuillez) < t('s’il vous plaît').

% Auxiliaries
be < v(aux(passive)) < t(être)
   < v(aux(ing)) < t(none)
   < v(pred) < t(nom:word(there), acc, y(avoir)) < t(être)
   < v(loc) < t(nom:word(there), default, y(avoir)) < t(nom:(data; container; ui), default:place, se(trouver)) < t(être)
   < v(inf) < t(nom:(abstract; info), de, être) < t(modal(devoir))
   < v < t(être).
have < v(aux(en)) < t(avoir)
     < v(obj) < t(avoir)
     < v(inf) < t(modal(if(negated, to('avoir besoin', de), devoir)))
     < v([obj, binf]) < t([dat, de], demander).
do < v(aux(base)) < t(none) < v(obj) < t(acc:(action; event), effectuer) < t(acc:any, faire) < t(le(faire)).
'do so' < v < t(le(faire)).
'have got' < v(obj) < t(avoir) < v(inf) < t(modal(devoir)).
'let''s' < modal < t(any, imp, none).
'let us' < modal(imperative) < t(any, imp, none).

% Modals: t(Condition, Tense, Modal)
can < modal < t((subjectless, negated), pres, instead(impossible, de)) < t(any, pres, pouvoir).
could < modal < t((subjectless, negated), pres, instead(impossible, de)) < t(negated, past, pouvoir)
              < t(condition, impf, pouvoir) < t(any, cond, pouvoir).
may < modal < t(any, pres, pouvoir).
might < modal < t(negated, pres, adverb('peut-être', none)) < t(any, cond, pouvoir).
'may have to' < modal < t(any, fut, adverb('peut-être', devoir)).
'may need to' < modal < t(any, fut, adverb('peut-être', devoir)).
'might have to' < modal < t(any, fut, adverb('peut-être', devoir)).
'might need to' < modal < t(any, fut, adverb('peut-être', devoir)).
'may be able to' < modal < t(any, fut, adverb('peut-être', pouvoir)).
'might be able to' < modal < t(any, cond, adverb('peut-être', pouvoir)).
'may want to' < modal < t(any, fut, adverb('peut-être', vouloir)).
'may wish to' < modal < t(any, fut, adverb('peut-être', souhaiter)).
'might want to' < modal < t(any, fut, adverb('peut-être', vouloir)).
'had better' < modal < t(any, cond, to('faire mieux', de)).
must < modal < t(any, pres, devoir).
shall < modal < t(any, pres, devoir).
should < modal < t(condition, pres, devoir) < t(any, cond, devoir).
'ought to' < modal < t(any, cond, devoir).
will < modal < t(condition, pres, none) < t(any, fut, none).
'''ll' < modal < t(any, fut, none).
would < modal < t(condition, impf, none) < t(any, cond, none).
'''d' < modal < t(any, cond, none).
'would like to' < modal < t(any, cond, aimer).
'''d like to' < modal < t(any, cond, aimer).
'need not' < modal < t(any, pres, not(to('avoir besoin', de))).
'used to' < modal < t(any, impf, adverb(autrefois, none)).

% Adjectives that make a modal with "be"
able < adj(inf) < t(reduced, inf, modal(be(capable, de))) < t(inf, modal(pouvoir)).
unable < adj(inf) < t(reduced, inf, modal(be(incapable, de)))
                  < t(inf, modal(if(subjectless, instead(impossible, de), not(pouvoir)))).
going < adj(inf) < t(reduced, inf, modal(be(inv('sur le point'), de))) < t(inf, modal(aller)).
supposed < adj(inf) < t(inf, modal(be(censé, none))).
allowed < adj < t(autorisé) < adj(inf) < t(inf, modal(be(autorisé, à))).
permitted < adj < t(autorisé) < adj(inf) < t(inf, modal(be(autorisé, à))).
required < adj < t(requis) < adj([inf, fin]) < t(nécessaire) < adj(inf) < t(inf, modal(be(nécessaire, pour))).
obliged < adj(inf) < t(inf, modal(be(obligé, de))).
meant < adj(inf) < t(inf, modal(be(destiné, à))).
intended < adj < t(prévu) < adj(inf) < t(inf, modal(be(destiné, à))).
expected < adj < t(attendu) < adj(inf) < t(inf, modal(be(censé, none))).
likely < adj([inf, fin]) < t([de, indicative], probable)
       < adj(inf) < t(raised, inf, modal(that(probable, fut))) < t(inf, modal(be(susceptible, de)))
       < adv < t(probablement).
unlikely < adj([inf, fin]) < t('peu probable')
         < adj(inf) < t(raised, inf, modal(that('peu probable', subj))) < t(inf, modal(be('peu susceptible', de))).
sure < adj(fin) < t(indicative, sûr) < adj(inf) < t(inf, modal(to(veiller, à))) < adv < t('bien sûr').

% Coordinators
and < conj < t(et).
or < conj < t(each_negated, et) < t(negated, ni) < t(ou).
'and/or' < conj < t('et/ou').
but < conj < t(mais).
nor < conj < t(ni).
'as well as' < conj < t('ainsi que').
'but also' < conj < t('mais aussi').
'not only' < conj < t(pair('non seulement', 'mais aussi')).
'vs.' < conj < t(contre).
plus < conj < t(plus).

:- module(de_negation, [spread_negation/3]).
:- encoding(utf8).

/** <module> The scope of "not" over a disjunction

"Do not open it or drop it" forbids both. German negates each clause, and joins them with "und".
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../lexical/lexicon').

%!  spread_negation(+Conjuncts, -Negated, -Facts) is det.
%   Conjuncts are the daughters of coordinated verb phrases or commands. Facts choose the conjunction.
spread_negation([conjunct:First|Later], [conjunct:First|Negated], [denied]) :-
    memberchk(conj:word(conj(_, or), _, _), Later),
    leading_negation(First, Adverb),
    \+ ( member(conjunct:syn(s(Mood), _), Later), Mood \== command ),
    \+ ( member(conjunct:Other, Later), leading_negation(Other, _) ), !,
    maplist(negated(Adverb), Later, Negated).
spread_negation(Conjuncts, Conjuncts, []).

leading_negation(syn(Label, Daughters), Adverb) :-
    ( Label == s(command) ; Label = vp(Form), Form \== to ),
    member(Role:Phrase, Daughters),
    (   Role == adverb ; Role == front ),
    Phrase = syn(advp(Kind), [head:word(adv(Use, _, _), _, _)]),
    ( Kind == negation ; lemma(Use, never) ), !,
    Adverb = Phrase.
leading_negation(syn(Label, Daughters), Adverb) :-
    (   Label == s(command)
    ->  memberchk(pred:Lower, Daughters)
    ;   Label == vp(base), Daughters = [head:word(aux(Use, _, _), _, _), comp:Lower], lemma(Use, do)
    ),
    leading_negation(Lower, Adverb).

negated(Adverb, Daughter, Negated) :-
    (   Daughter = conjunct:syn(Label, Own), \+ memberchk(conjunct:_, Own)
    ->  Negated = conjunct:syn(Label, [adverb:Adverb|Own])
    ;   Negated = Daughter
    ).

:- module(russian_discourse, []).
:- encoding(utf8).

/** <module> What the search for antecedents and the referent tracker must know of Russian

Russian has no articles, so the cues come from word order and from the kind of noun and verb.
*/

:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../nodes').

:- public non_referring/3, expectation/2, may_stand_for/2, article_cues/2.

%   Russian has no empty "it", and the prototype's verbs expect no type of a pronoun.
:- dynamic non_referring/3, expectation/2.

%!  may_stand_for(+Gender, +Head) is semidet.
%   A pronoun has the gender of its noun. The oblique forms of он and оно are the same.
may_stand_for(Gender, Head) :-
    (   Gender == oblique -> satisfies(Head, (masc ; neut)) ; isa(Head, Gender) ).

%!  article_cues(+Place, -Cues) is det.
%   referents.pl lists the cues.
article_cues([Noun, Governor|_], [role(Role)|Cues]) :-
    Noun = node{role:Written, head:Head, features:Features, daughters:Daughters},
    (   Written == pobj -> Role = obj ; Role = Written ),
    findall(Cue, cue(Role, Noun, Governor, Head, Daughters, Cue), Own),
    subtract(Features, [prep(_)], Shown),
    append(Own, Shown, Cues).

cue(_, _, node{category:verb, head:Verb}, _, _, verb(Word)) :-
    lemma(Verb, Word).
cue(_, _, _, Head, _, unique) :-
    isa(Head, unique).
cue(Role, _, _, _, Daughters, restricted) :-
    Role \== pred,
    memberchk(node{role:genitive}, Daughters).
cue(_, _, _, _, Daughters, qualified) :-
    memberchk(node{role:relative}, Daughters).
%   играть в [мяч]
cue(obj, _, node{category:verb, head:Use}, _, [], generic) :-
    isa(Use, game).
%   Иван — [учитель].       У меня есть [собака].       Он написал [письмо].
cue(pred, _, _, _, _, created).
cue(Role, _, Verb, _, _, created) :-
    Verb = node{category:verb, head:Use},
    (   satisfies(Use, (having ; existence)) -> Role == subj ; Role == obj, isa(Use, creating) ).
cue(Role, Noun, Governor, Head, Daughters, presupposed) :-
    once(taken_for_granted(Role, Noun, Governor, Head, Daughters)).

%   [Дом] большой.       [Книга] на столе.       [Мать] пришла.       [Девочка], которую я видел, пришла.
taken_for_granted(subj, Noun, Verb, Head, Daughters) :-
    \+ has(postverbal, Noun),
    (   has((copula ; passive), Verb) ; isa(Head, relation) ; memberchk(node{role:relative}, Daughters) ).
%   [Студенты] не поняли. In the present, a plural may be generic: [Собаки] любят детей.
taken_for_granted(subj, Noun, Verb, _, _) :-
    has((number(pl), \+ postverbal, \+ attribute(_)), Noun),
    \+ has(pres, Verb).
%   [Книгу] читает студент.       Он открыл [дверь].
taken_for_granted(obj, Noun, node{category:verb, head:Use}, _, _) :-
    (   \+ has(postverbal, Noun) ; isa(Use, presupposing) ).
%   книга [учителя]
taken_for_granted(genitive, _, _, _, _).
%   в [лесу]       на [столе]
taken_for_granted(_, Noun, _, Head, _) :-
    isa(Head, place),
    has((prep(_), \+ attribute(_)), Noun).

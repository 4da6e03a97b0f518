:- module(ja_endings, [endings//6]).
:- encoding(utf8).

/** <module> English auxiliaries, negation and tense as a chain of Japanese endings

The order is voice, aspect, modality, negation, tense and guess: 読ま-れ-てい-なかっ-た-かもしれない.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../flat_clauses').
:- use_module('../single_words').
:- use_module('../structure').
:- use_module(labels).

%!  endings(+Items, +Label, +SubjectHead, +Verb, +Tense, -Negated)// is det.
%   Verb is verb(Target, Span, Why), or `none`.
endings(Items, Label, Subject, Verb, Tense, Negated) -->
    {   ( ( memberchk(neg:_, Items) ; member(_:Tree, Items), is_negative(Tree) ) -> Negated = yes ; Negated = no ),
        findall(Kind, ( member(aux:Word, Items), auxiliary_kind(Word, Kind) ), Kinds),
        modal_facts(Items, Subject, Negated, Own),
        ( Label == s(question) -> Facts = [question|Own] ; Facts = Own ),
        reverse(Items, Inward),
        convlist(modal(Facts), Inward, Modals)
    },
    foldl(spent, Items),
    voice(Items, Modals),
    aspect(Items, Label, Verb, Kinds, Modals, Negated, Aspect),
    foldl(modality, Modals),
    (   { Negated == yes, \+ memberchk(modal(_, negative(_), _, _), Modals) } -> ending(negative, negation) ; [] ),
    (   { Tense == own, ( is_past(Items) ; memberchk(modal(past, _, _, _), Modals) ; memberchk(perfect, Kinds), Aspect == simple ) }
    ->  ending(past, tense)
    ;   []
    ),
    foldl(guess, Modals).

modal(Facts, aux:Word, modal(Form, Target, Span, Why)) :-
    auxiliary_kind(Word, modal(_)),
    word_transfer(Word, Facts, Chosen, Span, Why),
    (   Chosen = modal(Form, Target) -> true ; Chosen = modal(Target), Form = pres ).

spent(Role:Word) -->
    (   { Role == aux ; Role == neg } -> silent(endings, Word) ; [] ).

%   The file can be read.  ->  ファイルは読むことができる。
voice(Items, Modals) -->
    (   { memberchk(promoted:_, Items), ( memberchk(agent:_, Items) ; \+ memberchk(modal(_, ability, _, _), Modals) ) }
    ->  ending(passive, voice)
    ;   []
    ).

aspect(Items, Label, Verb, Kinds, Modals, Negated, Aspect) -->
    (   {   memberchk(progressive, Kinds)
        ;   memberchk(perfect, Kinds), Modals == [], ( Negated == yes ; is_past(Items) )
        ;   memberchk(perfect, Kinds), Modals = [modal(_, none, _, _)]
        ;   Kinds == [passive], \+ is_past(Items), Label = s(_)
        ;   Verb = verb(state(_), _, _), Label \= vp(_), Label \== s(command), \+ ( member(modal(_, Name, _, _), Modals), atom(Name) )
        }
    ->  ending(progressive, aspect),
        { Aspect = lasting }
    ;   { Aspect = simple }
    ).

modality(modal(_, Target, Span, Why)) -->
    (   { Target = negative(Name) ; atom(Target), Target \== none, Name = Target } -> [ending:leaf(ending(Name), Span, Why)] ; [] ).

guess(modal(_, Target, Span, Why)) -->
    (   { Target = guess(Name) } -> [ending:leaf(ending(Name), Span, Why)] ; [] ).

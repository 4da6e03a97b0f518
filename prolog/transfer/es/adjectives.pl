:- module(es_adjectives, [modifier_phrase//5, stands_before/2, is_passing_state/2]).
:- encoding(utf8).

/** <module> Transfer of adjectives and adverbs into Spanish */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../english_trees').
:- use_module('../single_words').
:- use_module('../structure').
:- use_module(labels).
:- use_module(complements).
:- use_module(prepositions).
:- use_module(texts).

%!  stands_before(+Phrase, +Noun) is semidet.
%   A bare adjective whose entry puts it before the noun.
stands_before(syn(_, [Role:Word]), Noun) :-
    (   Role == ordinal -> true ; word_transfer(Word, [head-Noun], before(_), _, _) ).

%!  is_passing_state(+Phrase, +Noun) is semidet.
%   An adjective that takes "estar".
is_passing_state(Phrase, Noun) :-
    Phrase = syn(adjp(_), _),
    head_word(Phrase, Word),
    word_transfer(Word, [head-Noun], estar(_), _, _).

%!  modifier_phrase(+Place, +Noun, +Env, +Role, +Phrase)// is semidet.
%   Place is `before` or `after` the noun, and Noun is Head-Agr.
modifier_phrase(Place, Noun, Env, Role, syn(_, Daughters)) -->
    { compound_phrase(Daughters) }, !,
    coordination(Daughters, modifier_phrase(Place, Noun, Env), Role).
modifier_phrase(Place, Head-Agr, Env0, Role, syn(_, Daughters)) -->
    {   once(( member(Own, [head, ordinal]), append(Before, [Own:Word|After], Daughters) )),
        update(Env0, es_env{subject_head:Head, subject_agr:Agr}, Env),
        (   head_transfer(Word, Daughters, [head-Head, obj-Head], Given, Target, Span, Why)
        ->  Found = leaf(Target, Span, Why)
        ;   Found = none, Given = []
        ),
        ( Head == nothing -> Cases = [fin-que|Given] ; append(Given, [inf-pc(de), fin-que], Cases) ),
        phrase(( foldl(modifier(Cases, Env), Before), head(Found, Word, Place, Agr), foldl(modifier(Cases, Env), After) ), Parts)
    },
    [Role:syn(group, Parts)].

head(none, Word, _, _) -->
    untranslated(head, Word).
head(leaf(Target, Span, Why), word(Terminal, _, _), Place, agr(_, Number, Gender)) -->
    { innermost(Target, Positive), Terminal =.. Parts, last(Parts, Degree) },
    (   { Degree \== cmp, Degree \== sup } -> { Lemma = Positive }
    ;   { memberchk(Positive-Lemma, [bueno-mejor, bien-mejor, malo-peor, mal-peor]) } -> []
    ;   word(degree, más, comparative),
        { Lemma = Positive }
    ),
    (   { Terminal = v(_, en) } -> [head:leaf(participle(Lemma, Number, Gender), Span, Why)]
    ;   { Terminal = v(_, _) } -> word(head, que, present_participle), [head:leaf(verb(Lemma, present, 3, Number), Span, Why)]
    ;   { Terminal = adj(_, _) } -> [head:leaf(adj(Lemma, Number, Gender, Place), Span, Why)]
    ;   [head:leaf(word(Lemma), Span, Why)]
    ).

innermost(Target, Lemma) :-
    (   compound(Target) -> arg(1, Target, Inner), innermost(Inner, Lemma) ; Lemma = Target ).

modifier(Cases, Env, Role:Tree) -->
    (   { Role == equative, Tree = word(_, From, To) }
    ->  [degree:leaf(word(tan), From-To, rule(equative))]
    ;   complements([Role:Tree], Cases, _, Env)
    ).

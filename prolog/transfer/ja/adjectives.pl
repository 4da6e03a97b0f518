:- module(ja_adjectives, [adjective//5, modifier_phrase//4]).
:- encoding(utf8).

/** <module> Transfer of adjectives, which are predicates in Japanese, and of adverbs */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../english_trees').
:- use_module('../single_words').
:- use_module('../structure').
:- use_module(labels).
:- use_module(clauses).
:- use_module(noun_phrases).
:- use_module(texts).
:- use_module(verbs).

%!  adjective(+Noun, +Env, +End, +Role, +Phrase)// is semidet.
adjective(Noun, Env, End, Role, syn(_, Daughters)) -->
    { compound_phrase(Daughters) }, !,
    conjoined(Daughters, adjective(Noun, Env), End, Role).
adjective(Noun, Env, end(_, Endings), Role, syn(_, Daughters)) -->
    { member(Own, [head, ordinal]), selectchk(Own:Word, Daughters, Others), !,
      phrase(( adjective_head(Noun, Word, Daughters, Cases), Endings ), Parts, Rest),
      phrase(modifiers(Word, Others, Cases, Env), Rest)
    },
    [Role:syn(adjp, Parts)].

adjective_head(Noun, Word, Sisters, Cases) -->
    (   { head_transfer(Word, Sisters, [head-Noun, obj-Noun], Cases, Target, Span, Why) }
    ->  predicate_leaf(Target, Span, Why),
        (   { Word = word(v(_, en), _, _) } -> ending(passive, participle), ending(past, participle)
        ;   { Word = word(v(_, _), _, _) ; Target = state(_) } -> ending(progressive, aspect)
        ;   []
        )
    ;   { Cases = [] },
        untranslated(verb, Word),
        predicate_leaf(na(''), none, rule(loan_adjective))
    ).

%!  modifier_phrase(+Facts, +Env, +Role, +Phrase)// is semidet.
%   An adverb, or an adjective that stands alone.
modifier_phrase(_, Env, Role, syn(adjp(Use), Daughters)) --> !,
    { phrase(ending(bare, heading), Leaves) },
    adjective(other, Env, end(own, Leaves), Role, syn(adjp(Use), Daughters)).
modifier_phrase(Facts, Env, Role, syn(_, Daughters)) -->
    {   selectchk(head:Word, Daughters, Others)
    ->  phrase(( plain_word(Facts, verb, Word), modifiers(Word, Others, [], Env) ), Parts), Label = adjp
    ;   phrase(foldl(any_daughter(Env), Daughters), Parts), Label = group
    },
    [Role:syn(Label, Parts)].

%   The degree is a word of its own, and a standard says it by itself: 彼より古い
modifiers(word(Terminal, _, _), Daughters, Cases, Env) -->
    { Terminal =.. Parts, last(Parts, Degree) },
    (   { Degree == sup } -> added(degree, word(最も), superlative)
    ;   { Degree == cmp, \+ memberchk(standard:_, Daughters) } -> added(degree, word(もっと), comparative)
    ;   []
    ),
    foldl(modifier(Daughters, Cases, Env), Daughters).

modifier(Sisters, Cases, Env, Role:Tree) -->
    (   { Role == degree, memberchk(standard:_, Sisters), word_transfer(Tree, [], comparative(_), _, _) }
    ->  silent(comparative, Tree)
    ;   { Role == equative }
    ->  silent(equative, Tree)
    ;   { Role == equal, Tree = syn(pp(_), _) }
    ->  marked(と同じくらい, Env, Role, Tree)
    ;   { Role == inf, \+ memberchk(inf-_, Cases) ; Role == fin, \+ memberchk(fin-_, Cases) }
    ->  dependents([Role:Tree], [inf-のは, fin-ことは], [], Env)
    ;   { Tree = word(_, _, _) }
    ->  plain_word([], degree, Tree)
    ;   dependents([Role:Tree], Cases, [], Env)
    ).

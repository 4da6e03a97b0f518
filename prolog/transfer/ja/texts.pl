:- module(ja_texts, [transfer_tree/2, surface_word/2, any_phrase//3, any_daughter//2, plain_word//3]).
:- encoding(utf8).

/** <module> Transfer into Japanese of texts, and of any phrase on which no other word puts a demand */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../english_trees').
:- use_module('../single_words').
:- use_module('../structure').
:- use_module(labels).
:- use_module(adjectives).
:- use_module(clauses).
:- use_module(noun_phrases).

%!  transfer_tree(+English, -Japanese) is semidet.
transfer_tree(English, syn(text, Daughters)) :-
    main_env(Env),
    phrase(any_phrase(Env, part, English), Daughters), !.

%!  surface_word(+Leaf, -Word) is det.
surface_word(Word, Word).

%!  any_daughter(+Env, +Daughter)// is semidet.
any_daughter(Env, Role:Tree) -->
    (   { Role == question_tag } -> silent(question_tag, Tree)
    ;   { Role == purpose } -> linked_clause(after([relative], ために), adjunct, Env, Role, Tree)
    ;   any_phrase(Env, Role, Tree)
    ).

%!  any_phrase(+Env, +Role, +Tree)// is semidet.
any_phrase(Env, Role, syn(Label, Daughters)) --> !,
    category(Label, Env, Role, syn(Label, Daughters)), !.
any_phrase(_, Role, word(Terminal, From, To)) --> !,
    plain_word([initial], Role, word(Terminal, From, To)).
any_phrase(_, _, _) --> [].

category(np(_), Env, Role, Tree) --> !,
    noun_phrase(Env, Role, Tree, _).
category(pp(_), Env, Role, Tree) --> !,
    postpositional([], Env, Role, Tree).
category(Label, Env, Role, Tree) -->
    { Label = adjp(_) ; Label = advp(_) }, !,
    modifier_phrase([], Env, Role, Tree).
category(Label, Env, Role, Tree) -->
    { Label = adverbial_clause(_) ; Label = wh_clause(_) }, !,
    subordinate_clause(Env, Role, Tree).
category(Label, Env, Role, Tree) -->
    { Label = s(Mood), Mood \== heading ; Label = vp(_) ; Label = clause(_) ; Label == that_clause ; Label == relative_clause }, !,
    clause(Env, end(own, []), Role, Tree).
category(Label, Outer, Role, syn(_, Daughters)) -->
    {   Label == quotation(name) -> update(Outer, ja_env{tie:label}, Env)
    ;   Label = text(_), Outer \= ja_env{tie:label} -> main_env(Env)
    ;   Env = Outer
    },
    { phrase(text_parts(Daughters, Env), Parts) },
    [Role:syn(text, Parts)].

%   It runs, doesn't it?  ->  動くね？
text_parts([sign:word(t(','), From, To), question_tag:Tag|Daughters], Env) --> !,
    [part:leaf(word(ね), From-To, rule(question_tag))],
    text_parts([question_tag:Tag|Daughters], Env).
text_parts([Part, sign:word(t(','), From, To)], Env) -->
    { Part = part:syn(s(_), _) }, !,
    any_daughter(Env, Part),
    silent(final_comma, word(t(','), From, To)).
text_parts([comma:Comma, report:Report|Daughters], Env) --> !,
    silent(reporting_clause, Comma),
    text_parts([report:Report|Daughters], Env).
text_parts([Daughter|Daughters], Env) -->
    (   { Daughter = report:_ } -> particle(と, reporting_clause) ; [] ),
    any_daughter(Env, Daughter),
    text_parts(Daughters, Env).
text_parts([], _) --> [].

%!  plain_word(+Facts, +Role, +Word)// is det.
%   A word in its citation form.
plain_word(Facts, Role, Word) -->
    (   { word_transfer(Word, Facts, Target, Span, Why), citation(Target, Text) }
    ->  (   { Text == none } -> [silent:leaf(silent, Span, Why)] ; [Role:leaf(word(Text), Span, Why)] )
    ;   untranslated(Role, Word)
    ).

citation(copula, だ) :- !.
citation(Text, Text) :-
    atomic(Text), !.
citation(after(_, Text), Text) :- !.
citation(Target, Text) :-
    Target \= ending(_), Target \= modal(_), Target \= modal(_, _),
    arg(1, Target, Inner),
    citation(Inner, Text).

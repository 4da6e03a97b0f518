:- module(es_texts, [transfer_tree/2, surface_word/2, any_phrase//3, any_daughter//2, plain_word//3, coordination//3]).
:- encoding(utf8).

/** <module> Transfer into Spanish of texts, and of any phrase on which no other word puts a demand */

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
:- use_module(prepositions).

:- meta_predicate coordination(+, 4, +, ?, ?).

%!  transfer_tree(+English, -Spanish) is semidet.
transfer_tree(English, syn(text, Daughters)) :-
    main_env(Env),
    phrase(any_phrase(Env, part, English), Daughters), !.

%!  surface_word(+Leaf, -Word) is det.
surface_word(Word, Word).

%!  coordination(+Daughters, :Transfer, +Role)// is semidet.
coordination(Daughters, Transfer, Role) -->
    { phrase(conjuncts(Daughters, Transfer, [and(y)]), Parts) },
    [Role:syn(group, Parts)].

%!  any_daughter(+Env, +Daughter)// is semidet.
any_daughter(Env, Role:Tree) -->
    (   { Role == purpose } -> introduced_clause(para, inf, Env, Role, Tree) ; any_phrase(Env, Role, Tree) ).

%!  any_phrase(+Env, +Role, +Tree)// is semidet.
any_phrase(Env, Role, syn(Label, Daughters)) --> !,
    category(Label, Env, Role, syn(Label, Daughters)), !.
any_phrase(Env, Role, moved(_, Phrase)) --> !,
    { phrase(any_phrase(Env, inner, Phrase), Parts) },
    [Role:syn(wh, Parts)].
any_phrase(_, Role, word(Terminal, From, To)) --> !,
    plain_word([], Role, word(Terminal, From, To)).
any_phrase(_, _, _) --> [].

category(np(_), Env, Role, Tree) --> !,
    noun_phrase(alone, _, Env, Role, Tree).
category(pp(_), Env, Role, Tree) --> !,
    prepositional([], Env, Role, Tree).
category(Label, Env, Role, Tree) -->
    { Label = adjp(_) ; Label = advp(_) }, !,
    { Env = es_env{subject_agr:Agr} },
    modifier_phrase(after, other-Agr, Env, Role, Tree).
category(Label, Env, Role, Tree) -->
    { own_form(Label, Form) }, !,
    clause(Form, Env, Role, Tree).
%   the "Save" button  ->  el botón «Guardar»
category(quotation(name), Env, Role, syn(_, [Open, inner:syn(text(command), [part:Command]), Close])) --> !,
    { phrase(( any_daughter(Env, Open), clause(inf, Env, inner, Command), any_daughter(Env, Close) ), Parts) },
    [Role:syn(text, Parts)].
%   The comma follows the closing quote.
category(quotation(_), Env, Role, syn(_, [Open, inner:syn(Text, Inner0), Close])) -->
    { append(Inner, [sign:Comma], Inner0), Comma = word(t(','), _, _) }, !,
    category(fragments, Env, Role, syn(fragments, [Open, inner:syn(Text, Inner), Close, sign:Comma])).
category(Label, Outer, Role, syn(_, Daughters)) -->
    {   ( Label = text(_) -> main_env(Env) ; Env = Outer ),
        phrase(text_parts(Daughters, Env), Parts)
    },
    [Role:syn(text, Parts)].

text_parts([], _) --> [].
%   It runs, doesn't it?  ->  Funciona, ¿verdad?
text_parts([question_tag:word(_, From, _)|Daughters], Env) --> !,
    { once(append(_, [question_tag:word(pron(_, _, _), _, To)|Rest], Daughters)) },
    added(sign, opening('¿'), opening_sign),
    [part:leaf(word(verdad), From-To, rule(question_tag))],
    text_parts(Rest, Env).
text_parts([Daughter|Rest], Env) -->
    (   { Daughter = part:_, Rest = [sign:word(t(Sign), _, _)|_], memberchk(Sign-Opening, [(?)-'¿', (!)-'¡']) }
    ->  added(sign, opening(Opening), opening_sign)
    ;   []
    ),
    any_daughter(Env, Daughter),
    text_parts(Rest, Env).

%!  plain_word(+Facts, +Role, +Word)// is det.
%   A word in its citation form.
plain_word(Facts, Role, Word) -->
    (   { word_transfer(Word, Facts, Target, Span, Why), citation(Target, Text) }
    ->  (   { Text == none } -> [silent:leaf(silent, Span, Why)] ; [Role:leaf(word(Text), Span, Why)] )
    ;   untranslated(Role, Word)
    ).

citation(relative, que) :- !.
citation(Text, Text) :-
    atom(Text), !.
citation(modal(_, Verb), Text) :- !,
    Verb \== none,
    citation(Verb, Text).
citation(Target, Text) :-
    compound(Target),
    arg(1, Target, Inner),
    citation(Inner, Text).

:- module(es_prepositions, [prepositional//4, governed//5, after_preposition//5]).
:- encoding(utf8).

/** <module> Transfer into Spanish of prepositional phrases, and of objects with their "a" */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../english_trees').
:- use_module('../flat_clauses').
:- use_module('../single_words').
:- use_module('../structure').
:- use_module(labels).
:- use_module(clauses).
:- use_module(noun_phrases).
:- use_module(pronouns).
:- use_module(texts).

%!  prepositional(+Facts, +Env, +Role, +Phrase)// is semidet.
%   Facts may hold `goal`, and `noun` after a noun.
prepositional(Facts, Env, Role, syn(_, Daughters)) -->
    { compound_phrase(Daughters) }, !,
    coordination(Daughters, prepositional(Facts, Env), Role).
prepositional(Facts0, Env, Role, syn(_, Daughters)) -->
    {   selectchk(head:Word, Daughters, Others), selectchk(obj:Object, Others, Rest),
        filler_head(Object, Head),
        ( is_gerund(Object, _) -> Facts = [ing|Facts0] ; Facts = Facts0 )
    },
    foldl(any_daughter(Env), Rest),
    (   { word_transfer(Word, [obj-Head|Facts], Target, Span, Why) }
    ->  (   { Target == gerund, is_gerund(Object, Verbal) }
        ->  silent(gerund, Word),
            clause(ger, Env, Role, Verbal)
        ;   { Target = privative(Text) }
        ->  { update(Env, es_env{negated:yes}, Negated) },
            after_preposition(leaf(word(Text), Span, Why), _, Negated, Role, Object)
        ;   after_preposition(leaf(word(Target), Span, Why), _, Env, Role, Object)
        )
    ;   { phrase(untranslated(_, Word), [_:Leaf]) },
        after_preposition(Leaf, _, Env, Role, Object)
    ).

%!  after_preposition(+Leaf, ?Agr, +Env, +Role, +Object)// is semidet.
after_preposition(Leaf, Agr, Env, Role, Object) -->
    {   Leaf = leaf(word(como), _, _) -> Env = es_env{subject_agr:Subject}, Function = pred(Subject)
    ;   Leaf = leaf(word(Text), _, _), memberchk(Text, [que, según, excepto, entre]) -> Function = alone
    ;   Leaf = leaf(_, _, rule(dative_subject)), Object = syn(np(marker{kind:bare}), _) -> Function = subj
    ;   Function = oblique
    },
    { phrase(noun_phrase(Function, Agr, Env, obj, Object), Parts) },
    [Role:syn(pp, [prep:Leaf|Parts])].

%!  governed(+Case, ?Agr, +Env, +Role, +Phrase)// is semidet.
%   A complement in the case that its verb asks for, which takes the place of any English preposition.
governed(Case, Agr, Env, Role, moved(Head, syn(pp(_), [head:Preposition, obj:Object]))) --> !,
    silent(case, Preposition),
    governed(Case, Agr, Env, Role, moved(Head, Object)).
governed(Case, _, Env, Role, syn(pp(_), Daughters)) -->
    { compound_phrase(Daughters) }, !,
    coordination(Daughters, governed_conjunct(Case, Env), Role).
governed(Case, Agr, Env, Role, syn(pp(_), Daughters)) --> !,
    { selectchk(head:Preposition, Daughters, Others), selectchk(obj:Object, Others, Rest) },
    silent(case, Preposition),
    foldl(any_daughter(Env), Rest),
    governed(Case, Agr, Env, Role, Object).
governed(Case, Agr, Env, _, Phrase) -->
    { memberchk(Case-Own, [acc-acc, bare-acc, dat-dat]) },
    object_pronoun(Own, Agr, Env, Phrase), !.
governed(Case, Agr, Env, Role, Phrase) -->
    (   { Case = pc(Text) ; ( Case == dat ; Case == acc, is_person(Phrase, Env) ), Text = a }
    ->  after_preposition(leaf(word(Text), none, rule(case)), Agr, Env, Role, Phrase)
    ;   { Case == nom -> Function = subj ; Function = obj },
        noun_phrase(Function, Agr, Env, Role, Phrase)
    ).

governed_conjunct(Case, Env, Role, Phrase) -->
    governed(Case, _, Env, Role, Phrase).

%   Vi [a] John, but: el hombre que vi
is_person(moved(Head, Phrase), Env) :- !,
    ( Env = es_env{force:question} ; Phrase = syn(_, [det:_|_]) ),
    isa(Head, human), !.
is_person(syn(np(marker{head:Head, kind:Kind}), _), _) :-
    isa(Head, human),
    Kind \== bare.

:- module(es_complements, [subject//4, complements//4]).
:- encoding(utf8).

/** <module> Transfer into Spanish of what depends on a verb or an adjective

docs/spanish.md lists the cases that an entry may give.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../flat_clauses').
:- use_module('../single_words').
:- use_module('../structure').
:- use_module(labels).
:- use_module(adjectives).
:- use_module(clauses).
:- use_module(noun_phrases).
:- use_module(prepositions).
:- use_module(pronouns).
:- use_module(texts).

%!  subject(+Items, +Cases, ?Agr, +Env)// is semidet.
%   A subject in the dative is doubled by a clitic: A John le gusta.
subject(Items, Cases, Agr, Env) -->
    (   { \+ memberchk(subj:_, Items) }
    ->  []
    ;   { memberchk(subj:Phrase, Items) },
        (   { Phrase = syn(vp(_), _) } -> clause(inf, Env, subj, Phrase)
        ;   { memberchk(pred:Predicate, Items) }, demonstrative(Phrase, Predicate, Agr) -> []
        ;   { \+ memberchk(subj-dat, Cases) } -> noun_phrase(subj, Agr, Env, subj, Phrase)
        ;   { personal_pronoun(Phrase, Agr), is_understood(Phrase) } -> silent(dative_subject, Phrase)
        ;   after_preposition(leaf(word(a), none, rule(dative_subject)), Agr, Env, front, Phrase)
        )
    ),
    (   { memberchk(subj-dat, Cases) } -> clitic(dat, Agr, none, rule(dative_subject)) ; [] ).

%!  complements(+Items, +Cases, ?FiniteAgr, +Env)// is semidet.
%   An object whose case is `nom` or `subject` gives the finite verb its features.
%   I want [him to come].  ->  Quiero [que venga].
complements(Items0, Cases, Finite, Env) -->
    { memberchk(obj-subj, Cases), selectchk(obj:Object, Items0, Rest), member(Role, [inf, binf]), selectchk(Role:Lower, Rest, Items) }, !,
    complements(Items, Cases, Finite, Env),
    clause(finite(subjunctive), Env, clause, syn(that_clause, [subj:Object, pred:Lower])).
complements(Items, Cases, Finite, Env) -->
    { ( memberchk(obj:_, Items) ; memberchk(iobj:_, Items) ) -> true ; Env = es_env{subject_agr:Object} },
    foldl(dependent(Cases, Finite, Object, Env), Items).

%   Object is the Agr of what controls an infinitive or a predicate.
dependent(Cases, Finite, Object, Env, Role:Tree) -->
    { slot_case(Role, Cases, Given) -> Case = Given ; default_case(Role, Given) -> Case = Given ; Case = none },
    complement(Role, Case, Tree, Finite-Object, Env), !.

default_case(Role, Case) :-
    memberchk(Role-Case, [obj-acc, iobj-dat, agent-pc(por), tough-pc(de), purpose-pc(para), result-pc(para), gapped_result-pc(para)]).

complement(Role, _, Tree, _, _) -->
    { Tree == gap ; memberchk(Role, [verb, frame, promoted, conjoined]) }.
complement(Role, _, Tree, _, _) -->
    { memberchk(Role, [neg, to, elided]) },
    silent(Role, Tree).
complement(Role, Case, Word, _, _) -->
    { Role == ptcl ; Role == refl },
    (   { Case == translated } -> silent(Role, Word) ; untranslated(Role, Word) ).
complement(Role, Case, syn(vp(English), Daughters), _-Object, Env0) -->
    { memberchk(Role, [inf, binf, ing, tough, purpose, result, gapped_result]), Lower = syn(vp(English), Daughters) },
    { Role == purpose -> Env = Env0 ; update(Env0, es_env{subject_agr:Object}, Env) },
    (   { Case = pc(Text) } -> introduced_clause(Text, inf, Env, clause, Lower)
    ;   { Case == que } -> introduced_clause(que, finite(subjunctive), Env, clause, Lower)
    ;   { Case == ger } -> clause(ger, Env, clause, Lower)
    ;   clause(inf, Env, clause, Lower)
    ).
complement(fin, Case, syn(that_clause, Daughters), _, Env) -->
    { ( Case == que ; Case = que(_) ; Case == belief, Env = es_env{negated:yes} ) -> Mood = subjunctive ; Mood = indicative },
    (   { Case = pc(Text) ; Case = que(Text) } -> introduced_clause(Text, finite(Mood), Env, clause, syn(that_clause, Daughters))
    ;   clause(finite(Mood), Env, clause, syn(that_clause, Daughters))
    ).
complement(pred, none, Phrase, _-Object, Env) -->
    { Env = es_env{subject_head:Head} },
    (   { Phrase = syn(adjp(_), _) } -> modifier_phrase(after, Head-Object, Env, quality, Phrase)
    ;   { Phrase = moved(_, Adjective), Adjective = syn(adjp(_), _) }
    ->  { phrase(modifier_phrase(after, Head-Object, Env, inner, Adjective), Parts) },
        [pred:syn(wh, Parts)]
    ;   noun_phrase(pred(Object), _, Env, pred, Phrase)
    ).
complement(Role, Case, Phrase, Finite-Object, Env) -->
    { Case \== none, ( ( Role == obj ; Role == iobj ), var(Object) -> Agr = Object ; true ) },
    { ( Case == nom ; Case == subject ) -> Agr = Finite ; true },
    governed(Case, Agr, Env, Role, Phrase).
complement(Role, _, syn(pp(Preposition), Daughters), _, Env) -->
    { Role == dir -> Facts = [goal] ; Facts = [] },
    prepositional(Facts, Env, Role, syn(pp(Preposition), Daughters)).
complement(adverb, _, syn(advp(manner), Daughters), _, Env) -->
    any_phrase(Env, manner, syn(advp(manner), Daughters)).
complement(Role, _, Tree, _, Env) -->
    { Role == wh -> Own = clause ; Own = Role },
    any_phrase(Env, Own, Tree).

:- module(de_adjuncts, [adjuncts//2]).
:- encoding(utf8).

/** <module> Transfer of what modifies a verb or a clause without filling a slot */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../choice').
:- use_module('../english_trees').
:- use_module('../notes').
:- use_module('../structure').
:- use_module(labels).
:- use_module(adjectives).
:- use_module(clauses).
:- use_module(noun_phrases).
:- use_module(prepositions).
:- use_module(subordinates).
:- use_module(texts).

%!  adjuncts(+Daughters, +Env)// is semidet.
adjuncts([], _) --> [].
adjuncts([Role:Phrase|Daughters], Env) -->
    adjunct(Role, Phrase, Env), !,
    adjuncts(Daughters, Env).

adjunct(comma, Word, _) --> !,
    silent(english_comma, Word).
adjunct(contrast, word(Terminal, From, To), Env) --> !,
    added(tail, punct(',', added), contrast),
    adverb_phrase(Env, tail, word(Terminal, From, To)).
adjunct(contrast, Phrase, Env) --> !,
    free_phrase(Env, tail, Phrase).
adjunct(focus, Word, Env) --> !,
    adverb_phrase(Env, focus, Word).
adjunct(sign, Word, _) --> !,
    sign(sign, Word).
adjunct(intro, word(conj(Use, _), From, To), _) --> !,
    { word_target(Use, [], Text, Why) },
    [intro:leaf(word(Text), From-To, Why)].
adjunct(emphasis, word(_, From, To), _) --> !,
    [manner:leaf(word(selbst), From-To, rule(emphatic_reflexive))].
adjunct(purpose, Phrase, Env) --> !,
    (   { opens_clause(Phrase, Env) } -> purpose_clause(Env, front, Phrase)
    ;   { Env = env{subject_head:Subject, governor:Verb}, lemma(Subject, it), lemma(Verb, be) }
    ->  infinitive_clause(Env, clause, Phrase)
    ;   purpose_clause(Env, clause, Phrase)
    ).
adjunct(participle, Phrase, Env) --> !,
    (   { opens_clause(Phrase, Env) } -> participle_clause(Env, front, Phrase) ; participle_clause(Env, clause, Phrase) ).
adjunct(comment, Phrase, Env) --> !,
    relative_clause(sentence, Env, clause, Phrase).
adjunct(Role, word(Terminal, From, To), Env) --> !,
    { ( Terminal = adv(_, Kind, _) -> true ; Kind = manner ), adverb_role(Role, Kind, German) },
    adverb_phrase(Env, German, word(Terminal, From, To)).
adjunct(Role, syn(Label, Daughters), Env) -->
    { ( Role == front -> Place = front ; Place = adjunct ) },
    phrase_adjunct(Label, syn(Label, Daughters), Role, Place, Env).

%   Only the modifiers of a clause, not of a verb, have no governor.
opens_clause(_, env{governor:other}).

phrase_adjunct(advp(Kind), Phrase, Role, _, Env) --> !,
    { adverb_role(Role, Kind, German) },
    adverb_phrase(Env, German, Phrase).
phrase_adjunct(pp(_), Phrase, _, Place, Env) --> !,
    { head_of(Phrase, Head), ( Place == adjunct, satisfies(Head, (time ; year ; clock)) -> Role = time ; Role = Place ) },
    adjunct_pp(Phrase, place, Env, Role).
phrase_adjunct(adverbial_clause(_), Phrase, _, Place, Env) --> !,
    (   { Place == front } -> adverbial_clause([fronted], Env, front, Phrase) ; adverbial_clause([], Env, clause, Phrase) ).
phrase_adjunct(np(marker{head:Head, kind:Kind}), Phrase, _, Place, Env) --> !,
    { ( Place == front -> Role = front ; Role = time ) },
    (   { Kind == articleless, isa(Head, day) ; Head == date }
    ->  governed(Phrase, pc(an, dat), none, Env, _, Role)
    ;   governed(Phrase, acc, none, Env, _, Role)
    ).
phrase_adjunct(_, Phrase, Role, _, Env) -->
    free_phrase(Env, Role, Phrase).

adverb_role(_, interjection, interjection) :- !.
adverb_role(front, _, front) :- !.
adverb_role(_, negation, neg) :- !.
adverb_role(adverb, manner, manner) :- !.
adverb_role(adverb, _, adverb) :- !.
adverb_role(_, Kind, Role) :-
    (   memberchk(Kind, [sentence, time, floating]) -> Role = adverb
    ;   Kind == focus -> Role = adverb
    ;   Kind == manner -> Role = manner
    ;   Role = adjunct
    ).

:- module(de_pronouns, [pronoun/7, person/3, stands_for_thing/2, lone_one_gender/2]).
:- encoding(utf8).

/** <module> Transfer of pronouns */

:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../choice').
:- use_module('../notes').
:- use_module('../structure').
:- use_module(clauses).

%!  person(+Target, +Position, -Agr) is semidet.
%   The features of a personal pronoun are those of its German antecedent, if it has one.
person(addressee, _, Agr) :- !,
    addressee(Agr).
person(personal(Person, Number, Gender), Position, Agr) :-
    note(Position, note{antecedent:Link}),
    (   nonvar(Link), Link = referent(Found, _)
    ->  Agr = Found
    ;   copy_term(agr(Person, Number, Gender), Agr)
    ).

%!  stands_for_thing(+Use, +Position) is semidet.
%   After a preposition this personal pronoun gives "damit", and not "mit ihm" or "mit ihnen".
stands_for_thing(Use, Position) :-
    note(Position, note{antecedent:Link}),
    (   nonvar(Link), Link = referent(_, Head), \+ isa(Head, anaphor)
    ->  \+ satisfies(Head, (animate ; alone))
    ;   lemma(Use, it)
    ).

%!  lone_one_gender(+Daughters, -Gender) is semidet.
%   The noun phrase is a "one" that has an antecedent: You need a key. Create one.  ->  Erstellen Sie einen.
lone_one_gender(Daughters, Gender) :-
    memberchk(number:syn(_, [head:word(_, From, _)]), Daughters),
    note(From, note{antecedent:Link}),
    nonvar(Link),
    Link = referent(agr(_, _, Gender), _).

%!  pronoun(+Word, +Facts, +Case, +Env, -Agr, -Kind, -Leaf) is det.
pronoun(word(Terminal, From, To), Given, Case, Env, Agr, Kind, leaf(Word, From-To, Why)) :-
    (   Terminal = wh(_, _, Use) -> true ; arg(1, Terminal, Use) ),
    (   Env = env{negated:yes}, Case \== nom -> Facts = [negated|Given] ; Facts = Given ),
    word_target(Use, Facts, Target, Why),
    pronoun_word(Target, From, Case, Env, Agr, Own, Word),
    (   Why = entry(_, [negated], _) -> Kind = negative ; Kind = Own ),
    ignore(note(From, note{agr:Agr})).

pronoun_word(reflexive(Who), From, Case, _, Agr, pronoun, pron(reflexive, Person, Number, _, Case)) :- !,
    person(Who, From, Agr),
    Agr = agr(Person, Number, _).
pronoun_word(reciprocal, _, _, _, agr(3, pl, _), pronoun, word(einander)) :- !.
pronoun_word(relative, _, Case, env{antecedent:Antecedent}, Agr, pronoun, Word) :- !,
    (   Antecedent = agr(_, Number, Gender)
    ->  Agr = agr(3, Number, Gender), Word = pron(relative, 3, Number, Gender, Case)
    ;   Agr = agr(3, sg, nt), Word = pron(was, 3, sg, nt, Case)
    ).
pronoun_word(adj(Stem), _, Case, _, agr(3, pl, m), other, adj(Stem, pos, strong, Case, pl, m)) :- !.
pronoun_word(det(Stem, Gender), _, Case, _, agr(3, sg, Gender), other, det(Stem, strong, Case, sg, Gender)) :- !.
pronoun_word(noun(Stem), _, Case, _, agr(3, sg, nt), other, noun(Stem, nt, adj, '', sg, Case, strong)) :- !.
%   It means that ...  ->  Das bedeutet, dass ...
pronoun_word(personal(3, sg, _), From, nom, _, agr(3, sg, nt), pronoun, word(das)) :-
    note(From, note{antecedent:Link}),
    Link == clause, !.
pronoun_word(Who, From, Case, _, Agr, pronoun, pron(personal, Person, Number, Gender, Case)) :-
    person(Who, From, Agr), !,
    Agr = agr(Person, Number, Gender).
pronoun_word(Lemma, _, Case, _, agr(3, sg, Gender), Kind, pron(Lemma, 3, sg, Gender, Case)) :-
    (   memberchk(Lemma, [wer, man, jemand, niemand]) -> Gender = m ; Gender = nt ),
    (   Lemma == man -> Kind = pronoun ; Kind = other ).

:- module(ru_grammar, []).
:- encoding(utf8).

/** <module> A small Modular Logic Grammar of Russian

The form of a noun, and of what agrees with it, is form(Case, Number, Gender). The case of a short adjective is `short`.
A verb has a Tense (past, pres, fut, imp, inf or passive) and asks its subject for agr(Person, Number, Gender).
Any of these values may be `any`, and the gender of нет is `absent`. The Kind of a clause is plain, wh, relative or polar
(with ли). A Mode is `plain`, `wh`, or relative(Number, Gender).

Case, and not position, tells which slot a phrase fills. The empty terminal ahead(Verb, Tense, Agr) announces
a verb further on, so that its slots are known from the start of the clause.
*/

:- use_module(library(lists)).
:- use_module('../../mlg/mlg').
:- use_module('../../lexical/lexicon').

:- public weight/2, combine/6, appositive_costs/2.

weight(fragment, 30).
weight(copied_word, 10).
weight(heading, 7).
weight(later_frame, 1).
weight(omitted_subject, 9).
weight(omitted_object, 6).
weight(omitted_complement, 1).
weight(omitted_freely, 0).
weight(marked_order, 3).
weight(raising, 1).
weight(indirect_question, 1).
weight(thing_as_question, 10).
weight(relative_adverb, 4).
weight(vocative, 12).
weight(split_phrase, 8).
weight(owner_as_place, 6).
weight(type_clash, 8).
weight(genitive_object, 7).
weight(nominative_predicate, 1).
weight(adjunct, 3).
weight(case_adjunct, 8).
weight(genitive, 2).
weight(thing_as_owner, 4).
weight(noun_pp, 5).
weight(title, 1).
weight(apposition, 4).
weight(coordination, 2).
weight(no_conjunction, 10).

:- terminals([t/1, ahead/3, v/3, n/2, pron/3, det/2, num/2, adj/3, adv/2, qual/1, prep/2, conj/2, subconj/1]).

:- strong(text/0).
:- strong(clause(+, -)/0, [coordination]).
:- strong(infinitive(+)/0, [coordination]).
:- strong(raised(+, -, -)/0).
:- strong(subordinate(+)/0).
:- strong(np(+, -, -, -)/0, [coordination, bracketing, apposition]).
:- strong(pp(+, -, -, -)/0, [coordination]).
:- strong(adjp(-)/0, [coordination, bracketing]).
:- strong(advp(-)/1).
:- strong(word/0).

:- charted(dependents(+, +, -)).

:- include(clauses).
:- include(phrases).

fits(Value, Other) :-
    (   Value == Other -> true ; Value == any -> true ; Other == any ).

agrees(form(Case, Number, Gender), form(OtherCase, OtherNumber, OtherGender)) :-
    fits(Case, OtherCase),
    fits(Number, OtherNumber),
    (   Number == pl -> true ; fits(Gender, OtherGender) ).

:- module(de_transformations, []).
:- encoding(utf8).

/** <module> The German transformations, in the order in which they apply

The daughters of a clause have these roles:

    * intro, interjection, front: what opens the clause
    * subj, expletive, refl, obj, iobj, pobj, pred: complements
    * topic: an English subject that has become a prepositional phrase
    * adverb, head_adverb, time, manner, neg, focus, adjunct, comparison, aside: adjuncts
    * fixed, prefix, verb, finite: the parts of the verb; a finite verb that has moved is `second`
    * clause, tail: dependent clauses and later conjuncts, which follow the verbs
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module('../cycle').
:- use_module('../rules').
:- use_module('../../transfer/notes').
:- use_module('../../transfer/de/labels').

:- public transformation/3, rewrite/3.

:- include(subjects).
:- include(fronting).
:- include(middle_field).
:- include(verb_placement).
:- include(dependent_clauses).
:- include(noun_phrases).

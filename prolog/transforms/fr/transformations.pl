:- module(fr_transformations, []).
:- encoding(utf8).

/** <module> The French transformations, in the order in which they apply

Beside the English roles, the daughters of a clause have these:

    * aux(Kind), modal(Kind), verb(Kind): the verbs; Kind is finite, imp, inf, ppr or pp
    * marker, fixed: the preposition of an infinitive, and the fixed words of "mettre à jour"
    * neg, ne: the two parts of a negation
    * clitic(Kind): a pronoun that must join its verb, and has the role `joined` once it has
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module('../rules').

:- public transformation/3, rewrite/3.

:- include(noun_phrases).
:- include(fronting).
:- include(verb_group).
:- include(inversion).

:- module(ru_labels, []).
:- encoding(utf8).

/** <module> The labels and leaves of a tree that was transferred from Russian

The tree has the target's words in the Russian order, and is the same for any target with articles.

    * type of a clause: main, question, subordinate, infinitive, or `shared` for a conjunct with no subject of its own
    * verb of a clause: modal, copula or plain
    * article of a noun phrase: definite, indefinite, `role` (a bare predicate such as "teacher"), `pseudo` (a pseudo-object),
      `determined` (after a possessive or demonstrative) or none
    * agr: agr(Person, Number, Gender), where Gender is m or f for a person, and else that of the target's noun
    * declension: strong or weak; a transformation binds it

A leaf is noun(Lemma, Gender, Plural, Number, Form), adj(Lemma, Degree, Declension, Number, Gender),
verb(Lemma, Conjugation, Form, Person, Number), det(Lemma, Number, Gender),
pron(Form, Person, Number, Gender, OwnedNumber, OwnedGender), name(Lemma), word(Text), suffix(Meaning),
or function(Meaning) for a word such as "of" that the morphology supplies.
*/

:- use_module('../../support/features').

features:structure(svo_clause, [type, verb, voice]).
features:structure(svo_np, [kind, article, agr, gender, declension, form]).

:- module(ru_labels, []).
:- encoding(utf8).

/** <module> The labels and leaves of a tree that was transferred from Russian

The tree has the target's words in the Russian order, and is the same for any target with articles.

    * type of a clause: main, question, subordinate, infinitive, or `shared` for a conjunct with no subject of its own
    * verb of a clause: modal, copula or plain
    * article of a noun phrase: definite, indefinite, `role` (a bare predicate such as "teacher"), `pseudo` (a pseudo-object),
      `title` (before a name), `determined` (after a possessive or demonstrative) or none
    * agr: agr(Person, Number, Gender), where Gender is m or f for a person, `neuter` for "it" with no noun, and else that of the target's noun
    * form of a verb: inf, imp, pres, past or pp; a transformation gives fut, cond, wish and past_wish an auxiliary
    * declension: strong or weak; a transformation binds it

A leaf is noun(Lemma, Gender, Plural, Number, Form), adj(Lemma, Degree, Declension, Number, Gender),
verb(Lemma, Conjugation, Form, Person, Number), det(Lemma, Number, Gender),
pron(Form, Person, Number, Gender, OwnedNumber, OwnedGender), name(Lemma), word(Text), suffix(Meaning),
suffix(unit, Numeral),
or function(Meaning) for a word such as "of" that the morphology supplies.
*/

:- use_module('../../support/features').

features:structure(svo_clause, [type, verb, voice]).
features:structure(svo_np, [kind, article, agr, gender, declension, form]).

:- module(de_labels, [op(600, xfy, #)]).
:- encoding(utf8).

/** <module> The labels of German phrases

    * clause: `order` is second, first or final. `mood` is statement, command, question, impersonal or dependent.
      `wh` is yes if a question word or relative pronoun must be fronted in it. `missing` is the subject that
      English leaves out: pronoun(Agr), `man`, relative(Agr) or `none`.
    * subordinate(Type): a dependent clause with its conjunction
    * nominal: `kind` is pronoun, definite, indefinite, bare, name, `negative` (has absorbed a "not") or other
    * inflection: the features of an adjective, which are all unset but `declension` in a predicate

The other labels are plain: text, group, pp, adjp, advp, verbs, compound, and wh around a question word.
*/

:- use_module('../../support/features').

features:structure(clause, [order, mood, wh, missing]).
features:structure(nominal, [kind, case, agr]).
features:structure(inflection, [declension, case, number, gender]).

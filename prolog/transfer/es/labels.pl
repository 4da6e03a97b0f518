:- module(es_labels, [main_env/1, addressee/1, word//3]).
:- encoding(utf8).

/** <module> The labels of Spanish trees, and what transfer carries downwards

A clause is clause(Complementiser), which is `filled` in a question, `bound` if a question word has passed through
it, `relative`, or `free`. The other labels are np, pp, group, text, and wh around a phrase that is to be fronted.
lmt/morphology/es/sentence.py lists the leaves. An Agr is agr(Person, Number, Gender). An `es_env` holds:

    * subject_head, subject_agr: of the nearest subject or controller; the head of a dummy subject is `nothing`
    * tense: of the nearest finite verb above: pres, past, future, conditional or imp
    * force: what a fronted word is: question, relative, `free` (in "what you need") or none
    * antecedent: the Agr of the noun that a relative clause belongs to
    * negated: yes or no
*/

:- use_module('../../support/features').
:- use_module('../notes').
:- use_module('../structure').

features:structure(es_env, [subject_head, subject_agr, tense, force, antecedent, negated]).

%!  main_env(-Env) is det.
main_env(es_env(other, agr(3, sg, m), pres, none, agr(3, sg, m), no)).

%!  addressee(-Agr) is det.
addressee(agr(Person, sg, m)) :-
    (   setting(formality(informal)) -> Person = 2 ; Person = formal ).

%!  word(+Role, +Text, +Rule)// is det.
%   The named rule adds an uninflected word.
word(Role, Text, Rule) -->
    added(Role, word(Text), Rule).

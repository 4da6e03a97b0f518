:- module(russian_links, []).
:- encoding(utf8).

/** <module> The relations of Russian that limit a pronoun's antecedent */

:- use_module('../anaphoric_notation').
:- use_module('../anaphoric_rules', []).

:- public related/3.

%   Мальчик видит [его].       Мальчик взял яблоко и съел [его].
co_argument := sister ; sister(role(subj), role(shared)) + mother.
commander := sister + *mother.

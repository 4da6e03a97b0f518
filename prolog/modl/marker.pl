:- module(marker, [agrees/2, number_agreement/2]).
:- encoding(utf8).

/** <module> The marker: the features of an English noun phrase

`kind` is one of `determined`, `bare` (plural or mass), `articleless` (a singular that lacks its article), `name`,
`number`, `gerund`, `clause`, `wh`, or pronoun(Kind). `head` is what type tests look at.
*/

:- use_module('../support/features').

features:structure(marker, [agr, kind, head]).

%!  agrees(+Subject, +Verb) is semidet.
%   A subject and a verb with these agreement features go together.
agrees(Subject, Verb) :-
    (   ( Subject == Verb ; Subject == any ; Verb == any ) -> true ; admits(Verb, Subject) ).

admits(not_s3, s1).
admits(not_s3, pl).
admits(singular, s1).
admits(singular, s3).

%!  number_agreement(?Number, ?Agreement) is semidet.
number_agreement(sg, s3).
number_agreement(pl, pl).
number_agreement(any, any).

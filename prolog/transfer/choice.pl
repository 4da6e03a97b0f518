:- module(transfer_choice, [choose/5, choose_use/3, word_target/4]).
:- encoding(utf8).

/** <module> The choice of a use and of a transfer */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../lexical/lexicon').

%!  choose(+Use, +Facts, -Cases, -Target, -Why) is semidet.
%   Takes the first transfer whose tests hold, or else the last. Facts is a list of Role-Head and of the
%   conditions that are true. Fails if the use has no transfer.
choose(Use, Facts, Cases, Target, entry(Use, Tests, Target)) :-
    (   transfer(Use, Tests, Cases, Target),
        all_hold(Tests, Facts)
    ->  true
    ;   findall(transfer(Failed, Own, Word), transfer(Use, Failed, Own, Word), All),
        last(All, transfer(Tests, Cases, Target))
    ).

all_hold([], _).
all_hold([Test|Tests], Facts) :-
    holds(Test, Facts),
    all_hold(Tests, Facts).

holds(any, _) :- !.
holds((First, Second), Facts) :- !,
    holds(First, Facts),
    holds(Second, Facts).
holds((Either ; Or), Facts) :- !,
    (   holds(Either, Facts) -> true ; holds(Or, Facts) ).
holds(\+ Test, Facts) :- !,
    \+ holds(Test, Facts).
holds(near(Test), _) :- !,
    satisfies(other, near(Test)).
holds(Role:Test, Facts) :- !,
    holds(Role-Test, Facts).
holds(Role-Test, Facts) :- !,
    member(Role-Head, Facts),
    satisfies(Head, Test), !.
holds(Condition, Facts) :-
    memberchk(Condition, Facts).

%!  choose_use(+Lexeme, +Daughters, -Use) is det.
%   Use is the first one that has a slot for each complement among Daughters.
choose_use(Lexeme, Daughters, Use) :-
    slots(Lexeme, Slots),
    findall(Role, (member(Role, Slots), memberchk(Role:_, Daughters)), Filled),
    (   use(Lexeme, Use, Roles), subset(Filled, Roles), \+ transfer(Use, _, _, modal(_)), \+ transfer(Use, _, _, verb(_, _)) -> true
    ;   Filled = [First|_], use(Lexeme, Use, Roles), memberchk(First, Roles) -> true
    ;   once(use(Lexeme, Use, _))
    ).

%!  word_target(+Use, +Facts, -Target, -Why) is semidet.
word_target(Use, Facts, Target, Why) :-
    choose(Use, Facts, _, Target, Why).

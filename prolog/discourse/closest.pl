:- module(closest_solution, [closest_solution/4]).
:- encoding(utf8).

/** <module> Chooses the phrase that a target language fronts, after Sadler and Arnold (1992)

Transfer translates a fronted phrase where its gap is, and marks it as syn(wh, Daughters). What then moves is
up to the target language, which judges each step from a mother to a daughter:

    * `leaves`: the daughter may move out of its mother
    * `carries`: it may not, but it takes its mother along

A step with neither verdict leads into an island, which is not searched. The closest solution is the smallest
phrase that holds the mark and that only `leaves` steps lead to.
*/

:- use_module(library(lists)).

:- meta_predicate closest_solution(3, +, -, -).

%!  closest_solution(:Step, +Clause, -Solution, -Rest) is semidet.
%   Step is called as Step(MotherLabel, Role, Verdict). Solution is solution(Role:Phrase, Crossed, Hole-Tail), where
%   Crossed holds the labels between Clause and the phrase. Rest is Clause with the open list Hole-Tail in the place
%   of the phrase: close it, or put a resumptive pronoun there. In Phrase the mark has become a plain group.
closest_solution(Step, syn(Label, Daughters), Solution, Rest) :-
    path_to_mark(Daughters, [], Label, Step, Path), !,
    Path = [step(leaves, _, _, _, _)|_],
    cut(Path, Solution, Rest).

%   A step is step(Verdict, MotherLabel, ReversedSistersBefore, Daughter, SistersAfter).
path_to_mark([Role:Tree|After], Before, Label, Step, Path) :-
    (   Tree = syn(Own, Inner),
        call(Step, Label, Role, Verdict),
        (   Own == wh -> Lower = [] ; path_to_mark(Inner, [], Own, Step, Lower) )
    ->  Path = [step(Verdict, Label, Before, Role:Tree, After)|Lower]
    ;   path_to_mark(After, [Role:Tree|Before], Label, Step, Path)
    ).

cut([step(_, Label, Before, Role:Tree, After)|Path], Solution, syn(Label, Daughters)) :-
    (   Path = [step(leaves, Own, _, _, _)|_]
    ->  cut(Path, solution(Phrase, Crossed, Hole), Rest),
        Solution = solution(Phrase, [Own|Crossed], Hole),
        Right = [Role:Rest|After]
    ;   unmarked(Path, Tree, Phrase),
        Solution = solution(Role:Phrase, [], Right-After)
    ),
    reverse(Before, Left),
    append(Left, Right, Daughters).

unmarked([], syn(wh, Daughters), syn(group, Daughters)).
unmarked([step(_, Label, Before, Role:Marked, After)|Path], _, syn(Label, Daughters)) :-
    unmarked(Path, Marked, Plain),
    reverse(Before, Left),
    append(Left, [Role:Plain|After], Daughters).

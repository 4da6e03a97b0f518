:- module(mlg_fitting, [fit_fragments/5]).
:- encoding(utf8).

/** <module> Covers a sentence that has no spanning parse with the fewest, cheapest phrases */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(chart).

%!  fit_fragments(+Chart, +Kinds, +From, +End, -Edges) is semidet.
%   Kinds is a list of Goal-Price: the nonterminals that may be a fragment, and what each fragment of that
%   kind costs on top of its own cost. Edges is the cheapest sequence of them from From to End.
fit_fragments(Chart, Kinds, From, End, Edges) :-
    Last is End - 1,
    numlist(From, Last, Starts),
    reverse(Starts, Backwards),
    foldl(best_cover(Chart, Kinds), Backwards, [cover(End, 0, [])], [cover(From, _, Edges)|_]).

best_cover(Chart, Kinds, From, Later, Covers) :-
    findall(Total-edge(Goal, From, To, Cost),
            (   member(Goal-Price, Kinds),
                chart_edge(Chart, Goal, From, To, Cost),
                memberchk(cover(To, Rest, _), Later),
                Total is Cost + Price + Rest
            ),
            Choices),
    (   keysort(Choices, [Best-Edge|_])
    ->  arg(3, Edge, Next),
        memberchk(cover(Next, _, Edges), Later),
        Covers = [cover(From, Best, [Edge|Edges])|Later]
    ;   Covers = Later
    ).

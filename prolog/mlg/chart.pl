:- module(mlg_chart,
          [ new_chart/5,
            budget_left/2,
            chart_edge/5,
            edge_tree/3,
            edge_costs/3
          ]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).

/** <module> The chart: memoised phrases, a beam, and trees from back-pointers

A chart has one term for each position, with its tokens, the bits of the nonterminals that may begin there, and
a cell for each form of terminal and each memoised nonterminal.
A nonterminal's cell is a chain of memo(Key, Edges, Next). An edge is edge(To, Cost, Results, Shape,
Daughters). Its daughters hold back-pointers, edge(Goal, From, To, Cost), and no trees.

A tree is syn(Label, Daughters). A daughter is Role:Tree, Role:word(Terminal, From, To), or Role:Term for a
logical terminal.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(metarules).

:- public edges/7, choose/3, dcg_escape/4, daughter_tree/3.

%!  new_chart(+Grammar, +Tokens, +Terminals, +Limits, -Chart) is det.
%   Terminals is a list of terminal(From, Terminal, To, Cost), with positions from 1. Tokens is what DCG
%   escapes read. Limits is limits(Width, Margin, Inferences): a span keeps at most Width edges, none dearer
%   than its best by more than Margin, and the parse throws `out_of_budget` after that many inferences.
new_chart(Grammar, Tokens, Terminals, limits(Width, Margin, Inferences), Chart) :-
    findall(Index, Grammar:nonterminal(_, Index, _, _, _), Indexes),
    max_list(Indexes, Cells),
    length(Empty, Cells),
    maplist(=([]), Empty),
    Blank =.. [position|Empty],
    setarg(2, Blank, 0),
    positions(Tokens, Blank, Positions, [settings(Grammar, Width, Margin, Deadline)]),
    Chart =.. [chart|Positions],
    reverse(Terminals, Reversed),
    maplist(add_terminal(Grammar, Chart), Reversed),
    statistics(inferences, Now),
    Deadline is Now + Inferences.

positions(Tokens, Blank, [Position|Positions], Tail) :-
    duplicate_term(Blank, Position),
    setarg(1, Position, Tokens),
    (   Tokens = [_|Rest] -> positions(Rest, Blank, Positions, Tail) ; Positions = Tail ).

add_terminal(Grammar, Chart, terminal(From, Terminal, To, Cost)) :-
    Grammar:terminal_cell(Terminal, Index), !,
    arg(From, Chart, Position),
    arg(Index, Position, Others),
    setarg(Index, Position, [terminal(Terminal, To, Cost)|Others]),
    Grammar:begins(Terminal, Own), !,
    arg(2, Position, Before),
    Bits is Before \/ Own,
    setarg(2, Position, Bits).

settings(Chart, Settings) :-
    functor(Chart, _, Last),
    arg(Last, Chart, Settings).

%!  budget_left(+Chart, -Inferences) is det.
budget_left(Chart, Inferences) :-
    settings(Chart, settings(_, _, _, Deadline)),
    statistics(inferences, Now),
    Inferences is Deadline - Now.

%   Like member/2 on [First|Others], but leaves no choice point at the last element.
choose(_, Element, Element).
choose([Next|Others], _, Element) :-
    choose(Others, Next, Element).

%!  chart_edge(+Chart, +Goal, +From, -To, -Cost) is nondet.
%   The memoised nonterminal Goal spans From to To. Parses it if the chart does not know it yet.
chart_edge(Chart, Goal, From, To, Cost) :-
    full_edge(Chart, Goal, From, edge(To, Cost, _, _, _), _).

:- public full_edge/5.
full_edge(Chart, Goal, From, Edge, Kind) :-
    settings(Chart, settings(Grammar, _, _, _)),
    Grammar:nonterminal(Goal, Index, Key, Results, Kind),
    arg(From, Chart, Position),
    arg(Index, Position, Memo),
    edges(Memo, Key, Index, Grammar, Chart, From, [First|Others]),
    arg(3, Edge, Results),
    choose(Others, First, Edge).

edges(Memo, Key, Index, Grammar, Chart, From, Edges) :-
    (   recall(Memo, Key, Known)
    ->  true
    ;   parse(Key, Index, Grammar, Chart, From, Known),
        arg(From, Chart, Position),
        remember(Index, Position, memo(Key, Known, []))
    ),
    Edges = Known.

recall(memo(Known, Edges0, Next), Key, Edges) :-
    (   Known == Key -> Edges = Edges0 ; recall(Next, Key, Edges) ).

remember(Index, Holder, Memo) :-
    arg(Index, Holder, Next),
    (   Next == [] -> nb_setarg(Index, Holder, Memo) ; remember(3, Next, Memo) ).

parse(Key, Index, Grammar, Chart, From, Edges) :-
    Grammar:nonterminal(Goal, Index, Key, Results, Kind), !,
    findall(edge(To, Cost, Results, simple, Daughters),
            Grammar:nonterminal_rules(Goal, Chart, From, To, Cost, Daughters),
            Found),
    prune(Found, Chart, Simple),
    (   Kind = strong(_, [_|_]),
        findall(Edge, metarule_edge(Kind, Grammar, Index, Key, Simple, Chart, From, Edge), Built),
        Built = [_|_]
    ->  append(Built, Simple, All),
        prune(All, Chart, Edges)
    ;   Edges = Simple
    ).

prune([], _, []) :- !.
prune([Edge], _, [Edge]) :- !.
prune(Found, Chart, Edges) :-
    settings(Chart, settings(_, Width, Margin, Deadline)),
    statistics(inferences, Now),
    (   Now > Deadline -> throw(out_of_budget) ; true ),
    sort(2, @=<, Found, ByCost),
    sort(1, @=<, ByCost, BySpan),
    beam(BySpan, 0, _, _, _, Width, Margin, Edges).

%   Of edges with the same span, results and shape, only the cheapest can be part of the best parse.
beam([], _, _, _, _, _, _, []).
beam([Edge|Rest], Span, Limit, Room, Seen, Width, Margin, Edges) :-
    Edge = edge(To, Cost, Results, Shape, _),
    (   To \== Span
    ->  Edges = [Edge|More],
        NewLimit is Cost + Margin,
        beam(Rest, To, NewLimit, Width, [Results-Shape], Width, Margin, More)
    ;   Cost =< Limit, Room > 1, \+ memberchk(Results-Shape, Seen)
    ->  Edges = [Edge|More],
        Left is Room - 1,
        beam(Rest, Span, Limit, Left, [Results-Shape|Seen], Width, Margin, More)
    ;   beam(Rest, Span, Limit, Room, Seen, Width, Margin, Edges)
    ).

dcg_escape(Nonterminal, Chart, From, To) :-
    arg(From, Chart, Position),
    arg(1, Position, Tokens),
    phrase(Nonterminal, Tokens, Rest),
    length(Tokens, Before),
    length(Rest, After),
    To is From + Before - After.

%!  edge_tree(+Chart, +Edge, -Tree) is det.
%   Builds the tree of edge(Goal, From, To, Cost), a strong nonterminal, by following back-pointers.
edge_tree(Chart, Edge, Tree) :-
    stored(Chart, Edge, strong(Label, _), Daughters),
    edge_tree(Chart, node(Label, Daughters), Tree).
edge_tree(Chart, node(Label, Stored), syn(Label, Daughters)) :-
    foldl(add_daughter(Chart), Stored, [], Reversed),
    reverse(Reversed, Daughters).

stored(Chart, edge(Goal, From, To, Cost), Kind, Daughters) :-
    full_edge(Chart, Goal, From, edge(To, Cost, _, _, Daughters), Kind), !.

daughter_tree(Chart, _:Edge, Tree) :-
    once(edge_tree(Chart, Edge, Tree)).

add_daughter(Chart, Daughter, Before, After) :-
    (   Daughter = cost(_, _)
    ->  After = Before
    ;   Daughter = shift(Role, Label)
    ->  reverse(Before, Daughters),
        After = [Role:syn(Label, Daughters)]
    ;   Daughter = Role:Child
    ->  (   edge_tree(Chart, Child, Tree) -> After = [Role:Tree|Before] ; After = [Daughter|Before] )
    ;   stored(Chart, Daughter, _, Spliced),
        foldl(add_daughter(Chart), Spliced, Before, After)
    ).

%!  edge_costs(+Chart, +Edge, -Costs) is det.
%   Costs lists what the cost of an edge is made of, as cost(Name, Amount) and word(Terminal, From, Amount).
edge_costs(Chart, Edge, Costs) :-
    phrase(costs(Chart, Edge), Costs).

costs(_, cost(Weight, Amount)) --> !,
    { format(atom(Name), '~w', [Weight]) },
    [cost(Name, Amount)].
costs(Chart, _:Child) --> !,
    costs(Chart, Child).
costs(Chart, word(Terminal, From, To)) --> !,
    {   settings(Chart, settings(Grammar, _, _, _)),
        Grammar:terminal_cell(Terminal, Index),
        arg(From, Chart, Position),
        arg(Index, Position, Cell),
        memberchk(terminal(Terminal, To, Amount), Cell)
    },
    [word(Terminal, From, Amount)].
costs(Chart, Phrase) -->
    { Phrase = node(_, Daughters) ; stored(Chart, Phrase, _, Daughters) }, !,
    foldl(costs(Chart), Daughters).
costs(_, _) --> [].

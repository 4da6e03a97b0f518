:- module(debugger_analyses, [best_derivations/4, furthest_position/3]).
:- encoding(utf8).

/** <module> What the chart knows beyond its best parse

The chart keeps only the cheapest way to build each phrase. The others are found again by running the phrase's rules
over the finished chart. A best-first search then combines them: the cost of an edge is that of its best derivation,
so the cost of a half-chosen derivation is exact, and whole ones come out in order.
*/

:- use_module(library(aggregate)).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(heaps)).
:- use_module(library(lists)).

most_steps(20_000).

%!  best_derivations(+Chart, +Edges, +Count, -Derivations) is det.
%   Derivations are the Count cheapest ones of Edges that differ in their trees, as derivation(Cost, Tree, Costs).
%   Costs is as for edge_costs/3.
best_derivations(Chart, Edges, Count, Derivations) :-
    findall(rank(Cost, 0, Nth)-partial([part:Edge], [], Edge),
            ( nth1(Nth, Edges, Edge), arg(4, Edge, Cost) ),
            Starts),
    list_to_heap(Starts, Heap),
    empty_assoc(Known),
    search(Heap, 1, Known, Chart, Count, [], Reversed),
    reverse(Reversed, Derivations).

%   A partial derivation has daughters still to visit, and the choices made so far, last first. Of two with one
%   cost the newer goes on, so that ties do not multiply.
search(Heap0, Step, Known0, Chart, Count, Found0, Found) :-
    most_steps(Most),
    Count > 0, Step =< Most,
    get_from_heap(Heap0, rank(Cost, _, _), partial(Open, Choices, Root), Heap1), !,
    Next is Step + 1,
    (   next_edge(Open, Edge, Rest)
    ->  known_ways(Chart, Edge, Ways, Known0, Known),
        Age is -Step,
        foldl(add_way(Cost, Age, partial(Rest, Choices, Root)), Ways, Heap1-1, Heap-_),
        search(Heap, Next, Known, Chart, Count, Found0, Found)
    ;   derivation(Chart, Root, Choices, Tree, Costs),
        (   member(derivation(_, Other, _), Found0), Other =@= Tree
        ->  search(Heap1, Next, Known0, Chart, Count, Found0, Found)
        ;   Left is Count - 1,
            search(Heap1, Next, Known0, Chart, Left, [derivation(Cost, Tree, Costs)|Found0], Found)
        )
    ).
search(_, _, _, _, _, Found, Found).

next_edge([Daughter|Daughters], Edge, Rest) :-
    (   Daughter = _:Child -> true ; Child = Daughter ),
    (   Child = edge(_, _, _, _) -> Edge = Child, Rest = Daughters
    ;   Child = node(_, Own) -> append(Own, Daughters, All), next_edge(All, Edge, Rest)
    ;   next_edge(Daughters, Edge, Rest)
    ).

add_way(Cost0, Age, partial(Rest, Choices, Root), Extra-Node, Heap0-Nth, Heap-Next) :-
    Cost is Cost0 + Extra,
    Next is Nth + 1,
    add_to_heap(Heap0, rank(Cost, Age, Nth), partial([Node|Rest], [Node|Choices], Root), Heap).

known_ways(Chart, Edge, Ways, Known0, Known) :-
    variant_sha1(Edge, Key),
    (   get_assoc(Key, Known0, Ways)
    ->  Known = Known0
    ;   findall(Way, way(Chart, Edge, Way), Ways),
        put_assoc(Key, Known0, Ways, Known)
    ).

%   Each way to build an edge, with what it costs more than the chart's way, which comes first.
way(Chart, edge(Goal, From, To, Best), Extra-node(Label, Daughters)) :-
    once(mlg_chart:full_edge(Chart, Goal, From, edge(To, Best, Results, Shape, Stored), Kind)),
    (   Kind = strong(Label, _) -> true ; Label = charted ),
    (   Daughters = Stored, Extra = 0
    ;   catch(built_edge(Chart, Goal, From, edge(To, Cost, Results, Shape, Daughters)), out_of_budget, fail),
        Daughters \=@= Stored,
        Extra is Cost - Best,
        Extra >= 0
    ).

built_edge(Chart, Goal, From, Edge) :-
    grammar(Chart, Grammar),
    once(Grammar:nonterminal(Goal, Index, Key, _, _)),
    once(Grammar:nonterminal(General, Index, Key, Results, Kind)),
    findall(edge(To, Cost, Results, simple, Daughters),
            Grammar:nonterminal_rules(General, Chart, From, To, Cost, Daughters),
            Simple),
    (   member(Built, Simple)
    ;   Kind = strong(_, [_|_]),
        mlg_metarules:metarule_edge(Kind, Grammar, Index, Key, Simple, Chart, From, Built)
    ),
    Built = Edge.

grammar(Chart, Grammar) :-
    mlg_chart:settings(Chart, settings(Grammar, _, _, _)).

derivation(Chart, Root, Choices, Tree, Costs) :-
    reverse(Choices, InOrder),
    phrase(chosen([part:Root], [part:Node]), InOrder),
    once(mlg_chart:edge_tree(Chart, Node, Tree)),
    mlg_chart:edge_costs(Chart, Node, Costs).

%   Puts the chosen nodes in the places of the edges. An edge with no role is spliced in.
chosen([], []) --> [].
chosen([Daughter|Rest], Daughters) -->
    (   { Daughter = edge(_, _, _, _) }
    ->  [node(_, Own)],
        { append(Own, Rest, All) },
        chosen(All, Daughters)
    ;   (   { Daughter = Role:edge(_, _, _, _) } -> [node(Label, Own)] ; { Daughter = Role:node(Label, Own) } )
    ->  chosen(Own, Inner),
        { Daughters = [Role:node(Label, Inner)|More] },
        chosen(Rest, More)
    ;   { Daughters = [Daughter|More] },
        chosen(Rest, More)
    ).

%!  furthest_position(+Chart, -Position, -Sought) is det.
%   The parser came as far as Position and no further. Sought names the phrases that it looked for there.
furthest_position(Chart, Furthest, Sought) :-
    grammar(Chart, Grammar),
    (   aggregate_all(max(Position), reached(Chart, Position), Most) -> Furthest = Most ; Furthest = 1 ),
    findall(Name,
            (   ( memo(Chart, Furthest, Index, _) ; Before is Furthest - 1, memo(Chart, Before, Index, []) ),
                Grammar:nonterminal(Goal, Index, _, _, strong(_, _)),
                functor(Goal, Name, _)
            ),
            Names),
    sort(Names, Sought).

%   A phrase is tried only at a word that can begin it, so that word was read.
reached(Chart, Position) :-
    grammar(Chart, Grammar),
    memo(Chart, From, Index, Edges),
    (   Grammar:nonterminal(_, Index, _, _, strong(_, _)), Position is From + 1 ; Position = From ; member(edge(Position, _, _, _, _), Edges) ).

memo(Chart, From, Index, Edges) :-
    arg(From, Chart, Position),
    arg(Index, Position, Cell),
    in_chain(Cell, Edges).

in_chain(memo(_, Own, Next), Edges) :-
    (   Edges = Own ; in_chain(Next, Edges) ).

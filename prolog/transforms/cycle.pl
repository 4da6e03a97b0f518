:- module(transform_cycle, [generate/4, surface_leaves//1]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).

/** <module> The transformational cycle

Daughters are transformed before their mother. On each node, the rules of its category are tried in the order
in which they are written.
*/

%   No clause needs one rule more often than this, so a rule that goes on is looping.
most_repeats(100).

%!  generate(+Rules, +TransferTree, -SurfaceTree, -Log) is det.
%   Rules is the module of a language's transformations. Log holds fired(Name, Before, After) for each rule
%   that applied, and the leaves with the role `silent`, which leave the tree.
%   @throws looping_transformation(Name)
generate(Rules, Tree0, Tree, Log) :-
    cycle(Tree0, Rules, Tree, Log, []).

cycle(syn(Label, Daughters0), Rules, Tree) --> !,
    daughters(Daughters0, Rules, Daughters),
    { functor(Label, Category, _), rules_of(Rules, Category, Names) },
    apply_rules(Names, Rules, syn(Label, Daughters), Tree).
cycle(Leaf, _, Leaf) --> [].

daughters([], _, []) --> [].
daughters([Role:Tree0|Rest0], Rules, Daughters) -->
    (   { Role == silent }
    ->  [Tree0],
        { Daughters = Rest }
    ;   cycle(Tree0, Rules, Tree),
        { Daughters = [Role:Tree|Rest] }
    ),
    daughters(Rest0, Rules, Rest).

rules_of(Rules, Category, Names) :-
    findall(Name-Mode, Rules:transformation(Category, Name, Mode), Names).

apply_rules([], _, Tree, Tree) --> [].
apply_rules([Name-Mode|Names], Rules, Tree0, Tree) -->
    apply_rule(Name, Mode, 0, Rules, Tree0, Tree1),
    apply_rules(Names, Rules, Tree1, Tree).

apply_rule(Name, Mode, Count, Rules, Tree0, Tree) -->
    (   { Rules:rewrite(Name, Tree0, Tree1) }
    ->  [fired(Name, Tree0, Tree1)],
        (   { Mode == once }
        ->  { Tree = Tree1 }
        ;   { most_repeats(Most), Next is Count + 1, ( Next > Most -> throw(looping_transformation(Name)) ; true ) },
            apply_rule(Name, Mode, Next, Rules, Tree1, Tree)
        )
    ;   { Tree = Tree0 }
    ).

%!  surface_leaves(+Tree)// is det.
%   The leaves of a tree, from left to right.
surface_leaves(syn(_, Daughters)) --> !,
    daughter_leaves(Daughters).
surface_leaves(Leaf) --> [Leaf].

daughter_leaves([]) --> [].
daughter_leaves([_:Tree|Rest]) -->
    surface_leaves(Tree),
    daughter_leaves(Rest).

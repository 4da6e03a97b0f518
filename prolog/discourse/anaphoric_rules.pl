:- module(anaphoric_rules, [reading/3, tree_readings/3, binding_link/2]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).

/** <module> Applies a language's anaphoric rules

An anaphor is a node whose first feature is `anaphor`. Two more features say how it is bound:

    * relay: an open complementiser. It binds only if it is bound itself, which makes a comp-to-comp chain.
    * optional: an open modifier slot. It takes an antecedent that nothing else has taken.

An anaphor that no rule can bind is left without a link.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../support/feature_notation').
:- use_module(nodes).

:- public sister/3.

%!  reading(+Rules, +Places, -Bindings) is multi.
%   Binds the anaphors at Places by the rules of the module Rules. A binding is binding(Name, Antecedent, Anaphor),
%   and unifies the transparent features of those nodes. The readings differ in where a fronted modifier belongs;
%   the closest comes first.
reading(Rules, Places, Bindings) :-
    obligatory(Places, Rules, Optional, Bindings, Rest),
    (   Optional == []
    ->  Rest = []
    ;   obligatory_antecedents(Bindings, Rest, Taken),
        findall(End, ( member(Place, Optional), chain(Rules, Place, End, _, []), \+ memberchk(End, Taken) ), Ends),
        sort(Ends, Operators),
        foldl(one_slot(Rules, Optional), Operators, Rest, [])
    ).

obligatory([], _, []) --> [].
obligatory([Place|Places], Rules, Optional) -->
    { Place = [node{features:Features}|_] },
    (   { memberchk(optional, Features) } -> { Optional = [Place|More] }
    ;   chain(Rules, Place, _) -> { Optional = More }
    ;   { Optional = More }
    ),
    obligatory(Places, Rules, More).

obligatory_antecedents(Bindings, Rest, Ends) :-
    findall(End, ( Rest = [], member(binding(_, Node, _), Bindings), node_end(Node, End) ), Ends).

one_slot(Rules, Places, Operator) -->
    { member(Place, Places) },
    (   chain(Rules, Place, Operator) -> [] ).

%   The bindings from the antecedent at End down to Place
chain(Rules, Place, End) -->
    {   Rules:anaphoric_rule(Name, Place, Above, Transparent),
        Place = [Anaphor|_],
        Above = [Antecedent|_],
        Anaphor = node{features:Own},
        Antecedent = node{features:Features},
        transparent(Transparent, Own, Features)
    },
    (   { memberchk(relay, Features) } -> chain(Rules, Above, End) ; { node_end(Antecedent, End) } ),
    [binding(Name, Antecedent, Anaphor)].

%   A feature that one of the nodes lacks does not stand in the way.
transparent([], _, _).
transparent([pair(Feature, Value, Other, OtherValue)|Pairs], Own, Others) :-
    (   memberchk(Feature, Own), memberchk(Other, Others) -> Value = OtherValue ; true ),
    transparent(Pairs, Own, Others).

sister(Node, [node{daughters:Daughters}|_], Sister) :-
    member(Sister, Daughters),
    Sister \== Node.

%!  binding_link(+Binding, -Link) is det.
%   Link is the ground link(Name, AntecedentEnd, AnaphorEnd).
binding_link(binding(Name, Antecedent, Anaphor), link(Name, From, To)) :-
    node_end(Antecedent, From),
    node_end(Anaphor, To).

%!  tree_readings(+Rules, +Root, -Readings) is det.
%   All the readings of a tree, each as a list of links.
tree_readings(Rules, Root, Readings) :-
    findall(Place, ( tree_place(Root, Place), Place = [Node|_], has(anaphor, Node) ), Places),
    findall(Links, ( reading(Rules, Places, Bindings), maplist(binding_link, Bindings, Links) ), Readings).

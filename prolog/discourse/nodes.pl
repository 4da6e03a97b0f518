:- module(discourse_nodes, [has/2, node_end/2, tree_place/2, daughter/3]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).

/** <module> The dependency structure on which links and referents are worked out

A source language turns its own trees into nodes, and nothing else in this folder sees those trees.

    * position: of the head word; a node without a word has that of its mother
    * category: text, comp (a clause with its complementiser), verb, adjective, noun, set (a coordination) or negation
    * kind: of a noun, how it refers (see mentions.pl); empty(What) for an open slot; else `none`
    * role: subj, obj, iobj, pobj, pred, agent, possessor, adjunct, conjunct, spec (fronted), compl, or any other
    * head: what type tests look at
    * features: a list of atoms and of terms such as number(sg), sex(male), prep(of), attribute(old)
    * referent: what the node stands for, once that is known

A place is a node followed by its ancestors, mother first.
*/

:- use_module(library(lists)).
:- use_module('../support/feature_notation').
:- use_module('../support/features').

features:structure(node, [position, category, kind, role, head, features, referent, daughters]).

%!  has(+Test, +Node) is semidet.
%   Test is `any`, role(Role), a category, a kind, a feature, or a Boolean combination of these.
has(any, _) :- !.
has((First, Second), Node) :- !,
    has(First, Node),
    has(Second, Node).
has((First ; Second), Node) :- !,
    (   has(First, Node) -> true ; has(Second, Node) ).
has(\+ Test, Node) :- !,
    \+ has(Test, Node).
has(role(Role), node{role:Own}) :- !,
    Own = Role.
has(Test, node{category:Category, kind:Kind, features:Features}) :-
    (   Test = Category -> true ; Test = Kind -> true ; memberchk(Test, Features) ).

%!  daughter(+Node, +Test, -Daughter) is semidet.
%   The first daughter that passes the test.
daughter(node{daughters:Daughters}, Test, Daughter) :-
    member(Daughter, Daughters),
    has(Test, Daughter), !.

%!  node_end(+Node, -End) is det.
%   A node as the end of a link: word(Position), or empty(What, Position of its verb).
node_end(node{position:Position, kind:Kind}, End) :-
    (   Kind = empty(What) -> End = empty(What, Position) ; End = word(Position) ).

%!  tree_place(+Root, -Place) is nondet.
%   Each place of a tree, in the order of the text.
tree_place(Root, Place) :-
    place_below([Root], Place).

place_below(Place, Place).
place_below([Node|Above], Place) :-
    Node = node{daughters:Daughters},
    member(Daughter, Daughters),
    place_below([Daughter, Node|Above], Place).

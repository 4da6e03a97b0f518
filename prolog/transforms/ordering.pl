:- module(transform_ordering, [reordered/3]).
:- encoding(utf8).

/** <module> Puts daughters into a fixed order of roles */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).

%!  reordered(+Fields, +Daughters, -Ordered) is semidet.
%   A field is a list of roles, or `others`. Daughters keep their order within a field. Fails if nothing moves.
reordered(Fields, Daughters, Ordered) :-
    map_list_to_pairs(field(Fields), Daughters, Keyed),
    keysort(Keyed, Sorted),
    pairs_values(Sorted, Ordered),
    Ordered \== Daughters.

field(Fields, Role:_, Place) :-
    once(( nth1(Place, Fields, Roles), is_list(Roles), memberchk(Role, Roles) ; nth1(Place, Fields, others) )).

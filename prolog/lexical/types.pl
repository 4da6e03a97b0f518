:- module(semantic_types, [with_supertypes/2]).
:- encoding(utf8).

/** <module> The hierarchy of semantic types */

:- use_module(library(lists)).

%!  with_supertypes(+Types, -All) is det.
%   All holds Types and every type that follows from them.
with_supertypes(Types, All) :-
    findall(Super, (member(Type, Types), kind_of(Type, Super)), Found),
    sort(Found, All).

kind_of(Type, Type).
kind_of(Type, Super) :-
    kinds(Parent, Kinds),
    memberchk(Type, Kinds),
    kind_of(Parent, Super).

kinds(animate, [human, animal, org]).
kinds(human, [male, female]).
kinds(concrete, [device, vehicle, food, substance, body, clothing, plant]).
kinds(place, [building, country, city, container, network]).
kinds(info, [software, command, data, text, ui, language]).
kinds(time, [day, month, season, period]).
kinds(abstract, [event, action, state, money, unit, quantity]).
kinds(number, [year]).

:- module(features, [expand_features/2, named_features/2]).
:- encoding(utf8).

/** <module> Named features, compiled away

A structure is declared once, by a clause of structure/2. In source text, `marker{agr:pl}` then stands for
the plain term with `pl` in the place of `agr` and fresh variables elsewhere, and the goal
`update(Old, marker{agr:pl}, New)` copies a structure with some features changed.
*/

:- use_module(library(apply)).
:- use_module(library(error)).
:- use_module(library(lists)).
:- use_module(library(pairs)).

%!  structure(?Name, ?Features) is nondet.
%   Declares the feature names of a structure.
:- multifile structure/2.

%!  expand_features(+Source, -Term) is det.
%   Replaces all named structures and updates in Source.
expand_features(Term, Term) :-
    \+ compound(Term), !.
expand_features(Dict, Term) :-
    is_dict(Dict), !,
    given_values(Dict, Name, Names, Given),
    maplist(value_or_default(Given), Names, _, Values),
    Term =.. [Name|Values].
expand_features(update(Old, Dict, New), (Old = Before, New = After)) :-
    is_dict(Dict), !,
    given_values(Dict, Name, Names, Given),
    maplist(value_or_default(Given), Names, Kept, Values),
    Before =.. [Name|Kept],
    After =.. [Name|Values].
expand_features(Source, Term) :-
    compound_name_arguments(Source, Name, Arguments0),
    maplist(expand_features, Arguments0, Arguments),
    compound_name_arguments(Term, Name, Arguments).

given_values(Dict, Name, Names, Given) :-
    dict_pairs(Dict, Name, Pairs),
    (   structure(Name, Names) -> true ; existence_error(feature_structure, Name) ),
    forall(member(Key-_, Pairs), (memberchk(Key, Names) -> true ; existence_error(feature, Name:Key))),
    expand_features(Pairs, Given).

value_or_default(Given, Name, Default, Value) :-
    (   memberchk(Name-Found, Given) -> Value = Found ; Value = Default ).

%!  named_features(+Term, -Pairs) is semidet.
%   Pairs are the Name-Value features of a declared structure.
named_features(Term, Pairs) :-
    compound(Term),
    compound_name_arguments(Term, Name, Values),
    structure(Name, Names),
    same_length(Names, Values),
    pairs_keys_values(Pairs, Names, Values).

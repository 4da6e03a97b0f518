% The compiler of transformations, and the cycle.
:- encoding(utf8).
:- module(sample_rules, []).

:- use_module(library(plunit)).
:- use_module('../../prolog/transforms/rules').
:- use_module('../../prolog/transforms/cycle').

repeat(sorting) ::
    syn(row, [...(Left), item:First, item:Second, ...(Right)])
    ===> syn(row, [...(Left), item:Second, item:First, ...(Right)])
    :- First @> Second.

least_only ::
    syn(shelf, [_:syn(row, [Least, ...(_)])]) ===> syn(shelf, [Least]).

repeat(swapping) ::
    syn(pair, [First, Second]) ===> syn(pair, [Second, First]).

:- begin_tests(transforms).

test(a_repeated_rule_fires_while_it_applies, Tree-Count == syn(row, [item:1, item:2, item:3])-3) :-
    generate(sample_rules, syn(row, [item:3, item:2, item:1]), Tree, Log),
    length(Log, Count).

test(daughters_come_before_their_mother, Tree == syn(shelf, [item:1])) :-
    generate(sample_rules, syn(shelf, [top:syn(row, [item:2, item:1])]), Tree, _).

test(a_loop_is_named, throws(looping_transformation(swapping))) :-
    generate(sample_rules, syn(pair, [item:1, item:2]), _, _).

:- end_tests(transforms).

:- module(formulas, [formula_tree/3, formula_fragments/2]).
:- encoding(utf8).

/** <module> A grammar of set formulas such as `~a - b | {1 2}`, which uses every part of the MLG notation */

:- use_module('../../prolog/mlg/mlg').
:- use_module('../../prolog/mlg/chart').
:- use_module('../../prolog/mlg/fitting').

weight(difference, 2).
weight(union, 1).
weight(negation, 1).
weight(wide_negation, 5).

:- terminals([set/1, sign/1]).
:- strong(formula(-)/1, [coordination, bracketing, apposition]).
:- strong(literal/0).
:- strong(stray/0).
:- charted(operand(-)).

formula(Size) ==>
    operand(First),
    differences(First, Size).

differences(Size, Size) ==>
    [].
differences(Left, Size) ==>
    ?(+sign(-)),
    shift(left:formula(Left)),
    +sign(-), operation-difference, cost(difference),
    operand(Right),
    {Both is Left + Right},
    differences(Both, Size).

operand(1) ==>
    name: +set(_), \+ +set(_).
operand(Size) ==>
    +sign(~), operation-complement,
    (   ?(+set(_)), operand(Size), cost(negation) ; inner:formula(Size), cost(wide_negation) ).
operand(Size) ==>
    !(atom_length(abc, Limit)),
    (listed:literal > syn(_, [members:Members])),
    {length(Members, Size), Size =< Limit}.

literal ==>
    +sign('{'), -digits(Members), members-Members, +sign('}').

digits([Digit|Digits]) -->
    [Digit], { integer(Digit) },
    (   digits(Digits) -> [] ; { Digits = [] } ).

stray ==>
    sign: +sign(_).

coordinator(Conjunction) ==>
    (   +sign('|'), {Conjunction = union} ; +sign(','), {Conjunction = list} ).
preconjunction(union) ==>
    +sign(any), operation-any.
opening(parenthesis) ==>
    +sign('(').
closing(parenthesis) ==>
    +sign(')').

combine(formula(Left), union, formula(Right), formula(Size), _, [union]) :-
    Size is Left + Right.
appositive_costs(_, []).

%!  formula_tree(+Tokens, -Cost, -Tree) is semidet.
formula_tree(Tokens, Cost, Tree) :-
    chart(Tokens, Chart, End),
    chart_edge(Chart, formula(Size), 1, End, Cost),
    edge_tree(Chart, edge(formula(Size), 1, End, Cost), Tree), !.

%!  formula_fragments(+Tokens, -Spans) is det.
formula_fragments(Tokens, Spans) :-
    chart(Tokens, Chart, End),
    fit_fragments(Chart, [formula(_)-10, stray-20], 1, End, Edges),
    findall(From-To, member(edge(_, From, To, _), Edges), Spans).

chart(Tokens, Chart, End) :-
    findall(terminal(From, Terminal, To, 0),
            (   nth1(From, Tokens, Token),
                To is From + 1,
                ( memberchk(Token, [a, b, c, d]) -> Terminal = set(Token) ; Terminal = sign(Token) )
            ),
            Terminals),
    new_chart(formulas, Tokens, Terminals, limits(4, 20, 200_000), Chart),
    length([_|Tokens], End).

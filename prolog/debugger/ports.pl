:- module(debugger_ports, [wrap_rules/1, unwrap_rules/0, frame_name/2, frame_rule/2, frame_json/3]).
:- encoding(utf8).

/** <module> The four ports of each rule

For the time of a trace, each predicate is wrapped in a box that calls debugger_tracer:port(Port, Stack). So there is
no hook in the translator, and no cost when nothing is traced. A stack is a list of frame(Depth, Kind, Goal, Clause),
innermost first, with Kind as in definition/4.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(prolog_wrap)).
:- use_module(readable).
:- use_module(sources).

:- dynamic wrapped/1.

%   Stepping passes over these, unless a breakpoint names one of their predicates.
machinery(['mlg/', 'support/', 'lexical/', 'pipeline.pl', 'modl/parser.pl', 'transforms/cycle.pl', 'transforms/rules.pl']).

%!  wrap_rules(+Names) is det.
%   Wraps the rules of grammar, discourse, transfer and transformation, and any other predicate among Names.
wrap_rules(Names) :-
    forall(( definition(Module, Name, Arity, Kind), ( memberchk(Name, Names) -> true ; is_rule(Module, Name, Kind) ) ),
           (   functor(Head, Name, Arity),
               box_goal(Kind, Module:Head, Wrapped, Box),
               wrap(Module:Head, debugger, Wrapped, Box)
           )),
    % The boxes make inferences too, which must not use up the parser's budget.
    Chart = new_chart(_, _, _, _, _),
    wrap(mlg_chart:Chart, budget, Original, debugger_ports:without_budget(Original)).

is_rule(Module, Name, Kind) :-
    Kind \== (table),
    Name \== weight,
    project_module(Module, Path),
    machinery(Prefixes),
    \+ ( member(Prefix, Prefixes), sub_atom(Path, 0, _, _, Prefix) ).

box_goal(Kind, Head, Wrapped, Box) :-
    (   predicate_property(Head, transparent)
    ->  Box = ( context_module(Caller), debugger_ports:box(Kind, Head, @(Wrapped, Caller), @(Wrapped, Caller)) )
    ;   member(Property, [dynamic, tabled, ssu]), predicate_property(Head, Property)
    ->  Box = debugger_ports:box(Kind, Head, Wrapped, Wrapped)
    ;   Box = debugger_ports:box(Kind, Head, clauses, Wrapped)
    ).

wrap(Module:Head, Purpose, Wrapped, Body) :-
    functor(Head, Name, Arity),
    (   wrapped(wrapper(Module:Name/Arity, Purpose))
    ->  true
    ;   wrap_predicate(Module:Head, Purpose, Wrapped, Body),
        assertz(wrapped(wrapper(Module:Name/Arity, Purpose)))
    ).

%!  unwrap_rules is det.
unwrap_rules :-
    forall(retract(wrapped(wrapper(Predicate, Purpose))), ignore(unwrap_predicate(Predicate, Purpose))).

:- public box/4, without_budget/1.

without_budget(call(Closure)) :-
    Closure =.. [Original, Grammar, Tokens, Terminals, limits(Width, Margin, Inferences), Chart],
    More is Inferences * 1000,
    call(Original, Grammar, Tokens, Terminals, limits(Width, Margin, More), Chart).

box(Kind, Goal, Run, Wrapped) :-
    (   nb_current(debugger_stack, Stack), Stack \== off
    ->  ( Stack = [frame(Above, _, _, _)|_] -> Depth is Above + 1 ; Depth = 1 ),
        ports(frame(Depth, Kind, Goal, _), Stack, Run)
    ;   call(Wrapped)
    ).

%   A goal that leaves no choice has no redo port, as in Prolog's own tracer.
ports(Frame, Callers, Run) :-
    Stack = [Frame|Callers],
    Frame = frame(_, _, Goal, Clause),
    debugger_tracer:port(call, Stack),
    (   b_setval(debugger_stack, Stack),
        prolog_current_choice(Before),
        run(Run, Goal, Clause),
        prolog_current_choice(After),
        b_setval(debugger_stack, Callers),
        (   Before == After
        ->  !, debugger_tracer:port(exit, Stack)
        ;   ( debugger_tracer:port(exit, Stack) ; debugger_tracer:port(redo, Stack), fail )
        )
    ;   debugger_tracer:port(fail, Stack),
        fail
    ).

%   The box picks the clauses itself, to know which rule is running.
run(clauses, Module:Head, Clause) :- !,
    prolog_current_choice(Choice),
    clause(Module:Head, Body, Clause),
    with_cuts_to(Choice, Body, Goal),
    call(Module:Goal).
run(Wrapped, _, _) :-
    call(Wrapped).

with_cuts_to(Choice, Body, Goal) :-
    (   var(Body) -> Goal = Body
    ;   Body == ! -> Goal = prolog_cut_to(Choice)
    ;   Body = (First, Second) -> Goal = (Goal1, Goal2), with_cuts_to(Choice, First, Goal1), with_cuts_to(Choice, Second, Goal2)
    ;   Body = (Either ; Or) -> Goal = (Goal1 ; Goal2), with_cuts_to(Choice, Either, Goal1), with_cuts_to(Choice, Or, Goal2)
    ;   Body = (If -> Then) -> Goal = (If -> Goal2), with_cuts_to(Choice, Then, Goal2)
    ;   Body = (If *-> Then) -> Goal = (If *-> Goal2), with_cuts_to(Choice, Then, Goal2)
    ;   Goal = Body
    ).

%!  frame_name(+Frame, -Name) is det.
%   The name by which the writer of the rules knows this goal.
frame_name(frame(_, Kind, _:Goal, _), Name) :-
    (   Kind == named -> arg(1, Goal, Name) ; Kind == (table) -> functor(Goal, Name, _) ; arg(1, Kind, Name) ).

%!  frame_rule(+Frame, -Json) is semidet.
%   The written rule that the goal is in. That of a named rule is known from its call on.
frame_rule(frame(_, Kind, Module:Goal, Running), Json) :-
    (   nonvar(Running) -> Kind \= chart(_, _), Clause = Running
    ;   Kind == named, copy_term(Goal, Head), once(clause(Module:Head, _, Clause))
    ),
    clause_json(Clause, Json).

%!  frame_json(+Port, +Frame, -Json) is det.
%   Shows a goal without the arguments that a compiler added. A nonterminal has the position where it starts, and on
%   success its end and cost.
frame_json(Port, Frame, json([port=Port, depth=Depth, name=Name, kind=Notation, goal=Text|Fields])) :-
    Frame = frame(Depth, Kind, Module:Goal, Clause),
    frame_name(Frame, Name),
    functor(Kind, Notation, _),
    Goal =.. [_|All],
    (   compound(Kind) -> arg(2, Kind, Count), length(Own, Count), append(Own, Added, All) ; Own = All, Added = [] ),
    copy_term_nat(Own, Arguments),
    argument_names(Module:Goal, Clause, Names),
    maplist(name_argument(Arguments), Names),
    goal_text(Notation, Name, Arguments, Text),
    (   ( Port == exit ; Port == redo ) -> Done = true ; Done = false ),
    phrase(( progress(Notation, Done, Arguments, Added), rule(Frame) ), Fields).

name_argument(Arguments, Position-Name) :-
    (   nth1(Position, Arguments, Argument), var(Argument), \+ ( member(Other, Arguments), Other == '$VAR'(Name) )
    ->  Argument = '$VAR'(Name)
    ;   true
    ).

goal_text(named, Name, [_, Subject|_], Text) :- !,
    brief_text(Subject, Shown),
    format(string(Text), "~w :: ~w", [Name, Shown]).
goal_text(_, Name, Arguments, Text) :-
    Goal =.. [Name|Arguments],
    brief_text(Goal, Text).

progress(named, true, Arguments, _) --> !,
    { nth1(3, Arguments, Result), brief_text(Result, Text) },
    [result=Text].
progress(dcg, true, _, [List, Tail]) -->
    { items_before(List, Tail, Items), brief_text(Items, Text) }, !,
    [result=Text].
progress(_, Done, _, [_Chart, From, To, Cost0, Cost, _, _]) --> !,
    { Start is From - 1 },
    [start=Start],
    (   { Done == true } -> { End is To - 1, Own is Cost - Cost0 }, [end=End, cost=Own] ; [] ).
progress(_, _, _, _) --> [].

items_before(List, Tail, Items) :-
    (   List == Tail -> Items = [] ; nonvar(List), List = [Item|Rest], Items = [Item|More], items_before(Rest, Tail, More) ).

rule(Frame) -->
    (   { frame_rule(Frame, Json) } -> [rule=Json] ; [] ).

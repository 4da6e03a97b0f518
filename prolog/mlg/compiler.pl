:- module(mlg_compiler, [compile_grammar_term/3]).
:- encoding(utf8).

/** <module> The MLG rule compiler

A rule becomes a clause with seven more arguments: the chart, two positions, the cost before and after, and a
difference list of daughters. The rules of a strong or charted nonterminal `np` go into `'np rule'`, and `np`
itself reads their memoised results from the chart.

Beside the first-word filters, the compiler leaves three tables in the grammar's module:

    * terminal_cell(Template, Index): where a position keeps terminals of this form
    * nonterminal(Goal, Index, Key, Results, Kind): how a call splits into memo key and results;
      Kind is strong(Label, Metarules) or charted
    * nonterminal_rules(Goal, Chart, From, To, Cost, Daughters): runs the rules of a nonterminal
*/

:- use_module(library(apply)).
:- use_module(library(error)).
:- use_module(library(lists)).
:- use_module('../support/features').
:- use_module(first_words).

:- op(1200, xfx, ==>).
:- op(200, fy, ?).

%!  compile_grammar_term(+Grammar, +Source, -Clauses) is semidet.
%   Compiles a declaration, a rule or a clause with named features. Fails on any other term.
compile_grammar_term(Grammar, Source, Clauses) :-
    expand_features(Source, Term),
    (   compile_term(Term, Grammar, Compiled)
    ->  Clauses = Compiled
    ;   Term \== Source,
        Clauses = Term
    ).

compile_term((:- terminals(Forms)), _, [(:- discontiguous((nonterminal/5, nonterminal_rules/6)))|Cells]) :-
    findall(terminal_cell(Template, Index),
            (   nth1(Number, Forms, Name/Arity),
                functor(Template, Name, Arity),
                Index is Number + 2
            ),
            Cells).
compile_term((:- strong(Modes/Count)), Grammar, Clauses) :-
    compile_term((:- strong(Modes/Count, [])), Grammar, Clauses).
compile_term((:- strong(Modes/Count, Metarules)), Grammar, Clauses) :-
    most_general(Modes, Goal),
    Goal =.. [Name|Arguments],
    length(Features, Count),
    append(Features, _, Arguments),
    Label =.. [Name|Features],
    memoised(Grammar, Modes, Goal, strong(Label, Metarules), Clauses).
compile_term((:- charted(Modes)), Grammar, Clauses) :-
    most_general(Modes, Goal),
    memoised(Grammar, Modes, Goal, charted, Clauses).
compile_term(end_of_file, Grammar, Clauses) :-
    filter_clauses(Grammar, Filters),
    append(Filters, [end_of_file], Clauses).
compile_term((Head ==> Body), Grammar, (Compiled :- Goal)) :-
    keep_rule(Grammar, Head-Body),
    State = state(_Chart, _From, _To, _Cost0, _Cost, _Daughters, _Tail),
    (   declared(Grammar, Head, _) -> extend(Head, ' rule', State, Compiled) ; extend(Head, '', State, Compiled) ),
    body(Body, Grammar, State, Goal).

most_general(Term, General) :-
    functor(Term, Name, Arity),
    functor(General, Name, Arity).

declared(Grammar, Goal, Kind) :-
    current_predicate(Grammar:nonterminal/5),
    most_general(Goal, General),
    Grammar:nonterminal(General, _, _, _, Kind).

extend(Goal, Suffix, State, Extended) :-
    Goal =.. [Name|Arguments],
    State =.. [_|Extra],
    atom_concat(Name, Suffix, FullName),
    append(Arguments, Extra, All),
    Extended =.. [FullName|All].

memoised(Grammar, Modes, Goal, Kind,
         [ nonterminal(Goal, Index, Key, Results, Kind),
           (nonterminal_rules(Goal, Chart, From, To, Own, Daughters) :- Rules),
           (:- discontiguous(RulesName/RulesArity)),
           (   Call :-
                   arg(From, Chart, Position),
                   arg(2, Position, Bits),
                   Filter,
                   arg(Index, Position, Memo),
                   (   Memo = memo(Key, Known, _)
                   ->  Known = [First|Others]
                   ;   mlg_chart:edges(Memo, Key, Index, Grammar, Chart, From, [First|Others])
                   ),
                   mlg_chart:choose(Others, First, edge(To, Own, Results, _, _)),
                   Cost is Cost0 + Own
           )
         ]) :-
    free_cell(Grammar, Index),
    arguments_with_mode(+, Modes, Goal, Key),
    arguments_with_mode(-, Modes, Goal, Results),
    filter_goal(Goal, Key, Bits, Filter),
    extend(Goal, ' rule', state(Chart, From, To, 0, Own, Daughters, []), Rules),
    functor(Rules, RulesName, RulesArity),
    extend(Goal, '', state(Chart, From, To, Cost0, Cost, [edge(Goal, From, To, Own)|Tail], Tail), Call).

free_cell(Grammar, Index) :-
    findall(Used, used_cell(Grammar, Used), All),
    max_list(All, Last),
    Index is Last + 1.

used_cell(Grammar, Index) :-
    Grammar:terminal_cell(_, Index).
used_cell(Grammar, Index) :-
    current_predicate(Grammar:nonterminal/5),
    Grammar:nonterminal(_, Index, _, _, _).

arguments_with_mode(Mode, Modes, Goal, Term) :-
    Modes =.. [_|Marks],
    Goal =.. [_|Arguments],
    foldl(keep_if_marked(Mode), Marks, Arguments, Kept, []),
    Term =.. [Mode|Kept].

keep_if_marked(Mode, Mark, Argument, List, Tail) :-
    (   Mark == Mode -> List = [Argument|Tail] ; List = Tail ).

%   body(+Body, +Grammar, +State, -Goal)
body(Variable, _, _, _) :-
    var(Variable), !,
    instantiation_error(Variable).
body((First, Second), Grammar, State, (Goal1, Goal2)) :- !,
    in_sequence(State, State1, State2),
    body(First, Grammar, State1, Goal1),
    body(Second, Grammar, State2, Goal2).
body((If -> Then), Grammar, State, (Goal1 -> Goal2)) :- !,
    body((If, Then), Grammar, State, (Goal1, Goal2)).
body((Either ; Or), Grammar, State, (Goal1 ; Goal2)) :- !,
    body(Either, Grammar, State, Goal1),
    body(Or, Grammar, State, Goal2).
body([], _, state(_, From, To, Cost0, Cost, Daughters, Tail), (To = From, Cost = Cost0, Daughters = Tail)) :- !.
body(optional(Body), Grammar, State, Goal) :- !,
    body((Body ; []), Grammar, State, Goal).
body({Goal}, Grammar, State, (Goal, Empty)) :- !,
    body([], Grammar, State, Empty).
body(!(Goal), Grammar, State, Empty) :- !,
    (   call(Grammar:Goal) -> body([], Grammar, State, Empty) ; domain_error(true_compile_time_goal, Goal) ).
body(?Body, Grammar, State, ((Goal -> true), Empty)) :- !,
    look_ahead(Body, Grammar, State, Goal, Empty).
body(\+ Body, Grammar, State, (\+ Goal, Empty)) :- !,
    look_ahead(Body, Grammar, State, Goal, Empty).
body(position(Position), Grammar, State, Goal) :- !,
    arg(2, State, From),
    body({Position = From}, Grammar, State, Goal).
body(cost(Name), Grammar, State, Goal) :- !,
    body(cost(Name, 1), Grammar, State, Goal).
body(cost(Name, Times), Grammar, state(_, From, To, Cost0, Cost, Daughters, Tail),
     (LookUp, Amount is Weight * Times, Cost is Cost0 + Amount, To = From, Daughters = [cost(Name, Amount)|Tail])) :- !,
    (   \+ Grammar:weight(Name, _) -> existence_error(weight, Name)
    ;   ground(Name), \+ predicate_property(Grammar:weight(_, _), dynamic) -> once(Grammar:weight(Name, Weight)), LookUp = true
    ;   LookUp = weight(Name, Weight)
    ).
body(+Terminal, Grammar, State, (Goal, Daughters = Tail)) :- !,
    State = state(_, _, _, _, _, Daughters, Tail),
    terminal(Terminal, Grammar, State, Goal).
body(Role: +Terminal, Grammar, State, (Goal, Daughters = [Role:word(Terminal, From, To)|Tail])) :- !,
    State = state(_, From, To, _, _, Daughters, Tail),
    terminal(Terminal, Grammar, State, Goal).
body(Role:Nonterminal, Grammar, state(Chart, From, To, Cost0, Cost, Daughters, Tail),
     (Goal, Daughters = [Role:Edge|Tail])) :- !,
    (   declared(Grammar, Nonterminal, strong(_, _)) -> true ; type_error(strong_nonterminal, Nonterminal) ),
    extend(Nonterminal, '', state(Chart, From, To, Cost0, Cost, [Edge], []), Goal).
body(Phrase > Tree, Grammar, State, (Goal, Daughters = [Edge|Tail], mlg_chart:daughter_tree(Chart, Edge, Tree))) :- !,
    State = state(Chart, From, To, Cost0, Cost, Daughters, Tail),
    body(Phrase, Grammar, state(Chart, From, To, Cost0, Cost, [Edge], []), Goal).
body(Role-Term, _, State, Goal) :- !,
    add_daughter(Role:Term, State, Goal).
body(shift(Role:Label), _, State, Goal) :- !,
    add_daughter(shift(Role, Label), State, Goal).
body(-Dcg, Grammar, state(Chart, From, To, Cost0, Cost, Daughters, Tail),
     (mlg_chart:dcg_escape(Grammar:Dcg, Chart, From, To), Cost = Cost0, Daughters = Tail)) :- !.
body(Nonterminal, Grammar, State, Goal) :-
    (   declared(Grammar, Nonterminal, strong(_, _))
    ->  functor(Nonterminal, Role, _),
        body(Role:Nonterminal, Grammar, State, Goal)
    ;   extend(Nonterminal, '', State, Goal)
    ).

in_sequence(state(Chart, From, To, Cost0, Cost, Daughters, Tail),
            state(Chart, From, Middle, Cost0, Cost1, Daughters, Later),
            state(Chart, Middle, To, Cost1, Cost, Later, Tail)).

look_ahead(Body, Grammar, State, Goal, Empty) :-
    State = state(Chart, From, _, _, _, _, _),
    body(Body, Grammar, state(Chart, From, _, 0, _, _, _), Goal),
    body([], Grammar, State, Empty).

add_daughter(Daughter, state(_, From, To, Cost0, Cost, Daughters, Tail),
             (To = From, Cost = Cost0, Daughters = [Daughter|Tail])).

terminal(Terminal, Grammar, state(Chart, From, To, Cost0, Cost, _, _),
         (   arg(From, Chart, Position),
             arg(Index, Position, Cell),
             Cell = [First|Others],
             mlg_chart:choose(Others, First, terminal(Terminal, To, Own)),
             Cost is Cost0 + Own
         )) :-
    must_be(callable, Terminal),
    most_general(Terminal, Template),
    (   Grammar:terminal_cell(Template, Index) -> true ; existence_error(terminal, Terminal) ).

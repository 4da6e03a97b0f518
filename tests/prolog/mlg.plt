% The MLG compiler on a grammar that has nothing to do with English.
:- encoding(utf8).

:- use_module(library(plunit)).
:- use_module(formulas).

%   A tree as nested lists of names and logical terminals
outline(Tokens, Outline) :-
    formula_tree(Tokens, _, Tree),
    shape(Tree, Outline).

shape(syn(_, Daughters), Shape) :- !,
    findall(Own, ( member(_:Daughter, Daughters), shape(Daughter, Own) ), Shapes),
    (   Shapes = [Shape] -> true ; Shape = Shapes ).
shape(word(set(Name), _, _), Name) :- !.
shape(Term, Term).

:- begin_tests(mlg).

test(only_strong_nonterminals_make_nodes, Tree == syn(formula(1), [operation:complement, name:word(set(a), 2, 3)])) :-
    formula_tree([~, a], _, Tree).

test(shift_builds_left_branching_trees, Outline == [[a, difference, b], difference, c]) :-
    outline([a, -, b, -, c], Outline).

test(the_cheapest_analysis_wins, Cost-Outline == 3-[[complement, a], difference, b]) :-
    formula_tree([~, a, -, b], Cost, Tree),
    shape(Tree, Outline).

test(dcg_escape_and_access_to_a_tree, Label == formula(2)) :-
    formula_tree(['{', 1, 2, '}'], _, syn(Label, _)).

test(compile_time_goal_sets_a_limit, fail) :-
    formula_tree(['{', 1, 2, 3, 4, '}'], _, _).

test(lists_are_flat_and_combine_features, Label-Outline == formula(3)-[a, b, c]) :-
    formula_tree([a, ',', b, '|', c], _, Tree),
    Tree = syn(Label, _),
    shape(Tree, Outline).

test(a_list_needs_its_conjunction, fail) :-
    formula_tree([a, ',', b], _, _).

test(preconjunction, Outline == [any, a, b]) :-
    outline([any, a, '|', b], Outline).

test(bracketing, Outline == [complement, [a, b]]) :-
    outline([~, '(', a, '|', b, ')'], Outline).

test(apposition, Roles == [inner, appositive]) :-
    formula_tree([a, '(', b, ')'], _, syn(_, Daughters)),
    findall(Role, member(Role:_, Daughters), Roles).

test(negative_look_ahead, fail) :-
    formula_tree([a, b], _, _).

test(fragments_are_the_fewest_phrases, Spans == [1-4, 4-5, 5-7]) :-
    formula_fragments([a, -, b, ')', ~, c], Spans).

test(the_budget_bounds_the_search, throws(out_of_budget)) :-
    findall(Token, ( between(1, 60, _), member(Token, [~, a, '|']) ), Tokens),
    formula_tree(Tokens, _, _).

:- end_tests(mlg).

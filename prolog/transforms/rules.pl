:- module(transform_rules, [term_expansion/2, op(1150, xfx, ::), op(1100, xfx, ===>)]).
:- encoding(utf8).

/** <module> The compiler of transformations

    Name :: Before ===> After :- Condition.

Before and After are trees, in whose lists `...(Items)` matches any sublist. In Before, `Part = Pattern` names
a part. A rule fires at most once on a node, or as long as it applies if it is written `repeat(Name)`.
Each rule leaves a clause of transformation(Category, Name, Mode) and one of rewrite(Name, Before, After).
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- autoload(library(prolog_code), [comma_list/2]).
:- use_module('../support/features').

compile_rule((Title :: Change), Clauses) :-
    compile_rule((Title :: Change :- true), Clauses).
compile_rule((Title :: Before ===> After :- Condition),
             [ (:- discontiguous((transformation/3, rewrite/3))),
               transformation(Category, Name, Mode),
               (rewrite(Name, Matched, Built) :- Body)
             ]) :-
    (   Title = repeat(Name) -> Mode = repeat ; Name = Title, Mode = once ),
    phrase(plain(split, Before, Matched), Goals, [Condition|Joins]),
    phrase(plain(join, After, Built), Joins),
    comma_list(Body, Goals),
    (   Before = syn(_ = Pattern, _) -> true ; Before = syn(Pattern, _) ),
    functor(Pattern, Category, _).

%   plain(+Direction, +Pattern, -Term)// gives the goals that split a Term, or that join it.
plain(_, Term, Term) -->
    { \+ compound(Term) }, !.
plain(split, Part = Pattern, Part) --> !,
    [Part = Term],
    plain(split, Pattern, Term).
plain(Direction, [Item|Pattern], List) -->
    { nonvar(Item), Item = ...(Items) }, !,
    (   { Pattern == [] }
    ->  { List = Items }
    ;   { Direction == split }
    ->  [lists:append(Items, Rest, List)],
        plain(split, Pattern, Rest)
    ;   plain(join, Pattern, Rest),
        [lists:append(Items, Rest, List)]
    ).
plain(Direction, Pattern, Term) -->
    { compound_name_arguments(Pattern, Name, Patterns) },
    foldl(plain(Direction), Patterns, Terms),
    { compound_name_arguments(Term, Name, Terms) }.

term_expansion(Source, Clauses) :-
    expand_features(Source, Term),
    (   compile_rule(Term, Compiled) -> Clauses = Compiled ; Term \== Source, Clauses = Term ).

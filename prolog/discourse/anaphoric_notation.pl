:- module(anaphoric_notation,
          [ term_expansion/2,
            op(1150, xfx, ::),
            op(1150, xfx, :=),
            op(200, fy, *),
            op(200, fy, ?)
          ]).
:- encoding(utf8).

/** <module> The compiler of anaphoric rules, after van Noord and others (1989)

    Name :: Relation(AntecedentTest, AnaphorTest) - TransparentFeatures.
    Relation := Expression.

An expression leads from the antecedent to the anaphor. It is `mother` or `sister`, either of them with a test on
each of its two nodes, the name of another relation, `A + B` (in sequence), `(A ; B)`, `?A` (optional) or `*A`
(any number of times). Tests are those of has/2.

A relation is run backwards, from the anaphor, so that the nearest antecedent comes first. It leaves a clause of
related(Relation, AnaphorPlace, AntecedentPlace), and a rule one of anaphoric_rule(Name, AnaphorPlace,
AntecedentPlace, Transparent).
*/

:- use_module(library(apply)).
:- use_module(library(error)).
:- autoload(library(gensym), [gensym/2]).
:- use_module('../support/features').
:- use_module(nodes).

compile((Name :: Call - Features), [(anaphoric_rule(Name, From, To, Transparent) :- Body)]) :-
    Call =.. [Relation, AntecedentTest, AnaphorTest],
    maplist(feature_pair, Features, Transparent),
    test(AnaphorTest, Anaphor, Here),
    test(AntecedentTest, Antecedent, There),
    Body = (From = [Anaphor|_], Here, related(Relation, From, To), To = [Antecedent|_], There).
compile((Relation := Expression), [(related(Relation, From, To) :- Body)|Loops]) :-
    phrase(backwards(Expression, From, To, Body), Loops).

feature_pair(Name, pair(Own, Value, Other, OtherValue)) :-
    Own =.. [Name, Value],
    Other =.. [Name, OtherValue].

%   backwards(+Expression, ?From, ?To, -Goal)// gives a clause for each repetition, which is a relation of its own.
backwards(First + Second, From, To, (Lower, Upper)) --> !,
    backwards(Second, From, Middle, Lower),
    backwards(First, Middle, To, Upper).
backwards((First ; Second), From, To, (One ; Other)) --> !,
    backwards(First, From, To, One),
    backwards(Second, From, To, Other).
backwards(?Expression, From, To, (To = From ; Goal)) --> !,
    backwards(Expression, From, To, Goal).
backwards(*Expression, From, To, related(Loop, From, To)) --> !,
    { gensym(repetition_, Loop) },
    backwards(?(Loop + Expression), Start, End, Body),
    [(related(Loop, Start, End) :- Body)].
backwards(mother(Upper, Lower), From, To, (From = [Daughter|To], To = [Mother|_], Tests)) --> !,
    { Tests = (Below, Above), test(Lower, Daughter, Below), test(Upper, Mother, Above) }.
backwards(sister(Other, Own), From, To, (From = [Node|Above], Tests)) --> !,
    {   Tests = (Here, anaphoric_rules:sister(Node, Above, Sister), There, To = [Sister|Above]),
        test(Own, Node, Here),
        test(Other, Sister, There)
    }.
backwards(Name, From, To, Goal) -->
    (   { Name == mother ; Name == sister }
    ->  { Step =.. [Name, any, any] },
        backwards(Step, From, To, Goal)
    ;   { must_be(atom, Name), Goal = related(Name, From, To) }
    ).

test(any, _, true) :- !.
test((First, Second), Node, (One, Other)) :- !,
    test(First, Node, One),
    test(Second, Node, Other).
test((First ; Second), Node, (One -> true ; Other)) :- !,
    test(First, Node, One),
    test(Second, Node, Other).
test(\+ Test, Node, \+ Goal) :- !,
    test(Test, Node, Goal).
test(role(Role), Node, Node = Pattern) :- !,
    expand_features(node{role:Role}, Pattern).
test(Test, Node, (Node = Pattern, ( Category = Test -> true ; Kind = Test -> true ; memberchk(Test, Features) ))) :-
    expand_features(node{category:Category, kind:Kind, features:Features}, Pattern).

term_expansion(Source, Clauses) :-
    expand_features(Source, Term),
    (   compile(Term, Compiled)
    ->  Clauses = [(:- discontiguous((anaphoric_rule/4, related/3)))|Compiled]
    ;   Term \== Source,
        Clauses = Term
    ).

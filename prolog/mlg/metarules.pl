:- module(mlg_metarules, [metarule_edge/8]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).

/** <module> Metarules for coordination, bracketing and appositives

A strong nonterminal names the metarules that apply to it. The grammar supplies what is true of its language:

    * coordinator(Conjunction): a weak nonterminal; Conjunction is `list` for the comma of "A, B and C"
    * preconjunction(Conjunction): a weak nonterminal for the "both" of "both A and B"
    * opening(Kind), closing(Kind): weak nonterminals for paired signs; appositives stand in Kind `parenthesis`
    * combine(Left, Conjunction, Right, Whole, Places, Costs): the features of a coordination, as goals of the
      nonterminal, and a list of the names of its costs. Places is the From-To of both conjuncts, as a pair.
      Conjunction is `list` if the list has no conjunction.
    * appositive_costs(From-To, Costs): the names of the costs of an appositive after the phrase at this place
    * weight(Name, Cost)

The shape of an edge is `simple`, `bracketed`, joined(Conjunction) or `paired`.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).

%!  metarule_edge(+Kind, +Grammar, +Index, +Key, +Simple, +Chart, +From, -Edge) is nondet.
%   Edge is a phrase that the metarules build at From, given the Simple edges that the rules built there.
metarule_edge(strong(_, Metarules), Grammar, Index, Key, Simple, Chart, From, Edge) :-
    Phrase = phrase(Grammar, Index, Key, Chart),
    (   memberchk(bracketing, Metarules)
    ->  findall(Bracketed, bracketed(Phrase, From, Bracketed), Firsts, Simple)
    ;   Firsts = Simple
    ),
    (   member(First, Firsts),
        (   arg(4, First, bracketed),
            Edge = First
        ;   memberchk(coordination, Metarules),
            coordinated(Phrase, From, First, Edge)
        ;   memberchk(apposition, Metarules),
            with_appositive(Phrase, From, First, Edge)
        )
    ;   memberchk(coordination, Metarules),
        paired(Phrase, From, Edge)
    ).

%   (the old file)
bracketed(Phrase, From, edge(To, Cost, Results, bracketed, Daughters)) :-
    in_brackets(Phrase, _, inner, From, To, 0, Cost, Results, Daughters).

%   the man (the brother of the woman)
with_appositive(Phrase, Begin, edge(From, Cost0, Results, _, Own), edge(To, Cost, Results, simple, [inner:node(Label, Own)|Rest])) :-
    in_brackets(Phrase, parenthesis, appositive, From, To, Cost0, Cost1, _, Daughters),
    Phrase = phrase(Grammar, _, _, _),
    Grammar:appositive_costs(Begin-From, Names),
    foldl(charge(Grammar), Names, Charges, Cost1, Cost),
    append(Daughters, Charges, Rest),
    goal(Phrase, Results, _, Label).

in_brackets(Phrase, Kind, Role, From, To, Cost0, Cost, Results, Daughters) :-
    Phrase = phrase(Grammar, _, _, Chart),
    Grammar:opening(Kind, Chart, From, Start, Cost0, Cost1, Daughters, [Role:edge(Goal, Start, End, Own)|Closing]),
    next_phrase(Phrase, Start, Goal, edge(End, Own, Results, _, _)),
    Cost2 is Cost1 + Own,
    Grammar:closing(Kind, Chart, End, To, Cost2, Cost, Closing, []).

%   files, folders and links
coordinated(Phrase, Begin, edge(From, Cost0, LeftResults, _, Own),
            edge(To, Cost, Results, joined(Conjunction), [conjunct:node(Label, Own)|Daughters])) :-
    Phrase = phrase(Grammar, _, _, Chart),
    Grammar:coordinator(Link, Chart, From, Start, Cost0, Cost1, Daughters, [Rest|Charges]),
    goal(Phrase, LeftResults, Left, Label),
    goal(Phrase, Results, Whole, _),
    next_phrase(Phrase, Start, Right, edge(To, RightCost, _, Shape, _)),
    Edge = edge(Right, Start, To, RightCost),
    (   Shape = joined(Later)
    ->  Rest = Edge,
        (   Link == list -> Conjunction = Later ; Conjunction = Link )
    ;   Rest = conjunct:Edge,
        Conjunction = Link
    ),
    Grammar:combine(Left, Conjunction, Right, Whole, (Begin-From)-(Start-To), Names),
    Cost2 is Cost1 + RightCost,
    foldl(charge(Grammar), Names, Charges, Cost2, Cost).

charge(Grammar, Name, cost(Name, Weight), Cost0, Cost) :-
    Grammar:weight(Name, Weight),
    Cost is Cost0 + Weight.

%   either files or folders
paired(Phrase, From, edge(To, Cost, Results, paired, Daughters)) :-
    Phrase = phrase(Grammar, _, _, Chart),
    Grammar:preconjunction(Conjunction, Chart, From, Start, 0, Cost0, Daughters, [edge(Goal, Start, To, Own)]),
    next_phrase(Phrase, Start, Goal, edge(To, Own, Results, joined(Conjunction), _)),
    Cost is Cost0 + Own.

next_phrase(Phrase, From, Goal, Edge) :-
    goal(Phrase, _, Goal, _),
    arg(4, Phrase, Chart),
    mlg_chart:full_edge(Chart, Goal, From, Edge, _).

goal(phrase(Grammar, Index, Key, _), Results, Goal, Label) :-
    Grammar:nonterminal(Goal, Index, Key, Results, strong(Label, _)), !.

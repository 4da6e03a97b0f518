:- module(mlg_first_words, [keep_rule/2, filter_goal/4, filter_clauses/2]).
:- encoding(utf8).

/** <module> First-word filters, worked out from the rules

Most calls of a memoised nonterminal are at a word that cannot begin it. So each nonterminal has a bit, or one
for each constant that its first key argument takes, and each position has the bits of all that its terminals
can begin. The analysis leaves two kinds of clause in the grammar's module:

    * begins(Terminal, Bits)
    * 'np may begin'(Key, Bits), for each memoised nonterminal

Goals in braces are taken to succeed, unless they are comparisons of constants or calls of plain facts.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(occurs)).
:- use_module(library(pairs)).

:- op(200, fy, ?).

:- dynamic rule/3, known/3.

%!  keep_rule(+Grammar, +Rule) is det.
keep_rule(Grammar, Head-Body) :-
    assertz(rule(Grammar, Head, Body)).

%!  filter_goal(+Nonterminal, +Key, ?Bits, -Goal) is det.
%   Goal succeeds if the nonterminal may begin at a position with these Bits.
filter_goal(Nonterminal, Key, Bits, Goal) :-
    functor(Nonterminal, Name, _),
    atom_concat(Name, ' may begin', Filter),
    (   compound(Key) -> arg(1, Key, First) ; First = any ),
    Goal =.. [Filter, First, Bits].

%!  filter_clauses(+Grammar, -Clauses) is semidet.
%   Fails if the module has no rules. Forgets them.
filter_clauses(Grammar, Clauses) :-
    once(rule(Grammar, _, _)),
    findall(Case, case(Grammar, Case), Cases),
    foldl(case_filter(Grammar), Cases, Filters, PatternBits, 1, _),
    append(PatternBits, Pairs),
    begins_clauses(Pairs, Begins),
    append(Filters, Begins, Clauses),
    retractall(rule(Grammar, _, _)),
    retractall(known(Grammar, _, _)).

case(Grammar, case(Goal, Key, Kind)) :-
    Grammar:nonterminal(Goal, _, Key, _, Kind),
    (   compound(Key),
        arg(1, Key, First),
        findall(First, ( rule(Grammar, _, Body), sub_term(Term, Body), nonvar(Term), Term = Goal, atom(First) ), Found),
        sort(Found, Constants),
        member(First, Constants)
    ;   true
    ).

case_filter(Grammar, case(Goal, Key, Kind), (Head :- !, Test), Pairs, Bit, Next) :-
    filter_goal(Goal, Key, Bits, Head),
    findall(First, phrase_first(Goal, Kind, Grammar, First), Firsts),
    (   ( memberchk(empty, Firsts) ; memberchk(anything, Firsts) )
    ->  Test = true, Pairs = [], Next = Bit
    ;   Test = (Bits /\ Bit =\= 0),
        findall(Pattern-Bit, member(terminal(Pattern), Firsts), Pairs),
        Next is Bit << 1
    ).

phrase_first(Goal, Kind, Grammar, First) :-
    (   Body = Goal
    ;   Kind = strong(_, Metarules),
        member(Metarule-Body, [bracketing-opening(_), coordination-preconjunction(_)]),
        memberchk(Metarule, Metarules)
    ),
    (   Body == Goal -> rule(Grammar, Goal, Own), first(Own, Grammar, First) ; first(Body, Grammar, First) ).

%   first(+Body, +Grammar, -First): First is terminal(Pattern), `empty` or `anything`.
first((Left, Right), Grammar, First) :- !,
    first(Left, Grammar, Own),
    (   Own == empty -> first(Right, Grammar, First) ; guarded(Right, Grammar), First = Own ).
first(({If} -> Then ; Else), Grammar, First) :-
    is_comparison(If), !,
    (   If -> first(Then, Grammar, First) ; first(Else, Grammar, First) ).
first((If -> Then), Grammar, First) :- !,
    first((If, Then), Grammar, First).
first((Either ; Or), Grammar, First) :- !,
    (   first(Either, Grammar, First) ; first(Or, Grammar, First) ).
first(optional(Body), Grammar, First) :- !,
    first((Body ; []), Grammar, First).
first({Goal}, Grammar, empty) :- !,
    may_hold(Goal, Grammar).
first(+Terminal, _, terminal(Terminal)) :- !.
first(-_, _, anything) :- !.
first(Wrapper, Grammar, First) :-
    ( Wrapper = ?Body ; Wrapper = _:Body ; Wrapper = (Body > _) ), !,
    first(Body, Grammar, First).
first(Body, _, empty) :-
    memberchk(Body, [[], \+ _, !(_), position(_), cost(_), cost(_, _), shift(_), _-_]), !.
first(Nonterminal, Grammar, First) :-
    variant_sha1(Nonterminal, Hash),
    (   known(Grammar, Hash, Firsts)
    ->  true
    ;   asserta(known(Grammar, Hash, [anything])),    % in case the nonterminal begins with itself
        (   Grammar:nonterminal(Nonterminal, _, _, _, Kind) -> true ; Kind = weak ),
        findall(Own, phrase_first(Nonterminal, Kind, Grammar, Own), Found),
        distinct_variants(Found, Firsts),
        asserta(known(Grammar, Hash, Firsts))
    ),
    member(First, Firsts).

%   A goal straight after a terminal may tell more about it.
guarded(Body, Grammar) :-
    (   ( Body = {Goal} ; Body = ({Goal}, _) ) -> may_hold(Goal, Grammar) ; true ).

may_hold(Goal, Grammar) :-
    (   Goal = (First, Second) -> may_hold(First, Grammar), may_hold(Second, Grammar)
    ;   is_comparison(Goal) -> call(Goal)
    ;   Goal = memberchk(Element, List), ground(List) -> member(Element, List)
    ;   predicate_property(Grammar:Goal, number_of_rules(0)), \+ predicate_property(Grammar:Goal, dynamic) -> Grammar:Goal
    ;   true
    ).

is_comparison(Goal) :-
    (   Goal = (Either ; Or) -> is_comparison(Either), is_comparison(Or)
    ;   ( Goal = (Left == Right) ; Goal = (Left \== Right) ) -> ground(Left-Right)
    ).

distinct_variants(Terms, Distinct) :-
    map_list_to_pairs(variant_sha1, Terms, Pairs),
    sort(1, @<, Pairs, Sorted),
    pairs_values(Sorted, Distinct).

%   The first clause that matches a terminal has the bits of all patterns that may match it.
begins_clauses(Pairs, Clauses) :-
    pairs_keys(Pairs, All),
    distinct_variants(All, Patterns),
    map_list_to_pairs(generality, Patterns, Ranked),
    keysort(Ranked, Sorted),
    findall(begins(Pattern, Bits),
            (   member(Rank-Pattern, Sorted),
                findall(Bit, ( member(Other-Bit, Pairs), generality(Other, Own), Own >= Rank, \+ Other \= Pattern ), Found),
                sort(Found, Distinct),
                sum_list(Distinct, Bits)
            ),
            Clauses, [begins(_, 0)]).

generality(Pattern, Count) :-
    term_variables(Pattern, Variables),
    length(Variables, Count).

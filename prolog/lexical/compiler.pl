:- module(lexical_compiler, [compile_lexeme/1]).
:- encoding(utf8).

/** <module> The lexical compiler: applies the defaults of the external format

Entries arrive as terms and become facts. Nothing in an entry is ever called.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(lexicon).
:- use_module(terminals).
:- use_module(types).

%!  compile_lexeme(+Lexeme) is det.
%   Lexeme is lexeme(Number, Lemma, Class, Tier, Uses), and a use is use(EnglishElement, TransferElements).
%   The uses take the numbers that follow Number.
compile_lexeme(lexeme(Lexeme, Lemma, Class, Tier, External)) :-
    foldl(compile_use(Lexeme, Lemma, Class, Tier), External, Uses, Lexeme, _),
    findall(Type, (member(use(_, Types, _, _), Uses), member(Type, Types)), AllTypes),
    describe(Lexeme, Lemma, Tier, AllTypes),
    compile_slots(Class, Lexeme, Uses),
    forall(lexeme_terminal(Class, Lexeme, Uses, Inflection, Terminal, Rank),
           assertz(terminal(Lexeme, Inflection, Terminal, Rank))).

describe(Id, Lemma, Tier, Types) :-
    assertz(lemma(Id, Lemma)),
    assertz(tier(Id, Tier)),
    with_supertypes(Types, All),
    assertz(types(Id, All)).

compile_use(Lexeme, Lemma, Class, Tier, use(English, Transfers), use(Use, Types, Subject, Slots), Previous, Use) :-
    Use is Previous + 1,
    English =.. [_|Arguments],
    once(english(Class, Arguments, Types0, Subject, Slots0)),
    as_list(Types0, Given),
    (   Class == propn -> Types = [name|Given]
    ;   Class == n, head_word(Lemma, Head) -> Types = [head(Head)|Given]
    ;   Types = Given
    ),
    as_list(Slots0, Written),
    maplist(slot, Written, Slots),
    describe(Use, Lemma, Tier, Types),
    findall(Role, member(slot(Role, _, _), Slots), Roles),
    assertz(use(Lexeme, Use, Roles)),
    exclude(takes_no_case, Roles, CaseRoles),
    forall(member(Transfer, Transfers), compile_transfer(Transfer, Class, Use, CaseRoles)).

%   standby [mode], [point] of view
head_word(Lemma, Head) :-
    atomic_list_concat(Words, ' ', Lemma),
    Words = [_, _|_],
    (   nextto(Head, of, Words) -> true ; last(Words, Head) ).

takes_no_case(ptcl(_)).
takes_no_case(refl).

as_list(Term, List) :-
    (   is_list(Term) -> List = Term ; List = [Term] ).

%   english(+Class, +Arguments, -Types, -SubjectTest, -Slots)
english(_, [], [], any, []).
english(v, [Slots], [], any, Slots).
english(v, [Subject, Slots], [], Subject, Slots).
english(v, [Types, Subject, Slots], Types, Subject, Slots).
english(v, [_Sense, Types, Subject, Slots], Types, Subject, Slots).
english(adj, [Slots], [], any, Slots).
english(n, [Types, Slots], Types, any, Slots).
english(n, [Mixed], Types, any, Slots) :-
    as_list(Mixed, Items),
    partition(noun_slot, Items, Slots, Types).
english(_, [Features], Features, any, []).

noun_slot(Item) :-
    (   compound(Item) -> true ; memberchk(Item, [inf, fin, wh, ing]) ).

slot(Written:Test, slot(Role, Need, Test)) :- !,
    slot(Written, slot(Role, Need, _)).
slot(opt(Written), slot(Role, omitted_freely, Test)) :- !,
    slot(Written, slot(Role, _, Test)).
slot(req(Written), slot(Role, required, Test)) :- !,
    slot(Written, slot(Role, _, Test)).
slot(ptcl(Words), slot(ptcl(List), required, any)) :- !,
    as_list(Words, List).
slot(Role, slot(Role, Need, any)) :-
    (   default_need(Role, Default) -> Need = Default ; Need = required ).

default_need(obj, omitted_object).
default_need(iobj, omitted_complement).
default_need(pobj(_), omitted_complement).
default_need(dir, omitted_complement).

compile_slots(v, Lexeme, Uses) :- !,
    findall(frame(Use, Subject, Slots),
            ( member(use(Use, _, Subject, Slots), Uses), Slots \= [slot(aux(_), _, _)] ),
            Frames),
    assertz(frames(Lexeme, Frames)).
compile_slots(_, Lexeme, Uses) :-
    findall(Role, (member(use(_, _, _, Slots), Uses), member(slot(Role, _, _), Slots)), Roles),
    sort(Roles, Distinct),
    assertz(slots(Lexeme, Distinct)).

compile_transfer(gp(Preposition, Case), _, Use, _) :- !,
    assertz(governed_preposition(Use, Preposition, Case)).
compile_transfer(Element, Class, Use, Roles) :-
    Element =.. [_|Arguments],
    once(german(Class, Arguments, Roles, Conditions, Written, Target)),
    foldl(case_and_test, Written, Cases, Tests, []),
    maplist(condition, Conditions, Own),
    append(Own, Tests, All),
    assertz(transfer(Use, All, Cases, Target)).

%   german(+Class, +Arguments, +Roles, -Conditions, -Cases, -Target)
german(modal, [Condition, Form, Verb], _, [Condition], [], modal(Form, Verb)).
german(v, [Verb], Roles, [], Cases, Verb) :-
    paired([subj|Roles], [nom], Cases).
german(v, [Written, Verb], Roles, [], Cases, Verb) :-
    german(v, [nom, Written, Verb], Roles, _, Cases, _).
german(v, [Subject, Written, Verb], Roles, [], Cases, Verb) :-
    as_list(Written, List),
    paired([subj|Roles], [Subject|List], Cases).
german(_, [Target], _, [], [], Target).
german(Class, [Written, Target], Roles, [], Cases, Target) :-
    memberchk(Class, [n, adj]),
    as_list(Written, List),
    paired(Roles, List, Cases).
german(_, [Condition, Target], _, [Condition], [], Target).
german(Class, [Condition, Written, Target], Roles, [Condition], Cases, Target) :-
    german(Class, [Written, Target], Roles, _, Cases, _).

paired([Role|Roles], [Case|Cases], [Role-Case|Pairs]) :- !,
    paired(Roles, Cases, Pairs).
paired(_, _, []).

case_and_test(Role-(Case:Test), Role-Case, [Role-Test|Tests], Tests) :- !.
case_and_test(Pair, Pair, Tests, Tests).

condition(Role:Test, Role-Test) :- !.
condition(Condition, Condition).

:- module(lexicon,
          [ lemma/2,
            tier/2,
            types/2,
            frames/2,
            slots/2,
            use/3,
            transfer/4,
            governed_preposition/3,
            terminal/4,
            isa/2,
            satisfies/2,
            set_nearby/1,
            nearby/1,
            forget_lexicon/0
          ]).
:- encoding(utf8).

/** <module> The internal lexicon: the compiled clauses of the words met so far

A lexeme is a number, and so is each of its uses. A slot is slot(Role, Need, Test). Need is `required`, or the
name of the weight that leaving the slot empty costs.
*/

%!  lemma(?LexemeOrUse, ?Lemma) is nondet.
%!  tier(?LexemeOrUse, ?Tier) is nondet.
%!  types(?LexemeOrUse, ?Types) is nondet.
%   Types holds semantic types with their supertypes, or the features of a closed-class word.
%   A noun of several words also has head(Word).
%!  frames(?Verb, ?Frames) is nondet.
%   Frames is a list of frame(Use, SubjectTest, Slots).
%!  slots(?NounOrAdjective, ?Slots) is nondet.
%!  use(?Lexeme, ?Use, ?Roles) is nondet.
%!  transfer(?Use, ?Tests, ?Cases, ?Target) is nondet.
%   Tests is a list of Role-Test and of conditions such as `pl`. Cases is a list of Role-Case.
%!  governed_preposition(?Use, ?Preposition, ?Case) is nondet.
%!  terminal(?Lexeme, ?Inflection, ?Terminal, ?Rank) is nondet.
%   Terminal is what the grammar sees of this form. Rank is 0 for the first use.
:- dynamic lemma/2, tier/2, types/2, frames/2, slots/2, use/3, transfer/4, governed_preposition/3, terminal/4.

%!  isa(+Head, +Type) is semidet.
%   Head is a lexeme, a use, or the kind of a token that has no entry.
isa(Head, Type) :-
    (   integer(Head) -> types(Head, Types) ; token_types(Head, Types) ),
    memberchk(Type, Types), !.

token_types(code, [name, literal]).
token_types(address, [name, literal, address]).
token_types(placeholder, [name, literal]).
token_types(mention, [name, literal]).
token_types(proper, [name]).
token_types(mixed, [name]).
token_types(titled, [name]).
token_types(words, [name]).
token_types(label, [name, literal, ui, info]).
token_types(number, [number]).
token_types(percent, [number]).
token_types(year, [number, year]).
token_types(decade, [number, period, time]).
token_types(clock, [number, clock]).
token_types(date, [date, day, time]).
token_types(addressee, [human, animate]).
token_types(gerund, [action, abstract]).

%!  satisfies(+Head, +Test) is semidet.
%   Test is a Boolean combination of types, word(Lemmas), and near(Test), which any word of the sentence may meet.
satisfies(_, any) :- !.
satisfies(Head, (Test1, Test2)) :- !,
    satisfies(Head, Test1),
    satisfies(Head, Test2).
satisfies(Head, (Test1 ; Test2)) :- !,
    (   satisfies(Head, Test1) -> true ; satisfies(Head, Test2) ).
satisfies(Head, \+ Test) :- !,
    \+ satisfies(Head, Test).
satisfies(_, near(Test)) :- !,
    nearby(Head),
    satisfies(Head, Test), !.
satisfies(Head, word(Words)) :- !,
    lemma(Head, Lemma),
    (   is_among(Lemma, Words) -> true ; isa(Head, head(Word)), is_among(Word, Words) ).
satisfies(Head, Type) :-
    isa(Head, Type).

is_among(Word, Words) :-
    (   Words == Word -> true ; is_list(Words), memberchk(Word, Words) ).

%!  set_nearby(+Lexemes) is det.
%   Lexemes are those of the sentence at hand.
set_nearby(Lexemes) :-
    nb_setval(nearby, Lexemes).

%!  nearby(-Lexeme) is nondet.
nearby(Lexeme) :-
    nb_current(nearby, Lexemes),
    member(Lexeme, Lexemes).

%!  forget_lexicon is det.
forget_lexicon :-
    forall(member(Name/Arity, [lemma/2, tier/2, types/2, frames/2, slots/2, use/3, transfer/4,
                               governed_preposition/3, terminal/4]),
           ( functor(Head, Name, Arity), retractall(Head) )).

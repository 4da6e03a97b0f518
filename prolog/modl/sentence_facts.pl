:- module(sentence_facts,
          [ index_sentence/2,
            occurs_from/2,
            occurs_shortly_before/2,
            preposition_use/2,
            genre/1,
            casing/1,
            speaks_of_interface/0,
            verb_between/2
          ]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).

/** <module> What the grammar may ask about the sentence as a whole */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../lexical/lexicon').

%!  index_sentence(+Length, +Terminals) is det.
%   Terminals is a list of terminal(From, Terminal, To, Cost).
index_sentence(Length, Terminals) :-
    functor(Likeliest, classes, Length),
    foldl(index_terminal(Likeliest), Terminals, Places-Uses, []-[]),
    sort(2, @>=, Places, LastFirst),
    set_table(last_positions, LastFirst),
    set_table(prepositions, Uses),
    (   memberchk(terminal(_, genre(Genre, Casing), _, _), Terminals) -> true ; Genre = prose, Casing = plain ),
    nb_setval(genre, Genre),
    nb_setval(casing, Casing),
    (   member(terminal(_, Word, _, _), Terminals), interface_word(Word) -> b_setval(interface, yes) ; b_setval(interface, no) ),
    Likeliest =.. [_|Classes],
    last_verbs(Classes, start, 1, [0], Verbs),
    Table =.. [verbs, 0|Verbs],
    b_setval(last_verbs, Table).

index_terminal(Likeliest, terminal(From, Terminal, _, Cost), Places0-Uses0, Places-Uses) :-
    (   Terminal = t(Word)
    ->  Places0 = [Word-From|Places], Uses0 = Uses,
        ( bracket(Word, Class) -> arg(From, Likeliest, Class) ; true )
    ;   Terminal = prep(Use, Word)
    ->  Places0 = [Word-From|Places], Uses0 = [Word-Use|Uses]
    ;   Places0 = Places, Uses0 = Uses
    ),
    (   Cost =< 0, word_class(Terminal, Own), arg(From, Likeliest, Own) -> true ; true ).

interface_word(n(Noun, _)) :-
    isa(Noun, ui).
interface_word(v(Verb, base)) :-
    satisfies(Verb, word([click, select, tap, enter])).

bracket('(', open).
bracket('“', open).
bracket(')', close).
bracket('”', close).

word_class(v(_, Inflection), Class) :-
    (   ( Inflection == ing ; Inflection == en ) -> Class = Inflection ; Class = verb ).
word_class(aux(_, _, _), verb).
word_class(n(_, _), noun).
word_class(name(_), noun).
word_class(adj(_, _), adjective).
word_class(prep(_, _), preposition).
word_class(subconj(_), preposition).

%   The head of Stack is the place of the last verb so far. A closing bracket hides the verbs inside it.
last_verbs([], _, _, _, []).
last_verbs([Class|Classes], Before, Position, [Last|Outer], [New|Verbs]) :-
    (   Class == open -> Stack = [Last, Last|Outer]
    ;   Class == close, Outer \== [] -> Stack = Outer
    ;   opens_clause(Class, Before, Classes) -> Stack = [Position|Outer]
    ;   Stack = [Last|Outer]
    ),
    Stack = [New|_],
    Next is Position + 1,
    last_verbs(Classes, Class, Next, Stack, Verbs).

%   A participle before a noun is an adjective, except in "for saving files" and "users saving files".
opens_clause(Class, Before, Later) :-
    (   Class == verb -> true
    ;   ( Class == ing ; Class == en )
    ->  (   Later = [Next|_], ( Next == noun ; Next == adjective )
        ->  Class == ing, ( Before == preposition ; Before == noun )
        ;   true
        )
    ), !.

set_table(Name, Pairs) :-
    sort(1, @<, Pairs, Distinct),
    dict_pairs(Table, Name, Distinct),
    b_setval(Name, Table).

%!  occurs_from(+Word, +Position) is semidet.
occurs_from(Word, Position) :-
    b_getval(last_positions, Positions),
    get_dict(Word, Positions, Last),
    Last >= Position.

%!  occurs_shortly_before(+Word, +Position) is semidet.
occurs_shortly_before(Word, Position) :-
    Earliest is Position - 8,
    occurs_from(Word, Earliest),
    \+ occurs_from(Word, Position).

%!  preposition_use(+Preposition, -Use) is semidet.
preposition_use(Preposition, Use) :-
    b_getval(prepositions, Uses),
    get_dict(Preposition, Uses, Use).

%!  genre(-Genre) is det.
%   `prose` is punctuated as a sentence, a `title` is not, and a `message` starts small or holds a placeholder.
genre(Genre) :-
    b_getval(genre, Genre).

%!  casing(-Casing) is det.
%   Casing is `plain`, `title` or `capitals`.
casing(Casing) :-
    b_getval(casing, Casing).

%!  speaks_of_interface is semidet.
%   Words in capitals are then more likely a label than a name.
speaks_of_interface :-
    b_getval(interface, yes).

%!  verb_between(+From, +To) is semidet.
%   The tagger sees a verb from From up to To, whose clause a later phrase could join.
verb_between(From, To) :-
    b_getval(last_verbs, Table),
    arg(To, Table, Last),
    Last >= From.

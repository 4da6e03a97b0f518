:- module(sentence_facts,
          [ index_sentence/2,
            token_at/2,
            look_aheads/2,
            allow_any_end/0,
            may_end_sentence/1,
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

%!  index_sentence(+Tokens, +Terminals) is det.
%   Terminals is a list of terminal(From, Terminal, To, Cost).
index_sentence(Tokens, Terminals) :-
    Row =.. [tokens|Tokens],
    b_setval(tokens, Row),
    length(Tokens, Length),
    functor(Likeliest, classes, Length),
    foldl(index_terminal(Likeliest), Terminals, Places-Uses, []-[]),
    sort(2, @>=, Places, LastFirst),
    set_table(last_positions, LastFirst),
    set_table(prepositions, Uses),
    findall(From, ( member(terminal(From, Terminal, _, _), Terminals), is_boundary(Terminal) ), Boundaries),
    End is Length + 1,
    foldl(with_bit, [End|Boundaries], 0, Ends),
    b_setval(sentence_ends, Ends),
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

is_boundary(conj(_, _)).
is_boundary(t(Sign)) :-
    \+ ( sub_atom(Sign, _, 1, _, Character), char_type(Character, alnum) ).

with_bit(Position, Bits0, Bits) :-
    Bits is Bits0 \/ (1 << Position).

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

%!  may_end_sentence(+Position) is semidet.
%   A sign or a conjunction stands there, or nothing.
may_end_sentence(Position) :-
    b_getval(sentence_ends, Ends),
    (Ends >> Position) /\ 1 =:= 1.

%!  allow_any_end is det.
%   A fragment may end anywhere.
allow_any_end :-
    b_setval(sentence_ends, -1).

%!  look_aheads(+Terminals, -Extra) is det.
%   Extra holds the ahead/1 terminals.
look_aheads(Terminals, Extra) :-
    findall(terminal(From, ahead(What), From, 0),
            (   member(terminal(At, Terminal, _, _), Terminals),
                awaited(Terminal, At, What, Reach),
                First is max(1, At - Reach),
                between(First, At, From)
            ),
            Found),
    sort(Found, Extra).

awaited(n(Noun, _), _, time, 4) :-
    isa(Noun, time).
awaited(name(Name), _, time, 3) :-
    isa(Name, time).
awaited(t(every), _, time, 0).
awaited(t(of), At, of_which, 5) :-
    Next is At + 1,
    token_at(Next, Word),
    memberchk(Word, [which, whom, whose]).

%!  token_at(+Position, ?Token) is semidet.
token_at(Position, Token) :-
    b_getval(tokens, Row),
    arg(Position, Row, Token).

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

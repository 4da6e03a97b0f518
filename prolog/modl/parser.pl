:- module(modl_parser, [parse_sentence/3, fragment_pieces/2, sentence_chart/3, spanning_chart/2, spanning_edge/3]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).

/** <module> Runs ModL over a sentence: likely readings first, then all of them, then fragments

A sentence is sentence(Tokens, Readings, Extra). Tokens holds the look-up form of each token. A reading is
r(From, To, Lexeme, Inflection, Cost), and Extra holds terminals that come from a token's shape.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module('../mlg/chart').
:- use_module('../mlg/fitting').
:- use_module('../lexical/lexicon').
:- use_module(modl).
:- use_module(sentence_facts).

%   The edges that a span keeps, and their margin over the best
beam(4, 22).
%   The inferences that all attempts at a whole sentence share
budget(1_200_000).
%   A reading that costs more than this waits for the second pass.
likely_cost(19).

%!  parse_sentence(+Sentence, -Status, -Tree) is multi.
%   The spanning analyses, best first, and at last the sentence in fragments. Status is `full` or `fragments`.
parse_sentence(Sentence, Status, Tree) :-
    budget(Budget),
    (   within_budget(spanning_chart(Sentence, Budget, Chart, Left))
    ->  (   spanning_edge(Chart, Sentence, Edge),
            once(edge_tree(Chart, Edge, Tree)),
            Status = full
        ;   Status = fragments,
            (   within_budget(fitted(Sentence, Left, Parts)) -> true ; halves(Sentence, Budget, Parts) ),
            Tree = syn(fragments, Parts)
        )
    ;   Status = fragments,
        halves(Sentence, Budget, Parts),
        Tree = syn(fragments, Parts)
    ).

within_budget(Goal) :-
    catch(Goal, out_of_budget, fail).

%!  spanning_chart(+Sentence, -Chart) is det.
%   The chart of the last pass that parse_sentence/3 makes. Throws `out_of_budget`.
spanning_chart(Sentence, Chart) :-
    budget(Budget),
    spanning_chart(Sentence, Budget, Chart, _).

spanning_chart(Sentence, Budget, Chart, Left) :-
    likely_cost(Limit),
    Sentence = sentence(_, Readings, _),
    sentence_chart(Sentence, Limit, Budget, Likely),
    (   (   spanning_edge(Likely, Sentence, _)
        ;   \+ ( member(r(_, _, _, _, Cost), Readings), Cost > Limit )
        )
    ->  Chart = Likely
    ;   budget_left(Likely, Rest),
        sentence_chart(Sentence, inf, Rest, Chart),
        ignore(spanning_edge(Chart, Sentence, _))
    ),
    budget_left(Chart, Left).

%!  spanning_edge(+Chart, +Sentence, -Edge) is nondet.
%   The edges that span the sentence, cheapest first.
spanning_edge(Chart, sentence(Tokens, _, _), edge(text(Mood), 1, End, Cost)) :-
    length(Tokens, Length),
    End is Length + 1,
    chart_edge(Chart, text(Mood), 1, End, Cost).

%!  sentence_chart(+Sentence, +Limit, -Chart) is det.
%   An empty chart over the readings that cost at most Limit.
sentence_chart(Sentence, Limit, Chart) :-
    budget(Budget),
    sentence_chart(Sentence, Limit, Budget, Chart).

sentence_chart(sentence(Tokens, Readings, Extra), Limit, Budget, Chart) :-
    weight(later_use, Step),
    findall(terminal(From, Terminal, To, Cost),
            (   member(r(From, To, Lexeme, Inflection, Prior), Readings),
                terminal(Lexeme, Inflection, Terminal, Rank),
                (   Terminal = modal_adj(_) -> Cost = 0 ; Prior =< Limit, Cost is Prior + Rank * Step )
            ;   nth1(From, Tokens, Token),
                Terminal = t(Token), To is From + 1, Cost = 0
            ),
            Terminals, Extra),
    index_sentence(Tokens, Terminals),
    findall(Lexeme, ( member(r(_, _, Lexeme, _, Prior), Readings), Prior =< 6 ), Nearby),
    set_nearby(Nearby),
    look_aheads(Terminals, Ahead),
    append(Ahead, Terminals, All),
    beam(Width, Margin),
    new_chart(modl, Tokens, All, limits(Width, Margin, Budget), Chart).

fitted(Sentence, Budget, Parts) :-
    likely_cost(Limit),
    sentence_chart(Sentence, Limit, Budget, Chart),
    allow_any_end,
    Sentence = sentence(Tokens, _, _),
    length(Tokens, Length),
    End is Length + 1,
    weight(fragment, Phrase),
    weight(word_fragment, Word),
    Verbal is Phrase + 14,
    Kinds = [ s(_)-Phrase, np(_, plain)-Phrase, pp(_, _, plain)-Phrase, adverbial_clause(_)-Phrase, aside-Phrase,
              relative_clause(s3)-Verbal, relative_clause(pl)-Verbal, that_clause(none)-Verbal, vp(to, none, _, _)-Verbal, word-Word
            ],
    fit_fragments(Chart, Kinds, 1, End, Edges),
    maplist(fragment(Chart), Edges, Parts).

fragment(Chart, Edge, part:Tree) :-
    once(edge_tree(Chart, Edge, Tree)).

%   A sentence that exhausts its budget is cut at the sign nearest its middle. The parts share half of that
%   budget, so that all the cuts together cost no more than the whole did.
halves(Sentence, Budget, Parts) :-
    Sentence = sentence(Tokens, _, _),
    length(Tokens, Length),
    findall(Distance-After,
            (   nth1(Position, Tokens, Token), Position < Length, After is Position + 1,
                ( memberchk(Token, [',', ;, :, -, ')']) -> Bonus = 0 ; Bonus is Length // 2 ),
                Distance is abs(2 * Position - Length) + Bonus
            ),
            Cuts),
    min_member(_-Cut, Cuts),
    End is Length + 1,
    PerToken is Budget // (2 * Length),
    part_fragments(Sentence, 1, Cut, PerToken, Left),
    part_fragments(Sentence, Cut, End, PerToken, Right),
    append(Left, Right, Parts).

%   A few words are always worth their search.
part_fragments(Sentence, From, To, PerToken, Parts) :-
    Offset is From - 1,
    slice(Sentence, Offset, To, Part),
    (   To - From > 7 -> Budget is PerToken * (To - From) ; budget(Budget) ),
    (   within_budget(fitted(Part, Budget, Own)) -> true ; halves(Part, Budget, Own) ),
    maplist(shifted(Offset), Own, Parts).

slice(sentence(Tokens, Readings, Extra), Offset, End, sentence(OwnTokens, OwnReadings, OwnExtra)) :-
    findall(Token, ( nth1(Position, Tokens, Token), Position > Offset, Position < End ), OwnTokens),
    findall(r(Start, Stop, Lexeme, Inflection, Cost),
            ( member(r(From, To, Lexeme, Inflection, Cost), Readings), inside(From, To, Offset, End, Start, Stop) ),
            OwnReadings),
    findall(terminal(Start, Terminal, Stop, Cost),
            ( member(terminal(From, Terminal, To, Cost), Extra), Terminal \= label(_), inside(From, To, Offset, End, Start, Stop) ),
            OwnExtra).

inside(From, To, Offset, End, Start, Stop) :-
    From > Offset, To =< End,
    Start is From - Offset,
    Stop is To - Offset.

shifted(Offset, Role:Tree0, Role:Tree) :-
    (   Tree0 = syn(Label, Daughters0)
    ->  maplist(shifted(Offset), Daughters0, Daughters),
        Tree = syn(Label, Daughters)
    ;   Tree0 = word(Terminal, From0, To0)
    ->  From is From0 + Offset, To is To0 + Offset,
        Tree = word(Terminal, From, To)
    ;   Tree = Tree0
    ).

%!  fragment_pieces(+Tree, -Pieces) is det.
%   The daughters of a phrase as fragments of their own, for when the phrase cannot be transferred.
fragment_pieces(syn(np(_), [head:syn(nc(_), Daughters)]), Pieces) :- !,
    foldl(piece, Daughters, Pieces, []).
fragment_pieces(syn(_, Daughters), Pieces) :-
    foldl(piece, Daughters, Pieces, []).

piece(_:Daughter) -->
    (   { Daughter = syn(nc(Features), _) }
    ->  { Features = compound(_, Head, _) },
        [syn(np(marker(any, bare, Head)), [head:Daughter])]
    ;   { Daughter = syn(_, _) }
    ->  [Daughter]
    ;   { Daughter = word(_, From, To), To > From }
    ->  [syn(word, [head:Daughter])]
    ;   []
    ).

:- module(ru_parser, [parse_sentence/3, fragment_pieces/2, spanning_chart/2, spanning_edge/3]).
:- encoding(utf8).

/** <module> Runs the Russian grammar over a sentence

A sentence is as in modl/parser.pl. The inflection of a reading is its word class and features, such as 'n acc sg fem'.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../mlg/chart').
:- use_module('../../mlg/fitting').
:- use_module('../../lexical/lexicon').
:- use_module(grammar, []).

search_limits(limits(12, 20, 3_000_000)).

%!  parse_sentence(+Sentence, -Status, -Tree) is multi.
%   The spanning analyses, best first, and at last the sentence in fragments.
parse_sentence(Sentence, Status, Tree) :-
    Sentence = sentence(Tokens, _, _),
    length(Tokens, Length),
    End is Length + 1,
    (   catch(spanning_chart(Sentence, Chart), out_of_budget, fail),
        spanning_edge(Chart, Sentence, Edge),
        once(edge_tree(Chart, Edge, Tree)),
        Status = full
    ;   ru_grammar:weight(fragment, Price),
        Phrases = [np(plain, _, _, _)-Price, pp(plain, _, _, _)-Price, adjp(_)-Price, advp(_)-Price, word-Price],
        once((
            member(Kinds, [[clause(plain, _)-Price, infinitive(none)-Price|Phrases], [word-Price]]),
            catch(fragments(Sentence, Kinds, End, Parts), out_of_budget, fail)
        )),
        Status = fragments,
        Tree = syn(fragments, Parts)
    ).

%!  spanning_chart(+Sentence, -Chart) is det.
%   The chart after the search for a whole text.
%   @throws out_of_budget
spanning_chart(Sentence, Chart) :-
    sentence_chart(Sentence, Chart),
    ignore(spanning_edge(Chart, Sentence, _)).

%!  spanning_edge(+Chart, +Sentence, -Edge) is nondet.
spanning_edge(Chart, sentence(Tokens, _, _), edge(text, 1, End, Cost)) :-
    length(Tokens, Length),
    End is Length + 1,
    chart_edge(Chart, text, 1, End, Cost).

%   A fragment has no use for a copula that is not there.
fragments(sentence(Tokens, All, Extra), Kinds, End, Parts) :-
    findall(Reading, ( member(Reading, All), Reading \= r(At, At, _, _, _) ), Readings),
    sentence_chart(sentence(Tokens, Readings, Extra), Chart),
    fit_fragments(Chart, Kinds, 1, End, Edges),
    maplist(fragment(Chart), Edges, Parts).

fragment(Chart, Edge, part:Tree) :-
    once(edge_tree(Chart, Edge, Tree)).

sentence_chart(sentence(Tokens, Readings, Extra), Chart) :-
    findall(terminal(From, Terminal, To, Cost),
            (   member(r(From, To, Lexeme, Inflection, Cost), Readings),
                atomic_list_concat(Features, ' ', Inflection),
                reading_terminal(Features, Lexeme, Terminal)
            ;   nth1(From, Tokens, Token),
                Terminal = t(Token), To is From + 1, Cost = 0
            ),
            Words, Extra),
    findall(terminal(At, ahead(Verb, Tense, Agr), At, 0),
            ( member(terminal(From, v(Verb, Tense, Agr), _, _), Words), between(1, From, At) ),
            Announcements),
    sort(Announcements, Distinct),
    append(Words, Distinct, Terminals),
    search_limits(Limits),
    new_chart(ru_grammar, Tokens, Terminals, Limits, Chart).

reading_terminal([n, Case, Number, Gender], Noun, n(Noun, form(Case, Number, Gender))).
reading_terminal([adj, Degree, Case, Number, Gender], Adjective, adj(Adjective, Degree, form(Case, Number, Gender))).
reading_terminal([v, Tense, Written, Number, Gender], Verb, v(Verb, Tense, agr(Person, Number, Gender))) :-
    person(Written, Person).
reading_terminal(Features, Lexeme, Terminal) :-
    use(Lexeme, Use, _),
    types(Use, Types),
    use_terminal(Features, Use, Types, Terminal).

use_terminal([pron, Written, Case, Number, Gender], Use, _, pron(Use, Person, form(Case, Number, Gender))) :-
    person(Written, Person).
use_terminal([det, Case, Number, Gender], Use, _, det(Use, form(Case, Number, Gender))).
use_terminal([num, Case], Use, _, num(Use, Case)).
use_terminal([adv], Use, Types, adv(Use, Kind)) :-
    (   member(Kind, [negation, conditional, interjection, wh, time, place, frequency, sentence]), memberchk(Kind, Types) -> true ; Kind = manner ).
use_terminal([qual], Use, _, qual(Use)).
use_terminal([prep], Use, [Case], prep(Use, Case)).
use_terminal([conj], Use, [Kind], conj(Use, Kind)).
use_terminal([subconj], Use, _, subconj(Use)).

person(Written, Person) :-
    (   atom_number(Written, Person) -> true ; Person = Written ).

%!  fragment_pieces(+Tree, -Pieces) is det.
%   The daughters of a phrase as fragments of their own, for when the phrase cannot be transferred.
fragment_pieces(syn(_, Daughters), Pieces) :-
    convlist(piece, Daughters, Pieces).

piece(_:syn(Label, Daughters), syn(Label, Daughters)).
piece(_:word(Terminal, From, To), syn(word, [head:word(Terminal, From, To)])) :-
    To > From.

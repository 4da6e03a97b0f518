:- module(lexical_terminals, [lexeme_terminal/6]).
:- encoding(utf8).

/** <module> The terminals that the English grammar sees of each word class */

:- use_module(library(lists)).
:- use_module(lexicon).

%!  lexeme_terminal(+Class, +Lexeme, +Uses, -Inflection, -Terminal, -Rank) is nondet.
%   Open-class words give one terminal for all their uses, and the others one for each use.
lexeme_terminal(v, Verb, _, Inflection, v(Verb, Inflection), 0) :-
    \+ frames(Verb, []).
lexeme_terminal(n, Noun, _, Number, n(Noun, Number), 0).
lexeme_terminal(propn, Name, _, sg, name(Name), 0).
lexeme_terminal(propn, Name, _, pl, n(Name, pl), 0).
lexeme_terminal(adj, Adjective, Uses, Degree, adj(Adjective, Degree), 0) :-
    once(( member(use(Use, _, _, _), Uses), \+ transfer(Use, _, _, modal(_)) )).
lexeme_terminal(adj, _, Uses, pos, modal_adj(Use), 0) :-
    member(use(Use, _, _, _), Uses),
    once(transfer(Use, _, _, modal(_))).
lexeme_terminal(Class, Lexeme, Uses, Inflection, Terminal, Rank) :-
    nth0(Rank, Uses, use(Use, Features, _, Slots)),
    (   Class == v
    ->  Slots = [slot(aux(Takes), _, _)],
        Terminal = aux(Use, Inflection, Takes)
    ;   member(Mode, [wh, relative]),
        memberchk(Mode, Features)
    ->  Terminal = wh(Mode, Class, Use)
    ;   lemma(Lexeme, Lemma),
        use_terminal(Class, Use, Lemma, Features, Inflection, Terminal)
    ).

use_terminal(modal, Use, _, [Tense], _, aux(Use, modal(Tense), base)).
use_terminal(adv, Use, _, Features, Degree, adv(Use, Kind, Degree)) :-
    (   Features = [Kind|_] -> true ; Kind = manner ).
use_terminal(qual, Use, _, _, _, qual(Use)).
use_terminal(prep, Use, Lemma, _, _, prep(Use, Lemma)).
use_terminal(subconj, Use, _, _, _, subconj(Use)).
use_terminal(conj, Use, _, [Kind], _, conj(Use, Kind)).
use_terminal(pron, Use, _, [Agreement, Kind|_], _, pron(Use, Agreement, Kind)).
use_terminal(det, Use, _, Features, _, Terminal) :-
    (   memberchk(number, Features)
    ->  ( memberchk(sg, Features) -> Terminal = num(Use, sg) ; Terminal = num(Use, pl) )
    ;   Terminal = det(Use)
    ).

:- module(de_articles, [missing_article//7]).
:- encoding(utf8).

/** <module> The articles that German needs where English has none */

:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../notes').
:- use_module('../structure').

%!  missing_article(+Marker, +Need, +Position, +Context, +Case, +Agr, -Outcome)// is det.
%   Context is `open`, `none` or like(Article of the conjunct before). Outcome is Declension-Kind.
missing_article(marker{kind:English, head:Head}, Need, Position, Context, Case, agr(_, Number, Gender), Outcome) -->
    (   { Context = like(Word), English == articleless, repeated_article(Word, Case, Number, Gender, Repeated, Outcome) }
    ->  added(det, Repeated, shared_article)
    ;   { supplied_article(English, Head, Need, Position, Context, Case, Lemma) }
    ->  added(det, det(Lemma, none, Case, Number, Gender), missing_article),
        { Lemma == der -> Outcome = weak-definite ; Outcome = mixed-indefinite }
    ;   { English == name -> Outcome = strong-name ; Outcome = strong-bare }
    ).

repeated_article(det(Lemma, _, _, _, _), Case, Number, Gender, det(Lemma, none, Case, Number, Gender), Declension-definite) :-
    (   memberchk(Lemma, [ein, kein]) -> Declension = mixed ; Declension = weak ).
repeated_article(possessive(Owner, _, _, _, _), Case, Number, Gender, possessive(Owner, none, Case, Number, Gender), mixed-definite).

supplied_article(_, _, needed, _, _, _, der) :- !.
supplied_article(articleless, _, _, _, _, gen, der) :- !.
supplied_article(English, Head, free, Position, open, _, Lemma) :-
    \+ setting(telegraphic),
    ( English == articleless ; English == name, isa(Head, label) ),
    note(Position, note{article:Article, reason:Reason, supplied:Supplied}),
    (   Reason == created -> Lemma = ein, Value = Article ; Lemma = der, Value = definite ),
    ignore(Supplied = supplied(Value, Reason)).

:- module(fr_dates, [date//2]).
:- encoding(utf8).

/** <module> Transfer of dates */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../single_words').
:- use_module('../structure').

%!  date(+Date, +Place)// is det.
%   Monday, June 5th, 2020  ->  le lundi 5 juin 2020
date(syn(_, Daughters), Place) -->
    (   { memberchk(day:_, Daughters), Place \== bare } -> added(det, det(le, sg, m), date) ; [] ),
    foldl(date_parts(Daughters), [weekday, day, month, year, article, comma]).

date_parts(Daughters, Role) -->
    { findall(Word, member(Role:Word, Daughters), Words) },
    foldl(date_part(Role), Words).

date_part(Role, word(Terminal, From, To)) -->
    (   { Terminal = t(_) }
    ->  silent(date, word(Terminal, From, To))
    ;   { word_transfer(word(Terminal, From, To), [], Target, _, Why) }
    ->  { ( Target = Text/_ -> true ; Text = Target ) },
        [Role:leaf(word(Text), From-To, Why)]
    ;   [Role:leaf(day(''), From-To, copied)]
    ).

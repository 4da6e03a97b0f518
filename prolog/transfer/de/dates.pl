:- module(de_dates, [date_phrase/5]).
:- encoding(utf8).

/** <module> Transfer of dates */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../choice').
:- use_module('../english_trees').
:- use_module('../structure').
:- use_module(labels).
:- use_module(prepositions).

%!  date_phrase(+Date, +Modifiers, +Case, +Env, -Phrase) is semidet.
%   Monday, June 5th, 2020  ->  der Montag, der 5. Juni 2020
date_phrase(syn(date, Daughters), Modifiers, Case, Env, syn(nominal{kind:definite, case:Case, agr:agr(3, sg, m)}, Parts)) :-
    phrase(( date_words(Daughters, Case), foldl(unspoken, Daughters), foldl(date_modifier(Env), Modifiers) ), Parts).

date_words(Daughters, Case) -->
    article(Case),
    (   { memberchk(weekday:Weekday, Daughters) }
    ->  calendar_word(Weekday),
        added(head, punct(',', added), date),
        { Case == nom -> Own = nom ; Own = acc },
        article(Own)
    ;   []
    ),
    (   { memberchk(day:Day, Daughters) } -> day(Day, Daughters) ; [] ),
    (   { memberchk(month:Month, Daughters) } -> calendar_word(Month) ; [] ),
    (   { memberchk(year:word(_, From, To), Daughters) } -> [head:leaf(token('', nom), From-To, copied)] ; [] ).

article(Case) -->
    added(det, det(der, none, Case, sg, m), date).

day(word(ordinal(_), From, To), _) --> !,
    [head:leaf(number('', nom), From-To, copied)].
day(word(_, From, To), Daughters) -->
    [head:leaf(token('', nom), From-To, copied)],
    (   { memberchk(month:_, Daughters) } -> added(head, punct('.', added), date) ; [] ).

calendar_word(word(Terminal, From, To)) -->
    { arg(1, Terminal, Lexeme), Use is Lexeme + 1, word_target(Use, [], Target, Why), first_atom(Target, Lemma) },
    [head:leaf(noun(Lemma, m, none, '', sg, nom, _), From-To, Why)].

first_atom(Term, Atom) :-
    (   atom(Term) -> Atom = Term ; arg(1, Term, First), first_atom(First, Atom) ).

unspoken(Role:Word) -->
    (   { Role == article ; Role == comma } -> silent(date, Word) ; [] ).

date_modifier(Env, adjunct:Phrase) -->
    adjunct_pp(Phrase, place, Env, adjunct).

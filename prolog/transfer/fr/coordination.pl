:- module(fr_coordination, [coordinated_parts//3]).
:- encoding(utf8).

/** <module> What is French in a coordination */

:- use_module(library(lists)).
:- use_module('../choice').
:- use_module('../structure').

:- meta_predicate coordinated_parts(+, 4, +, ?, ?).

%!  coordinated_parts(+Daughters, :Transfer, +Facts)// is det.
%   As conjuncts//3, but the comma before "mais" stays.
coordinated_parts(Daughters, Transfer, Facts) -->
    { kept_commas(Daughters, Kept) },
    conjuncts(Kept, Transfer, [and(et), joining|Facts]).

kept_commas([], []).
%   open it, then read it  ->  ouvrez-le, puis lisez-le
kept_commas([joining:Comma, conjunct:Phrase|Daughters], [sign:Comma, Then, conjunct:Rest|Kept]) :-
    opening_adverb(Phrase, word(adv(Use, _, _), Start, End), Rest),
    word_target(Use, [joining], _, entry(_, Tests, _)),
    Tests == [joining], !,
    Then = conj:word(conj(Use, and), Start, End),
    kept_commas(Daughters, Kept).
kept_commas([Role:Tree|Daughters], [Own:Tree|Kept]) :-
    ( Role == comma, Daughters = [conj:word(conj(_, Kind), _, _)|_], memberchk(Kind, [but, also]) -> Own = sign ; Own = Role ),
    kept_commas(Daughters, Kept).

opening_adverb(syn(Label, [Role:First|Daughters]), Word, syn(Label, Rest)) :-
    (   First = syn(advp(_), [head:Word]) -> Daughters \= [comma:_|_], Rest = Daughters
    ;   Role == pred, opening_adverb(First, Word, Shorter), Rest = [Role:Shorter|Daughters]
    ).

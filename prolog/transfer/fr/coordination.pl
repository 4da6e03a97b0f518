:- module(fr_coordination, [coordinated_parts//3]).
:- encoding(utf8).

/** <module> What is French in a coordination */

:- use_module('../structure').

:- meta_predicate coordinated_parts(+, 4, +, ?, ?).

%!  coordinated_parts(+Daughters, :Transfer, +Facts)// is det.
%   As conjuncts//3, but the comma before "mais" stays.
coordinated_parts(Daughters, Transfer, Facts) -->
    { kept_commas(Daughters, Kept) },
    conjuncts(Kept, Transfer, [and(et)|Facts]).

kept_commas([], []).
kept_commas([Role:Tree|Daughters], [Own:Tree|Kept]) :-
    ( Role == comma, Daughters = [conj:word(conj(_, Kind), _, _)|_], memberchk(Kind, [but, also]) -> Own = sign ; Own = Role ),
    kept_commas(Daughters, Kept).

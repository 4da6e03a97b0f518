% What the coordination metarule needs to know of English.
:- encoding(utf8).

coordinator(Conjunction) ==>
    (   comma: +t(',')
    ->  (   conjunction(Conjunction) -> [] ; {Conjunction = list} )
    ;   conjunction(Conjunction)
    ).
coordinator(or) ==>
    sign: +t(/).

conjunction(Conjunction) ==>
    conj: +conj(_, Conjunction), {atom(Conjunction)}.

preconjunction(Conjunction) ==>
    preconj: +conj(_, before(Conjunction)), cost(preconjunction).

%   combine(+Left, +Conjunction, +Right, -Whole, -Costs): parallel conjuncts are cheaper
combine(np(Left, Mode), Conjunction, np(Right, Mode), np(Whole, Mode), Costs) :- !,
    Left = marker{kind:LeftKind, head:LeftHead},
    Right = marker{agr:Last, kind:RightKind, head:RightHead},
    LeftKind \== pronoun(there),
    RightKind \== pronoun(there),
    (   Conjunction == and -> Agreement = pl ; Agreement = Last ),
    (   LeftKind = pronoun(_) -> Kind = determined ; Kind = LeftKind ),
    Whole = marker{agr:Agreement, kind:Kind, head:LeftHead},
    noun_phrase_likeness(LeftKind, RightKind, Likeness),
    (   LeftHead == RightHead -> Costs = [Likeness, same_head]
    ;   same_type(LeftHead, RightHead) -> Costs = [Likeness]
    ;   Costs = [Likeness, unlike_types]
    ).
combine(s(Left), _, s(Right), s(Left), [Cost]) :- !,
    Left \== gapped,
    (   Right == gapped -> Left == statement, Cost = gapped_conjunct
    ;   ( Left == heading ; Right == heading ) -> Cost = coordinated_headings
    ;   Left == Right -> Cost = coordinated_clauses
    ;   Cost = unlike_clauses
    ).
combine(vp(Form, Gap, Left, Subject), _, vp(Form, Gap, Right, _), vp(Form, Gap, Agreement, Subject), [coordinated_predicates]) :- !,
    (   Left == any -> Agreement = Right
    ;   ( Left == Right ; Right == any ; Left \== s3, Right \== s3 ; Left == singular ; Right == singular ) -> Agreement = Left
    ).
combine(pp(Left, Head, Mode), _, pp(Right, _, Mode), pp(Left, Head, Mode), [Cost]) :- !,
    (   Left == Right -> Cost = coordination ; Cost = unlike_conjuncts ).
combine(numeral(_), _, numeral(Count), numeral(Count), [coordination]) :- !.
combine(advp(Left), _, advp(Right), advp(Left), [coordination]) :- !,
    Left == Right.
combine(Left, _, _, Left, [coordination]).

noun_phrase_likeness(Kind, Kind, coordination) :- !.
%   the [name and address]
noun_phrase_likeness(determined, articleless, shared_article) :- !.
noun_phrase_likeness(Left, Right, unlike_conjuncts) :-
    ( Left == gerund ; Right == gerund ; Right = pronoun(_) ), !.
noun_phrase_likeness(_, _, unlike_determiners).

same_type(Left, Right) :-
    (   atom(Left) -> isa(Right, name)
    ;   types(Left, Types), member(Type, Types), Type \== label, Type \== mass, isa(Right, Type) -> true
    ).

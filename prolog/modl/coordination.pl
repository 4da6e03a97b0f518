% What the coordination metarule needs to know of English.
:- encoding(utf8).

coordinator(Conjunction) ==>
    (   ?((+t(','), +t(then)))
    ->  joining: +t(','), {Conjunction = and}
    ;   comma: +t(',')
    ->  (   conjunction(Conjunction) -> [] ; {Conjunction = list} )
    ;   conjunction(Conjunction)
    ).
coordinator(or) ==>
    sign: +t(/).

conjunction(Conjunction) ==>
    conj: +conj(_, Conjunction), {atom(Conjunction)}.

preconjunction(Conjunction) ==>
    \+ ((+t(not), +t(only), +aux(_, _, _))),
    preconj: +conj(_, before(Conjunction)), cost(preconjunction).

%   combine(+Left, +Conjunction, +Right, -Whole, +Places, -Costs): parallel conjuncts are cheaper
combine(np(Left, Mode), Conjunction, np(Right, Mode), np(Whole, Mode), Places, Costs) :- !,
    Left = marker{kind:LeftKind, head:LeftHead},
    Right = marker{agr:Last, kind:RightKind, head:RightHead},
    LeftKind \== pronoun(there),
    LeftKind \== etcetera,
    RightKind \== pronoun(there),
    (   ( Conjunction == and ; Conjunction == list ) -> Agreement = pl ; Agreement = Last ),
    (   LeftKind = pronoun(_) -> Kind = determined ; Kind = LeftKind ),
    Whole = marker{agr:Agreement, kind:Kind, head:LeftHead},
    (   RightKind == etcetera
    ->  Costs = [open_list]
    ;   noun_phrase_likeness(LeftKind, RightKind, Likeness),
        (   LeftHead == RightHead -> Costs = [Likeness, same_head|Others]
        ;   same_type(LeftHead, RightHead) -> Costs = [Likeness|Others]
        ;   Costs = [Likeness, unlike_types|Others]
        ),
        (   Conjunction == list, \+ ends_open(Places) -> Others = [no_conjunction|Shape]
        ;   Conjunction == but -> Others = [contrasted_nouns|Shape]
        ;   Others = Shape
        ),
        (   LeftKind == gerund -> Shape = [] ; lopsided(Places, Shape) )
    ).
combine(Left, Conjunction, Right, Whole, Places, Costs) :-
    (   Conjunction == list -> ends_open(Places) ; true ),
    combined(Left, Conjunction, Right, Whole, Places, Costs).

combined(s(Left), Conjunction, s(Right), s(Left), Places, [Cost|Reach]) :- !,
    (   Right == command -> over_verb(base, Places, Reach) ; Reach = [] ),
    Left \== gapped,
    (   Right == gapped -> Left \== heading, Cost = gapped_conjunct
    ;   ( Left == heading ; Right == heading ) -> Cost = coordinated_headings
    ;   Left \== Right -> Cost = unlike_clauses
    ;   Left == command, Conjunction == and -> Cost = coordinated_commands
    ;   Cost = coordinated_clauses
    ).
combined(vp(Form, Gap, Left, Subject), _, vp(Form, Gap, Right, _), vp(Form, Gap, Agreement, Subject), Places,
         [coordinated_verbs/Form|Reach]) :- !,
    over_verb(Form, Places, Reach),
    Form \== modal,
    (   Left == any -> Agreement = Right
    ;   ( Left == Right ; Right == any ; Left \== s3, Right \== s3 ; Left == singular ; Right == singular ) -> Agreement = Left
    ).
combined(pp(Left, Head, Mode), _, pp(Right, _, Mode), pp(Left, Head, Mode), Places, [Cost|Shape]) :- !,
    (   Left == Right -> Cost = coordination ; Cost = unlike_prepositions ),
    lopsided(Places, Shape).
combined(numeral(_), _, numeral(Count), numeral(Count), _, [coordination]) :- !.
combined(advp(Left), _, advp(Right), advp(Left), _, [coordination]) :- !,
    Left == Right.
combined(Left, _, _, Left, _, [coordination]).

%   appositive_costs(+Place, -Costs): an appositive goes with a short phrase
appositive_costs(From-To, Costs) :-
    (   ( verb_between(From, To) ; To - From > 4 ) -> Costs = [appositive, far_appositive] ; Costs = [appositive] ).

%   Click OK [to save it and close the window]: a verb joins the nearest of its kind, unless ", and" parts them.
over_verb(Form, (From-Middle)-(Start-_), Costs) :-
    Second is From + 1,
    (   \+ ( token_at(Middle, ','), Start > Middle + 1 ),
        verb_between(Second, Middle),
        between(Second, Middle, At), token_at(At, Word), opens_verb(Form, Word),
        Next is At + 1,
        ( Word == to -> Reach is min(Middle, At + 2) ; Reach = Middle ),
        verb_between(Next, Reach)
    ->  Costs = [conjunct_over_verb]
    ;   Costs = []
    ).

opens_verb(base, to).
opens_verb(to, to).
opens_verb(passive, Word) :-
    memberchk(Word, [is, are, was, were, be, been]).
opens_verb(finite, Word) :-
    memberchk(Word, [that, which, who, if, when, whether, because]).

ends_open(_-(Start-_)) :-
    (   occurs_from('etc.', Start) -> true ; occurs_from(etc, Start) ).

%   A short conjunct after a long one more likely goes with the end of it.
lopsided((From-Middle)-(Start-To), Costs) :-
    (   verb_between(From, Middle), \+ verb_between(Start, To) -> Costs = [crossed_verb/conjunct]
    ;   Middle - From > To - Start + 2 -> Costs = [longer_first_conjunct]
    ;   To - Start > Middle - From + 2 -> Costs = [longer_last_conjunct]
    ;   Costs = []
    ).

noun_phrase_likeness(Kind, Kind, coordination) :- !.
%   the [name and address]
noun_phrase_likeness(determined, articleless, shared_article) :- !.
noun_phrase_likeness(determined, bare, shared_plural_article) :- !.
noun_phrase_likeness(Left, Right, unlike_conjuncts) :-
    ( Left == gerund ; Right == gerund ; Right = pronoun(_) ), !.
noun_phrase_likeness(_, _, unlike_determiners).

same_type(Left, Right) :-
    (   atom(Left) -> isa(Right, name)
    ;   types(Left, Types), member(Type, Types), Type \== label, Type \== mass, isa(Right, Type) -> true
    ).

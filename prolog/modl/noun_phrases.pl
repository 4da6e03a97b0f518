% Noun phrases: determiners, possessives, numbers, adjectives, pronouns.
:- encoding(utf8).

np(Marker, plain) ==>
    simple_np(Marker, Slots),
    after_noun(Marker, Slots).
%   [only] the file
np(Marker, plain) ==>
    focus: +adv(_, focus, _), cost(focused_noun),
    simple_np(Marker, Slots),
    after_noun(Marker, Slots).
np(marker{agr:Agreement, kind:pronoun(Kind), head:Use}, plain) ==>
    optional((position(Here), {opens_phrase(Here)}, focus: +adv(_, focus, _), cost(focused_noun))),
    head: +pron(Use, Stated, Kind),
    {Kind == there -> Agreement = any ; Agreement = Stated},
    (   []
    ;   {Kind == indefinite}, noun_modifiers([], s3)
    ;   {Kind == indefinite}, modifier:adjp(pred, alone), noun_modifiers([], s3)
    ;   {Kind == indefinite}, modifier:adjp(pred, _)
    ;   {isa(Use, human), Kind \== object}, ?((+prep(As, _), {isa(As, predicative)})), adjunct:pp(_, _, plain), cost(pronoun_as)
    ;   {Stated == pl, Kind \== reflexive}, postposed: +adv(_, floating, _)
    ).
%   files, folders, [etc.]
np(marker{agr:pl, kind:etcetera, head:Use}, plain) ==>
    etcetera: +adv(Use, etcetera, _).
%   [saving the file]
np(marker{agr:s3, kind:gerund, head:gerund}, plain) ==>
    ?((optional(+adv(_, _, _)), (+v(_, ing) ; +aux(_, ing, _)))),
    gerund:vp(ing, none, _, _), cost(gerund).
%   [what you need]
np(marker{agr:s3, kind:clause, head:clause}, plain) ==>
    ?(+wh(wh, pron, _)),
    free_relative:wh_clause(nominal), cost(free_relative).
%   [who], [which]
np(marker{agr:any, kind:wh, head:Use}, Mode) ==>
    head: +wh(Mode, pron, Use).
%   [which file], [whose name]
np(marker{agr:Agreement, kind:wh, head:Head}, Mode) ==>
    det: +wh(Mode, det, Use),
    (   nominal(Number, Head, _), {number_agreement(Number, Agreement)}
    ;   {isa(Use, alone), Head = Use, Agreement = any}, cost(determiner_alone)
    ),
    optional((pobj(of):pp(of, _, plain))).
%   [some of which], [the name of which]
np(marker{agr:any, kind:wh, head:Head}, relative) ==>
    ?(+ahead(of_which)),
    simple_np(marker{head:Head}, _),
    adjunct:pp(of, _, relative).

after_noun(marker{agr:Agreement, kind:Kind, head:Head}, Slots) ==>
    optional((( {Kind == name, satisfies(Head, (literal ; label))}, ?(+prep(_, _)) -> cost(phrase_after_literal) ; [] ), noun_modifiers(Slots, Agreement))).
%   error [reading the file]
after_noun(marker{kind:Kind, head:Head}, _) ==>
    ?(+v(_, ing)), {Kind \== name, isa(Head, event), genre(Genre)},
    during:vp(ing, none, _, _), cost(event_during/Genre).

simple_np(Marker, Slots) ==>
    noun_group(First),
    possessed(First, Marker),
    {Marker = marker{head:Head}, ( slots(Head, Own) -> Slots = Own ; Slots = [] )}.

%   my brother['s wife]['s car]
possessed(Marker, Marker) ==>
    [].
possessed(Possessor, Marker) ==>
    ?(+t('\'s')),
    shift(possessor:np(Possessor)),
    apostrophe: +t('\'s'),
    counted_nominal(Number, Head, _),
    {number_agreement(Number, Agreement)},
    possessed(marker{agr:Agreement, kind:determined, head:Head}, Marker).

%   the two old files
noun_group(marker{agr:Agreement, kind:determined, head:Head}) ==>
    determiner(Use),
    counted_nominal(Number, Head, _),
    determiner_number(Use, Number, Head, Agreement),
    (   {Head == label} -> cost(determined_label)
    ;   {isa(Head, name)} -> ( {isa(Use, demonstrative)} -> cost(demonstrative_name) ; cost(determined_name) )
    ;   []
    ).
%   old files       Debian       old file
noun_group(marker{agr:Agreement, kind:Kind, head:Head}) ==>
    nominal(Number, Head, Named),
    {bare_kind(Number, Head, Named, Kind), number_agreement(Number, Agreement)},
    (   {Kind == articleless, \+ satisfies(Head, (day ; month))} -> {genre(Genre)}, cost(missing_article/Genre) ; [] ).
%   two files
noun_group(marker{agr:Agreement, kind:bare, head:Head}) ==>
    number:numeral(Count),
    nominal(Number, Head, _),
    (   {agrees(Count, Number) ; isa(Head, unit)} -> [] ; cost(number_clash) ),
    {number_agreement(Number, Agreement)}.
%   [two] of them       [3.5]
noun_group(marker{agr:any, kind:number, head:Head}) ==>
    (   ?(+num(Kind, _)), {atom(Kind)} -> {Head = Kind} ; {Head = number} ),
    number:numeral(_), cost(number_alone).
%   [the 1980s]       [these two]
noun_group(marker{agr:any, kind:determined, head:Head}) ==>
    det: +det(Use), {\+ isa(Use, never_before_noun)},
    (   ?(+num(decade, _)) -> {Head = decade} ; ?(+num(_, pl)), {Head = number, isa(Use, pl)}, cost(determined_number) ),
    number:numeral(_), cost(number_alone).
%   [some] of them       [this]
noun_group(marker{agr:Agreement, kind:determined, head:Use}) ==>
    optional_degree,
    det: +det(Use), {isa(Use, alone)},
    (   ?(+prep(_, of)) -> [] ; {isa(Use, demonstrative)} -> cost(demonstrative_alone) ; cost(determiner_alone) ),
    {determiner_agreement(Use, Agreement)}.
%   [the following]       [the most common] of these
noun_group(marker{agr:any, kind:determined, head:Use}) ==>
    det: +det(Use), {\+ isa(Use, never_before_noun)},
    adjective:adjp(attr, _), cost(adjective_alone).

determiner(Use) ==>
    optional_degree,
    (   ?((+qual(Degree), {isa(Degree, comparative)}, +adj(_, pos))) -> cost(quantity_before_adjective) ; [] ),
    det: +det(Use), {\+ isa(Use, never_before_noun)}.
%   [all the] files
determiner(Use) ==>
    optional_degree,
    predet: +det(Before), {isa(Before, pre)},
    optional(({isa(Before, alone)}, predet_of: +t(of))),
    det: +det(Use).

optional_degree ==>
    optional((qualifier, cost(qualified_determiner))).
%   [not] all files
optional_degree ==>
    position(Here), {opens_phrase(Here)},
    degree: +adv(_, negation, _), ?((+det(Use), {\+ isa(Use, possessive)}, \+ +t(the), \+ +t(a), \+ +t(an))),
    cost(qualified_determiner).

opens_phrase(Position) :-
    Before is Position - 1,
    (   Before =:= 0 -> true ; may_end_sentence(Before) -> true ; token_at(Before, Word), memberchk(Word, [that, if, because]) ).

determiner_number(Use, Number, Head, Agreement) ==>
    (   {Number == any}
    ->  {determiner_agreement(Use, Agreement)}
    ;   {number_agreement(Number, Agreement)},
        (   {isa(Use, Number) ; isa(Use, mass), Number == sg, isa(Head, mass)} -> [] ; cost(number_clash) )
    ).

determiner_agreement(Use, Agreement) :-
    (   \+ isa(Use, pl) -> Agreement = s3
    ;   ( isa(Use, sg) ; isa(Use, mass) ) -> Agreement = any
    ;   Agreement = pl
    ).

bare_kind(Number, Head, Named, Kind) :-
    (   Named == named -> Kind = name
    ;   ( Number \== sg ; isa(Head, mass) ; Head == gerund ; isa(Head, language) ) -> Kind = bare
    ;   Kind = articleless
    ).

counted_nominal(Number, Head, Named) ==>
    optional(number:numeral(_)),
    nominal(Number, Head, Named).

%   nominal(-Number, -Head, -Named): adjectives and a noun compound
nominal(Number, Head, Named) ==>
    head:nc(compound(Number, Head, Named)).
nominal(Number, Head, Named) ==>
    adjective:adjp(attr, _),
    optional((comma: +t(','), ?adjp(attr, _), cost(comma_between_adjectives))),
    nominal(Number, Head, Named),
    (   {isa(Head, name)} -> cost(adjective_before_name) ; [] ).
%   the first [two files]
nominal(pl, Head, common) ==>
    adjective: +adj(_, _),
    number:numeral(pl),
    nominal(pl, Head, common), cost(number_after_adjective).
%   the [Debian] stable release
nominal(Number, Head, Named) ==>
    early:nc(compound(First, _, _)), {First \== pl},
    adjective:adjp(attr, _), cost(noun_before_adjective),
    nominal(Number, Head, Named).
%   a new [(and better)] version
nominal(Number, Head, Named) ==>
    adjective:adjp(attr, _),
    aside:aside, cost(aside),
    nominal(Number, Head, Named).

%   [about 20], [two hundred], [3 to 5]
numeral(Count) ==>
    optional(qualifier),
    head: +num(_, First),
    (   {Count = First}
    ;   head: +num(Use, _), {isa(Use, multiple), Count = pl}
    ;   ( range: +prep(_, to) ; sign: +t(-) ), head: +num(_, _), {Count = pl}
    ).

% Noun compounds with every bracketing, and the names that stand in them.
% The feature of nc is compound(Number, Head, Named). Named is `named` if the compound is or ends in a name.
:- encoding(utf8).

nc(Compound) ==>
    compound_part(First),
    compound_rest(First, Compound).

compound_rest(Compound, Compound) ==>
    {Compound = compound(Number, Head, Named), Number \== modifier},
    \+ (( {Number == sg, Named == common}, only_noun, {\+ satisfies(Head, (animate ; time))} )).
%   [[user name] field]
compound_rest(Left, Compound) ==>
    shift(modifier:nc(Left)),
    compound_part(Right),
    attach(Left, Right, Joined),
    (   ?((compound_part(_), compound_part(_))) -> long_compound_rest(Joined, Compound) ; compound_rest(Joined, Compound) ).
%   [default [user name]]
compound_rest(Left, Joined) ==>
    {Left = compound(_, Head, _), isa(Head, name)},
    ?((+n(_, sg), +n(_, _))),
    shift(modifier:nc(Left)),
    head:nc(Right), {Right = compound(_, _, common)}, cost(right_branching),
    attach(Left, Right, Joined).
%   [version 3]
compound_rest(compound(Number, Head, _), Compound) ==>
    {Number \== pl, Number \== modifier},
    ?(+num(Kind, _)), {atom(Kind)},
    shift(modifier:nc(compound(Number, Head, common))),
    head: +num(_, _), cost(numbered_noun),
    compound_rest(compound(Number, Head, named), Compound).
%   [Settings > Privacy]
compound_rest(Left, Joined) ==>
    {Left = compound(_, _, named)},
    ?((+t(Sign), {memberchk(Sign, [>, '→', '->', '|'])})),
    shift(modifier:nc(Left)),
    sign: +t(_),
    head:nc(Joined), {Joined = compound(_, _, named)}, cost(menu_path).
%   [steps 2 through 5]       [lines 3 and 4]
compound_rest(compound(pl, Head, common), compound(pl, Head, named)) ==>
    ?(+num(Kind, _)), {atom(Kind), isa(Head, label)},
    shift(modifier:nc(compound(pl, Head, common))),
    head: +num(_, _),
    ( range: +t(to) ; range: +t(through) ; sign: +t(-) ; conj: +conj(_, _) ),
    head: +num(_, _), cost(numbered_noun).
%   [input and output] files       [read/write] access
compound_rest(Left, Joined) ==>
    {Left = compound(Number, _, Named), Number \== pl},
    ?((+conj(_, _) ; +t(/) ; +t(','))),
    shift(modifier:nc(Left)),
    coordinator(Link),
    (   {Link == list} -> ?((+t(_), (+t(',') ; +conj(_, _)))), ( {Named == common} -> cost(listed_modifiers) ; [] ) ; [] ),
    ?((compound_part(_), (compound_part(compound(_, _, common)) ; +t(',') ; +conj(_, _)))),
    head:nc(Joined), {Joined = compound(Last, _, common)},
    (   {Last == pl} -> cost(coordinated_modifiers) ; cost(coordinated_modifiers_singular) ).

%   Memoised, so that a long run of ambiguous words takes polynomial time.
long_compound_rest(Left, Compound) ==>
    position(From),
    compound_rest(Left, Compound),
    position(To), {To - From =< 20}.

%   A compound goes on through a word that can only be a noun, unless it may be an indirect object or a date.
only_noun ==>
    ?(+n(_, _)), \+ +v(_, _), \+ +adj(_, _), \+ +adv(_, _, _), \+ +name(_), \+ +label(_), \+ +prep(_, _), \+ +det(_), \+ +aux(_, _, _),
    \+ +subconj(_), \+ +conj(_, _), \+ +num(_, _), \+ ((+n(Noun, _), {isa(Noun, time)})).

%   the [file foo]       the [foo file]       the [log file]
attach(compound(Number, Head, Named), compound(RightNumber, RightHead, RightNamed), Joined) ==>
    (   {RightNamed == named, isa(RightHead, name)}
    ->  {Number \== modifier},
        (   {isa(Head, name)} -> cost(name_after_name), {Joined = compound(RightNumber, Head, named)}
        ;   {isa(Head, label) ; isa(Head, title)} -> cost(name_after_label), {Joined = compound(Number, Head, named)}
        ;   ( {isa(Head, action)} -> cost(name_after_action) ; cost(name_after_noun) ),
            {Joined = compound(Number, Head, named)}
        )
    ;   {Joined = compound(RightNumber, RightHead, RightNamed)},
        cost(compound),
        (   {Number == pl} -> cost(plural_modifier)
        ;   {Named == named, \+ isa(Head, name)} -> cost(named_modifier)
        ;   {RightHead == gerund} -> cost(gerund_head)
        ;   {isa(Head, name), isa(Head, human)} -> cost(person_as_modifier)
        ;   []
        )
    ).

compound_part(compound(Number, Noun, common)) ==>
    head: +n(Noun, Number),
    (   {isa(Noun, proform)} -> cost(proform) ; [] ).
compound_part(compound(Number, Name, named)) ==>
    head: +name(Name),
    {( isa(Name, human) ; isa(Name, command) ) -> Number = sg ; Number = any},
    (   {memberchk(Name, [mixed, titled, words])}
    ->  cost(name/Name), ( {speaks_of_interface} -> cost(name_in_interface) ; [] )
    ;   []
    ).
%   the [--all (-a)] option
compound_part(compound(modifier, Name, named)) ==>
    head: +name(Name), {isa(Name, literal)},
    aside:aside, ?((+n(Noun, _), {isa(Noun, label)})), cost(aside_in_compound).
compound_part(compound(sg, gerund, common)) ==>
    head: +v(_, ing), cost(gerund_noun).
%   the [install] command       a [write] error
compound_part(compound(modifier, Verb, common)) ==>
    head: +v(Verb, base), ?(+n(_, _)), cost(verb_modifier).
%   a [32] bit system
compound_part(compound(modifier, number, common)) ==>
    head: +num(Kind, _), {atom(Kind)}, ?(+n(_, sg)),
    (   ?((+n(Unit, sg), {isa(Unit, unit) ; isa(Unit, period)}, +n(_, _))) -> cost(measure_modifier) ; cost(number_modifier) ).
%   the [find] command
compound_part(compound(modifier, mention, named)) ==>
    mention: +mention, cost(mentioned_word).
%   the ["Tools"] menu
compound_part(compound(any, label, named)) ==>
    ?opening(quote),
    quoted:quotation(name).
compound_part(compound(any, label, named)) ==>
    label:ui_label.

%   click [Save As]. The terminal is empty, and tells where the capitals end.
ui_label ==>
    extent: +label(End),
    (   head: +v(Verb, base), cost(verb_label),
        (   position(End), {use(Verb, Use, [obj|Roles]), \+ memberchk(ptcl(_), Roles)} -> frame-Use
        ;   complements(Verb, base, none, _)
        )
    ;   adjective:adjp(attr, _), cost(label)
    ;   optional(adjective:adjp(attr, _)), label_nouns, cost(label),
        optional(( adjunct:pp(_, _, plain), cost(noun_pp) ; participle:adjp(attr, _), cost(label_participle) ))
    ),
    position(End).

label_nouns ==>
    (   noun: +n(_, _), optional((cost(compound), label_nouns))
    ;   noun: +name(Name), {integer(Name), \+ isa(Name, human), speaks_of_interface}, cost(compound), label_nouns
    ).

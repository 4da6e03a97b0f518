% Complement, adverbial and relative clauses.
:- encoding(utf8).

%   I know [that it runs].      I know [it runs].
that_clause(Gap) ==>
    (   complementiser: +t(that)
    ;   ( ?(+pron(_, _, _)) -> cost(omitted_that) ; cost(omitted_that_before_noun) )
    ),
    body:clause(Gap).
%   the file that you said [was gone]
that_clause(np) ==>
    subj-gap,
    pred:vp(finite, none, _, _), cost(embedded_subject_gap).

%   I know [whether it runs], [what you did], [who did it], [how to do it].
wh_clause(whether) ==>
    head: +subconj(Use), {isa(Use, question)},
    (   body:clause(none) ; body:vp(to, none, _, _) ),
    optional((alternative: +conj(_, or), alternative: +adv(_, negation, _))).
wh_clause(Kind) ==>
    fronted_phrase(wh, Gap),
    (   body:clause(Gap), ( {Gap == np} -> {Kind = nominal} ; {Kind = adverbial} )
    ;   body:vp(to, Gap, _, _), {Kind = infinitive}
    ).
%   I do not know [why].
wh_clause(sluiced) ==>
    fronted_phrase(wh, Gap), {Gap == none ; Gap == np}, cost(sluicing).
wh_clause(nominal) ==>
    subj:np(_, wh),
    pred:vp(finite, none, _, _).

%   [if it runs], [when saving], [as shown], [if possible], [in order to run]
adverbial_clause(Kind) ==>
    optional(focus: +adv(_, focus, _)),
    head: +subconj(Use), {\+ isa(Use, question), \+ isa(Use, infinitive)},
    (   {isa(Use, rare)} -> cost(rare_conjunction) ; [] ),
    adverbial_body(Use),
    (   {isa(Use, trailing)} -> {Kind = trailing} ; {Kind = free} ).
%   [For this to work], ...
adverbial_clause(infinitive) ==>
    ( for: +t(for) ; for: +subconj(Use), {isa(Use, infinitive)} ),
    subj:np(marker{kind:Kind}, plain), {Kind \== gerund},
    pred:vp(to, none, _, _), cost(for_infinitive).
%   [Whatever you choose], it is kept.
adverbial_clause(concessive) ==>
    ?((+wh(wh, _, Use), {isa(Use, concessive)})),
    question:wh_clause(Kind), {Kind \== sluiced, Kind \== infinitive}, cost(concessive_clause).
%   [Should it fail], call us.
adverbial_clause(conditional) ==>
    ?((+t(should) ; +t(had) ; +t(were))),
    inverted(none), cost(inverted_conditional).

absolute_clause ==>
    head: +t(with),
    subj:np(_, plain),
    ( pred:vp(ing, none, _, _) ; pred:vp(passive, none, _, _) ).
%   [each folder holding one message]       [the rest being free]
absolute_clause ==>
    position(Here),
    (   ?((+det(Use), {isa(Use, alone), \+ isa(Use, demonstrative)})) -> subj:np(_, plain)
    ;   ?(+det(_)), {occurs_from(being, Here)}, subj:np(_, plain), ?(+t(being))
    ),
    pred:vp(ing, none, _, _), cost(bare_absolute_clause).

adverbial_body(Use) ==>
    (   {isa(Use, purpose)} -> body:vp(base, none, _, _) ; body:clause(none) ).
adverbial_body(Use) ==>
    {isa(Use, ing)},
    body:vp(ing, none, _, _).
adverbial_body(Use) ==>
    {isa(Use, en)},
    body:vp(passive, none, _, _), cost(reduced_adverbial).
adverbial_body(Use) ==>
    {isa(Use, verbless)},
    (   body:adjp(pred, _), cost(reduced_adverbial)
    ;   body:pp(_, _, plain), cost(verbless_adverbial)
    ;   body:advp(_), cost(verbless_adverbial)
    ).
%   [as you can see], more [than it needs]
adverbial_body(Use) ==>
    {transfer(Use, [gapped], _, _)},
    position(From),
    (   (   {isa(Use, cause), \+ follows_equative(From)}, \+ attitude
        ->  ( gapped:clause(np), cost(gap_or_cause) ; gapped:clause(fin) )
        ;   ( gapped:clause(np) ; gapped:clause(fin) )
        ),
        cost(gapped_adverbial),
        position(To), {isa(Use, cause) -> Length is max(0, To - From - 5) ; Length = 0}, cost(distant_gap, Length)
    ;   gapped:clause(elliptical), cost(elliptical_comparison)
    ).
%   [as is shown], more [than is needed]
adverbial_body(Use) ==>
    {transfer(Use, [gapped], _, _)},
    ?(+aux(_, _, _)),
    subjectless:vp(finite, none, _, _), cost(verbless_adverbial).

%   [you like], [we have seen]: the verb could take a clause
attitude ==>
    +pron(Subject, _, _), {isa(Subject, human)},
    optional(+aux(_, _, _)), optional(+adv(_, _, _)),
    +v(Verb, _), {use(Verb, _, [Role]), memberchk(Role, [fin, inf, aux(_)])}.

%   as large [as it needs]       the same file [as it reads]
follows_equative(Position) :-
    Earliest is max(1, Position - 6), Latest is Position - 2,
    between(Earliest, Latest, At), token_at(At, Word), memberchk(Word, [as, same, just, exactly, 'as much', 'as many']), !.

%   the file [that holds it]
relative_clause(Agreement) ==>
    (   ?(+wh(relative, pron, _)) -> {Agreement = Own} ; {Agreement = any} ),
    subj:np(_, relative),
    pred:vp(finite, none, Own, _).
relative_clause(Agreement) ==>
    subj:np(_, relative),
    comma: +t(','), openers(_),
    pred:vp(finite, none, Agreement, _), cost(inserted_phrase).
%   the file [that you saved], [to which I referred], [where it is]
relative_clause(any) ==>
    fronted_phrase(relative, Gap),
    (   body:clause(Gap) ; body:vp(to, Gap, _, _), cost(infinitive_relative) ),
    (   {Gap == none} -> cost(adverbial_relative) ; [] ).
%   the file [you saved]
relative_clause(contact) ==>
    (   ?(+pron(_, _, _)) -> cost(contact_relative) ; ?(+det(_)) -> cost(noun_contact_relative)
    ;   ?((+n(_, pl) ; +name(_))), cost(bare_contact_relative)
    ),
    body:clause(np).

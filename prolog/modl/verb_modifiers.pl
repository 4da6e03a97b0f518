% What follows a verb: the fillers of its slots, and adjuncts. Filling a slot is cheaper than being an adjunct.
:- encoding(utf8).

verb_modifiers(Slots, none) ==>
    unfilled(Slots).
verb_modifiers(Slots, Gap) ==>
    {select(slot(Role, _, Test), Slots, Rest)},
    (   {final_slot(Role)}
    ->  unfilled(Rest),
        (   {Test = word(_)} -> ?((optional(+t(to)), +v(Verb, _), {satisfies(Verb, Test)})) ; [] ),
        verbal_filler(Role, Gap)
    ;   position(From),
        filler(Role, Test, Rest, Gap, Later),
        ordering(Role, Rest),
        {Role == obj, selectchk(slot(iobj, Need, Own), Rest, slot(late_iobj, Need, Own), Left) -> true ; Left = Rest},
        later_verb_modifiers(From, Role, Left, Later)
    ).
verb_modifiers(Slots, Gap) ==>
    position(From),
    verb_adjunct(Kind),
    (   {Kind == negation}
    ->  ( {Slots = [slot(Role, _, _)], memberchk(Role, [pred, loc, inf, fin, wh])} -> [] ; cost(misplaced_not) )
    ;   ordering(Kind, Slots)
    ),
    later_verb_modifiers(From, Kind, Slots, Gap).
%   Mark [] as spam: a button acts on whatever is selected.
verb_modifiers([slot(obj, omitted_object, _)|Slots], none) ==>
    position(2), {genre(title), token_at(2, Preposition)},
    {member(Role, [pobj(Preposition), dir]), selectchk(slot(Role, _, Test), Slots, Rest)},
    filler(Role, Test, Rest, none, none), cost(selected_object),
    verb_modifiers(Rest, none).
%   the house that Lisa lives [in]
verb_modifiers(Slots, np) ==>
    adjunct:pp(_, _, gap), cost(stranded_adjunct),
    verb_modifiers(Slots, none).

later_verb_modifiers(From, Before, Slots, Gap) ==>
    position(Next),
    (   ?(+t(','))
    ->  verb_modifiers(Slots, Gap)
    ;   verb_modifiers(Slots, Gap),
        (   {Before == clause} -> distance(clause, From, Next) ; distance(verb, From, Next) )
    ).

unfilled([]) ==>
    [].
unfilled([slot(_, Need, _)|Slots]) ==>
    {Need \== required},
    cost(Need),
    unfilled(Slots).

%   Ordering constraints: the slot Pending should have come before this modifier.
ordering(Modifier, Slots) ==>
    (   {member(slot(Pending, _, _), Slots), precedes(Pending, Modifier, Weight)}
    ->  (   {Pending == obj} -> late_object(Slots, Weight) ; cost(Weight) )
    ;   []
    ).

late_object(Slots, Weight) ==>
    (   {memberchk(slot(obj, omitted_freely, _), Slots)} -> cost(late_optional_object) ; cost(Weight) ).

precedes(obj, Modifier, late_object) :-
    \+ may_precede_object(Modifier).
precedes(pred, phrase, late_predicate).
precedes(pred, clause, late_object).
precedes(loc, clause, late_object).
precedes(ptcl(_), phrase, late_object).
precedes(ptcl(_), clause, late_object).

may_precede_object(iobj).
may_precede_object(ptcl(_)).
may_precede_object(light_adverb).

%   filler(+Role, +Test, +OtherSlots, +Gap, -GapLeft)
filler(obj, Test, _, Gap, Gap) ==>
    object(obj, Test).
filler(obj, _, _, Gap, Gap) ==>
    sign: +t(:), object(obj, any), cost(object_after_colon).
filler(iobj, Test, Others, Gap, Gap) ==>
    position(From),
    iobj:np(marker{kind:Kind, head:Head}, plain), {Kind \== pronoun(subject), Kind \== pronoun(there)},
    position(To), ( {verb_between(From, To)} -> cost(crossed_verb/recipient) ; [] ),
    (   {memberchk(slot(obj, _, _), Others)} -> ?np(_, plain), cost(bare_indirect_object) ; [] ),
    (   {Test == any, Kind == determined, \+ isa(Head, animate)} -> cost(inanimate_recipient)
    ;   {Test == any} -> type_test(Head, animate)
    ;   type_test(Head, Test)
    ).
%   After the object, an indirect object needs its "to".
filler(Role, Test, _, Gap, Left) ==>
    {Role == iobj ; Role == late_iobj},
    prepositional_filler(iobj, to, Test, Gap, Left).
filler(pobj(Preposition), Test, _, Gap, Left) ==>
    prepositional_filler(pobj(Preposition), Preposition, Test, Gap, Left),
    optional(({Gap == none}, again:remnant(Preposition))).
%   It depends [on]:
filler(pobj(Preposition), _, _, Gap, Gap) ==>
    dangling(Preposition).
%   wait [for it to stop]
filler(pobj(for), Test, _, Gap, Gap) ==>
    ?(+t(for)),
    pobj(for):adverbial_clause(infinitive), ( {Test == event} -> cost(awaited_event) ; [] ).
filler(agent, _, _, Gap, Left) ==>
    (   ?((+t(by), +n(Noun, sg), {\+ satisfies(Noun, (mass ; animate))}, \+ +n(_, _), \+ +name(_))) -> cost(articleless_agent) ; [] ),
    prepositional_filler(agent, by, \+ action, Gap, Left), cost(agent).
filler(dir, _, _, Gap, Left) ==>
    ?((+prep(Use, Preposition), {isa(Use, goal)})),
    prepositional_filler(dir, Preposition, \+ time, Gap, Left), cost(goal).
filler(loc, _, _, Gap, Gap) ==>
    \+ ((+prep(Use, _), {isa(Use, participle)})),
    ( loc:pp(_, _, plain) ; loc:advp(Kind), {memberchk(Kind, [place, time])} ), cost(locative).
filler(loc, _, _, np, none) ==>
    loc:pp(_, _, gap).
filler(ptcl(Words), _, _, Gap, Gap) ==>
    particle(Words).
filler(refl, _, _, Gap, Gap) ==>
    refl: +pron(_, _, reflexive).
filler(pred, Test, _, Gap, Gap) ==>
    (   ( {Test = word(_)} -> ?((qualifiers, +adj(Adjective, _), {satisfies(Adjective, Test)})) ; [] ),
        pred:adjp(pred, _), cost(adjective_predicate)
    ;   {Test \= word(_)},
        ( ?((+v(_, ing), \+ +n(_, _))) -> cost(ing_noun_predicate) ; [] ),
        pred:np(marker{kind:Kind}, plain), {Kind \== pronoun(there), Kind \== pronoun(reflexive)}, cost(nominal_predicate),
        ( {Kind == gerund} -> cost(gerund_predicate) ; [] )
    ;   {Test \= word(_)},
        (   ( {Test == action} ; {Test == state}, \+ ((+t(_), +t(by))) ) -> cost(causative_participle) ; cost(participle_predicate) ),
        pred:vp(passive, none, _, _)
    ).
filler(pred, _, _, np, none) ==>
    pred:adjp(gap, _).
%   All you do is [run it].
filler(pred, _, _, Gap, Gap) ==>
    position(Here), {Before is Here - 2, token_at(Before, Word), memberchk(Word, [do, does, did])},
    pred:vp(base, none, _, _), cost(pseudo_cleft).

%   Replace A with B [and C with D].
remnant(Preposition) ==>
    optional_comma, conj: +conj(_, Kind), {Kind == and ; Kind == or},
    position(Here), {occurs_from(Preposition, Here)},
    object(obj, any),
    pobj(Preposition):pp(Preposition, _, plain), cost(repeated_complements).
%   It returns 0 if it is empty[, and 1 otherwise].
conditional_remnant ==>
    ( optional_comma, conj: +conj(_, Kind), {Kind == and ; Kind == or} ; comma: +t(',') ),
    (   condition: +adv(Use, sentence, _), {isa(Use, alternative)}, object(obj, any)
    ;   position(Here), {occurs_from(otherwise, Here) -> true ; occurs_from(if, Here)},
        object(obj, any),
        (   condition: +adv(Use, sentence, _), {isa(Use, alternative)}
        ;   ?((+subconj(Use), {isa(Use, condition)})), condition:adverbial_clause(_)
        )
    ),
    position(End), {may_end_sentence(End)}, cost(repeated_condition).

dangling(Preposition) ==>
    dangling: +prep(_, Preposition), ?((+t(:), \+ +t(_))), cost(dangling_preposition).

object(Role, Test) ==>
    Role:np(marker{kind:Kind, head:Head}, plain),
    {Kind \== pronoun(subject), Kind \== pronoun(there)},
    type_test(Head, Test).

%   Pronouns, names and placeholders may be of any type.
type_test(Head, Test) ==>
    (   {satisfies(Head, Test)} -> []
    ;   {Test \= word(_), ( isa(Head, name) ; isa(Head, anaphor) )} -> cost(unknown_type)
    ;   cost(type_clash)
    ).

prepositional_filler(Role, Preposition, Test, Gap, Gap) ==>
    Role:pp(Preposition, Head, plain),
    (   {Head == gerund, Preposition == by} -> cost(gerund_as_complement) ; type_test(Head, Test) ).
prepositional_filler(Role, Preposition, _, np, none) ==>
    Role:pp(Preposition, _, gap).

particle([]) ==>
    [].
particle([Word|Words]) ==>
    ptcl: +t(Word),
    particle(Words).

verbal_filler(inf, Gap) ==>
    inf:vp(to, Gap, _, _), cost(infinitive_complement).
%   if you want [to]
verbal_filler(inf, none) ==>
    elided: +t(to), \+ +v(_, base), cost(verb_ellipsis).
verbal_filler(binf, Gap) ==>
    binf:vp(base, Gap, _, _), cost(bare_infinitive).
verbal_filler(ing, Gap) ==>
    ing:vp(ing, Gap, _, _).
verbal_filler(fin, Gap) ==>
    optional((comma: +t(','), cost(comma_before_complement))),
    fin:that_clause(Gap).
verbal_filler(fin, none) ==>
    optional((comma: +t(Sign), {memberchk(Sign, [',', :])})),
    fin:quotation(speech).
verbal_filler(wh, none) ==>
    wh:wh_clause(_).

%   verb_adjunct(-Kind), where Kind is what the ordering constraints see
verb_adjunct(Kind) ==>
    bare_verb_adjunct(Kind).
verb_adjunct(Kind) ==>
    comma: +t(','),
    bare_verb_adjunct(Kind),
    (   {Kind == clause} -> [] ; cost(comma_before_adjunct) ),
    optional((comma: +t(','), cost(closing_comma))).
%   It is slow[, which is bad].
verb_adjunct(clause) ==>
    comma: +t(','), ?(+t(which)),
    (   ?((+t(which), optional(+aux(_, _, _)), optional(+adv(_, _, _)), +v(Verb, Inflection), {Inflection \== en, isa(Verb, consequence)},
           \+ +adj(_, _)))
    ->  cost(consequence_relative)
    ;   cost(sentence_relative)
    ),
    comment:relative_clause(Agreement), {agrees(s3, Agreement)}.
%   It is spread over the disks[, with each holding a part].
verb_adjunct(clause) ==>
    comma: +t(','),
    adjunct:absolute_clause, cost(absolute_clause).
%   It stops[, leaving the file open].
verb_adjunct(clause) ==>
    comma: +t(','),
    (   participle:vp(ing, none, _, _), cost(participle_adjunct)
    ;   participle:vp(passive, none, _, _), cost(bare_participle_adjunct)
    ).
verb_adjunct(clause) ==>
    participle:vp(ing, none, _, _), cost(bare_participle_adjunct).
%   Lisa will come[, not Lena].
verb_adjunct(clause) ==>
    comma: +t(','), ?(+t(not)),
    contrast: +adv(_, negation, _),
    ( contrast:np(_, plain) ; contrast:pp(_, _, plain) ), cost(contrast).
verb_adjunct(light_adverb) ==>
    aside:aside, cost(verb_aside).

bare_verb_adjunct(Weight) ==>
    position(Here),
    postverbal:advp(Kind), {postverbal(Kind, Weight, Cost)}, cost(Cost),
    {Kind == interjection -> Before is Here - 1, token_at(Before, ',') ; true},
    (   {Kind == focus}, ?((+prep(_, _) ; +det(_))) -> cost(focus_before_phrase) ; [] ).
bare_verb_adjunct(phrase) ==>
    adjunct:pp(Preposition, _, plain),
    attachment(verb, Preposition).
bare_verb_adjunct(clause) ==>
    adjunct:adverbial_clause(Kind), cost(adverbial_clause),
    (   {Kind == conditional} -> cost(trailing_conditional) ; [] ).
bare_verb_adjunct(clause) ==>
    ?((+subconj(Use), {isa(Use, condition)})),
    adjunct:adverbial_clause(_), cost(adverbial_clause),
    again:conditional_remnant.
bare_verb_adjunct(clause) ==>
    optional(focus: +adv(_, focus, _)),
    purpose:vp(to, none, _, _), cost(purpose).
bare_verb_adjunct(phrase) ==>
    ?(+ahead(time)),
    ?((+det(_) ; +adj(_, _) ; +num(_, _) ; +n(Noun, _), {isa(Noun, day)})),
    adjunct:np(Marker, plain), {time_phrase(Marker)}, cost(time_phrase).
bare_verb_adjunct(phrase) ==>
    dangling(_), cost(verb_pp).
bare_verb_adjunct(adverb) ==>
    emphasis: +pron(_, _, reflexive), cost(emphatic_reflexive).

postverbal(negation, negation, postverbal_negation).
postverbal(focus, light_adverb, postverbal_focus).
postverbal(floating, light_adverb, floating_quantifier).
postverbal(sentence, adverb, postverbal_adverb).
postverbal(time, adverb, postverbal_adverb).
postverbal(place, adverb, postverbal_adverb).
postverbal(manner, adverb, postverbal_adverb).
postverbal(interjection, adverb, minor_heading).
postverbal(postposed, adverb, minor_heading).

% What follows a noun. The first modifier is the cheapest, which makes attachment close.
:- encoding(utf8).

noun_modifiers(Slots, Agreement) ==>
    position(From),
    (   {select(Role, Slots, Rest)},
        noun_complement(Role)
    ;   {Rest = Slots},
        noun_adjunct(Needed),
        {agrees(Agreement, Needed)}
    ),
    position(Next),
    optional((noun_modifiers(Rest, Agreement), cost(far_attachment), distance(noun, From, Next))).

noun_complement(pobj(Preposition)) ==>
    pobj(Preposition):pp(Preposition, _, plain),
    (   {Preposition == of} -> cost(noun_complement_of) ; cost(noun_complement) ).
noun_complement(inf) ==>
    inf:vp(to, none, _, _), cost(noun_complement).
noun_complement(fin) ==>
    ?(+t(that)),
    fin:that_clause(none), cost(noun_clause).
noun_complement(wh) ==>
    wh:wh_clause(_), cost(noun_clause).

%   noun_adjunct(-Agreement), where Agreement is what the noun must have
noun_adjunct(any) ==>
    position(Here),
    adjunct:pp(Preposition, Head, plain),
    attachment(noun, Preposition),
    (   {Preposition \== of, occurs_shortly_before(not, Here)} -> cost(noun_pp_after_not) ; [] ),
    (   {Preposition \== of, isa(Head, time)} -> cost(time_on_noun) ; [] ).
noun_adjunct(Agreement) ==>
    relative:relative_clause(Needed), cost(relative),
    {Needed == contact -> Agreement = any ; Agreement = Needed}.
%   the file [saved yesterday], [holding the list], [available here]
noun_adjunct(any) ==>
    reduced_relative.
%   the file [to delete], [to be deleted]       a tool [to delete files]
noun_adjunct(any) ==>
    ?(+t(to)),
    (   ( {nearby(Verb), isa(Verb, keystroke)} -> cost(relative_on_key) ; [] ),
        gerundive:vp(to, np, _, _), cost(infinitive_relative)
    ;   purpose:vp(to, none, _, _), cost(noun_purpose)
    ).
%   the list [below]       the user [himself]
noun_adjunct(any) ==>
    (   postposed: +adv(_, Kind, _), {postnominal(Kind, Weight)}, cost(Weight)
    ;   emphasis: +pron(_, _, reflexive), cost(emphatic_reflexive)
    ).
noun_adjunct(any) ==>
    aside:aside, cost(aside).
%   the file [(which is old)]
noun_adjunct(Agreement) ==>
    opening(parenthesis), ?(+wh(relative, _, _)),
    bracketed:relative_clause(Agreement), cost(bracketed_relative),
    closing(parenthesis).
%   tools [able to read it]
noun_adjunct(any) ==>
    ?(+modal_adj(_)),
    reduced:vp(modal, none, _, _), cost(postposed_modal).
noun_adjunct(any) ==>
    rate.
%   the file[, which is old,] is gone
noun_adjunct(Agreement) ==>
    comma: +t(','),
    set_off_modifier(Agreement),
    (   comma: +t(',') ; \+ ((+v(_, _) ; +aux(_, _, _))) ).
%   the file [- a copy -] is gone
noun_adjunct(any) ==>
    sign: +t(-), inner:text(_), sign: +t(-), cost(dashed_aside).

set_off_modifier(Agreement) ==>
    relative:relative_clause(Agreement), {Agreement \== contact}, cost(relative).
set_off_modifier(any) ==>
    reduced_relative, cost(comma_before_participle).
set_off_modifier(any) ==>
    optional(focus: +adv(_, sentence, _)),
    apposition:np(marker{kind:Kind}, plain), {Kind \= pronoun(_), Kind \== gerund},
    (   {Kind == name} -> cost(name_apposition) ; cost(apposition) ).
set_off_modifier(any) ==>
    ?((+prep(Use, _), {isa(Use, example)})),
    adjunct:pp(_, _, plain), cost(examples).
set_off_modifier(any) ==>
    postposed: +adv(Use, postposed, _), {\+ isa(Use, degree)}.

reduced_relative ==>
    (   reduced:vp(passive, none, _, Test), {Test \== word(it)}, cost(reduced_passive)
    ;   reduced:vp(ing, none, _, _), cost(reduced_active)
    ;   \+ opening(_), ( ?(+prep(_, in)) -> {Shape = phrase} ; {Shape = word} ),
        modifier:adjp(pred, Complete), ( {Complete == with_complement ; Shape == phrase} -> cost(reduced_adjective) ; cost(bare_postposed_adjective) )
    ;   modifier:adjp(postposed, _), cost(reduced_adjective)
    ).

postnominal(postposed, postverbal_adverb).
postnominal(place, postnominal_adverb).
postnominal(focus, postnominal_focus).
postnominal(time, postnominal_focus).

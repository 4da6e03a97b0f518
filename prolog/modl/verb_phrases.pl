% Verb phrases. An auxiliary is a higher verb whose complement is another verb phrase.
% The last argument of vp is the test that the main verb puts on its subject.
:- encoding(utf8).

%   [not to open it]
vp(to, Gap, any, Subject) ==>
    optional(adverb: +adv(_, negation, _)),
    head: +t(to),
    comp:vp(base, Gap, _, Subject).
%   [able to open it]
vp(modal, Gap, any, any) ==>
    head: +modal_adj(_),
    comp:vp(to, Gap, _, _).
vp(Form, Gap, Agreement, Subject) ==>
    {Form \== to, Form \== modal},
    (   {Form == finite} -> \+ ((+t(not), \+ +adv(_, _, _))) ; [] ),
    preverbal_adverbs,
    verb_group(Form, Gap, Agreement, Subject).

%   [can] open it, [has] opened it, [is] opened
verb_group(Form, Gap, Agreement, Subject) ==>
    head: +aux(Use, Inflection, Takes),
    {Form \== passive, verb_form(Inflection, Form, Agreement)},
    (   {lemma(Use, 'used to')}
    ->  comp:vp(base, Gap, _, _), {Subject = (animate ; name ; word([it, they, there, this]))}, cost(habitual)
    ;   comp:vp(Takes, Gap, _, Own), cost(auxiliary/Takes),
        {Takes == ing, Own \== word(it) -> Subject = (Own, \+ plan) ; Subject = Own}
    ;   comma: +t(','), openers(_), comp:vp(Takes, Gap, _, Subject), cost(inserted_phrase)
    ;   {Gap == none, Subject = any}, optional(adverb: +adv(_, negation, _)), cost(verb_ellipsis)
    ).
verb_group(Form, Gap, Agreement, Subject) ==>
    position(Here),
    head: +v(Verb, Inflection), {verb_form(Inflection, Form, Agreement), is_main_verb(Verb, Inflection, Form, Here)},
    (   {Inflection == ed} -> {genre(Genre)}, cost(past_tense/Genre) ; [] ),
    (   {lemma(Verb, have)}, ?((+v(_, en), \+ +n(_, _), \+ +adj(_, _)))  -> cost(auxiliary_as_verb)
    ;   {lemma(Verb, do)}, ?((+t(not), +v(_, base))) -> cost(auxiliary_as_verb)
    ;   []
    ),
    (   complements(Verb, Form, Gap, Subject)
    ;   {lemma(Verb, be)},
        (   ?(+t(required)) -> {Subject = (\+ abstract, \+ data)} ; {Subject = any} ),
        modal_adjective(Gap)
    ).
%   [create, edit or] delete the file
verb_group(Form, Gap, Agreement, Subject) ==>
    {Form \== passive},
    shared_verbs(Form, Agreement),
    head: +v(Verb, Inflection), {verb_form(Inflection, Form, Agreement)},
    frame_complements([slot(obj, _, _)|_], Verb, Form, Gap, Subject).

shared_verbs(Form, Agreement) ==>
    shared: +v(Verb, Inflection), {verb_form(Inflection, Form, Agreement)},
    (   {Slots = [slot(obj, _, _)|_]}
    ;   shared_particle: +t(Particle), {Slots = [slot(obj, _, _), slot(ptcl([Particle]), _, _)|_]}
    ),
    ?((+conj(_, _) ; +t(',') ; +t(/))),
    {frames(Verb, Frames), memberchk(frame(_, _, Slots), Frames)},
    coordinator(Link), cost(shared_object),
    (   shared_verbs(Form, Agreement) ; {Link \== list}, \+ +aux(_, _, _) ).

%   is [able to open it]
modal_adjective(Gap) ==>
    preverbal_adverbs,
    modal: +modal_adj(_), cost(modal_adjective),
    comp:vp(to, Gap, _, _).

preverbal_adverbs ==>
    [].
preverbal_adverbs ==>
    adverb:advp(Kind), {preverbal(Kind, Weight)}, cost(Weight),
    (   {Kind == time ; Kind == manner}, ?((+aux(_, Inflection, _), {verb_form(Inflection, finite, _), Inflection \== base})) -> cost(adverb_before_auxiliary) ; [] ),
    preverbal_adverbs.

preverbal(negation, preverbal_adverb).
preverbal(sentence, preverbal_adverb).
preverbal(focus, preverbal_adverb).
preverbal(time, preverbal_adverb).
preverbal(manner, preverbal_adverb).
preverbal(floating, floating_quantifier).

%   "be" is the only verb whose base form is not also finite, and a contracted "have" is an auxiliary.
is_main_verb(Verb, Inflection, Form, Position) :-
    lemma(Verb, Lemma),
    (   Lemma == be -> \+ ( Inflection == base, Form == finite )
    ;   Lemma == have -> token_at(Position, Token), \+ sub_atom(Token, 0, _, _, '\'')
    ;   true
    ).

verb_form(base, base, any).
verb_form(base, finite, not_s3).
verb_form(s, finite, s3).
verb_form(ed, finite, any).
verb_form(am, finite, s1).
verb_form(are, finite, pl).
verb_form(was, finite, singular).
verb_form(were, finite, any).
verb_form(modal(pres), finite, any).
verb_form(modal(past), finite, any).
verb_form(ing, ing, any).
verb_form(en, en, any).
verb_form(en, passive, any).

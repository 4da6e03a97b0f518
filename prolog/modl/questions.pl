% Questions, inversion, and the phrases that are fronted in questions and relative clauses.
:- encoding(utf8).

%   Does it run?
question ==>
    inverted(none), cost(question),
    question_mark_or(question_without_mark).
%   What did you save?
question ==>
    fronted_phrase(wh, Gap),
    inverted(Gap),
    question_mark_or(wh_question_without_mark).
%   Who saved it?
question ==>
    subj:np(_, wh),
    pred:vp(finite, none, _, _), cost(question),
    question_mark_or(wh_question_without_mark).

question_mark_or(Weight) ==>
    position(Here),
    (   {occurs_from(?, Here)} -> [] ; cost(Weight) ).

inverted(Gap) ==>
    head: +aux(_, Inflection, Takes), {verb_form(Inflection, finite, Agreement)},
    inverted_subject(Agreement),
    comp:vp(Takes, Gap, _, _).
inverted(Gap) ==>
    head: +v(Verb, Inflection), {lemma(Verb, be), verb_form(Inflection, finite, Agreement)},
    inverted_subject(Agreement),
    complements(Verb, finite, Gap, _).
inverted(Gap) ==>
    head: +v(Verb, Inflection), {lemma(Verb, be), verb_form(Inflection, finite, Agreement)},
    inverted_subject(Agreement),
    modal_adjective(Gap).

inverted_subject(Agreement) ==>
    optional(adverb: +adv(_, negation, _)),
    subject(Subject, _), {agrees(Subject, Agreement)}.

%   [which file], [to whom], [how big], [where]
fronted_phrase(Mode, np) ==>
    fronted:np(_, Mode).
fronted_phrase(Mode, Gap) ==>
    fronted:pp(Preposition, _, Mode),
    ( {Gap = pp(Preposition)} ; {Gap = none}, cost(verb_pp) ).
fronted_phrase(wh, adjp) ==>
    fronted:adjp(wh, _).
fronted_phrase(Mode, Gap) ==>
    fronted: +wh(Mode, adv, Use),
    (   {isa(Use, rare)} -> ?((+det(_) ; +pron(_, _, _) ; +n(_, _) ; +name(_))), cost(rare_conjunction) ; [] ),
    ( {Gap = none} ; {Gap = adjp}, cost(verb_pp) ).
fronted_phrase(wh, none) ==>
    degree: +wh(wh, qual, _),
    head: +adv(_, _, _),
    shift(fronted:advp(wh)).

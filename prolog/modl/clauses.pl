% Main clauses, headings, and the body of a subordinate clause.
:- encoding(utf8).

s(Mood) ==>
    whole_clause(Mood).
s(Mood) ==>
    openers(_),
    whole_clause(Mood),
    (   {Mood == heading} -> cost(opener_before_heading) ; [] ).
s(Mood) ==>
    intro: +conj(_, Kind), {atom(Kind)}, optional_comma, cost(initial_conjunction),
    optional(openers(_)),
    whole_clause(Mood).
%   Only then does it run.
s(statement) ==>
    openers(_),
    inverted(none), cost(inversion).
%   So is the other one.
s(statement) ==>
    likewise: +t(so),
    ( head: +aux(_, Inflection, _) ), {verb_form(Inflection, finite, _)},
    subject(_, _).
%   Here is the list.
s(statement) ==>
    ( front:advp(place) ; front:pp(_, _, plain), cost(inversion) ; front:adjp(pred, _), cost(inversion) ),
    head: +v(Verb, Inflection), {lemma(Verb, be), verb_form(Inflection, finite, Agreement), use(Verb, Use, [pred])},
    frame-Use,
    subject(Subject, _), {agrees(Subject, Agreement)}.

%   The longer you wait, the worse it gets.
s(proportion) ==>
    condition:proportion, comma: +t(','),
    result:proportion, cost(proportion).

proportion ==>
    marker: +t(the), ?((+t(Word), {is_comparative(Word)})),
    (   fronted:adjp(pred, alone), optional(( body:clause(adjp) ; subj:np(_, plain) ))
    ;   fronted:advp(_), optional(body:clause(none))
    ;   quantity: +det(_), fronted:np(marker{kind:bare}, plain),
        optional(( body:clause(np) ; body:vp(finite, none, _, _) ))
    ).

is_comparative(Word) :-
    ( sub_atom(Word, _, _, 0, er) ; memberchk(Word, [more, less, worse]) ), !.

whole_clause(Mood) ==>
    main_clause(Mood),
    position(End), {may_end_sentence(End)}.

%   The server reads the file.
main_clause(statement) ==>
    subject_and_predicate(none).
%   Read the file.
main_clause(command) ==>
    (   ?((+v(Verb, base), {isa(Verb, stative)})) -> cost(stative_command) ; [] ),
    pred:vp(base, none, _, Subject), {Subject \== word(it), genre(Genre)}, cost(command/Genre),
    (   {satisfies(addressee, Subject)} -> [] ; cost(unknown_type) ),
    position(End),
    (   {End == 3, token_at(End, :), token_at(4, _)} -> cost(command_as_term) ; [] ).
%   Let's read the file.
main_clause(command) ==>
    head: +aux(_, modal(imperative), base),
    comp:vp(base, none, _, _).
main_clause(question) ==>
    question.
%   cannot open file       Deletes the record.
main_clause(subjectless) ==>
    \+ ((+aux(Use, _, _), {lemma(Use, 'used to')})),
    pred:vp(finite, none, Agreement, _), {Agreement \== not_s3, genre(Genre)}, cost(subjectless/Genre).
%   unable to open file
main_clause(subjectless) ==>
    preverbal_adverbs,
    head: +modal_adj(_),
    comp:vp(to, none, _, _), cost(subjectless_adjective).
%   file not found       password too short
main_clause(verbless) ==>
    subject(_, _), {genre(Genre)},
    (   pred:vp(passive, none, _, Test), {Test \== word(it)}, cost(telegraphic_passive/Genre)
    ;   pred:adjp(pred, _), cost(telegraphic_adjective/Genre)
    ;   adverb:advp(negation), ( pred:np(_, plain) ; pred:pp(_, _, plain) ), cost(telegraphic_adjective/Genre)
    ).
%   Connection refused.
main_clause(verbless) ==>
    {genre(prose)}, \+ +det(_), \+ +pron(_, _, _),
    position(From),
    subj:np(marker{kind:Kind}, plain), {Kind == articleless ; Kind == bare},
    position(To), {To - From =< 4},
    ?((optional(+adv(_, _, _)), +v(_, en), optional(+adv(_, manner, _)), +t(Sign), {final_sign(Sign), Sign \== ','})),
    pred:vp(passive, none, _, Test), {Test \== word(it)}, cost(short_report).
%   not a directory
main_clause(verbless) ==>
    adverb:advp(negation),
    pred:np(_, plain), {genre(Genre)}, cost(heading/Genre).
%   Some ate bread, and [others rice].       Amy can swim, and [Sam can too].
main_clause(gapped) ==>
    subject(_, _),
    (   obj:np(_, plain), cost(gapping)
    ;   optional(elided: +aux(_, _, _)),
        adverb: +adv(Use, _, _), {lemma(Use, Adverb), memberchk(Adverb, [too, 'as well'])}, cost(stripping)
    ).
main_clause(heading) ==>
    heading.

heading ==>
    phrase:np(marker{kind:Kind}, plain), {genre(Genre)}, cost(heading/Genre),
    (   {Kind == gerund} -> cost(gerund_heading/Genre)
    ;   {Kind == articleless} -> cost(articleless_heading/Genre)
    ;   {Kind == determined ; Kind = pronoun(_)} -> cost(determined_heading)
    ;   []
    ).
%   Hello Peter       Thank you for waiting
heading ==>
    phrase:advp(interjection),
    optional(( optional_comma, phrase:np(marker{kind:Kind}, plain), {Kind == name ; Kind == pronoun(indefinite)} ; phrase:pp(for, _, plain) )).
heading ==>
    (   (   ?((+v(_, ed), +t(to), +v(_, base))) -> cost(participle_before_infinitive)
        ;   ?((+adj(_, _), \+ ((+t(Word), {\+ final_sign(Word)})))) -> cost(participle_like_adjective)
        ;   []
        ),
        phrase:vp(passive, none, _, Subject), {Subject \== word(it), genre(Genre)}, cost(participle_heading/Genre)
    ;   phrase:adjp(pred, _), cost(adjective_heading),
        optional((phrase:adverbial_clause(_), cost(adverbial_clause)))
    ;   phrase:advp(_), cost(minor_heading)
    ;   phrase:pp(Preposition, _, plain), cost(minor_heading), participle_as_preposition(Preposition)
    ;   phrase:vp(to, none, _, _), cost(minor_heading)
    ;   phrase:adverbial_clause(_), cost(minor_heading)
    ;   phrase:wh_clause(_), cost(minor_heading)
    ).

participle_as_preposition(Preposition) ==>
    (   {preposition_use(Preposition, Use), isa(Use, participle)} -> cost(minor_heading) ; [] ).

clause(Gap) ==>
    {Gap \== elliptical},
    subject_and_predicate(Gap).
%   more than [does her father]
clause(elliptical) ==>
    (   \+ ((+pron(_, _, _), +aux(_, _, passive))),
        subject(_, _), elided: +aux(_, Inflection, Takes), optional(obj:np(_, plain))
    ;   elided: +aux(_, Inflection, Takes), subject(_, _)
    ),
    {verb_form(Inflection, finite, _), Inflection \= modal(_), Takes \== ing},
    position(End), {may_end_sentence(End)}.
clause(none) ==>
    optional_comma,
    openers(_), cost(embedded_opener),
    subject_and_predicate(none).
%   "It is gone," [said John].
clause(fin) ==>
    head: +v(Verb, Inflection), {verb_form(Inflection, finite, _), use(Verb, Use, [fin])},
    frame-Use,
    subject(_, _).

subject_and_predicate(Gap) ==>
    subject(Subject, Head),
    pred:vp(finite, Gap, Agreement, Test),
    agreement(Subject, Agreement),
    subject_test(Head, Test).

agreement(Subject, Verb) ==>
    (   {agrees(Subject, Verb)} -> [] ; cost(disagreement) ).

subject_test(Head, Test) ==>
    (   {satisfies(Head, Test)} -> [] ; {Test \== word(it)}, cost(type_clash) ).

subject(Agreement, Head) ==>
    subj:np(marker{agr:Agreement, kind:Kind, head:Head}, plain),
    {Kind \== pronoun(object), Kind \== pronoun(reflexive)},
    (   []
    ;   comma: +t(','), cost(comma_after_subject)
    ;   comma: +t(','), front:pp(_, _, plain), comma: +t(','), cost(inserted_phrase)
    ;   comma: +t(','), front:adverbial_clause(_), comma: +t(','), cost(inserted_phrase)
    ;   comma: +t(','), adverb:advp(_), comma: +t(',')
    ).
subject(s3, clause) ==>
    subj:vp(to, none, _, _), cost(clausal_subject).
%   [Whether it runs] depends on you.
subject(s3, clause) ==>
    subj:wh_clause(Kind), {Kind \== nominal, Kind \== sluiced}, cost(question_as_subject).

%   [In most cases, if it fails,] the server stops.
openers(Count) ==>
    opener,
    (   {Count = one}
    ;   openers(_), {Count = several}, cost(second_opener)
    ).

opener ==>
    (   ?(+subconj(_)), \+ +t(so) -> {Reading = conjunction} ; {Reading = adverb} ),
    \+ ((+t(never), +v(_, base), \+ +aux(_, _, _))),
    front:advp(Kind), {Kind \== negation, Kind \== postposed, Kind \== floating},
    (   {Kind == interjection} -> comma: +t(',')
    ;   comma: +t(',') -> []
    ;   {Reading == conjunction} -> cost(conjunction_as_adverb)
    ;   []
    ),
    (   {Kind == focus} -> cost(opener_without_comma) ; [] ).
opener ==>
    front:pp(Preposition, _, plain), cost(opener), ( {Preposition == of} -> cost(verb_of) ; [] ),
    comma_or(opener_without_comma).
opener ==>
    front:adverbial_clause(Kind), {Kind \== trailing}, cost(opener),
    comma_or(clause_without_comma).
opener ==>
    purpose:vp(to, none, _, _), cost(opener),
    comma_or(clause_without_comma).
opener ==>
    (   participle:vp(ing, none, _, _)
    ;   participle:vp(passive, none, _, _)
    ;   front:adjp(pred, _), cost(participle_opener)
    ),
    comma: +t(','), cost(participle_opener).
opener ==>
    ?(+ahead(time)),
    front:np(Marker, plain), {time_phrase(Marker)}, cost(time_phrase),
    optional_comma.
%   [With the engine running,] check the level.
opener ==>
    front:absolute_clause, comma: +t(','), cost(absolute_clause).
opener ==>
    intro:aside, cost(aside).

comma_or(Weight) ==>
    (   comma: +t(',') -> [] ; cost(Weight) ).

time_phrase(marker{kind:Kind, head:Head}) :-
    ( isa(Head, time) -> true ; Kind == determined, isa(Head, unit) ),
    (   Kind == articleless -> isa(Head, day) ; true ).

% Prepositional, adjective and adverb phrases.
:- encoding(utf8).

pp(Preposition, Head, plain) ==>
    optional(( ( degree: +adv(_, focus, _) ; qualifier ), cost(qualified_preposition) )),
    position(Here),
    head: +prep(Use, Preposition),
    (   {isa(Use, after_same)} -> {occurs_shortly_before(same, Here)}, cost(same_as) ; [] ),
    (   {Preposition == to}, ?((+v(_, base), +n(_, _))) -> cost(to_before_verb) ; [] ),
    prepositional_object(Use, Head).
pp(Preposition, Head, Mode) ==>
    {Mode == wh ; Mode == relative},
    head: +prep(_, Preposition),
    obj:np(marker{head:Head}, Mode).
pp(Preposition, gap, gap) ==>
    head: +prep(_, Preposition),
    obj-gap.
%   two days [ago]
pp(ago, Head, plain) ==>
    ?(+ahead(time)), position(Here), {occurs_from(ago, Here)},
    obj:np(marker{head:Head}, plain), {isa(Head, time)},
    ?(+t(ago)), head: +prep(_, ago).

prepositional_object(Use, Head) ==>
    (   {isa(Use, example)} -> optional((comma: +t(Sign), {memberchk(Sign, [',', :])})) ; [] ),
    obj:np(marker{agr:Agreement, kind:Kind, head:Head}, plain),
    {Kind \== pronoun(there), ( Kind == pronoun(subject) -> isa(Use, predicative), satisfies(Head, (human ; anaphor)) ; true )},
    (   {Agreement \== pl, lemma(Use, between)} -> cost(between_one) ; [] ),
    (   {Kind == gerund} -> gerund_object(Use) ; [] ).
%   about [how it works]
prepositional_object(_, clause) ==>
    (   ?(+wh(relative, _, _)) -> cost(question_like_relative) ; [] ),
    obj:wh_clause(_), cost(clause_after_preposition).
%   from [here]       from [within the shell]       as [important]
prepositional_object(Use, other) ==>
    (   obj:advp(Kind), {memberchk(Kind, [place, time])}, cost(adverb_after_preposition)
    ;   obj:pp(_, _, plain), ( {isa(Use, example) ; isa(Use, comparative)} -> [] ; cost(stacked_prepositions) )
    ;   {isa(Use, predicative)}, ( obj:adjp(pred, _) ; obj:vp(passive, none, _, _) ), cost(adjective_after_as)
    ).

%   "before saving" is an adverbial clause, and "to" goes with the infinitive.
gerund_object(Use) ==>
    (   {lemma(Use, Lemma), memberchk(Lemma, [before, after, to, using])} -> cost(gerund_object) ; cost(gerund_after_preposition) ).

%   attachment(+Site, +Preposition): what it costs to be an adjunct of a verb or a noun
attachment(Site, Preposition) ==>
    {   Site == noun, weight(noun_pp/Preposition, _) -> Weight = noun_pp/Preposition
    ;   preposition_use(Preposition, Use), attachment_weight(Site, Use, Weight)
    },
    cost(Weight).

%   distance(+Site, +From, +Next): what it costs that a modifier at Next passes over the one at From.
%   Nothing is charged if no modifier follows.
distance(Site, From, Next) ==>
    position(End),
    (   {End =:= Next}
    ->  []
    ;   {Length is min(Next - From - 1, 9) // 3}, cost(distance/Site, Length),
        (   {verb_between(From, Next)} -> cost(crossed_verb/Site) ; [] )
    ).

attachment_weight(verb, Use, Weight) :-
    (   isa(Use, only_noun) -> Weight = verb_of
    ;   ( isa(Use, noun) ; isa(Use, example) ) -> Weight = disliked_attachment
    ;   Weight = verb_pp
    ).
attachment_weight(noun, Use, Weight) :-
    (   isa(Use, only_noun) -> Weight = noun_of
    ;   isa(Use, verb), lemma(Use, Lemma), ( isa(Use, participle) ; sub_atom(Lemma, _, _, _, 'ing ') ) -> Weight = noun_participial_pp
    ;   isa(Use, verb) -> Weight = disliked_attachment
    ;   ( isa(Use, noun) ; isa(Use, example) ) -> Weight = noun_complement
    ;   Weight = noun_pp
    ).

%   adjp(+Use, -Complete): Use is attr, pred, postposed, wh or gap
%   a [very old] file       an [automatically saved] file       a [running] process
adjp(attr, alone) ==>
    degrees,
    (   head: +adj(_, _)
    ;   head: +v(Verb, en), {transitive(Verb)}, cost(participle_adjective)
    ;   head: +v(Verb, en), {\+ transitive(Verb), \+ lemma(Verb, be)}, cost(intransitive_participle)
    ;   head: +v(Verb, ing), {\+ lemma(Verb, be)}, cost(present_participle_adjective)
    ).
adjp(attr, alone) ==>
    ordinal: +ordinal(_).
%   a [password protected] file
adjp(attr, alone) ==>
    ( stem: +n(_, sg) ; stem: +name(_) ),
    head: +v(Verb, en), {transitive(Verb)}, cost(noun_before_participle).
%   a [CPU intensive] task
adjp(attr, alone) ==>
    degrees,
    stem: +name(_),
    head: +adj(_, pos), cost(name_before_adjective).
%   is [easy to read], [older than that]
adjp(pred, Complete) ==>
    ( degrees ; extent ),
    head: +adj(Adjective, _),
    optional((postposed: +adv(Use, postposed, _), {isa(Use, degree)})),
    {slots(Adjective, Slots)},
    (   {Complete = alone}
    ;   adjective_complement(Slots), {Complete = with_complement}
    ).
%   is [too big to fit], [big enough to fit]
adjp(pred, with_complement) ==>
    (   degree: +qual(Use), {lemma(Use, too)}, head: +adj(_, _)
    ;   head: +adj(_, _), postposed: +adv(Use, postposed, _), {isa(Use, degree)}
    ),
    optional(adjunct:pp(for, _, plain)),
    (   result:vp(to, none, _, _) ; gapped_result:vp(to, np, _, _), cost(gapped_result) ).
%   is [as old as that]
adjp(pred, with_complement) ==>
    equative.
%   the options [available in this file]
adjp(postposed, with_complement) ==>
    degrees,
    head: +adj(_, _),
    adjunct:pp(Preposition, _, plain), {Preposition \== of}, cost(postposed_with_adjunct).
adjp(wh, alone) ==>
    degree: +wh(wh, qual, _),
    head: +adj(_, _).
%   the tool that you are [familiar with]
adjp(gap, with_complement) ==>
    degrees,
    head: +adj(Adjective, _),
    {slots(Adjective, Slots), member(pobj(Preposition), Slots)},
    pobj(Preposition):pp(Preposition, _, gap).

transitive(Verb) :-
    frames(Verb, Frames),
    member(frame(_, _, Slots), Frames),
    memberchk(slot(obj, _, _), Slots), !.

adjective_complement(Slots) ==>
    {select(pobj(Preposition), Slots, Rest)},
    pobj(Preposition):pp(Preposition, _, plain),
    optional(adjective_complement(Rest)).
adjective_complement(Slots) ==>
    ?(+t(to)),
    (   inf:vp(to, none, _, _), ( {memberchk(inf, Slots)} -> [] ; cost(adjective_infinitive) )
    ;   position(From), tough:vp(to, np, _, _), position(To), ( {memberchk(inf, Slots)} -> cost(tough_gap) ; cost(adjective_infinitive) ),
        {Length is max(0, To - From - 3)}, cost(distant_gap, Length)
    ).
%   it is hard [for users to see it]
adjective_complement(Slots) ==>
    {memberchk(inf, Slots), \+ memberchk(pobj(for), Slots)},
    adjunct:pp(for, _, plain),
    inf:vp(to, none, _, _).
adjective_complement(Slots) ==>
    (   {memberchk(fin, Slots)} -> [] ; ?(+t(that)), cost(adjective_clause) ),
    fin:that_clause(none).
adjective_complement(Slots) ==>
    (   {memberchk(wh, Slots)} -> [] ; ?((+t(whether) ; +t(how) ; +t(what) ; +t(why))), cost(adjective_clause) ),
    wh:wh_clause(_).
adjective_complement(_) ==>
    comparison.

comparison ==>
    ?(+t(than)),
    ( standard:pp(_, _, plain) ; standard:adverbial_clause(_) ).

equative ==>
    equative: +t(as),
    ( head: +adj(_, pos) ; head: +adv(_, _, pos) ),
    (   ?(+t(as)), ( equal:pp(_, _, plain) ; equal:adverbial_clause(_) )
    ;   cost(equative_alone)
    ).

degrees ==>
    [].
%   [100%] safe
degrees ==>
    degree: +num(percent, _),
    degrees.
degrees ==>
    qualifier,
    degrees.
degrees ==>
    degree: +adv(_, Kind, _), {degree_adverb(Kind, Weight)}, cost(Weight),
    degrees.

degree_adverb(manner, degree_adverb).
degree_adverb(time, sentence_adverb_as_degree).
degree_adverb(sentence, sentence_adverb_as_degree).
degree_adverb(focus, sentence_adverb_as_degree).
degree_adverb(negation, sentence_adverb_as_degree).

%   [very quickly], [faster than that], [as soon as possible]
advp(Kind) ==>
    qualifiers,
    \+ ((+t(no), +t(_), +t(than))),    % "no longer than" is a comparison
    (   ?((+subconj(_), \+ +t(','), (+det(_) ; +pron(_, _, subject) ; +t(it) ; +t(you)))), \+ +t(so) -> cost(adverb_before_subject) ; [] ),
    head: +adv(_, Kind, Degree), {Kind == interjection -> Degree \== cmp, Degree \== sup ; true},
    optional(( comparison ; {Kind == manner}, postposed: +adv(Use, postposed, _), {isa(Use, degree)} )).
advp(time) ==>
    extent,
    head: +adv(_, time, _).
advp(manner) ==>
    equative, cost(degree_adverb).

%   [very] old       [no] older than that
qualifier ==>
    degree: +qual(Use),
    (   {isa(Use, before_than)} -> ?((+t(_), +t(than)))
    ;   {isa(Use, before_comparative)} -> ?((+adj(_, cmp) ; +adv(_, _, cmp) ; +t(more) ; +t(less) ; +t(fewer)))
    ;   []
    ).

qualifiers ==>
    [].
qualifiers ==>
    qualifier,
    qualifiers.

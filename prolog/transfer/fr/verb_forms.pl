:- module(fr_verb_forms, [verb//5, verb_lemma/2, tensed/4, action_noun/2]).
:- encoding(utf8).

/** <module> The forms of French verbs

The `form` of an env says what the next verb must be:

    * finite or subjunctive, whose tense is still open, and finite(Tense); imp
    * inf, under a modal; inf(Preposition), which opens a clause of its own, with `none` for no preposition
    * ppr, the present participle, and `gerund`, which is that with "en"
    * pp, a past participle that stands alone, and `passive`, which is one under "être"
    * perfect(Form), where Form is that of the auxiliary

The role of a verb is aux(Kind), modal(Kind) or verb(Kind). Kind is finite, imp, inf, ppr or pp.
 */

:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../structure').

%!  tensed(+Env0, +Inflection, +Aspect, -Env) is det.
%   Settles an open tense. The past of a `state` is the imparfait, and that of an `event` the passé composé.
tensed(Env0, Inflection, Aspect, Env) :-
    Env0 = env{form:Open},
    ( memberchk(Inflection, [ed, was, were]) -> Time = past ; Time = present ),
    ( tense(Open, Time, Aspect, Found) -> Form = Found ; Form = Open ),
    update(Env0, env{form:Form}, Env).

tense(finite, present, _, finite(pres)).
tense(finite, past, state, finite(impf)).
tense(finite, past, event, perfect(finite(pres))).
tense(subjunctive, past, event, perfect(finite(subj))).
tense(subjunctive, _, _, finite(subj)).

%!  verb(+Function, +Target, +Span, +Why, +Env)// is semidet.
%   Function is aux, modal or verb. The `finite_agr` of Env is that of an object which goes before the participle.
verb(Function, Target, Span, Why, Env) -->
    { Env = env{form:Form, subject_agr:Agr, finite_agr:Object}, verb_parts(Target, Text, Marks), split_verb(Text, Lemma, Fixed) },
    (   { Form == pp ; Form == passive } -> [] ; pronominal(Marks, Agr) ),
    (   { Form = perfect(Outer) }
    ->  { ( ( memberchk(se, Marks) ; memberchk(être, Marks) ) -> Auxiliary = être, Agrees = Agr
          ; Auxiliary = avoir, Agrees = Object ) },
        inflected(Outer, aux, Auxiliary, none, rule(perfect), Agr),
        inflected(pp, Function, Lemma, Span, Why, Agrees)
    ;   inflected(Form, Function, Lemma, Span, Why, Agr)
    ),
    (   { Fixed == '' } -> [] ; [fixed:leaf(word(Fixed), Span, Why)] ).

pronominal([], _) --> [].
pronominal([Mark|Marks], Agr) -->
    (   { Mark == se } -> { Agr = agr(Person, Number, Gender) },
          added(clitic(refl), pron(refl, Person, Number, Gender), pronominal_verb)
    ;   { Mark == not } -> added(neg, word(pas), negative_verb)
    ;   { Mark == être } -> []
    ;   { Mark == le } -> added(clitic(le), pron(acc, 3, sg, m), pronominal_verb)
    ;   added(clitic(Mark), word(Mark), pronominal_verb)
    ),
    pronominal(Marks, Agr).

inflected(Form, Function, Lemma, Span, Why, agr(Person, Number, Gender)) -->
    { form(Form, Marker, Kind, Written), Role =.. [Function, Kind] },
    (   { Marker == none } -> [] ; added(marker, prep(Marker), verb_marker) ),
    [Role:leaf(verb(Lemma, Written, Person, Number, Gender), Span, Why)].

%   form(+Form, -Preposition, -Kind, -FormOfTheWord)
form(finite(Tense), none, finite, Tense).
form(imp, none, imp, imp).
form(inf, none, inf, inf).
form(inf(Preposition), Preposition, inf, inf).
form(ppr, none, ppr, ppr).
form(gerund, en, ppr, ppr).
form(pp, none, pp, pp).
form(passive, none, pp, pp).

verb_parts(Text, Text, []) :-
    atom(Text), !.
verb_parts(Verb+_, Text, Marks) :- !,
    verb_parts(Verb, Text, Marks).
verb_parts(erg(Verb), Text, Marks) :- !,
    verb_parts(Verb, Text, Marks).
verb_parts(Marked, Text, [Mark|Marks]) :-
    Marked =.. [Mark, Verb],
    memberchk(Mark, [se, être, y, en, le, not]),
    verb_parts(Verb, Text, Marks).

%   mettre à jour
split_verb(Text, Lemma, Fixed) :-
    atomic_list_concat([Lemma|Rest], ' ', Text),
    atomic_list_concat(Rest, ' ', Fixed).

%!  verb_lemma(+Target, -Lemma) is semidet.
%   Lemma is the infinitive with its fixed words.
verb_lemma(Target, Lemma) :-
    verb_parts(Target, Lemma, _).

%!  action_noun(+Target, -Noun) is semidet.
action_noun(_+Noun, Noun).

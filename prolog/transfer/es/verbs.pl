:- module(es_verbs, [predicate//3]).
:- encoding(utf8).

/** <module> Transfer into Spanish of a verb with its subject, its auxiliaries and its negation */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../english_trees').
:- use_module('../flat_clauses').
:- use_module('../notes').
:- use_module('../single_words').
:- use_module('../structure').
:- use_module(labels).
:- use_module(adjectives).
:- use_module(clauses).
:- use_module(complements).
:- use_module(pronouns).
:- use_module(texts).

%!  predicate(+Items, +Form, +Env)// is semidet.
predicate(Items0, Form0, Env0) -->
    {   subject_of(Items0, Env0, Head, Agr, Items1),
        verb_facts(Items0, Head, Facts),
        (   memberchk(verb:Word, Items0), head_transfer(Word, Items0, Facts, Own, Target, Span, Why)
        ->  Verb = verb(Target, Span, Why)
        ;   Verb = none, Own = []
        ),
        voice(Items0, Head, Form0, Verb, Voice),
        ( Verb == none -> Cases = [] ; passive_cases(Items0, [ptcl-translated, refl-translated|Own], Cases) ),
        ( ( memberchk(neg:_, Items0) ; member(_:Tree, Items0), is_negative(Tree) ) -> Negated = yes ; Negated = no ),
        first_form(Form0, Items0, Negated, Env0, First),
        ( memberchk(subj-dat, Cases) -> true ; Finite = Agr ),
        include(has_role(aux), Items0, Auxiliaries),
        modal_facts(Items0, Head, Negated, Conditions),
        phrase(auxiliaries(Auxiliaries, Voice, Conditions, Finite, First, Form, Tense), Chain),
        ignore(Env0 = es_env{tense:Tense}),
        ( Form0 == inf, Negated == no -> Env0 = es_env{negated:Scope} ; Scope = Negated ),
        update(Env0, es_env{subject_head:Head, subject_agr:Agr, tense:Tense, negated:Scope}, Env),
        exclude(has_role(aux), Items1, Items2),
        openers(Items0, Items2, Openers, Items),
        phrase(complements(Openers, [], _, Env), Front)
    },
    (   { Front == [] } -> [] ; [front:syn(group, Front)] ),
    subject(Items0, Cases, Agr, Env0),
    negation(Items0),
    (   { Voice == reflexive } -> reflexive_clitic(agr(3, _, _), reflexive_passive) ; [] ),
    Chain,
    { shared_verbs(Items, Shared, Later) },
    foldl(shared_verb(Form, Finite), Shared),
    main_verb(Verb, Later, Form, Finite, Env),
    complements(Later, Cases, Finite, Env).

has_role(Role, Role:_).

%   What stands before the subject and the verbs stays there.
openers(All, Items0, Openers, Items) :-
    once(( append(Openers, [Role:_|_], All), memberchk(Role, [subj, aux, verb, conjoined, neg, to, adverb, shared]) ; Openers = [] )),
    append(Openers, Items, Items0).

subject_of(Items0, Env, Head, Agr, Items) :-
    (   selectchk(subj:Subject, Items0, Items)
    ->  (   is_dummy(Subject) -> Head = nothing
        ;   antecedent_head(Subject, Head) -> true
        ;   Subject = syn(np(_), [head:word(wh(relative, _, _), _, _)]) -> Env = es_env{subject_head:Head}
        ;   filler_head(Subject, Head)
        )
    ;   Env = es_env{subject_head:Head, subject_agr:Agr},
        Items = Items0
    ).

is_dummy(Phrase) :-
    head_word(Phrase, word(_, Position, _)),
    note(Position, note{antecedent:Antecedent}),
    Antecedent == nothing.

%   The file was deleted.  ->  El archivo se borró.       A person, or an agent, keeps "ser".
voice(Items, Head, Form, Verb, Voice) :-
    (   \+ memberchk(promoted:_, Items) -> Voice = active
    ;   Form \== participle, Verb \== none, \+ memberchk(agent:_, Items), \+ memberchk(conjoined:_, Items),
        ( memberchk(promoted:iobj, Items) ; \+ satisfies(Head, (animate ; name, \+ literal)) )
    ->  Voice = reflexive
    ;   Voice = passive
    ).

%   He was given a prize.  ->  Se le dio un premio.
passive_cases(Items, Own, Cases) :-
    (   memberchk(promoted:iobj, Items), \+ memberchk(agent:_, Items) -> Cases = [subj-dat, obj-subject|Own]
    ;   memberchk(promoted:_, Items) -> exclude(==(subj-dat), Own, Cases)
    ;   Cases = Own
    ).

%   A finite form becomes finite(Mood, Tense). An infinitive that turns finite takes the tense of the verb above.
first_form(finite(Mood), Items, _, es_env{tense:Above}, finite(Mood, Tense)) :- !,
    (   (   is_past(Items)
        ;   once(( member(Role:_, Items), memberchk(Role, [to, aux, verb]) )), Role == to, memberchk(Above, [past, conditional])
        )
    ->  Tense = past
    ;   Tense = pres
    ).
first_form(imp, _, yes, _, finite(subjunctive, imp)) :- !.
first_form(Form, _, _, _, Form).

%   auxiliaries(+Words, +Voice, +Facts, ?Agr, +Form, -FormOfMainVerb, -Tense)//
auxiliaries([], _, _, _, Form, Form, Tense) -->
    { tense_of(Form, Tense) }.
auxiliaries([_:Word|Words], Voice, Facts, Agr, Form0, Form, Tense) -->
    { auxiliary_kind(Word, Kind), auxiliary(Kind, Word, Voice, Facts, Form0, Verb, Own, Next0), Word = word(_, From, To) },
    (   { Verb == none }
    ->  silent(auxiliary, Word),
        { Next = Own }
    ;   { Verb = adverb(Text) }
    ->  [adverb:leaf(word(Text), From-To, rule(auxiliary))],
        { Next = Own }
    ;   { Verb == unknown }
    ->  untranslated(verb, Word),
        { Next = Next0 }
    ;   verb_leaf(Verb, Own, Agr, From-To, rule(auxiliary)),
        { Next = Next0, tense_of(Own, Tense) }
    ),
    auxiliaries(Words, Voice, Facts, Agr, Next, Form, Tense).

tense_of(Form, Tense) :-
    ignore(( Form = finite(_, Tense) ; Form == imp, Tense = imp )).

%   auxiliary(+Kind, +Word, +Voice, +Facts, +Form, -Verb, -ItsForm, -FormOfNextVerb)
auxiliary(support, _, _, _, Form, none, Form, _).
auxiliary(perfect, _, _, _, Form, state(haber), Form, perfect).
auxiliary(progressive, _, _, _, Form, state(estar), Form, ger).
auxiliary(passive, _, Voice, _, Form, Verb, Form, participle) :-
    (   Voice == reflexive -> Verb = none ; Verb = ser ).
auxiliary(modal(_), Word, _, Facts, Form, Verb, Own, inf) :-
    (   word_transfer(Word, Facts, Target, _, _)
    ->  (   Target = modal(Tense, Verb)
        ->  (   Tense == proposal -> Own = proposal ; Form = finite(Mood, _) -> Own = finite(Mood, Tense) ; Own = Form )
        ;   Target = modal(Verb), Own = Form
        )
    ;   Verb = unknown
    ).

main_verb(_, Items, Form, _, Env) -->
    { memberchk(conjoined:Lower, Items) }, !,
    { ( Lower = syn(vp(finite), _) ; Lower = syn(clause(_), _) ), Form = finite(Mood, _) -> Own = finite(Mood) ; Own = Form },
    clause(Own, Env, verb, Lower).
main_verb(Verb, Items, Form, Agr, Env) -->
    (   { Verb = verb(Target, Span, Why) }
    ->  { Env = es_env{subject_head:Head}, ( Target == copula -> copula(Items, Head, Own) ; Own = Target ) },
        verb_leaf(Own, Form, Agr, Span, Why)
    ;   { memberchk(verb:Word, Items) }
    ->  untranslated(verb, Word)
    ;   []
    ).

%   [open and] print the file
shared_verbs(Items, Shared, Others) :-
    (   append(Before, [shared:First|After], Items), append(Rest, [verb:Word|Later], After)
    ->  Shared = [shared:First|Rest],
        append(Before, [verb:Word|Later], Others)
    ;   Shared = [], Others = Items
    ).

shared_verb(Form, Agr, Role:Word) -->
    (   { Role == shared, word_transfer(Word, [obj-other], Target, Span, Why) }
    ->  verb_leaf(Target, Form, Agr, Span, Why)
    ;   plain_word([], verb, Word)
    ).

copula(Items, Head, state(Verb)) :-
    (   memberchk(pred:Phrase, Items), ( is_passing_state(Phrase, Head) ; Phrase = syn(vp(_), _) ) -> Verb = estar
    ;   memberchk(loc:Place, Items), \+ isa(Head, event), \+ tells_kind(Place) -> Verb = estar
    ;   Verb = ser
    ).

%   Es [para] John.       Es [de] España.
tells_kind(syn(pp(_), [head:Word|_])) :-
    word_transfer(Word, [], Preposition, _, _),
    memberchk(Preposition, [para, de, como]).

verb_leaf(se(Verb), proposal, _, Span, Why) --> !,
    reflexive_clitic(agr(1, pl, m), reflexive_verb),
    verb_leaf(Verb, proposal, _, Span, Why).
verb_leaf(se(Verb), Form, Agr, Span, Why) --> !,
    reflexive_clitic(Agr, reflexive_verb),
    verb_leaf(Verb, Form, Agr, Span, Why).
verb_leaf(Verb, Form, agr(Person, Number, Gender), Span, Why) -->
    {   ( Verb = state(Lemma) -> Past = imperfect ; Lemma = Verb, Past = preterite ),
        once(inflection(Form, Past, Name))
    },
    (   { Form == participle } -> [verb:leaf(participle(Lemma, Number, Gender), Span, Why)]
    ;   [verb:leaf(verb(Lemma, Name, Person, Number), Span, Why)]
    ).

inflection(finite(subjunctive, Tense), _, Name) :-
    (   memberchk(Tense, [past, conditional]) -> Name = subjunctive_imperfect ; Name = subjunctive_present ).
inflection(finite(_, Tense), Past, Name) :-
    memberchk(Tense-Name, [pres-present, past-Past, future-future, conditional-conditional]).
inflection(Form, _, Form).

%   A negative word after the verb needs a "no" before it: No compré nada.
negation(Items) -->
    (   { memberchk(neg:word(_, From, To), Items) }
    ->  [neg:leaf(word(no), From-To, rule(negation))]
    ;   { append(Before, [verb:_|After], Items), member(_:Tree, After), is_negative(Tree),
          \+ ( member(_:Earlier, Before), is_negative(Earlier) )
        }
    ->  word(neg, no, negative_concord)
    ;   []
    ).

:- module(fr_verbs, [predicate//2, without_first/3, shared_negation/3]).
:- encoding(utf8).

/** <module> Transfer of verbs, and of the auxiliaries and modals above them */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../choice').
:- use_module('../english_trees').
:- use_module('../structure').
:- use_module(coordination).
:- use_module(adjectives).
:- use_module(complements).
:- use_module(pronouns).
:- use_module(verb_forms).

%!  predicate(+Phrase, +Env)// is semidet.
%   Phrase is a verb phrase, or a clause without its subject.
predicate(syn(_, Daughters), Env) -->
    { compound_phrase(Daughters) }, !,
    coordinated(Daughters, Env).
predicate(syn(_, Daughters), Env0) -->
    { append(Before, [head:word(Terminal, From, To)|After], Daughters) }, !,
    { ( has_negation(Daughters) -> update(Env0, env{negated:yes}, Env) ; Env = Env0 ) },
    (   { append(Adverbs, [shared:First|Others], Before) }
    ->  modifiers(Adverbs, [], Env),
        main_verb(Terminal, From-To, [shared:First|Others], After, Env)
    ;   modifiers(Before, [], Env),
        headed(Terminal, From-To, After, Env)
    ).
predicate(syn(_, Daughters), Env) -->
    { append(Before, [pred:syn(vp(Form), Verbal)|After], Daughters) }, !,
    modifiers(Before, [], Env),
    predicate(syn(vp(Form), Verbal), Env),
    modifiers(After, [], Env).
predicate(syn(_, Daughters), Env) -->
    modifiers(Daughters, [], Env).

has_negation(Daughters) :-
    member(Role:Phrase, Daughters),
    ( Role == adverb ; Role == postverbal ),
    is_negation(Phrase), !.

%!  without_first(?Daughter, +Phrase, -Rest) is semidet.
%   Takes the first daughter out of Phrase, or out of its first conjunct.
without_first(Daughter, syn(Label, [conjunct:First0|Others]), syn(Label, [conjunct:First|Others])) :- !,
    without_first(Daughter, First0, First).
without_first(Daughter, syn(Label, [Daughter|Rest]), syn(Label, Rest)).

%!  shared_negation(+First, +Daughters, -Not) is semidet.
%   The "not" of the first verb phrase also holds for those after "or".
shared_negation(syn(_, Verbal), Daughters, Not) :-
    memberchk(conj:word(conj(_, or), _, _), Daughters),
    \+ ( append(_, [comma:_, conj:_|_], Daughters), Daughters = [_, _, _, _] ),
    ( Verbal = [adverb:Not|_] ; Verbal = [head:word(aux(_, base, base), _, _), comp:syn(_, [adverb:Not|_])] ),
    is_negation(Not), !.

%   cannot open or close  ->  ne peut pas ouvrir ni fermer
coordinated(Daughters, Env0) -->
    {   Env0 = env{form:Form}, ( Form == inf ; Form == passive ),
        without_first(adverb:Not, syn(vp, Daughters), syn(_, Rest)), is_negation(Not)
    }, !,
    { update(Env0, env{negated:yes}, Env) },
    modifiers([adverb:Not], [], Env),
    coordination(Rest, [negated], Env, none).
%   does not open or close  ->  n'ouvre pas et ne ferme pas
coordinated(Daughters, Env) -->
    { Daughters = [conjunct:First|_], First \= syn(vp(finite), _), shared_negation(First, Daughters, Not) }, !,
    coordination(Daughters, [each_negated], Env, Not).
coordinated(Daughters, Env) -->
    coordination(Daughters, [], Env, none).

coordination(Daughters, Facts, Env, Not) -->
    { phrase(coordinated_parts(Daughters, conjoined_predicate(next(Env, none), Not), Facts), Parts) },
    [comp:syn(group, Parts)].

conjoined_predicate(State, Not, Role, syn(Label, Daughters)) -->
    {   State = next(Env, Repeated),
        ( Repeated == none -> Own = Daughters ; Own = [adverb:Repeated|Daughters] ),
        phrase(predicate(syn(Label, Own), Env), Parts),
        spent_gap(Env, Later),
        setarg(1, State, Later),
        setarg(2, State, Not)
    },
    [Role:syn(clause(none, plain), Parts)].

headed(t(to), From-To, After, Env) -->
    silent(infinitive_marker, word(_, From, To)),
    below(After, Env).
headed(aux(Use, modal(_), _), Span, After, Env0) --> !,
    {   circumstances(After, Env0, Facts),
        word_target(Use, Facts, modal(Tense, Modal), Why),
        modal_form(Tense, Env0, Env)
    },
    modal(Modal, Span, Why, After, Env).
headed(aux(Use, Inflection, Takes), Span, After, Env0) -->
    { word_target(Use, [], Target, Why) },
    auxiliary(Takes, Inflection, Target, Span, Why, After, Env0).
headed(modal_adj(Use), Span, After, Env0) -->
    { circumstances(After, Env0, Facts), word_target(Use, Facts, modal(Modal), Why), tensed(Env0, s, state, Env) },
    modal(Modal, Span, Why, After, Env).
%   is able to open  ->  peut ouvrir
headed(v(_, Inflection), From-To, After, Env0) -->
    { append(Adverbs, [modal:word(Adjective, Start, End)|Rest], After) }, !,
    { tensed(Env0, Inflection, state, Env) },
    silent(modal_adjective, word(_, From, To)),
    modifiers(Adverbs, [], Env),
    headed(Adjective, Start-End, Rest, Env).
headed(v(Verb, Inflection), Span, After, Env) -->
    main_verb(v(Verb, Inflection), Span, [], After, Env).

circumstances(After, env{form:Form, voice:Voice, negated:Negated, force:Force}, [Voice, Force|Facts]) :-
    ( Form == pp -> Facts = [reduced] ; ( Negated == yes ; is_negated(After) ) -> Facts = [negated] ; Facts = [] ).

modal_form(imp, Env0, Env) :- !,
    update(Env0, env{form:imp, subject_agr:agr(1, pl, m)}, Env).
modal_form(Tense, Env0, Env) :-
    Env0 = env{form:Open},
    ( Open == subjunctive -> Form = finite(subj) ; Tense == past -> Form = perfect(finite(pres)) ; Form = finite(Tense) ),
    update(Env0, env{form:Form}, Env).

%   auxiliary(+Takes, +Inflection, +Target, +Span, +Why, +After, +Env)//
%   if it does  ->  s'il le fait
auxiliary(Takes, Inflection, _, Span, Why, After, Env0) -->
    { \+ memberchk(comp:_, After) }, !,
    {   ( memberchk(Takes, [passive, ing]) -> Verb = être, Aspect = state ; Verb = faire, Aspect = event ),
        ( Takes == en -> tensed(Env0, ed, event, Env) ; tensed(Env0, Inflection, Aspect, Env) )
    },
    modifiers(After, [], Env),
    verb(verb, le(Verb), Span, Why, Env).
auxiliary(passive, Inflection, Target, Span, Why, After, Env0) -->
    { Env0 = env{voice:Voice}, Voice \== on }, !,
    { tensed(Env0, Inflection, event, Env1), update(Env1, env{form:passive}, Env) },
    raised_negation(After, Rest, Env1),
    verb(aux, Target, Span, Why, Env1),
    below(Rest, Env).
auxiliary(en, Inflection, _, From-To, _, After, Env0) --> !,
    {   tensed(Env0, Inflection, state, Env1),
        Env1 = env{form:Form},
        ( Form = perfect(_) -> Env = Env1 ; update(Env1, env{form:perfect(Form)}, Env) )
    },
    silent(perfect, word(_, From, To)),
    below(After, Env).
auxiliary(Takes, Inflection, _, From-To, _, After, Env0) -->
    { ( Takes == ing -> Aspect = state ; Aspect = event ), tensed(Env0, Inflection, Aspect, Env) },
    silent(auxiliary, word(_, From, To)),
    below(After, Env).

%   "not" goes with the first French verb, which may be one that English lacks: n'a pas été lu
raised_negation([comp:Lower0], [comp:Lower], Env) -->
    { Lower0 = syn(Label, [adverb:Not|Rest]), is_negation(Not) }, !,
    { Lower = syn(Label, Rest) },
    modifiers([adverb:Not], [], Env).
raised_negation(After, After, _) --> [].

below(After, Env) -->
    { append(Before, [Role:Lower|Rest], After), memberchk(Role, [comp, inf]) }, !,
    modifiers(Before, [], Env),
    predicate(Lower, Env),
    modifiers(Rest, [], Env).
below(After, Env) -->
    modifiers(After, [], Env).

%   modal(+Modal, +Span, +Why, +After, +Env)//; docs/french.md lists the forms of Modal
modal(if(Condition, Then, Else), Span, Why, After, Env) --> !,
    { circumstances(After, Env, Facts), ( memberchk(Condition, Facts) -> Modal = Then ; Modal = Else ) },
    modal(Modal, Span, Why, After, Env).
modal(none, From-To, _, After, Env) -->
    { memberchk(comp:_, After) }, !,
    silent(tense, word(_, From, To)),
    below(After, Env).
modal(none, Span, Why, After, Env) --> !,
    modal(faire, Span, Why, After, Env).
modal(adverb(Text, Modal), Span, Why, After, Env) --> !,
    [adverb:leaf(word(Text), Span, Why)],
    modal(Modal, Span, Why, After, Env).
modal(not(Modal), Span, Why, After, Env0) --> !,
    { update(Env0, env{negated:yes}, Env) },
    [neg:leaf(word(pas), Span, Why)],
    modal(Modal, Span, Why, After, Env).
%   cannot open  ->  impossible d'ouvrir
modal(instead(Text, Preposition), Span, Why, After0, Env0) --> !,
    [head:leaf(word(Text), Span, Why)],
    (   { After0 = [comp:Lower0], without_first(adverb:Not, Lower0, Lower), is_negation(Not) }
    ->  { After = [comp:Lower] },
        silent(negative_modal, Not)
    ;   { After = After0 }
    ),
    { update(Env0, env{form:inf(Preposition), voice:active, negated:no}, Env), phrase(below(After, Env), Parts) },
    [comp:syn(clause(none, plain), Parts)].
modal(Modal, Span, Why, After0, Env0) -->
    { is_elided(After0) }, !,
    { ( Modal = to(Verb, _) -> true ; Modal = be(_, _) -> Verb = être ; Verb = Modal ) },
    modifiers(After0, [], Env0),
    verb(verb, le(Verb), Span, Why, Env0).
modal(Modal, Span, Why, After0, Env0) -->
    raised_negation(After0, After, Env0),
    (   { Modal = be(Adjective, Preposition) }
    ->  { Env0 = env{subject_agr:Agr}, adjective_word(Adjective, Agr, Word), Form = inf(Preposition) },
        ( { Env0 = env{form:pp} } -> [] ; verb(modal, être, none, rule(modal_adjective), Env0) ),
        [fixed:leaf(Word, Span, Why)]
    ;   { ( Modal = to(Verb, Preposition) -> Form = inf(Preposition) ; Verb = Modal, Form = inf ) },
        verb(modal, Verb, Span, Why, Env0)
    ),
    { Env0 = env{negated:Outer}, ( After == After0 -> Negated = Outer ; Negated = yes ),
        update(Env0, env{form:Form, negated:Negated}, Env) },
    below(After, Env).

is_elided(After) :-
    \+ memberchk(comp:_, After),
    \+ memberchk(inf:_, After).

main_verb(v(_, Inflection), Span, Shared, After, Env0) -->
    {   selectchk(frame:Use, After, Rest),
        verb_facts(Rest, Env0, Facts),
        (   choose(Use, Facts, Cases, Chosen, Why) -> true ; Cases = [], Chosen = unknown ),
        (   Chosen = if(participle, Then, Else) -> ( memberchk(pred:syn(vp(_), _), Rest) -> Target = Then ; Target = Else )
              ; Target = Chosen ),
        ( ( isa(Use, state) ; satisfies(Use, word([be, have])) ) -> Aspect = state ; Aspect = event ),
        tensed(Env0, Inflection, Aspect, Env1),
        update(Env1, env{governor:Use, finite_agr:_}, Env)
    },
    (   { Target = modal(Modal) }
    ->  modal(Modal, Span, Why, Rest, Env)
    ;   { phrase(modifiers(Rest, Cases, Env), Parts), fitted(Target, Parts, Env, Verb) },
        (   { Target == unknown }
        ->  { Env = env{form:Form}, ( Form = inf(Marker),
              Marker \== none -> Start = [marker:leaf(prep(Marker), none, rule(verb_marker))] ; Start = [] ) },
            Start,
            [verb(finite):leaf(token(''), Span, unknown)],
            foldl(shared_verb(Env), Shared)
        ;   { phrase(verb(verb, Verb, Span, Why, Env), Own) },
            with_shared(Shared, Own, Env)
        ),
        Parts
    ).

verb_facts(Daughters, Env, Facts) :-
    Env = env{subject_head:Subject},
    findall(Role-Head, ( member(Role:Phrase, Daughters), ( Phrase = syn(_, _) ; Phrase == gap ),
      referent_head(Phrase, Env, Head) ), Own),
    ( memberchk(promoted:Role, Daughters) -> Facts = [Role-Subject|Own] ; Facts = [subj-Subject|Own] ).

%   The object decides whether a verb is pronominal, and what its participle agrees with.
fitted(Target, Parts, env{form:Form, subject_head:Subject, finite_agr:Object}, Verb) :-
    (   memberchk(obj:French, Parts), ( French = syn(wh, [_:syn(np(_, Agr), _)])
          ; French = syn(np(Kind, Agr), _), memberchk(Kind, [person, thing]) )
    ->  Object = Agr
    ;   true
    ),
    (   memberchk(obj:syn(np(reflexive, _), _), Parts) -> Verb = être(Target)
    ;   ( Target = erg(_) ; Target = erg(_)+_ ), \+ memberchk(obj:_, Parts), Subject \== addressee, \+ isa(Subject, human),
        Form \== passive
    ->  Verb = se(Target)
    ;   Verb = Target
    ).

%   create or delete the file  ->  [créer ou supprimer] le fichier
with_shared([], Own, _) --> !,
    Own.
with_shared(Shared, Own, Env) -->
    { append(Before, [verb(Kind):Last|Fixed], Own), phrase(foldl(shared_verb(Env), Shared), Parts, [head:Last]) },
    Before,
    [verb(Kind):syn(group, Parts)],
    Fixed.

shared_verb(Env0, shared:word(v(Verb, _), From, To)) --> !,
    { Env0 = env{form:Form0}, ( Form0 = perfect(_) -> Form = pp ; Form0 = inf(_) -> Form = inf
        ; Form0 == gerund -> Form = ppr ; Form = Form0 ) },
    (   { use(Verb, Use, [obj|_]), word_target(Use, [], Target, Why), verb_lemma(Target, Lemma) }
    ->  { Env0 = env{subject_agr:Agr0, finite_agr:Object}, ( Form0 = perfect(_) -> Agr = Object ; Agr = Agr0 ) },
        { update(Env0, env{form:Form, subject_agr:Agr}, Env) },
        verb(verb, Lemma, From-To, Why, Env)
    ;   copied_word(head, word(_, From, To))
    ).
shared_verb(_, shared_particle:Word) --> !,
    silent(particle, Word).
shared_verb(Env, Daughter) -->
    modifiers([Daughter], [], Env).

:- module(de_auxiliaries, [auxiliary//4]).
:- encoding(utf8).

/** <module> Transfer of auxiliaries and modals, whose verbs join the clause of the main verb */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../choice').
:- use_module('../english_trees').
:- use_module('../notes').
:- use_module('../structure').
:- use_module('../../modl/sentence_facts').
:- use_module(labels).
:- use_module(adjuncts).
:- use_module(verbs).

%!  auxiliary(+Terminal, +Span, +Daughters, +Env)// is semidet.
auxiliary(Terminal, Span, Daughters, Env) -->
    { ( selectchk(comp:Complement, Daughters, Rest) -> true ; Complement = none, Rest = Daughters ) },
    (   { selectchk(modal:word(modal_adj(Use), From, To), Rest, Others) }
    ->  [silent:leaf(silent, Span, rule(modal_adjective))],
        adjuncts(Others, Env),
        higher_verb(modal_adj(Use), From-To, Complement, Env)
    ;   adjuncts(Rest, Env),
        higher_verb(Terminal, Span, Complement, Env)
    ).

higher_verb(t(to), Span, Complement, Env) -->
    passed_on(infinitive_marker, Span, Complement, Env).
higher_verb(obligation, Span, Complement, Env) -->
    modal_verb(sollen, Span, rule(infinitive_question), Complement, Env).
higher_verb(modal_adj(Use), Span, Complement, Env) -->
    { Env = env{subject_head:Subject}, word_target(Use, [head-Subject], modal(Verb), Why) },
    (   { Verb == werden, Env = env{form:finite(past)} }
    ->  modal_verb(wollen, Span, Why, Complement, Env)
    ;   { Verb = adverb(Adverb) }
    ->  [head_adverb:leaf(word(Adverb), Span, Why)],
        predicate(Complement, Env)
    ;   modal_verb(Verb, Span, Why, Complement, Env)
    ).
higher_verb(aux(Use, Inflection, Takes), Span, Complement, Env) -->
    { findall(Fact, modal_fact(Complement, Env, Fact), Facts), word_target(Use, Facts, Target, Why) },
    (   { Target = modal(Tense, Verb) }
    ->  modal(Tense, Verb, Span, Why, Complement, Env)
    ;   { Complement == none }
    ->  { elliptical_verb(Takes, Verb) },
        verb(Verb, Span, Why, Env),
        ( { Verb == tun } -> added(obj, pron(personal, 3, sg, nt, acc), verb_ellipsis) ; [] )
    ;   tense_auxiliary(Takes, Inflection, Span, Why, Complement, Env)
    ).

modal_fact(_, env{negated:yes}, negated).
%   must be no larger than  ->  darf nicht größer sein als
modal_fact(Complement, _, Fact) :-
    Complement \== none,
    verb_daughters(Complement, Daughters),
    member(_:Phrase, Daughters),
    span(Phrase, From-_), token_at(From, no),
    Third is From + 2, token_at(Third, than),
    member(Fact, [negated, forbidden]).
modal_fact(Complement, _, perfect) :-
    perfect_complement(Complement, _, _, _).
modal_fact(Complement, env{negated:yes, subject_head:Subject, force:Force}, Fact) :-
    (   Force \== unreal, \+ is_state(Complement),
        ( satisfies(Subject, (human ; data ; text ; quantity)) ; genre(message) ; is_passive(Complement) )
    ->  Fact = forbidden
    ;   Fact = doubted
    ).
modal_fact(Complement, env{negated:no}, supposed) :-
    is_state(Complement).
%   Only the owner may change it.
modal_fact(Complement, env{subject_head:Subject}, forbidden) :-
    token_at(1, Word), memberchk(Word, [no, only]),
    isa(Subject, human), \+ is_state(Complement).
modal_fact(_, env{force:question}, question).

is_passive(Complement) :-
    Complement \== none,
    verb_daughters(Complement, Daughters),
    memberchk(head:word(aux(_, _, passive), _, _), Daughters).

%   be, have, or an auxiliary of the perfect
is_state(Complement) :-
    Complement \== none,
    verb_daughters(Complement, Daughters),
    memberchk(head:word(Terminal, _, _), Daughters),
    (   Terminal = v(Verb, _) -> satisfies(Verb, word([be, exist, have, know, need, want])) ; Terminal = aux(_, _, en) ).

elliptical_verb(base, tun).
elliptical_verb(en, haben).
elliptical_verb(ing, sein).
elliptical_verb(passive, sein).

passed_on(Rule, Span, Complement, Env) -->
    [silent:leaf(silent, Span, rule(Rule))],
    predicate(Complement, Env).

tense_auxiliary(base, _, Span, _, Complement, Env) -->
    passed_on(do_support, Span, Complement, Env).
tense_auxiliary(ing, _, Span, _, Complement, Env) -->
    passed_on(progressive, Span, Complement, Env).
tense_auxiliary(passive, _, Span, Why, Complement, Env) -->
    { Env = env{form:Form, perfect:Perfect, subject_case:Case}, lower_env(Env, pp, Lower0), update(Lower0, env{voice:passive}, Lower) },
    { phrase(predicate(Complement, Lower), Below) },
    (   { Form == pp }
    ->  { ignore(Perfect = sein) },
        [verb:leaf(word(worden), Span, Why)]
    ;   { Env = env{force:anterior}, Form == finite(pres) }
    ->  { update(Env, env{form:finite(past)}, Past) },
        verb(werden, Span, Why, Past)
    ;   { \+ compound(Case), describes_state(Complement, Env) }
    ->  verb(sein, Span, rule(passive_of_state), Env)
    ;   verb(werden, Span, Why, Env)
    ),
    Below.
%   has been enabled since May  ->  ist seit Mai aktiviert
tense_auxiliary(en, _, Span, _, Complement, Env0) -->
    { Env0 = env{form:finite(pres), negated:no}, lasts_until_now(Complement) }, !,
    { update(Env0, env{force:result}, Env) },
    passed_on(perfect_as_present, Span, Complement, Env).
%   has finished  ->  ist fertig: the German already names the result
tense_auxiliary(en, _, Span, _, Complement, Env) -->
    {   verb_daughters(Complement, Daughters), memberchk(frame:Use, Daughters),
        lemma(Use, Lemma), \+ sub_atom(Lemma, 0, _, _, be),
        word_target(Use, [], Target, _), verb_parts(Target, [_|_], sein, _)
    }, !,
    passed_on(perfect_as_state, Span, Complement, Env).
%   has been saved  ->  wurde gespeichert
tense_auxiliary(en, _, Span, _, Complement, Env0) -->
    { Env0 = env{form:finite(pres)}, is_passive(Complement) }, !,
    { update(Env0, env{form:finite(past)}, Env) },
    passed_on(perfect_passive, Span, Complement, Env).
tense_auxiliary(en, _, Span, Why, Complement, Env) -->
    { lower_env(Env, pp, Lower), Lower = env{perfect:Auxiliary}, phrase(predicate(Complement, Lower), Below) },
    { ignore(Auxiliary = haben) },
    verb(Auxiliary, Span, Why, Env),
    Below.

lasts_until_now(syn(_, Daughters)) :-
    memberchk(head:word(Terminal, _, _), Daughters),
    arg(1, Terminal, Verb), lemma(Verb, be),
    (   memberchk(comp:syn(_, Lower), Daughters) -> true ; Lower = Daughters ),
    memberchk(_:syn(pp(since), _), Lower).

%   The package is installed.
describes_state(Complement, env{form:finite(pres), force:Force}) :-
    Force \== habit,
    Force \== event,
    verb_daughters(Complement, Daughters),
    memberchk(frame:Use, Daughters),
    ( isa(Use, state) ; Force == result, \+ memberchk(pobj(_):_, Daughters) ),
    \+ memberchk(agent:_, Daughters),
    \+ ( member(adjunct:syn(adverbial_clause(_), [head:word(subconj(Conjunction), _, _)|_]), Daughters),
         satisfies(Conjunction, word([after, 'as soon as', before, once, when, whenever])) ),
    (   Force == result
    ;   \+ ( member(adverb:syn(advp(manner), Own), Daughters), \+ ( memberchk(head:word(adv(Adverb, _, _), _, _), Own), isa(Adverb, state) ) )
    ), !.

%   Let's install it.  ->  Installieren wir es.
modal(imp, _, Span, Why, Complement, Env0) -->
    { Env0 = env{form:imp}, \+ is_state(Complement) }, !,
    { Agr = agr(1, pl, m), update(Env0, env{form:finite(pres), subject_agr:Agr, finite_agr:Agr}, Env) },
    [subj:syn(nominal{kind:pronoun, case:nom, agr:Agr}, [head:leaf(pron(personal, 1, pl, m, nom), Span, Why)])],
    predicate(Complement, Env).
modal(imp, Verb, Span, Why, Complement, Env) --> !,
    verb(Verb, Span, Why, Env),
    [obj:leaf(pron(personal, 1, pl, _, acc), Span, Why)],
    { lower_env(Env, inf, Lower0), update(Lower0, env{subject_agr:agr(1, pl, _), finite_agr:_}, Lower) },
    predicate(Complement, Lower).
modal(Tense, Verb, Span, Why, Complement, Env) -->
    { Env = env{form:Form}, ignore(Form = finite(Tense)) },
    (   { Verb = adverb(Adverb) }
    ->  [head_adverb:leaf(word(Adverb), Span, Why)],
        { ( Tense == past -> update(Env, env{force:habit}, Lower) ; Lower = Env ) },
        predicate(Complement, Lower)
    ;   { Tense == subj2, perfect_complement(Complement, Have, Adverbs, Lower) }
    ->  (   { Verb == werden }
        ->  passed_on(past_conditional, Span, Complement, Env)
        ;   past_modal(Verb, Span, Why, Have, Adverbs, Lower, Env)
        )
    ;   { Verb == werden, Tense == pres, Complement \== none, future_as_present(Complement, Env) }
    ->  { update(Env, env{force:habit}, Lower) },
        passed_on(future_as_present, Span, Complement, Lower)
    ;   { Verb == werden, Tense == subj2, has_own_subjunctive(Complement) }
    ->  passed_on(subjunctive, Span, Complement, Env)
    ;   modal_verb(Verb, Span, Why, Complement, Env)
    ).

modal_verb(Verb, Span, Why, Complement, Env0) -->
    {   ( Env0 = env{form:pp} -> update(Env0, env{form:inf}, Env) ; Env = Env0 ),
        lower_env(Env, inf, Lower)
    },
    verb(Verb, Span, Why, Env),
    (   { Complement == none } -> [] ; predicate(Complement, Lower) ).

perfect_complement(syn(vp(_), Daughters), From-To, Adverbs, Lower) :-
    selectchk(head:word(aux(_, _, en), From, To), Daughters, Rest),
    selectchk(comp:Lower, Rest, Adverbs).

%   could have opened  ->  hätte öffnen können
past_modal(Verb, Span, Why, Have, Adverbs, Complement, Env) -->
    verb(haben, Have, rule(past_modal), Env),
    adjuncts(Adverbs, Env),
    { lower_env(Env, inf, Lower) },
    modal_verb(Verb, Span, Why, Complement, Lower).

%   wäre, hätte, müsste
has_own_subjunctive(Complement) :-
    is_state(Complement),
    verb_daughters(Complement, Daughters),
    memberchk(frame:Use, Daughters),
    ( satisfies(Use, word([be, have])) ; lemma(Use, need), memberchk(inf:_, Daughters) ), !.

%   German manuals tell in the present what a program will do.
future_as_present(Complement, env{subject_head:Subject, order:Order}) :-
    verb_daughters(Complement, Daughters),
    \+ memberchk(head:word(aux(_, _, en), _, _), Daughters),
    (   memberchk(head:word(aux(_, _, passive), _, _), Daughters)
    ;   memberchk(modal:_, Daughters)
    ;   memberchk(inf:_, Daughters)
    ;   Order == final
    ;   lemma(Subject, you), memberchk(frame:Use, Daughters), satisfies(Use, word([need, find, see, get, receive, have, notice]))
    ;   \+ isa(Subject, animate), \+ lemma(Subject, they), \+ lemma(Subject, there)
    ), !.

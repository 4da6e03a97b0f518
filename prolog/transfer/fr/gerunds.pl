:- module(fr_gerunds, [gerund//4, governed_gerund//6, gerund_noun_phrase/5]).
:- encoding(utf8).

/** <module> Transfer of -ing forms, which become action nouns, infinitives or participles with "en" */

:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../choice').
:- use_module('../english_trees').
:- use_module('../notes').
:- use_module('../structure').
:- use_module(clauses).
:- use_module(complements).
:- use_module(compounds).
:- use_module(prepositions).
:- use_module(verb_forms).

%!  gerund(+Form, +Env, +Role, +Verbal)// is semidet.
%   Form is that of the verb, or `heading`.
gerund(heading, Env, Role, Verbal) --> !,
    (   { nominalised(Verbal, bare, Env, _, French) } -> [Role:French] ; gerund(inf(none), Env, Role, Verbal) ).
gerund(Form, Env, Role, Verbal) -->
    dependent(Form, Env, Role, Verbal).

%!  gerund_noun_phrase(+Verbal, +Place, +Env, -Agr, -French) is semidet.
gerund_noun_phrase(Verbal, Place, Env, Agr, French) :-
    nominalised(Verbal, Place, Env, Agr, French), !.
gerund_noun_phrase(Verbal, Place, Env0, Agr, syn(np(full, Agr), Parts)) :-
    Agr = agr(3, sg, m),
    update(Env0, env{subject_agr:Agr, subject_head:addressee}, Env),
    (   Place = prep(_)
    ->  Parts = [det:leaf(det(le, sg, m), none, rule(gerund)), head:leaf(word(fait), none, rule(gerund))|Rest], Form = inf(de)
    ;   Parts = Rest, ( Place == obj -> Form = inf(de) ; Form = inf(none) )
    ),
    phrase(dependent(Form, Env, clause, Verbal), Rest).

%!  governed_gerund(+Target, +Span, +Why, +Env, +Role, +Verbal)// is semidet.
%   Target is that of the preposition or conjunction before the -ing form.
governed_gerund(noun(Preposition, Otherwise), Span, Why, Env, Role, Verbal) --> !,
    (   { nominalised(Verbal, prep(Preposition), Env, _, French) }
    ->  [Role:syn(pp(Preposition), [prep:leaf(prep(Preposition), Span, Why), obj:French])]
    ;   governed_gerund(Otherwise, Span, Why, Env, Role, Verbal)
    ).
governed_gerund(Target, Span, _, Env, Role, Verbal) -->
    { verbal_form(Target, Form) }, !,
    (   { Span = From-To } -> silent(verb_marker, word(_, From, To)) ; [] ),
    dependent(Form, Env, Role, Verbal).
governed_gerund(Target, Span, Why, Env, Role, Verbal) -->
    { preposition_text(Target, Text), gerund_noun_phrase(Verbal, prep(Text), Env, _, French) },
    [Role:syn(pp(Text), [prep:leaf(prep(Text), Span, Why), obj:French])].

verbal_form(gerund, gerund).
verbal_form(inf(Preposition), inf(Preposition)).
verbal_form(perfect(Preposition), perfect(inf(Preposition))).
verbal_form(dat, inf(à)).
verbal_form(Preposition, inf(Preposition)) :-
    memberchk(Preposition, [à, de, pour, sans, par]).

%   installing the system on a disk  ->  l'installation du système sur un disque
nominalised(syn(_, [head:word(v(_, _), From, To), frame:Use|Rest]), Place, Env0, Agr, syn(np(full, Agr), Parts)) :-
    forall(member(Role:Phrase, Rest), may_follow_noun(Role, Phrase)),
    findall(Role-Head, ( member(Role:Phrase, Rest), head_of(Phrase, Head) ), Facts),
    choose(Use, Facts, Cases, Target, Why),
    action_noun(Target, Noun),
    noun_word(Noun, sg, Agr, Word),
    Agr = agr(_, Number, Gender),
    (   Place == bare -> Parts = Own ; Parts = [det:leaf(det(le, Number, Gender), none, rule(action_noun))|Own] ),
    findall(Role-definite(de), ( member(Role:_, Rest), slot_case(Role, Cases, acc) ), Genitives),
    append(Genitives, Cases, NounCases),
    update(Env0, env{governor:Use, negated:no}, Env),
    Own = [head:leaf(Word, From-To, Why)|Others],
    phrase(modifiers(Rest, NounCases, Env), Others).

may_follow_noun(Role, Phrase) :-
    (   Role == obj -> Phrase = syn(np(marker{kind:Kind}), _), Kind \= pronoun(_), Kind \== gerund
    ;   Role == ptcl ; Role == aside ; Phrase = syn(pp(_), _)
    ), !.

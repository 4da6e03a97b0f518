:- module(de_clauses,
          [ main_clause/3,
            instruction/2,
            question_to_reader/2,
            clause_body/4,
            participle_phrase/3,
            addressee/1
          ]).
:- encoding(utf8).

/** <module> Transfer of clauses. A clause comes out flat and in English order, with its verbs first. */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(occurs)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../choice').
:- use_module('../english_trees').
:- use_module('../notes').
:- use_module('../structure').
:- use_module(labels).
:- use_module('../../modl/sentence_facts').
:- use_module(adjuncts).
:- use_module(complements).
:- use_module(gerunds).
:- use_module(references).
:- use_module(verbs).

%!  main_clause(+Mood, +Daughters, -Clause) is semidet.
main_clause(Mood, Daughters, Clause) :-
    new_env(Env0),
    main_clause(Mood, Daughters, Env0, Clause).

%   So is the other one.  ->  Die andere auch.
main_clause(statement, [likewise:word(_, From, _), head:word(_, _, To), subj:Subject], Env, syn(group, Parts)) :- !,
    phrase(subject(Subject, nom, Env, _), Parts, [adverb:leaf(word(auch), From-To, rule(likewise))]).
main_clause(statement, Daughters, Env, Clause) :-
    finding_place(Daughters, Env, Clause), !.
main_clause(statement, Daughters, Env0, Clause) :-
    update(Env0, env{form:finite(_)}, Env),
    clause_body(syn(s, Daughters), clause{order:second, mood:statement}, Env, Clause).
main_clause(command, Daughters, Env0, Clause) :-
    (   cross_reference(Daughters, Env0, Clause)
    ->  true
    ;   task_heading(Daughters, Verbal)
    ->  gerund_phrase(Verbal, nom, no_article, Env0, Clause)
    ;   setting(asking), asks_the_reader(Daughters)
    ->  question_to_reader(syn(s, Daughters), Clause)
    ;   ( setting(style(ui)) ; setting(asking) ; lacks_object(Daughters) )
    ->  main_clause(label, Daughters, Env0, Clause)
    ;   instruction(syn(s, Daughters), Clause)
    ).
main_clause(label, Daughters, Env0, Clause) :-
    update(Env0, env{form:inf, subject_head:addressee, force:label}, Env),
    clause_body(syn(s, Daughters), clause{order:final, mood:command}, Env, Clause).
main_clause(question, Daughters0, Env0, Clause) :-
    (   selectchk(fronted:Fronted, Daughters0, Rest)
    ->  Order = second,
        (   sub_term(_:Gap, Rest), Gap == gap
        ->  Daughters = Rest
        ;   Daughters = [adjunct:Fronted|Rest]
        )
    ;   Fronted = none,
        Daughters = Daughters0,
        ( memberchk(pred:syn(vp(finite), _), Daughters) -> Order = second ; Order = first )
    ),
    update(Env0, env{form:finite(_), gap:Fronted, force:question}, Env),
    clause_body(syn(s, Daughters), clause{order:Order, mood:question, wh:yes}, Env, Clause).
main_clause(subjectless, Daughters, _, Clause) :-
    setting(asking), asks_the_reader(Daughters), !,
    question_to_reader(syn(s, Daughters), Clause).
%   Also shows it.  ->  Zeigt es außerdem.
main_clause(subjectless, [front:Adverb, pred:Verbal], Env, Clause) :-
    Adverb = syn(advp(sentence), _), \+ reports_action([pred:Verbal]), !,
    main_clause(subjectless, [adverb:Adverb, pred:Verbal], Env, Clause).
main_clause(subjectless, Daughters, Env0, Clause) :-
    (   reports_action(Daughters) -> Voice = demoted ; Voice = subjectless ),
    update(Env0, env{form:finite(_), voice:Voice, subject_agr:agr(3, sg, nt)}, Env),
    (   memberchk(front:_, Daughters), memberchk(pred:Verbal, Daughters), verb_daughters(Verbal, [head:word(v(_, s), _, _)|_])
    ->  Missing = pronoun(agr(3, sg, nt))
    ;   Missing = none
    ),
    clause_body(syn(s, Daughters), clause{order:second, mood:impersonal, missing:Missing}, Env, Clause).
main_clause(verbless, Daughters, Env0, Clause) :-
    update(Env0, env{form:pp, voice:passive}, Env),
    clause_body(syn(s, Daughters), clause{order:final, mood:statement}, Env, Clause).
main_clause(gapped, Daughters, Env, Clause) :-
    main_clause(verbless, Daughters, Env, Clause).

%   expected a number  ->  eine Zahl wurde erwartet
reports_action(Daughters) :-
    memberchk(pred:Verbal, Daughters),
    verb_daughters(Verbal, Own),
    memberchk(head:word(v(_, ed), _, _), Own),
    memberchk(obj:_, Own).

%   Need help?       Forgot your password?       Don't have an account?
asks_the_reader(Daughters) :-
    memberchk(pred:Verbal, Daughters),
    verb_daughters(Verbal, Own),
    memberchk(head:word(Terminal, _, _), Own),
    (   Terminal = v(Verb, base) -> satisfies(Verb, (stative ; word([have, need])))
    ;   Terminal = v(_, ed) -> occurs_from(your, 1)
    ;   Terminal = aux(_, Inflection, base), memberchk(Inflection, [base, modal(pres)]), is_negated(Own)
    ).

%!  question_to_reader(+Phrase, -Clause) is semidet.
%   A question whose "do you" or "are you" is understood.
question_to_reader(Phrase, Clause) :-
    new_env(Env0),
    addressee(Agr),
    update(Env0, env{form:finite(_), subject_head:addressee, subject_agr:Agr, force:question}, Env),
    clause_body(Phrase, clause{order:first, mood:question, missing:pronoun(Agr)}, Env, Clause).

%   Store in a dry place.  ->  An einem trockenen Ort lagern. A German imperative would need its object.
lacks_object([pred:Verbal]) :-
    verb_daughters(Verbal, Upper),
    (   memberchk(comp:Lower, Upper) -> verb_daughters(Lower, Own) ; Own = Upper ),
    \+ compound_phrase(Upper), Verbal = syn(_, Whole), \+ compound_phrase(Whole),
    memberchk(head:word(v(Verb, _), _, _), Own), memberchk(frame:Use, Own),
    \+ memberchk(obj:_, Own), \+ memberchk(dangling:_, Own), \+ setting(lead_in),
    frames(Verb, Frames), memberchk(frame(Use, _, Slots), Frames),
    memberchk(slot(obj, Need, _), Slots),
    (   Need == omitted_object -> true ; memberchk(slot(pobj(_), required, _), Slots) ).

%   A command in title case that is too long for a button names a task: Einrichten und Verwalten von Fällen.
task_heading([pred:Verbal], Verbal) :-
    casing(title),
    width(Verbal, Width),
    Width > 3,
    nominalisable(Verbal).

%!  instruction(+Phrase, -Clause) is semidet.
%   An imperative, whatever the style.
instruction(Phrase, Clause) :-
    new_env(Env0),
    addressee(Agr),
    update(Env0, env{form:imp, subject_head:addressee, subject_agr:Agr}, Env),
    clause_body(Phrase, clause{order:second, mood:command}, Env, Clause).

%!  addressee(-Agr) is det.
addressee(Agr) :-
    (   setting(formality(informal)) -> Agr = agr(2, sg, m) ; Agr = agr(formal, pl, m) ).

%!  participle_phrase(+VerbPhrase, +Env, -Clause) is semidet.
%   written by Hans  ->  von Hans geschrieben
participle_phrase(Phrase, Env0, Clause) :-
    update(Env0, env{form:pp, voice:passive}, Env),
    clause_body(Phrase, clause{order:final, mood:dependent}, Env, Clause).

%!  clause_body(+Phrase, +Label, +Env, -Clause) is semidet.
%   Phrase is a clause, or a verb phrase whose understood subject is that of Env.
clause_body(syn(clause(_), Daughters), Label, Env, syn(group, Parts)) :-
    compound_phrase(Daughters), !,
    phrase(conjuncts(Daughters, conjoined_clause(Label, Env), []), Parts).
clause_body(syn(English, Daughters), Label, Env0, syn(Label, German)) :-
    Label = clause{order:Order, wh:Wh, missing:Missing},
    ignore(Wh = no),
    ignore(Missing = none),
    (   selectchk(subj:Written, Daughters, Rest)
    ->  filled_gap(Written, Env0, Subject),
        referent_head(Subject, Head),
        (   is_unreal(Rest) -> Force = unreal ; Env0 = env{force:Force} ),
        update(Env0, env{order:Order, subject_head:Head, subject_agr:Agr, subject_case:Case, finite_agr:_, perfect:_, negated:no,
                         force:Force}, Env),
        phrase(predicate(syn(English, Rest), Env), Verbal),
        ignore(Case = nom),
        phrase(subject(Subject, Case, Env, Agr), German, Verbal)
    ;   update(Env0, env{order:Order, subject_case:_, finite_agr:_, perfect:_, negated:no}, Env),
        phrase(predicate(syn(English, Daughters), Env), German)
    ),
    Env = env{finite_agr:Finite, subject_agr:Own},
    (   Finite = agr(Person, _, _), var(Person) -> ignore(Finite = Own) ; true ), !.

is_unreal(Daughters) :-
    memberchk(pred:syn(vp(finite), Verbal), Daughters),
    memberchk(head:word(aux(Use, modal(past), _), _, _), Verbal),
    \+ satisfies(Use, word([should, 'used to'])).

conjoined_clause(Label, Env0, Role, Phrase) -->
    {   Env0 = env{form:Form0},
        copy_term(Form0, Form),
        update(Env0, env{form:Form}, Env),
        clause_body(Phrase, Label, Env, Clause)
    },
    [Role:Clause].

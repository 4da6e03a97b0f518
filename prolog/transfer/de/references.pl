:- module(de_references, [cross_reference/3, finding_place/3]).
:- encoding(utf8).

/** <module> Transfer of the sentences that point to another text */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../choice').
:- use_module('../english_trees').
:- use_module('../structure').
:- use_module(labels).
:- use_module(adjuncts).
:- use_module(clauses).
:- use_module(complements).
:- use_module(noun_phrases).
:- use_module(prepositions).
:- use_module(verbs).

%!  cross_reference(+Daughters, +Env, -Clause) is semidet.
%   See the manual for details.  ->  Details finden Sie im Handbuch.       see Table 2  ->  siehe Tabelle 2
cross_reference(Daughters, Env0, Clause) :-
    selectchk(pred:syn(vp(base), Verbal), Daughters, Openers),
    selectchk(head:word(v(Verb, _), From, To), Verbal, Rest0),
    lemma(Verb, Lemma),
    pointing_verb(Lemma, Role),
    selectchk(frame:Use, Rest0, Rest1),
    selectchk(Role:Written, Rest1, Rest2),
    \+ ( member(Other:_, Rest2), memberchk(Other, [shared, ptcl, binf, ing]) ),
    phrase(bare_object(Written, Source), Spent),
    append(Openers, Rest2, Others),
    addressee(Agr),
    update(Env0, env{form:finite(pres), order:second, governor:Use, subject_head:addressee, subject_agr:Agr, finite_agr:Agr}, Env),
    (   topic(Others, Source, Topic, Adjuncts, Place)
    ->  Label = clause{order:second, mood:statement, wh:no, missing:pronoun(Agr)},
        phrase(( topic_phrase(Topic, Env), verb(finden, From-To, rule(cross_reference), Env), place(Place, Env), adjuncts(Adjuncts, Env) ),
               Parts, Spent),
        Clause = syn(Label, Parts)
    ;   Lemma == see,
        phrase(( adjuncts(Others, Env), [head:leaf(word(siehe), From-To, rule(cross_reference))] ), Start),
        partition(before_verb(From), Start, Before, After),
        noun_phrase(Source, no_article(acc), Env, _, Object),
        append([Before, [obj:Object], After], Parts),
        Clause = syn(text, Parts)
    ).

%!  finding_place(+Daughters, +Env, -Clause) is semidet.
%   Details can be found in the manual.  ->  Details finden Sie im Handbuch.
finding_place([subj:Topic, pred:syn(vp(finite), [head:Can, comp:syn(_, [head:Be, comp:Found])])], Env0, syn(Label, Parts)) :-
    Can = word(aux(Modal, _, _), _, _),
    satisfies(Modal, word([can, may])),
    Be = word(aux(_, _, passive), _, _),
    Found = syn(_, [head:word(v(Verb, _), From, To), frame:Use, promoted:obj|Places]),
    lemma(Verb, find),
    Places = [_|_],
    addressee(Agr),
    update(Env0, env{form:finite(pres), order:second, governor:Use, subject_head:addressee, subject_agr:Agr, finite_agr:Agr}, Env),
    Label = clause{order:second, mood:statement, wh:no, missing:pronoun(Agr)},
    phrase(( governed(Topic, acc, none, Env, _, front), silent(cross_reference, Can), silent(cross_reference, Be),
             verb(finden, From-To, rule(cross_reference), Env), complements(Places, [], Env) ),
           Parts).

pointing_verb(see, obj).
pointing_verb(refer, pobj(to)).

bare_object(syn(pp(_), [head:Preposition, obj:Object]), Object) --> !,
    silent(cross_reference, Preposition).
bare_object(Object, Object) --> [].

before_verb(_, Role:_) :-
    memberchk(Role, [head, front, intro, adverb]).

%   What is sought opens the sentence, follows the verb, or was taken for a modifier of the place.
topic(Others, Place, Topic, Adjuncts, Place) :-
    select(_:Topic, Others, Adjuncts),
    is_topic(Topic), !.
topic(Adjuncts, Source, Topic, Adjuncts, Place) :-
    without_topic(Source, Topic, Place).

is_topic(syn(pp(for), [head:_, obj:syn(np(marker{kind:Kind}), _)])) :-
    Kind \== name.

without_topic(syn(Label, Daughters), Topic, syn(Label, Shorter)) :-
    append(Before, [Role:Last], Daughters), !,
    (   Role \== conjunct, is_topic(Last)
    ->  Topic = Last,
        Shorter = Before
    ;   memberchk(Role, [adjunct, obj, conjunct, apposition, pobj(_)]),
        without_topic(Last, Topic, Inner),
        append(Before, [Role:Inner], Shorter)
    ).

topic_phrase(syn(_, [head:For, obj:Topic]), Env) -->
    silent(cross_reference, For),
    {   head_of(Topic, Head),
        (   ( satisfies(Head, (info, \+ software, \+ command, \+ ui)) ; lemma(Head, Lemma), informative(Lemma) )
        ->  noun_phrase(Topic, no_article(acc), Env, _, Phrase)
        ;   phrase(( added(head, word('Informationen'), cross_reference), governed(Topic, pc(zu, dat), none, Env, _, adjunct) ), Parts),
            Phrase = syn(group, Parts)
        )
    },
    [front:Phrase].

informative(Lemma) :-
    memberchk(Lemma, [more, detail, example, instruction, list, overview, explanation, description, tip, help, discussion, step]).

place(Place, Env) -->
    {   head_of(Place, Head),
        (   integer(Head), use(Head, Noun, _), governed_preposition(Noun, on, Case) -> true
        ;   ( \+ integer(Head) ; isa(Head, name) ; Place = syn(np(marker{kind:bare}), _) ), \+ isa(Head, text) -> Case = pc(unter, dat)
        ;   satisfies(Head, word([page, website, site])) -> Case = pc(auf, dat)
        ;   Case = pc(in, dat)
        )
    },
    governed(Place, Case, none, Env, _, pobj).

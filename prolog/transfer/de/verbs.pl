:- module(de_verbs, [predicate//2, verb_parts/4, verb//4, lower_env/3]).
:- encoding(utf8).

/** <module> Transfer of verb phrases: the choice of the verb, and the cases that it gives */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../../modl/sentence_facts').
:- use_module('../choice').
:- use_module('../english_trees').
:- use_module('../notes').
:- use_module('../structure').
:- use_module(labels).
:- use_module(adjuncts).
:- use_module(auxiliaries).
:- use_module(clauses).
:- use_module(complements).
:- use_module(negation).
:- use_module(shared_verbs).

%!  predicate(+VerbPhrase, +Env)// is semidet.
%   The daughters that a verb phrase gives to its clause.
predicate(syn(_, Daughters), Env) -->
    { compound_phrase(Daughters) }, !,
    coordinated_predicate(Daughters, Env).
predicate(syn(_, Daughters), Env0) -->
    (   { is_negated(Daughters) } -> { update(Env0, env{negated:yes}, Env) } ; { Env = Env0 } ),
    (   { selectchk(head:word(Terminal, From, To), Daughters, Rest) }
    ->  { tense(Terminal, Env) },
        (   { Terminal = v(Verb, _), lemma(Verb, be), adjective_as_verb(Rest, Span, Own) }
        ->  silent(adjective_as_verb, word(Terminal, From, To)),
            main_verb(Span, Own, Env)
        ;   { Terminal = v(_, _), \+ memberchk(modal:_, Rest) }
        ->  main_verb(From-To, Rest, Env)
        ;   auxiliary(Terminal, From-To, Rest, Env)
        )
    ;   { selectchk(pred:syn(vp(Form), Own), Daughters, Rest) }
    ->  adjuncts(Rest, Env),
        predicate(syn(vp(Form), Own), Env)
    ;   complements(Daughters, [pred-pred-_, obj-acc-_], Env)
    ).

%   is missing  ->  fehlt
adjective_as_verb(Daughters, From-To, [frame:Use|Merged]) :-
    selectchk(pred:syn(adjp(pred), Own), Daughters, Others0),
    selectchk(head:word(adj(Adjective, pos), From, To), Own, Rest),
    use(Adjective, Use, Roles),
    transfer(Use, _, _, verb(_, _)),
    forall(member(Role:_, Rest), ( Role == degree ; memberchk(Role, Roles) )), !,
    selectchk(frame:_, Others0, Others),
    append(Rest, Others, Merged).

tense(Terminal, env{form:Form}) :-
    (   Form = finite(Tense), var(Tense), \+ Terminal = aux(_, modal(_), _)
    ->  ( compound(Terminal), arg(2, Terminal, Inflection), memberchk(Inflection, [ed, was, were]) -> Tense = past ; Tense = pres )
    ;   true
    ).

%   Under an auxiliary the conjuncts stay together, so that the auxiliary can follow the last of them.
%   Otherwise the first shares the clause with the subject, and the others follow it.
coordinated_predicate(Written, Env) -->
    { Env = env{form:Form}, copy_term(Form, Blank), spread_negation(Written, Daughters, Scope) },
    { is_negated_first(Daughters) -> Facts = [negated|Scope] ; Facts = Scope },
    { phrase(conjuncts(Daughters, numbered_conjunct, Facts), Parts) },
    (   { Form = finite(_) ; Form == imp }
    ->  { append(Before, [conjunct:First|After], Parts) },
        foldl(relabel(preconj, adverb), Before),
        predicate(First, Env),
        foldl(later_conjunct(tail, Blank, Env), After)
    ;   {   append(Before, [conjunct:First|After], Parts),
            phrase(predicate(First, Env), Own),
            phrase(foldl(later_conjunct(conjunct, Blank, Env), After), Later),
            append(Before, [conjunct:syn(clause{order:final, mood:dependent, wh:no, missing:none}, Own)|Later], Group)
        },
        [verb:syn(group, Group)]
    ), !.

numbered_conjunct(_, Phrase) --> [conjunct:Phrase].

is_negated_first(Daughters) :-
    memberchk(conjunct:syn(_, First), Daughters),
    is_negated(First).

relabel(From, To, Role:Tree) -->
    (   { Role == From } -> [To:Tree] ; [Role:Tree] ).

later_conjunct(Place, Blank, Env0, conjunct:Phrase) --> !,
    {   Env0 = env{order:Main, gap:Gap0},
        (   Blank = finite(_) -> copy_term(Blank, Form) ; Env0 = env{form:Form} ),
        (   Gap0 == none -> Gap = none ; Gap = used ),
        (   ( Place == conjunct ; Main == final ) -> Order = final
        ;   Env0 = env{voice:demoted} -> Order = second
        ;   Order = first
        ),
        (   Form == imp -> Mood = command ; Mood = dependent ),
        update(Env0, env{form:Form, gap:Gap}, Env),
        clause_body(Phrase, clause{order:Order, mood:Mood}, Env, Clause)
    },
    [Place:Clause].
later_conjunct(Place, _, _, Role:Leaf) -->
    (   { Place == tail, Role \== silent } -> [tail:Leaf] ; [Role:Leaf] ).

%   Have the brakes checked.  ->  Lassen Sie die Bremsen prüfen.
main_verb(Span, Daughters, Env) -->
    {   Env = env{form:Form}, ( Form == imp ; Form == zuinf ),
        selectchk(frame:Have, Daughters, Own), lemma(Have, have),
        selectchk(pred:syn(vp(passive), Passive), Own, Others), selectchk(promoted:obj, Passive, Active)
    }, !,
    verb(lassen, Span, rule(causative), Env),
    { append(Active, Others, Merged), lower_env(Env, inf, Lower) },
    predicate(syn(vp(base), Merged), Lower).
main_verb(Span, Daughters0, Env0) -->
    {   selectchk(frame:Use, Daughters0, Daughters1),
        shared_verbs(Daughters1, Shared, Daughters),
        filler_heads(Daughters, Env0, Facts),
        (   Env0 = env{form:finite(_), voice:active, subject_head:Subject}, Subject \== other -> Known = Facts
        ;   exclude(=(subj-other), Facts, Known)
        ),
        (   choose(Use, Known, Listed, Chosen, Why)
        ->  ( Chosen = verb(SubjectCase, Target) -> Written = [subj-SubjectCase|Listed] ; Target = Chosen, Written = Listed )
        ;   Written = [subj-nom, obj-acc], Target = unknown, Why = unknown
        ),
        update(Env0, env{governor:Use}, Env1),
        assign_cases(Written, Target, Daughters, Env1, Cases, Env)
    },
    (   { Target = adverb(Adverb) }
    ->  [head_adverb:leaf(word(Adverb), Span, Why)]
    ;   { Shared == [], spoken_past(Target, Cases, Env) }
    ->  { verb_parts(Target, _, _, Auxiliary), update(Env, env{form:finite(pres)}, Present), lower_env(Env, pp, Participle) },
        verb(Auxiliary, none, rule(spoken_past), Present),
        verb(Target, Span, Why, Participle)
    ;   { Shared == [] }
    ->  own_verb(Target, Span, Why, Env1, Env)
    ;   verb_group(Shared, Facts, Target, Span, Why, Env1, Env)
    ),
    complements(Daughters, Cases, Env).

%   German has the perfect for what "you" did, for what "I" tell, in questions and in messages, except with verbs of state.
spoken_past(Target, Cases, env{form:finite(Tense), voice:active, subject_head:Subject, order:Order, force:Force}) :-
    (   Force == anterior
    ->  Tense == pres
    ;   Tense == past,
        Force \== habit,
        ( Force == question ; lemma(Subject, you) ; Order == final, lemma(Subject, we) ; Order \== final, ( lemma(Subject, i) ; genre(message) ; is_report(Subject) ) )
    ),
    verb_parts(Target, _, Lemma, _),
    \+ memberchk(Lemma, [unknown, sein, haben, werden, wollen, wissen, können, müssen, mögen, möchten, dürfen, sollen, gefallen, denken,
                         scheinen, befinden]),
    \+ lemma(Subject, there),
    \+ memberchk(_-inf-_, Cases), !.

%   Ein Fehler ist aufgetreten.
is_report(Subject) :-
    satisfies(Subject, word([error, exception, failure, problem, timeout, operation, installation, connection, something])).

%   A demoted active gets the auxiliary of the passive.
own_verb(Target, Span, Why, Outer, Env) -->
    (   { Env = env{voice:passive}, \+ Outer = env{voice:passive} }
    ->  verb(werden, none, rule(impersonal_passive), Outer)
    ;   []
    ),
    verb(Target, Span, Why, Env).

%   open and close the file
verb_group(Shared, Facts, Target, Span, Why, Outer, Env) -->
    {   phrase(conjuncts(Shared, shared_verb(Facts, Env), []), Earlier),
        phrase(own_verb(Target, Span, Why, Outer, Env), Own),
        append(Others, [Role:Last], Own),
        append(Earlier, [last:Last], Group)
    },
    Others,
    [Role:syn(verbs, Group)].

filler_heads(Daughters, env{subject_head:Subject, gap:Gap}, [Role-Subject|Facts]) :-
    (   memberchk(promoted:Role, Daughters) -> true ; Role = subj ),
    foldl(filler_head(Gap), Daughters, Facts, []).

filler_head(Gap, Role:Filler) -->
    (   { Filler = syn(vp(_), _), verb_daughters(Filler, Own), memberchk(head:word(Terminal, _, _), Own) }
    ->  { arg(1, Terminal, Verb) },
        [Role-Verb]
    ;   { Filler = syn(adjp(_), Own), memberchk(head:word(adj(Adjective, _), _, _), Own) }
    ->  [Role-Adjective]
    ;   { Filler = syn(_, _) }
    ->  { referent_head(Filler, Head), ( Role == agent -> Name = subj ; Name = Role ) },
        [Name-Head]
    ;   { Filler == gap }
    ->  { referent_head(Gap, Head) },
        [Role-Head]
    ;   []
    ).

%   assign_cases(+Written, +Target, +Daughters, +Env0, -Cases, -Env)
%   Cases is a list of Role-Case-Agr. Whichever filler comes out nominative is what the finite verb agrees with.
assign_cases(Written, Target, Daughters, Env0, Cases, Env) :-
    Env0 = env{voice:Voice, form:Form, subject_case:SubjectCase, subject_agr:SubjectAgr, finite_agr:Finite},
    (   selectchk(subj-Given, Written, Others) -> true ; Given = nom, Others = Written ),
    (   ( Target = adverb(_) ; raises_subject(Others, Daughters) )
    ->  Env = Env0,
        maplist(with_agr(Target), Others, Cases)
    ;   (   memberchk(promoted:Promoted, Daughters)
        ->  (   memberchk(Promoted-Case, Others) -> passive_case(Promoted-Case, _-Own) ; Own = nom ),
            ( Own == nom -> Final = Others ; maplist(passive_case, Others, Final) ),
            update(Env0, env{voice:passive}, Env)
        ;   ( Voice == demoted ; Voice == subjectless, Form \= finite(_) ),
            \+ memberchk(pred-_, Others), \+ memberchk(Target, [haben, sein]), \+ Target = sich # _
        ->  Own = none,
            ( memberchk(obj-subj, Others) -> Final = Others ; maplist(passive_case, Others, Final) ),
            update(Env0, env{voice:passive, form:pp}, Env)
        ;   Own = Given, Final = Others,
            update(Env0, env{voice:active}, Env)
        ),
        maplist(with_agr(Target), Final, Cases),
        ignore(SubjectCase = Own),
        (   Own == nom -> ignore(Finite = SubjectAgr)
        ;   member(Role-nom-Agr, Cases), memberchk(Role:_, Daughters) -> ignore(Finite = Agr)
        ;   ignore(Finite = agr(3, sg, nt))
        )
    ).

%   "It needs to be given ...": the verb under a German modal decides the subject's case.
raises_subject([Role-inf], Daughters) :-
    memberchk(Role:syn(vp(_), _), Daughters),
    \+ memberchk(promoted:_, Daughters).

passive_case(Role-Active, Role-Passive) :-
    (   ( Active == acc ; Active == subj ) -> Passive = nom ; Passive = Active ).

with_agr(Target, Role-Written, Role-Case-_) :-
    (   Target = adverb(_), memberchk(Role, [inf, ing, binf]) -> Case = same_form ; Case = Written ).

%!  verb(+Target, +Span, +Why, +Env)// is det.
%   A German verb in the form that Env asks for, with its reflexive and fixed words.
verb(unknown, Span, _, env{form:Form, perfect:Perfect}) --> !,
    { ignore(Perfect = haben), ( ( Form = finite(_) ; Form == imp ) -> Role = finite ; Role = verb ) },
    (   { Form == zuinf } -> [Role:syn(verbs, [zu:leaf(word(zu), none, rule(infinitive)), last:leaf(token('', nom), Span, unknown)])]
    ;   [Role:leaf(token('', nom), Span, unknown)]
    ).
verb(Target, Span, Why, Env) -->
    {   verb_parts(Target, Fixed, Lemma, Auxiliary),
        Env = env{form:Form, finite_agr:Agr, perfect:Perfect},
        ignore(Perfect = Auxiliary),
        (   Form == pp, Lemma == werden, Fixed = [Participle], is_participle(Participle)
        ->  Role = verb, Word = word(worden)
        ;   verb_word(Form, Lemma, Agr, Role, Word)
        )
    },
    foldl(fixed_word(Span, Why, Env), Fixed),
    [Role:leaf(Word, Span, Why)].

%   An entry may spell out a passive: angezeigt # werden.
is_participle(Words) :-
    ( sub_atom(Words, _, _, _, ge) ; sub_atom(Words, _, _, 0, iert) ),
    ( sub_atom(Words, _, _, 0, t) ; sub_atom(Words, _, _, 0, en) ), !.

verb_word(finite(Tense), Lemma, agr(Person, Number, _), finite, verb(Lemma, Tense, Person, Number, _)).
verb_word(imp, Lemma, agr(Person, Number, _), finite, verb(Lemma, imp, Person, Number, _)).
verb_word(inf, Lemma, _, verb, verb(Lemma, inf, _, _, _)).
verb_word(zuinf, Lemma, _, verb, verb(Lemma, zuinf, _, _, _)).
verb_word(pp, Lemma, _, verb, verb(Lemma, pp, _, _, _)).
verb_word(gerund(Case), Lemma, _, verb, gerund(Lemma, Case)).
verb_word(participle(Kind, inflection{declension:Declension, case:Case, number:Number, gender:Gender}), Lemma, _, verb,
          participle(Lemma, Kind, Declension, Case, Number, Gender)).

fixed_word(Span, Why, Env, Word) -->
    (   { reflexive_case(Word, Case) }
    ->  (   { Env = env{form:Form, voice:Voice, force:Force}, ( Voice == passive ; Form = gerund(_) ; Force == label ) }
        ->  []
        ;   { Env = env{subject_agr:agr(Person, Number, _)} },
            [refl:leaf(pron(reflexive, Person, Number, _, Case), Span, Why)]
        )
    ;   { Word == es }
    ->  (   { Env = env{form:Form, voice:Voice}, ( Voice == passive ; Form = gerund(_) ; Form = participle(_, _) ) }
        ->  []
        ;   { Env = env{subject_case:Case}, ( Case == dat -> Role = expletive ; Role = obj ) },
            [Role:leaf(pron(personal, 3, sg, nt, acc), Span, Why)]
        )
    ;   { memberchk(Word, [besser, gerade, möglicherweise, vielleicht]), Why = entry(Use, _, _), \+ use(_, Use, [obj|_]) }
    ->  [head_adverb:leaf(word(Word), Span, Why)]
    ;   { Word == nicht }
    ->  [neg:leaf(word(nicht), Span, Why)]
    ;   [fixed:leaf(word(Word), Span, Why)]
    ).

reflexive_case(sich, acc).
reflexive_case(sichdat, dat).

%!  verb_parts(+Target, -FixedWords, -Lemma, -PerfectAuxiliary) is det.
verb_parts(Word # Target, [Word|Fixed], Lemma, Auxiliary) :- !,
    verb_parts(Target, Fixed, Lemma, Auxiliary).
verb_parts(sein(Target), Fixed, Lemma, sein) :- !,
    verb_parts(Target, Fixed, Lemma, _).
verb_parts(adverb(Word), [], Word, haben) :- !.
verb_parts(Lemma, [], Lemma, Auxiliary) :-
    (   memberchk(Lemma, [sein, werden, bleiben]) -> Auxiliary = sein ; Auxiliary = haben ).

%!  lower_env(+Env, +Form, -Lower) is det.
%   The env of the verb under an auxiliary.
lower_env(Env, Form, Lower) :-
    update(Env, env{form:Form, perfect:_}, Lower).

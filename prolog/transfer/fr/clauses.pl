:- module(fr_clauses, [main_clause/3, clause_body/4, dependent//4, has_gap/1]).
:- encoding(utf8).

/** <module> Transfer of clauses. A clause comes out flat and in English order, with its subject before its verbs. */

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
:- use_module(coordination).
:- use_module(complements).
:- use_module(noun_phrases).
:- use_module(pronouns).
:- use_module(subordinates).
:- use_module(verb_forms).
:- use_module(verbs).

%!  main_clause(+Mood, +Daughters, -Clause) is semidet.
main_clause(Mood, Daughters, Clause) :-
    new_env(Env0),
    update(Env0, env{form:finite}, Env),
    main_clause(Mood, Daughters, Env, Clause), !.

%   So is the other one.  ->  L'autre aussi.
main_clause(statement, [likewise:word(_, From, _), head:word(_, _, To), subj:Subject], Env,
            syn(group, [subj:French, adverb:leaf(word(aussi), From-To, rule(likewise))])) :-
    noun_phrase(Subject, stressed, Env, _, French).
%   Here is the list.  ->  Voici la liste.
main_clause(statement, [front:syn(_, [head:word(adv(Use, _, _), From, _)]), head:word(v(_, _), _, To), frame:_, subj:Subject], Env,
            syn(group, [head:leaf(word(Text), From-To, Why), obj:French])) :-
    word_target(Use, [presenting], Text, Why),
    Why = entry(_, [presenting], _),
    noun_phrase(Subject, obj, Env, _, French).
%   Among them is the shell.  ->  Parmi eux est le shell.
main_clause(statement, [front:Front, head:Verb, frame:Use, subj:Subject], Env0, syn(group, Parts)) :-
    update(Env0, env{subject_agr:Agr}, Env),
    phrase(predicate(syn(s, [front:Front, head:Verb, frame:Use]), Env), Parts, [subj:French]),
    noun_phrase(Subject, subj, Env, Agr, French).
main_clause(statement, Daughters, Env, Clause) :-
    clause_body(syn(s, Daughters), clause(none, plain), Env, Clause).
main_clause(report, Daughters, Env0, Clause) :-
    update(Env0, env{gap:used}, Env),
    clause_body(syn(s, Daughters), clause(none, report), Env, Clause).
main_clause(command, Daughters0, Env0, syn(Label, Parts)) :-
    addressee(Agr),
    update(Env0, env{form:Form, subject_head:addressee, subject_agr:Agr}, Env),
    Label = clause(none, plain),
    (   polite_request(Daughters0, Please, Daughters)
    ->  Form = inf(none),
        split_openers(Daughters, Openers, Rest),
        phrase(( modifiers(Openers, [], Env), [Please], dependent(Form, Env, comp, syn(s, Rest)) ), Parts)
    ;   ( ( setting(style(ui)) ; is_pointer(Daughters0) ; occurs_from(?, 1) ) -> Form = inf(none) ; Form = imp ),
        clause_body(syn(s, Daughters0), Label, Env, syn(_, Parts))
    ).
main_clause(question, Daughters, Env, Clause) :-
    identity_question(Daughters, Env, Clause).
main_clause(question, Daughters0, Env0, Clause) :-
    (   selectchk(fronted:Fronted, Daughters0, Rest)
    ->  ( has_gap(syn(s, Rest)) -> Daughters = Rest ; append(Rest, [adjunct:Fronted], Daughters) )
    ;   Fronted = none, Daughters = Daughters0
    ),
    ( memberchk(pred:syn(vp(finite), _), Daughters) -> Order = plain ; Order = question ),
    update(Env0, env{gap:Fronted, force:question}, Env),
    clause_body(syn(s, Daughters), clause(wh, Order), Env, Clause).
main_clause(subjectless, Daughters, Env0, Clause) :-
    update(Env0, env{voice:subjectless, subject_agr:agr(3, sg, m)}, Env),
    clause_body(syn(s, Daughters), clause(none, plain), Env, Clause).
main_clause(Mood, Daughters, Env0, Clause) :-
    memberchk(Mood-Form, [verbless-pp, gapped-none]),
    update(Env0, env{form:Form}, Env),
    clause_body(syn(s, Daughters), clause(none, plain), Env, Clause).

%   (see below)  ->  (voir ci-dessous)
is_pointer([pred:syn(_, [head:word(_, From, _)|_])]) :-
    Before is From - 1,
    Before > 0,
    token_at(Before, '(').

%   Please wait.  ->  Veuillez patienter.
polite_request(Daughters0, head:leaf(word(Text), From-To, Why), Daughters) :-
    \+ setting(formality(informal)),
    Please = syn(advp(_), [head:word(adv(Use, _, _), From, To0)]),
    (   append(Before, [front:Please|After0], Daughters0),
        ( After0 = [comma:word(_, _, To)|After] -> true ; After = After0, To = To0 )
    ;   append(Before, [pred:Verbal0], Daughters0),
        without_first(adverb:Please, Verbal0, Verbal),
        After = [pred:Verbal], To = To0
    ),
    word_target(Use, [request], Text, Why),
    Why = entry(_, [request], _), !,
    append(Before, After, Daughters).

%   What is the name?  ->  Quel est le nom ?       What is a shell?  ->  Qu'est-ce qu'un shell ?
identity_question(Daughters, Env0, syn(group, Parts)) :-
    (   Daughters = [subj:What, pred:syn(_, [head:Be, frame:Frame, pred:Phrase])]
    ;   Daughters = [fronted:What, head:Be, subj:Phrase, frame:Frame, pred:gap]
    ),
    What = syn(np(_), [head:word(wh(_, _, Use), From, To)]),
    lemma(Frame, be),
    word_target(Use, [identity], det(Which), Why),
    Phrase = syn(np(_), Own),
    noun_phrase(Phrase, stressed, Env0, Agr, French),
    Agr = agr(_, Number, Gender),
    (   memberchk(det:word(det(Article), _, _), Own), satisfies(Article, (possessive ; word(the)))
    ->  update(Env0, env{subject_agr:Agr}, Env),
        phrase(predicate(syn(s, [head:Be, frame:Frame]), Env), Verb, [subj:French]),
        Parts = [wh:leaf(det(Which, Number, Gender), From-To, Why)|Verb]
    ;   Be = word(_, _, End),
        Parts = [wh:leaf(word('qu’est-ce que'), From-End, rule(definition_question)), subj:French]
    ).

%!  has_gap(+Phrase) is semidet.
%   A phrase that was fronted out of this one has left a gap in it.
has_gap(syn(Label, Daughters)) :-
    \+ memberchk(Label, [np(_), wh_clause(_), relative_clause, adverbial_clause(_), aside]),
    member(Role:Phrase, Daughters),
    ( Phrase == gap ; Role \== tough, Role \== gapped_result, has_gap(Phrase) ), !.

%!  dependent(+Form, +Env, +Role, +Phrase)// is semidet.
%   A clause or verb phrase below another. Its understood subject is that of Env.
dependent(Form, Env0, Role, Phrase) -->
    {   update(Env0, env{form:Form, voice:active, negated:no}, Env),
        clause_body(Phrase, clause(none, plain), Env, Clause)
    },
    [Role:Clause].

%!  clause_body(+Phrase, +Label, +Env, -Clause) is semidet.
clause_body(syn(clause(_), Daughters), _, Env, syn(group, Parts)) :-
    compound_phrase(Daughters), !,
    Env = env{gap:Gap},
    ( memberchk(Gap, [none, used]), \+ memberchk(conj:word(conj(_, but), _, _), Daughters) -> Link = que ; Link = none ),
    phrase(coordinated_parts(Daughters, conjoined_clause(next(Env, none), Link), []), Parts).
clause_body(syn(English, Daughters), Label, Env0, syn(Label, Parts)) :-
    (   selectchk(subj:Subject, Daughters, Others)
    ->  split_openers(Daughters, Openers, _),
        append(Openers, Rest, Others),
        referent_head(Subject, Env0, Head),
        update(Env0, env{subject_head:Head, subject_agr:_}, Env),
        phrase(( modifiers(Openers, [], Env), subject_and_predicate(Subject, syn(English, Rest), Env) ), Parts)
    ;   phrase(predicate(syn(English, Daughters), Env0), Parts)
    ), !.

%   que le serveur démarre et [que] le client s'arrête
conjoined_clause(State, Link, Role, Phrase) -->
    { State = next(Env, Repeated) },
    (   { Repeated == none } -> [] ; added(conj, word(Repeated), repeated_que) ),
    { clause_body(Phrase, clause(none, plain), Env, Clause), spent_gap(Env, Later), setarg(1, State, Later),
        setarg(2, State, Link) },
    [Role:Clause].

split_openers([Role:Phrase|Daughters], [Role:Phrase|Openers], Rest) :-
    memberchk(Role, [intro, front, comma, purpose, participle]), !,
    split_openers(Daughters, Openers, Rest).
split_openers(Rest, [], Rest).

%   John is likely to see Mary.  ->  Il est probable que John verra Mary.
subject_and_predicate(Subject, syn(_, [pred:syn(_, Verbal)]), Env0) -->
    {   Subject = syn(np(marker{kind:Kind}), _), Kind \== wh,
        append(Copula, [modal:word(modal_adj(Use), From, To), comp:Lower], Verbal),
        word_target(Use, [raised], modal(that(Adjective, Tense)), Why),
        selectchk(head:Be, Copula, Adverbs),
        Be = word(v(_, Inflection), Start, End)
    }, !,
    { update(Env0, env{subject_agr:agr(3, sg, m)}, Env1), tensed(Env1, Inflection, state, Env) },
    added(subj, pron(subj, 3, sg, m), impersonal),
    verb(verb, être, Start-End, rule(impersonal), Env),
    modifiers(Adverbs, [], Env),
    [pred:leaf(word(Adjective), From-To, Why)],
    added(conj, word(que), impersonal),
    dependent(finite(Tense), Env, clause, syn(s, [subj:Subject, pred:Lower])).
%   The letter was answered.  ->  On a répondu à la lettre.
subject_and_predicate(Subject, Predicate, Env0) -->
    { Env0 = env{form:Form}, Form \== pp, Subject \== gap, lacks_passive(Predicate, Subject, Active0) }, !,
    { update(Env0, env{voice:on, subject_agr:Agr}, Env) },
    (   { without_agent(Active0, By, Agent, Active) }
    ->  silent(active_voice, By),
        subject(Agent, Env, Agr)
    ;   { Active = Active0, Agr = agr(3, sg, m) },
        [subj:syn(np(person, Agr), [head:leaf(word(on), none, rule(active_voice))])]
    ),
    predicate(Active, Env).
subject_and_predicate(Subject, Predicate, Env) -->
    { Env = env{subject_agr:Agr} },
    subject(Subject, Env, Agr),
    predicate(Predicate, Env).

%   the file that you said was gone  ->  le fichier dont vous avez dit qu'il était parti
subject(gap, Env, Agr) --> !,
    { Env = env{gap:Fronted}, noun_phrase(Fronted, prep(de), Env, Agr, French), Agr = agr(Person, Number, Gender) },
    [topic:syn(pp(de), [prep:leaf(prep(de), none, rule(resumptive)), obj:French])],
    added(subj, pron(subj, Person, Number, Gender), resumptive).
subject(syn(vp(Form), Daughters), Env, agr(3, sg, m)) --> !,
    dependent(inf(none), Env, subj, syn(vp(Form), Daughters)).
%   whether it runs  ->  la question de savoir s'il fonctionne
subject(syn(wh_clause(Kind), Daughters), Env, Agr) --> !,
    { Agr = agr(3, sg, f), phrase(wh_clause(Env, clause, syn(wh_clause(Kind), Daughters)), Parts) },
    [subj:syn(np(full, Agr), [head:leaf(word('la question de savoir'), none, rule(question_as_subject))|Parts])].
subject(Phrase, Env, Agr) -->
    {   Env = env{form:Form},
        ( Form == pp -> Place = bare ; Form == none -> Place = stressed ; Place = subj ),
        noun_phrase(Phrase, Place, Env, Agr, French)
    },
    [subj:French].

%   Only a direct object can be the subject of a French passive. Active has the subject back in its slot.
lacks_passive(syn(Label, Daughters), Subject, syn(Label, Active)) :-
    \+ compound_phrase(Daughters),
    (   append(Before, [promoted:Role|After], Daughters)
    ->  Role \== nothing,
        memberchk(frame:Use, Before),
        head_of(Subject, Head),
        choose(Use, [Role-Head], Cases, _, _),
        slot_case(Role, Cases, Case),
        Case \== acc,
        ( selectchk(ptcl:Stranded, After, Rest), Role = pobj(_) -> Spent = [ptcl:Stranded] ; Rest = After, Spent = [] ),
        (   Role = pobj(Preposition), Spent = [_:word(_, From, To)], Case == default
        ->  once(( lemma(Lexeme, Preposition), terminal(Lexeme, _, prep(Own, _), _) )),
            Filler = syn(pp(Preposition), [head:word(prep(Own, Preposition), From, To), obj:Subject])
        ;   Filler = Subject
        ),
        append([Before, Spent, [Role:Filler], Rest], Active)
    ;   member(Role, [pred, comp]),
        select(Role:Lower, Daughters, Role:Changed, Active),
        Lower = syn(vp(Form), _),
        ( Form == passive -> Role == comp ; true ),
        lacks_passive(Lower, Subject, Changed)
    ), !.

without_agent(syn(Label, Daughters), By, Agent, syn(Label, Rest)) :-
    (   selectchk(agent:syn(_, [head:By, obj:Agent]), Daughters, Rest), Agent \== gap
    ->  true
    ;   member(Role, [pred, comp]),
        select(Role:Lower, Daughters, Role:Changed, Rest),
        without_agent(Lower, By, Agent, Changed)
    ), !.

:- module(de_subordinates,
          [ that_clause//3,
            wh_clause//3,
            adverbial_clause//4,
            absolute_clause//3,
            relative_clause//4,
            reduced_relative//4,
            infinitive_clause//3,
            introduced_infinitive//4,
            purpose_clause//3,
            participle_clause//3,
            finite_complement//2,
            finite_gerund//4,
            has_agent/1
          ]).
:- encoding(utf8).

/** <module> Transfer of dependent clauses */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(occurs)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../../modl/sentence_facts').
:- use_module('../choice').
:- use_module('../english_trees').
:- use_module('../notes').
:- use_module('../structure').
:- use_module(labels).
:- use_module(adjectives).
:- use_module(adjuncts).
:- use_module(clauses).
:- use_module(gerunds).
:- use_module(prepositions).
:- use_module(texts).
:- use_module(verbs).

:- meta_predicate each_conjunct(4, +, +, ?, ?).

%   Coordinated clauses go between one pair of commas.
each_conjunct(Transfer, Role, syn(_, Daughters)) -->
    { compound_phrase(Daughters), phrase(conjuncts(Daughters, Transfer, []), Parts) },
    [Role:syn(subordinate(coordinated), Parts)].

dependent_body(Phrase, Form, Label, Env0, body:Clause) :-
    Label = clause{order:final, mood:dependent},
    Env0 = env{force:Outer, governor:Governor},
    (   ( Outer == habit ; Outer == label ; Outer == anterior, Governor \== other ) -> Force = assertion ; Force = Outer ),
    update(Env0, env{form:Form, voice:active, governor:other, force:Force}, Env),
    clause_body(Phrase, Label, Env, Clause).

%!  that_clause(+Env, +Role, +Phrase)// is semidet.
that_clause(Env, Role, Phrase) -->
    each_conjunct(that_clause(Env), Role, Phrase), !.
that_clause(Env, Role, syn(_, Daughters)) -->
    {   ( memberchk(complementiser:word(_, From, To), Daughters) -> Span = From-To ; Span = none ),
        ( memberchk(body:Phrase, Daughters) -> true ; Phrase = syn(clause(np), Daughters) ),
        dependent_body(Phrase, finite(_), clause{}, Env, Body)
    },
    [Role:syn(subordinate(complement(Span)), [Body])].

%!  finite_complement(+Phrase, +Env)// is semidet.
%   wants the woman to buy  ->  will, dass die Frau kauft
finite_complement(Phrase, Env) -->
    {   (   Phrase = syn(clause(_), _) -> Missing = none, Inner = Env
        ;   repeated_subject(Env, Missing, Inner)
        ),
        dependent_body(Phrase, finite(pres), clause{missing:Missing}, Inner, Body)
    },
    [clause:syn(subordinate(complement(none)), [Body])].

%   The subject of the clause above, even if it is a thing.
repeated_subject(Env, Missing, Inner) :-
    (   Env = env{subject_head:Head, subject_agr:Agr}, Head \== other, Head \== addressee -> Missing = pronoun(Agr), Inner = Env
    ;   understood_subject(Env, Missing, Inner)
    ).

understood_subject(Env, Missing, Inner) :-
    (   has_agent(Env)
    ->  Env = env{subject_agr:Agr}, Missing = pronoun(Agr), Inner = Env
    ;   ( occurs_from(your, 1) ; occurs_from(you, 1) )
    ->  addressee(Agr), Missing = pronoun(Agr),
        update(Env, env{subject_agr:Agr}, Inner)
    ;   Missing = man,
        update(Env, env{subject_agr:agr(3, sg, m)}, Inner)
    ).

%!  has_agent(+Env) is semidet.
%   The subject of the clause can be the one who acts in a clause below it.
has_agent(env{subject_head:Head, voice:Voice, form:Form}) :-
    (   Head == addressee -> Form \== inf ; Voice == active, isa(Head, animate) ).

%!  wh_clause(+Env, +Role, +Phrase)// is semidet.
wh_clause(Env, Role, Phrase) -->
    each_conjunct(wh_clause(Env), Role, Phrase), !.
wh_clause(Env0, Role, syn(_, Daughters)) -->
    { update(Env0, env{gap:none}, Env), phrase(wh_parts(Daughters, Env), Parts) },
    [Role:syn(subordinate(question), Parts)].

wh_parts([head:word(subconj(Use), From, To), body:Phrase|Alternative], Env) --> !,
    { word_target(Use, [], Text, Why), with_sollen(Phrase, Asked), question_body(Asked, no, Env, Body) },
    [intro:leaf(word(Text), From-To, Why), Body],
    (   { span(syn(_, Alternative), Span) } -> [tail:leaf(word('oder nicht'), Span, rule(whether_or_not))] ; [] ).
wh_parts([fronted:Fronted], Env) --> !,
    (   { Fronted = syn(np(_), _) } -> free_phrase(Env, intro, Fronted) ; fronted_adjunct(Fronted, Env) ).
wh_parts([fronted:Fronted, body:Phrase], Env0) --> !,
    (   { has_gap(Phrase) }
    ->  { update(Env0, env{gap:Fronted}, Env), with_sollen(Phrase, Asked), question_body(Asked, yes, Env, Body) }
    ;   fronted_adjunct(Fronted, Env0),
        { question_body(Phrase, no, Env0, Body) }
    ),
    [Body].
wh_parts(Daughters, Env) -->
    { question_body(syn(clause(none), Daughters), yes, Env, Body) },
    [Body].

%   which file to use  ->  welche Datei Sie verwenden sollen
with_sollen(Phrase, Asked) :-
    (   Phrase = syn(vp(to), Daughters), selectchk(head:word(t(to), From, To), Daughters, head:word(obligation, From, To), Own)
    ->  Asked = syn(vp(to), Own)
    ;   Asked = Phrase
    ).

%   how to run it  ->  wie Sie es ausführen
%   whether to delete the file  ->  ob die Datei gelöscht werden soll
question_body(Phrase, Wh, Env0, body:Clause) :-
    Phrase = syn(vp(to), Own), memberchk(head:word(obligation, _, _), Own),
    \+ has_agent(Env0),
    verb_daughters(Phrase, Daughters), memberchk(obj:_, Daughters), \+ has_no_passive(Daughters), !,
    update(Env0, env{form:finite(pres), voice:demoted, governor:other}, Env),
    clause_body(Phrase, clause{order:final, mood:dependent, wh:Wh}, Env, Clause).
question_body(Phrase, Wh, Env0, Body) :-
    (   Phrase = syn(vp(to), _)
    ->  understood_subject(Env0, Missing, Env), Form = finite(pres)
    ;   Env = Env0, Missing = none, Form = finite(_)
    ),
    dependent_body(Phrase, Form, clause{wh:Wh, missing:Missing}, Env, Body).

has_gap(syn(Label, Daughters)) :-
    (   Label = clause(Gap) -> Gap \== none ; sub_term(_:Filler, Daughters), Filler == gap -> true ).

fronted_adjunct(Phrase, Env) -->
    (   { Phrase = syn(pp(_), _) } -> adjunct_pp(Phrase, place, Env, intro) ; adverb_phrase(Env, intro, Phrase) ).

%!  relative_clause(+Antecedent, +Env, +Role, +Phrase)// is semidet.
%   Antecedent is the agr of the noun, or `sentence`.
relative_clause(Antecedent, Env, Role, Phrase) -->
    each_conjunct(relative_clause(Antecedent, Env), Role, Phrase), !.
relative_clause(Antecedent, Env0, Role, syn(_, Daughters)) -->
    {   Env0 = env{governor:Noun},
        update(Env0, env{antecedent:Antecedent, gap:none}, Env),
        ignore(( Daughters = [_:syn(np(_), [head:word(_, From, _)|_])|_], note(From, note{antecedent:referent(_, Noun)}) )),
        (   Daughters = [body:Phrase]
        ->  Own = [fronted:relative_pronoun(Noun), body:Phrase]
        ;   Own = Daughters
        ),
        phrase(wh_parts(Own, Env), Parts)
    },
    [Role:syn(subordinate(relative), Parts)].

%!  reduced_relative(+Phrase, +Kind, +Agr, +Env)// is semidet.
%   the macro issued by it  ->  das Makro, das davon ausgegeben wird
reduced_relative(Phrase, Kind, Agr, Env0) -->
    {   Env0 = env{governor:Noun},
        supplied_clause_env(Env0, Noun, Agr, used, Env),
        phrase(reduced_body(Kind, Phrase, Env), Daughters)
    },
    [clause:syn(subordinate(relative), [body:syn(clause{order:final, mood:dependent, wh:no, missing:relative(Agr)}, Daughters)])].

%   For a clause that is finite in German alone: verb last, in the present.
supplied_clause_env(Env0, Subject, Agr, Gap, Env) :-
    update(Env0, env{subject_head:Subject, subject_agr:Agr, subject_case:nom, finite_agr:Agr, order:final, gap:Gap,
                     form:finite(pres), voice:active, negated:no, perfect:_, governor:other}, Env).

reduced_body(active, Phrase, Env) -->
    predicate(Phrase, Env).
reduced_body(passive, Phrase, Env) -->
    {   verb_daughters(Phrase, Daughters), memberchk(frame:Use, Daughters), isa(Use, state), \+ memberchk(agent:_, Daughters)
    ->  Auxiliary = sein
    ;   Auxiliary = werden
    },
    under(Auxiliary, pp, passive, Phrase, Env).
reduced_body(intended, Phrase, Env) -->
    under(sollen, inf, active, Phrase, Env).
reduced_body(gerundive, Phrase, Env) -->
    under(sein, zuinf, active, Phrase, Env).
reduced_body(adjective, Phrase, Env) -->
    verb(sein, none, rule(reduced_relative), Env),
    adjective_phrase(inflection{declension:none}, Env, pred, Phrase).

under(Auxiliary, Form, Voice, Phrase, Env) -->
    verb(Auxiliary, none, rule(reduced_relative), Env),
    { update(Env, env{form:Form, voice:Voice, perfect:_, finite_agr:_, subject_case:_}, Lower) },
    predicate(Phrase, Lower).

%!  infinitive_clause(+Env, +Role, +Phrase)// is semidet.
infinitive_clause(Env, Role, Phrase) -->
    introduced_infinitive([], Env, Role, Phrase).

%!  introduced_infinitive(+Intro, +Env, +Role, +Phrase)// is semidet.
introduced_infinitive(Intro, Env, Role, Phrase) -->
    { dependent_body(Phrase, zuinf, clause{}, Env, Body), append(Intro, [Body], Parts) },
    [Role:syn(subordinate(infinitive), Parts)].

%!  purpose_clause(+Env, +Role, +Phrase)// is semidet.
purpose_clause(Env, Role, Phrase) -->
    introduced_infinitive([intro:leaf(word(um), none, rule(purpose))], Env, Role, Phrase).

%!  participle_clause(+Env, +Role, +Phrase)// is semidet.
participle_clause(Env, Role, syn(vp(passive), Daughters)) --> !,
    { participle_phrase(syn(vp(passive), Daughters), Env, Clause) },
    (   { Role == front } -> [front:Clause] ; [Role:syn(subordinate(adverbial), [body:Clause])] ).
participle_clause(Env, Role, Phrase) -->
    {   verb_daughters(Phrase, [head:word(aux(_, _, en), _, _)|_])
    ->  Conjunction = nachdem
    ;   ( Role == front ; has_agent(Env) )
    ->  Conjunction = indem
    ;   verb_daughters(Phrase, Daughters), member(Slot:_, Daughters), memberchk(Slot, [inf, pred])
    ->  Conjunction = wodurch
    ;   Conjunction = wobei
    },
    finite_gerund([intro:leaf(word(Conjunction), none, rule(participle_clause))], Env, Role, Phrase).

%!  finite_gerund(+Intro, +Env, +Role, +Phrase)// is semidet.
%   before buying the car  ->  bevor sie den Wagen kauft, or, with no one to do it, bevor der Wagen gekauft wird
finite_gerund(Intro, Env0, Role, Phrase) -->
    {   verb_daughters(Phrase, Daughters),
        (   Env0 = env{form:finite(Main)}, Main == past -> Tense = past
        ;   Env0 = env{force:anterior}, memberchk(frame:Use, Daughters), lemma(Use, be) -> Tense = past
        ;   Tense = pres
        ),
        (   \+ has_agent(Env0), memberchk(obj:_, Daughters), \+ has_no_passive(Daughters)
        ->  update(Env0, env{form:finite(Tense), voice:demoted, governor:other}, Env),
            clause_body(Phrase, clause{order:final, mood:dependent}, Env, Clause),
            Body = body:Clause
        ;   Env0 = env{subject_agr:Agr},
            dependent_body(Phrase, finite(Tense), clause{missing:pronoun(Agr)}, Env0, Body)
        ),
        append(Intro, [Body], Parts)
    },
    [Role:syn(subordinate(adverbial), Parts)].

has_no_passive(Daughters) :-
    memberchk(frame:Use, Daughters),
    word_target(Use, [], Verb, _),
    memberchk(Verb, [bedeuten, besitzen, enthalten, haben, kosten, lassen, umfassen]).

%!  adverbial_clause(+Facts, +Env, +Role, +Phrase)// is semidet.
adverbial_clause(Facts, Env, Role, Phrase) -->
    each_conjunct(adverbial_clause(Facts, Env), Role, Phrase), !.
%   Had it run  ->  Wäre es gelaufen
adverbial_clause(_, Env0, Role, syn(adverbial_clause(conditional), Daughters)) --> !,
    {   update(Env0, env{form:finite(subj2), voice:active, governor:other, force:condition}, Env),
        clause_body(syn(clause(none), Daughters), clause{order:first, mood:dependent}, Env, Clause)
    },
    [Role:syn(subordinate(adverbial), [body:Clause])].
%   for it to work  ->  damit es funktioniert
adverbial_clause(Facts, Env, Role, syn(adverbial_clause(infinitive), [for:word(_, From, To)|Daughters])) --> !,
    {   ( memberchk(conjunction(Text), Facts) -> true ; Text = damit ),
        dependent_body(syn(clause(none), Daughters), finite(pres), clause{}, Env, Body)
    },
    [Role:syn(subordinate(adverbial), [intro:leaf(word(Text), From-To, rule(for_infinitive)), Body])].
%   whatever you choose  ->  unabhängig davon, was Sie wählen
adverbial_clause(_, Env, Role, syn(adverbial_clause(concessive), [question:Question])) --> !,
    { phrase(( added(sign, punct(',', added), concessive), added(intro, word('unabhängig davon'), concessive), wh_clause(Env, clause, Question) ), Parts) },
    [Role:syn(text, Parts)].
%   nur, wenn es läuft
adverbial_clause(Facts, Env, clause, syn(Label, [focus:Word|Daughters])) --> !,
    adverb_phrase(Env, focus, Word),
    adverbial_clause(Facts, Env, clause, syn(Label, Daughters)).
adverbial_clause(Given, Env0, Role, syn(_, Daughters)) -->
    {   append(Focus, [head:word(subconj(Use), From, To), Kind:Phrase], Daughters),
        ( Kind == gapped -> Gap = used ; Gap = none ),
        clause_force(Use, Env0, Force),
        update(Env0, env{gap:Gap, force:Force, governor:other}, Env),
        findall(Fact, body_fact(Kind, Phrase, Env, Fact), Facts, Given),
        word_target(Use, Facts, Target, Why),
        phrase(foldl(focus_word(Env), Focus), Before)
    },
    adverbial_body(Target, Phrase, Before, From-To, Why, Env, Role).

%!  absolute_clause(+Daughters, +Env, +Place)// is semidet.
%   with the engine running  ->  wenn der Motor läuft; after the main clause, wobei der Motor läuft
absolute_clause(Daughters, Env0, Place) -->
    {   append(With, [subj:Subject, pred:Verbal], Daughters),
        ( span(syn(with, With), Span) -> true ; Span = none ),
        ( Place == front -> Role = front, Conjunction = wenn ; Role = clause, Conjunction = wobei ),
        head_of(Subject, Head),
        supplied_clause_env(Env0, Head, Agr, none, Env),
        phrase(( governed(Subject, nom, none, Env, Agr, subj),
                 ( { Verbal = syn(vp(ing), _) } -> predicate(Verbal, Env) ; under(sein, pp, passive, Verbal, Env) )
               ), Parts),
        Body = syn(clause{order:final, mood:dependent, wh:no, missing:none}, Parts)
    },
    [Role:syn(subordinate(adverbial), [intro:leaf(word(Conjunction), Span, rule(absolute_clause)), body:Body])].

focus_word(Env, _:Word) -->
    adverb_phrase(Env, intro, Word).

clause_force(Use, env{force:Main}, Force) :-
    (   isa(Use, unreal) -> Force = unreal
    ;   isa(Use, condition) -> ( Main == unreal -> Force = unreal ; Force = condition )
    ;   isa(Use, anterior) -> Force = anterior
    ;   satisfies(Use, word([once, 'as soon as', until])) -> Force = result
    ;   satisfies(Use, word([before, whenever, 'each time', 'every time'])) -> Force = event
    ;   Force = assertion
    ).

body_fact(_, _, env{form:Form, voice:active}, under_perfect) :-
    Form == pp.
%   as you type
body_fact(body, syn(clause(_), Daughters), _, ongoing) :-
    memberchk(pred:syn(_, Verbal), Daughters),
    memberchk(head:word(v(Verb, _), _, _), Verbal),
    \+ satisfies(Verb, (stative ; word([be, have, need]))),
    \+ ( member(Role:_, Verbal), memberchk(Role, [obj, fin, inf, wh, binf]) ),
    span(syn(clause, Daughters), From-_), Comma is From - 2, \+ token_at(Comma, ',').
body_fact(_, syn(pp(_), _), _, located).
body_fact(gapped, _, _, gapped).
body_fact(subjectless, _, _, gapped).
body_fact(_, syn(vp(ing), Daughters), Env, Fact) :-
    (   nominalisable(syn(vp(ing), Daughters)) -> true ; \+ has_agent(Env), Daughters = [head:_, frame:_, inf:_] ),
    ( Fact = ing ; \+ has_agent(Env), Fact = unattributed ).
body_fact(_, syn(Label, _), _, verbless) :-
    Label \= clause(_),
    Label \== vp(ing).
body_fact(_, syn(clause(_), Daughters), _, past) :-
    memberchk(pred:Predicate, Daughters),
    verb_daughters(Predicate, Verbal),
    memberchk(head:word(Terminal, _, _), Verbal),
    arg(2, Terminal, Inflection),
    memberchk(Inflection, [ed, was, were]).

adverbial_body(pc(Preposition, Case), Phrase, Before, Span, Why, Env, Role) --> !,
    {   gerund_phrase(Phrase, Case, article, Env, Nominal),
        append(Before, [prep:leaf(prep(Preposition), Span, Why), obj:Nominal], Parts),
        ( Role == clause -> Place = adjunct ; Place = Role )
    },
    [Place:syn(pp, Parts)].
%   more than her father does  ->  mehr als ihr Vater
adverbial_body(Text, syn(clause(elliptical), Daughters0), [], Span, Why, Env, _) --> !,
    {   selectchk(elided:Auxiliary, Daughters0, Daughters),
        phrase(( silent(comparative_ellipsis, Auxiliary), remnants(Daughters, Env) ), Parts)
    },
    [comparison:syn(group, [intro:leaf(word(Text), Span, Why)|Parts])].
%   mehr als zuvor
adverbial_body(als, Phrase, [], Span, Why, Env, clause) -->
    { Phrase = syn(Label, _), memberchk(Label, [advp(_), adjp(_), pp(_)]) }, !,
    { phrase(free_phrase(Env, body, Phrase), Parts) },
    [comparison:syn(group, [intro:leaf(word(als), Span, Why)|Parts])].
adverbial_body(Text, syn(vp(finite), Daughters), Before, Span, Why, Env0, Role) --> !,
    {   update(Env0, env{subject_agr:agr(3, sg, nt), subject_head:other}, Env),
        dependent_body(syn(vp(finite), Daughters), finite(_), clause{missing:pronoun(agr(3, sg, nt))}, Env, Body),
        append(Before, [intro:leaf(word(Text), Span, Why), Body], Parts)
    },
    [Role:syn(subordinate(adverbial), Parts)].
adverbial_body(main(Text), Phrase, Before, Span, Why, Env0, Role) -->
    { Phrase = syn(clause(_), _) }, !,
    {   update(Env0, env{form:finite(_), voice:active, governor:other}, Env),
        clause_body(Phrase, clause{order:second, mood:statement}, Env, Clause),
        append(Before, [intro:leaf(word(Text), Span, Why), body:Clause], Parts)
    },
    [Role:syn(subordinate(adverbial), Parts)].
%   sofern es nicht läuft       wenn es das nächste Mal läuft
adverbial_body(Text # Adverb, Phrase, Before, Span, Why, Env, Role) --> !,
    { phrase(adverbial_body(Text, Phrase, Before, Span, Why, Env, Role), [Role:syn(Label, Parts0)]) },
    {   append(Intro, [body:syn(Own, Daughters)], Parts0),
        ( Adverb == nicht -> Kind = neg ; Kind = adverb ),
        append(Intro, [body:syn(Own, [Kind:leaf(word(Adverb), Span, Why)|Daughters])], Parts)
    },
    [Role:syn(Label, Parts)].
%   while offline  ->  während Sie offline sind
adverbial_body(copula(Text), Phrase, Before, Span, Why, Env0, Role) --> !,
    {   repeated_subject(Env0, Missing, Inner),
        Inner = env{subject_head:Head, subject_agr:Agr, gap:Gap},
        supplied_clause_env(Inner, Head, Agr, Gap, Env),
        phrase(( verb(sein, none, rule(understood_copula), Env), free_phrase(Env, pred, Phrase) ), Daughters),
        Body = syn(clause{order:final, mood:dependent, wh:no, missing:Missing}, Daughters),
        append(Before, [intro:leaf(word(Text), Span, Why), body:Body], Parts)
    },
    [Role:syn(subordinate(adverbial), Parts)].
adverbial_body(Target, Phrase, Before, Span, Why, Env, Role) -->
    {   ( Target = main(Text) -> true ; Text = Target ),
        append(Before, [intro:leaf(word(Text), Span, Why)], Intro),
        Phrase = syn(Label, _)
    },
    (   { Label == vp(ing) }
    ->  finite_gerund(Intro, Env, Role, Phrase)
    ;   { Label == vp(base) }
    ->  introduced_infinitive(Intro, Env, Role, Phrase)
    ;   {   (   Label = clause(_)
            ->  (   Env = env{force:unreal}, body_fact(body, Phrase, Env, past) -> Tense = subj2 ; true ),
                dependent_body(Phrase, finite(Tense), clause{}, Env, Body),
                Rest = [Body]
            ;   phrase(free_phrase(Env, body, Phrase), Rest)
            ),
            append(Intro, Rest, Parts)
        },
        [Role:syn(subordinate(adverbial), Parts)]
    ).

remnants([subj:Subject, obj:Object], Env) --> !,
    (   { Subject = syn(np(marker{kind:pronoun(_)}), _) } -> silent(comparative_ellipsis, Subject) ; free_phrase(Env, subj, Subject) ),
    governed(Object, acc, none, Env, _, obj).
remnants([subj:Subject], Env) -->
    free_phrase(Env, subj, Subject).

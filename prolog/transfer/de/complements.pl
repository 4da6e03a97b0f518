:- module(de_complements,
          [ complements//3,
            complement//5,
            subject//4,
            filled_gap/3,
            referent_head/2
          ]).
:- encoding(utf8).

/** <module> Transfer of slot fillers, in the cases that their heads give them */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../choice').
:- use_module('../english_trees').
:- use_module('../notes').
:- use_module('../structure').
:- use_module(labels).
:- use_module(adjectives).
:- use_module(adjuncts).
:- use_module(clauses).
:- use_module(noun_phrases).
:- use_module(prepositions).
:- use_module(subordinates).
:- use_module(texts).
:- use_module(verbs).

%!  complements(+Daughters, +Cases, +Env)// is semidet.
%   Transfers all that depends on a verb. Cases is a list of Role-Case-Agr.
complements(Daughters, Cases, Env) -->
    { append(Before, [sign:Colon|After], Daughters), Colon = word(t(:), _, _) }, !,
    complements(Before, Cases, Env),
    { phrase(( sign(sign, Colon), complements(After, Cases, Env) ), Parts) },
    [tail:syn(text, Parts)].
%   It may take minutes[, depending on the speed].  What a comma sets off stays at the end.
complements(Daughters, Cases, Env) -->
    {   append(Before, [comma:Comma, adjunct:Phrase], Daughters), Phrase = syn(pp(_), _),
        Env = env{form:Form}, Form \= gerund(_), Form \= participle(_, _)
    }, !,
    complements(Before, Cases, Env),
    { phrase(( sign(sign, Comma), adjunct_pp(Phrase, place, Env, adjunct) ), Parts) },
    [tail:syn(text, Parts)].
complements(Daughters, Cases, Env0) -->
    { controller(Daughters, Cases, Env0, Env) },
    (   { selectchk(obj:Subject, Daughters, Rest0), select(Role:syn(vp(Form), Own), Rest0, Rest),
          memberchk(Role, [inf, binf, ing]), raises_object(Cases, Subject, syn(vp(Form), Own)) }
    ->  foldl(dependent(Cases, Env0, Env), Rest),
        finite_complement(syn(clause(none), [subj:Subject, pred:syn(vp(Form), Own)]), Env0)
    ;   foldl(dependent(Cases, Env0, Env), Daughters)
    ).

%   allows it to be used  ->  ermöglicht, dass es verwendet wird
raises_object(Cases, Object, Infinitive) :-
    (   memberchk(obj-subj-_, Cases)
    ->  true
    ;   Object = syn(_, _),
        memberchk(inf-zu-_, Cases),
        verb_daughters(Infinitive, Daughters),
        memberchk(head:word(aux(_, _, passive), _, _), Daughters)
    ).

%   The object, if there is one, is the understood subject of an infinitive.
controller(Daughters, Cases, Env0, Env) :-
    (   member(Role, [obj, iobj]), memberchk(Role:Object, Daughters), memberchk(Role-_-Agr, Cases)
    ->  head_of(Object, Head),
        update(Env0, env{subject_head:Head, subject_agr:Agr, finite_agr:_, subject_case:_}, Env)
    ;   Env = Env0
    ).

dependent(_, _, _, promoted:_) --> !.
dependent(_, _, _, Role:Word) -->
    { Role == ptcl ; Role == refl ; Role == elided }, !,
    silent(Role, Word).
%   , wenn sie leer ist, [und andernfalls 1]
dependent(Cases, Env, _, again:syn(_, Daughters)) -->
    { selectchk(condition:Condition, Daughters, Others) }, !,
    {   ( memberchk(obj-Case-_, Cases), \+ Env = env{voice:passive} -> true ; Case = nom ),
        append(Link, [obj:Object], Others),
        (   Condition = word(_, _, _)
        ->  Rest = ( adverb_phrase(Env, adverb, Condition), governed(Object, Case, none, Env, _, obj) )
        ;   Rest = ( governed(Object, Case, none, Env, _, obj), adverbial_clause([], Env, clause, Condition) )
        ),
        phrase(( conjuncts(Link, free_phrase(Env), []), Rest ), Parts)
    },
    [tail:syn(text, Parts)].
%   durch B [und C durch D]
dependent(Cases, Env, _, again:syn(_, Daughters)) --> !,
    {   findall(Role-Case-_, member(Role-Case-_, Cases), Fresh),
        append(Link, [obj:Object, Second], Daughters),
        phrase(( conjuncts(Link, free_phrase(Env), []), complements([obj:Object, Second], Fresh, Env) ), Parts)
    },
    [pobj:syn(group, Parts)].
%   It depends on:  ->  Es hängt ab von:
dependent(Cases, _, _, dangling:word(prep(Use, Preposition), From, To)) --> !,
    {   word_target(Use, [], Default, Why),
        ( memberchk(pobj(Preposition)-Case-_, Cases) -> true ; Case = Default )
    },
    (   { Case == als -> Text = als ; compound(Case), arg(1, Case, Text) }
    ->  [tail:leaf(word(Text), From-To, Why)]
    ;   [silent:leaf(silent, From-To, rule(plain_case))]
    ).
dependent(Cases, Env, Controlled, Role:Filler) -->
    (   { memberchk(Role-Case-Agr, Cases) -> true ; default_case(Role, Case) }
    ->  (   { memberchk(Role, [inf, binf, ing]) }
        ->  complement(Role, Filler, Case, Controlled, Agr)
        ;   { Case == als }
        ->  { ( memberchk(obj-acc-_, Cases), \+ Env = env{voice:passive} -> Same = acc ; Same = nom ) },
            complement(Role, Filler, as(Same), Env, Agr)
        ;   { Case == pred, memberchk(obj-acc-_, Cases), Filler = syn(np(_), _), \+ Env = env{voice:passive} }
        ->  complement(pred, Filler, acc, Env, Agr)
        ;   complement(Role, Filler, Case, Env, Agr)
        )
    ;   adjuncts([Role:Filler], Env)
    ), !.

default_case(agent, agent).
default_case(obj, acc).
default_case(iobj, dat).
default_case(pobj(_), loc).
default_case(dir, dir).
default_case(loc, loc).
default_case(pred, pred).
default_case(fin, dass).
default_case(wh, wh).
default_case(inf, zu).

%!  filled_gap(+Filler, +Env, -Phrase) is det.
%   A fronted phrase is translated where its gap is.
filled_gap(Filler, env{gap:Gap}, Phrase) :-
    (   Filler == gap -> Phrase = Gap ; Phrase = Filler ).

%!  referent_head(+Phrase, -Head) is det.
%   The head of a phrase, or of what it stands for if it is a pronoun.
referent_head(syn(np(_), [head:word(Terminal, From, _)|_]), Head) :-
    Terminal \= wh(wh, _, _),
    note(From, note{antecedent:Link}),
    nonvar(Link),
    Link = referent(_, Head), !.
referent_head(relative_pronoun(Head), Head) :- !.
referent_head(Phrase, Head) :-
    head_of(Phrase, Head).

%!  subject(+Phrase, +Case, +Env, -Agr)// is semidet.
subject(used, _, _, _) --> !.
subject(syn(vp(to), Daughters), _, Env, agr(3, sg, nt)) --> !,
    infinitive_clause(Env, subj, syn(vp(to), Daughters)).
subject(syn(wh_clause(Kind), Daughters), _, Env, agr(3, sg, nt)) --> !,
    wh_clause(Env, subj, syn(wh_clause(Kind), Daughters)).
subject(Phrase, Written, Env, Agr) -->
    { ( ( memberchk(Written, [nom, acc, dat]) ; Written = pc(_, _) ) -> Case = Written ; Case = nom ) },
    { Case = pc(_, _) -> Role = topic ; Role = subj },
    { Case == nom, Env = env{form:Form}, Form == pp -> Wanted = no_article(nom) ; Wanted = Case },
    governed(Phrase, Wanted, none, Env, Agr, Role).

%!  complement(+Role, +Filler, +Case, +Env, -Agr)// is semidet.
complement(Role, Filler, Case, Env, Agr) -->
    { filled_gap(Filler, Env, Phrase) },
    (   { Phrase == used ; Phrase == none }
    ->  []
    ;   { Phrase = syn(Label, _) ; Label = other }
    ->  filler(Label, Phrase, Role, Case, Env, Agr)
    ).

filler(vp(Form), Phrase, Role, Case, Env, _) --> !,
    (   { Role == pred, Form == passive }
    ->  { participle_phrase(Phrase, Env, Clause) },
        [pred:Clause]
    ;   verbal_complement(Case, Phrase, Env)
    ).
filler(that_clause, Phrase, _, Case, Env0, _) --> !,
    { Env0 = env{governor:Verb, subject_head:Subject}, ( isa(Verb, state), isa(Subject, human) -> update(Env0, env{force:result}, Env) ; Env = Env0 ) },
    correlate(Case),
    { phrase(that_clause(Env, clause, Phrase), [Clause]) },
    (   { Case == ob, Clause = _:syn(subordinate(complement(Span)), Body) }
    ->  [clause:syn(subordinate(question), [intro:leaf(word(ob), Span, governed_by(Verb))|Body])]
    ;   [Clause]
    ).
%   dauert Minuten, bis es anhält
filler(adverbial_clause(infinitive), Phrase, _, pc(bis, _), Env, _) --> !,
    adverbial_clause([conjunction(bis)], Env, clause, Phrase).
%   wartet darauf, dass es anhält
filler(adverbial_clause(infinitive), syn(_, [for:For|Daughters]), _, Case, Env, _) --> !,
    silent(for_infinitive, For),
    (   { Case = pc(Preposition, _) } -> correlate(da(Preposition)) ; [] ),
    finite_complement(syn(clause(none), Daughters), Env).
filler(wh_clause(_), Phrase, _, Case, Env, _) --> !,
    correlate(Case),
    wh_clause(Env, clause, Phrase).
filler(quotation(_), Phrase, _, _, Env, _) --> !,
    { phrase(free_phrase(Env, speech, Phrase), Speech) },
    [clause:syn(text, [sign:leaf(punct(:, added), none, rule(direct_speech))|Speech])].
filler(adjp(_), Phrase, _, as(_), Env, _) --> !,
    { phrase(( added(prep, word(als), prepositional_case), adjective_phrase(inflection{declension:none}, Env, obj, Phrase) ), Parts) },
    [pred:syn(pp, Parts)].
filler(adjp(_), Phrase, _, _, Env, _) --> !,
    adjective_phrase(inflection{declension:none}, Env, pred, Phrase).
filler(advp(_), Phrase, _, _, Env, _) --> !,
    adverb_phrase(Env, pred, Phrase).
filler(other, word(Terminal, From, To), _, _, Env, _) --> !,
    adverb_phrase(Env, pred, word(Terminal, From, To)).
filler(pp(_), Phrase, _, Case, Env, _) -->
    { memberchk(Case-Direction, [dir-goal, loc-place, pred-place]) }, !,
    adjunct_pp(Phrase, Direction, Env, pobj).
filler(pp(_), Phrase, _, Case, Env, Agr) --> !,
    { german_role(Case, Role) },
    slot_pp(Case, Env, Agr, Role, Phrase).
filler(_, Phrase, English, Written, Env, Agr) -->
    {   ( ( Written == pred ; Written == subj ; Written == loc ; Written == dir ) -> Case = nom ; Case = Written ),
        (   English == pred, Written \== acc -> Role = pred
        ;   English == pred, Env = env{subject_head:Subject}, \+ lemma(Subject, there) -> Role = pred
        ;   Case == nom, Env = env{subject_case:Own}, ( Own == none ; compound(Own) ) -> Role = subj
        ;   german_role(Case, Role)
        )
    },
    governed(Phrase, Case, none, Env, Agr, Role).

german_role(Case, Role) :-
    (   memberchk(Case, [acc, nom, gen]) -> Role = obj
    ;   Case == dat -> Role = iobj
    ;   Case == agent -> Role = adjunct
    ;   Role = pobj
    ).

correlate(da(Preposition)) --> !,
    { pronominal_adverb(da, Preposition, Text) -> true ; Text = Preposition },
    added(pobj, word(Text), correlate).
correlate(_) --> [].

verbal_complement(same_form, Phrase, Env0) --> !,
    { update(Env0, env{force:habit}, Env) },
    predicate(Phrase, Env).
verbal_complement(inf, Phrase, Env0) --> !,
    { lower_env(Env0, inf, Env) },
    predicate(Phrase, Env).
verbal_complement(dass, Phrase, Env) --> !,
    finite_complement(Phrase, Env).
%   "scheint zu laufen" makes one clause.
verbal_complement(zu, Phrase, Env0) -->
    { Env0 = env{governor:Verb}, transfer(Verb, _, _, Target), memberchk(Target, [scheinen, brauchen, sein]) }, !,
    { lower_env(Env0, zuinf, Env) },
    predicate(Phrase, Env).
verbal_complement(Case, Phrase, Env) -->
    correlate(Case),
    infinitive_clause(Env, clause, Phrase).

:- module(fr_complements, [modifiers//3, slot_case/3, governed//4, verbal_complement//4]).
:- encoding(utf8).

/** <module> Transfer of what stands beside a verb: the fillers of its slots, and adjuncts */

:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../english_trees').
:- use_module('../structure').
:- use_module(adjectives).
:- use_module(clauses).
:- use_module(gerunds).
:- use_module(noun_phrases).
:- use_module(prepositions).
:- use_module(pronouns).
:- use_module(subordinates).
:- use_module(texts).

%!  slot_case(+Role, +Cases, -Case) is det.
slot_case(Role, Cases, Case) :-
    (   memberchk(Role-Written, Cases), Written \== default -> Case = Written
    ;   memberchk(Role-Usual, [obj-acc, iobj-dat, agent-par, inf-de, ing-de, binf-inf, tough-à]) -> Case = Usual
    ;   Case = default
    ).

%!  modifiers(+Daughters, +Cases, +Env)// is semidet.
modifiers([], _, _) --> [].
%   wants him to stop  ->  veut qu'il s'arrête
modifiers([obj:Object|Daughters], Cases, Env) -->
    { memberchk(obj-subj, Cases), select(Role:Verbal, Daughters, Rest), memberchk(Role, [inf, binf, ing]) }, !,
    modifiers(Rest, Cases, Env),
    { slot_case(Role, Cases, Conjunction) },
    added(conj, word(Conjunction), object_as_subject),
    dependent(subjunctive, Env, clause, syn(s, [subj:Object, pred:Verbal])).
%   What follows an object is said of it: rend la liste [vide].
modifiers([Role:Phrase|Rest], Cases, Env0) -->
    { ( Role == obj ; Role == iobj ) }, !,
    {   slot_case(Role, Cases, Case),
        phrase(governed(Case, Env0, Role, Phrase), Parts),
        (   member(Later:_, Rest), memberchk(Later, [pred, inf, binf, ing]), object_agr(Parts, Agr)
        ->  referent_head(Phrase, Env0, Head),
            update(Env0, env{subject_agr:Agr, subject_head:Head}, Env)
        ;   Env = Env0
        )
    },
    Parts,
    modifiers(Rest, Cases, Env).
%   if it fails, then  ->  s'il échoue, alors
modifiers([front:Clause, comma:Comma, front:syn(advp(Kind), Adverb)|Rest], Cases, Env) -->
    { Clause = syn(adverbial_clause(_), _) }, !,
    modifiers([front:Clause, comma:Comma], Cases, Env),
    adverb_phrase([consequence], Env, front, syn(advp(Kind), Adverb)),
    modifiers(Rest, Cases, Env).
%   Now open it.  ->  Ouvrez-le maintenant.
modifiers([front:syn(advp(time), [head:Word])], Cases, Env) --> !,
    modifiers([adverb:syn(advp(time), [head:Word])], Cases, Env).
modifiers([adverb:Phrase, comma:Comma|Rest], Cases, Env) --> !,
    modifiers([front:Phrase, comma:Comma|Rest], Cases, Env).
modifiers([comma:Comma, participle:syn(vp(ing), Daughters)|Rest], Cases, Env) -->
    { Rest \= [comma:_|_] }, !,
    sign(comma, Comma),
    { without_gap(Env, Own) },
    dependent(ppr, Own, clause, syn(vp(ing), Daughters)),
    modifiers(Rest, Cases, Env).
%   remplacez A par B [et C par D]
modifiers([again:syn(_, Daughters)|Rest], Cases, Env) --> !,
    { phrase(modifiers(Daughters, Cases, Env), Parts) },
    [again:syn(group, Parts)],
    modifiers(Rest, Cases, Env).
%   It depends on:  ->  Il dépend de :
modifiers([dangling:word(prep(_, English), From, To)|Rest], Cases, Env) -->
    { slot_case(pobj(English), Cases, Case), Case \== default }, !,
    (   { Case == acc } -> silent(government, word(_, From, To))
    ;   { preposition_text(Case, Text) }, [dangling:leaf(prep(Text), From-To, rule(government))]
    ),
    modifiers(Rest, Cases, Env).
modifiers([Role:Phrase|Rest], Cases, Env) -->
    { slot_case(Role, Cases, Case) },
    modifier(Role, Phrase, Case, Env), !,
    modifiers(Rest, Cases, Env).

object_agr(Parts, Agr) :-
    member(_:syn(Label, Daughters), Parts),
    ( Label = np(_, Agr) -> true ; object_agr(Daughters, Agr) ), !.

modifier(Role, _, _, _) -->
    { memberchk(Role, [frame, promoted]) }, !.
modifier(Role, Word, _, _) -->
    { memberchk(Role, [ptcl, refl]) }, !,
    silent(particle, Word).
%   more than it does  ->  plus que lui       if you want to  ->  si vous voulez
modifier(elided, Word, _, _) --> !,
    silent(ellipsis, Word).
modifier(Role, gap, Case, Env) --> !,
    { Env = env{gap:Fronted} },
    (   { Fronted == used ; Fronted == none } -> []
    ;   { Fronted == relative, Role \== pred } -> governed(Case, Env, Role, Fronted)
    ;   modifier(Role, Fronted, Case, Env)
    ).
modifier(Role, Phrase, _, Env) -->
    { memberchk(Role, [adverb, postverbal]) }, !,
    { Env = env{form:Form, negated:Negated}, ( Form == pp -> Facts = [reduced] ; Negated == yes -> Facts = [negated]
        ; Facts = [] ) },
    { ( is_negation(Phrase) -> Own = neg ; Own = Role ) },
    adverb_phrase(Facts, Env, Own, Phrase).
modifier(Role, Phrase, Case, Env) -->
    { memberchk(Role, [inf, binf, ing, fin, wh]) }, !,
    verbal_complement(Role, Case, Env, Phrase).
modifier(pobj(_), syn(adverbial_clause(Kind), Daughters), _, Env) --> !,
    adverbial_clause(Env, clause, syn(adverbial_clause(Kind), Daughters)).
modifier(Role, syn(pp(Preposition), Daughters), Case, Env) --> !,
    prepositional_phrase(Case, Env, Role, syn(pp(Preposition), Daughters)).
modifier(pred, Phrase, Case, Env) -->
    { Phrase = syn(np(_), _) ; Phrase == relative }, !,
    (   { Case == default } -> { noun_phrase(Phrase, pred, Env, _, French) }, [pred:French] ; governed(Case, Env, pred, Phrase) ).
modifier(pred, Phrase, Case, Env) -->
    { Case \== default, Case \== acc }, !,
    added(marker, prep(Case), predicate_marker),
    free_phrase(Env, pred, Phrase).
modifier(pobj(Preposition), Phrase, Case, Env) -->
    { Phrase = syn(np(_), _) }, !,
    governed(Case, Env, pobj(Preposition), Phrase).
modifier(participle, syn(vp(ing), Daughters), _, Env) --> !,
    { without_gap(Env, Own) },
    gerund(gerund, Own, adjunct, syn(vp(ing), Daughters)).
modifier(comment, Phrase, _, Env) --> !,
    relative_clause(clause, Env, comment, Phrase).
modifier(emphasis, word(_, From, To), _, env{subject_agr:agr(Person, Number, Gender)}) --> !,
    [adjunct:leaf(pron(self, Person, Number, Gender), From-To, rule(emphatic_reflexive))].
modifier(contrast, word(_, From, To), _, _) --> !,
    [contrast:leaf(word('et non'), From-To, rule(contrast))].
modifier(Role, word(wh(Mode, adv, Use), From, To), _, Env) --> !,
    adverb_phrase([], Env, Role, word(wh(Mode, adv, Use), From, To)).
modifier(Role, Phrase, _, Env) -->
    free_phrase(Env, Role, Phrase).

%!  governed(+Case, +Env, +Role, +Phrase)// is semidet.
%   Phrase is a noun phrase, a gap, or the "to" phrase of an indirect object.
governed(Case, Env, Role, gap) --> !,
    { Env = env{gap:Fronted} },
    (   { Fronted == used ; Fronted == none } -> [] ; governed(Case, Env, Role, Fronted) ).
governed(Case, Env, Role, syn(pp(Preposition), Daughters)) --> !,
    prepositional_phrase(Case, Env, Role, syn(pp(Preposition), Daughters)).
governed(Case, Env, Role, Phrase) -->
    { Case == acc ; Case == subj }, !,
    { noun_phrase(Phrase, obj, Env, _, French), ( Role == pred -> Own = pred ; Own = obj ) },
    [Own:French].
governed(Case, Env, Role, Phrase) -->
    with_preposition(Case, none, rule(government), Env, Role, Phrase).

%!  verbal_complement(+Role, +Case, +Env, +Phrase)// is semidet.
verbal_complement(fin, Case, Env, Phrase) --> !,
    (   { Phrase = syn(that_clause, _) }
    ->  { ( Case == subjunctive -> Form = subjunctive ; Form = finite ) },
        that_clause(Form, Env, clause, Phrase)
    ;   free_phrase(Env, clause, Phrase)
    ).
verbal_complement(wh, Case, Env, Phrase) --> !,
    (   { Case == default } -> [] ; added(marker, prep(Case), government) ),
    wh_clause(Env, clause, Phrase).
verbal_complement(_, Case, Env, Phrase) -->
    { ( Case == inf -> Form = inf(none) ; Case == gerund -> Form = gerund ; Form = inf(Case) ) },
    dependent(Form, Env, clause, Phrase).

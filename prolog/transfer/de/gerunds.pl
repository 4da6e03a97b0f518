:- module(de_gerunds, [gerund_phrase/5, nominalisable/1]).
:- encoding(utf8).

/** <module> Transfer of gerunds as nominalised infinitives */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../choice').
:- use_module('../english_trees').
:- use_module('../notes').
:- use_module('../structure').
:- use_module(labels).
:- use_module(action_nouns).
:- use_module(subordinates).
:- use_module(verbs).

%!  nominalisable(+VerbPhrase) is semidet.
%   The phrase is a plain verb with nothing that only a clause can hold.
nominalisable(syn(Label, Daughters)) :-
    (   compound_phrase(Daughters)
    ->  forall(member(conjunct:Conjunct, Daughters), nominalisable(Conjunct))
    ;   Label == vp(to)
    ->  Daughters = [_, comp:Lower],
        nominalisable(Lower)
    ;   memberchk(frame:Use, Daughters),
        \+ lemma(Use, be),
        \+ lemma(Use, have),
        \+ is_negated(Daughters),
        \+ ( member(Role:_, Daughters), memberchk(Role, [inf, binf, ing, fin, wh, pred]) ),
        \+ memberchk(obj:syn(np(marker{kind:pronoun(_)}), _), Daughters)
    ).

%!  gerund_phrase(+VerbPhrase, +Case, +Article, +Env, -Phrase) is semidet.
%   saving the file  ->  das Speichern der Datei. Article is `article` or `no_article`.
gerund_phrase(Verbal, Case, _, Env, Phrase) :-
    \+ nominalisable(Verbal),
    \+ ( Case == dat, Verbal = syn(_, [head:_, frame:_, inf:_]) ), !,
    phrase(infinitive_clause(Env, clause, Verbal), [_:Phrase]).
gerund_phrase(syn(_, Daughters), Case, Article, Env, syn(Label, Parts)) :-
    compound_phrase(Daughters), !,
    Label = nominal{kind:definite, case:Case, agr:agr(3, sg, nt)},
    phrase(conjuncts(Daughters, conjoined_gerund(Case, Env, first(Article)), []), Parts).
gerund_phrase(Verbal, Case, Article, Env0, syn(nominal{kind:definite, case:Case, agr:agr(3, sg, Gender)}, Parts)) :-
    update(Env0, env{form:gerund(Case), voice:active, order:final, subject_case:_, finite_agr:_, perfect:_, negated:no}, Env),
    phrase(predicate(Verbal, Env), Verbs),
    (   Article == article, with_action_noun(Verbs, Daughters, Gender) -> true ; Daughters = Verbs, Gender = nt ),
    (   ( Article == article ; Article == first )
    ->  Declension = weak,
        Parts = [det:leaf(det(der, none, Case, sg, Gender), none, rule(nominalisation))|Rest]
    ;   Declension = strong,
        Parts = Rest
    ),
    foldl(nominal_part(inflection{declension:Declension, case:Case, gender:Gender}), Daughters, Ranked, []),
    keysort(Ranked, Sorted),
    pairs_values(Sorted, Rest).

with_action_noun(Verbs, Daughters, Gender) :-
    \+ setting(telegraphic),
    \+ memberchk(fixed:_, Verbs),
    Noun = leaf(noun(Lemma, Gender, '', '', sg, Case, _), Span, Why),
    selectchk(verb:leaf(gerund(Verb, Case), Span, Why), Verbs, verb:Noun, Daughters),
    Why = entry(Use, _, _), \+ tier(Use, user),
    action_noun(Verb, Lemma, Gender).

%   Only the first conjunct has an article, so all must be infinitives.
conjoined_gerund(Case, Env, State, Role, Verbal) -->
    {   arg(1, State, Wanted), setarg(1, State, no_article),
        ( Wanted == article -> Article = first ; Article = Wanted ),
        gerund_phrase(Verbal, Case, Article, Env, Phrase)
    },
    [Role:Phrase].

nominal_part(inflection{declension:Declension, case:Case, gender:Gender}, manner:syn(advp, [head:leaf(word(Word), Span, Why)])) -->
    { Why = entry(Use, _, _), lemma(Use, Lemma), sub_atom(Lemma, _, _, 0, ly), \+ sub_atom(Word, _, _, _, ' ') }, !,
    [1-(adjective:leaf(adj(Word, pos, Declension, Case, sg, Gender), Span, Why))].
nominal_part(_, fixed:leaf(word(Word), Span, Why)) --> !,
    (   { sub_atom(Word, _, _, _, ' ') } -> [5-(modifier:leaf(word(Word), Span, Why))] ; [2-(stem:leaf(stem(Word), Span, Why))] ).
nominal_part(_, verb:Verb) --> !,
    [3-(head:Verb)].
nominal_part(_, Role:Object) -->
    { Role == obj }, !,
    [4-(modifier:Object)].
nominal_part(_, Daughter) -->
    [5-Daughter].

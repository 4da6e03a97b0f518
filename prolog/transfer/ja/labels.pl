:- module(ja_labels, [main_env/1, ending//2, particle//2, predicate_leaf//3, link//4]).
:- encoding(utf8).

/** <module> The labels and leaves of Japanese trees

The labels are clause(Tie), pp, np, adjp, group and text. A leaf is word(Text), predicate(Lemma, Conjugation), or
ending(Name), which inflects the predicate before it. A `ja_env` carries downwards:

    * tie: how the clause hangs in the sentence: main, adjunct, complement, relative, label, or `inner` for a verb phrase
    * subjects: the referents of the subjects that command this place, the nearest first
    * subject_head: of the nearest subject, or of the noun that a relative clause belongs to
    * parallel: Referent-Position, the subject of the first of several clauses and where that clause ends
    * negated: yes or no

A clause is closed by end(Tense, Leaves). Tense is `own`, or `none` where what follows wants a verb without tense.
*/

:- use_module('../../support/feature_notation').
:- use_module('../../support/features').
:- use_module('../structure').

features:structure(ja_env, [tie, subjects, subject_head, parallel, negated]).

%!  main_env(-Env) is det.
main_env(Env) :-
    Env = ja_env(main, [], other, none, no).

%!  ending(+Name, +Rule)// is det.
ending(Name, Rule) -->
    added(ending, ending(Name), Rule).

%!  particle(+Text, +Rule)// is det.
particle(Text, Rule) -->
    added(particle, word(Text), Rule).

%!  predicate_leaf(+Target, +Span, +Why)// is det.
%   Target is the transfer of a verb or an adjective.
predicate_leaf(state(Target), Span, Why) --> !,
    predicate_leaf(Target, Span, Why).
predicate_leaf(Target, Span, Why) -->
    {   Target == copula -> Lemma = '', Conjugation = no
    ;   Target = ending(_) -> Lemma = する, Conjugation = ''
    ;   Target = ru(Lemma) -> Conjugation = ichidan
    ;   atom(Target) -> Lemma = Target, Conjugation = ''
    ;   Target =.. [Conjugation, Lemma]
    },
    [verb:leaf(predicate(Lemma, Conjugation), Span, Why)].

%!  link(+Target, +Span, +Why, -Tense)// is det.
%   The leaves that join a clause to the next. Target is ending(Name), after(Endings, Text), or a text that follows
%   the plain form.
link(ending(Name), Span, Why, none) --> !,
    [ending:leaf(ending(Name), Span, Why)].
link(after(Form, Text), Span, Why, Tense) --> !,
    { is_list(Form) -> Names = Form, Tense = none ; Names = [Form], Tense = own },
    form(Names),
    [particle:leaf(word(Text), Span, Why)].
link(Text, Span, Why, own) -->
    [particle:leaf(word(Text), Span, Why)].

form([]) --> [].
form([Name|Names]) -->
    ending(Name, linking_form),
    form(Names).

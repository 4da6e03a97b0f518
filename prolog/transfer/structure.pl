:- module(transfer_structure,
          [ conjuncts//3,
            silent//2,
            sign//2,
            copied_word//2,
            added//3,
            new_env/1
          ]).
:- encoding(utf8).

/** <module> The parts of transfer that keep a tree's shape in any target language

A target tree is syn(Label, Daughters), and a daughter is Role:Tree or Role:leaf(Word, Span, Why). Word is a
surface word with its features, Span is From-To or `none`, and Why is entry(Use, Tests, Target), rule(Name),
`copied` or `unknown`.

An `env` carries downwards what a phrase must know of the clause around it:

    * form: what the next verb must be: finite(Tense), imp, inf, zuinf, pp, gerund(Case), participle(Kind, Inflection)
    * order: the place of the finite verb: second, first or final
    * voice: active, passive, or `demoted` where an English active without a subject becomes a passive
    * finite_agr: what the finite verb agrees with
    * subject_head, subject_agr, subject_case: of the English subject or the controller
    * perfect: the auxiliary of the perfect, bound by the verb under it
    * gap: the fronted phrase, `none`, or `used`
    * antecedent: the agr of the noun that a relative clause belongs to
    * governor: the head that the phrase modifies
    * negated: yes or no
    * force: `assertion`, `question`, `condition`, `habit`, `label` (of a button),
      `anterior` (after "after"), `event` (after "before"), `result` (after "until"), or `unreal` in and under a clause with "would"
*/

:- use_module(library(lists)).
:- use_module('../support/feature_notation').
:- use_module('../support/features').
:- use_module('../lexical/lexicon').
:- use_module(choice).
:- use_module(english_trees).

features:structure(env, [form, order, voice, finite_agr, subject_head, subject_agr, subject_case, perfect, gap,
                         antecedent, governor, negated, force]).

%!  and_word(-Text) is semidet.
%   The target language supplies its word for "and". Only one language can; the others give and(Text) as a fact.
:- multifile and_word/1.

:- meta_predicate conjuncts(+, 4, +, ?, ?).

%!  new_env(-Env) is det.
new_env(env{voice:active, subject_head:other, gap:none, governor:other, negated:no, force:assertion}).

%!  conjuncts(+Daughters, :Transfer, +Facts)// is det.
%   Transfers the daughters of a phrase that a metarule built. Transfer is called as Transfer(Role, Phrase)//
%   for each inner phrase. Facts choose among a conjunction's transfers.
conjuncts([preconj:word(conj(Use, _), From, To)|Daughters], Transfer, Facts) --> !,
    { word_target(Use, [], pair(First, Second), Why) },
    [preconj:leaf(word(First), From-To, Why)],
    linked(Daughters, Transfer, [paired(Second, Why)|Facts]).
conjuncts(Daughters, Transfer, Facts) -->
    linked(Daughters, Transfer, Facts).

linked([], _, _) --> [].
linked([comma:Comma, conj:Word|Rest], Transfer, Facts) --> !,
    silent(serial_comma, Comma),
    linked([conj:Word|Rest], Transfer, Facts).
linked([Role:Phrase|Rest], Transfer, Facts) -->
    (   { Role == conj }
    ->  { Phrase = word(conj(Use, _), From, To),
          ( memberchk(paired(Text, Why), Facts), \+ lemma(Use, 'as well as') -> true ; word_target(Use, Facts, Text, Why) )
        },
        [conj:leaf(word(Text), From-To, Why)]
    ;   { Role == joining }
    ->  { Phrase = word(_, From, To), ( memberchk(and(Text), Facts) -> true ; and_word(Text) ) },
        [conj:leaf(word(Text), From-To, rule(comma_before_then))]
    ;   { Role == preconj }
    ->  conjuncts([Role:Phrase], Transfer, Facts)
    ;   { Phrase = word(t(_), _, _) }
    ->  sign(Role, Phrase)
    ;   call(Transfer, Role, Phrase)
    ), !,
    linked(Rest, Transfer, Facts).

%!  silent(+Rule, +Tree)// is det.
%   The named rule uses up the words of Tree, which have no counterpart.
silent(Rule, Tree) -->
    (   { Tree = word(_, From, To) ; span(Tree, From-To) }
    ->  [silent:leaf(silent, From-To, rule(Rule))]
    ;   []
    ).

%!  sign(+Role, +Word)// is det.
sign(Role, word(t(Sign), From, To)) -->
    [Role:leaf(punct(Sign, source), From-To, copied)].

%!  copied_word(+Role, +Word)// is det.
%   A word that has no transfer stays in English.
copied_word(Role, word(_, From, To)) -->
    [Role:leaf(token('', nom), From-To, unknown)].

%!  added(+Role, +Word, +Rule)// is det.
%   The named rule adds a word that has no source.
added(Role, Word, Rule) -->
    [Role:leaf(Word, none, rule(Rule))].

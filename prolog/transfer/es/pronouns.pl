:- module(es_pronouns, [personal_pronoun/2, is_understood/1, pronoun//5, object_pronoun//4, clitic//4, reflexive_clitic//2]).
:- encoding(utf8).

/** <module> Transfer of pronouns into Spanish, where a subject is left out and an object is a clitic */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../notes').
:- use_module('../single_words').
:- use_module('../structure').
:- use_module(labels).
:- use_module(texts).

%!  personal_pronoun(+Phrase, ?Agr) is semidet.
%   "It" and "they" take the gender and number of their antecedent's translation.
personal_pronoun(syn(np(_), [head:Word]), Agr) :-
    word_transfer(Word, [], Target, _, _),
    (   Target == addressee
    ->  addressee(Own)
    ;   Target = personal(Person, Number, Gender),
        Word = word(_, Position, _),
        note(Position, note{antecedent:Antecedent}),
        (   nonvar(Antecedent), Antecedent = referent(Own, _) -> true ; Own = agr(Person, Number, Gender) ),
        ignore(Own = agr(Person, _, _))
    ),
    ignore(Agr = Own).

%!  is_understood(+Pronoun) is semidet.
%   The verb's ending is enough, unless "he" or "she" brings someone in.
is_understood(syn(_, [head:word(pron(Use, _, _), Position, _)])) :-
    (   satisfies(Use, (male ; female)) -> once(noted_link(link(_, _, word(Position)))) ; true ).

%!  pronoun(+Function, ?Agr, +Env, +Role, +Phrase)// is semidet.
%   A pronoun that is no clitic.
pronoun(Function, Agr, _, Role, Phrase) -->
    { personal_pronoun(Phrase, Agr) }, !,
    { Phrase = syn(_, [head:word(_, From, To)]), Agr = agr(Person, Number, Gender) },
    (   { Function == subj, is_understood(Phrase) }
    ->  silent(null_subject, Phrase)
    ;   { Function == oblique -> Case = oblique ; Case = nom },
        [Role:leaf(pron(Case, Person, Number, Gender), From-To, rule(stressed_pronoun))]
    ).
pronoun(_, Agr, es_env{subject_agr:Agr}, Role, syn(np(marker{kind:pronoun(reflexive)}), [head:word(_, From, To)])) --> !,
    { Agr = agr(Person, Number, Gender) },
    [Role:syn(group, [head:leaf(pron(self, Person, Number, Gender), From-To, rule(reflexive)),
                      adjective:leaf(adj(mismo, Number, Gender, after), none, rule(reflexive))])].
pronoun(_, agr(3, sg, m), _, _, syn(np(marker{kind:pronoun(there)}), [head:Word])) --> !,
    silent(null_subject, Word).
%   la casa [que] compré       la casa en [la que] vivo
pronoun(Function, Agr, es_env{antecedent:Own}, Role, Phrase) -->
    { Phrase == unspoken -> Span = none ; Phrase = syn(np(_), [head:Word]), word_transfer(Word, [], relative, Span, _) }, !,
    {   ignore(Agr = Own), Own = agr(_, Number, Gender),
        Pronoun = head:leaf(word(que), Span, rule(relative)),
        ( Function == oblique -> Parts = [det:leaf(det(el, Number, Gender, before), none, rule(relative)), Pronoun] ; Parts = [Pronoun] )
    },
    [Role:syn(group, Parts)].

%!  object_pronoun(+Case, ?Agr, +Env, +Phrase)// is semidet.
object_pronoun(Case, Agr, Env, Phrase) -->
    { Phrase = syn(np(marker{kind:Kind}), [head:Word]), Word = word(_, From, To) },
    (   { Kind == pronoun(reflexive) ; word_transfer(Word, [], reciprocal(_), _, _) }
    ->  { Env = es_env{subject_agr:Own}, ignore(Agr = Own) },
        clitic(refl, Own, From-To, rule(reflexive))
    ;   { personal_pronoun(Phrase, Agr) },
        clitic(Case, Agr, From-To, rule(clitic))
    ).

%!  clitic(+Case, ?Agr, +Span, +Why)// is det.
clitic(Case, agr(Person, Number, Gender), Span, Why) -->
    [clitic(Case):leaf(pron(Case, Person, Number, Gender), Span, Why)].

%!  reflexive_clitic(?Agr, +Rule)// is det.
reflexive_clitic(Agr, Rule) -->
    clitic(refl, Agr, none, rule(Rule)).

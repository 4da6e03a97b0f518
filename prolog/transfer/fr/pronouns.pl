:- module(fr_pronouns, [pronoun/6, relative_pronoun/6, person/4, addressee/1, referent_head/3, without_gap/2, spent_gap/2]).
:- encoding(utf8).

/** <module> Transfer of pronouns, and what they stand for */

:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../english_trees').
:- use_module('../notes').
:- use_module('../single_words').
:- use_module('../structure').

%!  addressee(-Agr) is det.
addressee(Agr) :-
    (   setting(formality(informal)) -> Agr = agr(2, sg, m) ; Agr = agr(2, polite, m) ).

%!  person(+Who, +Position, -Agr, -Kind) is semidet.
%   A pronoun has the features of its French antecedent, if it has one. Kind is `person` or `thing`.
person(addressee, _, Agr, person) :-
    addressee(Agr).
person(personal(Person, Number, Gender), _, agr(Person, Number, Gender), person).
person(anaphor(Number), Position, Agr, Kind) :-
    note(Position, note{antecedent:Link}),
    (   nonvar(Link), Link = referent(Found, Head), Found = agr(3, Own, _)
    ->  Agr = Found,
        ignore(Own = Number),
        ( isa(Head, human) -> Kind = person ; Kind = thing )
    ;   Agr = agr(3, Number, _), Kind = thing
    ).

%!  referent_head(+Phrase, +Env, -Head) is det.
%   Head is what the tests of an entry look at: that of the phrase, or of what it stands for.
referent_head(Phrase, Env, Head) :-
    Env = env{gap:Fronted, antecedent:Antecedent},
    (   Phrase == gap
    ->  referent_head(Fronted, Env, Head)
    ;   ( Phrase == relative ; Phrase = syn(np(_), [head:word(wh(relative, _, _), _, _)]) ), nonvar(Antecedent),
        Antecedent = noun(_, Noun)
    ->  Head = Noun
    ;   Phrase = syn(np(_), [head:word(pron(_, _, _), From, _)]), note(From, note{antecedent:Link}), nonvar(Link),
        Link = referent(_, Noun)
    ->  Head = Noun
    ;   head_of(Phrase, Head)
    ).

%!  without_gap(+Env0, -Env) is det.
without_gap(Env0, Env) :-
    update(Env0, env{gap:none}, Env).

%!  spent_gap(+Env0, -Env) is det.
%   The fronted phrase is translated at its first gap only.
spent_gap(Env0, Env) :-
    update(Env0, env{gap:used}, Env).

%!  pronoun(+Word, +Place, +Env, -Kind, -Agr, -Leaf) is det.
pronoun(word(Terminal, From, To), Place, Env, Kind, Agr, leaf(Word, From-To, Why)) :-
    Env = env{negated:Negated, force:Force},
    functor(Place, Function, _),
    ( Negated == yes -> Facts = [negated] ; Facts = [] ),
    (   word_transfer(word(Terminal, From, To), [Function, Force|Facts], Target, _, Why)
    ->  once(pronoun_word(Target, From, Place, Env, Kind, Agr, Word))
    ;   Kind = full, Agr = agr(3, sg, m), Word = token(''), Why = unknown
    ),
    ignore(note(From, note{agr:Agr})).

pronoun_word(relative, _, Place, Env, Kind, Agr, Word) :-
    relative_pronoun(Place, Env, Kind, Agr, Word, _).
pronoun_word(reflexive(Who), From, _, env{subject_agr:Subject}, reflexive, Agr, pron(self, Person, Number, Gender)) :-
    person(Who, From, Agr, _),
    ignore(Agr = Subject),
    Agr = agr(Person, Number, Gender).
pronoun_word(reciprocal(Text), _, _, env{subject_agr:Agr}, reflexive, Agr, word(Text)).
pronoun_word(neg(Text), _, _, _, negative, agr(3, sg, m), word(Text)).
pronoun_word(plural(Text), _, _, _, full, agr(3, pl, m), word(Text)).
pronoun_word(clitic(Text), _, _, _, person, agr(3, sg, m), word(Text)).
%   It means that ...  ->  Cela signifie que ...
pronoun_word(anaphor(sg), From, Place, _, full, agr(3, sg, m), word(cela)) :-
    Place \== obj,
    note(From, note{antecedent:Link}),
    Link == clause.
pronoun_word(Who, From, Place, _, Kind, Agr, pron(Case, Person, Number, Gender)) :-
    person(Who, From, Agr, Kind),
    Agr = agr(Person, Number, Gender),
    ( Place == subj -> Case = subj ; Kind == thing -> Case = demonstrative ; Case = strong ).
pronoun_word(Text, _, _, _, full, agr(3, sg, m), word(Text)).

%!  relative_pronoun(+Place, +Env, -Kind, -Agr, -Word, -Why) is det.
relative_pronoun(Place, env{antecedent:Antecedent}, Kind, Agr, Word, rule(relative_pronoun)) :-
    ( Place == subj -> Case = subj ; ( Place == obj ; Place == pred ) -> Case = obj ; Case = prep ),
    (   nonvar(Antecedent), Antecedent = noun(Agr, Head)
    ->  Kind = relative,
        Agr = agr(_, Number, Gender),
        (   Case == obj -> Word = word(que)
        ;   ( Case == subj ; isa(Head, human), Place \== prep(parmi), Place \== prep(entre) ) -> Word = word(qui)
        ;   Word = det(lequel, Number, Gender)
        )
    ;   Kind = full, Agr = agr(3, sg, m),
        memberchk(Case-Text, [subj-'ce qui', obj-'ce que', prep-quoi]),
        Word = word(Text)
    ).

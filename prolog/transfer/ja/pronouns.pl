:- module(ja_pronouns, [pronoun//5, referent/2]).
:- encoding(utf8).

/** <module> The choice among an overt pronoun, 自分 (zibun) and zero

The conditions are those of an English-to-Japanese translator that joined LFG with discourse representation theory.
They are tried in this order:

    1. The subject of an adjunct clause is zero if the subject above it is its antecedent. So is a subject that
       repeats that of the first of several main clauses.
    2. A pronoun for a person is 自分 if a subject that commands it is its antecedent. For "I" and "you" that must be
       the nearest subject, or 自分 would be taken for someone else.
    3. A subject or object is zero if it stands for the focus of the sentence before.
    4. Any other pronoun is overt, in the form that its antecedent asks for: a ship is それ, never 彼女.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../notes').
:- use_module('../single_words').
:- use_module(labels).

%!  pronoun(+Word, +Function, +Env, +Role, -Form)// is semidet.
%   Word is a personal pronoun or a possessive. Function is its role in the clause, or `possessor`.
%   Form is `zero` or `plain`.
pronoun(Word, Function, Env, Role, Form) -->
    {   ( antecedent_head(Word, Head), is_thing(Head) -> Facts = [thing] ; Facts = [] ),
        word_transfer(Word, Facts, Target, Span, Why),
        personal(Target, _, Overt),
        referent(Word, Referent),
        once(choice(Word, Target, Referent, Function, Env, Choice))
    },
    (   { Choice = zero(Rule) }
    ->  [silent:leaf(silent, Span, rule(Rule))],
        { Form = zero }
    ;   { Form = plain },
        (   { Choice == overt } -> [Role:leaf(word(Overt), Span, Why)]
        ;   { Function == possessor } -> [Role:leaf(word(自分の), Span, rule(zibun))]
        ;   [Role:leaf(word(自分), Span, rule(zibun))]
        )
    ).

is_thing(Head) :-
    \+ isa(Head, animate),
    \+ ( isa(Head, name), \+ satisfies(Head, (concrete ; place ; info ; literal)) ).

personal(Target, Person, Text) :-
    compound(Target),
    Target =.. [Person, Text],
    memberchk(Person, [speaker, speakers, hearer, person, thing]).

choice(word(_, Position, _), _, _, _, _, zero(dummy_pronoun)) :-
    note(Position, note{antecedent:Antecedent}),
    Antecedent == nothing.
choice(_, _, Referent, subj, ja_env{tie:adjunct, subjects:[Referent|_]}, zero(adjunct_subject)).
choice(word(_, Position, _), _, Referent, subj, ja_env{tie:main, parallel:Referent-End}, zero(repeated_subject)) :-
    Position >= End.
choice(_, Target, Referent, _, ja_env{subjects:Subjects}, zibun) :-
    Target \= thing(_),
    (   atom(Referent) -> Subjects = [Referent|_] ; memberchk(Referent, Subjects) ).
choice(word(_, Position, _), _, earlier(_, _), Function, _, zero(discourse_focus)) :-
    memberchk(Function, [subj, obj]),
    note(Position, note{focus:Focus}),
    Focus == yes.
choice(_, _, _, _, _, overt).

%!  referent(+Phrase, -Referent) is det.
%   Referent is speaker, speakers, hearer, or the end of the chain of links that starts at the head of Phrase.
referent(moved(_, Phrase), Referent) :- !,
    referent(Phrase, Referent).
referent(Phrase, Referent) :-
    (   head_word(Phrase, Word)
    ->  (   word_transfer(Word, [], Target, _, _), personal(Target, Person, _), Person \== person, Person \== thing
        ->  Referent = Person
        ;   Word = word(_, Position, _),
            first_mention([word(Position)], Referent)
        )
    ;   Referent = none
    ).

first_mention([End|Passed], First) :-
    (   noted_link(link(Name, Antecedent, End)),
        memberchk(Name, [bound_pronoun, pronoun, discourse_pronoun, relative]),
        \+ memberchk(Antecedent, [End|Passed])
    ->  first_mention([Antecedent, End|Passed], First)
    ;   First = End
    ).

:- module(es_noun_phrases, [noun_phrase//5, demonstrative//3]).
:- encoding(utf8).

/** <module> Transfer of noun phrases into Spanish */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../english_trees').
:- use_module('../flat_clauses').
:- use_module('../notes').
:- use_module('../single_words').
:- use_module('../structure').
:- use_module(labels).
:- use_module(adjectives).
:- use_module(clauses).
:- use_module(prepositions).
:- use_module(pronouns).
:- use_module(texts).

%!  noun_phrase(+Function, ?Agr, +Env, +Role, +Phrase)// is semidet.
%   Function is subj, obj, oblique, pred(SubjectAgr) or `alone`.
noun_phrase(Function, Agr, Env, Role, moved(_, Phrase)) --> !,
    { phrase(noun_phrase(Function, Agr, Env, inner, Phrase), Parts) },
    [Role:syn(wh, Parts)].
noun_phrase(Function, Agr, Env, Role, syn(np(marker{agr:English}), Daughters)) -->
    { compound_phrase(Daughters) }, !,
    { convlist(conjunct, Daughters, Members) },
    coordination(Daughters, member_phrase(Function, Members, Env), Role),
    {   ( is_negative(syn(np(_), Daughters)), memberchk(preconj:_, Daughters) -> Number = pl ; Number = English ),
        pairs_values(Members, All),
        joint_agreement(Number, All, Own),
        ignore(Agr = Own)
    }.
noun_phrase(_, _, Env, Role, syn(np(_), [gerund:Verbal])) --> !,
    clause(inf, Env, Role, Verbal).
noun_phrase(_, _, Env0, Role, syn(np(_), [free_relative:Clause])) --> !,
    { update(Env0, es_env{force:free}, Env) },
    clause(finite(indicative), Env, Role, Clause).
noun_phrase(Function, Agr, Env, Role, Phrase) -->
    pronoun(Function, Agr, Env, Role, Phrase), !.
noun_phrase(Function, Agr, Env, Role, Phrase) -->
    { Phrase = syn(np(marker{head:Head}), Daughters) }, !,
    {   findall(Fact, noun_fact(Function, Env, Phrase, Fact), Facts),
        agreement(Phrase, Function, Facts, Own),
        note_agreement(Phrase, Own),
        ignore(Agr = Own),
        phrase(( article(Function, Phrase, Own), foldl(noun_part(noun(Head, Own, Facts, Daughters), Env), Daughters) ), Parts)
    },
    [Role:syn(np, Parts)].
noun_phrase(_, _, Env, Role, Phrase) -->
    any_phrase(Env, Role, Phrase).

%!  demonstrative(+Subject, +Predicate, -Agr)// is semidet.
%   [This] is the house.  ->  [Esta] es la casa.
demonstrative(syn(np(_), [det:Word]), Predicate, agr(3, Number, Gender)) -->
    {   Word = word(det(Use), _, _), satisfies(Use, (demonstrative ; word([these, those]))),
        Predicate = syn(np(_), Daughters), memberchk(head:syn(_, _), Daughters),
        findall(Fact, noun_fact(obj, none, Predicate, Fact), Facts),
        agreement(Predicate, obj, Facts, agr(3, Number, Gender)),
        word_transfer(Word, [], Lemma, Span, Why)
    },
    [subj:leaf(det(Lemma, Number, Gender, after), Span, Why)].

conjunct(Role:Phrase, Phrase-agr(_, _, _)) :-
    ( Role == conjunct ; Role == inner ), !.

member_phrase(Function, Members, Env, Role, Phrase) -->
    { ignore(( member(Same-Agr, Members), Same == Phrase )) },
    { Phrase = syn(np(marker{kind:pronoun(_)}), _) -> Own = alone ; Own = Function },
    noun_phrase(Own, Agr, Env, Role, Phrase).

%   Mary y yo: the lowest person, and feminine only if all are
joint_agreement(English, All, Agr) :-
    (   English == pl, All = [_, _|_]
    ->  ( member(agr(Speaker, _, _), All), Speaker == 1 -> Person = 1 ; Person = 3 ),
        ( forall(member(agr(_, _, Each), All), Each == f) -> Gender = f ; Gender = m ),
        Agr = agr(Person, pl, Gender)
    ;   last(All, Agr)
    ).

noun_fact(_, es_env{negated:yes}, _, negated).
noun_fact(_, es_env{force:free}, _, free).
noun_fact(subj, _, _, subject).
noun_fact(_, _, syn(np(marker{agr:Agreement}), _), Number) :-
    (   Agreement == pl -> Number = pl ; Number = sg ).
noun_fact(_, _, syn(np(marker{head:Head}), _), mass) :-
    isa(Head, mass).
noun_fact(pred(_), _, syn(_, [det:_, head:Noun]), profession) :-
    head_word(Noun, Word),
    word_transfer(Word, [], _/mf, _, _).
noun_fact(_, _, syn(_, Daughters), alone) :-
    \+ memberchk(head:_, Daughters),
    \+ memberchk(adjective:_, Daughters).

agreement(Phrase, Function, Facts, agr(3, Number, Gender)) :-
    Phrase = syn(np(marker{head:Head}), Daughters),
    (   head_word(Phrase, Word), word_transfer(Word, Facts, Target, _, _) -> true ; Target = none ),
    (   Target = _/_/Number -> true
    ;   memberchk(det:Determiner, Daughters), word_transfer(Determiner, Facts, negative(Text), _, _), Text \== none -> Number = sg
    ;   memberchk(pl, Facts) -> Number = pl
    ;   memberchk(alone, Facts), isa(Head, pl), memberchk(_:syn(pp(of), [_, obj:syn(np(marker{agr:pl}), _)]), Daughters)
    ->  Number = pl
    ;   Number = sg
    ),
    (   ( Target = _/Own/_ ; Target = _/Own ), memberchk(Own, [m, f]) -> Gender = Own
    ;   Target = _/mf, Function = pred(agr(_, _, Owner)), Owner == f -> Gender = f
    ;   isa(Head, female) -> Gender = f
    ;   stands_for(Phrase, Own) -> Gender = Own
    ;   Gender = m
    ).

%   a new [one]       [some] of the boxes
stands_for(Phrase, Gender) :-
    head_word(Phrase, word(_, Position, _)),
    note(Position, note{antecedent:Antecedent}),
    nonvar(Antecedent),
    Antecedent = referent(agr(_, _, Gender), _).
stands_for(syn(_, Daughters), Gender) :-
    \+ memberchk(head:_, Daughters),
    memberchk(_:syn(pp(of), [_, obj:Whole]), Daughters),
    agreement(Whole, oblique, [], agr(_, _, Gender)).

%   [la] hermana de John       [Los] gatos duermen.       Abra [el] archivo.
article(Function, Phrase, agr(_, Number, Gender)) -->
    { Phrase = syn(np(marker{kind:Kind}), Daughters) },
    (   {   memberchk(possessor:_, Daughters) -> Lemma = el
        ;   memberchk(det:Word, Daughters) -> word_transfer(Word, [], Target, _, _), ( Target = with_article(_) ; Target = possessor(_) ),
            memberchk(head:_, Daughters), Lemma = el
        ;   Kind == name -> head_word(Phrase, word(n(Noun, _), _, _)), \+ isa(Noun, name), \+ setting(telegraphic), Lemma = el
        ;   Kind == bare -> Function == subj, \+ memberchk(number:_, Daughters), \+ setting(telegraphic), Lemma = el
        ;   Kind == articleless, \+ setting(telegraphic),
            head_word(Phrase, word(_, Position, _)), note(Position, note{article:Value}), nonvar(Value),
            memberchk(Value-Lemma, [definite-el, indefinite-un])
        }
    ->  added(det, det(Lemma, Number, Gender, before), article)
    ;   []
    ).

noun_part(Noun, Env, Role:Tree) -->
    noun_part(Role, Tree, Noun, Env), !.

noun_part(Role, Word, noun(_, Agr, Facts, Sisters), _) -->
    { Word = word(_, _, _), memberchk(Role, [det, predet, head]) },
    determiner(Role, Word, Agr, Facts, Sisters).
noun_part(number, syn(_, [head:Word]), noun(_, Agr, Facts, Sisters), _) -->
    determiner(number, Word, Agr, Facts, Sisters).
noun_part(Role, Word, _, _) -->
    { memberchk(Role, [apostrophe, predet_of]) },
    silent(Role, Word).
noun_part(possessor, Phrase, _, Env) -->
    after_preposition(leaf(word(de), none, rule(genitive)), _, Env, possessor, Phrase).
noun_part(Role, syn(nc(Compound), Daughters), noun(_, Agr, Facts, _), Env) -->
    { head_word(syn(nc(Compound), Daughters), Word), phrase(compound_parts(Daughters), Parts) },
    { once(( append(Before, [_:Head|After], Parts), ( Head == Word ; Head = syn(_, _), Word = word(_, From, _), span(Head, From-_) ) )) },
    { reverse(Before, Modifiers), ( Role == early -> Own = compound ; Own = head ) },
    noun(Head, Agr, Facts, Env, Own),
    foldl(compound_modifier(Env, Own), After),
    foldl(compound_modifier(Env, compound), Modifiers).
noun_part(Role, syn(adjp(Use), Daughters), noun(Head, Agr, _, _), Env) -->
    { Role == adjective, stands_before(syn(adjp(Use), Daughters), Head) -> Place = before, Own = early ; Place = after, Own = Role },
    modifier_phrase(Place, Head-Agr, Env, Own, syn(adjp(Use), Daughters)).
noun_part(_, syn(pp(Preposition), Daughters), _, Env) -->
    prepositional([noun], Env, adjunct, syn(pp(Preposition), Daughters)).
noun_part(relative, Clause, noun(Head, Agr, _, _), Env) -->
    relative_clause(Head, Agr, Env, relative, Clause).
noun_part(Role, Clause, noun(Head, Agr, _, _), Env0) -->
    { Clause = syn(Label, _), update(Env0, es_env{subject_head:Head, subject_agr:Agr}, Env) },
    (   { Role == reduced, Label == vp(passive) }
    ->  clause(participle, Env, Role, Clause)
    ;   { memberchk(Role-Text-Form, [ reduced-que-finite(indicative), gerundive-para-inf, purpose-para-inf, inf-de-inf, during-al-inf,
                                      fin-de-finite(indicative), wh-de-finite(indicative) ]) },
        introduced_clause(Text, Form, Env, Role, Clause)
    ).
noun_part(Role, Tree, _, Env) -->
    any_phrase(Env, Role, Tree).

determiner(Role, Word, agr(_, Number, Gender), Facts, Sisters) -->
    { word_transfer(Word, Facts, Target, Span, Why) },
    {   Target = with_article(Lemma) -> ( memberchk(alone, Facts) -> Own = Role ; Own = predet )
    ;   Target = possessor(Text) -> Own = possessor, Lemma = inv(Text)
    ;   Own = Role, ( Target = negative(Lemma) -> true ; Target = Lemma )
    },
    {   memberchk(Role, [det, number]), memberchk(head:syn(_, [_:Noun|_]), Sisters), \+ word_transfer(Noun, [], proform, _, _)
    ->  Place = before
    ;   Place = after
    },
    (   { Lemma == none } -> [silent:leaf(silent, Span, Why)]
    ;   { Lemma == addressee } -> { addressee(agr(Person, _, _)), ( Person == 2 -> Text = tu ; Text = su ) },
        [Own:leaf(det(Text, Number, Gender, Place), Span, Why)]
    ;   { Lemma = inv(Fixed) ; Lemma = Fixed/_/_ } -> [Own:leaf(word(Fixed), Span, Why)]
    ;   { atom(Lemma) },
        [Own:leaf(det(Lemma, Number, Gender, Place), Span, Why)]
    ).

compound_parts([]) --> [].
compound_parts([Role:Tree|Daughters]) -->
    (   { Tree = syn(nc(_), Inner) } -> compound_parts(Inner) ; [Role:Tree] ),
    compound_parts(Daughters).

noun(Word, agr(_, Number, Gender), Facts, Env, Role) -->
    (   { word_transfer(Word, Facts, Target, Span, Why), ( Target = Lemma/_/_ ; Target = Lemma/_ ; Target == proform ) }
    ->  (   { Target == proform } -> [silent:leaf(silent, Span, Why)]
        ;   { Target = _/_/_ } -> [Role:leaf(word(Lemma), Span, Why)]
        ;   { Target = _/mf } -> [Role:leaf(person(Lemma, Number, Gender), Span, Why)]
        ;   [Role:leaf(noun(Lemma, Number), Span, Why)]
        )
    ;   any_phrase(Env, Role, Word)
    ).

%   the [password] file  ->  el archivo [de contraseña]       the [ls] command  ->  el comando [ls]
compound_modifier(Env, Role, _:Tree) -->
    (   { Tree = word(n(_, Number), _, _) }
    ->  word(Role, de, compound),
        noun(Tree, agr(3, Number, m), [], Env, Role)
    ;   { Tree = word(v(_, _), _, _) }
    ->  word(Role, de, compound),
        any_phrase(Env, Role, Tree)
    ;   any_phrase(Env, Role, Tree)
    ).

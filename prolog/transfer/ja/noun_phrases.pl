:- module(ja_noun_phrases, [noun_phrase//4, marked//4, postpositional//4]).
:- encoding(utf8).

/** <module> Transfer into Japanese of noun phrases, and of the particles that mark them */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../english_trees').
:- use_module('../flat_clauses').
:- use_module('../single_words').
:- use_module('../structure').
:- use_module(labels).
:- use_module(adjectives).
:- use_module(clauses).
:- use_module(pronouns).
:- use_module(texts).

%!  marked(+Particle, +Env, +Role, +Phrase)// is semidet.
%   A complement with the particle that its verb asks for, which takes the place of any preposition.
marked(Particle, Env, Role, syn(pp(_), Daughters)) -->
    { compound_phrase(Daughters) }, !,
    { phrase(foldl(marked_conjunct(Particle, Env), Daughters), Parts) },
    [Role:syn(group, Parts)].
marked(Particle, Env, Role, syn(pp(_), Daughters)) -->
    { selectchk(head:word(_, From, To), Daughters, Rest) }, !,
    with_object(leaf(word(Particle), From-To, rule(case)), Env, Role, Rest).
marked(Particle, Env, Role, Phrase) -->
    with_particle(leaf(word(Particle), none, rule(case)), Env, Role, Role, Phrase).

marked_conjunct(Particle, Env, Role:Tree) -->
    (   { Role == conjunct } -> marked(Particle, Env, Role, Tree) ; any_phrase(Env, Role, Tree) ).

%!  postpositional(+Facts, +Env, +Role, +Phrase)// is semidet.
%   Facts may hold `goal`, for a place that is reached or held, and `noun`, before a noun.
postpositional(Facts, Env, Role, syn(_, Daughters)) -->
    { compound_phrase(Daughters) }, !,
    { phrase(foldl(postpositional_conjunct(Facts, Env), Daughters), Parts) },
    [Role:syn(group, Parts)].
postpositional(Facts, Env, Role, Phrase) -->
    { Phrase = syn(_, Daughters), selectchk(head:Word, Daughters, Rest), head_of(Phrase, Own) },
    { memberchk(obj:Object, Rest), antecedent_head(Object, Head) -> true ; Head = Own },
    (   { Rest = [obj:Gerund], is_gerund(Gerund, Verbal), word_transfer(Word, [ing], Link, _, entry(_, [ing], _)) }
    ->  silent(clause_link, Word),
        linked_clause(Link, adjunct, Env, Role, Verbal)
    ;   { word_transfer(Word, [obj-Head|Facts], Target, Span, Why) }
    ->  { ( memberchk(noun, Facts) -> adnominal(Target, Text) ; Text = Target ) },
        with_object(leaf(word(Text), Span, Why), Env, Role, Rest)
    ;   { phrase(untranslated(_, Word), [_:Leaf]) },
        with_object(Leaf, Env, Role, Rest)
    ).

postpositional_conjunct(Facts, Env, Role:Tree) -->
    (   { Role == conjunct } -> postpositional(Facts, Env, Role, Tree) ; any_phrase(Env, Role, Tree) ).

%   の上で -> の上の       から -> からの
adnominal(Text, Adnominal) :-
    once(( member(Last, [の, で, に, '']), atom_concat(Stem, Last, Text), \+ atom_concat(_, ま, Stem) )),
    atom_concat(Stem, の, Adnominal).

%   A preposition goes where its object has gone: the house that he lives [in]
with_object(Leaf, Env, Role, Daughters) -->
    { selectchk(obj:Object, Daughters, Rest), Leaf = leaf(_, Span, _) },
    foldl(any_daughter(Env), Rest),
    (   { Object == gap } -> [silent:leaf(silent, Span, rule(relative_pronoun))] ; with_particle(Leaf, Env, Role, oblique, Object) ).

with_particle(Leaf, Env, Role, Function, Phrase) -->
    { phrase(noun_phrase(Env, Function, Phrase, Form), Inner) },
    (   { Form == zero }
    ->  Inner,
        (   { Leaf = leaf(_, From-To, _) } -> [silent:leaf(silent, From-To, rule(zero_pronoun))] ; [] )
    ;   { phrase(particles(Form, Leaf), Particles) },
        [Role:syn(pp(Form), [particle:syn(group, Particles), obj:syn(group, Inner)])]
    ).

%   誰も, 誰にも, 本は（ない）
particles(negative(Particle), Leaf) --> !,
    (   { Leaf = leaf(word(Case), none, _), memberchk(Case, [が, を]) } -> [] ; [particle:Leaf] ),
    particle(Particle, negative_word).
particles(_, Leaf) -->
    [particle:Leaf].

%!  noun_phrase(+Env, +Function, +Phrase, -Form)// is semidet.
%   Form is plain, zero, negative(Particle), or `new` for a phrase that cannot be a topic.
noun_phrase(Env, Role, syn(np(_), Daughters), Form) -->
    { compound_phrase(Daughters) }, !,
    { is_negative(syn(np(_), Daughters)) -> Form = negative(も) ; Form = plain },
    { phrase(nominal_conjuncts(Daughters, Env), Parts) },
    [Role:syn(group, Parts)].
noun_phrase(Env, Role, syn(np(_), [gerund:Verbal]), plain) --> !,
    linked_clause(after([relative], こと), complement, Env, Role, Verbal).
noun_phrase(Env, Role, syn(np(_), [free_relative:Clause]), plain) --> !,
    linked_clause(after(relative, もの), relative, Env, Role, Clause).
noun_phrase(_, _, syn(np(marker{kind:pronoun(there)}), [head:Word]), zero) --> !,
    silent(dummy_pronoun, Word).
noun_phrase(Env, Role, syn(np(_), [head:Word]), Form) -->
    pronoun(Word, Role, Env, Role, Form), !.
noun_phrase(Env, Role, syn(np(marker{head:Head, kind:Kind, agr:Agreement}), Daughters), Form) --> !,
    {   ( Agreement == pl -> Number = pl ; Number = sg ),
        note_agreement(syn(np, Daughters), agr(3, Number, none)),
        findall(Fact, noun_fact(Env, Role, Head, Daughters, Fact), Facts),
        phrase(( foldl(noun_part(Facts, Daughters, Env), Daughters), plural(Daughters) ), Parts),
        (   member(Own:Word, Daughters), ( Own == det ; Own == head ), word_transfer(Word, Facts, Target, _, _), form(Target, Form) -> true
        ;   ( Kind == wh ; memberchk(suffix:_, Parts) ) -> Form = new
        ;   Form = plain
        )
    },
    [Role:syn(np, Parts)].
noun_phrase(Env, Role, Phrase, plain) -->
    any_phrase(Env, Role, Phrase).

%   the children  ->  子供たち
plural(Daughters) -->
    (   {   memberchk(det:word(det(Use), _, _), Daughters), satisfies(Use, (possessive ; word([the, these, those]))),
            \+ memberchk(number:_, Daughters),
            head_word(syn(np, Daughters), Word), Word = word(n(Noun, pl), _, _), isa(Noun, human),
            word_transfer(Word, [], Text, _, _), \+ ( member(Mark, [々, 達]), atom(Text), atom_concat(_, Mark, Text) )
        }
    ->  added(head, word(たち), human_plural)
    ;   []
    ).

form(negative(Text), negative(Particle)) :-
    (   Text == none -> Particle = は ; Particle = も ).
form(new(_), new).

noun_fact(ja_env{negated:yes}, _, _, _, negated).
noun_fact(_, subj, _, _, subject).
noun_fact(_, _, Head, _, head-Head).
noun_fact(_, _, _, Daughters, alone) :-
    \+ memberchk(head:_, Daughters).

nominal_conjuncts([], _) --> [].
nominal_conjuncts([Role:Tree|Daughters], Env) -->
    (   { Role == comma, Daughters = [conj:_|_] ; Role == preconj } -> silent(coordination, Tree)
    ;   { Role == conj } -> plain_word([], Role, Tree)
    ;   any_phrase(Env, Role, Tree)
    ),
    nominal_conjuncts(Daughters, Env).

noun_part(Facts, Sisters, Env, Role:Tree) -->
    noun_part(Role, Tree, Facts, Sisters, Env), !.

noun_part(det, Word, _, _, Env) -->
    pronoun(Word, possessor, Env, det, _).
noun_part(Role, Word, Facts, _, _) -->
    { memberchk(Role, [det, predet, head, focus, postposed]), Word = word(_, _, _) },
    { word_transfer(Word, [noun|Facts], Target, _, _), Target =.. [Own, _], memberchk(Own, [floating, suffix]) -> true ; Own = Role },
    plain_word([noun|Facts], Own, Word).
noun_part(Role, Word, _, _, _) -->
    { memberchk(Role, [comma, predet_of]) },
    silent(Role, Word).
noun_part(apostrophe, word(_, From, To), _, _, _) -->
    [det:leaf(word(の), From-To, rule(genitive))].
noun_part(possessor, Phrase, _, _, Env) -->
    any_phrase(Env, det, Phrase).
noun_part(_, syn(nc(_), Daughters), _, _, Env) -->
    { phrase(foldl(compound_part(Env), Daughters), Parts) },
    [head:syn(group, Parts)].
noun_part(number, Numeral, _, Sisters, Env) -->
    { phrase(( any_phrase(Env, number, Numeral), counter(Sisters) ), Parts) },
    [number:syn(group, Parts)].
noun_part(Role, syn(adjp(Use), Daughters), Facts, _, Env) -->
    { ( memberchk(alone, Facts) -> Link = after([attributive], もの) ; Link = ending(attributive) ),
      phrase(link(Link, none, rule(attribute), _), Leaves),
      ( Role == adjective -> Own = Role ; Own = modifier ),
      memberchk(head-Head, Facts)
    },
    adjective(Head, Env, end(own, Leaves), Own, syn(adjp(Use), Daughters)).
noun_part(_, syn(pp(Preposition), Daughters), _, _, Env) -->
    postpositional([noun], Env, modifier, syn(pp(Preposition), Daughters)).
noun_part(Role, Clause, Facts, _, Env0) -->
    { noun_clause(Role, Clause, Tie, Names, Text), memberchk(head-Head, Facts) },
    { update(Env0, ja_env{tie:Tie, subject_head:Head}, Env), phrase(( foldl(clause_ending, Names), closing(Text) ), Leaves) },
    clause(Env, end(own, Leaves), modifier, Clause).
noun_part(Role, Tree, _, _, Env) -->
    any_phrase(Env, Role, Tree).

noun_clause(relative, _, relative, [relative], none).
noun_clause(reduced, syn(vp(Form), _), relative, [Name], none) :-
    (   Form == passive -> Name = past ; Name = progressive ).
noun_clause(gerundive, _, relative, [], none).
noun_clause(purpose, _, relative, [relative], ための).
noun_clause(inf, _, relative, [relative], none).
noun_clause(during, _, relative, [], ときの).
noun_clause(fin, _, complement, [], という).
noun_clause(wh, _, complement, [question], という).

clause_ending(Name) -->
    ending(Name, noun_clause).

closing(Text) -->
    (   { Text == none } -> [] ; particle(Text, noun_clause) ).

compound_part(Env, Role:Tree) -->
    (   { Tree = syn(nc(_), Daughters) } -> foldl(compound_part(Env), Daughters)
    ;   { Tree = word(_, _, _) } -> plain_word([], Role, Tree)
    ;   any_phrase(Env, Role, Tree)
    ).

%   2[冊の]本, 3[人の]学生; a unit is its own counter: 2時間
counter(Sisters) -->
    (   { memberchk(head:Noun, Sisters), head_word(Noun, Word), \+ word_transfer(Word, [], unit(_), _, _) }
    ->  {   word_transfer(Word, [], _/Counter, _, _) -> true
        ;   Word = word(n(Lexeme, _), _, _), member(Type-Counter, [human-人, animal-匹, device-台, vehicle-台]),
            isa(Lexeme, Type)
        ->  true
        ;   Counter = 個
        },
        particle(Counter, counter),
        particle(の, counter)
    ;   []
    ).

:- module(de_prepositions, [adjunct_pp//4, slot_pp//5, governed//6, pronominal_adverb/3]).
:- encoding(utf8).

/** <module> Transfer of prepositional phrases, and of noun phrases that get a preposition in German */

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
:- use_module(complements).
:- use_module(determiners).
:- use_module(gerunds).
:- use_module(noun_phrases).
:- use_module(pronouns).
:- use_module(subordinates).
:- use_module(texts).

%!  adjunct_pp(+Phrase, +Direction, +Env, +Role)// is semidet.
%   The preposition is chosen by its object and governor. Direction is `goal` or `place`.
adjunct_pp(Phrase, Direction, Env, Role) -->
    pp(free(Direction), Env, _, Role, Phrase).

%!  slot_pp(+Case, +Env, -Agr, +Role, +Phrase)// is semidet.
%   The governor has chosen the German case or preposition.
slot_pp(Case, Env, Agr, Role, Phrase) -->
    pp(given(Case), Env, Agr, Role, Phrase).

pp(Choice, Env, _, Role, syn(_, Daughters)) -->
    { compound_phrase(Daughters) }, !,
    { phrase(conjuncts(Daughters, conjoined_pp(Choice, Env), []), Parts) },
    [Role:syn(group, Parts)].
pp(Choice, Env, Agr, Role, syn(_, Daughters0)) -->
    {   selectchk(head:word(prep(Use, Preposition), From, To), Daughters0, Daughters1),
        selectchk(obj:Written, Daughters1, Others),
        filled_gap(Written, Env, Object),
        (   Choice = given(Case)
        ->  Env = env{governor:Governor}, Why = governed_by(Governor)
        ;   Choice = free(Direction),
            preposition_case(Use, Preposition, Object, Direction, Env, Case, Why)
        ),
        phrase(governed(Object, Case, at(From-To, Why), Env, Agr, Role), Own)
    },
    (   { selectchk(comma:Comma, Others, Degrees) } -> silent(english_comma, Comma) ; { Degrees = Others } ),
    (   { Degrees = [degree:Word], selectchk(Role:Core, Own, Rest) }
    ->  { phrase(adverb_phrase(Env, degree, Word), [Degree]) },
        [Role:syn(group, [Degree, core:Core])],
        Rest
    ;   foldl(degree(Env), Degrees),
        Own
    ).

degree(Env, _:Word) -->
    adverb_phrase(Env, adverb, Word).

conjoined_pp(Choice, Env, Role, Phrase) -->
    pp(Choice, Env, _, Role, Phrase).

preposition_case(Use, Preposition, Object, Direction, Env, Case, Why) :-
    referent_head(Object, Head),
    (   integer(Head), \+ isa(Use, after_same), use(Head, Noun, _), governed_preposition(Noun, Preposition, Found)
    ->  Why = entry(Noun, [], gp(Preposition, Found))
    ;   Env = env{governor:Governor},
        findall(Fact, object_fact(Object, Env, Fact), Facts, [obj-Head, head-Governor]),
        word_target(Use, Facts, Found, Why)
    ),
    (   Found = pc(German, Written), Direction == goal, two_way(German), ( Written == two ; Preposition \== at )
    ->  Case = pc(German, acc)
    ;   Case = Found
    ).

object_fact(Object, Env, Fact) :-
    is_gerund(Object, _),
    ( Fact = ing ; has_agent(Env), Fact = attributed ).
object_fact(syn(wh_clause(_), _), _, wh).
object_fact(syn(np(marker{kind:articleless}), _), _, articleless).
object_fact(syn(np(marker{kind:bare, head:Head}), [number:_, head:_]), env{governor:Governor}, duration) :-
    isa(Head, period),
    \+ is_noun(Governor).

is_noun(Use) :-
    use(Lexeme, Use, _),
    terminal(Lexeme, _, n(_, _), _), !.

two_way(Preposition) :-
    memberchk(Preposition, [an, auf, hinter, in, neben, über, unter, vor, zwischen]).

%!  governed(+Object, +Case, +Source, +Env, -Agr, +Role)// is semidet.
%   Gives Object a plain or prepositional case. Source is at(Span, Why) of the English preposition, or `none`.
governed(used, _, Source, _, _, _) --> !,
    unspoken(Source).
governed(Object, Written, Source, Env, Agr, Role) -->
    { settled_case(Written, Object, Env, Case) },
    in_case(Case, Object, Source, Env, Agr, Role).

settled_case(agent, Object, _, Case) :- !,
    head_of(Object, Head),
    (   (   satisfies(Head, (action ; event))
        ;   satisfies(Head, (text ; abstract ; substance)), \+ isa(Head, name)
        )
    ->  Case = pc(durch, acc)
    ;   Case = pc(von, dat)
    ).
settled_case(pc(Preposition), Object, Env, Case) :- !,
    (   memberchk(Preposition, [für, um, durch, gegen, ohne, über, auf]) -> Own = acc ; Own = dat ),
    settled_case(pc(Preposition, Own), Object, Env, Case).
settled_case(da(Preposition), Object, Env, Case) :- !,
    settled_case(pc(Preposition), Object, Env, Case).
settled_case(pc(Preposition, two), _, _, pc(Preposition, dat)) :- !.
settled_case(pc(Preposition, gen), Object, _, Case) :-
    \+ shows_genitive(Object), !,
    (   memberchk(Preposition, [einschließlich, trotz, während, wegen, dank, mittels, bezüglich])
    ->  Case = pc(Preposition, dat)
    ;   atom_concat(Preposition, ' von', Longer), Case = pc(Longer, dat)
    ).
%   eine Liste von allen Dateien  ->  eine Liste aller Dateien
settled_case(pc(von, dat), Object, env{governor:Noun}, gen) :-
    is_noun(Noun),
    transfer(Noun, _, Cases, _), memberchk(pobj(of)-pc(von, dat), Cases),
    Object = syn(np(marker{kind:determined}), _),
    shows_genitive(Object), !.
settled_case(gen, Object, _, pc(von, dat)) :-
    \+ shows_genitive(Object), !.
%   The object of a nominalised verb
settled_case(Written, Object, Env, Case) :-
    memberchk(Written, [acc, dat]),
    Env = env{form:Form, governor:Governor},
    nonvar(Form), Form = gerund(_),
    \+ slots(Governor, _), !,
    (   Written == acc -> settled_case(gen, Object, Env, Case) ; Case = pc(für, acc) ).
settled_case(als, _, _, as(nom)) :- !.
settled_case(Case, _, _, Case).

%   as a placeholder  ->  als Platzhalter
in_case(as(Case), syn(np(Marker0), [det:Article, head:Noun|Rest]), Source, Env, Agr, Role) -->
    { Article = word(det(Use), _, _), satisfies(Use, word([a, an])) }, !,
    silent(role_without_article, Article),
    { update(Marker0, marker{kind:bare}, Marker) },
    with_word(word(als), syn(np(Marker), [head:Noun|Rest]), Case, Source, Env, Agr, Role).
in_case(as(Case), Object, Source, Env, Agr, Role) --> !,
    with_word(word(als), Object, Case, Source, Env, Agr, Role).
in_case(same(Word), Object, Source, Env, Agr, Role0) --> !,
    { ( Word \== als, Role0 == adjunct -> Role = comparison ; Role = Role0 ) },
    with_word(word(Word), Object, nom, Source, Env, Agr, Role).
in_case(clause(Word), Object, Source, Env, _, Role) -->
    { is_gerund(Object, Verbal) }, !,
    { source_leaf(word(Word), Source, Leaf), clause_role(Role, Place) },
    finite_gerund([intro:Leaf], Env, Place, Verbal).
in_case(zu(Word), Object, Source, Env, _, Role) -->
    { is_gerund(Object, Verbal) }, !,
    { source_leaf(word(Word), Source, Leaf), clause_role(Role, Place), update(Env, env{force:condition}, Open) },
    introduced_infinitive([intro:Leaf], Open, Place, Verbal).
in_case(post(Word, Case), Object, Source, Env, Agr, Role) --> !,
    { object_phrase(Object, Case, Env, Agr, Phrase), source_leaf(word(Word), Source, Leaf) },
    [Role:syn(pp, [obj:Phrase, prep:Leaf])].
in_case(pc(Preposition, _), Object, Source, Env, _, Role) -->
    { clausal_object(Object, Preposition, Source, Env, Clausal) }, !,
    clausal_pp(Clausal, Preposition, Source, Env, Role).
%   with it  ->  damit
in_case(pc(Preposition, _), Object, Source, _, _, Role) -->
    {   thing_pronoun(Object, Stem, From-To),
        \+ ( Preposition == von, Object = syn(np(marker{agr:pl}), _) ),
        pronominal_adverb(Stem, Preposition, Text)
    }, !,
    unspoken(Source),
    { Leaf = leaf(word(Text), From-To, rule(pronominal_adverb)) },
    (   { Stem == wo } -> [Role:syn(wh, [inner:Leaf])] ; [Role:Leaf] ).
%   etwas, bei was  ->  etwas, wobei
in_case(pc(Preposition, _), Object, Source, env{antecedent:Antecedent}, _, Role) -->
    { Antecedent == sentence, bare_relative(Object, Span), pronominal_adverb(wo, Preposition, Text) }, !,
    unspoken(Source),
    [Role:syn(wh, [inner:leaf(word(Text), Span, rule(pronominal_adverb))])].
%   mit einander  ->  miteinander
in_case(pc(Preposition, _), syn(np(_), [head:word(pron(Use, _, _), From, To)]), Source, _, _, Role) -->
    { word_target(Use, [], reciprocal, Why), \+ sub_atom(Preposition, _, _, _, ' ') }, !,
    unspoken(Source),
    { atom_concat(Preposition, einander, Text) },
    [Role:leaf(word(Text), From-To, Why)].
in_case(pc(Preposition, Case), Object, Source, Env, Agr, Role) --> !,
    with_word(prep(Preposition), Object, Case, Source, Env, Agr, Role).
%   a method of saving files  ->  eine Methode, Dateien zu speichern
in_case(gen, Object, Source, Env, _, _) -->
    {   is_gerund(Object, Verbal), verb_daughters(Verbal, Daughters), memberchk(obj:_, Daughters),
        Env = env{governor:Noun}, \+ satisfies(Noun, (action ; event ; money ; time))
    }, !,
    unspoken(Source),
    infinitive_clause(Env, clause, Verbal).
in_case(Written, Object, Source, Env, Agr, Role) -->
    { ( memberchk(Written, [nom, acc, dat, gen, definite(gen), no_article(nom)]) -> Case = Written ; Case = acc ) },
    unspoken(Source),
    { object_phrase(Object, Case, Env, Agr, Phrase) },
    (   { Phrase = syn(subordinate(_), _), Role \== subj } -> [clause:Phrase] ; [Role:Phrase] ).

with_word(Word, Object, Case, Source, Env, Agr, Role) -->
    {   ( Word = word(_) -> Wanted = no_article(Case) ; Word = prep(Text), memberchk(Text, [bis, pro, ohne, per]) -> Wanted = no_article(Case)
        ;   Word == prep(von), Env = env{governor:Noun}, satisfies(Noun, word([form, kind, sort, type])) -> Wanted = no_article(Case)
        ;   Word == prep(zu), Object = syn(np(marker{head:Head}), [head:_]), isa(Head, action) -> Wanted = definite(Case)
        ;   Wanted = Case
        ),
        ( Word == prep(ohne) -> update(Env, env{force:condition}, Inner) ; Inner = Env ),
        object_phrase(Object, Wanted, Inner, Agr, Phrase),
        source_leaf(Word, Source, Leaf)
    },
    [Role:syn(pp, [prep:Leaf, obj:Phrase])].

object_phrase(Object, Case, Env, Agr, Phrase) :-
    (   ( Object = syn(np(_), _) ; Object = relative_pronoun(_) )
    ->  noun_phrase(Object, Case, Env, Agr, Phrase)
    ;   phrase(free_phrase(Env, core, Object), Parts),
        ( Parts = [_:Phrase] -> true ; Phrase = syn(group, Parts) )
    ).

%   A gerund after a verb's own preposition is an infinitive: besteht darauf, es zu tun.
clausal_object(syn(wh_clause(Kind), Daughters), _, _, _, question(syn(wh_clause(Kind), Daughters))).
clausal_object(Object, Preposition, Source, env{governor:Governor}, infinitive(Verbal)) :-
    is_gerund(Object, Verbal),
    (   \+ nominalisable(Verbal)
    ;   Source = at(_, governed_by(_)), \+ is_noun(Governor), \+ memberchk(Preposition, [zu, für, bei, mit, durch])
    ), !.

clausal_pp(question(Phrase), Preposition, Source, Env, Role) -->
    { phrase(wh_clause(Env, clause, Phrase), [Clause]) },
    correlate_with(Preposition, Source, Clause, Role).
clausal_pp(infinitive(Verbal), Preposition, Source, Env, Role) -->
    { clause_role(Role, Place) },
    (   { memberchk(Preposition-Word, [zu-um, für-um]) }
    ->  { source_leaf(word(Word), Source, Leaf) },
        introduced_infinitive([intro:Leaf], Env, Place, Verbal)
    ;   { memberchk(Preposition-Word, [durch-indem, bei-wenn, nach-nachdem, vor-bevor]) }
    ->  { source_leaf(word(Word), Source, Leaf) },
        finite_gerund([intro:Leaf], Env, Place, Verbal)
    ;   { Preposition == von, \+ Source = at(_, governed_by(_)) }
    ->  unspoken(Source),
        infinitive_clause(Env, Place, Verbal)
    ;   { phrase(infinitive_clause(Env, clause, Verbal), [Clause]) },
        correlate_with(Preposition, Source, Clause, Role)
    ).

correlate_with(Preposition, Source, Clause, Role) -->
    { ( pronominal_adverb(da, Preposition, Text) -> true ; Text = Preposition ), source_leaf(word(Text), Source, Leaf) },
    [Role:syn(pp, [prep:Leaf, Clause])].

clause_role(Role, Place) :-
    (   memberchk(Role, [front, part, conjunct]) -> Place = Role ; Place = clause ).

source_leaf(Word, at(Span, Why), leaf(Word, Span, Why)).
source_leaf(Word, none, leaf(Word, none, rule(prepositional_case))).

unspoken(none) --> [].
unspoken(at(Span, _)) --> [silent:leaf(silent, Span, rule(plain_case))].

bare_relative(relative_pronoun(_), none).
bare_relative(syn(np(_), [head:word(wh(relative, pron, _), From, To)]), From-To).

thing_pronoun(syn(np(_), [_:word(Terminal, From, To)]), Stem, From-To) :-
    (   Terminal = wh(wh, pron, Use) -> lemma(Use, what), Stem = wo
    ;   Terminal = pron(Use, _, Kind) -> Kind \== reflexive, stands_for_thing(Use, From), Stem = da
    ;   Terminal = det(Use) -> lemma(Use, Lemma), memberchk(Lemma, [this, that]), Stem = da
    ).

%!  pronominal_adverb(+Stem, +Preposition, -Text) is semidet.
%   da and auf give darauf; the last word of "zusätzlich zu" gives "zusätzlich dazu".
pronominal_adverb(Stem, Preposition, Text) :-
    atomic_list_concat(Words, ' ', Preposition),
    append(Before, [Last], Words), !,
    (   memberchk(Last, [an, auf, aus, in, über, um, unter]) -> atomic_list_concat([Stem, r, Last], Joined)
    ;   memberchk(Last, [bei, durch, für, gegen, hinter, mit, nach, neben, von, vor, zu, zwischen]), atom_concat(Stem, Last, Joined)
    ),
    append(Before, [Joined], All),
    atomic_list_concat(All, ' ', Text).

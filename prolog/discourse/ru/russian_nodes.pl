:- module(russian_nodes, [tree_nodes/2]).
:- encoding(utf8).

/** <module> From Russian trees to nodes

A common noun with no determiner is `articleless`, so the referent tracker decides its definiteness.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../nodes').

%!  tree_nodes(+Tree, -Root) is det.
tree_nodes(Tree, node{position:0, category:text, kind:none, role:text, head:other, features:[], daughters:Nodes}) :-
    phrase(nodes(Tree, part, []), Nodes).

%   Мальчик взял яблоко и [съел его]: a conjunct with no subject hangs under the one that has it.
nodes(syn(clause, [conjunct:First|Later]), Role, Features) -->
    {   memberchk(conjunct:syn(_, Next), Later), \+ memberchk(subj:_, Next),
        phrase(nodes(First, Role, Features), [Verb]),
        phrase(foldl(alike(shared, Features), Later), Shared),
        Verb = node{daughters:Own},
        append(Own, Shared, Daughters),
        update(Verb, node{daughters:Daughters}, Whole)
    }, !,
    [Whole].
nodes(syn(Label, Daughters), Role, Features) --> !,
    (   { memberchk(head:word(Terminal, At, _), Daughters), Label \= word(_), Label \== word }
    ->  headed(Terminal, At, Daughters, Role, Features)
    ;   foldl(alike(Role, Features), Daughters)
    ).
nodes(_, _, _) --> [].

alike(Role, Features, _:Tree) -->
    nodes(Tree, Role, Features).

headed(v(_, Tense, _), At, Daughters, Role, _) --> !,
    {   memberchk(frame:Use, Daughters),
        append(Before, [head:_|After], Daughters), !,
        phrase(( foldl(daughter([]), Before), foldl(daughter([postverbal]), After) ), Nodes),
        ( isa(Use, copula) -> Features = [copula, Tense] ; Features = [Tense] )
    },
    [node{position:At, category:verb, kind:none, role:Role, head:Use, features:Features, daughters:Nodes}].
headed(prep(Use, _), _, Daughters, Role, Features) --> !,
    { lemma(Use, Preposition) },
    foldl(alike(Role, [prep(Preposition)|Features]), Daughters).
headed(n(Noun, form(_, Own, _)), At, Daughters, Role, Given) --> !,
    {   ( ( Own == pl ; memberchk(number:_, Daughters) ) -> Number = pl ; Number = sg ),
        noun_kind(Noun, Daughters, Kind),
        foldl(attribute, Daughters, Features, [number(Number)|Given]),
        phrase(foldl(daughter([]), Daughters), Nodes)
    },
    [node{position:At, category:noun, kind:Kind, role:Role, head:Noun, features:Features, daughters:Nodes}].
headed(pron(Use, _, form(Case, Own, Written)), At, _, Role, Given) --> !,
    {   ( Own == pl -> Number = pl ; Number = sg ),
        ( Number == pl -> Gender = any ; ( Case == nom ; Written == fem ) -> Gender = Written ; Gender = oblique ),
        (   isa(Use, anaphor) -> Kind = pronoun, Features = [sex(Gender), number(Number)|Given]
        ;   ( isa(Use, personal) -> Kind = speaker ; Kind = other ), Features = [number(Number)|Given]
        )
    },
    [node{position:At, category:noun, kind:Kind, role:Role, head:Use, features:Features, daughters:[]}].
headed(adj(Adjective, _, _), At, Daughters, Role, _) --> !,
    { phrase(foldl(daughter([]), Daughters), Nodes) },
    [node{position:At, category:adjective, kind:none, role:Role, head:Adjective, features:[], daughters:Nodes}].
headed(_, _, Daughters, Role, _) -->
    foldl(alike(Role, []), Daughters).

%   [её] мотор
daughter(_, det:word(det(Use, _), At, _)) -->
    { isa(Use, anaphor), member(Gender, [fem, masc]), isa(Use, Gender) }, !,
    headed(pron(Use, 3, form(gen, sg, Gender)), At, [], possessor, []).
daughter(Features, raised:syn(_, Daughters)) --> !,
    foldl(daughter(Features), Daughters).
daughter(Features, Written:Tree) -->
    { functor(Written, Role, _) },
    nodes(Tree, Role, Features).

noun_kind(Noun, Daughters, Kind) :-
    (   isa(Noun, name) -> Kind = name
    ;   member(det:word(det(Use, _), _, _), Daughters), member(Kind, [definite, quantified]), isa(Use, Kind) -> true
    ;   ( memberchk(det:_, Daughters) ; memberchk(number:_, Daughters) ) -> Kind = indefinite
    ;   Kind = articleless
    ).

attribute(Role:Tree) -->
    (   { Role == adjective, Tree = syn(_, Daughters), memberchk(head:word(adj(Adjective, Degree, _), _, _), Daughters) }
    ->  { lemma(Adjective, Word) },
        [attribute(Word)],
        (   { Degree == sup ; memberchk(Word, [first, last]) ; memberchk(degree:word(qual(Use), _, _), Daughters), isa(Use, unique) }
        ->  [unique]
        ;   []
        )
    ;   { Role == name } -> [named]
    ;   []
    ).

:- module(modl_nouns, [noun_node/7]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).

/** <module> From ModL's noun phrases to nodes */

:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../../transfer/english_trees').
:- use_module('../nodes').
:- use_module(word_classes).

%!  noun_node(+Marker, +Daughters, +Role, +Features, -Node, -Below, -Phrases) is det.
%   The caller makes nodes of Phrases, and puts them in Below. The position stays unbound if there is no head.
noun_node(marker{agr:Agreement, kind:English, head:Head}, Daughters, Role, Given, Node, Below, Phrases) :-
    Node = node{position:Position, category:noun, kind:Kind, role:Role, head:Head, features:Features, daughters:Nodes},
    (   Daughters = [head:word(Terminal, Position, _)|Phrases]
    ->  Nodes = Below,
        pronoun(Terminal, Kind, Features, Numbered)
    ;   parts(Daughters, Kind, Position, Nodes, Below, Phrases, Features, Own),
        (   Phrases \== [], in_class(Head, property) -> Own = [property|Numbered] ; Own = Numbered ),
        (   Role == phrase, var(Kind), in_class(Head, signal) -> Kind = other ; true ),
        (   nonvar(Position) -> ( nonvar(Kind) -> true ; undetermined(English, Head, Kind) )
        ;   span(syn(_, Daughters), Position-_) -> ignore(Kind = headless)
        ;   true
        )
    ),
    (   Agreement == pl -> Numbered = [number(pl)|Rest]
    ;   Kind == wh, Agreement == any -> Numbered = [number(_)|Rest]
    ;   Numbered = [number(sg)|Rest]
    ),
    (   Role == spec, Given == [] -> Rest = [function(argument)] ; Rest = Given ).

undetermined(name, _, name) :- !.
undetermined(articleless, _, articleless) :- !.
undetermined(bare, _, bare) :- !.
undetermined(wh, _, wh) :- !.
undetermined(_, _, definite).

pronoun(wh(Mode, _, _), wh) --> !,
    (   { Mode == relative } -> [anaphor, relative] ; [] ).
pronoun(pron(Use, _, English), Kind) --> !,
    (   { English == reflexive } -> [anaphor], { Kind = reflexive }, person(Use, _)
    ;   { English == there } -> { Kind = dummy }
    ;   { English == indefinite } -> { Kind = other }
    ;   person(Use, Person),
        { Person == 3 -> Kind = pronoun ; Kind = speaker }
    ).
pronoun(_, other) --> [].

person(Use, Person) -->
    { lemma(Use, Lemma), ( personal(Lemma, Person, Sex) -> true ; Person = other, Sex = _ ) },
    [person(Person)],
    (   { var(Sex) } -> [] ; [sex(Sex)] ).

%   parts(+Daughters, -Kind, -Position, -Nodes, +Below, -Phrases)// gives the features.
parts([], _, _, Below, Below, []) --> [].
parts([Role:Tree|Daughters], Kind, Position, Nodes, Below, Phrases) -->
    (   { Role == head, Tree = syn(_, Parts) }
    ->  { compound_words(Parts, [], Words), Nodes = More, Phrases = Rest },
        compound(Words, Position)
    ;   { Role == det, Tree = word(Terminal, From, _) }
    ->  { Phrases = Rest },
        determiner(Terminal, From, Daughters, Kind, Nodes, More)
    ;   { Nodes = More },
        (   { Role == adjective } -> { Phrases = Rest }, adjective(Tree)
        ;   { Role == number } -> { Phrases = Rest }, numeral(Tree, Daughters, Kind)
        ;   { Tree = word(_, _, _) ; Role == early } -> { Phrases = Rest }
        ;   { Phrases = [Role:Tree|Rest], ( Role == possessor -> ignore(Kind = definite) ; true ) }
        )
    ),
    parts(Daughters, Kind, Position, More, Below, Rest).

determiner(wh(Mode, _, _), From, _, wh, Nodes, More) --> !,
    {   Mode == relative
    ->  Nodes = [node{position:From, category:noun, kind:wh, role:possessor, head:other, features:[anaphor, relative], daughters:[]}|More]
    ;   Nodes = More
    }.
determiner(det(Use), From, Later, Kind, Nodes, More) --> !,
    {   lemma(Use, Lemma),
        (   determiner_kind(Lemma, Own) -> Nodes = More
        ;   Own = definite,
            possessive(Lemma, Use, From, Nodes, More)
        ->  true
        ;   Own = indefinite, Nodes = More
        ),
        (   memberchk(head:_, Later) -> Kind = Own
        ;   Later == [], memberchk(Lemma, [this, that]) -> Kind = demonstrative
        ;   Kind = headless
        )
    }.
determiner(_, _, _, _, Nodes, Nodes) --> [].

possessive(Lemma, Use, From, [Node|Nodes], Nodes) :-
    possessive_number(Lemma, Number),
    person(Use, Person, Features, [number(Number)]),
    (   Person == 3 -> Kind = pronoun ; Kind = speaker ),
    Node = node{position:From, category:noun, kind:Kind, role:possessor, head:Use, features:Features, daughters:[]}.

%   "Select [one]" stands for a noun, but "one of them" does not need to.
numeral(Tree, Later, Kind) -->
    (   { nonvar(Kind) } -> []
    ;   { memberchk(head:_, Later) } -> { Kind = indefinite }
    ;   { Tree = syn(_, [head:word(num(Use, sg), _, _)]), integer(Use), \+ memberchk(_:syn(pp(of), _), Later) } -> [proform]
    ;   []
    ).

adjective(Tree) -->
    (   { Tree = word(Terminal, _, _) ; Tree = syn(_, Daughters), memberchk(head:word(Terminal, _, _), Daughters) }
    ->  { arg(1, Terminal, Head) },
        attribute(Head),
        (   { Terminal = adj(_, sup) ; in_class(Head, singling_out) } -> [unique] ; [] ),
        [adjective]
    ;   { Tree = syn(_, [ordinal:_]) }
    ->  [unique, adjective]
    ;   [adjective]
    ).

attribute(Head) -->
    (   { lemma(Head, Lemma) } -> [attribute(Lemma)] ; [] ).

%   The words of a compound, last first
compound_words([], Words, Words).
compound_words([Role:Tree|Parts], Words0, Words) :-
    (   Tree = syn(nc(_), Inner) -> compound_words(Inner, Words0, Words1)
    ;   Tree = word(Terminal, From, _)
    ->  (   Role == head, ( Terminal = n(Head, _) ; Terminal = v(Head, _) ) -> Words1 = [common(Head, From)|Words0]
        ;   ( Role == head ; Role == mention ) -> Words1 = [name(From)|Words0]
        ;   Words1 = Words0
        )
    ;   span(Tree, From-_) -> Words1 = [name(From)|Words0]
    ;   Words1 = Words0
    ),
    compound_words(Parts, Words1, Words).

%   The head is the last common noun, or else the first name.
compound([common(Head, Position)|Words], Position) --> !,
    (   { lemma(Head, one) } -> [proform] ; [] ),
    modifiers(Words).
compound([name(Own)|Words], Position) --> !,
    (   { Words == [] } -> { Position = Own } ; [named], compound(Words, Position) ).
compound([], _) --> [].

modifiers([]) --> [].
modifiers([Word|Words]) -->
    (   { Word = common(Head, _) } -> attribute(Head) ; [name_before] ),
    modifiers(Words).

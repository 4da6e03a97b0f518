:- module(discourse_mentions, [sentence_mentions/5, accessibility/3, is_antecedent/1, new_referent/3, box_after/3]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).

/** <module> The discourse representation structure of a sentence, as a list of mentions

A mention is a noun phrase, which stands in a `box` and whose referent is at `home` in the same one or in the
main one. A box is named by its path, innermost first:
`[]` is the main box, and the steps are not(P), if(P), every(P) and then(P), where P is a position. A consequence
lies inside its condition, so a box can see just the boxes that its path ends in.

The kinds of noun are definite, indefinite, quantified, negative, name, bare (a plural or mass noun), articleless
(a count noun that lacks its article), headless (some of them), set, wh, pronoun, reflexive, demonstrative, speaker, dummy and other.
`part` is the part that the referent plays: actor, theme or other.
*/

:- use_module(library(lists)).
:- use_module('../support/feature_notation').
:- use_module('../support/features').
:- use_module('../lexical/lexicon').
:- use_module(nodes).
:- use_module(referents).
:- use_module(salience).

features:structure(mention, [sentence, position, kind, part, salience, home, box, referent, place]).

%!  sentence_mentions(+Root, +Sentence, -Mentions, -Anaphors, -Verbs) is det.
%   Sentence is the number of the sentence in its text. Anaphors are places, and Verbs are verb(Node, Box).
%   A noun that refers by itself gets a new referent; that of a pronoun or an open slot stays unbound.
sentence_mentions(Root, Sentence, Mentions, Anaphors, Verbs) :-
    Root = node{daughters:Nodes},
    walk(Nodes, [Root], Sentence, [], 0, Mentions, [], Anaphors, [], Verbs, []).

%   Base is the salience that the phrases around the nodes leave to them.
walk([], _, _, _, _, Mentions, Mentions, Anaphors, Anaphors, Verbs, Verbs).
walk([Node|Nodes], Above, Sentence, Box, Base, Mentions0, Mentions, Anaphors0, Anaphors, Verbs0, Verbs) :-
    Node = node{position:Position, category:Category, kind:Kind, features:Features, referent:Referent, daughters:Daughters},
    Place = [Node|Above],
    scope(Node, Box, Own, Next),
    (   Features = [anaphor|_] -> Anaphors0 = [Place|Anaphors1] ; Anaphors0 = Anaphors1 ),
    (   Kind = empty(_)
    ->  Mentions0 = Mentions1, Verbs0 = Verbs1
    ;   ( Category == noun ; Category == set )
    ->  noun_salience(Place, Base, Part, Salience, Inner),
        (   ( Kind == indefinite ; Kind == quantified ; Kind == negative ) -> Home = Own ; Home = [] ),
        (   ( Kind == pronoun ; Features = [anaphor|_] ) -> true ; new_referent(Node, Sentence, Referent) ),
        Mentions0 = [mention{sentence:Sentence, position:Position, kind:Kind, part:Part, salience:Salience, home:Home, box:Own,
                             referent:Referent, place:Place}|Mentions1],
        Verbs0 = Verbs1
    ;   Mentions0 = Mentions1,
        (   Category == verb -> Verbs0 = [verb(Node, Own)|Verbs1] ; Verbs0 = Verbs1 ),
        phrase_salience(Node, Base, Inner)
    ),
    (   Daughters == []
    ->  walk(Nodes, Above, Sentence, Next, Base, Mentions1, Mentions, Anaphors1, Anaphors, Verbs1, Verbs)
    ;   walk(Daughters, Place, Sentence, Own, Inner, Mentions1, Mentions2, Anaphors1, Anaphors2, Verbs1, Verbs2),
        walk(Nodes, Above, Sentence, Next, Base, Mentions2, Mentions, Anaphors2, Anaphors, Verbs2, Verbs)
    ).

%   scope(+Node, +Box, -Own, -Next): the box of a node, and that of the sisters after it
scope(node{position:Position, category:Category, kind:Kind, features:Features}, Box, Own, Next) :-
    (   Kind == negative -> Own = [not(Position)|Box], Next = Own
    ;   Kind == quantified -> Own = [every(Position)|Box], Next = [then(Position)|Own]
    ;   Category == verb, memberchk(conditional, Features) -> Own = [if(Position)|Box], Next = [then(Position)|Own]
    ;   Own = Box, Next = Box
    ).

%!  box_after(+Node, +Box, -Next) is det.
%   Next is the box of what follows Node in its clause.
box_after(Node, Box, Next) :-
    scope(Node, Box, _, Next).

%!  new_referent(+Node, +Sentence, -Referent) is det.
new_referent(node{position:Position, category:Category, head:Head, features:Features}, Sentence,
             referent{id:Id, word:Word, head:Head, number:Number, attributes:Attributes}) :-
    (   Category == set -> Id = set(Sentence, Position), Word = set
    ;   Id = at(Sentence, Position),
        ( lemma(Head, Lemma) -> Word = Lemma ; Word = name )
    ),
    memberchk(number(Number), Features),
    (   memberchk(attribute(_), Features) -> attributes(Features, Attributes) ; Attributes = [] ).

attributes([], []).
attributes([Feature|Features], Attributes) :-
    (   Feature = attribute(Word) -> Attributes = [Word|Rest] ; Attributes = Rest ),
    attributes(Features, Rest).

%!  accessibility(+Home, +Box, -Access) is det.
%   How a referent in the box Home can be reached from Box: it is `open`, `closed` by a negation, or `subordinate`:
%   in a condition or under a quantifier, which a text may go on talking about.
accessibility([], _, open) :- !.
accessibility(Home, Box, Access) :-
    (   append(_, Home, Box) -> Access = open
    ;   member(not(Position), Home), \+ memberchk(not(Position), Box) -> Access = closed
    ;   Access = subordinate
    ).

%!  is_antecedent(+Mention) is semidet.
%   A pronoun could stand for this mention.
is_antecedent(mention{kind:Kind, referent:Referent}) :-
    nonvar(Referent),
    Referent = referent{number:Number},
    (   Kind == headless -> Number == pl ; refers(Kind) ).

refers(definite).
refers(indefinite).
refers(quantified).
refers(negative).
refers(name).
refers(bare).
refers(articleless).
refers(set).
refers(wh).
refers(pronoun).

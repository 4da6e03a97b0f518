:- module(modl_nodes, [tree_nodes/2]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).

/** <module> From ModL's trees to nodes

Auxiliaries and prepositions become features, and every missing subject or gap an open slot. A phrase with an
unknown label hands its daughters up, and an unknown role is kept as it is.
*/

:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../../transfer/english_trees').
:- use_module('../nodes').
:- use_module(modl_nouns).
:- use_module(word_classes).

%!  tree_nodes(+Tree, -Root) is det.
tree_nodes(Tree, node{position:0, category:text, kind:none, role:text, head:other, features:[], daughters:Nodes}) :-
    nodes(Tree, part, [], 0, Nodes, []).

%   nodes(+Tree, +Role, +Features, ?MotherPosition)//
nodes(syn(Label, Daughters), Role, Features, At) --> !,
    phrase_nodes(Label, Daughters, Role, Features, At).
nodes(gap, Role, Features, At) --> !,
    open_slot(gap, Role, [anaphor, trace, function(argument), number(_)|Features], At).
nodes(word(wh(Mode, _, Use), From, _), spec, _, _) --> !,
    { ( Mode == relative -> Features = [anaphor, relative] ; Features = [] ) },
    [node{position:From, category:adverb, kind:wh, role:spec, head:Use, features:Features, daughters:[]}].
nodes(_, _, _, _) --> [].

open_slot(What, Role, Features, At) -->
    [node{position:At, category:noun, kind:empty(What), role:Role, head:other, features:Features, daughters:[]}].

daughters([], _) --> [].
daughters([Written:Tree|Daughters], At) -->
    (   { Tree = word(_, _, _) } -> [] ; { role(Written, Role) }, nodes(Tree, Role, [], At) ),
    daughters(Daughters, At).

role(pobj(_), pobj) :- !.
role(fronted, spec) :- !.
role(gerundive, relative) :- !.
role(Role, Role).

%   The phrases inside brackets, a coordination or a prepositional phrase all have the role of the whole.
alike([], _, _, _) --> [].
alike([Own:Tree|Daughters], Role, Features, At) -->
    (   { Tree = word(_, _, _) } -> []
    ;   { Own == appositive } -> nodes(Tree, aside, [], At)
    ;   nodes(Tree, Role, Features, At)
    ),
    alike(Daughters, Role, Features, At).

phrase_nodes(np(Marker), Daughters, Role, Features, At) --> !,
    (   { Daughters = [Only:Clause], ( Only == gerund ; Only == free_relative ) }
    ->  nodes(Clause, Role, Features, At)
    ;   { \+ compound_phrase(Daughters) }
    ->  { noun_node(Marker, Daughters, Role, Features, Node, Below, Rest), Node = node{position:Position} },
        (   { nonvar(Position) } -> { daughters(Rest, Position, Below, []) }, [Node] ; daughters(Daughters, At) )
    ;   { memberchk(conjunct:_, Daughters) }
    ->  set(Marker, Daughters, Role, Features, At)
    ;   alike(Daughters, Role, Features, At)
    ).
phrase_nodes(pp(Preposition), Daughters, Role, Features, At) --> !,
    (   { compound_phrase(Daughters) }
    ->  alike(Daughters, Role, Features, At)
    ;   alike(Daughters, Role, [prep(Preposition)|Features], At)
    ).
phrase_nodes(advp(Kind), Daughters, Role, _, At) --> !,
    (   { Kind == negation } -> negation(At)
    ;   { Kind == wh, memberchk(head:word(Terminal, From, _), Daughters) }
    ->  { arg(1, Terminal, Head) },
        [node{position:From, category:adverb, kind:wh, role:Role, head:Head, features:[], daughters:[]}]
    ;   daughters(Daughters, At)
    ).
phrase_nodes(adjp(_), Daughters, Role, Features, At) --> !,
    (   { memberchk(head:word(Terminal, From, _), Daughters) }
    ->  { arg(1, Terminal, Head), complements(Daughters, adjective, From, Below, []) },
        [node{position:From, category:adjective, kind:none, role:Role, head:Head, features:Features, daughters:Below}]
    ;   alike(Daughters, Role, Features, At)
    ).
phrase_nodes(Label, Daughters, Role, Features, At) -->
    { clause_label(Label, Features, Own) }, !,
    (   { compound_phrase(Daughters) }
    ->  alike(Daughters, Role, Features, At)
    ;   clause(Daughters, Role, Own, Nodes, Nodes, _)
    ).
phrase_nodes(aside, Daughters, _, _, At) --> !,
    { daughters(Daughters, At, Below, []) },
    [node{position:At, category:text, kind:none, role:aside, head:other, features:[], daughters:Below}].
phrase_nodes(_, Daughters, _, _, At) -->
    daughters(Daughters, At).

negation(At) -->
    [node{position:At, category:negation, kind:negative, role:adjunct, head:other, features:[], daughters:[]}].

set(marker{agr:Agreement, head:Head}, Daughters, Role, Features, At) -->
    {   alike(Daughters, conjunct, [], At, Members, []),
        ( Members = [node{position:Position}|_] -> true ; Position = At ),
        ( Agreement == pl -> Number = pl ; Number = sg )
    },
    [node{position:Position, category:set, kind:set, role:Role, head:Head, features:[number(Number)|Features], daughters:Members}].

clause_label(s(Mood), Features, [Mood|Features]) :- Mood \== heading.
clause_label(vp(Form), Features, [Form|Features]).
clause_label(clause(_), Features, Features).
clause_label(that_clause, Features, [complementiser|Features]).
clause_label(wh_clause(_), Features, [complementiser|Features]).
clause_label(relative_clause, Features, [complementiser|Features]).
clause_label(adverbial_clause(Kind), Features, [Kind|Features]).

%   clause(+Daughters, +Role, +Features, +Nodes, -Tail, -At)//
%   Goes down through the auxiliaries to the main verb. Nodes-Tail holds what was met on the way.
clause(Daughters, Role, Features0, Nodes, Tail, At) -->
    (   { \+ memberchk(frame:_, Daughters), above_verb(Daughters, At, Features0, Features, Lower, After, Tail, Middle) }
    ->  { Lower = syn(_, Own) },
        (   { compound_phrase(Own), append(_, [First:syn(_, Inner)|Later], Own), ( First == conjunct ; First == inner ) }
        ->  { ( memberchk(passive, Features) -> Shared = [passive] ; Shared = [] ), append(Inner, [later:conjuncts(Later, Shared)|After], All) }
        ;   { After == [] -> All = Own ; append(Own, After, All) }
        ),
        clause(All, Role, Features, Nodes, Middle, At)
    ;   { verb(Daughters, Features0, Features, Head, At), complements(Daughters, Head, At, Tail, []) },
        clause_node(Head, Role, Features, Nodes, At)
    ).

above_verb([Role:Tree|Daughters], At, Features0, Features, Lower, After) -->
    (   { Tree = syn(Label, _), leads_down(Role, Label) }
    ->  { Lower = Tree, After = Daughters, ( Label = vp(Form) -> Features = [Form|Features0] ; Features = Features0 ) }
    ;   (   { Tree = word(Terminal, _, _), Role \== fronted }
        ->  word_features(Terminal, Role, At, Features0, Features1)
        ;   { Features1 = Features0, role(Role, Own) },
            nodes(Tree, Own, [], At)
        ),
        above_verb(Daughters, At, Features1, Features, Lower, After)
    ).

leads_down(pred, vp(_)).
leads_down(comp, vp(_)).
leads_down(body, vp(_)).
leads_down(body, clause(_)).
leads_down(gapped, clause(_)).

word_features(subconj(Use), _, _, Features, [Kind|Features]) --> !,
    { in_class(Use, conditional) -> Kind = conditional ; Kind = conjunction }.
word_features(aux(_, modal(_), _), _, _, Features, [modal|Features]) --> !.
word_features(adv(_, negation, _), _, At, Features, Features) --> !,
    negation(At).
word_features(_, complementiser, _, Features, [that|Features]) --> !.
word_features(_, _, _, Features, Features) --> [].

verb(Daughters, Features0, Features, Head, At) :-
    (   memberchk(frame:Use, Daughters) -> Head = Use ; Head = other ),
    (   memberchk(head:word(_, From, _), Daughters) -> At = From ; span(syn(_, Daughters), From-_) -> At = From ; At = 0 ),
    (   memberchk(promoted:Promoted, Daughters) -> Features = [passive, promoted(Promoted)|Features0]
    ;   verb_class(Head, Class) -> Features = [Class|Features0]
    ;   Features = Features0
    ).

complements([], _, _) --> [].
complements([Written:Tree|Daughters], Head, At) -->
    (   { Tree = word(_, _, _) ; Written == frame ; Written == promoted }
    ->  []
    ;   { Tree = conjuncts(Later, Shared) }
    ->  alike(Later, conjunct, Shared, At)
    ;   { role(Written, Role), complement_features(Role, Head, Features) },
        nodes(Tree, Role, Features, At)
    ),
    complements(Daughters, Head, At).

complement_features(fin, Head, Features) :- !,
    (   ( Head == adjective ; in_class(Head, bridge) ) -> Features = [bridged] ; Features = [] ).
complement_features(inf, Head, Features) :- !,
    (   in_class(Head, subject_control) -> Features = [complement, subject_controlled] ; Features = [complement] ).
complement_features(binf, _, [complement]) :- !.
complement_features(ing, _, [complement]) :- !.
complement_features(_, _, []).

clause_node(Head, Role, Features, Nodes0, At) -->
    {   with_subject(Nodes0, Features, At, Nodes1),
        ( ( memberchk(complement, Features) ; Role == conjunct ) -> Own = Features ; Own = [bounding|Features] ),
        Verb = node{position:At, category:verb, kind:none, role:VerbRole, head:Head, features:Own, daughters:Nodes}
    },
    (   { specifier(Role, Features, At, Nodes1, Specifiers, Nodes) }
    ->  {   VerbRole = compl,
            ( memberchk(bridged, Features) -> Outer = [] ; Outer = [bounding] ),
            append(Specifiers, [Verb], Both)
        },
        [node{position:At, category:comp, kind:none, role:Role, head:other, features:Outer, daughters:Both}]
    ;   { VerbRole = Role, Nodes = Nodes1 },
        [Verb]
    ).

with_subject(Nodes0, Features, At, Nodes) :-
    (   memberchk(node{role:subj}, Nodes0) -> Nodes = Nodes0
    ;   memberchk(command, Features) -> open_slot(addressee, subj, [person(2)], At, Nodes, Nodes0)
    ;   open_slot(subject, subj, [anaphor, controlled], At, Nodes, Nodes0)
    ).

%   What stands before the complementiser. A clause that has no such place is only its verb.
specifier(Role, Features, At, Nodes0, Specifiers, Nodes) :-
    (   memberchk(node{role:spec}, Nodes0)
    ->  Fronted = node{role:spec},
        selectchk(Fronted, Nodes0, Rest),
        Specifiers = [Fronted],
        (   has((adverb ; prep(_)), Fronted) -> modifier_slot(At, Nodes, Rest) ; Nodes = Rest )
    ;   Role == tough
    ->  open_slot(operator, spec, [anaphor, tough], At, Specifiers, []),
        Nodes = Nodes0
    ;   Role == relative
    ->  \+ ( memberchk(node{role:subj, kind:Kind}, Nodes0), Kind == wh ),
        open_slot(operator, spec, [anaphor, relative], At, Specifiers, []),
        Nodes = Nodes0
    ;   memberchk(complementiser, Features),
        (   Role == fin
        ->  open_slot(complementiser, spec, [relay, trace, function(_), number(_)], At, Specifiers, []),
            % "Why do you think that it sank?" asks only about the thinking.
            ( memberchk(that, Features) -> Nodes = Nodes0 ; modifier_slot(At, Nodes, Nodes0) )
        ;   Specifiers = [], Nodes = Nodes0
        )
    ).

modifier_slot(At) -->
    open_slot(modifier, adjunct, [anaphor, optional, trace, function(modifier)], At).

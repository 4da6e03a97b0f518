:- module(english_discourse, [non_referring/3, may_stand_for/2, article_cues/2]).
:- encoding(utf8).

/** <module> What the search for antecedents and the referent tracker must know of English */

:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../nodes').
:- reexport(expectations).
:- use_module(word_classes).

%!  non_referring(+Place, -Reading, -Reason) is semidet.
%   The pronoun at Place stands for `nothing`, or for a `clause`.
non_referring([Pronoun, Verb|Above], Reading, Reason) :-
    Pronoun = node{role:Role, features:Features},
    Verb = node{category:verb},
    memberchk(sex(neuter), Features),
    (   Role == subj -> empty_subject(Verb, Above, Reading, Reason) ; Role == obj, empty_object(Verb, Reading, Reason) ), !.

empty_subject(Verb, _, nothing, extraposition) :-
    extraposing(Verb).
empty_subject(Verb, Above, Reading, Reason) :-
    Verb = node{head:Head},
    (   in_class(Head, weather) -> Reading = nothing, Reason = weather
    ;   in_class(Head, copula), daughter(Verb, (verb, role(inf)), Lower) -> empty_subject(Lower, Above, Reading, Reason)
    ;   lemma(Head, be), daughter(Verb, (role(pred), noun), Noun), cleft(Noun) -> Reading = nothing, Reason = cleft
    ;   of_facts(Verb), Reading = clause, Reason = predicate_of_facts
    ).

%   makes it easy to leave       do it
empty_object(Verb, nothing, extraposition) :-
    daughter(Verb, role(pred), Predicate),
    impersonal(Predicate, Verb).
empty_object(node{head:Head}, clause, predicate_of_facts) :-
    lemma(Head, do).

extraposing(Verb) :-
    Verb = node{head:Head},
    (   has(passive, Verb)
    ->  (   has(promoted(nothing), Verb) -> true ; in_class(Head, impersonal_passive), has_clause(Verb) )
    ;   in_class(Head, copula), daughter(Verb, role(pred), Predicate)
    ->  impersonal(Predicate, Verb)
    ;   lemma(Head, be), daughter(Verb, prep(of), _)
    ->  has_clause(Verb)
    ;   in_class(Head, raising)
    ->  daughter(Verb, (role(fin) ; role(wh)), _)
    ;   in_class(Head, impersonal_verb)
    ->  has_clause(Verb)
    ;   % It takes time to load.
        lemma(Head, Lemma), memberchk(Lemma, [take, make, cost]),
        daughter(Verb, role(obj), Object), Object = node{head:Noun},
        satisfies(Noun, (time ; money ; word([time, sense, while, effort, difference]))),
        has_clause(Verb)
    ).

impersonal(Predicate, Verb) :-
    Predicate = node{category:Category, head:Head},
    (   Category == adjective, daughter(Predicate, (role(fin) ; role(wh)), _) -> true
    ;   ( Category == noun -> in_class(Head, impersonal_noun) ; in_class(Head, impersonal) ),
        ( has_clause(Predicate) -> true ; has_clause(Verb) )
    ).

has_clause(Node) :-
    daughter(Node, (role(inf) ; role(ing) ; role(fin) ; role(wh) ; role(purpose) ; role(participle)), Clause),
    \+ lacks_object(Clause).

%   In "It is easy to read", the subject is what is read.
lacks_object(node{category:verb, head:Use, features:Features, daughters:[_]}) :-
    \+ memberchk(passive, Features),
    use(_, Use, [obj|_]).

%   It is the kernel that loads it.
cleft(Noun) :-
    has((definite ; name ; speaker), Noun),
    daughter(Noun, role(relative), _).

%   It means that ...       It is possible.
of_facts(Verb) :-
    Verb = node{head:Head},
    (   lemma(Head, mean) -> daughter(Verb, role(fin), _)
    ;   lemma(Head, happen) -> true
    ;   has(passive, Verb) -> lemma(Head, do)
    ;   lemma(Head, be), daughter(Verb, role(pred), node{head:Adjective}), satisfies(Adjective, word([possible, impossible, true]))
    ).

%!  may_stand_for(+Sex, +Head) is semidet.
%   A singular pronoun of this sex can stand for a noun with this head.
may_stand_for(neuter, Head) :-
    (   isa(Head, human)
    ->  ( satisfies(Head, (info ; concrete ; org ; place)) -> true ; in_class(Head, called_it) )
    ;   true
    ).
may_stand_for(male, Head) :-
    satisfies(Head, ((human ; animal ; name, \+ literal, \+ place, \+ info, \+ org), \+ female)).
may_stand_for(female, Head) :-
    (   satisfies(Head, ((human ; animal ; name, \+ literal, \+ place, \+ info, \+ org), \+ male)) -> true
    ;   in_class(Head, called_she)
    ).

%!  article_cues(+Place, -Cues) is det.
%   What the sentence says of a noun's definiteness. referents.pl lists the cues.
article_cues([Noun|Above0], [role(Role)|Cues]) :-
    Noun = node{role:Own, features:Features},
    (   Own == conjunct, Above0 = [node{role:Role, features:Outer}|Above]
    ->  append(Features, Outer, Given)
    ;   Role = Own, Above = Above0, Given = Features
    ),
    Above = [Governor|_],
    phrase(( restriction(Noun), government(Governor, Role) ), Cues, Given).

restriction(node{daughters:Daughters}) -->
    (   { member(node{features:Features, head:Head}, Daughters), memberchk(prep(of), Features) }
    ->  [restricted],
        (   { lemma(Head, Word) } -> [argument(Word)] ; [] )
    ;   { memberchk(node{role:relative}, Daughters) ; memberchk(node{role:reduced}, Daughters) }
    ->  [qualified]
    ;   []
    ).

government(node{category:Category, head:Head, features:Features, daughters:Sisters}, Role) -->
    [under(Category)],
    (   { Category == verb, lemma(Head, Verb) }
    ->  [verb(Verb)],
        (   { memberchk(node{category:negation}, Sisters) } -> [negated] ; [] ),
        (   { memberchk(command, Features) } -> [command] ; [] ),
        (   { Role == obj, in_class(Head, creating) } -> [created]
        ;   { Role == obj, in_class(Head, introducing) ; Role == pred } -> [introduced]
        ;   { Role == obj ; Role == subj } -> [presupposed]
        ;   []
        )
    ;   []
    ).

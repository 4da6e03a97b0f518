:- module(de_shared_verbs, [shared_verbs/3, shared_verb//4]).
:- encoding(utf8).

/** <module> Transfer of verbs that share their object: "set up and manage users" */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../choice').
:- use_module('../english_trees').
:- use_module('../structure').
:- use_module(labels).
:- use_module(verbs).

%!  shared_verbs(+Daughters, -Shared, -Rest) is det.
%   Shared holds the verbs before the last one, with the signs and conjunctions after them.
shared_verbs(Daughters, Shared, Rest) :-
    (   append(Before, [shared:First|After], Daughters)
    ->  links([shared:First|After], Shared, Others),
        append(Before, Others, Rest)
    ;   Shared = [], Rest = Daughters
    ).

links([shared:Verb, shared_particle:word(t(Particle), _, To)|Daughters], [shared:word(particle_verb(Lexeme, Particle), From, To)|Links], Rest) :- !,
    Verb = word(v(Lexeme, _), From, _),
    links(Daughters, Links, Rest).
links([Role:Word|Daughters], [Role:Word|Links], Rest) :-
    memberchk(Role, [shared, conj, joining, comma, sign]), !,
    (   Role \== shared, Role \== comma, \+ memberchk(shared:_, Daughters) -> Links = [], Rest = Daughters ; links(Daughters, Links, Rest) ).
links(Daughters, [], Daughters).

%!  shared_verb(+Facts, +Env, +Role, +Word)// is det.
shared_verb(Facts, Env, _, word(Terminal, From, To)) -->
    {   Terminal = particle_verb(Verb, Particle)
    ->  once(use(Verb, Use, [obj, ptcl([Particle])|_]))
    ;   Terminal = v(Verb, _),
        once(( use(Verb, Use, [obj|Roles]), \+ memberchk(ptcl(_), Roles) ; use(Verb, Use, [obj|_]) ))
    },
    (   { word_target(Use, Facts, Target, Why) }
    ->  { update(Env, env{perfect:_}, Own) },
        verb(Target, From-To, Why, Own)
    ;   copied_word(verb, word(_, From, To))
    ).

:- module(es_transformations, []).
:- encoding(utf8).

/** <module> The Spanish transformations, in the order in which they apply

Transfer gives a clause its subject and verbs first, and the rest in English order. A pronoun object has the role
clitic(Case).
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../rules').
:- use_module('../ordering').
:- use_module('../../discourse/closest').

:- public transformation/3, rewrite/3.

%   doy le lo  ->  doy se lo
spurious_se ::
    syn(clause(Kind), [...(Left), clitic(dat):leaf(pron(dat, Person, _, _), Span, Why), ...(Right)])
    ===> syn(clause(Kind), [...(Left), clitic(dat):leaf(pron(refl, 3, sg, m), Span, Why), ...(Right)])
    :- Person \== 1, Person \== 2,
       ( memberchk(clitic(acc):_, Left) ; memberchk(clitic(acc):_, Right) ).

%   John ha visto ya lo  ->  John ya lo ha visto
clause_order ::
    syn(clause(Kind), Daughters)
    ===> syn(clause(Kind), Ordered)
    :- reordered([ [focus], [intro], [wh], [front], [subj], [adverb], [neg], [clitic(refl)], [clitic(dat)], [clitic(acc)], [verb],
                   [manner], [quality, ptcl], [obj], others ],
                 Daughters, Ordered).

%   quiero lo abrir  ->  quiero abrirlo
enclisis ::
    syn(clause(Kind), Daughters)
    ===> syn(clause(Kind), [...(Left), Host, ...(Attached), ...(Right)])
    :- partition(is_clitic, Daughters, Clitics, Others),
       Clitics \== [],
       append(Left, [Host|Right], Others),
       takes_enclitic(Host),
       \+ ( member(Later, Right), takes_enclitic(Later) ),
       maplist(enclitic, Clitics, Attached).

%   hablas con [quién]  ->  [con quién] hablas
front_wh ::
    syn(clause(Kind), Daughters)
    ===> syn(clause(Kind), [wh:Phrase|Rest])
    :- memberchk(Kind, [filled, relative]),
       closest_solution(fronting_step, syn(clause(Kind), Daughters), solution(_:Phrase, _, Tail-Tail), syn(_, Rest)).

%   ¿Qué [John] dice que [Peter] pensó?  ->  ¿Qué dice [John] que pensó [Peter]?
inversion ::
    syn(clause(Kind), [...(Left), subj:Subject, ...(Middle), Last, ...(Right)])
    ===> syn(clause(Kind), [...(Left), ...(Middle), Last, subj:Subject, ...(Right)])
    :- memberchk(Kind, [filled, bound]),
       ends_verb(Last),
       \+ ( member(Later, Right), ends_verb(Later) ).

%   el rojo de John coche  ->  el coche rojo de John
noun_phrase_order ::
    syn(np, Daughters)
    ===> syn(np, Ordered)
    :- reordered([[focus, degree], [predet], [det], [number], [early], [head], [adjective], [compound], [possessor], others],
                 Daughters, Ordered).

%   es viejo pero funciona  ->  es viejo, pero funciona
contrast_comma ::
    syn(group, [...(Left), Clause, But = (conj:leaf(word(pero), _, _)), ...(Right)])
    ===> syn(group, [...(Left), Clause, sign:leaf(punct(',', added), none, rule(contrast_comma)), But, ...(Right)])
    :- Clause = _:syn(clause(_), _).

is_clitic(clitic(_):_).

takes_enclitic(verb:leaf(verb(_, Form, _, _), _, _)) :-
    memberchk(Form, [inf, ger, imp, proposal]).

enclitic(_:leaf(pron(Case, Person, Number, Gender), Span, Why), verb:leaf(enclitic(Case, Person, Number, Gender), Span, Why)).

ends_verb(Role:_) :-
    ( Role == verb ; Role == quality ), !.

%   Spanish strands no preposition.
fronting_step(Mother, _, Verdict) :-
    Mother \== text,
    (   ( Mother == pp ; Mother == np ) -> Verdict = carries ; Verdict = leaves ).

:- module(en_transformations, []).
:- encoding(utf8).

/** <module> The English transformations, in the order in which they apply */

:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module('../rules').
:- use_module('../../lexical/lexicon').
:- use_module('../../transfer/ru/labels').

:- public transformation/3, rewrite/3.
:- discontiguous transformation/3, rewrite/3.

%   a cat is in the house  ->  there is a cat in the house
there_insertion ::
    syn(Clause = svo_clause{}, [...(Left), late_subj:Subject, ...(Right)])
    ===> syn(Clause, [subj:leaf(word(there), none, rule(there_insertion)), ...(Left), obj:Subject, ...(Right)])
    :- is_presented(Clause, Subject, Right).

%   wrote  ->  was written
passive ::
    syn(svo_clause{type:Type, voice:passive}, [...(Left), verb:Verb, ...(Right)])
    ===> syn(svo_clause{type:Type, verb:copula, voice:passive}, [...(Left), verb:Be, nonfinite:Participle, ...(Right)])
    :- Verb = leaf(verb(_, _, Form, _, _), _, _), auxiliary(be, passive, Form, pp, Verb, Be, Participle).

%   can read  ->  will be able to read
able ::
    syn(svo_clause{type:Type, voice:Voice}, [...(Left), verb:leaf(verb(can, _, Form, Person, Number), Span, Why), ...(Right)])
    ===> syn(svo_clause{type:Type, verb:copula, voice:Voice},
             [...(Left), verb:leaf(verb(be, '', Form, Person, Number), Span, Why), particle:leaf(word('able to'), Span, Why), ...(Right)])
    :- memberchk(Form, [fut, inf]).

future ::
    syn(svo_clause{type:Type, voice:Voice}, [...(Left), verb:Verb, ...(Right)])
    ===> syn(svo_clause{type:Type, verb:modal, voice:Voice}, [...(Left), verb:Will, nonfinite:Infinitive, ...(Right)])
    :- Verb = leaf(verb(_, _, fut, _, _), _, _), auxiliary(will, future, pres, inf, Verb, Will, Infinitive).

:- include('../svo').

%   he saw not  ->  he did not see
do_support ::
    syn(svo_clause{type:Type, verb:Kind, voice:Voice}, [...(Left), verb:Verb, ...(Right)])
    ===> syn(svo_clause{type:Type, verb:modal, voice:Voice}, [...(Left), verb:Do, ...(Adverbs), nonfinite:Infinitive, ...(Rest)])
    :- Verb = leaf(verb(_, _, Form, _, _), _, _), Form \== inf,
       (   memberchk(neg:_, Right) -> ( Kind == plain ; Form == imp ) ; Kind == plain, Type == question, memberchk(subj:_, Left) ),
       auxiliary(do, do_support, Form, inf, Verb, Do, Infinitive),
       verb_adverbs(Right, Adverbs, Rest).

%   he reads often  ->  he often reads
adverb_placement ::
    syn(Clause = svo_clause{type:Type, verb:Kind}, [...(Left), verb:Verb, ...(Right)])
    ===> syn(Clause, [...(Left), ...(Adverbs), verb:Verb, ...(Rest)])
    :- ( Kind == plain ; Type == infinitive ), verb_adverbs(Right, Adverbs, Rest), Adverbs \== [].

%   you did see  ->  did you see
inversion ::
    syn(Clause = svo_clause{type:question}, [...(Left), subj:Subject, verb:Verb, ...(Right)])
    ===> syn(Clause, [...(Left), verb:Verb, subj:Subject, ...(Right)]).

%   When he came the children slept.  ->  When he came, the children slept.
comma_after_clause ::
    syn(Clause = svo_clause{}, [front:Opener, ...(Right)])
    ===> syn(Clause, [front:Opener, comma:leaf(punct(',', added), none, rule(comma_after_clause)), ...(Right)])
    :- Opener = syn(subordinate, _).

article ::
    syn(Phrase = svo_np{article:Article, agr:agr(_, Number, _)}, [...(Left), Role:Next, ...(Right)])
    ===> syn(Phrase, [...(Left), det:leaf(det(Lemma, Number, ''), none, rule(article)), Role:Next, ...(Right)])
    :- Role \== predet, \+ memberchk(det:_, [Role:Next|Right]), \+ memberchk(det:_, Left),
       (   Article == definite -> Lemma = the ; Number == sg, memberchk(Article, [indefinite, role, pseudo]), Lemma = a ).

verb_adverbs([Role:Adverb|Daughters], [Role:Adverb|Adverbs], Rest) :-
    ( Role == neg ; Role == adverb ), !,
    verb_adverbs(Daughters, Adverbs, Rest).
verb_adverbs(Rest, [], Rest).

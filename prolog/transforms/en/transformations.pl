:- module(en_transformations, []).
:- encoding(utf8).

/** <module> The English transformations, in the order in which they apply */

:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module('../rules').
:- use_module('../../lexical/lexicon').
:- use_module('../../transfer/choice').
:- use_module('../../transfer/ru/labels').

:- public transformation/3, rewrite/3.
:- discontiguous transformation/3, rewrite/3.

%   a cat is in the house  ->  there is a cat in the house
there_insertion ::
    syn(Clause = svo_clause{}, [...(Left), late_subj:Subject, ...(Right)])
    ===> syn(Clause, [subj:leaf(word(there), none, rule(there_insertion)), ...(Left), obj:Subject, ...(Right)])
    :- is_presented(Clause, Subject, Right).

%   there is not a park  ->  there is no park
negative_article ::
    syn(Clause = svo_clause{verb:copula}, [...(Left), obj:Subject, ...(Middle), neg:leaf(_, Span, _), ...(Right)])
    ===> syn(Clause, [...(Left), obj:Negative, ...(Middle), ...(Right)])
    :- with_determiner(Subject, no, Span, Negative).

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
    :- memberchk(Form, [fut, cond, inf, wish, past_wish]).

%   must work, in the past  ->  had to work
have_to ::
    syn(svo_clause{type:Type, voice:Voice}, [...(Left), verb:leaf(verb(must, _, Form, Person, Number), Span, Why), ...(Right)])
    ===> syn(svo_clause{type:Type, verb:plain, voice:Voice},
             [...(Left), verb:leaf(verb(have, '', Form, Person, Number), Span, Why), particle:leaf(function(infinitive), Span, Why), ...(Right)])
    :- Form \== pres.

%   comes, in the future  ->  will come
future ::
    syn(svo_clause{type:Type, voice:Voice}, [...(Left), verb:Verb, ...(Right)])
    ===> syn(svo_clause{type:Type, verb:modal, voice:Voice}, [...(Left), verb:Will, nonfinite:Infinitive, ...(Right)])
    :- Verb = leaf(verb(_, _, Form, _, _), _, _),
       memberchk(Form-Lemma-Tense, [fut-will-pres, cond-will-past, wish-shall-past, past_wish-shall-past]),
       auxiliary(Lemma, future, Tense, inf, Verb, Will, Infinitive).

%   on the table a book lies  ->  a book lies on the table
place_last ::
    syn(Clause = svo_clause{}, [late_subj:Subject, ...(Verbs), front:Place])
    ===> syn(Clause, [late_subj:Subject, ...(Verbs), adjunct:Place])
    :- Place = syn(pp, _).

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

%   professor Smirnov  ->  Professor Smirnov
title ::
    syn(Phrase = svo_np{article:title}, [head:leaf(noun(Lemma, _, _, sg, _), Span, Why), ...(Right)])
    ===> syn(Phrase, [head:leaf(name(Lemma), Span, Why), ...(Right)]).

%   big dog  ->  a big dog
article ::
    syn(Phrase = svo_np{article:Article, agr:agr(_, Number, _)}, [...(Left), Role:Next, ...(Right)])
    ===> syn(Phrase, [...(Left), det:leaf(det(Lemma, Number, ''), none, rule(article)), Role:Next, ...(Right)])
    :- Role \== predet, \+ memberchk(det:_, [Role:Next|Right]), \+ memberchk(det:_, Left),
       (   Article == definite -> Lemma = the ; Number == sg, memberchk(Article, [indefinite, role, pseudo]), Lemma = a ).

verb_adverbs([Role:Adverb|Daughters], [Role:Adverb|Adverbs], Rest) :-
    ( Role == neg ; Role == adverb ), !,
    verb_adverbs(Daughters, Adverbs, Rest).
verb_adverbs(Rest, [], Rest).

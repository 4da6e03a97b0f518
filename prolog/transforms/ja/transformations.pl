:- module(ja_transformations, []).
:- encoding(utf8).

/** <module> The Japanese transformations, which put every head last and mark the topic */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../rules').
:- use_module('../ordering').

:- public transformation/3, rewrite/3.

%   を 本  ->  本 を
postposition ::
    syn(pp(Form), [particle:Particle, obj:Object])
    ===> syn(pp(Form), [obj:Object, particle:Particle]).

%   男 皆 が  ->  男 が 皆
floating_quantifier ::
    syn(pp(Form), [obj:syn(group, [Role:syn(np, [...(Left), floating:Quantifier, ...(Right)])]), Particle])
    ===> syn(pp(Form), [obj:syn(group, [Role:syn(np, [...(Left), ...(Right)])]), Particle, floating:Quantifier]).

%   ジョン が 働く  ->  ジョン は 働く
topic ::
    syn(clause(main), [...(Left), subj:syn(pp(plain), [Subject, particle:syn(group, [_:leaf(word(が), Span, _)])|Floating]), ...(Right)])
    ===> syn(clause(main), [...(Left), subj:syn(pp(plain), [Subject, particle:leaf(word(は), Span, rule(topic))|Floating]), ...(Right)]).

%   ジョンは 読む 本を  ->  ジョンは 本を 読む
verb_final ::
    syn(clause(Tie), Daughters)
    ===> syn(clause(Tie), Ordered)
    :- reordered([ [intro, front], [subj], [adjunct_clause], [time], others, [iobj, pobj], [obj], [complement], [dir, loc], [manner],
                   [pred], [shared], [verb, ending, particle] ],
                 Daughters, Ordered).

%   この 本 私が読んだ  ->  私が読んだ この 本
noun_final ::
    syn(np, Daughters)
    ===> syn(np, Ordered)
    :- reordered([[modifier], [focus, degree, postposed], [det], [predet], [number, adjective], [head], others, [suffix], [floating]],
                 Daughters, Ordered).

%   古い もっと 彼より  ->  彼より もっと 古い
adjective_final ::
    syn(adjp, Daughters)
    ===> syn(adjp, Ordered)
    :- reordered([others, [degree], [verb, ending, particle]], Daughters, Ordered).

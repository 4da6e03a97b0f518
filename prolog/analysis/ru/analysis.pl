:- module(ru_analysis, []).
:- encoding(utf8).

/** <module> Russian as a source language: its grammar, and the discourse stage over its trees */

:- reexport(parser, [parse_sentence/3, fragment_pieces/2, spanning_chart/2, spanning_edge/3]).
:- reexport('../../discourse/discourse', [next_context/2]).
:- use_module('../../discourse/ru/links', []).
:- use_module('../../discourse/ru/russian', []).
:- use_module('../../discourse/ru/russian_nodes', []).

:- public resolve_links/4, discourse_report/4.

russian(language(russian_nodes, russian_discourse, russian_links)).

resolve_links(Tree, Context, Links, Pending) :-
    russian(Language),
    discourse:resolve_links(Language, Tree, Context, Links, Pending).

discourse_report(Tree, Context, Surface, Report) :-
    russian(Language),
    discourse:discourse_report(Language, Tree, Context, Surface, Report).

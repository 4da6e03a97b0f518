:- module(ru_analysis, []).
:- encoding(utf8).

/** <module> Russian as a source language: its grammar, and the discourse stage over its trees */

:- reexport(parser, [parse_sentence/3, fragment_pieces/2]).
:- reexport('../../discourse/discourse', [next_context/2]).
:- use_module('../../discourse/ru/links', []).
:- use_module('../../discourse/ru/russian', []).
:- use_module('../../discourse/ru/russian_nodes', []).

:- public resolve_links/4.

resolve_links(Tree, Context, Links, Pending) :-
    discourse:resolve_links(language(russian_nodes, russian_discourse, russian_links), Tree, Context, Links, Pending).

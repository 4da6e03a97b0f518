:- module(en_analysis, []).
:- encoding(utf8).

/** <module> English as a source language: ModL, and the discourse stage over its trees */

:- reexport('../../modl/parser', [parse_sentence/3, fragment_pieces/2, spanning_chart/2, spanning_edge/3]).
:- reexport('../../discourse/discourse', [resolve_links/4, next_context/2, discourse_report/4]).

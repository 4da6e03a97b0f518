:- module(mlg, [term_expansion/2, op(1200, xfx, ==>), op(200, fy, ?)]).
:- encoding(utf8).

/** <module> Modular Logic Grammar notation

Importing this module makes a module a grammar. docs/grammar.md describes the notation.
*/

:- use_module(compiler).
:- use_module(chart, []).
:- use_module(metarules, []).

term_expansion(Source, Clauses) :-
    prolog_load_context(module, Grammar),
    compile_grammar_term(Grammar, Source, Clauses).

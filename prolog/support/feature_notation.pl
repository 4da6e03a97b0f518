:- module(feature_notation, [term_expansion/2]).
:- encoding(utf8).

/** <module> Lets the importing module write named features in its clauses and DCG rules */

:- use_module(features).

term_expansion(Source, Clause) :-
    expand_features(Source, Expanded),
    Expanded \== Source,
    (   Expanded = (_ --> _) -> dcg_translate_rule(Expanded, Clause) ; Clause = Expanded ).

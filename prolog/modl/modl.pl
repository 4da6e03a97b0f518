:- module(modl, [weight/2]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).

/** <module> ModL, the English grammar

Positions in a rule are filled by daughters with a role, such as `subj` or `pobj(for)`.

A Gap is `none`, or what a fronted phrase has left behind: `np`, pp(Preposition), `adjp` or `fin`.
A Mode is `plain`, or `wh` or `relative` for a phrase that holds such a word, or `gap` for a stranded preposition.
A verb Form is `finite`, `base`, `to`, `ing`, `en` (of the perfect), `passive` or `modal` ("able to").
The terminal ahead(What) is empty, and stands in the few positions before a word that a rare phrase needs.
Agreement is `s1`, `s3`, `pl` (with "you") or `any`.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../mlg/mlg').
:- use_module('../lexical/lexicon').
:- use_module(marker).
:- use_module(sentence_facts).

:- include(weights).

:- terminals([ t/1, v/2, aux/3, n/2, name/1, label/1, num/2, ordinal/1, det/1, pron/3, wh/3, adj/2, modal_adj/1, adv/3, qual/1,
               prep/2, subconj/1, conj/2, genre/2, mention/0, ahead/1
             ]).

:- strong(text(-)/1).
:- strong(s(-)/1, [coordination]).
:- strong(clause(+)/1, [coordination]).
:- strong(vp(+, +, -, -)/1, [coordination]).
:- strong(np(-, +)/1, [coordination, bracketing, apposition]).
:- strong(nc(-)/1).
:- strong(quotation(-)/1).
:- strong(ui_label/0).
:- strong(date/0).
:- strong(numeral(-)/0, [coordination]).
:- strong(pp(-, -, +)/1, [coordination]).
:- strong(adjp(+, -)/1, [coordination, bracketing]).
:- strong(advp(-)/1, [coordination]).
:- strong(adverbial_clause(-)/1, [coordination]).
:- strong(relative_clause(-)/0, [coordination]).
:- strong(that_clause(+)/0, [coordination]).
:- strong(wh_clause(-)/1, [coordination]).
:- strong(absolute_clause/0).
:- strong(proportion/0).
:- strong(remnant(+)/0).
:- strong(conditional_remnant/0).
:- strong(aside/0).
:- strong(word/0).

:- charted(rest_of_text).
:- charted(whole_clause(-)).
:- charted(openers(-)).
:- charted(subject(-, -)).
:- charted(verb_modifiers(+, +)).
:- charted(verb_adjunct(-)).
:- charted(nominal(-, -, -)).
:- charted(long_compound_rest(+, -)).
:- charted(noun_modifiers(+, +)).
:- charted(noun_adjunct(-)).
:- charted(fronted_phrase(+, -)).

:- include(texts).
:- include(clauses).
:- include(questions).
:- include(subordination).
:- include(verb_phrases).
:- include(slot_frames).
:- include(verb_modifiers).
:- discontiguous 'np rule'/9.
:- include(noun_phrases).
:- include(dates).
:- include(noun_compounds).
:- include(noun_modifiers).
:- include(modifier_phrases).
:- include(coordination).

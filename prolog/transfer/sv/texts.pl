:- module(sv_texts, []).
:- encoding(utf8).

/** <module> Transfer into Swedish. All that it needs beyond the shared rules is in its lexicon and transformations. */

:- reexport('../ru/texts', [transfer_tree/2, surface_word/2]).

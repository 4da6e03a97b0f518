:- module(transfer_notes, [start_notes/2, note/2, setting/1]).
:- encoding(utf8).

/** <module> What is known of the sentence as a whole: its settings, and a note for each position

The note at the head of a noun phrase is how links between phrases cross into the target language.

    * agr: agr(Person, Number, Gender) of the translation, bound during transfer
    * antecedent: of a pronoun or possessive, referent(Agr, Head), where Agr is the antecedent's `agr`;
      or `clause` or `nothing`
    * article: `definite`, `indefinite` or `none`, for a noun that lacks one
*/

:- use_module(library(lists)).
:- use_module('../support/features').

features:structure(note, [agr, antecedent, article]).

%!  start_notes(+Positions, +Settings) is det.
start_notes(Positions, Settings) :-
    functor(Notes, notes, Positions),
    b_setval(notes, Notes),
    b_setval(settings, Settings).

%!  note(+Position, ?Note) is semidet.
note(Position, Note) :-
    b_getval(notes, Notes),
    arg(Position, Notes, Note).

%!  setting(?Setting) is semidet.
%   Setting is formality(_), style(manual or ui), telegraphic (no full stop), message (a software message), or
%   tagged(Position).
setting(Setting) :-
    b_getval(settings, Settings),
    memberchk(Setting, Settings).

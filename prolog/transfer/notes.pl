:- module(transfer_notes, [start_notes/2, note/2, setting/1, note_links/1, noted_link/1]).
:- encoding(utf8).

/** <module> What is known of the sentence as a whole: its settings, its links, and a note for each position

The note at the head of a noun phrase is how links between phrases cross into the target language.

    * agr: agr(Person, Number, Gender) of the translation, bound during transfer
    * antecedent: of a pronoun, a possessive or "one", referent(Agr, Head), where Agr is the antecedent's `agr`;
      or `clause` or `nothing`
    * focus: `yes` if the antecedent is the focus of the text before this sentence
    * article: `definite`, `indefinite` or `none`, for a noun that lacks one
    * reason, cues: why the referent tracker chose that article, and what it knew of the noun's place
    * supplied: supplied(Article, Reason), which is what the target language made of it
*/

:- use_module(library(lists)).
:- use_module('../support/features').

features:structure(note, [agr, antecedent, focus, article, reason, cues, supplied]).

%!  start_notes(+Positions, +Settings) is det.
start_notes(Positions, Settings) :-
    functor(Notes, notes, Positions),
    b_setval(notes, Notes),
    b_setval(links, []),
    b_setval(settings, Settings).

%!  note(+Position, ?Note) is semidet.
note(Position, Note) :-
    b_getval(notes, Notes),
    arg(Position, Notes, Note).

%!  note_links(+Links) is det.
note_links(Links) :-
    b_setval(links, Links).

%!  noted_link(?Link) is nondet.
%   Link is link(Name, AntecedentEnd, AnaphorEnd), with the ends of discourse/report.pl. A target language can ask
%   whether a complementiser is bound, say, by link(wh_trace, _, empty(complementiser, VerbPosition)).
noted_link(Link) :-
    b_getval(links, Links),
    member(Link, Links).

%!  setting(?Setting) is semidet.
%   Setting is formality(_), style(manual or ui), telegraphic (no full stop), message (a software message),
%   lead_in (ends in a colon), asking (short, with a question mark),
%   tagged(Position), capitalised(Position), or knowledge(Relations) for the referent tracker.
setting(Setting) :-
    b_getval(settings, Settings),
    memberchk(Setting, Settings).

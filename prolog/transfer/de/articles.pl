:- module(de_articles, [missing_article//7, gets_article/1]).
:- encoding(utf8).

/** <module> The articles that German needs where English has none

The referent tracker says whether a noun is definite. The conventions here say when German shows that, and they
follow what the translators of manuals and messages do most often.
*/

:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../english_trees').
:- use_module('../notes').
:- use_module('../structure').

%!  missing_article(+Marker, +Need, +Position, +Context, +Case, +Agr, -Outcome)// is det.
%   Context is `open`, `none`, `definite` or like(Article of the conjunct before). Outcome is Declension-Kind.
missing_article(marker{kind:English, head:Head}, Need, Position, Context, Case, agr(_, Number, Gender), Outcome) -->
    (   { Context = like(Word), English == articleless, repeated_article(Word, Case, Number, Gender, Repeated, Outcome) }
    ->  { record(Position, definite, shared_article) },
        added(det, Repeated, shared_article)
    ;   { English == bare, Number == sg, Context == open, is_pair(Head, Position), \+ setting(telegraphic) }
    ->  { record(Position, indefinite, pair) },
        added(det, det(ein, none, Case, Number, Gender), missing_article),
        { Outcome = mixed-indefinite }
    ;   { supplied_article(English, Head, Need, Position, Context, Case, Value), memberchk(Value-Lemma, [definite-der, indefinite-ein]) }
    ->  added(det, det(Lemma, none, Case, Number, Gender), missing_article),
        { Lemma == der -> Outcome = weak-definite ; Outcome = mixed-indefinite }
    ;   { English == name -> Outcome = strong-name ; Outcome = strong-bare }
    ).

%!  gets_article(+Phrase) is semidet.
%   This bare noun or name will have an article in German, so it can show a genitive.
gets_article(syn(np(marker{kind:Kind, head:Head}), Daughters)) :-
    memberchk(head:Compound, Daughters),
    phrase(words(Compound), Words),
    \+ last(Words, word(num(_, _), _, _)),
    member(word(_, Position, _), Words),
    note(Position, note{article:Tracked, reason:Reason, cues:Cues}),
    nonvar(Cues), !,
    once(convention(Kind, Head, Tracked, Reason, Cues, Value, _)),
    Value \== none.

%   Wear safety glasses.  ->  Tragen Sie eine Schutzbrille.
is_pair(Head, Position) :-
    satisfies(Head, ((device ; clothing), \+ mass)),
    nonvar(Position), note(Position, note{cues:Cues}), nonvar(Cues),
    memberchk(number(pl), Cues), \+ memberchk(negated, Cues).

repeated_article(det(Lemma, _, _, _, _), Case, Number, Gender, det(Lemma, none, Case, Number, Gender), Declension-definite) :-
    (   memberchk(Lemma, [ein, kein]) -> Declension = mixed ; Declension = weak ).
repeated_article(possessive(Owner, _, _, _, _), Case, Number, Gender, possessive(Owner, none, Case, Number, Gender), mixed-definite).

supplied_article(English, Head, Need, Position, Context, Case, Value) :-
    (   nonvar(Position), note(Position, note{article:Tracked, reason:Reason, cues:Cues}), nonvar(Cues) -> true
    ;   Tracked = none, Reason = untracked, Cues = []
    ),
    (   Need == needed -> Value = definite, Why = part_of_name
    ;   Context == definite -> Value = definite, Why = genitive
    ;   isa(Head, day), memberchk(prep(on), Cues), Case == dat, English \== bare -> Value = definite, Why = weekday
    ;   isa(Head, day), English == articleless, Case \== gen -> Value = none, Why = weekday
    ;   Need == free, Context == open, convention(English, Head, Tracked, Reason, Cues, Found, Own),
        \+ ( Found == none, English == articleless, Case == gen )
    ->  Value = Found, Why = Own
    ;   English == articleless, Case == gen -> Value = definite, Why = genitive
    ;   Value = none,
        ( Need \== free -> Why = name_or_number ; Why = bare_construction )
    ),
    record(Position, Value, Why).

record(Position, Value, Why) :-
    ignore(( nonvar(Position), note(Position, note{supplied:supplied(Value, Why)}) )).

%   convention(+Kind, +Head, +Tracked, +Reason, +Cues, -Value, -Why): the first that applies
convention(articleless, Head, _, _, Cues, definite, vehicle) :-
    isa(Head, vehicle),
    memberchk(prep(by), Cues), !.
convention(_, _, _, pseudo_object, _, none, pseudo_object) :- !.
%   Even a message has an article here: "owner of file %s".
convention(name, Head, _, _, Cues, definite, named) :-
    isa(Head, label),
    memberchk(prep(of), Cues), !.
convention(_, _, _, _, _, none, heading_or_message) :-
    setting(telegraphic), !.
convention(_, _, _, _, Cues, none, heading_or_message) :-
    memberchk(role(Role), Cues),
    memberchk(Role, [phrase, apposition, aside]),
    \+ memberchk(prep(_), Cues), !.
convention(name, Head, _, _, _, Value, Why) :-
    (   isa(Head, label) -> Value = definite, Why = named ; Value = none, Why = name_or_number ).
convention(articleless, _, Tracked, Reason, Cues, Value, Why) :-
    count_noun(Tracked, Reason, Cues, Value, Why).
convention(bare, Head, Tracked, Reason, Cues, Value, Why) :-
    (   Tracked == definite, memberchk(role(obj), Cues), functor(Reason, Why, _), memberchk(Why, [mentioned, set, event])
    ->  Value = definite
    ;   memberchk(number(sg), Cues), \+ memberchk(negated, Cues), abstract_noun(Head, Cues, Found) -> Value = definite, Why = Found
    ;   Value = none, Why = generic
    ).

%   is part of the kernel  ->  ist Teil des Kernels
count_noun(_, Reason, Cues, Value, predicate) :-
    memberchk(role(pred), Cues),
    Reason \== unique, !,
    (   memberchk(adjective, Cues) -> Value = indefinite ; Value = none ).
count_noun(definite, Reason, _, definite, Why) :- !,
    functor(Reason, Why, _).
%   What a manual mentions for the first time is mostly in front of its reader: "Click on icon."
count_noun(_, Reason, Cues, definite, known_to_reader) :-
    ( Reason == first_mention ; Reason == untracked ),
    \+ memberchk(adjective, Cues),
    \+ ( memberchk(introduced, Cues), memberchk(command, Cues) ), !.
count_noun(_, Reason, _, indefinite, Why) :-
    functor(Reason, Why, _).

%   Installation of packages is easy.  ->  Die Installation ...       for security  ->  für die Sicherheit
abstract_noun(Head, Cues, Why) :-
    \+ memberchk(role(pred), Cues),
    (   memberchk(unique, Cues) -> Why = unique
    ;   memberchk(restricted, Cues) -> Why = restricted
    ;   satisfies(Head, (action ; state)),
        \+ setting(message),
        Head \== gerund,
        \+ memberchk(adjective, Cues),
        (   memberchk(prep(Preposition), Cues)
        ->  (   isa(Head, action)
            ->  memberchk(Preposition, [about, after, at, before, 'prior to', during, for, from, in, of, on, since, through, to, until, upon])
            ;   memberchk(Preposition, [for, of])
            )
        ;   memberchk(presupposed, Cues)
        ),
        Why = abstract_noun
    ).

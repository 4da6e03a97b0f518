:- module(discourse_context, [read_context/2, following_context/2]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).

/** <module> What one sentence leaves to the next

    * sentence: the number of the next sentence
    * focus: the id of the most salient referent, or `none`
    * mentions, events: the lists of the referent tracker, which are cut to a fixed length
    * style: `telegraphic` once the text has left out the article of a command's object, else `plain`
    * questions: what the last sentence would have liked to ask a wider lexicon; lmt/engine/knowledge.py reads them

A context travels as text, so it is ground and small.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../support/feature_notation').
:- use_module('../support/features').
:- use_module(mentions).
:- use_module(referents).

features:structure(context, [sentence, focus, mentions, events, style, questions]).

most_mentions(8).
most_events(3).
%   The salience that a mention loses with each sentence
fading(40).

%!  read_context(+Saved, -Context) is det.
%   Anything but a saved context, such as `[]`, starts a text.
read_context(Saved, Context) :-
    (   Saved = context{}
    ->  Context = Saved
    ;   Context = context{sentence:1, focus:none, mentions:[], events:[], style:plain, questions:[]}
    ).

%!  following_context(+Pending, -Context) is det.
%   Pending is a context that has all the mentions and events so far, and the number of the sentence just translated.
%   The focus stays where it was if that sentence mentions nothing.
following_context(context{sentence:Sentence, focus:Focus0, mentions:All, events:AllEvents, style:Style, questions:Questions},
                  context{sentence:Next, focus:Focus, mentions:Mentions, events:Events, style:Style, questions:Questions}) :-
    Next is Sentence + 1,
    fading(Step),
    ranked(All, Step, Ranked),
    keysort(Ranked, Sorted),
    most_mentions(Most),
    kept(Sorted, Most, [], Mentions),
    (   memberchk(mention{sentence:Sentence, referent:referent{id:Id}}, Mentions) -> Focus = Id ; Focus = Focus0 ),
    most_events(Length),
    (   length(Events, Length), append(Events, _, AllEvents) -> true ; Events = AllEvents ).

%   A referent that transfer has not reached has no features to hand on.
ranked([], _, []).
ranked([Mention|Mentions], Step, Ranked) :-
    Mention = mention{sentence:Sentence, salience:Salience, referent:Referent},
    (   is_antecedent(Mention), Referent = referent{agr:Agr}, nonvar(Agr), Agr = agr(_, Number, _), nonvar(Number)
    ->  Rank is -(Salience + Step * Sentence),
        Ranked = [Rank-Mention|Rest]
    ;   Ranked = Rest
    ),
    ranked(Mentions, Step, Rest).

kept([], _, _, []).
kept([_-Mention|Ranked], Room, Seen, Mentions) :-
    Mention = mention{referent:referent{id:Id}},
    (   Room =:= 0 -> Mentions = []
    ;   memberchk(Id, Seen) -> kept(Ranked, Room, Seen, Mentions)
    ;   update(Mention, mention{box:[], place:[]}, Bare),
        (   ground(Bare) -> Saved = Bare ; copy_term(Bare, Saved), term_variables(Saved, Unset), maplist(=(none), Unset) ),
        Mentions = [Saved|Rest],
        Left is Room - 1,
        kept(Ranked, Left, [Id|Seen], Rest)
    ).

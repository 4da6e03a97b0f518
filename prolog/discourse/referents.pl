:- module(discourse_referents, [definiteness/5, same_referent/2, open_questions/3]).
:- encoding(utf8).

/** <module> The referent tracker: the definiteness of a noun that has no article

It follows Gawrońska's model for SWETRA, and needs no tree and no particular language. A referent has

    * id: any ground term
    * word, head: the noun that names its concept, and what type tests look at
    * number: sg or pl
    * attributes: the words that modify it
    * agr: the features of its translation, which the tracker does not look at

Known is known(Referents, Events, Knowledge), with the latest first. An event is event(Verb, ArgumentWords), and
Knowledge is as in concepts.pl. Cues is a list of what the sentence says of the noun:

    * verb(Word) with role(obj), or prep(Word): its governor
    * created, introduced, presupposed: whether the verb makes it, brings it into the text, or takes it for granted
    * restricted, qualified: it has a genitive, or a clause
    * unique: it has a superlative, an ordinal or the like
    * named: a name follows it
    * generic: the lack of an article is no accident
    * argument(Word): a participant of the event that it names
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../support/feature_notation').
:- use_module('../support/features').
:- use_module('../lexical/lexicon').
:- use_module(concepts).

features:structure(referent, [id, word, head, number, attributes, agr]).

%!  definiteness(+Referent, +Cues, +Known, -Value, -Reason) is det.
%   Value is definite, indefinite or none. Reason is an atom, or Name(What) for what was found in Known.
definiteness(Referent, Cues, Known, Value, Reason) :-
    Referent = referent{word:Word, attributes:Attributes},
    (   Attributes == [], is_pseudo_object(Word, Cues) -> Value = none, Reason = pseudo_object
    ;   memberchk(unique, Cues) -> Value = definite, Reason = unique
    ;   memberchk(named, Cues) -> Value = definite, Reason = named
    ;   memberchk(generic, Cues) -> generic(Cues, Value, Reason)
    ;   memberchk(created, Cues) -> Value = indefinite, Reason = created
    ;   given(Referent, Cues, Known, Found) -> Value = definite, Reason = Found
    ;   memberchk(restricted, Cues) -> Value = definite, Reason = restricted
    ;   rival(Referent, Known, Id) -> Value = indefinite, Reason = attribute_conflict(Id)
    ;   member(Attribute, Attributes), introducing_attribute(Attribute) -> Value = indefinite, Reason = new
    ;   memberchk(presupposed, Cues) -> Value = definite, Reason = presupposed
    ;   Value = indefinite, Reason = first_mention
    ).

generic(Cues, Value, Reason) :-
    (   memberchk(restricted, Cues) -> Value = definite, Reason = restricted ; Value = none, Reason = generic ).

%   A noun that takes a clause or a genitive has a referent after all.
is_pseudo_object(Word, Cues) :-
    (   memberchk(prep(Preposition), Cues) -> pseudo_object(prep(Preposition), Word)
    ;   memberchk(role(obj), Cues), memberchk(verb(Verb), Cues), pseudo_object(verb(Verb), Word)
    ),
    \+ memberchk(qualified, Cues).

given(Referent, _, known(Referents, _, _), mentioned(Id)) :-
    member(Old, Referents),
    same_referent(Referent, Old),
    Old = referent{id:Id}.
given(Referent, _, known(Referents, _, Knowledge), Reason) :-
    Referent = referent{word:Word, head:Head, number:Number},
    member(Old, Referents),
    Old = referent{id:Id, word:Other, head:OldHead, number:OldNumber},
    Other \== Word,
    (   relation(Word-Head, Other-OldHead, Knowledge, Relation) -> true
    ;   evaluative(Word), ( isa(Head, animate) -> satisfies(OldHead, (animate ; vehicle)) ; \+ isa(OldHead, animate) ),
        Relation = evaluation
    ),
    (   Relation == part -> true ; Number == OldNumber, no_more_restricted(Referent, Old) ),
    Reason =.. [Relation, Id].
%   A boy met a girl. [The children] ran home.
given(Referent, _, known(Referents, _, Knowledge), set([First, Second|Ids])) :-
    Referent = referent{word:Word, head:Head, number:pl},
    findall(Id,
            (   member(Old, Referents),
                Old = referent{id:Id, word:Other, head:OldHead},
                ( Other == Word -> true ; relation(Word-Head, Other-OldHead, Knowledge, Relation), Relation \== part ),
                no_more_restricted(Referent, Old)
            ),
            Found),
    sort(Found, [First, Second|Ids]).
%   A submarine followed a trawler. [The hunt] went on for hours.
given(referent{word:Word, head:Head}, Cues, known(_, Events, Knowledge), event(Verb)) :-
    satisfies(Head, (action ; event)),
    member(event(Verb, Arguments), Events),
    (   names_event(Word, Verb) -> true ; memberchk(related(Word, event, Verb), Knowledge) ),
    forall(member(argument(Own), Cues), memberchk(Own, Arguments)).

%!  same_referent(+New, +Old) is semidet.
%   The same noun, with no attribute that Old lacks.
same_referent(New, Old) :-
    New = referent{word:Word, number:Number},
    Old = referent{word:Word, number:Number},
    Word \== name,
    no_more_restricted(New, Old).

no_more_restricted(referent{attributes:Attributes}, referent{attributes:Old}) :-
    \+ ( member(Attribute, Attributes), \+ memberchk(Attribute, Old), \+ evaluative(Attribute) ).

%   a little dog ... [a big dog]
rival(referent{word:Word, attributes:[_|_]}, known(Referents, _, _), Id) :-
    memberchk(referent{id:Id, word:Word, attributes:[_|_]}, Referents).

%!  open_questions(+Referent, +Known, -Question) is semidet.
%   Question is ask(Word, Nouns, Verbs): more Knowledge of how Word is related to these could make it definite.
open_questions(referent{word:Word}, known(Referents, Events, _), ask(Word, Nouns, Verbs)) :-
    findall(Noun, ( member(referent{word:Noun}, Referents), \+ memberchk(Noun, [Word, name, set]) ), Nouns),
    findall(Verb, member(event(Verb, _), Events), Verbs),
    Nouns-Verbs \== []-[].

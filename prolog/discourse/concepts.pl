:- module(discourse_concepts, [relation/4, evaluative/1, introducing_attribute/1, pseudo_object/2, names_event/2]).
:- encoding(utf8).

/** <module> What the referent tracker knows of the world

A concept is named by its English noun, whatever the source language. The core lexicon's types and the tables
below answer first. What they leave open is asked of a wider source, such as WordNet, through Knowledge: a list
of related(Word, Relation, Other).
*/

:- use_module(library(lists)).
:- use_module('../lexical/lexicon').

%!  relation(+Concept, +Other, +Knowledge, -Relation) is semidet.
%   A concept is Word-Head. Concept is a `synonym` or a `hypernym` of Other, or a `part` of it.
relation(Word-Head, Other-OtherHead, Knowledge, Relation) :-
    (   synonyms(Words), memberchk(Word, Words), memberchk(Other, Words) -> Relation = synonym
    ;   same_translation(Head, OtherHead) -> Relation = synonym
    ;   atom_concat(' ', Word, Ending), sub_atom(Other, _, _, 0, Ending) -> Relation = hypernym
    ;   general_noun(Word, Test), satisfies(OtherHead, Test) -> Relation = hypernym
    ;   parts(Test, Parts), memberchk(Word, Parts), satisfies(OtherHead, Test) -> Relation = part
    ;   member(Relation, [synonym, hypernym, part]), memberchk(related(Word, Relation, Other), Knowledge) -> true
    ).

same_translation(Head, Other) :-
    use(Head, Use, _), transfer(Use, [], _, Target),
    use(Other, OtherUse, _), transfer(OtherUse, [], _, Target), !.

synonyms([folder, directory]).
synonyms([program, application, tool, utility]).
synonyms([computer, machine, host]).
synonyms([screen, display, monitor]).
synonyms([dialog, 'dialog box', window]).

general_noun(person, human).
general_noun(man, (human, \+ female)).
general_noun(woman, (human, \+ male)).
general_noun(child, word([boy, girl, baby, son, daughter])).
general_noun(animal, animal).
general_noun(organization, org).
general_noun(device, device).
general_noun(unit, device).
general_noun(vehicle, vehicle).
general_noun(building, building).
general_noun(program, (software ; command)).
general_noun(document, text).
general_noun(item, (data ; ui ; concrete)).

parts(vehicle, [battery, brake, door, driver, engine, motor, seat, tank, wheel]).
parts(device, [battery, button, cable, case, cover, display, fan, lid, plug, screen, switch]).
parts(word([printer, copier]), [cartridge, toner, tray]).
parts(building, [door, entrance, floor, roof, wall, window]).
parts(word([window, dialog, 'dialog box', form, page]), [button, field, menu, tab, title]).
parts(word([table, list, spreadsheet]), [cell, column, entry, header, row]).
parts((data ; text ; container), [author, content, name, owner, size, title]).
parts(word([account, user]), [name, password, profile]).

%!  evaluative(+Word) is semidet.
%   The word says what the speaker thinks of a referent, and does not narrow down which one it is.
evaluative(Word) :-
    memberchk(Word, [awful, barbaric, beautiful, brilliant, damned, dear, dreadful, excellent, fine, horrible, lovely, nasty,
                     nice, poor, silly, stupid, terrible, unfortunate, wonderful, wretched,
                     bastard, beast, coward, fool, genius, hero, idiot, junk, monster, pirate, rascal, scoundrel, villain]).

%!  introducing_attribute(+Word) is semidet.
introducing_attribute(Word) :-
    memberchk(Word, [new, additional, further, other, different, separate, similar, extra, single, arbitrary, certain]).

%!  pseudo_object(+Governor, +Word) is semidet.
%   The noun is a part of the verb or of a fixed phrase, and has no referent. Governor is verb(_) or prep(_).
pseudo_object(Governor, Word) :-
    without_referent(Governor, Words),
    memberchk(Word, Words), !.

without_referent(verb(play), [baseball, basketball, chess, football, golf, guitar, piano, soccer, tennis, violin]).
without_referent(verb(take), [advantage, care, effect, leave, note, part, place, precedence, time]).
without_referent(verb(make), [contact, room, sense, use, way]).
without_referent(verb(have), [access, breakfast, control, dinner, fun, lunch, permission, priority, room, time]).
without_referent(verb(give), [access, notice, permission, priority, way]).
without_referent(verb(keep), [order, pace, track, watch]).
without_referent(verb(save), [room, space, time]).
without_referent(verb(catch), [fire]).
without_referent(prep(by), [bus, car, email, 'e-mail', fax, hand, mail, phone]).
without_referent(prep(on), [board, demand, foot, request, site]).
without_referent(prep(at), [home, risk]).

%!  names_event(+Noun, +Verb) is semidet.
%   The noun names what the verb says, mostly by a suffix: installation and install, removal and remove.
names_event(Noun, Verb) :-
    event_nouns(Verb, Nouns),
    memberchk(Noun, Nouns), !.
names_event(Noun, Verb) :-
    (   atom_concat(Stem, e, Verb) -> true ; atom_concat(Stem, y, Verb) -> true ; Stem = Verb ),
    atom_concat(Stem, Ending, Noun),
    memberchk(Ending, ['', e, y, al, ance, ation, ence, ery, ication, ing, ion, ition, ment, ure]), !.

event_nouns(buy, [purchase]).
event_nouns(choose, [choice, selection]).
event_nouns(die, [death]).
event_nouns(fly, [flight]).
event_nouns(follow, [chase, hunt, pursuit]).
event_nouns(lose, [loss]).
event_nouns(sell, [sale]).
event_nouns(send, [transfer, transmission]).

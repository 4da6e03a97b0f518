:- module(english_expectations, [expectation/2]).
:- encoding(utf8).

/** <module> The semantic types that a word expects of the pronoun beside it */

:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../nodes').
:- use_module(word_classes).

%!  expectation(+Place, -Test) is semidet.
%   The test that the slot in the lexicon has, or else the one for the governor's class below.
expectation([Pronoun, Mother|_], Test) :-
    Pronoun = node{role:Role},
    Mother = node{category:Category, head:Head, features:Features},
    (   Role == possessor -> expected(owner, Head, Test)
    ;   Category == verb,
        (   Role == subj, memberchk(promoted(Slot), Features) -> true ; Slot = Role ),
        (   slot_test(Head, Slot, Test) -> true
        ;   Slot == subj -> subject_expectation(Mother, Test)
        ;   Slot == obj -> expected(obj, Head, Test)
        ;   has((prep(in) ; prep(into) ; prep(inside) ; prep(within)), Pronoun), kind(holder, Test)
        )
    ).

slot_test(Use, Role, Test) :-
    use(Verb, Use, _),
    frames(Verb, Frames),
    memberchk(frame(Use, Subject, Slots), Frames),
    (   Role == subj -> Test = Subject ; memberchk(slot(Role, _, Test), Slots) ),
    Test \== any, !.

subject_expectation(Verb, Test) :-
    Verb = node{head:Head},
    (   in_class(Head, copula), daughter(Verb, role(pred), node{category:Category, head:Predicate})
    ->  (   Category == noun -> same_type(Predicate, Test) ; Category == verb -> expected(obj, Predicate, Test) ; expected(quality, Predicate, Test) )
    ;   daughter(Verb, (role(obj) ; role(fin) ; role(wh) ; role(inf)), _)
    ->  (   expected(subj, Head, Test) -> true ; \+ in_list(stative, Head), kind(actor, Test) )
    ;   (   expected(alone, Head, Test) -> true ; expected(subj, Head, Test) )
    ).

%   It is a text file.
same_type(Noun, Type) :-
    member(Type, [software, command, data, text, ui, device, container, network, org, place]),
    isa(Noun, Type), !.

expected(Role, Head, Test) :-
    lemma(Head, Lemma),
    expects(Role, Kind, Lemmas),
    memberchk(Lemma, Lemmas), !,
    kind(Kind, Test).

in_list(stative, Head) :-
    lemma(Head, Lemma),
    memberchk(Lemma, [affect, allow, be, become, cause, cost, cover, follow, get, have, help, improve, increase, lack, let, make,
                      mean, need, prevent, reduce, remain, replace, require, seem, take]).

kind(actor, (software ; command ; device ; org ; animal ; human ; name, \+ place, \+ ui)).
kind(program, (software ; command ; name, \+ place, \+ ui)).
kind(running, (software ; command ; device ; vehicle ; action ; event ; name, \+ place)).
kind(machine, (device ; vehicle ; software ; network)).
kind(thing, (concrete ; device)).
kind(holder, (container ; data ; text ; ui ; place)).
kind(content, (data ; text ; container ; literal)).
kind(stored, (data ; text ; container ; literal ; software)).
kind(wording, (text ; data ; command ; quantity ; literal)).
kind(value, (quantity ; text ; data ; unit ; time ; money)).
kind(amount, (quantity ; unit ; time ; money)).
kind(control, ui).
kind(shown, (ui ; text ; data)).
kind(openable, (data ; text ; container ; ui ; software ; building)).
kind(happening, (action ; event)).

%   expects(Role, Kind, Lemmas)
expects(subj, holder, [comprise, consist, contain, hold, include]).
expects(subj, wording, [define, denote, describe, explain, identify, indicate, list, match, name, represent, specify, state]).
expects(subj, shown, [display, show]).
expects(alone, running, [abort, boot, continue, crash, exit, fail, finish, freeze, halt, hang, listen, quit, reboot, respond,
                         restart, resume, run, sleep, start, stop, terminate, wait, work]).
expects(alone, shown, [appear, blink, close, disappear, flash, open, pop]).
expects(alone, content, [arrive, exist, grow]).
expects(alone, wording, [begin, end, expire]).
expects(alone, amount, [decrease, drop, exceed, fall, increase, rise, vary]).
expects(alone, happening, [complete, last, occur, succeed]).
expects(alone, thing, [break, burn, click, cool, dry, fit, leak, lock, overheat, snap]).
expects(obj, program, [build, call, compile, debug, deploy, execute, install, invoke, kill, launch, patch, purge, recompile,
                       reinstall, uninstall, upgrade]).
expects(obj, running, [abort, cancel, interrupt, pause, resume, run, start, stop, suspend, terminate]).
expects(obj, machine, [boot, configure, power, reboot, reconfigure, restart, shut]).
expects(obj, thing, [charge, clean, connect, disconnect, eject, hold, lift, plug, pull, push, repair, shake, slide, tighten,
                     unplug, wash, wipe]).
expects(obj, stored, [archive, back, compress, copy, decompress, decrypt, delete, distribute, download, duplicate, encrypt,
                      erase, export, extract, fetch, import, load, move, overwrite, publish, recover, rename, restore, save,
                      share, store, unpack, upload]).
expects(obj, content, [append, attach, convert, edit, forward, parse, paste, print, read, receive, send, sign, sort, submit,
                       translate, write]).
expects(obj, wording, [enter, memorize, quote, remember, spell, type]).
expects(obj, amount, [decrease, double, exceed, increase, lower, measure, raise, reduce]).
expects(obj, value, [calculate, compute, override, set, specify]).
expects(obj, control, [click, collapse, deselect, 'double-click', drag, expand, maximize, minimize, press, resize, 'right-click',
                       tap, uncheck]).
expects(obj, shown, [display, hide, highlight, show, view]).
expects(obj, openable, [close, open, reopen]).
expects(obj, holder, [empty, fill, format, mount, unmount]).
expects(obj, happening, [perform, repeat, schedule, undo]).
expects(quality, holder, [empty, full]).
expects(quality, content, [corrupt, readable, writable, 'read-only']).
expects(quality, running, [busy, fast, idle, offline, online, ready, slow]).
expects(quality, wording, [long, short, unique, valid, invalid, 'case-sensitive']).
expects(quality, amount, [high, low, negative, positive]).
expects(quality, thing, [cold, dirty, dry, heavy, hot, loose, wet]).
expects(quality, shown, [visible, invisible]).
expects(owner, holder, [content, contents, entry, size]).
expects(owner, content, [author, checksum, extension, format, owner, path, permission, timestamp]).
expects(owner, actor, [argument, behavior, behaviour, configuration, documentation, input, job, log, option, output, setting,
                       task, user, work]).
expects(owner, program, [dependency, developer, maintainer, source, 'source code']).
expects(owner, thing, [battery, cable, cover, lid, slot, socket, surface, weight]).

:- module(loader, [load_checked/2, is_loaded/2, prolog_version/2, allow_interrupts/2]).
:- encoding(utf8).

/** <module> Loading that reports its faults. Prolog itself skips a broken clause and goes on. */

:- set_prolog_flag(gc_thread, false).

:- dynamic complaint/1.
:- multifile user:message_hook/3.

user:message_hook(Term, Kind, Lines) :-
    ( Kind == error ; Kind == warning ),
    nb_current(checked_load, true),
    with_output_to(string(Text), print_message_lines(current_output, '', Lines)),
    (   Term \= error(syntax_error(_), _), source_location(File, Line)
    ->  format(string(Complaint), "~w:~w: ~w", [File, Line, Text])
    ;   Complaint = Text
    ),
    assertz(complaint(Complaint)).

%!  load_checked(+GoalText, -Complaints) is det.
%   Runs a goal that loads code. Complaints is the text of all its warnings and errors.
load_checked(GoalText, Complaints) :-
    term_string(Goal, GoalText),
    setup_call_cleanup(nb_setval(checked_load, true),
                       catch(user:Goal, Error, print_message(error, Error)),
                       nb_setval(checked_load, false)),
    findall(Complaint, retract(complaint(Complaint)), All),
    atomics_to_string(All, Complaints).

%!  is_loaded(+ModuleName, -Answer) is det.
is_loaded(Name, Answer) :-
    atom_string(Module, Name),
    (   module_property(Module, file(_)) -> Answer = true ; Answer = false ).

%!  prolog_version(+Ignored, -Version) is det.
prolog_version(_, Version) :-
    current_prolog_flag(version, Number),
    number_string(Number, Version).

%!  allow_interrupts(+Ignored, -Answer) is det.
%   From now on, SIGINT throws `interrupted`.
allow_interrupts(_, true) :-
    on_signal(int, _, interrupt).

interrupt(_) :-
    throw(interrupted).

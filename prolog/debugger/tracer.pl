:- module(debugger_tracer, [tracer_command/2]).
:- encoding(utf8).

/** <module> Stops and resumes a translation

The translation runs in a thread of its own. At a stop it sends the port and waits there for the next order, with all
its bindings and choices in place. A mode says how far to go:

    * step(Count): that many ports
    * next(Depth): to a port at this depth or above
    * finish(Depth): until the goal at this depth exits or fails
    * continue: to a breakpoint, which also ends each of the others
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(ports).
:- use_module(query).
:- use_module(readable).

:- dynamic running/2, breakpoint/2, pause/0.

most_frames(200).

%!  tracer_command(+Text, -Reply) is det.
%   Text is one of these terms, and Reply is JSON:
%
%     * start(Requests, Order, Breakpoints): traces the requests, which are as for run_request/2
%     * resume(Order, Breakpoints): Order is step(Count), next, finish or continue; a breakpoint is Name-Port
%     * stack
%     * query(Text): runs at the stop, if there is one
%     * abort
tracer_command(Text, Reply) :-
    term_string(Command, Text),
    command(Command, Json),
    json_text(Json, Reply).

command(start(Requests, Order, Breakpoints), Json) :-
    command(abort, _),
    set_breakpoints(Breakpoints),
    message_queue_create(Queue),
    sig_atomic(( thread_create(trace_requests(Requests, Order, Queue), Thread), assertz(running(Thread, Queue)) )),
    answer(Json).
command(resume(Order, Breakpoints), Json) :-
    set_breakpoints(Breakpoints),
    ask(Order, Json).
command(stack, Json) :-
    ask(stack, Json).
command(query(Text), Json) :-
    (   running(_, _) -> ask(query(Text), Json) ; query_json(Text, Json) ).
command(abort, json([ended= @(true)])) :-
    sig_atomic(( forall(retract(running(Thread, Queue)), end_thread(Thread, Queue)), retractall(pause), unwrap_rules )).

end_thread(Thread, Queue) :-
    catch(thread_signal(Thread, throw(interrupted)), error(existence_error(_, _), _), true),
    thread_join(Thread, _),
    message_queue_destroy(Queue).

set_breakpoints(Breakpoints) :-
    retractall(breakpoint(_, _)),
    forall(member(Name-Port, Breakpoints), assertz(breakpoint(Name, Port))),
    findall(Name, breakpoint(Name, _), Names),
    sig_atomic(wrap_rules(Names)).

ask(Order, Json) :-
    running(Thread, _),
    thread_send_message(Thread, Order),
    answer(Json).

%   An interrupt stops the translation at its next port, and ends it if none comes.
answer(Json) :-
    running(_, Queue),
    (   catch(thread_get_message(Queue, Message), interrupted, fail)
    ->  true
    ;   assertz(pause),
        ( thread_get_message(Queue, Message, [timeout(0.5)]) -> retractall(pause) ; command(abort, _), throw(interrupted) )
    ),
    (   Message = last(Json) -> command(abort, _) ; Message = Json ).

trace_requests(Requests, Order, Queue) :-
    nb_setval(debugger_queue, Queue),
    nb_setval(debugger_passed, []),
    set_mode(Order, call, 0),
    catch(catch(( findall(Reply, ( nth0(Nth, Requests, Request), trace_request(Nth, Request, Reply) ), Replies),
                  Result = (replies=Replies)
                ),
                Error,
                ( error_text(Error, Message), Result = (error=Message) )),
          interrupted,
          Result = (error=interrupted)),
    send_ports(last, [ended= @(true), Result]).

trace_request(Nth, Request, Reply) :-
    pipeline:read_request(Request, Settings, Context, Sentence),
    Sentence = sentence(Tokens, _, _),
    b_setval(debugger_tokens, Tokens),
    b_setval(debugger_request, Nth),
    b_setval(debugger_stack, []),
    (   pipeline:translation(Settings, Context, Sentence, Stages)
    ->  b_setval(debugger_stack, off),
        pipeline:reply(Stages, Fields),
        atomics_to_string(Fields, Reply)
    ;   Reply = @(null)
    ).

set_mode(Order, Port, Depth) :-
    (   Depth == 0, ( Order == next ; Order == finish ) -> Mode = step(1)
    ;   Order == next -> Mode = next(Depth)
    ;   Order == finish -> ( is_last_port(Port) -> Above is Depth - 1, Mode = finish(Above) ; Mode = finish(Depth) )
    ;   Mode = Order
    ),
    nb_setval(debugger_mode, Mode).

is_last_port(exit).
is_last_port(fail).

:- public port/2.
port(Port, Stack) :-
    nb_getval(debugger_mode, Mode),
    Stack = [frame(Depth, _, _, _)|_],
    (   at_breakpoint(Port, Stack) -> stop(breakpoint, Port, Stack)
    ;   arrived(Mode, Port, Depth) -> stop(arrived, Port, Stack)
    ;   pause -> stop(interrupt, Port, Stack)
    ;   Mode = step(Count) -> Left is Count - 1, nb_setval(debugger_mode, step(Left)), \+ \+ pass(Port, Stack)
    ;   true
    ).

arrived(step(1), _, _).
arrived(next(Most), _, Depth) :-
    Depth =< Most.
arrived(finish(Own), Port, Depth) :-
    (   Depth == Own -> is_last_port(Port) ; Depth < Own ; Own == 0, Depth == 1 ).

%   A look-up in the chart and the run of the rules that it starts are one visit.
at_breakpoint(Port, [Frame|Callers]) :-
    frame_name(Frame, Name),
    breakpoint(Name, Port),
    \+ ( Frame = frame(_, rules(_, _), _, _), Callers = [frame(_, chart(Name, _), _, _)|_] ).

pass(Port, [Frame|_]) :-
    b_setval(debugger_stack, off),
    frame_json(Port, Frame, json(Fields)),
    b_getval(debugger_request, Nth),
    nb_getval(debugger_passed, Passed),
    nb_setval(debugger_passed, [json([request=Nth|Fields])|Passed]).

stop(Cause, Port, Stack) :-
    \+ \+ (   pass(Port, Stack),
              ( member(Frame, Stack), frame_rule(Frame, Rule) -> true ; Rule = @(null) ),
              send_ports(stop, [cause=Cause, rule=Rule]),
              take_orders(Port, Stack)
          ).

send_ports(Kind, Fields) :-
    nb_getval(debugger_passed, Passed),
    nb_setval(debugger_passed, []),
    reverse(Passed, Ports),
    Json = json([ports=Ports|Fields]),
    (   Kind == last -> send(last(Json)) ; send(Json) ).

send(Message) :-
    nb_getval(debugger_queue, Queue),
    thread_send_message(Queue, Message).

take_orders(Port, Stack) :-
    thread_get_message(Order),
    (   inspect(Order, Port, Stack, Json)
    ->  send(Json),
        take_orders(Port, Stack)
    ;   Stack = [frame(Depth, _, _, _)|_],
        set_mode(Order, Port, Depth)
    ).

inspect(query(Text), _, _, Json) :-
    query_json(Text, Json).
inspect(stack, Port, [Frame|Callers], json([request=Nth, frames=[Own|Others]])) :-
    b_getval(debugger_request, Nth),
    frame_json(Port, Frame, Own),
    most_frames(Most),
    (   length(Nearest, Most), append(Nearest, _, Callers) -> true ; Nearest = Callers ),
    maplist(frame_json(in), Nearest, Others).

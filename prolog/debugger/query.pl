:- module(debugger_query, [query_json/2, error_text/2]).
:- encoding(utf8).

/** <module> Queries that the user types. They see the predicates of all the translator's modules. */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(solution_sequences)).
:- use_module(readable).
:- use_module(sources).

most_answers(10).

%!  query_json(+Text, -Json) is det.
%   Json has the first answers, each a list of bindings, whether there are more, and what the goal printed; or an error.
query_json(Text, Json) :-
    catch(answers(Text, Json), Error, ( error_text(Error, Message), Json = json([error=Message]) )).

answers(Text, json([answers=Answers, more= @(More), output=Output])) :-
    forall(project_module(Module, _), add_import_module(query, Module, end)),
    term_string(Written, Text, [module(query), variable_names(Variables)]),
    features:expand_features(Written, Goal),
    most_answers(Most),
    Limit is Most + 1,
    with_output_to(string(Output), findall(Answer, ( limit(Limit, query:Goal), bindings(Variables, Answer) ), Found)),
    (   length(Answers, Most), append(Answers, [_], Found) -> More = true ; Answers = Found, More = false ).

bindings(Variables, Texts) :-
    include(is_shown, Variables, Bound),
    maplist(binding_text, Bound, Texts).

is_shown(Name=Value) :-
    \+ sub_atom(Name, 0, _, _, '_'),
    nonvar(Value).

binding_text(Name=Value, Text) :-
    readable_text(Value, Shown),
    (   entry_number(Value)
    ->  format(string(Text), "~w = ~d (~w)", [Name, Value, Shown])
    ;   format(string(Text), "~w = ~w", [Name, Shown])
    ).

%!  error_text(+Error, -Text) is det.
%   The message for an exception. Passes an interrupt on.
error_text(interrupted, _) :-
    throw(interrupted).
error_text(error(existence_error(procedure, _:Predicate), _), Text) :- !,
    format(string(Text), "unknown predicate ~q", [Predicate]).
error_text(error(resource_error(_), _), "out of memory; is there an endless recursion?") :- !.
error_text(error(Formal, _), Text) :- !,
    '$messages':translate_message(error(Formal, _), Lines, []),
    with_output_to(string(Printed), print_message_lines(current_output, '', Lines)),
    split_string(Printed, "", "\n", [Text]).
error_text(Ball, Text) :-
    format(string(Text), "uncaught exception ~W", [Ball, [quoted(true), max_depth(8)]]).

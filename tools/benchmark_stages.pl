:- module(benchmark_stages, [time_stages/2, stage_times/2]).
:- encoding(utf8).

/** <module> Clocks on the stages of the pipeline, for tools/benchmark_stages.py */

:- use_module(library(prolog_wrap)).

stage('Parsing', parse_sentence).
stage('Discourse', resolve_links).
stage('Discourse', next_context).
stage('Transfer', transfer_tree).
stage('Transformations', generate).

%!  time_stages(+Ignored, -Done) is det.
%   Raises an error if the pipeline no longer has one of the stages.
time_stages(_, done) :-
    forall(stage(Stage, Name), add_clock(Stage, Name)).

add_clock(Stage, Name) :-
    (   current_predicate(Name, pipeline:_) -> true ; existence_error(stage, Name) ),
    forall(( current_predicate(Name, pipeline:Head), predicate_property(pipeline:Head, implementation_module(Module)) ),
           wrap_predicate(Module:Head, clock, Goal, benchmark_stages:timed(Stage, Goal))).

%   The parser gives further analyses on backtracking, so the clock runs again on each redo.
timed(Stage, Goal) :-
    ( clock(Stage, -1) ; clock(Stage, 1), fail ),
    catch(Goal, Error, ( clock(Stage, 1), throw(Error) )),
    ( clock(Stage, 1) ; clock(Stage, -1), fail ).

clock(Stage, Sign) :-
    statistics(cputime, Now),
    flag(Stage, Sum, Sum + Sign * Now).

%!  stage_times(+Ignored, -Lines) is det.
%   A line for each stage, with its name, a tab and its seconds.
stage_times(_, Lines) :-
    setof(Stage, Name^stage(Stage, Name), Stages),
    with_output_to(string(Lines), forall(( member(Stage, Stages), flag(Stage, Sum, Sum) ), format("~w\t~w~n", [Stage, Sum]))).

:- module(debugger_sources,
          [ project_module/2,
            definition/4,
            clause_json/2,
            argument_names/3,
            rule_names/2,
            rules_named/2
          ]).
:- encoding(utf8).

/** <module> From compiled predicates back to the rules that were written

The files are read when this module is loaded, so later edits do not shift the lines of the running rules.
*/

:- use_module(library(apply)).
:- use_module(library(filesex)).
:- use_module(library(lists)).
:- use_module(library(readutil)).
:- use_module(readable).

:- dynamic file_lines/2.
:- table definition/4.

root(Root) :-
    module_property(pipeline, file(File)),
    file_directory_name(File, Root).

remember_files :-
    root(Root),
    forall(directory_member(Root, File, [recursive(true), extensions([pl])]),
           (   read_file_to_string(File, Text, [encoding(utf8)]),
               split_string(Text, "\n", "\r", Lines),
               assertz(file_lines(File, Lines))
           )).

:- initialization(remember_files).

relative_path(File, Path) :-
    root(Root),
    atom_concat(Root, Rest, File),
    atom_concat(/, Path, Rest).

%!  project_module(?Module, -Path) is nondet.
%   Path is relative to prolog/. The debugger's own modules are left out.
project_module(Module, Path) :-
    module_property(Module, file(File)),
    relative_path(File, Path),
    \+ sub_atom(Path, 0, _, _, 'debugger/').

%!  definition(?Module, ?Name, ?Arity, ?Kind) is nondet.
%   The translator has this predicate. Kind says how it was written, and with how many arguments:
%
%     * grammar(Name, Count): the rules of a weak nonterminal
%     * rules(Name, Count): the rules of a memoised one
%     * chart(Name, Count): the look-up of a memoised one
%     * named: rules `Name :: ...`, with the name as their first argument
%     * dcg(Name, Count) and plain(Name, Count)
%     * table: made by a compiler, or dynamic
definition(Module, Name, Arity, Kind) :-
    project_module(Module, _),
    current_predicate(Module:Name/Arity),
    \+ sub_atom(Name, 0, _, _, $),
    functor(Head, Name, Arity),
    \+ predicate_property(Module:Head, imported_from(_)),
    (   kind(Module:Head, Found) -> Kind = Found ; Kind = (table) ).

kind(Module:Head, Kind) :-
    functor(Head, Name, Arity),
    \+ predicate_property(Module:Head, dynamic),
    nth_clause(Module:Head, 1, Clause),
    source(Clause, Term, _, _),
    written_head(Term, Notation, Written),
    functor(Written, Own, Count),
    (   Notation == named
    ->  clause(Module:Head, Body, Clause), Body \== true,
        arg(1, Head, First), First == Own,
        Kind = named
    ;   Notation == directive
    ->  Arguments is Arity - 7,
        atom_concat(Name, ' rule', Rules),
        current_predicate(Module:Rules/Arity),
        Kind = chart(Name, Arguments)
    ;   Own == Name
    ->  Kind =.. [Notation, Name, Count]
    ;   atom_concat(Own, ' rule', Name),
        Kind = rules(Own, Count)
    ).

written_head(Term, Notation, Head) :-
    (   Term = (:- Head) -> Notation = directive
    ;   Term = ==>(Head, _) -> Notation = grammar
    ;   ( Term = ((Head, _) --> _) ; Term = (Head --> _) ) -> Notation = dcg
    ;   ( Term = (::(Title, _) :- _) ; Term = ::(Title, _) ) -> Notation = named, ( Title = repeat(Head) -> true ; Head = Title )
    ;   Term = (Head :- _) -> Notation = plain
    ;   Head = Term, Notation = plain
    ),
    callable(Head).

%   source(+Clause, -Term, -VariableNames, -Place)
source(Clause, Term, Names, place(File, Line, Written)) :-
    clause_property(Clause, file(File)),
    clause_property(Clause, line_count(Line)),
    clause_property(Clause, module(Module)),
    file_lines(File, Lines),
    Skipped is Line - 1,
    length(Before, Skipped),
    append(Before, Rest, Lines),
    atomic_list_concat(Rest, '\n', Text),
    setup_call_cleanup(open_string(Text, Stream),
                       (   catch(read_term(Stream, Term, [module(Module), variable_names(Names)]), error(_, _), fail),
                           line_count(Stream, Count)
                       ),
                       close(Stream)),
    length(Written, Count),
    append(Written, _, Rest), !.

%!  clause_json(+Clause, -Json) is semidet.
%   The file, line and text of the rule from which Clause was compiled.
clause_json(Clause, json([file=Path, line=Line, lines=Written])) :-
    source(Clause, _, _, place(File, Line, Written)),
    relative_path(File, Path).

%!  argument_names(+Goal, ?Clause, -Names) is det.
%   Names holds Position-Name for the variables that stand as arguments in the heads of Goal's rules. Those of
%   Clause, if it is known, come first.
argument_names(Module:Goal, Running, Names) :-
    functor(Goal, Name, Arity),
    atom_concat(Name, ' rule', Rules),
    (   current_predicate(Module:Rules/Arity) -> functor(Head, Rules, Arity) ; functor(Head, Name, Arity) ),
    findall(Position-Variable,
            (   ( nonvar(Running), Clause = Running ; between(1, 12, Nth), nth_clause(Module:Head, Nth, Clause) ),
                source(Clause, Term, Variables, _),
                written_head(Term, _, Written),
                compound(Written),
                arg(Position, Written, Argument),
                member(Variable=Value, Variables),
                Value == Argument
            ),
            Names).

named_clause(Name, Clause) :-
    definition(Module, Functor, Arity, Kind),
    functor(Head, Functor, Arity),
    (   Kind == named
    ->  arg(1, Head, Name),
        clause(Module:Head, _, Clause)
    ;   Kind \= chart(_, _), compound(Kind),
        arg(1, Kind, Name),
        nth_clause(Module:Head, _, Clause)
    ).

%!  rule_names(+Ignored, -Reply) is det.
%   Reply is the JSON list of all that can have a breakpoint.
rule_names(_, Reply) :-
    findall(Name, ( named_clause(Name, _) ; definition(lexicon, Name, _, table) ), Found),
    sort(Found, Names),
    json_text(Names, Reply).

%!  rules_named(+Name, -Reply) is det.
%   Reply is the JSON list of the rules with that name.
rules_named(Text, Reply) :-
    atom_string(Name, Text),
    findall(Json, ( named_clause(Name, Clause), clause_json(Clause, Json) ), Rules),
    list_to_set(Rules, Distinct),
    json_text(Distinct, Reply).

:- module(shared_clauses, []).
:- encoding(utf8).

/** <module> Counts the Prolog clauses that two targets have in common

    swipl tools/shared_clauses.pl de fr

A clause is a fact, rule, grammar rule or transformation as it is written. Directives do not count, nor does the
lexicon. A target uses the files that its entry modules load, directly or not, and no others.
*/

:- use_module(library(aggregate)).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(main)).
:- use_module(library(ordsets)).

:- initialization(main, main).

:- prolog_load_context(directory, Tools), absolute_file_name('../prolog', Root, [relative_to(Tools)]), assertz(root(Root)).

main([First, Second]) :- !,
    maplist(used_files, [First, Second], [Ours, Theirs]),
    ord_intersection(Ours, Theirs, Common),
    format("~w~t~24|~t~w~32|~t~w~40|~t~w~48|~t~w~58|~t~w~68|~n", [part, common, First, Second, of(First), of(Second)]),
    forall(member(Name-Folders, [all-[''], 'transfer, transforms'-[transfer, transforms]]),
           (   maplist(clauses_in(Folders), [Common, Ours, Theirs], [Shared, One, Other]),
               format("~w~t~24|~t~d~32|~t~d~40|~t~d~48|~t~1f%~58|~t~1f%~68|~n", [Name, Shared, One, Other, 100 * Shared / One, 100 * Shared / Other])
           )).
main(_) :-
    format(user_error, "usage: swipl tools/shared_clauses.pl TARGET TARGET~n", []),
    halt(2).

%   Files is an ordered set of File-Module, with the module whose operators the file is read with.
used_files(Target, Files) :-
    root(Root),
    findall(File,
            (   member(Parts, [[pipeline], ['analysis/en/analysis'], ['transfer/', Target, '/texts'], ['transforms/', Target, '/transformations']]),
                atomic_list_concat([Root, /|Parts], Path),
                absolute_file_name(Path, File, [file_type(prolog), access(read)]),
                use_module(File, [])
            ),
            Entries),
    reached(Entries, [], Modules),
    findall(Part-Module,
            ( member(File, Modules), source_file_property(File, module(Module)), part_of(File, Part) ),
            Found),
    sort(Found, Files).

part_of(File, File).
part_of(File, Part) :-
    source_file_property(File, includes(Part, _)).

reached([], Seen, Seen).
reached([File|Queue], Seen, Files) :-
    (   memberchk(File, Seen)
    ->  reached(Queue, Seen, Files)
    ;   root(Root),
        findall(Loaded,
                ( part_of(File, Part), source_file(Loaded), atom_concat(Root, _, Loaded), source_file_property(Loaded, load_context(_, Part:_, _)) ),
                Next, Queue),
        reached(Next, [File|Seen], Files)
    ).

clauses_in(Folders, Files, Count) :-
    root(Root),
    aggregate_all(count,
                  (   member(File-Module, Files),
                      once(( member(Folder, Folders), atomic_list_concat([Root, /, Folder], Start), atom_concat(Start, _, File) )),
                      written_clause(File, Module)
                  ),
                  Count).

written_clause(File, Module) :-
    setup_call_cleanup(open(File, read, Stream, [encoding(utf8)]),
                       ( repeat, read_term(Stream, Term, [module(Module)]), ( Term == end_of_file -> !, fail ; Term \= (:- _) ) ),
                       close(Stream)).

:- module(pipeline, [translation/4, analysis_translation/6, read_request/4, run_request/2]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).

/** <module> The way of a sentence through Prolog: source tree, links, transfer tree, surface tree

The settings source(Code) and target(Code) name the modules Code_analysis, Code_texts and Code_transformations,
which Python has loaded. docs/languages.md lists what they export.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(lexical/compiler).
:- use_module(lexical/lexicon).
:- use_module(support/feature_notation).
:- use_module(support/features).
:- use_module(transfer/english_trees).
:- use_module(transfer/notes).
:- use_module(transforms/cycle).

features:structure(stages, [status, english, links, transfer, surface, log, context]).

%!  run_request(+Request, -Reply) is det.
%   The one call that Python makes for a sentence. Request is the text of request(Settings, NewLexemes, Context,
%   Sentence); it is read as a term and never called. Reply is a string of records: the status, the context for
%   the next sentence, and then one record for each leaf.
run_request(Request, Reply) :-
    read_request(Request, Settings, Context, Sentence),
    catch(( translation(Settings, Context, Sentence, Stages) -> reply(Stages, Fields) ; Fields = [failed, '\x1e\', 'no transfer'] ),
          Error,
          failure(Error, Fields)),
    atomics_to_string(Fields, Reply).

failure(interrupted, _) :-
    throw(interrupted).
failure(Error, [failed, '\x1e\', Reason]) :-
    term_string(Error, Reason, [max_depth(6)]).

%!  read_request(+Request, -Settings, -Context, -Sentence) is det.
%   Reads the text of a request, and adds its new lexemes to the lexicon.
read_request(Request, Settings, Context, Sentence) :-
    term_string(request(Settings, Lexemes, Context, Sentence), Request),
    (   memberchk(fresh_lexicon, Settings) -> forget_lexicon ; true ),
    maplist(compile_lexeme, Lexemes).

%!  translation(+Settings, +Context, +Sentence, -Stages) is semidet.
%   Takes the best analysis that can be transferred with no word lost.
translation(Settings, Context, Sentence, Stages) :-
    parse_sentence(Settings, Sentence, Status, English),
    \+ ( Status == full, memberchk(fragments, Settings) ),
    analysis_translation(Settings, Context, Sentence, Status, English, Stages), !.

%!  analysis_translation(+Settings, +Context, +Sentence, +Status, +English, -Stages) is semidet.
%   The stages after parsing. Fails if the analysis has no transfer, or if a word would be lost.
analysis_translation(Settings, Context0, sentence(Tokens, _, _), Status, English,
                     stages{status:Status, english:English, links:Links, transfer:Transfer, surface:Surface,
                            log:Log, context:Context}) :-
    length(Tokens, Length),
    start_notes(Length, Settings),
    resolve_links(English, Context0, Links, Pending),
    (   Status == full
    ->  checked_transfer(English, Transfer, Surface, Log)
    ;   English = syn(_, Parts),
        phrase(foldl(transferable, Parts), Safe),
        checked_transfer(syn(fragments, Safe), Transfer, Surface, Log)
    ),
    next_context(Pending, Context), !.

%   A fragment that has no transfer is taken apart.
transferable(_:Tree) -->
    (   { \+ \+ checked_transfer(Tree, _, _, _) }
    ->  [part:Tree]
    ;   { Tree = syn(word, [head:word(_, From, To)]) }
    ->  [part:syn(word, [head:word(t(unknown), From, To)])]
    ;   { fragment_pieces(Tree, Pieces), findall(part:Piece, member(Piece, Pieces), Parts) },
        foldl(transferable, Parts)
    ).

checked_transfer(English, Transfer, Surface, Log) :-
    transfer_tree(English, Transfer),
    language_module(target, transformations, Rules),
    generate(Rules, Transfer, Surface, Log),
    phrase(surface_leaves(Surface), Leaves, Log),
    foldl(covered, Leaves, 0, Covered),
    span(English, From-To),
    Covered =:= (1 << To) - (1 << From).

%   The positions that are accounted for, as bits
covered(Leaf, Bits0, Bits) :-
    (   Leaf = leaf(_, From-To, _) -> Bits is Bits0 \/ ((1 << To) - (1 << From)) ; Bits = Bits0 ).

reply(stages{status:Status, surface:Surface, context:Context}, [Status, '\x1e\', Saved|Fields]) :-
    term_string(Context, Saved, [ignore_ops(true)]),
    phrase(surface_leaves(Surface), Leaves),
    foldl(leaf_record, Leaves, Fields, []).

leaf_record(leaf(Word0, Span, Why)) -->
    (   { Word0 == silent }
    ->  []
    ;   { surface_word(Word0, Word), Word =.. Parts, ( Span = From-To -> true ; From = 0, To = 0 ), ( Why == unknown -> Known = 0 ; Known = 1 ) },
        ['\x1e\', From, '\x1f\', To, '\x1f\', Known],
        fields(Parts)
    ).

fields([]) --> [].
fields([Part|Parts]) -->
    (   { atomic(Part) } -> ['\x1f\', Part] ; ['\x1f\'] ),
    fields(Parts).

%   The stages that belong to a language

parse_sentence(Settings, Sentence, Status, Tree) :-
    memberchk(source(Code), Settings),
    atom_concat(Code, '_analysis', Module),
    Module:parse_sentence(Sentence, Status, Tree).

fragment_pieces(Tree, Pieces) :-
    language_module(source, analysis, Module),
    Module:fragment_pieces(Tree, Pieces).

resolve_links(Tree, Context, Links, Pending) :-
    language_module(source, analysis, Module),
    Module:resolve_links(Tree, Context, Links, Pending).

next_context(Pending, Context) :-
    language_module(source, analysis, Module),
    Module:next_context(Pending, Context).

transfer_tree(Tree, Transfer) :-
    language_module(target, texts, Module),
    Module:transfer_tree(Tree, Transfer).

surface_word(Leaf, Word) :-
    language_module(target, texts, Module),
    Module:surface_word(Leaf, Word).

language_module(Side, Part, Module) :-
    Setting =.. [Side, Code],
    setting(Setting),
    atomic_list_concat([Code, '_', Part], Module).

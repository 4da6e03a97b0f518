:- module(fit_weights, [set_weights/2, sample_analyses/2]).
:- encoding(utf8).

/** <module> Finds other analyses of a sentence by parsing it under shaken weights

Load this before the grammar, whose rules then look their weights up when they run.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(random)).

:- dynamic modl:weight/2, current/2.

%!  set_weights(+Text, -Reply) is det.
%   Text is Seed-Pairs, with a Name-Weight pair for each weight.
set_weights(Text, done) :-
    term_string(Seed-Pairs, Text),
    set_random(seed(Seed)),
    retractall(current(_, _)),
    forall(member(Name-Weight, Pairs), assertz(current(Name, Weight))).

%!  sample_analyses(+Request, -Reply) is det.
%   Reply has a line for each distinct analysis: its name=count features, a tab, and its translation.
sample_analyses(Request, Reply) :-
    pipeline:read_request(Request, Settings, Context, Sentence),
    memberchk(samples(Count), Settings),
    findall(Features-Tree, ( between(1, Count, Sample), sample(Sample, Sentence, Features, Tree) ), Samples),
    sort(1, @<, Samples, Distinct),
    findall(Line,
            (   member(Features-Tree, Distinct),
                catch(pipeline:analysis_translation(Settings, Context, Sentence, full, Tree, Stages), _, fail),
                pipeline:reply(Stages, Fields),
                atomics_to_string([Features, '\t'|Fields], Line)
            ),
            Lines),
    atomic_list_concat(Lines, '\n', Reply).

sample(Sample, sentence(Tokens, Readings0, Extra0), Features, Tree) :-
    (   Sample == 1 -> Spread = 0.001 ; Spread = 1 ),
    retractall(modl:weight(_, _)),
    forall(current(Name, Weight), shake(Name, Weight, Spread)),
    Scale is 1 + Spread * (random_float - 0.6),
    maplist(scaled(Scale), Readings0, Readings),
    maplist(scaled(Scale), Extra0, Extra),
    Sentence = sentence(Tokens, Readings, Extra),
    catch(modl_parser:spanning_chart(Sentence, Chart), out_of_budget, fail),
    modl_parser:spanning_edge(Chart, Sentence, Edge),
    mlg_chart:edge_tree(Chart, Edge, Tree),
    mlg_chart:edge_costs(Chart, Edge, Costs), !,
    maplist(feature(Scale), Costs, Texts),
    atomic_list_concat(Texts, ' ', Features).

shake(Name, Weight, Spread) :-
    (   Name == later_use -> Shaken = Weight ; Shaken is Weight + Spread * (8 + abs(Weight) / 2) * (random_float + random_float - 1) ),
    assertz(modl:weight(Name, Shaken)).

scaled(Scale, r(From, To, Lexeme, Inflection, Cost0), r(From, To, Lexeme, Inflection, Cost)) :-
    Cost is Cost0 * Scale.
scaled(Scale, terminal(From, Terminal, To, Cost0), terminal(From, Terminal, To, Cost)) :-
    Cost is Cost0 * Scale.

feature(Scale, word(_, _, Amount), Text) :-
    Count is round(Amount / Scale),
    format(atom(Text), 'words=~d', [Count]).
feature(_, cost(Written, Amount), Text) :-
    term_to_atom(Name, Written),
    once(modl:weight(Name, Weight)),
    Count is round(Amount / Weight),
    format(atom(Text), '~w=~d', [Written, Count]).

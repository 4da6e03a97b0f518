:- module(debugger_explain, [explain_request/2]).
:- encoding(utf8).

/** <module> All stages of one sentence, as JSON. lmt/explanation.py adds the words and describes the result. */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(analyses).
:- use_module(findings).
:- use_module(readable).

%!  explain_request(+Request, -Reply) is semidet.
%   Request is as for run_request/2. Its setting analyses(Count) asks for that many of the best analyses.
explain_request(Request, Reply) :-
    pipeline:read_request(Request, Settings, Context, Sentence),
    Sentence = sentence(Tokens, _, _),
    b_setval(debugger_tokens, Tokens),
    (   catch(pipeline:translation(Settings, Context, Sentence, Stages), Error, unless_interrupt(Error))
    ->  stage(english, Stages, English),
        stage(status, Stages, Status),
        stage(surface, Stages, Surface),
        discourse_fields(English, Context, Surface, Discourse),
        target_fields(Stages, Target)
    ;   once(pipeline:parse_sentence(Settings, Sentence, Status, English)),
        Discourse = [], Target = []
    ),
    english_node(root:English, Tree),
    memberchk(analyses(Count), Settings),
    chart_fields(job(Settings, Context, Sentence), Count, Status, English, Parses),
    append([[english=Tree], Discourse, Target, Parses], Fields),
    json_text(json(Fields), Reply).

%   A rule that raises an error has failed, as far as an explanation goes.
unless_interrupt(interrupted) :-
    throw(interrupted).

stage(Name, Stages, Value) :-
    features:named_features(Stages, Pairs),
    memberchk(Name-Value, Pairs).

reply_text(Stages, Text) :-
    pipeline:reply(Stages, Fields),
    atomics_to_string(Fields, Text).

target_fields(Stages, [reply=Reply, transfer=Transfer, surface=Surface, rules=Rules]) :-
    reply_text(Stages, Reply),
    stage(transfer, Stages, TransferTree),
    stage(surface, Stages, SurfaceTree),
    stage(log, Stages, Log),
    include(subsumes_term(fired(_, _, _)), Log, Fired),
    foldl(number_leaves, [TransferTree, Fired, SurfaceTree], 0, _),
    target_node(root:TransferTree, Transfer),
    target_node(root:SurfaceTree, Surface),
    maplist(fired_rule, Fired, Rules).

fired_rule(fired(Name, Before0, After0), json([name=Name, before=Before, after=After])) :-
    target_node(root:Before0, Before),
    target_node(root:After0, After).

%   The trees share the leaves that no rule rebuilt, so a number set in one is seen in all.
number_leaves(Term, Count0, Count) :-
    (   \+ compound(Term)
    ->  Count = Count0
    ;   Term = leaf(_, _, Why)
    ->  (   subsumes_term(numbered(_, _), Why) -> Count = Count0 ; setarg(3, Term, numbered(Count0, Why)), Count is Count0 + 1 )
    ;   compound_name_arguments(Term, _, Parts),
        foldl(number_leaves, Parts, Count0, Count)
    ).

:- meta_predicate phrase_node(2, +, -).
phrase_node(Node, Role:syn(Label, Daughters), json([children=Children|Fields])) :-
    node_fields(Role, Label, Fields),
    maplist(Node, Daughters, Children).

node_fields(Role, Label, [label=Name, role=RoleText, features=json(Features)]) :-
    (   callable(Label) -> functor(Label, Name, _) ; readable_text(Label, Name) ),
    (   atom(Role) -> RoleText = Role ; readable_text(Role, RoleText) ),
    feature_pairs(Label, Features).

english_node(Daughter, Node) :-
    subsumes_term(_:syn(_, _), Daughter), !,
    phrase_node(english_node, Daughter, Node).
english_node(Role:word(Terminal, From, To), json([span=[From, To]|Fields])) :-
    integer(From), !,
    node_fields(Role, Terminal, Own),
    (   sub_term(Number, Terminal), entry_number(Number) -> Fields = [entry=Number|Own] ; Fields = Own ).
english_node(Role:Use, json([entry=Use|Fields])) :-
    entry_number(Use), !,
    node_fields(Role, entry, Fields).
english_node(Role:Term, json(Fields)) :-
    node_fields(Role, Term, Fields).

target_node(Role:leaf(Word0, Span, numbered(Id, Why)), json([id=Id, parts=Parts|Fields])) :- !,
    pipeline:surface_word(Word0, Word),
    node_fields(Role, Word, Own),
    Word =.. [_|Arguments],
    maplist(part_text, Arguments, Parts),
    (   subsumes_term(_-_, Span) -> Span = From-To, Place = [span=[From, To]] ; Place = [] ),
    why_fields(Why, Reason),
    append([Own, Place, Reason], Fields).
target_node(Daughter, Node) :-
    subsumes_term(_:syn(_, _), Daughter), !,
    phrase_node(target_node, Daughter, Node).
target_node(Role:Term, json(Fields)) :-
    node_fields(Role, Term, Fields).

part_text(Part, Text) :-
    (   atomic(Part) -> atom_string(Part, Text) ; Text = "" ).

why_fields(Why, []) :-
    var(Why), !.
why_fields(entry(Use, _, gp(Preposition, _)), [entry=Use, preposition=Preposition]) :- !.
why_fields(entry(Use, Tests, Target), [entry=Use|Choice]) :-
    entry_number(Use), !,
    findall(transfer(Own, Cases, Word), lexicon:transfer(Use, Own, Cases, Word), Transfers),
    (   nth0(Nth, Transfers, transfer(Tests, Cases, Target))
    ->  maplist(test_text, Tests, Texts),
        findall(Slot=Case, ( member(Role-Term, Cases), readable_text(Role, Slot), readable_text(Term, Case) ), Pairs),
        Choice = [choice=Nth, tests=Texts, cases=json(Pairs)]
    ;   Choice = []
    ).
why_fields(governed_by(Governor), [governor=Governor]) :-
    entry_number(Governor), !.
why_fields(governed_by(_), [rule=government]) :- !.
why_fields(Why, [rule=Name]) :-
    (   Why = rule(Rule) -> true ; Rule = Why ),
    readable_text(Rule, Name).

test_text(Test, Text) :-
    (   Test = Role-Condition -> readable_text(Role:Condition, Text) ; readable_text(Test, Text) ).

chart_fields(_, 0, full, _, []) :- !.
chart_fields(Job, Count, Status, English, [analyses=Analyses|Failure]) :-
    Job = job(Settings, _, Sentence),
    memberchk(source(Code), Settings),
    atom_concat(Code, '_analysis', Source),
    (   catch(Source:spanning_chart(Sentence, Chart), out_of_budget, fail)
    ->  findall(Edge, Source:spanning_edge(Chart, Sentence, Edge), Edges),
        best_derivations(Chart, Edges, Count, Best),
        with_chosen(Chart, Edges, English, Best, Derivations),
        maplist(analysis(Job, English), Derivations, Analyses),
        (   Status == full -> Failure = []
        ;   Edges == [] -> stop(Chart, Stop), Failure = [failure=json([cause=grammar|Stop])]
        ;   memberchk(fragments, Settings) -> Failure = [failure=json([cause=placeholder])]
        ;   Failure = [failure=json([cause=transfer])]
        )
    ;   Analyses = [],
        Failure = [failure=json([cause=budget])]
    ).

stop(Chart, [token=Token, sought=Sought]) :-
    furthest_position(Chart, Position, Sought),
    Token is Position - 1.

%   The analysis that was used is listed even if many cheaper ones have no transfer.
with_chosen(Chart, Edges, English, Best, Derivations) :-
    (   Best \== [],
        \+ ( member(derivation(_, Tree, _), Best), Tree =@= English ),
        member(Edge, Edges),
        best_derivations(Chart, [Edge], 1, [Chosen]),
        Chosen = derivation(_, Own, _), Own =@= English
    ->  append(Best, [Chosen], Derivations)
    ;   Derivations = Best
    ).

analysis(job(Settings, Context, Sentence), English, derivation(Cost, Tree, Costs),
         json([cost=Cost, chosen= @(Chosen), english=Node, costs=Charges, reply=Reply])) :-
    (   Tree =@= English -> Chosen = true ; Chosen = false ),
    english_node(root:Tree, Node),
    convlist(charge, Costs, Charges),
    findall(Text,
            catch(( pipeline:analysis_translation(Settings, Context, Sentence, full, Tree, Stages), reply_text(Stages, Text) ),
                  Error, unless_interrupt(Error)),
            Texts),
    (   Texts = [Reply|_] -> true ; Reply = @(null) ).

charge(cost(Name, Amount), json([name=Name, amount=Amount])) :-
    Amount =\= 0.
charge(word(Terminal, From, Amount), json([name=Class, amount=Amount, token=Token])) :-
    Amount =\= 0,
    functor(Terminal, Class, _),
    Token is From - 1.

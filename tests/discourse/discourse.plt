% The parts of the discourse stage by themselves: no parser, and no target language.
:- encoding(utf8).

:- use_module(library(plunit)).
:- use_module('../../prolog/lexical/compiler').
:- use_module('../../prolog/lexical/lexicon').
:- use_module('../../prolog/transfer/notes').
:- use_module('../../prolog/discourse/anaphoric_rules').
:- use_module('../../prolog/discourse/closest').
:- use_module('../../prolog/discourse/discourse').
:- use_module('../../prolog/discourse/referents').
:- use_module('../../prolog/discourse/en/modl_nodes').

entry(v, [believe, come, ill, know, leave, say, see, tell, think, whisper], v).
entry(n, [boy, child, fool, girl, man, teacher], n(human)).
entry(n, [car, submarine], n(vehicle)).
entry(n, [hunt, installation], n(action)).
entry(n, [claim, dog, engine, football, pedal, speech], n(concrete)).
entry(subconj, [whether], subconj(question)).

:- findall(Class-Word-Use, ( entry(Class, Words, Use), member(Word, Words) ), Entries),
   forall(nth1(Index, Entries, Class-Word-Use),
          ( Number is Index * 100, compile_lexeme(lexeme(Number, Word, Class, core, [use(Use, [])])) )).

head(Word, Head) :-
    once(lemma(Head, Word)).

%   Trees in ModL's shape, which its grammar would not build for the starred examples
question(Fronted, Predicate, syn(s(question), [fronted:Fronted, subj:You, comp:Predicate])) :-
    someone(3, You).

who(syn(np(marker(any, wh, other)), [head:word(wh(wh, pron, other), 1, 2)])).
why(word(wh(wh, adv, other), 1, 2)).
someone(At, syn(np(marker(s3, name, proper)), [head:syn(nc(_), [head:word(name(proper), At, _)])])).

verb(Word, At, Complements, syn(vp(finite), [head:word(v(Head, base), At, _), frame:Head|Complements])) :-
    head(Word, Head).

clause_of(Subject, Predicate, syn(clause(_), [subj:Subject, pred:Predicate])).

bare(Subject, Predicate, syn(that_clause, [body:Body])) :-
    clause_of(Subject, Predicate, Body).

%   Examples 21a to 21e of van Noord and others (1989), and the like sentences that are good
example(why_do_you_think_john_left, Tree) :-
    someone(5, John), verb(leave, 6, [], Left), bare(John, Left, Clause),
    verb(think, 4, [fin:Clause], Think), why(Why), question(Why, Think, Tree).
example(why_do_you_think_that_john_left, Tree) :-
    someone(6, John), verb(leave, 7, [], Left), clause_of(John, Left, Body),
    verb(think, 4, [fin:syn(that_clause, [complementiser:word(t(that), 5, 6), body:Body])], Think),
    why(Why), question(Why, Think, Tree).
example(who_do_you_think_bill_told_me_susan_said_was_ill, Tree) :-
    verb(ill, 10, [], Ill), bare(gap, Ill, Lowest),
    someone(8, Susan), verb(say, 9, [fin:Lowest], Said), bare(Susan, Said, Middle),
    someone(5, Bill), someone(7, Me), verb(tell, 6, [iobj:Me, fin:Middle], Told), bare(Bill, Told, Highest),
    verb(think, 4, [fin:Highest], Think), who(Who), question(Who, Think, Tree).
example(who_do_you_believe_the_claim_that_bill_saw, Tree) :-
    someone(8, Bill), verb(see, 9, [obj:gap], Saw), bare(Bill, Saw, Clause), head(claim, Noun),
    Claim = syn(np(marker(s3, determined, Noun)), [head:syn(nc(_), [head:word(n(Noun, sg), 6, 7)]), fin:Clause]),
    verb(believe, 4, [obj:Claim], Believe), who(Who), question(Who, Believe, Tree).
example(who_do_you_believe_bill_saw, Tree) :-
    someone(5, Bill), verb(see, 6, [obj:gap], Saw), bare(Bill, Saw, Clause),
    verb(believe, 4, [fin:Clause], Believe), who(Who), question(Who, Believe, Tree).
example(who_do_you_know_whether_left, Tree) :-
    verb(leave, 6, [], Left), clause_of(gap, Left, Body), head(whether, Whether),
    verb(know, 4, [wh:syn(wh_clause(whether), [head:word(subconj(Whether), 5, 6), body:Body])], Know),
    who(Who), question(Who, Know, Tree).
example(who_did_you(Verb), Tree) :-
    verb(come, 5, [], Came), bare(gap, Came, Clause),
    verb(Verb, 4, [fin:Clause], Predicate), who(Who), question(Who, Predicate, Tree).

%   Each reading is the chain of ends from the question word down. A reading with no link is `[]`.
readings(why_do_you_think_john_left, [[modifier-4], [complementiser-6, modifier-6]]).
readings(why_do_you_think_that_john_left, [[modifier-4]]).
readings(who_do_you_think_bill_told_me_susan_said_was_ill, [[complementiser-6, complementiser-9, complementiser-10, gap-10]]).
readings(who_do_you_believe_the_claim_that_bill_saw, [[]]).
readings(who_do_you_believe_bill_saw, [[complementiser-6, gap-6]]).
readings(who_do_you_know_whether_left, [[]]).
readings(who_did_you(whisper), [[]]).
readings(who_did_you(say), [[complementiser-5, gap-5]]).

chain(Links, Chain) :-
    foldl([link(wh_trace, From, empty(What, At)), What-At, From, empty(What, At)]>>true, Links, Chain, word(1), _).

%   tracked(Noun, Cues, KnownNouns, Events, Value, Reason). A noun is Attributes-Word-Number.
tracked([]-dog-sg, [], [], [], indefinite, first_mention).
tracked([]-dog-sg, [], [[little]-dog-sg], [], definite, mentioned(1)).
tracked([big]-dog-sg, [], [[little]-dog-sg], [], indefinite, attribute_conflict(1)).
tracked([stupid]-dog-sg, [], [[little]-dog-sg], [], definite, mentioned(1)).
tracked([]-dog-sg, [created], [[]-dog-sg], [], indefinite, created).
tracked([]-man-sg, [], [[old]-teacher-sg], [], definite, hypernym(1)).
tracked([old]-teacher-sg, [], [[]-man-sg], [], indefinite, first_mention).
tracked([]-child-pl, [], [[]-boy-sg, []-girl-sg], [], definite, set([1, 2])).
tracked([]-child-pl, [], [[]-boy-sg], [], indefinite, first_mention).
tracked([]-fool-sg, [], [[]-teacher-sg], [], definite, evaluation(1)).
tracked([]-engine-sg, [], [[]-car-sg], [], definite, part(1)).
tracked([]-car-sg, [], [[]-engine-sg], [], indefinite, first_mention).
tracked([]-pedal-sg, [], [[]-car-sg], [], definite, part(1)).
tracked([]-hunt-sg, [], [], [event(follow, [submarine, trawler])], definite, event(follow)).
tracked([]-installation-sg, [argument(driver)], [], [event(install, [driver])], definite, event(install)).
tracked([]-installation-sg, [argument(font)], [], [event(install, [driver])], indefinite, first_mention).
tracked([]-football-sg, [role(obj), verb(play)], [[]-football-sg], [], none, pseudo_object).
tracked([]-football-sg, [role(obj), verb(play), qualified], [], [], indefinite, first_mention).
tracked([]-speech-sg, [restricted], [], [], definite, restricted).
tracked([]-speech-sg, [unique], [], [], definite, unique).

referent(Attributes-Word-Number, referent(Id, Word, Head, Number, Attributes, _), Before, Id) :-
    Id is Before + 1,
    head(Word, Head).

%   Languages that differ in what a preposition lets go
strands(_, _, leaves).
pied_pipes(Mother, _, Verdict) :- ( Mother == pp -> Verdict = carries ; Verdict = leaves ).
has_islands(clause, _, leaves).

stranded(syn(clause, [subj:i, pobj:syn(pp, [prep:to, obj:syn(wh, [inner:which])])])).

:- begin_tests(discourse).

test(wh_movement, [forall(readings(Name, Wanted)), Chains == Wanted]) :-
    once(example(Name, Tree)),
    tree_nodes(Tree, Root),
    tree_readings(english_links, Root, Readings),
    maplist(chain, Readings, Chains).

test(referent_tracker, [forall(tracked(Noun, Cues, Nouns, Events, Value, Reason)), Found == Value-Reason]) :-
    foldl(referent, Nouns, Referents, 0, Last),
    referent(Noun, Referent, Last, _),
    definiteness(Referent, Cues, known(Referents, Events, [related(pedal, part, car)]), Own, Why),
    Found = Own-Why.

test(closest_solution, [forall(member(Step-Wanted, [strands-obj, pied_pipes-pobj, has_islands-none])), Role == Wanted]) :-
    stranded(Clause),
    (   closest_solution(Step, Clause, solution(Role:_, _, _), _) -> true ; Role = none ).

test(a_target_sees_a_bound_complementiser, [Verbs == [5]]) :-
    once(example(who_did_you(say), Tree)),
    start_notes(6, []),
    resolve_links(Tree, [], _, _),
    findall(Verb, noted_link(link(wh_trace, _, empty(complementiser, Verb))), Verbs).

test(unknown_labels_and_roles_are_looked_through, [Links = [_, _]]) :-
    once(example(who_did_you(say), Tree)),
    start_notes(6, []),
    resolve_links(syn(novel(label), [strange:Tree, odd:word(t(?), 6, 7), other:42]), [], Links, _).

test(a_tree_that_cannot_be_read_gets_no_links, [Links-Ground == []-true]) :-
    start_notes(1, []),
    resolve_links(syn(text(statement), not_a_list), [], Links, Pending),
    next_context(Pending, Context),
    (   ground(Context) -> Ground = true ; Ground = false ).

:- end_tests(discourse).

:- module(ja_clauses, [clause//4, linked_clause//5, subordinate_clause//3, conjoined//4, conjunction//2]).
:- encoding(utf8).

/** <module> Transfer of clauses into Japanese. Question words go back to their gaps, and relative pronouns vanish. */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../english_trees').
:- use_module('../flat_clauses').
:- use_module('../notes').
:- use_module('../single_words').
:- use_module('../structure').
:- use_module(labels).
:- use_module(noun_phrases).
:- use_module(pronouns).
:- use_module(texts).
:- use_module(verbs).

:- meta_predicate conjoined(+, 5, +, +, ?, ?).

%!  clause(+Env, +End, +Role, +Clause)// is semidet.
clause(Env0, End, Role, syn(_, Daughters)) -->
    { compound_phrase(Daughters) }, !,
    {   memberchk(conjunct:syn(_, First), Daughters), memberchk(subj:Subject, First), span(syn(s, First), _-To)
    ->  referent(Subject, Referent),
        update(Env0, ja_env{parallel:Referent-To}, Env)
    ;   Env = Env0
    },
    conjoined(Daughters, clause(Env), End, Role).
clause(Env, _, Role, syn(s(heading), Daughters)) --> !,
    any_phrase(Env, Role, syn(s(heading), Daughters)).
clause(Env, End0, Role, syn(Label, Daughters)) -->
    { flat_clause(syn(Label, Daughters), Items), ( Env = ja_env{tie:label} -> End = End0 ; mood_end(Label, End0, End) ) },
    flat(Items, Label, Env, End, Role).

mood_end(Label, end(own, Leaves), end(own, All)) :-
    (   Label == s(question) -> Name = question ; Label == s(command), \+ setting(style(ui)), Name = request ), !,
    phrase(ending(Name, mood), All, Leaves).
mood_end(_, End, End).

flat(Items0, Label, Env0, End, Role) -->
    {   Env0 = ja_env{tie:Tie},
        phrase(unfronted(Tie, Env0, Items0, Items1), Parts, Own),
        with_place(Items1, Items2),
        place_of_existence(Items2, Items),
        subject_env(Items, Label, Env0, Env),
        phrase(predicate(Items, Label, Env0, Env, End), Own)
    },
    [Role:syn(clause(Tie), Parts)].

%   There is a book [on the table].  ->  テーブルの上に本がある。
place_of_existence(Items0, Items) :-
    (   memberchk(subj:syn(np(marker{kind:pronoun(there)}), _), Items0),
        select(pred:syn(Label, Daughters), Items0, pred:syn(Label, Rest), Others),
        last(Daughters, _:Place),
        Place = syn(pp(_), [head:word(prep(Use, _), _, _)|_]),
        isa(Use, goal)
    ->  once(append(Rest, [_], Daughters)),
        Items = [loc:Place|Others]
    ;   Items = Items0
    ).

subject_env(Items, Label, Env0, Env) :-
    Env0 = ja_env{subjects:Outer, subject_head:Controller},
    (   memberchk(subj:Subject, Items), Subject \== gap
    ->  ( antecedent_head(Subject, Head) -> true ; filler_head(Subject, Head) ),
        referent(Subject, Referent),
        Subjects = [Referent|Outer]
    ;   Label == s(command)
    ->  Head = addressee, Subjects = [hearer|Outer]
    ;   Head = Controller, Subjects = Outer
    ),
    update(Env0, ja_env{subjects:Subjects, subject_head:Head}, Env).

%   the book [that] I read  ->  私が読んだ本       the man [whose] wife came  ->  その妻が来た男
unfronted(relative, ja_env{subject_head:Head}, Items0, Items) -->
    { member(Role, [subj, fronted]), select(Role:Phrase, Items0, Rest), is_bare_wh(Phrase) }, !,
    silent(relative_pronoun, Phrase),
    { Role == subj -> Items = [subj:moved(Head, Phrase)|Rest] ; Items = Rest }.
unfronted(_, _, Items0, Items) -->
    { selectchk(fronted:Phrase, Items0, Rest) }, !,
    { filled_gap(Rest, Phrase, _, Items) -> true ; Items = [adjunct:Phrase|Rest] }.
unfronted(_, _, Items, Items) --> [].

is_bare_wh(word(wh(_, _, _), _, _)).
is_bare_wh(syn(np(_), [head:word(wh(_, _, _), _, _)])).
is_bare_wh(syn(pp(_), [head:_, obj:Phrase])) :-
    is_bare_wh(Phrase).

%!  linked_clause(+Link, +Tie, +Env, +Role, +Clause)// is semidet.
%   A dependent clause whose link no English word stands for.
linked_clause(Link, Tie, Env0, Role, Clause) -->
    { update(Env0, ja_env{tie:Tie}, Env), phrase(link(Link, none, rule(clause_link), Tense), Leaves) },
    clause(Env, end(Tense, Leaves), Role, Clause).

%!  subordinate_clause(+Env, +Role, +Clause)// is semidet.
%   An adverbial clause or an indirect question, closed by the transfer of its conjunction.
subordinate_clause(Env, Role, syn(_, Daughters)) -->
    { compound_phrase(Daughters) }, !,
    { phrase(foldl(any_daughter(Env), Daughters), Parts) },
    [Role:syn(group, Parts)].
subordinate_clause(Env0, Role, syn(Label, Daughters)) -->
    {   flat_clause(syn(Label, Daughters), Items0),
        ( Label = wh_clause(_) -> Tie = complement ; Tie = adjunct ),
        update(Env0, ja_env{tie:Tie}, Env),
        phrase(subordinator(Label, Items0, Items, Tense), Leaves)
    },
    flat(Items, Label, Env, end(Tense, Leaves), Role).

subordinator(_, Items0, Items, Tense) -->
    { selectchk(subconj:Word, Items0, Items) }, !,
    (   { word_transfer(Word, [], Target, Span, Why) } -> link(Target, Span, Why, Tense) ; untranslated(particle, Word), { Tense = own } ).
subordinator(Label, Items, Items, Tense) -->
    { once(( member(Label-Link, [ wh_clause(infinitive)-after([duty, bare], か), wh_clause(_)-after(bare, か),
                                  adverbial_clause(conditional)-ending(condition), _-after([relative], ように) ]) ))
    },
    link(Link, none, rule(clause_link), Tense).

%!  conjoined(+Daughters, :Transfer, +End, +Role)// is semidet.
%   A coordination of predicates. The last conjunct gets End, and each other one the link of the conjunction after
%   it. Transfer is called as Transfer(End, Role, Phrase)//.
conjoined(Daughters, Transfer, End, Role) -->
    { phrase(chain(Daughters, Transfer, End), Parts) },
    [Role:syn(group, Parts)].

chain([], _, _) --> [].
chain([Role:Tree|Daughters], Transfer, End) -->
    (   { Role == conjunct, memberchk(conjunct:_, Daughters) }
    ->  { phrase(conjunction(Daughters, Tense), Leaves) },
        call(Transfer, end(Tense, Leaves), Role, Tree),
        (   { Tree = syn(adjp(_), _) } -> [] ; added(sign, punct(',', added), clause_link) )
    ;   { Role == conjunct ; Role == inner }
    ->  call(Transfer, End, Role, Tree)
    ;   { memberchk(Role, [open, close, sign]) }
    ->  sign(Role, Tree)
    ;   { Role == conj, \+ word_transfer(Tree, [], _, _, _) }
    ->  untranslated(Role, Tree)
    ;   silent(clause_link, Tree)
    ),
    chain(Daughters, Transfer, End).

%!  conjunction(+Daughters, -Tense)// is det.
%   The link that the next conjunction among Daughters gives to a predicate.
conjunction(Daughters, Tense) -->
    (   { memberchk(conj:Word, Daughters), word_transfer(Word, [clause], Target, Span, Why) }
    ->  link(Target, Span, Why, Tense)
    ;   link(ending(te), none, rule(clause_link), Tense)
    ).

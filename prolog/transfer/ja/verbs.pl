:- module(ja_verbs, [predicate//5, dependents//4]).
:- encoding(utf8).

/** <module> Transfer of a verb into Japanese, with its endings and its dependents */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../english_trees').
:- use_module('../flat_clauses').
:- use_module('../single_words').
:- use_module('../structure').
:- use_module(labels).
:- use_module(adjectives).
:- use_module(clauses).
:- use_module(endings).
:- use_module(noun_phrases).
:- use_module(texts).

%!  predicate(+Items, +Label, +OuterEnv, +Env, +End)// is semidet.
%   The subject is transferred in OuterEnv, since it does not command itself.
predicate(Items0, Label, Outer, Env0, end(Tense, Closing)) -->
    {   Env0 = ja_env{subject_head:Head, negated:Before},
        verb_facts(Items0, Head, Facts),
        (   memberchk(verb:Word, Items0), head_transfer(Word, Items0, Facts, Cases, Target, Span, Why)
        ->  Verb = verb(Target, Span, Why)
        ;   Verb = none, Cases = []
        ),
        phrase(endings(Items0, Label, Head, Verb, Tense, Negated), Endings, Closing),
        ( Label = vp(_), ( Before == yes ; memberchk(_:leaf(ending(negative), _, _), Closing) ) -> Scope = yes ; Scope = Negated ),
        update(Env0, ja_env{negated:Scope}, Env),
        exclude(is_in_endings, Items0, Items1)
    },
    (   { selectchk(subj:Subject, Items1, Items) }
    ->  { update(Outer, ja_env{negated:Negated}, Above) },
        dependents([subj:Subject], Cases, [], Above)
    ;   { Items = Items1 }
    ),
    (   { Verb == none, memberchk(aux:_, Items0), \+ memberchk(conjoined:_, Items), \+ memberchk(verb:_, Items) }
    ->  verb(verb(そうする, none, rule(verb_ellipsis)), Items, Cases, Env, end(Tense, Endings))
    ;   verb(Verb, Items, Cases, Env, end(Tense, Endings))
    ).

is_in_endings(Role:_) :-
    memberchk(Role, [aux, neg, frame, promoted]).

%   can [open and close it]
verb(_, Items0, _, Env, End) -->
    { selectchk(conjoined:Lower, Items0, Items) }, !,
    dependents(Items, [], [], Env),
    { ( Lower = syn(vp(_), _) -> update(Env, ja_env{tie:inner}, Inner) ; Inner = Env ) },
    clause(Inner, End, verb, Lower).
%   [wants] to read  ->  読み[たい]
verb(verb(ending(Name), Span, Why), Items0, Cases, Env, end(_, Endings)) -->
    { member(Role, [inf, binf, ing]), selectchk(Role:Lower, Items0, Items) }, !,
    dependents(Items, Cases, [], Env),
    { update(Env, ja_env{tie:inner}, Inner) },
    clause(Inner, end(none, [ending:leaf(ending(Name), Span, Why)|Endings]), verb, Lower).
%   is [old]  ->  古い
verb(Verb, Items0, Cases, Env, End) -->
    {   ( Verb = verb(copula, _, _) ; \+ memberchk(verb:_, Items0) ),
        member(Role, [pred, body]), Adjective = syn(adjp(_), _), selectchk(Role:Adjective, Items0, Items)
    }, !,
    (   { Verb = verb(_, Span, Why) } -> [silent:leaf(silent, Span, Why)] ; [] ),
    dependents(Items, Cases, [], Env),
    { Env = ja_env{subject_head:Head} },
    adjective(Head, Env, End, verb, Adjective).
%   is [a genius]  ->  天才だ
verb(Verb, Items0, Cases, Env, End) -->
    {   ( Verb = verb(copula, _, _) ; \+ memberchk(verb:_, Items0) ),
        selectchk(pred:Phrase, Items0, Items)
    }, !,
    any_phrase(Env, pred, Phrase),
    verb(Verb, Items, Cases, Env, End).
verb(Verb, Items, Cases, Env, end(_, Endings)) -->
    (   { Verb = verb(Target, Span, Why) }
    ->  { Why = entry(Use, _, _), takes_place(Use, Target) -> Facts = [goal] ; Facts = [] },
        dependents(Items, Cases, Facts, Env),
        predicate_leaf(Target, Span, Why)
    ;   { memberchk(verb:Word, Items) }
    ->  { partition(is_part_of_verb, Items, Own, Others) },
        dependents(Others, Cases, [], Env),
        untranslated(verb, Word),
        foldl(part_of_verb, Own),
        predicate_leaf(する, none, rule(loan_verb))
    ;   dependents(Items, Cases, [], Env),
        predicate_leaf(copula, none, rule(verbless_clause))
    ),
    Endings.

%   The place of these verbs has に, and that of an action で.
takes_place(Use, Target) :-
    (   Target = state(_) -> true ; use(_, Use, Roles), ( memberchk(dir, Roles) ; lemma(Use, be) ) -> true ).

is_part_of_verb(Role:_) :-
    memberchk(Role, [ptcl, refl]).

part_of_verb(_:Word) -->
    untranslated(verb, Word).

%!  dependents(+Items, +Cases, +Facts, +Env)// is semidet.
%   Facts help to choose the postposition of an adjunct.
dependents([], _, _, _) --> [].
dependents([Role:Tree|Items], Cases, Facts, Env) -->
    (   { Role == shared }
    ->  shared_verb(Tree, Items)
    ;   dependent(Role, Tree, Cases, Facts, Env)
    ), !,
    dependents(Items, Cases, Facts, Env).

%   [open and] close it
shared_verb(Word, Items) -->
    {   phrase(( (   { word_transfer(Word, [obj-other], Target, Span, Why) }
                 ->  predicate_leaf(Target, Span, Why)
                 ;   untranslated(verb, Word), predicate_leaf(する, none, rule(loan_verb))
                 ),
                 conjunction(Items, _)
               ), Parts)
    },
    [shared:syn(group, Parts)].

dependent(verb, _, _, _, _) --> !.
dependent(_, Tree, _, _, _) -->
    { Tree == gap ; Tree = moved(_, _) }, !.
dependent(Role, Tree, _, _, _) -->
    { memberchk(Role, [comma, to, for, complementiser, ptcl, shared_particle, refl, elided, alternative, joining])
    ; Role == conj, word_transfer(Tree, [], _, _, _)
    }, !,
    silent(Role, Tree).
dependent(front, Tree, _, _, Env) --> !,
    { phrase(( any_phrase(Env, inner, Tree), added(sign, punct(',', added), opener) ), Parts) },
    [front:syn(group, Parts)].
dependent(Role, syn(Label, Daughters), Cases, _, Env) -->
    { Label \= np(_), Label \= quotation(_), clause_link(Role, Cases, Tie, Link) }, !,
    { Tie == adjunct -> Own = adjunct_clause ; Own = Tie },
    linked_clause(Link, Tie, Env, Own, syn(Label, Daughters)).
dependent(Role, syn(Label, Daughters), _, _, Env) -->
    { Label = adverbial_clause(_), Own = adjunct_clause ; Role == wh, Own = complement }, !,
    subordinate_clause(Env, Own, syn(Label, Daughters)).
dependent(fin, Quotation, _, _, Env) --> !,
    { phrase(( any_phrase(Env, inner, Quotation), particle(と, quotation) ), Parts) },
    [complement:syn(group, Parts)].
dependent(pred, syn(adjp(Use), Daughters), _, _, Env) --> !,
    { phrase(ending(adverbial, predicate_complement), Leaves) },
    adjective(other, Env, end(none, Leaves), pred, syn(adjp(Use), Daughters)).
dependent(Role, Tree, Cases, _, Env) -->
    {   slot_case(Role, Cases, Case), Case \== nom -> true
    ;   memberchk(Role-Case, [subj-が, obj-を, iobj-に, pred-に, agent-によって])
    }, !,
    { Role = pobj(_) -> Own = pobj ; Own = Role },
    marked(Case, Env, Own, Tree).
dependent(Role, syn(pp(Preposition), Daughters), _, Facts, Env) --> !,
    { ( Role == dir ; Role == loc ) -> Own = [goal|Facts] ; Own = Facts },
    postpositional(Own, Env, Role, syn(pp(Preposition), Daughters)).
dependent(Role, Tree, _, Facts, Env) -->
    { ( Tree = syn(advp(place), _) ; Tree = word(wh(_, adv, _), _, _) ), ( Role == loc -> Own = [goal] ; Own = Facts ) }, !,
    (   { Tree = syn(_, _) } -> modifier_phrase(Own, Env, adjunct, Tree) ; plain_word(Own, adjunct, Tree) ).
dependent(Role, Tree, _, _, Env) -->
    {   ( Tree = syn(advp(Kind), _), memberchk(Kind, [time, sentence]) ; Role == adjunct, Tree = syn(np(_), _) ) -> Own = time
    ;   Tree = syn(advp(_), _) -> Own = manner
    ;   Own = Role
    },
    any_phrase(Env, Own, Tree).

%   The entry may give the particles that follow a clause; こと and の make a noun of it.
clause_link(Role, Cases, complement, Link) :-
    memberchk(Role-Default, [fin-と, inf-ことを, binf-のを, ing-のを, subj-ことは, tough-のが]),
    (   Role \== subj, slot_case(Role, Cases, Text) -> true ; Text = Default ),
    (   Text == と -> Link = Text ; Link = after(relative, Text) ).
clause_link(purpose, _, adjunct, after([relative], ために)).
clause_link(participle, _, adjunct, ending(te)).
clause_link(comment, _, relative, after(relative, ことに)).
clause_link(Role, _, complement, after([], には)) :-
    memberchk(Role, [result, gapped_result]).

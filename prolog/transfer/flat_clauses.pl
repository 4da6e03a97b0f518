:- module(flat_clauses,
          [ flat_clause/2,
            filled_gap/4,
            filler_head/2,
            with_place/2,
            verb_facts/3,
            modal_facts/4,
            is_past/1,
            is_negative/1,
            auxiliary_kind/2,
            slot_case/3
          ]).
:- encoding(utf8).

/** <module> An English clause as one list, for a target that builds its verb forms anew

The items of a flat clause are the daughters of the clause and of its verb phrases, in English order. These roles
are new:

    * aux: an auxiliary, a modal, or an adjective that makes one ("able")
    * verb: the main verb, whose use is the item `frame`
    * neg: "not"
    * to: the sign of the infinitive
    * subconj: the conjunction that opens the clause
    * conjoined: a coordination of verb phrases or clauses, which stands in the place of the main verb
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../lexical/lexicon').
:- use_module('../modl/sentence_facts').
:- use_module(english_trees).
:- use_module(single_words).

%!  flat_clause(+Clause, -Items) is det.
flat_clause(syn(_, Daughters), Items) :-
    phrase(items(Daughters), Written),
    (   as_state(Written, Items) -> true ; Items = Written ).

%   "It is broken" is a state, not a passive, if the target has an adjective for the participle.
as_state(Written, Items) :-
    append(Before, [verb:word(v(_, en), From, To), frame:_, promoted:obj|After], Written),
    forall(member(Role:_, After), memberchk(Role, [adjunct, postverbal, comma])),
    select(aux:word(aux(Auxiliary, Inflection, passive), Start, End), Before, verb:word(v(Be, Inflection), Start, End), Head),
    token_at(From, Token),
    nearby(Adjective),
    lemma(Adjective, Token),
    terminal(Adjective, pos, adj(_, _), _),
    use(Adjective, Own, _),
    transfer(Own, _, _, _),
    use(Be, Auxiliary, _),
    use(Be, Copula, [pred]), !,
    append(Head, [frame:Copula, pred:syn(adjp(pred), [head:word(adj(Adjective, pos), From, To)])|After], Items).

items(Daughters) -->
    { memberchk(frame:_, Daughters) -> Level = verb ; Level = above },
    foldl(item(Level), Daughters).

item(above, Role:syn(Label, Daughters)) -->
    { leads_down(Role, Label) }, !,
    (   { compound_phrase(Daughters) } -> [conjoined:syn(Label, Daughters)] ; items(Daughters) ).
item(_, _:syn(advp(negation), [head:Word])) --> !,
    [neg:Word].
item(Level, Role:word(Terminal, From, To)) -->
    { word_role(Terminal, Role, Level, Own) }, !,
    [Own:word(Terminal, From, To)].
item(_, Daughter) -->
    [Daughter].

leads_down(Role, vp(_)) :-
    memberchk(Role, [pred, comp, body, subjectless]).
leads_down(Role, clause(_)) :-
    memberchk(Role, [body, gapped]).

word_role(aux(_, _, _), _, _, aux).
word_role(modal_adj(_), _, _, aux).
word_role(v(_, _), head, verb, verb).
word_role(v(_, _), head, above, aux).
word_role(adv(_, negation, _), adverb, _, neg).
word_role(t(to), head, _, to).
word_role(subconj(_), _, _, subconj).

%!  auxiliary_kind(+Word, -Kind) is det.
%   Kind is modal(Use), perfect, progressive, passive, or `support` for a word that only bears the tense.
auxiliary_kind(word(Terminal, _, _), Kind) :-
    (   ( Terminal = aux(Use, modal(_), _) ; Terminal = modal_adj(Use) ) -> Kind = modal(Use)
    ;   Terminal = aux(_, _, Takes), memberchk(Takes-Own, [en-perfect, ing-progressive, passive-passive]) -> Kind = Own
    ;   Kind = support
    ).

%!  is_past(+Items) is semidet.
%   The first verb is in the past tense, and is no modal.
is_past(Items) :-
    once(( member(Role:word(Terminal, _, _), Items), ( Role == aux ; Role == verb ) )),
    ( Terminal = v(_, Inflection) ; Terminal = aux(_, Inflection, _) ),
    memberchk(Inflection, [ed, was, were]), !.

%!  is_negative(+Phrase) is semidet.
%   Its head or determiner has a transfer negative(Word), as "nobody", "no" and "never" have; or it is "neither A nor B".
is_negative(syn(Label, Daughters)) :-
    ( Label = np(_) ; Label = pp(_) ; Label = advp(_) ),
    member(Role:Tree, Daughters),
    (   Role == obj -> is_negative(Tree)
    ;   Role == preconj -> Tree = word(conj(_, before(nor)), _, _)
    ;   ( Role == det ; Role == head ), word_transfer(Tree, [], negative(_), _, _)
    ), !.

%!  filled_gap(+Items0, +Filler, -Role, -Items) is semidet.
%   Puts Filler into the gap, however deep it lies. Fails if there is none.
filled_gap([Own:Tree0|Items0], Filler, Role, [Own:Tree|Items]) :-
    (   Tree0 == gap
    ->  Role = Own, Tree = Filler, Items = Items0
    ;   Tree0 = syn(Label, Daughters0),
        \+ memberchk(Own, [relative, tough, gerundive, gapped_result, gapped, wh, free_relative]),
        filled_gap(Daughters0, Filler, Role, Daughters)
    ->  Tree = syn(Label, Daughters), Items = Items0
    ;   Tree = Tree0,
        filled_gap(Items0, Filler, Role, Items)
    ).

%!  with_place(+Items0, -Items) is det.
%   In "Where is it?" the grammar takes the question word for a predicate. Here it becomes a place.
with_place(Items0, Items) :-
    (   select(pred:Filler, Items0, loc:Filler, Items1),
        ( Filler = moved(_, Word) -> true ; Word = Filler ),
        Word = word(wh(_, adv, Adverb), _, _),
        lemma(Adverb, where),
        select(frame:Use, Items1, frame:Placed, Items),
        use(Verb, Use, _),
        use(Verb, Placed, [loc])
    ->  true
    ;   Items = Items0
    ).

%!  filler_head(+Tree, -Head) is det.
%   As head_of/2. A filler that is moved(Head, Phrase) names its own head, such as the noun of a relative clause.
filler_head(Tree, Head) :-
    (   Tree = moved(Own, _) -> Head = Own ; head_of(Tree, Head) ).

%!  verb_facts(+Items, +SubjectHead, -Facts) is det.
%   What the tests of a verb's transfers look at. The subject of a passive counts in its deep role.
verb_facts(Items, Subject, [Deep-Subject|Facts]) :-
    (   memberchk(promoted:Role, Items) -> Deep = Role ; Deep = subj ),
    findall(Own-Head, ( member(Own:Tree, Items), Own \== subj, filler_head(Tree, Head) ), Facts).

%!  modal_facts(+Items, +SubjectHead, +Negated, -Facts) is det.
%   What the tests of a modal look at: `negated`, `perfect` ("may have gone") and `addressed` ("you may go").
modal_facts(Items, Subject, Negated, Facts) :-
    findall(Fact,
            (   Negated == yes, Fact = negated
            ;   member(aux:Word, Items), auxiliary_kind(Word, perfect), Fact = perfect
            ;   satisfies(Subject, word(you)), Fact = addressed
            ),
            Facts).

%!  slot_case(+Role, +Cases, -Case) is semidet.
%   Fails if the entry leaves the case to the rules.
slot_case(Role, Cases, Case) :-
    memberchk(Role-Case, Cases),
    Case \== default.

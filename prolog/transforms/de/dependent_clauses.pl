% Conjunctions and commas.
:- encoding(utf8).

%   weiß Peter mein Bruder ist  ->  weiß, dass Peter mein Bruder ist,
compclause ::
    syn(subordinate(complement(Span)), Daughters)
    ===> syn(subordinate(complement), [sign:Comma, intro:leaf(word(dass), Span, rule(compclause)), ...(Daughters), sign:Comma])
    :- added_comma(compclause, Comma).

%   der Mann den ich sah  ->  der Mann, den ich sah,
relclause ::
    syn(subordinate(relative), Daughters)
    ===> syn(subordinate(relative), [sign:Comma, ...(Daughters), sign:Comma])
    :- added_comma(relclause, Comma).

%   , wenn er kommt, und , wenn er geht,  ->  wenn er kommt und wenn er geht
coordinated_clauses ::
    syn(subordinate(coordinated), Daughters)
    ===> syn(subordinate(coordinated), Plain)
    :- maplist(without_commas, Daughters, Plain).

without_commas(Role:Tree0, Role:Tree) :-
    (   Tree0 = syn(subordinate(Type), [sign:_|Daughters]), append(Inner, [sign:_], Daughters)
    ->  Tree = syn(subordinate(Type), Inner)
    ;   Tree = Tree0
    ).

%   stoppt wenn es fehlt  ->  stoppt, wenn es fehlt,
clause_commas ::
    syn(subordinate(Type), Daughters)
    ===> syn(subordinate(Type), [sign:Comma, ...(Daughters), sign:Comma])
    :- Type \== complement, Type \== relative,
       added_comma(clause_commas, Comma).

%   beim Start und, wenn es fehlt,  ->  beim Start und wenn es fehlt,
clause_after_coordinator ::
    syn(group, [...(Left), conj:Conjunction, Role:syn(subordinate(Type), [sign:_|Inner]), ...(Right)])
    ===> syn(group, [...(Left), conj:Conjunction, Role:syn(subordinate(Type), Inner), ...(Right)]).

%   geschrieben und von Hans gepflegt  ->  von Hans geschrieben und gepflegt
shared_agent ::
    syn(group, [conjunct:syn(First = clause{}, [verb:Verb]), conj:Conjunction, conjunct:syn(Second = clause{}, [adjunct:Agent, verb:Last])])
    ===> syn(group, [conjunct:syn(First, [adjunct:Agent, verb:Verb]), conj:Conjunction, conjunct:syn(Second, [verb:Last])])
    :- Verb = leaf(verb(_, pp, _, _, _), _, _),
       Agent = syn(pp, [prep:leaf(prep(von), _, governed_by(_))|_]).

%   alt aber gut  ->  alt, aber gut
comma_before_contrast ::
    syn(group, [...(Left), conj:Conjunction, ...(Right)])
    ===> syn(group, [...(Left), sign:Comma, conj:Conjunction, ...(Right)])
    :- contrasts(Conjunction),
       added_comma(comma_before_contrast, Comma).

%   nicht eine Datei sondern ein Ordner  ->  nicht eine Datei, sondern ein Ordner
comma_before_contrasting_noun ::
    syn(Phrase = nominal{}, [...(Left), conj:Conjunction, ...(Right)])
    ===> syn(Phrase, [...(Left), sign:Comma, conj:Conjunction, ...(Right)])
    :- contrasts(Conjunction),
       added_comma(comma_before_contrasting_noun, Comma).

%   läuft aber hält nicht  ->  läuft, aber hält nicht
comma_before_contrasting_verb ::
    syn(Clause = clause{}, [...(Left), tail:Conjunction, ...(Right)])
    ===> syn(Clause, [...(Left), tail:Comma, tail:Conjunction, ...(Right)])
    :- contrasts(Conjunction),
       added_comma(comma_before_contrasting_verb, Comma).

%   es läuft nicht noch hält es  ->  es läuft nicht, noch hält es
comma_before_nor ::
    syn(group, [First = conjunct:syn(clause{order:second}, _), conj:Conjunction, ...(Right)])
    ===> syn(group, [First, sign:Comma, conj:Conjunction, ...(Right)])
    :- is_word(Conjunction, noch),
       added_comma(comma_before_nor, Comma).

contrasts(leaf(word(Word), _, _)) :-
    memberchk(Word, [aber, sondern, 'sondern auch']).

added_comma(Rule, leaf(punct(',', added), none, rule(Rule))).

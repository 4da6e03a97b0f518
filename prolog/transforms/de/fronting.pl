% Question words and relative pronouns move to the front of their clause.
:- encoding(utf8).

:- use_module('../../discourse/closest').

%   der Name von der  ->  deren Name
genitive_relative ::
    syn(Phrase = nominal{}, [det:leaf(det(der, _, _, _, _), Span, _), ...(Left), _:syn(pp, [prep:Of, obj:Relative]), ...(Right)])
    ===> syn(Phrase, [spent:leaf(silent, Span, rule(genitive_relative)), spent:Spent, det:syn(wh, [inner:Genitive]), ...(Noun), ...(Right)])
    :- Of = leaf(prep(von), OwnSpan, _),
       Relative = syn(wh, _),
       relative_pronoun(Relative, leaf(pron(relative, Person, Number, Gender, _), Source, Why)),
       Spent = leaf(silent, OwnSpan, rule(genitive_relative)),
       Genitive = leaf(pron(relative, Person, Number, Gender, gen), Source, Why),
       maplist(with_feature(weak, strong), Left, Noun).

%   wie sehr ... gern  ->  wie gern
degree_of_adverb ::
    syn(Clause = clause{wh:yes}, Daughters)
    ===> syn(Clause, [adjunct:syn(wh, [inner:leaf(word(wie), Span, Why), inner:Adverb]), ...(Left), ...(Right)])
    :- selectchk(_:syn(wh, [inner:leaf(word('wie sehr'), Span, Why)]), Daughters, Others),
       append(Left, [head_adverb:Adverb|Right], Others),
       \+ memberchk(head_adverb:_, Right),
       Adverb = leaf(_, _, entry(_, _, adverb(_))).

%   Sie sagten, dass er [die] löschte  ->  [von der] Sie sagten, dass er sie löschte
resumptive ::
    syn(Clause = clause{wh:yes}, Daughters)
    ===> syn(Clause, [wh:syn(pp, [prep:leaf(prep(von), none, rule(resumptive)), obj:Topic])|Rest])
    :- memberchk(clause:_, Daughters),
       closest_solution(fronting_step, syn(Clause, Daughters), solution(Role:Phrase, Crossed, Hole-Tail), syn(_, Rest)),
       memberchk(subordinate(complement), Crossed),
       (   Phrase = syn(pp, [prep:Preposition, obj:Object])
       ->  Left = syn(pp, [prep:Preposition, obj:Pronoun])
       ;   Object = Phrase, Left = Pronoun
       ),
       resumed(Object, Role, Case, Pronoun),
       with_feature(Case, dat, head:Object, head:Topic),
       Hole = [Role:Left|Tail].

%   ich mich bezog [auf das]  ->  [auf das] ich mich bezog
front_wh ::
    syn(Clause = clause{wh:yes}, Daughters)
    ===> syn(Clause, [wh:Phrase|Rest])
    :- closest_solution(fronting_step, syn(Clause, Daughters), solution(_:Phrase, _, Tail-Tail), syn(_, Rest)).

%   die Sie versuchten, zu öffnen  ->  die Sie zu öffnen versuchten
coherent_infinitive ::
    syn(Clause = clause{wh:yes}, [wh:Phrase, ...(Left), clause:syn(subordinate(infinitive), [sign:_, body:Body, sign:_]), ...(Right)])
    ===> syn(Clause, [wh:Phrase, ...(Left), verb:Body, ...(Right)])
    :- Body = syn(clause{}, Parts),
       forall(member(Role:_, Parts), ( Role == verb ; Role == fixed )),
       \+ memberchk(_:leaf(_, _, rule(correlate)), Left),
       \+ memberchk(pred:_, Left),
       \+ memberchk(refl:_, Left).

%   fronting_step(+Mother, +Role, -Verdict): German strands no preposition, and lets only a prepositional phrase
%   leave a noun.
fronting_step(_, intro, _) :- !,
    fail.
fronting_step(pp, Role, Verdict) :- !,
    (   Role == clause -> Verdict = leaves ; Verdict = carries ).
fronting_step(nominal{}, Role, Verdict) :- !,
    (   memberchk(Role, [adjunct, pobj, clause]) -> Verdict = leaves ; Verdict = carries ).
fronting_step(subordinate(Type), _, leaves) :- !,
    memberchk(Type, [infinitive, complement, coordinated]).
fronting_step(Mother, _, leaves) :-
    Mother \== text.

%   No relative pronoun and no subject leaves a "dass" clause. A pronoun stays there in its place.
resumed(Object, Role, Case, syn(nominal{kind:pronoun, case:Case, agr:agr(3, Number, Gender)}, [head:Leaf])) :-
    (   relative_pronoun(Object, leaf(pron(relative, _, Number, Gender, Case), _, _))
    ->  true
    ;   Object = syn(group, [inner:syn(nominal{case:Case, agr:agr(_, Number, Gender)}, Parts)]),
        Parts \= [head:leaf(pron(was, _, _, _, _), _, _)],
        ( Role == subj -> true ; memberchk(det:leaf(pron(relative, _, _, _, _), _, _), Parts) )
    ),
    Leaf = leaf(pron(personal, 3, Number, Gender, Case), none, rule(resumptive)).

relative_pronoun(syn(_, [_:Tree]), Leaf) :-
    (   Tree = syn(_, _) -> relative_pronoun(Tree, Leaf) ; Leaf = Tree ).

%   Changes a case or a declension in all the words that agree with a noun.
with_feature(Old, New, Role:Tree0, Role:Tree) :-
    (   \+ memberchk(Role, [det, adjective, late_adjective, head, verb, conjunct, inner]) -> Tree = Tree0
    ;   Tree0 = syn(Label, Daughters0) -> maplist(with_feature(Old, New), Daughters0, Daughters), Tree = syn(Label, Daughters)
    ;   Tree0 = leaf(Word0, Span, Why), Word0 =.. [Kind, Lemma|Features0], append(Before, [Feature|After], Features0), Feature == Old
    ->  append(Before, [New|After], Features), Word =.. [Kind, Lemma|Features], Tree = leaf(Word, Span, Why)
    ;   Tree = Tree0
    ).

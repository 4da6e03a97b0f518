% The order of the middle field, and negation.
:- encoding(utf8).

%   nicht ... nichts  ->  nichts
absorbed_negation ::
    syn(Clause = clause{}, [...(Left), neg:Not, ...(Right)])
    ===> syn(Clause, [...(Left), spent:Spent, ...(Right)])
    :- ( member(_:Phrase, Right) ; member(_:Phrase, Left) ),
       ( Phrase = syn(nominal{kind:negative}, _) ; Phrase = syn(pp, [_, obj:syn(nominal{kind:negative}, _)]) ),
       spent(Not, absorbed_negation, Spent).

%   nicht einen Namen  ->  keinen Namen
kein ::
    syn(Clause = clause{}, Daughters)
    ===> syn(Clause, Result)
    :- selectchk(neg:Not, Daughters, Rest),
       plain_negation(Not, Span),
       \+ ( member(adverb:Adverb, Rest), is_word(Adverb, immer) ),
       select(Role:Phrase, Rest, Role:Negative, Result),
       ( Role == obj ; Role == pred ; Role == pobj ),
       with_kein(Phrase, Span, Negative).

%   nicht mehr Daten  ->  keine Daten mehr
kein_mehr ::
    syn(Clause = clause{}, Daughters)
    ===> syn(Clause, [...(Result), neg:leaf(word(mehr), Span, rule(kein_mehr))])
    :- select(_:Adverb, Daughters, Rest),
       is_word(Adverb, 'nicht mehr'),
       phrase(surface_leaves(Adverb), [leaf(_, Span, _)]),
       selectchk(obj:Phrase, Rest, obj:Negative, Result),
       with_kein(Phrase, Span, Negative).

%   nicht [für Gäste verfügbar]  ->  für Gäste nicht verfügbar
complement_before_negation ::
    syn(Clause = clause{}, [...(Left), pred:syn(adjp, [pobj:Phrase, Next|Rest]), ...(Right)])
    ===> syn(Clause, [...(Left), adjunct:Phrase, pred:syn(adjp, [Next|Rest]), ...(Right)])
    :- memberchk(neg:_, Left),
       Phrase = syn(pp, [prep:leaf(prep(für), _, _)|_]).

%   "nicht für alle" must keep its scope.
is_universal(syn(pp, [_, obj:syn(_, Parts)])) :-
    memberchk(det:leaf(det(Lemma, _, _, _, _), _, _), Parts),
    memberchk(Lemma, [all, jed]).

%   auf einigen Servern nicht
is_existential(syn(pp, [_, obj:syn(_, [_:Quantifier|_])])) :-
    ( Quantifier = leaf(adj(Lemma, _, _, _, _, _), _, _) ; Quantifier = syn(adjp, [head:leaf(adj(Lemma, _, _, _, _, _), _, _)]) ),
    memberchk(Lemma, [einig, manch, viel, bestimmt]), !.

%   "auf den Sensor [an der Tür]" is right whether the place is that of the noun or of the verb.
is_local(syn(pp, [prep:leaf(prep(Preposition), _, _)|_])) :-
    memberchk(Preposition, [an, auf, hinter, in, neben, unter, für]).

is_word(leaf(word(Word), _, _), Word).
is_word(syn(advp, [head:leaf(word(Word), _, _)]), Word).

plain_negation(leaf(word(nicht), Span, _), Span).
plain_negation(syn(advp, [head:Leaf]), Span) :-
    plain_negation(Leaf, Span).

spent(Not, Rule, leaf(silent, Span, rule(Rule))) :-
    plain_negation(Not, Span).

with_kein(syn(nominal{kind:indefinite, case:Case, agr:Agr}, [det:leaf(det(ein, Standing, _, Number, Gender), Own, Why)|Rest]), Span,
          syn(nominal{kind:other, case:Case, agr:Agr},
              [spent:leaf(silent, Span, rule(kein)), det:leaf(det(kein, Standing, Case, Number, Gender), Own, Why)|Rest])).
%   hat nicht eines  ->  hat keines
with_kein(syn(nominal{kind:other, case:Case, agr:Agr}, [det:Article]), Span, Negative) :-
    with_kein(syn(nominal{kind:indefinite, case:Case, agr:Agr}, [det:Article]), Span, Negative).
with_kein(syn(pp, [prep:Preposition, obj:Object]), Span, syn(pp, [prep:Preposition, obj:Negative])) :-
    Preposition = leaf(_, _, rule(prepositional_case)),
    with_kein(Object, Span, Negative).
with_kein(syn(nominal{kind:bare, case:Case, agr:Agr}, Daughters0), Span,
          syn(nominal{kind:other, case:Case, agr:Agr}, [det:leaf(det(kein, none, Case, Number, Gender), Span, rule(kein))|Daughters])) :-
    Agr = agr(_, Number, Gender),
    \+ memberchk(conjunct:_, Daughters0),
    \+ memberchk(open:_, Daughters0),
    maplist(after_kein, Daughters0, Daughters).

after_kein(Role:Tree0, Role:Tree) :-
    (   \+ memberchk(Role, [adjective, late_adjective, head, verb, conjunct]) -> Tree = Tree0
    ;   Tree0 = syn(Label, Daughters0) -> maplist(after_kein, Daughters0, Daughters), Tree = syn(Label, Daughters)
    ;   Tree0 = leaf(Word0, Span, Why), Word0 =.. [Kind, Lemma, Degree, strong|Features]
    ->  Word =.. [Kind, Lemma, Degree, mixed|Features], Tree = leaf(Word, Span, Why)
    ;   Tree = Tree0
    ).

%   trinkt [öfter als Wasser] Milch  ->  trinkt öfter Milch als Wasser
standard_after_object ::
    syn(Clause = clause{}, [...(Left), Role:syn(advp, [...(Adverb), comparison:Standard]), ...(Right)])
    ===> syn(Clause, [...(Left), Role:syn(advp, Adverb), comparison:Standard, ...(Right)])
    :- Role \== front, memberchk(obj:_, Left).

%   ist [der Folgen sich bewusst]  ->  ist sich [der Folgen bewusst]
reflexive_of_adjective ::
    syn(Clause = clause{}, [...(Left), pred:syn(adjp, [...(Before), refl:Reflexive, ...(After)]), ...(Right)])
    ===> syn(Clause, [...(Left), refl:Reflexive, pred:syn(adjp, [...(Before), ...(After)]), ...(Right)]).

%   ist verfügbar nicht heute  ->  ist heute nicht verfügbar
field_order ::
    syn(Clause = clause{}, Daughters)
    ===> syn(Clause, Sorted)
    :- ranked(Daughters, Daughters, 0, Ranked),
       keysort(Ranked, InOrder),
       pairs_values(InOrder, Sorted),
       Sorted \== Daughters.

ranked([], _, _, []).
ranked([Role:Tree|Daughters], All, Previous, [Rank-(Role:Tree)|Ranked]) :-
    (   rank(Role, Tree, Previous, All, Own) -> Rank = Own ; Rank = Previous ),
    ranked(Daughters, All, Rank, Ranked).

%   A daughter with no rank, such as an aside, stays behind the one before it.
rank(interjection, _, _, _, 0).
rank(intro, _, _, _, 0).
rank(wh, _, _, _, 1).
rank(front, _, _, _, 2).
rank(finite, _, _, _, 3).
rank(aside, _, Previous, _, 16) :-
    Previous =:= 3.
rank(verb, _, _, _, 3).
rank(expletive, _, _, _, 3.5).
rank(subj, _, _, _, 4).
rank(refl, _, _, _, 5).
rank(topic, _, _, _, 5.5).
rank(head_adverb, _, _, All, Rank) :-
    (   has_given_object(All) -> Rank = 8.1 ; Rank = 6 ).
%   "nicht immer" stays together.
rank(adverb, Tree, Previous, All, Rank) :-
    (   is_word(Tree, Word), negative_adverb(Word, All, Own) -> Rank = Own
    ;   Previous == 9, \+ ( is_word(Tree, Word), outscopes_negation(Word) ) -> Rank = 9
    ;   has_given_object(All), \+ ( is_word(Tree, Word), takes_focus(Word) ) -> Rank = 8.1
    ;   Rank = 6
    ).
rank(iobj, _, _, _, 8).
rank(obj, Tree, _, _, Rank) :-
    (   Tree = syn(nominal{}, [det:Word|_]), is_word(Word, viel) -> Rank = 9.8 ; Rank = 8 ).
rank(time, _, _, All, Rank) :-
    (   has_indefinite_object(All) -> Rank = 7 ; Rank = 8.2 ).
rank(neg, _, _, _, 9).
rank(manner, _, _, All, Rank) :-
    (   \+ memberchk(neg:_, All), ( has_indefinite_object(All) ; has_long_object(All) ) -> Rank = 7 ; Rank = 10 ).
rank(adjunct, Tree, Previous, All, Rank) :-
    (   Tree = syn(pp, _), memberchk(neg:_, All), memberchk(pred:syn(adjp, _), All), \+ is_universal(Tree) -> Rank = 8.4
    ;   memberchk(neg:_, All), is_existential(Tree) -> Rank = 8.4
    ;   Previous == 11.5, is_local(Tree) -> Rank = Previous
    ;   ( is_word(Tree, hier) ; is_word(Tree, dort) ) -> Rank = 8.4
    ;   Tree = leaf(_, _, rule(pronominal_adverb)), has_indefinite_object(All) -> Rank = 7
    ;   Rank = 11
    ).
rank(pobj, _, _, _, 11.5).
rank(focus, _, _, _, 11.8).
rank(pred, Tree, _, _, Rank) :-
    (   Tree = syn(nominal{}, _) -> Rank = 10 ; Rank = 12 ).
rank(fixed, Tree, _, _, Rank) :-
    (   is_word(Tree, Words), ( sub_atom(Words, 0, _, _, 'mit ') ; Words == doppelt ) -> Rank = 10.5
    ;   is_word(Tree, mehr) -> Rank = 11.2
    ;   is_word(Tree, Words), member(Article, ['den ', 'die ', 'das ', 'einen ', 'eine ', 'ein ']), sub_atom(Words, 0, _, _, Article) -> Rank = 11.2
    ;   Rank = 13
    ).
rank(comparison, _, _, _, 14).
rank(clause, _, _, _, 15).
rank(tail, _, _, _, 16).

has_indefinite_object(Daughters) :-
    memberchk(obj:syn(nominal{kind:Kind}, _), Daughters),
    ( Kind == indefinite ; Kind == bare ), !.

%   What is known and short comes before an adverb: speichert die Datei dann
has_given_object(Daughters) :-
    memberchk(obj:Object, Daughters),
    Object = syn(nominal{kind:Kind}, Parts),
    ( Kind == definite ; Kind == name ; Parts = [det:Word], ( is_word(Word, dies) ; is_word(Word, das) ) ),
    \+ phrase(surface_leaves(Object), [_, _, _, _|_]).

takes_focus(Word) :-
    memberchk(Word, [auch, außerdem, ebenfalls, entweder, nur, sogar, 'nicht nur', lediglich, einfach, bitte, zunächst, dann, anschließend]).

outscopes_negation(Word) :-
    memberchk(Word, [normalerweise, gewöhnlich, üblicherweise, 'im Allgemeinen', 'in der Regel', typischerweise, derzeit, eigentlich]).

has_long_object(Daughters) :-
    memberchk(obj:Object, Daughters),
    phrase(surface_leaves(Object), [_, _, _, _, _, _, _|_]).

%   These stand where "nicht" does.
negative_adverb(Word, All, Rank) :-
    (   memberchk(Word, ['nicht mehr', 'noch nicht', 'gar nicht', 'nicht einmal']) -> Rank = 9
    ;   Word == mehr -> Rank = 9.5
    ;   memberchk(Word, [noch, überhaupt, auch]), memberchk(neg:_, All) -> Rank = 8.5
    ).

%   gibt ein Buch dem Mann  ->  gibt dem Mann ein Buch
dative ::
    syn(Clause = clause{}, [...(Left), obj:Object, iobj:Recipient, ...(Right)])
    ===> syn(Clause, [...(Left), iobj:Recipient, obj:Object, ...(Right)])
    :- \+ is_pronoun(Object),
       \+ ( Object = syn(nominal{kind:definite}, _), Recipient = syn(nominal{kind:Kind}, _), memberchk(Kind, [bare, indefinite]) ).

%   gibt ihm es  ->  gibt es ihm
accusative_pronoun ::
    syn(Clause = clause{}, [...(Left), iobj:Recipient, obj:Object, ...(Right)])
    ===> syn(Clause, [...(Left), obj:Object, iobj:Recipient, ...(Right)])
    :- is_pronoun(Object).

%   öffnet dann sie  ->  öffnet sie dann
repeat(pronoun_forward) ::
    syn(Clause = clause{}, [...(Left), Role:Adverb, Object = _:Pronoun, ...(Right)])
    ===> syn(Clause, [...(Left), Object, Role:Adverb, ...(Right)])
    :- ( Role == adverb ; Role == head_adverb ),
       is_pronoun(Pronoun).

is_pronoun(syn(nominal{kind:pronoun}, _)).
is_pronoun(leaf(pron(_, _, _, _, _), _, _)).

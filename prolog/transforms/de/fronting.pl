% Question words and relative pronouns move to the front of their clause.
:- encoding(utf8).

%   wie sehr ... gern  ->  wie gern
degree_of_adverb ::
    syn(Clause = clause{wh:yes}, Daughters)
    ===> syn(Clause, [adjunct:syn(wh, [inner:leaf(word(wie), Span, Why), inner:Adverb])|Rest])
    :- selectchk(adjunct:syn(wh, [inner:leaf(word('wie sehr'), Span, Why)]), Daughters, Others),
       selectchk(head_adverb:Adverb, Others, Rest).

%   ich mich bezog [auf das]  ->  [auf das] ich mich bezog
front_wh ::
    syn(Clause = clause{wh:yes}, Daughters)
    ===> syn(Clause, [wh:Phrase|Rest])
    :- closest_frontable(Daughters, Phrase, Rest).

%   German fronts a question word or relative pronoun by itself, unless it is the object of a preposition.
closest_frontable([Role:Tree|Daughters], Phrase, Rest) :-
    (   Role \== intro, frontable(Tree, Phrase)
    ->  Rest = Daughters
    ;   Role \== intro, Tree = syn(Label, Inner), closest_frontable(Inner, Phrase, Left)
    ->  Rest = [Role:syn(Label, Left)|Daughters]
    ;   Rest = [Role:Tree|More],
        closest_frontable(Daughters, Phrase, More)
    ).

frontable(syn(wh, Daughters), syn(group, Daughters)).
frontable(syn(pp, Daughters0), syn(pp, Daughters)) :-
    select(obj:syn(wh, Inner), Daughters0, obj:syn(group, Inner), Daughters).

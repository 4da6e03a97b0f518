% Order within noun, adjective and prepositional phrases.
:- encoding(utf8).

%   meines Bruders Wagen  ->  der Wagen meines Bruders
possessive ::
    syn(Phrase = nominal{case:Case, agr:agr(_, Number, Gender)}, [...(Left), possessor:Possessor, ...(Right)])
    ===> syn(Phrase, [...(Left), det:Article, ...(Noun), modifier:Possessor, ...(After)])
    :- Article = leaf(det(der, none, Case, Number, Gender), none, rule(possessive)),
       through_noun(Right, Noun, After).

through_noun([], [], []).
through_noun([Role:Tree|Daughters], Noun, After) :-
    (   memberchk(Role, [det, adjective, stem, head, name, comma])
    ->  Noun = [Role:Tree|More],
        through_noun(Daughters, More, After)
    ;   Noun = [], After = [Role:Tree|Daughters]
    ).

%   die Dateien von Hans gespeicherten  ->  die von Hans gespeicherten Dateien
participle_before_noun ::
    syn(Phrase = nominal{}, [...(Left), late_adjective:Participle, ...(Right)])
    ===> syn(Phrase, [...(Specifiers), adjective:Participle, ...(Rest), ...(After)])
    :- partition(is_specifier, Left, Specifiers, Others),
       maplist(without_comma, Others, Rest),
       (   Right = [Comma] -> without_comma(Comma, Last), After = [Last] ; After = Right ).

is_specifier(det:_).
is_specifier(focus:_).
%   An adjective that picks among things has the participle in its scope: die erste von Hans gespeicherte Datei.
is_specifier(adjective:syn(adjp, Parts)) :-
    memberchk(head:leaf(adj(Lemma, Degree, _, _, _, _), _, _), Parts),
    (   Degree == sup -> true
    ;   memberchk(Lemma, [ander, bestimmt, einzig, erst, gleich, letzt, nächst, neu, neuest, verschieden, weiter, zweit])
    ).

without_comma(comma:leaf(_, Span, _), spent:leaf(silent, Span, rule(participle_before_noun))) :- !.
without_comma(Daughter, Daughter).

%   Werkzeuge, wie vi  ->  Werkzeuge, wie vi,
closing_comma ::
    syn(Phrase = nominal{}, [...(Left), comma:Comma, Role:Insertion])
    ===> syn(Phrase, [...(Left), comma:Comma, Role:Insertion, sign:Closing])
    :- ( Role == adjunct ; Role == apposition ),
       added_comma(closing_comma, Closing).

%   Dateien, Ordner, usw.  ->  Dateien, Ordner usw.
etcetera ::
    syn(Phrase = nominal{}, [...(Left), Comma = comma:_, Role:syn(etcetera, Words)])
    ===> syn(Phrase, [...(Left), Spent, Role:syn(group, Words)])
    :- without_comma(Comma, Spent).

%   das Haupt- neue Menü  ->  das neue Hauptmenü
repeat(stem_to_noun) ::
    syn(Phrase = nominal{}, [...(Left), stem:Stem, adjective:Adjective, ...(Right)])
    ===> syn(Phrase, [...(Left), adjective:Adjective, stem:Stem, ...(Right)]).

%   verfügbar für alle  ->  für alle verfügbar
complement_before_adjective ::
    syn(adjp, [...(Left), Role:Complement, ...(Right)])
    ===> syn(adjp, [Role:Complement, ...(Left), ...(Right)])
    :- memberchk(Role, [pobj, obj, iobj]),
       \+ final_clause(Complement, _, _).

%   auf sowohl A als auch B  ->  sowohl auf A als auch auf B
distribute_preposition ::
    syn(pp, [prep:Preposition, obj:syn(_, [preconj:First|Conjuncts])])
    ===> syn(group, [preconj:First|Phrases])
    :- maplist(with_preposition(Preposition), Conjuncts, Phrases).

with_preposition(Preposition, conjunct:Phrase, conjunct:syn(pp, [prep:Preposition, obj:Phrase])) :- !.
with_preposition(_, Daughter, Daughter).

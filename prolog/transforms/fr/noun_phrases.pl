% The order of words in noun phrases, and the prepositions before them.
:- encoding(utf8).

%   le le plus courant  ->  le plus courant
lone_superlative ::
    syn(Phrase = np(_, _), [det:Article, adjective:syn(group, [det:_|Adjective]), ...(Right)])
    ===> syn(Phrase, [det:Article, adjective:syn(group, Adjective), ...(Right)])
    :- \+ memberchk(head:syn(_, [_|_]), Right).

%   un virtuel vide disque  ->  un disque vide virtuel
repeat(adjective_after_noun) ::
    syn(Phrase = np(_, _), [...(Left), adjective:Adjective, ...(Middle), head:Noun, ...(Right)])
    ===> syn(Phrase, [...(Left), ...(Middle), head:Noun, postnominal:Adjective, ...(Right)]).

%   des nouveaux fichiers  ->  de nouveaux fichiers
de_before_adjective ::
    syn(Phrase = np(_, _), [det:leaf(det(Article, Number, Gender), Span, Why), prenominal:Adjective, ...(Right)])
    ===> syn(Phrase, [det:leaf(det(de, Number, Gender), Span, Why), prenominal:Adjective, ...(Right)])
    :- Number == pl,
       memberchk(Article, [un, du]).

%   en le mode  ->  dans le mode
dans_before_article ::
    syn(pp(en), [prep:leaf(_, Span, Why), obj:Object])
    ===> syn(pp(dans), [prep:leaf(prep(dans), Span, Why), obj:Object])
    :- Object = syn(_, [det:leaf(det(le, _, _), _, _)|_]).

%   de le noyau et le shell  ->  de le noyau et de le shell
repeated_preposition ::
    syn(Phrase = pp(_), [prep:Preposition, obj:syn(Noun = np(_, _), [conjunct:First|Later])])
    ===> syn(Phrase, [prep:Preposition, obj:syn(Noun, [conjunct:First|Marked])])
    :- Preposition = leaf(prep(Text), _, _),
       atomic_list_concat(Words, ' ', Text),
       last(Words, Last),
       ( memberchk(Last, [à, de, en]) -> Repeated = Last ; Last == 'jusqu’à' -> Repeated = à ),
       foldl(with_preposition(Repeated), Later, Marked, []).

with_preposition(Text, Daughter) -->
    (   { Daughter = conjunct:syn(np(_, _), _) } -> [prep:leaf(prep(Text), none, rule(repeated_preposition))] ; [] ),
    [Daughter].

%   plusieurs de ceux-ci  ->  plusieurs d'entre eux
partitive_pronoun ::
    syn(Phrase = np(_, _), [...(Left), of:syn(pp(de), [prep:leaf(_, Span, Why), obj:Pronoun]), ...(Right)])
    ===> syn(Phrase, [...(Left), of:syn(pp('d’entre'), [prep:leaf(prep('d’entre'), Span, Why), obj:Strong]), ...(Right)])
    :- \+ memberchk(head:_, Left),
       Pronoun = syn(np(_, _), [head:leaf(pron(_, Person, Number, Gender), Source, Reason)]),
       Number \== sg,
       Strong = leaf(pron(strong, Person, Number, Gender), Source, Reason).

% What French gathers round its verbs: clitic pronouns, adverbs and negation.
:- encoding(utf8).

%   donne celui-ci à vous  ->  donne [le] [vous]
repeat(clitic) ::
    syn(Clause = clause(_, _), [...(Left), Host = verb(_):_, ...(Middle), Role:Phrase, ...(Right)])
    ===> syn(Clause, [...(Left), Host, clitic(Kind):Clitic, ...(Middle), ...(Right)])
    :- clitic(Role, Phrase, Kind, Clitic),
       \+ memberchk(clitic(Kind):_, Middle),
       \+ ( Host = verb(pp):_, \+ memberchk(aux(_):_, Left) ).

clitic(obj, syn(np(reflexive, agr(Person, Number, Gender)), [head:leaf(_, Span, Why)]), refl,
    leaf(pron(refl, Person, Number, Gender), Span, Why)) :- !.
clitic(obj, Phrase, Kind, Clitic) :-
    weak_pronoun(Phrase, acc, Kind, Clitic).
clitic(_, syn(pp(Preposition), [prep:leaf(_, Span, _), obj:Phrase]), Kind,
    syn(group, [spent:leaf(silent, Span, rule(clitic)), head:Clitic])) :-
    (   Preposition == dat
    ->  ( Phrase = syn(np(reflexive, _), _) -> clitic(obj, Phrase, Kind, Clitic) ; weak_pronoun(Phrase, dat, Kind, Clitic) )
    ;   Phrase = syn(np(thing, _), [head:leaf(_, Source, Why)]),
        memberchk(Preposition-Kind, [de-en, à-y, dans-y, sur-y]),
        Clitic = leaf(word(Kind), Source, Why)
    ).

weak_pronoun(syn(np(_, _), [head:leaf(pron(Old, Person, Number, Gender), Span, Why)]), Case, Kind,
    leaf(pron(Case, Person, Number, Gender), Span, Why)) :-
    Old \== self,
    ( Person == 3 -> Kind = Case ; Kind = speaker ).

%   cela est un fichier, il est un fichier  ->  c'est un fichier
ce_before_noun ::
    syn(Clause = clause(_, _), [...(Left), subj:syn(np(Kind, _), [_:leaf(Word, Span, Why)]), ...(Right)])
    ===> syn(Clause, [...(Left), subj:syn(np(person, agr(3, sg, m)), [head:leaf(word(ce), Span, Why)]), ...(Right)])
    :- first_verb(Right, _, Verb, After),
       Verb = verb(finite):leaf(verb(être, _, _, _, _), _, _),
       (   ( Word = word(cela) ; Word = det(cela, _, _) ) -> true
       ;   ( Kind == thing ; Word = det('celui-ci', _, _) ), memberchk(pred:syn(np(_, _), _), After)
       ).

%   [pas] tous les fichiers existent  ->  tous les fichiers pas existent
denied_subject ::
    syn(Clause = clause(_, _), [...(Left), subj:syn(np(denied, Agr), Parts), ...(Right)])
    ===> syn(Clause, [...(Left), subj:syn(np(full, Agr), Parts), neg:leaf(word(pas), none, rule(denied_subject)), ...(Right)]).

%   ne fait pas rien  ->  ne fait rien
negative_concord ::
    syn(Clause = clause(_, _), [...(Left), neg:leaf(word(pas), Span, _), ...(Right)])
    ===> syn(Clause, [...(Left), spent:leaf(silent, Span, rule(negative_concord)), ...(Right)])
    :- member(Daughter, Right), is_negative(Daughter).

%   uniquement lit le fichier, lit uniquement le fichier  ->  (ne) lit que le fichier
restriction ::
    syn(Clause = clause(_, _), Daughters)
    ===> syn(Clause, [...(Verbal), restriction:leaf(word(que), Span, rule(restriction)), Restricted])
    :- \+ memberchk(neg:_, Daughters),
       append(Start, [Role:Last], Daughters),
       memberchk(Role, [obj, pred, pobj(_), loc, dir, adjunct]),
       (   Last = syn(Label, [Inner:leaf(_, Span, Why)|Parts]), memberchk(Inner, [focus, degree]), is_restrictive(Why)
       ->  Verbal = Start, Restricted = Role:syn(Label, Parts)
       ;   select(Outer:leaf(_, Span, Why), Start, Verbal), memberchk(Outer, [adverb, postverbal]), is_restrictive(Why),
           last(Verbal, Previous:_), memberchk(Previous, [verb(_), fixed, clitic(_)]),
           Restricted = Role:Last
       ),
       first_verb(Verbal, _, Verb, _),
       verb_kind(Verb, finite).

is_restrictive(entry(_, _, restrictive(_))).

%   a fait rien  ->  a rien fait
short_object ::
    syn(Clause = clause(_, _), [...(Left), Verb = verb(Kind):_, obj:Object, ...(Right)])
    ===> syn(Clause, [...(Left), neg:Object, Verb, ...(Right)])
    :- memberchk(Kind, [pp, inf]),
       Object = syn(np(negative, _), [head:leaf(word(rien), _, _)]).

%   souvent pas démarre  ->  démarre souvent pas       Before an infinitive "pas" stays: pas démarrer souvent
adverbs_after_verb ::
    syn(Clause = clause(_, _), Daughters)
    ===> syn(Clause, [...(Staying), Verb, ...(Moving), ...(After)])
    :- first_verb(Daughters, Before, Verb, After),
       verb_kind(Verb, Kind),
       Kind \== pp,
       partition(follows_verb(Kind), Before, Moving, Staying),
       Moving \== [].

follows_verb(Kind, Role:_) :-
    ( Role == adverb -> true ; Role == neg, Kind \== inf ).

%   pas de ouvrir  ->  de pas ouvrir
negation_after_marker ::
    syn(Clause = clause(_, _), [...(Left), neg:Not, ...(Middle), marker:Marker, Verb, ...(Right)])
    ===> syn(Clause, [...(Left), ...(Middle), marker:Marker, neg:Not, Verb, ...(Right)])
    :- verb_kind(Verb, inf),
       \+ first_verb(Left, _, _, _),
       \+ first_verb(Middle, _, _, _).

%   démarre pas  ->  ne démarre pas       aucun fichier existe  ->  aucun fichier n'existe
ne ::
    syn(Clause = clause(_, _), Daughters)
    ===> syn(Clause, [...(Left), ne:leaf(word(ne), none, rule(ne)), ...(Right)])
    :- once(( member(Daughter, Daughters), ( Daughter = neg:_ ; Daughter = restriction:_ ; is_negative(Daughter) ) )),
       first_verb(Daughters, Before, Verb, After),
       \+ verb_kind(Verb, pp),
       (   append(Left, [neg:Not|Middle], Before) -> append([neg:Not|Middle], [Verb|After], Right)
             ; Left = Before, Right = [Verb|After] ).

is_negative(_:syn(np(negative, _), _)).
is_negative(_:syn(group, [preconj:leaf(word(ni), _, _)|_])).
is_negative(_:syn(pp(Preposition), [_, Object])) :-
    Preposition \== avec,
    is_negative(Object).

%   ouvrez [le]  ->  ouvrez-le
clitics_after_imperative ::
    syn(Clause = clause(_, _), Daughters)
    ===> syn(Clause, [...(Before), verb(imp):Verb, ...(Joined), ...(After)])
    :- \+ memberchk(ne:_, Daughters),
       clitics(Daughters, [acc, refl, speaker, dat, le, y, en], Clitics, Rest),
       append(Before, [verb(imp):Verb|After], Rest),
       foldl(hyphenated, Clitics, Joined, []).

hyphenated(Clitic) -->
    [hyphen:leaf(hyphen(-), none, rule(hyphen)), Clitic].

%   peut avoir ouvert [le]  ->  peut l'avoir ouvert       Clitics climb over auxiliaries, but not over modals.
clitics_before_verb ::
    syn(Clause = clause(_, _), Daughters)
    ===> syn(Clause, [...(Before), ...(Clitics), Host, ...(After)])
    :- clitics(Daughters, [refl, speaker, acc, le, dat, y, en], Clitics, Rest),
       append(Before, [Host|After], Rest),
       ( Host = aux(_):_ ; Host = verb(_):_ ),
       \+ memberchk(modal(_):_, After).

clitics(Daughters, Order, Clitics, Rest) :-
    partition(is_clitic, Daughters, Found, Rest),
    Found \== [],
    maplist(ranked(Order), Found, Ranked),
    keysort(Ranked, Sorted),
    pairs_values(Sorted, Clitics).

is_clitic(clitic(_):_).

ranked(Order, clitic(Kind):Clitic, Rank-(joined:Clitic)) :-
    once(nth1(Rank, Order, Kind)).

first_verb(Daughters, Before, Verb, After) :-
    append(Before, [Verb|After], Daughters),
    verb_kind(Verb, _), !.

verb_kind(Role:_, Kind) :-
    memberchk(Role, [aux(Kind), modal(Kind), verb(Kind)]).

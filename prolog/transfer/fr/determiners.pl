:- module(fr_determiners, [determiners//5, numeral//3, headless_agr/2, is_repeatable/1, forces_singular/1]).
:- encoding(utf8).

/** <module> Transfer of determiners and numbers, and the articles that French needs where English has none */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../choice').
:- use_module('../notes').
:- use_module('../single_words').
:- use_module('../structure').
:- use_module(adjectives).
:- use_module(prepositions).
:- use_module(pronouns).
:- use_module(texts).

%!  determiners(+Specifiers, +About, +Env, -Kind, -Owner)// is semidet.
%   About is about(Marker, Daughters, Noun, Place, Agr). Owner is a phrase with "de" that follows the noun.
determiners([], About, Env, full, []) -->
    missing_article(About, Env).
%   Not all files exist.  ->  Tous les fichiers n'existent pas.
determiners([degree:Word|Rest], About, Env, denied, Owner) -->
    { About = about(_, _, _, subj, _), Env = env{form:finite}, is_negation(Word) }, !,
    silent(denied_subject, Word),
    determiners(Rest, About, Env, _, Owner).
determiners([degree:Word|Rest], About, Env, Kind, Owner) -->
    free_phrase(Env, degree, Word),
    determiners(Rest, About, Env, Kind, Owner).
%   all of the files  ->  tous les fichiers
determiners([predet:Word|Rest], About, Env, Kind, Owner) -->
    determiner(Word, [pre], About, Env, _),
    determiners(Rest, About, Env, Kind, Owner).
determiners([predet_of:Word|Rest], About, Env, Kind, Owner) -->
    silent(predeterminer, Word),
    determiners(Rest, About, Env, Kind, Owner).
%   the user's file  ->  le fichier de l'utilisateur
determiners([possessor:Possessor, apostrophe:Apostrophe], About, Env, full, Owner) -->
    silent(possessive, Apostrophe),
    article(le, About, possessive),
    { phrase(with_preposition(de, none, rule(possessive), Env, of, Possessor), Owner) }.
%   whose wife  ->  la femme de qui
determiners([det:word(wh(_, _, Use), From, To)], About, Env, full, Owner) -->
    { word_target(Use, [], owner(Who), Why) }, !,
    article(le, About, possessive),
    {   ( Who == relative -> relative_pronoun(prep(de), Env, Kind, Agr, Word, _) ; Kind = full, Word = word(Who) ),
        Pronoun = syn(wh, [inner:syn(np(Kind, Agr), [head:leaf(Word, From-To, Why)])]),
        Owner = [of:syn(pp(de), [prep:leaf(prep(de), none, rule(possessive)), obj:Pronoun])]
    }.
determiners([det:Word], About, Env, Kind, []) -->
    determiner(Word, [determiner], About, Env, Kind).

article(Lemma, about(_, _, _, _, agr(_, Number, Gender)), Rule) -->
    added(det, det(Lemma, Number, Gender), Rule).

determiner(word(Terminal, From, To), Given, About, Env, Kind) -->
    { findall(Fact, fact(About, Env, Fact), Facts, Given), About = about(_, _, _, _, Agr) },
    (   { word_transfer(word(Terminal, From, To), Facts, Target, _, Why) }
    ->  { ( Target = neg(_) -> Kind = negative ; Kind = full ) },
        determiner_words(Target, Agr, From-To, Why)
    ;   { Kind = full },
        copied_word(det, word(_, From, To))
    ).

fact(about(_, _, _, _, agr(_, Number, _)), _, Number).
fact(about(_, _, _, Place, _), _, Place).
fact(about(marker{head:Head}, _, _, _, agr(_, sg, _)), _, mass) :-
    isa(Head, mass).
fact(about(_, _, _, obj, _), env{negated:yes}, negated).
fact(about(_, Daughters, _, _, _), _, counted) :-
    memberchk(number:_, Daughters).
fact(about(_, Daughters, noun(_, _, _, absent), _, _), _, Fact) :-
    \+ memberchk(adjective:_, Daughters),
    (   Fact = alone
    ;   last(Daughters, Role:_), Role \== det, Role \== head, Role \== aside,
        Fact = modified
    ).

determiner_words('#'(First, Second), Agr, Span, Why) --> !,
    determiner_words(First, Agr, Span, Why),
    determiner_words(Second, Agr, Span, Why).
determiner_words(Marked, Agr, Span, Why) -->
    { Marked = neg(Target) ; Marked = det(Target) }, !,
    determiner_words(Target, Agr, Span, Why).
determiner_words(none, _, Span, Why) --> !,
    [silent:leaf(silent, Span, Why)].
determiner_words(adj(Adjective), Agr, Span, Why) --> !,
    { adjective_word(Adjective, Agr, Word) },
    [prenominal:leaf(Word, Span, Why)].
determiner_words(possessive(Who), agr(_, Number, Gender), From-To, Why) --> !,
    { person(Who, From, agr(Person, OwnerNumber, _), _) },
    [det:leaf(possessive(Person, OwnerNumber, Number, Gender), From-To, Why)].
determiner_words(Lemma, agr(_, Number, Gender), Span, Why) -->
    [det:leaf(det(Lemma, Number, Gender), Span, Why)].

%!  forces_singular(+Daughters) is semidet.
%   no files  ->  aucun fichier
forces_singular(Daughters) :-
    memberchk(det:word(det(Use), _, _), Daughters),
    word_target(Use, [], neg(_), _).

%!  is_repeatable(+Word) is semidet.
is_repeatable(det(Lemma, _, _)) :-
    memberchk(Lemma, [le, un, du, ce, de]).
is_repeatable(possessive(_, _, _, _)).

%!  headless_agr(+Daughters, -Agr) is det.
%   The features of a phrase with no noun. A lone "one" has the gender of its antecedent.
headless_agr(Daughters, agr(3, Number, Gender)) :-
    (   memberchk(number:syn(_, Numeral), Daughters)
    ->  ( last(Numeral, head:word(num(_, sg), From, _)) -> Number = sg ; Number = pl ),
        ignore(( integer(From), note(From, note{antecedent:Link}), nonvar(Link), Link = referent(agr(_, _, Gender), _) ))
    ;   memberchk(det:word(Terminal, _, _), Daughters),
        ( Terminal = wh(_, _, Use) -> true ; Terminal = det(Use) ),
        (   ( \+ isa(Use, pl) ; isa(Use, sg), \+ lemma(Use, some) ; forces_singular(Daughters) ) -> Number = sg
        ;   member(_:syn(pp(of), Own), Daughters), memberchk(obj:syn(np(marker{agr:Agreement}), _), Own)
        ->  ( Agreement == s3 -> Number = sg ; Number = pl )
        ;   ( isa(Use, mass) -> Number = sg ; Number = pl )
        )
    ).

%!  numeral(+Agr, +Env, +Daughter)// is semidet.
numeral(Agr, Env, Role:syn(_, Daughters)) --> !,
    { phrase(foldl(numeral(Agr, Env), Daughters), Parts) },
    [Role:syn(group, Parts)].
numeral(Agr, env{governor:Noun}, _:word(num(Kind, _), From, To)) --> !,
    (   { integer(Kind) }
    ->  ( { word_target(Kind, [], Target, Why) } -> determiner_words(Target, Agr, From-To, Why)
          ; copied_word(head, word(_, From, To)) )
    ;   {   ( Kind == percent ; Kind == number, ( isa(Noun, unit) ; integer(Noun), Agr = agr(_, Number, _), Number == pl ) )
        ->  Word = number(amount)
        ;   ( Kind == number -> Word = number(other) ; Word = token('') )
        },
        [head:leaf(Word, From-To, copied)]
    ).
numeral(_, _, range:word(_, From, To)) --> !,
    [range:leaf(prep(à), From-To, rule(range))].
numeral(_, Env, Role:Word) -->
    free_phrase(Env, Role, Word).

%   one of the lines  ->  l'une des lignes
missing_article(About, _) -->
    { About = about(_, [number:syn(_, [head:word(num(Use, sg), _, _)]), _:syn(pp(of), _)|_], _, _, _), integer(Use) }, !,
    article(le, About, partitive).
missing_article(about(_, Daughters, _, _, _), _) -->
    { memberchk(number:_, Daughters) }, !.
missing_article(about(marker{kind:Kind}, _, noun(_, _, _, Class), like(Word), agr(_, Number, Gender)), _) -->
    { Class == common, Kind \== name }, !,
    { ( Word = det(Lemma, _, _) -> Repeated = det(Lemma, Number, Gender)
        ; Word = possessive(Person, Owner, _, _), Repeated = possessive(Person, Owner, Number, Gender) ) },
    added(det, Repeated, shared_article).
missing_article(About, Env) -->
    {   About = about(marker{kind:Kind, head:Head}, Daughters, noun(_, _, Position, Class), Place, agr(_, Number, _)),
        Class \== name, Class \== absent, Place \== bare, Place \== role,
        note(Position, note{article:Tracked}),
        (   ( Class == named ; Tracked == definite, Place \== pred ; Number == sg, memberchk(inf:_, Daughters) ) -> Sense = definite
        ;   Number == sg, ( Kind == articleless ; \+ isa(Head, mass) ) -> Sense = count
        ;   Number == sg, \+ satisfies(Head, (substance ; money ; food)) -> Sense = abstract
        ;   member(Role:_, Daughters), memberchk(Role, [reduced, relative]) -> Sense = restricted
        ;   Sense = some
        ),
        once(convention(Place, Sense, Env, Lemma)),
        Lemma \== none
    }, !,
    article(Lemma, About, missing_article).
missing_article(_, _) --> [].

%   convention(+Place, +Sense, +Env, -Article): the first that applies. `du` is the partitive, whose plural is "des".
convention(prep(Preposition), _, _, none) :-
    memberchk(Preposition, [en, sans, 'en termes de']).
convention(_, definite, _, le).
convention(obj, _, env{negated:yes}, de).
convention(obj, _, _, le) :-
    setting(message).
convention(obj, some, _, du).
convention(obj, restricted, _, du).
convention(pred, count, _, un).
convention(pred, abstract, _, le).
convention(pred, _, _, du).
convention(prep(Preposition), Sense, _, none) :-
    memberchk(Preposition, [de, par, comme]),
    memberchk(Sense, [count, abstract]).
convention(prep(de), _, env{governor:Governor}, none) :-
    use(Lexeme, Governor, _),
    frames(Lexeme, _).
convention(prep(de), some, _, none).
convention(prep(Preposition), some, _, du) :-
    memberchk(Preposition, [avec, comme, par, via, 'à l’aide de']).
convention(_, _, _, le).

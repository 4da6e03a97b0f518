:- module(de_determiners, [determiner//6, numeral//3, shows_genitive/1]).
:- encoding(utf8).

/** <module> Transfer of determiners and numbers */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../choice').
:- use_module('../english_trees').
:- use_module('../notes').
:- use_module('../structure').
:- use_module(labels).
:- use_module(adjectives).
:- use_module(articles).
:- use_module(pronouns).

%!  determiner(+Word, +Facts, +Case, +Agr, +Env, -Outcome)// is det.
%   Outcome is Declension-Kind: how the adjectives after it inflect, and what kind of phrase it makes.
determiner(word(Terminal, From, To), Facts, Case, Agr, Env, Declension-Kind) -->
    {   ( Terminal = wh(_, _, Use) -> true ; arg(1, Terminal, Use) ),
        word_target(Use, Facts, Target, Why),
        ( memberchk(alone, Facts) -> Standing = strong ; Standing = none )
    },
    determiner_words(Target, at(From-To, Why, Standing, Case, Agr, Env), strong, Declension),
    {   Why = entry(_, [negated], _) -> Kind = negative
    ;   Target == ein -> Kind = indefinite
    ;   Declension == strong -> Kind = other
    ;   Kind = definite
    }.

%   einen oder mehrere Werte
determiner_words(one # Rest, Place, Before, Declension) --> !,
    { Place = at(Span, Why, _, Case, agr(_, _, Gender), _) },
    [det:leaf(det(ein, none, Case, sg, Gender), Span, Why)],
    determiner_words(Rest, Place, Before, Declension).
determiner_words(First # Second, Place, Before, Declension) --> !,
    (   { \+ memberchk(First, [all, der, ein, kein]) }
    ->  determiner_words(inv(First), Place, Before, Middle),
        (   { memberchk(Second, [ein, eins]) } -> determiner_words(ein, Place, Middle, Declension)
        ;   { atomic(Second) } -> determiner_words(inv(Second), Place, Middle, Declension)
        ;   determiner_words(Second, Place, Middle, Declension)
        )
    ;   { Place = at(Span, Why, _, Case, Agr, Env) },
        determiner_words(First, at(Span, Why, none, Case, Agr, Env), Before, Middle),
        determiner_words(Second, Place, Middle, Declension)
    ).
determiner_words(none, at(Span, _, _, _, _, _), Declension, Declension) --> !,
    [silent:leaf(silent, Span, rule(no_determiner))].
determiner_words(inv(Text), at(Span, Why, _, _, _, _), Declension, Declension) --> !,
    [det:leaf(word(Text), Span, Why)].
determiner_words(adj(Stem), at(Span, Why, _, Case, agr(_, Number, Gender), _), Declension, Declension) --> !,
    [det:leaf(adj(Stem, pos, Declension, Case, Number, Gender), Span, Why)].
determiner_words(relative, at(Span, Why, _, _, _, env{antecedent:Antecedent}), _, strong) --> !,
    { ( Antecedent = agr(_, Number, Gender) -> true ; Gender = nt ) },
    [det:leaf(pron(relative, 3, Number, Gender, gen), Span, Why)].
%   Which possessive it is may be known only when its antecedent has been transferred.
determiner_words(possessive(Owner), at(From-To, Why, Standing, Case, agr(_, Number, Gender), _), _, mixed) --> !,
    { person(Owner, From, Agr) },
    [det:leaf(possessive(Agr, Standing, Case, Number, Gender), From-To, Why)].
determiner_words(Lemma, at(Span, Why, Standing, Case, agr(_, Number, Gender), _), _, Declension) -->
    [det:leaf(det(Lemma, Standing, Case, Number, Gender), Span, Why)],
    {   Lemma == ein, Number == pl -> Declension = strong
    ;   memberchk(Lemma, [ein, kein]) -> Declension = mixed
    ;   Declension = weak
    }.

%!  numeral(+Phrase, +Place, -Declension)// is det.
%   Place is in(Facts, Case, Agr, Env).
numeral(syn(_, Daughters), Place, Declension) -->
    (   { compound_phrase(Daughters) }
    ->  conjuncts(Daughters, conjoined_numeral(Place), [])
    ;   foldl(numeral_word(Place, Declension), Daughters)
    ),
    { ignore(Declension = strong) }.

conjoined_numeral(Place, _, Phrase) -->
    numeral(Phrase, Place, _).

numeral_word(in(Facts, Case, Agr, Env), Declension, Role:word(Terminal, From, To)) -->
    (   { Role == degree }
    ->  adverb_phrase(Env, det, word(Terminal, From, To))
    ;   { Role == range }
    ->  [det:leaf(word(bis), From-To, rule(range))]
    ;   { Role == sign }
    ->  sign(det, word(Terminal, From, To))
    ;   { Terminal = num(decade, _) }
    ->  [det:leaf(number('', nom), From-To, copied)],
        added(head, noun(jahr, nt, e, '', pl, Case, _), decade)
    ;   { Terminal = num(Kind, _), atom(Kind) }
    ->  { ( ( Kind == number ; Kind == percent ) -> Word = number('', nom) ; Word = token('', nom) ) },
        [det:leaf(Word, From-To, copied)]
    ;   { ( Terminal = num(_, sg) -> Agr = agr(Person, _, Gender), Counted = agr(Person, sg, Gender) ; Counted = Agr ) },
        determiner(word(Terminal, From, To), Facts, Case, Counted, Env, Own-_),
        { ignore(Declension = Own) }
    ).

%!  shows_genitive(+Phrase) is semidet.
%   The German for this English phrase will have a word that shows the genitive. If not, it takes "von".
shows_genitive(syn(np(Marker), Daughters)) :-
    (   compound_phrase(Daughters)
    ->  first_conjunct(syn(np(Marker), Daughters), First),
        Daughters \= [open:_|_],
        shows_genitive(First)
    ;   memberchk(gerund:syn(_, _), Daughters)
    ->  true
    ;   memberchk(det:word(det(Use), _, _), Daughters)
    ->  once(( member(Role:_, Daughters), memberchk(Role, [head, adjective, number]) )),
        Marker = marker{agr:Agreement},
        ( Agreement == pl -> Facts = [pl] ; Facts = [sg] ),
        \+ ( word_target(Use, Facts, Target, _), Target = inv(_) )
    ;   memberchk(date:_, Daughters)
    ->  true
    ;   memberchk(possessor:Possessor, Daughters)
    ->  \+ Possessor = syn(np(marker{kind:name}), _)
    ;   memberchk(number:Numeral, Daughters)
    ->  Numeral = syn(_, [head:word(num(One, sg), _, _)]), integer(One), memberchk(head:_, Daughters)
    ;   Marker = marker{kind:Kind, head:Head},
        (   Kind == articleless
        ;   gets_article(syn(np(Marker), Daughters))
        ;   Kind == bare, memberchk(adjective:syn(_, Adjective), Daughters), memberchk(head:word(Terminal, _, _), Adjective),
            \+ ( Terminal = adj(Lexeme, _), use(Lexeme, Use, _), transfer(Use, _, _, Target), \+ atom(Target) )
        ;   Kind == name, use(Head, Use, _), transfer(Use, _, _, the(_))
        )
    ), !.

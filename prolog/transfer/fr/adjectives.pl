:- module(fr_adjectives, [adjective_phrase//4, attributive//3, adjective_word/3, adverb_phrase//4, is_negation/1]).
:- encoding(utf8).

/** <module> Transfer of adjective and adverb phrases */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../choice').
:- use_module('../english_trees').
:- use_module('../notes').
:- use_module('../single_words').
:- use_module('../structure').
:- use_module(coordination).
:- use_module(clauses).
:- use_module(complements).
:- use_module(compounds).
:- use_module(determiners).
:- use_module(prepositions).
:- use_module(pronouns).
:- use_module(texts).
:- use_module(verb_forms).

%!  adjective_word(+Target, ?Agr, -Word) is semidet.
adjective_word(pre(Target), Agr, Word) :- !,
    adjective_word(Target, Agr, Word).
adjective_word(adj(Target), Agr, Word) :- !,
    adjective_word(Target, Agr, Word).
adjective_word(inv(Text), _, word(Text)) :- !.
adjective_word(Lemma, agr(_, Number, Gender), adj(Lemma, Number, Gender)) :-
    atom(Lemma).

%!  attributive(+Agr, +Env, +Phrase)// is semidet.
%   The role says where French puts it: `prenominal` before the noun, and `adjective` after it.
attributive(Agr, Env, word(Terminal, From, To)) --> !,
    attributive(Agr, Env, syn(adjp(attr), [head:word(Terminal, From, To)])).
attributive(Agr, Env, Phrase) -->
    { adjective(Phrase, Agr, attr, Env, Role, Parts) },
    [Role:syn(group, Parts)].

%!  adjective_phrase(?Agr, +Env, +Role, +Phrase)// is semidet.
adjective_phrase(Agr, Env, Role, Phrase) -->
    { adjective(Phrase, Agr, pred, Env, _, Parts), ( Phrase = syn(adjp(wh), _) -> Label = wh ; Label = group ) },
    [Role:syn(Label, Parts)].

adjective(syn(_, Daughters), Agr, Use, Env, adjective, Parts) :-
    compound_phrase(Daughters), !,
    phrase(coordinated_parts(Daughters, conjoined(Agr, Use, Env), []), Parts).
adjective(syn(_, [ordinal:word(_, From, To)]), agr(_, _, Gender), _, _, prenominal,
    [head:leaf(ordinal(Gender), From-To, copied)]) :- !.
adjective(syn(_, Daughters), Agr, Use, Env0, Role, Parts) :-
    append(Before, [head:word(Terminal, From, To)|After0], Daughters), !,
    ( Use == attr -> Env0 = env{governor:Noun} ; Env0 = env{subject_head:Noun} ),
    adjective_entry(Terminal, Daughters, [Use, head-Noun], Agr, Entry, Cases, Word, Why),
    partition(has_degree, After0, Postposed, After),
    partition(is_stem, Before, Stems, Degrees0),
    append(Degrees0, Postposed, Degrees),
    (   Use == attr, Why = entry(_, _, pre(_)), forall(member(_:Degree, Degrees), is_light(Degree)) -> Role = prenominal
          ; Role = adjective ),
    update(Env0, env{governor:Entry}, Env),
    phrase(( superlative_article(Terminal, Why, Degrees, Role, Agr),
             foldl(degree(Env), Degrees),
             comparison(Terminal, Why),
             [head:leaf(Word, From-To, Why)],
             foldl(stem(Terminal, Env), Stems),
             foldl(complement(Cases, Env), After)
           ), Parts).

conjoined(Agr, Use, Env, Role, Phrase) -->
    { adjective(Phrase, Agr, Use, Env, _, Parts) },
    [Role:syn(group, Parts)].

adjective_entry(adj(Lexeme, Degree), Daughters, Facts, Agr, Use, Cases, Word, Why) :-
    choose_use(Lexeme, Daughters, Use),
    choose(Use, [Degree|Facts], Cases, Target, Why),
    adjective_word(Target, Agr, Word), !.
adjective_entry(adv(Use, _, _), _, _, _, Use, [], word(Text), Why) :-
    word_target(Use, [], Text, Why), atom(Text), !.
%   a saved file  ->  un fichier enregistré       a growing list  ->  une liste grandissante
adjective_entry(v(Lexeme, Inflection), _, [_, _-Noun], agr(_, Number, Gender), Use, [], Word, Why) :-
    ( Inflection == en, use(Lexeme, Use, [obj|_]) -> true ; once(use(Lexeme, Use, _)) ),
    word_target(Use, [obj-Noun], Target, Why),
    (   Inflection == ing, action_noun(Target, Text/_), atom(Text)
    ->  atom_concat('de ', Text, Phrase), Word = word(Phrase)
    ;   verb_lemma(Target, Lemma),
        ( Inflection == en -> Form = pp ; Form = verbal_adjective ),
        Word = verb(Lemma, Form, 3, Number, Gender)
    ), !.
adjective_entry(_, _, _, _, other, [], token(''), unknown).

has_degree(postposed:_).

is_stem(Role:_) :-
    ( Role == stem ; Role == extent ).

is_light(word(qual(Use), _, _)) :-
    satisfies(Use, word([very, more, most, less, too])).

%   the most useful tool  ->  l'outil le plus utile
superlative_article(Terminal, Why, Degrees, adjective, agr(_, Number, Gender)) -->
    {   Terminal = adj(_, sup), is_regular(Why)
    ;   member(_:word(qual(Use), _, _), Degrees), word_target(Use, [], superlative(_), _)
    }, !,
    added(det, det(le, Number, Gender), superlative).
superlative_article(_, _, _, _, _) --> [].

comparison(Terminal, Why) -->
    (   { ( Terminal = adj(_, Degree) ; Terminal = adv(_, _, Degree) ), ( Degree == cmp ; Degree == sup ), is_regular(Why) }
    ->  ( { Terminal = adv(_, _, sup) } -> added(degree, word('le plus'), comparison) ; added(degree, word(plus), comparison) )
    ;   []
    ).

%   The entry has no word of its own for this degree.
is_regular(entry(_, Tests, _)) :-
    \+ ( member(Test, Tests), memberchk(Test, [cmp, sup, (cmp ; sup)]) ).

degree(_, equative:word(_, From, To)) --> !,
    [degree:leaf(word(aussi), From-To, rule(equative))].
degree(Env, Role:word(num(Kind, Count), From, To)) --> !,
    added(marker, prep(à), percentage),
    numeral(_, Env, Role:word(num(Kind, Count), From, To)).
degree(Env, Role:word(Terminal, From, To)) --> !,
    adverb_word([reduced], Env, Role, word(Terminal, From, To)).
degree(Env, Role:Phrase) -->
    free_phrase(Env, Role, Phrase).

%   password protected  ->  protégé par mot de passe       two metres long  ->  long de deux mètres
stem(_, Env, extent:Phrase) --> !,
    with_preposition(bare(de), none, rule(extent), Env, extent, Phrase).
stem(Terminal, Env, stem:Word) -->
    {   ( Terminal = v(_, _) -> Preposition = par ; Preposition = en ),
        phrase(compound_items([head:Word]), Items),
        noun_compound(Items, [], Env, _, _, Parts)
    },
    added(marker, prep(Preposition), noun_before_adjective),
    Parts.

complement(_, Env0, Role:Phrase) -->
    { memberchk(Role-Preposition, [result-pour, gapped_result-pour, tough-à]) }, !,
    { spent_gap(Env0, Env), ( Role == tough, Env = env{subject_head:Head}, satisfies(Head, word(it)) -> Marker = de
        ; Marker = Preposition ) },
    dependent(inf(Marker), Env, clause, Phrase).
complement(_, Env, equal:syn(pp(As), Daughters)) --> !,
    prepositional_phrase(que, Env, standard, syn(pp(As), Daughters)).
complement(_, Env, equal:syn(_, [head:word(_, From, To), _:Body])) --> !,
    [conj:leaf(word(que), From-To, rule(equative))],
    { spent_gap(Env, Own) },
    (   { Body = syn(clause(Gap), _) } -> { ( Gap == elliptical -> Form = none ; Form = finite ) },
          dependent(Form, Own, standard, Body)
    ;   free_phrase(Own, standard, Body)
    ).
%   il est facile de le lire, but le fichier est facile à lire
complement(Cases, Env, inf:Phrase) -->
    { \+ ( memberchk(inf-Case, Cases), Case \== default ), Env = env{subject_head:Head},
        \+ satisfies(Head, (animate ; word([it, this]))) }, !,
    dependent(inf(à), Env, clause, Phrase).
complement(Cases, Env, fin:Phrase) --> !,
    { ( memberchk(fin-indicative, Cases) -> Case = default ; Case = subjunctive ) },
    verbal_complement(fin, Case, Env, Phrase).
complement(Cases, Env, Daughter) -->
    modifiers([Daughter], Cases, Env).

%!  adverb_phrase(+Facts, +Env, +Role, +Phrase)// is semidet.
adverb_phrase(Facts, Env, Role, word(Terminal, From, To)) --> !,
    (   { Terminal = wh(_, _, _) }
    ->  { phrase(adverb_word(Facts, Env, inner, word(Terminal, From, To)), Parts) },
        [Role:syn(wh, Parts)]
    ;   adverb_word(Facts, Env, Role, word(Terminal, From, To))
    ).
adverb_phrase(Facts, Env, Role, syn(_, [head:Word])) --> !,
    adverb_phrase(Facts, Env, Role, Word).
adverb_phrase(Facts, Env, Role, syn(_, Daughters)) -->
    { compound_phrase(Daughters) }, !,
    { phrase(coordinated_parts(Daughters, adverb_phrase(Facts, Env), []), Parts) },
    [Role:syn(group, Parts)].
adverb_phrase(Facts, Env, Role, syn(Label, Daughters)) -->
    {   append(Before, [head:Word|After0], Daughters),
        partition(has_degree, After0, Postposed, After),
        append(Before, Postposed, Degrees),
        phrase(( superlative_article(none, none, Degrees, adjective, agr(3, sg, m)), foldl(degree(Env), Degrees),
                 adverb_word(Facts, Env, head, Word), foldl(complement([], Env), After) ), Parts),
        ( Label == advp(wh) -> Own = wh ; Own = group )
    },
    [Role:syn(Own, Parts)].

adverb_word(_, Env, Role, word(adj(Lexeme, Degree), From, To)) --> !,
    { adjective(syn(adjp(pred), [head:word(adj(Lexeme, Degree), From, To)]), _, pred, Env, _, Parts) },
    [Role:syn(group, Parts)].
adverb_word(Facts, _, Role, word(Terminal, From, To)) -->
    {   ( Terminal = adv(_, _, Degree) -> true ; Degree = pos ),
        word_transfer(word(Terminal, From, To), [Degree|Facts], Target, _, Why),
        ( atom(Target) -> Text = Target ; arg(1, Target, Text) )
    }, !,
    { phrase(comparison(Terminal, Why), Parts, [head:leaf(word(Text), From-To, Why)]) },
    (   { Parts = [_:Leaf] } -> [Role:Leaf] ; [Role:syn(group, Parts)] ).
adverb_word(_, _, Role, Word) -->
    copied_word(Role, Word).

%!  is_negation(+Phrase) is semidet.
%   This adverb needs "ne": pas, jamais, plus.
is_negation(syn(advp(_), Daughters)) :-
    memberchk(head:Word, Daughters),
    is_negation(Word).
is_negation(word(adv(Use, _, _), _, _)) :-
    word_target(Use, [], neg(_), _).

:- module(fr_compounds, [compound_items//1, noun_compound/6, noun_word/4]).
:- encoding(utf8).

/** <module> Transfer of noun compounds, whose parts French turns round and joins with "de" */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../../modl/sentence_facts').
:- use_module('../choice').
:- use_module('../english_trees').
:- use_module('../notes').
:- use_module('../single_words').
:- use_module('../structure').
:- use_module(adjectives).
:- use_module(clauses).
:- use_module(determiners).
:- use_module(noun_phrases).
:- use_module(texts).
:- use_module(verb_forms).

%!  compound_items(+Daughters)// is det.
%   The parts of a compound in English order: noun(Word), names(Daughters) or link(Daughter).
compound_items([]) --> [].
%   see Section 2  ->  voir la section 2
compound_items([_:Tree, Role:word(Number, Start, End)|Rest]) -->
    {   token_at(Start, Digits), sub_atom(Digits, 0, 1, _, Digit), char_type(Digit, digit(_)),
        phrase(words(Tree), Words),
        ( Words = [word(name(words), From, To)] ; Words = [word(label(_), _, _), word(n(_, sg), From, To)] ),
        To =:= From + 1,
        token_at(From, Token),
        nearby(Noun), lemma(Noun, Token), isa(Noun, label), terminal(Noun, sg, n(_, _), _)
    }, !,
    [noun(word(n(Noun, sg), From, To))],
    compound_items([Role:word(Number, Start, End)|Rest]).
compound_items([Role:Tree|Rest]) -->
    (   { Tree = syn(nc(_), Daughters) } -> compound_items(Daughters)
    ;   { memberchk(Role, [conj, comma, sign, joining]) } -> [link(Role:Tree)]
    ;   { Tree = word(Terminal, _, _), is_common(Terminal) } -> [noun(Tree)]
    ;   [names([Role:Tree])]
    ),
    compound_items(Rest).

%   A singular with no French keeps its place, like a name: "the user root" and "git diff".
is_common(Terminal) :-
    ( Terminal = n(Lexeme, Number) ; Terminal = v(Lexeme, Number) ),
    \+ isa(Lexeme, name),
    ( Number == pl ; word_transfer(word(Terminal, _, _), [], _, _, _) ), !.

%!  noun_compound(+Items, +Daughters, +Env, -Agr, -Noun, -Parts) is semidet.
%   Noun is noun(Use, Cases, Position, Class). Class is `common`, `named` (le fichier foo), `name` or `absent`.
noun_compound(Items0, Daughters, Env, Agr, noun(Use, Cases, Position, Class), Parts) :-
    merged_names(Items0, Items),
    (   append(Before, [noun(Word)|After], Items), \+ memberchk(noun(_), After)
    ->  Word = word(_, Position, _),
        head_facts(Before, Daughters, Env, Facts),
        phrase(head_noun(Word, Facts, Daughters, Agr, Use, Cases, Own), Parts, Tail),
        ( nonvar(Own) -> Class = Own ; ( After \== []
            ; last(Before, names([_:word(name(Name), _, _)])), isa(Name, literal) ) -> Class = named ; Class = common ),
        reverse(Before, Reversed),
        (   After = [names([_:word(num(_, _), _, _)|_])], Reversed \= [names(_)]
        ->  phrase(( foldl(following(Env), After), turned(Reversed, Word, Agr, Env) ), Tail)
        ;   phrase(( turned(Reversed, Word, Agr, Env), foldl(following(Env), After) ), Tail)
        )
    ;   Items = [names([_:word(name(Name), Position, To)])], integer(Name), use(Name, Use, _),
        word_target(Use, [], Noun/Gender, Why)
    ->  Cases = [], Class = named,
        noun_word(Noun/Gender, sg, Agr, Word),
        Parts = [head:leaf(Word, Position-To, Why)]
    ;   Use = other, Cases = [], Class = name,
        ( Items = [names(Names)|_], last(Names, _:word(Terminal, Position, _)) -> true ; Terminal = none, Position = none ),
        ( Terminal = n(_, pl) -> Number = pl ; Number = sg ),
        ( Terminal = name(Name), isa(Name, female) -> Gender = f ; Terminal = n(Lexeme, _) -> guessed_gender(Lexeme, Gender)
            ; Gender = m ),
        Agr = agr(3, Number, Gender),
        phrase(foldl(following(Env), Items), Parts)
    ).

merged_names([names(First), names(Second)|Rest], Items) :- !,
    append(First, Second, Both),
    merged_names([names(Both)|Rest], Items).
merged_names([Item|Rest], [Item|Items]) :- !,
    merged_names(Rest, Items).
merged_names([], []).

head_facts(Before, Daughters, env{governor:Governor}, [Article, governor-Governor|Facts]) :-
    ( member(Role:_, Daughters), memberchk(Role, [det, number, possessor]) -> Article = determined ; Article = bare ),
    findall(mod-Head,
            (   member(noun(word(Terminal, _, _)), Before), arg(1, Terminal, Head)
            ;   member(adjective:syn(_, Own), Daughters), member(head:word(adj(Head, _), _, _), Own)
            ;   member(_:syn(pp(of), Own), Daughters), member(obj:syn(np(marker{head:Head}), _), Own)
            ),
            Facts).

head_noun(word(Terminal, From, To), Facts, Daughters, Agr, Use, Cases, Class) -->
    { ( Terminal = n(_, pl), \+ forces_singular(Daughters) -> Number = pl ; Number = sg ) },
    (   { noun_entry(Terminal, Daughters, [Number|Facts], Use, Cases, Target, Why) }
    ->  (   { Target == proform }
        ->  { Class = absent, Agr = agr(3, Number, Gender), note(From, note{antecedent:Link}) },
            { ignore(( nonvar(Link), Link = referent(agr(_, _, Gender), _) )) },
            silent(proform, word(_, From, To))
        ;   { noun_word(Target, Number, Agr, Word) },
            [head:leaf(Word, From-To, Why)]
        )
    ;   { arg(1, Terminal, Use), Cases = [], guessed_gender(Use, Gender), Agr = agr(3, Number, Gender) },
        copied_word(head, word(_, From, To))
    ).

noun_entry(n(Lexeme, _), Daughters, Facts, Use, Cases, Target, Why) :-
    choose_use(Lexeme, Daughters, Use),
    choose(Use, Facts, Cases, Target, Why).
%   a [write] error, [partitioning]: the verb's action noun, or else its infinitive
noun_entry(v(Lexeme, _), _, _, Use, [], Target, Why) :-
    once(use(Lexeme, Use, _)),
    word_target(Use, [], Verb, Why),
    ( action_noun(Verb, Noun) -> Target = Noun ; verb_lemma(Verb, Lemma), Target = Lemma/m/inv ).

guessed_gender(Lexeme, Gender) :-
    (   lemma(Lexeme, Lemma), member(Ending, [ion, ions, ity, ities, ance, ence, ure, ogy]), sub_atom(Lemma, _, _, 0, Ending)
    ->  Gender = f
    ;   Gender = m
    ).

%!  noun_word(+Target, +Number, -Agr, -Word) is semidet.
noun_word(Lemma/Written/Plural, English, agr(3, Number, Gender), noun(Lemma, Number, Plural)) :- !,
    (   memberchk(Written-Gender/Fixed, [mp-m/pl, fp-f/pl, ms-m/sg, fs-f/sg]) -> Number = Fixed
          ; Gender = Written, Number = English ).
noun_word(Lemma/Written, Number, Agr, Word) :-
    ( memberchk(Written, [mp, fp]) -> Plural = inv ; Plural = '' ),
    noun_word(Lemma/Written/Plural, Number, Agr, Word).

following(Env, names(Daughters)) -->
    foldl(name(Env), Daughters).
following(Env, link(Role:Word)) -->
    free_phrase(Env, Role, Word).

%   turned(+Modifiers, nearest first; +Word that they modify; +Agr; +Env)//
turned([], _, _, _) --> [].
%   input and output files  ->  fichiers d'entrée et de sortie
turned(Items, Head, Agr, Env) -->
    { Items = [_, link(_)|_], coordinated(Items, Reversed, Rest) }, !,
    { reverse(Reversed, Conjuncts) },
    foldl(conjoined(Head, Agr, Env), Conjuncts),
    turned(Rest, Head, Agr, Env).
%   version 2 file  ->  fichier de version 2
turned([names([Role:word(num(Kind, Count), From, To)]), noun(Word)|Rest], Head, Agr, Env) --> !,
    modifying(Word, Head, Agr, Next, _),
    name(Env, Role:word(num(Kind, Count), From, To)),
    turned(Rest, Word, Next, Env).
%   32 bit system  ->  système 32 bits
turned([noun(word(n(Unit, _), From, To)), names([Role:word(num(Kind, pl), Start, End)])|Rest], Head, Agr, Env) --> !,
    name(Env, Role:word(num(Kind, pl), Start, End)),
    head_noun(word(n(Unit, pl), From, To), [], [], _, _, _, _),
    turned(Rest, Head, Agr, Env).
turned([noun(Word)|Rest], Head, Agr, Env) --> !,
    modifying(Word, Head, Agr, Next, NextHead),
    turned(Rest, NextHead, Next, Env).
turned([Item|Rest], Head, Agr, Env) -->
    following(Env, Item),
    turned(Rest, Head, Agr, Env).

coordinated([Item, link(Link)|Items], [Item, link(Link)|Conjuncts], Rest) :- !,
    coordinated(Items, Conjuncts, Rest).
coordinated([link(Link)|Items], [link(Link)|Conjuncts], Rest) :- !,
    coordinated(Items, Conjuncts, Rest).
coordinated([Item|Rest], [Item], Rest).

conjoined(Head, Agr, Env, Item) -->
    turned([Item], Head, Agr, Env).

%   A noun's entry may give an adjective for this place: default value  ->  valeur par défaut
modifying(word(Terminal, From, To), Head, Agr, Next, NextHead) -->
    { Head = word(Modified, _, _), arg(1, Modified, Lexeme), ( Terminal = n(_, pl) -> Number = pl ; Number = sg ) },
    (   { noun_entry(Terminal, [], [modifier, head-Lexeme, Number], _, _, Target, Why), Target \== proform }
    ->  (   { noun_word(Target, Number, Next, Word) }
        ->  { NextHead = word(Terminal, From, To) },
            added(marker, prep(de), compound)
        ;   { adjective_word(Target, Agr, Word), Next = Agr, NextHead = Head }
        ),
        [modifier:leaf(Word, From-To, Why)]
    ;   { Next = Agr, NextHead = Head },
        copied_word(modifier, word(_, From, To))
    ).

name(Env, Role:word(num(Kind, Count), From, To)) --> !,
    (   { Kind == number } -> [Role:leaf(token(''), From-To, copied)]
          ; numeral(agr(3, sg, m), Env, Role:word(num(Kind, Count), From, To)) ).
name(_, range:word(_, From, To)) --> !,
    [range:leaf(prep(à), From-To, rule(range))].
name(_, Role:word(Terminal, From, To)) --> !,
    (   { Terminal = name(_), word_transfer(word(Terminal, From, To), [], Target, _, Why) }
    ->  { ( Target = Text/_ -> true ; Text = Target ) },
        [Role:leaf(word(Text), From-To, Why)]
    ;   { Terminal = n(Lexeme, _), isa(Lexeme, name) }
    ->  [Role:leaf(token(''), From-To, copied)]
    ;   untranslated(Role, word(Terminal, From, To))
    ).
%   click [Save As]  ->  cliquez sur [Enregistrer sous]
name(Env0, label:syn(_, [extent:_|Daughters])) --> !,
    added(label, capital(''), label),
    (   { Daughters = [head:_|_] }
    ->  { update(Env0, env{subject_head:addressee, subject_agr:_}, Env) },
        dependent(inf(none), Env, label, syn(vp(base), Daughters))
    ;   { memberchk(noun:_, Daughters) }
    ->  {   partition(has_role([noun]), Daughters, Nouns, Others),
            partition(has_role([adjective]), Others, Adjectives, Modifiers),
            append([Adjectives, [head:syn(nc(label), Nouns)], Modifiers], Own),
            noun_phrase(syn(np(marker{kind:bare, head:label}), Own), bare, Env0, _, French)
        },
        [label:French]
    ;   { update(Env0, env{subject_agr:_}, Env) },
        free_parts(Daughters, Env)
    ).
name(Env, Role:Phrase) -->
    free_phrase(Env, Role, Phrase).

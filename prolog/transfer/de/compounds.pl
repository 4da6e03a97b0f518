:- module(de_compounds, [noun_compound/6, combining_part//2]).
:- encoding(utf8).

/** <module> Transfer of noun compounds and of the names in them

Nouns before the head join it as one word. Names after it stay where they are, and a literal before a label noun
moves behind it: "the ls command" gives "der Befehl ls".
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../../modl/sentence_facts').
:- use_module('../choice').
:- use_module('../english_trees').
:- use_module('../notes').
:- use_module('../structure').
:- use_module(labels).
:- use_module(adjectives).
:- use_module(clauses).
:- use_module(texts).
:- use_module(verbs).

%!  noun_compound(+Compounds, +Daughters, +Inflection, +Env, -Noun, -German) is semidet.
%   Compounds are the nc phrases of a noun phrase whose daughters are Daughters. Noun is noun(Use, Cases, Position,
%   Article), where Article is `needed` for a name such as "die Schweiz", `optional` after a number, else `free`.
noun_compound(Compounds, Daughters, Inflection, Env, Noun, German) :-
    phrase(foldl(parts, Compounds), Written),
    determined_label(Written, Daughters, Parts),
    trailing_names(Parts, Front, Trailing),
    (   append(Before, [Head], Front)
    ->  moved_literals(Before, Head, Modifiers, Moved),
        append(Moved, Trailing, Names),
        phrase(( headed(Modifiers, Head, Daughters, Inflection, Env, Noun0), names(Names, Env, Moved) ), German),
        (   Trailing = [_:word(num(_, _), _, _)|_], Noun0 = noun(Use, Cases, Position, _)
        ->  Noun = noun(Use, Cases, Position, optional)
        ;   Noun = Noun0
        )
    ;   phrase(names_alone(Parts, Inflection, Env, Noun), German)
    ), !.

%   After an article, the nouns of a label inflect like any others: in der Symbolleiste.
determined_label([label:syn(_, [extent:_|Nouns])], Daughters, Parts) :-
    ( memberchk(det:_, Daughters) ; memberchk(possessor:_, Daughters) ),
    maplist(noun_as_head, Nouns, Parts), !.
determined_label(Parts, _, Parts).

noun_as_head(noun:Word, head:Word).

parts(syn(nc(_), Daughters)) -->
    foldl(part, Daughters).

part(_:syn(nc(Features), Daughters)) --> !,
    parts(syn(nc(Features), Daughters)).
part(Daughter) -->
    [Daughter].

trailing_names([], [], []).
trailing_names([Part|Parts], Front, Trailing) :-
    trailing_names(Parts, Later, Names),
    (   Later == [], \+ common(Part) -> Front = [], Trailing = [Part|Names] ; Front = [Part|Later], Trailing = Names ).

common(head:word(Terminal, _, _)) :-
    ( Terminal = n(_, _) ; Terminal = v(_, _) ), !.

link(Role:_) :-
    memberchk(Role, [conj, joining, comma, range, sign]).

moved_literals(Before, head:word(Terminal, _, _), Modifiers, Moved) :-
    arg(1, Terminal, Head),
    (   append(Early, [Literal|Late], Before),
        literal(Literal, Head),
        \+ ( Terminal = n(_, pl), Literal = head:_, \+ ( member(Other, Early), link(Other) ) ),
        \+ ( member(Other, Late), ( literal(Other, Head) ; link(Other) ) ),
        append(Kept, Names, Early),
        \+ ( member(Other, Names), common(Other), \+ literal(Other, Head) )
    ->  append(Names, [Literal], Moved),
        append(Kept, Late, Modifiers)
    ;   Modifiers = Before, Moved = []
    ).

literal(mention:_, _).
literal(quoted:_, _).
literal(aside:_, _).
literal(label:syn(_, Daughters), Head) :-
    (   isa(Head, label) -> true ; \+ maplist(label_noun, Daughters) ).
literal(head:word(Terminal, From, _), Head) :-
    isa(Head, label),
    (   Terminal = name(Name) -> ( isa(Name, literal) -> true ; isa(Name, command), \+ setting(capitalised(From)) )
    ;   Terminal = v(_, base) -> isa(Head, command)
    ;   Terminal = n(Noun, _), tier(Noun, Tier), ( Tier == guess ; Tier == dictionary, satisfies(Head, (command ; software)) )
    ).

label_noun(Role:_) :-
    memberchk(Role, [extent, noun]).

headed(Modifiers, head:word(Terminal, From, To), Daughters, Inflection, Env0, noun(Use, Cases, From, Article)) -->
    {   Inflection = inflection{declension:Declension, case:Case, number:Number, gender:Gender},
        arg(1, Terminal, Lexeme),
        update(Env0, env{governor:Lexeme}, Env),
        phrase(modifiers(Modifiers, Env), Joined0),
        partition(is_adjective, Joined0, Lifted, Joined)
    },
    foldl(agreeing(Inflection), Lifted),
    (   { Terminal = n(_, English), choose_use(Lexeme, Daughters, Use), noun_facts(Modifiers, Daughters, English, Env0, Facts),
          choose(Use, Facts, Cases, Target, Why) }
    ->  (   { Target == proform }
        ->  { Number = English, proform_gender(From, Gender), Article = optional },
            foldl(uncombined, Joined),
            [silent:leaf(silent, From-To, rule(proform))]
        ;   { noun_target(Target, Adjectives, noun(Lemma, Own, Plural, Link), After, Article), german_number(Own, Plural, English, Number, Gender) },
            foldl(own_adjective(Inflection, From-To, Why), Adjectives),
            joined(Joined, leaf(noun(Lemma, Own, Plural, Link, Number, Case, Declension), From-To, Why)),
            foldl(fixed_word(From-To, Why), After)
        )
    ;   { Terminal = v(_, _), verb_stem(Lexeme, Use, Lemma, Why) }
    ->  { Number = sg, Gender = nt, Cases = [], Article = free },
        joined(Joined, leaf(gerund(Lemma, Case), From-To, Why))
    ;   { Use = Lexeme, Cases = [], Article = optional, ( Terminal = n(_, Number) -> true ; Number = sg ), guessed_gender(Lexeme, Gender) },
        { isa(Lexeme, name) -> Why = copied ; Why = unknown },
        joined(Joined, leaf(token('', nom), From-To, Why))
    ).

is_adjective(adjective:_).

agreeing(inflection{declension:Declension, case:Case, number:Number, gender:Gender}, Adjective) -->
    { Adjective = _:leaf(adj(_, _, Declension, Case, Number, Gender), _, _) },
    [Adjective].

uncombined(Daughter) --> [Daughter].

joined([], Leaf) --> !,
    [head:Leaf].
joined(Parts, Leaf) -->
    { append(Parts, [head:Leaf], All) },
    [head:syn(compound, All)].

proform_gender(Position, Gender) :-
    note(Position, note{antecedent:Link}),
    (   nonvar(Link), Link = referent(agr(_, _, Gender), _) -> true ; Gender = m ).

guessed_gender(Lexeme, Gender) :-
    lemma(Lexeme, Lemma),
    ending_gender(Lemma, Gender).

ending_gender(Word, Gender) :-
    (   member(Ending-Gender, [er-m, or-m, ion-f, ty-f, ence-f, ance-f]), sub_atom(Word, _, _, 0, Ending) -> true ; Gender = nt ).

noun_facts(Modifiers, Daughters, Number, env{governor:Governor}, [Number, governor-Governor|Facts]) :-
    findall(Fact, modifier_fact(Modifiers, Daughters, Fact), Facts).

modifier_fact(_, Daughters, Fact) :-
    (   memberchk(det:word(Determiner, _, _), Daughters) -> Determiner = det(Use), isa(Use, possessive), Fact = possessed
    ;   memberchk(possessor:_, Daughters) -> Fact = possessed
    ;   Fact = bare
    ).
modifier_fact(_, Daughters, counted) :-
    memberchk(number:_, Daughters).
modifier_fact(Modifiers, _, mod-Head) :-
    last(Modifiers, Role:Last),
    (   Last = word(Terminal, _, _) -> arg(1, Terminal, Head) ; Role \== conj, Head = label ).
modifier_fact(_, Daughters, Role-Head) :-
    member(_:syn(pp(of), Own), Daughters),
    head_of(syn(pp(of), Own), Head),
    ( Role = (mod) ; Role = pobj(of) ).
modifier_fact(_, Daughters, mod-Head) :-
    member(adjective:syn(_, Own), Daughters),
    memberchk(head:word(Terminal, _, _), Own),
    arg(1, Terminal, Head).

german_number(pl, _, _, pl, m) :- !.
german_number(Gender, none, _, sg, Gender) :- !.
german_number(Gender, _, Number, Number, Gender).

own_adjective(inflection{declension:Declension, case:Case, number:Number, gender:Gender}, Span, Why, Lemma) -->
    [adjective:leaf(adj(Lemma, pos, Declension, Case, Number, Gender), Span, Why)].

fixed_word(Span, Why, Text) -->
    [modifier:leaf(word(Text), Span, Why)].

%   noun_target(+Target, -Adjectives, -Noun, -WordsAfter, -Article)
noun_target(the(Target), Adjectives, Noun, After, needed) :- !,
    noun_target(Target, Adjectives, Noun, After, _).
noun_target(First # Rest, Adjectives, Noun, After, Article) :- !,
    (   First = _/_
    ->  noun_target(First, Adjectives, Noun, _, Article),
        sequence(Rest, After)
    ;   Adjectives = [First|More],
        noun_target(Rest, More, Noun, After, Article)
    ).
noun_target(Target, [], noun(Lemma, Gender, Plural, Link), [], free) :-
    (   Target = Lemma/Gender/Written/Link -> true
    ;   Target = Lemma/Gender/Written -> Link = ''
    ;   Target = Lemma/Gender -> Written = '', Link = ''
    ;   Lemma = Target, Gender = f, Written = '', Link = ''
    ),
    (   Written = pl(Form) -> atom_concat(=, Form, Plural) ; Plural = Written ).

sequence(Word # Rest, [Word|Words]) :- !,
    sequence(Rest, Words).
sequence(Word, [Word]).

verb_stem(Verb, Use, Lemma, Why) :-
    frames(Verb, [frame(Use, _, _)|_]),
    word_target(Use, [], Target, Why),
    verb_parts(Target, _, Lemma, _).

modifiers([], _) --> [].
modifiers([head:word(name(_), From, _), head:word(name(Name), _, To)|Parts], Env) --> !,
    modifiers([head:word(name(proper), From, To)|Parts], Env),
    { Name = _ }.
modifiers([Part|Parts], Env) -->
    (   { link(Part) }
    ->  link_word(Part, Parts)
    ;   { ( Parts = [Next|_], link(Next) -> Case = susp ; Case = comb ) },
        modifier(Part, Case, Env)
    ),
    modifiers(Parts, Env).

link_word(comma:Comma, [conj:_|_]) --> !,
    silent(serial_comma, Comma).
link_word(conj:word(conj(Use, _), From, To), _) --> !,
    { word_target(Use, [], Text, Why) },
    [conj:leaf(word(Text), From-To, Why)].
link_word(joining:word(_, From, To), _) --> !,
    [conj:leaf(word(und), From-To, rule(comma_before_then))].
link_word(range:word(_, From, To), _) --> !,
    [conj:leaf(word(bis), From-To, rule(range))].
link_word(Role:Word, _) -->
    sign(Role, Word).

%!  combining_part(+Word, +Env)// is det.
%   A noun or name in the form that joins the next word.
combining_part(Word, Env) -->
    modifier(head:Word, comb, Env).

modifier(label:syn(_, Daughters), Case, Env) --> !,
    { findall(head:Word, member(noun:Word, Daughters), Nouns), once(append(Before, [Last], Nouns)) },
    modifiers(Before, Env),
    modifier(Last, Case, Env).
modifier(_:word(Terminal, From, To), Case, env{governor:Head}) --> !,
    (   { Terminal = n(Lexeme, _) ; Terminal = name(Lexeme), integer(Lexeme) },
        { Use is Lexeme + 1, word_target(Use, [sg, head-Head], Target, Why), Target \== proform }
    ->  { noun_target(Target, Adjectives, noun(Lemma, Gender, Plural, Link), _, _) },
        foldl(own_adjective(inflection{}, From-To, Why), Adjectives),
        [modifier:leaf(noun(Lemma, Gender, Plural, Link, sg, Case, _), From-To, Why)]
    ;   { Terminal = v(Verb, _), verb_stem(Verb, _, Lemma, Why) }
    ->  [modifier:leaf(gerund(Lemma, Case), From-To, Why)]
    ;   { ( ( Terminal = n(_, _) ; Terminal = v(_, _) ) -> Why = unknown ; Why = copied ) },
        [modifier:leaf(token('', Case), From-To, Why)]
    ).
modifier(_:Phrase, _, Env) -->
    free_phrase(Env, modifier, Phrase).

names([], _, _) --> [].
names([Part|Parts], Env, Moved) -->
    (   { link(Part) } -> link_word(Part, Parts) ; apposed(Env, Moved, Part) ),
    names(Parts, Env, Moved).

%   A name after its noun, or on its own.
apposed(Env, Moved, label:syn(_, [extent:word(_, From, _)|Daughters])) --> !,
    { phrase(label_text(Daughters, Env), Parts) },
    (   { Moved \== [], \+ setting(tagged(From)) }
    ->  added(name, punct('“', added), quoted_label),
        [name:syn(label, Parts)],
        added(name, punct('”', added), quoted_label)
    ;   [name:syn(label, Parts)]
    ).
apposed(Env, _, Role:Phrase) -->
    { Role == quoted ; Role == aside }, !,
    free_phrase(Env, name, Phrase).
apposed(_, _, _:word(Terminal, From, To)) -->
    (   { Terminal = name(Lexeme), integer(Lexeme), Use is Lexeme + 1, word_target(Use, [], Target, Why),
          noun_target(Target, [], noun(Lemma, Gender, Plural, Link), [], _) }
    ->  [name:leaf(noun(Lemma, Gender, Plural, Link, sg, nom, _), From-To, Why)]
    ;   [name:leaf(token('', nom), From-To, copied)]
    ).

%   Save As  ->  Speichern unter. A label starts with a capital.
label_text(Daughters, _) -->
    added(capital, capital(''), label),
    { new_env(Env0) },
    (   { memberchk(frame:_, Daughters) }
    ->  { update(Env0, env{form:inf}, Env), clause_body(syn(vp(base), Daughters), clause{order:final, mood:command}, Env, Clause) },
        [label:Clause]
    ;   { findall(head:Word, member(noun:Word, Daughters), Nouns) },
        (   { append(Before, [Head], Nouns) }
        ->  {   Inflection = inflection{declension:strong, case:nom},
                Head = head:word(n(Noun, _), _, _),
                update(Env0, env{governor:Noun}, Env),
                phrase(headed(Before, Head, [], Inflection, Env, _), Compound)
            }
        ;   { Inflection = inflection{declension:none}, Compound = [], Env = Env0 }
        ),
        { findall(Adjective, ( member(Role, [participle, adjective]), member(Role:Adjective, Daughters) ), Adjectives) },
        foldl(adjective_phrase(Inflection, Env, adjective), Adjectives),
        Compound,
        (   { memberchk(adjunct:Phrase, Daughters) } -> free_phrase(Env, adjunct, Phrase) ; [] )
    ).

names_alone([head:word(name(Lexeme), From, To)], Inflection, _, noun(Use, [], From, Article)) -->
    { integer(Lexeme), Use is Lexeme + 1, word_target(Use, [], Target, Why) }, !,
    {   Inflection = inflection{declension:Declension, case:Case, number:Number, gender:Gender},
        noun_target(Target, Adjectives, noun(Lemma, Written, Plural, Link), After, Own),
        ( atom(Target) -> Stated = nt ; Stated = Written ),
        ( Own == needed -> Article = needed ; Article = optional ),
        german_number(Stated, Plural, sg, Number, Gender)
    },
    foldl(own_adjective(Inflection, From-To, Why), Adjectives),
    [head:leaf(noun(Lemma, Stated, Plural, Link, Number, Case, Declension), From-To, Why)],
    foldl(fixed_word(From-To, Why), After).
names_alone(Parts, inflection{number:sg, gender:Gender}, Env, noun(Head, [], From, optional)) -->
    {   span(syn(nc, Parts), From-_),
        ( Parts = [_:word(name(Head), _, _)|_] -> true ; Head = label ),
        (   isa(Head, female) -> Gender = f
        ;   isa(Head, human) -> Gender = m
        ;   Head == mixed, Parts = [_], token_at(From, Word) -> ending_gender(Word, Gender)
        ;   Gender = nt
        )
    },
    names(Parts, Env, []).

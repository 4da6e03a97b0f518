:- module(de_noun_phrases, [noun_phrase/5]).
:- encoding(utf8).

/** <module> Transfer of noun phrases */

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
:- use_module(articles).
:- use_module(clauses).
:- use_module(complements).
:- use_module(compounds).
:- use_module(dates).
:- use_module(determiners).
:- use_module(gerunds).
:- use_module(prepositions).
:- use_module(pronouns).
:- use_module(subordinates).
:- use_module(texts).

%!  noun_phrase(+Phrase, +Case, +Env, -Agr, -German) is semidet.
%   Case may be no_article(Case), where German adds no article that English lacks, or definite(Case).
noun_phrase(Phrase, Wanted, Env, Agr, German) :-
    (   Wanted = no_article(Case) -> Article = none
    ;   Wanted = definite(Case) -> Article = definite
    ;   Case = Wanted, Article = open
    ),
    noun_phrase(Phrase, Case, Article, Env, Own, German), !,
    ignore(Agr = Own).

noun_phrase(relative_pronoun(_), Case, _, env{antecedent:Antecedent}, Agr, syn(wh, [inner:leaf(Word, none, rule(contact_relative))])) :- !,
    (   Antecedent = agr(_, Number, Gender) -> Word = pron(relative, 3, Number, Gender, Case) ; Word = pron(was, 3, sg, nt, Case) ),
    Agr = agr(3, Number, Gender).
noun_phrase(syn(_, Daughters), Case, Article, Env, Agr, German) :-
    compound_phrase(Daughters), !,
    compound_noun_phrase(Daughters, Case, Article, Env, Agr, German).
noun_phrase(syn(_, [gerund:Verbal]), Case, _, Env, Agr, German) :- !,
    gerund_phrase(Verbal, Case, article, Env, German),
    (   German = syn(nominal{agr:Agr}, _) -> true ; Agr = agr(3, sg, nt) ).
noun_phrase(syn(_, [date:Date|Modifiers]), Case, _, Env, agr(3, sg, m), German) :- !,
    date_phrase(Date, Modifiers, Case, Env, German).
noun_phrase(syn(_, [etcetera:Word]), _, _, Env, agr(3, pl, m), syn(etcetera, Parts)) :- !,
    phrase(adverb_phrase(Env, head, Word), Parts).
noun_phrase(syn(_, [free_relative:Clause]), _, _, Env, agr(3, sg, nt), German) :- !,
    phrase(wh_clause(Env, clause, Clause), [_:German]).
noun_phrase(syn(np(Marker), Daughters), Case, Article, Env0, Agr, German) :-
    update(Env0, env{form:none}, Env),
    simple_noun_phrase(Marker, Daughters, Case, Article, Env, Agr, Kind, Parts),
    Phrase = syn(nominal{kind:Kind, case:Case, agr:Agr}, Parts),
    (   Marker = marker{kind:wh}, \+ memberchk(adjunct:syn(pp(of), _), Daughters) -> German = syn(wh, [inner:Phrase]) ; German = Phrase ).

compound_noun_phrase(Daughters, Case, Article, Env, Agr, syn(nominal{kind:Kind, case:Case, agr:Agr}, Parts)) :-
    (   Daughters = [open:_|_] -> Own = none ; Own = Article ),
    phrase(conjuncts(Daughters, conjoined_noun_phrase(Case, Env, first(Own)), []), Parts),
    findall(Label, ( member(Role:syn(Label, _), Parts), Role \== appositive ), Labels),
    (   member(Role:syn(nominal{kind:First, agr:FirstAgr}, _), Parts), Role \== appositive -> true
    ;   First = other, FirstAgr = agr(3, sg, nt)
    ),
    (   Labels = [_]
    ->  Kind = First, Agr = FirstAgr
    ;   ( First == pronoun -> Kind = other ; Kind = First ),
        coordination_agr(Daughters, Labels, FirstAgr, Agr)
    ).

%   A later conjunct repeats the article of the first: den Namen und die Adresse.
conjoined_noun_phrase(Case, Env, State, Role, Phrase) -->
    {   arg(1, State, Article),
        noun_phrase(Phrase, Case, Article, Env, _, German),
        (   Role == conjunct, German = syn(_, [det:leaf(Word, _, _)|_]), ( Word = det(_, _, _, _, _) ; Word = possessive(_, _, _, _, _) )
        ->  setarg(1, State, like(Word))
        ;   true
        )
    },
    [Role:German].

%   A German disjunction is plural if any of its parts is.
coordination_agr(Daughters, Labels, agr(_, _, Gender), agr(Person, Number, Gender)) :-
    (   ( memberchk(conj:word(conj(_, and), _, _), Daughters) ; member(nominal{agr:agr(_, Own, _)}, Labels), Own == pl )
    ->  Number = pl
    ;   Number = sg
    ),
    (   member(nominal{agr:agr(Speaker, _, _)}, Labels), Speaker == 1 -> Person = 1 ; Person = 3 ).

simple_noun_phrase(Marker, [focus:Focus, head:Word|Rest], Case, Article, Env, Agr, other, Parts) :-
    Word = word(_, _, _), !,
    simple_noun_phrase(Marker, [head:Word|Rest], Case, Article, Env, Agr, _, Own),
    phrase(adverb_phrase(Env, focus, Focus), Parts, Own).
simple_noun_phrase(_, [head:word(Terminal, From, To)|Rest], Case, _, Env0, Agr, Kind, [head:Leaf|Parts]) :- !,
    (   ( memberchk(relative:_, Rest) ; memberchk(adjunct:syn(pp(with), _), Rest) ) -> Facts = [restricted] ; Facts = [] ),
    pronoun(word(Terminal, From, To), Facts, Case, Env0, Agr, Own, Leaf),
    (   Rest == [] -> Kind = Own ; Own == negative -> Kind = Own ; Kind = other ),
    (   Agr = agr(_, _, Gender), Gender == nt -> Antecedent = sentence ; Antecedent = Agr ),
    update(Env0, env{governor:other}, Env),
    phrase(foldl(modifier(noun(Antecedent, [], none, Env)), Rest), Parts).
%   in an "encrypted volume"  ->  in einem „verschlüsselten Volume“
simple_noun_phrase(_, [det:Determiner|Daughters], Case, Article, Env, Agr, Kind, Parts) :-
    append(Before, [head:syn(_, [quoted:syn(_, [Open, inner:syn(np(Marker), Inner), Close])])|After], Daughters),
    Marker = marker{kind:Own}, memberchk(Own, [bare, articleless]),
    last(Inner, head:_), \+ memberchk(number:_, Inner), !,
    append([[det:Determiner|Before], [Open|Inner], [Close|After]], Merged),
    simple_noun_phrase(Marker, Merged, Case, Article, Env, Agr, Kind, Parts).
simple_noun_phrase(Marker, Daughters, Case, Article, Env0, Agr, Kind, Parts) :-
    Inflection = inflection{declension:Declension, case:Case, number:Number, gender:Gender},
    Agr = agr(3, Number, Gender),
    findall(Compound, ( member(_:Compound, Daughters), Compound = syn(nc(_), _) ), Compounds),
    (   Compounds \== []
    ->  noun_compound(Compounds, Daughters, Inflection, Env0, noun(Use, Listed, Position, Need), Core),
        (   names_whole_set(Use, Daughters) -> Cases = [pobj(of)-definite(gen)|Listed] ; Cases = Listed ),
        ignore(note(Position, note{agr:Agr})),
        Marker = marker{head:Head},
        ( isa(Head, mass), Number == sg -> Own = [mass, sg] ; Own = [Number] ),
        ( Core = [silent:_|_], \+ memberchk(adjective:_, Daughters) -> Facts0 = [alone|Own] ; Facts0 = Own )
    ;   Use = other, Cases = [], Core = [], Need = optional,
        headless_number(Daughters, Number),
        ( memberchk(adjective:_, Daughters) -> Facts0 = [Number] ; Facts0 = [alone, Number] )
    ),
    (   Env0 = env{negated:yes}, Case \== nom -> Facts = [negated|Facts0]
    ;   Env0 = env{force:Force}, memberchk(Force, [question, condition, event]), \+ memberchk(alone, Facts0)
    ->  ( Facts0 == [sg] -> Facts = [open_singular|Facts0] ; Facts = [open|Facts0] )
    ;   Facts0 == [sg], Case \== nom, Env0 = env{governor:Verb}, satisfies(Verb, (keystroke ; choice)) -> Facts = [chosen|Facts0]
    ;   Facts = Facts0
    ),
    update(Env0, env{governor:Use}, Env),
    leading_specifiers(Daughters, Specifiers, Modifiers),
    (   Specifiers == []
    ->  phrase(missing_article(Marker, Need, Position, Article, Case, Agr, Declension-Kind), Front)
    ;   phrase(specifiers(Specifiers, in(Facts, Case, Agr, Env), Declension-Kind), Front)
    ),
    (   Daughters = [det:word(det(All), _, _), relative:_], lemma(All, all)
    ->  phrase(foldl(modifier(noun(sentence, [], none, Env)), Modifiers), Rest)
    ;   set_off_participle(Modifiers, Marked),
        phrase(foldl(noun_part(Core, noun(Agr, Cases, Inflection, Env)), Marked), Rest)
    ),
    (   selectchk(focus:Focus, Rest, Others) -> append([focus:Focus|Front], Others, Parts) ; append(Front, Rest, Parts) ),
    (   Compounds \== [] -> true ; lone_one_gender(Daughters, Gender) -> true ; partitive_gender(Rest, Gender) ).

%   three fields, separated by colons: what a comma sets off stays behind the noun, and so keeps its vague reference.
set_off_participle(Daughters, Marked) :-
    (   append(Before, [comma:Comma, reduced:Phrase|After], Daughters), Phrase = syn(vp(passive), _)
    ->  append(Before, [comma:Comma, set_off:Phrase|After], Marked)
    ;   Marked = Daughters
    ).

%   the number of rows  ->  die Anzahl der Zeilen; but eine ungültige Anzahl von Zeilen
names_whole_set(Noun, Daughters) :-
    memberchk(pobj(of):syn(_, [_, obj:syn(np(marker{agr:pl, kind:bare}), Members)]), Daughters),
    \+ compound_phrase(Members), \+ memberchk(number:_, Members),
    (   satisfies(Noun, word([number, order, sum, total]))
    ->  ( memberchk(det:word(det(Use), _, _), Daughters) -> lemma(Use, the) ; \+ memberchk(adjective:_, Daughters) )
    ;   lemma(Noun, list), Members = [_, _|_]
    ).

leading_specifiers([Role:Tree|Daughters], Specifiers, Modifiers) :-
    (   Role == focus
    ->  Modifiers = [Role:Tree|More],
        leading_specifiers(Daughters, Specifiers, More)
    ;   memberchk(Role, [det, predet, predet_of, degree, number, possessor, apostrophe])
    ->  Specifiers = [Role:Tree|More],
        leading_specifiers(Daughters, More, Modifiers)
    ), !.
leading_specifiers(Modifiers, [], Modifiers).

headless_number(Daughters, Number) :-
    (   memberchk(number:syn(_, Numeral), Daughters)
    ->  ( last(Numeral, head:word(num(_, sg), _, _)) -> Number = sg ; Number = pl )
    ;   memberchk(det:word(Terminal, _, _), Daughters),
        ( Terminal = det(Use) -> true ; Terminal = wh(_, _, Use) ),
        (   \+ isa(Use, pl) -> Number = sg
        ;   \+ isa(Use, sg), \+ isa(Use, mass) -> Number = pl
        ;   memberchk(adjective:syn(_, Graded), Daughters),
            ( Graded = [head:word(adj(_, cmp), _, _)] ; Graded = [degree:word(qual(More), _, _), _], isa(More, comparative) )
        ->  Number = sg
        ;   span(syn(np, Daughters), _-End), token_at(End, Verb), memberchk(Verb, [is, was, has]) -> Number = sg
        ;   lemma(Use, Lemma), memberchk(Lemma, [any, none, which, 'the same']) -> Number = sg
        ;   memberchk(adjunct:syn(pp(of), Own), Daughters), memberchk(obj:syn(np(marker{agr:s3}), _), Own) -> Number = sg
        ;   lemma(Use, Lemma), memberchk(Lemma, [the, all]), \+ memberchk(adjunct:_, Daughters) -> Number = sg
        ;   Number = pl
        )
    ).

%   one of the files  ->  eine der Dateien
partitive_gender(Parts, Gender) :-
    (   member(_:Phrase, Parts),
        (   Phrase = syn(pp, Inner)
        ->  member(_:Object, Inner), ( Object = syn(nominal{agr:Agr}, _) ; Object = syn(wh, [_:syn(nominal{agr:Agr}, _)]) )
        ;   Phrase = syn(nominal{agr:Agr}, _)
        )
    ->  Agr = agr(Person, _, Own), ( Person == 1 -> ignore(Gender = m) ; ignore(Gender = Own) )
    ;   ignore(Gender = nt)
    ).

specifiers([degree:Word|Rest], Place, Outcome) --> !,
    { arg(4, Place, Env) },
    adverb_phrase(Env, focus, Word),
    specifiers(Rest, Place, Outcome).
%   all the files  ->  alle Dateien       all my files  ->  alle meine Dateien
specifiers([predet:Word|Rest0], Place, Outcome) --> !,
    { Place = in(Facts, Case, Agr, Env) },
    (   { Rest0 = [predet_of:Of|Rest1] } -> silent(predeterminer, Of) ; { Rest1 = Rest0 } ),
    { Rest1 = [det:word(det(Use), From, To)|Rest] },
    (   { lemma(Use, the) ; \+ memberchk(pl, Facts) }
    ->  silent(predeterminer, word(det(Use), From, To)),
        specifiers([det:Word|Rest], Place, Outcome)
    ;   determiner(Word, Facts, Case, Agr, Env, _),
        specifiers(Rest1, Place, Outcome)
    ).
specifiers([det:Word|Rest], in(Facts, Case, Agr, Env), Outcome) --> !,
    { Rest == [] -> Known = Facts ; Known = [counted|Facts] },
    determiner(Word, Known, Case, Agr, Env, Outcome),
    counted(Rest, in(Facts, Case, Agr, Env)).
specifiers([number:Numeral|Rest], Place, Declension-other) --> !,
    numeral(Numeral, Place, Declension),
    counted(Rest, Place).
%   Peters Wagen; but der Wagen des Vaters, by the transformation `possessive`
specifiers([possessor:Possessor, apostrophe:Apostrophe|Rest], Place, Declension-definite) -->
    { arg(4, Place, Env) },
    silent(possessive, Apostrophe),
    (   { name_in_genitive(Possessor, Leaf) }
    ->  [det:Leaf],
        { Declension = strong }
    ;   governed(Possessor, gen, none, Env, _, possessor),
        { Declension = weak }
    ),
    counted(Rest, Place).

name_in_genitive(syn(_, [head:syn(_, [head:word(name(Name), From, To)])]), leaf(Word, From-To, Why)) :-
    \+ isa(Name, literal),
    (   integer(Name), Use is Name + 1, word_target(Use, [], Target, Why)
    ->  ( atom(Target) -> Lemma = Target ; Target = Lemma/_/_, atom(Lemma) ),
        ( sub_atom(Lemma, _, 1, 0, Last), memberchk(Last, [s, z, x]) -> Ending = '’' ; Ending = s ),
        sub_atom(Lemma, 0, 1, _, Initial), sub_atom(Lemma, 1, _, 0, Rest),
        ( isa(Name, command) -> First = Initial ; upcase_atom(Initial, First) ),
        atomic_list_concat([First, Rest, Ending], Text),
        Word = word(Text)
    ;   Word = token('', gen), Why = copied
    ).

counted([], _) --> [].
counted([number:Numeral|Rest], Place) -->
    numeral(Numeral, Place, _),
    counted(Rest, Place).

noun_part(Core, _, head:_) --> !,
    Core.
noun_part(_, _, early:_) --> !.
noun_part(_, noun(Agr, _, inflection{case:Case}, Env), number:Numeral) --> !,
    { phrase(numeral(Numeral, in([pl], Case, Agr, Env), _), Parts) },
    [adjective:syn(group, Parts)].
noun_part(_, noun(_, _, Inflection, Env), adjective:Phrase) --> !,
    (   { Phrase = word(_, _, _) }
    ->  adjective_phrase(Inflection, Env, adjective, syn(adjp(attr), [head:Phrase]))
    ;   adjective_phrase(Inflection, Env, adjective, Phrase)
    ).
noun_part(_, Noun, Daughter) -->
    modifier(Noun, Daughter).

modifier(noun(Agr, Cases, Inflection, Env), Role:Phrase) -->
    modifier(Role, Phrase, Agr, Cases, Inflection, Env), !.

modifier(comma, Word, _, _, _, _) --> !,
    sign(comma, Word).
modifier(sign, Word, _, _, _, _) --> !,
    sign(sign, Word).
modifier(Role, Word, _, _, _, Env) -->
    { memberchk(Role, [focus, postposed]) }, !,
    adverb_phrase(Env, Role, Word).
modifier(per, word(_, From, To), _, _, _, _) --> !,
    [modifier:leaf(word(pro), From-To, rule(rate))].
modifier(rate, Phrase, _, _, _, Env) --> !,
    { noun_phrase(Phrase, no_article(acc), Env, _, German) },
    [modifier:German].
modifier(emphasis, word(_, From, To), _, _, _, _) --> !,
    [modifier:leaf(word(selbst), From-To, rule(emphatic_reflexive))].
%   a piece of white paper  ->  ein Stück weißes Papier
modifier(_, syn(pp(of), [head:Of, obj:Object]), _, _, inflection{case:Case}, Env) -->
    { Env = env{governor:Noun}, satisfies(Noun, (measure ; unit)), Object = syn(np(marker{kind:Kind}), _), memberchk(Kind, [bare, articleless]) }, !,
    silent(measure_phrase, Of),
    { noun_phrase(Object, no_article(Case), Env, _, Phrase) },
    [modifier:Phrase].
modifier(adjunct, Phrase, _, _, _, Env) --> !,
    adjunct_pp(Phrase, place, Env, adjunct).
modifier(relative, Phrase, Agr, _, _, Env) --> !,
    relative_clause(Agr, Env, clause, Phrase).
modifier(Role, Word, _, _, _, _) -->
    { Role == open ; Role == close }, !,
    sign(aside, Word).
modifier(bracketed, Phrase, Agr, _, _, Env) --> !,
    { phrase(relative_clause(Agr, Env, aside, Phrase), [_:syn(_, Parts)]) },
    [aside:syn(group, Parts)].
modifier(reduced, Phrase, Agr, _, Inflection, Env) --> !,
    (   { Phrase = syn(vp(passive), _) }
    ->  (   { fits_before_noun(Phrase, Inflection) }
        ->  attributive_participle(past, Inflection, Env, Phrase)
        ;   reduced(Phrase, passive, Agr, Env)
        )
    ;   reduced(Phrase, active, Agr, Env)
    ).
modifier(set_off, Phrase, _, _, _, Env) --> !,
    { participle_phrase(Phrase, Env, Clause) },
    [apposition:Clause].
modifier(during, Phrase, _, _, _, Env) --> !,
    governed(syn(np(marker{}), [gerund:Phrase]), pc(bei, dat), none, Env, _, adjunct).
modifier(gerundive, Phrase, Agr, _, Inflection, Env) --> !,
    (   { fits_before_noun(Phrase, Inflection), verb_daughters(Phrase, Daughters), memberchk(obj:gap, Daughters) }
    ->  attributive_participle(gerundive, Inflection, Env, Phrase)
    ;   reduced(Phrase, gerundive, Agr, Env)
    ).
modifier(purpose, Phrase, Agr, _, _, Env) --> !,
    (   { verb_daughters(Phrase, Daughters), memberchk(head:word(aux(_, _, passive), _, _), Daughters) }
    ->  reduced(Phrase, intended, Agr, Env)
    ;   governed(syn(np(marker{}), [gerund:Phrase]), pc(zu, dat), none, Env, _, adjunct)
    ).
modifier(modifier, Phrase, Agr, _, Inflection, Env) --> !,
    (   { Inflection == none, Phrase = syn(_, Own), append(Before, [head:word(adj(Adjective, pos), From, To)], Own),
          findall(Word, member(degree:Word, Before), Degrees), same_length(Before, Degrees),
          \+ ( member(word(qual(Marker), _, _), Degrees), transfer(Marker, _, _, degree(_)) ),
          Use is Adjective + 1,
          word_target(Use, [attr], Stem, Why), atom(Stem) }
    ->  { atom_concat(Stem, e, Noun) },
        foldl(adverb_phrase(Env, modifier), Degrees),
        [modifier:leaf(noun(Noun, nt, adj, '', sg, nom, strong), From-To, Why)]
    ;   { Inflection == none }
    ->  adjective_phrase(inflection{declension:none}, Env, modifier, Phrase)
    ;   { width(Phrase, Width), Width =< 6, Phrase = syn(_, Own), \+ compound_phrase(Own),
          forall(member(Role:_, Own), memberchk(Role, [head, degree, adjunct, pobj(_)])),
          phrase(adjective_phrase(Inflection, Env, late_adjective, Phrase), [Adjective]),
          \+ ( Adjective = _:syn(_, Parts), memberchk(comparison:_, Parts) ) }
    ->  [Adjective]
    ;   reduced(Phrase, adjective, Agr, Env)
    ).
modifier(apposition, Phrase, _, _, Inflection, Env) --> !,
    { ( Inflection = inflection{case:Case}, Case \== gen -> true ; Case = nom ), noun_phrase(Phrase, no_article(Case), Env, _, German) },
    [apposition:German].
modifier(Role, Phrase, _, Cases, _, Env) -->
    { memberchk(Role-Default, [pobj(_)-loc, inf-zu, fin-dass, wh-wh]) }, !,
    { ( memberchk(Role-Case, Cases) -> true ; Case = Default ) },
    complement(Role, Phrase, Case, Env, _).
modifier(Role, Phrase, _, _, _, Env) -->
    free_phrase(Env, Role, Phrase).

reduced(Phrase, Kind, Antecedent, Env) -->
    { ( Antecedent == sentence -> Agr = agr(3, sg, nt) ; Agr = Antecedent ) },
    reduced_relative(Phrase, Kind, Agr, Env).

%   A short participle phrase with no clause in it can stand before the noun, unless two prepositions would meet.
fits_before_noun(Phrase, Inflection) :-
    Inflection \== none,
    width(Phrase, Width),
    Width =< 7,
    verb_daughters(Phrase, Daughters),
    memberchk(frame:_, Daughters),
    \+ memberchk(_:syn(adverbial_clause(_), _), Daughters),
    \+ ( Inflection = inflection{declension:Declension, case:Case}, Declension == strong, Case == dat, memberchk(_:syn(pp(_), _), Daughters) ),
    \+ ( member(Role:_, Daughters), memberchk(Role, [inf, binf, ing, fin, wh, pred, purpose, aside, comma]) ).

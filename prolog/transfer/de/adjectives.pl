:- module(de_adjectives, [adjective_phrase//4, adverb_phrase//3, attributive_participle//4]).
:- encoding(utf8).

/** <module> Transfer of adjective and adverb phrases */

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
:- use_module(clauses).
:- use_module(complements).
:- use_module(compounds).
:- use_module(prepositions).
:- use_module(subordinates).
:- use_module(texts).
:- use_module(verbs).

%!  adjective_phrase(+Inflection, +Env, +Role, +Phrase)// is semidet.
adjective_phrase(Inflection, Env, Role, syn(_, Daughters)) -->
    { compound_phrase(Daughters) }, !,
    { shared_degree(Daughters, Graded), phrase(conjuncts(Graded, adjective_phrase(Inflection, Env), []), Parts) },
    [Role:syn(group, Parts)].
adjective_phrase(_, _, Role, syn(_, [ordinal:word(_, From, To)])) --> !,
    [Role:leaf(number('', nom), From-To, copied)].
adjective_phrase(Inflection, Env0, Role, syn(Label, Written)) -->
    {   graded_adverb(Written, Graded),
        infinitive_subject(Graded, Env0, Daughters),
        memberchk(head:word(Terminal, From, To), Daughters),
        degree(Terminal, Daughters, Degree),
        Inflection = inflection{number:Own},
        head_choice(Terminal, Label, Own, Daughters, Env0, Use, Cases, Target, Why),
        update(Env0, env{governor:Use, form:none}, Env),
        (   Label == adjp(pred), Target = sich # Plain, Env0 = env{subject_agr:agr(Person, Number, _)}
        ->  Head = [refl:leaf(pron(reflexive, Person, Number, _, dat), From-To, Why)|Words]
        ;   Plain = Target, Head = Words
        ),
        phrase(adjective_words(Plain, Terminal, Degree, Inflection, From-To, Why), Words),
        phrase(foldl(adjective_part(Head, Cases, Env), Daughters), Parts)
    },
    (   { Target = comb(_), Role == adjective, Parts = [head:Leaf] } -> [stem:Leaf]
    ;   { Label == adjp(wh) } -> [Role:syn(wh, [inner:syn(adjp, Parts)])]
    ;   [Role:syn(adjp, Parts)]
    ).

%   more simple and powerful  ->  einfacher und leistungsfähiger
shared_degree([conjunct:First|Later], [conjunct:First|Graded]) :-
    First = syn(_, [degree:Word, head:_]),
    comparative_marker(Word, _), !,
    maplist(graded(Word), Later, Graded).
shared_degree(Daughters, Daughters).

graded(Word, Daughter, Graded) :-
    (   Daughter = conjunct:syn(Label, [Head|Rest]), Head = head:word(adj(_, pos), _, _)
    ->  Graded = conjunct:syn(Label, [degree:Word, Head|Rest])
    ;   Graded = Daughter
    ).

comparative_marker(word(qual(Use), _, _), Degree) :-
    transfer(Use, _, _, degree(Degree)).

%   It is important for the clock to be right.  ->  ..., dass die Uhr stimmt. Only a person can be "für".
infinitive_subject(Daughters0, env{subject_head:It}, Daughters) :-
    (   append(Before, [_:syn(pp(for), [head:For, obj:Subject]), inf:Verbal|After], Daughters0),
        lemma(It, it),
        referent_head(Subject, Head), \+ satisfies(Head, (animate ; word(them)))
    ->  append(Before, [fin:syn(adverbial_clause(infinitive), [for:For, subj:Subject, pred:Verbal])|After], Daughters)
    ;   Daughters = Daughters0
    ).

%   most frequently used  ->  am häufigsten verwendet
graded_adverb(Daughters0, Daughters) :-
    (   append(Before, [degree:Marker, degree:word(adv(Use, Kind, pos), From, To)|After], Daughters0),
        comparative_marker(Marker, Degree)
    ->  append(Before, [marker:Marker, degree:word(adv(Use, Kind, Degree), From, To)|After], Daughters)
    ;   Daughters = Daughters0
    ).

head_choice(v(Verb, Inflection), _, _, _, env{governor:Noun}, Use, [], Target, Why) :- !,
    (   Inflection == en
    ->  Facts = [obj-Noun], Wanted = [obj|_]
    ;   Facts = [subj-Noun], Wanted = []
    ),
    (   use(Verb, Use, Wanted), \+ memberchk(ptcl(_), Wanted) -> true ; frames(Verb, [frame(Use, _, _)|_]) ),
    (   word_target(Use, Facts, Target, Why) -> true ; Target = unknown ).
head_choice(Terminal, Label, Number, Daughters, Env, Use, Cases, Target, Why) :-
    (   Terminal = adj(Lexeme, _) -> choose_use(Lexeme, Daughters, Use) ; arg(1, Terminal, Use) ),
    (   Label == adjp(attr)
    ->  Env = env{governor:Noun}, ( Number == sg -> Facts = [attr, sg, head-Noun] ; Facts = [attr, head-Noun] )
    ;   Label == adjp(postposed)
    ->  Env = env{governor:Noun}, Facts = [head-Noun]
    ;   Env = env{subject_head:Noun}, Facts = [pred, head-Noun]
    ),
    (   choose(Use, Facts, Cases, Target, Why) -> true ; Target = unknown, Cases = [] ).

%   "more" and "most" become endings.
degree(Terminal, Daughters, Degree) :-
    (   member(degree:Word, Daughters), comparative_marker(Word, Degree) -> true
    ;   ( Terminal = adj(_, Degree) ; Terminal = adv(_, _, Degree) ), memberchk(Degree, [cmp, sup]) -> true
    ;   Degree = pos
    ).

adjective_words(unknown, _, _, _, Span, _) --> !,
    [head:leaf(token('', nom), Span, unknown)].
adjective_words(Target, v(_, Form), _, inflection{declension:Declension, case:Case, number:Number, gender:Gender}, Span, Why) --> !,
    { verb_parts(Target, Fixed, Lemma, _), ( Form == en -> Kind = past ; Kind = present ) },
    foldl(fixed_word(Kind, Span, Why), Fixed),
    [head:leaf(participle(Lemma, Kind, Declension, Case, Number, Gender), Span, Why)].
%   basierend, fehlend
adjective_words(verb(_, Target), _, Degree, Inflection, Span, Why) --> !,
    adjective_words(Target, v(_, ing), Degree, Inflection, Span, Why).
adjective_words(Word # Target, Terminal, Degree, Inflection, Span, Why) --> !,
    [degree:leaf(word(Word), Span, Why)],
    adjective_words(Target, Terminal, Degree, Inflection, Span, Why).
adjective_words(inv(Text), _, _, _, Span, Why) --> !,
    [head:leaf(word(Text), Span, Why)].
adjective_words(comb(Stem), _, _, inflection{declension:Declension}, Span, Why) --> !,
    (   { Declension == none } -> [head:leaf(noun(Stem, nt, none, '', sg, nom, _), Span, Why)] ; [head:leaf(stem(Stem), Span, Why)] ).
adjective_words(Lemma, _, Degree, inflection{declension:Declension, case:Case, number:Number, gender:Gender}, Span, Why) -->
    [head:leaf(adj(Lemma, Degree, Declension, Case, Number, Gender), Span, Why)].

fixed_word(Kind, Span, Why, Word) -->
    (   { memberchk(Word, [sich, sichdat]) }
    ->  ( { Kind == present } -> [degree:leaf(word(sich), Span, Why)] ; [] )
    ;   [degree:leaf(word(Word), Span, Why)]
    ).

adjective_part(Head, _, _, head:_) --> !,
    Head.
adjective_part(_, _, _, degree:word(num(_, _), From, To)) --> !,
    [degree:leaf(number('', nom), From-To, copied)].
adjective_part(_, _, Env, extent:Phrase) --> !,
    governed(Phrase, acc, none, Env, _, degree).
%   zu groß zum Drucken
adjective_part(_, _, Env0, gapped_result:Phrase) --> !,
    { update(Env0, env{gap:used}, Env) },
    governed(syn(np(marker{}), [gerund:Phrase]), pc(zu, dat), none, Env, _, comparison).
adjective_part(_, _, Env, result:Phrase) --> !,
    purpose_clause(Env, clause, Phrase).
adjective_part(_, _, Env, Role:Word) -->
    { memberchk(Role, [degree, marker, postposed]) }, !,
    adverb_phrase(Env, Role, Word).
adjective_part(_, _, _, equative:word(_, From, To)) --> !,
    [degree:leaf(word(so), From-To, rule(equative))].
adjective_part(_, _, Env, stem:Word) --> !,
    combining_part(Word, Env).
adjective_part(_, _, Env, standard:Phrase) --> !,
    standard_of_comparison(Phrase, Env).
adjective_part(_, _, Env, equal:Phrase) --> !,
    (   { Phrase = syn(pp(_), _) }
    ->  slot_pp(same(wie), Env, _, comparison, Phrase)
    ;   adverbial_clause([gapped], Env, clause, Phrase)
    ).
adjective_part(_, _, Env, adjunct:Phrase) --> !,
    adjunct_pp(Phrase, place, Env, pobj).
%   easy to read  ->  leicht zu lesen
adjective_part(_, _, Env0, tough:Phrase) --> !,
    {   update(Env0, env{gap:used, form:zuinf, voice:active}, Env),
        clause_body(Phrase, clause{order:final, mood:dependent}, Env, Clause)
    },
    [infinitive:Clause].
%   The tool is handy to read files.  ->  ... praktisch, um Dateien zu lesen.
adjective_part(_, Cases, Env, inf:Phrase) -->
    { \+ memberchk(inf-_, Cases), Env = env{subject_head:Subject}, integer(Subject), \+ lemma(Subject, it), \+ isa(Subject, animate) }, !,
    purpose_clause(Env, clause, Phrase).
adjective_part(_, Cases, Env, Role:Filler) -->
    { ( memberchk(Role-Case, Cases) -> true ; Case = loc ) },
    (   { Case == als, Role \== pobj(as), Filler = syn(pp(_), _) }
    ->  slot_pp(same(als), Env, _, comparison, Filler)
    ;   complement(Role, Filler, Case, Env, _)
    ).

standard_of_comparison(Phrase, Env) -->
    (   { Phrase = syn(pp(_), _) } -> adjunct_pp(Phrase, place, Env, comparison) ; adverbial_clause([], Env, clause, Phrase) ).

%!  attributive_participle(+Kind, +Inflection, +Env, +VerbPhrase)// is semidet.
%   the files saved by Hans  ->  die von Hans gespeicherten Dateien
attributive_participle(Kind, Inflection, Env0, Phrase) -->
    {   Env0 = env{governor:Noun},
        ( Kind == present -> Voice = active ; Voice = passive ),
        update(Env0, env{form:participle(Kind, Inflection), voice:Voice, subject_head:Noun, subject_agr:agr(3, _, _), gap:used}, Env),
        clause_body(Phrase, clause{order:final, mood:dependent}, Env, Clause)
    },
    [late_adjective:Clause].

%!  adverb_phrase(+Env, +Role, +Phrase)// is semidet.
%   Phrase may be a single word.
adverb_phrase(Env, Role, word(wh(_, _, Use), From, To)) --> !,
    { word_target(Use, [], Target, Why) },
    (   { Target = relative(Preposition, Plain) }
    ->  (   { Env = env{antecedent:agr(_, Number, Gender), governor:Noun}, \+ satisfies(Noun, (country ; city ; name)) }
        ->  [Role:syn(pp, [prep:leaf(prep(Preposition), From-To, Why), obj:leaf(pron(relative, 3, Number, Gender, dat), From-To, Why)])]
        ;   [Role:leaf(word(Plain), From-To, Why)]
        )
    ;   { Role == degree }
    ->  [Role:leaf(word(Target), From-To, Why)]
    ;   [Role:syn(wh, [inner:leaf(word(Target), From-To, Why)])]
    ).
adverb_phrase(_, Role, word(Terminal, From, To)) --> !,
    { degree(Terminal, [], Degree) },
    adverb_word(Role, Degree, word(Terminal, From, To)).
adverb_phrase(Env, Role, syn(_, Daughters)) -->
    { compound_phrase(Daughters) }, !,
    { phrase(conjuncts(Daughters, adverb_phrase(Env), []), Parts) },
    [Role:syn(group, Parts)].
adverb_phrase(Env, Role, syn(Label, Daughters)) -->
    {   memberchk(head:word(Terminal, From, To), Daughters),
        degree(Terminal, Daughters, Degree),
        (   Terminal = adj(_, _)
        ->  phrase(adjective_phrase(inflection{declension:none}, Env, head, syn(adjp(pred), [head:word(Terminal, From, To)])), Head)
        ;   phrase(adverb_word(head, Degree, word(Terminal, From, To)), Head)
        ),
        phrase(foldl(adjective_part(Head, [], Env), Daughters), Parts)
    },
    (   { Label == advp(wh) } -> [Role:syn(wh, [inner:syn(advp, Parts)])] ; [Role:syn(advp, Parts)] ).

adverb_word(Role, Degree, word(Terminal, From, To)) -->
    (   { arg(1, Terminal, Use), word_target(Use, [], Target, Why) }
    ->  (   { Target = degree(_) }
        ->  [silent:leaf(silent, From-To, rule(comparative_ending))]
        ;   { Degree == pos }
        ->  [Role:leaf(word(Target), From-To, Why)]
        ;   [Role:leaf(adj(Target, Degree, none, _, _, _), From-To, Why)]
        )
    ;   copied_word(Role, word(Terminal, From, To))
    ).

:- module(fr_texts, [transfer_tree/2, surface_word/2, free_phrase//3, free_parts//2]).
:- encoding(utf8).

/** <module> Transfer into French of whole texts, headings and fragments

French phrases have these labels:

    * clause(Fronting, Order): Fronting is `wh` if a marked phrase must be fronted in it, and Order is `plain` or `question`
    * np(Kind, Agr): Kind is `person`, `thing` or `reflexive` for a personal pronoun, or `relative`, `negative`,
      `denied` (a subject with "not all") or `full`
    * pp(Preposition), where `dat` is the "à" of an indirect object
    * wh, around a question word or relative pronoun; coordination, group and text

Agr is agr(Person, Number, Gender). The Number of "vous" for one reader is `polite`.
 */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../english_trees').
:- use_module('../single_words').
:- use_module('../structure').
:- use_module(coordination).
:- use_module(adjectives).
:- use_module(clauses).
:- use_module(gerunds).
:- use_module(noun_phrases).
:- use_module(prepositions).
:- use_module(subordinates).
:- use_module(verb_forms).
:- use_module(verbs).

%!  transfer_tree(+English, -French) is semidet.
transfer_tree(English, syn(text, Daughters)) :-
    new_env(Env),
    phrase(free_phrase(Env, part, English), Daughters), !.

%!  surface_word(+Leaf, -Word) is det.
surface_word(Word, Word).

%!  free_parts(+Daughters, +Env)// is semidet.
free_parts([], _) --> [].
%   It runs, doesn't it?  ->  Il fonctionne, n'est-ce pas ?
free_parts([question_tag:word(_, From, _)|Daughters], Env) --> !,
    { append(_, [question_tag:word(pron(_, _, _), _, To)|Rest], Daughters) },
    [part:leaf(word('n’est-ce pas'), From-To, rule(question_tag))],
    free_parts(Rest, Env).
free_parts([Role:Phrase|Rest], Env) -->
    free_phrase(Env, Role, Phrase),
    free_parts(Rest, Env).

%!  free_phrase(+Env, +Role, +Phrase)// is semidet.
%   Transfers a phrase on which no other word puts a demand.
free_phrase(Env, Role, syn(Label, Daughters)) --> !,
    labelled(Label, syn(Label, Daughters), Env, Role), !.
free_phrase(_, Role, word(Terminal, From, To)) -->
    (   { lone_word(Terminal, Word, Why) }
    ->  [Role:leaf(Word, From-To, Why)]
    ;   untranslated(Role, word(Terminal, From, To))
    ).

labelled(Label, syn(_, Daughters), _, Role) -->
    { memberchk(Label, [text(_), fragments, aside, quotation(_), word]) }, !,
    { new_env(Env), phrase(free_parts(Daughters, Env), Parts) },
    [Role:syn(text, Parts)].
labelled(s(Mood), syn(_, Daughters), Env, Role) -->
    (   { compound_phrase(Daughters) }
    ->  {   ( Mood == command, prohibitions(Daughters, Each) -> Facts = [each_negated] ; Each = Daughters, Facts = [] ),
            phrase(coordinated_parts(Each, free_phrase(Env), Facts), Parts)
        },
        [Role:syn(group, Parts)]
    ;   { Mood == proportion }
    ->  { phrase(free_parts(Daughters, Env), Parts) },
        [Role:syn(group, Parts)]
    ;   { Mood == heading }
    ->  { phrase(foldl(heading_part(Env), Daughters), Parts) },
        [Role:syn(text, Parts)]
    ;   { main_clause(Mood, Daughters, Clause) },
        [Role:Clause]
    ).
labelled(clause(_), syn(_, Daughters), _, Role) -->
    { main_clause(report, Daughters, Clause) },
    [Role:Clause].
labelled(np(_), Phrase, Env, Role) -->
    { noun_phrase(Phrase, bare, Env, _, French) },
    [Role:French].
labelled(pp(_), Phrase, Env, Role) -->
    prepositional_phrase(default, Env, Role, Phrase).
labelled(adjp(_), Phrase, Env, Role) -->
    { Env = env{subject_agr:Agr} },
    adjective_phrase(Agr, Env, Role, Phrase).
labelled(advp(_), Phrase, Env, Role) -->
    adverb_phrase([Role], Env, Role, Phrase).
labelled(vp(Form), Phrase, Env, Role) -->
    (   { Form == base ; Form == finite }
    ->  { ( Form == base -> Mood = command ; Mood = subjectless ), main_clause(Mood, [pred:Phrase], Clause) },
        [Role:Clause]
    ;   { memberchk(Form-Wanted, [to-inf(pour), ing-ppr, passive-pp, en-pp, modal-pp]) },
        dependent(Wanted, Env, Role, Phrase)
    ).
labelled(proportion, syn(_, Daughters), Env, Role) -->
    proportion(Daughters, Env, Role).
%   with the engine running  ->  le moteur fonctionnant
labelled(absolute_clause, syn(_, [head:With|Daughters]), Env, Role) -->
    { memberchk(pred:syn(vp(English), _), Daughters), ( English == ing -> Form = ppr ; Form = passive ) },
    silent(absolute_clause, With),
    dependent(Form, Env, Role, syn(s, Daughters)).
labelled(adverbial_clause(_), Phrase, Env, Role) -->
    adverbial_clause(Env, Role, Phrase).
labelled(wh_clause(_), Phrase, Env, Role) -->
    wh_clause(Env, Role, Phrase).
labelled(that_clause, Phrase, Env, Role) -->
    that_clause(finite, Env, Role, Phrase).
labelled(relative_clause, Phrase, Env, Role) -->
    relative_clause(noun(agr(3, _, _), other), Env, Role, Phrase).

%   Do not open it or delete it.  ->  Ne l'ouvrez pas et ne le supprimez pas.
prohibitions([conjunct:First|Later], [conjunct:First|Negated]) :-
    First = syn(_, Daughters),
    memberchk(pred:Verbal, Daughters),
    shared_negation(Verbal, [conjunct:First|Later], Not),
    maplist(with_negation(Not), Later, Negated).

with_negation(Not, Daughter, Negated) :-
    (   Daughter = conjunct:syn(s(command), [pred:syn(Label, Verbal)]), Verbal = [head:word(v(_, _), _, _)|_]
    ->  Negated = conjunct:syn(s(command), [pred:syn(Label, [adverb:Not|Verbal])])
    ;   Negated = Daughter
    ).

%   Installing the system  ->  Installation du système
heading_part(Env, phrase:Phrase) -->
    { is_gerund(Phrase, Verbal) }, !,
    gerund(heading, Env, part, Verbal).
heading_part(Env, Role:Phrase) -->
    free_phrase(Env, Role, Phrase).

%   The citation form of a word that belongs to no phrase
lone_word(t(Word), word(Text), rule(function_word)) :- !,
    memberchk(Word-Text, [to-pour, that-que, of-de, for-pour, as-aussi, so-ainsi, the-le, with-avec, through-à, '\'s'-'']).
lone_word(Terminal, Word, Why) :-
    word_transfer(word(Terminal, _, _), [], Target, _, Why),
    citation(Terminal, Target, Word).

citation(_, none, word('')) :- !.
citation(_, modal(_, none), word('')) :- !.
citation(_, relative, word(qui)) :- !.
citation(Terminal, Target, verb(Lemma, Form, 3, sg, m)) :-
    ( Terminal = v(_, Inflection) ; Terminal = aux(_, Inflection, _) ),
    ( Target = modal(_, Verb) -> true ; Verb = Target ),
    verb_lemma(Verb, Lemma), !,
    ( memberchk(Inflection-Form, [base-inf, ing-ppr, ed-pp, en-pp]) -> true ; Form = pres ).
citation(_, Target, word(Text)) :-
    first_text(Target, Text).

first_text(Target, Text) :-
    (   atom(Target) -> Text = Target ; Target \= possessive(_), arg(1, Target, Inner), first_text(Inner, Text) ).

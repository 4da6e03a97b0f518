:- module(de_texts, [transfer_tree/2, surface_word/2, free_phrase//3]).
:- encoding(utf8).

/** <module> Transfer into German of whole texts, headings and fragments */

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
:- use_module(clauses).
:- use_module(gerunds).
:- use_module(negation).
:- use_module(noun_phrases).
:- use_module(prepositions).
:- use_module(subordinates).
:- use_module(verbs).

transfer_structure:and_word(und).

%!  transfer_tree(+English, -German) is semidet.
transfer_tree(English, syn(text, Daughters)) :-
    new_env(Env),
    phrase(free_phrase(Env, part, English), Daughters), !.

%!  surface_word(+Leaf, -Word) is det.
%   Settles what had to wait for the whole sentence: a possessive depends on the gender of its owner.
surface_word(possessive(agr(Person, Number, Gender), Standing, Case, OwnNumber, OwnGender), det(Lemma, Standing, Case, OwnNumber, OwnGender)) :- !,
    once(( member(Owner-Lemma, [3/sg/m-sein, 3/sg/nt-sein, 3/_/_-ihr, formal/_/_-'Ihr', 1/sg/_-mein, 1/pl/_-unser, 2/sg/_-dein, 2/pl/_-euer]),
           \+ Owner \= Person/Number/Gender
         )).
surface_word(Word, Word).

%!  free_phrase(+Env, +Role, +Phrase)// is semidet.
%   Transfers a phrase on which no other word puts a demand.
free_phrase(_, Role, word(t(Sign), From, To)) --> !,
    sign(Role, word(t(Sign), From, To)).
free_phrase(Env, Role, syn(Label, Daughters)) -->
    free_phrase(Label, Daughters, Env, Role), !.

free_phrase(text(_), Daughters, _, Role) -->
    { new_env(Env), phrase(text_parts(Daughters, Env), Parts) },
    [Role:syn(text, Parts)].
free_phrase(fragments, Daughters, Env, Role) -->
    { phrase(foldl(part(Env), Daughters), Parts) },
    [Role:syn(text, Parts)].
free_phrase(aside, Daughters, Env, Role) -->
    free_phrase(fragments, Daughters, Env, Role).
%   German puts the comma after the closing quote.
free_phrase(quotation(Type), [Open, inner:syn(Text, Inner0), Close], Env, Role) -->
    { Text = text(_), append(Inner, [sign:word(t(','), From, To)], Inner0) }, !,
    { Type == name -> Kind = quoted ; Kind = inner },
    free_phrase(fragments, [Open, Kind:syn(Text, Inner), Close, sign:word(t(','), From, To)], Env, Role).
free_phrase(quotation(name), [Open, inner:Inner, sign:Comma, Close], Env, Role) --> !,
    free_phrase(fragments, [Open, quoted:Inner, Close, sign:Comma], Env, Role).
free_phrase(quotation(name), [Open, inner:Inner, Close], Env, Role) --> !,
    free_phrase(fragments, [Open, quoted:Inner, Close], Env, Role).
free_phrase(quotation(_), Daughters, Env, Role) -->
    free_phrase(fragments, Daughters, Env, Role).
free_phrase(s(proportion), [condition:Condition, comma:Comma, result:Result], Env, Role) --> !,
    { phrase(( proportion(je, final, Env, Condition), sign(sign, Comma), proportion(desto, first, Env, Result) ), Parts) },
    [Role:syn(text, Parts)].
free_phrase(absolute_clause, Daughters, Env, Role) -->
    absolute_clause(Daughters, Env, Role).
free_phrase(s(Mood), Daughters, Env, Role) -->
    (   { compound_phrase(Daughters) }
    ->  { spread_negation(Daughters, Conjuncts, Facts), phrase(conjuncts(Conjuncts, free_phrase(Env), Facts), Parts) },
        [Role:syn(group, Parts)]
    ;   { Mood == heading }
    ->  { phrase(heading_parts(Daughters, Env), Parts) },
        [Role:syn(text, Parts)]
    ;   { main_clause(Mood, Daughters, Clause) },
        [Role:Clause]
    ).
free_phrase(np(Marker), Daughters, Env, Role) -->
    { noun_phrase(syn(np(Marker), Daughters), nom, Env, _, Phrase) },
    [Role:Phrase].
free_phrase(pp(Preposition), Daughters, Env, Role) -->
    adjunct_pp(syn(pp(Preposition), Daughters), place, Env, Role).
free_phrase(adjp(Use), Daughters, Env, Role) -->
    adjective_phrase(inflection{declension:none}, Env, Role, syn(adjp(Use), Daughters)).
free_phrase(advp(Kind), Daughters, Env, Role) -->
    adverb_phrase(Env, Role, syn(advp(Kind), Daughters)).
free_phrase(vp(Form), Daughters, Env, Role) -->
    free_verb_phrase(Form, syn(vp(Form), Daughters), Env, Role).
free_phrase(adverbial_clause(Kind), Daughters, Env, Role) -->
    adverbial_clause([], Env, Role, syn(adverbial_clause(Kind), Daughters)).
free_phrase(wh_clause(Kind), Daughters, Env, Role) -->
    wh_clause(Env, Role, syn(wh_clause(Kind), Daughters)).
free_phrase(that_clause, Daughters, Env, Role) -->
    that_clause(Env, Role, syn(that_clause, Daughters)).
free_phrase(relative_clause, Daughters, Env, Role) -->
    relative_clause(agr(3, sg, nt), Env, Role, syn(relative_clause, Daughters)).
free_phrase(word, [head:word(Terminal, From, To)], _, Role) -->
    (   { Terminal = t(Sign) }
    ->  (   { atom_length(Sign, 1), \+ char_type(Sign, alnum) }
        ->  sign(Role, word(Terminal, From, To))
        ;   [Role:leaf(token('', nom), From-To, copied)]
        )
    ;   { lone_word(Terminal, Word, Why) }
    ->  [Role:leaf(Word, From-To, Why)]
    ;   copied_word(Role, word(Terminal, From, To))
    ).

%   je länger Sie warten, desto schlimmer wird es
proportion(Marker, Order, Env0, syn(_, [marker:word(_, From, To)|Daughters])) -->
    [intro:leaf(word(Marker), From-To, rule(proportion))],
    (   { memberchk(quantity:word(det(Use), Start, End), Daughters) }
    ->  { word_target(Use, [alone], inv(Text), Why) },
        [degree:leaf(word(Text), Start-End, Why)]
    ;   []
    ),
    { memberchk(fronted:Fronted, Daughters) },
    (   { Fronted = syn(np(_), _) } -> { noun_phrase(Fronted, no_article(nom), Env0, Agr, Noun) }, [fronted:Noun]
    ;   free_phrase(Env0, fronted, Fronted)
    ),
    (   { memberchk(body:Body, Daughters) }
    ->  {   update(Env0, env{form:finite(_), gap:used, subject_agr:Agr}, Env),
            clause_body(Body, clause{order:Order, mood:dependent}, Env, Clause)
        },
        [body:Clause]
    ;   { memberchk(subj:Subject, Daughters) }
    ->  free_phrase(Env0, subj, Subject)
    ;   []
    ).

text_parts([], _) --> [].
text_parts([question_tag:word(_, From, _)|Daughters], Env) --> !,
    { append(_, [question_tag:word(pron(_, _, _), _, To)|Rest], Daughters) },
    [part:leaf(word(oder), From-To, rule(question_tag))],
    text_parts(Rest, Env).
text_parts([stop:word(t(','), From, To), close:Quote|Rest], Env) --> !,
    text_parts([close:Quote, sign:word(t(','), From, To)|Rest], Env).
text_parts([report:Report|Rest], Env0) --> !,
    { update(Env0, env{form:finite(_), gap:used}, Env), clause_body(Report, clause{order:first, mood:statement}, Env, Clause) },
    added(sign, punct(',', added), reporting_clause),
    [part:Clause],
    text_parts(Rest, Env0).
text_parts([Daughter|Rest], Env) -->
    part(Env, Daughter),
    text_parts(Rest, Env).

%   A name in quotes has no article, and a command there is a label: „Datei speichern“.
part(Env, quoted:syn(np(Marker), Daughters)) --> !,
    heading_part(Env, phrase:syn(np(Marker), Daughters)).
part(_, quoted:syn(text(command), [part:syn(s(command), [pred:Verbal])])) --> !,
    { main_clause(label, [pred:Verbal], Clause) },
    [inner:Clause].
part(Env, Role:Phrase) -->
    free_phrase(Env, Role, Phrase).

%   for example, a file  ->  zum Beispiel eine Datei
heading_parts([front:Adverb, comma:Comma|Rest], Env) -->
    { Adverb = syn(advp(sentence), _) }, !,
    part(Env, front:Adverb),
    silent(english_comma, Comma),
    foldl(heading_part(Env), Rest).
heading_parts(Daughters, Env) -->
    foldl(heading_part(Env), Daughters).

%   Having trouble?  ->  Haben Sie Probleme?
heading_part(_, phrase:Phrase) -->
    { setting(asking), is_gerund(Phrase, Verbal), question_to_reader(Verbal, Clause) }, !,
    [part:Clause].
heading_part(Env, phrase:Phrase) -->
    { is_gerund(Phrase, Verbal) }, !,
    free_verb_phrase(ing, Verbal, Env, part).
heading_part(Env, phrase:syn(np(Marker), Daughters)) --> !,
    { noun_phrase(syn(np(Marker), Daughters), no_article(nom), Env, _, Phrase) },
    [part:Phrase].
%   How to reset it  ->  So setzen Sie es zurück
heading_part(_, phrase:syn(wh_clause(infinitive), [fronted:word(wh(_, _, Use), From, To), body:Verbal])) -->
    { lemma(Use, how), instruction(Verbal, Clause) }, !,
    [part:leaf(word(so), From-To, rule(procedure_heading)), part:Clause].
%   Used to identify the client.  ->  Wird verwendet, um den Client zu identifizieren.
heading_part(Env0, phrase:Phrase) -->
    {   \+ setting(telegraphic), \+ setting(message), Phrase = syn(vp(passive), [head:word(_, 1, _)|Rest]),
        ( memberchk(purpose:_, Rest) ; memberchk(inf:_, Rest) ; memberchk(agent:_, Rest) ; memberchk(adjunct:syn(adverbial_clause(_), _), Rest) )
    }, !,
    { participle_phrase(Phrase, Env0, Clause) },
    added(part, word(wird), subjectless_passive),
    [part:Clause].
heading_part(_, intro:word(conj(Use, _), From, To)) --> !,
    { word_target(Use, [], Text, Why) },
    [intro:leaf(word(Text), From-To, Why)].
heading_part(Env, purpose:Phrase) --> !,
    purpose_clause(Env, part, Phrase).
%   Thank you for contacting us.  ->  Vielen Dank, dass Sie uns kontaktiert haben.
heading_part(Env0, phrase:syn(pp(for), [head:word(_, From, To), obj:Object])) -->
    { From > 1, is_gerund(Object, Verbal), Verbal = syn(_, [_, _, _|_]) }, !,
    {   addressee(Agr),
        update(Env0, env{form:finite(pres), force:anterior, subject_head:addressee, subject_agr:Agr}, Env),
        clause_body(Verbal, clause{order:final, mood:dependent, missing:pronoun(Agr)}, Env, Clause)
    },
    [part:syn(subordinate(complement(From-To)), [body:Clause])].
heading_part(Env, phrase:syn(pp(for), Daughters)) --> !,
    (   { Daughters = [_, obj:syn(np(marker{kind:gerund}), _)] }
    ->  slot_pp(pc(für, acc), Env, _, part, syn(pp(for), Daughters))
    ;   part(Env, part:syn(pp(for), Daughters))
    ).
heading_part(Env, Daughter) -->
    part(Env, Daughter).

%   Skipping %s  ->  %s wird übersprungen
free_verb_phrase(ing, Phrase, Env0, Role) -->
    {   setting(message), verb_daughters(Phrase, Daughters), \+ memberchk(shared:_, Daughters),
        ( memberchk(obj:_, Daughters) ; memberchk(inf:_, Daughters) )
    }, !,
    {   update(Env0, env{form:finite(pres), voice:demoted}, Env),
        clause_body(Phrase, clause{order:second, mood:impersonal}, Env, Clause)
    },
    (   { Clause = syn(_, Parts), memberchk(subj:_, Parts) } -> [] ; added(Role, word(es), impersonal_passive) ),
    [Role:Clause].
%   Using the shell  ->  Verwenden der Shell
free_verb_phrase(ing, Phrase, Env, Role) --> !,
    { gerund_phrase(Phrase, nom, no_article, Env, German) },
    [Role:German].
%   To add a user:  ->  So fügen Sie einen Benutzer hinzu:
free_verb_phrase(to, Phrase, Env, Role) --> !,
    (   { setting(lead_in) }
    ->  { instruction(Phrase, Clause) },
        added(Role, word(so), procedure_heading),
        [Role:Clause]
    ;   infinitive_clause(Env, Role, Phrase)
    ).
free_verb_phrase(Form, Phrase, Env, Role) -->
    { memberchk(Form, [passive, en]) }, !,
    { participle_phrase(Phrase, Env, Clause) },
    [Role:Clause].
free_verb_phrase(Form, Phrase, _, Role) -->
    { ( Form == base -> Mood = command ; Mood = subjectless ), main_clause(Mood, [pred:Phrase], Clause) },
    [Role:Clause].

%   The citation form of a word that belongs to no phrase.
lone_word(Terminal, Word, Why) :-
    (   Terminal = wh(_, _, Use) -> true ; Terminal = v(Verb, _) -> frames(Verb, [frame(Use, _, _)|_]) ; arg(1, Terminal, Use) ),
    word_target(Use, [], Target, Why),
    citation(Terminal, Target, Word).

citation(det(_), Target, det(Target, none, nom, sg, f)) :- atom(Target), !.
citation(wh(_, _, _), relative, word(das)) :- !.
citation(Terminal, Target, Word) :-
    ( Terminal = v(_, Inflection) ; Terminal = aux(_, Inflection, _) ), !,
    (   Target == none -> Word = word('')
    ;   ( Target = modal(_, Inner) -> true ; Inner = Target ),
        verb_parts(Inner, _, Lemma, _),
        (   ( Inflection == s ; Inflection = modal(_) ) -> Word = verb(Lemma, pres, 3, sg, _)
        ;   ( Inflection == ed ; Inflection == en ) -> Word = verb(Lemma, pp, _, _, _)
        ;   Word = verb(Lemma, inf, _, _, _)
        )
    ).
citation(_, gen, word(von)) :- !.
citation(_, Target, word(Text)) :-
    (   atom(Target) -> Text = Target ; arg(1, Target, Text), atom(Text) ).

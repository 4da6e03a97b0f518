% Subjects that English leaves out.
:- encoding(utf8).

%   bevor den Wagen kauft  ->  bevor sie den Wagen kauft
subcl ::
    syn(Clause = clause{missing:pronoun(Agr)}, Daughters)
    ===> syn(Clause, [subj:Pronoun|Daughters])
    :- added_pronoun(personal, Agr, subcl, Pronoun).

%   wie es tut  ->  wie man es tut
generic_subject ::
    syn(Clause = clause{missing:man}, Daughters)
    ===> syn(Clause, [subj:Pronoun|Daughters])
    :- added_pronoun(man, agr(3, sg, m), generic_subject, Pronoun).

%   ausgegeben wird  ->  der ausgegeben wird
relative_subject ::
    syn(Clause = clause{missing:relative(Agr)}, Daughters)
    ===> syn(Clause, [intro:Pronoun|Daughters])
    :- added_pronoun(relative, Agr, relative_subject, Pronoun).

%   speichern die Datei  ->  speichern Sie die Datei
imperative_subject ::
    syn(Clause = clause{mood:command}, Daughters)
    ===> syn(Clause, [subj:Pronoun|Daughters])
    :- memberchk(finite:Verb, Daughters),
       last_verb(Verb, Last),
       ( Last = leaf(verb(_, imp, formal, _, _), _, _) ; Last = leaf(_, _, unknown), setting(formality(formal)) ),
       added_pronoun(personal, agr(formal, pl, m), imperative_subject, Pronoun).

added_pronoun(Lemma, Agr, Rule, syn(nominal{kind:pronoun, case:nom, agr:Agr}, [head:leaf(Word, none, rule(Rule))])) :-
    Agr = agr(Person, Number, Gender),
    Word = pron(Lemma, Person, Number, Gender, nom).

last_verb(syn(verbs, Daughters), Verb) :- !,
    memberchk(last:Verb, Daughters).
last_verb(Verb, Verb).

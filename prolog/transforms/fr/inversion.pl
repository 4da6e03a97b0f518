% The subject of a question or of a reporting clause follows its verb.
:- encoding(utf8).

%   vous voulez  ->  voulez-vous
pronoun_inversion ::
    syn(clause(Fronting, Order), [...(Left), subj:Subject, ...(Right)])
    ===> syn(clause(Fronting, plain), [...(Left), ...(Before), Verb, ...(Joined), ...(After)])
    :- Order \== plain,
       Subject = syn(np(Kind, agr(Person, Number, _)), _),
       memberchk(Kind, [person, thing]),
       first_verb(Right, Before, Verb, After),
       \+ ( Person-Number == 1-sg, Verb = verb(_):_, Order == question ),
       phrase(hyphenated(subj:Subject), Joined).

%   où le fichier est  ->  où est le fichier       Jean a dit  ->  a dit Jean
noun_inversion ::
    syn(clause(Fronting, Order), [...(Left), subj:Subject, ...(Verbs)])
    ===> syn(clause(Fronting, plain), [...(Left), ...(Verbs), subj:Subject])
    :- (   Order == report -> true
       ;   Order == question, Subject = syn(np(full, _), _), memberchk(wh:Word, Left),
           Word \= syn(_, [inner:leaf(word(pourquoi), _, _)]),
           forall(member(Daughter, Verbs), ( verb_kind(Daughter, _) ; Daughter = joined:_ ; Daughter = fixed:_ ))
       ).

%   le serveur lit le fichier  ->  le serveur lit-il le fichier
complex_inversion ::
    syn(clause(Fronting, question), [...(Left), subj:Subject, ...(Right)])
    ===> syn(clause(Fronting, plain), [...(Left), subj:Subject, ...(Before), Verb, ...(Joined), ...(After)])
    :- Subject = syn(np(Kind, agr(Person, Number, Gender)), _),
       memberchk(Kind, [full, negative]),
       \+ memberchk(wh:syn(_, [inner:syn(_, [head:leaf(word(que), _, _)])]), Left),
       first_verb(Right, Before, Verb, After),
       phrase(hyphenated(resumed:leaf(pron(subj, Person, Number, Gender), none, rule(complex_inversion))), Joined).

%   je lis le fichier  ->  est-ce que je lis le fichier
est_ce_que ::
    syn(clause(Fronting, question), [...(Left), subj:Subject, ...(Right)])
    ===> syn(clause(Fronting, plain), [...(Left), marker:leaf(word('est-ce que'), none, rule(est_ce_que)), subj:Subject,
      ...(Right)]).

% Noun phrases and adjectives. The article comes from the note that the referent tracker left on the noun.
:- encoding(utf8).

noun_phrase([head:word(pron(Use, Person, Form), From, To)], Around, syn(Label, [head:leaf(Word, From-To, Why)])) :- !,
    Around = around{subject:Subject, antecedent:Antecedent, case:Case, agr:Agr},
    (   Case == nom -> Function = subject ; Function = object ),
    Form = form(_, Count, _),
    (   isa(Antecedent, human) -> Facts = [Case, Count, human(Function)] ; Facts = [Case, Count] ),
    word_target(Use, Facts, Chosen, Why),
    (   Chosen = singular(Target) -> Agr = agr(3, sg, '')
    ;   Target = Chosen,
        (   Target == reflexive, Subject \== none -> Agr = Subject
        ;   isa(Use, relative), Around = around{antecedent_agr:Agr} -> true
        ;   pronoun_agr(Use, Person, Form, From, Agr)
        )
    ),
    Agr = agr(Own, Number, Gender),
    (   Target == personal -> Word = pron(Function, Own, Number, Gender, '', '')
    ;   Target == reflexive -> Word = pron(reflexive, Own, Number, Gender, '', '')
    ;   Word = word(Target)
    ),
    once(( member(Kind, [negative, relative, personal]), isa(Use, Kind) ; Kind = pronoun )),
    Label = svo_np{kind:Kind, article:none, agr:Agr},
    ignore(note(From, note{agr:Agr})).
noun_phrase(Daughters, Around, syn(Label, Own)) :-
    memberchk(head:word(n(Noun, form(_, Written, Russian)), From, To), Daughters),
    (   memberchk(number:word(num(Numeral, _), _, _), Daughters), \+ isa(Noun, mass) -> ( Numeral == one -> Count = sg ; Count = pl )
    ;   Written == pl -> Count = pl
    ;   Count = sg
    ),
    noun(Noun, Count, Form, Word, Number, Gender, Why),
    (   isa(Noun, human) -> ( isa(Noun, female) -> Sex = f ; sex(Russian, Sex) ) ; Sex = Gender ),
    Around = around{agr:Agr},
    Agr = agr(3, Number, Sex),
    ignore(note(From, note{agr:Agr})),
    Label = svo_np{kind:noun, article:Article, agr:Agr, gender:Gender, declension:Declension, form:Form},
    update(Around, around{type:subordinate, agr:agr(3, Number, Gender), declension:Declension, time:own}, Inner),
    phrase(( article(Noun, From, Daughters, Inner, Article),
             foldl(noun_part(Noun-leaf(Word, From-To, Why), Inner), Daughters)
           ), Own).

sex(masc, m) :- !.
sex(fem, f) :- !.
sex(_, '').

%   Он прочитал [её]: "it", if it stands for a thing
pronoun_agr(Use, Person, form(_, Written, Gender), Position, agr(Person, Number, Own)) :-
    (   Written == pl -> Number = pl ; Number = sg ),
    (   thing_gender(Position, Own) -> true
    ;   Gender == neut -> Own = neuter
    ;   isa(Use, personal) -> sex(Gender, Own)
    ;   Own = ''
    ).

thing_gender(Position, Gender) :-
    note(Position, note{antecedent:Found}),
    nonvar(Found),
    Found = referent(agr(_, _, Gender), Head),
    \+ isa(Head, human),
    nonvar(Gender).

noun(Noun, Count, Form, Word, Number, Gender, Why) :-
    (   \+ integer(Noun) -> Word = token(''), Number = Count, Gender = '', Why = copied
    ;   entry_use(Noun, Use), word_target(Use, [Count], Target, Why)
    ->  (   Target = Lemma/Gender/Plural -> true ; Target = Lemma/Plural -> Gender = '' ; Lemma = Target, Gender = '', Plural = '' ),
        (   Plural == none -> Number = sg ; Number = Count ),
        (   isa(Noun, name) -> Word = word(Lemma) ; Word = noun(Lemma, Gender, Plural, Number, Form) )
    ;   Number = Count, Gender = '',
        (   isa(Noun, name) -> lemma(Noun, Lemma), Word = name(Lemma), Why = rule(transliteration) ; Word = token(''), Why = unknown )
    ).

article(Noun, Position, Daughters, Around, Article) -->
    { note(Position, note{article:Value, reason:Reason, cues:Cues, supplied:Supplied}), Around = around{subject:Subject, case:Case} },
    (   { member(det:word(det(Use, _), _, _), Daughters), isa(Use, definite) } -> { Article = determined }
    ;   { member(det:word(det(Use, _), _, _), Daughters), isa(Use, total) } -> { Article = definite }
    ;   { var(Value) ; isa(Noun, name) ; memberchk(genitive:Owner, Daughters), is_fronted(Owner) } -> { Article = none }
    ;   { isa(Noun, title), Daughters = [head:_, name:_] } -> { Article = title }
    %   Я встретил соседа: "my neighbour"
    ;   { isa(Noun, relation), Case \== nom, Subject = agr(_, _, Sex), Sex \== neuter, subtract(Cues, [created, restricted, named], Cues) }
    ->  { Article = determined, possessive(own, Subject, Around, Word) },
        added(det, Word, close_relation)
    ;   { Case == the, Value == none } -> { Article = definite }
    ;   { Case == bare, Daughters = [_], Reason == first_mention } -> { Article = pseudo }
    ;   { Value == indefinite, isa(Noun, mass) } -> { Article = none }
    ;   { Value == indefinite, isa(Noun, title), memberchk(role(pred), Cues), Daughters = [_] } -> { Article = role }
    ;   { Article = Value }
    ),
    { var(Value) -> true ; Supplied = supplied(Article, Reason) }.

possessive(Form, agr(Person, Number, Gender), around{agr:agr(_, OwnedNumber, OwnedGender)},
           pron(Form, Person, Number, Gender, OwnedNumber, OwnedGender)).

noun_part(_-Leaf, _, head:_) --> !,
    [head:Leaf].
noun_part(Noun-_, Around, det:word(det(Use, _), From, To)) --> !,
    {   Around = around{subject:Subject, agr:agr(_, Number, Gender)},
        findall(mass, isa(Noun, mass), Facts),
        word_target(Use, [Number|Facts], Target, Why),
        (   Target == own -> ( Subject == none -> Owner = agr(3, sg, m) ; Owner = Subject ), possessive(own, Owner, Around, Word)
        ;   Target = possessive(Person, Count, Written)
        ->  ( thing_gender(From, Sex) -> true ; Sex = Written ),
            possessive(possessive, agr(Person, Count, Sex), Around, Word)
        ;   Target = adjective(Text) -> Word = word(Text)
        ;   Word = det(Target, Number, Gender)
        ),
        ( Target = adjective(_) -> Role = adjective ; isa(Use, total) -> Role = predet ; Role = det )
    },
    [Role:leaf(Word, From-To, Why)].
noun_part(Noun-_, _, number:word(num(Use, _), From, To)) --> !,
    {   integer(Use)
    ->  findall(mass, isa(Noun, mass), Facts), word_target(Use, Facts, Text, Why), Leaf = leaf(word(Text), From-To, Why)
    ;   Leaf = leaf(token(''), From-To, copied)
    },
    [number:Leaf].
noun_part(_, _, unit:word(Terminal, From, To)) --> !,
    { arg(1, Terminal, Use), word_target(Use, [], Text, Why) },
    [number:leaf(suffix(unit, Text), From-To, Why)].
%   сын [которой]: "whose son"
noun_part(_, _, genitive:syn(np, [head:word(pron(Use, _, _), From, To)])) -->
    { isa(Use, relative) }, !,
    { word_target(Use, [owner], Text, Why) },
    [det:syn(possessor, [owner:leaf(word(Text), From-To, Why)])].
noun_part(_, _, comma:Word) --> !,
    silent(comma, Word).
noun_part(_, Around, adjective:Phrase) --> !,
    part(Around, adjective, Phrase).
noun_part(Noun-_, Around, genitive:Phrase) --> !,
    {   phrase_head(Phrase, Head),
        Phrase = syn(_, Daughters),
        update(Around, around{case:acc, agr:_}, Inner)
    },
    (   { isa(Head, animate), ( last(Daughters, head:_) ; last(Daughters, name:_) ) }
    ->  { phrase(( part(Inner, owner, Phrase), added(suffix, suffix(genitive), genitive) ), Own) },
        [det:syn(possessor, Own)]
    ;   { isa(Noun, concrete), \+ isa(Head, animate), \+ isa(Head, mass) }
    ->  marked(function(part_of), genitive, Phrase, Inner)
    ;   marked(function(of), genitive, Phrase, Inner)
    ).
noun_part(Noun-_, Around, Role:Phrase) -->
    { Around = around{agr:Agr}, update(Around, around{antecedent:Noun, antecedent_agr:Agr, agr:_}, Inner) },
    part(Inner, Role, Phrase).

adjective_part(Daughters, Around, head:word(adj(Adjective, Own, _), From, To)) --> !,
    {   Around = around{agr:agr(_, Number, Gender), declension:Declension},
        ignore(Number = sg),
        (   memberchk(degree:word(qual(Qualifier), _, _), Daughters), word_target(Qualifier, [], degree(Degree), _) -> true ; Degree = Own ),
        entry_use(Adjective, Use),
        (   word_target(Use, [Degree], Lemma, Why) -> Word = adj(Lemma, Degree, Declension, Number, Gender) ; Word = token(''), Why = unknown )
    },
    [head:leaf(Word, From-To, Why)].
adjective_part(_, Around, standard:Phrase) --> !,
    marked(function(than), standard, Phrase, Around).
adjective_part(_, _, _:Word) -->
    (   { Word = word(qual(Use), _, _), \+ word_target(Use, [], degree(_), _) } -> lone_word(Word) ; silent(comparison, Word) ).

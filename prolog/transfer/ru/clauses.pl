% Clauses. The verb's entry says which phrase becomes the subject, and how the others are marked.
:- encoding(utf8).

%   A phrase that was raised out of an infinitive is translated there, where it gets its case.
clause(Daughters, Around, Tree) :-
    selectchk(raised:syn(_, Raised), Daughters, Others), !,
    selectchk(inf:syn(infinitive, Own), Others, inf:syn(infinitive, All), Lowered),
    append(Own, Raised, All),
    clause(Lowered, Around, Tree).
clause(Daughters, Around, syn(svo_clause{type:Type, verb:Kind, voice:Voice}, Own)) :-
    memberchk(frame:Use, Daughters),
    memberchk(head:word(v(_, Tense, Russian), From, To), Daughters),
    findall(Role-Head, ( member(Role:Phrase, Daughters), phrase_head(Phrase, Head) ), Facts),
    (   choose(Use, Facts, Listed, Target, Why) -> true ; Listed = [], Target = unknown, Why = unknown ),
    (   isa(Use, copula) -> Cases = [oblique(dat)-function(felt_by)|Listed] ; Cases = Listed ),
    Around = around{type:Given, subject:Outer, agr:Subject, time:Time},
    clause_type(Given, Type),
    (   Tense == passive -> Voice = passive ; Voice = active ),
    verb_form(Tense, Given, Time, Daughters, Form),
    (   memberchk(Form, [past, cond]) -> Now = past ; Form == inf -> Now = Time ; Now = own ),
    Subject = agr(Person, Number, _),
    update(Around, around{type:subordinate, subject:Subject, case:acc, agr:_, time:Now}, Inner),
    (   select(Written:Phrase, Daughters, Others), target_case(Written, Cases, nom)
    ->  ( Given == object_infinitive -> Case = acc ; Case = nom ),
        update(Around, around{case:Case, time:own}, Nominative),
        subject_role(Phrase, Use, From, Daughters, SubjectRole),
        phrase(unmarked(Nominative, SubjectRole, Phrase), Own, Later)
    ;   Others = Daughters,
        omitted_subject(Russian, Tense, Outer, Subject),
        phrase(supplied_subject(Given, Tense, Use, Subject), Own, Later)
    ),
    (   Daughters = [frame:_, First|_], Others = [frame:_, Next|_], First == Next -> Place = first ; Place = later ),
    phrase(( verb(Target, Form-Person-Number, From-To, Why, Subject, Kind),
             ( { Russian = agr(_, _, absent) } -> added(neg, function(not), negative_verb) ; [] ),
             ( { Given == object_infinitive } -> added(marker, function(infinitive), infinitive_marker) ; [] ),
             dependents(Others, Place, Cases, Type, Inner)
           ), Later).

clause_type(shared(_), shared) :- !.
clause_type(Given, subordinate) :-
    memberchk(Given, [condition, wish, purpose]), !.
clause_type(object_infinitive, infinitive) :- !.
clause_type(Type, Type).

%   Если он придёт: "if he comes"       Он сказал, что придёт: "that he would come"
verb_form(Written, Given, Time, Daughters, Form) :-
    (   Given = shared(Type) -> true ; Type = Given ),
    (   memberchk(auxiliary:word(v(_, Tense, _), _, _), Daughters) -> true ; Written == passive -> Tense = pres ; Tense = Written ),
    (   ( Tense == inf ; Type == object_infinitive ) -> Form = inf
    ;   Type == wish -> ( Time == past -> Form = past_wish ; Form = wish )
    ;   Type == purpose -> ( Time == past -> Form = cond ; Form = fut )
    ;   Type == condition -> ( Tense == fut -> Form = pres ; Form = Tense )
    ;   memberchk(_:syn(advp(conditional), _), Daughters) -> Form = cond
    ;   Time == past, memberchk(Tense-Shifted, [pres-past, fut-cond]) -> Form = Shifted
    ;   Form = Tense
    ).

target_case(Role, Cases, Case) :-
    (   memberchk(Role-Own, Cases), Own \== default -> Case = Own ; default_case(Role, Default) -> Case = Default ; Case = same ).

default_case(subj, nom).
default_case(obj, acc).
default_case(obj(_), acc).
default_case(iobj, dat).
default_case(inf, to).
default_case(agent, function(by)).
default_case(oblique(ins), function(with)).
default_case(oblique(dat), function(for)).

subject_role(Phrase, Use, Verb, Daughters, Role) :-
    (   is_fronted(Phrase) -> Role = wh_subj
    ;   isa(Use, existence) -> Role = late_subj
    ;   span(Phrase, From-_), From >= Verb, \+ memberchk(pred:_, Daughters), \+ ( member(_:Other, Daughters), is_fronted(Other) )
    ->  Role = late_subj
    ;   Role = subj
    ).

is_fronted(syn(Label, Daughters)) :-
    (   Label == pp -> memberchk(obj:Object, Daughters), is_fronted(Object)
    ;   memberchk(genitive:Owner, Daughters), is_fronted(Owner) -> true
    ;   Label \== clause, Label \== infinitive, member(_:word(Terminal, _, _), Daughters), Terminal \= t(_), arg(1, Terminal, Use), satisfies(Use, (wh ; relative))
    ), !.

%   A verb in the past tense does not show its person, so it goes on with the subject above it.
omitted_subject(agr(Person, Number, Gender), Tense, Outer, Subject) :-
    (   Tense == imp -> Subject = agr(2, Number, '')
    ;   Tense == inf, Outer \== none -> Subject = Outer
    ;   Outer = agr(Known, Count, _), memberchk(Person, [any, Known]), memberchk(Number, [any, Count]), Gender \== neut -> Subject = Outer
    ;   ( Person == any -> Own = 3 ; Own = Person ),
        ( Number == pl -> Count = pl ; Count = sg ),
        ( Person == 3 -> Sex = m ; Gender == neut -> Sex = neuter ; Own == 3, Gender == any -> Sex = neuter ; sex(Gender, Sex) ),
        Subject = agr(Own, Count, Sex)
    ).

supplied_subject(Type, Tense, Use, agr(Person, Number, Gender)) -->
    (   { Tense == imp ; Type == infinitive ; Type = shared(_) }
    ->  []
    ;   { isa(Use, impersonal) }
    ->  added(subj, function(one), omitted_subject)
    ;   added(subj, pron(subject, Person, Number, Gender, '', ''), omitted_subject)
    ).

%   verb(+Target, +Features, +Span, +Why, +Subject, -Kind)//
verb(unknown, _, Span, unknown, _, plain) --> !,
    [verb:leaf(token(''), Span, unknown)].
verb(not(Verb), Features, Span, Why, Subject, Kind) --> !,
    verb(Verb, Features, Span, Why, Subject, Kind),
    added(neg, function(not), negative_verb).
verb('#'(Verb, Particle), Features, Span, Why, Subject, Kind) --> !,
    verb(Verb, Features, Span, Why, Subject, Kind),
    (   { Particle == self, Subject = agr(Person, Number, Gender) }
    ->  [particle:leaf(pron(reflexive, Person, Number, Gender, '', ''), Span, Why)]
    ;   [particle:leaf(word(Particle), Span, Why)]
    ).
%   будет читать: the entry gives the auxiliary itself
verb(future(Verb), Form-Agr-Number, Span, Why, Subject, modal) --> !,
    { Form == cond -> Own = past ; Own = pres },
    verb(Verb, Own-Agr-Number, Span, Why, Subject, _).
verb(Marked, Features, Span, Why, Subject, Kind) -->
    { Marked =.. [Kind, Verb], memberchk(Kind, [modal, copula]) }, !,
    verb(Verb, Features, Span, Why, Subject, _).
verb(Verb, Form-Person-Number, From-To, Why, _, plain) -->
    { ( Verb = Lemma/Conjugation -> true ; Lemma = Verb, Conjugation = '' ), ( From == To -> Span = none ; Span = From-To ) },
    [verb:leaf(verb(Lemma, Conjugation, Form, Person, Number), Span, Why)].

%   Place is `first` for what opens the clause.
dependents([], _, _, _, _) --> [].
dependents([Role:Tree|Daughters], Place, Cases, Type, Around) -->
    (   { Role == frame } -> { Next = Place }
    ;   { Next = later },
        (   { Role == head } -> []
        ;   { Role == comma ; Role == auxiliary } -> silent(Role, Tree)
        ;   { Tree = syn(advp(conditional), _) } -> silent(conditional, Tree)
        ;   { Role == neg } -> particle(neg, Tree)
        ;   { Role == polar } -> ( { Type == question } -> silent(polar_question, Tree) ; particle(wh, Tree) )
        ;   {   target_case(Role, Cases, Case),
                Around = around{time:Time},
                ( ( Role == fin ; Role == inf ; is_wish(Tree) ) -> Shift = Time ; Shift = own ),
                update(Around, around{agr:_, time:Shift}, Own)
            },
            dependent(Case, Role, Tree, Place, Own)
        )
    ),
    dependents(Daughters, Next, Cases, Type, Around).

particle(Role, word(Terminal, From, To)) -->
    { arg(1, Terminal, Use), word_target(Use, [], Text, Why) },
    [Role:leaf(word(Text), From-To, Why)].

is_wish(syn(subordinate, [head:word(subconj(Use), _, _)|_])) :-
    isa(Use, wish).

%   [Кому] он дал книгу? "To whom"
dependent(dat, _, Tree, _, Around) -->
    { is_fronted(Tree) }, !,
    marked(function(to), wh, Tree, Around).
dependent(Case, Written, Tree, Place, Around) -->
    { (   is_fronted(Tree) -> Role = wh ; target_role(Case, Written, Tree, Place, Role) ) },
    marked(Case, Role, Tree, Around).

target_role(Case, _, _, _, obj) :-
    memberchk(Case, [acc, bare, the]), !.
target_role(dat, _, _, _, iobj) :- !.
target_role(_, Role, _, _, Role) :-
    memberchk(Role, [pred, inf, fin]), !.
target_role(_, Written, Tree, Place, Role) :-
    (   Tree = syn(advp(frequency), _) -> Role = adverb
    ;   Place == first, opens_clause(Written, Tree) -> Role = front
    ;   Tree = syn(advp(sentence), _) -> Role = adverb
    ;   Tree = syn(subordinate, _) -> Role = tail
    ;   ( Tree = syn(advp(time), _) ; phrase_head(Tree, Head), isa(Head, time) ) -> Role = time
    ;   Written == adjunct, Tree \= syn(advp(manner), _) -> Role = adjunct
    ;   Role = pobj
    ).

opens_clause(adjunct, Tree) :-
    Tree \= syn(advp(manner), _).

marked(pc(Text), Role, Tree, Around) --> !,
    (   { Tree = syn(pp, [head:word(_, From, To), obj:Object]) }
    ->  { Leaf = leaf(word(Text), From-To, rule(governed_preposition)) }
    ;   { Tree = syn(np, _), Object = Tree, Leaf = leaf(word(Text), none, rule(governed_preposition)) }
    ),
    { with_preposition(Leaf, Object, Around, Phrase) },
    [Role:Phrase].
marked(function(Meaning), Role, Tree, Around) --> !,
    { with_preposition(leaf(function(Meaning), none, rule(case_as_preposition)), Tree, Around, Phrase) },
    [Role:Phrase].
%   хочу, [чтобы он пришёл]: "want him to come"
marked(object_infinitive, Role, Tree, Around) -->
    { is_wish(Tree) }, !,
    { Tree = syn(_, [head:Conjunction, body:Body]), update(Around, around{type:object_infinitive}, Inner) },
    silent(object_infinitive, Conjunction),
    part(Inner, Role, Body).
marked(to, Role, Tree, Around) --> !,
    { phrase(( added(head, function(infinitive), infinitive_marker), part(Around, body, Tree) ), Own) },
    [Role:syn(subordinate, Own)].
marked(Case, Role, Tree, Around) -->
    { memberchk(Case, [acc, dat, bare, the]) }, !,
    { update(Around, around{case:Case}, Inner) },
    unmarked(Inner, Role, Tree).
marked(_, Role, Tree, Around) -->
    {   Tree = syn(adjp, _)
    ->  Around = around{subject:Subject}, update(Around, around{agr:Subject, declension:predicative}, Inner)
    ;   Inner = Around
    },
    part(Inner, Role, Tree).

%   у меня: "I"
unmarked(Around, Role, syn(pp, [head:Preposition, obj:Object])) --> !,
    silent(governed_preposition, Preposition),
    part(Around, Role, Object).
unmarked(Around, Role, Tree) -->
    part(Around, Role, Tree).

% Noun, prepositional, adjective and adverb phrases, and what the metarules need to know of Russian.
:- encoding(utf8).

%   np(+Kind, -Form, -Person, -Head)
%   [мой старый учитель]       [книга учителя]
np(plain, Form, 3, Noun) ==>
    determiners(Forms, Later),
    adjectives(Later),
    head: +n(Noun, Own), {settled([Own|Forms], Form)},
    after_noun(Noun, Form).
%   [два больших дома], [двух часов]: a numeral in the nominative or accusative governs the genitive
np(Kind, form(Case, Number, any), 3, Noun) ==>
    determiners(_, []),
    numeral(Numeral, Case), {isa(Numeral, wh) -> Kind = wh ; Kind = plain},
    adjectives(_),
    head: +n(Noun, form(Own, Count, _)),
    {   ( Numeral == one ; Numeral == ending_in_one ; isa(Numeral, unit_one) ) -> fits(Own, Case), fits(Count, sg), Number = sg
    ;   ( Case == nom ; Case == acc ) -> fits(Own, gen), Number = any
    ;   fits(Own, Case), Number = pl
    },
    after_noun(Noun, form(Case, any, any)).
%   [сын которой]
np(relative, Form, 3, Antecedent) ==>
    adjectives(Forms),
    head: +n(_, Own), {settled([Own|Forms], Form)},
    genitive:np(relative, form(gen, _, _), _, Antecedent).
np(Kind, Form, Person, Head) ==>
    head: +pron(Use, Person, Form),
    {   isa(Use, relative) -> Kind = relative, Form = form(_, Number, Gender), Head = relative(Number, Gender)
    ;   Head = Use, ( isa(Use, wh) -> Kind = wh ; Kind = plain )
    }.
%   [какую книгу]
np(wh, Form, 3, Noun) ==>
    det: +det(Use, First), {isa(Use, wh)},
    adjectives(Forms),
    head: +n(Noun, Own), {settled([Own, First|Forms], Form)}.

%   [пять]       [двадцать пять]       [двадцать одна]
numeral(Last, Case) ==>
    number: +num(First, Case),
    (   {Last = First}
    ;   {isa(First, tens)}, ( unit: +num(Last, Case), {isa(Last, digit)} ; unit: +det(Last, form(Case, sg, _)), {isa(Last, unit_one)} )
    ).

determiners(Forms, Forms) ==>
    [].
determiners([Form|Forms], Later) ==>
    det: +det(Use, Form), {\+ isa(Use, wh)},
    determiners(Forms, Later).

adjectives([]) ==>
    [].
adjectives([Form|Forms]) ==>
    adjective:adjp(Form), {Form \= form(short, _, _)},
    adjectives(Forms).

%   The words of a phrase agree. A noun that does not inflect takes its case from the others.
settled([Own|Others], form(Case, Number, Gender)) :-
    Own = form(_, Number, Gender),
    forall(member(Other, Others), agrees(Own, Other)),
    (   member(form(Case, _, _), [Own|Others]), Case \== any -> true ; Case = any ).

after_noun(Noun, form(Case, Number, Gender)) ==>
    optional(name(Noun, form(Case, Number, Gender))),
    optional(genitive(Noun)),
    optional(( adjunct:pp(plain, Preposition, Governed, _), noun_preposition(Noun, Preposition, Governed) )),
    optional((
        comma: +t(','), relative:clause(relative, relative(OwnNumber, OwnGender)),
        {agrees(form(any, Number, Gender), form(any, OwnNumber, OwnGender))},
        optional(comma: +t(','))
    )).

%   профессор [Смирнов]       Анна [Петрова]       город [Москва]       файл [a.txt]
name(Noun, form(Case, _, Gender)) ==>
    name:np(plain, form(Own, _, OwnGender), _, Name), {isa(Name, name)},
    (   {isa(Noun, name), isa(Noun, human)} -> {isa(Name, human), fits(Own, Case), fits(Gender, OwnGender)}
    ;   {isa(Name, human)} -> {isa(Noun, animate), fits(Own, Case)}, cost(title)
    ;   {fits(Own, Case) ; Own == nom}, cost(apposition)
    ).

%   книга [учителя]
genitive(Noun) ==>
    {\+ isa(Noun, name)},
    genitive:np(plain, form(gen, _, _), _, Head), {\+ isa(Head, personal), Head \== code}, cost(genitive),
    (   {isa(Noun, animate), \+ isa(Head, animate)} -> cost(thing_as_owner) ; [] ).

noun_preposition(Noun, Preposition, Case) ==>
    (   {slots(Noun, Slots), memberchk(pobj(Preposition, Case), Slots)} -> [] ; cost(noun_pp) ).

%   pp(+Kind, -Preposition, -Case, -Head). Each use of a preposition has one case.
pp(Kind, Preposition, Case, Head) ==>
    head: +prep(Use, Case), {lemma(Use, Preposition)},
    obj:np(Kind, form(Own, _, _), _, Head), {fits(Own, Case)}.

%   [очень большой]       [старше брата]       [старше, чем брат]
adjp(Form) ==>
    optional(degree: +qual(_)),
    head: +adj(_, Degree, Form),
    (   {Degree == cmp} -> optional(standard) ; [] ).

standard ==>
    (   standard:np(plain, form(gen, _, _), _, _)
    ;   optional(comma: +t(',')), than: +t(чем), standard:np(plain, form(nom, _, _), _, _)
    ).

advp(Kind) ==>
    optional(degree: +qual(_)),
    head: +adv(_, Kind).

%   What is left when no phrase covers a token
word ==>
    (   head: +prep(_, _) ; head: +conj(_, _) ; head: +subconj(_) ; head: +det(_, _) ; head: +num(_, _) ; head: +qual(_)
    ;   head: +pron(_, _, _) ; ?(+t(_)), position(From), head: +v(_, _, _), position(To), {To > From}
    ;   head: +t(_), cost(copied_word)
    ).

coordinator(Conjunction) ==>
    (   comma: +t(','), ( conj: +conj(_, Conjunction) -> [] ; {Conjunction = list} )
    ;   conj: +conj(_, Conjunction)
    ).

%   Russian has no word like "both".
preconjunction(_) ==>
    {fail}.

combine(Left, Conjunction, Right, Whole, _, [Cost]) :-
    (   Conjunction == list -> Cost = no_conjunction ; Cost = coordination ),
    combined(Left, Conjunction, Right, Whole).

combined(np(plain, form(Case, Own, Gender), Person, Head), Conjunction, np(_, form(Other, _, _), Last, _), Whole) :- !,
    fits(Case, Other),
    (   Conjunction == or -> Number = Own ; Number = pl ),
    First is min(Person, Last),
    Whole = np(plain, form(Case, Number, Gender), First, Head).
combined(adjp(Form), _, adjp(Other), adjp(Form)) :- !,
    agrees(Form, Other).
combined(Left, _, _, Left) :-
    Left \= np(_, _, _, _).

appositive_costs(_, [apposition]).

opening(Kind) ==>
    open: +t(Sign), {paired_signs(Sign, _, Kind)}.

closing(Kind) ==>
    {paired_signs(_, Sign, Kind)}, close: +t(Sign).

paired_signs('(', ')', parenthesis).
paired_signs('“', '”', quote).

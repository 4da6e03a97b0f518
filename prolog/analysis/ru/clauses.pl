% Sentences and clauses.
:- encoding(utf8).

text ==>
    optional(conj: +conj(_, _)),
    (   part:clause(plain, _)
    ;   part:clause(wh, _), ?(+t(?))
    ;   ( part:np(plain, form(Case, _, _), _, _), {fits(Case, nom)} ; part:pp(plain, _, _, _) ; part:advp(_) ), cost(heading)
    ),
    final_signs.

final_signs ==>
    [].
final_signs ==>
    sign: +t(Sign), {memberchk(Sign, ['.', !, ?, '…', :, ;])},
    final_signs.

%   Мальчик встретил девочку.       Девочку встретил мальчик.       Дом [] большой.
clause(Kind, Mode) ==>
    +ahead(Verb, Tense, Agr), {Tense \== inf},
    frame(Verb, Tense, Test, Own),
    {   Tense == imp -> Slots = Own
    ;   Slots = [slot(subj(Agr), Need, Test)|Own],
        ( isa(Verb, impersonal) -> Need = omitted_freely ; Need = omitted_subject )
    },
    fronted(Kind, Mode, Slots, Open),
    around_verb(Verb, Tense, Agr, Open).

%   хочет [читать книгу]
infinitive ==>
    +ahead(Verb, inf, Agr),
    frame(Verb, inf, _, Slots),
    around_verb(Verb, inf, Agr, Slots).

frame(Verb, Tense, Test, Slots) ==>
    {frames(Verb, Frames), nth0(Rank, Frames, frame(Use, Own, Active))},
    frame-Use, cost(later_frame, Rank),
    {   Tense == passive
    ->  selectchk(slot(obj, _, Test), Active, Rest), Slots = [slot(agent, omitted_freely, any)|Rest]
    ;   Test = Own, Slots = Active
    }.

%   [кого] ты видел       девочка, [с которой] он играл
fronted(plain, plain, Slots, Slots) ==>
    [].
fronted(Kind, Mode, Slots, Rest) ==>
    {Kind \== plain},
    (   {select(slot(Role, _, Test), Slots, Rest)}, filler(Role, Test, Kind, Mode)
    ;   {Rest = Slots},
        (   adjunct:pp(Kind, _, _, Head), {mode(Kind, Head, Mode)}, cost(adjunct)
        ;   adjunct:advp(wh), {Kind == wh -> Mode = wh ; Mode = relative(any, any)}
        )
    ).

mode(wh, _, wh).
mode(relative, relative(Number, Gender), relative(Number, Gender)).

around_verb(Verb, Tense, Agr, Slots) ==>
    dependents(before, Slots, Open),
    (   {Tense == passive} -> optional(( auxiliary: +v(Copula, _, _), {isa(Copula, copula)} )) ; [] ),
    optional(neg: +adv(_, negation)),
    head: +v(Verb, Tense, Agr),
    dependents(after, Open, Empty),
    unfilled(Empty).

unfilled([]) ==>
    [].
unfilled([slot(_, Need, _)|Slots]) ==>
    {Need \== required}, cost(Need),
    unfilled(Slots).

dependents(_, Slots, Slots) ==>
    [].
dependents(Side, Slots, Open) ==>
    {select(slot(Role, _, Test), Slots, Rest)},
    filler(Role, Test, plain, _),
    (   {usual_side(Role, Side)} -> [] ; {Role \== fin}, cost(marked_order) ),
    dependents(Side, Rest, Open).
dependents(Side, Slots, Open) ==>
    adjunct(Side),
    dependents(Side, Slots, Open).

usual_side(Role, Side) :-
    (   Role = subj(_) -> Side = before ; Side = after ).

%   filler(+Role, +Test, +Kind, -Mode)
filler(subj(agr(Person, Number, Gender)), Test, Kind, Mode) ==>
    subj:np(Kind, Form, Own, Head), {agrees(Form, form(nom, Number, Gender)), fits(Own, Person)},
    filled(Kind, Head, Test, Mode).
filler(Role, Test, Kind, Mode) ==>
    {slot_case(Role, Case, Weight)},
    Role:np(Kind, form(Own, _, _), _, Head), {fits(Own, Case)}, cost(Weight),
    filled(Kind, Head, Test, Mode).
filler(pobj(Preposition, Case), Test, Kind, Mode) ==>
    pobj(Preposition, Case):pp(Kind, Preposition, Case, Head),
    filled(Kind, Head, Test, Mode).
filler(pred, _, plain, plain) ==>
    pred:adjp(form(Case, _, _)), {memberchk(Case, [short, nom, ins])}.
filler(loc, _, plain, plain) ==>
    (   loc:pp(plain, _, _, _) ; loc:advp(place) ).
filler(loc, _, wh, wh) ==>
    loc:advp(wh).
filler(inf, _, plain, plain) ==>
    inf:infinitive.
filler(fin, _, plain, plain) ==>
    comma: +t(','),
    (   fin:subordinate(complement) ; fin:clause(wh, _) ).

slot_case(obj, acc, omitted_freely).
%   не видел [книги]
slot_case(obj, gen, genitive_object).
slot_case(obj(Case), Case, omitted_freely).
slot_case(iobj, dat, omitted_freely).
slot_case(agent, ins, omitted_freely).
slot_case(pred, ins, omitted_freely).
slot_case(pred, nom, nominative_predicate).

filled(Kind, Head, Test, Mode) ==>
    (   {Kind == plain}
    ->  {Mode = plain},
        (   {satisfies(Head, Test)} -> [] ; {Test \= word(_)}, cost(type_clash) )
    ;   {mode(Kind, Head, Mode)}
    ).

adjunct(_) ==>
    adjunct:advp(Kind), {Kind \== negation, Kind \== wh},
    (   {Kind == sentence} -> optional(comma: +t(',')) ; [] ).
adjunct(_) ==>
    adjunct:pp(plain, _, _, _), cost(adjunct).
%   работал [весь день]       писал [ручкой]       купил [сыну]
adjunct(_) ==>
    oblique(Case):np(plain, form(Case, _, _), _, Head),
    (   {Case == acc, isa(Head, time)} -> cost(adjunct) ; {Case == ins ; Case == dat}, cost(case_adjunct) ).
%   [Когда он пришёл,] дети спали.
adjunct(before) ==>
    adjunct:subordinate(adverbial), comma: +t(',').
adjunct(after) ==>
    comma: +t(','), adjunct:subordinate(adverbial).

subordinate(Kind) ==>
    head: +subconj(Use), {isa(Use, Kind)},
    (   body:clause(plain, _) ; {isa(Use, purpose)}, body:infinitive ).

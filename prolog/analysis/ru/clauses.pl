% Sentences and clauses.
:- encoding(utf8).

text ==>
    optional(conj: +conj(_, _)),
    optional(( opener, comma: +t(',') )),
    (   part:clause(plain, _)
    ;   ( part:clause(wh, _) ; part:clause(polar, _) ), ?(+t(?))
    ;   ( part:np(plain, form(Case, _, _), _, _), {fits(Case, nom)} ; part:pp(plain, _, _, _) ; part:advp(_) ), cost(heading)
    ),
    final_signs.

%   [Да], я знаю.       [Иван], открой окно!
opener ==>
    part:advp(interjection).
opener ==>
    part:np(plain, form(nom, _, _), _, Head), {isa(Head, human), isa(Head, name)}, cost(vocative).

final_signs ==>
    [].
final_signs ==>
    sign: +t(Sign), {memberchk(Sign, ['.', !, ?, '…', :, ;])},
    final_signs.

%   Мальчик встретил девочку.       Девочку встретил мальчик.       Дом [] большой.
clause(Kind, Mode) ==>
    +ahead(Verb, Tense, Agr), {Tense \== inf},
    frame(Verb, Tense, Agr, Test, Own),
    {subject_slots(Verb, Tense, Agr, Test, Subject), append(Subject, Own, Slots)},
    fronted(Kind, Mode, Slots, Open),
    around_verb(Verb, Tense, Agr, Open).

subject_slots(Verb, Tense, Agr, Test, Slots) :-
    Agr \= agr(_, _, absent),
    (   ( Tense == imp ; isa(Verb, impersonal) ) -> Slots = [] ; Slots = [slot(subj(Agr), omitted_subject, Test)] ).
%   What is not there stands in the genitive: нет [денег], не было [денег].
subject_slots(Verb, Tense, agr(Person, sg, Gender), Test, [slot(absent, required, Test)|Negation]) :-
    isa(Verb, copula),
    (   Gender == absent -> Negation = []
    ;   memberchk(Tense, [past, fut]), fits(Person, 3), fits(Gender, neut), Negation = [slot(neg, required, any)]
    ).

%   хочет [читать книгу]       книга, которую он хочет [читать]
infinitive(Raised) ==>
    +ahead(Verb, inf, Agr),
    frame(Verb, inf, Agr, _, Own),
    {Raised == none -> Slots = Own ; selectchk(slot(Raised, _, _), Own, Slots)},
    around_verb(Verb, inf, Agr, Slots).

%   [Что] ты хочешь купить?       Я [его] не хочу видеть.
raising(Kind, Mode, Slots, [slot(inf(Role), required, any)|Rest]) ==>
    {selectchk(slot(inf, _, _), Slots, Rest)},
    raised:raised(Kind, Role, Mode), cost(raising).

raised(Kind, Role, Mode) ==>
    {member(Role, [obj, obj(dat), iobj, pobj(_, _)])},
    filler(Role, any, Kind, Mode).

%   The copula that is not there shows no features. It cannot state existence.
frame(Verb, Tense, Agr, Test, Slots) ==>
    {   frames(Verb, Frames), nth0(Rank, Frames, frame(Use, Own, Active)),
        ( isa(Use, future) -> Tense == fut ; isa(Use, existence) -> Tense-Agr \== pres-agr(any, any, any) ; true )
    },
    frame-Use, cost(later_frame, Rank),
    {   Tense == passive
    ->  selectchk(slot(obj, _, Test), Active, Rest), Slots = [slot(agent, omitted_freely, any)|Rest]
    ;   Test = Own, Slots = Active
    }.

%   [кого] ты видел       девочка, [с которой] он играл
fronted(plain, plain, Slots, Slots) ==>
    [].
%   Знаешь [ли] ты его?
fronted(polar, plain, Slots, [slot(polar, required, any)|Slots]) ==>
    [].
fronted(Kind, Mode, Slots, Rest) ==>
    {Kind == wh ; Kind == relative},
    (   {select(slot(Role, _, Test), Slots, Rest)}, filler(Role, Test, Kind, Mode)
    ;   raising(Kind, Mode, Slots, Rest)
    ;   {Rest = Slots},
        (   adjunct:pp(Kind, _, _, Head), {mode(Kind, Head, Mode)}, cost(adjunct)
        ;   wh_adverb(adjunct, Kind, Mode)
        )
    ).

%   [Где] ты живёшь?       город, [где] я живу
wh_adverb(Role, wh, wh) ==>
    Role:advp(wh).
wh_adverb(Role, relative, relative(any, any)) ==>
    ?(+adv(Use, wh)), {isa(Use, relative)},
    Role:advp(wh), cost(relative_adverb).

mode(wh, _, wh).
mode(relative, relative(Number, Gender), relative(Number, Gender)).

around_verb(Verb, Tense, Agr, Slots) ==>
    dependents(before, Slots, Before),
    (   neg: +adv(_, negation), {delete(Before, slot(neg, _, _), Open)} ; {Open = Before} ),
    (   {Tense == passive} -> optional(auxiliary) ; [] ),
    head: +v(Verb, Tense, Agr),
    (   {isa(Verb, predicative)} -> optional(auxiliary) ; [] ),
    dependents(after, Open, Empty),
    unfilled(Empty).

%   [был] построен       должен [был]
auxiliary ==>
    auxiliary: +v(Copula, Tense, _), {isa(Copula, copula), memberchk(Tense, [past, fut])}.

unfilled([]) ==>
    [].
unfilled([slot(_, Need, _)|Slots]) ==>
    {Need \== required}, cost(Need),
    unfilled(Slots).

%   Side is before or after the verb, or `last` after a clause or an infinitive, which takes what follows for itself.
dependents(_, Slots, Slots) ==>
    [].
dependents(Side, Slots, Open) ==>
    {select(slot(Role, _, Test), Slots, Rest), ( Side == last -> Role = subj(_) ; true )},
    filler(Role, Test, plain, _),
    (   {usual_side(Role, Side)} -> [] ; {Role \== fin, Role \= inf(_)}, cost(marked_order) ),
    {Side == after, functor(Role, Name, _), memberchk(Name, [fin, inf]) -> Next = last ; Next = Side},
    dependents(Next, Rest, Open).
dependents(before, Slots, Open) ==>
    raising(plain, _, Slots, Rest), cost(marked_order),
    dependents(before, Rest, Open).
%   [Когда он пришёл,] дети спали.
dependents(Side, Slots, Open) ==>
    (   {Side \== last}, adjunct, {Next = Side}
    ;   {Side == before}, adjunct:subordinate(adverbial), comma: +t(','), {Next = Side}
    ;   {Side \== before}, comma: +t(','), adjunct:subordinate(adverbial), {Next = last}
    ),
    dependents(Next, Slots, Open).

usual_side(Role, Side) :-
    (   Role = subj(_) -> Side = before ; memberchk(Role, [polar, absent, pobj(у, gen)]) -> true ; Side = after ).

%   filler(+Role, +Test, +Kind, -Mode)
filler(subj(agr(Person, Number, Gender)), Test, Kind, Mode) ==>
    subj:np(Kind, Form, Own, Head), {agrees(Form, form(nom, Number, Gender)), fits(Own, Person)},
    (   {Kind == wh, \+ isa(Head, animate)} -> cost(thing_as_question) ; [] ),
    filled(Kind, Head, Test, Mode).
filler(absent, Test, Kind, Mode) ==>
    subj:np(Kind, form(Case, _, _), _, Head), {fits(Case, gen)},
    filled(Kind, Head, Test, Mode).
filler(Role, Test, Kind, Mode) ==>
    {slot_case(Role, Case, Weight)},
    Role:np(Kind, form(Own, _, _), _, Head), {fits(Own, Case)}, cost(Weight),
    (   {Role == pred, Head == code} -> cost(type_clash) ; [] ),
    filled(Kind, Head, Test, Mode).
filler(pobj(Preposition, Case), Test, Kind, Mode) ==>
    pobj(Preposition, Case):pp(Kind, Preposition, Case, Head),
    filled(Kind, Head, Test, Mode).
%   An adjective before a noun that it agrees with is seldom a predicate.
filler(pred, _, plain, plain) ==>
    pred:adjp(Form), {Form = form(Case, _, _), memberchk(Case, [short, nom, ins])},
    (   ?(+n(_, Next)), {agrees(Form, Next)} -> cost(split_phrase) ; [] ).
filler(loc, _, Kind, Mode) ==>
    loc:pp(Kind, Preposition, _, Head), owner(Preposition, Head),
    filled(Kind, Head, any, Mode).
filler(loc, _, plain, plain) ==>
    loc:advp(place).
filler(loc, _, Kind, Mode) ==>
    wh_adverb(loc, Kind, Mode).
filler(inf, _, plain, plain) ==>
    inf:infinitive(none).
filler(inf(Raised), _, plain, plain) ==>
    inf:infinitive(Raised).
filler(polar, _, plain, plain) ==>
    polar: +subconj(Use), {isa(Use, polar)}.
filler(fin, _, plain, plain) ==>
    comma: +t(','),
    (   fin:subordinate(complement) ; fin:clause(wh, _), cost(indirect_question) ; fin:clause(polar, _) ).

%   [У брата] is an owner sooner than a place.
owner(Preposition, Head) ==>
    (   {Preposition == у, ( Head = relative(_, _) -> true ; satisfies(Head, (animate ; personal)) )} -> cost(owner_as_place) ; [] ).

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

adjunct ==>
    adjunct:advp(Kind), {\+ memberchk(Kind, [negation, wh, interjection])},
    (   {Kind == sentence} -> optional(comma: +t(',')) ; {Kind == place} -> cost(adjunct) ; [] ).
adjunct ==>
    adjunct:pp(plain, Preposition, _, Head), cost(adjunct), owner(Preposition, Head).
%   работал [весь день]       писал [ручкой]       купил [сыну]
adjunct ==>
    oblique(Case):np(plain, form(Case, _, _), _, Head),
    (   {Case == acc, isa(Head, time)} -> cost(adjunct) ; {Case == ins ; Case == dat}, cost(case_adjunct) ).

subordinate(Kind) ==>
    head: +subconj(Use), {isa(Use, Kind)},
    (   body:clause(plain, _) ; {isa(Use, purpose)}, body:infinitive(none) ).

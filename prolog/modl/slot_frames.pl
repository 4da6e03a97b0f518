% A verb's slot frame, and what the passive and a gap do to it.
:- encoding(utf8).

complements(Verb, Form, Gap, Subject) ==>
    frame_complements(_, Verb, Form, Gap, Subject).

frame_complements(Slots0, Verb, Form, Gap0, Subject) ==>
    {frames(Verb, Frames), member(frame(Use, Test, Slots0), Frames)},
    position(Here),
    feasible(Slots0, Gap0, Here, Slots1),
    frame-Use,
    voice(Form, Test, Subject, Slots1, Slots2),
    virtual_filler(Gap0, Gap, Slots2, Slots),
    (   {Use =:= Verb + 1} -> [] ; cost(later_frame) ),
    (   {Slots0 == []} -> cost(intransitive_frame) ; [] ),
    verb_modifiers(Slots, Gap).

%   Slots whose word does not come later in the sentence are given up at once, so that frames share their search.
feasible([], _, _, []) ==>
    [].
feasible([Slot|Slots0], Gap, Here, Slots) ==>
    {Slot = slot(Role, Need, _)},
    (   {slot_word(Role, Word), Gap \== pp(Word), \+ occurs_from(Word, Here)}
    ->  {Need \== required, Slots = Rest},
        cost(Need)
    ;   {Slots = [Slot|Rest]}
    ),
    feasible(Slots0, Gap, Here, Rest).

slot_word(pobj(Preposition), Preposition).
slot_word(ptcl([Word|_]), Word).
slot_word(inf, to).

voice(Form, Test, Subject, Active, Slots) ==>
    (   {Form == passive}
    ->  passive(Subject, Active, Rest),
        position(Here),
        {occurs_from(by, Here) -> Slots = [slot(agent, omitted_freely, any)|Rest] ; Slots = Rest}
    ;   {Subject = Test, Slots = Active}
    ).

%   The car was given to the man.
passive(Test, Active, Rest) ==>
    {selectchk(slot(obj, _, Test), Active, Rest)},
    promoted-obj.
%   The man was given a car.
passive(Test, Active, Rest) ==>
    {selectchk(slot(iobj, _, Test), Active, Rest)},
    promoted-iobj, cost(indirect_passive).
%   The rule is referred to.
passive(Test, Active, [slot(ptcl([Preposition]), required, any)|Rest]) ==>
    {\+ memberchk(slot(obj, omitted_object, _), Active), select(slot(pobj(Preposition), _, Test), Active, Rest)},
    promoted-pobj(Preposition), cost(indirect_passive).
%   It is assumed that it runs.
passive(word(it), Active, Active) ==>
    {Active = [slot(Role, _, _)], memberchk(Role, [fin, inf, wh])},
    promoted-nothing.

%   A gap fills one of the slots, or is handed on to a complement.
virtual_filler(Gap, Gap, Slots, Slots) ==>
    {Gap == none -> true ; Gap == np -> true ; member(slot(Role, _, _), Slots), passes_gaps(Role) -> true}.
virtual_filler(Gap, none, Slots, Rest) ==>
    {gap_role(Gap, Role), selectchk(slot(Role, _, _), Slots, Rest)},
    Role-gap,
    (   {Role == iobj} -> cost(indirect_passive)
    ;   {Role == obj, memberchk(slot(inf, required, _), Rest)} -> cost(controller_gap)
    ;   []
    ).

gap_role(np, obj).
gap_role(np, iobj).
gap_role(np, pred).
gap_role(adjp, pred).
gap_role(fin, fin).
gap_role(pp(Preposition), pobj(Preposition)).
gap_role(pp(to), iobj).
gap_role(pp(by), agent).

passes_gaps(inf).
passes_gaps(binf).
passes_gaps(ing).
passes_gaps(fin).

%   Nothing of the verb's phrase follows a verbal complement.
final_slot(inf).
final_slot(binf).
final_slot(ing).
final_slot(fin).
final_slot(wh).

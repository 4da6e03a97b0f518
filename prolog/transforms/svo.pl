% Transformations for any target that has a subject, a verb and its objects in this order. A target includes this file.
:- encoding(utf8).

%   you want [to buy what]  ->  what you want [to buy]
wh_raising ::
    syn(Clause = svo_clause{}, [...(Left), inf:Infinitive, ...(Right)])
    ===> syn(Clause, [wh:Phrase, ...(Left), inf:Rest, ...(Right)])
    :- without_fronted(Infinitive, Phrase, Rest).

%   nobody not came  ->  nobody came
negative_concord ::
    syn(Clause = svo_clause{}, [...(Left), neg:leaf(_, Span, _), ...(Right)])
    ===> syn(Clause, [silent:leaf(silent, Span, rule(negative_concord)), ...(Left), ...(Right)])
    :- ( member(_:Phrase, Left) ; member(_:Phrase, Right) ), is_negative(Phrase).

%   gave the boy it  ->  gave it to the boy
prepositional_dative ::
    syn(Clause = svo_clause{}, [...(Left), iobj:Recipient, ...(Right)])
    ===> syn(Clause, [...(Left), pobj:syn(pp, [head:leaf(function(to), none, rule(prepositional_dative)), obj:Recipient]), ...(Right)])
    :- append(Left, Right, Others), \+ memberchk(obj:syn(svo_np{kind:noun}, _), Others), \+ memberchk(obj:syn(joined, _), Others).

%   Whatever came after the verb for being new is an ordinary subject now.
subject ::
    syn(Clause = svo_clause{}, [...(Left), late_subj:Subject, ...(Right)])
    ===> syn(Clause, [...(Left), subj:Subject, ...(Right)]).

%   her I know  ->  I know her
basic_order ::
    syn(Clause = svo_clause{}, Daughters)
    ===> syn(Clause, Sorted)
    :- in_order([ front, wh, wh_subj, subj, marker, verb, neg, adverb, nonfinite, particle, iobj, obj, pred, pobj, inf, adjunct, time, fin, tail ],
                Daughters, Sorted).

%   nobody never saw nothing  ->  nobody ever saw anything
one_negation ::
    syn(Clause = svo_clause{}, [...(Left), Role:First, ...(Right)])
    ===> syn(Clause, [...(Left), Role:First, ...(Positive)])
    :- ( Role == neg -> true ; is_negative(First) ), maplist(after_negation, Right, Positive), Positive \== Right.

%   house big this  ->  this big house
noun_order ::
    syn(Phrase = svo_np{kind:noun}, Daughters)
    ===> syn(Phrase, Sorted)
    :- in_order([predet, det, number, adjective, head, name, genitive, adjunct, relative], Daughters, Sorted).

in_order(Roles, Daughters, Sorted) :-
    map_list_to_pairs(rank(Roles), Daughters, Ranked),
    keysort(Ranked, Pairs),
    pairs_values(Pairs, Sorted).

rank(Roles, Role:_, Rank) :-
    (   nth1(Rank, Roles, Role) -> true ; nth1(Rank, Roles, adjunct) -> true ).

is_negative(syn(svo_np{kind:negative}, _)).
is_negative(syn(pp, [_, obj:Object])) :-
    is_negative(Object).
is_negative(syn(advp, [_:leaf(_, _, entry(Use, _, _))])) :-
    isa(Use, negative).

after_negation(Role:Tree, Role:Positive) :-
    (   Tree = leaf(word(_), Span, entry(Use, _, _)), isa(Use, negative), word_target(Use, [after_negation], Text, Why)
    ->  Positive = leaf(word(Text), Span, Why)
    ;   Tree = syn(Label, Daughters), \+ ( Label = svo_clause{type:Type}, Type \== infinitive )
    ->  maplist(after_negation, Daughters, Own), Positive = syn(Label, Own)
    ;   Positive = Tree
    ).

without_fronted(syn(Label, Daughters), Phrase, syn(Label, Rest)) :-
    (   selectchk(body:Body, Daughters, body:Smaller, Rest) -> without_fronted(Body, Phrase, Smaller)
    ;   selectchk(wh:Phrase, Daughters, Rest)
    ).

%   A noun with the indefinite article or with no determiner takes this one instead.
with_determiner(syn(Label, Daughters), Lemma, Span, syn(Label, [det:leaf(det(Lemma, Number, Gender), Span, rule(negative_article))|Rest])) :-
    Label = svo_np{kind:noun, article:Article, agr:agr(_, Number, _), gender:Gender},
    memberchk(Article, [indefinite, none]),
    \+ memberchk(head:leaf(name(_), _, _), Daughters),
    \+ ( memberchk(head:leaf(_, _, entry(Use, _, _)), Daughters), isa(Use, name) ),
    delete(Daughters, det:leaf(_, none, _), Rest),
    \+ ( member(Role:_, Rest), memberchk(Role, [det, predet, number]) ).

%   An auxiliary takes over the form of the verb, which gets the form Rest.
auxiliary(Lemma, Rule, Form, Rest, leaf(Word, Span, Why), leaf(verb(Lemma, '', Form, Person, Number), none, rule(Rule)), leaf(Under, Span, Why)) :-
    Word = verb(Verb, Conjugation, _, Person, Number),
    Under = verb(Verb, Conjugation, Rest, Person, Number).

%   В доме есть кошка: an indefinite subject after a verb of being
is_presented(svo_clause{verb:copula}, syn(svo_np{kind:noun, article:Article}, _), Others) :-
    memberchk(Article, [indefinite, none]),
    \+ memberchk(pred:_, Others).

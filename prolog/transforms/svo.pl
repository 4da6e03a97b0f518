% Transformations for any target that has a subject, a verb and its objects in this order. A target includes this file.
:- encoding(utf8).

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

basic_order ::
    syn(Clause = svo_clause{}, Daughters)
    ===> syn(Clause, Sorted)
    :- in_order([ front, wh, wh_subj, subj, verb, neg, adverb, nonfinite, particle, iobj, obj, pred, pobj, inf, adjunct, time, fin, tail ],
                Daughters, Sorted).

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

%   An auxiliary takes over the form of the verb, which gets the form Rest.
auxiliary(Lemma, Rule, Form, Rest, leaf(Word, Span, Why), leaf(verb(Lemma, '', Form, Person, Number), none, rule(Rule)), leaf(Under, Span, Why)) :-
    Word = verb(Verb, Conjugation, _, Person, Number),
    Under = verb(Verb, Conjugation, Rest, Person, Number).

%   В доме есть кошка: an indefinite subject after a verb of being
is_presented(svo_clause{verb:copula}, syn(svo_np{kind:noun, article:Article}, _), Others) :-
    memberchk(Article, [indefinite, none]),
    \+ memberchk(pred:_, Others).

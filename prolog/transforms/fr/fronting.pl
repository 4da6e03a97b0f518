% Question words and relative pronouns move to the front of their clause.
:- encoding(utf8).

:- use_module('../../discourse/closest').

%   j'ai répondu [à laquelle]  ->  [à laquelle] j'ai répondu       j'ai vu la femme [de qui]  ->  [de qui] j'ai vu la femme
front_wh ::
    syn(Clause = clause(wh, _), Daughters)
    ===> syn(Clause, [...(Openers), wh:Phrase, ...(Others)])
    :- closest_solution(fronting_step, syn(Clause, Daughters), solution(_:Phrase, _, Tail-Tail), syn(_, Rest)),
       (   append(Start, [comma:Comma|Others], Rest), forall(member(Role:_, Start), memberchk(Role, [front, intro, comma])),
             Others \= [front:_|_]
       ->  append(Start, [comma:Comma], Openers)
       ;   Rest = [intro:Intro|Others] -> Openers = [intro:Intro]
       ;   Openers = [], Others = Rest
       ).

%   A phrase with "de" may leave a noun phrase. Nothing leaves a prepositional phrase, so that carries the rest along.
fronting_step(clause(_, _), Role, leaves) :-
    Role \== comment.
fronting_step(group, _, leaves).
fronting_step(np(_, _), of, leaves).
fronting_step(pp(_), obj, carries).

%   de qui, duquel  ->  dont
dont ::
    syn(Clause = clause(wh, _), [wh:syn(pp(de), [prep:leaf(_, Span, _), obj:syn(group, [inner:Pronoun])]), ...(Rest)])
    ===> syn(Clause, [spent:leaf(silent, Span, rule(dont)), wh:leaf(word(Text), Source, rule(dont)), ...(Rest)])
    :- Pronoun = syn(np(Kind, _), [head:leaf(Word, Source, _)]),
       ( Kind == relative -> Text = dont ; Word == word(quoi), Clause = clause(_, plain), Text = 'ce dont' ).

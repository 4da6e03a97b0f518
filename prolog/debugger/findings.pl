:- module(debugger_findings, [discourse_fields/4]).
:- encoding(utf8).

/** <module> The report of the discourse stage, as JSON. Positions count from 0 here. */

:- use_module(library(apply)).
:- use_module(readable).

%!  discourse_fields(+English, +Context, +Surface, -Fields) is det.
%   Call it after the translation, in the same query.
discourse_fields(English, Context, Surface, [links=Links, discourse=json(Structure), pronouns=Pronouns, articles=Articles]) :-
    pipeline:language_module(source, analysis, Source),
    Source:discourse_report(English, Context, Surface, discourse(Linked, _, Box, Resolved, Tracked, Focused)),
    maplist(link, Linked, Links),
    box(Box, json(Own)),
    (   Focused == none -> Focus = @(null) ; referent(Focused, Focus) ),
    Structure = [focus=Focus|Own],
    maplist(pronoun, Resolved, Pronouns),
    maplist(article, Tracked, Articles).

link(link(Name, From, To), json([name=Name, antecedent=json(Antecedent), anaphor=json(Anaphor)])) :-
    end(From, Antecedent),
    end(To, Anaphor).

end(word(Position), [token=Token]) :-
    Token is Position - 1.
end(earlier(Back, Position), [token=Token, back=Back]) :-
    Token is Position - 1.
end(empty(What, Position), [token=Token, empty=What]) :-
    (   integer(Position) -> Token is Position - 1 ; Token = @(null) ).

referent(ref(End, Word), json([lemma=Lemma|Fields])) :-
    plain_text(Word, Lemma),
    end(End, Fields).

box(box(Named, Stated), json([referents=Referents, conditions=Conditions])) :-
    maplist(referent, Named, Referents),
    maplist(condition, Stated, Conditions).

condition(holds(Word, Named), json([predicate=Predicate, arguments=Arguments])) :- !,
    plain_text(Word, Predicate),
    maplist(referent, Named, Arguments).
condition(Complex, json([operator=Operator, boxes=Boxes])) :-
    Complex =.. [Operator|Inner],
    maplist(box, Inner, Boxes).

pronoun(pronoun(Position, Outcome, Weighed), json([token=Token, outcome=Name, candidates=Candidates|Fields])) :-
    Token is Position - 1,
    Outcome =.. [Name|Arguments],
    (   Arguments = [Named, Agr]
    ->  referent(Named, Referent), feature_pairs(Agr, Features), Fields = [referent=Referent, features=json(Features)]
    ;   Arguments = [Reason]
    ->  plain_text(Reason, Text), Fields = [reason=Text]
    ;   Fields = []
    ),
    maplist(candidate, Weighed, Candidates).

candidate(candidate(End, Word, Verdict), json([referent=Referent|Fields])) :-
    referent(ref(End, Word), Referent),
    (   Verdict = score(Total, Factors)
    ->  maplist(factor, Factors, Parts), Fields = [score=Total, factors=Parts]
    ;   arg(1, Verdict, Reason), plain_text(Reason, Text), Fields = [rejected=Text]
    ).

factor(Factor-Weight, json([name=Name, amount=Weight])) :-
    plain_text(Factor, Name).

article(article(Position, _, Tracked, Supplied), json([token=Token, tracked=First, supplied=Second])) :-
    Token is Position - 1,
    decision(Tracked, First),
    decision(Supplied, Second).

%   A reason may point to referents, as part_of(Referent) does.
decision(Decision, json([value=Value, reason=Name, about=About])) :-
    Decision =.. [_, Value, Reason],
    functor(Reason, Name, _),
    findall(Referent, ( sub_term(Named, Reason), Named = ref(_, _), referent(Named, Referent) ), About).

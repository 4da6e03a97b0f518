:- module(discourse_antecedents, [resolve_pronouns/4]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).

/** <module> The search for the antecedents of pronouns

Agreement, accessibility and disjoint reference rule candidates out. The others are ranked by their salience and by
the factors of salience.pl.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../support/feature_notation').
:- use_module('../support/features').
:- use_module('../lexical/lexicon').
:- use_module(mentions).
:- use_module(nodes).
:- use_module(referents).
:- use_module(salience).

features:structure(search, [source, mention, number, sex, expected, disjoint, commanders, focus, mentions]).

%!  resolve_pronouns(+Source, +Mentions, +Earlier, -Resolutions) is det.
%   Binds the referents of the pronouns among Mentions. Source is source(Words, Rules), the modules of a language,
%   and Earlier is earlier(Focus, Mentions). A resolution is resolution(Mention, Outcome, Verdicts), where Outcome is
%   antecedent(LinkName, Mention), nothing(Reason), clause(Reason) or `unresolved`, and a verdict is
%   Candidate-score(Total, Factors) or Candidate-rejected(Reason).
resolve_pronouns(Source, Mentions, Earlier, Resolutions) :-
    resolutions(Mentions, Source, Mentions, Earlier, Resolutions).

resolutions([], _, _, _, []).
resolutions([Mention|Mentions], Source, All, Earlier, Resolutions) :-
    Mention = mention{kind:Kind, place:[node{features:Features}|_]},
    (   Kind == pronoun
    ->  pronoun(Mention, Source, All, Earlier, Outcome, Verdicts),
        Resolutions = [resolution(Mention, Outcome, Verdicts)|Rest]
    ;   Kind == demonstrative
    ->  Resolutions = [resolution(Mention, clause(demonstrative), [])|Rest]
    ;   memberchk(proform, Features)
    ->  proform(Mention, All, Earlier, Outcome, Verdicts),
        Resolutions = [resolution(Mention, Outcome, Verdicts)|Rest]
    ;   Resolutions = Rest
    ),
    resolutions(Mentions, Source, All, Earlier, Rest).

pronoun(Mention, source(Words, _), _, _, Outcome, []) :-
    Mention = mention{place:Place, referent:Referent},
    Words:non_referring(Place, Reading, Reason), !,
    Referent = none,
    Outcome =.. [Reading, Reason].
pronoun(Mention, Source, Mentions, earlier(Focus, Earlier), Outcome, Verdicts) :-
    Source = source(Words, Rules),
    Mention = mention{sentence:Sentence, place:Place, referent:Referent},
    Place = [Node|_],
    Node = node{features:Features},
    memberchk(number(Number), Features),
    (   memberchk(sex(Sex), Features) -> true ; Sex = any ),
    (   Words:expectation(Place, Expected) -> true ; Expected = any ),
    findall(Id, disjoint(Rules, Place, Earlier, Id), Disjoint),
    findall(Id-Factor, commander(Rules, Place, Id, Factor), Commanders),
    Search = search{source:Source, mention:Mention, number:Number, sex:Sex, expected:Expected, disjoint:Disjoint,
                    commanders:Commanders, focus:Focus, mentions:Mentions},
    verdicts(Mentions, Search, Verdicts, Older),
    verdicts(Earlier, Search, Older, []),
    (   best(Verdicts, Antecedent)
    ->  Antecedent = mention{sentence:Own, referent:Referent},
        Referent = referent{id:Found},
        (   Own \== Sentence -> Name = discourse_pronoun
        ;   memberchk(Found-Factor, Commanders), memberchk(Factor, [owning_subject, commanding_subject]) -> Name = bound_pronoun
        ;   Name = pronoun
        ),
        Outcome = antecedent(Name, Antecedent)
    ;   new_referent(Node, Sentence, Referent),
        Outcome = unresolved
    ).

best(Verdicts, Best) :-
    factor_weight(threshold, Least),
    foldl(better, Verdicts, none-Least, Best-_),
    Best \== none.

better(Mention-Verdict, Best0-Score0, Best) :-
    (   Verdict = score(Score, _), Score > Score0 -> Best = Mention-Score ; Best = Best0-Score0 ).

%   The referents of the other arguments, with their earlier mentions, and of the nouns that hold the pronoun
disjoint(Rules, Place, Earlier, Id) :-
    Place = [Pronoun|Above],
    \+ Pronoun = node{role:possessor},
    Rules:related(co_argument, Place, [Sister|_]),
    (   Sister = node{category:set, daughters:Members}, \+ Above = [node{category:set}|_] -> member(Node, [Sister|Members]) ; Node = Sister ),
    Node = node{kind:Kind, referent:Referent},
    nonvar(Referent),
    (   Referent = referent{id:Id}
    ;   Kind == definite,
        member(mention{referent:Old}, Earlier),
        same_referent(Referent, Old),
        Old = referent{id:Id}
    ).
disjoint(_, [_|Above], _, Id) :-
    holder(Above, Referent),
    nonvar(Referent),
    Referent = referent{id:Id}.

holder([node{category:Category, referent:Own}|Above], Referent) :-
    ( Category == noun ; Category == set ), !,
    (   Referent = Own ; holder(Above, Referent) ).

%   A possessive leans to the subject of its clause, to an argument before it, and to an earlier conjunct.
%   An object leans to that of the verb that its own is conjoined with.
commander(Rules, Place, Id, Factor) :-
    Place = [node{position:Position, role:Own}|Above],
    (   Own == possessor -> once(( member(node{category:verb, position:Verb}, Above) ; Verb = none )) ; true ),
    Rules:related(commander, Place, [node{position:Other, role:Role, referent:Referent}, Mother|_]),
    nonvar(Referent),
    Referent = referent{id:Id},
    Mother = node{position:At, category:Category},
    (   Own == possessor, Category == set, Other < Position -> Factor = conjoined_owner
    ;   Own == possessor, At == Verb, ( Role == subj ; Role == agent ) -> Factor = owning_subject
    ;   Own == possessor, At == Verb, Role == obj, Other < Position -> Factor = owning_neighbour
    ;   Own == obj, Role == obj, Above = [node{role:conjunct}, Mother|_] -> Factor = shared_object
    ;   Role == subj, Factor = commanding_subject
    ).

verdicts([], _, Verdicts, Verdicts).
verdicts([Candidate|Candidates], Search, Verdicts, Tail) :-
    (   is_antecedent(Candidate),
        order(Candidate, Search, Factors, Rest)
    ->  verdict(Candidate, Search, Factors, Rest, Verdict),
        Verdicts = [Candidate-Verdict|More]
    ;   Verdicts = More
    ),
    verdicts(Candidates, Search, More, Tail).

%   Only a subject can follow its pronoun, and only if that is in a phrase before it: "If it is old, the file ..."
order(mention{sentence:Own, position:At, referent:referent{id:Id}, place:Place}, Search) -->
    { Search = search{mention:mention{sentence:Sentence, position:Position, place:Above}, focus:Focus} },
    (   { Own < Sentence }
    ->  { Age is Sentence - Own - 1, Age < 3 },
        times(Age, older_sentence),
        (   { Id == Focus } -> factor(focus) ; [] )
    ;   { At < Position }
    ->  factor(same_sentence),
        { Words is min(Position - At, 30) },
        times(Words, word_between),
        (   { in_opener(Place, Above) } -> factor(in_opener) ; [] )
    ;   { At > Position, Place = [node{role:subj}, Clause|_], append(_, [node{role:front}, Mother|_], Above), Mother == Clause },
        factor(follows)
    ).

%   "To handle [this task], it ..." goes on about an earlier subject.
in_opener(Place, [node{role:subj}, Clause|_]) :-
    append(_, [node{role:Role}, Mother|_], Place),
    Mother == Clause, !,
    ( Role == purpose ; Role == participle ), !.

verdict(Candidate, Search, Factors, Rest, Verdict) :-
    Candidate = mention{sentence:Own, salience:Salience, home:Home, referent:Referent},
    Referent = referent{id:Id},
    Search = search{mention:mention{sentence:Sentence, box:Box}, disjoint:Disjoint},
    (   agreement(Referent, Search, Rest, Others)
    ->  (   Own == Sentence -> accessibility(Home, Box, Access) ; accessibility(Home, [], Access) ),
        (   memberchk(Id, Disjoint) -> Verdict = rejected(disjoint_reference)
        ;   Access == closed -> Verdict = rejected(inaccessible)
        ;   factors(Candidate, Access, Search, Others, []),
            total(Factors, Salience, Total),
            Verdict = score(Total, [salience-Salience|Factors])
        )
    ;   Verdict = rejected(agreement)
    ).

total([], Total, Total).
total([_-Weight|Factors], Sum0, Total) :-
    Sum is Sum0 + Weight,
    total(Factors, Sum, Total).

agreement(referent{number:Own, head:Head}, search{source:source(Words, _), mention:Mention, number:Number, sex:Sex}) -->
    (   { Own == Number }
    ->  (   { Sex == any } -> []
        ;   { Words:may_stand_for(Sex, Head) },
            (   { ( Sex == male ; Sex == female ), isa(Head, concrete) } -> factor(personified) ; [] )
        )
    ;   {   Number == pl,
            Mention = mention{place:[node{role:Role}|_]},
            ( Role == possessor ; Role == subj ),
            satisfies(Head, (human, \+ male, \+ female, \+ name))
        },
        factor(singular_they)
    ).

factors(mention{part:Part, kind:Kind, referent:Referent}, Access, Search) -->
    {   Referent = referent{id:Id, head:Head},
        Search = search{mention:mention{part:Own, position:Position}, expected:Expected, commanders:Commanders, mentions:Mentions}
    },
    (   { Access == subordinate } -> factor(subordinate_box) ; [] ),
    (   { Part == Own, Own \== other } -> factor(same_part) ; [] ),
    (   { member(Id-Factor, Commanders), factor_weight(Factor, Weight) } -> [Factor-Weight] ; [] ),
    (   { Expected \== any, satisfies(Head, Expected) } -> factor(expected_type)
    ;   { satisfies(Head, (time ; unit ; number)) } -> factor(unlikely_type)
    ;   { Expected \== any, Kind \== pronoun } -> factor(unexpected_type)
    ;   []
    ),
    (   { named_again(Referent, Position, Mentions) } -> factor(named_again) ; [] ).

%   A writer who has just called a thing "it" does not go back to its noun.
named_again(Referent, Position, Mentions) :-
    Referent = referent{id:Id, word:Word},
    member(mention{kind:definite, position:At, referent:Later}, Mentions),
    Later = referent{id:Other, word:Word},
    At > Position,
    Other \== Id,
    same_referent(Later, Referent), !.

factor(Name) -->
    { factor_weight(Name, Weight) },
    [Name-Weight].

times(Count, Name) -->
    (   { Count =:= 0 } -> [] ; { factor_weight(Name, Each), Weight is Count * Each }, [Name-Weight] ).

%   "a new one" takes the sense of a noun and not its referent, so number and boxes do not matter.
proform(Mention, Mentions, earlier(Focus, Earlier), Outcome, Verdicts) :-
    append(Mentions, Earlier, All),
    foldl(sense_verdict(search{mention:Mention, focus:Focus}), All, Verdicts, []),
    (   best(Verdicts, Antecedent) -> Outcome = antecedent(proform, Antecedent) ; Outcome = unresolved ).

sense_verdict(Search, Candidate) -->
    (   {   is_antecedent(Candidate),
            Candidate = mention{kind:Kind, part:Part, salience:Salience, referent:referent{head:Head}, place:Place},
            Kind \== set,
            \+ satisfies(Head, (name ; mass ; proform ; anaphor)),
            Search = search{mention:mention{part:Own, place:[_|Above]}},
            \+ ( Place = [Node|_], holder(Above, Referent), Node = node{referent:Same}, Same == Referent ),
            order(Candidate, Search, Factors, Rest),
            ( Part == Own -> factor(same_part, Rest, []) ; Rest = [] )
        }
    ->  { total(Factors, Salience, Total) },
        [Candidate-score(Total, [salience-Salience|Factors])]
    ;   []
    ).

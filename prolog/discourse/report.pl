:- module(discourse_report, [analysis_report/3, empty_report/1]).
:- encoding(utf8).

/** <module> The findings of the discourse stage as plain ground data

A report is discourse(Links, Carried, Box, Pronouns, Articles, Focus). Positions count a sentence's tokens from 1.

    * An end is word(Position); earlier(SentencesBack, Position); or empty(What, Position of its verb), where What
      is gap, complementiser, operator, modifier, subject or addressee.
    * A link is link(Name, AntecedentEnd, AnaphorEnd).
    * Carried has link(Name, Antecedent, Anaphor) for each link, with the places of the surface leaves that translate
      its ends. They count from 1 and pass over silent leaves. An empty end or one in an earlier sentence has `[]`.
    * A referent is named ref(End, Word), by the noun that brought it in.
    * A box is box(Referents, Conditions). A condition is holds(Word, Referents), not(Box), if(Box, Box) or
      every(Box, Box).
    * A pronoun is pronoun(Position, Outcome, Candidates). Outcome is antecedent(Referent, Agr), nothing(Reason),
      clause(Reason) or `unresolved`. Agr is agr(Person, Number, Gender) of the translation, with `none` for what is
      unset. A candidate is candidate(End, Word, score(Total, [Factor-Weight, ...])), the best first, or
      candidate(End, Word, rejected(Reason)).
    * An article is article(Position, Word, tracked(Value, Reason), supplied(Value, Reason)): what the referent
      tracker said, and what the target language made of it. Value is definite, indefinite or none. Reason is an
      atom, or Name(Referent), set(Referents) or event(Verb).
    * Focus is the referent that the next sentence will prefer, or `none`.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module('../support/feature_notation').
:- use_module('../lexical/lexicon').
:- use_module('../transfer/notes').
:- use_module('../transforms/cycle').
:- use_module(analysis).
:- use_module(context).
:- use_module(mentions).
:- use_module(nodes).
:- use_module(referents).

%!  empty_report(-Report) is det.
empty_report(discourse([], [], box([], []), [], [], none)).

%!  analysis_report(+Analysis, +Surface, -Report) is det.
analysis_report(Analysis, Surface, Report) :-
    Analysis = analysis{links:Links, mentions:Mentions, verbs:Verbs, resolutions:Resolutions, articles:Tracked, pending:Pending},
    Pending = context{sentence:Sentence, mentions:All},
    Names = names(Sentence, All),
    phrase(surface_leaves(Surface), Leaves),
    findall(Span, ( member(leaf(Word, Span, _), Leaves), Word \== silent ), Spans),
    maplist(carried(Spans), Links, Carried),
    findall(Item, box_item(Mentions, Verbs, Names, Item), Items),
    box([], Items, Box),
    maplist(pronoun(Names), Resolutions, Pronouns),
    maplist(article(Names), Tracked, Articles),
    following_context(Pending, context{focus:Id}),
    (   named(Names, Id, Focus) -> true ; Focus = none ),
    copy_term(discourse(Links, Carried, Box, Pronouns, Articles, Focus), Report),
    term_variables(Report, Unset),
    maplist(=(none), Unset).

carried(Spans, link(Name, From, To), link(Name, Antecedent, Anaphor)) :-
    translations(From, Spans, Antecedent),
    translations(To, Spans, Anaphor).

translations(End, Spans, Places) :-
    findall(Place, ( End = word(Position), nth1(Place, Spans, From-To), From =< Position, Position < To ), Places).

end(Sentence, Own, Position, End) :-
    (   Own == Sentence -> End = word(Position) ; Back is Sentence - Own, End = earlier(Back, Position) ).

name_of(names(Sentence, _), referent{id:Id, word:Word}, ref(End, Word)) :-
    Id =.. [_, Own, Position],
    end(Sentence, Own, Position, End).

named(Names, Id, Name) :-
    Names = names(_, Mentions),
    member(mention{referent:Referent}, Mentions),
    nonvar(Referent),
    Referent = referent{id:Id}, !,
    name_of(Names, Referent, Name).

%   An item is Path-referent(Name) or Path-condition(Condition).
box_item(Mentions, _, Names, Home-Item) :-
    member(mention{sentence:Sentence, position:Position, kind:Kind, home:Home, referent:Referent}, Mentions),
    Kind \== dummy,
    nonvar(Referent),
    Referent = referent{id:Id, word:Word, attributes:Attributes},
    Id =.. [_, Sentence, Position],
    name_of(Names, Referent, Name),
    (   Item = referent(Name) ; member(Property, [Word|Attributes]), Item = condition(holds(Property, [Name])) ).
box_item(_, Verbs, Names, Path-condition(holds(Word, Arguments))) :-
    member(verb(node{head:Head, daughters:Daughters}, Own), Verbs),
    (   memberchk(node{category:adjective, role:pred, head:Quality}, Daughters), lemma(Quality, Word) -> true ; lemma(Head, Word) ),
    findall(Name, ( member(node{referent:Referent}, Daughters), nonvar(Referent), name_of(Names, Referent, Name) ), Arguments),
    foldl(box_after, Daughters, Own, Path).

box(Path, Items, box(Referents, Conditions)) :-
    findall(Referent, member(Path-referent(Referent), Items), Referents),
    findall(Condition, member(Path-condition(Condition), Items), Simple),
    findall(Step, ( member(Inner-_, Items), append(_, [Step|Path], Inner), Step \= then(_) ), Found),
    list_to_set(Found, Steps),
    maplist(complex(Path, Items), Steps, Complex),
    append(Simple, Complex, Conditions).

complex(Path, Items, Step, Condition) :-
    box([Step|Path], Items, First),
    Step =.. [Name, Position],
    (   Name == not
    ->  Condition = not(First)
    ;   box([then(Position), Step|Path], Items, Second),
        Condition =.. [Name, First, Second]
    ).

pronoun(Names, resolution(mention{position:Position}, Found, Verdicts), pronoun(Position, Outcome, Candidates)) :-
    (   Found = antecedent(_, mention{referent:Referent})
    ->  name_of(Names, Referent, Name),
        Referent = referent{agr:Agr},
        ignore(Agr = agr(_, _, _)),
        Outcome = antecedent(Name, Agr)
    ;   Outcome = Found
    ),
    maplist(candidate(Names), Verdicts, Ranked),
    keysort(Ranked, Sorted),
    pairs_values(Sorted, Candidates).

candidate(names(Sentence, _), mention{sentence:Own, position:Position, referent:referent{word:Word}}-Verdict, Rank-candidate(End, Word, Verdict)) :-
    end(Sentence, Own, Position, End),
    (   Verdict = score(Total, _) -> Rank is -Total ; Rank = rejected ).

article(Names, article(Position, Value, Found, _), article(Position, Word, tracked(Value, Reason), Supplied)) :-
    Names = names(Sentence, _),
    named(Names, at(Sentence, Position), ref(_, Word)),
    (   Found = set(Ids) -> maplist(named(Names), Ids, Members), Reason = set(Members)
    ;   Found =.. [Relation, Id], named(Names, Id, Name) -> Reason =.. [Relation, Name]
    ;   Reason = Found
    ),
    note(Position, note{supplied:Noted}),
    (   var(Noted) -> Supplied = supplied(none, not_asked) ; Supplied = Noted ).

:- module(discourse_analysis, [analyse/5]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).

/** <module> The steps of the discourse stage, for any source language

A source is source(Words, Rules): the module that has non_referring/3, expectation/2, may_stand_for/2 and
article_cues/2, and the module of anaphoric rules, which also defines the relations `co_argument` and `commander`.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../support/feature_notation').
:- use_module('../support/features').
:- use_module('../lexical/lexicon').
:- use_module(anaphoric_rules).
:- use_module(antecedents).
:- use_module(context).
:- use_module(mentions).
:- use_module(nodes).
:- use_module(referents).

features:structure(analysis, [links, mentions, verbs, resolutions, articles, pending]).

%!  analyse(+Source, +Root, +Context, +Knowledge, -Analysis) is det.
%   An article is article(Position, Value, Reason, Cues). `pending` is for following_context/2; each of its questions
%   is Position-Question.
analyse(Source, Root, Context, Knowledge, Analysis) :-
    Analysis = analysis{links:Links, mentions:Mentions, verbs:Verbs, resolutions:Resolutions, articles:Articles, pending:Pending},
    Context = context{sentence:Sentence, focus:Focus, mentions:Earlier, events:OldEvents, style:Style0},
    Source = source(Words, Rules),
    sentence_mentions(Root, Sentence, Mentions, Anaphors, Verbs),
    once(reading(Rules, Anaphors, Bindings)),
    bound(Bindings, Links, PronounLinks),
    resolve_pronouns(Source, Mentions, earlier(Focus, Earlier), Resolutions),
    foldl(pronoun_link, Resolutions, PronounLinks, []),
    articles(Mentions, Words, Earlier, OldEvents-Knowledge, Style0, Style, Articles, Questions),
    events(Verbs, OldEvents, Events),
    append(Mentions, Earlier, All),
    Pending = context{sentence:Sentence, focus:Focus, mentions:All, events:Events, style:Style, questions:Questions}.

%   The two ends of a link have one referent.
bound([]) --> [].
bound([Binding|Bindings]) -->
    {   Binding = binding(_, node{referent:Referent}, node{referent:Own}),
        ignore(Own = Referent),
        binding_link(Binding, Link)
    },
    [Link],
    bound(Bindings).

pronoun_link(resolution(mention{sentence:Sentence, position:Position}, Outcome, _)) -->
    (   { Outcome = antecedent(Name, mention{sentence:Own, position:At}) }
    ->  { Own == Sentence -> End = word(At) ; Back is Sentence - Own, End = earlier(Back, At) },
        [link(Name, End, word(Position))]
    ;   []
    ).

%   Before holds the mentions so far, the latest first.
articles([], _, _, _, Style, Style, [], []).
articles([Mention|Mentions], Words, Before, Events-Knowledge, Style0, Style, Articles, Questions) :-
    Mention = mention{position:Position, kind:Kind, referent:Referent, place:Place},
    (   ( Kind == articleless ; Kind == bare ; Kind == name, Place = [node{features:Features}|_], memberchk(named, Features) )
    ->  Words:article_cues(Place, Own),
        (   Kind == articleless, memberchk(command, Own), memberchk(role(obj), Own) -> Style1 = telegraphic ; Style1 = Style0 ),
        (   Kind == bare, Style1 == plain
        ->  Cues = [generic|Own], Known = known([], [], [])
        ;   Cues = Own, known_referents(Before, Referents), Known = known(Referents, Events, Knowledge)
        ),
        definiteness(Referent, Cues, Known, Value, Reason),
        Articles = [article(Position, Value, Reason, Cues)|MoreArticles],
        (   Reason == first_mention, open_questions(Referent, Known, Question)
        ->  Questions = [Position-Question|MoreQuestions]
        ;   Questions = MoreQuestions
        )
    ;   Style1 = Style0, Articles = MoreArticles, Questions = MoreQuestions
    ),
    articles(Mentions, Words, [Mention|Before], Events-Knowledge, Style1, Style, MoreArticles, MoreQuestions).

known_referents([], []).
known_referents([Mention|Mentions], Referents) :-
    Mention = mention{kind:Kind, referent:Referent},
    (   Kind \== negative, is_antecedent(Mention) -> Referents = [Referent|Rest] ; Referents = Rest ),
    known_referents(Mentions, Rest).

events([], Events, Events).
events([verb(node{head:Head, daughters:Daughters}, _)|Verbs], Events0, Events) :-
    (   lemma(Head, Verb)
    ->  argument_words(Daughters, Arguments),
        events(Verbs, [event(Verb, Arguments)|Events0], Events)
    ;   events(Verbs, Events0, Events)
    ).

argument_words([], []).
argument_words([node{role:Role, referent:Referent}|Nodes], Words) :-
    (   ( Role == subj ; Role == obj ), nonvar(Referent), Referent = referent{word:Word} -> Words = [Word|Rest] ; Words = Rest ),
    argument_words(Nodes, Rest).

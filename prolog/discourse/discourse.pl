:- module(discourse, [resolve_links/4, resolve_links/5, next_context/2, discourse_report/4, discourse_report/5]).
:- encoding(utf8).

/** <module> The stage between analysis and transfer, which writes notes on the English tree */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../support/feature_notation').
:- use_module('../lexical/lexicon').
:- use_module('../transfer/notes').
:- use_module(analysis).
:- use_module(context).
:- use_module(mentions).
:- use_module(nodes).
:- use_module(referents).
:- use_module(report).
:- use_module(en/english, []).
:- use_module(en/links, []).
:- use_module(en/modl_nodes, []).

english(language(modl_nodes, english_discourse, english_links)).

%!  resolve_links(+Tree, +Context, -Links, -Pending) is det.
%   Context is what earlier sentences left, or `[]`. Links are those of discourse_report/4. A tree that the stage
%   cannot read gets no notes, and leaves the context as it was.
resolve_links(Tree, Saved, Links, Pending) :-
    english(Language),
    resolve_links(Language, Tree, Saved, Links, Pending).

%!  resolve_links(+Language, +Tree, +Context, -Links, -Pending) is det.
%   Language is language(Nodes, Words, Rules): the module with tree_nodes/2, and the two of analysis.pl.
resolve_links(Language, Tree, Saved, Links, Pending) :-
    (   catch(noted_analysis(Language, Tree, Saved, analysis{links:Links, pending:Pending}), error(_, _), fail)
    ->  true
    ;   Links = [],
        read_context(Saved, Context),
        update(Context, context{questions:[]}, Pending)
    ),
    note_links(Links).

%!  next_context(+Pending, -Context) is det.
%   Runs after transfer. Context is a ground term for the next sentence.
next_context(Pending0, Context) :-
    Pending0 = context{questions:All},
    convlist(matters, All, Questions),
    update(Pending0, context{questions:Questions}, Pending),
    following_context(Pending, Context).

%   An answer can only make a noun definite, so it matters only if the translation made it indefinite.
matters(Position-Question, Question) :-
    note(Position, note{supplied:Supplied}),
    subsumes_term(supplied(indefinite, _), Supplied).

%!  discourse_report(+Tree, +Context, +Surface, -Report) is det.
%   What the stage found in a sentence and why, as the ground term that report.pl describes. Call it after
%   translation/4 and in the same query, with the context that went in. Surface is the surface tree, or `none`.
discourse_report(Tree, Saved, Surface, Report) :-
    english(Language),
    discourse_report(Language, Tree, Saved, Surface, Report).

%!  discourse_report(+Language, +Tree, +Context, +Surface, -Report) is det.
discourse_report(Language, Tree, Saved, Surface, Report) :-
    (   catch(tree_analysis(Language, Tree, Saved, Analysis), error(_, _), fail)
    ->  analysis_report(Analysis, Surface, Report)
    ;   empty_report(Report)
    ).

tree_analysis(language(Nodes, Words, Rules), Tree, Saved, Analysis) :-
    read_context(Saved, Context),
    (   setting(knowledge(Knowledge)) -> true ; Knowledge = [] ),
    Nodes:tree_nodes(Tree, Root),
    analyse(source(Words, Rules), Root, Context, Knowledge, Analysis),
    Analysis = analysis{mentions:Mentions},
    share_features(Mentions).

noted_analysis(Language, Tree, Saved, Analysis) :-
    tree_analysis(Language, Tree, Saved, Analysis),
    Analysis = analysis{resolutions:Resolutions, articles:Articles, pending:context{focus:Focus}},
    maplist(note_antecedent, Resolutions),
    maplist(note_focus(Focus), Resolutions),
    maplist(note_article, Articles).

%   A new referent gets its features when transfer reaches the word that brought it in.
%   A disjunction has those of its first part.
share_features([]).
share_features([mention{sentence:Sentence, position:Position, kind:Kind, referent:Referent}|Mentions]) :-
    (   nonvar(Referent), Referent = referent{id:Id, number:Number, agr:Agr}
    ->  (   ( Kind == set ; Kind == headless ), Number == pl -> Agr = agr(3, pl, _)
        ;   ( Id == at(Sentence, Position) ; Id == set(Sentence, Position) ), note(Position, note{agr:Agr}) -> true
        ;   true
        )
    ;   true
    ),
    share_features(Mentions).

note_antecedent(resolution(mention{position:Position, place:[Pronoun|_]}, Outcome, _)) :-
    (   Outcome = antecedent(_, mention{referent:referent{head:Head, agr:Agr}})
    ->  (   has((sex(male) ; sex(female)), Pronoun), \+ isa(Head, concrete)
        ->  true   % people keep their sex, whatever the gender of the noun
        ;   note(Position, note{antecedent:referent(Agr, Head)})
        )
    ;   Outcome == unresolved
    ->  true
    ;   functor(Outcome, Reading, _),
        note(Position, note{antecedent:Reading})
    ).

note_focus(Focus, resolution(mention{position:Position}, Outcome, _)) :-
    (   Outcome = antecedent(_, mention{referent:referent{id:Focus}}) -> note(Position, note{focus:yes}) ; true ).

note_article(article(Position, Value, Reason, Cues)) :-
    ignore(note(Position, note{article:Value, reason:Reason, cues:Cues})).

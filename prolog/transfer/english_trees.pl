:- module(english_trees,
          [ head_of/2,
            span/2,
            width/2,
            words//1,
            first_conjunct/2,
            compound_phrase/1,
            is_negated/1,
            verb_daughters/2,
            is_gerund/2
          ]).
:- encoding(utf8).

/** <module> What transfer asks of an English tree */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../support/feature_notation').
:- use_module('../modl/marker').

%!  head_of(+Phrase, -Head) is det.
%   Head is what type tests look at. That of a prepositional phrase is its object's.
head_of(syn(np(marker{head:Head}), _), Head) :- !.
head_of(syn(pp(_), Daughters), Head) :-
    member(Role:Phrase, Daughters),
    ( Role == obj ; Role == conjunct ), !,
    head_of(Phrase, Head).
head_of(_, other).

%!  words(+Tree)// is det.
%   The word(Terminal, From, To) leaves of Tree.
words(syn(_, Daughters)) --> !,
    foldl(daughter_words, Daughters).
words(word(Terminal, From, To)) --> !,
    [word(Terminal, From, To)].
words(_) --> [].

daughter_words(_:Tree) --> words(Tree).

%!  span(+Tree, -Span) is semidet.
span(Tree, From-To) :-
    phrase(words(Tree), Words),
    Words = [word(_, From, _)|_],
    last(Words, word(_, _, To)).

%!  width(+Tree, -Tokens) is det.
width(Tree, Tokens) :-
    (   span(Tree, From-To) -> Tokens is To - From ; Tokens = 0 ).

%!  compound_phrase(+Daughters) is semidet.
%   A metarule built this phrase.
compound_phrase([Role:_|Daughters]) :-
    (   ( Role == conjunct ; Role == inner ; Role == preconj ) -> true ; Role == open, memberchk(inner:_, Daughters) ).

%!  first_conjunct(+Phrase, -Simple) is det.
%   Looks through coordination and brackets.
first_conjunct(syn(_, Daughters), Simple) :-
    compound_phrase(Daughters),
    member(Role:Phrase, Daughters),
    ( Role == conjunct ; Role == inner ), !,
    first_conjunct(Phrase, Simple).
first_conjunct(Phrase, Phrase).

%!  is_negated(+Daughters) is semidet.
%   A "not" goes with this verb or with the verb under it.
is_negated(Daughters) :-
    member(Role:Phrase, Daughters),
    (   Role == comp
    ->  first_conjunct(Phrase, syn(_, Lower)),
        memberchk(adverb:syn(advp(negation), _), Lower)
    ;   ( Phrase = syn(advp(negation), _) ; Phrase = word(adv(_, negation, _), _, _) )
    ), !.

%!  verb_daughters(+VerbPhrase, -Daughters) is det.
%   The daughters of the first verb, after any "to".
verb_daughters(Phrase, Daughters) :-
    first_conjunct(Phrase, syn(Label, Own)),
    (   Label == vp(to), memberchk(comp:Lower, Own) -> verb_daughters(Lower, Daughters) ; Daughters = Own ).

%!  is_gerund(+NounPhrase, -VerbPhrase) is semidet.
is_gerund(syn(np(_), [gerund:Phrase]), Phrase).

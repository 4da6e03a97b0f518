:- module(sv_transformations, []).
:- encoding(utf8).

/** <module> The Swedish transformations, in the order in which they apply */

:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module('../rules').
:- use_module('../../lexical/lexicon').
:- use_module('../../transfer/choice').
:- use_module('../../transfer/ru/labels').

:- public transformation/3, rewrite/3.
:- discontiguous transformation/3, rewrite/3.

%   en katt är i huset  ->  det finns en katt i huset
presentation ::
    syn(Clause = svo_clause{}, [...(Left), late_subj:Subject, verb:leaf(verb(_, _, Form, Person, Number), Span, Why), ...(Right)])
    ===> syn(Clause, [ subj:leaf(word(det), none, rule(presentation)), ...(Left), obj:Subject,
                       verb:leaf(verb(finnas, '', Form, Person, Number), Span, Why), ...(Right) ])
    :- is_presented(Clause, Subject, Right).

%   skrev  ->  skrevs
passive ::
    syn(Clause = svo_clause{voice:passive}, [...(Left), verb:Verb, ...(Right)])
    ===> syn(Clause, [...(Left), verb:Finite, ...(Rest), ...(Right)])
    :- Verb = leaf(verb(_, _, Form, _, _), _, _),
       Suffix = suffix:leaf(suffix(passive), none, rule(passive)),
       (   Form == past -> Finite = syn(word, [head:Verb, Suffix]), Rest = []
       ;   ( shall(Form, Tense) -> auxiliary(skola, future, Tense, inf, Verb, Finite, Under) ; auxiliary(ha, passive, pres, pp, Verb, Finite, Under) ),
           Rest = [nonfinite:syn(word, [head:Under, Suffix])]
       ).

%   kommer, in the future  ->  ska komma
future ::
    syn(Clause = svo_clause{}, [...(Left), verb:Verb, ...(Right)])
    ===> syn(Clause, [...(Left), verb:Shall, nonfinite:Infinitive, ...(Right)])
    :- Verb = leaf(verb(_, _, Form, _, _), _, _), shall(Form, Tense), auxiliary(skola, future, Tense, inf, Verb, Shall, Infinitive).

:- include('../svo').

%   flickan med som han lekte  ->  flickan som han lekte med
stranding ::
    syn(Clause = svo_clause{}, [wh:syn(pp, [Preposition, obj:Relative]), ...(Right)])
    ===> syn(Clause, [wh:Relative, ...(Right), stranded:syn(pp, [Preposition])])
    :- Relative = syn(svo_np{kind:relative}, _).

%   har inte en bil  ->  har ingen bil
negative_article ::
    syn(Clause = svo_clause{type:Type}, [...(Left), verb:Verb, neg:leaf(_, Span, _), obj:Object, ...(Right)])
    ===> syn(Clause, [...(Left), verb:Verb, obj:Negative, ...(Right)])
    :- memberchk(Type, [main, question, shared]),
       ( Object = syn(svo_np{article:indefinite}, _) -> true ; Verb = leaf(verb(Lemma, _, _, _, _), _, _), memberchk(Lemma, [ha, finnas]) ),
       with_determiner(Object, ingen, Span, Negative).

%   ska inte köpa en bil  ->  ska inte köpa någon bil
article_after_negation ::
    syn(Clause = svo_clause{}, [...(Left), obj:Object, ...(Right)])
    ===> syn(Clause, [...(Left), obj:Any, ...(Right)])
    :- memberchk(neg:_, Left), Object = syn(svo_np{article:indefinite}, _), with_determiner(Object, någon, none, Any).

%   vet vem kom  ->  vet vem som kom
embedded_subject ::
    syn(Clause = svo_clause{type:subordinate}, [wh_subj:Subject, ...(Right)])
    ===> syn(Clause, [wh_subj:Subject, som:leaf(word(som), none, rule(embedded_subject)), ...(Right)])
    :- Subject \= syn(svo_np{kind:relative}, _), Subject \= syn(_, [det:syn(possessor, _)|_]).

%   att han kom inte  ->  att han inte kom
repeat(adverb_before_verb) ::
    syn(Clause = svo_clause{type:Type}, [...(Left), verb:Verb, Role:Adverb, ...(Right)])
    ===> syn(Clause, [...(Left), Role:Adverb, verb:Verb, ...(Right)])
    :- memberchk(Type, [subordinate, infinitive]), memberchk(Role, [neg, adverb]).

%   såg inte honom  ->  såg honom inte
object_shift ::
    syn(Clause = svo_clause{}, [...(Left), verb:Verb, Role:Adverb, obj:Object, ...(Right)])
    ===> syn(Clause, [...(Left), verb:Verb, obj:Object, Role:Adverb, ...(Right)])
    :- memberchk(Role, [neg, adverb]), Object = syn(svo_np{kind:personal}, _).

%   sedan en hund kom  ->  sedan kom en hund
verb_second ::
    syn(Clause = svo_clause{type:Type}, [...(Left), subj:Subject, verb:Verb, ...(Right)])
    ===> syn(Clause, [...(Left), verb:Verb, subj:Subject, ...(Right)])
    :- ( Type == question ; Type == main, Left \== [] ).

%   A definite noun takes a suffix, unless a possessive or the like stands before it. Both make adjectives weak.
definiteness ::
    syn(Phrase = svo_np{kind:noun, article:Article, declension:Declension, form:Form}, Daughters)
    ===> syn(Phrase, Daughters)
    :- (   memberchk(det:leaf(det('den där', _, _), _, _), Daughters) -> Form = definite, Declension = weak
       ;   ( Article == determined ; memberchk(det:syn(possessor, _), Daughters) ) -> Form = plain, Declension = weak
       ;   Article == definite -> Form = definite, Declension = weak
       ;   Form = plain, Declension = strong
       ).

%   hunden, but den stora hunden
article ::
    syn(Phrase = svo_np{article:Article, agr:agr(_, Number, _), gender:Gender}, [...(Left), Role:Next, ...(Right)])
    ===> syn(Phrase, [...(Left), det:leaf(det(Lemma, Number, Gender), none, rule(article)), Role:Next, ...(Right)])
    :- Role \== predet, \+ memberchk(det:_, [Role:Next|Right]), \+ memberchk(det:_, Left),
       (   Article == definite -> memberchk(Role, [adjective, number]), Lemma = den ; Article == indefinite, Number == sg, Lemma = en ).

%   The forms that need "ska" or "skulle"
shall(Form, Tense) :-
    memberchk(Form-Tense, [fut-pres, wish-pres, cond-past, past_wish-past]).

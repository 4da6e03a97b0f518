:- module(ru_transfer, [transfer_tree/2, surface_word/2]).
:- encoding(utf8).

/** <module> Transfer from Russian

Around carries downwards what a phrase must know:

    * type: of the next clause (see labels.pl)
    * subject: the agr of the nearest subject, or `none`
    * antecedent, antecedent_agr: the noun that a relative clause belongs to
    * case: nom, acc, dat, `governed` after a preposition, `bare` where the verb's entry makes a pseudo-object, or `the` for one that is definite
    * agr: of the noun phrase, which its transfer binds, or of what an adjective agrees with
    * declension: of an adjective
    * time: `past` in what was said or thought in the past, where tenses shift, and else `own`
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../support/features').
:- use_module('../../lexical/lexicon').
:- use_module('../choice').
:- use_module('../english_trees', [compound_phrase/1, span/2]).
:- use_module('../notes').
:- use_module('../structure', [conjuncts//3, silent//2, sign//2, copied_word//2, added//3]).
:- use_module(labels).

features:structure(around, [type, subject, antecedent, antecedent_agr, case, agr, declension, time]).

%!  transfer_tree(+Russian, -Transfer) is semidet.
transfer_tree(Tree, syn(text, Daughters)) :-
    (   Tree = syn(Label, Parts), memberchk(Label, [text, fragments]) -> true ; Parts = [part:Tree] ),
    (   memberchk(sign:word(t(?), _, _), Parts) -> Type = question ; Type = main ),
    phrase(foldl(text_part(Type), Parts), Daughters).

%!  surface_word(+Leaf, -Word) is det.
surface_word(Word, Word).

text_part(Type, Role:Tree) -->
    part(around{type:Type, subject:none, antecedent:other, case:nom, declension:strong, time:own}, Role, Tree).

%   part(+Around, +Role, +Tree)// gives one phrase or word in this role.
part(_, _, Word) -->
    { Word = word(_, _, _) }, !,
    lone_word(Word).
part(Around, Role, syn(Label, Daughters)) -->
    (   { compound_phrase(Daughters) }
    ->  { phrase(joined(Label, Daughters, Around), Own) },
        [Role:syn(joined, Own)]
    ;   { simple(Label, Daughters, Around, Tree) }
    ->  [Role:Tree]
    ).

joined(np, Daughters, Around) --> !,
    {   Around = around{agr:Agr},
        (   memberchk(conj:word(conj(_, and), _, _), Daughters) -> joint_person(Daughters, Person), Agr = agr(Person, pl, '') ; true )
    },
    conjuncts(Daughters, noun_conjunct(Around), []).
joined(clause, [conjunct:First|Later], Around) --> !,
    { Around = around{agr:Subject}, update(Around, around{subject:Subject}, Next) },
    part(Around, conjunct, First),
    conjuncts(Later, later_clause(Next), []).
joined(_, Daughters, Around) -->
    conjuncts(Daughters, part(Around), []).

joint_person(Daughters, Person) :-
    aggregate_all(min(Own), ( Own = 3 ; member(_:syn(_, [head:word(pron(_, Own, _), _, _)]), Daughters) ), Person).

noun_conjunct(Around, Role, Phrase) -->
    { update(Around, around{agr:Own}, Inner), Around = around{agr:Whole} },
    part(Inner, Role, Phrase),
    { ignore(Whole = Own) }.

later_clause(Around, Role, Clause) -->
    {   Clause = syn(_, Daughters),
        Around = around{type:Type},
        ( memberchk(subj:_, Daughters) -> Own = Type ; Own = shared(Type) ),
        update(Around, around{type:Own, agr:_}, Inner)
    },
    part(Inner, Role, Clause).

simple(clause, Daughters, Around, Tree) :-
    clause(Daughters, Around, Tree).
simple(infinitive, Daughters, Around, Tree) :-
    update(Around, around{type:infinitive}, Inner),
    clause(Daughters, Inner, Tree).
simple(subordinate, [head:word(subconj(Use), From, To), body:Body], Around, syn(subordinate, [head:leaf(word(Text), From-To, Why)|Rest])) :-
    Body = syn(Form, _),
    word_target(Use, [Form], Text, Why),
    (   isa(Use, tenseless) -> Type = condition ; isa(Use, purpose) -> Type = purpose ; isa(Use, wish) -> Type = wish ; Type = subordinate ),
    update(Around, around{type:Type}, Inner),
    phrase(part(Inner, body, Body), Rest).
simple(np, Daughters, Around, Tree) :-
    noun_phrase(Daughters, Around, Tree).
simple(pp, [head:word(prep(Use, _), From, To), obj:Object], Around, Tree) :-
    phrase_head(Object, Head),
    (   Object = syn(_, Daughters), memberchk(number:_, Daughters) -> Facts = [counted, obj-Head] ; Facts = [obj-Head] ),
    word_target(Use, Facts, Text, Why),
    with_preposition(leaf(word(Text), From-To, Why), Object, Around, Tree).
simple(adjp, Daughters, Around, syn(adjp, Own)) :-
    phrase(foldl(adjective_part(Daughters, Around), Daughters), Own).
simple(advp(wh), [head:word(adv(Use, _), From, To)], around{antecedent:Noun}, syn(advp, [head:leaf(word(Text), From-To, Why)])) :- !,
    (   Noun == other -> Facts = [] ; Facts = [relative] ),
    word_target(Use, Facts, Text, Why).
simple(advp(_), Daughters, Around, syn(advp, Own)) :-
    phrase(foldl(plain_part(Around), Daughters), Own).
simple(word, [head:Word], _, syn(word, Own)) :-
    phrase(lone_word(Word), Own).

plain_part(Around, Role:Tree) -->
    part(Around, Role, Tree).

with_preposition(Leaf, Object, Around, syn(pp, [head:Leaf|Own])) :-
    update(Around, around{case:governed, agr:_}, Inner),
    phrase(part(Inner, obj, Object), Own).

%   A word outside the phrase that would inflect it
lone_word(Word) -->
    { Word = word(Terminal, From, To), arg(1, Terminal, Entry) },
    (   { Terminal = t(Sign), atom_length(Sign, 1), \+ char_type(Sign, alnum) } -> sign(sign, Word)
    ;   { Terminal \= t(_), \+ integer(Entry) } -> [word:leaf(token(''), From-To, copied)]
    ;   { Terminal \= t(_), entry_use(Entry, Use), word_target(Use, [], Target, Why), citation_form(Target, Text) }
    ->  [word:leaf(word(Text), From-To, Why)]
    ;   copied_word(word, Word)
    ).

entry_use(Entry, Use) :-
    (   use(Entry, Use, _) -> true ; Use = Entry ).

citation_form(Target, Text) :-
    (   atom(Target) -> \+ memberchk(Target, [personal, own, reflexive, future]), Text = Target
    ;   Target = '#'(Verb, Particle) -> Particle \== self, citation_form(Verb, First), atomic_list_concat([First, Particle], ' ', Text)
    ;   ( Target = Stem/_ ; Target = modal(Stem) ) -> citation_form(Stem, Text)
    ).

%   What type tests look at
phrase_head(syn(_, Daughters), Head) :-
    (   member(Role:Inner, Daughters), memberchk(Role, [conjunct, inner]) -> phrase_head(Inner, Head)
    ;   memberchk(head:word(prep(_, _), _, _), Daughters) -> memberchk(obj:Object, Daughters), phrase_head(Object, Head)
    ;   memberchk(head:word(Terminal, _, _), Daughters), arg(1, Terminal, Head)
    ).

:- include(clauses).
:- include(noun_phrases).

:- module(fr_noun_phrases, [noun_phrase/5, has_role/2]).
:- encoding(utf8).

/** <module> Transfer of noun phrases

The Place of a phrase is subj, obj, pred, prep(Preposition), `stressed` (a subject or conjunct that no verb leans on),
`bare` (French adds no article), `definite` (it adds "le"), `role` (it also drops "a": comme argument),
or like(Article) for a conjunct that repeats the article before it.
 */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../choice').
:- use_module('../english_trees').
:- use_module('../notes').
:- use_module('../structure').
:- use_module(coordination).
:- use_module(adjectives).
:- use_module(clauses).
:- use_module(complements).
:- use_module(compounds).
:- use_module(dates).
:- use_module(determiners).
:- use_module(gerunds).
:- use_module(prepositions).
:- use_module(pronouns).
:- use_module(subordinates).
:- use_module(texts).

%!  noun_phrase(+Phrase, +Place, +Env, -Agr, -French) is semidet.
%   Phrase may be `relative`, the pronoun that English leaves out in "the file you saved".
noun_phrase(Phrase, Place, Env, Agr, French) :-
    phrase_of(Phrase, Place, Env, Own, French), !,
    ignore(Agr = Own).

phrase_of(relative, Place, Env, Agr, syn(wh, [inner:syn(np(Kind, Agr), [head:leaf(Word, none, Why)])])) :-
    relative_pronoun(Place, Env, Kind, Agr, Word, Why).
phrase_of(syn(_, Daughters), Place, Env, Agr, French) :-
    compound_phrase(Daughters), !,
    joined_phrase(Daughters, Place, Env, Agr, French).
phrase_of(syn(_, [gerund:Verbal]), Place, Env, Agr, French) :-
    gerund_noun_phrase(Verbal, Place, Env, Agr, French).
phrase_of(syn(_, [date:Date|Rest]), Place, Env, agr(3, sg, m), syn(np(full, agr(3, sg, m)), Parts)) :-
    phrase(( date(Date, Place), free_parts(Rest, Env) ), Parts).
phrase_of(syn(_, [Role:Phrase]), _, Env, agr(3, sg, m), syn(Role, Parts)) :-
    memberchk(Role, [etcetera, free_relative]),
    phrase(free_phrase(Env, head, Phrase), Parts).
phrase_of(syn(Label, [focus:Word, head:word(Terminal, From, To)|Rest]), Place, Env, Agr, syn(np(full, Agr), Parts)) :-
    noun_phrase(syn(Label, [head:word(Terminal, From, To)|Rest]), stressed, Env, Agr, French),
    phrase(focus(Place, Agr, Env, focus:Word), Parts, [head:French]).
phrase_of(syn(np(Marker), [head:word(Terminal, From, To)|Rest]), Place, Env, Agr, French) :-
    (   ( Rest == [] ; Place == subj, Rest = [postposed:_] ) -> Own = Place
    ;   Rest = [relative:_|_] -> Own = restricted
    ;   Own = stressed
    ),
    pronoun(word(Terminal, From, To), Own, Env, Kind0, Agr, Leaf),
    ( ( Rest == [] ; Kind0 == negative ) -> Kind = Kind0 ; Kind = full ),
    (   Rest = [modifier:syn(_, [head:_])|_] -> Link = [marker:leaf(prep(de), none, rule(indefinite_adjective))|Parts]
          ; Link = Parts ),
    phrase(foldl(noun_modifier(noun(Agr, other, [], Env)), Rest), Parts),
    marked(Marker, syn(np(Kind, Agr), [head:Leaf|Link]), French).
%   multiple files  ->  plusieurs fichiers
phrase_of(syn(np(Marker), [adjective:syn(_, [head:word(adj(Lexeme, pos), From, To)])|Rest]), Place, Env, Agr, French) :-
    Marker = marker{agr:pl},
    once(use(Lexeme, Use, _)),
    word_target(Use, [determiner], det(_), _),
    phrase_of(syn(np(Marker), [det:word(det(Use), From, To)|Rest]), Place, Env, Agr, French).
phrase_of(syn(np(Marker), Daughters), Place, Env0, Agr, French) :-
    partition(has_role([focus]), Daughters, Focus, Daughters1),
    partition(has_role([det, predet, predet_of, degree, possessor, apostrophe]), Daughters1, Specifiers, Daughters2),
    partition(has_role([number]), Daughters2, Numbers, Daughters3),
    before_noun(Daughters3, Adjectives, Items, Modifiers),
    (   Items == []
    ->  Noun = noun(other, [], none, absent), Core = [], headless_agr(Daughters, Agr)
    ;   noun_compound(Items, Daughters, Env0, Agr, Noun, Core)
    ),
    Noun = noun(Use, Cases, Position, _),
    ignore(( integer(Position), note(Position, note{agr:Agr}) )),
    update(Env0, env{governor:Use, negated:no}, Env),
    Marker = marker{head:Head},
    phrase(foldl(focus(Place, Agr, Env), Focus), Parts, Parts1),
    phrase(determiners(Specifiers, about(Marker, Daughters, Noun, Place, Agr), Env0, Kind, Owner), Front),
    append(Front, Parts2, Parts1),
    phrase(( foldl(numeral(Agr, Env), Numbers), foldl(attribute(Agr, Env), Adjectives) ), Parts2, Parts3),
    ( Core == [] -> Parts3 = Parts4 ; Parts3 = [head:syn(group, Core)|Parts4] ),
    ( memberchk(det:leaf(det(le, _, _), _, _), Front) -> Of = definite(de) ; Of = default ),
    phrase(foldl(noun_modifier(noun(Agr, Head, [of-Of|Cases], Env)), Modifiers), Tail),
    append(Owner, Tail, Parts4),
    ( Items == [] -> partitive_gender(Tail, Agr) ; true ),
    (   ( Owner \== [] ; memberchk(adjunct:syn(pp(of), _), Daughters) ) -> French = syn(np(Kind, Agr), Parts)
    ;   marked(Marker, syn(np(Kind, Agr), Parts), French)
    ).

marked(marker{kind:Kind}, Phrase, French) :-
    ( Kind == wh -> French = syn(wh, [inner:Phrase]) ; French = Phrase ).

%!  has_role(+Roles, +Daughter) is semidet.
has_role(Roles, Role:_) :-
    memberchk(Role, Roles).

%   Sorts what is left of a phrase into adjectives, the words of its compound, and what follows.
before_noun(Daughters, Adjectives, Items, Modifiers) :-
    (   append(Before, [head:Compound|After], Daughters)
    ->  partition(has_role([early]), Before, Early, Others),
        partition(has_role([aside]), Others, Asides, Adjectives),
        append(Asides, After, Modifiers),
        append(Early, [head:Compound], Compounds),
        phrase(compound_items(Compounds), Items)
    ;   partition(has_role([adjective]), Daughters, Adjectives, Modifiers),
        Items = []
    ).

%   only the file  ->  seul le fichier
focus(Place, Agr, _, _:word(adv(Use, _, _), From, To)) -->
    { ( Place == subj ; Place == stressed ), word_target(Use, [subj], adj(Adjective), Why) }, !,
    { adjective_word(Adjective, Agr, Word) },
    [focus:leaf(Word, From-To, Why)].
focus(_, _, Env, _:Word) -->
    free_phrase(Env, focus, Word).

attribute(_, _, comma:Comma) --> !,
    silent(adjective_order, Comma).
attribute(Agr, Env, adjective:Phrase) -->
    attributive(Agr, Env, Phrase).

%   one of the lines  ->  l'une des lignes
partitive_gender(Parts, agr(_, _, Gender)) :-
    ignore(( memberchk(_:syn(pp(_), [_, obj:Object]), Parts), ( Object = syn(wh, [_:Inner]) -> true ; Inner = Object ),
             Inner = syn(np(_, agr(_, _, Gender)), _) )).

joined_phrase(Daughters, Place, Env, Agr, syn(np(Kind, Agr), Parts)) :-
    (   Daughters = [open:_|_], Place \== subj -> Own = bare
          ; Place == subj, memberchk(conjunct:_, Daughters) -> Own = stressed ; Own = Place ),
    ( Env = env{negated:yes} -> Facts = [negated] ; Facts = [] ),
    phrase(coordinated_parts(Daughters, conjoined(place(Own), Env), Facts), Parts),
    convlist(conjunct_agr, Parts, Agrs),
    (   memberchk(preconj:leaf(word(ni), _, _), Parts) -> Kind = negative ; Kind = full ),
    (   Agrs = [Only] -> Agr = Only
    ;   ( member(agr(Speaker, _, _), Agrs), Speaker == 1 -> Person = 1
          ; member(agr(Reader, _, _), Agrs), Reader == 2 -> Person = 2 ; Person = 3 ),
        ( Person == 3, memberchk(conj:word(conj(_, or), _, _), Daughters),
            forall(member(agr(_, Each, _), Agrs), Each == sg) -> Number = sg ; Number = pl ),
        ( forall(member(agr(_, _, Each), Agrs), Each == f) -> Gender = f ; Gender = m ),
        Agr = agr(Person, Number, Gender)
    ).

conjunct_agr(Role:syn(np(_, Agr), _), Agr) :-
    Role \== appositive.

%   the name and address  ->  le nom et l'adresse
conjoined(State, Env, Role, Phrase) -->
    {   ( Role == appositive -> Place = bare ; arg(1, State, Place) ),
        noun_phrase(Phrase, Place, Env, _, French),
        (   Role == conjunct, French = syn(_, [det:leaf(Article, _, _)|_]),
              is_repeatable(Article) -> setarg(1, State, like(Article)) ; true )
    },
    [Role:French].

noun_modifier(noun(Agr, Head, Cases, Env0), Role:Phrase) -->
    { update(Env0, env{subject_agr:Agr, subject_head:Head}, Env) },
    modifier(Role, Phrase, Cases, Env, Env0), !.

%   modifier(+Role, +Phrase, +Cases, +Env with the noun as subject, +Env of the clause)//
modifier(Role, Phrase, _, env{subject_agr:Agr, subject_head:Head}, Env) -->
    { Role == relative ; Role == bracketed }, !,
    relative_clause(noun(Agr, Head), Env, relative, Phrase).
%   the file to delete  ->  le fichier à supprimer
modifier(gerundive, Phrase, _, _, Env0) --> !,
    { spent_gap(Env0, Env) },
    dependent(inf(à), Env, relative, Phrase).
%   the file to be deleted  ->  le fichier à supprimer
modifier(purpose, syn(_, [head:To, comp:syn(_, [head:Be, comp:Verbal])]), _, _, Env) -->
    { Be = word(aux(_, _, passive), _, _) }, !,
    silent(gerundive, To),
    silent(gerundive, Be),
    dependent(inf(à), Env, relative, Verbal).
modifier(during, Phrase, _, _, Env) --> !,
    governed_gerund(noun('lors de', gerund), none, rule(event_during), Env, adjunct, Phrase).
modifier(per, word(_, From, To), _, _, _) --> !,
    [adjunct:leaf(prep(par), From-To, rule(rate))].
modifier(Role, Phrase, _, Env, _) -->
    { memberchk(Role, [reduced, modifier, emphasis]) }, !,
    modifiers([Role:Phrase], [], Env).
%   Only this complement can leave its noun, as "dont". A plural follows its head: la liste des paquets, une liste de paquets
modifier(Role, Phrase, Cases, _, Env) -->
    { Phrase = syn(pp(of), _) }, !,
    {   slot_case(Role, Cases, Written),
        (   Written == default, Phrase = syn(_, [_, obj:syn(np(marker{kind:bare, agr:pl}), _)])
        ->  ( memberchk(of-definite(de), Cases) -> Case = definite(de) ; Case = bare(de) )
        ;   Case = Written
        )
    },
    prepositional_phrase(Case, Env, of, Phrase).
modifier(Role, Phrase, Cases, _, Env) -->
    modifiers([Role:Phrase], Cases, Env).

:- module(fr_prepositions, [prepositional_phrase//4, with_preposition//6, preposition_text/2]).
:- encoding(utf8).

/** <module> Transfer of prepositional phrases */

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../choice').
:- use_module('../english_trees').
:- use_module('../structure').
:- use_module(coordination).
:- use_module(complements).
:- use_module(determiners).
:- use_module(gerunds).
:- use_module(noun_phrases).
:- use_module(pronouns).
:- use_module(texts).

%!  prepositional_phrase(+Case, +Env, +Role, +Phrase)// is semidet.
%   Case is what the governor asks for. With `default`, the noun or else the preposition's own entry decides.
prepositional_phrase(Case, Env, Role, syn(_, Daughters)) -->
    { compound_phrase(Daughters) }, !,
    { phrase(coordinated_parts(Daughters, prepositional_phrase(Case, Env), []), Parts) },
    [Role:syn(group, Parts)].
prepositional_phrase(Case, Env, Role, syn(Label, [degree:Word|Rest])) --> !,
    { phrase(( free_phrase(Env, degree, Word), prepositional_phrase(Case, Env, inner, syn(Label, Rest)) ), Parts) },
    [Role:syn(group, Parts)].
prepositional_phrase(Case, Env, Role, syn(_, Daughters)) -->
    {   selectchk(head:word(prep(Use, English), From, To), Daughters, Rest0),
        selectchk(obj:Written, Rest0, Signs),
        ( Written == gap -> Env = env{gap:Object} ; Object = Written )
    },
    (   { Object == used ; Object == none }
    ->  silent(stranded_preposition, word(_, From, To))
    ;   { Case == acc }
    ->  silent(government, word(_, From, To)),
        free_parts(Signs, Env),
        (   { Object = syn(np(_), _) ; Object == relative } -> governed(acc, Env, Role, Object) ; free_phrase(Env, Role, Object) )
    ;   { chosen(Case, Use, English, Object, Env, Target, Why) }
    ->  (   { Signs == [] }
        ->  with_preposition(Target, From-To, Why, Env, Role, Object)
        ;   { preposition_text(Target, Text), phrase(free_parts([obj:Object], Env), Tail),
              phrase(free_parts(Signs, Env), Parts, Tail) },
            [Role:syn(group, [prep:leaf(prep(Text), From-To, Why)|Parts])]
        )
    ;   copied_word(prep, word(_, From, To)),
        free_parts(Signs, Env),
        with_preposition('', none, rule(unknown_preposition), Env, Role, Object)
    ).

chosen(Case, _, _, _, _, Case, rule(government)) :-
    Case \== default, !.
chosen(_, Use, English, Object, Env, Target, Why) :-
    referent_head(Object, Env, Head),
    Env = env{governor:Governor},
    (   integer(Head), use(Head, Noun, _), governed_preposition(Noun, English, Own)
    ->  Target = Own, Why = entry(Noun, [], gp(English, Own))
    ;   findall(Fact, object_fact(Object, Fact), Facts),
        word_target(Use, [obj-Head, head-Governor|Facts], Target, Why)
    ).

object_fact(Object, ing) :-
    first_conjunct(Object, Simple),
    is_gerund(Simple, _).
object_fact(syn(wh_clause(_), _), wh).
object_fact(syn(np(_), Daughters), negative) :-
    forces_singular(Daughters).
object_fact(syn(np(marker{kind:Kind}), _), Kind).

%!  with_preposition(+Target, +Span, +Why, +Env, +Role, +Object)// is semidet.
with_preposition(Target, Span, Why, Env, Role, Object) -->
    { as_verb_phrase(Object, Verbal) }, !,
    governed_gerund(Target, Span, Why, Env, Role, Verbal).
with_preposition(Target, Span, Why, Env, Role, Object) -->
    {   preposition_text(Target, Text),
        (   ( Object = syn(np(_), _) ; Object == relative )
        ->  ( Target = bare(_) -> Place = bare ; Target =.. [Place, _], memberchk(Place, [definite, role]) -> true
              ; Place = prep(Text) ),
            noun_phrase(Object, Place, Env, _, French),
            Parts = [obj:French]
        ;   phrase(free_phrase(Env, obj, Object), Parts)
        ),
        ( Target == dat -> Label = pp(dat) ; Label = pp(Text) )
    },
    [Role:syn(Label, [prep:leaf(prep(Text), Span, Why)|Parts])].

%   A gerund, or a coordination of gerunds
as_verb_phrase(Phrase, Verbal) :-
    is_gerund(Phrase, Verbal), !.
as_verb_phrase(syn(np(_), Daughters), syn(vp(ing), Verbal)) :-
    Daughters = [conjunct:_|_],
    maplist(verbal_conjunct, Daughters, Verbal).

verbal_conjunct(Role:Phrase, Role:Verbal) :-
    ( Role == conjunct -> is_gerund(Phrase, Verbal) ; Verbal = Phrase ).

%!  preposition_text(+Target, -Text) is det.
preposition_text(Target, Text) :-
    ( Target == dat -> Text = à ; Target == gerund -> Text = en ; atom(Target) -> Text = Target ; arg(1, Target, Text) ).

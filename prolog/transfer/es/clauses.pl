:- module(es_clauses, [clause//4, introduced_clause//5, relative_clause//5, own_form/2]).
:- encoding(utf8).

/** <module> Transfer of clauses into Spanish

The form of a clause is finite(indicative), finite(subjunctive), imp, inf, ger or participle.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../../modl/marker').
:- use_module('../english_trees').
:- use_module('../flat_clauses').
:- use_module('../notes').
:- use_module('../single_words').
:- use_module('../structure').
:- use_module(labels).
:- use_module(texts).
:- use_module(verbs).

%!  own_form(+Label, -Form) is semidet.
%   The form of a clause of which nothing else is asked. Fails if Label is not that of a clause.
own_form(s(Mood), Form) :- !,
    Mood \== heading,
    (   Mood == command -> own_form(vp(base), Form) ; Mood == verbless -> Form = participle ; Form = finite(indicative) ).
own_form(vp(base), Form) :- !,
    (   setting(style(ui)) -> Form = inf ; Form = imp ).
own_form(Label, Form) :-
    memberchk(Label-Form, [ vp(to)-inf, vp(ing)-ger, vp(en)-participle, vp(passive)-participle, vp(finite)-finite(indicative),
                            clause(_)-finite(indicative), that_clause-finite(indicative), relative_clause-finite(indicative),
                            wh_clause(_)-finite(indicative), adverbial_clause(_)-finite(indicative) ]).

%!  introduced_clause(+Text, +Form, +Env, +Role, +Clause)// is semidet.
%   A clause after a word that English lacks: [para] abrirlo
introduced_clause(Text, Form, Env, Role, Clause) -->
    { phrase(( word(intro, Text, clause_link), clause(Form, Env, clause, Clause) ), Parts) },
    [Role:syn(group, Parts)].

%!  relative_clause(+Head, +Agr, +Env, +Role, +Clause)// is semidet.
relative_clause(Head, Agr, Env0, Role, Clause) -->
    { update(Env0, es_env{force:relative, antecedent:Agr, subject_head:Head, subject_agr:Agr}, Env) },
    clause(finite(indicative), Env, Role, Clause).

%!  clause(+Form, +Env, +Role, +Clause)// is semidet.
clause(Form, Env, Role, syn(Label, Daughters)) -->
    { compound_phrase(Daughters) }, !,
    (   { Label = s(_) } -> coordination(Daughters, any_phrase(Env), Role) ; coordination(Daughters, clause(Form, Env), Role) ).
clause(Form0, Env0, Role, syn(Label, Daughters)) -->
    {   flat_clause(syn(Label, Daughters), Items0),
        clause_env(Label, Env0, Env),
        phrase(( conjunction(Label, Daughters, Env, Form0, Form, Items0, Items1),
                 fronted(Label, Env, Items1, Items2)
               ), Parts, Own),
        with_place(Items2, Items),
        phrase(predicate(Items, Form, Env), Own),
        complementiser(Label, Items, Env, Complementiser)
    },
    [Role:syn(clause(Complementiser), Parts)].

clause_env(s(command), Env0, Env) :- !,
    addressee(Agr),
    update(Env0, es_env{subject_head:addressee, subject_agr:Agr}, Env).
clause_env(Label, Env0, Env) :-
    (   ( Label == s(question) ; Label = wh_clause(_), Env0 \= es_env{force:free} )
    ->  update(Env0, es_env{force:question}, Env)
    ;   Env = Env0
    ).

%   A question word binds each complementiser on the way to its gap (van Noord and others, 1989).
complementiser(Label, Items, es_env{force:Force}, Complementiser) :-
    (   ( Label == relative_clause ; Force == free, Label = wh_clause(_) )
    ->  Complementiser = relative
    ;   memberchk(subj:syn(np(marker{kind:wh}), _), Items)
    ->  Complementiser = free
    ;   ( Label == s(question) ; Label = wh_clause(Kind), Kind \== whether ; Label == clause(fin) )
    ->  Complementiser = filled
    ;   Force == question, memberchk(verb:word(_, Position, _), Items), noted_link(link(wh_trace, _, empty(complementiser, Position)))
    ->  Complementiser = bound
    ;   Complementiser = free
    ).

%   The word that opens a clause decides on its form.
conjunction(that_clause, _, _, Form, Form, Items0, Items) --> !,
    (   { selectchk(complementiser:word(_, From, To), Items0, Items) }
    ->  [intro:leaf(word(que), From-To, rule(complementiser))]
    ;   word(intro, que, complementiser),
        { Items = Items0 }
    ).
conjunction(adverbial_clause(infinitive), _, _, _, finite(subjunctive), Items0, Items) --> !,
    { once(( member(Role, [for, subconj]), selectchk(Role:word(_, From, To), Items0, Items) )) },
    [intro:leaf(word('para que'), From-To, rule(for_infinitive))].
conjunction(adverbial_clause(conditional), _, _, Form, Form, Items, Items) --> !,
    word(intro, si, inverted_conditional).
conjunction(_, Daughters, Env, Form0, Form, Items0, Items) -->
    {   memberchk(body:syn(vp(English), _), Daughters)
    ->  Facts = [English], ( English == base -> Own = inf ; own_form(vp(English), Own) )
    ;   Facts = [], Own = Form0
    },
    (   { selectchk(subconj:Word, Items0, Items) }
    ->  plain_word(Facts, intro, Word),
        { word_transfer(Word, Facts, Target, _, _), governed_form(Target, Items, Env, Governed) -> Form = Governed ; Form = Own }
    ;   { Items = Items0, Form = Own }
    ).

%   antes de [cerrar]       cuando [termine], ciérrelo       si [lloviera], no iría
governed_form(infinitive(_), _, _, inf).
governed_form(subjunctive(_), Items, _, finite(subjunctive)) :-
    memberchk(subj:_, Items).
governed_form(prospective(_), Items, es_env{tense:Tense}, finite(subjunctive)) :-
    memberchk(subj:_, Items),
    memberchk(Tense, [imp, future]).
governed_form(conditional(_), Items, es_env{tense:conditional}, finite(subjunctive)) :-
    is_past(Items).

%   A fronted phrase is translated in its gap, where it gets its preposition.
fronted(Label, Env, Items0, Items) -->
    { selectchk(fronted:Phrase, Items0, Rest) }, !,
    { Label == relative_clause, Phrase = syn(np(_), [head:_]) -> Env = es_env{subject_head:Head} ; filler_head(Phrase, Head) },
    (   { filled_gap(Rest, moved(Head, Phrase), _, Items) } -> [] ; any_phrase(Env, wh, Phrase), { Items = Rest } ).
fronted(relative_clause, es_env{subject_head:Head}, Items0, Items) -->
    { filled_gap(Items0, moved(Head, unspoken), _, Items) }, !.
fronted(_, _, Items, Items) --> [].

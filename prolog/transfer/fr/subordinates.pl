:- module(fr_subordinates, [that_clause//4, wh_clause//3, adverbial_clause//3, relative_clause//4, proportion//3]).
:- encoding(utf8).

/** <module> Transfer of complement, adverbial and relative clauses */

:- use_module(library(lists)).
:- use_module('../../support/feature_notation').
:- use_module('../../lexical/lexicon').
:- use_module('../choice').
:- use_module('../english_trees').
:- use_module('../single_words').
:- use_module('../structure').
:- use_module(coordination).
:- use_module(clauses).
:- use_module(complements).
:- use_module(gerunds).
:- use_module(noun_phrases).
:- use_module(pronouns).
:- use_module(texts).
:- use_module(verb_forms).

:- meta_predicate joined(+, 4, +, ?, ?).

joined(Daughters, Transfer, Role) -->
    { phrase(coordinated_parts(Daughters, Transfer, []), Parts) },
    [Role:syn(group, Parts)].

%!  that_clause(+Form, +Env, +Role, +Phrase)// is semidet.
that_clause(Form, Env, Role, syn(_, Daughters)) -->
    { compound_phrase(Daughters) }, !,
    joined(Daughters, that_clause(Form, Env), Role).
that_clause(Form, Env, Role, syn(_, Daughters)) -->
    {   ( memberchk(complementiser:word(_, From, To), Daughters) -> Span = From-To ; Span = none ),
        ( memberchk(body:Body, Daughters) -> true ; Body = syn(s, Daughters) ),
        phrase(dependent(Form, Env, body, Body), Parts)
    },
    [Role:syn(group, [conj:leaf(word(que), Span, rule(complementiser))|Parts])].

%!  wh_clause(+Env, +Role, +Phrase)// is semidet.
wh_clause(Env, Role, syn(_, Daughters)) -->
    { compound_phrase(Daughters) }, !,
    joined(Daughters, wh_clause(Env), Role).
%   whether to save it or not  ->  s'il faut l'enregistrer ou non
wh_clause(Env0, Role, syn(_, [head:word(subconj(Use), From, To), body:Body|Rest])) --> !,
    {   without_gap(Env0, Env),
        ( Body = syn(vp(_), _) -> Facts = [infinitive], Form = inf(none) ; Facts = [], Form = finite ),
        word_target(Use, Facts, Text, Why),
        (   Rest = [_:word(_, Start, _), _:word(_, _, End)] -> Tail = [alternative:leaf(word('ou non'), Start-End,
              rule(alternative))]
        ;   Tail = []
        ),
        phrase(dependent(Form, Env, body, Body), Parts, Tail)
    },
    [Role:syn(group, [conj:leaf(word(Text), From-To, Why)|Parts])].
wh_clause(Env0, Role, syn(_, Daughters)) -->
    {   ( memberchk(body:syn(vp(_), _), Daughters) -> Force = infinitive ; Force = assertion ),
        update(Env0, env{force:Force}, Env)
    },
    with_fronting(Daughters, Env, Role).

%!  relative_clause(+Antecedent, +Env, +Role, +Phrase)// is semidet.
%   Antecedent is noun(Agr, Head) or `clause`.
relative_clause(Antecedent, Env, Role, syn(_, Daughters)) -->
    { compound_phrase(Daughters) }, !,
    joined(Daughters, relative_clause(Antecedent, Env), Role).
relative_clause(Antecedent, Env0, Role, syn(_, Daughters0)) -->
    {   update(Env0, env{antecedent:Antecedent, force:assertion}, Env),
        ( Daughters0 = [body:_] -> Daughters = [fronted:relative|Daughters0] ; Daughters = Daughters0 )
    },
    with_fronting(Daughters, Env, Role).

%   The fronted phrase is translated where its gap is. A transformation finds what French fronts.
with_fronting([fronted:Fronted|Rest], Env0, Role) --> !,
    {   update(Env0, env{gap:Fronted, negated:no}, Env),
        (   Rest = [body:Body]
        ->  ( Body = syn(vp(_), _) -> Form = inf(none) ; Form = finite ),
            ( has_gap(Body) -> Adjuncts = [] ; Adjuncts = [adjunct:Fronted] ),
            phrase(( modifiers(Adjuncts, [], Env), dependent(Form, Env, body, Body) ), Parts)
        ;   phrase(modifiers([adjunct:Fronted], [], Env), Parts)
        )
    },
    [Role:syn(clause(wh, plain), Parts)].
with_fronting(Daughters, Env0, Role) -->
    { without_gap(Env0, Env), phrase(dependent(finite, Env, body, syn(s, Daughters)), Parts) },
    [Role:syn(clause(wh, plain), Parts)].

%!  proportion(+Daughters, +Env, +Role)// is semidet.
%   the longer you wait  ->  plus vous attendez longtemps
proportion([marker:word(_, From, To)|Daughters], Env0, Role) -->
    {   (   Daughters = [quantity:Word, fronted:Plain|Rest]
        ->  word_transfer(Word, [alone], Degree, _-End, _)
        ;   Daughters = [fronted:Compared|Rest],
            positive(Compared, Degree, To, End, Plain)
        ),
        update(Env0, env{gap:Plain}, Env),
        (   Rest = [body:Body]
        ->  ( has_gap(Body) -> phrase(dependent(finite, Env, body, Body), Parts)
            ; Body = syn(vp(_), _) -> phrase(dependent(finite, Env0, body, syn(s, [subj:Plain, pred:Body])), Parts)
            ; phrase(( dependent(finite, Env0, body, Body), free_phrase(Env0, adjunct, Plain) ), Parts)
            )
        ;   Rest = [subj:Subject]
        ->  noun_phrase(Subject, subj, Env0, Agr, French),
            update(Env0, env{subject_agr:Agr, form:finite(pres)}, Own),
            phrase(( [subj:French], verb(verb, être, none, rule(proportion), Own), free_phrase(Own, pred, Plain) ), Parts)
        ;   phrase(free_phrase(Env0, body, Plain), Parts)
        )
    },
    [Role:syn(group, [degree:leaf(word(Degree), From-End, rule(proportion))|Parts])].

%   Takes the "more" or "less" out of a comparative.
positive(syn(Label, [degree:Word|Rest]), Degree, _, End, syn(Label, Rest)) :- !,
    word_transfer(Word, [], Degree, _-End, _).
positive(syn(Label, [head:word(Compared, From, To)|Rest]), Degree, Start, End, Plain) :-
    (   Rest == [], word_transfer(word(Compared, From, To), [proportion], Degree, _, entry(_, [proportion], _))
    ->  End = To, Plain = syn(word, [])
    ;   ( Compared = adj(Lexeme, _) -> Terminal = adj(Lexeme, pos) ; Compared = adv(Use, Kind, _), Terminal = adv(Use, Kind, pos) ),
        Degree = plus, End = Start, Plain = syn(Label, [head:word(Terminal, From, To)|Rest])
    ).

%!  adverbial_clause(+Env, +Role, +Phrase)// is semidet.
adverbial_clause(Env, Role, syn(_, Daughters)) -->
    { compound_phrase(Daughters) }, !,
    joined(Daughters, adverbial_clause(Env), Role).
adverbial_clause(Env0, Role, syn(adverbial_clause(Kind), Daughters)) -->
    {   ( memberchk(head:word(subconj(Use), _, _), Daughters), isa(Use, condition) -> Force = condition ; Force = assertion ),
        update(Env0, env{gap:used, force:Force}, Env),
        ( Kind == free, Role == adjunct -> Place = trailing ; Place = Kind ),
        phrase(adverbial(Place, Daughters, Env), Parts)
    },
    [Role:syn(adverbial, Parts)].

%   for this to work  ->  pour que cela fonctionne
adverbial(infinitive, [for:word(_, From, To)|Rest], Env) --> !,
    [conj:leaf(word('pour que'), From-To, rule(for_infinitive))],
    dependent(subjunctive, Env, body, syn(s, Rest)).
%   should it fail  ->  s'il échoue
adverbial(conditional, Daughters, Env) --> !,
    added(conj, word(si), inverted_conditional),
    (   { Daughters = [head:word(aux(_, modal(_), _), From, To)|Rest], select(comp:Verbal, Rest, pred:Verbal, Clause) }
    ->  silent(inverted_conditional, word(_, From, To)),
        dependent(finite, Env, body, syn(s, Clause))
    ;   dependent(finite, Env, body, syn(s, Daughters))
    ).
adverbial(Kind, [focus:Word|Rest], Env) --> !,
    free_phrase(Env, focus, Word),
    adverbial(Kind, Rest, Env).
%   Before you start, read it.  ->  Avant de démarrer, lisez-le.
adverbial(_, [head:word(subconj(Use), From, To), body:syn(clause(_), [subj:Subject, pred:Verbal])], Env) -->
    {   Subject = syn(_, [head:word(pron(Pronoun, _, _), _, _)]),
        Env = env{subject_head:Head},
        word_target(Pronoun, [], addressee, _),
        ( Head == addressee ; Head == Pronoun ),
        verb_daughters(Verbal, Daughters), memberchk(head:word(v(_, base), _, _), Daughters),
        word_target(Use, [same_subject], inf(Preposition), Why)
    }, !,
    silent(same_subject, Subject),
    governed_gerund(inf(Preposition), From-To, Why, Env, body, Verbal).
adverbial(Place, [head:word(subconj(Use), From, To), Role:Body], Env) -->
    { body_kind(Role, Body, Kind) },
    (   { word_target(Use, [Kind, Place], Target, Why) }
    ->  conjoined(Kind, Target, From-To, Why, Body, Env)
    ;   copied_word(conj, word(_, From, To)),
        conjoined(Kind, '', none, rule(unknown_conjunction), Body, Env)
    ).

body_kind(body, syn(Label, _), Kind) :- !,
    ( memberchk(Label-Own, [clause(_)-clause, vp(ing)-ing, vp(base)-purpose]) -> Kind = Own ; Kind = reduced ).
body_kind(_, _, gapped).

conjoined(ing, Target, Span, Why, Body, Env) --> !,
    governed_gerund(Target, Span, Why, Env, body, Body).
conjoined(purpose, Text, From-To, _, Body, Env) --> !,
    silent(purpose, word(_, From, To)),
    dependent(inf(Text), Env, body, Body).
conjoined(Kind, Target, Span, Why, Body, Env) -->
    { ( Target = subjunctive(Text) -> Form = subjunctive ; Text = Target, Form = finite ) },
    [conj:leaf(word(Text), Span, Why)],
    (   { Kind == reduced }
    ->  free_phrase(Env, body, Body)
    ;   { Body = syn(vp(_), _) }
    ->  { update(Env, env{subject_agr:agr(3, sg, m)}, Own) },
        added(subj, word(cela), missing_subject),
        dependent(Form, Own, body, Body)
    ;   { Body = syn(clause(elliptical), _) }
    ->  dependent(none, Env, body, Body)
    ;   dependent(Form, Env, body, Body)
    ).

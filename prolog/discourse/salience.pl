:- module(discourse_salience, [noun_salience/5, phrase_salience/3, factor_weight/2]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).

/** <module> All the weights of the search for an antecedent

The salience of a mention comes from its own sentence. The factors compare it with one pronoun.
*/

:- use_module('../support/feature_notation').
:- use_module(nodes).

%!  noun_salience(+Place, +Base, -Part, -Salience, -Inner) is det.
%   Inner is the base for the phrases inside the noun.
noun_salience([node{category:Category, kind:Kind, role:Written, features:Own}, Mother|_], Base, Part, Salience, Inner) :-
    Mother = node{category:Above, features:Features, daughters:Sisters},
    (   Written == pobj, \+ memberchk(node{role:obj}, Sisters), \+ memberchk(passive, Features) -> Role = obj ; Role = Written ),
    (   Above == set -> Function = conjunct
    ;   Above == noun -> ( Role == possessor -> Function = possessor ; Function = in_noun )
    ;   Role == subj
    ->  (   memberchk(passive, Features) -> Function = passive_subject
        ;   memberchk(node{role:pred, category:adjective}, Sisters) -> Function = described
        ;   memberchk(undergoing, Features) -> Function = described
        ;   memberchk(copula, Features), memberchk(node{role:fin}, Sisters) -> Function = herald
        ;   Function = subj
        )
    ;   Role == pred, memberchk(node{kind:dummy}, Sisters) -> Function = existential
    ;   Role == obj, memberchk(node{kind:empty(addressee)}, Sisters) -> Function = sole_object
    ;   Role == obj, memberchk(node{kind:speaker}, Sisters) -> Function = sole_object
    ;   Role == obj, Kind == indefinite, memberchk(presenting, Features) -> Function = presented
    ;   Function = Role
    ),
    (   function(Function, Part, Weight) -> true ; function(adjunct, Part, Weight) ),
    (   kind_weight(Kind, Bonus) -> true ; Bonus = 0 ),
    Salience is Base + Weight + Bonus,
    (   Category == set -> Inner is Base + Weight
    ;   memberchk(property, Own) -> Inner is Base + Weight - 40
    ;   Inner is Base + Weight // 4 - 15
    ).

function(subj, actor, 80).
function(passive_subject, theme, 80).
function(described, theme, 80).
%   [The drawback] is that it is slow.
function(herald, other, -20).
function(phrase, theme, 80).
function(part, theme, 60).
function(existential, theme, 75).
%   The object of a clause whose subject is the reader or the writer
function(sole_object, theme, 75).
%   The package provides [a daemon].
function(presented, theme, 70).
function(obj, theme, 55).
function(iobj, other, 45).
function(spec, theme, 45).
function(agent, actor, 45).
function(pobj, other, 40).
function(possessor, other, 35).
function(pred, other, 35).
function(in_noun, other, 25).
function(adjunct, other, 25).
function(front, other, 25).
function(conjunct, other, -25).
function(aside, other, -10).

kind_weight(pronoun, 15).
kind_weight(indefinite, 5).
kind_weight(bare, -10).
kind_weight(articleless, -10).

%!  phrase_salience(+Node, +Base, -Inner) is det.
phrase_salience(node{role:Role}, Base, Inner) :-
    (   embedding(Role, Weight) -> Inner is Base + Weight ; Inner = Base ).

embedding(relative, -10).
embedding(reduced, -10).
embedding(aside, -50).
embedding(front, -5).
embedding(adjunct, -15).
embedding(purpose, -15).
embedding(participle, -15).
embedding(fin, -5).
embedding(wh, -5).

%!  factor_weight(?Factor, ?Weight) is nondet.
factor_weight(same_sentence, 45).
factor_weight(older_sentence, -45).
factor_weight(focus, 5).
factor_weight(in_opener, -35).
factor_weight(follows, -45).
factor_weight(subordinate_box, -10).
factor_weight(same_part, 30).
factor_weight(expected_type, 30).
factor_weight(unexpected_type, -30).
factor_weight(unlikely_type, -35).
factor_weight(owning_subject, 40).
factor_weight(owning_neighbour, 55).
factor_weight(shared_object, 25).
factor_weight(conjoined_owner, 100).
factor_weight(named_again, -45).
factor_weight(singular_they, -50).
factor_weight(personified, -20).
factor_weight(word_between, -1).
%   The least score that makes a link
factor_weight(threshold, 10).

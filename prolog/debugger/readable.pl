:- module(debugger_readable, [readable_text/2, brief_text/2, plain_text/2, feature_pairs/2, entry_number/1, json_text/2]).
:- encoding(utf8).

/** <module> Terms as their authors write them: features by name, and words in the place of entry numbers

The debugger's modules are loaded on demand, after the translator's. They name its modules in each call and import
nothing from them, because those may have come from the cache and not from the files next door.
*/

:- use_module(library(apply)).
:- use_module(library(http/json)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(library(terms)).

%!  json_text(+Json, -Text) is det.
json_text(Json, Text) :-
    with_output_to(string(Text), json_write(current_output, Json, [width(0)])).

%!  entry_number(@Term) is semidet.
%   Term is the number of a lexeme or of a use.
entry_number(Term) :-
    integer(Term),
    \+ \+ lexicon:lemma(Term, _).

%!  readable_text(+Term, -Text) is det.
%   A variable is written `_` unless it is bound to '$VAR'(Name). The second use of "save" is `save#2`. A tree is
%   written as its label and its words.
readable_text(Term, Text) :-
    copy_term_nat(Term, Copy),
    term_variables(Copy, Unnamed),
    maplist(=('$VAR'('_')), Unnamed),
    with_output_to(string(Text), write_readable(Copy, 999)).

%!  brief_text(+Term, -Text) is det.
%   Like readable_text/2, but with `…` for the long values in structures, and for all but the first in a list of them.
brief_text(Term, Text) :-
    abridged(Term, Short),
    readable_text(Short, Text).

abridged(Term, Short) :-
    (   ( \+ compound(Term) ; Term = syn(_, _) )
    ->  Short = Term
    ;   is_list(Term), Term = [First, _|_], starts_with_structure(First)
    ->  abridged(First, Own), Short = [Own, '…']
    ;   features:named_features(Term, _)
    ->  mapargs(unless_long, Term, Short)
    ;   mapargs(abridged, Term, Short)
    ).

starts_with_structure(Term) :-
    nonvar(Term),
    (   Term = [First|_] -> starts_with_structure(First) ; features:named_features(Term, _) ).

unless_long(Value, Short) :-
    (   \+ subsumes_term(syn(_, _), Value), term_size(Value, Cells), Cells > 30 -> Short = '…' ; Short = Value ).

%!  plain_text(+Term, -Text) is det.
%   Like readable_text/2, but a word alone has no quotes and no number.
plain_text(Term, Text) :-
    (   entry_number(Term), lexicon:lemma(Term, Lemma) -> atom_string(Lemma, Text)
    ;   atomic(Term) -> atom_string(Term, Text)
    ;   readable_text(Term, Text)
    ).

write_readable(Term, Priority) :-
    write_term(Term, [quoted(true), numbervars(true), spacing(next_argument), priority(Priority), cycles(true),
                      portray_goal(portray_part)]).

:- public portray_part/2.
portray_part('$VAR'(Name), _) :-
    atom(Name), !,
    write(Name).
portray_part(Number, _) :-
    entry_number(Number), !,
    once(lexicon:lemma(Number, Lemma)),
    (   lexicon:use(Lexeme, Number, _) -> Nth is Number - Lexeme, format("~q#~d", [Lemma, Nth]) ; writeq(Lemma) ).
portray_part(syn(Label, Daughters), _) :-
    is_list(Daughters), !,
    phrase(tree_words(syn(Label, Daughters)), Words),
    atomic_list_concat(Words, ' ', Text),
    write_readable(Label, 999),
    format("‹~w›", [Text]).
portray_part(Leaf, _) :-
    Leaf = leaf(Word, _, _), Word \= '$VAR'(_), !,
    write('‹'), write_readable(Word, 999), write('›').
portray_part(Structure, _) :-
    features:named_features(Structure, Pairs), !,
    functor(Structure, Name, _),
    exclude(is_unset, Pairs, Known),
    format("~q{", [Name]),
    foldl(write_feature, Known, '', _),
    write('}').

is_unset(_-'$VAR'(_)).

write_feature(Name-Value, Separator, ', ') :-
    format("~w~w:", [Separator, Name]),
    write_readable(Value, 199).

tree_words(syn(_, Daughters)) -->
    { is_list(Daughters) }, !,
    foldl(tree_words, Daughters).
tree_words(_:Tree) --> !,
    tree_words(Tree).
tree_words(word(_, From, To)) -->
    { nb_current(debugger_tokens, Tokens), findall(Token, ( nth1(At, Tokens, Token), At >= From, At < To ), Own) }, !,
    Own.
tree_words(leaf(Word, _, _)) -->
    { compound(Word), arg(1, Word, Lemma), atom(Lemma), Lemma \== '' }, !,
    [Lemma].
tree_words(leaf(silent, _, _)) --> !.
tree_words(leaf(_, From-To, _)) --> !,
    tree_words(word(_, From, To)).
tree_words(_) --> [].

%!  feature_pairs(+Term, -Pairs) is det.
%   Pairs holds Name=Text for each feature of a label, terminal or surface word that is set. Nested structures are
%   flattened. An argument that has no name is known by its position.
feature_pairs(Term, Pairs) :-
    phrase(features_of(Term), Pairs).

features_of(Term) -->
    (   { named_arguments(Term, Named) }
    ->  foldl(feature, Named)
    ;   { compound(Term) }
    ->  { findall(Position-Value, arg(Position, Term, Value), Numbered) },
        foldl(feature, Numbered)
    ;   []
    ).

feature(Name-Value) -->
    (   { var(Value) ; Value == '' }
    ->  []
    ;   { \+ argument_names(Value, terminal), named_arguments(Value, _) }
    ->  features_of(Value)
    ;   { plain_text(Value, Text) },
        { format(atom(Key), '~w', [Name]) },
        [Key=Text]
    ).

named_arguments(Term, Pairs) :-
    features:named_features(Term, Pairs), !.
named_arguments(Term, Pairs) :-
    compound(Term),
    compound_name_arguments(Term, Name, Values),
    same_length(Values, Names),
    Template =.. [Name|Names],
    names(_, Templates),
    memberchk(Template, Templates), !,
    pairs_keys_values(Pairs, Names, Values).

argument_names(Term, Kind) :-
    compound(Term),
    functor(Term, Name, Arity),
    functor(Template, Name, Arity),
    names(Kind, Templates),
    memberchk(Template, Templates).

%   Names for the arguments of terms that are not declared as structures
names(label, [ text(mood), s(mood), clause(gap), vp(form), pp(preposition), adjp(use), advp(kind), quotation(kind),
               adverbial_clause(kind), wh_clause(kind), subordinate(kind), compound(number, head, naming),
               agr(person, number, gender)
             ]).
names(terminal, [ t(token), v(lemma, inflection), aux(lemma, inflection, takes), n(lemma, number), name(lemma),
                  label(lemma), num(lemma, number), ordinal(lemma), det(lemma), pron(lemma, agr, kind),
                  wh(mode, class, lemma), adj(lemma, degree), modal_adj(lemma), adv(lemma, kind, degree), qual(lemma),
                  prep(lemma, lemma), subconj(lemma), conj(lemma, kind)
                ]).
names(terminal, [ noun(lemma, gender, plural, link, number, case, declension), gerund(lemma, case),
                  verb(lemma, form, person, number, prefix), prefix(lemma),
                  adj(lemma, degree, declension, case, number, gender),
                  participle(lemma, kind, declension, case, number, gender),
                  det(lemma, declension, case, number, gender), pron(lemma, person, number, gender, case),
                  prep(lemma), word(lemma), stem(lemma), token(lemma, case), number(lemma, case), punct(lemma, origin)
                ]).

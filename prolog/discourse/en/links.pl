:- module(english_links, []).
:- encoding(utf8).

/** <module> The anaphoric rules of English

The bounding nodes are finite verbs, nouns, adjunct clauses, and the complementiser of any clause but the
complement of a bridge verb.
*/

:- use_module('../anaphoric_notation').
:- use_module('../anaphoric_rules', []).

:- public anaphoric_rule/4, related/3.

%   [Who] do you think [_] Peter saw [_]?
wh_trace :: subjacent(role(spec), trace) - [number, function].

%   the [file] to [which] I referred
relative :: modified(noun, (relative, anaphor)) - [number].

%   [It] is easy [_] to read _.
tough :: predicated(role(subj), tough) - [].

%   The [women] think of [themselves].
reflexive :: clause_mate(((noun ; set), \+ prep(_)), reflexive) - [person, number, sex].

%   He asked [Mary] [_] to leave.
object_control :: complement_of(role(obj), controlled) - [].
object_control :: complement_of(role(iobj), controlled) - [].
%   the [file] [_] holding the list
noun_control :: reduced_under(noun, controlled) - [].
%   [He] tried [_] to leave.       [It] reads the file before [_] deleting it.
subject_control :: clause_below(role(subj), controlled) - [].

subjacent := sister + subjacent_path.
subjacent_path := *mother(\+ bounding, any) + ?(mother(bounding, any) + *mother(\+ bounding, any)).

modified := mother(any, role(relative)) + *mother(any, \+ role(relative)).
predicated := sister(any, adjective) + mother + mother.
clause_mate := sister + *mother(\+ verb, any).
complement_of := sister(any, (complement, \+ subject_controlled)) + mother.
reduced_under := mother(any, role(reduced)) + mother.
clause_below := sister + *mother((adjective ; comp), any) + mother(verb, any).

%   A pronoun cannot stand for these, and a possessive prefers the subjects that command it.
co_argument := sister.
commander := sister + *mother.

:- module(english_word_classes, [in_class/2, verb_class/2, personal/3, possessive_number/2, determiner_kind/2]).
:- encoding(utf8).

/** <module> The classes of English words that links and referents depend on */

:- use_module(library(lists)).
:- use_module('../../lexical/lexicon').

%!  in_class(+Head, +Class) is semidet.
in_class(Head, Class) :-
    lemma(Head, Lemma),
    class(Class, Lemmas),
    memberchk(Lemma, Lemmas), !.

%!  verb_class(+Head, -Class) is semidet.
%   The class of a verb that bears on the salience of its arguments.
verb_class(Head, Class) :-
    lemma(Head, Lemma),
    member(Class, [undergoing, copula, presenting]),
    class(Class, Lemmas),
    memberchk(Lemma, Lemmas), !.

%!  personal(?Pronoun, ?Person, ?Sex) is nondet.
%   Sex is male, female, neuter or unbound.
personal(Pronoun, Person, Sex) :-
    pronouns(Person, Sex, Pronouns),
    memberchk(Pronoun, Pronouns).

pronouns(3, neuter, [it, its, itself]).
pronouns(2, _, [you, your, yourself, yourselves]).
pronouns(3, _, [they, them, their, themselves]).
pronouns(1, _, [i, me, my, myself, we, us, our, ourselves]).
pronouns(3, male, [he, him, his, himself]).
pronouns(3, female, [she, her, herself]).

%!  possessive_number(+Possessive, -Number) is semidet.
possessive_number(Possessive, Number) :-
    (   memberchk(Possessive, [its, his, her, my]) -> Number = sg ; memberchk(Possessive, [your, their, our]), Number = pl ).

%!  determiner_kind(+Determiner, -Kind) is semidet.
determiner_kind(the, definite).
determiner_kind(this, definite).
determiner_kind(that, definite).
determiner_kind(these, definite).
determiner_kind(those, definite).
determiner_kind(all, definite).
determiner_kind(both, definite).
determiner_kind('the same', definite).
determiner_kind(a, indefinite).
determiner_kind(an, indefinite).
determiner_kind(every, quantified).
determiner_kind(each, quantified).
determiner_kind(no, negative).
determiner_kind(neither, negative).

class(conditional, [if, when, whenever, unless, 'in case', 'provided that', 'as long as']).
%   Who do you [think] came?
class(bridge, [agree, appear, assume, believe, claim, conclude, decide, declare, expect, feel, find, guess, hear, hope,
               imagine, insist, know, mean, prefer, presume, propose, reckon, recommend, remember, report, say, see, seem,
               show, state, suggest, suppose, suspect, tell, think, understand, want, wish, write]).
%   He [promised] her to leave.
class(subject_control, [promise, offer, swear, threaten, vow, take]).
class(singling_out, [first, second, third, last, next, previous, following, preceding, same, only, current, main, entire,
                     whole, original, above, corresponding, respective, actual, exact, correct, right, desired, default]).
%   The package [provides] a daemon: the text will go on about the object.
class(presenting, [contain, create, generate, have, include, offer, produce, provide, raise, return, throw]).
%   It [exists]: the subject does nothing.
class(undergoing, [arrive, disappear, exist, expire, grow, occur]).
%   the [size] of the file: the text is as much about the file.
class(property, [advantage, aim, behavior, benefit, configuration, content, contents, disadvantage, drawback, end, feature,
                 format, function, goal, length, location, name, owner, path, position, purpose, rest, role, size, state,
                 status, strength, type, use, value, version]).
%   [Warning]: it is hot.
class(signal, [caution, error, example, hint, note, notice, tip, usage, warning]).
%   She is a fine [ship].
class(called_she, [ship, boat, vessel, yacht, ferry, liner, tanker, submarine]).
%   Words for people that name programs too, and the people who may be "it"
class(called_it, [agent, baby, child, client, consumer, guest, handler, host, listener, manager, master, parent, peer,
                  producer, provider, reader, receiver, sender, slave, worker, writer]).

%   It is [possible] to leave.
class(impersonal, [acceptable, advisable, appropriate, bad, best, better, cheap, clear, common, convenient, critical,
                   crucial, customary, dangerous, desirable, difficult, easy, efficient, enough, essential, expensive,
                   fair, fast, feasible, fine, fun, good, handy, hard, helpful, imperative, important, impossible,
                   impractical, interesting, legal, mandatory, natural, necessary, nice, normal, obvious, okay, possible,
                   practical, preferable, prudent, quick, rare, reasonable, recommended, risky, safe, sensible, simple,
                   sufficient, tempting, tricky, trivial, true, unnecessary, unsafe, unusual, useful, useless, usual,
                   vital, wise, worth, worthwhile, wrong]).
%   It is a good [idea] to leave.
class(impersonal_noun, [advantage, duty, error, fact, fault, habit, honor, idea, job, matter, mistake, pity, pleasure,
                        policy, practice, responsibility, shame, task, thing, time, turn, waste]).
%   It is [recommended] to leave.
class(impersonal_passive, [advise, allow, discourage, encourage, forbid, permit, prefer, recommend, require, suggest]).
%   It [seems] that it runs.       It [suffices] to leave.
class(raising, [appear, be, follow, happen, look, matter, seem, sound, turn]).
class(impersonal_verb, [hurt, matter, pay, suffice, 'be worth', 'make sense', 'take long', 'take time']).
class(weather, [drizzle, hail, rain, snow, thunder]).
class(copula, [appear, be, become, get, look, prove, remain, seem, stay]).

%   [Create] file: what these verbs make cannot be known already.
class(creating, [add, allocate, build, create, define, establish, generate, make, produce, write]).
%   [Select] file: what these verbs take is new unless the text says otherwise.
class(introducing, [be, become, choose, contain, enter, find, get, give, have, include, insert, need, obtain, offer,
                    pick, provide, receive, request, require, select, send, specify, supply, take, type]).

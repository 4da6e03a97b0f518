"""Says what is wrong with one element of an entry. Each function yields its complaints."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from lmt.lexicon import vocabulary
from lmt.lexicon.entries import CASELESS_SLOTS, SLOTS, bare_slot, flat_verb, slots_of, types_of
from lmt.lexicon.model import Compound, Term, Variable
from lmt.lexicon.terms import args_of, format_term, is_operation, items_of, name_of, operands

Complaints = Iterator[str]

_MOST_ARGUMENTS = {"v": 4, "n": 2, "propn": 1, "adj": 1, "adv": 1, "qual": 0}
_MOST_TRANSFER_ARGUMENTS = {"gv": 3, "gn": 3, "gadj": 3, "gadv": 2, "gp": 2}
_INFINITIVE = re.compile(r"(?:[^\W\d_]+[:+])*(?:[^\W\d_]+(?:en|eln|ern)|[^\W\d_]*(?:tun|sein))")


def _shape(term: Term) -> str:
    return f"{term.name}/{len(term.args)}" if isinstance(term, Compound) else name_of(term)


def _unknown(what: str, term: Term, known: Iterable[str] = ()) -> str:
    choices = ", ".join(re.sub(r"/\d", "(...)", choice) for choice in known)
    return f"unknown {what} {format_term(term)}" + (f"; use one of {choices}" if choices else "")


def _is_word(term: Term) -> bool:
    return isinstance(term, Variable | int) or (isinstance(term, str) and bool(term.strip()))


def _words(term: Term) -> Complaints:
    if not all(map(_is_word, operands(term, "#"))):
        yield f"{format_term(term)} is not a word; quote it if it holds a blank, hyphen or other sign"


def _test(test: Term) -> Complaints:
    if _shape(test) in (",/2", ";/2", "\\+/1"):
        for part in args_of(test):
            yield from _test(part)
    elif _shape(test) == "near/1":
        yield from _test(args_of(test)[0])
    elif _shape(test) == "word/1":
        for word in items_of(args_of(test)[0]):
            yield from _words(word)
    elif test not in vocabulary.TEST_TYPES and not isinstance(test, Variable):
        yield _unknown("type", test)


def _types(types: Iterable[Term]) -> Complaints:
    yield from (_unknown("type", each) for each in types if each not in vocabulary.TYPES)


def _slot(slot: Term, allowed: Iterable[str]) -> Complaints:
    if is_operation(slot, ":"):
        yield from _slot(args_of(slot)[0], allowed)
        yield from _test(args_of(slot)[1])
    elif _shape(slot) in ("opt/1", "req/1"):
        yield from _slot(args_of(slot)[0], allowed)
    elif name_of(slot) not in allowed:
        yield _unknown("slot", slot, sorted(allowed))
    elif name_of(slot) not in ("pobj", "ptcl"):
        if args_of(slot):
            yield f"the slot {name_of(slot)} takes no argument"
    elif len(args_of(slot)) != 1 or not all(map(_is_word, items_of(args_of(slot)[0]))):
        yield f"the slot {name_of(slot)} needs its English word, as in {name_of(slot)}(on)"


def english_faults(english: Term) -> Complaints:
    name, args = name_of(english), args_of(english)
    if len(args) > _MOST_ARGUMENTS.get(name, len(args)):
        yield f"{format_term(english)} has too many arguments; put several types or slots in [brackets]"
    elif name in ("v", "n", "adj"):
        for slot in slots_of(english):
            yield from _slot(slot, SLOTS if name == "v" else vocabulary.NOUN_SLOTS)
        if name == "n":
            yield from _types(types_of(english))
        if name == "v" and len(args) > 1:
            yield from _test(args[-2])
        if name == "v" and len(args) > 2 and not isinstance(args[-3], Variable):
            yield from _types(items_of(args[-3]))
    elif name == "propn" and args:
        yield from _types(items_of(args[0]))
    elif name == "adv" and args:
        kind, *features = items_of(args[0]) or [args[0]]
        if kind not in vocabulary.ADVERB_KINDS:
            yield _unknown("kind of adverb", kind, vocabulary.ADVERB_KINDS)
        for feature in (each for each in features if each not in vocabulary.ADVERB_FEATURES):
            yield _unknown("feature of an adverb", feature, vocabulary.ADVERB_FEATURES)


def _case(case: Term, allowed: tuple[str, ...], place: str) -> Complaints:
    if is_operation(case, ":"):
        case, test = args_of(case)
        yield from _test(test)
    if _shape(case) not in allowed:
        yield _unknown(f"case for {place}:", case, allowed)
    elif args_of(case):
        yield from _words(args_of(case)[0])
        if len(args_of(case)) == 2 and args_of(case)[1] not in (*vocabulary.CASES, "two"):
            yield _unknown("case", args_of(case)[1], vocabulary.CASES)


def _cases(cases: Term, english: Term) -> Complaints:
    slots = [name for slot in slots_of(english) if (name := name_of(bare_slot(slot))) not in CASELESS_SLOTS]
    if len(slots) != len(items_of(cases)):
        yield f"the cases {format_term(cases)} do not fit {format_term(english)}, which needs {len(slots)}"
        return
    for slot, case in zip(slots, items_of(cases), strict=True):
        if slot in vocabulary.SLOT_CASES:
            yield from _case(case, vocabulary.SLOT_CASES[slot], slot)


def _choice_test(test: Term, plain: tuple[str, ...], roles: tuple[str, ...]) -> Complaints:
    if _shape(test) in (",/2", ";/2", "\\+/1"):
        for part in args_of(test):
            yield from _choice_test(part, plain, roles)
    elif is_operation(test, ":") and args_of(test)[0] in roles:
        yield from _test(args_of(test)[1])
    elif _shape(test) == "near/1":
        yield from _test(test)
    elif test not in plain and not isinstance(test, Variable):
        yield _unknown("test", test, [*plain, *(f"{role}:Test" for role in roles)])


def _verb(verb: Term) -> Complaints:
    if is_operation(verb, "#"):
        yield from _words(args_of(verb)[0])
        yield from _verb(args_of(verb)[1])
    elif _shape(verb) == "sein/1":
        yield from _verb(args_of(verb)[0])
    elif _shape(verb) == "adverb/1":
        yield from _words(args_of(verb)[0])
    elif not (isinstance(verb, str) and _INFINITIVE.fullmatch(verb) and verb.islower()):
        yield f"the German verb {format_term(verb)} is not an infinitive"


def _noun(noun: Term) -> Complaints:
    parts = operands(noun, "#")
    noun = next((part for part in parts if is_operation(part, "/")), parts[-1])
    for word in (part for part in parts if part is not noun):
        yield from _words(args_of(word)[0] if _shape(word) == "inv/1" else word)
    if _shape(noun) == "the/1":
        yield from _noun(args_of(noun)[0])
        return
    word, *fields = operands(noun, "/")
    yield from _words(word)
    if not fields:
        if isinstance(word, str) and not word.lower().endswith(vocabulary.FEMININE_ENDINGS):
            yield f"the noun {format_term(word)} needs a gender and a plural, as in datei/f/en"
    elif fields[0] not in vocabulary.GENDERS:
        yield _unknown("gender", fields[0], vocabulary.GENDERS)
    elif len(fields) == 1:
        if fields[0] != "pl":
            yield f"the noun {format_term(noun)} needs a plural class, as in datei/f/en"
    elif fields[1] not in vocabulary.PLURALS and _shape(fields[1]) != "pl/1":
        yield _unknown("plural class", fields[1], [*vocabulary.PLURALS, "pl/1"])
    elif len(fields) > 3 or not all(map(_is_word, (*args_of(fields[1]), *fields[2:]))):
        yield f"the noun {format_term(noun)} is not Word/Gender/Plural/Link"


def _adjective(adjective: Term) -> Complaints:
    for part in operands(adjective, "#"):
        yield from _words(args_of(part)[0] if _shape(part) in ("inv/1", "comb/1") else part)


def transfer_faults(transfer: Term, english: Term) -> Complaints:
    name, args = name_of(transfer), args_of(transfer)
    if name not in _MOST_TRANSFER_ARGUMENTS or name_of(english) == "modal":
        return
    if not 1 + (name == "gp") <= len(args) <= _MOST_TRANSFER_ARGUMENTS[name]:
        yield f"{format_term(transfer)} has the wrong number of arguments"
        return
    if name == "gp":
        yield from _case(args[1], (*vocabulary.CASES, "pc/2", "post/2", "same/1"), "gp")
        return
    if name == "gadv":
        yield from _words(args[-1])
        if len(args) == 2 and _shape(args[0]) != "near/1":
            yield f"the test of an adverb is near(Test), not {format_term(args[0])}"
        elif len(args) == 2:
            yield from _test(args[0])
        return
    if len(args) > 1:
        yield from _cases(args[-2], english if name_of(english) != "propn" else "n")
    if name == "gv":
        yield from _verb(flat_verb(args[-1]))
        if len(args) == 3:
            yield from _case(args[0], (*vocabulary.CASES, "pc/2"), "the subject")
    elif name == "gn":
        if name_of(english) != "propn" or not _is_word(args[-1]):
            yield from _noun(args[-1])
        if len(args) == 3:
            yield from _choice_test(
                args[0], ("sg", "pl", "bare", "counted", "possessed"), ("mod", "head", "governor")
            )
    else:
        yield from _adjective(args[-1])
        if len(args) == 3:
            yield from _choice_test(args[0], ("attr", "pred", "sg"), ("head",))

"""Turns an entry's chain of elements into uses, irregular forms, patterns and word-list rules."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from lmt.lexicon.model import Compound, Term, TermList, Use, Variable
from lmt.lexicon.terms import args_of, is_operation, items_of, name_of, operands

# Each word class, with the transfer elements that may follow it.
TRANSFERS = {
    "v": ("gv",),
    "modal": ("gv",),
    "n": ("gn", "gp"),
    "propn": ("gn", "gp"),
    "pron": ("gpron",),
    "adj": ("gadj",),
    "det": ("gdet",),
    "prep": ("gprep",),
    "subconj": ("gsubconj",),
    "adv": ("gadv",),
    "qual": ("gadv",),
    "conj": ("gconj",),
}
TRANSFER_NAMES = frozenset(name for names in TRANSFERS.values() for name in names)
# Each irregular element, with the word class and the inflection that it gives.
IRREGULAR = {
    "ved": ("v", "ed"),
    "ven": ("v", "en"),
    "vs": ("v", "s"),
    "ving": ("v", "ing"),
    "npl": ("n", "pl"),
    "cmp": ("adj", "cmp"),
    "sup": ("adj", "sup"),
}
SLOTS = frozenset(["obj", "iobj", "pobj", "dir", "ptcl", "refl", "fin", "wh", "inf", "binf", "ing", "pred"])
CASELESS_SLOTS = ("ptcl", "refl")

_PIECE = re.compile(r"(?:(?<=\w)|^)'(?:s|re|ve|ll|d|m)\b|[/,()]|(?:(?!'(?:s|re|ve|ll|d|m)\b)[^\s/,()-])+")

WordListRule = tuple[tuple[str, ...], tuple[str, ...]]


class Analysis(NamedTuple):
    """A word as an inflected form of `stem`. `family` is v, n, adj, or "" for the word as it stands."""

    stem: str
    family: str = ""
    inflection: str = ""


class Sense(NamedTuple):
    lemma: str
    word_class: str
    use: Use


@dataclass(frozen=True, eq=False)
class Pattern:
    """A multiword use with variables. `words[anchor]` is the headword."""

    words: tuple[str | Variable, ...]
    anchor: int
    goals: tuple[Term, ...]
    use: Use


@dataclass
class Entry:
    headword: str
    senses: list[Sense] = field(default_factory=list)
    forms: list[Analysis] = field(default_factory=list)
    patterns: list[Pattern] = field(default_factory=list)
    rules: list[WordListRule] = field(default_factory=list)


class Element(NamedTuple):
    """An element in its plain form, with the pattern and the goals that were written on it."""

    term: Term
    pattern: Term | None
    goals: tuple[Term, ...]


def pieces_of(text: str) -> list[str]:
    """Split a headword or a token at blanks and hyphens, and where the tokeniser splits words."""
    if text.isalpha():
        return [text]
    return _PIECE.findall(text.replace("’", "'").replace("‑", "-").replace("‐", "-")) or [text]


def key_of(headword: str) -> str:
    """Return the form under which a headword is indexed: 'Command-line' gives "command line"."""
    lower = headword.lower()
    return lower if lower.replace(" ", "").isalpha() else " ".join(pieces_of(lower))


def plain_element(written: Term) -> Element:
    """Take the goals, the `m` and the pattern off an element."""
    term, *goals = operands(written, "-")
    name, args = name_of(term), args_of(term)
    pattern = None
    if name.startswith("m") and name[1:] in TRANSFER_NAMES:
        term = Compound(name[1:], args) if args else name[1:]
    elif name.startswith("m") and name[1:] in TRANSFERS and args:
        pattern = args[0]
        term = Compound(name[1:], args[1:]) if args[1:] else name[1:]
    return Element(term, pattern, tuple(goals))


def flat_verb(verb: Term) -> Term:
    """Join a German verb with its prefixes into one atom, such as 'an:er+kennen'."""
    if not isinstance(verb, Compound):
        return verb
    if is_operation(verb, ":") or is_operation(verb, "+"):
        left, right = map(flat_verb, verb.args)
        return f"{left}{verb.name}{right}" if isinstance(left, str) and isinstance(right, str) else verb
    return Compound(verb.name, tuple(map(flat_verb, verb.args))) if verb.name in ("sein", "#") else verb


def slots_of(english: Term) -> tuple[Term, ...]:
    """Return the slots of a v, n or adj element, as written."""
    args = args_of(english)
    items = items_of(args[-1]) if args else ()
    if name_of(english) == "n" and len(args) == 1 and items and name_of(bare_slot(items[0])) not in SLOTS:
        return ()
    return items


def types_of(english: Term) -> tuple[Term, ...]:
    """Return the semantic types of an n or propn element."""
    args = args_of(english)
    return items_of(args[0]) if len(args) == 2 or (args and not slots_of(Compound("n", args))) else ()


def bare_slot(slot: Term) -> Term:
    """Return a slot without its test and without opt or req."""
    while is_operation(slot, ":") or (name_of(slot) in ("opt", "req") and args_of(slot)):
        slot = args_of(slot)[0]
    return slot


def frame_of(english: Term) -> frozenset[Term]:
    return frozenset(map(bare_slot, slots_of(english)))


def irregular_form(term: Term) -> Analysis | None:
    name, args = name_of(term), args_of(term)
    if not args or not isinstance(args[0], str):
        return None
    if name in IRREGULAR and len(args) == 1:
        return Analysis(key_of(args[0]), *IRREGULAR[name])
    if name == "vform" and len(args) == 2 and isinstance(args[1], str):
        return Analysis(key_of(args[0]), "v", args[1])
    return None


def compile_entry(term: Term, origin: str) -> Entry:
    """Sort an entry's elements by what they give. Elements that make no sense are left to `check`."""
    headword, *written = args_of(term) if name_of(term) == "<" else (term,)
    entry = Entry(headword if isinstance(headword, str) else "")
    groups: list[list[Element]] = []
    for element in map(plain_element, written):
        name, args = name_of(element.term), args_of(element.term)
        if name in TRANSFERS:
            groups.append([element])
        elif (name in TRANSFER_NAMES or name == "t") and groups:
            groups[-1].append(element)
        elif form := irregular_form(element.term):
            entry.forms.append(form)
        elif name == "gph" and len(args) == 2:
            before, after = (tuple(map(str, items_of(arg))) for arg in args)
            entry.rules.append((before, after))
    for english, *transfers in groups:
        use = Use(english.term, tuple(_flat_transfer(transfer.term) for transfer in transfers), origin)
        goals = tuple(goal for element in (english, *transfers) for goal in element.goals)
        _add_use(entry, use, english.pattern, goals)
    return entry


def _flat_transfer(transfer: Term) -> Term:
    args = args_of(transfer)
    return (
        Compound("gv", (*args[:-1], flat_verb(args[-1]))) if name_of(transfer) == "gv" and args else transfer
    )


def _add_use(entry: Entry, use: Use, pattern: Term | None, goals: tuple[Term, ...]) -> None:
    if pattern is None:
        entry.senses.append(Sense(entry.headword, name_of(use.english), use))
    elif isinstance(pattern, TermList) and "=" in pattern.items:
        words = tuple(
            item if isinstance(item, Variable) else entry.headword if item == "=" else str(item)
            for item in pattern.items
        )
        if any(isinstance(word, Variable) for word in words):
            entry.patterns.append(Pattern(words, pattern.items.index("="), goals, use))
        else:
            entry.senses.append(Sense(" ".join(map(str, words)), name_of(use.english), use))

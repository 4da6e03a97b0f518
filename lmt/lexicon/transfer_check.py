"""Finds the faults in files of transfers, whose only transfer elements are `t` and `gp`."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from lmt import languages
from lmt.errors import LmtError
from lmt.languages import Pair
from lmt.lexicon.check import MOST_FAULTS_SHOWN, Fault, faults_by
from lmt.lexicon.entries import CASELESS_SLOTS, SLOTS, TRANSFERS, bare_slot, slots_of
from lmt.lexicon.files import core_files
from lmt.lexicon.model import Term, Variable
from lmt.lexicon.terms import args_of, format_term, items_of, name_of, subterms

_TRANSFER = re.compile(r"^[^%\n]*<\s*t\(", re.MULTILINE)
_WITH_CASES = ("v", "n", "adj")
_VERB_SLOTS = SLOTS | {"aux", "loc"}

TargetCheck = Callable[[str, Term], Iterable[str]]


def holds_transfers(text: str) -> bool:
    return bool(_TRANSFER.search(text))


def transfer_files() -> dict[str, list[Path]]:
    """Return the core's files of transfers, by target."""
    own = (pair for pair in languages.pairs() if pair.lexicon != Pair._field_defaults["lexicon"])
    return {pair.target: core_files(pair.folder) for pair in own}


def find_faults(files: Iterable[tuple[str, str]], target: str | None = None) -> Iterator[Fault]:
    """Yield the faults of files for one target, whose morphology may check words with `target_faults`."""
    check = getattr(languages.morphology(target), "target_faults", None) if target else None
    return faults_by(files, lambda term, _: _entry_faults(term, check))


def refuse_faults(files: Iterable[tuple[str, str]], target: str | None = None) -> None:
    if faults := [str(fault) for fault in find_faults(files, target)]:
        raise LmtError("\n".join(faults[:MOST_FAULTS_SHOWN]))


def _entry_faults(term: Term, check: TargetCheck | None) -> Iterator[str]:
    if name_of(term) != "<" or not isinstance(args_of(term)[0], str):
        yield "an entry is a source word, a use and its transfers, as in: word < n < t(Noun)."
        return
    headword, *elements = args_of(term)
    if all(name_of(element) == "vform" for element in elements):
        return
    yield from (f"{headword}: {reason}" for reason in _chain_faults(elements, check))


def _chain_faults(elements: list[Term], check: TargetCheck | None) -> Iterator[str]:
    key: Term | None = None
    for element, following in zip(elements, [*elements[1:], ""], strict=True):
        name = name_of(element)
        for part in subterms(element):
            if isinstance(part, Variable) and part.name != "_":
                yield f"{part.name} starts with a capital, so it needs quotes: '{part.name}'"
        if name in TRANSFERS:
            key = element
            if name_of(following) not in ("t", "gp"):
                yield f"{format_term(key)} has no transfer t(...)"
            for slot in slots_of(key) if name == "v" else ():
                if name_of(bare_slot(slot)) not in _VERB_SLOTS:
                    yield f"unknown slot {format_term(slot)}"
        elif name not in ("t", "gp"):
            yield f"unknown element {format_term(element)}"
        elif key is None:
            yield f"{name} must follow a word class"
        elif name == "t":
            yield from _transfer_faults(element, key, check)
        elif len(args_of(element)) != 2:
            yield "gp takes an English preposition and its translation"


def _transfer_faults(transfer: Term, key: Term, check: TargetCheck | None) -> Iterator[str]:
    args, has_cases = args_of(transfer), name_of(key) in _WITH_CASES
    if not 1 <= len(args) <= (3 if has_cases or name_of(key) == "modal" else 2):
        yield f"{format_term(transfer)} has the wrong number of arguments"
        return
    if has_cases and len(args) > 1:
        slots = [slot for slot in slots_of(key) if name_of(bare_slot(slot)) not in CASELESS_SLOTS]
        if len(items_of(args[-2])) != len(slots):
            yield f"{format_term(transfer)} needs one case for each slot of {format_term(key)}"
    if check:
        yield from check(name_of(key), args[-1])

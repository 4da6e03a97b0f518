"""Finds the faults in lexicon files."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from lmt.errors import LmtError
from lmt.lexicon.elements import Complaints, english_faults, transfer_faults
from lmt.lexicon.entries import (
    IRREGULAR,
    TRANSFER_NAMES,
    TRANSFERS,
    Element,
    compile_entry,
    irregular_form,
    pieces_of,
    plain_element,
)
from lmt.lexicon.model import Term, TermList, Variable
from lmt.lexicon.patterns import GOALS
from lmt.lexicon.terms import TermError, args_of, format_term, items_of, name_of, read_entries, subterms
from lmt.resources import LEXICON_DIR

_MAY_LACK_TRANSFER = ("propn", "det", "pron", "modal", "conj")
# The same English element may stand twice for these, as the grammar tells them apart by their transfers.
_MAY_REPEAT = ("det", "pron", "modal", "conj", "subconj", "prep")
# The entries of this core file speak to the grammar, with slots and features of their own.
_GRAMMAR_WORDS = "closed-class.lex"
MOST_FAULTS_SHOWN = 20


class Fault(NamedTuple):
    file: str
    line: int
    reason: str

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.reason}"


def find_faults(files: Iterable[tuple[str, str]]) -> Iterator[Fault]:
    """Yield the faults of some files, each given by its name and its text."""
    return faults_by(files, entry_faults)


def faults_by(files: Iterable[tuple[str, str]], check: Callable[[Term, bool], Complaints]) -> Iterator[Fault]:
    """Yield the syntax errors and duplicates of some files, and what `check` finds in each entry."""
    seen: dict[object, str] = {}
    for name, text in files:
        is_grammar = Path(name).name == _GRAMMAR_WORDS and Path(name).resolve().is_relative_to(LEXICON_DIR)
        line, counted = 1, 0
        for offset, term in read_entries(text, name):
            line, counted = line + text.count("\n", counted, offset), offset
            if isinstance(term, TermError):
                yield Fault(name, term.line, term.reason)
                continue
            reasons = list(check(term, is_grammar)) or _duplicates(term, f"{name}:{line}", seen)
            yield from (Fault(name, line, reason) for reason in dict.fromkeys(reasons))


def refuse_faults(files: Iterable[tuple[str, str]]) -> None:
    """Raise LmtError with the faults of the files, if they have any."""
    if faults := [str(fault) for fault in find_faults(files)]:
        if len(faults) > MOST_FAULTS_SHOWN:
            rest = len(faults) - MOST_FAULTS_SHOWN
            faults[MOST_FAULTS_SHOWN:] = [f"and {rest} more, which `lmt lexicon check` lists"]
        raise LmtError("\n".join(faults))


def entry_faults(term: Term, is_grammar: bool = False) -> Complaints:
    if name_of(term) != "<":
        yield "an entry is a word and its elements, as in: file < n < gn(datei/f/en)."
        return
    headword, *written = args_of(term)
    if isinstance(headword, Variable):
        yield _needs_quotes(headword)
    elif not isinstance(headword, str) or not headword or headword != " ".join(headword.split()):
        yield f"the headword {format_term(headword)} must be one atom, in quotes if it holds a sign"
    else:
        yield from (f"{headword}: {reason}" for reason in _chain_faults(written, is_grammar))


def _needs_quotes(variable: Variable) -> str:
    return f"{variable.name} starts with a capital, so it needs quotes: '{variable.name}'"


def _chain_faults(written: list[Term], is_grammar: bool) -> Complaints:
    groups: list[list[Element]] = []
    for element in map(plain_element, written):
        name = name_of(element.term)
        if name in TRANSFERS:
            groups.append([element])
        elif name in TRANSFER_NAMES:
            if groups and name in TRANSFERS[name_of(groups[-1][0].term)]:
                groups[-1].append(element)
            else:
                classes = " or ".join(each for each, names in TRANSFERS.items() if name in names)
                yield f"{name} must follow {classes}"
        elif name in IRREGULAR or name == "vform":
            if irregular_form(element.term) is None:
                yield f"{format_term(element.term)} must name the base word, as in ved(write)"
        elif name == "gph":
            yield from _rule_faults(element.term)
        else:
            yield f"unknown element {format_term(element.term)}"
    for english, *transfers in groups:
        yield from _use_faults(english, transfers)
        if not is_grammar:
            yield from english_faults(english.term)
            for transfer in transfers:
                yield from transfer_faults(transfer.term, english.term)


def _rule_faults(rule: Term) -> Complaints:
    words = [word for arg in args_of(rule) for word in items_of(arg)]
    yield from (_needs_quotes(word) for word in words if isinstance(word, Variable))
    shaped = len(args_of(rule)) == 2 and items_of(args_of(rule)[0])
    if not shaped or not all(isinstance(word, str | Variable) for word in words):
        yield "gph takes two lists of German words"


def _use_faults(english: Element, transfers: list[Element]) -> Complaints:
    yield from _variable_faults(english, transfers)
    if name_of(english.term) not in _MAY_LACK_TRANSFER and all(name_of(t.term) == "gp" for t in transfers):
        yield f"{format_term(english.term)} has no transfer"
    if len(set(transfers)) < len(transfers):
        yield f"{format_term(english.term)} has the same transfer twice"


def _variable_faults(english: Element, transfers: list[Element]) -> Complaints:
    pattern = english.pattern
    if pattern is not None and not (
        isinstance(pattern, TermList)
        and pattern.items.count("=") == 1
        and all(isinstance(item, str | int | Variable) for item in pattern.items)
    ):
        yield f"the pattern {format_term(pattern)} must be a list of words with one = for the headword"
    in_pattern = items_of(pattern) if pattern is not None else ()
    bound: set[Term] = {Variable("_"), *in_pattern}
    for element in (english, *transfers):
        for goal in element.goals:
            if GOALS.get(name_of(goal)) != len(args_of(goal)):
                yield f"unknown goal {format_term(goal)}; use enum(N), ename(N) or gnum(N, M)"
            elif not isinstance(args_of(goal)[0], Variable) or args_of(goal)[0] not in in_pattern:
                yield f"the goal {format_term(goal)} must test a variable of the pattern"
            bound.update(args_of(goal))
    for element in (english, *transfers):
        for part in subterms(element.term):
            if isinstance(part, Variable) and part not in bound:
                yield _needs_quotes(part)


def _duplicates(term: Term, place: str, seen: dict[object, str]) -> list[str]:
    """Complain of each use that an earlier one has the same English element as, so that it can never win."""
    entry = compile_entry(term, place)
    reasons = []
    for lemma, word_class, use in entry.senses:
        key = (tuple(pieces_of(lemma)), use.english, use.transfers if word_class in _MAY_REPEAT else ())
        if key in seen:
            reasons.append(f"{lemma}: duplicate of {format_term(use.english)} at {seen[key]}")
        seen.setdefault(key, place)
    return reasons

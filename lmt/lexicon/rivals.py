"""Drops the readings that would hide a user's term from the parser."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from lmt.lexicon.entries import key_of
from lmt.lexicon.matching import FAMILY
from lmt.lexicon.model import Lexeme, Reading


class _Span(NamedTuple):
    start: int
    end: int
    word_class: str


def without_rivals(
    found: list[list[Reading]], with_terms: Callable[[Lexeme], Lexeme | None]
) -> list[list[Reading]]:
    """Return each token's readings, less those of lower tiers that could take a term's place.

    A compound that `with_terms` can put the user's terms into stays, in that form.
    """
    terms = [
        _span(start, reading)
        for start, readings in enumerate(found)
        for reading in readings
        if reading.lexeme.tier == "user"
    ]

    def kept(start: int, reading: Reading) -> Reading | None:
        hidden = [term for term in terms if _hides(start, reading, term)]
        are_parts = not hidden or all(term.end - term.start == 1 < reading.length for term in hidden)
        if are_parts and (lexeme := with_terms(reading.lexeme)):
            return reading._replace(lexeme=lexeme)
        return None if hidden else reading

    return [
        [reading for each in readings if (reading := kept(start, each))] or readings
        for start, readings in enumerate(found)
    ]


def _span(start: int, reading: Reading) -> _Span:
    return _Span(start, start + reading.length, reading.lexeme.word_class)


def _hides(start: int, reading: Reading, term: _Span) -> bool:
    if start >= term.end or start + reading.length <= term.start or reading.lexeme.tier == "user":
        return False
    own = _span(start, reading)
    if own[:2] == term[:2]:
        return (
            own.word_class == term.word_class
            or FAMILY.get(own.word_class) == FAMILY.get(term.word_class) == "n"
        )
    if " " not in key_of(reading.lexeme.lemma):
        return False
    if term.end - term.start > 1:
        return True
    # A phrase hides a word only if it holds it in the word's own class, unlike "for example".
    if term.word_class == "v":
        return own.word_class == "v" and own.start == term.start
    return own.word_class == term.word_class or (
        own.word_class == "n" and term.word_class in ("adj", "propn")
    )

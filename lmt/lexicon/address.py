"""Turns the formal address in an entry's fixed German into du: "in Ihrem Namen" is "in deinem Namen"."""

from __future__ import annotations

import re
from functools import lru_cache

from lmt.lexicon.model import Compound, Lexeme, Reading, Term, Use
from lmt.lexicon.store import CACHE_SIZE
from lmt.lexicon.terms import subterms

_FORMAL = re.compile(r"\b(?:Sie|Ihnen|Ihr(e[mnrs]?)?)\b")


def informal(readings: list[Reading]) -> list[Reading]:
    """Return the readings for du. A phrase with "Sie" has a verb that must agree, so it is dropped."""
    found = []
    for reading in readings:
        if lexeme := _with_du(reading.lexeme):
            found.append(reading._replace(lexeme=lexeme))
        elif reading.length == 1:
            found.append(reading)
    return found


@lru_cache(CACHE_SIZE)
def _with_du(lexeme: Lexeme) -> Lexeme | None:
    parts = (part for use in lexeme.uses for transfer in use.transfers for part in subterms(transfer))
    formal = [found[0] for part in parts if isinstance(part, str) for found in _FORMAL.finditer(part)]
    if not formal:
        return lexeme
    if "Sie" in formal:
        return None
    uses = tuple(Use(use.english, tuple(map(_changed, use.transfers)), use.origin) for use in lexeme.uses)
    return Lexeme(lexeme.lemma, lexeme.word_class, uses, lexeme.tier)


def _changed(term: Term) -> Term:
    if isinstance(term, str):
        return _FORMAL.sub(lambda found: "dir" if found[0] == "Ihnen" else f"dein{found[1] or ''}", term)
    return Compound(term.name, tuple(map(_changed, term.args))) if isinstance(term, Compound) else term

"""Lexicon terms, and the readings that look-up gives to the parser."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias


class Compound(NamedTuple):
    """A Prolog compound term. Operators are compounds too: `a/b` is `Compound("/", ("a", "b"))`."""

    name: str
    args: tuple[Term, ...]


@dataclass(frozen=True)
class Variable:
    name: str


@dataclass(frozen=True)
class TermList:
    items: tuple[Term, ...]


Term: TypeAlias = "str | int | Compound | TermList | Variable"
Tier = Literal["user", "core", "derived", "dictionary", "guess"]


class Use(NamedTuple):
    """An English element with the transfer elements that follow it, and the place where it stands."""

    english: Term
    transfers: tuple[Term, ...]
    origin: str


@dataclass(frozen=True, eq=False)
class Lexeme:
    """All the uses of one word in one word class. Compared by identity, so look-up caches them.

    `word_class` is the name of the English element: v, modal, n, propn, pron, adj, det, prep,
    subconj, adv, qual or conj. Multiword elements are rewritten to their plain form.
    """

    lemma: str
    word_class: str
    uses: tuple[Use, ...]
    tier: Tier


class Reading(NamedTuple):
    """One way to read the `length` tokens that start at some position.

    `inflection` is base, s, ed, en or ing for verbs; sg or pl for nouns and names; pos, cmp or sup
    for adjectives and adverbs; and base for the rest.
    """

    lexeme: Lexeme
    inflection: str
    length: int = 1

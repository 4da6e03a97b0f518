"""The parser's input: each reading with its cost, and the terminals that come from a token's shape."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lmt.lexicon.lookup import Lexicon
from lmt.lexicon.model import Reading
from lmt.lexicon.prior import surprise
from lmt.lexicon.shapes import Casing, Shape, casing_of, shapes_of
from lmt.lexicon.weights import WEIGHTS
from lmt.text.model import Token

_OPEN_CLASSES = ("n", "v", "adj", "adv", "propn")
_ACRONYM = re.compile(r"[A-Z]{2,}s?")


class CostedReading(NamedTuple):
    start: int
    reading: Reading
    cost: int


class Lattice(NamedTuple):
    tokens: Sequence[Token]
    readings: list[CostedReading]
    shapes: list[Shape]
    casing: Casing


def build_lattice(lexicon: Lexicon, tokens: Sequence[Token]) -> Lattice:
    readings = lexicon.readings(tokens)
    casing = casing_of(tokens)
    costed = list(_costed(tokens, readings, casing))
    return Lattice(tokens, costed, shapes_of(tokens, readings, casing), casing)


def _costed(
    tokens: Sequence[Token], readings: list[list[Reading]], casing: Casing
) -> Iterator[CostedReading]:
    for start, (token, own, nats) in enumerate(
        zip(tokens, readings, surprise(tokens, readings), strict=True)
    ):
        shouted = casing != "capitals" and _ACRONYM.fullmatch(token.text) is not None
        for reading, behind in zip(own, nats, strict=True):
            lexeme = reading.lexeme
            open_class = lexeme.word_class in _OPEN_CLASSES
            rate = WEIGHTS["open_class_nat"] if open_class else WEIGHTS["closed_class_nat"]
            cost = min(round(behind * rate), WEIGHTS["dearest_reading"])
            if lexeme.tier == "user":
                cost = min(cost, WEIGHTS["dearest_user_term"]) + WEIGHTS["user_term"]
            elif (
                shouted
                and reading.length == 1
                and lexeme.word_class != "propn"
                and not _spelled(reading, token)
            ):
                cost += WEIGHTS["word_in_capitals"]
            if reading.length > 1:
                cost += WEIGHTS["multiword"] * (reading.length - 1)
            elif lexeme.tier == "guess" and lexeme.word_class not in ("n", "propn"):
                cost += WEIGHTS["guessed_class"]
            yield CostedReading(start, reading, cost)


def _spelled(reading: Reading, token: Token) -> bool:
    """The entry itself writes the word in capitals, as `cpu < n < gn('CPU'/f/s)` does."""
    return token.text.removesuffix("s") in repr(reading.lexeme.uses[0].transfers) + reading.lexeme.lemma

"""The parser's input: each reading with its cost, and the terminals that come from a token's shape."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lmt.lexicon.frequencies import rarity
from lmt.lexicon.lookup import Lexicon
from lmt.lexicon.model import Reading
from lmt.lexicon.prior import surprise
from lmt.lexicon.shapes import Casing, Shape, casing_of, genre_of, shapes_of
from lmt.lexicon.weights import WEIGHTS
from lmt.text.model import Token

_OPEN_CLASSES = ("n", "v", "adj", "adv", "propn")
_BEFORE_CONTRACTION = ("it", "he", "she", "that", "there", "here", "what", "who", "where", "how", "let")
_FORMS_OF_BE = ("am", "are", "is", "was", "were", "be", "been", "'m", "'re")
# What is clicked is more often a verb, and any other label a noun.
_BEFORE_ACTION = ("click", "clicks", "clicking", "tap", "then")
# "sign in" is the verb, and "sign-in" the noun.
_PARTICLES = ("in", "on", "up", "out", "off", "down", "over", "back")
_LABEL_NATS = 1.5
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
    if own := lexicon.lattice(tokens):
        return own
    readings = lexicon.readings(tokens)
    casing = casing_of(tokens)
    shapes = shapes_of(tokens, readings, casing)
    label_starts = {shape.start for shape in shapes if shape.terminal.startswith("label(")}
    return Lattice(tokens, list(_costed(tokens, readings, casing, label_starts)), shapes, casing)


def _costed(
    tokens: Sequence[Token], readings: list[list[Reading]], casing: Casing, label_starts: set[int]
) -> Iterator[CostedReading]:
    is_terse = genre_of(tokens) != "prose"
    for start, (token, own, nats) in enumerate(
        zip(tokens, readings, surprise(tokens, readings), strict=True)
    ):
        shouted = casing != "capitals" and _ACRONYM.fullmatch(token.text) is not None
        is_name = _is_listed_name(tokens, start, own, casing)
        for reading, behind in zip(own, nats, strict=True):
            lexeme = reading.lexeme
            if is_terse and reading.inflection == "en" and _may_be_terse_passive(tokens, start):
                behind = min(n for r, n in zip(own, nats, strict=True) if r.inflection in ("ed", "en"))
            if is_name and lexeme.word_class == "propn":
                behind = 0
            elif start in label_starts:  # the words around a label say nothing of its class
                is_action = start > 0 and tokens[start - 1].norm in _BEFORE_ACTION
                is_likely = (lexeme.word_class == "v") == is_action
                behind = rarity(token.norm, lexeme.word_class) + (0 if is_likely else _LABEL_NATS)
            open_class = lexeme.word_class in _OPEN_CLASSES
            rate = WEIGHTS["open_class_nat"] if open_class else WEIGHTS["closed_class_nat"]
            cost = min(round(behind * rate), WEIGHTS["dearest_reading"])
            if reading.inflection == "ing" and start > 0 and tokens[start - 1].norm in _FORMS_OF_BE:
                cost = min(cost, WEIGHTS["dearest_progressive"])
            if lexeme.tier == "user":
                cost = min(cost, WEIGHTS["dearest_user_term"]) + WEIGHTS["user_term"]
            elif (
                shouted
                and reading.length == 1
                and lexeme.word_class != "propn"
                and not _spelled(reading, token)
            ):
                cost += WEIGHTS["word_in_capitals"]
            elif is_name and open_class and lexeme.word_class != "propn" and reading.length == 1:
                cost += WEIGHTS["word_beside_name"]
            elif token.norm == "'s" and tokens[start - 1].norm not in _BEFORE_CONTRACTION:
                cost += WEIGHTS["contraction_after_noun"]
            if token.norm == "'s" and lexeme.lemma == "have":
                cost += WEIGHTS["contracted_has"]
            if reading.inflection == "ed" and token.norm == lexeme.lemma:
                cost += WEIGHTS["past_like_present"]
            if reading.length > 1 and "-" in lexeme.lemma and tokens[start + 1].norm in _PARTICLES:
                cost += WEIGHTS["missing_hyphen"]
            elif reading.length > 1:
                cost += WEIGHTS["multiword"] * (reading.length - 1)
            elif lexeme.tier == "dictionary" and own[0].lexeme.tier == "core":
                cost += WEIGHTS["dictionary_class"]
            elif lexeme.tier == "guess" and lexeme.word_class not in ("n", "propn"):
                cost += WEIGHTS["guessed_class"]
            yield CostedReading(start, reading, cost)


def _may_be_terse_passive(tokens: Sequence[Token], at: int) -> bool:
    """The tagger's corpus has no "2 files skipped", and takes it for a past tense."""
    return at > 0 and (at + 1 == len(tokens) or tokens[at + 1].norm not in ("to", ":", "“"))


def _is_listed_name(tokens: Sequence[Token], at: int, own: Sequence[Reading], casing: Casing) -> bool:
    """In mid-sentence "Windows" and "Bill" are names, unless they stand among other capitalised words."""
    if at == 0 or casing != "plain" or not tokens[at].text[0].isupper() or tokens[at].label:
        return False
    if tokens[at - 1].norm in (":", ".", "“", "-") or any(
        0 < near < len(tokens) and tokens[near].text.istitle() for near in (at - 1, at + 1)
    ):
        return False
    return any(each.lexeme.word_class == "propn" and each.lexeme.tier != "guess" for each in own)


def _spelled(reading: Reading, token: Token) -> bool:
    """The entry itself writes the word in capitals, as `cpu < n < gn('CPU'/f/s)` does."""
    return token.text.removesuffix("s") in repr(reading.lexeme.uses[0].transfers) + reading.lexeme.lemma

"""The parser's input: each reading with its cost, and the terminals that come from a token's shape."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lmt.lexicon.frequencies import rarity
from lmt.lexicon.keys import keys_in_place
from lmt.lexicon.lookup import Lexicon
from lmt.lexicon.model import Lexeme, Reading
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
_RARE_NATS = 2.5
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
    readings = keys_in_place(tokens, lexicon.readings(tokens))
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
            cost = _frequency_cost(tokens, start, reading, behind)
            if lexeme.tier == "user":
                cost = min(cost, WEIGHTS["dearest_user_term"]) + WEIGHTS["user_term"]
            else:
                cost += _spelling_cost(tokens, start, reading, casing, is_name)
            yield CostedReading(start, reading, cost + _form_cost(tokens, start, reading, own[0].lexeme.tier))


def _frequency_cost(tokens: Sequence[Token], at: int, reading: Reading, nats: float) -> int:
    """What a reading pays for being less likely than the word's best, up to a limit."""
    is_open = reading.lexeme.word_class in _OPEN_CLASSES
    rate = WEIGHTS["open_class_nat"] if is_open else WEIGHTS["closed_class_nat"]
    cost = min(round(nats * rate), WEIGHTS["dearest_reading"])
    if reading.inflection == "ing" and at > 0 and tokens[at - 1].norm in _FORMS_OF_BE:
        return min(cost, WEIGHTS["dearest_progressive"])
    if reading.inflection == "s" and at > 0 and _is_common_verb(reading.lexeme):
        return min(cost, WEIGHTS["dearest_third_person"])
    return cost


def _spelling_cost(tokens: Sequence[Token], at: int, reading: Reading, casing: Casing, is_name: bool) -> int:
    """What a reading pays where capitals or an apostrophe point to another one."""
    token, word_class = tokens[at], reading.lexeme.word_class
    if reading.length == 1 and word_class != "propn":
        if casing != "capitals" and _ACRONYM.fullmatch(token.text) and not _spelled(reading, token):
            return WEIGHTS["word_in_capitals"]
        if is_name and word_class in _OPEN_CLASSES:
            return WEIGHTS["word_beside_name"]
    if word_class == "det" and _is_capitalised_alone(tokens, at, casing):
        return WEIGHTS["word_beside_name"]
    if token.norm == "'s" and tokens[at - 1].norm not in _BEFORE_CONTRACTION:
        return WEIGHTS["contraction_after_noun"]
    return 0


def _form_cost(tokens: Sequence[Token], at: int, reading: Reading, best_tier: str) -> int:
    """What a reading pays for its inflection, its length and the source of its entry."""
    word, lexeme, cost = tokens[at].norm, reading.lexeme, 0
    if word == "'s" and lexeme.lemma == "have":
        cost += WEIGHTS["contracted_has"]
    if reading.inflection == "ed" and word == lexeme.lemma:
        cost += WEIGHTS["past_like_present"]
    if reading.length > 1 and "-" in lexeme.lemma and tokens[at + 1].norm in _PARTICLES:
        cost += WEIGHTS["missing_hyphen"]
    elif reading.length > 1:
        cost += WEIGHTS["multiword"] * (reading.length - 1)
    elif lexeme.tier == "dictionary" and best_tier == "core":
        cost += WEIGHTS["dictionary_class"]
    elif lexeme.tier == "guess" and lexeme.word_class not in ("n", "propn"):
        cost += WEIGHTS["guessed_class"]
    return cost


def _is_common_verb(lexeme: Lexeme) -> bool:
    """The tagger's corpus has "boots" and "queries" only as nouns, but manuals use these verbs."""
    return lexeme.tier == "core" and rarity(lexeme.lemma, "v") < _RARE_NATS


def _may_be_terse_passive(tokens: Sequence[Token], at: int) -> bool:
    """The tagger's corpus has no "2 files skipped", and takes it for a past tense."""
    return at > 0 and (at + 1 == len(tokens) or tokens[at + 1].norm not in ("to", ":", "“"))


def _is_listed_name(tokens: Sequence[Token], at: int, own: Sequence[Reading], casing: Casing) -> bool:
    """In mid-sentence "Windows" and "Bill" are names, unless they stand among other capitalised words."""
    return _is_capitalised_alone(tokens, at, casing) and any(
        each.lexeme.word_class == "propn" and each.lexeme.tier != "guess" for each in own
    )


def _is_capitalised_alone(tokens: Sequence[Token], at: int, casing: Casing) -> bool:
    if at == 0 or casing != "plain" or not tokens[at].text[0].isupper() or tokens[at].label:
        return False
    return tokens[at - 1].norm not in (":", ".", "“", "-") and not any(
        0 < near < len(tokens) and tokens[near].text.istitle() for near in (at - 1, at + 1)
    )


def _spelled(reading: Reading, token: Token) -> bool:
    """The entry itself writes the word in capitals, as `cpu < n < gn('CPU'/f/s)` does."""
    return token.text.removesuffix("s") in repr(reading.lexeme.uses[0].transfers) + reading.lexeme.lemma

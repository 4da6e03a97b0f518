"""Finds the content words of an English text, each in its likeliest reading."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lmt.lexicon.english import stems_before_s
from lmt.lexicon.entries import frame_of
from lmt.lexicon.lattice import build_lattice
from lmt.lexicon.lookup import Lexicon
from lmt.lexicon.model import Compound, Lexeme, Reading
from lmt.text.model import Token

_CLASSES = ("n", "v", "adj", "adv")
# The grammar reads these as auxiliaries, which the German side has no word for.
_AUXILIARIES = ("be", "have", "do", "get", "let")
_PARTICLES = ("up", "down", "out", "off", "back", "away")


class EnglishWord(NamedTuple):
    """A word or a phrase of the lexicon. The lemma of a verb includes its particle."""

    lemma: str
    word_class: str
    lexeme: Lexeme
    inflection: str
    text: str
    start: int
    end: int


def english_words(lexicon: Lexicon, tokens: Sequence[Token]) -> Iterator[EnglishWord]:
    best: dict[int, tuple[tuple[int, int], Reading]] = {}
    for start, reading, cost in build_lattice(lexicon, tokens).readings:
        if start not in best or (-reading.length, cost) < best[start][0]:
            best[start] = (-reading.length, cost), reading
    end = 0
    for start, (_, (lexeme, inflection, length)) in sorted(best.items()):
        if start < end:
            continue
        end, lemma, word_class = start + length, lexeme.lemma, lexeme.word_class
        text = " ".join(token.text for token in tokens[start:end])
        if lexeme.tier == "guess" and word_class != "propn":
            if inflection in ("pl", "s"):
                lemma = stems_before_s(lemma)[-1 if lemma.endswith(("ies", "xes", "hes", "sses")) else 0]
            elif inflection in ("ed", "en", "ing"):
                continue
        if word_class == "v" and (particle := _particle(lexeme, tokens[end : end + 4])):
            lemma = f"{lemma} {particle}"
        # A word in capitals is a keyword or a metavariable, unless its entry is written so.
        if word_class in _CLASSES and lemma not in _AUXILIARIES and len(text) > 1 and not text.isupper():
            yield EnglishWord(lemma, word_class, lexeme, inflection, text, start, end)


def _particle(verb: Lexeme, following: Sequence[Token]) -> str:
    for distance, token in enumerate(following):
        if token.kind == "punct":
            break
        has_frame = any(Compound("ptcl", (token.norm,)) in frame_of(use.english) for use in verb.uses)
        # Two of these three signs must hold.
        if (token.norm in _PARTICLES) + has_frame + (distance == 0) >= 2:
            return token.norm
    return ""

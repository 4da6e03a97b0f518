"""How often each ambiguous English word is a noun, verb, adjective or adverb in manuals and messages."""

from __future__ import annotations

import functools
import math

from lmt.resources import LEXICON_DIR

FREQUENCIES_FILE = LEXICON_DIR / "en" / "frequencies.tsv"
CLASSES = ("n", "v", "adj", "adv")
_SMOOTHING = 2.0


@functools.cache
def _counts() -> dict[str, str]:
    lines = FREQUENCIES_FILE.read_text("utf-8").splitlines()
    return dict(line.split("\t", 1) for line in lines if not line.startswith("#"))


@functools.lru_cache(maxsize=10_000)
def rarity(word: str, word_class: str) -> float:
    """Return by how many nats this class of the word is rarer than its commonest; 0 if unknown."""
    if word_class not in CLASSES or word not in _counts():
        return 0.0
    counts = [int(count) for count in _counts()[word].split("\t")]
    return math.log((max(counts) + _SMOOTHING) / (counts[CLASSES.index(word_class)] + _SMOOTHING))

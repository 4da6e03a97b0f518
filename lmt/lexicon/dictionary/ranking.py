"""Scores Ding's translations of an English word, so that the likeliest in a manual comes first."""

from __future__ import annotations

import math
import re
from collections import Counter, defaultdict
from typing import NamedTuple

from lmt.lexicon.dictionary.ding import Article, Phrase, without_asides

_WORD = re.compile(r"[^\W\d_]{3,}")
_NEAR_COMPUTING = frozenset(["techn.", "telco.", "electr.", "math.", "print", "econ.", "adm.", "statist."])
_ENDINGS = ("", "s", "es", "d", "ed", "ing")


class Features(NamedTuple):
    """What speaks for or against one translation in one article."""

    computing: float
    other_subject: float
    narrowed: float
    size: float
    german_place: float
    english_place: float
    marked_style: float
    several_words: float
    only_of_persons: float
    together: float
    frequency: float
    cognate: float


WEIGHTS = Features(2.0, -0.8, -0.3, 0.4, -0.8, -0.6, -1.0, -1.5, -0.8, 1.0, 0.15, 0.5)


class Usage:
    """Treats the whole dictionary, with its compounds and examples, as a parallel text."""

    def __init__(self) -> None:
        self._beside: dict[str, list[str]] = defaultdict(list)
        self._frequency: Counter[str] = Counter()

    def add(self, parts: list[tuple[str, str]]) -> None:
        for german, english in parts:
            german = without_asides(german).lower()
            self._frequency.update(_WORD.findall(german))
            for word in set(_WORD.findall(without_asides(english).lower())):
                self._beside[word].append(german)

    def _together(self, english: str, german: str, word_class: str) -> int:
        """Count the parts that hold the English word on one side and the German stem on the other."""
        stem = re.sub("e?n$", "", german) if word_class == "v" else german
        forms = [english + ending for ending in _ENDINGS[: {"v": 6, "n": 3}.get(word_class, 1)]]
        # Without a limit, the commonest words would take most of the build's time.
        return sum(stem in text for form in forms for text in self._beside.get(form, ())[:1500])

    def features(
        self, article: Article, source: Phrase, target: Phrase, english: str, german: str, persons: bool
    ) -> Features:
        """Describe the translation of `english`, the word of `source`, by `german`, the word of `target`."""
        german = german.lower()
        styles = {*source.labels, *target.labels} & {"coll.", "rare", "geh.", "fig.", "übtr.", "tm"}
        several = len([word for word in target.text.split() if "." not in word and word != "sich"]) > 1
        return Features(
            computing="comp." in article.subjects,
            other_subject=bool(article.subjects) and not article.subjects & {"comp.", *_NEAR_COMPUTING},
            narrowed=article.is_narrowed,
            size=math.log(min(article.size, 12) + 0.5),
            german_place=math.log1p(article.german.index(target)),
            english_place=math.log1p(article.english.index(source)),
            marked_style=bool(styles),
            several_words=several,
            only_of_persons=persons,
            together=math.log1p(self._together(english, german, target.word_class)),
            frequency=math.log1p(self._frequency[german]),
            cognate=_sound(english)[:5] == _sound(german)[:5],
        )


def _sound(word: str) -> str:
    return word.replace("k", "c").replace("z", "c").replace("ph", "f").replace("ä", "e")


def score(features: Features) -> float:
    return sum(weight * value for weight, value in zip(WEIGHTS, features, strict=True))

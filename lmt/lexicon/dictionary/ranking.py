"""Scores Ding's translations of an English word, so that the likeliest in a manual comes first."""

from __future__ import annotations

import math
import re
from collections import Counter, defaultdict
from typing import NamedTuple

from lmt.lexicon.dictionary.ding import Article, Phrase, without_asides
from lmt.lexicon.dictionary.wordnet import WordNet

_WORD = re.compile(r"[^\W\d_]{3,}")
_NEAR_COMPUTING = frozenset(["techn.", "telco.", "electr.", "math.", "print", "econ.", "adm.", "statist."])
_ENDINGS = ("", "s", "es", "d", "ed", "ing")
_SAME_ENDINGS = (
    (("able", "ible"), ("bar", "lich")),
    (("ion", "ment", "ing"), ("ung", "ion")),
    (("ness", "ity", "ency"), ("heit", "keit", "tät")),
    (("er", "or"), ("er", "or")),
    (("ate", "ize", "ify"), ("ieren",)),
    (("less",), ("los",)),
)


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
    together: float
    frequency: float
    cognate: float
    share: float
    length: float
    main_sense: float
    minor_sense: float
    same_ending: float
    is_first: float


# `tools/fit_ranking.py` finds these, apart from the first: the computing sense is meant to lead.
WEIGHTS = Features(
    computing=2.0, other_subject=-0.23, narrowed=-0.34, size=0.44, german_place=-0.66, english_place=-0.16,
    marked_style=-0.46, several_words=-0.41, together=1.48, frequency=0.21, cognate=1.17, share=0.59,
    length=-0.54, main_sense=0.51, minor_sense=-0.19, same_ending=0.67, is_first=0.32,
)  # fmt: skip


class Usage:
    """Treats the whole dictionary, with its compounds and examples, as a parallel text."""

    def __init__(self, wordnet: WordNet) -> None:
        self._wordnet = wordnet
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

    def _sense(self, article: Article, english: str, word_class: str) -> int:
        """Return the rank of WordNet's sense that the article's other English words point to, or 0."""
        others = {each.text.removeprefix("to ").removesuffix(" sth.") for each in article.english} - {english}
        for rank, sense in enumerate(self._wordnet.synsets_of(english, word_class) if others else (), 1):
            if not others.isdisjoint(sense.words):
                return rank
        return 0

    def features(
        self, article: Article, source: Phrase, target: Phrase, english: str, german: str
    ) -> Features:
        """Describe the translation of `english`, the word of `source`, by `german`, the word of `target`."""
        german, labels = german.lower(), {*source.labels, *target.labels}
        several = len([word for word in target.text.split() if "." not in word and word != "sich"]) > 1
        together = self._together(english, german, target.word_class)
        sense = self._sense(article, english, target.word_class)
        return Features(
            computing="comp." in article.subjects,
            other_subject=bool(article.subjects) and not article.subjects & {"comp.", *_NEAR_COMPUTING},
            narrowed=article.is_narrowed,
            size=math.log(min(article.size, 12) + 0.5),
            german_place=math.log1p(article.german.index(target)),
            english_place=math.log1p(article.english.index(source)),
            marked_style=not labels.isdisjoint(("coll.", "rare", "geh.", "fig.", "übtr.", "tm")),
            several_words=several,
            together=math.log1p(together),
            frequency=math.log1p(self._frequency[german]),
            cognate=_sound(english)[:5] == _sound(german)[:5],
            share=min(1.0, together / (self._frequency[german] + 2)),
            length=math.log(len(german) / len(english)) ** 2,
            main_sense=sense == 1,
            minor_sense=math.log(sense or 1),
            same_ending=any(english.endswith(one) and german.endswith(other) for one, other in _SAME_ENDINGS),
            is_first=article.german[0] is target and article.english[0] is source,
        )


def _sound(word: str) -> str:
    return word.replace("k", "c").replace("z", "c").replace("ph", "f").replace("ä", "e")


def score(features: Features) -> float:
    return sum(weight * value for weight, value in zip(WEIGHTS, features, strict=True))

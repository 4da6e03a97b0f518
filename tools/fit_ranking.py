"""Fit the weights that rank Ding's translations, so that Ding's first choice is a word of the core lexicon's.

    python tools/fit_ranking.py

The rarer core words stand in for the words that only Ding has. Half of them are fitted, and half held out.
"""

from __future__ import annotations

import gc
import zlib
from collections import defaultdict
from typing import Any

import numpy

from lmt.glossary.learning.transfers import german_lemmas
from lmt.lexicon.dictionary import build, ding
from lmt.lexicon.dictionary.compiler import Compiler
from lmt.lexicon.dictionary.german_words import GermanWords
from lmt.lexicon.dictionary.ranking import WEIGHTS, Features, Usage
from lmt.lexicon.dictionary.wordnet import WordNet
from lmt.lexicon.files import read_text
from lmt.lexicon.lookup import Lexicon

_MOST_TAGGED = 10
_STEPS, _RATE, _DECAY = 300, 0.5, 0.002
Word = tuple[Any, Any]


class Recorder(Usage):
    def __init__(self, wordnet: WordNet) -> None:
        super().__init__(wordnet)
        self.seen: dict[tuple[str, str], list[tuple[str, Features]]] = defaultdict(list)

    def features(
        self, article: ding.Article, source: ding.Phrase, target: ding.Phrase, english: str, german: str
    ) -> Features:
        features = super().features(article, source, target, english, german)
        self.seen[english, target.word_class].append((german.lower(), features))
        return features


def halves() -> tuple[list[Word], list[Word]]:
    """Return, for each word, its candidates' features and which candidates the core has."""
    wordnet, words, core = WordNet(build.DEBIAN_WORDNET), GermanWords(), Lexicon(dictionary=False)
    recorder, articles = Recorder(wordnet), []
    for parts in map(ding.split_line, read_text(build.DEBIAN_DING).split("\n")):
        recorder.add(parts)
        articles += ding.articles(parts)
    for article in articles:
        words.add(article)
    compiler = Compiler(wordnet, words, recorder)
    for article in articles:
        compiler.add(article)
    found: tuple[list[Word], list[Word]] = ([], [])
    for (english, word_class), candidates in recorder.seen.items():
        if wordnet.counts[english, word_class] > _MOST_TAGGED or len(dict(candidates)) < 2:
            continue
        own = [
            x
            for x in core.lexemes(english)
            if (x.lemma, x.word_class, x.tier) == (english, word_class, "core")
        ]
        right = numpy.array([any(german in german_lemmas(x) for x in own) for german, _ in candidates])
        if right.any():
            table = numpy.array([features for _, features in candidates], float)
            found[zlib.crc32(english.encode()) % 2].append((table, right))
    return found


def fit(words: list[Word]) -> Any:
    """Maximise the probability of the right candidates under a softmax."""
    weights = numpy.zeros(len(WEIGHTS))
    weights[0] = WEIGHTS.computing
    for _ in range(_STEPS):
        slope = -_DECAY * len(words) * weights
        for table, right in words:
            odds = numpy.exp(table @ weights)
            slope += (odds * right / (odds @ right) - odds / odds.sum()) @ table
        weights[1:] += _RATE * slope[1:] / len(words)
    return weights


def agreement(words: list[Word], weights: Any) -> float:
    return 100 * sum(bool(right[(table @ weights).argmax()]) for table, right in words) / len(words)


def main() -> None:
    gc.disable()
    fitted, held = halves()
    weights = fit(fitted)
    print(f"{len(fitted)} words fitted, {len(held)} held out")
    for label, each in (("present", WEIGHTS), ("fitted", weights), ("no", numpy.zeros(len(WEIGHTS)))):
        print(f"{agreement(held, numpy.array(each)):.1f}% of the held-out words agree with {label} weights")
    print(Features(*(round(float(weight), 2) for weight in weights)))


if __name__ == "__main__":
    main()

"""Links English words to German ones by competitive linking: the best-associated free pair comes first."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from lmt.glossary.learning.english_words import EnglishWord
from lmt.glossary.learning.german_words import GermanWord
from lmt.glossary.learning.transfers import german_lemmas
from lmt.text.model import Token

_ROUNDS = 2
_KNOWN_BONUS = 1.0
_OTHER_CLASS = 0.4
_DISTANCE = 0.4
_WEAKEST = 0.04


@dataclass
class Example:
    """A text and its translation. `links` gives the German word's index for an English word's index."""

    english: list[EnglishWord]
    german: list[GermanWord]
    german_tokens: Sequence[Token]
    links: dict[int, int] = field(default_factory=dict)


def align(examples: Sequence[Example]) -> None:
    """Fill in the links. The lexicon's own translations are linked first."""
    english: Counter[str] = Counter()
    german: Counter[str] = Counter()
    together: Counter[tuple[str, str]] = Counter()
    for example in examples:
        sources, targets = ({word.lemma for word in side} for side in (example.english, example.german))
        english.update(sources)
        german.update(targets)
        together.update((source, target) for source in sources for target in targets)
    for _ in range(_ROUNDS):
        # Dice's coefficient, with a discount that makes one meeting count for little.
        strength = {
            pair: 2 * (count - 0.5) / (english[pair[0]] + german[pair[1]]) for pair, count in together.items()
        }
        together = Counter()
        for example in examples:
            example.links = _links(example, strength)
            together.update(
                {(example.english[at].lemma, example.german[to].lemma) for at, to in example.links.items()}
            )


def fits_class(source: EnglishWord, target: GermanWord) -> bool:
    if source.word_class in ("adj", "adv") and target.adjective and target.word_class != "adv":
        return True
    return target.word_class in (source.word_class, "copy")


def _links(example: Example, strength: dict[tuple[str, str], float]) -> dict[int, int]:
    candidates = []
    for at, source in enumerate(example.english):
        own = german_lemmas(source.lexeme)
        for to, target in enumerate(example.german):
            score = strength.get((source.lemma, target.lemma), 0.0)
            if target.lemma in own or target.adjective in own or target.lemma == source.lemma:
                score += _KNOWN_BONUS
            if score >= _WEAKEST:
                distance = abs((at + 0.5) / len(example.english) - (to + 0.5) / len(example.german))
                score *= (1 - _DISTANCE * distance) * (1 if fits_class(source, target) else _OTHER_CLASS)
                candidates.append((-score, at, to))
    links: dict[int, int] = {}
    for _, at, to in sorted(candidates):
        if at not in links and to not in links.values():
            links[at] = to
    return links

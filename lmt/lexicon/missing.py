"""Counts the words of a text that have no entry, and writes entries for the user to fill in."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

from lmt.lexicon.english import regular_analyses
from lmt.lexicon.lookup import Lexicon
from lmt.lexicon.model import Reading
from lmt.lexicon.terms import format_term
from lmt.text.model import Sentence

_BLANKS = {
    "n": "n < gn(WORD/GENDER/PLURAL)",
    "v": "v(obj) < gv(acc, VERB)",
    "adj": "adj < gadj(WORD)",
    "adv": "adv < gadv(WORD)",
}
_LONGEST_EXAMPLE = 90


class MissingWords:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._counts: Counter[str] = Counter()
        self._examples: dict[str, str] = {}
        self._classes: dict[str, str] = {}

    def add(self, sentences: Iterable[Sentence]) -> None:
        for sentence in sentences:
            known_until = 0
            for at, readings in enumerate(self._lexicon.readings(sentence.tokens)):
                lengths = [each.length for each in readings if each.lexeme.tier != "guess"]
                known_until = max(known_until, at + max(lengths, default=0))
                guesses = [each for each in readings if each.lexeme.word_class != "propn"]
                if guesses and at >= known_until:
                    word = sentence.tokens[at].norm
                    self._counts[word] += 1
                    self._classes.setdefault(word, _likeliest_class(guesses))
                    self._examples[word] = min(
                        self._examples.get(word, sentence.text), sentence.text, key=_awkwardness
                    )

    def entries(self) -> Iterator[str]:
        """Yield an entry for each word, commonest first. Each is a comment until it is filled in."""
        forms: dict[str, list[str]] = {}
        for word, _ in self._counts.most_common():
            forms.setdefault(self._lemma(word), []).append(word)
        totals = {lemma: sum(self._counts[word] for word in words) for lemma, words in forms.items()}
        for lemma in sorted(forms, key=lambda lemma: (-totals[lemma], lemma)):
            classes = [self._classes[word] for word in forms[lemma]]
            blank = _BLANKS["v" if "v" in classes else classes[0]]
            example = _around(self._examples[forms[lemma][0]], forms[lemma][0])
            yield f"% {totals[lemma]}: {example}\n% {format_term(lemma)} < {blank}."

    def _lemma(self, word: str) -> str:
        """Return the likeliest stem; one that the text has too comes first."""
        stems = [
            form.stem
            for form in regular_analyses(word)
            if form.family == self._classes[word] or form.inflection == "s"
        ]
        if not stems or len(word) < 5 or word.endswith(("us", "is", "fs")):
            return word
        return max(stems, key=lambda stem: (stem in self._counts, _looks_like_stem(stem, word)))


def _looks_like_stem(stem: str, word: str) -> bool:
    if word.endswith("s"):
        return not stem.endswith(("ie", "sse", "xe", "che", "she"))
    if stem.endswith("e"):
        return stem.endswith(("ate", "ize", "ise", "ce", "ve", "ure", "ue", "ble", "ple", "ode", "ute"))
    return not stem.endswith("i") and (stem[-1] != stem[-2:-1] or stem[-1] in "lsfz")


def _likeliest_class(guesses: list[Reading]) -> str:
    for lexeme, inflection, _ in guesses:
        is_plain_verb = lexeme.lemma.removesuffix("s").endswith(("ize", "ise", "ify", "ifie", "ate"))
        if lexeme.word_class in ("adj", "adv") or inflection in ("ed", "ing"):
            return lexeme.word_class
        if lexeme.word_class == "v" and is_plain_verb:
            return "v"
    return "n"


def _awkwardness(example: str) -> int:
    return abs(len(example) - _LONGEST_EXAMPLE // 2)


def _around(sentence: str, word: str) -> str:
    text = " ".join(sentence.split())
    start = max(0, min(text.lower().find(word) - _LONGEST_EXAMPLE // 2, len(text) - _LONGEST_EXAMPLE))
    end = start + _LONGEST_EXAMPLE
    return "…" * (start > 0) + text[start:end] + "…" * (end < len(text))

"""Reads an unknown word as a known one with a prefix or suffix, or as a compound of known ones."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache

from lmt.lexicon import affixes
from lmt.lexicon.english import stems_before, stems_before_s
from lmt.lexicon.german import upper_first
from lmt.lexicon.matching import plain_inflection
from lmt.lexicon.model import Compound, Lexeme, Reading
from lmt.lexicon.patterns import german_number
from lmt.lexicon.store import CACHE_SIZE

_MOST_AFFIXES = 3
_SHORTEST_BASE = 3
_LONGEST_WORD = 60
# The German for the last part of words such as Debian-based.
_LAST_PARTS = {
    "based": "basiert", "like": "ähnlich", "style": "artig", "specific": "spezifisch", "related": "bezogen",
    "compatible": "kompatibel", "compliant": "konform", "capable": "fähig", "aware": "fähig",
    "enabled": "fähig", "ready": "fähig", "dependent": "abhängig", "independent": "unabhängig",
    "free": "frei", "wide": "weit", "friendly": "freundlich", "oriented": "orientiert", "driven": "gesteuert",
    "powered": "betrieben", "safe": "sicher", "proof": "sicher", "intensive": "intensiv", "owned": "eigen",
    "centric": "zentriert", "sensitive": "abhängig", "only": "exklusiv", "less": "los", "rich": "reich",
}  # fmt: skip
_FIRST_PARTS = {"self": "selbst", "well": "gut", "ill": "schlecht", "half": "halb", "semi": "halb"}


class Deriver:
    """Derives words from those that `known` has readings for."""

    def __init__(self, known: Callable[[str], Sequence[Reading]]) -> None:
        self._known = known
        self._with_prefix = lru_cache(CACHE_SIZE)(affixes.with_prefix)

    def affixed(self, word: str, depth: int = _MOST_AFFIXES) -> list[Reading]:
        """Return the readings of a lower-case word as a base with prefixes and suffixes."""
        if not depth or len(word) > _LONGEST_WORD:
            return []
        prefixed = list(self._prefixed(word, depth - 1))
        # "unreadable" is the opposite of "readable", not what can be "unread".
        return prefixed or list(self._suffixed(word, depth - 1))

    def _bases(self, word: str, depth: int) -> Sequence[Reading]:
        return (self._known(word) or self.affixed(word, depth)) if len(word) >= _SHORTEST_BASE else []

    def _prefixed(self, word: str, depth: int) -> Iterator[Reading]:
        for prefix in affixes.PREFIXES:
            rest = word.removeprefix(prefix).removeprefix("-")
            if not word.startswith(prefix) or (len(rest) < 4 and prefix in ("de", "mis", "pre")):
                continue
            for base, inflection, _ in self._bases(rest, depth):
                # "unsorted" is an adjective, but "unlocking" is a form of a verb.
                negated = prefix == "un" and inflection in ("ed", "en")
                lexeme = affixes.adjective_with_prefix(prefix, word, base, inflection)
                if lexeme:
                    yield Reading(lexeme, "pos")
                if negated and not affixes.can_be_undone(base):
                    continue
                if lexeme := self._with_prefix(prefix, base):
                    yield Reading(lexeme, inflection)

    def _suffixed(self, word: str, depth: int) -> Iterator[Reading]:
        for lemma, is_plural in [(word, False), *((stem, True) for stem in stems_before_s(word))]:
            for suffix, word_class, make in affixes.SUFFIXES:
                bases = (
                    base
                    for stem in _stems(lemma, suffix)
                    for base, inflection, _ in self._bases(stem, depth)
                    if base.word_class == word_class and inflection == plain_inflection(word_class)
                )
                lexeme = make(lemma, base) if (base := next(bases, None)) else None
                if lexeme and (lexeme.word_class == "n" or not is_plural):
                    yield Reading(lexeme, "pl" if is_plural else plain_inflection(lexeme.word_class))

    def compound(self, word: str) -> list[Reading]:
        """Return the reading of a word as two nouns written as one: filesystem."""
        if not word.isalpha() or not 7 <= len(word) <= _LONGEST_WORD:
            return []
        for cut in sorted(range(_SHORTEST_BASE, len(word) - 2), key=lambda cut: abs(len(word) - 2 * cut)):
            first = _first(self._known(word[:cut]), "n", "sg")
            if first and (found := self._behind_noun(word[:cut], first, self._known(word[cut:]))):
                return found
        return []

    def _behind_noun(self, start: str, first: Lexeme, last: Sequence[Reading]) -> list[Reading]:
        noun = affixes.noun_of(first)
        if not noun or noun.before:
            return []
        combining = noun.combining
        return _nouns(start, last, combining if combining[1:].islower() else combining + "-", first)

    def hyphenated(self, text: str) -> list[Reading]:
        """Return the readings of a word with a hyphen, as it is written: Debian-based, 64-bit."""
        start, _, end = text.rpartition("-")
        if not start or not end or len(text) > _LONGEST_WORD:
            return []
        end = end.lower()
        last = self._known(end) or self.affixed(end, 1)
        first = self._known(start) or self._known(start.lower())
        if not first and start.islower():
            first = self.affixed(start, 1)
        if start.isupper() and len(start) > 1 and not text.isupper():
            first = []
        if number := start if start.isdigit() else german_number(start.lower()):
            return _measure(text, upper_first(number), last)
        return self._adjectives(text, start, end, first, last) or self._hyphenated_nouns(start, first, last)

    def _adjectives(
        self, text: str, start: str, end: str, first: Sequence[Reading], last: Sequence[Reading]
    ) -> list[Reading]:
        noun_lexeme = _first(first, "n", "sg") or _first(first, "n", "pl")
        is_noun = any(reading.lexeme.word_class == "n" and reading.inflection != "ing" for reading in last)
        candidates = [
            (affixes.adjective_of(base, inflection), base)
            for base, inflection, _ in last
            if base.word_class != "adv" and (inflection == "en" or not is_noun)
        ]
        words, base = next(((words, [base]) for words, base in candidates if words), ([], []))
        if end in _LAST_PARTS:
            words = [_LAST_PARTS[end]]
        modifier = _first(first, "adv", "pos") or _first(first, "adj", "pos")
        before = affixes.adjective_of(modifier) if modifier else []
        if start.lower() in _FIRST_PARTS:
            before, noun_lexeme = [_FIRST_PARTS[start.lower()]], None
        noun = affixes.noun_of(noun_lexeme) if noun_lexeme else None
        if not words:
            return []
        if before and not (noun and end in _LAST_PARTS):
            words = [*before, *words]
        elif len(words) > 1:
            return []
        elif noun and not noun.before:
            words = [affixes.joined(noun.combining, words[0], is_name=False)]
        elif end in _LAST_PARTS or not (first or start.islower()) or _first(first, "propn", "sg"):
            words = [affixes.joined(start, words[0], is_name=True)]
        else:
            return []
        sources = [each for each in (noun_lexeme or modifier, *base) if each]
        lexeme = affixes.adjective(text, words, *sources)
        return [Reading(lexeme, "pos")] if lexeme else []

    def _hyphenated_nouns(
        self, start: str, first: Sequence[Reading], last: Sequence[Reading]
    ) -> list[Reading]:
        adjective = _first(first, "adj", "pos")
        if adjective and (words := affixes.adjective_of(adjective)):
            return [
                Reading(lexeme, inflection)
                for head, inflection, _ in last
                if (
                    lexeme := affixes.noun_like(
                        f"{start}-{head.lemma}",
                        head,
                        lambda noun: noun._replace(before=(" ".join(words), *noun.before)),
                        adjective,
                    )
                )
            ]
        if noun := _first(first, "n", "sg"):
            return self._behind_noun(start + "-", noun, last)
        is_name = start[0].isupper() and all(reading.lexeme.word_class == "propn" for reading in first)
        return _nouns(start + "-", last, start + "-") if is_name else []


def _first(readings: Sequence[Reading], word_class: str, inflection: str) -> Lexeme | None:
    fitting = (
        each for each in readings if (each.lexeme.word_class, each.inflection) == (word_class, inflection)
    )
    return next((reading.lexeme for reading in fitting), None)


def _nouns(start: str, last: Sequence[Reading], german: str, *others: Lexeme) -> list[Reading]:
    """Return each noun among `last` as the head of a compound that starts with `german`."""
    return [
        Reading(lexeme, inflection)
        for head, inflection, _ in last
        if (lexeme := affixes.noun_like(start + head.lemma, head, lambda noun: noun.behind(german), *others))
    ]


def _measure(text: str, number: str, last: Sequence[Reading]) -> list[Reading]:
    """Read 64-bit as the start of a compound (64-Bit-System), and as a noun."""
    unit = _first(last, "n", "sg")
    if not unit or not (noun := affixes.noun_of(unit)):
        return []
    start = Compound("comb", (f"{number}-{noun.combining}",))
    modifier = Reading(affixes.derived(text, "adj", "gadj", start, [unit]), "pos")
    return [modifier, *_nouns(text.rpartition("-")[0] + "-", last, number + "-")]


def _stems(word: str, suffix: str) -> list[str]:
    if not word.endswith(suffix):
        return []
    if suffix[0] in "ae":
        return stems_before(word, suffix)
    rest = word.removesuffix(suffix)
    stems = [rest[:-1] + "y"] if rest.endswith("i") else [rest]
    if suffix == "ly":
        # simply, fully, basically
        stems += [rest + "le", rest + "l", rest.removesuffix("al")]
    return stems

"""Asks the tiers in their order of trust: user, core, derived, dictionary, guess."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import Literal

from lmt.lexicon.arbitration import noun_for_verb, with_derived
from lmt.lexicon.derivation import Deriver
from lmt.lexicon.dictionary.database import Dictionary
from lmt.lexicon.english import regular_analyses
from lmt.lexicon.entries import key_of
from lmt.lexicon.guessing import guessed_readings, name_reading
from lmt.lexicon.matching import FAMILY, Matcher
from lmt.lexicon.model import Reading
from lmt.lexicon.store import CACHE_SIZE, Store
from lmt.text.model import Token

# What a word's capitals say: nothing, perhaps a name (first word, title), or surely a name.
Capitals = Literal["common", "either", "name"]
# How often WordNet's tagged texts must show a word in a class for that to be common.
_COMMON_COUNT = 2
# A word is mostly a verb if those texts show it so this many times as often as a noun.
_MOSTLY_VERB = 5


class Tiers:
    """Gives the readings of one word."""

    def __init__(self, store: Store, written: Matcher, dictionary: Dictionary | None) -> None:
        self._store, self._written, self._dictionary = store, written, dictionary
        self._imported = Matcher(Store(dictionary, [], set(), "dictionary")) if dictionary else None
        self._from_written = Deriver(self._known)
        self._from_all = Deriver(lambda word: self._known(word) or self._from_dictionary(word, word.lower()))
        self.word = lru_cache(CACHE_SIZE)(self._word)

    def _known(self, word: str) -> Sequence[Reading]:
        return self._written.word(word, word.lower())

    def by_itself(self, word: str) -> Sequence[Reading]:
        """Return the readings of a word or phrase that stands in no sentence."""
        return self.word(word, word.lower(), "common" if word == word.lower() else "either")

    def _word(self, text: str, norm: str, capitals: Capitals) -> tuple[Reading, ...]:
        if found := self._written.word(text, norm):
            return (*found, *(self._other_class(text, norm, found) if capitals != "name" else ()))
        if norm.startswith("'") or not any(map(str.isalpha, norm)):
            return ()
        if capitals == "name":
            listed = [each for each in self._from_dictionary(text, norm) if not each.lexeme.lemma.islower()]
            return tuple(listed or self._hyphenated(text, lower_case_end=True) or [name_reading(text)])
        readings = self._regular(norm) or self._unlisted(text, norm, capitals)
        if not readings and capitals == "common" and norm.isalpha() and norm != norm.upper():
            return tuple(guessed_readings(norm))
        if not readings and capitals == "either" and text.istitle() and norm.isalpha():
            verbs = [each for each in guessed_readings(norm) if each.inflection == "base"]
            return (name_reading(text), *verbs)
        # "Bash" at the start of a sentence is a blow or a program.
        is_doubtful = capitals == "either" and "-" not in norm and not _has_class(readings, "propn")
        return (*readings, name_reading(text)) if is_doubtful or not readings else tuple(readings)

    def _regular(self, word: str) -> list[Reading]:
        """Accept a regular past beside an irregular one where the word is nothing else: broadcasted."""
        return [
            Reading(lexeme, inflection)
            for stem, family, inflection in regular_analyses(word)
            if len(stem) > 3
            for lexeme in self._store.record(stem).lexemes
            if FAMILY.get(lexeme.word_class) == family and lexeme.lemma.islower()
        ]

    def _unlisted(self, text: str, norm: str, capitals: Capitals) -> list[Reading]:
        listed = self._from_dictionary(text, norm)
        if listed and self._dictionary:
            return with_derived(listed, self._from_written.affixed(norm), self._dictionary)
        return (
            self._from_written.affixed(norm)
            or self._hyphenated(text if "-" in text else norm)
            or (self._from_written.compound(norm) if capitals == "common" else [])
            or (self._from_all.affixed(norm) if self._dictionary else [])
        )

    def _hyphenated(self, text: str, lower_case_end: bool = False) -> list[Reading]:
        if lower_case_end and not text.rpartition("-")[2].islower():
            return []
        return self._from_all.hyphenated(text)

    def _from_dictionary(self, text: str, norm: str) -> list[Reading]:
        """Return the dictionary's readings, but with the core's lexeme where it has one: oxen, ox."""
        found = []
        for reading in self._imported.word(text, norm) if self._imported else ():
            lemma, word_class = reading.lexeme.lemma, reading.lexeme.word_class
            own = (x for x in self._store.record(key_of(lemma)).lexemes if x.word_class == word_class)
            found.append(reading._replace(lexeme=next((x for x in own if x.lemma == lemma), reading.lexeme)))
        return found

    def _other_class(self, text: str, norm: str, found: Sequence[Reading]) -> list[Reading]:
        """Return the common verb for a word known only as a noun, and the reverse."""
        classes = {reading.lexeme.word_class for reading in found}
        if not self._dictionary or "propn" in classes:
            return []
        if not any(self._store.has_core_entry(key_of(reading.lexeme.lemma)) for reading in found):
            # A user's term says nothing against the word's other classes.
            others = self._from_dictionary(text, norm)
            return [reading for reading in others if reading.lexeme.word_class not in classes]
        if classes not in ({"n"}, {"v"}):
            return []
        wanted, lemmas = "v" if classes == {"n"} else "n", {reading.lexeme.lemma for reading in found}
        if all(self._dictionary.counts(lemma).get(wanted, 0) < _COMMON_COUNT for lemma in lemmas):
            return []
        others = self._from_dictionary(text, norm)
        others = [each for each in others if each.lexeme.word_class == wanted and each.lexeme.lemma in lemmas]
        own = found[0].lexeme
        counts = self._dictionary.counts(own.lemma)
        if wanted == "n" and counts.get("v", 0) >= _MOSTLY_VERB * counts.get("n", 0):
            return [
                each._replace(lexeme=noun_for_verb(each.lexeme, own, self._dictionary)) for each in others
            ]
        return others

    def dictionary_phrases(self, tokens: Sequence[Token], start: int) -> list[Reading]:
        """Return the dictionary's phrases that start at a token and hold a word that has no entry."""
        return [
            reading
            for reading in (self._imported.phrases(tokens, start) if self._imported else ())
            if not all(self._written.word(t.text, t.norm) for t in tokens[start : start + reading.length])
        ]


def _has_class(readings: Sequence[Reading], word_class: str) -> bool:
    return any(reading.lexeme.word_class == word_class for reading in readings)


def capitals_of(tokens: Sequence[Token]) -> list[Capitals]:
    """Tell for each token whether its capitals make it a name."""
    words = [token.text for token in tokens if token.kind == "word"]
    long_words = [word for word in words if len(word) > 3 and word[0].isalpha()]
    all_capitals = len(words) > 1 and not any(map(str.islower, "".join(words)))
    is_title = len(long_words) > 1 and all(word[0].isupper() for word in long_words)
    found: list[Capitals] = []
    at_start = True
    for token in tokens:
        text = token.text
        if text == text.lower():
            found.append("common")
        elif text.removesuffix("s").isupper():
            found.append("either" if all_capitals else "name")
        else:
            found.append("either" if at_start or is_title or token.label else "name")
        if token.kind != "punct" or token.norm in ",/":
            at_start = False
        elif token.norm in ".:!?":
            at_start = True
    return found

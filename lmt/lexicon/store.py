"""The user's and the core entries, merged into lexemes."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from lmt.lexicon.english import other_spellings, regular_analyses
from lmt.lexicon.entries import Analysis, Entry, Pattern, WordListRule, frame_of, key_of, pieces_of
from lmt.lexicon.files import Source
from lmt.lexicon.model import Lexeme, Tier, Use

CACHE_SIZE = 4_000
"""Words for each cache. The commonest stay, and memory stays flat however long the text is."""


class Record(NamedTuple):
    """All that the entries say about one key."""

    lexemes: tuple[Lexeme, ...] = ()
    forms: tuple[Analysis, ...] = ()
    patterns: tuple[tuple[Pattern, Tier], ...] = ()
    rules: tuple[WordListRule, ...] = ()


_NOTHING = Record()


class Store:
    """Gives the lexemes under a key, and the stems that a word may be a form of."""

    def __init__(
        self, core: Source, user: Sequence[Source], irregular_verbs: set[str], tier: Tier = "core"
    ) -> None:
        self._core, self._user, self._tier = core, user, tier
        self.irregular_verbs = irregular_verbs
        self.record = lru_cache(3 * CACHE_SIZE)(self._record)
        self.continues = lru_cache(CACHE_SIZE)(self._continues)
        self.analyses = lru_cache(CACHE_SIZE)(self._analyses)

    def has_core_entry(self, key: str) -> bool:
        return self._core.has(key)

    def has_user_entry(self, key: str) -> bool:
        return any(source.has(key) for source in self._user)

    def _continues(self, key: str) -> bool:
        return self._core.continues(key) or any(source.continues(key) for source in self._user)

    def _record(self, key: str) -> Record:
        user = [entry for source in self._user for entry in source.entries(key)]
        core = self._core.entries(key)
        if not user and not core:
            return _NOTHING
        tiers: tuple[tuple[Sequence[Entry], Tier], ...] = ((user, "user"), (core, self._tier))
        own = [(entry, tier) for entries, tier in tiers for entry in entries if key_of(entry.headword) == key]
        return Record(
            _overlay(lexemes_in(user, key, "user"), lexemes_in(core, key, self._tier)),
            tuple(dict.fromkeys(form for entry, _ in own for form in entry.forms)),
            tuple((pattern, tier) for entry, tier in own for pattern in entry.patterns),
            tuple(rule for entry, _ in own for rule in entry.rules),
        )

    def _analyses(self, word: str) -> tuple[Analysis, ...]:
        """Return the word itself and the stems that it may be a form of, then their other spellings."""
        found = [Analysis(word), *self.record(word).forms]
        found += [
            analysis
            for analysis in regular_analyses(word)
            if not (analysis.inflection in ("ed", "en") and analysis.stem in self.irregular_verbs)
        ]
        found += [each._replace(stem=other) for each in found for other in other_spellings(each.stem)]
        return tuple(dict.fromkeys(found))


def lexemes_in(entries: Sequence[Entry], key: str, tier: Tier) -> list[Lexeme]:
    """Merge the uses that some entries give for a key, by spelling and word class."""
    groups: dict[tuple[tuple[str, ...], str], tuple[str, list[Use]]] = {}
    for entry in entries:
        for lemma, word_class, use in entry.senses:
            if key_of(lemma) == key:
                groups.setdefault((tuple(pieces_of(lemma)), word_class), (lemma, []))[1].append(use)
    return [Lexeme(lemma, group[1], tuple(uses), tier) for group, (lemma, uses) in groups.items()]


def _overlay(user: list[Lexeme], core: list[Lexeme]) -> tuple[Lexeme, ...]:
    """Let the user's lexemes replace the core's, but keep the verb frames that the user left out."""
    merged = []
    for lexeme in user:
        hidden = [
            other
            for other in core
            if other.word_class == lexeme.word_class
            and (lexeme.lemma.islower() or pieces_of(lexeme.lemma) == pieces_of(other.lemma))
        ]
        core = [other for other in core if other not in hidden]
        given = {frame_of(use.english) for use in lexeme.uses}
        kept = [
            use
            for other in hidden
            for use in other.uses
            if lexeme.word_class == "v" and frame_of(use.english) not in given
        ]
        merged.append(Lexeme(lexeme.lemma, lexeme.word_class, (*lexeme.uses, *kept), "user"))
    return (*merged, *core)

"""Looks German words up in the core lexicon's transfers, and then in the dictionary."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Any, NamedTuple

from lmt.lexicon.dictionary.database import Dictionary
from lmt.lexicon.german import Noun, entry_spelling, read_noun
from lmt.lexicon.memo import remembered
from lmt.lexicon.model import Term
from lmt.lexicon.terms import TermError, read_term
from lmt.morphology.de.noun_classes import plural_form

_NOUN = re.compile(r"[( ]((\w++|'[\w-]++')/(?:m|f|nt|pl)\b(?:/\w++(?:\(\w++\))?)*+)")
_VERB = re.compile(
    r"gv\((?:\[?(acc|dat|gen|pc\(\w+, \w+\))|)[^<#\n]*?(?<=[( ])(sein\()?([\w:+]+n)\)+ *[<.\n]"
)
_ADJECTIVE = re.compile(r"gadj\((\w++)\)")
_SHORTEST_HEAD = 3
_PLURAL_ENDINGS = ("en", "nen", "er", "se", "n", "e", "s", "")
_WITHOUT_UMLAUT = str.maketrans("äöü", "aou")
# These end a word far more often as a suffix than as the noun that they also are.
_NO_HEADS = frozenset(
    ["ion", "ing", "ent", "ant", "tor", "ling", "ens", "ern", "ter", "ger", "ist", "ade", "ast"]
)


class _Tables(NamedTuple):
    nouns: dict[str, str]
    verbs: dict[str, list[tuple[str, str, str]]]
    adjectives: set[str]


def _tables(core_text: str) -> _Tables:
    nouns: dict[str, list[str]] = {}
    for term, word in _NOUN.findall(core_text):
        nouns.setdefault(word.strip("'").lower(), []).append(term)
    verbs: dict[str, list[tuple[str, str, str]]] = {}
    for case, auxiliary, verb in _VERB.findall(core_text):
        verbs.setdefault(re.sub("[:+]", "", verb), []).append((case, auxiliary, verb))
    # An entry may say "none" for one use of a noun that has a plural elsewhere.
    commonest = {
        word: max(terms, key=lambda t: ("/none" not in t, terms.count(t))) for word, terms in nouns.items()
    }
    return _Tables(commonest, verbs, set(_ADJECTIVE.findall(core_text)))


def stems_of_plural(plural: str) -> list[str]:
    """Return the words that a plural could be made of."""
    stems = []
    for ending in _PLURAL_ENDINGS:
        stem = plural.removesuffix(ending) if plural.endswith(ending) else ""
        stems += [re.sub("[äöü](?=[^äöü]*$)", lambda found: found[0].translate(_WITHOUT_UMLAUT), stem), stem]
    # Medien, Themen, Algorithmen, Konten
    stems += [plural[:-2] + ending for ending in ("um", "a", "us", "o") if plural.endswith("en")]
    return list(dict.fromkeys(filter(None, stems)))


class GermanIndex:
    def __init__(self, core_text: Callable[[], str], dictionary: Dictionary | None) -> None:
        self._core_text, self._dictionary = core_text, dictionary

    @cached_property
    def _core(self) -> _Tables:
        text = self._core_text()
        tables: tuple[Any, ...] = remembered(lambda: tuple(_tables(text)), [text], __file__)
        return _Tables(*tables)

    def _listed(self, word: str, word_class: str) -> str | None:
        return self._dictionary.german(word, word_class) if self._dictionary else None

    def is_core_noun(self, word: str) -> bool:
        return word.lower() in self._core.nouns

    def noun(self, word: str) -> Noun | None:
        """Return the noun that is spelled so."""
        texts = [self._core.nouns.get(word.lower())]
        if not texts[0] or "/none" in texts[0]:
            texts.insert(0, self._listed(word, "n"))
        for text in filter(None, texts):
            try:
                if noun := read_noun(read_term(text)):
                    return noun._replace(word=entry_spelling(word))
            except TermError:
                continue
        return None

    def by_head(self, word: str) -> Noun | None:
        """Return a noun, or a compound with the gender and the plural of its longest known head."""
        if noun := self.noun(word):
            return noun
        start, hyphen, last = word.rpartition("-")
        if hyphen:
            head = self.by_head(last) if last else None
            return head.behind(start + "-")._replace(word=word) if head else None
        for cut in range(3, len(word) - _SHORTEST_HEAD + 1):
            is_sure = self.is_core_noun(word[cut:]) or len(word) - cut > 4
            if is_sure and word[cut:] not in _NO_HEADS and (head := self.noun(word[cut:])):
                return head.behind(word[:cut])._replace(word=entry_spelling(word))
        return None

    def is_sure_of(self, word: str) -> bool:
        """Tell whether a noun is known, or its head is and what stands before that is a word too."""
        if self.noun(word) or "-" in word:
            return self.by_head(word) is not None
        starts = (word[:cut].lower() for cut in range(3, len(word) - 2) if self.noun(word[cut:]))
        return self.by_head(word) is not None and any(map(self._can_start, starts))

    def _can_start(self, start: str) -> bool:
        stems = {start, start + "e", re.sub("(?:e?[sn]|er?)$", "", start), start[:-1]}
        return any(self.noun(stem) or self.verb(stem + "en") or self.is_adjective(stem) for stem in stems)

    def singulars(self, plural: str) -> Iterator[Noun]:
        """Yield the known nouns and compounds whose plural is spelled so."""
        for word in stems_of_plural(plural):
            noun = self.by_head(word)
            if noun and noun.gender != "pl" and plural_form(word, noun.plural).lower() == plural.lower():
                yield noun

    def verb(self, infinitive: str) -> str | None:
        """Return a verb with its prefixes marked."""
        if uses := self._core.verbs.get(infinitive):
            return uses[0][2]
        listed = self._listed(infinitive, "v")
        return str(read_term(listed)) if listed else None

    def object_case(self, infinitive: str) -> Term:
        """Return the case of a verb's object: dat for folgen."""
        cases = [case for case, _, _ in self._core.verbs.get(infinitive, ()) if case]
        return "acc" if not cases or "acc" in cases else read_term(max(cases, key=cases.count))

    def takes_sein(self, infinitive: str) -> bool:
        return any(auxiliary for _, auxiliary, _ in self._core.verbs.get(infinitive, ()))

    def is_adjective(self, word: str) -> bool:
        return word in self._core.adjectives or bool(self._listed(word, "adj"))

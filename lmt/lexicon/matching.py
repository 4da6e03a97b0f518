"""Finds the headwords, of one word or several, that a run of tokens is a form of."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from lmt.lexicon.english import other_spellings
from lmt.lexicon.entries import Analysis, Pattern, pieces_of
from lmt.lexicon.model import Lexeme, Reading, Tier, Variable
from lmt.lexicon.patterns import bind, instantiate
from lmt.lexicon.store import CACHE_SIZE, Store
from lmt.lexicon.terms import name_of
from lmt.text.model import Token

FAMILY = {"v": "v", "n": "n", "propn": "n", "adj": "adj", "adv": "adj"}
_UNINFLECTED = {"n": "sg", "adj": "pos"}


class _Path(NamedTuple):
    """The start of a key, in which the piece at `position` may have lost an ending."""

    key: str
    family: str = ""
    inflection: str = ""
    position: int = -1


def plain_inflection(word_class: str) -> str:
    return _UNINFLECTED.get(FAMILY.get(word_class, ""), "base")


def fits_case(lemma: str, written: Sequence[str]) -> bool:
    """Tell whether the written pieces have the capitals that a headword asks for."""
    if lemma.islower():
        return True
    return all(
        wanted == wanted.lower() or found.isupper() or found.startswith(wanted.removesuffix("y"))
        for wanted, found in zip(pieces_of(lemma), written, strict=False)
    )


def _inflects_at(lemma: str, family: str, position: int, one_token: bool) -> bool:
    pieces = pieces_of(lemma.lower())
    last = position == len(pieces) - 1
    if family == "v":
        return position == len(pieces_of(lemma.split()[0])) - 1 or (last and one_token)
    return last or (family == "n" and pieces[position + 1 : position + 2] == ["of"])


class Matcher:
    """Reads tokens as forms of the store's headwords."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self.word = lru_cache(CACHE_SIZE)(self._word)
        self._openings = lru_cache(CACHE_SIZE)(self._find_openings)
        self._patterns = lru_cache(CACHE_SIZE)(self._find_patterns)
        self._instantiate = lru_cache(CACHE_SIZE)(instantiate)

    def _word(self, text: str, norm: str) -> tuple[Reading, ...]:
        """Return the readings of one token by itself."""
        return tuple(self._readings(self._extend([_Path("")], norm, 0), pieces_of(text), 1))

    def _find_openings(self, norm: str) -> list[_Path]:
        return [path for path in self._extend([_Path("")], norm, 0) if self._store.continues(path.key)]

    def _extend(self, paths: list[_Path], norm: str, position: int) -> list[_Path]:
        for offset, piece in enumerate(pieces_of(norm)):
            longer = []
            for path in paths:
                if path.key and not self._store.continues(path.key):
                    continue
                for stem, family, inflection in self._store.analyses(piece):
                    key = f"{path.key} {stem}" if path.key else stem
                    if not family:
                        longer.append(path._replace(key=key))
                    elif not path.family:
                        longer.append(_Path(key, family, inflection, position + offset))
            paths = longer
        return paths

    def _readings(self, paths: Iterable[_Path], written: Sequence[str], length: int) -> list[Reading]:
        found: list[Reading] = []
        for path in paths:
            record = self._store.record(path.key)
            for lexeme in record.lexemes:
                if inflection := self._inflection(lexeme, path, length == 1):
                    found.append(Reading(lexeme, inflection, length))
            if " " in path.key and not path.family:
                found += [
                    Reading(lexeme, form.inflection, length)
                    for form in record.forms
                    for lexeme in self._store.record(form.stem).lexemes
                    if FAMILY.get(lexeme.word_class) == form.family
                ]
        return _one_spelling([reading for reading in found if fits_case(reading.lexeme.lemma, written)])

    def _inflection(self, lexeme: Lexeme, path: _Path, one_token: bool) -> str | None:
        family = FAMILY.get(lexeme.word_class, "")
        if path.family:
            fits = family == path.family and _inflects_at(lexeme.lemma, family, path.position, one_token)
            return path.inflection if fits else None
        own_plural = Analysis(path.key, "n", "pl") in self._store.record(path.key).forms
        if family == "n" and own_plural and path.key.endswith("s"):
            return None
        return plain_inflection(lexeme.word_class)

    def phrases(self, tokens: Sequence[Token], start: int) -> list[Reading]:
        """Return the readings of two or more tokens that start at `start`."""
        first = tokens[start]
        if _is_literal(first) or not (paths := self._openings(first.norm)):
            return []
        found = []
        written = list(pieces_of(first.text))
        for end in range(start + 1, len(tokens)):
            token = tokens[end]
            if token.text == "-" and not token.space_before:
                continue
            if _is_literal(token):
                break
            if not (paths := self._extend(paths, token.norm, len(written))):
                break
            written += pieces_of(token.text)
            readings = self._readings(paths, written, end - start + 1)
            found += [each for each in readings if _keeps_code(each.lexeme, tokens[start : end + 1])]
        return found

    def _find_patterns(self, norm: str) -> list[tuple[Pattern, Tier]]:
        stems = dict.fromkeys(analysis.stem for analysis in self._store.analyses(norm))
        return [pattern for stem in stems for pattern in self._store.record(stem).patterns]

    def patterns(self, tokens: Sequence[Token], anchor: int) -> Iterator[tuple[int, Reading]]:
        """Yield the start and the reading of each pattern with variables whose headword is at `anchor`."""
        for pattern, tier in self._patterns(tokens[anchor].norm):
            start = anchor - pattern.anchor
            span = tokens[max(start, 0) : start + len(pattern.words)]
            if len(span) != len(pattern.words) or (values := bind(pattern, span)) is None:
                continue
            for inflection in self._pattern_inflections(pattern, span):
                yield start, Reading(self._instantiate(pattern, values, tier), inflection, len(span))

    def _pattern_inflections(self, pattern: Pattern, span: Sequence[Token]) -> list[str]:
        word_class = name_of(pattern.use.english)
        inflections = [plain_inflection(word_class)]
        for position, (word, token) in enumerate(zip(pattern.words, span, strict=True)):
            if isinstance(word, Variable):
                continue
            if token.kind in ("code", "placeholder") or not fits_case(word, [token.text]):
                return []
            forms = [form for form in self._store.analyses(token.norm) if form.stem == word.lower()]
            if position == pattern.anchor:
                inflections = [
                    form.inflection or inflections[0]
                    for form in forms
                    if form.family in ("", FAMILY.get(word_class))
                ]
            elif all(form.family for form in forms):
                return []
        return inflections


def _is_literal(token: Token) -> bool:
    """Tell whether a token is no part of any phrase. Code such as S3 or IPv6 may be one."""
    return token.kind == "placeholder" or (
        token.kind == "code" and token.text.isalpha() and token.text.islower()
    )


def _keeps_code(lexeme: Lexeme, tokens: Sequence[Token]) -> bool:
    code = [token.text for token in tokens if token.kind == "code"]
    return all(text in repr(each) for text in code for use in lexeme.uses for each in use.transfers[-1:])


def _one_spelling(readings: list[Reading]) -> list[Reading]:
    """Where both "dialog" and "dialogue" have entries, keep the user's, or else the one that was written."""

    def respells(one: Reading, other: Reading) -> bool:
        if (one.lexeme.word_class, one.inflection) != (other.lexeme.word_class, other.inflection):
            return False
        pairs = zip(pieces_of(one.lexeme.lemma), pieces_of(other.lexeme.lemma), strict=False)
        return any(word in other_spellings(another) for word, another in pairs if word != another)

    kept: list[Reading] = []
    for reading in sorted(dict.fromkeys(readings), key=lambda reading: reading.lexeme.tier != "user"):
        if not any(respells(reading, other) for other in kept):
            kept.append(reading)
    return kept

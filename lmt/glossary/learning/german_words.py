"""Finds the content words of a German text, with HanTa's lemmas. Compounds are taken apart."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from lmt.glossary.german_index import GermanIndex, stems_of_plural
from lmt.lexicon.german import upper_first
from lmt.morphology.de import noun_paradigm
from lmt.morphology.de.verbs import participle
from lmt.text.model import Token

_CLAUSE_ENDS = ("und", "oder", "sowie")
_PRONOUNS = ("Sie", "Ihnen", "Ihr", "Ihre", "Ihrem", "Ihren", "Ihrer", "Ihres")
# At the end of a clause these are always a verb's prefix.
_PREFIXES = ("ab", "an", "auf", "aus", "bei", "ein", "mit", "um", "vor", "zu", "zurück", "hinzu", "weg")
_FINITE = ("VV(FIN)", "VV(IMP)", "VV(INF)")
_LINKS = ("", "s", "n", "en", "es")
_SHORTEST_PART = 4
_WORD = re.compile(r"[^\W\d_]+(?:-[^\W\d_]+)*")


class GermanWord(NamedTuple):
    """A word, or a part of a compound, at a token's position.

    `word_class` is n, v, adj, adv, or "copy" for a lower-case word left in English. A participle is a verb
    that also has an `adjective`. `compound` is the lemma of the whole word, for its last part.
    """

    lemma: str
    word_class: str
    position: int
    text: str
    adjective: str = ""
    compound: str = ""


class GermanReader:
    def __init__(self, index: GermanIndex) -> None:
        from HanTa.HanoverTagger import HanoverTagger

        self._index = index
        self._analyse = cache(HanoverTagger("morphmodel_ger.pgz").analyze)
        self._noun_lemma = cache(self._singular)
        self._parts = cache(self._split)
        self._is_noun = cache(lambda word: index.noun(word) is not None)

    def words(self, tokens: Sequence[Token], loans: Mapping[str, str]) -> list[GermanWord]:
        """`loans` has the lemma for each form in which an English word may have been taken over."""
        found: list[GermanWord] = []
        for at, token in enumerate(tokens):
            if token.kind not in ("word", "code") or not _WORD.fullmatch(token.text) or token.text.isupper():
                continue
            following = tokens[at + 1] if at + 1 < len(tokens) else None
            ends_clause = not following or following.kind == "punct" or following.norm in _CLAUSE_ENDS
            if not (ends_clause and self._join_prefix(found, token.text)):
                found += self._word(tokens, at, loans)
        return found

    def _join_prefix(self, found: list[GermanWord], prefix: str) -> bool:
        """Read "gibt ... aus" as ausgeben."""
        if not prefix.islower():
            return False
        verbs = [at for at in reversed(range(len(found))) if found[at].word_class == "v"]
        listed = (at for at in verbs if ":" in (self._index.verb(prefix + found[at].lemma) or ""))
        finite = (
            at for at in verbs if prefix in _PREFIXES and self._analyse(found[at].text.lower())[1] in _FINITE
        )
        if (at := next(listed, next(finite, None))) is not None:
            found[at] = found[at]._replace(lemma=prefix + found[at].lemma, adjective="")
        return at is not None

    def _word(self, tokens: Sequence[Token], at: int, loans: Mapping[str, str]) -> Iterator[GermanWord]:
        text = tokens[at].text
        is_first = at == 0 or tokens[at - 1].norm in (".", ":", "“", "(")
        if text.islower() and text in loans and not self._index.is_adjective(text):
            yield GermanWord(text, "copy", at, text)
            return
        is_command = at + 1 < len(tokens) and tokens[at + 1].text == "Sie"
        is_noun = text[0].isupper() and (text.lower() in loans or (not is_first and not text.endswith("n")))
        if "-" not in text and not is_noun and text not in _PRONOUNS:
            lemma, tag = self._analyse(text)
            if tag == "NNI" or is_command or (is_first and tag in ("NN", "NE") and self._is_verb(text)):
                lemma, tag = self._analyse(text.lower())
            if tag.startswith(("VV", "ADJ", "ADV")):
                yield self._lower_case_word(lemma.lower(), tag, at, text)
                return
            if tag not in ("NN", "NE", "FM"):
                return
        if (text[0].isupper() or "-" in text) and text not in _PRONOUNS:
            yield from self._noun(text, at, loans)

    def _is_verb(self, text: str) -> bool:
        lemma, tag = self._analyse(text.lower())
        return tag.startswith("VV") and not self._is_noun(text) and self._index.verb(lemma) is not None

    def _lower_case_word(self, lemma: str, tag: str, at: int, text: str) -> GermanWord:
        if tag.startswith("VV"):
            past = text.lower() if tag == "VV(PP)" else participle(lemma, "past")
            is_participle = text.lower() in (past, past + "e", past + "en")
            return GermanWord(lemma, "v", at, text, past if is_participle else "")
        if lemma.endswith("end") and self._index.verb(lemma[:-1]):
            return GermanWord(lemma[:-1], "v", at, text, lemma)
        verb, verb_tag = self._analyse(lemma)
        if verb_tag.startswith("VV") and lemma.endswith(("t", "en")) and self._index.verb(verb):
            return GermanWord(verb, "v", at, text, lemma)
        return GermanWord(lemma, "adv" if tag == "ADV" else "adj", at, text, lemma)

    def _noun(self, text: str, at: int, loans: Mapping[str, str]) -> Iterator[GermanWord]:
        *starts, last = text.split("-")
        if not last[0].isupper():
            return
        lemmas = [loans.get(piece.lower()) or self._noun_lemma(piece) for piece in (*starts, last)]
        *parts, head = [part for lemma in lemmas for part in self._parts(lemma, _starts_of(lemma, loans))]
        yield from (GermanWord(part, "n", at, "") for part in parts)
        whole = "-".join([*starts, upper_first(lemmas[-1])])
        yield GermanWord(head, "n", at, text, compound=whole)

    def _singular(self, text: str) -> str:
        """HanTa cuts the -e off words that it does not know, so the lexicon is asked first."""
        word = text.lower()
        for cut in (0, *range(3, len(word) - 2)):
            for is_known in (
                (self._index.is_core_noun, self._is_noun) if cut == 0 or len(word) - cut > 3 else ()
            ):
                if head := self._known_singular(word[cut:], is_known):
                    return word[:cut] + head
        lemma = str(self._analyse(upper_first(text))[0]).lower()
        return (
            lemma if word in (lemma + "s", lemma + "es", lemma + "en") and not word.endswith("ss") else word
        )

    def _known_singular(self, form: str, is_known: Callable[[str], bool]) -> str:
        if form == "daten":
            return form
        for word in [form, *stems_of_plural(form), *stems_of_plural(form.removesuffix("n")), form[:-2]]:
            noun = self._index.noun(word) if is_known(word) else None
            if noun and noun.gender != "pl":
                forms = noun_paradigm(word, noun.gender, noun.plural).values()
                if form in (word + "s", word + "es", *map(str.lower, forms)):
                    return word
        return ""

    def _split(self, word: str, loans: frozenset[str]) -> tuple[str, ...]:
        """Return the nouns that a compound consists of. One that has a core entry stays whole."""
        if self._index.is_core_noun(word):
            return (word,)
        for cut in range(3, len(word) - _SHORTEST_PART + 1):
            if self._index.is_core_noun(word[cut:]) or (len(word) - cut > 5 and self._is_noun(word[cut:])):
                for link in _LINKS:
                    first = word[:cut].removesuffix(link)
                    if first in loans or (len(first) >= _SHORTEST_PART and self._is_noun(first)):
                        return (first, word[cut:])
        return (word,)


def _starts_of(word: str, loans: Mapping[str, str]) -> frozenset[str]:
    return frozenset(loan for loan in loans.values() if word.startswith(loan))

"""Chooses between the dictionary's reading of a word and one that is derived from the core lexicon.

A derived word keeps the core's sense (reusable, wiederverwendbar), but not every word is the sum of its
parts (drawer, remarkable). So it wins where Ding's translations show that the derivation holds.
"""

from __future__ import annotations

import re
from collections.abc import Sequence

from lmt.lexicon import affixes
from lmt.lexicon.dictionary.database import Dictionary
from lmt.lexicon.german import Noun, read_noun
from lmt.lexicon.model import Lexeme, Reading, Term
from lmt.lexicon.terms import args_of, name_of, operands, read_term

# An English affix, and what a German translation looks like if the affix has its plain meaning.
_PLAIN_MEANINGS = tuple(
    (word_class, re.compile(english), re.compile(german))
    for word_class, english, german in (
        ("adj", ".*able", ".*bar"),
        ("n", ".*ability", ".*barkeit"),
        ("adj", "(?:un|non).*", "(?:un|nicht).*"),
        ("v", "re.*", "(?:wieder|neu |erneut ).*"),
    )
)


def _spelling(german: Term | None) -> str:
    """Return the German of a transfer as Ding writes it, in lower case."""
    words = []
    for part in operands(german or "", "#"):
        word = (
            _spelling(args_of(part)[0])
            if name_of(part) == "sein" and args_of(part)
            else operands(part, "/")[0]
        )
        words.append(re.sub("[:+]", "", word) if isinstance(word, str) else "")
    return " ".join(words).lower()


def with_derived(
    listed: Sequence[Reading], derived: Sequence[Reading], dictionary: Dictionary
) -> list[Reading]:
    """Return the dictionary's readings, each replaced by a derived one that is better."""
    found = []
    for reading in listed:
        rivals = (
            each
            for each in derived
            if (each.lexeme.word_class, each.inflection) == (reading.lexeme.word_class, reading.inflection)
        )
        rival = next(rivals, None) if reading.lexeme.tier == "dictionary" else None
        found.append(rival if rival and _is_better(rival.lexeme, reading.lexeme, dictionary) else reading)
    return found


def _is_better(derived: Lexeme, listed: Lexeme, dictionary: Dictionary) -> bool:
    made, first = _spelling(affixes.german_of(derived)), _spelling(affixes.german_of(listed))
    # Ding's "ungepuffert" is the idiomatic form of the derived "nicht gepuffert".
    if not made or first.endswith(made.split()[-1]):
        return False
    choices = dictionary.choices(listed.lemma, listed.word_class)
    return made in choices or any(
        word_class == listed.word_class
        and english.fullmatch(listed.lemma)
        and any(map(german.fullmatch, choices))
        for word_class, english, german in _PLAIN_MEANINGS
    )


def noun_for_verb(noun: Lexeme, verb: Lexeme, dictionary: Dictionary) -> Lexeme:
    """Give the rare noun beside a common verb that verb's sense: a hide is no Haut in a manual."""
    *fixed, infinitive = _spelling(affixes.german_of(verb)).split() or [""]
    stem = re.sub("e?n$", "", infinitive)
    if not stem or _spelling(affixes.german_of(noun)).startswith(stem):
        return noun
    akin = (
        dictionary.german(each, "n") for each in dictionary.choices(noun.lemma, "n") if each.startswith(stem)
    )
    german = next((read_noun(read_term(text)) for text in akin if text), None)
    if not german and fixed not in ([], ["sich"]):
        return noun
    return affixes.derived(noun.lemma, "n", "gn", (german or Noun(infinitive, "nt", "o")).term(), [verb])

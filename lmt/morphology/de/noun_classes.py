"""The lexicon's plural classes, and guesses for nouns that have none."""

from __future__ import annotations

import re
from functools import lru_cache

from lmt.morphology.de.spelling import syllables, umlaut

PLURAL_CLASSES = (
    "e", "en", "n", "er", "s", "se", "nen", "o", "u", "ue", "uer", "none", "weak", "mixed", "adj",
)  # fmt: skip
GENDERS = ("m", "f", "nt", "pl")

# The first row that fits gives the gender and the plural class.
_BY_ENDING = tuple(
    (re.compile(f"(?:{ending})$"), gender, plural)
    for ending, gender, plural in (
        ("sprung|schwung|glanz|kranz|schwanz|^tanz", "m", "ue"),
        ("..ung|heit|keit|schaft|ion|tät|enz|anz|.ik|..ur|[^br]ei|erei", "f", "en"),
        ("erin|entin|istin|orin", "f", "nen"),
        ("name|gedanke|buchstabe", "m", "mixed"),
        ("loge", "m", "weak"),
        ("chen|lein", "nt", "o"),
        ("nis", "nt", "se"),
        ("tum", "nt", "uer"),
        ("ment|[^a]at|..et|gramm", "nt", "e"),
        ("ium|..[^a]um|..ma", "nt", "en"),
        ("ismus", "m", "en"),
        ("..ling|eur", "m", "e"),
        ("..ing", "nt", "s"),
        ("..ist|..ent|..ant|graf|graph", "m", "weak"),
        ("..or", "m", "en"),
        ("[^i]er|el|en", "m", "o"),
        ("e", "f", "n"),
        ("[aiouy]", "nt", "s"),
        ("[sßxz]|sch", "m", "e"),
    )
)


@lru_cache(maxsize=4096)
def guess_noun(word: str) -> tuple[str, str]:
    """The likeliest gender and plural class. A word with no telling ending counts as a neuter loan."""
    lower = word.lower()
    for ending, gender, plural in _BY_ENDING:
        if ending.search(lower):
            return gender, plural
    return "nt", "s"


def complete(word: str, gender: str, plural: str) -> tuple[str, str]:
    """Fill in the gender and the plural class where they are missing."""
    guessed_gender, guessed_plural = guess_noun(word)
    if gender not in GENDERS:
        gender = guessed_gender
    if plural in PLURAL_CLASSES or (plural.startswith("=") and plural != "="):
        return gender, plural
    if gender == guessed_gender:
        return gender, guessed_plural
    if word.endswith("nis"):
        return gender, "se"
    if word.endswith(tuple("aiouy")) or word.isupper():
        return gender, "s"
    if gender == "f":
        return gender, "n" if word.endswith(("e", "el", "er")) else "en"
    if gender == "m" and word.endswith("e"):
        return gender, "weak"
    return gender, "o" if gender == "pl" or word.endswith(("e", "el", "er", "en")) else "e"


def with_n(word: str) -> str:
    """The weak ending: Kunden, Bauern, Studenten."""
    short = word.endswith(("e", "achbar", "ngar")) or re.search("[^i]e[lr]$", word)
    return word + ("n" if short else "en")


def plural_form(word: str, plural: str) -> str:
    """The nominative plural of a word in one of the classes."""
    if plural.startswith("="):
        return plural[1:]
    if plural in ("u", "ue", "uer"):
        return umlaut(word) + plural[1:]
    if plural in ("weak", "mixed", "adj"):
        return word if word.endswith("en") else with_n(word)
    if plural == "en":
        # Medien, Algorithmen, Themen, Konten
        stem = re.sub("(?:(?<![ae])u[ms]|a|o)$", "", word) if syllables(word) > 1 else word
        return stem.removesuffix("e") + "en"
    if plural == "e" and word.endswith("nis"):
        return word + "se"
    return word if plural in ("o", "none") else word + plural


def guess_plural_class(singular: str, plural: str) -> str:
    """The class that turns `singular` into `plural`, or "=" and the form if there is none."""
    word, wanted = singular.lower(), plural.lower()
    for name in ("o", "n", "se", "e", "en", "er", "s", "nen", "u", "ue", "uer"):
        if plural_form(word, name) == wanted:
            return name
    return "=" + (wanted if plural[1:] == wanted[1:] else plural)

"""Letters and syllables, as all word classes need them."""

from __future__ import annotations

import re

VOWELS = "aeiouyäöüé"
SIBILANTS = ("s", "ß", "x", "z")

_NUCLEUS = re.compile(f"[{VOWELS}]+")
_LAST_BACK_VOWEL = re.compile(r"(au|aa|oo|a|o|(?<![eä])u)(?=(?:[^aou]|(?<=[eä])u)*$)", re.IGNORECASE)
_UMLAUTS = {"au": "äu", "aa": "ä", "oo": "ö", "a": "ä", "o": "ö", "u": "ü"}


def syllables(word: str) -> int:
    return len(_NUCLEUS.findall(word.lower()))


def umlaut(word: str) -> str:
    """Change the last back vowel: Baum to Bäum, Apfel to Äpfel, Saal to Säl."""

    def changed(match: re.Match[str]) -> str:
        vowel = _UMLAUTS[match[0].lower()]
        return upper_first(vowel) if match[0][0].isupper() else vowel

    return _LAST_BACK_VOWEL.sub(changed, word, count=1)


def upper_first(word: str) -> str:
    return word[:1].upper() + word[1:]


def lower_first(word: str) -> str:
    return word[:1].lower() + word[1:]


def capitalise_noun(word: str) -> str:
    """Give "e-mail" its capitals, and leave a word with its own ("iPhone") or a symbol ("cm") as it is."""
    if word != word.lower() or not syllables(word):
        return word
    return "".join(upper_first(part) for part in re.split("([- ])", word))

"""The written accent, which moves when a word gains or loses a syllable."""

from __future__ import annotations

import re

_PLAIN = str.maketrans("áéíóú", "aeiou")
_MARKED = str.maketrans("aeiou", "áéíóú")
# The core of a syllable: one strong vowel with the weak ones beside it, or weak vowels alone.
_NUCLEUS = re.compile("[íú]|[iuü]*[aeoáéó][iu]*|[iuü]+(?![íú])")


def extended(word: str, longer: str) -> str:
    """Return `longer`, which begins with the syllables of `word`, spelled with the stress where it was."""
    nuclei = list(_NUCLEUS.finditer(word))
    if not nuclei:
        return longer
    marked = next((each for each in nuclei if each[0] != each[0].translate(_PLAIN)), None)
    stressed = marked or nuclei[_default_stress(word, len(nuclei))]
    # An accent that parts two vowels always stays: país, países.
    if marked and marked[0] in "íú" and re.search("[aeo][íú]|[íú][aeo]", word):
        return longer
    plain = longer.translate(_PLAIN)
    count = len(_NUCLEUS.findall(plain))
    if nuclei.index(stressed) == _default_stress(plain, count):
        return plain
    strong = re.search("[aeoáéó]", stressed[0])
    at = stressed.start() + strong.start() if strong else stressed.end() - 1
    return plain[:at] + plain[at].translate(_MARKED) + plain[at + 1 :]


def _default_stress(word: str, syllables: int) -> int:
    return max(syllables - (2 if word[-1] in "aeiouns" else 1), 0)


def is_stressed_last(word: str) -> bool:
    """For a word in a vowel, n or s: mes and inglés, but not lunes."""
    nuclei = _NUCLEUS.findall(word)
    return len(nuclei) < 2 or nuclei[-1] != nuclei[-1].translate(_PLAIN)

"""Declension and comparison of adjectives."""

from __future__ import annotations

import re
from functools import lru_cache

from lmt.morphology.de.agreement import Cell, table
from lmt.morphology.de.spelling import VOWELS, syllables, umlaut

ENDINGS = {
    "strong": table(m="er en em en", f="e e er er", nt="es es em en", pl="e e en er"),
    "weak": table(m="e en en en", f="e e en en", nt="e e en en", pl="en en en en"),
    "mixed": table(m="er en en en", f="e e en en", nt="es es en en", pl="en en en en"),
}

_IRREGULAR = {
    "bald": ("eher", "ehest"),
    "gern": ("lieber", "liebst"),
    "gerne": ("lieber", "liebst"),
    "groß": ("größer", "größt"),
    "gut": ("besser", "best"),
    "hoch": ("höher", "höchst"),
    "nah": ("näher", "nächst"),
    "nahe": ("näher", "nächst"),
    "oft": ("öfter", "häufigst"),
    "viel": ("mehr", "meist"),
}
_WITH_UMLAUT = {
    "alt", "arg", "arm", "dumm", "gesund", "grob", "hart", "jung", "kalt", "klug", "krank", "kurz", "lang",
    "lange", "scharf", "schwach", "schwarz", "stark", "ungesund", "warm",
}  # fmt: skip
_UNINFLECTED = {
    "extra", "genug", "gratis", "inline", "klasse", "lila", "live", "magenta", "mehr", "offline", "ok",
    "okay", "online", "prima", "remote", "rosa", "super", "weniger",
}  # fmt: skip
_ALREADY_SUPERLATIVE = re.compile(
    "(?:aller|vor|über)?(?:best|erst|letzt|nächst|meist|höchst|oberst|unterst|äußerst|neuest|jüngst)"
)
# Stems that are no words without an ending.
_STANDING_ALONE = {"ander": "anders", "besonder": "besonders", "link": "links", "hoh": "hoch"}
# dunkle, teure; but parallele, sichere
_DROPS_E = re.compile(f"(?:[^{VOWELS}l]el|sauer|teuer|heuer|makaber|integer)$")
# passendste, verbreitetste; but komplizierteste, konkreteste
_UNSTRESSED_END = re.compile("(?:end|isch|[^iw]e[lr]t|[dtmn]et)$")


def _before_vowel(stem: str) -> str:
    if stem.endswith("hoch"):
        return stem[:-2] + "h"
    if _DROPS_E.search(stem) and syllables(stem[:-2]) > 0:
        return stem[:-2] + stem[-1]
    return stem.removesuffix("e")


def _compare(lemma: str, degree: str) -> str:
    if degree not in ("cmp", "sup") or _ALREADY_SUPERLATIVE.fullmatch(lemma):
        return lemma
    if lemma in _IRREGULAR:
        return _IRREGULAR[lemma][degree == "sup"]
    stem = umlaut(lemma) if lemma in _WITH_UMLAUT else lemma
    if degree == "cmp":
        return _before_vowel(stem) + "er"
    if lemma == "lange":
        return "längst"
    unstressed = _UNSTRESSED_END.search(stem) and syllables(stem) > 1
    needs_e = re.search("(?:[dtsßxz]|sch|[ae]u|ei)$", stem) and not unstressed
    return stem + ("est" if needs_e else "st")


def _is_uninflected(word: str) -> bool:
    """Besides the listed ones: allerlei, Schweizer, 1980er, 3D."""
    from_name = word.endswith("er") and not word[0].islower()
    return word in _UNINFLECTED or word.endswith("erlei") or from_name or not word[-1:].islower()


def decline(stem: str, declension: str, cell: Cell) -> str:
    """Add the ending to an adjective or participle; without a declension there is none."""
    if declension not in ENDINGS:
        return stem
    return _before_vowel(stem) + ENDINGS[declension][cell]


@lru_cache(maxsize=16384)
def inflect_adjective(lemma: str, degree: str, declension: str, cell: Cell) -> str:
    """Of several words, the last is inflected."""
    fixed, blank, last = lemma.rpartition(" ")
    if _is_uninflected(last):
        return lemma
    stem = _compare(last, degree)
    if declension in ENDINGS:
        form = stem if stem in _UNINFLECTED else decline(stem, declension, cell)
        return fixed + blank + form
    if degree == "sup":
        return f"{fixed}{blank}am {stem}en"
    return fixed + blank + _STANDING_ALONE.get(stem, stem)


def adjective_paradigm(lemma: str) -> dict[str, str]:
    """The principal forms; the attributive one is as after "der"."""
    cell = Cell("nom", "m")
    return {
        "positive": inflect_adjective(lemma, "pos", "none", cell),
        "attributive": inflect_adjective(lemma, "pos", "weak", cell),
        "comparative": inflect_adjective(lemma, "cmp", "none", cell),
        "superlative": inflect_adjective(lemma, "sup", "none", cell),
    }

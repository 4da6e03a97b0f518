"""Declension of nouns, and their forms in compounds."""

from __future__ import annotations

import re
from functools import lru_cache

from lmt.morphology.de.adjectives import ENDINGS
from lmt.morphology.de.agreement import cell_of
from lmt.morphology.de.noun_classes import complete, plural_form, with_n
from lmt.morphology.de.spelling import SIBILANTS, VOWELS, capitalise_noun, syllables

# Marks a loan that is hard to read in a solid compound: Shell-Skript, Anmelde-Shell.
HYPHEN_LINK = "-"
_LINKS = ("s", "es", "n", "en", "ns", "ens", "nen", "er", "e")
# By gender, since Sprung, Stadion and Recycling only look as if they had these suffixes.
_LINKED_BY_S = {
    "f": ("ung", "heit", "keit", "schaft", "ion", "tät"),
    "m": ("ling", "tum"),
    "nt": ("tum",),
}
# Familienname, but Garantiefall
_LINKED_THOUGH_IE = (
    *("aktie", "arterie", "chemikalie", "familie", "folie", "idee", "immobilie", "kalorie"),
    *("kategorie", "linie", "ödie", "prämie", "serie", "studie"),
)
_NEVER_LINKED = ("eingabe", "ausgabe", "freigabe", "rückgabe", "wiedergabe", "software", "hardware")
# des Status, des Chaos, des Alias, des Linux; but des Hauses, des Preises
_UNCHANGED_GENITIVE = re.compile(
    f"[{VOWELS}].*(?:[^ae]us|[mt]h?os|[^{VOWELS}n]is|ias|tlas|[^i]es|ies|ics|ows|n[iu]x)$"
    "|(?:chaos|fonds|jazz|märz|muss|tennis|florenz)$"
)
_SHORT_GENITIVE = re.compile(f"(?:[{VOWELS}]h?|[lmv]|[^nh]n|ng|er|typ|verb|ark|osk)$")


def _genitive(word: str, plural: str) -> str:
    last = re.split("[- ]", word)[-1]
    lower = last.lower()
    if last[1:] != lower[1:] or not syllables(last):
        # des PCs, but des BIOS and des KiB
        return word + "s" if plural == "s" and not lower.endswith(SIBILANTS) else word
    if lower.endswith(SIBILANTS):
        if lower.endswith("bus") and plural == "se" and lower != "bambus":
            return word + "ses"
        if _UNCHANGED_GENITIVE.search(lower) or plural in ("o", "s"):
            return word
        return word + ("ses" if plural == "se" or lower.endswith("nis") else "es")
    if plural in ("s", "o", "none"):
        return word + "s"
    if syllables(last) == 1:
        return word + ("s" if _SHORT_GENITIVE.search(lower) else "es")
    return word + ("es" if lower.endswith(("st", "xt", "zt")) else "s")


def _singular(word: str, gender: str, plural: str, case: str) -> str:
    if gender == "f" or case == "nom":
        return word
    if plural == "weak":
        return word + "n" if word.lower().endswith("herr") else with_n(word)
    if plural == "mixed":
        if gender == "nt" and case == "acc":
            return word
        return plural_form(word, plural) + ("s" if case == "gen" else "")
    return _genitive(word, plural) if case == "gen" else word


@lru_cache(maxsize=16384)
def inflect_noun(lemma: str, gender: str, plural: str, number: str, case: str, declension: str = "") -> str:
    """One form of a noun. `declension` matters only to nouns that are adjectives (der Angestellte)."""
    gender, plural = complete(lemma, gender, plural)
    word = capitalise_noun(lemma)
    cell = cell_of(case, "sg" if plural == "none" else number, gender)
    if plural == "adj":
        return re.sub("e[nrs]?$", "", word) + ENDINGS.get(declension, ENDINGS["strong"])[cell]
    if cell.column != "pl":
        return _singular(word, gender, plural, cell.case)
    form = word if gender == "pl" else capitalise_noun(plural_form(word, plural))
    return form + "n" if cell.case == "dat" and form.endswith(("e", "l", "er")) else form


@lru_cache(maxsize=8192)
def combining_form(lemma: str, gender: str, plural: str, link: str) -> str:
    """The form before another part of a compound: Befehls-, Seiten-, Such-."""
    gender, plural = complete(lemma, gender, plural)
    word = capitalise_noun(lemma)
    if link in ("o", HYPHEN_LINK):
        return word
    if link in _LINKS:
        # Wörterbuch, Gästeliste, Medientyp
        if link == plural.removeprefix("u"):
            return plural_form(word, plural)
        return (word.removesuffix("e") if link[0] == "e" else word) + link
    if whole := link.removeprefix("=").removesuffix(HYPHEN_LINK):
        return capitalise_noun(whole)
    lower = word.lower()
    if gender == "pl" or lower.endswith(_NEVER_LINKED):
        return word
    if plural in ("weak", "mixed", "adj"):
        return plural_form(word, plural) + ("s" if plural == "mixed" else "")
    if lower.endswith(_LINKED_BY_S.get(gender, ())):
        return word + "s"
    if lower.endswith(("ie", "ee")) and not lower.endswith(_LINKED_THOUGH_IE):
        return word
    return word + "n" if gender == "f" and lower.endswith("e") and plural != "s" else word


def noun_paradigm(lemma: str, gender: str = "", plural: str = "", link: str = "") -> dict[str, str]:
    """The principal forms. A noun that has only one number has no entries for the other."""
    gender, plural = complete(lemma, gender, plural)
    forms = {"gender": gender}
    if gender != "pl":
        forms["singular"] = inflect_noun(lemma, gender, plural, "sg", "nom", "weak")
        forms["genitive"] = inflect_noun(lemma, gender, plural, "sg", "gen", "weak")
    if gender == "pl" or plural != "none":
        forms["plural"] = inflect_noun(lemma, gender, plural, "pl", "nom", "weak")
        forms["dative plural"] = inflect_noun(lemma, gender, plural, "pl", "dat", "weak")
    forms["in compounds"] = combining_form(lemma, gender, plural, link) + "-"
    return forms

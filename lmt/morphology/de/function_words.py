"""Determiners and pronouns."""

from __future__ import annotations

from lmt.morphology.de.adjectives import ENDINGS
from lmt.morphology.de.agreement import CASES, Cell, person_index, table

_ARTICLE = table(m="der den dem des", f="die die der der", nt="das das dem des", pl="die die den der")
_RELATIVE = table(
    m="der den dem dessen", f="die die der deren", nt="das das dem dessen", pl="die die denen deren"
)
_DER_ENDINGS = table(m="er en em es", f="e e er er", nt="es es em es", pl="e e en er")
_EIN_ENDINGS = table(m="- en em es", f="e e er er", nt="- - em es", pl="e e en er")
_EIN_WORDS = {"ein", "irgendein", "kein", "mein", "dein", "sein", "ihr", "unser", "euer"}
_PLURAL_STEMS = {"irgendein": "irgendwelch", "jed": "all", "so ein": "solch", "solch ein": "solch"}
# These take the adjective's genitive: "einigen Aufwands".
_LIKE_ADJECTIVES = {"all", "einig", "etlich", "sämtlich", "viel", "wenig"}

_THIRD_PERSON = table(
    m="er ihn ihm seiner", f="sie sie ihr ihrer", nt="es es ihm seiner", pl="sie sie ihnen ihrer"
)
_FIRST_AND_SECOND = {
    0: ("ich", "mich", "mir", "meiner"),
    1: ("du", "dich", "dir", "deiner"),
    3: ("wir", "uns", "uns", "unser"),
    4: ("ihr", "euch", "euch", "euer"),
}
_BY_CASE = {
    "wer": ("wer", "wen", "wem", "wessen"),
    "was": ("was", "was", "was", "wessen"),
    "man": ("man", "einen", "einem", "eines"),
    **{word: (word, word + "en", word + "em", word + "es") for word in ("jemand", "niemand", "irgendjemand")},
}


def inflect_determiner(lemma: str, declension: str, cell: Cell) -> str:
    """An ein-word in the strong declension stands alone ("keiner"). The plural of "ein" is empty."""
    if cell.column == "pl":
        lemma = _PLURAL_STEMS.get(lemma, lemma)
    fixed, blank, last = lemma.rpartition(" ")
    return (fixed + blank + _determiner(last, declension, cell)).strip()


def _determiner(lemma: str, declension: str, cell: Cell) -> str:
    if lemma == "der":
        return _ARTICLE[cell]
    if lemma in ("derselbe", "derjenige"):
        return _ARTICLE[cell] + lemma[3:-1] + ENDINGS["weak"][cell]
    if not lemma or (lemma == "ein" and cell.column == "pl"):
        return ""
    if lemma.lower() in _EIN_WORDS:
        ending = (_DER_ENDINGS if declension == "strong" else _EIN_ENDINGS)[cell]
        return (lemma.replace("uer", "ur") if ending else lemma) + ending
    if lemma in ("viel", "wenig") and cell.column != "pl" and cell.case != "gen":
        return lemma
    return lemma + (ENDINGS["strong"] if lemma in _LIKE_ADJECTIVES else _DER_ENDINGS)[cell]


def inflect_pronoun(lemma: str, person: str, cell: Cell) -> str:
    """A lemma that is not known here is fixed text."""
    case = CASES.index(cell.case)
    if lemma == "relative":
        return _RELATIVE[cell]
    if lemma not in ("personal", "reflexive"):
        return _BY_CASE[lemma][case] if lemma in _BY_CASE else lemma
    speaker = _FIRST_AND_SECOND.get(person_index(person, "pl" if cell.column == "pl" else "sg"))
    if lemma == "reflexive":
        return speaker[case or 1] if speaker else "sich"
    if person == "formal":
        return _THIRD_PERSON[Cell(cell.case, "pl")].capitalize()
    return speaker[case] if speaker else _THIRD_PERSON[cell]

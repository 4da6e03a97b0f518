"""Verb forms, from the library ablaut."""

from __future__ import annotations

from functools import lru_cache
from importlib.util import find_spec
from typing import Any

from lmt.errors import LmtError
from lmt.morphology.fr.nominals import agreeing

_TENSES = {
    "pres": "present",
    "impf": "imperfect",
    "fut": "future",
    "cond": "conditional",
    "subj": "subjunctive_present",
}
# Where ablaut 0.11 is wrong, or gives a form that the endings of agreement cannot be added to
_PARTICIPLES = {"inclure": "inclus"}
_INVARIABLE = ("été", "pu", "fallu")


def require_library() -> None:
    if find_spec("ablaut") is None:
        raise LmtError("French needs the library ablaut; install it with: pip install ablaut")


@lru_cache(2048)
def conjugation(infinitive: str) -> Any:
    """Raises ValueError for what is no French infinitive."""
    import ablaut

    return ablaut.conjugate(infinitive, "fr")


def verb_form(lemma: str, form: str, person: str, number: str, gender: str) -> str:
    """The first word of `lemma` is the verb. The number "polite" is plural only for a finite verb."""
    infinitive, blank, fixed = lemma.partition(" ")
    return _form(infinitive, form, int(person or 3), number or "sg", gender) + blank + fixed


def _form(infinitive: str, form: str, person: int, number: str, gender: str) -> str:
    if form == "inf":
        return infinitive
    forms = conjugation(infinitive)
    if form == "ppr":
        return str(forms.present_participle)
    if form == "verbal_adjective":
        return agreeing(forms.present_participle, number, gender)
    if form == "pp":
        participle = _PARTICIPLES.get(infinitive, str(forms.past_participle))
        if participle in _INVARIABLE or (gender != "f" and number != "pl"):
            return participle
        stem = participle.replace("dû", "du") + "e" * (gender == "f")
        return stem + "s" * (number == "pl" and not stem.endswith("s"))
    if form == "imp":
        return str(forms.imperative[1 if person == 1 else 0 if number == "sg" else 2] or infinitive)
    return str(getattr(forms, _TENSES[form])[person - 1 + 3 * (number != "sg")])

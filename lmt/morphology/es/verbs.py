"""Spanish verb forms, which come from the library ablaut."""

from __future__ import annotations

import functools
from typing import Any

import ablaut

from lmt.morphology.es.nominals import slot

# The verb of "there is", which has a present of its own
_EXISTENTIAL = "hay"
_NOT_FINITE = {"inf": "infinitive", "ger": "gerund", "perfect": "past_participle"}


@functools.cache
def paradigm(infinitive: str) -> Any:
    """Raises ValueError if the word is no infinitive."""
    return ablaut.conjugate("haber" if infinitive == _EXISTENTIAL else infinitive, "es")


def conjugated(lemma: str, form: str, person: str = "", number: str = "") -> str:
    """`form` is inf, ger, perfect, imp, proposal ("let us"), or a tense of ablaut. Fixed words may follow."""
    verb, blank, rest = lemma.partition(" ")
    forms = paradigm(verb)
    if verb == _EXISTENTIAL and form == "present":
        word = verb
    elif form in _NOT_FINITE:
        word = getattr(forms, _NOT_FINITE[form])
    elif form == "proposal":
        word = "vamos" if verb == "ir" else forms.subjunctive_present[3]
    elif form == "imp":
        word = forms.imperative[0] if person == "2" else forms.subjunctive_present[slot(person, number)]
    else:
        word = getattr(forms, form)[slot(person, number)]
    return f"{word}{blank}{rest}"

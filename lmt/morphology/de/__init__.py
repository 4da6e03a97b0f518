"""German morphology: inflection, compounds, word-list rules and punctuation."""

from lmt.morphology.de.adjectives import adjective_paradigm
from lmt.morphology.de.noun_classes import PLURAL_CLASSES, guess_noun, guess_plural_class
from lmt.morphology.de.nouns import noun_paradigm
from lmt.morphology.de.sentence import realise
from lmt.morphology.de.verbs import verb_paradigm

__all__ = [
    "PLURAL_CLASSES",
    "adjective_paradigm",
    "guess_noun",
    "guess_plural_class",
    "noun_paradigm",
    "realise",
    "verb_paradigm",
]

"""The semantic types, cases and noun classes of the lexicon format."""

from __future__ import annotations

_KINDS = {
    "animate": "human animal org",
    "human": "male female",
    "concrete": "device vehicle food substance body clothing plant",
    "place": "building country city container network",
    "info": "software command data text ui language",
    "time": "day month season period",
    "abstract": "event action state money unit quantity",
}
GRAMMAR_TYPES = (
    "stative",
    "consequence",
    "keystroke",
    "choice",
    "mass",
    "label",
    "measure",
    "title",
    "plan",
    "key",
)
TYPES = frozenset([*_KINDS, *" ".join(_KINDS.values()).split(), *GRAMMAR_TYPES])
# What a test may also ask for: anything at all, and the kinds of token that have no entry.
TEST_TYPES = TYPES | {"any", "name", "literal", "address", "number", "year", "clock", "date"}

CASES = ("nom", "acc", "dat", "gen")
# The cases that each slot may have. A name with a slash stands for a compound of that arity.
SLOT_CASES = {
    "obj": (*CASES, "pc/2", "subj"),
    "iobj": (*CASES, "pc/2"),
    "pobj": (*CASES, "pc/2", "als", "same/1", "post/2"),
    "dir": ("dir",),
    "fin": ("dass", "ob", "da/1"),
    "wh": ("wh", "da/1"),
    "inf": ("zu", "inf", "dass", "da/1"),
    "binf": ("inf", "zu", "dass"),
    "ing": ("zu", "inf", "dass", "da/1"),
    "pred": ("pred", "als"),
}
NOUN_SLOTS = ("pobj", "inf", "fin", "wh")
ADVERB_KINDS = ("manner", "time", "place", "sentence", "focus", "postposed", "interjection")
ADVERB_FEATURES = ("state", "alternative")

GENDERS = ("m", "f", "nt", "pl")
PLURALS = ("e", "en", "n", "er", "s", "se", "nen", "o", "u", "ue", "uer", "none", "weak", "mixed", "adj")
FEMININE_ENDINGS = ("ung", "heit", "keit", "schaft", "ion", "tät", "enz", "anz", "ik", "ie")

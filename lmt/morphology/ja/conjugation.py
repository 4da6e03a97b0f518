"""Japanese predicates in the plain style. Each ending makes a new predicate, so endings can be chained."""

from __future__ import annotations

from typing import NamedTuple


class Predicate(NamedTuple):
    """A dictionary form. `conjugation` is godan, ichidan, suru, kuru, i, na, no, or "" once it is closed.

    An adjective of the classes na and no, and a noun, ends in the copula だ.
    """

    text: str
    conjugation: str


# The last syllable of a godan verb: before ない, before たい, and before て or た.
_GODAN = {
    "う": ("わ", "い", "っ"),
    "く": ("か", "き", "い"),
    "ぐ": ("が", "ぎ", "い"),
    "す": ("さ", "し", "し"),
    "つ": ("た", "ち", "っ"),
    "ぬ": ("な", "に", "ん"),
    "ぶ": ("ば", "び", "ん"),
    "む": ("ま", "み", "ん"),
    "る": ("ら", "り", "っ"),
}
_COPULAR = ("na", "no")
# These take no ている.
_LASTING = ("ている", "でいる", "ある")
# An adjective takes なる before these.
_AFTER_VERBS = ("desire", "ability", "inability", "duty", "request", "wish", "beginning", "proposal", "trial")
# An ending that is made of others: the form that it follows, its text, and its own conjugation.
_DERIVED = {
    "progressive": ("te", "いる", "ichidan"),
    "request": ("te", "ください", ""),
    "trial": ("te", "みる", "ichidan"),
    "wish": ("te", "ほしい", "i"),
    "concession": ("te", "も", ""),
    "condition": ("past", "ら", ""),
    "desire": ("stem", "たい", "i"),
    "beginning": ("stem", "始める", "ichidan"),
    "proposal": ("stem", "ましょう", ""),
    "ability": ("attributive", "ことができる", "ichidan"),
    "inability": ("attributive", "ことができない", "i"),
    "permission": ("te", "もよい", "i"),
    "plan": ("attributive", "予定だ", "no"),
    "appearance": ("attributive", "ようだ", "na"),
    "certainty": ("bare", "に違いない", "i"),
    "duty": ("attributive", "べきだ", "na"),
    "possibility": ("bare", "かもしれない", "i"),
    "conjecture": ("bare", "だろう", ""),
    "question": ("bare", "か", ""),
}
# The end of a predicate, an ending, and what the two become.
_IRREGULAR = (
    ("知っている", "negative", "知らない", "i"),
    ("なければならない", "negative", "なくてもよい", "i"),
    ("べきだ", "relative", "べき", ""),
)
ENDINGS = frozenset(_DERIVED).union(
    ("negative", "past", "passive", "causative", "necessity", "prohibition", "change"),
    ("te", "stem", "adverbial", "attributive", "relative", "bare"),
)


def is_inflectable(word: Predicate) -> bool:
    return word.conjugation != "godan" or word.text[-1:] in _GODAN


def predicate(lemma: str, conjugation: str = "") -> Predicate:
    """Infer what the lexicon leaves out. Only a verb in る needs to be marked, if it is ichidan."""
    if conjugation in _COPULAR:
        return Predicate(lemma + "だ", conjugation)
    if lemma.endswith(("する", "来る")):
        return Predicate(lemma, "suru" if lemma.endswith("する") else "kuru")
    return Predicate(lemma, conjugation or ("i" if lemma.endswith("い") else "godan"))


def with_ending(word: Predicate, ending: str) -> Predicate:
    """Return the predicate with one more ending, such as negative, past or desire."""
    text, conjugation = word
    if not conjugation:
        return word
    for end, own_ending, replacement, own in _IRREGULAR:
        if ending == own_ending and text.endswith(end):
            return Predicate(text.removesuffix(end) + replacement, own)
    if ending in ("ability", "inability") and conjugation == "suru" and len(text) != 3:
        able = Predicate(text[:-2] + "できる", "ichidan")
        return able if ending == "ability" else with_ending(able, "negative")
    if ending in _DERIVED:
        form, suffix, own = _DERIVED[ending]
        if ending in ("request", "wish") and text.endswith("ない"):
            return Predicate(text + "で" + suffix, own)
        if ending == "progressive" and (
            conjugation in ("i", *_COPULAR) or text == "いる" or text.endswith(_LASTING)
        ):
            return word
        if conjugation in ("i", *_COPULAR) and ending in _AFTER_VERBS:
            word = with_ending(word, "change")
        return Predicate(with_ending(word, form).text + suffix, own)
    if ending == "necessity":
        return Predicate(with_ending(word, "negative").text[:-1] + "ければならない", "i")
    if ending == "prohibition":
        return Predicate(with_ending(word, "te").text + "はいけない", "i")
    if ending == "change":
        return Predicate(with_ending(word, "adverbial").text + "なる", "godan")
    if conjugation == "past":
        return word
    if conjugation in _COPULAR:
        return _copula(text[:-1], conjugation, ending) or word
    return (_adjective(text, ending) if conjugation == "i" else _verb(word, ending)) or word


def _copula(stem: str, conjugation: str, ending: str) -> Predicate | None:
    return {
        "negative": Predicate(stem + "ではない", "i"),
        "past": Predicate(stem + "だった", "past"),
        "te": Predicate(stem + "で", ""),
        "adverbial": Predicate(stem + "に", ""),
        "attributive": Predicate(stem + ("な" if conjugation == "na" else "の"), ""),
        "relative": Predicate(stem + ("な" if conjugation == "na" else "である"), ""),
        "bare": Predicate(stem, ""),
    }.get(ending)


def _adjective(text: str, ending: str) -> Predicate | None:
    stem = text[:-1]
    return {
        "negative": Predicate(stem + "くない", "i"),
        "past": Predicate(stem + "かった", "past"),
        "te": Predicate(stem + "くて", ""),
        "adverbial": Predicate(stem + "く", ""),
    }.get(ending)


def _verb(word: Predicate, ending: str) -> Predicate | None:
    text, conjugation = word
    voiced = False
    if conjugation == "godan":
        negative, stem, joined = (text[:-1] + syllable for syllable in _GODAN[text[-1]])
        negative = text[:-2] if text.endswith("ある") else negative
        joined = text[:-1] + "っ" if text.endswith("行く") else joined
        passive, causative = negative + "れる", negative + "せる"
        voiced = text[-1] in "ぐぬぶむ"
    elif conjugation == "suru":
        negative = stem = joined = text[:-2] + "し"
        passive, causative = text[:-2] + "される", text[:-2] + "させる"
        # A single character and する make one word: 愛さない.
        negative = text[:-2] + "さ" if len(text) == 3 else negative
    else:
        negative = stem = joined = text[:-1]
        passive, causative = stem + "られる", stem + "させる"
    return {
        "negative": Predicate(negative + "ない", "i"),
        "past": Predicate(joined + ("だ" if voiced else "た"), "past"),
        "te": Predicate(joined + ("で" if voiced else "て"), ""),
        "stem": Predicate(stem, ""),
        "passive": Predicate(passive, "ichidan"),
        "causative": Predicate(causative, "ichidan"),
        "adverbial": Predicate(text + "ように", ""),
    }.get(ending)

"""The plural of nouns, and the feminine and plural of adjectives."""

from __future__ import annotations

import re

# A term inflects up to the first of these: "lignes de commande", but "disques durs".
_LINK = re.compile(r"(?:de|du|des|à|au|aux|en|par|pour|sur|sans|sous|avec|entre|hors|dans)$|d’")
_ADVERB = re.compile(r"(?:non|peu|très|bien|mal|plus|moins|trop|tout|déjà|\w{3,}[eéim]ment)$")
_PLURALS_IN_S = frozenset(
    ("bal", "banal", "bleu", "carnaval", "fatal", "festival", "naval", "pneu", "récital")
)
_PLURALS = {
    "travail": "travaux",
    "œil": "yeux",
    "bijou": "bijoux",
    "genou": "genoux",
    "bail": "baux",
    "dû": "dus",
}
_FEMININES = {
    "bas": "basse", "beau": "belle", "blanc": "blanche", "bref": "brève", "doux": "douce", "épais": "épaisse",
    "faux": "fausse", "favori": "favorite", "fou": "folle", "frais": "fraîche", "gentil": "gentille",
    "grec": "grecque", "gras": "grasse", "gros": "grosse", "long": "longue", "net": "nette", "muet": "muette",
    "nouveau": "nouvelle", "nul": "nulle", "public": "publique", "sec": "sèche", "sujet": "sujette",
    "tiers": "tierce", "vieux": "vieille", "meilleur": "meilleure", "majeur": "majeure", "mineur": "mineure",
    "malin": "maligne", "dû": "due", "prometteur": "prometteuse",
}  # fmt: skip
_FEMININE_ENDINGS = (
    ("e", "e"), ("érieur", "érieure"), ("teur", "trice"), ("eur", "euse"), ("eux", "euse"), ("er", "ère"),
    ("f", "ve"), ("el", "elle"), ("eil", "eille"), ("en", "enne"), ("on", "onne"), ("et", "ète"),
    ("gu", "guë"), ("", "e"),
)  # fmt: skip
BEFORE_VOWEL = {"beau": "bel", "nouveau": "nouvel", "vieux": "vieil"}


def plural(word: str) -> str:
    if word in _PLURALS:
        return _PLURALS[word]
    if word.endswith(("s", "x", "z")) or not word[-1].islower() or word[0].isupper():
        return word
    if word not in _PLURALS_IN_S:
        if word.endswith(("au", "eu")):
            return word + "x"
        if word.endswith("al"):
            return word[:-1] + "ux"
    return word + "s"


def feminine(word: str) -> str:
    if word in _FEMININES:
        return _FEMININES[word]
    old, new = next(pair for pair in _FEMININE_ENDINGS if word.endswith(pair[0]))
    return word.removesuffix(old) + new


def agreeing(word: str, number: str, gender: str) -> str:
    word = feminine(word) if gender == "f" else word
    return plural(word) if number == "pl" else word


def noun_form(lemma: str, number: str, written_plural: str = "") -> str:
    if number != "pl" or written_plural == "inv":
        return lemma
    if written_plural:
        return written_plural
    words = lemma.split(" ")
    end = next((at for at, word in enumerate(words) if at and _LINK.match(word)), len(words))
    inflected = [word if at and _ADVERB.match(word) else plural(word) for at, word in enumerate(words[:end])]
    return " ".join(inflected + words[end:])


def adjective_form(lemma: str, number: str, gender: str) -> str:
    """Of several words, the first that is no adverb agrees: "non prise en charge"."""
    if " ou " in lemma:
        return " ou ".join(adjective_form(each, number, gender) for each in lemma.split(" ou "))
    words = lemma.split(" ")
    at = next((at for at, word in enumerate(words[:-1]) if not _ADVERB.match(word)), len(words) - 1)
    words[at] = agreeing(words[at], number, gender)
    return " ".join(words)

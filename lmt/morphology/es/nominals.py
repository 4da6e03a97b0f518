"""Spanish nouns, adjectives, determiners and pronouns."""

from __future__ import annotations

from lmt.morphology.es.spelling import extended, is_stressed_last

# Masculine and feminine singular, then plural
_IRREGULAR = {
    "el": ("el", "la", "los", "las"),
    "un": ("uno", "una", "unos", "unas"),
    "este": ("este", "esta", "estos", "estas"),
    "ese": ("ese", "esa", "esos", "esas"),
    "cuál": ("cuál", "cuál", "cuáles", "cuáles"),
    "quién": ("quién", "quién", "quiénes", "quiénes"),
    "mi": ("mi", "mi", "mis", "mis"),
    "tu": ("tu", "tu", "tus", "tus"),
    "su": ("su", "su", "sus", "sus"),
}
_BEFORE_MASCULINE = {
    "uno": "un",
    "alguno": "algún",
    "ninguno": "ningún",
    "bueno": "buen",
    "malo": "mal",
    "primero": "primer",
    "tercero": "tercer",
}
_COMPARATIVES = ("mejor", "peor", "mayor", "menor", "rior")
# The three persons in the singular, then in the plural
_PRONOUNS = {
    "nom": ("yo", "tú", "él/ella", "nosotros/nosotras", "vosotros/vosotras", "ellos/ellas"),
    "oblique": ("mí", "ti", "él/ella", "nosotros/nosotras", "vosotros/vosotras", "ellos/ellas"),
    "self": ("mí", "ti", "sí", "nosotros/nosotras", "vosotros/vosotras", "sí"),
    "acc": ("me", "te", "lo/la", "nos", "os", "los/las"),
    "dat": ("me", "te", "le", "nos", "os", "les"),
    "refl": ("me", "te", "se", "nos", "os", "se"),
}


def plural(lemma: str) -> str:
    """Of several words, the first is inflected."""
    word, blank, rest = lemma.partition(" ")
    if word[-1] in "aeiouáéó":
        word += "s"
    elif word[-1] not in "sx" or is_stressed_last(word):
        word = extended(word, word.removesuffix("z") + "c" * word.endswith("z") + "es")
    return word + blank + rest


def agreeing(lemma: str, number: str, gender: str, before_noun: bool = False) -> str:
    """Return the form of an adjective, a determiner, a participle, or a noun for either sex."""
    is_plural, is_feminine = number == "pl", gender == "f"
    if lemma in _IRREGULAR:
        word = _IRREGULAR[lemma][2 * is_plural + is_feminine]
    else:
        word = _feminine(lemma) if is_feminine else lemma
        word = plural(word) if is_plural else word
    if not before_noun:
        return word
    return "gran" if word == "grande" else _BEFORE_MASCULINE.get(word, word)


def _feminine(lemma: str) -> str:
    if lemma.endswith("o"):
        return lemma[:-1] + "a"
    if lemma.endswith(("or", "és")) and not lemma.endswith(_COMPARATIVES):
        return extended(lemma, lemma + "a")
    return lemma


def pronoun(case: str, person: str, number: str, gender: str) -> str:
    if person == "formal" and case in ("nom", "oblique"):
        return "ustedes" if number == "pl" else "usted"
    forms = _PRONOUNS[case][slot(person, number)].split("/")
    return forms[-1] if gender == "f" else forms[0]


def slot(person: str, number: str) -> int:
    """The place in a paradigm of six. "Usted", and a person that is unset, count as the third."""
    return {"1": 0, "2": 1}.get(person, 2) + 3 * (number == "pl")

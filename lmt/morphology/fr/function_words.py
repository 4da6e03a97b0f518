"""The forms of determiners and pronouns."""

from __future__ import annotations

# Masculine and feminine singular, then plural. A determiner that is not listed never changes.
_DETERMINERS = {
    "le": ("le", "la", "les", "les"),
    "un": ("un", "une", "des", "des"),
    "du": ("du", "de la", "des", "des"),
    "ce": ("ce", "cette", "ces", "ces"),
    "tout": ("tout", "toute", "tous", "toutes"),
    "quel": ("quel", "quelle", "quels", "quelles"),
    "aucun": ("aucun", "aucune", "aucuns", "aucunes"),
    "chacun": ("chacun", "chacune", "chacun", "chacune"),
    "certain": ("certain", "certaine", "certains", "certaines"),
    "lequel": ("lequel", "laquelle", "lesquels", "lesquelles"),
    "celui": ("celui", "celle", "ceux", "celles"),
    "celui-ci": ("celui-ci", "celle-ci", "ceux-ci", "celles-ci"),
    "quelques-uns": ("quelques-uns", "quelques-unes", "quelques-uns", "quelques-unes"),
}
_POSSESSIVES = (
    "mon ma mes",
    "ton ta tes",
    "son sa ses",
    "notre notre nos",
    "votre votre vos",
    "leur leur leurs",
)
# The three persons in the singular and in the plural, with the feminine after a stroke
_PRONOUNS = {
    "subj": "je tu il/elle nous vous ils/elles",
    "acc": "me te le/la nous vous les",
    "dat": "me te lui nous vous leur",
    "refl": "me te se nous vous se",
    "strong": "moi toi lui/elle nous vous eux/elles",
    "demonstrative": "moi toi celui-ci/celle-ci nous vous ceux-ci/celles-ci",
}


def determiner(lemma: str, number: str, gender: str) -> str:
    forms = _DETERMINERS.get(lemma)
    return forms[(gender == "f") + 2 * (number == "pl")] if forms else lemma


def possessive(person: str, owners: str, number: str, gender: str) -> str:
    return _POSSESSIVES[_place(person, owners)].split()[2 if number == "pl" else gender == "f"]


def pronoun(case: str, person: str, number: str, gender: str) -> str:
    if case == "self":
        return pronoun("strong", person, number, gender) + "-même" + "s" * (number == "pl")
    return _PRONOUNS[case].split()[_place(person, number)].split("/")[-(gender == "f")]


def _place(person: str, number: str) -> int:
    return int(person or 3) - 1 + 3 * (number in ("pl", "polite"))

"""The forms of English words."""

from __future__ import annotations

import re

_PRINCIPAL_PARTS = (
    "be was been, become became become, begin began begun, bring brought brought, build built built, "
    "buy bought bought, can could able, come came come, do did done, drink drank drunk, eat ate eaten, "
    "find found found, get got got, give gave given, go went gone, have had had, hear heard heard, "
    "know knew known, leave left left, lie lay lain, lose lost lost, make made made, meet met met, "
    "put put put, read read read, run ran run, say said said, see saw seen, sell sold sold, "
    "send sent sent, shall should should, show showed shown, sing sang sung, sit sat sat, sleep slept slept, "
    "speak spoke spoken, stand stood stood, take took taken, tell told told, think thought thought, "
    "understand understood understood, will would would, write wrote written"
)
_IRREGULAR = {verb: forms for verb, *forms in map(str.split, _PRINCIPAL_PARTS.split(","))}
_THIRD_PERSON = {"be": "is", "have": "has", "can": "can", "must": "must", "will": "will"}
_DEGREES = {"good": ("better", "best"), "bad": ("worse", "worst")}
# Subject, object, possessive and reflexive, by person and number, or by gender.
_PRONOUNS = {
    "1sg": "I me my myself",
    "2sg": "you you your yourself",
    "m": "he him his himself",
    "f": "she her her herself",
    "3sg": "it it its itself",
    "1pl": "we us our ourselves",
    "2pl": "you you your yourselves",
    "3pl": "they them their themselves",
}
_PRONOUN_FORMS = {"subject": 0, "object": 1, "possessive": 2, "own": 2, "reflexive": 3}
_PLURAL_DETERMINERS = {"this": "these", "that": "those", "every": "all", "much": "many"}


def _with_s(word: str) -> str:
    if re.search("[^aeiou]y$", word):
        return word[:-1] + "ies"
    return word + ("es" if re.search("([sxz]|[cs]h|[dg]o)$", word) else "s")


def _with_e_suffix(word: str, suffix: str) -> str:
    if re.fullmatch("[^aeiou]*[aeiou][^aeiouwxy]", word):
        return word + word[-1] + suffix
    return re.sub("(?<=[^aeiou])y$", "i", word).removesuffix("e") + suffix


def noun(lemma: str, plural: str, number: str) -> str:
    """`plural` is an irregular plural, "none" for a noun that has none, or empty."""
    return lemma if number != "pl" or plural == "none" else plural or _with_s(lemma)


def verb(lemma: str, form: str, person: str, number: str) -> str:
    """`form` is inf, imp, pres, past or pp."""
    is_singular = number != "pl" and person != "2"
    if lemma == "be" and form in ("pres", "past") and not is_singular:
        return "are" if form == "pres" else "were"
    if form == "pres" and is_singular:
        if person == "1":
            return "am" if lemma == "be" else lemma
        return _THIRD_PERSON.get(lemma) or _with_s(lemma)
    if form in ("past", "pp"):
        return _IRREGULAR[lemma][form == "pp"] if lemma in _IRREGULAR else _with_e_suffix(lemma, "ed")
    return lemma


def adjective(lemma: str, degree: str) -> str:
    if degree == "pos":
        return lemma
    is_superlative = degree == "sup"
    if lemma in _DEGREES:
        return _DEGREES[lemma][is_superlative]
    syllables = len(re.findall("[aeiouy]+", lemma.removesuffix("e")))
    if syllables == 1 or (syllables == 2 and lemma.endswith("y")):
        return _with_e_suffix(lemma, "est" if is_superlative else "er")
    return f"{'most' if is_superlative else 'more'} {lemma}"


def pronoun(form: str, person: str, number: str, gender: str) -> str:
    key = gender if person + number == "3sg" and gender in _PRONOUNS else person + number
    return _PRONOUNS[key].split()[_PRONOUN_FORMS[form]]


def determiner(lemma: str, number: str) -> str:
    return _PLURAL_DETERMINERS.get(lemma, lemma) if number == "pl" else lemma


def takes_an(word: str) -> bool:
    """True for "hour" and "unidentified", and false for "university"."""
    return re.match("hour|honest|(?!uni[^dmn]|us[eu]|eu|one)[aeiou]", word.lower()) is not None

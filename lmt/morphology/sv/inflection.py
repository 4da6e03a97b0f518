"""The forms of Swedish words. A gender is "ett", or else "en", "m" or "f", which inflect alike."""

from __future__ import annotations

import re

_VOWELS = "aeiouyåäö"
# Infinitive, present, past and supine.
_PRINCIPAL_PARTS = (
    "bli blir blev blivit, dricka dricker drack druckit, finnas finns fanns funnits, "
    "förstå förstår förstod förstått, ge ger gav gett, gå går gick gått, göra gör gjorde gjort, "
    "ha har hade haft, heta heter hette hetat, hålla håller höll hållit, komma kommer kom kommit, "
    "kunna kan kunde kunnat, ligga ligger låg legat, lägga lägger lade lagt, måste måste måste måst, "
    "se ser såg sett, sitta sitter satt suttit, sjunga sjunger sjöng sjungit, skola ska skulle skolat, "
    "skriva skriver skrev skrivit, sova sover sov sovit, springa springer sprang sprungit, "
    "stå står stod stått, säga säger sade sagt, sälja säljer sålde sålt, ta tar tog tagit, "
    "vara är var varit, veta vet visste vetat, vilja vill ville velat, äta äter åt ätit"
)
_IRREGULAR = {verb: forms for verb, *forms in map(str.split, _PRINCIPAL_PARTS.split(","))}
_DEGREES = {
    "bra": ("bättre", "bäst"),
    "dålig": ("sämre", "sämst"),
    "gammal": ("äldre", "äldst"),
    "hög": ("högre", "högst"),
    "liten": ("mindre", "minst"),
    "lång": ("längre", "längst"),
    "stor": ("större", "störst"),
    "ung": ("yngre", "yngst"),
}
# The forms for en-words, for ett-words and for the plural.
_AGREEING_FORMS = (
    "en ett några, den det de, denna detta dessa, all allt alla, vilken vilket vilka, "
    "min mitt mina, din ditt dina, sin sitt sina, vår vårt våra, er ert era, "
    "någon något några, ingen inget inga, liten litet små, gammal gammalt gamla, "
    "annan annat andra, bra bra bra, varje varje alla, mycket mycket många"
)
_AGREEING = {forms[0]: forms for forms in map(str.split, _AGREEING_FORMS.split(","))}
# Subject, object, possessive and reflexive, by person and number, or by gender.
_PRONOUNS = {
    "1sg": "jag mig min mig",
    "2sg": "du dig din dig",
    "m": "han honom hans sig",
    "f": "hon henne hennes sig",
    "en": "den den dess sig",
    "3sg": "det det dess sig",
    "1pl": "vi oss vår oss",
    "2pl": "ni er er er",
    "3pl": "de dem deras sig",
}
_PRONOUN_FORMS = ("subject", "object", "possessive", "reflexive")


def _before_vowel(word: str) -> str:
    """An ending that starts with a vowel takes the place of an unstressed one: flick-or, fågl-ar."""
    if len(re.findall(f"[{_VOWELS}]", word)) < 2:
        return word
    return re.sub("[ae]$|e(?=[lnr]$)", "", word)


def noun(lemma: str, gender: str, plural: str, number: str, is_definite: bool) -> str:
    """`plural` is or, ar, er, r, n, o (unchanged), none, or the whole form."""
    if number != "pl" or plural == "none":
        if not is_definite:
            return lemma
        if gender == "ett":
            return lemma + "t" if lemma[-1] in _VOWELS else _closed(lemma) + "et"
        is_weak = lemma[-1] in _VOWELS or (lemma.endswith(("el", "er", "or")) and len(lemma) > 4)
        return lemma + "n" if is_weak else _closed(lemma) + "en"
    if plural in ("or", "ar", "er"):
        form = (lemma if plural == "er" else _before_vowel(lemma)) + plural
    else:
        form = lemma + plural.strip("o") if plural in ("r", "n", "o") else plural
    if not is_definite:
        return form
    if plural == "n" or form.endswith("on"):
        return form + "a"
    if form.endswith("are"):
        return form[:-1] + "na"
    return form + "na" if plural != "o" and form.endswith("r") else _closed(form) + "en"


def _closed(word: str) -> str:
    """The stem before -en and -et: fönstr-et, rumm-et, männ-en."""
    return (
        word + word[-1] if word.endswith(("bom", "rum", "hem", "man", "män", "vän")) else _before_vowel(word)
    )


def verb(lemma: str, conjugation: str, form: str) -> str:
    """`conjugation` is "1" (-ar), "2" (-er) or empty. `form` is inf, imp, pres, past or pp (the supine)."""
    if form == "inf":
        return lemma
    if lemma.endswith("s") and lemma not in _IRREGULAR:  # öppnas
        return re.sub("e?r$", "", verb(lemma[:-1], conjugation, form)) + "s"
    is_short = not lemma.endswith("a") or len(lemma) < 3
    stem = lemma if is_short else lemma[:-1]
    if lemma in _IRREGULAR and not conjugation:
        forms = _IRREGULAR[lemma]
    elif is_short:
        forms = [stem + "r", stem + "dde", stem + "tt"]
    elif conjugation == "2":
        single = re.sub(r"([mn])\1$", r"\1", stem)
        present = stem if stem.endswith("r") else stem + "er"
        forms = [present, single + ("te" if stem[-1] in "kpstx" else "de"), single + "t"]
    else:
        stem, forms = lemma, [lemma + "r", lemma + "de", lemma + "t"]
    return re.sub("mm$", "m", stem) if form == "imp" else forms[("pres", "past", "pp").index(form)]


def agreeing(lemma: str, number: str, gender: str) -> str:
    """The form of a determiner, or of one of the few irregular adjectives."""
    first, blank, rest = lemma.partition(" ")  # den där
    forms = _AGREEING.get(first)
    return forms[2 if number == "pl" else gender == "ett"] + blank + rest if forms else lemma


def adjective(lemma: str, degree: str, is_weak: bool, number: str, gender: str) -> str:
    if degree != "pos":
        stem = _before_vowel(lemma)
        comparative, superlative = _DEGREES.get(lemma, (stem + "are", stem + "ast"))
        ending = "" if not is_weak else "e" if superlative.endswith("ast") else "a"
        return comparative if degree == "cmp" else superlative + ending
    if lemma == "liten" and is_weak and number != "pl":
        return "lilla"
    if lemma in _AGREEING:
        return agreeing(lemma, "pl" if is_weak else number, gender)
    if lemma[-1] in "ae":
        return lemma
    if is_weak or number == "pl":
        return lemma + "e" if lemma.endswith("ad") and len(lemma) > 4 else _before_vowel(lemma) + "a"
    return _neuter(lemma) if gender == "ett" else lemma


def _neuter(lemma: str) -> str:
    if re.search(f"[^{_VOWELS}][dt]$|..ad$(?<!glad)|.en$(?<!ren)", lemma):
        return lemma[:-1] + "t"
    return re.sub("[dt]$", "", lemma) + "tt" if lemma[-1] in _VOWELS + "dt" else lemma + "t"


def pronoun(form: str, person: str, number: str, gender: str) -> str:
    if form == "own":
        return "sin" if person == "3" else pronoun("possessive", person, number, gender)
    key = gender if person + number == "3sg" and gender in _PRONOUNS else person + number
    return _PRONOUNS[key].split()[_PRONOUN_FORMS.index(form)]

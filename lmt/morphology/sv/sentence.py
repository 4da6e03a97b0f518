"""Turns surface words into Swedish text."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from lmt.lexicon.model import Term
from lmt.lexicon.terms import format_term
from lmt.morphology.plain_text import laid_out, transliterated
from lmt.morphology.surface import SurfaceWord
from lmt.morphology.sv import inflection
from lmt.text.model import TargetWord, Token

_QUOTES = {"“": "”", "”": "”"}
_FUNCTION_WORDS = {
    "by": "av",
    "felt_by": "för",
    "for": "åt",
    "infinitive": "att",
    "not": "inte",
    "of": "av",
    "one": "man",
    "part_of": "på",
    "than": "än",
    "to": "till",
    "with": "med",
}
_LATIN = "a,b,v,g,d,e,jo,zj,z,i,j,k,l,m,n,o,p,r,s,t,u,f,ch,ts,tj,sj,sjtj,,y,,e,ju,ja"
_LETTERS = dict(zip("абвгдеёжзийклмнопрстуфхцчшщъыьэюя", _LATIN.split(","), strict=True)) | {
    "^е": "je",
    "чё": "tjo",
    "ия": "ia",
}


def realise(
    words: Sequence[SurfaceWord],
    tokens: Sequence[Token],
    rules: Sequence[object] = (),
    trace: list[str] | None = None,
) -> list[TargetWord]:
    """The case of the first letter is left to the caller. Swedish has no word-list rules in the lexicon."""
    result = laid_out(words, tokens, _inflect, _QUOTES, trace)
    for at in range(1, len(result)):
        if words[at][:2] == ("suffix", "genitive") and result[at - 1].text.endswith(("s", "x", "z")):
            result[at] = result[at]._replace(text="")
    return result


def target_faults(word_class: str, target: Term) -> Iterator[str]:
    if word_class == "n" and not re.fullmatch("[^/]+/(en|ett)/[^/]+", written := format_term(target)):
        yield f"{written} needs a gender and a plural, as in bil/en/ar or hus/ett/o"


def _inflect(word: SurfaceWord) -> str:
    match (word.kind, *word.features):
        case ("noun", gender, plural, number, form):
            return inflection.noun(word.lemma, gender, plural, number, form == "definite")
        case ("verb", conjugation, form, *_):
            return inflection.verb(word.lemma, conjugation, form)
        case ("adj", degree, declension, number, gender):
            return inflection.adjective(
                word.lemma, degree, declension == "weak", number, gender.replace("neuter", "ett")
            )
        case ("det", number, gender):
            return inflection.agreeing(word.lemma, number, gender)
        case ("pron", person, number, gender, owned_number, owned_gender):
            form = inflection.pronoun(word.lemma, person, number, gender)
            return inflection.agreeing(form, owned_number, owned_gender) if owned_number else form
        case ("function",):
            return _FUNCTION_WORDS[word.lemma]
        case ("suffix", numeral):
            return numeral
        case ("suffix",):
            return "s"
        case ("name",):
            return transliterated(word.lemma, _LETTERS)
    return word.lemma

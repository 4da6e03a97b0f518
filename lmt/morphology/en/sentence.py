"""Turns surface words into English text."""

from __future__ import annotations

from collections.abc import Sequence

from lmt.morphology.en import inflection
from lmt.morphology.plain_text import laid_out, transliterated
from lmt.morphology.surface import SurfaceWord
from lmt.text.model import TargetWord, Token

_QUOTES = {"“": "“", "”": "”"}
_FUNCTION_WORDS = {"felt_by": "for", "infinitive": "to", "part_of": "of"}
_LATIN = "a,b,v,g,d,e,yo,zh,z,i,y,k,l,m,n,o,p,r,s,t,u,f,kh,ts,ch,sh,shch,,y,,e,yu,ya"
_LETTERS = dict(zip("абвгдеёжзийклмнопрстуфхцчшщъыьэюя", _LATIN.split(","), strict=True)) | {
    "^е": "ye",
    "ий": "y",
    "ия": "ia",
    "кс": "x",
}


def realise(
    words: Sequence[SurfaceWord],
    tokens: Sequence[Token],
    rules: Sequence[object] = (),
    trace: list[str] | None = None,
) -> list[TargetWord]:
    """The case of the first letter is left to the caller. English has no word-list rules in the lexicon."""
    result = laid_out(words, tokens, _inflect, _QUOTES, trace)
    for at in range(1, len(result)):
        before, word = result[at - 1], result[at]
        if words[at - 1][:2] == ("det", "a") and inflection.takes_an(word.text):
            result[at - 1] = before._replace(text="an")
        elif (
            words[at][:2] == ("suffix", "genitive")
            and before.text.endswith("s")
            and "pl" in words[at - 1].features
        ):
            result[at] = word._replace(text="'")
        elif (before.text, word.text) == ("can", "not"):
            result[at] = word._replace(space_before=False)
    return result


def _inflect(word: SurfaceWord) -> str:
    match (word.kind, *word.features):
        case ("noun", _, plural, number, _):
            return inflection.noun(word.lemma, plural, number)
        case ("verb", _, form, person, number):
            return inflection.verb(word.lemma, form, person, number)
        case ("adj", degree, *_):
            return inflection.adjective(word.lemma, degree)
        case ("det", number, _):
            return inflection.determiner(word.lemma, number)
        case ("pron", person, number, gender, *_):
            return inflection.pronoun(word.lemma, person, number, gender)
        case ("function",):
            return _FUNCTION_WORDS.get(word.lemma, word.lemma)
        case ("suffix", numeral):
            return f"-{numeral}"
        case ("suffix",):
            return "'s"
        case ("name",):
            return transliterated(word.lemma, _LETTERS)
    return word.lemma

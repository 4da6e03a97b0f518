"""A glossary's rows, as every reader gives them."""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f\u00ad\u200b-\u200f\u2060\ufeff]")


def _synonyms(**names: str) -> dict[str, str]:
    return {word: value for value, words in names.items() for word in words.split(",")}


WORD_CLASSES = _synonyms(
    n="n,noun,nomen,substantiv,subst",
    v="v,verb",
    adj="adj,adjective,adjektiv",
    adv="adv,adverb",
    propn="propn,name,proper noun,propernoun,eigenname",
)
GENDERS = _synonyms(
    m="m,der,masc,masculine,maskulin,maskulinum,männlich",
    f="f,w,die,fem,feminine,feminin,femininum,weiblich",
    nt="n,nt,das,neut,neuter,neutral,neutrum,sächlich",
    pl="pl,plural",
)


class Row(NamedTuple):
    """A term. The fields after `german` are empty where the user left them to be inferred."""

    line: int
    english: str
    german: str
    word_class: str = ""
    gender: str = ""
    plural: str = ""


class BadRow(NamedTuple):
    line: int
    reason: str


def clean(cell: str) -> str:
    """Return a cell without stray blanks and invisible characters, and with composed umlauts."""
    if not (cell.isascii() and cell.isprintable()):
        cell = unicodedata.normalize("NFC", _INVISIBLE.sub("", cell)).replace("’", "'")
    return " ".join(cell.split())


def language_of(label: str) -> str:
    """Return "en" or "de" for a code or name of these, such as en-US, Deutsch or "English term"."""
    words = re.findall(r"[^\W\d_]+", label.lower())
    for code, names in (("en", {"english", "englisch", "eng"}), ("de", {"german", "deutsch", "deu", "ger"})):
        if code in words[:1] + words[-1:] or names.intersection(words):
            return code
    return ""

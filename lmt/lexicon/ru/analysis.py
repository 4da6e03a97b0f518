"""Russian word analysis: pymorphy3's parses, in the terms of the Russian grammar."""

from __future__ import annotations

import functools
from collections.abc import Iterator
from typing import Any, NamedTuple

from lmt.errors import LmtError

COPULA = "быть"

_CASES = {
    "nomn": "nom",
    "gent": "gen",
    "gen2": "gen",
    "datv": "dat",
    "accs": "acc",
    "acc2": "acc",
    "ablt": "ins",
    "loct": "loc",
    "loc2": "loc",
}
_NUMBERS = {"sing": "sg", "plur": "pl"}
_GENDERS = {"masc": "masc", "femn": "fem", "neut": "neut"}
_TENSES = {"past": "past", "pres": "pres", "futr": "fut"}
_NAMES = {"Name": "human", "Surn": "human", "Patr": "human", "Geox": "place", "Orgn": "org"}
# Readings as an initial, a slip of the pen or an archaism only mislead.
_UNWANTED = frozenset(("Init", "Erro", "Dist", "Arch", "Abbr", "incl", "voct"))
# The dictionary tries every prefix and suffix of a word that it does not know.
_LONGEST_WORD = 40
_RARE_SCORE, _RARE_COST = 0.05, 2


class Parse(NamedTuple):
    """One reading of a word. `inflection` is what prolog/analysis/ru/parser.pl reads.

    `types` is what the dictionary knows of a noun: its gender, and whether it is alive or a name.
    """

    lemma: str
    word_class: str
    inflection: str
    cost: int
    types: tuple[str, ...] = ()


@functools.cache
def analyser() -> Any:
    try:
        import pymorphy3
    except ImportError:
        raise LmtError("translating Russian needs pymorphy3: run `pip install 'lmt[russian]'`") from None
    return pymorphy3.MorphAnalyzer()


@functools.lru_cache(20_000)
def parses(word: str) -> tuple[Parse, ...]:
    """Return the readings of a word as an inflected word or an adverb, the likeliest first."""
    found = analyser().parse(word) if len(word) <= _LONGEST_WORD else ()
    present = {each.normal_form for each in found if each.tag.tense == "pres"}
    # A verb with both aspects, such as бежать, is taken as imperfective.
    found = [each for each in found if each.tag.tense != "futr" or each.normal_form not in present]
    return tuple(own for each in found if not _UNWANTED & each.tag.grammemes for own in _parses(each))


def spellings(word: str) -> list[str]:
    """Return the word, and the same with the ё that writers leave out."""
    found = analyser().parse(word) if "е" in word and len(word) <= _LONGEST_WORD else ()
    return list(dict.fromkeys([word, *(each.word for each in found)]))


def _lemma(parse: Any) -> str:
    """The dictionary cites Петрова as Петров, and выше as the adverb высоко."""
    if {"Surn", "Patr"} & parse.tag.grammemes and (cited := parse.inflect({"nomn"})):
        return str(cited.word)
    if parse.tag.POS == "COMP":
        short = (each for each in analyser().parse(parse.normal_form) if each.tag.POS == "ADJS")
        return str(next(short, parse).normal_form)
    return str(parse.normal_form)


def _cost(parse: Any) -> int:
    """Where the form cannot tell, пианино is singular, and него is a form of он."""
    is_second_choice = {"Fixd", "NOUN", "plur"} in parse.tag or {"NPRO", "3per", "neut"} in parse.tag
    return _RARE_COST * int(parse.score < _RARE_SCORE) + int(is_second_choice)


def _parses(parse: Any) -> Iterator[Parse]:
    tag = parse.tag
    case, number = _CASES.get(tag.case, "any"), _NUMBERS.get(tag.number, "any")
    gender, person = _GENDERS.get(tag.gender, "any"), str(tag.person or "any").removesuffix("per")
    form, agreement = f"{case} {number} {gender}", f"{person} {number} {gender}"

    def reading(word_class: str, inflection: str, types: tuple[str, ...] = ()) -> Parse:
        return Parse(_lemma(parse), word_class, inflection, _cost(parse), types)

    match tag.POS:
        case "NOUN":
            kinds = [kind for name, kind in _NAMES.items() if name in tag.grammemes]
            sex = {"masc": ["male"], "fem": ["female"]}.get(gender, []) if "human" in kinds else []
            alive = ["animate"] if tag.animacy == "anim" else []
            yield reading("propn" if kinds else "n", f"n {form}", (gender, *kinds, *sex, *alive))
        case "ADJF":
            yield reading("adj", f"adj {'sup' if 'Supr' in tag else 'pos'} {form}")
            yield reading("det", f"det {form}")
            yield reading("pron", f"pron 3 {form}")
            yield reading("qual", "qual")  # самый
        case "ADJS":
            yield reading("adj", f"adj pos short {number} {gender}")
            yield reading("v", f"v pres {agreement}")  # должен
        case "COMP":
            yield reading("adj", "adj cmp short any any")
        case "NPRO":
            yield reading("pron", f"pron {person.replace('any', '3')} {form}")
        case "NUMR":
            yield reading("det", f"num {case}")
        case "VERB":
            yield reading("v", f"v {_TENSES.get(tag.tense, 'imp')} {agreement}")
        case "INFN":
            yield reading("v", "v inf any any any")
        case "PRTS":
            yield reading("v", f"v passive {agreement}")
        case "PRED" if parse.word == "нет":
            yield Parse(COPULA, "v", "v pres 3 sg absent", 0)
        case "PRED":
            yield reading("v", "v pres any any any")
        case "PREP":
            yield reading("prep", "prep")
        case "ADVB":
            yield reading("adv", "adv")

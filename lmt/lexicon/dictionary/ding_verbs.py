"""Reads the valency marks of Ding's verbs: `auf etw. verzichten :: to abstain from sth.`."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import NamedTuple

from lmt.lexicon.dictionary.ding import Phrase
from lmt.lexicon.german import CASE_AFTER, mark_prefixes, with_words
from lmt.lexicon.model import Compound, Term

_PARTICLES = "up down out off away back over in on through around along apart aside together forward"
_PREPOSITIONS = "about against at by for from in into of on onto over through to upon with"
_THING = r"(?:sb\.|sth\.)(?:/(?:sb\.|sth\.))?"
_ENGLISH = re.compile(
    rf"to (?P<verb>[a-z]+(?:-[a-z]+)?)"
    rf"(?:(?: (?P<early>{_PARTICLES.replace(' ', '|')}) <>)? (?P<object>{_THING}))?"
    rf"(?: (?P<particle>{_PARTICLES.replace(' ', '|')}))??"
    rf"(?: (?P<preposition>{_PREPOSITIONS.replace(' ', '|')}) {_THING})?"
)
_MARK = r"(?:jdn\.|jdm\.|etw\.|einer Sache)(?:/(?:jdn\.|jdm\.|etw\.|einer Sache))?"
_GERMAN = re.compile(
    rf"(?P<reflexive>sich )?(?:(?P<object>{_MARK}) )?"
    rf"(?:(?P<preposition>{'|'.join(CASE_AFTER)}) (?P<governed>{_MARK}) )?"
    r"(?P<fixed>(?!sich )[a-zäöüß]+ )?(?P<verb>[a-zäöüß]{2,}(?:en|eln|ern))"
)
_TAKES_SEIN = re.compile(
    "(?:gehen|kommen|laufen|fallen|steigen|fahren|fliegen|fliehen|fließen|springen|sinken|sterben|wachsen"
    "|schwinden|wandern|reisen|rennen|gleiten|kriechen|rutschen|stürzen|schmelzen|weichen|werden|bleiben"
    "|eilen|schrumpfen|platzen|kehren|dringen|scheitern|entstehen|erscheinen|starren|wachen)$"
)


class Frame(NamedTuple):
    """The slots of an English verb."""

    has_object: bool
    particle: str = ""
    preposition: str = ""

    def slots(self) -> list[Term]:
        slots: list[Term] = ["obj"] if self.has_object else []
        if self.particle:
            slots.append(Compound("ptcl", (self.particle,)))
        if self.preposition:
            slots.append(Compound("req", (Compound("pobj", (self.preposition,)),)))
        return slots


class VerbPair(NamedTuple):
    english: str
    frame: Frame
    cases: tuple[Term, ...]
    german: Term
    infinitive: str


def infinitive_of(german: Phrase) -> str:
    match = _GERMAN.fullmatch(german.text)
    return match["verb"] if match else ""


def verb_pair(
    english: Phrase, german: Phrase, participles: tuple[str, ...], is_verb: Callable[[str], bool]
) -> VerbPair | None:
    """Return the frame and its transfer, or None if the two sides' marks do not fit each other."""
    source, target = _ENGLISH.fullmatch(english.text), _GERMAN.fullmatch(german.text)
    if not source or not target:
        return None
    if source["particle"] in _PREPOSITIONS.split() and not source["object"]:
        # In "to rely on", nothing shows whether "on" is a particle.
        return None
    cases = _cases(target)
    reflexive = target["reflexive"] or german.tag == "vr"
    if not cases and not reflexive and (german.tag == "vt" or (source["object"] and german.tag != "vi")):
        cases = ["acc"]
    has_object = bool(source["object"]) or (bool(cases) and not source["preposition"])
    if len(cases) != has_object + bool(source["preposition"]):
        return None
    verb: Term = mark_prefixes(target["verb"], participles, is_verb)
    if target["fixed"]:
        verb = with_words(target["fixed"].strip(), verb)
    if reflexive:
        verb = with_words("sichdat" if "acc" in cases else "sich", verb)
    elif "acc" not in cases and _TAKES_SEIN.search(target["verb"]):
        verb = Compound("sein", (verb,))
    frame = Frame(has_object, source["early"] or source["particle"] or "", source["preposition"] or "")
    return VerbPair(source["verb"], frame, tuple(cases), verb, target["verb"])


def _cases(target: re.Match[str]) -> list[Term]:
    cases: list[Term] = []
    if mark := target["object"]:
        of_thing = "einer Sache" in mark and "jdm." not in mark
        cases.append(
            "gen" if of_thing and target["reflexive"] else "dat" if of_thing or "jdm." in mark else "acc"
        )
    if preposition := target["preposition"]:
        governed = target["governed"]
        case = "acc" if "jdn." in governed else "dat" if governed != "etw." else CASE_AFTER[preposition]
        cases.append(Compound("pc", (preposition, case)))
    return cases

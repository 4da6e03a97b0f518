"""Regular English inflection, and British and American spelling."""

from __future__ import annotations

import re

from lmt.lexicon.entries import Analysis

_SHORT_SYLLABLE = r"(?:qu|[^aeiou])[aeiouy][^aeiouwxy]"
_MAY_DOUBLE = re.compile(rf"(?:{_SHORT_SYLLABLE}|^[aeiou][^aeiouwxy]|[iu][ae]l)$")
_MUST_DOUBLE = re.compile(rf"[^aeiouy]*{_SHORT_SYLLABLE}(?<![sc])")
_VOWELS = re.compile(r"[aeiouy]+")

_OUR = "arm behavi col endeav fav flav harb hon hum lab neighb od rig rum sav vap vig"
_RE = "calib cent fib lit lust meag met somb spect theat"
_OTHER_PAIRS = """
    acknowledgement:acknowledgment aeroplane:airplane aluminium:aluminum analogue:analog artefact:artifact
    catalogue:catalog centred:centered centring:centering cheque:check cosy:cozy defence:defense
    dialogue:dialog disc:disk draught:draft enquire:inquire enquiry:inquiry enrol:enroll
    enrolment:enrollment fulfil:fulfill fulfilment:fulfillment grey:gray greyscale:grayscale
    instalment:installment jewellery:jewelry judgement:judgment licence:license manoeuvre:maneuver
    mould:mold offence:offense plough:plow practise:practice programme:program pyjamas:pajamas
    sceptical:skeptical skilful:skillful speciality:specialty sulphur:sulfur traveller:traveler tyre:tire
    wilful:willful afterwards:afterward towards:toward amongst:among whilst:while adaptor:adapter
"""
_PAIRS = [pair.split(":") for pair in _OTHER_PAIRS.split()]
_OTHER_SPELLING = {one: other for pair in _PAIRS for one, other in (pair, pair[::-1])}
_ISE_ENDING = r"(?=(?:e|ed|es|ing|er|ers|able|ation|ations|ational)$)"
_RESPELLINGS = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (rf"(?<=...[iy])s{_ISE_ENDING}", "z"),
        (rf"(?<=...[iy])z{_ISE_ENDING}", "s"),
        (rf"({_OUR.replace(' ', '|')})our", r"\1or"),
        (rf"({_OUR.replace(' ', '|')})or", r"\1our"),
        (rf"({_RE.replace(' ', '|')})re$", r"\1er"),
        (rf"({_RE.replace(' ', '|')})er$", r"\1re"),
    )
]


def other_spellings(word: str) -> list[str]:
    """Return how the other side of the Atlantic may write a word: colour for color, and back."""
    if word in _OTHER_SPELLING:
        return [_OTHER_SPELLING[word]]
    return [pattern.sub(replacement, word) for pattern, replacement in _RESPELLINGS if pattern.search(word)]


def stems_before(word: str, ending: str) -> list[str]:
    """Return the stems that give `word` with an ending that starts with a vowel: hop(p)ing, hop(e)ing."""
    if not word.endswith(ending) or len(word) < len(ending) + 1:
        return []
    rest = word[: -len(ending)]
    stems = []
    if not (rest.endswith("e") and ending == "ing"):
        stems.append(rest + "e")
    if len(rest) > 1 and not _MUST_DOUBLE.fullmatch(rest) and not (rest[-1] == ending[0] == "e"):
        stems.append(rest)
    if (rest[-1] == rest[-2:-1] and _MAY_DOUBLE.search(rest[:-1])) or rest.endswith("ick"):
        stems.append(rest[:-1])
    if rest.endswith("i") and ending != "ing":
        stems.append(rest[:-1] + "y")
    if rest.endswith("y") and ending == "ing":
        stems.append(rest[:-1] + "ie")
    return [stem for stem in stems if _VOWELS.search(stem) or len(stem) > 2]


def stems_before_s(word: str) -> list[str]:
    if len(word) < 3 or not word.endswith("s") or word.endswith("ss"):
        return []
    stems = [word[:-1]]
    if word.endswith("ies"):
        stems.append(word[:-3] + "y")
    elif word.endswith(("ses", "xes", "zes", "ches", "shes", "oes")):
        stems.append(word[:-2])
        if word.endswith(("zzes", "sses")):
            stems.append(word[:-3])
    return stems


def regular_analyses(word: str) -> list[Analysis]:
    """Return every way to read a lower-case word as a stem with a regular ending."""
    found = []
    for stem in stems_before_s(word):
        found += [Analysis(stem, "n", "pl"), Analysis(stem, "v", "s")]
    for stem in stems_before(word, "ed"):
        found += [Analysis(stem, "v", "ed"), Analysis(stem, "v", "en")]
    found += [Analysis(stem, "v", "ing") for stem in stems_before(word, "ing")]
    for ending, degree in (("er", "cmp"), ("est", "sup")):
        found += [Analysis(stem, "adj", degree) for stem in stems_before(word, ending) if _compares(stem)]
    return found


def _compares(stem: str) -> bool:
    """Tell whether an adjective is short enough for -er and -est."""
    syllables = len(_VOWELS.findall(stem.removeprefix("un").removesuffix("e")))
    short = syllables <= 1 or (syllables == 2 and stem.endswith(("y", "ow", "er", "et", "ite", "on", "id")))
    return short and len(stem) > 2 and stem not in ("own", "off", "set", "out")

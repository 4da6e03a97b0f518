"""Conjugation of lemmas such as "speichern", "aus:führen" and "über+schreiben"."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from lmt.morphology.de.agreement import person_index
from lmt.morphology.de.spelling import SIBILANTS, VOWELS, syllables
from lmt.morphology.de.strong_verbs import (
    IRREGULAR_IMPERATIVE,
    IRREGULAR_PRESENT,
    STRONG_ONLY_WITH,
    STRONG_VERBS,
    SUBJUNCTIVE_OF_SEIN,
    WEAK_VERBS,
    PrincipalParts,
)

# The lexicon marks the last five, but a verb that has one and no mark is inseparable too.
_PREFIX = re.compile("be|emp|ent|er|ge|miss|ver|zer|hinter|über|unter|voll|wider")
_SYLLABLE_START = re.compile(
    f"(?:sch[lmnrw]?|s[pt]r?|spl|s[ck][lr]?|sh|pf?[lr]?|[bfgkc][lr]|[gk]n|[dtw]r|[cpt]hr?|qu|zw|[b-z])?[{VOWELS}]"
)
_ONLY_LOOK_PREFIXED = {
    "beamen", "beichten", "beizen", "beugen", "beulen", "beuteln", "beuten", "geifern", "geigen", "geißeln",
    "geistern", "geizen",
}  # fmt: skip
_UNSTRESSED_START = {
    "debuggen", "demultiplexen", "frohlocken", "interviewen", "kasteien", "krakeelen", "kredenzen", "miauen",
    "offenbaren", "posaunen", "prophezeien", "recyceln", "relaxen", "rumoren", "schmarotzen", "stibitzen",
    "trompeten",
}  # fmt: skip
# arbeitet, öffnet, rechnet, atmet; but lernt, wohnt, scannt, designt
_NEEDS_E = re.compile(f"(?:[dt]|(?:[^{VOWELS}lrmnh]|ch)[mn]|mn)(?<!sign)$")

_COMBINING_FORMS = {
    "ändern": "änderungs", "anwenden": "anwendungs", "arbeiten": "arbeits", "ausführen": "ausführungs",
    "besuchen": "besuchs", "halten": "halte", "übertragen": "übertragungs", "verbinden": "verbindungs",
    "verkaufen": "verkaufs", "versuchen": "versuchs", "warten": "warte", "zugreifen": "zugriffs",
}  # fmt: skip


class Verb(NamedTuple):
    """ "an:er+kennen" has the particle "an", the inseparable prefix "er" and the base "kennen"."""

    particles: str
    prefix: str
    base: str
    strong: PrincipalParts | None

    @property
    def stem(self) -> str:
        if self.base == "knien":
            return "knie"
        return self.base.removesuffix("en" if self.base.endswith("en") else "n")

    @property
    def infinitive(self) -> str:
        return self.particles + self.prefix + self.base


@lru_cache(maxsize=8192)
def analyse(lemma: str) -> Verb:
    separable, _, rest = lemma.rpartition(":")
    marked, _, base = rest.rpartition("+")
    particles, prefix = re.sub("[:+]", "", separable), marked.replace("+", "")
    if prefix + base in STRONG_VERBS:
        prefix, base = "", prefix + base
    weak = prefix + base in WEAK_VERBS or particles + prefix + base in WEAK_VERBS
    while base not in STRONG_VERBS and (found := _unmarked_prefix(base)):
        prefix, base = prefix + found, base[len(found) :]
    if base in STRONG_ONLY_WITH and particles + prefix not in STRONG_ONLY_WITH[base]:
        weak = True
    return Verb(particles, prefix, base, None if weak else STRONG_VERBS.get(base))


def _unmarked_prefix(verb: str) -> str:
    """A prefix counts only if a verb is left behind it, which is not so in beten, bessern or ernten."""
    match = _PREFIX.match(verb)
    if not match or verb in _ONLY_LOOK_PREFIXED:
        return ""
    stem = re.sub("e[lr]?n$", "", verb[match.end() :])
    return match[0] if _SYLLABLE_START.match(stem) else ""


@lru_cache(maxsize=16384)
def conjugate(lemma: str, form: str, person: str = "3", number: str = "sg", separated: bool = False) -> str:
    """One form of a verb. `separated` leaves the particles out of a finite form or an imperative."""
    fixed, blank, last = lemma.rpartition(" ")
    if blank:
        return f"{fixed} {conjugate(last, form, person, number, separated)}"
    verb = analyse(lemma)
    if form == "inf":
        return verb.infinitive
    if form == "zuinf":
        return _zu_infinitive(verb)
    if form == "pp":
        return verb.particles + _past_participle(verb)
    if form == "imp":
        finite = _imperative(verb, person, number)
    else:
        finite = _finite_row(verb, form)[person_index(person, number)]
    return ("" if separated else verb.particles) + verb.prefix + finite


def _zu_infinitive(verb: Verb) -> str:
    if verb.particles:
        return f"{verb.particles}zu{verb.prefix}{verb.base}"
    if verb.prefix == "missver":
        return f"misszuver{verb.base}"
    return f"zu {verb.infinitive}"


def _past_participle(verb: Verb) -> str:
    if verb.strong:
        participle = verb.strong.participle
        has_own_prefix = verb.base.startswith("ge") and not participle.startswith("geg")
        if verb.prefix and not has_own_prefix:
            return verb.prefix + participle.removeprefix("ge")
        return verb.prefix + participle
    # kopiert, but geschmiert
    foreign = verb.base.endswith("ieren") and syllables(verb.base[:-5]) > 0
    unstressed = foreign or verb.base in _UNSTRESSED_START
    return (verb.prefix or ("" if unstressed else "ge")) + _with_t(verb.stem)


def _with_t(stem: str) -> str:
    return stem + ("et" if _NEEDS_E.search(stem) else "t")


def _with_e(verb: Verb) -> str:
    if verb.base.endswith("eln"):
        return verb.base[:-3] + "le"
    return verb.stem.removesuffix("e") + "e"


def _finite_row(verb: Verb, form: str) -> tuple[str, ...]:
    if form in ("past", "subj2"):
        if not verb.strong:
            return _past_row(_with_t(verb.stem) + "e")
        return _past_row(verb.strong.past if form == "past" else verb.strong.subjunctive)
    if form == "subj1":
        first = _with_e(verb)
        plural = "tuen" if verb.base == "tun" else verb.base
        row = (first, first + "st", first, plural, first + "t", plural)
        return SUBJUNCTIVE_OF_SEIN if verb.base == "sein" else row
    return IRREGULAR_PRESENT.get(verb.base) or _present_row(verb)


def _present_row(verb: Verb) -> tuple[str, ...]:
    stem = verb.stem
    changed = verb.strong.present if verb.strong else ""
    third = changed or _with_t(stem)
    if stem.endswith(SIBILANTS) or changed.endswith("st"):
        second = third
    elif changed and stem.endswith("t"):
        second = third + "st"
    else:
        second = third[:-1] + "st"
    return (_with_e(verb), second, third, verb.base, _with_t(stem), verb.base)


def _past_row(first: str) -> tuple[str, ...]:
    second = first + ("est" if first.endswith((*SIBILANTS, "d", "t")) else "st")
    plural = first.removesuffix("e") + "en"
    return (first, second, first, plural, first + ("et" if first.endswith(("d", "t")) else "t"), plural)


def _imperative(verb: Verb, person: str, number: str) -> str:
    if person != "2":
        return "seien" if verb.base == "sein" else verb.base
    if number == "pl":
        return _finite_row(verb, "pres")[4]
    if verb.base in IRREGULAR_IMPERATIVE:
        return IRREGULAR_IMPERATIVE[verb.base]
    changed = verb.strong.present if verb.strong and verb.base not in IRREGULAR_PRESENT else ""
    if "i" in changed:
        return changed if verb.stem.endswith("t") else changed[:-1]
    return _with_e(verb)


def participle(lemma: str, kind: str) -> str:
    """The stem of the adjective: "ausgeführt" (past), "ausführend" or "auszuführend" (gerundive)."""
    if kind not in ("present", "gerundive"):
        return conjugate(lemma, "pp")
    infinitive = conjugate(lemma, "inf" if kind == "present" else "zuinf")
    return infinitive[:-1] + "end" if analyse(lemma).base in ("sein", "tun") else infinitive + "d"


def combining_stem(lemma: str) -> str:
    """The form that starts a compound: Such-, Lese-, Rechen-, Bearbeitungs-."""
    verb = analyse(lemma)
    if verb.infinitive in _COMBINING_FORMS:
        return _COMBINING_FORMS[verb.infinitive]
    stem = verb.particles + verb.prefix + verb.stem
    if (verb.prefix and not verb.strong) or re.search("(?:[^e]ig|[dfg]n)$", stem):
        return re.sub("(?<=ck|mm|nd)el$", "l", stem) + "ungs"
    if stem.endswith("chn"):
        return stem[:-1] + "en"
    return stem + "e" if re.search(f"(?:d|[^ng]g|[{VOWELS}]s|(?<!ei|au)b)$", stem) else stem


def verb_paradigm(lemma: str) -> dict[str, str]:
    """The principal forms, with the particles behind the finite ones as in a main clause."""
    particles = lemma.rpartition(" ")[2].split(":")[:-1]

    def finite(form: str, person: str) -> str:
        return " ".join([conjugate(lemma, form, person, "sg", True), *particles])

    return {
        "infinitive": conjugate(lemma, "inf"),
        "present": finite("pres", "3"),
        "past": finite("past", "3"),
        "participle": conjugate(lemma, "pp"),
        "zu-infinitive": conjugate(lemma, "zuinf"),
        "imperative": finite("imp", "2"),
    }

"""Makes the entry for a glossary's verb."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lmt.glossary.german_index import GermanIndex
from lmt.lexicon.entries import CASELESS_SLOTS, bare_slot, frame_of, slots_of
from lmt.lexicon.german import CASE_AFTER, mark_prefixes, with_words
from lmt.lexicon.model import Compound, Term, TermList, Use
from lmt.lexicon.terms import args_of, is_operation, items_of, name_of

_INFINITIVE = re.compile(r"[a-zäöüß|:+]*(?:[a-zäöüß]{2}e[lr]?n|tun|sein)")
_OBJECT_MARKS = ("etw.", "etwas", "jdn.", "jdm.", "jemanden", "jemandem", "jdn./etw.")
_PLAIN_CASES = {
    "iobj": "dat", "dir": "dir", "fin": "dass", "wh": "wh", "inf": "zu", "binf": "inf", "ing": "zu",
    "pred": "pred",
}  # fmt: skip


class GermanVerb(NamedTuple):
    lemma: str
    fixed: str
    is_reflexive: bool
    object_case: Term
    takes_sein: bool
    is_guess: bool

    def term(self, has_accusative: bool) -> Term:
        reflexive = ["sich"] if self.is_reflexive and not has_accusative else []
        verb = with_words(*reflexive, *filter(None, [self.fixed]), self.lemma)
        return Compound("sein", (verb,)) if self.takes_sein and not (has_accusative or reflexive) else verb


def german_verb(text: str, index: GermanIndex) -> GermanVerb | None:
    """Read "anheften", "neu starten", "sich verlassen auf" or "um|fahren"; None if it is no verb."""
    words = [word for word in text.split() if word not in _OBJECT_MARKS and word != "sich"]
    preposition = words.pop() if len(words) > 1 and words[-1] in CASE_AFTER else ""
    if not words or not _INFINITIVE.fullmatch(written := words[-1].lower()):
        return None
    infinitive = re.sub("[|:+]", "", written)
    known = written.replace("|", ":").strip(":+") if written != infinitive else index.verb(infinitive)
    lemma = known or mark_prefixes(infinitive, (), lambda base: index.verb(base) is not None)
    case = index.object_case(infinitive)
    if preposition:
        case = Compound("pc", (preposition, CASE_AFTER[preposition]))
    fixed = " ".join(words[:-1])
    if fixed and index.is_adjective(fixed.lower()):
        fixed = fixed.lower()
    is_guess = not known and lemma != infinitive
    return GermanVerb(lemma, fixed, "sich" in text.split(), case, index.takes_sein(infinitive), is_guess)


def verb_elements(verb: GermanVerb, known: Sequence[Use], particle: str = "") -> Iterator[Term]:
    """Yield each known frame that has this particle, or none, with the user's verb."""
    marker: list[Term] = [Compound("ptcl", (particle,))] if particle else []
    uses = [use for use in known if _particles(use) == marker]
    frames = {frame_of(use.english): use for use in reversed(uses)}
    # "click on it" and "click it" are one complement, which has the case of the user's verb.
    object_cases = [_old_cases(use) for frame, use in frames.items() if frame == {"obj"}]
    for use in reversed(frames.values()):
        slots = slots_of(use.english)
        if same := [each for each in use.transfers if _is_of(each, verb)]:
            yield from (use.english, *same[:-1], _without_tests(same[-1]))
        elif [name_of(slot) for slot in frame_of(use.english)] == ["pobj"] and _old_cases(
            use
        ) in object_cases:
            yield from _use(slots, [verb.object_case], verb)
        elif (cases := _cases(slots, use, verb)) is not None:
            yield from _use(slots, cases, verb)
    if not uses and verb.is_reflexive:
        yield from _use(marker, [], verb)
    if not any("obj" in frame for frame in frames):
        slot: Term = "obj" if uses or verb.is_reflexive else Compound("opt", ("obj",))
        yield from _use([slot, *marker], [verb.object_case], verb)


def _old_cases(use: Use) -> tuple[Term, ...]:
    old = args_of(use.transfers[-1])[-2:-1] if use.transfers else ()
    return items_of(old[0]) if old else ()


def _is_of(transfer: Term, verb: GermanVerb) -> bool:
    """Tell whether a transfer already has the user's verb, so that it knows the cases best."""
    return bool(args_of(transfer)) and args_of(transfer)[-1] in (verb.term(True), verb.term(False))


def _without_tests(transfer: Term) -> Term:
    *cases, german = args_of(transfer)
    plain = [
        _listed([args_of(case)[0] if is_operation(case, ":") else case for case in items_of(each)])
        for each in cases
    ]
    return Compound("gv", (*plain, german))


def _particles(use: Use) -> list[Term]:
    return [slot for slot in frame_of(use.english) if name_of(slot) == "ptcl"]


def _cases(slots: Sequence[Term], use: Use, verb: GermanVerb) -> list[Term] | None:
    """Return the cases for a frame, with the prepositions of its old transfer; None if it cannot be used."""
    names = [name for slot in slots if (name := name_of(bare_slot(slot))) not in CASELESS_SLOTS]
    old_cases = _old_cases(use)
    cases: list[Term] = []
    for position, name in enumerate(names):
        if name == "obj":
            cases.append(verb.object_case)
        elif name in _PLAIN_CASES:
            cases.append(_PLAIN_CASES[name])
        elif name == "pobj" and position < len(old_cases):
            case = (
                args_of(old_cases[position])[0]
                if is_operation(old_cases[position], ":")
                else old_cases[position]
            )
            governs = "obj" not in names and (verb.object_case != "acc" or isinstance(case, str))
            cases.append(verb.object_case if governs and case != "als" else case)
        else:
            return None
    return cases


def _use(slots: Sequence[Term], cases: list[Term], verb: GermanVerb) -> list[Term]:
    german = verb.term("acc" in cases)
    english = Compound("v", (_listed(slots),)) if slots else "v"
    return [english, Compound("gv", (_listed(cases), german) if cases else (german,))]


def _listed(items: Sequence[Term]) -> Term:
    return items[0] if len(items) == 1 else TermList(tuple(items))

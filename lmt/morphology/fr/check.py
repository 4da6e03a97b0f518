"""Finds the faults in the French words of an entry."""

from __future__ import annotations

from collections.abc import Iterator

from lmt.lexicon.model import Term
from lmt.lexicon.terms import args_of, format_term, name_of
from lmt.morphology.fr.verbs import conjugation

_GENDERS = ("m", "f", "mp", "fp", "ms", "fs")
_ADJECTIVE_MARKS = ("pre", "inv", "det", "modal")
_VERB_MARKS = ("se", "être", "erg", "y", "en", "le", "not")


def target_faults(word_class: str, term: Term) -> Iterator[str]:
    if word_class == "v":
        yield from _verb_faults(term)
    elif word_class == "n" and term != "proform" and name_of(term) not in ("inv", "adj"):
        yield from _noun_faults(term)
    elif word_class == "adj" and not isinstance(term, str) and name_of(term) not in _ADJECTIVE_MARKS:
        yield f"{format_term(term)} is no adjective; write word, pre(word) or inv(word)"


def _noun_faults(term: Term) -> Iterator[str]:
    noun = args_of(term)[0] if args_of(term) and name_of(args_of(term)[0]) == "/" else term
    if name_of(noun) != "/" or not isinstance(args_of(noun)[0], str) or args_of(noun)[1] not in _GENDERS:
        yield f"{format_term(term)} needs a gender, one of {', '.join(_GENDERS)}, as in fichier/m"


def _verb_faults(term: Term) -> Iterator[str]:
    name, args = name_of(term), args_of(term)
    if isinstance(term, str):
        try:
            if term != "none":
                conjugation(term.partition(" ")[0])
        except ValueError:
            yield f"{format_term(term)} is no French infinitive"
    elif name == "+":
        yield from _verb_faults(args[0])
        yield from _noun_faults(args[1])
    elif name in _VERB_MARKS and len(args) == 1:
        yield from _verb_faults(args[0])
    elif name == "if" and len(args) == 3:
        yield from (*_verb_faults(args[1]), *_verb_faults(args[2]))
    elif name != "modal":
        yield f"{format_term(term)} is no verb"

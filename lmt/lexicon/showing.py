"""Describes what the lexicon knows of a word: its entries, their source and the German forms."""

from __future__ import annotations

from collections.abc import Iterator

from lmt.lexicon.german import read_noun
from lmt.lexicon.model import Compound, Lexeme, Term
from lmt.lexicon.terms import args_of, format_entry, name_of, operands
from lmt.morphology.de import adjective_paradigm, noun_paradigm, verb_paradigm

_ARTICLES = {"m": "der", "f": "die", "nt": "das", "pl": "die"}


def described(lexeme: Lexeme) -> str:
    """Return a lexeme as entries that can be copied into a .lex file, with the rest in comments."""
    by_origin: dict[str, list[Term]] = {}
    for use in lexeme.uses:
        by_origin.setdefault(use.origin, []).extend((use.english, *use.transfers))
    lines = []
    for origin, elements in by_origin.items():
        lines += [f"% {origin}", format_entry(Compound("<", (lexeme.lemma, *elements)))]
    forms = (line for use in lexeme.uses for transfer in use.transfers for line in _forms(transfer))
    return "\n".join([*lines, *(f"%   {line}" for line in dict.fromkeys(forms))])


def _forms(transfer: Term) -> Iterator[str]:
    if not args_of(transfer):
        return
    name, word = name_of(transfer), _head(args_of(transfer)[-1])
    if name == "gn" and (noun := read_noun(word)):
        forms = noun_paradigm(noun.word, noun.gender, noun.plural, noun.link)
        article = _ARTICLES[forms.pop("gender")]
        first, *others = forms.items()
        yield ", ".join([f"{article} {first[1]}", *(f"{label} {form}" for label, form in others)])
    elif name == "gv" and isinstance(word, str):
        yield ", ".join(verb_paradigm(word).values())
    elif name == "gadj" and isinstance(word, str):
        yield ", ".join(adjective_paradigm(word).values())


def _head(german: Term) -> Term:
    """Return the word that inflects in `sein(neu # starten)` or `the(schweiz/f/none)`."""
    last = operands(german, "#")[-1]
    return _head(args_of(last)[0]) if name_of(last) in ("sein", "the") and args_of(last) else last

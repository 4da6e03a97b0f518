"""What German the lexicon already has for a word."""

from __future__ import annotations

import re
from functools import lru_cache

from lmt.glossary.learning.english_words import EnglishWord
from lmt.lexicon.entries import frame_of
from lmt.lexicon.model import Compound, Lexeme, Term, Use
from lmt.lexicon.store import CACHE_SIZE
from lmt.lexicon.terms import args_of, name_of, operands


def german_lemma(transfer: Term) -> str:
    """Return the word of a transfer element as a German text's lemma, in lower case."""
    german = operands(args_of(transfer)[-1], "#")[-1] if args_of(transfer) else ""
    while name_of(german) in ("sein", "comb", "inv", "adverb", "the") and args_of(german):
        german = operands(args_of(german)[0], "#")[-1]
    word = operands(german, "/")[0]
    return re.sub("[:+]", "", word).lower() if isinstance(word, str) else ""


def word_transfers(use: Use) -> list[Term]:
    return [transfer for transfer in use.transfers if name_of(transfer) != "gp"]


@lru_cache(CACHE_SIZE)
def german_lemmas(lexeme: Lexeme) -> frozenset[str]:
    return frozenset(
        filter(None, (german_lemma(each) for use in lexeme.uses for each in word_transfers(use)))
    )


def uses_of(word: EnglishWord) -> list[Use]:
    """Return the uses with the word's particle, or with none; for a verb, those with an object first."""
    particle = word.lemma.removeprefix(word.lexeme.lemma).strip() if word.word_class == "v" else ""
    wanted = [Compound("ptcl", (particle,))] if particle else []
    uses = [
        use
        for use in word.lexeme.uses
        if word_transfers(use)
        and [slot for slot in frame_of(use.english) if name_of(slot) == "ptcl"] == wanted
    ]
    return sorted(uses, key=lambda use: "obj" not in frame_of(use.english))


def default_lemma(word: EnglishWord) -> str:
    return next((german_lemma(word_transfers(use)[-1]) for use in uses_of(word)), "")

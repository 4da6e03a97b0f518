"""The paper's three steps: inflect, apply the word-list rules, and lay out the text."""

from __future__ import annotations

from collections.abc import Sequence

from lmt.morphology.de.compounds import join_compounds
from lmt.morphology.de.inflection import inflect
from lmt.morphology.de.pieces import Piece
from lmt.morphology.de.punctuation import set_marks_and_blanks, tidy_marks
from lmt.morphology.de.spelling import upper_first
from lmt.morphology.de.word_lists import Rule, apply_word_lists
from lmt.morphology.surface import SurfaceWord
from lmt.text.model import TargetWord, Token

_NEVER_INFLECTED = ("word", "prep", "punct", "capital")


def realise(
    words: Sequence[SurfaceWord],
    tokens: Sequence[Token],
    rules: Sequence[Rule] = (),
    trace: list[str] | None = None,
) -> list[TargetWord]:
    """Turn surface words into German text, leaving the case of the first letter to the caller.

    `rules` are the lexicon's word-list rules. `trace` gets a line for each inflection and each rule used.
    """
    pieces: list[Piece] = []
    wants_capital = False
    for word in words:
        inflected = inflect(word, tokens)
        if wants_capital and inflected and word.kind != "token":
            inflected[0].text = upper_first(inflected[0].text)
        wants_capital = word.kind == "capital" or (wants_capital and not inflected)
        pieces += inflected
        if trace is not None and word.kind not in _NEVER_INFLECTED:
            trace.append(_describe(word, inflected))
    pieces = join_compounds(tidy_marks(apply_word_lists(pieces, rules, trace)))
    set_marks_and_blanks(pieces, tokens)
    return [TargetWord(piece.text, piece.sources, bool(piece.space_before)) for piece in pieces]


def _describe(word: SurfaceWord, pieces: list[Piece]) -> str:
    features = ", ".join(str(feature) for feature in word.features if feature)
    before = " ".join(filter(None, (word.kind, word.lemma, features and f"({features})")))
    after = " ".join(piece.combining + "-" if piece.joins else piece.text for piece in pieces)
    return f"{before} -> {after or '(nothing)'}"

"""Word-list rules, which rewrite runs of inflected words: contractions and the lexicon's gph rules."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypeAlias

from lmt.morphology.de.pieces import Piece, merged_sources

Rule: TypeAlias = tuple[tuple[str, ...], tuple[str, ...]]

# A preposition and the definite article. Technical German writes "in das" and "an das" in full.
CONTRACTIONS = {
    ("an", "dem"): "am",
    ("bei", "dem"): "beim",
    ("in", "dem"): "im",
    ("von", "dem"): "vom",
    ("zu", "dem"): "zum",
    ("zu", "der"): "zur",
}


def apply_word_lists(pieces: list[Piece], rules: Sequence[Rule], trace: list[str] | None) -> list[Piece]:
    """A rule may name "zu dem" or "zum", so it runs before or after the contractions."""
    late = [rule for rule in rules if any(word in CONTRACTIONS.values() for word in rule[0])]
    for rule in rules:
        if rule not in late:
            pieces = _rewrite(pieces, rule, trace)
    pieces = _contract(pieces, trace)
    for rule in late:
        pieces = _rewrite(pieces, rule, trace)
    return pieces


def _contract(pieces: list[Piece], trace: list[str] | None) -> list[Piece]:
    result: list[Piece] = []
    for piece in pieces:
        if piece.kind == "det" and piece.lemma == "der" and result and result[-1].kind == "prep":
            preposition = result[-1]
            if short := CONTRACTIONS.get((preposition.text, piece.text)):
                if trace is not None:
                    trace.append(f"contraction: {preposition.text} {piece.text} -> {short}")
                result[-1] = Piece(short, "prep", preposition.lemma, merged_sources((preposition, piece)))
                continue
        result.append(piece)
    return result


def _rewrite(pieces: list[Piece], rule: Rule, trace: list[str] | None) -> list[Piece]:
    before, after = rule
    result: list[Piece] = []
    start = 0
    while start < len(pieces):
        run = pieces[start : start + len(before)]
        inside_compound = start > 0 and pieces[start - 1].joins == "comb"
        if before and not inside_compound and _matches(run, before):
            if trace is not None:
                trace.append(f"word-list rule: {' '.join(before)} -> {' '.join(after)}")
            result += _replacement(run, after)
            start += len(before)
        else:
            result.append(pieces[start])
            start += 1
    return result


def _matches(run: list[Piece], words: Sequence[str]) -> bool:
    """Parts of compounds, code and placeholders are never rewritten."""
    return [piece.text for piece in run] == list(words) and not any(
        piece.joins or (piece.kind == "token" and piece.lemma in ("code", "placeholder")) for piece in run
    )


def _replacement(run: list[Piece], words: Sequence[str]) -> list[Piece]:
    """A word that stays keeps its piece, and the new words share the sources of those that went."""
    gone = list(run)
    result: list[Piece] = []
    new: list[Piece] = []
    for word in filter(None, words):
        piece = next((old for old in gone if old.text == word), None)
        if piece:
            gone.remove(piece)
        else:
            piece = Piece(word, "punct" if word == "," else "prep", word, added=True)
            new.append(piece)
        result.append(piece)
    for piece in new or result[-1:]:
        piece.sources = merged_sources([piece, *gone]) or merged_sources(run)
    return result

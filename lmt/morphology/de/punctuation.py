"""Commas, quotation marks, dashes and blanks."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from lmt.morphology.de.pieces import CLOSERS, OPENERS, Piece, merged_sources
from lmt.text.model import Token

_STOPS = (".", ";", ":", "!", "?")
_CLINGING = (",", *_STOPS, *CLOSERS)
_NO_COMMA_AFTER = (*_STOPS, *OPENERS, "-")
_NO_COMMA_BEFORE = (*_STOPS, *CLOSERS, "-", "…")
_QUOTES = (("„", "“"), ("‚", "‘"))
_OPAQUE = ("code", "placeholder")
_COPIED = ("token", "number", "punct")


def tidy_marks(pieces: list[Piece]) -> list[Piece]:
    """Merge doubled commas and stops, and drop the added commas that another mark makes needless."""
    merged: list[Piece] = []
    for piece in pieces:
        if merged and _absorbs(merged[-1], piece):
            merged[-1].sources = merged_sources((merged[-1], piece))
            merged[-1].added &= piece.added
        else:
            merged.append(piece)
    last = len(merged) - 1
    return [
        piece
        for index, piece in enumerate(merged)
        if not (piece.mark == "," and piece.added)
        or (
            0 < index < last
            and merged[index - 1].mark not in _NO_COMMA_AFTER
            and merged[index + 1].mark not in _NO_COMMA_BEFORE
        )
    ]


def _absorbs(left: Piece, right: Piece) -> bool:
    after_abbreviation = left.kind in ("word", "noun") and left.text.endswith(".")
    return left.mark == right.mark == "," or (right.mark == "." and after_abbreviation)


def set_marks_and_blanks(pieces: list[Piece], tokens: Sequence[Token]) -> None:
    """Spell each mark in the German way, and decide every `space_before` that is still open."""
    depth = 0
    for index, piece in enumerate(pieces):
        if piece.mark == "“":
            piece.text = _QUOTES[depth % 2][0]
            depth += 1
        elif piece.mark == "”":
            depth = max(depth - 1, 0)
            piece.text = _QUOTES[depth % 2][1]
        elif piece.mark:
            _spell_mark(pieces, index, tokens)
    for left, right in pairwise(pieces):
        if right.mark in _CLINGING or left.mark in OPENERS:
            right.space_before = False
        elif right.space_before is None:
            right.space_before = not _glued_in_source(left, right, tokens)
    if pieces:
        pieces[0].space_before = False


def _spell_mark(pieces: list[Piece], index: int, tokens: Sequence[Token]) -> None:
    piece = pieces[index]
    source = next(
        (at for at in piece.sources if 0 <= at < len(tokens) and tokens[at].norm == piece.mark), None
    )
    if source is None:
        before = after = piece.mark != "/"
    else:
        piece.text = tokens[source].text
        before = tokens[source].space_before
        after = source + 1 == len(tokens) or tokens[source + 1].space_before
    if piece.mark in _CLINGING or piece.mark in OPENERS:
        return
    # An English em dash needs no blanks, and a dash at the start is a bullet.
    if piece.mark == "-" and index > 0 and ((before and after) or piece.text in ("—", "--", "---")):
        piece.text, before, after = "–", True, True
    if piece.space_before is None:
        piece.space_before = before
    if index + 1 < len(pieces) and pieces[index + 1].space_before is None:
        pieces[index + 1].space_before = after


def _glued_in_source(left: Piece, right: Piece, tokens: Sequence[Token]) -> bool:
    """std%s, %s:%d, ls(1)"""
    if not left.sources or not right.sources:
        return False
    at = min(right.sources)
    if max(left.sources) != at - 1 or not 0 < at < len(tokens) or tokens[at].space_before:
        return False
    first, second = tokens[at - 1], tokens[at]
    if right.kind not in _COPIED and second.text.startswith(("'", "’")):
        return False
    if (first.kind in _OPAQUE and left.kind in _COPIED) or (second.kind in _OPAQUE and right.kind in _COPIED):
        return True
    return right.mark in ("(", "[") or (left.kind in _COPIED and right.kind in _COPIED and left.mark != ",")

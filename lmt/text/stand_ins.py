"""Weblate writes [X7X] for a placeholder and for a tag alike. One that touches a word is taken as a tag."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from lmt.text.model import Close, Opaque, Open, Piece

_STAND_INS = re.compile(r"(?:\[X\d+X\])++")
_ENDS_WORD = re.compile(r"\w[.!?:,]?\Z")
_DEEPEST = 5


def as_markup(pieces: Iterable[Piece]) -> Iterator[Piece]:
    """The pieces with such stand-ins as well-nested markup. The others stay text, and become tokens."""
    for piece in pieces:
        yield from _split(piece) if isinstance(piece, str) and "[X" in piece else [piece]


def as_text(pieces: Iterable[Piece]) -> Iterator[Piece]:
    """Undoes `as_markup`."""
    for piece in pieces:
        yield piece.raw if not isinstance(piece, str) and _STAND_INS.fullmatch(piece.raw) else piece


def _split(text: str) -> list[Piece]:
    pieces: list[Piece] = []
    opened: list[tuple[int, str]] = []
    done = 0
    for found in _STAND_INS.finditer(text):
        start, end = found.span()
        closes, opens = (
            bool(_ENDS_WORD.search(text[max(start - 2, 0) : start])),
            text[end : end + 1].isalnum(),
        )
        if not closes and not opens:
            continue
        pieces += [text[done:start], Opaque(found[0], role="break" if opens and closes else "silent")]
        done = end
        if opens and not closes:
            opened.append((len(pieces) - 1, found[0]))
        elif opened and not opens:
            at, raw = opened.pop()
            pieces[at], pieces[-1] = Open(raw), Close(found[0])
        del opened[:-_DEEPEST]
    return [*pieces, text[done:]]

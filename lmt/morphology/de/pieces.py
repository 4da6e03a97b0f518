"""The inflected words on their way to the finished sentence."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

OPENERS = ("(", "[", "“")
CLOSERS = (")", "]", "”")


@dataclass(slots=True)
class Piece:
    """An inflected word or a mark, with the `kind` and `lemma` of the surface word that gave it."""

    text: str
    kind: str
    lemma: str = ""
    sources: tuple[int, ...] = ()
    joins: str = ""  # "comb" or "susp"
    combining: str = ""  # replaces the text once there is something to join
    is_name: bool = False  # takes hyphens in a compound and keeps its capitals
    added: bool = False  # a mark that the source does not have
    space_before: bool | None = None  # None until something decides

    @property
    def mark(self) -> str:
        return self.lemma if self.kind == "punct" else ""


def merged_sources(pieces: Iterable[Piece]) -> tuple[int, ...]:
    return tuple(sorted({source for piece in pieces for source in piece.sources}))

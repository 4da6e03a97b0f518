"""What the formats share for reading inline markup and for writing wrapped lines."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable
from typing import NamedTuple

from lmt.text.markup import merge_text
from lmt.text.model import Close, Opaque, Open, Piece, Segment

_NARROWEST_PAGE = 72
_LINE_END = re.compile(r"(?<![ \t])[ \t]*+\n[ \t\n]*+")


class Tag(NamedTuple):
    """A start or end tag that may have no partner."""

    name: str
    raw: str
    closes: bool = False
    label: bool = False


def pair_tags(items: Iterable[Piece | Tag]) -> Segment:
    """Makes well-nested pairs of tags `Open` and `Close`. Any other tag rides on its neighbour."""
    pieces: list[Piece] = []
    opened: list[tuple[int, Tag | None]] = []
    for item in items:
        if isinstance(item, Open):
            opened.append((len(pieces), None))
        elif isinstance(item, Close):
            while opened.pop()[1]:
                pass
        if not isinstance(item, Tag):
            pieces.append(item)
            continue
        if not item.closes:
            opened.append((len(pieces), item))
        elif (depth := _partner(opened, item)) is not None:
            at, partner = opened[depth]
            del opened[depth:]
            pieces[at] = Open(partner.raw, label=partner.label) if partner else pieces[at]
            pieces.append(Close(item.raw))
            continue
        pieces.append(Opaque(item.raw, role="silent"))
    return merge_text(pieces)


def _partner(opened: list[tuple[int, Tag | None]], end: Tag) -> int | None:
    for depth in reversed(range(max(0, len(opened) - 20), len(opened))):
        tag = opened[depth][1]
        if tag is None or tag.name == end.name:
            return depth if tag else None
    return None


def unwrap(text: str) -> str:
    """The text on one line."""
    return _LINE_END.sub(" ", text)


def page_width(lines: str, column: int = 0) -> int | None:
    """The width to which `lines`, starting at `column`, were wrapped; None for a single line."""
    if "\n" not in lines:
        return None
    return max(_NARROWEST_PAGE, *map(printed_width, (" " * column + lines).split("\n")))


def printed_width(line: str) -> int:
    """The columns that a line takes, however its accents and its end were saved."""
    return len(unicodedata.normalize("NFC", line).rstrip().expandtabs())


def written_words(segment: Segment, escape: Callable[[str], str]) -> list[str]:
    """The segment in its format, cut at each space where a line may end."""
    words: list[list[str]] = [[]]
    for piece in segment:
        first, *others = escape(piece).split(" ") if isinstance(piece, str) else [piece.raw]
        words[-1].append(first)
        words += [[word] for word in others]
    return ["".join(parts) for parts in words]


def fill(
    words: Iterable[str],
    width: int | None,
    column: int = 0,
    prefix: str = "",
    may_start_line: Callable[[str], object] = bool,
) -> str:
    """Joins words into lines of `width`. The first starts at `column`, and the others with `prefix`."""
    parts: list[str] = []
    indent = len(prefix.expandtabs())
    spaces = ""
    for word in words:
        if not word:
            spaces += " "
            continue
        head, newline, _ = word.partition("\n")
        if parts and width and head and column + len(spaces + head) > width and may_start_line(word):
            spaces, column = "\n" + prefix, -1 - len(prefix) + indent
        parts += [spaces, word]
        column = len(word.rpartition("\n")[2]) if newline else column + len(spaces + word)
        spaces = " "
    return "".join(parts) + spaces[1:]

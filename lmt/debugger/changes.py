"""What changed: among the daughters of a transformed phrase, and between two translations."""

from __future__ import annotations

import re
from difflib import SequenceMatcher

from rich.text import Text

from lmt.debugger.nodes import Data, leaves, words_of
from lmt.debugger.screen import text

Key = tuple[int, ...]
_PIECE = re.compile(r"\s*(?:\(\w+\)|\w+|\S)")


def key_of(node: Data) -> Key:
    return tuple(leaf["id"] for leaf in leaves(node) if leaf["word"])


def _daughters(phrase: Data) -> dict[Key, Data]:
    return {key: child for child in phrase.get("children", ()) if (key := key_of(child))}


def moved_daughters(rule: Data) -> set[Key]:
    """Of two daughters that crossed, the one that crossed more has moved. In a swap both have."""
    before, after = list(_daughters(rule["before"])), list(_daughters(rule["after"]))
    places = {key: (at, after.index(key)) for at, key in enumerate(before) if key in after}
    crossed = {
        key: [other for other, there in places.items() if (there[0] < here[0]) != (there[1] < here[1])]
        for key, here in places.items()
    }
    return {key for key, own in crossed.items() if any(len(own) >= len(crossed[other]) for other in own)}


def marked_side(rule: Data, side: str) -> Text:
    """Return the words "before" or "after" a rule. A changed daughter stands in brackets, with its role."""
    others = _daughters(rule["after" if side == "before" else "before"])
    moved = moved_daughters(rule)
    parts = []
    for key, daughter in _daughters(rule[side]).items():
        words = words_of(daughter)
        if key in others and key not in moved and others[key]["role"] == daughter["role"]:
            parts.append(text(words))
        else:
            parts.append(text("[", (daughter["role"], "role"), " ", (words, "changed"), "]"))
    return text(" ").join(parts)


def marked_words(own: str, other: str) -> Text:
    """Return `own`, with the words that `other` lacks in brackets."""
    pieces = _PIECE.findall(own)
    matcher = SequenceMatcher(
        None, [each.strip() for each in pieces], [each.strip() for each in _PIECE.findall(other)], False
    )
    line = text()
    for tag, start, end, _, _ in matcher.get_opcodes():
        run = "".join(pieces[start:end])
        if tag == "equal" or not run:
            line += text(run)
        else:
            line += text(" " * run[0].isspace(), "[", (run.strip(), "changed"), "]")
    return line

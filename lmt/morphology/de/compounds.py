"""Joining the parts of compounds, solid or with hyphens."""

from __future__ import annotations

from itertools import pairwise

from lmt.morphology.de.pieces import CLOSERS, OPENERS, Piece
from lmt.morphology.de.spelling import lower_first, upper_first

MAX_SOLID_NOUNS = 3
MAX_SOLID_LETTERS = 32
MAX_LETTERS_OF_THREE = 23

_NOUNS = ("noun", "gerund")
_ADJECTIVES = ("adj", "participle")
_JOINABLE = (*_NOUNS, *_ADJECTIVES, "stem", "token", "number")


def join_compounds(pieces: list[Piece]) -> list[Piece]:
    """A hyphen is a piece of its own with no sources, so that it stays outside the tags of both parts."""
    if not any(piece.joins for piece in pieces):
        return pieces
    hyphen_after: set[int] = set()
    runs: list[list[int]] = []
    for index, piece in enumerate(pieces):
        if not piece.joins:
            continue
        end = _skip(pieces, index + 1, CLOSERS) - 1
        target = _skip(pieces, end + 1, OPENERS)
        if target == len(pieces):
            continue
        suspended = piece.joins == "susp" or _shares_head(pieces, target)
        if not suspended and not _can_join(piece, pieces[target]):
            continue
        piece.text = piece.combining or piece.text
        if not runs or runs[-1][-1] != index:
            runs.append([index])
        if not suspended:
            pieces[end + 1].space_before = False
        if suspended or target > index + 1 or _needs_hyphen(pieces, index):
            hyphen_after.add(end)
        else:
            runs[-1].append(target)
    for run in runs:
        cut = _readable_cut([pieces[index] for index in run])
        if cut:
            hyphen_after.add(run[cut - 1])
            _set_capitals([pieces[index] for index in run[:cut]])
        _set_capitals([pieces[index] for index in run[cut:]])
    result: list[Piece] = []
    for index, piece in enumerate(pieces):
        result.append(piece)
        if index in hyphen_after:
            result.append(Piece("-", "hyphen", space_before=False))
    return result


def _skip(pieces: list[Piece], index: int, marks: tuple[str, ...]) -> int:
    while index < len(pieces) and pieces[index].mark in marks:
        index += 1
    return index


def _shares_head(pieces: list[Piece], index: int) -> bool:
    """Eingabe-/Ausgabedatei"""
    return pieces[index].mark == "/" and index + 1 < len(pieces) and bool(pieces[index + 1].joins)


def _can_join(left: Piece, right: Piece) -> bool:
    if right.kind in _ADJECTIVES:
        return " " not in right.text
    if right.kind in ("word", "verb"):
        return left.kind == "stem" or right.text[0].isupper()
    return right.kind in _JOINABLE


def _needs_hyphen(pieces: list[Piece], index: int) -> bool:
    left, right = pieces[index], pieces[index + 1]
    if left.is_name or right.is_name or "-" in left.text + right.text:
        return True
    if right.kind not in _NOUNS and not right.text[0].islower():
        return True
    # A number and its unit qualify the rest together: 64-Bit-Version.
    if index > 0 and pieces[index - 1].text.isdigit() and pieces[index - 1].joins == "comb":
        return True
    return left.text[-2:] + right.text[0].lower() in ("aaa", "eee", "ooo")


def _readable_cut(parts: list[Piece]) -> int:
    """Where a long solid run gets its hyphen, or 0: near the middle, and rather not after a linking s."""
    letters = sum(len(part.text) for part in parts)
    nouns = sum(part.kind in _NOUNS for part in parts)
    if nouns <= MAX_SOLID_NOUNS and letters <= (MAX_LETTERS_OF_THREE if nouns == 3 else MAX_SOLID_LETTERS):
        return 0
    costs: dict[int, int] = {}
    before = 0
    for cut, (left, _) in enumerate(pairwise(parts), 1):
        before += len(left.text)
        if left.kind != "stem":
            linked = left.text.lower() == left.lemma.lower() + "s"
            costs[cut] = abs(letters - 2 * before) + (8 if linked else 0)
    return min(costs, key=costs.__getitem__, default=0)


def _set_capitals(parts: list[Piece]) -> None:
    """A solid run is written like its last part: Hauptmenü, dateibasiert."""
    first = parts[0]
    if not first.is_name:
        is_noun = parts[-1].kind in (*_NOUNS, "stem")
        first.text = upper_first(first.text) if is_noun else lower_first(first.text)
    for part in parts[1:]:
        part.text = lower_first(part.text)

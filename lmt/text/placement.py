"""Decides which translated words each inline tag encloses."""

from __future__ import annotations

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from lmt.text.model import Close, Opaque, Open, Piece, Segment
from lmt.text.tokens import Span

# A tag reaches over strangers to a stray word of its own while the gain outweighs the cost.
_OWN_WORD = 2
_STRANGER = -1
_WORD_OF_INNER_TAG = 1000


@dataclass(slots=True)
class Node:
    """A tag, or a piece without width. It holds characters `start:end` and tokens `first:last`."""

    piece: Open | Close | Opaque | None
    start: int
    end: int = 0
    close: Close | None = None
    first: int = 0
    last: int = 0
    children: list[Node] = field(default_factory=list)

    @property
    def is_space(self) -> bool:
        return isinstance(self.piece, Opaque) and self.piece.role in ("space", "break")


@dataclass(slots=True)
class Word:
    """A target word with the white space before it. `sources` count from the segment's first token.

    `markup`, if there is any, is written in place of `text`.
    """

    gap: str
    text: str
    sources: tuple[int, ...]
    markup: Segment = ()
    opens_sentence_at: int | None = None


def place(root: Node, words: Sequence[Word], spans: Sequence[Span], tail: str) -> list[Piece]:
    """The words with the tags under `root` around them, followed by the white space `tail`."""
    writer = _Writer(words, spans)
    writer.write_children(root, 0, len(words))
    writer.write_space(tail)
    return writer.pieces


class _Writer:
    def __init__(self, words: Sequence[Word], spans: Sequence[Span]) -> None:
        self.words = words
        self.spans = spans
        self.pieces: list[Piece] = []
        self.spaced = -1
        self.after_space = False
        self.words_of: dict[int, list[int]] = defaultdict(list)
        self.sentence_starts: dict[int, int] = {}
        for at, word in enumerate(words):
            if word.opens_sentence_at is not None:
                self.sentence_starts[word.opens_sentence_at] = at
            for source in word.sources:
                self.words_of[source].append(at)

    def write_children(self, parent: Node, low: int, high: int) -> None:
        """Writes words `low:high` with the tags inside `parent`."""
        runs = self._best_runs(parent, low, high)
        boundary = {at: end for start, end in runs.values() for at in range(start + 1, end)}
        places = []
        for number, child in enumerate(parent.children):
            if number in runs:
                places.append((*runs[number], number))
            else:
                at = self._anchor(parent, child, low, high)
                at = boundary.get(at, at)
                places.append((at, at, number))
        for start, end, number in sorted(places):
            self._write_words(low, start)
            self._write_node(parent.children[number], start, end, high)
            low = end
        self._write_words(low, high)

    def write_space(self, space: str) -> None:
        # A line break or other spacing markup stands in the bare text as one space.
        self.pieces.append(space.removeprefix(" ") if self.after_space else space)
        self.after_space = False

    def _write_node(self, node: Node, start: int, end: int, high: int) -> None:
        if start < end or (start < high and not node.is_space and not self._leans_left(node)):
            self._write_gap(start)
        self.pieces += [node.piece] if node.piece else []
        self.after_space = self.after_space or node.is_space
        if isinstance(node.piece, Open):
            self.write_children(node, start, end)
            self.pieces += [node.close] if node.close else []

    def _write_gap(self, at: int) -> None:
        if self.spaced < at:
            self.write_space(self.words[at].gap)
            self.spaced = at

    def _write_words(self, low: int, high: int) -> None:
        for at in range(low, high):
            self._write_gap(at)
            self.pieces += self.words[at].markup or [self.words[at].text]

    def _best_runs(self, parent: Node, low: int, high: int) -> dict[int, tuple[int, int]]:
        """For each child that still has words, its best run of them. Runs never overlap."""
        holders = [
            (number, child) for number, child in enumerate(parent.children) if child.first < child.last
        ]
        if not holders:
            return {}
        firsts = [child.first for _, child in holders]
        nested = {at for _, child in holders for tag in child.children for at in range(tag.first, tag.last)}
        best: dict[int, tuple[tuple[int, int], int, int]] = {}
        owner, start, score = -1, low, 0
        for at in range(low, high):
            word = self.words[at]
            found = [(holders[bisect_right(firsts, source) - 1], source) for source in word.sources]
            owners = [number for (number, child), source in found if child.first <= source < child.last]
            if not owners:
                score += _STRANGER if word.sources else 0
                continue
            number = next((number for number in owners if number not in best), owners[0])
            if number != owner or score <= 0:
                owner, start, score = number, at, 0
            score += _OWN_WORD if nested.isdisjoint(word.sources) else _WORD_OF_INNER_TAG
            merit = (score, len(word.text))
            if number not in best or merit > best[number][0]:
                best[number] = (merit, start, at + 1)
        runs = {
            number: (self._widened(parent.children[number], start, low), end)
            for number, (_, start, end) in best.items()
        }
        if len(runs) < len(holders):
            free = set(range(low, high)).difference(*(range(*run) for run in runs.values()))
            for number, child in holders:
                # The emphasis of "it *does* work" goes to the verb.
                heirs = [at for at in self.words_of.get(child.last, ()) if at in free]
                if number not in runs and heirs and self.words[heirs[0]].text.isalpha():
                    runs[number] = heirs[0], heirs[0] + 1
                    free.remove(heirs[0])
        return runs

    def _widened(self, node: Node, start: int, low: int) -> int:
        """A tag around whole sentences also takes the words that German adds at their start."""
        first = max(self.sentence_starts.get(node.first, start), low)
        is_whole = node.last in self.sentence_starts or node.last == len(self.spans)
        added = self.words[first:start]
        return first if is_whole and added and not any(word.sources for word in added) else start

    def _leans_left(self, node: Node) -> bool:
        """True for a piece that touches the token before it, as a footnote's anchor does."""
        return node.first > 0 and self.spans[node.first - 1].end == node.start

    def _anchor(self, parent: Node, node: Node, low: int, high: int) -> int:
        """The word before which a node without words of its own stands."""
        if node.first == node.last and node.first <= parent.first:
            return low
        if node.first >= len(self.spans) or (parent.piece and node.first >= parent.last):
            return high
        if node.first in self.sentence_starts:
            return min(max(self.sentence_starts[node.first], low), high)
        if not self._leans_left(node) or node.is_space:
            for at in self.words_of.get(node.first, ()):
                # A line break inside a sentence stays inside, even if the word after it now comes first.
                at += node.is_space and self.words[at].opens_sentence_at is not None
                return min(max(at, low), high)
        for source in range(node.first - 1, max(node.first - 20, 0) - 1, -1):
            if source in self.words_of:
                return min(max(self.words_of[source][-1] + 1, low), high)
        return low

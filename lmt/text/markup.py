"""Takes inline markup off a segment before translation, and puts it back afterwards."""

from __future__ import annotations

import unicodedata
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from lmt.text.model import Close, Opaque, Open, Piece, Segment, Sentence, TargetWord
from lmt.text.placement import Node, Word, place
from lmt.text.sentences import sentence_ranges
from lmt.text.stand_ins import as_markup, as_text
from lmt.text.tokens import OBJECT, Span, scan

__all__ = ["Layout", "Segment", "assemble", "join_words", "lay_out", "plain_segment", "segment_text"]


@dataclass(frozen=True)
class Layout:
    """A segment's sentences, and what `assemble` needs to rebuild it around their translations."""

    sentences: Sequence[Sentence]
    segment: Segment
    text: str
    spans: Sequence[Span]
    ranges: Sequence[tuple[int, int]]
    root: Node
    opaque: dict[int, Segment]


def plain_segment(text: str) -> Segment:
    """A segment without markup."""
    return (text,) if text else ()


def segment_text(segment: Segment) -> str:
    """The segment as a reader sees it, without markup."""
    return "".join(
        piece if isinstance(piece, str) else _stand_in(piece)
        for piece in segment
        if isinstance(piece, str | Opaque)
    )


def join_words(words: Iterable[TargetWord]) -> str:
    """The words as plain text."""
    written = [word for word in words if word.text]
    return "".join(" " * (word.space_before and at > 0) + word.text for at, word in enumerate(written))


def merge_text(pieces: Iterable[Piece]) -> Segment:
    """The pieces as a segment, with neighbouring strings joined and empty ones left out."""
    merged: list[Piece] = []
    texts: list[str] = []
    for piece in pieces:
        if not isinstance(piece, str):
            merged += ["".join(texts), piece] if texts else [piece]
            texts = []
        elif piece:
            texts.append(piece)
    return (*merged, "".join(texts)) if texts else tuple(merged)


def lay_out(segment: Segment) -> Layout:
    """Splits a segment into sentences of tokens."""
    text, root, objects, cuts = _flatten(as_markup(segment))
    spans = scan(text, cuts)
    breaks = _attach(root, spans) if root.children else set()
    opaque = _take_markup_inside_code(root, text, spans)
    for index, (start, end, token) in enumerate(spans if objects else ()):
        if start in objects:
            name = _stand_in(objects[start])
            opaque[index] = (objects[start],)
            spans[index] = Span(start, end, token._replace(text=name, norm=name.lower()))
    ranges = sentence_ranges(text, spans, breaks)
    sentences = []
    for first, last in ranges:
        words = _source_words(text, spans, opaque, first, last)
        tokens = tuple(span.token for span in spans[first:last])
        sentences.append(Sentence("".join(word.gap + word.text for word in words), tokens))
    return Layout(sentences, segment, text, spans, ranges, root, opaque)


def assemble(layout: Layout, translations: Sequence[Sequence[TargetWord]], blanks: bool = True) -> Segment:
    """The translated segment, with each tag and opaque piece exactly once and well nested.

    A sentence whose words spell its source keeps its spacing. Without `blanks`, none parts two sentences.
    """
    words: list[Word] = []
    end, changed = 0, False
    for sentence, (first, last), targets in zip(layout.sentences, layout.ranges, translations, strict=True):
        if _is_copy(sentence, targets):
            new = _source_words(layout.text, layout.spans, layout.opaque, first, last)
        else:
            new, changed = _target_words(layout, first, last, targets), True
        if new:
            new[0].gap = layout.text[end : layout.spans[first].start]
            if end and not blanks and words and not words[-1].text.isascii():
                new[0].gap = new[0].gap.strip(" ")
            new[0].opens_sentence_at = first
        words += new
        end = layout.spans[last - 1].end
    if not changed:
        return layout.segment
    return merge_text(as_text(place(layout.root, words, layout.spans, layout.text[end:])))


def _stand_in(piece: Opaque) -> str:
    if piece.role == "word":
        return " ".join(piece.text.split()) or OBJECT
    return "" if piece.role == "silent" else " "


def _flatten(segment: Iterable[Piece]) -> tuple[str, Node, dict[int, Opaque], list[int]]:
    """The bare text, the tree of tags, the opaque words by offset, and the offsets where tags touch."""
    texts: list[str] = []
    last_char = ""
    objects: dict[int, Opaque] = {}
    cuts: list[int] = []
    path = [Node(None, 0)]
    offset, closed_at = 0, -1
    for piece in segment:
        text = ""
        if isinstance(piece, str):
            text = unicodedata.normalize("NFC", piece)
            if closed_at == offset and last_char.islower() and (text[:1].isupper() or text[:1].isdigit()):
                cuts.append(offset)  # <b>Next</b>9.1, but not <b>F</b>ile
        elif isinstance(piece, Open):
            if closed_at == offset:
                cuts.append(offset)
            path[-1].children.append(Node(piece, offset))
            path.append(path[-1].children[-1])
        elif isinstance(piece, Close) and len(path) > 1:
            node = path.pop()
            node.close, node.end, closed_at = piece, offset, offset
        elif isinstance(piece, Opaque) and piece.role == "word":
            objects[offset], text = piece, OBJECT
        else:
            path[-1].children.append(Node(piece, offset, offset))
            text = " " if path[-1].children[-1].is_space else ""
        texts.append(text)
        offset += len(text)
        last_char = text[-1:] or last_char
    for node in path:
        node.end = offset
    return "".join(texts), path[0], objects, cuts


def _attach(root: Node, spans: list[Span]) -> set[int]:
    """Tells tags their tokens and tokens their tags. Returns the tokens that follow a line break."""
    starts, ends = [span.start for span in spans], [span.end for span in spans]
    breaks = set()
    waiting = root.children[::-1]
    group = 0
    while waiting:
        node = waiting.pop()
        waiting += node.children[::-1]
        node.first = bisect_right(ends, node.start)
        node.last = max(node.first, bisect_left(starts, node.end)) if node.start < node.end else node.first
        if isinstance(node.piece, Opaque) and node.piece.role == "break":
            breaks.add(node.first)
        if isinstance(node.piece, Open):
            group += 1
            for index in range(node.first, node.last):
                start, end, token = spans[index]
                if not token.label:
                    spans[index] = Span(start, end, token._replace(group=group, label=node.piece.label))
    return breaks


def _take_markup_inside_code(parent: Node, text: str, spans: Sequence[Span]) -> dict[int, Segment]:
    """Takes tags such as that in /home/<i>user</i>/bin out of the tree: they are copied with their token."""
    taken: dict[int, Segment] = {}
    inside: dict[int, list[Node]] = {}
    outside = []
    for node in parent.children:
        span = spans[node.first] if node.first < len(spans) else None
        if span and span.token.kind == "code" and _is_part_of(node, span):
            inside.setdefault(node.first, []).append(node)
        else:
            outside.append(node)
            taken |= _take_markup_inside_code(node, text, spans)
    for index, nodes in inside.items():
        if index in taken:
            outside += nodes
        else:
            taken[index] = merge_text(_pieces_between(nodes, text, spans[index].start, spans[index].end))
    parent.children = sorted(outside, key=lambda node: node.start)
    return taken


def _is_part_of(node: Node, span: Span) -> bool:
    if node.start == node.end:
        return span.start < node.start < span.end
    return span.start <= node.start and node.end <= span.end and node.end - node.start < span.end - span.start


def _pieces_between(nodes: Sequence[Node], text: str, start: int, end: int) -> Iterator[Piece]:
    for node in nodes:
        yield text[start : node.start]
        yield node.piece or ""
        yield from _pieces_between(node.children, text, node.start, node.end)
        yield node.close or ""
        start = node.end
    yield text[start:end]


def _is_copy(sentence: Sentence, targets: Sequence[TargetWord]) -> bool:
    return join_words(targets) == sentence.text or (
        len(targets) == len(sentence.tokens)
        and all(word.text == token.text for word, token in zip(targets, sentence.tokens, strict=True))
    )


def _source_words(
    text: str, spans: Sequence[Span], opaque: dict[int, Segment], first: int, last: int
) -> list[Word]:
    words = []
    for index in range(first, last):
        start, end, token = spans[index]
        gap = text[spans[index - 1].end : start] if index > first else ""
        spelling = token.text if index in opaque else text[start:end]
        words.append(Word(gap, spelling, (index,), opaque.get(index, ())))
    return words


def _target_words(layout: Layout, first: int, last: int, targets: Sequence[TargetWord]) -> list[Word]:
    words = [
        Word(
            " " * word.space_before, word.text, tuple(first + at for at in word.sources if at < last - first)
        )
        for word in targets
        if word.text
    ]
    for index in range(first, last):
        if index in layout.opaque:
            _restore_opaque(words, index, layout.spans[index].token.text, layout.opaque[index])
    return words


def _restore_opaque(words: list[Word], index: int, name: str, markup: Segment) -> None:
    """Puts the markup where its copy stands: alone, in a compound, or failing that near its neighbour."""
    holders = [
        at for at, word in enumerate(words) if index in word.sources and name in word.text and not word.markup
    ]
    if not holders:
        earlier = [(max(word.sources), at + 1) for at, word in enumerate(words) if word.sources]
        _, at = max((pair for pair in earlier if pair[0] < index), default=(0, 0))
        if at == 0 and words:
            words[0].gap = " "
        words.insert(at, Word(" ", name, (index,), markup))
        return
    at = min(holders, key=lambda at: len(words[at].text))
    word = words[at]
    before, _, after = word.text.partition(name)
    others = tuple(source for source in word.sources if source != index)
    parts = [Word("", before, others), Word("", name, (index,), markup), Word("", after, others)]
    parts = [part for part in parts if part.text]
    parts[0].gap = word.gap
    words[at : at + 1] = parts

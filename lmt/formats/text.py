"""Plain text: wrapped paragraphs, lists, option help in columns, and indented examples."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from itertools import accumulate

from lmt.formats.document import Document, Kind
from lmt.formats.inline import fill, page_width, printed_width, written_words
from lmt.text.markup import plain_segment
from lmt.text.model import Segment
from lmt.text.tokens import FUNCTION_WORDS

_MARGIN = re.compile(r"(?:\s*+>(?=[\s>]|$))*+\s*+")
_BULLET = re.compile(
    r"(?:[-*+•·◦–]|o(?= [A-Z])|\(?(?:\d{1,3}|[a-z])\)|(?:\d{1,3}\.)+|[a-z]\.)\s++(?:\[[ xX]\] )?"
)
_OPTIONS = re.compile(r"--?[^\s-]\S*+(?:(?<=,) -\S++| [A-Z<\[][^\sa-z]++(?!\S)| <\S+)*+")
_COLUMN_GAP = re.compile(r"(?<=[^\s.!?:])(?: {2,}+|\t)\s*+|(?<=\S)(?: {3,}+|\t)\s*+")
_CELL_GAP = re.compile(r"( {3,}+|\t\s*+)")
_SYNOPSIS = re.compile(r"(\w+:)\s++[%a-z]\S*+(?: (?:\[[^\]]*+\]\S*|<[^>]*+>\S*|-\S++|[^\sa-z]++(?!\S)))++")
_PROMPT = re.compile(r"(?:\$|>>>|[A-Z]:\\\S*>) ")
_RULE = re.compile(r"\s*([-=~^*#])\1{2,}\s*")
_ENDS_PARAGRAPH = re.compile(rf"{_RULE.pattern}$|{_PROMPT.pattern}|```")
_PLAIN_WORD = re.compile(r"[(\"“'‘]?[^\W\d_]+(?:[-'’][^\W\d_]+)*[)\"”'’.,;:!?]*")
_LETTER = re.compile(r"[^\W\d_]")
_FENCE = re.compile(r"(`{3,}) ?\w*")
_FRONT_MATTER = re.compile(r"---[ \t]*\n[\w-]+:.*\n(?:.+\n)*?(?:---|\.\.\.)[ \t]*\n")
_LONGEST_FENCED = 1000
_HELP_WIDTH = 80


def read(document: Document) -> str:
    """The template of a text file."""
    return read_lines(document, document.source)


def read_lines(
    document: Document,
    text: str,
    offset: int | None = None,
    kind: Kind = "text",
    to_segment: Callable[[str], Segment] = plain_segment,
) -> str:
    """The template of `text`: the whole document, or a message that it holds at `offset`."""
    return _Reader(document, text, offset, kind, to_segment).read()


@dataclass(frozen=True, slots=True)
class _Line:
    """A line cut into margin, head (a bullet or an option, which stays), body and trailing space."""

    margin: str
    head: str
    body: str
    tail: str
    is_row: bool = False

    @property
    def text(self) -> str:
        return self.margin + self.head + self.body + self.tail

    @property
    def indent(self) -> int:
        return len(self.margin.expandtabs())

    @property
    def column(self) -> int:
        return len((self.margin + self.head).expandtabs())


def _cut(line: str) -> _Line:
    margin = found[0] if (found := _MARGIN.match(line)) else ""
    rest = line[len(margin) :].rstrip()
    tail = line[len(margin) + len(rest) :]
    start, is_row = _body_start(rest, bool(margin))
    return _Line(margin, rest[:start], rest[start:], tail, is_row)


def _body_start(rest: str, is_indented: bool) -> tuple[int, bool]:
    bullet = found.end() if (found := _BULLET.match(rest)) else 0
    gap = _COLUMN_GAP.search(rest, bullet + 1)
    options = _OPTIONS.match(rest)
    if gap and (options or is_indented or len(gap[0]) > 2 or "\t" in gap[0]):
        term = rest[bullet : gap.start()]
        if options or (term.count(" ") < 4 and not term.endswith((".", ",", ":"))):
            return gap.end(), True
    if options and is_indented and (options.end() == len(rest) or re.search("=|, -", options[0])):
        return min(options.end() + 1, len(rest)), True
    return bullet, False


def _is_prose(lines: list[_Line], fewest_words: int) -> bool:
    words = " ".join(line.body for line in lines).split()
    plain = sum(bool(_PLAIN_WORD.fullmatch(word)) for word in words)
    is_sentence = lines[-1].body.endswith((".", ":", "!", "?", ".)", '."')) and not words[0][0].islower()
    return plain >= 0.7 * len(words) and len(words) >= (fewest_words if is_sentence else 10 * len(lines))


def _runs_on(line: _Line, following: _Line) -> bool:
    """True if the line ends only because the page does."""
    length = line.column + printed_width(line.body)
    if length + len(following.body.split()[0]) > 62 and length <= 132:
        return True
    if line.body.endswith((".", ":", "!", "?")):
        return False
    starts_small = following.body[0].islower() or following.body[0] in "(%"
    words = line.body.split()
    is_unfinished = len(words) > 2 or (len(words) == 2 and words[-1] in FUNCTION_WORDS)
    return line.body.endswith(",") or length > 55 or (starts_small and is_unfinished)


class _Reader:
    def __init__(
        self,
        document: Document,
        text: str,
        offset: int | None,
        kind: Kind,
        to_segment: Callable[[str], Segment],
    ) -> None:
        self.document = document
        self.kind = kind
        self.to_segment = to_segment
        self.lines = [_cut(line) for line in text.split("\n")]
        starts = accumulate((len(line.text) + 1 for line in self.lines), initial=0)
        self.offsets = [start if offset is None else offset for start in starts]
        front_matter = _FRONT_MATTER.match(text) if offset is None else None
        self.front_matter_lines = front_matter[0].count("\n") if front_matter else 0
        self.previous: _Line | None = None
        self.first_unit = len(document.units)

    def read(self) -> str:
        at = self.front_matter_lines
        parts = [line.text for line in self.lines[:at]]
        while at < len(self.lines):
            end = self._example_end(at)
            if end > at:
                parts += [line.text for line in self.lines[at:end]]
            else:
                end = self._paragraph_end(at)
                parts.append(self._paragraph(at, end))
            at = end
        return "\n".join(parts)

    def _example_end(self, at: int) -> int:
        """The end of the lines from `at` that stay as they are."""
        line, previous = self.lines[at], self.previous
        if line.is_row and not line.body:
            self.previous = line
        if fence := _FENCE.fullmatch(line.body):
            following = range(at + 1, min(at + _LONGEST_FENCED, len(self.lines)))
            return next((end for end in following if self.lines[end].body == fence[1]), at) + 1
        if not _LETTER.search(line.body) or _PROMPT.match(line.body):
            return at + 1
        if line.head or not previous or previous.is_row or _SYNOPSIS.fullmatch(line.body):
            return at
        if line.indent < previous.column + 2 or line.margin.strip():
            return at
        end = at + 1
        while end < len(self.lines) and self.lines[end].body and self.lines[end].indent >= line.indent:
            end += 1
        if _is_prose(self.lines[at:end], 7 if previous.body.endswith(":") else 3):
            return at
        # A paragraph whose first line alone is indented.
        return at if self._paragraph_end(at) > end else end

    def _paragraph_end(self, at: int) -> int:
        first = self.lines[at]
        end = at + 1
        while end < len(self.lines) and not _SYNOPSIS.fullmatch(first.body):
            last, line = self.lines[end - 1], self.lines[end]
            if line.head or not line.body or _ENDS_PARAGRAPH.match(line.body):
                break
            if first.is_row:
                joins = line.indent > first.indent + 1 and not last.body.endswith((":", ";"))
            elif end == at + 1:
                hangs = line.indent > first.column and first.body.endswith(":")
                joins = not hangs and line.margin.strip() == first.margin.strip() and _runs_on(last, line)
            else:
                joins = line.margin == last.margin and _runs_on(last, line)
            if not joins:
                break
            end += 1
        return end

    def _paragraph(self, at: int, end: int) -> str:
        first, last = self.lines[at], self.lines[end - 1]
        lead = first.margin + first.head
        self.previous = _Line(last.margin, last.head, last.body, "", first.is_row)
        if end == at + 1:
            return lead + self._single_line(at) + last.tail
        whole = "\n".join(line.text for line in self.lines[at:end])
        original = whole[len(lead) : len(whole) - len(last.tail)]
        width = page_width(whole)
        write = partial(
            _write, _HELP_WIDTH if first.is_row else width, first.column, self.lines[at + 1].margin
        )
        body = " ".join(line.body for line in self.lines[at:end])
        return lead + self._add(body, original, at, write, self.kind) + last.tail

    def _single_line(self, at: int) -> str:
        line = self.lines[at]
        kept = ""
        cells = _CELL_GAP.split(line.body)
        if found := _SYNOPSIS.fullmatch(line.body):
            cells, kept = [found[1]], line.body[found.end(1) :]
        kind = "heading" if self._is_heading(at) else self.kind
        wraps = line.is_row and len(cells) == 1 and len(self.lines) > 1 and line.column < _HELP_WIDTH // 2
        write = partial(_write, _HELP_WIDTH if wraps else None, line.column, " " * line.column)
        return "".join(self._add(cell, cell, at, write, kind) for cell in cells) + kept

    def _is_heading(self, at: int) -> bool:
        line = self.lines[at]
        if self.kind != "text" or line.is_row or at + 2 > len(self.lines):
            return False
        if _RULE.fullmatch(self.lines[at + 1].text):
            return True
        stands_alone = not self.lines[at + 1].body and not (at and self.lines[at - 1].body)
        is_followed = at + 2 < len(self.lines) and bool(self.lines[at + 2].body)
        is_title = line.body[-1].isalnum() and line.body.count(" ") < 8 and not line.body[0].islower()
        return stands_alone and is_followed and is_title and (not line.head or line.head[0].isdigit())

    def _add(self, body: str, original: str, at: int, write: Callable[[Segment], str], kind: Kind) -> str:
        follows_line = at > 0 and bool(self.lines[at - 1].body) and not self.lines[at].is_row
        continues = follows_line and len(self.document.units) > self.first_unit
        return self.document.add(self.to_segment(body), original, self.offsets[at], write, kind, continues)


def _write(width: int | None, column: int, prefix: str, segment: Segment) -> str:
    return fill(written_words(segment, str), width, column, prefix, _may_start_line)


def _may_start_line(word: str) -> bool:
    return word not in (">", "$") and not word.startswith("-") and not _BULLET.match(word + " A")

"""CommonMark with tables, task lists, footnotes and front matter."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import groupby

from markdown_it.token import Token

from lmt.formats.document import Document, Kind
from lmt.formats.html import read_fragment
from lmt.formats.markdown_inline import InlineReader, Place, block_parser

_FRONT_MATTER = re.compile(
    r"---[ \t]*\n(?=[\w#\"'-].*?:|#)(?s:.*?)\n(?:---|\.\.\.)[ \t]*(?:\n|\Z)|\+\+\+\n(?s:.*?)\n\+\+\+\n"
)
_TASK = re.compile(r"\[[ xX]\][ \t]+")
# A line of its own for a site generator: an admonition, an alert or a template tag.
_DIRECTIVE = re.compile(r"(?::::|!!! |\?\?\? ).*|\[![A-Z]+\]|\[TOC\]|\{[{%].*[%}]\}")
_HEADING_ID = re.compile(r" \{[#:.][^{}]*\}$")

Edit = tuple[int, int, str]


def read(document: Document) -> str:
    """The template of a Markdown file."""
    source = document.source
    parts, done = [], 0
    for start, end, template in _Reader(document).edits():
        parts += [source[done:start], template]
        done = end
    return "".join([*parts, source[done:]])


class _Reader:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.lines = document.source.split("\n")
        self.inline = InlineReader(document)
        self.done = 0

    def edits(self) -> Iterator[Edit]:
        """Each stretch of the source that holds text, with its template."""
        source = self.document.source
        front_matter = found[0] if (found := _FRONT_MATTER.match(source)) else ""
        body = "\n" * front_matter.count("\n") + source[len(front_matter) :]
        tokens = block_parser().parse(body, self.inline.definitions)
        for at, token in enumerate(tokens):
            if token.map is None:
                continue
            self.document.check_nesting(token.level + token.nesting, self.document.line_starts[token.map[0]])
            if token.type == "html_block":
                yield from self._html(token, *token.map)
            elif token.type == "inline" and token.content and not token.content.startswith("$$"):
                is_item = at > 1 and tokens[at - 2].type == "list_item_open"
                yield from self._text(token.content, token.map[0], tokens[at - 1], is_item)

    def _html(self, token: Token, first: int, last: int) -> Iterator[Edit]:
        start = self.document.line_starts[first]
        text = "\n".join(self.lines[first:last])
        if text.rfind("<") > text.rfind(">"):
            return  # a tag that the block does not finish
        if text.split() == token.content.split():
            yield start, start + len(text), read_fragment(self.document, text, start)
            return
        # Inside a quotation or on the line of a bullet, each line is read alone.
        if not re.search(r"(?i)<(?:pre|script|style|textarea|[!?])|<[^>]*\n|translate=", token.content):
            for number, line in enumerate(token.content.split("\n")[: last - first], first):
                start = self.document.line_starts[number] + self.lines[number].rfind(line.strip())
                yield start, start + len(line.strip()), read_fragment(self.document, line.strip(), start)

    def _text(self, content: str, first: int, parent: Token, is_item: bool) -> Iterator[Edit]:
        is_cell = parent.type in ("th_open", "td_open")
        kind: Kind = "heading" if parent.type in ("heading_open", "th_open") else "text"
        if is_item and (task := _TASK.match(content)):
            content = content[task.end() :]
        if kind == "heading":
            content = _HEADING_ID.sub("", content)
        numbered = enumerate(content.split("\n"), first)
        for is_directive, group in groupby(
            numbered, lambda line: bool(_DIRECTIVE.fullmatch(line[1].strip()))
        ):
            lines = list(group)
            spans = [self._locate(number, line.strip(), parent, is_cell) for number, line in lines]
            start, end = spans[0][0], spans[-1][1]
            if is_directive or min(span[0] for span in spans) < 0:
                continue
            line_start = self.document.line_starts[lines[0][0]]
            if len(lines) > 1:
                prefix = self.document.source[self.document.line_starts[lines[1][0]] : spans[1][0]]
            else:
                prefix = re.sub(r"[^>\t]", " ", self.document.source[line_start:start])
            within = "cell" if is_cell else "heading" if parent.markup.startswith("#") else "paragraph"
            place = Place(start, self.document.source[start:end], start - line_start, prefix, within)
            yield start, end, self.inline.template("\n".join(line for _, line in lines).strip(), place, kind)

    def _locate(self, number: int, text: str, parent: Token, is_cell: bool) -> tuple[int, int]:
        """Where a line of inline content stands in the source; the parser gives only its line."""
        line, offset = self.lines[number], self.document.line_starts[number]
        if is_cell:
            text = text.replace("|", "\\|")
            column = line.find(text, max(0, self.done - offset))
        elif parent.markup.startswith("#"):
            column = line.find(text, line.index(parent.markup) + len(parent.markup))
        else:
            column = line.rfind(text)
        if column < 0:
            return -1, -1
        self.done = offset + column + len(text)
        return offset + column, self.done

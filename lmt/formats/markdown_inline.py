"""Reads Markdown's inline markup into segments, and writes them so that they read back the same."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from string import ascii_letters, digits
from typing import Any, NamedTuple

from markdown_it import MarkdownIt, rules_inline
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from mdit_py_plugins.footnote import footnote_plugin

from lmt.formats.document import MAX_NESTING, Document, Kind, UnwritableError
from lmt.formats.elements import Walker
from lmt.formats.inline import Tag, fill, page_width, pair_tags, unwrap, written_words
from lmt.formats.tree import VOID_ELEMENTS, Leaf, start_element
from lmt.formats.vocabulary import HTML
from lmt.text.markup import merge_text
from lmt.text.model import Close, Opaque, Open, Piece, Segment

Rule = Callable[[StateInline, bool], bool]

_EMPHASIS = ("em", "strong", "s")
# Footnote references, wiki links, template code and mathematics.
_EXTENSION = re.compile(
    r"\[\^[^\]\s]{1,80}\]|\[\[[^\[\]\n]{1,200}\]\](?![(\[])|\{\{[^{}]{1,200}\}\}|\{%[^{}]{1,200}%\}"
    r"|\$(?![\s\d])[^$\n`]{1,200}(?<![\s/])\$(?![\w{(])"
)
_USUAL_ESCAPES = r"[*`]|\\(?![^\W_])|<(?=\S)|&(?=#?\w+;)|(?<![^\W_])_|_(?![^\W_])|~(?=~)"
_ALL_ESCAPES = re.compile(r"[*`\\<&_~\[\]!$]")
_BLOCK_START = re.compile(r"\d{1,9}(?=[.)](?:\s|$))|(?=[-+=]+(?:\s|$)|#+(?:\s|$)|>|~~~)")
_NEVER_ESCAPED = frozenset(f"{ascii_letters}{digits}.,-+()")
_MARKER = re.compile("\0\\d+\0")


class Place(NamedTuple):
    """Where inline content stands. `prefix` starts later lines; `within` names the kind of parent."""

    offset: int
    original: str
    column: int = 0
    prefix: str = ""
    within: str = "paragraph"


@cache
def block_parser() -> MarkdownIt:
    """A parser that leaves inline content unparsed."""
    parser = MarkdownIt("commonmark", {"maxNesting": MAX_NESTING + 3}).enable("table")
    footnote_plugin(parser, inline=False, move_to_end=False)
    return parser.disable(["inline", "text_join"])


@cache
def _inline_parser() -> MarkdownIt:
    """A parser that notes where each piece of markup stands."""
    parser = MarkdownIt("commonmark").enable("strikethrough")
    for name in ("link", "image", "autolink", "html_inline"):
        parser.inline.ruler.at(name, partial(_noting_place, getattr(rules_inline, name)))
    parser.inline.ruler.at("backticks", partial(_noting_place, rules_inline.backtick))
    parser.inline.ruler.before("link", "extension", partial(_noting_place, _extension))
    return parser


def _noting_place(rule: Rule, state: StateInline, silent: bool) -> bool:
    start, count = state.pos, len(state.tokens)
    if not rule(state, silent):
        return False
    token = next((token for token in state.tokens[count:] if token.type != "text"), None)
    if token:
        token.meta = {"start": start, "end": state.pos}
        if token.type in ("link_open", "image") and token.markup != "autolink":
            bracket = start + (token.type == "image")
            token.meta["label_end"] = state.md.helpers.parseLinkLabel(state, bracket)
    return True


def _extension(state: StateInline, silent: bool) -> bool:
    found = _EXTENSION.match(state.src, state.pos, state.posMax)
    if found and not silent:
        state.push("extension", "", 0).content = found[0]
    state.pos = found.end() if found else state.pos
    return bool(found)


class InlineReader:
    """Makes templates of inline content. `definitions` takes the document's link references."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self.definitions: dict[str, Any] = {}
        self.html = Walker(document, HTML)

    def template(self, content: str, place: Place, kind: Kind) -> str:
        """The template of a paragraph, heading, cell or alternative text."""
        escaped: dict[str, str] = {}
        segment = pair_tags(self._pieces(content, place, escaped))
        write = partial(self._write, place, escaped)
        return self.document.add(segment, place.original, place.offset, write, kind)

    def _tokens(self, content: str) -> list[Token]:
        parser = _inline_parser()
        return parser.inline.parse(content, parser, self.definitions, [])

    def _pieces(self, content: str, place: Place, escaped: dict[str, str]) -> Iterator[Piece | Tag]:
        tokens = self._tokens(content)
        link_ends: list[str] = []
        at = 0
        while at < len(tokens):
            token = tokens[at]
            at += 1
            raw = unwrap(content[token.meta["start"] : token.meta["end"]]) if token.meta else ""
            if token.type == "text_special" and token.content.isspace():
                yield Opaque(token.markup, role="space")
            elif token.type in ("text", "text_special"):
                if token.type == "text_special" and token.content not in _NEVER_ESCAPED:
                    escaped[token.content] = token.markup
                yield token.content
            elif token.type == "softbreak":
                yield " "
            elif token.type == "hardbreak":
                yield Opaque("\\\n" if "\\\n" in content else "  \n", role="break")
            elif token.markup == "autolink":
                yield Opaque(raw, raw[1:-1])
                at += 2
            elif token.type == "link_open":
                link_ends.append(_link_end(content, token))
                yield Open("[", "link")
            elif token.type == "link_close":
                yield Close(link_ends.pop())
            elif token.tag in _EMPHASIS:
                yield Open(token.markup, token.tag) if token.nesting > 0 else Close(token.markup)
            elif token.type == "image":
                alt = unwrap(token.content)
                template = self.template(alt, Place(place.offset, alt, within="alt"), "text")
                yield Opaque(f"![{template}{_link_end(content, token)}", alt)
            elif token.type == "html_inline":
                piece, at = self._html(content, tokens, at, place.offset)
                yield piece
            else:
                yield Opaque(raw, token.content, "silent" if raw.startswith("[^") else "word")

    def _html(self, content: str, tokens: Sequence[Token], at: int, offset: int) -> tuple[Piece | Tag, int]:
        """The piece for the tag before `at`, and the token after it. Code takes in its end tag."""
        token = tokens[at - 1]
        raw = unwrap(token.content)
        if raw[1] in "!?":
            return Opaque(raw, role="silent"), at
        element = start_element(raw.replace("</", "<", 1) if raw[1] == "/" else raw, offset)
        if raw[1] == "/":
            return Tag(element.name, raw, closes=True), at
        if element.name in VOID_ELEMENTS or raw.endswith("/>"):
            return next(self.html.pieces(element, {})), at
        element.children.append(Leaf("", offset, True))
        role = self.html.role(element)
        if role in ("code", "kept", "silent") and (end := _end_tag(tokens, at, element.name)):
            whole = unwrap(content[token.meta["start"] : tokens[end].meta["end"]])
            text = content[token.meta["end"] : tokens[end].meta["start"]]
            return Opaque(whole, text, "silent" if role == "silent" else "word"), end + 1
        if role is None and not _end_tag(tokens, at, element.name):
            return Opaque(raw, raw), at  # <filename>
        return Tag(element.name, self.html.start_tag(element), label=role == "label"), at

    def _write(self, place: Place, escaped: dict[str, str], segment: Segment) -> str:
        """The plainest spelling that reads back as the segment."""
        segment = _tidy(segment)
        usual = re.compile(_USUAL_ESCAPES + "".join(f"|{re.escape(char)}" for char in escaped))

        def spell(found: re.Match[str]) -> str:
            return escaped.get(found[0], "\\" + found[0])

        attempts = [(segment, usual), (segment, _ALL_ESCAPES), (_with_html_emphasis(segment), _ALL_ESCAPES)]
        for pieces, special in attempts[place.within == "alt" :]:
            words = written_words(pieces, partial(special.sub, spell))
            if place.within == "paragraph":
                text = fill(
                    words, page_width(place.original, place.column), place.column, "", _may_start_line
                )
                text = "\n".join(map(_escape_block_start, text.split("\n")))
            else:
                text = re.sub(r"(?<= )(?=#+$)", r"\\", " ".join(words))
            if self._reads_back(text, pieces, place):
                text = text.replace("|", "\\|") if place.within in ("cell", "alt") else text
                return text.replace("\n", "\n" + place.prefix)
        raise UnwritableError("Markdown cannot express the translation's markup")

    def _reads_back(self, text: str, segment: Segment, place: Place) -> bool:
        text = _MARKER.sub("x", text)
        if place.within == "paragraph" and not (text[:1].isalpha() and "\n" not in text):
            blocks = block_parser().parse(text, {})
            if [token.type for token in blocks] != ["paragraph_open", "inline", "paragraph_close"]:
                return False
        expected: list[str] = []
        names = []
        for piece in segment:
            if isinstance(piece, str):
                expected.append(piece)
            elif isinstance(piece, Open) and piece.name:
                names.append(piece.name)
                expected.append(f"\0{piece.name}_open")
            elif isinstance(piece, Close) and (name := names.pop()):
                expected.append(f"\0{name}_close")
            else:
                names += [""] * isinstance(piece, Open)
                expected.append(self._outline(_MARKER.sub("x", piece.raw)))
        return "".join("".join(expected).split()) == "".join(self._outline(text).split())

    def _outline(self, text: str) -> str:
        """The text that a reader sees, with the name of each piece of markup in its place."""
        return "".join(
            token.content if token.type in ("text", "text_special", "softbreak") else f"\0{token.type}"
            for token in self._tokens(text)
        )


def _link_end(content: str, token: Token) -> str:
    """What follows a link's text. [label] becomes [text][label], for its text will change."""
    start, label_end = content.index("[", token.meta["start"]), token.meta["label_end"]
    end = content[label_end : token.meta["end"]]
    return unwrap("]" + content[start : label_end + 1] if end in ("]", "][]") else end)


def _end_tag(tokens: Sequence[Token], start: int, name: str) -> int | None:
    depth = 0
    for at in range(start, min(start + 200, len(tokens))):
        depth += tokens[at].nesting
        if depth < 0:
            return None
        if depth == 0 and tokens[at].type == "html_inline" and tokens[at].content.lower() == f"</{name}>":
            return at
    return None


def _tidy(segment: Segment) -> Segment:
    """Mends what Markdown cannot write: emphasis around nothing, and a line break beside no text."""
    pieces: list[Piece] = []
    for piece in segment:
        before = pieces[-1] if pieces else None
        if isinstance(piece, Close) and isinstance(before, Open) and before.name in _EMPHASIS:
            pieces.pop()
        elif not (isinstance(piece, Opaque) and piece.raw.endswith("\n")):
            pieces.append(piece)
        elif (
            before is None or piece is segment[-1] or (isinstance(before, Opaque) and before.role == "break")
        ):
            pieces.append(Opaque("<br>", role="break"))
        else:
            pieces.append(piece)
    return merge_text(pieces)


def _with_html_emphasis(segment: Segment) -> Segment:
    pieces: list[Piece] = []
    names = []
    for piece in segment:
        if isinstance(piece, Open):
            names.append(piece.name)
            piece = Open(f"<{piece.name}>") if piece.name in _EMPHASIS else piece
        elif isinstance(piece, Close) and (name := names.pop()) in _EMPHASIS:
            piece = Close(f"</{name}>")
        pieces.append(piece)
    return tuple(pieces)


def _may_start_line(word: str) -> bool:
    return not _BLOCK_START.match(word) and not word.startswith(("<", "|", ":", "```", "!!!", "{", "[^"))


def _escape_block_start(line: str) -> str:
    found = _BLOCK_START.match(line)
    return f"{line[: found.end()]}\\{line[found.end() :]}" if found else line

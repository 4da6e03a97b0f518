"""IBM SCRIPT/GML, with the common additions of BookMaster and Waterloo Script."""

from __future__ import annotations

import re
from functools import partial

from lmt.formats.document import Document, Kind
from lmt.formats.gml_text import MACRO_OPTIONS, TAG, is_inline_tag, text_pieces, write
from lmt.formats.inline import Tag, page_width, pair_tags
from lmt.text.chunks import word_set
from lmt.text.model import Close, Opaque, Open, Piece

_CONTROL = re.compile(r"\.(\*|[^\s;]*)[ \t]*")
_HEADING_TAGS = word_set("h0 h1 h2 h3 h4 h5 h6 title dt dthd ddhd gt figcap tcap")
_INDEX_TAGS = word_set("i1 i2 i3 ih1 ih2 ih3")
_KEPT_LINE_TAGS = word_set("cmt set author aline date docnum include imbed graphic binclude iref pt")
_EXAMPLE_TAGS = word_set("xmp cgraphic screen layout syntax fig")
_BLOCK_TAGS = (
    _HEADING_TAGS
    | _INDEX_TAGS
    | _KEPT_LINE_TAGS
    | _EXAMPLE_TAGS
    | word_set(
        "p pc li lp dd gd note nt ent ul eul ol eol sl esl dl edl gl egl lq elq fn efn figdesc efig c row"
    )
)
_HEADING_CONTROLS = word_set("chap section h0 h1 h2 h3 h4 h5 h6 figure ce")
_TEXT_CONTROLS = word_set("note point bull")
_EXAMPLE_CONTROLS = word_set("millust illust code exam tinyexam syntax embed")
_SILENT_CONTROLS = word_set("* cm ix")
_EMPHASIS_CONTROLS = word_set("keyword us bd bi")
_CODE_CONTROLS = word_set("param mono id kw fi var")


def read(document: Document) -> str:
    """The template of a GML file."""
    return _Reader(document).read()


class _Reader:
    """Collects running text in `items`, which become a segment when a block starts."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self.source = document.source
        self.parts: list[str] = []
        self.copied = 0
        self.items: list[Piece | Tag] = []
        self.start = self.end = 0
        self.asides: list[tuple[int, int, str]] = []
        self.kind: Kind = "text"

    def read(self) -> str:
        at = 0
        while at < len(self.source):
            end = self._line_end(at)
            if self.source[at] == ".":
                end = self._control_line(at, end)
            elif self.source[at:end].strip():
                end = self._text_line(at, end)
            else:
                self._finish_paragraph()
            at = end + 1
        self._finish_paragraph()
        return "".join(self.parts) + self.source[self.copied :]

    def _line_end(self, at: int) -> int:
        end = self.source.find("\n", at)
        return end if end >= 0 else len(self.source)

    def _skip_to(self, pattern: str, at: int, what: str) -> re.Match[str]:
        found = re.compile(pattern, re.IGNORECASE | re.MULTILINE).search(self.source, at)
        if not found:
            raise self.document.error(at, f"{what} is never ended")
        return found

    def _control_line(self, at: int, end: int) -> int:
        """Reads a control word, and returns the end of the last line that belongs to it."""
        found = _CONTROL.match(self.source, at, end)
        name, start = (found[1].lower(), found.end()) if found else ("", end)
        argument = self.source[start:end].rstrip()
        if name in _SILENT_CONTROLS or name.startswith("*"):
            self._aside(at, end, self.source[at:end])
        elif name in _EMPHASIS_CONTROLS and argument:
            self._extend(at, end, [Open("\n" + self.source[at:start]), *text_pieces(argument), Close("\n")])
        elif name in _CODE_CONTROLS and argument:
            self._extend(at, end, [Opaque(f"\n{self.source[at:end]}\n", argument)])
        elif name in ("period", "ct") and self.items:
            self._extend(at, end, list(text_pieces(argument if name == "ct" else ".")), gap="")
        else:
            self._finish_paragraph()
            return self._block_control(name, start, argument.lower().split())
        return end

    def _block_control(self, name: str, start: int, words: list[str]) -> int:
        end = self._line_end(start)
        if name in _HEADING_CONTROLS or (name in _TEXT_CONTROLS and words[:1] not in (["begin"], ["end"])):
            start = found.end() if (found := MACRO_OPTIONS.match(self.source, start, end)) else start
            self._put(start, end, self._one_line(start, end, "heading", is_control=True))
        elif (name in _EXAMPLE_CONTROLS and words[:1] == ["begin"]) or (
            name == "dm" and words[-1:] == ["begin"]
        ):
            return self._skip_to(rf"^\.{name} +(?:\S+ +)?(?:end|off)\b.*", end, f".{name} begin").end()
        elif name in ("fo", "li") and words == ["off" if name == "fo" else "on"]:
            return self._skip_to(rf"^\.{name}\b.*|\Z", end, f".{name}").end()
        return end

    def _text_line(self, at: int, end: int) -> int:
        """Reads tags and text, and returns the end of the last line that they take."""
        line_start = text_start = at
        while (found := TAG.search(self.source, at, end)) is not None:
            found = TAG.match(self.source, found.start()) or found  # attributes may go on below
            name, at = found[1].lower(), found.end()
            starts_line = not self.source[line_start : found.start()].strip()
            end = max(end, self._line_end(at))
            if is_inline_tag(name) or not (starts_line or (name in _BLOCK_TAGS and found[0].endswith("."))):
                continue
            if starts_line and (name == "cmt" or name in _INDEX_TAGS):
                entry = self._one_line(at, end, "heading") if name != "cmt" else self.source[at:end]
                self._aside(line_start, end, self.source[line_start:at] + entry)
                return end
            self._text(text_start, found.start())
            self._finish_paragraph()
            if name in _KEPT_LINE_TAGS:
                return end
            if name in _EXAMPLE_TAGS:
                last = ":efig\\b|:figcap\\b|:figdesc\\b" if name == "fig" else f":e{name}\\b"
                line_start = at = self._skip_to(last, found.start(), found[0]).start()
                end = self._line_end(at)
            self.kind = "heading" if name in _HEADING_TAGS or name in _INDEX_TAGS else "text"
            text_start = at
        self._text(text_start, end)
        if self.kind == "heading" and self.items:
            self._finish_paragraph()
        return end

    def _text(self, start: int, end: int) -> None:
        text = self.source[start:end]
        if text.strip():
            start += len(text) - len(text.lstrip())
            self._extend(start, start + len(text.strip()), list(text_pieces(text.strip())))

    def _extend(self, start: int, end: int, pieces: list[Piece | Tag], gap: str = " ") -> None:
        if not self.items:
            self.start = start
        elif self.asides:
            lines = "\n".join(template for _, _, template in self.asides)
            self.items.append(Opaque(f"\n{lines}\n", role="space" if gap else "silent"))
        else:
            self.items.append(gap)
        self.items += pieces
        self.asides, self.end = [], end

    def _aside(self, start: int, end: int, template: str) -> None:
        """A comment or index entry, which may stand on a line in the middle of a sentence."""
        if self.items:
            self.asides.append((start, end, template))
        else:
            self._put(start, end, template)

    def _finish_paragraph(self) -> None:
        if self.items:
            original = self.source[self.start : self.end]
            column = self.start - self.source.rfind("\n", 0, self.start) - 1
            width = page_width(original, column) if self.kind == "text" else None
            writer = partial(write, original=original, width=width, column=column)
            template = self.document.add(pair_tags(self.items), original, self.start, writer, self.kind)
            self._put(self.start, self.end, template)
        for aside in self.asides:
            self._put(*aside)
        self.items, self.asides, self.kind = [], [], "text"

    def _one_line(self, start: int, end: int, kind: Kind, is_control: bool = False) -> str:
        """The template of the rest of a line, inside its quotes if it has any."""
        line = self.source[start:end]
        text = line.strip()
        quote = text[0] if is_control and len(text) > 1 and text[0] == text[-1] and text[0] in "'\"" else ""
        text = text[1:-1] if quote else text
        if is_control and ";." in text:
            return line
        segment = pair_tags(text_pieces(text.replace(quote * 2, quote)))
        writer = partial(write, original=text, column=1, quote=quote if is_control else None)
        return line.replace(text, self.document.add(segment, text, start, writer, kind), 1)

    def _put(self, start: int, end: int, template: str) -> None:
        self.parts += [self.source[self.copied : start], template]
        self.copied = end

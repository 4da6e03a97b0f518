"""HTML and XML as a tree that keeps every character of the source."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple
from xml.parsers import expat

from lmt.errors import LmtError
from lmt.formats.document import Document
from lmt.text.chunks import word_set

ENTITY = re.compile(r"&(?:[A-Za-z_][\w.-]{0,60}+|#\d{1,8}|#[xX][0-9a-fA-F]{1,8});")
ATTRIBUTE = re.compile(r"""(?<=[\s"'])([^\s"'<>/=]++)(?:\s*+=\s*+("[^"]*+"|'[^']*+'|[^\s>]++))?""")
VOID_ELEMENTS = word_set("area base br col embed hr img input link meta param source track wbr")

_QUOTED = r""""[^"]*+"|'[^']*+'"""
_MARKUP = re.compile(
    r"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)|<\?.*?(?:\?>|\Z)"
    rf"|<!(?:[^<>\[\"']|{_QUOTED}|\[(?:<!--.*?-->|{_QUOTED}|[^\]\"'])*+\])*+>"
    rf"|<(?P<end>/)?(?P<name>[^\W\d][\w:.-]*+)(?=[\s/>])(?:=\s*+(?:{_QUOTED})|[^<>])*+>",
    re.DOTALL,
)
_RAW_TEXT = word_set("script style textarea xmp")
_ENDS_PARAGRAPH = word_set(
    "address article aside blockquote details div dl fieldset figure footer form h1 h2 h3 h4 h5 h6 header hr "
    "main nav ol p pre section table ul li dt dd"
)
# An element's start tag ends these open elements.
_IMPLIED_ENDS = {
    "li": ("li",),
    "a": ("a",),
    "option": ("option",),
    "optgroup": ("option", "optgroup"),
    "body": ("head",),
    **dict.fromkeys(("dt", "dd"), ("dt", "dd")),
    **dict.fromkeys(("td", "th"), ("td", "th")),
    "tr": ("tr",),
    **dict.fromkeys(("tbody", "tfoot"), ("thead", "tbody")),
}
_SCOPES = word_set("ul ol dl menu table select")


class Leaf(NamedTuple):
    """Character data, or else a comment, declaration or stray end tag."""

    raw: str
    offset: int
    is_text: bool


@dataclass(slots=True)
class Element:
    """An element. `name` is in lower case and has no prefix; `start` and `end` are its tags as written."""

    name: str
    start: str
    offset: int
    attributes: dict[str, str] = field(default_factory=dict)
    children: list[Element | Leaf] = field(default_factory=list)
    end: str = ""

    @property
    def raw(self) -> str:
        return self.start + "".join(child.raw for child in self.children) + self.end

    @property
    def elements(self) -> list[Element]:
        return [child for child in self.children if isinstance(child, Element)]

    def find(self, name: str) -> Element | None:
        return next((child for child in self.elements if child.name == name), None)

    def descendants(self) -> Iterator[Element]:
        for child in self.elements:
            yield child
            yield from child.descendants()


def start_element(tag: str, offset: int) -> Element:
    """The empty element that a start tag opens."""
    name = re.split(r"[\s/>]", tag[1:], maxsplit=1)[0]
    attributes = {key.lower(): value.strip("\"'") for key, value in ATTRIBUTE.findall(tag)}
    return Element(name.rpartition(":")[2].lower(), tag, offset, attributes)


def attributes_end(tag: str) -> int:
    """Where a new attribute goes in a start tag."""
    return len(tag[:-1].removesuffix("/").rstrip())


def with_attribute(tag: str, name: str, value: str) -> str:
    """A start tag with one attribute set to a value that needs no escaping."""
    for found in ATTRIBUTE.finditer(tag):
        if found[1].lower() == name.lower():
            return f'{tag[: found.start()]}{found[1]}="{value}"{tag[found.end() :]}'
    end = attributes_end(tag)
    return f'{tag[:end]} {name}="{value}"{tag[end:]}'


def parse_xml(document: Document) -> Element:
    """The tree of a well-formed XML document, under a nameless root. No entity is loaded or expanded."""
    root = _build(document, document.source, 0, is_html=False)
    # Entities are blanked out, for a DTD that is not read may define them.
    blanked = ENTITY.sub(lambda found: "_" * len(found[0]), document.source)
    try:
        expat.ParserCreate().Parse(blanked, True)
    except expat.ExpatError as error:
        place = f"{document.name}:{error.lineno}:{error.offset + 1}"
        raise LmtError(f"{place}: malformed XML: {expat.ErrorString(error.code)}") from None
    return root


def parse_html(document: Document, text: str, offset: int = 0) -> Element:
    """The tree of any HTML, under a nameless root. `text` stands at `offset` in the document."""
    return _build(document, text, offset, is_html=True)


def _build(document: Document, text: str, offset: int, is_html: bool) -> Element:
    path = [Element("", "", offset)]
    done = 0
    while found := _MARKUP.search(text, done):
        if found.start() > done:
            path[-1].children.append(Leaf(text[done : found.start()], offset + done, True))
        raw, at, done = found[0], offset + found.start(), found.end()
        if not found["name"]:
            path[-1].children.append(Leaf(raw, at, not is_html and raw.startswith("<![CDATA[")))
        elif found["end"]:
            _close(path, found["name"].rpartition(":")[2].lower(), Leaf(raw, at, False))
        else:
            element = start_element(raw, at)
            if is_html:
                _close_implied(path, element.name)
            path[-1].children.append(element)
            document.check_nesting(len(path), at)
            if raw.endswith("/>") or (is_html and element.name in VOID_ELEMENTS):
                continue
            path.append(element)
            if is_html and element.name in _RAW_TEXT:
                end = re.compile(rf"(?i)</{element.name}\b|\Z").search(text, done)
                element.children.append(Leaf(text[done : end.start() if end else done], at, False))
                done += len(element.children[0].raw)
    if done < len(text):
        path[-1].children.append(Leaf(text[done:], offset + done, True))
    return path[0]


def _close(path: list[Element], name: str, tag: Leaf) -> None:
    for depth in range(len(path) - 1, 0, -1):
        if path[depth].name == name:
            path[depth].end = tag.raw
            del path[depth:]
            return
    path[-1].children.append(tag)


def _close_implied(path: list[Element], name: str) -> None:
    for ended in (("p",) if name in _ENDS_PARAGRAPH else (), _IMPLIED_ENDS.get(name, ())):
        for depth in range(len(path) - 1 if ended else 0, 0, -1):
            if path[depth].name in ended:
                del path[depth:]
                break
            if path[depth].name in _SCOPES:
                break

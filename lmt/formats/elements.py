"""Finds the segments in a tree of HTML or XML elements."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator, Sequence
from functools import partial
from html.entities import html5
from itertools import groupby

from lmt.formats.document import Document, Kind, primary_language
from lmt.formats.inline import Tag, fill, page_width, pair_tags, unwrap, written_words
from lmt.formats.tree import ATTRIBUTE, ENTITY, Element, Leaf, attributes_end
from lmt.formats.vocabulary import Role, Vocabulary
from lmt.text.model import Close, Opaque, Open, Piece, Segment

Node = Element | Leaf
Spellings = dict[int, str]
"""How a segment's source wrote its special characters, as a table for `str.translate`."""

_KINDS: dict[Role, Kind] = {"heading": "heading", "control": "interface", "label": "interface"}
_BLOCKS = ("block", "heading", "control", "kept")
_ESCAPES = {ord("&"): "&amp;", ord("<"): "&lt;", ord(">"): "&gt;"}
_SPACE = " \t\n"
_LABEL_CLASS = re.compile(r"\b(?:gui(?:label|button|menu|menuitem|submenu)|uicontrol|wintitle)\b")
_CODE_CLASS = re.compile(r"\b(?:notranslate|citerefentry|filepath|cmdname|keycap|pkg)\b")
_TEMPLATE_CODE = r"\{\{[^{}]{0,200}\}\}|\{%[^{}]{0,200}%\}"
_NOT_PLAIN = re.compile(f"({ENTITY.pattern}|{_TEMPLATE_CODE})")


def character_data(raw: str, spellings: Spellings) -> Iterator[Piece]:
    """Text with its references resolved and noted in `spellings`. Any other entity is opaque."""
    if raw.startswith("<![CDATA["):
        yield raw[9:-3]
        return
    for index, part in enumerate(_NOT_PLAIN.split(raw)):
        if index % 2 == 0:
            yield part
            continue
        char = html.unescape(part) if part.startswith("&#") else html5.get(part[1:], "")
        if len(char) != 1:
            yield Opaque(part, part)
        elif char.isspace():
            yield Opaque(part, role="space")
        else:
            if not (char.isascii() and char.isalnum()):
                spellings[ord(char)] = part
            yield char


def is_translatable(element: Element, inherited: bool) -> bool:
    """What the element's `translate` attribute says, or else its parent's."""
    value = element.attributes.get("translate", element.attributes.get("its:translate", "")).lower()
    return value == "yes" or (inherited and value != "no")


class Walker:
    """Makes templates of elements, adding their segments to the document."""

    wraps = True

    def __init__(self, document: Document, vocabulary: Vocabulary) -> None:
        self.document = document
        self.vocabulary = vocabulary
        self.root: Element | None = None

    def content(self, parent: Element, kind: Kind = "text", translates: bool = True) -> str:
        """The template of what stands between an element's tags."""
        if not translates:
            return "".join(self._block(child, kind, False) for child in parent.children)
        among_text = any(map(_has_text, parent.children))
        parts = []
        for is_block, nodes in groupby(parent.children, lambda node: self._is_block(node, among_text)):
            if is_block:
                parts += [self._block(node, kind, True) for node in nodes]
            else:
                parts.append(self._run(list(nodes), kind))
        return "".join(parts)

    def role(self, element: Element) -> Role | None:
        """The element's role, or None if its place must decide."""
        role = self.vocabulary.roles.get(element.name)
        if role in _BLOCKS:
            return role
        classes = element.attributes.get("class", "")
        if not self._translates(element, True):
            return "code" if role != "aside" else role
        if role == "inline" and not element.children:
            is_reference = {"href", "keyref", "conref", "conkeyref", "linkend", "url", "xlink:href"}
            return "code" if element.name != "a" and is_reference & element.attributes.keys() else "silent"
        if role == "inline" and _CODE_CLASS.search(classes):
            return "code"
        return "label" if role == "inline" and _LABEL_CLASS.search(classes) else role

    def start_tag(self, element: Element) -> str:
        """The template of a start tag, with its texts translated and its language set."""
        if not self._translates(element, True):
            return element.start
        tag = element.start
        if element.attributes:
            tag = ATTRIBUTE.sub(partial(self._attribute, element), tag)
        if element is self.root and not {"lang", "xml:lang"} & element.attributes.keys():
            name = self.vocabulary.language_attribute
            added = self.document.when_translated("", f' {name}="{self.document.target_language}"')
            end = attributes_end(tag)
            tag = tag[:end] + added + tag[end:]
        return tag

    def pieces(self, node: Node, spellings: Spellings) -> Iterator[Piece | Tag]:
        """A node inside a sentence."""
        if isinstance(node, Leaf):
            if node.is_text:
                yield from character_data(unwrap(node.raw), spellings)
            else:
                yield Opaque(node.raw, role="silent")
            return
        role = self.role(node) or ("inline" if node.children else "code")
        if role in ("inline", "label"):
            yield Open(self.start_tag(node), label=role == "label")
            for child in node.children:
                yield from self.pieces(child, spellings)
            yield Close(node.end)
        elif role == "code":
            yield Opaque(self._block(node, "text", True), _bare_text(node) or node.attributes.get("alt", ""))
        else:
            yield Opaque(self._block(node, "text", True), role="break" if role == "newline" else "silent")

    def segment(self, nodes: Sequence[Node], kind: Kind) -> str:
        """The template of nodes that make one segment. White space at its ends stays outside."""
        original = "".join(node.raw for node in nodes)
        spellings = dict(_ESCAPES)
        pieces = list(pair_tags(piece for node in nodes for piece in self.pieces(node, spellings)))
        lead = original[: len(original) - len(original.lstrip(_SPACE))]
        body = original.strip(_SPACE) if isinstance(nodes[-1], Leaf) else original[len(lead) :]
        if pieces and lead and isinstance(pieces[0], str):
            pieces[0] = pieces[0].lstrip(_SPACE)
        if pieces and original[-1] in _SPACE and isinstance(pieces[-1], str):
            pieces[-1] = pieces[-1].rstrip(_SPACE)
        offset = nodes[0].offset + len(lead)
        column = offset - self.document.line_starts[self.document.line_at(offset) - 1]
        indent = found[1] if (found := re.search(r"\n([ \t]*)\S", body)) else ""
        column = min(column, 40)
        write = partial(_write, spellings, page_width(body, column) if self.wraps else None, column, indent)
        template = self.document.add(pair_tags(pieces), body, offset, write, kind)
        return lead + template + original[len(lead) + len(body) :]

    def _translates(self, element: Element, inherited: bool) -> bool:
        language = element.attributes.get("lang") or element.attributes.get("xml:lang")
        if (
            language
            and element is not self.root
            and primary_language(language) != self.document.source_language
        ):
            return False
        classes = element.attributes.get("class", "").split()
        return is_translatable(element, inherited) and "notranslate" not in classes

    def _is_block(self, node: Node, among_text: bool) -> bool:
        if isinstance(node, Leaf):
            return False
        role = self.role(node)
        if role is None and not among_text:
            return True
        if role in ("inline", "label", None):
            return any(self._is_block(child, True) for child in node.children)
        return role in _BLOCKS

    def _block(self, node: Node, kind: Kind, inherited: bool) -> str:
        if isinstance(node, Leaf):
            return node.raw
        translates = self._translates(node, inherited)
        role = self.vocabulary.roles.get(node.name) if not translates else self.role(node)
        start = self.start_tag(node) if translates else node.start
        if role in ("code", "kept", "silent") and node.attributes.get("translate") != "yes":
            inner = "".join(self._caption(child, translates) for child in node.children)
        else:
            inner = self.content(node, _KINDS.get(role or "block", kind), translates)
        return start + inner + node.end

    def _caption(self, node: Node, translates: bool) -> str:
        """A node inside code or an image, where only the image's alternative text is translated."""
        if isinstance(node, Element) and node.name in ("alt", "textobject"):
            return self._block(node, "text", translates)
        return node.raw

    def _run(self, nodes: list[Node], kind: Kind) -> str:
        """Inline nodes between two blocks."""
        if not any(map(_has_text, nodes)):
            words = [node for node in nodes if isinstance(node, Element) and self._is_visible(node)]
            # One element around everything, or a row of links or buttons.
            if len(words) < 2 or all(node.name in ("a", "button", "label", "input") for node in words):
                return "".join(self._block(node, kind, True) for node in nodes)
        spoken = [at for at, node in enumerate(nodes) if _has_text(node) or self._is_visible(node)]
        first, last = spoken[0], spoken[-1] + 1
        before = "".join(self._block(node, kind, True) for node in nodes[:first])
        text = self.segment(nodes[first:last], kind)
        return before + text + "".join(self._block(node, kind, True) for node in nodes[last:])

    def _is_visible(self, node: Node) -> bool:
        return isinstance(node, Element) and self.role(node) not in ("silent", "newline", "aside")

    def _attribute(self, element: Element, found: re.Match[str]) -> str:
        name, written = found[1].lower(), found[2]
        if not written:
            return found[0]
        quote = written[0] if written[0] in "\"'" else ""
        value = written[1:-1] if quote else written
        head = found[0][: -len(written)]
        if name in ("lang", "xml:lang"):
            return head + quote + self.document.when_translated(value, self.document.target_language) + quote
        if name not in self.vocabulary.attributes and not _is_caption(element, name):
            return found[0]
        mark = quote or '"'
        spellings = _ESCAPES | {ord(mark): "&quot;" if mark == '"' else "&#39;"}
        segment = pair_tags(character_data(unwrap(value), spellings))

        def write(translation: Segment) -> str:
            return mark + _write(spellings, None, 0, "", translation) + mark

        kind: Kind = "text" if name in ("alt", "content") else "interface"
        return head + self.document.add(segment, written, element.offset, write, kind)


def _is_caption(element: Element, attribute: str) -> bool:
    if element.name == "input":
        return attribute == "value" and element.attributes.get("type") in ("submit", "button", "reset")
    return (
        element.name == "meta" and attribute == "content" and element.attributes.get("name") == "description"
    )


def _has_text(node: Node) -> bool:
    return isinstance(node, Leaf) and node.is_text and not node.raw.isspace()


def _bare_text(node: Node) -> str:
    if isinstance(node, Leaf):
        return html.unescape(node.raw) if node.is_text else ""
    return "".join(map(_bare_text, node.children))


def _write(spellings: Spellings, width: int | None, column: int, indent: str, segment: Segment) -> str:
    return fill(written_words(segment, lambda text: text.translate(spellings)), width, column, indent)

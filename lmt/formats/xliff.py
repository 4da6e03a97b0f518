"""XLIFF 1.2 and 2.0. Each source without a translation gets a target."""

from __future__ import annotations

import re
from collections.abc import Iterator

from lmt.formats.document import Document, Kind, primary_language
from lmt.formats.elements import Node, Spellings, Walker, character_data, is_translatable
from lmt.formats.inline import Tag
from lmt.formats.tree import Element, Leaf, parse_xml, with_attribute
from lmt.formats.vocabulary import Vocabulary
from lmt.text.model import Close, Opaque, Open, Piece

# The attributes that tie the end of a paired code to its start, best first.
_STARTS = dict.fromkeys(("bpt", "bx"), ("rid", "id")) | dict.fromkeys(("sc", "sm"), ("id", "id"))
_ENDS = dict.fromkeys(("ept", "ex"), ("rid", "id")) | dict.fromkeys(("ec", "em"), ("startref", "id"))
_CONTAINERS = ("", "xliff", "file", "body", "group", "unit")


def read(document: Document) -> str:
    """The template of an XLIFF file."""
    document.saved_as = "references"
    tree = parse_xml(document)
    root = tree.elements[0]
    if root.name != "xliff":
        raise document.error(root.offset, f"<{root.name}> does not start an XLIFF file")
    return _Reader(document, root.attributes.get("version", "").startswith("2")).container(tree, True)


class _Reader(Walker):
    wraps = False

    def __init__(self, document: Document, is_version_2: bool) -> None:
        super().__init__(document, Vocabulary({}))
        self.is_version_2 = is_version_2

    def container(self, node: Node, inherited: bool) -> str:
        if isinstance(node, Leaf):
            return node.raw
        translates = is_translatable(node, inherited)
        if node.name in ("trans-unit", "segment") and translates:
            return self._unit(node)
        if node.name not in _CONTAINERS:
            return node.raw
        start = node.start
        if node.name == ("xliff" if self.is_version_2 else "file"):
            start = self._with_languages(node)
        return start + "".join(self.container(child, translates) for child in node.children) + node.end

    def pieces(self, node: Node, spellings: Spellings) -> Iterator[Piece | Tag]:
        if isinstance(node, Leaf):
            for piece in (
                character_data(node.raw, spellings) if node.is_text else [Opaque(node.raw, role="silent")]
            ):
                yield from _with_line_breaks(piece) if isinstance(piece, str) else [piece]
            return
        attributes = node.attributes
        if keys := _STARTS.get(node.name) or _ENDS.get(node.name):
            yield Tag(attributes.get(keys[0]) or attributes.get(keys[1], ""), node.raw, node.name in _ENDS)
        elif attributes.get("ctype") == "lb" or attributes.get("subtype") == "xlf:lb":
            yield Opaque(node.raw, role="break")
        elif node.name == "it":
            yield Opaque(node.raw, role="silent")
        elif node.name in ("g", "pc", "mrk") and is_translatable(
            node, attributes.get("mtype") != "protected"
        ):
            yield Open(node.start)
            for child in node.children:
                yield from self.pieces(child, spellings)
            yield Close(node.end)
        else:
            shown = attributes.get("equiv-text") or attributes.get("disp") or attributes.get("equiv")
            yield Opaque(node.raw, shown or "".join(child.raw for child in node.children) or "{}")

    def _with_languages(self, element: Element) -> str:
        source, target = (
            ("srcLang", "trgLang") if self.is_version_2 else ("source-language", "target-language")
        )
        document = self.document
        language = element.attributes.get(source.lower(), document.source_language)
        if primary_language(language) != document.source_language:
            raise document.error(
                element.offset, f"the source language is {language}, not {document.source_language}"
            )
        language = element.attributes.get(target.lower(), "")
        document.check_target_language(language, element.offset)
        if primary_language(language) == document.target_language:
            return element.start
        return with_attribute(element.start, target, document.target_language)

    def _unit(self, unit: Element) -> str:
        source, target = unit.find("seg-source") or unit.find("source"), unit.find("target")
        if source is None:
            raise self.document.error(unit.offset, f"<{unit.name}> has no <source>")
        if not source.children or (target and not _awaits_translation(target, source)):
            return unit.raw
        name = re.split(r"[\s>]", source.start[1:])[0].removesuffix(source.name) + "target"
        start = re.sub(r"\s*/>$", ">", target.start) if target else f"<{name}>"
        if not self.is_version_2:
            start = with_attribute(start, "state", "needs-review-translation")
        elif "xml:space" in source.attributes:
            start = with_attribute(
                start, "xml:space", "preserve" if "preserve" in source.start else "default"
            )
        if target and "xml:lang" in target.attributes:
            start = with_attribute(start, "xml:lang", self.document.target_language)
        kind: Kind = "interface" if "restype" in unit.attributes else "text"
        written = f"{start}{self._translation(source, kind)}</{name}>"
        parts = [with_attribute(unit.start, "state", "translated") if self.is_version_2 else unit.start]
        for child in unit.children:
            parts.append(written if child is target else child.raw)
            if child is source and not target:
                indent = parts[-2] if parts[-2].isspace() else ""
                parts.append(indent + written)
        return "".join(parts) + unit.end

    def _translation(self, source: Element, kind: Kind) -> str:
        if source.name == "source":
            return self.segment(source.children, kind)
        return "".join(
            child.start + self.segment(child.children, kind) + child.end
            if isinstance(child, Element) and child.children
            else child.raw
            for child in source.children
        )


def _awaits_translation(target: Element, source: Element) -> bool:
    """True for an empty target, and for a copy of the source that is marked as untranslated."""
    content = "".join(child.raw for child in target.children)
    is_marked = target.attributes.get("state") in ("new", "needs-translation")
    return not content.strip() or (is_marked and content == "".join(child.raw for child in source.children))


def _with_line_breaks(text: str) -> Iterator[Piece]:
    """Line ends in a source may matter to the program, so they are kept."""
    for index, part in enumerate(re.split(r"(?<=\S)([ \t]*+\n\s*+)(?=\S)", text)):
        yield Opaque(part, role="break") if index % 2 else part

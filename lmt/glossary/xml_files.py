"""Parses the XML of term bases and translation memories."""

from __future__ import annotations

from collections.abc import Iterator

from lxml import etree

from lmt.errors import LmtError
from lmt.glossary.model import language_of

Element = etree._Element


def parse(text: str, name: str) -> Element:
    """Return the root. Nothing outside the file is read."""
    parser = etree.XMLParser(resolve_entities=False, no_network=True, encoding="utf-8", remove_comments=True)
    body = text.lstrip()
    try:
        root = etree.fromstring(body.encode(), parser)
    except etree.XMLSyntaxError as error:
        line = (error.lineno or 1) + text.count("\n", 0, len(text) - len(body))
        raise LmtError(f"{name}:{line}: not well-formed XML: {error.msg}") from None
    return root


def named(element: Element, *names: str) -> Iterator[Element]:
    """Yield the elements with one of these names, in any namespace, in or below `element`."""
    return element.iter(*(f"{{*}}{name}" for name in names))


def local_name(element: Element) -> str:
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def language(element: Element) -> str:
    return language_of(element.get("{http://www.w3.org/XML/1998/namespace}lang") or element.get("lang") or "")


def text_of(element: Element, without: tuple[str, ...] = ()) -> str:
    """Return an element's text, but not that of the children named in `without`."""
    parts = [element.text or ""]
    for child in element:
        parts += [" " if local_name(child) in without else text_of(child, without), child.tail or ""]
    return "".join(parts)

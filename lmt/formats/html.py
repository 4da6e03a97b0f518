"""HTML and XHTML, whole pages or fragments."""

from __future__ import annotations

from lmt.formats.document import Document
from lmt.formats.elements import Walker
from lmt.formats.tree import parse_html
from lmt.formats.vocabulary import HTML


def read(document: Document) -> str:
    """The template of an HTML file."""
    document.saved_as = "references"
    return read_fragment(document, document.source, 0)


def read_fragment(document: Document, text: str, offset: int) -> str:
    """The template of HTML that stands at `offset` in a document of any format."""
    tree = parse_html(document, text, offset)
    walker = Walker(document, HTML)
    walker.root = tree.find("html")
    return walker.content(tree)

"""DocBook and DITA. The root element tells which it is."""

from __future__ import annotations

from dataclasses import replace

from lmt.formats import html, xliff
from lmt.formats.document import Document, OtherFormatError
from lmt.formats.elements import Walker
from lmt.formats.tree import Element, parse_xml
from lmt.formats.vocabulary import DITA, DOCBOOK, Vocabulary
from lmt.text.chunks import word_set

_DOCBOOK_ROOTS = word_set(
    "set book article part chapter appendix preface section simplesect sect1 sect2 sect3 sect4 sect5 "
    "refentry refsect1 refsection reference glossary bibliography colophon dedication legalnotice info "
    "bookinfo articleinfo abstract qandaset procedure para note table variablelist itemizedlist orderedlist"
)
_DITA_ROOTS = word_set("dita topic concept task troubleshooting glossentry glossgroup map bookmap")


def read(document: Document) -> str:
    """The template of an XML file."""
    document.saved_as = "references"
    tree = parse_xml(document)
    root = tree.elements[0]
    if root.name in ("xliff", "html"):
        return xliff.read(document) if root.name == "xliff" else html.read(document)
    vocabulary = _vocabulary(document.source[: root.offset] + root.start, root)
    if vocabulary is None:
        raise OtherFormatError(
            f"{document.name}:{document.line_at(root.offset)}: <{root.name}> starts neither DocBook nor DITA"
        )
    walker = Walker(document, vocabulary)
    walker.root = root
    return walker.content(tree)


def _vocabulary(prolog: str, root: Element) -> Vocabulary | None:
    is_docbook = "docbook" in prolog.lower()
    if not is_docbook and (root.name in _DITA_ROOTS or "DITA" in prolog or root.find("refbody")):
        return DITA
    if "docbook.org/ns" in root.start:
        return DOCBOOK
    return replace(DOCBOOK, language_attribute="lang") if is_docbook or root.name in _DOCBOOK_ROOTS else None

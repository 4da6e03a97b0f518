"""Document formats. Each finds the segments in a text, and writes their translations back."""

from __future__ import annotations

import importlib
from pathlib import PurePath

from lmt.errors import LmtError
from lmt.formats.document import Document, Unit

__all__ = ["FORMATS", "Document", "Unit", "format_of", "parse"]

FORMATS = {
    "text": (".txt", ".text"),
    "markdown": (".md", ".markdown", ".mdown", ".mkd"),
    "html": (".html", ".htm", ".xhtml"),
    "gml": (".gml", ".script", ".sct"),
    "xml": (".xml", ".dbk", ".docbook", ".dita", ".ditamap"),
    "po": (".po", ".pot"),
    "xliff": (".xlf", ".xliff"),
}
"""The suffixes of each format. Its module has the same name, and a function `read(document)`."""

_TEXT_NAMES = ("README", "INSTALL", "NEWS", "FAQ", "TODO")


def format_of(path: str | PurePath) -> str | None:
    """The format that a file's name suggests."""
    if PurePath(path).name in _TEXT_NAMES:
        return "text"
    suffix = PurePath(path).suffix.lower()
    return next((name for name, suffixes in FORMATS.items() if suffix in suffixes), None)


def parse(
    text: str, format_name: str, name: str = "<input>", languages: tuple[str, str] = ("en", "de")
) -> Document:
    """Parses a document or a fragment of one. `name` stands in error messages.

    `languages` are the codes of source and target, for formats that record their language.
    """
    if format_name not in FORMATS:
        raise LmtError(f"unknown format {format_name!r}; choose from {', '.join(FORMATS)}")
    document = Document(text, name, *languages)
    document.template = importlib.import_module(f"{__name__}.{format_name}").read(document)
    return document

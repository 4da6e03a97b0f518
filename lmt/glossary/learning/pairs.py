"""Reads English texts with their German from PO, MO, TMX, XLIFF and TSV files."""

from __future__ import annotations

import re
import struct
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import polib

from lmt.errors import LmtError
from lmt.formats.encoding import read_bytes
from lmt.glossary import xml_files
from lmt.glossary.model import language_of
from lmt.glossary.table import find_header, read_records
from lmt.glossary.xml_files import Element, local_name, named, text_of
from lmt.lexicon.files import decoded

SUFFIXES = (".po", ".mo", ".tmx", ".xlf", ".xliff", ".tsv")
_MO_MARKS = (b"\xde\x12\x04\x95", b"\x95\x04\x12\xde")
_CODES = ("bpt", "ept", "it", "ph", "ut", "x", "bx", "ex", "sc", "ec")
_UNREVIEWED = ("new", "initial", "needs-")
_MARKUP = re.compile(r"</?[a-zA-Z]\w*(?:\s[^<>]*)?/?>")
_ACCELERATED = re.compile(r"(?<![^\s(\"])[^\W\d_]*(?<![^\W\d_]{25})([&_])[^\W\d_]+(?![\w;])")


class Pair(NamedTuple):
    english: str
    german: str


def read_pairs(path: Path) -> list[Pair]:
    """Return the file's finished translations. The content tells the format."""
    data, name = read_bytes(path), str(path)
    if data.startswith(_MO_MARKS):
        pairs = _catalogue(data, name)
    elif re.match(r"\s*<(?:\?xml|!|(?:\w+:)?(?:tmx|xliff)\b)", text := decoded(data, name)):
        pairs = _xml(xml_files.parse(text, name), name)
    elif re.search(r'(?m)^\s*msgid\s+"', text):
        pairs = _catalogue(text, name)
    else:
        pairs = _table(text, name)
    return [_plain(pair) for pair in pairs if pair.english.strip() and pair.german.strip()]


def _plain(pair: Pair) -> Pair:
    """Take off tags, and the marks of keyboard accelerators."""
    english, german = (unicodedata.normalize("NFC", side) for side in pair)
    if "</" in english:
        english, german = _MARKUP.sub("", english), _MARKUP.sub("", german)
    found = _ACCELERATED.search(english) if len(english) < 80 else None
    # An identifier such as file_name stands on both sides, and a label starts with a capital.
    if (
        found
        and english.count(found[1]) == 1
        and found[0] not in german
        and english.lstrip("&_")[0].isupper()
    ):
        english, german = english.replace(found[1], ""), german.replace(found[1], "", 1)
    return Pair(" ".join(english.split()), " ".join(german.split()))


def _catalogue(content: str | bytes, name: str) -> Iterator[Pair]:
    try:
        catalogue = polib.pofile(content) if isinstance(content, str) else polib.mofile(content)  # type: ignore[call-overload]
    except (OSError, ValueError, IndexError, struct.error) as error:
        line = re.search(r"\(line (\d+)\)", str(error))
        raise LmtError(f"{name}{f':{line[1]}' if line else ''}: not a valid gettext catalogue") from None
    if (language := catalogue.metadata.get("Language")) and language_of(language) != "de":
        raise LmtError(f"{name}: the catalogue's language is {language}, not de")
    for entry in catalogue:
        if not entry.obsolete and "fuzzy" not in getattr(entry, "flags", ()):
            yield Pair(entry.msgid, entry.msgstr or entry.msgstr_plural.get(0, ""))
            yield Pair(entry.msgid_plural, entry.msgstr_plural.get(1, ""))


def _xml(root: Element, name: str) -> Iterator[Pair]:
    if local_name(root) == "tmx":
        for unit in named(root, "tu"):
            sides = {
                xml_files.language(side): text_of(segment, _CODES)
                for side in named(unit, "tuv")
                for segment in named(side, "seg")
            }
            yield Pair(sides.get("en", ""), sides.get("de", ""))
    elif local_name(root) == "xliff":
        for file in named(root, "file"):
            source = file.get("source-language") or root.get("srcLang") or "en"
            target = file.get("target-language") or root.get("trgLang") or "de"
            if (language_of(source), language_of(target)) != ("en", "de"):
                raise LmtError(f"{name}:{file.sourceline}: this is {source} to {target}, not en to de")
            yield from filter(None, map(_xliff_unit, named(file, "trans-unit", "segment")))
    else:
        raise LmtError(f"{name}: <{local_name(root)}> starts neither TMX nor XLIFF")


def _xliff_unit(unit: Element) -> Pair | None:
    children = {local_name(child): child for child in unit}
    source, target = children.get("source"), children.get("target")
    if (
        source is None
        or target is None
        or (target.get("state") or unit.get("state") or "").startswith(_UNREVIEWED)
    ):
        return None
    return Pair(text_of(source, _CODES), text_of(target, _CODES))


def _table(text: str, name: str) -> Iterator[Pair]:
    records = list(read_records(text, name))
    start, columns = find_header(records)
    first = min((next(at for at, cell in enumerate(cells) if cell) for _, cells in records), default=0)
    english, german = columns.get("english", first), columns.get("german", first + 1)
    for _, cells in records[start:]:
        if len(cells) > max(english, german):
            yield Pair(cells[english], cells[german])

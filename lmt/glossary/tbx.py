"""Reads glossaries in TBX, both the version of 2008 (termEntry) and that of 2019 (conceptEntry)."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from lmt.glossary import xml_files
from lmt.glossary.model import GENDERS, WORD_CLASSES, BadRow, Row, clean
from lmt.glossary.xml_files import Element, named, text_of

_STATUS_NOTES = ("administrativeStatus", "normativeAuthorization", "usageStatus")
_REJECTED = ("deprecated", "superseded", "obsolete", "notrecommended", "forbidden")


class _Term(NamedTuple):
    line: int
    text: str
    notes: dict[str, str]

    @property
    def status(self) -> str:
        return "".join(self.notes.get(name, "") for name in _STATUS_NOTES).replace(" ", "")


def read_tbx(text: str, name: str) -> Iterator[Row | BadRow]:
    """Yield a row for each English term, with the preferred German term of its concept."""
    for concept in named(xml_files.parse(text, name), "termEntry", "conceptEntry"):
        english = list(_terms(concept, "en"))
        allowed = [term for term in _terms(concept, "de") if not term.status.startswith(_REJECTED)]
        if not english or not allowed:
            line = english[0].line if english else _line(concept)
            yield BadRow(line, f"skipped, as it has no {'allowed German' if english else 'English'} term")
            continue
        german = min(allowed, key=lambda term: not term.status.startswith("preferred"))
        gender = GENDERS.get(german.notes.get("grammaticalGender", ""), "")
        if german.notes.get("grammaticalNumber") == "plural":
            gender = "pl"
        for term in english:
            part_of_speech = german.notes.get("partOfSpeech") or term.notes.get("partOfSpeech", "")
            yield Row(term.line, term.text, german.text, WORD_CLASSES.get(part_of_speech, ""), gender)


def _line(element: Element) -> int:
    return element.sourceline if isinstance(element.sourceline, int) else 1


def _terms(concept: Element, language: str) -> Iterator[_Term]:
    for section in named(concept, "langSet", "langSec"):
        for group in (
            named(section, "tig", "ntig", "termSec") if xml_files.language(section) == language else ()
        ):
            notes = {
                note.get("type") or xml_files.local_name(note): clean(text_of(note)).lower()
                for note in named(group, "termNote", "partOfSpeech", "grammaticalGender", *_STATUS_NOTES)
            }
            for term in named(group, "term"):
                if text := clean(text_of(term)):
                    yield _Term(_line(term), text, notes)

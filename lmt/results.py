"""What a translation returns."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from lmt.formats.document import Document
from lmt.text.model import Segment, TargetWord, Token

Status = Literal["full", "fragments", "copied"]


@dataclass(frozen=True)
class SentenceTranslation:
    """One sentence and its translation.

    `status` is "full" if one analysis spans the sentence, "fragments" if its phrases were translated one by
    one, and "copied" if it stayed in English, for the given `reason`. `unknown` lists the ordinary words left
    in English.
    """

    source: str
    target: str
    status: Status
    unknown: tuple[str, ...] = ()
    reason: str | None = None
    tokens: tuple[Token, ...] = field(default=(), repr=False, compare=False)
    words: tuple[TargetWord, ...] = field(default=(), repr=False, compare=False)

    def to_dict(self) -> dict[str, Any]:
        """Return the sentence as `lmt translate --json` writes it."""
        record = {
            "source": self.source,
            "target": self.target,
            "status": self.status,
            "unknown": list(self.unknown),
        }
        return record if self.reason is None else record | {"reason": self.reason}


@dataclass(frozen=True)
class Translation:
    """A text, its translation, and the sentences that they consist of.

    `notes` names each place that stayed untranslated because its format could not hold the translation.
    """

    source: str
    target: str
    sentences: tuple[SentenceTranslation, ...]
    notes: tuple[str, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        """Return the text as `lmt translate --json` writes it."""
        sentences = [sentence.to_dict() for sentence in self.sentences]
        record: dict[str, Any] = {"source": self.source, "target": self.target, "sentences": sentences}
        return record | {"notes": list(self.notes)} if self.notes else record


@dataclass(frozen=True)
class SegmentTranslation:
    """A paragraph, heading or message with its inline markup put back."""

    segment: Segment
    sentences: tuple[SentenceTranslation, ...]


def document_translation(text: str, document: Document, parts: Sequence[SegmentTranslation]) -> Translation:
    """Put the translations of a document's segments back into it."""
    target = document.render([part.segment for part in parts])
    notes = tuple(f"line {line}: left untranslated: {reason}" for line, reason in document.notes)
    return Translation(text, target, tuple(each for part in parts for each in part.sentences), notes)

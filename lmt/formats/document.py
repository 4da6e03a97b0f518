"""A parsed document: its source as a template, with a slot wherever something may change."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from lmt.errors import LmtError
from lmt.formats.encoding import Decoded, encode
from lmt.text.model import Close, Open, Segment

MAX_NESTING = 100
# Units that share a context go to one worker, so an endless run of them is cut.
_LONGEST_CONTEXT = 50

Kind = Literal["text", "heading", "interface"]

# A slot's marker is its number between two NULs, which no text holds.
_MARKER = re.compile("\0(\\d+)\0")
_LETTER = re.compile(r"[^\W\d_]")


class Unit(NamedTuple):
    """A segment with what its format knows about it.

    `continues` is true if it goes on from the unit before, as a paragraph does from its heading.
    """

    segment: Segment
    kind: Kind = "text"
    continues: bool = False
    line: int = 1


class Note(NamedTuple):
    """Why the translation at `line` could not be written."""

    line: int
    reason: str


class OtherFormatError(LmtError):
    """A sound file that is no document, though its suffix says so: a build file in XML, for example."""


class UnwritableError(Exception):
    """A translation would break its format, so the source stays."""


@dataclass(frozen=True, slots=True)
class _TextSlot:
    original: str
    unit: int
    write: Callable[[Segment], str]


@dataclass(frozen=True, slots=True)
class _DerivedSlot:
    original: str
    line: int
    templates: Sequence[str]
    write: Callable[..., str]


@dataclass(frozen=True, slots=True)
class _SwitchSlot:
    original: str
    replacement: str


class Document:
    """Formats build it with `add`, `derive` and `when_translated`. Callers use `units` and `render`."""

    def __init__(self, source: str, name: str, source_language: str, target_language: str) -> None:
        self.source = source
        self.name = name
        self.source_language = source_language
        self.target_language = target_language
        self.template = source
        self.units: list[Unit] = []
        self.notes: list[Note] = []
        self.saved_as: Literal["source", "references", "utf-8"] = "source"
        self._slots: list[_TextSlot | _DerivedSlot | _SwitchSlot] = []
        if "\0" in source:
            raise self.error(source.index("\0"), "a binary file, not text (it holds byte 0x00)")

    @property
    def segments(self) -> list[Segment]:
        """The segment of each unit."""
        return [unit.segment for unit in self.units]

    def render(self, translations: Sequence[Segment]) -> str:
        """The document with one translation for each segment. Fills `notes`.

        A segment that comes back unchanged keeps its source text exactly.
        """
        is_changed = [new != unit.segment for new, unit in zip(translations, self.units, strict=True)]
        is_translated = any(is_changed)
        self.notes = []
        values: list[str] = []

        def expand(template: str) -> str:
            return _MARKER.sub(lambda found: values[int(found[1])], template)

        def holds_changes(segment: Segment) -> bool:
            raw = "".join(piece.raw for piece in segment if not isinstance(piece, str))
            return any(values[at] != self._slots[at].original for at in map(int, _MARKER.findall(raw)))

        # A slot is made after the slots inside it, so one pass is enough.
        for slot in self._slots:
            value = slot.original
            try:
                if isinstance(slot, _SwitchSlot):
                    value = slot.replacement if is_translated else value
                elif isinstance(slot, _DerivedSlot):
                    line = slot.line
                    value = slot.write(*map(expand, slot.templates))
                elif is_changed[slot.unit] or holds_changes(translations[slot.unit]):
                    line = self.units[slot.unit].line
                    value = expand(slot.write(translations[slot.unit]))
            except UnwritableError as error:
                self.notes.append(Note(line, str(error)))
            values.append(value)
        return expand(self.template)

    def encode(self, rendered: str, like: Decoded) -> bytes:
        """The bytes of a rendered document, saved as its source was where the format allows."""
        if self.saved_as == "utf-8":
            like = Decoded("", line_ends=("\r\n",) if like.line_ends == ("\r\n",) else ("\n",))
        return encode(rendered, like, self.saved_as == "references")

    def add(
        self,
        segment: Segment,
        original: str,
        offset: int,
        write: Callable[[Segment], str],
        kind: Kind = "text",
        continues: bool = False,
    ) -> str:
        """The template for a segment that is spelled `original` at `offset`.

        The result may stand in the document's template, or in the `raw` markup of another segment.
        """
        depth = 0
        for piece in segment:
            depth += isinstance(piece, Open) - isinstance(piece, Close)
            self.check_nesting(depth, offset)
        if not any(
            _LETTER.search(piece) if isinstance(piece, str) else "\0" in piece.raw for piece in segment
        ):
            return original
        if self.units and kind == "text":
            before = self.units[-1]
            introduces = isinstance(before.segment[-1], str) and before.segment[-1].endswith(":")
            continues = continues or before.kind == "heading" or (introduces and before.kind == "text")
        recent = self.units[-_LONGEST_CONTEXT:]
        continues = continues and (
            len(recent) < _LONGEST_CONTEXT or not all(unit.continues for unit in recent)
        )
        self.units.append(Unit(segment, kind, continues, self.line_at(offset)))
        return self._marker(_TextSlot(original, len(self.units) - 1, write))

    def derive(self, templates: Sequence[str], original: str, offset: int, write: Callable[..., str]) -> str:
        """The template for text that `write` makes from the finished `templates`."""
        return self._marker(_DerivedSlot(original, self.line_at(offset), templates, write))

    def when_translated(self, original: str, replacement: str) -> str:
        """The template for text, such as a language code, that changes only if some segment does."""
        return self._marker(_SwitchSlot(original, replacement))

    def check_nesting(self, depth: int, offset: int) -> None:
        """Refuses markup beyond the limit."""
        if depth > MAX_NESTING:
            raise self.error(offset, f"markup is nested deeper than the limit of {MAX_NESTING} levels")

    def check_target_language(self, code: str, offset: int) -> None:
        """Refuses a bilingual file that is meant for a third language."""
        if primary_language(code) not in ("", self.source_language, self.target_language):
            raise self.error(offset, f"the file holds translations into {code}, not {self.target_language}")

    def error(self, offset: int, message: str) -> LmtError:
        """An error that names the file and the line of `offset`."""
        return LmtError(f"{self.name}:{self.line_at(offset)}: {message}")

    def line_at(self, offset: int) -> int:
        """The number of the line that holds `offset`."""
        return bisect_right(self.line_starts, offset)

    @cached_property
    def line_starts(self) -> list[int]:
        """The offset of each line."""
        return [0, *(found.end() for found in re.finditer("\n", self.source))]

    def _marker(self, slot: _TextSlot | _DerivedSlot | _SwitchSlot) -> str:
        self._slots.append(slot)
        return f"\0{len(self._slots) - 1}\0"


def primary_language(code: str) -> str:
    """The language of a code such as en-US or de_DE@euro."""
    return re.split("[-_@.]", code.strip().lower())[0]

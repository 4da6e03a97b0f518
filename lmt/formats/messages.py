"""Software messages: format directives, keyboard accelerators and simple tags."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import dataclass
from itertools import count

from lmt.formats.document import UnwritableError
from lmt.formats.inline import Tag, pair_tags
from lmt.text.markup import plain_segment
from lmt.text.model import Opaque, Open, Piece, Segment
from lmt.text.tokens import scan

_DIRECTIVE = re.compile(
    r"%%|%m|%(?P<name>\d+\$|\(\w+\))?(?P<rest>[-+ #0']*+(?:\d+|\*(?:\d+\$)?)?(?:\.(?:\d+|\*(?:\d+\$)?)?)?"
    r"(?:<PRI\w+>|(?:hh|ll|[hlLqjzZt])?[a-zA-Z@]))"
)
_OTHER_PLACEHOLDER = re.compile(r"\{[^{}\s]*\}|%\d(?![\d$])|\$[A-Za-z_]\w*")
_BARE_BRACES = re.compile(r"(?<!\{)\{(?=[!:][^{}]*\}|\})")
_NUMBERED_FORMATS = frozenset(
    f"{language}-format" for language in ("c", "objc", "awk", "perl", "php", "javascript", "tcl", "ruby")
)
_TAG = re.compile(r"(<(/?)([a-zA-Z]\w*)(?:\s[^<>]*)?/?>)")
_ACCELERATOR = re.compile(r"(?<![^\s(\"])([^\W\d_]*)([&_])([^\W\d_]+)(?=[-:.…?!,)\"]*(?:\s|$)|-)")


@dataclass(frozen=True)
class Message:
    """A message made ready for translation.

    In `text`, the accelerator is gone and the arguments are numbered, so that they can change places.
    """

    source: str
    text: str
    flags: Collection[str]
    accelerator: str = ""

    def finish(self, translation: str) -> str:
        """The translation of `text` as the program needs it."""
        if translation == self.text:
            return self.source
        if sorted(self._placeholders(translation)) != sorted(self._placeholders(self.text)):
            raise UnwritableError("the translation does not keep the placeholders")
        if self._placeholders(translation) == self._placeholders(self.text):
            translation = self._without_numbers(translation)
        elif (
            self._is_printf
            and _NUMBERED_FORMATS.isdisjoint(self.flags)
            and _number_directives(self.source) != self.source
        ):
            raise UnwritableError("the translation reorders placeholders; give them names")
        return _mark_accelerator(translation, self.accelerator) if self.accelerator else translation

    @property
    def _is_printf(self) -> bool:
        return _is_printf(self.flags)

    def _placeholders(self, text: str) -> list[str]:
        if not self._is_printf:
            return _OTHER_PLACEHOLDER.findall(text)
        stray_signs = _DIRECTIVE.sub("", text).count("%")
        return [found[0] for found in _DIRECTIVE.finditer(text)] + ["%"] * stray_signs

    def _without_numbers(self, translation: str) -> str:
        originals = iter(self._placeholders(self.source))
        pattern = _DIRECTIVE if self._is_printf else _OTHER_PLACEHOLDER
        return pattern.sub(lambda found: next(originals, found[0]), translation)


def prepare(source: str, flags: Collection[str], markers: Collection[str]) -> Message:
    """`flags` are gettext's, such as c-format. `markers` are the catalogue's signs for accelerators."""
    text, accelerator = source, ""
    found = _accelerator(source)
    if found and found[2] in markers:
        text, accelerator = source[: found.start(2)] + source[found.end(2) :], found[2] + found[3][0]
    if _is_printf(flags):
        text = _number_directives(text)
    elif len(_BARE_BRACES.findall(text)) > 1:
        numbers = count()
        text = _BARE_BRACES.sub(lambda _: f"{{{next(numbers)}", text)
    return Message(source, text, flags, accelerator)


def accelerator_marker(source: str) -> str | None:
    """The sign with which this message clearly marks an accelerator, unlike the _ of file_name."""
    found = _accelerator(source)
    if found and (found[2] == "&" or (not found[1] and found[3].istitle())):
        return found[2]
    return None


def message_segment(text: str) -> Segment:
    """A message's line as a segment. Tags count as markup only if they come in pairs, unlike <file>."""
    if "</" not in text:
        return plain_segment(text)
    parts = _TAG.split(text)
    items: list[Piece | Tag] = [parts[0]]
    for at in range(1, len(parts), 4):
        raw, slash, name, following = parts[at : at + 4]
        items += [Opaque(raw, role="break") if name == "br" else Tag(name, raw, bool(slash)), following]
    segment = pair_tags(items)
    return segment if any(isinstance(piece, Open) for piece in segment) else plain_segment(text)


def _is_printf(flags: Collection[str]) -> bool:
    return "python-format" in flags or not _NUMBERED_FORMATS.isdisjoint(flags)


def _number_directives(text: str) -> str:
    directives = [found for found in _DIRECTIVE.finditer(text) if found["rest"]]
    if len(directives) < 2 or any(found["name"] for found in directives):
        return text
    numbers = count(1)

    def numbered(found: re.Match[str]) -> str:
        if not found["rest"]:
            return found[0]
        rest = re.sub(r"\*", lambda _: f"*{next(numbers)}$", found["rest"])
        return f"%{next(numbers)}${rest}"

    return _DIRECTIVE.sub(numbered, text)


def _accelerator(source: str) -> re.Match[str] | None:
    found = _ACCELERATOR.search(source) if len(source) < 80 and "\n" not in source else None
    if not found or source.count(found[2]) > 1 or source.lstrip(found[2])[0].islower():
        return None
    return None if found[1] and (found[1] + found[3]).isupper() else found  # R&D, LINK_NAME


def _mark_accelerator(translation: str, accelerator: str) -> str:
    """Marks the same key if a word has it, best at the word's start; else the first letter."""
    marker, key = accelerator[0], accelerator[1]
    bare = _TAG.sub(lambda found: " " * len(found[0]), translation)
    places = [
        (translation[at].lower() != key.lower(), at > span.start, at)
        for span in scan(bare)
        if span.token.kind == "word"
        for at in range(span.start, span.end)
        if translation[at].isascii() and translation[at].isalpha()
    ]
    escaped = [marker * 2 if char == marker else char for char in translation]
    if not places:
        return f"{''.join(escaped)} ({marker}{key.upper()})"
    escaped.insert(min(places)[2], marker)
    return "".join(escaped)

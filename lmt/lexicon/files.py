"""An index of .lex files that parses an entry only when it is asked for."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Protocol

from lmt.errors import LmtError
from lmt.formats import encoding
from lmt.lexicon.entries import TRANSFERS, Entry, compile_entry, key_of
from lmt.lexicon.terms import TermError, read_entry_at, unescape
from lmt.resources import LEXICON_DIR

_ATOM = r"(\w+|'(?:[^'\\\n]|''|\\.)*+')"
_HEAD_OF_LINE = re.compile(rf"\n{_ATOM}")
_HEAD_AFTER_STOP = re.compile(rf"\.(?:[ \t]+|[ \t]*(?:%.*)?\n(?:\s|%.*)*[ \t]){_ATOM}\s*[<>]")
_IRREGULAR_PAST = re.compile(rf"v(?:ed|form)\(\s*{_ATOM}")
_PATTERN = re.compile(rf"m(?:{'|'.join(TRANSFERS)})\(\s*\[([^]]*)\]")
_PATTERN_ITEM = re.compile(rf"=|{_ATOM}")


class Source(Protocol):
    """Entries by key (see `key_of`)."""

    def entries(self, key: str) -> Sequence[Entry]: ...

    def continues(self, key: str) -> bool:
        """Tell whether some longer headword starts with these words."""


def core_files(pair: str = "en-de") -> list[Path]:
    files = sorted((LEXICON_DIR / pair).glob("*.lex"))
    if not (LEXICON_DIR / pair).is_dir():
        raise LmtError(f"there is no lexicon for the language pair {pair}")
    return files


def read_text(path: Path) -> str:
    """Return a lexicon file's text, with one kind of line end and composed umlauts."""
    return unicodedata.normalize("NFC", decoded(encoding.read_bytes(path), str(path)))


def decoded(data: bytes, name: str) -> str:
    """Return the text of a file that --encoding does not apply to."""
    try:
        return encoding.decode(data, name).text
    except LmtError as error:
        raise LmtError(re.sub("give its .*--encoding.*", "save it as UTF-8", str(error))) from None


def prefixes_of(keys: Iterable[str]) -> set[str]:
    """Return the first words, first two words and so on of the keys that have several."""
    found = set()
    for key in keys:
        while " " in key and (key := key.rpartition(" ")[0]) not in found:
            found.add(key)
    return found


def _atom(written: str) -> str:
    if written[0] != "'":
        return written
    inner = written[1:-1]
    return unescape(inner) if "'" in inner or "\\" in inner else inner


def _in_comment(text: str, offset: int) -> bool:
    line = text[text.rfind("\n", 0, offset) + 1 : offset]
    return "%" in line and "%" in re.sub(_ATOM, "", line)


class LexFiles:
    """The entries of some files, in the order of the files."""

    def __init__(self, files: Iterable[tuple[str, str]]) -> None:
        """Index the files, each given by its name and its text."""
        self._files: list[tuple[str, str]] = []
        self._places: dict[str, list[tuple[int, int]]] = {}
        self._parsed: dict[tuple[int, int], Entry] = {}
        self.irregular_verbs: set[str] = set()
        for name, text in files:
            self._index(name, "\n" + text)
        self._prefixes = prefixes_of(self._places)

    def _index(self, name: str, text: str) -> None:
        number, places = len(self._files), self._places
        self._files.append((name, text))
        heads = [(match.start(1), match[1]) for match in _HEAD_OF_LINE.finditer(text)]
        heads += [
            (match.start(1), match[1])
            for match in _HEAD_AFTER_STOP.finditer(text)
            if not _in_comment(text, match.start()) and not _in_comment(text, match.start(1))
        ]
        for offset, head in heads:
            places.setdefault(key_of(_atom(head)) if head[0] == "'" else head, []).append((number, offset))
        for match in _IRREGULAR_PAST.finditer(text):
            if not text[match.start() - 1].isalpha() and not _in_comment(text, match.start()):
                self.irregular_verbs.add(key_of(_atom(match[1])))
        self._index_patterns(number, text, sorted(heads))

    def _index_patterns(self, number: int, text: str, heads: list[tuple[int, str]]) -> None:
        """List `take < mv([=, care, of])` under "take care of" too."""
        position = 0
        for match in _PATTERN.finditer(text) if heads else ():
            while position + 1 < len(heads) and heads[position + 1][0] < match.start():
                position += 1
            offset, head = heads[position]
            words = (_atom(item[1] or head) for item in _PATTERN_ITEM.finditer(match[1]))
            places = self._places.setdefault(key_of(" ".join(words)), [])
            if (number, offset) not in places:
                places.append((number, offset))

    def text(self) -> str:
        return "".join(text for _, text in self._files)

    def continues(self, key: str) -> bool:
        return key in self._prefixes

    def entries(self, key: str) -> Sequence[Entry]:
        return [self._entry(place) for place in sorted(self._places.get(key, ()))]

    def _entry(self, place: tuple[int, int]) -> Entry:
        if place not in self._parsed:
            name, text = self._files[place[0]]
            line = text.count("\n", 0, place[1])
            try:
                self._parsed[place] = compile_entry(read_entry_at(text, place[1], name), f"{name}:{line}")
            except TermError:
                # Users' files were checked when they were loaded, and the tests check the core.
                self._parsed[place] = Entry("")
        return self._parsed[place]

"""An index of .lex files that parses an entry only when it is asked for."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Protocol

from lmt.errors import LmtError
from lmt.formats import encoding
from lmt.lexicon import entries
from lmt.lexicon.entries import TRANSFERS, Entry, compile_entry, key_of
from lmt.lexicon.memo import remembered
from lmt.lexicon.terms import TermError, read_entry_at, unescape
from lmt.resources import LEXICON_DIR

_PARSED_ENTRIES = 2_000
_REMEMBERED_FROM = 100_000
_ATOM = r"(\w+|'(?:[^'\\\n]|''|\\.)*+')"
_HEAD_OF_LINE = re.compile(rf"\n{_ATOM}")
_HEAD_AFTER_STOP = re.compile(rf"\.(?:[ \t]+|[ \t]*(?:%.*)?\n(?:\s|%.*)*[ \t]){_ATOM}\s*[<>]")
_IRREGULAR_PAST = re.compile(rf"v(?:ed|form)\(\s*{_ATOM}")
_PATTERN = re.compile(rf"m(?:{'|'.join(TRANSFERS)})\(\s*\[([^]]*)\]")
_PATTERN_ITEM = re.compile(rf"=|{_ATOM}")


class Source(Protocol):
    """Entries by key (see `key_of`)."""

    def entries(self, key: str) -> Sequence[Entry]: ...

    def has(self, key: str) -> bool:
        """Tell whether there are entries, without reading them."""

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


def _index(texts: Sequence[str]) -> tuple[dict[str, list[int]], set[str], set[str]]:
    """Return the places of each key's entries, the keys' first words, and the verbs with an irregular past.

    A place is an entry's offset times the number of texts, plus the number of its text.
    """
    places: dict[str, list[int]] = {}
    irregular_verbs = set()
    for number, text in enumerate(texts):
        heads = [(match.start(1), match[1]) for match in _HEAD_OF_LINE.finditer(text)]
        heads += [
            (match.start(1), match[1])
            for match in _HEAD_AFTER_STOP.finditer(text)
            if not _in_comment(text, match.start()) and not _in_comment(text, match.start(1))
        ]
        keys = [(offset, key_of(_atom(head)) if head[0] == "'" else head) for offset, head in heads]
        for offset, key in sorted({*keys, *_pattern_keys(text, sorted(heads))}):
            places.setdefault(key, []).append(offset * len(texts) + number)
        for match in _IRREGULAR_PAST.finditer(text):
            if not text[match.start() - 1].isalpha() and not _in_comment(text, match.start()):
                irregular_verbs.add(key_of(_atom(match[1])))
    return places, prefixes_of(places), irregular_verbs


def _pattern_keys(text: str, heads: list[tuple[int, str]]) -> Iterator[tuple[int, str]]:
    """List `take < mv([=, care, of])` under "take care of" too."""
    position = 0
    for match in _PATTERN.finditer(text) if heads else ():
        while position + 1 < len(heads) and heads[position + 1][0] < match.start():
            position += 1
        offset, head = heads[position]
        yield offset, key_of(" ".join(_atom(item[1] or head) for item in _PATTERN_ITEM.finditer(match[1])))


class LexFiles:
    """The entries of some files, in the order of the files."""

    def __init__(self, files: Iterable[tuple[str, str]]) -> None:
        """Index the files, each given by its name and its text."""
        self._files = [(name, "\n" + text) for name, text in files]
        self._entry = lru_cache(_PARSED_ENTRIES)(self._parse)
        texts = [text for _, text in self._files]
        if sum(map(len, texts)) < _REMEMBERED_FROM:
            index = _index(texts)
        else:
            index = remembered(lambda: _index(texts), texts, __file__, entries.__file__)
        self._places, self._prefixes, self.irregular_verbs = index

    def text(self) -> str:
        return "".join(text for _, text in self._files)

    def has(self, key: str) -> bool:
        return key in self._places

    def continues(self, key: str) -> bool:
        return key in self._prefixes

    def entries(self, key: str) -> Sequence[Entry]:
        return [self._entry(place) for place in self._places.get(key, ())]

    def _parse(self, place: int) -> Entry:
        offset, number = divmod(place, len(self._files))
        name, text = self._files[number]
        line = text.count("\n", 0, offset)
        try:
            return compile_entry(read_entry_at(text, offset, name), f"{name}:{line}")
        except TermError:
            # Users' files were checked when they were loaded, and the tests check the core.
            return Entry("")

"""Finds glossary rows by their English. The index of large glossaries is kept in the cache."""

from __future__ import annotations

import hashlib
import re
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from lmt.errors import LmtError
from lmt.formats.encoding import read_bytes
from lmt.glossary.model import BadRow, Row
from lmt.lexicon.entries import key_of
from lmt.lexicon.files import decoded
from lmt.resources import cache_dir
from lmt.text.tokens import tokenize

_VERSION = 2
_CACHED_FROM_BYTES = 20_000
_SCHEMA = """
    CREATE TABLE terms (
        key TEXT, file INT, line INT, english TEXT, german TEXT, class TEXT, gender TEXT, plural TEXT,
        PRIMARY KEY (key, file, line, english)
    ) WITHOUT ROWID;
    CREATE TABLE notes (note TEXT);
    CREATE TABLE digest (digest TEXT);
"""
PARTICLES = frozenset(["up", "down", "out", "off", "away", "back", "over", "in", "on", "through", "along"])
_PLAIN_TERM = re.compile(r"[A-Za-z][a-z]*(?:[ -][A-Za-z][a-z]*)*")
_MOST_WORDS = 12
_MOST_LETTERS = 200


def english_of(row: Row) -> str:
    """Return the English term without the "to" of a verb and without a remark: "to pin (a message)"."""
    if row.english == row.german:
        return row.english
    english = re.sub(r"(?<=.) \([^()]*\)$", "", row.english) if row.english.endswith(")") else row.english
    is_verb = row.word_class == "v" or (not row.word_class and row.german.rpartition(" ")[2].islower())
    return english[3:] if is_verb and english.lower().startswith("to ") else english


def _shape(row: Row) -> str:
    """Tell the word class by looks alone, which is enough to find conflicts."""
    if row.word_class:
        return "n" if row.word_class == "propn" else row.word_class
    last = row.german.rpartition(" ")[2]
    if english_of(row) != row.english and row.english.lower().startswith("to "):
        return "v"
    return "n" if row.english == row.german or not last.islower() else "v" if last.endswith("n") else "adj"


def _read(data: bytes, name: str) -> Iterator[Row | BadRow]:
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise LmtError(f"{name}: this is a spreadsheet's own format; save it as CSV")
    text = decoded(data, name)
    if re.match(r"\s*<(?:\?xml|!|martif|tbx)", text):
        from lmt.glossary.tbx import read_tbx

        return read_tbx(text, name)
    from lmt.glossary.table import read_table

    return read_table(text, name)


def _unusable(row: Row) -> str:
    """Return why a term can never apply, or ""."""
    if row.english.count(" ") >= _MOST_WORDS or max(len(row.english), len(row.german)) > _MOST_LETTERS:
        return f"a term has at most {_MOST_WORDS} words and {_MOST_LETTERS} letters"
    if row.english == row.german or _PLAIN_TERM.fullmatch(row.english):
        return ""
    for token in tokenize(english_of(row)):
        if token.kind == "placeholder" or (token.kind == "code" and token.text not in row.german):
            return f"{token.text!r} looks like code, which is always copied"
    return "" if any(map(str.isalpha, row.english)) else "it holds no word"


def _fill(database: sqlite3.Connection, files: Sequence[tuple[str, bytes]]) -> None:
    first: dict[tuple[str, str], tuple[str, Row]] = {}
    notes, terms = [], []
    for number, (name, data) in enumerate(files):
        faults, has_terms = [], False
        for row in _read(data, name):
            if isinstance(row, BadRow):
                faults.append(f"{name}:{row.line}: {row.reason}")
                continue
            has_terms = True
            if reason := _unusable(row):
                faults.append(f"{name}:{row.line}: skipped, as {reason}")
                continue
            key, shape = key_of(english_of(row)), _shape(row)
            # A name that stays (Word) and a common noun (word) can both have their way.
            spelling = row.english if row.english == row.german and not row.english.islower() else key
            place, winner = first.setdefault((spelling, shape), (name, row))
            if winner is row:
                terms.append((key, number, *row))
                verb, _, particle = key.partition(" ")
                if particle in PARTICLES and shape == "v":
                    terms.append((verb, number, *row))
            elif winner.german != row.german:
                earlier = f"{row.english!r} is {winner.german!r} at {place}:{winner.line}"
                faults.append(f"{name}:{row.line}: skipped, as {earlier}")
        if not has_terms:
            raise LmtError(
                "\n".join([f"{name}: no terms; a glossary has English and German columns", *faults[:3]])
            )
        notes += faults
    database.executemany("INSERT OR IGNORE INTO terms VALUES (?, ?, ?, ?, ?, ?, ?, ?)", sorted(terms))
    database.executemany("INSERT INTO notes VALUES (?)", [(note,) for note in notes])


def _cached(path: Path, digest: str) -> sqlite3.Connection | None:
    with suppress(sqlite3.Error):
        address = f"{path.absolute().as_uri()}?mode=ro&immutable=1"
        database = sqlite3.connect(address, uri=True, check_same_thread=False)
        if database.execute("SELECT digest FROM digest").fetchone() == (digest,):
            return database
    return None


def _open(paths: Sequence[Path]) -> sqlite3.Connection:
    files = [(str(path), read_bytes(path)) for path in paths]
    is_large = sum(len(data) for _, data in files) >= _CACHED_FROM_BYTES
    places = ascii([str(Path(path).resolve()) for path in paths])
    target = cache_dir() / f"glossary-{_VERSION}-{hashlib.sha256(places.encode()).hexdigest()[:16]}.sqlite"
    digest = ascii([(name, hashlib.sha256(data).hexdigest()) for name, data in files])
    if is_large and (database := _cached(target, digest)):
        return database
    database = sqlite3.connect(":memory:", check_same_thread=False)
    database.executescript(_SCHEMA)
    with database:
        _fill(database, files)
        database.execute("INSERT INTO digest VALUES (?)", (digest,))
    if is_large:
        from lmt.lexicon.cache import new_database

        # Without a cache the next start is slower, and that is all.
        with suppress(LmtError), new_database(target, "", _VERSION) as copy:
            database.backup(copy)
    return database


class Index:
    """The usable rows of some glossaries. Of two rows that conflict, the earlier is kept."""

    def __init__(self, paths: Sequence[Path]) -> None:
        self._names = [str(path) for path in paths]
        self._database = _open(paths)
        self.notes: list[str] = [note for (note,) in self._database.execute("SELECT note FROM notes")]

    def rows(self, key: str) -> list[tuple[str, Row]]:
        """Return the rows under a key, each with the name of its file."""
        found = self._database.execute("SELECT * FROM terms WHERE key = ?", (_storable(key),)).fetchall()
        return [(self._names[file], Row(*fields)) for _, file, *fields in found]

    def continues(self, key: str) -> bool:
        query, key = "SELECT 1 FROM terms WHERE key > ? AND key < ? LIMIT 1", _storable(key)
        return bool(self._database.execute(query, (key + " ", key + "!")).fetchall())

    def all_keys(self) -> list[str]:
        query = "SELECT key FROM terms GROUP BY key ORDER BY min(file * 1e9 + line)"
        return [key for (key,) in self._database.execute(query)]


def _storable(key: str) -> str:
    return key if key.isascii() else key.encode(errors="replace").decode()

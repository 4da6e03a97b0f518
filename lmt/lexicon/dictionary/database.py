"""Reads the compiled dictionary. The file is opened on the first question."""

from __future__ import annotations

import sqlite3
import threading
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from lmt.errors import LmtError
from lmt.lexicon.entries import Entry, compile_entry
from lmt.lexicon.terms import read_term
from lmt.resources import cache_dir

VERSION = 2
SCHEMA = """
    CREATE TABLE facts (name TEXT PRIMARY KEY, value TEXT) WITHOUT ROWID;
    CREATE TABLE entries (key TEXT, entry TEXT, PRIMARY KEY (key, entry)) WITHOUT ROWID;
    CREATE TABLE choices (word TEXT, class TEXT, german TEXT, PRIMARY KEY (word, class)) WITHOUT ROWID;
    CREATE TABLE german (word TEXT, class TEXT, term TEXT, PRIMARY KEY (word, class)) WITHOUT ROWID;
    CREATE TABLE counts (word TEXT, class TEXT, count INT, PRIMARY KEY (word, class)) WITHOUT ROWID;
    CREATE TABLE senses (word TEXT, rank INT, synset INT, PRIMARY KEY (word, rank)) WITHOUT ROWID;
    CREATE TABLE synsets (synset INTEGER PRIMARY KEY, words TEXT);
    CREATE TABLE links (synset INT, kind TEXT, target INT, PRIMARY KEY (synset, kind, target)) WITHOUT ROWID;
"""
_ABOVE = """
    WITH RECURSIVE above(synset, depth) AS (
        SELECT synset, 0 FROM senses WHERE word = ?1 AND rank < ?2
        UNION SELECT target, depth + 1 FROM links JOIN above USING (synset)
        WHERE kind = 'hypernym' AND depth < 30
    )
"""


def database_path() -> Path:
    return cache_dir() / f"dictionary-en-de-{VERSION}.sqlite"


class Dictionary:
    """Ding and WordNet. While they are not built, every question has an empty answer."""

    def __init__(self, path: Path | None = None) -> None:
        self.path = path or database_path()
        self._connection: sqlite3.Connection | None = None
        self._opened = False
        self._lock = threading.Lock()

    def _open(self) -> sqlite3.Connection | None:
        with self._lock:
            if not self._opened:
                self._opened = True
                with suppress(sqlite3.Error):
                    # A build replaces the whole file, so an open one never changes.
                    address = f"{self.path.absolute().as_uri()}?mode=ro&immutable=1"
                    connection = sqlite3.connect(address, uri=True, check_same_thread=False)
                    if connection.execute("PRAGMA user_version").fetchone() == (VERSION,):
                        self._connection = connection
        return self._connection

    def _rows(self, query: str, *values: object) -> list[Any]:
        if not (connection := self._open()):
            return []
        try:
            with self._lock:
                return connection.execute(query, values).fetchall()
        except UnicodeEncodeError:
            return []
        except sqlite3.Error as error:
            raise LmtError(f"{self.path} is damaged ({error}); run `lmt dictionary build`") from None

    @property
    def is_built(self) -> bool:
        return self._open() is not None

    def facts(self) -> dict[str, str]:
        """Return the sources and sizes that the build recorded."""
        return dict(self._rows("SELECT name, value FROM facts"))

    def entries(self, key: str) -> Sequence[Entry]:
        rows = self._rows("SELECT entry FROM entries WHERE key = ?", key)
        return [compile_entry(read_term(text), "Ding") for (text,) in rows]

    def has(self, key: str) -> bool:
        return bool(self._rows("SELECT 1 FROM entries WHERE key = ? LIMIT 1", key))

    def continues(self, key: str) -> bool:
        return bool(
            self._rows("SELECT 1 FROM entries WHERE key > ? AND key < ? LIMIT 1", key + " ", key + "!")
        )

    def choices(self, word: str, word_class: str) -> list[str]:
        """Return Ding's best translations of a word, in lower case and best first."""
        rows = self._rows("SELECT german FROM choices WHERE word = ? AND class = ?", word, word_class)
        return rows[0][0].split("|") if rows else []

    def german(self, word: str, word_class: str) -> str | None:
        """Return a German n, v or adj as an entry would write it, such as `fach/nt/uer` or `'an:heften'`."""
        rows = self._rows("SELECT term FROM german WHERE word = ? AND class = ?", word.lower(), word_class)
        return rows[0][0] if rows else None

    def counts(self, word: str) -> dict[str, int]:
        """Return the classes that WordNet gives a word, each with how often its tagged texts use it so."""
        return dict(self._rows("SELECT class, count FROM counts WHERE word = ?", word))

    def synonyms(self, noun: str, senses: int = 3) -> list[str]:
        """Return the nouns that share one of a noun's commonest senses, itself among them."""
        query = (
            "SELECT words FROM senses JOIN synsets USING (synset) WHERE word = ? AND rank < ? ORDER BY rank"
        )
        return self._words(query, noun, senses)

    def hypernyms(self, noun: str, senses: int = 3) -> list[str]:
        """Return what a noun is a kind of, in its commonest senses, nearest first: printer gives machine."""
        query = "SELECT words FROM above JOIN synsets USING (synset) WHERE depth > 0 ORDER BY depth, synset"
        return self._words(_ABOVE + query, noun, senses)

    def parts(self, noun: str, senses: int = 3) -> list[str]:
        """Return the parts and members of a noun and of what it is a kind of: laptop gives keyboard."""
        query = """
            SELECT words FROM above JOIN links USING (synset) JOIN synsets ON synsets.synset = target
            WHERE kind = 'part' ORDER BY depth, target
        """
        return self._words(_ABOVE + query, noun, senses)

    def _words(self, query: str, noun: str, senses: int) -> list[str]:
        rows = self._rows(query, noun.lower(), senses)
        return list(dict.fromkeys(word for (words,) in rows for word in words.split("|")))

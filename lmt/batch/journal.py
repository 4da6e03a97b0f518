"""The translated chunks of an unfinished run, from which the next run goes on."""

from __future__ import annotations

import hashlib
import json
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import astuple
from pathlib import Path
from typing import Any, Self

from lmt.batch.work import Chunk
from lmt.errors import LmtError
from lmt.results import SegmentTranslation, SentenceTranslation
from lmt.text.model import Close, Opaque, Open, Piece

NAME = ".lmt-journal"

_VERSION = 1
_PIECES = {kind.__name__: kind for kind in (Open, Close, Opaque)}


class Journal:
    """An SQLite file in the output directory, locked by one run and removed when it is complete.

    A chunk is found by its text and the translator's fingerprint, so nothing stale is ever reused.
    """

    def __init__(self, out: Path, fingerprint: str) -> None:
        self._path = out / NAME
        self._salt = f"{_VERSION} {fingerprint}"
        with self._reporting():
            out.mkdir(parents=True, exist_ok=True)
            try:
                self._database = self._open()
            except sqlite3.OperationalError:
                raise
            except sqlite3.DatabaseError:  # damaged; it held nothing that cannot be done again
                self._path.unlink()
                self._database = self._open()
            self._earlier = {key for (key,) in self._database.execute("SELECT key FROM chunk")}
        self._holds_work = bool(self._earlier)

    def get(self, chunk: Chunk) -> list[SegmentTranslation] | None:
        """The chunk's translation, if an earlier run recorded it."""
        if not self._earlier or (key := self._key(chunk)) not in self._earlier:
            return None
        with self._reporting():
            row = self._database.execute("SELECT results FROM chunk WHERE key = ?", [key]).fetchone()
        return [_result(*record) for record in json.loads(row[0])]

    def put(self, chunk: Chunk, results: Sequence[SegmentTranslation]) -> None:
        """Records a chunk's translation."""
        self._holds_work = True
        records = json.dumps([_record(result) for result in results])
        with self._reporting():
            self._database.execute("INSERT OR REPLACE INTO chunk VALUES (?, ?)", [self._key(chunk), records])

    def __enter__(self) -> Self:
        return self

    def __exit__(self, failure: object, *details: object) -> None:
        self._database.close()
        if not failure or not self._holds_work:
            self._path.unlink(missing_ok=True)

    def _open(self) -> sqlite3.Connection:
        database = sqlite3.connect(self._path, timeout=0, isolation_level=None)
        try:
            database.executescript(
                "PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL;"
                "BEGIN EXCLUSIVE;"
                "CREATE TABLE IF NOT EXISTS chunk (key BLOB PRIMARY KEY, results TEXT);"
                "COMMIT"
            )
            if database.execute("PRAGMA quick_check").fetchone() != ("ok",):
                raise sqlite3.DatabaseError("damaged")
        except sqlite3.Error:
            database.close()
            raise
        return database

    def _key(self, chunk: Chunk) -> bytes:
        units = [(unit.segment, unit.kind, unit.continues) for unit in chunk]
        return hashlib.sha256(ascii((self._salt, units)).encode()).digest()

    @contextmanager
    def _reporting(self) -> Iterator[None]:
        try:
            yield
        except (OSError, sqlite3.Error) as error:
            if getattr(error, "sqlite_errorcode", None) == sqlite3.SQLITE_BUSY:
                raise LmtError(
                    f"{self._path.parent}: another lmt batch is writing to this directory"
                ) from None
            reason = getattr(error, "strerror", None) or error
            raise LmtError(f"{self._path.parent}: cannot be written: {reason}") from None


def _record(result: SegmentTranslation) -> list[Any]:
    pieces = [
        each if isinstance(each, str) else [type(each).__name__, *astuple(each)] for each in result.segment
    ]
    return [pieces, [sentence.to_dict() for sentence in result.sentences]]


def _result(pieces: list[Any], sentences: list[dict[str, Any]]) -> SegmentTranslation:
    for record in sentences:
        record["unknown"] = tuple(record["unknown"])
    return SegmentTranslation(
        tuple(map(_piece, pieces)), tuple(SentenceTranslation(**each) for each in sentences)
    )


def _piece(record: str | list[Any]) -> Piece:
    piece: Piece = record if isinstance(record, str) else _PIECES[record[0]](*record[1:])
    return piece

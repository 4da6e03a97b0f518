"""Writes a database into the cache so that readers see all of it or none."""

from __future__ import annotations

import sqlite3
import tempfile
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from lmt.errors import LmtError

_ABANDONED_AFTER_SECONDS = 3600


@contextmanager
def new_database(target: Path, schema: str, version: int) -> Iterator[sqlite3.Connection]:
    """Yield an empty database, which replaces `target` if the block ends without an error."""
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        _remove_abandoned(target.parent)
        with tempfile.TemporaryDirectory(prefix="partial-", dir=target.parent) as folder:
            draft = Path(folder) / "draft.sqlite"
            with closing(sqlite3.connect(draft)) as database:
                database.executescript(
                    f"PRAGMA journal_mode = OFF; PRAGMA user_version = {version}; {schema}"
                )
                yield database
                database.commit()
            draft.replace(target)
    except (OSError, sqlite3.OperationalError) as error:
        reason = error.strerror if isinstance(error, OSError) else error
        raise LmtError(f"cannot write {target}: {reason}; set LMT_CACHE_DIR to another folder") from None


def _remove_abandoned(folder: Path) -> None:
    """Remove what a killed build left behind."""
    for draft in folder.glob("partial-*/draft.sqlite"):
        with suppress(OSError):
            if time.time() - draft.stat().st_mtime > _ABANDONED_AFTER_SECONDS:
                draft.unlink()
                draft.parent.rmdir()

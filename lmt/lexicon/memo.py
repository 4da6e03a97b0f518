"""Keeps the tables that are made from the core lexicon in the cache, which shortens start-up."""

from __future__ import annotations

import hashlib
import marshal
import os
import zlib
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar, cast

from lmt.resources import cache_dir

_VERSION = 1
_KEPT = 16
_Table = TypeVar("_Table")


def remembered(make: Callable[[], _Table], texts: Iterable[str], *code: str) -> _Table:
    """Return what `make` gives, which must depend only on the texts and on the files named in `code`."""
    digest = hashlib.sha256(str(marshal.version).encode())
    try:
        for data in (*(Path(name).read_bytes() for name in code), *map(str.encode, texts)):
            digest.update(b"%d %b" % (len(data), data))
    except OSError:
        return make()
    path = cache_dir() / "lexicon" / f"{_VERSION}-{digest.hexdigest()[:24]}"
    with suppress(OSError):
        if (saved := path.read_bytes())[:4] == _checksum(saved[4:]):
            return cast(_Table, marshal.loads(saved[4:]))
    table = make()
    with suppress(OSError):  # the next start is slower, and that is all
        _save(path, marshal.dumps(table))  # type: ignore[arg-type]
    return table


def _checksum(data: bytes) -> bytes:
    return zlib.crc32(data).to_bytes(4)


def _save(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_suffix(f".{os.getpid()}")
    draft.write_bytes(_checksum(data) + data)
    draft.replace(path)
    for old in sorted(path.parent.iterdir(), key=lambda each: each.stat().st_mtime)[:-_KEPT]:
        old.unlink()

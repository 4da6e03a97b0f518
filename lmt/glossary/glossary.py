"""Glossaries as a source of entries. A row becomes an entry when its term is first met."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from lmt.glossary.index import Index
from lmt.lexicon.entries import Entry, compile_entry

if TYPE_CHECKING:
    from lmt.glossary.inference import Inference


class Glossary:
    def __init__(self, paths: Sequence[Path], inference: Callable[[], Inference]) -> None:
        self._index, self._inference = Index(paths), cache(inference)
        self._guesses: dict[str, None] = {}

    @property
    def faults(self) -> list[str]:
        """The bad rows and conflicts."""
        return list(self._index.notes)

    @property
    def guesses(self) -> list[str]:
        """What was guessed for the terms that were met so far."""
        return list(self._guesses)

    def has(self, key: str) -> bool:
        return bool(self._index.rows(key))

    def continues(self, key: str) -> bool:
        return self._index.continues(key)

    def entries(self, key: str) -> Sequence[Entry]:
        found = []
        for name, row in self._index.rows(key):
            entry, guess = self._inference().infer(row)
            found.append(compile_entry(entry, f"{name}:{row.line}"))
            if guess:
                self._guesses[f"{name}:{row.line}: {row.english}: {guess}"] = None
        return found

    def infer_all(self, limit: int | None = None) -> bool:
        """Meet every term, so that `guesses` is complete, unless there are more than `limit`."""
        keys = self._index.all_keys()
        if limit is not None and len(keys) > limit:
            return False
        for key in keys:
            self.entries(key)
        return True

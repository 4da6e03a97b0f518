"""Tells the user of a command about the glossaries' bad rows, conflicts and guesses."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from lmt.glossary.index import Index
from lmt.lexicon.lookup import Lexicon
from lmt.options import Options

_MOST_SHOWN = 20
_MOST_INFERRED = 2000
_CHECK = "`lmt lexicon check GLOSSARY`"


class Notes:
    """Says each note once."""

    def __init__(self, options: Options, say: Callable[[str], None]) -> None:
        self._options, self._say = options, say
        self._lexicons: list[Lexicon] = []
        self._said: set[str] = set()

    def watch(self, lexicon: Lexicon) -> None:
        """Limit the guesses to those for the terms that this lexicon meets."""
        self._lexicons.append(lexicon)

    def report_rows(self) -> None:
        """Report bad rows and conflicts before a long run starts. This also fills the cache for workers."""
        if self._can_be_read_twice:
            self._report(Index(self._options.glossaries).notes)

    def report_guesses(self) -> None:
        if not self._lexicons and self._can_be_read_twice:
            # Other processes did the work, so it is not known which terms they met.
            lexicon = Lexicon.of(self._options)
            self.watch(lexicon)
            if lexicon.glossary and not lexicon.glossary.infer_all(_MOST_INFERRED):
                self._say(f"{_CHECK} lists the genders and prefixes that were guessed.")
        self._report(note for lexicon in self._lexicons for note in lexicon.notes)

    @property
    def _can_be_read_twice(self) -> bool:
        return all(path.is_file() for path in (*self._options.glossaries, *self._options.lexicons))

    def _report(self, notes: Iterable[str]) -> None:
        new = [note for note in dict.fromkeys(notes) if note not in self._said]
        self._said.update(new)
        for note in new[:_MOST_SHOWN]:
            self._say(note)
        if len(new) > _MOST_SHOWN:
            self._say(f"and {len(new) - _MOST_SHOWN:,} more, which {_CHECK} lists")

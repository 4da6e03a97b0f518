"""What the debugger remembers between commands: the rules, the text, and the state of a trace."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from rich.console import Console

from lmt.debugger.nodes import Data
from lmt.debugger.process import Worker
from lmt.errors import LmtError
from lmt.lexicon.files import core_files, read_text
from lmt.options import Options


class Session:
    def __init__(self, options: Options, console: Console) -> None:
        self.options, self.console = options, console
        self.text: str | None = None
        self.breakpoints: list[tuple[str, str]] = []
        self.stop: Data | None = None  # where a trace stands, if one does
        self.last_move = ""
        self._explanation: Data | None = None
        self._unfinished: str | None = None
        self._names: list[str] = []
        self._core = self._read_core()
        self._worker = Worker(options)

    def call(self, method: str, *arguments: Any) -> Any:
        self._revive()
        try:
            return self._worker.call(method, *arguments)
        except KeyboardInterrupt:
            self.stop = None
            raise

    def _revive(self) -> None:
        if not self._worker.is_alive:
            self._take(Worker(self.options))

    def _take(self, worker: Worker) -> None:
        self._worker.close()
        self._worker, self._names = worker, []
        self._explanation = self._unfinished = self.stop = None

    @property
    def is_tracing(self) -> bool:
        return self.stop is not None and self._worker.is_alive

    @property
    def repeatable(self) -> str:
        """The command that an empty line stands for."""
        return self.last_move if self.is_tracing else ""

    def set_text(self, text: str) -> None:
        self.text, self._explanation, self.stop = text, None, None

    def explanation(self) -> Data:
        """Return the stages of the text, which is translated when they are first needed."""
        if self.text is None:
            raise LmtError("There is no sentence yet. Type one.")
        self._revive()
        if self._explanation is None:
            self.stop = None
            self._unfinished = self.text
            self._explanation = self.call("explain", self.text)
            self._unfinished = None
        return self._explanation

    def prepare_trace(self) -> None:
        """A trace repeats the last translation. One that was interrupted is not waited for again."""
        self._revive()
        if self.text is None or self._unfinished != self.text:
            self.explanation()

    @property
    def last_explanation(self) -> Data | None:
        return self._explanation

    def sentences(self) -> list[Data]:
        return list(self.explanation()["sentences"])

    def rule_names(self) -> list[str]:
        self._names = self._names or self.call("rule_names")
        return self._names

    def reload(self, lexicon: Path | None = None) -> None:
        """Load everything anew, with one more lexicon if given. On LmtError nothing has changed."""
        from lmt.lexicon.check import refuse_faults

        options = self.options
        if lexicon and lexicon.resolve() not in [path.resolve() for path in options.lexicons]:
            options = replace(options, lexicons=(*options.lexicons, lexicon))
        # Look-up passes over a faulty core entry in silence, so edited files are checked here.
        core = self._read_core()
        refuse_faults([(name, text) for name, text in core.items() if self._core.get(name) != text])
        self._take(Worker(options))
        self.options, self._core = options, core

    def _read_core(self) -> dict[str, str]:
        pair = f"{self.options.source}-{self.options.target}"
        return {str(path): read_text(path) for path in core_files(pair)}

    def close(self) -> None:
        self._worker.close()

"""Reads the debugger's lines: from a terminal, with history and completion, or from a pipe."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress

from prompt_toolkit import PromptSession
from prompt_toolkit.completion import CompleteEvent, Completer, Completion, PathCompleter
from prompt_toolkit.document import Document
from prompt_toolkit.history import FileHistory, History, InMemoryHistory

from lmt.debugger.commands import COMMANDS, Quit, run_line, translate, words_in
from lmt.debugger.screen import make_console, text
from lmt.debugger.session import Session
from lmt.debugger.tracing import PORTS
from lmt.errors import LmtError
from lmt.resources import cache_dir


def prompt_text(session: Session) -> str:
    return "trace> " if session.is_tracing else "lmt> "


def run_script(session: Session, source: str | None, lines: Iterable[str]) -> bool:
    """Echo and run each line, so that the output reads as a session. Returns False if one failed."""
    fine = source is None or _attempt(session, source, is_text=True)
    with suppress(Quit):
        for line in lines:
            if line.strip():
                session.console.print(text((prompt_text(session), "note"), line), soft_wrap=True)
                fine = _attempt(session, line) and fine
    return fine


def run_interactively(session: Session, source: str | None) -> None:
    session.console.print(text(("Type a sentence, or `help`.", "note")))
    reader: PromptSession[str] = PromptSession(
        history=_history(), completer=_Completer(session), complete_while_typing=False
    )
    while True:
        try:
            if source is not None:
                given: str = source
                source = None
                _attempt(session, given, is_text=True)
            for line in reader.prompt(prompt_text(session)).splitlines() or [session.repeatable]:
                _attempt(session, line)
        except KeyboardInterrupt:
            session.console.print(text(("Interrupted. `quit` leaves.", "note")))
        except (EOFError, Quit):
            return


def _attempt(session: Session, line: str, is_text: bool = False) -> bool:
    try:
        (translate if is_text else run_line)(session, line)
    except LmtError as error:
        make_console(stderr=True).print(text((str(error), "fault")), soft_wrap=True)
        return False
    return True


def _history() -> History:
    path = cache_dir() / "debug-history"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.touch(0o600)
        path.open("ab").close()
    except OSError:
        return InMemoryHistory()
    return FileHistory(path)


class _Completer(Completer):
    def __init__(self, session: Session) -> None:
        self._session = session

    def get_completions(self, document: Document, complete_event: CompleteEvent) -> Iterator[Completion]:
        *before, begun = document.text_before_cursor.lstrip().split(" ")
        if before == ["reload"]:
            yield from PathCompleter(expanduser=True).get_completions(Document(begun), complete_event)
            return
        with suppress(LmtError):
            for word in self._candidates(before):
                if word.casefold().startswith(begun.casefold()):
                    yield Completion(word, -len(begun))

    def _candidates(self, before: list[str]) -> Iterable[str]:
        session = self._session
        match before:
            case [] | ["help"]:
                return COMMANDS
            case ["why"] if session.last_explanation:
                return words_in(session.last_explanation["sentences"])
            case ["break" | "list" | "prolog"]:
                return session.rule_names()
            case ["break", _]:
                return PORTS
            case ["clear"]:
                return dict(session.breakpoints)
        return ()

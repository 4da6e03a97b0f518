"""The SWI-Prolog system of this process: starting it, loading the rules, and calling it with one string."""

from __future__ import annotations

import ctypes
import functools
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from lmt.engine import compiled
from lmt.errors import LmtError
from lmt.languages import DEFAULT_SOURCE, DEFAULT_TARGET
from lmt.lexicon.terms import write_term
from lmt.resources import PROLOG_DIR

LOCK = threading.RLock()
"""A process has one Prolog database, and runs one query at a time."""

# The one tree that this process loads its rules from. Prolog refuses a module that it has from another.
_roots: list[Path] = []
_INSTALL = "SWI-Prolog 9 is missing: run `sudo apt-get install swi-prolog-nox` or `brew install swi-prolog`"


class PrologError(LmtError):
    """A query failed or raised an exception."""


@functools.cache
def _pyswip() -> Any:
    try:
        import pyswip
    except Exception as error:  # pyswip raises several kinds, some of them its own
        raise LmtError(_INSTALL) from error
    list(pyswip.Prolog.query(f"use_module({write_term(str(PROLOG_DIR / 'support' / 'loader.pl'))}, [])"))
    return pyswip


@contextmanager
def _frame() -> Iterator[Any]:
    with LOCK:
        pyswip = _pyswip()
        pyswip.Prolog._init_prolog_thread()
        frame = pyswip.core.PL_open_foreign_frame()
        try:
            # Outside a foreign predicate, nothing else frees the buffers of converted text.
            with pyswip.core.PL_STRINGS_MARK():
                yield pyswip.core
        finally:
            pyswip.core.PL_discard_foreign_frame(frame)


def call(module: str, name: str, text: str) -> str:
    """Call `module:name(+String, -Text)` once. The string is data; it is never read as a goal here."""
    with _frame() as core:
        arguments = core.PL_new_term_refs(2)
        data = text.encode("utf-8", "replace")
        core.PL_put_chars(arguments, core.PL_STRING | core.REP_UTF8, len(data), data)
        predicate = core.PL_predicate(name, 2, module)
        query = core.PL_open_query(None, core.PL_Q_NODEBUG | core.PL_Q_CATCH_EXCEPTION, predicate, arguments)
        try:
            if core.PL_next_solution(query):
                return _text_of(core, arguments + 1, core.CVT_ATOM | core.CVT_STRING)
            exception = core.PL_exception(query)
            reason = _text_of(core, exception, core.CVT_WRITE)[:300] if exception else f"{name} failed"
            raise KeyboardInterrupt if reason == "interrupted" else PrologError(reason)
        finally:
            core.PL_cut_query(query)


def _text_of(core: Any, term: int, flags: int) -> str:
    buffer = ctypes.c_char_p()
    core.PL_get_chars(term, ctypes.byref(buffer), flags | core.REP_UTF8)
    return (buffer.value or b"").decode("utf-8", "replace")


def run_loader(goal: str) -> None:
    """Run a goal that loads code. Raises PrologError with file and line on any warning or error."""
    if complaints := call("loader", "load_checked", goal):
        raise PrologError(complaints.strip())


def load_rules(from_source: bool = False, source: str = DEFAULT_SOURCE, target: str = DEFAULT_TARGET) -> None:
    """Load what is missing of a pair's Prolog, from the cache of compiled rules if possible."""
    with LOCK:
        if not _roots:
            version = call("loader", "prolog_version", "")
            _roots.append((None if from_source else compiled.prepare(run_loader, version)) or PROLOG_DIR)
        for module, file in compiled.entry_modules(source, target).items():
            if call("loader", "is_loaded", module) != "true":
                run_loader(f"use_module({write_term(str(_roots[0] / file))}, [])")


def allow_interrupts() -> None:
    """Let SIGINT raise KeyboardInterrupt in the running call, or in the next one, and no longer in Python."""
    call("loader", "allow_interrupts", "")

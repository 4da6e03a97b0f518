"""The process that holds the rules and the lexicon for the debugger, and answers its calls."""

from __future__ import annotations

import multiprocessing
import os
import threading
from collections.abc import Sequence
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Any

from lmt.debugger.nodes import MOST_ANALYSES, Data
from lmt.engine import inspection, prolog, requests
from lmt.errors import LmtError
from lmt.explanation import explain
from lmt.lexicon.terms import write_term
from lmt.options import Options
from lmt.text.markup import join_words
from lmt.translator import Translator


class Service:
    """What the debugger can ask for. Every answer is plain data."""

    def __init__(self, options: Options) -> None:
        # The tracer runs rules through clause/3, which garbles the unifications that this flag moves.
        prolog.run_loader("set_prolog_flag(optimise_unify, false)")
        prolog.load_rules(True, options.source, options.target)
        self._translator = Translator(**vars(options))
        self._requests: list[requests.Request] = []
        for name in ("explain", "tracer"):
            inspection.load(name)

    def explain(self, text: str) -> Data:
        self.abort()
        with requests.recording() as made:
            try:
                return explain(self._translator, text, MOST_ANALYSES)
            finally:  # a translation that had to be interrupted is the one most worth tracing
                self._requests = requests.final(made)

    def start(self, order: str, breakpoints: Sequence[tuple[str, str]]) -> Data:
        """Trace the last text. `order` is step(Count), next, finish or continue."""
        texts = ",".join(write_term(requests.write_request(*each)) for each in self._requests)
        return self._stop(_tracer(f"start([{texts}],{order},{_breakpoints(breakpoints)})"))

    def resume(self, order: str, breakpoints: Sequence[tuple[str, str]]) -> Data:
        return self._stop(_tracer(f"resume({order},{_breakpoints(breakpoints)})"))

    def _stop(self, stop: Data) -> Data:
        for port in stop["ports"]:
            port["tokens"] = self._tokens(port["request"])
        if "replies" in stop:
            realise = self._translator._sentences.realise
            stop["targets"] = [
                reply and join_words(realise(request.lattice, requests.read_reply(reply)))
                for request, reply in zip(self._requests, stop.pop("replies"), strict=True)
            ]
        return stop

    def _tokens(self, request: int) -> list[str]:
        return [token.text for token in self._requests[request].lattice.tokens]

    def stack(self) -> list[Data]:
        answer = _tracer("stack")
        return [frame | {"tokens": self._tokens(answer["request"])} for frame in answer["frames"]]

    def abort(self) -> None:
        _tracer("abort")

    def query(self, goal: str) -> Data:
        return _tracer(f"query({write_term(goal)})")

    def rule_names(self) -> Any:
        return inspection.call("sources", "rule_names", "")

    def rules_named(self, name: str) -> Any:
        return inspection.call("sources", "rules_named", name)


def _tracer(command: str) -> Data:
    answer: Data = inspection.call("tracer", "tracer_command", command)
    return answer


def _breakpoints(breakpoints: Sequence[tuple[str, str]]) -> str:
    return "[" + ",".join(f"{write_term(name)}-{write_term(port)}" for name, port in breakpoints) + "]"


def serve(connection: Connection, options: Options) -> None:
    """Answer each (method, arguments) with ("answer", value), ("error", text) or ("interrupted", None)."""
    os.setsid()  # Ctrl-C goes to the debugger alone, which passes it on
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    with suppress(EOFError, OSError):
        try:
            service = Service(options)
        except LmtError as error:
            connection.send(("error", str(error)))
            return
        prolog.allow_interrupts()
        connection.send(("answer", None))
        while True:
            connection.send(_answer(service, *connection.recv()))
    os._exit(0)  # Prolog 9.0 crashes in its own clean-up if a predicate was ever wrapped


def _answer(service: Service, method: str, arguments: Sequence[Any]) -> tuple[str, Any]:
    with suppress(KeyboardInterrupt):  # takes up an interrupt that came too late for the call before
        prolog.call("loader", "prolog_version", "")
    try:
        return "answer", getattr(service, method)(*arguments)
    except KeyboardInterrupt:
        return "interrupted", None
    except Exception as error:
        return "error", str(error) if isinstance(error, LmtError) else repr(error)


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(0)

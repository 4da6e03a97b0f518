"""The debugger's hold on its worker.

The rules live in a process of their own. So `reload` can try new rules beside the old ones, and neither an
endless loop nor `halt` can take the prompt away.
"""

from __future__ import annotations

import multiprocessing
import os
import signal
from multiprocessing.connection import Connection
from typing import Any

from lmt.errors import LmtError
from lmt.options import Options

_SECONDS_TO_OBEY = 3


def _serve(connection: Connection, options: Options) -> None:
    from lmt.debugger.worker import serve

    serve(connection, options)


class Worker:
    """Calls the methods of a `Service`. Raises LmtError if the rules or the lexicon cannot be loaded."""

    def __init__(self, options: Options) -> None:
        context = multiprocessing.get_context("spawn")
        self._connection, far_end = context.Pipe()
        self._process = context.Process(target=_serve, args=(far_end, options), daemon=True)
        handler = signal.signal(signal.SIGINT, signal.SIG_IGN)  # which the worker inherits
        try:
            self._process.start()
        finally:
            signal.signal(signal.SIGINT, handler)
        far_end.close()
        try:
            self._receive()
        except BaseException:
            self.close()
            raise

    @property
    def is_alive(self) -> bool:
        return not self._connection.closed and self._process.is_alive()

    def call(self, method: str, *arguments: Any) -> Any:
        """Ctrl-C is passed on. It raises KeyboardInterrupt, unless the worker still gives an answer."""
        try:
            self._connection.send((method, arguments))
            self._connection.poll(None)
        except KeyboardInterrupt:
            self._interrupt()
        except OSError:
            pass  # the worker has gone, which `_receive` reports
        return self._receive()

    def _interrupt(self) -> None:
        obeyed = False
        try:
            if self._process.pid:
                os.kill(self._process.pid, signal.SIGINT)
            obeyed = self._connection.poll(_SECONDS_TO_OBEY)
        finally:
            if not obeyed:
                self.close()
        if not obeyed:
            raise KeyboardInterrupt

    def _receive(self) -> Any:
        try:
            kind, value = self._connection.recv()
        except (EOFError, OSError):
            self.close()
            raise LmtError("Prolog has ended. The next command starts it again.") from None
        except KeyboardInterrupt:
            self.close()  # half of a message may be left in the pipe
            raise
        if kind == "interrupted":
            raise KeyboardInterrupt
        if kind == "error":
            raise LmtError(value)
        return value

    def close(self) -> None:
        self._process.kill()
        self._process.join()
        self._connection.close()

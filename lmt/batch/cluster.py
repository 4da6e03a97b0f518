"""A pool on a Dask cluster."""

from __future__ import annotations

import importlib
import logging
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from functools import partial
from typing import Any
from uuid import uuid4

from lmt.batch.pool import Pool, Result, Task, WorkerLostError
from lmt.batch.work import Worker, fingerprint, make_worker
from lmt.errors import LmtError
from lmt.options import Options

_CONNECT_SECONDS = 10

# On a Dask worker: the one thread that talks to Prolog, and the workers of the latest runs.
_THREAD = ThreadPoolExecutor(1, "lmt-cluster")
_WORKERS: dict[str, Callable[[Any], Any]] = {}
_RUNS_KEPT = 2


class ClusterPool(Pool[Task, Result]):
    """Runs tasks on the scheduler at `address`. Dask gives the tasks of a lost worker to the others."""

    def __init__(self, make_worker: Callable[[], Callable[[Task], Result]], address: str) -> None:
        try:
            self._dask = importlib.import_module("distributed")
        except ImportError:
            raise LmtError("--scheduler needs Dask: pip install 'lmt[cluster]'") from None
        logging.getLogger("distributed").setLevel(logging.CRITICAL)
        try:
            self._client = self._dask.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError) as error:
            raise LmtError(f"cannot reach the Dask scheduler at {address}: {error}") from None
        self.jobs = max(len(self._client.nthreads()), 2)
        self._address = address
        self._make_worker = make_worker
        self._run = uuid4().hex
        self._running: set[Any] = set()

    def submit(self, task: Task) -> Future[Result]:
        future: Future[Result] = Future()

        def settle(remote: Any) -> None:
            try:
                future.set_result(remote.result())
            except LmtError as error:
                future.set_exception(error)
            except self._dask.KilledWorker:
                future.set_exception(WorkerLostError("every worker that tried this text died"))
            except BaseException as error:
                future.set_exception(self._failure(error))
            self._running.discard(remote)

        try:
            # Dask would look into a list or tuple for tasks of its own, so the call travels as one object.
            remote = self._client.submit(
                partial(_run, self._run, self._make_worker, task), key=f"lmt-{uuid4().hex}"
            )
        except Exception as error:
            raise self._failure(error) from None
        self._running.add(remote)
        remote.add_done_callback(settle)
        return future

    def close(self) -> None:
        self._client.close()

    def _failure(self, error: BaseException) -> LmtError:
        return LmtError(
            f"the Dask cluster at {self._address} failed: {type(error).__name__}: {error}".splitlines()[0]
        )


def make_matching_worker(options: Options, expected: str) -> Worker:
    """Starts a translator, if this machine would translate exactly as the one with fingerprint `expected`."""
    if fingerprint(options) != expected:
        raise LmtError("a Dask worker has another version of LMT, of the dictionaries or of your terms")
    return make_worker(options)


def _run(run: str, make: Callable[[], Callable[[Task], Result]], task: Task) -> Result:
    def on_thread() -> Result:
        if run not in _WORKERS:
            for old in list(_WORKERS)[: 1 - _RUNS_KEPT]:
                del _WORKERS[old]
            _WORKERS[run] = make()
        result: Result = _WORKERS[run](task)
        return result

    return _THREAD.submit(on_thread).result()

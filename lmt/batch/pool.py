"""Runs tasks in worker processes, for Prolog allows one query at a time in a process."""

from __future__ import annotations

import contextlib
import multiprocessing
import os
import signal
import threading
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection
from queue import LifoQueue, Queue
from typing import Any, Generic, Self, TypeVar

from lmt.errors import LmtError

Task = TypeVar("Task")
Result = TypeVar("Result")

ATTEMPTS = 3
_TASKS_AHEAD_PER_JOB = 8


class WorkerLostError(LmtError):
    """Every worker that tried one task died."""


def available_cores() -> int:
    """The number of cores that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Pool(ABC, Generic[Task, Result]):
    """Somewhere to run tasks, `jobs` at a time. Use it in a `with` block."""

    jobs = 1

    @abstractmethod
    def submit(self, task: Task) -> Future[Result]:
        """Starts a task."""

    @abstractmethod
    def close(self) -> None:
        """Stops the workers, and gives up unfinished tasks."""

    @property
    def tasks_ahead(self) -> int:
        """How many unfinished tasks keep all workers busy."""
        return self.jobs * _TASKS_AHEAD_PER_JOB

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


class InlinePool(Pool[Task, Result]):
    """Runs each task at once in the caller's thread, which spares one job the start of a process."""

    def __init__(self, make_worker: Callable[[], Callable[[Task], Result]]) -> None:
        self._make_worker = make_worker
        self._worker: Callable[[Task], Result] | None = None

    def submit(self, task: Task) -> Future[Result]:
        self._worker = self._worker or self._make_worker()
        future: Future[Result] = Future()
        future.set_result(self._worker(task))
        return future

    def close(self) -> None:
        self._worker = None


class ProcessPool(Pool[Task, Result]):
    """Up to `jobs` spawned processes, each started when it is first needed. Any thread may submit.

    Each process calls `make_worker` once, and gives its tasks to what that returns. `make_worker`, tasks,
    results and exceptions must pickle. A process that dies is replaced, and its task is run again.
    """

    def __init__(self, make_worker: Callable[[], Callable[[Task], Result]], jobs: int) -> None:
        self.jobs = jobs
        self._threads = ThreadPoolExecutor(jobs, "lmt-pool")
        self._processes = [_Process(make_worker) for _ in range(jobs)]
        self._idle: LifoQueue[_Process] = LifoQueue()
        for process in self._processes:
            self._idle.put(process)

    def submit(self, task: Task) -> Future[Result]:
        return self._threads.submit(self._run, task)

    def map(self, tasks: Iterable[Task]) -> Iterator[Result]:
        """The results in order. `tasks` may be endless or slow: another thread reads a few of them ahead."""
        running: Queue[Future[Result] | Exception | None] = Queue(self.tasks_ahead)

        def read() -> None:
            try:
                for task in tasks:
                    running.put(self.submit(task))
                running.put(None)
            except Exception as error:
                running.put(error)

        threading.Thread(target=read, daemon=True).start()
        while (future := running.get()) is not None:
            if isinstance(future, Exception):
                raise future
            yield future.result()

    def close(self) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)
        for process in self._processes:
            process.close()
        self._threads.shutdown()
        for process in self._processes:
            process.stop()

    def _run(self, task: Task) -> Result:
        process = self._idle.get()
        try:
            result: Result = process.run(task)
            return result
        finally:
            self._idle.put(process)


def open_pool(make_worker: Callable[[], Callable[[Task], Result]], jobs: int) -> Pool[Task, Result]:
    """The pool for a command's `--jobs`."""
    return InlinePool(make_worker) if jobs == 1 else ProcessPool(make_worker, jobs)


class _Process:
    """One worker process, or its replacement."""

    def __init__(self, make_worker: Callable[[], Callable[[Any], Any]]) -> None:
        self._make_worker = make_worker
        self._running: tuple[multiprocessing.process.BaseProcess, Connection] | None = None
        self._lock = threading.Lock()
        self._is_closed = False

    def run(self, task: object) -> Any:
        for _ in range(ATTEMPTS):
            connection = self._connect()
            try:
                connection.send(task)
                succeeded, outcome = connection.recv()
            except (EOFError, OSError):
                status = self.stop()
                continue
            if succeeded:
                return outcome
            raise outcome
        raise WorkerLostError(f"a worker process died {ATTEMPTS} times on the same text (status {status})")

    def stop(self) -> int | None:
        """Ends the process, and returns its exit status."""
        with self._lock:
            if not self._running:
                return None
            (process, connection), self._running = self._running, None
            process.kill()
            process.join()
            connection.close()
            return process.exitcode

    def close(self) -> None:
        """Interrupts the task, if there is one, and allows no other."""
        with self._lock:
            self._is_closed = True
            if self._running:
                self._running[0].kill()

    def _connect(self) -> Connection:
        with self._lock:
            if self._is_closed:
                raise LmtError("the pool of workers is closed")
            if not self._running:
                context = multiprocessing.get_context("spawn")
                ours, theirs = context.Pipe()
                process = context.Process(target=_serve, args=(self._make_worker, theirs), daemon=True)
                _start_deaf(process)
                theirs.close()
                self._running = process, ours
            return self._running[1]


def _start_deaf(process: multiprocessing.process.BaseProcess) -> None:
    """Starts a process with Ctrl-C blocked from its first instruction; the parent handles that key."""
    resource_tracker.ensure_running()  # its own start would unblock the signal
    signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    process.start()


def _serve(make_worker: Callable[[], Callable[[Any], Any]], connection: Connection) -> None:
    worker = None
    with contextlib.suppress(EOFError, OSError):  # the parent is gone
        while True:
            task = connection.recv()
            try:
                worker = worker or make_worker()
                reply = True, worker(task)
            except Exception as error:
                reply = False, error
            connection.send(reply)

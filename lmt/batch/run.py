"""Takes files through a pool of workers, and writes each as soon as it is complete."""

from __future__ import annotations

import shutil
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future
from dataclasses import dataclass, field
from typing import NamedTuple

from lmt import formats
from lmt.batch.files import Item, atomic_output
from lmt.batch.journal import Journal
from lmt.batch.pool import Pool, WorkerLostError
from lmt.batch.report import FileReport
from lmt.batch.work import Chunk, chunks
from lmt.errors import LmtError
from lmt.formats.document import Document, OtherFormatError
from lmt.formats.encoding import Decoded, decode, read_bytes
from lmt.results import SegmentTranslation


class Reading(NamedTuple):
    """How the inputs are read. Without a format or an encoding, each file's own is detected."""

    format_name: str | None = None
    encoding: str | None = None
    languages: tuple[str, str] = ("en", "de")


@dataclass
class _File:
    """A file on its way. With neither a document nor an error, it is copied."""

    item: Item
    format_name: str | None = None
    parsed: tuple[Document, Decoded] | None = None
    error: str | None = None
    results: list[SegmentTranslation] = field(default_factory=list)
    resumed: int = 0


class _Step(NamedTuple):
    """A chunk of a file, or without a `future` the file's end."""

    file: _File
    chunk: Chunk = ()
    future: Future[list[SegmentTranslation]] | None = None
    is_recorded: bool = False


@dataclass(frozen=True)
class Run:
    """`progress` is told of each part of a file that is done, as a share of that file."""

    pool: Pool[Chunk, list[SegmentTranslation]]
    journal: Journal
    reading: Reading
    progress: Callable[[Item, float], None]

    def translate(self, items: Iterable[Item]) -> Iterator[FileReport]:
        """A report on each file, in order. A file that fails spares the others."""
        waiting: deque[_Step] = deque()
        for step in self._steps(items):
            waiting.append(step)
            while waiting and (len(waiting) >= self.pool.tasks_ahead or _is_ready(waiting[0])):
                yield from self._finish(waiting.popleft())
        while waiting:
            yield from self._finish(waiting.popleft())

    def _steps(self, items: Iterable[Item]) -> Iterator[_Step]:
        for item in items:
            file = self._read(item)
            for chunk in chunks(file.parsed[0].units if file.parsed else ()):
                if file.error:
                    break
                if (recorded := self.journal.get(chunk)) is None:
                    yield _Step(file, chunk, self.pool.submit(chunk))
                else:
                    future: Future[list[SegmentTranslation]] = Future()
                    future.set_result(recorded)
                    yield _Step(file, chunk, future, True)
            yield _Step(file)

    def _read(self, item: Item) -> _File:
        by_name = formats.format_of(item.source) or ("text" if item.is_named else None)
        format_name = self.reading.format_name or by_name
        if format_name is None:
            return _File(item)
        name, decoded = str(item.source), None
        try:
            decoded = decode(read_bytes(item.source), name, self.reading.encoding)
            document = formats.parse(decoded.text, format_name, name, self.reading.languages)
        except LmtError as error:
            # A directory may hold images, and XML that is no document.
            is_other = isinstance(error, OtherFormatError) if decoded else by_name is None
            return (
                _File(item) if is_other and not item.is_named else _File(item, format_name, error=str(error))
            )
        return _File(item, format_name, (document, decoded))

    def _finish(self, step: _Step) -> Iterator[FileReport]:
        file = step.file
        units = len(file.parsed[0].units) if file.parsed else 0
        if step.future is None:
            report = _write(file)
            self.progress(file.item, 1 - len(file.results) / max(units, 1))
            yield report
            return
        try:
            results = step.future.result()
        except WorkerLostError as error:
            file.error = file.error or f"{file.item.source}:{step.chunk[0].line}: {error}"
            return
        if step.is_recorded:
            file.resumed += sum(len(result.sentences) for result in results)
        else:
            self.journal.put(step.chunk, results)
        file.results += results
        self.progress(file.item, len(results) / units)


def _is_ready(step: _Step) -> bool:
    return step.future is None or step.future.done()


def _write(file: _File) -> FileReport:
    source, target, _ = file.item
    try:
        if file.error:
            raise LmtError(file.error)
        if not file.parsed:
            _copy(file.item)
            return FileReport(source, target, "unchanged")
        document, decoded = file.parsed
        rendered = document.render([result.segment for result in file.results])
        with atomic_output(target) as output:
            output.write(document.encode(rendered, decoded))
    except LmtError as error:
        return FileReport(source, None, "failed", file.format_name, error=str(error))
    sentences = [
        (unit.line, sentence)
        for unit, result in zip(document.units, file.results, strict=True)
        for sentence in result.sentences
    ]
    return FileReport(source, target, "translated", file.format_name, sentences, document.notes, file.resumed)


def _copy(item: Item) -> None:
    try:
        with item.source.open("rb") as original, atomic_output(item.target) as output:
            shutil.copyfileobj(original, output)
        shutil.copymode(item.source, item.target)
    except OSError as error:
        raise LmtError(f"{item.source}: {error.strerror or error}") from None

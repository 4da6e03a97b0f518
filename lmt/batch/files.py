"""Which files a run reads, where each goes, and how it is written."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, NamedTuple

from lmt.errors import LmtError


class Item(NamedTuple):
    """An input and its output. `is_named` is false for a file that was found in a directory."""

    source: Path
    target: Path
    is_named: bool


def plan(paths: Sequence[Path], out: Path) -> list[Item]:
    """The files under `paths`, in a fixed order. Names are kept relative to the directory that was given."""
    found: dict[Path, tuple[Path, Path, bool]] = {}
    for path in paths:
        is_named = not path.is_dir()
        for source in [path] if is_named else _walk(path, {out.resolve()}):
            name = Path(path.name) if is_named else source.relative_to(path)
            found.setdefault(_absolute(source), (source, name, is_named))
    names = [name for _, name, _ in found.values()]
    if len(set(names)) < len(names):
        # a/x.md and b/x.md keep the directories that tell them apart.
        base = os.path.commonpath([source.parent for source in found])
        names = [source.relative_to(base) for source in found]
    return [
        Item(source, out / (name.with_suffix(".po") if name.suffix.lower() == ".pot" else name), is_named)
        for (source, _, is_named), name in zip(found.values(), names, strict=True)
    ]


def check_outputs(items: Sequence[Item], report: Path | None, other_inputs: Iterable[Path]) -> None:
    """Refuses a run that would write over an input, or twice to one file."""
    inputs = {_identity(path): path for path in [*(item.source for item in items), *other_inputs]}
    outputs = [(item.target, str(item.source)) for item in items] + (
        [(report, "the report")] if report else []
    )
    origins: dict[object, str] = {}
    for target, origin in outputs:
        identity = _identity(target)
        if identity in inputs:
            raise LmtError(f"{inputs[identity]}: this input would be overwritten; write to another place")
        if origins.setdefault(identity, origin) != origin:
            raise LmtError(f"{target}: both {origins[identity]} and {origin} would be written here")


@contextmanager
def atomic_output(path: Path) -> Iterator[BinaryIO]:
    """A file that takes the place of `path` only once it is complete."""
    # A fixed name, so that the next run takes over what a killed one left.
    partial = path.with_name(f".{path.name[:60]}.lmt-part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        partial.unlink(missing_ok=True)
        try:
            with partial.open("xb") as file:
                yield file
                file.flush()
                os.fsync(file.fileno())
            partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise LmtError(f"{path}: cannot be written: {error.strerror or error}") from None


def _walk(folder: Path, skipped: set[Path]) -> Iterator[Path]:
    """Leaves out hidden files, the output directory, and links that lead in a circle."""
    try:
        children = sorted(folder.iterdir())
    except OSError as error:
        raise LmtError(f"{folder}: {error.strerror}") from None
    skipped = skipped | {folder.resolve()}
    for child in children:
        if child.name.startswith("."):
            continue
        if child.is_dir():
            yield from () if child.resolve() in skipped else _walk(child, skipped)
        elif child.is_file() or child.is_symlink():
            yield child


def _absolute(path: Path) -> Path:
    return path.parent.resolve() / path.name


def _identity(path: Path) -> object:
    """The same for every name of a file, through links too."""
    try:
        status = path.stat()
    except OSError:
        return _absolute(path)
    return status.st_dev, status.st_ino

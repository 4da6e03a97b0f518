"""A project's settings, from `lmt.toml` or from `[tool.lmt]` in `pyproject.toml`."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from lmt.errors import LmtError
from lmt.formats.encoding import read_text
from lmt.options import FORMALITIES, STYLES

VERSION = 1
_CHOICES = {"formality": FORMALITIES, "style": STYLES}
_TOOL_TABLE = re.compile(r"""\btool["' \t]*(?:\.["' \t]*lmt\b|[]=])""")
_KEYS = ("glossary", "lexicon", "formality", "style", "from", "to", "jobs", "version")


@dataclass(frozen=True)
class Settings:
    """What a file sets; the rest is None or empty. `path` is the file, if there is one."""

    glossaries: tuple[Path, ...] = ()
    lexicons: tuple[Path, ...] = ()
    formality: str | None = None
    style: str | None = None
    source: str | None = None
    target: str | None = None
    jobs: int | None = None
    path: Path | None = None


def find_settings(folder: Path | None = None) -> Settings:
    """Return the settings of the nearest folder, from `folder` or the current one upward, that has some."""
    try:
        start = (folder or Path.cwd()).absolute()
    except OSError:  # the current folder has been deleted
        return Settings()
    for each in (start, *start.parents):
        if _is_file(own := each / "lmt.toml"):
            return read_settings(own)
        # A pyproject.toml that says nothing about LMT is not parsed, so its faults stop nothing.
        shared = each / "pyproject.toml"
        if _may_hold_settings(shared) and (settings := read_settings(shared)).path:
            return settings
    return Settings()


def _is_file(path: Path) -> bool:
    try:
        return path.is_file()
    except OSError:
        return False


def _may_hold_settings(path: Path) -> bool:
    try:
        return _is_file(path) and bool(_TOOL_TABLE.search(read_text(path)))
    except LmtError:
        return False


def read_settings(path: Path) -> Settings:
    """Return the settings in a file. Its paths are relative to its folder."""
    import tomllib

    try:
        document = tomllib.loads(read_text(path))
    except tomllib.TOMLDecodeError as error:
        raise LmtError(f"{path}: not valid TOML: {error}") from None
    tools = document.get("tool")
    table = tools.get("lmt") if isinstance(tools, dict) else None
    if table is None and path.name == "pyproject.toml":
        return Settings()
    table = document if table is None else table
    _check(table, path)
    return Settings(
        _files(table, "glossary", path),
        _files(table, "lexicon", path),
        table.get("formality"),
        table.get("style"),
        table.get("from"),
        table.get("to"),
        table.get("jobs"),
        path,
    )


def _check(table: Any, path: Path) -> None:
    if not isinstance(table, dict):
        raise LmtError(f"{path}: tool.lmt must be a table")
    if (version := table.get("version", VERSION)) != VERSION:
        raise LmtError(f"{path}: this release reads settings of version {VERSION}, not {version!r}")
    for key, value in table.items():
        if key not in _KEYS:
            raise LmtError(f"{path}: unknown setting {key!r}; use {', '.join(_KEYS)}")
        if key in _CHOICES and value not in _CHOICES[key]:
            raise LmtError(f"{path}: {key} is {value!r}; use {' or '.join(_CHOICES[key])}")
        if key in ("from", "to") and not isinstance(value, str):
            raise LmtError(f'{path}: {key} is {value!r}; use a language code such as "de"')
        if key == "jobs" and (type(value) is not int or value < 1):
            raise LmtError(f"{path}: jobs is {value!r}; use a whole number from 1 up")


def _files(table: dict[str, Any], key: str, path: Path) -> tuple[Path, ...]:
    names = table.get(key, [])
    names = names if isinstance(names, list) else [names]
    if not all(isinstance(name, str) for name in names):
        raise LmtError(f"{path}: {key} must be a file name in quotes, or a list of them")
    files = tuple(path.parent / name for name in names)
    for file in files:
        if not _is_file(file):
            raise LmtError(f"{path}: the {key} {file} does not exist")
    return files

"""The console and its colours. Text is always given to Rich as `Text`, so a user's words are never markup."""

from __future__ import annotations

import io
import re
import sys
from collections.abc import Container

from rich.console import Console, ConsoleOptions, RenderResult
from rich.table import Table
from rich.text import Text
from rich.theme import Theme

_THEME = Theme(
    {
        "role": "cyan",
        "label": "bold",
        "feature": "dim",
        "word": "bold green",
        "german": "bold yellow",
        "rule": "bold magenta",
        "place": "blue",
        "changed": "bold yellow underline",
        "fault": "bold red",
        "note": "dim",
        "call": "cyan",
        "exit": "green",
        "redo": "yellow",
        "fail": "red",
    }
)
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]")


def make_console(stderr: bool = False) -> Console:
    """Return a console that writes UTF-8 whatever the locale, as the other commands do."""
    stream = sys.stderr if stderr else sys.stdout
    if isinstance(stream, io.TextIOWrapper):
        stream.reconfigure(encoding="utf-8", errors="replace")
    return styled_console(stderr=stderr)


def styled_console(**options: object) -> Console:
    return Console(theme=_THEME, markup=False, highlight=False, emoji=False, **options)  # type: ignore[arg-type]


def text(*parts: str | Text | tuple[str, str]) -> Text:
    """Join plain and styled parts. Control characters, which a terminal would obey, are replaced."""
    whole = Text.assemble(*parts, overflow="fold")
    whole.plain = _CONTROL.sub("\ufffd", whole.plain)
    return whole


class Grid:
    """A table with no lines and no blanks at the ends of its rows. Cells fold and are never cut."""

    def __init__(self, columns: int, indent: int = 0, unbroken: Container[int] = ()) -> None:
        """The `unbroken` columns keep their width if that leaves the others enough."""
        self._table, self._indent, self._unbroken = Table.grid(padding=(0, 2)), indent, unbroken
        self._widths = [0] * columns
        for _ in range(columns):
            self._table.add_column(overflow="fold")

    def add_row(self, *cells: Text) -> None:
        self._table.add_row(*cells)
        self._widths = [max(width, cell.cell_len) for width, cell in zip(self._widths, cells, strict=True)]

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> RenderResult:
        room = options.update_width(max(options.max_width - self._indent, 1))
        wanted = sum(width for at, width in enumerate(self._widths) if at in self._unbroken)
        for at, column in enumerate(self._table.columns):
            column.no_wrap = at in self._unbroken and wanted < room.max_width / 2
        for segments in console.render_lines(self._table, room, pad=False):
            line = Text.assemble(" " * self._indent, *((each.text, each.style or "") for each in segments))
            line.rstrip()
            yield line

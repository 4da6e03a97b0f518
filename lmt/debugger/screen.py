"""The console and its colours. Text is always given to Rich as `Text`, so a user's words are never markup."""

from __future__ import annotations

import io
import re
import sys

from rich.console import Console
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


def grid(columns: int) -> Table:
    """Return a table with no lines, whose cells fold and are never cut."""
    table = Table.grid(padding=(0, 2))
    for _ in range(columns):
        table.add_column(overflow="fold")
    return table

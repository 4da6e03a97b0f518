"""Draws docs/debugger.svg from a real session: python tools/debugger_picture.py"""

from __future__ import annotations

import io
import re
from contextlib import closing
from pathlib import Path

from lmt.debugger.prompt import run_script
from lmt.debugger.screen import styled_console
from lmt.debugger.session import Session
from lmt.options import Options

LINES = ("The man gives a book to the woman.", "tree", "transforms", "why Frau")
PICTURE = Path(__file__).parents[1] / "docs" / "debugger.svg"


def main() -> None:
    console = styled_console(file=io.StringIO(), width=96, record=True)
    with closing(Session(Options(dictionary=False), console)) as session:
        run_script(session, None, LINES)
    console.line()
    picture = console.export_svg(title="lmt debug", unique_id="lmt")
    # Rich links to a web font; the reader's own monospaced one will do.
    picture = re.sub(r"\s*@font-face \{.*?\}|<!--.*?-->", "", picture, flags=re.DOTALL)
    PICTURE.write_text(picture.replace("Fira Code", "DejaVu Sans Mono, Menlo, Consolas"), "utf-8")


if __name__ == "__main__":
    main()

"""`lmt debug`"""

from __future__ import annotations

import sys
from contextlib import closing

import click

from lmt.cli.options import translator_options
from lmt.cli.streams import argument_text, input_lines
from lmt.options import Options


@click.command("debug")
@click.argument("text", required=False)
@translator_options
def command(text: str | None, options: Options) -> None:
    """Find out why TEXT is translated as it is. Commands are typed, or piped in."""
    from lmt.debugger import prompt, screen, session

    source = None if text is None else argument_text(text)
    with closing(session.Session(options, screen.make_console())) as opened:
        if sys.stdin.isatty():
            prompt.run_interactively(opened, source)
        elif not prompt.run_script(opened, source, input_lines(None)):
            raise SystemExit(1)

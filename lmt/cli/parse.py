"""`lmt parse`"""

from __future__ import annotations

import json

import click

from lmt.cli.options import make_translator, translator_options
from lmt.cli.streams import argument_text, read_input, write_line
from lmt.options import Options

_KEYS = ("source", "status", "reason", "tokens", "english", "links", "discourse")


@click.command("parse")
@click.argument("text", required=False)
@click.option("--json", "as_json", is_flag=True, help="Write one JSON object on a line.")
@translator_options
def command(text: str | None, as_json: bool, options: Options) -> None:
    """Show the analysis of TEXT, or of standard input."""
    from lmt.explanation import explain

    source = read_input(None) if text is None else argument_text(text)
    sentences = explain(make_translator(options), source, analyses=0)["sentences"]
    if as_json:
        records = [{key: each[key] for key in _KEYS if key in each} for each in sentences]
        write_line(json.dumps({"source": source, "sentences": records}, ensure_ascii=False))
        return

    from lmt.debugger import screen, views

    console = screen.make_console()
    for sentence in sentences:
        console.print(screen.text((sentence["source"], "label"), "  ", (sentence["status"], "note")))
        for part in views.tree(sentence, "english"):
            console.print(part)

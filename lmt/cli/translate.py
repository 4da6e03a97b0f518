"""`lmt translate`"""

from __future__ import annotations

import json
from collections.abc import Iterable

import click

from lmt.cli.options import make_translator, translator_options
from lmt.cli.streams import argument_text, input_lines, read_input, write_line
from lmt.formats import FORMATS
from lmt.options import Options


@click.command("translate")
@click.argument("text", nargs=-1)
@click.option(
    "--lines", is_flag=True, help="Take each line as a text of its own, and write one line for each."
)
@click.option("--json", "as_json", is_flag=True, help="Write one JSON object on a line for each text.")
@click.option("--format", "format_name", type=click.Choice(list(FORMATS)), default="text", help="The markup.")
@click.option("--encoding", metavar="NAME", help="The encoding of standard input, if it cannot be detected.")
@translator_options
def command(
    text: tuple[str, ...],
    lines: bool,
    as_json: bool,
    format_name: str,
    encoding: str | None,
    options: Options,
) -> None:
    """Translate each TEXT, or standard input."""
    translator = make_translator(options)
    hint = translator._lexicon.dictionary_hint
    for source in _texts(text, lines, encoding):
        result = translator.translate(source, format_name)
        if as_json:
            write_line(json.dumps(result.to_dict(), ensure_ascii=False))
        else:
            write_line(result.target.replace("\n", " ") if lines else result.target.removesuffix("\n"))
        if hint and any(sentence.unknown for sentence in result.sentences):
            click.echo(hint, err=True)
            hint = None


def _texts(arguments: tuple[str, ...], lines: bool, encoding: str | None) -> Iterable[str]:
    if not arguments:
        return input_lines(encoding) if lines else [read_input(encoding)]
    texts = [argument_text(argument).replace("\r\n", "\n") for argument in arguments]
    return [line for text in texts for line in text.split("\n")] if lines else texts

"""`lmt translate`"""

from __future__ import annotations

import json
from collections.abc import Generator, Iterable
from contextlib import closing

import click

from lmt.cli.options import make_translator, translator_options
from lmt.cli.streams import (
    argument_text,
    encoding_option,
    input_lines,
    jobs_option,
    mend_argv,
    read_input,
    say_dictionary_hint,
    write_line,
)
from lmt.formats import FORMATS
from lmt.options import Options
from lmt.results import Translation

# Fewer characters than this are translated before a worker has started.
_WORTH_WORKERS = 2000


@click.command("translate")
@click.argument("text", nargs=-1)
@click.option(
    "--lines", is_flag=True, help="Take each line as a text of its own, and write one line for each."
)
@click.option("--json", "as_json", is_flag=True, help="Write one JSON object on a line for each text.")
@click.option("--format", "format_name", type=click.Choice(list(FORMATS)), default="text", help="The markup.")
@encoding_option("The encoding of standard input, if it cannot be detected.")
@jobs_option("1")
@translator_options
def command(
    text: tuple[str, ...],
    lines: bool,
    as_json: bool,
    format_name: str,
    encoding: str | None,
    jobs: int | None,
    options: Options,
) -> None:
    """Translate each TEXT, or standard input."""
    mend_argv()
    has_met_unknown = False
    with closing(_translations(_texts(text, lines, encoding), format_name, options, jobs or 1)) as results:
        for result in results:
            if as_json:
                write_line(json.dumps(result.to_dict(), ensure_ascii=False))
            elif text or lines or result.source:
                write_line(result.target.replace("\n", " ") if lines else result.target.removesuffix("\n"))
            for note in result.notes:
                click.echo(note, err=True)
            if not has_met_unknown and any(sentence.unknown for sentence in result.sentences):
                has_met_unknown = True
                say_dictionary_hint(options)


def _texts(arguments: tuple[str, ...], lines: bool, encoding: str | None) -> Iterable[str]:
    if not arguments:
        return input_lines(encoding) if lines else [read_input(encoding)]
    texts = [argument_text(argument).replace("\r\n", "\n") for argument in arguments]
    return [line for text in texts for line in text.split("\n")] if lines else texts


def _translations(
    texts: Iterable[str], format_name: str, options: Options, jobs: int
) -> Generator[Translation, None, None]:
    if jobs == 1 or (isinstance(texts, list) and sum(map(len, texts)) < _WORTH_WORKERS):
        translator = make_translator(options)
        yield from (translator.translate(text, format_name) for text in texts)
        return
    from lmt.batch.texts import translate_document, translate_each

    if isinstance(texts, list) and len(texts) == 1 and (format_name != "text" or "\n" in texts[0].strip()):
        yield translate_document(texts[0], format_name, options, jobs)
    else:
        yield from translate_each(texts, format_name, options, jobs)

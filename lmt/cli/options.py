"""The options that every translating command takes."""

from __future__ import annotations

import functools
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from lmt.errors import LmtError
from lmt.options import FORMALITIES, STYLES, Options

if TYPE_CHECKING:
    from lmt.translator import Translator

_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)
_OPTIONS = (
    click.option("--from", "source", metavar="CODE", help="The source language.  [default: en]"),
    click.option("--to", "target", metavar="CODE", help="The target language.  [default: de]"),
    click.option("--formality", type=click.Choice(FORMALITIES), help="Sie or du.  [default: formal]"),
    click.option(
        "--style",
        type=click.Choice(STYLES),
        help="Commands as 'Speichern Sie die Datei.' (manual) or 'Datei speichern' (ui).  [default: auto]",
    ),
    click.option(
        "--lexicon", "lexicons", type=_FILE, multiple=True, help="A .lex file of your own. Repeatable."
    ),
    click.option(
        "--glossary", "glossaries", type=_FILE, multiple=True, help="A CSV, TSV or TBX file. Repeatable."
    ),
    click.option("--no-dictionary", is_flag=True, help="Use the core lexicon without Ding and WordNet."),
)
_NAMES = ("source", "target", "formality", "style", "lexicons", "glossaries")


def translator_options(command: Callable[..., None]) -> Callable[..., None]:
    """Give a command the shared flags. It receives them as one argument, `options`."""

    @functools.wraps(command)
    def with_options(no_dictionary: bool, **arguments: Any) -> None:
        given = {name: value for name in _NAMES if (value := arguments.pop(name))}
        try:
            options = Options(**given, dictionary=not no_dictionary)
        except LmtError as error:
            raise click.UsageError(str(error)) from None
        command(options=options, **arguments)

    for option in reversed(_OPTIONS):
        with_options = option(with_options)
    return with_options


def make_translator(options: Options) -> Translator:
    from lmt.translator import Translator

    return Translator(**vars(options))

"""The options that every translating command takes. A project's settings are their defaults."""

from __future__ import annotations

import functools
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click
from click.core import ParameterSource

from lmt.errors import LmtError
from lmt.languages import listed_pairs
from lmt.options import FORMALITIES, STYLES, Options
from lmt.settings import find_settings

if TYPE_CHECKING:
    from lmt.lexicon.lookup import Lexicon
    from lmt.translator import Translator

Command = Callable[..., None]

_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)
_TEXT_FLAGS = (
    click.option("--from", "source", metavar="CODE", help="The source language.  [default: en]"),
    click.option(
        "--to", "target", metavar="CODE", help=f"The target language. Pairs: {listed_pairs()}.  [default: de]"
    ),
    click.option("--formality", type=click.Choice(FORMALITIES), help="Sie or du.  [default: formal]"),
    click.option(
        "--style",
        type=click.Choice(STYLES),
        help="Commands as 'Speichern Sie die Datei.' (manual) or 'Datei speichern' (ui).  [default: auto]",
    ),
)
_LEXICON_FLAGS = (
    click.option(
        "--lexicon", "lexicons", type=_FILE, multiple=True, help="A .lex file of your own. Repeatable."
    ),
    click.option(
        "--glossary", "glossaries", type=_FILE, multiple=True, help="A CSV, TSV or TBX file. Repeatable."
    ),
    click.option("--no-dictionary", is_flag=True, help="Use the core lexicon without Ding and WordNet."),
)
_NAMES = ("source", "target", "formality", "style", "lexicons", "glossaries")
_NOTES = "lmt.glossary_notes"


def translator_options(command: Command) -> Command:
    """Give a command the shared flags. It receives them as one argument, `options`."""
    return _with_flags(command, (*_TEXT_FLAGS, *_LEXICON_FLAGS))


def lexicon_options(command: Command) -> Command:
    """Give a command only the flags that choose the lexicon, as `translator_options` does."""
    return _with_flags(command, _LEXICON_FLAGS)


def _with_flags(command: Command, flags: Sequence[Callable[[Command], Command]]) -> Command:
    @functools.wraps(command)
    def with_options(no_dictionary: bool, **arguments: Any) -> None:
        context, settings = click.get_current_context(), find_settings()
        chosen = {name: arguments.pop(name, None) or getattr(settings, name) for name in _NAMES}
        try:
            options = Options(**{name: v for name, v in chosen.items() if v}, dictionary=not no_dictionary)
        except LmtError as error:
            raise click.UsageError(str(error)) from None
        has_default_jobs = context.get_parameter_source("jobs") is ParameterSource.DEFAULT
        # A cluster decides for itself how many workers it has.
        if settings.jobs and has_default_jobs and not arguments.get("scheduler"):
            arguments["jobs"] = settings.jobs
        if not options.glossaries:
            return command(options=options, **arguments)
        from lmt.glossary.notes import Notes

        notes = context.meta[_NOTES] = Notes(options, lambda line: click.echo(line, err=True))
        notes.report_rows()
        command(options=options, **arguments)
        return notes.report_guesses()

    flagged: Command = with_options
    for flag in reversed(flags):
        flagged = flag(flagged)
    return flagged


def make_translator(options: Options) -> Translator:
    from lmt.translator import Translator

    translator = Translator(**vars(options))
    _watch(translator._lexicon)
    return translator


def make_lexicon(options: Options) -> Lexicon:
    return _watch(options.pair.lexicon_class().of(options))


def _watch(lexicon: Lexicon) -> Lexicon:
    context = click.get_current_context(silent=True)
    if context and _NOTES in context.meta:
        context.meta[_NOTES].watch(lexicon)
    return lexicon

"""`lmt dictionary`: compile Ding and WordNet, which stand behind the core lexicon."""

from __future__ import annotations

from pathlib import Path

import click

from lmt.errors import LmtError


@click.group("dictionary")
def command() -> None:
    """Add the Ding dictionary and WordNet behind the core lexicon."""


@command.command()
@click.option(
    "--ding",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help="Ding's de-en file. Default: that of Debian's trans-de-en.",
)
@click.option(
    "--wordnet",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="The folder with WordNet's data.noun. Default: that of Debian's wordnet-base.",
)
def build(ding: Path | None, wordnet: Path | None) -> None:
    """Compile the dictionaries into the cache."""
    from rich.console import Console
    from rich.progress import Progress

    from lmt.lexicon.dictionary import build as builder

    if not ding and not builder.DEBIAN_DING.is_file():
        raise LmtError(
            "Ding is missing: run `apt-get install trans-de-en`, or name its de-en file with --ding"
        )
    if not wordnet and (builder.DEBIAN_WORDNET / "data.noun").is_file():
        wordnet = builder.DEBIAN_WORDNET
    if not wordnet:
        click.echo("No WordNet, so nouns get no types: install wordnet-base, or use --wordnet.", err=True)
    with Progress(console=Console(stderr=True)) as bar:
        task = bar.add_task("Compiling the dictionaries", total=1)
        path = builder.build(
            ding or builder.DEBIAN_DING, wordnet, lambda share: bar.update(task, completed=share)
        )
    click.echo(f"Wrote {path}", err=True)


@command.command()
def status() -> None:
    """Say whether the dictionaries are built, and from what. Exits with 1 if they are not."""
    from lmt.lexicon.dictionary.database import Dictionary

    dictionary = Dictionary()
    if not dictionary.is_built:
        click.echo(f"Not built: {dictionary.path} is missing or unreadable. Run `lmt dictionary build`.")
        raise SystemExit(1)
    facts = dictionary.facts()
    click.echo(f"Cache:   {dictionary.path} ({dictionary.path.stat().st_size / 1e6:.0f} MB)")
    click.echo(f"Ding:    {facts['ding']} ({int(facts['entries']):,} entries)")
    wordnet = f"{facts['wordnet']} ({int(facts['synsets']):,} noun senses)" if "wordnet" in facts else "none"
    click.echo(f"WordNet: {wordnet}")

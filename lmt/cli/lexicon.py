"""`lmt lexicon`: inspect, check and extend lexicons."""

from __future__ import annotations

from pathlib import Path

import click

_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)


@click.group("lexicon")
def command() -> None:
    """Inspect, check and extend lexicons."""


@command.command()
@click.argument("files", nargs=-1, type=_FILE, metavar="[FILE]...")
def check(files: tuple[Path, ...]) -> None:
    """List the faults in lexicon files, or in the core lexicon."""
    from lmt.lexicon.check import find_faults
    from lmt.lexicon.files import core_files, read_text

    paths = list(dict.fromkeys(files)) or core_files()
    faults = list(find_faults((str(path), read_text(path)) for path in paths))
    for fault in faults:
        click.echo(fault)
    click.echo(f"Files: {len(paths)}. Faults: {len(faults)}.", err=True)
    if faults:
        raise SystemExit(1)

"""The `lmt` command. Each subcommand is the `command` of the module with its name."""

from __future__ import annotations

import importlib
import pkgutil
from pathlib import Path
from typing import Any

import click

from lmt.errors import LmtError
from lmt.languages import listed_pairs

COMMANDS = ("translate", "batch", "parse", "debug", "lexicon", "dictionary", "evaluate", "serve")


class LazyGroup(click.Group):
    """Imports a subcommand only when it is called, which keeps start-up short."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        present = {module.name for module in pkgutil.iter_modules([str(Path(__file__).parent)])}
        return [name for name in COMMANDS if name in present]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = importlib.import_module(f"lmt.cli.{cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except LmtError as error:
            raise click.ClickException(str(error)) from None


@click.group(
    cls=LazyGroup,
    context_settings={"help_option_names": ["-h", "--help"]},
    epilog=f"Language pairs: {listed_pairs()}.",
)
@click.version_option(package_name="lmt")
def main() -> None:
    """Translate English manuals and software messages into German, offline and by rule."""

"""`lmt batch`"""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path

import click

from lmt.batch.files import Item, check_outputs, plan
from lmt.batch.journal import Journal
from lmt.batch.pool import Pool, available_cores, open_pool
from lmt.batch.report import Summary, write_report
from lmt.batch.run import Reading, Run
from lmt.batch.work import Chunk, fingerprint, make_worker
from lmt.cli.options import translator_options
from lmt.cli.streams import encoding_option, jobs_option, mend_argv, say_dictionary_hint
from lmt.errors import LmtError
from lmt.formats import FORMATS, format_of
from lmt.options import Options
from lmt.results import SegmentTranslation


@click.command("batch")
@click.argument(
    "paths",
    nargs=-1,
    required=True,
    metavar="PATH...",
    type=click.Path(exists=True, readable=False, path_type=Path),
)
@click.option(
    "--out",
    required=True,
    type=click.Path(file_okay=False, path_type=Path),
    help="Where the translations go.",
)
@click.option(
    "--report",
    type=click.Path(dir_okay=False, path_type=Path),
    help="A .json report, or an .html page for post-editing.",
)
@click.option(
    "--format", "format_name", type=click.Choice(list(FORMATS)), help="The markup.  [default: by suffix]"
)
@encoding_option("The encoding of the files, if it cannot be detected.")
@jobs_option("all cores")
@click.option("--scheduler", metavar="ADDRESS", help="Translate on this Dask cluster.")
@translator_options
def command(
    paths: tuple[Path, ...],
    out: Path,
    report: Path | None,
    format_name: str | None,
    encoding: str | None,
    jobs: int | None,
    scheduler: str | None,
    options: Options,
) -> None:
    """Translate files and directory trees, and keep their markup.

    If a run is stopped, the same command goes on from where it was.
    """
    if jobs and scheduler:
        raise click.UsageError("--jobs has no meaning with --scheduler; the cluster decides")
    mend_argv()
    items = plan(paths, out)
    if not items:
        raise LmtError(f"no files in {', '.join(map(str, paths))}")
    check_outputs(items, report, options.lexicons + options.glossaries)
    reading = Reading(format_name, encoding, (options.source, options.target))
    digest = fingerprint(options)
    summary, files = Summary(), []
    with (
        Journal(out, digest) as journal,
        _pool(options, digest, jobs, scheduler) as pool,
        _progress_bar(items) as progress,
    ):
        for file in Run(pool, journal, reading, progress).translate(items):
            summary.add(file)
            files += [file] if report else []
            for complaint in file.complaints:
                print(complaint, file=sys.stderr)
        if report:
            write_report(report, summary, files, reading.languages)
    if summary.resumed:
        click.echo(f"Took over {summary.resumed:,} sentences from a run that was stopped.", err=True)
    click.echo("\n".join(summary.lines()), err=True)
    if summary.unknown:
        say_dictionary_hint(options)
    if summary.files["failed"]:
        sys.exit(1)


def _pool(
    options: Options, digest: str, jobs: int | None, scheduler: str | None
) -> Pool[Chunk, list[SegmentTranslation]]:
    if not scheduler:
        return open_pool(partial(make_worker, options), jobs or available_cores())
    from lmt.batch.cluster import ClusterPool, make_matching_worker

    # Workers have working directories of their own.
    lexicons, glossaries = (
        tuple(map(Path.resolve, paths)) for paths in (options.lexicons, options.glossaries)
    )
    options = replace(options, lexicons=lexicons, glossaries=glossaries)
    return ClusterPool(partial(make_matching_worker, options, digest), scheduler)


@contextmanager
def _progress_bar(items: Sequence[Item]) -> Iterator[Callable[[Item, float], None]]:
    if not sys.stderr.isatty():
        yield lambda item, share: None
        return
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import Progress

    is_document = {item: item.is_named or format_of(item.source) for item in items}
    sizes = {
        item: item.source.stat().st_size if is_document[item] and item.source.exists() else 1
        for item in items
    }
    with Progress(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("Starting", total=sum(sizes.values()))
        yield lambda item, share: bar.update(
            task, advance=share * sizes[item], description=escape(item.source.name)
        )

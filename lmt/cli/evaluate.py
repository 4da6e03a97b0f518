"""`lmt evaluate`"""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from pathlib import Path

import click

from lmt import evaluation
from lmt.batch.files import atomic_output, check_outputs
from lmt.batch.texts import translate_units
from lmt.cli.options import make_translator, translator_options
from lmt.cli.streams import encoding_option, jobs_option, mend_argv, write_line
from lmt.evaluation import Change, Run
from lmt.options import Options

_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)
_LABELS = {"chrf": "chrF", "bleu": "BLEU", "full": "Full parses, %"}


@click.command("evaluate")
@click.argument("path", type=_FILE, metavar="SOURCE")
@click.argument("reference", type=_FILE, required=False)
@click.option("--save", type=click.Path(dir_okay=False, path_type=Path), help="Save this run as JSON.")
@click.option("--since", type=_FILE, help="List the sentences that changed since this saved run.")
@click.option("--json", "as_json", is_flag=True, help="Write the scores and changes as JSON.")
@encoding_option("The encoding of the files, if it cannot be detected.")
@jobs_option("1")
@translator_options
def command(
    path: Path,
    reference: Path | None,
    save: Path | None,
    since: Path | None,
    as_json: bool,
    encoding: str | None,
    jobs: int | None,
    options: Options,
) -> None:
    """Score the translation of SOURCE against REFERENCE.

    Markdown, HTML, XML and GML are matched by paragraph, and other files by line. Without REFERENCE, SOURCE
    is a .tsv file with a source and a reference on each line.
    """
    mend_argv()
    evaluation.load_metrics()  # before the long work
    check_outputs([], save, [path, reference or path, *options.lexicons, *options.glossaries])
    earlier = evaluation.read_run(since) if since else None
    corpus = evaluation.read_corpus(path, reference, encoding)
    if jobs and jobs > 1:
        results = translate_units(corpus.units, options, jobs)
    else:
        results = make_translator(options).translate_segments(corpus.units)
    run = evaluation.score(corpus, results)
    changes = evaluation.changes(earlier, run) if earlier else None
    if earlier and not evaluation.is_same_corpus(earlier, run):
        click.echo(f"{since} is a run on other text, so only the segments in both are compared.", err=True)
        earlier = None
    if as_json:
        record = {key: run[key] for key in ("scores", "signatures")}
        record |= {} if changes is None else {"changes": [change._asdict() for change in changes]}
        write_line(json.dumps(record, ensure_ascii=False))
    else:
        write_line("\n".join(_lines(run, earlier, changes)))
    if save:
        with atomic_output(save) as output:
            output.write(json.dumps(run, ensure_ascii=False, indent=1).encode() + b"\n")


def _lines(run: Run, earlier: Run | None, changes: Sequence[Change] | None) -> Iterator[str]:
    for change in changes or ():
        yield f"Line {change.line}, chrF {change.chrf_gain:+.1f}: {change.source}"
        for sign, text, status in (
            ("-", change.before, change.status_before),
            ("+", change.after, change.status_after),
        ):
            yield f"  {sign} {text}" + (f"  [{status}]" if status != "full" else "")
        yield ""
    yield f"{'Sentences':15}{sum(len(segment['sentences']) for segment in run['segments']):7,}"
    if changes is not None:
        yield f"{'Changed':15}{len(changes):7,}"
    for name, label in _LABELS.items():
        value = run["scores"][name]
        gain = f" ({value - earlier['scores'][name]:+.1f})" if earlier else ""
        yield f"{label:15}{value:7.1f}{gain}  {run['signatures'].get(name, '')}".rstrip()

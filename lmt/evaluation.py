"""Scores translations against references, and compares one run with another."""

from __future__ import annotations

import json
import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from lmt import formats
from lmt.errors import LmtError
from lmt.formats import Unit
from lmt.formats.encoding import read_text
from lmt.results import SegmentTranslation
from lmt.text.markup import plain_segment, segment_text

VERSION = 1
Run: TypeAlias = dict[str, Any]
"""A scored run, as `lmt evaluate --save` writes it."""

_TABLE_SUFFIXES = (".tsv", ".tab")
_QUOTED = re.compile('"(?:[^"]|"")*+"')
_MARKUP_FORMATS = ("markdown", "html", "gml", "xml")


class Corpus(NamedTuple):
    """Source segments, and the plain text of a reference for each."""

    units: Sequence[Unit]
    references: Sequence[str]


class Change(NamedTuple):
    """A sentence with a new translation or status. `chrf_gain` is that of its whole segment."""

    line: int
    source: str
    before: str
    after: str
    status_before: str
    status_after: str
    chrf_gain: float


def read_corpus(source: Path, reference: Path | None, encoding: str | None = None) -> Corpus:
    """Reads a table of pairs, two files that match line by line, or two documents that match by paragraph."""
    if reference is None:
        corpus = _pairs(_table_rows(source, encoding), source)
    elif (format_name := formats.format_of(source)) in _MARKUP_FORMATS:
        ours, theirs = (
            formats.parse(read_text(path, encoding), format_name, str(path)).units
            for path in (source, reference)
        )
        _check_paragraphs(ours, theirs, source, reference)
        corpus = Corpus(ours, [segment_text(unit.segment) for unit in theirs])
    else:
        left, right = (read_text(path, encoding).rstrip().split("\n") for path in (source, reference))
        if len(left) != len(right):
            raise LmtError(f"{source} has {len(left):,} lines, but {reference} has {len(right):,}")
        corpus = _pairs(list(zip(left, right, strict=True)), source)
    if not corpus.units:
        raise LmtError(f"{source}: no text to translate")
    return corpus


def load_metrics() -> tuple[Any, Any]:
    """sacreBLEU's chrF and BLEU, with their default settings."""
    try:
        from sacrebleu.metrics import BLEU, CHRF
    except ImportError:
        raise LmtError(
            "scoring needs the extra `evaluate`: run `pip install '.[evaluate]'` in LMT's folder"
        ) from None
    return CHRF(), BLEU()


def score(corpus: Corpus, results: Sequence[SegmentTranslation]) -> Run:
    """The scores, with every segment's translation."""
    targets = [_tidy(segment_text(result.segment)) for result in results]
    references = [_tidy(reference) for reference in corpus.references]
    sentences = [sentence for result in results for sentence in result.sentences]
    metrics = dict(zip(("chrf", "bleu"), load_metrics(), strict=True))
    scores = {name: metric.corpus_score(targets, [references]).score for name, metric in metrics.items()}
    scores["full"] = 100 * sum(each.status == "full" for each in sentences) / max(len(sentences), 1)
    return {
        "version": VERSION,
        "scores": {name: round(value, 2) for name, value in scores.items()},
        "signatures": {name: str(metric.get_signature()) for name, metric in metrics.items()},
        "segments": [
            {
                "line": unit.line,
                "source": _tidy(segment_text(unit.segment)),
                "target": target,
                "reference": reference,
                "sentences": [sentence.to_dict() for sentence in result.sentences],
            }
            for unit, target, reference, result in zip(
                corpus.units, targets, references, results, strict=True
            )
        ],
    }


def read_run(path: Path) -> Run:
    """A saved run, checked as far as `changes` and the scores rely on it."""
    try:
        run: Run = json.loads(read_text(path))
        if run["version"] != VERSION:
            raise LmtError(f"{path}: this release reads runs of version {VERSION}, not {run['version']!r}")
        texts = [
            each[key]
            for segment in run["segments"]
            for each in (segment, *segment["sentences"])
            for key in ("source", "target", "reference" if each is segment else "status")
        ]
        numbers = [run["scores"][name] for name in ("chrf", "bleu", "full")]
        if all(isinstance(each, str) for each in texts) and all(
            isinstance(each, int | float) for each in numbers
        ):
            return run
    except (ValueError, KeyError, TypeError, RecursionError):
        pass
    raise LmtError(f"{path}: not a run that `lmt evaluate --save` wrote")


def is_same_corpus(earlier: Run, run: Run) -> bool:
    """True if the scores of the two runs can be compared."""
    old, new = ([(each["source"], each["reference"]) for each in one["segments"]] for one in (earlier, run))
    return old == new


def changes(earlier: Run, run: Run) -> list[Change]:
    """The changed sentences of the segments that both runs hold, the greatest loss first."""
    chrf, _ = load_metrics()
    saved = dict(_by_source(earlier))
    found = []
    for key, segment in _by_source(run):
        old = saved.get(key, segment)
        if _outcomes(old) == _outcomes(segment):
            continue
        before, after = (
            chrf.sentence_score(each["target"], [segment["reference"]]).score for each in (old, segment)
        )
        pairs = zip(_outcomes(old), _outcomes(segment), strict=False)
        if [each[0] for each in _outcomes(old)] != [each[0] for each in _outcomes(segment)]:
            # The segment is split in other places now, so it is shown whole.
            pairs = zip([_whole(old)], [_whole(segment)], strict=True)
        found += [
            Change(segment["line"], new[0], was[1], new[1], was[2], new[2], round(after - before, 2))
            for was, new in pairs
            if was != new
        ]
    return sorted(found, key=lambda change: change.chrf_gain)


def _by_source(run: Run) -> Iterator[tuple[tuple[str, int], Run]]:
    """A repeated segment is told apart by its number among its like."""
    seen: dict[str, int] = {}
    for segment in run["segments"]:
        seen[segment["source"]] = count = seen.get(segment["source"], 0) + 1
        yield (segment["source"], count), segment


def _outcomes(segment: Run) -> list[tuple[str, str, str]]:
    return [(_tidy(each["source"]), _tidy(each["target"]), each["status"]) for each in segment["sentences"]]


def _whole(segment: Run) -> tuple[str, str, str]:
    return segment["source"], segment["target"], ", ".join(each["status"] for each in segment["sentences"])


def _tidy(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", text).split())


def _table_rows(path: Path, encoding: str | None) -> list[tuple[str, str]]:
    if path.suffix.lower() not in _TABLE_SUFFIXES:
        raise LmtError(f"{path}: name a reference file too, or give a .tsv file with a pair on each line")
    rows = []
    for number, line in enumerate(read_text(path, encoding).split("\n"), 1):
        cells = line.rstrip().split("\t") if line.strip() else ["", ""]
        if len(cells) != 2:
            raise LmtError(f"{path}:{number}: expected a source, one tab and a reference")
        rows.append((cells[0], cells[1]))
    if all(_QUOTED.fullmatch(cell) for row in rows for cell in row if cell):  # as a spreadsheet may save it
        return [(left[1:-1].replace('""', '"'), right[1:-1].replace('""', '"')) for left, right in rows]
    return rows


def _pairs(rows: Sequence[tuple[str, str]], path: Path) -> Corpus:
    units, references = [], []
    for number, (source, reference) in enumerate(rows, 1):
        if bool(source.strip()) != bool(reference.strip()):
            raise LmtError(f"{path}:{number}: the {'reference' if source.strip() else 'source'} is empty")
        if source.strip():
            units.append(Unit(plain_segment(source.strip()), line=number))
            references.append(reference)
    return Corpus(units, references)


def _check_paragraphs(ours: Sequence[Unit], theirs: Sequence[Unit], source: Path, reference: Path) -> None:
    for own, other in zip_longest(ours, theirs):
        if not own or not other or own.kind != other.kind:
            places = [
                f"{path}:{unit.line}" if unit else f"the end of {path}"
                for path, unit in ((source, own), (reference, other))
            ]
            raise LmtError(f"the paragraphs do not match: {' stands against '.join(places)}")

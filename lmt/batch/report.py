"""What a run did: the summary, and the report as JSON or as a page for post-editing."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from html import escape
from pathlib import Path
from typing import Any, Literal, get_args

from lmt.batch.files import atomic_output
from lmt.formats.document import Note
from lmt.results import SentenceTranslation, Status

FileStatus = Literal["translated", "unchanged", "failed"]

VERSION = 1
_UNKNOWN_WORDS_SHOWN = 10
_STYLE = """
body { font: 16px/1.45 system-ui, sans-serif; margin: 2rem auto; max-width: 80rem; padding: 0 1rem }
table { border-collapse: collapse; table-layout: fixed; width: 100% }
th, td { border-bottom: 1px solid #ccc; overflow-wrap: anywhere; padding: .4rem .6rem; text-align: left;
         vertical-align: top }
th:first-child { width: 3.5rem } th:last-child { width: 11rem }
.doubtful { background: #fff4cc } .copied, .error { background: #ffdcd9 }
#doubtful-only:checked ~ table .sure { display: none }
"""


@dataclass(frozen=True)
class FileReport:
    """One file. Each sentence comes with the line where its paragraph starts."""

    source: Path
    target: Path | None
    status: FileStatus
    format_name: str | None = None
    sentences: Sequence[tuple[int, SentenceTranslation]] = ()
    notes: Sequence[Note] = ()
    resumed: int = 0
    error: str | None = None

    @property
    def complaints(self) -> list[str]:
        """The file's error and notes, a line each."""
        notes = [f"{self.source}:{line}: left untranslated: {reason}" for line, reason in self.notes]
        return [self.error] if self.error else notes

    def to_dict(self) -> dict[str, Any]:
        """The file as the JSON report holds it."""
        record = {
            "path": str(self.source),
            "output": self.target and str(self.target),
            "status": self.status,
            "format": self.format_name,
            "sentences": [{"line": line, **sentence.to_dict()} for line, sentence in self.sentences],
            "notes": [note._asdict() for note in self.notes],
        }
        return record | {"error": self.error} if self.error else record


@dataclass
class Summary:
    """The counts of a run."""

    files: Counter[str] = field(default_factory=Counter)
    sentences: Counter[str] = field(default_factory=Counter)
    unknown: Counter[str] = field(default_factory=Counter)
    resumed: int = 0

    def add(self, file: FileReport) -> None:
        """Counts one more file."""
        self.files[file.status] += 1
        self.resumed += file.resumed
        for _, sentence in file.sentences:
            self.sentences[sentence.status] += 1
            self.unknown.update(sentence.unknown)

    def to_dict(self) -> dict[str, dict[str, int]]:
        """The counts as the JSON report holds them."""
        return {
            "files": {status: self.files[status] for status in get_args(FileStatus)},
            "sentences": {status: self.sentences[status] for status in get_args(Status)},
            "unknown": dict(self.unknown.most_common()),
        }

    def lines(self) -> list[str]:
        """The counts for a reader."""
        counts = self.to_dict()
        lines = [
            f"{name.capitalize()}: "
            + ", ".join(f"{count:,} {status}" for status, count in counts[name].items())
            for name in ("files", "sentences")
        ]
        shown = [word for word, _ in self.unknown.most_common(_UNKNOWN_WORDS_SHOWN)]
        examples = ", ".join(shown + ["…"] * (len(self.unknown) > len(shown)))
        return [*lines, f"Unknown words: {len(self.unknown):,}" + (f" ({examples})" if shown else "")]


def write_report(
    path: Path, summary: Summary, files: Sequence[FileReport], languages: tuple[str, str]
) -> None:
    """Writes HTML if the name ends in .html or .htm, and JSON otherwise."""
    if path.suffix.lower() in (".html", ".htm"):
        text = "\n".join(_page(summary, files, languages))
    else:
        record = {
            "version": VERSION,
            "summary": summary.to_dict(),
            "files": [file.to_dict() for file in files],
        }
        text = json.dumps(record, ensure_ascii=False, indent=1)
    with atomic_output(path) as output:
        output.write(text.encode("utf-8", "replace") + b"\n")


def _page(summary: Summary, files: Sequence[FileReport], languages: tuple[str, str]) -> Iterator[str]:
    yield '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n<title>LMT report</title>'
    yield f'<meta name="viewport" content="width=device-width">\n<style>{_STYLE}</style>\n</head>\n<body>'
    yield f"<h1>LMT report</h1>\n<p>{'<br>'.join(map(escape, summary.lines()))}</p>"
    yield '<input type="checkbox" id="doubtful-only">'
    yield '<label for="doubtful-only">Doubtful sentences only</label>'
    for file in files:
        if file.status == "unchanged":
            continue
        yield f"<h2>{escape(str(file.source))}</h2>"
        yield from (f'<p class="error">{escape(complaint)}</p>' for complaint in file.complaints)
        if file.sentences:
            yield "<table>\n<tr><th>Line</th><th>Source</th><th>Translation</th><th>Doubt</th></tr>"
            yield from (_row(line, sentence, languages) for line, sentence in file.sentences)
            yield "</table>"
    yield "</body>\n</html>"


def _row(line: int, sentence: SentenceTranslation, languages: tuple[str, str]) -> str:
    doubts = (
        [] if sentence.status == "full" else [": ".join(filter(None, [sentence.status, sentence.reason]))]
    )
    if sentence.unknown:
        doubts.append(f"unknown: {', '.join(sentence.unknown)}")
    style = "copied" if sentence.status == "copied" else "doubtful" if doubts else "sure"
    texts = zip(languages, (sentence.source, sentence.target), strict=True)
    cells = "".join(f'<td lang="{language}">{escape(text)}</td>' for language, text in texts)
    return f'<tr class="{style}"><td>{line}</td>{cells}<td>{escape("; ".join(doubts))}</td></tr>'

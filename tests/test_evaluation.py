import json
import re
from pathlib import Path

import pytest
from click.testing import CliRunner
from sacrebleu.metrics import BLEU, CHRF

from lmt import evaluation
from lmt.cli.main import main
from lmt.text.markup import lay_out

OPEN, CLOSE = "Öffnen Sie die Datei.", "Schließen Sie das Fenster."
TABLE = f"Open the file.\t{OPEN}\n\nClose the window.\t{CLOSE}\n"
XEDIT = Path(__file__).parent.parent / "corpora" / "xedit"


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def evaluate(arguments, files=None):
        for name, text in (files or {}).items():
            Path(name).write_text(text, "utf-8")
        result = CliRunner().invoke(main, ["evaluate", "--no-dictionary", *arguments.split()])
        assert result.exception is None or isinstance(result.exception, SystemExit)
        return result

    return evaluate


@pytest.mark.parametrize(
    "files",
    [
        {"a.tsv": TABLE},
        {"a.tsv": f'"Open the file."\t"{OPEN}"'},
        {"a.en": "Open the file.\nClose the window.", "a.de": f"{OPEN}\r\n{CLOSE}\r\n"},
        {"a.md": "Open the\n*file*.\n\n    code\n\nClose the window.", "b.md": f"{OPEN}\n\n{CLOSE}"},
    ],
)
def test_each_kind_of_corpus(run, files):
    scores = json.loads(run(" ".join(files) + " --json", files).stdout)["scores"]
    assert scores == {"chrf": 100, "bleu": 100, "full": 100}


@pytest.mark.parametrize("jobs", [1, 2])
def test_the_scores_are_those_of_sacrebleu(run, jobs):
    other = "Schließen Sie das große Fenster."
    scores = json.loads(run(f"a.tsv --json --jobs {jobs}", {"a.tsv": TABLE.replace(CLOSE, other)}).stdout)[
        "scores"
    ]
    for name, metric in (("chrf", CHRF()), ("bleu", BLEU())):
        assert scores[name] == round(metric.corpus_score([OPEN, CLOSE], [[OPEN, other]]).score, 2) < 100


def test_changed_sentences_are_listed(run):
    files = {
        "a.tsv": f"Open the file. Close the window.\t{OPEN} {CLOSE}",
        "t.lex": "window < n < gn(luke/f/n).",
    }
    run("a.tsv --save run.json", files)
    assert re.search(r"Changed +0\nchrF +100.0 \(\+0.0\)", run("a.tsv --since run.json").stdout)
    listed = run("a.tsv --since run.json --save run.json --lexicon t.lex").stdout
    assert re.match(
        rf"Line 1, chrF -[\d.]+: Close the window.\n  - {CLOSE}\n  \+ Schließen Sie die Luke.\n", listed
    )
    (change,) = json.loads(run("a.tsv --since run.json --json").stdout)["changes"]
    assert (change["after"], change["chrf_gain"] > 0) == (CLOSE, True)


def test_scores_on_other_text_are_not_compared(run):
    run("a.tsv --save run.json", {"a.tsv": TABLE})
    result = run("a.tsv --since run.json", {"a.tsv": "Save it.\tSichern.\n" + TABLE})
    assert "other text" in result.stderr
    assert re.search(r"Changed +0\nchrF +[\d.]+  nrefs", result.stdout)


@pytest.mark.parametrize(
    ("arguments", "files", "message"),
    [
        ("a.tsv", {"a.tsv": TABLE + "Alone\n"}, "a.tsv:4: expected a source, one tab"),
        ("a.tsv", {"a.tsv": "\n"}, "no text"),
        ("a.md", {"a.md": "Go."}, "name a reference"),
        ("a b", {"a": "Go.\nGo.", "b": "Los."}, "a has 2 lines, but b has 1"),
        ("a b", {"a": "Go.\nGo.", "b": "\nLos."}, "a:1: the reference is empty"),
        ("a.md b.md", {"a.md": "Go.\n\nGo.", "b.md": "Los."}, "a.md:3 stands against the end of b.md"),
        ("a.tsv --save a.tsv", {"a.tsv": TABLE}, "would be overwritten"),
        ("a.tsv --since r", {"a.tsv": TABLE, "r": '{"version": 2}'}, "version 1, not 2"),
        ("a.tsv --since r", {"a.tsv": TABLE, "r": '{"version": 1, "segments": [1]}'}, "r: not a run"),
    ],
)
def test_refusals(run, arguments, files, message):
    result = run(arguments, files)
    assert result.exit_code == 1
    assert message in result.stderr


def test_the_editor_manual_matches_its_reference():
    corpus = evaluation.read_corpus(XEDIT / "manual.gml", XEDIT / "reference.gml")
    assert sum(len(lay_out(unit.segment).sentences) for unit in corpus.units) == 500

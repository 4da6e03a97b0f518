import json

import pytest
from click.testing import CliRunner
from lxml import html

from lmt.batch import journal
from lmt.cli import batch
from lmt.cli.main import main

ENGLISH, GERMAN = "Open the file.\n", "Öffnen Sie die Datei.\n"
LONG = "".join(f"Open the file {number}.txt. Close it.\n\n" for number in range(200))


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def save(tmp_path):
    def write(name, content):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)

    return write


def run(arguments, jobs=1):
    result = CliRunner().invoke(main, ["batch", "--no-dictionary", "--jobs", str(jobs), *arguments.split()])
    assert result.exception is None or isinstance(result.exception, SystemExit)
    assert not result.stdout
    return result


def contents(folder):
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_a_tree_keeps_its_names_and_its_other_files(save, tmp_path):
    others = {"logo.png": b"\x89PNG\0", "pom.xml": b"<project>Open</project>", "empty.txt": b""}
    for name, content in {"a/b.md": "# " + ENGLISH, "x.pot": "", ".git/c.txt": ENGLISH, **others}.items():
        save(f"in/{name}", content)
    for _ in range(2):  # the second run must not read what the first wrote
        result = run("in --out in/de")
        assert contents(tmp_path / "in/de") == {"a/b.md": f"# {GERMAN}".encode(), "x.po": b"", **others}
    assert result.exit_code == 0
    assert "3 translated, 2 unchanged, 0 failed\nSentences: 1 full, 0 fragments, 0 copied" in result.stderr


def test_files_of_one_name_keep_their_folders(save, tmp_path):
    save("a/x.txt", ENGLISH)
    save("b/x.txt", ENGLISH)
    run("a/x.txt b --out de")
    assert sorted(contents(tmp_path / "de")) == ["a/x.txt", "b/x.txt"]


@pytest.mark.parametrize(
    ("codec", "flag"), [("utf-8-sig", ""), ("utf-16", ""), ("cp500", "--encoding cp500")]
)
def test_output_is_saved_like_its_source(save, tmp_path, codec, flag):
    save("a.txt", ENGLISH.replace("\n", "\r\n").encode(codec))
    run(f"a.txt --out de {flag}")
    assert contents(tmp_path / "de") == {"a.txt": GERMAN.replace("\n", "\r\n").encode(codec)}


def test_bad_files_spare_the_others(save, tmp_path):
    save("in/a.xml", "<book>\n<para></book>")
    save("in/b.txt", b"\0\1\2\3")
    save("in/c.txt", ENGLISH)
    result = run("in --out de")
    assert result.exit_code == 1
    assert "in/a.xml:2:9: malformed XML" in result.stderr
    assert "in/b.txt:1: a binary file" in result.stderr
    assert contents(tmp_path / "de") == {"c.txt": GERMAN.encode()}


@pytest.mark.parametrize("arguments", ["in --out in", "in/a.txt --out link", "in --out de --report in/a.txt"])
def test_an_input_is_never_overwritten(save, tmp_path, arguments):
    save("in/a.txt", ENGLISH)
    (tmp_path / "link").symlink_to("in")
    result = run(arguments)
    assert (result.exit_code, contents(tmp_path / "in")) == (1, {"a.txt": ENGLISH.encode()})
    assert "would be overwritten" in result.stderr


def test_reports(save, tmp_path):
    save("a.txt", f"{ENGLISH}\nOpen the <script> zorblax.\n")
    run("a.txt --out de --report r.json")
    report = json.loads((tmp_path / "r.json").read_bytes())
    assert report["summary"]["unknown"] == {"zorblax": 1}
    first = {"line": 1, "source": ENGLISH.strip(), "target": GERMAN.strip(), "status": "full", "unknown": []}
    assert report["files"][0]["sentences"][0] == first
    run("a.txt --out de --report r.html")
    page = html.fromstring((tmp_path / "r.html").read_bytes())
    assert page.xpath("//tr[@class='doubtful']/td[2]/text()") == ["Open the <script> zorblax."]


def test_jobs_change_nothing(save, tmp_path):
    save("a.txt", LONG)
    run("a.txt --out one")
    run("a.txt --out two", jobs=2)
    assert contents(tmp_path / "one") == contents(tmp_path / "two") != {"a.txt": LONG.encode()}


@pytest.fixture
def stopped_run(save, tmp_path, monkeypatch):
    """A run that was stopped at its third chunk. Gives the list of the chunks that later runs translate."""
    make_worker, seen = batch.make_worker, []

    def make_counting_worker(options):
        def translate(chunk):
            seen.append(chunk[0].line)
            if len(seen) == 3:
                raise KeyboardInterrupt
            return worker(chunk)

        worker = make_worker(options)
        return translate

    monkeypatch.setattr(batch, "make_worker", make_counting_worker)
    monkeypatch.setattr(batch, "fingerprint", repr)
    save("a.md", LONG.replace("Close", "*Close*"))
    assert run("a.md --out de").exit_code == 1
    assert list(contents(tmp_path / "de")) == [journal.NAME]
    return seen


def test_a_stopped_run_goes_on(stopped_run, tmp_path):
    assert "Sentences: 400 " in run("a.md --out de").stderr
    assert stopped_run[3] == stopped_run[2] > 1
    run("a.md --out fresh")
    assert contents(tmp_path / "de") == contents(tmp_path / "fresh")


@pytest.mark.parametrize("change", ["options", "damage"])
def test_a_journal_that_does_not_fit_is_not_used(stopped_run, save, change):
    if change == "damage":
        save(f"de/{journal.NAME}", b"not a database" * 100)
    assert run("a.md --out de" + " --style ui" * (change == "options")).exit_code == 0
    assert stopped_run[3] == 1


def test_the_fingerprint_follows_options_and_terms(save, tmp_path):
    options = batch.Options(lexicons=(tmp_path / "t.lex",), dictionary=False)
    save("t.lex", "% one")
    digests = [batch.fingerprint(options), batch.fingerprint(batch.replace(options, style="ui"))]
    save("t.lex", "% two")
    assert len({*digests, batch.fingerprint(options)}) == 3


def test_two_runs_cannot_share_a_directory(save, tmp_path):
    save("a.txt", ENGLISH)
    with journal.Journal(tmp_path / "de", ""):
        assert "another lmt batch" in run("a.txt --out de").stderr

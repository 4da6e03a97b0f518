import pytest

from lmt.cli import batch
from lmt.lexicon.check import find_faults

TERMS = "toner,Zwirbel\npin,\ntray,Knirbel\n"


def test_notes_go_to_standard_error(lmt, write):
    result = lmt("translate", "--glossary", write("t.csv", TERMS), "Delete the toner.", "Open the toner.")
    assert result.stdout == "Löschen Sie den Zwirbel.\nÖffnen Sie den Zwirbel.\n"
    assert [line[:23] for line in result.stderr.splitlines()] == [
        "t.csv:2: skipped, as it",
        "t.csv:1: toner: guessed",
    ]


def test_many_notes_are_cut_short(lmt, write):
    result = lmt("translate", "--glossary", write("t.csv", "tray,Fach\n" + "pin,\n" * 30), "Save the file.")
    assert result.stderr.splitlines()[20:] == ["and 10 more, which `lmt lexicon check GLOSSARY` lists"]


def test_batch_reports_each_note_once(lmt, write, tmp_path):
    source = write("a.txt", "Delete the toner.\n")
    result = lmt("batch", source, "--out=de", "--jobs=1", "--glossary", write("t.csv", TERMS))
    assert (tmp_path / "de/a.txt").read_text("utf-8") == "Löschen Sie den Zwirbel.\n"
    assert [result.stderr.count(note) for note in ("t.csv:2: skipped", "t.csv:1: toner: guessed")] == [1, 1]


@pytest.mark.parametrize(("name", "table"), [("lmt.toml", ""), ("pyproject.toml", "[tool.lmt]\n")])
def test_settings_hold_below_their_folder_and_flags_override_them(lmt, write, monkeypatch, name, table):
    write("t.csv", "file,Akte\n")
    write(name, f'{table}formality = "informal"\nglossary = "t.csv"\n'.encode("utf-8-sig"))
    monkeypatch.chdir(write("docs/other.csv", "file,Dokument\n").parent)
    flags = ([], ["--formality=formal"], ["--glossary=other.csv"])
    assert [lmt("translate", *each, "Save the file.").stdout for each in flags] == [
        "Speichere die Akte.\n",
        "Speichern Sie die Akte.\n",
        "Speichere das Dokument.\n",
    ]


@pytest.mark.parametrize(("flags", "jobs"), [([], 7), (["--jobs=2"], 2), (["--scheduler=cluster"], None)])
def test_jobs_come_from_the_settings(lmt, write, monkeypatch, flags, jobs):
    def no_pool(options, digest, jobs, scheduler):
        raise SystemExit(f"jobs={jobs}")

    monkeypatch.setattr(batch, "_pool", no_pool)
    write("lmt.toml", "jobs = 7\n")
    assert f"jobs={jobs}" in lmt("batch", write("a.txt", "Save."), "--out=de", *flags).output


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("formality = informal", "not valid TOML"),
        ('formality = "du"', "formality is 'du'; use formal or informal"),
        ('glossaries = ["t.csv"]', "unknown setting 'glossaries'"),
        ('glossary = ["t.csv"]', "t.csv does not exist"),
        ("glossary = 1", "must be a file name"),
        ("jobs = 0", "jobs is 0"),
        ("version = 2", "version 1, not 2"),
    ],
)
def test_a_faulty_setting_is_named(lmt, write, content, message):
    write("lmt.toml", content)
    result = lmt("translate", "Save the file.")
    assert (result.exit_code, result.stdout) == (1, "")
    assert "lmt.toml: " in result.stderr
    assert message in result.stderr


def test_a_pyproject_without_settings_is_not_read(lmt, write):
    write("pyproject.toml", '[project\ndependencies = ["lmt"]\n')
    assert lmt("translate", "Save the file.").stdout == "Speichern Sie die Datei.\n"


def test_check_lists_a_glossarys_faults_and_guesses(lmt, write):
    result = lmt("lexicon", "check", write("t.csv", TERMS))
    assert (result.exit_code, [line[:8] for line in result.stdout.splitlines()]) == (
        1,
        ["t.csv:2:", "t.csv:1:", "t.csv:3:"],
    )
    assert lmt("lexicon", "check", write("t.csv", "toner,Zwirbel\n")).exit_code == 0


def test_show(lmt, write):
    shown = lmt("lexicon", "show", "--glossary", write("t.csv", "work item,Fach\n"), "work", "items").stdout
    assert shown.startswith("% t.csv:1\n'work item' < n")
    assert "das Fach, genitive Faches, plural Fächer" in shown
    assert list(find_faults([("shown", shown)])) == []
    assert "ausführen, führt aus, führte aus, ausgeführt" in lmt("lexicon", "show", "Ran").stdout
    unknown = lmt("lexicon", "show", "frobnik")
    assert (unknown.exit_code, unknown.stdout) == (1, "")


def test_missing(lmt, write):
    write("docs/a.md", "Save the zwonk and `the blorp`.\n\nThe zwonks are frobnicated by Quuxly.\n")
    write("docs/b.png", b"\0")
    assert lmt("lexicon", "missing", "docs").stdout.splitlines() == [
        "% 2: Save the zwonk and the blorp.",
        "% zwonk < n < gn(WORD/GENDER/PLURAL).",
        "",
        "% 1: The zwonks are frobnicated by Quuxly.",
        "% frobnicate < v(obj) < gv(acc, VERB).",
    ]
    known = write("t.csv", "zwonk,Fach\nfrobnicate,drehen\n")
    assert lmt("lexicon", "missing", "docs", "--glossary", known).stdout == ""

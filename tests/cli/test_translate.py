import json
import os
import random
import re
import signal
from pathlib import Path

import pytest

TRANSLATE = ("translate", "--no-dictionary")
ENGLISH, GERMAN = "Open the file.\n", "Öffnen Sie die Datei.\n"
EVERY_JOBS = pytest.mark.parametrize("jobs", ["1", "2"])


def records(lmt, lines):
    result = lmt(*TRANSLATE, "--lines", "--json", input="".join(f"{line}\n" for line in lines))
    assert result.returncode == 0
    found = [json.loads(line) for line in result.stdout.split("\n")[:-1]]
    assert [record["source"] for record in found] == lines
    return found


def answers(process):
    """Sends one line and waits for its translation, with the input still open."""
    process.stdin.write(ENGLISH.encode())
    process.stdin.flush()
    return process.stdout.readline().decode() == GERMAN


def test_each_argument_is_a_text(lmt):
    result = lmt(*TRANSLATE, "Open the file.", "", "  ")
    assert (result.returncode, result.stdout, result.stderr) == (0, GERMAN + "\n  \n", "")


@pytest.mark.parametrize("flags", [[], ["--lines"], ["--lines", "--jobs", "2"]])
def test_empty_input_gives_empty_output(lmt, flags):
    result = lmt(*TRANSLATE, *flags)
    assert (result.returncode, result.stdout, result.stderr) == (0, "", "")


def test_unknown_words_stay_and_are_listed(lmt):
    (record,) = records(lmt, ["Open the xqzzyv."])
    assert "xqzzyv" in record["target"].lower()
    assert record["sentences"][0]["unknown"] == ["xqzzyv"]


def test_missing_dictionaries_are_mentioned_once(lmt, tmp_path):
    result = lmt("translate", "Open the xqzzyv.", "Save the xqzzyv.", env={"LMT_CACHE_DIR": str(tmp_path)})
    assert result.stderr.count("lmt dictionary build") == 1


def test_quotes_and_backslashes_are_text(lmt):
    pieces = [r"C:\new\table", r"a\'b", r"a\"b", "a''b", "x'),halt,('x", r"a\x41\b", "~w~n", "0'a", "a%b/*c"]
    for piece, record in zip(pieces, records(lmt, [f"Open {piece} now." for piece in pieces]), strict=True):
        assert piece in record["target"]
        assert record["target"].startswith("Öffnen Sie")


def test_any_unicode_gives_one_line_for_each_line(lmt):
    chance = random.Random(1)
    points = [
        *range(0x250),
        *range(0x2000, 0x2070),
        *range(0x250, 0xD800, 97),
        *range(0xE000, 0x110000, 4999),
    ]
    alphabet = [chr(point) for point in points if chr(point) not in "\r\n"]
    words = ["文件", "файл", "ملف", "👩‍🔬", "ﬁle"]
    lines = [f"Open {word} now." for word in words]
    lines += ["Open the " + "".join(chance.choices(alphabet + [" "] * 200, k=12)) for _ in range(150)]
    found = records(lmt, lines)
    assert all(word in record["target"] for word, record in zip(words, found, strict=False))
    assert [each for record in found for each in record["sentences"] if each["status"] == "copied"] == []


def test_a_thousand_words_without_a_full_stop(lmt):
    (record,) = records(lmt, [" ".join(f"open the file f{number}.txt and" for number in range(200))])
    assert [sentence["status"] for sentence in record["sentences"]] == ["fragments"]
    assert sorted(map(int, re.findall(r"f(\d+)\.txt", record["target"]))) == list(range(200))
    assert record["target"].count("Datei") == 200


@pytest.mark.parametrize("lines", [[], ["--lines"]])
@pytest.mark.parametrize("codec", ["utf-8-sig", "utf-16", "cp1252"])
def test_input_as_windows_saves_it(lmt, codec, lines):
    assert lmt(*TRANSLATE, *lines, input="Open é.txt.\r\n".encode(codec)).stdout == "Öffnen Sie é.txt.\n"


def test_a_declared_encoding_becomes_that_of_the_output(lmt):
    page = '<meta charset="{}"><p>{}</p>\n'
    result = lmt(*TRANSLATE, "--format", "html", input=page.format("windows-1252", ENGLISH.strip()))
    assert result.stdout == page.format("UTF-8", GERMAN.strip())


def test_the_c_locale_changes_nothing(lmt):
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    assert lmt(*TRANSLATE, "Open é.txt.", env=ascii_only).stdout == "Öffnen Sie é.txt.\n"
    assert lmt(*TRANSLATE, input="Open é.txt.", env=ascii_only).stdout == "Öffnen Sie é.txt.\n"


@pytest.mark.parametrize("flags", [["--lines"], ["--format", "markdown"]])
def test_jobs_change_nothing(lmt, flags):
    text = "".join(f"Open the *file* {number}.txt. Close it.\n\n" for number in range(150))
    one, three = (lmt(*TRANSLATE, "--json", *flags, "--jobs", jobs, input=text) for jobs in "13")
    assert one.stdout == three.stdout
    assert "149.txt. Schließen" in three.stdout


@EVERY_JOBS
def test_a_closed_pipe_ends_the_run_quietly(lmt, jobs):
    process = lmt.start(*TRANSLATE, "--lines", "--jobs", jobs)
    assert answers(process)
    process.stdout.close()
    process.stdin.write(ENGLISH.encode())
    process.stdin.flush()
    assert (process.wait(60), process.stderr.read()) == (1, b"")


@EVERY_JOBS
@pytest.mark.parametrize("lines_to_do", [0, 1000])
def test_ctrl_c_ends_the_run_and_its_workers(lmt, jobs, lines_to_do):
    process = lmt.start(*TRANSLATE, "--lines", "--jobs", jobs)
    assert answers(process)
    process.stdin.write("".join(f"Open {number}.txt now.\n" for number in range(lines_to_do)).encode())
    process.stdin.flush()
    os.killpg(process.pid, signal.SIGINT)
    # Standard error ends only when the last worker has.
    assert (process.wait(60), process.stderr.read().strip()) == (1, b"Aborted!")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_a_full_disk_is_a_failure(lmt):
    with Path("/dev/full").open("wb") as full:
        result = lmt(*TRANSLATE, "Open the file.", stdout=full)
    assert (result.returncode, result.stderr) == (1, "Error: standard output: No space left on device\n")


@pytest.mark.parametrize(
    ("arguments", "data", "status", "message"),
    [
        ("--jobs 0", b"", 2, "--jobs"),
        ("--to xx", b"", 2, "en to de"),
        ("--encoding klingon", b"", 2, "unknown encoding"),
        ("--lexicon missing.lex", b"", 2, "missing.lex"),
        ("", b"text\n\0\1", 1, "standard input:2: a binary file"),
        ("--format xml", b"<para>Open", 1, ":1:"),
        ("--format xml --lines --jobs 2", b"<para>Open", 1, ":1:"),
    ],
)
def test_exit_statuses(lmt, arguments, data, status, message):
    result = lmt(*TRANSLATE, *arguments.split(), input=data)
    assert (result.returncode, result.stdout) == (status, "")
    assert message in result.stderr

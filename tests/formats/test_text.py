import pickle

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lmt.formats import FORMATS, format_of, parse
from lmt.formats.inline import page_width
from lmt.text.markup import segment_text

MANUAL = """\
Getting started
===============

The editor keeps a copy of each file that you open, and writes that copy
to the disk when you leave.  Start it like this:

    edit --new notes.txt
    edit notes.txt

  * Open a file, which may be
    on another disk.
  * Close it.

Usage: edit [OPTION]... FILE
  -n, --new     create the file if it
                  is missing
  -q            say nothing
$ edit it now
"""


def test_units():
    units = parse(MANUAL, "text").units
    assert [(segment_text(unit.segment)[:36], unit.line) for unit in units] == [
        ("Getting started", 1),
        ("The editor keeps a copy of each file", 4),
        ("Open a file, which may be on another", 10),
        ("Close it.", 12),
        ("Usage:", 14),
        ("create the file if it is missing", 15),
        ("say nothing", 17),
    ]
    assert (units[0].kind, units[1].continues, units[2].kind) == ("heading", True, "text")
    assert pickle.loads(pickle.dumps(units)) == units


def test_layout_stays(mock):
    assert mock(MANUAL, "text").splitlines()[3:] == [
        "THE EDITOR KEEPS A COPY OF EACH FILE THAT YOU OPEN, AND WRITES THAT COPY",
        "TO THE DISK WHEN YOU LEAVE.  START IT LIKE THIS:",
        "",
        "    edit --new notes.txt",
        "    edit notes.txt",
        "",
        "  * OPEN A FILE, WHICH MAY BE ON ANOTHER DISK.",
        "  * CLOSE IT.",
        "",
        "USAGE: edit [OPTION]... FILE",
        "  -n, --new     CREATE THE FILE IF IT IS MISSING",
        "  -q            SAY NOTHING",
        "$ edit it now",
    ]


def test_longer_text_is_wrapped_under_its_column():
    document = parse("  -q    say nothing\n", "text")
    assert document.render([("wort " * 15 + "ende",)]) == f"  -q    {'wort ' * 13}wort\n        wort ende\n"


def test_decomposed_accents_and_hard_spaces(mock):
    assert mock("The cafe\u0301\u00a0opens.", "text") == "THE CAFÉ OPENS."


@pytest.mark.parametrize(("name", "expected"), [("a/b.MD", "markdown"), ("README", "text"), ("a.png", None)])
def test_format_of(name, expected):
    assert format_of(name) == expected


PARTS = (
    "word|Two words. | |\n|\n\n|    |\t|- |> |# |*|`|[|](x)|<b>|</b>|<p>|&amp;|:p.|:hp1.|:ehp1.|.ix |&x|\\"
)


@pytest.mark.parametrize("format_name", sorted(FORMATS.keys() - {"po", "xml", "xliff"}))
@given(st.lists(st.sampled_from([*PARTS.split("|"), "|"]), max_size=25).map("".join))
def test_any_text_comes_back_unchanged(mock, format_name, text):
    assert mock(text, format_name, mock.copy) == text


@pytest.mark.parametrize("format_name", ["text", "markdown", "html", "gml"])
@given(
    st.lists(st.sampled_from([part for part in PARTS.split("|") if "\n" not in part and part != ".ix "])).map(
        "".join
    ),
    st.randoms(use_true_random=False),
)
def test_one_line_stays_one_line(mock, format_name, text, random):
    assert not set(mock(text, format_name, mock.scrambler(random))) & set("\n\0")


def test_front_matter_stays(mock):
    front = "---\ntitle: The guide\ndate: today\n...\n"
    assert mock(front + "\nSome text.\n", "text") == front + "\nSOME TEXT.\n"


def test_a_short_line_that_ends_in_a_preposition_runs_on():
    assert (
        parse("Compare it\nonly with\nthe other one.", "text").segments[-1][0].endswith("with the other one.")
    )


@pytest.mark.parametrize("saved", ["cafe\u0301\n", "café  \n"])
def test_the_page_width_ignores_what_is_not_seen(saved):
    assert page_width("x" * 80 + saved) == 84

import re
from pathlib import Path

import pytest

from lmt.errors import LmtError

ROOT = Path(__file__).parents[2]
GIFT = "The man gives a book to the woman in the house."
VIEWS = ("words", "tree", "parses", "transfer", "transforms", "surface", "forms", "why")


def line_at(place):
    name, number = place.split(":")
    return (ROOT / name).read_text("utf-8").splitlines()[int(number) - 1]


def test_a_sentence_is_translated(debug):
    assert debug("Save the file.") == "Speichern Sie die Datei.\n"


def test_words_marks_the_reading_used_and_gives_its_line(debug):
    output = debug("Save the file.", "words")
    place = re.search(r"\* n file sg .* (\S+\.lex:\d+)", output)[1]
    assert line_at(f"lexicon/en-de/{place}").startswith("file <")
    assert re.search(r"  v file base +\d+", output)


def test_trees_show_slots_and_features(debug):
    assert re.search(r"obj np .*head:file", debug("Save the file.", "tree"))
    assert re.search(r"noun Datei .*\bf\b.* sg acc", debug("transfer"))
    assert "Sie" not in debug("transfer")
    assert re.search(r"pron Sie .*imperative_subject", debug("surface"))


def test_transforms_marks_the_change(debug):
    place, before, after = re.search(r"dative  (\S+)\n(.*)\n(.*)", debug(GIFT, "transforms")).groups()
    assert line_at(place) == "dative ::"
    assert "der Mann [obj ein Buch] [iobj der Frau in dem Haus]" in before
    assert "der Mann [iobj der Frau in dem Haus] [obj ein Buch]" in after


def test_a_prefix_is_attached_until_its_rule_fires(debug):
    output = debug("The man runs the program.", "transforms")
    before, after = re.search(r"separable_prefix .*\n(.*)\n(.*)", output).groups()
    assert "ausführt" in before
    assert "[prefix aus] führt" in after


def test_forms_shows_inflection_and_contraction(debug):
    output = debug(GIFT, "forms")
    assert re.search(r"gibt +verb +geben \(pres, 3, sg\)", output)
    assert re.search(r"im +contraction +in dem", output)


def test_parses_tells_the_analyses_apart(debug):
    output = debug(GIFT, "parses 4")
    assert len(re.findall(r"^\d\*? +cost \d+ +Der Mann", output, re.MULTILINE)) == 4
    assert re.search(r"in the house is \w+ pp of", output)
    assert debug("tree 1") != debug("tree 2")
    with pytest.raises(LmtError, match="no analysis 99"):
        debug("tree 99")


@pytest.mark.parametrize(
    ("text", "word", "expected"),
    [
        (GIFT, "Frau", ["woman < n(", "dative, which “give” gives its iobj", "dative moved it"]),
        (GIFT, "woman", ["Frau for woman"]),
        (GIFT, "ein Buch", ["ein for a", "Buch for book"]),
        ("See ls(1).", "ls(1)", ["copied from the source"]),
        (GIFT, "geben", ["gibt for gives", "verbsecond moved it"]),
        (
            "In the house.",
            "Haus.",
            ["dative, with the preposition “in”", "no transformation moved it"],
        ),
        (GIFT, "im", ["in for in", "dem for the", "contraction in dem -> im"]),
        (GIFT, "to", ["(nothing) for to", "used up by the rule"]),
        ("Save the file.", "sie", ["added by the rule imperative_subject", "nominative"]),
        ("The dog eats.", "frisst", ["was taken: its test subj:animal holds"]),
        ("Open the printer log.", "Druckerprotokoll", ["first part of a compound", "Protokoll for log"]),
        ("Open the wuggle.", "wuggle", ["no entry has a translation", "write an entry for “wuggle”"]),
        ("Open %s.", "%s", ["copied from the source"]),
        ("Open the file. Close the door.", "Tu\u0308r", ["Tür for door", "accusative"]),
    ],
)
def test_why(debug, text, word, expected):
    output = debug(text, f"why {word}")
    assert [part for part in expected if part not in output] == []


def test_why_shows_the_pieces_and_where_the_parse_stopped(debug):
    assert "In fragments" in debug("The man opens the ) file.")
    output = debug("why")
    assert re.search(r"The man opens.* der Mann öffnet", output)
    assert "The man opens the ▸ ) file" in output


def test_why_says_that_a_sentence_is_too_long(debug):
    assert "too long to be parsed whole" in debug("open the file; " * 55, "why")


@pytest.mark.parametrize("width", [40, 80, 120])
@pytest.mark.parametrize("view", VIEWS)
def test_views_fit_the_width_and_cut_nothing(debug, view, width):
    output = debug("Open " + "the file in " * 8 + "the folder.", view, width=width)
    assert 0 < max(map(len, output.splitlines())) <= width
    assert "…" not in output
    assert view not in ("tree", "words") or "folder" in output


@pytest.mark.parametrize("view", VIEWS[:-1])
def test_text_is_never_markup_or_a_terminal_code(debug, view):
    output = debug("Open [/red] and :smile: \x1b[2J file.", view)
    assert "\x1b" not in output
    assert "😄" not in output


@pytest.mark.parametrize(
    ("line", "hint"),
    [
        ("tre", "Did you mean `tree`"),
        ("wyh Datei", "Did you mean `why`"),
        ("brake np", "Did you mean `break`"),
        ("tree x", r"The command is `tree \[N\]`"),
        ("break np enter", "The command is `break"),
        ("prolog", "The command is `prolog GOAL`"),
        ("why Dattei", "Did you mean Datei"),
        ("break verbsecnd", "Did you mean verbsecond"),
        ("step 0", "from 1 to"),
        ("stack", "No trace is running"),
        ("clear np", "no breakpoint"),
        ("reload missing.lex", "missing.lex"),
    ],
)
def test_a_slip_gets_a_hint(debug, line, hint):
    with pytest.raises(LmtError, match=hint):
        debug("Save the file.", line)


@pytest.mark.parametrize(
    "line",
    ["list the files", "Help", "continue the download", "translate tree", "exit code", "why it fails now"],
)
def test_a_sentence_may_start_like_a_command(debug, session, line):
    debug(line)
    assert session.text == line.removeprefix("translate ")


def test_a_view_needs_a_sentence(debug):
    with pytest.raises(LmtError, match="no sentence yet"):
        debug("tree")

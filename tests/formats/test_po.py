import shutil
import subprocess

import polib
import pytest
from hypothesis import given
from hypothesis import strategies as st

from lmt.errors import LmtError
from lmt.formats import parse

TEMPLATE = r"""# A comment
#, fuzzy
msgid ""
msgstr ""
"Project-Id-Version: demo 1\n"
"Language: \n"
"Content-Type: text/plain; charset=CHARSET\n"
"Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;\n"

#: a.c:1
#, c-format
msgctxt "disk"
msgid "%d file"
msgid_plural "%d files"
msgstr[0] ""
msgstr[1] ""

msgid "old"
msgstr "alt"

#, c-format
msgid ""
"\n"
"  -a    copy %s to %.*s\n"
msgstr ""

#~ msgid "gone"
#~ msgstr "weg"
"""


def translated(mock, msgid, flag="", translator=None):
    text = f'#, {flag}\nmsgid "{polib.escape(msgid)}"\nmsgstr ""\n'
    return polib.pofile(mock(text, "po", translator or mock.reverse))[0].msgstr


def test_catalogue(mock):
    result = mock(TEMPLATE, "po", mock.reverse)
    catalogue = polib.pofile(result)
    plural, old, option, _ = catalogue
    assert (plural.msgctxt, plural.flags) == ("disk", ["fuzzy", "c-format"])
    assert plural.msgstr_plural == {0: "FILE %d", 1: "FILES %d"}
    assert (old.msgstr, old.flags) == ("alt", [])
    assert option.msgstr == "\n  -a    %3$.*2$s TO %1$s COPY\n"
    assert catalogue.metadata["Language"] == "de"
    assert catalogue.metadata["Plural-Forms"] == "nplurals=2; plural=(n != 1);"
    assert result.endswith('#~ msgid "gone"\n#~ msgstr "weg"\n')
    assert mock(result, "po") == result


@pytest.mark.skipif(not shutil.which("msgfmt"), reason="needs gettext")
@pytest.mark.parametrize("text", [TEMPLATE, TEMPLATE.split("\n\n", 1)[1]], ids=["header", "none"])
def test_msgfmt_accepts_the_result(mock, tmp_path, text):
    command = ["msgfmt", "--check", "--use-fuzzy", "-o", tmp_path / "out.mo", "-"]
    subprocess.run(command, input=mock(text, "po", mock.reverse).encode(), check=True)


@pytest.mark.parametrize(
    ("msgid", "flag", "expected"),
    [
        ("Save &As", "", "&AS SAVE"),
        ("_Open file", "", "FILE _OPEN"),
        ("Bad file_name", "", "file_name BAD"),
        ("Ask R&D", "", "R&D ASK"),
        (" say\\ it \n", "", " IT say\\ \n"),
        ("{} to {}", "python-brace-format", "{1} TO {0}"),
        ("%(a)s to %(b)s", "python-format", "%(b)s TO %(a)s"),
        ("%s to %d", "python-format", ""),
        ("Go <b>far away</b>", "", "<b>AWAY FAR</b> GO"),
    ],
)
def test_messages(mock, msgid, flag, expected):
    assert translated(mock, msgid, flag) == expected


def test_arguments_in_order_get_no_numbers(mock):
    assert translated(mock, "copy %s to %s", "c-format", mock.shout) == "COPY %s TO %s"


def test_a_lost_placeholder_leaves_the_entry_untranslated():
    document = parse('\n#, c-format\nmsgid "open %s"\nmsgstr ""\n', "po")
    assert document.render([("öffnen",)]).endswith('#, c-format\nmsgid "open %s"\nmsgstr ""\n')
    assert document.notes == [(3, "the translation does not keep the placeholders")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('msgid "a"\nmsgstr "b\n', "f:2: not a line"),
        ('msgid "a"\nmsgid "b"\n', "f:2: msgid is out of place"),
        ('\nmsgid "a"\n', "f:2: this entry has no msgstr"),
        ('msgid ""\nmsgstr "Language: fr\\n"\n', "into fr, not de"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(LmtError, match=message):
        parse(text, "po", "f")


@given(
    st.lists(st.sampled_from(["some", "words.", "'%s'", "%lu", "100%%"]), min_size=1),
    st.randoms(use_true_random=False),
)
def test_placeholders_survive_any_translation(mock, words, random):
    msgid = " ".join(words) + "\n"
    msgstr = translated(mock, msgid, "c-format", mock.scrambler(random))
    assert (msgstr.count("%"), msgstr.count("lu"), msgstr[-1:]) == (msgid.count("%"), msgid.count("lu"), "\n")

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lmt.errors import LmtError
from lmt.formats import parse


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (":p.Hans has :hp1.saved:ehp1. it.", ":p.HANS HAS :hp1.SAVED:ehp1. IT."),
        (":H1 id='a.b'\n  stitle=x.Setting up\nThe text", ":H1 id='a.b'\n  stitle=x.SETTING UP\nTHE TEXT"),
        (
            ".* a note\n:cmt.more\n.sp 2\n:UL compact.\n:li.go",
            ".* a note\n:cmt.more\n.sp 2\n:UL compact.\n:li.GO",
        ),
        (":xmp.\n:p.ls it\n:exmp.\ngo", ":xmp.\n:p.ls it\n:exmp.\nGO"),
        (":fig.\nbox\n:figcap.A box\n:efig.", ":fig.\nbox\n:figcap.A BOX\n:efig."),
        (".fo off\nls it\n.fo on\ngo", ".fo off\nls it\n.fo on\nGO"),
        ("Use &prod. (:hdref refid=a.) &amp. go", "USE &prod. (:hdref refid=a.) &amp. GO"),
        ("the name\n:i1.entry\nof it", "THE NAME\n:i1.ENTRY\nOF IT"),
        ("It is the\n.keyword menu bar\n.period\nGo", "IT IS THE\n.keyword MENU BAR\n.period\nGO"),
        (".section 'The user''s view'", ".section 'THE USER''S VIEW'"),
        (":dt.term:dd.meaning", ":dt.TERM:dd.MEANING"),
    ],
)
def test_translation(mock, source, expected):
    assert mock(source, "gml") == expected
    assert mock(source, "gml", mock.copy) == source


def test_text_stays_text():
    assert parse("word", "gml").render([(".sp a:p. &x",)]) == "&period.sp a&colon.p. &amp.x"


def test_a_symbol_is_ended_before_a_stop():
    document = parse("&name works", "gml")
    assert document.render([("Es geht ", document.segments[0][0], ".")]) == "Es geht &name.."


def test_an_example_must_end():
    with pytest.raises(LmtError, match=r"f:2: :xmp\. is never ended"):
        parse("a\n:xmp.\nb", "gml", "f")


LINES = [
    "Some long words go here.",
    ":hp2.a :q.b:eq.:ehp2. c",
    "&name. is",
    ":i1.entry",
    ".* note",
    ":p.",
    ".sp",
]


@given(st.lists(st.sampled_from([*LINES, ".keyword a key", ".param -c"])), st.randoms(use_true_random=False))
def test_markup_survives_any_translation(mock, lines, random):
    def markup(text):
        return sorted(re.findall(r"(?m):[a-z]\w*\.|^\.(?!ct )\S*|&name\.", text))

    source = "\n".join(lines) + "\n"
    result = mock(source, "gml", mock.scrambler(random))
    assert markup(result) == markup(source)
    assert "\n\n" not in result

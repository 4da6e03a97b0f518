import pytest
from hypothesis import given
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from lmt.errors import LmtError
from lmt.formats import parse

PARSER = MarkdownIt("commonmark").enable(["table", "strikethrough"])


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("1. Read the **[guide](g.md 'x')**.", "1. READ THE **[GUIDE](g.md 'x')**."),
        ("---\ntitle: Stay\n---\n# Go on {#go} #\n", "---\ntitle: Stay\n---\n# GO ON {#go} #\n"),
        ("- [x] Run `make it`\n\n      code here", "- [x] RUN `make it`\n\n      code here"),
        ("> One  \n> two\n> three", "> ONE  \n> TWO THREE"),
        ("See [here].\n\n[here]: /a", "SEE [HERE][here].\n\n[here]: /a"),
        ("[![a map](m.png)](b) <http://a.b>", "[![A MAP](m.png)](b) <http://a.b>"),
        ("| a | a |\n|---|---|\n| b \\| c | `d\\|e` f |", "| A | A |\n|---|---|\n| B \\| C | `d\\|e` F |"),
        ("Hit <kbd>Esc key</kbd> <b>now</b> &copy; \\*", "HIT <kbd>Esc key</kbd> <b>NOW</b> &copy; \\*"),
        ('<p align="x">\nSome <i>text</i>\n</p>', '<p align="x">\nSOME <i>TEXT</i>\n</p>'),
        ("> [!NOTE]\n> Use {{ a b }}[^n].\n\n[^n]: Why", "> [!NOTE]\n> USE {{ a b }}[^n].\n\n[^n]: WHY"),
        ("Let $a_i * b$ be [x] here", "LET $a_i * b$ BE [X] HERE"),
        ("```sh\nls it\n```\nTitle\n=====", "```sh\nls it\n```\nTITLE\n====="),
    ],
)
def test_translation(mock, source, expected):
    assert mock(source, "markdown") == expected
    assert mock(source, "markdown", mock.copy) == source


@pytest.mark.parametrize("text", ["# a", "1. a", "- a", "a *b* <c> &amp; [d](e) `f` _g_ \\", "---", "[a]: b"])
def test_text_stays_text(text):
    _, inline, _ = PARSER.parse(parse("word", "markdown").render([(text,)]))
    assert [(child.type, child.content) for child in inline.children] == [("text", text)]


def test_emphasis_that_markdown_cannot_write_becomes_html():
    document = parse("_word_", "markdown")
    start, _, end = document.segments[0]
    assert document.render([("Haus", start, "tür", end)]) == "Haus<em>tür</em>"


def test_nesting_limit():
    assert parse("> " * 90 + "word", "markdown").segments == [("word",)]
    with pytest.raises(LmtError, match=r"f\.md:2: .* 100 levels"):
        parse("\n" + "> " * 500 + "word", "markdown", "f.md")


def structure(text):
    inline_kinds = ("link_open", "code_inline", "image", "html_inline")
    return [
        (
            token.type,
            sorted(
                c.type for c in token.children or [] if c.type in inline_kinds and not stands_for_markdown(c)
            ),
        )
        for token in PARSER.parse(text)
    ]


def stands_for_markdown(token):
    return token.content.strip("</>") in ("em", "strong", "br")


INLINE = st.lists(
    st.sampled_from(
        ["some", "long words go here.", "*em*", "**a _b_**", "[a *link*](u)", "`c`", "![alt](i)"]
    ),
    min_size=1,
    max_size=12,
).map(" ".join)
FRAMES = st.sampled_from(
    ["{0}\n{0}", "## {0}", "- {0}\n  {0}\n- x", "> {0}\\\n> {0}", "|a|b|\n|-|-|\n|{0}|{0}|"]
)


@given(FRAMES, INLINE, st.randoms(use_true_random=False))
def test_structure_survives_any_translation(mock, frame, inline, random):
    source = frame.format(inline)
    document = parse(source, "markdown")
    result = document.render(mock.segments(document.segments, mock.scrambler(random)))
    assert structure(result) == structure(source)
    assert not document.notes

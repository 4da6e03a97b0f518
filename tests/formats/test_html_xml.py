import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from lmt.errors import LmtError
from lmt.formats import parse
from lmt.text.markup import lay_out


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("<html><title>Help</title><p>One<p>Two", '<html lang="de"><title>HELP</title><p>ONE<p>TWO'),
        ("<html lang='en-US'><p lang=fr>Oui</p>Yes", "<html lang='de'><p lang=fr>Oui</p>YES"),
        (
            "<script>if (a<b) go()</script><pre>ls it</pre>Go",
            "<script>if (a<b) go()</script><pre>ls it</pre>GO",
        ),
        ("Go <!-- note --> &copy;&nbsp;on &my; &lt; up", "GO <!-- note -->&copy;&nbsp;ON &my; &lt; UP"),
        (
            'See <img alt="a map" src=a> <a title=top>it</a>',
            'SEE <img alt="A MAP" src=a> <a title="TOP">IT</a>',
        ),
        (
            "<div translate=no>a <p translate=yes>go</p></div>",
            "<div translate=no>a <p translate=yes>GO</p></div>",
        ),
        ('Start <span translate="no">Quick Save</span>.', 'START <span translate="no">Quick Save</span>.'),
        (
            "<li>Run <code>make <b>it</b></code><br>Stop</b>",
            "<li>RUN <code>make <b>it</b></code><br>STOP</b>",
        ),
        (
            "<input type=submit value='Send'><input value=x>",
            "<input type=submit value='SEND'><input value=x>",
        ),
    ],
)
def test_html(mock, source, expected):
    assert mock(source, "html") == expected
    assert mock(source, "html", mock.copy) == source


def test_tags_move_with_their_words(mock):
    assert (
        mock("<p>one <b>two three</b> four</p>", "html", mock.reverse) == "<p>FOUR <b>THREE TWO</b> ONE</p>"
    )


def test_labels_reach_the_tokens():
    (segment,) = parse("Click <uicontrol>Save</uicontrol>", "html").segments
    assert [token.label for token in lay_out(segment).sentences[0].tokens] == [False, True]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (
            "<chapter><title>Use</title><para>Run <command>ls</command><footnote><para>Why</para>"
            "</footnote> on &product;:<screen>go on</screen>now</para></chapter>",
            '<chapter lang="de"><title>USE</title><para>RUN <command>ls</command><footnote><para>WHY</para>'
            "</footnote> ON &product;:<screen>go on</screen>NOW</para></chapter>",
        ),
        (
            '<task xml:lang="en-us"><cmd>See <xref href="a"/> <image href="b"><alt>a map</alt></image> in '
            "<codeph>it</codeph></cmd><codeblock>go</codeblock></task>",
            '<task xml:lang="de"><cmd>SEE <xref href="a"/> <image href="b"><alt>A MAP</alt></image> IN '
            "<codeph>it</codeph></cmd><codeblock>go</codeblock></task>",
        ),
    ],
)
def test_docbook_and_dita(mock, source, expected):
    assert mock(source, "xml") == expected
    assert mock(source, "xml", mock.copy) == source


def test_external_entities_are_not_loaded(mock, tmp_path):
    (tmp_path / "other.txt").write_text("other text")
    doctype = f'<!DOCTYPE book [<!-- it\'s > --><!ENTITY e SYSTEM "{(tmp_path / "other.txt").as_uri()}">]>'
    assert (
        mock(f"{doctype}<book lang='en'>See &e;</book>", "xml") == f"{doctype}<book lang='de'>SEE &e;</book>"
    )


@pytest.mark.parametrize(
    ("source", "format_name", "message"),
    [
        ("<book>\n<para>a</book>", "xml", "f:2:10: malformed XML: mismatched tag"),
        ("", "xml", "f:1:1: malformed XML"),
        ("<project/>", "xml", "neither DocBook nor DITA"),
        ("\n" + "<div>" * 5000, "html", "f:2: .* 100 levels"),
        ("<book/>", "xliff", "does not start an XLIFF file"),
        ('<xliff><file target-language="fr"/></xliff>', "xliff", "into fr, not de"),
    ],
    ids=range(6),
)
def test_refusals(source, format_name, message):
    with pytest.raises(LmtError, match=message):
        parse(source, format_name, "f")


def test_the_deepest_nesting_works(mock):
    assert mock("a " + "<b>a " * 100, "html") == "A " + "<b>A " * 100


def test_xliff_1(mock):
    source = """<xliff version="1.2"><file source-language="en"><body>
<trans-unit id="1">
  <source>one <bpt id="1">[</bpt>two<ept id="1">]</ept> <x id="2"/></source>
</trans-unit>
<trans-unit id="2"><source>old</source><target>alt</target></trans-unit>
<trans-unit id="3" translate="no"><source>stay</source></trans-unit>
<trans-unit id="4"><source>new</source><target/></trans-unit>
</body></file></xliff>"""
    target = '<target state="needs-review-translation">'
    assert mock(source, "xliff", mock.reverse) == (
        source.replace('"en"', '"en" target-language="de"')
        .replace(
            "/></source>",
            f'/></source>\n  {target}<x id="2"/> <bpt id="1">[</bpt>TWO<ept id="1">]</ept> ONE</target>',
        )
        .replace("<target/>", f"{target}NEW</target>")
    )


def test_xliff_2(mock):
    frame = '<xliff version="2.0" srcLang="en"{}><file><unit><segment{}>{}</segment></unit></file></xliff>'
    source = '<source><pc id="1">one</pc> <ph id="2"/> two</source>'
    target = '<target>TWO <ph id="2"/> <pc id="1">ONE</pc></target>'
    assert mock(frame.format("", "", source), "xliff", mock.reverse) == frame.format(
        ' trgLang="de"', ' state="translated"', source + target
    )


def tagged(inner):
    return st.lists(inner | inner.map("<b>{}</b>".format) | inner.map("<i>{}</i>".format), max_size=4).map(
        "".join
    )


LEAVES = ["some ", "words go. ", "\n", "&amp; ", "<code>x</code>", "<br/>", '<img alt="a b"/>', "%s "]
CONTENT = tagged(tagged(st.lists(st.sampled_from(LEAVES), max_size=3).map("".join)))


@pytest.mark.parametrize(
    ("format_name", "frame"), [("html", "<p>{}</p>"), ("xml", "<topic><p>{}</p></topic>")]
)
@given(CONTENT, st.randoms(use_true_random=False))
def test_elements_survive_any_translation(mock, format_name, frame, content, random):
    def outline(text):
        root = etree.fromstring(text)
        names = sorted(node.tag for node in root.iter())
        return names, "".join(root.itertext()).count("%s")

    source = frame.format(content)
    assert outline(mock(source, format_name, mock.scrambler(random))) == outline(source)

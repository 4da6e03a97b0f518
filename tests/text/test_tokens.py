import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lmt.text.sentences import split_sentences
from lmt.text.tokens import scan, tokenize

KINDS = {
    "word": "file Größe built-in and/or e.g. i.e. etc. vs. Mr. U.S. file(s) pre- Adobe® 64-bit IDs X11-based",
    "number": "1,300.5 2.5 1st 1980s 10% -3",
    "code": r"TCP/IP I/O 1.2.3 10.0.0.1 12:30 5-7 5–7 $5 NEXT8 x86_64 eth0 camelCase snake_case /etc/fstab "
    r"C:\new\table a.txt *.c https://example.org/a_(b) me@example.org -i --foo=BAR ls(1) main() <file> "
    r"😀 C++ text/html ../.. [OPTION] (a) ~/.ssh",
    "placeholder": "%s %1$s %.250s %.*s %(name)s %lu %s:%d {0} {name} ${x} $VAR #NAME# [X7X] &name;",
}


@pytest.mark.parametrize(("kind", "text"), [(kind, text) for kind in KINDS for text in KINDS[kind].split()])
def test_is_one_token(kind, text):
    tokens = tokenize(f"Use {text} here ({text}), or {text}!")
    assert [token.text for token in tokens] == ["Use", text, "here", "(", text, ")", ",", "or", text, "!"]
    assert {token.kind for token in tokens if token.text == text} == {kind}


@pytest.mark.parametrize(
    ("text", "norms"),
    [
        ("Don't, can’t, cannot, won't, shan't", "do¦not¦,¦can¦not¦,¦can¦not¦,¦will¦not¦,¦shall¦not"),
        ("it’s you're I'd've", "it¦'s¦you¦'re¦i¦'d¦'ve"),
        ("the users' files", "the¦users¦'s¦files"),
        ("the 'all users' file", "the¦“¦all¦users¦”¦file"),
        (r"C:\new\table's copy", r"c:\new\table¦'s¦copy"),
        ("read/write file(s)", "read¦/¦write¦files"),
        ("cut & paste Excel®", "cut¦and¦paste¦excel"),
        ("See https://example.org/a.", "see¦https://example.org/a¦."),
        ('Run "cat some-file | less".', "run¦“¦cat some-file | less¦”¦."),
        ('Run "od -t x1" or `make all`', "run¦“¦od -t x1¦”¦or¦`make all`"),
        ("open '%s': no", "open¦“¦%s¦”¦:¦no"),
        ('Say "use the -x option".', "say¦“¦use¦the¦-x¦option¦”¦."),
        ('the "q"-key', "the¦“¦q¦”¦-¦key"),
        ("wait...then—go", "wait¦…¦then¦-¦go"),
        ("cafe\u0301\u00a0soft\u00adware", "café¦software"),
        ('a 5" disk', 'a¦5"¦disk'),
    ],
)
def test_norms(text, norms):
    assert "¦".join(token.norm for token in tokenize(text)) == norms


@pytest.mark.parametrize(
    "marked",
    [
        "Stop.¦Go!¦Why?¦Now.",
        "2.1¦Installing the editor",
        "9.9.¦Quotas",
        "2.5 GB are enough.¦1.5 Million users agree.",
        "Use a tool, e.g. Emacs.¦Ask Dr. Smith or John F. Kennedy.",
        "See Fig. 3 for cats, dogs, etc.¦Then stop.",
        'He said "Stop."¦Then he left.',
        '"Why?" he asked.',
        "Stop it.¦apt-get does the rest.¦/etc holds it.",
        "It works (see below. It is long) well.¦(Really.)¦Yes.",
        "Click X.¦Users see it in the U.S. Senate.",
    ],
)
def test_sentences(marked):
    assert split_sentences(marked.replace("¦", " "))[1::2] == marked.split("¦")


@pytest.mark.parametrize(
    ("quoted", "kind"),
    [
        ("'auto'", "code"),
        ("‘auto’", "code"),
        ('"a"', "code"),
        ("'%s'", "code"),
        ('"soft"', "word"),
        ("'Save'", "word"),
    ],
)
def test_quoted_values(quoted, kind):
    assert [token.kind for token in tokenize(quoted)] == ["punct", kind, "punct"]


def test_a_blank_line_ends_a_sentence():
    assert split_sentences(" Title\n\nsome\ntext ") == [" ", "Title", "\n\n", "some\ntext", " "]


TEXTS = st.text() | st.lists(
    st.sampled_from([*"\"'`’“”()[]<>{}.,-/%&$ \n", " ", "s", "can", "n't", "A", "1"])
).map("".join)


@given(TEXTS)
def test_every_character_lands_in_one_token(text):
    text = unicodedata.normalize("NFC", text)
    end = 0
    for span in scan(text):
        assert end <= span.start < span.end
        assert not "".join(text[end : span.start].split()).strip("\u200b\u2060\ufeff")
        assert span.token.text == text[span.start : span.end] or span.token.kind == "word"
        end = span.end
    assert not "".join(text[end:].split()).strip("\u200b\u2060\ufeff")


@given(TEXTS)
def test_sentences_and_white_space_make_up_the_text(text):
    assert "".join(split_sentences(text)) == text


@pytest.mark.parametrize(
    ("text", "kind"),
    [("2.1 Setup", "code"), ("9.9. Quotas", "code"), ("2.5 GB", "number"), ("2.5.", "number")],
)
def test_a_section_number_is_no_decimal(text, kind):
    assert tokenize(text)[0].kind == kind

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lmt.text.markup import assemble, join_words, lay_out, merge_text, segment_text
from lmt.text.model import Close, Opaque, Open, TargetWord


def segment(marked):
    """Tags are <b> and </b>, code is {so}, ⚓ is an anchor and ↵ a line break."""
    pieces = []
    for part in re.split(r"(</?\w+>|\{.*?\}|[⚓↵])", marked):
        if part.startswith("<"):
            pieces.append(Close(part) if part[1] == "/" else Open(part, label=part == "<ui>"))
        elif part.startswith("{"):
            pieces.append(Opaque(part, part[1:-1]))
        else:
            pieces.append(
                Opaque(part, role="silent" if part == "⚓" else "break") if part in ("⚓", "↵") else part
            )
    return merge_text(pieces)


def written(pieces):
    return "".join(piece if isinstance(piece, str) else piece.raw for piece in pieces)


def words(marked):
    """Each word is text:sources, with one digit for each source."""
    pairs = [word.split(":") for word in marked.split()]
    return [TargetWord(text, tuple(map(int, sources)), text not in ".,") for text, sources in pairs]


@pytest.mark.parametrize(
    ("source", "translation", "expected"),
    [
        ("Turn <b>the pump</b> off.", "Schalte:0 die:1 Pumpe:2 aus:3 .:4", "Schalte <b>die Pumpe</b> aus."),
        (" Save <b>files</b>\n", "Die: Dateien:1 sichern:0", " Die <b>Dateien</b> sichern\n"),
        ("<b>Save files</b>", "Die: Dateien:1 sichern:0", "<b>Die Dateien sichern</b>"),
        ("red↵car", "Auto:1 rot:0", "Auto↵rot"),
        ("<b>file size</b>", "Größe:1 der: Datei:0", "<b>Größe der Datei</b>"),
        ("<b>has saved</b> the file", "hat:0 die:2 Datei:3 gesichert:1", "hat die Datei <b>gesichert</b>"),
        ("<b>Do</b> go", "Geh:1", "<b>Geh</b>"),
        ("<b>Do</b> <i>go</i>", "Geh:1", "<b></b><i>Geh</i>"),
        ("<a><b>red</b> car</a> here", "hier:2 Auto:1 rot:0", "hier <a>Auto <b>rot</b></a>"),
        ("<a>x</a> and <b>y</b>", "Y:2 und:1 X:0", "<b>Y</b> und <a>X</a>"),
        ("the {a.c} file", "die:0 a.c-Datei:12", "die {a.c}-Datei"),
        ("open /home/<i>me</i>/bin", "/home/me/bin:1 öffnen:0", "/home/<i>me</i>/bin öffnen"),
        ("<b>Next</b>9 pages", "Weiter:0 9:1 Seiten:2", "<b>Weiter</b> 9 Seiten"),
        ("run {ls} now", "starte:0 jetzt:2", "starte {ls} jetzt"),
        ("⚓red⚓ car⚓", "Auto:1 rot:0", "⚓Auto rot⚓⚓"),
        ("one↵two", "eins:0 zwei:1", "eins↵zwei"),
        ("One.↵Two go", "Eins:0 .:1|Geht:1 zwei:0", "Eins.↵Geht zwei"),
        ("<b>One.  Two</b> go", "Eins:0 .:1|Zwei:0 geht:1", "<b>Eins.  Zwei</b> geht"),
    ],
)
def test_assemble(source, translation, expected):
    translations = [words(sentence) for sentence in translation.split("|")]
    assert written(assemble(lay_out(segment(source)), translations)) == expected


def test_tokens_know_their_tags():
    (sentence,) = lay_out(segment('Click <ui>Save <b>All</b></ui> in⚓ "{a b}"')).sentences
    assert sentence.text == 'Click Save All in "a b"'
    assert [(token.norm, token.group, token.label) for token in sentence.tokens] == [
        ("click", 0, False),
        ("save", 1, True),
        ("all", 1, True),
        ("in", 0, False),
        ("“", 0, False),
        ("a b", 0, False),
        ("”", 0, False),
    ]


LEAVES = st.sampled_from(["one", " two ", " ", "Three. ", "can't ", "{x}", "{y z}", "⚓", "↵", " %s ", "/a/"])


def tagged(inner):
    return st.lists(inner | inner.map("<b>{}</b>".format) | inner.map("<i>{}</i>".format), max_size=4).map(
        "".join
    )


MARKED = tagged(tagged(st.lists(LEAVES, max_size=3).map("".join)))


@given(MARKED, st.randoms(use_true_random=False))
def test_markup_survives_any_translation(marked, random):
    source = segment(marked)
    layout = lay_out(source)
    translations = []
    for sentence in layout.sentences:
        count = len(sentence.tokens)
        targets = [
            TargetWord(token.text, (at, *random.sample(range(count), random.randint(0, 1))))
            for at, token in enumerate(sentence.tokens)
            if random.random() < 0.8
        ]
        targets.append(TargetWord("und"))
        random.shuffle(targets)
        translations.append(targets)
    result = assemble(layout, translations)
    assert sorted(p.raw for p in result if not isinstance(p, str)) == sorted(
        p.raw for p in source if not isinstance(p, str)
    )
    opened = []
    for piece in result:
        if isinstance(piece, Open):
            opened.append(piece.raw[1:])
        elif isinstance(piece, Close):
            assert opened.pop() == piece.raw[2:]
    for word in ("und", "%s"):
        assert segment_text(result).count(word) == sum(join_words(t).count(word) for t in translations)


@given(MARKED)
def test_copied_tokens_give_the_source(marked):
    layout = lay_out(segment(marked))
    copies = [
        [TargetWord(token.text, (at,), token.space_before) for at, token in enumerate(sentence.tokens)]
        for sentence in layout.sentences
    ]
    assert written(assemble(layout, copies)) == marked


@given(st.lists(st.sampled_from(["[X{}X]", "[X{}X]", "one", "Two", " ", ". ", "/a/", "'"]), max_size=12))
def test_stand_ins_come_back_once_as_text(parts):
    source = "".join(part.format(at) for at, part in enumerate(parts))
    layout = lay_out(merge_text([source]))
    backwards = [[TargetWord(t.text, (at,)) for at, t in enumerate(s.tokens)][::-1] for s in layout.sentences]
    target = "".join(assemble(layout, backwards))
    assert sorted(re.findall(r"\[X\d+X\]", target)) == sorted(re.findall(r"\[X\d+X\]", source))

import pytest

from lmt.errors import LmtError
from lmt.lexicon.lookup import Lexicon
from lmt.lexicon.terms import format_term


def shown(readings):
    return {
        f"{r.lexeme.lemma}/{r.lexeme.word_class}/{r.inflection}/{r.length}"
        for r in readings
        if r.lexeme.tier in ("core", "user")
    }


def transfers(lexeme):
    return [format_term(transfer) for use in lexeme.uses for transfer in use.transfers]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Files", "file/n/pl/1, file/v/s/1"),
        ("run", "run/v/base/1, run/v/en/1"),
        ("ran", "run/v/ed/1"),
        ("runned", ""),
        ("running", "run/v/ing/1"),
        ("hoped", "hope/v/ed/1, hope/v/en/1"),
        ("hopping", "hop/v/ing/1"),
        ("copies", "copy/v/s/1, copy/n/pl/1"),
        ("copied", "copy/v/ed/1, copy/v/en/1"),
        ("tying", "tie/v/ing/1"),
        ("cancelling", "cancel/v/ing/1"),
        ("canceling", "cancel/v/ing/1"),
        ("boxes", "box/n/pl/1"),
        ("children", "child/n/pl/1"),
        ("sheep", "sheep/n/sg/1, sheep/n/pl/1"),
        ("scissors", "scissors/n/pl/1"),
        ("bigger", "big/adj/cmp/1"),
        ("easiest", "easy/adj/sup/1"),
        ("safer", "safe/adj/cmp/1"),
        ("better", "good/adj/cmp/1"),
        ("am", "be/v/am/1"),
        ("being", "be/v/ing/1"),
        ("bed", "bed/n/sg/1"),
        ("ghost", ""),
        ("us", ""),
        ("US", "US/propn/sg/1"),
        ("CPUs", "CPU/n/pl/1"),
        ("colours", "color/n/pl/1"),
        ("center", "centre/n/sg/1"),
        ("recognising", "recognize/v/ing/1"),
        ("colour schemes", "color/n/sg/1, color scheme/n/pl/2"),
        ("HARD DISKS", "hard disk/n/pl/2"),
        ("hard `disk`", ""),
        ("command-line", "command line/n/sg/1"),
        ("points of view", "point of view/n/pl/3"),
        ("user 's guide", "user/n/sg/1, user's guide/n/sg/3"),
        ("double clicked", "double-click/v/ed/2, double-click/v/en/2"),
        ("making sure", "make/v/ing/1, make sure/v/ing/2"),
        ("make sures", "make/v/base/1"),
        ("took care of", "take care of/v/ed/3"),
        ("at least 3", "at least 3/det/base/3"),
        ("at least some", ""),
        ("named `foo`", "named foo/adv/pos/2"),
        ("named foo", ""),
        ("`file`", ""),
    ],
)
def test_readings_at_the_first_token(lexicon, tokens, text, expected):
    assert shown(lexicon.readings(tokens(text))[0]) == set(filter(None, expected.split(", ")))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("ran", ["gv(acc:org, leiten)", "gv(acc, 'aus:führen')", "gv(sein(laufen))"]),
        ("recognize", ["gv(acc, 'an:er+kennen')"]),
        ("menu", ["gn(menü/nt/s)", "gp(on, pc(in, dat))"]),
        ("take care of", ["gv(pc(um, acc), sich # kümmern)"]),
        ("at least twenty-one", ["gdet(mindestens # einundzwanzig)"]),
    ],
)
def test_transfers(lexicon, tokens, text, expected):
    assert transfers(lexicon.readings(tokens(text))[0][-1].lexeme) == expected


def test_a_use_knows_its_place_and_a_lexeme_is_shared(lexicon):
    (run,) = lexicon.lexemes("running")
    assert run.uses[0].origin == "small.lex:5"
    assert lexicon.lexemes("ran") == [run]


def test_word_list_rules(lexicon):
    assert lexicon.word_list_rules(lexicon.lexemes("homes")) == [
        (("zu", "dem", "Zuhause"), ("nach", "Hause"))
    ]
    assert lexicon.word_list_rules(lexicon.lexemes("file")) == []


def test_user_entries_replace_their_word_class_and_keep_other_frames(lexicon, tmp_path):
    path = tmp_path / "mine.lex"
    path.write_text(
        "edit < v(obj) < gv(acc, auf:bereiten).\nfile < n < gn(akte/f/n).\ncolour < n < gn(ton/m/ue).",
        "utf-8",
    )
    mine = Lexicon(user_files=[path])
    assert transfers(mine.lexemes("edits")[0]) == ["gv(acc, 'auf:bereiten')", "gv(acc, 'heraus:schneiden')"]
    assert [(x.tier, transfers(x)) for x in mine.lexemes("file")] == [
        ("user", ["gn(akte/f/n)"]),
        ("core", ["gv(acc, 'ab:legen')"]),
    ]
    assert [transfers(x) for x in mine.lexemes("color")] == [["gn(ton/m/ue)"]]
    assert transfers(lexicon.lexemes("file")[0]) == ["gn(datei/f/en)"]


def test_a_faulty_user_file_is_refused(small_core, tmp_path):
    path = tmp_path / "mine.lex"
    path.write_text("% terms\nedit < v(obj).\n:- shell(ls).\n")
    with pytest.raises(LmtError, match=r"(?s)mine.lex:2: edit: v\(obj\) has no transfer.*mine.lex:3: "):
        Lexicon(user_files=[path])

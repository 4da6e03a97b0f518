import functools

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lmt import LmtError, Translator
from lmt.morphology.ja.conjugation import ENDINGS, predicate, with_ending

WORDS = [
    ("書く", ""),
    ("泳ぐ", ""),
    ("買う", ""),
    ("食べる", "ichidan"),
    ("保存する", ""),
    ("古い", ""),
    ("安全", "na"),
]


@pytest.mark.parametrize(
    ("lemma", "conjugation", "endings", "wanted"),
    [
        ("書く", "", "past", "書いた"),
        ("行く", "", "past", "行った"),
        ("泳ぐ", "", "te", "泳いで"),
        ("買う", "", "negative past", "買わなかった"),
        ("ある", "", "negative", "ない"),
        ("来る", "", "passive", "来られる"),
        ("愛する", "", "negative", "愛さない"),
        ("保存する", "", "ability negative", "保存できない"),
        ("読む", "", "passive progressive negative past possibility", "読まれていなかったかもしれない"),
        ("食べる", "ichidan", "negative request", "食べないでください"),
        ("待つ", "", "necessity negative", "待たなくてもよい"),
        ("知る", "", "progressive negative", "知らない"),
        ("強いる", "ichidan", "progressive", "強いている"),
        ("古い", "", "condition", "古かったら"),
        ("安全", "na", "attributive", "安全な"),
        ("天才", "no", "desire", "天才になりたい"),
    ],
)
def test_endings(lemma, conjugation, endings, wanted):
    assert functools.reduce(with_ending, endings.split(), predicate(lemma, conjugation)).text == wanted


@given(st.sampled_from(WORDS), st.lists(st.sampled_from(sorted(ENDINGS)), max_size=5))
def test_any_chain_of_endings_keeps_the_root(word, endings):
    assert functools.reduce(with_ending, endings, predicate(*word)).text.startswith(word[0][0])


@pytest.mark.parametrize(
    ("entry", "fault"),
    [("hop < v < t(ジャンプ).", "is no verb"), ("dare < v(inf) < t(ending(dare)).", "no ending")],
)
def test_a_faulty_entry_is_refused(tmp_path, entry, fault):
    (path := tmp_path / "own.lex").write_text(entry, "utf-8")
    with pytest.raises(LmtError, match=fault):
        Translator(target="ja", lexicons=[path], dictionary=False).translate("Go.")

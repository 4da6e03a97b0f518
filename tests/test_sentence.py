import pytest

from lmt import Translator
from lmt.engine import requests
from lmt.explanation import explain
from lmt.memo import Memo
from lmt.text.capitals import with_capitals
from lmt.text.markup import join_words, lay_out
from lmt.text.model import Close, Open, TargetWord


@pytest.fixture
def translator():
    return Translator(dictionary=False)


@pytest.fixture
def asked(monkeypatch):
    calls, translate = [], requests.translate
    monkeypatch.setattr(requests, "translate", lambda *given: calls.append(given) or translate(*given))
    return calls


def test_a_memo_forgets_the_least_recently_used():
    memo = Memo(5)
    for key in "aab":
        memo.put(key, key.upper(), 2)
    assert memo.get("a") == "A"
    memo.put("c", "C", 2)
    assert [memo.get(key) for key in "abc"] == ["A", None, "C"]
    memo.put("d", "D", 6)
    assert memo.get("d") is None


def test_a_repeated_paragraph_is_translated_once(translator, asked):
    result = translator.translate("Open the file. Close the window.\n\n" * 3)
    assert result.target == "Öffnen Sie die Datei. Schließen Sie das Fenster.\n\n" * 3
    assert len(asked) == 2


def test_a_repeated_sentence_keeps_its_own_tags(translator):
    result = translator.translate("<p>Open <b>the file</b>.</p><p>Open <i>the file</i>.</p>", "html")
    assert result.target == "<p>Öffnen Sie <b>die Datei</b>.</p><p>Öffnen Sie <i>die Datei</i>.</p>"


def test_nothing_is_remembered_across_a_new_numbering_of_lexemes(translator, asked):
    translator.translate("Open the file.")
    requests.forget_lexemes()
    translator.translate("Close the window.")
    translator.translate("Open the file.")
    assert len(asked) == 3


def test_a_repeated_sentence_can_be_explained(translator):
    translator.translate("Open the file.")
    assert explain(translator, "Open the file.")["sentences"][0]["english"]["children"]


def test_the_number_of_a_heading_stays(translator):
    assert translator.translate("2.1 Files").target == "2.1 Dateien"


@pytest.mark.parametrize(
    ("segment", "words", "expected"),
    [
        (("The file.",), "die:0 Datei:1", "Die Datei"),
        (("the file.",), "die:0 Datei:1", "die Datei"),
        (("Please install",), "installieren:1", "Installieren"),
        (("dpkg runs.",), "hier: läuft:1 dpkg:0", "Hier läuft dpkg"),
        (
            ("click ", Open("", label=True), "Save all", Close("")),
            "auf:0 alle:2 sichern:1",
            "auf Alle sichern",
        ),
    ],
)
def test_capitals(segment, words, expected):
    pairs = (word.split(":") for word in words.split())
    targets = [TargetWord(text, tuple(map(int, sources))) for text, sources in pairs]
    assert join_words(with_capitals(targets, lay_out(segment).sentences[0].tokens, False)) == expected

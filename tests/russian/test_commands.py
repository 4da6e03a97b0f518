"""The commands, with Russian as the source."""

import json
import sys

import pytest
from click.testing import CliRunner
from starlette.testclient import TestClient

from lmt import Translator
from lmt.cli.main import main
from lmt.errors import LmtError
from lmt.explanation import explain
from lmt.lexicon.ru import analysis
from lmt.options import Options
from lmt.server.app import make_app


def run(command, *arguments, target="en"):
    return CliRunner().invoke(main, [command, "--from", "ru", "--to", target, *map(str, arguments)])


def test_markup_stays_on_its_words():
    result = run("translate", "--format", "markdown", "**Эту книгу** купил `root`.", target="sv")
    assert result.stdout == "`root` köpte **denna bok**.\n"


def test_an_unsupported_pair_is_refused_with_the_list():
    result = run("translate", "Да.", target="de")
    assert result.exit_code == 2
    assert "ru to en (prototype), ru to sv (prototype)" in result.stderr


def test_parse_shows_the_tree_and_the_link():
    first, second = json.loads(run("parse", "--json", "Я купил книгу. Она новая.").stdout)["sentences"]
    assert [child["role"] for child in first["english"]["children"]] == ["part", "sign"]
    assert [link["antecedent"]["word"] for link in second["links"]] == ["книгу"]


def test_an_explanation_has_the_analyses_and_the_forms_of_the_target(translators):
    (sentence,) = explain(translators["en"], "Мать любит дочь.")["sentences"]
    assert [each["target"] for each in sentence["analyses"][:2]] == [
        "The mother loves her daughter.",
        "A daughter loves her mother.",
    ]
    assert '"word": "loves"' in json.dumps(sentence["surface"])


def test_a_user_adds_a_word(tmp_path):
    path = tmp_path / "own.lex"
    path.write_text("холодильник < n(device) < t(kylskåp/ett/o).", "utf-8")
    result = run("translate", "--lexicon", path, "Холодильник новый.", target="sv")
    assert result.stdout == "Kylskåpet är nytt.\n"


def test_a_swedish_noun_needs_a_gender(tmp_path):
    path = tmp_path / "own.lex"
    path.write_text("холодильник < n < t(kylskåp).", "utf-8")
    with pytest.raises(LmtError, match=r"own\.lex:1: .*needs a gender"):
        Translator(source="ru", target="sv", lexicons=[path])


def test_a_missing_library_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "pymorphy3", None)
    analysis.analyser.cache_clear()
    with pytest.raises(LmtError, match=r"^[^\n]*pip install 'lmt\[russian\]'[^\n]*$"):
        Translator(source="ru", target="en")


def test_the_server_says_that_the_pair_is_a_prototype():
    client = TestClient(make_app(None, Options(source="ru", target="sv")))
    assert client.get("/languages").json()[0]["prototypes"] == ["sv"]
    assert "Russian to Swedish, offline and by rule. This pair is a prototype" in client.get("/").text
    assert "prototype" not in TestClient(make_app(None, Options())).get("/").text

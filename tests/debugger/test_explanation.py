import json
import subprocess
import sys

import pytest

from lmt import Translator
from lmt.debugger.nodes import leaves, paths, words_of
from lmt.explanation import explain


@pytest.fixture(scope="module")
def translator():
    return Translator(dictionary=False)


def explained(translator, text, analyses=5):
    (sentence,) = explain(translator, text, analyses)["sentences"]
    return sentence


def run_parse(*arguments, **options):
    command = [sys.executable, "-m", "lmt", "parse", "--no-dictionary", *arguments]
    return subprocess.run(command, capture_output=True, encoding="utf-8", **options)


def test_all_stages_are_plain_data(translator):
    sentence = explained(translator, "Save the file.")
    assert json.loads(json.dumps(sentence)) == sentence
    assert sentence["target"] == "Speichern Sie die Datei."
    (english,) = [path[-1] for path in paths(sentence["english"]) if path[-1]["role"] == "obj"]
    assert (english["label"], english["tokens"], english["features"]["head"]) == ("np", [1, 2], "file")
    assert words_of(sentence["transfer"]) == "speichern die Datei ."
    assert words_of(sentence["surface"]) == "speichern Sie die Datei ."
    assert "imperative_subject" in [rule["name"] for rule in sentence["rules"]]


def test_a_sentence_that_was_translated_before_is_explained_too(translator):
    for _ in range(3):
        translator.translate("Close the door.")
    assert all(each["english"] for each in explain(translator, "Close the door. " * 4)["sentences"])


def test_a_leaf_keeps_its_id_and_names_its_entry(translator):
    sentence = explained(translator, "Save the file.")
    before, after = (
        next(leaf for leaf in leaves(sentence[stage]) if leaf["word"] == "Datei")
        for stage in ("transfer", "surface")
    )
    assert before["id"] == after["id"]
    assert after["features"]["case"] == "acc"
    why = after["why"]
    assert "datei" in why["entry"]["transfers"][why["choice"]]
    assert ".lex:" in why["entry"]["origin"]


def test_analyses_differ_below_the_root_and_their_costs_add_up(translator):
    sentence = explained(translator, "The man opens the file in the folder on the server.", 4)
    analyses = sentence["analyses"]
    assert len({json.dumps(each["english"]) for each in analyses}) == 4
    assert [each["cost"] for each in analyses] == sorted(each["cost"] for each in analyses)
    assert all(each["cost"] == sum(cost["amount"] for cost in each["costs"]) for each in analyses)
    assert all(words_of(each["english"]) == words_of(sentence["english"]) for each in analyses)
    (chosen,) = [each for each in analyses if each["chosen"]]
    assert (chosen["english"], chosen["target"]) == (sentence["english"], sentence["target"])


def test_fragments_say_where_the_parse_stopped(translator):
    sentence = explained(translator, "The man opens the ) file.")
    assert sentence["status"] == "fragments"
    assert sentence["failure"]["cause"] == "grammar"
    assert sentence["tokens"][sentence["failure"]["token"]] == ")"


@pytest.mark.parametrize(
    "text", ["", " ", "%s", "Open the file. Then close it.", "a\n\nb", "'). halt. %", "[red]x[/red] \x1b[2J"]
)
def test_the_target_is_that_of_the_translator(translator, text):
    expected, explanation = translator.translate(text), explain(translator, text)
    assert explanation["target"] == expected.target
    assert [each["target"] for each in explanation["sentences"]] == [s.target for s in expected.sentences]
    assert all(each["english"] and each["surface"] for each in explanation["sentences"])


def test_an_overlong_sentence_is_listed_in_parts(translator):
    parts = explain(translator, "open the file; " * 55, 0)["sentences"]
    assert len(parts) > 1
    assert sum(len(part["tokens"]) for part in parts) == 220
    assert all(part["english"]["tokens"] == list(range(len(part["tokens"]))) for part in parts)


def test_parse_draws_the_tree_and_takes_no_text_for_markup():
    result = run_parse("Open the [bold] file.")
    assert result.returncode == 0
    assert "Open the [bold] file." in result.stdout
    assert "── head v Open" in result.stdout


def test_parse_writes_json_for_standard_input():
    record = json.loads(run_parse("--json", input="Save the file.\n").stdout)
    (sentence,) = record["sentences"]
    assert (sentence["status"], sentence["tokens"]) == ("full", ["Save", "the", "file", "."])
    assert words_of(sentence["english"]) == "Save the file ."


def test_translating_loads_nothing_of_the_debugger():
    script = (
        "import sys, lmt; from lmt.engine import prolog;"
        "lmt.Translator(dictionary=False).translate('Save it.');"
        "print(prolog.call('loader', 'is_loaded', 'debugger_readable'), 'rich' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).split() == ["false", "False"]

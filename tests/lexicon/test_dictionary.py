from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from click.testing import CliRunner

from lmt.cli.main import main
from lmt.errors import LmtError
from lmt.lexicon.dictionary.build import build
from lmt.lexicon.dictionary.database import Dictionary, database_path
from lmt.lexicon.german import mark_prefixes
from lmt.lexicon.lookup import Lexicon
from lmt.text.tokens import tokenize

DATA = Path(__file__).parent / "data"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("trolleys", ["dictionary pl: n < gn(laufkatze/f/n)"]),
        ("spool", ["dictionary sg: n < gn(warteliste/f/n)"]),
        ("plotter", ["dictionary sg: n(device) < gn(zeichengerät/nt/e)"]),
        ("intern", ["dictionary sg: n(human) < gn(praktikant/m/weak)"]),
        ("criteria", ["dictionary pl: n < gn(kriterium/nt/en)"]),
        ("staples", ["dictionary s: v(obj) < gv(acc, 'an:heften')"]),
        ("skirt", ["dictionary base: v(obj) < gv(acc, 'um+fahren')"]),
        ("topple", ["dictionary base: v(opt(obj)) < gv(acc, 'um:stoßen')"]),
        ("abstain", ["dictionary base: v(req(pobj(from))) < gv(pc(auf, acc), verzichten)"]),
        ("wipe", ["dictionary base: v([obj, ptcl(off)]) < gv(acc, 'ab:wischen')"]),
        ("restaple", ["derived base: v(obj) < gv(acc, erneut # 'an:heften')"]),
        ("reusable", ["derived pos: adj < gadj(wiederverwendbar)"]),
        ("easily", ["derived pos: adv < gadv(einfach)"]),
        ("loader", ["dictionary sg: n < gn(lore/f/n)"]),
        ("unloaded", ["dictionary pos: adj < gadj(ungeladen)"]),
        ("lock", ["core base: v(obj) < gv(acc, sperren)", "derived sg: n < gn(sperren/nt/o)"]),
        ("uses", ["core s: v(obj) < gv(acc, verwenden)", "derived pl: n < gn(verwendung/f/en)"]),
        ("in Norway", ["dictionary sg: propn(place) < gn(norwegen/nt/none)"]),
        ("use the Bash", ["guess sg: propn"]),
        ("use the BASH", ["guess sg: propn"]),
        ("Bash", ["dictionary sg: n < gn(hieb/m/e)", "guess sg: propn"]),
        ("Using the Bash", ["dictionary sg: n < gn(hieb/m/e)", "guess sg: propn"]),
        ("USE THE BASH", ["dictionary sg: n < gn(hieb/m/e)", "guess sg: propn"]),
        ("groups", ["core pl: n(org) < gn(gruppe/f/n)", "dictionary s: v(obj) < gv(acc, gruppieren)"]),
        ("cables", ["core pl: n(device) < gn(kabel/nt/o)"]),
    ],
)
def test_readings(with_dictionary, entries, text, expected):
    assert entries(with_dictionary, text) == expected


def test_a_phrase_with_an_unknown_word(with_dictionary):
    last = with_dictionary.readings(tokenize("carbon dioxide"))[0][-1]
    assert (last.lexeme.lemma, last.lexeme.tier, last.length) == ("carbon dioxide", "dictionary", 2)


def test_hypernyms_and_parts(with_dictionary):
    assert Dictionary().hypernyms("plotter") == ["device"]
    assert Dictionary().parts("plotter") == ["pen", "drawing pen"]
    assert Dictionary().parts("no such word") == []


def test_it_can_be_turned_off(with_dictionary):
    assert with_dictionary.dictionary_hint is None
    without = Lexicon(dictionary=False)
    assert ({lexeme.tier for lexeme in without.lexemes("plotter")}, without.dictionary_hint) == (
        {"guess"},
        None,
    )


@pytest.mark.parametrize("content", [None, b"", b"not a database" * 100])
def test_without_a_usable_cache_the_core_serves(small_core, content):
    if content is not None:
        database_path().parent.mkdir()
        database_path().write_bytes(content)
    lexicon = Lexicon()
    assert [lexeme.tier for lexeme in lexicon.lexemes("group")] == ["core"]
    assert "lmt dictionary build" in lexicon.dictionary_hint


def test_an_interrupted_build_keeps_the_old_cache(with_dictionary):
    def interrupt(share):
        raise KeyboardInterrupt

    before = database_path().read_bytes()
    with pytest.raises(KeyboardInterrupt):
        build(DATA / "ding.txt", None, interrupt)
    assert list(database_path().parent.iterdir()) == [database_path()]
    assert database_path().read_bytes() == before


def test_concurrent_builds(small_core):
    with ThreadPoolExecutor(3) as pool:
        list(pool.map(lambda _: build(DATA / "ding.txt", DATA / "wordnet"), range(3)))
    assert Dictionary().german("Fach", "n") == "fach/nt/uer"


def test_wrong_files_are_named(small_core, tmp_path):
    with pytest.raises(LmtError, match=r"small\.lex: no line has Ding's form"):
        build(DATA / "en-de/small.lex", None)
    (tmp_path / "index.noun").write_text("device n many\n")
    with pytest.raises(LmtError, match=r"index\.noun:1: "):
        build(DATA / "ding.txt", tmp_path)


def test_commands(small_core):
    run = CliRunner().invoke
    assert run(main, ["dictionary", "status"]).exit_code == 1
    built = run(main, ["dictionary", "build", f"--ding={DATA / 'ding.txt'}", f"--wordnet={DATA / 'wordnet'}"])
    assert (built.exit_code, built.stdout) == (0, "")
    assert "(6 noun senses)" in run(main, ["dictionary", "status"]).stdout


@pytest.mark.parametrize(
    "marked",
    [
        "an:heften", "wieder:her:stellen", "über+schreiben", "um:wandeln", "um+fassen", "an:erkennen",
        "aus:probieren", "antworten", "analysieren", "absorbieren", "angeln", "beinhalten",
        "an:ordnen", "speichern", "zucken",
    ],
)  # fmt: skip
def test_prefixes_are_marked_without_a_dictionary(marked):
    assert mark_prefixes(marked.replace(":", "").replace("+", "")) == marked

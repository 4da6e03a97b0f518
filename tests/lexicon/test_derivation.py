import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from lmt.lexicon.terms import write_term
from lmt.text.tokens import tokenize


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("reusable", "pos: adj < gadj(wiederverwendbar)"),
        ("reinstalls", "s: v(obj) < gv(acc, neu # installieren)"),
        ("re-read", "base: v(obj) < gv(acc, erneut # lesen)"),
        ("remade", "ed: v(obj) < gv(acc, erneut # machen)"),
        ("unlock", "base: v(obj) < gv(acc, entsperren)"),
        ("uninstalled", "en: v(obj) < gv(acc, 'de+installieren')"),
        ("deselect", "base: v(obj) < gv(acc, 'ab:wählen')"),
        ("unedited", "pos: adj < gadj(nicht # bearbeitet)"),
        ("unreadable", "pos: adj < gadj(nicht # lesbar)"),
        ("non-local", "pos: adj < gadj(nicht # lokal)"),
        ("predefined", "en: v(obj) < gv(acc, 'vor:definieren')"),
        ("subgroups", "pl: n(org) < gn(untergruppe/f/n)"),
        ("multikey", "sg: n(device) < gn(mehrfachschlüssel/m/o)"),
        ("autoload", "base: v(obj) < gv(acc, automatisch # laden)"),
        ("selectable", "pos: adj < gadj(auswählbar)"),
        ("scannable", "pos: adj < gadj(scannbar)"),
        ("readability", "sg: n(mass) < gn(lesbarkeit/f/en)"),
        ("easily", "pos: adv < gadv(einfach)"),
        ("specifically", "pos: adv < gadv(spezifisch)"),
        ("loaders", "pl: n < gn(lader/m/o)"),
        ("safeness", "sg: n(mass) < gn(sicherheit/f/en)"),
        ("cableless", "pos: adj < gadj(kabellos)"),
        ("filesystems", "pl: n(software) < gn(dateisystem/nt/e)"),
        ("group-key", "sg: n(device) < gn(gruppenschlüssel/m/o)"),
        ("USB-cable", "sg: n(device) < gn('USB-Kabel'/nt/o)"),
        ("local-file", "sg: n([data, label]) < gn(lokal # datei/f/en)"),
        ("Debian-based", "pos: adj < gadj('Debian-basiert')"),
        ("Unix-like", "pos: adj < gadj('Unix-ähnlich')"),
        ("file-based", "pos: adj < gadj(dateibasiert)"),
        ("user-defined", "pos: adj < gadj(benutzerdefiniert)"),
        ("locally-installed", "pos: adj < gadj(lokal # installiert)"),
        ("64-bit", "pos: adj < gadj(comb('64-Bit'))"),
    ],
)
def test_derived(lexicon, entries, word, expected):
    assert f"derived {expected}" in entries(lexicon, f"use the {word}")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("the frobs", ["guess pl: n", "guess s: v([opt(obj)])"]),
        ("the frobbed", ["guess sg: n", "guess ed: v([opt(obj)])", "guess en: v([opt(obj)])"]),
        ("the frobify", ["guess sg: n", "guess base: v([opt(obj)])"]),
        ("the frobation", ["guess sg: n"]),
        ("the frobous", ["guess sg: n", "guess pos: adj"]),
        ("the frobly", ["guess sg: n", "guess pos: adv"]),
        ("Frob", ["guess sg: propn", "guess base: v([opt(obj)])"]),
        ("the APIs", ["guess pl: propn"]),
        ("the apt-get", ["guess sg: propn"]),
        ("use the Subsystem", ["guess sg: propn"]),
        ("Userbox", ["guess sg: propn", "guess base: v([opt(obj)])"]),
        ("the unedited", ["derived pos: adj < gadj(nicht # bearbeitet)"]),
        ("it broadcasted", ["core ed: v(obj) < gv(acc, senden)", "core en: v(obj) < gv(acc, senden)"]),
    ],
)
def test_all_readings(lexicon, entries, text, expected):
    assert entries(lexicon, text) == expected


PARTS = "un re non - file use read able ly er s ed ing Debian 64 bit based İ ß é the good"


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=300)
@given(st.lists(st.sampled_from([*PARTS.split(), " "]), max_size=6).map("".join) | st.text(max_size=12))
def test_every_word_has_a_reading_that_can_be_written(lexicon, text):
    tokens = tokenize(text)
    for token, readings in zip(tokens, lexicon.readings(tokens), strict=True):
        assert readings or not (token.kind == "word" and token.norm.isalpha())
        assert all(write_term(term) for r in readings for use in r.lexeme.uses for term in use.transfers)

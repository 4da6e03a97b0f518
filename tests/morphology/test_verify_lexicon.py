import runpy
from pathlib import Path

import pytest

TOOL = runpy.run_path(str(Path(__file__).parents[2] / "tools" / "verify_lexicon.py"))
DING = TOOL["Ding"](
    [
        "Tisch {m} (Möbel) | Tische {pl} :: table | tables",
        "Holzdecke {f} :: wooden ceiling",
        "etw. ausführen {vt} | ausführend | ausgeführt :: to run sth. | running | run",
        *(f"Tisch{head} {{f}}; {head.title()} {{f}} :: x" for head in ("decke", "kante", "lampe", "platte")),
    ]
)


@pytest.mark.parametrize(
    ("transfer", "found"),
    [
        ("gn(tisch/m/e)", []),
        ("gn(rund # tisch/f/e)", ["gender"]),
        ("gn(gen, holztisch/m/pl(holztischer))", ["plural"]),
        ("gn(tisch/m/e/es)", ["link"]),
        ("gv(acc, sich # aus:führen)", []),
        ("gv(acc, sein(ausführen))", ["participle"]),
    ],
)
def test_disagreements_with_ding(tmp_path, transfer, found):
    path = tmp_path / "a.lex"
    path.write_text(f"% comment\nword < n\n  < {transfer}.\n", encoding="utf-8")
    ((word, places),) = TOOL["german_words"]([path]).items()
    assert places == ["a.lex:3"]
    assert [item.detail.split(":")[0] for item in TOOL["check_with_ding"](word, DING)] == found

from pathlib import Path

import pytest
from click.testing import CliRunner

from lmt.cli.main import main
from lmt.lexicon.check import find_faults


@pytest.mark.parametrize(
    ("entry", "reason"),
    [
        ("a.", "an entry is a word and its elements"),
        ("Paris < propn(city).", "needs quotes: 'Paris'"),
        ("a < n < gn(Datei/f/en).", "needs quotes: 'Datei'"),
        ("a < noun.", "unknown element noun"),
        ("a < v(object) < gv(acc, tun).", "unknown slot object"),
        ("a < v(pobj) < gv(acc, tun).", "needs its English word"),
        ("a < n(gadget) < gn(ding/nt/e).", "unknown type gadget"),
        ("a < v(obj) < gv(acc:(human; elf), tun).", "unknown type elf"),
        ("a < v(obj) < gv(akk, tun).", "unknown case for obj"),
        ("a < v([obj, ptcl(up)]) < gv([acc, dat], tun).", "do not fit"),
        ("a < v(obj) < gv(acc, speicher).", "not an infinitive"),
        ("a < v(obj).", "has no transfer"),
        ("a < n < gp(on, pc(in, dat)).", "has no transfer"),
        ("a < adj < gadj(gut) < gv(tun).", "gv must follow v or modal"),
        ("a < n < gn(ding/n/e).", "unknown gender n"),
        ("a < n < gn(ding/nt/x).", "unknown plural class x"),
        ("a < n < gn(ding).", "needs a gender"),
        ("a < adv(fast) < gadv(so).", "unknown kind of adverb"),
        ("a < adv < gadv(sg, so).", "the test of an adverb"),
        ("a < madv([=, N]) - shell(N) < mgadv(so).", "unknown goal"),
        ("a < madv([b, c]) < mgadv(so).", "one = for the headword"),
        ("'ok' < adv < gadv(gut).", "duplicate of adv at f.lex:1"),
    ],
)
def test_fault(entry, reason):
    (fault,) = find_faults([("f.lex", f"ok < adv < gadv(gut).\n{entry}\n")])
    assert fault.line == 2
    assert reason in fault.reason


def test_command(tmp_path):
    good = Path(__file__).parent / "data/en-de/small.lex"
    assert CliRunner().invoke(main, ["lexicon", "check", str(good)]).exit_code == 0
    bad = tmp_path / "bad.lex"
    bad.write_text("\na < v.\n")
    result = CliRunner().invoke(main, ["lexicon", "check", str(bad)])
    assert (result.exit_code, result.stdout) == (1, f"{bad}:2: a: v has no transfer\n")

"""docs/debugger.md says what the debugger does."""

import re
from pathlib import Path

from lmt.debugger.commands import COMMANDS

MANUAL = (Path(__file__).parents[2] / "docs" / "debugger.md").read_text("utf-8")


def test_every_command_is_described():
    assert [name for name in COMMANDS if not re.search(rf"`{name}[ `]", MANUAL)] == []


def test_the_walk_through(debug, session, tmp_path, monkeypatch):
    finding, entry, fixing = re.findall(r"```\w+\n(.*?)```", MANUAL, re.DOTALL)[:3]
    text, wrong, question = re.match(r'\$ lmt debug "(.*)"\n(.*\n)lmt> (.*)', finding).groups()
    assert debug(text) == wrong
    answer = debug(question)
    for line in ("Siegel for seal", "gn(siegel/nt/o)", "accusative, which “check” gives its obj"):
        assert line in finding
        assert line in answer

    options = session.options
    monkeypatch.setenv("HOME", str(tmp_path))
    (tmp_path / "pumps.lex").write_text(entry, "utf-8")
    try:
        steps = re.findall(r"lmt> (.*)\n((?:(?!lmt>).*\n)+)", fixing)
        assert len(steps) == 2
        for line, output in steps:
            assert debug(line.replace("pumps.lex", "~/pumps.lex")) == output
        assert "edit the entry" in debug("why Dichtungen")
    finally:
        session.options = options
        session.reload()

"""The whole command, through a pipe and through a pseudo-terminal."""

import os
import re
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pexpect
import pytest

ROOT = Path(__file__).parents[2]
COMMAND = [sys.executable, "-m", "lmt", "debug", "--no-dictionary"]


def piped(script, *arguments, cwd=None, **variables):
    environment = os.environ | {"PYTHONPATH": str(ROOT), "COLUMNS": "80"} | variables
    return subprocess.run([*COMMAND, *arguments], input=script, capture_output=True, cwd=cwd, env=environment)


class Terminal:
    def __init__(self, child):
        self.child = child

    def wait(self):
        """Return what was shown before the next prompt, which begins by turning on bracketed paste."""
        self.child.expect_exact("\x1b[?2004h")
        shown = self.child.before
        self.child.expect(r"(lmt|trace)>")
        self.prompt = self.child.match[1]
        self.raw = shown
        return re.sub(r"\x1b\[[\d;?]*[a-zA-Z]|\r", "", shown.rpartition("\x1b[?2004l")[2])

    def type(self, keys):
        self.child.send(keys + "\r")
        return self.wait()


@contextmanager
def terminal(folder, *arguments, columns=80, **variables):
    own = {
        "PYTHONPATH": str(ROOT),
        "TERM": "xterm",
        "PROMPT_TOOLKIT_NO_CPR": "1",
        "LMT_CACHE_DIR": str(folder),
    }
    inherited = {name: value for name, value in os.environ.items() if name not in ("COLUMNS", "NO_COLOR")}
    child = pexpect.spawn(
        COMMAND[0],
        [*COMMAND[1:], *arguments],
        cwd=folder,
        env=inherited | own | variables,
        dimensions=(40, columns),
        encoding="utf-8",
        timeout=60,
    )
    try:
        opened = Terminal(child)
        opened.greeting = opened.wait()
        yield opened
        child.sendeof()
        child.expect(pexpect.EOF)
        assert "Traceback" not in child.before
        assert child.wait() == 0
    finally:
        child.close(force=True)


def edit(path, addition):
    path.write_text(path.read_text("utf-8") + addition, "utf-8")
    return len(path.read_text("utf-8").splitlines())


@pytest.mark.parametrize("columns", [80, 120])
def test_views_are_coloured_and_fit_the_terminal(tmp_path, columns):
    with terminal(tmp_path, "The man gives a book to the woman in the house.", columns=columns) as user:
        assert "Der Mann gibt" in user.greeting
        lines = [
            line for view in ("help", "words", "why Frau", "step 9") for line in user.type(view).split("\n")
        ]
        assert "\x1b[36m" in user.raw
        assert columns - 40 < max(map(len, lines)) <= columns


def test_completion_and_history(tmp_path):
    with terminal(tmp_path, "Save the file.", NO_COLOR="1") as user:
        for keys, completed in (("transfo", "rms"), ("why Dat", "ei"), ("break verbsec", "ond")):
            user.child.send(keys + "\t")
            user.child.expect_exact(completed)
            shown = user.type("")
            assert not re.search(r"\x1b\[(1;)?3\dm", user.raw)
        assert "verbsecond (call)" in shown
    with terminal(tmp_path) as user:
        user.child.send("\x1b[A")
        user.child.expect("verbsecond")
        assert "verbsecond (call)" in user.type("")


def test_an_empty_line_repeats_a_step(tmp_path):
    with terminal(tmp_path, "Save the file.") as user:
        first = user.type("step")
        assert user.prompt == "trace"
        second = user.type("")
        assert re.match(r"call +2 ", second)
        assert first != second


def test_ctrl_c_returns_to_the_prompt(checkout):
    endless = "\nendless ::\n    syn(clause{mood:command}, D) ===> syn(text, D)\n    :- begun, spin.\n"
    helpers = "spin :- spin(_), fail.\nspin(N) :- between(1, inf, N).\n"
    begun = "begun :- format(user_error, 'begun~n', []).\n"
    edit(checkout / "prolog/transforms/de/transformations.pl", endless + helpers + begun)

    with terminal(checkout, "The man opens the file.") as user:

        def interrupt(line):
            user.child.send(line + "\r")
            user.child.expect("begun\r\n")
            user.child.sendintr()
            return user.wait()

        user.child.send("half a line\x03")
        assert "Interrupted" in user.wait()
        user.type("prolog assertz(user:still_here)")
        assert "Interrupted" in interrupt("prolog begun, spin")
        assert "Interrupted" in interrupt("Save the file.")
        assert "true" in user.type("prolog still_here")

        user.type("break spin")
        assert "spin" in user.type("Save the file.")
        user.type("clear")
        user.type("abort")
        assert "Interrupted. `continue`" in interrupt("continue")
        assert "endless ::" in user.type("stack")
        user.type("abort")

        assert "Interrupted" in interrupt("prolog repeat, catch((begun, spin), _, fail)")
        assert "Der Mann" in user.type("The man opens the file.")


def test_reload_shows_the_change_and_keeps_the_old_rules_on_a_fault(checkout):
    grammar = checkout / "prolog/modl/modl.pl"
    rules = checkout / "prolog/transforms/de/transformations.pl"
    lexicon = checkout / "lexicon/en-de/closed-class.lex"
    with terminal(checkout, "Open the wuggle )", columns=120) as user:
        edit(lexicon, "\nwuggle < n < gn(wuggel/m/o).\n")
        assert re.search(r"before .*\nafter .*Wuggel", user.type("reload"))

        edit(grammar, "\n:- discontiguous part/8.\npart(odd) ==> part:s(_), sign: +t(')').\n")
        assert re.search(r"before .*\(fragments\).*\nafter [^(]*$", user.type("reload"))

        user.type("The man opens the file.")
        edit(rules, "\nmirror ::\n    syn(C = clause{}, D) ===> syn(C, R)\n    :- reverse(D, R).\n")
        assert "Datei" in user.type("reload")
        mirrored = user.type("The man opens the file.")
        assert mirrored.strip() == "Die Datei öffnet der Mann."

        for path, fault in ((grammar, "np ==> (.\n"), (lexicon, "bad < n < gn(x/q/z.\n")):
            sound = path.read_bytes()
            line = edit(path, fault)
            shown = user.type("reload")
            assert f"{path.name}:{line}" in shown
            assert "old rules are kept" in shown
            assert user.type("The man opens the file.") == mirrored
            path.write_bytes(sound)


def test_a_script_as_people_save_it_runs_in_any_locale():
    script = "# a comment\r\nOpen the door.\r\n\r\nwhy Tür\r\nquit\r\ntree\r\n"
    for encoding in ("utf-8-sig", "utf-16"):
        result = piped(script.encode(encoding), LC_ALL="C")
        output = result.stdout.decode()
        assert (result.returncode, result.stderr) == (0, b"")
        assert "lmt> why Tür\nTür for door\n" in output
        assert "tree" not in output
        assert "\x1b" not in output


def test_a_failed_command_fails_the_script_but_does_not_stop_it():
    result = piped(b"tre\ntree\n", "Save the file.")
    assert result.returncode == 1
    assert b"Did you mean `tree`" in result.stderr
    assert b"obj np" in result.stdout


def test_a_faulty_lexicon_is_refused_at_the_start(tmp_path):
    (tmp_path / "own.lex").write_text("file < n <\n")
    result = piped(b"", "--lexicon", "own.lex", cwd=tmp_path)
    assert result.returncode == 1
    assert b"own.lex:1" in result.stderr
    assert b"Traceback" not in result.stderr


def test_a_rule_that_loses_a_word_or_raises_an_error_is_shown(checkout):
    lossy = "\nlossy ::\n    syn(C = clause{mood:command}, [V, S, obj:_]) ===> syn(C, [V, S]).\n"
    broken = "broken ::\n    syn(C = clause{mood:question}, D) ===> syn(C, D)\n    :- no_such_goal.\n"
    edit(checkout / "prolog/transforms/de/transformations.pl", lossy + broken)
    script = b"Close the door.\nwhy\nparses\nDid the man close the door?\ntree\ntransfer\n"
    output = piped(script, cwd=checkout, COLUMNS="300").stdout.decode()
    assert re.search(r"Left untranslated: .*no_such_goal", output)
    assert "subj np" in output
    assert "did not come this far" in output
    assert "(no transfer)" in output

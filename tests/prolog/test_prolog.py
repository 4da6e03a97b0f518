"""Runs the plunit suites, and loads every Prolog source with warnings as errors."""

import re
import subprocess
from pathlib import Path

import pytest

from lmt.lexicon.terms import write_term
from lmt.resources import PROLOG_DIR

TESTS = Path(__file__).parents[1]


def swipl(goal, *files):
    strict = ["--on-error=status", "--on-warning=status"]
    command = ["swipl", *strict, "-f", "none", "-g", goal, "-t", "halt", *files]
    return subprocess.run(command, capture_output=True, text=True, stdin=subprocess.DEVNULL)


def load_and_check(files):
    loads = f"load_files({write_term([str(file) for file in files])}, [if(not_loaded), imports([])])"
    return swipl(f"{loads}, use_module(library(check)), list_undefined")


@pytest.mark.parametrize("suite", sorted(TESTS.rglob("*.plt")), ids=lambda path: path.stem)
def test_suite(suite):
    result = swipl("run_tests", suite)
    assert result.returncode == 0, result.stderr
    assert "passed" in result.stdout + result.stderr


def test_no_warning_and_no_undefined_predicate():
    modules = [file for file in sorted(PROLOG_DIR.rglob("*.pl")) if ":- module(" in file.read_text("utf-8")]
    modules.sort(key=lambda file: file.parent.name == "debugger")  # it needs the others loaded
    result = load_and_check(modules)
    assert result.returncode == 0, result.stderr


@pytest.mark.parametrize("clause", ["p(Unused).", "p :- missing."])
def test_the_check_sees_faults(tmp_path, clause):
    (tmp_path / "faulty.pl").write_text(f":- module(faulty, []).\n{clause}\n")
    assert load_and_check([tmp_path / "faulty.pl"]).returncode != 0


def test_every_weight_is_used():
    table = PROLOG_DIR / "modl" / "weights.pl"
    users = [*PROLOG_DIR.rglob("*.pl"), *(TESTS.parent / "lmt" / "lexicon").glob("*.py")]
    words = {word for file in users if file != table for word in re.findall(r"\w+", file.read_text("utf-8"))}
    assert set(re.findall(r"^weight\((\w+)", table.read_text("utf-8"), re.M)) <= words

"""Starts real servers on free ports of the loopback address."""

import os
import re
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import httpx
import pytest

ROOT = Path(__file__).resolve().parents[2]


@contextmanager
def serving(folder, *flags):
    command = [sys.executable, "-m", "lmt", "serve", "--no-dictionary", "--port", "0", *flags]
    environment = os.environ | {"PYTHONPATH": str(ROOT), "LMT_API_KEY": ""}
    with subprocess.Popen(command, cwd=folder, env=environment, stderr=subprocess.PIPE, text=True) as process:
        try:
            line = process.stderr.readline()
            found = re.fullmatch(r"Listening on (http://127\.0\.0\.1:\d+/)\n", line)
            assert found, line
            with httpx.Client(base_url=found[1], timeout=120, trust_env=False) as client:
                client.url, client.process = found[1], process
                yield client
        finally:
            process.terminate()
        assert (process.wait(60), process.stderr.read()) == (0, "")


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("server"), "--jobs", "2") as client:
        yield client


@pytest.fixture(scope="session")
def guarded(tmp_path_factory):
    """Needs the key "sésame", says du, and calls a window a Luke."""
    folder = tmp_path_factory.mktemp("guarded")
    (folder / "private-terms.lex").write_text("window < n < gn(luke/f/n).")
    flags = "--jobs 1 --api-key sésame --formality informal --lexicon private-terms.lex"
    with serving(folder, *flags.split()) as client:
        yield client

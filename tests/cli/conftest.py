"""Runs the command line in processes of its own, as a user does."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


class Lmt:
    root = ROOT

    def __init__(self, folder):
        self.folder, self.started = folder, []

    def start(self, *arguments, env=None, **streams):
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE) | streams
        environment = os.environ | {"PYTHONPATH": str(ROOT)} | (env or {})
        command = [sys.executable, "-m", "lmt", *arguments]
        process = subprocess.Popen(command, cwd=self.folder, env=environment, start_new_session=True, **pipes)
        self.started.append(process)
        return process

    def __call__(self, *arguments, input=b"", **keywords):
        process = self.start(*arguments, **keywords)
        out, errors = process.communicate(input.encode() if isinstance(input, str) else input, timeout=300)
        assert b"Traceback" not in errors, errors.decode()
        return subprocess.CompletedProcess(
            arguments, process.returncode, (out or b"").decode(), errors.decode()
        )


@pytest.fixture
def lmt(tmp_path):
    runner = Lmt(tmp_path)
    yield runner
    for process in runner.started:
        with process:
            process.kill()

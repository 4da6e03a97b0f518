import io
import shutil
from pathlib import Path

import pytest

from lmt.debugger.commands import run_line
from lmt.debugger.screen import styled_console
from lmt.debugger.session import Session
from lmt.options import Options

ROOT = Path(__file__).parents[2]


@pytest.fixture(scope="session")
def shared_session():
    session = Session(Options(dictionary=False), styled_console())
    yield session
    session.close()


@pytest.fixture
def session(shared_session):
    shared_session.breakpoints, shared_session.text, shared_session.stop = [], None, None
    return shared_session


@pytest.fixture
def debug(session):
    """Runs lines, and returns what the last one printed."""

    def run(*lines, width=200):
        for line in lines:
            session.console = styled_console(file=io.StringIO(), width=width)
            run_line(session, line)
        return session.console.file.getvalue()

    return run


@pytest.fixture
def checkout(tmp_path):
    """A copy of the translator whose rules may be edited. `python -m lmt` finds it from its own folder."""
    for name in ("lmt", "prolog", "lexicon"):
        shutil.copytree(ROOT / name, tmp_path / name)
    return tmp_path

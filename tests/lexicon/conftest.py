import re
from pathlib import Path

import pytest

from lmt.lexicon import files
from lmt.lexicon.lookup import Lexicon
from lmt.text.model import Token


@pytest.fixture
def small_core(monkeypatch, tmp_path):
    """Use a small core lexicon and an empty cache."""
    monkeypatch.setattr(files, "LEXICON_DIR", Path(__file__).parent / "data")
    monkeypatch.setenv("LMT_CACHE_DIR", str(tmp_path / "cache"))


@pytest.fixture
def lexicon(small_core):
    return Lexicon()


@pytest.fixture
def tokens():
    """Split at blanks; `x` is code."""

    def kind(word):
        if word[0] == "`":
            return "code"
        return "number" if word.isdigit() else "word" if re.search(r"\w", word) else "punct"

    return lambda text: [Token(w.strip("`"), w.strip("`").lower(), kind(w)) for w in text.split()]

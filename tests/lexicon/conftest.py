import re
from pathlib import Path

import pytest

from lmt.lexicon import files
from lmt.lexicon.dictionary.build import build
from lmt.lexicon.lookup import Lexicon
from lmt.lexicon.terms import format_term
from lmt.text.model import Token
from lmt.text.tokens import tokenize

DATA = Path(__file__).parent / "data"


@pytest.fixture
def small_core(monkeypatch, tmp_path):
    """Use a small core lexicon and an empty cache."""
    monkeypatch.setattr(files, "LEXICON_DIR", DATA)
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


@pytest.fixture
def with_dictionary(small_core):
    build(DATA / "ding.txt", DATA / "wordnet")
    return Lexicon()


@pytest.fixture
def entries():
    """Show the readings of a sentence's last word as `tier inflection: elements`."""

    def shown(lexicon, text):
        return [
            f"{lexeme.tier} {inflection}: "
            + " < ".join(format_term(term) for use in lexeme.uses for term in (use.english, *use.transfers))
            for lexeme, inflection, _ in lexicon.readings(tokenize(text))[-1]
        ]

    return shown

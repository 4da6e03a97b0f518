"""Where LMT's own data and the user's cache are."""

from __future__ import annotations

import os
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the data inside the package; a checkout has it beside the package.
_DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

PROLOG_DIR = _DATA / "prolog"
LEXICON_DIR = _DATA / "lexicon"


def cache_dir() -> Path:
    """Return the folder for files that LMT can rebuild. It may not exist yet."""
    if chosen := os.environ.get("LMT_CACHE_DIR"):
        return Path(chosen)
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "lmt"

"""LMT: an offline, rule-based English-to-German translator."""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from lmt.errors import LmtError
    from lmt.results import SentenceTranslation, Translation
    from lmt.translator import Translator

__all__ = ["LmtError", "SentenceTranslation", "Translation", "Translator"]

_HOMES = {
    "LmtError": "errors",
    "SentenceTranslation": "results",
    "Translation": "results",
    "Translator": "translator",
}


def __getattr__(name: str) -> Any:
    """Import on first use, so that commands which do not translate start quickly."""
    if name not in _HOMES:
        raise AttributeError(f"module 'lmt' has no attribute {name!r}")
    return getattr(importlib.import_module(f"lmt.{_HOMES[name]}"), name)

"""Finds the language pairs, and the code of each language, by the names of their folders."""

from __future__ import annotations

import functools
import importlib
import json
from typing import Any, NamedTuple

from lmt.errors import LmtError
from lmt.resources import LEXICON_DIR

DEFAULT_SOURCE, DEFAULT_TARGET = "en", "de"
_ONE_AND_OTHERS = "nplurals=2; plural=(n != 1);"


class Pair(NamedTuple):
    """The codes of a folder in lexicon/, and what its pair.json declares (see docs/languages.md)."""

    source: str
    target: str
    source_name: str
    target_name: str
    prototype: bool = False
    lexicon: str = "lmt.lexicon.lookup:Lexicon"
    blanks: bool = True
    plural_forms: str = _ONE_AND_OTHERS

    @property
    def folder(self) -> str:
        return f"{self.source}-{self.target}"

    def lexicon_class(self) -> Any:
        module, _, name = self.lexicon.partition(":")
        return getattr(importlib.import_module(module), name)


@functools.cache
def pairs() -> tuple[Pair, ...]:
    """Return the supported pairs, with the prototypes last."""
    found = []
    for path in sorted(LEXICON_DIR.glob("*-*/pair.json")):
        source, _, target = path.parent.name.partition("-")
        try:
            found.append(Pair(source, target, **json.loads(path.read_bytes())))
        except (ValueError, TypeError) as error:
            raise LmtError(f"{path}: {error}") from None
    return tuple(sorted(found, key=lambda pair: pair.prototype))


def listed_pairs() -> str:
    return ", ".join(f"{pair.source} to {pair.target}" + " (prototype)" * pair.prototype for pair in pairs())


def find_pair(source: str, target: str) -> Pair:
    """Raises LmtError, with the list of supported pairs, if there is no such pair."""
    for pair in pairs():
        if (pair.source, pair.target) == (source, target):
            return pair
    raise LmtError(f"cannot translate {source} to {target}; the supported pairs are: {listed_pairs()}")


def plural_forms(target: str) -> str:
    """Return the Plural-Forms header of a gettext catalogue in this language."""
    return next((pair.plural_forms for pair in pairs() if pair.target == target), _ONE_AND_OTHERS)


def morphology(code: str) -> Any:
    return importlib.import_module(f"lmt.morphology.{code}")

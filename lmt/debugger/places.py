"""Where an entry or a named rule is written."""

from __future__ import annotations

import re

from lmt.debugger.nodes import Data
from lmt.languages import DEFAULT_SOURCE, DEFAULT_TARGET
from lmt.resources import PROLOG_DIR


def entry_place(entry: Data) -> str:
    """The origin of a core entry is a file name, with its folder unless that is the default pair's."""
    origin: str = entry["origin"]
    if entry["tier"] != "core" or ".lex:" not in origin:
        return origin
    return f"lexicon/{origin}" if "/" in origin else f"lexicon/{DEFAULT_SOURCE}-{DEFAULT_TARGET}/{origin}"


def rule_place(name: str) -> str:
    """Return the file and line of a transformation, or of the transfer rule that signs with this name."""
    word = re.escape(name)
    definition = re.compile(rf"^(?:repeat\()?{word}\)? *::", re.MULTILINE)
    mention = re.compile(rf"^[^%\n]*(?:rule\(|silent\(|added\(.*, ){word}[,)]", re.MULTILINE)
    files = {path: path.read_text("utf-8", "replace") for path in sorted(PROLOG_DIR.rglob("*.pl"))}
    for pattern in (definition, mention):
        for path, source in files.items():
            if found := pattern.search(source):
                line = source.count("\n", 0, found.start()) + 1
                return f"prolog/{path.relative_to(PROLOG_DIR).as_posix()}:{line}"
    return ""

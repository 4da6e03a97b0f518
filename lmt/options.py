"""The options of a translator, in a form that can be sent to another process."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from lmt.errors import LmtError
from lmt.languages import DEFAULT_SOURCE, DEFAULT_TARGET, Pair, find_pair

FORMALITIES = ("formal", "informal")
STYLES = ("auto", "manual", "ui")


@dataclass(frozen=True)
class Options:
    """The keyword arguments of `Translator`. Raises LmtError for a value that is not supported."""

    source: str = DEFAULT_SOURCE
    target: str = DEFAULT_TARGET
    formality: str = "formal"
    style: str = "auto"
    lexicons: tuple[Path, ...] = ()
    glossaries: tuple[Path, ...] = ()
    dictionary: bool = True

    def __post_init__(self) -> None:
        find_pair(self.source, self.target)
        for name, choices in (("formality", FORMALITIES), ("style", STYLES)):
            if getattr(self, name) not in choices:
                raise LmtError(f"{name} must be one of {', '.join(choices)}, not {getattr(self, name)!r}")

    @property
    def pair(self) -> Pair:
        return find_pair(self.source, self.target)

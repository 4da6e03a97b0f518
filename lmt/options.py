"""The options of a translator, in a form that can be sent to another process."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from lmt.errors import LmtError

PAIRS = (("en", "de"),)
FORMALITIES = ("formal", "informal")
STYLES = ("auto", "manual", "ui")


@dataclass(frozen=True)
class Options:
    """The keyword arguments of `Translator`. Raises LmtError for a value that is not supported."""

    source: str = "en"
    target: str = "de"
    formality: str = "formal"
    style: str = "auto"
    lexicons: tuple[Path, ...] = ()
    glossaries: tuple[Path, ...] = ()
    dictionary: bool = True

    def __post_init__(self) -> None:
        if (self.source, self.target) not in PAIRS:
            supported = ", ".join(f"{source} to {target}" for source, target in PAIRS)
            raise LmtError(
                f"cannot translate {self.source} to {self.target}; the supported pairs are: {supported}"
            )
        for name, choices in (("formality", FORMALITIES), ("style", STYLES)):
            if getattr(self, name) not in choices:
                raise LmtError(f"{name} must be one of {', '.join(choices)}, not {getattr(self, name)!r}")

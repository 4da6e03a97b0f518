"""English numerals in German notation."""

from __future__ import annotations

import re

_DIGITS = re.compile(r"(?<![\w.,])\.?\d+(?:[.,]\d+)*")
_ENGLISH = re.compile(r"(?:[1-9]\d{0,2}(?:,\d{3})+|\d*)(?:\.\d+)?")
_SWAP_MARKS = str.maketrans(",.", ".,")
_SUFFIXES = (
    (re.compile(r"(?<=\d)(?:st|nd|rd|th)\b", re.IGNORECASE), "."),
    (re.compile(r"(?:(?<=\b(?:1\d|20)\d0)|(?<=['’]\d0))['’]?s$"), "er"),
    (re.compile(r"(?<=\d)(?=[%‰]$)"), " "),
)


def _convert(match: re.Match[str]) -> str:
    digits = match[0]
    if not _ENGLISH.fullmatch(digits):
        return digits
    return ("0" if digits[0] == "." else "") + digits.translate(_SWAP_MARKS)


def german_number(text: str) -> str:
    """Whatever is no English numeral, such as 1.2.3 or 1,2, stays as it is."""
    text = _DIGITS.sub(_convert, text)
    for suffix, german in _SUFFIXES:
        text = suffix.sub(german, text)
    return text

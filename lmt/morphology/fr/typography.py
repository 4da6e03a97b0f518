"""French quotation marks, the blanks round signs, and numerals."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise

from lmt.morphology.fr.sandhi import Piece
from lmt.text.model import Token

NO_BREAK = "\xa0"
_HIGH_SIGNS = (":", ";", "!", "?")
_QUOTES = {"“": "«" + NO_BREAK, "”": NO_BREAK + "»"}
_ENGLISH_NUMERAL = re.compile(r"(?:[1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.\d+)?%?")
_MARKS = str.maketrans({",": NO_BREAK, ".": ",", "%": NO_BREAK + "%"})
_ORDINAL_ENDING = re.compile(r"(?<=\d)(?:st|nd|rd|th)$", re.IGNORECASE)


def french_number(text: str) -> str:
    """Whatever is no English numeral, such as 1.2.3, stays as it is."""
    return text.translate(_MARKS) if _ENGLISH_NUMERAL.fullmatch(text) else text


def ordinal(text: str, gender: str) -> str:
    digits = _ORDINAL_ENDING.sub("", text)
    return digits + ("e" if digits != "1" else "re" if gender == "f" else "er")


def day_of_month(text: str) -> str:
    digits = _ORDINAL_ENDING.sub("", text)
    return "1er" if digits == "1" else digits


def set_signs(pieces: list[Piece], tokens: Sequence[Token]) -> None:
    """Signs keep the blanks of the source, but for those that French sets otherwise."""
    for at, (comma, quote) in enumerate(list(pairwise(pieces))):
        if comma.text == "," and quote.kind == "punct" and tokens[quote.sources[0]].norm == "”":
            pieces[at : at + 2] = quote, comma
    pieces[1:] = [piece for last, piece in pairwise(pieces) if not last.text == piece.text == ","]
    for at, piece in enumerate(pieces):
        if piece.kind != "punct" or piece.text == "—":
            continue
        position = piece.sources[0]
        token = tokens[position]
        after = tokens[position + 1] if position + 1 < len(tokens) else None
        is_glued = after is not None and not after.space_before
        is_inside_word = is_glued and after is not None and after.kind != "punct"
        piece.space_before = token.space_before and piece.space_before
        if token.norm in _QUOTES:
            piece.text = _QUOTES[token.norm]
            piece.space_before = piece.space_before and token.norm == "“"
        elif token.norm in _HIGH_SIGNS and not is_inside_word and at and pieces[at - 1].text[-1] not in "(!?":
            piece.text, piece.space_before = NO_BREAK + piece.text, False
        opens = token.norm == "“" or (is_glued and token.norm in "([")
        if at + 1 < len(pieces) and (opens or is_inside_word):
            pieces[at + 1].space_before = False

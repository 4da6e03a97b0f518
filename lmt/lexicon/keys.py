"""Names of keys, such as Escape and Delete, which are ordinary words except after a verb like "press"."""

from __future__ import annotations

from collections.abc import Sequence

from lmt.lexicon.model import Reading
from lmt.lexicon.terms import has_type
from lmt.text.model import Token

_BEFORE_KEY = ("down", "either", "and", "or", "then", ",")
_AFTER_MODIFIER = ("key", "keys", "button", "buttons", "bar")


def keys_in_place(tokens: Sequence[Token], readings: Sequence[list[Reading]]) -> list[list[Reading]]:
    """After "press", a key's name is read as that key, and elsewhere never: "click Delete"."""
    kept: list[list[Reading]] = []
    awaited_at = -1
    for at, own in enumerate(readings):
        keys = [each for each in own if each.lexeme.word_class == "propn" and has_type(each.lexeme, "key")]
        end = at + max((each.length for each in keys), default=0)
        if keys and at == awaited_at and _ends_name(tokens, end):
            kept.append([each for each in own if each in keys or each.lexeme.tier == "user"])
            awaited_at = end
            continue
        kept.append([each for each in own if each not in keys] or own)
        is_keystroke = any(
            each.lexeme.word_class == "v" and has_type(each.lexeme, "keystroke") for each in own
        )
        if is_keystroke or (at == awaited_at and tokens[at].norm in _BEFORE_KEY):
            awaited_at = at + 1
    return kept


def _ends_name(tokens: Sequence[Token], at: int) -> bool:
    """No key is meant in "End Call" or "Delete button"."""
    return at == len(tokens) or not (tokens[at].text.istitle() or tokens[at].norm in _AFTER_MODIFIER)

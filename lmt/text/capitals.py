"""Carries the source's capital letters over to the translation."""

from __future__ import annotations

from collections.abc import Sequence

from lmt.text.model import TargetWord, Token

_STARTS_ANEW = (":", "“", "(", ".", "!", "?", "-")


def with_capitals(words: Sequence[TargetWord], tokens: Sequence[Token], is_shouted: bool) -> list[TargetWord]:
    """A text keeps the case of its first letter where German allows, also after a colon or in a label."""
    if is_shouted:
        return [word if _is_copy(word, tokens) else word._replace(text=word.text.upper()) for word in words]
    result = list(words)
    wanted = _starts_capitalised(tokens, 0) or _starts_with_small_name(words, tokens)
    labels = _capitalised_labels(tokens)
    for index, word in enumerate(words):
        if word.text[:1].isalnum():
            groups = {tokens[at].group for at in word.sources}
            if (wanted or groups & labels) and not _is_copy(word, tokens):
                result[index] = word._replace(text=word.text[0].upper() + word.text[1:])
            wanted, labels = False, labels - groups
        elif len(word.sources) == 1 and _starts_anew(tokens, at := word.sources[0]):
            wanted = wanted or _starts_capitalised(tokens, at + 1, inside=True)
        elif word.sources and tokens[word.sources[0]].kind in ("code", "placeholder"):
            wanted = False
    return result


def _starts_anew(tokens: Sequence[Token], at: int) -> bool:
    return tokens[at].norm in _STARTS_ANEW or (at == 1 and tokens[at].norm == ")")


def _capitalised_labels(tokens: Sequence[Token]) -> set[int]:
    firsts = {token.group: token for token in reversed(tokens) if token.label}
    return {group for group, token in firsts.items() if token.text[0].isupper()}


def _starts_capitalised(tokens: Sequence[Token], start: int, inside: bool = False) -> bool:
    """Code or a number says nothing of the case, so there the final full stop decides."""
    first = next((token for token in tokens[start:] if token.kind != "punct"), None)
    if first is None:
        return False
    if first.kind != "word":
        return not inside and tokens[-1].norm in ".!?:"
    return first.text[0].isupper() and not (
        inside and (first.text.isupper() or tokens[start - 1].norm in "(-")
    )


def _starts_with_small_name(words: Sequence[TargetWord], tokens: Sequence[Token]) -> bool:
    """True for "dpkg is used here.", which is a sentence for all its small first letter."""
    return tokens[-1].norm == "." and any(
        0 in word.sources and tokens[0].text in word.text.split("-") for word in words
    )


def _is_copy(word: TargetWord, tokens: Sequence[Token]) -> bool:
    """Code keeps its case, and so does a name that is written small, but not "in" or "installieren"."""
    return any(
        word.text.startswith(tokens[at].text)
        if tokens[at].kind != "word"
        else f"{word.text}-".startswith(f"{tokens[at].text}-") and (at == 0 or len(word.text) > 3)
        for at in word.sources
    )

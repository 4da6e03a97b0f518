"""Lays out the words of a language that has no compounds or contractions to make."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence

from lmt.morphology.surface import SurfaceWord
from lmt.text.model import TargetWord, Token


def source_text(word: SurfaceWord, tokens: Sequence[Token]) -> str:
    """Return the tokens that a word came from, as they were written."""
    return "".join(
        " " * (tokens[at].space_before and at != word.sources[0]) + tokens[at].text for at in word.sources
    )


def transliterated(name: str, letters: Mapping[str, str]) -> str:
    """Return a name in another alphabet. Keys of two letters come first, and "^" marks the start."""
    rest, written = "^" + name.lower(), ""
    while rest:
        key = rest[:2] if rest[:2] in letters else rest[0]
        written, rest = written + letters.get(key, key.strip("^")), rest[len(key) :]
    return written.title()


def laid_out(
    words: Sequence[SurfaceWord],
    tokens: Sequence[Token],
    inflect: Callable[[SurfaceWord], str],
    quotes: Mapping[str, str],
    trace: list[str] | None,
) -> list[TargetWord]:
    """Inflect the words and set blanks between them. A `suffix` joins the word before it."""
    result: list[TargetWord] = []
    after_opening = False
    for word in words:
        space = not after_opening and word.kind != "suffix"
        if word.kind == "punct":
            own = tokens[word.sources[0]] if word.sources else Token(word.lemma, word.lemma, "punct")
            text = quotes.get(own.norm, own.text)
            space = space and own.norm not in ".,;:!?…)]”"
        elif word.kind == "token":
            text = source_text(word, tokens)
        else:
            text = inflect(word)
            if trace is not None and word.features:
                trace.append(f"{word.kind} {word.lemma} ({', '.join(filter(None, word.features))}) -> {text}")
        after_opening = word.kind == "punct" and word.lemma in "([“"
        result.append(TargetWord(text, word.sources, space))
    return result

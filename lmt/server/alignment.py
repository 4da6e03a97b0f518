"""Finds where each sentence and each word of a translation stands in the two texts."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from lmt.results import SentenceTranslation, Translation
from lmt.text.tokens import scan

# Between two words of a wrapped paragraph stand blanks, and in a quotation also its margin.
_GAP = r"(?>[ \t]*\n[\s>]*|[\s\u200b\u2060\ufeff]*)"


class Placed(NamedTuple):
    """A word's characters in its text, and the source tokens that it stands for."""

    start: int
    end: int
    tokens: Sequence[int]


def source_places(translation: Translation) -> list[list[Placed]]:
    """For each sentence its tokens, or nothing if it cannot be found."""
    return list(_places(translation.source, map(_source_words, translation.sentences)))


def target_places(translation: Translation) -> list[list[Placed]]:
    """For each sentence its translated words, or nothing if they cannot be found."""
    words = (
        [(word.text, word.sources) for word in each.words if word.text] for each in translation.sentences
    )
    return list(_places(translation.target, words))


def aligned(translation: Translation) -> dict[str, Any]:
    """The translation as the page draws it. Each text is a list of strings and sentences."""
    return {
        "source": _runs(translation.source, source_places(translation), translation.sentences),
        "target": _runs(translation.target, target_places(translation), translation.sentences),
        "sentences": [sentence.to_dict() for sentence in translation.sentences],
    }


def _source_words(sentence: SentenceTranslation) -> list[tuple[str, Sequence[int]]]:
    # A token's text is not always as it was written: "won't" gives "will" and "n't".
    written = [sentence.source[span.start : span.end] for span in scan(sentence.source)]
    texts = written if len(written) == len(sentence.tokens) else [token.text for token in sentence.tokens]
    return [(text, (at,)) for at, text in enumerate(texts)]


def _places(text: str, sentences: Iterable[Sequence[tuple[str, Sequence[int]]]]) -> Iterator[list[Placed]]:
    done = 0
    for words in sentences:
        spellings = (r"\s+".join(map(re.escape, word.split())) for word, _ in words)
        found = re.compile(_GAP.join(f"({each})" for each in spellings)).search(text, done)
        yield [Placed(*found.span(at), tokens) for at, (_, tokens) in enumerate(words, 1)] if found else []
        done = found.end() if found else done


def _runs(
    text: str, places: Sequence[Sequence[Placed]], sentences: Sequence[SentenceTranslation]
) -> list[Any]:
    runs: list[Any] = []
    done = 0
    for number, (words, sentence) in enumerate(zip(places, sentences, strict=True)):
        if not words:
            continue
        pieces: list[Any] = []
        runs += [text[done : words[0].start], {"sentence": number, "pieces": pieces}]
        done = words[0].start
        for start, end, tokens in words:
            unknown = any(sentence.tokens[at].text in sentence.unknown for at in tokens)
            pieces += [text[done:start], {"word": text[start:end], "tokens": tokens, "unknown": unknown}]
            done = end
    return [*runs, text[done:]]

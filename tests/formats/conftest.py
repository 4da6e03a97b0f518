"""Mock translators."""

import pytest

from lmt.formats import parse
from lmt.text.markup import assemble, lay_out
from lmt.text.model import TargetWord

AWKWARD = [
    "<",
    "&",
    "*",
    "|",
    "<b>",
    "&amp;",
    "_",
    "`",
    "\\",
    "[",
    "]",
    "#",
    "-",
    "1.",
    ".xx",
    ":p.",
    '"',
    "'",
    "ä„",
]


def copy(tokens):
    return [TargetWord(token.text, (at,), token.space_before) for at, token in enumerate(tokens)]


def shout(tokens):
    return [
        word._replace(text=word.text.upper()) if token.kind == "word" else word
        for word, token in zip(copy(tokens), tokens, strict=True)
    ]


def reverse(tokens):
    return [word._replace(space_before=True) for word in reversed(shout(tokens))]


def scrambler(random):
    """Shuffles, merges and drops words, and adds characters that mean something in some format."""

    def scramble(tokens):
        words = [TargetWord("Wort"), TargetWord(random.choice(AWKWARD), (), random.random() < 0.7)]
        for word, token in zip(shout(tokens), tokens, strict=True):
            chance = random.random() if token.kind == "word" else 1
            if chance < 0.15 and words[-1].text.isalpha():
                words[-1] = TargetWord(words[-1].text + word.text, words[-1].sources + word.sources)
            elif chance > 0.3:
                words.append(word._replace(space_before=word.space_before or token.kind != "punct"))
        random.shuffle(words)
        return words

    return scramble


def translate_segments(segments, translator):
    layouts = [lay_out(segment) for segment in segments]
    return [assemble(layout, [translator(s.tokens) for s in layout.sentences]) for layout in layouts]


class Mock:
    copy, shout, reverse, scrambler = map(staticmethod, (copy, shout, reverse, scrambler))
    segments = staticmethod(translate_segments)

    def __call__(self, text, format_name, translator=shout):
        document = parse(text, format_name, "file")
        return document.render(translate_segments(document.segments, translator))


@pytest.fixture(scope="session")
def mock():
    return Mock()

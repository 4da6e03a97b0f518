"""The values that pass between document formats, the tokeniser and the translator."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, NamedTuple

TokenKind = Literal["word", "number", "punct", "code", "placeholder"]


class Token(NamedTuple):
    """One unit of the grammar's input.

    `text` is as written, except that clitics are split off and spelled in one way ("n't", "'s").
    A `code` token (path, URL, option, identifier, symbol) or `placeholder` is copied, never looked up.
    `norm` is the form to look up: lower case, with "not" for "n't", and for punctuation one of
    . , ; : ! ? … ( ) [ ] / - (any dash) “ (any opening quote) ” (any closing quote).
    Tokens that share a non-zero `group` stand in one inline tag, so they are probably one phrase.
    `label` is true inside a tag that marks the name of a button, menu or other part of an interface.
    """

    text: str
    norm: str
    kind: TokenKind
    space_before: bool = True
    group: int = 0
    label: bool = False


class TargetWord(NamedTuple):
    """A piece of the translation, with the positions of the source tokens that it came from."""

    text: str
    sources: tuple[int, ...] = ()
    space_before: bool = True


@dataclass(frozen=True)
class Sentence:
    """A sentence's plain text and its tokens."""

    text: str
    tokens: tuple[Token, ...]


@dataclass(frozen=True, slots=True)
class Open:
    """The start of an inline tag. `raw` is its markup, and `name` is for the format's own use."""

    raw: str
    name: str = ""
    label: bool = False


@dataclass(frozen=True, slots=True)
class Close:
    """The end of the innermost open tag."""

    raw: str


@dataclass(frozen=True, slots=True)
class Opaque:
    """Inline markup that is copied whole. `text` stands for it in plain text.

    A `word` (code span, image) is one `code` token. The other roles are no token and ride on a
    neighbour: `silent` (anchor, comment) has no width, a `space` is white space, and a `break` is white
    space that ends the sentence if what follows looks like a line of its own.
    """

    raw: str
    text: str = ""
    role: Literal["word", "silent", "space", "break"] = "word"


Piece = str | Open | Close | Opaque
Segment = tuple[Piece, ...]
"""A paragraph, heading or message: plain text and well-nested inline markup."""

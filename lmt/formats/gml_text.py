"""GML's running text: highlighting, references and symbols."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator

from lmt.formats.inline import Tag, fill, written_words
from lmt.text.chunks import word_set
from lmt.text.model import Opaque, Piece, Segment

_VALUE = r"""(?:'[^'\n]*+'|"[^"\n]*+"|[^\s.'"]++)"""
_ATTRIBUTE = rf"(?:\s++[A-Za-z]\w*+ *= *{_VALUE})"
TAG = re.compile(
    rf":([A-Za-z][A-Za-z0-9]*+)(?:(?:{_ATTRIBUTE}| ++[A-Za-z]++)*+ *\.|{_ATTRIBUTE}*+(?=\s|\Z|:))"
)
MACRO_OPTIONS = re.compile(rf"(?:\*\w+={_VALUE}\s*)*")

_SYMBOL = r"(?<![A-Z])&[A-Za-z$#@*][\w$#@]*+\.?|&[A-Za-z]\w++\.?"
_MARKUP = re.compile(f"{TAG.pattern}|{_SYMBOL}")
_PAIRED = word_set("hp0 hp1 hp2 hp3 hp4 hp5 hp6 hp7 hp8 hp9 q cit sf link color")
_CODE = word_set("xph pk pv")
_REFERENCES = word_set("hdref figref liref tref spotref")
_SILENT = word_set("fnref spot font")
_CHARACTERS = {"amp": "&", "colon": ":", "semi": ";", "period": ".", "lt": "<", "gt": ">", "apos": "'"}
_ESCAPES = {"&": "&amp.", ":": "&colon.", ";": "&semi."}
_UNENDED = re.compile(r"&[\w$#@*]+|:\w[^.]*")


def is_inline_tag(name: str) -> bool:
    """True for a tag that stands inside a sentence."""
    return bool({name, name.removeprefix("e")} & (_PAIRED | _CODE)) or name in _REFERENCES or name in _SILENT


def text_pieces(text: str) -> Iterator[Piece | Tag]:
    """The pieces of text that holds no block tag."""
    done = at = 0
    while found := _MARKUP.search(text, at):
        raw, name, at = found[0], (found[1] or "").lower(), found.end()
        piece: Piece | Tag
        if not name:
            piece = _CHARACTERS.get(raw[1:].removesuffix(".").lower()) or Opaque(raw, raw.removesuffix("."))
        elif name in _CODE and (end := re.compile(rf"(?i):e{name}\b\.?").search(text, at)):
            piece, at = Opaque(text[found.start() : end.end()], text[at : end.start()]), end.end()
        elif name in _REFERENCES or name in _SILENT:
            piece = Opaque(raw, name.upper(), "word" if name in _REFERENCES else "silent")
        elif is_inline_tag(name):
            piece = Tag(name.removeprefix("e"), raw, closes=name.startswith("e"))
        elif raw.endswith(".") and (f":e{name}." in text.lower() or f":{name[1:]}." in text.lower()):
            piece = Tag(name.removeprefix("e"), raw, closes=f":e{name}." not in text.lower())
        else:
            at = found.start() + 1
            continue
        yield text[done : found.start()]
        yield piece
        done = at
    yield text[done:]


def write(
    segment: Segment, original: str, width: int | None = None, column: int = 0, quote: str | None = None
) -> str:
    """The segment as GML in which no text reads as a tag, symbol or control word.

    `quote` is given, if only as "", for the argument of a control word.
    """
    spelled = {
        char: f"&{name}."
        for name, char in _CHARACTERS.items()
        if f"&{name}." in original and (char == "&" or char not in original)
    }

    def escape(text: str) -> str:
        special = r"&|:(?=[A-Za-z])|[<>]" + ("|;" if quote is not None else "")
        text = re.sub(special, lambda found: (spelled | _ESCAPES).get(found[0], found[0]), text)
        return text.replace(quote, quote * 2) if quote else text

    words = written_words(_ready_for_lines(segment, column == 0, ".period" in original, escape), str)
    text = fill(words, width, column, "", lambda word: word[0] not in ".:" or bool(TAG.match(word)))
    text = re.sub(r" *\n[ \n]*", "\n", text).rstrip("\n")
    return text.lstrip("\n") if column == 0 else text


def _ready_for_lines(
    segment: Segment, starts_line: bool, has_period: bool, escape: Callable[[str], str]
) -> Segment:
    """Escapes the text, ends symbols that text follows, and ties text to a control line before it."""
    pieces: list[Piece] = []
    before = "\n" if starts_line else ""
    on_control_line = False
    for piece in segment:
        text = escape(piece) if isinstance(piece, str) else piece.raw
        if _UNENDED.fullmatch(before) and not isinstance(pieces[-1], str) and re.match(r"[\w.$#@ ]", text):
            pieces.append("." if before[0] == ":" or text[0] != " " else "")
        if not isinstance(piece, str):
            on_control_line = not text.endswith("\n") if "\n" in text else on_control_line
            pieces.append(piece)
        elif on_control_line:
            pieces.append(Opaque(text.replace(";", "&semi.")))
        elif before.endswith("\n"):
            pieces += _line_start(text, bool(pieces), has_period)
        else:
            pieces.append(text)
        before = text
    return tuple(pieces)


def _line_start(text: str, follows_control: bool, has_period: bool) -> list[Piece]:
    word, _, rest = text.partition(" ")
    if follows_control and word and not word[0].isalnum() and word[0] not in "(„“\"'&":
        control = ".period" if word == "." and has_period else f".ct {word.replace(';', '&semi.')}"
        return [Opaque(f"{control}\n"), _guard(rest)]
    return [_guard(text)]


def _guard(text: str) -> str:
    """Text for the start of a line."""
    return re.sub(r"^ *\.", "&period.", text)

"""Turns English text into tokens, with code and placeholders protected."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from lmt.text.chunks import PLACEHOLDER, Part, copied, split_chunk, word_set
from lmt.text.model import Token, TokenKind

OBJECT = "\ufffc"
"""Stands in the text for an opaque piece of markup, and is always a token of its own."""

FUNCTION_WORDS = word_set(
    "a an the and or but of to in on at by for from with without into as is are was were be not that "
    "which this these than if when you your it its can will"
)

_BLANK = r"\s\u200b\u2060\ufeff"
_CHUNK = re.compile(rf"{OBJECT}|[^{_BLANK}{OBJECT}]+")
_INSIDE = rf"\n{OBJECT}"
_STARTS_WORD = rf"(?<![^{_BLANK}(\[—“\"])"
_PROTECTED = re.compile(
    rf"{_STARTS_WORD}(?:"
    rf"(?P<quoted>\"[^\"{_INSIDE}]{{1,200}}+\"|“[^“”{_INSIDE}]{{1,200}}+”|['‘`][^'‘’`{_INSIDE}]{{1,200}}+['’])"
    rf"|(?P<code>``[^`{_INSIDE}]{{1,200}}+``|`[^`{_INSIDE}]{{1,200}}+`"
    rf"|</?[^\W\d][^<>{_INSIDE}]{{0,80}}+>|\$\([^(){_INSIDE}]{{1,80}}+\)"
    rf"|[A-Za-z_][\w.]{{0,60}}+\([\w&*\"']{{1,30}}+(?:, [\w&*\"']{{1,30}}+){{1,8}}\))"
    rf"|(?P<placeholder>\{{\{{ [^{{}}{_INSIDE}]{{1,80}}+\}}\}}|\{{% [^{{}}{_INSIDE}]{{1,80}}+\}})"
    rf")(?=[{_BLANK}.,;:!?)\]—”\"…]|['’]s\b|\Z)"
)
_MAY_BE_PROTECTED = re.compile(r"[\"“'‘`<({]")
_SHELL_SYNTAX = re.compile(r"(?:^| )(?:--?[A-Za-z]|[|<>]|&&|\$\w|[~.]{0,2}/\w)|\w=|\w_\w|\\")
_COMMANDS = word_set(
    "apt apt-get apt-cache apt-mark aptitude dpkg dpkg-reconfigure git svn sudo su ls cd cp mv rm mkdir cat "
    "echo grep sed awk chmod chown tar ssh systemctl journalctl make man pip npm docker kubectl ip "
    "umount modprobe gpg"
)
_PLACEHOLDER = re.compile(PLACEHOLDER)
_SECTION_NUMBER = re.compile(r"(?:[1-9]\d?|[A-Z])(?:\.\d\d?)+")
_MEASURES = word_set("million billion percent inch gb mb kb gbit mbit kbit gbps mbps hz v w volt watt")
_BEFORE_NUMBER = word_set(
    "no nos fig vol ch sec p pp ver rev v max min ca jan feb mar apr aug sep sept oct nov dec"
)
_BEFORE_LETTER = word_set(
    "press click type enter select choose use see appendix annex figure table section part step plan option "
    "drive class group vitamin"
)


class Span(NamedTuple):
    """A token and its place in the text."""

    start: int
    end: int
    token: Token


def tokenize(text: str) -> list[Token]:
    """The tokens of `text`, whose accents are composed first."""
    return [span.token for span in scan(unicodedata.normalize("NFC", text))]


def scan(text: str, cuts: Sequence[int] = ()) -> list[Span]:
    """The tokens of `text` with their places. No token reaches across one of the sorted `cuts`."""
    spans: list[Span] = []
    end = -1
    for left, right in pairwise([0, *cuts, len(text)]):
        for offset, parts in _chunks(text[left:right]):
            start = left + offset
            for size, spelling, norm, kind in parts:
                spans.append(Span(start, start + size, Token(spelling, norm, kind, start != end)))
                start = end = start + size
    if is_numbered([span.token for span in spans[:3]]):
        spans[0] = spans[0]._replace(token=spans[0].token._replace(kind="code"))
    return _read_in_context(spans)


def is_numbered(tokens: Sequence[Token]) -> bool:
    """True if a section's number comes first, as in "2.1 Setup" and "9.9. Quotas" but not "2.5 GB"."""
    if len(tokens) < 2 or not _SECTION_NUMBER.fullmatch(tokens[0].text):
        return False
    if tokens[1].text == ".":
        return len(tokens) > 2
    return tokens[1].kind == "word" and tokens[1].text.istitle() and tokens[1].norm not in _MEASURES


def _chunks(text: str) -> Iterator[tuple[int, Sequence[Part]]]:
    done = search_from = 0
    if _MAY_BE_PROTECTED.search(text):
        while found := _PROTECTED.search(text, search_from):
            parts = _protect(found)
            if not parts:
                search_from = found.start() + 1
                continue
            yield from _plain_chunks(text, done, found.start())
            yield found.start(), parts
            done = search_from = found.end()
    yield from _plain_chunks(text, done, len(text))


def _plain_chunks(text: str, start: int, end: int) -> Iterator[tuple[int, Sequence[Part]]]:
    for found in _CHUNK.finditer(text, start, end):
        chunk = found[0]
        # Long chunks are rare, and would make the cache large.
        yield found.start(), split_chunk(chunk) if len(chunk) < 80 else split_chunk.__wrapped__(chunk)


def _protect(found: re.Match[str]) -> list[Part]:
    text = found[0]
    if found.lastgroup != "quoted":
        return [copied(text, "code" if found.lastgroup == "code" else "placeholder")]
    if not _is_literal(text[1:-1], text[0]):
        return []
    return [Part(1, text[0], "“", "punct"), copied(text[1:-1]), Part(1, text[-1], "”", "punct")]


def _is_literal(quoted: str, mark: str) -> bool:
    """Tells a command line or literal value from quoted English."""
    words = quoted.split()
    if not words or quoted != quoted.strip():
        return False
    if not any(char.isalpha() for char in _PLACEHOLDER.sub("", quoted)):
        return True
    if len(words) == 1:
        # Programs put values in single quotes: use 'auto'.
        is_value = len(quoted) == 1 or (mark in "'`‘" and quoted.islower() and quoted[-1] not in ".,!?")
        return is_value or "=" in quoted or quoted.startswith("-")
    if any(len(word) > 1 and word.lower() in FUNCTION_WORDS for word in words):
        return False
    return (words[0] in _COMMANDS and words[1] not in ("a", "sure", "page", "pages")) or (
        not words[0].istitle() and bool(_SHELL_SYNTAX.search(quoted))
    )


def _read_in_context(spans: list[Span]) -> list[Span]:
    """Settles what a token's neighbours decide: quote or apostrophe, stop or abbreviation."""
    result: list[Span] = []
    is_open = {"single": False, "double": False}
    for index, span in enumerate(spans):
        token = span.token
        if token.kind == "word" or token.kind == "number":
            result.append(span)
            continue
        before = result[-1].token if result else None
        glued = before if not token.space_before else None
        after = spans[index + 1].token if index + 1 < len(spans) else None
        if token.text == "&" and before and after and not glued and after.space_before:
            span = span._replace(token=token._replace(norm="and", kind="word"))
        elif token.text == "." and glued and after and _is_abbreviated(result, after):
            _absorb(result, span, "word")
            continue
        elif token.kind == "punct" and token.norm in "“”":
            style = "single" if token.text in "'‘’‚`" else "double"
            if glued and not is_open[style]:
                if token.text in "'’" and glued.kind != "punct" and glued.text[-1] in "sS":
                    result.append(span._replace(token=token._replace(text="'", norm="'s", kind="word")))
                    continue
                if glued.kind == "number" and token.norm == "”":
                    _absorb(result, span, "code")
                    continue
            if token.text in "'\"":
                opens = _opens(glued, after, is_open[style])
                span = span._replace(token=token._replace(norm="“" if opens else "”"))
            is_open[style] = span.token.norm == "“"
        elif glued and glued.norm in (OBJECT, "”") and token.text[0] == "-" and token.text[1:].isalpha():
            # <code>apt</code>-based: a hyphen and a word, not an option.
            word = token.text[1:]
            result.append(Span(span.start, span.start + 1, Token("-", "-", "punct", False)))
            span = Span(span.start + 1, span.end, Token(word, word.lower(), "word", False))
        result.append(span)
    return result


def _absorb(result: list[Span], mark: Span, kind: TokenKind) -> None:
    start, _, token = result[-1]
    text = token.text + mark.token.text
    result[-1] = Span(start, mark.end, Token(text, text.lower(), kind, token.space_before))


def _is_abbreviated(before: list[Span], after: Token) -> bool:
    """True before the stop of "Fig. 3" and "John F. Kennedy"."""
    word = before[-1].token
    if word.kind != "word":
        return False
    if word.norm in _BEFORE_NUMBER:
        return after.text[0].isdigit()
    if len(word.text) > 1 or not word.text.isupper() or len(before) < 2:
        return False
    first_name = before[-2].token
    return (
        first_name.text.istitle()
        and first_name.norm not in _BEFORE_LETTER
        and after.text.istitle()
        and after.norm not in FUNCTION_WORDS
    )


def _opens(glued: Token | None, after: Token | None, is_open: bool) -> bool:
    starts = glued is None or glued.norm in ("(", "[", "“", "-", "/", ":")
    ends = after is None or after.space_before or after.norm in (".", ",", ";", ":", "!", "?", ")", "]")
    return starts if starts != ends else not is_open and after is not None

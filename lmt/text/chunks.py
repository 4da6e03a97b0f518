"""Splits one run of non-blank characters into tokens. What has no known shape is `code`."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from lmt.text.model import TokenKind


class Part(NamedTuple):
    """A token without its context. `size` is the number of characters that it takes in the source."""

    size: int
    text: str
    norm: str
    kind: TokenKind


def word_set(words: str) -> frozenset[str]:
    """The words of a blank-separated list."""
    return frozenset(words.split())


_ABBREVIATIONS = word_set(
    "e.g. i.e. eg. ie. etc. vs. cf. viz. approx. incl. excl. resp. esp. misc. dept. mr. mrs. ms. dr. prof. "
    "jr. sr. st. mt. inc. ltd. corp. co. bros. gov. sen. al. ph.d. a.m. p.m. a.k.a. w.r.t. n.b."
)
PLACEHOLDER = (
    r"%(?:\d+\$|\(\w+\))?[-+#0']{0,5}(?:\d+|\*(?:\d+\$)?)?(?:\.(?:\d+|\*(?:\d+\$)?))?"
    r"(?:<PRI\w+>|(?:hh|ll|[hlLqjzZt])?[a-zA-Z@])|%%|%\d+|[$%]?\{\{?[^{}\s]{0,80}\}\}?"
    r"|\$[A-Za-z_]\w*|#[A-Z][A-Z0-9_]*#|\[X\d+X\]|&[A-Za-z][\w.-]{0,40};|&#\w{1,8};"
)

# A letter, a combining mark (Latin, Hebrew, Arabic, Indic, Thai) or a soft hyphen.
_LETTER = r"(?:[^\W\d_]|[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\u0900-\u0963\u0981-\u0e4e\u00ad])"
_HYPHEN = "[-\u2010\u2011\u2212]"
_WORD = re.compile(rf"(?:\d++{_HYPHEN})?{_LETTER}++(?:(?:{_HYPHEN}|['’]){_LETTER}++)*+{_HYPHEN}?[®™©℠]?")
_NAMED_ADJECTIVE = re.compile(
    r"\w[\w.+/-]*-(?:[a-z]{3,}ed|specific|like|compatible|compliant|capable|aware|only|style|dependent)"
)
_MIXED_CASE = re.compile(r"[a-z][A-Z]|[A-Z]{2}(?!s\b|es\b)[a-z]")
_NUMBER = re.compile(r"[-+−]?(?:\d{1,3}(?:,\d{3})++|\d++)(?:\.\d++)?%?|\d++(?:st|nd|rd|th)|\d+0s", re.ASCII)
_PLACEHOLDERS = re.compile(rf"(?>{PLACEHOLDER})(?:[-:/.,=]?(?>{PLACEHOLDER}))*+")
_PLURAL_OPTION = re.compile(r"([A-Za-z-]{2,})\((e?s)\)")
_INITIALS = re.compile(r"(?:[A-Z]\.){2,5}")
_CLITIC = re.compile(r"(?i)(?:n['’]t|['’](?:s|re|ve|ll|d|m))\Z")
_NEGATED_STEMS = {"ca": "can", "wo": "will", "sha": "shall", "ai": "is"}
_ADDRESS = re.compile(r"[(\[“‘\"'<]{0,3}(?:[a-z][a-z+]{1,12}://|www\.|mailto:)")
_SEPARATOR = re.compile(
    r"([—―“”„«»]|\"(?=[-/]\"?\w)(?<=\w\")|(?<=\"/)\"|(?<!\d)–|–(?!\d)|…|(?<![./])\.{3,}+(?!/)|(?<=[A-Za-z]{2})--(?=[A-Za-z]{2})"
    r"|[\u2190-\u21ff\u2600-\u27bf\u2b00-\u2bff\U0001f000-\U0001faff]"
    r"[\u2600-\u27bf\U0001f000-\U0001faff\u200d\ufe0f]*+)"
)
_GLUED_WORDS = re.compile(
    r"(?:[A-Za-z][a-z]++|\d(?=\)))(?:[,;!?)][A-Za-z][a-z]*+)++|[A-Z][a-z]++:[A-Z][a-z]++"
)
_SYNTAX = re.compile(
    r"\[(?:[A-Z][A-Z_0-9-]+|--?\w[\w=-]*|X\d+X)\]|\((?:[a-h]|[ivx]{1,4})\)|[:;]-?[()]|\.\.|\(\)|\[\]|::|!="
)
_PATH_PARTS = word_set(
    "usr etc bin sbin lib var tmp dev proc sys src doc docs debian opt html xml json plain png jpeg csv "
    "origin refs tcp udp"
)
_PUNCTUATION = {
    **{mark: mark for mark in ".,;:!?…()[]/"},
    **dict.fromkeys(["-", "--", "---", "–", "—", "―", "−", "\u2010", "\u2011"], "-"),
    **dict.fromkeys("“„«‘‚`", "“"),
    **dict.fromkeys("”»’\"'", "”"),
}
_LEADING = frozenset("([\"'‘‚`")
_TRAILING = frozenset(".,;:!?)]\"'’")
_BRACKETS = {"(": ")", "[": "]"}
_NORMAL_SPELLING = str.maketrans({"\u00ad": None, "\u2010": "-", "\u2011": "-", "−": "-", "’": "'"})


@lru_cache(maxsize=5_000)
def split_chunk(chunk: str) -> tuple[Part, ...]:
    """The tokens of `chunk`. Straight quotes all come back as closing ones."""
    if chunk.isascii() and chunk.isalpha() and chunk[1:].islower() and chunk[1:] != "annot":
        return (Part(len(chunk), chunk, chunk.lower(), "word"),)
    pieces = re.split("([—“”])", chunk) if _ADDRESS.match(chunk) else _SEPARATOR.split(chunk)
    parts: list[Part] = []
    for index, piece in enumerate(pieces):
        if piece:
            parts += [_mark(piece)] if index % 2 else _peel(piece)
    return tuple(parts)


def copied(text: str, kind: TokenKind = "code") -> Part:
    """A token that is not looked up."""
    return Part(len(text), text, text.lower(), kind)


def _mark(text: str) -> Part:
    norm = "…" if text.startswith("...") else _PUNCTUATION.get(text)
    return Part(len(text), text, norm, "punct") if norm else copied(text)


def _word(text: str, norm: str | None = None) -> Part:
    return Part(len(text), text, norm or text.lower().translate(_NORMAL_SPELLING) or text, "word")


def _peel(piece: str) -> list[Part]:
    """Takes punctuation off both ends, but leaves the brackets of `ls(1)` and the stop of `etc.`."""
    if piece.lower() in ("'s", "’s"):
        return [Part(2, "'s", "'s", "word")]
    if _SYNTAX.fullmatch(piece) and not piece.startswith("[X"):
        return [copied(piece)]
    partner = _pair_brackets(piece)
    tail = len(piece)
    while tail and piece[tail - 1] in _TRAILING:
        tail -= 1
    start = 0
    while start < tail and piece[start] in _LEADING:
        closer = partner.get(start, tail)
        if closer < tail or (closer - start < 40 and _SYNTAX.fullmatch(piece, start, closer + 1)):
            break
        start += 1
    end = max([tail, *(closer + 1 for opener, closer in partner.items() if start <= opener < tail)])
    if start < end and piece[end : end + 2] == "()":
        end += 2
    if piece.startswith("/..", end - 1) and not piece.startswith("...", end):
        end += 2
    if piece[end : end + 1] == ";" and _PLACEHOLDERS.fullmatch(piece, start, end + 1):
        end += 1
    if piece[end : end + 1] == "." and _is_abbreviation(piece[start : end + 1]):
        end += 1
    core = _split_clitics(piece[start:end]) if start < end else []
    return [*map(_mark, piece[:start]), *core, *map(_mark, piece[end:])]


def _pair_brackets(piece: str) -> dict[int, int]:
    partner: dict[int, int] = {}
    opened: list[int] = []
    for index, char in enumerate(piece):
        if char in _BRACKETS:
            opened.append(index)
        elif opened and char == _BRACKETS[piece[opened[-1]]]:
            partner[opened.pop()] = index
    return partner


def _is_abbreviation(text: str) -> bool:
    if text in ("ms.", "MS.", "IE."):
        return False
    return text.lower() in _ABBREVIATIONS or bool(_INITIALS.fullmatch(text))


def _split_clitics(core: str) -> list[Part]:
    if core.lower() == "cannot":
        return [_word(core[:3]), _word(core[3:])]
    clitics: list[Part] = []
    while len(clitics) < 2 and (found := _CLITIC.search(core, max(1, len(core) - 3))):
        spelling = found[0].lower().replace("’", "'")
        clitics.insert(0, Part(len(spelling), spelling, "not" if spelling == "n't" else spelling, "word"))
        core = core[: found.start()]
    if clitics and clitics[0].norm == "not" and (stem := _NEGATED_STEMS.get(core.lower())):
        text = stem.upper() if core.isupper() else stem.capitalize() if core.istitle() else stem
        return [Part(len(core), text, stem, "word"), *clitics]
    return _classify(core) + clitics


def _classify(core: str) -> list[Part]:
    if core in _PUNCTUATION:
        return [_mark(core)]
    if _NUMBER.fullmatch(core):
        return [copied(core, "number")]
    if _is_word(core) or _is_abbreviation(core) or core.lower() == "and/or":
        return [_word(core, core[:-1].lower() if core[-1] in "®™©℠" else None)]
    if core.lower() in ("e.g", "i.e"):
        return [_word(core, core.lower() + ".")]
    if _PLACEHOLDERS.fullmatch(core):
        return [copied(core, "placeholder")]
    if found := _PLURAL_OPTION.fullmatch(core):
        return [_word(core, (found[1] + found[2]).lower())]
    if _is_alternatives(core) or _GLUED_WORDS.fullmatch(core):
        return [part for piece in re.split("([/,;:!?)])", core) for part in _classify(piece)]
    return [copied(core)]


def _is_word(core: str) -> bool:
    if _WORD.fullmatch(core) and not _MIXED_CASE.search(core):
        return True
    return len(core) < 60 and bool(_NAMED_ADJECTIVE.fullmatch(core))


def _is_alternatives(core: str) -> bool:
    """True for read/write, false for TCP/IP and debian/rules."""
    words = core.split("/")
    return 1 < len(words) < 5 and all(
        len(word) > 1 and not word.isupper() and word not in _PATH_PARTS and _is_word(word) for word in words
    )

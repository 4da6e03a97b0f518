"""Finds where sentences end."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from itertools import pairwise

from lmt.text.chunks import word_set
from lmt.text.model import Token
from lmt.text.tokens import FUNCTION_WORDS, Span, is_numbered, scan

_STOPS = (".", "!", "?", "…")
_PARTNERS = {")": "(", "]": "[", "”": "“"}
_LONGEST_ASIDE = {"(": 60, "[": 60, "“": 15}
_FINAL_ABBREVIATIONS = frozenset(["etc.", "a.m.", "p.m."])
_TITLES = word_set("e.g. i.e. eg. ie. vs. cf. viz. mr. mrs. ms. dr. prof. st. a.k.a. incl. n.b.")
_OPENING_WORDS = word_set("The This That These It He She They We You If In When A An But There")
_BLANK_LINE = re.compile(r"\n[^\S\n]*\n|[\f\u2029]")


def split_sentences(text: str) -> list[str]:
    """White space and sentences in turn, first and last white space; together they are `text`."""
    spans = scan(text)
    cuts = [0]
    for first, last in sentence_ranges(text, spans):
        cuts += [spans[first].start, spans[last - 1].end]
    return [text[start:end] for start, end in pairwise([*cuts, len(text)])]


def sentence_ranges(text: str, spans: Sequence[Span], breaks: Collection[int] = ()) -> list[tuple[int, int]]:
    """Each sentence as a range of `spans`. `breaks` holds the tokens that follow a forced line break."""
    tokens = [span.token for span in spans]
    asides = _asides(tokens)
    starts = [0]
    aside_end = 0
    for index in range(1, len(tokens)):
        if index - 1 > starts[-1]:
            aside_end = max(aside_end, asides.get(index - 1, 0))
        if not tokens[index].space_before:
            continue
        if (
            _BLANK_LINE.search(text, spans[index - 1].end, spans[index].start)
            or (index == 1 and is_numbered(tokens))
            or (index in breaks and _starts_line_of_its_own(tokens[index - 1], tokens[index]))
            or (index > aside_end and _starts_sentence(tokens, index))
        ):
            starts.append(index)
    return list(pairwise([*starts, len(tokens)])) if tokens else []


def _asides(tokens: Sequence[Token]) -> dict[int, int]:
    """The start and end of each pair of brackets or quotes that is too short to be split."""
    opened: dict[str, list[int]] = {mark: [] for mark in _LONGEST_ASIDE}
    asides = {}
    for index, token in enumerate(tokens):
        if token.kind != "punct":
            continue
        if token.norm in opened:
            opened[token.norm].append(index)
        elif (mark := _PARTNERS.get(token.norm)) and opened[mark]:
            start = opened[mark].pop()
            if index - start <= _LONGEST_ASIDE[mark]:
                asides[start] = index
    return asides


def _starts_line_of_its_own(before: Token, token: Token) -> bool:
    return not token.text[0].islower() and before.norm != "," and before.norm not in FUNCTION_WORDS


def _starts_sentence(tokens: Sequence[Token], index: int) -> bool:
    token = tokens[index]
    last = index - 1
    while last and tokens[last].norm in _PARTNERS and not tokens[last].space_before:
        last -= 1
    stop = tokens[last]
    if stop.kind == "word" and stop.norm.endswith("."):
        if stop.norm in _FINAL_ABBREVIATIONS:
            return token.kind == "word" and token.text.istitle()
        return token.text in _OPENING_WORDS and stop.norm not in _TITLES and len(stop.norm) > 2
    if stop.kind != "punct" or stop.norm not in _STOPS or (stop.label and token.label):
        return False
    if token.kind == "punct":
        return token.norm in _LONGEST_ASIDE and not stop.space_before and stop.norm != "…"
    if token.kind == "word" and token.text[0].isupper():
        return True
    if stop.space_before or stop.norm == "…" or last < index - 1:
        return False
    # A command's name may start a sentence: "Stop it. apt does the rest."
    return token.kind != "word" or (stop.norm == "." and token.norm not in FUNCTION_WORDS)

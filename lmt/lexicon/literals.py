"""Ordinary-looking words that may be literals, to be copied: command lines, and words before "command"."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from lmt.lexicon.model import Reading
from lmt.lexicon.terms import has_type
from lmt.lexicon.weights import WEIGHTS
from lmt.text.model import Token

Span = tuple[int, int, str, int]
"""Start, end, terminal and cost."""

_NAMES_ANY_WORD = ("command", "subcommand", "option", "keyword", "statement", "parameter", "directive")
_NAMES_ODD_WORD = (
    "package",
    "script",
    "program",
    "tool",
    "utility",
    "daemon",
    "variable",
    "function",
    "target",
)
# Unix commands that are also common words.
_WORD_AS_COMMAND = re.compile(
    "alias|at|cut|date|echo|eject|exit|export|free|head|history|host|hostname|id|info|ip|jobs|join|kill|less|"
    "locale|locate|login|make|man|more|mount|nice|paste|patch|ping|route|screen|script|shutdown|sleep|sort|"
    "split|strings|sync|tail|tar|tee|time|top|touch|uptime|watch|which|who"
)
_MOST_ARGUMENTS = 8
_BEFORE_VALUE = ("to", "return", "returns", "type", "typing")
_VALUES = ("true", "false", "yes", "no", "on", "off", "null", "none", "auto", "help", "exit", "quit")
_AFTER_VALUE = ("at", "and", "to", "if", "or", "when", "by", "in", "for", "otherwise")


def literals(tokens: Sequence[Token], readings: Sequence[Sequence[Reading]]) -> Iterator[Span]:
    for at, token in enumerate(tokens[:-1]):
        if token.kind != "word":
            continue
        yield from _mention(tokens, readings[at], at)
        if _is_value(tokens, at):
            yield at, at + 1, "name(code)", WEIGHTS["setting_value"]
        if token.text.islower() and any(_is_program(each) for each in readings[at]):
            yield from _command_lines(tokens, readings, at)


def _mention(tokens: Sequence[Token], own: Sequence[Reading], at: int) -> Iterator[Span]:
    """the find command, the selinux-activate script"""
    noun = tokens[at + 1].norm.removesuffix("s")
    if noun not in _NAMES_ANY_WORD and noun not in _NAMES_ODD_WORD:
        return
    is_made_up = all(each.lexeme.tier != "core" and each.inflection in ("sg", "base") for each in own)
    is_odd = tokens[at].text.count("-") > (0 if is_made_up else 1) or any(map(_is_program, own))
    is_command = noun in ("command", "utility") and _WORD_AS_COMMAND.fullmatch(tokens[at].text)
    if tokens[at].text.islower() and (is_odd or (is_command and at > 0 and tokens[at - 1].norm == "the")):
        yield at, at + 1, "name(code)", WEIGHTS["odd_word_as_name"]
    elif noun in _NAMES_ANY_WORD:
        yield at, at + 1, "mention", 0


def _is_value(tokens: Sequence[Token], at: int) -> bool:
    """set it to true, returns on or off"""
    if at == 0 or tokens[at].norm not in _VALUES:
        return False
    before, after = tokens[at - 1].norm, tokens[at + 1]
    if before == "to" and tokens[at].norm in ("help", "exit", "quit"):
        return False
    is_second = before in ("or", "and", ",", "otherwise") and any(
        tokens[earlier].norm in _VALUES and tokens[earlier - 1].norm in _BEFORE_VALUE
        for earlier in range(1, at)
    )
    is_opened = before in _BEFORE_VALUE or is_second
    return is_opened and (after.kind == "punct" or after.norm in _AFTER_VALUE)


def _is_program(reading: Reading) -> bool:
    lexeme = reading.lexeme
    return reading.length == 1 and lexeme.word_class == "propn" and has_type(lexeme, "command")


def _command_lines(
    tokens: Sequence[Token], readings: Sequence[Sequence[Reading]], start: int
) -> Iterator[Span]:
    """git add, apt-get remove --purge, ls | sort"""
    cost = 0
    is_also_word = any(
        each.lexeme.tier == "core" and each.lexeme.word_class != "propn" for each in readings[start]
    )
    for at in range(start + 1, min(len(tokens), start + 1 + _MOST_ARGUMENTS)):
        token = tokens[at]
        is_open_word = token.text.islower() and all(
            each.lexeme.word_class in ("n", "v", "adj", "propn") and each.inflection in ("sg", "base", "pos")
            for each in readings[at]
            if each.length == 1
        )
        if token.kind == "code" and (at > start + 1 or token.text.startswith("-")):
            cost += WEIGHTS["command_option"]
        elif token.norm == "|":
            continue
        elif token.kind != "word" or not is_open_word or token.norm in _NAMES_ANY_WORD + _NAMES_ODD_WORD:
            return
        elif at > start + 1:
            cost += WEIGHTS["command_option" if tokens[at - 1].norm == "|" else "command_argument"]
        elif any(each.inflection == "base" for each in readings[at]):
            cost += WEIGHTS["subcommand"] + (WEIGHTS["word_as_program"] if is_also_word else 0)
        else:
            return
        yield start, at + 1, "name(code)", cost

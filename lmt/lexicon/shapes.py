"""Names, numbers and interface labels, which are known by how they are written and not by an entry."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from lmt.lexicon.literals import literals
from lmt.lexicon.model import Reading
from lmt.lexicon.terms import has_type
from lmt.lexicon.weights import WEIGHTS
from lmt.text.model import Token

Casing = Literal["plain", "title", "capitals"]

_COUNTING_PLACEHOLDER = re.compile(r"%[\d$'.*-]*(?:l|ll|j|z|h)?[diu]|%<PRI\w+>|\{\w*(?:count|num|\d)\w*\}")
_YEAR = re.compile(r"1[5-9]\d\d|20\d\d")
_DECADE = re.compile(r"(?:1\d|20)\d0['’]?s")
_CLOCK = re.compile(r"\d\d?:\d\d(?::\d\d)?(?:[ap]m)?|\d\d?[ap]m")
_AMOUNT = re.compile(r"[$£€]\d[\d.,]*\w*|\d+[-–]\d+")
_ADDRESS = re.compile(r"\w+://|www\.|[\w.+-]+@\w")
_PROPER_CODE = re.compile(r"[A-Z0-9][A-Za-z0-9+/-]*")
_DATE = re.compile(r"\d\d?[./]\d\d?[./](?:19|20)\d\d|(?:19|20)\d\d-\d\d-\d\d")
_MOST_MESSAGE_TOKENS = 12
_MOST_COPIED_WORDS = 6
_VERSION_WORDS = frozenset(
    ("version", "versions", "release", "section", "chapter", "figure", "table", "example")
)
_SMALL_WORDS = frozenset(
    ("a", "an", "and", "as", "at", "by", "for", "from", "in", "of", "on", "or", "the", "to", "with")
)
_LABEL_LINKS = frozenset(("as", "by", "for", "from", "of", "to", "with"))
_STARTS_ANEW = frozenset((":", ".", "!", "?", "-", "“", "(", "…", ";"))


class Shape(NamedTuple):
    """A terminal, as Prolog text, for the tokens from `start` up to `end`."""

    start: int
    end: int
    terminal: str
    cost: int


def casing_of(tokens: Sequence[Token]) -> Casing:
    """Tell whether capitals mean anything: in a title or a shouted sentence they mark no names."""
    words = [token.text for token in tokens if token.kind == "word" and token.norm != "'s"]
    if all(word.isupper() for word in words) and (len(words) > 2 or sum(map(len, words)) > 6):
        return "capitals"
    big = [word for word in words if word.lower() not in _SMALL_WORDS]
    is_sentence = tokens[-1].norm == "." or any(token.label for token in tokens)
    capitalised = sum(word[0].isupper() for word in big)
    return "title" if len(big) > 1 and not is_sentence and capitalised >= 0.8 * len(big) else "plain"


def shapes_of(tokens: Sequence[Token], readings: Sequence[Sequence[Reading]], casing: Casing) -> list[Shape]:
    shapes = [shape for at in range(len(tokens)) for shape in _single(tokens, at, readings[at], casing)]
    for start, end in _capitalised_runs(tokens, readings, casing):
        shapes += _run(tokens, readings, start, end, casing)
    for at, token in enumerate(tokens[:-1]):
        if token.kind == "placeholder" and any(map(_is_plural_unit, readings[at + 1])):
            shapes.append(Shape(at, at + 1, "num(placeholder,any)", 0))
    shapes += map(Shape._make, literals(tokens, readings))
    return [*shapes, *_quoted(tokens, readings), Shape(0, 0, f"genre({genre_of(tokens)},{casing})", 0)]


def genre_of(tokens: Sequence[Token]) -> Literal["prose", "title", "message"]:
    last = next((token.norm for token in reversed(tokens) if token.norm not in ("”", ")")), "")
    has_placeholder = any(token.kind == "placeholder" and token.text[0] in "%{" for token in tokens)
    if last in (".", "!", "?", ":"):
        return "message" if has_placeholder and len(tokens) < _MOST_MESSAGE_TOKENS else "prose"
    is_terse = tokens[0].text[0].islower() and tokens[0].norm not in ("the", "a", "an")
    return "message" if has_placeholder or is_terse or last == "…" else "title"


def _single(tokens: Sequence[Token], at: int, own: Sequence[Reading], casing: Casing) -> Iterator[Shape]:
    token = tokens[at]
    if token.kind == "placeholder":
        counts = _COUNTING_PLACEHOLDER.fullmatch(token.text)
        yield Shape(at, at + 1, "num(placeholder,any)" if counts else "name(placeholder)", 0)
    elif _DATE.fullmatch(token.text):
        yield Shape(at, at + 1, "num(date,any)", 0)
    elif token.kind == "number":
        yield Shape(at, at + 1, _number(tokens, at), 0)
    elif token.kind == "code":
        yield Shape(at, at + 1, _code(token.text), 0)
    elif token.kind == "word" and casing != "capitals":
        is_letter = len(token.text) == 1 and token.text != "I" and at > 0
        if is_letter or (token.text.isupper() and len(token.text) > 1):
            weight = "article_as_letter" if token.text == "a" else "letter" if is_letter else "acronym"
            yield Shape(at, at + 1, "name(proper)", WEIGHTS[weight])
    if token.kind == "word" and not own and token.norm not in ("'s", "not"):
        yield Shape(at, at + 1, "name(proper)", 0)


def _is_plural_unit(reading: Reading) -> bool:
    return reading.inflection == "pl" and has_type(reading.lexeme, "day", "period", "time", "unit")


def _number(tokens: Sequence[Token], at: int) -> str:
    text = tokens[at].text
    if text[-2:] in ("st", "nd", "rd", "th"):
        return "ordinal(number)"
    if text.endswith("%"):
        return "num(percent,any)"
    if _DECADE.fullmatch(text):
        return "num(decade,pl)"
    if _YEAR.fullmatch(text):
        return "num(year,any)"
    before = tokens[at - 1] if at else None
    named = before and (before.norm in _VERSION_WORDS or (at > 1 and before.text[0].isupper()))
    return f"num({'code' if named and '.' in text else 'number'},{'sg' if text == '1' else 'pl'})"


def _code(text: str) -> str:
    if _CLOCK.fullmatch(text):
        return "num(clock,any)"
    if _AMOUNT.fullmatch(text):
        return "num(code,pl)"
    if _ADDRESS.match(text):
        return "name(address)"
    return "name(proper)" if _PROPER_CODE.fullmatch(text) else "name(code)"


def _capitalised_runs(
    tokens: Sequence[Token], readings: Sequence[Sequence[Reading]], casing: Casing
) -> Iterator[tuple[int, int]]:
    """The longest runs of capitalised words, or of words in one label tag."""
    at = 0
    while at < len(tokens):
        end = at
        if tokens[at].label:
            while end < len(tokens) and tokens[end].label and tokens[end].group == tokens[at].group:
                end += 1
        elif casing != "capitals" and _starts_run(tokens, readings, at, casing):
            while end < len(tokens) and _is_capitalised(tokens[end]) and not tokens[end].label:
                end += 1
                if casing == "title" and not (end < len(tokens) and _is_noun(readings[end])):
                    break
        if end > at:
            yield at, end
        at = max(end, at + 1)


def _is_capitalised(token: Token) -> bool:
    return token.kind == "word" and token.text[0].isupper() and token.text != "I"


def _is_name(own: Sequence[Reading]) -> bool:
    return all(each.lexeme.word_class == "propn" for each in own if each.length == 1)


def _is_noun(own: Sequence[Reading]) -> bool:
    return all(each.lexeme.word_class in ("n", "propn") for each in own if each.length == 1)


def _starts_run(
    tokens: Sequence[Token], readings: Sequence[Sequence[Reading]], at: int, casing: Casing
) -> bool:
    if not _is_capitalised(tokens[at]):
        return False
    after_bullet = at == 1 and tokens[0].kind != "word"
    capital_is_free = casing == "title" or at == 0 or after_bullet or tokens[at - 1].norm in _STARTS_ANEW
    return not capital_is_free or _is_name(readings[at])


def _run(
    tokens: Sequence[Token], readings: Sequence[Sequence[Reading]], start: int, end: int, casing: Casing
) -> Iterator[Shape]:
    names = [at for at in range(start, end) if _is_name(readings[at]) or tokens[at].text.isupper()]
    if any(each.lexeme.tier == "user" for own in readings[start:end] for each in own):
        names = []
    is_numbered = end < len(tokens) and tokens[end].text[0].isdigit()
    if end - start == 1 and is_numbered and tokens[start].norm in _VERSION_WORDS:
        return
    if end - start == 1 and (_is_calendar_or_nation(readings[start]) and not tokens[start].label):
        return
    if tokens[end - 1].text.isupper() and _is_running_text(readings, range(start, end)):
        return
    if names and end - start > 1:
        yield Shape(start, end, "name(mixed)" if casing == "plain" else "name(titled)", 0)
    elif casing == "plain" and not names:
        yield Shape(start, end, "name(words)", 0)
    is_common = len(names) < end - start and (names or not _is_calendar_or_nation(readings[start]))
    if casing == "plain" and (is_common or (tokens[start].label and not names)):
        for stop in sorted({end, _label_end(tokens, end)}):
            yield Shape(start, start, f"label({stop + 1})", 0)


def _label_end(tokens: Sequence[Token], end: int) -> int:
    """A label may go on through a small word: Add to Cart."""
    if end < len(tokens) and tokens[end].text in _LABEL_LINKS and not tokens[end - 1].label:
        later = end + 1
        while later < len(tokens) and _is_capitalised(tokens[later]):
            later += 1
        if later > end + 1:
            return later
    return end


def _is_calendar_or_nation(own: Sequence[Reading]) -> bool:
    """English capitalises these anyway."""
    return any(each.lexeme.word_class == "propn" or has_type(each.lexeme, "day", "month") for each in own)


def _quoted(tokens: Sequence[Token], readings: Sequence[Sequence[Reading]]) -> Iterator[Shape]:
    """What stands in quotes may be a literal, to be copied."""
    opening = None
    for at, token in enumerate(tokens):
        if token.norm == "“":
            opening = at + 1
        elif token.norm == "”" and opening is not None and at > opening:
            words = [each for each in range(opening, at) if tokens[each].kind == "word"]
            plain = len(words) == at - opening and _is_prose(tokens, readings, words)
            noun = at - opening == 1 and _is_noun(readings[opening])
            prose = plain and (noun or at - opening > 1 or tokens[opening].text[0].isupper())
            as_prose = WEIGHTS["quoted_prose"] + WEIGHTS["quoted_word"] * len(words)
            is_literal = not prose and len(words) <= 4 and tokens[at - 1].norm not in ",.!?"
            if not _is_running_text(readings, words):
                cost = WEIGHTS["quoted_literal"] if is_literal else as_prose
                yield Shape(opening, at, "name(mention)", cost)
            opening = None


def _is_running_text(readings: Sequence[Sequence[Reading]], words: Sequence[int]) -> bool:
    """So many ordinary words are no name or literal, even if they have no parse."""
    ordinary = sum(_is_translatable(readings[each]) for each in words)
    return ordinary > _MOST_COPIED_WORDS and ordinary > 0.75 * (words[-1] - words[0])


def _is_prose(tokens: Sequence[Token], readings: Sequence[Sequence[Reading]], words: Sequence[int]) -> bool:
    """A title that starts with a capital may hold some names."""
    names = sum(not _is_translatable(readings[each]) for each in words)
    return names == 0 or (tokens[words[0]].text[0].isupper() and len(words) - names > 1)


def _is_translatable(own: Sequence[Reading]) -> bool:
    return any(each.lexeme.tier != "guess" and each.lexeme.word_class != "propn" for each in own)

"""The string that carries a sentence into Prolog, and the one that brings its surface words back."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple

from lmt.engine import prolog
from lmt.lexicon.lattice import Lattice
from lmt.lexicon.model import Lexeme, Use
from lmt.lexicon.terms import write_term
from lmt.morphology.surface import SurfaceWord

NO_CONTEXT = "[]"
_USES_PER_LEXEME = 100
_MOST_LEXEMES = 6_000


class Request(NamedTuple):
    lattice: Lattice
    settings: Sequence[str]
    context: str


class Reply(NamedTuple):
    """`unknown` holds the positions of ordinary words left in English. `context` is for the next sentence."""

    status: str
    words: list[SurfaceWord]
    unknown: list[int]
    context: str


@dataclass
class _Registry:
    """The lexemes that Prolog has compiled. A lexeme is sent the first time that a sentence holds it.

    Numbers are never used again, so a stale one in a saved context names nothing. They start above every
    position and cost, so that the debugger can tell them apart.
    """

    numbers: dict[Lexeme, int] = field(default_factory=dict)
    lexemes: dict[int, Lexeme] = field(default_factory=dict)
    last: int = 100_000

    def add(self, lexeme: Lexeme) -> str:
        self.last += _USES_PER_LEXEME
        self.numbers[lexeme], self.lexemes[self.last] = self.last, lexeme
        uses = ",".join(
            f"use({write_term(use.english)},[{','.join(map(write_term, use.transfers))}])"
            for use in lexeme.uses[: _USES_PER_LEXEME - 1]
        )
        return f"lexeme({self.last},{write_term(lexeme.lemma)},{lexeme.word_class},{lexeme.tier},[{uses}])"

    def clear(self) -> None:
        self.numbers.clear()
        self.lexemes.clear()


_registry = _Registry()
_recordings: list[list[Request]] = []


def entry_of(number: int) -> tuple[Lexeme, Use | None]:
    """Return what a number in a Prolog tree stands for: a lexeme, or one of its uses."""
    place = number % _USES_PER_LEXEME
    lexeme = _registry.lexemes[number - place]
    return lexeme, lexeme.uses[place - 1] if place else None


def numbering() -> int:
    """Changes when Prolog's lexemes are numbered anew, which makes remembered contexts stale."""
    return next(iter(_registry.lexemes), 0)


def is_recording() -> bool:
    return bool(_recordings)


def forget_lexemes() -> None:
    """Make the next request start from an empty Prolog lexicon."""
    _registry.clear()


def write_request(lattice: Lattice, settings: Sequence[str], context: str) -> str:
    """Return the request's text. It must be sent, under `prolog.LOCK`, before the next one is written."""
    if len(_registry.numbers) > _MOST_LEXEMES and context == NO_CONTEXT:
        _registry.clear()
    if not _registry.numbers:
        settings = [*settings, "fresh_lexicon"]
    new, readings, numbers = [], [], _registry.numbers
    for start, (lexeme, inflection, length), cost in lattice.readings:
        if lexeme not in numbers:
            new.append(_registry.add(lexeme))
        readings.append(
            f"r({start + 1},{start + 1 + length},{numbers[lexeme]},{write_term(inflection)},{cost})"
        )
    tokens = ",".join([write_term(token.norm) for token in lattice.tokens])
    extra = ",".join(
        [f"terminal({start + 1},{term},{end + 1},{cost})" for start, end, term, cost in lattice.shapes]
    )
    sentence = f"sentence([{tokens}],[{','.join(readings)}],[{extra}])"
    return f"request([{','.join(settings)}],[{','.join(new)}],{context},{sentence})"


def read_reply(text: str) -> Reply:
    """Raises PrologError if the sentence failed."""
    status, context, *records = text.split("\x1e")
    if status == "failed":
        raise prolog.PrologError(context)
    words = []
    unknown: list[int] = []
    for record in records:
        start, end, known, kind, lemma, *features = record.split("\x1f")
        sources = tuple(range(int(start) - 1, int(end) - 1))
        words.append(SurfaceWord(kind, lemma, tuple(features), sources))
        if known == "0":
            unknown += sources
    return Reply(status, words, sorted(set(unknown)), context)


@contextmanager
def recording() -> Iterator[list[Request]]:
    """Collect the requests that this thread makes. Other threads wait."""
    with prolog.LOCK:
        _recordings.append([])
        try:
            yield _recordings[-1]
        finally:
            _recordings.pop()


def final(made: Iterable[Request]) -> list[Request]:
    """Of several requests for the same tokens, keep the last, whose answer was used."""
    return list({id(request.lattice.tokens[0]): request for request in made}.values())


def translate(lattice: Lattice, settings: Sequence[str], context: str = NO_CONTEXT) -> Reply:
    with prolog.LOCK:
        for made in _recordings:
            made.append(Request(lattice, settings, context))
        try:
            text = prolog.call("pipeline", "run_request", write_request(lattice, settings, context))
        except BaseException:
            forget_lexemes()  # it is not known which of the new ones arrived
            raise
    return read_reply(text)

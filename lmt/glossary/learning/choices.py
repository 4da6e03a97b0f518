"""Counts what the translators wrote for each word and for each term of several words."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from lmt.glossary.learning.alignment import Example, fits_class
from lmt.glossary.learning.english_words import EnglishWord
from lmt.glossary.learning.german_words import GermanWord
from lmt.glossary.learning.transfers import german_lemmas
from lmt.lexicon.entries import key_of, pieces_of

# The genders that a determiner allows before a singular noun.
_DETERMINERS = {
    word: genders.split()
    for genders, words in (
        ("m", "den einen keinen diesen jeden"),
        ("f", "die eine keine diese jede einer keiner zur"),
        ("nt", "das dieses jedes ins"),
        ("m f", "der dieser jeder"),
        ("m nt", "dem des ein kein einem eines diesem im vom zum beim"),
    )
    for word in words.split()
}
_LONGEST_TERM = 3
_NEAR = 3
_SHORTEST_COMPOUND = 9
_NEGATIONS = ("un", "non", "in", "im", "il", "ir", "dis")


@dataclass
class Choice:
    """One translation of an English word or term, and what the texts show of its grammar."""

    count: int = 0
    genders: Counter[str] = field(default_factory=Counter)
    plurals: Counter[str] = field(default_factory=Counter)
    reflexive: int = 0


@dataclass
class Tally:
    """`words` is the first occurrence. The choice "" stands for a lower-case word left in English."""

    words: tuple[EnglishWord, ...]
    count: int = 0
    neighbours: set[str] = field(default_factory=set)
    choices: dict[str, Choice] = field(default_factory=lambda: defaultdict(Choice))

    @property
    def english(self) -> str:
        return _lemma(self.words)

    @property
    def word_class(self) -> str:
        return self.words[-1].word_class

    def count_of(self, german: str) -> int:
        return self.choices[german].count if german in self.choices else 0


def _lemma(words: tuple[EnglishWord, ...]) -> str:
    return " ".join([*(word.text.lower() for word in words[:-1]), words[-1].lemma])


def tallies(examples: list[Example]) -> list[Tally]:
    """Return a tally for each word and term, commonest first."""
    found: dict[tuple[str, str], Tally] = {}
    for example in examples:
        for words, german, head in _occurrences(example):
            tally = found.setdefault((key_of(_lemma(words)), words[-1].word_class), Tally(words))
            tally.count += 1
            near = (word for word in example.english if abs(word.start - words[-1].start) <= _NEAR)
            tally.neighbours.update(word.lemma for word in near)
            if german is not None and head:
                _note(tally.choices[german], words[-1], head, example)
    return sorted(found.values(), key=lambda tally: (-tally.count, tally.english, tally.word_class))


_Occurrence = tuple[tuple[EnglishWord, ...], "str | None", "GermanWord | None"]


def _occurrences(example: Example) -> Iterator[_Occurrence]:
    for at, word in enumerate(example.english):
        target = example.german[example.links[at]] if at in example.links else None
        if not target:
            yield (word,), None, None
        elif target.word_class == "copy":
            yield (word,), "" if target.lemma == word.text.lower() else None, target
        elif fits_class(word, target):
            yield (word,), _word_for(example, at, target), target
        for first in _term_starts(example.english, at):
            yield tuple(example.english[first : at + 1]), *_term_for(example, first, at)


def _word_for(example: Example, at: int, target: GermanWord) -> str | None:
    word = example.english[at]
    if word.word_class == "v":
        return target.lemma
    return (
        _noun_for(example, word, target) if word.word_class == "n" else _modifier_for(example, word, target)
    )


def _modifier_for(example: Example, word: EnglishWord, target: GermanWord) -> str | None:
    if word.inflection == "pos" and target.text[:2].lower() != target.adjective[:2]:
        return None  # best is not gut
    before = [token.norm for token in example.german_tokens[: target.position]]
    # The "nicht" of "nicht erkannt" must not get lost.
    if (
        word.lemma.startswith(_NEGATIONS)
        and not target.adjective.startswith(_NEGATIONS)
        and "nicht" in before
    ):
        return f"nicht {target.adjective}" if before[-1] == "nicht" else None
    return target.adjective


def _noun_for(example: Example, word: EnglishWord, target: GermanWord) -> str | None:
    whole, known, pieces = _whole(example, target.position), german_lemmas(word.lexeme), pieces_of(word.lemma)
    is_only_link = sum(example.german[to].position == target.position for to in example.links.values()) == 1
    if target.lemma in known:
        return target.lemma.capitalize()
    if len(pieces) > 1:
        is_whole = whole and is_only_link and whole.compound.lower() not in pieces
        return _with_adjective(example, whole, set()) if whole and is_whole else None
    neighbours = [
        at
        for at, other in enumerate(example.english)
        if other.end == word.start or (other.start == word.end and other.word_class == "n")
    ]
    if any(at not in example.links for at in neighbours) and target.lemma != word.lemma:
        # Systemaufruf stands for "system call", and shows that "call" is Aufruf.
        parts = [
            each for each in sorted(known) if target.lemma.startswith(each) or target.lemma.endswith(each)
        ]
        if parts:
            return parts[0].capitalize()
    # A compound whose other parts stand for nothing else is the translation as a whole.
    return whole.compound if whole and is_only_link and not neighbours else target.lemma.capitalize()


def _whole(example: Example, position: int) -> GermanWord | None:
    return next((word for word in example.german if word.position == position and word.compound), None)


def _term_starts(words: list[EnglishWord], last: int) -> Iterator[int]:
    """Yield the starts of the runs of nouns, perhaps after an adjective, that end at a noun."""
    if words[last].word_class != "n":
        return
    for first in range(last - 1, max(last - _LONGEST_TERM, -1), -1):
        word = words[first]
        if (
            word.end != words[first + 1].start
            or word.word_class not in ("n", "adj")
            or word.inflection in ("cmp", "sup")
        ):
            return
        yield first
        if word.word_class == "adj":
            return


def _term_for(example: Example, first: int, last: int) -> tuple[str | None, GermanWord | None]:
    """Return the one German noun, perhaps with an adjective, that holds all the links of a term."""
    own = {to for at, to in example.links.items() if first <= at <= last}
    position = max((example.german[to].position for to in own), default=-1)
    head = _whole(example, position)
    others = {example.german[to].position for to in example.links.values() if to not in own}
    if not head or position in others:
        return None, None
    german = _with_adjective(example, head, own)
    covered = range(position - german.count(" "), position + 1)
    if any(example.german[to].position not in covered for to in own):
        return None, None
    # The translators may have left a part out.
    is_part = any(
        german.lower() in (word.lemma, *german_lemmas(word.lexeme))
        for word in example.english[first : last + 1]
    )
    return (None, None) if is_part or (len(own) == 1 and len(german) < _SHORTEST_COMPOUND) else (german, head)


def _with_adjective(example: Example, head: GermanWord, own: set[int]) -> str:
    for to, word in enumerate(example.german):
        is_free = to in own or to not in example.links.values()
        is_attribute = word.adjective and word.text.lower() != word.adjective
        if word.position == head.position - 1 and is_attribute and is_free:
            return f"{word.adjective}e {head.compound}"
    return head.compound


def _note(choice: Choice, source: EnglishWord, target: GermanWord, example: Example) -> None:
    choice.count += 1
    tokens = example.german_tokens
    if target.word_class == "v":
        choice.reflexive += any(token.norm == "sich" for token in tokens)
    elif target.text and source.inflection == "pl":
        choice.plurals[target.text.rpartition("-")[2]] += 1
    elif target.text and target.position:
        start = target.position
        attributes = {word.position for word in example.german if word.adjective}
        while start > 1 and start - 1 in attributes:
            start -= 1
        choice.genders.update(_DETERMINERS.get(tokens[start - 1].norm, ()))

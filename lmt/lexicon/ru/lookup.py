"""Look-up of Russian words: from tokens to the readings that the Russian grammar chooses among."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from pathlib import Path

from lmt.errors import LmtError
from lmt.languages import Pair
from lmt.lexicon.entries import WordListRule
from lmt.lexicon.files import LexFiles, core_files, read_text
from lmt.lexicon.lattice import CostedReading, Lattice
from lmt.lexicon.lookup import Lexicon
from lmt.lexicon.model import Compound, Lexeme, Reading, Term, TermList, Use
from lmt.lexicon.ru.analysis import COPULA, Parse, analyser, parses, spellings
from lmt.lexicon.shapes import Shape, casing_of
from lmt.lexicon.store import CACHE_SIZE, Store
from lmt.lexicon.terms import args_of, items_of, name_of, read_term
from lmt.lexicon.transfer_check import refuse_faults
from lmt.lexicon.transfers import _with_transfers
from lmt.options import Options
from lmt.text.model import Token

# This folder holds the Russian elements. Its English words also name the concepts for the referent tracker.
_ELEMENTS = "ru-en"
_UNINFLECTED = ("adv", "qual", "prep", "conj", "subconj")
_GUESSED_USES = {
    "n": ["n"],
    "propn": ["propn"],
    "adj": ["adj"],
    "adv": ["adv"],
    "v": ["v([opt(obj), iobj])", "v(inf)", "v(fin)"],
}
_CASES = ("nom", "gen", "dat", "acc", "ins", "loc")
_CYRILLIC = re.compile("[а-яё]")
_STRESS_MARKS = re.compile("[\u0300\u0301]")
_ZERO_COPULA_COST, _PHRASE_COST = 8, -4


class RussianLexicon(Lexicon):
    """Raises LmtError if pymorphy3 is missing, or if a user's file cannot be used."""

    def __init__(self, pair: Pair, user_files: Sequence[Path] = ()) -> None:
        analyser()
        self.dictionary = self.glossary = None
        files = [(str(path), read_text(path)) for path in user_files]
        refuse_faults(files, pair.target)
        self._elements, self._transfers = _store(_ELEMENTS), _store(pair.folder)
        self._user = Store(LexFiles(files), [], set(), "user")
        self._entries = lru_cache(CACHE_SIZE)(self._find_entries)
        self._guess = lru_cache(CACHE_SIZE)(_guess)

    @classmethod
    def of(cls, options: Options) -> Lexicon:
        if options.glossaries:
            raise LmtError(
                "glossaries cannot be used for Russian; give your terms in a .lex file with --lexicon"
            )
        return cls(options.pair, options.lexicons)

    def lattice(self, tokens: Sequence[Token]) -> Lattice:
        readings = [each for at in range(len(tokens)) for each in self._costed(tokens, at)]
        shapes = [shape for at, token in enumerate(tokens) for shape in _shapes(at, token)]
        return Lattice(tokens, readings, shapes, casing_of(tokens))

    def readings(self, tokens: Sequence[Token]) -> list[list[Reading]]:
        return [[each.reading for each in self._words(tokens, at)] for at in range(len(tokens))]

    def lexemes(self, word: str) -> list[Lexeme]:
        tokens = [Token(text, text.lower(), "word") for text in word.split()]
        found = self._words(tokens, 0) if tokens else ()
        return list(
            dict.fromkeys(each.reading.lexeme for each in found if each.reading.length == len(tokens))
        )

    def word_list_rules(self, lexemes: Iterable[Lexeme]) -> list[WordListRule]:
        return []

    def _costed(self, tokens: Sequence[Token], at: int) -> Iterator[CostedReading]:
        """The present tense of the copula is a dash, or nothing at all."""
        yield from self._words(tokens, at)
        is_dash = tokens[at].norm == "-"
        for copula in self._entries(COPULA, "v"):
            reading = Reading(copula, "v pres any any any", int(is_dash))
            yield CostedReading(at, reading, 0 if is_dash else _ZERO_COPULA_COST)

    def _words(self, tokens: Sequence[Token], at: int) -> list[CostedReading]:
        words = [_STRESS_MARKS.sub("", token.norm) for token in tokens[at : at + 2]]
        if tokens[at].kind != "word" or not _CYRILLIC.search(words[0]):
            return []
        is_capitalised = tokens[at].text[0].isupper()
        own = [each for each in parses(words[0]) if is_capitalised or each.word_class != "propn"]
        found = {
            Reading(lexeme, parse.inflection): parse.cost
            for parse in reversed(own)
            for lexeme in self._entries(parse.lemma, parse.word_class, parse.types)
        }
        found |= dict.fromkeys(self._uninflected(spellings(words[0]), 1), 0)
        if not found:
            found = dict(self._guesses(own, is_capitalised and at > 0))
        if len(words) == 2:
            phrases = [*self._uninflected([" ".join(words)], 2), *self._noun_phrases(*words)]
            found |= dict.fromkeys(phrases, _PHRASE_COST)
        return [CostedReading(at, reading, cost) for reading, cost in found.items()]

    def _uninflected(self, keys: Sequence[str], length: int) -> Iterator[Reading]:
        for word_class in _UNINFLECTED:
            lexemes = (lexeme for key in keys for lexeme in self._entries(key, word_class))
            yield from (Reading(lexeme, word_class, length) for lexeme in lexemes)

    def _noun_phrases(self, first: str, second: str) -> Iterator[Reading]:
        """Both words of "подводная лодка" inflect, and its entry has them in the nominative."""
        for adjective in analyser().parse(first) if parses(first) else ():
            for noun in parses(second) if adjective.tag.POS == "ADJF" else ():
                gender = noun.types[0].replace("fem", "femn") if noun.word_class == "n" else "any"
                if gender != "any" and (cited := adjective.inflect({"nomn", "sing", gender})):
                    lexemes = self._entries(f"{cited.word} {noun.lemma}", "n", noun.types)
                    yield from (Reading(lexeme, noun.inflection, 2) for lexeme in lexemes)

    def _guesses(self, own: Sequence[Parse], is_name: bool) -> Iterator[tuple[Reading, int]]:
        """A word with no entry still has its place in the sentence. A name is transliterated."""
        usable = [each for each in own if each.word_class in _GUESSED_USES]
        names = [each for each in usable if each.word_class == "propn"]
        if names and (is_name or not names[0].cost):
            for name in names:
                yield Reading(self._guess(name.lemma, "propn", name.types), name.inflection), name.cost
            return
        for parse in usable:
            if parse.lemma == usable[0].lemma and parse.word_class == usable[0].word_class:
                word_class = "propn" if is_name and parse.word_class == "n" else parse.word_class
                yield Reading(self._guess(parse.lemma, word_class, parse.types), parse.inflection), parse.cost

    def _find_entries(self, key: str, word_class: str, types: tuple[str, ...] = ()) -> tuple[Lexeme, ...]:
        """The user's entry for a word replaces the core's. Both aspects of a verb share one entry."""
        own, core = (_uses(store, key, word_class) for store in (self._user, self._elements))
        if not own and not core:
            aspects = self._elements.record(key).forms if word_class == "v" else ()
            return tuple(lexeme for form in aspects for lexeme in self._entries(form.stem, word_class))
        keys = _uses(self._transfers, key, word_class)
        uses = own or [use if use in keys else _with_transfers(use, keys) for use in core]
        concept = _concept(core[0].transfers[-1]) if core and word_class in ("n", "v", "adj") else key
        return (
            Lexeme(concept, word_class, tuple(_typed(use, types) for use in uses), "user" if own else "core"),
        )


def _store(folder: str) -> Store:
    return Store(
        LexFiles((f"{folder}/{path.name}", read_text(path)) for path in core_files(folder)), [], set()
    )


def _uses(store: Store, key: str, word_class: str) -> list[Use]:
    return [use for each in store.record(key).lexemes if each.word_class == word_class for use in each.uses]


def _concept(transfer: Term) -> str:
    """Return the bare English word of a transfer: "come" for t(come # back)."""
    word = args_of(transfer)[-1]
    while isinstance(word, Compound):
        word = word.args[0]
    return str(word)


def _typed(use: Use, types: tuple[str, ...]) -> Use:
    """Add what the dictionary knows of a noun to the types of its entry."""
    if not types:
        return use
    written, *slots = args_of(use.english) or (TermList(()),)
    return use._replace(
        english=Compound(name_of(use.english), (TermList((*items_of(written), *types)), *slots))
    )


def _guess(lemma: str, word_class: str, types: tuple[str, ...]) -> Lexeme:
    uses = (_typed(Use(read_term(text), (), "guessed"), types) for text in _GUESSED_USES[word_class])
    return Lexeme(lemma, word_class, tuple(uses), "guess")


def _shapes(at: int, token: Token) -> Iterator[Shape]:
    """Numbers, code and words in other alphabets do not inflect."""
    if token.kind == "number" or re.fullmatch(r"\d+,\d+", token.text):
        ends_in_one = re.fullmatch(r"\d*[02-9]1", token.text)
        kind = "one" if token.text == "1" else "ending_in_one" if ends_in_one else "number"
        yield from (Shape(at, at + 1, f"num({kind},{case})", 0) for case in _CASES)
    if token.kind == "placeholder":
        yield from (
            Shape(at, at + 1, f"num({kind},{case})", 1) for kind in ("one", "number") for case in _CASES
        )
    if token.kind != "punct" and (token.kind != "word" or not _CYRILLIC.search(token.norm)):
        yield Shape(at, at + 1, "n(code,form(any,any,any))", 3 * (token.kind == "number"))

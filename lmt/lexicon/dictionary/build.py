"""Compiles Ding and WordNet into the cache."""

from __future__ import annotations

import gc
import sqlite3
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import TypeVar

from lmt.errors import LmtError
from lmt.lexicon.cache import new_database
from lmt.lexicon.dictionary import ding
from lmt.lexicon.dictionary.compiler import Compiler
from lmt.lexicon.dictionary.database import SCHEMA, VERSION, database_path
from lmt.lexicon.dictionary.german_words import GermanWords
from lmt.lexicon.dictionary.ranking import Usage
from lmt.lexicon.dictionary.wordnet import WordNet
from lmt.lexicon.entries import key_of
from lmt.lexicon.files import read_text
from lmt.lexicon.model import Compound
from lmt.lexicon.terms import format_term

DEBIAN_DING = Path("/usr/share/trans/de-en")
DEBIAN_WORDNET = Path("/usr/share/wordnet")
_MOST_CHOICES = 8

Progress = Callable[[float], None]
_Item = TypeVar("_Item")


def build(ding_file: Path, wordnet_folder: Path | None, progress: Progress = lambda share: None) -> Path:
    """Compile the dictionary and return its path. `progress` hears what share of the work is done."""
    target = database_path()
    # The collector would walk millions of long-lived objects again and again.
    gc.disable()
    try:
        with new_database(target, SCHEMA, VERSION) as database:
            lines = read_text(ding_file).split("\n")
            if not any(map(ding.split_line, lines)):
                raise LmtError(f"{ding_file}: no line has Ding's form `German :: English`")
            wordnet = WordNet(wordnet_folder)
            _store_wordnet(database, wordnet)
            words, compiler = _compile(lines, wordnet, progress)
            count = _store_entries(database, compiler, progress)
            _store_choices(database, compiler)
            _store_german(database, words)
            facts = {"ding": ding_file.absolute(), "entries": count, "synsets": len(wordnet.synsets["n"])}
            if wordnet_folder:
                facts["wordnet"] = wordnet_folder.absolute()
            database.executemany("INSERT INTO facts VALUES (?, ?)", [(k, str(v)) for k, v in facts.items()])
    finally:
        gc.enable()
    progress(1)
    return target


def _tracked(items: Sequence[_Item], progress: Progress, start: float, end: float) -> Iterator[_Item]:
    for done, item in enumerate(items):
        if done % 1000 == 0:
            progress(start + (end - start) * done / len(items))
        yield item


def _compile(lines: list[str], wordnet: WordNet, progress: Progress) -> tuple[GermanWords, Compiler]:
    words, usage = GermanWords(), Usage(wordnet)
    articles = []
    for line in _tracked(lines, progress, 0.08, 0.5):
        parts = ding.split_line(line)
        usage.add(parts)
        for article in ding.articles(parts):
            words.add(article)
            articles.append(article)
    words.find_links()
    compiler = Compiler(wordnet, words, usage)
    for article in _tracked(articles, progress, 0.5, 0.82):
        compiler.add(article)
    return words, compiler


def _store_entries(database: sqlite3.Connection, compiler: Compiler, progress: Progress) -> int:
    entries = [(form, [element]) for form, element in compiler.irregular_forms()]
    for english, word_class in _tracked(list(compiler.best), progress, 0.82, 0.9):
        if elements := compiler.elements(english, word_class):
            entries.append((english, elements))
    rows = {(key_of(word), format_term(Compound("<", (word, *elements)))) for word, elements in entries}
    database.executemany("INSERT INTO entries VALUES (?, ?)", sorted(rows))
    return len(rows)


def _store_choices(database: sqlite3.Connection, compiler: Compiler) -> None:
    rows = (
        (*key, "|".join(sorted(scores, key=lambda german: -scores[german])[:_MOST_CHOICES]))
        for key, scores in sorted(compiler.choices.items())
    )
    database.executemany("INSERT INTO choices VALUES (?, ?, ?)", rows)


def _store_german(database: sqlite3.Connection, words: GermanWords) -> None:
    rows = [(noun.word, "n", format_term(noun.term())) for noun in words.nouns()]
    rows += [(verb, "v", format_term(marked)) for verb, marked in words.marked_verbs()]
    rows += [(adjective, "adj", format_term(adjective)) for adjective in words.adjectives]
    database.executemany("INSERT INTO german VALUES (?, ?, ?)", sorted(rows))


def _store_wordnet(database: sqlite3.Connection, wordnet: WordNet) -> None:
    nouns = wordnet.synsets["n"]
    counts = ((*key, wordnet.counts[key]) for key in sorted(wordnet.senses) if " " not in key[0])
    senses = (
        (word, rank, synset)
        for (word, word_class), synsets in wordnet.senses.items()
        if word_class == "n"
        for rank, synset in enumerate(synsets)
    )
    links = (
        (number, *link) for number, synset in nouns.items() for link in synset.links if link[0] != "topic"
    )
    database.executemany("INSERT INTO counts VALUES (?, ?, ?)", counts)
    database.executemany("INSERT INTO senses VALUES (?, ?, ?)", senses)
    database.executemany(
        "INSERT INTO synsets VALUES (?, ?)", ((n, "|".join(s.words)) for n, s in nouns.items())
    )
    database.executemany("INSERT OR IGNORE INTO links VALUES (?, ?, ?)", links)

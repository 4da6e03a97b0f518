"""The task that workers run: translating a chunk of a document's units."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from lmt.formats import Unit
from lmt.formats.encoding import read_bytes
from lmt.options import Options
from lmt.resources import LEXICON_DIR, PROLOG_DIR
from lmt.results import SegmentTranslation, SentenceTranslation

Chunk = Sequence[Unit]
Worker = Callable[[Chunk], list[SegmentTranslation]]

_CHUNK_CHARACTERS = 2000


def chunks(units: Sequence[Unit]) -> Iterator[Chunk]:
    """Cuts only where no context is carried over, so the cuts change no translation."""
    start = size = 0
    for at, unit in enumerate(units):
        if size >= _CHUNK_CHARACTERS and not unit.continues:
            yield units[start:at]
            start, size = at, 0
        size += sum(len(piece) for piece in unit.segment if isinstance(piece, str)) + 1
    if units:
        yield units[start:]


def make_worker(options: Options) -> Worker:
    """Starts a translator in this process."""
    from lmt.translator import Translator

    translator = Translator(**vars(options))

    def translate(chunk: Chunk) -> list[SegmentTranslation]:
        results = translator.translate_segments(chunk)
        return [replace(result, sentences=without_words(result.sentences)) for result in results]

    return translate


def without_words(sentences: Sequence[SentenceTranslation]) -> tuple[SentenceTranslation, ...]:
    """Tokens and words would be most of what a worker sends back."""
    return tuple(replace(each, tokens=(), words=()) for each in sentences)


def fingerprint(options: Options) -> str:
    """A digest of all that decides a translation: LMT's code and data, the options and the user's terms."""
    from lmt.lexicon.dictionary.database import Dictionary

    dictionary = Dictionary()
    facts = dictionary.facts() if options.dictionary and dictionary.is_built else {}
    settings = replace(options, lexicons=(), glossaries=()), facts.get("entries"), facts.get("synsets")
    digest = hashlib.sha256(repr(settings).encode())
    own = ((Path(__file__).parent.parent, "*.py"), (PROLOG_DIR, "*.pl"), (LEXICON_DIR, "*.*"))
    own_files = [path for folder, pattern in own for path in sorted(folder.rglob(pattern)) if path.is_file()]
    for path in [*own_files, *options.lexicons, *options.glossaries]:
        digest.update(hashlib.sha256(read_bytes(path)).digest())
    return digest.hexdigest()

"""Spreads the texts of `lmt translate` and `lmt evaluate` over worker processes."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from lmt import formats
from lmt.batch.pool import ProcessPool
from lmt.batch.work import chunks, make_worker, without_words
from lmt.formats import Unit
from lmt.options import Options
from lmt.results import SegmentTranslation, Translation, document_translation


def translate_each(
    texts: Iterable[str], format_name: str, options: Options, jobs: int
) -> Iterator[Translation]:
    """The translations in order, each as soon as it is ready. `texts` may be endless."""
    with ProcessPool(partial(_make_text_worker, options, format_name), jobs) as pool:
        yield from pool.map(texts)


def translate_document(text: str, format_name: str, options: Options, jobs: int) -> Translation:
    """The translation of one long text, whose parts go to different workers."""
    document = formats.parse(text, format_name, languages=(options.source, options.target))
    return document_translation(text, document, translate_units(document.units, options, jobs))


def translate_units(units: Sequence[Unit], options: Options, jobs: int) -> list[SegmentTranslation]:
    """The translation of each unit."""
    with ProcessPool(partial(make_worker, options), jobs) as pool:
        return [result for part in pool.map(chunks(units)) for result in part]


def _make_text_worker(options: Options, format_name: str) -> Callable[[str], Translation]:
    from lmt.translator import Translator

    translator = Translator(**vars(options))

    def translate(text: str) -> Translation:
        result = translator.translate(text, format_name)
        return replace(result, sentences=without_words(result.sentences))

    return translate

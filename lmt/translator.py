"""The public translator."""

from __future__ import annotations

from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from lmt import formats
from lmt.engine import prolog
from lmt.engine.requests import NO_CONTEXT
from lmt.formats import Unit
from lmt.lexicon.lookup import Lexicon
from lmt.options import Options
from lmt.results import SegmentTranslation, Translation, document_translation
from lmt.sentence import SentenceTranslator
from lmt.text.markup import assemble, lay_out, plain_segment, segment_text


class Translator:
    """Translates texts. Translators do not affect each other, and one may be shared between threads.

    >>> Translator().translate("Save the file.").target
    'Speichern Sie die Datei.'

    `lexicons` are .lex files and `glossaries` are CSV, TSV or TBX files. With `dictionary=False` only the
    core lexicon is used. Raises LmtError if an option or a file has a fault, or if SWI-Prolog is missing.
    """

    def __init__(
        self,
        *,
        source: str = "en",
        target: str = "de",
        formality: str = "formal",
        style: str = "auto",
        lexicons: Iterable[str | PathLike[str]] = (),
        glossaries: Iterable[str | PathLike[str]] = (),
        dictionary: bool = True,
    ) -> None:
        self.options = Options(
            source,
            target,
            formality,
            style,
            tuple(map(Path, lexicons)),
            tuple(map(Path, glossaries)),
            dictionary,
        )
        pair = self.options.pair
        self._lexicon: Lexicon = pair.lexicon_class().of(self.options)
        self._sentences = SentenceTranslator(self._lexicon, formality, style, pair.source, pair.target)
        prolog.load_rules(source=pair.source, target=pair.target)

    @property
    def notes(self) -> list[str]:
        """The glossaries' bad rows and conflicts, and what was guessed for the terms met so far."""
        with prolog.LOCK:
            return self._lexicon.notes

    def translate(self, text: str, format: str = "text") -> Translation:
        """Translate a text or a document. `format` is text, markdown, html, gml, xml, po or xliff."""
        if format == "text" and "\n" not in text.strip():
            (result,) = self.translate_segments([Unit(plain_segment(text))])
            return Translation(text, segment_text(result.segment), result.sentences)
        document = formats.parse(text, format, languages=(self.options.source, self.options.target))
        return document_translation(text, document, self.translate_segments(document.units))

    def translate_segments(self, units: Iterable[Unit]) -> list[SegmentTranslation]:
        """Translate a document's units. Context runs through a unit, and on into one that `continues`."""
        results, context = [], NO_CONTEXT
        for unit in units:
            context = context if unit.continues else NO_CONTEXT
            layout, sentences = lay_out(unit.segment), []
            for sentence in layout.sentences:
                with prolog.LOCK:
                    translated, context = self._sentences.translate(sentence, context, unit.kind != "text")
                sentences.append(translated)
            results.append(
                SegmentTranslation(
                    assemble(layout, [each.words for each in sentences], self.options.pair.blanks),
                    tuple(sentences),
                )
            )
        return results

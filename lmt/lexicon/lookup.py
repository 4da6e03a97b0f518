"""Look-up: from tokens to the readings that the parser chooses among."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from lmt.lexicon.address import informal
from lmt.lexicon.dictionary.database import Dictionary
from lmt.lexicon.entries import WordListRule, key_of
from lmt.lexicon.files import LexFiles, Source, core_files, read_text
from lmt.lexicon.matching import Matcher
from lmt.lexicon.model import Lexeme, Reading
from lmt.lexicon.rivals import without_rivals
from lmt.lexicon.store import Store
from lmt.lexicon.substitution import Substitution
from lmt.lexicon.tiers import Tiers, capitals_of
from lmt.options import Options
from lmt.text.model import Token

if TYPE_CHECKING:
    from lmt.glossary.inference import Inference
    from lmt.lexicon.lattice import Lattice

_DICTIONARY_HINT = "For more words, install trans-de-en and wordnet-base, then run `lmt dictionary build`."


class Lexicon:
    """The words of one language pair. Raises LmtError if a user's file cannot be used."""

    def __init__(
        self,
        pair: str = "en-de",
        user_files: Sequence[Path] = (),
        dictionary: bool = True,
        glossaries: Sequence[Path] = (),
        formality: str = "formal",
    ) -> None:
        self._is_informal = formality == "informal"
        self._core = LexFiles((path.name, read_text(path)) for path in core_files(pair))
        self.dictionary = Dictionary() if dictionary and pair == "en-de" else None
        self._plain = Store(self._core, [], self._core.irregular_verbs)
        files = _checked(user_files)
        user: list[Source] = [files] if user_files else []
        self.glossary = None
        if glossaries:
            from lmt.glossary.glossary import Glossary

            self.glossary = Glossary(glossaries, self.inference)
            user.append(self.glossary)
        self._store = Store(self._core, user, self._core.irregular_verbs | files.irregular_verbs)
        self._matcher = Matcher(self._store)
        self._tiers = Tiers(self._store, self._matcher, self.dictionary)
        self._substitution = Substitution(self._store, self._plain) if user else None

    @classmethod
    def of(cls, options: Options) -> Lexicon:
        pair = f"{options.source}-{options.target}"
        return cls(pair, options.lexicons, options.dictionary, options.glossaries, options.formality)

    def lattice(self, tokens: Sequence[Token]) -> Lattice | None:
        """The lexicon of a source language other than English makes the parser's input itself."""
        return None

    def inference(self) -> Inference:
        """Return what makes entries of word pairs, with the knowledge of all tiers but the user's."""
        from lmt.glossary.german_index import GermanIndex
        from lmt.glossary.inference import Inference

        tiers = Tiers(self._plain, Matcher(self._plain), self.dictionary)
        return Inference(tiers.by_itself, GermanIndex(self._core.text, self.dictionary))

    @property
    def notes(self) -> list[str]:
        """The glossaries' bad rows and conflicts, and the guesses for the terms that were met so far."""
        return [*self.glossary.faults, *self.glossary.guesses] if self.glossary else []

    @property
    def dictionary_hint(self) -> str | None:
        """The line that says how to add the dictionaries, if they are wanted and not built."""
        return _DICTIONARY_HINT if self.dictionary and not self.dictionary.is_built else None

    def readings(self, tokens: Sequence[Token]) -> list[list[Reading]]:
        """Return a list of readings for each token. Those of several tokens stand at the first."""
        found = [
            # The bare apostrophe of "users'" is no form of "be".
            list(self._tiers.word(token.text, token.norm, capitals))
            if token.kind == "word" and token.text != "'"
            else []
            for token, capitals in zip(tokens, capitals_of(tokens), strict=True)
        ]
        unlisted = [bool(each) and each[0].lexeme.tier in ("dictionary", "guess") for each in found]
        for position, token in enumerate(tokens):
            phrases = self._matcher.phrases(tokens, position)
            if not phrases and any(unlisted[position : position + 3]):
                phrases = self._tiers.dictionary_phrases(tokens, position)
            found[position] += phrases
            if token.kind == "word":
                for start, reading in self._matcher.patterns(tokens, position):
                    found[start].append(reading)
        if self._is_informal:
            found = list(map(informal, found))
        return without_rivals(found, self._substitution.with_terms) if self._substitution else found

    def lexemes(self, word: str) -> list[Lexeme]:
        """Return the lexemes that a word or phrase is a form of."""
        readings = list(self._tiers.by_itself(word))
        if self._substitution:
            (readings,) = without_rivals([readings], self._substitution.with_terms)
        return list(dict.fromkeys(reading.lexeme for reading in readings))

    def word_list_rules(self, lexemes: Iterable[Lexeme]) -> list[WordListRule]:
        """Return the `gph` rules of the lexemes' headwords, as pairs of German words before and after."""
        records = (self._store.record(key_of(lexeme.lemma)) for lexeme in lexemes)
        return list(dict.fromkeys(rule for record in records for rule in record.rules))


def _checked(paths: Sequence[Path]) -> LexFiles:
    files = [(str(path), read_text(Path(path))) for path in paths]
    if files:
        from lmt.lexicon.check import refuse_faults

        refuse_faults(files)
    return LexFiles(files)

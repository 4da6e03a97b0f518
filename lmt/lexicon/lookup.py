"""Look-up: from tokens to the readings that the parser chooses among."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path

from lmt.lexicon.dictionary.database import Dictionary
from lmt.lexicon.entries import WordListRule, key_of
from lmt.lexicon.files import LexFiles, core_files, read_text
from lmt.lexicon.matching import Matcher
from lmt.lexicon.model import Lexeme, Reading
from lmt.lexicon.store import Store
from lmt.lexicon.tiers import Tiers, capitals_of
from lmt.text.model import Token

_DICTIONARY_HINT = "For more words, install trans-de-en and wordnet-base, then run `lmt dictionary build`."


class Lexicon:
    """The words of one language pair. Raises LmtError if a user's file has a fault."""

    def __init__(self, pair: str = "en-de", user_files: Sequence[Path] = (), dictionary: bool = True) -> None:
        core = LexFiles((path.name, read_text(path)) for path in core_files(pair))
        user = _checked(user_files)
        self._has_terms = bool(user_files)
        self._store = Store(core, [user] if user_files else [], core.irregular_verbs | user.irregular_verbs)
        self._matcher = Matcher(self._store)
        self.dictionary = Dictionary() if dictionary and pair == "en-de" else None
        self._tiers = Tiers(self._store, self._matcher, self.dictionary)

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
        return _protect_terms(found) if self._has_terms else found

    def lexemes(self, word: str) -> list[Lexeme]:
        """Return the lexemes that a word or phrase is a form of."""
        readings = self._tiers.word(word, word.lower(), "common" if word == word.lower() else "either")
        return list(dict.fromkeys(reading.lexeme for reading in readings))

    def word_list_rules(self, lexemes: Iterable[Lexeme]) -> list[WordListRule]:
        """Return the `gph` rules of the lexemes' headwords, as pairs of German words before and after."""
        records = (self._store.record(key_of(lexeme.lemma)) for lexeme in lexemes)
        return list(dict.fromkeys(rule for record in records for rule in record.rules))


def _protect_terms(found: list[list[Reading]]) -> list[list[Reading]]:
    """Drop the readings that would hide a user's term: the phrases of lower tiers that overlap it."""
    terms = [
        (start, start + reading.length, reading.lexeme.word_class)
        for start, readings in enumerate(found)
        for reading in readings
        if reading.lexeme.tier == "user"
    ]

    def hides(start: int, reading: Reading) -> bool:
        end, word_class = start + reading.length, reading.lexeme.word_class
        if reading.lexeme.tier == "user" or (reading.length == 1 and " " not in key_of(reading.lexeme.lemma)):
            return False
        return any(
            first < end and start < last and _may_hide(word_class, kind, first == start, last - first)
            for first, last, kind in terms
        )

    if not terms:
        return found
    kept = [[each for each in readings if not hides(start, each)] for start, readings in enumerate(found)]
    return [readings or before for readings, before in zip(kept, found, strict=True)]


def _may_hide(phrase_class: str, term_class: str, same_start: bool, term_length: int) -> bool:
    """Tell whether a phrase can hold a term in the term's own class, unlike "for example" and "example"."""
    if term_length > 1:
        return True
    if term_class == "v":
        return phrase_class == "v" and same_start
    return phrase_class == term_class or (phrase_class == "n" and term_class in ("adj", "propn"))


def _checked(paths: Sequence[Path]) -> LexFiles:
    files = [(str(path), read_text(Path(path))) for path in paths]
    if files:
        from lmt.lexicon.check import refuse_faults

        refuse_faults(files)
    return LexFiles(files)

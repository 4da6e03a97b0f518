"""Look-up: from tokens to the readings that the parser chooses among."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path

from lmt.lexicon.entries import WordListRule, key_of
from lmt.lexicon.files import LexFiles, core_files, read_text
from lmt.lexicon.matching import Matcher
from lmt.lexicon.model import Lexeme, Reading
from lmt.lexicon.store import Store
from lmt.text.model import Token


class Lexicon:
    """The words of one language pair. Raises LmtError if a user's file has a fault."""

    def __init__(self, pair: str = "en-de", user_files: Sequence[Path] = (), dictionary: bool = True) -> None:
        core = LexFiles((path.name, read_text(path)) for path in core_files(pair))
        user = _checked(user_files)
        self._store = Store(core, [user] if user_files else [], core.irregular_verbs | user.irregular_verbs)
        self._matcher = Matcher(self._store)

    def readings(self, tokens: Sequence[Token]) -> list[list[Reading]]:
        """Return a list of readings for each token. Those of several tokens stand at the first."""
        found = [
            list(self._matcher.word(token.text, token.norm)) if token.kind == "word" else []
            for token in tokens
        ]
        for position, token in enumerate(tokens):
            found[position] += self._matcher.phrases(tokens, position)
            if token.kind == "word":
                for start, reading in self._matcher.patterns(tokens, position):
                    found[start].append(reading)
        return found

    def lexemes(self, word: str) -> list[Lexeme]:
        """Return the lexemes that a word or phrase is a form of."""
        return list(dict.fromkeys(reading.lexeme for reading in self._matcher.word(word, word.lower())))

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

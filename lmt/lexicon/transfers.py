"""The lexicon of a target that gives only transfers, and takes its English elements from the core."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from pathlib import Path

from lmt.errors import LmtError
from lmt.languages import Pair
from lmt.lexicon.entries import CASELESS_SLOTS, WordListRule, bare_slot, key_of, slots_of
from lmt.lexicon.files import LexFiles, core_files, read_text
from lmt.lexicon.lookup import Lexicon
from lmt.lexicon.matching import Matcher
from lmt.lexicon.model import Compound, Lexeme, Reading, Term, TermList, Use
from lmt.lexicon.store import CACHE_SIZE, Store
from lmt.lexicon.terms import args_of, items_of, name_of
from lmt.lexicon.transfer_check import refuse_faults
from lmt.options import Options
from lmt.text.model import Token

_WITH_SLOTS = ("v", "n", "adj")
# The case of a slot for which the entry gives none
_DEFAULT_CASE = "default"


class TransferLexicon(Lexicon):
    """Reads words as the core lexicon does, and then gives each use the target's transfers."""

    def __init__(self, pair: Pair, user_files: Sequence[Path] = (), dictionary: bool = True) -> None:
        super().__init__(dictionary=dictionary)
        files = [(str(path), read_text(path)) for path in user_files]
        refuse_faults(files, pair.target)
        own = LexFiles((f"{pair.folder}/{path.name}", read_text(path)) for path in core_files(pair.folder))
        self._own = Store(own, [LexFiles(files)] if files else [], self._core.irregular_verbs)
        self._own_words = Matcher(self._own)
        self._retargeted = lru_cache(CACHE_SIZE)(self._retarget)

    @classmethod
    def of(cls, options: Options) -> Lexicon:
        if options.glossaries:
            raise LmtError(
                f"glossaries cannot be used for {options.pair.target_name}; "
                "give your terms in a .lex file with --lexicon"
            )
        return cls(options.pair, options.lexicons, options.dictionary)

    def readings(self, tokens: Sequence[Token]) -> list[list[Reading]]:
        found = super().readings(tokens)
        for at, token in enumerate(tokens):
            own = self._own_words.word(token.text, token.norm) if token.kind == "word" else ()
            found[at] = self._merged(found[at], [*own, *self._own_words.phrases(tokens, at)])
        return found

    def lexemes(self, word: str) -> list[Lexeme]:
        readings = self._merged(self._tiers.by_itself(word), self._own_words.word(word, word.lower()))
        return list(dict.fromkeys(reading.lexeme for reading in readings))

    def word_list_rules(self, lexemes: Iterable[Lexeme]) -> list[WordListRule]:
        return []

    def _merged(self, english: Sequence[Reading], own: Sequence[Reading]) -> list[Reading]:
        """A phrase with no transfer is read word by word. The target may add words that the core lacks."""
        if any(reading.length == 1 for reading in own):
            english = [reading for reading in english if reading.lexeme.tier != "guess"]
        found = [reading._replace(lexeme=self._retargeted(reading.lexeme)) for reading in english]
        found = [each for each in found if each.length == 1 or _is_translated(each.lexeme)]
        known = {_identity(reading) for reading in found}
        found += [reading for reading in own if _identity(reading) not in known]
        if any(each.length == 1 and _is_translated(each.lexeme) for each in found):
            return [each for each in found if _is_translated(each.lexeme) or each.lexeme.tier == "core"]
        return found

    def _retarget(self, lexeme: Lexeme) -> Lexeme:
        entries = [
            each
            for each in self._own.record(key_of(lexeme.lemma)).lexemes
            if each.word_class == lexeme.word_class and each.lemma.islower() == lexeme.lemma.islower()
        ]
        keys = [use for each in entries for use in each.uses]
        uses = [_with_transfers(use, keys) for use in lexeme.uses]
        if lexeme.word_class == "v" and keys:
            frames = [set(_slots(use.english)) for use in uses]
            added = [key for key in keys if args_of(key.english) and set(_slots(key.english)) not in frames]
            uses = [use for use in uses if use.transfers] + added or uses
        return Lexeme(
            lexeme.lemma, lexeme.word_class, tuple(uses), entries[0].tier if entries else lexeme.tier
        )


def _identity(reading: Reading) -> tuple[str, str, int]:
    return key_of(reading.lexeme.lemma), reading.lexeme.word_class, reading.length


def _is_translated(lexeme: Lexeme) -> bool:
    return any(use.transfers for use in lexeme.uses)


def _slots(english: Term) -> list[Term]:
    return list(map(bare_slot, slots_of(english))) if name_of(english) in _WITH_SLOTS else []


def _features(english: Term) -> set[Term]:
    """Return the slots, types and features of an English element."""
    return {bare_slot(item) for argument in args_of(english) for item in items_of(argument)}


def _makes_other_verb(slot: Term) -> bool:
    return name_of(slot) in (*CASELESS_SLOTS, "aux")


def _with_transfers(use: Use, keys: Sequence[Use]) -> Use:
    """Take the key that names most of the use and nothing else, or failing that the first of its class."""
    features = _features(use.english)
    marks = set(filter(_makes_other_verb, features))
    fitting = [key for key in keys if set(filter(_makes_other_verb, _features(key.english))) == marks]
    if not fitting:
        return Use(use.english, (), use.origin)
    within = [key for key in fitting if _features(key.english) <= features]
    key = max(within, key=lambda each: len(_features(each.english)), default=fitting[0])
    return Use(use.english, tuple(_aligned(key, use.english)), key.origin)


def _aligned(key: Use, english: Term) -> Iterator[Term]:
    """Rewrite the cases of a key's transfers, which follow its own slots, for the slots of a use."""
    written, wanted = (
        [slot for slot in _slots(each) if name_of(slot) not in CASELESS_SLOTS]
        for each in (key.english, english)
    )
    for transfer in key.transfers:
        args = args_of(transfer)
        if name_of(transfer) == "t" and len(args) > 1 and name_of(english) in _WITH_SLOTS:
            cases = dict(zip(written, items_of(args[-2]), strict=False))
            own = TermList(tuple(cases.get(slot, _DEFAULT_CASE) for slot in wanted))
            yield Compound("t", (*args[:-2], own, args[-1]))
        else:
            yield transfer

"""Gives French to a derived English word whose parts have entries: Debian-based, unsorted, rudely."""

from __future__ import annotations

from collections.abc import Sequence

from lmt.lexicon.model import Compound, Lexeme, Reading, Term, Use
from lmt.lexicon.terms import args_of, name_of
from lmt.lexicon.transfers import TransferLexicon
from lmt.morphology.fr.function_words import determiner
from lmt.morphology.fr.nominals import adjective_form
from lmt.morphology.fr.verbs import verb_form
from lmt.text.model import Token

_LAST_PARTS = {
    "based": "basé sur", "specific": "spécifique à", "related": "lié à", "compatible": "compatible avec",
    "compliant": "conforme à", "aware": "compatible avec", "enabled": "compatible avec",
    "capable": "compatible avec", "dependent": "dépendant de", "independent": "indépendant de",
    "like": "semblable à", "style": "semblable à", "oriented": "axé sur", "centric": "centré sur",
    "driven": "piloté par", "friendly": "adapté à", "sensitive": "sensible à", "only": "réservé à",
    "wide": "étendu à", "intensive": "gourmand pour",
}  # fmt: skip
_NEGATIONS = ("non-", "non", "not-", "un")
_SHORTEST_BASE = 3


class FrenchLexicon(TransferLexicon):
    def _merged(self, english: Sequence[Reading], own: Sequence[Reading]) -> list[Reading]:
        """A participle that has a French verb is not read as a noun or adjective that has no French."""
        found = super()._merged(english, own)
        if any(each.inflection in ("ing", "en") and each.lexeme.uses[0].transfers for each in found):
            return [each for each in found if any(use.transfers for use in each.lexeme.uses)]
        return found

    def _retarget(self, lexeme: Lexeme) -> Lexeme:
        own = super()._retarget(lexeme)
        if any(use.transfers for use in own.uses) or not (target := self._derived(own)):
            return own
        uses = tuple(Use(use.english, (Compound("t", (target,)),), "derived") for use in own.uses)
        return Lexeme(own.lemma, own.word_class, uses, "derived")

    def _derived(self, lexeme: Lexeme) -> str | None:
        word = lexeme.lemma
        if lexeme.word_class == "adj":
            return self._negated(word) or self._hyphenated(word) or self._possible(word)
        if lexeme.word_class in ("adv", "qual") and word.endswith("ly"):
            stems = (word[:-2], word[:-3] + "y", word[:-1] + "e", word.removesuffix("ally"))
            base = next(filter(None, (self._text(stem, "adj") for stem in stems if stem != word)), None)
            return base and "de manière " + adjective_form(base, "sg", "f")
        if lexeme.word_class == "v" and word.startswith("re") and lexeme.tier == "derived":
            base = self._text(word[2:].removeprefix("-"), "v")
            return base and base + " à nouveau"
        return None

    def _negated(self, word: str) -> str | None:
        bases = (self._adjective(word.removeprefix(each)) for each in _NEGATIONS if word.startswith(each))
        return next(("non " + base for base in bases if base), None)

    def _possible(self, word: str) -> str | None:
        stem = word.removesuffix("able")
        stems = (stem, stem + "e", stem[:-1] + "y") if stem != word else ()
        verb = next(filter(None, (self._text(each, "v") for each in stems)), "")
        return (
            verb[:-2] + "able" if verb.endswith("er") and " " not in verb and verb[-3] not in "cgu" else None
        )

    def _hyphenated(self, word: str) -> str | None:
        start, _, end = word.rpartition("-")
        if not start:
            return None
        if end in _LAST_PARTS:
            return f"{_LAST_PARTS[end]} {self._with_article(start) or start}"
        if not (adjective := self._adjective(end)):
            return None
        if (adverb := self._text(start, "adv")) and " " not in adverb:
            return f"{adverb} {adjective}"
        noun = self._with_article(start)
        return f"{adjective} par {noun}" if noun and self._target(end, "v", "en") else None

    def _adjective(self, word: str) -> str | None:
        verb = self._text(word, "v", "en")
        return (
            self._text(word, "adj")
            or self._possible(word)
            or (verb and verb_form(verb, "pp", "3", "sg", "m"))
        )

    def _with_article(self, word: str) -> str | None:
        noun = self._target(word, "n", "sg") if word.islower() else None
        if noun is None or name_of(noun) != "/" or not isinstance(lemma := args_of(noun)[0], str):
            return None
        gender = str(args_of(noun)[1])
        return f"{determiner('le', 'pl' if gender.endswith('p') else 'sg', gender[0])} {lemma}"

    def _text(self, word: str, word_class: str, inflection: str = "") -> str | None:
        target = self._target(word, word_class, inflection)
        while target is not None and name_of(target) in ("+", "pre", "erg") and args_of(target):
            target = args_of(target)[0]
        return target if isinstance(target, str) else None

    def _target(self, word: str, word_class: str, inflection: str) -> Term | None:
        """Return the default transfer of a word that has an entry of its own."""
        readings = (
            self.readings([Token(word, word.lower(), "word")])[0] if len(word) >= _SHORTEST_BASE else []
        )
        targets = (
            args_of(transfer)[-1]
            for lexeme, own, _ in readings
            if lexeme.word_class == word_class and lexeme.tier != "derived"
            if own == inflection or (not inflection and own in ("pos", "base"))
            for transfer in reversed(lexeme.uses[0].transfers)
            if name_of(transfer) == "t"
        )
        return next(targets, None)

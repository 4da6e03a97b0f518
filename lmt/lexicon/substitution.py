"""Puts a user's term into the entries that hold it: with user = Anwender, Benutzername is Anwendername."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache

from lmt.lexicon import affixes
from lmt.lexicon.entries import key_of
from lmt.lexicon.german import Noun, entry_spelling, read_noun, with_words
from lmt.lexicon.model import Compound, Lexeme, Term, Use
from lmt.lexicon.store import CACHE_SIZE, Store
from lmt.lexicon.terms import args_of, name_of, operands

_SHORTEST_PART = 3
_Change = Callable[[Term], "Term | None"]


class Substitution:
    """`store` has the user's entries, and `plain` has not."""

    def __init__(self, store: Store, plain: Store) -> None:
        self._store, self._plain = store, plain
        self.with_terms = lru_cache(CACHE_SIZE)(self._with_terms)

    def _with_terms(self, lexeme: Lexeme) -> Lexeme | None:
        """Return a lexeme with the user's German for its parts; None unless it shows each such part."""
        if lexeme.tier not in ("core", "dictionary"):
            return None
        if lexeme.word_class == "v":
            return self._verb(lexeme)
        if lexeme.word_class not in ("n", "adj"):
            return None
        changed: Lexeme | None = lexeme
        for part, is_head in self._parts(key_of(lexeme.lemma)):
            if self._term(part, "adj") and " " in lexeme.lemma and not is_head:
                return None
            if changed and (term := self._term(part, "n")) and (new := affixes.noun_of(term)):
                olds = [new, *(noun for old in self._old(part, "n") for noun in _nouns_of(old))]
                changed = _changed(changed, term, _replacing(lexeme.word_class, olds, new, is_head))
        return None if changed is lexeme else changed

    def _parts(self, key: str) -> Iterator[tuple[str, bool]]:
        """Yield the words of a phrase or of a compound such as filename, and whether each is the last."""
        words = key.split()
        for cut in range(_SHORTEST_PART, len(key) - _SHORTEST_PART + 1) if len(words) == 1 else ():
            if self._plain.has_core_entry(key[:cut]) and self._plain.has_core_entry(key[cut:]):
                words = [key[:cut], key[cut:]]
        if len(words) > 1:
            yield from ((word, at == len(words) - 1) for at, word in enumerate(words))

    def _term(self, word: str, word_class: str) -> Lexeme | None:
        lexemes = self._store.record(word).lexemes if self._store.has_user_entry(word) else ()
        return next((x for x in lexemes if (x.tier, x.word_class) == ("user", word_class)), None)

    def _old(self, word: str, word_class: str) -> list[Lexeme]:
        return [lexeme for lexeme in self._plain.record(word).lexemes if lexeme.word_class == word_class]

    def _verb(self, lexeme: Lexeme) -> Lexeme | None:
        """Derive redeploy anew from the user's deploy, if its entry only adds a word to the old German."""
        base, german = lexeme.lemma.removeprefix("re"), affixes.german_of(lexeme)
        if base == lexeme.lemma or not german or not (term := self._term(base.lstrip("-"), "v")):
            return None
        olds = [affixes.german_of(old) for old in self._old(term.lemma, "v")]
        new = affixes.with_prefix("re", term) if operands(german, "#")[-1] in olds else None
        return Lexeme(lexeme.lemma, "v", new.uses, "user") if new else None


def _nouns_of(lexeme: Lexeme) -> Iterator[Noun]:
    transfers = (each for use in lexeme.uses for each in use.transfers if name_of(each) == "gn")
    return filter(None, (read_noun(args_of(transfer)[-1]) for transfer in transfers))


def _changed(lexeme: Lexeme, term: Lexeme, change: _Change) -> Lexeme | None:
    uses = []
    for use in lexeme.uses:
        transfers = []
        for transfer in use.transfers:
            if name_of(transfer) != "gp":
                if not args_of(transfer) or (german := change(args_of(transfer)[-1])) is None:
                    return None
                transfer = Compound(name_of(transfer), (*args_of(transfer)[:-1], german))
            transfers.append(transfer)
        uses.append(Use(use.english, tuple(transfers), f"{use.origin} with {term.uses[0].origin}"))
    return Lexeme(lexeme.lemma, lexeme.word_class, tuple(uses), "user")


def _replacing(word_class: str, olds: Sequence[Noun], new: Noun, is_head: bool) -> _Change:
    def in_noun(german: Term) -> Term | None:
        if not (noun := read_noun(german)) or new.before:
            return None
        word = noun.word.lower()
        for old in olds:
            if is_head and word.endswith(old.word.lower()):
                start = noun.word[: -len(old.word)]
                whole = noun if old is new else new.behind(start) if start else new
                return whole._replace(before=noun.before).term()
            if not is_head and (rest := _behind(noun.word, old)):
                return german if old is new else _with_start(noun, rest, new.combining).term()
        return None

    def in_adjective(german: Term) -> Term | None:
        *before, word = operands(german, "#")
        if is_head or new.before or not isinstance(word, str):
            return None
        rest = next(filter(None, (_behind(word, old) for old in olds)), "")
        return with_words(*before, affixes.joined(new.combining, rest, is_name=False)) if rest else None

    return in_noun if word_class == "n" else in_adjective


def _behind(word: str, start: Noun) -> str:
    """Return what follows a noun at the start of a compound, or ""."""
    for form in (start.combining, start.word + "s", start.word):
        if word.lower().startswith(form.lower()) and len(word) - len(form) >= _SHORTEST_PART:
            return word[len(form) :].lstrip("-")
    return ""


def _with_start(noun: Noun, rest: str, start: str) -> Noun:
    cut = len(noun.word) - len(rest)
    head = noun._replace(
        word=entry_spelling(rest),
        plural="=" + noun.plural[1 + cut :] if noun.plural[0] == "=" else noun.plural,
        link=noun.link[cut:] if len(noun.link) > cut else noun.link,
    )
    return head.behind(start if start[1:].islower() and "-" not in start else start.rstrip("-") + "-")

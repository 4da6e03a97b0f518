"""The way of one sentence: readings, Prolog, inflection, and the check that nothing was lost."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from lmt.engine import prolog, requests
from lmt.lexicon.lattice import Lattice, build_lattice
from lmt.lexicon.lookup import Lexicon
from lmt.morphology.de import realise
from lmt.results import SentenceTranslation, Status
from lmt.text.markup import join_words
from lmt.text.model import Sentence, TargetWord, Token

MOST_TOKENS = 200
_MOST_UI_TOKENS = 12
_OPAQUE = ("code", "placeholder")


@dataclass(frozen=True)
class SentenceTranslator:
    lexicon: Lexicon
    formality: str
    style: str

    def translate(
        self, sentence: Sentence, context: str, is_label: bool = False
    ) -> tuple[SentenceTranslation, str]:
        """Return the translation, and the context for the next sentence. A failure copies the sentence."""
        tokens = sentence.tokens
        words: list[TargetWord] = []
        unknown: list[str] = []
        status: Status = "full" if len(tokens) <= MOST_TOKENS else "fragments"
        try:
            for start, part in _parts(tokens):
                reply, own = self._checked(build_lattice(self.lexicon, part), context, is_label)
                words += [_moved(word, start, at == 0) for at, word in enumerate(own)] if start else own
                unknown += [part[at].text for at in reply.unknown if _is_ordinary(part, at)]
                status = status if reply.status == "full" else "fragments"
                context = reply.context
        except Exception as error:  # one sentence must not stop a manual
            copy = tuple(TargetWord(token.text, (at,), token.space_before) for at, token in enumerate(tokens))
            reason = str(error) if isinstance(error, prolog.PrologError) else repr(error)
            return SentenceTranslation(
                sentence.text, sentence.text, "copied", (), reason, tokens, copy
            ), context
        target = join_words(words)
        return SentenceTranslation(
            sentence.text, target, status, tuple(unknown), None, tokens, tuple(words)
        ), context

    def _checked(
        self, lattice: Lattice, context: str, is_label: bool
    ) -> tuple[requests.Reply, list[TargetWord]]:
        settings = self.settings(lattice.tokens, is_label)
        for extra in ([], ["fragments"]):
            reply = requests.translate(lattice, settings + extra, context)
            words = self.realise(lattice, reply)
            if _keeps_opaque_tokens(lattice.tokens, words):
                return reply, words
        raise prolog.PrologError("a placeholder or a piece of code would be lost or doubled")

    def settings(self, tokens: Sequence[Token], is_label: bool = False) -> list[str]:
        """Return what transfer must know of the options and of the sentence's look, as Prolog terms."""
        last = next((token.norm for token in reversed(tokens) if token.norm not in ("”", ")")), "")
        telegraphic = last not in (".", "!", "?", ":")
        first = tokens[0].text
        message = first[0].islower() or last == "…" or any(token.kind == "placeholder" for token in tokens)
        short = len(tokens) <= _MOST_UI_TOKENS or first[0].islower() or is_label
        ui = self.style == "ui" or (self.style == "auto" and telegraphic and short)
        flags = {"telegraphic": telegraphic, "message": message, "lead_in": last == ":"}
        return [
            f"formality({self.formality})",
            f"style({'ui' if ui else 'manual'})",
            *(name for name, holds in flags.items() if holds),
            *(f"tagged({at + 1})" for at, token in enumerate(tokens) if token.group),
        ]

    def realise(
        self, lattice: Lattice, reply: requests.Reply, trace: list[str] | None = None
    ) -> list[TargetWord]:
        rules = self.lexicon.word_list_rules({costed.reading.lexeme: None for costed in lattice.readings})
        return _with_capitals(realise(reply.words, lattice.tokens, rules, trace), lattice)


def _parts(tokens: Sequence[Token]) -> Iterator[tuple[int, Sequence[Token]]]:
    """Cut an overlong sentence, at punctuation where there is some."""
    start = 0
    while len(tokens) - start > MOST_TOKENS:
        window = range(start + MOST_TOKENS // 4, start + MOST_TOKENS // 8, -1)
        end = next((at for at in window if tokens[at - 1].norm in ",;:-"), window[0])
        yield start, tokens[start:end]
        start = end
    yield start, tokens[start:]


def _moved(word: TargetWord, offset: int, is_first: bool) -> TargetWord:
    return TargetWord(word.text, tuple(at + offset for at in word.sources), word.space_before or is_first)


def _is_ordinary(tokens: Sequence[Token], at: int) -> bool:
    text = tokens[at].text
    return tokens[at].kind == "word" and (text.islower() or (at == 0 and text[1:].islower()))


def _keeps_opaque_tokens(tokens: Sequence[Token], words: Sequence[TargetWord]) -> bool:
    copies = Counter(at for word in words for at in word.sources if tokens[at].text in word.text)
    return all(copies[at] == 1 for at, token in enumerate(tokens) if token.kind in _OPAQUE)


def _with_capitals(words: list[TargetWord], lattice: Lattice) -> list[TargetWord]:
    """A text keeps the case of its first letter where German allows, also after a colon or a quote."""
    tokens = lattice.tokens
    if lattice.casing == "capitals":
        return [word if _is_copy(word, tokens) else word._replace(text=word.text.upper()) for word in words]
    wanted = _starts_capitalised(tokens, 0)
    for index, word in enumerate(words):
        if word.text[:1].isalnum():
            if wanted and not _is_copy(word, tokens):
                words[index] = word._replace(text=word.text[0].upper() + word.text[1:])
            wanted = False
        elif len(word.sources) == 1 and tokens[at := word.sources[0]].norm in (
            ":",
            "“",
            "(",
            ".",
            "!",
            "?",
            "-",
        ):
            wanted = wanted or _starts_capitalised(tokens, at + 1, inside=True)
        elif word.sources and tokens[word.sources[0]].kind in _OPAQUE:
            wanted = False
    return words


def _starts_capitalised(tokens: Sequence[Token], start: int, inside: bool = False) -> bool:
    """A name or number says nothing of the case, so there the final full stop decides."""
    first = next((token for token in tokens[start:] if token.kind != "punct"), None)
    if first is None:
        return False
    if first.kind == "word" and (first.text[0].isupper() or inside):
        return first.text[0].isupper() and not (
            inside and (first.text.isupper() or tokens[start - 1].norm in "(-")
        )
    return not inside and (first.kind != "word" or tokens[-1].norm == ".") and tokens[-1].norm in ".!?:"


def _is_copy(word: TargetWord, tokens: Sequence[Token]) -> bool:
    """Code keeps its case, and so does a name that is written small."""
    return any(
        word.text.startswith(tokens[at].text) and (tokens[at].kind != "word" or at == 0 or len(word.text) > 3)
        for at in word.sources
    )

"""The way of one sentence: readings, Prolog, inflection, and the check that nothing was lost."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from lmt.engine import knowledge, prolog, requests
from lmt.languages import DEFAULT_SOURCE, DEFAULT_TARGET, morphology
from lmt.lexicon.lattice import Lattice, build_lattice
from lmt.lexicon.lookup import Lexicon
from lmt.memo import Memo
from lmt.results import SentenceTranslation, Status
from lmt.text.capitals import with_capitals
from lmt.text.markup import join_words
from lmt.text.model import Sentence, TargetWord, Token

MOST_TOKENS = 200
_MOST_UI_TOKENS = 12
_MOST_PROMPT_TOKENS = 8
_REMEMBERED_CHARACTERS = 100_000
_OPAQUE = ("code", "placeholder")


@dataclass(frozen=True)
class SentenceTranslator:
    lexicon: Lexicon
    formality: str
    style: str
    source: str = DEFAULT_SOURCE
    target: str = DEFAULT_TARGET
    _memo: Memo[tuple[SentenceTranslation, str]] = field(
        default_factory=lambda: Memo(_REMEMBERED_CHARACTERS), init=False, repr=False, compare=False
    )

    def translate(
        self, sentence: Sentence, context: str, is_label: bool = False
    ) -> tuple[SentenceTranslation, str]:
        """Return the translation, and the context for the next sentence. A failure copies the sentence."""
        if requests.is_recording():  # an explanation needs to see each request
            return self._translate(sentence, context, is_label)
        if known := self._memo.get((sentence, context, is_label, requests.numbering())):
            return known
        result, following = self._translate(sentence, context, is_label)
        if result.status != "copied":
            size = len(sentence.text) + len(following)
            self._memo.put((sentence, context, is_label, requests.numbering()), (result, following), size)
        return result, following

    def _translate(self, sentence: Sentence, context: str, is_label: bool) -> tuple[SentenceTranslation, str]:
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
            reply = knowledge.translate(lattice, settings + extra, context, self.lexicon.dictionary)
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
        flags = {
            "telegraphic": telegraphic,
            "message": message,
            "lead_in": last == ":",
            "asking": last == "?" and len(tokens) <= _MOST_PROMPT_TOKENS,
        }
        return [
            f"source({self.source})",
            f"target({self.target})",
            f"formality({self.formality})",
            f"style({'ui' if ui else 'manual'})",
            *(name for name, holds in flags.items() if holds),
            *(f"tagged({at + 1})" for at, token in enumerate(tokens) if token.group),
            *(f"capitalised({at + 1})" for at, token in enumerate(tokens) if token.text[0].isupper()),
        ]

    def realise(
        self, lattice: Lattice, reply: requests.Reply, trace: list[str] | None = None
    ) -> list[TargetWord]:
        rules = self.lexicon.word_list_rules({costed.reading.lexeme: None for costed in lattice.readings})
        words = morphology(self.target).realise(reply.words, lattice.tokens, rules, trace)
        return with_capitals(words, lattice.tokens, lattice.casing == "capitals")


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

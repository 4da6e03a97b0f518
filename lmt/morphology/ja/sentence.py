"""Turns surface words into Japanese text, which has no blanks."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from lmt.lexicon.model import Term
from lmt.lexicon.terms import args_of, format_term, name_of
from lmt.morphology.ja.conjugation import ENDINGS, Predicate, is_inflectable, predicate, with_ending
from lmt.morphology.plain_text import source_text
from lmt.morphology.surface import SurfaceWord
from lmt.text.model import TargetWord, Token

_SIGNS = dict(zip(".,?!:;()“”", "。、？！：；（）「」", strict=True))


def realise(
    words: Sequence[SurfaceWord],
    tokens: Sequence[Token],
    rules: Sequence[object] = (),
    trace: list[str] | None = None,
) -> list[TargetWord]:
    """An `ending` inflects the `predicate` before it. Japanese has no word-list rules in the lexicon."""
    result: list[TargetWord] = []
    current = Predicate("", "")
    for word in words:
        if word.kind == "ending":
            before, current = current, with_ending(current, word.lemma)
            sources = result.pop().sources + word.sources
            if trace is not None:
                trace.append(f"{before.text} + {word.lemma} -> {current.text}")
        elif word.kind == "predicate":
            current, sources = predicate(word.lemma, *word.features), word.sources
        else:
            current, sources = Predicate(_text(word, tokens), ""), word.sources
        # Words that stay in Latin letters keep the blank between them.
        space = bool(result) and _is_latin(result[-1].text[-1:]) and _is_latin(current.text[:1])
        result.append(TargetWord(current.text, sources, space))
    return result


def _text(word: SurfaceWord, tokens: Sequence[Token]) -> str:
    if word.kind == "punct" and word.lemma in _SIGNS:
        return _SIGNS[word.lemma]
    return source_text(word, tokens) if word.kind in ("token", "punct") else word.lemma


def _is_latin(character: str) -> bool:
    return "!" <= character < "\u3000"


def target_faults(word_class: str, term: Term) -> Iterator[str]:
    """Yield what is wrong with the target of a transfer."""
    if name_of(term) == "state" and args_of(term):
        term = args_of(term)[0]
    if name_of(term) == "ending" and not ENDINGS.issuperset(args_of(term)):
        yield f"{format_term(term)} names no ending; the endings are {', '.join(sorted(ENDINGS))}"
    is_predicate = word_class in ("v", "adj") and term not in ("none", "copula")
    if is_predicate and isinstance(term, str) and not is_inflectable(predicate(term)):
        yield f"{term} is no verb and no adjective in い; mark it with na(...) or no(...), or add する"

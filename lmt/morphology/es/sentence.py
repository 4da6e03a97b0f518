"""Turns surface words into Spanish text.

kind        lemma       features
noun        libro       number
person      médico      number, gender
adj, det    bueno       number, gender, "before" or "after" the noun
verb        abrir       form, person, number
participle  abrir       number, gender
pron        the case    person, number, gender
enclitic    the case    person, number, gender      (joins the verb before it)
opening     ¿
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from lmt.lexicon.model import Term
from lmt.lexicon.terms import args_of, format_term, name_of
from lmt.morphology.es.nominals import agreeing, plural, pronoun
from lmt.morphology.es.spelling import extended
from lmt.morphology.es.verbs import conjugated, paradigm
from lmt.morphology.plain_text import laid_out
from lmt.morphology.surface import SurfaceWord
from lmt.text.model import TargetWord, Token

_QUOTES = {"“": "«", "”": "»"}
_CONTRACTIONS = {("a", "el"): "al", ("de", "el"): "del", ("con", "mí"): "conmigo", ("con", "ti"): "contigo"}
# Feminine nouns that begin with a stressed a take "el" and "un".
_STRESSED_A = re.compile("h?á|(agua|ala|alma|arma|aula|ave|hambre)$")


def realise(
    words: Sequence[SurfaceWord],
    tokens: Sequence[Token],
    rules: Sequence[object] = (),
    trace: list[str] | None = None,
) -> list[TargetWord]:
    """Spanish has no word-list rules in the lexicon."""
    result: list[TargetWord] = []
    before = SurfaceWord("", "")
    words = [_by_sound(word, following) for word, following in zip(words, [*words[1:], before], strict=False)]
    for word, written in zip(words, laid_out(words, tokens, _inflected, _QUOTES, trace), strict=True):
        last = result[-1].text if result else ""
        if joined := _joined(last, before, written.text, word):
            result[-1] = TargetWord(joined, result[-1].sources + written.sources, result[-1].space_before)
        else:
            if result and before.kind != "token":
                result[-1] = result[-1]._replace(text=_before(last, written.text.lower()))
            result.append(written._replace(space_before=written.space_before and before.kind != "opening"))
        before = word
    return result


def _by_sound(word: SurfaceWord, following: SurfaceWord) -> SurfaceWord:
    is_article = word.kind == "det" and word.lemma in ("el", "un") and word.features[0] != "pl"
    if is_article and following.kind == "noun" and _STRESSED_A.match(following.lemma):
        return word._replace(features=("sg", "m", "before"))
    return word


def _inflected(word: SurfaceWord) -> str:
    kind, lemma, features = word.kind, word.lemma, word.features
    if kind == "noun":
        return plural(lemma) if features[0] == "pl" else lemma
    if kind in ("adj", "det", "person"):
        return agreeing(lemma, features[0], features[1], features[-1] == "before")
    if kind == "verb":
        return conjugated(lemma, *features)
    if kind == "participle":
        participle, blank, rest = conjugated(lemma, "perfect").partition(" ")
        return agreeing(participle, features[0], features[1]) + blank + rest
    return pronoun(lemma, *features) if kind in ("pron", "enclitic") else lemma


def _joined(last: str, before: SurfaceWord, text: str, word: SurfaceWord) -> str | None:
    """Return the one word that two make, if they do: del, ábralo."""
    if word.kind == "enclitic":
        verb, blank, rest = last.partition(" ")
        stem = verb[:-1] if verb.endswith("mos") and text in ("nos", "se") else verb
        return extended(verb, stem + text) + blank + rest
    start, blank, end = last.rpartition(" ")
    if before.kind == "word" and word.kind in ("det", "pron") and (end, text) in _CONTRACTIONS:
        return start + blank + _CONTRACTIONS[end, text]
    return None


def _before(word: str, following: str) -> str:
    """Return the form that a word has before this sound."""
    if word == "y" and re.match("h?[ií](?![aeo])", following):
        return "e"
    if word == "o" and re.match("h?[oó]", following):
        return "u"
    return word


def target_faults(word_class: str, term: Term) -> Iterator[str]:
    """Yield what is wrong with the target of a transfer."""
    if word_class == "n" and term != "proform":
        noun = args_of(term)[0] if name_of(term) == "/" and name_of(args_of(term)[0]) == "/" else term
        if name_of(noun) != "/" or args_of(noun)[1] not in ("m", "f", "mf"):
            yield f"{format_term(term)} needs a gender, as in libro/m"
    elif word_class == "v" and term not in ("none", "copula"):
        while name_of(term) in ("se", "state") and args_of(term):
            term = args_of(term)[0]
        try:
            paradigm(str(term).partition(" ")[0])
        except ValueError:
            yield f"{format_term(term)} is no Spanish infinitive"

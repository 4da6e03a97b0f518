"""From one surface word to its inflected pieces."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

from lmt.morphology.de.adjectives import decline, inflect_adjective
from lmt.morphology.de.agreement import cell_of
from lmt.morphology.de.function_words import inflect_determiner, inflect_pronoun
from lmt.morphology.de.nouns import HYPHEN_LINK, combining_form, inflect_noun
from lmt.morphology.de.numbers import german_number
from lmt.morphology.de.pieces import Piece
from lmt.morphology.de.spelling import SIBILANTS, syllables, upper_first
from lmt.morphology.de.verbs import combining_stem, conjugate, participle
from lmt.morphology.surface import SurfaceWord
from lmt.text.model import Token

_JOINING = ("comb", "susp")
_WORD_OR_COMMA = re.compile(r",|(?:[^\s,]|(?<=\d),(?=\d))+")
_ORDINARY_NOUN = re.compile(r"[^\W\d_]{2,}")


def inflect(word: SurfaceWord, tokens: Sequence[Token]) -> list[Piece]:
    if word.kind in ("token", "number"):
        return _copy(word, tokens)
    if not word.lemma.strip():
        return []
    return [piece for piece in _BY_KIND.get(word.kind, _fixed)(word) if piece.text]


def _features(word: SurfaceWord, count: int) -> list[str]:
    given = [str(feature) for feature in word.features[:count]]
    return given + [""] * (count - len(given))


def _piece(word: SurfaceWord, text: str) -> Piece:
    return Piece(text, word.kind, word.lemma, word.sources)


def _phrase(word: SurfaceWord, text: str) -> list[Piece]:
    """One piece for each word and comma, so that "bis zu" contracts and "es sei denn," sheds its comma."""
    return [
        Piece(",", "punct", ",", added=True) if part == "," else _piece(word, part)
        for part in _WORD_OR_COMMA.findall(text)
    ]


def _fixed(word: SurfaceWord) -> list[Piece]:
    return _phrase(word, word.lemma)


def _noun(word: SurfaceWord) -> list[Piece]:
    gender, plural, link, number, case, declension = _features(word, 6)
    lemma = word.lemma
    piece = _piece(word, inflect_noun(lemma, gender, plural, number, case, declension))
    proper = lemma[0].isupper() and plural in ("", "none") and gender != "pl"
    ordinary = _ORDINARY_NOUN.fullmatch(lemma) and lemma[1:].islower() and syllables(lemma)
    hyphened = link.endswith(HYPHEN_LINK) if case in _JOINING else link == HYPHEN_LINK
    piece.is_name = proper or hyphened or not ordinary
    if case in _JOINING:
        piece.joins, piece.combining = case, combining_form(lemma, gender, plural, link)
    return [piece]


def _gerund(word: SurfaceWord) -> list[Piece]:
    (case,) = _features(word, 1)
    lemma = word.lemma.replace(" ", ":")
    piece = _piece(word, upper_first(conjugate(lemma, "inf")) + ("s" if case == "gen" else ""))
    if case in _JOINING:
        piece.joins, piece.combining = case, upper_first(combining_stem(lemma))
    return [piece]


def _stem(word: SurfaceWord) -> list[Piece]:
    piece = _piece(word, word.lemma.rstrip("-"))
    piece.joins = "susp" if "susp" in word.features else "comb"
    piece.combining = piece.text
    piece.is_name = not (piece.text.isalpha() and piece.text.islower()) or word.lemma.endswith("-")
    return [piece]


def _verb(word: SurfaceWord) -> list[Piece]:
    form, person, number, prefix = _features(word, 4)
    return _phrase(word, conjugate(word.lemma, form, person, number, prefix == "separated"))


def _prefix(word: SurfaceWord) -> list[Piece]:
    return _phrase(word, word.lemma.replace(":", " "))


def _adjective(word: SurfaceWord) -> list[Piece]:
    variety, declension, case, number, gender = _features(word, 5)
    if case in _JOINING:
        declension = "none"
    elif case and not declension:
        declension = "strong"
    cell = cell_of(case, number, gender)
    if word.kind == "participle":
        text = decline(participle(word.lemma, variety), declension, cell)
    else:
        text = inflect_adjective(word.lemma, variety, declension, cell)
    if case in _JOINING:
        return _stem(SurfaceWord("stem", text, (case,), word.sources))
    return [_piece(word, text)]


def _determiner(word: SurfaceWord) -> list[Piece]:
    declension, case, number, gender = _features(word, 4)
    return _phrase(word, inflect_determiner(word.lemma, declension, cell_of(case, number, gender)))


def _pronoun(word: SurfaceWord) -> list[Piece]:
    person, number, gender, case = _features(word, 4)
    return _phrase(word, inflect_pronoun(word.lemma, person, cell_of(case, number, gender)))


def _mark(word: SurfaceWord) -> list[Piece]:
    piece = _piece(word, word.lemma)
    piece.added = "added" in word.features
    return [piece]


def _copy(word: SurfaceWord, tokens: Sequence[Token]) -> list[Piece]:
    """One piece for each source token, so that a tag can enclose any of them."""
    (case,) = _features(word, 1)
    pieces: list[Piece] = []
    for source in word.sources:
        if 0 <= source < len(tokens):
            token = tokens[source]
            space = token.space_before if pieces else None
            pieces.append(Piece(token.text, word.kind, token.kind, (source,), space_before=space))
    if not pieces and word.lemma:
        pieces = [_piece(word, word.lemma)]
    for piece in pieces:
        piece.is_name = True
        if word.kind == "number" and piece.lemma not in ("code", "placeholder"):
            piece.text = german_number(piece.text)
    if not pieces:
        return []
    last = pieces[-1]
    if word.kind == "number":
        if case in _JOINING and not last.text.endswith("."):
            last.joins, last.combining = case, last.text.replace(" ", "-")
    elif case in _JOINING:
        last.joins, last.combining = case, last.text
    elif case == "gen":
        ending = "’" if last.text.lower().endswith((*SIBILANTS, "ce")) else "s"
        if last.lemma in ("code", "placeholder"):
            pieces.append(Piece(ending, "ending", space_before=False))
        else:
            last.text += ending
    return pieces


_BY_KIND: dict[str, Callable[[SurfaceWord], list[Piece]]] = {
    "noun": _noun,
    "gerund": _gerund,
    "stem": _stem,
    "verb": _verb,
    "prefix": _prefix,
    "adj": _adjective,
    "participle": _adjective,
    "det": _determiner,
    "pron": _pronoun,
    "punct": _mark,
}

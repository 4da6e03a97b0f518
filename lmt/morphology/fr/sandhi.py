"""What neighbouring words do to each other: elision, contraction, and the forms before a vowel."""

from __future__ import annotations

import re
from dataclasses import dataclass
from itertools import pairwise

from lmt.morphology.fr.nominals import BEFORE_VOWEL

_VOWEL = re.compile(r"[aeiouàâéèêëîïôùûœ]|y$|yeux", re.IGNORECASE)
_ASPIRATED = re.compile(
    r"h(?:a[cimlnrstu]|and|ér[ao]s|iér|ollan|ong|ont|ors|ub|uit|ome$)|onz|oui$", re.IGNORECASE
)
_MUTE = re.compile(r"harmon|hame|halt[eè]r", re.IGNORECASE)
_ELIDED = frozenset(
    ("le", "la", "de", "ne", "je", "me", "te", "se", "que", "jusque", "lorsque", "puisque", "quoique")
)
_CONTRACTIONS = {
    ("de", "le"): "du", ("de", "les"): "des", ("de", "lequel"): "duquel", ("de", "lesquels"): "desquels",
    ("de", "lesquelles"): "desquelles", ("à", "le"): "au", ("à", "les"): "aux", ("à", "lequel"): "auquel",
    ("à", "lesquels"): "auxquels", ("à", "lesquelles"): "auxquelles", ("de", "des"): "de", ("de", "du"): "de",
    ("de", "de"): "de", ("jusqu’à", "le"): "jusqu’au", ("jusqu’à", "les"): "jusqu’aux",
}  # fmt: skip
_DETERMINERS_BEFORE_VOWEL = {"ce": "cet", "ma": "mon", "ta": "ton", "sa": "son"}
_AFTER_IMPERATIVE = {"me": "moi", "te": "toi"}
COPIED = ("token", "number", "day", "ordinal", "punct")


@dataclass
class Piece:
    """One written word. `kind` is that of the surface word that it came from."""

    text: str
    kind: str
    sources: tuple[int, ...] = ()
    space_before: bool = True


def starts_with_vowel(piece: Piece) -> bool:
    """An h is sounded in a word that was copied from English, and a lone letter is not elided before."""
    if piece.kind in COPIED:
        return len(piece.text) > 1 and bool(_VOWEL.match(piece.text))
    if _ASPIRATED.match(piece.text) and not _MUTE.match(piece.text):
        return False
    return bool(_VOWEL.match(piece.text)) or piece.text[0] in "hH"


def apply_sandhi(pieces: list[Piece]) -> list[Piece]:
    pieces = _contracted(_hyphenated(pieces))
    for at, (piece, following) in enumerate(pairwise(pieces)):
        is_enclitic = at > 0 and pieces[at - 1].kind == "hyphen" and piece.text != "ce"
        if piece.kind not in COPIED and not is_enclitic and following.space_before:
            _before(piece, following)
    return pieces


def _before(piece: Piece, following: Piece) -> None:
    if not starts_with_vowel(following):
        return
    word = piece.text
    is_pronoun_ce = word == "ce" and piece.kind != "det" and following.text.startswith(("es", "ét"))
    if word in _ELIDED or is_pronoun_ce or (word == "si" and following.text in ("il", "ils")):
        piece.text, following.space_before = word[:-1] + "’", False
    elif piece.kind in ("det", "possessive"):
        piece.text = _DETERMINERS_BEFORE_VOWEL.get(word, word)
    elif piece.kind == "adj" and following.kind in ("noun", "token"):
        piece.text = BEFORE_VOWEL.get(word, word)


def _contracted(pieces: list[Piece]) -> list[Piece]:
    """de le -> du, but de l'outil. The pronoun of "de le lire" stays."""
    result: list[Piece] = []
    for piece, following in zip(pieces, [*pieces[1:], None], strict=False):
        last = result[-1] if result else None
        joined = _CONTRACTIONS.get((last.text, piece.text)) if last and last.kind not in COPIED else None
        is_elided = piece.text == "le" and following is not None and starts_with_vowel(following)
        if last and joined and piece.kind in ("det", "prep", "word", "adj") and not is_elided:
            last.text, last.sources = joined, last.sources + piece.sources
        else:
            result.append(piece)
    return result


def _hyphenated(pieces: list[Piece]) -> list[Piece]:
    """a-t-il, puis-je, donnez-moi"""
    for verb, hyphen, pronoun in zip(pieces, pieces[1:], pieces[2:], strict=False):
        if hyphen.kind == "hyphen":
            hyphen.space_before = pronoun.space_before = False
            pronoun.text = _AFTER_IMPERATIVE.get(pronoun.text, pronoun.text)
            if pronoun.text in ("il", "elle", "on") and verb.text.endswith(("a", "e", "c")):
                hyphen.text = "-t-"
            elif (verb.text, pronoun.text) == ("peux", "je"):
                verb.text = "puis"
    return pieces

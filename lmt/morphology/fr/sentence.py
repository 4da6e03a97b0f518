"""From surface words to text: inflect, join neighbours, and set the signs."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from lmt.morphology.fr import function_words, typography
from lmt.morphology.fr.nominals import adjective_form, noun_form
from lmt.morphology.fr.sandhi import COPIED, Piece, apply_sandhi
from lmt.morphology.fr.verbs import verb_form
from lmt.morphology.plain_text import source_text
from lmt.morphology.surface import SurfaceWord
from lmt.text.model import TargetWord, Token

# Each takes the lemma and the features of a surface word of its kind.
_INFLECTIONS: dict[str, Callable[..., str]] = {
    "noun": noun_form,
    "adj": adjective_form,
    "verb": verb_form,
    "det": function_words.determiner,
    "possessive": function_words.possessive,
    "pron": function_words.pronoun,
}


def realise(
    words: Sequence[SurfaceWord],
    tokens: Sequence[Token],
    rules: Sequence[object] = (),
    trace: list[str] | None = None,
) -> list[TargetWord]:
    """Turn surface words into French text. `trace` gets a line for each inflection."""
    pieces: list[Piece] = []
    capitals = []
    for word in words:
        if word.kind == "capital":
            capitals.append(len(pieces))
        elif word.kind in COPIED:
            pieces.append(Piece(_copied(word, source_text(word, tokens)), word.kind, word.sources))
        else:
            text = word.lemma
            if inflect := _INFLECTIONS.get(word.kind):
                text = inflect(word.lemma, *word.features)
                if trace is not None:
                    trace.append(
                        f"{word.kind} {word.lemma} ({', '.join(filter(None, word.features))}) -> {text}"
                    )
            pieces += [Piece(part, word.kind, word.sources) for part in text.split(" ") if part]
    labels = [pieces[at] for at in capitals if at < len(pieces)]
    pieces = apply_sandhi(pieces)
    for piece in labels:
        if piece.kind not in COPIED:
            piece.text = piece.text[0].upper() + piece.text[1:]
    typography.set_signs(pieces, tokens)
    return [TargetWord(piece.text, piece.sources, piece.space_before) for piece in pieces]


def _copied(word: SurfaceWord, text: str) -> str:
    if word.kind == "number":
        # Without a noun to count, 3.10 is as likely a version or a section as a decimal.
        return typography.french_number(text) if word.lemma == "amount" or set(text) & set(",%") else text
    if word.kind == "ordinal":
        return typography.ordinal(text, word.lemma)
    return typography.day_of_month(text) if word.kind == "day" else text

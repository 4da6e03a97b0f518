"""Reads the lines of the Ding dictionary: `Haus {n} | Häuser {pl} :: house | houses`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

_ASIDE = re.compile(r"\([^()]*\)")
_NOISE = re.compile(r"<[^<>]+>|(?<!\S)/[^\s/][^/]*/(?![^\s;])|®")
_ALTERNATIVE = re.compile(r"(?:\{[^}]*\}|\[[^]]*\]|[^;])+")
_TAG = re.compile(r"\{([^}]*)\}")
_LABEL = re.compile(r"\[([^]]*)\]")
_WORD_CLASSES = {
    "m": "n", "f": "n", "n": "n", "pl": "n", "adj": "adj", "adv": "adv", "v": "v", "vt": "v", "vi": "v",
    "vr": "v",
}  # fmt: skip
_UNWANTED = re.compile(
    r"Ös\.|ös\.|Schw\.|Bayr\.|dt\.$|BW|tirol|Tirol|Sachsen|Berlin|Wien|Franken|Lie\.|Lux\.|ugs\.|slang|vulg\."
    r"|pej\.|humor\.|iron\.|poet\.|veralte|altertüm|^alt$|obs\.|dated|archaic|selten|sprache|frühere|former"
    r"|Sc\.|Ir\.|NZ|Austr\.|Northern|India|speech|parlance"
)
_STYLE = frozenset(["Br.", "Am.", "eAm.", "eBr.", "Dt.", "Can.", "coll.", "formal", "geh.", "rare", "tm"])


class Phrase(NamedTuple):
    """One alternative on one side, without its remarks. `tag` is m, f, n, pl, adj, adv, vt, vi, vr or v."""

    text: str
    tag: str
    labels: tuple[str, ...]

    @property
    def is_wanted(self) -> bool:
        """Tell whether the phrase is neither regional, dated nor slang."""
        return bool(self.text) and not any(map(_UNWANTED.search, self.labels))

    @property
    def word_class(self) -> str:
        return _WORD_CLASSES.get(self.tag.partition(",")[0], "")


class Article(NamedTuple):
    """German and English phrases that mean the same."""

    german: list[Phrase]
    english: list[Phrase]
    forms: tuple[str, ...]
    """The words of the German plurals or participles that follow."""
    subjects: frozenset[str]
    is_narrowed: bool
    """A remark in parentheses narrows the English to one sense."""
    size: int
    """How many forms and examples follow. Main senses have many; for a sub-entry this is 0."""


def split_line(line: str) -> list[tuple[str, str]]:
    """Return the German and English of each part of a line; none for a comment or a malformed line."""
    german, separator, english = line.partition(" :: ")
    if not separator or line.startswith("#"):
        return []
    return list(zip(german.split(" | "), english.rstrip().split(" | "), strict=False))


def without_asides(text: str) -> str:
    count = 1
    while count and "(" in text:
        text, count = _ASIDE.subn("", text)
    return text


def phrases(side: str) -> list[Phrase]:
    """Split one side into its alternatives. A tag such as {adj} holds for those before it too."""
    found: list[Phrase] = []
    tag = ""
    shared: list[str] = []
    for text in reversed(_ALTERNATIVE.findall(_NOISE.sub("", without_asides(side)))):
        labels = _LABEL.findall(text)
        if own := _TAG.search(text):
            tag = own[1]
            shared = _LABEL.findall(text, own.end()) if _WORD_CLASSES.get(tag, "n") != "n" else []
        elif not shared and _WORD_CLASSES.get(tag.partition(",")[0]) == "n":
            tag = ""
        plain = " ".join(_LABEL.sub("", _TAG.sub("", text)).split())
        found.append(Phrase(plain, tag, (*labels, *shared)))
    return found[::-1]


def articles(parts: list[tuple[str, str]]) -> Iterator[Article]:
    """Yield the main article of a line, and the sub-entries that have a word class of their own."""
    for position, (german, english) in enumerate(parts):
        if position and ("{" not in german or "{pl}" in german):
            continue
        sources = phrases(english)
        targets = phrases(german)
        if english.startswith("to ") and "{" not in german:
            targets = [target._replace(tag="v") for target in targets]
        elif "[geogr.]" in german and "{" not in german and english[:1].isupper():
            targets = [target._replace(tag="n") for target in targets]
        is_verb = bool(targets) and targets[-1].word_class == "v"
        following = parts[position + 1 : position + 2] if not is_verb else parts[position + 2 : position + 3]
        forms = following[0][0] if following and (is_verb or "{pl}" in following[0][0]) else ""
        labels = _LABEL.findall(german) + (_LABEL.findall(parts[0][0]) if position else [])
        yield Article(
            targets,
            sources,
            tuple(re.findall(r"[\w-]+", _TAG.sub("", _LABEL.sub("", without_asides(forms))))),
            frozenset(label for label in labels if label not in _STYLE and not _UNWANTED.search(label)),
            english.rstrip().endswith(")") and not is_verb,
            0 if position else len(parts),
        )

"""Guesses the classes of a word that nobody knows, so that it can take part in the parse untranslated."""

from __future__ import annotations

import re

from lmt.lexicon.model import Compound, Lexeme, Reading, Term, TermList, Use

_VERB = Compound("v", (TermList((Compound("opt", ("obj",)),)),))
_VERB_ENDING = re.compile(r"(?:i[sz]e|ify|ate)$")
_ADJECTIVE_ENDING = re.compile(r"..(?:able|ible|al|ful|ic|ish|ive|less|like|ous|ary|[ae]nt|[^l]y)$")
_NOUN_ENDING = re.compile(r"..(?:ion|ment|ness|ity|ism|ist|ship|hood|[ae]nce|er|or|ware|[aiu]|us|is)$")


def _reading(lemma: str, english: Term, word_class: str, inflection: str) -> Reading:
    return Reading(Lexeme(lemma, word_class, (Use(english, (), "guess"),), "guess"), inflection)


def name_reading(text: str) -> Reading:
    """Read a word as a name. Only the plural of an acronym shows: APIs."""
    is_plural = len(text) > 2 and text.endswith("s") and text[:-1].isupper()
    return _reading(text, "propn", "propn", "pl" if is_plural else "sg")


def guessed_readings(word: str) -> list[Reading]:
    """Return the readings that the ending of a lower-case word suggests. The lemma is the word itself."""
    has_s = len(word) > 3 and word.endswith("s") and not word.endswith(("ss", "us", "is"))
    stem = re.sub("ies$", "y", word).removesuffix("s") if has_s else word
    found = [_reading(word, "n", "n", "pl" if has_s else "sg")]
    is_adjective = bool(_ADJECTIVE_ENDING.search(stem))
    is_bare = len(stem) > 2 and not (is_adjective or _NOUN_ENDING.search(stem) or stem.endswith("ly"))
    inflections: tuple[str, ...] = ()
    if len(word) > 4 and word.endswith(("ed", "ing")):
        inflections = ("ed", "en") if word.endswith("ed") else ("ing",)
    elif is_bare or _VERB_ENDING.search(stem):
        inflections = ("s" if has_s else "base",)
    if inflections:
        verb = _reading(word, _VERB, "v", inflections[0])
        found += [verb._replace(inflection=inflection) for inflection in inflections]
    if len(word) > 4 and word.endswith("ly"):
        found.append(_reading(word, "adv", "adv", "pos"))
    elif is_adjective and not has_s and not _VERB_ENDING.search(word):
        found.append(_reading(word, "adj", "adj", "pos"))
    return found

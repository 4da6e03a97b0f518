"""Makes the entry for a glossary's noun."""

from __future__ import annotations

import re
from collections.abc import Iterator

from lmt.glossary.german_index import GermanIndex
from lmt.glossary.model import GENDERS, Row
from lmt.lexicon.german import Noun, declension_class, entry_spelling, upper_first
from lmt.lexicon.model import Compound, Lexeme, Term, TermList
from lmt.lexicon.terms import args_of, name_of
from lmt.lexicon.vocabulary import FEMININE_ENDINGS
from lmt.morphology.de.noun_classes import complete, guess_plural_class, plural_form
from lmt.morphology.de.nouns import inflect_noun

ARTICLES = {"m": "der", "f": "die", "nt": "das", "pl": "die"}
GENDER_MARK = re.compile(r"^(der|die|das) (?=.*[A-ZÄÖÜ])|(?:, | [({\[])(der|die|das|m|f|n|nt|pl)\.?[])}]?$")
_ADJECTIVE_ENDING = re.compile(r"(?<=...)e[rs]?$")
_ENDING_GENDERS = {"er": "m", "es": "nt"}
_SURE_ENDINGS = (*FEMININE_ENDINGS[:6], "chen", "ismus")
_NO_PLURAL = ("-", "–", "none", "no", "kein", "keiner")


def german_noun(row: Row, english_is_plural: bool, index: GermanIndex) -> tuple[Noun, str, bool]:
    """Return the head noun with its adjectives, the words behind it, and whether its gender is a guess."""
    mark = GENDER_MARK.search(row.german)
    gender = row.gender or (GENDERS[mark[1] or mark[2]] if mark else "")
    adjectives, word, tail = _split(GENDER_MARK.sub("", row.german).split() or [row.german], index)
    known = index.by_head(word)
    if english_is_plural and gender in ("", "pl", "f") and not row.plural:
        singular = next(index.singulars(word), None)
        if singular and not (singular.plural == "o" and adjectives and not adjectives[-1].endswith("e")):
            gender, known = "pl", Noun(entry_spelling(word), "pl", "o", singular.combining.lower())
        elif not known and word.endswith(("en", "s", "e")):
            gender = gender or "pl"
    if adjectives and not gender and not (known and known.gender == "pl"):
        gender = _ENDING_GENDERS.get(adjectives[-1][-2:], "")
    if known and gender in ("", known.gender):
        noun = known
    else:
        guessed, plural = complete(word, gender or ("f" if adjectives else ""), "")
        noun = Noun(entry_spelling(word), guessed, declension_class(word, guessed, plural))
    if row.plural:
        noun = noun._replace(plural=_given_plural(noun, row.plural, index))
    elif english_is_plural and noun.gender != "pl":
        noun = noun._replace(plural="none")
    is_guess = not (gender or index.is_sure_of(word) or word.endswith(_SURE_ENDINGS))
    before = tuple(map(_adjective_stem, adjectives))
    return noun._replace(before=before), " ".join(tail), is_guess


def _split(words: list[str], index: GermanIndex) -> tuple[list[str], str, list[str]]:
    """Split "grafische Oberfläche für Laien" at its head. In "Service Cloud" all words are the head."""
    start = 0
    while start < len(words) - 1 and _is_attribute(words[start], index):
        start += 1
    end = start + 1
    while end < len(words) and words[end][0].isupper() and words[end][1:].islower():
        end += 1
    head = " ".join(words[start:end])
    return words[:start], upper_first(head) if head.islower() else head, words[end:]


def _is_attribute(word: str, index: GermanIndex) -> bool:
    stem = _ADJECTIVE_ENDING.sub("", word).lower()
    looks_so = stem.endswith(("isch", "lich", "ig", "bar", "iv", "iert", "ell")) or index.is_adjective(stem)
    return word[0].islower() or (stem != word.lower() and looks_so and not index.is_core_noun(word))


def _adjective_stem(word: str) -> Term:
    if word[1:].islower() and "-" not in word:
        word = word.lower()
    stem = _ADJECTIVE_ENDING.sub("", word)
    return stem if stem != word else Compound("inv", (word,))


def _given_plural(noun: Noun, given: str, index: GermanIndex) -> str:
    if given.lower() in _NO_PLURAL:
        return "none"
    words = given.removeprefix("die ").split()
    form = noun.word + given[1:] if given.startswith("-") else _split(words or [given], index)[1]
    plural = guess_plural_class(noun.word, form)
    return (
        noun.plural
        if plural_form(noun.word, noun.plural).lower() == form.lower() and noun.plural != "none"
        else declension_class(noun.word, noun.gender, plural)
    )


def noun_elements(noun: Noun, tail: str, base: Lexeme | None) -> Iterator[Term]:
    """Yield the elements of a noun that keeps the types, slots and prepositions of the lexicon's `base`."""
    use = base.uses[0] if base else None
    transfers = [each for each in use.transfers if name_of(each) == "gn"] if use else []
    cases = args_of(transfers[-1])[-2:-1] if transfers else ()
    yield use.english if use else "n"
    yield Compound("gn", (*cases, (_with_tail(noun, tail) if tail else noun).term()))
    yield from (each for each in (use.transfers if use else ()) if name_of(each) == "gp")
    if tail:
        yield from _mend_endings(noun, tail)


def _with_tail(noun: Noun, tail: str) -> Noun:
    word = upper_first(noun.word)
    plural = (
        noun.plural if noun.plural == "none" else f"={upper_first(plural_form(word, noun.plural))} {tail}"
    )
    phrase = f"{word} {tail}"
    return noun._replace(word=phrase, plural=plural, link=phrase.replace(" ", "-"))


def _mend_endings(noun: Noun, tail: str) -> Iterator[Term]:
    """Yield word-list rules that move a case ending from the end of "Stand der Technik" to its head."""
    whole = _with_tail(noun, tail)
    rules: dict[str, str] = {}
    for number, case in (("sg", "nom"), ("sg", "gen"), ("pl", "nom"), ("pl", "dat")):
        made = inflect_noun(whole.word, whole.gender, whole.plural, number, case)
        rules.setdefault(made, f"{inflect_noun(noun.word, noun.gender, noun.plural, number, case)} {tail}")
    for made, right in rules.items():
        if made != right:
            yield Compound("gph", (TermList((made,)), TermList((right,))))


def described(noun: Noun) -> str:
    word = upper_first(noun.word)
    if noun.gender == "pl" or noun.plural == "none":
        return f"{ARTICLES[noun.gender]} {word}"
    return f"{ARTICLES[noun.gender]} {word}, plural {upper_first(plural_form(word, noun.plural))}"

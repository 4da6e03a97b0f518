"""Infers a whole lexicon entry from a glossary's two words."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from lmt.glossary import nouns, verbs
from lmt.glossary.german_index import GermanIndex
from lmt.glossary.index import PARTICLES, english_of
from lmt.glossary.model import Row
from lmt.lexicon.entries import key_of
from lmt.lexicon.german import CASE_AFTER, with_words
from lmt.lexicon.matching import plain_inflection
from lmt.lexicon.model import Compound, Lexeme, Reading, Term
from lmt.morphology.de import verb_paradigm

_PREPOSITIONS = frozenset(
    [*CASE_AFTER, "im", "am", "zum", "zur", "vom", "beim", "ohne", "außer", "per", "ab"]
)
_ADJECTIVE_ENDINGS = ("ed", "able", "ible", "ive", "al", "ous", "ic", "ful", "less")


class Inferred(NamedTuple):
    """An entry, and what was guessed for it."""

    entry: Term
    guess: str = ""


class Inference:
    def __init__(self, readings: Callable[[str], Sequence[Reading]], german: GermanIndex) -> None:
        """`readings` gives what the lexicon knows of an English word without the glossaries."""
        self._readings, self.german = readings, german

    def _known(self, english: str) -> list[Reading]:
        return [reading for reading in self._readings(english) if reading.lexeme.tier != "guess"]

    def _lexeme(self, english: str, word_class: str) -> Lexeme | None:
        wanted = (word_class, plain_inflection(word_class))
        fitting = (
            each for each in self._known(english) if (each.lexeme.word_class, each.inflection) == wanted
        )
        return next((reading.lexeme for reading in fitting), None)

    def infer(self, row: Row) -> Inferred:
        written = english_of(row)
        if (
            row.english == row.german
            and row.word_class in ("", "propn", "n")
            and not (row.gender or row.plural)
        ):
            return Inferred(_entry(written, *self._loan_word(written), "propn"))
        english = self._headword(written)
        if row.german.isupper() and written.isupper() and english.islower():
            row = row._replace(german=row.german.title())
        word_class = row.word_class or self._word_class(row, english)
        if word_class == "v" and (verb := verbs.german_verb(row.german, self.german)):
            return self._verb(english, verb)
        if word_class in ("n", "propn"):
            return self._noun(row, english, written if word_class == "propn" else "")
        if word_class == "v":
            return Inferred(_entry(english), f"skipped, as the verb {row.german!r} is not an infinitive")
        return self._modifier(english, row.german, word_class)

    def _loan_word(self, word: str) -> list[Term]:
        """A name that is a noun in both languages has that noun's gender and plural: die Pipelines."""
        english = self._lexeme(word.lower(), "n") if word.istitle() and word.isalpha() else None
        german = self.german.noun(word) if english else None
        if not english or not german or german.plural != "s":
            return []
        return list(nouns.noun_elements(german, "", english))

    def _headword(self, written: str) -> str:
        """Spreadsheets capitalise words freely, so only acronyms keep their capitals."""

        def plain(word: str) -> str:
            is_shouted = word.isupper() and len(word) > 3 and bool(self._known(word.lower()))
            return word.lower() if word[1:].islower() or len(word) == 1 or is_shouted else word

        return " ".join("-".join(map(plain, word.split("-"))) for word in written.split())

    def _word_class(self, row: Row, english: str) -> str:
        if row.gender or row.plural or nouns.GENDER_MARK.search(row.german):
            return "n"
        if row.german.endswith("-"):
            return "adj"
        words = row.german.split()
        first, last = words[0].lower(), words[-1]
        classes = {
            each.lexeme.word_class
            for each in self._known(english)
            if each.inflection in ("base", "sg", "pos")
        }
        if self._could_be_verb(row, english, classes):
            return "v"
        is_phrase = len(words) > 1 and first in _PREPOSITIONS
        if last.islower() and len(words) == 1:
            is_noun = classes == {"n"} and not self.german.is_adjective(last) and self.german.is_sure_of(last)
        elif len(words) == 1:
            # "Active, Aktiv" in a glossary that capitalises everything.
            is_noun = (
                row.english.islower() or self.german.is_core_noun(last) or not self.german.is_adjective(first)
            )
        else:
            is_noun = not is_phrase and not row.german.islower()
        if is_noun:
            return "propn" if "n" not in classes and self._lexeme(english_of(row), "propn") else "n"
        is_adverb = "adv" in classes or english.endswith("ly") or (is_phrase and " " in english)
        return "adv" if is_adverb and "adj" not in classes else "adj"

    def _could_be_verb(self, row: Row, english: str, classes: set[str]) -> bool:
        verb = verbs.german_verb(row.german, self.german)
        if not verb:
            return False
        if english_of(row) != row.english and row.english.lower().startswith("to "):
            return True
        infinitive = verb.lemma.replace(":", "").replace("+", "")
        is_english_verb = self._lexeme(english.split()[0], "v") is not None
        is_german_verb = self.german.verb(infinitive) is not None
        if infinitive not in row.german.replace("|", "").replace(":", "").replace("+", ""):
            # "Save, Speichern" is a verb, and "Procedure, Verfahren" is a noun.
            is_alone = " " not in english and not row.english.islower()
            return (
                is_alone and is_english_verb and is_german_verb and not self.german.is_core_noun(infinitive)
            )
        if self.german.is_adjective(infinitive) and not (is_english_verb and is_german_verb):
            return False
        return is_english_verb or not (
            classes & {"adj", "adv"} or english.endswith(("ly", *_ADJECTIVE_ENDINGS))
        )

    def _verb(self, english: str, verb: verbs.GermanVerb) -> Inferred:
        first, _, rest = english.partition(" ")
        headword, particle = (first, rest) if rest in PARTICLES else (english, "")
        base = self._lexeme(headword, "v")
        elements = list(verbs.verb_elements(verb, base.uses if base else (), particle))
        if particle and base and base.tier != "core":
            # The entry hides the lower tiers, so it must hold the verb's other frames too.
            elements += [term for use in base.uses for term in (use.english, *use.transfers)]
        guess = f"guessed 'er {verb_paradigm(verb.lemma)['present']}'" if verb.is_guess else ""
        return Inferred(
            _entry(headword, *elements), guess and f"{guess}; to be sure, mark prefixes: um|bauen, um+fahren"
        )

    def _noun(self, row: Row, english: str, name: str) -> Inferred:
        head = english.partition(" of ")[0].replace("-", " ").split()[-1:] or [english]
        own = [each for each in self._known(english) or self._known(head[0]) if each.lexeme.word_class == "n"]
        is_plural = bool(own) and all(reading.inflection == "pl" for reading in own)
        noun, tail, is_guess = nouns.german_noun(row, is_plural, self.german)
        guess = (
            f"guessed {nouns.described(noun)}; a gender and a plural column override that" if is_guess else ""
        )
        if name:
            base = self._lexeme(name, "propn")
            german = noun._replace(word=f"{noun.word} {tail}".strip(), plural="none", link="")
            if is_guess:
                german = german._replace(gender="nt")
            term = german.term() if german.gender == "nt" else Compound("the", (german.term(),))
            return Inferred(_entry(name, base.uses[0].english if base else "propn", Compound("gn", (term,))))
        elements = list(nouns.noun_elements(noun, tail, own[0].lexeme if own else None))
        if is_plural:
            elements.append(Compound("npl", (english,)))
        return Inferred(_entry(english, *elements), guess)

    def _modifier(self, english: str, german: str, word_class: str) -> Inferred:
        words = german.split()
        if words[0][1:].islower() and "-" not in words[0]:
            words[0] = words[0].lower()
        base = self._lexeme(english, word_class)
        if word_class == "adv":
            kind = base.uses[0].english if base else "adv"
            return Inferred(_entry(english, kind, Compound("gadv", (" ".join(words),))))
        is_phrase = len(words) > 1 and (words[0] in _PREPOSITIONS or not words[-1].islower())
        term = Compound("inv", (" ".join(words),)) if is_phrase else with_words(*words)
        if german.endswith("-") and len(words) == 1:
            term = Compound("comb", (words[0].rstrip("-"),))
        use = base.uses[0] if base and key_of(base.lemma) == key_of(english) else None
        cases = use.transfers[-1].args[-2:-1] if use and isinstance(use.transfers[-1], Compound) else ()
        return Inferred(_entry(english, use.english if use else "adj", Compound("gadj", (*cases, term))))


def _entry(headword: str, *elements: Term) -> Term:
    return Compound("<", (headword, *elements))

"""Builds the German terms of entries that nobody wrote: derived, imported or inferred ones."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import NamedTuple

from lmt.lexicon.model import Compound, Term
from lmt.lexicon.terms import args_of, name_of, operands
from lmt.morphology.de.noun_classes import complete
from lmt.morphology.de.nouns import combining_form

_SEPARABLE = """
    ab an auf aus auseinander bei beisammen bekannt bereit bloß dar davon dazu dazwischen ein empor entgegen
    entlang fehl fern fertig fest fort frei gegenüber gleich heim her herab heran herauf heraus herbei
    herein herüber herum herunter hervor hin hinab hinauf hinaus hinein hinterher hinüber hinunter hinweg
    hinzu hoch kennen klar kurz los mit nach nahe nieder offen preis rück sicher stand statt still teil
    überein umher vor voran voraus vorbei vorüber vorweg wahr weg weiter zu zurecht zurück zusammen zuvor
    zwischen aufrecht inne
"""
# These may be separable or not; the value is the mark that is more often right.
_EITHER = {
    "durch": ":", "um": ":", "wieder": ":", "über": "+", "unter": "+", "hinter": "+",
    "wider": "+", "voll": "+",
}  # fmt: skip
_PREFIXES = sorted([*_SEPARABLE.split(), *_EITHER], key=len, reverse=True)
_MARKED = """
    um+fassen um+geben um+gehen um+schließen um+rahmen um+randen um+armen um+kreisen um+hüllen durch+suchen
    durch+laufen durch+queren durch+dringen wieder+holen unter:bringen unter:gehen unter:ordnen wider:spiegeln
    antworten hindern herrschen offenbaren standardisieren sichern
"""
_EXCEPTIONS = {re.sub("[:+]", "", verb): verb for verb in _MARKED.split()}
_LOOKS_LIKE_VERB = re.compile(
    "(?:(?:sch[lmnrw]?|s[pt]r?|spl|sk|sc|pf?[lr]?|[bfgkc][lr]|[gk]n|[dt]r|ch|qu|zw|[bcdfghj-npr-tvwz])"
    "[aeiouäöü]|er..|ent|ord|arb|änd|üb|atm|eig|öff).*(?:en|eln|ern)|tun"
)
_INSEPARABLE = re.compile("(?:be|emp|ent|er|ge|miss|ver|zer).*[aeiouäöü].*[aeiouäöü]")
# The case that a preposition most often has after a verb.
CASE_AFTER = {
    **dict.fromkeys(["auf", "über", "für", "gegen", "um", "durch", "in"], "acc"),
    **dict.fromkeys(["an", "aus", "bei", "mit", "nach", "von", "vor", "zu", "unter"], "dat"),
}
_WEAK_ENDING = re.compile(
    "(?:[^e]e|..ist|..[ae]nt|and|..at|graf|graph|nom|soph|[hl]et|[il]ot|..it|naut|mensch|held|bär|herr|prinz|tekt)$"
)


class Noun(NamedTuple):
    """A German noun. `plural` is a class, or "=" and the form. `before` holds its adjectives."""

    word: str
    gender: str
    plural: str
    link: str = ""
    before: tuple[Term, ...] = ()

    @property
    def combining(self) -> str:
        return combining_form(self.word, self.gender, self.plural, self.link)

    def term(self) -> Term:
        fields: list[Term] = [self.gender]
        if self.gender != "pl" or self.link:
            fields.append(Compound("pl", (self.plural[1:],)) if self.plural[0] == "=" else self.plural)
        if self.link:
            fields.append(self.link)
        term: Term = self.word
        for field in fields:
            term = Compound("/", (term, field))
        return with_words(*self.before, term)

    def behind(self, start: str) -> Noun:
        """Return the compound of `start` and this noun. After a hyphen the noun keeps its capital."""

        def joined(form: str) -> str:
            if start.endswith("-") or not form[1:].islower():
                return f"{upper_first(start.removesuffix('-'))}-{upper_first(form)}"
            return (upper_first(start) if "-" in start else start.lower()) + form.lower()

        plural = "=" + joined(self.plural[1:]) if self.plural[0] == "=" else self.plural
        link = joined(self.link) if len(self.link) > 2 and self.link not in ("ens", "nen") else self.link
        return self._replace(word=joined(self.word), plural=plural, link=link)


def upper_first(word: str) -> str:
    return word[:1].upper() + word[1:]


def entry_spelling(noun: str) -> str:
    """Return a noun as entries write it: in lower case, unless it has capitals inside."""
    plain = noun[1:].islower() and noun.isalpha() and upper_first(noun.lower()) == upper_first(noun)
    return noun.lower() if plain else noun


def with_words(*parts: Term) -> Term:
    """Return `a # b # c`."""
    return parts[0] if len(parts) == 1 else Compound("#", (parts[0], with_words(*parts[1:])))


def read_noun(term: Term) -> Noun | None:
    """Return the noun of a `gn` element's last argument."""
    *before, noun = operands(term, "#")
    word, *fields = operands(noun, "/")
    if not isinstance(word, str):
        return None
    texts = [f"={args_of(field)[0]}" if args_of(field) else name_of(field) for field in fields]
    gender, plural, link = (*texts, "", "", "")[:3]
    return Noun(word, *complete(word, gender, plural), link, tuple(before))


def declension_class(word: str, gender: str, plural: str) -> str:
    """Tell weak and mixed nouns from others that have the same plural."""
    lower = word.lower()
    if gender == "m" and lower.endswith(("ee", "tum")):
        return "uer" if lower.endswith("tum") else "n" if lower.endswith("see") else "s"
    if gender != "m" or plural not in ("n", "en"):
        return plural
    if lower.endswith(("name", "gedanke", "buchstabe", "wille", "glaube", "funke", "friede")):
        return "mixed"
    return "weak" if _WEAK_ENDING.search(lower) and not lower.endswith("staat") else plural


def has_prefix(verb: str) -> bool:
    return ":" in verb or "+" in verb or bool(_INSEPARABLE.match(verb))


def mark_prefixes(
    verb: str, participles: tuple[str, ...] = (), is_verb: Callable[[str], bool] = lambda verb: False
) -> str:
    """Mark an infinitive's prefixes: an:heften, über+schreiben. A past participle settles doubtful ones."""
    if any(participle.startswith("ge" + verb[:4]) for participle in participles):
        return verb
    if verb in _EXCEPTIONS and not participles:
        return _EXCEPTIONS[verb]
    for prefix in _PREFIXES:
        base = verb[len(prefix) :]
        if not verb.startswith(prefix) or len(base) < 3:
            continue
        own = tuple(each[len(prefix) :] for each in participles if each.startswith(prefix))
        separates = any(each.startswith("ge" + base[0]) for each in own) and not base.startswith("ge")
        separates = separates or any(each.startswith("geg") for each in own)
        # absorbieren and annullieren only look as if they had a prefix.
        latin = base.endswith("ieren") and prefix in ("ab", "an", "dar", "her", "stand")
        if not (separates or is_verb(base) or (_LOOKS_LIKE_VERB.fullmatch(base) and not latin)):
            continue
        shows_ge = not base.endswith("ieren") and not has_prefix(mark_prefixes(base))
        mark = _EITHER.get(prefix, ":")
        if prefix in _EITHER and own and shows_ge:
            mark = ":" if separates else "+"
        return prefix + mark + (mark_prefixes(base, own, is_verb) if mark == ":" else base)
    return verb

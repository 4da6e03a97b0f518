"""What Ding tells about German words: genders, plurals, linking elements and verb prefixes."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator

from lmt.lexicon.dictionary.ding import Article, Phrase
from lmt.lexicon.dictionary.ding_verbs import infinitive_of
from lmt.lexicon.german import Noun, declension_class, entry_spelling, mark_prefixes
from lmt.morphology.de.noun_classes import complete, guess_plural_class

_NOUN = re.compile(r"(?:([a-zäöüß]{3,}?)e[rs]? )?((?:\w+-)*[A-ZÄÖÜ][^\W\d_]+)")
_GENDERS = {"m": "m", "f": "f", "n": "nt", "pl": "pl"}
_ARTICLE_STEMS = ("ein", "kein", "dies", "jed", "sein", "ihr")
_LINKS = ("", "s", "es", "n", "en", "er")
_SHORTEST_HEAD = 4


class GermanWords:
    """Collects the words of all articles, then answers for each."""

    def __init__(self) -> None:
        self._genders: dict[str, Counter[str]] = defaultdict(Counter)
        self._plurals: dict[tuple[str, str], list[str]] = defaultdict(list)
        self._links: dict[str, Counter[str]] = defaultdict(Counter)
        self.verbs: dict[str, list[str]] = defaultdict(list)
        self.adjectives: set[str] = set()

    def add(self, article: Article) -> None:
        for phrase in article.german:
            if phrase.word_class == "n" and (match := _NOUN.fullmatch(phrase.text)):
                word, gender = match[2].lower(), _gender(phrase)
                self._genders[word][gender] += 1
                if gender != "pl" and (plural := _plural_among(match[2], gender, article.forms)):
                    self._plurals[word, gender].append(plural)
            elif phrase.word_class == "v" and (verb := infinitive_of(phrase)):
                self.verbs[verb].append(mark_prefixes(verb, article.forms) if article.forms else "")
            elif phrase.word_class == "adj" and phrase.text.isalpha():
                self.adjectives.add(phrase.text)

    def find_links(self) -> None:
        """Count how each noun joins the compounds that start with it."""
        for word in self._genders:
            for cut in range(3, len(word) - _SHORTEST_HEAD):
                if word[cut:] in self._genders:
                    for link in _LINKS:
                        if word[:cut].endswith(link) and self._is_singular(first := word[: cut - len(link)]):
                            self._links[first][link or "o"] += 1
                    if not self._is_singular(word[:cut]) and self._is_singular(word[:cut] + "e"):
                        self._links[word[:cut] + "e"][word[:cut]] += 1
                    break

    def _is_singular(self, word: str) -> bool:
        return word in self._genders and set(self._genders[word]) != {"pl"}

    def is_verb(self, word: str) -> bool:
        return word in self.verbs

    def has_plural(self, noun: Noun) -> bool:
        return (noun.word.lower(), noun.gender) in self._plurals

    def noun(self, phrase: Phrase) -> Noun | None:
        """Return the noun, perhaps with one adjective, that a phrase consists of."""
        match = _NOUN.fullmatch(phrase.text)
        if not match or match[1] in _ARTICLE_STEMS:
            return None
        if phrase.tag == "m,f" and match[2].endswith("e"):
            noun = Noun(entry_spelling(match[2]), "m", "adj")
        else:
            noun = self._noun(entry_spelling(match[2]), _gender(phrase))
        return noun._replace(before=(match[1],)) if match[1] else noun

    def _noun(self, word: str, gender: str) -> Noun:
        lower, plural = word.lower(), ""
        for start in range(max(1, len(lower) - _SHORTEST_HEAD + 1)):
            if seen := self._plurals.get((lower[start:], gender)):
                plural = max(seen, key=seen.count)
                if plural[0] == "=":
                    plural = "=" + word[: start + 1] + plural[2:]
                break
        noun = Noun(word, gender, declension_class(word, *complete(word, gender, plural)))
        if links := self._links.get(lower):
            link, count = links.most_common(1)[0]
            linked = noun._replace(link=link)
            if count > 1 and linked.combining != noun.combining:
                return linked
        return noun

    def nouns(self) -> Iterator[Noun]:
        """Yield each noun with its commonest gender."""
        for word, genders in self._genders.items():
            yield self._noun(word, max(genders, key=lambda gender: (gender != "pl", genders[gender])))

    def marked_verbs(self) -> Iterator[tuple[str, str]]:
        for verb, marked in self.verbs.items():
            seen = list(filter(None, marked))
            yield verb, max(seen, key=seen.count) if seen else mark_prefixes(verb, (), self.is_verb)


def _gender(phrase: Phrase) -> str:
    return _GENDERS[phrase.tag.partition(",")[0]]


def _plural_among(word: str, gender: str, forms: tuple[str, ...]) -> str:
    """Return the plural class that one of the forms shows, such as "uer", or "=indizes"."""
    irregular = ""
    for form in forms:
        if form[0] not in (word[0], "Ä", "Ö", "Ü") or not -1 <= len(form) - len(word) <= 3:
            continue
        plural = guess_plural_class(word, form)
        if plural[0] != "=" and (plural, gender) != ("o", "f"):
            return plural
        if len(word) > 4 and form.startswith(word[:-2]) and word.endswith(("x", "us", "um", "on", "a", "o")):
            irregular = irregular or plural
    return irregular

"""Turns Ding's articles and WordNet's senses into entries in the lexicon format."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from lmt.lexicon.dictionary.ding import Article, Phrase
from lmt.lexicon.dictionary.ding_verbs import Frame, verb_pair
from lmt.lexicon.dictionary.german_words import GermanWords
from lmt.lexicon.dictionary.ranking import Usage, score
from lmt.lexicon.dictionary.wordnet import WordNet
from lmt.lexicon.english import regular_analyses
from lmt.lexicon.german import Noun, with_words
from lmt.lexicon.model import Compound, Term, TermList
from lmt.lexicon.vocabulary import FEMININE_ENDINGS

_HEADWORD = re.compile(r"[A-Za-zé][a-zé]+(?:[ -][a-zé]+){0,2}")
_ADJECTIVE = re.compile(r"(?:[a-zäöüß]+ )?[a-zäöüß]{3,}")
_ADVERB = re.compile(r"[^\W\d_]+(?: [^\W\d_]+){0,2}")
_PREPOSITIONS = ("in", "im", "auf", "aus", "ohne", "mit", "von", "vom", "zu", "zum", "zur", "nach", "außer")
_MASS_TYPES = ("substance", "food", "state", "action", "abstract")
_PLACES = ("country", "city", "place")
_OFTEN = 10
# WordNet's sentence frames, and the slots and cases that they give a verb.
_INTRANSITIVE, _TRANSITIVE = {1, 2, 4, 22}, {8, 9, 10, 11}
_CLAUSE_FRAMES: tuple[tuple[set[int], list[Term], list[Term]], ...] = (
    ({14, 15}, ["obj", "iobj"], ["acc", "dat"]),
    ({26}, ["fin"], ["dass"]),
    ({29}, ["wh"], ["wh"]),
    ({28}, ["inf"], ["zu"]),
    ({24}, ["obj", "inf"], ["acc", "zu"]),
    ({33}, ["ing"], ["zu"]),
)
# A frame whose translation scores this far below the verb's best is of a rare sense.
_RARE_SENSE = 3.0


class Candidate(NamedTuple):
    score: float
    german: Term
    cases: tuple[Term, ...] = ()
    noun: Noun | None = None
    is_computing: bool = False


class Compiler:
    """Keeps the best translation of each English word, word class and verb frame."""

    def __init__(self, wordnet: WordNet, words: GermanWords, usage: Usage) -> None:
        self._wordnet, self._words, self._usage = wordnet, words, usage
        self.best: dict[tuple[str, str], dict[Frame | None, Candidate]] = defaultdict(dict)
        self.choices: dict[tuple[str, str], dict[str, float]] = defaultdict(dict)

    def add(self, article: Article) -> None:
        targets = [target for target in article.german if target.word_class and target.is_wanted]
        for source in article.english:
            if source.is_wanted and (source.text.startswith("to ") or _HEADWORD.fullmatch(source.text)):
                for target in targets[:5]:
                    self._add_pair(article, source, target)

    def _add_pair(self, article: Article, source: Phrase, target: Phrase) -> None:
        english, word, word_class = source.text, target.text, target.word_class
        frame = None
        if word_class == "v":
            if not (pair := verb_pair(source, target, article.forms, self._words.is_verb)):
                return
            english, word, frame = pair.english, pair.infinitive, pair.frame
            candidate = Candidate(0, pair.german, pair.cases)
        elif english.startswith(("to ", "the ", "a ", "an ")):
            return
        elif word_class == "n":
            if not (noun := self._words.noun(target)):
                return
            word = noun.word
            candidate = Candidate(0, noun.term(), (), noun)
        elif german := _modifier(word, word_class):
            candidate = Candidate(0, german)
        else:
            return
        points = score(self._usage.features(article, source, target, english, word))
        is_side_form = word_class == "n" and (target.tag == "pl" or _is_feminine_twin(target, article))
        # A colloquial sense serves only where there is no other: a clam is no Dollar.
        if is_side_form or "coll." in source.labels:
            points -= 3
        if " " not in english:
            written = word if word_class == "n" else " ".join(w for w in target.text.split() if "." not in w)
            choices = self.choices[english, word_class]
            choices[written.lower()] = max(points, choices.get(written.lower(), points))
        frames = self.best[english, word_class]
        if frame not in frames or points > frames[frame].score:
            frames[frame] = candidate._replace(score=points, is_computing="comp." in article.subjects)

    def elements(self, english: str, word_class: str) -> list[Term]:
        """Return the elements of the entry for a word in one class; none if it is not worth an entry."""
        frames = self.best[english, word_class]
        if self._is_rare(english, word_class) and not any(each.is_computing for each in frames.values()):
            return []
        if word_class == "v":
            return list(self._verb(english, frames))
        best = frames[None]
        if best.noun:
            return self._noun(english, best, best.noun)
        if not english.islower() and (word_class == "adv" or " " in english):
            return []
        return [word_class, Compound("g" + word_class, (best.german,))]

    def _is_rare(self, english: str, word_class: str) -> bool:
        """Tell whether WordNet's texts use a word often, but never in this class: a heavy."""
        counts = self._wordnet.counts
        others = sum(counts[english, other] for other in ("n", "v", "adj") if (english, other) in self.best)
        return not counts[english, word_class] and others >= _OFTEN

    def _noun(self, english: str, best: Candidate, noun: Noun) -> list[Term]:
        sense = self._wordnet.noun_sense(english, best.is_computing)
        kind = self._wordnet.type_of(sense) if sense else ""
        if best.is_computing and kind in ("human", "animal", "plant", "food"):
            kind = ""
        types: list[Term] = [kind] if kind else []
        if not english.islower():
            if not sense or noun.word.lower() == english.lower():
                return []
            if sense.is_instance:
                return _place(noun, kind)
            if kind not in ("human", "language", "period"):
                return []
        plural: list[Term] = []
        stems = [form.stem for form in regular_analyses(english) if form.family == "n"]
        if (noun.gender == "pl" or not sense) and any((stem, "n") in self.best for stem in stems):
            return []
        if noun.gender == "pl" and english.endswith("s"):
            plural = [Compound("npl", (english,))]
        elif kind in _MASS_TYPES and not self._words.has_plural(noun):
            types.append("mass")
            if noun.gender != "pl" and not noun.word.endswith(FEMININE_ENDINGS):
                noun = noun._replace(plural="none")
        return [Compound("n", (_list(types),)) if types else "n", *plural, Compound("gn", (noun.term(),))]

    def _verb(self, english: str, frames: dict[Frame | None, Candidate]) -> Iterator[Term]:
        known = self._wordnet.frames(english)
        top = max(candidate.score for candidate in frames.values())
        ranked = sorted(frames.items(), key=lambda item: -item[1].score)
        kept = {
            frame: candidate
            for frame, candidate in ranked
            if frame and (frame != Frame(False) or candidate.score > top - _RARE_SENSE)
        }
        transitive, intransitive = kept.get(Frame(True)), kept.get(Frame(False))
        for frame, candidate in kept.items():
            slots = frame.slots()
            if frame == Frame(True) and not intransitive and known & _INTRANSITIVE:
                slots = [Compound("opt", ("obj",))]
            yield from _verb_use(slots, list(candidate.cases), candidate.german)
        if not transitive and intransitive and known & _TRANSITIVE and isinstance(intransitive.german, str):
            yield from _verb_use(["obj"], ["acc"], intransitive.german)
        main = transitive or intransitive
        for numbers, slots, cases in _CLAUSE_FRAMES:
            if main and numbers & known and ("obj" not in slots or main.cases == ("acc",)):
                yield from _verb_use(slots, cases, main.german)

    def irregular_forms(self) -> Iterator[tuple[str, Term]]:
        """Yield the forms in WordNet's exception lists that no regular ending explains."""
        forms: dict[tuple[str, str], list[str]] = defaultdict(list)
        for form, word_class, base in self._wordnet.irregular:
            regular = any(analysis.stem == base for analysis in regular_analyses(form))
            if (base, word_class) in self.best and form != base and form.isalpha() and not regular:
                forms[base, word_class].append(form)
        for (base, word_class), listed in forms.items():
            for form in listed:
                yield from ((form, Compound(name, (base,))) for name in _form_names(form, word_class, listed))


def _form_names(form: str, word_class: str, all_forms: list[str]) -> list[str]:
    if word_class != "v":
        return ["npl" if word_class == "n" else "sup" if form.endswith("st") else "cmp"]
    if form.endswith(("ing", "s")):
        return ["vs" if form.endswith("s") else "ving"]
    participles = [each for each in all_forms if re.search("(?:[erw]n|ain|one|rne|un[gk])$", each)]
    if form in participles:
        return ["ven"] if len(all_forms) > 1 or not form.endswith(("ung", "unk")) else ["ved", "ven"]
    return ["ved"] if participles else ["ved", "ven"]


def _place(noun: Noun, kind: str) -> list[Term]:
    if kind not in _PLACES or noun.before:
        return []
    name = noun._replace(plural="none", link="").term()
    german = name if noun.gender == "nt" else Compound("the", (name,))
    return [Compound("propn", (kind,)), Compound("gn", (german,))]


def _list(items: list[Term]) -> Term:
    return items[0] if len(items) == 1 else TermList(tuple(items))


def _verb_use(slots: list[Term], cases: list[Term], verb: Term) -> list[Term]:
    english = Compound("v", (_list(slots),)) if slots else "v"
    return [english, Compound("gv", (_list(cases), verb) if cases else (verb,))]


def _modifier(text: str, word_class: str) -> Term | None:
    """Return the German of an adjective or adverb, if it has a shape that an entry can hold."""
    if word_class == "adv":
        return text if _ADVERB.fullmatch(text) else None
    if not _ADJECTIVE.fullmatch(text) or text.split()[0] in _PREPOSITIONS:
        return None
    # Ding lists some adjectives only with an ending: "obere; oberer; oberes".
    return None if text.endswith("es") else with_words(*text.split())


def _is_feminine_twin(target: Phrase, article: Article) -> bool:
    return target.tag == "f" and target.text.endswith("in") and article.german[0].tag == "m"

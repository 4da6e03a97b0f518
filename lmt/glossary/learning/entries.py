"""Decides which choices are worth an entry, and writes them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from lmt.glossary.inference import Inference
from lmt.glossary.learning.choices import Choice, Tally
from lmt.glossary.learning.transfers import default_lemma, german_lemma, uses_of, word_transfers
from lmt.glossary.model import Row
from lmt.lexicon.affixes import noun_of
from lmt.lexicon.check import entry_faults
from lmt.lexicon.entries import compile_entry, frame_of
from lmt.lexicon.model import Compound, Lexeme, Term
from lmt.lexicon.terms import args_of, format_entry, is_operation, name_of, subterms
from lmt.morphology.de.noun_classes import guess_plural_class

_LEAST_COUNT = 2
_LEAST_AGAINST_CORE = 3
# Of all occurrences, linked or not.
_LEAST_SHARE = 0.4
# A choice must be this many times as common as the lexicon's own.
_LEAD = 1.5
# A transfer of the lexicon stays if the translators use it this often, relative to their first choice.
_STILL_IN_USE = 0.3
# These are mostly the verb of a phrase, such as "in Betracht ziehen".
_LIGHT_VERBS = (
    "bringen",
    "ziehen",
    "machen",
    "stellen",
    "nehmen",
    "geben",
    "kommen",
    "gehen",
    "lassen",
    "tun",
)


class Writer:
    """Takes single words before terms, as a term needs an entry only if its words do not give it."""

    def __init__(self, inference: Inference) -> None:
        self._inference = inference
        self._learnt: dict[tuple[str, str], Lexeme] = {}

    def entries(self, tallies: Sequence[Tally]) -> Iterator[str]:
        """Yield an entry, under a comment with its counts, for each tally that differs from the lexicon."""
        words_first = sorted(tallies, key=lambda tally: " " in tally.english and tally.word_class == "n")
        for tally in words_first:
            if any(word.lexeme.tier == "user" for word in tally.words) or not tally.choices:
                continue
            german = max(tally.choices, key=lambda german: (tally.count_of(german), german))
            if (entry := self._entry(tally, german)) and not any(entry_faults(entry)):
                yield f"% {_counts(tally)}\n{format_entry(entry)}"

    def _entry(self, tally: Tally, german: str) -> Term | None:
        count, word = tally.count_of(german), tally.words[-1]
        if count < max(_LEAST_COUNT, _LEAST_SHARE * tally.count) or _is_doubtful(tally, german):
            return None
        if not german:
            is_name = word.lexeme.tier != "core" and count == tally.count and word.word_class == "n"
            return Compound("<", (word.text.lower(), "propn")) if is_name else None
        usual = self._usual(tally)
        rival = sum(choice.count for each, choice in tally.choices.items() if _is_same(each, usual))
        if count < _LEAD * rival + 1 or _is_same(german, usual):
            return None
        entry = self._inference.infer(self._row(tally, german)).entry
        entry = _with_old_transfers(entry, tally, german) if len(tally.words) == 1 else entry
        senses = compile_entry(entry, "").senses
        if senses:
            self._learnt[tally.english, tally.word_class] = Lexeme(
                tally.english, tally.word_class, tuple(sense.use for sense in senses), "user"
            )
        return entry if senses else None

    def _usual(self, tally: Tally) -> str:
        """Return what the translator would write without an entry, roughly; "" if that is unknown."""
        *modifiers, head = (
            word._replace(lexeme=self._learnt.get((word.lemma, word.word_class), word.lexeme))
            for word in tally.words
        )
        if head.word_class != "n":
            return default_lemma(head)
        # A phrase of the lexicon may be taken apart for the sake of a learnt word in it.
        if not modifiers and any(
            (part, kind) in self._learnt for part in head.lemma.split() for kind in ("n", "adj")
        ):
            return ""
        start = ""
        for word in modifiers:
            noun = noun_of(word.lexeme)
            start += noun.combining if noun else default_lemma(word) + "e "
        noun = noun_of(head.lexeme)
        before = "".join(f"{each}e " for each in noun.before) if noun else ""
        return (before + start + noun.word).lower() if noun else ""

    def _row(self, tally: Tally, german: str) -> Row:
        choice, row = tally.choices[german], Row(0, tally.english, german, tally.word_class)
        if tally.word_class == "v":
            is_reflexive = choice.reflexive > max(2, 0.7 * choice.count)
            return row._replace(german=f"sich {german}") if is_reflexive else row
        if tally.word_class != "n":
            return row
        noun = german.split()[-1]
        known = self._inference.german.by_head(noun)
        gender = _gender(choice, known.gender if known else "", self._inference.german.is_sure_of(noun))
        plural = _plural(choice, noun) if gender != "pl" else ""
        is_loan = noun.lower().endswith(tally.words[-1].lemma)
        if known and gender in ("", known.gender) and not is_loan:
            return row._replace(gender=known.gender)
        return row._replace(gender=gender or (known.gender if known else ""), plural=plural)


def _is_doubtful(tally: Tally, german: str) -> bool:
    word = tally.words[-1]
    if len(tally.words) == 1 and word.lexeme.tier == "core" and tally.count_of(german) < _LEAST_AGAINST_CORE:
        return True
    if word.word_class == "v" and " " not in word.lexeme.lemma:
        # The parser may already choose the frame that has this verb.
        return german in _LIGHT_VERBS or german in {
            german_lemma(word_transfers(use)[-1]) for use in uses_of(word)
        }
    # One linked word does not stand for all of "more than once" or "be wrong".
    return word.word_class != "n" and not word.lemma.isalpha()


def _is_same(german: str, usual: str) -> bool:
    """A noun that the lexicon has in the plural, such as Informationen, is the same as its singular."""
    word = german.lower().removeprefix("nicht ")
    return bool(german) and usual in (word, word + "en", word + "n")


def _gender(choice: Choice, known: str, is_sure: bool) -> str:
    """Return the gender that the articles show, if they speak clearly enough against the known one."""
    best = max(("nt", "m", "f"), key=lambda gender: choice.genders[gender])
    return best if choice.genders[best] - choice.genders[known] > is_sure and known != "pl" else ""


def _plural(choice: Choice, noun: str) -> str:
    start, hyphen, last = noun.rpartition("-")
    for form, _ in choice.plurals.most_common():
        if form == last + "es" or (form != last and not guess_plural_class(last, form).startswith("=")):
            return start + hyphen + form
    return ""


def _with_old_transfers(entry: Term, tally: Tally, german: str) -> Term:
    """Keep those transfers of the lexicon that the translators use too, such as the one for another frame."""
    least = max(_LEAST_COUNT, _STILL_IN_USE * tally.count_of(german))
    in_use = {each.lower() for each, choice in tally.choices.items() if choice.count >= least} - {
        german.lower()
    }
    word = tally.words[0]
    old = {frame_of(use.english): word_transfers(use) for use in reversed(uses_of(word))}
    elements: list[Term] = []
    for sense in compile_entry(entry, "").senses:
        *tested, last = old.get(frame_of(sense.use.english), [""])
        kept = [
            each
            for each in tested
            if german_lemma(each) in in_use or _is_for_other_words(each, tally, german)
        ]
        is_other_frame = german_lemma(last) in in_use and german_lemma(last) != default_lemma(word)
        new = [last] if is_other_frame else sense.use.transfers
        elements += [sense.use.english, *dict.fromkeys([*kept, *new])]
    return Compound("<", (args_of(entry)[0], *elements)) if elements else entry


def _is_for_other_words(transfer: Term, tally: Tally, german: str) -> bool:
    """Tell whether a transfer is for an idiom, such as "give a talk", of which the texts say nothing."""
    tests = [args_of(part)[1] for part in subterms(transfer) if is_operation(part, ":")]
    if (
        not tests
        or any(name_of(test) != "word" for test in tests)
        or german_lemma(transfer) == german.lower()
    ):
        return False
    return tally.neighbours.isdisjoint(part for test in tests for part in subterms(test))


def _counts(tally: Tally) -> str:
    ranked = sorted(tally.choices.items(), key=lambda item: (-item[1].count, item[0]))
    shown = ", ".join(f"{german or 'left in English'} {choice.count}" for german, choice in ranked[:4])
    return f"{tally.english}, {tally.count} times: {shown}"

"""Check the lexicon's German words against Ding, ablaut and hunspell. Exits with 1 on any disagreement."""

from __future__ import annotations

import re
import subprocess
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

import click

from lmt.errors import LmtError
from lmt.lexicon.entries import flat_verb
from lmt.lexicon.files import core_files, read_text
from lmt.lexicon.model import Term
from lmt.lexicon.terms import TermError, args_of, name_of, operands, read_entries, subterms
from lmt.morphology.de import adjective_paradigm, noun_paradigm
from lmt.morphology.de.verbs import analyse, conjugate

SETTLED = Path(__file__).with_name("verify_lexicon_settled.txt")
WORD_CLASSES = {"gn": "noun", "gv": "verb", "gadj": "adj"}
MIN_HEAD_LETTERS = 5
MIN_COMPOUNDS = 4

_ANNOTATION = re.compile(r"\([^)]*\)|\[[^]]*\]|<[^>]*>")
_DING_NOUN = re.compile(r"\s*([A-ZÄÖÜ][\w-]+) \{((?:[mfn]|pl)(?:, ?[mfn])*)\}\s*")
_PLAIN_VOWELS = str.maketrans("äöü", "aou")


class Word(NamedTuple):
    word_class: str
    lemma: str
    gender: str = ""
    plural: str = ""
    link: str = ""


class Disagreement(NamedTuple):
    """The first three fields make a line of the file of settled disagreements."""

    source: str
    lemma: str
    ours: str
    detail: str


def german_words(files: Iterable[Path]) -> dict[Word, list[str]]:
    """Each noun, verb and adjective, with the places where it stands."""
    places: dict[Word, list[str]] = defaultdict(list)
    for path in files:
        text = read_text(path)
        line, counted = 1, 0
        for offset, entry in read_entries(text, str(path)):
            if isinstance(entry, TermError):
                raise entry
            line, counted = line + text.count("\n", counted, offset), offset
            for term in subterms(entry):
                word_class = WORD_CLASSES.get(name_of(term).removeprefix("m"))
                if word_class and args_of(term) and (word := _word(word_class, args_of(term)[-1])):
                    spelled = text.find(word.lemma, offset)
                    below = text.count("\n", offset, max(spelled, offset))
                    places[word].append(f"{path.name}:{line + below}")
    return places


def _word(word_class: str, term: Term) -> Word | None:
    while name_of(term) in ("#", "sein", "the") and args_of(term):
        term = args_of(term)[-1]
    parts = operands(term, "/") if word_class == "noun" else [flat_verb(term)]
    if not isinstance(parts[0], str) or " " in parts[0] or parts[0] == "none":
        return None
    fields = [f"={args_of(part)[0]}" if args_of(part) else str(part) for part in parts[:4]]
    return Word(word_class, *fields)


class Ding:
    """The genders, plurals and past participles in the Ding dictionary, all in lower case."""

    def __init__(self, lines: Iterable[str]) -> None:
        self.genders: dict[str, set[str]] = defaultdict(set)
        self.plurals: dict[str, set[str]] = defaultdict(set)
        self.participles: dict[str, set[str]] = defaultdict(set)
        for line in lines:
            if not line.startswith("#"):
                groups = _ANNOTATION.sub("", line.partition(" :: ")[0]).split("|")
                self._read_nouns(groups)
                if len(groups) > 2 and "{v" in groups[0]:
                    self._read_verbs(groups)
        self._modifiers = Counter(
            noun[:cut]
            for noun in self.genders
            for cut in range(3, len(noun) - 3)
            if noun[cut:] in self.genders and not (noun[cut] in "sn" and noun[cut + 1 :] in self.genders)
        )

    def _read_nouns(self, groups: list[str]) -> None:
        singulars: list[str] = []
        for group in groups:
            nouns = [match for item in group.split(";") if (match := _DING_NOUN.fullmatch(item))]
            for noun in nouns:
                word = noun[1].lower()
                if noun[2] != "pl":
                    self.genders[word] |= {"nt" if g == "n" else g for g in re.findall("[mfn]", noun[2])}
                    continue
                for singular in singulars:
                    stem = singular.translate(_PLAIN_VOWELS)[: max(len(singular) - 2, 3)]
                    if word.translate(_PLAIN_VOWELS).startswith(stem) and len(word) - len(singular) < 4:
                        self.plurals[singular].add(word)
            singulars = [noun[1].lower() for noun in nouns if noun[2] != "pl"]

    def _read_verbs(self, groups: list[str]) -> None:
        """A verb's entry starts "ausführen | ausführend | ausgeführt"."""
        infinitives, present, past = (re.findall(r"\w+", group) for group in groups[:3])
        for infinitive in infinitives:
            if infinitive + "d" in present:
                self.participles[infinitive].update(past)

    def head_of(self, noun: str) -> str:
        """The noun, or else the longest last part of it that Ding has, or else ""."""
        cuts = (cut for cut in range(3, len(noun) - MIN_HEAD_LETTERS + 1) if noun[:cut] in self._modifiers)
        ends = (noun[cut:] for cut in (0, *cuts))
        return next((end for end in ends if end in self.genders), "")

    def compounds_with(self, first_part: str) -> int:
        return self._modifiers[first_part]


def check_with_ding(word: Word, ding: Ding) -> Iterator[Disagreement]:
    if word.word_class == "verb":
        ours = conjugate(word.lemma, "pp")
        theirs = ding.participles.get(conjugate(word.lemma, "inf"))
        if theirs and ours not in theirs:
            alike = sorted(theirs, key=lambda form: (-len(set(form) & set(ours)), form))
            yield Disagreement("ding", word.lemma, ours, f"participle: Ding has {alike[0]}")
    elif word.word_class == "noun" and word.lemma.islower() and word.gender != "pl" and word.plural != "adj":
        yield from _check_noun(word, ding)


def _check_noun(word: Word, ding: Ding) -> Iterator[Disagreement]:
    noun = word.lemma.lower()
    forms = noun_paradigm(*word[1:])
    head = ding.head_of(noun)
    if head and forms["gender"] not in ding.genders[head]:
        theirs = ", ".join(sorted(ding.genders[head]))
        yield Disagreement("ding", word.lemma, forms["gender"], f"gender: Ding has {head} as {theirs}")
    plurals = ding.plurals.get(head)
    if word.plural and plurals and "plural" in forms and not forms["plural"].lower().endswith(tuple(plurals)):
        yield Disagreement(
            "ding", word.lemma, forms["plural"], f"plural: Ding has {', '.join(sorted(plurals))}"
        )
    linked = forms["in compounds"].lower()[:-1]
    rivals = [noun + link for link in ("", "s", "es", "n", "en", "er")] + [noun.removesuffix("e")]
    best = max(rivals, key=ding.compounds_with)
    ours, most = ding.compounds_with(linked), ding.compounds_with(best)
    if most >= MIN_COMPOUNDS * (2 * ours + 1):
        detail = f"link: Ding has {most} compounds with {best}-, and {ours} with this"
        yield Disagreement("ding", word.lemma, forms["in compounds"], detail)


def check_with_ablaut(word: Word) -> Iterator[Disagreement]:
    """ablaut has to guess at prefixes, so it gets the verb without the marked ones."""
    import ablaut  # type: ignore[import-untyped]

    verb = analyse(word.lemma)
    plain = re.split("[:+]", word.lemma)[-1]
    if word.word_class != "verb" or verb.strong != analyse(plain).strong:
        return
    try:
        theirs = ablaut.conjugate(plain)
    except ValueError:
        yield Disagreement("ablaut", word.lemma, plain, "ablaut sees no infinitive in this")
        return
    for form, other in (
        ("pres", theirs.present[2]),
        ("past", theirs.preterite[2]),
        ("pp", theirs.past_participle),
    ):
        if (ours := conjugate(plain, form)) != other:
            yield Disagreement("ablaut", plain, ours, f"{form}: ablaut has {other}")
            return


def spelled_forms(word: Word, ding: Ding) -> list[str]:
    """The forms for the spelling checker, the base form first."""
    if word.word_class == "verb":
        # hunspell has few of the forms with a particle attached.
        plain = word.lemma.rpartition(":")[2]
        forms = [conjugate(plain, form) for form in ("inf", "pres", "past")]
        forms += [conjugate(plain, "pp")] if plain == word.lemma else []
    elif word.word_class == "adj":
        paradigm = adjective_paradigm(word.lemma)
        forms = [paradigm["attributive"]]
    else:
        forms = _doubtful_noun_forms(word, ding)
    return [form for form in dict.fromkeys(forms) if form.isalpha()]


def _doubtful_noun_forms(word: Word, ding: Ding) -> list[str]:
    """hunspell lacks many good forms, so it sees no plain -s, no plural after -ung and none that Ding has."""
    paradigm = noun_paradigm(*word[1:])
    if "singular" not in paradigm:
        return [paradigm["plural"]]
    singular = paradigm["singular"]
    known = (singular.lower() + "s", *ding.plurals.get(ding.head_of(singular.lower()), ()))
    names = ("genitive", "plural") if word.plural else ("genitive",)
    return [
        singular,
        *(paradigm[n] for n in names if n in paradigm and not paradigm[n].lower().endswith(known)),
    ]


def misspelled(forms: Iterable[str]) -> set[str]:
    command = ["hunspell", "-i", "utf-8", "-d", "de_DE", "-l"]
    try:
        done = subprocess.run(
            command, input="\n".join(forms), capture_output=True, encoding="utf-8", check=True
        )
    except (OSError, subprocess.CalledProcessError):
        raise LmtError("hunspell with the de_DE dictionary is needed (hunspell-de-de)") from None
    return set(done.stdout.split())


def check_spelling(word: Word, ding: Ding, rejected: set[str], unknown: bool) -> Iterator[Disagreement]:
    forms = spelled_forms(word, ding)
    wrong = [form for form in forms if form in rejected]
    if wrong and wrong[0] != forms[0]:
        yield Disagreement("hunspell", word.lemma, wrong[0], f"hunspell rejects {', '.join(wrong)}")
    elif wrong and unknown:
        yield Disagreement("hunspell", word.lemma, wrong[0], "hunspell does not know the word")


def read_settled(path: Path) -> set[tuple[str, ...]]:
    return {tuple(line.partition("#")[0].split()) for line in read_text(path).splitlines()}


@click.command(help=__doc__)
@click.argument("files", nargs=-1, type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option(
    "--ding",
    "ding_path",
    default="/usr/share/trans/de-en",
    show_default=True,
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help="The Ding dictionary, from the Debian package trans-de-en.",
)
@click.option("--unknown", is_flag=True, help="Also list the words that hunspell does not know at all.")
def main(files: tuple[Path, ...], ding_path: Path, unknown: bool) -> None:
    try:
        places = german_words(files or core_files())
        ding = Ding(read_text(ding_path).splitlines())
        rejected = misspelled({form for word in places for form in spelled_forms(word, ding)})
        settled = read_settled(SETTLED)
    except LmtError as error:
        raise click.ClickException(str(error)) from None
    count = 0
    for word, where in places.items():
        found = (
            *check_with_ding(word, ding),
            *check_with_ablaut(word),
            *check_spelling(word, ding, rejected, unknown),
        )
        for item in found:
            if item[:3] not in settled:
                count += 1
                for place in dict.fromkeys(where):
                    click.echo(f"{place}: {' '.join(item[:3])}  # {item.detail}")
    click.echo(f"{len(places)} words checked, {count} disagreements", err=True)
    raise SystemExit(1 if count else 0)


if __name__ == "__main__":
    main()

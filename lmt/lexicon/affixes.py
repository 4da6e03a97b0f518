"""Makes the German of a derived word from that of its base: use gives reusable, wiederverwendbar."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable

from lmt.lexicon.entries import frame_of
from lmt.lexicon.german import Noun, has_prefix, read_noun, upper_first, with_words
from lmt.lexicon.model import Compound, Lexeme, Term, Use
from lmt.lexicon.terms import args_of, name_of, operands
from lmt.morphology.de.verbs import participle

# Doing these again means starting afresh (neu starten); the others are merely repeated (erneut senden).
_AFRESH = re.compile(
    "(?:install|konfigur|kompil|defin|format|initialis|gener|organis|partition|implement|sort|struktur"
    "|position|kalibr|nummer|indiz|kod|skal|formul|dimension|programm)ieren|starten|laden|booten|erstellen"
    "|berechnen|schreiben|ordnen|bauen|erzeugen|gestalten|zeichnen|weisen|verteilen|planen|richten|packen"
)
_WITH_WIEDER = ("verwenden", "verwerten", "entdecken", "beleben", "auf:nehmen", "ein:führen", "gewinnen")
_REVERSIBLE = """
    bind block bundle check compress fold freeze hide install link load lock mount pack pin plug register
    select subscribe tie wrap zip
"""
_OPPOSITE_PREFIXES = {"ein:": "aus:", "an:": "ab:", "aus:": "ab:", "zu:": "auf:", "ver": "ent"}


def german_of(lexeme: Lexeme) -> Term | None:
    """Return the German that a lexeme has when no test decides; for a verb, that with a plain object."""
    uses = sorted(lexeme.uses, key=lambda use: lexeme.word_class == "v" and _frame_rank(use))
    for use in uses:
        if transfers := [each for each in use.transfers if name_of(each) != "gp" and args_of(each)]:
            return args_of(transfers[-1])[-1]
    return None


def _frame_rank(use: Use) -> int:
    slots = {name_of(slot) for slot in frame_of(use.english)}
    return 2 if "ptcl" in slots else 0 if "obj" in slots and slots <= {"obj", "iobj", "pobj"} else 1


def noun_of(lexeme: Lexeme) -> Noun | None:
    german = german_of(lexeme) if lexeme.word_class == "n" else None
    return read_noun(german) if german else None


def _verb_parts(verb: Term | None) -> tuple[list[str], str]:
    """Return a German verb's fixed words and its lemma, which is "" for a term that holds none."""
    if verb is None:
        return [], ""
    *fixed, last = operands(verb, "#")
    words = [word for word in fixed if isinstance(word, str) and word not in ("sich", "sichdat")]
    if name_of(last) == "sein" and args_of(last):
        inner, lemma = _verb_parts(args_of(last)[0])
        return words + inner, lemma
    return words, last if isinstance(last, str) and last.endswith("n") else ""


def adjective_of(lexeme: Lexeme, inflection: str = "pos") -> list[str]:
    """Return the German words of an adjective, or of a verb's participle; none if they cannot be built on."""
    german = german_of(lexeme)
    if lexeme.word_class == "v" and inflection in ("en", "ing"):
        fixed, lemma = _verb_parts(german)
        return [*fixed, participle(lemma, "past" if inflection == "en" else "present")] if lemma else []
    if german is None or lexeme.word_class not in ("adj", "adv") or inflection != "pos":
        return []
    words = operands(german, "#")
    return list(map(str, words)) if all(isinstance(word, str) for word in words) else []


def derived(lemma: str, english: Term, transfer: str, german: Term, bases: Iterable[Lexeme]) -> Lexeme:
    use = Use(english, (Compound(transfer, (german,)),), _origin(bases))
    return Lexeme(lemma, name_of(english), (use,), "derived")


def _origin(bases: Iterable[Lexeme]) -> str:
    lemmas = " and ".join(base.lemma for base in bases)
    return f"derived from {lemmas}" if lemmas else "derived"


def adjective(lemma: str, words: list[str], *bases: Lexeme) -> Lexeme | None:
    return derived(lemma, "adj", "gadj", with_words(*words), bases) if words else None


def noun_like(lemma: str, head: Lexeme, change: Callable[[Noun], Noun], *others: Lexeme) -> Lexeme | None:
    """Return a noun with the types and slots of `head`, and with its German changed."""
    use = next((use for use in head.uses if "gn" in map(name_of, use.transfers)), None)
    if not use or not (noun := noun_of(head)):
        return None
    *tests, _ = args_of([each for each in use.transfers if name_of(each) == "gn"][-1])
    transfer = Compound("gn", (*tests[-1:], change(noun).term()))
    return Lexeme(lemma, "n", (Use(use.english, (transfer,), _origin([*others, head])),), "derived")


def _verb_like(lemma: str, base: Lexeme, change: Callable[[str], Term | None]) -> Lexeme | None:
    """Return a verb with the frames of `base`, apart from those with particles, and its German changed."""

    def changed(verb: Term) -> Term | None:
        if isinstance(verb, str):
            return change(verb)
        if name_of(verb) not in ("sein", "#") or (inner := changed(args_of(verb)[-1])) is None:
            return None
        return Compound(name_of(verb), (*args_of(verb)[:-1], inner))

    uses = []
    for use in base.uses:
        verbs = [changed(args_of(transfer)[-1]) for transfer in use.transfers]
        if verbs and verbs[-1] and _frame_rank(use) < 2:
            pairs = zip(use.transfers, verbs, strict=True)
            transfers = tuple(Compound("gv", (*args_of(old)[:-1], new)) for old, new in pairs if new)
            uses.append(Use(use.english, transfers, _origin([base])))
    return Lexeme(lemma, "v", tuple(uses), "derived") if uses else None


def _again(verb: str) -> Term:
    if verb in _WITH_WIEDER:
        return "wieder:" + verb
    return with_words("neu" if _AFRESH.search(verb) else "erneut", verb)


def _undone(verb: str) -> Term | None:
    for prefix, opposite in _OPPOSITE_PREFIXES.items():
        if verb.startswith(prefix):
            return opposite + verb.removeprefix(prefix)
    return None if has_prefix(verb) else ("de+" if verb.endswith("ieren") else "ent") + verb


def can_be_undone(verb: Lexeme) -> bool:
    """Tell whether "un" and the past of a verb may say that someone reversed it, as in unlocked."""
    return verb.lemma in _REVERSIBLE.split()


_VERB_PREFIXES: dict[str, Callable[[str], Term | None]] = {
    "re": _again,
    "un": _undone,
    "de": _undone,
    "pre": lambda verb: with_words("vorab", verb) if has_prefix(verb) else "vor:" + verb,
    "auto": lambda verb: with_words("automatisch", verb),
    "mis": lambda verb: with_words("falsch", verb),
}
_NOUN_PREFIXES: dict[str, Callable[[Noun], Noun]] = {
    "sub": lambda noun: noun.behind("unter"),
    "pre": lambda noun: noun.behind("vor"),
    "multi": lambda noun: noun.behind("mehrfach"),
    "non": lambda noun: noun.behind("nicht-"),
    "meta": lambda noun: noun.behind("meta"),
    "pseudo": lambda noun: noun.behind("pseudo"),
    "auto": lambda noun: noun._replace(before=("automatisch", *noun.before)),
    "re": lambda noun: noun.behind("neu"),
    "mis": lambda noun: noun.behind("fehl"),
}
_ADJECTIVE_PREFIXES = {"un": "nicht", "non": "nicht", "multi": "mehrfach", "auto": "automatisch"}
PREFIXES = sorted(
    {*_VERB_PREFIXES, *_NOUN_PREFIXES, *_ADJECTIVE_PREFIXES}, key=lambda each: (-len(each), each)
)


def with_prefix(prefix: str, base: Lexeme) -> Lexeme | None:
    """Return the verb or noun that a prefix makes of one."""
    if base.word_class == "v" and prefix in _VERB_PREFIXES:
        return _verb_like(prefix + base.lemma, base, _VERB_PREFIXES[prefix])
    is_action = base.lemma.endswith(("ion", "ment"))
    if base.word_class == "n" and prefix in _NOUN_PREFIXES and (is_action or prefix not in ("re", "mis")):
        return noun_like(prefix + base.lemma, base, _NOUN_PREFIXES[prefix])
    return None


def adjective_with_prefix(prefix: str, lemma: str, base: Lexeme, inflection: str) -> Lexeme | None:
    """Return the adjective that a prefix makes of an adjective or participle: unreadable, non-blocking."""
    words = adjective_of(base, inflection) if base.word_class != "adv" else []
    if not words or prefix not in _ADJECTIVE_PREFIXES or (prefix == "auto" and base.word_class == "v"):
        return None
    if prefix == "un" and len(words) == 1 and words[0].endswith(("lich", "ig", "sam")):
        return adjective(lemma, ["un" + words[0]], base)
    return adjective(lemma, [_ADJECTIVE_PREFIXES[prefix], *words], base)


def _stem(verb: str) -> str:
    """Return the stem before -bar or -ung: verwend, änder, berechn."""
    return re.sub("[:+]|e?n$", "", verb)


def _able(base: Lexeme) -> list[str]:
    fixed, verb = _verb_parts(german_of(base))
    stem = re.sub("(?<=ch)n$", "en", _stem(verb))
    if fixed == ["erneut"]:
        fixed, stem = [], "wieder" + stem
    return [*fixed, stem + "bar"] if verb else []


def _quality(lemma: str, words: list[str], base: Lexeme) -> Lexeme | None:
    if len(words) != 1:
        return None
    stem = words[0].removesuffix("e")
    ending = "keit" if stem.endswith(("bar", "ig", "lich", "sam")) else "heit"
    noun = Noun(stem + ("igkeit" if stem.endswith(("los", "haft")) else ending), "f", "en")
    return derived(lemma, Compound("n", ("mass",)), "gn", noun.term(), [base])


def _from_verb(lemma: str, base: Lexeme, ending: str, gender: str, plural: str) -> Lexeme | None:
    fixed, verb = _verb_parts(german_of(base))
    if not verb or fixed not in ([], ["neu"]):
        return None
    stem = re.sub("(?<=[^aeiouäöül])el$", "l", _stem(verb))
    return derived(lemma, "n", "gn", Noun("".join(fixed) + stem + ending, gender, plural).term(), [base])


def _adverb(lemma: str, base: Lexeme, inflection: str = "pos") -> Lexeme | None:
    words = adjective_of(base, inflection)
    return derived(lemma, "adv", "gadv", " ".join(words), [base]) if words else None


def _without(lemma: str, base: Lexeme) -> Lexeme | None:
    noun = noun_of(base)
    return adjective(lemma, [noun.combining.lower() + "los"], base) if noun and not noun.before else None


Suffix = Callable[[str, Lexeme], "Lexeme | None"]
# Each suffix, with the class of its base and the rule that makes the new word.
SUFFIXES: tuple[tuple[str, str, Suffix], ...] = (
    ("able", "v", lambda lemma, base: adjective(lemma, _able(base), base)),
    ("ability", "v", lambda lemma, base: _quality(lemma, _able(base), base)),
    ("ly", "adj", _adverb),
    ("ness", "adj", lambda lemma, base: _quality(lemma, adjective_of(base), base)),
    ("less", "n", _without),
    ("er", "v", lambda lemma, base: _from_verb(lemma, base, "er", "m", "o")),
    ("ation", "v", lambda lemma, base: _from_verb(lemma, base, "ung", "f", "en")),
    ("ment", "v", lambda lemma, base: _from_verb(lemma, base, "ung", "f", "en")),
)


def joined(first: str, adjective: str, is_name: bool) -> str:
    """Return an adjective behind a noun or name: dateibasiert, Debian-basiert."""
    if is_name or not first[1:].islower() or "-" in first:
        return f"{first if is_name else upper_first(first)}-{adjective}"
    return first.lower() + adjective

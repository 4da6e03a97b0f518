"""Matches multiword patterns that hold variables, and runs their goals."""

from __future__ import annotations

from collections.abc import Sequence

from lmt.lexicon.entries import Pattern
from lmt.lexicon.model import Compound, Lexeme, Term, TermList, Tier, Use, Variable
from lmt.lexicon.terms import args_of, name_of
from lmt.text.model import Token

GOALS = {"enum": 1, "ename": 1, "gnum": 2}
_NUMBER_PAIRS = """
    zero:null one:ein two:zwei three:drei four:vier five:fünf six:sechs seven:sieben eight:acht nine:neun
    ten:zehn eleven:elf twelve:zwölf thirteen:dreizehn fourteen:vierzehn fifteen:fünfzehn sixteen:sechzehn
    seventeen:siebzehn eighteen:achtzehn nineteen:neunzehn twenty:zwanzig thirty:dreißig forty:vierzig
    fifty:fünfzig sixty:sechzig seventy:siebzig eighty:achtzig ninety:neunzig hundred:hundert
    thousand:tausend
"""
NUMBER_WORDS = dict(pair.split(":") for pair in _NUMBER_PAIRS.split())


def german_number(word: str) -> str | None:
    """Return the German for a number word, such as "einundzwanzig" for "twenty-one"."""
    tens, _, units = word.partition("-")
    if tens.endswith("ty") and tens in NUMBER_WORDS and units in list(NUMBER_WORDS)[1:10]:
        return f"{NUMBER_WORDS[units]}und{NUMBER_WORDS[tens]}"
    return NUMBER_WORDS.get(word)


def bind(pattern: Pattern, tokens: Sequence[Token]) -> tuple[tuple[str, str], ...] | None:
    """Return the values of the variables for the tokens under a pattern, or None if a goal fails."""
    bound: dict[Term, Token] = {
        word: token for word, token in zip(pattern.words, tokens, strict=True) if isinstance(word, Variable)
    }
    if any(token.kind == "punct" for token in bound.values()):
        return None
    values = {variable: token.text for variable, token in bound.items()}
    for goal in pattern.goals:
        name, args = name_of(goal), args_of(goal)
        if GOALS.get(name) != len(args) or (token := bound.get(args[0])) is None:
            return None
        number = token.text if token.kind == "number" else german_number(token.norm)
        if name == "ename":
            if token.kind not in ("code", "placeholder") and not token.text[0].isupper():
                return None
        elif number is None:
            return None
        elif name == "gnum":
            values[args[1]] = number
    return tuple((key.name, value) for key, value in values.items() if isinstance(key, Variable))


def instantiate(pattern: Pattern, values: tuple[tuple[str, str], ...], tier: Tier) -> Lexeme:
    """Return the plain lexeme that a pattern stands for when its variables have these values."""
    known = {name: value for name, value in values if name != "_"}

    def filled(term: Term) -> Term:
        if isinstance(term, Variable):
            return known.get(term.name, term)
        if isinstance(term, TermList):
            return TermList(tuple(map(filled, term.items)))
        return Compound(term.name, tuple(map(filled, term.args))) if isinstance(term, Compound) else term

    english, transfers, origin = pattern.use
    lemma = " ".join(word if isinstance(word, str) else known.get(word.name, "_") for word in pattern.words)
    use = Use(filled(english), tuple(map(filled, transfers)), origin)
    return Lexeme(lemma, name_of(english), (use,), tier)

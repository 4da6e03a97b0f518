"""Answers from WordNet what the referent tracker could not learn from the core lexicon.

The tracker asks only where an answer could change an article. Its questions end the context that it returns,
and the sentence is sent again if any of them has an answer.
"""

from __future__ import annotations

from collections.abc import Iterator

from lmt.engine import requests
from lmt.lexicon.dictionary.database import Dictionary
from lmt.lexicon.lattice import Lattice
from lmt.lexicon.model import Compound
from lmt.lexicon.terms import TermError, args_of, items_of, read_term, write_term

_QUESTIONS = "[ask("


def translate(
    lattice: Lattice, settings: list[str], context: str, dictionary: Dictionary | None
) -> requests.Reply:
    reply = requests.translate(lattice, settings, context)
    if dictionary and (facts := ",".join(map(write_term, _answers(reply.context, dictionary)))):
        return requests.translate(lattice, [*settings, f"knowledge([{facts}])"], context)
    return reply


def _answers(context: str, dictionary: Dictionary) -> Iterator[Compound]:
    if _QUESTIONS not in context:
        return
    try:
        questions = items_of(read_term(context[context.index(_QUESTIONS) : -1]))
    except TermError:  # a term of the user's that is made of signs, which WordNet does not know anyway
        return
    for word, nouns, verbs in map(args_of, questions):
        for noun in map(str, items_of(nouns)):
            related = {
                "synonym": dictionary.synonyms,
                "hypernym": dictionary.hypernyms,
                "part": dictionary.parts,
            }
            yield from (
                Compound("related", (word, name, noun)) for name, of in related.items() if word in of(noun)
            )
        # WordNet has "following" as a synonym of "chase".
        kinds = {*dictionary.synonyms(str(word)), *dictionary.hypernyms(str(word))}
        for verb in map(str, items_of(verbs)):
            if kinds & {verb + "ing", verb.removesuffix("e") + "ing", verb + verb[-1] + "ing"}:
                yield Compound("related", (word, "event", verb))

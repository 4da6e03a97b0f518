"""From pairs of texts to the text of a lexicon file."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from lmt.glossary.learning.alignment import Example, align
from lmt.glossary.learning.choices import tallies
from lmt.glossary.learning.english_words import EnglishWord, english_words
from lmt.glossary.learning.entries import Writer
from lmt.glossary.learning.german_words import GermanReader
from lmt.glossary.learning.pairs import Pair
from lmt.lexicon.lookup import Lexicon
from lmt.text.markup import lay_out, plain_segment
from lmt.text.model import Token

# In longer texts too many words meet by chance.
_MOST_TOKENS = 80

Tokens = tuple[Token, ...]


def learn(pairs: Iterable[Pair], lexicon: Lexicon) -> list[str]:
    """Return entries for the words and terms that the translators render otherwise than the lexicon does."""
    inference = lexicon.inference()
    reader, examples = GermanReader(inference.german), []
    for source, target in dict.fromkeys(each for pair in pairs for each in _sentences(pair)):
        english = list(english_words(lexicon, source))
        examples.append(Example(english, reader.words(target, _loans(english)), target))
    align(examples)
    return list(Writer(inference).entries(tallies(examples)))


def _sentences(pair: Pair) -> Iterator[tuple[Tokens, Tokens]]:
    """Pair the sentences off if both sides have as many. A copied text says nothing."""
    if pair.english == pair.german and " " in pair.english:
        return
    sides = [[sentence.tokens for sentence in lay_out(plain_segment(text)).sentences] for text in pair]
    if len(sides[0]) != len(sides[1]):
        sides = [[tuple(token for tokens in side for token in tokens)] for side in sides]
    for source, target in zip(*sides, strict=True):
        if source and target and len(source) <= _MOST_TOKENS and len(target) <= 2 * _MOST_TOKENS:
            yield source, target


def _loans(words: list[EnglishWord]) -> dict[str, str]:
    nouns = {
        word.lemma.lower() + ending: word.lemma.lower()
        for word in words
        if word.word_class == "n"
        for ending in ("s", "es", "")
    }
    return {word.text.lower(): word.lemma.lower() for word in words if word.word_class != "adv"} | nouns

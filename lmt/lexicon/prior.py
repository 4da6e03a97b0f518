"""How likely each reading is in its sentence, by HanTa's model of English.

Only the tags that the lexicon offers are scored. The model's tables are cached in a form that loads quickly.
"""

from __future__ import annotations

import functools
import marshal
import os
from array import array
from collections.abc import Sequence

from lmt.lexicon.frequencies import rarity
from lmt.lexicon.model import Reading
from lmt.lexicon.weights import WEIGHTS
from lmt.resources import cache_dir
from lmt.text.model import Token

_CACHE_NAME = "tagger-1.bin"
_UNSEEN_TRANSITION = -14.0
_UNSEEN_TAG = 5.0
"""How much less likely, in nats, a word is with a tag that the model never saw it with."""

_TAGS = {
    ("n", "sg"): "NN1", ("n", "pl"): "NN2", ("v", "s"): "VVZ", ("v", "ed"): "VVD", ("v", "en"): "VVN",
    ("v", "ing"): "VVG", ("v", "base"): "VVB VVI", ("adj", "pos"): "AJ0", ("adj", "cmp"): "AJC",
    ("adj", "sup"): "AJS",
}  # fmt: skip
_CLASS_TAGS = {
    "propn": "NP0", "modal": "VM0", "adv": "AV0", "qual": "AV0", "prep": "PRP", "subconj": "CJS",
    "conj": "CJC", "det": "DT0", "pron": "PNP", "v": "VVB",
}  # fmt: skip
# Tags that a reading covers too, if the model knows the word with them.
_RELATED = {
    "NN1": "NN0", "NN2": "NN0", "AJ0": "ORD DT0", "AV0": "AVP AVQ XX0 ORD ITJ", "PRP": "PRF AVP TO0",
    "CJS": "AVQ CJT", "DT0": "AT0 DPS DTQ CRD", "PNP": "PNI PNQ DTQ EX0 CJT DT0",
    "VVB": "VBB VHB VDB VBD", "VVI": "VBI VHI VDI", "VVZ": "VBZ VHZ VDZ POS", "VVD": "VBD VHD VDD",
    "VVN": "VBN VHN VDN AJ0", "VVG": "VBG VHG VDG AJ0",
}  # fmt: skip
_SIGN_TAGS = {"(": "PUL", "[": "PUL", ")": "PUR", "]": "PUR", "“": "PUQ", "”": "PUQ"}
# Manuals start far more sentences with a command than the model's corpus does.
_COMMAND_BONUS = 4.0

Emissions = dict[int, float]


class _Model:
    def __init__(self) -> None:
        self.tags, self.words, transitions = _cached_tables()
        self.size = max(self.tags.values()) + 1
        self.transitions = array("f", transitions)

    @functools.lru_cache(maxsize=10_000)  # noqa: B019 (there is one model)
    def emissions(self, word: str, word_class: str, inflection: str) -> Emissions:
        """Return log P(word | tag), less that of the word's likeliest tag, for the tags of a reading."""
        seen = marshal.loads(self.words[word]) if word in self.words else {}
        own = (_TAGS.get((word_class, inflection)) or _CLASS_TAGS.get(word_class, "UNC")).split()
        related = [name for tag in own for name in _RELATED.get(tag, "").split()]
        found = {tag: seen[tag] for name in own + related if (tag := self.tags[name]) in seen}
        best = max(found.values(), default=-_UNSEEN_TAG if seen else 0.0)
        if not found or word_class == "v":
            for name in own:
                if not found or name in ("VVB", "VVI"):
                    found.setdefault(self.tags[name], best)
        rare = rarity(word, word_class) * WEIGHTS["frequency_percent"] / 100
        return {tag: score - rare for tag, score in found.items()}


def _cached_tables() -> tuple[dict[str, int], dict[str, bytes], bytes]:
    path = cache_dir() / _CACHE_NAME
    try:
        tags, words, transitions = marshal.loads(path.read_bytes())
    except (OSError, ValueError, EOFError, TypeError):
        tags, words, transitions = _tables()
        scratch = path.with_name(f"{path.name}.{os.getpid()}")
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            scratch.write_bytes(marshal.dumps((tags, words, transitions)))
            scratch.replace(path)
        except OSError:
            pass  # the next start is slower, and that is all
    return tags, words, transitions


def _tables() -> tuple[dict[str, int], dict[str, bytes], bytes]:
    from HanTa.HanoverTagger import HanoverTagger

    tagger = HanoverTagger("morphmodel_en.pgz")
    used = sorted({tag for state in tagger.LP_trans_word for tag in state} | set(tagger.LP_wtag))
    index = {tag: number for number, tag in enumerate(used)}
    size = len(used)
    transitions = array("f", [_UNSEEN_TRANSITION]) * size**3
    for (first, second), followers in tagger.LP_trans_word.items():
        for third, score in followers.items():
            if third in index:
                cell = (index[first] * size + index[second]) * size + index[third]
                transitions[cell] = max(score, _UNSEEN_TRANSITION)
    words = {}
    for word, scored in tagger.cache.items():
        given = {
            index[tag]: float(score - tagger.LP_wtag[tag]) for tag, score in scored if tag in tagger.LP_wtag
        }
        if given:
            words[word] = marshal.dumps({tag: score - max(given.values()) for tag, score in given.items()})
    names = {tagger.int2tag.get(tag, "START"): number for tag, number in index.items()}
    return names | {"EMPTY": index[0], "START": index[1]}, words, transitions.tobytes()


@functools.cache
def _model() -> _Model:
    return _Model()


def surprise(tokens: Sequence[Token], readings: Sequence[Sequence[Reading]]) -> list[list[float]]:
    """Return for each reading how many nats the best tagging with it is behind the best of all.

    A reading of several tokens gets 0.
    """
    model = _model()
    offered = [
        [
            model.emissions(token.norm, each.lexeme.word_class, each.inflection) if each.length == 1 else {}
            for each in own
        ]
        for token, own in zip(tokens, readings, strict=True)
    ]
    columns = [_column(model, token, own) for token, own in zip(tokens, offered, strict=True)]
    if columns and (command := model.tags["VVB"]) in columns[0]:
        columns[0][command] += _COMMAND_BONUS
    result = []
    for own, best in zip(offered, _max_marginals(model, columns), strict=True):
        scores = [max([best[tag] for tag in emissions], default=None) for emissions in own]
        top = max([score for score in scores if score is not None], default=0.0)
        result.append([0.0 if score is None else top - score for score in scores])
    return result


def _column(model: _Model, token: Token, offered: list[Emissions]) -> Emissions:
    column: Emissions = {}
    for emissions in offered:
        column.update(emissions)
    if column:
        return column
    if token.kind == "punct":
        return {model.tags[_SIGN_TAGS.get(token.norm, "PUN")]: 0.0}
    return {model.tags["CRD" if token.kind == "number" else "NP0"]: 0.0, model.tags["NN1"]: -1.0}


def _max_marginals(model: _Model, columns: list[Emissions]) -> list[Emissions]:
    """The score of the best path through each tag of each column, by trigram Viterbi in both directions."""
    size, table = model.size, model.transitions
    forward = [{(model.tags["EMPTY"], model.tags["START"]): 0.0}]
    for column in columns:
        row: dict[tuple[int, int], float] = {}
        for (first, second), before in forward[-1].items():
            base = (first * size + second) * size
            for tag, emission in column.items():
                score = before + table[base + tag] + emission
                if score > row.get((second, tag), -1e30):
                    row[second, tag] = score
        forward.append(row)
    marginals: list[Emissions] = []
    backward = dict.fromkeys(forward[-1], 0.0)
    for position in range(len(columns), 0, -1):
        best: Emissions = {}
        for state, after in backward.items():
            score = forward[position][state] + after
            if score > best.get(state[1], -1e30):
                best[state[1]] = score
        marginals.append(best)
        column, earlier = columns[position - 1], {}
        for first, second in forward[position - 1]:
            base = (first * size + second) * size
            earlier[first, second] = max(
                [table[base + tag] + emission + backward[second, tag] for tag, emission in column.items()]
            )
        backward = earlier
    return marginals[::-1]

"""Fit the grammar's weights to a parallel corpus, and write them into prolog/modl/weights.pl.

    python tools/fit_weights.py CORPUS.tsv... [--rounds N] [--most N] [--write]

Each round parses every sentence under several random changes of the weights, and scores the translation of
each analysis by chrF. The weights then move so as to raise the expected chrF, held back by their distance
from where they started. Every fifth sentence is held out. The table tests take part, with their exact German.
"""

from __future__ import annotations

import argparse
import functools
import multiprocessing
import re
from collections import Counter
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from sacrebleu.metrics import CHRF

from lmt.engine import prolog, requests
from lmt.lexicon.lattice import build_lattice
from lmt.lexicon.lookup import Lexicon
from lmt.lexicon.terms import write_term
from lmt.lexicon.weights import WEIGHTS_FILE, read_weights
from lmt.sentence import SentenceTranslator
from lmt.text.markup import join_words, lay_out, plain_segment

SAMPLES = 5
MOST_TOKENS = 40
TEMPERATURE = 3.0
# The gain, in characters of the reference, of getting a table test exactly right.
EXACT_GAIN = 25.0
TABLES = Path(__file__).parent.parent / "tests" / "translation"

Pool = dict[str, float]
"""The gain of each analysis of one sentence, by its features."""


class Pair(NamedTuple):
    source: str
    reference: str
    is_exact: bool


@functools.cache
def translator() -> SentenceTranslator:
    prolog.run_loader(f"use_module({write_term(str(Path(__file__).with_suffix('.pl').resolve()))}, [])")
    prolog.load_rules(from_source=True)
    return SentenceTranslator(Lexicon(), "formal", "auto")


def sample(weights: str, numbered: tuple[int, Pair]) -> Pool:
    seed, pair = numbered
    own = translator()
    sentences = lay_out(plain_segment(pair.source)).sentences
    if len(sentences) != 1 or len(tokens := sentences[0].tokens) > MOST_TOKENS:
        return {}
    lattice = build_lattice(own.lexicon, tokens)
    prolog.call("fit_weights", "set_weights", f"{seed}-[{weights}]")
    request = requests.write_request(lattice, [*own.settings(tokens), f"samples({SAMPLES})"], "[]")
    pool = {}
    for line in filter(None, prolog.call("fit_weights", "sample_analyses", request).split("\n")):
        features, reply = line.split("\t", 1)
        features = re.sub("[()]", "", features)  # Prolog brackets an operator: noun_pp/(as)
        pool[features] = gain(join_words(own.realise(lattice, requests.read_reply(reply))), pair)
    return pool


def gain(output: str, pair: Pair) -> float:
    if pair.is_exact:
        return EXACT_GAIN * (output == pair.reference)
    output, reference = (re.sub("[„“”»«]", '"', text) for text in (output, pair.reference))
    # With beta 1, a longer output gains nothing by its length.
    return float(CHRF(beta=1).sentence_score(output, [reference]).score) / 100 * len(reference)


class Analyses:
    """The pools as arrays, with a row for each analysis."""

    def __init__(self, pools: list[Pool], names: list[str]) -> None:
        pools = [pool for pool in pools if len(set(pool.values())) > 1]
        column = {name: number for number, name in enumerate(names)}
        self.gains = np.array([value for pool in pools for value in pool.values()])
        self.sentence = np.array([number for number, pool in enumerate(pools) for _ in pool])
        self.starts = np.flatnonzero(np.diff(self.sentence, prepend=-1))
        self.features = np.zeros((len(self.gains), len(names)), np.float32)
        for row, features in enumerate(each for pool in pools for each in pool):
            for (name, count), times in Counter(tuple(each.split("=")) for each in features.split()).items():
                self.features[row, column[name]] += int(count) * times

    def shares(self, weights: NDArray[np.float64], temperature: float) -> NDArray[np.float64]:
        costs = self.features @ weights.astype(np.float32)
        odds = np.exp((np.minimum.reduceat(costs, self.starts)[self.sentence] - costs) / temperature)
        return np.asarray(odds / np.add.reduceat(odds, self.starts)[self.sentence])

    def best_gain(self, weights: NDArray[np.float64]) -> float:
        return float(self.shares(weights, 0.01) @ self.gains)

    def gradient(self, weights: NDArray[np.float64]) -> NDArray[np.float64]:
        shares = self.shares(weights, TEMPERATURE)
        expected = np.add.reduceat(shares * self.gains, self.starts)[self.sentence]
        return np.asarray(
            -(shares * (self.gains - expected)).astype(np.float32) @ self.features / TEMPERATURE
        )


def optimise(analyses: Analyses, start: NDArray[np.float64], stiffness: float) -> NDArray[np.float64]:
    """Climb by steps of falling size. The last weight, that of the words' own costs, is the unit."""
    weights, mean, square = start.copy(), np.zeros(len(start)), np.zeros(len(start))
    for step in range(300):
        gradient = analyses.gradient(weights) - stiffness * (weights - start)
        mean, square = 0.8 * mean + 0.2 * gradient, 0.95 * square + 0.05 * gradient**2
        weights[:-1] += (0.3 * (1 - step / 300) * mean / (np.sqrt(square) + 1e-3))[:-1]
    return np.round(weights)


def read_pairs(path: Path, most: int, is_exact: bool) -> list[Pair]:
    rows = [line.split("\t") for line in path.read_text("utf-8").splitlines() if line.count("\t") == 1]
    return [Pair(source, reference, is_exact) for source, reference in rows[:: -(-len(rows) // most)]]


def write_weights(weights: dict[str, int]) -> None:
    text = WEIGHTS_FILE.read_text("utf-8")
    text = re.sub(
        r"(?m)^weight\(([\w/]+), -?\d+\)", lambda fact: f"weight({fact[1]}, {weights[fact[1]]})", text
    )
    WEIGHTS_FILE.write_text(text, "utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("corpora", type=Path, nargs="+")
    parser.add_argument("--rounds", type=int, default=2)
    parser.add_argument("--most", type=int, default=3000, help="the most lines to take from one corpus")
    parser.add_argument("--stiffness", type=float, default=0.6, help="how firmly a weight is held back")
    parser.add_argument("--write", action="store_true")
    options = parser.parse_args()
    pairs = [pair for path in options.corpora for pair in read_pairs(path, options.most, False)]
    pairs += [pair for path in sorted(TABLES.glob("*.tsv")) for pair in read_pairs(path, options.most, True)]
    written = read_weights()
    names, start = [*written, "words"], np.array([*written.values(), 1], float)
    weights, pools = start, [Pool() for _ in pairs]
    is_held_out = [number % 5 == 0 and not pair.is_exact for number, pair in enumerate(pairs)]
    with multiprocessing.get_context("spawn").Pool() as workers:
        for number in range(options.rounds):
            text = ",".join(f"({name})-({weight})" for name, weight in zip(written, weights, strict=False))
            found = workers.imap(functools.partial(sample, text), enumerate(pairs, number * len(pairs)), 20)
            pools = [old | new for old, new in zip(pools, found, strict=True)]
            training, held_out = (
                Analyses([pool for pool, held in zip(pools, is_held_out, strict=True) if held == side], names)
                for side in (False, True)
            )
            weights = optimise(training, start, options.stiffness)
            gains = [
                f"{each.best_gain(weights) - each.best_gain(start):+.0f}" for each in (training, held_out)
            ]
            print(f"round {number + 1}: gain {gains[0]} in training, {gains[1]} held out", flush=True)
    fitted = {name: int(weight) for name, weight in zip(written, weights, strict=False)}
    print(
        " ".join(
            f"{name}:{written[name]}>{fitted[name]}" for name in written if fitted[name] != written[name]
        )
    )
    if options.write:
        write_weights(fitted)


if __name__ == "__main__":
    main()

"""The benchmark's view from inside: processor time by stage, by sentence length, and for hard sentences.

Reads a text on each line of standard input, and prints three tables.
"""

from __future__ import annotations

import os
import sys
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from itertools import cycle, islice
from pathlib import Path
from statistics import mean
from time import process_time
from typing import Any

from lmt import sentence, translator
from lmt.engine import prolog, requests
from lmt.lexicon.terms import write_term
from lmt.text.tokens import tokenize

_LONGEST = (5, 10, 20, 30, 50, 100, sentence.MOST_TOKENS)
_PROLOG = "Requests and lexical compilation"
_STAGES = (
    ("Sentences, tokens and markup", translator, "lay_out"),
    ("Sentences, tokens and markup", translator, "assemble"),
    ("Look-up and tagging", sentence, "build_lattice"),
    (_PROLOG, requests, "translate"),
    ("Inflection", sentence.SentenceTranslator, "realise"),
)
# Each is repeated up to the limit of a sentence.
_HARD = {
    "nouns or verbs": "list control set record change report file process display test",
    "prepositions": "copy the file from the list in the folder on the disk with the name of the user",
    "conjunctions": "open and close or save files and lists and print or display records and",
    "commas": "files , lists , records , changes , reports ,",
    "relative clauses": "the user that saved the file that the program reads knows that",
    "participles": "using saved changing printed running stored settings",
    "one unknown word": "x",
    "capitals": "Set Report List Change Display",
    "short clauses": "set lists that run and",
    "brackets": "set ( the list ( of files ) and records ) to",
}


def clocked(function: Callable[..., Any], record: Callable[[float, Any], None]) -> Callable[..., Any]:
    def run(*arguments: Any, **keywords: Any) -> Any:
        start, result = process_time(), None
        try:
            result = function(*arguments, **keywords)
            return result
        finally:
            record(process_time() - start, result)

    return run


def print_stages_and_lengths(lmt: translator.Translator, texts: Iterable[str]) -> None:
    stages: Counter[str] = Counter()
    lengths: dict[int, list[float]] = defaultdict(list)

    def record_sentence(seconds: float, result: Any) -> None:
        count = len(result[0].tokens)
        lengths[next((most for most in _LONGEST if count <= most), sys.maxsize)].append(seconds)

    for stage, module, name in _STAGES:
        timed = clocked(
            getattr(module, name), lambda seconds, _, stage=stage: stages.update({stage: seconds})
        )
        setattr(module, name, timed)
    sentence.SentenceTranslator.translate = clocked(sentence.SentenceTranslator.translate, record_sentence)
    prolog.run_loader(f"use_module({write_term(str(Path(__file__).with_suffix('.pl')))}, [])")
    prolog.call("benchmark_stages", "time_stages", "")
    total = sum(seconds_for(lmt, text) for text in texts)
    for line in prolog.call("benchmark_stages", "stage_times", "").splitlines():
        stage, seconds = line.split("\t")
        stages.update({stage: float(seconds), _PROLOG: -float(seconds)})
    stages["Other"] = total - stages.total()
    print(f"\n{'Stage':36}{'Seconds':>9}{'Share':>8}")
    for stage, seconds in stages.most_common():
        print(f"{stage:36}{seconds:9.2f}{seconds / total:8.0%}")
    print(f"\n{'Tokens':12}{'Sentences':>10}{'Mean, ms':>10}{'Most, ms':>10}")
    for most, times in sorted(lengths.items()):
        label = f"up to {most}" if most in _LONGEST else "more"
        print(f"{label:12}{len(times):10,}{1000 * mean(times):10.1f}{1000 * max(times):10.1f}")


def print_hard_sentences(lmt: translator.Translator) -> None:
    print(f"\n{f'Hard sentence of {sentence.MOST_TOKENS} tokens':36}{'Seconds':>9}")
    for name, words in _HARD.items():
        text = " ".join(islice(cycle(words.split()), sentence.MOST_TOKENS - 1)).capitalize() + "."
        assert len(tokenize(text)) == sentence.MOST_TOKENS
        print(f"{name:36}{seconds_for(lmt, text):9.2f}")


def seconds_for(lmt: translator.Translator, text: str) -> float:
    start = process_time()
    lmt.translate(text)
    return process_time() - start


if __name__ == "__main__":
    shared = translator.Translator()
    shared.translate("Load the tagger first.")
    print_stages_and_lengths(shared, sys.stdin.buffer.read().decode().removesuffix("\n").split("\n"))
    print_hard_sentences(shared)
    sys.stdout.flush()
    os._exit(0)  # with wrapped predicates, SWI-Prolog 9.0 can crash in its clean-up

"""Measure what `lmt lexicon learn` gains: learn from one part of some translations, and score on another.

    python tools/measure_learning.py FILE... [--learn 5000] [--score 500] [--keep FILE.lex] [--show N]

The pairs are shuffled with a fixed seed, and no English text is in both parts.
"""

from __future__ import annotations

import argparse
import random
import re
import tempfile
import time
from pathlib import Path

from sacrebleu.metrics import CHRF

from lmt import Translator
from lmt.glossary.learning.learner import learn
from lmt.glossary.learning.pairs import read_pairs
from lmt.lexicon.lookup import Lexicon

_MOST_WORDS = 40


def tidy(text: str) -> str:
    return re.sub("[„“”»«‚‘’']", '"', text)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--learn", type=int, default=5000, help="the most pairs to learn from")
    parser.add_argument("--score", type=int, default=500, help="the pairs to score on")
    parser.add_argument("--keep", type=Path, help="where to save the lexicon")
    parser.add_argument("--show", type=int, default=0, help="show the N texts that lost most")
    arguments = parser.parse_args()

    pairs = list({pair.english: pair for path in arguments.files for pair in read_pairs(path)}.values())
    random.Random(0).shuffle(pairs)
    held = [pair for pair in pairs if len(pair.english.split()) <= _MOST_WORDS][: arguments.score]
    rest = [pair for pair in pairs if pair not in held][: arguments.learn]
    started = time.process_time()
    entries = learn(rest, Lexicon())
    print(
        f"{len(entries)} entries from {len(rest)} pairs in {time.process_time() - started:.0f} s of CPU time"
    )

    references, outputs = [tidy(pair.german) for pair in held], []
    with tempfile.TemporaryDirectory() as folder:
        path = arguments.keep or Path(folder) / "learnt.lex"
        path.write_text("\n\n".join(entries) + "\n", "utf-8")
        for label, lexicons in (("without", []), ("with", [path])):
            translator = Translator(lexicons=lexicons)
            outputs.append([tidy(translator.translate(pair.english).target) for pair in held])
            print(f"chrF {label}: {CHRF().corpus_score(outputs[-1], [references]).score:.1f}")

    def gain(row: tuple[str, ...]) -> float:
        before, after = (CHRF().sentence_score(output, [row[3]]).score for output in row[1:3])
        return after - before

    rows = zip((pair.english for pair in held), *outputs, references, strict=True)
    for row in sorted(rows, key=gain)[: arguments.show]:
        print("", *row, sep="\n")


if __name__ == "__main__":
    main()

"""Measure how much a large glossary slows `lmt translate`, start-up included.

    python tools/measure_glossary_speed.py TEXT [--terms 50000] [--runs 5]

TEXT has a sentence on each line. The terms are pairs of the text's own nouns, so look-up meets them often.
"""

from __future__ import annotations

import argparse
import random
import re
import resource
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

from lmt.lexicon.lookup import Lexicon


def seconds(text: str, *flags: str) -> float:
    """Return the CPU time of one run."""
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    command = [sys.executable, "-m", "lmt", "translate", "--lines", *flags]
    subprocess.run(command, input=text.encode(), capture_output=True, check=True)
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


def glossary(text: str, size: int) -> str:
    lexicon, chance = Lexicon(), random.Random(0)
    words = sorted(set(re.findall(r"\b[a-z]{3,}\b", text)))
    nouns = sorted({x.lemma for word in words for x in lexicon.lexemes(word) if x.word_class == "n"})
    if len(nouns) ** 2 < size:
        sys.exit(f"the text has only {len(nouns)} nouns, which is too few for {size} terms")
    pairs = (divmod(number, len(nouns)) for number in chance.sample(range(len(nouns) ** 2), size))
    return "".join(
        f"{nouns[one]} {nouns[other]},{nouns[one].title()}{nouns[other]}liste\n" for one, other in pairs
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("text", type=Path)
    parser.add_argument("--terms", type=int, default=50_000)
    parser.add_argument("--runs", type=int, default=5)
    arguments = parser.parse_args()
    text = arguments.text.read_text("utf-8")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "terms.csv"
        path.write_text(glossary(text, arguments.terms), "utf-8")
        flag = f"--glossary={path}"
        seconds("Save the file.")
        print(f"first run, which indexes the glossary: {seconds('Save the file.', flag):.2f} s")
        for label, source in (("one sentence", "Save the file."), (f"{len(text.split()):,} words", text)):
            runs = [(seconds(source), seconds(source, flag)) for _ in range(arguments.runs)]
            plain, with_terms = map(median, zip(*runs, strict=True))
            print(f"{label}: {plain:.2f} s without, {with_terms:.2f} s with ({with_terms / plain - 1:+.0%})")


if __name__ == "__main__":
    main()

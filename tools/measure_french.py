"""Scores English to French on the Debian Administrator's Handbook (Debian's package `debian-handbook`).

measure_french.py [--peer-python PYTHON --peer-model FOLDER]     chrF and BLEU on the held-out chapters
measure_french.py --tuning FILE                                  writes the other chapters' pairs as a table
"""

from __future__ import annotations

import argparse
import random
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import lxml.html
from sacrebleu.metrics import BLEU, CHRF

from lmt import Translator
from lmt.text.sentences import split_sentences

HANDBOOK = Path("/usr/share/doc/debian-handbook/html")
HELD_OUT = (3, 6, 9, 12, 15)
SENTENCES = 300
_SEED = 1989
_WORDS = range(4, 51)
_CHAPTER = re.compile(r"(?:Chapter\s)?(\d+)\.")
_ENGLISH = re.compile(r"\b(?:the|and|with|is|of)\b")


def paragraphs(page: Path) -> list[str]:
    found = lxml.html.parse(page).xpath("//div[@class='para'][not(.//div or .//pre)]")
    return [" ".join(each.text_content().split()) for each in found]


def sentence_pairs(held_out: bool) -> Iterator[tuple[str, str]]:
    """Sentences are paired by position, in translated paragraphs that have as many on both sides."""
    for page in sorted((HANDBOOK / "en-US").glob("*.html")):
        chapter = _CHAPTER.match(lxml.html.parse(page).findtext(".//title"))
        if not chapter or (int(chapter[1]) in HELD_OUT) != held_out:
            continue
        english, french = paragraphs(page), paragraphs(HANDBOOK / "fr-FR" / page.name)
        for source, target in zip(english, french, strict=True) if len(english) == len(french) else ():
            ours, theirs = split_sentences(source), split_sentences(target)
            if source != target and len(ours) == len(theirs) and len(_ENGLISH.findall(target)) < 2:
                yield from (pair for pair in zip(ours, theirs, strict=True) if len(pair[0].split()) in _WORDS)


def report(name: str, output: list[str], references: list[str]) -> None:
    """The handbook writes straight apostrophes, so all output is scored with those."""
    ours, theirs = ([line.replace("’", "'") for line in lines] for lines in (output, references))
    for metric in (CHRF(), BLEU()):
        score = metric.corpus_score(ours, [theirs])
        print(f"{name:10} {score.name:6} {score.score:5.1f}  {metric.get_signature()}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--tuning", type=Path)
    parser.add_argument("--peer-python", default=sys.executable, help="has the extra `benchmark`")
    parser.add_argument("--peer-model", type=Path, help="the folder for the converted t5-small")
    options = parser.parse_args()
    if not (HANDBOOK / "fr-FR").is_dir():
        sys.exit(f"{HANDBOOK} is missing; install Debian's package debian-handbook")
    pairs = list(dict(sentence_pairs(held_out=not options.tuning)).items())
    if options.tuning:
        options.tuning.write_text("".join(f"{source}\t{target}\n" for source, target in pairs), "utf-8")
        return
    sources, references = map(list, zip(*random.Random(_SEED).sample(pairs, SENTENCES), strict=True))
    print(f"{SENTENCES} of {len(pairs)} sentences from chapters {', '.join(map(str, HELD_OUT))}")
    translator = Translator(target="fr", dictionary=False)
    results = [translator.translate(source) for source in sources]
    report("copy", sources, references)
    report("lmt", [result.target for result in results], references)
    full = sum(all(each.status == "full" for each in result.sentences) for result in results)
    unknown = sum(len(each.unknown) for result in results for each in result.sentences)
    print(f"lmt: {full} full parses; {unknown} of {len(' '.join(sources).split())} words unknown")
    if options.peer_model:
        peer = [options.peer_python, Path(__file__).with_name("benchmark_peer.py")]
        subprocess.run([*peer, "convert", options.peer_model], check=True)
        text = "\n".join(sources).encode()
        run = subprocess.run(
            [*peer, "4", options.peer_model, "French"], input=text, stdout=subprocess.PIPE, check=True
        )
        report("t5-small", run.stdout.decode().splitlines(), references)


if __name__ == "__main__":
    main()

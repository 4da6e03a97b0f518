"""List the words whose German most often differs from that of a corpus's translators.

    python tools/word_choice.py run RUN.json CORPUS.tsv...     translate, and save each choice
    python tools/word_choice.py list RUN.json [KIND] [--top N]  the words, by their number of misses
    python tools/word_choice.py show RUN.json WORD... [--top N] sentences in which a word missed
    python tools/word_choice.py classes RUN.json                rewrite lexicon/en/frequencies.tsv

A corpus has English and German on each line, with a tab between them.
"""

from __future__ import annotations

import argparse
import json
import re
from collections import Counter, defaultdict
from pathlib import Path
from typing import Any

from lmt.engine import prolog, requests
from lmt.lexicon.frequencies import CLASSES, FREQUENCIES_FILE
from lmt.lexicon.lattice import build_lattice
from lmt.lexicon.lookup import Lexicon
from lmt.sentence import MOST_TOKENS, SentenceTranslator
from lmt.text.markup import join_words, lay_out, plain_segment

KINDS = {"noun": "noun", "verb": "verb", "gerund": "verb", "participle": "verb", "adj": "adj", "word": "word"}
CLASS_OF_KIND = {"noun": "n", "verb": "v", "adj": "adj", "word": "adv"}
Row = dict[str, Any]


def translate_row(translator: SentenceTranslator, source: str, reference: str) -> Row:
    choices, output = [], []
    for sentence in lay_out(plain_segment(source)).sentences:
        tokens = sentence.tokens[:MOST_TOKENS]
        lattice = build_lattice(translator.lexicon, tokens)
        try:
            reply = requests.translate(lattice, translator.settings(tokens))
        except prolog.PrologError:
            continue
        words = translator.realise(lattice, reply)
        output.append(join_words(words))
        for word in reply.words:
            if word.kind in KINDS and word.sources:
                english = " ".join(tokens[at].norm for at in word.sources)
                forms = [each.text for each in words if word.sources[0] in each.sources]
                choices.append((KINDS[word.kind], english, word.lemma, is_in(word.lemma, forms, reference)))
    return {"source": source, "output": " ".join(output), "reference": reference, "choices": choices}


def is_in(lemma: str, forms: list[str], reference: str) -> bool:
    stem = re.sub("(?<=...)e?n?$", "", lemma.split(":")[-1].replace("+", ""))
    return any(text.lower() in reference.lower() for text in [stem, *(f for f in forms if len(f) > 3)])


def german_words(text: str) -> set[str]:
    return set(re.findall(r"[^\W\d]{3,}(?:-\w+)*", text))


def list_words(rows: list[Row], kind: str | None, top: int) -> None:
    lacking = [german_words(row["reference"]) - german_words(row["output"]) for row in rows]
    overall = Counter(word for words in lacking for word in words)
    chosen: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    missed: dict[tuple[str, str], list[int]] = defaultdict(list)
    for number, row in enumerate(rows):
        for own, english, german, hit in row["choices"]:
            if kind in (None, own):
                chosen[own, german][english] += 1
                missed[own, german] += [] if hit else [number]
    for key in sorted(missed, key=lambda each: -len(missed[each]))[:top]:
        beside = Counter(word for number in set(missed[key]) for word in lacking[number])
        dice = {
            word: count / (overall[word] + len(missed[key])) for word, count in beside.items() if count > 1
        }
        rivals = " ".join(f"{word}:{beside[word]}" for word in sorted(dice, key=lambda w: -dice[w])[:5])
        english = "/".join(word for word, _ in chosen[key].most_common(3))
        print(f"{english} > {key[1]} missed {len(missed[key])}/{chosen[key].total()}: {rivals}")


def show_word(rows: list[Row], word: str, top: int) -> None:
    found = [
        row
        for row in rows
        if any(not hit and word in (english, german) for _, english, german, hit in row["choices"])
    ]
    for row in found[:: max(1, len(found) // top)][:top]:
        print(f"en  {row['source']}\nlmt {row['output']}\nref {row['reference']}\n")


def write_classes(rows: list[Row]) -> None:
    """Count the classes in which the words were parsed. A choice that the translator shares counts fully."""
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for row in rows:
        for kind, english, _, hit in row["choices"]:
            counts[english][CLASS_OF_KIND[kind]] += 3 if hit else 1
    lexicon, lines = Lexicon(), ["# word\t" + "\t".join(CLASSES)]
    for word, own in sorted(counts.items()):
        classes = {lexeme.word_class for lexeme in lexicon.lexemes(word)}
        if word.isalpha() and own.total() >= 6 and len(classes) > 1 and classes <= set(CLASSES):
            lines.append("\t".join([word, *(str(own[each] // 3 * (each in classes)) for each in CLASSES)]))
    FREQUENCIES_FILE.write_text("\n".join(lines) + "\n", "utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("action", choices=["run", "list", "show", "classes"])
    parser.add_argument("run", type=Path)
    parser.add_argument("arguments", nargs="*")
    parser.add_argument("--top", type=int)
    options = parser.parse_args()
    if options.action == "run":
        prolog.load_rules()
        translator = SentenceTranslator(Lexicon(), "formal", "auto")
        lines = [line for path in options.arguments for line in Path(path).read_text("utf-8").splitlines()]
        rows = [translate_row(translator, *line.split("\t")) for line in lines if line.count("\t") == 1]
        options.run.write_text(json.dumps(rows), "utf-8")
        return
    rows = json.loads(options.run.read_text("utf-8"))
    if options.action == "classes":
        write_classes(rows)
    if options.action == "list":
        list_words(rows, next(iter(options.arguments), None), options.top or 200)
    for word in options.arguments if options.action == "show" else ():
        show_word(rows, word, options.top or 5)


if __name__ == "__main__":
    main()

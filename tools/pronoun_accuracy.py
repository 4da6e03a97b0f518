"""Report how often "it" and "its" get the right antecedent, beside two baselines.

    python tools/pronoun_accuracy.py [CASES] [--misses]

corpora/pronouns/cases.txt, the default, explains the format. A choice has the right gender if the noun that
it names is labelled with the antecedent's gender. No choice counts as "es".
"""

from __future__ import annotations

import argparse
import json
import re
import sys
from collections import Counter
from pathlib import Path
from typing import Any, NamedTuple

from lmt import Translator
from lmt.engine import prolog, requests
from lmt.lexicon.terms import write_term
from lmt.text.model import Token

HERE = Path(__file__).parent
MARKED = re.compile(r"(?P<star>\*)?(?P<noun>[\w-]+)/(?P<gender>[mfn])\b|\[(?P<pronoun>\w+)\]")


class Case(NamedTuple):
    """Words are named by the offset of their last letter in `text`."""

    text: str
    genders: dict[int, str]
    antecedent: int
    pronoun: int


class Report(NamedTuple):
    """As in prolog/discourse/report.pl. A compound term is the tuple (name, *arguments)."""

    tokens: list[Token]
    links: list[Any]
    carried: list[Any]
    box: Any
    pronouns: list[Any]
    articles: list[Any]
    focus: Any


def read_case(line: str) -> Case:
    """Raises ValueError unless the line has one antecedent and, after it, one pronoun."""
    text, genders, antecedents, pronouns, end = "", {}, [], [], 0
    for match in MARKED.finditer(line):
        text += line[end : match.start()] + (match["noun"] or match["pronoun"])
        end = match.end()
        if match["pronoun"]:
            pronouns.append(len(text))
        else:
            genders[len(text)] = match["gender"]
            antecedents += [len(text)] if match["star"] else []
    if len(antecedents) != 1 or len(pronouns) != 1 or antecedents > pronouns:
        raise ValueError("a case needs one *antecedent/gender and, after it, one [pronoun]")
    return Case(text + line[end:], genders, antecedents[0], pronouns[0])


def read_cases(path: Path) -> list[Case]:
    cases = []
    for number, line in enumerate(path.read_text("utf-8-sig").splitlines(), 1):
        if line.strip() and not line.startswith("#"):
            try:
                cases.append(read_case(line.strip()))
            except ValueError as error:
                raise ValueError(f"line {number}: {error}") from None
    if not cases:
        raise ValueError("there is no case in it")
    return cases


def analyse(translator: Translator, text: str) -> list[Report]:
    """Translate the text, and return the discourse report of each sentence."""
    prolog.run_loader(f"use_module({write_term(str(HERE / 'discourse_report.pl'))}, [])")
    with requests.recording() as made:
        translator.translate(text)
    reports = []
    for request in requests.final(made):
        reply = prolog.call("discourse_report_tool", "report_request", requests.write_request(*request))
        _, *fields = json.loads(reply, object_pairs_hook=lambda pairs: (pairs[0][0], *pairs[0][1]))
        reports.append(Report(list(request.lattice.tokens), *fields))
    return reports


def chosen_noun(translator: Translator, case: Case) -> tuple[int | None, list[Any]]:
    """Return the offset of the antecedent that LMT chooses, and the best candidates."""
    ends: list[list[int]] = []
    offset = 0
    for report in analyse(translator, case.text):
        ends.append([offset := case.text.index(each.text, offset) + len(each.text) for each in report.tokens])
        for _, position, outcome, candidates in report.pronouns:
            if ends[-1][position - 1] != case.pronoun:
                continue
            if outcome[0] != "antecedent":
                return None, [outcome, *candidates[:3]]
            _, (_, *back, first), words = outcome[1]
            return ends[-1 - sum(back)][first - 1 + words.count(" ")], candidates[:3]
    return None, []


def show(term: Any) -> str:
    if isinstance(term, list):
        return f"[{', '.join(map(show, term))}]"
    if isinstance(term, tuple):
        name, *arguments = map(show, term)
        return " ".join(arguments) if name == "-" else f"{name}({', '.join(arguments)})"
    return str(term)


def count_right(translator: Translator, cases: list[Case], show_misses: bool = False) -> Counter[str]:
    right: Counter[str] = Counter()
    for case in cases:
        wanted = case.genders[case.antecedent]
        nearest = max(offset for offset in case.genders if offset < case.pronoun)
        chosen, reasons = chosen_noun(translator, case)
        right["always es"] += wanted == "n"
        right["nearest noun"] += case.genders[nearest] == wanted
        right["LMT"] += case.genders.get(chosen or 0, "n" if chosen is None else None) == wanted
        right["LMT, the very noun"] += chosen == case.antecedent
        if show_misses and chosen != case.antecedent:
            print(case.text, *map(show, reasons), sep="\n    ")
    return right


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("cases", nargs="?", type=Path, default=HERE.parent / "corpora/pronouns/cases.txt")
    parser.add_argument("--misses", action="store_true", help="show each wrong choice with its scores")
    options = parser.parse_args()
    try:
        cases = read_cases(options.cases)
    except (OSError, ValueError) as error:
        sys.exit(f"{options.cases}: {getattr(error, 'strerror', None) or error}")
    for name, count in count_right(Translator(), cases, options.misses).items():
        print(f"{name:20} {count:4} of {len(cases)}  {count / len(cases):.0%}")


if __name__ == "__main__":
    main()

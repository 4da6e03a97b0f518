"""`why`: the entry or rule that chose a German word, and what gave it its case, form and place."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise

from rich.text import Text

from lmt.debugger.changes import key_of, marked_side, moved_daughters
from lmt.debugger.discourse import article_reasons, pronoun_reasons
from lmt.debugger.nodes import Data, leaves, paths, words_of
from lmt.debugger.places import entry_place, rule_place
from lmt.debugger.screen import Grid, text
from lmt.debugger.trees import features_text
from lmt.debugger.views import View, token_text
from lmt.lexicon.terms import format_term

_CASES = {"nom": "nominative", "acc": "accusative", "dat": "dative", "gen": "genitive"}
_SHARING_ROLES = ("conjunct", "inner", "appositive")


def find_leaves(sentence: Data, word: str) -> list[Data]:
    """Return the leaves behind a German word, or else behind an English word, or else behind a lemma."""
    if not sentence["surface"]:
        return []
    wanted, spoken = word.casefold(), [leaf for leaf in leaves(sentence["surface"]) if leaf["word"]]
    if found := [leaf for leaf in spoken if wanted in leaf["word"].casefold().strip("-").split()]:
        return found
    finished = [each["word"].casefold() for each in sentence["words"]]
    sources = {
        at for each in sentence["words"] if wanted in each["word"].casefold().split() for at in each["tokens"]
    }
    if sources:  # a compound or a contraction, whose added article has no source
        merged = [
            leaf
            for before, leaf in pairwise(spoken)
            if sources.intersection(before["tokens"]) and before["label"] == "prep" and not leaf["tokens"]
            if before["word"].casefold() not in finished
        ]
        return [leaf for leaf in spoken if sources.intersection(leaf["tokens"]) or leaf in merged]
    sources = {at for at, token in enumerate(sentence["tokens"]) if wanted in token.casefold().split()}
    silent = [
        leaf for stage in ("transfer", "surface") for leaf in leaves(sentence[stage]) if not leaf["word"]
    ]
    everything = {leaf["id"]: leaf for leaf in spoken + silent}.values()
    return [leaf for leaf in everything if sources.intersection(leaf["tokens"])] or [
        leaf for leaf in spoken if _bare(leaf["features"].get("lemma", "")) == _bare(wanted)
    ]


def _bare(lemma: str) -> str:
    return lemma.casefold().replace(":", "").replace("+", "")


def explain_leaf(sentence: Data, leaf: Data) -> View:
    source = token_text(sentence, leaf["tokens"])
    yield text((leaf["word"] or "(nothing)", "german"), " for " if source else "", (source, "word"))
    table = Grid(2, indent=2)
    rows = {
        "word": _choice(leaf),
        "refers": pronoun_reasons(sentence, leaf),
        "article": article_reasons(sentence, leaf),
        "case": _case(sentence, leaf),
        "form": _form(sentence, leaf),
        "place": _place(sentence, leaf),
        "change": _advice(leaf, source),
    }
    if any(pronoun["token"] in leaf["tokens"] for pronoun in sentence["pronouns"]):
        del rows["change"]  # its form comes from the antecedent, and not from its entry
    for title, lines in rows.items():
        for number, line in enumerate(lines):
            table.add_row(text(("" if number else title, "note")), line)
    yield table


def _entry(entry: Data, choice: int | None = None) -> Iterator[Text]:
    line = text(f"{format_term(entry['lemma'])} < {entry['english']}")
    for at, transfer in enumerate(entry["transfers"]):
        line += text(" < ", (transfer, "changed" if at == choice else ""))
    yield line + text(".")
    yield text((entry_place(entry), "place"), (f" ({entry['tier']})", "note"))


def _choice(leaf: Data) -> Iterator[Text]:
    why = leaf["why"]
    if "entry" in why:
        yield from _entry(why["entry"], why["choice"])
        rivals = [each for each in why["entry"]["transfers"] if not each.startswith("gp(")]
        taken = _taken(why)
        if taken and (len(rivals) > 1 or taken not in rivals):
            yield text(f"{taken} was taken: {_reason(why, taken, rivals)}")
    elif "governor" in why:
        yield text(f"“{why['governor']['lemma']}” demands it:")
        yield from _entry(why["governor"])
    elif why.get("rule") == "copied":
        yield text("copied from the source")
    elif why.get("rule") == "unknown":
        yield text("no entry has a translation for it")
    elif "rule" in why:
        verb = "used up" if not leaf["word"] else "chosen" if leaf["tokens"] else "added"
        yield text(f"{verb} by the rule ", (why["rule"], "rule"), "  ", (rule_place(why["rule"]), "place"))


def _brief(why: Data) -> Iterator[Text]:
    if entry := why.get("entry") or why.get("governor"):
        written = _taken(why) or " < ".join(entry["transfers"])
        yield text(written, "  ", (entry_place(entry), "place"))


def _taken(why: Data) -> str | None:
    return None if why.get("choice") is None else str(why["entry"]["transfers"][why["choice"]])


def _reason(why: Data, taken: str, rivals: Sequence[str]) -> str:
    if taken not in rivals:
        return "the noun chooses its preposition"
    if taken != rivals[-1] and why["tests"]:
        return f"its test {', '.join(why['tests'])} holds"
    return "it comes first" if taken == rivals[0] else "the tests of those before it fail"


def _path_to(root: Data, leaf: Data) -> tuple[Data, ...] | None:
    return next((path for path in paths(root) if path[-1].get("id") == leaf["id"]), None)


def _case(sentence: Data, leaf: Data) -> Iterator[Text]:
    case = leaf["features"].get("case")
    path = _path_to(sentence["transfer"], leaf) or _path_to(sentence["surface"], leaf)
    if case in ("comb", "susp"):
        yield text("none, as the first part of a compound")
    if case not in _CASES or not path:
        return
    at = next(
        (at for at in reversed(range(1, len(path) - 1)) if "case" in path[at]["features"]), len(path) - 1
    )
    if path[at]["features"]["case"] != case:  # a name behind its noun, say
        yield text(f"{_CASES[case]}, whatever the case of “{words_of(path[at])}”")
        return
    while at > 1 and path[at]["role"] in _SHARING_ROLES:
        at -= 1
    phrase, mother = path[at], path[at - 1]
    preposition = next((child for child in mother["children"] if child["label"] == "prep"), None)
    if preposition:
        yield text(f"{_CASES[case]}, with the preposition “{preposition['word']}”")
        yield from _brief(preposition["why"])
    elif demand := _demand(sentence, phrase, mother, case):
        slot, why = demand
        yield text(f"{_CASES[case]}, which “{why['entry']['lemma']}” gives its ", (slot, "role"))
        yield from _brief(why)
    else:
        yield text(f"{_CASES[case]}, as ", (phrase["role"], "role"), f" in the {mother['label']}")


def _demand(sentence: Data, phrase: Data, mother: Data, case: str) -> tuple[str, Data] | None:
    """Find the sister whose entry gives this case to the slot that the phrase fills in English."""
    fillers = [path[-1] for path in paths(sentence["english"]) if path[-1]["tokens"] == phrase["tokens"]]
    slots = [filler["role"] for filler in fillers if filler["tokens"]] + [phrase["role"]]
    heads = [child["why"] for child in mother["children"] if "cases" in child.get("why", ())]
    return next(((slot, why) for slot in slots for why in heads if why["cases"].get(slot) == case), None)


def _form(sentence: Data, leaf: Data) -> Iterator[Text]:
    if not leaf["word"]:
        return
    if features := features_text(leaf):
        yield text((leaf["label"], "label"), " ", features)
    for line in sentence["forms"]:
        rule, colon, change = line.partition(": ")
        if colon and "(" not in rule and leaf["word"] in change.partition(" -> ")[0].split():
            finished = [
                word for word in sentence["words"] if word["word"].casefold() == leaf["word"].casefold()
            ]
            if not any(word["tokens"] == leaf["tokens"] for word in finished):
                yield text((rule, "rule"), " ", change)
                return


def _place(sentence: Data, leaf: Data) -> Iterator[Text]:
    path = _path_to(sentence["surface"], leaf)
    if not path or not leaf["word"]:
        return
    steps = [node for node in reversed(path) if node["label"] != "text"]
    clause = next((at for at, node in enumerate(steps) if node["label"] == "clause"), len(steps) - 1)
    roles = [(node["role"], mother["label"]) for node, mother in pairwise(steps[: clause + 1])]
    roles = [each for each in roles if each[0] not in ("head", *_SHARING_ROLES)] or roles[:1]
    line = text(", which is ").join(text((role, "role"), f" in the {label}") for role, label in roles)
    yield line or text("on its own")
    moves = [line for rule in sentence["rules"] for line in _effect(rule, leaf)]
    yield from moves or [text(("no transformation moved it", "note"))]


def _effect(rule: Data, leaf: Data) -> Iterator[Text]:
    before, after = _path_to(rule["before"], leaf), _path_to(rule["after"], leaf)
    if not after or len(after) < 2 or any(node["label"] == "clause" for node in after[1:]):
        return
    it = "it" if len(key_of(after[1])) == 1 else "its phrase"
    if not before:
        deed = "made it"
    elif key_of(after[1]) in moved_daughters(rule):
        deed = f"moved {it}"
    elif before[1]["role"] != after[1]["role"]:
        deed = f"gave {it} a new role"
    else:
        return
    yield text((rule["name"], "rule"), f" {deed}: ", marked_side(rule, "after"))


def _advice(leaf: Data, source: str) -> Iterator[Text]:
    entry = leaf["why"].get("entry")
    if entry and entry["tier"] == "user":
        yield text("edit the entry, then `reload`")
    elif entry:
        yield text("copy the entry into a .lex file, edit it, then `reload FILE`")
    elif leaf["why"].get("rule") == "unknown":
        yield text(f"write an entry for “{source}” into a .lex file, then `reload FILE`")

"""Draws what the discourse stage found: links, the discourse structure, and its reasons."""

from __future__ import annotations

from collections.abc import Iterator

from rich import box as borders
from rich.console import Group, RenderableType
from rich.panel import Panel
from rich.text import Text

from lmt.debugger.nodes import Data, leaves, paths
from lmt.debugger.screen import Grid, text

_DEEPEST_BOX = 6
_LISTED_CANDIDATES = 6


def _end(end: Data) -> Text:
    """Name a word by its position too, counted from 1, as the same word may stand twice."""
    word = end.get("word") or end.get("lemma") or ""
    if "empty" in end:
        return text((f"the empty {end['empty']}", "role"), " of " if word else "", (word, "word"))
    back = end.get("back", 0)
    where = f", {back} sentence{'s' * (back > 1)} back" if back else ""
    return text((word, "word"), (f" (word {end['token'] + 1}{where})", "note"))


def draw_links(sentence: Data) -> Iterator[RenderableType]:
    if sentence["links"]:
        table = Grid(2)
        for link in sentence["links"]:
            ends = text(_end(link["anaphor"]), " → ", _end(link["antecedent"]))
            table.add_row(text((link["name"], "rule")), ends)
        yield table


def draw_discourse(sentence: Data) -> Iterator[RenderableType]:
    structure = sentence["discourse"]
    if structure:
        yield _box(structure, 0)
        if structure["focus"]:
            yield text(("focus ", "note"), _referent(structure["focus"]))
    yield from draw_links(sentence)


def _referent(referent: Data) -> Text:
    """`file3` is the file of word 3, and a prime stands for each sentence back."""
    return text((f"{referent['lemma']}{referent['token'] + 1}" + "′" * referent.get("back", 0), "word"))


def _box(box: Data, depth: int) -> RenderableType:
    lines: list[RenderableType] = (
        [text(" ").join(map(_referent, box["referents"]))] if box["referents"] else []
    )
    for condition in box["conditions"]:
        if "predicate" in condition:
            arguments = text(", ").join(map(_referent, condition["arguments"]))
            lines.append(text(condition["predicate"], "(", arguments, ")"))
        else:
            for word, inner in zip((condition["operator"], "then"), condition["boxes"], strict=False):
                lines += [text((word, "rule")), _box(inner, depth + 1)]
    if depth > _DEEPEST_BOX:  # more frames would leave no room
        return Group(text("["), *lines, text("]"))
    return Panel(Group(*lines), borders.ROUNDED, expand=False, border_style="note")


def pronoun_reasons(sentence: Data, leaf: Data) -> Iterator[Text]:
    """Say what a pronoun or possessive stands for, and how the candidates fared."""
    if leaf["label"] not in ("pron", "det", "word") and leaf["word"]:
        return
    pronoun = next((each for each in sentence["pronouns"] if each["token"] in leaf["tokens"]), None)
    if not pronoun:
        for link in sentence["links"]:
            if link["anaphor"]["token"] in leaf["tokens"] and "empty" not in link["anaphor"]:
                yield text(_end(link["antecedent"]), ", by the rule ", (link["name"], "rule"))
    elif pronoun["outcome"] == "antecedent":
        features = " ".join(value for value in pronoun["features"].values() if value != "none")
        yield text(_end(pronoun["referent"]), f", in the target {features}" if features else "")
    elif "reason" in pronoun:
        yield text(
            "a clause" if pronoun["outcome"] == "clause" else "nothing", ": ", (pronoun["reason"], "rule")
        )
    else:
        yield text("no antecedent was found")
    for candidate in pronoun["candidates"][:_LISTED_CANDIDATES] if pronoun else ():
        if "rejected" in candidate:
            verdict = text(f" is ruled out: {candidate['rejected']}")
        else:
            factors = ", ".join(f"{each['name']} {each['amount']}" for each in candidate["factors"])
            verdict = text(f" scores {candidate['score']}: ", (factors, "feature"))
        yield text(_referent(candidate["referent"]), verdict)


def article_reasons(sentence: Data, leaf: Data) -> Iterator[Text]:
    """Say why a noun with no English article has this German one, or none. `leaf` is the article or noun."""
    nouns = leaf["tokens"]
    if leaf["label"] == "det" and not nouns:
        mother = next(path[-2] for path in paths(sentence["surface"]) if path[-1] is leaf)
        heads = [child for child in mother["children"] if child["role"] == "head"] or [mother]
        nouns = [at for head in heads for each in leaves(head) for at in each["tokens"]]
    for article in sentence["articles"]:
        if article["token"] in nouns:
            for who, side in (("the referent tracker says", "tracked"), ("the target takes", "supplied")):
                decision = article[side]
                if decision["reason"] == "not_asked":
                    yield text("no rule of the target asks it here")
                    continue
                about = text(", ").join(_end(each) for each in decision["about"])
                yield text(
                    f"{who} {decision['value']}: ", (decision["reason"], "rule"), " " * bool(about), about
                )
            return

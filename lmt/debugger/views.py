"""A view of each stage of a sentence. Each takes the sentence's explanation, and yields what to print."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby
from operator import itemgetter

from rich.console import RenderableType
from rich.text import Text

from lmt.debugger.changes import marked_side
from lmt.debugger.discourse import draw_links
from lmt.debugger.nodes import Data, leaves, paths
from lmt.debugger.places import rule_place
from lmt.debugger.screen import Grid, text
from lmt.debugger.trees import draw_tree
from lmt.errors import LmtError

View = Iterator[RenderableType]

_CAUSES = {
    "budget": "The parser used up its inferences, so the sentence was cut in halves.",
    "transfer": "The sentence parses, but no analysis could be transferred whole; `parses` lists them.",
    "placeholder": "The sentence parses, but its translation would lose or double a placeholder or code.",
}


def token_text(sentence: Data, positions: Sequence[int]) -> str:
    return " ".join(sentence["tokens"][at] for at in positions)


def translation(sentence: Data) -> View:
    yield text((sentence["target"], "german"))
    if sentence["status"] == "fragments":
        yield text(("In fragments; `why` shows where the parse stopped.", "note"))
    if sentence.get("reason"):
        yield text(("Left untranslated: ", "fault"), sentence["reason"])
    if sentence["unknown"]:
        yield text(("Unknown: " + ", ".join(sentence["unknown"]), "note"))


def words(sentence: Data) -> View:
    table = Grid(5, unbroken=(2, 4))
    table.add_row(*(text((title, "note")) for title in ("word", "reading", "cost", "entry", "where")))
    used = list(leaves(sentence["english"])) if sentence["english"] else []
    last = None
    for reading in sentence["readings"]:
        is_used = any(_is_reading_of(reading, leaf) for leaf in used)
        name = " ".join(filter(None, (reading["class"], reading["lemma"], reading["inflection"])))
        start = [
            text((token_text(sentence, reading["tokens"]) if reading["tokens"] != last else "", "word")),
            text(("* " + name, "label") if is_used else "  " + name),
            text(str(reading["cost"])),
        ]
        for origin, entries in groupby(reading["entries"], itemgetter("origin")):
            uses = "\n".join(entry["english"] for entry in entries)
            table.add_row(*start, text(uses), text((origin, "place")))
            start = [text()] * 3
        if not reading["entries"]:
            table.add_row(*start, text(), text(("its spelling", "note")))
        last = reading["tokens"]
    yield table
    yield text(("* is in the analysis", "note"))


def _is_reading_of(reading: Data, leaf: Data) -> bool:
    features = leaf["features"]
    inflection = features.get("inflection") if leaf["label"] in ("v", "aux") else features.get("number")
    return (
        (reading["tokens"], reading["lemma"]) == (leaf["tokens"], features.get("lemma"))
        and reading["class"] == leaf.get("class", leaf["label"])
        and (reading["class"] not in ("v", "n") or reading["inflection"] == inflection)
    )


def tree(sentence: Data, stage: str) -> View:
    if sentence[stage]:
        yield draw_tree(sentence[stage])
        yield from draw_links(sentence) if stage == "english" else ()
    else:
        yield text(("The sentence did not come this far: ", "fault"), sentence.get("reason") or "")


def analysis_tree(sentence: Data, number: int) -> View:
    if not 0 < number <= len(sentence["analyses"]):
        raise LmtError(f"There is no analysis {number}; `parses` lists them.")
    yield draw_tree(sentence["analyses"][number - 1]["english"])


def transforms(sentence: Data) -> View:
    for rule in sentence["rules"]:
        title = text((rule["name"], "rule"), "  ", (rule_place(rule["name"]), "place"))
        before, after = marked_side(rule, "before"), marked_side(rule, "after")
        table = Grid(2, indent=2)
        if before == after:
            table.add_row(text(("as it was", "note")), after)
        else:
            table.add_row(text(("before", "note")), before)
            table.add_row(text(("after", "note")), after)
        yield title
        yield table
    if not sentence["rules"]:
        yield text("No transformation fired.")


def forms(sentence: Data) -> View:
    table = Grid(3)
    for line in sentence["forms"]:
        before, _, after = line.rpartition(" -> ")
        kind, _, rest = (
            before.partition(": ") if before.partition("(")[0].count(": ") else before.partition(" ")
        )
        table.add_row(text((after, "german")), text((kind, "label")), text(rest))
    yield table
    yield text((sentence["target"], "german"))


def parses(sentence: Data, count: int) -> View:
    analyses = sentence["analyses"]
    if not analyses:
        yield text("No analysis spans the sentence; `why` shows the pieces.")
        return
    table = Grid(3)
    for number, analysis in enumerate(analyses, 1):
        if number > count and not analysis["chosen"]:
            continue
        mark = text((f"{number}{'*' if analysis['chosen'] else ''}", "label"))
        target = (analysis["target"], "german") if analysis["target"] else ("(no transfer)", "fault")
        table.add_row(mark, text(f"cost {analysis['cost']}"), text(target))
        if analysis["costs"]:
            table.add_row(text(), text(), _costs(sentence, analysis))
        if number > 1 and (news := _differences(sentence, analysis["english"], analyses[0]["english"])):
            table.add_row(text(), text(("unlike 1", "note")), news)
    yield table
    yield text(("* was used; `tree N` draws an analysis", "note"))


def _costs(sentence: Data, analysis: Data) -> Text:
    totals: Counter[str] = Counter()
    for cost in analysis["costs"]:
        word = f"{sentence['tokens'][cost['token']]} as " if "token" in cost else ""
        totals[word + cost["name"]] += cost["amount"]
    return text((", ".join(f"{name} {amount}" for name, amount in totals.items()), "feature"))


def _differences(sentence: Data, own: Data, other: Data) -> Text:
    """Name the first few words and phrases that have another role, class or head than in the other tree."""
    known = set(_relations(other))
    news = [each for each in dict.fromkeys(_relations(own)) if each not in known]
    news.sort(key=lambda each: any(each[0] == old[0] for old in known), reverse=True)
    return text("; ").join(
        text(
            (token_text(sentence, positions), "word"),
            " is ",
            (role, "role"),
            f" {label}",
            f" of {token_text(sentence, head)}" if head else "",
        )
        for positions, role, label, head in news[:2]
    )


def _relations(root: Data) -> Iterator[tuple[tuple[int, ...], str, str, tuple[int, ...]]]:
    for *above, node in paths(root):
        if above and node["tokens"] and (node["role"] != "head" or "children" not in node):
            head = () if node["role"] == "head" else _head(above[-1])
            yield tuple(node["tokens"]), node["role"], node["label"], head


def _head(node: Data) -> tuple[int, ...]:
    if "children" not in node:
        return tuple(node["tokens"])
    heads = [child for child in node["children"] if child["role"] in ("head", "pred", "conj")]
    return _head(heads[0]) if heads else ()


def fragments(sentence: Data) -> View:
    """Show the pieces of a sentence that has no full parse, and why it has none."""
    table = Grid(3, indent=2)
    for piece in sentence["english"]["children"]:
        own = set(piece["tokens"])
        german = [word["word"] for word in sentence["words"] if own.intersection(word["tokens"])]
        parts = sentence["surface"]["children"][0].get("children", ()) if sentence["surface"] else ()
        if whole := [part for part in parts if part["tokens"] and own.issuperset(part["tokens"])]:
            german = [leaf["word"] for part in whole for leaf in leaves(part) if leaf["word"]]
        english = text((token_text(sentence, piece["tokens"]), "word"))
        table.add_row(text((piece["label"], "label")), english, text((" ".join(german), "german")))
    yield text("The pieces:")
    yield table
    failure = sentence["failure"]
    if failure["cause"] != "grammar":
        yield text(_CAUSES[failure["cause"]])
        return
    at, tokens = failure["token"], sentence["tokens"]
    where = f"at “{tokens[at]}”" if at < len(tokens) else "at the end, with a phrase unfinished"
    yield text(f"The parse stopped {where}:")
    marked = text(" ".join(tokens[:at]), (" ▸ ", "fault"), (" ".join(tokens[at:]), "changed"))
    yield text("  ", marked)
    if failure["sought"]:
        yield text("There the grammar looked for: ", (", ".join(failure["sought"]), "label"))

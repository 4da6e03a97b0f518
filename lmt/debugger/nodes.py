"""The trees of an explanation: completing Prolog's nodes with words and entries, and walking them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, TypeAlias

from lmt.engine.requests import entry_of
from lmt.languages import DEFAULT_TARGET, morphology
from lmt.lexicon.model import Compound, Lexeme, Use
from lmt.lexicon.terms import args_of, format_term, name_of
from lmt.morphology.de.inflection import inflect
from lmt.morphology.surface import SurfaceWord
from lmt.text.model import Token

Data: TypeAlias = dict[str, Any]
MOST_ANALYSES = 20


def describe_use(lexeme: Lexeme, use: Use) -> Data:
    return {
        "lemma": lexeme.lemma,
        "english": format_term(use.english),
        "transfers": [format_term(transfer) for transfer in use.transfers],
        "origin": use.origin,
        "tier": lexeme.tier,
    }


def source_text(tokens: Sequence[Token], positions: Sequence[int]) -> str:
    return "".join(" " * tokens[at].space_before + tokens[at].text for at in positions).strip()


def english_tree(raw: Data, tokens: Sequence[Token]) -> Data:
    node = _node(raw)
    if "children" in raw:
        return _with_children(node, [english_tree(child, tokens) for child in raw["children"]])
    node["word"] = source_text(tokens, node["tokens"])
    if "entry" in raw:
        lexeme, use = entry_of(raw["entry"])
        node["class"] = lexeme.word_class
        if use and not node["tokens"]:
            node["features"] = {"lemma": lexeme.lemma, "use": format_term(use.english)}
    return node


def german_tree(raw: Data, tokens: Sequence[Token], target: str) -> Data:
    moved = {tuple(leaf.get("span", ())) for leaf in leaves(raw) if leaf["label"] == "prefix"}
    return _german(raw, tokens, target, moved)


def _german(raw: Data, tokens: Sequence[Token], target: str, moved_prefixes: set[tuple[int, ...]]) -> Data:
    node = _node(raw)
    if "children" in raw:
        return _with_children(
            node, [_german(child, tokens, target, moved_prefixes) for child in raw["children"]]
        )
    lemma, *features = raw.get("parts") or [""]
    # A verb is marked for good when its prefix leaves it, but in earlier trees it still has it.
    if "separated" in features and tuple(raw.get("span", ())) not in moved_prefixes:
        features.remove("separated")
        node["features"].pop("prefix", None)
    word = SurfaceWord(raw["label"], lemma, tuple(features), tuple(node["tokens"]))
    node["word"] = _form_alone(word, tokens, target)
    node["id"] = raw.get("id")
    node["why"] = _why(raw)
    return node


def _form_alone(word: SurfaceWord, tokens: Sequence[Token], target: str) -> str:
    if target == DEFAULT_TARGET:
        pieces = inflect(word, tokens)
        return " ".join((each.combining or each.text) + "-" if each.joins else each.text for each in pieces)
    if word.kind == "silent":
        return ""
    try:
        return " ".join(each.text for each in morphology(target).realise([word], tokens, (), None))
    except (LookupError, ValueError):  # a later transformation gives the word its form
        return word.lemma


def _node(raw: Data) -> Data:
    start, end = raw.get("span", (1, 1))
    return {
        "label": raw["label"],
        "role": raw["role"],
        "features": raw["features"],
        "tokens": list(range(start - 1, end - 1)),
    }


def _with_children(node: Data, children: list[Data]) -> Data:
    return node | {"tokens": sorted({at for each in children for at in each["tokens"]}), "children": children}


def _why(raw: Data) -> Data:
    number = raw.get("entry", raw.get("governor"))
    if number is None:
        return {"rule": raw["rule"]} if "rule" in raw else {}
    lexeme, use = entry_of(number)
    use = use or lexeme.uses[0]
    if "governor" in raw:
        return {"governor": describe_use(lexeme, use)}
    if "preposition" in raw:
        places = [at for at, each in enumerate(use.transfers) if _is_gp(each, raw["preposition"])]
    else:
        places = [at for at, each in enumerate(use.transfers) if name_of(each) != "gp"]
    choice = raw.get("choice", 0)
    return {
        "entry": describe_use(lexeme, use),
        "choice": places[choice] if choice < len(places) else None,
        "tests": raw.get("tests", []),
        "cases": raw.get("cases", {}),
    }


def _is_gp(transfer: object, preposition: str) -> bool:
    return isinstance(transfer, Compound) and transfer.name == "gp" and args_of(transfer)[0] == preposition


def paths(node: Data) -> Iterator[tuple[Data, ...]]:
    """Yield the way from the root to each node, mothers first."""
    yield (node,)
    for child in node.get("children", ()):
        for path in paths(child):
            yield (node, *path)


def leaves(node: Data) -> Iterator[Data]:
    if "children" not in node:
        yield node
    for child in node.get("children", ()):
        yield from leaves(child)


def words_of(node: Data) -> str:
    return " ".join(leaf["word"] for leaf in leaves(node) if leaf["word"])

"""Draws the English and German trees."""

from __future__ import annotations

from rich.console import Group, RenderableType
from rich.text import Text
from rich.tree import Tree

from lmt.debugger.nodes import Data
from lmt.debugger.screen import text

# The other features' values speak for themselves, as `acc` and `pl` do.
_SHOWN_WITH_NAME = frozenset(("head", "takes", "gap", "plural", "link", "wh", "missing", "use"))
# Deeper phrases are drawn apart, so that there is always room for their words.
_DEEPEST = 12


def draw_tree(root: Data) -> RenderableType:
    """Draw a node on each line: its role, label, word and features."""
    parts: list[RenderableType] = []
    waiting = [root]
    for number, node in enumerate(waiting):
        title = node_text(node) if number == 0 else text((f"({number}) ", "note"), node_text(node))
        tree = Tree(title, guide_style="note")
        _add_children(tree, node, 1, waiting)
        parts.append(tree)
    return Group(*parts)


def _add_children(tree: Tree, node: Data, depth: int, waiting: list[Data]) -> None:
    for child in node.get("children", ()):
        if depth == _DEEPEST and "children" in child:
            tree.add(text((child["role"], "role"), (f" see ({len(waiting)})", "note")))
            waiting.append(child)
        else:
            _add_children(tree.add(node_text(child)), child, depth + 1, waiting)


def node_text(node: Data) -> Text:
    line = text((node["role"] + " ", "role")) if node["role"] != "root" else text()
    line += text((node["label"], "label"))
    if word := node.get("word"):
        line += text(" ", (word, "german" if "why" in node else "word"))
    if features := features_text(node):
        line += text("  ", (features, "feature"))
    if (rule := node.get("why", {}).get("rule")) and rule != "copied":
        line += text("  ", (rule, "rule"))
    return line


def features_text(node: Data) -> str:
    word = node.get("word", "").casefold()
    return " ".join(
        f"{name}:{value}" if name in _SHOWN_WITH_NAME else value
        for name, value in node["features"].items()
        if not (name in ("lemma", "token") and value.casefold() == word) and value != "none"
    )

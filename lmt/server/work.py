"""What a worker process does for a request."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias

from lmt.errors import LmtError
from lmt.options import Options
from lmt.results import Translation
from lmt.server.alignment import aligned, target_places

if TYPE_CHECKING:
    from lmt.translator import Translator

Data: TypeAlias = dict[str, Any]
Task: TypeAlias = Callable[["Translator"], Data]
"""One of the functions below with all its arguments but the last."""

LONGEST_WITH_ALTERNATIVES = 2000
_ANALYSES = 10


class TextError(LmtError):
    """The fault is the request's and not the server's."""


def make_worker(options: Options) -> Callable[[Task], Data]:
    """Starts a translator in this process."""
    from lmt.translator import Translator

    translator = Translator(**vars(options))

    def work(task: Task) -> Data:
        try:
            return task(translator)
        except LmtError as error:
            raise TextError(str(error).replace("<input>:", "q, line ", 1)) from None

    return work


def translate(texts: Sequence[str], format_name: str, alternatives: int, translator: Translator) -> Data:
    """LibreTranslate's answer for a list of texts."""
    results = [translator.translate(text, format_name) for text in texts]
    answer: Data = {"translatedText": [result.target for result in results]}
    if alternatives:
        answer["alternatives"] = [
            _alternatives(result, translator)[:alternatives] if _is_plain(result, format_name) else []
            for result in results
        ]
    return answer


def align(text: str, translator: Translator) -> Data:
    """The translation of the page's text."""
    return aligned(translator.translate(unicodedata.normalize("NFC", text)))


def explain_last(text: str, translator: Translator) -> Data:
    """The trees and rules of the text's last sentence. Nothing in them tells of the server's files."""
    from lmt.explanation import explain

    sentences = explain(translator, text, 1)["sentences"]
    if not sentences:
        raise TextError("q holds no sentence")
    last = sentences[-1]
    rules = [
        {"name": rule["name"], "before": _drawn(rule["before"]), "after": _drawn(rule["after"])}
        for rule in last["rules"]
    ]
    trees = {name: last[name] and _drawn(last[name]) for name in ("english", "transfer", "surface")}
    return {"target": last["target"], "rules": rules, "forms": last["forms"], **trees}


def _drawn(node: Data) -> Data:
    kept = {key: node[key] for key in ("label", "role", "features", "word") if key in node}
    return kept | {"children": [_drawn(child) for child in node.get("children", ())]}


def _is_plain(result: Translation, format_name: str) -> bool:
    """Other analyses come without markup, and take long to find."""
    has_markup = format_name != "text" and any(mark in result.source + result.target for mark in "<&")
    return not has_markup and len(result.source) <= LONGEST_WITH_ALTERNATIVES


def _alternatives(result: Translation, translator: Translator) -> list[str]:
    """The text with another analysis of one of its sentences, the likeliest first."""
    from lmt.explanation import explain

    records = explain(translator, result.source, _ANALYSES)["sentences"]
    if [record["target"] for record in records] != [sentence.target for sentence in result.sentences]:
        return []  # an overlong sentence was explained in parts
    found = []
    for sentence, record, words in zip(result.sentences, records, target_places(result), strict=True):
        kept = [token.text for token in sentence.tokens if token.kind in ("code", "placeholder")]
        for analysis in record["analyses"] if words else ():
            other = analysis["target"]
            if (
                other
                and other != sentence.target
                and all(other.count(each) == sentence.target.count(each) for each in kept)
            ):
                text = result.target[: words[0].start] + other + result.target[words[-1].end :]
                found.append((analysis["cost"] - record["analyses"][0]["cost"], text))
    return list(dict.fromkeys(text for _, text in sorted(found)))

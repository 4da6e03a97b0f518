"""The debugger's commands, and how a line is told from a sentence."""

from __future__ import annotations

import difflib
import re
import unicodedata
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple

from rich.console import RenderableType

from lmt.debugger import tracing, views, why
from lmt.debugger.changes import marked_words
from lmt.debugger.discourse import draw_discourse
from lmt.debugger.nodes import Data
from lmt.debugger.screen import Grid, text
from lmt.debugger.session import Session
from lmt.errors import LmtError

_LISTED_ANALYSES = 5
_EDGE_SIGNS = ".,;:!?\"'„“”()"


class Quit(Exception):
    """The user has asked to leave."""


class Command(NamedTuple):
    """`takes` is a regular expression for what may follow the name."""

    usage: str
    takes: str
    summary: str
    run: Callable[[Session, str], None]


def _show(session: Session, view: Callable[[Data], Iterable[RenderableType]]) -> None:
    sentences = session.sentences()
    for sentence in sentences:
        if len(sentences) > 1:
            session.console.print(text((sentence["source"], "underline")))
        for part in view(sentence):
            session.console.print(part)


def _view(view: Callable[[Data], Iterable[RenderableType]]) -> Callable[[Session, str], None]:
    return lambda session, _: _show(session, view)


def translate(session: Session, source: str) -> None:
    session.set_text(source)
    if session.breakpoints:
        return tracing.resume(session, "continue")
    for sentence in session.sentences():
        for part in views.translation(sentence):
            session.console.print(part)
    return None


def _tree(session: Session, number: str) -> None:
    _show(
        session,
        lambda each: views.analysis_tree(each, int(number)) if number else views.tree(each, "english"),
    )


def _parses(session: Session, count: str) -> None:
    _show(session, lambda sentence: views.parses(sentence, int(count or _LISTED_ANALYSES)))


def _why(session: Session, words: str) -> None:
    if not words:
        _show(session, _why_sentence)
    for word in words.split():
        _why_word(session, word)


def _why_word(session: Session, word: str) -> None:
    sentences = session.sentences()
    for spelling in (word, word.strip(_EDGE_SIGNS) or word):
        if found := [(each, leaf) for each in sentences for leaf in why.find_leaves(each, spelling)]:
            break
    else:
        close = difflib.get_close_matches(word, words_in(sentences), 1)
        raise LmtError(f"The text has no word “{word}”." + (f" Did you mean {close[0]}?" if close else ""))
    for sentence, leaf in found:
        for part in why.explain_leaf(sentence, leaf):
            session.console.print(part)


def words_in(sentences: Iterable[Data]) -> list[str]:
    found = (word for each in sentences for word in [*(w["word"] for w in each["words"]), *each["tokens"]])
    return [word for word in dict.fromkeys(" ".join(found).split()) if any(map(str.isalnum, word))]


def _why_sentence(sentence: Data) -> Iterable[RenderableType]:
    if sentence.get("reason"):
        return views.translation(sentence)
    if sentence["failure"]:
        return views.fragments(sentence)
    if sentence["status"] == "fragments":
        return [text("This part parses, but the sentence is too long to be parsed whole.")]
    return [text("One analysis spans the sentence. `why WORD` explains a word, and `parses` the analysis.")]


def _reload(session: Session, file: str) -> None:
    before = session.last_explanation
    try:
        session.reload(Path(file.strip("\"'")).expanduser() if file else None)
    except (LmtError, RuntimeError) as error:  # an unknown ~user raises the second
        raise LmtError(f"{error}\nThe old rules are kept.") from None
    if session.text is None:
        return session.console.print(text("Reloaded."))
    after = session.explanation()
    if before and _outcome(before) != _outcome(after):
        old, new = _outcome(before), _outcome(after)
        table = Grid(2)
        table.add_row(text(("before", "note")), marked_words(old, new))
        table.add_row(text(("after", "note")), marked_words(new, old))
        session.console.print(table)
    else:
        unchanged = " The translation is the same:" if before else ""
        session.console.print(text(f"Reloaded.{unchanged} ", (_outcome(after), "german")))
    for sentence in after["sentences"]:
        if sentence.get("reason"):
            session.console.print(text(("Left untranslated: ", "fault"), sentence["reason"]))
    return None


def _outcome(explanation: Data) -> str:
    return " ".join(
        each["target"] + ("" if each["status"] == "full" else f" ({each['status']})")
        for each in explanation["sentences"]
    )


def _help(session: Session, name: str) -> None:
    if name and name not in COMMANDS:
        raise LmtError(f"There is no command “{name}”. `help` lists them.")
    table = Grid(2)
    for command in [COMMANDS[name]] if name else COMMANDS.values():
        table.add_row(text((command.usage, "label")), text(command.summary))
    if not name:
        session.console.print(text("Type a sentence to translate it, or a command:"))
    session.console.print(table)


def _quit(session: Session, _: str) -> None:
    raise Quit


def _resume(order: str) -> Callable[[Session, str], None]:
    return lambda session, _: tracing.resume(session, order)


def _stage(name: str) -> Callable[[Session, str], None]:
    return _view(lambda sentence: views.tree(sentence, name))


_NUMBER, _WORD = r"[0-9]{0,6}", r"\S*"
_TABLE = (
    Command("why [WORD]", _WORD, "what chose a word, its case and its place; or why a parse failed", _why),
    Command("words", "", "the readings of each word, with costs and entries", _view(views.words)),
    Command("tree [N]", _NUMBER, "the source tree and its links, or that of the Nth analysis", _tree),
    Command("parses [N]", _NUMBER, "the N best analyses, with costs and translations", _parses),
    Command("discourse", "", "the discourse structure and the links", _view(draw_discourse)),
    Command("transfer", "", "the target tree, still in the source's order", _stage("transfer")),
    Command("transforms", "", "each transformation that fired, before and after", _view(views.transforms)),
    Command("surface", "", "the target tree after the transformations", _stage("surface")),
    Command("forms", "", "inflection and word-list rules", _view(views.forms)),
    Command(
        "reload [FILE]", r"\S*|.*\.lex['\"]?", "read rules and lexicons again, and add a .lex FILE", _reload
    ),
    Command(
        "break [NAME [PORT]]",
        rf"\S*|\S+\s+(?:{'|'.join(tracing.PORTS)})",
        "stop at a nonterminal, transformation or predicate; PORT is call, exit, redo or fail",
        tracing.set_breakpoint,
    ),
    Command("clear [NAME]", _WORD, "remove a breakpoint, or all", tracing.clear_breakpoint),
    Command("step [N]", _NUMBER, "go to the next port, or through N of them", tracing.step),
    Command("next", "", "go to the next port that is no deeper", _resume("next")),
    Command("finish", "", "go on until this goal exits or fails", _resume("finish")),
    Command("continue", "", "go on to a breakpoint", _resume("continue")),
    Command("stack", "", "the goals that led to this one", tracing.stack),
    Command("list [NAME]", _WORD, "the running rule, or the rules with a name", tracing.list_rules),
    Command("abort", "", "end the trace", tracing.abort),
    Command("prolog GOAL", ".+", "run a query", tracing.query),
    Command("translate TEXT", ".+", "translate a text that looks like a command", translate),
    Command("help [COMMAND]", _WORD, "this list", _help),
    Command("quit", "", "leave; so does Ctrl-D", _quit),
)
COMMANDS = {command.usage.split()[0]: command for command in _TABLE}
_ALIASES = {"s": "step", "n": "next", "c": "continue", "q": "quit", "exit": "quit", "?": "help"}


def run_line(session: Session, line: str) -> None:
    """A line is a command if it starts with one and the rest fits. Raises LmtError for a near miss."""
    words = unicodedata.normalize("NFC", line).split(maxsplit=1)
    if not words or words[0].startswith("#"):
        return None
    name, rest = _ALIASES.get(words[0], words[0]), "".join(words[1:]).strip()
    if name in COMMANDS and re.fullmatch(COMMANDS[name].takes, rest):
        return COMMANDS[name].run(session, rest)
    shown = session.last_explanation
    if (
        name == "why"
        and shown
        and any(rest.casefold() in shown[side].casefold() for side in ("source", "target"))
    ):
        return _why(session, rest)
    as_text = f"To translate the line, type `translate {line.strip()}`."
    if words[0] in COMMANDS and len(rest.split()) <= (2 if name == "break" else 1):
        raise LmtError(f"The command is `{COMMANDS[name].usage}`." + f" {as_text}" * bool(rest))
    if meant := _near_miss(words[0], rest):
        raise LmtError(f"There is no command “{words[0]}”. Did you mean `{meant}`? {as_text}")
    return translate(session, line.strip())


def _near_miss(word: str, rest: str) -> str | None:
    """Return the command that is a slip of the finger away, if the rest of the line would fit it."""
    if not word.islower() or word in COMMANDS:
        return None
    swapped = [name for name in COMMANDS if sorted(name) == sorted(word) and name[0] == word[0]]
    for name in swapped + difflib.get_close_matches(word, COMMANDS, 3, 0.75):
        takes = COMMANDS[name].takes
        if re.fullmatch(takes, rest) and (takes != ".+" or " " not in rest or "(" in rest):
            return name
    return None

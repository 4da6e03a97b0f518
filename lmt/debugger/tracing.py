"""The commands that trace Prolog, and how ports and rules are shown."""

from __future__ import annotations

import difflib
import re

from rich.console import Group, RenderableType
from rich.text import Text

from lmt.debugger.nodes import Data
from lmt.debugger.screen import Grid, text
from lmt.debugger.session import Session
from lmt.errors import LmtError

PORTS = ("call", "exit", "redo", "fail")
MOST_STEPS = 1000
_WORDS_AHEAD = 4


def resume(session: Session, order: str) -> None:
    """Go on from the stop, or begin a trace. `order` is step(Count), next, finish or continue."""
    last = session.stop if session.is_tracing else None
    session.stop = None
    if not last:
        session.prepare_trace()
    stop = session.call("resume" if last else "start", order, session.breakpoints)
    console = session.console
    if stop["ports"]:
        console.print(_ports(stop["ports"]))
    if not stop.get("ended"):
        session.stop, session.last_move = stop, order.partition("(")[0]
        if stop["cause"] == "interrupt":
            console.print(text(("Interrupted. `continue` goes on, and `abort` ends the trace.", "note")))
        if stop["rule"] and stop["rule"] != (last or {}).get("rule"):
            console.print(_rule(stop["rule"], stop["ports"][-1]["name"]))
    elif "error" in stop:
        raise LmtError(f"The trace ended in an error: {stop['error']}")
    else:
        console.print(text(("The trace has ended.", "note")))
        for target in stop["targets"]:
            console.print(text((target, "german") if target is not None else ("(no transfer)", "fault")))
        untraced = (session.last_explanation or {}).get("sentences", ())
        if any((each["failure"] or {}).get("cause") == "budget" for each in untraced):
            console.print(text(("A trace has no budget of inferences, so its result may differ.", "note")))


def step(session: Session, count: str) -> None:
    if not 0 < int(count or 1) <= MOST_STEPS:
        raise LmtError(f"`step` takes from 1 to {MOST_STEPS} ports.")
    resume(session, f"step({int(count or 1)})")


def abort(session: Session, _: str) -> None:
    _require_stop(session)
    session.stop = None
    session.call("abort")


def stack(session: Session, _: str) -> None:
    _require_stop(session)
    table = Grid(2)
    for frame in session.call("stack"):
        rule = frame.get("rule")
        place = ("  " + _place(rule), "place") if rule else ""
        table.add_row(text((f"{frame['depth']:>3}", "note")), text(_goal(frame), place))
    session.console.print(table)


def _require_stop(session: Session) -> Data:
    if not session.is_tracing or not session.stop:
        raise LmtError("No trace is running. `step` or `continue` starts one.")
    return session.stop


def set_breakpoint(session: Session, argument: str) -> None:
    if argument:
        name, port = (*argument.split(), "call")[:2]
        if port not in PORTS:
            raise LmtError(f"A port is one of {', '.join(PORTS)}, not “{port}”.")
        _require_rule(session, name)
        if (name, port) not in session.breakpoints:
            session.breakpoints.append((name, port))
    _show_breakpoints(session)


def clear_breakpoint(session: Session, name: str) -> None:
    if name and all(own != name for own, _ in session.breakpoints):
        raise LmtError(f"There is no breakpoint on “{name}”.")
    session.breakpoints = [each for each in session.breakpoints if name and each[0] != name]
    _show_breakpoints(session)


def _show_breakpoints(session: Session) -> None:
    listed = ", ".join(f"{name} ({port})" for name, port in session.breakpoints)
    session.console.print(text(("Breakpoints: ", "note"), listed or "none"))


def _require_rule(session: Session, name: str) -> None:
    if name not in (names := session.rule_names()):
        close = difflib.get_close_matches(name, names, 3)
        hint = f" Did you mean {' or '.join(close)}?" if close else ""
        raise LmtError(f"No nonterminal, transformation or predicate is called “{name}”.{hint}")


def list_rules(session: Session, name: str) -> None:
    if name:
        _require_rule(session, name)
    rules = session.call("rules_named", name) if name else [_require_stop(session)["rule"]]
    if not any(rules):
        raise LmtError("There is no written rule to show." + f" Try `prolog listing({name})`." * bool(name))
    for rule in rules:
        session.console.print(_rule(rule))


def query(session: Session, goal: str) -> None:
    result = session.call("query", goal)
    if "error" in result:
        raise LmtError(result["error"])
    lines = [", ".join(bindings) or "true" for bindings in result["answers"]] or ["false"]
    if result["output"]:
        session.console.print(text(result["output"].removesuffix("\n")))
    session.console.print(text("\n".join(lines), ("\n… and more" if result["more"] else "", "note")))


def _ports(ports: list[Data]) -> Grid:
    table = Grid(2)
    for port in ports:
        table.add_row(text((port["port"], port["port"]), (f" {port['depth']:>3}", "note")), _goal(port))
    return table


def _goal(frame: Data) -> Text:
    line = text(frame["goal"])
    line.stylize("label", 0, len(frame["name"]))
    if frame["kind"] == "chart":
        line += text((" in the chart", "note"))
    if "result" in frame:
        line += text((" ===> " if frame["kind"] == "named" else " --> ", "note"), (frame["result"], "german"))
    if "end" in frame:
        words = " ".join(frame["tokens"][frame["start"] : frame["end"]])
        line += text("  ", (f"‹{words}›", "word"), (f" cost {frame['cost']}", "note"))
    elif "start" in frame:
        ahead = frame["tokens"][frame["start"] :]
        words = " ".join(ahead[:_WORDS_AHEAD]) + " …" * (len(ahead) > _WORDS_AHEAD)
        line += text(("  ▸ ", "note"), (words, "word") if ahead else ("the end", "note"))
    return line


def _place(rule: Data) -> str:
    return f"prolog/{rule['file']}:{rule['line']}"


def _rule(rule: Data, called: str = "") -> RenderableType:
    table = Grid(2)
    for number, written in enumerate(rule["lines"], rule["line"]):
        line = text(written)
        if called and number > rule["line"]:
            line.highlight_regex(rf"\b{re.escape(called)}\b(?!:)", "changed")
        table.add_row(text((f"{number:>8}", "note")), line)
    return Group(text(" " * 10, (_place(rule), "place")), table)

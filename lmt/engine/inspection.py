"""Calls into prolog/debugger/, which is loaded only when one is made."""

from __future__ import annotations

import json
from typing import Any

from lmt.engine import prolog, requests
from lmt.lexicon.terms import write_term
from lmt.resources import PROLOG_DIR


def load(name: str) -> None:
    """Load a file of prolog/debugger/ unless it is loaded."""
    with prolog.LOCK:
        if prolog.call("loader", "is_loaded", f"debugger_{name}") != "true":
            prolog.run_loader(f"use_module({write_term(str(PROLOG_DIR / 'debugger' / name))}, [])")


def call(file: str, name: str, text: str) -> Any:
    """Call a predicate of that file which answers in JSON."""
    load(file)
    return json.loads(prolog.call(f"debugger_{file}", name, text))


def stages(request: requests.Request, analyses: int) -> Any:
    """Run a request again, and return what prolog/debugger/explain.pl says of it."""
    settings = [*request.settings, f"analyses({analyses:d})"]
    with prolog.LOCK:
        load("explain")
        try:
            text = requests.write_request(request.lattice, settings, request.context)
            return call("explain", "explain_request", text)
        except BaseException:
            requests.forget_lexemes()
            raise

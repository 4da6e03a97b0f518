"""The costs of readings. They stand with all other weights in the grammar's file, and are read from there."""

from __future__ import annotations

import re

from lmt.resources import PROLOG_DIR

WEIGHTS_FILE = PROLOG_DIR / "modl" / "weights.pl"


def read_weights() -> dict[str, int]:
    facts = re.findall(r"^weight\(([\w/]+), *(-?\d+)\)\.", WEIGHTS_FILE.read_text("utf-8"), re.MULTILINE)
    return {name: int(value) for name, value in facts}


WEIGHTS = read_weights()

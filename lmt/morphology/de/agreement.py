"""Case, number and gender, reduced to a cell of a declension table."""

from __future__ import annotations

from typing import NamedTuple

CASES = ("nom", "acc", "dat", "gen")


class Cell(NamedTuple):
    """A case, and a column that is m, f, nt or pl: German has no gender in the plural."""

    case: str
    column: str


def cell_of(case: str, number: str, gender: str) -> Cell:
    """An unset or unknown feature counts as nominative, singular or neuter."""
    column = "pl" if "pl" in (number, gender) else gender if gender in ("m", "f") else "nt"
    return Cell(case if case in CASES else "nom", column)


def table(*, m: str, f: str, nt: str, pl: str) -> dict[Cell, str]:
    """Read columns of four forms in the order of CASES, where "-" is no ending."""
    return {
        Cell(case, column): form.strip("-")
        for column, forms in {"m": m, "f": f, "nt": nt, "pl": pl}.items()
        for case, form in zip(CASES, forms.split(), strict=True)
    }


def person_index(person: str, number: str) -> int:
    """The place in the row ich, du, er, wir, ihr, sie."""
    if person == "formal":
        return 5
    return {"1": 0, "2": 1}.get(person, 2) + (3 if number == "pl" else 0)

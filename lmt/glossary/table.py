"""Reads glossaries in CSV and TSV, as spreadsheets and DeepL save them."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from typing import NamedTuple

from lmt.errors import LmtError
from lmt.glossary.model import GENDERS, WORD_CLASSES, BadRow, Row, clean, language_of

_SEPARATORS = "\t;,|"
_SEPARATOR_LINE = re.compile(r'\s*"?sep=(.)"?[\t;,]*(?=\n)', re.IGNORECASE)
# A cell in quotes may hold line breaks, or tabs if a further cell follows. Any other quote is text.
_TAB_CELL = re.compile(r' *+("(?:[^"\t]|"")*+"(?= *(?:[\t\n]|\Z))|"(?:[^"\n]|"")*+"(?= *\t)) *|[^\t\n]+')
_LANGUAGE_CODE = re.compile(r"[A-Za-z]{2}(?:[-_][A-Za-z]{2,4})?")
_MOST_TITLE_ROWS = 10
_HEADINGS = {
    "source_language": r"(?:source|src|quell|ausgangs) ?(?:lang|language|sprache)(?: code)?",
    "target_language": r"(?:target|tgt|ziel) ?(?:lang|language|sprache)(?: code)?",
    "word_class": r"(?:word )?class|pos|part of speech|wortart",
    "gender": r"(?:\w+ )?(?:gender|genus|geschlecht|article|artikel)",
    "plural": r"(?:\w+ )?(?:plural|mehrzahl)(?: ?form)?",
    "english": r"(?:source|src|quelle?|original|ausgangs)(?: ?(?:term|text|entry|begriff))?|terms?",
    "german": r"(?:target|tgt|ziel|translated)(?: ?(?:term|text|entry|begriff))?|translations?|übersetzung",
}


class Record(NamedTuple):
    line: int
    cells: list[str]


def read_table(text: str, name: str) -> Iterator[Row | BadRow]:
    """Yield the rows of a table, or why one cannot be used."""
    records = list(read_records(text, name))
    start, columns = find_header(records)
    if not columns:
        # A title has one cell; DeepL's rows have the two language codes behind the terms.
        start = next((at for at, record in enumerate(records) if sum(map(bool, record.cells)) > 1), 0)
        yield from (BadRow(line, "taken for a title, as it has one cell") for line, _ in records[:start])
        first = min((_first_filled(record.cells) for record in records[start:]), default=0)
        columns = {"english": first, "german": first + 1}
        if _is_german_first([record.cells[first : first + 2] for record in records[start : start + 200]]):
            yield BadRow(
                records[start].line, "the first column looks German; if so, add a row German,English"
            )
    heading = records[start - 1].cells if start else None
    is_plain = len(columns) == 2 and not (heading and len(heading) > 2)
    for line, cells in records[start:]:
        if cells != heading:
            fields = {field: cells[at] for field, at in columns.items() if at < len(cells)}
            extra = cells[max(columns.values()) + 1 :] if is_plain else []
            yield _row(line, fields | _unnamed_fields(extra) if extra else fields)


def read_records(text: str, name: str) -> Iterator[Record]:
    """Yield the cleaned cells of each row that is neither empty nor a comment."""
    if declared := _SEPARATOR_LINE.match(text):
        text = "\n" * text.count("\n", 0, declared.end()) + text[declared.end() :]
    separator = declared[1] if declared else _separator(text)
    if separator == "\t" and '"' in text:
        text = _TAB_CELL.sub(_quoted, text)
    line, reader = 1, csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    try:
        for raw in reader:
            runs_on = any(cell.count("\n") > 1 and separator in cell for cell in raw[:2])
            if separator != "\t" and (runs_on or _is_cut_off(raw, text)):
                raise LmtError(f"{name}:{line}: a quotation mark is not closed")
            cells = list(map(clean, raw))
            if any(cells) and not cells[0].startswith("# "):
                yield Record(line, cells)
            line = reader.line_num + 1
    except csv.Error:
        raise LmtError(f"{name}:{line}: a cell does not end; is a quotation mark not closed?") from None


def _is_cut_off(cells: list[str], text: str) -> bool:
    """Tell whether a row's last cell ran on to the end of the file."""
    return bool(cells) and "\n" in cells[-1].rstrip() and text.endswith('"' + cells[-1])


def _quoted(cell: re.Match[str]) -> str:
    """Quotes in TSV are text, unless a spreadsheet put them around a whole cell."""
    return cell[1] or '"' + cell[0].replace('"', '""') + '"'


def _separator(text: str) -> str:
    """Return the sign that splits most of the first rows. Of equally good ones, a comma comes last."""
    sample = re.sub(r'(?m)(?:^|(?<=[\t;,|])) *"(?:[^"\t]|"")*"', "x", text[:20_000]).split("\n")
    return max(_SEPARATORS, key=lambda sign: sum(sign in line.strip(sign + " \t") for line in sample))


def _is_german_first(rows: list[list[str]]) -> bool:
    def looks_german(cell: str, other: str) -> bool:
        return bool(re.search("[äöüß]", cell)) or (cell.istitle() and other.islower() and other[-1] != "n")

    pairs = [row for row in rows if len(row) == 2]
    first, second = sum(looks_german(*row) for row in pairs), sum(looks_german(*row[::-1]) for row in pairs)
    return first > max(2 * second, len(pairs) / 3)


def _first_filled(cells: list[str]) -> int:
    return next(at for at, cell in enumerate(cells) if cell)


def find_header(records: list[Record]) -> tuple[int, dict[str, int]]:
    """Return where the rows start after a header, and the column of each field; no columns without one."""
    for index, (_, cells) in enumerate(records[:_MOST_TITLE_ROWS]):
        columns: dict[str, int] = {}
        for at, cell in enumerate(cells):
            if field := _field_of(cell):
                columns.setdefault(field, at)
        by_language = [at for at, cell in enumerate(cells) if _LANGUAGE_CODE.fullmatch(cell)]
        # In DeepL's `tray,Fach,EN,DE` the codes are no headings.
        is_deepl_row = by_language[:2] == [2, 3] and not any(map(_field_of, cells[:2]))
        # `translation,Übersetzung` is a term.
        is_first = not any(sum(map(bool, record.cells)) > 1 for record in records[:index])
        is_named = all(any(language_of(cell) == code for cell in cells) for code in ("en", "de"))
        if {"english", "german"} <= columns.keys() and not is_deepl_row and (is_first or is_named):
            return index + 1, columns
    return 0, {}


def _field_of(heading: str) -> str:
    words = " ".join(re.findall(r"[^\W_]+", heading.lower()))
    field = next((field for field, pattern in _HEADINGS.items() if re.fullmatch(pattern, words)), "")
    if field or len(words.split()) > 3:
        return field
    return {"en": "english", "de": "german"}.get(language_of(heading), "")


def _unnamed_fields(cells: list[str]) -> dict[str, str]:
    """Tell by their values what the cells behind the two terms are."""
    if len(cells) > 1 and all(map(_LANGUAGE_CODE.fullmatch, cells[:2])) and cells[0].lower() not in GENDERS:
        return {"source_language": cells[0], "target_language": cells[1]}
    fields: dict[str, str] = {}
    for before, cell in zip(["", *cells], cells, strict=False):
        value = cell.lower().rstrip(".")
        # A lone "n" is neuter; before a gender it is a noun.
        if value in WORD_CLASSES and "word_class" not in fields and not (value == "n" and _no_gender(cells)):
            fields["word_class"] = cell
        elif value in GENDERS:
            fields["gender"] = cell
        elif cell and fields.get("gender") == before:
            fields["plural"] = cell
    return fields


def _no_gender(cells: list[str]) -> bool:
    return sum(cell.lower().rstrip(".") in GENDERS for cell in cells) < 2


def _row(line: int, fields: dict[str, str]) -> Row | BadRow:
    english, german = fields.get("english", ""), fields.get("german", "")
    source, target = fields.get("source_language") or "en", fields.get("target_language") or "de"
    if (source, target) != ("en", "de") and (language_of(source), language_of(target)) != ("en", "de"):
        return BadRow(line, f"skipped, as it is for {source} to {target}")
    if not english or not german:
        return BadRow(line, f"skipped, as it has no {'German' if english else 'English'} term")
    word_class, gender = (fields.get(field, "").lower().rstrip(".") for field in ("word_class", "gender"))
    if word_class and word_class not in WORD_CLASSES:
        return BadRow(line, f"skipped, as {word_class!r} is not noun, verb, adjective, adverb or name")
    if gender and gender not in GENDERS:
        return BadRow(line, f"skipped, as the gender {gender!r} is not der, die, das or plural")
    return Row(
        line,
        english,
        german,
        WORD_CLASSES.get(word_class, ""),
        GENDERS.get(gender, ""),
        fields.get("plural", ""),
    )

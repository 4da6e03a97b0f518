"""gettext catalogues. Only the header, the flags and empty msgstr lines change."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import partial

from lmt.formats.document import Document
from lmt.formats.messages import Message, accelerator_marker, message_segment, prepare
from lmt.formats.text import read_lines
from lmt.languages import plural_forms

_LINE = re.compile(
    r'\s*+(msgctxt|msgid_plural|msgid|msgstr(?:\[\d{1,2}\])?)?\s*+((?:"(?:[^"\\]|\\.)*+"\s*+)++)'
)
_STRING = re.compile(r'"((?:[^"\\]|\\.)*+)"')
_ESCAPES = {"n": "\n", "t": "\t", "r": "\r", "a": "\a", "b": "\b", "f": "\f", "v": "\v", '"': '"', "\\": "\\"}
_ESCAPE = re.compile(r"((?:\\[0-7]{1,3}|\\x[0-9a-fA-F]{1,2})+)|\\(.)")
_ESCAPED = {code: f"\\{code:03o}" for code in range(1, 32)} | {
    ord(char): "\\" + name for name, char in _ESCAPES.items()
}
_WIDTH = 77
_CREDITS = ("translator-credits", "translator_credits", "Your names", "Your emails")


@dataclass
class _Entry:
    """An entry's lines as written, with the blank lines before it, and its decoded strings."""

    offset: int
    comments: list[str] = field(default_factory=list)
    lines: dict[str, list[str]] = field(default_factory=dict)
    strings: dict[str, str] = field(default_factory=dict)

    @property
    def text(self) -> str:
        return "".join([*self.comments, *(line for lines in self.lines.values() for line in lines)])

    @property
    def own_comments(self) -> int:
        """Where the entry's comments start, after any obsolete entries."""
        return max((at + 1 for at, line in enumerate(self.comments) if line.startswith("#~")), default=0)

    @property
    def flags(self) -> list[str]:
        listed = ",".join(line[2:] for line in self.comments[self.own_comments :] if line.startswith("#,"))
        return [flag.strip() for flag in listed.split(",") if flag.strip()]

    @property
    def targets(self) -> list[str]:
        return [keyword for keyword in self.strings if keyword.startswith("msgstr")]

    @property
    def is_header(self) -> bool:
        return self.strings.get("msgid") == "" and "msgctxt" not in self.strings


def read(document: Document) -> str:
    """The template of a PO or POT file."""
    document.saved_as = "utf-8"
    entries = _entries(document)
    header = next((entry for entry in entries if entry.is_header), None)
    fields = _header_fields(document, header)
    counted = re.search(r"nplurals\s*=\s*(\d)", fields["Plural-Forms"])
    forms = int(counted[1]) if counted else 2
    markers = {marker for entry in entries if (marker := accelerator_marker(entry.strings.get("msgid", "")))}
    header_lines = _string_lines("msgstr", "".join(f"{name}: {value}\n" for name, value in fields.items()))
    parts = [] if header or not any(entry.strings for entry in entries) else [f'msgid ""\n{header_lines}\n']
    for entry in entries:
        if entry is header:
            parts += [*_with_flags(entry, fuzzy=False), *entry.lines["msgid"], header_lines]
        else:
            parts.append(_entry_template(document, entry, forms, markers))
    return "".join(parts)


def _entries(document: Document) -> list[_Entry]:
    entries = [_Entry(0)]
    keyword = ""
    for offset, line in zip(document.line_starts, re.findall(r".*\n|.+", document.source), strict=False):
        is_comment = not line.strip() or line.lstrip().startswith("#")
        found = None if is_comment else _LINE.fullmatch(line)
        if not is_comment and not (found and (found[1] or keyword)):
            raise document.error(offset, "not a line of a gettext file; is a quotation mark missing?")
        if entries[-1].targets and (not found or found[1] in ("msgctxt", "msgid")):
            entries.append(_Entry(offset))
            keyword = ""
        entry = entries[-1]
        if not found:
            (entry.lines[keyword] if keyword else entry.comments).append(line)
            continue
        keyword = found[1] or keyword
        if found[1] and (
            keyword in entry.strings or ("msgid" in entry.strings) == (keyword in ("msgctxt", "msgid"))
        ):
            raise document.error(offset, f"{keyword} is out of place; an entry needs a msgid, then a msgstr")
        entry.offset = entry.offset if entry.strings else offset
        entry.lines.setdefault(keyword, []).append(line)
        text = _unescape("".join(_STRING.findall(found[2])))
        if "\0" in text:
            raise document.error(offset, "a message holds a NUL character")
        entry.strings[keyword] = entry.strings.get(keyword, "") + text
    if entries[-1].strings and not entries[-1].targets:
        raise document.error(entries[-1].offset, "this entry has no msgstr")
    return entries


def _unescape(text: str) -> str:
    def character(found: re.Match[str]) -> str:
        if not found[1]:
            return _ESCAPES.get(found[2], found[0])
        codes = (int(code[1:], 16) if code[0] == "x" else int(code, 8) for code in found[1].split("\\")[1:])
        return bytes(code % 256 for code in codes).decode("utf-8", "replace")

    return _ESCAPE.sub(character, text)


def _header_fields(document: Document, header: _Entry | None) -> dict[str, str]:
    lines = header.strings.get("msgstr", "").split("\n") if header else []
    fields = {name: value.strip() for name, _, value in (line.partition(":") for line in lines) if name}
    language = fields.get("Language", "").replace("LANGUAGE", "")
    document.check_target_language(language, header.offset if header else 0)
    if not language.startswith(document.target_language):
        fields["Language"] = document.target_language
    for name, template_word, value in (
        ("Last-Translator", "FULL NAME", "LMT"),
        ("Language-Team", "LL@li.org", "none"),
        ("Plural-Forms", "INTEGER", plural_forms(document.target_language)),
    ):
        if template_word in (fields.get(name) or template_word):
            fields[name] = value
    return fields | {
        "MIME-Version": "1.0",
        "Content-Type": "text/plain; charset=UTF-8",
        "Content-Transfer-Encoding": "8bit",
    }


def _entry_template(document: Document, entry: _Entry, forms: int, markers: set[str]) -> str:
    if not entry.strings.get("msgid") or entry.strings["msgid"] in _CREDITS:
        return entry.text
    if all(entry.strings[keyword] for keyword in entry.targets):
        return entry.text
    sources = [entry.strings[keyword] for keyword in ("msgid", "msgid_plural") if keyword in entry.strings]
    messages = [prepare(source, entry.flags, markers) for source in sources]
    templates = [read_lines(document, m.text, entry.offset, "interface", message_segment) for m in messages]
    return document.derive(templates, entry.text, entry.offset, partial(_write_entry, entry, messages, forms))


def _write_entry(entry: _Entry, messages: list[Message], forms: int, *translations: str) -> str:
    finished = [message.finish(text) for message, text in zip(messages, translations, strict=True)]
    parts = _with_flags(entry, fuzzy=True)
    parts += [
        line for keyword, lines in entry.lines.items() if keyword not in entry.targets for line in lines
    ]
    keywords = [f"msgstr[{form}]" for form in range(forms)] if len(messages) > 1 else ["msgstr"]
    for form, keyword in enumerate(keywords):
        if entry.strings.get(keyword):
            parts.append("".join(entry.lines[keyword]).rstrip("\n") + "\n")
        else:
            parts.append(_string_lines(keyword, finished[min(form, 1)], "no-wrap" not in entry.flags))
    return "".join(parts)


def _with_flags(entry: _Entry, fuzzy: bool) -> list[str]:
    """The entry's comments, with the flag "fuzzy" set or cleared."""
    if fuzzy == ("fuzzy" in entry.flags):
        return list(entry.comments)
    comments = list(entry.comments)
    own = entry.own_comments
    at = next(
        (at for at in range(own, len(comments)) if comments[at].startswith(("#,", "#|"))), len(comments)
    )
    old = comments.pop(at)[2:].split(",") if at < len(comments) and comments[at].startswith("#,") else []
    flags = ["fuzzy"] * fuzzy + [flag.strip() for flag in old if flag.strip() not in ("", "fuzzy")]
    return [*comments[:at], *([f"#, {', '.join(flags)}\n"] if flags else []), *comments[at:]]


def _string_lines(keyword: str, text: str, wraps: bool = True) -> str:
    lines = [line.translate(_ESCAPED) for line in re.findall(r".*\n|.+", text)] or [""]
    if len(lines) == 1 and (not wraps or len(keyword + lines[0]) < _WIDTH):
        return f'{keyword} "{lines[0]}"\n'
    rows = [row for line in lines for row in (_rows(line) if wraps else [line])]
    return f'{keyword} ""\n' + "".join(f'"{row}"\n' for row in rows)


def _rows(line: str) -> list[str]:
    rows = [""]
    for word in re.findall(r"[^ ]+ *| +", line):
        if rows[-1] and len(rows[-1] + word) > _WIDTH:
            rows.append("")
        rows[-1] += word
    return rows

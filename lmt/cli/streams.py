"""Standard input and output, whatever the locale."""

from __future__ import annotations

import codecs
import os
import sys
from collections.abc import Iterator

from lmt.formats.encoding import MAX_FILE_BYTES, decode

_NAME = "standard input"


def read_input(encoding: str | None) -> str:
    return decode(sys.stdin.buffer.read(MAX_FILE_BYTES + 1), _NAME, encoding).text


def input_lines(encoding: str | None) -> Iterator[str]:
    """Yield each line as it arrives. An input that is not UTF-8 or Windows-1252 is read whole first."""
    stream = sys.stdin.buffer
    first = stream.readline()
    if (
        encoding
        or first.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        or first.count(0) > len(first) // 4
    ):
        text = decode(first + stream.read(), _NAME, encoding).text
        yield from text.removesuffix("\n").split("\n") if text else ()
        return
    line = first.removeprefix(codecs.BOM_UTF8)
    while line:
        yield from _decoded(line.removesuffix(b"\n").removesuffix(b"\r")).split("\r")
        line = stream.readline()


def argument_text(argument: str) -> str:
    """Undo Python's guess at the encoding of a command-line argument."""
    return _decoded(os.fsencode(argument))


def _decoded(data: bytes) -> str:
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return data.decode("cp1252", "replace")


def write_line(text: str) -> None:
    sys.stdout.buffer.write(text.encode("utf-8", "replace") + b"\n")
    sys.stdout.buffer.flush()

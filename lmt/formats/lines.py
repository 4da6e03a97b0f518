"""Decodes a stream line by line, so that it may be endless."""

from __future__ import annotations

import codecs
import io
from collections.abc import Iterator
from itertools import chain

from lmt.errors import LmtError
from lmt.formats.encoding import check_size, is_ebcdic, marked_codec

_LONGEST_MARK = 4


def decode_lines(blocks: Iterator[bytes], name: str, encoding: str | None = None) -> Iterator[str]:
    """Each line without its end. With no mark and no `encoding`, each is UTF-8 or else Windows-1252."""
    head = b""
    while len(head) < _LONGEST_MARK and b"\n" not in head and (block := next(blocks, b"")):
        head += block
    mark, codec = marked_codec(head, encoding)
    blocks = chain([head[len(mark) :]], blocks)
    if codec:
        return _lines(blocks, name, codec)
    return (decode_unmarked(line.encode("latin-1")) for line in _lines(blocks, name, "latin-1"))


def decode_unmarked(data: bytes) -> str:
    """A short text whose encoding nobody gave."""
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return data.decode("cp1252", "replace")


def _lines(blocks: Iterator[bytes], name: str, codec: str) -> Iterator[str]:
    decoder = codecs.getincrementaldecoder(codec)()
    line_ends = io.IncrementalNewlineDecoder(None, translate=True)
    rest, number = "", 1
    for block in chain(blocks, [None]):
        try:
            text = line_ends.decode(decoder.decode(block or b"", block is None), block is None)
        except UnicodeDecodeError as error:
            number += error.object[: error.start].decode(codec, "replace").count("\n")
            raise LmtError(
                f"{name}:{number}: byte 0x{error.object[error.start]:02X} is not valid {codec}"
            ) from None
        first, *others = (text.replace("\x85", "\n") if is_ebcdic(codec) else text).split("\n")
        rest += first
        check_size(len(rest), f"{name}:{number}")
        for line in others:
            yield rest
            rest, number = line, number + 1
    if rest:
        yield rest

"""The one place where users' bytes become text, and translated text becomes bytes again."""

from __future__ import annotations

import codecs
import re
from dataclasses import dataclass
from pathlib import Path

from lmt.errors import LmtError

MAX_FILE_BYTES = 100_000_000

# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_DECLARATIONS = (
    re.compile(r"""\A\s*<\?xml[^>]{0,100}?\sencoding\s*=\s*["']([\w.:-]+)"""),
    re.compile(
        r"""(?is)\A\s*<(?:(?!<body).){0,4000}?(?<=<)meta\s[^>]{0,200}?charset\s*=\s*["']?([\w.:-]+)"""
    ),
    re.compile(r'(?m)^"Content-Type: text/plain; charset=([\w.:-]+)'),
)
_HEAD = 8192
_LINE_END = re.compile("\r\n|\r|\n")
_CONTROL = re.compile("[\x00-\x06\x0e-\x19\x1c-\x1f]")
# No Western word has five accented letters in a row, but Cyrillic and Chinese code pages look so.
_OTHER_SCRIPT = re.compile(rb"([\xa1-\xff])(?!\1)(?![\xa0-\xbf]{4})[\xa1-\xff]{4}")
_EBCDIC_NAMES = {"ebcdic": "cp037", "ibm-037": "cp037", "ibm-500": "cp500", "ibm-1140": "cp1140"}


@dataclass(frozen=True)
class Decoded:
    """A file's text, with LF line ends and no byte-order mark, and how the file was saved.

    `line_ends` holds the file's one line end, or each in turn if they are mixed.
    """

    text: str
    encoding: str = "utf-8"
    bom: bool = False
    line_ends: tuple[str, ...] = ("\n",)


def read_text(path: str | Path, encoding: str | None = None) -> str:
    """The text of a user's file."""
    return decode(read_bytes(path), str(path), encoding).text


def read_bytes(path: str | Path) -> bytes:
    """The bytes of a user's file, if it is within the size limit."""
    try:
        check_size(Path(path).stat().st_size, str(path))
        with Path(path).open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise LmtError(f"{path}: {error.strerror or error}") from None
    check_size(len(data), str(path))
    return data


def decode(data: bytes, name: str, encoding: str | None = None) -> Decoded:
    """Decodes by the byte-order mark, `encoding` or the file's declaration; else as UTF-8 or Windows-1252."""
    check_size(len(data), name)
    mark, marked = marked_codec(data[:_HEAD], encoding)
    data = data[len(mark) :]
    codec, text = (marked, _decode_as(data, marked, name)) if marked else _detect(data, name)
    if is_ebcdic(codec) and "\x85" in text:
        return Decoded(text.replace("\x85", "\n"), codec, False, ("\x85",))
    ends = tuple(_LINE_END.findall(text)) if "\r" in text else ("\n",)
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    _refuse_binary(text, name)
    return Decoded(text, codec, bool(mark), ends if len(set(ends)) > 1 else ends[:1])


def marked_codec(head: bytes, encoding: str | None) -> tuple[bytes, str | None]:
    """The byte-order mark that `head` starts with, and the codec that it, `encoding` or zero bytes show."""
    for mark, codec in _BYTE_ORDER_MARKS:
        if head.startswith(mark):
            return mark, codec
    if encoding:
        codec = codec_name(encoding)
        return b"", codec + ("-be" if head[:1] == b"\0" else "-le") if codec in (
            "utf-16",
            "utf-32",
        ) else codec
    for codec, high, low in (("utf-16-le", head[1::2], head[::2]), ("utf-16-be", head[::2], head[1::2])):
        if high.count(0) > 0.6 * len(high) and low.count(0) <= 0.02 * len(low):
            return b"", codec
    return b"", None


def encode(text: str, like: Decoded, character_references: bool = False) -> bytes:
    """Saves `text` as its source was saved. Where it does not fit, it is saved as declared UTF-8.

    With `character_references`, as in HTML and XML, what does not fit is escaped instead.
    """
    saved = "\ufeff" * like.bom + _restore_line_ends(text, like.line_ends)
    try:
        return saved.encode(like.encoding, "xmlcharrefreplace" if character_references else "strict")
    except UnicodeEncodeError:
        ends = ("\n",) if like.line_ends == ("\x85",) else like.line_ends
        return _restore_line_ends(declare_utf8(text), ends).encode("utf-8", "replace")


def declare_utf8(text: str) -> str:
    """The text with its declared encoding, if it has one, changed to UTF-8."""
    found = _declaration(text[:_HEAD])
    return text[: found.start(1)] + "UTF-8" + text[found.end(1) :] if found else text


def codec_name(encoding: str) -> str:
    """Python's name for an encoding that a user gave."""
    try:
        name = codecs.lookup(_EBCDIC_NAMES.get(encoding.lower(), encoding)).name
        "a".encode(name)
    except (LookupError, ValueError):
        raise LmtError(
            f"unknown encoding {encoding!r}; examples are utf-8, latin-1 and cp037 (EBCDIC)"
        ) from None
    return "utf-8" if name == "utf-8-sig" else name


def check_size(size: int, name: str) -> None:
    """Refuses an input beyond the limit."""
    if size > MAX_FILE_BYTES:
        raise LmtError(f"{name}: larger than the limit of {MAX_FILE_BYTES // 1_000_000} MB; split the file")


def is_ebcdic(codec: str) -> bool:
    return " ".encode(codec) == b"@"


def _decode_as(data: bytes, codec: str, name: str) -> str:
    try:
        return data.decode(codec)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(codec, "replace").count("\n") + 1
        raise LmtError(
            f"{name}:{line}: byte 0x{data[error.start]:02X} is not valid {codec}; "
            "if this is text, give its encoding with --encoding"
        ) from None


def _detect(data: bytes, name: str) -> tuple[str, str]:
    head = data[:_HEAD]
    declared = _declared_codec(head)
    try:
        text = data.decode("utf-8")
    except UnicodeDecodeError:
        _refuse_binary(head.decode("latin-1") if head.count(b"@") <= head.count(b" ") else "", name)
    else:
        # Bytes that are valid UTF-8 beyond ASCII are UTF-8, whatever a stale declaration says.
        return (declared if declared and text.isascii() else "utf-8"), text
    if head.count(b"@") > head.count(b" ") and sum(byte > 127 for byte in head) > len(head) / 3:
        raise LmtError(f"{name}:1: binary or EBCDIC; for EBCDIC, give its code page, as in --encoding cp037")
    if declared in (None, "ascii", "utf-8"):
        # Damaged UTF-8 would be garbled if it were read as Windows-1252.
        damaged = re.search(b"\xc3[\x9f-\xbf]|\xe2\x80[\x90-\xa6]", data)
        declared = "utf-8" if damaged else "cp1252"
        if not damaged and (run := _OTHER_SCRIPT.search(data)):
            line = data.count(b"\n", 0, run.start()) + 1
            raise LmtError(
                f"{name}:{line}: neither UTF-8 nor Windows-1252; give the encoding with --encoding"
            )
    elif declared == "iso8859-1" and re.search(b"[\x91-\x97]", data):
        declared = "cp1252"
    return declared, _decode_as(data, declared, name)


def _declaration(head: str) -> re.Match[str] | None:
    return next((found for pattern in _DECLARATIONS if (found := pattern.search(head))), None)


def _declared_codec(head: bytes) -> str | None:
    found = _declaration(head.decode("latin-1"))
    try:
        codec = codec_name(found[1]) if found else None
    except LmtError:
        return None  # such as the "CHARSET" of a gettext template
    return codec if codec and "<".encode(codec) == b"<" else None


def _refuse_binary(text: str, name: str) -> None:
    controls = _CONTROL.findall(text, 0, _HEAD)
    if "\0" in text or len(controls) > max(3, min(len(text), _HEAD) // 20):
        at = text.find("\0") if "\0" in text else text.find(controls[0])
        line = text.count("\n", 0, at) + 1
        raise LmtError(f"{name}:{line}: a binary file, not text (it holds byte 0x{ord(text[at]):02X})")


def _restore_line_ends(text: str, ends: tuple[str, ...]) -> str:
    if len(ends) > 1 and text.count("\n") == len(ends):
        return "".join(line + end for line, end in zip(text.split("\n"), [*ends, ""], strict=True))
    return text.replace("\n", max(("\n", "\r\n", "\r", "\x85"), key=ends.count))

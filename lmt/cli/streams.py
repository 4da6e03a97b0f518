"""Standard input and output, whatever the locale, and the flags for reading and spreading text."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterator

import click

from lmt.errors import LmtError
from lmt.formats.encoding import MAX_FILE_BYTES, codec_name, declare_utf8, decode
from lmt.formats.lines import decode_lines, decode_unmarked
from lmt.options import Options

_NAME = "standard input"
_BLOCK = 65536


def encoding_option(help_text: str) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """The flag `--encoding`, for which an unknown name is wrong usage."""

    def checked(context: click.Context, parameter: click.Parameter, name: str | None) -> str | None:
        try:
            return name and codec_name(name)
        except LmtError as error:
            raise click.UsageError(str(error)) from None

    return click.option("--encoding", metavar="NAME", help=help_text, callback=checked)


def jobs_option(default: str) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """The flag `--jobs`, which is None unless it or a project's settings give a number."""
    help_text = f"Worker processes.  [default: {default}]"
    return click.option("--jobs", type=click.IntRange(min=1), metavar="N", help=help_text)


def read_input(encoding: str | None) -> str:
    """All of standard input. An encoding that it declares is changed to that of standard output."""
    data = bytearray()
    for block in _blocks():
        data += block
        if len(data) > MAX_FILE_BYTES:
            break
    decoded = decode(bytes(data), _NAME, encoding)
    return decoded.text if decoded.encoding == "utf-8" else declare_utf8(decoded.text)


def input_lines(encoding: str | None) -> Iterator[str]:
    """Yield each line as it arrives."""
    return decode_lines(_blocks(), _NAME, encoding)


def argument_text(argument: str) -> str:
    """Undo Python's guess at the encoding of a command-line argument."""
    return decode_unmarked(os.fsencode(argument))


def mend_argv() -> None:
    """pyswip cannot be imported while an argument holds bytes that the locale does not know."""
    sys.argv[1:] = map(argument_text, sys.argv[1:])


def write_line(text: str) -> None:
    if sys.stdout is None:
        raise LmtError("standard output is closed")
    try:
        sys.stdout.buffer.write(text.encode("utf-8", "replace") + b"\n")
        sys.stdout.buffer.flush()
    except BrokenPipeError:
        raise  # click ends the command quietly
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python tries again as it exits
        raise LmtError(f"standard output: {error.strerror}") from None


def say_dictionary_hint(options: Options) -> None:
    """Tell the user how to add the dictionaries, if they are wanted and not built."""
    from lmt.lexicon.dictionary.database import Dictionary
    from lmt.lexicon.lookup import Lexicon

    if options.dictionary and not Dictionary().is_built:
        click.echo(Lexicon().dictionary_hint, err=True)


def _blocks() -> Iterator[bytes]:
    if sys.stdin is None:
        raise LmtError(f"{_NAME} is closed")
    # Unbuffered, for Python cannot exit while another thread waits in a buffered read.
    stream = getattr(sys.stdin.buffer, "raw", sys.stdin.buffer)
    try:
        while block := stream.read(_BLOCK):
            yield block
    except OSError as error:
        raise LmtError(f"{_NAME}: {error.strerror}") from None

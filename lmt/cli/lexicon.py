"""`lmt lexicon`: inspect, check and extend lexicons."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import click

from lmt import formats
from lmt.cli.options import lexicon_options, make_lexicon
from lmt.cli.streams import argument_text, write_line
from lmt.errors import LmtError
from lmt.formats.document import OtherFormatError
from lmt.formats.encoding import read_bytes, read_text
from lmt.options import Options

_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)
_PATH = click.Path(exists=True, path_type=Path)
_LEARNT = "% Learnt by LMT"
_GLOSSARY_SUFFIXES = (".csv", ".tsv", ".tab", ".txt", ".tbx", ".xml", ".xlsx", ".xls", ".ods")


@click.group("lexicon")
def command() -> None:
    """Inspect, check and extend lexicons."""


@command.command()
@click.argument("words", nargs=-1, required=True, metavar="WORD...")
@lexicon_options
def show(words: tuple[str, ...], options: Options) -> None:
    """Print the entries for a word or phrase, their source and the German forms."""
    from lmt.lexicon.showing import described

    lexicon, word = make_lexicon(options), " ".join(argument_text(" ".join(words)).split())
    lexemes = [
        lexeme
        for spelling in (word, word.lower(), word.title(), word.upper())
        for lexeme in (lexicon.lexemes(spelling) if word else ())
        if lexeme.tier != "guess" and (lexeme.tier != "derived" or spelling == word)
    ]
    if not lexemes:
        raise LmtError(f"no entry for {word!r}. {lexicon.dictionary_hint or ''}".strip())
    write_line("\n\n".join(dict.fromkeys(map(described, lexemes))))


@command.command()
@click.argument("files", nargs=-1, type=_FILE, metavar="[FILE]...")
def check(files: tuple[Path, ...]) -> None:
    """List the faults in .lex files and glossaries, or in the core lexicon.

    What has to be guessed for a glossary is listed too, but is no fault.
    """
    from lmt.lexicon import files as lex_files
    from lmt.lexicon import transfer_check
    from lmt.lexicon.check import find_faults
    from lmt.lexicon.lookup import Lexicon

    paths = list(dict.fromkeys(files)) or lex_files.core_files()
    glossaries = [path for path in paths if path.suffix.lower() in _GLOSSARY_SUFFIXES]
    texts = [(str(path), lex_files.read_text(path)) for path in paths if path not in glossaries]
    transfers = [each for each in texts if transfer_check.holds_transfers(each[1])]
    found = [*find_faults(each for each in texts if each not in transfers)]
    found += transfer_check.find_faults(transfers)
    for target, own in () if files else transfer_check.transfer_files().items():
        found += transfer_check.find_faults(((str(path), lex_files.read_text(path)) for path in own), target)
        paths += own
    faults, guesses = list(map(str, found)), []
    if glossaries and (glossary := Lexicon(glossaries=glossaries).glossary):
        glossary.infer_all()
        faults, guesses = faults + glossary.faults, glossary.guesses
    for line in faults + guesses:
        write_line(line)
    click.echo(f"Files: {len(paths)}. Faults: {len(faults)}.", err=True)
    if faults:
        raise SystemExit(1)


@command.command()
@click.argument("paths", nargs=-1, required=True, type=_PATH, metavar="PATH...")
@lexicon_options
def missing(paths: tuple[Path, ...], options: Options) -> None:
    """List the unknown words of files and directory trees, commonest first, as entries to fill in."""
    from lmt.lexicon.missing import MissingWords
    from lmt.text.markup import lay_out

    lexicon = make_lexicon(options)
    words = MissingWords(lexicon)
    for path in _files(paths, lambda path: formats.format_of(path) is not None):
        try:
            document = formats.parse(read_text(path), formats.format_of(path) or "text", str(path))
        except OtherFormatError:
            if path in paths:
                raise
            continue
        words.add(sentence for unit in document.units for sentence in lay_out(unit.segment).sentences)
    entries = list(words.entries())
    if entries:
        write_line("\n\n".join(entries))
    click.echo(f"Unknown words: {len(entries):,}. {lexicon.dictionary_hint or ''}".strip(), err=True)


@command.command()
@click.argument("paths", nargs=-1, required=True, type=_PATH, metavar="PATH...")
@click.option(
    "--out",
    type=click.Path(dir_okay=False, path_type=Path),
    help="The .lex file.  [default: standard output]",
)
@lexicon_options
def learn(paths: tuple[Path, ...], out: Path | None, options: Options) -> None:
    """Write a lexicon of the words and terms that existing translations prefer.

    Reads PO, MO, TMX, XLIFF and TSV. Words that your glossaries and lexicons have are left out.
    """
    from lmt.batch.files import atomic_output
    from lmt.glossary.learning import learner
    from lmt.glossary.learning.pairs import SUFFIXES, read_pairs

    files = _files(paths, lambda path: path.suffix.lower() in SUFFIXES)
    if out and out.is_file():
        if not read_bytes(out).startswith(_LEARNT.encode()) and out.stat().st_size:
            raise LmtError(f"{out}: this file was not learnt, and would be overwritten; choose another")
        options = replace(
            options, lexicons=tuple(each for each in options.lexicons if not each.samefile(out))
        )
    pairs = [pair for path in files for pair in read_pairs(path)]
    if not pairs:
        raise LmtError(f"no finished translations from English to German in {', '.join(map(str, paths))}")
    entries = learner.learn(pairs, make_lexicon(options))
    text = "\n\n".join(
        [f"{_LEARNT} from {len(pairs):,} translations. Correct or delete what is wrong.", *entries]
    )
    if out:
        with atomic_output(out) as file:
            file.write(text.encode() + b"\n")
    else:
        write_line(text)
    click.echo(f"Translations: {len(pairs):,}. Entries: {len(entries):,}.", err=True)


def _files(paths: tuple[Path, ...], is_wanted: Callable[[Path], bool]) -> list[Path]:
    """Return the files that are named, and the wanted ones in the directories that are."""
    found = []
    for path in paths:
        inside = (each for each in sorted(path.rglob("*")) if each.is_file() and is_wanted(each))
        visible = (each for each in inside if not any(p[0] == "." for p in each.relative_to(path).parts))
        found += list(visible) if path.is_dir() else [path]
    if not found:
        raise LmtError(f"no files to read in {', '.join(map(str, paths))}")
    return list(dict.fromkeys(found))

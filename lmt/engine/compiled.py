"""The cache of precompiled Prolog. Its name holds a digest of the sources, so it rebuilds itself.

Prolog keeps a compiled file beside its source, so the cache is a copy of the whole tree.
"""

from __future__ import annotations

import hashlib
import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from lmt.errors import LmtError
from lmt.languages import pairs
from lmt.lexicon.terms import write_term
from lmt.resources import PROLOG_DIR, cache_dir

_VERSION = 2
_CHECKSUM = "checksum"
_KEPT = 8


def entry_modules(source: str, target: str) -> dict[str, str]:
    """Return the modules that load all of a pair's Prolog, each with its file."""
    return {
        "pipeline": "pipeline",
        f"{source}_analysis": f"analysis/{source}/analysis",
        f"{target}_texts": f"transfer/{target}/texts",
        f"{target}_transformations": f"transforms/{target}/transformations",
    }


def prepare(run_loader: Callable[[str], None], prolog_version: str) -> Path | None:
    """Return the folder of the compiled rules, or None, with nothing loaded, if it cannot be written."""
    folder = cache_dir() / "rules" / f"{_VERSION}-{prolog_version}-{_digest(PROLOG_DIR, '.pl')}"
    try:
        if not _is_whole(folder):
            _build(folder, run_loader)
    except OSError:
        return None
    return folder


def _digest(root: Path, suffix: str) -> str:
    digest = hashlib.sha256()
    for folder, _, names in sorted(os.walk(root)):
        for name in sorted(names):
            if name.endswith(suffix):
                digest.update(name.encode() + Path(folder, name).read_bytes())
    return digest.hexdigest()[:24]


def _is_whole(folder: Path) -> bool:
    """Prolog aborts the process on a damaged compiled file, so they are checked first."""
    try:
        return (folder / _CHECKSUM).read_text("ascii") == _digest(folder, ".qlf")
    except (OSError, ValueError):
        return False


def _build(folder: Path, run_loader: Callable[[str], None]) -> None:
    """Compile, and thereby load, all languages in a scratch copy, and then give it its name in one step."""
    import shutil
    import tempfile

    folder.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=folder.parent, prefix=".") as scratch:
        copy = Path(shutil.copytree(PROLOG_DIR, Path(scratch, "prolog"), copy_function=shutil.copyfile))
        files = {file: None for pair in pairs() for file in entry_modules(pair.source, pair.target).values()}
        # Unlike the option of load_files/2, the flag reaches the modules that a file loads.
        run_loader("set_prolog_flag(qcompile, auto)")
        try:
            for file in files:
                run_loader(f"use_module({write_term(str(copy / file))}, [])")
        except LmtError as error:
            raise LmtError(str(error).replace(str(copy), str(PROLOG_DIR))) from None
        finally:
            run_loader("set_prolog_flag(qcompile, never)")
        with suppress(OSError):  # another process was quicker
            (copy / _CHECKSUM).write_text(_digest(copy, ".qlf"), "ascii")
            if not _is_whole(folder):
                shutil.rmtree(folder, ignore_errors=True)
            copy.rename(folder)
            for old in sorted(folder.parent.glob("[!.]*"), key=lambda each: each.stat().st_mtime)[:-_KEPT]:
                shutil.rmtree(old, ignore_errors=True)

"""Times LMT and t5-small in turn, on the same text and the same core. It needs Linux and an idle machine.

    pip install '.[benchmark]'
    python tools/benchmark.py FILE [--large FILE]

A file has a text on each line; of a .tsv file the first column is taken. Repeated lines are left out.
Every time is that of a whole process, start-up included, with the caches on disk already built.
"""

from __future__ import annotations

import argparse
import hashlib
import os
import platform
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from statistics import median
from typing import NamedTuple

_TOOLS = Path(__file__).resolve().parent
sys.path.insert(0, str(_TOOLS.parent))

from lmt.errors import LmtError  # noqa: E402
from lmt.formats.encoding import read_text  # noqa: E402
from lmt.resources import cache_dir  # noqa: E402

_LMT = ("-m", "lmt", "translate", "--lines")
_PEER = str(_TOOLS / "benchmark_peer.py")
_GREEDY = "t5-small, greedy"
_ONE_SENTENCE = ["Save the file before you close the editor."]
_COLD_RUNS = 7
_ENVIRONMENT = os.environ | {"PYTHONPATH": str(_TOOLS.parent), "OMP_NUM_THREADS": "1"}


class Measure(NamedTuple):
    seconds: float
    megabytes: float
    digest: bytes


def read_texts(path: Path, most: int | None) -> list[str]:
    lines = read_text(path).split("\n")
    texts = (line.split("\t")[0] if path.suffix == ".tsv" else line for line in lines)
    found = list(dict.fromkeys(text.strip() for text in texts if text.strip()))[:most]
    if len(found) < 10:
        raise LmtError(f"{path}: at least 10 different lines are needed")
    return found


def word_count(texts: Sequence[str]) -> int:
    return sum(len(text.split()) for text in texts)


def measure(arguments: Sequence[str], texts: Sequence[str], cores: Sequence[int]) -> Measure:
    """One run of Python on `cores`. The memory is the peak of the largest process that it starts."""
    os.sched_setaffinity(0, cores)
    with tempfile.TemporaryDirectory() as folder:  # where no lmt.toml is found
        source, target = Path(folder, "source"), Path(folder, "target")
        source.write_text("\n".join(texts) + "\n", "utf-8")
        with source.open("rb") as stdin, target.open("wb") as stdout:
            start = time.perf_counter()
            process = subprocess.Popen(
                [sys.executable, *arguments], stdin=stdin, stdout=stdout, cwd=folder, env=_ENVIRONMENT
            )
            _, status, usage = os.wait4(process.pid, 0)
            seconds = time.perf_counter() - start
            process.returncode = os.waitstatus_to_exitcode(status)
        output = target.read_bytes()
    if process.returncode or output.count(b"\n") != len(texts):
        raise LmtError(f"`{' '.join(arguments)}` did not translate every line (status {process.returncode})")
    return Measure(seconds, usage.ru_maxrss * 1024 / 1e6, hashlib.sha256(output).digest())


def in_turn(
    systems: dict[str, Sequence[str]], texts: Sequence[str], core: int, runs: int
) -> dict[str, Measure]:
    """The median time and the peak memory of each system. They take turns, so that noise meets them alike."""
    rounds = [[measure(arguments, texts, [core]) for arguments in systems.values()] for _ in range(runs)]
    return {
        name: Measure(
            median(each.seconds for each in own), max(each.megabytes for each in own), own[0].digest
        )
        for name, own in zip(systems, zip(*rounds, strict=True), strict=True)
    }


def peers() -> dict[str, Sequence[str]]:
    folder = str(cache_dir().resolve() / "benchmark" / "t5-small-int8")
    if subprocess.run([sys.executable, _PEER, "convert", folder], stdout=sys.stderr).returncode:
        raise LmtError("t5-small could not be set up; install the extra `benchmark`, or give --no-peer")
    return {_GREEDY: (_PEER, "1", folder), "t5-small, beam 4": (_PEER, "4", folder)}


def print_comparison(systems: dict[str, Sequence[str]], texts: Sequence[str], core: int, runs: int) -> None:
    in_turn(systems, _ONE_SENTENCE, core, 1)  # builds the caches
    cold, whole = in_turn(systems, _ONE_SENTENCE, core, _COLD_RUNS), in_turn(systems, texts, core, runs)
    print(f"\nOne core, {len(texts):,} lines, {word_count(texts):,} words; the median of {runs} runs")
    print(f"{'System':20}{'Words/s':>9}{'One sentence, s':>17}{'Peak, MB':>10}")
    for name, (seconds, megabytes, _) in whole.items():
        print(f"{name:20}{word_count(texts) / seconds:9,.0f}{cold[name].seconds:17.2f}{megabytes:10.0f}")
    if _GREEDY in systems:
        speed, start = (
            whole[_GREEDY].seconds / whole["LMT"].seconds,
            cold["LMT"].seconds / cold[_GREEDY].seconds,
        )
        print(
            f"LMT has {speed:.2f} times the speed of {_GREEDY}, and takes {start:.2f} times as long to start"
        )


def print_scaling(texts: Sequence[str], cores: Sequence[int]) -> None:
    tenth, one = (measure(_LMT, each, cores[:1]) for each in (texts[::10], texts))
    rows = {"Every tenth line": tenth, "All, one job": one}
    if len(cores) > 1:
        two = rows["All, two jobs"] = measure([*_LMT, "--jobs", "2"], texts, cores[:2])
        if two.digest != one.digest:
            raise LmtError("two jobs gave another translation than one")
    print(f"\nScaling, {len(texts):,} lines, {word_count(texts):,} words; one run")
    print(f"{'Run':20}{'Seconds':>9}{'Peak of a process, MB':>23}")
    for name, (seconds, megabytes, _) in rows.items():
        print(f"{name:20}{seconds:9.2f}{megabytes:23.0f}")
    growth = word_count(texts) / word_count(texts[::10])
    print(f"{growth:.1f} times the text takes {one.seconds / tenth.seconds:.1f} times the time")
    if len(cores) > 1:
        print(f"Two jobs have {one.seconds / two.seconds:.2f} times the speed of one, with the same output")


def print_machine(cores: Sequence[int]) -> None:
    lines = Path("/proc/cpuinfo").read_text().splitlines()
    name = next(
        (line.partition(": ")[2] for line in lines if line.startswith("model name")), platform.machine()
    )
    print(f"{name}, {len(cores)} cores, load {os.getloadavg()[0]:.1f}, Python {platform.python_version()}")


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("file", type=Path, metavar="FILE")
    parser.add_argument(
        "--large", type=Path, metavar="FILE", help="the text for scaling; the default is FILE"
    )
    parser.add_argument("--most", type=int, metavar="N", help="take only the first N lines of each file")
    parser.add_argument(
        "--runs", type=int, default=3, choices=range(1, 100), metavar="N", help="the default is 3"
    )
    parser.add_argument("--no-peer", action="store_true", help="leave t5-small out")
    given = parser.parse_args()
    texts, large = (read_texts(path, given.most) for path in (given.file, given.large or given.file))
    cores = sorted(os.sched_getaffinity(0))
    print_machine(cores)
    print_comparison({"LMT": _LMT} | ({} if given.no_peer else peers()), texts, cores[0], given.runs)
    sys.stdout.flush()
    stages = [sys.executable, _TOOLS / "benchmark_stages.py"]
    subprocess.run(stages, input="\n".join(texts).encode(), env=_ENVIRONMENT, check=True)
    print_scaling(large, cores)


if __name__ == "__main__":
    try:
        main()
    except LmtError as error:
        sys.exit(f"Error: {error}")

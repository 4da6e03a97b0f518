import os
import subprocess
import sys
import zipfile

import pytest


def test_a_wheel_works_outside_the_checkout(lmt, tmp_path):
    build = [sys.executable, "-m", "pip", "wheel", "--quiet", "--no-deps", "--wheel-dir", tmp_path, lmt.root]
    subprocess.run(build, check=True)
    site = tmp_path / "the user's päckages"
    with zipfile.ZipFile(next(tmp_path.glob("lmt-*.whl"))) as wheel:
        wheel.extractall(site)
    installed = {"PYTHONPATH": str(site), "LMT_CACHE_DIR": str(tmp_path / "cache")}
    ask = [sys.executable, "-c", "from lmt.resources import *; print(PROLOG_DIR, LEXICON_DIR)"]
    places = subprocess.check_output(ask, cwd=tmp_path, env=os.environ | installed, text=True)
    assert places.count(str(site)) == 2
    result = lmt("translate", "Open the file.", env=installed)
    assert (result.returncode, result.stdout) == (0, "Öffnen Sie die Datei.\n")


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_one_line_says_that_prolog_is_missing(lmt, tmp_path, jobs):
    # pyswip also searches the system's library folders, so its failure there is played by a stand-in.
    (tmp_path / "pyswip.py").write_text("raise ImportError('Could not find the SWI-Prolog library')")
    result = lmt("translate", "--lines", "--jobs", jobs, input="Open the file.\n")
    assert (result.returncode, result.stdout) == (1, "")
    assert result.stderr.count("\n") == 1
    assert "SWI-Prolog 9 is missing" in result.stderr

"""Each table holds one construction, with English and its French on a line."""

import subprocess
import sys

import polib
import pytest
from click.testing import CliRunner

from lmt import Translator
from lmt.cli.main import main
from lmt.errors import LmtError


@pytest.fixture(scope="module")
def french():
    return Translator(target="fr", dictionary=False)


def test_row(french, table_row):
    english, wanted = table_row
    result = french.translate(english)
    assert (result.target, {each.status for each in result.sentences}) == (wanted, {"full"})


def test_unknown_word_is_kept_and_reported(french):
    (sentence,) = french.translate("Install the frobnicator.").sentences
    assert (sentence.target, list(sentence.unknown)) == ("Installez le frobnicator.", ["frobnicator"])


def test_informal_address():
    translator = Translator(target="fr", dictionary=False, formality="informal")
    assert translator.translate("Open your file.").target == "Ouvre ton fichier."


def test_own_term_is_inflected(tmp_path):
    terms = tmp_path / "terms.lex"
    terms.write_text("bug < n < t(anomalie/f).\n", "utf-8")
    translator = Translator(target="fr", dictionary=False, lexicons=[terms])
    assert translator.translate("The new bugs are fixed.").target == "Les nouvelles anomalies sont corrigées."


@pytest.mark.parametrize(
    ("entry", "fault"),
    [("bug < n < t(bogue).", "needs a gender"), ("fix < v < t(corrigé).", "no French infinitive")],
)
def test_faulty_term_is_refused(tmp_path, entry, fault):
    terms = tmp_path / "terms.lex"
    terms.write_text(entry + "\n", "utf-8")
    with pytest.raises(LmtError, match=f"terms.lex:1: .*{fault}"):
        Translator(target="fr", dictionary=False, lexicons=[terms]).translate("Fix the bug.")


def test_missing_library_gives_one_line():
    program = "import sys; sys.modules['ablaut'] = None; from lmt.cli.main import main; main()"
    run = subprocess.run(
        [sys.executable, "-c", program, "translate", "--to", "fr", "Open it."], capture_output=True, text=True
    )
    assert (run.returncode, run.stdout, run.stderr.count("\n")) == (1, "", 1)
    assert "pip install ablaut" in run.stderr


def test_catalogue_counts_zero_as_singular(tmp_path):
    source = tmp_path / "a.pot"
    source.write_text('msgid "%d file"\nmsgid_plural "%d files"\nmsgstr[0] ""\nmsgstr[1] ""\n')
    result = CliRunner().invoke(
        main, ["batch", "--to", "fr", "--jobs", "1", str(source), "--out", str(tmp_path / "fr")]
    )
    assert result.exit_code == 0, result.output
    catalogue = polib.pofile(str(tmp_path / "fr" / "a.po"))
    assert catalogue.metadata["Plural-Forms"] == "nplurals=2; plural=(n > 1);"
    assert catalogue[0].msgstr_plural == {0: "%d fichier", 1: "%d fichiers"}

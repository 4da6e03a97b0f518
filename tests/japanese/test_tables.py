"""A line of a table has an English text and its Japanese, which is model-checked."""

from pathlib import Path

import pytest

from lmt import Translator

ROWS = {
    f"{path.stem}:{number}": line.split("\t")
    for path in sorted(Path(__file__).parent.glob("*.tsv"))
    for number, line in enumerate(path.read_text("utf-8").splitlines(), 1)
    if not line.startswith("#")
}


@pytest.fixture(scope="module")
def translator():
    return Translator(target="ja", dictionary=False)


@pytest.mark.parametrize(("source", "target"), ROWS.values(), ids=ROWS)
def test_translation(translator, source, target):
    result = translator.translate(source)
    assert result.target == target
    assert {sentence.status for sentence in result.sentences} == {"full"}

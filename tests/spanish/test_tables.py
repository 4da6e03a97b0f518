"""A line of a table has an English text and its Spanish, which is model-checked."""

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
    return Translator(target="es", dictionary=False)


@pytest.mark.parametrize(("source", "target"), ROWS.values(), ids=ROWS)
def test_translation(translator, source, target):
    result = translator.translate(source)
    assert result.target == target
    assert {sentence.status for sentence in result.sentences} == {"full"}


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("Open your box and give it to me.", "Abre tu caja y dámela."),
        ("Do not sit here.", "No te sientes aquí."),
        ("You are tired.", "Estás cansado."),
    ],
)
def test_informal_address(source, target):
    assert Translator(target="es", formality="informal", dictionary=False).translate(source).target == target

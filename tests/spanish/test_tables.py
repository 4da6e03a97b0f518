"""A line of a table has an English text and its Spanish, which is model-checked."""

import pytest

from lmt import Translator


@pytest.fixture(scope="module")
def translator():
    return Translator(target="es", dictionary=False)


def test_translation(translator, table_row):
    source, target = table_row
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

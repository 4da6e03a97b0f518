"""A line of a table has an English text and its Japanese, which is model-checked."""

import pytest

from lmt import Translator


@pytest.fixture(scope="module")
def translator():
    return Translator(target="ja", dictionary=False)


def test_translation(translator, table_row):
    source, target = table_row
    result = translator.translate(source)
    assert result.target == target
    assert {sentence.status for sentence in result.sentences} == {"full"}

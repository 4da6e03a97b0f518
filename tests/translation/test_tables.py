"""Each table holds one construction, with a source and its translation on a line."""

import pytest

from lmt import Translator


@pytest.fixture(scope="module")
def translator():
    return Translator(dictionary=False)


def test_translation(translator, table_row):
    source, target = table_row
    result = translator.translate(source)
    assert result.target == target
    assert [sentence.status for sentence in result.sentences] == ["full"]


@pytest.mark.parametrize("source", ["The the opens file man.", "Is were the of."])
def test_word_salad_gets_no_full_parse(translator, source):
    assert translator.translate(source).sentences[0].status == "fragments"


def test_a_long_quotation_is_not_copied_as_a_name(translator):
    (sentence,) = translator.translate("“The the old man opens of file and door green.”").sentences
    assert sentence.status == "fragments"
    assert "Tür" in sentence.target

"""A line of a table has a Russian text, its English and its Swedish."""

import pytest


@pytest.mark.parametrize(("target", "column"), [("en", 1), ("sv", 2)])
def test_translation(translators, table_row, target, column):
    source, wanted = table_row[0], table_row[column]
    result = translators[target].translate(source)
    assert result.target == wanted
    assert {sentence.status for sentence in result.sentences} == {"full"}


@pytest.mark.parametrize("source", ["Мальчик читала книгу.", "Я живу в Москвой.", "Мы видит большую собаку."])
def test_wrong_agreement_or_case_gets_no_full_parse(translators, source):
    assert translators["en"].translate(source).sentences[0].status == "fragments"


def test_an_unknown_word_is_listed_and_a_name_is_not(translators):
    (sentence,) = translators["en"].translate("Я купил Ольге холодильник.").sentences
    assert sentence.unknown == ("холодильник",)

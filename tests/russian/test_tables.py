"""A line of a table has a Russian text, its English and its Swedish."""

from pathlib import Path

import pytest

CASES = [
    pytest.param(line.split("\t")[0], target, wanted, id=f"{path.stem}:{number}:{target}")
    for column, target in enumerate(("en", "sv"), 1)
    for path in sorted(Path(__file__).parent.glob("*.tsv"))
    for number, line in enumerate(path.read_text("utf-8").splitlines(), 1)
    if not line.startswith("#")
    for wanted in [line.split("\t")[column]]
]


@pytest.mark.parametrize(("source", "target", "wanted"), CASES)
def test_translation(translators, source, target, wanted):
    result = translators[target].translate(source)
    assert result.target == wanted
    assert {sentence.status for sentence in result.sentences} == {"full"}


@pytest.mark.parametrize("source", ["Мальчик читала книгу.", "Я живу в Москвой.", "Мы видит большую собаку."])
def test_wrong_agreement_or_case_gets_no_full_parse(translators, source):
    assert translators["en"].translate(source).sentences[0].status == "fragments"


def test_an_unknown_word_is_listed_and_a_name_is_not(translators):
    (sentence,) = translators["en"].translate("Я купил Ольге холодильник.").sentences
    assert sentence.unknown == ("холодильник",)

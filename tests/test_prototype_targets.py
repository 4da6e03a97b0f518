"""Spanish and Japanese answer any English, though most of its words are not in their lexicons."""

from pathlib import Path

import pytest

from lmt import Translator

SOURCES = [
    line.split("\t")[0]
    for path in sorted((Path(__file__).parent / "translation").glob("*.tsv"))
    for line in path.read_text("utf-8").splitlines()
    if not line.startswith("#")
]


@pytest.fixture(scope="module", params=["es", "ja"])
def translator(request):
    return Translator(target=request.param, dictionary=False)


def test_the_constructions_of_the_german_tables_have_transfers(translator):
    """A few parse only with a phrase that the German lexicon alone has."""
    sentences = [sentence for source in SOURCES for sentence in translator.translate(source).sentences]
    statuses = [sentence.status for sentence in sentences]
    assert "copied" not in statuses
    assert statuses.count("full") > 0.97 * len(statuses) > 100


def test_an_unknown_word_is_kept_and_listed(translator):
    (sentence,) = translator.translate("Olga frobnicated the shiny file %s.").sentences
    assert set(sentence.unknown) == {"frobnicated", "shiny"}
    assert all(word in sentence.target for word in ("Olga", "frobnicated", "shiny", "%s"))


@pytest.mark.parametrize("source", ["The the opens file man.", "Is were the of.", "would ) if ( whose"])
def test_word_salad_is_translated_in_fragments(translator, source):
    assert translator.translate(source).sentences[0].status == "fragments"

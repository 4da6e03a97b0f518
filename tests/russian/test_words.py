"""The lexicons, and the forms of English and Swedish words."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lmt.languages import find_pair
from lmt.lexicon.files import core_files
from lmt.lexicon.ru.lookup import RussianLexicon
from lmt.morphology.en import inflection as english
from lmt.morphology.sv import inflection as swedish

TEXT = "".join(path.read_text("utf-8") for path in core_files("ru-en"))
HEADWORDS = [word.strip("'") for word in re.findall(r"^([^%\s<][^<\n]*?) <", TEXT, re.MULTILINE)]
# The dictionary's lemma is not itself a form of these.
FORMS = {"должный": "должен"}
STEMS = st.from_regex("[bdfgs][aiouåö][bdgkp]", fullmatch=True)


@pytest.mark.parametrize("target", ["en", "sv"])
def test_every_entry_is_found_and_has_a_transfer_for_each_use(target):
    lexicon = RussianLexicon(find_pair("ru", target))
    assert len(HEADWORDS) > 200

    def is_whole(word):
        own = [each for each in lexicon.lexemes(FORMS.get(word, word).title()) if each.tier == "core"]
        return own and all(use.transfers for each in own for use in each.uses)

    assert [word for word in HEADWORDS if not is_whole(word)] == []


@pytest.mark.parametrize(
    ("entry", "forms"),
    [
        ("flicka en or", "flickan flickor flickorna"),
        ("fågel en ar", "fågeln fåglar fåglarna"),
        ("lärare en o", "läraren lärare lärarna"),
        ("man en män", "mannen män männen"),
        ("fönster ett o", "fönstret fönster fönstren"),
        ("äpple ett n", "äpplet äpplen äpplena"),
        ("rum ett o", "rummet rum rummen"),
    ],
)
def test_swedish_nouns(entry, forms):
    places = [("sg", True), ("pl", False), ("pl", True)]
    assert [swedish.noun(*entry.split(), *place) for place in places] == forms.split()


@pytest.mark.parametrize(
    ("lemma", "forms"),
    [("stop", "stops stopped"), ("try", "tries tried"), ("love", "loves loved"), ("go", "goes went")],
)
def test_english_verbs(lemma, forms):
    assert [english.verb(lemma, form, "3", "sg") for form in ("pres", "past")] == forms.split()


@pytest.mark.parametrize(
    ("lemma", "forms"),
    [("köpa", "köper köpte köpt"), ("höra", "hör hörde hört"), ("drömma", "drömmer drömde drömt")],
)
def test_swedish_verbs_of_the_second_conjugation(lemma, forms):
    assert [swedish.verb(lemma, "2", form) for form in ("pres", "past", "pp")] == forms.split()


@given(STEMS)
def test_a_swedish_verb_in_s_is_the_active_with_an_s(stem):
    for form in ("inf", "past", "pp"):
        assert swedish.verb(stem + "as", "1", form) == swedish.verb(stem + "a", "1", form) + "s"


@given(STEMS, st.sampled_from(["ar", "er", "or"]))
def test_a_swedish_definite_plural_adds_na(stem, plural):
    assert swedish.noun(stem, "en", plural, "pl", True) == stem + plural + "na"

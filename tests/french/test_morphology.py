import pytest
from hypothesis import given
from hypothesis import strategies as st

from lmt.morphology.fr import realise
from lmt.morphology.fr.nominals import adjective_form, noun_form
from lmt.morphology.fr.typography import french_number
from lmt.morphology.fr.verbs import verb_form
from lmt.morphology.surface import SurfaceWord
from lmt.text.markup import join_words

NOUNS = ["fichier", "outil", "hôte", "hachage", "adresse", "hiérarchie", "heure", "œil", "haut"]


def written(*words):
    return join_words(realise([SurfaceWord(kind, lemma, tuple(rest)) for kind, lemma, *rest in words], []))


@pytest.mark.parametrize(
    ("singular", "plural"),
    [
        ("réseau", "réseaux"),
        ("signal", "signaux"),
        ("choix", "choix"),
        ("travail", "travaux"),
        ("disque dur", "disques durs"),
        ("ligne de commande", "lignes de commande"),
        ("système d’exploitation", "systèmes d’exploitation"),
        ("adresse IP", "adresses IP"),
    ],
)
def test_plural(singular, plural):
    assert noun_form(singular, "pl") == plural


@pytest.mark.parametrize(
    "forms",
    [
        "local,locale,locaux,locales",
        "nouveau,nouvelle,nouveaux,nouvelles",
        "actif,active,actifs,actives",
        "complet,complète,complets,complètes",
        "dangereux,dangereuse,dangereux,dangereuses",
        "supérieur,supérieure,supérieurs,supérieures",
        "public,publique,publics,publiques",
        "non pris en charge,non prise en charge,non pris en charge,non prises en charge",
    ],
)
def test_adjective(forms):
    lemma = forms.split(",")[0]
    assert ",".join(adjective_form(lemma, n, g) for n in ("sg", "pl") for g in "mf") == forms


@pytest.mark.parametrize(
    ("features", "form"),
    [
        (("mettre à jour", "pp", "3", "pl", "f"), "mises à jour"),
        (("inclure", "pp", "3", "sg", "f"), "incluse"),
        (("devoir", "pp", "3", "pl", "m"), "dus"),
        (("être", "pp", "3", "pl", "f"), "été"),
        (("connecter", "pp", "2", "polite", "m"), "connecté"),
        (("faire", "pres", "2", "polite", "m"), "faites"),
        (("pouvoir", "subj", "3", "sg", ""), "puisse"),
    ],
)
def test_verb(features, form):
    assert verb_form(*features) == form


@pytest.mark.parametrize(
    ("noun", "phrase"),
    [("fichier", "du fichier"), ("outil", "de l’outil"), ("hôte", "de l’hôte"), ("hachage", "du hachage")],
)
def test_elision_comes_before_contraction(noun, phrase):
    assert written(("prep", "de"), ("det", "le", "sg", "m"), ("noun", noun, "sg")) == phrase


def test_pronoun_is_not_contracted():
    assert written(("prep", "de"), ("pron", "acc", "3", "pl", "m"), ("word", "lire")) == "de les lire"


@given(*map(st.sampled_from, (["de", "à"], ["le", "un", "du"], NOUNS, ["sg", "pl"], "mf")))
def test_no_forbidden_pair_is_left(preposition, article, noun, number, gender):
    phrase = written(("prep", preposition), ("det", article, number, gender), ("noun", noun, number))
    assert phrase.endswith(noun_form(noun, number))
    assert not any(
        f" {pair} " in f" {phrase}" for pair in ("de le", "de les", "à le", "à les", "de des", "de de")
    )


@given(st.integers(0, 10**12), st.integers(0, 99))
def test_numeral_keeps_its_value(whole, part):
    assert french_number(f"{whole:,}.{part}").replace("\xa0", "") == f"{whole},{part}"

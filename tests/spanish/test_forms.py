import pytest
from hypothesis import given
from hypothesis import strategies as st

from lmt import LmtError, Translator
from lmt.morphology.es.nominals import agreeing, plural
from lmt.morphology.es.spelling import extended
from lmt.morphology.es.verbs import conjugated

PLURALS = (
    "libro:libros luz:luces reunión:reuniones imagen:imágenes joven:jóvenes país:países mes:meses "
    "lunes:lunes café:cafés árbol:árboles inglés:ingleses ciudad:ciudades"
)
PLAIN = str.maketrans("áéíóú", "aeiou")


@pytest.mark.parametrize("pair", PLURALS.split())
def test_plural(pair):
    singular, wanted = pair.split(":")
    assert plural(singular) == wanted


@pytest.mark.parametrize(
    ("arguments", "wanted"),
    [
        (("bueno", "sg", "m", True), "buen"),
        (("bueno", "sg", "f", True), "buena"),
        (("grande", "sg", "f", True), "gran"),
        (("profesor", "pl", "f"), "profesoras"),
        (("mejor", "pl", "f"), "mejores"),
        (("inglés", "sg", "f"), "inglesa"),
    ],
)
def test_agreement(arguments, wanted):
    assert agreeing(*arguments) == wanted


@pytest.mark.parametrize(
    ("verb", "clitic", "wanted"),
    [
        ("abra", "lo", "ábralo"),
        ("abrir", "lo", "abrirlo"),
        ("dé", "me", "deme"),
        ("deme", "lo", "démelo"),
        ("leyendo", "la", "leyéndola"),
        ("envíe", "lo", "envíelo"),
        ("oír", "lo", "oírlo"),
        ("construir", "lo", "construirlo"),
    ],
)
def test_a_clitic_leaves_the_stress_in_place(verb, clitic, wanted):
    assert extended(verb, verb + clitic) == wanted


@given(
    st.sampled_from(["abrir", "dar", "elegir", "construir", "guardar", "seguir", "traer", "decir"]),
    st.sampled_from(["inf", "ger", "imp", "proposal"]),
    st.sampled_from(["2", "formal"]),
    st.lists(st.sampled_from(["me", "lo", "las"]), min_size=1, max_size=2),
)
def test_clitics_change_no_letter_and_leave_at_most_one_accent(verb, form, person, clitics):
    word = start = conjugated(verb, form, person, "sg")
    for clitic in clitics:
        word = extended(word, word + clitic)
    assert word.translate(PLAIN) == start.translate(PLAIN) + "".join(clitics)
    assert sum(letter in "áéíóú" for letter in word) <= 1


@pytest.mark.parametrize(
    ("entry", "fault"),
    [("fig < n < t(higo).", "needs a gender"), ("hop < v < t(salto).", "no Spanish infinitive")],
)
def test_a_faulty_entry_is_refused(tmp_path, entry, fault):
    (path := tmp_path / "own.lex").write_text(entry, "utf-8")
    with pytest.raises(LmtError, match=fault):
        Translator(target="es", lexicons=[path], dictionary=False).translate("Go.")

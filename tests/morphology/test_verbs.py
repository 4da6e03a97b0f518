import pytest
from hypothesis import given
from hypothesis import strategies as st

from lmt.morphology.de import verb_paradigm
from lmt.morphology.de.strong_verbs import STRONG_VERBS
from lmt.morphology.de.verbs import combining_stem, conjugate, participle

PERSONS = [(person, number) for number in ("sg", "pl") for person in "123"]

# Lemma: present, past, participle, zu-infinitive, imperative.
PRINCIPAL_FORMS = """
speichern: speichert, speicherte, gespeichert, zu speichern, speichere
sammeln: sammelt, sammelte, gesammelt, zu sammeln, sammle
öffnen: öffnet, öffnete, geöffnet, zu öffnen, öffne
kopieren: kopiert, kopierte, kopiert, zu kopieren, kopiere
schmieren: schmiert, schmierte, geschmiert, zu schmieren, schmiere
aus:führen: führt aus, führte aus, ausgeführt, auszuführen, führe aus
mit:ein:bauen: baut mit ein, baute mit ein, miteingebaut, miteinzubauen, baue mit ein
über+schreiben: überschreibt, überschrieb, überschrieben, zu überschreiben, überschreibe
um+gehen: umgeht, umging, umgangen, zu umgehen, umgehe
um:gehen: geht um, ging um, umgegangen, umzugehen, gehe um
an:er+kennen: erkennt an, erkannte an, anerkannt, anzuerkennen, erkenne an
an:erkennen: erkennt an, erkannte an, anerkannt, anzuerkennen, erkenne an
vor:bereiten: bereitet vor, bereitete vor, vorbereitet, vorzubereiten, bereite vor
ein:geben: gibt ein, gab ein, eingegeben, einzugeben, gib ein
bei:behalten: behält bei, behielt bei, beibehalten, beizubehalten, behalte bei
herunter:laden: lädt herunter, lud herunter, heruntergeladen, herunterzuladen, lade herunter
missverstehen: missversteht, missverstand, missverstanden, misszuverstehen, missverstehe
betreten: betritt, betrat, betreten, zu betreten, betritt
vergelten: vergilt, vergalt, vergolten, zu vergelten, vergilt
zurück:gewinnen: gewinnt zurück, gewann zurück, zurückgewonnen, zurückzugewinnen, gewinne zurück
verwenden: verwendet, verwendete, verwendet, zu verwenden, verwende
an:wenden: wendet an, wendete an, angewendet, anzuwenden, wende an
lesen: liest, las, gelesen, zu lesen, lies
sein: ist, war, gewesen, zu sein, sei
werden: wird, wurde, geworden, zu werden, werde
wissen: weiß, wusste, gewusst, zu wissen, wisse
tun: tut, tat, getan, zu tun, tu
booten: bootet, bootete, gebootet, zu booten, boote
"""


@pytest.mark.parametrize("row", PRINCIPAL_FORMS.strip().splitlines())
def test_principal_forms(row):
    lemma, forms = row.split(": ")
    assert list(verb_paradigm(lemma).values())[1:] == forms.split(", ")


PARTICIPLES = """
beten gebetet  bellen gebellt  bessern gebessert  erben geerbt  ernten geerntet  erden geerdet  beugen gebeugt
gehen gegangen  gelten gegolten  entern geentert  benchmarken gebenchmarkt  scannen gescannt  senden gesendet
begleiten begleitet  beantragen beantragt  beauftragen beauftragt  veranlassen veranlasst  knien gekniet
beinhalten beinhaltet  handhaben gehandhabt  um+ringen umringt  gehören gehört  gefallen gefallen
ein:hängen eingehängt  ab:hängen abgehangen  beschaffen beschafft  erschaffen erschaffen  löschen gelöscht
erlöschen erloschen  ein:frieren eingefroren  verlieren verloren  vervollkommnen vervollkommnet
"""


@pytest.mark.parametrize(("lemma", "form"), list(zip(*[iter(PARTICIPLES.split())] * 2, strict=True)))
def test_past_participles(lemma, form):
    assert conjugate(lemma, "pp") == form


@pytest.mark.parametrize(
    ("lemma", "form", "row"),
    [
        ("sein", "subj1", "sei seist sei seien seiet seien"),
        ("möchten", "pres", "möchte möchtest möchte möchten möchtet möchten"),
        ("werden", "subj2", "würde würdest würde würden würdet würden"),
        ("finden", "past", "fand fandest fand fanden fandet fanden"),
        ("ändern", "subj1", "ändere änderest ändere ändern änderet ändern"),
        ("aus:führen", "pres", "ausführe ausführst ausführt ausführen ausführt ausführen"),
    ],
)
def test_rows(lemma, form, row):
    assert [conjugate(lemma, form, *person) for person in PERSONS] == row.split()


@pytest.mark.parametrize(
    ("lemma", "person", "number", "form"),
    [
        ("sein", "formal", "", "seien"),
        ("sein", "2", "pl", "seid"),
        ("ein:geben", "formal", "sg", "geben"),
        ("ein:geben", "2", "pl", "gebt"),
        ("gehen", "1", "pl", "gehen"),
    ],
)
def test_imperatives(lemma, person, number, form):
    assert conjugate(lemma, "imp", person, number, True) == form


@pytest.mark.parametrize(
    ("lemma", "present", "gerundive", "stem"),
    [
        ("löschen", "löschend", "zu löschend", "lösch"),
        ("lesen", "lesend", "zu lesend", "lese"),
        ("schreiben", "schreibend", "zu schreibend", "schreib"),
        ("an:melden", "anmeldend", "anzumeldend", "anmelde"),
        ("rechnen", "rechnend", "zu rechnend", "rechen"),
        ("bearbeiten", "bearbeitend", "zu bearbeitend", "bearbeitungs"),
        ("verschlüsseln", "verschlüsselnd", "zu verschlüsselnd", "verschlüsselungs"),
        ("entwickeln", "entwickelnd", "zu entwickelnd", "entwicklungs"),
        ("tun", "tuend", "zu tuend", "tu"),
    ],
)
def test_derived_forms(lemma, present, gerundive, stem):
    assert participle(lemma, "present") == present
    assert participle(lemma, "gerundive") == gerundive
    assert combining_stem(lemma) == stem


WEAK = [
    "arbeiten",
    "atmen",
    "lernen",
    "mixen",
    "passen",
    "rechnen",
    "setzen",
    "speichern",
    "wohnen",
    "zeigen",
]
# ablaut lacks these or picks another of the accepted forms.
OTHERWISE_IN_ABLAUT = {"erschaffen", "gebären", "melken", "möchten", "schaffen", "schinden"}


@pytest.mark.parametrize("lemma", sorted({*STRONG_VERBS, *WEAK} - OTHERWISE_IN_ABLAUT))
def test_base_verbs_agree_with_ablaut(lemma):
    theirs = pytest.importorskip("ablaut").conjugate(lemma)
    assert [conjugate(lemma, "pres", *person) for person in PERSONS] == theirs.present
    assert conjugate(lemma, "past") == theirs.preterite[2]
    assert conjugate(lemma, "pp") == theirs.past_participle


@given(
    st.sampled_from(["aus", "zurück", "wieder:her"]),
    st.sampled_from(sorted({*STRONG_VERBS, *WEAK} - {"hängen", "schaffen"})),
    st.sampled_from(["pres", "past", "subj1", "subj2", "imp"]),
    st.sampled_from(PERSONS),
)
def test_particles_leave_the_base_unchanged(particles, base, form, person):
    lemma, plain = f"{particles}:{base}", conjugate(base, form, *person)
    assert conjugate(lemma, form, *person, True) == plain
    assert conjugate(lemma, form, *person, False) == particles.replace(":", "") + plain

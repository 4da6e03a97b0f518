import pytest
from hypothesis import given
from hypothesis import strategies as st

from lmt.morphology.de import (
    PLURAL_CLASSES,
    adjective_paradigm,
    guess_noun,
    guess_plural_class,
    noun_paradigm,
)
from lmt.morphology.de.noun_classes import plural_form

# The lexicon's noun, then: singular, genitive, plural, dative plural, form in compounds.
NOUNS = """
befehl/m/e/s Befehl Befehls Befehle Befehlen Befehls-
paket/nt/e Paket Pakets Pakete Paketen Paket-
programm/nt/e Programm Programms Programme Programmen Programm-
buch/nt/uer Buch Buches Bücher Büchern Buch-
wort/nt/uer/er Wort Wortes Wörter Wörtern Wörter-
mann/m/uer Mann Mannes Männer Männern Mann-
baum/m/ue Baum Baums Bäume Bäumen Baum-
apfel/m/u Apfel Apfels Äpfel Äpfeln Apfel-
vater/m/u Vater Vaters Väter Vätern Vater-
prozess/m/e Prozess Prozesses Prozesse Prozessen Prozess-
verzeichnis/nt/se Verzeichnis Verzeichnisses Verzeichnisse Verzeichnissen Verzeichnis-
bus/m/se Bus Busses Busse Bussen Bus-
haus/nt/uer Haus Hauses Häuser Häusern Haus-
status/m/o Status Status Status Status Status-
modus/m/=modi Modus Modus Modi Modi Modus-
medium/nt/en/en Medium Mediums Medien Medien Medien-
papier/nt/e Papier Papiers Papiere Papieren Papier-
kern/m/e Kern Kerns Kerne Kernen Kern-
test/m/s Test Tests Tests Tests Test-
flyer/m/o Flyer Flyers Flyer Flyern Flyer-
kunde/m/weak Kunde Kunden Kunden Kunden Kunden-
herr/m/weak Herr Herrn Herren Herren Herren-
name/m/mixed Name Namens Namen Namen Namens-
herz/nt/mixed Herz Herzens Herzen Herzen Herzens-
angestellte/m/adj Angestellte Angestellten Angestellten Angestellten Angestellten-
seite/f/n Seite Seite Seiten Seiten Seiten-
suche/f/n/such Suche Suche Suchen Suchen Such-
einstellung Einstellung Einstellung Einstellungen Einstellungen Einstellungs-
E-Mail/f/s E-Mail E-Mail E-Mails E-Mails E-Mail-
BIOS/nt/o BIOS BIOS BIOS BIOS BIOS-
software/f/none Software Software Software-
KiB/nt/o KiB KiB KiB KiB KiB-
cm/m/o cm cm cm cm cm-
PC/m/s PC PCs PCs PCs PC-
cent/m/o Cent Cents Cent Cent Cent-
sprung/m/ue Sprung Sprungs Sprünge Sprüngen Sprung-
toleranz Toleranz Toleranz Toleranzen Toleranzen Toleranz-
chaos/nt/none Chaos Chaos Chaos-
diabetes/m/none Diabetes Diabetes Diabetes-
datei/f/=/= Datei Datei Dateien Dateien Datei-
garantie/f/n Garantie Garantie Garantien Garantien Garantie-
familie/f/n Familie Familie Familien Familien Familien-
recycling/nt/none Recycling Recyclings Recycling-
lehrling/m/e Lehrling Lehrlings Lehrlinge Lehrlingen Lehrlings-
stadion/nt/=stadien Stadion Stadions Stadien Stadien Stadion-
tennis/nt/none Tennis Tennis Tennis-
shell/f/s/- Shell Shell Shells Shells Shell-
leute/pl Leute Leuten Leute-
"""


@pytest.mark.parametrize("row", NOUNS.strip().splitlines())
def test_noun_forms(row):
    entry, *forms = row.split()
    assert list(noun_paradigm(*entry.split("/")).values())[1:] == forms


@pytest.mark.parametrize(
    ("word", "gender", "plural"),
    [
        ("Funktion", "f", "en"),
        ("Kopie", "f", "n"),
        ("Ursprung", "m", "ue"),
        ("Treiber", "m", "o"),
        ("Argument", "nt", "e"),
        ("Assistent", "m", "weak"),
        ("Routing", "nt", "s"),
    ],
)
def test_guesses_by_ending(word, gender, plural):
    assert guess_noun(word) == (gender, plural)


@pytest.mark.parametrize(
    ("singular", "plural", "name"),
    [
        ("Haus", "Häuser", "uer"),
        ("Seite", "Seiten", "n"),
        ("Saal", "Säle", "ue"),
        ("Index", "Indizes", "=indizes"),
    ],
)
def test_plural_classes(singular, plural, name):
    assert guess_plural_class(singular, plural) == name


@given(st.text("abeilmnorstuäß", min_size=2), st.sampled_from(PLURAL_CLASSES))
def test_a_guessed_class_gives_the_plural_back(word, name):
    plural = plural_form(word, name)
    assert plural_form(word, guess_plural_class(word, plural)) == plural


ADJECTIVES = """
schnell, schnelle, schneller, am schnellsten
alt, alte, älter, am ältesten
groß, große, größer, am größten
gut, gute, besser, am besten
hoch, hohe, höher, am höchsten
neu, neue, neuer, am neuesten
flexibel, flexible, flexibler, am flexibelsten
parallel, parallele, paralleler, am parallelsten
teuer, teure, teurer, am teuersten
sicher, sichere, sicherer, am sichersten
leise, leise, leiser, am leisesten
passend, passende, passender, am passendsten
typisch, typische, typischer, am typischsten
kompliziert, komplizierte, komplizierter, am kompliziertesten
begehrt, begehrte, begehrter, am begehrtesten
verbreitet, verbreitete, verbreiteter, am verbreitetsten
konkret, konkrete, konkreter, am konkretesten
lila, lila, lila, lila
"""


@pytest.mark.parametrize("row", ADJECTIVES.strip().splitlines())
def test_adjective_forms(row):
    forms = row.split(", ")
    assert list(adjective_paradigm(forms[0]).values()) == forms

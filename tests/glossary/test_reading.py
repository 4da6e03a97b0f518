import pytest

from lmt.errors import LmtError
from lmt.glossary.index import Index

PLAIN = "tray,Fach\nwork item,Stückgröße\n"
TBX = """<?xml version="1.0"?>
<martif><text><body>
<termEntry><langSet xml:lang="en-US"><tig><term>tray</term></tig></langSet>
  <langSet xml:lang="de"><tig><term>Tablett</term>
    <termNote type="administrativeStatus">deprecatedTerm</termNote></tig>
  <tig><term>Fach</term></tig></langSet></termEntry>
<termEntry><langSet xml:lang="de"><ntig><termGrp><term>Stückgröße</term></termGrp></ntig></langSet>
  <langSet xml:lang="en"><tig><term>work item</term></tig></langSet></termEntry>
</body></text></martif>"""
TBX_2019 = """<tbx xmlns="urn:iso:std:iso:30042:ed-2"><text><body>
<conceptEntry><langSec xml:lang="en"><termSec><term>tray</term></termSec></langSec>
  <langSec xml:lang="de"><termSec><term>Lade</term></termSec>
  <termSec><term>Fach</term>
    <termNote type="usageStatus">preferred</termNote></termSec></langSec></conceptEntry>
<conceptEntry><langSec xml:lang="en"><termSec><term>work item</term></termSec></langSec>
  <langSec xml:lang="de"><termSec><term>Stückgröße</term></termSec></langSec></conceptEntry>
</body></text></tbx>"""


def rows(index):
    return [tuple(filter(None, row[1:])) for key in index.all_keys() for _, row in index.rows(key)]


@pytest.mark.parametrize(
    "content",
    [
        PLAIN,
        PLAIN.replace(",", ";").replace("\n", "\r\n").encode("cp1252"),
        PLAIN.replace(",", "\t").encode("utf-16"),
        PLAIN.encode("utf-8-sig"),
        PLAIN.replace("ü", "u\u0308"),
        "English,German\n" + PLAIN,
        "Our terms;;\n;;\n;Deutsch;English\n;Fach;tray\n;;\n;Stückgröße;work item\n",
        "sep=;\nSource;Target;Comment\ntray;Fach;for paper, mostly\nwork item;Stückgröße;\n",
        ' tray , Fach \n\n"work\u00a0 item","Stückgröße"',
        'tray\tFach\n"work\nitem"\t"Stückgröße"\n',
        "tray,Fach,EN,DE\nwork item,Stückgröße,en,de\n",
        TBX,
        TBX.encode("utf-16"),
        TBX_2019,
    ],
    ids=lambda content: ascii(content[:25]),
)
def test_every_way_of_saving_gives_the_same_terms(write, content):
    index = Index([write("terms", content)])
    assert (rows(index), index.notes) == ([("tray", "Fach"), ("work item", "Stückgröße")], [])


@pytest.mark.parametrize(
    "content",
    ["English,German,Plural,Gender,Word class\nlead,Lead,Leads,der,noun\n", "lead,Lead,noun,m,Leads\n"],
)
def test_optional_columns(write, content):
    assert rows(Index([write("terms.csv", content)])) == [("lead", "Lead", "n", "m", "Leads")]


def test_quotes_in_tsv_are_text(write):
    index = Index([write("terms.tsv", 'tray\t"Fach" oben\npin\tNadel\n')])
    assert rows(index) == [("tray", '"Fach" oben'), ("pin", "Nadel")]


@pytest.mark.parametrize(
    ("content", "note"),
    [
        ("tray,Fach\n\nTray,Lade\n", "t.csv:3: skipped, as 'Tray' is 'Fach' at t.csv:1"),
        ("tray,Fach\npin,\n", "t.csv:2: skipped, as it has no German term"),
        ("tray,Fach\npin,broche,EN,FR\n", "t.csv:2: skipped, as it is for EN to FR"),
        ("en,de,gender\ntray,Fach,das\npin,Nadel,le\n", "t.csv:3: skipped, as the gender 'le' is not"),
        ("tray,Fach\n%s files,Dateien\n", "t.csv:2: skipped, as '%s' looks like code"),
        ("Fach,tray\nGröße,size\n", "t.csv:1: the first column looks German"),
    ],
)
def test_a_bad_row_is_reported_with_its_line(write, content, note):
    (reported,) = Index([write("t.csv", content)]).notes
    assert reported.startswith(note)


def test_a_noun_and_a_verb_do_not_conflict(write):
    assert Index([write("t.csv", "pin,Nadel\npin,anheften\npin,Nadel\n")]).notes == []


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "t.csv: no terms"),
        ('tray,Fach\n"pin,Nadel\nsize,Größe\nend,Ende\n', "t.csv:2: a quotation mark is not closed"),
        (b"PK\x03\x04", "t.csv: .* save it as CSV"),
        ("tray,Größe\n".encode() + b"pin,\xeb\n", "t.csv:2: byte 0xEB .* save it as UTF-8"),
        ("<martif>\n<text></martif>", "t.csv:2: not well-formed XML"),
    ],
)
def test_an_unusable_file_is_refused(write, content, message):
    with pytest.raises(LmtError, match=message):
        Index([write("t.csv", content)])


def test_the_cache_of_a_large_glossary_follows_the_file(write, tmp_path, monkeypatch):
    monkeypatch.setenv("LMT_CACHE_DIR", str(tmp_path / "cache"))
    padding = "pin,Nadel\n" * 3000 + "odd,\n"
    for german in ("Fach", "Fach", "Lade"):
        index = Index([write("t.csv", f"tray,{german}\n{padding}")])
        assert (rows(index)[0], len(index.notes)) == (("tray", german), 1)
    (cached,) = (tmp_path / "cache").iterdir()
    cached.write_bytes(b"damaged")
    assert rows(Index([write("t.csv", f"tray,Lade\n{padding}")]))[0] == ("tray", "Lade")

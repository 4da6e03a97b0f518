import polib
import pytest

from lmt import LmtError, Translator
from lmt.glossary.learning.learner import learn
from lmt.glossary.learning.pairs import Pair, read_pairs
from lmt.lexicon.lookup import Lexicon

# Model-written.
MEMORY = """\
Create the branch.\tLegen Sie den Branch an.
The program creates a file.\tDas Programm legt eine Datei an.
The table was created.\tDie Tabelle wurde angelegt.
Delete the branch.\tLöschen Sie den Branch.
Show all branches.\tZeigen Sie alle Branches an.
The local branch is empty.\tDer lokale Branch ist leer.
Enter the wrong value.\tGeben Sie den verkehrten Wert ein.
Delete the wrong file.\tLöschen Sie die verkehrte Datei.
a wrong name\tein verkehrter Name
Open the release plan.\tÖffnen Sie den Fahrplan.
The release-plan is empty.\tDer Fahrplan ist leer.
Save the release plan.\tSpeichern Sie den Fahrplan.
Delete the release-plan.\tLöschen Sie den Fahrplan.
The unsorted list is long.\tDie nicht geordnete Liste ist lang.
Print the unsorted names.\tDrucken Sie die nicht geordneten Namen.
Save the unsorted values.\tSpeichern Sie die nicht geordneten Werte.
Save the table.\tSichern Sie die Tafel.
"""
PO = """msgid ""
msgstr "Language: de\\n"

msgid "_Open"
msgstr "Ö_ffnen"

#, fuzzy
msgid "Close"
msgstr "Nah"

msgid "Quit"
msgstr ""

msgid "file"
msgid_plural "files"
msgstr[0] "Datei"
msgstr[1] "Dateien"
"""
TMX = """<tmx><body><tu><tuv xml:lang="de-DE"><seg><ph>&lt;b/></ph>Öffnen</seg></tuv>
<tuv xml:lang="EN"><seg>Open</seg></tuv></tu>
<tu><tuv xml:lang="en"><seg>Quit</seg></tuv><tuv xml:lang="fr"><seg>Quitter</seg></tuv></tu></body></tmx>"""
XLIFF_1 = """<xliff version="1.2"><file source-language="en" target-language="de"><body>
<trans-unit><source><g id="1">Open</g></source><target><g id="1">Öffnen</g></target></trans-unit>
<trans-unit><source>Close</source><target state="needs-review-translation">Nah</target></trans-unit>
</body></file></xliff>"""
XLIFF_2 = """<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" srcLang="en" trgLang="de"><file><unit>
<segment><source>Open</source><target>Öffnen</target></segment><segment><source>Quit</source></segment>
</unit></file></xliff>"""


@pytest.fixture(scope="module")
def learnt():
    return learn([Pair(*line.split("\t")) for line in MEMORY.splitlines()], Lexicon(dictionary=False))


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("Create a new branch.", "Legen Sie einen neuen Branch an."),
        ("Delete the wrong branches.", "Löschen Sie die verkehrten Branches."),
        ("Save the local branch.", "Speichern Sie den lokalen Branch."),
        ("The release plans are new.", "Die Fahrpläne sind neu."),
        ("Delete the unsorted files.", "Löschen Sie die nicht geordneten Dateien."),
        ("Save the table.", "Speichern Sie die Tabelle."),
    ],
)
def test_learnt_words_are_used_in_new_sentences(learnt, write, source, expected):
    translator = Translator(lexicons=[write("learnt.lex", "\n".join(learnt))], dictionary=False)
    assert translator.translate(source).target == expected


def test_only_what_differs_is_written_with_its_counts(learnt):
    comments = [entry.partition("\n")[0] for entry in learnt]
    assert "% branch, 4 times: Branch 4" in comments
    assert not [comment for comment in comments if comment.startswith(("% file", "% delete", "% table"))]


@pytest.mark.parametrize(
    "content",
    [
        TMX,
        TMX.encode("utf-16"),
        XLIFF_1,
        XLIFF_2,
        "Open\tÖffnen\n",
        "de\ten\nÖffnen\tOpen\n".encode("cp1252"),
    ],
    ids=["tmx", "utf-16", "xliff 1", "xliff 2", "tsv", "header"],
)
def test_formats(write, content):
    assert read_pairs(write("memory", content)) == [("Open", "Öffnen")]


def test_sentences_in_tsv_may_leave_a_quotation_open(write):
    lines = ['"Wait.\t„Warte.', "Stay.\tBleib.", "Sit.\tSitz.", 'Go."\tGeh.“', '"Run.\tLauf."']
    assert ["\t".join(pair) for pair in read_pairs(write("memory", "\n".join(lines)))] == lines


def test_catalogues(write):
    expected = [("Open", "Öffnen"), ("file", "Datei"), ("files", "Dateien")]
    assert read_pairs(write("de.po", PO.encode("utf-8-sig"))) == expected
    assert read_pairs(write("de.mo", polib.pofile(PO).to_binary())) == expected


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (PO.replace("Language: de", "Language: fr"), "memory: the catalogue's language is fr"),
        (PO + "stray\n", "memory:18: not a valid gettext catalogue"),
        (b"\xde\x12\x04\x95\0", "memory: not a valid gettext catalogue"),
        (XLIFF_1.replace('"de"', '"it"'), "memory:1: this is en to it"),
        ("<?xml version='1.0'?><html/>", "neither TMX nor XLIFF"),
    ],
    ids=["language", "po", "mo", "xliff", "xml"],
)
def test_faulty_files(write, content, message):
    with pytest.raises(LmtError, match=message):
        read_pairs(write("memory", content))


def test_learning_again_replaces_only_a_learnt_file_and_leaves_glossary_terms_alone(lmt, write, tmp_path):
    memory = write("memory.tsv", MEMORY)
    assert lmt("lexicon", "learn", memory, "--out", memory).exit_code == 1
    write("lmt.toml", 'lexicon = "learnt.lex"\nglossary = "t.csv"\n')
    write("t.csv", "wrong,irrig\n")
    write("learnt.lex", "% Learnt by LMT\nbranch < n < gn(ast/m/ue).\n")
    assert lmt("lexicon", "learn", memory, "--out=learnt.lex").exit_code == 0
    text = (tmp_path / "learnt.lex").read_text("utf-8")
    assert ("gn(branch/m/" in text, "verkehrt" in text) == (True, False)
    assert lmt("lexicon", "learn", write("empty.tsv", "")).exit_code == 1

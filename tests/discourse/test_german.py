"""What links and referents do to the German."""

import pytest

from lmt import Translator


def table(text):
    return pytest.mark.parametrize(
        ("source", "wanted"), [tuple(map(str.strip, row.split("|"))) for row in text.strip().splitlines()]
    )


@table("""
    Open the file. It contains the settings. | Sie enthält die Einstellungen.
    The command reads a file and deletes it. | und löscht sie.
    The file is old, but its name is new. | ihr Name ist neu.
    The server is old, but its name is new. | sein Name ist neu.
    The server is slow. It is possible to restart it. | Es ist möglich, ihn neu zu starten.
    The server writes a file. It is slow. | Er ist langsam.
    The server writes a file. Delete it. | Löschen Sie sie.
    The server writes a file. It then closes the file. | Er schließt
    Open the file. It is old. Delete it. | Sie ist alt. Löschen Sie sie.
    If it is empty, the file is deleted. | Wenn sie leer ist
    The data is old. It is not valid. | Sie sind nicht gültig.
    The scissors are old. They are new. | Sie ist neu.
    Select a file or a list. Delete it. | Löschen Sie sie.
    Each user has their own password. | sein eigenes Passwort
    Every man who loves a ship treats her tenderly. | behandelt es zärtlich.
    The girl is here. She is old. | Sie ist alt.
    The man does not own a car. It is red. | Es ist rot.
    Delete the file and create a new one. | eine neue.
    Delete the folder and create a new one. | einen neuen.
    Open the folder. Select a file in it. | darin
    The disk is full. It takes time to clean it. | Zeit, sie zu
    The disk is full. It means that the server stops. | Das bedeutet
""")
def test_pronouns(translator, source, wanted):
    assert wanted in translator.translate(source).target


@table("""
    the man whose wife I know | der Mann, dessen Frau ich kenne
    the man whose wife I speak with | der Mann, mit dessen Frau ich spreche
    the file the name of which I know | die Datei, deren Namen ich kenne
    the server the old name of which is unknown | der Server, dessen alter Name unbekannt ist
    the files, some of which are old | die Dateien, von denen einige alt sind
    the file that I am waiting for | die Datei, auf die ich warte
    the children that we take care of | die Kinder, um die wir uns kümmern
    the file that you access | die Datei, auf die Sie zugreifen
    the tool that you are familiar with | das Werkzeug, mit dem Sie vertraut sind
    the file that you try to open | die Datei, die Sie zu öffnen versuchen
    the file that you say that he deletes | die Datei, von der Sie sagen, dass er sie löscht
    Which file do you think is old? | Von welcher Datei denken Sie, dass sie alt ist?
    Who do you see? | Wen sehen Sie?
    Who do you help? | Wem helfen Sie?
    What are you waiting for? | Worauf warten Sie?
    John used to like to swim. | John schwamm früher gern.
    How much does John like to swim? | Wie gern schwimmt John?
""")
def test_fronting(translator, source, wanted):
    assert translator.translate(source).target == wanted


def test_two_exceptional_translations_compose_under_movement(tmp_path):
    lexicon = tmp_path / "own.lex"
    lexicon.write_text("tend < v(inf) < gv(inf, adverb(meist)).\n", "utf-8")
    translator = Translator(lexicons=[lexicon], dictionary=False)
    assert translator.translate("How much does John tend to like to swim?").target == (
        "Wie gern schwimmt John meist?"
    )


@table("""
    Create file. Then save file. | Erstellen Sie eine Datei. Speichern Sie dann die Datei.
    Select engine. | Wählen Sie einen Motor aus.
    Choose a car. Select engine. | Wählen Sie den Motor aus.
    Create a small file. Open large file. | Öffnen Sie eine große Datei.
    Create a small file. Open small file. | Öffnen Sie die kleine Datei.
    Create file. Create a second file. Delete files. | Löschen Sie die Dateien.
    Create a file. Create a second file. Delete files. | Löschen Sie Dateien.
    Installation of packages is easy. | Die Installation von Paketen ist einfach.
    This is important for security. | für die Sicherheit
    The module is part of the kernel. | ist Teil des Kernels
    They play football. | Sie spielen Fußball.
""")
def test_articles(translator, source, wanted):
    assert wanted in translator.translate(source).target


@table("""
    Installation of packages | Installation von Paketen
    Create file | Datei erstellen
""")
def test_headings_and_messages_have_no_article(translator, source, wanted):
    assert translator.translate(source).target == wanted


def test_context_runs_from_a_heading_into_one_paragraph(translator):
    target = translator.translate("# The server\n\nIt is old.\n\nIt is new.\n", "markdown").target
    assert target == "# Der Server\n\nEr ist alt.\n\nEs ist neu.\n"


def test_context_does_not_run_between_texts(translator):
    translator.translate("Open the file.")
    assert translator.translate("It is old.").target == "Es ist alt."

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from lmt import LmtError, Translator

TERMS = """tray,Fach
work item,Arbeitselement
pin,anheften
user,Anwender
file,Akte
click,antippen
deploy,ausrollen
log in,sich einloggen
smart,pfiffig
console,grafische Oberfläche
baseline,Stand der Technik
Acme Cloud,Acme Cloud
Pipeline,Pipeline
lead,Lead,noun,der,Leads
bypass,um+fahren
"""


@pytest.fixture(scope="module")
def translator(tmp_path_factory):
    path = tmp_path_factory.mktemp("terms") / "terms.csv"
    path.write_text(TERMS, "utf-8")
    return Translator(glossaries=[path], dictionary=False)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("Remove the paper from both trays.", "aus beiden Fächern"),
        ("The size of the new work item is unknown.", "des neuen Arbeitselements"),
        ("The tray's size is unknown.", "des Faches"),
        ("Open the tray. It is empty.", "Es ist leer."),
        ("Open the work-item list.", "die Arbeitselementliste"),
        ("New Work Items", "Neue Arbeitselemente"),
        ("PAPER TRAY", "PAPIERFACH"),
        ("Hans has pinned the message.", "angeheftet."),
        ("Pin the work item.", "Heften Sie das Arbeitselement an."),
        ("Click on the tray.", "Tippen Sie das Fach an."),
        ("The user logs in.", "Der Anwender loggt sich ein."),
        ("We help a smart user.", "einem pfiffigen Anwender"),
        ("The consoles are new.", "Die grafischen Oberflächen sind neu."),
        ("The size of the baseline is unknown.", "des Standes der Technik"),
        ("Open Acme Cloud.", "Acme Cloud"),
        ("Work with the new Pipelines.", "mit den neuen Pipelines"),
        ("Delete the lead and the old leads.", "den Lead und die alten Leads"),
        ("We bypass the tray.", "Wir umfahren das Fach."),
        ("Enter the username.", "den Anwendernamen"),
        ("The file system is full.", "Das Aktensystem"),
        ("Delete the user-defined files.", "die anwenderdefinierten Akten"),
        ("Redeploy the server.", "erneut aus."),
        ("Open the profile.", "das Profil"),
        ("They lead the team.", "leiten"),
    ],
)
def test_terms_are_inflected(translator, source, expected):
    assert expected in translator.translate(source).target


def test_no_guess_is_needed_for_known_words(with_terms):
    translator = with_terms("run,ausführen\nwork item,Arbeitselement\n")
    translator.translate("Run the work item.")
    assert translator.notes == []


def test_a_guess_is_reported_once_its_term_is_met(with_terms):
    translator = with_terms("tray,Fach\ntoner,Zwirbel\n")
    assert translator.notes == []
    assert translator.translate("Delete the toner.").target == "Löschen Sie den Zwirbel."
    (note,) = translator.notes
    assert note.startswith("terms.csv:2: toner: guessed der Zwirbel, plural Zwirbel")


def test_a_term_is_text_and_never_prolog(with_terms):
    german = "A'),halt,('B\\"
    assert german in with_terms(f"tray\t{german}\n").translate("Open the tray.").target


def test_translators_do_not_affect_each_other(with_terms):
    translators = [
        with_terms("file,Akte\n"),
        Translator(),
        with_terms("file,Dokument\n", formality="informal"),
    ]
    for _ in range(2):
        assert [each.translate("Save the file.").target for each in translators] == [
            "Speichern Sie die Akte.",
            "Speichern Sie die Datei.",
            "Speichere das Dokument.",
        ]


def test_a_lexicon_file_is_data(write):
    good = write("good.lex", "tray < n < gn(lade/f/n).\n")
    assert Translator(lexicons=[good]).translate("Open the tray.").target == "Öffnen Sie die Lade."
    with pytest.raises(LmtError, match=r"bad\.lex:1: .*\nbad\.lex:2: .*unknown goal"):
        Translator(lexicons=[write("bad.lex", ":- halt.\na < madv([=, N]) - shell(N) < mgadv(so).\n")])


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("Save your file.", "Speichere deine Datei."),
        ("Read the manual.", "Lies das Handbuch."),
        ("Be careful.", "Sei vorsichtig."),
        ("Do not close the window.", "Schließe das Fenster nicht."),
        ("Log in with your password.", "Melde dich mit deinem Passwort an."),
        ("Remember the name.", "Merke dir den Namen."),
        ("This helps you.", "Dies hilft dir."),
        ("Are you sure?", "Bist du sicher?"),
        ("Wait until you see the file.", "Warte, bis du die Datei siehst."),
    ],
)
def test_informal(source, expected):
    assert Translator(formality="informal").translate(source).target == expected


def test_fixed_phrases_are_informal_too(write):
    phrases = write(
        "phrases.lex",
        "'in your stead' < adv < gadv('an Ihrer Stelle').\n"
        "'if you work' < adv < gadv('wenn Sie schaffen').\n",
    )
    translator = Translator(formality="informal", lexicons=[phrases])
    assert translator.translate("We work in your stead.").target == "Wir arbeiten an deiner Stelle."
    assert "wenn du arbeitest" in translator.translate("We wait if you work.").target


NOUNS = ["tray", "file", "user", "key", "table", "server", "page", "work item", "hard disk", "frobnicator"]
NOUN_FRAMES = [
    "Open the {}.", "The {}s are new.", "The {}'s name is long.", "Delete the old {} list.", "the {}",
    "Enter the name of a {}.", "We work with two {}s.", "Save the backup {}.", "cannot open {} %s",
    "If the {} is missing, the program stops.", "of the with the {} and of", "The program (a {}) stops.",
]  # fmt: skip
VERBS = ["pin", "open", "check", "print", "start", "select", "frobnik"]
VERB_FRAMES = [
    "{} the message.", "You can {} the message.", "Do not {} it.", "The program {}s the messages.",
    "Try to {} the message.", "cannot {} message %s", "The message that you {} is long.",
]  # fmt: skip
ADJECTIVES = ["smart", "new", "empty", "valid", "frobbish"]
ADJECTIVE_FRAMES = ["Open the {} message.", "The message is {}.", "We work with very {} programs."]
STEMS = st.builds("{}{}{}".format, *map(st.sampled_from, (["zw", "kn", "pfl"], "aiü", ["rb", "mp", "lz"])))


def cases(words, frames, endings):
    return st.tuples(*map(st.sampled_from, (words, frames, endings)))


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=150)
@given(
    cases(NOUNS, NOUN_FRAMES, ["N", "Nung", "Ner", "Ne"])
    | cases(VERBS, VERB_FRAMES, ["en", "ieren"])
    | cases(ADJECTIVES, ADJECTIVE_FRAMES, ["ig", "isch"]),
    STEMS,
    st.sampled_from([str, str.upper, lambda text: " ".join(map(str.capitalize, text.split()))]),
)
def test_the_stem_is_in_the_output_wherever_the_term_is_in_the_input(with_terms, case, stem, casing):
    english, frame, ending = case
    german = stem.title() + ending[1:] if ending[0] == "N" else stem + ending
    source = casing(frame.format(english)).replace("%S", "%s")
    assert stem in with_terms(f"{english},{german}\n").translate(source).target.lower()


def test_a_term_wins_over_the_name_of_a_key(with_terms):
    assert "Abbruchtaste" in with_terms("escape,Abbruchtaste\n").translate("Press Escape twice.").target

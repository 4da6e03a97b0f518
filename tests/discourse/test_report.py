"""The links, boxes and reasons that discourse_report/4 gives."""

import pytest

from lmt import Translator
from lmt.engine import requests
from lmt.lexicon.dictionary.build import build


def words(report, end):
    name, *rest = end
    if name == "earlier":
        return "earlier"
    word = report.tokens[rest[-1] - 1].norm
    return word if name == "word" else f"{rest[0]}@{word}"


@pytest.mark.parametrize(
    ("text", "links"),
    [
        ("Who do you see?", ["wh_trace who gap@see"]),
        ("Why do you think John came?", ["wh_trace why modifier@think"]),
        (
            "Who do you think that he sees?",
            ["wh_trace who complementiser@sees", "wh_trace complementiser@sees gap@sees"],
        ),
        ("Which file do you try to open?", ["subject_control you subject@open", "wh_trace file gap@open"]),
        ("the file you saved", ["relative file operator@saved", "wh_trace operator@saved gap@saved"]),
        ("the man whose wife I see", ["relative man whose", "wh_trace wife gap@see"]),
        ("The women think of themselves.", ["reflexive women themselves"]),
        ("The women think of himself.", []),
        (
            "You ask the woman to help herself.",
            ["object_control woman subject@help", "reflexive subject@help herself"],
        ),
        ("The server reads its file.", ["bound_pronoun server its"]),
        ("If the file is old, delete it.", ["pronoun file it"]),
        ("Open the file. It is old.", ["discourse_pronoun earlier it"]),
    ],
)
def test_links(report, text, links):
    found = report(text)
    assert [
        f"{name} {words(found, start)} {words(found, end)}" for _, name, start, end in found.links
    ] == links


def test_a_link_is_carried_to_the_translations_of_its_ends(report):
    # Die Frauen denken an sich.
    assert report("The women think of themselves.").carried == [("link", "reflexive", [2], [5])]


def test_the_boxes_of_a_donkey_sentence(report):
    man, ship = ("ref", ("word", 2), "man"), ("ref", ("word", 6), "ship")
    facts = [("holds", "man", [man]), ("holds", "ship", [ship]), ("holds", "love", [man, ship])]
    consequence = ("box", [], [("holds", "treat", [man, ship])])
    assert report("Every man who loves a ship treats her tenderly.").box == (
        "box",
        [],
        [("every", ("box", [man, ship], facts), consequence)],
    )


@pytest.mark.parametrize(
    ("text", "noun", "reason"),
    [
        ("The server deletes it.", "server", "disjoint_reference"),
        ("The file is old. It replaces the file.", "file", "disjoint_reference"),
        ("Open the files. It is old.", "file", "agreement"),
        ("The woman is here. It is old.", "woman", "agreement"),
        ("The man does not own a car. It is red.", "car", "inaccessible"),
    ],
)
def test_rejected_candidates(report, text, noun, reason):
    ((_, _, outcome, candidates),) = report(text).pronouns
    assert outcome == "unresolved"
    assert (noun, ("rejected", reason)) in [(word, verdict) for _, _, word, verdict in candidates]


@pytest.mark.parametrize(
    ("text", "outcome"),
    [
        ("It is possible to restart the server.", ("nothing", "extraposition")),
        ("It is recommended to restart the server.", ("nothing", "extraposition")),
        ("It seems that the server runs.", ("nothing", "extraposition")),
        ("It is a good idea to restart the server.", ("nothing", "extraposition")),
        ("It is the kernel that loads the module.", ("nothing", "cleft")),
        ("It rains.", ("nothing", "weather")),
        ("It means that the server runs.", ("clause", "predicate_of_facts")),
        ("This is old.", ("clause", "demonstrative")),
        ("It is easy to delete.", ("antecedent", ("ref", ("earlier", 1, 3), "file"), ("agr", 3, "sg", "f"))),
    ],
)
def test_what_it_refers_to(report, text, outcome):
    assert report(f"Open the file. {text}").pronouns[0][2] == outcome


def test_the_focus_stays_with_a_pronoun_and_over_a_sentence_without_nouns(report):
    server = ("ref", ("earlier", 2, 2), "server")
    assert report("The server is old. It reads a file. Wait.").focus == server


def test_an_article_has_both_reasons(report):
    car = ("ref", ("earlier", 1, 3), "car")
    assert report("Choose a car. Start engine.").articles == [
        ("article", 2, "engine", ("tracked", "definite", ("part", car)), ("supplied", "definite", "part"))
    ]


def test_the_context_is_bounded(translator):
    with requests.recording() as made:
        translator.translate("The server copies a file from the disk to a folder and deletes it. " * 40)
    sizes = [len(request.context) for request in made]
    assert len(sizes) == 40
    assert 0 < max(sizes) < 1.2 * sizes[5] < 1500


def test_wordnet_answers_where_the_core_lexicon_is_silent(monkeypatch, tmp_path):
    synsets = [
        "1 06 n 02 bicycle 0 bike 0 002 @ 2 n 0000 %p 3 n 0000",
        "2 06 n 01 toy 0 000",
        "3 06 n 01 bell 0 000",
    ]
    senses = {"bicycle": 1, "bike": 1, "toy": 2, "bell": 3}
    for name in ("data.verb", "index.verb", "index.adj", "index.adv"):
        (tmp_path / name).touch()
    (tmp_path / "data.noun").write_text("\n".join(synsets))
    (tmp_path / "index.noun").write_text("\n".join(f"{word} n 1 0 1 0 {at}" for word, at in senses.items()))
    (tmp_path / "ding.txt").write_text("Klingel {f} | Klingeln {pl} :: bell | bells\n")
    monkeypatch.setenv("LMT_CACHE_DIR", str(tmp_path / "cache"))
    build(tmp_path / "ding.txt", tmp_path)

    def is_definite(translator, first, second):
        target = translator.translate(f"Choose a {first}. Select {second}.").sentences[1].target
        return target.split()[2] in ("den", "die", "das")

    with_wordnet, without = Translator(), Translator(dictionary=False)
    assert is_definite(with_wordnet, "bicycle", "bell")
    assert is_definite(with_wordnet, "bicycle", "toy")
    assert not is_definite(with_wordnet, "toy", "bicycle")
    assert not is_definite(without, "bicycle", "bell")

import json
import re
import subprocess
import sys

import pytest

TEXT = "The man opens the file. If it is not empty, he closes the door."


def test_parse_gives_links_and_the_discourse_structure():
    command = [sys.executable, "-m", "lmt", "parse", "--no-dictionary", "--json", TEXT]
    first, second = json.loads(subprocess.check_output(command))["sentences"]
    assert {"lemma": "file", "token": 4} in first["discourse"]["referents"]
    (link,) = [link for link in second["links"] if link["anaphor"] == {"token": 1, "word": "it"}]
    assert link["antecedent"] == {"token": 4, "back": 1, "word": "file"}
    (condition,) = [each for each in second["discourse"]["conditions"] if "operator" in each]
    assert (condition["operator"], len(condition["boxes"])) == ("if", 2)


def test_the_tree_has_its_links(debug):
    assert re.search(r"wh_trace +the empty gap of see → Who \(word 1\)", debug("Who did you see?", "tree"))


def test_boxes_nest(debug):
    assert re.search(r"│ │ │ empty\(file5′\) +│ +│ +│", debug(TEXT, "discourse"))


@pytest.mark.parametrize(
    ("text", "word", "expected"),
    [
        (
            TEXT,
            "sie",
            ["file (word 5, 1 sentence back), in the target 3 sg f", "scores", "man2′ is ruled out"],
        ),
        ("It is easy to save the file.", "es", ["nothing: extraposition"]),
        ("The program deletes itself.", "sich", ["program (word 2), by the rule reflexive"]),
        ("Create file. Open file.", "die", ["says definite", "file (word 2, 1 sentence back)"]),
    ],
)
def test_why_explains_pronouns_and_articles(debug, text, word, expected):
    output = debug(text, f"why {word}")
    assert [part for part in expected if part not in output] == []


def test_an_anaphoric_rule_takes_a_breakpoint(debug):
    assert re.match(r"exit +\d+ +wh_trace :: ", debug("break wh_trace exit", "Who did you see?"))

"""The core lexicon tells a word's senses apart by its subject, its object and its frame."""

import pytest

from lmt import Translator

CASES = [
    ("She has stolen a car.", "gestohlen"),
    ("He will teach him Spanish.", "beibringen"),
    ("He will teach mathematics.", "unterrichten"),
    ("They will serve her a cake.", "servieren"),
    ("We must prepare ourselves for the game.", "auf das Spiel"),
    ("She can play the piano.", "kann Klavier spielen"),
    ("They have raised the price.", "erhöht"),
    ("They have raised a question.", "aufgeworfen"),
    ("The company has fired the manager.", "entlassen"),
    ("The soldier has fired the gun.", "abgefeuert"),
    ("The minister has resigned.", "ist zurückgetreten"),
    ("The package is installed.", "ist installiert"),
    ("The field is limited to ten characters.", "ist auf zehn Zeichen beschränkt"),
    ("The system is based on Linux.", "basiert auf Linux"),
    ("The file is missing.", "fehlt"),
    ("The options are mutually exclusive.", "schließen sich gegenseitig aus"),
    ("Sign out of your account.", "von Ihrem Konto ab"),
    ("Open the file named foo.txt.", "namens foo.txt"),
    ("Install the latest version.", "neueste"),
    ("The macro is reusable.", "wiederverwendbar"),
    ("Use a blank unless otherwise indicated.", "anders angegeben"),
]


@pytest.fixture(scope="module")
def translator():
    return Translator()


@pytest.mark.parametrize(("english", "german"), CASES)
def test_the_sense_fits(translator, english, german):
    assert german in translator.translate(english).target

from lmt import formats
from lmt.results import SegmentTranslation, document_translation


def test_a_translation_that_the_format_refuses_is_noted():
    text = '#, c-format\nmsgid "Open %s"\nmsgstr ""\n'
    result = document_translation(text, formats.parse(text, "po"), [SegmentTranslation(("Öffnen",), ())])
    assert "Öffnen" not in result.target
    assert result.to_dict()["notes"] == [
        "line 2: left untranslated: the translation does not keep the placeholders"
    ]

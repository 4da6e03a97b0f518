from lmt.lexicon.memo import remembered


def test_a_table_is_made_again_only_if_its_text_changes_or_the_cache_is_damaged(small_core, tmp_path):
    assert remembered(lambda: {"a": 1}, ["text"]) == {"a": 1}
    assert remembered(lambda: {"a": 2}, ["text"]) == {"a": 1}
    (saved,) = (tmp_path / "cache/lexicon").iterdir()
    saved.write_bytes(saved.read_bytes()[:-2])
    assert remembered(lambda: {"a": 3}, ["text"]) == {"a": 3}
    assert remembered(lambda: {"a": 4}, ["te", "xt"]) == {"a": 4}


def test_a_cache_that_cannot_be_written_stops_nothing(small_core, tmp_path):
    (tmp_path / "cache").write_text("a file")
    assert remembered(lambda: 1, ["text"]) == 1

from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


def test_the_fixed_cases_reach_the_aim(tool, translator):
    cases = tool.read_cases(ROOT / "corpora" / "pronouns" / "cases.txt")
    right = tool.count_right(translator, cases)
    assert (len(cases), right["always es"], right["nearest noun"]) == (100, 25, 13)
    assert right["LMT"] >= 85


def test_a_wrong_choice_is_counted_as_wrong(tool, translator):
    case = tool.read_case("Copy the file/f to the *server/m. Delete [it].")
    assert +tool.count_right(translator, [case]) == {"nearest noun": 1}


@pytest.mark.parametrize("line", ["Open the file/f. [It] is old.", "Open the *file/f.", "[It] is a *file/f."])
def test_a_faulty_case_is_named_by_its_line(tool, tmp_path, line):
    path = tmp_path / "cases.txt"
    path.write_text(f"# comment\n{line}\n")
    with pytest.raises(ValueError, match="line 2"):
        tool.read_cases(path)

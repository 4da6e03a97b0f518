from hypothesis import settings

settings.register_profile("repeatable", derandomize=True, deadline=None, max_examples=100, database=None)
settings.load_profile("repeatable")


def pytest_generate_tests(metafunc):
    """A test that takes `table_row` gets the cells of each line of the .tsv files beside it."""
    if "table_row" in metafunc.fixturenames:
        rows = {
            f"{path.stem}:{number}": line.split("\t")
            for path in sorted(metafunc.definition.path.parent.glob("*.tsv"))
            for number, line in enumerate(path.read_text("utf-8").splitlines(), 1)
            if line and not line.startswith("#")
        }
        assert rows, "no table stands beside this test"
        metafunc.parametrize("table_row", rows.values(), ids=rows)

import pytest
from click.testing import CliRunner

from lmt import Translator
from lmt.cli.main import main


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Work in an empty folder, and write files there."""
    monkeypatch.chdir(tmp_path)

    def written(name, content):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path.relative_to(tmp_path)

    return written


@pytest.fixture
def with_terms(write):
    return lambda rows, **options: Translator(
        glossaries=[write("terms.csv", rows)], dictionary=False, **options
    )


@pytest.fixture
def lmt(write):
    return lambda *arguments: CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)

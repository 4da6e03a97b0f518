import pytest

from lmt import Translator


@pytest.fixture(scope="session")
def translators():
    return {target: Translator(source="ru", target=target, dictionary=False) for target in ("en", "sv")}

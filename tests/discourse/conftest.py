import importlib.util
import sys
from pathlib import Path

import pytest

from lmt import Translator

TOOL = Path(__file__).parents[2] / "tools" / "pronoun_accuracy.py"


@pytest.fixture(scope="session")
def tool():
    spec = importlib.util.spec_from_file_location("pronoun_accuracy", TOOL)
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


@pytest.fixture(scope="session")
def translator():
    return Translator(dictionary=False)


@pytest.fixture
def report(tool, translator):
    """The discourse report of a text's last sentence."""
    return lambda text: tool.analyse(translator, text)[-1]

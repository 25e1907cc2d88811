import json
import subprocess
from pathlib import Path

import pytest

import whittle

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture
def root():
    return ROOT


@pytest.fixture
def command():
    """Runs the command line, against which the package is compared."""

    def run(*arguments):
        line = [whittle.launcher(), *map(str, arguments), "--json"]
        return json.loads(subprocess.run(line, check=True, stdout=subprocess.PIPE).stdout)

    return run


@pytest.fixture
def run():
    """The example of docs/search.md: x1=0 prevents x1=1, after which two more values could go."""
    return whittle.read(ROOT / "examples/cases/ns-first-loses-cns.xml").start("cns")

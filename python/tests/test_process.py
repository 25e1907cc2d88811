"""What needs an interpreter of its own."""

import os
import re
import subprocess
import sys

import pytest

FIRST_CALL = """
import whittle
try:
    print(whittle.generate("model-b"))
except whittle.SetupError as error:
    print("SetupError:", error)
"""

# Random Max 2-SAT this dense is far beyond a proof, so no machine finishes before the signal comes.
INTERRUPTED = """
import os, signal, threading, whittle
run = whittle.generate("max2sat", variables=200, clauses=2000).start("scss")
for search in [run.longest, run.totals]:
    threading.Timer(3, os.kill, [os.getpid(), signal.SIGINT]).start()
    try:
        print(search())
    except KeyboardInterrupt:
        print("stopped at", run.eliminated)
print(run.finish().eliminated > 0)
"""


def python(*arguments, cwd=None, **environment):
    line = [sys.executable, *map(str, arguments)]
    done = subprocess.run(line, cwd=cwd, env=os.environ | environment, capture_output=True, text=True, timeout=600)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.parametrize(
    "variable, message", [("WHITTLE_HOME", "neither a checkout"), ("JAVA_HOME", "Java 17 or later is needed")]
)
def test_what_is_missing_is_named(tmp_path, variable, message):
    assert re.match(f"SetupError: .*{message}", python("-c", FIRST_CALL, **{variable: str(tmp_path)}))


def test_whittle_is_found_where_the_package_came_from():
    assert python("-c", FIRST_CALL, WHITTLE_HOME="").startswith("<Instance of 20 variables")


def test_ctrl_c_stops_a_search_and_keeps_the_interpreter():
    assert python("-c", INTERRUPTED).splitlines() == ["stopped at 0", "stopped at 0", "True"]


@pytest.mark.parametrize("page", ["tutorial.md", "own-orders.md"])
def test_the_python_of_the_manual_prints_what_it_says(root, tmp_path, page):
    (tmp_path / "examples").symlink_to(root / "examples")
    text = (root / "docs" / page).read_text()
    blocks = re.findall(r"(?ms)^```python\n(.*?)^```\n\n```console\n(.*?)^```", text)
    assert blocks
    assert python("-c", "".join(code for code, _ in blocks), cwd=tmp_path) == "".join(shown for _, shown in blocks)


def test_the_learnt_order_runs_on_other_seeds(root, tmp_path):
    printed = python(root / "examples/learn_order.py", tmp_path, "--instances", 3)
    assert re.search(r"weighted\.py:enables=[-\d.]+:prevents=[-\d.]+", printed)
    rows = [row for row in (tmp_path / "experiment/results.csv").read_text().splitlines() if "weighted.py:" in row]
    assert len(rows) == 3 and all(",converged," in row for row in rows)

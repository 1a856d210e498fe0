"""The examples of the manual, run as they stand."""

import re
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest

from envyref.audit import audit

HERE = Path(__file__).parent


@pytest.mark.parametrize(("mistake", "status"), [(None, 0), ("pairs-only", 1)])
def test_the_pytest_recipe(tmp_path, core, mistake, status):
    manual = (HERE.parents[1] / "docs" / "corpus.md").read_text(encoding="utf-8")
    (recipe,) = (
        code for code in re.findall(r"```python\n(.*?)```", manual, re.S) if "pytest" in code
    )
    (tmp_path / "test_recipe.py").write_text(recipe, encoding="utf-8")
    (tmp_path / "plain.py").write_bytes((HERE / "solvers.py").read_bytes())
    (tmp_path / "my_solver.py").write_text(
        f"import plain\ndef solve(instance): return plain.solve(instance, {mistake!r})\n"
    )
    run = subprocess.run(
        [sys.executable, "-m", "pytest", "-q", "--tb=line", "-p", "no:cacheprovider"],
        cwd=tmp_path,
        capture_output=True,
        text=True,
        env={"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"},
    )
    assert run.returncode == status, run.stdout
    assert (f"{len(core)} passed" if mistake is None else "cycle-3-s1-no") in run.stdout


@pytest.mark.parametrize(("peer", "library"), [("highs", "highspy"), ("cpsat", "ortools")])
def test_the_worked_examples_answer_ordinary_cases(pair, peer, library):
    if find_spec(library) is None:
        pytest.skip(f"{library} is not installed")
    report = audit([sys.executable, HERE / "peers.py", peer, "{}"], cases=pair, time_limit=60)
    assert report.passed, report

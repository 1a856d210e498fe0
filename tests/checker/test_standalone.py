"""The checker stands alone, and stays plain."""

import ast
import graphlib
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import envycheck
from tests.checker.support import ONE_SPARE, ONE_SPARE_STEPS, encoded, proof

SOURCE = Path(envycheck.__file__).parent
NODES = [node for path in SOURCE.glob("*.py") for node in ast.walk(ast.parse(path.read_bytes()))]


@pytest.mark.parametrize(
    ("folder", "command"),
    [
        ("envycheck", ["-S", "-m", "envycheck"]),
        ("some/where/envycheck", ["-S", "some/where/envycheck"]),
        ("envycheck", ["-I", "-S", "-OO", "envycheck/"]),
        ("envycheck", ["-S", "envycheck/__main__.py"]),
        ("renamed-copy", ["-S", "renamed-copy"]),
    ],
)
def test_a_bare_copy(tmp_path, folder, command):
    shutil.copytree(SOURCE, tmp_path / folder, ignore=shutil.ignore_patterns("__pycache__"))
    (tmp_path / "instance.json").write_bytes(encoded(ONE_SPARE))
    for steps, status, start in [(ONE_SPARE_STEPS, 0, b"Accepted"), ([], 1, b"Rejected")]:
        done = subprocess.run(
            [sys.executable, "-E", *command, "instance.json", "-"],
            input=encoded(proof(*steps)),
            cwd=tmp_path,
            capture_output=True,
        )
        assert (done.returncode, done.stderr) == (status, b"")
        assert done.stdout.startswith(start)


def test_only_light_modules_of_the_standard_library_are_imported():
    names = [alias.name for node in NODES if isinstance(node, ast.Import) for alias in node.names]
    names += [node.module for node in NODES if isinstance(node, ast.ImportFrom)]
    imported = {name.partition(".")[0] for name in names} - {"envycheck"}
    assert imported <= sys.stdlib_module_names - {"argparse", "dataclasses", "decimal", "typing"}


def test_no_assert_no_float_and_no_true_division():
    assert not [node for node in NODES if isinstance(node, ast.Assert | ast.Div)]
    constants = [node.value for node in NODES if isinstance(node, ast.Constant)]
    assert not [value for value in constants if isinstance(value, float)]


def test_no_function_calls_itself_even_through_others():
    calls = {}
    for function in NODES:
        if isinstance(function, ast.FunctionDef):
            for call in ast.walk(function):
                if isinstance(call, ast.Call):
                    callee = ast.unparse(call.func).removeprefix("self.")
                    calls.setdefault(function.name, set()).add(callee)
    assert "check" in graphlib.TopologicalSorter(calls).static_order()


def test_the_public_names():
    assert envycheck.__all__ == ["BadInput", "Rejected", "check"]
    assert (SOURCE / "py.typed").exists()

"""What happens before a subcommand runs."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from envyref.cli import _main

SCRIPT = str(Path(sys.executable).with_name("envyref"))
# A shell's background jobs inherit an ignored SIGINT, so the usual handler is put back first.
INTERRUPTING = """import signal
signal.signal(signal.SIGINT, signal.default_int_handler)
signal.raise_signal(signal.SIGINT)
"""


def run_interrupted(tmp_path, module, command):
    """Ctrl-C arrives while this module is being imported."""
    (tmp_path / f"{module}.py").write_text(INTERRUPTING)
    environment = os.environ | {"PYTHONPATH": str(tmp_path)}
    return subprocess.run(command, env=environment, capture_output=True, text=True)


@pytest.mark.parametrize("module", ["gmpy2", "click"])
@pytest.mark.parametrize("start", [[SCRIPT], [sys.executable, "-m", "envyref"]])
def test_ctrl_c_during_the_first_imports_prints_no_traceback(tmp_path, module, start):
    done = run_interrupted(tmp_path, module, [*start, "solve", "--help"])
    assert (done.returncode, done.stderr) == (3, "envyref: interrupted\n")


def test_a_program_that_imports_the_library_keeps_its_own_ctrl_c(tmp_path):
    done = run_interrupted(tmp_path, "gmpy2", [sys.executable, "-c", "import envyref"])
    assert "KeyboardInterrupt" in done.stderr


def test_patterns_are_not_expanded_to_files_on_windows(monkeypatch):
    calls = []
    monkeypatch.setattr(_main, "cli", lambda **options: calls.append(options))
    monkeypatch.setattr(_main, "guard_streams", lambda: None)
    monkeypatch.setattr(_main.gc, "set_threshold", lambda _: None)
    monkeypatch.setattr(_main.gc, "freeze", lambda: None)
    _main.main()
    assert calls[0]["windows_expand_args"] is False

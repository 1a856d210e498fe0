"""Progress and Ctrl-C, with a real process on a pseudo-terminal."""

import json
import os
import select
import signal
import subprocess
import sys
import time

import pytest

from tests.report import samples

pty = pytest.importorskip("pty")

# The real search, with a step in it that never ends.
ENDLESS = """
import time
import envyref.search._run
from envyref.cli._main import main

def endless(problem, effort):
    effort.nodes = 1234
    while True:
        effort.check()
        time.sleep(0.01)

envyref.search._methods.decide = endless
main()
"""


def _read_until(terminal, wanted):
    seen, deadline = b"", time.monotonic() + 30
    while wanted not in seen:
        assert time.monotonic() < deadline, seen
        if select.select([terminal], [], [], 0.1)[0]:
            seen += os.read(terminal, 4096)
    return seen


def test_progress_shows_and_ctrl_c_gives_unknown(tmp_path):
    (tmp_path / "in.json").write_text(json.dumps(samples.EVEN))
    terminal, screen = pty.openpty()
    with subprocess.Popen(
        [sys.executable, "-c", ENDLESS, "solve", "in.json", "--json"],
        cwd=tmp_path,
        env=os.environ | {"TERM": "xterm"},
        stdout=subprocess.PIPE,
        stderr=screen,
        # A test run in the background would pass on an ignored Ctrl-C.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        try:
            _read_until(terminal, b"1,234 cases")
            process.send_signal(signal.SIGINT)
            closing = _read_until(terminal, b"Unknown.")
            assert b"\x1b[?25h" in closing  # the cursor is back
            assert json.loads(process.stdout.read())["status"] == "unknown"
            assert process.wait(30) == 3
        finally:
            process.kill()
            os.close(terminal)
            os.close(screen)

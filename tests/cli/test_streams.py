import json
import os
import subprocess
import sys

import pytest

from tests.report import samples

pytestmark = pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")


@pytest.fixture
def run(tmp_path):
    (tmp_path / "in.json").write_text(json.dumps(samples.EVEN))
    (tmp_path / "bad.json").write_text('{"status": "feasible", "extension": {}}')

    def shell(line, stdout=subprocess.PIPE):
        command = ["sh", "-c", f'"$0" -m envyref {line}', sys.executable]
        return subprocess.run(command, cwd=tmp_path, stdout=stdout, stderr=subprocess.PIPE)

    return shell


@pytest.mark.parametrize(
    ("line", "status"),
    [
        ("solve in.json --json", 0),
        ("verify in.json bad.json --json", 1),
        ("corpus list --paths", 0),
        ("generate uniform", 0),
        ("solve missing.json 2>&1", 2),
    ],
)
def test_a_reader_that_stops_early_does_not_change_the_exit_status(run, line, status):
    reader, writer = os.pipe()
    os.close(reader)
    done = run(line, stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (status, b"")


@pytest.mark.parametrize("line", ["solve in.json", "generate uniform", "--help"])
def test_a_full_disk_is_no_bug(run, line):
    done = run(f"{line} > /dev/full")
    assert done.returncode == 2
    assert done.stderr == b"envyref: standard output: cannot write: No space left on device\n"


@pytest.mark.parametrize(("line", "status"), [("solve in.json >&- 2>&-", 0), ("solve - <&-", 2)])
def test_a_stream_may_be_closed(run, line, status):
    assert run(line).returncode == status


def test_names_in_json_cannot_steer_a_terminal(run, tmp_path):
    agent = "\x9b2J\u202e\u200f\u2066\u2028\U000e0041"
    document = {"valuations": {agent: {}}, "allocation": {}, "pool": {}}
    (tmp_path / "in.json").write_text(json.dumps(document))
    terminal, screen = os.openpty()
    run("convert in.json -o -", stdout=screen)
    shown = os.read(terminal, 4096)
    os.close(terminal)
    os.close(screen)
    assert shown.isascii()
    assert list(json.loads(shown)["valuations"]) == [agent]


def test_a_note_clears_the_progress_bar_from_its_line():
    script = (
        "from envyref.cli._bar import progress_bar; from envyref.cli._streams import tell\n"
        "with progress_bar(): tell('Resuming')"
    )
    terminal, screen = os.openpty()
    environment = os.environ | {"TERM": "xterm"}
    subprocess.run([sys.executable, "-c", script], stderr=screen, env=environment, check=True)
    os.close(screen)
    shown = b""
    while b"Resuming" not in shown:
        shown += os.read(terminal, 4096)
    os.close(terminal)
    assert b"\x1b[2KResuming" in shown


def test_dev_stdout_gets_the_answer_alone_and_can_be_appended_to(run, tmp_path):
    (tmp_path / "log").write_text("earlier\n")
    assert run("solve in.json -o /dev/stdout >> log").returncode == 0
    first, answer = (tmp_path / "log").read_text().split("\n", 1)
    assert (first, json.loads(answer)["status"]) == ("earlier", "feasible")

import json
import signal
import subprocess
import sys
import time
from pathlib import Path
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner

from envyref.cli._main import cli
from tests.audit import allocators
from tests.audit.processes import is_gone

SAY_NO = ("echo", '{"status": "infeasible"}')
SAY_UNKNOWN = ("echo", '{"status": "unknown", "reason": "<b>\\u001b[2J & more"}')


def run(*words):
    return CliRunner().invoke(cli, list(map(str, words)), catch_exceptions=False)


@pytest.fixture
def unsolvable(tmp_path):
    path = tmp_path / "no.json"
    run("generate", "planted", "--agents", 3, "--unsolvable", "-o", path)
    return path


@pytest.mark.parametrize(
    ("command", "code", "words"),
    [
        (SAY_NO, 0, "Passed"),
        (("false",), 1, "crash"),
        (("cat", "{}"), 1, "unreadable output"),
        (SAY_UNKNOWN, 3, "no answer"),
        (("./no-such-solver",), 2, "cannot run"),
        ((), 2, "Missing argument"),
    ],
)
def test_exit_codes(unsolvable, command, code, words):
    result = run("audit", "--instance", unsolvable, "--", *command)
    assert result.exit_code == code and words in result.output and "\x1b" not in result.output


def test_envyref_solve_passes_its_own_audit(unsolvable):
    command = (sys.executable, "-m", "envyref", "solve", "{}", "--json", "--no-z3")
    result = run("audit", "--instance", unsolvable, "--fuzz", 2, "--timeout", 60, "--", *command)
    assert result.exit_code == 0 and "3 of 3" in result.stdout


def test_failures_are_written_with_their_answer_and_command(tmp_path):
    out = tmp_path / "it's out"
    result = run("audit", "--regime", "mixed", "--json", "--out", out, "--", *SAY_NO)
    report = json.loads(result.stdout)
    assert result.exit_code == 1 and report == json.loads((out / "report.json").read_bytes())
    assert {finding["regime"] for finding in report["findings"]} == {"mixed"}
    wrong = {f["name"] for f in report["findings"] if f["outcome"] == "wrong-no"}
    assert len(wrong) == report["counts"]["wrong-no"] > 0
    assert {folder.name for folder in (out / "failures").iterdir()} == wrong
    for folder in (out / "failures").iterdir():
        verified = run("verify", folder / "instance.json", folder / "expected.json")
        assert verified.exit_code == 0
        repeated = subprocess.run([folder / "repeat.sh"], capture_output=True, check=True)
        assert repeated.stdout == (folder / "stdout.txt").read_bytes()
    suite = ElementTree.parse(out / "junit.xml").find("testsuite")
    assert {test.get("name") for test in suite if test.find("failure") is not None} == wrong
    assert (suite.get("tests"), suite.get("failures")) == (str(len(suite)), str(len(wrong)))


def test_no_shrink_keeps_the_instance(unsolvable, tmp_path):
    kept = []
    for flags in ([], ["--no-shrink"]):
        run("audit", "--instance", unsolvable, "--out", tmp_path, *flags, "--", "false")
        kept.append(
            (tmp_path / "failures/no/instance.json").read_bytes() == unsolvable.read_bytes()
        )
    assert kept == [False, True]


def test_a_later_audit_clears_old_failures_and_nothing_else(unsolvable, tmp_path):
    run("audit", "--instance", unsolvable, "--out", tmp_path, "--", "false")
    (tmp_path / "failures" / "no" / "my notes").write_text("mine")
    run("audit", "--instance", unsolvable, "--out", tmp_path, "--", *SAY_NO)
    assert [path.name for path in tmp_path.glob("failures/*/*")] == ["my notes"]


def test_a_saved_failure_is_not_cleared_while_it_is_the_input(unsolvable, tmp_path):
    run("audit", "--instance", unsolvable, "--out", tmp_path, "--", "false")
    saved = tmp_path / "failures" / "no" / "instance.json"
    assert run("audit", "--instance", saved, "--out", tmp_path, "--", "false").exit_code == 2
    assert saved.exists()


def test_junit_keeps_text_as_text(unsolvable, tmp_path):
    run("audit", "--instance", unsolvable, "--junit", tmp_path / "j.xml", "--", *SAY_UNKNOWN)
    error = ElementTree.parse(tmp_path / "j.xml").find(".//error")
    assert error.get("type") == "no-answer" and r"<b>\x1b[2J & more" in error.get("message")


def test_braces_in_a_shell_script_get_a_hint(unsolvable):
    result = run("audit", "--instance", unsolvable, "--no-shrink", "--", "sh", "-c", "cat {}")
    assert "inside a longer argument" in result.stderr


@pytest.mark.parametrize(("number", "jobs"), [(signal.SIGINT, 1), (signal.SIGTERM, 2)])
def test_a_signal_ends_the_solver_and_the_audit_resumes(tmp_path, number, jobs):
    script = """echo >> runs
        if [ ! -e go ] && [ $(wc -l < runs) -gt 4 ]; then echo $$ >> hung; exec sleep 60; fi
        echo '{"status": "unknown"}'"""
    words = [sys.executable, "-m", "envyref", "audit", "--regime", "mixed", "--out", "out"]
    words += ["--timeout", "60", "--jobs", str(jobs), "--", "sh", "-c", script]
    hung = tmp_path / "hung"
    with subprocess.Popen(
        words,
        cwd=tmp_path,
        stderr=subprocess.PIPE,
        text=True,
        # A test run in the background would pass on that it ignores Ctrl-C.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as first:
        while first.poll() is None and not (
            hung.exists() and len(hung.read_text().split()) == jobs
        ):
            time.sleep(0.02)
        first.send_signal(number)
        assert "the same command resumes" in first.communicate(timeout=30)[1]
    assert first.returncode == 3 and all(is_gone(int(pid)) for pid in hung.read_text().split())
    (tmp_path / "go").touch()
    second = subprocess.run(words, cwd=tmp_path, capture_output=True, text=True)
    assert "Resuming" in second.stderr and "Incomplete" in second.stdout


def test_an_allocator_is_held_to_its_claims(tmp_path):
    allocator = (sys.executable, "-S", Path(allocators.__file__), "round_robin", "{}")
    few = ("--max-agents", 2, "--max-goods", 2, "--assume", "binary", "--jobs", 2)
    assert run("audit", "--claims", "complete,EF1", *few, "--", *allocator).exit_code == 0

    result = run("audit", "--claims", "EF1,PO", *few, "--out", tmp_path, "--", *allocator)
    assert result.exit_code == 1
    assert "not PO" in result.stdout and "Its allocation: a1 gets" in result.stdout
    report = json.loads((tmp_path / "report.json").read_text())
    faults = [finding for finding in report["findings"] if finding["outcome"] == "broken-claim"]
    assert report["claims"] == ["EF1", "PO"] and report["counts"]["broken-claim"] == len(faults)
    assert {tuple(fault["broken"]) for fault in faults} == {("PO",)}
    failure = ElementTree.parse(tmp_path / "junit.xml").find(".//failure")
    assert failure.get("type") == "broken-claim"

    folder = tmp_path / "failures" / faults[0]["name"]
    files = (folder / "instance.json", folder / "stdout.txt")
    findings = json.loads(run("verify", *files, "--properties", "PO", "--json").stdout)
    assert findings["properties"]["PO"]["holds"] is False

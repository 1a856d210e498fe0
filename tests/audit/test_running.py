"""Commands and functions that misbehave."""

import signal
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from envyref import InputError
from envyref.audit import audit
from tests.audit.processes import is_gone

SOLVER = str(Path(__file__).with_name("solvers.py"))
SAY_NO = """echo '{"status": "infeasible"}'"""


def run(solver, case, **options):
    (finding,) = audit(solver, cases=[case], shrink=False, **options).findings
    return finding


def test_a_correct_command_passes_on_standard_input(named):
    cases = [named[name] for name in ("names", "decimal-multiple", "huge-count", "empty-pool")]
    assert audit([sys.executable, SOLVER], cases=cases, jobs=2).passed


@pytest.mark.parametrize("word", ["{}", "--input={}"])
def test_braces_stand_for_a_copy_of_the_instance(pair, word):
    script = 'cat "${1#*=}" -; : > "${1#*=}"'
    assert run(["sh", "-c", script, "sh", word], pair[0]).output == pair[0].instance


def test_no_shell_and_no_placeholder_inside_a_word(pair):
    words = ["$HOME; *", '{"extension": {}}']
    assert run(["echo", *words], pair[0]).output.decode() == " ".join(words) + "\n"


@pytest.mark.parametrize(
    ("script", "outcome", "detail"),
    [
        (f"echo chatter >&2; {SAY_NO}", "right", ""),
        ("echo oops >&2; exit 7", "crash", "exit status 7: oops"),
        ("kill -TERM $$", "crash", "signal 15"),
        (f"{SAY_NO}; exit 1", "crash", "after printing an answer"),
        ("exit 3", "crash", "exit status 3"),
        ("""echo '{"status": "unknown"}'; exit 3""", "no-answer", "unknown"),
        ("true", "unreadable", "nothing"),
        ("echo UNSAT", "unreadable", "UNSAT"),
        ("exec yes", "unreadable", "64 MiB"),
    ],
)
def test_how_a_command_ends(pair, script, outcome, detail):
    finding = run(["sh", "-c", script], pair[1])
    assert finding.outcome == outcome and detail in finding.detail
    assert len(finding.output) <= 2**16


@pytest.mark.parametrize(
    "script", ["exec yes >&2", "exec >&- 2>&-; sleep 60", f"{SAY_NO}; sleep 60"]
)
def test_a_command_that_does_not_end_has_given_no_answer(pair, script):
    assert run(["sh", "-c", script], pair[1], time_limit=0.2).outcome == "no-answer"


def test_a_hung_command_is_ended_with_its_children(pair, tmp_path):
    script = """if True:
        import os, signal, subprocess, sys, time
        signal.signal(signal.SIGTERM, signal.SIG_IGN)
        children = [subprocess.Popen(["sleep", "60"], start_new_session=s) for s in (False, True)]
        print(os.getpid(), *(child.pid for child in children), flush=True)
        time.sleep(60)"""
    finding = run([sys.executable, "-S", "-c", script], pair[0], time_limit=2)
    assert finding.outcome == "no-answer"
    assert [is_gone(int(pid)) for pid in finding.output.split()] == [True] * 3


def test_a_child_left_behind_is_ended_and_not_waited_for(pair, tmp_path):
    script = f'sleep 600 & echo $! > "$0"; {SAY_NO}'
    assert run(["sh", "-c", script, tmp_path / "pid"], pair[1]).outcome == "right"
    assert is_gone(int((tmp_path / "pid").read_text()))


def test_a_solver_that_always_hangs_is_given_up_on(core):
    report = audit(["sleep", "60"], cases=core, time_limit=0.05)
    assert report.counts["no-answer"] == len(core) and not report and not report.faults
    assert sum("not run" not in finding.detail for finding in report.findings) < 8


def test_a_solver_that_hangs_on_every_no_is_not(core):
    def solver(instance):
        if instance in noes:
            time.sleep(60)
        return {"status": "infeasible"}

    cases = [case for case in core if case.regime == "mixed"]
    noes = [case.to_dict() for case in cases if case.verdict == "infeasible"]
    report = audit(solver, cases=cases, time_limit=0.1, shrink=False)
    assert report.counts["wrong-no"] == len(cases) - len(noes)


def stubborn(instance):
    while True:
        try:
            time.sleep(0.01)
        except Exception:
            continue


def test_a_hung_function_is_stopped(pair):
    handler = signal.getsignal(signal.SIGALRM)
    assert run(stubborn, pair[0], time_limit=0.05).outcome == "no-answer"
    assert signal.getsignal(signal.SIGALRM) is handler
    with ThreadPoolExecutor(1) as pool:
        assert pool.submit(run, stubborn, pair[0], time_limit=0.05).result().outcome == "no-answer"


def test_how_a_function_ends(pair):
    assert "ZeroDivisionError" in run(lambda instance: 1 // 0, pair[0]).detail
    assert run(sys.exit, pair[0]).outcome == "crash"
    assert run(dict.clear, pair[0]).outcome == "unreadable"


def test_a_closure_runs_on_several_cores(pair):
    status = "infeasible"
    report = audit(lambda instance: {"status": status}, cases=pair, jobs=2)
    assert sorted(finding.outcome for finding in report.findings) == ["right", "wrong-no"]


@pytest.mark.parametrize(
    ("solver", "options", "complaint"),
    [
        (["./no-such-solver"], {}, "cannot run"),
        (["python solver.py"], {"jobs": 2}, "no shell"),
        ("python solver.py", {}, "list of words"),
        ([], {}, "empty"),
        (["true"], {"cases": []}, "no case"),
        (["true"], {"cases": [{}]}, "load_corpus"),
        (["true"], {"regime": "free"}, "regime"),
        (["true"], {"fuzz": -1}, "fuzz"),
        (["true"], {"jobs": 0}, "jobs"),
        (["true"], {"time_limit": float("nan")}, "time_limit"),
    ],
)
def test_bad_usage(pair, solver, options, complaint):
    with pytest.raises(InputError, match=complaint):
        audit(solver, **{"cases": pair, **options})

"""Starts the workers, and times whole processes."""

import hashlib
import json
import os
import signal
import subprocess
import sys
import threading
import time
from pathlib import Path

from tests.benchmarks.cases import ROOT

# For imports, building a model and checking, beyond the stops that a worker sets itself.
_SLACK_SECONDS = 120
_ENVIRONMENT = {
    **{name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"},
    "OPENBLAS_NUM_THREADS": "1",
    "OMP_NUM_THREADS": "1",
}


def instance_file(case, folder):
    """A worker generates it, as a child's peak memory would count this process's own."""
    if case.file is not None:
        return case.file
    path = Path(folder, case.name.replace(" ", "-") + ".json")
    job = {"family": case.family, "seed": case.seed, "parameters": case.parameters}
    written = _work("write", {"path": str(path), **job}, _SLACK_SECONDS)
    if "written" not in written:
        raise RuntimeError(f"cannot generate {case.name}: {written}")
    return path


def digest(path):
    with open(path, "rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()[:16]


def run_solver(case, path, solver, seconds):
    job = {"path": str(path), "goal": case.goal, "seconds": seconds}
    if solver == "envyref":
        run = _work("envyref", job, 3 * seconds + _SLACK_SECONDS)
    else:
        run = _work("peer", {"solver": solver, **job}, seconds + _SLACK_SECONDS)
    return {"limit": seconds, "seconds": seconds, **run}


def _work(job, arguments, seconds):
    command = [sys.executable, "-m", "tests.benchmarks.worker", job, json.dumps(arguments)]
    try:
        done = subprocess.run(
            command, cwd=ROOT, env=_ENVIRONMENT, capture_output=True, text=True, timeout=seconds
        )
    except subprocess.TimeoutExpired:
        return {"status": "unknown"}
    lines = [line for line in done.stdout.splitlines() if line.startswith("{")]
    if done.returncode not in (0, -signal.SIGALRM):
        return {"status": "error", "error": done.stderr[-2000:] or f"exit {done.returncode}"}
    return json.loads(lines[-1]) if lines else {"status": "unknown"}


def run_commands(case, path):
    """Each of the case's commands in turn, round after round. The fastest round of each counts."""
    answer = path.with_suffix(".answer")
    places = {"python": sys.executable, "bin": Path(sys.executable).parent}
    places |= {"instance": path, "answer": answer}
    best = {}
    for _ in range(case.rounds):
        for label, words in case.commands.items():
            run = _whole_process([word.format(**places) for word in words])
            if label not in best or run["status"] == "error" or _beats(run, best[label]):
                best[label] = run
    return best


def _beats(run, other):
    return other["status"] != "error" and run["seconds"] < other["seconds"]


def _whole_process(command):
    start = time.perf_counter()
    process = subprocess.Popen(
        command, env=_ENVIRONMENT, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True
    )
    stop = threading.Timer(_SLACK_SECONDS, process.kill)
    stop.start()
    with process.stderr as errors:
        complaint = errors.read()
    _, status, usage = os.wait4(process.pid, 0)
    stop.cancel()
    process.returncode = os.waitstatus_to_exitcode(status)
    run = {
        "status": "done",
        "seconds": usage.ru_utime + usage.ru_stime,
        "wall": time.perf_counter() - start,
        "megabytes": usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10),
    }
    if process.returncode:
        run |= {"status": "error", "error": f"exit {process.returncode}: {complaint[-2000:]}"}
    return run

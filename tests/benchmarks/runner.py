"""Starts the workers, and times whole processes."""

import hashlib
import json
import os
import signal
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path

from tests.benchmarks.cases import ROOT

# Workers stop themselves by CPU time. This is for imports, building a model and checking.
_SLACK_SECONDS = 300
_EXIT_UNKNOWN = 3
_BUSY = 10  # how much slower than its CPU time a run may be
_ENVIRONMENT = {
    **{name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"},
    "OPENBLAS_NUM_THREADS": "1",
    "OMP_NUM_THREADS": "1",
}


def instance_files(cases, folder, pool):
    """Each case's file by its name. A case shares that of the one it comes after."""
    names = {case.name for case in cases}
    first = {case.name: case for case in cases if case.after not in names}
    paths = dict(zip(first, pool.map(lambda c: _file(c, folder), first.values()), strict=True))
    for case in cases:
        paths.setdefault(case.name, paths.get(case.after))
    return paths


def _file(case, folder):
    """A worker generates it, as a child's peak memory would count this process's own."""
    if case.file is not None:
        return case.file.resolve()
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
    if solver != "envyref":
        kind, job = "peer", {"solver": solver, **job}
    else:
        kind = "pareto" if case.goal == "pareto" else "envyref"
    run = _work(kind, job, 3 * _BUSY * seconds + _SLACK_SECONDS)
    return {"limit": seconds, "seconds": seconds, **run}


def _work(job, arguments, seconds):
    command = [sys.executable, "-m", "tests.benchmarks.worker", job, json.dumps(arguments)]
    try:
        # Exact's proofs go there, and are large.
        with tempfile.TemporaryDirectory(prefix="envyref-benchmark-") as scratch:
            environment = _ENVIRONMENT | {"TMPDIR": scratch}
            done = subprocess.run(
                command, cwd=ROOT, env=environment, capture_output=True, text=True, timeout=seconds
            )
    except subprocess.TimeoutExpired:
        return {"status": "unknown"}
    lines = [line for line in done.stdout.splitlines() if line.startswith("{")]
    if done.returncode not in (0, -signal.SIGPROF):
        return {"status": "error", "error": done.stderr[-2000:] or f"exit {done.returncode}"}
    return json.loads(lines[-1]) if lines else {"status": "unknown"}


def run_commands(case, path):
    """Each of the case's commands in turn, round after round. The fastest round of each counts."""
    answer = path.with_suffix(".answer")
    places = {"python": sys.executable, "bin": Path(sys.executable).parent}
    places |= {"instance": path, "answer": answer, "plan": path.with_suffix(".plan")}
    limited = [
        "sh",
        "-c",
        'ulimit -v "$0" && exec "$@"',
        str((case.gigabytes or 0) * 10**9 // 1024),
    ]
    best = {}
    for _ in range(case.rounds):
        for label, words in case.commands.items():
            command = [word.format(**places) for word in words]
            run = _whole_process(limited + command if case.gigabytes else command)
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
    if process.returncode == _EXIT_UNKNOWN:
        run["status"] = "unknown"
    elif process.returncode:
        run |= {"status": "error", "error": f"exit {process.returncode}: {complaint[-2000:]}"}
    return run

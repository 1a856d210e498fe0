"""Times each checker on a few answers: `python -m tests.benchmarks.checkers`.

It needs Chromium, and `make -C proofs` for the OCaml checker.
"""

import argparse
import gc
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

import psutil

import envycheck
import envyref
from envyref.basics._wire import dump_json
from envyref.generate._families import generate
from proofs.translate.hooks import ask_page, ask_python
from tests.benchmarks.cases import ROOT

# Each is a family, its parameters, and the options of `solve`.
ANSWERS = {
    "a will": ("will", {}, {}),
    "120 students × 60 courses, EF1": (
        "courses",
        {"students": 120, "courses": 60, "fairness": "EF1"},
        {"quick": True},
    ),
    "700 students × 108 courses, EF1": (
        "courses",
        {"students": 700, "courses": 108, "fairness": "EF1"},
        {"quick": True},
    ),
    "bin packing, a no": ("bin-packing", {"bins": 5, "items": 20, "solvable": False}, {}),
}


@dataclass(frozen=True)
class Files:
    instance: bytes
    answer: bytes
    budget = None
    require_minimal = False
    require_best = False


def by_envycheck(files):
    return bool(envycheck.check(files.instance, files.answer))


def by_ocaml(files):
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, "instance.json"), Path(folder, "answer.json")]
        for path, data in zip(paths, (files.instance, files.answer), strict=True):
            path.write_bytes(data)
        return subprocess.call([ROOT / "proofs" / "check", *paths], stdout=subprocess.DEVNULL) == 0


CHECKERS = {
    "`envycheck`": by_envycheck,
    "proved, Python": lambda files: ask_python([files])[0][0] == 0,
    "proved, page": lambda files: ask_page([files])[0][0] == 0,
    "proved, OCaml": by_ocaml,
}


def processor_seconds():
    """Of this process, of its children that have ended, and of the browser's renderers."""
    us = psutil.Process()
    renderers = [p for p in us.children(recursive=True) if "--type=renderer" in _command(p)]
    return sum(us.cpu_times()[:4]) + sum(sum(p.cpu_times()[:2]) for p in renderers)


def _command(process):
    try:
        return " ".join(process.cmdline())
    except psutil.NoSuchProcess:
        return ""


def timed(checker, files):
    start = processor_seconds()
    if not checker(files):
        raise SystemExit("A checker did not accept a true answer.")
    return processor_seconds() - start


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=3, help="the least time is shown")
    rounds = parser.parse_args().rounds
    gc.set_threshold(500_000)  # as the commands do
    ask_page([])
    print("| answer | kB | steps |", " | ".join(CHECKERS), "|")
    print("| --- |" + " ---: |" * (len(CHECKERS) + 2))
    for name, (family, parameters, options) in ANSWERS.items():
        instance = generate(family, 1, **parameters)
        answer = envyref.solve(instance, z3=False, **options).answer
        files = Files(dump_json(instance), answer.to_json())
        size = (len(files.instance) + len(files.answer)) // 1000
        steps = len((answer.certificate or answer.minimality or {}).get("steps", ()))
        least = [min(timed(c, files) for _ in range(rounds)) for c in CHECKERS.values()]
        print(
            f"| {name} | {size:,} | {steps:,} |",
            " | ".join(f"{s:.2f}" for s in least),
            "|",
            flush=True,
        )


if __name__ == "__main__":
    main()

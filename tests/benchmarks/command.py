"""Runs envyref beside Z3, CP-SAT and HiGHS, and prints the tables."""

import argparse
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor, as_completed
from pathlib import Path

from tests.benchmarks import plot, results, runner, tables
from tests.benchmarks.cases import DEFAULT_GROUPS, GROUPS, ROOT, SOLVERS, all_cases


def main(arguments=None):
    """Exits 1 if a run crashed or Z3 refuted an answer. A missed target is only reported."""
    parser = _parser()
    options = parser.parse_args(arguments)
    try:
        earlier = [results.load(path) for path in options.reuse]
        measured = results.load(options.out) if options.redraw else None
    except (OSError, ValueError) as error:
        parser.error(f"cannot read earlier results: {error}")
    if measured is None:
        if not (cases := _chosen(options)):
            parser.error("no case fits these options")
        measured = _run(cases, options)
    for old in earlier:
        measured = results.with_earlier(measured, old)
    results.save(measured, options.out)
    print(tables.markdown(measured))
    partial = options.only or options.solvers or options.match or options.seconds
    if options.docs or (options.docs is None and not partial and not options.redraw):
        write_docs(measured, ROOT / "docs")
    faults = [
        f"{name}, {solver}: {run.get('error', 'Z3 refutes the answer')}"
        for name, case in measured["cases"].items()
        for solver, run in case["runs"].items()
        if run["status"] == "error" or run.get("z3") == "refuted"
    ]
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0


def write_docs(measured, folder):
    page, text = folder / "performance.md", tables.markdown(measured, "performance.svg")
    page.write_text(tables.between_markers(page.read_text("utf-8"), text), "utf-8")
    plot.draw(measured, folder / "performance.svg")


def _parser():
    parser = argparse.ArgumentParser(prog="python -m tests.benchmarks", description=__doc__)
    add = parser.add_argument
    groups = _names([*GROUPS, "size", "all"])
    add("--only", type=groups, action="extend", metavar="GROUP", help=f"{groups.__doc__}")
    add("--solvers", type=_names([*SOLVERS, "peers"]), help=f"{', '.join(SOLVERS)}, peers")
    add("--match", metavar="TEXT", help="only the cases with this in their name")
    add("--seconds", type=_positive(float), help="another time limit")
    add("--jobs", type=_positive(int), default=1, help="runs at a time (default: 1)")
    add("--out", type=Path, default=ROOT / "build" / "benchmark.json", help="the raw results")
    add("--reuse", action="append", default=[], metavar="FILE", help="fill in runs from here")
    add("--redraw", action="store_true", help="run nothing, and read the file of --out")
    add(
        "--docs",
        action=argparse.BooleanOptionalAction,
        help="rewrite docs/performance.md and its plot (default: after a full run)",
    )
    return parser


def _names(known):
    def read(text):
        if not set(text.split(",")) <= set(known):
            raise argparse.ArgumentTypeError(f"choose from {', '.join(known)}")
        return text.split(",")

    read.__doc__ = ", ".join(known)
    return read


def _positive(kind):
    def number(text):
        if not 0 < kind(text) < 10**6:
            raise argparse.ArgumentTypeError("must be a positive number")
        return kind(text)

    return number


def _chosen(options):
    """Each case with the solvers to run on it."""
    wanted = options.only or DEFAULT_GROUPS
    solvers = set(options.solvers or SOLVERS)
    solvers |= set(results.PEERS if "peers" in solvers else ())
    chosen = []
    for case in all_cases():
        named = {"all", case.group, case.group.partition("-")[0]} & set(wanted)
        running = [s for s in (["envyref"] if case.commands else case.solvers) if s in solvers]
        if named and running and (options.match or "") in case.name:
            if case.available:
                chosen.append((case, running))
            else:
                print(f"{case.name}: skipped, as ../shared is absent", file=sys.stderr)
    return chosen


def _run(chosen, options):
    measured = results.empty(options.jobs)
    pool = ThreadPoolExecutor(options.jobs)

    def run(case, path, solver):
        if case.commands:
            return runner.run_commands(case, path)
        return {solver: runner.run_solver(case, path, solver, options.seconds or case.seconds)}

    with tempfile.TemporaryDirectory(prefix="envyref-benchmark-") as folder:
        try:
            paths = list(pool.map(lambda pair: runner.instance_file(pair[0], folder), chosen))
            pending = {}
            for (case, solvers), path in zip(chosen, paths, strict=True):
                entry = {"group": case.group, "goal": case.goal, "digest": runner.digest(path)}
                measured["cases"][case.name] = {**entry, "runs": {}}
                pending |= {pool.submit(run, case, path, solver): case.name for solver in solvers}
            for count, job in enumerate(as_completed(pending), 1):
                measured["cases"][pending[job]]["runs"].update(job.result())
                for label, done in job.result().items():
                    news = f"{label}: {done['status']}, {tables.seconds(done['seconds'])}"
                    print(f"[{count}/{len(pending)}] {pending[job]}, {news}", file=sys.stderr)
        finally:
            pool.shutdown(cancel_futures=True)
    return measured

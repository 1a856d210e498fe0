"""Runs envyref beside Z3, CP-SAT, HiGHS and Exact, and prints the tables."""

import argparse
import re
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor, as_completed
from functools import reduce
from importlib.util import find_spec
from pathlib import Path

from tests.benchmarks import plot, results, runner, tables
from tests.benchmarks.cases import GROUPS, ROOT, SOLVERS, SUITES, all_cases


def main(arguments=None):
    """Exits 1 if a run crashed or an answer of ours is refuted. A missed target is no fault."""
    parser = _parser()
    options = parser.parse_args(arguments)
    try:
        earlier = [results.load(path) for path in options.reuse]
        measured = results.load(options.out) if options.redraw else None
    except (OSError, ValueError) as error:
        parser.error(f"cannot read earlier results: {error}")
    if options.out.resolve() in [Path(path).resolve() for path in options.reuse]:
        parser.error("--out would overwrite the results of --reuse")
    if measured is None:
        if not (chosen := _chosen(options)):
            parser.error("no case fits these options")
        for case, _ in chosen:
            source = case.file or case.parameters.get("path")
            if source is not None and not Path(source).is_file():
                parser.error(f"{source}: no such file")
        measured = _run(chosen, earlier, options)
    measured = reduce(results.with_earlier, earlier, measured)
    results.save(measured, options.out)
    print(tables.markdown(measured))
    partial = options.only or options.solvers or options.match or options.seconds
    if options.docs or (
        options.docs is None and options.data and not partial and not options.redraw
    ):
        write_docs(measured, ROOT / "docs")
    faults = [
        f"{name}, {solver}: {run.get('error', 'the answer is refuted')}"
        for name, case in measured["cases"].items()
        for solver, run in case["runs"].items()
        if run["status"] == "error"
        or run.get("z3") == "refuted"
        or (solver == "envyref" and "limit" in run and results.outcome(case, solver) == "wrong")
    ]
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0


def write_docs(measured, folder):
    """Only the parts of the suites that were run change."""
    page = folder / "performance.md"
    for suite in SUITES:
        if text := tables.page_part(measured, suite):
            page.write_text(tables.between_markers(page.read_text("utf-8"), suite, text), "utf-8")
            if suite == "tuned":
                plot.draw(measured, folder / "performance.svg")


def _parser():
    parser = argparse.ArgumentParser(prog="python -m tests.benchmarks", description=__doc__)
    add = parser.add_argument
    groups = _names([*SUITES, *GROUPS, "size", "all"])
    add("--only", type=groups, action="extend", metavar="GROUP", help=f"{groups.__doc__}")
    add("--solvers", type=_names([*SOLVERS, "peers"]), help=f"{', '.join(SOLVERS)}, peers")
    add("--seeds", type=_seeds, default=range(1, 6), metavar="A-B", help="of the drawn cases")
    add("--data", type=Path, metavar="FOLDER", help="where the real course ratings are")
    add("--files", type=Path, nargs="+", default=[], metavar="FILE", help="instances of your own")
    add("--goal", choices=("decide", "least", "best"), default="decide", help="for those files")
    add("--match", metavar="TEXT", help="only the cases with this in their name")
    add("--seconds", type=_positive(float), help="another limit, in CPU time")
    add("--jobs", type=_positive(int), default=1, help="runs at a time (default: 1)")
    add("--out", type=Path, default=ROOT / "build" / "benchmark.json", help="the raw results")
    add("--reuse", action="append", default=[], metavar="FILE", help="fill in runs from here")
    add("--redraw", action="store_true", help="run nothing, and read the file of --out")
    add(
        "--docs",
        action=argparse.BooleanOptionalAction,
        help="rewrite docs/performance.md (default: after a full run with --data)",
    )
    return parser


def _names(known):
    def read(text):
        if not set(text.split(",")) <= set(known):
            raise argparse.ArgumentTypeError(f"choose from {', '.join(known)}")
        return text.split(",")

    read.__doc__ = ", ".join(known)
    return read


def _seeds(text):
    ends = re.fullmatch(r"([0-9]+)(?:-([0-9]+))?", text)
    if not ends or not (seeds := range(int(ends[1]), int(ends[2] or ends[1]) + 1)):
        raise argparse.ArgumentTypeError("must be a seed, or a range such as 100-109")
    return seeds


def _positive(kind):
    def number(text):
        if not 0 < kind(text) < 10**6:
            raise argparse.ArgumentTypeError("must be a positive number")
        return kind(text)

    return number


def _chosen(options):
    """Each case with the solvers to run on it."""
    wanted = set(options.only or GROUPS.keys() - {"minimize"})
    wanted |= {g for suite in wanted & set(SUITES) for g in SUITES[suite] if g != "minimize"}
    solvers = set(options.solvers or SOLVERS)
    solvers |= set(results.PEERS if "peers" in solvers else ())
    if "exact" in solvers and find_spec("exact") is None:
        print("Exact is not installed, and is left out", file=sys.stderr)
        solvers.remove("exact")
    if options.data is None:
        print("without --data, no case has real ratings", file=sys.stderr)
    chosen = []
    for case in all_cases(options.seeds, options.data, options.files, options.goal):
        named = {"all", case.group, case.group.partition("-")[0]} & wanted
        running = [s for s in (["envyref"] if case.commands else case.solvers) if s in solvers]
        if named and running and (options.match or "") in case.name:
            chosen.append((case, running))
    return chosen


def is_due(case, measured):
    before = measured["cases"].get(case.after)
    if before is None:
        return True
    if case.goal == "least":
        return bool(results.closing_peers(before))
    return results.best_size(before) is not None


def _run(chosen, earlier, options):
    measured = results.empty(options.jobs)
    pool = ThreadPoolExecutor(options.jobs)

    def run(case, solver):
        if case.commands:
            return runner.run_commands(case, paths[case.name])
        seconds = options.seconds or (solver != "envyref" and case.peer_seconds) or case.seconds
        return {solver: runner.run_solver(case, paths[case.name], solver, seconds)}

    with tempfile.TemporaryDirectory(prefix="envyref-benchmark-") as folder:
        try:
            paths = runner.instance_files([case for case, _ in chosen], folder, pool)
            for case, _ in chosen:
                entry = {"group": case.group, "goal": case.goal, "runs": {}}
                measured["cases"][case.name] = entry | {"digest": runner.digest(paths[case.name])}
            for goal in ("decide", "best", "pareto", "small", "least"):
                known = reduce(results.with_earlier, earlier, measured)
                pending = {
                    pool.submit(run, case, solver): case.name
                    for case, solvers in chosen
                    if case.goal == goal and is_due(case, known)
                    for solver in solvers
                }
                for count, job in enumerate(as_completed(pending), 1):
                    measured["cases"][pending[job]]["runs"].update(job.result())
                    results.save(measured, options.out)
                    for label, done in job.result().items():
                        news = f"{label}: {done['status']}, {tables.seconds(done['seconds'])}"
                        print(f"[{count}/{len(pending)}] {pending[job]}, {news}", file=sys.stderr)
        finally:
            pool.shutdown(cancel_futures=True)
    return measured

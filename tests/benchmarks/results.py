"""Raw results: how they are stored, and what counts as an answer."""

import json
import os
import platform
from importlib import metadata
from math import inf
from pathlib import Path

from tests.benchmarks.cases import SOLVERS

FORMAT = "envyref-benchmark/1"
PEERS = tuple(solver for solver in SOLVERS if solver != "envyref")


def empty(jobs):
    """`cases` maps a name to its group, goal, instance digest and runs by solver or command."""
    return {"format": FORMAT, "machine": _machine(jobs), "cases": {}}


def load(path):
    results = json.loads(Path(path).read_text(encoding="utf-8"))
    if not isinstance(results, dict) or results.get("format") != FORMAT:
        raise ValueError(f"not in the format {FORMAT}")
    return results


def save(results, path):
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    draft = Path(f"{path}.draft")
    draft.write_text(json.dumps(results, indent=1, ensure_ascii=False) + "\n", encoding="utf-8")
    draft.replace(path)


def with_earlier(results, earlier):
    """Fill in the runs that were not repeated, where the instance is still the same."""
    cases = dict(results["cases"])
    for name, old in earlier["cases"].items():
        new = cases.get(name)
        if new is not None and new["digest"] == old["digest"]:
            cases[name] = {**new, "runs": {**old["runs"], **new["runs"]}}
        elif new is None and old["group"] == "minimize":
            cases[name] = old
    return {**results, "cases": cases}


def in_group(results, group):
    return {
        n: case for n, case in results["cases"].items() if case["group"] == group and case["runs"]
    }


def outcome(case, solver):
    """`yes` or `no`; otherwise `wrong`, `refused`, `error`, or `time-out`."""
    run = case["runs"][solver]
    status = run["status"]
    if status == "infeasible" and any(r["status"] == "feasible" for r in case["runs"].values()):
        return "wrong"
    # Where sizes are compared, a peer rightly stops at the limit with its best so far.
    late = run["seconds"] > run["limit"] and (
        case["goal"] in ("decide", "pareto") or status == "infeasible"
    )
    if status == "unknown" or (late and status in ("feasible", "infeasible")):
        return "time-out"
    return {"feasible": "yes", "infeasible": "no"}.get(status, status)


def decided(case, solver):
    return outcome(case, solver) in ("yes", "no")


def charged(case, solver):
    """The solver's time, or the whole limit where it gave no right answer."""
    run = case["runs"][solver]
    return run["seconds"] if decided(case, solver) else run["limit"]


def best_peer_size(case):
    sizes = [case["runs"].get(peer, {}).get("size") for peer in PEERS]
    return min((size for size in sizes if size is not None), default=None)


def ratio(ours, best):
    """Of two sizes or costs, either of which may be 0."""
    if ours is None or (ours and not best):
        return inf
    return ours / best if best else 1.0


def peers_of(case):
    return [peer for peer in PEERS if peer in case["runs"]]


def best_size(*cases):
    sizes = (run.get("size") for case in cases for run in case["runs"].values())
    return min((size for size in sizes if size is not None), default=None)


def closing_peers(case):
    """Those that claim the least, unless a smaller extension belies them."""
    runs = {peer: case["runs"][peer] for peer in peers_of(case)}
    return [p for p, run in runs.items() if run.get("least") and run["size"] == best_size(case)]


def _machine(jobs):
    processor = platform.processor() or platform.machine()
    if (cpus := Path("/proc/cpuinfo")).is_file():
        names = [line for line in cpus.read_text().splitlines() if line.startswith("model name")]
        processor = names[0].partition(":")[2].strip() if names else processor
    packages = ("envyref", "z3-solver", "ortools", "highspy", "exact", "gmpy2", "numpy")
    return {
        "processor": processor,
        "cores": os.cpu_count(),
        "gigabytes": round(os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30),
        "system": f"{platform.system()} {platform.machine()}",
        "jobs": jobs,
        "versions": {"Python": platform.python_version(), **{p: _version(p) for p in packages}},
    }


def _version(package):
    try:
        return metadata.version(package)
    except metadata.PackageNotFoundError:
        return "absent"

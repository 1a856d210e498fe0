"""The targets, each with the figure measured for it. One whose runs are missing is left out."""

from dataclasses import dataclass
from math import inf
from statistics import geometric_mean

from tests.benchmarks.cases import SOLVERS
from tests.benchmarks.results import PEERS, best_peer_size, charged, decided, in_group

SHIFT_SECONDS = 0.1


@dataclass(frozen=True)
class Target:
    what: str
    goal: str
    figure: str
    met: bool


def targets(results):
    yield from _sizes(_compared(results, "size-real"), "course data", 1.25)
    yield from _umass(in_group(results, "umass-730"))
    yield from _sizes(_compared(results, "size-synthetic"), "uniform and planted", 2)
    yield from _quick(_compared(results, "quick"))
    yield from _finite(_compared(results, "finite"))
    yield from _processes(in_group(results, "large"), "envyref", "json.load", 15, "1,000 agents")
    yield from _growth(in_group(results, "growth"))
    start_up = in_group(results, "start-up")
    yield from _processes(start_up, "envycheck", "bare interpreter", 3, "`envycheck`, start-up")
    yield from _processes(start_up, "envyref solve", "import z3, gmpy2", 3, "`solve`, start-up")


def shifted_mean(cases, solver):
    return geometric_mean(charged(c, solver) + SHIFT_SECONDS for c in cases) - SHIFT_SECONDS


def _compared(results, group):
    return [case for case in in_group(results, group).values() if set(case["runs"]) >= set(SOLVERS)]


def _at_most(what, figure, most, unit="×"):
    shown = "no answer" if figure == inf else f"{figure:,.{0 if figure >= 1000 else 2}f} {unit}"
    return Target(what, f"≤ {most:,g} {unit}", shown, figure <= most)


def _size(case):
    size = case["runs"]["envyref"].get("size")
    return inf if size is None else size


def _sizes(cases, label, most):
    rivals = [(_size(case), best) for case in cases if (best := best_peer_size(case))]
    if rivals:
        worst = max(ours / best for ours, best in rivals)
        yield _at_most(f"Size against the best peer, {label}, worst case", worst, most)
    if cases:
        slowest = max(charged(case, "envyref") for case in cases)
        fifth = cases[0]["runs"]["envyref"]["limit"] / 5
        yield _at_most(f"Time for that size, {label}, worst case", slowest, fifth, "s")


def _umass(cases):
    quick, default = cases.get("umass-730 quick"), cases.get("umass-730 default")
    if default:
        yield _at_most("Size, 730 students", _size(default), 5000, "goods")
    if default and quick:
        both = decided(default, "envyref") and decided(quick, "envyref")
        ratio = charged(default, "envyref") / charged(quick, "envyref") if both else inf
        yield _at_most("Time for that size against `--quick`", ratio, 30)


def _quick(cases):
    if not cases:
        return
    gains = [min(charged(c, peer) for peer in PEERS) / charged(c, "envyref") for c in cases]
    mean, worst = geometric_mean(gains), min(gains)
    what = "`--quick`, speed against each case's fastest peer"
    yield Target(f"{what}, geometric mean", "≥ 100 ×", f"{mean:,.1f} ×", mean >= 100)
    yield Target(f"{what}, worst case", "≥ 1 ×", f"{worst:,.2f} ×", worst >= 1)


def _finite(cases):
    if not cases:
        return
    counts = {solver: sum(decided(case, solver) for case in cases) for solver in SOLVERS}
    best = max(PEERS, key=lambda peer: (counts[peer], -shifted_mean(cases, peer)))
    yield Target(
        f"Finite supply and budgets, decided of {len(cases)}",
        f"≥ {counts[best]} ({SOLVERS[best]})",
        str(counts["envyref"]),
        counts["envyref"] >= counts[best],
    )
    ratio = shifted_mean(cases, "envyref") / shifted_mean(cases, best)
    yield _at_most(f"Their time against {SOLVERS[best]}, shifted geometric mean", ratio, 3)


def _measure(case, command, key):
    run = case["runs"][command]
    return run[key] if run["status"] == "done" else inf


def _processes(cases, ours, baseline, most, label):
    if cases:
        worst = max(
            _measure(case, ours, "seconds") / case["runs"][baseline]["seconds"]
            for case in cases.values()
        )
        yield _at_most(f"{label}, against {baseline}, worst case", worst, most)


def _growth(cases):
    pairs = round((3000 * 2999) / (300 * 299), 1)
    kinds = [name.removeprefix("3000 ") for name in cases if name.startswith("3000 ")]
    series = [[cases.get(f"{agents} {kind}") for agents in (3, 300, 3000)] for kind in kinds]
    series = [runs for runs in series if None not in runs]
    for key, label in {"seconds": "time", "megabytes": "memory"}.items() if series else ():
        figures = [[_measure(case, "envyref", key) for case in runs] for runs in series]
        whole = max(large / small if small < inf else inf for _, small, large in figures)
        yield _at_most(f"Growth of {label}, 300 to 3,000 agents", whole, pairs)
        # Start-up flatters that ratio, so here the same command on three agents is taken off.
        net = max(
            (large - tiny) / (small - tiny) if tiny < small < inf else inf
            for tiny, small, large in figures
        )
        yield _at_most(f"The same for {label}, less start-up", net, pairs)

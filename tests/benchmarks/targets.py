"""The summary figures, each with its target. One whose runs are missing is left out."""

from math import inf
from statistics import geometric_mean

from tests.benchmarks.cases import SOLVERS
from tests.benchmarks.figures import (
    SHIFT_SECONDS,
    Target,
    all_of,
    at_most,
    compared,
    fastest_peer,
    mean_time,
    run_by_us,
    shifted_mean,
    usage,
)
from tests.benchmarks.plan_targets import plan_targets, scale_targets, shape_targets
from tests.benchmarks.results import (
    best_peer_size,
    best_size,
    charged,
    decided,
    in_group,
    outcome,
    peers_of,
    ratio,
)


def targets(results):
    yield from _deciding(compared(results, "decide"))
    yield from _least(run_by_us(results, "least"))
    yield from _default(results)
    yield from _proof_steps(run_by_us(results, "two-heirs"))
    yield from shape_targets(results)
    yield from plan_targets(results)
    yield from _sizes(compared(results, "size-real"), "course data", 1.25)
    yield from _umass(in_group(results, "umass-730"))
    yield from _sizes(compared(results, "size-synthetic"), "uniform and planted", 2)
    yield from _quick(compared(results, "quick"))
    yield from _finite(compared(results, "finite"))
    large = in_group(results, "large")
    spelt = {name: large.pop(name) for name in ("1000 decimals", "1000 quoted") if name in large}
    yield from _processes(large, "envyref", "json.load", 15, "1,000 agents")
    yield from _processes(spelt, "envyref", "json.load", 10, "The same with decimals or quotes")
    yield from _crowd(in_group(results, "crowd"))
    yield from _growth(in_group(results, "growth"))
    yield from scale_targets(results)
    start_up = in_group(results, "start-up")
    yield from _processes(start_up, "envycheck", "bare interpreter", 3, "`envycheck`, start-up")
    yield from _processes(start_up, "envyref solve", "import z3, gmpy2", 3, "`solve`, start-up")


def _deciding(cases):
    if not cases:
        return
    times = [(charged(case, "envyref"), fastest_peer(case)) for case in cases]
    ours, theirs = map(shifted_mean, zip(*times, strict=True))
    what = "Time to decide, against the fastest peer"
    yield at_most(f"{what}, shifted geometric mean", ours / theirs, 0.25)
    shifted = max((t + SHIFT_SECONDS) / (best + SHIFT_SECONDS) for t, best in times)
    yield at_most("The same, worst case, with the shift", shifted, 5)
    yield at_most("The same, worst case, without it", max(t / best for t, best in times), 5)
    settled = [case for case in cases if any(decided(case, peer) for peer in peers_of(case))]
    yield all_of("Decided, of those that a peer decides", [decided(c, "envyref") for c in settled])


def _least(cases):
    if runs := [case["runs"]["envyref"] for case in cases]:
        proved = [bool(run.get("least")) and run["seconds"] <= run["limit"] for run in runs]
        yield all_of("Least proved, of those that a peer closes", proved)


def default_ratios(results):
    """By case, the default's size or cost over the best that any run found."""
    ratios = {}
    for name, case in in_group(results, "default").items():
        stem = name.removesuffix(", default")
        kin = [results["cases"].get(other) for other in (stem, name, f"{stem}, least")]
        if "envyref" in case["runs"]:
            ratios[name] = ratio(case["runs"]["envyref"].get("size"), best_size(*filter(None, kin)))
    return ratios


def _default(results):
    if ratios := default_ratios(results):
        what = "Default size or cost, against the best known, worst case"
        yield at_most(what, max(ratios.values()), 1.5)


def _proof_steps(cases):
    refuted = [case for case in cases if outcome(case, "envyref") != "yes"]
    if steps := [c["runs"]["envyref"]["steps"] if decided(c, "envyref") else inf for c in refuted]:
        yield at_most("Longest refutation for two heirs and 14 lots", max(steps), 2000, "steps")


def _crowd(cases):
    if runs := [run for case in cases.values() for run in case["runs"].values()]:
        what = "Commands on 20,000 agents that end within 3 GB"
        yield all_of(what, [run["status"] == "done" for run in runs])


def _size(case):
    size = case["runs"]["envyref"].get("size")
    return inf if size is None else size


def _sizes(cases, label, most):
    rivals = [(_size(case), best) for case in cases if (best := best_peer_size(case))]
    if rivals:
        worst = max(ours / best for ours, best in rivals)
        yield at_most(f"Size against the best peer, {label}, worst case", worst, most)
    if cases:
        slowest = max(charged(case, "envyref") for case in cases)
        fifth = cases[0]["runs"]["envyref"]["limit"] / 5
        yield at_most(f"Time for that size, {label}, worst case", slowest, fifth, "s")


def _umass(cases):
    quick, default = cases.get("umass-730 quick"), cases.get("umass-730 default")
    if default:
        yield at_most("Size, 730 students", _size(default), 5000, "goods")
    if default and quick:
        both = decided(default, "envyref") and decided(quick, "envyref")
        factor = charged(default, "envyref") / charged(quick, "envyref") if both else inf
        yield at_most("Time for that size against `--quick`", factor, 30)


def _quick(cases):
    if not cases:
        return
    gains = [fastest_peer(c) / charged(c, "envyref") for c in cases]
    mean, worst = geometric_mean(gains), min(gains)
    what = "`--quick`, speed against the fastest peer"
    yield Target(f"{what}, geometric mean", "≥ 100 ×", f"{mean:,.1f} ×", mean >= 100)
    yield Target(f"{what}, worst case", "≥ 1 ×", f"{worst:,.2f} ×", worst >= 1)


def _finite(cases):
    if not cases:
        return
    peers = [peer for peer in peers_of(cases[0]) if all(peer in case["runs"] for case in cases)]
    counts = {s: sum(decided(case, s) for case in cases) for s in ("envyref", *peers)}
    best = max(peers, key=lambda peer: (counts[peer], -mean_time(cases, peer)))
    yield Target(
        f"Finite supply and budgets, decided of {len(cases)}",
        f"≥ {counts[best]}",
        f"{counts['envyref']} ({SOLVERS[best]}: {counts[best]})",
        counts["envyref"] >= counts[best],
    )
    factor = mean_time(cases, "envyref") / mean_time(cases, best)
    yield at_most(f"Their time against {SOLVERS[best]}, shifted geometric mean", factor, 0.75)


def _processes(cases, ours, baseline, most, label):
    if cases:
        worst = max(
            usage(case, ours, "seconds") / case["runs"][baseline]["seconds"]
            for case in cases.values()
        )
        yield at_most(f"{label}, against {baseline}, worst case", worst, most)


def _growth(cases):
    pairs = round((3000 * 2999) / (300 * 299), 1)
    kinds = [name.removeprefix("3000 ") for name in cases if name.startswith("3000 ")]
    series = [[cases.get(f"{agents} {kind}") for agents in (3, 300, 3000)] for kind in kinds]
    series = [runs for runs in series if None not in runs]
    for key, label in {"seconds": "time", "megabytes": "memory"}.items() if series else ():
        figures = [[usage(case, "envyref", key) for case in runs] for runs in series]
        whole = max(large / small if small < inf else inf for _, small, large in figures)
        yield at_most(f"Growth of {label}, 300 to 3,000 agents", whole, pairs)
        # Start-up flatters that ratio, so here the same command on three agents is taken off.
        net = max(
            (large - tiny) / (small - tiny) if tiny < small < inf else inf
            for tiny, small, large in figures
        )
        yield at_most(f"The same for {label}, less start-up", net, pairs)

"""The summary figures for unusual shapes, for plans that people carry out, and for size."""

from math import inf

from tests.benchmarks.figures import (
    SHIFT_SECONDS,
    Target,
    all_of,
    at_most,
    compared,
    run_by_us,
    shifted_mean,
    usage,
)
from tests.benchmarks.results import (
    best_size,
    charged,
    closing_peers,
    decided,
    in_group,
    outcome,
    peers_of,
)


def shape_targets(results):
    yield from _race(compared(results, "shapeless"), "No shape", worst=5, mean=1)
    yield from _race(compared(results, "places"), "Places", worst=3)
    yield from _race(compared(results, "files"), "The given files", worst=3)


def plan_targets(results):
    yield from _race(compared(results, "estates"), "Estates, the least", worst=3)
    if closed := [case for case in compared(results, "best") if closing_peers(case)]:
        what = "Best plan proved, of those that a peer closes"
        yield all_of(what, [_settles(case, "envyref") for case in closed])
    yield from _handed_out(results)
    yield from _students(run_by_us(results, "students"))
    yield from _race(compared(results, "pareto"), "Pareto optimality", worst=3)


def scale_targets(results):
    cases = in_group(results, "scale")
    if {"700 students", "7000 students"} <= cases.keys():
        few, many = (usage(cases[f"{n} students"], "envyref", "seconds") for n in (700, 7000))
        yield at_most("7,000 students, time against 700", many / few if few < inf else inf, 30)
    for name, megabytes in {"7000 students": 3000, "300 lots": 300}.items():
        if name in cases:
            peak = usage(cases[name], "envyref", "megabytes") * 2**20 / 10**6
            yield at_most(f"{name}, memory", peak if peak == inf else round(peak), megabytes, "MB")


def _settles(case, solver):
    """In time, with a no or else with what the goal asks of a yes."""
    run = case["runs"][solver]
    if case["goal"] not in ("least", "best") or outcome(case, solver) != "yes":
        return decided(case, solver)
    return (
        bool(run.get("least")) and run["size"] == best_size(case) and run["seconds"] <= run["limit"]
    )


def _time(case, solver):
    return charged(case, solver) if _settles(case, solver) else case["runs"][solver]["limit"]


def _race(cases, label, worst, mean=None):
    """Only the cases that a peer settles count, since a limit is not a time."""
    cases = [case for case in cases if any(_settles(case, peer) for peer in peers_of(case))]
    if not cases:
        return
    what = f"{label}: settled, of those that a peer settles"
    yield all_of(what, [_settles(case, "envyref") for case in cases])
    times = [(_time(c, "envyref"), min(_time(c, peer) for peer in peers_of(c))) for c in cases]
    if mean is not None:
        ours, theirs = (shifted_mean(side) + SHIFT_SECONDS for side in zip(*times, strict=True))
        yield at_most(
            f"{label}: time against the fastest peer, geometric mean", ours / theirs, mean
        )
    slowest = max((ours + SHIFT_SECONDS) / (theirs + SHIFT_SECONDS) for ours, theirs in times)
    yield at_most(f"{label}: time against the fastest peer, worst case", slowest, worst)


def _at_least(what, parts, percent):
    least = 100 * min(parts)
    return Target(what, f"≥ {percent} %", f"{least:.2f} %", least >= percent)


def _handed_out(results):
    parts = []
    for name, case in in_group(results, "handed-out").items():
        best = results["cases"].get(name.replace(", default", ", best"), {"runs": {}})
        if values := [run["value"] for run in best["runs"].values() if "value" in run]:
            parts.append(case["runs"]["envyref"].get("value", 0) / max(values))
    if parts:
        what = "Wills, handed out: the default's value against the best known, worst case"
        yield _at_least(what, parts, 99.9)


def _students(cases):
    runs = [(case["runs"]["envyref"], case["runs"].get("highs", {})) for case in cases]
    if parts := [
        ours.get("value", 0) / highs["value"] for ours, highs in runs if highs.get("value")
    ]:
        yield _at_least("200 students: added value against HiGHS's plan, worst case", parts, 99)
    # No plan of HiGHS's can exceed the bound, so this also speaks for draws on which it finds none.
    if parts := [ours["size"] / ours["bound"] if ours.get("bound") else 0 for ours, _ in runs]:
        yield _at_least("200 students: added value against the proved bound, worst case", parts, 99)

"""What the summary figures are made of."""

from dataclasses import dataclass
from math import inf
from statistics import geometric_mean

from tests.benchmarks.results import charged, in_group, peers_of

SHIFT_SECONDS = 0.1


@dataclass(frozen=True)
class Target:
    what: str
    goal: str
    figure: str
    met: bool


def shifted_mean(times):
    return geometric_mean(seconds + SHIFT_SECONDS for seconds in times) - SHIFT_SECONDS


def mean_time(cases, solver):
    return shifted_mean(charged(case, solver) for case in cases)


def run_by_us(results, group):
    return [case for case in in_group(results, group).values() if "envyref" in case["runs"]]


def compared(results, group):
    return [case for case in run_by_us(results, group) if peers_of(case)]


def fastest_peer(case):
    return min(charged(case, peer) for peer in peers_of(case))


def all_of(what, successes):
    return Target(what, "all", f"{sum(successes)} of {len(successes)}", all(successes))


def at_most(what, figure, most, unit="×"):
    places = 0 if figure >= 1000 or type(figure) is int else 2
    shown = "∞" if figure == inf else f"{figure:,.{places}f} {unit}"
    return Target(what, f"≤ {most:,g} {unit}", shown, figure <= most)


def usage(case, command, key):
    run = case["runs"][command]
    return run[key] if run["status"] == "done" else inf

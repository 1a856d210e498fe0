"""The bounds and rows that a branch proof may take from an instance, and some that it may not."""

from collections.abc import Iterator
from itertools import permutations

from compare.problem import Json, Problem

Variable = tuple[str, str]
Terms = dict[Variable, int]
Row = tuple[Terms, int]
Premise = tuple[Json, Row]

# Each lapse drops one condition of a rule.
LIMIT_ON_ANOTHER = "limit on another agent"
EACH_AS_TOTAL = "each_at_most as a total"
NEGATIVE_CAP = "negative cap"
ABSENT_ITEM = "without an absent item"
WORTHLESS_ITEM = "EFX without a worthless item"
STRICTER_NOTION = "row of a stricter notion"
UNASKED_HAND_OUT = "hand-out not asked for"


def room(p: Problem, limit: Json, a: str, items: list[str]) -> int:
    most = limit.get("at_most", limit.get("each_at_most"))
    return max(0, most - sum(i in items for i in p.bundles[a]))


def first_upper(p: Problem) -> Terms:
    upper = {}
    for a, r in p.variables():
        bounds = [n for n in (p.supply[r], p.budget) if n is not None]
        for limit in p.limits:
            items = limit.get("items", list(p.values[a]))
            if a in limit.get("agents", [a]) and r in items:
                bounds.append(room(p, limit, a, items if "at_most" in limit else [r]))
        if p.spend is not None and p.costs[r]:
            bounds.append(p.spend // p.costs[r])
        if bounds:
            upper[a, r] = min(bounds)
    return upper


def envy_row(p: Problem, a: str, b: str, weights: dict[str, int], forgiven: int) -> Row:
    ea, eb = p.entitlements[a], p.entitlements[b]
    terms = {(a, r): eb * p.values[a][r] for r in p.supply}
    terms |= {(b, r): -ea * weights[r] for r in p.supply}
    theirs = sum(weights[i] for i in p.bundles[b]) - forgiven
    return terms, ea * theirs - eb * p.held(a, a) - p.allowance(a, eb)


def envy_premises(p: Problem, a: str, b: str, lower: Terms, lapse: str | None) -> Iterator[Premise]:
    step, values = {"rule": "envy", "agents": [a, b]}, p.values[a]
    if p.fairness == "EF" or lapse == STRICTER_NOTION:
        yield step, envy_row(p, a, b, values, 0)
    caps = {0, *values.values()} if p.fairness == "EF1" else {max(values.values()) // 2}
    for cap in sorted(caps | {-3} if lapse == NEGATIVE_CAP else caps):
        yield step | {"cap": cap}, envy_row(p, a, b, {i: min(values[i], cap) for i in values}, cap)
    if p.fairness in ("EFX", "EFX0"):
        for i, value in values.items():
            there = i in p.bundles[b] or lower.get((b, i), 0) > 0 or lapse == ABSENT_ITEM
            if there and (value or p.fairness == "EFX0" or lapse == WORTHLESS_ITEM):
                yield step | {"without": i}, envy_row(p, a, b, values, value)


def premises(p: Problem, lower: Terms, lapse: str | None) -> Iterator[Premise]:
    """Counts within the first upper bounds are valid if they meet the rows given for them."""
    for a, b in permutations(p.values, 2):
        yield from envy_premises(p, a, b, lower, lapse)
    for r, most in p.supply.items():
        if most is not None:
            yield {"rule": "supply", "good": r}, ({(a, r): -1 for a in p.values}, -most)
            if r in p.hand_out or lapse == UNASKED_HAND_OUT:
                yield {"rule": "hand-out", "good": r}, ({(a, r): 1 for a in p.values}, most)
    if p.budget is not None:
        yield {"rule": "budget"}, (dict.fromkeys(p.variables(), -1), -p.budget)
    if p.spend is not None:
        yield {"rule": "spend"}, ({(a, r): -p.costs[r] for a, r in p.variables()}, -p.spend)
    for k, limit in enumerate(p.limits):
        if "at_most" in limit or lapse == EACH_AS_TOTAL:
            for a in p.values if lapse == LIMIT_ON_ANOTHER else limit.get("agents", p.values):
                items = limit.get("items", list(p.values[a]))
                terms = {(a, r): -1 for r in p.supply if r in items}
                yield {"rule": "limit", "limit": k, "agent": a}, (terms, -room(p, limit, a, items))

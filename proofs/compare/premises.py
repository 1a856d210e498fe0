"""The bounds and rows that a branch proof may take from an instance, and some that it may not."""

from collections.abc import Iterator
from itertools import permutations, product

from compare.problem import Json, Problem

Variable = tuple[str, str]
Terms = dict[Variable, int]
Row = tuple[Terms, int]
Premise = tuple[Json, Row]

# Each lapse drops one condition of a rule.
LIMIT_ON_ANOTHER = "limit on another agent"
LIMIT_ON_ANOTHER_ITEM = "limit on another item"
EACH_AS_TOTAL = "each_at_most as a total"
TOTAL_AS_EACH = "at_least for each item"
TOGETHER_AS_ALONE = "joint minimum for one agent"
ALONE_AS_TOGETHER = "own maximum for a group"
NEGATIVE_CAP = "negative cap"
NEGATIVE_RELIEF = "negative relief"
ABSENT_ITEM = "without an absent item"
ABSENT_CHORE = "without an absent chore"
WORTHLESS_ITEM = "EFX without a worthless item"
THEIR_CHORE = "without their chore"
OWN_GOOD = "without_own a good"
OWN_WORTHLESS_ITEM = "without_own a worthless item"
STRICTER_NOTION = "row of a stricter notion"
EFX_UNDER_EF1 = "row of EFX under EF1"
ENVY_UNDER_NONE = "envy row under none"
UNASKED_HAND_OUT = "hand-out not asked for"
UNASKED_NEED = "need not asked for"
UNASKED_TOTAL = "total value not asked for"

NEGATIVE = -3


def kind_of(limit: Json) -> str:
    return next(key for key in limit if "at_" in key)


def limit_row(p: Problem, limit: Json, group: list[str], items: list[str]) -> Row:
    kind = kind_of(limit)
    left = limit[kind] - sum(i in items for a in group for i in p.bundles[a])
    added = [(a, r) for a in group for r in p.supply if r in items]
    if kind.endswith("least"):
        return dict.fromkeys(added, 1), left
    return dict.fromkeys(added, -1), -max(left, 0)


def limit_premises(p: Problem, lapse: str | None) -> Iterator[Premise]:
    for k, limit in enumerate(p.limits):
        agents, items = limit.get("agents", list(p.values)), limit.get("items", p.items())
        together, each = limit.get("together", False), kind_of(limit).startswith("each")
        if lapse == LIMIT_ON_ANOTHER:
            agents = list(p.values)
        if lapse == LIMIT_ON_ANOTHER_ITEM:
            items = p.items()
        if lapse in (TOGETHER_AS_ALONE, ALONE_AS_TOGETHER):
            together = not together
        if lapse in (EACH_AS_TOTAL, TOTAL_AS_EACH):
            each = not each
        groups = [({}, agents)] if together else [({"agent": a}, [a]) for a in agents]
        sets = [({"item": i}, [i]) for i in items] if each else [({}, items)]
        for (who, group), (what, members) in product(groups, sets):
            yield {"rule": "limit", "limit": k} | who | what, limit_row(p, limit, group, members)


def first_upper(p: Problem) -> Terms:
    maximums = [row for _, row in limit_premises(p, None)]
    upper = {}
    for a, r in p.variables():
        bounds = [-d for terms, d in maximums if terms.get((a, r)) == -1]
        if (supply := p.supply[r]) is not None:
            bounds.append(supply + sum(p.supply[q] or 0 for q in p.payments_into(r)))
        if p.budget is not None:
            bounds.append(p.budget)
        if p.spend is not None and p.costs[r]:
            bounds.append(p.spend // p.costs[r])
        if bounds:
            upper[a, r] = min(bounds)
    return upper


def envy_premises(p: Problem, a: str, b: str, lower: Terms, lapse: str | None) -> Iterator[Premise]:
    step, values = {"rule": "envy", "agents": [a, b]}, p.values[a]
    ea, eb = p.entitlements[a], p.entitlements[b]
    weights = {(a, i): -eb * v for i, v in values.items()}
    weights |= {(b, i): ea * v for i, v in values.items()}

    def row(forgiven: int, *, capped: bool) -> Row:
        w = {key: min(m, forgiven) for key, m in weights.items()} if capped else weights
        held = sum(w[owner, i] for owner in (a, b) for i in p.bundles[owner])
        terms = {(owner, r): -w[owner, r] for owner in (a, b) for r in p.supply}
        return terms, held - forgiven - p.allowance(a, eb)

    def has(owner: str, i: str) -> bool:
        return i in p.bundles[owner] or lower.get((owner, i), 0) > 0

    if p.fairness in ("EF", "none") or lapse == STRICTER_NOTION:
        yield step, row(0, capped=False)
    caps = {0, max(0, *values.values()) // 2}
    reliefs = {max(0, *weights.values()) // 2} if p.has_negative_values() else set()
    if p.fairness == "EF1" and p.has_negative_values():
        reliefs |= {m for m in weights.values() if m > 0}
    elif p.fairness == "EF1":
        caps |= set(values.values())
    for cap in sorted(caps | {NEGATIVE} if lapse == NEGATIVE_CAP else caps):
        yield step | {"cap": cap}, row(ea * cap, capped=True)
    for relief in sorted(reliefs | {NEGATIVE} if lapse == NEGATIVE_RELIEF else reliefs):
        yield step | {"relief": relief}, row(relief, capped=True)
    if p.fairness in ("EFX", "EFX0") or lapse == EFX_UNDER_EF1:
        for i, value in values.items():
            if relieves_from_theirs(p, value, lapse) and (has(b, i) or lapse == ABSENT_ITEM):
                yield step | {"without": i}, row(weights[b, i], capped=False)
            if relieves_from_own(value, lapse) and (has(a, i) or lapse == ABSENT_CHORE):
                yield step | {"without_own": i}, row(weights[a, i], capped=False)


def relieves_from_theirs(p: Problem, value: int, lapse: str | None) -> bool:
    if value == 0:
        return p.fairness == "EFX0" or lapse == WORTHLESS_ITEM
    return value > 0 or lapse == THEIR_CHORE


def relieves_from_own(value: int, lapse: str | None) -> bool:
    if value == 0:
        return lapse == OWN_WORTHLESS_ITEM
    return value < 0 or lapse == OWN_GOOD


def supply_premises(p: Problem, lapse: str | None) -> Iterator[Premise]:
    for r, most in p.supply.items():
        if most is not None:
            net = {(a, r): 1 for a in p.values}
            net |= {(a, payment): -1 for a in p.values for payment in p.payments_into(r)}
            yield {"rule": "supply", "good": r}, ({v: -c for v, c in net.items()}, -most)
            if r in p.hand_out or lapse == UNASKED_HAND_OUT:
                yield {"rule": "hand-out", "good": r}, (net, most)
            if r in p.funds.values():
                yield {"rule": "funds", "good": r}, (net, 0)


def value_premises(p: Problem, lapse: str | None) -> Iterator[Premise]:
    needs = dict.fromkeys(p.values, 0) if lapse == UNASKED_NEED else {}
    for a, need in (needs | p.needs).items():
        terms = {(a, r): p.values[a][r] for r in p.supply}
        yield {"rule": "needs", "agent": a}, (terms, need - p.held(a, a))
    least = 0 if lapse == UNASKED_TOTAL else p.total_value
    if least is not None:
        terms = {(a, r): p.in_envy_steps(a, p.values[a][r]) for a, r in p.variables()}
        yield {"rule": "total-value"}, (terms, least - p.total({}))


def premises(p: Problem, lower: Terms, lapse: str | None) -> Iterator[Premise]:
    """Counts within the first upper bounds are valid if they meet the rows given for them."""
    if p.fairness != "none" or lapse == ENVY_UNDER_NONE:
        for a, b in permutations(p.values, 2):
            yield from envy_premises(p, a, b, lower, lapse)
    yield from supply_premises(p, lapse)
    if p.budget is not None:
        yield {"rule": "budget"}, (dict.fromkeys(p.variables(), -1), -p.budget)
    if p.spend is not None:
        yield {"rule": "spend"}, ({(a, r): -p.costs[r] for a, r in p.variables()}, -p.spend)
    yield from limit_premises(p, lapse)
    yield from value_premises(p, lapse)

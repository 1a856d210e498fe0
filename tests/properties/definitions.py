"""Each property straight from its definition, by enumeration. None where it does not apply."""

from collections import Counter
from fractions import Fraction
from itertools import combinations, permutations, product

from tests import oracles


def value(document, agent, items):
    values = document["valuations"][agent]
    return sum(Fraction(str(values.get(item, 0))) for item in items)


def final_bundles(document, gifts):
    return {
        agent: [*document["allocation"].get(agent, []), *(g for a, g in gifts if a == agent)]
        for agent in document["valuations"]
    }


def held(document):
    return [item for bundle in document["allocation"].values() for item in bundle]


def everything(document):
    funds = document.get("funds", {})
    pooled = [g for g, supply in document["pool"].items() if g not in funds for _ in range(supply)]
    return held(document) + pooled


def entitlement(document, agent):
    return Fraction(str(document.get("entitlements", {}).get(agent, 1)))


def paid_in(document, gifts):
    funds = document.get("funds", {})
    return [funds[good] for _, good in gifts if good in funds]


def holds(name, document, gifts):
    kind, _, fraction = name.partition("=")
    if kind.startswith("EF"):
        needed = oracles.tolerance_needed(document | {"fairness": kind}, gifts)
        return needed <= Fraction(str(document.get("tolerance", 0)))
    if kind == "FEF1":
        return _is_feasibly_ef1(document, gifts)
    if kind == "PO-added":
        return not any(improves(document, gifts, x) for x in oracles.extensions(document))
    if "unlimited" in document["pool"].values():
        return None
    if kind == "complete":
        given = held(document) + [good for _, good in gifts]
        return not Counter(everything(document) + paid_in(document, gifts)) - Counter(given)
    if kind == "MMS":
        return _has_maximin_shares(document, gifts, Fraction(fraction or 1))
    if kind == "PO":
        return _is_pareto_optimal(document, gifts)
    return _is_proportional(document, gifts, up_to_one=kind == "PROP1")


def improves(document, gifts, others):
    return dominates(oracles.own_values(document, others), oracles.own_values(document, gifts))


def dominates(new, old):
    return new != old and all(new[agent] >= old[agent] for agent in old)


def may_hold(document, agent, items):
    for limit in document.get("limits", []):
        if agent in limit.get("agents", [agent]):
            counts = Counter(item for item in items if item in limit.get("items", [item]))
            if counts.total() > limit.get("at_most", len(items)):
                return False
            if max(counts.values(), default=0) > limit.get("each_at_most", len(items)):
                return False
    return True


def _is_feasibly_ef1(document, gifts):
    if any(v < 0 for row in document["valuations"].values() for v in row.values()):
        return None
    bundles = final_bundles(document, gifts)

    def is_content(a, rest):
        parts = (part for size in range(len(rest) + 1) for part in combinations(rest, size))
        best = max(value(document, a, part) for part in parts if may_hold(document, a, part))
        return best <= value(document, a, bundles[a])

    return all(
        any(is_content(a, bundles[b][:k] + bundles[b][k + 1 :]) for k in range(len(bundles[b]) + 1))
        for a, b in permutations(bundles, 2)
    )


def _is_proportional(document, gifts, up_to_one):
    bundles = final_bundles(document, gifts)
    whole = sum(entitlement(document, agent) for agent in bundles)
    for agent, own in bundles.items():
        share = value(document, agent, everything(document)) * entitlement(document, agent) / whole
        outside = Counter(everything(document) + paid_in(document, gifts)) - Counter(own)
        options = [own]
        if up_to_one:
            options += [[*own, item] for item in outside]
            options += [own[:k] + own[k + 1 :] for k in range(len(own))]
        if all(value(document, agent, option) < share for option in options):
            return False
    return True


def maximin_share(document, agent):
    splits = {(0,) * len(document["valuations"])}
    for item in everything(document):
        worth = value(document, agent, [item])
        splits = {
            tuple(sorted((*split[:k], split[k] + worth, *split[k + 1 :])))
            for split in splits
            for k in range(len(split))
        }
    return max(map(min, splits))


def _has_maximin_shares(document, gifts, fraction):
    own = oracles.own_values(document, gifts)
    if len({entitlement(document, agent) for agent in own}) > 1:
        return None
    return all(own[agent] >= fraction * maximin_share(document, agent) for agent in own)


def is_allowed(document, bundles):
    """Whether these whole bundles are one of the allocations that PO compares with."""
    had, pool = Counter(held(document)), document["pool"]
    afresh = {
        "valuations": document["valuations"],
        "allocation": {},
        "pool": {item: had[item] + pool.get(item, 0) for item in [*had, *pool]},
        "hand_out": [*document.get("hand_out", []), *(i for i in had if not pool.get(i))],
    } | {key: document[key] for key in ("limits", "funds") if key in document}
    gifts = [(agent, item) for agent, bundle in bundles.items() for item in bundle]
    must_go_out = had + Counter(paid_in(document, gifts))
    return must_go_out <= Counter(item for _, item in gifts) and oracles.keeps_rules(afresh, gifts)


def _is_pareto_optimal(document, gifts):
    funds = document.get("funds", {})
    if funds.keys() & set(held(document)):
        return None
    own = oracles.own_values(document, gifts)
    payments = [item for item in funds for _ in range(document["pool"][item])]
    copies = Counter(everything(document) + payments + [funds[item] for item in payments])

    def ways(item):
        for counts in product(range(copies[item] + 1), repeat=len(own)):
            if sum(counts) <= copies[item]:
                yield counts

    worth = {a: [value(document, a, [item]) for item in copies] for a in own}
    for way in product(*map(ways, copies)):
        counts = dict(zip(own, zip(*way, strict=True), strict=False))
        new = {
            a: sum(map(Fraction.__mul__, map(Fraction, worth[a]), counts.get(a, ()))) for a in own
        }
        if dominates(new, own):
            bundles = {a: Counter(dict(zip(copies, counts[a], strict=True))) for a in counts}
            if is_allowed(document, {a: list(bundle.elements()) for a, bundle in bundles.items()}):
                return False
    return True

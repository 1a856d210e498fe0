"""Allocators that keep their claims, and faulty ones. Each takes an instance and gives an answer.

As a command: python allocators.py NAME INSTANCE
"""

import json
import math
import sys
from collections import Counter
from itertools import cycle, product


def _goods(instance):
    return [good for good, supply in instance["pool"].items() for _ in range(supply)]


def _answer(bundles):
    return {"status": "feasible", "extension": {a: Counter(b) for a, b in bundles.items()}}


def _worth(values, bundle):
    return sum(values[good] for good in bundle)


def _take_turns(instance, turns, pick=max, goods=None):
    valuations, left = instance["valuations"], _goods(instance) if goods is None else goods
    bundles = {agent: [] for agent in valuations}
    for agent in turns:
        if not left:
            break
        good = pick(left, key=valuations[agent].get)
        left.remove(good)
        bundles[agent].append(good)
    return bundles


def _best_by(instance, welfare):
    valuations, goods = instance["valuations"], _goods(instance)

    def score(owners):
        worths = dict.fromkeys(valuations, 0)
        for owner, good in zip(owners, goods, strict=True):
            worths[owner] += valuations[owner][good]
        return welfare(list(worths.values()))

    owners = max(product(valuations, repeat=len(goods)), key=score)
    return {a: [g for o, g in zip(owners, goods, strict=True) if o == a] for a in valuations}


def _to_the_poorest(instance, goods):
    valuations = instance["valuations"]
    bundles = {agent: [] for agent in valuations}
    for good in goods:
        bundles[min(bundles, key=lambda a: _worth(valuations[a], bundles[a]))].append(good)
    return bundles


def round_robin(instance):
    """complete, EF1 and PROP1, with goods only or chores only."""
    return _answer(_take_turns(instance, cycle(instance["valuations"])))


def nash_welfare(instance):
    """EF1 and PO: as many people as possible get some value, and their product is greatest."""

    def welfare(worths):
        positive = [worth for worth in worths if worth > 0]
        return len(positive), math.prod(positive)

    return _answer(_best_by(instance, welfare))


def largest_first(instance):
    """EFX0 if all have the same values."""
    values = next(iter(instance["valuations"].values()))
    return _answer(
        _to_the_poorest(instance, sorted(_goods(instance), key=values.get, reverse=True))
    )


def capped_round_robin(instance):
    """FEF1 with one category. It keeps any upper limits."""
    valuations, left = instance["valuations"], _goods(instance)
    bundles = {agent: [] for agent in valuations}

    def fits(agent, bundle):
        for limit in instance.get("limits", []):
            counts = Counter(good for good in bundle if good in limit.get("items", bundle))
            is_over = counts.total() > limit.get("at_most", math.inf)
            is_over |= max(counts.values(), default=0) > limit.get("each_at_most", math.inf)
            if is_over and agent in limit.get("agents", valuations):
                return False
        return True

    for _, agent in product(range(len(left)), valuations):
        if allowed := [good for good in left if fits(agent, [*bundles[agent], good])]:
            bundles[agent].append(max(allowed, key=valuations[agent].get))
            left.remove(bundles[agent][-1])
    return _answer(bundles)


def drops_the_last_round(instance):
    agents = list(instance["valuations"])
    return _answer(_take_turns(instance, agents * (len(_goods(instance)) // len(agents))))


def skips_unwanted_goods(instance):
    valuations = instance["valuations"]
    wanted = [g for g in _goods(instance) if any(row[g] for row in valuations.values())]
    return _answer(_take_turns(instance, cycle(valuations), goods=wanted))


def picks_the_worst(instance):
    return _answer(_take_turns(instance, cycle(instance["valuations"]), pick=min))


def first_picks_twice(instance):
    agents = list(instance["valuations"])
    return _answer(_take_turns(instance, cycle([agents[0], *agents])))


def forgets_the_third(instance):
    return _answer(_take_turns(instance, cycle(list(instance["valuations"])[:2])))


def compares_values_as_text(instance):
    as_text = {a: {g: str(v) for g, v in row.items()} for a, row in instance["valuations"].items()}
    return round_robin(instance | {"valuations": as_text})


def greatest_sum(instance):
    valuations = instance["valuations"]
    owner = {g: max(valuations, key=lambda a: valuations[a][g]) for g in instance["pool"]}
    return _answer({a: [g for g in _goods(instance) if owner[g] == a] for a in valuations})


def plain_product(instance):
    return _answer(_best_by(instance, math.prod))


def greatest_minimum(instance):
    return _answer(_best_by(instance, min))


def rounded_logarithms(instance):
    def welfare(worths):
        logarithms = [math.log(worth) for worth in worths if worth > 0]
        return len(logarithms), round(sum(logarithms), 5)

    return _answer(_best_by(instance, welfare))


def to_the_poorest(instance):
    return _answer(_to_the_poorest(instance, _goods(instance)))


def one_copy_each(instance):
    return round_robin(instance | {"pool": dict.fromkeys(instance["pool"], 1)})


def limits_of_the_first(instance):
    """Gives up on the others once the first person is full."""
    bundles = capped_round_robin(instance)["extension"]
    most = next(iter(bundles.values())).total()
    return _answer({agent: list(bundle.elements())[:most] for agent, bundle in bundles.items()})


# name → the allocator, the claim that it breaks, and the audit's options
FAULTY = {
    "drops the last round": (drops_the_last_round, "complete", {}),
    "skips unwanted goods": (skips_unwanted_goods, "complete", {}),
    "picks the worst": (picks_the_worst, "EF1", {}),
    "first picks twice": (first_picks_twice, "EF1", {}),
    "forgets the third": (forgets_the_third, "PROP1", {"max_goods": 4}),
    "compares values as text": (compares_values_as_text, "EF1", {"max_goods": 4}),
    "greatest sum": (greatest_sum, "PROP1", {}),
    "plain product": (plain_product, "EF1", {}),
    "greatest minimum": (greatest_minimum, "PO", {}),
    "rounded logarithms": (rounded_logarithms, "PO", {}),
    "to the poorest": (to_the_poorest, "EF1", {}),
    "turns are not EFX": (round_robin, "EFX", {}),
    "turns are not PO": (round_robin, "PO", {}),
    "largest first is not MMS": (
        largest_first,
        "MMS",
        {"assume": "identical,two-agents", "max_goods": 5},
    ),
    "one copy each": (one_copy_each, "complete", {"rules": "copies"}),
    "turns ignore entitlements": (round_robin, "EF1", {"rules": "entitlements", "max_goods": 4}),
    "turns with mixed signs": (round_robin, "EF1", {"rules": "negative"}),
    "limits of the first": (limits_of_the_first, "complete", {"rules": "limits"}),
}

if __name__ == "__main__":
    with open(sys.argv[2], encoding="utf-8") as file:
        print(json.dumps(globals()[sys.argv[1]](json.load(file))))

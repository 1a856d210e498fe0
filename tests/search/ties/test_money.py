"""The split of the money, against a list of all splits."""

from fractions import Fraction
from itertools import product
from random import Random

import pytest

from tests import oracles
from tests.search.ties.plans import improved


def drawn(seed):
    """An estate in which only a few coins are left to give."""
    dice = Random(seed)
    agents = ["A", "B", "C", "D"][: dice.choice([2, 3, 3, 3, 4])]
    common = {f"lot {agent}": dice.randint(-2, 6) for agent in agents}
    valuations = {
        agent: {lot: v + dice.choice([0, 0, 0, -1, -3, -6]) for lot, v in common.items()}
        | {f"lot {agent}": common[f"lot {agent}"] + dice.choice([0, 0, 2, 5])}
        | {"cash": 1, "payment": -1}
        for agent in agents
    }
    can_pay = {agent: dice.choice([0, 0, 2, 3]) for agent in agents}
    document = {
        "valuations": valuations,
        "allocation": {agent: [f"lot {agent}"] for agent in agents},
        "pool": {"cash": dice.randint(0, 14 - 2 * len(agents)), "payment": sum(can_pay.values())},
        "funds": {"payment": "cash"},
        "limits": [{"agents": [a], "items": ["payment"], "at_most": n} for a, n in can_pay.items()],
        "costs": dice.choice([{"cash": 0}, {"cash": 0}, {"payment": 0}]),
        "fairness": dice.choice(["EF", "EF", "EF1", "EFX", "EFX0", "none"]),
    }
    if dice.random() < 0.3:
        document["limits"].append({"agents": ["B"], "items": ["cash"], "at_most": 2})
    extras = {
        "hand_out": ["cash"],
        "entitlements": {"A": dice.choice([2, 3, 1.5])},
        "needs": {"B": dice.randint(2, 7)},
        "tolerance": 1,
    }
    return document | {key: rule for key, rule in extras.items() if dice.random() < 0.35}


def valid_splits(document):
    agents, pool = list(document["valuations"]), document["pool"]
    can_pay = [limit["at_most"] for limit in document["limits"][: len(agents)]]
    ranges = [range(-most, pool["cash"] + pool["payment"] - most + 1) for most in can_pay]
    for nets in product(*ranges):
        if 0 <= sum(nets) <= pool["cash"]:
            coins = (["cash"] * net + ["payment"] * -net for net in nets)
            gifts = [(a, coin) for a, its in zip(agents, coins, strict=True) for coin in its]
            if oracles.is_valid(document, gifts):
                yield gifts


def merit(document, gifts, measure):
    shares = document.get("entitlements", {})
    own = oracles.own_values(document, gifts)
    levels = sorted(value / Fraction(shares.get(agent, 1)) for agent, value in own.items())
    cost = oracles.cost_of(document, gifts) if measure == "cost" else 0
    return -cost, sum(own.values()), levels


@pytest.mark.parametrize("measure", ["cost", "value"])
def test_among_optimal_splits_the_worst_off_is_best_off(measure):
    """From the most uneven split that is optimal by the measure."""
    mended = 0
    for seed in range(70):
        document = drawn(seed)
        splits = sorted(valid_splits(document), key=lambda gifts: merit(document, gifts, measure))
        if not splits:
            continue
        best = merit(document, splits[-1], measure)
        optimal = 1 if measure == "cost" else 2
        start = next(s for s in splits if merit(document, s, measure)[:optimal] == best[:optimal])
        found = improved(document, start, measure)
        assert oracles.is_valid(document, found), seed
        assert merit(document, found, measure) == best, seed
        mended += merit(document, start, measure) != best
    assert mended > 10

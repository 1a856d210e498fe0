"""The split of the money, against a list of all splits."""

from collections import Counter
from fractions import Fraction
from itertools import product
from random import Random

import pytest

from envyref.basics._effort import Effort
from tests import oracles
from tests.search.ties.plans import improved, tidied


def drawn(seed):
    """An estate in which only a few coins are left to give."""
    dice = Random(seed)
    agents = ["A", "B", "C", "D"][: dice.choice([2, 3, 3, 3, 3, 3, 3, 4])]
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
        "pool": {"cash": dice.randint(0, 15 - 3 * len(agents)), "payment": sum(can_pay.values())},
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


def test_among_optimal_splits_the_worst_off_is_best_off():
    """From the most uneven split that is optimal: by its cost, and then by its value."""
    mended = Counter()
    for seed in range(80):
        document = drawn(seed)
        splits = list(valid_splits(document))
        for measure, optimal in [("cost", 1), ("value", 2)] if splits else []:
            ranked = sorted((merit(document, gifts, measure), gifts) for gifts in splits)
            best = ranked[-1][0]
            first, start = next(pair for pair in ranked if pair[0][:optimal] == best[:optimal])
            found = improved(document, start, measure)
            assert oracles.is_valid(document, found), seed
            assert merit(document, found, measure) == best, seed
            mended[measure] += first != best
    assert min(mended.values()) > 10


def estate(held, cash, **rules):
    """Each heir values its own bequest alone, so envy leaves the money nearly free."""
    valuations = {heir: {f"of {heir}": worth, "cash": 1} for heir, worth in held.items()}
    allocation = {heir: [f"of {heir}"] for heir in held}
    pool = {"pool": {"cash": cash}, "hand_out": ["cash"], "fairness": "none"}
    return {"valuations": valuations, "allocation": allocation, **pool, **rules}


@pytest.mark.parametrize("unit", [10**6, 10**30])
def test_large_sums_are_split_to_the_coin(unit):
    cap = {"agents": ["A"], "items": ["cash"], "at_most": unit}
    held = {"A": 0, "B": 2 * unit, "C": 7 * unit, "D": 50 * unit}
    document = estate(held, 10 * unit + 3, limits=[cap], entitlements={"C": 2})
    assert tidied(document, {"D": {"cash": 10 * unit + 3}}, "value") == {
        "A": {"cash": unit},
        "B": {"cash": 4 * unit + 1},
        "C": {"cash": 5 * unit + 2},
    }


def test_the_last_coins_go_where_they_fit():
    """A, B and C must get the same, and so must D and E. An even split would leave one over."""
    document = estate(dict.fromkeys("ABCDE", 1000), 5001, fairness="EF")
    for group in ("ABC", "DE"):
        for heir in group:
            document["valuations"][heir] |= {f"of {other}": 1000 for other in group}
    uneven = {h: {"cash": 1201} for h in "ABC"} | {h: {"cash": 699} for h in "DE"}
    cash = [row["cash"] for row in tidied(document, uneven, "value").values()]
    assert cash == [1001, 1001, 1001, 999, 999]


def buy_out():
    values = {"boat": 900_000, "cash": 1, "payment": -1}
    return {
        "valuations": {"A": values | {"boat": 1_500_000}, "B": values, "C": values},
        "allocation": {"A": ["boat"]},
        "pool": {"cash": 0, "payment": 10**7},
        "funds": {"payment": "cash"},
        "costs": {"cash": 0},
    }


ROUNDABOUT = {
    "A": {"payment": 5_800_000, "cash": 5_000_000},
    "B": {"cash": 400_000},
    "C": {"payment": 7, "cash": 400_007},
}


@pytest.mark.parametrize(("measure", "each"), [("cost", 300_000), ("value", 500_000)])
def test_the_least_is_paid_where_that_is_the_aim_and_else_all_fare_alike(measure, each):
    expected = {"A": {"payment": 2 * each}, "B": {"cash": each}, "C": {"cash": each}}
    assert tidied(buy_out(), ROUNDABOUT, measure) == expected


def test_after_the_time_limit_nobody_both_pays_and_is_paid():
    plan = tidied(buy_out(), ROUNDABOUT, "value", Effort(time_limit=0))
    assert [list(bundle) for bundle in plan.values()] == [["payment"], ["cash"], ["cash"]]

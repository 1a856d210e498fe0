"""Thousands of agents, for whom no table of all pairs may be made."""

import random
import tracemalloc

import pytest

import envyref
from envyref.basics._effort import Effort
from envyref.formats._plain import instance_from_dict
from envyref.matrices import _holdings
from envyref.search import _crowds, _portfolio
from envyref.search._run import search
from tests import oracles

AGENTS = 6_000


def crowd(held, supply, values=lambda dice: dice.randint(1, 9)):
    dice, items = random.Random(1), ("a", "b", "c", "house")
    return {
        "valuations": {str(a): {item: values(dice) for item in items} for a in range(AGENTS)},
        "allocation": {str(a): [held] for a in range(0, AGENTS, 7)},
        "pool": dict.fromkeys("abc", supply),
    }


@pytest.mark.parametrize(
    ("document", "status"),
    [
        (lambda: crowd("a", "unlimited"), "feasible"),
        (lambda: crowd("house", "unlimited", lambda dice: 2), "feasible"),
        (lambda: crowd("house", "unlimited"), "infeasible"),
        (lambda: crowd("a", 10), "infeasible"),
    ],
    ids=["one bundle for all", "one class", "many classes", "scarce"],
)
def test_a_crowd_is_decided_without_a_table_of_all_pairs(document, status):
    instance = instance_from_dict(document())
    tracemalloc.start()
    try:
        answer = search(instance, "default", True, False, False, Effort())
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert answer.status == status
    assert peak < 4 * AGENTS**2
    assert envyref.verify(instance, answer, z3=False).accepted


def test_blocks_and_parts_change_no_verdict(monkeypatch):
    monkeypatch.setattr(_holdings, "_CELLS_A_BLOCK", 1)
    monkeypatch.setattr(_holdings, "_MOST_CELLS_KEPT", 0)
    monkeypatch.setattr(_portfolio, "CROWD_AGENTS", 0)
    monkeypatch.setattr(_crowds, "_FIRST_PAIRS", 1)
    for seed in range(2_000, 2_100):
        document = oracles.random_document(seed, unlimited=False)
        is_solvable = oracles.least_by_enumeration(document) is not None
        assert (envyref.solve(document, z3=False).status == "feasible") == is_solvable, seed


def test_where_nobody_envies_the_least_is_proved_without_a_long_row():
    document = crowd("a", "unlimited") | {"allocation": {}}
    steps = envyref.solve(document, minimize=True, z3=False).answer.minimality["steps"]
    assert [step["rule"] for step in steps] == ["derive", "close"]

"""Theorem 3 where values have either sign: every instance gets an extension or a short no."""

from collections import Counter
from random import Random

import pytest

import envyref
from envyref.basics._effort import Effort
from envyref.formats._plain import instance_from_dict
from envyref.matrices._problem import Problem
from envyref.paper._construction import paper_extension
from envyref.paper._theorem3 import Plan, decide
from envyref.search.find._quick import plan_for_shares, quick_extension


def drawn(seed, unit=1, **rules):
    """Few directions, so that agents share a class, oppose one, or value no good."""
    dice = Random(seed)
    agents = [f"a{i}" for i in range(dice.randint(2, 5))]
    goods = [f"g{i}" for i in range(dice.randint(1, 3))]
    low, high = dice.choice([(-6, 6), (-6, 6), (-6, 0)])
    directions = [
        {good: dice.randint(low, high) * unit + dice.randint(-1, 1) for good in goods}
        for _ in range(dice.choice([1, 1, 2]))
    ]
    common = {f"p{b}": dice.randint(-9, 9) for b in agents}
    valuations = {}
    for place, agent in enumerate(agents):
        factor = dice.choice([1, 1, 1, 1, 1, 2, 3, -1, -2, 0])
        values = {good: factor * value for good, value in dice.choice(directions).items()}
        values |= {
            p: (abs(factor) * v - dice.choice([0, 0, 1, 4])) * unit for p, v in common.items()
        }
        values[f"p{agent}"] += dice.choice([0, 1, 3]) * unit
        values[f"p{agents[place - 1]}"] += dice.choice([0, 0, 0, 4]) * unit
        valuations[agent] = values
    allocation = {a: [f"p{a}"] * dice.choice([1, 1, 1, 3]) for a in agents}
    pool = dict.fromkeys(goods, "unlimited")
    return {"valuations": valuations, "allocation": allocation, "pool": pool, **rules}


def problem_of(document):
    return Problem.of(instance_from_dict(document))


def assert_accepted(document, answer):
    checks = envyref.verify(document, answer, z3=False, _skip_proved=True)
    assert checks.accepted, (document, checks.reason)


def assert_valid(document, problem, counts):
    assert_accepted(document, {"status": "feasible", "extension": problem.extension(counts)})


@pytest.mark.parametrize("unit", [1, 10**20])
@pytest.mark.parametrize(
    "rules", [{}, {"tolerance": 1}, {"fairness": "EF1"}, {"fairness": "EF1", "tolerance": 0.5}]
)
def test_an_extension_or_a_short_certificate_is_always_found(rules, unit):
    outcomes = Counter()
    for seed in range(120):
        document = drawn(seed, unit, **rules)
        problem = problem_of(document)
        outcome = decide(problem, Effort())
        if isinstance(outcome, Plan):
            assert_valid(document, problem, quick_extension(problem, outcome, Effort()))
            outcomes["yes"] += 1
        else:
            assert_accepted(document, {"status": "infeasible", "certificate": outcome})
            outcomes[outcome["kind"]] += 1
    assert outcomes.keys() >= {"yes", "indifferent-agent", "gcd-range"}


def test_the_papers_construction_takes_any_signs():
    built = 0
    for seed in range(150):
        document = drawn(seed)
        problem = problem_of(document)
        if isinstance(plan := decide(problem, Effort()), Plan):
            assert_valid(document, problem, paper_extension(problem, plan, Effort()))
            built += 1
    assert built > 40


@pytest.mark.parametrize("fairness", ["EF", "EF1"])
def test_levels_for_unequal_entitlements_give_an_extension(fairness):
    built = 0
    for seed in range(100):
        document = drawn(seed, fairness=fairness, entitlements={"a0": 2, "a1": 0.5})
        problem = problem_of(document)
        if (plan := plan_for_shares(problem, Effort())) is not None:
            assert_valid(document, problem, quick_extension(problem, plan, Effort()))
            built += 1
    assert built > 20


def test_a_cycle_of_debts_is_refuted():
    """Each would rather have the next one's debt, and chores cannot move all three ahead."""
    debts = {"A": (-5, -4, -9), "B": (-9, -5, -4), "C": (-4, -9, -5)}
    document = {
        "valuations": {a: dict(zip("abc", row, strict=True), chore=-1) for a, row in debts.items()},
        "allocation": {"A": ["a"], "B": ["b"], "C": ["c"]},
        "pool": {"chore": "unlimited"},
    }
    certificate = decide(problem_of(document), Effort())
    assert certificate == {"kind": "negative-cycle", "agents": list("ABC"), "weights": [-1] * 3}
    assert_accepted(document, {"status": "infeasible", "certificate": certificate})


def test_without_fairness_nothing_is_refuted():
    refuted = [s for s in range(40) if not isinstance(decide(problem_of(drawn(s)), Effort()), Plan)]
    assert refuted
    for seed in refuted:
        assert isinstance(decide(problem_of(drawn(seed, fairness="none")), Effort()), Plan)


def test_branching_refuses_a_chore():
    """A chore for B ends A's envy, and Theorem 8 only ever gives to the envious."""
    document = {
        "valuations": {"A": {"p": 1, "chore": -1}, "B": {"p": 1, "chore": -1}},
        "allocation": {"B": ["p"]},
        "pool": {"chore": 1},
    }
    assert envyref.solve(document, z3=False, _skip_proved=True).extension == {"B": {"chore": 1}}
    with pytest.raises(envyref.InputError, match="the branching method knows"):
        envyref.solve(document, method="branching")

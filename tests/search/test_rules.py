"""Random mixes of the rules of formats 2 and 3, against enumeration from the definitions."""

from fractions import Fraction

import pytest

import envyref
from envyref.formats._plain import instance_from_dict
from envyref.matrices._problem import Problem
from envyref.search.prove._columns import merging_is_exact
from tests import oracles


def claimed(answer):
    proof = answer.minimality
    return Fraction(proof["cost"] if "cost" in proof else proof["size"])


def check_against_enumeration(document):
    result = envyref.solve(document, minimize=True, closest=True, z3=False)
    answer, least = result.answer, oracles.least_cost_by_enumeration(document)
    assert answer.status == ("infeasible" if least is None else "feasible")
    if least is not None:
        assert claimed(answer) == least
    elif (tolerance := oracles.least_tolerance_by_enumeration(document)) is None:
        assert answer.closest is None
        assert all(step["rule"] != "envy" for step in answer.certificate["steps"])
    else:
        assert Fraction(answer.closest["minimality"]["tolerance"]) == tolerance
    return answer.status


def check_the_best(document):
    answer = envyref.solve(document, best=True, z3=False).answer
    total = oracles.best_total_by_enumeration(document)
    assert answer.status == ("infeasible" if total is None else "feasible")
    assert total is None or Fraction(answer.maximality["total_value"]) == total
    return answer.status


def check_with_unlimited_goods(document):
    """The checker vouches for each answer, so what is left to test is that there is one."""
    answer = envyref.solve(document, minimize=True, closest=True, z3=False).answer
    if merging_is_exact(Problem.of(instance_from_dict(document))):
        assert answer.status != "unknown"
        assert answer.status == "infeasible" or answer.minimality is not None
        assert answer.closest is None or "minimality" in answer.closest
    elif answer.status == "unknown":
        assert "a budget would settle it" in answer.reason
        assert oracles.least_by_enumeration(document, up_to=3) is None
    return answer.status


@pytest.mark.parametrize("first", range(0, 300, 100))
def test_verdict_least_and_closest_agree_with_enumeration(first):
    documents = (
        oracles.random_document(seed, unlimited=False) for seed in range(first, first + 100)
    )
    assert {*map(check_against_enumeration, documents)} == {"feasible", "infeasible"}


@pytest.mark.parametrize("check", [check_against_enumeration, check_the_best])
def test_debts_payments_and_minimums_agree_with_enumeration(check):
    documents = (oracles.random_wider_document(seed, unlimited=False) for seed in range(200))
    assert {*map(check, documents)} == {"feasible", "infeasible"}


@pytest.mark.parametrize("first", range(0, 200, 100))
def test_unlimited_goods_are_decided(first):
    documents = (oracles.random_document(seed) for seed in range(first, first + 100))
    assert {*map(check_with_unlimited_goods, documents)} >= {"feasible", "infeasible"}

"""The instances in docs/paper.md. Each shows that one correction to the paper is needed."""

import pytest

import envyref
from envyref.generate._graphs import from_clique, from_independent_set

UNLIMITED = "unlimited"


def instance(valuations, holder, pool, **more):
    return {"valuations": valuations, "allocation": {holder: ["p"]}, "pool": pool, **more}


def is_valid(document, extension):
    return envyref.verify(document, {"status": "feasible", "extension": extension}).accepted


def test_an_indifferent_agent_joins_no_class():
    valuations = {"A": {"p": 1, "r": 2}, "B": {"p": 1, "s": 2}, "Z": {}}
    document = instance(valuations, "A", {"r": UNLIMITED, "s": UNLIMITED})
    assert envyref.solve(document, method="paper").status == "feasible"
    # What one class of all three, joined through Z, would conclude.
    merged = {"kind": "gcd-range", "agents": ["B", "A"], "gcd": 2, "low": 1, "high": 1}
    checks = envyref.verify(document, {"status": "infeasible", "certificate": merged})
    assert "not in one class" in checks.reason


def test_an_indifferent_agent_can_be_envied():
    document = instance({"A": {"p": 1, "r": 1}, "Z": {}}, "Z", {"r": UNLIMITED})
    assert envyref.solve(document, method="paper").extension == {"A": {"r": 1}}


def test_the_envied_agent_takes_the_second_bundle():
    valuations = {"A": {"p": 1, "r": 1}, "B": {"s": 1}}
    document = instance(valuations, "B", {"r": UNLIMITED, "s": UNLIMITED})
    assert not is_valid(document, {"A": {"r": 1}, "B": {"r": 1}})
    assert envyref.solve(document, method="paper").extension == {"A": {"r": 1}}


def test_both_bundles_are_valued_by_the_same_agent():
    document = instance({"A": {"p": 1, "r": 1}, "B": {"p": 2, "r": 2}}, "A", {"r": 1})
    assert envyref.solve(document).extension == {"B": {"r": 1}}


def test_too_few_edges_are_a_no():
    assert envyref.solve(from_clique(2, [], 2)).status == "infeasible"


def test_an_isolated_vertex_must_not_be_taken_twice():
    document = from_independent_set(3, [(0, 1)], 3)
    assert envyref.solve(document).status == "infeasible"
    document["pool"] = dict.fromkeys(document["pool"], 3)
    assert envyref.solve(document).status == "feasible"


def test_branching_needs_a_budget_for_unlimited_goods():
    document = instance({"A": {"p": 1, "r": 1}, "B": {}}, "B", {"r": UNLIMITED})
    assert envyref.solve(document, method="branching", budget=1).answer.size == 1
    with pytest.raises(envyref.InputError, match="need not end"):
        envyref.solve(document, method="branching")


def test_the_budget_need_not_be_spent():
    assert envyref.solve(instance({"A": {"p": 1}}, "A", {}, budget=1)).extension == {}

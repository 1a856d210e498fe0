import random

import pytest

from tests.report.samples import ESTATE, document, twins, verified


def _proposal(extension):
    return {"status": "feasible", "extension": extension}


def test_every_fault_is_listed():
    outcome = verified(ESTATE | {"budget": 5}, _proposal({"Ann": {"bike": 4, "voucher": 2}}))
    assert outcome.verdict[1] == (
        "The proposal leaves 2 people envious, exceeds the supply of bike and exceeds the budget."
    )
    assert outcome.faults.broken_limits() == [
        "It adds 6 goods, but the budget is 5.",
        "It adds 4 × bike, but the supply is 3.",
    ]
    envy = {e.agent: e.in_words(outcome.instance) for e in outcome.faults.enviers}
    assert envy == {"Bo": "Ann by 71", "Cy": "Ann by 58 and Bo by 22"}


def test_a_sold_out_good_counts_for_envy_and_as_overdrawn():
    data = twins({"book": 1, "voucher": 1}, {"voucher": 0})
    faults = verified(data, _proposal({"Bo": {"voucher": 1}})).faults
    assert faults.enviers == []
    assert faults.over_supply == [("voucher", 1, 0)]


@pytest.mark.parametrize(
    "extension",
    [{"Di": {"bike": 1}}, {"Bo": {"house": 1}}, {"Bo": {"bike": -1}}, {"Bo": {"bike": 0.5}}, []],
)
def test_a_malformed_extension_is_left_to_the_checkers_reason(extension):
    outcome = verified(ESTATE, _proposal(extension))
    assert outcome.faults is None
    assert outcome.verdict == ("Rejected", "The answer does not pass the checker.")


@pytest.mark.parametrize("size", [1, 2**58, 10**40])
def test_faults_are_found_exactly_when_the_checker_rejects(size):
    dice, rejected = random.Random(3), 0
    for _ in range(100):
        values = {a: {i: dice.randrange(3) * size for i in "prs"} for a in "ABC"}
        extension = {a: {r: dice.randrange(2) * size for r in "rs"} for a in "ABC"}
        data = document(values, {"A": ["p"]}, {"r": "unlimited", "s": 2 * size})
        outcome = verified(data, _proposal(extension))
        assert (outcome.faults is None) == outcome.checks.accepted
        if outcome.faults is not None:
            rejected += 1
            for envier in outcome.faults.enviers:
                value = values[envier.agent]
                worth = {b: sum(value[r] * n for r, n in x.items()) for b, x in extension.items()}
                worth["A"] += value["p"]
                expected = {b: w - worth[envier.agent] for b, w in worth.items()}
                assert dict(envier.envied) == {b: by for b, by in expected.items() if by > 0}
    assert 0 < rejected < 100

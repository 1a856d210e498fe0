import pytest

from tests.checker.support import (
    THREE_FOR_B,
    THREE_SHORT,
    accepted,
    claims,
    instance,
    rejection,
    twins,
    yes,
)

VALUES = {"p": 6, "r": 2, "s": 2, "gone": 6}


def test_a_valid_extension_is_accepted():
    assert claims(THREE_SHORT, yes(THREE_FOR_B)) == [
        "The extension is valid: it adds 3 goods, and nobody envies anybody."
    ]


def test_the_claim_names_the_budget():
    assert claims(twins({"p": 1}, {"p": 1}, budget=4), yes({"B": {"p": 1}})) == [
        "The extension is valid: it adds 1 good within the budget of 4, and nobody envies anybody."
    ]


def test_a_lone_agent_needs_nothing():
    assert accepted(instance({"A": {}}, {}, {}), yes({}))


@pytest.mark.parametrize(
    ("extension", "reason"),
    [
        ({}, "extension: 'B' still envies 'A' by 6"),
        ({"B": {"r": 2}}, "extension: 'B' still envies 'A' by 2"),
        ({"B": {"r": 4}}, "extension: 'A' still envies 'B' by 2"),
        ({"A": {"r": -3}}, "extension['A']['r']: -3 is negative"),
        ({"B": {"r": 1.5, "s": 1.5}}, "extension['B']['r']: 1.5 is not an integer"),
        ({"B": {"r": True, "s": 2}}, "extension['B']['r']: expected a number"),
        ({"B": {"r": 3}, "C": {}}, "extension: 'C' is not an agent"),
        ({"B": {"r": 3, "t": 0}}, "extension['B']: 't' is not a good in the pool"),
        ({"B": {"p": 1}}, "extension['B']: 'p' is not a good in the pool"),
        ({"B": {"gone": 1}}, "extension: it adds 1 of 'gone', but the supply is 0"),
        ({"B": {"s": 3}}, "extension: it adds 3 of 's', but the supply is 2"),
        (
            {"A": {"s": 1}, "B": {"s": 2, "r": 2}},
            "extension: it adds 3 of 's', but the supply is 2",
        ),
        ({"A": {"r": 2}, "B": {"r": 3, "s": 2}}, "extension: its size is 7, but the budget is 5"),
        ({"B": [3]}, "extension['B']: expected an object"),
        ([], "extension: expected an object"),
    ],
)
def test_invalid_extensions(extension, reason):
    question = twins(VALUES, {"r": "unlimited", "s": 2, "gone": 0}, budget=5)
    assert rejection(question, yes(extension)) == reason


def test_supply_and_budget_may_be_used_up_and_an_empty_good_named():
    question = twins(VALUES, {"r": "unlimited", "s": 2, "gone": 0}, budget=5)
    assert accepted(question, yes({"A": {"s": 1, "gone": 0}, "B": {"s": 1, "r": 3}}))


def test_a_budget_of_zero_is_a_budget():
    assert not accepted({**THREE_SHORT, "budget": 0}, yes(THREE_FOR_B))


def test_envy_is_told_in_the_units_of_the_file():
    valuations = {"A": {"p": 7}, "B": {"p": 1.25, "r": 0.1, "unused": 0.00001}}
    question = instance(valuations, {"A": ["p"]}, {"r": 20})
    assert rejection(question, yes({"B": {"r": 12}})) == "extension: 'B' still envies 'A' by 0.05"


def test_the_most_envied_agent_is_named():
    question = instance({"A": {"p": 1}, "B": {}, "C": {}}, {"B": ["p"], "C": ["p", "p"]}, {})
    assert rejection(question, yes({})) == "extension: 'A' still envies 'C' by 2"


def test_held_and_added_copies_of_one_item_add_up():
    question = instance({"A": {"p": 1}, "B": {"p": 1}}, {"A": ["p"] * 3, "B": ["p"]}, {"p": 9})
    assert [n for n in range(5) if accepted(question, yes({"B": {"p": n}}))] == [2]


def test_tenths_are_exact():
    assert accepted(twins({"p": 0.3, "r": 0.1}, {"r": 3}), yes({"B": {"r": 3}}))


@pytest.mark.parametrize("big", [2**53, 2**64, 10**1000])
def test_one_unit_of_envy_shows_beside_large_values(big):
    question = twins({"p": str(big + 1), "r": 1}, {"r": "unlimited"})
    assert accepted(question, yes({"B": {"r": str(big + 1)}}))
    assert rejection(question, yes({"B": {"r": str(big)}})).endswith("'B' still envies 'A' by 1")

"""Where the goods go among plans that are no dearer."""

from random import Random

import pytest

from envyref.formats._plain import instance_from_dict
from envyref.search.ties._left_over import best_would_give_more
from tests import oracles
from tests.search.ties.plans import improved, tidied

ONE_EACH = [{"at_least": 1}, {"at_most": 1}]


def document_of(valuations, pool, allocation=None, **rules):
    return {"valuations": valuations, "allocation": allocation or {}, "pool": pool, **rules}


@pytest.mark.parametrize("measure", [None, "value"])
def test_any_valid_plan_stays_valid_and_gets_no_worse(measure):
    def merit(gifts):
        cost = 0 if measure else oracles.cost_of(document, gifts)
        return -cost, oracles.total_value_of(document, gifts)

    bettered = 0
    for seed in range(200):
        document = oracles.random_wider_document(seed, unlimited=False)
        valid = [g for g in oracles.extensions(document, 3) if oracles.is_valid(document, g)]
        if valid:
            start = Random(seed).choice(valid)
            found = improved(document, start, measure)
            assert oracles.is_valid(document, found), seed
            assert merit(found) >= merit(start), seed
            bettered += merit(found) > merit(start)
    assert bettered > 20


def test_a_lot_goes_to_who_values_it_and_money_makes_up_for_it():
    valuations = {"A": {"ring": 1200, "cash": 1}, "B": {"ring": 5000, "cash": 1}}
    document = document_of(
        valuations, {"ring": 1, "cash": 9000}, hand_out=["ring", "cash"], tolerance=2000
    )
    start = {"A": {"ring": 1, "cash": 3000}, "B": {"cash": 6000}}
    assert tidied(document, start, "value") == {"A": {"cash": 7000}, "B": {"ring": 1, "cash": 2000}}


def test_a_ring_of_three_is_found_where_no_swap_helps():
    valuations = {"A": {"x": 3, "y": 4}, "B": {"y": 3, "z": 4}, "C": {"z": 3, "x": 4}}
    document = document_of(valuations, dict.fromkeys("xyz", 1), limits=ONE_EACH, fairness="EF1")
    start = {"A": {"x": 1}, "B": {"y": 1}, "C": {"z": 1}}
    assert tidied(document, start) == {"A": {"y": 1}, "B": {"z": 1}, "C": {"x": 1}}


def test_those_who_would_envy_each_other_move_up_together():
    """Two can have the atlas, so the third would envy them. All three can have the novel."""
    values = {"leaflet": 1, "novel": 2, "atlas": 3}
    pool = {"leaflet": 3, "novel": 3, "atlas": 2}
    document = document_of(dict.fromkeys("ABC", values), pool, limits=ONE_EACH)
    start = {agent: {"leaflet": 1} for agent in "ABC"}
    assert tidied(document, start) == {agent: {"novel": 1} for agent in "ABC"}


def test_a_worthless_item_stays_only_where_a_rule_needs_it():
    valuations = {"A": {"junk": 0, "pen": 1}, "B": {"pen": 1}}
    start = {"A": {"junk": 2, "pen": 1}, "B": {"junk": 1, "pen": 1}}
    document = document_of(valuations, {"junk": 3, "pen": 2})
    assert tidied(document, start, "value") == {"A": {"pen": 1}, "B": {"pen": 1}}
    document["limits"] = [{"agents": ["A"], "at_least": 2}]
    assert tidied(document, start, "value") == {"A": {"junk": 1, "pen": 1}, "B": {"pen": 1}}


@pytest.mark.parametrize(("supply", "copies"), [(10**9, 10**9), ("unlimited", 1)])
def test_what_is_free_is_given_out_if_there_is_an_end_to_it(supply, copies):
    valuations = {"A": {"sand": 1}, "B": {"sand": 0}}
    document = document_of(valuations, {"sand": supply}, costs={"sand": 0})
    assert tidied(document, {"A": {"sand": 1}}) == {"A": {"sand": copies}}


def test_the_tolerance_that_a_plan_needs_does_not_grow():
    valuations = {"A": {"vase": 9, "mug": 1}, "B": {"vase": 4}}
    document = document_of(valuations, {"vase": 1, "mug": 1}, tolerance=9)
    assert tidied(document, {}, "tolerance") == {"A": {"mug": 1}}


def test_two_hundred_people_each_get_their_first_choice():
    dice, sites = Random(1), [f"site {i}" for i in range(20)]
    first = {f"p{i}": sites[i % 20] for i in range(200)}
    valuations = {p: {s: dice.randint(0, 4) for s in sites} | {first[p]: 5} for p in first}
    document = document_of(valuations, dict.fromkeys(sites, 10), limits=ONE_EACH, fairness="EF1")
    start = {person: {sites[i // 10]: 1} for i, person in enumerate(first)}
    assert tidied(document, start) == {person: {site: 1} for person, site in first.items()}


@pytest.mark.parametrize(
    ("pool", "rules", "is_left"),
    [
        ({"seat": 2}, {}, True),  # one each
        ({"seat": 1}, {}, False),  # the other would envy it
        ({"seat": 1}, {"fairness": "EF1"}, True),
        ({"seat": 3}, {"entitlements": {"A": 2}}, True),  # two and one
        ({"seat": 2}, {"budget": 1}, False),
        ({"seat": 1, "cash": 900}, {"money": {"cash": {"unit": 1}}}, True),  # cash for the other
        ({"cash": 900}, {"money": {"cash": {"unit": 1}}}, False),
        ({"junk": 5}, {}, False),
        ({"seat": "unlimited"}, {}, False),  # there is no best plan
        ({"seat": "unlimited"}, {"limits": [{"at_most": 1}]}, True),
        ({}, {}, False),
    ],
)
def test_whether_wanted_goods_are_left(pool, rules, is_left):
    values = {"seat": 6, "junk": 0, "cash": 1}
    instance = instance_from_dict(document_of({"A": values, "B": values}, pool, **rules))
    assert best_would_give_more(instance, {}) is is_left

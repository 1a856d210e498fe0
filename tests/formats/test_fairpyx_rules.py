"""`from_fairpyx(constraints=True)` and our EF1, beside fairpyx's own."""

import random
import warnings
from fractions import Fraction
from itertools import product

import pytest

from envyref import from_fairpyx, verify
from envyref.formats._plain import instance_to_dict

fairpyx = pytest.importorskip("fairpyx")
pytestmark = pytest.mark.filterwarnings("error:outside envyref")

VALUES = {"Ann": {"a": 9, "b": 2, "c": 1}, "Bo": {"a": 8, "b": 3, "c": 0.5}}


def accepted(instance, extension):
    return verify(instance, {"status": "feasible", "extension": extension}).accepted


def test_constraints_become_rules():
    source = fairpyx.Instance(
        VALUES,
        agent_capacities={"Ann": 2, "Bo": 3},
        agent_conflicts={"Bo": {"c", "no such item"}},
        item_conflicts={"a": {"a", "b"}, "b": {"a"}},
        agent_entitlements={"Ann": 1.5, "Bo": 1},
    )
    mine = {"items": ["c"], "at_most": 0}
    document = instance_to_dict(from_fairpyx(source, {}, constraints=True, limits=[mine], spend=3))
    assert document["limits"] == [
        mine,
        {"each_at_most": 1},
        {"agents": ["Ann"], "at_most": 2},
        {"agents": ["Bo"], "items": ["c"], "at_most": 0},
        {"items": ["a", "b"], "at_most": 1},
    ]
    assert (document["entitlements"], document["spend"]) == ({"Ann": 1.5, "Bo": 1}, 3)


def test_without_the_option_there_are_no_rules():
    with pytest.warns(UserWarning, match="constraints=True"):
        instance = from_fairpyx(fairpyx.Instance(VALUES, agent_capacities=1), {})
    assert instance_to_dict(instance)["format"] == "envyref-instance/1"


def test_unequal_weights_are_named():
    weights = {"a": 1, "b": 2, "c": 3}
    source = fairpyx.Instance(VALUES, agent_target_weights=3, item_weights=weights)
    with pytest.warns(UserWarning, match="not applied: target weights over items of unequal"):
        from_fairpyx(source, {}, constraints=True)


@pytest.mark.parametrize("seed", range(12))
def test_a_gift_keeps_the_rules_exactly_if_fairpyx_gives_it(seed):
    dice, agents, items = random.Random(seed), range(2), range(4)
    clash = dice.sample(items, 2)
    source = fairpyx.Instance(
        {a: dict.fromkeys(items, 0) for a in agents},
        item_capacities={i: dice.randint(1, 2) for i in items},
        agent_capacities={a: dice.randint(1, 4) for a in agents},
        agent_target_weights={a: dice.randint(3, 9) for a in agents},
        item_weights=dict.fromkeys(items, 2),
        agent_conflicts={0: {dice.choice(items)}},
        item_conflicts={clash[0]: {clash[1]}, clash[1]: {clash[0]}},
        item_categories={i: dice.choice("xy") for i in items},
        category_capacities={"x": dice.randint(1, 2), "y": 3},
    )
    instance = from_fairpyx(source, {}, constraints=True)
    for _ in range(25):
        gifts = dice.choices(list(product(agents, items)), k=dice.randint(1, 4))
        extension = {str(a): {str(i): gifts.count((a, i)) for i in items} for a in agents}
        # fairpyx counts category capacities down in the instance itself.
        source.agents_category_capacities = {a: dict(source.categories_capacities) for a in agents}
        builder, allowed = fairpyx.AllocationBuilder(source), True
        try:
            for gift in gifts:
                builder.give(*gift)
        except ValueError:
            allowed = False
        answer = {"status": "feasible", "extension": extension}
        assert verify(instance, answer, z3=False).accepted == allowed, gifts


def random_source(seed):
    dice = random.Random(seed)
    items = [f"i{k}" for k in range(dice.randint(4, 9))]
    agents = [f"a{k}" for k in range(dice.randint(2, 4))]
    return fairpyx.Instance({a: {i: dice.randint(1, 20) for i in items} for a in agents})


def divide(name, source):
    if name != "fair_division_under_cardinality_constraints":
        return fairpyx.divide(getattr(fairpyx.algorithms, name), instance=source)
    categories = {"x": list(source.items)[:2], "y": list(source.items)[2:]}
    return fairpyx.divide(
        getattr(fairpyx.algorithms, name),
        instance=source,
        item_categories=categories,
        category_capacities={"x": 1, "y": 4},
    )


@pytest.mark.parametrize(
    ("name", "always"),
    [
        ("round_robin", True),
        ("bidirectional_round_robin", True),
        ("iterated_maximum_matching_unadjusted", True),
        ("fair_division_under_cardinality_constraints", True),
        ("serial_dictatorship", False),
    ],
)
def test_algorithms_that_promise_ef1_give_our_ef1(name, always):
    verdicts = []
    for source in map(random_source, range(15)):
        instance = from_fairpyx(source, divide(name, source), constraints=True, fairness="EF1")
        verdicts.append(accepted(instance, {}))
    assert all(verdicts) == always


@pytest.mark.parametrize(
    ("options", "held", "said"),
    [
        ({"agent_capacities": 1}, ["a", "b"], '"Ann" holds 2 in all, but has a capacity of 1'),
        ({"agent_conflicts": {"Ann": {"a"}}}, ["a"], '"Ann" holds "a", but has a capacity of 0'),
        ({"item_capacities": 2}, ["a", "a"], '"Ann" holds "a" 2 times'),
    ],
)
def test_an_allocation_that_is_over_a_capacity_is_named(options, held, said):
    source = fairpyx.Instance(VALUES, **options)
    with pytest.warns(UserWarning, match=f"already over a capacity.*{said}"):
        from_fairpyx(source, {"Ann": held}, constraints=True)
    with warnings.catch_warnings(action="error"):
        from_fairpyx(source, {"Ann": held[1:]}, constraints=True)


@pytest.mark.parametrize("shares", [(2 / 3, 1 / 3), (Fraction(2, 3), Fraction(1, 3)), (0.5, 0.25)])
def test_an_entitlement_of_two_thirds_means_that_fraction(shares):
    values = dict.fromkeys(("Ann", "Bo"), dict.fromkeys("abc", 1))
    source = fairpyx.Instance(values, agent_entitlements=dict(zip(values, shares, strict=True)))
    assert accepted(from_fairpyx(source, {"Ann": ["a", "b"], "Bo": ["c"]}, constraints=True), {})
    assert not accepted(from_fairpyx(source, {"Ann": ["a"], "Bo": ["c"]}, constraints=True), {})

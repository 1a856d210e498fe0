"""`from_fairpyx` and `from_arrays`."""

import numpy as np
import pytest

from envyref import InputError, from_arrays, from_fairpyx, solve
from envyref.formats._plain import instance_to_dict
from envyref.instance import facts_of

VALUES = {"Ann": {"a": 9, "b": 2, "c": 1}, "Bo": {"a": 8, "b": 3, "c": 0.5}}

pytestmark = pytest.mark.filterwarnings("error:outside envyref")


@pytest.fixture(scope="module")
def fairpyx():
    return pytest.importorskip("fairpyx")


def test_unused_capacity_is_the_pool(fairpyx):
    source = fairpyx.Instance(VALUES, agent_capacities=1, item_capacities={"a": 1, "b": 5, "c": 2})
    allocation = fairpyx.divide(fairpyx.algorithms.round_robin, instance=source)
    assert allocation == {"Ann": ["a"], "Bo": ["b"]}
    with pytest.warns(UserWarning, match="not applied: agent capacities"):
        instance = from_fairpyx(source, allocation)
    assert instance.goods == {"b": 4, "c": 2}

    extension = solve(instance).extension
    bundles = {
        agent: held + [g for g, count in extension.get(agent, {}).items() for _ in range(count)]
        for agent, held in allocation.items()
    }
    for agent, own in bundles.items():
        worths = [source.agent_bundle_value(agent, bundle) for bundle in bundles.values()]
        assert source.agent_bundle_value(agent, own) == max(worths)


def test_a_random_instance_with_numpy_values(fairpyx):
    source = fairpyx.Instance.random_uniform(
        6, 4, (1, 2), (4, 5), (1, 99), (0.5, 1.5), 100, random_seed=1
    )
    allocation = fairpyx.divide(fairpyx.algorithms.round_robin, instance=source)
    with pytest.warns(UserWarning):
        document = instance_to_dict(from_fairpyx(source, allocation))
    for item in source.items:
        held = sum(item in bundle for bundle in allocation.values())
        assert document["pool"][item] == source.item_capacity(item) - held
        for agent in source.agents:
            assert document["valuations"][agent][item] == source.agent_item_value(agent, item)


def test_indices_become_names_and_nothing_is_left_out(fairpyx):
    source = fairpyx.Instance(np.array([[1, 2], [3, 4]]), item_capacities=2)
    instance = from_fairpyx(source, {0: [1], 1: []}, budget=2)
    assert (instance.agents, instance.goods, instance.budget) == (("0", "1"), {"0": 2, "1": 1}, 2)
    assert from_fairpyx(source, {}, pool={1: "unlimited"}).goods == {"1": None}
    assert from_fairpyx(source, {}, pool=7).goods == {"0": 7, "1": 7}


@pytest.mark.parametrize(
    ("feature", "name"),
    [
        ({"agent_conflicts": {"Ann": {"b"}}}, "agent conflicts"),
        ({"item_conflicts": {"a": {"b"}}}, "item conflicts"),
        ({"agent_capacities": 3}, "agent capacities"),
        ({"agent_target_weights": 2}, "target weights"),
        ({"agent_entitlements": {"Ann": 1, "Bo": 2}}, "unequal entitlements"),
        ({"category_capacities": {"x": 1}, "item_categories": {"a": "x"}}, "category capacities"),
    ],
)
def test_what_is_outside_the_model_is_named(fairpyx, feature, name):
    with pytest.warns(UserWarning, match=f"not applied: {name}\\."):
        from_fairpyx(fairpyx.Instance(VALUES, **feature), {})


@pytest.mark.parametrize(
    ("allocation", "message"),
    [
        ({"Cy": []}, 'no agent "Cy"'),
        ({"Ann": ["z"]}, 'no item "z"'),
        ({"Ann": ["a"], "Bo": ["a"]}, "its capacity is 1"),
        ({"Ann": {"a": 0.5}}, "whole items"),
        ([["a"]], "expected the dict"),
    ],
)
def test_bad_fairpyx_allocations(fairpyx, allocation, message):
    with pytest.raises(InputError, match=message):
        from_fairpyx(fairpyx.Instance(VALUES), allocation)


def test_only_a_fairpyx_instance_will_do():
    with pytest.raises(InputError, match="found dict"):
        from_fairpyx(VALUES, {})


@pytest.mark.parametrize("dtype", [np.float64, np.float32, object])
def test_arrays(dtype):
    instance = from_arrays(
        np.array([[0.1, 2], [3, 1e-3]], dtype=dtype),
        np.array([[2, 0], [0, 1]], dtype=dtype),
        np.array([3, np.inf], dtype=dtype),
        np.int64(5),
        agents=np.array(["Ann", "Bo"]),
        items=["a", "b"],
    )
    assert instance_to_dict(instance) == {
        "format": "envyref-instance/1",
        "valuations": {"Ann": {"a": "0.1", "b": 2}, "Bo": {"a": 3, "b": "0.001"}},
        "allocation": {"Ann": ["a", "a"], "Bo": ["b"]},
        "pool": {"a": 3, "b": "unlimited"},
        "budget": 5,
    }


def test_arrays_with_rules():
    shape = ([[4, 1], [4, 1]], [[1, 0], [0, 0]], [0, 9])
    rules = {"costs": np.array([0, 0.1], dtype=np.float32), "entitlements": [2, 1]}
    document = instance_to_dict(from_arrays(*shape, agents="AB", fairness="EFX", **rules))
    assert (document["costs"], document["fairness"]) == ({"0": 0, "1": 0.1}, "EFX")
    assert document["entitlements"] == {"A": 2, "B": 1}
    assert instance_to_dict(from_arrays(*shape, costs={"1": 3}))["costs"] == {"1": 3}
    with pytest.raises(InputError, match="entitlements: expected 2 entries, found 1"):
        from_arrays(*shape, entitlements=[1])
    with pytest.raises(TypeError, match="fairnes"):
        from_arrays(*shape, fairnes="EF1")


def test_large_integers_and_boolean_holdings():
    instance = from_arrays(np.array([[2**64 - 1]], dtype=np.uint64), np.eye(1, dtype=bool), 10**30)
    assert facts_of(instance).values == {"0": {"0": 2**64 - 1}}
    assert (facts_of(instance).allocation, instance.goods) == ({"0": ("0",)}, {"0": 10**30})


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"valuations": np.array([1, 2])}, "valuations: expected a matrix"),
        ({"valuations": [[1, 2], [3]]}, "differ in length"),
        ({"valuations": np.array([[1, np.nan]])}, r'valuations\["0"\]\["1"\]'),
        ({"valuations": np.ma.array([[1, 2]], mask=[[0, 1]])}, "found null"),
        ({"valuations": np.ones((1, 2, 2))}, "found a list"),
        ({"allocation": [[1], [0]]}, "expected 1 × 2 counts"),
        ({"allocation": [[0.5, 0]]}, r"allocation\[0, 0\]: expected a whole number"),
        ({"allocation": [[10**12, 0]]}, "more copies"),
        ({"pool": [1]}, "pool: expected 2 entries"),
        ({"pool": [1, -1]}, r"pool\[1\]: cannot be negative"),
        ({"pool": {"0": 1, "1": 1}}, "expected an array"),
        ({"pool": None}, "found null"),
        ({"items": ["a", "a"]}, "occurs twice"),
    ],
)
def test_bad_arrays(change, message):
    with pytest.raises(InputError, match=message):
        from_arrays(**{"valuations": [[1, 2]], "allocation": [[1, 0]], "pool": 1} | change)


def test_negative_values_are_chores(fairpyx):
    values = {"Ann": {"dishes": -2, "cake": 1}, "Bo": {"dishes": -1.5, "cake": 1}}
    matrix = np.array([list(row.values()) for row in values.values()])
    for instance in (
        from_fairpyx(fairpyx.Instance(values), {"Ann": ["dishes"]}, pool={"dishes": 0, "cake": 2}),
        from_arrays(matrix, [[1, 0], [0, 0]], [0, 2], agents=values, items=values["Ann"]),
    ):
        assert instance_to_dict(instance)["format"] == "envyref-instance/3"
        assert instance_to_dict(instance)["valuations"]["Bo"]["dishes"] == "-1.5"
        assert solve(instance, _skip_proved=True).status == "infeasible"


def test_needs_may_be_an_array():
    instance = from_arrays([[1], [2]], [[0], [0]], 5, needs=np.array([2, 0.5]))
    assert instance_to_dict(instance)["needs"] == {"0": 2, "1": 0.5}

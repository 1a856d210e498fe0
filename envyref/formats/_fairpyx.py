"""Instances from fairpyx. Only the given object is used, so fairpyx itself is not imported."""

import warnings
from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Any

from envyref._errors import InputError
from envyref._text import digits, quoted
from envyref.formats._arrays import as_supply, distinct_names
from envyref.formats._plain import build_instance
from envyref.instance import Instance

_NEEDED = ("agents", "items", "agent_item_value", "item_capacity", "agent_capacity")


def from_fairpyx(
    instance: Any,
    allocation: Mapping[Any, Iterable[Any]],
    *,
    pool: Mapping[Any, Any] | int | str | None = None,
    budget: int | None = None,
) -> Instance:
    """An instance from a `fairpyx.Instance` and the result of `fairpyx.divide`.

    The pool is each item's unused capacity, unless `pool` gives the further copies: by item, or one
    supply for all. Names become strings. Agent capacities, conflicts and the like are outside
    envyref's model, so an extension may break them; a warning names those that the instance has.
    """
    if not all(hasattr(instance, name) for name in _NEEDED):
        raise InputError(f"expected a fairpyx.Instance, found {type(instance).__name__}")
    if not isinstance(allocation, Mapping):
        raise InputError("allocation: expected the dict that fairpyx.divide returns")
    agents, items = _named(instance.agents, "agents"), _named(instance.items, "items")
    bundles = {
        _name(agent, agents, "allocation", "agent"): _bundle(agent, bundle, items)
        for agent, bundle in allocation.items()
    }
    if pool is None:
        supplies = _unused_capacity(instance, items, bundles)
    elif isinstance(pool, Mapping):
        supplies = {
            _name(item, items, "pool", "item"): as_supply(supply, f"pool[{quoted(str(item))}]")
            for item, supply in pool.items()
        }
    else:
        supplies = dict.fromkeys(items.values(), as_supply(pool, "pool"))
    valuations = {
        name: {label: instance.agent_item_value(agent, item) for item, label in items.items()}
        for agent, name in agents.items()
    }
    result = build_instance(valuations, bundles, supplies, budget)
    if outside := _outside_the_model(instance):
        warnings.warn(
            f"outside envyref's model, and not applied: {', '.join(outside)}. An extension "
            "may break them, and envy is judged on whole bundles, as if they were not there",
            stacklevel=2,
        )
    return result


def _named(labels: Iterable[Any], what: str) -> dict[Any, str]:
    labels = list(labels)
    return dict(zip(labels, distinct_names(labels, what), strict=True))


def _name(label: Any, names: dict[Any, str], place: str, kind: str) -> str:
    if label not in names:
        raise InputError(f"{place}: the instance has no {kind} {quoted(str(label))}")
    return names[label]


def _bundle(agent: Any, bundle: Any, items: dict[Any, str]) -> list[str]:
    place = f"allocation[{quoted(str(agent))}]"
    if isinstance(bundle, Mapping | str) or not isinstance(bundle, Iterable):
        raise InputError(f"{place}: expected a list of whole items, found {type(bundle).__name__}")
    names = [_name(item, items, place, "item") for item in bundle]
    return sorted(names) if isinstance(bundle, set | frozenset) else names


def _unused_capacity(
    instance: Any, items: dict[Any, str], bundles: dict[str, list[str]]
) -> dict[str, int | str]:
    held = Counter(item for bundle in bundles.values() for item in bundle)
    supplies = {}
    for item, name in items.items():
        capacity = as_supply(instance.item_capacity(item), f"the capacity of {quoted(name)}")
        if isinstance(capacity, int) and held[name] > capacity:
            raise InputError(
                f"allocation: {quoted(name)} is held {held[name]} times, "
                f"but its capacity is {digits(capacity)}"
            )
        supplies[name] = capacity - held[name] if isinstance(capacity, int) else capacity
    return supplies


def _outside_the_model(instance: Any) -> list[str]:
    def of(name: str, labels: Iterable[Any]) -> list[Any]:
        return list(map(getattr(instance, name), labels)) if hasattr(instance, name) else []

    def given(name: str) -> bool:
        return getattr(instance, name, None) is not None

    agents, items = list(instance.agents), list(instance.items)
    found = {
        # By default an agent's capacity is the number of items.
        "agent capacities": given("_agent_capacities")
        or any(capacity < len(items) for capacity in of("agent_capacity", agents)),
        "agent conflicts": any(map(len, of("agent_conflicts", agents))),
        "item conflicts": any(map(len, of("item_conflicts", items))),
        "target weights": given("_agent_target_weights"),
        "category capacities": given("categories_capacities"),
        "unequal entitlements": len(set(of("agent_entitlement", agents))) > 1,
    }
    return [what for what, present in found.items() if present]

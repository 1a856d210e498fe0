"""Instances from fairpyx. Only the given object is used, so fairpyx itself is not imported."""

import warnings
from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Any

from envyref.basics._errors import InputError
from envyref.basics._text import digits, quoted
from envyref.formats._arrays import as_supply, distinct_names
from envyref.formats._fairpyx_rules import (
    already_over,
    as_rules,
    constraints_of,
    with_fractions_meant,
)
from envyref.formats._plain import build_instance
from envyref.instance import Instance

_NEEDED = ("agents", "items", "agent_item_value", "item_capacity", "agent_capacity")


def from_fairpyx(
    instance: Any,
    allocation: Mapping[Any, Iterable[Any]],
    *,
    pool: Mapping[Any, Any] | int | str | None = None,
    budget: int | None = None,
    constraints: bool = False,
    **rules: Any,
) -> Instance:
    """An instance from a `fairpyx.Instance` and the result of `fairpyx.divide`.

    The pool is each item's unused capacity, unless `pool` gives the further copies: by item, or one
    supply for all. Names become strings. With `constraints`, one copy each, capacities, conflicts
    and entitlements become rules. A warning names the constraints that are not applied, and another
    those that the allocation breaks already. An entitlement such as `2 / 3` means that fraction.

    `rules` are those of `build_instance`, such as `fairness="EF1"`. `limits` are added to the
    instance's own, and `entitlements` replace them.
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
    rules = {key: rule for key, rule in rules.items() if rule is not None}
    if constraints:
        own, outside = as_rules(instance, agents, items)
        rules = own | rules | {"limits": [*rules.get("limits", ()), *own["limits"]]}
        excesses = list(already_over(own["limits"], bundles))
    else:
        outside, excesses = constraints_of(instance), []
    if isinstance(rules.get("entitlements"), Mapping):
        rules["entitlements"] = with_fractions_meant(rules["entitlements"], agents.values())
    result = build_instance(valuations, bundles, supplies, budget, **rules)
    if outside:
        warnings.warn(_not_applied(outside, constraints), stacklevel=2)
    if excesses:
        warnings.warn(_breaks_constraints(excesses), stacklevel=2)
    return result


def _not_applied(outside: list[str], constraints: bool) -> str:
    note = (
        f"outside envyref's model, and not applied: {', '.join(outside)}. An extension "
        "may break them, and envy is judged on whole bundles, as if they were not there"
    )
    return note if constraints else f"{note}; constraints=True turns them into rules"


def _breaks_constraints(excesses: list[str]) -> str:
    more = f", and {len(excesses) - 1:,} more like this" if len(excesses) > 1 else ""
    return (
        f"the allocation is already over a capacity or has a conflict: {excesses[0]}{more}. "
        "What is held stays, so envyref accepts that, and only adds nothing to the excess"
    )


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

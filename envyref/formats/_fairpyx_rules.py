"""The constraints of a fairpyx instance: as rules of format 2, and by name where none is made."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from math import ceil
from numbers import Rational
from typing import Any

from envyref.basics._text import quoted
from envyref.formats._arrays import as_supply
from envyref.formats._plain import plain_number
from envyref.formats._ratios import simple_fraction, whole_ratios
from envyref.formats._rules_json import as_amount

_Names = dict[Any, str]


def constraints_of(instance: Any) -> list[str]:
    agents, items = list(instance.agents), list(instance.items)
    found = {
        # By default an agent's capacity is the number of items.
        "agent capacities": _given(instance, "_agent_capacities")
        or any(capacity < len(items) for capacity in _of(instance, "agent_capacity", agents)),
        "agent conflicts": any(map(len, _of(instance, "agent_conflicts", agents))),
        "item conflicts": any(map(len, _of(instance, "item_conflicts", items))),
        "target weights": _given(instance, "_agent_target_weights"),
        "category capacities": _given(instance, "categories_capacities"),
        "unequal entitlements": len(set(_of(instance, "agent_entitlement", agents))) > 1,
    }
    return [what for what, present in found.items() if present]


def as_rules(instance: Any, agents: _Names, items: _Names) -> tuple[dict[str, Any], list[str]]:
    """The rules, and the constraints that they cannot say."""
    present, left_out = constraints_of(instance), []
    most = {
        agent: as_supply(instance.agent_capacity(agent), f"the capacity of {quoted(name)}")
        for agent, name in agents.items()
    }
    limits = [{"each_at_most": 1}, *_totals(most, agents, items)]
    if "target weights" in present:
        weight, *others = set(_of(instance, "item_weight", items)) or {1}
        if others or weight <= 0:
            left_out.append("target weights over items of unequal weight")
        else:
            # fairpyx gives items until the target is reached or passed.
            shares = {agent: instance.agent_target_weight(agent) / weight for agent in agents}
            counts = {a: max(ceil(n), 0) for a, n in shares.items() if n < len(items)}
            limits += _totals(counts, agents, items)
    limits += _conflicts(instance, agents, items)
    if "category capacities" in present:
        for category, capacity in instance.categories_capacities.items():
            members = _among((instance.categories_items or {}).get(category, ()), items)
            bound = as_supply(capacity, f"the capacity of the category {quoted(str(category))}")
            if members and bound != "unlimited":
                limits.append({"items": members, "at_most": bound})
    rules: dict[str, Any] = {"limits": limits}
    if "unequal entitlements" in present:
        rules["entitlements"] = {name: instance.agent_entitlement(a) for a, name in agents.items()}
    return rules, left_out


def already_over(limits: list[dict[str, Any]], bundles: Mapping[str, list[str]]) -> Iterator[str]:
    """A phrase for each of these upper limits that a bundle exceeds."""
    for limit in limits:
        for agent in limit.get("agents", bundles):
            held = Counter(i for i in bundles.get(agent, ()) if i in limit.get("items", [i]))
            for item, copies in held.items():
                if copies > limit.get("each_at_most", copies):
                    yield f"{quoted(agent)} holds {quoted(item)} {copies:,} times"
            count = held.total()
            if count > limit.get("at_most", count):
                which = ", ".join(map(quoted, held)) if "items" in limit else f"{count:,} in all"
                yield f"{quoted(agent)} holds {which}, but has a capacity of {limit['at_most']:,}"


def with_fractions_meant(entitlements: Mapping[str, Any], agents: Iterable[str]) -> dict[str, Any]:
    """Whole numbers in the same ratios, if some entitlement is a fraction that no decimal can say.

    >>> with_fractions_meant({"A": 2 / 3, "B": 1 / 3}, "ABC")
    {'A': 2, 'B': 1, 'C': 3}
    """
    fractions, has_fraction = dict.fromkeys(agents, (1, 1)), False
    for agent, share in entitlements.items():
        if isinstance(share, Rational) and share.denominator != 1:
            fractions[agent], has_fraction = (int(share.numerator), int(share.denominator)), True
            continue
        place = f"entitlements[{quoted(str(agent))}]"
        number, decimals = as_amount(plain_number(share, place), place)
        meant = simple_fraction(number, decimals) if isinstance(share, float) else None
        fractions[agent] = meant or (number, 10**decimals)
        has_fraction = has_fraction or meant is not None
    if not has_fraction:
        return dict(entitlements)
    return dict(zip(fractions, whole_ratios(list(fractions.values())), strict=True))


def _totals(most: dict[Any, Any], agents: _Names, items: _Names) -> Iterator[dict[str, Any]]:
    """One limit for each capacity that one copy of each item could exceed."""
    bound: dict[int, list[str]] = {}
    for agent, capacity in most.items():
        if capacity != "unlimited" and capacity < len(items):
            bound.setdefault(capacity, []).append(agents[agent])
    for capacity, names in sorted(bound.items()):
        yield ({} if len(names) == len(agents) else {"agents": names}) | {"at_most": capacity}


def _conflicts(instance: Any, agents: _Names, items: _Names) -> Iterator[dict[str, Any]]:
    for name, barred in zip(
        agents.values(), _of(instance, "agent_conflicts", agents), strict=False
    ):
        if names := _among(barred, items):
            yield {"agents": [name], "items": names, "at_most": 0}
    clashes = zip(items.values(), _of(instance, "item_conflicts", items), strict=False)
    pairs = {
        (min(one, other), max(one, other))
        for one, others in clashes
        for other in _among(others, items)
        if other != one
    }
    yield from ({"items": pair, "at_most": 1} for pair in sorted(pairs))


def _among(labels: Iterable[Any], items: _Names) -> list[str]:
    """As in fairpyx, a label that is no item means nothing."""
    return sorted({items[label] for label in labels if label in items})


def _of(instance: Any, name: str, labels: Iterable[Any]) -> list[Any]:
    """Older versions of fairpyx lack some of these functions."""
    return list(map(getattr(instance, name), labels)) if hasattr(instance, name) else []


def _given(instance: Any, name: str) -> bool:
    return getattr(instance, name, None) is not None

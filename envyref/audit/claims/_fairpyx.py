"""A fairpyx algorithm as an allocator. fairpyx is imported only when the algorithm runs."""

import inspect
from collections import Counter
from collections.abc import Callable
from functools import partial
from typing import Any

from envyref.audit.claims._assumptions import categories_of
from envyref.generate._parts import Document

# The keys that fairpyx can be told, and those that bind no allocator.
_UNDERSTOOD = {"valuations", "allocation", "pool", "limits", "entitlements"}
_UNDERSTOOD |= {"format", "fairness", "tolerance", "money", "costs"}


class _CannotSay(Exception):
    """The instance has something that the algorithm cannot be told."""


def fairpyx_allocator(
    algorithm: Callable[..., object], **options: Any
) -> Callable[[dict[str, Any]], dict[str, Any]]:
    """An algorithm for `fairpyx.divide`, as a function for `audit` with claims.

    `options` go to the algorithm. The categories, their capacities and the agents' order are filled
    in where it asks for them. `audit` does this itself for a function of the fairpyx package.
    """
    allocator = partial(_allocate, algorithm, options)
    # The audit names it, and notices a change in its file, by the algorithm itself.
    allocator.__wrapped__ = algorithm  # type: ignore[attr-defined]
    return allocator


def is_from_fairpyx(function: object) -> bool:
    inner = function.func if isinstance(function, partial) else function
    return str(getattr(inner, "__module__", "")).startswith("fairpyx.")


def _allocate(
    algorithm: Callable[..., object], options: dict[str, Any], instance: Document
) -> dict[str, Any]:
    import fairpyx

    asked = inspect.signature(algorithm).parameters
    try:
        given, arguments = _translated(instance, set(asked))
    except _CannotSay as reason:
        return {"status": "unknown", "reason": f"the algorithm cannot be told of {reason}"}
    bundles = fairpyx.divide(algorithm, instance=fairpyx.Instance(**given), **arguments | options)
    return {"status": "feasible", "extension": {a: Counter(items) for a, items in bundles.items()}}


def _translated(instance: Document, asked: set[str]) -> tuple[dict[str, Any], dict[str, Any]]:
    """The arguments of `fairpyx.Instance`, and those of the algorithm."""
    given = _without_limits(instance)
    members, capacities = _categories(instance)
    if "target_category_pair" in asked and len(members) == 1:
        members["c2"] = []
        capacities = {agent: own | {"c2": 0} for agent, own in capacities.items()}
    common, *others = capacities.values()
    offers = {
        "item_categories": members,
        "agent_category_capacities": capacities,
        "category_capacities": common,
        "initial_agent_order": list(capacities),
        "target_category": next(iter(members), None),
        "target_category_pair": tuple(members),
    }
    arguments = {name: offer for name, offer in offers.items() if name in asked}
    if "agent_category_capacities" in asked:
        return given, arguments

    is_in_the_instance = "category_capacities" not in asked
    is_total = is_in_the_instance and len(members) == 1
    if is_total:
        given["agent_capacities"] = {agent: own["c1"] for agent, own in capacities.items()}
    if any(own != common for own in others):
        if not is_total:
            raise _CannotSay("capacities that differ between people")
    elif is_in_the_instance:
        given["item_categories"] = {good: name for name in members for good in members[name]}
        given["category_capacities"] = common
    return given, arguments


def _without_limits(instance: Document) -> dict[str, Any]:
    valuations, pool = instance["valuations"], instance["pool"]
    if others := sorted(instance.keys() - _UNDERSTOOD):
        raise _CannotSay(f'the key "{others[0]}"')
    if any(instance["allocation"].values()) or "unlimited" in pool.values():
        raise _CannotSay("held or unlimited goods")
    shares = instance.get("entitlements", {})
    return {
        "valuations": {
            agent: {good: _plain(values.get(good, 0)) for good in pool}
            for agent, values in valuations.items()
        },
        "item_capacities": pool,
        "agent_capacities": dict.fromkeys(valuations, sum(pool.values())),
        "agent_entitlements": {agent: _plain(shares.get(agent, 1)) for agent in valuations},
    }


def _categories(instance: Document) -> tuple[dict[str, list[str]], dict[str, dict[str, int]]]:
    """The goods of each category, and each agent's capacity for each."""
    pool, categories = instance["pool"], categories_of(instance)
    if sum(map(len, categories)) != len(pool):
        raise _CannotSay("limits on sets that overlap")
    name_of = {goods: f"c{place}" for place, goods in enumerate(categories, 1)}
    members = {name: [good for good in pool if good in goods] for goods, name in name_of.items()}
    unbounded = {name: sum(pool[good] for good in goods) for name, goods in members.items()}
    capacities = {agent: dict(unbounded) for agent in instance["valuations"]}
    for limit in instance.get("limits", []):
        if limit.get("each_at_most", 0) >= 1 and not limit.get("together"):
            continue  # fairpyx gives nobody two copies of a good
        if "at_most" not in limit or limit.get("together"):
            raise _CannotSay("this kind of limit")
        if goods := frozenset(pool) & frozenset(limit.get("items", pool)):
            for agent in limit.get("agents", capacities):
                own = capacities[agent]
                own[name_of[goods]] = min(own[name_of[goods]], limit["at_most"])
    return members, capacities


def _plain(number: Any) -> int | float:
    return number if isinstance(number, int) else float(number)

"""A fairpyx algorithm as an allocator. fairpyx is imported only when the algorithm runs."""

import inspect
from collections import Counter
from collections.abc import Callable
from functools import partial
from typing import Any

from envyref.audit.claims._assumptions import categories_of
from envyref.generate._parts import Document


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
    agents, pool = list(instance["valuations"]), instance["pool"]
    others = instance.keys() - {"format", "valuations", "allocation", "pool", "limits"}
    for key in sorted(others - {"entitlements", "fairness", "tolerance", "money"}):
        raise _CannotSay(f'the key "{key}"')
    if any(instance["allocation"].values()) or "unlimited" in pool.values():
        raise _CannotSay("held or unlimited goods")
    given = {
        "valuations": {
            agent: {good: _plain(values.get(good, 0)) for good in pool}
            for agent, values in instance["valuations"].items()
        },
        "item_capacities": pool,
        "agent_capacities": dict.fromkeys(agents, sum(pool.values())),
    }
    if "entitlements" in instance:
        shares = instance["entitlements"]
        given["agent_entitlements"] = {agent: _plain(shares.get(agent, 1)) for agent in agents}

    members, capacities = _categories(instance)
    common = capacities[agents[0]]
    are_equal = all(own == common for own in capacities.values())
    offers = {
        "item_categories": members,
        "agent_category_capacities": capacities,
        "category_capacities": common,
        "initial_agent_order": agents,
        "target_category": next(iter(members), None),
        "target_category_pair": tuple(members),
    }
    arguments = {name: offer for name, offer in offers.items() if name in asked}
    if "agent_category_capacities" in asked:
        return given, arguments
    if len(members) == 1 and "category_capacities" not in asked:
        given["agent_capacities"] = {a: min(own.values()) for a, own in capacities.items()}
    elif not are_equal:
        raise _CannotSay("capacities that differ between people")
    elif "category_capacities" not in asked:
        given["item_categories"] = {good: name for name in members for good in members[name]}
        given["category_capacities"] = common
    return given, arguments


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

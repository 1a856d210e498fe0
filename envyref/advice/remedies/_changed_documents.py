"""Changed instances, as documents: more copies, a new good, and other limits."""

from collections.abc import Iterable, Mapping
from typing import Any

from envyref.advice._findings import Extension
from envyref.advice._totals import beyond_supply
from envyref.advice._trials import Document
from envyref.model._facts import Facts
from envyref.model._rules import Exact

_IN_ALL = {"each_at_most": "at_most", "each_at_least": "at_least"}


def with_limit(document: Document, facts: Facts, place: int, bound: int | None) -> Document:
    """None lifts it."""
    limits = list(document["limits"])
    if bound is None:
        del limits[place]
    else:
        limits[place] = limits[place] | {facts.rules.limits[place].key: bound}
    return document | {"limits": limits}


def with_stock_for(document: Document, facts: Facts, extension: Extension) -> Document:
    """Each supply is raised as far as the extension needs."""
    short = beyond_supply(facts, extension)
    raised = {good: (facts.pool[good] or 0) + copies for good, copies in short.items()}
    return document | {"pool": document["pool"] | raised}


def _items_of(document: Document) -> list[str]:
    return list(dict.fromkeys(item for row in document["valuations"].values() for item in row))


def _unused(name: str, taken: set[str]) -> str:
    while name in taken:
        name += "+"
    taken.add(name)
    return name


def with_twins(document: Document, goods: Iterable[str]) -> tuple[Document, dict[str, str]]:
    """Each good gets an unlimited twin for its extra copies, so that those can be minimised.

    Also returns each twin's good.
    """
    items = _items_of(document)
    taken = set(items)
    twins = {good: _unused(f"{good}+", taken) for good in goods}

    def doubled(row: Mapping[str, Any]) -> dict[str, Any]:
        return {**row, **{twins[item]: entry for item, entry in row.items() if item in twins}}

    limits = [
        part for limit in document.get("limits", ()) for part in _twinned(limit, items, twins)
    ]
    changed = document | {
        "valuations": {agent: doubled(row) for agent, row in document["valuations"].items()},
        "pool": document["pool"] | dict.fromkeys(twins.values(), "unlimited"),
        "limits": limits or None,
        "costs": doubled(document["costs"]) if "costs" in document else None,
    }
    return changed, {twin: good for good, twin in twins.items()}


def _twinned(
    limit: dict[str, Any], every_item: list[str], twins: Mapping[str, str]
) -> list[dict[str, Any]]:
    """Limits that say the same, where a twin counts as its good."""
    items = limit.get("items", every_item)
    each = next((key for key in _IN_ALL if key in limit), None)
    if each is None:
        return [limit | {"items": [*items, *(twins[item] for item in items if item in twins)]}]
    in_all = {key: value for key, value in limit.items() if key != each}
    in_all[_IN_ALL[each]] = limit[each]
    pairs = [in_all | {"items": [item, twins[item]]} for item in items if item in twins]
    return [*pairs, limit | {"items": [item for item in items if item not in twins]}]


def merged(extension: Extension, goods: Mapping[str, str]) -> Extension:
    """The extension with each twin counted as its good."""
    whole: Extension = {}
    for agent, counts in extension.items():
        for good, count in counts.items():
            row, original = whole.setdefault(agent, {}), goods.get(good, good)
            row[original] = row.get(original, 0) + count
    return whole


def with_new_good(
    document: Document, name: str, worths: Mapping[str, Exact]
) -> tuple[Document, str]:
    """An unlimited good that no limit counts. Also returns the name that it got."""
    items = _items_of(document)
    limits = [{"items": items} | limit for limit in document.get("limits") or ()]
    good = _unused(name, set(items))
    valuations = {
        agent: row | {good: worths[agent].plain()} if agent in worths else row
        for agent, row in document["valuations"].items()
    }
    pool = document["pool"] | {good: "unlimited"}
    return document | {"valuations": valuations, "pool": pool, "limits": limits or None}, good

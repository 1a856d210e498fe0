"""Changed instances, as documents: more copies, a new good, and the rules that a plan needs."""

from collections.abc import Iterable, Mapping
from typing import Any

from envyref.advice._findings import Extension
from envyref.advice._plans import used
from envyref.advice._trials import Document
from envyref.model._facts import Facts
from envyref.model._rules import Exact


def with_limit(document: Document, place: int, most: int | None) -> Document:
    """None lifts it."""
    limits = list(document["limits"])
    key = "at_most" if "at_most" in limits[place] else "each_at_most"
    limits[place : place + 1] = [] if most is None else [limits[place] | {key: most}]
    return document | {"limits": limits}


def with_stock_for(document: Document, facts: Facts, extension: Extension) -> Document:
    """Each supply is raised as far as the extension needs."""
    short = {
        good: copies
        for good, copies in used(extension).items()
        if (supply := facts.pool[good]) is not None and copies > supply
    }
    return document | {"pool": document["pool"] | short}


def items_of(document: Document) -> dict[str, None]:
    return {item: None for row in document["valuations"].values() for item in row}


def _unused(name: str, taken: dict[str, None]) -> str:
    while name in taken:
        name += "+"
    taken[name] = None
    return name


def with_extras(document: Document, goods: Iterable[str]) -> tuple[Document, dict[str, str]]:
    """Each good gets an unlimited twin for its extra copies, so that those can be minimised.

    Also returns each twin's good.
    """
    taken = items_of(document)
    twins = {good: _unused(f"{good}+", taken) for good in goods}

    def doubled(row: Mapping[str, Any]) -> dict[str, Any]:
        return {**row, **{twins[item]: entry for item, entry in row.items() if item in twins}}

    limits = []
    for limit in document.get("limits", ()):
        items = limit.get("items", document["pool"])
        if "each_at_most" in limit:
            who = {"agents": limit["agents"]} if "agents" in limit else {}
            most = limit["each_at_most"]
            limits += [who | {"items": [i, twins[i]], "at_most": most} for i in items if i in twins]
        elif "items" in limit:
            limit = limit | {"items": [*items, *(twins[i] for i in items if i in twins)]}
        limits.append(limit)
    changed = document | {
        "valuations": {agent: doubled(row) for agent, row in document["valuations"].items()},
        "pool": document["pool"] | dict.fromkeys(twins.values(), "unlimited"),
        "limits": limits or None,
        "costs": doubled(document["costs"]) if "costs" in document else None,
    }
    return changed, {twin: good for good, twin in twins.items()}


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
    taken = items_of(document)
    limits = [{"items": list(taken)} | limit for limit in document.get("limits") or ()]
    good = _unused(name, taken)
    valuations = {
        agent: row | {good: worths[agent].plain()} if agent in worths else row
        for agent, row in document["valuations"].items()
    }
    pool = document["pool"] | {good: "unlimited"}
    return document | {"valuations": valuations, "pool": pool, "limits": limits or None}, good

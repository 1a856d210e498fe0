"""The page's tables: the people, the pool and the values."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any

from envyref.model._facts import Facts
from envyref.model._rules import Exact
from envyref.report.plan._plan import Plan
from envyref.report.words import _amounts as amounts
from envyref.report.words._phrases import name, number

LONGEST_NAME = 200

# Beyond this many entries in all, each bundle shows its first few and the downloads have the rest.
_MOST_ENTRIES, _FIRST_FEW = 6_000, 6
_MOST_VALUE_COLUMNS, _MOST_VALUE_ROWS = 8, 60
# The characters that fit across paper, a small window and a telephone, and the style beyond each.
_LAYOUTS = ((96, "cards"), (66, "cards-if-medium"), (36, "cards-if-narrow"))


def _layout(columns: Iterable[Sequence[str]]) -> str:
    """A table that cannot fit without breaking a word or an amount becomes a card for each row."""
    width = 0
    for column in columns:
        words = (word for cell in column for word in cell.replace(" × ", "_×_").split(" "))
        width += max(map(len, words)) + 2
    return next((layout for most, layout in _LAYOUTS if width > most), "")


def people(plan: Plan) -> dict[str, Any]:
    facts, standing = plan.facts, plan.envy.standing
    held = {agent: Counter(items) for agent, items in facts.allocation.items()}
    lengths = [sum(map(bool, x.values())) for x in (*held.values(), *plan.extension.values())]
    most = _MOST_ENTRIES if sum(lengths) <= _MOST_ENTRIES else _FIRST_FEW
    rows: list[dict[str, Any]] = []
    for agent, own, lead, envies, _ in zip(facts.values, *standing, strict=True):
        own, best = (
            amounts.amount(facts, agent, x, facts.envy_decimals) for x in (own, own + lead)
        )
        rows.append(
            {
                "name": name(agent, LONGEST_NAME),
                "entitlement": number(*facts.rules.entitlements.get(agent, Exact(1))),
                "holds": amounts.bundle(facts, held[agent], most, single=False),
                "gets": amounts.bundle(facts, plan.extension.get(agent, {}), most),
                "own": own,
                "best": best if len(held) > 1 else "–",
                "envious": envies > 0,
            }
        )
    keys = ["name", "holds", "own", "best", *(["gets"] if plan.size else [])]
    layout = _layout(["envious", *(row[key] for row in rows)] for key in keys)
    return {"rows": rows, "abridged": max(lengths) > most, "layout": layout}


def pool(plan: Plan) -> dict[str, Any]:
    facts = plan.facts
    flags = {good: "too many" for good, *_ in plan.breaches.over_supply}
    flags |= {good: "too few" for good, *_ in plan.breaches.kept_back}
    rows = [
        {
            "name": name(good, LONGEST_NAME),
            "supply": "unlimited" if supply is None else amounts.quantity(facts, good, supply),
            "cost": amounts.cost(facts, Exact(facts.prices[good], facts.cost_decimals)),
            "used": amounts.quantity(facts, good, plan.used[good]),
            "flag": flags.get(good, ""),
        }
        for good, supply in facts.pool.items()
    ]
    priced = facts.rules.costs is not None and not amounts.cost_is_money(facts)
    keys = ["name", "supply", *(["cost"] if priced else []), *(["used"] if plan.size else [])]
    return {
        "rows": rows,
        "priced": priced,
        "has_none": 0 in facts.pool.values(),
        "layout": _layout(["Supply", *(row[key] for row in rows)] for key in keys),
    }


def values(facts: Facts) -> dict[str, Any] | None:
    """What each held or pooled item is worth to each person, where that fits on a page."""
    if len(facts.values) > _MOST_VALUE_COLUMNS:
        return None
    held = (item for items in facts.allocation.values() for item in items)
    money = facts.rules.money
    at_face = [
        good
        for good, kind in money.items()
        if all(amounts.currency_of(facts, agent) is kind for agent in facts.values)
    ]
    items = [item for item in dict.fromkeys([*held, *facts.pool]) if item not in at_face]
    if not 0 < len(items) <= _MOST_VALUE_ROWS:
        return None
    labels = [
        f"{name(i)} ({amounts.quantity(facts, i, 1)})" if i in money else name(i) for i in items
    ]
    columns = [
        [name(agent), *(amounts.amount(facts, agent, row.get(item, 0)) for item in items)]
        for agent, row in facts.values.items()
    ]
    heads, *worths = zip(*columns, strict=True)
    rows = list(zip(labels, worths, strict=True))
    return {
        "people": heads,
        "rows": rows,
        "at_face": bool(at_face),
        "layout": _layout([labels, *columns]),
    }

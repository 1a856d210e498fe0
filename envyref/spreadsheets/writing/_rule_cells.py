"""An instance's rules as columns and rows of the plain layout."""

from collections.abc import Iterator, Mapping

from envyref.basics._text import decimal_text
from envyref.instance import Instance, facts_of
from envyref.model._facts import Facts
from envyref.model._rules import Exact
from envyref.spreadsheets.numbers._money import amount_cell
from envyref.spreadsheets.table._escapes import number_cell, spelt_out

_Bounds = dict[frozenset[str], dict[str, int]]


def bounds_in_force(facts: Facts) -> _Bounds:
    """Each set of items that a limit counts, with each person's tightest bound on it."""
    every = set().union(*facts.values.values())
    bounds: _Bounds = {}
    for limit in facts.rules.limits:
        items = every if limit.items is None else limit.items
        for counted in [[item] for item in items] if limit.each else [items] * bool(items):
            for person in facts.values if limit.agents is None else limit.agents:
                own = bounds.setdefault(frozenset(counted), {})
                own[person] = min(limit.bound, own.get(person, limit.bound))
    return bounds


def _for_everybody(facts: Facts, counted: frozenset[str], bounds: dict[str, int]) -> bool:
    """Whether the column "most each" can say it."""
    return len(counted) == 1 == len(set(bounds.values())) and len(bounds) == len(facts.values)


def rule_columns(facts: Facts) -> dict[str, dict[str, str]]:
    """Each heading that is needed, with its cells by item."""
    rules, money = facts.rules, facts.rules.money
    costs = {} if rules.costs is None else dict.fromkeys(facts.pool, Exact(1)) | dict(rules.costs)
    costs = {item: cost for item, cost in costs.items() if item not in money}
    if money and costs == dict.fromkeys(facts.pool.keys() - money.keys(), Exact(0)):
        costs = {}  # money alone says that
    most_each = {}
    for counted, bounds in bounds_in_force(facts).items():
        if _for_everybody(facts, counted, bounds):
            (item,), most = counted, max(bounds.values())
            most_each[item] = amount_cell(most, money[item]) if item in money else _cell(most)
    columns = {
        "cost": {item: _cell(*cost) for item, cost in costs.items()},
        "most each": most_each,
        "hand out": dict.fromkeys(rules.hand_out, "yes"),
    }
    return {heading: cells for heading, cells in columns.items() if cells}


def rule_rows(
    instance: Instance, items: Mapping[str, str]
) -> Iterator[tuple[str, str, dict[str, str]]]:
    """A label, the cell under supply, and the cells by person. `items` has each item's cell."""
    facts = facts_of(instance)
    rules = facts.rules
    if rules.entitlements:
        shares = {person: rules.entitlements.get(person, Exact(1)) for person in facts.values}
        yield "entitlement", "", {person: _cell(*share) for person, share in shares.items()}
    for counted, bounds in bounds_in_force(facts).items():
        if not _for_everybody(facts, counted, bounds):
            # Only a plain word is safe in a list.
            names = (c if c.isalnum() else spelt_out(i) for i, c in items.items() if i in counted)
            everything = counted == items.keys() - rules.money.keys()
            label = "most items" if everything else f"most of {'; '.join(names)}"
            yield label, "", {person: _cell(most) for person, most in bounds.items()}
    if instance.budget is not None:
        yield "budget", _cell(instance.budget), {}
    if rules.spend is not None:
        yield "spend", _cell(*rules.spend), {}
    if rules.fairness != "EF":
        yield "fairness", rules.fairness, {}
    if rules.tolerance.number:
        yield "tolerance", _cell(*rules.tolerance), {}


def _cell(number: int, decimals: int = 0) -> str:
    return number_cell(decimal_text(number, decimals))

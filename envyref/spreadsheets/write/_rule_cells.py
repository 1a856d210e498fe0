"""An instance's rules as columns and rows of the plain layout."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from envyref.basics._text import decimal_text
from envyref.instance import Instance, facts_of
from envyref.model._facts import Facts
from envyref.model._notions import EF
from envyref.model._rules import Exact
from envyref.spreadsheets.cells._escapes import number_cell, spelt_out
from envyref.spreadsheets.cells._money import amount_cell


class Counted(NamedTuple):
    """What a limit counts. Without a `group`, it counts each person's bundle alone."""

    items: frozenset[str]
    is_minimum: bool
    group: frozenset[str] | None


def bounds_in_force(facts: Facts) -> dict[Counted, dict[str, int]]:
    """Each person's tightest bound. Upper limits on a payment alone are left to `ceilings`."""
    bounds: dict[Counted, dict[str, int]] = {}
    for limit in facts.rules.limits:
        items = facts.items if limit.items is None else limit.items
        people = tuple(facts.values) if limit.agents is None else limit.agents
        group = frozenset(people) if limit.together else None
        tightest = max if limit.is_minimum else min
        if limit.is_minimum and not limit.bound:
            continue
        for each in [[item] for item in items] if limit.each else [items]:
            if not limit.is_minimum and not (each and people):
                continue
            if not (limit.is_minimum or group) and len(each) == 1 and each[0] in facts.rules.funds:
                continue
            own = bounds.setdefault(Counted(frozenset(each), limit.is_minimum, group), {})
            for person in people:
                own[person] = tightest(limit.bound, own.get(person, limit.bound))
    return bounds


def ceilings(facts: Facts, payment: str) -> dict[str, int]:
    """The most copies of a payment that each person may make."""
    most = dict.fromkeys(facts.values, facts.pool[payment] or 0)
    for limit in facts.rules.limits:
        if not limit.is_minimum and not limit.together:
            for tally in facts.tallies(limit):
                if tally.goods == [payment]:
                    most[tally.agents[0]] = min(most[tally.agents[0]], tally.to_add)
    return most


def _column_for(facts: Facts, counted: Counted, bounds: dict[str, int]) -> str | None:
    """The column that can say a limit, if it is on one item and alike for everybody."""
    if len(counted.items) != 1 or len(set(bounds.values())) != 1 or len(bounds) < len(facts.values):
        return None
    if counted.group:
        return "least given" if counted.is_minimum else None
    return None if counted.is_minimum else "most each"


def rule_columns(facts: Facts) -> dict[str, dict[str, str]]:
    """Each heading that is needed, with its cells by item."""
    rules, money = facts.rules, facts.rules.money
    costs = {} if rules.costs is None else dict.fromkeys(facts.pool, Exact(1)) | dict(rules.costs)
    costs = {item: cost for item, cost in costs.items() if item not in money}
    if money and not any(cost.number for cost in costs.values()):
        costs = {}  # money alone says that
    columns = {
        "cost": {item: _cell(*cost) for item, cost in costs.items()},
        "most each": {},
        "least given": {},
        "hand out": dict.fromkeys(rules.hand_out, "yes"),
    }
    for counted, bounds in bounds_in_force(facts).items():
        if heading := _column_for(facts, counted, bounds):
            (item,), bound = counted.items, max(bounds.values())
            cell = amount_cell(bound, money[item]) if item in money else _cell(bound)
            columns[heading][item] = cell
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
        if counted.items and not counted.group and not _column_for(facts, counted, bounds):
            label = _limit_label(counted, items, facts)
            yield label, "", {person: _cell(bound) for person, bound in bounds.items()}
    for payment, funded in rules.funds.items():
        if money := rules.money.get(funded):
            most = ceilings(facts, payment)
            yield "can pay", "", {person: amount_cell(most[person], money) for person in most}
    if instance.budget is not None:
        yield "budget", _cell(instance.budget), {}
    if rules.spend is not None:
        yield "spend", _cell(*rules.spend), {}
    if rules.notion != EF:
        yield "fairness", rules.fairness, {}
    if rules.tolerance.number:
        yield "tolerance", _cell(*rules.tolerance), {}


def _limit_label(counted: Counted, items: Mapping[str, str], facts: Facts) -> str:
    word = "least" if counted.is_minimum else "most"
    if counted.items == items.keys() - facts.rules.money.keys():
        return f"{word} items"
    # Only a plain word is safe in a list.
    names = (c if c.isalnum() else spelt_out(i) for i, c in items.items() if i in counted.items)
    return f"{word} of {'; '.join(names)}"


def _cell(number: int, decimals: int = 0) -> str:
    return number_cell(decimal_text(number, decimals))

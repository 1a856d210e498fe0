"""Writes an instance in the plain layout."""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection
from contextlib import suppress

from envyref.basics._errors import InputError
from envyref.basics._text import decimal_text, digits
from envyref.formats._reading import Reading, Source
from envyref.instance import Instance, facts_of
from envyref.model._facts import Facts
from envyref.spreadsheets._tables import read_instance_table
from envyref.spreadsheets.cells._escapes import csv_bytes, name_cell, number_cell, spelt_out
from envyref.spreadsheets.cells._money import amount_cell
from envyref.spreadsheets.files._text import folded
from envyref.spreadsheets.write._rule_cells import (
    bounds_in_force,
    ceilings,
    rule_columns,
    rule_rows,
)

_REFUSAL = "a table cannot hold this instance exactly"


def write_instance_csv(instance: Instance) -> bytes:
    """The table is read back, and refused unless it gives the same instance."""
    _check_rules(facts_of(instance))
    with suppress(InputError):
        return _checked(instance, _table(instance, name_cell))
    # A name such as "Total bids" is taken for what it says, unless it is spelt out.
    return _checked(instance, _table(instance, spelt_out))


def _table(instance: Instance, cell_of: Callable[[str], str]) -> bytes:
    facts = facts_of(instance)
    items, people = _cells(_item_order(instance), cell_of), _cells(instance.agents, cell_of)
    holders: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for person, bundle in facts.allocation.items():
        for item, copies in Counter(bundle).items():
            holders[item][person] = copies

    columns = rule_columns(facts)
    rows = [["item", "held by", "supply", *columns, *people.values()]]
    for item, cell in items.items():
        values = (
            number_cell(decimal_text(own[item], facts.decimals[person]))
            if item in own and item not in facts.rules.money
            else ""
            for person, own in facts.values.items()
        )
        rules = (cells.get(item, "") for cells in columns.values())
        rows.append(
            [cell, _held_by(holders[item], people), _supply(instance, item), *rules, *values]
        )
    for label, setting, cells in rule_rows(instance, items):
        rows.append([label, "", setting, *[""] * len(columns), *(cells.get(p, "") for p in people)])
    return csv_bytes(rows)


def _checked(instance: Instance, data: bytes) -> bytes:
    try:
        again = _meaning(read_instance_table(Source(_REFUSAL, data), Reading()))
    except InputError as error:
        raise InputError(f"{error}; write .json instead") from None
    for part, meaning in _meaning(instance).items():
        if again[part] != meaning:
            raise InputError(f"{_REFUSAL}: its {part} would change; write .json instead")
    return data


def _check_rules(facts: Facts) -> None:
    rules = facts.rules
    lacking = {
        '"needs"': bool(rules.needs),
        '"total_value"': rules.total_value is not None,
        "several kinds of payment": len(rules.funds) > 1,
        "a payment in anything but money": not rules.money.keys() >= set(rules.funds.values()),
        'a limit on several people together, but for "least given"': any(
            counted.group and (not counted.is_minimum or counted.group != facts.values.keys())
            for counted in bounds_in_force(facts)
        ),
    }
    for what, is_used in lacking.items():
        if is_used:
            raise InputError(f"{_REFUSAL}: it has no way to say {what}; write .json instead")


def _item_order(instance: Instance) -> list[str]:
    """The valuations' order, but with the goods in the pool's, which the solver follows."""
    facts = facts_of(instance)
    goods = iter(facts.pool)
    items = [next(goods) if item in facts.pool else item for item in facts.items]
    return [item for item in items if item not in facts.rules.funds]


def _cells(names: Collection[str], cell_of: Callable[[str], str]) -> dict[str, str]:
    spellings = Counter(map(folded, names))
    return {n: cell_of(n) if spellings[folded(n)] == 1 else spelt_out(n) for n in names}


def _held_by(holders: Counter[str], people: dict[str, str]) -> str:
    if holders.total() == 1:
        return people[next(iter(holders))]
    # The list must not spell some other person's name.
    plain = not any(";" in person or "×" in person for person in people)
    return "; ".join(
        (people[person] if plain else spelt_out(person)) + (f" × {copies}" if copies > 1 else "")
        for person, copies in holders.items()
    )


def _supply(instance: Instance, item: str) -> str:
    if item not in facts_of(instance).pool:
        return ""
    supply = facts_of(instance).pool[item]
    if money := facts_of(instance).rules.money.get(item):
        return f"unlimited {money.sign}".strip() if supply is None else amount_cell(supply, money)
    return "unlimited" if supply is None else number_cell(digits(supply))


def _meaning(instance: Instance) -> dict[str, object]:
    facts = facts_of(instance)
    rules = facts.rules
    return {
        "payments' names": dict(rules.funds),
        "money (which in a table has steps of 0.01, worth that to everybody)": rules.money,
        "values": (facts.values, facts.decimals),
        "allocation": [(person, Counter(bundle)) for person, bundle in facts.allocation.items()],
        "pool": [entry for entry in facts.pool.items() if entry[0] not in rules.funds],
        "payments": [_payment(facts, payment) for payment in rules.funds],
        "budget": instance.budget,
        "costs (in a table, money costs its amount)": (
            None if rules.costs is None else (facts.prices, facts.cost_decimals)
        ),
        "limits": bounds_in_force(facts),
        "entitlements": facts.shares,
        "rules": (set(rules.hand_out), rules.spend, rules.fairness, rules.tolerance),
    }


def _payment(facts: Facts, payment: str) -> tuple[dict[str, int], int]:
    """What each may pay, and what all may pay together."""
    most = ceilings(facts, payment)
    return most, min(sum(most.values()), facts.pool[payment] or 0)

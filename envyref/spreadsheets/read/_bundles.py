"""Reads who has how many of what: holders, an allocation, or a proposed extension."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.model._facts import Facts
from envyref.model._rules import Money
from envyref.spreadsheets._roles import ITEMS, Table, crossing
from envyref.spreadsheets.cells._money import payment_by, read_copies
from envyref.spreadsheets.cells._names import Names
from envyref.spreadsheets.cells._numerals import is_part
from envyref.spreadsheets.cells._words import Role, tick
from envyref.spreadsheets.files._grid import Cell
from envyref.spreadsheets.read._contents import Contents


class _Entry(NamedTuple):
    row: int
    person: str
    item: str
    copies: int


def read_holders(table: Table, contents: Contents) -> None:
    """From the table of values itself."""
    grid, people = table.grid, contents.people
    for holds in table.having(Role.HOLDS):
        for person in table.having(Role.ONE_PERSON):
            for item, copies in contents.items.several_at(grid, crossing(person, holds)):
                contents.hold(person.name, item, copies)
    for holder in table.having(Role.HOLDER):
        for line in table.having(*ITEMS):
            cell = grid.at(*(place := crossing(line, holder)))
            try:
                holders = people.several(cell.text)
            except InputError as error:
                raise grid.error(
                    *place, cell.fault or _remedy(cell, line.name, people) or error
                ) from None
            for name, copies in holders:
                contents.hold(name, line.name, copies)


def _remedy(cell: Cell, item: str, people: Names) -> str:
    words = re.findall(r"\w+", cell.text)
    if is_part(cell):
        return (
            f"{quoted(cell.text)} has parts, but only whole copies are held; list "
            f"{quoted(f'share of {item}')} instead, with the values of one share, "
            'held as in "Ann x2; Bo"'
        )
    if [word in people for word in words] == [True, False, True]:
        both = quoted(f"{words[0]}; {words[2]}")
        return f"there is no person {quoted(words[1])}; for two holders, write {both}"
    return ""


def read_bundles(
    table: Table,
    people: Names,
    items: Names,
    money: Mapping[str, Money],
    facts: Facts | None = None,
) -> dict[str, dict[str, int]]:
    """Person → item → positive count. In a proposal for `facts`, a negative one is a payment."""
    grid, entries = table.grid, _listed if table.having(Role.HOLDS) else _crossed
    bundles: dict[str, dict[str, int]] = {}
    first_rows: dict[tuple[str, str], int] = {}
    repeats = []
    for row, person, item, count in entries(table, people, items, money):
        if count < 0:
            if facts is None or (payment := payment_by(person, item, facts)) is None:
                hint = "; if it is a payment, allow it with --can-pay" if facts else ""
                raise grid.error(row, None, f"the count of {quoted(item)} is negative{hint}")
            item, count = payment, -count
        if count:
            bundle = bundles.setdefault(person, {})
            bundle[item] = bundle.get(item, 0) + count
            if (first := first_rows.setdefault((person, item), row)) != row:
                repeats.append((row, first, person, item))
    for row, first, person, item in repeats[:1]:
        also = f"{quoted(person)} has {quoted(item)} in {grid.address(first, None)} too"
        grid.note(row, None, f"{also}; such rows are added up")
    return bundles


def _crossed(
    table: Table, people: Names, items: Names, money: Mapping[str, Money]
) -> Iterator[_Entry]:
    persons, things = table.named(Role.ONE_PERSON, people), table.named(Role.ONE_ITEM, items)
    for line, person in persons.items():
        for other, item in things.items():
            place = crossing(line, other)
            if (cell := table.grid.cell(*place)) in ("", "0"):
                continue
            count = read_copies(table.numbers, place, money[item]) if item in money else tick(cell)
            count = table.numbers.count(place, signed=True) if count is None else count
            yield _Entry(place[0], person, item, count)


def _listed(
    table: Table, people: Names, items: Names, money: Mapping[str, Money]
) -> Iterator[_Entry]:
    grid, numbers = table.grid, table.numbers
    (person,), listing = table.having(Role.PERSON, Role.HOLDER), table.having(Role.HOLDS)
    count = next(iter(table.having(Role.COUNT)), None)
    for row in table.rows:
        holders = people.several_at(grid, crossing(row, person))
        held = [
            entry for column in listing for entry in items.several_at(grid, crossing(row, column))
        ]
        if count and not held and table.cell(row, count) and numbers.count(crossing(row, count)):
            raise grid.error(*crossing(row, listing[0]), "the item is missing")
        # Under "held by", a row may list an item that nobody holds.
        if held and not holders and person.role is not Role.HOLDER:
            raise grid.error(*crossing(row, person), "the person is missing")
        if not held or not holders:
            continue
        cash = next((money[item] for item, _ in held if item in money), None)
        if cash and count and held[0][1] == len(held) == 1:
            times = read_copies(numbers, crossing(row, count), cash)
        elif cash:
            raise table.error(row, 'money needs a row of its own, with a "count" of it')
        else:
            times = numbers.count(crossing(row, count), signed=True) if count else 1
        if len(holders) > 1 and (len(held) > 1 or abs(times) > 1):
            raise table.error(row, "it is unclear who has what; give each person a row")
        for holder, shares in holders:
            for item, copies in held:
                yield _Entry(row.index, holder, item, shares * copies * times)

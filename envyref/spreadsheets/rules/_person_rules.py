"""Entitlements and limits: a row or a column with a cell for each person."""

import re
import unicodedata
from collections.abc import Mapping
from itertools import pairwise
from math import gcd, lcm

from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.formats._reading import Reading, Source
from envyref.formats._rules_json import as_amount
from envyref.spreadsheets.contents._contents import Contents
from envyref.spreadsheets.files._open import open_table
from envyref.spreadsheets.numbers._numbers import Numbers, Value, is_unlimited
from envyref.spreadsheets.numbers._numerals import is_number
from envyref.spreadsheets.rules._item_rules import bound
from envyref.spreadsheets.table._choices import drop, naming, with_named_columns
from envyref.spreadsheets.table._grid import Date, Grid
from envyref.spreadsheets.table._header import Table, is_left_out, table_below
from envyref.spreadsheets.table._names import Names
from envyref.spreadsheets.table._words import (
    LEAST_OF,
    MOST_OF,
    PERSON_RULES,
    Role,
    folded,
    is_part,
    role,
)

Places = Mapping[str, tuple[int, int]]  # each person's cell

_FRACTION = re.compile(r"'?([0-9]{1,99}) ?[/⁄] ?(0*[1-9][0-9]{0,99})")


def is_person_rule(label: str) -> bool:
    return role(label) in PERSON_RULES or bool(
        MOST_OF.fullmatch(label) or LEAST_OF.fullmatch(label)
    )


def read_person_rule(
    numbers: Numbers, label: tuple[int, int], places: Places, contents: Contents
) -> None:
    grid = numbers.grid
    text = grid.cell(*label)
    if role(text) is Role.ENTITLEMENT:
        if contents.entitlements:
            raise grid.error(*label, "entitlements are given already; keep them in one place")
        contents.entitlements = _entitlements(numbers, label, places, contents)
        return
    if role(text) is Role.CAN_PAY:
        ceilings = {person: _ceiling(numbers, *at, contents) for person, at in places.items()}
        contents.can_pay |= {person: most for person, most in ceilings.items() if most}
        return
    counted = None
    if match := MOST_OF.fullmatch(text) or LEAST_OF.fullmatch(text):
        try:
            listed = Names(contents.items, "item").several(match[1])
        except InputError as error:
            raise grid.error(*label, error) from None
        counted = tuple(dict.fromkeys(item for item, _ in listed))
        if not counted or not contents.money.keys().isdisjoint(counted):
            raise grid.error(*label, 'it must list items; money is limited under "most each"')
    bounds = {person: bound(numbers, *place) for person, place in places.items()}
    if role(text) is Role.LEAST_ITEMS or LEAST_OF.fullmatch(text):
        contents.minimums.append((counted, {p: least for p, least in bounds.items() if least}))
    else:
        contents.limits.append((counted, {p: n for p, n in bounds.items() if n is not None}))


def _ceiling(numbers: Numbers, row: int, column: int, contents: Contents) -> Value:
    cell = numbers.grid.cell(row, column)
    if folded(cell) in ("any", "yes") or is_unlimited(cell):
        return "any"
    if folded(cell) in ("", "no", "none"):
        return 0
    amount, unit = numbers.amount(row, column)
    numbers.check_sign(amount, row, column)
    if unit == "%" or (unit and (contents.units | contents.money_signs()) - {unit}):
        raise numbers.grid.error(row, column, "payments and values must be in one currency")
    contents.units.update([unit] if unit else [])
    return amount


def _entitlements(
    numbers: Numbers, label: tuple[int, int], places: Places, contents: Contents
) -> dict[str, Value]:
    """Only their ratios count, so fractions such as 1/3 are brought to whole numbers."""
    grid = numbers.grid
    written: dict[str, Value] = {}
    ratios: dict[str, tuple[int, int]] = {}
    of_a_whole = False
    for person, place in places.items():
        if not (cell := grid.cell(*place)):
            continue
        if isinstance(cell, Date):
            raise grid.error(*place, "the spreadsheet made a date of it; type '1/2 or 50%")
        if fraction := _FRACTION.fullmatch(unicodedata.normalize("NFKC", cell)):
            ratios[person], of_a_whole = (int(fraction[1]), int(fraction[2])), True
        else:
            written[person], unit = numbers.unsigned(*place)
            number, decimals = as_amount(written[person], "")
            ratios[person], of_a_whole = (number, 10**decimals), of_a_whole or unit == "%"
        if not ratios[person][0]:
            raise grid.error(*place, "an entitlement must be more than 0")
    whole = lcm(*(below for _, below in ratios.values()))
    shares = {person: above * whole // below for person, (above, below) in ratios.items()}
    missing = [person for person in contents.valuations if person not in shares]
    if missing and shares and (of_a_whole or sum(shares.values()) <= whole):
        where = places.get(missing[0], label)
        if of_a_whole or max(shares.values()) < whole:
            lack = (
                f"{quoted(missing[0])} has no entitlement, though the others have parts of a whole"
            )
            raise grid.error(*where, f"{lack}; give one to everybody")
    if of_a_whole and sum(shares.values()) != whole:
        grid.note(*label, "the entitlements do not add up to a whole; only their ratios count")
    if len(written) == len(shares):
        return written
    common = gcd(*shares.values())
    return {person: share // common for person, share in shares.items()}


def _header(grid: Grid) -> int | None:
    return next((row for row in grid.top_rows() if any(map(is_person_rule, grid.rows[row]))), None)


def read_person_table(source: Source, reading: Reading, contents: Contents) -> None:
    """The table of --entitlements."""
    people = Names(contents.valuations, "person")
    titles = ("entitlements", "people")
    grid = open_table(source, reading, lambda g: _header(g) is not None, titles, people.all)
    grid = with_named_columns(grid, beside=True)
    if not read_person_columns(grid, contents):
        expected = 'expected the headings "person" and "entitlement" or "most items"'
        for upper, lower in pairwise(grid.top_rows()):
            for heading, cell in zip(grid.rows[upper], grid.rows[lower], strict=False):
                if heading and not _is_share(heading) and _is_share(cell) and cell not in people:
                    remedy = naming("entitlement", heading)
                    raise grid.error(None, None, f"{expected}; name another, as in {remedy}")
        raise grid.error(None, None, f"{expected}; add them as its first row")


def _is_share(cell: str) -> bool:
    return is_number(cell) or is_part(cell)


def read_person_columns(grid: Grid, contents: Contents) -> bool:
    """Whether there are any."""
    people, items = Names(contents.valuations, "person"), Names(contents.items, "item")
    if (header := _header(grid)) is None:
        return False
    table = table_below(grid, header)
    headings = {column: table.heading(column) for column in table.roles}
    rules = [c for c, text in headings.items() if is_person_rule(text) and text not in items]
    others = [column for column in table.roles if column not in rules]
    if not rules or not others:
        return False
    key = max(others, key=lambda column: sum(cell in people for cell in table.cells(column)))
    read_rule_columns(table, key, rules, contents)
    unread = [c for c in others if c != key and table.roles[c] in (None, Role.FIGURE)]
    unread = [c for c in unread if not any(map(items.includes_any, table.cells(c)))]
    drop(grid, "column", (headings[c] for c in unread if headings[c] not in items))
    return True


def read_rule_columns(table: Table, key: int, rules: list[int], contents: Contents) -> None:
    """`key` has the people. A person's several rows must agree."""
    grid, people = table.grid, Names(contents.valuations, "person")
    numbers = Numbers(grid, table.rows, rules)
    for column in rules:
        places: dict[str, tuple[int, int]] = {}
        for row in table.rows:
            name, cell = grid.cell(row, key), grid.cell(row, column)
            units = not name and not any(map(str.isdigit, cell))
            if cell and not units and not is_left_out(grid, name, people):
                person = people.at(grid, row, key)
                first = places.setdefault(person, (row, column))
                if grid.cell(*first) != cell:
                    raise grid.error(row, column, f"it differs from {grid.address(*first)}")
        read_person_rule(numbers, (table.header, column), places, contents)

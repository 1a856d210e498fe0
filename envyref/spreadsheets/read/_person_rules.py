"""Reads entitlements, limits and what each may pay: lines with a cell for each person."""

import re
import unicodedata
from math import lcm

from envyref.basics._text import quoted
from envyref.formats._ratios import simple_fraction, whole_ratios
from envyref.formats._rules_json import as_amount
from envyref.spreadsheets._roles import Line, Table, crossing
from envyref.spreadsheets.cells._numbers import Numbers, Value, times
from envyref.spreadsheets.cells._numerals import is_unlimited
from envyref.spreadsheets.cells._words import PERSON_RULES, Role, limited_items
from envyref.spreadsheets.files._grid import Kind, Place
from envyref.spreadsheets.files._text import folded
from envyref.spreadsheets.read._contents import Bounds, Contents
from envyref.spreadsheets.read._item_rules import bound

_Places = dict[str, Place]  # each person's cell
_FRACTION = re.compile(r"'?([0-9]{1,99}) ?[/⁄] ?(0*[1-9][0-9]{0,99})")
_NEARLY_THIRDS = re.compile(r"0\.(33+4?|66*7|66+)")


def read_person_rules(table: Table, contents: Contents) -> None:
    numbers = table.numbers
    for rule in table.having(*PERSON_RULES):
        places = _places(table, rule, contents)
        if table.having(Role.ENTRY):
            numbers = Numbers(table.grid, [row for row, _ in places.values()], [rule.index])
        if rule.role is Role.ENTITLEMENT:
            if contents.entitlements:
                raise table.error(rule, "entitlements are given already; keep them in one place")
            contents.entitlements = _entitlements(table, numbers, rule, places, contents)
        elif rule.role is Role.CAN_PAY:
            for person, place in places.items():
                if most := _ceiling(numbers, place, rule, contents):
                    contents.can_pay[person] = most
        else:
            contents.limits.append(_bounds(table, numbers, rule, places, contents))


def _places(table: Table, rule: Line, contents: Contents) -> _Places:
    """In a list, a person's several rows must agree."""
    grid, people = table.grid, contents.people
    if lines := table.named(Role.ONE_PERSON, people):
        return {name: crossing(line, rule) for line, name in lines.items()}
    (key,) = table.having(Role.PERSON, Role.HOLDER)
    places: _Places = {}
    for row in table.rows:
        cell, place = table.cell(row, rule), crossing(row, rule)
        if cell and (table.cell(row, key) or any(map(str.isdigit, cell))):
            first = places.setdefault(people.at(grid, crossing(row, key)), place)
            if grid.cell(*first) != cell:
                raise grid.error(*place, f"it differs from {grid.address(*first)}")
    return places


def _bounds(
    table: Table, numbers: Numbers, rule: Line, places: _Places, contents: Contents
) -> Bounds:
    counted = None
    if listed := limited_items(rule.label):
        named = contents.items.several_at(table.grid, rule.label_place, listed)
        counted = tuple(dict.fromkeys(item for item, _ in named))
        if not counted or not contents.money.keys().isdisjoint(counted):
            raise table.error(rule, 'it must list items; money is limited under "most each"')
    bounds = {person: bound(numbers, place) for person, place in places.items()}
    if rule.role is Role.LEAST_ITEMS:
        return Bounds("at_least", counted, {person: n for person, n in bounds.items() if n})
    return Bounds("at_most", counted, {person: n for person, n in bounds.items() if n is not None})


def _ceiling(numbers: Numbers, place: Place, rule: Line, contents: Contents) -> Value:
    cell = numbers.grid.cell(*place)
    if folded(cell) in ("any", "yes") or is_unlimited(cell):
        return "any"
    if folded(cell) in ("", "no", "none"):
        return 0
    numbers.check_sign(place)
    amount, unit = numbers.amount(place)
    if unit == "%" or (unit and (contents.units | contents.money_signs()) - {unit}):
        raise numbers.grid.error(*place, "payments and values must be in one currency")
    if unit:
        contents.cost_units.add(unit)
    return times(amount, rule.scale)


def _entitlements(
    table: Table, numbers: Numbers, rule: Line, places: _Places, contents: Contents
) -> dict[str, Value]:
    """Only their ratios count, so fractions such as 1/3 are brought to whole numbers."""
    grid = table.grid
    written: dict[str, Value] = {}
    ratios: dict[str, tuple[int, int]] = {}
    of_a_whole = False
    for person, place in places.items():
        if not grid.cell(*place):
            continue
        if fraction := _fraction(numbers, place):
            ratios[person], of_a_whole = fraction, True
        else:
            written[person], unit = numbers.value(place)
            number, decimals = as_amount(written[person], "")
            ratios[person], of_a_whole = (number, 10**decimals), of_a_whole or unit == "%"
        if not ratios[person][0]:
            raise grid.error(*place, "an entitlement must be more than 0")
    whole = lcm(*(below for _, below in ratios.values()))
    shares = [above * whole // below for above, below in ratios.values()]
    missing = [person for person in contents.valuations if person not in ratios]
    if missing and shares and (of_a_whole or (sum(shares) <= whole and max(shares) < whole)):
        lack = f"{quoted(missing[0])} has no entitlement, though the others have parts of a whole"
        raise grid.error(*places.get(missing[0], rule.place), f"{lack}; give one to everybody")
    if of_a_whole and sum(shares) != whole:
        table.warn(rule, "the entitlements do not add up to a whole; only their ratios count")
    elif len(set(shares)) > 1 and any(_NEARLY_THIRDS.fullmatch(str(n)) for n in written.values()):
        table.warn(
            rule, "the entitlements are read exactly as written; for thirds, write 1/3 or 2/3"
        )
    if len(written) == len(ratios):
        return written
    return dict(zip(ratios, whole_ratios(list(ratios.values())), strict=True))


def _fraction(numbers: Numbers, place: Place) -> tuple[int, int] | None:
    """One that is written as such, or that a spreadsheet has turned into 15 digits."""
    cell = numbers.grid.at(*place)
    if cell.kind is Kind.DATE:
        raise numbers.grid.error(*place, "the spreadsheet made a date of it; type '1/2 or 50%")
    if written := _FRACTION.fullmatch(unicodedata.normalize("NFKC", cell.text)):
        return int(written[1]), int(written[2])
    numbers.check_sign(place)
    value = cell.text if cell.kind is Kind.NUMBER else numbers.value(place)[0]
    return simple_fraction(*as_amount(value, ""))

"""Reads a table of values, in the plain layout or the survey layout."""

import re

from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.spreadsheets.contents._contents import Contents
from envyref.spreadsheets.contents._rows import read_lines, row_names
from envyref.spreadsheets.contents._totals import Lines
from envyref.spreadsheets.contents._triples import read_triples
from envyref.spreadsheets.layouts._layout import Layout
from envyref.spreadsheets.numbers._numbers import Numbers
from envyref.spreadsheets.numbers._units import Units
from envyref.spreadsheets.rules._item_rules import SETTINGS, ItemRules
from envyref.spreadsheets.rules._person_rules import is_person_rule, read_person_rule
from envyref.spreadsheets.table._choices import chosen, drop, ignored_among
from envyref.spreadsheets.table._grid import Broken
from envyref.spreadsheets.table._names import Names
from envyref.spreadsheets.table._words import PERSON_RULES, Role, is_part, names_an_item, role


def read_contents(layout: Layout) -> Contents:
    grid, table = layout.table.grid, layout.table
    if layout.triples:
        return read_triples(table, layout.triples)
    rows = _without(layout, table.rows, ignored_among(grid, list(map(layout.label, table.rows))))
    counted = [column for has, column in layout.columns.items() if has is not Role.HOLDER]
    numbers = Numbers(grid, rows, [*layout.values, *counted])
    rule_rows = [row for row in rows if layout.by_item and _is_rule(layout, row)]
    rows = [row for row in rows if row not in rule_rows]
    if layout.by_item and grid.reading.items:
        wanted = chosen(grid, "--items", grid.reading.items, list(map(layout.label, rows)))
        rows = _without(layout, rows, set(range(len(rows))) - wanted)
    units = Units(grid)
    lines = read_lines(layout, numbers, rows, units)
    if not lines:
        raise grid.error(table.header, None, "there are no values below this header")

    down = dict(zip(lines, row_names(layout, list(lines)), strict=True))
    contents = _valuations(layout, lines, down)
    contents.units = units.all
    if len(layout.names) == 1 and not layout.by_item:
        contents.headings[Role.PERSON] = table.heading(layout.names[0])
    if layout.by_item:
        _read_items(layout, ItemRules(numbers, contents), down, rule_rows)
    for has in PERSON_RULES:
        if (column := layout.columns.get(has)) is not None:
            places = {person: (row, column) for row, person in down.items()}
            read_person_rule(numbers, (table.header, column), places, contents)
    return contents


def _without(layout: Layout, rows: list[int], unwanted: set[int]) -> list[int]:
    drop(layout.table.grid, "row", (layout.label(rows[index]) for index in sorted(unwanted)))
    return [row for index, row in enumerate(rows) if index not in unwanted]


def _is_rule(layout: Layout, row: int) -> bool:
    """A setting has one cell, under supply or cost. A rule for each person has only their cells."""
    label, grid = layout.label(row), layout.table.grid
    own = [has for has in layout.columns if layout.cell(row, has)]
    cells = (grid.cell(row, column) for column in layout.values)
    if role(label) in SETTINGS:
        return not any(cells) and own in ([Role.SUPPLY], [Role.CAPACITY], [Role.COST])
    return not own and is_person_rule(label) and not names_an_item(label, cells)


def _valuations(layout: Layout, lines: Lines, down: dict[int, str]) -> Contents:
    across = list(layout.values.values())
    people, items = (across, list(down.values())) if layout.by_item else (down.values(), across)
    by_person = zip(*lines.values(), strict=True) if layout.by_item else lines.values()
    contents = Contents(
        {
            person: {item: v for item, v in zip(items, line, strict=True) if v is not None}
            for person, line in zip(people, by_person, strict=True)
        },
        items,
    )
    # An item or a person with no value at all has a warning of its own.
    used = [any(v is not None for v in cells) for cells in zip(*lines.values(), strict=True)]
    rows = [row for row, line in lines.items() if any(v is not None for v in line)]
    contents.cells = len(rows) * sum(used)
    given = sum(map(len, contents.valuations.values()))
    if 3 * (contents.cells - given) <= max(contents.cells, 3):
        contents.blanks = [
            layout.table.grid.address(row, column)
            for row in rows
            for column, value, is_used in zip(layout.values, lines[row], used, strict=True)
            if is_used and value is None
        ]
    return contents


def _holders_remedy(cell: str, item: str, people: Names) -> str:
    words = re.findall(r"\w+", cell)
    if is_part(cell) and not isinstance(cell, Broken):
        return (
            f"{quoted(cell)} has parts, but only whole copies are held; list "
            f"{quoted(f'share of {item}')} instead, with the values of one share, "
            'held as in "Ann x2; Bo"'
        )
    if len(words) == 3 and [word in people for word in words] == [True, False, True]:
        both = quoted(f"{words[0]}; {words[2]}")
        return f"there is no person {quoted(words[1])}; for two holders, write {both}"
    return ""


def _read_items(
    layout: Layout, reader: ItemRules, items: dict[int, str], rule_rows: list[int]
) -> None:
    grid, contents, columns = reader.grid, reader.contents, layout.columns
    people = Names(contents.valuations, "person")
    contents.is_capacity = Role.CAPACITY in columns
    for row, item in items.items():
        if layout.stock(row):
            reader.supply(
                item, row, columns[Role.CAPACITY if contents.is_capacity else Role.SUPPLY]
            )
        try:
            holders = people.several(layout.cell(row, Role.HOLDER))
        except InputError as error:
            remedy = _holders_remedy(layout.cell(row, Role.HOLDER), item, people)
            raise grid.error(row, columns[Role.HOLDER], remedy or error) from None
        for person, copies in holders:
            bundle = contents.bundles.setdefault(person, {})
            bundle[item] = bundle.get(item, 0) + copies
    for row, item in items.items():
        reader.rules(item, row, columns)
    for row in rule_rows:
        if role(layout.label(row)) in SETTINGS:
            column = next(column for column in columns.values() if grid.cell(row, column))
            reader.setting(layout.label(row), row, column)
        else:
            places = {person: (row, column) for column, person in layout.values.items()}
            read_person_rule(reader.numbers, (row, layout.names[0]), places, contents)

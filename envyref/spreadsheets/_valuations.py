"""Reads a table of values, in the plain layout or the survey layout."""

import re

from envyref._errors import InputError
from envyref._text import quoted
from envyref.spreadsheets._choices import chosen, drop, ignored_among, ignoring, option
from envyref.spreadsheets._contents import Contents
from envyref.spreadsheets._escapes import Exact
from envyref.spreadsheets._grid import Broken
from envyref.spreadsheets._item_rules import SETTINGS, ItemRules
from envyref.spreadsheets._layout import Layout
from envyref.spreadsheets._long import read_triples
from envyref.spreadsheets._names import Names, name_at
from envyref.spreadsheets._numbers import Numbers, Value
from envyref.spreadsheets._person_rules import is_person_rule, read_person_rule
from envyref.spreadsheets._ratings import Ratings, is_rating
from envyref.spreadsheets._totals import Lines, check_totals, is_total
from envyref.spreadsheets._units import Units
from envyref.spreadsheets._value_columns import counts_up
from envyref.spreadsheets._words import PERSON_RULES, Role, folded, is_part, names_an_item, role

_DOUBTFUL = (Role.TOTAL, Role.BUDGET, Role.FIGURE, Role.COST, Role.SUPPLY, Role.CAPACITY)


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
    lines = _lines(layout, numbers, rows, units)
    if not lines:
        raise grid.error(table.header, None, "there are no values below this header")

    down = dict(zip(lines, _row_names(layout, list(lines)), strict=True))
    contents = _valuations(layout, lines, down)
    contents.units = units.all
    if len(layout.names) == 1 and not layout.by_item:
        contents.headings[Role.PERSON] = table.heading(layout.names[0])
    if layout.by_item:
        _read_items(layout, ItemRules(grid, numbers, contents), down, rule_rows)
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


def _lines(layout: Layout, numbers: Numbers, rows: list[int], units: Units) -> Lines:
    """The values in each row that stands for an item or a person."""
    table, grid = layout.table, layout.table.grid
    ratings = Ratings(numbers, grid, rows, layout.values)
    kind = "a person" if layout.by_item else "an item"
    remedies = {
        c: f"if the column is not {kind}, leave it out with {ignoring(grid, table.header, c)}"
        for c in layout.values
    }
    lines: Lines = {}
    section = 0
    for row in rows:
        label, held, pooled = layout.label(row), layout.cell(row, Role.HOLDER), layout.stock(row)
        has = role(label) if role(label) in _DOUBTFUL else None
        cells = [grid.cell(row, column) for column in layout.values]
        if layout.names and not held and not pooled and _is_decoration(layout, label, cells):
            if label or any(map(str.isalpha, "".join(cells))):
                drop(grid, "row", [label or grid.address(row, None)[4:]], is_name=False)
            continue
        if layout.names and not held and (not label or has is Role.TOTAL):
            above = list(lines.values())
            if any(is_total(layout, numbers, row, part) for part in (above, above[section:])):
                grid.note(row, None, "it adds up the rows above, and is left out")
                drop(grid, "row", [label or grid.address(row, None)[4:]], is_name=False)
                section = len(lines)
                continue
        if layout.names and not label:
            raise grid.error(row, layout.names[0], f"the name is missing; {_remedy(layout, row)}")
        if has and not held and (not pooled or has in (Role.TOTAL, Role.BUDGET)):
            raise grid.error(
                row,
                layout.names[0],
                f"{quoted(label)} may not be {'an item' if layout.by_item else 'a person'}"
                f"{', though it is not the sum of the rows above' if has is Role.TOTAL else ''}: "
                f"if it is, write {quoted(chr(39) + label)}; "
                f"otherwise leave it out with {option('--ignore', label)}",
            )
        try:
            lines[row] = _line(layout, ratings, units, row, remedies)
        except InputError:
            if layout.by_item and not (held or pooled) and all(map(is_part, filter(None, cells))):
                raise grid.error(
                    row,
                    layout.names[0],
                    f"{quoted(label)} has parts of a whole: if they are the people's shares, call "
                    f'the row "entitlement"; if not, leave it out with {option("--ignore", label)}',
                ) from None
            raise
    check_totals(layout, numbers, lines)
    for row in list(lines)[:1] if layout.names and not layout.by_item else ():
        cells = [grid.cell(row, column) for column in layout.values]
        if len(cells) > 2 and cells[0] == "1" and counts_up(cells):
            doubt = f"{quoted(layout.label(row))} is read as a person, but its values count 1, 2, 3"
            grid.note(
                row, None, f"{doubt}; if it is not one, add {option('--ignore', layout.label(row))}"
            )
    return lines


def _line(
    layout: Layout, ratings: Ratings, units: Units, row: int, remedies: dict[int, str]
) -> list[Value | None]:
    line: list[Value | None] = []
    for column in layout.values:
        cell = layout.table.grid.cell(row, column)
        value, unit = ratings.at(row, column, cell, remedies[column]) if cell else (None, "")
        line.append(value)
        if value:
            units.add(column if layout.by_item else row, unit, row, column)
    return line


def _is_decoration(layout: Layout, label: str, cells: list[str]) -> bool:
    """A row of units, or a section's title or a footnote among the items."""
    if not label:
        grid = layout.table.grid
        return not any(is_rating(grid, cell) or any(map(str.isdigit, cell)) for cell in cells)
    return {Role.HOLDER, Role.SUPPLY} <= layout.columns.keys() and not any(cells)


def _remedy(layout: Layout, row: int) -> str:
    remedy = f"leave the row out with {option('--ignore', layout.table.grid.address(row, None))}"
    return remedy if layout.by_item else f"{remedy}, or call the rows 1, 2, 3 with --number-people"


def _row_names(layout: Layout, rows: list[int]) -> list[str]:
    grid = layout.table.grid
    if not layout.names:
        return [str(number + 1) for number in range(len(rows))]
    names = []
    seen: dict[tuple[bool, str], int] = {}
    for row in rows:
        parts = [name_at(grid, row, column) for column in layout.names]
        name = parts[0] if len(parts) == 1 else " ".join(filter(None, parts))
        keys = [(False, name)] if isinstance(name, Exact) else [(False, name), (True, folded(name))]
        for key in keys:
            if seen.setdefault(key, row) != row:
                place = grid.address(seen[key], layout.names[0])
                shared = 'several holders share one cell, as in "Ann; Bo"; or ' * layout.by_item
                message = f"{quoted(name)} is in {place} already; {shared}{_remedy(layout, row)}"
                raise grid.error(row, layout.names[0], message)
        names.append(str(name))
    return names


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

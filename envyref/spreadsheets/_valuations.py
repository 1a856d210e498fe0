"""Reads a table of values, in the plain layout or the survey layout."""

from dataclasses import dataclass, field

from envyref._errors import InputError
from envyref._text import quoted
from envyref.spreadsheets._escapes import Exact
from envyref.spreadsheets._grid import Grid, address
from envyref.spreadsheets._header import is_ignored
from envyref.spreadsheets._layout import Layout, row_role
from envyref.spreadsheets._names import Names, name_at
from envyref.spreadsheets._numbers import Numbers, Value
from envyref.spreadsheets._totals import adds_up
from envyref.spreadsheets._words import Role, folded


@dataclass
class Contents:
    """What the table says. A blank value is left out, as in JSON, where a missing one is 0."""

    valuations: dict[str, dict[str, Value]]
    items: list[str]
    bundles: dict[str, dict[str, int]] = field(default_factory=dict)
    pool: dict[str, Value] = field(default_factory=dict)
    budget: int | None = None


def read_contents(layout: Layout) -> Contents:
    grid, table = layout.table.grid, layout.table
    rows = [row for row in table.rows if not is_ignored(grid, grid.cell(row, layout.names))]
    supplies = [] if layout.supply is None else [layout.supply]
    numbers = Numbers(grid, rows, [*layout.values, *supplies])
    budgets = [row for row in rows if _is_budget(layout, row)]
    if len(budgets) > 1:
        raise grid.error(budgets[1], None, f"{address(budgets[0], None)} has a budget already")
    values = _values(layout, numbers, [row for row in rows if row not in budgets])
    if not values:
        raise grid.error(table.header, None, "there are no values below this header")

    down = _distinct(grid, [(row, layout.names) for row in values])
    across = _distinct(grid, [(table.header, column) for column in layout.values])
    people, items = (across, down) if layout.by_item else (down, across)
    lines = zip(*values.values(), strict=True) if layout.by_item else values.values()
    contents = Contents(
        {
            person: {item: v for item, v in zip(items, line, strict=True) if v is not None}
            for person, line in zip(people, lines, strict=True)
        },
        items,
    )
    if blank := [person for person, valuation in contents.valuations.items() if not valuation]:
        others = f", as for {len(blank) - 1} more people" if len(blank) > 1 else ""
        grid.reading.note(
            f"{grid.source}: {quoted(blank[0])} has no values, so all count as 0{others}"
        )
    if layout.by_item:
        _read_holders_and_supplies(layout, numbers, dict(zip(values, items, strict=True)), contents)
    if budgets and numbers.supply(budgets[0], supplies[0]) != "unlimited":
        contents.budget = numbers.count(budgets[0], supplies[0])
    return contents


def _is_budget(layout: Layout, row: int) -> bool:
    """The word budget, a number under supply, and nothing else."""
    cells = layout.table.grid.rows[row]
    filled = {column for column, cell in enumerate(cells) if cell}
    return (
        row_role(layout, row) is Role.BUDGET
        and layout.supply in filled
        and filled.isdisjoint((layout.holder, *layout.values))
    )


def _values(layout: Layout, numbers: Numbers, rows: list[int]) -> dict[int, list[Value | None]]:
    """The values in each row that stands for an item or a person."""
    grid = layout.table.grid
    values: dict[int, list[Value | None]] = {}
    units: dict[int, tuple[str, int, int]] = {}
    section = 0
    for row in rows:
        label, has = grid.cell(row, layout.names), row_role(layout, row)
        held = layout.holder is not None and grid.cell(row, layout.holder)
        pooled = layout.supply is not None and grid.cell(row, layout.supply)
        cells = [grid.cell(row, column) for column in layout.values]
        if not held and not pooled and _is_decoration(layout, label, cells):
            continue
        if not held and (not label or has is Role.TOTAL):
            above = list(values.values())
            if any(_is_total(layout, numbers, row, part) for part in (above, above[section:])):
                grid.note(row, None, "it adds up the rows above, and is left out")
                section = len(values)
                continue
        if not label:
            raise grid.error(row, layout.names, "the name is missing")
        if has and not held and (not pooled or has in (Role.TOTAL, Role.BUDGET)):
            raise grid.error(
                row,
                layout.names,
                f"{quoted(label)} may not be {'an item' if layout.by_item else 'a person'}"
                f"{', though it is not the sum of the rows above' if has is Role.TOTAL else ''}: "
                f"if it is, write {quoted(chr(39) + label)}; "
                f"otherwise leave it out with --ignore {quoted(label)}",
            )
        values[row] = _line(layout, numbers, row, cells, units)
    _check_unlabelled_total(layout, values)
    _check_total_columns(layout, numbers, values)
    return values


def _is_decoration(layout: Layout, label: str, cells: list[str]) -> bool:
    """A row of units, or a section's title or a footnote among the items."""
    if not label:
        return not any(character.isdigit() for cell in cells for character in cell)
    return (
        layout.by_item
        and layout.supply is not None
        and layout.holder is not None
        and not any(cells)
    )


def _line(
    layout: Layout,
    numbers: Numbers,
    row: int,
    cells: list[str],
    units: dict[int, tuple[str, int, int]],
) -> list[Value | None]:
    """`units` has each person's first unit so far, and its place."""
    line: list[Value | None] = []
    for column, cell in zip(layout.values, cells, strict=True):
        if not cell:
            line.append(None)
            continue
        value, unit = numbers.value(row, column, cell)
        line.append(value)
        if value:
            person = column if layout.by_item else row
            first = units.setdefault(person, (unit, row, column))
            if unit != first[0]:
                if "%" in (unit, first[0]) or (unit and first[0]):
                    grid = layout.table.grid
                    other = f"{quoted(grid.cell(*first[1:]))} in {address(*first[1:])}"
                    message = f"{quoted(cell)} and {other} are one person's values in two units"
                    raise grid.error(row, column, message)
                if unit:
                    units[person] = (unit, row, column)
    return line


def _is_total(layout: Layout, numbers: Numbers, row: int, above: list[list[Value | None]]) -> bool:
    grid = layout.table.grid
    try:
        return bool(above) and all(
            adds_up([line[index] for line in above], numbers.value(row, column, cell)[0])
            for index, column in enumerate(layout.values)
            if (cell := grid.cell(row, column))
        )
    except InputError:
        return False


def _check_unlabelled_total(layout: Layout, values: dict[int, list[Value | None]]) -> None:
    if len(values) > 3:
        *above, last = values.values()
        if len({value for value in last if value}) > 1 and all(
            adds_up([line[index] for line in above], value or 0) for index, value in enumerate(last)
        ):
            message = "its values add up the rows above; if it is a total, --ignore leaves it out"
            layout.table.grid.note(max(values), layout.names, message)


def _check_total_columns(
    layout: Layout, numbers: Numbers, values: dict[int, list[Value | None]]
) -> None:
    table = layout.table
    for column in layout.totals:
        heading = table.heading(column)
        try:
            sums = all(
                adds_up(line, numbers.value(row, column, cell)[0])
                for row, line in values.items()
                if (cell := table.grid.cell(row, column))
            )
        except InputError:
            sums = False
        if not sums:
            raise table.grid.error(
                table.header,
                column,
                f"{quoted(heading)} is not the sum of each row's values: if it is a name, write "
                f"{quoted(chr(39) + heading)}; otherwise leave it out with "
                f"--ignore {quoted(heading)}",
            )
        table.grid.note(table.header, column, "its column adds up each row, and is left out")


def _distinct(grid: Grid, places: list[tuple[int, int]]) -> list[str]:
    names = [name_at(grid, *place) for place in places]
    seen: dict[tuple[bool, str], tuple[int, int]] = {}
    for name, place in zip(names, places, strict=True):
        keys = [(False, name)] if isinstance(name, Exact) else [(False, name), (True, folded(name))]
        for key in keys:
            if seen.setdefault(key, place) != place:
                raise grid.error(
                    *place,
                    f"{quoted(name)} is in {address(*seen[key])} already; each item and each "
                    'person is listed once, and several holders share one cell, as in "Ann; Bo"',
                )
    return list(map(str, names))


def _read_holders_and_supplies(
    layout: Layout, numbers: Numbers, items: dict[int, str], contents: Contents
) -> None:
    grid, people = layout.table.grid, Names(contents.valuations, "person")
    for row, item in items.items():
        if layout.supply is not None and grid.cell(row, layout.supply):
            contents.pool[item] = numbers.supply(row, layout.supply)
        if layout.holder is not None:
            try:
                holders = people.several(grid.cell(row, layout.holder))
            except InputError as error:
                raise grid.error(row, layout.holder, error) from None
            for person, copies in holders:
                bundle = contents.bundles.setdefault(person, {})
                bundle[item] = bundle.get(item, 0) + copies

"""The name and the values in each row, without titles, units and totals."""

from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.spreadsheets.contents._totals import Lines, check_totals, is_total
from envyref.spreadsheets.layouts._layout import Layout
from envyref.spreadsheets.layouts._value_columns import counts_up
from envyref.spreadsheets.numbers._numbers import Numbers, Value
from envyref.spreadsheets.numbers._ratings import Ratings, is_rating
from envyref.spreadsheets.numbers._units import Units
from envyref.spreadsheets.table._choices import drop, ignoring, ignoring_row, keep_or_ignore, option
from envyref.spreadsheets.table._names import name_at, name_keys
from envyref.spreadsheets.table._words import Role, is_part, role

_DOUBTFUL = (Role.TOTAL, Role.BUDGET, Role.FIGURE, Role.COST, Role.SUPPLY, Role.CAPACITY)


def read_lines(layout: Layout, numbers: Numbers, rows: list[int], units: Units) -> Lines:
    """The values in each row that stands for an item or a person."""
    table, grid = layout.table, layout.table.grid
    ratings = Ratings(numbers, rows, layout.values)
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
                drop(grid, "row", [label or grid.label(row, None)], is_name=False)
            continue
        if layout.names and not held and (not label or has is Role.TOTAL):
            above = list(lines.values())
            if any(is_total(layout, numbers, row, part) for part in (above, above[section:])):
                grid.note(row, None, "it adds up the rows above, and is left out")
                drop(grid, "row", [label or grid.label(row, None)], is_name=False)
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
                + keep_or_ignore(label, "is"),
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
    remedy = f"leave the row out with {ignoring_row(layout.table.grid, row)}"
    return remedy if layout.by_item else f"{remedy}, or call the rows 1, 2, 3 with --number-people"


def row_names(layout: Layout, rows: list[int]) -> list[str]:
    grid = layout.table.grid
    if not layout.names:
        return [str(number + 1) for number in range(len(rows))]
    names = []
    seen: dict[tuple[bool, str], int] = {}
    for row in rows:
        parts = [name_at(grid, row, column) for column in layout.names]
        name = parts[0] if len(parts) == 1 else " ".join(filter(None, parts))
        for key in name_keys(name):
            if seen.setdefault(key, row) != row:
                place = grid.address(seen[key], layout.names[0])
                shared = 'several holders share one cell, as in "Ann; Bo"; or ' * layout.by_item
                message = f"{quoted(name)} is in {place} already; {shared}{_remedy(layout, row)}"
                raise grid.error(row, layout.names[0], message)
        names.append(str(name))
    return names

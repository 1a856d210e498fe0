"""Which layout a table of values has, and which of its columns hold what."""

from collections import Counter
from dataclasses import dataclass

from envyref._errors import InputError
from envyref._text import quoted
from envyref.spreadsheets._grid import Broken, Grid, Merged
from envyref.spreadsheets._header import Table, own_cells, roles_in, table_below, top_rows
from envyref.spreadsheets._numerals import is_number
from envyref.spreadsheets._words import Role, role

_NAMING = (Role.ITEM, Role.PERSON, Role.NAME, Role.ID)
_PLAIN = {Role.HOLDER, Role.SUPPLY}


@dataclass(frozen=True)
class Layout:
    table: Table
    by_item: bool  # a row for each item, rather than for each person
    names: int
    holder: int | None
    supply: int | None
    values: list[int]
    totals: list[int]


def fits(grid: Grid) -> bool:
    """Whether a sheet looks like values, and not like notes, an allocation or a pool."""
    header = _header(grid)
    if header is None:
        return False
    roles = roles_in(grid, header)
    below = (cell for row in top_rows(grid) if row > header for cell in grid.rows[row][1:])
    return None in roles and (
        bool(roles & _PLAIN)
        or (not roles >= {Role.PERSON, Role.ITEM} and any(map(_counts_as_number, below)))
    )


def _counts_as_number(cell: str) -> bool:
    return isinstance(cell, Broken) or is_number(cell)


def _header(grid: Grid) -> int | None:
    """The first row with the right headings; failing that, the first as wide as the table."""
    rows = top_rows(grid)
    roles = {row: roles_in(grid, row) for row in rows}
    widths = {row: len(own_cells(grid, row)) for row in rows}
    for row in rows:
        if len(roles[row] & {*_PLAIN, Role.ITEM}) > 1:
            return row
    for row in rows:
        below = Counter(widths[other] for other in rows if other > row)
        usual = max(below, key=lambda width: (below[width], width), default=0)
        cells = own_cells(grid, row)
        # Items may be numbered, but a "no" or "available" beside numbers is somebody's answer.
        headings = cells[:1] if any(map(is_number, cells)) else cells
        named = any(role(cell) in (*_NAMING, *_PLAIN) for cell in headings)
        if named and widths[row] >= max(2, usual):
            return row
    widest = max(widths.values(), default=0)
    wide = [row for row in rows if widths[row] >= max(2, widest - 1)]
    if wide and (not grid.cell(wide[0], 0) or not any(map(is_number, own_cells(grid, wide[0])))):
        return wide[0]
    return None


def find_layout(grid: Grid) -> Layout:
    header = _header(grid)
    if header is None:
        raise InputError(
            f"{grid.source}: there is no header row. It has the headings item, held by and supply "
            "and then each person's name; or, in a survey, person and then each item's name"
        )
    table = table_below(grid, header)
    if not table.rows:
        raise grid.error(table.header, None, "there are no rows below this header")
    roles = table.roles.values()
    if set(roles) == {Role.PERSON, Role.ITEM, Role.COUNT}:
        raise InputError(f"{grid.source}: this says who gets what, where values are expected")
    survey = Role.PERSON in roles and Role.ITEM not in roles
    holder, supply = (None if survey else table.column(has) for has in (Role.HOLDER, Role.SUPPLY))
    plain = holder is not None or supply is not None
    names = _name_column(table, plain)
    by_item = plain or table.roles[names] is Role.ITEM
    if not plain and table.roles[names] is None and table.heading(names):
        grid.note(table.header, names, 'each row is read as a person; for items, head this "item"')

    rest = [column for column in table.roles if column not in (names, holder, supply)]
    totals = [column for column in rest if table.roles[column] is Role.TOTAL]
    kind = "a person" if by_item else "an item"
    values = [c for c in rest if c not in totals and _holds_values(table, c, kind)]
    if not values:
        raise grid.error(table.header, None, f"no column has the name of {kind} and values below")
    return Layout(table, by_item, names, holder, supply, values, totals)


def _name_column(table: Table, plain: bool) -> int:
    wanted = (Role.ITEM, Role.NAME) if plain else (Role.PERSON, Role.NAME, Role.ITEM)
    for each in wanted:
        for column, has in table.roles.items():
            # A survey's first column names its rows, even if an item is called "name".
            if has is each and (not all(map(is_number, table.cells(column))) or column == 0):
                return column
    ranked = [c for each in (*wanted, Role.ID) for c, has in table.roles.items() if has is each]
    unheaded = [c for c, has in table.roles.items() if has is None][:1]
    if unheaded and not any(map(is_number, table.cells(unheaded[0]))) and table.cells(unheaded[0]):
        return unheaded[0]
    if ranked:
        return ranked[0]
    for column in table.roles:
        if "mail" in table.heading(column).lower() and table.cells(column):
            return column
    # Numbers can be names too, but only under a blank corner.
    if unheaded and table.cells(unheaded[0]):
        cells = table.cells(unheaded[0])
        if not table.heading(unheaded[0]) or not all(map(is_number, cells)):
            return unheaded[0]
    heading = "item" if plain else "person"
    raise table.grid.error(table.header, None, f'no column of names is headed "{heading}"')


def _holds_values(table: Table, column: int, kind: str) -> bool:
    """False for notes and the like. A column that could be either is an error."""
    grid, heading, has = table.grid, table.heading(column), table.roles[column]
    cells = table.cells(column)
    numbers = sum(map(is_number if has is Role.NOTES else _counts_as_number, cells[:200]))
    leave_out = f"leave it out with --ignore {quoted(heading)}"
    if not heading:
        if (
            cells in ([str(n + start) for n in range(len(cells))] for start in (0, 1))
            and not column
        ):
            return False  # row numbers
        row = next(row for row in table.rows if grid.cell(row, column))
        if numbers:
            raise grid.error(row, column, f"its column has no heading; it needs the name of {kind}")
        grid.note(row, column, "its column has no heading and no numbers, and is not read")
        return False
    if isinstance(heading, Merged) and heading == grid.cell(table.header, column - 1):
        raise grid.error(table.header, column, "it is merged; each column needs its own heading")
    if has is None:
        if cells and not numbers and not any(any(map(str.isdigit, c)) or "-" in c for c in cells):
            row = next(row for row in table.rows if grid.cell(row, column))
            found = f"expected a number, found {quoted(grid.cell(row, column))}"
            raise grid.error(row, column, f"{found}; if the column is not {kind}, {leave_out}")
        return True
    if has is Role.HOLDS and not numbers:
        raise grid.error(table.header, column, f"give this with --allocation, and {leave_out}")
    if not numbers or (has is Role.NOTES and numbers < len(cells[:200])):
        return False
    if has is Role.ID and len(set(cells)) == len(cells):
        grid.note(table.header, column, f"{quoted(heading)} numbers the rows, and is not read")
        return False
    supply = 'if it is the number of further copies, head it "supply"; '
    raise grid.error(
        table.header,
        column,
        f"{quoted(heading)} has numbers below it, but may not be {kind}: "
        f"{supply if has in (Role.COUNT, Role.CAPACITY) and kind == 'a person' else ''}"
        f"if it is {kind}, write {quoted(chr(39) + heading)}; otherwise {leave_out}",
    )


def row_role(layout: Layout, row: int) -> Role | None:
    """The role of a row's label, where it says that the row is no item or person."""
    has = role(layout.table.grid.cell(row, layout.names))
    doubtful = (Role.TOTAL, Role.BUDGET, Role.FIGURE, Role.SUPPLY, Role.CAPACITY)
    return has if has in doubtful else None

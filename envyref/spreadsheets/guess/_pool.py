"""Proposes the roles in a table of the pool."""

from collections.abc import Container

from envyref.basics._text import quoted
from envyref.spreadsheets._roles import ITEMS, Line, Table
from envyref.spreadsheets.cells._escapes import cell_name
from envyref.spreadsheets.cells._money import is_unlimited_money
from envyref.spreadsheets.cells._names import Names
from envyref.spreadsheets.cells._numbers import Numbers
from envyref.spreadsheets.cells._numerals import is_number, is_unlimited
from envyref.spreadsheets.cells._words import ITEM_RULES, SETTINGS, Role, role
from envyref.spreadsheets.files._grid import Grid
from envyref.spreadsheets.guess._debts import sift_money
from envyref.spreadsheets.guess._header import table_below, the_column
from envyref.spreadsheets.guess._missing import STOCK_WORDS
from envyref.spreadsheets.guess._options import is_left_out, keep_only, remove, roles_in
from envyref.spreadsheets.guess._rows import label_rows

_SUPPLY = (Role.SUPPLY, Role.COUNT, Role.CAPACITY)
_EXPECTED = 'expected the headings "item" and "supply"'


def fits_pool(grid: Grid) -> bool:
    header = _header(grid)
    roles = set() if header is None else roles_in(grid, header)
    return not roles.isdisjoint(_SUPPLY) and Role.PERSON not in roles


def guess_pool(grid: Grid, items: Names, valued: Container[str], stock: Role) -> Table:
    """`stock` says whether the numbers are supplies or capacities."""
    table = _across(grid, items) or _down(grid, items, stock)
    (supply,) = table.having(Role.SUPPLY)
    supply.role = stock
    lines = table.columns if supply.is_row else table.rows
    for line in list(lines):
        is_blank = not (line.label or any(map(str.isalnum, table.cell(line, supply))))
        if is_blank or is_left_out(grid, line.label, items):
            remove(table, [line])
        elif line.label not in items and role(line.label) in SETTINGS:
            line.role = role(line.label)
        elif line.role is not Role.DEBT:
            line.role = Role.ONE_ITEM
    numeric = [c.index for c in table.columns if c.role not in (Role.ITEM, Role.CLASH)]
    table.numbers = Numbers(grid, [row.index for row in table.rows], numeric)
    listed = table.having(*ITEMS)
    sift_money(table, [i for i in listed if i.label not in items or i.name not in valued], [])
    return table


def _header(grid: Grid) -> int | None:
    for row in grid.top_rows():
        cells = grid.own_cells(row)
        are_words = len(cells) > 1 and not any(map(_is_supply, cells))
        if are_words and not roles_in(grid, row).isdisjoint((Role.ITEM, *_SUPPLY)):
            return row
    return None


def _is_supply(cell: str) -> bool:
    return is_number(cell) or is_unlimited(cell)


def _across(grid: Grid, items: Names) -> Table | None:
    """A row of items, as in the survey, and the supplies below."""
    rows = list(grid.filled())
    if len(rows) != 2 or sum(cell in items for cell in grid.rows[rows[0]]) < 2:
        return None
    if all(grid.cell(row, 0) in items and len(grid.own_cells(row)) == 2 for row in rows):
        return None
    names, supplies = rows
    is_labelled = grid.cell(names, 0) not in items and not _is_supply(grid.cell(supplies, 0))
    indices = range(1 if is_labelled else 0, max(len(grid.rows[row]) for row in rows))
    columns = [Line(False, index, grid.cell(names, index), names) for index in indices]
    for column in columns:
        column.name = cell_name(column.label)
    return Table(grid, names, columns, [Line(True, supplies, "", None, Role.SUPPLY)], Numbers(grid))


def _down(grid: Grid, items: Names, stock: Role) -> Table:
    header, rows = _header(grid), grid.top_rows()
    if header is None and len(rows) > 1 and len(cells := grid.own_cells(rows[0])) > 1:
        is_data = any(
            cell in items or is_number(cell) or is_unlimited_money(cell) for cell in cells
        )
        header = None if is_data else rows[0]
    table = table_below(grid, header, is_beside=True)
    if header is not None:
        item, supply = _columns(table, items, stock)
    elif len(table.columns) == 2:
        item, supply = table.columns
    else:
        raise grid.error(None, None, _EXPECTED)
    rules = [column for has in ITEM_RULES if (column := the_column(table, has))]
    keep_only(table, [item, supply, *rules])
    item.role, supply.role = Role.ITEM, Role.SUPPLY
    label_rows(table, [item], is_beside=True)
    return table


def _columns(table: Table, items: Names, stock: Role) -> tuple[Line, Line]:
    item = the_column(table, Role.ITEM, Role.NAME, Role.ID)
    supply = the_column(table, *(_SUPPLY if stock is Role.SUPPLY else _SUPPLY[::-1]))
    named = {c: sum(cell in items for cell in c.cells) for c in table.columns if c is not supply}
    if (item is None or not named[item]) and any(named.values()):
        item = max(named, key=named.__getitem__)
    item = item or next(iter(table.columns_with(None)), None)
    others = [column for column in table.columns_with(None) if column is not item]
    counts = [column for column in others if any(map(_is_supply, column.cells))]
    if supply is None and len(counts or others) == 1:
        supply = (counts or others)[0]
    if item is None or supply is None:
        likely = [column for column in counts if STOCK_WORDS.search(column.label)] or counts
        hints = " or ".join(table.naming(Role.SUPPLY, column) for column in likely)
        raise table.error(
            None, f"{_EXPECTED}; name the supplies with {hints}" if hints else _EXPECTED
        )
    if supply.role not in (Role.SUPPLY, Role.COUNT) and stock is Role.SUPPLY:
        read = f"{quoted(supply.label)} is read as further copies, besides those held"
        table.warn(supply, f"{read}; if it includes them, use --capacity for --pool")
    return item, supply

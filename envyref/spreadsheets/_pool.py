"""A table of the further copies of each item."""

from envyref._errors import InputError
from envyref._text import quoted
from envyref.formats._reading import Reading, Source
from envyref.spreadsheets._grid import Grid, address
from envyref.spreadsheets._header import is_ignored, own_cells, roles_in, table_below, top_rows
from envyref.spreadsheets._names import Names
from envyref.spreadsheets._numbers import Numbers, Value, is_unlimited
from envyref.spreadsheets._numerals import is_number
from envyref.spreadsheets._open import open_table
from envyref.spreadsheets._words import Role, role

_ITEM = (Role.ITEM, Role.NAME, Role.ID)
_SUPPLY = (Role.SUPPLY, Role.COUNT, Role.CAPACITY)

_Place = tuple[int, int]


def read_pool(source: Source, reading: Reading, items: Names) -> dict[str, Value]:
    grid = open_table(source, reading, _fits, ("pool", "supply"), items.all)
    places = _places(grid, items)
    rows, columns = (sorted({place[axis] for _, place in places}) for axis in (0, 1))
    numbers = Numbers(grid, rows, columns)
    pool: dict[str, Value] = {}
    seen: dict[str, _Place] = {}
    for name, supply in places:
        cell = grid.cell(*name)
        if is_ignored(grid, cell) or (cell not in items and role(cell) is Role.TOTAL):
            continue
        if not cell and not any(map(str.isalnum, grid.cell(*supply))):
            continue
        try:
            item = items.one(cell)
        except InputError as error:
            raise grid.error(*name, error) from None
        if seen.setdefault(item, name) != name:
            raise grid.error(*name, f"{quoted(item)} is in {address(*seen[item])} already")
        if grid.cell(*supply):
            pool[item] = numbers.supply(*supply)
    if not pool:
        reading.note(f"{grid.source}: no item has a supply, so the pool is empty")
    return pool


def _header(grid: Grid) -> int | None:
    for row in top_rows(grid):
        roles, cells = roles_in(grid, row), own_cells(grid, row)
        headings = len(cells) > 1 and not any(is_number(c) or is_unlimited(c) for c in cells)
        if headings and not roles.isdisjoint((Role.ITEM, *_SUPPLY)):
            return row
    return None


def _fits(grid: Grid) -> bool:
    header = _header(grid)
    roles = set() if header is None else roles_in(grid, header)
    return not roles.isdisjoint(_SUPPLY) and Role.PERSON not in roles


def _places(grid: Grid, items: Names) -> list[tuple[_Place, _Place]]:
    """Where each item's name is, and where its supply."""
    rows = list(grid.filled())
    header = _header(grid)
    if len(rows) == 2 and sum(cell in items for cell in grid.rows[rows[0]]) > 1:
        # The items across, as in the survey, and the supplies below.
        names, supplies = rows
        down = all(grid.cell(row, 0) in items and len(own_cells(grid, row)) == 2 for row in rows)
        if not down:
            labelled = grid.cell(names, 0) not in items and not is_number(grid.cell(supplies, 0))
            width = max(len(grid.rows[row]) for row in rows)
            first = int(labelled and not is_unlimited(grid.cell(supplies, 0)))
            return [((names, column), (supplies, column)) for column in range(first, width)]
    if header is None:
        two_columns = not any(cell for row in rows for cell in grid.rows[row][2:])
        if not two_columns or not any(grid.cell(row, 1) for row in rows):
            raise InputError(f'{grid.source}: expected the headings "item" and "supply"')
        return [((row, 0), (row, 1)) for row in rows]

    table = table_below(grid, header)
    item, supply = table.column(*_ITEM), table.column(*_SUPPLY)
    others = [c for c, has in table.roles.items() if has is None]
    if item is None and others:
        item = others[0]
    elif supply is None and len(others) == 1:
        supply = others[0]
    if item is None or supply is None:
        raise grid.error(table.header, None, 'expected the headings "item" and "supply"')
    if table.roles[supply] not in (Role.SUPPLY, Role.COUNT):
        heading = quoted(table.heading(supply))
        grid.note(table.header, supply, f"{heading} is read as further copies, besides those held")
    return [((row, item), (row, supply)) for row in table.rows]

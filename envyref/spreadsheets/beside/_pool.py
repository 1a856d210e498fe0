"""A table of the further copies of each item."""

from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.formats._reading import Reading, Source
from envyref.spreadsheets.contents._contents import Contents
from envyref.spreadsheets.files._open import open_table
from envyref.spreadsheets.numbers._money import is_unlimited_money
from envyref.spreadsheets.numbers._numbers import Numbers, is_unlimited
from envyref.spreadsheets.numbers._numerals import is_number
from envyref.spreadsheets.rules._item_rules import SETTINGS, ItemRules, is_money
from envyref.spreadsheets.table._choices import drop, naming, with_named_columns
from envyref.spreadsheets.table._escapes import cell_name
from envyref.spreadsheets.table._grid import Grid
from envyref.spreadsheets.table._header import Table, is_left_out, own_cells, roles_in, table_below
from envyref.spreadsheets.table._names import Names
from envyref.spreadsheets.table._words import ITEM_RULES, Role, role

_ITEM = (Role.ITEM, Role.NAME, Role.ID)
_SUPPLY = (Role.SUPPLY, Role.COUNT, Role.CAPACITY)

_Place = tuple[int, int]
# Where each item's name is and where its supply; and the columns of rules.
_Places = tuple[list[tuple[_Place, _Place]], dict[Role, int]]


def open_pool(source: Source, reading: Reading, items: Names) -> Grid:
    grid = open_table(source, reading, _fits, ("pool", "supply", "capacity"), items.all)
    return with_named_columns(grid, beside=True)


def read_pool(source: Source, reading: Reading, contents: Contents) -> None:
    items = Names(contents.items, "item")
    grid = open_pool(source, reading, items)
    places, rules = _places(grid, items, contents.is_capacity)
    rows, columns = (sorted({place[axis] for _, place in places}) for axis in (0, 1))
    reader = ItemRules(Numbers(grid, rows, [*columns, *rules.values()]), contents)
    seen: dict[str, _Place] = {}
    settings = []
    for name, supply in places:
        cell, stock = grid.cell(*name), grid.cell(*supply)
        if is_left_out(grid, cell, items) or not (cell or any(map(str.isalnum, stock))):
            continue
        if cell not in items and role(cell) in SETTINGS:
            settings.append((cell, supply if stock else (name[0], rules.get(Role.COST, supply[1]))))
            continue
        if cell and stock and cell not in items and is_money(cell, stock):
            contents.items.append(str(cell_name(cell)))  # nobody is asked what money is worth
            items = Names(contents.items, "item")
        item = items.at(grid, *name)
        if seen.setdefault(item, name) != name:
            twice = f"{quoted(item)} is in {grid.address(*seen[item])} already"
            raise grid.error(*name, f"{twice}; give its whole supply in one place")
        if stock:
            reader.supply(item, *supply)
    for item, (row, _) in seen.items():
        reader.rules(item, row, rules)
    for label, place in settings:
        reader.setting(label, *place)
    if not contents.pool:
        reading.note(f"{grid.source}: no item has a supply, so the pool is empty")


def _header(grid: Grid) -> int | None:
    for row in grid.top_rows():
        roles, cells = roles_in(grid, row), own_cells(grid, row)
        headings = len(cells) > 1 and not any(is_number(c) or is_unlimited(c) for c in cells)
        if headings and not roles.isdisjoint((Role.ITEM, *_SUPPLY)):
            return row
    return None


def _fits(grid: Grid) -> bool:
    header = _header(grid)
    roles = set() if header is None else roles_in(grid, header)
    return not roles.isdisjoint(_SUPPLY) and Role.PERSON not in roles


def _places(grid: Grid, items: Names, is_capacity: bool) -> _Places:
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
            return [((names, column), (supplies, column)) for column in range(first, width)], {}
    if header is None and len(rows) > 1 and _names_nothing(grid, rows[0], items):
        header = rows[0]
    if header is None:
        two_columns = not any(cell for row in rows for cell in grid.rows[row][2:])
        if not two_columns or not any(grid.cell(row, 1) for row in rows):
            raise InputError(f'{grid.source}: expected the headings "item" and "supply"')
        return [((row, 0), (row, 1)) for row in rows], {}
    return _columns(table_below(grid, header), items, is_capacity)


def _names_nothing(grid: Grid, row: int, items: Names) -> bool:
    cells = own_cells(grid, row)
    return len(cells) > 1 and not any(
        c in items or is_number(c) or is_unlimited_money(c) for c in cells
    )


def _columns(table: Table, items: Names, is_capacity: bool) -> _Places:
    grid = table.grid
    item = table.column(*_ITEM)
    supply = table.column(*(_SUPPLY[::-1] if is_capacity else _SUPPLY))
    named = {c: sum(cell in items for cell in table.cells(c)) for c in table.roles if c != supply}
    others = [column for column, has in table.roles.items() if has is None]
    if (item is None or not named[item]) and any(named.values()):
        item = max(named, key=named.__getitem__)
    elif item is None and others:
        item = others[0]
    others = [column for column in others if column != item]
    counts = [c for c in others if any(is_number(x) or is_unlimited(x) for x in table.cells(c))]
    if supply is None and len(counts or others) == 1:
        supply = (counts or others)[0]
    if item is None or supply is None:
        like = [naming("supply", table.heading(column)) for column in counts[:1]]
        remedy = "".join(f"; name the column of supplies, as in {each}" for each in like)
        raise grid.error(table.header, None, f'expected the headings "item" and "supply"{remedy}')
    if table.roles[supply] not in (Role.SUPPLY, Role.COUNT) and not is_capacity:
        reading = f"{quoted(table.heading(supply))} is read as further copies, besides those held"
        grid.note(
            table.header, supply, f"{reading}; if it includes them, use --capacity for --pool"
        )
    rules = {has: column for has in ITEM_RULES if (column := table.column(has)) is not None}
    unread = (c for c in table.roles if c not in (item, supply, *rules.values()))
    drop(grid, f"column in {grid.source}", map(table.heading, unread), is_name=False)
    return [((row, item), (row, supply)) for row in table.rows], rules
